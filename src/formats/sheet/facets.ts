/** A facet is one column's share of a statement: its main value, or a detail such as its note. */
import { msg } from '../../messages/index.js';
import { newCitation } from '../../model/ids.js';
import { addEvidence, type CitationKind } from '../../model/item.js';
import type { Evidence } from '../../model/types.js';
import { isUnknown } from '../../music/unknown.js';
import { isDefined } from '../../support/values.js';
import { exportedMeaning, GlossaryWriter, NUMBERED } from './export/glossary.js';
import type { Kind } from './export/kinds/kind.js';
import { CITATION } from './export/kinds/terms.js';
import type { CellReader, CellScope } from './scope.js';

export interface Main<T> {
  write(statement: T, glossary: GlossaryWriter): string | undefined;
  read: CellReader<Partial<T>>;
}

export interface Facet<T> {
  /** Absent for a column that is read but never written. */
  write?(statement: T, glossary: GlossaryWriter): string | undefined;
  read(text: string, statement: Partial<T>, scope: CellScope): void;
}

type KeysOfType<T, V> = { [K in keyof T]-?: NonNullable<T[K]> extends V ? K : never }[keyof T];

/** What a cell's words stand for: their glossary row, what an export meant by them, or what a person would. */
export function valuesOf<V, T extends Partial<V> = V>(
  kind: Kind<V>,
  typed: CellReader<T>,
  text: string,
  scope: CellScope,
): (V | T)[] {
  const stored =
    scope.glossary.valueOf(kind, text) ??
    (scope.exported ? exportedMeaning(kind, text, scope.categories) : undefined);
  if (stored) return [stored];
  return isUnknown(text)
    ? []
    : typed(scope.exported && 'derive' in kind ? text.replace(NUMBERED, '') : text, scope);
}

export function textMain<T>(key: KeysOfType<T, string>): Main<T> {
  return {
    write: (statement) => statement[key] as string | undefined,
    read: (text) => [{ [key]: text } as Partial<T>],
  };
}

/** For a value whose keys are the statement's own, such as an author's name, id and URI. */
export function valueMain<V extends object>(
  kind: Kind<V>,
  keys: (keyof V)[],
  typed: CellReader<V>,
): Main<Partial<V>> {
  return {
    write(statement, glossary) {
      const value: Partial<V> = {};
      for (const key of keys) value[key] = statement[key];
      return glossary.wordsFor(kind, value as V);
    },
    read: (text, scope) => valuesOf(kind, typed, text, scope),
  };
}

/** A detail takes one value. The words of a cell that names more are kept. */
function firstOf<T>([first, second]: T[], text: string, scope: CellScope): T | undefined {
  if (second) {
    scope.log.warning(msg.onlyFirstValue({ text }));
    scope.keep(text);
  }
  return first;
}

export function asDetail<T>(main: Main<T>): Facet<T> {
  return {
    write: (statement, glossary) => main.write(statement, glossary),
    read: (text, statement, scope) =>
      void Object.assign(statement, firstOf(main.read(text, scope), text, scope)),
  };
}

export function textFacet<T>(key: KeysOfType<T, string>): Facet<T> {
  return asDetail(textMain<T>(key));
}

/** For a value that is one key of the statement, such as a title's language. */
export function keyFacet<T, V>(key: keyof T, kind: Kind<V>, typed: CellReader<V>): Facet<T> {
  return asDetail<T>({
    write: (statement, glossary) =>
      (statement[key] && glossary.wordsFor(kind, statement[key] as V)) || undefined,
    read: (text, scope) =>
      valuesOf(kind, typed, text, scope).map((value) => ({ [key]: value }) as Partial<T>),
  });
}

function citationFacet(kind: CitationKind): Facet<Evidence> {
  return {
    write: (evidence, glossary) =>
      evidence[kind]?.map((citation) => glossary.wordsFor(CITATION, citation)).join('; '),
    read(text, evidence, { glossary }) {
      const pieces = text
        .split(';')
        .map((piece) => piece.trim())
        .filter(Boolean);
      const known = pieces.map((words) => glossary.valueOf(CITATION, words));
      // A typed reference may have semicolons of its own.
      const cited = known.some(isDefined)
        ? pieces.map((words, index) => known[index] ?? newCitation(kind, words))
        : [newCitation(kind, text)];
      evidence[kind] = [...(evidence[kind] ?? []), ...cited];
    },
  };
}

export const EVIDENCE_FACETS: Record<keyof Evidence, Facet<Evidence>> = {
  note: {
    write: ({ note }) => note,
    read: (text, evidence) => addEvidence(evidence, { note: text }),
  },
  sources: citationFacet('sources'),
  publications: citationFacet('publications'),
};
