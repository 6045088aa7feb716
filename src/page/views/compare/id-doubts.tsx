/** The rows of the later list of which it is unsure what they were in the earlier edition. */
import type { VNode } from 'preact';
import { msg } from '../../../messages/index.js';
import type { Doubt } from '../../../pipeline/review.js';
import { wordsOf } from '../../doubts.js';
import { usePaged } from '../../parts/paged.js';
import { useSay } from '../../state/words.js';
import { IdRemedy } from '../review/id-remedy.js';

const DOUBTS_IN_SIGHT = 20;

export function IdDoubts({ doubts }: { doubts: Doubt[] }): VNode | undefined {
  const say = useSay();
  const [shown, more] = usePaged(doubts, DOUBTS_IN_SIGHT);
  return doubts.length === 0 ? undefined : (
    <section class="stack">
      <h2>{say(msg.idDoubtsHeading())}</h2>
      <ul class="doubts">
        {shown.map((doubt) => (
          <li key={doubt.message} class="card doubt warning">
            <h3>{say(wordsOf(doubt))}</h3>
            {doubt.remedy?.choice === 'ids' && <IdRemedy {...doubt.remedy} />}
          </li>
        ))}
      </ul>
      {more}
    </section>
  );
}
