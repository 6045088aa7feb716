import type { VNode } from 'preact';
import { msg } from '../../messages/index.js';
import { choicesName, commandFor, needsChoicesFile, type Order } from '../order.js';
import { useSay } from '../state/words.js';

/** The command that gives the same bytes as an order. */
export function SameCommand({ order }: { order: Order }): VNode {
  const say = useSay();
  return (
    <details>
      <summary>{say(msg.commandHeading())}</summary>
      <pre class="command">{commandFor(order)}</pre>
      {needsChoicesFile(order) && (
        <p class="hint">{say(msg.commandNeedsChoices({ name: choicesName(order.files) }))}</p>
      )}
    </details>
  );
}
