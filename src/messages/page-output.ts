/** The page: downloading and comparing. */
import { phrase } from './message.js';
import { counted } from './phrasing.js';

const PURPOSES = {
  library: {
    en: ['Library system', 'MARC 21 authority records'],
    fi: ['Kirjastojärjestelmä', 'MARC 21 -auktoriteettitietueet'],
    sv: ['Bibliotekssystem', 'Auktoritetsposter i MARC 21'],
  },
  linked: {
    en: ['Linked data', 'RDF with links to Finto'],
    fi: ['Linkitetty data', 'RDF ja linkit Fintoon'],
    sv: ['Länkade data', 'RDF med länkar till Finto'],
  },
  site: {
    en: ['Web site', 'A page for every work, and a book to print'],
    fi: ['Verkkosivusto', 'Sivu joka teokselle ja tulostettava kirja'],
    sv: ['Webbplats', 'En sida för varje verk och en bok att skriva ut'],
  },
  workbook: {
    en: ['Workbook', 'To edit in Excel and open again'],
    fi: ['Työkirja', 'Muokattavaksi Excelissä'],
    sv: ['Arbetsbok', 'Att redigera i Excel och öppna igen'],
  },
  catalogue: {
    en: ['Catalogue JSON', 'To publish or to keep'],
    fi: ['JSON-luettelo', 'Julkaistavaksi tai säilytettäväksi'],
    sv: ['JSON-förteckning', 'Att publicera eller bevara'],
  },
} as const;
export type Purpose = keyof typeof PURPOSES;

const LOADING = {
  koha: {
    en: 'In Koha, stage the file for import as authority records. Try it on a test server first.',
    fi: 'Välivarastoi tiedosto Kohassa auktoriteettitietueina ja tuo se. Kokeile ensin testipalvelimella.',
    sv: 'Förbered filen för import som auktoritetsposter i Koha. Prova först på en testserver.',
  },
  evergreen: {
    en: 'In Evergreen, import the file as authority records in MARC Batch Import/Export. Try it on a test server first.',
    fi: 'Tuo tiedosto Evergreenin MARC Batch Import/Export -toiminnolla auktoriteettitietueina. Kokeile ensin testipalvelimella.',
    sv: 'Importera filen som auktoritetsposter med MARC Batch Import/Export i Evergreen. Prova först på en testserver.',
  },
  aleph: {
    en: 'In Aleph, load the file as new records: its own numbers would replace other records. Try it on a test server first.',
    fi: 'Tuo tiedosto Alephiin uusina tietueina, sillä sen omat numerot korvaisivat muita tietueita. Kokeile ensin testipalvelimella.',
    sv: 'Importera filen som nya poster i Aleph: filens egna nummer skulle ersätta andra poster. Prova först på en testserver.',
  },
  standard: {
    en: 'Load the file as authority records, and keep field 035. Try it on a test server first.',
    fi: 'Tuo tiedosto järjestelmään auktoriteettitietueina ja säilytä kenttä 035. Kokeile ensin testipalvelimella.',
    sv: 'Importera filen som auktoritetsposter och behåll fält 035. Prova först på en testserver.',
  },
};

const SLOTS = {
  earlier: { en: 'Earlier file', fi: 'Aiempi tiedosto', sv: 'Tidigare fil' },
  later: { en: 'Later file', fi: 'Uudempi tiedosto', sv: 'Senare fil' },
  records: { en: 'Bibliographic records', fi: 'Bibliografiset tietueet', sv: 'Bibliografiska poster' },
  authorities: {
    en: "Export of the library's authority records (optional)",
    fi: 'Kirjastosta viedyt auktoriteettitietueet (valinnainen)',
    sv: 'Export av bibliotekets auktoritetsposter (valfri)',
  },
  held: {
    en: "Export of the library's records (optional)",
    fi: 'Kirjastosta viedyt tietueet (valinnainen)',
    sv: 'Export av bibliotekets poster (valfri)',
  },
};
export type Slot = keyof typeof SLOTS;

const SIDES = {
  property: { en: 'What', fi: 'Tieto', sv: 'Uppgift' },
  before: { en: 'Before', fi: 'Ennen', sv: 'Före' },
  after: { en: 'After', fi: 'Jälkeen', sv: 'Efter' },
};
type Side = keyof typeof SIDES;

export const PAGE_OUTPUT = {
  downloadHeading: phrase({
    en: 'What do you need it for?',
    fi: 'Mihin tarvitset luetteloa?',
    sv: 'Vad behöver du förteckningen till?',
  }),
  purposeName: phrase<{ purpose: Purpose }>({
    en: ({ purpose }) => PURPOSES[purpose].en[0],
    fi: ({ purpose }) => PURPOSES[purpose].fi[0],
    sv: ({ purpose }) => PURPOSES[purpose].sv[0],
  }),
  purposeAbout: phrase<{ purpose: Purpose }>({
    en: ({ purpose }) => PURPOSES[purpose].en[1],
    fi: ({ purpose }) => PURPOSES[purpose].fi[1],
    sv: ({ purpose }) => PURPOSES[purpose].sv[1],
  }),
  systemField: phrase({
    en: 'Library system',
    fi: 'Kirjastojärjestelmä',
    sv: 'Bibliotekssystem',
  }),
  otherSystem: phrase({
    en: 'Another (standard MARC 21)',
    fi: 'Muu (standardin mukainen MARC 21)',
    sv: 'Annat (MARC 21 enligt standarden)',
  }),
  agencyField: phrase({
    en: "Your library's ISIL",
    fi: 'Kirjastosi ISIL-tunnus',
    sv: 'Ditt biblioteks ISIL-kod',
  }),
  agencyHint: phrase({
    en: 'Such as FI-NL. It goes to field 040, and this browser remembers it.',
    fi: 'Esimerkiksi FI-NL. Se tulee kenttään 040, ja selain muistaa sen.',
    sv: 'Till exempel FI-NL. Koden sätts i fält 040, och webbläsaren minns den.',
  }),
  agencyInvalid: phrase({
    en: 'An ISIL has up to 16 letters, digits and hyphens, as in FI-NL.',
    fi: 'ISIL-tunnuksessa on enintään 16 kirjainta, numeroa tai yhdysmerkkiä, kuten FI-NL.',
    sv: 'En ISIL-kod har högst 16 bokstäver, siffror och bindestreck, som i FI-NL.',
  }),
  howToLoad: phrase<{ system: keyof typeof LOADING }>({
    en: ({ system }) => LOADING[system].en,
    fi: ({ system }) => LOADING[system].fi,
    sv: ({ system }) => LOADING[system].sv,
  }),
  fileFormatField: phrase({
    en: 'File format',
    fi: 'Tiedostomuoto',
    sv: 'Filformat',
  }),
  tekaSwitch: phrase({
    en: 'Follow the conventions of Teka, the national work authority file',
    fi: 'Noudata Tekan eli kansallisen teosauktoriteettikannan käytäntöjä',
    sv: 'Följ praxis i Teka, den nationella auktoritetsdatabasen för verk',
  }),
  profileField: phrase({
    en: 'Vocabulary',
    fi: 'Tietomalli',
    sv: 'Vokabulär',
  }),
  baseUriField: phrase({
    en: "Start of the works' addresses",
    fi: 'Teosten osoitteiden alku',
    sv: 'Början på verkens adresser',
  }),
  baseUriHint: phrase({
    en: 'Optional, such as https://example.org/works/',
    fi: 'Valinnainen, esimerkiksi https://example.org/teokset/',
    sv: 'Valfri, till exempel https://example.org/verk/',
  }),
  aboutCatalogue: phrase({
    en: "The catalogue's date, maker and licence",
    fi: 'Luettelon päiväys, laatija ja lisenssi',
    sv: 'Förteckningens datum, sammanställare och licens',
  }),
  licenseUrlField: phrase({
    en: 'Address of the licence',
    fi: 'Lisenssin osoite',
    sv: 'Licensens adress',
  }),
  errorsBlock: phrase<{ count: number }>({
    en: ({ count }) =>
      `The input has ${counted(count, 'error')}. Mend the input, or leave out what has an error.`,
    fi: ({ count }) =>
      `Syötteessä on ${counted(count, 'virhe', 'virhettä')}. Korjaa syöte tai jätä virheelliset kohteet pois.`,
    sv: ({ count }) => `Det finns ${count} fel i indata. Rätta indata eller utelämna det som har fel.`,
  }),
  keepGoingSwitch: phrase({
    en: 'Leave out the items that have errors',
    fi: 'Jätä virheelliset kohteet pois',
    sv: 'Utelämna objekt som har fel',
  }),
  titlesProvisional: phrase<{ count: number }>({
    en: ({ count }) =>
      `${counted(count, 'built title is', 'built titles are')} not confirmed, and will be marked as provisional.`,
    fi: ({ count }) =>
      `Vahvistamattomia nimekkeitä on ${count}. ${count === 1 ? 'Se merkitään alustavaksi' : 'Ne merkitään alustaviksi'}.`,
    sv: ({ count }) =>
      `${counted(count, 'bildad titel är obekräftad och märks som preliminär', 'bildade titlar är obekräftade och märks som preliminära')}.`,
  }),
  downloadFile: phrase<{ name: string }>({
    en: ({ name }) => `Download ${name}`,
    fi: ({ name }) => `Lataa ${name}`,
    sv: ({ name }) => `Ladda ner ${name}`,
  }),
  downloaded: phrase<{ name: string }>({
    en: ({ name }) => `${name} is in your downloads`,
    fi: ({ name }) => `${name} on latauksissasi`,
    sv: ({ name }) => `${name} finns bland dina nedladdningar`,
  }),
  commandHeading: phrase({
    en: 'The same from the command line',
    fi: 'Sama komentoriviltä',
    sv: 'Samma sak från kommandoraden',
  }),
  commandNeedsChoices: phrase<{ name: string }>({
    en: ({ name }) => `Save your choices as ${name} beside the input first.`,
    fi: ({ name }) => `Tallenna ensin valintasi nimellä ${name} syötteen viereen.`,
    sv: ({ name }) => `Spara först dina val som ${name} i samma mapp som indata.`,
  }),
  reportHeading: phrase({
    en: 'Report',
    fi: 'Raportti',
    sv: 'Rapport',
  }),
  reportAbout: phrase({
    en: 'All that was guessed, skipped or left as text, with its rows.',
    fi: 'Kaikki arvattu, ohitettu ja tekstiksi jätetty riveineen.',
    sv: 'Allt som gissades, hoppades över eller lämnades som text, med radnummer.',
  }),
  reportButton: phrase<{ json: boolean }>({
    en: ({ json }) => (json ? 'As JSON' : 'Download the report'),
    fi: ({ json }) => (json ? 'JSON-muodossa' : 'Lataa raportti'),
    sv: ({ json }) => (json ? 'Som JSON' : 'Ladda ner rapporten'),
  }),
  choicesHeading: phrase({
    en: 'Your choices',
    fi: 'Valintasi',
    sv: 'Dina val',
  }),
  choicesAbout: phrase({
    en: 'Save them, and open them with the next edition of the list: its works then keep their ids.',
    fi: 'Tallenna ne ja avaa ne listan seuraavan version kanssa, niin teokset säilyttävät tunnisteensa.',
    sv: 'Spara dem och öppna dem med nästa version av listan, så behåller verken sina identifierare.',
  }),
  saveChoices: phrase({
    en: 'Save choices',
    fi: 'Tallenna valinnat',
    sv: 'Spara val',
  }),
  loadChoices: phrase({
    en: 'Load choices',
    fi: 'Avaa valinnat',
    sv: 'Öppna val',
  }),
  choicesStatus: phrase<{ saved: boolean }>({
    en: ({ saved }) => (saved ? 'All are saved.' : 'Not saved'),
    fi: ({ saved }) => (saved ? 'Kaikki on tallennettu.' : 'Tallentamatta'),
    sv: ({ saved }) => (saved ? 'Alla är sparade.' : 'Inte sparade'),
  }),
  choicesNotUtf8: phrase({
    en: 'Save the file of choices as UTF-8.',
    fi: 'Tallenna valintatiedosto UTF-8-merkistöllä.',
    sv: 'Spara filen med valen som UTF-8.',
  }),
  choicesLoaded: phrase({
    en: 'Your choices are loaded. Now open the list that they are for.',
    fi: 'Valintasi on avattu. Avaa nyt lista, jota ne koskevat.',
    sv: 'Dina val har öppnats. Öppna nu listan som de gäller.',
  }),

  // Compare
  compareHeading: phrase({
    en: 'Compare two files',
    fi: 'Vertaa kahta tiedostoa',
    sv: 'Jämför två filer',
  }),
  compareLead: phrase({
    en: 'See what has changed, work by work, and download the update for a library that has the earlier one. The files may be in different formats.',
    fi: 'Katso muutokset teoksittain ja lataa päivitys kirjastolle, jolla on aiempi versio. Tiedostot voivat olla eri muodoissa.',
    sv: 'Se vad som har ändrats, verk för verk, och ladda ner uppdateringen för ett bibliotek som har den tidigare versionen. Filerna kan ha olika format.',
  }),
  compareSlot: phrase<{ slot: Slot }>({
    en: ({ slot }) => SLOTS[slot].en,
    fi: ({ slot }) => SLOTS[slot].fi,
    sv: ({ slot }) => SLOTS[slot].sv,
  }),
  chooseFile: phrase({
    en: 'Choose a file',
    fi: 'Valitse tiedosto',
    sv: 'Välj en fil',
  }),
  noFileYet: phrase({
    en: 'Drop a file here, or choose one.',
    fi: 'Pudota tiedosto tähän tai valitse se.',
    sv: 'Släpp en fil här eller välj en.',
  }),
  useOpenFile: phrase<{ name: string }>({
    en: ({ name }) => `Use ${name}`,
    fi: ({ name }) => `Käytä tiedostoa ${name}`,
    sv: ({ name }) => `Använd ${name}`,
  }),
  removeFile: phrase({
    en: 'Remove',
    fi: 'Poista',
    sv: 'Ta bort',
  }),
  useChoicesSwitch: phrase({
    en: 'Read both files with my choices',
    fi: 'Lue molemmat tiedostot valinnoillani',
    sv: 'Läs båda filerna med mina val',
  }),
  filesAgree: phrase({
    en: 'The files hold the same catalogue.',
    fi: 'Tiedostoissa on sama luettelo.',
    sv: 'Filerna innehåller samma förteckning.',
  }),
  differencesHeading: phrase({
    en: 'Differences',
    fi: 'Erot',
    sv: 'Skillnader',
  }),
  catalogueItself: phrase({
    en: "The catalogue's own description",
    fi: 'Luettelon omat tiedot',
    sv: 'Förteckningens egna uppgifter',
  }),
  changeColumn: phrase<{ side: Side }>({
    en: ({ side }) => SIDES[side].en,
    fi: ({ side }) => SIDES[side].fi,
    sv: ({ side }) => SIDES[side].sv,
  }),
  updateHeading: phrase({
    en: 'Update for a library system',
    fi: 'Päivitys kirjastojärjestelmään',
    sv: 'Uppdatering för ett bibliotekssystem',
  }),
  updateLead: phrase({
    en: "Only the new, changed and deleted records. With an export from the system, the update keeps the library's record numbers and its own edits.",
    fi: 'Vain uudet, muuttuneet ja poistetut tietueet. Kun annat järjestelmästä viedyt tietueet, päivitys säilyttää kirjaston tietuenumerot ja omat muutokset.',
    sv: 'Bara de nya, ändrade och borttagna posterna. Med en export från systemet bevarar uppdateringen bibliotekets postnummer och egna ändringar.',
  }),
  updateOverwrites: phrase({
    en: 'Without the export, the update replaces whatever the library has changed in these records.',
    fi: 'Ilman järjestelmästä vietyjä tietueita päivitys korvaa kaiken, mitä kirjasto on näissä tietueissa muuttanut.',
    sv: 'Utan exporten ersätter uppdateringen allt som biblioteket har ändrat i de här posterna.',
  }),
  downloadDeletions: phrase({
    en: 'Download the list of records to delete',
    fi: 'Lataa lista poistettavista tietueista',
    sv: 'Ladda ner listan över poster att ta bort',
  }),
  comparedWithWarnings: phrase({
    en: 'Reading the files gave warnings, which may explain a difference or hide one',
    fi: 'Tiedostojen lukemisesta tuli varoituksia, jotka voivat selittää eron tai kätkeä sen',
    sv: 'Läsningen av filerna gav varningar, som kan förklara eller dölja en skillnad',
  }),
  updateStem: phrase({
    en: 'update',
    fi: 'paivitys',
    sv: 'uppdatering',
  }),
};
