/** One composer's items, by all the titles that a heading may give them. */
import { mainTitle } from '../../model/item.js';
import type { Item } from '../../model/types.js';
import { append, lazy, sole } from '../../support/values.js';
import { FactFinder } from './by-facts.js';
import { additionsIn, anatomyOf, elementsOf, keyOf, namesPart, textOf, type Element } from './elements.js';
import { articleOf, FORM_KINDS, formsOf, type Form } from './forms.js';
import { doubt, sure, type Sure, type Verdict } from './verdict.js';

export class Repertoire {
  private readonly byKey = new Map<string, { item: Item; kind: Form['kind'] }[]>();
  private readonly byFacts: () => FactFinder;

  constructor(items: Item[], itemWith: (id: string) => Item | undefined) {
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
    return this.byKey.get(keyOf(textOf(elements)))?.some((each) => each.item === item) ?? false;
  }

  /** The most specific item that has an authorised title, and what is left of the heading. */
  find(elements: Element[]): Verdict {
    const { sections, additions } = anatomyOf(elements);
    const verdict = this.longest(sections.flat(), additions) ?? this.bySections(sections, additions);
    if (verdict.is === 'doubt') return verdict;
    if (!verdict.item.authorizedTitle) return doubt([verdict.item], 'unauthorized');
    return namesPart(verdict.kept) ? doubt([verdict.item], 'unknownPart') : verdict;
  }

  /** The same verdict, or that of an arrangement or a translation that its additions name. */
  narrowed(verdict: Sure): Sure {
    const narrower = this.longest([['t', mainTitle(verdict.item).title]], additionsIn(verdict.kept));
    const isNarrower = narrower?.is === 'sure' && narrower.kept.length < verdict.kept.length;
    return isNarrower ? { ...narrower, why: verdict.why } : verdict;
  }

  /** By whole elements: `sov., piano, viulu` is not the arrangement for piano. */
  private longest(name: Element[], additions: Element[][]): Verdict | undefined {
    let unsure: Verdict | undefined;
    for (let count = additions.length; count >= 0; count--) {
      const verdict = this.exactly([...name, ...additions.slice(0, count).flat()]);
      if (verdict?.is === 'sure' && verdict.item.authorizedTitle)
        return { ...verdict, kept: additions.slice(count).flat() };
      unsure ??= verdict;
    }
    return unsure;
  }

  private exactly(elements: Element[]): Verdict | undefined {
    const named = this.byKey.get(keyOf(textOf(elements))) ?? [];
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

/** What a heading says beyond an item that it is known to name: further parts, and additions of other kinds. */
export function beyond(item: Item, elements: Element[]): Element[] {
  const own = anatomyOf(elementsOf([['t', mainTitle(item).title]]));
  const { sections, additions } = anatomyOf(elements);
  const kindOf = ([first]: Element[]): string | undefined => first?.[0];
  const others = additions.filter((addition) => !own.additions.map(kindOf).includes(kindOf(addition)));
  return [...sections.slice(own.sections.length), ...others].flat();
}
