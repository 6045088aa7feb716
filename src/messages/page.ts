/** The page: its frame, and opening, columns and works. */
import { phrase, type Message } from './message.js';
import { counted, quote } from './phrasing.js';

const VIEWS = {
  open: { en: 'Open', fi: 'Avaa' },
  columns: { en: 'Columns', fi: 'Sarakkeet' },
  rows: { en: 'Rows', fi: 'Rivit' },
  works: { en: 'Works', fi: 'Teokset' },
  review: { en: 'Review', fi: 'Tarkista' },
  download: { en: 'Download', fi: 'Lataa' },
  link: { en: 'Headings', fi: 'Hakutiedot' },
  compare: { en: 'Compare', fi: 'Vertaa' },
};
export type View = keyof typeof VIEWS;

/** Why a column is read as it is. */
const BASES = {
  choice: { en: 'your choice', fi: 'oma valintasi' },
  name: { en: 'known header', fi: 'tunnettu otsikko' },
  header: { en: 'guessed from the header', fi: 'arvattu otsikosta' },
  values: { en: 'guessed from the values', fi: 'arvattu arvoista' },
  unknown: { en: 'left out unless you choose', fi: 'jää pois, ellet valitse' },
};
type Basis = keyof typeof BASES;

const ITEM_TYPES = { work: 'teos', part: 'osa', arrangement: 'sovitus', translation: 'käännös' };

export const PAGE = {
  pageTagline: phrase({
    en: 'Work lists and catalogues into library records',
    fi: 'Teosluetteloista kirjaston tietueiksi',
  }),
  pageSteps: phrase({
    en: 'Steps',
    fi: 'Vaiheet',
  }),
  viewName: phrase<{ view: View }>({
    en: ({ view }) => VIEWS[view].en,
    fi: ({ view }) => VIEWS[view].fi,
  }),
  nextView: phrase<{ view: Message }>({
    en: ({ view }) => `Next: ${view}`,
    fi: ({ view }) => `Seuraavaksi: ${view}`,
  }),
  undoButton: phrase({
    en: 'Undo',
    fi: 'Kumoa',
  }),
  cancelButton: phrase({
    en: 'Cancel',
    fi: 'Keskeytä',
  }),
  retryButton: phrase({
    en: 'Try again',
    fi: 'Yritä uudelleen',
  }),
  workCancelled: phrase({
    en: 'Cancelled. What is shown may not follow your latest choices.',
    fi: 'Keskeytetty. Näkymä ei ehkä vastaa viimeisimpiä valintojasi.',
  }),
  workProgress: phrase<{ percent?: number }>({
    en: ({ percent }) => (percent === undefined ? 'Working…' : `Reading the file… ${percent}%`),
    fi: ({ percent }) => (percent === undefined ? 'Käsitellään…' : `Luetaan tiedostoa… ${percent} %`),
  }),
  workStopped: phrase<{ cause: string }>({
    en: ({ cause }) =>
      `The work stopped unexpectedly (${cause}). If the file is very large, convert it with the command.`,
    fi: ({ cause }) =>
      `Käsittely pysähtyi odottamatta (${cause}). Jos tiedosto on hyvin suuri, muunna se komennolla.`,
  }),
  showMore: phrase<{ count: number }>({
    en: ({ count }) => `Show more (${count} left)`,
    fi: ({ count }) => `Näytä lisää (jäljellä ${count})`,
  }),
  discardChoices: phrase({
    en: 'You have choices that are not saved. Go on without them?',
    fi: 'Sinulla on tallentamattomia valintoja. Jatketaanko ilman niitä?',
  }),
  itemCount: phrase<{ count: number }>({
    en: ({ count }) => counted(count, 'item'),
    fi: ({ count }) => counted(count, 'kohde', 'kohdetta'),
  }),

  // Open
  openHeading: phrase({
    en: 'Open a work list or a catalogue',
    fi: 'Avaa teoslista tai -luettelo',
  }),
  openLead: phrase({
    en: 'Check how it is read, settle what is doubtful, and download records for your library system. Your files stay on this computer.',
    fi: 'Tarkista tulkinta, ratkaise epäselvät kohdat ja lataa tietueet kirjastojärjestelmääsi varten. Tiedostosi pysyvät tällä koneella.',
  }),
  dropHere: phrase({
    en: 'Drop files here',
    fi: 'Pudota tiedostot tähän',
  }),
  chooseFiles: phrase({
    en: 'Choose files',
    fi: 'Valitse tiedostot',
  }),
  openFormats: phrase({
    en: 'A list in Excel, Word, CSV or plain text, or catalogue JSON, MARC or RDF. Several files are merged into one catalogue. To go on with earlier work, add its file of choices.',
    fi: 'Lista Excel-, Word-, CSV- tai tekstitiedostona, tai JSON-luettelo, MARC tai RDF. Useat tiedostot yhdistetään yhdeksi luetteloksi. Jos jatkat aiempaa työtä, anna myös valintatiedosto.',
  }),
  openFailed: phrase({
    en: 'The file could not be read',
    fi: 'Tiedostoa ei voitu lukea',
  }),
  sampleHeading: phrase({
    en: 'Try it first',
    fi: 'Kokeile ensin',
  }),
  sampleAbout: phrase({
    en: 'The list is invented, and has a few faults to mend. The catalogue is a finished one.',
    fi: 'Lista on keksitty, ja siinä on muutama korjattava kohta. Luettelo on valmis.',
  }),
  sampleList: phrase({
    en: 'Sample list',
    fi: 'Esimerkkilista',
  }),
  sampleCatalogue: phrase({
    en: 'Sample catalogue',
    fi: 'Esimerkkiluettelo',
  }),
  templateHeading: phrase({
    en: 'Start a new list',
    fi: 'Aloita uusi lista',
  }),
  templateAbout: phrase({
    en: 'The template has the usual columns and example rows. A list of your own design will do as well.',
    fi: 'Mallipohjassa on tavalliset sarakkeet ja esimerkkirivejä. Myös oma listasi kelpaa sellaisenaan.',
  }),
  templateButton: phrase({
    en: 'Download the Excel template',
    fi: 'Lataa Excel-mallipohja',
  }),
  fintoHeading: phrase({
    en: 'Finto',
    fi: 'Finto',
  }),
  fintoSwitch: phrase({
    en: 'Look up names and terms in Finto',
    fi: 'Hae nimiä ja termejä Fintosta',
  }),
  fintoAbout: phrase({
    en: "Sends a list's names, and the words that are not known, to api.finto.fi. Nothing else uses the network.",
    fi: 'Lähettää listan nimet ja tunnistamattomat sanat osoitteeseen api.finto.fi. Mikään muu ei käytä verkkoa.',
  }),
  pageCredits: phrase<{ version: string }>({
    en: ({ version }) =>
      `teosluettelo ${version}, MIT licence. SEKO and SLM (CC0) are by the National Library of Finland, and YSO places (CC BY 4.0, abridged) by it, SeCo and TSK.`,
    fi: ({ version }) =>
      `teosluettelo ${version}, MIT-lisenssi. SEKO ja SLM (CC0): Kansalliskirjasto. YSO-paikat (CC BY 4.0, lyhennetty): Kansalliskirjasto, SeCo ja TSK.`,
  }),

  // Columns
  columnsHeading: phrase({
    en: 'How your list is read',
    fi: 'Näin listasi luetaan',
  }),
  columnsLead: phrase({
    en: 'Name the composer, and check what each column holds. Your file is not changed.',
    fi: 'Nimeä säveltäjä ja tarkista, mitä kussakin sarakkeessa on. Tiedostoasi ei muuteta.',
  }),
  composerField: phrase({
    en: 'Composer',
    fi: 'Säveltäjä',
  }),
  composerHint: phrase({
    en: 'For rows that name none. Write it as Sibelius, Jean, 1865-1957.',
    fi: 'Riveille, joilla säveltäjää ei ole. Kirjoita muodossa Sibelius, Jean, 1865-1957.',
  }),
  composerMissing: phrase<{ count: number }>({
    en: ({ count }) =>
      `${counted(count, 'work has', 'works have')} no composer, so the heading is the title alone.`,
    fi: ({ count }) => `${count} teokselta puuttuu säveltäjä, joten hakutietona on pelkkä nimeke.`,
  }),
  sheetField: phrase({
    en: 'Sheet',
    fi: 'Taulukko',
  }),
  headerRowField: phrase({
    en: 'Header row',
    fi: 'Otsikkorivi',
  }),
  uniformTitlesSwitch: phrase({
    en: 'Build uniform titles',
    fi: 'Muodosta yhtenäistetyt nimekkeet',
  }),
  uniformTitlesAbout: phrase({
    en: '"Viulukonsertto" becomes "Konsertot, viulu, orkesteri, op47, d-molli". Your own title stays as a variant.',
    fi: '"Viulukonsertto" saa muodon "Konsertot, viulu, orkesteri, op47, d-molli". Oma nimekkeesi säilyy varianttina.',
  }),
  uniformTitlesAdvised: phrase<{ title: string }>({
    en: ({ title }) =>
      `Uniform titles are advised: the list has titles such as ${quote(title)}, which repeat or only describe the work.`,
    fi: ({ title }) =>
      `Yhtenäistetyt nimekkeet kannattaa muodostaa: listassa on toistuvia tai vain teosta kuvailevia nimekkeitä, kuten ${quote(title)}.`,
  }),
  yourColumn: phrase({
    en: 'Your column',
    fi: 'Sarakkeesi',
  }),
  sampleValues: phrase({
    en: 'Sample values',
    fi: 'Esimerkkiarvoja',
  }),
  readAs: phrase({
    en: 'Is read as',
    fi: 'Luetaan sarakkeena',
  }),
  meaningOf: phrase<{ column: string }>({
    en: ({ column }) => `What the column ${column} is read as`,
    fi: ({ column }) => `Sarakkeen ${column} merkitys`,
  }),
  ignoreColumn: phrase({
    en: 'Leave out',
    fi: 'Jätä pois',
  }),
  undecidedColumn: phrase({
    en: 'Not known: choose…',
    fi: 'Tuntematon: valitse…',
  }),
  columnDetails: phrase({
    en: 'Details',
    fi: 'Tarkentavat sarakkeet',
  }),
  columnBasis: phrase<{ basis: Basis }>({
    en: ({ basis }) => BASES[basis].en,
    fi: ({ basis }) => BASES[basis].fi,
  }),
  noTitlesYet: phrase({
    en: 'No column holds the titles yet. Choose Title for one of them.',
    fi: 'Mikään sarake ei vielä sisällä nimekkeitä. Valitse yhdelle niistä merkitykseksi Nimeke.',
  }),

  // Works
  searchWorks: phrase({
    en: 'Search titles, numbers and names',
    fi: 'Hae nimekettä, numeroa, nimeä',
  }),
  worksShown: phrase<{ shown: number; all: number }>({
    en: ({ shown, all }) => `${shown === all ? '' : `${shown} of `}${counted(all, 'work')}`,
    fi: ({ shown, all }) => `${shown === all ? '' : `${shown} / `}${counted(all, 'teos', 'teosta')}`,
  }),
  clearFilters: phrase({
    en: 'Show all',
    fi: 'Näytä kaikki',
  }),
  noWorks: phrase({
    en: 'There are no works to show.',
    fi: 'Näytettäviä teoksia ei ole.',
  }),
  byYear: phrase({
    en: 'Works by year',
    fi: 'Teokset vuosittain',
  }),
  byGenre: phrase({
    en: 'Works by genre',
    fi: 'Teokset lajeittain',
  }),
  periodBar: phrase<{ years: string; count: number }>({
    en: ({ years, count }) => `${years}: ${counted(count, 'work')}`,
    fi: ({ years, count }) => `${years}: ${counted(count, 'teos', 'teosta')}`,
  }),
  noYears: phrase({
    en: 'No work has a year.',
    fi: 'Millään teoksella ei ole vuotta.',
  }),
  noGenre: phrase({
    en: 'no genre',
    fi: 'ei lajia',
  }),
  otherGenres: phrase({
    en: 'Others…',
    fi: 'Muut…',
  }),
  itemKind: phrase<{ type: keyof typeof ITEM_TYPES }>({
    en: ({ type }) => type,
    fi: ({ type }) => ITEM_TYPES[type],
  }),
  titleStatus: phrase<{ authorized: boolean }>({
    en: ({ authorized }) => (authorized ? 'authorised title' : 'title not authorised'),
    fi: ({ authorized }) => (authorized ? 'auktorisoitu nimeke' : 'auktorisoimaton nimeke'),
  }),
  workFacts: phrase({
    en: 'Facts',
    fi: 'Tiedot',
  }),
  recordPreview: phrase({
    en: "In the standard form. The date and your system's own fields are added when you download.",
    fi: 'Standardin mukaisena. Päiväys ja järjestelmäsi omat kentät lisätään ladattaessa.',
  }),
  workRecord: phrase({
    en: 'The work as a record',
    fi: 'Teos tietueena',
  }),
};
