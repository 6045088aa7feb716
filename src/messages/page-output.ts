/** The page: downloading and comparing. */
import { phrase } from './message.js';
import { counted } from './phrasing.js';

const PURPOSES = {
  library: {
    en: ['Library system', 'MARC 21 authority records'],
    fi: ['Kirjastojärjestelmä', 'MARC 21 -auktoriteettitietueet'],
  },
  linked: {
    en: ['Linked data', 'RDF with links to Finto'],
    fi: ['Linkitetty data', 'RDF ja linkit Fintoon'],
  },
  site: {
    en: ['Web site', 'A page for every work, and a book to print'],
    fi: ['Verkkosivusto', 'Sivu joka teokselle ja tulostettava kirja'],
  },
  workbook: {
    en: ['Workbook', 'To edit in Excel and open again'],
    fi: ['Työkirja', 'Muokattavaksi Excelissä'],
  },
  catalogue: {
    en: ['Catalogue JSON', 'To publish or to keep'],
    fi: ['JSON-luettelo', 'Julkaistavaksi tai säilytettäväksi'],
  },
} as const;
export type Purpose = keyof typeof PURPOSES;

const LOADING = {
  koha: {
    en: 'In Koha, stage the file for import as authority records. Try it on a test server first.',
    fi: 'Välivarastoi tiedosto Kohassa auktoriteettitietueina ja tuo se. Kokeile ensin testipalvelimella.',
  },
  evergreen: {
    en: 'In Evergreen, import the file as authority records in MARC Batch Import/Export. Try it on a test server first.',
    fi: 'Tuo tiedosto Evergreenin MARC Batch Import/Export -toiminnolla auktoriteettitietueina. Kokeile ensin testipalvelimella.',
  },
  aleph: {
    en: 'In Aleph, load the file as new records: its own numbers would replace other records. Try it on a test server first.',
    fi: 'Tuo tiedosto Alephiin uusina tietueina, sillä sen omat numerot korvaisivat muita tietueita. Kokeile ensin testipalvelimella.',
  },
  standard: {
    en: 'Load the file as authority records, and keep field 035. Try it on a test server first.',
    fi: 'Tuo tiedosto järjestelmään auktoriteettitietueina ja säilytä kenttä 035. Kokeile ensin testipalvelimella.',
  },
};

const SLOTS = {
  earlier: { en: 'Earlier file', fi: 'Aiempi tiedosto' },
  later: { en: 'Later file', fi: 'Uudempi tiedosto' },
  records: { en: 'Bibliographic records', fi: 'Bibliografiset tietueet' },
  authorities: {
    en: "Export of the library's authority records (optional)",
    fi: 'Kirjastosta viedyt auktoriteettitietueet (valinnainen)',
  },
  held: { en: "Export of the library's records (optional)", fi: 'Kirjastosta viedyt tietueet (valinnainen)' },
};
export type Slot = keyof typeof SLOTS;

const SIDES = {
  property: { en: 'What', fi: 'Tieto' },
  before: { en: 'Before', fi: 'Ennen' },
  after: { en: 'After', fi: 'Jälkeen' },
};
type Side = keyof typeof SIDES;

export const PAGE_OUTPUT = {
  downloadHeading: phrase({
    en: 'What do you need it for?',
    fi: 'Mihin tarvitset luetteloa?',
  }),
  purposeName: phrase<{ purpose: Purpose }>({
    en: ({ purpose }) => PURPOSES[purpose].en[0],
    fi: ({ purpose }) => PURPOSES[purpose].fi[0],
  }),
  purposeAbout: phrase<{ purpose: Purpose }>({
    en: ({ purpose }) => PURPOSES[purpose].en[1],
    fi: ({ purpose }) => PURPOSES[purpose].fi[1],
  }),
  systemField: phrase({
    en: 'Library system',
    fi: 'Kirjastojärjestelmä',
  }),
  otherSystem: phrase({
    en: 'Another (standard MARC 21)',
    fi: 'Muu (standardin mukainen MARC 21)',
  }),
  agencyField: phrase({
    en: "Your library's ISIL",
    fi: 'Kirjastosi ISIL-tunnus',
  }),
  agencyHint: phrase({
    en: 'Such as FI-NL. It goes to field 040, and this browser remembers it.',
    fi: 'Esimerkiksi FI-NL. Se tulee kenttään 040, ja selain muistaa sen.',
  }),
  agencyInvalid: phrase({
    en: 'An ISIL has up to 16 letters, digits and hyphens, as in FI-NL.',
    fi: 'ISIL-tunnuksessa on enintään 16 kirjainta, numeroa tai yhdysmerkkiä, kuten FI-NL.',
  }),
  howToLoad: phrase<{ system: keyof typeof LOADING }>({
    en: ({ system }) => LOADING[system].en,
    fi: ({ system }) => LOADING[system].fi,
  }),
  fileFormatField: phrase({
    en: 'File format',
    fi: 'Tiedostomuoto',
  }),
  tekaSwitch: phrase({
    en: 'Follow the conventions of Teka, the national work authority file',
    fi: 'Noudata Tekan eli kansallisen teosauktoriteettikannan käytäntöjä',
  }),
  profileField: phrase({
    en: 'Vocabulary',
    fi: 'Tietomalli',
  }),
  baseUriField: phrase({
    en: "Start of the works' addresses",
    fi: 'Teosten osoitteiden alku',
  }),
  baseUriHint: phrase({
    en: 'Optional, such as https://example.org/works/',
    fi: 'Valinnainen, esimerkiksi https://example.org/teokset/',
  }),
  aboutCatalogue: phrase({
    en: "The catalogue's date, maker and licence",
    fi: 'Luettelon päiväys, laatija ja lisenssi',
  }),
  licenseUrlField: phrase({
    en: 'Address of the licence',
    fi: 'Lisenssin osoite',
  }),
  errorsBlock: phrase<{ count: number }>({
    en: ({ count }) =>
      `The input has ${counted(count, 'error')}. Mend the input, or leave out what has an error.`,
    fi: ({ count }) =>
      `Syötteessä on ${counted(count, 'virhe', 'virhettä')}. Korjaa syöte tai jätä virheelliset kohteet pois.`,
  }),
  keepGoingSwitch: phrase({
    en: 'Leave out the items that have errors',
    fi: 'Jätä virheelliset kohteet pois',
  }),
  titlesProvisional: phrase<{ count: number }>({
    en: ({ count }) =>
      `${counted(count, 'built title is', 'built titles are')} not confirmed, and will be marked as provisional.`,
    fi: ({ count }) =>
      `Vahvistamattomia nimekkeitä on ${count}. ${count === 1 ? 'Se merkitään alustavaksi' : 'Ne merkitään alustaviksi'}.`,
  }),
  downloadFile: phrase<{ name: string }>({
    en: ({ name }) => `Download ${name}`,
    fi: ({ name }) => `Lataa ${name}`,
  }),
  downloaded: phrase<{ name: string }>({
    en: ({ name }) => `${name} is in your downloads`,
    fi: ({ name }) => `${name} on latauksissasi`,
  }),
  commandHeading: phrase({
    en: 'The same from the command line',
    fi: 'Sama komentoriviltä',
  }),
  commandNeedsChoices: phrase<{ name: string }>({
    en: ({ name }) => `Save your choices as ${name} beside the input first.`,
    fi: ({ name }) => `Tallenna ensin valintasi nimellä ${name} syötteen viereen.`,
  }),
  reportHeading: phrase({
    en: 'Report',
    fi: 'Raportti',
  }),
  reportAbout: phrase({
    en: 'All that was guessed, skipped or left as text, with its rows.',
    fi: 'Kaikki arvattu, ohitettu ja tekstiksi jätetty riveineen.',
  }),
  reportButton: phrase<{ json: boolean }>({
    en: ({ json }) => (json ? 'As JSON' : 'Download the report'),
    fi: ({ json }) => (json ? 'JSON-muodossa' : 'Lataa raportti'),
  }),
  choicesHeading: phrase({
    en: 'Your choices',
    fi: 'Valintasi',
  }),
  choicesAbout: phrase({
    en: 'Save them, and open them with the next edition of the list: its works then keep their ids.',
    fi: 'Tallenna ne ja avaa ne listan seuraavan version kanssa, niin teokset säilyttävät tunnisteensa.',
  }),
  saveChoices: phrase({
    en: 'Save choices',
    fi: 'Tallenna valinnat',
  }),
  loadChoices: phrase({
    en: 'Load choices',
    fi: 'Avaa valinnat',
  }),
  choicesStatus: phrase<{ saved: boolean }>({
    en: ({ saved }) => (saved ? 'All are saved.' : 'Not saved'),
    fi: ({ saved }) => (saved ? 'Kaikki on tallennettu.' : 'Tallentamatta'),
  }),
  choicesNotUtf8: phrase({
    en: 'Save the file of choices as UTF-8.',
    fi: 'Tallenna valintatiedosto UTF-8-merkistöllä.',
  }),
  choicesLoaded: phrase({
    en: 'Your choices are loaded. Now open the list that they are for.',
    fi: 'Valintasi on avattu. Avaa nyt lista, jota ne koskevat.',
  }),

  // Compare
  compareHeading: phrase({
    en: 'Compare two files',
    fi: 'Vertaa kahta tiedostoa',
  }),
  compareLead: phrase({
    en: 'See what has changed, work by work, and download the update for a library that has the earlier one. The files may be in different formats.',
    fi: 'Katso muutokset teoksittain ja lataa päivitys kirjastolle, jolla on aiempi versio. Tiedostot voivat olla eri muodoissa.',
  }),
  compareSlot: phrase<{ slot: Slot }>({
    en: ({ slot }) => SLOTS[slot].en,
    fi: ({ slot }) => SLOTS[slot].fi,
  }),
  chooseFile: phrase({
    en: 'Choose a file',
    fi: 'Valitse tiedosto',
  }),
  noFileYet: phrase({
    en: 'Drop a file here, or choose one.',
    fi: 'Pudota tiedosto tähän tai valitse se.',
  }),
  useOpenFile: phrase<{ name: string }>({
    en: ({ name }) => `Use ${name}`,
    fi: ({ name }) => `Käytä tiedostoa ${name}`,
  }),
  removeFile: phrase({
    en: 'Remove',
    fi: 'Poista',
  }),
  useChoicesSwitch: phrase({
    en: 'Read both files with my choices',
    fi: 'Lue molemmat tiedostot valinnoillani',
  }),
  filesAgree: phrase({
    en: 'The files hold the same catalogue.',
    fi: 'Tiedostoissa on sama luettelo.',
  }),
  differencesHeading: phrase({
    en: 'Differences',
    fi: 'Erot',
  }),
  catalogueItself: phrase({
    en: "The catalogue's own description",
    fi: 'Luettelon omat tiedot',
  }),
  changeColumn: phrase<{ side: Side }>({
    en: ({ side }) => SIDES[side].en,
    fi: ({ side }) => SIDES[side].fi,
  }),
  updateHeading: phrase({
    en: 'Update for a library system',
    fi: 'Päivitys kirjastojärjestelmään',
  }),
  updateLead: phrase({
    en: "Only the new, changed and deleted records. With an export from the system, the update keeps the library's record numbers and its own edits.",
    fi: 'Vain uudet, muuttuneet ja poistetut tietueet. Kun annat järjestelmästä viedyt tietueet, päivitys säilyttää kirjaston tietuenumerot ja omat muutokset.',
  }),
  updateOverwrites: phrase({
    en: 'Without the export, the update replaces whatever the library has changed in these records.',
    fi: 'Ilman järjestelmästä vietyjä tietueita päivitys korvaa kaiken, mitä kirjasto on näissä tietueissa muuttanut.',
  }),
  downloadDeletions: phrase({
    en: 'Download the list of records to delete',
    fi: 'Lataa lista poistettavista tietueista',
  }),
  comparedWithWarnings: phrase({
    en: 'Reading the files gave warnings, which may explain a difference or hide one',
    fi: 'Tiedostojen lukemisesta tuli varoituksia, jotka voivat selittää eron tai kätkeä sen',
  }),
  updateStem: phrase({
    en: 'update',
    fi: 'paivitys',
  }),
};
