/** The help of the command: its commands, flags and formats. */
import { phrase } from './message.js';

export const HELP = {
  helpAbout: phrase({
    en: "Converts composers' work catalogues between JSON, MARC 21, spreadsheets and RDF.",
    fi: 'Muuntaa säveltäjien teosluetteloita JSON-, MARC 21-, taulukko- ja RDF-muotojen välillä.',
    sv: 'Konverterar tonsättares verkförteckningar mellan JSON, MARC 21, kalkylark och RDF.',
  }),
  helpUsage: phrase({
    en: 'COMMAND [options]',
    fi: 'KOMENTO [valitsimet]',
    sv: 'KOMMANDO [flaggor]',
  }),
  helpExitCodes: phrase({
    en: 'Exit codes: 0 done; 1 faults in the input, or differences; 2 a wrong call, or a file that cannot be opened.',
    fi: 'Paluukoodit: 0 valmis; 1 virheitä syötteessä tai eroja; 2 väärä kutsu tai tiedosto, jota ei voi avata.',
    sv: 'Slutkoder: 0 klart; 1 fel i indata eller skillnader; 2 felaktigt anrop eller en fil som inte kan öppnas.',
  }),
  helpPlugin: phrase({
    en: 'Add a format from a file or a package; may be repeated',
    fi: 'Lisää muoto tiedostosta tai paketista; voi toistaa',
    sv: 'Lägg till ett format från en fil eller ett paket; kan upprepas',
  }),
  helpLocale: phrase({
    en: "The language of messages and help; the system's by default",
    fi: 'Viestien ja ohjeen kieli; oletuksena järjestelmän kieli',
    sv: 'Språk för meddelanden och hjälp; som standard systemets',
  }),
  groupOutput: phrase({
    en: 'Output',
    fi: 'Tulos',
    sv: 'Resultat',
  }),
  groupInput: phrase({
    en: 'Input',
    fi: 'Syöte',
    sv: 'Indata',
  }),
  groupMeta: phrase({
    en: "The catalogue's meta",
    fi: 'Luettelon kuvailutiedot',
    sv: 'Förteckningens metadata',
  }),
  convertOperands: phrase({
    en: 'INPUT... [-o FILE | --out-dir DIR] [options]',
    fi: 'SYÖTE... [-o TIEDOSTO | --out-dir KANSIO] [valitsimet]',
    sv: 'INDATA... [-o FIL | --out-dir MAPP] [flaggor]',
  }),
  convertSummary: phrase({
    en: 'Convert a catalogue, or merge several into one',
    fi: 'Muunna luettelo tai yhdistä useita yhdeksi',
    sv: 'Konvertera en förteckning eller slå ihop flera till en',
  }),
  helpOutput: phrase({
    en: 'The output file; its extension chooses the format',
    fi: 'Tulostiedosto; sen pääte määrää muodon',
    sv: 'Resultatfilen; ändelsen avgör formatet',
  }),
  helpOutDir: phrase({
    en: 'Write one file for each input into this folder',
    fi: 'Kirjoita tähän kansioon tiedosto kustakin syötteestä',
    sv: 'Skriv en fil per indatafil i den här mappen',
  }),
  helpSplitBy: phrase({
    en: 'With --out-dir, write one file for each composer',
    fi: 'Kirjoita --out-dir-kansioon tiedosto kustakin säveltäjästä',
    sv: 'Med --out-dir: skriv en fil per tonsättare',
  }),
  helpTo: phrase({
    en: "The output's format; see teos formats",
    fi: 'Tuloksen muoto; katso teos formats',
    sv: 'Resultatets format; se teos formats',
  }),
  helpKeepGoing: phrase({
    en: 'Write the sound items in spite of errors',
    fi: 'Kirjoita ehjät kohteet virheistä huolimatta',
    sv: 'Skriv de felfria objekten trots fel',
  }),
  helpCreatedBy: phrase({
    en: 'Who made the catalogue',
    fi: 'Luettelon laatija',
    sv: 'Vem som har sammanställt förteckningen',
  }),
  helpCreatedAt: phrase({
    en: 'When it was made: an ISO date or time, or "now"',
    fi: 'Luontiaika: ISO-päivämäärä tai -aika, tai "now"',
    sv: 'När den skapades: datum eller tid i ISO-form, eller "now"',
  }),
  helpLicense: phrase({
    en: "Its licence's name",
    fi: 'Lisenssin nimi',
    sv: 'Licensens namn',
  }),
  helpLicenseUrl: phrase({
    en: "Its licence's URL",
    fi: 'Lisenssin osoite',
    sv: 'Licensens adress',
  }),
  exampleRecords: phrase({
    en: 'Records for a library system',
    fi: 'Tietueet kirjastojärjestelmään',
    sv: 'Poster för ett bibliotekssystem',
  }),
  exampleLinkedData: phrase({
    en: 'Linked data',
    fi: 'Linkitetty data',
    sv: 'Länkade data',
  }),
  exampleMerge: phrase({
    en: "Add a spreadsheet's works",
    fi: 'Lisää taulukon teokset',
    sv: 'Lägg till verken i ett kalkylark',
  }),
  helpFrom: phrase({
    en: "The input's format, if its content does not tell",
    fi: 'Syötteen muoto, jos se ei selviä sisällöstä',
    sv: 'Format för indata, om det inte framgår av innehållet',
  }),
  helpStrict: phrase({
    en: 'Make warnings errors',
    fi: 'Käsittele varoitukset virheinä',
    sv: 'Behandla varningar som fel',
  }),
  helpReport: phrase({
    en: 'Write all diagnostics to this file as JSON',
    fi: 'Kirjoita kaikki havainnot tähän JSON-tiedostoon',
    sv: 'Skriv alla fel, varningar och meddelanden i den här JSON-filen',
  }),
  helpVocab: phrase({
    en: 'Link terms with this SKOS dump too; may be repeated',
    fi: 'Linkitä termit myös tämän SKOS-tiedoston avulla; voi toistaa',
    sv: 'Länka termer också med den här SKOS-filen; kan upprepas',
  }),
  helpFinto: phrase({
    en: "Ask Finto's API about unknown terms in spreadsheets",
    fi: 'Hae taulukoiden tuntemattomat termit Fintosta',
    sv: 'Slå upp okända termer i kalkylark i Finto',
  }),
  helpFintoUrl: phrase({
    en: "The base URL of Finto's API, or of a mirror",
    fi: 'Finton rajapinnan tai sen peilin osoite',
    sv: 'Basadressen till Fintos API eller till en spegel',
  }),
  validateOperands: phrase({
    en: 'INPUT... [options]',
    fi: 'SYÖTE... [valitsimet]',
    sv: 'INDATA... [flaggor]',
  }),
  validateSummary: phrase({
    en: 'Check catalogues in any format, each on its own',
    fi: 'Tarkista minkä tahansa muotoiset luettelot, kukin erikseen',
    sv: 'Kontrollera förteckningar i valfritt format, var och en för sig',
  }),
  exampleStrict: phrase({
    en: 'Fail on warnings too',
    fi: 'Hylkää myös varoitusten vuoksi',
    sv: 'Underkänn också vid varningar',
  }),
  diffOperands: phrase({
    en: 'A B [options]',
    fi: 'A B [valitsimet]',
    sv: 'A B [flaggor]',
  }),
  diffSummary: phrase({
    en: 'Show what changed from catalogue A to B, in any formats',
    fi: 'Näytä luetteloiden A ja B erot muodosta riippumatta',
    sv: 'Visa vad som har ändrats från förteckning A till B, oavsett format',
  }),
  helpDiffJson: phrase({
    en: 'Print the differences as JSON',
    fi: 'Tulosta erot JSON-muodossa',
    sv: 'Skriv ut skillnaderna som JSON',
  }),
  exampleDiff: phrase({
    en: 'What was edited in the library system',
    fi: 'Mitä kirjastojärjestelmässä on muokattu',
    sv: 'Vad som har redigerats i bibliotekssystemet',
  }),
  dateOperands: phrase({
    en: '[--json] [EXPRESSION...]',
    fi: '[--json] [ILMAUS...]',
    sv: '[--json] [UTTRYCK...]',
  }),
  dateSummary: phrase({
    en: 'Show how dates are read; without expressions, one a line from standard input',
    fi: 'Näytä, miten päivämäärät luetaan; ilman ilmauksia rivi kerrallaan vakiosyötteestä',
    sv: 'Visa hur datum läses; utan uttryck ett per rad från standard in',
  }),
  helpDateJson: phrase({
    en: 'Print one JSON object a line',
    fi: 'Tulosta yksi JSON-olio riville',
    sv: 'Skriv ut ett JSON-objekt per rad',
  }),
  exampleDates: phrase({
    en: 'A decade, an estimate and a MARC date',
    fi: 'Vuosikymmen, arvio ja MARC-päivämäärä',
    sv: 'Ett årtionde, en uppskattning och ett MARC-datum',
  }),
  fileOperands: phrase({
    en: '[-o FILE] [options]',
    fi: '[-o TIEDOSTO] [valitsimet]',
    sv: '[-o FIL] [flaggor]',
  }),
  templateSummary: phrase({
    en: 'Write a spreadsheet to fill in, with example rows',
    fi: 'Kirjoita täytettävä taulukko esimerkkiriveineen',
    sv: 'Skriv ett kalkylark att fylla i, med exempelrader',
  }),
  helpTemplateOutput: phrase({
    en: 'The .xlsx, .csv or .tsv file',
    fi: 'Kirjoitettava .xlsx-, .csv- tai .tsv-tiedosto',
    sv: 'Filen som skrivs: .xlsx, .csv eller .tsv',
  }),
  helpTemplateTo: phrase({
    en: 'The format, if the extension does not tell',
    fi: 'Muoto, jos se ei selviä päätteestä',
    sv: 'Formatet, om det inte framgår av ändelsen',
  }),
  helpTemplateLang: phrase({
    en: 'The language of the headers and examples; fi by default',
    fi: 'Otsikoiden ja esimerkkien kieli; oletuksena fi',
    sv: 'Språk för rubriker och exempel; som standard fi',
  }),
  helpTemplateDelimiter: phrase({
    en: "CSV's separator; a comma by default",
    fi: 'CSV:n erotin; oletuksena pilkku',
    sv: 'Avgränsare i CSV; som standard komma',
  }),
  helpForce: phrase({
    en: 'Replace the file if it exists',
    fi: 'Korvaa tiedosto, jos se on olemassa',
    sv: 'Ersätt filen om den finns',
  }),
  exampleTemplate: phrase({
    en: 'A workbook with English headers',
    fi: 'Työkirja englanninkielisin otsikoin',
    sv: 'En arbetsbok med engelska rubriker',
  }),
  formatsSummary: phrase({
    en: 'List the formats and their options',
    fi: 'Luettele muodot ja niiden valitsimet',
    sv: 'Lista formaten och deras flaggor',
  }),
  aboutJson: phrase({
    en: 'Catalogue JSON',
    fi: 'Teosluettelon JSON',
    sv: 'Verkförteckning i JSON',
  }),
  aboutMarc: phrase({
    en: 'MARC 21 authority records, ISO 2709',
    fi: 'MARC 21 -auktoriteettitietueet, ISO 2709',
    sv: 'Auktoritetsposter i MARC 21, ISO 2709',
  }),
  aboutMarcXml: phrase({
    en: 'MARCXML, also inside SRU and OAI-PMH replies',
    fi: 'MARCXML, myös SRU- ja OAI-PMH-vastauksissa',
    sv: 'MARCXML, också i SRU- och OAI-PMH-svar',
  }),
  aboutMrk: phrase({
    en: 'MarcEdit text',
    fi: 'MarcEditin tekstimuoto',
    sv: 'MarcEdits textformat',
  }),
  aboutAleph: phrase({
    en: 'Aleph sequential',
    fi: 'Alephin sekventiaalinen muoto',
    sv: 'Alephs sekventiella format',
  }),
  aboutMarcJson: phrase({
    en: "MARC-in-JSON, a record a line; also reads Melinda's JSON",
    fi: 'MARC-in-JSON, tietue riviä kohden; lukee myös Melindan JSON-muotoa',
    sv: 'MARC-in-JSON, en post per rad; läser också Melindas JSON',
  }),
  aboutTurtle: phrase({
    en: 'Linked data, Turtle',
    fi: 'Linkitetty data, Turtle',
    sv: 'Länkade data, Turtle',
  }),
  aboutNTriples: phrase({
    en: 'Linked data, N-Triples',
    fi: 'Linkitetty data, N-Triples',
    sv: 'Länkade data, N-Triples',
  }),
  aboutJsonLd: phrase({
    en: 'Linked data, JSON-LD',
    fi: 'Linkitetty data, JSON-LD',
    sv: 'Länkade data, JSON-LD',
  }),
  aboutXlsx: phrase({
    en: 'Excel workbook',
    fi: 'Excel-työkirja',
    sv: 'Excel-arbetsbok',
  }),
  aboutCsv: phrase({
    en: 'Spreadsheet with commas or semicolons',
    fi: 'Taulukko, erottimena pilkku tai puolipiste',
    sv: 'Kalkylark med komma eller semikolon',
  }),
  aboutTsv: phrase({
    en: 'Spreadsheet with tabs',
    fi: 'Taulukko, erottimena sarkain',
    sv: 'Kalkylark med tabbar',
  }),
  aboutOds: phrase({
    en: 'OpenDocument spreadsheet',
    fi: 'OpenDocument-laskentataulukko',
    sv: 'OpenDocument-kalkylark',
  }),
  aboutDocx: phrase({
    en: 'A work list in Word',
    fi: 'Teosluettelo Word-asiakirjana',
    sv: 'En verklista i Word',
  }),
  aboutOdt: phrase({
    en: 'A work list in OpenDocument text',
    fi: 'Teosluettelo OpenDocument-tekstinä',
    sv: 'En verklista som OpenDocument-text',
  }),
  aboutHtml: phrase({
    en: 'A work list on a web page',
    fi: 'Teosluettelo verkkosivuna',
    sv: 'En verklista på en webbsida',
  }),
  aboutMarkdown: phrase({
    en: 'A work list in Markdown',
    fi: 'Teosluettelo Markdown-tekstinä',
    sv: 'En verklista i Markdown',
  }),
  aboutText: phrase({
    en: 'A work list in plain text',
    fi: 'Teosluettelo pelkkänä tekstinä',
    sv: 'En verklista som ren text',
  }),
  helpAgency: phrase({
    en: "Your library's ISIL, for 003 and 040",
    fi: 'Kirjastosi ISIL-tunnus kenttiin 003 ja 040',
    sv: 'Ditt biblioteks ISIL-kod, för 003 och 040',
  }),
  helpAuthorizedOnly: phrase({
    en: 'Leave out items whose title is not authorised',
    fi: 'Jätä pois kohteet, joiden nimekettä ei ole auktorisoitu',
    sv: 'Utelämna objekt vars titel inte är auktoriserad',
  }),
  helpLocalFields: phrase({
    en: 'Write 9XX and $9; --no-local-fields leaves them out',
    fi: 'Kirjoita 9XX ja $9; --no-local-fields jättää ne pois',
    sv: 'Skriv 9XX och $9; --no-local-fields utelämnar dem',
  }),
  helpMarcDates: phrase({
    en: 'Write a decade as 193u (the default) or 193X',
    fi: 'Kirjoita vuosikymmen muodossa 193u (oletus) tai 193X',
    sv: 'Skriv ett årtionde som 193u (standard) eller 193X',
  }),
  helpBaseUri: phrase({
    en: 'Mint the IRIs of items under this one, not as urn:uuid',
    fi: 'Muodosta kohteiden IRIt tämän alle eikä urn:uuid-muotoon',
    sv: 'Bilda objektens IRI:er under den här, inte som urn:uuid',
  }),
  helpRdfProfile: phrase({
    en: 'BIBFRAME (the default), or a lossy schema.org',
    fi: 'BIBFRAME (oletus) tai suppeampi schema.org',
    sv: 'BIBFRAME (standard) eller det snävare schema.org',
  }),
  helpComposer: phrase({
    en: 'The composer of rows that name none',
    fi: 'Säveltäjä riveille, joilla sitä ei mainita',
    sv: 'Tonsättare för rader som inte anger någon',
  }),
  helpColumns: phrase({
    en: 'A CSV or JSON file that maps your column names to ours',
    fi: 'CSV- tai JSON-tiedosto, joka kohdistaa omat sarakenimesi ohjelman sarakkeisiin',
    sv: 'En CSV- eller JSON-fil som kopplar dina kolumnnamn till programmets',
  }),
  helpLang: phrase({
    en: 'The language of the headers; fi by default',
    fi: 'Otsikoiden kieli; oletuksena fi',
    sv: 'Rubrikernas språk; som standard fi',
  }),
  helpDelimiter: phrase({
    en: 'The separator, such as ";" or "tab"',
    fi: 'Erotin, esimerkiksi ";" tai "tab"',
    sv: 'Avgränsaren, till exempel ";" eller "tab"',
  }),
  helpSheet: phrase({
    en: 'The sheet to read, by name or number',
    fi: 'Luettava taulukko, nimellä tai numerolla',
    sv: 'Bladet som ska läsas, med namn eller nummer',
  }),
  groupFormats: phrase<{ formats: readonly string[] }>({
    en: ({ formats }) => `For ${formats.join(', ')}`,
    fi: ({ formats }) => `Muodoille ${formats.join(', ')}`,
    sv: ({ formats }) => `För ${formats.join(', ')}`,
  }),
  helpChoices: phrase({
    en: 'A file of choices: what your columns, words and names stand for',
    fi: 'Valintatiedosto: mitä sarakkeesi, sanasi ja nimesi tarkoittavat',
    sv: 'En fil med val: vad dina kolumner, ord och namn står för',
  }),
  helpIdsFrom: phrase({
    en: "An earlier edition, in any format, whose ids the list's works keep",
    fi: 'Missä tahansa muodossa oleva aiempi versio, jonka tunnisteet listan teokset säilyttävät',
    sv: 'En tidigare version, i valfritt format, vars identifierare listans verk behåller',
  }),
  helpUniformTitles: phrase({
    en: 'Build a Finnish uniform title for each work of a list',
    fi: 'Muodosta luettelon teoksille yhtenäistetyt nimekkeet',
    sv: 'Bilda en finsk uniform titel för varje verk i en lista',
  }),
  helpFor: phrase({
    en: 'Shape the records for a library system',
    fi: 'Muotoile tietueet kirjastojärjestelmää varten',
    sv: 'Anpassa posterna till ett bibliotekssystem',
  }),
  helpTeka: phrase({
    en: 'Follow the conventions of Teka, the national work authority file',
    fi: 'Noudata kansallisen teosauktoriteettitietokannan (Teka) käytäntöjä',
    sv: 'Följ praxis i Teka, den nationella auktoritetsdatabasen för verk',
  }),
  helpSince: phrase({
    en: 'Write only what has changed since this earlier edition',
    fi: 'Kirjoita vain muutokset tämän aiemman version jälkeen',
    sv: 'Skriv bara det som har ändrats sedan den här tidigare versionen',
  }),
  helpOnto: phrase({
    en: "The library's current records, whose numbers and edits the update keeps",
    fi: 'Kirjaston nykyiset tietueet, joiden numerot ja muutokset päivitys säilyttää',
    sv: 'Bibliotekets nuvarande poster, vars nummer och ändringar uppdateringen behåller',
  }),
  helpDeletions: phrase({
    en: "List an update's deletions in this .xlsx or .csv file",
    fi: 'Luettele päivityksen poistot tähän .xlsx- tai .csv-tiedostoon',
    sv: 'Lista de poster som ska tas bort i den här .xlsx- eller .csv-filen',
  }),
  helpSharedComposers: phrase({
    en: 'Leave out the works of composers whom only one of the files has',
    fi: 'Jätä pois niiden säveltäjien teokset, jotka ovat vain toisessa tiedostossa',
    sv: 'Utelämna verk av tonsättare som finns i bara den ena filen',
  }),
  helpModifiedAt: phrase({
    en: 'The time for field 005: a date, or "now"',
    fi: 'Kentän 005 aika: päivämäärä tai "now"',
    sv: 'Tiden i fält 005: ett datum eller "now"',
  }),
  aboutRdfXml: phrase({
    en: 'BIBFRAME in RDF/XML',
    fi: 'BIBFRAME RDF/XML-muodossa',
    sv: 'BIBFRAME i RDF/XML',
  }),
  pageSummary: phrase({
    en: 'Write the whole product as one HTML file, to use in a browser',
    fi: 'Kirjoita koko ohjelma yhdeksi selaimessa toimivaksi HTML-tiedostoksi',
    sv: 'Skriv hela programmet som en HTML-fil att använda i webbläsaren',
  }),
  helpPageOutput: phrase({
    en: 'The file to write; teos.html by default',
    fi: 'Kirjoitettava tiedosto; oletus on teos.html',
    sv: 'Filen som skrivs; som standard teos.html',
  }),
  examplePage: phrase({
    en: 'A page that needs no installing and no server',
    fi: 'Sivu, joka ei tarvitse asennusta eikä palvelinta',
    sv: 'En sida som varken kräver installation eller server',
  }),
};
