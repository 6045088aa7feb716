import type { VNode } from 'preact';
import { msg } from '../../messages/index.js';
import { useSay } from '../state/words.js';

/** The head of a table of changes. */
export function ChangeHead({ sides }: { sides: ('property' | 'before' | 'after')[] }): VNode {
  const say = useSay();
  return (
    <thead>
      <tr>
        {sides.map((side) => (
          <th key={side} scope="col">
            {say(msg.changeColumn({ side }))}
          </th>
        ))}
      </tr>
    </thead>
  );
}
