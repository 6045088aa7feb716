/** The catalogue: the shape of its values, its items together, and validation. */
import { finding, phrase, type Message } from './message.js';
import { didYouMean, quote, tarkoititko, type Suggesting } from './phrasing.js';
import { pathInWords } from './properties.js';

const VALUE_TYPES = {
  text: { en: 'text', fi: 'teksti' },
  integer: { en: 'a whole number', fi: 'kokonaisluku' },
  inRange: { en: 'a number in range', fi: 'sallitun kokoinen luku' },
  flag: { en: 'true or false', fi: 'true tai false' },
  list: { en: 'a list', fi: 'lista' },
  object: { en: 'an object', fi: 'olio' },
};
export type ValueType = keyof typeof VALUE_TYPES;

export const CATALOGUE = {
  notCatalogue: finding<{ cause: Message }>(
    'bad-shape',
    {
      en: ({ cause }) => `${cause}; a catalogue is { "meta": {...}, "items": [...] }`,
      fi: ({ cause }) => `${cause}; luettelo on muotoa { "meta": {...}, "items": [...] }`,
    },
    { en: 'Check that this is the right file.', fi: 'Tarkista, että tiedosto on oikea.' },
  ),
  notJsonObject: phrase({
    en: 'this is not a JSON object',
    fi: 'tämä ei ole JSON-olio',
  }),
  itemsTwice: phrase({
    en: '"items" stands twice',
    fi: '"items" esiintyy kahdesti',
  }),
  itemsMissing: phrase({
    en: 'there is no "items"',
    fi: '"items" puuttuu',
  }),
  itemsNotList: phrase({
    en: '"items" is not a list',
    fi: '"items" ei ole lista',
  }),
  metaMissing: finding('missing-meta', {
    en: 'there is no "meta"',
    fi: '"meta" puuttuu',
  }),
  noItems: finding('no-items', {
    en: 'the catalogue has no items',
    fi: 'luettelossa ei ole kohteita',
  }),

  // Shapes
  unexpectedValue: finding<{ wanted: Message; found: Message }>('bad-shape', {
    en: ({ wanted, found }) => `expected ${wanted}, but found ${found}`,
    fi: ({ wanted, found }) => `tässä pitäisi olla ${wanted}, mutta tässä on ${found}`,
  }),
  valueType: phrase<{ type: ValueType }>({
    en: ({ type }) => VALUE_TYPES[type].en,
    fi: ({ type }) => VALUE_TYPES[type].fi,
  }),
  oneOf: phrase<{ choices: readonly string[] }>({
    en: ({ choices }) => `one of ${choices.join(', ')}`,
    fi: ({ choices }) => `jokin näistä: ${choices.join(', ')}`,
  }),
  textValue: phrase<{ text: string }>({
    en: ({ text }) => `the text ${quote(text)}`,
    fi: ({ text }) => `teksti ${quote(text)}`,
  }),
  keyMissing: finding<{ key: string }>('bad-shape', {
    en: ({ key }) => `"${key}" is missing`,
    fi: ({ key }) => `"${key}" puuttuu`,
  }),
  oneTitleNeeded: finding('bad-shape', {
    en: 'an item needs "authorizedTitle" or "nonAuthorizedTitle", and not both',
    fi: 'kohteella on oltava joko "authorizedTitle" tai "nonAuthorizedTitle", ei molempia',
  }),
  loneSurrogate: finding('bad-shape', {
    en: 'the text has half of a surrogate pair, which is no character',
    fi: 'tekstissä on sijaisparin puolikas, joka ei ole merkki',
  }),
  olderNoValue: finding<{ value: string }>('older-shape', {
    en: ({ value }) => `${value} for no value is left out`,
    fi: ({ value }) => `tyhjää tarkoittava ${value} jätetään pois`,
  }),
  olderNestedList: finding('older-shape', {
    en: 'a list inside a list is read as a plain list',
    fi: 'listan sisällä oleva lista luetaan tavallisena listana',
  }),
  olderBareObject: finding('older-shape', {
    en: 'an object where a list belongs is read as a plain list',
    fi: 'listan paikalla oleva olio luetaan listana',
  }),
  olderKey: finding<{ key: string; current: string }>('older-shape', {
    en: ({ key, current }) => `"${key}" is read as "${current}"`,
    fi: ({ key, current }) => `avain "${key}" luetaan avaimena "${current}"`,
  }),
  unknownKey: finding<{ key: string } & Suggesting>('unknown-key', {
    en: ({ key, candidates }) =>
      `the unknown key ${quote(key)} is kept in JSON only, and lost in other formats${didYouMean(candidates)}`,
    fi: ({ key, candidates }) =>
      `tuntematon avain ${quote(key)} säilyy vain JSON-muodossa${tarkoititko(candidates)}`,
  }),
  emptyValue: finding('empty-value', {
    en: 'an empty list or object, or a flag that is false, is left out',
    fi: 'tyhjä lista tai olio tai arvo false jätetään pois',
  }),

  // Items together
  duplicateId: finding('duplicate-id', {
    en: 'an earlier item has the same id',
    fi: 'aiemmalla kohteella on sama tunniste',
  }),
  ownAncestor: finding('cycle', {
    en: 'the item is its own ancestor',
    fi: 'kohde on emoteosten ketjussa itsensä yläpuolella',
  }),
  ownDescendant: finding('cycle', {
    en: 'the item is its own descendant',
    fi: 'kohde on alateosten ketjussa itsensä alapuolella',
  }),
  tooManyGenerations: finding<{ limit: number }>(
    'over-limit',
    {
      en: ({ limit }) => `the item has more than ${limit} generations of parents`,
      fi: ({ limit }) => `kohteen yläpuolella on yli ${limit} tasoa emoteoksia`,
    },
    { en: 'Check the parents of the items.', fi: 'Tarkista kohteiden emoteokset.' },
  ),
  parentMissing: finding<{ id: string }>('missing-relative', {
    en: ({ id }) => `the parent ${id} is not in the input`,
    fi: ({ id }) => `emoteos ${id} ei ole syötteessä`,
  }),
  childMissing: finding<{ id: string }>('missing-relative', {
    en: ({ id }) => `the child ${id} is not in the input`,
    fi: ({ id }) => `alateos ${id} ei ole syötteessä`,
  }),
  parentDisagrees: finding<{ id: string }>('relatives-disagree', {
    en: ({ id }) => `the parent ${id} does not list the item among its children`,
    fi: ({ id }) => `emoteos ${id} ei mainitse kohdetta alateoksenaan`,
  }),
  childDisagrees: finding<{ id: string }>('relatives-disagree', {
    en: ({ id }) => `the child ${id} does not have the item as its parent`,
    fi: ({ id }) => `alateos ${id} ei mainitse kohdetta emoteoksenaan`,
  }),
  sameTitleAs: finding<{ id: string; title: string }>('duplicate-heading', {
    en: ({ id, title }) => `${id} has the same authorised title, ${quote(title)}`,
    fi: ({ id, title }) => `kohteella ${id} on sama auktorisoitu nimeke, ${quote(title)}`,
  }),

  // Merging
  itemReplaced: finding<{ lost: readonly string[] }>('replaced-item', {
    en: ({ lost }) =>
      `an item replaces an earlier one with the same id${lost.length > 0 ? `, and lacks its ${lost.join(', ')}` : ''}`,
    fi: ({ lost }) =>
      `kohde korvaa aiemman, jolla on sama tunniste${lost.length > 0 ? `; pois jäävät tiedot: ${lost.map((key) => pathInWords(key, 'fi')).join(', ')}` : ''}`,
  }),
  firstMetaKept: finding('other-meta', {
    en: "the first input's meta is kept, and this one's only fills its gaps",
    fi: 'ensimmäisen syötteen kuvailutiedot säilyvät, ja tämän tiedot vain täydentävät niitä',
  }),
  addedBesideTwin: finding<{ title: string; id: string }>('duplicate-heading', {
    en: ({ title, id }) => `${quote(title)} is added beside ${id}, which has the same title`,
    fi: ({ title, id }) => `${quote(title)} lisätään, vaikka kohteella ${id} on sama nimeke`,
  }),

  // Validation
  malformedUri: finding<{ uri: string; scheme: string }>('malformed-uri', {
    en: ({ uri, scheme }) => `${quote(uri)} is not in the form of a ${scheme} URI`,
    fi: ({ uri, scheme }) => `${quote(uri)} ei ole ${scheme}-URIn muotoinen`,
  }),
  malformedId: finding<{ type: string }>('malformed-id', {
    en: ({ type }) => `the id is not "${type}-" and a UUID`,
    fi: ({ type }) => `tunniste ei ole muotoa "${type}-" ja UUID`,
  }),
  offsetPastEnd: finding<{ offset: number; title: string }>('bad-offset', {
    en: ({ offset, title }) => `the offset ${offset} leaves nothing of ${quote(title)}`,
    fi: ({ offset, title }) => `ohitusmerkit (${offset}) kattavat koko nimekkeen ${quote(title)}`,
  }),
  offsetInWord: finding<{ offset: number; cut: string }>('bad-offset', {
    en: ({ offset, cut }) => `the offset ${offset} does not end where a word starts: ${quote(cut)}`,
    fi: ({ offset, cut }) => `ohitusmerkit (${offset}) eivät pääty sanan alkuun: ${quote(cut)}`,
  }),
  yearsContradicted: finding<{ key: 'label' | 'edtf'; text: string; years: number[] }>('label-contradicts', {
    en: ({ key, text, years }) => `the ${key} ${quote(text)} does not fit the years ${years.join(', ')}`,
    fi: ({ key, text, years }) =>
      `${key === 'label' ? 'teksti' : 'EDTF-päivämäärä'} ${quote(text)} ei vastaa vuosia ${years.join(', ')}`,
  }),
  yearContradicted: finding<{ text: string; year: number }>('label-contradicts', {
    en: ({ text, year }) => `${quote(text)} does not fit the year ${year}`,
    fi: ({ text, year }) => `${quote(text)} ei vastaa vuotta ${year}`,
  }),

  // A number or a code, which needs no translation
  verbatim: phrase<{ text: string }>({
    en: ({ text }) => text,
    fi: ({ text }) => text,
  }),
  rowNumberTaken: finding(
    'duplicate-id',
    {
      en: "another input's work has the same number as its id, so this one gets a new id",
      fi: 'toisen syötteen teoksella on sama numero tunnisteenaan, joten tämä saa uuden tunnisteen',
    },
    { en: 'Nothing is needed: both works are kept.', fi: 'Toimia ei tarvita: molemmat teokset säilyvät.' },
  ),
  olderNumberAsNote: finding('older-shape', {
    en: 'a number where a note belongs is read as text',
    fi: 'huomautuksen paikalla oleva luku luetaan tekstinä',
  }),
  garbledText: finding<{ text: string }>(
    'guessed-encoding',
    {
      en: ({ text }) =>
        `${quote(text)} looks like UTF-8 that was read in another encoding, as a Windows console does`,
      fi: ({ text }) =>
        `${quote(text)} näyttää UTF-8-tekstiltä, joka on luettu väärällä merkistöllä, kuten Windowsin konsolissa käy`,
    },
    {
      en: 'Make the file again with -o, not with >, or download it anew.',
      fi: 'Tee tiedosto uudelleen valitsimella -o eikä merkillä >, tai lataa se uudelleen.',
    },
  ),
};
