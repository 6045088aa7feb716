/** New ids are name-based UUIDs, so the same input always gets the same ids. */
import { createHash } from 'node:crypto';
import { memoize } from '../support/values.js';
import { fold } from '../support/words.js';
import { ITEM_TYPES } from './code-lists.js';
import type { Citation, ItemType, Name } from './types.js';

const NAMESPACE = Buffer.from('5c0f6f0e3a7b4d52a1c48e2b9d7f1a63', 'hex');
const UUID = /^[a-z]+-([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})$/;

/** A version 5 UUID. */
export function nameBasedUuid(name: string): string {
  const hex = createHash('sha1').update(NAMESPACE).update(name).digest('hex');
  const variant = ((parseInt(hex.charAt(16), 16) & 0x3) | 0x8).toString(16);
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-5${hex.slice(13, 16)}-${variant}${hex.slice(17, 20)}-${hex.slice(20, 32)}`;
}

/** The id for what `identity` describes, whatever its letter case and spacing. */
export function stableId(
  prefix: ItemType | 'name' | 'source' | 'publication',
  ...identity: string[]
): string {
  return `${prefix}-${nameBasedUuid([prefix, ...identity.map(fold)].join('\n'))}`;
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
