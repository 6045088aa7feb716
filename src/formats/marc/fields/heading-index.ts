/** Every item's heading, since a record needs those of its parent and children, and no two may be the same. */
import { msg } from '../../../messages/index.js';
import { mainTitle } from '../../../model/item.js';
import type { Item, ItemType, Name } from '../../../model/types.js';
import { numberInHeading } from '../../../music/titles/build.js';
import {
  cluesOf,
  splitTitle,
  titleText,
  type TitleClues,
  type TitleElement,
} from '../../../music/uniform-title.js';
import type { Log } from '../../../support/diagnostics.js';
import { LIMITS } from '../../../support/limits.js';
import { append } from '../../../support/values.js';
import { headingKey, type WorkHeading } from './heading.js';

export interface Heading extends WorkHeading {
  /** Where the item's own title starts, in a heading that begins with the parent's. */
  titleFrom?: 'n' | 'p';
  /** A number in parentheses was added to tell the heading from another. */
  numbered?: boolean;
}

interface Entry {
  type: ItemType;
  title: string;
  offset: number | undefined;
  authorized: boolean;
  composer: Name | undefined;
  parent: string | undefined;
  children: string[] | undefined;
  /** Kept only for a title that has something to split. */
  clues: TitleClues | undefined;
  /** Its title has an opus or catalogue number, and so tells the work without the parent's. */
  isNumbered: boolean;
  heading?: Heading;
}

const hasOwnNumber = (item: Item, title: string): boolean =>
  (['opusNumber', 'catalogNumber'] as const).some((kind) => {
    const number = numberInHeading(item, kind);
    return number !== undefined && title.includes(`, ${number}`);
  });

function ending(title: TitleElement[], mark: string): TitleElement[] {
  return title.map(([code, text], index) => [
    code,
    index < title.length - 1 || text.endsWith(mark) ? text : text + mark,
  ]);
}

export class HeadingIndex {
  private readonly entries = new Map<string, Entry>();
  private readonly composers = new Map<string, Name>();
  /** The parts of each parent that have a bare title, by that title. */
  private readonly bareParts = new Map<string, string[]>();
  /** How many items have asked for each heading. */
  private readonly uses = new Map<string, number>();

  constructor(private readonly authorizedOnly: boolean) {}

  add(item: Item): void {
    const { title, offset } = mainTitle(item);
    const { itemType: type, parent, children, composer } = item;
    const authorized = item.authorizedTitle !== undefined;
    if (composer && !this.composers.has(composer.name)) this.composers.set(composer.name, composer);
    const clues = /[,.] /.test(title) ? cluesOf(item) : undefined;
    this.entries.set(item.id, {
      type,
      title,
      offset,
      authorized,
      parent,
      children,
      clues,
      isNumbered: !authorized && type === 'part' && hasOwnNumber(item, title),
      composer: composer && this.composers.get(composer.name),
    });
    if (!authorized && type === 'part' && parent) append(this.bareParts, headingKey(parent, title), item.id);
  }

  /** Settles the headings. Authorised titles go first, since only the others may be changed. */
  complete(log: Log): void {
    for (const [id, { authorized, composer, title }] of this.entries) {
      if (authorized && this.use(composer, title) > 1) {
        log.warning(msg.sharedHeading({ title }), { item: id });
      }
    }
    for (const [id, { authorized }] of this.entries) if (!authorized) this.headingOf(id);
    this.uses.clear();
    this.bareParts.clear();
  }

  isLeftOut(id: string): boolean {
    return this.authorizedOnly && this.entries.get(id)?.authorized === false;
  }

  typeOf(id: string): ItemType | undefined {
    return this.entries.get(id)?.type;
  }

  headingOf(id: string, depth = 0): Heading | undefined {
    const entry = this.entries.get(id);
    if (!entry || depth > LIMITS.depth) return undefined;
    // Splitting a title takes time, and keeping every heading would take memory.
    if (entry.authorized) {
      return entry.clues ? (entry.heading ??= this.plainHeading(entry)) : this.plainHeading(entry);
    }
    return (entry.heading ??= this.unique(this.partHeading(id, entry, depth) ?? this.plainHeading(entry)));
  }

  private use(composer: Name | undefined, title: string): number {
    const key = headingKey(composer?.name, title);
    const count = (this.uses.get(key) ?? 0) + 1;
    this.uses.set(key, count);
    return count;
  }

  private plainHeading({ composer, title, offset, clues, parent }: Entry): Heading {
    const parentTitle = parent === undefined ? undefined : this.entries.get(parent)?.title;
    return { composer, offset, title: splitTitle(title, { ...clues, parentTitle }) };
  }

  /** A movement called Adagio gets its parent's heading first, and its number if a sibling has the same title. */
  private partHeading(
    id: string,
    { type, title, parent = '', composer, isNumbered }: Entry,
    depth: number,
  ): Heading | undefined {
    const whole = this.entries.get(parent);
    if (type !== 'part' || isNumbered || !whole || title.startsWith(`${whole.title}. `)) return undefined;
    const above = this.headingOf(parent, depth + 1);
    if (!above) return undefined;
    const [, number, rest = ''] = /^((?:Nro|Osa) \d+\w?,) (\S.*)$/s.exec(title) ?? [];
    const start = ending(above.title, '.');
    const shared = { composer, offset: above.offset };
    if (number) return { ...shared, title: [...start, ['n', number], ['p', rest]], titleFrom: 'n' };
    const namesakes = this.bareParts.get(headingKey(parent, title)) ?? [];
    if (namesakes.length > 1) {
      const parts = whole.children?.filter((child) => this.typeOf(child) === 'part') ?? [];
      if (parts.includes(id)) start.push(['n', `Osa ${parts.indexOf(id) + 1},`]);
    }
    return { ...shared, title: [...start, ['p', title]], titleFrom: 'p' };
  }

  private unique(heading: Heading): Heading {
    let title = heading.title;
    for (let count; (count = this.use(heading.composer, titleText(title))) > 1;) {
      const number = title === heading.title ? count : this.use(heading.composer, titleText(heading.title));
      title = [...heading.title, ['g', `(${number})`]];
    }
    return title === heading.title ? heading : { ...heading, title, numbered: true };
  }
}
