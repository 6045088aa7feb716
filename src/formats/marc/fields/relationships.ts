/** What a tracing's `$i` and `$4` say about its relation to the item. */
import { readTable } from '../../../support/tables.js';
import { firstOf, lazy, memoize } from '../../../support/values.js';
import { fold } from '../../../support/words.js';
import { valuesOf, type DataField, type Subfield } from '../record.js';
import { isTitleField } from './access-points.js';
import { detailOf } from './field.js';

export type Relation =
  | 'partOf'
  | 'arrangementOf'
  | 'translationOf'
  | 'hasPart'
  | 'hasArrangement'
  | 'hasTranslation'
  | 'textOriginWork'
  | 'musicOriginWork'
  | 'derivativeWork'
  | 'linkedWork'
  | 'relatedAuthor'
  | 'misattributedAuthor'
  | 'commissionedBy'
  | 'dedicatedTo'
  | 'noAuthor'
  | 'firstPerformed';

export const AGENT_TAGS = ['500', '510', '511'];
export const TRACING_TAGS = [...AGENT_TAGS, '530'];

const table = lazy(() =>
  readTable<'relation' | 'about' | 'phrase' | 'relator' | 'pattern'>('relationships.tsv').map((row) => ({
    ...row,
    relation: row.relation as Relation,
    pattern: row.pattern === '' ? undefined : new RegExp(row.pattern),
  })),
);

const rowOf = memoize((relation) => table().find((row) => row.relation === relation));

export function phraseOf(relation: Relation): string {
  return rowOf(relation)?.phrase ?? relation;
}

export function relatorOf(relation: Relation): Subfield[] {
  const relator = rowOf(relation)?.relator;
  return relator ? [['4', relator]] : [];
}

/** The start of a tracing that states its relation in words. */
export function relationLead(phrase: string): Subfield[] {
  return [
    ['w', 'r'],
    ['i', `${phrase}:`],
  ];
}

/** A field's words and then its codes for the relation, without their punctuation or namespace. */
export function relationWords(field: DataField): string[] {
  const words: string[] = [];
  for (const word of valuesOf(field, field.tag.endsWith('11') ? 'ij' : 'ie')) {
    words.push(word.replace(/[:,.]$/, ''));
  }
  for (const code of valuesOf(field, '4')) words.push(code.replace(/^.*[/#]/, ''));
  return words;
}

const finder = (about: string): ((word: string) => Relation | undefined) =>
  memoize((word) => {
    const rows = table().filter((row) => row.about === about);
    return (
      rows.find(({ phrase }) => phrase !== '' && fold(phrase) === fold(word)) ??
      rows.find(({ pattern }) => pattern?.test(fold(word)))
    )?.relation;
  });
const [workRelation, agentRelation] = [finder('work'), finder('agent')];

/** Nothing for an agent who is an author of some kind. */
export function relationOf(field: DataField): Relation | undefined {
  if (isTitleField(field)) return firstOf(relationWords(field), workRelation) ?? 'linkedWork';
  return detailOf(field, 'role') === undefined ? firstOf(relationWords(field), agentRelation) : undefined;
}
