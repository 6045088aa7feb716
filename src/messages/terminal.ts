/** How diagnostics, summaries, differences and dates are laid out in words. */
import type { Severity } from './codes.js';
import { phrase, type Message } from './message.js';
import { counted, quote } from './phrasing.js';

const SEVERITIES: Record<Severity, Record<'fi' | 'sv', [one: string, many: string]>> = {
  error: { fi: ['virhe', 'virhettä'], sv: ['fel', 'fel'] },
  warning: { fi: ['varoitus', 'varoitusta'], sv: ['varning', 'varningar'] },
  notice: { fi: ['ilmoitus', 'ilmoitusta'], sv: ['meddelande', 'meddelanden'] },
};
const PLACE_PARTS = {
  sheet: { fi: 'taulukko', sv: 'blad' },
  record: { fi: 'tietue', sv: 'post' },
  line: { fi: 'rivi', sv: 'rad' },
  byte: { fi: 'tavu', sv: 'byte' },
  cell: { fi: 'solu', sv: 'cell' },
};
export type PlacePart = keyof typeof PLACE_PARTS;
const DIFFERENCES = {
  added: { fi: 'lisätty', sv: 'tillagt' },
  removed: { fi: 'poistettu', sv: 'borttaget' },
  changed: { fi: 'muuttunut', sv: 'ändrat' },
};
const LANGUAGE_NAMES = {
  fi: { en: 'Finnish', fi: 'Suomi', sv: 'Finska' },
  sv: { en: 'Swedish', fi: 'Ruotsi', sv: 'Svenska' },
  en: { en: 'English', fi: 'Englanti', sv: 'Engelska' },
};

export const TERMINAL = {
  severity: phrase<{ severity: Severity }>({
    en: ({ severity }) => severity,
    fi: ({ severity }) => SEVERITIES[severity].fi[0],
    sv: ({ severity }) => SEVERITIES[severity].sv[0],
  }),
  severityCount: phrase<{ severity: Severity; count: number }>({
    en: ({ severity, count }) => counted(count, severity),
    fi: ({ severity, count }) => counted(count, ...SEVERITIES[severity].fi),
    sv: ({ severity, count }) => counted(count, ...SEVERITIES[severity].sv),
  }),
  times: phrase<{ count: number }>({
    en: ({ count }) => `${count} times`,
    fi: ({ count }) => `${count} kertaa`,
    sv: ({ count }) => `${count} gånger`,
  }),
  foundIn: phrase<{ places: string }>({
    en: ({ places }) => `in ${places}`,
    fi: ({ places }) => `kohdassa ${places}`,
    sv: ({ places }) => `i ${places}`,
  }),
  placePart: phrase<{ part: PlacePart; value: string | number }>({
    en: ({ part, value }) => `${part} ${value}`,
    fi: ({ part, value }) => `${PLACE_PARTS[part].fi} ${value}`,
    sv: ({ part, value }) => `${PLACE_PARTS[part].sv} ${value}`,
  }),
  moreOfCode: phrase<{ count: number; code: string }>({
    en: ({ count, code }) => `${count} more [${code}]; --report FILE lists them all`,
    fi: ({ count, code }) =>
      `${counted(count, 'muu', 'muuta')} [${code}]; --report TIEDOSTO luettelee kaikki`,
    sv: ({ count, code }) => `${count} till [${code}]; --report FIL listar alla`,
  }),
  progress: phrase<{ read: number; percent?: number; written?: number }>({
    en: ({ read, percent, written }) =>
      `read ${read} MB${percent === undefined ? '' : ` (${percent}%)`}${written === undefined ? '' : `, wrote ${written} MB`}`,
    fi: ({ read, percent, written }) =>
      `luettu ${read} Mt${percent === undefined ? '' : ` (${percent} %)`}${written === undefined ? '' : `, kirjoitettu ${written} Mt`}`,
    sv: ({ read, percent, written }) =>
      `läst ${read} MB${percent === undefined ? '' : ` (${percent} %)`}${written === undefined ? '' : `, skrivit ${written} MB`}`,
  }),

  // Summaries
  standardInput: phrase({
    en: 'standard input',
    fi: 'vakiosyöte',
    sv: 'standard in',
  }),
  standardOutput: phrase({
    en: 'standard output',
    fi: 'vakiotuloste',
    sv: 'standard ut',
  }),
  filesInFolder: phrase<{ count: number; folder: string }>({
    en: ({ count, folder }) => `${counted(count, 'file')} in ${folder}`,
    fi: ({ count, folder }) => `${counted(count, 'tiedosto', 'tiedostoa')} kansiossa ${folder}`,
    sv: ({ count, folder }) => `${counted(count, 'fil', 'filer')} i ${folder}`,
  }),
  converted: phrase<{ items: number; target: Message | string; format: string }>({
    en: ({ items, target, format }) => `Converted ${counted(items, 'item')} to ${target} as ${format}`,
    fi: ({ items, target, format }) =>
      `Muunnettu ${counted(items, 'kohde', 'kohdetta')} muotoon ${format}: ${target}`,
    sv: ({ items, target, format }) => `Konverterade ${items} objekt till ${target} i formatet ${format}`,
  }),
  nothingWritten: phrase({
    en: 'Nothing was written',
    fi: 'Mitään ei kirjoitettu',
    sv: 'Inget skrevs',
  }),
  valid: phrase<{ items: number }>({
    en: ({ items }) => `Valid: ${counted(items, 'item')}`,
    fi: ({ items }) => `Kelvollinen: ${counted(items, 'kohde', 'kohdetta')}`,
    sv: ({ items }) => `Giltig: ${items} objekt`,
  }),
  notValid: phrase({
    en: 'Not valid',
    fi: 'Ei kelvollinen',
    sv: 'Inte giltig',
  }),
  templateWritten: phrase<{ path: string }>({
    en: ({ path }) =>
      `Wrote ${path}. Replace the example rows, and then: teos convert ${path} -o catalogue.json`,
    fi: ({ path }) =>
      `Kirjoitettu ${path}. Korvaa esimerkkirivit ja aja sitten: teos convert ${path} -o luettelo.json`,
    sv: ({ path }) => `Skrev ${path}. Byt ut exempelraderna och kör sedan: teos convert ${path} -o verk.json`,
  }),

  // Differences
  notCompared: phrase({
    en: 'Not compared',
    fi: 'Ei vertailtu',
    sv: 'Ingen jämförelse gjordes',
  }),
  noDifferences: phrase<{ items: number }>({
    en: ({ items }) => `No differences in ${counted(items, 'item')}`,
    fi: ({ items }) => `Ei eroja; vertailtu ${counted(items, 'kohde', 'kohdetta')}`,
    sv: ({ items }) => `Inga skillnader i ${items} objekt`,
  }),
  differenceCounts: phrase<{ changed: number; added: number; removed: number; meta: boolean }>({
    en: ({ changed, added, removed, meta }) =>
      `Items: ${changed} changed, ${added} added, ${removed} removed${meta ? '; the meta changed' : ''}`,
    fi: ({ changed, added, removed, meta }) =>
      `Kohteet: muuttuneita ${changed}, lisättyjä ${added}, poistettuja ${removed}${meta ? '; kuvailutiedot ovat muuttuneet' : ''}`,
    sv: ({ changed, added, removed, meta }) =>
      `Objekt: ${counted(changed, 'ändrat', 'ändrade')}, ${counted(added, 'tillagt', 'tillagda')}, ${counted(removed, 'borttaget', 'borttagna')}${meta ? '; metadata har ändrats' : ''}`,
  }),
  differenceKind: phrase<{ difference: keyof typeof DIFFERENCES }>({
    en: ({ difference }) => difference,
    fi: ({ difference }) => DIFFERENCES[difference].fi,
    sv: ({ difference }) => DIFFERENCES[difference].sv,
  }),
  valueBecame: phrase<{ before: string; after: string }>({
    en: ({ before, after }) => `${before} became ${after}`,
    fi: ({ before, after }) => `oli ${before}, on nyt ${after}`,
    sv: ({ before, after }) => `${before} blev ${after}`,
  }),

  // teos date
  notDate: phrase<{ text: string; cause: string }>({
    en: ({ text, cause }) => `${quote(text)} is not a date: ${cause}`,
    fi: ({ text, cause }) => `${quote(text)} ei ole päivämäärä: ${cause}`,
    sv: ({ text, cause }) => `${quote(text)} är inget datum: ${cause}`,
  }),
  edtfLevel: phrase<{ edtf: string; level: number }>({
    en: ({ edtf, level }) => `${edtf} (level ${level})`,
    fi: ({ edtf, level }) => `${edtf} (taso ${level})`,
    sv: ({ edtf, level }) => `${edtf} (nivå ${level})`,
  }),
  yearsHeading: phrase({
    en: 'Years',
    fi: 'Vuodet',
    sv: 'År',
  }),
  yearRange: phrase<{ earliest: number | null; latest: number | null }>({
    en: ({ earliest, latest }) =>
      `${earliest ?? 'any'}${earliest === latest ? '' : ` to ${latest ?? 'any'}`}`,
    fi: ({ earliest, latest }) =>
      `${earliest ?? 'avoin'}${earliest === latest ? '' : ` - ${latest ?? 'avoin'}`}`,
    sv: ({ earliest, latest }) =>
      `${earliest ?? 'öppet'}${earliest === latest ? '' : ` till ${latest ?? 'öppet'}`}`,
  }),
  languageName: phrase<{ language: keyof typeof LANGUAGE_NAMES }>({
    en: ({ language }) => LANGUAGE_NAMES[language].en,
    fi: ({ language }) => LANGUAGE_NAMES[language].fi,
    sv: ({ language }) => LANGUAGE_NAMES[language].sv,
  }),

  // teos formats
  formatAbilities: phrase<{ read: boolean; write: boolean }>({
    en: ({ read, write }) => [read && 'read', write && 'write'].filter(Boolean).join(', '),
    fi: ({ read, write }) => [read && 'luku', write && 'kirjoitus'].filter(Boolean).join(', '),
    sv: ({ read, write }) => [read && 'läsa', write && 'skriva'].filter(Boolean).join(', '),
  }),
  wroteSummary: phrase<{ target: Message | string; format: string; summary: Message }>({
    en: ({ target, format, summary }) => `Wrote ${target} as ${format}: ${summary}`,
    fi: ({ target, format, summary }) => `Kirjoitettu muotoon ${format}: ${target} (${summary})`,
    sv: ({ target, format, summary }) => `Skrev ${target} i formatet ${format}: ${summary}`,
  }),
  pageWritten: phrase<{ path: string }>({
    en: ({ path }) => `Wrote ${path}. Open it in a browser.`,
    fi: ({ path }) => `Kirjoitettu ${path}. Avaa se selaimessa.`,
    sv: ({ path }) => `Skrev ${path}. Öppna filen i en webbläsare.`,
  }),
};
