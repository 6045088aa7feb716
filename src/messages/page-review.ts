/** The page: settling doubts. */
import { phrase, type Message } from './message.js';
import { counted, quote } from './phrasing.js';

const SECTIONS = {
  error: { en: 'Errors', fi: 'Virheet' },
  warning: { en: 'Doubts', fi: 'Epäselvät kohdat' },
  titles: { en: 'Titles to confirm', fi: 'Vahvistettavat nimekkeet' },
  notice: { en: 'How the input was read', fi: 'Tehdyt tulkinnat' },
  decided: { en: 'Your decisions', fi: 'Omat ratkaisusi' },
};
export type ReviewSection = keyof typeof SECTIONS;

const PARTS = {
  columns: { en: 'Column', fi: 'Sarake' },
  terms: { en: 'Word', fi: 'Sana' },
  names: { en: 'Name', fi: 'Nimi' },
  cells: { en: 'Cell', fi: 'Solu' },
  titles: { en: 'Title', fi: 'Nimeke' },
  headings: { en: 'Heading', fi: 'Hakutieto' },
  ids: { en: 'Work', fi: 'Teos' },
  roles: { en: 'All rows', fi: 'Kaikki rivit' },
  rows: { en: 'Row', fi: 'Rivi' },
};
export type DecidedPart = keyof typeof PARTS;

export const PAGE_REVIEW = {
  reviewHeading: phrase({
    en: 'What needs a decision',
    fi: 'Ratkaistavat kohdat',
  }),
  reviewLead: phrase({
    en: 'A decision holds for every row that it concerns, and can be undone. Only errors stop a download.',
    fi: 'Ratkaisu koskee kaikkia samanlaisia rivejä, ja sen voi kumota. Vain virheet estävät lataamisen.',
  }),
  nothingToDecide: phrase({
    en: 'Nothing needs a decision. The catalogue is ready to download.',
    fi: 'Ratkaistavaa ei ole. Luettelo on valmis ladattavaksi.',
  }),
  reviewSection: phrase<{ section: ReviewSection }>({
    en: ({ section }) => SECTIONS[section].en,
    fi: ({ section }) => SECTIONS[section].fi,
  }),
  openDoubts: phrase<{ count: number }>({
    en: ({ count }) => `${count} to decide`,
    fi: ({ count }) => counted(count, 'ratkaistava', 'ratkaistavaa'),
  }),
  rowNumber: phrase<{ row: number }>({
    en: ({ row }) => `Row ${row}`,
    fi: ({ row }) => `Rivi ${row}`,
  }),
  cellText: phrase<{ cell: string }>({
    en: ({ cell }) => `Text of the cell ${cell}`,
    fi: ({ cell }) => `Solun ${cell} teksti`,
  }),
  mendButton: phrase({
    en: 'Mend',
    fi: 'Korjaa',
  }),
  mendAllButton: phrase<{ count: number }>({
    en: ({ count }) => `Mend all ${count}`,
    fi: ({ count }) => `Korjaa kaikki ${count}`,
  }),
  dropMend: phrase({
    en: 'Remove the correction',
    fi: 'Poista korjaus',
  }),
  editCell: phrase({
    en: 'Edit the cell',
    fi: 'Muokkaa solua',
  }),
  whatIsMeant: phrase<{ word: string }>({
    en: ({ word }) => `What does ${quote(word)} mean?`,
    fi: ({ word }) => `Mitä ${quote(word)} tarkoittaa?`,
  }),
  keepAsText: phrase({
    en: 'Keep as text',
    fi: 'Säilytä tekstinä',
  }),
  searchScheme: phrase<{ scheme: string }>({
    en: ({ scheme }) => `Search ${scheme}`,
    fi: ({ scheme }) => `Hae sanastosta ${scheme}`,
  }),
  noTermFound: phrase({
    en: 'No term was found.',
    fi: 'Termiä ei löytynyt.',
  }),
  nameForm: phrase({
    en: 'Name in the records',
    fi: 'Nimi tietueissa',
  }),
  nameKind: phrase<{ body: boolean }>({
    en: ({ body }) => (body ? 'a body' : 'a person'),
    fi: ({ body }) => (body ? 'yhteisö' : 'henkilö'),
  }),
  markName: phrase<{ body: boolean }>({
    en: ({ body }) => `Save as a ${body ? 'body' : 'person'}`,
    fi: ({ body }) => `Tallenna ${body ? 'yhteisönä' : 'henkilönä'}`,
  }),
  toColumns: phrase({
    en: 'Go to the columns',
    fi: 'Siirry sarakkeisiin',
  }),
  titlesLead: phrase({
    en: 'A built title is provisional in the records until you confirm it. Correct it first if need be.',
    fi: 'Muodostettu nimeke on tietueissa alustava, kunnes vahvistat sen. Korjaa sitä ensin tarvittaessa.',
  }),
  typedTitle: phrase({
    en: 'In your list',
    fi: 'Listassasi',
  }),
  builtTitle: phrase({
    en: 'Uniform title',
    fi: 'Yhtenäistetty nimeke',
  }),
  confirmButton: phrase({
    en: 'Confirm',
    fi: 'Vahvista',
  }),
  confirmAllButton: phrase<{ count: number }>({
    en: ({ count }) => `Confirm all ${count}`,
    fi: ({ count }) => `Vahvista kaikki ${count}`,
  }),
  takeBack: phrase({
    en: 'Take back',
    fi: 'Peru',
  }),
  decisionAbout: phrase<{ part: DecidedPart }>({
    en: ({ part }) => PARTS[part].en,
    fi: ({ part }) => PARTS[part].fi,
  }),
  whichWork: phrase<{ label: string; why: Message }>({
    en: ({ label, why }) => `${quote(label)} may be a work of the earlier edition: ${why}`,
    fi: ({ label, why }) => `${quote(label)} voi olla aiemman version teos: ${why}`,
  }),
  sameWorkButton: phrase<{ label: string }>({
    en: ({ label }) => `It is ${quote(label)}`,
    fi: ({ label }) => `Se on ${quote(label)}`,
  }),
  newWorkButton: phrase({ en: 'It is a new work', fi: 'Se on uusi teos' }),
  idDoubtsHeading: phrase({ en: 'Which work is it?', fi: 'Mikä teos on kyseessä?' }),
  decidedAsText: phrase({
    en: 'stays as text',
    fi: 'säilyy tekstinä',
  }),
  decidedOut: phrase({
    en: 'left out',
    fi: 'jätetään pois',
  }),
};
