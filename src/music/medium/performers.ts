/** One performer or standard ensemble, with whatever is said of it: `2 viulua`, `String Quartet`, `kuoro a capp.` */
import { PERFORMER_PARTS } from '../../model/medium.js';
import { isListed, wordPattern, wordTest } from '../../support/word-lists.js';
import { fold } from '../../support/words.js';
import type { Vocabulary } from '../../vocab/vocabulary.js';
import { formOf, formsEnding } from '../forms.js';
import { numberOf, romanOf } from '../number-words.js';
import { Text, type Found } from '../tokens.js';
import {
  ensembleLedBy,
  ensembleOf,
  familyTermOf,
  mentionOf,
  noting,
  termOf,
  withLast,
  type Mention,
} from './mentions.js';
import { familyOf, performerWord } from './performer-words.js';

export type Performers = Found<Mention[]> | undefined;
type Change = (mentions: Mention[], words: string, groups: Partial<Record<string, string>>) => Mention[];

const LONGEST_NAME = 4;
/** `SATB`, `TTBarB`. */
const VOICE_PARTS = /^(?:Mz|Bar|[SATB]){2,12}$|^(?:s+a+t+b+|tt?bb|ssaa?)$/;
const ENSEMBLE_HEAD = wordPattern(String.raw`^\p{L}+[ -]?(<ensemble-head>)$`, 'i');
const isNoKind = wordTest('^(?:<for>|<and>|<or>|<article>|<before-performer>|<solo>)$');
const [isRange, isPlayers] = [isListed('range'), isListed('players')];

const sticky = (source: string): (() => RegExp) => wordPattern(source, 'iy');
const isChoir = (mention: Mention | undefined): boolean => termOf(mention).endsWith('kuoro');
const unchanged: Change = (mentions) => mentions;
const asSoloists: Change = (mentions) =>
  mentions.map((each) => ({ ...each, notes: [PERFORMER_PARTS.soloist, ...each.notes] }));

function times(mentions: Mention[], count: number): Mention[] {
  return mentions.map((each) => ({
    ...each,
    count: mentions.length === 1 ? count : each.count && each.count * count,
  }));
}

const deskOf = (text = '1'): number => romanOf(text.toUpperCase()) ?? Number(text);
const SOLO = sticky(String.raw`<solo>\>-?`);
/** `4-kätisesti`, `ad lib.` */
export const REMARK = sticky(
  String.raw`(?:<article> )?(?:\d+[- ]?<after-hand-count>|<performer-remark>)(?!\p{L})`,
);

/** What may stand before a performer, and what it does to it. */
const BEFORE: [() => RegExp, Change][] = [
  [
    sticky(
      String.raw`\d+(?:[-–]\d+)?[- ]?<part-count>(?= \p{L}*<ensemble-head>)|[\p{L}\d-]+<part-count-ending>\>`,
    ),
    noting,
  ],
  [sticky(String.raw`<before-performer>\>|(?:[a-h]|es|eb|bb)(?=-\p{L}{5})`), noting],
  [SOLO, asSoloists],
  [sticky(String.raw`(?:<for>|<article>)(?= \p{L}{4}| \d)`), unchanged],
  // The accompanist is not named, so there is no total to give.
  [sticky('<accompanied>'), (all, words) => withLast(noting(all, words), () => ({ count: undefined }))],
  [sticky(String.raw`(?:[1-4](?:\.|st|nd|rd|th)|I{1,3}\.?)(?= \p{L})`), unchanged],
];

/** What may follow a performer. */
const AFTER: [() => RegExp, Change][] = [
  [REMARK, noting],
  [
    sticky(String.raw`(?:in|i|en) (?:[a-h](?:ss?|es|b|♭|[- ]flat)?|(?:si|mi|la|fa|ut)(?: b| bémol)?)\>`),
    noting,
  ],
  [sticky(String.raw`-?<solo>\>`), asSoloists],
  [sticky(String.raw`-?<accompaniment>(?!\p{L})`), unchanged],
  [
    sticky(String.raw`\((?<count>\d{1,3})\)|[x×] ?(?<times>\d{1,3})\>|(?<pieces>\d{1,3}) kpl`),
    (all, _, { count, times: factor, pieces }) => times(all, Number(count ?? factor ?? pieces)),
  ],
  [
    sticky(
      String.raw`(?<first>[12]|(?<= )(?:[34]|I{1,3}))(?:[-–/+&](?<last>[2-4]|III?))?(?=\.?(?:$|\s*[^\p{L}\d\s.]| <and> ))`,
    ),
    (all, _, { first, last }) => (last ? times(all, deskOf(last) - deskOf(first) + 1) : all),
  ],
];

export class PerformerReader {
  constructor(private readonly vocabulary: Vocabulary) {}

  /** As many performers as follow one another with no mark between them: `2vn va vc`, `Clarinet-Cello-Piano Trio`. */
  run(text: Text, from: number, limit: number): Performers {
    let [mentions, to]: [Mention[], number] = [[], from];
    while (to < limit) {
      const at = mentions.length > 0 && text.is(to, '-') && text.isGlued(to) ? to + 1 : to;
      const last = mentions.length > 0 ? this.lastOfEnsemble(text, at, limit) : undefined;
      const size = mentions.length > 0 && at < limit ? formOf(text.key(at))?.size : undefined;
      const members = size && ensembleOf(mentions, size);
      const found = size
        ? members && { to: at + 1, value: members }
        : (last ?? this.performer(text, at, limit));
      if (!found) break;
      mentions = size ? found.value : [...mentions, ...found.value];
      to = found.to;
    }
    return to > from ? { to, value: mentions } : undefined;
  }

  /** The performers that all of the words name. */
  named(words: string): Mention[] | undefined {
    const text = new Text(words);
    const found = this.run(text, 0, text.length);
    return found?.to === text.length ? found.value : undefined;
  }

  /** The performers of a trio or a quartet, from the words before its name. */
  ensemble(lead: string, size: number): Mention[] | undefined {
    const family = familyTermOf(lead);
    return family ? ensembleLedBy(family, size) : ensembleOf(this.named(lead) ?? [], size);
  }

  word(words: string): Mention[] | undefined {
    const found = performerWord(words, this.vocabulary);
    if (!found) return undefined;
    const { plural, ...named } = found;
    const mention = { ...named, known: true, count: 1, notes: [] };
    return [plural || termOf(mention) === 'continuo' ? { ...mention, count: undefined } : mention];
  }

  /** In `Clarinet-Cello-Piano Trio` the last two words are no piano trio. */
  private lastOfEnsemble(text: Text, at: number, limit: number): Performers {
    const isLast = at + 1 < limit && formOf(text.key(at + 1))?.size && !familyTermOf(text.key(at));
    return isLast ? this.core(text, at, at + 1) : undefined;
  }

  private performer(text: Text, at: number, limit: number): Performers {
    const [plain, described] = [this.core(text, at, limit), this.described(text, at, limit)];
    const found = described && described.to > (plain?.to ?? 0) ? described : plain;
    return found && this.withWhatFollows(text, found, limit);
  }

  private described(text: Text, at: number, limit: number): Performers {
    for (const [pattern, change] of BEFORE) {
      const before = text.match(pattern(), at, limit);
      if (!before) continue;
      const next = text.is(before.to, '-') ? before.to + 1 : before.to;
      const voices = pattern === SOLO ? this.voices(text, next, limit) : undefined;
      const found = voices ?? this.performer(text, next, limit);
      if (found) return { ...found, value: change(found.value, text.slice(at, before.to), before.value) };
    }
    return this.counted(text, at, limit) ?? this.inRange(text, at, limit) ?? this.inParts(text, at, limit);
  }

  /** `2 viulua`, `2vl`, `2 x viulu`. */
  private counted(text: Text, at: number, limit: number): Performers {
    const count = text.key(at).length > 3 && text.kind(at) === 'number' ? undefined : numberOf(text.key(at));
    const next = ['x', '×'].includes(text.key(at + 1)) ? at + 2 : at + 1;
    const found = count && text.kind(next) === 'word' ? this.performer(text, next, limit) : undefined;
    if (!count || !found) return undefined;
    // `13 players` are one ensemble.
    if (isPlayers(text.key(next))) return { ...found, value: noting(found.value, text.slice(at, next + 1)) };
    // `ten violins` are many, but `ten orch` are a tenor and an orchestra.
    const isPerformer = found.value[0]?.count === 1 && text.kind(at) === 'word' && this.word(text.key(at));
    return isPerformer ? undefined : { ...found, value: times(found.value, count) };
  }

  /** In `bass tuba` the first word is a range, and no singer. */
  private inRange(text: Text, at: number, limit: number): Performers {
    const found = isRange(text.key(at)) ? this.core(text, at + 1, limit) : undefined;
    const term = termOf(found?.value[0]);
    const singer = found && term === 'lauluääni' ? this.word(text.key(at)) : undefined;
    if (found && singer) return { ...found, value: [mentionOf(termOf(singer[0]))] };
    const isInstrument = ['woodwind', 'brass', undefined].includes(familyOf(term)) || term === 'kitara';
    return found && isInstrument
      ? { ...found, value: noting(found.value, text.slice(at, at + 1)) }
      : undefined;
  }

  /** `SATB choir`. */
  private inParts(text: Text, at: number, limit: number): Performers {
    const parts = text.slice(at, at + 1);
    const next = text.is(at + 1, '-') ? at + 2 : at + 1;
    const found = VOICE_PARTS.test(parts) ? this.core(text, next, limit) : undefined;
    if (found && isChoir(found.value[0])) return { ...found, value: withVoiceParts(found.value, parts) };
    const [voices, solo] = [this.voices(text, at, limit), text.match(SOLO(), next, limit)];
    return voices && solo && { to: solo.to, value: asSoloists(voices.value, '', {}) };
  }

  /** `SATB` as four singers. */
  private voices(text: Text, at: number, limit: number): Performers {
    const parts = text.slice(at, Math.min(at + 1, limit));
    if (!VOICE_PARTS.test(parts)) return undefined;
    return { to: at + 1, value: parts.match(/Mz|Bar|./g)?.flatMap((part) => this.word(part) ?? []) ?? [] };
  }

  private core(text: Text, at: number, limit: number): Performers {
    const found = text.phrase(at, limit, LONGEST_NAME, (words) => this.name(words));
    return found && text.is(found.to, '.') && found.to < limit ? { ...found, to: found.to + 1 } : found;
  }

  private name(words: string): Mention[] | undefined {
    if (VOICE_PARTS.test(words)) return choirOf(words);
    return this.word(words) ?? this.namedEnsemble(words) ?? this.compound(words);
  }

  /** `jousikvartetti`, `string quartet`, `trio à cordes`, `jousikvartetille`, `septet`. */
  private namedEnsemble(words: string): Mention[] | undefined {
    const nominative = fold(words)
      .replace(/etille$/, 'etti')
      .replace(/olle$/, 'o');
    const [first = '', ...rest] = nominative.split(' ');
    const [size, after] = [formOf(first)?.size, rest.join(' ')];
    if (size && after === '') return [mentionOf('soitinyhtye', 1, [words])];
    if (size && familyTermOf(after)) return this.ensemble(after, size);
    const named = formsEnding(nominative).find(({ form }) => form.size);
    const family = named && familyTermOf(named.lead);
    const leader = family ? [mentionOf(family)] : named && this.word(named.lead);
    const isPlain =
      named && /^\p{Ll}{4,} \p{Ll}+$/u.test(words) && !isNoKind(named.lead) && !numberOf(named.lead);
    // `jazz quartet` has no standard players.
    return (
      (leader && ensembleOf(leader, named?.form.size ?? 0)) ??
      (isPlain ? [mentionOf('soitinyhtye', 1, [words])] : undefined)
    );
  }

  /** `sooloviulu`, and an orchestra or a choir of whatever kind: `promenade orchestra`, `salonkiorkesteri`. */
  private compound(words: string): Mention[] | undefined {
    const soloist = words.replace(/^soo?lo|soo?lo$/i, '');
    const alone = soloist !== words && /^\p{L}{3,}$/u.test(soloist) ? this.word(soloist) : undefined;
    if (alone) return asSoloists(alone, '', {});
    const head = ENSEMBLE_HEAD().exec(words)?.[1];
    const kind = head === undefined ? '' : words.slice(0, -head.length).replace(/[ -]$/, '');
    if (!head || VOICE_PARTS.test(kind) || isNoKind(kind) || numberOf(kind)) return undefined;
    // In `pf orchestra` the first word is a performer of its own.
    const named = kind.length < 5 && this.word(kind) ? undefined : this.word(head);
    return named && noting(named, words);
  }

  private withWhatFollows(text: Text, found: Found<Mention[]>, limit: number): Found<Mention[]> {
    for (const [pattern, change] of AFTER) {
      const after = text.match(pattern(), found.to, limit);
      if (!after) continue;
      const value = change(found.value, text.slice(found.to, after.to), after.value);
      return this.withWhatFollows(text, { to: after.to, value }, limit);
    }
    const parts = text.slice(found.to, Math.min(found.to + 1, limit));
    if (!isChoir(found.value.at(-1)) || !VOICE_PARTS.test(parts)) return found;
    return this.withWhatFollows(text, { to: found.to + 1, value: withVoiceParts(found.value, parts) }, limit);
  }
}

function choirOf(parts: string): Mention[] {
  const [high, low] = [/^[SMA]/i.test(parts), /[TB]/i.test(parts)];
  return [mentionOf(high && low ? 'sekakuoro' : high ? 'naiskuoro' : 'mieskuoro', 1, [parts])];
}

function withVoiceParts(choir: Mention[], parts: string): Mention[] {
  return termOf(choir[0]) === 'kuoro' ? choirOf(parts) : noting(choir, parts);
}

/** Whether the words only describe the choir before them, as in `kuoro, SATB`. */
export function describesChoir(words: string, previous: Mention | undefined): boolean {
  return VOICE_PARTS.test(words) && previous?.notes.length === 0 && isChoir(previous);
}
