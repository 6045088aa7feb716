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
  },
  numbering: {
    en: 'numbered rows are taken as movements of the work above',
    fi: 'numeroidut rivit tulkitaan yllä olevan teoksen osiksi',
  },
  number: {
    en: 'rows with numbers such as 13/1 are taken as parts of the work 13',
    fi: 'rivit, joiden numero on muotoa 13/1, tulkitaan teoksen 13 osiksi',
  },
  column: {
    en: 'the movements in this column become parts of their works',
    fi: 'tämän sarakkeen osista tulee teosten osia',
  },
};
type MovementSign = keyof typeof MOVEMENT_SIGNS;

const ASIDES = {
  struck: { en: 'the struck-out text', fi: 'yliviivattu teksti' },
  raised: { en: 'the raised or lowered mark', fi: 'ylä- tai alaindeksi' },
  comment: { en: 'the comment', fi: 'kommentti' },
  link: { en: 'the calculated link', fi: 'laskettu linkki' },
  unseen: { en: 'the unseen value', fi: 'näkymätön arvo' },
};
export type AsideKind = keyof typeof ASIDES;

/** The model's key for each field of a layout that a row can lack. */
const LAYOUT_KEYS: Partial<Record<string, string>> = {
  NUMBER: 'workNumber',
  YEAR: 'creationYear',
  MEDIUM: 'mediumOfPerformance',
};

const SAY_TYPE: Advice = {
  en: 'If a row is a work of its own, write "work" in a column named Type.',
  fi: 'Jos rivi on oma teoksensa, kirjoita Tyyppi-sarakkeeseen "teos".',
};

const MAP_COLUMN: Advice = {
  en: 'If it is something else, rename it, or map it with --choices.',
  fi: 'Jos se on jotain muuta, nimeä se uudelleen tai kohdista se valitsimella --choices.',
  needsTerminal: true,
};

const SET_ROLE: Advice = {
  en: 'Correct the row, or give the words their role on the page or with --choices.',
  fi: 'Korjaa rivi tai anna sanoille rooli sivulla tai valitsimella --choices.',
  needsTerminal: true,
};

const CHECK_ROW: Advice = { en: 'Check the row.', fi: 'Tarkista rivi.' };

const FORMAT_AS_TEXT: Advice = {
  en: 'Format the column as text, and type the value again.',
  fi: 'Muotoile sarake tekstiksi ja kirjoita arvo uudelleen.',
};

const EDIT_GLOSSARY: Advice = {
  en: 'To correct a name, edit the title in its glossary row, and leave the cells as they were.',
  fi: 'Korjaa nimi sen seliterivin Nimeke-soluun ja jätä muut solut ennalleen.',
};

export const LISTS = {
  // What the spreadsheet program has done
  spreadsheetError: finding<{ text: string }>(
    'bad-cell',
    {
      en: ({ text }) => `${quote(text)} is an error of the spreadsheet program, and is left out`,
      fi: ({ text }) => `${quote(text)} on taulukkolaskentaohjelman virhearvo, ja se jätetään pois`,
    },
    { en: 'Mend the formula, or type the value.', fi: 'Korjaa kaava tai kirjoita arvo.' },
  ),
  formulaWithoutValue: finding(
    'bad-cell',
    {
      en: 'the cell has a formula but no value, and is read as empty',
      fi: 'solussa on kaava mutta ei arvoa, ja se luetaan tyhjänä',
    },
    {
      en: 'Open the workbook in Excel and save it, so that the value is calculated.',
      fi: 'Avaa työkirja Excelissä ja tallenna se, jotta arvo lasketaan.',
    },
  ),
  numberBecameDate: finding<{ text: string }>(
    'bad-cell',
    {
      en: ({ text }) => `${quote(text)} looks like a number that Excel has turned into a date or a time`,
      fi: ({ text }) => `${quote(text)} näyttää numerolta, jonka Excel on muuttanut päivämääräksi tai ajaksi`,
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
    },
    FORMAT_AS_TEXT,
  ),
  asideLeftOut: finding<{ aside: AsideKind; text: string }>(
    'not-carried',
    {
      en: ({ aside, text }) => `${ASIDES[aside].en} ${quote(text)} is left out`,
      fi: ({ aside, text }) => `${ASIDES[aside].fi} ${quote(text)} jätetään pois`,
    },
    {
      en: 'If it belongs in the catalogue, type it as plain text.',
      fi: 'Jos se kuuluu luetteloon, kirjoita se tavallisena tekstinä.',
    },
  ),
  hiddenColumn: finding<{ column: string; isRead: boolean }>(
    'list-reading',
    {
      en: ({ column, isRead }) =>
        `the hidden column ${quote(column)} is ${isRead ? 'read like the others' : 'left out'}`,
      fi: ({ column, isRead }) =>
        `piilotettu sarake ${quote(column)} ${isRead ? 'luetaan muiden tavoin' : 'jätetään pois'}`,
    },
    {
      en: 'Unhide the column if it belongs in the catalogue, and delete it if not.',
      fi: 'Tuo sarake näkyviin, jos se kuuluu luetteloon, ja muuten poista se.',
    },
  ),
  hiddenRow: finding(
    'list-reading',
    {
      en: 'a hidden row is read like the others',
      fi: 'piilotettu rivi luetaan muiden tavoin',
    },
    {
      en: 'Delete the row if it does not belong in the list.',
      fi: 'Poista rivi, jos se ei kuulu listaan.',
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
    },
    MAP_COLUMN,
  ),
  rowNumbersLeftOut: finding<{ column: string }>(
    'list-reading',
    {
      en: ({ column }) => `the column ${quote(column)} only counts the rows, and is left out`,
      fi: ({ column }) => `sarake ${quote(column)} vain numeroi rivit, ja se jätetään pois`,
    },
    MAP_COLUMN,
  ),
  rowNumbersAsIds: finding(
    'malformed-id',
    {
      en: 'plain numbers as ids are unique only in this list',
      fi: 'pelkät numerot tunnisteina ovat yksilöllisiä vain tässä listassa',
    },
    {
      en: 'Before loading several lists into one system, leave the column out or map it to Number with --choices; each work then gets an id of its own.',
      fi: 'Ennen kuin tuot useita listoja samaan järjestelmään, jätä sarake pois tai kohdista se Numero-sarakkeeksi valitsimella --choices; silloin jokainen teos saa oman tunnisteen.',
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
    },
    {
      en: 'Empty the cell in a copied row, and it gets an id of its own.',
      fi: 'Tyhjennä kopioidun rivin solu, niin rivi saa oman tunnisteen.',
    },
  ),
  sectionHeading: finding<{ text: string }>(
    'list-reading',
    {
      en: ({ text }) => `${quote(text)} is taken as a heading, and as the category of the works below it`,
      fi: ({ text }) => `${quote(text)} tulkitaan väliotsikoksi ja sen alla olevien teosten kategoriaksi`,
    },
    SAY_TYPE,
  ),
  composerHeading: finding<{ text: string }>('list-reading', {
    en: ({ text }) => `${quote(text)} is taken as the composer of the works below it`,
    fi: ({ text }) => `${quote(text)} tulkitaan sen alla olevien teosten säveltäjäksi`,
  }),
  totalSkipped: finding<{ text: string }>(
    'list-reading',
    {
      en: ({ text }) => `${quote(text)} is taken as a total, and is skipped`,
      fi: ({ text }) => `${quote(text)} tulkitaan summariviksi, ja se ohitetaan`,
    },
    SAY_TYPE,
  ),
  closingLineSkipped: finding<{ text: string }>('not-carried', {
    en: ({ text }) => `the last line, ${quote(text)}, has no title, and is left out`,
    fi: ({ text }) => `viimeisellä rivillä ${quote(text)} ei ole nimekettä, joten rivi jätetään pois`,
  }),
  yearHeading: finding('list-reading', {
    en: 'a year on a line of its own dates the works below it',
    fi: 'omalla rivillään oleva vuosi ajoittaa sen alla olevat teokset',
  }),
  lineSkipped: finding<{ text: string }>(
    'not-carried',
    {
      en: ({ text }) => `${quote(text)} does not read as a work, and is left out`,
      fi: ({ text }) => `${quote(text)} ei vaikuta teokselta, ja se jätetään pois`,
    },
    SET_ROLE,
  ),
  remarkKept: finding<{ text: string }>('list-reading', {
    en: ({ text }) => `${quote(text)} is no work, and goes to the note of the work beside it`,
    fi: ({ text }) => `${quote(text)} ei ole teos, ja se siirretään viereisen teoksen huomautukseen`,
  }),
  notAList: finding(
    'unknown-format',
    {
      en: 'this is in no known format, and does not read as a list of works: few of its lines have a number, a year, a key or a medium',
      fi: 'muotoa ei tunnisteta, eikä teksti vaikuta teosluettelolta: vain harvalla rivillä on numero, vuosi, sävellaji tai kokoonpano',
    },
    {
      en: 'If each line is a work, put the word Title on a line above them. "teos formats" lists the formats.',
      fi: 'Jos jokainen rivi on teos, lisää niiden yläpuolelle rivi, jolla lukee Nimeke. "teos formats" luettelee muodot.',
      needsTerminal: true,
    },
  ),
  genreAsCategory: finding<{ text: string }>('list-reading', {
    en: ({ text }) => `${quote(text)} is no genre in SLM, and is taken as the work's category`,
    fi: ({ text }) => `${quote(text)} ei ole SLM:n lajityyppi, ja se tulkitaan teoksen kategoriaksi`,
  }),
  genreAsTitle: finding<{ text: string }>('list-reading', {
    en: ({ text }) => `the title is empty, so the genre ${quote(text)} is taken for it`,
    fi: ({ text }) => `nimeke on tyhjä, joten sen tilalle otetaan lajityyppi ${quote(text)}`,
  }),
  onlyTitles: finding('list-reading', {
    en: 'few lines have a number, a year, a key or a medium; each is taken as the title of a work',
    fi: 'vain harvalla rivillä on numero, vuosi, sävellaji tai kokoonpano; jokainen rivi tulkitaan teoksen nimekkeeksi',
  }),
  mayBeHeading: finding<{ text: string }>(
    'doubtful-row',
    {
      en: ({ text }) => `${quote(text)} is taken as a work, but may be a heading`,
      fi: ({ text }) => `${quote(text)} tulkitaan teokseksi, mutta se voi olla väliotsikko`,
    },
    SET_ROLE,
  ),
  layoutFound: finding<{ pattern: string }>(
    'list-reading',
    {
      en: ({ pattern }) => `most rows are read as ${pattern}`,
      fi: ({ pattern }) => `useimmat rivit luetaan muodossa ${pattern}`,
    },
    {
      en: 'If that is wrong, give the right pattern as "layout" with --choices.',
      fi: 'Jos tulkinta on väärä, anna oikea muoto valintatiedoston kohdassa "layout" (--choices).',
      needsTerminal: true,
    },
  ),
  titlesAreNumbers: finding<{ column: string }>(
    'list-reading',
    {
      en: ({ column }) => `the titles in the column ${quote(column)} are mostly numbers or codes`,
      fi: ({ column }) => `sarakkeen ${quote(column)} nimekkeet ovat enimmäkseen numeroita tai koodeja`,
    },
    MAP_COLUMN,
  ),

  // Doubts about a row
  strayWords: finding<{ text: string }>(
    'doubtful-row',
    {
      en: ({ text }) => `${quote(text)} is not understood, and goes to the work's note`,
      fi: ({ text }) => `kohtaa ${quote(text)} ei ymmärretä, ja se siirretään teoksen huomautukseen`,
    },
    SET_ROLE,
  ),
  titleHoldsMore: finding<{ title: string; text: string }>(
    'doubtful-row',
    {
      en: ({ title, text }) => `${quote(title)} is taken as a title, but ${quote(text)} may be no part of it`,
      fi: ({ title, text }) =>
        `${quote(title)} tulkitaan nimekkeeksi, mutta ${quote(text)} ei ehkä kuulu siihen`,
    },
    SET_ROLE,
  ),
  offPattern: finding<{ lacks: string }>(
    'doubtful-row',
    {
      en: ({ lacks }) => `nearly all rows have ${lacks}, but none is found in this one`,
      fi: ({ lacks }) =>
        `lähes kaikilla riveillä on ${pathInWords(LAYOUT_KEYS[lacks] ?? lacks, 'fi')}, mutta tältä riviltä sitä ei löydy`,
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
    },
    CHECK_ROW,
  ),
  yearOutsideLife: finding<{ year: number; name: string }>(
    'doubtful-row',
    {
      en: ({ year, name }) => `the year ${year} is outside the life of ${quote(name)}`,
      fi: ({ year, name }) => `vuosi ${year} ei osu säveltäjän ${quote(name)} elinaikaan`,
    },
    CHECK_ROW,
  ),
  opusTwice: finding<{ number: string }>(
    'doubtful-row',
    {
      en: ({ number }) => `several works have the number ${number}`,
      fi: ({ number }) => `usealla teoksella on numero ${number}`,
    },
    CHECK_ROW,
  ),
  movementsFound: finding<{ way: MovementSign }>(
    'list-reading',
    {
      en: ({ way }) => MOVEMENT_SIGNS[way].en,
      fi: ({ way }) => MOVEMENT_SIGNS[way].fi,
    },
    SAY_TYPE,
  ),

  // Uniform titles
  tryUniformTitles: finding<{ title: string }>('uniform-title', {
    en: ({ title }) =>
      `the list has titles that repeat or only describe the work, such as ${quote(title)}; --uniform-titles builds headings from them`,
    fi: ({ title }) =>
      `listassa on toistuvia tai vain teosta kuvailevia nimekkeitä, kuten ${quote(title)}; --uniform-titles muodostaa niistä hakutiedot`,
  }),
  titlesBuilt: finding(
    'uniform-title',
    {
      en: 'a uniform title was built, and is not authorised until someone has checked it',
      fi: 'yhtenäistetty nimeke on muodostettu, mutta se on auktorisoimaton, kunnes se on tarkistettu',
    },
    {
      en: 'Confirm the titles with --choices, or in the column "Title: authorised" of an export.',
      fi: 'Vahvista nimekkeet valitsimella --choices tai viedyn taulukon sarakkeessa "Nimeke: auktorisoitu".',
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
    },
    {
      en: 'Add a year, a key, a number or the first words to the rows.',
      fi: 'Lisää riveille vuosi, sävellaji, numero tai alkusanat.',
    },
  ),
  titleDisagrees: finding<{ title: string; stated: string; column: string }>(
    'label-contradicts',
    {
      en: ({ title, stated, column }) =>
        `${quote(title)} says ${stated}, but its column has ${column}, which is taken`,
      fi: ({ title, stated, column }) =>
        `nimekkeessä ${quote(title)} on ${stated}, mutta sarakkeessa ${column}; sarakkeen tietoa käytetään`,
    },
    { en: 'Correct the title or the column.', fi: 'Korjaa nimeke tai sarake.' },
  ),
  performerImplied: finding<{ term: string }>(
    'list-reading',
    {
      en: ({ term }) => `the title implies ${quote(term)}, which is added to the medium`,
      fi: ({ term }) => `nimekkeestä päätellään esittäjäksi myös ${quote(term)}`,
    },
    {
      en: 'If the work is for others, fill in its medium.',
      fi: 'Jos kokoonpano on toinen, kirjoita se omaan sarakkeeseensa.',
    },
  ),

  // Edits to an export
  orphanedRow: finding<{ title: string }>(
    'missing-relative',
    {
      en: ({ title }) =>
        `${quote(title)} has lost its work: the parent's row or the cell that names it is gone`,
      fi: ({ title }) =>
        `kohteelta ${quote(title)} puuttuu emoteos: emoteoksen rivi tai siihen viittaava solu on poistettu`,
    },
    {
      en: 'Bring the work back, name another, or delete this row too.',
      fi: 'Palauta emoteos, nimeä toinen tai poista tämäkin rivi.',
    },
  ),
  newNameWithoutIds: finding<{ name: string; similar: string; linked: boolean }>(
    'conflicting-edit',
    {
      en: ({ name, similar, linked }) =>
        `${quote(name)} is a new name, without the id${linked ? ' and the KANTO link' : ''} of ${quote(similar)}`,
      fi: ({ name, similar, linked }) =>
        `${quote(name)} on uusi nimi, jolla ei ole nimen ${quote(similar)} tunnistetta${linked ? ' eikä KANTO-linkkiä' : ''}`,
    },
    EDIT_GLOSSARY,
  ),
  linkedNameGone: finding<{ name: string }>(
    'conflicting-edit',
    {
      en: ({ name }) => `no cell has ${quote(name)} any more; if it was renamed, it has lost its KANTO link`,
      fi: ({ name }) =>
        `nimeä ${quote(name)} ei enää ole missään solussa; jos sitä muutettiin, sen KANTO-linkki katosi`,
    },
    EDIT_GLOSSARY,
  ),
};
