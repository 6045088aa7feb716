import { fold, nearest } from '../support/words.js';

export interface Concept {
  uri: string;
  /** The preferred label in Finnish. */
  label: string;
  /** SEKO: a voice, an ensemble, the continuo. */
  vocal?: boolean;
  group?: boolean;
  continuo?: boolean;
  /** KANTO: a body, not a person. */
  body?: boolean;
}

/** How surely a form names its concept. Only the surest forms that match are considered. */
export const RANK = {
  preferred: 0,
  inflected: 1,
  translated: 2,
  derived: 3,
  variant: 4,
  guessedPlural: 5,
} as const;
export type Rank = (typeof RANK)[keyof typeof RANK];

export interface Form {
  text: string;
  rank: Rank;
  plural?: boolean;
}

export interface Match {
  /** More than one is a tie. */
  concepts: Concept[];
  rank: Rank;
  plural: boolean;
}

/** A shorter form starts or ends too many other words. */
const SHORTEST_PART = 4;

/** The concepts of one vocabulary, found by any of their forms. */
export class TermIndex {
  private readonly concepts = new Map<string, Concept>();
  private readonly matches = new Map<string, Match>();
  private readonly suggestible: string[] = [];

  add(concept: Concept, forms: Form[]): void {
    this.concepts.set(concept.uri, concept);
    for (const { text, rank, plural = false } of [{ text: concept.label, rank: RANK.preferred }, ...forms]) {
      if (rank === RANK.preferred || rank === RANK.translated) this.suggestible.push(text);
      const key = fold(text);
      const match = this.matches.get(key);
      if (!match || rank < match.rank) this.matches.set(key, { concepts: [concept], rank, plural });
      else if (rank === match.rank && !match.concepts.some(({ uri }) => uri === concept.uri)) {
        match.concepts.push(concept);
      }
    }
  }

  byUri(uri: string): Concept | undefined {
    return this.concepts.get(uri);
  }

  find(text: string): Match | undefined {
    return this.matches.get(fold(text));
  }

  /** The concepts with a form that is the text, starts with it, holds it, or is a part of it as in a compound; in that order. */
  search(text: string): Concept[] {
    const wanted = fold(text);
    const tests: ((form: string) => boolean)[] = [
      (form) => form === wanted,
      (form) => form.startsWith(wanted),
      (form) => form.includes(wanted),
      (form) => form.length >= SHORTEST_PART && (wanted.endsWith(form) || wanted.startsWith(form)),
    ];
    const found = [...this.matches].flatMap(([form, { concepts }]) => {
      const place = tests.findIndex((test) => test(form));
      return place < 0 ? [] : [{ concepts, place, gap: Math.abs(form.length - wanted.length) }];
    });
    return found.sort((a, b) => a.place - b.place || a.gap - b.gap).flatMap(({ concepts }) => concepts);
  }

  suggest(text: string): string[] {
    return nearest(text, this.suggestible);
  }
}

/** `romanssit (musiikki)` may be typed without its qualifier. */
export function withoutQualifier(label: string): string {
  return label.replace(/ \([^()]*\)$/, '');
}

/** The forms of labels at one rank, and of the same without qualifiers at a lower one. */
export function formsOf(labels: string[], rank: Rank): Form[] {
  const bareRank = rank === RANK.preferred ? RANK.translated : rank === RANK.variant ? rank : RANK.derived;
  return labels.flatMap((text) => {
    const bare = withoutQualifier(text);
    return text === ''
      ? []
      : bare === text
        ? [{ text, rank }]
        : [
            { text, rank },
            { text: bare, rank: bareRank },
          ];
  });
}
