/** The page: its frame, and opening, columns and works. */
import { phrase, type Message } from './message.js';
import { counted, quote } from './phrasing.js';

const VIEWS = {
  open: { en: 'Open', fi: 'Avaa', sv: 'Öppna' },
  columns: { en: 'Columns', fi: 'Sarakkeet', sv: 'Kolumner' },
  rows: { en: 'Rows', fi: 'Rivit', sv: 'Rader' },
  works: { en: 'Works', fi: 'Teokset', sv: 'Verk' },
  review: { en: 'Review', fi: 'Tarkista', sv: 'Granska' },
  download: { en: 'Download', fi: 'Lataa', sv: 'Ladda ner' },
  link: { en: 'Headings', fi: 'Hakutiedot', sv: 'Sökingångar' },
  compare: { en: 'Compare', fi: 'Vertaa', sv: 'Jämför' },
};
export type View = keyof typeof VIEWS;

/** Why a column is read as it is. */
const BASES = {
  choice: { en: 'your choice', fi: 'oma valintasi', sv: 'ditt val' },
  name: { en: 'known header', fi: 'tunnettu otsikko', sv: 'känd rubrik' },
  header: { en: 'guessed from the header', fi: 'arvattu otsikosta', sv: 'gissning utifrån rubriken' },
  values: { en: 'guessed from the values', fi: 'arvattu arvoista', sv: 'gissning utifrån värdena' },
  unknown: {
    en: 'left out unless you choose',
    fi: 'jää pois, ellet valitse',
    sv: 'utelämnas om du inte väljer',
  },
};
type Basis = keyof typeof BASES;

const ITEM_TYPES = {
  work: { fi: 'teos', sv: 'verk' },
  part: { fi: 'osa', sv: 'del' },
  arrangement: { fi: 'sovitus', sv: 'arrangemang' },
  translation: { fi: 'käännös', sv: 'översättning' },
};

export const PAGE = {
  pageTagline: phrase({
    en: 'Work lists and catalogues into library records',
    fi: 'Teosluetteloista kirjaston tietueiksi',
    sv: 'Från verkförteckningar till biblioteksposter',
  }),
  pageSteps: phrase({
    en: 'Steps',
    fi: 'Vaiheet',
    sv: 'Steg',
  }),
  viewName: phrase<{ view: View }>({
    en: ({ view }) => VIEWS[view].en,
    fi: ({ view }) => VIEWS[view].fi,
    sv: ({ view }) => VIEWS[view].sv,
  }),
  nextView: phrase<{ view: Message }>({
    en: ({ view }) => `Next: ${view}`,
    fi: ({ view }) => `Seuraavaksi: ${view}`,
    sv: ({ view }) => `Nästa: ${view}`,
  }),
  undoButton: phrase({
    en: 'Undo',
    fi: 'Kumoa',
    sv: 'Ångra',
  }),
  cancelButton: phrase({
    en: 'Cancel',
    fi: 'Keskeytä',
    sv: 'Avbryt',
  }),
  retryButton: phrase({
    en: 'Try again',
    fi: 'Yritä uudelleen',
    sv: 'Försök igen',
  }),
  workCancelled: phrase({
    en: 'Cancelled. What is shown may not follow your latest choices.',
    fi: 'Keskeytetty. Näkymä ei ehkä vastaa viimeisimpiä valintojasi.',
    sv: 'Avbrutet. Det som visas följer kanske inte dina senaste val.',
  }),
  workProgress: phrase<{ percent?: number }>({
    en: ({ percent }) => (percent === undefined ? 'Working…' : `Reading the file… ${percent}%`),
    fi: ({ percent }) => (percent === undefined ? 'Käsitellään…' : `Luetaan tiedostoa… ${percent} %`),
    sv: ({ percent }) => (percent === undefined ? 'Arbetar…' : `Läser filen… ${percent} %`),
  }),
  workStopped: phrase<{ cause: string }>({
    en: ({ cause }) =>
      `The work stopped unexpectedly (${cause}). If the file is very large, convert it with the command.`,
    fi: ({ cause }) =>
      `Käsittely pysähtyi odottamatta (${cause}). Jos tiedosto on hyvin suuri, muunna se komennolla.`,
    sv: ({ cause }) =>
      `Arbetet avbröts oväntat (${cause}). Om filen är mycket stor, konvertera den med kommandot.`,
  }),
  showMore: phrase<{ count: number }>({
    en: ({ count }) => `Show more (${count} left)`,
    fi: ({ count }) => `Näytä lisää (jäljellä ${count})`,
    sv: ({ count }) => `Visa fler (${count} kvar)`,
  }),
  discardChoices: phrase({
    en: 'You have choices that are not saved. Go on without them?',
    fi: 'Sinulla on tallentamattomia valintoja. Jatketaanko ilman niitä?',
    sv: 'Du har val som inte är sparade. Vill du fortsätta utan dem?',
  }),
  itemCount: phrase<{ count: number }>({
    en: ({ count }) => counted(count, 'item'),
    fi: ({ count }) => counted(count, 'kohde', 'kohdetta'),
    sv: ({ count }) => `${count} objekt`,
  }),

  // Open
  openHeading: phrase({
    en: 'Open a work list or a catalogue',
    fi: 'Avaa teoslista tai -luettelo',
    sv: 'Öppna en verklista eller förteckning',
  }),
  openLead: phrase({
    en: 'Check how it is read, settle what is doubtful, and download records for your library system. Your files stay on this computer.',
    fi: 'Tarkista tulkinta, ratkaise epäselvät kohdat ja lataa tietueet kirjastojärjestelmääsi varten. Tiedostosi pysyvät tällä koneella.',
    sv: 'Kontrollera tolkningen, avgör det som är osäkert och ladda ner poster för ditt bibliotekssystem. Dina filer stannar på den här datorn.',
  }),
  dropHere: phrase({
    en: 'Drop files here',
    fi: 'Pudota tiedostot tähän',
    sv: 'Släpp filer här',
  }),
  chooseFiles: phrase({
    en: 'Choose files',
    fi: 'Valitse tiedostot',
    sv: 'Välj filer',
  }),
  openFormats: phrase({
    en: 'A list in Excel, Word, CSV or plain text, or catalogue JSON, MARC or RDF. Several files are merged into one catalogue. To go on with earlier work, add its file of choices.',
    fi: 'Lista Excel-, Word-, CSV- tai tekstitiedostona, tai JSON-luettelo, MARC tai RDF. Useat tiedostot yhdistetään yhdeksi luetteloksi. Jos jatkat aiempaa työtä, anna myös valintatiedosto.',
    sv: 'En lista som Excel-, Word-, CSV- eller textfil, eller en förteckning som JSON, MARC eller RDF. Flera filer slås ihop till en förteckning. Om du fortsätter ett tidigare arbete, ta med filen med dina val.',
  }),
  openFailed: phrase({
    en: 'The file could not be read',
    fi: 'Tiedostoa ei voitu lukea',
    sv: 'Filen kunde inte läsas',
  }),
  sampleHeading: phrase({
    en: 'Try it first',
    fi: 'Kokeile ensin',
    sv: 'Prova först',
  }),
  sampleAbout: phrase({
    en: 'The list is invented, and has a few faults to mend. The catalogue is a finished one.',
    fi: 'Lista on keksitty, ja siinä on muutama korjattava kohta. Luettelo on valmis.',
    sv: 'Listan är påhittad och har några fel att rätta. Förteckningen är färdig.',
  }),
  sampleList: phrase({
    en: 'Sample list',
    fi: 'Esimerkkilista',
    sv: 'Exempellista',
  }),
  sampleCatalogue: phrase({
    en: 'Sample catalogue',
    fi: 'Esimerkkiluettelo',
    sv: 'Exempelförteckning',
  }),
  templateHeading: phrase({
    en: 'Start a new list',
    fi: 'Aloita uusi lista',
    sv: 'Börja på en ny lista',
  }),
  templateAbout: phrase({
    en: 'The template has the usual columns and example rows. A list of your own design will do as well.',
    fi: 'Mallipohjassa on tavalliset sarakkeet ja esimerkkirivejä. Myös oma listasi kelpaa sellaisenaan.',
    sv: 'Mallen har de vanliga kolumnerna och exempelrader. En lista med egen uppställning går lika bra.',
  }),
  templateButton: phrase({
    en: 'Download the Excel template',
    fi: 'Lataa Excel-mallipohja',
    sv: 'Ladda ner Excel-mallen',
  }),
  fintoHeading: phrase({
    en: 'Finto',
    fi: 'Finto',
    sv: 'Finto',
  }),
  fintoSwitch: phrase({
    en: 'Look up names and terms in Finto',
    fi: 'Hae nimiä ja termejä Fintosta',
    sv: 'Slå upp namn och termer i Finto',
  }),
  fintoAbout: phrase({
    en: "Sends a list's names, and the words that are not known, to api.finto.fi. Nothing else uses the network.",
    fi: 'Lähettää listan nimet ja tunnistamattomat sanat osoitteeseen api.finto.fi. Mikään muu ei käytä verkkoa.',
    sv: 'Skickar listans namn och de okända orden till api.finto.fi. Inget annat använder nätet.',
  }),
  pageCredits: phrase<{ version: string }>({
    en: ({ version }) =>
      `teosluettelo ${version}, MIT licence. SEKO and SLM (CC0) are by the National Library of Finland, and YSO places (CC BY 4.0, abridged) by it, SeCo and TSK.`,
    fi: ({ version }) =>
      `teosluettelo ${version}, MIT-lisenssi. SEKO ja SLM (CC0): Kansalliskirjasto. YSO-paikat (CC BY 4.0, lyhennetty): Kansalliskirjasto, SeCo ja TSK.`,
    sv: ({ version }) =>
      `teosluettelo ${version}, MIT-licens. SEKO och SLM (CC0): Nationalbiblioteket. ALLFO-orter (YSO-paikat, CC BY 4.0, förkortad): Nationalbiblioteket, SeCo och TSK.`,
  }),

  // Columns
  columnsHeading: phrase({
    en: 'How your list is read',
    fi: 'Näin listasi luetaan',
    sv: 'Så läses din lista',
  }),
  columnsLead: phrase({
    en: 'Name the composer, and check what each column holds. Your file is not changed.',
    fi: 'Nimeä säveltäjä ja tarkista, mitä kussakin sarakkeessa on. Tiedostoasi ei muuteta.',
    sv: 'Ange tonsättaren och kontrollera vad varje kolumn innehåller. Din fil ändras inte.',
  }),
  composerField: phrase({
    en: 'Composer',
    fi: 'Säveltäjä',
    sv: 'Tonsättare',
  }),
  composerHint: phrase({
    en: 'For rows that name none. Write it as Sibelius, Jean, 1865-1957.',
    fi: 'Riveille, joilla säveltäjää ei ole. Kirjoita muodossa Sibelius, Jean, 1865-1957.',
    sv: 'För rader som saknar tonsättare. Skriv i formen Sibelius, Jean, 1865-1957.',
  }),
  composerMissing: phrase<{ count: number }>({
    en: ({ count }) =>
      `${counted(count, 'work has', 'works have')} no composer, so the heading is the title alone.`,
    fi: ({ count }) => `${count} teokselta puuttuu säveltäjä, joten hakutietona on pelkkä nimeke.`,
    sv: ({ count }) => `${count} verk saknar tonsättare, så sökingången är enbart titeln.`,
  }),
  sheetField: phrase({
    en: 'Sheet',
    fi: 'Taulukko',
    sv: 'Blad',
  }),
  headerRowField: phrase({
    en: 'Header row',
    fi: 'Otsikkorivi',
    sv: 'Rubrikrad',
  }),
  uniformTitlesSwitch: phrase({
    en: 'Build uniform titles',
    fi: 'Muodosta yhtenäistetyt nimekkeet',
    sv: 'Bilda uniforma titlar',
  }),
  uniformTitlesAbout: phrase({
    en: '"Viulukonsertto" becomes "Konsertot, viulu, orkesteri, op47, d-molli". Your own title stays as a variant.',
    fi: '"Viulukonsertto" saa muodon "Konsertot, viulu, orkesteri, op47, d-molli". Oma nimekkeesi säilyy varianttina.',
    sv: '"Viulukonsertto" blir "Konsertot, viulu, orkesteri, op47, d-molli". Din egen titel blir kvar som variant.',
  }),
  uniformTitlesAdvised: phrase<{ title: string }>({
    en: ({ title }) =>
      `Uniform titles are advised: the list has titles such as ${quote(title)}, which repeat or only describe the work.`,
    fi: ({ title }) =>
      `Yhtenäistetyt nimekkeet kannattaa muodostaa: listassa on toistuvia tai vain teosta kuvailevia nimekkeitä, kuten ${quote(title)}.`,
    sv: ({ title }) =>
      `Uniforma titlar rekommenderas: listan har titlar som upprepas eller bara beskriver verket, till exempel ${quote(title)}.`,
  }),
  yourColumn: phrase({
    en: 'Your column',
    fi: 'Sarakkeesi',
    sv: 'Din kolumn',
  }),
  sampleValues: phrase({
    en: 'Sample values',
    fi: 'Esimerkkiarvoja',
    sv: 'Exempelvärden',
  }),
  readAs: phrase({
    en: 'Is read as',
    fi: 'Luetaan sarakkeena',
    sv: 'Läses som',
  }),
  meaningOf: phrase<{ column: string }>({
    en: ({ column }) => `What the column ${column} is read as`,
    fi: ({ column }) => `Sarakkeen ${column} merkitys`,
    sv: ({ column }) => `Vad kolumnen ${column} läses som`,
  }),
  ignoreColumn: phrase({
    en: 'Leave out',
    fi: 'Jätä pois',
    sv: 'Utelämna',
  }),
  undecidedColumn: phrase({
    en: 'Not known: choose…',
    fi: 'Tuntematon: valitse…',
    sv: 'Okänd: välj…',
  }),
  columnDetails: phrase({
    en: 'Details',
    fi: 'Tarkentavat sarakkeet',
    sv: 'Detaljer',
  }),
  columnBasis: phrase<{ basis: Basis }>({
    en: ({ basis }) => BASES[basis].en,
    fi: ({ basis }) => BASES[basis].fi,
    sv: ({ basis }) => BASES[basis].sv,
  }),
  noTitlesYet: phrase({
    en: 'No column holds the titles yet. Choose Title for one of them.',
    fi: 'Mikään sarake ei vielä sisällä nimekkeitä. Valitse yhdelle niistä merkitykseksi Nimeke.',
    sv: 'Ingen kolumn innehåller titlarna ännu. Välj Titel för en av dem.',
  }),

  // Works
  searchWorks: phrase({
    en: 'Search titles, numbers and names',
    fi: 'Hae nimekettä, numeroa, nimeä',
    sv: 'Sök titel, nummer eller namn',
  }),
  worksShown: phrase<{ shown: number; all: number }>({
    en: ({ shown, all }) => `${shown === all ? '' : `${shown} of `}${counted(all, 'work')}`,
    fi: ({ shown, all }) => `${shown === all ? '' : `${shown} / `}${counted(all, 'teos', 'teosta')}`,
    sv: ({ shown, all }) => `${shown === all ? '' : `${shown} av `}${all} verk`,
  }),
  clearFilters: phrase({
    en: 'Show all',
    fi: 'Näytä kaikki',
    sv: 'Visa alla',
  }),
  noWorks: phrase({
    en: 'There are no works to show.',
    fi: 'Näytettäviä teoksia ei ole.',
    sv: 'Det finns inga verk att visa.',
  }),
  byYear: phrase({
    en: 'Works by year',
    fi: 'Teokset vuosittain',
    sv: 'Verk per år',
  }),
  byGenre: phrase({
    en: 'Works by genre',
    fi: 'Teokset lajeittain',
    sv: 'Verk per genre',
  }),
  periodBar: phrase<{ years: string; count: number }>({
    en: ({ years, count }) => `${years}: ${counted(count, 'work')}`,
    fi: ({ years, count }) => `${years}: ${counted(count, 'teos', 'teosta')}`,
    sv: ({ years, count }) => `${years}: ${count} verk`,
  }),
  noYears: phrase({
    en: 'No work has a year.',
    fi: 'Millään teoksella ei ole vuotta.',
    sv: 'Inget verk har något årtal.',
  }),
  noGenre: phrase({
    en: 'no genre',
    fi: 'ei lajia',
    sv: 'ingen genre',
  }),
  otherGenres: phrase({
    en: 'Others…',
    fi: 'Muut…',
    sv: 'Övriga…',
  }),
  itemKind: phrase<{ type: keyof typeof ITEM_TYPES }>({
    en: ({ type }) => type,
    fi: ({ type }) => ITEM_TYPES[type].fi,
    sv: ({ type }) => ITEM_TYPES[type].sv,
  }),
  titleStatus: phrase<{ authorized: boolean }>({
    en: ({ authorized }) => (authorized ? 'authorised title' : 'title not authorised'),
    fi: ({ authorized }) => (authorized ? 'auktorisoitu nimeke' : 'auktorisoimaton nimeke'),
    sv: ({ authorized }) => (authorized ? 'auktoriserad titel' : 'icke auktoriserad titel'),
  }),
  workFacts: phrase({
    en: 'Facts',
    fi: 'Tiedot',
    sv: 'Uppgifter',
  }),
  recordPreview: phrase({
    en: "In the standard form. The date and your system's own fields are added when you download.",
    fi: 'Standardin mukaisena. Päiväys ja järjestelmäsi omat kentät lisätään ladattaessa.',
    sv: 'I standardform. Datumet och ditt systems egna fält läggs till när du laddar ner.',
  }),
  workRecord: phrase({
    en: 'The work as a record',
    fi: 'Teos tietueena',
    sv: 'Verket som post',
  }),
};
