/** What a typed or printed title says: whether it only names a type of composition, and its medium, numbers and key. */
import { PERFORMER_PARTS } from '../../model/medium.js';
import { defined } from '../../support/values.js';
import { isListed, wordPattern } from '../../support/word-lists.js';
import { capitalize } from '../../support/words.js';
import { Vocabulary } from '../../vocab/vocabulary.js';
import { formsEnding, type Form } from '../forms.js';
import { familyTermOf, MediumGrammar, mentionOf, termOf, type Mention } from '../medium/grammar.js';
import { familyOf } from '../medium/performer-words.js';
import { numberOf, ordinalOf, romanOf } from '../number-words.js';
import { keyInTitle, typedKey, type TypedKey } from '../typed-key.js';
import { numbersInTitle, type TypedNumber } from '../typed-numbers.js';

export interface TitleFacts {
  /** What a uniform title starts with: `Konsertot`, `Andante`, or a distinctive title without its numbers. */
  start: string;
  /** The title names only a type of composition or a tempo, so its medium, number and key tell the work. */
  isGeneric: boolean;
  form: Form | undefined;
  mentions: Mention[];
  /** The last performer goes without saying, as the orchestra in `Viulukonsertto`. */
  hasImpliedPerformer: boolean;
  numbers: TypedNumber[];
  key: TypedKey | undefined;
  year: string | undefined;
  nickname: string | undefined;
}

const LONGEST_TITLE = 500;
const SUBTITLE = / [:=] /;
const QUOTED = /\(?(?:["“”„«»]([^"“”„«»]+)["“”«»]|(?<![\p{L}\d])['‘’](\p{Lu}[^‘’]*?)['’](?![\p{L}\d]))\)?/u;
/** Any but a performer's count, as in `viulut (2)`. */
const PARENTHESIS = / ?\((?!\d\d?\))([^()]*)\)?/g;
const YEAR = /^(?:1\d|20)\d\d(?:[-–]\d{2,4})?$/;
/** Stands where a number or a key has been taken out. */
const GAP = '\0';
const EDGES = /^[\0\s,;:.–-]+|[\0\s,;:–-]+$/g;
const ARTICLE = wordPattern('^<article> ', 'i');
const FOR = wordPattern('^(?:<for>|with|mit|med) ', 'i');
const THEME = wordPattern('(?:^| )<on-theme> .*', 'i');
const TEMPO = wordPattern('^<tempo>(?: (?:<tempo>|<tempo-addition>))*$', 'i');
/** `viululle`, `kahdelle viululle`, `2 viululle`. */
const ALLATIVE = /^(?:\d+ )?\S+lle(?!\p{L})/iu;

const needsMedium = isListed('needs-medium');

type Stated = Pick<TitleFacts, 'numbers' | 'key' | 'year' | 'nickname'> & { rest: string };

/** Takes the numbers, the key, the year and the nickname out of a piece of a title. */
function takeStated(text: string): Stated {
  const quoted = QUOTED.exec(text);
  const asides: string[] = [];
  let rest = text.replace(QUOTED, GAP).replace(PARENTHESIS, (_, aside: string) => (asides.push(aside), ''));
  const key = keyInTitle(rest);
  if (key) rest = rest.replace(key.words, GAP);
  const numbers = numbersInTitle(rest);
  for (const { words } of numbers) rest = rest.replace(words, GAP);
  // In "(arranged from K. 388)" the number is another work's.
  const more = asides.flatMap((aside) =>
    aside.startsWith(numbersInTitle(aside)[0]?.words ?? GAP) ? numbersInTitle(aside) : [],
  );
  const year = [...asides, text].find((each) => YEAR.test(each));
  return { rest, key, year, numbers: [...numbers, ...more], nickname: quoted?.[1] ?? quoted?.[2] };
}

type Generic = Pick<TitleFacts, 'start' | 'form' | 'mentions'> &
  Partial<Pick<TitleFacts, 'key' | 'nickname'>> & { serial?: number; leads?: boolean };

export class TitleParser {
  private readonly grammar: MediumGrammar;

  constructor(vocabulary: Vocabulary) {
    this.grammar = new MediumGrammar(vocabulary);
  }

  parse(typed: string): TitleFacts {
    const [main = '', ...others] =
      typed.length > LONGEST_TITLE ? [] : typed.replace(/\s+/g, ' ').split(SUBTITLE);
    const [stated, further] = [takeStated(main), others.map(takeStated)];
    const generic = this.generic(stated);
    // The quoted words of an aria or a song are its title, unless it is one of a numbered series.
    const sungWords =
      generic?.form?.traits.includes('sung') && !stated.numbers.some(({ kind }) => kind === 'orderNumber')
        ? stated.nickname
        : undefined;
    const own = generic
      ? { ...stated, start: sungWords ?? generic.start, mentions: generic.mentions }
      : this.distinctive((main || typed).replace(/^["“”]([^"“”]+)["“”]$/, '$1'));
    const described = further.map(
      (each) => this.generic(each) ?? { form: undefined, mentions: this.medium(each.rest) ?? [] },
    );
    const all = [own, ...further];
    const serial: TypedNumber[] = generic?.serial
      ? [{ kind: 'orderNumber', number: `nro ${generic.serial}` }]
      : [];
    const numbers = [...serial, ...all.flatMap((each) => each.numbers)];
    const named =
      own.mentions.length > 0
        ? own.mentions
        : (described.find(({ mentions }) => mentions.length > 0)?.mentions ?? []);
    const mentions = generic?.form ? this.completed(named, generic.form, generic.leads) : named;
    return {
      start: own.start,
      isGeneric: generic !== undefined && sungWords === undefined,
      form: generic?.form ?? described.find(({ form }) => form)?.form,
      mentions,
      hasImpliedPerformer: !generic?.form?.size && mentions.length > named.length,
      // A parallel title says the same again.
      numbers: numbers.filter(({ kind }, index) => numbers.findIndex((each) => each.kind === kind) === index),
      key: all.find(({ key }) => key)?.key ?? generic?.key,
      year: all.find(({ year }) => year)?.year,
      nickname: sungWords ? undefined : (all.find(({ nickname }) => nickname)?.nickname ?? generic?.nickname),
    };
  }

  /** Only what ends the title is taken from it: `Hymnen an die Nacht, op. 9`, `Ilta, sekakuorolle`. */
  private distinctive(title: string): Omit<Stated, 'rest'> & Pick<TitleFacts, 'start' | 'mentions'> {
    const cuts = [...title.matchAll(/[,;]? (?=\S)/g)].map(({ index, 0: gap }) => ({
      index,
      tail: title.slice(index + gap.length),
    }));
    for (const { index, tail } of cuts) {
      const stated = takeStated(tail);
      const rest = stated.rest.replace(EDGES, '');
      const mentions =
        rest === ''
          ? []
          : THEME().test(rest) || needsMedium(title.slice(0, index))
            ? undefined
            : this.medium(rest);
      const keepsWords =
        stated.nickname !== undefined ||
        /\((?![\d\p{Lu}]\S{0,4} ?\d)/u.test(tail) ||
        stated.numbers.some(({ kind }) => kind === 'orderNumber');
      if (mentions?.every(({ known }) => known) && !keepsWords && !stated.year) {
        return { ...stated, start: title.slice(0, index), mentions };
      }
    }
    // In "Music for strings" the medium stays a part of the title.
    const mentions = cuts
      .map(({ tail }) => this.medium(tail))
      .find((each) => each?.every(({ known }) => known));
    return {
      start: title,
      mentions: mentions ?? [],
      numbers: [],
      key: undefined,
      year: undefined,
      nickname: undefined,
    };
  }

  /** The performers after `for`, or in the Finnish allative. Nothing unless some of them are known. */
  private medium(text: string, anyCase = false): Mention[] | undefined {
    const words = text
      .replace(THEME(), '')
      .replace(EDGES, '')
      .replace(/[\s,]*\0[\0\s,]*/g, ', ');
    const mentions =
      anyCase || FOR().test(words) || ALLATIVE.test(words)
        ? this.grammar.medium(words.replace(FOR(), ''))
        : [];
    return mentions.some(({ known }) => known) ? mentions : undefined;
  }

  private generic({ rest, key, numbers }: Stated): Generic | undefined {
    const text = rest.replace(/^[\0\s]+/, '');
    const firstGap = text.includes(GAP) ? text.indexOf(GAP) : text.length;
    const ends = [...text.slice(0, firstGap).matchAll(/[ ,:]+|$/g)].map(({ index }) => index);
    for (const end of ends.reverse()) {
      const head = this.head(text.slice(0, end).trim(), key !== undefined, numbers.length > 0);
      const tail = head && this.tail(text.slice(end), head);
      if (head && tail) {
        return {
          ...head,
          ...defined(tail),
          mentions: tail.mentions ?? head.mentions,
          leads: head.leads && !tail.mentions,
        };
      }
    }
    return undefined;
  }

  /** `Viulukonsertto`, `Kolme laulua`, `2. sinfonia`, `Oboe quartet 1`, `Allegro moderato`. */
  private head(text: string, hasKey: boolean, hasNumber: boolean): Generic | undefined {
    if (TEMPO().test(text)) return { start: capitalize(text.toLowerCase()), form: undefined, mentions: [] };
    const words = text.replace(ARTICLE(), '').split(' ');
    const [first = '', last = ''] = words.length > 1 ? [words[0], words.at(-1)] : [];
    const before = ordinalOf(first) ?? romanOf(first.replace(/\.$/, ''));
    const after = romanOf(last) ?? (/^\d{1,3}$/.test(last) ? Number(last) : undefined);
    const bare = words
      .slice((before ?? numberOf(first)) === undefined ? 0 : 1, after === undefined ? undefined : -1)
      .join(' ');
    const [{ form, lead } = {}] = formsEnding(bare);
    if (!form?.title || lead === undefined) return undefined;
    const generic = { start: form.title, form, serial: before ?? after, mentions: [] };
    if (lead === '') return generic;
    const mentions = this.leading(lead, form);
    if (mentions) return { ...generic, mentions, leads: true };
    // "Forellenquintett A-dur" is a nickname, but "Hungarian dance no. 5" a title.
    const isNickname = form.size
      ? hasKey || hasNumber
      : hasKey && (form.traits.includes('orchestral') || form.traits.includes('sonata'));
    return isNickname ? { ...generic, nickname: bare } : undefined;
  }

  /** The performers that a form's name starts with. */
  private leading(lead: string, { size }: Form): Mention[] | undefined {
    const family = familyTermOf(lead);
    if (size) return this.grammar.ensemble(lead, size);
    if (family) return family === 'lauluääni' ? undefined : [{ ...mentionOf(family), count: undefined }];
    // German joins words with the plural's n: Flötenkonzert.
    return lead.length > 2
      ? this.grammar.performer(lead)?.map((mention) => ({ ...mention, count: mention.count ?? 1 }))
      : undefined;
  }

  /** What may follow the type of composition. Other words make the title a distinctive one. */
  private tail(
    text: string,
    { mentions: named }: Generic,
  ): Partial<Pick<Generic, 'mentions' | 'key' | 'nickname'>> | undefined {
    const words = text.replace(EDGES, '');
    if (words === '') return {};
    const family = familyTermOf(words);
    if (family) return { mentions: [{ ...mentionOf(family), count: undefined }] };
    const remark = words.replace(FOR(), '');
    if (named.length > 0 && this.grammar.isRemark(remark)) {
      return { mentions: named.map((mention) => ({ ...mention, notes: [remark] })) };
    }
    const key = typedKey(words);
    if (key) return { key };
    const listed = /^\s*[,\0]/.test(text) ? this.medium(words, true) : undefined;
    const mentions = listed?.every(({ known }) => known) ? listed : this.medium(words);
    const theme = THEME().exec(words);
    if (mentions) return { mentions };
    const followsNumber = /^[\s,]*\0/.test(text) || (theme?.index === 0 && text.includes(GAP));
    return followsNumber ? { nickname: words.replaceAll(GAP, '').trim() } : undefined;
  }

  /** Adds the performers that the type of composition implies. */
  private completed(named: Mention[], { size, traits }: Form, leads = false): Mention[] {
    const [first, last] = [named[0], named.at(-1)];
    const isSection = last !== undefined && last.count === undefined && termOf(last) !== 'continuo';
    if (size && isSection) {
      // "Quartet for strings", "Quartet for oboe and strings".
      const isStandard = named.length === 1 || (named.length === 2 && termOf(last) === 'jousisoitin');
      return (isStandard ? this.grammar.ensembleLedBy(termOf(first), size) : undefined) ?? named;
    }
    const isAlone = first?.notes.includes(PERFORMER_PARTS.soloist);
    const soloists =
      named.length > 0 && named.every((each) => each.count !== undefined && !isAccompaniment(termOf(each)));
    if (!soloists || isAlone) return named;
    const family = familyOf(termOf(last));
    if (traits.includes('concerto') && (named.length === 1 || (leads && family !== 'keyboard'))) {
      return [...named, mentionOf('orkesteri')];
    }
    const needsPiano =
      traits.includes('sonata') &&
      leads &&
      (family === 'string' || family === 'woodwind' || family === 'brass');
    return needsPiano ? [...named, mentionOf('piano')] : named;
  }
}

const isAccompaniment = (term: string): boolean => /(?:orkesteri|yhtye|kuoro)$/.test(term);
