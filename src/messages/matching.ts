/** Which known work a row or a heading is. */
import type { MessageLocale } from './locales.js';
import { finding, phrase, type Message } from './message.js';
import { counted, quote } from './phrasing.js';

const FACTS = {
  composer: { en: 'composer', fi: 'säveltäjä' },
  number: { en: 'number', fi: 'numero' },
  serial: { en: 'serial number', fi: 'järjestysnumero' },
  listNumber: { en: 'number in the list', fi: 'numero listassa' },
  medium: { en: 'medium', fi: 'esityskokoonpano' },
  key: { en: 'key', fi: 'sävellaji' },
  year: { en: 'year', fi: 'vuosi' },
  genre: { en: 'genre', fi: 'lajityyppi' },
  poet: { en: 'other author', fi: 'muu tekijä' },
  firstWords: { en: 'first line', fi: 'alkusäe' },
  type: { en: 'type of item', fi: 'kohteen tyyppi' },
  parent: { en: 'parent', fi: 'emoteos' },
};
export type FactName = keyof typeof FACTS;

const REASONS = {
  everything: { en: 'all is the same', fi: 'kaikki tiedot ovat samat' },
  facts: { en: 'the title and the facts are the same', fi: 'nimeke ja tiedot ovat samat' },
  number: { en: 'the title and the number are the same', fi: 'nimeke ja numero ovat samat' },
  title: { en: 'the title is the same', fi: 'nimeke on sama' },
  slip: { en: 'the titles differ by one letter', fi: 'nimekkeissä on yhden kirjaimen ero' },
  corrected: { en: 'the other facts agree', fi: 'muut tiedot täsmäävät' },
  numberAlone: { en: 'the number is the same', fi: 'numero on sama' },
  differs: { en: 'the title is the same', fi: 'nimeke on sama' },
  similar: { en: 'the titles are alike', fi: 'nimekkeet ovat samankaltaiset' },
  factsAlone: { en: 'all but the title is the same', fi: 'vain nimeke on eri' },
  several: { en: 'more than one work fits', fi: 'sopivia teoksia on useita' },
};
export type Reason = keyof typeof REASONS;

export const factNames = (facts: FactName[], locale: MessageLocale): string =>
  facts.map((fact) => FACTS[fact][locale]).join(', ');

/** `sävellaji, vuosi ja numero`. */
const factsJoined = (facts: FactName[], locale: MessageLocale, and: string): string =>
  [facts.slice(0, -1), facts.slice(-1)]
    .map((some) => factNames(some, locale))
    .filter(Boolean)
    .join(` ${and} `);

/** A known work as a message names it. */
export interface NamedWork {
  id: string;
  label: string;
}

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
  }),
  idKept: finding<{ label: string; former: string; why: Message }>(
    'work-identity',
    {
      en: ({ label, former, why }) => `${quote(label)} keeps the id of ${quote(former)}: ${why}`,
      fi: ({ label, former, why }) => `${quote(label)} saa teoksen ${quote(former)} tunnisteen: ${why}`,
    },
    {
      en: 'Nothing is needed if they are one work.',
      fi: 'Toimia ei tarvita, jos kyseessä on sama teos.',
    },
  ),
  idInDoubt: finding<{ label: string; id: string; works: NamedWork[]; why: Message }>('work-identity', {
    en: ({ label, id, works, why }) =>
      `${quote(label)} gets the new id ${id}, though it may be ${namedWorks(works, ' or ')}: ${why}`,
    fi: ({ label, id, works, why }) =>
      `${quote(label)} saa uuden tunnisteen ${id}, vaikka se voi olla ${namedWorks(works, ' tai ')}: ${why}`,
  }),
  chosenIdTaken: finding<{ label: string; id: string }>('work-identity', {
    en: ({ label, id }) => `the choices give ${quote(label)} the id ${id}, which another row has`,
    fi: ({ label, id }) =>
      `valinnat antavat teokselle ${quote(label)} tunnisteen ${id}, joka on toisella rivillä`,
  }),
  idsCarried: finding<{ count: number }>(
    'work-identity',
    {
      en: ({ count }) => `the list alone would give ${counted(count, 'item')} another id than the update has`,
      fi: ({ count }) => `pelkkä lista antaisi ${count} kohteelle eri tunnisteen kuin päivitys`,
    },
    {
      en: 'For the next update, save this edition with its ids: convert the list to JSON with --ids-from and the earlier edition.',
      fi: 'Tallenna tämä versio tunnisteineen seuraavaa päivitystä varten: muunna lista JSON-muotoon ja anna aiempi versio valitsimella --ids-from.',
      needsTerminal: true,
    },
  ),
  noIdKept: finding(
    'work-identity',
    {
      en: 'no work of the list was found in the earlier edition, so all have new ids',
      fi: 'yhtään listan teosta ei löytynyt aiemmasta versiosta, joten kaikki saavat uuden tunnisteen',
    },
    {
      en: 'Check that both are of the same list, and that they name the same composer.',
      fi: 'Tarkista, että kumpikin on saman listan versio ja että säveltäjä on niissä sama.',
    },
  ),
  idsAllStated: finding('unused-option', {
    en: 'the input states all its ids, so --ids-from changes nothing',
    fi: 'syötteen kaikilla kohteilla on tunniste, joten --ids-from ei muuta mitään',
  }),
  replacedByOtherWork: finding<{ label: string; former: string }>(
    'replaced-item',
    {
      en: ({ label, former }) =>
        `${quote(label)} replaces ${quote(former)}, which has the same id but seems to be another work`,
      fi: ({ label, former }) =>
        `${quote(label)} korvaa kohteen ${quote(former)}, jolla on sama tunniste mutta joka näyttää olevan eri teos`,
    },
    {
      en: 'To keep both, give one an id of its own, or merge the lists that they were made from.',
      fi: 'Jos haluat säilyttää molemmat, anna toiselle oma tunniste tai yhdistä alkuperäiset listat.',
    },
  ),
  idNowOtherWork: finding<{ label: string; former: string; id: string }>(
    'update-skipped',
    {
      en: ({ label, former }) =>
        `the record of ${quote(former)} is left alone, since its id now belongs to ${quote(label)}, which seems to be another work`,
      fi: ({ label, former }) =>
        `teoksen ${quote(former)} tietue jätetään ennalleen, sillä sen tunniste on nyt kohteella ${quote(label)}, joka näyttää olevan eri teos`,
    },
    {
      en: 'Convert the list again with --ids-from and the earlier edition. If they are one work, say so under "ids" in the choices.',
      fi: 'Muunna lista uudelleen ja anna aiempi versio valitsimella --ids-from. Jos teos on sama, merkitse se valintojen kohtaan "ids".',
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
    },
    {
      en: 'If they are one work, give it the earlier id, as --ids-from does for a list.',
      fi: 'Jos ne ovat sama teos, anna sille aiempi tunniste; listalle sen tekee --ids-from.',
      needsTerminal: true,
    },
  ),
  keptForDoubt: finding<{ title: string }>('work-identity', {
    en: ({ title }) => `the record of ${quote(title)} is not deleted, since the list may still have the work`,
    fi: ({ title }) => `teoksen ${quote(title)} tietuetta ei poisteta, sillä teos voi yhä olla listassa`,
  }),
  titleLapsed: finding<{ confirmed: string; built: string }>(
    'uniform-title',
    {
      en: ({ confirmed, built }) =>
        `the confirmed title ${quote(confirmed)} no longer fits its row, which now gives ${quote(built)}`,
      fi: ({ confirmed, built }) =>
        `vahvistettu nimeke ${quote(confirmed)} ei enää sovi riviinsä, josta tulee nyt ${quote(built)}`,
    },
    { en: 'Check the new title, and confirm it.', fi: 'Tarkista uusi nimeke ja vahvista se.' },
  ),
};
