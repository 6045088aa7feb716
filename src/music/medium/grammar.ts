/** The grammar of a medium: `2 viulua ja piano`, `String Quartet`, `kuoro a capp.`, `2222/4231/timp/str`. */
import { PERFORMER_PARTS } from '../../model/medium.js';
import { alternatives, readTable } from '../../support/tables.js';
import { isDefined, lazy } from '../../support/values.js';
import { isListed, wordPattern } from '../../support/word-lists.js';
import { fold, matchesOutsideBrackets, splitOutsideBrackets } from '../../support/words.js';
import { Vocabulary } from '../../vocab/vocabulary.js';
import { formOf, formsEnding } from '../forms.js';
import { numberOf, ordinalOf, romanOf } from '../number-words.js';
import { familyOf, performerWord, type PerformerWord } from './performer-words.js';

/** A performer as the words name it, before neighbours settle what an ambiguous word means. */
export interface Mention extends Omit<PerformerWord, 'plural'> {
  known: boolean;
  count: number | undefined;
  notes: string[];
}

const SEPARATOR = wordPattern(String.raw`[,;+&\n]| [-–] |(?<=\p{L})–(?=\p{L}{2})|(?<!\bin) <and> `, 'gi');
const CHOICE = wordPattern(String.raw`/|(?:^| )<or> `, 'gi');
/** Said of the performer before it: `4-kätisesti`, `ad lib.` */
const REMARK = String.raw`(?:\d+[- ]?<after-hand-count>|<performer-remark>)`;
const LONE_REMARK = wordPattern(`^${REMARK}$`, 'i');
const WITH_REMARK = wordPattern(
  String.raw`^(.+?) (${REMARK}|(?:in|i|en) [a-h](?:ss?|es|b|♭|[- ]flat)?|en (?:si|mi|la|fa|ut)(?: b| bémol)?)$`,
  'i',
);
/** `SATB`, `TTBarB`. */
const VOICE_PARTS = /^(?:Mz|Bar|[SATB]){2,}$|^(?:s+a+t+b+|tt?bb|ssaa?)$/;
/** `3-ääninen naiskuoro`, `B-klarinetti`, `small orchestra`. */
const WITH_EPITHET = wordPattern(
  String.raw`^(\d+(?:[-–]\d+)?[- ]?<part-count>|\p{L}+(?:ääninen|ääniselle|stimmig|stämmig|-part)|<before-performer>|(?:[a-h]|es|eb|bb)(?=-))[ -](.+)$`,
  'i',
);
const SOLO = wordPattern('^<solo>[- ]?(.+)$|^(.+?)[- ]?<solo>$', 'i');
/** `pour la flûte`, `pianon säestyksellä`. */
const PADDED = wordPattern(
  String.raw`^(?:<for> |<article>(?: |(?<=')))(.+)$|^(.+?)[- ]?<accompaniment>$`,
  'i',
);
const ACCOMPANIED = wordPattern('^(<accompanied>) (.+)$', 'i');
/** Two groups of winds, or one and the strings: `2222/4231`, `2.2.2.2 - 4.2.3.1`, `2(picc)222 str`. */
const PLAYERS = String.raw`\*?\d(?:\+\d)?(?: ?[([][^()[\]]*[)\]])?\*?`;
const WINDS = String.raw`${PLAYERS}(?:[.,/ -]? ?${PLAYERS}){3}`;
const ORCHESTRAL_FORMULA = new RegExp(
  String.raw`(?<![\d(])${WINDS}[ /,;+–—-]+(?:${WINDS}|.*\b(?:str|strings|archi|jouset|timp)\b)`,
  'i',
);
/** What follows the number in `12 string guitar`, which is one instrument. */
const PART_OF_NAME = wordPattern('^<after-string-count>', 'i');
const ENSEMBLE_HEAD = wordPattern(String.raw`^\p{L}+[ -]?(<ensemble-head>)$`, 'i');
const LONGEST_PERFORMER = 80;
const LONGEST_MEDIUM = 1000;

const FAMILY_WORDS: [(word: string) => boolean, term: string][] = [
  [isListed('string-family'), 'jousisoitin'],
  [isListed('wind-family'), 'puhallinsoitin'],
  [isListed('woodwind-family'), 'puupuhallin'],
  [isListed('brass-family'), 'vaskipuhallin'],
  [isListed('male-family'), 'mieslauluääni'],
  [isListed('vocal-family'), 'lauluääni'],
];
const standardEnsembles = lazy(
  () =>
    new Map(
      readTable<'lead' | 'size' | 'performers'>('ensembles.tsv').map(({ lead, size, performers }) => [
        `${lead} ${size}`,
        alternatives(performers),
      ]),
    ),
);

export function mentionOf(term: string, count = 1, notes: string[] = []): Mention {
  return { word: term, terms: [term], known: true, count, notes };
}

/** `jousi` in `jousikvartetti` and `Jousisarja`. */
export function familyTermOf(word: string): string | undefined {
  return FAMILY_WORDS.find(([names]) => names(word))?.[1];
}

/** The likeliest SEKO term. */
export const termOf = (mention: Mention | undefined): string => mention?.terms[0] ?? mention?.label ?? '';
const isChoir = (mention: Mention | undefined): boolean => termOf(mention).endsWith('kuoro');

const changed = (
  mentions: Mention[] | undefined,
  change: (mention: Mention) => Partial<Mention>,
): Mention[] | undefined =>
  mentions?.map((mention, index) =>
    index === mentions.length - 1 ? { ...mention, ...change(mention) } : mention,
  );
const noting = (mentions: Mention[] | undefined, note: string): Mention[] | undefined =>
  changed(mentions, ({ notes }) => ({ notes: [...notes, note] }));

/** Each rule gives the performers of a piece of text, or nothing if the text is not of its kind. */
export class MediumGrammar {
  constructor(private readonly vocabulary: Vocabulary) {}

  medium(text: string): Mention[] {
    if (text.length > LONGEST_MEDIUM) return [this.unknown(text)];
    const formula = matchesOutsideBrackets(text, new RegExp(ORCHESTRAL_FORMULA, 'gi'))[0];
    if (formula) return this.withOrchestra(text.slice(0, formula.index), text.slice(formula.index));
    const mentions: Mention[] = [];
    for (const piece of this.word(text) ? [text] : splitOutsideBrackets(text, SEPARATOR())) {
      const previous = mentions.at(-1);
      const describesChoir = VOICE_PARTS.test(piece) && previous?.notes.length === 0 && isChoir(previous);
      if (previous && (LONE_REMARK().test(piece) || describesChoir)) previous.notes.push(piece);
      else mentions.push(...(this.word(piece) ?? this.choices(piece)));
    }
    return mentions;
  }

  /** Whether the words only say how something is played: `four hands`. */
  isRemark(text: string): boolean {
    return LONE_REMARK().test(text);
  }

  /** The performers of a trio or a quartet, from the words before its name. Only what is standard is filled in. */
  ensemble(lead: string, size: number): Mention[] | undefined {
    const family = familyTermOf(lead);
    if (family) return this.ensembleLedBy(family, size);
    const named = this.word(lead) ?? this.sequence(lead);
    return named?.length === size
      ? named
      : named?.length === 1
        ? this.ensembleLedBy(termOf(named[0]), size)
        : undefined;
  }

  /** Where no ensemble is standard, a family of instruments still has its number of players. */
  ensembleLedBy(term: string, size: number): Mention[] | undefined {
    const standard = standardEnsembles()
      .get(`${term} ${size}`)
      ?.map((each) => mentionOf(each));
    return (
      standard ?? (FAMILY_WORDS.some(([, family]) => family === term) ? [mentionOf(term, size)] : undefined)
    );
  }

  /** One performer or standard ensemble, with whatever is said of it. */
  performer(text: string): Mention[] | undefined {
    if (text.length > LONGEST_PERFORMER) return undefined;
    return (
      this.choir(text) ??
      this.word(text) ??
      this.namedEnsemble(text) ??
      this.bracketed(text) ??
      this.described(text) ??
      this.counted(text) ??
      this.sequence(text) ??
      this.someEnsemble(text)
    );
  }

  private withOrchestra(before: string, formula: string): Mention[] {
    // Singers after the formula are no part of the orchestra.
    const pieces = splitOutsideBrackets(formula, /[,;+]/g);
    const singers = pieces
      .flatMap((piece) => (piece.length > 2 && this.performer(piece)) || [])
      .filter((mention) => familyOf(termOf(mention)) === 'voice');
    const named = this.medium(before.replace(/[\s:,;+/–-]+$/, ''));
    const hasOrchestra = termOf(named.at(-1)).endsWith('orkesteri');
    return [
      ...(noting(hasOrchestra ? named : [...named, mentionOf('orkesteri')], formula) ?? []),
      ...singers,
    ];
  }

  private choices(text: string): Mention[] {
    return splitOutsideBrackets(text, CHOICE()).flatMap((choice, index) =>
      (this.performer(choice) ?? [this.unknown(choice)]).map((mention) =>
        index === 0 ? mention : { ...mention, notes: [PERFORMER_PARTS.alternative, ...mention.notes] },
      ),
    );
  }

  /** The word alone can be looked up and settled, so its count and remark stand apart, as notes. */
  private unknown(text: string): Mention {
    const [, count, word = text, remark] =
      (text.length > LONGEST_PERFORMER ? undefined : /^(?:(\d+) )?(\D.*?)(?: \((.+)\))?$/.exec(text)) ?? [];
    return { word, terms: [], known: false, count: undefined, notes: [count, remark].filter(isDefined) };
  }

  private word(text: string): Mention[] | undefined {
    const found = performerWord(text, this.vocabulary);
    if (!found) return undefined;
    const { plural, ...named } = found;
    const mention = { ...named, known: true, count: 1, notes: [] };
    return [plural || termOf(mention) === 'continuo' ? { ...mention, count: undefined } : mention];
  }

  private choir(text: string): Mention[] | undefined {
    if (!VOICE_PARTS.test(text)) return undefined;
    const [high, low] = [/^[SMA]/i.test(text), /[TB]/i.test(text)];
    return [mentionOf(high && low ? 'sekakuoro' : high ? 'naiskuoro' : 'mieskuoro', 1, [text])];
  }

  /** `jousikvartetti`, `Clarinet-Cello-Piano Trio`, `trio à cordes`, `jousikvartetille`. */
  private namedEnsemble(text: string): Mention[] | undefined {
    const [, first = '', rest = ''] = /^(\S+) (.+)$/.exec(text) ?? [];
    const nominative = fold(text)
      .replace(/etille$/, 'etti')
      .replace(/olle$/, 'o');
    for (const { form, lead } of [
      { form: formOf(first), lead: familyTermOf(rest) ? rest : '' },
      ...formsEnding(nominative),
    ]) {
      const performers = form?.size && lead ? this.ensemble(lead, form.size) : undefined;
      if (performers) return performers;
    }
    return undefined;
  }

  /** `viulut (2)`, `viulu (tai sello)`, `klarinetti (B)`. */
  private bracketed(text: string): Mention[] | undefined {
    const [, before, inside = ''] = /^(.+?) ?[([]([^()[\]]+)[)\]]$/.exec(text) ?? [];
    const named = before === undefined ? undefined : this.performer(before);
    if (/^\d{1,3}$/.test(inside)) return changed(named, () => ({ count: Number(inside) }));
    const others = inside.search(CHOICE()) === 0 ? this.choices(`${before ?? ''} ${inside}`) : [];
    return named && others.length > 0 && others.every(({ known }) => known) ? others : noting(named, inside);
  }

  private described(text: string): Mention[] | undefined {
    const parts = (pattern: RegExp): string[] => pattern.exec(text)?.slice(1).filter(Boolean) ?? [];
    const of = (words: string | undefined): Mention[] | undefined =>
      words === undefined ? undefined : this.performer(words);
    const [[remarked, remark = ''], [epithet = '', qualified], [soloist], [padded], [how = '', accompanied]] =
      [parts(WITH_REMARK()), parts(WITH_EPITHET()), parts(SOLO()), parts(PADDED()), parts(ACCOMPANIED())];
    return (
      noting(of(remarked), remark) ??
      noting(of(qualified), epithet) ??
      this.soloists(soloist) ??
      of(padded) ??
      // The accompanist is not named, so there is no total to give.
      changed(noting(of(accompanied), how), () => ({ count: undefined })) ??
      this.withVoiceParts(text)
    );
  }

  private soloists(text: string | undefined): Mention[] | undefined {
    const voices =
      text && VOICE_PARTS.test(text)
        ? text.match(/Mz|Bar|./g)?.flatMap((part) => this.word(part) ?? [])
        : undefined;
    return (voices ?? (text ? this.performer(text) : undefined))?.map((mention) => ({
      ...mention,
      notes: [PERFORMER_PARTS.soloist, ...mention.notes],
    }));
  }

  /** `sekakuoro SATB`, `SATB choir`. */
  private withVoiceParts(text: string): Mention[] | undefined {
    const words = text.split(/[ -]/);
    const parts = words.find((word) => VOICE_PARTS.test(word));
    const named =
      parts && words.length > 1
        ? this.performer(words.filter((word) => word !== parts).join(' '))
        : undefined;
    if (!parts || !isChoir(named?.[0])) return undefined;
    return termOf(named?.[0]) === 'kuoro' ? this.choir(parts) : noting(named, parts);
  }

  /** `2 viulua`, `2vl`, `viulu x 2`; and the desks `vl 1`, `2. viulu`, `violins I-II`. */
  private counted(text: string): Mention[] | undefined {
    const [, first = '', rest = ''] =
      /^(\d+(?=\p{L})|\S+?(?=(?: ?[x×])? ))(?: ?[x×] | )?(.+)$/u.exec(text) ?? [];
    const [, before = '', times, desk, lastDesk] =
      /^(.+?) ?(?:(?:[x×] ?|(?=\d+ kpl))(\d+)(?: kpl)?|(?<= )([1-4]|I{1,3})(?:[-–]([2-4]|II|III))?)$/.exec(
        text,
      ) ?? [];
    const count = numberOf(first) ?? ((ordinalOf(first) ?? romanOf(first)) ? 1 : undefined);
    const withCount = (words: string, number: number): Mention[] | undefined => {
      const named = this.performer(words);
      return named?.length === 1
        ? changed(named, () => ({ count: number }))
        : named?.map((each) => ({ ...each, count: each.count && each.count * number }));
    };
    const desks =
      desk && lastDesk ? (romanOf(lastDesk) ?? Number(lastDesk)) - (romanOf(desk) ?? Number(desk)) + 1 : 1;
    const leading = count === undefined || PART_OF_NAME().test(rest) ? undefined : withCount(rest, count);
    return leading ?? (before ? withCount(before, times ? Number(times) : desks) : undefined);
  }

  /** `promenade orchestra`, `salonkiorkesteri`: an orchestra or a choir, whatever its kind. */
  private someEnsemble(text: string): Mention[] | undefined {
    const head = ENSEMBLE_HEAD().exec(text)?.[1];
    return head ? noting(this.word(head), text) : undefined;
  }

  /** `vl vla vc`, `Clarinet-Cello-Piano`. In `bass tuba` the first word is a range, and no singer. */
  private sequence(text: string): Mention[] | undefined {
    const words = text.split(/[ -]+/);
    const named = words.map((word) => this.word(word)?.[0]);
    const isList =
      words.length > 2 ||
      (words.length === 2 && (familyOf(termOf(named[0])) !== 'voice' || termOf(named[0]) === 'lauluääni'));
    return isList && named.every(isDefined) ? named : undefined;
  }
}
