/** A work's heading, apart from the field that holds it. */
import type { Name } from '../../../model/types.js';
import type { TitleElement } from '../../../music/uniform-title.js';
import { fold } from '../../../support/words.js';
import { unescapeText } from '../../../support/character-references.js';

export interface WorkHeading {
  composer: Name | undefined;
  title: TitleElement[];
  /** Nonfiling characters, for the indicator of an X30. */
  offset?: number;
}

/** What two headings are compared by: their words, without case or punctuation. */
export function headingKey(name: string | undefined, title: string): string {
  return fold(`${name ?? ''}|${title}`.replace(/[,.;:][ ,.;:]*/g, ' ')).replace(' |', '|');
}

/** A text's words alone, which stay the same when a system changes its punctuation or decomposes its letters. */
export function bareWords(text: string): string {
  return unescapeText(text)
    .normalize()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();
}
