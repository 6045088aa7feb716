import { msg } from '../../messages/index.js';
import type { HeadingReason } from '../../messages/link.js';
import type { Message } from '../../messages/message.js';
import type { Item } from '../../model/types.js';
import type { Element } from './elements.js';

export interface Sure {
  is: 'sure';
  item: Item;
  /** What the heading says beyond the item's own. */
  kept: Element[];
  why: Message;
}

/** A doubt without candidates is a work that the catalogue lacks. */
export interface Doubt {
  is: 'doubt';
  candidates: Item[];
  why: Message;
  /** Where it is one of the usual reasons, and not a comparison of facts. */
  reason?: HeadingReason;
}

/** Which item a heading names. */
export type Verdict = Sure | Doubt;

export function sure(item: Item, reason: HeadingReason, kept: Element[] = []): Sure {
  return { is: 'sure', item, kept, why: msg.headingReason({ reason }) };
}

export function doubt(candidates: Item[], reason: HeadingReason): Doubt {
  return { is: 'doubt', candidates, reason, why: msg.headingReason({ reason }) };
}

export const candidatesOf = (verdict: Verdict): Item[] =>
  verdict.is === 'sure' ? [verdict.item] : verdict.candidates;
