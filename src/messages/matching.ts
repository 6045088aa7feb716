/** Which known work a row or a heading is. */
import type { MessageLocale } from './locales.js';
import { finding, phrase, type Message } from './message.js';
import { counted, quote } from './phrasing.js';

/** The Swedish names are in the definite form, as the sentences need them. */
const FACTS = {
  composer: { en: 'composer', fi: 'säveltäjä', sv: 'tonsättaren' },
  number: { en: 'number', fi: 'numero', sv: 'numret' },
  serial: { en: 'serial number', fi: 'järjestysnumero', sv: 'ordningsnumret' },
  listNumber: { en: 'number in the list', fi: 'numero listassa', sv: 'numret i listan' },
  medium: { en: 'medium', fi: 'esityskokoonpano', sv: 'besättningen' },
  key: { en: 'key', fi: 'sävellaji', sv: 'tonarten' },
  year: { en: 'year', fi: 'vuosi', sv: 'årtalet' },
  genre: { en: 'genre', fi: 'lajityyppi', sv: 'genren' },
  poet: { en: 'other author', fi: 'muu tekijä', sv: 'den andra upphovspersonen' },
  firstWords: { en: 'first line', fi: 'alkusäe', sv: 'textbörjan' },
  type: { en: 'type of item', fi: 'kohteen tyyppi', sv: 'objekttypen' },
  parent: { en: 'parent', fi: 'emoteos', sv: 'det överordnade verket' },
};
export type FactName = keyof typeof FACTS;

const REASONS = {
  everything: { en: 'all is the same', fi: 'kaikki tiedot ovat samat', sv: 'alla uppgifter är desamma' },
  facts: {
    en: 'the title and the facts are the same',
    fi: 'nimeke ja tiedot ovat samat',
    sv: 'titeln och uppgifterna är desamma',
  },
  number: {
    en: 'the title and the number are the same',
    fi: 'nimeke ja numero ovat samat',
    sv: 'titeln och numret är desamma',
  },
  title: { en: 'the title is the same', fi: 'nimeke on sama', sv: 'titeln är densamma' },
  slip: {
    en: 'the titles differ by one letter',
    fi: 'nimekkeissä on yhden kirjaimen ero',
    sv: 'titlarna skiljer sig med en bokstav',
  },
  corrected: {
    en: 'the other facts agree',
    fi: 'muut tiedot täsmäävät',
    sv: 'de övriga uppgifterna stämmer',
  },
  numberAlone: { en: 'the number is the same', fi: 'numero on sama', sv: 'numret är detsamma' },
  differs: { en: 'the title is the same', fi: 'nimeke on sama', sv: 'titeln är densamma' },
  similar: {
    en: 'the titles are alike',
    fi: 'nimekkeet ovat samankaltaiset',
    sv: 'titlarna liknar varandra',
  },
  factsAlone: {
    en: 'all but the title is the same',
    fi: 'vain nimeke on eri',
    sv: 'allt utom titeln är lika',
  },
  several: { en: 'more than one work fits', fi: 'sopivia teoksia on useita', sv: 'flera verk passar' },
};
export type Reason = keyof typeof REASONS;

export const factNames = (facts: FactName[], locale: MessageLocale): string =>
  facts.map((fact) => FACTS[fact][locale]).join(', ');

/** `sävellaji, vuosi ja numero`. */
export const factsJoined = (facts: FactName[], locale: MessageLocale, and: string): string =>
  [facts.slice(0, -1), facts.slice(-1)]
    .map((some) => factNames(some, locale))
    .filter(Boolean)
    .join(` ${and} `);

/** A known work as a message names it. */
export interface NamedWork {
  id: string;
  label: string;
}

/** Of the works that a row or a heading may be, a message names so many. */
export const MOST_NAMED = 5;

export const namedWorks = (works: NamedWork[], separator: string): string =>
  works.map(({ id, label }) => `${quote(label)} (${id})`).join(separator);

export const MATCHING = {
  matchReason: phrase<{ reason: Reason; differing: FactName[] }>({
    en: ({ reason, differing }) =>
      REASONS[reason].en + (differing.length > 0 ? `, but not the ${factNames(differing, 'en')}` : ''),
    fi: ({ reason, differing }) =>
      REASONS[reason].fi +
      (differing.length > 0
        ? `, mutta ${factsJoined(differing, 'fi', 'ja')} ${differing.length === 1 ? 'on eri' : 'eroavat'}`
        : ''),
    sv: ({ reason, differing }) =>
      REASONS[reason].sv +
      (differing.length > 0 ? `, men ${factsJoined(differing, 'sv', 'och')} skiljer sig` : ''),
  }),
  idKept: finding<{ label: string; former: string; why: Message }>(
    'work-identity',
    {
      en: ({ label, former, why }) => `${quote(label)} keeps the id of ${quote(former)}: ${why}`,
      fi: ({ label, former, why }) => `${quote(label)} saa teoksen ${quote(former)} tunnisteen: ${why}`,
      sv: ({ label, former, why }) => `${quote(label)} behåller identifieraren för ${quote(former)}: ${why}`,
    },
    {
      en: 'Nothing is needed if they are one work.',
      fi: 'Toimia ei tarvita, jos kyseessä on sama teos.',
      sv: 'Inget behöver göras om det är samma verk.',
    },
  ),
  idInDoubt: finding<{ label: string; id: string; works: NamedWork[]; why: Message }>('work-identity', {
    en: ({ label, id, works, why }) =>
      `${quote(label)} gets the new id ${id}, though it may be ${namedWorks(works, ' or ')}: ${why}`,
    fi: ({ label, id, works, why }) =>
      `${quote(label)} saa uuden tunnisteen ${id}, vaikka se voi olla ${namedWorks(works, ' tai ')}: ${why}`,
    sv: ({ label, id, works, why }) =>
      `${quote(label)} får den nya identifieraren ${id}, fast verket kan vara ${namedWorks(works, ' eller ')}: ${why}`,
  }),
  chosenIdTaken: finding<{ label: string; id: string }>('work-identity', {
    en: ({ label, id }) => `the choices give ${quote(label)} the id ${id}, which another row has`,
    fi: ({ label, id }) =>
      `valinnat antavat teokselle ${quote(label)} tunnisteen ${id}, joka on toisella rivillä`,
    sv: ({ label, id }) => `valen ger ${quote(label)} identifieraren ${id}, som en annan rad har`,
  }),
  idsCarried: finding<{ count: number }>(
    'work-identity',
    {
      en: ({ count }) => `the list alone would give ${counted(count, 'item')} another id than the update has`,
      fi: ({ count }) => `pelkkä lista antaisi ${count} kohteelle eri tunnisteen kuin päivitys`,
      sv: ({ count }) => `enbart listan skulle ge ${count} objekt en annan identifierare än i uppdateringen`,
    },
    {
      en: 'For the next update, save this edition with its ids: convert the list to JSON with --ids-from and the earlier edition.',
      fi: 'Tallenna tämä versio tunnisteineen seuraavaa päivitystä varten: muunna lista JSON-muotoon ja anna aiempi versio valitsimella --ids-from.',
      sv: 'Spara den här versionen med dess identifierare för nästa uppdatering: konvertera listan till JSON med --ids-from och den tidigare versionen.',
      needsTerminal: true,
    },
  ),
  noIdKept: finding(
    'work-identity',
    {
      en: 'no work of the list was found in the earlier edition, so all have new ids',
      fi: 'yhtään listan teosta ei löytynyt aiemmasta versiosta, joten kaikki saavat uuden tunnisteen',
      sv: 'inget av listans verk hittades i den tidigare versionen, så alla får nya identifierare',
    },
    {
      en: 'Check that both are of the same list, and that they name the same composer.',
      fi: 'Tarkista, että kumpikin on saman listan versio ja että säveltäjä on niissä sama.',
      sv: 'Kontrollera att båda är versioner av samma lista och anger samma tonsättare.',
    },
  ),
  idsAllStated: finding('unused-option', {
    en: 'the input states all its ids, so --ids-from changes nothing',
    fi: 'syötteen kaikilla kohteilla on tunniste, joten --ids-from ei muuta mitään',
    sv: 'alla objekt i indata har en identifierare, så --ids-from ändrar ingenting',
  }),
  replacedByOtherWork: finding<{ label: string; former: string }>(
    'replaced-item',
    {
      en: ({ label, former }) =>
        `${quote(label)} replaces ${quote(former)}, which has the same id but seems to be another work`,
      fi: ({ label, former }) =>
        `${quote(label)} korvaa kohteen ${quote(former)}, jolla on sama tunniste mutta joka näyttää olevan eri teos`,
      sv: ({ label, former }) =>
        `${quote(label)} ersätter ${quote(former)}, som har samma identifierare men verkar vara ett annat verk`,
    },
    {
      en: 'To keep both, give one an id of its own, or merge the lists that they were made from.',
      fi: 'Jos haluat säilyttää molemmat, anna toiselle oma tunniste tai yhdistä alkuperäiset listat.',
      sv: 'För att behålla båda, ge det ena en egen identifierare eller slå ihop de ursprungliga listorna.',
    },
  ),
  madeIdIsStated: finding<{ label: string; former: string }>(
    'duplicate-id',
    {
      en: ({ label, former }) =>
        `${quote(label)} states the id that an earlier list has given to ${quote(former)}`,
      fi: ({ label, former }) =>
        `kohteella ${quote(label)} on tunniste, jonka aiempi lista antoi teokselle ${quote(former)}`,
      sv: ({ label, former }) =>
        `${quote(label)} har den identifierare som en tidigare lista gav ${quote(former)}`,
    },
    {
      en: 'Give the catalogue first, and the list after it.',
      fi: 'Anna ensin luettelo ja vasta sen jälkeen lista.',
      sv: 'Ange förteckningen först och listan efter den.',
    },
  ),
  idNowOtherWork: finding<{ label: string; former: string; id: string }>(
    'update-skipped',
    {
      en: ({ label, former }) =>
        `the record of ${quote(former)} is left alone, since its id now belongs to ${quote(label)}, which seems to be another work`,
      fi: ({ label, former }) =>
        `teoksen ${quote(former)} tietue jätetään ennalleen, sillä sen tunniste on nyt kohteella ${quote(label)}, joka näyttää olevan eri teos`,
      sv: ({ label, former }) =>
        `posten för ${quote(former)} lämnas orörd, eftersom dess identifierare nu hör till ${quote(label)}, som verkar vara ett annat verk`,
    },
    {
      en: 'Convert the list again with --ids-from and the earlier edition. If they are one work, say so under "ids" in the choices.',
      fi: 'Muunna lista uudelleen ja anna aiempi versio valitsimella --ids-from. Jos teos on sama, merkitse se valintojen kohtaan "ids".',
      sv: 'Konvertera listan på nytt med --ids-from och den tidigare versionen. Om det är samma verk, ange det under "ids" i valen.',
      needsTerminal: true,
    },
  ),
  seemsRenamed: finding<{ title: string; former: string; id: string }>(
    'update-skipped',
    {
      en: ({ title, former, id }) =>
        `${quote(title)} is added, though it seems to be ${quote(former)} (${id})`,
      fi: ({ title, former, id }) =>
        `${quote(title)} lisätään, vaikka se näyttää olevan ${quote(former)} (${id})`,
      sv: ({ title, former, id }) =>
        `${quote(title)} läggs till, fast verket verkar vara ${quote(former)} (${id})`,
    },
    {
      en: 'If they are one work, give it the earlier id, as --ids-from does for a list.',
      fi: 'Jos ne ovat sama teos, anna sille aiempi tunniste; listalle sen tekee --ids-from.',
      sv: 'Om det är samma verk, ge det den tidigare identifieraren, så som --ids-from gör för en lista.',
      needsTerminal: true,
    },
  ),
  keptForDoubt: finding<{ title: string }>('work-identity', {
    en: ({ title }) => `the record of ${quote(title)} is not deleted, since the list may still have the work`,
    fi: ({ title }) => `teoksen ${quote(title)} tietuetta ei poisteta, sillä teos voi yhä olla listassa`,
    sv: ({ title }) => `posten för ${quote(title)} tas inte bort, eftersom verket kan finnas kvar i listan`,
  }),
  titleLapsed: finding<{ confirmed: string; built: string }>(
    'uniform-title',
    {
      en: ({ confirmed, built }) =>
        `the confirmed title ${quote(confirmed)} no longer fits its row, which now gives ${quote(built)}`,
      fi: ({ confirmed, built }) =>
        `vahvistettu nimeke ${quote(confirmed)} ei enää sovi riviinsä, josta tulee nyt ${quote(built)}`,
      sv: ({ confirmed, built }) =>
        `den bekräftade titeln ${quote(confirmed)} stämmer inte längre med sin rad, som nu ger ${quote(built)}`,
    },
    {
      en: 'Check the new title, and confirm it.',
      fi: 'Tarkista uusi nimeke ja vahvista se.',
      sv: 'Granska den nya titeln och bekräfta den.',
    },
  ),
};
