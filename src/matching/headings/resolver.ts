/** Says which item of some catalogues a work's heading names. */
import type { Choices } from '../../model/choices.js';
import { lineOf } from '../../model/item.js';
import type { Item, Name } from '../../model/types.js';
import { titleText } from '../../music/uniform-title.js';
import { append, memoize, sole } from '../../support/values.js';
import { compareComposers, composerOf } from '../composers.js';
import { endsOf } from '../spelling.js';
import { anatomyOf, keyOf, type Element } from './elements.js';
import { Repertoire } from './repertoire.js';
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
  (name === undefined ? '' : `${name.replace(/\.$/, '')}. `) + titleText(elements());

/** Two surnames that are the same, or a slip apart, share one of these. */
function surnameKeys(name: string): string[] {
  const { surname } = composerOf(name);
  return [surname, ...endsOf(surname)];
}

export class HeadingResolver {
  private readonly items: Map<string, Item>;
  /** By the composers' names, which is empty for anonymous works. */
  private readonly authors = new Map<string, Author>();
  private readonly bySurname = new Map<string, Author[]>();
  private readonly chosen: Map<string, { text: string; id: string | null }>;
  private readonly usedChoices = new Set<string>();

  constructor(items: Item[], { headings = {} }: Choices) {
    this.items = new Map(items.map((item) => [item.id, item]));
    this.chosen = new Map(Object.entries(headings).map(([text, id]) => [keyOf(text), { text, id }]));
    const byComposer = new Map<string, Item[]>();
    for (const item of items) append(byComposer, item.composer?.name ?? '', item);
    for (const [name, own] of byComposer) {
      const author = { composer: own[0]?.composer, repertoire: new Repertoire(own, this.itemWith) };
      this.authors.set(name, author);
      for (const key of surnameKeys(name)) append(this.bySurname, key, author);
    }
  }

  readonly itemWith = (id: string): Item | undefined => this.items.get(id);

  /** Nothing for a heading that is none of the catalogues' business, or that the choices leave alone. */
  resolve(name: WorkName): Verdict | undefined {
    const [same, similar] = [this.authorsOf(name, 'same'), this.authorsOf(name, 'similar')];
    const linked = name.ids.flatMap((id) => this.items.get(id) ?? []);
    if (same.length + similar.length + linked.length === 0) return undefined;

    const choice = this.chosen.size > 0 ? this.choiceFor(name) : undefined;
    if (choice === null) return undefined;
    if (choice !== undefined) return this.known(this.items.get(choice), name, 'choice');
    const found = this.byTitle(name, same, similar);
    return linked.length > 0 ? this.byLink(linked, name, same, found) : found;
  }

  /** The headings in the choices that no record has had so far. */
  get unusedChoices(): string[] {
    return Array.from(this.chosen.values(), ({ text }) => text).filter((text) => !this.usedChoices.has(text));
  }

  /** A choice about a work holds for its headings with additions too. */
  private choiceFor(name: WorkName): string | null | undefined {
    const choiceOf = (elements: Element[]): { text: string; id: string | null } | undefined =>
      this.chosen.get(keyOf(headingText({ ...name, elements: () => elements })));
    const choice = choiceOf(name.elements()) ?? choiceOf(anatomyOf(name.elements()).sections.flat());
    if (choice) this.usedChoices.add(choice.text);
    return choice?.id;
  }

  private readonly likenesses = memoize((name) =>
    Array.from(new Set(surnameKeys(name).flatMap((key) => this.bySurname.get(key) ?? [])), (author) => ({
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
    if (found?.is !== 'sure') {
      const isContradicted = author.repertoire.contradicts(item, name.elements());
      return isContradicted ? doubt([item], 'linkDiffers') : this.known(item, name, 'id');
    }
    if (lineOf(found.item, this.itemWith).includes(item)) return found;
    const named = name.elements().slice(0, name.elements().length - found.kept.length);
    const isOwnTitle = author.repertoire.isTitleOf(item, named);
    return isOwnTitle ? this.known(item, name, 'id') : doubt([item, found.item], 'linkDiffers');
  }

  private known(item: Item | undefined, { elements }: WorkName, reason: 'id' | 'choice'): Verdict {
    if (!item) return doubt([], 'chosenUnknown');
    if (!item.authorizedTitle) return doubt([item], 'unauthorized');
    const repertoire = this.authors.get(item.composer?.name ?? '')?.repertoire;
    return repertoire?.known(item, elements(), reason) ?? sure(item, reason);
  }
}
