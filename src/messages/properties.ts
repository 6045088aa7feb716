/** The model's keys in words. */
import type { MessageLocale } from './locales.js';
import { phrase } from './message.js';

/** A key that is not here, such as `kantoUri`, is shown as it is. */
const NAMES: Partial<Record<string, Record<MessageLocale, string>>> = {
  itemType: { en: 'type', fi: 'tyyppi', sv: 'typ' },
  id: { en: 'id', fi: 'tunniste', sv: 'identifierare' },
  parent: { en: 'parent', fi: 'emoteos', sv: 'överordnat verk' },
  children: { en: 'children', fi: 'alateokset', sv: 'underordnade verk' },
  composer: { en: 'composer', fi: 'säveltäjä', sv: 'tonsättare' },
  authorizedTitle: { en: 'authorised title', fi: 'auktorisoitu nimeke', sv: 'auktoriserad titel' },
  nonAuthorizedTitle: {
    en: 'title that is not authorised',
    fi: 'auktorisoimaton nimeke',
    sv: 'icke auktoriserad titel',
  },
  authorizedTitleHistory: { en: 'authorised title history', fi: 'nimekehistoria', sv: 'titelhistorik' },
  alternativeTitle: { en: 'alternative title', fi: 'muu nimeke', sv: 'annan titel' },
  workCategory: { en: 'work category', fi: 'teoskategoria', sv: 'verkkategori' },
  workNumber: { en: 'work number', fi: 'numero', sv: 'nummer' },
  creationYear: { en: 'date of creation', fi: 'sävellysaika', sv: 'tillkomsttid' },
  mediumOfPerformance: { en: 'medium of performance', fi: 'esityskokoonpano', sv: 'besättning' },
  musicKey: { en: 'key', fi: 'sävellaji', sv: 'tonart' },
  genre: { en: 'genre', fi: 'lajityyppi', sv: 'genre' },
  language: { en: 'language', fi: 'kieli', sv: 'språk' },
  incipitText: { en: 'first words', fi: 'alkusanat', sv: 'textbörjan' },
  firstPerformed: { en: 'first performance', fi: 'kantaesitys', sv: 'uruppförande' },
  firstPublication: { en: 'first publication', fi: 'ensijulkaisu', sv: 'första utgåva' },
  commissionedBy: { en: 'commissioned by', fi: 'tilaaja', sv: 'beställare' },
  dedicatedTo: { en: 'dedicated to', fi: 'omistus', sv: 'tillägnan' },
  secondaryAuthor: { en: 'secondary author', fi: 'muu tekijä', sv: 'annan upphovsperson' },
  misattributedAuthor: { en: 'misattributed author', fi: 'virheellinen tekijä', sv: 'felaktigt tillskrivet' },
  linkedWork: { en: 'linked work', fi: 'liittyvä teos', sv: 'relaterat verk' },
  derivativeWork: { en: 'derivative work', fi: 'johdannaisteos', sv: 'härlett verk' },
  musicOriginWork: { en: 'music origin work', fi: 'musiikin lähdeteos', sv: 'musikens förlaga' },
  textOriginWork: { en: 'text origin work', fi: 'tekstin lähdeteos', sv: 'textens förlaga' },
  note: { en: 'note', fi: 'huomautus', sv: 'anmärkning' },
  nonpublicNote: { en: 'nonpublic note', fi: 'sisäinen huomautus', sv: 'intern anmärkning' },
  nameType: { en: 'kind of name', fi: 'nimen laji', sv: 'namntyp' },
  publications: { en: 'publications', fi: 'julkaisut', sv: 'utgåvor' },
  sources: { en: 'sources', fi: 'lähteet', sv: 'källor' },
  title: { en: 'title', fi: 'nimeke', sv: 'titel' },
  offset: { en: 'offset', fi: 'ohitusmerkit', sv: 'fileringstecken' },
  alphabet: { en: 'alphabet', fi: 'kirjaimisto', sv: 'alfabet' },
  transliteration: { en: 'transliteration', fi: 'translitterointi', sv: 'translitterering' },
  label: { en: 'label', fi: 'teksti', sv: 'text' },
  text: { en: 'text', fi: 'teksti', sv: 'text' },
  number: { en: 'number', fi: 'numero', sv: 'nummer' },
  type: { en: 'type', fi: 'tyyppi', sv: 'typ' },
  role: { en: 'role', fi: 'rooli', sv: 'roll' },
  place: { en: 'place', fi: 'paikka', sv: 'plats' },
  author: { en: 'author', fi: 'tekijä', sv: 'upphovsperson' },
  name: { en: 'name', fi: 'nimi', sv: 'namn' },
  createdBy: { en: 'created by', fi: 'laatija', sv: 'sammanställd av' },
  createdAt: { en: 'created at', fi: 'luontiaika', sv: 'skapad' },
  license: { en: 'licence', fi: 'lisenssi', sv: 'licens' },
  introduction: { en: 'introduction', fi: 'johdanto', sv: 'inledning' },
  workCategories: { en: 'work categories', fi: 'teoskategoriat', sv: 'verkkategorier' },
};

/** `creationYear[1].note` as `date of creation 2, note`. */
export function pathInWords(path: string, locale: MessageLocale): string {
  const words = (step: string): string =>
    step
      .replace(/^\w+/, (key) => NAMES[key]?.[locale] ?? key)
      .replace(/\[(\d+)\]/, (_, index: string) => (index === '0' ? '' : ` ${Number(index) + 1}`));
  return path.split('.').map(words).join(', ');
}

export const PROPERTIES = {
  property: phrase<{ key: string }>({
    en: ({ key }) => pathInWords(key, 'en'),
    fi: ({ key }) => pathInWords(key, 'fi'),
    sv: ({ key }) => pathInWords(key, 'sv'),
  }),
};
