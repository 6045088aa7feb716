import { mainTitle } from '../../../model/item.js';
import type { Item } from '../../../model/types.js';

/** An item's title as it reads under its parent: without the parent's title, where it starts with that. */
export function ownTitle(item: Item, parent: Item | undefined): string {
  const { title } = mainTitle(item);
  const above = parent && mainTitle(parent).title;
  if (above === undefined || !title.startsWith(above)) return title;
  return /^[.,;] (.+)/s.exec(title.slice(above.length))?.[1] ?? title;
}
