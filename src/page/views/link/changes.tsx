/** Each change, before and after, once for all the records that get it. */
import type { VNode } from 'preact';
import { msg } from '../../../messages/index.js';
import type { HeadingChange } from '../../../pipeline/link.js';
import { capitalize } from '../../../support/words.js';
import { ChangeHead } from '../../parts/change-head.js';
import { usePaged } from '../../parts/paged.js';
import { useSay } from '../../state/words.js';

const CHANGES_IN_SIGHT = 30;

export function HeadingChanges({ changes }: { changes: HeadingChange[] }): VNode | undefined {
  const say = useSay();
  const groups = new Map<string, HeadingChange & { count: number }>();
  for (const change of changes) {
    groups.set(change.before, { ...change, count: (groups.get(change.before)?.count ?? 0) + 1 });
  }
  const [shown, more] = usePaged([...groups.values()], CHANGES_IN_SIGHT);
  return changes.length === 0 ? undefined : (
    <section class="card stack differences heading-changes">
      <h2>{say(msg.headingChangesHeading())}</h2>
      <table>
        <ChangeHead sides={['before', 'after']} />
        <tbody>
          {shown.map(({ before, after, why, count }) => (
            <tr key={before}>
              <td>
                {before}
                <p class="hint">
                  {capitalize(why)} · {say(msg.recordsWithHeading({ count }))}
                </p>
              </td>
              <td>{after}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </section>
  );
}
