/** The thirty keys. Finnish, Swedish and German B is English B flat, and their H is English B. */
import { CodeList, type CodeEntry } from '../model/code-lists.js';
import { wordPattern } from '../support/word-lists.js';
import { capitalize, fold } from '../support/words.js';

const TONICS = {
  Major: 'c g d a e b fSharp cSharp f bFlat eFlat aFlat dFlat gFlat cFlat',
  Minor: 'a e b fSharp cSharp gSharp dSharp aSharp d g c f bFlat eFlat aFlat',
};

/** Their flats are As and Es, not Aes and Ees. */
const VOWELS = ['a', 'e'];

function nordicName(letter: string, accidental: string): string {
  if (letter === 'b') return accidental === 'Flat' ? 'b' : 'h';
  if (accidental === 'Flat') return VOWELS.includes(letter) ? `${letter}s` : `${letter}es`;
  return accidental === 'Sharp' ? `${letter}is` : letter;
}

function keyEntry(tonic: string, mode: string): CodeEntry {
  const [letter, accidental] = [tonic.charAt(0), tonic.slice(1)];
  const major = mode === 'Major';
  const german = major ? capitalize(nordicName(letter, accidental)) : nordicName(letter, accidental);
  const swedish = german.replace(/(?<=.)s$/, 'ss');
  const nordicMode = major ? 'dur' : 'moll';
  const signs = { Flat: ['-flat', '♭', 'b'], Sharp: ['-sharp', '♯', '#'] }[accidental] ?? [''];
  const english = signs.map((sign) => `${letter.toUpperCase()}${sign} ${mode.toLowerCase()}`);
  const finnishMode = major ? 'duuri' : 'molli';
  const signed = accidental
    ? signs.slice(1).flatMap((sign) => [`${letter}${sign}-${finnishMode}`, `${letter}${sign}-${nordicMode}`])
    : [];
  return {
    code: tonic + mode,
    fi: `${german}-${finnishMode}`,
    sv: `${swedish}-${nordicMode}`,
    en: english[0] ?? '',
    other: [`${german}-${nordicMode}`, ...english, ...signed].join('|'),
  };
}

class KeyList extends CodeList {
  /** People put hyphens and spaces anywhere: `Es duuri`, `E flat major`, `E-flat-major`. */
  override find(word: string): string | undefined {
    const words = fold(word)
      .replace(/^in /, '')
      .split(/ ?- ?| /);
    const [tonic, mode] = [words.slice(0, -1).join('-'), words.at(-1) ?? ''];
    return super.find(`${tonic}${/^m(aj|in)or$/.test(mode) ? ' ' : '-'}${mode}`) ?? super.find(word);
  }
}

export const KEYS: CodeList = new KeyList(() =>
  Object.entries(TONICS).flatMap(([mode, tonics]) => tonics.split(' ').map((tonic) => keyEntry(tonic, mode))),
);

/** A church mode or atonality, which the code list lacks. */
export const MODE = wordPattern('<mode-stem>', 'i');
