/** The Library of Congress keeps a hub's heading and its media as MARC fields, in literals. */
import { mediumLabel, PART_BY_CODE, PERFORMER_CODES, performerOf } from '../../../model/medium.js';
import type { Medium, Performer } from '../../../model/types.js';
import type { HeadingElement } from '../../../music/heading-facts.js';
import { defined, isDefined } from '../../../support/values.js';
import { Vocabulary } from '../../../vocab/vocabulary.js';
import { Resource } from '../resource.js';

/** `1001 $aGrieg, Edvard.$tPeer Gynt` */
function subfieldsIn(field: string): HeadingElement[] {
  return field
    .split('$')
    .slice(1)
    .map((text) => [text.charAt(0), text.slice(1).trim()]);
}

export interface KeyedHeading {
  name: HeadingElement[];
  title: HeadingElement[];
}

const keyOf = (work: Resource): string => work.all('bflc:marcKey')[0]?.literal ?? '';

/** A hub that was made from a link in another work's record, and has no record of its own. */
export const isTracing = (work: Resource): boolean => /^[57]/.test(keyOf(work));

export function keyedHeading(work: Resource): KeyedHeading | undefined {
  const key = keyOf(work);
  const words = subfieldsIn(key).filter(([code]) => /[a-z]/.test(code) && !'iw'.includes(code));
  const start = words.findIndex(([code]) => code === (/^\d30/.test(key) ? 'a' : 't'));
  return start < 0 ? undefined : { name: words.slice(0, start), title: words.slice(start) };
}

export function keyedMedium(node: Resource, vocabulary: Vocabulary): Medium | undefined {
  const items: Performer[] = [];
  for (const [code, text] of subfieldsIn(node.text('bflc:readMarc382') ?? '')) {
    const last = items.at(-1);
    if (PERFORMER_CODES.includes(code)) {
      const concept = vocabulary.sure('seko', text);
      const performer = concept ? performerOf(concept) : { label: [{ locale: 'en', literal: text }] };
      items.push(defined({ ...performer, note: PART_BY_CODE[code] }));
    } else if (last && 'ne'.includes(code) && /^\d{1,15}$/.test(text)) last.itemCount = Number(text);
    else if (last && 'nev'.includes(code)) last.note = [last.note, text].filter(isDefined).join('; ');
  }
  return items.length > 0 ? { label: mediumLabel(items), items } : undefined;
}
