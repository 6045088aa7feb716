/** Saying which work a heading names, once for all the records that have it. */
import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { msg } from '../../../messages/index.js';
import type { NamedWork } from '../../../messages/matching.js';
import type { Message } from '../../../messages/message.js';
import type { Diagnostic } from '../../../support/diagnostics.js';
import { capitalize } from '../../../support/words.js';
import { Button } from '../../parts/controls.js';
import { usePaged } from '../../parts/paged.js';
import { useReading, useSession } from '../../state/session.js';
import { useSay } from '../../state/words.js';

const DOUBTS_IN_SIGHT = 10;

function HeadingDoubt({
  doubt,
  all,
  listId,
}: {
  doubt: Diagnostic;
  all: NamedWork[];
  listId: string;
}): VNode {
  const [say, { decide }] = [useSay(), useSession()];
  const { heading, works, why } = doubt.values as { heading: string; works: NamedWork[]; why: Message };
  const settle = (id: string | null): void => decide([[['headings', heading], id]]);
  function takeTyped(title: string): void {
    const work = all.find(({ label }) => label === title);
    if (work) settle(work.id);
  }
  return (
    <li class="card doubt warning">
      <h3>{heading}</h3>
      <p class="hint">
        {capitalize(say(why))} · {say(msg.recordsWithHeading({ count: doubt.count }))}
      </p>
      <div class="actions">
        {works
          .filter((work) => all.some(({ id }) => id === work.id))
          .map(({ id, label }) => (
            <Button key={id} label={msg.sameWorkButton({ label })} onClick={() => settle(id)} />
          ))}
        <input
          type="text"
          list={listId}
          aria-label={say(msg.anotherWorkField())}
          placeholder={say(msg.anotherWorkField())}
          onChange={({ currentTarget }) => takeTyped(currentTarget.value)}
        />
        <Button label={msg.leaveHeadingButton()} onClick={() => settle(null)} />
      </div>
    </li>
  );
}

export function HeadingDoubts({ doubts }: { doubts: Diagnostic[] }): VNode | undefined {
  const [say, listId, { items }] = [useSay(), useId(), useReading()];
  const [shown, more] = usePaged(doubts, DOUBTS_IN_SIGHT);
  const hasManyComposers = new Set(items.map(({ item }) => item.composer?.name)).size > 1;
  const all = items.flatMap(({ item: { id, composer, authorizedTitle } }) => {
    const name = hasManyComposers && composer ? `${composer.name}. ` : '';
    return authorizedTitle ? [{ id, label: name + authorizedTitle.title }] : [];
  });
  return doubts.length === 0 ? undefined : (
    <section class="stack">
      <h2>{say(msg.headingDoubtsHeading())}</h2>
      <datalist id={listId}>
        {all.map(({ id, label }) => (
          <option key={id} value={label} />
        ))}
      </datalist>
      <ul class="doubts">
        {shown.map((doubt) => (
          <HeadingDoubt key={doubt.message} doubt={doubt} all={all} listId={listId} />
        ))}
      </ul>
      {more}
    </section>
  );
}
