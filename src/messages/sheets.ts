/** Spreadsheets: their files, headers, rows and cells. */
import { finding, phrase, type Message } from './message.js';
import { counted, didYouMean, menadeDu, quote, quotes, tarkoititko, type Suggesting } from './phrasing.js';

const CELL_CONTENTS = {
  language: { en: 'a language', fi: 'kieli', sv: 'ett språk' },
  alphabet: { en: 'an alphabet', fi: 'kirjaimisto', sv: 'ett alfabet' },
  numberType: { en: 'a type of number', fi: 'numeron tyyppi', sv: 'en nummertyp' },
  key: {
    en: 'a key, such as Es-duuri, h-moll or B-flat major',
    fi: 'sävellaji, kuten Es-duuri, h-moll tai B-flat major',
    sv: 'en tonart, såsom Ess-dur, h-moll eller B-flat major',
  },
  itemType: {
    en: 'one of teos (work), osa (part), sovitus (arrangement), käännös (translation)',
    fi: 'teos, osa, sovitus eikä käännös',
    sv: 'någon av typerna verk, del, arrangemang och översättning',
  },
  workNumber: {
    en: 'a number of that kind',
    fi: 'tähän sarakkeeseen sopiva numero',
    sv: 'ett nummer av det slaget',
  },
  number: { en: 'a number', fi: 'luku', sv: 'ett tal' },
  characters: { en: 'a number of characters', fi: 'merkkien määrä', sv: 'ett antal tecken' },
  answer: { en: 'yes or no', fi: '"kyllä" eikä "ei"', sv: '"ja" eller "nej"' },
};
export type CellContent = keyof typeof CELL_CONTENTS;

const KEPT = {
  en: ", and goes to the work's note",
  fi: ', ja se siirretään teoksen huomautukseen',
  sv: ', och texten förs till verkets anmärkning',
};

export const SHEETS = {
  unclosedQuote: finding<{ row: number }>('bad-syntax', {
    en: ({ row }) => `a quotation mark opens a cell in row ${row}, but none closes it`,
    fi: ({ row }) => `lainausmerkki aloittaa solun rivillä ${row}, mutta mikään ei päätä sitä`,
    sv: ({ row }) => `ett citattecken inleder en cell på rad ${row}, men inget avslutar den`,
  }),
  oldOfficeFile: finding(
    'bad-syntax',
    {
      en: 'this is an old .xls or .doc file, or one with a password',
      fi: 'tämä on vanha .xls- tai .doc-tiedosto tai salasanalla suojattu tiedosto',
      sv: 'det här är en gammal .xls- eller .doc-fil, eller en fil med lösenord',
    },
    {
      en: 'Open it in Excel, Word or LibreOffice, and save it as .xlsx or .docx without a password.',
      fi: 'Avaa se Excelissä, Wordissa tai LibreOfficessa ja tallenna se .xlsx- tai .docx-muotoon ilman salasanaa.',
      sv: 'Öppna den i Excel, Word eller LibreOffice och spara den som .xlsx eller .docx utan lösenord.',
    },
  ),
  pdfFile: finding(
    'unknown-format',
    { en: 'a PDF file cannot be read', fi: 'PDF-tiedostoa ei voi lukea', sv: 'en PDF-fil kan inte läsas' },
    {
      en: 'Use the document that it was made from, or copy its text into a text file or onto the page.',
      fi: 'Käytä asiakirjaa, josta se on tehty, tai kopioi sen teksti tekstitiedostoon tai sivulle.',
      sv: 'Använd dokumentet som den gjordes av, eller kopiera texten till en textfil eller till sidan.',
    },
  ),
  rtfFile: finding(
    'unknown-format',
    { en: 'an RTF file cannot be read', fi: 'RTF-tiedostoa ei voi lukea', sv: 'en RTF-fil kan inte läsas' },
    {
      en: 'Open it in Word or LibreOffice, and save it as .docx.',
      fi: 'Avaa se Wordissa tai LibreOfficessa ja tallenna se .docx-muotoon.',
      sv: 'Öppna den i Word eller LibreOffice och spara den som .docx.',
    },
  ),
  unreadablePackage: finding<{ extension: string; cause: Message | string }>(
    'bad-syntax',
    {
      en: ({ extension, cause }) => `this is not a readable .${extension} file (${cause})`,
      fi: ({ extension, cause }) => `tämä ei ole luettavissa oleva .${extension}-tiedosto (${cause})`,
      sv: ({ extension, cause }) => `det här är inte en läsbar .${extension}-fil (${cause})`,
    },
    {
      en: 'Open it in the program that made it, and save it again.',
      fi: 'Avaa se ohjelmassa, jolla se on tehty, ja tallenna se uudelleen.',
      sv: 'Öppna den i programmet som den gjordes med och spara den på nytt.',
    },
  ),
  missingPart: phrase<{ name: string }>({
    en: ({ name }) => `it has no ${name}`,
    fi: ({ name }) => `siitä puuttuu ${name}`,
    sv: ({ name }) => `den saknar ${name}`,
  }),
  notZip: phrase({
    en: 'it is no zip file, or is cut short',
    fi: 'se ei ole zip-tiedosto tai se on katkennut',
    sv: 'den är ingen zip-fil eller är ofullständig',
  }),
  damagedPart: phrase<{ name: string }>({
    en: ({ name }) => `${name} is damaged`,
    fi: ({ name }) => `${name} on vioittunut`,
    sv: ({ name }) => `${name} är skadad`,
  }),
  tooManyCells: finding<{ limit: number }>(
    'over-limit',
    {
      en: ({ limit }) => `the workbook spans more than the limit of ${limit} cells`,
      fi: ({ limit }) => `työkirjassa on enemmän kuin sallitut ${limit} solua`,
      sv: ({ limit }) => `arbetsboken omfattar fler än de tillåtna ${limit} cellerna`,
    },
    {
      en: 'Delete its unused rows and columns.',
      fi: 'Poista käyttämättömät rivit ja sarakkeet.',
      sv: 'Ta bort oanvända rader och kolumner.',
    },
  ),
  pastExcelLimits: finding<{ rows: number; columns: number; most: { rows: number; columns: number } }>(
    'over-limit',
    {
      en: ({ rows, columns, most }) =>
        `the sheet would have ${rows} rows and ${columns} columns, and Excel holds ${most.rows} and ${most.columns}`,
      fi: ({ rows, columns, most }) =>
        `taulukkoon tulisi ${rows} riviä ja ${columns} saraketta, mutta Exceliin mahtuu ${most.rows} riviä ja ${most.columns} saraketta`,
      sv: ({ rows, columns, most }) =>
        `bladet skulle få ${rows} rader och ${columns} kolumner, men Excel rymmer ${most.rows} rader och ${most.columns} kolumner`,
    },
    {
      en: 'Write CSV, or split the catalogue.',
      fi: 'Kirjoita CSV-tiedosto tai jaa luettelo osiin.',
      sv: 'Skriv CSV eller dela upp förteckningen.',
    },
  ),

  // Headers
  noHeader: finding('no-header', {
    en: 'no row names a title column (Nimeke, Titel or Title)',
    fi: 'millään rivillä ei ole nimekesaraketta (Nimeke, Titel tai Title)',
    sv: 'ingen rad anger en titelkolumn (Nimeke, Titel eller Title)',
  }),
  noTitleColumn: finding<{ names: readonly string[] } & Suggesting>(
    'no-header',
    {
      en: ({ names, candidates }) =>
        `no row names a title column (Nimeke, Titel or Title); the likeliest row has ${quotes(names)}${didYouMean(candidates)}`,
      fi: ({ names, candidates }) =>
        `millään rivillä ei ole nimekesaraketta (Nimeke, Titel tai Title); todennäköisimmällä rivillä on ${quotes(names)}${tarkoititko(candidates)}`,
      sv: ({ names, candidates }) =>
        `ingen rad anger en titelkolumn (Nimeke, Titel eller Title); den troligaste raden har ${quotes(names)}${menadeDu(candidates)}`,
    },
    {
      en: 'If that is the header, name the column of titles Title, or map it with --columns.',
      fi: 'Jos tämä on otsikkorivi, anna nimekkeiden sarakkeelle nimi Nimeke tai kohdista se valitsimella --columns.',
      sv: 'Om det är rubrikraden, ge kolumnen med titlarna namnet Titel eller ange dess betydelse med --columns.',
      needsTerminal: true,
    },
  ),
  sheetNotRead: finding<{ sheet: string }>(
    'not-carried',
    {
      en: ({ sheet }) => `the sheet ${quote(sheet)} is not read`,
      fi: ({ sheet }) => `taulukkoa ${quote(sheet)} ei lueta`,
      sv: ({ sheet }) => `bladet ${quote(sheet)} läses inte`,
    },
    {
      en: '--sheet chooses another.',
      fi: 'Valitsimella --sheet voi valita toisen.',
      sv: 'Med --sheet väljer du ett annat.',
      needsTerminal: true,
    },
  ),
  unknownColumn: finding<{ column: string } & Suggesting>('unknown-column', {
    en: ({ column, candidates }) =>
      `the column ${quote(column)} is not known, and is left out${didYouMean(candidates)}`,
    fi: ({ column, candidates }) =>
      `saraketta ${quote(column)} ei tunneta, ja se jätetään pois${tarkoititko(candidates)}`,
    sv: ({ column, candidates }) => `kolumnen ${quote(column)} är okänd och utelämnas${menadeDu(candidates)}`,
  }),
  namelessColumn: finding(
    'unknown-column',
    {
      en: 'a column without a name is left out',
      fi: 'nimetön sarake jätetään pois',
      sv: 'en kolumn utan namn utelämnas',
    },
    { en: 'Give the column a name.', fi: 'Anna sarakkeelle nimi.', sv: 'Ge kolumnen ett namn.' },
  ),

  // Rows
  noRows: finding('no-items', {
    en: 'there are no rows of works below the header',
    fi: 'otsikkorivin alla ei ole teosrivejä',
    sv: 'det finns inga rader med verk under rubrikraden',
  }),
  exportWithoutGlossary: finding(
    'not-carried',
    {
      en: "this looks like an export without its glossary, which has the catalogue's meta, its sources and the ids of its names",
      fi: 'tämä näyttää viedyltä taulukolta ilman selitteitä, joissa ovat luettelon kuvailutiedot, lähteet ja nimien tunnisteet',
      sv: 'det här ser ut som en export utan ordlistan, som innehåller förteckningens metadata, källorna och namnens identifierare',
    },
    {
      en: 'Convert the whole export, with its glossary rows or sheet.',
      fi: 'Muunna koko viety tiedosto seliteriveineen tai -taulukkoineen.',
      sv: 'Konvertera hela exporten, med ordlistans rader eller blad.',
    },
  ),
  unknownGlossaryRow: finding('not-carried', {
    en: 'a glossary row of no known type is left out',
    fi: 'seliterivi, jonka tyyppiä ei tunneta, jätetään pois',
    sv: 'en rad av okänd typ i ordlistan utelämnas',
  }),
  repeatedTitle: finding<{ title: string }>('duplicate-heading', {
    en: ({ title }) => `an earlier row has the title ${quote(title)} too; both are kept`,
    fi: ({ title }) => `myös aiemmalla rivillä on nimeke ${quote(title)}; molemmat säilytetään`,
    sv: ({ title }) => `också en tidigare rad har titeln ${quote(title)}; båda behålls`,
  }),
  parentLoops: finding<{ parent: string }>('bad-cell', {
    en: ({ parent }) => `${quote(parent)} leads back to this row`,
    fi: ({ parent }) => `${quote(parent)} johtaa takaisin tälle riville`,
    sv: ({ parent }) => `${quote(parent)} leder tillbaka till den här raden`,
  }),
  parentInRows: finding<{ parent: string; rows: number[] }>('bad-cell', {
    en: ({ parent, rows }) =>
      `${quote(parent)} is the title of rows ${rows.join(' and ')}; name the parent by its id`,
    fi: ({ parent, rows }) =>
      `${quote(parent)} on nimekkeenä riveillä ${rows.join(' ja ')}; nimeä emoteos sen tunnisteella`,
    sv: ({ parent, rows }) =>
      `${quote(parent)} är titeln på raderna ${rows.join(' och ')}; ange det överordnade verket med dess identifierare`,
  }),
  parentInItems: finding<{ parent: string; ids: readonly string[] }>('bad-cell', {
    en: ({ parent, ids }) =>
      `${quote(parent)} is the title of ${ids.join(' and ')}; name the parent by its id`,
    fi: ({ parent, ids }) =>
      `${quote(parent)} on nimekkeenä kohteilla ${ids.join(' ja ')}; nimeä emoteos sen tunnisteella`,
    sv: ({ parent, ids }) =>
      `${quote(parent)} är titeln på ${ids.join(' och ')}; ange det överordnade verket med dess identifierare`,
  }),
  parentNotFound: finding<{ parent: string } & Suggesting>('bad-cell', {
    en: ({ parent, candidates }) => `no work has the title or id ${quote(parent)}${didYouMean(candidates)}`,
    fi: ({ parent, candidates }) =>
      `minkään teoksen nimeke tai tunniste ei ole ${quote(parent)}${tarkoititko(candidates)}`,
    sv: ({ parent, candidates }) =>
      `inget verk har titeln eller identifieraren ${quote(parent)}${menadeDu(candidates)}`,
  }),

  // Cells
  cellPastColumns: finding<{ text: string }>('bad-cell', {
    en: ({ text }) =>
      `${quote(text)} lies past the last column; a separator inside a cell needs quotation marks around the cell`,
    fi: ({ text }) =>
      `${quote(text)} on viimeisen sarakkeen ulkopuolella; jos solussa on erotinmerkki, solu tarvitsee lainausmerkit`,
    sv: ({ text }) =>
      `${quote(text)} ligger utanför den sista kolumnen; en cell som innehåller avgränsaren måste stå inom citattecken`,
  }),
  emptyTitle: finding('bad-cell', {
    en: 'the title is empty',
    fi: 'nimeke on tyhjä',
    sv: 'titeln är tom',
  }),
  glossaryColumnInWork: finding('not-carried', {
    en: 'this column is for glossary rows, and is left out of a work',
    fi: 'tämä sarake on seliterivejä varten, ja se jätetään teoksesta pois',
    sv: 'den här kolumnen är till för ordlistans rader och utelämnas ur ett verk',
  }),
  unevenDetails: finding<{ details: number; values: number }>('conflicting-edit', {
    en: ({ details, values }) =>
      `the cell has ${counted(details, 'place')} for ${counted(values, 'value')}; they are paired from the left`,
    fi: ({ details, values }) =>
      `solussa on ${counted(details, 'paikka', 'paikkaa')}, mutta arvoja on ${values}; ne yhdistetään vasemmalta alkaen`,
    sv: ({ details, values }) =>
      `cellen har ${counted(details, 'plats', 'platser')} för ${counted(values, 'värde', 'värden')}; de paras ihop från vänster`,
  }),
  severalNamesAsOne: finding<{ text: string }>('ambiguous-term', {
    en: ({ text }) => `${quote(text)} is read as one name; put | between several`,
    fi: ({ text }) => `${quote(text)} luetaan yhdeksi nimeksi; erota useat nimet merkillä |`,
    sv: ({ text }) => `${quote(text)} läses som ett enda namn; skilj flera namn åt med |`,
  }),
  keyWithoutMode: finding<{ text: string; key: string; english: string; swedish: string }>('ambiguous-term', {
    en: ({ text, key, english }) =>
      `${quote(text)} does not say major or minor, and is read as ${key} (${english})`,
    fi: ({ text, key }) =>
      `${quote(text)} ei kerro, onko kyse duurista vai mollista, ja se luetaan sävellajiksi ${key}`,
    sv: ({ text, swedish }) => `${quote(text)} anger inte dur eller moll och läses som ${swedish}`,
  }),
  unknownRole: finding<{ word: string } & Suggesting>(
    'unknown-term',
    {
      en: ({ word, candidates }) =>
        `${quote(word)} is not one of the catalogue's roles, and stays as text${didYouMean(candidates)}`,
      fi: ({ word, candidates }) =>
        `${quote(word)} ei kuulu luettelon rooleihin, ja se jää tekstiksi${tarkoititko(candidates)}`,
      sv: ({ word, candidates }) =>
        `${quote(word)} är ingen av förteckningens roller och behålls som text${menadeDu(candidates)}`,
    },
    {
      en: 'Check the spelling; docs/columns.md lists the roles.',
      fi: 'Tarkista kirjoitusasu; roolit on lueteltu sivulla docs/columns.md.',
      sv: 'Kontrollera stavningen; rollerna räknas upp i docs/columns.md.',
      needsTerminal: true,
    },
  ),
  noWorksheet: phrase({
    en: 'it has no sheet of cells',
    fi: 'siinä ei ole yhtään taulukkoa',
    sv: 'den har inget blad med celler',
  }),
  cellIsNot: finding<{ text: string; wanted: CellContent } & Suggesting>('bad-cell', {
    en: ({ text, wanted, candidates }) =>
      `${quote(text)} is not ${CELL_CONTENTS[wanted].en}${KEPT.en}${didYouMean(candidates)}`,
    fi: ({ text, wanted, candidates }) =>
      `${quote(text)} ei ole ${CELL_CONTENTS[wanted].fi}${KEPT.fi}${tarkoititko(candidates)}`,
    sv: ({ text, wanted, candidates }) =>
      `${quote(text)} är inte ${CELL_CONTENTS[wanted].sv}${KEPT.sv}${menadeDu(candidates)}`,
  }),
  secondValue: finding<{ text: string; earlier: string }>('bad-cell', {
    en: ({ text, earlier }) =>
      `${quote(text)} is a second value beside ${quote(earlier)} in a column with the same meaning${KEPT.en}`,
    fi: ({ text, earlier }) =>
      `${quote(text)} on toinen arvo samaa tarkoittavan sarakkeen arvon ${quote(earlier)} rinnalla${KEPT.fi}`,
    sv: ({ text, earlier }) =>
      `${quote(text)} är ett andra värde vid sidan av ${quote(earlier)} i en kolumn med samma betydelse${KEPT.sv}`,
  }),
  onlyFirstValue: finding<{ text: string }>('bad-cell', {
    en: ({ text }) => `only the first value in ${quote(text)} is taken; the words go to the work's note`,
    fi: ({ text }) =>
      `solusta ${quote(text)} otetaan vain ensimmäinen arvo; teksti siirretään teoksen huomautukseen`,
    sv: ({ text }) => `bara det första värdet i ${quote(text)} används; texten förs till verkets anmärkning`,
  }),
  detailWithoutValue: finding<{ text: string }>('bad-cell', {
    en: ({ text }) => `${quote(text)} belongs to no value${KEPT.en}`,
    fi: ({ text }) => `${quote(text)} ei kuulu mihinkään arvoon${KEPT.fi}`,
    sv: ({ text }) => `${quote(text)} hör inte till något värde${KEPT.sv}`,
  }),
  noPlaceOrDate: finding<{ text: string }>('bad-cell', {
    en: ({ text }) => `${quote(text)} has no date and no known place${KEPT.en}`,
    fi: ({ text }) => `tekstissä ${quote(text)} ei ole päivämäärää eikä tunnettua paikkaa${KEPT.fi}`,
    sv: ({ text }) => `${quote(text)} har varken datum eller känd plats${KEPT.sv}`,
  }),
  performanceRemark: finding('list-reading', {
    en: "what stands beside a performance's place and date is kept as its note",
    fi: 'esityksen paikan ja päivämäärän lisäksi kirjoitettu teksti säilyy sen huomautuksena',
    sv: 'det som står utöver ett framförandes plats och datum behålls som dess anmärkning',
  }),
  nameInverted: finding<{ word: string; name: string }>(
    'list-reading',
    {
      en: ({ word, name }) => `${quote(word)} is written as ${quote(name)}`,
      fi: ({ word, name }) => `${quote(word)} kirjoitetaan muodossa ${quote(name)}`,
      sv: ({ word, name }) => `${quote(word)} skrivs som ${quote(name)}`,
    },
    {
      en: 'If the surname is another, write the name as "Surname, Forename", or settle it with --choices.',
      fi: 'Jos sukunimi on toinen, kirjoita nimi muodossa "Sukunimi, Etunimi" tai ratkaise se valitsimella --choices.',
      sv: 'Om efternamnet är ett annat, skriv namnet som "Efternamn, Förnamn" eller avgör det med --choices.',
      needsTerminal: true,
    },
  ),
  dittoCell: finding<{ text: string; found: boolean }>('list-reading', {
    en: ({ text, found }) => `${quote(text)} stands for the cell above${found ? '' : ', which is empty'}`,
    fi: ({ text, found }) => `${quote(text)} tarkoittaa yllä olevaa solua${found ? '' : ', joka on tyhjä'}`,
    sv: ({ text, found }) => `${quote(text)} står för cellen ovanför${found ? '' : ', som är tom'}`,
  }),
  mendedRowGone: finding<{ key: string; row: string; now: string }>(
    'conflicting-edit',
    {
      en: ({ row, now }) =>
        `the row ${quote(row)} has changed or is gone, so the correction ${quote(now)} is not used`,
      fi: ({ row, now }) =>
        `rivi ${quote(row)} on muuttunut tai poistettu, joten korjausta ${quote(now)} ei käytetä`,
      sv: ({ row, now }) =>
        `raden ${quote(row)} har ändrats eller tagits bort, så rättelsen ${quote(now)} används inte`,
    },
    {
      en: 'Take the correction out of the choices.',
      fi: 'Poista korjaus valinnoista.',
      sv: 'Ta bort rättelsen ur valen.',
    },
  ),
  rolesLapsed: finding<{ text: string }>(
    'conflicting-edit',
    {
      en: ({ text }) => `no row reads ${quote(text)} any more, so the roles that were set in it are not used`,
      fi: ({ text }) =>
        `millään rivillä ei enää lue ${quote(text)}, joten sille annettuja rooleja ei käytetä`,
      sv: ({ text }) => `ingen rad lyder längre ${quote(text)}, så rollerna som angavs för den används inte`,
    },
    {
      en: 'Set them again in the changed row, and take the old choice back.',
      fi: 'Anna roolit muuttuneelle riville uudelleen ja peru vanha valinta.',
      sv: 'Ange rollerna på nytt för den ändrade raden och ta tillbaka det gamla valet.',
    },
  ),
  mendLapsed: finding<{ key: string; was: string }>(
    'conflicting-edit',
    {
      en: ({ was }) => `the cell no longer has ${quote(was)}, so its correction in the choices is not used`,
      fi: ({ was }) => `solussa ei enää lue ${quote(was)}, joten valintatiedoston korjausta ei käytetä`,
      sv: ({ was }) => `cellen innehåller inte längre ${quote(was)}, så rättelsen i valen används inte`,
    },
    {
      en: 'Take the correction out of the choices, or make it again.',
      fi: 'Poista korjaus valintatiedostosta tai tee se uudelleen.',
      sv: 'Ta bort rättelsen ur valen eller gör den på nytt.',
    },
  ),
};
