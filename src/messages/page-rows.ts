/** The page: a list's rows, and the roles of their words. */
import { phrase } from './message.js';
import { quote } from './phrasing.js';

/** The roles that are no columns. */
const ROLES = {
  movement: { en: 'Movement', fi: 'Osa', sv: 'Sats' },
  arrangement: { en: 'Arrangement', fi: 'Sovitus', sv: 'Arrangemang' },
  duration: { en: 'Duration', fi: 'Kesto', sv: 'Speltid' },
  mark: { en: 'Left out', fi: 'Jätetään pois', sv: 'Utelämnas' },
  unknown: { en: 'Not understood', fi: 'Tunnistamaton', sv: 'Okänt' },
};
export type OwnRole = keyof typeof ROLES;
export const isOwnRole = (role: string): role is OwnRole => Object.hasOwn(ROLES, role);

export const PAGE_ROWS = {
  rowsHeading: phrase({
    en: 'What each word is taken for',
    fi: 'Näin rivien sanat tulkitaan',
    sv: 'Så tolkas orden på raderna',
  }),
  rowsLead: phrase({
    en: 'Doubtful rows come first. Choose any words to give them another role, or to mend them.',
    fi: 'Epäselvät rivit ovat ensin. Valitse sanat, jos haluat vaihtaa niiden roolin tai korjata ne.',
    sv: 'Osäkra rader kommer först. Välj ord för att ge dem en annan roll eller rätta dem.',
  }),
  rowColumn: phrase({ en: 'Row', fi: 'Rivi', sv: 'Rad' }),
  headingColumn: phrase({ en: 'Heading', fi: 'Hakutieto', sv: 'Sökingång' }),
  noWork: phrase({ en: 'No work of its own', fi: 'Ei erillinen teos', sv: 'Inget eget verk' }),
  roleName: phrase<{ role: OwnRole }>({
    en: ({ role }) => ROLES[role].en,
    fi: ({ role }) => ROLES[role].fi,
    sv: ({ role }) => ROLES[role].sv,
  }),
  wordsField: phrase({ en: 'Words', fi: 'Sanat', sv: 'Ord' }),
  roleField: phrase({ en: 'Role', fi: 'Rooli', sv: 'Roll' }),
  inThisRow: phrase({ en: 'Set in this row', fi: 'Aseta tälle riville', sv: 'Använd på raden' }),
  inAllRows: phrase({ en: 'Set in all rows', fi: 'Aseta kaikille riveille', sv: 'Använd på alla rader' }),
  wordsNotInRow: phrase<{ text: string }>({
    en: ({ text }) => `The row does not have the words ${quote(text)}.`,
    fi: ({ text }) => `Rivillä ei ole sanoja ${quote(text)}.`,
    sv: ({ text }) => `Orden ${quote(text)} finns inte på raden.`,
  }),
  closeEditor: phrase({ en: 'Close', fi: 'Sulje', sv: 'Stäng' }),
  layoutField: phrase({ en: 'Layout of the lines', fi: 'Rivien rakenne', sv: 'Radernas mönster' }),
  layoutHint: phrase<{ found: string }>({
    en: ({ found }) => `Only if the lines are misread. For example: ${found}`,
    fi: ({ found }) => `Tarvitaan vain, jos rivit luetaan väärin. Esimerkiksi: ${found}`,
    sv: ({ found }) => `Behövs bara om raderna läses fel. Till exempel: ${found}`,
  }),
  badLayout: phrase<{ fields: string }>({
    en: ({ fields }) => `A layout has TITLE once, and any of these: ${fields}`,
    fi: ({ fields }) => `Rakenteessa on kerran TITLE, ja lisäksi siinä voi olla: ${fields}`,
    sv: ({ fields }) => `Ett mönster har TITLE en gång och kan dessutom ha: ${fields}`,
  }),
  noHeaderRow: phrase({ en: 'No header', fi: 'Ei otsikkoriviä', sv: 'Ingen rubrikrad' }),
  pasteField: phrase({
    en: 'Or paste a list here',
    fi: 'Tai liitä lista tähän',
    sv: 'Eller klistra in en lista här',
  }),
  pasteButton: phrase({ en: 'Read the list', fi: 'Lue lista', sv: 'Läs listan' }),
};
