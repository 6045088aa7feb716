/** New ids are name-based UUIDs, so the same input always gets the same ids. */

import { sha1 } from '../support/platform.js';
import { memoize } from '../support/values.js';
import { fold } from '../support/words.js';
import { ITEM_TYPES } from './code-lists.js';
import type { Citation, ItemType, Name } from './types.js';

/** The 16 bytes of this text are the namespace UUID 74656f73-6c75-45c3-a474-657474656c6f. */
const NAMESPACE = 'teosluEätettelo';
const UUID = /^[a-z]+-([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})$/;

/** A version 5 UUID. */
export function nameBasedUuid(name: string): string {
  const hex = sha1(NAMESPACE + name);
  const variant = '89ab'.charAt(parseInt(hex.charAt(16), 16) % 4);
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-5${hex.slice(13, 16)}-${variant}${hex.slice(17, 20)}-${hex.slice(20, 32)}`;
}

/** The id for what `identity` describes, whatever its letter case and spacing. */
export function stableId(
  prefix: ItemType | 'name' | 'source' | 'publication',
  ...identity: string[]
): string {
  let name: string = prefix;
  for (const part of identity) name += `\n${fold(part)}`;
  // An id is kept for long, and joining makes one string of the pieces that its UUID is added up from.
  return [prefix, nameBasedUuid(name)].join('-');
}

export const nameId = memoize((name) => stableId('name', name));

export function newName(name: string, kantoUri?: string): Name {
  return kantoUri === undefined ? { name, id: nameId(name) } : { name, id: nameId(name), kantoUri };
}

export function newCitation(kind: 'sources' | 'publications', reference: string): Citation {
  return { reference, id: stableId(kind === 'sources' ? 'source' : 'publication', reference) };
}

export function uuidOf(id: string): string | undefined {
  return UUID.exec(id)?.[1];
}

export function typeOfId(id: string): ItemType | undefined {
  return ITEM_TYPES.find((type) => id.startsWith(`${type}-`));
}

/** An id such as `12` or `12a`, which is unique only in its own list. */
export function isRowNumber(id: string): boolean {
  return /^\d+[a-z]?\.?$/i.test(id);
}
