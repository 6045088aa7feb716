/** Whether two names are one composer's. */
import { withoutDates } from '../music/names.js';
import { isDefined, memoize } from '../support/values.js';
import { differByOneSlip, plainWords } from './spelling.js';

export interface Composer {
  /** Plain words, the surname first. */
  words: string;
  surname: string;
  born: string | undefined;
  died: string | undefined;
  /** A lone year may be that of a birth, a death or a flourishing. */
  loneYear: string | undefined;
}

export const composerOf = memoize((name): Composer => {
  const proper = withoutDates(name);
  const [birth = '', death = ''] = name.slice(proper.length).split(/[-–]/);
  const parts = plainWords(proper).split(' ');
  const words = proper.includes(',') ? parts : [...parts.slice(-1), ...parts.slice(0, -1)];
  const yearIn = (text: string): string | undefined => /\d{3,4}/.exec(text)?.[0];
  const isSpan = /[-–]/.test(name.slice(proper.length));
  return {
    words: words.join(' '),
    surname: words[0] ?? '',
    born: isSpan ? yearIn(birth) : undefined,
    died: isSpan ? yearIn(death) : undefined,
    loneYear: isSpan ? undefined : yearIn(birth),
  };
});

/** `sibelius j` and `sibelius jean`; `bach johann` and `bach johann sebastian`. */
function isShortFor(short: string, full: string): boolean {
  const fullWords = full.split(' ');
  return short
    .split(' ')
    .every((word, index) => word === fullWords[index] || (index > 0 && word === fullWords[index]?.charAt(0)));
}

/** For each date that both names give, whether it agrees. */
function compareDates(a: Composer, b: Composer): boolean[] {
  const yearsOf = ({ born, died, loneYear }: Composer): string[] => [born, died, loneYear].filter(isDefined);
  const [first, second] = [yearsOf(a), yearsOf(b)];
  if (first.length === 0 || second.length === 0) return [];
  if (a.loneYear ?? b.loneYear) return [first.some((year) => second.includes(year))];
  return (['born', 'died'] as const).flatMap((key) => (a[key] && b[key] ? [a[key] === b[key]] : []));
}

/** Life dates count only where both names have them. `similar` may be a correction, or a namesake. */
export function compareComposers(a: Composer, b: Composer): 'same' | 'similar' | 'other' {
  const dates = compareDates(a, b);
  if (dates.length > 0 && !dates.includes(true)) return 'other';
  if (a.words === b.words) return dates.includes(false) ? 'similar' : 'same';
  const isSimilar =
    isShortFor(a.words, b.words) || isShortFor(b.words, a.words) || differByOneSlip(a.words, b.words);
  return isSimilar ? 'similar' : 'other';
}
