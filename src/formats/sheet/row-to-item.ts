import { msg } from '../../messages/index.js';
import { CITATION_KINDS, ordered, type ListKey } from '../../model/item.js';
import type { Item, Title } from '../../model/types.js';
import { watched, type Log } from '../../support/diagnostics.js';
import { keysOf, nonEmpty } from '../../support/values.js';
import { fold } from '../../support/words.js';
import { meansNothing, splitList } from './cells.js';
import { ANSWERS } from './export/item-to-row.js';
import { NAME } from './export/kinds/terms.js';
import { EVIDENCE_FACETS, type CellScope } from './facets.js';
import type { Sheet } from './header.js';
import { isExportedRow } from './list/typed-row.js';
import type { Member } from './outline.js';
import type { Row } from './row.js';
import { RULES, SHORTHANDS, TITLE, type Rule } from './rules.js';

const GROUPS = [...SHORTHANDS, ...keysOf(RULES).map((key) => ({ id: key, key, rule: RULES[key] }))] as {
  id: string;
  key: ListKey;
  rule: Rule<object>;
}[];

/** One row being read. Every fault is reported at its cell, and any fault leaves the row without an item. */
export class RowReading {
  private failed: boolean;
  private readonly log: Log;

  constructor(
    private readonly row: Row,
    private readonly sheet: Sheet,
    private readonly scope: CellScope,
  ) {
    this.failed = row.faulty ?? false;
    this.log = watched(scope.log, (severity) => (this.failed ||= severity === 'error'));
  }

  item(member: Member, children: string[]): Item | undefined {
    const { cells } = this.row;
    for (const [column, finding] of member.faults) this.at(column).log.error(finding);
    const listed =
      cells.children === undefined ? children : meansNothing(cells.children) ? [] : splitList(cells.children);
    const item: Item = {
      itemType: member.type,
      id: member.id,
      parent: member.parent,
      children: nonEmpty(listed),
    };
    if (member.composer !== undefined && !meansNothing(member.composer)) {
      item.composer = this.scope.glossary.valueOf(NAME, member.composer, this.at('composer'));
    }
    item[this.isAuthorized(member) ? 'authorizedTitle' : 'nonAuthorizedTitle'] = this.title();
    if (item.authorizedTitle && member.repeats) {
      this.at('title').log.warning(msg.repeatedTitle({ title: cells.title ?? '' }));
    }
    item.note = cells.note;
    for (const kind of CITATION_KINDS) {
      for (const text of splitList(cells[kind] ?? '').filter(Boolean)) {
        EVIDENCE_FACETS[kind].read(text, item, this.at(kind));
      }
    }
    const inUse = new Set(Object.keys(cells).map((id) => id.split('.')[0]));
    for (const { id, key, rule } of GROUPS.filter((group) => inUse.has(group.id))) {
      (item as Partial<Record<ListKey, object[]>>)[key] = nonEmpty([
        ...(item[key] ?? []),
        ...this.statements(id, rule),
      ]);
    }
    for (const id of ['key', 'uri', 'details']) {
      if (cells[id] !== undefined) {
        this.at(id).log.warning(msg.glossaryColumnInWork());
      }
    }
    return this.failed ? undefined : ordered(item);
  }

  private at(column: string): CellScope {
    return { ...this.scope, log: this.log.at(this.sheet.place(this.row.number, column)) };
  }

  private title(): Title {
    const { cells } = this.row;
    if (cells.title === undefined) this.at('title').log.error(msg.emptyTitle());
    const title = { title: cells.title ?? '' };
    for (const [name, facet] of Object.entries(TITLE.details)) {
      const text = cells[`title.${name}`];
      if (text !== undefined) facet.read(text, title, this.at(`title.${name}`));
    }
    return title;
  }

  /** Unless the row says, a title is authorised, but not a movement's bare one, such as Adagio. */
  private isAuthorized({ type, parent, parentTitle }: Member): boolean {
    const { title = '', 'title.authorized': stated } = this.row.cells;
    if (stated === undefined) {
      return (
        type !== 'part' || parent === undefined || fold(title).startsWith(`${fold(parentTitle ?? '')}. `)
      );
    }
    const answer = ANSWERS.find(stated);
    if (!answer) {
      this.at('title.authorized').log.error(
        msg.cellIsNot({ text: stated, wanted: 'answer', candidates: [] }),
      );
    }
    return answer === 'yes';
  }

  private statements(id: string, rule: Rule<object>): object[] {
    const { cells } = this.row;
    const mains = splitList(cells[id] ?? '').flatMap(
      (text) => (text && rule.main.split?.(text, this.scope.glossary)) || [text],
    );
    const details = Object.entries(rule.details).map(([name, facet]) => ({
      name,
      facet,
      texts: splitList(cells[`${id}.${name}`] ?? ''),
    }));
    for (const { name, texts } of isExportedRow(this.row) && cells[id] ? details : []) {
      if (texts.length === mains.length || !texts.some(Boolean)) continue;

      this.at(`${id}.${name}`).log.warning(
        msg.unevenDetails({ details: texts.length, values: mains.length }),
      );
    }
    const count = Math.max(mains.length, ...details.map(({ texts }) => texts.length));
    return Array.from({ length: count }, (_, index) => {
      const main = mains[index] ?? '';
      const given = details.filter(({ texts }) => texts[index]);
      const standsAlone =
        main !== '' || (rule.mainOptional && given.some(({ name }) => !(name in EVIDENCE_FACETS)));
      if (!standsAlone) {
        for (const { name, texts } of given) {
          this.at(`${id}.${name}`).log.warning(msg.detailWithoutValue({ text: texts[index] ?? '' }));
        }
        return [];
      }
      const statement = {};
      if (main !== '' && !meansNothing(main)) {
        rule.main.read(meansNothing(main.replace(/^\\+/, '')) ? main.slice(1) : main, statement, this.at(id));
      }
      for (const { name, facet, texts } of given) {
        facet.read(texts[index] ?? '', statement, this.at(`${id}.${name}`));
      }
      if (Object.keys(statement).length === 0) return [];
      rule.finish?.(
        statement,
        given.map(({ name }) => name),
      );
      return [statement];
    }).flat();
  }
}
