/** How diagnostics, summaries, differences and dates are laid out in words. */
import type { Severity } from './codes.js';
import { phrase, type Message } from './message.js';
import { counted, quote } from './phrasing.js';

const SEVERITIES: Record<Severity, [one: string, many: string]> = {
  error: ['virhe', 'virhettä'],
  warning: ['varoitus', 'varoitusta'],
  notice: ['ilmoitus', 'ilmoitusta'],
};
const PLACE_PARTS = { sheet: 'taulukko', record: 'tietue', line: 'rivi', byte: 'tavu', cell: 'solu' };
export type PlacePart = keyof typeof PLACE_PARTS;
const DIFFERENCES = { added: 'lisätty', removed: 'poistettu', changed: 'muuttunut' };
const LANGUAGE_NAMES = {
  fi: { en: 'Finnish', fi: 'Suomi' },
  sv: { en: 'Swedish', fi: 'Ruotsi' },
  en: { en: 'English', fi: 'Englanti' },
};

export const TERMINAL = {
  severity: phrase<{ severity: Severity }>({
    en: ({ severity }) => severity,
    fi: ({ severity }) => SEVERITIES[severity][0],
  }),
  severityCount: phrase<{ severity: Severity; count: number }>({
    en: ({ severity, count }) => counted(count, severity),
    fi: ({ severity, count }) => counted(count, ...SEVERITIES[severity]),
  }),
  times: phrase<{ count: number }>({
    en: ({ count }) => `${count} times`,
    fi: ({ count }) => `${count} kertaa`,
  }),
  foundIn: phrase<{ places: string }>({
    en: ({ places }) => `in ${places}`,
    fi: ({ places }) => `kohdassa ${places}`,
  }),
  placePart: phrase<{ part: PlacePart; value: string | number }>({
    en: ({ part, value }) => `${part} ${value}`,
    fi: ({ part, value }) => `${PLACE_PARTS[part]} ${value}`,
  }),
  moreOfCode: phrase<{ count: number; code: string }>({
    en: ({ count, code }) => `${count} more [${code}]; --report FILE lists them all`,
    fi: ({ count, code }) =>
      `${counted(count, 'muu', 'muuta')} [${code}]; --report TIEDOSTO luettelee kaikki`,
  }),
  progress: phrase<{ read: number; percent?: number; written?: number }>({
    en: ({ read, percent, written }) =>
      `read ${read} MB${percent === undefined ? '' : ` (${percent}%)`}${written === undefined ? '' : `, wrote ${written} MB`}`,
    fi: ({ read, percent, written }) =>
      `luettu ${read} Mt${percent === undefined ? '' : ` (${percent} %)`}${written === undefined ? '' : `, kirjoitettu ${written} Mt`}`,
  }),

  // Summaries
  standardInput: phrase({
    en: 'standard input',
    fi: 'vakiosyöte',
  }),
  standardOutput: phrase({
    en: 'standard output',
    fi: 'vakiotuloste',
  }),
  filesInFolder: phrase<{ count: number; folder: string }>({
    en: ({ count, folder }) => `${counted(count, 'file')} in ${folder}`,
    fi: ({ count, folder }) => `${counted(count, 'tiedosto', 'tiedostoa')} kansiossa ${folder}`,
  }),
  converted: phrase<{ items: number; target: Message | string; format: string }>({
    en: ({ items, target, format }) => `Converted ${counted(items, 'item')} to ${target} as ${format}`,
    fi: ({ items, target, format }) =>
      `Muunnettu ${counted(items, 'kohde', 'kohdetta')} muotoon ${format}: ${target}`,
  }),
  nothingWritten: phrase({
    en: 'Nothing was written',
    fi: 'Mitään ei kirjoitettu',
  }),
  valid: phrase<{ items: number }>({
    en: ({ items }) => `Valid: ${counted(items, 'item')}`,
    fi: ({ items }) => `Kelvollinen: ${counted(items, 'kohde', 'kohdetta')}`,
  }),
  notValid: phrase({
    en: 'Not valid',
    fi: 'Ei kelvollinen',
  }),
  templateWritten: phrase<{ path: string }>({
    en: ({ path }) =>
      `Wrote ${path}. Replace the example rows, and then: teos convert ${path} -o catalogue.json`,
    fi: ({ path }) =>
      `Kirjoitettu ${path}. Korvaa esimerkkirivit ja aja sitten: teos convert ${path} -o luettelo.json`,
  }),

  // Differences
  notCompared: phrase({
    en: 'Not compared',
    fi: 'Ei vertailtu',
  }),
  noDifferences: phrase<{ items: number }>({
    en: ({ items }) => `No differences in ${counted(items, 'item')}`,
    fi: ({ items }) => `Ei eroja; vertailtu ${counted(items, 'kohde', 'kohdetta')}`,
  }),
  differenceCounts: phrase<{ changed: number; added: number; removed: number; meta: boolean }>({
    en: ({ changed, added, removed, meta }) =>
      `Items: ${changed} changed, ${added} added, ${removed} removed${meta ? '; the meta changed' : ''}`,
    fi: ({ changed, added, removed, meta }) =>
      `Kohteet: muuttuneita ${changed}, lisättyjä ${added}, poistettuja ${removed}${meta ? '; kuvailutiedot ovat muuttuneet' : ''}`,
  }),
  differenceKind: phrase<{ difference: keyof typeof DIFFERENCES }>({
    en: ({ difference }) => difference,
    fi: ({ difference }) => DIFFERENCES[difference],
  }),
  valueBecame: phrase<{ before: string; after: string }>({
    en: ({ before, after }) => `${before} became ${after}`,
    fi: ({ before, after }) => `oli ${before}, on nyt ${after}`,
  }),

  // teos date
  notDate: phrase<{ text: string; cause: string }>({
    en: ({ text, cause }) => `${quote(text)} is not a date: ${cause}`,
    fi: ({ text, cause }) => `${quote(text)} ei ole päivämäärä: ${cause}`,
  }),
  edtfLevel: phrase<{ edtf: string; level: number }>({
    en: ({ edtf, level }) => `${edtf} (level ${level})`,
    fi: ({ edtf, level }) => `${edtf} (taso ${level})`,
  }),
  yearsHeading: phrase({
    en: 'Years',
    fi: 'Vuodet',
  }),
  yearRange: phrase<{ earliest: number | null; latest: number | null }>({
    en: ({ earliest, latest }) =>
      `${earliest ?? 'any'}${earliest === latest ? '' : ` to ${latest ?? 'any'}`}`,
    fi: ({ earliest, latest }) =>
      `${earliest ?? 'avoin'}${earliest === latest ? '' : ` - ${latest ?? 'avoin'}`}`,
  }),
  languageName: phrase<{ language: keyof typeof LANGUAGE_NAMES }>({
    en: ({ language }) => LANGUAGE_NAMES[language].en,
    fi: ({ language }) => LANGUAGE_NAMES[language].fi,
  }),

  // teos formats
  formatAbilities: phrase<{ read: boolean; write: boolean }>({
    en: ({ read, write }) => [read && 'read', write && 'write'].filter(Boolean).join(', '),
    fi: ({ read, write }) => [read && 'luku', write && 'kirjoitus'].filter(Boolean).join(', '),
  }),
  wroteSummary: phrase<{ target: Message | string; format: string; summary: Message }>({
    en: ({ target, format, summary }) => `Wrote ${target} as ${format}: ${summary}`,
    fi: ({ target, format, summary }) => `Kirjoitettu muotoon ${format}: ${target} (${summary})`,
  }),
  pageWritten: phrase<{ path: string }>({
    en: ({ path }) => `Wrote ${path}. Open it in a browser.`,
    fi: ({ path }) => `Kirjoitettu ${path}. Avaa se selaimessa.`,
  }),
};
