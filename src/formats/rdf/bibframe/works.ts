/** The works in a graph: their order, types, ids and relatives. */
import { stableId } from '../../../model/ids.js';
import type { Item, ItemType } from '../../../model/types.js';
import { lineageOf, type HeadingElement } from '../../../music/heading-facts.js';
import { append, firstOf, keysOf, nonEmpty } from '../../../support/values.js';
import { byCodeUnits, fold } from '../../../support/words.js';
import type { Graph } from '../graph.js';
import type { Resource } from '../resource.js';
import { inListedOrder } from './evidence.js';
import { isTracing, keyedHeading } from './marc-keys.js';
import { KINSHIP } from './rules.js';
import { mainTitleText } from './titles.js';

const TYPES = keysOf(KINSHIP);
const UP = TYPES.map((type) => KINSHIP[type].up);
const DOWN = TYPES.map((type) => KINSHIP[type].down);

/** Only this tool gives a work its position in a catalogue. */
export const isOwn = (work: Resource): boolean => work.all('teos:position').length > 0;

function inCatalogueOrder(works: Resource[]): Resource[] {
  const placed = works.map((work) => ({
    work,
    catalogue: isOwn(work) ? (work.all('dct:isPartOf')[0]?.iri ?? '') : '\uffff',
    position: Number(work.all('teos:position')[0]?.literal ?? 0),
    name: `${mainTitleText(work) ?? ''} ${work.iri ?? ''}`,
  }));

  return placed
    .sort(
      (a, b) =>
        byCodeUnits(a.catalogue, b.catalogue) || a.position - b.position || byCodeUnits(a.name, b.name),
    )
    .map(({ work }) => work);
}

/** Hubs say nothing of their wholes, but a part's heading starts with that of its whole. */
function* linksByHeading(works: Resource[]): Generator<[child: Resource, parent: Resource, type: ItemType]> {
  const keyOf = (elements: HeadingElement[]): string =>
    fold(elements.map(([, text]) => text.replace(/[,.;]$/, '')).join(' '));
  const hubs = works.flatMap((work) => {
    const heading = keyedHeading(work);
    return heading ? [{ work, ...heading }] : [];
  });
  const byHeading = new Map(hubs.map(({ work, name, title }) => [keyOf([...name, ...title]), work]));
  for (const { work, name, title } of hubs) {
    const { type, ancestors } = lineageOf(title);
    const parent = firstOf(ancestors, (each) => byHeading.get(keyOf([...name, ...each])));
    if (parent) yield [work, parent, type];
  }
}

export class Works {
  readonly all: Resource[];
  private readonly ids = new Map<Resource, string>();
  /** For works from elsewhere, where one side may state the link. */
  private readonly parents = new Map<Resource, { parent: Resource; type: ItemType }>();
  private readonly children = new Map<Resource, Resource[]>();

  constructor(graph: Graph) {
    const typed = graph.ofType(
      'bf:Work',
      'bf:Hub',
      'bf:NotatedMusic',
      'bf:MusicAudio',
      'bf:Arrangement',
      'bf:Text',
    );
    // A blank node that only names a related work is no item.
    const mentioned = new Set(
      typed.flatMap((work) =>
        work.all('bf:relation').flatMap((relation) => relation.all('bf:associatedResource')),
      ),
    );
    this.all = inCatalogueOrder(
      typed.filter(
        (work) =>
          isOwn(work) ||
          (mainTitleText(work) !== undefined && !isTracing(work) && (work.iri ?? !mentioned.has(work))),
      ),
    );
    this.linkForeignWorks();
    const taken = new Set<string>();
    for (const work of this.all) {
      let id = this.idOf(work);
      // Blank nodes with the same title would get the same id.
      while (work.iri === undefined && taken.has(id)) id = stableId(this.typeOf(work), id);
      taken.add(id);
      this.ids.set(work, id);
    }
  }

  typeOf(work: Resource): ItemType {
    const stated = TYPES.find((type) => KINSHIP[type].type && work.is(KINSHIP[type].type));
    if (stated ?? isOwn(work)) return stated ?? 'work';
    return (
      this.parents.get(work)?.type ??
      TYPES.find((type) => work.all(KINSHIP[type].up).length > 0) ??
      lineageOf(keyedHeading(work)?.title ?? []).type
    );
  }

  idOf(work: Resource): string {
    const known =
      this.ids.get(work) ??
      (isOwn(work) || !work.is('bf:Work', 'bf:Hub') ? work.text('dct:identifier') : undefined);
    const uuid = /^urn:uuid:(.+)$/.exec(work.iri ?? '')?.[1];
    return (
      known ??
      (uuid
        ? `${this.typeOf(work)}-${uuid}`
        : stableId(this.typeOf(work), work.iri ?? mainTitleText(work) ?? ''))
    );
  }

  relativesOf(work: Resource): Pick<Item, 'parent' | 'children'> {
    const parent = work.one(...UP) ?? this.parents.get(work)?.parent;
    const stated = isOwn(work) ? inListedOrder(work, 'teos:childOrder', work.all(...DOWN)) : [];
    const implied = (this.children.get(work) ?? []).filter((child) => !stated.includes(child));
    return {
      parent: parent && this.idOf(parent),
      children: nonEmpty([...stated, ...implied].map((child) => this.idOf(child))),
    };
  }

  private linkForeignWorks(): void {
    const link = (child: Resource, parent: Resource, type: ItemType): void => {
      if (!isOwn(child) && !this.parents.has(child)) this.parents.set(child, { parent, type });
    };
    for (const type of TYPES) {
      for (const work of this.all) for (const parent of work.all(KINSHIP[type].up)) link(work, parent, type);
    }
    const outsiders = new Set<Resource>();
    for (const type of TYPES) {
      for (const work of this.all) {
        for (const child of work.all(KINSHIP[type].down)) {
          link(child, work, type);
          outsiders.add(child);
        }
      }
    }
    for (const [child, parent, type] of linksByHeading(this.all)) link(child, parent, type);
    for (const work of this.all) outsiders.delete(work);
    for (const work of [...this.all, ...outsiders]) {
      const parent = this.parents.get(work)?.parent;
      if (parent) append(this.children, parent, work);
    }
  }
}
