/** A facet is one column's share of a statement: its main value, or a detail such as its note. */
import { newCitation } from '../../model/ids.js';
import type { CitationKind } from '../../model/item.js';
import type { Evidence } from '../../model/types.js';
import type { Glossary, GlossaryWriter } from './export/glossary.js';
import type { Kind, WordScope } from './export/kinds/kind.js';
import { CITATION } from './export/kinds/terms.js';

export interface CellScope extends WordScope {
  glossary: Glossary;
}

export interface Facet<T> {
  /** Absent for a column that is read but never written. */
  write?(statement: T, glossary: GlossaryWriter): string | undefined;
  read(text: string, statement: Partial<T>, scope: CellScope): void;
  /** Cuts typed text that holds several statements. */
  split?(text: string, glossary: Glossary): string[];
}

type KeysOfType<T, V> = { [K in keyof T]-?: NonNullable<T[K]> extends V ? K : never }[keyof T];

export function textFacet<T>(key: KeysOfType<T, string>): Facet<T> {
  return {
    write: (statement) => statement[key] as string | undefined,
    read: (text, statement) => void Object.assign(statement, { [key]: text }),
  };
}

/** For a value that is one key of the statement, such as a title's language. */
export function keyFacet<T, V>(key: keyof T, kind: Kind<V>): Facet<T> {
  return {
    write: (statement, glossary) =>
      (statement[key] && glossary.wordsFor(kind, statement[key] as V)) || undefined,
    read(text, statement, scope) {
      const value = scope.glossary.valueOf(kind, text, scope);
      if (value) Object.assign(statement, { [key]: value });
    },
  };
}

/** For a value whose keys are the statement's own, such as an author's name, id and URI. */
export function spreadFacet<V extends object>(kind: Kind<V>, keys: (keyof V)[]): Facet<Partial<V>> {
  return {
    write(statement, glossary) {
      const value: Partial<V> = {};
      for (const key of keys) value[key] = statement[key];
      return glossary.wordsFor(kind, value as V);
    },
    read: (text, statement, scope) =>
      void Object.assign(statement, scope.glossary.valueOf(kind, text, scope)),
    split: (text, glossary) =>
      kind.separator && !glossary.defines(kind, text)
        ? text
            .split(kind.separator)
            .map((each) => each.trim())
            .filter(Boolean)
        : [text],
  };
}

function citationFacet(kind: CitationKind): Facet<Evidence> {
  return {
    write: (evidence, glossary) =>
      evidence[kind]?.map((citation) => glossary.wordsFor(CITATION, citation)).join('; '),
    read(text, evidence, scope) {
      // A typed reference may have semicolons of its own.
      const pieces = text
        .split(';')
        .map((piece) => piece.trim())
        .filter(Boolean);
      const isKey = (words: string): boolean => scope.glossary.defines(CITATION, words);
      const cited = (pieces.some(isKey) ? pieces : [text]).map(
        (words) =>
          (isKey(words) && scope.glossary.valueOf(CITATION, words, scope)) || newCitation(kind, words),
      );
      evidence[kind] = [...(evidence[kind] ?? []), ...cited];
    },
  };
}

export const EVIDENCE_FACETS: Record<keyof Evidence, Facet<Evidence>> = {
  note: textFacet<Evidence>('note'),
  sources: citationFacet('sources'),
  publications: citationFacet('publications'),
};
