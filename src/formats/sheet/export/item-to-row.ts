import { listNamed, TYPES } from '../../../model/code-lists.js';
import { typeOfId } from '../../../model/ids.js';
import { mainTitle, type EntryOf, type ListKey } from '../../../model/item.js';
import type { Item } from '../../../model/types.js';
import { keysOf } from '../../../support/values.js';
import { joinList, meansNothing, NOTHING } from '../cells.js';
import { EVIDENCE_FACETS, type Facet } from '../facets.js';
import type { Cells } from '../row.js';
import { RULES, TITLE, type Rule } from '../rules.js';
import type { GlossaryWriter } from './glossary.js';
import { NAME } from './kinds/terms.js';

export const ANSWERS = listNamed('answer');
/** Marks a parent's id that could be taken for a title. */
export const ID_PREFIX = 'id:';

type Columns<T> = [id: string, facet: Facet<T>][];

const detailColumns = <T>(id: string, { details }: Rule<T>): Columns<T> =>
  Object.entries(details).map(([name, facet]) => [`${id}.${name}`, facet]);

function listWriter<K extends ListKey>(
  key: K,
  rule: Rule<EntryOf<K>>,
): (item: Item, cells: Cells, glossary: GlossaryWriter) => void {
  const columns = detailColumns(key, rule);
  return (item, cells, glossary) => {
    const statements: EntryOf<K>[] | undefined = item[key];
    if (!statements) return;
    const mainText = (statement: EntryOf<K>): string => {
      const text = rule.main.write(statement, glossary);
      // A title that reads like the marker is still a title.
      return text === undefined ? NOTHING : meansNothing(text.replace(/^\\+/, '')) ? `\\${text}` : text;
    };
    cells[key] = joinList(statements.map(mainText));
    for (const [id, facet] of columns) {
      const texts = statements.map((statement) => facet.write?.(statement, glossary));
      if (texts.some(Boolean)) cells[id] = joinList(texts);
    }
  };
}

const LIST_WRITERS = keysOf(RULES).map((key) => listWriter(key, RULES[key]));
const TITLE_COLUMNS = detailColumns('title', TITLE);

/** All of an item's cells but those that depend on other items. */
export function itemToRow(item: Item, glossary: GlossaryWriter): Cells {
  const { locale } = glossary;
  const title = mainTitle(item);
  const cells: Cells = {
    title: title.title,
    'title.authorized': ANSWERS.entry(item.authorizedTitle ? 'yes' : 'no')?.[locale],
    composer: item.composer ? glossary.wordsFor(NAME, item.composer) : NOTHING,
    itemType: TYPES.entry(item.itemType)?.[locale],
    parent: item.parent === undefined || typeOfId(item.parent) ? item.parent : ID_PREFIX + item.parent,
    id: item.id,
  };
  const set = (id: string, text: string | undefined): void => {
    if (text !== undefined) cells[id] = text;
  };
  for (const [id, facet] of TITLE_COLUMNS) set(id, facet.write?.(title, glossary));
  for (const id of keysOf(EVIDENCE_FACETS)) set(id, EVIDENCE_FACETS[id].write?.(item, glossary));
  set('nonpublicNote', item.nonpublicNote);
  for (const write of LIST_WRITERS) write(item, cells, glossary);
  return cells;
}
