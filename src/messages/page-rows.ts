/** The page: a list's rows, and the roles of their words. */
import { phrase } from './message.js';
import { quote } from './phrasing.js';

/** The roles that are no columns. */
const ROLES = {
  movement: { en: 'Movement', fi: 'Osa' },
  arrangement: { en: 'Arrangement', fi: 'Sovitus' },
  duration: { en: 'Duration', fi: 'Kesto' },
  mark: { en: 'Left out', fi: 'Jätetään pois' },
  unknown: { en: 'Not understood', fi: 'Tunnistamaton' },
};
export type OwnRole = keyof typeof ROLES;
export const isOwnRole = (role: string): role is OwnRole => Object.hasOwn(ROLES, role);

export const PAGE_ROWS = {
  rowsHeading: phrase({ en: 'What each word is taken for', fi: 'Näin rivien sanat tulkitaan' }),
  rowsLead: phrase({
    en: 'Doubtful rows come first. Choose any words to give them another role, or to mend them.',
    fi: 'Epäselvät rivit ovat ensin. Valitse sanat, jos haluat vaihtaa niiden roolin tai korjata ne.',
  }),
  rowColumn: phrase({ en: 'Row', fi: 'Rivi' }),
  headingColumn: phrase({ en: 'Heading', fi: 'Hakutieto' }),
  noWork: phrase({ en: 'No work of its own', fi: 'Ei erillinen teos' }),
  roleName: phrase<{ role: OwnRole }>({ en: ({ role }) => ROLES[role].en, fi: ({ role }) => ROLES[role].fi }),
  wordsField: phrase({ en: 'Words', fi: 'Sanat' }),
  roleField: phrase({ en: 'Role', fi: 'Rooli' }),
  inThisRow: phrase({ en: 'Set in this row', fi: 'Aseta tälle riville' }),
  inAllRows: phrase({ en: 'Set in all rows', fi: 'Aseta kaikille riveille' }),
  wordsNotInRow: phrase<{ text: string }>({
    en: ({ text }) => `The row does not have the words ${quote(text)}.`,
    fi: ({ text }) => `Rivillä ei ole sanoja ${quote(text)}.`,
  }),
  closeEditor: phrase({ en: 'Close', fi: 'Sulje' }),
  layoutField: phrase({ en: 'Layout of the lines', fi: 'Rivien rakenne' }),
  layoutHint: phrase<{ found: string }>({
    en: ({ found }) => `Only if the lines are misread. For example: ${found}`,
    fi: ({ found }) => `Tarvitaan vain, jos rivit luetaan väärin. Esimerkiksi: ${found}`,
  }),
  badLayout: phrase<{ fields: string }>({
    en: ({ fields }) => `A layout has TITLE once, and any of these: ${fields}`,
    fi: ({ fields }) => `Rakenteessa on kerran TITLE, ja lisäksi siinä voi olla: ${fields}`,
  }),
  noHeaderRow: phrase({ en: 'No header', fi: 'Ei otsikkoriviä' }),
  pasteField: phrase({ en: 'Or paste a list here', fi: 'Tai liitä lista tähän' }),
  pasteButton: phrase({ en: 'Read the list', fi: 'Lue lista' }),
};
