import type { VNode } from 'preact';
import { msg } from '../../../messages/index.js';
import type { Doubt } from '../../../pipeline/review.js';
import { capitalize } from '../../../support/words.js';
import { adviceOf, wordsOf } from '../../doubts.js';
import { Button } from '../../parts/controls.js';
import { isAvailable } from '../../state/reading.js';
import { useSession } from '../../state/session.js';
import { useSay } from '../../state/words.js';
import { IdRemedy } from './id-remedy.js';
import { NameRemedy } from './name-remedy.js';
import { Places } from './places.js';
import { TermRemedy } from './term-remedy.js';

function RemedyFor({ doubt: { remedy, values } }: { doubt: Doubt }): VNode | undefined {
  const { decide, show, reading } = useSession();
  switch (remedy?.choice) {
    case 'terms':
      return <TermRemedy {...remedy} />;
    case 'names':
      return <NameRemedy {...remedy} inverted={typeof values?.name === 'string' ? values.name : undefined} />;
    case 'ids':
      return <IdRemedy {...remedy} />;
    case 'cells': {
      const { lapsed } = remedy;
      return lapsed === undefined ? undefined : (
        <Button label={msg.dropMend()} onClick={() => decide([[['cells', lapsed], undefined]])} />
      );
    }
    case 'uniformTitles':
      return <Button label={msg.uniformTitlesSwitch()} onClick={() => decide([[['uniformTitles'], true]])} />;
    case 'columns':
      return isAvailable('columns', reading.result) ? (
        <Button label={msg.toColumns()} onClick={() => show('columns')} />
      ) : undefined;
    default:
      return undefined;
  }
}

export function DoubtCard({ doubt, titles }: { doubt: Doubt; titles: Map<string, string> }): VNode {
  const say = useSay();
  const choice = doubt.remedy?.choice;
  return (
    <li class={`card doubt ${doubt.severity}`}>
      <h3 tabIndex={-1}>{capitalize(say(wordsOf(doubt)))}</h3>
      {(choice === undefined || choice === 'cells') && <p class="hint">{adviceOf(doubt)}</p>}
      {choice !== 'uniformTitles' && choice !== 'columns' && <Places doubt={doubt} titles={titles} />}
      <RemedyFor doubt={doubt} />
    </li>
  );
}
