import type { VNode } from 'preact';
import { msg } from '../../messages/index.js';
import type { Message } from '../../messages/message.js';
import type { View } from '../../messages/page.js';
import { useSession } from '../state/session.js';
import { useSay } from '../state/words.js';
import { Button } from './controls.js';

/** A view's heading, which takes the focus when the view is shown, and the way on. */
export function ViewHeading({ title, lead, next }: { title: Message; lead?: Message; next?: View }): VNode {
  const say = useSay();
  return (
    <div class="view-heading">
      <div>
        <h1 tabIndex={-1}>{say(title)}</h1>
        {lead && <p class="lead">{say(lead)}</p>}
      </div>
      {next && <NextButton view={next} />}
    </div>
  );
}

export function NextButton({ view }: { view: View }): VNode {
  const { show } = useSession();
  return (
    <Button
      look="primary"
      label={msg.nextView({ view: msg.viewName({ view }) })}
      onClick={() => show(view)}
    />
  );
}
