import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { msg } from '../../../messages/index.js';
import type { Change, Difference } from '../../../model/diff.js';
import { describeValues } from '../../../model/value-text.js';
import { keysOf } from '../../../support/values.js';
import { capitalize } from '../../../support/words.js';
import { ChangeHead } from '../../parts/change-head.js';
import { Chip } from '../../parts/controls.js';
import { usePaged } from '../../parts/paged.js';
import { useSay } from '../../state/words.js';

const DIFFERENCES_IN_SIGHT = 30;
const TONES: Record<Difference['kind'], string> = { added: 'done', changed: 'warning', removed: 'error' };

function Changes({ changes, titles }: { changes: Change[]; titles: Map<string, string | undefined> }): VNode {
  const say = useSay();
  return (
    <table>
      <ChangeHead sides={['property', 'before', 'after']} />
      <tbody>
        {changes.map(({ path, before, after }, index) => (
          <tr key={index}>
            <th scope="row">{capitalize(say(msg.property({ key: path })))}</th>
            {describeValues([before, after]).map((text = '–', side) => (
              <td key={side}>{titles.get(text) ?? text}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Differences({ differences }: { differences: Difference[] }): VNode {
  const say = useSay();
  const [wanted, setWanted] = useState<Difference['kind'] | undefined>(undefined);
  const ofKind = (kind: Difference['kind']): Difference[] => differences.filter((each) => each.kind === kind);
  const [shown, more] = usePaged(wanted ? ofKind(wanted) : differences, DIFFERENCES_IN_SIGHT);
  // A part that has come or gone is named by its id in its work's changes.
  const titles = useMemo(() => new Map(differences.map(({ id, title }) => [id, title])), [differences]);
  const kindName = (difference: Difference['kind']): string => say(msg.differenceKind({ difference }));
  return (
    <section class="stack">
      <div class="actions">
        <h2>{say(msg.differencesHeading())}</h2>
        {keysOf(TONES).map((kind) => (
          <Chip
            key={kind}
            label={kindName(kind)}
            count={ofKind(kind).length}
            isOn={kind === wanted}
            onClick={() => setWanted(kind === wanted ? undefined : kind)}
          />
        ))}
      </div>
      <ul class="doubts differences">
        {shown.map(({ kind, id, title, changes }) => (
          <li key={id} class="card">
            <h3>
              <span class={`tag ${TONES[kind]}`}>{kindName(kind)}</span> {title ?? say(msg.catalogueItself())}
            </h3>
            {changes.length > 0 && <Changes changes={changes} titles={titles} />}
          </li>
        ))}
      </ul>
      {more}
    </section>
  );
}
