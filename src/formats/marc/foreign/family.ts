/** Joins records that know each other only by heading, once all of them have been read. */
import { ordered } from '../../../model/item.js';
import type { Item } from '../../../model/types.js';
import { append, firstOf, isDefined, nonEmpty } from '../../../support/values.js';
import type { HeadingLink } from '../fields/reading.js';
import type { ReadItem } from '../record-to-item.js';

export class Family {
  private readonly idByHeading = new Map<string, string>();
  private readonly seekers = new Map<string, Pick<ReadItem, 'ancestors' | 'links'>>();
  private readonly parents = new Map<string, string>();
  private readonly children = new Map<string, string[]>();

  add({ item, heading, ancestors, links }: ReadItem): void {
    if (!this.idByHeading.has(heading)) this.idByHeading.set(heading, item.id);
    if (ancestors.length + links.length > 0) {
      this.seekers.set(item.id, { ancestors: item.parent ? [] : ancestors, links });
    }
  }

  /** A stated parent counts first, then a whole's list of its parts, then the part's own heading. */
  settle(): void {
    const found = (links: HeadingLink[], relation: string): string[] =>
      links
        .filter((link) => link.relation === relation)
        .map(({ heading }) => this.idByHeading.get(heading))
        .filter(isDefined);
    for (const [id, { links }] of this.seekers) this.adopt(found(links, 'parent')[0], id);
    for (const [id, { links }] of this.seekers) {
      for (const child of found(links, 'child')) this.adopt(id, child);
    }
    for (const [id, { ancestors }] of this.seekers) {
      this.adopt(
        firstOf(ancestors, (heading) => this.idByHeading.get(heading)),
        id,
      );
    }
    for (const [id, children] of this.children) {
      const listed = found(this.seekers.get(id)?.links ?? [], 'child').filter(
        (child) => this.parents.get(child) === id,
      );
      this.children.set(id, [...new Set([...listed, ...children])]);
    }
  }

  complete(item: Item): Item {
    const [parent, children] = [this.parents.get(item.id), this.children.get(item.id)];
    const links = this.seekers.get(item.id)?.links ?? [];
    if (!parent && !children && links.length === 0) return item;
    item.parent ??= parent;
    if (children) item.children = [...new Set([...(item.children ?? []), ...children])];
    const { linkedWork = [], derivativeWork = [], musicOriginWork = [], textOriginWork = [] } = item;
    for (const work of [...linkedWork, ...derivativeWork, ...musicOriginWork, ...textOriginWork]) {
      const link = links.find(({ placeholder }) => placeholder === work.id);
      if (link) work.id = this.idByHeading.get(link.heading) ?? work.id;
    }
    const isRelative = (id = ''): boolean => id === parent || (children?.includes(id) ?? false);
    item.linkedWork = nonEmpty(linkedWork.filter(({ id }) => !isRelative(id)));
    return ordered(item);
  }

  private adopt(parent: string | undefined, child: string): void {
    if (parent === undefined || this.parents.has(child)) return;
    const wouldLoop = parent === child || this.parents.get(parent) === child;
    if (wouldLoop) return;
    this.parents.set(child, parent);
    append(this.children, parent, child);
  }
}
