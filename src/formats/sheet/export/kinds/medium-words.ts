/** Media as people write them: `viulut (2), alttoviulu`, `2 viulua ja piano`, `piano, 4-kätisesti`. */
import { PERFORMER_PARTS } from '../../../../model/medium.js';
import { numberOf } from '../../../../music/number-words.js';
import { defined } from '../../../../support/values.js';
import { wordPattern } from '../../../../support/word-lists.js';
import { splitOutsideBrackets } from '../../../../support/words.js';
import type { Vocabulary } from '../../../../vocab/vocabulary.js';

export interface TypedPerformer {
  term: string;
  /** Absent for a plural without a number. */
  count?: number;
  note?: string;
}

/** A piece that says something about the performer before it: `4-kätisesti`, `ad lib.` */
const REMARK = wordPattern(String.raw`^(?:\d+[- ]?<after-hand-count>|<performer-remark>)$`, 'i');
/** The same, but only right after the performer's name: `manskör TTBB`, `violin II`, `horn in F`. */
const SUFFIX = /^(?:[SATB]{3,}|I{1,3}|in? [A-H](?:ss?|♭)?)$/;
/** `sooloviulu`, `violin solo`. */
const SOLO = /^(?:soolo-?|solo[- ])(.+)$|^(.+) solo$/i;

/** What follows the number in `12 string guitar`, which is one instrument. */
const PART_OF_NAME = wordPattern('^<after-string-count>', 'i');

function joinNotes(...notes: (string | undefined)[]): string | undefined {
  return notes.filter(Boolean).join('; ') || undefined;
}

function parsePerformer(text: string, vocabulary: Vocabulary): TypedPerformer {
  const match = vocabulary.find('seko', text);
  if (match) {
    const uncounted = match.plural || match.concepts[0]?.continuo;
    return uncounted ? { term: text } : { term: text, count: 1 };
  }
  const [, before, remark] =
    /^(.+?) ?[([]([^()[\]]+)[)\]]$/.exec(text) ??
    /^(.+?) ((?:in? |a )?\S+(?: hands| lib\.?)?)$/.exec(text) ??
    [];
  const isRemark = (words: string): boolean =>
    /[)\]]$/.test(text) || REMARK().test(words) || SUFFIX.test(words);
  if (before && remark && isRemark(remark)) {
    const performer = parsePerformer(before, vocabulary);
    return /^\d+$/.test(remark)
      ? { ...performer, count: Number(remark) }
      : { ...performer, note: joinNotes(performer.note, remark) };
  }
  const [, first = '', rest] = /^(\S+?)(?: ?[x×])? (.+)$/.exec(text) ?? [];
  const count = numberOf(first);

  if (rest && count !== undefined && !PART_OF_NAME().test(rest)) {
    return { ...parsePerformer(rest, vocabulary), count };
  }
  const solo = SOLO.exec(text);
  const soloist = solo?.[1] ?? solo?.[2];
  if (soloist && vocabulary.find('seko', soloist)) {
    return { term: soloist, count: 1, note: PERFORMER_PARTS.soloist };
  }
  return { term: text, count: 1 };
}

const LONGEST_PERFORMER = 200;

export function parseMedium(text: string, vocabulary: Vocabulary): TypedPerformer[] {
  const performers: TypedPerformer[] = [];
  for (const piece of splitOutsideBrackets(text, /[,;+&]| (?:ja|och|and) /gi)) {
    const previous = performers.at(-1);
    if (piece.length > LONGEST_PERFORMER) {
      performers.push({ term: piece });
    } else if (previous && REMARK().test(piece)) {
      previous.note = joinNotes(previous.note, piece);
    } else {
      const choices = vocabulary.find('seko', piece)
        ? [piece]
        : splitOutsideBrackets(piece, /\/| (?:tai|eller|or) /gi);
      for (const [index, choice] of choices.entries()) {
        const performer = parsePerformer(choice, vocabulary);
        performers.push(
          defined({
            ...performer,
            note: joinNotes(index > 0 ? PERFORMER_PARTS.alternative : '', performer.note),
          }),
        );
      }
    }
  }
  return performers;
}
