/** The page: settling doubts. */
import { phrase, type Message } from './message.js';
import { counted, quote } from './phrasing.js';

const SECTIONS = {
  error: { en: 'Errors', fi: 'Virheet', sv: 'Fel' },
  warning: { en: 'Doubts', fi: 'Epäselvät kohdat', sv: 'Oklarheter' },
  titles: { en: 'Titles to confirm', fi: 'Vahvistettavat nimekkeet', sv: 'Titlar att bekräfta' },
  notice: { en: 'How the input was read', fi: 'Tehdyt tulkinnat', sv: 'Gjorda tolkningar' },
  decided: { en: 'Your decisions', fi: 'Omat ratkaisusi', sv: 'Dina beslut' },
};
export type ReviewSection = keyof typeof SECTIONS;

const PARTS = {
  columns: { en: 'Column', fi: 'Sarake', sv: 'Kolumn' },
  terms: { en: 'Word', fi: 'Sana', sv: 'Ord' },
  names: { en: 'Name', fi: 'Nimi', sv: 'Namn' },
  cells: { en: 'Cell', fi: 'Solu', sv: 'Cell' },
  titles: { en: 'Title', fi: 'Nimeke', sv: 'Titel' },
  headings: { en: 'Heading', fi: 'Hakutieto', sv: 'Sökingång' },
  ids: { en: 'Work', fi: 'Teos', sv: 'Verk' },
  roles: { en: 'All rows', fi: 'Kaikki rivit', sv: 'Alla rader' },
  rows: { en: 'Row', fi: 'Rivi', sv: 'Rad' },
};
export type DecidedPart = keyof typeof PARTS;

export const PAGE_REVIEW = {
  reviewHeading: phrase({
    en: 'What needs a decision',
    fi: 'Ratkaistavat kohdat',
    sv: 'Det här behöver avgöras',
  }),
  reviewLead: phrase({
    en: 'A decision holds for every row that it concerns, and can be undone. Only errors stop a download.',
    fi: 'Ratkaisu koskee kaikkia samanlaisia rivejä, ja sen voi kumota. Vain virheet estävät lataamisen.',
    sv: 'Ett beslut gäller alla rader som berörs och kan ångras. Bara fel hindrar nedladdning.',
  }),
  nothingToDecide: phrase({
    en: 'Nothing needs a decision. The catalogue is ready to download.',
    fi: 'Ratkaistavaa ei ole. Luettelo on valmis ladattavaksi.',
    sv: 'Inget behöver avgöras. Förteckningen är klar att laddas ner.',
  }),
  reviewSection: phrase<{ section: ReviewSection }>({
    en: ({ section }) => SECTIONS[section].en,
    fi: ({ section }) => SECTIONS[section].fi,
    sv: ({ section }) => SECTIONS[section].sv,
  }),
  openDoubts: phrase<{ count: number }>({
    en: ({ count }) => `${count} to decide`,
    fi: ({ count }) => counted(count, 'ratkaistava', 'ratkaistavaa'),
    sv: ({ count }) => `${count} att avgöra`,
  }),
  rowNumber: phrase<{ row: number }>({
    en: ({ row }) => `Row ${row}`,
    fi: ({ row }) => `Rivi ${row}`,
    sv: ({ row }) => `Rad ${row}`,
  }),
  cellText: phrase<{ cell: string }>({
    en: ({ cell }) => `Text of the cell ${cell}`,
    fi: ({ cell }) => `Solun ${cell} teksti`,
    sv: ({ cell }) => `Texten i cell ${cell}`,
  }),
  mendButton: phrase({
    en: 'Mend',
    fi: 'Korjaa',
    sv: 'Rätta',
  }),
  mendAllButton: phrase<{ count: number }>({
    en: ({ count }) => `Mend all ${count}`,
    fi: ({ count }) => `Korjaa kaikki ${count}`,
    sv: ({ count }) => `Rätta alla ${count}`,
  }),
  dropMend: phrase({
    en: 'Remove the correction',
    fi: 'Poista korjaus',
    sv: 'Ta bort rättelsen',
  }),
  editCell: phrase({
    en: 'Edit the cell',
    fi: 'Muokkaa solua',
    sv: 'Redigera cellen',
  }),
  whatIsMeant: phrase<{ word: string }>({
    en: ({ word }) => `What does ${quote(word)} mean?`,
    fi: ({ word }) => `Mitä ${quote(word)} tarkoittaa?`,
    sv: ({ word }) => `Vad betyder ${quote(word)}?`,
  }),
  keepAsText: phrase({
    en: 'Keep as text',
    fi: 'Säilytä tekstinä',
    sv: 'Behåll som text',
  }),
  searchScheme: phrase<{ scheme: string }>({
    en: ({ scheme }) => `Search ${scheme}`,
    fi: ({ scheme }) => `Hae sanastosta ${scheme}`,
    sv: ({ scheme }) => `Sök i ${scheme}`,
  }),
  noTermFound: phrase({
    en: 'No term was found.',
    fi: 'Termiä ei löytynyt.',
    sv: 'Ingen term hittades.',
  }),
  nameForm: phrase({
    en: 'Name in the records',
    fi: 'Nimi tietueissa',
    sv: 'Namn i posterna',
  }),
  nameKind: phrase<{ body: boolean }>({
    en: ({ body }) => (body ? 'a body' : 'a person'),
    fi: ({ body }) => (body ? 'yhteisö' : 'henkilö'),
    sv: ({ body }) => (body ? 'en organisation' : 'en person'),
  }),
  markName: phrase<{ body: boolean }>({
    en: ({ body }) => `Save as a ${body ? 'body' : 'person'}`,
    fi: ({ body }) => `Tallenna ${body ? 'yhteisönä' : 'henkilönä'}`,
    sv: ({ body }) => `Spara som ${body ? 'organisation' : 'person'}`,
  }),
  toColumns: phrase({
    en: 'Go to the columns',
    fi: 'Siirry sarakkeisiin',
    sv: 'Gå till kolumnerna',
  }),
  titlesLead: phrase({
    en: 'A built title is provisional in the records until you confirm it. Correct it first if need be.',
    fi: 'Muodostettu nimeke on tietueissa alustava, kunnes vahvistat sen. Korjaa sitä ensin tarvittaessa.',
    sv: 'En bildad titel är preliminär i posterna tills du bekräftar den. Rätta den först om det behövs.',
  }),
  typedTitle: phrase({
    en: 'In your list',
    fi: 'Listassasi',
    sv: 'I din lista',
  }),
  builtTitle: phrase({
    en: 'Uniform title',
    fi: 'Yhtenäistetty nimeke',
    sv: 'Uniform titel',
  }),
  confirmButton: phrase({
    en: 'Confirm',
    fi: 'Vahvista',
    sv: 'Bekräfta',
  }),
  confirmAllButton: phrase<{ count: number }>({
    en: ({ count }) => `Confirm all ${count}`,
    fi: ({ count }) => `Vahvista kaikki ${count}`,
    sv: ({ count }) => `Bekräfta alla ${count}`,
  }),
  takeBack: phrase({
    en: 'Take back',
    fi: 'Peru',
    sv: 'Återta',
  }),
  decisionAbout: phrase<{ part: DecidedPart }>({
    en: ({ part }) => PARTS[part].en,
    fi: ({ part }) => PARTS[part].fi,
    sv: ({ part }) => PARTS[part].sv,
  }),
  whichWork: phrase<{ label: string; why: Message }>({
    en: ({ label, why }) => `${quote(label)} may be a work of the earlier edition: ${why}`,
    fi: ({ label, why }) => `${quote(label)} voi olla aiemman version teos: ${why}`,
    sv: ({ label, why }) => `${quote(label)} kan vara ett verk i den tidigare versionen: ${why}`,
  }),
  sameWorkButton: phrase<{ label: string }>({
    en: ({ label }) => `It is ${quote(label)}`,
    fi: ({ label }) => `Se on ${quote(label)}`,
    sv: ({ label }) => `Det är ${quote(label)}`,
  }),
  newWorkButton: phrase({ en: 'It is a new work', fi: 'Se on uusi teos', sv: 'Det är ett nytt verk' }),
  idDoubtsHeading: phrase({
    en: 'Which work is it?',
    fi: 'Mikä teos on kyseessä?',
    sv: 'Vilket verk är det?',
  }),
  decidedAsText: phrase({
    en: 'stays as text',
    fi: 'säilyy tekstinä',
    sv: 'behålls som text',
  }),
  decidedOut: phrase({
    en: 'left out',
    fi: 'jätetään pois',
    sv: 'utelämnas',
  }),
};
