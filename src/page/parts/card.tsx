import type { ComponentChildren, VNode } from 'preact';
import type { Message } from '../../messages/message.js';
import { useSay } from '../state/words.js';

/** A small task on the side, with its buttons. */
export function Card({
  title,
  about,
  children,
}: {
  title: Message;
  about: Message;
  children: ComponentChildren;
}): VNode {
  const say = useSay();
  return (
    <section class="card side-card">
      <h2>{say(title)}</h2>
      <p class="hint">{say(about)}</p>
      <div class="actions">{children}</div>
    </section>
  );
}
