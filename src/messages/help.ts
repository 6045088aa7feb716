/** The help of the command: its commands, flags and formats. */
import { phrase } from './message.js';

export const HELP = {
  helpAbout: phrase({
    en: "Converts composers' work catalogues between JSON, MARC 21, spreadsheets and RDF.",
    fi: 'Muuntaa säveltäjien teosluetteloita JSON-, MARC 21-, taulukko- ja RDF-muotojen välillä.',
  }),
  helpUsage: phrase({
    en: 'COMMAND [options]',
    fi: 'KOMENTO [valitsimet]',
  }),
  helpExitCodes: phrase({
    en: 'Exit codes: 0 done; 1 faults in the input, or differences; 2 a wrong call, or a file that cannot be opened.',
    fi: 'Paluukoodit: 0 valmis; 1 virheitä syötteessä tai eroja; 2 väärä kutsu tai tiedosto, jota ei voi avata.',
  }),
  helpPlugin: phrase({
    en: 'Add a format from a file or a package; may be repeated',
    fi: 'Lisää muoto tiedostosta tai paketista; voi toistaa',
  }),
  helpLocale: phrase({
    en: "The language of messages and help; the system's by default",
    fi: 'Viestien ja ohjeen kieli; oletuksena järjestelmän kieli',
  }),
  groupOutput: phrase({
    en: 'Output',
    fi: 'Tulos',
  }),
  groupInput: phrase({
    en: 'Input',
    fi: 'Syöte',
  }),
  groupMeta: phrase({
    en: "The catalogue's meta",
    fi: 'Luettelon kuvailutiedot',
  }),
  convertOperands: phrase({
    en: 'INPUT... [-o FILE | --out-dir DIR] [options]',
    fi: 'SYÖTE... [-o TIEDOSTO | --out-dir KANSIO] [valitsimet]',
  }),
  convertSummary: phrase({
    en: 'Convert a catalogue, or merge several into one',
    fi: 'Muunna luettelo tai yhdistä useita yhdeksi',
  }),
  helpOutput: phrase({
    en: 'The output file; its extension chooses the format',
    fi: 'Tulostiedosto; sen pääte määrää muodon',
  }),
  helpOutDir: phrase({
    en: 'Write one file for each input into this folder',
    fi: 'Kirjoita tähän kansioon tiedosto kustakin syötteestä',
  }),
  helpSplitBy: phrase({
    en: 'With --out-dir, write one file for each composer',
    fi: 'Kirjoita --out-dir-kansioon tiedosto kustakin säveltäjästä',
  }),
  helpTo: phrase({
    en: "The output's format; see teos formats",
    fi: 'Tuloksen muoto; katso teos formats',
  }),
  helpKeepGoing: phrase({
    en: 'Write the sound items in spite of errors',
    fi: 'Kirjoita ehjät kohteet virheistä huolimatta',
  }),
  helpCreatedBy: phrase({
    en: 'Who made the catalogue',
    fi: 'Luettelon laatija',
  }),
  helpCreatedAt: phrase({
    en: 'When it was made: an ISO date or time, or "now"',
    fi: 'Luontiaika: ISO-päivämäärä tai -aika, tai "now"',
  }),
  helpLicense: phrase({
    en: "Its licence's name",
    fi: 'Lisenssin nimi',
  }),
  helpLicenseUrl: phrase({
    en: "Its licence's URL",
    fi: 'Lisenssin osoite',
  }),
  exampleRecords: phrase({
    en: 'Records for a library system',
    fi: 'Tietueet kirjastojärjestelmään',
  }),
  exampleLinkedData: phrase({
    en: 'Linked data',
    fi: 'Linkitetty data',
  }),
  exampleMerge: phrase({
    en: "Add a spreadsheet's works",
    fi: 'Lisää taulukon teokset',
  }),
  helpFrom: phrase({
    en: "The input's format, if its content does not tell",
    fi: 'Syötteen muoto, jos se ei selviä sisällöstä',
  }),
  helpStrict: phrase({
    en: 'Make warnings errors',
    fi: 'Käsittele varoitukset virheinä',
  }),
  helpReport: phrase({
    en: 'Write all diagnostics to this file as JSON',
    fi: 'Kirjoita kaikki havainnot tähän JSON-tiedostoon',
  }),
  helpVocab: phrase({
    en: 'Link terms with this SKOS dump too; may be repeated',
    fi: 'Linkitä termit myös tämän SKOS-tiedoston avulla; voi toistaa',
  }),
  helpFinto: phrase({
    en: "Ask Finto's API about unknown terms in spreadsheets",
    fi: 'Hae taulukoiden tuntemattomat termit Fintosta',
  }),
  helpFintoUrl: phrase({
    en: "The base URL of Finto's API, or of a mirror",
    fi: 'Finton rajapinnan tai sen peilin osoite',
  }),
  validateOperands: phrase({
    en: 'INPUT... [options]',
    fi: 'SYÖTE... [valitsimet]',
  }),
  validateSummary: phrase({
    en: 'Check catalogues in any format, each on its own',
    fi: 'Tarkista minkä tahansa muotoiset luettelot, kukin erikseen',
  }),
  exampleStrict: phrase({
    en: 'Fail on warnings too',
    fi: 'Hylkää myös varoitusten vuoksi',
  }),
  diffOperands: phrase({
    en: 'A B [options]',
    fi: 'A B [valitsimet]',
  }),
  diffSummary: phrase({
    en: 'Show what changed from catalogue A to B, in any formats',
    fi: 'Näytä luetteloiden A ja B erot muodosta riippumatta',
  }),
  helpDiffJson: phrase({
    en: 'Print the differences as JSON',
    fi: 'Tulosta erot JSON-muodossa',
  }),
  exampleDiff: phrase({
    en: 'What was edited in the library system',
    fi: 'Mitä kirjastojärjestelmässä on muokattu',
  }),
  dateOperands: phrase({
    en: '[--json] [EXPRESSION...]',
    fi: '[--json] [ILMAUS...]',
  }),
  dateSummary: phrase({
    en: 'Show how dates are read; without expressions, one a line from standard input',
    fi: 'Näytä, miten päivämäärät luetaan; ilman ilmauksia rivi kerrallaan vakiosyötteestä',
  }),
  helpDateJson: phrase({
    en: 'Print one JSON object a line',
    fi: 'Tulosta yksi JSON-olio riville',
  }),
  exampleDates: phrase({
    en: 'A decade, an estimate and a MARC date',
    fi: 'Vuosikymmen, arvio ja MARC-päivämäärä',
  }),
  fileOperands: phrase({
    en: '[-o FILE] [options]',
    fi: '[-o TIEDOSTO] [valitsimet]',
  }),
  templateSummary: phrase({
    en: 'Write a spreadsheet to fill in, with example rows',
    fi: 'Kirjoita täytettävä taulukko esimerkkiriveineen',
  }),
  helpTemplateOutput: phrase({
    en: 'The .xlsx, .csv or .tsv file',
    fi: 'Kirjoitettava .xlsx-, .csv- tai .tsv-tiedosto',
  }),
  helpTemplateTo: phrase({
    en: 'The format, if the extension does not tell',
    fi: 'Muoto, jos se ei selviä päätteestä',
  }),
  helpTemplateLang: phrase({
    en: 'The language of the headers and examples; fi by default',
    fi: 'Otsikoiden ja esimerkkien kieli; oletuksena fi',
  }),
  helpTemplateDelimiter: phrase({
    en: "CSV's separator; a comma by default",
    fi: 'CSV:n erotin; oletuksena pilkku',
  }),
  helpForce: phrase({
    en: 'Replace the file if it exists',
    fi: 'Korvaa tiedosto, jos se on olemassa',
  }),
  exampleTemplate: phrase({
    en: 'A workbook with English headers',
    fi: 'Työkirja englanninkielisin otsikoin',
  }),
  formatsSummary: phrase({
    en: 'List the formats and their options',
    fi: 'Luettele muodot ja niiden valitsimet',
  }),
  aboutJson: phrase({
    en: 'Catalogue JSON',
    fi: 'Teosluettelon JSON',
  }),
  aboutMarc: phrase({
    en: 'MARC 21 authority records, ISO 2709',
    fi: 'MARC 21 -auktoriteettitietueet, ISO 2709',
  }),
  aboutMarcXml: phrase({
    en: 'MARCXML, also inside SRU and OAI-PMH replies',
    fi: 'MARCXML, myös SRU- ja OAI-PMH-vastauksissa',
  }),
  aboutMrk: phrase({
    en: 'MarcEdit text',
    fi: 'MarcEditin tekstimuoto',
  }),
  aboutAleph: phrase({
    en: 'Aleph sequential',
    fi: 'Alephin sekventiaalinen muoto',
  }),
  aboutMarcJson: phrase({
    en: "MARC-in-JSON, a record a line; also reads Melinda's JSON",
    fi: 'MARC-in-JSON, tietue riviä kohden; lukee myös Melindan JSON-muotoa',
  }),
  aboutTurtle: phrase({
    en: 'Linked data, Turtle',
    fi: 'Linkitetty data, Turtle',
  }),
  aboutNTriples: phrase({
    en: 'Linked data, N-Triples',
    fi: 'Linkitetty data, N-Triples',
  }),
  aboutJsonLd: phrase({
    en: 'Linked data, JSON-LD',
    fi: 'Linkitetty data, JSON-LD',
  }),
  aboutXlsx: phrase({
    en: 'Excel workbook',
    fi: 'Excel-työkirja',
  }),
  aboutCsv: phrase({
    en: 'Spreadsheet with commas or semicolons',
    fi: 'Taulukko, erottimena pilkku tai puolipiste',
  }),
  aboutTsv: phrase({
    en: 'Spreadsheet with tabs',
    fi: 'Taulukko, erottimena sarkain',
  }),
  aboutOds: phrase({ en: 'OpenDocument spreadsheet', fi: 'OpenDocument-laskentataulukko' }),
  aboutDocx: phrase({ en: 'A work list in Word', fi: 'Teosluettelo Word-asiakirjana' }),
  aboutOdt: phrase({ en: 'A work list in OpenDocument text', fi: 'Teosluettelo OpenDocument-tekstinä' }),
  aboutHtml: phrase({ en: 'A work list on a web page', fi: 'Teosluettelo verkkosivuna' }),
  aboutMarkdown: phrase({ en: 'A work list in Markdown', fi: 'Teosluettelo Markdown-tekstinä' }),
  aboutText: phrase({ en: 'A work list in plain text', fi: 'Teosluettelo pelkkänä tekstinä' }),
  helpAgency: phrase({
    en: "Your library's ISIL, for 003 and 040",
    fi: 'Kirjastosi ISIL-tunnus kenttiin 003 ja 040',
  }),
  helpAuthorizedOnly: phrase({
    en: 'Leave out items whose title is not authorised',
    fi: 'Jätä pois kohteet, joiden nimekettä ei ole auktorisoitu',
  }),
  helpLocalFields: phrase({
    en: 'Write 9XX and $9; --no-local-fields leaves them out',
    fi: 'Kirjoita 9XX ja $9; --no-local-fields jättää ne pois',
  }),
  helpMarcDates: phrase({
    en: 'Write a decade as 193u (the default) or 193X',
    fi: 'Kirjoita vuosikymmen muodossa 193u (oletus) tai 193X',
  }),
  helpBaseUri: phrase({
    en: 'Mint the IRIs of items under this one, not as urn:uuid',
    fi: 'Muodosta kohteiden IRIt tämän alle eikä urn:uuid-muotoon',
  }),
  helpRdfProfile: phrase({
    en: 'BIBFRAME (the default), or a lossy schema.org',
    fi: 'BIBFRAME (oletus) tai suppeampi schema.org',
  }),
  helpComposer: phrase({
    en: 'The composer of rows that name none',
    fi: 'Säveltäjä riveille, joilla sitä ei mainita',
  }),
  helpColumns: phrase({
    en: 'A CSV or JSON file that maps your column names to ours',
    fi: 'CSV- tai JSON-tiedosto, joka kohdistaa omat sarakenimesi ohjelman sarakkeisiin',
  }),
  helpLang: phrase({
    en: 'The language of the headers; fi by default',
    fi: 'Otsikoiden kieli; oletuksena fi',
  }),
  helpDelimiter: phrase({
    en: 'The separator, such as ";" or "tab"',
    fi: 'Erotin, esimerkiksi ";" tai "tab"',
  }),
  helpSheet: phrase({
    en: 'The sheet to read, by name or number',
    fi: 'Luettava taulukko, nimellä tai numerolla',
  }),
  groupFormats: phrase<{ formats: readonly string[] }>({
    en: ({ formats }) => `For ${formats.join(', ')}`,
    fi: ({ formats }) => `Muodoille ${formats.join(', ')}`,
  }),
  helpChoices: phrase({
    en: 'A file of choices: what your columns, words and names stand for',
    fi: 'Valintatiedosto: mitä sarakkeesi, sanasi ja nimesi tarkoittavat',
  }),
  helpIdsFrom: phrase({
    en: "An earlier edition, in any format, whose ids the list's works keep",
    fi: 'Missä tahansa muodossa oleva aiempi versio, jonka tunnisteet listan teokset säilyttävät',
  }),
  helpUniformTitles: phrase({
    en: 'Build a Finnish uniform title for each work of a list',
    fi: 'Muodosta luettelon teoksille yhtenäistetyt nimekkeet',
  }),
  helpFor: phrase({
    en: 'Shape the records for a library system',
    fi: 'Muotoile tietueet kirjastojärjestelmää varten',
  }),
  helpTeka: phrase({
    en: 'Follow the conventions of Teka, the national work authority file',
    fi: 'Noudata kansallisen teosauktoriteettitietokannan (Teka) käytäntöjä',
  }),
  helpSince: phrase({
    en: 'Write only what has changed since this earlier edition',
    fi: 'Kirjoita vain muutokset tämän aiemman version jälkeen',
  }),
  helpOnto: phrase({
    en: "The library's current records, whose numbers and edits the update keeps",
    fi: 'Kirjaston nykyiset tietueet, joiden numerot ja muutokset päivitys säilyttää',
  }),
  helpDeletions: phrase({
    en: "List an update's deletions in this .xlsx or .csv file",
    fi: 'Luettele päivityksen poistot tähän .xlsx- tai .csv-tiedostoon',
  }),
  helpSharedComposers: phrase({
    en: 'Leave out the works of composers whom only one of the files has',
    fi: 'Jätä pois niiden säveltäjien teokset, jotka ovat vain toisessa tiedostossa',
  }),
  helpModifiedAt: phrase({
    en: 'The time for field 005: a date, or "now"',
    fi: 'Kentän 005 aika: päivämäärä tai "now"',
  }),
  aboutRdfXml: phrase({
    en: 'BIBFRAME in RDF/XML',
    fi: 'BIBFRAME RDF/XML-muodossa',
  }),
  pageSummary: phrase({
    en: 'Write the whole product as one HTML file, to use in a browser',
    fi: 'Kirjoita koko ohjelma yhdeksi selaimessa toimivaksi HTML-tiedostoksi',
  }),
  helpPageOutput: phrase({
    en: 'The file to write; teos.html by default',
    fi: 'Kirjoitettava tiedosto; oletus on teos.html',
  }),
  examplePage: phrase({
    en: 'A page that needs no installing and no server',
    fi: 'Sivu, joka ei tarvitse asennusta eikä palvelinta',
  }),
};
