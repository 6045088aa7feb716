/** The catalogue: the shape of its values, its items together, and validation. */
import { finding, phrase, type Message } from './message.js';
import { didYouMean, menadeDu, quote, tarkoititko, type Suggesting } from './phrasing.js';
import { pathInWords } from './properties.js';

const VALUE_TYPES = {
  text: { en: 'text', fi: 'teksti', sv: 'text' },
  integer: { en: 'a whole number', fi: 'kokonaisluku', sv: 'ett heltal' },
  inRange: { en: 'a number in range', fi: 'sallitun kokoinen luku', sv: 'ett tal inom tillåtna gränser' },
  flag: { en: 'true or false', fi: 'true tai false', sv: 'true eller false' },
  list: { en: 'a list', fi: 'lista', sv: 'en lista' },
  object: { en: 'an object', fi: 'olio', sv: 'ett JSON-objekt' },
};
export type ValueType = keyof typeof VALUE_TYPES;

export const CATALOGUE = {
  notCatalogue: finding<{ cause: Message }>(
    'bad-shape',
    {
      en: ({ cause }) => `${cause}; a catalogue is { "meta": {...}, "items": [...] }`,
      fi: ({ cause }) => `${cause}; luettelo on muotoa { "meta": {...}, "items": [...] }`,
      sv: ({ cause }) => `${cause}; en förteckning har formen { "meta": {...}, "items": [...] }`,
    },
    {
      en: 'Check that this is the right file.',
      fi: 'Tarkista, että tiedosto on oikea.',
      sv: 'Kontrollera att det är rätt fil.',
    },
  ),
  notJsonObject: phrase({
    en: 'this is not a JSON object',
    fi: 'tämä ei ole JSON-olio',
    sv: 'det här är inget JSON-objekt',
  }),
  itemsTwice: phrase({
    en: '"items" stands twice',
    fi: '"items" esiintyy kahdesti',
    sv: '"items" förekommer två gånger',
  }),
  itemsMissing: phrase({
    en: 'there is no "items"',
    fi: '"items" puuttuu',
    sv: '"items" saknas',
  }),
  itemsNotList: phrase({
    en: '"items" is not a list',
    fi: '"items" ei ole lista',
    sv: '"items" är ingen lista',
  }),
  metaMissing: finding('missing-meta', {
    en: 'there is no "meta"',
    fi: '"meta" puuttuu',
    sv: '"meta" saknas',
  }),
  noItems: finding('no-items', {
    en: 'the catalogue has no items',
    fi: 'luettelossa ei ole kohteita',
    sv: 'förteckningen har inga objekt',
  }),

  // Shapes
  unexpectedValue: finding<{ wanted: Message; found: Message }>('bad-shape', {
    en: ({ wanted, found }) => `expected ${wanted}, but found ${found}`,
    fi: ({ wanted, found }) => `tässä pitäisi olla ${wanted}, mutta tässä on ${found}`,
    sv: ({ wanted, found }) => `här ska det stå ${wanted}, men det står ${found}`,
  }),
  valueType: phrase<{ type: ValueType }>({
    en: ({ type }) => VALUE_TYPES[type].en,
    fi: ({ type }) => VALUE_TYPES[type].fi,
    sv: ({ type }) => VALUE_TYPES[type].sv,
  }),
  oneOf: phrase<{ choices: readonly string[] }>({
    en: ({ choices }) => `one of ${choices.join(', ')}`,
    fi: ({ choices }) => `jokin näistä: ${choices.join(', ')}`,
    sv: ({ choices }) => `något av värdena ${choices.join(', ')}`,
  }),
  textValue: phrase<{ text: string }>({
    en: ({ text }) => `the text ${quote(text)}`,
    fi: ({ text }) => `teksti ${quote(text)}`,
    sv: ({ text }) => `texten ${quote(text)}`,
  }),
  keyMissing: finding<{ key: string }>('bad-shape', {
    en: ({ key }) => `"${key}" is missing`,
    fi: ({ key }) => `"${key}" puuttuu`,
    sv: ({ key }) => `"${key}" saknas`,
  }),
  oneTitleNeeded: finding('bad-shape', {
    en: 'an item needs "authorizedTitle" or "nonAuthorizedTitle", and not both',
    fi: 'kohteella on oltava joko "authorizedTitle" tai "nonAuthorizedTitle", ei molempia',
    sv: 'ett objekt ska ha antingen "authorizedTitle" eller "nonAuthorizedTitle", inte båda',
  }),
  loneSurrogate: finding('bad-shape', {
    en: 'the text has half of a surrogate pair, which is no character',
    fi: 'tekstissä on sijaisparin puolikas, joka ei ole merkki',
    sv: 'texten innehåller ett halvt surrogatpar, som inte är något tecken',
  }),
  olderNoValue: finding<{ value: string }>('older-shape', {
    en: ({ value }) => `${value} for no value is left out`,
    fi: ({ value }) => `tyhjää tarkoittava ${value} jätetään pois`,
    sv: ({ value }) => `${value} i stället för ett värde utelämnas`,
  }),
  olderNestedList: finding('older-shape', {
    en: 'a list inside a list is read as a plain list',
    fi: 'listan sisällä oleva lista luetaan tavallisena listana',
    sv: 'en lista i en lista läses som en vanlig lista',
  }),
  olderBareObject: finding('older-shape', {
    en: 'an object where a list belongs is read as a plain list',
    fi: 'listan paikalla oleva olio luetaan listana',
    sv: 'ett JSON-objekt i stället för en lista läses som en lista',
  }),
  olderKey: finding<{ key: string; current: string }>('older-shape', {
    en: ({ key, current }) => `"${key}" is read as "${current}"`,
    fi: ({ key, current }) => `avain "${key}" luetaan avaimena "${current}"`,
    sv: ({ key, current }) => `nyckeln "${key}" läses som "${current}"`,
  }),
  unknownKey: finding<{ key: string } & Suggesting>('unknown-key', {
    en: ({ key, candidates }) =>
      `the unknown key ${quote(key)} is kept in JSON only, and lost in other formats${didYouMean(candidates)}`,
    fi: ({ key, candidates }) =>
      `tuntematon avain ${quote(key)} säilyy vain JSON-muodossa${tarkoititko(candidates)}`,
    sv: ({ key, candidates }) =>
      `den okända nyckeln ${quote(key)} bevaras bara i JSON och går förlorad i andra format${menadeDu(candidates)}`,
  }),
  emptyValue: finding('empty-value', {
    en: 'an empty list or object, or a flag that is false, is left out',
    fi: 'tyhjä lista tai olio tai arvo false jätetään pois',
    sv: 'en tom lista, ett tomt JSON-objekt eller värdet false utelämnas',
  }),

  // Items together
  duplicateId: finding('duplicate-id', {
    en: 'an earlier item has the same id',
    fi: 'aiemmalla kohteella on sama tunniste',
    sv: 'ett tidigare objekt har samma identifierare',
  }),
  ownAncestor: finding('cycle', {
    en: 'the item is its own ancestor',
    fi: 'kohde on emoteosten ketjussa itsensä yläpuolella',
    sv: 'objektet är överordnat sig självt',
  }),
  ownDescendant: finding('cycle', {
    en: 'the item is its own descendant',
    fi: 'kohde on alateosten ketjussa itsensä alapuolella',
    sv: 'objektet är underordnat sig självt',
  }),
  tooManyGenerations: finding<{ limit: number }>(
    'over-limit',
    {
      en: ({ limit }) => `the item has more than ${limit} generations of parents`,
      fi: ({ limit }) => `kohteen yläpuolella on yli ${limit} tasoa emoteoksia`,
      sv: ({ limit }) => `objektet har över ${limit} nivåer av överordnade verk`,
    },
    {
      en: 'Check the parents of the items.',
      fi: 'Tarkista kohteiden emoteokset.',
      sv: 'Kontrollera objektens överordnade verk.',
    },
  ),
  parentMissing: finding<{ id: string }>('missing-relative', {
    en: ({ id }) => `the parent ${id} is not in the input`,
    fi: ({ id }) => `emoteos ${id} ei ole syötteessä`,
    sv: ({ id }) => `det överordnade verket ${id} finns inte i indata`,
  }),
  childMissing: finding<{ id: string }>('missing-relative', {
    en: ({ id }) => `the child ${id} is not in the input`,
    fi: ({ id }) => `alateos ${id} ei ole syötteessä`,
    sv: ({ id }) => `det underordnade verket ${id} finns inte i indata`,
  }),
  parentDisagrees: finding<{ id: string }>('relatives-disagree', {
    en: ({ id }) => `the parent ${id} does not list the item among its children`,
    fi: ({ id }) => `emoteos ${id} ei mainitse kohdetta alateoksenaan`,
    sv: ({ id }) => `det överordnade verket ${id} har inte objektet bland sina underordnade verk`,
  }),
  childDisagrees: finding<{ id: string }>('relatives-disagree', {
    en: ({ id }) => `the child ${id} does not have the item as its parent`,
    fi: ({ id }) => `alateos ${id} ei mainitse kohdetta emoteoksenaan`,
    sv: ({ id }) => `det underordnade verket ${id} har inte objektet som överordnat verk`,
  }),
  sameTitleAs: finding<{ id: string; title: string }>('duplicate-heading', {
    en: ({ id, title }) => `${id} has the same authorised title, ${quote(title)}`,
    fi: ({ id, title }) => `kohteella ${id} on sama auktorisoitu nimeke, ${quote(title)}`,
    sv: ({ id, title }) => `${id} har samma auktoriserade titel, ${quote(title)}`,
  }),

  // Merging
  itemReplaced: finding<{ lost: readonly string[] }>('replaced-item', {
    en: ({ lost }) =>
      `an item replaces an earlier one with the same id${lost.length > 0 ? `, and lacks its ${lost.join(', ')}` : ''}`,
    fi: ({ lost }) =>
      `kohde korvaa aiemman, jolla on sama tunniste${lost.length > 0 ? `; pois jäävät tiedot: ${lost.map((key) => pathInWords(key, 'fi')).join(', ')}` : ''}`,
    sv: ({ lost }) =>
      `ett objekt ersätter ett tidigare med samma identifierare${lost.length > 0 ? `; uppgifter som faller bort: ${lost.map((key) => pathInWords(key, 'sv')).join(', ')}` : ''}`,
  }),
  firstMetaKept: finding('other-meta', {
    en: "the first input's meta is kept, and this one's only fills its gaps",
    fi: 'ensimmäisen syötteen kuvailutiedot säilyvät, ja tämän tiedot vain täydentävät niitä',
    sv: 'den första filens metadata behålls, och den här filens fyller bara luckorna',
  }),
  addedBesideTwin: finding<{ title: string; id: string }>('duplicate-heading', {
    en: ({ title, id }) => `${quote(title)} is added beside ${id}, which has the same title`,
    fi: ({ title, id }) => `${quote(title)} lisätään, vaikka kohteella ${id} on sama nimeke`,
    sv: ({ title, id }) => `${quote(title)} läggs till, fast ${id} har samma titel`,
  }),

  // Validation
  malformedUri: finding<{ uri: string; scheme: string }>('malformed-uri', {
    en: ({ uri, scheme }) => `${quote(uri)} is not in the form of a ${scheme} URI`,
    fi: ({ uri, scheme }) => `${quote(uri)} ei ole ${scheme}-URIn muotoinen`,
    sv: ({ uri, scheme }) => `${quote(uri)} har inte formen av en ${scheme}-URI`,
  }),
  malformedId: finding<{ type: string }>('malformed-id', {
    en: ({ type }) => `the id is not "${type}-" and a UUID`,
    fi: ({ type }) => `tunniste ei ole muotoa "${type}-" ja UUID`,
    sv: ({ type }) => `identifieraren består inte av "${type}-" och ett UUID`,
  }),
  offsetPastEnd: finding<{ offset: number; title: string }>('bad-offset', {
    en: ({ offset, title }) => `the offset ${offset} leaves nothing of ${quote(title)}`,
    fi: ({ offset, title }) => `ohitusmerkit (${offset}) kattavat koko nimekkeen ${quote(title)}`,
    sv: ({ offset, title }) => `fileringstecknen (${offset}) täcker hela titeln ${quote(title)}`,
  }),
  offsetInWord: finding<{ offset: number; cut: string }>('bad-offset', {
    en: ({ offset, cut }) => `the offset ${offset} does not end where a word starts: ${quote(cut)}`,
    fi: ({ offset, cut }) => `ohitusmerkit (${offset}) eivät pääty sanan alkuun: ${quote(cut)}`,
    sv: ({ offset, cut }) => `fileringstecknen (${offset}) slutar inte där ett ord börjar: ${quote(cut)}`,
  }),
  yearsContradicted: finding<{ key: 'label' | 'edtf'; text: string; years: number[] }>('label-contradicts', {
    en: ({ key, text, years }) => `the ${key} ${quote(text)} does not fit the years ${years.join(', ')}`,
    fi: ({ key, text, years }) =>
      `${key === 'label' ? 'teksti' : 'EDTF-päivämäärä'} ${quote(text)} ei vastaa vuosia ${years.join(', ')}`,
    sv: ({ key, text, years }) =>
      `${key === 'label' ? 'texten' : 'EDTF-datumet'} ${quote(text)} stämmer inte med ${years.length === 1 ? 'året' : 'åren'} ${years.join(', ')}`,
  }),
  yearContradicted: finding<{ text: string; year: number }>('label-contradicts', {
    en: ({ text, year }) => `${quote(text)} does not fit the year ${year}`,
    fi: ({ text, year }) => `${quote(text)} ei vastaa vuotta ${year}`,
    sv: ({ text, year }) => `${quote(text)} stämmer inte med året ${year}`,
  }),

  // A number or a code, which needs no translation
  verbatim: phrase<{ text: string }>({
    en: ({ text }) => text,
    fi: ({ text }) => text,
    sv: ({ text }) => text,
  }),
  rowNumberTaken: finding(
    'duplicate-id',
    {
      en: "another input's work has the same number as its id, so this one gets a new id",
      fi: 'toisen syötteen teoksella on sama numero tunnisteenaan, joten tämä saa uuden tunnisteen',
      sv: 'ett verk i en annan fil har samma nummer som identifierare, så det här får en ny identifierare',
    },
    {
      en: 'Nothing is needed: both works are kept.',
      fi: 'Toimia ei tarvita: molemmat teokset säilyvät.',
      sv: 'Inget behöver göras: båda verken behålls.',
    },
  ),
  olderNumberAsNote: finding('older-shape', {
    en: 'a number where a note belongs is read as text',
    fi: 'huomautuksen paikalla oleva luku luetaan tekstinä',
    sv: 'ett tal i stället för en anmärkning läses som text',
  }),
  garbledText: finding<{ text: string }>(
    'guessed-encoding',
    {
      en: ({ text }) =>
        `${quote(text)} looks like UTF-8 that was read in another encoding, as a Windows console does`,
      fi: ({ text }) =>
        `${quote(text)} näyttää UTF-8-tekstiltä, joka on luettu väärällä merkistöllä, kuten Windowsin konsolissa käy`,
      sv: ({ text }) =>
        `${quote(text)} ser ut som UTF-8 som har lästs med fel teckenkodning, så som sker i Windows konsol`,
    },
    {
      en: 'Make the file again with -o, not with >, or download it anew.',
      fi: 'Tee tiedosto uudelleen valitsimella -o eikä merkillä >, tai lataa se uudelleen.',
      sv: 'Skapa filen på nytt med -o, inte med >, eller ladda ner den igen.',
    },
  ),
};
