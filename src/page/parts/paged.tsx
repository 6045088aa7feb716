import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { msg } from '../../messages/index.js';
import { Button } from './controls.js';

/** The first members of a long list, and a button for more while there are any. */
export function usePaged<T>(
  all: readonly T[],
  first: number,
  step = 100,
): [shown: T[], more: VNode | undefined] {
  const [count, setCount] = useState(first);
  const left = all.length - count;
  const more =
    left > 0 ? (
      <Button look="plain" label={msg.showMore({ count: left })} onClick={() => setCount(count + step)} />
    ) : undefined;
  return [all.slice(0, count), more];
}
