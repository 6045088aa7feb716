/** Says which item of some catalogues a work's heading names. */
import type { Choices } from '../../model/choices.js';
import type { Item, Name } from '../../model/types.js';
import { append, memoize, sole } from '../../support/values.js';
import { compareComposers, composerOf } from '../composers.js';
import { keyOf, textOf, type Element } from './elements.js';
import { beyond, Repertoire } from './repertoire.js';
import { candidatesOf, doubt, sure, type Verdict } from './verdict.js';

export interface WorkName {
  /** The ways to read the composer's name, the fullest first; none for an anonymous work. */
  names: string[];
  kantoUri: string | undefined;
  elements: () => Element[];
  /** The items that it is linked to already. */
  ids: string[];
}

interface Author {
  composer: Name | undefined;
  repertoire: Repertoire;
}

/** As a warning quotes it, and as the choices name it. */
export const headingText = ({ names: [name], elements }: WorkName): string =>
  (name === undefined ? '' : `${name.replace(/\.$/, '')}. `) + textOf(elements());

export class HeadingResolver {
  private readonly items: Map<string, Item>;
  /** By the composers' names, which is empty for anonymous works. */
  private readonly authors = new Map<string, Author>();
  private readonly chosen: Map<string, string | null>;

  constructor(items: Item[], { headings = {} }: Choices) {
    this.items = new Map(items.map((item) => [item.id, item]));
    this.chosen = new Map(Object.entries(headings).map(([text, id]) => [keyOf(text), id]));
    const byComposer = new Map<string, Item[]>();
    for (const item of items) append(byComposer, item.composer?.name ?? '', item);
    for (const [name, own] of byComposer) {
      this.authors.set(name, { composer: own[0]?.composer, repertoire: new Repertoire(own, this.itemWith) });
    }
  }

  readonly itemWith = (id: string): Item | undefined => this.items.get(id);

  /** Nothing for a heading that is none of the catalogues' business, or that the choices leave alone. */
  resolve(name: WorkName): Verdict | undefined {
    const [same, similar] = [this.authorsOf(name, 'same'), this.authorsOf(name, 'similar')];
    const linked = name.ids.flatMap((id) => this.items.get(id) ?? []);
    if (same.length + similar.length + linked.length === 0) return undefined;

    const choice = this.chosen.size > 0 ? this.chosen.get(keyOf(headingText(name))) : undefined;
    if (choice === null) return undefined;
    if (choice !== undefined) return this.known(this.items.get(choice), name, 'choice');
    const found = this.byTitle(name, same, similar);
    return linked.length > 0 ? this.byLink(linked, name, same, found) : found;
  }

  private readonly likenesses = memoize((name) =>
    Array.from(this.authors.values(), (author) => ({
      author,
      likeness: author.composer && compareComposers(composerOf(name), composerOf(author.composer.name)),
    })).filter(({ likeness }) => likeness !== 'other'),
  );

  private authorsOf({ names, kantoUri }: WorkName, wanted: 'same' | 'similar'): Author[] {
    const anonymous = this.authors.get('');
    if (names.length === 0) return anonymous && wanted === 'same' ? [anonymous] : [];
    const fitting = names.flatMap(this.likenesses).filter(({ likeness }) => likeness === wanted);
    const isNamesake = ({ composer }: Author): boolean =>
      kantoUri !== undefined && (composer?.kantoUri ?? kantoUri) !== kantoUri;
    return [...new Set(fitting.map(({ author }) => author))].filter((author) => !isNamesake(author));
  }

  private byTitle({ names, elements }: WorkName, same: Author[], similar: Author[]): Verdict | undefined {
    const verdictsIn = (authors: Author[]): Verdict[] =>
      authors
        .map(({ repertoire }) => repertoire.find(elements()))
        .filter((each) => candidatesOf(each).length > 0);
    const verdicts = verdictsIn(same);
    if (verdicts.length > 0) return sole(verdicts) ?? doubt(verdicts.flatMap(candidatesOf), 'several');
    const namesakes = verdictsIn(similar).flatMap(candidatesOf);
    if (namesakes.length > 0) return doubt(namesakes, 'composer');
    // Most titles without a name are series and books.
    return same.length > 0 && names.length > 0 ? doubt([], 'unknownWork') : undefined;
  }

  /** A link holds, unless the heading's own words surely name something else. */
  private byLink(linked: Item[], name: WorkName, same: Author[], found: Verdict | undefined): Verdict {
    const item = sole([...new Set(linked)]);
    const author = this.authors.get(item?.composer?.name ?? '');
    if (!item || !author || !same.includes(author)) return doubt(linked, 'linkDiffers');
    if (found?.is !== 'sure') return this.known(item, name, 'id');
    if (this.isWithin(found.item, item)) return found;
    const named = name.elements().slice(0, name.elements().length - found.kept.length);
    const isOwnTitle = author.repertoire.isTitleOf(item, named);
    return isOwnTitle ? this.known(item, name, 'id') : doubt([item, found.item], 'linkDiffers');
  }

  /** An arrangement or a part is within its work. */
  private isWithin(item: Item | undefined, whole: Item): boolean {
    return item !== undefined && (item === whole || this.isWithin(this.items.get(item.parent ?? ''), whole));
  }

  private known(item: Item | undefined, { elements }: WorkName, reason: 'id' | 'choice'): Verdict {
    if (!item) return doubt([], 'chosenUnknown');
    if (!item.authorizedTitle) return doubt([item], 'unauthorized');
    const verdict = sure(item, reason, beyond(item, elements()));
    return this.authors.get(item.composer?.name ?? '')?.repertoire.narrowed(verdict) ?? verdict;
  }
}
