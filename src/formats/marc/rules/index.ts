/** Runs the rules, and carries every statement's evidence and its place in its list. */
import { addEvidence, type EntryOf, type ListKey } from '../../../model/item.js';
import type { Evidence, Item } from '../../../model/types.js';
import { keysOf, nonEmpty, same } from '../../../support/values.js';
import type { RecordDraft } from '../fields/draft.js';
import type { Field } from '../fields/field.js';
import { linkNumberOf, type RecordReading } from '../fields/reading.js';
import type { DataField } from '../record.js';
import { misattributedAuthor, secondaryAuthor } from './agents.js';
import { genre, language, musicKey, workCategory, workNumber } from './attributes.js';
import { creationYear } from './dates.js';
import { mediumOfPerformance } from './medium.js';
import { commissionedBy, dedicatedTo, firstPerformed, firstPublication } from './occasions.js';
import { derivativeWork, linkedWork, musicOriginWork, textOriginWork } from './related-works.js';
import type { Rule } from './rule.js';
import { alternativeTitle, authorizedTitleHistory, incipitText } from './titles.js';

/** The history comes before the variants, since it takes its own 4XX fields. */
const RULES: { [K in ListKey]: Rule<EntryOf<K>> } = {
  authorizedTitleHistory,
  alternativeTitle,
  workCategory,
  workNumber,
  creationYear,
  mediumOfPerformance,
  musicKey,
  genre,
  language,
  incipitText,
  firstPerformed,
  firstPublication,
  commissionedBy,
  dedicatedTo,
  secondaryAuthor,
  misattributedAuthor,
  linkedWork,
  derivativeWork,
  musicOriginWork,
  textOriginWork,
};
const LIST_KEYS = keysOf(RULES);

/** Records are sorted by tag, so a list that spans tags keeps its order in its link numbers. */
export function spansTags(fields: (DataField | undefined)[]): boolean {
  return fields.some((field) => field?.tag !== fields[0]?.tag);
}

export function inListOrder(fields: DataField[]): DataField[] {
  const place = (field: DataField): number => linkNumberOf(field) ?? Number.MAX_SAFE_INTEGER;
  return spansTags(fields) ? fields.toSorted((a, b) => place(a) - place(b)) : fields;
}

function writeList<K extends ListKey>(key: K, statements: EntryOf<K>[], draft: RecordDraft): void {
  const rule: Rule<EntryOf<K>> = RULES[key];
  const written = statements.map((statement): Field[] => {
    const fields = rule.write(statement, draft);
    return Array.isArray(fields) ? fields : [fields];
  });
  // A statement of several fields has a link number, and then its neighbours need one too.
  const numbered = written.length > 1 && spansTags(written.flat());
  statements.forEach((statement, index) => {
    draft.statement(
      written[index] ?? [],
      rule.evidenceLeft?.(statement, draft) ?? rule.evidenceHolder?.(statement) ?? (statement as Evidence),
      rule.about,
      numbered,
    );
  });
}

export function writeStatements(draft: RecordDraft): void {
  for (const key of LIST_KEYS) {
    const statements = draft.item[key];
    if (statements) writeList(key, statements, draft);
  }
}

function readList<K extends ListKey>(key: K, fields: DataField[], reading: RecordReading): EntryOf<K>[] {
  const rule: Rule<EntryOf<K>> = RULES[key];
  const statements: EntryOf<K>[] = [];
  for (const field of inListOrder(fields.filter((each) => rule.claims?.(each, reading) ?? true))) {
    if (!reading.claim(field)) continue;
    const read = rule.read(field, reading);
    for (const statement of Array.isArray(read) ? read : [read]) {
      addEvidence(rule.evidenceHolder?.(statement) ?? (statement as Evidence), reading.evidenceFor(field));
      // Other libraries say the same in two languages or two vocabularies.
      if (reading.own || !statements.some((each) => same(each, statement))) statements.push(statement);
    }
  }
  return statements;
}

export function readStatements(item: Item, reading: RecordReading): void {
  for (const key of LIST_KEYS) {
    const fields = reading.remaining(RULES[key].tags);
    const statements = fields.length > 0 ? nonEmpty(readList(key, fields, reading)) : undefined;
    if (statements) (item as Record<ListKey, unknown>)[key] = statements;
  }
}
