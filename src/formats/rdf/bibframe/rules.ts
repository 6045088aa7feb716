import type { EntryOf, ListKey } from '../../../model/item.js';
import type { Item, ItemType } from '../../../model/types.js';
import { keysOf } from '../../../support/values.js';
import type { Resource } from '../resource.js';
import type { Curie } from '../namespaces.js';
import type { Node } from '../node.js';
import { categoryRule, genre, language, mediumOfPerformance, musicKey, workNumber } from './attributes.js';
import { commissionedBy, dedicatedTo, misattributedAuthor, secondaryAuthor } from './contributions.js';
import { creationYear, firstPerformed, firstPublication } from './dates.js';
import { derivativeWork, linkedWork, musicOriginWork, textOriginWork } from './related-works.js';
import type { Rule } from './rule.js';
import type { ReadScope, WriteScope } from './scope.js';
import { alternativeTitle, authorizedTitleHistory, incipitText } from './titles.js';

const RULES: { [K in ListKey]: Rule<EntryOf<K>> } = {
  alternativeTitle,
  secondaryAuthor,
  commissionedBy,
  dedicatedTo,
  misattributedAuthor,
  workNumber,
  creationYear,
  mediumOfPerformance,
  musicKey,
  genre,
  language,
  workCategory: categoryRule('bf:classification'),
  incipitText,
  firstPerformed,
  firstPublication,
  linkedWork,
  derivativeWork,
  musicOriginWork,
  textOriginWork,
  authorizedTitleHistory,
};
const LIST_KEYS = keysOf(RULES);

/** Each type's class, and the properties between an item of that type and its parent. */
export const KINSHIP: Record<ItemType, { type?: Curie; up: Curie; down: Curie }> = {
  arrangement: { type: 'bf:Arrangement', up: 'bf:arrangementOf', down: 'bf:arrangement' },
  translation: { type: 'teos:Translation', up: 'bf:translationOf', down: 'bf:translation' },
  part: { type: 'teos:Part', up: 'bf:partOf', down: 'bf:hasPart' },
  work: { up: 'bf:partOf', down: 'bf:hasPart' },
};

function writeList<K extends ListKey>(key: K, statements: EntryOf<K>[], work: Node, scope: WriteScope): void {
  const rule: Rule<EntryOf<K>> = RULES[key];
  rule.write(statements, work, scope);
}

export function writeStatements(item: Item, work: Node, scope: WriteScope): void {
  for (const key of LIST_KEYS) {
    const statements = item[key];
    if (statements) writeList(key, statements, work, scope);
  }
}

export function readStatements(work: Resource, scope: ReadScope): Pick<Item, ListKey> {
  const lists = LIST_KEYS.map((key) => [key, RULES[key].read(work, scope)] as const);
  return Object.fromEntries(lists.filter(([, statements]) => statements.length > 0));
}
