/** Spreadsheets: their files, headers, rows and cells. */
import type { Advice } from './codes.js';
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
  number: { en: 'a number', fi: 'luku' },
  characters: { en: 'a number of characters', fi: 'merkkien määrä' },
  answer: { en: 'yes or no', fi: 'kyllä eikä ei' },
};
export type CellContent = keyof typeof CELL_CONTENTS;

const SAVE_AS_XLSX: Advice = {
  en: 'Open it in a spreadsheet program, and save it as an Excel workbook.',
  fi: 'Avaa se taulukkolaskentaohjelmassa ja tallenna Excel-työkirjana.',
};

export const SHEETS = {
  unclosedQuote: finding<{ row: number }>('bad-syntax', {
    en: ({ row }) => `a quotation mark opens a cell in row ${row}, but none closes it`,
    fi: ({ row }) => `lainausmerkki aloittaa solun rivillä ${row}, mutta mikään ei päätä sitä`,
  }),
  oldWorkbook: finding(
    'bad-syntax',
    {
      en: 'this is an old .xls workbook, or one with a password; save it as .xlsx without one',
      fi: 'tämä on vanha .xls-työkirja tai salasanalla suojattu; tallenna se .xlsx-muotoon ilman salasanaa',
    },
    SAVE_AS_XLSX,
  ),
  notWorkbook: finding<{ cause: Message | string }>(
    'bad-syntax',
    {
      en: ({ cause }) => `this is not a readable .xlsx workbook (${cause})`,
      fi: ({ cause }) => `tämä ei ole luettavissa oleva .xlsx-työkirja (${cause})`,
    },
    SAVE_AS_XLSX,
  ),
  notZip: phrase({
    en: 'it is no zip file, or is cut short',
    fi: 'se ei ole zip-tiedosto tai se on katkennut',
  }),
  damagedPart: phrase<{ name: string }>({
    en: ({ name }) => `${name} is damaged`,
    fi: ({ name }) => `${name} on vioittunut`,
  }),
  openDocument: phrase({
    en: 'it is an OpenDocument file; save it as .xlsx',
    fi: 'se on OpenDocument-tiedosto; tallenna se .xlsx-muotoon',
  }),
  tooManyCells: finding<{ limit: number }>(
    'over-limit',
    {
      en: ({ limit }) => `the workbook spans more than the limit of ${limit} cells`,
      fi: ({ limit }) => `työkirjassa on enemmän kuin sallitut ${limit} solua`,
    },
    { en: 'Delete its unused rows and columns.', fi: 'Poista käyttämättömät rivit ja sarakkeet.' },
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
    },
  ),
  sheetNotRead: finding<{ sheet: string }>(
    'not-carried',
    {
      en: ({ sheet }) => `the sheet ${quote(sheet)} is not read`,
      fi: ({ sheet }) => `taulukkoa ${quote(sheet)} ei lueta`,
    },
    { en: '--sheet chooses another.', fi: 'Valitsimella --sheet voi valita toisen.' },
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
  secondValue: finding<{ text: string; earlier: string }>('bad-cell', {
    en: ({ text, earlier }) =>
      `${quote(text)} is a second value: another column with the same meaning has ${quote(earlier)}`,
    fi: ({ text, earlier }) =>
      `${quote(text)} on toinen arvo: samaa tarkoittavassa sarakkeessa on ${quote(earlier)}`,
  }),
  emptyTitle: finding('bad-cell', {
    en: 'the title is empty',
    fi: 'nimeke on tyhjä',
  }),
  cellIsNot: finding<{ text: string; wanted: CellContent } & Suggesting>('bad-cell', {
    en: ({ text, wanted, candidates }) =>
      `${quote(text)} is not ${CELL_CONTENTS[wanted].en}${didYouMean(candidates)}`,
    fi: ({ text, wanted, candidates }) =>
      `${quote(text)} ei ole ${CELL_CONTENTS[wanted].fi}${tarkoititko(candidates)}`,
  }),
  spreadsheetError: finding<{ text: string }>('bad-cell', {
    en: ({ text }) => `${quote(text)} is an error of the spreadsheet program`,
    fi: ({ text }) => `${quote(text)} on taulukkolaskentaohjelman virhearvo`,
  }),
  dittoCell: finding<{ text: string }>('bad-cell', {
    en: ({ text }) =>
      `${quote(text)} stands for the cell above; write the value out, since rows may be sorted`,
    fi: ({ text }) =>
      `${quote(text)} viittaa yllä olevaan soluun; kirjoita arvo näkyviin, koska rivejä voidaan järjestää`,
  }),
  numberBecameDate: finding<{ text: string }>('bad-cell', {
    en: ({ text }) => `${quote(text)} is a date; format the column as text, and type the number again`,
    fi: ({ text }) => `${quote(text)} on päivämäärä; muotoile sarake tekstiksi ja kirjoita numero uudelleen`,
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
  detailWithoutValue: finding<{ text: string }>('not-carried', {
    en: ({ text }) => `${quote(text)} belongs to no value, and is left out`,
    fi: ({ text }) => `${quote(text)} ei kuulu mihinkään arvoon, ja se jätetään pois`,
  }),
  newNameWithoutIds: finding<{ name: string; similar: string }>('conflicting-edit', {
    en: ({ name, similar }) =>
      `${quote(name)} is a new name, without the id and URI of ${quote(similar)}; to correct a name, edit its glossary row`,
    fi: ({ name, similar }) =>
      `${quote(name)} on uusi nimi ilman nimen ${quote(similar)} tunnistetta ja URIa; korjaa nimi sen seliteriville`,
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
        `${quote(word)} ei ole luettelon rooleja, ja se jää tekstiksi${tarkoititko(candidates)}`,
    },
    {
      en: 'Check the spelling; docs/columns.md lists the roles.',
      fi: 'Tarkista kirjoitusasu; roolit on lueteltu sivulla docs/columns.md.',
    },
  ),
  placeTakenFrom: finding<{ text: string; place: string }>(
    'variant-term',
    {
      en: ({ text, place }) => `the place in ${quote(text)} is taken to be ${quote(place)}`,
      fi: ({ text, place }) => `tekstin ${quote(text)} paikaksi tulkitaan ${quote(place)}`,
    },
    { en: 'Check that this is the place.', fi: 'Tarkista, että paikka on oikea.' },
  ),
  noWorksheet: phrase({
    en: 'it has no sheet of cells',
    fi: 'siinä ei ole yhtään taulukkoa',
  }),
};
