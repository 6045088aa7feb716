/** Spreadsheets: their files, headers, rows and cells. */
import { finding, phrase, type Message } from './message.js';
import { counted, didYouMean, quote, quotes, tarkoititko, type Suggesting } from './phrasing.js';

const CELL_CONTENTS = {
  language: { en: 'a language', fi: 'kieli' },
  alphabet: { en: 'an alphabet', fi: 'kirjaimisto' },
  numberType: { en: 'a type of number', fi: 'numeron tyyppi' },
  key: {
    en: 'a key, such as Es-duuri, h-moll or B-flat major',
    fi: 'sävellaji, kuten Es-duuri, h-moll tai B-flat major',
  },
  itemType: {
    en: 'one of teos (work), osa (part), sovitus (arrangement), käännös (translation)',
    fi: 'teos, osa, sovitus eikä käännös',
  },
  workNumber: { en: 'a number of that kind', fi: 'tähän sarakkeeseen sopiva numero' },
  number: { en: 'a number', fi: 'luku' },
  characters: { en: 'a number of characters', fi: 'merkkien määrä' },
  answer: { en: 'yes or no', fi: '"kyllä" eikä "ei"' },
};
export type CellContent = keyof typeof CELL_CONTENTS;

const KEPT = { en: ", and goes to the work's note", fi: ', ja se siirretään teoksen huomautukseen' };

export const SHEETS = {
  unclosedQuote: finding<{ row: number }>('bad-syntax', {
    en: ({ row }) => `a quotation mark opens a cell in row ${row}, but none closes it`,
    fi: ({ row }) => `lainausmerkki aloittaa solun rivillä ${row}, mutta mikään ei päätä sitä`,
  }),
  oldOfficeFile: finding(
    'bad-syntax',
    {
      en: 'this is an old .xls or .doc file, or one with a password',
      fi: 'tämä on vanha .xls- tai .doc-tiedosto tai salasanalla suojattu tiedosto',
    },
    {
      en: 'Open it in Excel, Word or LibreOffice, and save it as .xlsx or .docx without a password.',
      fi: 'Avaa se Excelissä, Wordissa tai LibreOfficessa ja tallenna se .xlsx- tai .docx-muotoon ilman salasanaa.',
    },
  ),
  pdfFile: finding(
    'unknown-format',
    { en: 'a PDF file cannot be read', fi: 'PDF-tiedostoa ei voi lukea' },
    {
      en: 'Use the document that it was made from, or copy its text into a text file or onto the page.',
      fi: 'Käytä asiakirjaa, josta se on tehty, tai kopioi sen teksti tekstitiedostoon tai sivulle.',
    },
  ),
  rtfFile: finding(
    'unknown-format',
    { en: 'an RTF file cannot be read', fi: 'RTF-tiedostoa ei voi lukea' },
    {
      en: 'Open it in Word or LibreOffice, and save it as .docx.',
      fi: 'Avaa se Wordissa tai LibreOfficessa ja tallenna se .docx-muotoon.',
    },
  ),
  unreadablePackage: finding<{ extension: string; cause: Message | string }>(
    'bad-syntax',
    {
      en: ({ extension, cause }) => `this is not a readable .${extension} file (${cause})`,
      fi: ({ extension, cause }) => `tämä ei ole luettavissa oleva .${extension}-tiedosto (${cause})`,
    },
    {
      en: 'Open it in the program that made it, and save it again.',
      fi: 'Avaa se ohjelmassa, jolla se on tehty, ja tallenna se uudelleen.',
    },
  ),
  missingPart: phrase<{ name: string }>({
    en: ({ name }) => `it has no ${name}`,
    fi: ({ name }) => `siitä puuttuu ${name}`,
  }),
  notZip: phrase({
    en: 'it is no zip file, or is cut short',
    fi: 'se ei ole zip-tiedosto tai se on katkennut',
  }),
  damagedPart: phrase<{ name: string }>({
    en: ({ name }) => `${name} is damaged`,
    fi: ({ name }) => `${name} on vioittunut`,
  }),
  tooManyCells: finding<{ limit: number }>(
    'over-limit',
    {
      en: ({ limit }) => `the workbook spans more than the limit of ${limit} cells`,
      fi: ({ limit }) => `työkirjassa on enemmän kuin sallitut ${limit} solua`,
    },
    { en: 'Delete its unused rows and columns.', fi: 'Poista käyttämättömät rivit ja sarakkeet.' },
  ),
  pastExcelLimits: finding<{ rows: number; columns: number; most: { rows: number; columns: number } }>(
    'over-limit',
    {
      en: ({ rows, columns, most }) =>
        `the sheet would have ${rows} rows and ${columns} columns, and Excel holds ${most.rows} and ${most.columns}`,
      fi: ({ rows, columns, most }) =>
        `taulukkoon tulisi ${rows} riviä ja ${columns} saraketta, mutta Exceliin mahtuu ${most.rows} riviä ja ${most.columns} saraketta`,
    },
    { en: 'Write CSV, or split the catalogue.', fi: 'Kirjoita CSV-tiedosto tai jaa luettelo osiin.' },
  ),

  // Headers
  noHeader: finding('no-header', {
    en: 'no row names a title column (Nimeke, Titel or Title)',
    fi: 'millään rivillä ei ole nimekesaraketta (Nimeke, Titel tai Title)',
  }),
  noTitleColumn: finding<{ names: readonly string[] } & Suggesting>(
    'no-header',
    {
      en: ({ names, candidates }) =>
        `no row names a title column (Nimeke, Titel or Title); the likeliest row has ${quotes(names)}${didYouMean(candidates)}`,
      fi: ({ names, candidates }) =>
        `millään rivillä ei ole nimekesaraketta (Nimeke, Titel tai Title); todennäköisimmällä rivillä on ${quotes(names)}${tarkoititko(candidates)}`,
    },
    {
      en: 'If that is the header, name the column of titles Title, or map it with --columns.',
      fi: 'Jos tämä on otsikkorivi, anna nimekkeiden sarakkeelle nimi Nimeke tai kohdista se valitsimella --columns.',
      needsTerminal: true,
    },
  ),
  sheetNotRead: finding<{ sheet: string }>(
    'not-carried',
    {
      en: ({ sheet }) => `the sheet ${quote(sheet)} is not read`,
      fi: ({ sheet }) => `taulukkoa ${quote(sheet)} ei lueta`,
    },
    { en: '--sheet chooses another.', fi: 'Valitsimella --sheet voi valita toisen.', needsTerminal: true },
  ),
  unknownColumn: finding<{ column: string } & Suggesting>('unknown-column', {
    en: ({ column, candidates }) =>
      `the column ${quote(column)} is not known, and is left out${didYouMean(candidates)}`,
    fi: ({ column, candidates }) =>
      `saraketta ${quote(column)} ei tunneta, ja se jätetään pois${tarkoititko(candidates)}`,
  }),
  namelessColumn: finding(
    'unknown-column',
    {
      en: 'a column without a name is left out',
      fi: 'nimetön sarake jätetään pois',
    },
    { en: 'Give the column a name.', fi: 'Anna sarakkeelle nimi.' },
  ),

  // Rows
  noRows: finding('no-items', {
    en: 'there are no rows of works below the header',
    fi: 'otsikkorivin alla ei ole teosrivejä',
  }),
  exportWithoutGlossary: finding(
    'not-carried',
    {
      en: "this looks like an export without its glossary, which has the catalogue's meta, its sources and the ids of its names",
      fi: 'tämä näyttää viedyltä taulukolta ilman selitteitä, joissa ovat luettelon kuvailutiedot, lähteet ja nimien tunnisteet',
    },
    {
      en: 'Convert the whole export, with its glossary rows or sheet.',
      fi: 'Muunna koko viety tiedosto seliteriveineen tai -taulukkoineen.',
    },
  ),
  unknownGlossaryRow: finding('not-carried', {
    en: 'a glossary row of no known type is left out',
    fi: 'seliterivi, jonka tyyppiä ei tunneta, jätetään pois',
  }),
  repeatedTitle: finding<{ title: string }>('duplicate-heading', {
    en: ({ title }) => `an earlier row has the title ${quote(title)} too; both are kept`,
    fi: ({ title }) => `myös aiemmalla rivillä on nimeke ${quote(title)}; molemmat säilytetään`,
  }),
  parentLoops: finding<{ parent: string }>('bad-cell', {
    en: ({ parent }) => `${quote(parent)} leads back to this row`,
    fi: ({ parent }) => `${quote(parent)} johtaa takaisin tälle riville`,
  }),
  parentInRows: finding<{ parent: string; rows: number[] }>('bad-cell', {
    en: ({ parent, rows }) =>
      `${quote(parent)} is the title of rows ${rows.join(' and ')}; name the parent by its id`,
    fi: ({ parent, rows }) =>
      `${quote(parent)} on nimekkeenä riveillä ${rows.join(' ja ')}; nimeä emoteos sen tunnisteella`,
  }),
  parentInItems: finding<{ parent: string; ids: readonly string[] }>('bad-cell', {
    en: ({ parent, ids }) =>
      `${quote(parent)} is the title of ${ids.join(' and ')}; name the parent by its id`,
    fi: ({ parent, ids }) =>
      `${quote(parent)} on nimekkeenä kohteilla ${ids.join(' ja ')}; nimeä emoteos sen tunnisteella`,
  }),
  parentNotFound: finding<{ parent: string } & Suggesting>('bad-cell', {
    en: ({ parent, candidates }) => `no work has the title or id ${quote(parent)}${didYouMean(candidates)}`,
    fi: ({ parent, candidates }) =>
      `minkään teoksen nimeke tai tunniste ei ole ${quote(parent)}${tarkoititko(candidates)}`,
  }),

  // Cells
  cellPastColumns: finding<{ text: string }>('bad-cell', {
    en: ({ text }) =>
      `${quote(text)} lies past the last column; a separator inside a cell needs quotation marks around the cell`,
    fi: ({ text }) =>
      `${quote(text)} on viimeisen sarakkeen ulkopuolella; jos solussa on erotinmerkki, solu tarvitsee lainausmerkit`,
  }),
  emptyTitle: finding('bad-cell', {
    en: 'the title is empty',
    fi: 'nimeke on tyhjä',
  }),
  glossaryColumnInWork: finding('not-carried', {
    en: 'this column is for glossary rows, and is left out of a work',
    fi: 'tämä sarake on seliterivejä varten, ja se jätetään teoksesta pois',
  }),
  unevenDetails: finding<{ details: number; values: number }>('conflicting-edit', {
    en: ({ details, values }) =>
      `the cell has ${counted(details, 'place')} for ${counted(values, 'value')}; they are paired from the left`,
    fi: ({ details, values }) =>
      `solussa on ${counted(details, 'paikka', 'paikkaa')}, mutta arvoja on ${values}; ne yhdistetään vasemmalta alkaen`,
  }),
  severalNamesAsOne: finding<{ text: string }>('ambiguous-term', {
    en: ({ text }) => `${quote(text)} is read as one name; put | between several`,
    fi: ({ text }) => `${quote(text)} luetaan yhdeksi nimeksi; erota useat nimet merkillä |`,
  }),
  keyWithoutMode: finding<{ text: string; key: string; english: string }>('ambiguous-term', {
    en: ({ text, key, english }) =>
      `${quote(text)} does not say major or minor, and is read as ${key} (${english})`,
    fi: ({ text, key }) =>
      `${quote(text)} ei kerro, onko kyse duurista vai mollista, ja se luetaan sävellajiksi ${key}`,
  }),
  unknownRole: finding<{ word: string } & Suggesting>(
    'unknown-term',
    {
      en: ({ word, candidates }) =>
        `${quote(word)} is not one of the catalogue's roles, and stays as text${didYouMean(candidates)}`,
      fi: ({ word, candidates }) =>
        `${quote(word)} ei kuulu luettelon rooleihin, ja se jää tekstiksi${tarkoititko(candidates)}`,
    },
    {
      en: 'Check the spelling; docs/columns.md lists the roles.',
      fi: 'Tarkista kirjoitusasu; roolit on lueteltu sivulla docs/columns.md.',
      needsTerminal: true,
    },
  ),
  noWorksheet: phrase({
    en: 'it has no sheet of cells',
    fi: 'siinä ei ole yhtään taulukkoa',
  }),
  cellIsNot: finding<{ text: string; wanted: CellContent } & Suggesting>('bad-cell', {
    en: ({ text, wanted, candidates }) =>
      `${quote(text)} is not ${CELL_CONTENTS[wanted].en}${KEPT.en}${didYouMean(candidates)}`,
    fi: ({ text, wanted, candidates }) =>
      `${quote(text)} ei ole ${CELL_CONTENTS[wanted].fi}${KEPT.fi}${tarkoititko(candidates)}`,
  }),
  secondValue: finding<{ text: string; earlier: string }>('bad-cell', {
    en: ({ text, earlier }) =>
      `${quote(text)} is a second value beside ${quote(earlier)} in a column with the same meaning${KEPT.en}`,
    fi: ({ text, earlier }) =>
      `${quote(text)} on toinen arvo samaa tarkoittavan sarakkeen arvon ${quote(earlier)} rinnalla${KEPT.fi}`,
  }),
  onlyFirstValue: finding<{ text: string }>('bad-cell', {
    en: ({ text }) => `only the first value in ${quote(text)} is taken; the words go to the work's note`,
    fi: ({ text }) =>
      `solusta ${quote(text)} otetaan vain ensimmäinen arvo; teksti siirretään teoksen huomautukseen`,
  }),
  detailWithoutValue: finding<{ text: string }>('bad-cell', {
    en: ({ text }) => `${quote(text)} belongs to no value${KEPT.en}`,
    fi: ({ text }) => `${quote(text)} ei kuulu mihinkään arvoon${KEPT.fi}`,
  }),
  noPlaceOrDate: finding<{ text: string }>('bad-cell', {
    en: ({ text }) => `${quote(text)} has no date and no known place${KEPT.en}`,
    fi: ({ text }) => `tekstissä ${quote(text)} ei ole päivämäärää eikä tunnettua paikkaa${KEPT.fi}`,
  }),
  performanceRemark: finding('list-reading', {
    en: "what stands beside a performance's place and date is kept as its note",
    fi: 'esityksen paikan ja päivämäärän lisäksi kirjoitettu teksti säilyy sen huomautuksena',
  }),
  nameInverted: finding<{ word: string; name: string }>(
    'list-reading',
    {
      en: ({ word, name }) => `${quote(word)} is written as ${quote(name)}`,
      fi: ({ word, name }) => `${quote(word)} kirjoitetaan muodossa ${quote(name)}`,
    },
    {
      en: 'If the surname is another, write the name as "Surname, Forename", or settle it with --choices.',
      fi: 'Jos sukunimi on toinen, kirjoita nimi muodossa "Sukunimi, Etunimi" tai ratkaise se valitsimella --choices.',
      needsTerminal: true,
    },
  ),
  dittoCell: finding<{ text: string; found: boolean }>('list-reading', {
    en: ({ text, found }) => `${quote(text)} stands for the cell above${found ? '' : ', which is empty'}`,
    fi: ({ text, found }) => `${quote(text)} tarkoittaa yllä olevaa solua${found ? '' : ', joka on tyhjä'}`,
  }),
  mendedRowGone: finding<{ key: string; row: string; now: string }>(
    'conflicting-edit',
    {
      en: ({ row, now }) =>
        `the row ${quote(row)} has changed or is gone, so the correction ${quote(now)} is not used`,
      fi: ({ row, now }) =>
        `rivi ${quote(row)} on muuttunut tai poistettu, joten korjausta ${quote(now)} ei käytetä`,
    },
    {
      en: 'Take the correction out of the choices.',
      fi: 'Poista korjaus valinnoista.',
    },
  ),
  rolesLapsed: finding<{ text: string }>(
    'conflicting-edit',
    {
      en: ({ text }) => `no row reads ${quote(text)} any more, so the roles that were set in it are not used`,
      fi: ({ text }) =>
        `millään rivillä ei enää lue ${quote(text)}, joten sille annettuja rooleja ei käytetä`,
    },
    {
      en: 'Set them again in the changed row, and take the old choice back.',
      fi: 'Anna roolit muuttuneelle riville uudelleen ja peru vanha valinta.',
    },
  ),
  mendLapsed: finding<{ key: string; was: string }>(
    'conflicting-edit',
    {
      en: ({ was }) => `the cell no longer has ${quote(was)}, so its correction in the choices is not used`,
      fi: ({ was }) => `solussa ei enää lue ${quote(was)}, joten valintatiedoston korjausta ei käytetä`,
    },
    {
      en: 'Take the correction out of the choices, or make it again.',
      fi: 'Poista korjaus valintatiedostosta tai tee se uudelleen.',
    },
  ),
};
