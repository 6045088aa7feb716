/** Places as they stand in a sentence: `Helsingissä`, `i Åbo`, `in Vienna`. */
import { wordPattern } from '../support/word-lists.js';
import { Vocabulary } from '../vocab/vocabulary.js';

const PREPOSITION = wordPattern('^<in-place> ', 'i');
const LOCATIVE = /(?:ss|ll)[aä]$/;
/** From the stem of a Finnish locative back to the name: `Helsingi-ssä`, `Turu-ssa`, `Tamperee-lla`, `Wieni-ssä`. */
const STEMS: [RegExp, string][] = [
  [/$/, ''],
  [/ng(.)$/, 'nk$1'],
  [/([rl])(.)$/, '$1k$2'],
  [/([kpt])(.)$/, '$1$1$2'],
  [/nn(.)$/, 'nt$1'],
  [/de$/, 'ti'],
  [/d(.)$/, 't$1'],
  [/joe$/, 'joki'],
  [/mäe$/, 'mäki'],
  [/ee$/, 'e'],
  [/e$/, 'i'],
  [/s[ei]$/, 'nen'],
  [/kse$/, 's'],
  [/i$/, ''],
];

/** The words by which YSO knows the place; nothing if it knows none. */
export function placeNamed(words: string, vocabulary: Vocabulary): string | undefined {
  const name = words.replace(PREPOSITION(), '');
  const stem = name.replace(LOCATIVE, '');
  const candidates = stem === name ? [] : STEMS.map(([ending, restored]) => stem.replace(ending, restored));
  return [words, name, ...candidates].find((each) => vocabulary.find('yso', each));
}
