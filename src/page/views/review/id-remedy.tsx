/** Saying which earlier work a row is. */
import type { VNode } from 'preact';
import { msg } from '../../../messages/index.js';
import type { Remedy } from '../../../pipeline/remedies.js';
import { Button } from '../../parts/controls.js';
import { useSession } from '../../state/session.js';

export function IdRemedy({ id, candidates }: Extract<Remedy, { choice: 'ids' }>): VNode {
  const { decide } = useSession();
  const settle = (chosen: string | null): void => decide([[['ids', id], chosen]]);
  return (
    <div class="actions">
      {candidates.map((work) => (
        <Button
          key={work.id}
          label={msg.sameWorkButton({ label: work.label })}
          onClick={() => settle(work.id)}
        />
      ))}
      <Button label={msg.newWorkButton()} onClick={() => settle(null)} />
    </div>
  );
}
