/** What is made of a list: the spreadsheet program's doings, the outline, titles and edits. */

import type { Advice } from './codes.js';
import { finding, type Message } from './message.js';
import { quote } from './phrasing.js';
import { pathInWords } from './properties.js';

/** How a list shows that a row is a movement. */
const MOVEMENT_SIGNS = {
  indent: {
    en: 'indented rows are taken as movements of the work above',
    fi: 'sisennetyt rivit tulkitaan yllä olevan teoksen osiksi',
    sv: 'indragna rader tolkas som satser i verket ovanför',
  },
  numbering: {
    en: 'numbered rows are taken as movements of the work above',
    fi: 'numeroidut rivit tulkitaan yllä olevan teoksen osiksi',
    sv: 'numrerade rader tolkas som satser i verket ovanför',
  },
  number: {
    en: 'rows with numbers such as 13/1 are taken as parts of the work 13',
    fi: 'rivit, joiden numero on muotoa 13/1, tulkitaan teoksen 13 osiksi',
    sv: 'rader med nummer som 13/1 tolkas som delar av verk 13',
  },
  column: {
    en: 'the movements in this column become parts of their works',
    fi: 'tämän sarakkeen osista tulee teosten osia',
    sv: 'satserna i den här kolumnen blir delar av sina verk',
  },
};
type MovementSign = keyof typeof MOVEMENT_SIGNS;

const ASIDES = {
  struck: { en: 'the struck-out text', fi: 'yliviivattu teksti', sv: 'den överstrukna texten' },
  raised: {
    en: 'the raised or lowered mark',
    fi: 'ylä- tai alaindeksi',
    sv: 'det upphöjda eller nedsänkta tecknet',
  },
  comment: { en: 'the comment', fi: 'kommentti', sv: 'kommentaren' },
  link: { en: 'the calculated link', fi: 'laskettu linkki', sv: 'den beräknade länken' },
  unseen: { en: 'the unseen value', fi: 'näkymätön arvo', sv: 'det osynliga värdet' },
};
export type AsideKind = keyof typeof ASIDES;

/** The model's key for each field of a layout that a row can lack. */
const LAYOUT_KEYS: Partial<Record<string, string>> = {
  NUMBER: 'workNumber',
  YEAR: 'creationYear',
  MEDIUM: 'mediumOfPerformance',
};

const SAY_TYPE: Advice = {
  en: 'If it is a work, write "work" in a table\'s column named Type, or give a whole line the role of a title.',
  fi: 'Jos se on teos, kirjoita taulukon Tyyppi-sarakkeeseen "teos" tai anna koko tekstiriville nimekkeen rooli.',
  sv: 'Om det är ett verk, skriv "verk" i tabellens kolumn Typ, eller ge hela textraden rollen titel.',
};

const SET_APART: Advice = {
  en: 'If a row is a work of its own, remove its indent or its number, or write "work" in a table\'s column named Type.',
  fi: 'Jos rivi on oma teoksensa, poista sen sisennys tai numero tai kirjoita taulukon Tyyppi-sarakkeeseen "teos".',
  sv: 'Om en rad är ett eget verk, ta bort indraget eller numret, eller skriv "verk" i tabellens kolumn Typ.',
};

const MAP_COLUMN: Advice = {
  en: 'If it is something else, rename it, or map it with --choices.',
  fi: 'Jos se on jotain muuta, nimeä se uudelleen tai kohdista se valitsimella --choices.',
  sv: 'Om kolumnen är något annat, byt namn på den eller ange dess betydelse med --choices.',
  needsTerminal: true,
};

const SET_ROLE: Advice = {
  en: 'Correct the row, or give the words their role on the page or with --choices.',
  fi: 'Korjaa rivi tai anna sanoille rooli sivulla tai valitsimella --choices.',
  sv: 'Rätta raden, eller ge orden deras roll på sidan eller med --choices.',
  needsTerminal: true,
};

const CHECK_ROW: Advice = { en: 'Check the row.', fi: 'Tarkista rivi.', sv: 'Kontrollera raden.' };

const FORMAT_AS_TEXT: Advice = {
  en: 'Format the column as text, and type the value again.',
  fi: 'Muotoile sarake tekstiksi ja kirjoita arvo uudelleen.',
  sv: 'Formatera kolumnen som text och skriv värdet på nytt.',
};

const EDIT_GLOSSARY: Advice = {
  en: 'To correct a name, edit the title in its glossary row, and leave the cells as they were.',
  fi: 'Korjaa nimi sen seliterivin Nimeke-soluun ja jätä muut solut ennalleen.',
  sv: 'Rätta ett namn i cellen Titel på dess rad i ordlistan, och lämna de andra cellerna som de var.',
};

const GIVE_COMPOSER = {
  en: 'Give the name with --composer.',
  fi: 'Anna nimi valitsimella --composer.',
  sv: 'Ange namnet med --composer.',
  needsTerminal: true,
};
const GIVE_MEDIUM = {
  en: 'If a work is for others, write its medium on its row.',
  fi: 'Jos teoksen kokoonpano on toinen, kirjoita se teoksen riville.',
  sv: 'Om ett verk har en annan besättning, skriv den på verkets rad.',
};

export const LISTS = {
  // What the spreadsheet program has done
  spreadsheetError: finding<{ text: string }>(
    'bad-cell',
    {
      en: ({ text }) => `${quote(text)} is an error of the spreadsheet program, and is left out`,
      fi: ({ text }) => `${quote(text)} on taulukkolaskentaohjelman virhearvo, ja se jätetään pois`,
      sv: ({ text }) => `${quote(text)} är ett felvärde från kalkylprogrammet och utelämnas`,
    },
    {
      en: 'Mend the formula, or type the value.',
      fi: 'Korjaa kaava tai kirjoita arvo.',
      sv: 'Rätta formeln eller skriv in värdet.',
    },
  ),
  formulaWithoutValue: finding(
    'bad-cell',
    {
      en: 'the cell has a formula but no value, and is read as empty',
      fi: 'solussa on kaava mutta ei arvoa, ja se luetaan tyhjänä',
      sv: 'cellen har en formel men inget värde och läses som tom',
    },
    {
      en: 'Open the workbook in Excel and save it, so that the value is calculated.',
      fi: 'Avaa työkirja Excelissä ja tallenna se, jotta arvo lasketaan.',
      sv: 'Öppna arbetsboken i Excel och spara den, så att värdet beräknas.',
    },
  ),
  numberBecameDate: finding<{ text: string }>(
    'bad-cell',
    {
      en: ({ text }) => `${quote(text)} looks like a number that Excel has turned into a date or a time`,
      fi: ({ text }) => `${quote(text)} näyttää numerolta, jonka Excel on muuttanut päivämääräksi tai ajaksi`,
      sv: ({ text }) =>
        `${quote(text)} ser ut som ett nummer som Excel har gjort om till ett datum eller klockslag`,
    },
    FORMAT_AS_TEXT,
  ),
  yearShownAsDay: finding<{ text: string; year: number }>(
    'ambiguous-date',
    {
      en: ({ text, year }) =>
        `the cell shows ${quote(text)}, and is read so, but the year ${year} may have been typed into a date cell`,
      fi: ({ text, year }) =>
        `solussa näkyy ${quote(text)}, ja se luetaan niin, mutta päivämääräsoluun on voitu kirjoittaa vuosi ${year}`,
      sv: ({ text, year }) =>
        `cellen visar ${quote(text)} och läses så, men årtalet ${year} kan ha skrivits i en datumcell`,
    },
    FORMAT_AS_TEXT,
  ),
  asideLeftOut: finding<{ aside: AsideKind; text: string }>(
    'not-carried',
    {
      en: ({ aside, text }) => `${ASIDES[aside].en} ${quote(text)} is left out`,
      fi: ({ aside, text }) => `${ASIDES[aside].fi} ${quote(text)} jätetään pois`,
      sv: ({ aside, text }) => `${ASIDES[aside].sv} ${quote(text)} utelämnas`,
    },
    {
      en: 'If it belongs in the catalogue, type it as plain text.',
      fi: 'Jos se kuuluu luetteloon, kirjoita se tavallisena tekstinä.',
      sv: 'Om uppgiften hör till förteckningen, skriv den som vanlig text.',
    },
  ),
  hiddenColumn: finding<{ column: string; isRead: boolean }>(
    'list-reading',
    {
      en: ({ column, isRead }) =>
        `the hidden column ${quote(column)} is ${isRead ? 'read like the others' : 'left out'}`,
      fi: ({ column, isRead }) =>
        `piilotettu sarake ${quote(column)} ${isRead ? 'luetaan muiden tavoin' : 'jätetään pois'}`,
      sv: ({ column, isRead }) =>
        `den dolda kolumnen ${quote(column)} ${isRead ? 'läses som de andra' : 'utelämnas'}`,
    },
    {
      en: 'Unhide the column if it belongs in the catalogue, and delete it if not.',
      fi: 'Tuo sarake näkyviin, jos se kuuluu luetteloon, ja muuten poista se.',
      sv: 'Ta fram kolumnen om den hör till förteckningen, och ta annars bort den.',
    },
  ),
  hiddenRow: finding(
    'list-reading',
    {
      en: 'a hidden row is read like the others',
      fi: 'piilotettu rivi luetaan muiden tavoin',
      sv: 'en dold rad läses som de andra',
    },
    {
      en: 'Delete the row if it does not belong in the list.',
      fi: 'Poista rivi, jos se ei kuulu listaan.',
      sv: 'Ta bort raden om den inte hör till listan.',
    },
  ),

  // The outline of a list
  columnGuessed: finding<{ column: string; meaning: Message; byValues: boolean }>(
    'list-reading',
    {
      en: ({ column, meaning, byValues }) =>
        `the column ${quote(column)} is read as ${meaning}${byValues ? ', by its values' : ''}`,
      fi: ({ column, meaning, byValues }) =>
        `sarake ${quote(column)} luetaan sarakkeeksi ${meaning}${byValues ? ' arvojensa perusteella' : ''}`,
      sv: ({ column, meaning, byValues }) =>
        `kolumnen ${quote(column)} läses som ${meaning}${byValues ? ', utifrån sina värden' : ''}`,
    },
    MAP_COLUMN,
  ),
  rowNumbersLeftOut: finding<{ column: string }>(
    'list-reading',
    {
      en: ({ column }) => `the column ${quote(column)} only counts the rows, and is left out`,
      fi: ({ column }) => `sarake ${quote(column)} vain numeroi rivit, ja se jätetään pois`,
      sv: ({ column }) => `kolumnen ${quote(column)} numrerar bara raderna och utelämnas`,
    },
    MAP_COLUMN,
  ),
  rowNumbersAsIds: finding(
    'malformed-id',
    {
      en: 'plain numbers as ids are unique only in this list',
      fi: 'pelkät numerot tunnisteina ovat yksilöllisiä vain tässä listassa',
      sv: 'rena nummer som identifierare är unika bara i den här listan',
    },
    {
      en: 'Before loading several lists into one system, leave the column out or map it to Number with --choices; each work then gets an id of its own.',
      fi: 'Ennen kuin tuot useita listoja samaan järjestelmään, jätä sarake pois tai kohdista se Numero-sarakkeeksi valitsimella --choices; silloin jokainen teos saa oman tunnisteen.',
      sv: 'Innan du importerar flera listor i samma system, utelämna kolumnen eller ange den som Nummer med --choices; då får varje verk en egen identifierare.',
      needsTerminal: true,
    },
  ),
  idInEarlierRow: finding<{ id: string; row: number; replaced: boolean }>(
    'duplicate-id',
    {
      en: ({ id, row, replaced }) =>
        `row ${row} has the id ${quote(id)} too${replaced ? ', so this row gets a new one' : ''}`,
      fi: ({ id, row, replaced }) =>
        `myös rivillä ${row} on tunniste ${quote(id)}${replaced ? ', joten tämä rivi saa uuden' : ''}`,
      sv: ({ id, row, replaced }) =>
        `också rad ${row} har identifieraren ${quote(id)}${replaced ? ', så den här raden får en ny' : ''}`,
    },
    {
      en: 'Empty the cell in a copied row, and it gets an id of its own.',
      fi: 'Tyhjennä kopioidun rivin solu, niin rivi saa oman tunnisteen.',
      sv: 'Töm cellen på en kopierad rad, så får raden en egen identifierare.',
    },
  ),
  sectionHeading: finding<{ text: string }>(
    'list-reading',
    {
      en: ({ text }) => `${quote(text)} is taken as a heading, and as the category of the works below it`,
      fi: ({ text }) => `${quote(text)} tulkitaan väliotsikoksi ja sen alla olevien teosten kategoriaksi`,
      sv: ({ text }) => `${quote(text)} tolkas som en rubrik och som kategori för verken under den`,
    },
    SAY_TYPE,
  ),
  composerHeading: finding<{ text: string }>('list-reading', {
    en: ({ text }) => `${quote(text)} is taken as the composer of the works below it`,
    fi: ({ text }) => `${quote(text)} tulkitaan sen alla olevien teosten säveltäjäksi`,
    sv: ({ text }) => `${quote(text)} tolkas som tonsättare till verken nedanför`,
  }),
  composerNotTaken: finding<{ text: string }>(
    'list-reading',
    {
      en: ({ text }) => `${quote(text)} may name the composer, but the works are given none`,
      fi: ({ text }) =>
        `rivillä ${quote(text)} saatetaan mainita säveltäjä, mutta teokset jäävät ilman säveltäjää`,
      sv: ({ text }) => `${quote(text)} nämner kanske tonsättaren, men verken får ingen tonsättare`,
    },
    GIVE_COMPOSER,
  ),
  composerOfList: finding<{ name: string }>(
    'list-reading',
    {
      en: ({ name }) =>
        `the list names its composer as ${quote(name)}, so the name that was given is not used`,
      fi: ({ name }) =>
        `luettelo nimeää säveltäjäksi ${quote(name)}, joten erikseen annettua nimeä ei käytetä`,
      sv: ({ name }) =>
        `förteckningen anger tonsättaren som ${quote(name)}, så det separat angivna namnet används inte`,
    },
    {
      en: 'Correct the name in the list, or remove its line.',
      fi: 'Korjaa nimi luetteloon tai poista sen rivi.',
      sv: 'Rätta namnet i förteckningen eller ta bort raden.',
    },
  ),
  noComposer: finding(
    'list-reading',
    {
      en: 'no composer was found, so the works are taken as anonymous',
      fi: 'säveltäjää ei löytynyt, joten teokset tulkitaan anonyymeiksi',
      sv: 'ingen tonsättare hittades, så verken tolkas som anonyma',
    },
    GIVE_COMPOSER,
  ),
  totalSkipped: finding<{ text: string }>(
    'list-reading',
    {
      en: ({ text }) => `${quote(text)} is taken as a total, and is skipped`,
      fi: ({ text }) => `${quote(text)} tulkitaan summariviksi, ja se ohitetaan`,
      sv: ({ text }) => `${quote(text)} tolkas som en summarad och hoppas över`,
    },
    SAY_TYPE,
  ),
  closingLineSkipped: finding<{ text: string }>('not-carried', {
    en: ({ text }) => `the last line, ${quote(text)}, has no title, and is left out`,
    fi: ({ text }) => `viimeisellä rivillä ${quote(text)} ei ole nimekettä, joten rivi jätetään pois`,
    sv: ({ text }) => `den sista raden, ${quote(text)}, har ingen titel och utelämnas`,
  }),
  yearHeading: finding('list-reading', {
    en: 'a year on a line of its own dates the works below it',
    fi: 'omalla rivillään oleva vuosi ajoittaa sen alla olevat teokset',
    sv: 'ett årtal på en egen rad daterar verken nedanför',
  }),
  lineSkipped: finding<{ text: string }>(
    'not-carried',
    {
      en: ({ text }) => `${quote(text)} does not read as a work, and is left out`,
      fi: ({ text }) => `${quote(text)} ei vaikuta teokselta, ja se jätetään pois`,
      sv: ({ text }) => `${quote(text)} ser inte ut som ett verk och utelämnas`,
    },
    SET_ROLE,
  ),
  remarkKept: finding<{ text: string }>('list-reading', {
    en: ({ text }) => `${quote(text)} is no work, and goes to the note of the work beside it`,
    fi: ({ text }) => `${quote(text)} ei ole teos, ja se siirretään viereisen teoksen huomautukseen`,
    sv: ({ text }) => `${quote(text)} är inget verk och förs till anmärkningen för verket intill`,
  }),
  notAList: finding(
    'unknown-format',
    {
      en: 'this is in no known format, and does not read as a list of works: few of its lines have a number, a year, a key or a medium',
      fi: 'muotoa ei tunnisteta, eikä teksti vaikuta teosluettelolta: vain harvalla rivillä on numero, vuosi, sävellaji tai kokoonpano',
      sv: 'formatet är okänt, och texten ser inte ut som en verklista: få rader har nummer, årtal, tonart eller besättning',
    },
    {
      en: 'If each line is a work, put the word Title on a line above them. "teos formats" lists the formats.',
      fi: 'Jos jokainen rivi on teos, lisää niiden yläpuolelle rivi, jolla lukee Nimeke. "teos formats" luettelee muodot.',
      sv: 'Om varje rad är ett verk, skriv ordet Titel på en rad ovanför dem. "teos formats" listar formaten.',
      needsTerminal: true,
    },
  ),
  genreAsCategory: finding<{ text: string }>('list-reading', {
    en: ({ text }) => `${quote(text)} is no genre in SLM, and is taken as the work's category`,
    fi: ({ text }) => `${quote(text)} ei ole SLM:n lajityyppi, ja se tulkitaan teoksen kategoriaksi`,
    sv: ({ text }) => `${quote(text)} är ingen genre i SLM och tolkas som verkets kategori`,
  }),
  genreAsTitle: finding<{ text: string }>('list-reading', {
    en: ({ text }) => `the title is empty, so the genre ${quote(text)} is taken for it`,
    fi: ({ text }) => `nimeke on tyhjä, joten sen tilalle otetaan lajityyppi ${quote(text)}`,
    sv: ({ text }) => `titeln är tom, så genren ${quote(text)} används som titel`,
  }),
  onlyTitles: finding('list-reading', {
    en: 'few lines have a number, a year, a key or a medium; each is taken as the title of a work',
    fi: 'vain harvalla rivillä on numero, vuosi, sävellaji tai kokoonpano; jokainen rivi tulkitaan teoksen nimekkeeksi',
    sv: 'få rader har nummer, årtal, tonart eller besättning; varje rad tolkas som titeln på ett verk',
  }),
  mayBeHeading: finding<{ text: string }>(
    'doubtful-row',
    {
      en: ({ text }) => `${quote(text)} is taken as a work, but may be a heading`,
      fi: ({ text }) => `${quote(text)} tulkitaan teokseksi, mutta se voi olla väliotsikko`,
      sv: ({ text }) => `${quote(text)} tolkas som ett verk men kan vara en rubrik`,
    },
    SET_ROLE,
  ),
  layoutFound: finding<{ pattern: string }>(
    'list-reading',
    {
      en: ({ pattern }) => `most rows are read as ${pattern}`,
      fi: ({ pattern }) => `useimmat rivit luetaan muodossa ${pattern}`,
      sv: ({ pattern }) => `de flesta rader läses som ${pattern}`,
    },
    {
      en: 'If that is wrong, give the right pattern as "layout" with --choices.',
      fi: 'Jos tulkinta on väärä, anna oikea muoto valintatiedoston kohdassa "layout" (--choices).',
      sv: 'Om det är fel, ange rätt mönster som "layout" med --choices.',
      needsTerminal: true,
    },
  ),
  titlesAreNumbers: finding<{ column: string }>(
    'list-reading',
    {
      en: ({ column }) => `the titles in the column ${quote(column)} are mostly numbers or codes`,
      fi: ({ column }) => `sarakkeen ${quote(column)} nimekkeet ovat enimmäkseen numeroita tai koodeja`,
      sv: ({ column }) => `titlarna i kolumnen ${quote(column)} är mest nummer eller koder`,
    },
    MAP_COLUMN,
  ),

  // Doubts about a row
  strayWords: finding<{ text: string }>(
    'doubtful-row',
    {
      en: ({ text }) => `${quote(text)} is not understood, and goes to the work's note`,
      fi: ({ text }) => `kohtaa ${quote(text)} ei ymmärretä, ja se siirretään teoksen huomautukseen`,
      sv: ({ text }) => `${quote(text)} kan inte tolkas och förs till verkets anmärkning`,
    },
    SET_ROLE,
  ),
  titleHoldsMore: finding<{ title: string; text: string }>(
    'doubtful-row',
    {
      en: ({ title, text }) => `${quote(title)} is taken as a title, but ${quote(text)} may be no part of it`,
      fi: ({ title, text }) =>
        `${quote(title)} tulkitaan nimekkeeksi, mutta ${quote(text)} ei ehkä kuulu siihen`,
      sv: ({ title, text }) =>
        `${quote(title)} tolkas som en titel, men ${quote(text)} hör kanske inte till den`,
    },
    SET_ROLE,
  ),
  offPattern: finding<{ lacks: string }>(
    'doubtful-row',
    {
      en: ({ lacks }) => `nearly all rows have ${lacks}, but none is found in this one`,
      fi: ({ lacks }) =>
        `lähes kaikilla riveillä on ${pathInWords(LAYOUT_KEYS[lacks] ?? lacks, 'fi')}, mutta tältä riviltä sitä ei löydy`,
      sv: ({ lacks }) =>
        `nästan alla rader har ${pathInWords(LAYOUT_KEYS[lacks] ?? lacks, 'sv')}, men på den här raden hittas ingen sådan uppgift`,
    },
    SET_ROLE,
  ),
  sizeDisagrees: finding<{ title: string; size: number; players: number }>(
    'doubtful-row',
    {
      en: ({ title, size, players }) =>
        `${quote(title)} is for ${size} players, but its medium has ${players}`,
      fi: ({ title, size, players }) =>
        `teoksessa ${quote(title)} on nimen mukaan ${size} esittäjää, mutta kokoonpanossa ${players}`,
      sv: ({ title, size, players }) =>
        `${quote(title)} är för ${size} musiker, men besättningen har ${players}`,
    },
    CHECK_ROW,
  ),
  yearOutsideLife: finding<{ year: number; name: string }>(
    'doubtful-row',
    {
      en: ({ year, name }) => `the year ${year} is outside the life of ${quote(name)}`,
      fi: ({ year, name }) => `vuosi ${year} ei osu säveltäjän ${quote(name)} elinaikaan`,
      sv: ({ year, name }) => `år ${year} ligger utanför levnadstiden för ${quote(name)}`,
    },
    CHECK_ROW,
  ),
  opusTwice: finding<{ number: string }>(
    'doubtful-row',
    {
      en: ({ number }) => `several works have the number ${number}`,
      fi: ({ number }) => `usealla teoksella on numero ${number}`,
      sv: ({ number }) => `flera verk har numret ${number}`,
    },
    CHECK_ROW,
  ),
  movementsFound: finding<{ way: MovementSign }>(
    'list-reading',
    {
      en: ({ way }) => MOVEMENT_SIGNS[way].en,
      fi: ({ way }) => MOVEMENT_SIGNS[way].fi,
      sv: ({ way }) => MOVEMENT_SIGNS[way].sv,
    },
    SET_APART,
  ),

  // Uniform titles
  tryUniformTitles: finding<{ title: string }>('uniform-title', {
    en: ({ title }) =>
      `the list has titles that repeat or only describe the work, such as ${quote(title)}; --uniform-titles builds headings from them`,
    fi: ({ title }) =>
      `listassa on toistuvia tai vain teosta kuvailevia nimekkeitä, kuten ${quote(title)}; --uniform-titles muodostaa niistä hakutiedot`,
    sv: ({ title }) =>
      `listan har titlar som upprepas eller bara beskriver verket, till exempel ${quote(title)}; --uniform-titles bildar sökingångar av dem`,
  }),
  titlesBuilt: finding(
    'uniform-title',
    {
      en: 'a uniform title was built, and is not authorised until someone has checked it',
      fi: 'yhtenäistetty nimeke on muodostettu, mutta se on auktorisoimaton, kunnes se on tarkistettu',
      sv: 'en uniform titel har bildats, och den är inte auktoriserad förrän någon har granskat den',
    },
    {
      en: 'Confirm the titles with --choices, or in the column "Title: authorised" of an export.',
      fi: 'Vahvista nimekkeet valitsimella --choices tai viedyn taulukon sarakkeessa "Nimeke: auktorisoitu".',
      sv: 'Bekräfta titlarna med --choices eller i kolumnen "Titel: auktoriserad" i en export.',
      needsTerminal: true,
    },
  ),
  titleCounted: finding<{ title: string }>(
    'duplicate-heading',
    {
      en: ({ title }) =>
        `nothing in the list tells ${quote(title)} from another work, so it has a bare counter`,
      fi: ({ title }) =>
        `mikään listan tieto ei erota teosta ${quote(title)} toisesta, joten se saa pelkän juoksevan numeron`,
      sv: ({ title }) =>
        `inget i listan skiljer ${quote(title)} från ett annat verk, så titeln får bara ett löpnummer`,
    },
    {
      en: 'Add a year, a key, a number or the first words to the rows.',
      fi: 'Lisää riveille vuosi, sävellaji, numero tai alkusanat.',
      sv: 'Lägg till årtal, tonart, nummer eller textbörjan på raderna.',
    },
  ),
  titleDisagrees: finding<{ title: string; stated: string; column: string }>(
    'label-contradicts',
    {
      en: ({ title, stated, column }) =>
        `${quote(title)} says ${stated}, but its column has ${column}, which is taken`,
      fi: ({ title, stated, column }) =>
        `nimekkeessä ${quote(title)} on ${stated}, mutta sarakkeessa ${column}; sarakkeen tietoa käytetään`,
      sv: ({ title, stated, column }) =>
        `${quote(title)} anger ${stated}, men kolumnen har ${column}; kolumnens uppgift används`,
    },
    {
      en: 'Correct the title or the column.',
      fi: 'Korjaa nimeke tai sarake.',
      sv: 'Rätta titeln eller kolumnen.',
    },
  ),
  mediumFromHeading: finding<{ heading: string; medium: string }>(
    'list-reading',
    {
      en: ({ heading, medium }) =>
        `the heading ${quote(heading)} gives the medium ${quote(medium)} to works that name none`,
      fi: ({ heading, medium }) =>
        `otsikosta ${quote(heading)} päätellään esityskokoonpano ${quote(medium)} teoksille, joilta se puuttuu`,
      sv: ({ heading, medium }) =>
        `rubriken ${quote(heading)} ger besättningen ${quote(medium)} åt verk som saknar en`,
    },
    GIVE_MEDIUM,
  ),
  mediumLeavesHeading: finding<{ heading: string }>(
    'doubtful-row',
    {
      en: ({ heading }) =>
        `the work lacks a performer that the heading ${quote(heading)} names, so the works after it get no medium from the heading`,
      fi: ({ heading }) =>
        `teokselta puuttuu otsikossa ${quote(heading)} mainittu esittäjä, joten seuraavien teosten kokoonpanoa ei päätellä otsikosta`,
      sv: ({ heading }) =>
        `verket saknar en medverkande som rubriken ${quote(heading)} nämner, så de följande verken får ingen besättning av rubriken`,
    },
    {
      en: 'Write the whole medium on the rows, or check whether a heading above was taken for a work.',
      fi: 'Kirjoita koko kokoonpano teosten riveille tai tarkista, onko jokin otsikko tulkittu teokseksi.',
      sv: 'Skriv hela besättningen på raderna, eller kontrollera om en rubrik har tolkats som ett verk.',
    },
  ),
  performerImplied: finding<{ term: string }>(
    'list-reading',
    {
      en: ({ term }) => `the title implies ${quote(term)}, which is added to the medium`,
      fi: ({ term }) => `nimekkeestä päätellään esittäjäksi myös ${quote(term)}`,
      sv: ({ term }) => `titeln förutsätter ${quote(term)}, som läggs till i besättningen`,
    },
    GIVE_MEDIUM,
  ),

  // Edits to an export
  orphanedRow: finding<{ title: string }>(
    'missing-relative',
    {
      en: ({ title }) =>
        `${quote(title)} has lost its work: the parent's row or the cell that names it is gone`,
      fi: ({ title }) =>
        `kohteelta ${quote(title)} puuttuu emoteos: emoteoksen rivi tai siihen viittaava solu on poistettu`,
      sv: ({ title }) =>
        `${quote(title)} saknar sitt överordnade verk: verkets rad eller cellen som anger det är borta`,
    },
    {
      en: 'Bring the work back, name another, or delete this row too.',
      fi: 'Palauta emoteos, nimeä toinen tai poista tämäkin rivi.',
      sv: 'Återställ verket, ange ett annat eller ta bort också den här raden.',
    },
  ),
  newNameWithoutIds: finding<{ name: string; similar: string; linked: boolean }>(
    'conflicting-edit',
    {
      en: ({ name, similar, linked }) =>
        `${quote(name)} is a new name, without the id${linked ? ' and the KANTO link' : ''} of ${quote(similar)}`,
      fi: ({ name, similar, linked }) =>
        `${quote(name)} on uusi nimi, jolla ei ole nimen ${quote(similar)} tunnistetta${linked ? ' eikä KANTO-linkkiä' : ''}`,
      sv: ({ name, similar, linked }) =>
        `${quote(name)} är ett nytt namn, utan identifieraren${linked ? ' och KANTO-länken' : ''} för ${quote(similar)}`,
    },
    EDIT_GLOSSARY,
  ),
  linkedNameGone: finding<{ name: string }>(
    'conflicting-edit',
    {
      en: ({ name }) => `no cell has ${quote(name)} any more; if it was renamed, it has lost its KANTO link`,
      fi: ({ name }) =>
        `nimeä ${quote(name)} ei enää ole missään solussa; jos sitä muutettiin, sen KANTO-linkki katosi`,
      sv: ({ name }) =>
        `ingen cell har längre ${quote(name)}; om namnet har ändrats har det förlorat sin KANTO-länk`,
    },
    EDIT_GLOSSARY,
  ),
};
