/** The words of dates in Finnish, Swedish and English. */
import type { Locale } from '../support/words.js';

const list = (words: string): string[] => words.split(' ');

export const MONTHS: Record<Locale, string[]> = {
  fi: list('tammi helmi maalis huhti touko kesä heinä elo syys loka marras joulu').map(
    (stem) => `${stem}kuu`,
  ),
  sv: list('januari februari mars april maj juni juli augusti september oktober november december'),
  en: list('January February March April May June July August September October November December'),
};

/** The seasons 21 to 24. */
export const SEASONS: Record<Locale, string[]> = {
  fi: list('kevät kesä syksy talvi'),
  sv: list('våren sommaren hösten vintern'),
  en: list('spring summer autumn winter'),
};

export const WORDS = {
  about: { fi: 'noin', sv: 'cirka', en: 'circa' },
  or: { fi: 'tai', sv: 'eller', en: 'or' },
  beforeEra: { fi: 'eaa.', sv: 'f.v.t.', en: 'BCE' },
  period: { fi: '-luku', sv: '-talet', en: 's' },
  decade: { fi: 'vuosikymmen', sv: 'årtionde', en: 'decade' },
  century: { fi: 'vuosisata', sv: 'århundrade', en: 'century' },
  atEarliest: { fi: 'aikaisintaan', sv: 'tidigast', en: 'not before' },
  atLatest: { fi: 'viimeistään', sv: 'senast', en: 'not after' },
  from: { fi: 'alkaen', sv: 'från', en: 'from' },
  until: { fi: 'päättyen', sv: 'till', en: 'until' },
  unknown: { fi: 'tuntematon', sv: 'okänt', en: 'unknown' },
  atTime: { fi: 'klo', sv: 'kl.', en: 'at' },
  year: { fi: 'vuosi', sv: 'år', en: 'year' },
  month: { fi: 'kuukausi', sv: 'månad', en: 'month' },
  day: { fi: 'päivä', sv: 'dag', en: 'day' },
  '?': { fi: 'epävarma', sv: 'oviss', en: 'uncertain' },
  '~': { fi: 'arvio', sv: 'ungefär', en: 'approximate' },
  '%': { fi: 'epävarma arvio', sv: 'oviss, ungefär', en: 'uncertain, approximate' },
} satisfies Record<string, Record<Locale, string>>;
