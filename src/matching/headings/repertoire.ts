/** One composer's items, by all the titles that a heading may give them. */
import type { HeadingReason } from '../../messages/link.js';
import { lineOf, mainTitle } from '../../model/item.js';
import type { Item } from '../../model/types.js';
import { titleText } from '../../music/uniform-title.js';
import { append, lazy, sole } from '../../support/values.js';
import { FactFinder } from './by-facts.js';
import {
  additionsIn,
  anatomyOf,
  elementsOf,
  isQualifier,
  keyOf,
  nameMore,
  type Element,
} from './elements.js';
import { articleOf, FORM_KINDS, formsOf, type Form } from './forms.js';
import { doubt, sure, type Sure, type Verdict } from './verdict.js';

export class Repertoire {
  private readonly byKey = new Map<string, { item: Item; kind: Form['kind'] }[]>();
  private readonly byFacts: () => FactFinder;

  constructor(
    items: Item[],
    private readonly itemWith: (id: string) => Item | undefined,
  ) {
    const entries = items.map((item): [Item, Form[], Item | undefined] => [
      item,
      formsOf(item, articleOf(item, itemWith)),
      itemWith(item.parent ?? ''),
    ]);
    for (const [item, forms] of entries) {
      for (const { text, kind } of forms) append(this.byKey, keyOf(text), { item, kind });
    }
    this.byFacts = lazy(
      () => new FactFinder(entries.filter(([{ itemType }]) => itemType === 'work' || itemType === 'part')),
    );
  }

  /** Whether the heading is one of the item's own titles. */
  isTitleOf(item: Item, elements: Element[]): boolean {
    return this.byKey.get(keyOf(titleText(elements)))?.some((each) => each.item === item) ?? false;
  }

  /** The most specific item that has an authorised title, and what is left of the heading. */
  find(elements: Element[]): Verdict {
    const { sections, additions } = anatomyOf(elements);
    const verdict = this.longest(sections.flat(), additions) ?? this.bySections(sections, additions);
    if (verdict.is === 'doubt') return verdict;
    if (!verdict.item.authorizedTitle) return doubt([verdict.item], 'unauthorized');
    if (nameMore(verdict.kept)) return doubt([verdict.item], 'unknownPart');
    const rivals = this.rivalsOf(verdict.item, sections.flat());
    return rivals.length > 0 ? doubt([verdict.item, ...rivals], 'several') : verdict;
  }

  /** Whether the heading's facts tell of another work than the item that it is linked to. */
  contradicts(item: Item, elements: Element[]): boolean {
    const { sections } = anatomyOf(elements);
    return this.byFacts().contradicts(item, sections[this.ownSectionIn(item, sections)] ?? []);
  }

  /** For an item that a heading is known to name: it keeps its further parts, its qualifier, and additions of other kinds. */
  known(item: Item, elements: Element[], reason: HeadingReason): Sure {
    const own = elementsOf([['t', mainTitle(item).title]]);
    const { sections, additions } = anatomyOf(elements);
    const at = this.ownSectionIn(item, sections);
    const isOtherKind = ([code]: Element): boolean => !own.some(([each]) => each === code);
    const qualifiers = sections[at]?.filter((element) => isQualifier(element) && isOtherKind(element)) ?? [];
    const added = additions.filter(([first]) => first && (first[0] === 'p' || isOtherKind(first)));
    return this.narrowed(sure(item, reason, [qualifiers, ...sections.slice(at + 1), ...added].flat()));
  }

  /** The last section that has the item's title, or else the one at its depth. */
  private ownSectionIn(item: Item, sections: Element[][]): number {
    const titled = sections.findLastIndex((section) => this.byFacts().isTitled(item, section));
    const parts = lineOf(item, this.itemWith).filter(({ itemType }) => itemType === 'part');
    return titled >= 0 ? titled : Math.min(parts.length, sections.length - 1);
  }

  /** A bare title may as well be that of a song in a set; and one item's variant may be another work's own title. */
  private rivalsOf(item: Item, name: Element[]): Item[] {
    const title = sole(name)?.[1];
    if (title === undefined) return [];
    const line = lineOf(item, this.itemWith);
    const isVariant = this.byKey.get(keyOf(title))?.every(({ kind }) => kind === 'variant') ?? false;
    const isRelative = (other: Item): boolean =>
      line.includes(other) || lineOf(other, this.itemWith).includes(item);
    return this.byFacts()
      .withOwnTitle(title)
      .filter((other) => !isRelative(other) && (isVariant || other.itemType === 'part'));
  }

  /** The same verdict, or that of an arrangement or a translation that its additions name. */
  private narrowed(verdict: Sure): Sure {
    const narrower = this.longest([['t', mainTitle(verdict.item).title]], additionsIn(verdict.kept));
    const isNarrower = narrower?.is === 'sure' && narrower.kept.length < verdict.kept.length;
    return isNarrower ? { ...narrower, why: verdict.why } : verdict;
  }

  /** By whole elements: `sov., piano, viulu` is not the arrangement for piano. */
  private longest(name: Element[], additions: Element[][]): Verdict | undefined {
    let unsure: Verdict | undefined;
    for (let count = additions.length; count >= 0; count--) {
      const verdict = this.exactly([...name, ...additions.slice(0, count).flat()]);
      if (verdict?.is === 'sure' && verdict.item.authorizedTitle) {
        return { ...verdict, kept: additions.slice(count).flat() };
      }
      unsure ??= verdict;
    }
    return unsure;
  }

  private exactly(elements: Element[]): Verdict | undefined {
    const named = this.byKey.get(keyOf(titleText(elements))) ?? [];
    const kind = FORM_KINDS.find((wanted) => named.some((each) => each.kind === wanted));
    const items = [...new Set(named.filter((each) => each.kind === kind).map(({ item }) => item))];
    const only = sole(items);
    return kind && (only ? sure(only, kind) : doubt(items, 'several'));
  }

  private bySections(sections: Element[][], additions: Element[][]): Verdict {
    const [last = [], above] = [sections.at(-1), sections.slice(0, -1)];
    const parent = above.length > 0 ? (this.exactly(above.flat()) ?? this.bySections(above, [])) : undefined;
    if (parent?.is === 'doubt') return parent;
    const verdict = this.byFacts().find(last, parent?.item);
    return verdict.is === 'sure' ? this.narrowed({ ...verdict, kept: additions.flat() }) : verdict;
  }
}
