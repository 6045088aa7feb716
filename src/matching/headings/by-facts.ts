/** Which item a heading names when it is none of their titles: one with a year added, say, or a number left out. */
import { msg } from '../../messages/index.js';
import type { FactName } from '../../messages/matching.js';
import { mainTitle } from '../../model/item.js';
import type { Item } from '../../model/types.js';
import type { WorkFacts } from '../../model/work-facts.js';
import { isFormName } from '../../music/titles/element-words.js';
import { append, nonEmpty } from '../../support/values.js';
import { compare, profileOf, type Comparison } from '../compare.js';
import { factsOf, factsOfHeading } from '../facts.js';
import { whyOf } from '../label.js';
import { Matcher } from '../matcher.js';
import { anatomyOf, bare, elementsOf, isQualifier, keyOf, type Element } from './elements.js';
import type { Form } from './forms.js';
import { doubt, sure, type Verdict } from './verdict.js';

interface Known {
  item: Item;
  facts: WorkFacts;
  /** What its authorised heading itself says. */
  stated: Element[];
  /** The words that a library may put in parentheses after it. */
  nicknames: string[];
}

const ownSection = (title: string): Element[] => anatomyOf(elementsOf([['t', title]])).sections.at(-1) ?? [];

/** A part that has no title of its own is known by its number. */
function sectionFacts(section: Element[]): WorkFacts {
  const facts = factsOfHeading(section.map(([code, text]) => [code === 'p' ? 't' : code, text]));
  return { ...facts, titles: nonEmpty(facts.titles) ?? facts.numbers?.slice(0, 1) ?? [''] };
}

const qualifiersIn = (section: Element[]): string[] =>
  section.filter(isQualifier).map(([, text]) => keyOf(text));

function knownOf(item: Item, forms: Form[], parent: Item | undefined): Known {
  const sections = forms.map(({ text }) => ownSection(text));
  const [own, headings] = [factsOf(item), sections.map(sectionFacts)];
  const merged = <T>(pick: (facts: WorkFacts) => T[] | undefined): T[] => [
    ...new Set([...headings, own].flatMap((each) => pick(each) ?? [])),
  ];
  const partNumbers = sections.flatMap(([first]) => (first?.[0] === 'n' ? [bare(first[1])] : []));
  const isPart = item.itemType === 'part';
  // The heading of `op13 nro 1` has the opus in its work's section, and the rest in its own.
  const ownSerials = isPart
    ? (own.numbers ?? []).flatMap((number) => /(?<= )nro \d+$/.exec(number) ?? [])
    : [];
  const facts: WorkFacts = {
    ...(isPart && { type: 'part', parent: item.parent }),
    titles: [...new Set([...headings.flatMap(({ titles }) => titles), ...partNumbers])],
    numbers: [...merged(({ numbers }) => numbers), ...ownSerials],
    media: merged(({ media }) => media),
    keys: merged(({ keys }) => keys),
    years: nonEmpty(merged(({ years }) => years)) ?? (parent && factsOf(parent).years),
  };
  const nicknames = [
    ...sections.flatMap(qualifiersIn),
    ...[...own.titles, ...(own.firstWords ?? [])].map(keyOf),
  ];
  return { item, facts, stated: ownSection(mainTitle(item).title), nicknames };
}

/** What the heading says, and the item's facts do not bear out. A number without digits counts too. */
function unconfirmed(stated: WorkFacts, known: WorkFacts, { agreeing }: Comparison): FactName[] {
  const numbers = known.numbers?.map(keyOf) ?? [];
  const isUnconfirmed: [FactName, unknown][] = [
    ['number', stated.numbers?.some((number) => !numbers.includes(keyOf(number)))],
    ['medium', stated.media && !agreeing.includes('medium')],
    ['key', stated.keys && !agreeing.includes('key')],
    ['year', stated.years && !agreeing.includes('year')],
  ];
  return isUnconfirmed.filter(([, is]) => is).map(([fact]) => fact);
}

/** `Laulut, lauluääni, piano` may be any of a composer's songs, even if the catalogue has one such set. */
function isTooGeneral(
  section: Element[],
  { stated }: Known,
  { hasSameNumber, agreeing }: Comparison,
): boolean {
  const [[, title] = ['t', '']] = stated;
  const leavesOut = stated.some(([code]) => !section.some(([each]) => each === code));
  return leavesOut && isFormName(bare(title)) && !hasSameNumber && !agreeing.includes('serial');
}

export class FactFinder {
  private readonly matcher: Matcher<Known>;
  private readonly known: Map<Item, Known>;
  /** By the title alone, without a medium, a number or the whole work. */
  private readonly byOwnTitle = new Map<string, Item[]>();

  /** The works and their parts. */
  constructor(entries: [item: Item, forms: Form[], parent: Item | undefined][]) {
    const known = entries.map((entry) => knownOf(...entry));
    this.matcher = new Matcher(known.map((each) => [each, each.facts]));
    this.known = new Map(known.map((each) => [each.item, each]));
    for (const { item, facts } of known) append(this.byOwnTitle, keyOf(facts.titles[0] ?? ''), item);
  }

  withOwnTitle(title: string): Item[] {
    return this.byOwnTitle.get(keyOf(title)) ?? [];
  }

  /** Whether a section has one of the item's titles. */
  isTitled(item: Item, section: Element[]): boolean {
    const [title = ''] = sectionFacts(section).titles;
    return this.known.get(item)?.facts.titles.map(keyOf).includes(keyOf(title)) ?? false;
  }

  /** A title may have been changed since a link was made, but another number, or more under the same title, is another work. */
  contradicts(item: Item, section: Element[]): boolean {
    const [stated, known] = [sectionFacts(section), this.known.get(item)?.facts];
    if (!known) return false;
    const comparison = compare(profileOf(stated), profileOf(known));
    const differs = (...facts: FactName[]): boolean =>
      facts.some((fact) => comparison.differing.includes(fact));
    const addsNumber = comparison.hasSameNumber && unconfirmed(stated, known, comparison).includes('number');
    return (
      differs('number', 'serial') ||
      (this.isTitled(item, section) && (addsNumber || differs('medium', 'key')))
    );
  }

  /** The work that a heading's first section names, or the part of `parent` that a later one does. */
  find(section: Element[], parent?: Item): Verdict {
    const facts: WorkFacts = { ...sectionFacts(section), ...(parent && { type: 'part', parent: parent.id }) };
    const match = this.matcher.match(facts);
    if (match.is === 'none') return parent ? doubt([parent], 'unknownPart') : this.unknownWork(facts);
    if (match.is === 'doubt') {
      return { is: 'doubt', candidates: match.candidates.map(({ item }) => item), why: whyOf(match) };
    }

    const { work, comparison } = match;
    const candidates = [work.item];
    // An edition's row is corrected, but a heading that differs from the catalogue may as well be right.
    const hasTitle =
      comparison.title === 'shared' || (comparison.title === 'slip' && comparison.hasSameNumber);
    if (!hasTitle || comparison.differing.length > 0) return { is: 'doubt', candidates, why: whyOf(match) };
    const lacking = unconfirmed(facts, work.facts, comparison);
    if (lacking.length > 0) return { is: 'doubt', candidates, why: msg.factsUnconfirmed({ facts: lacking }) };
    if (!qualifiersIn(section).every((each) => work.nicknames.includes(each))) {
      return doubt(candidates, 'qualifier');
    }
    if (isTooGeneral(section, work, comparison)) return doubt(candidates, 'tooGeneral');
    const rivals = this.namesakes(facts).filter((item) => item !== work.item);
    return rivals.length > 0 ? doubt([work.item, ...rivals], 'several') : sure(work.item, 'facts');
  }

  /** Those with the same title and numbers that no fact rules out. That less is known of one is nothing against it. */
  private namesakes(facts: WorkFacts): Item[] {
    const { type, parent, titles, numbers } = facts;
    const match = this.matcher.match({ type, parent, titles, numbers });
    const all = match.is === 'same' ? [match.work] : match.is === 'doubt' ? match.candidates : [];
    const stated = profileOf(facts);
    const fits = (known: Known): boolean => compare(stated, profileOf(known.facts)).differing.length === 0;
    return all.filter(fits).map(({ item }) => item);
  }

  /** A library may enter a song under its own title, where the catalogue has it in a set. */
  private unknownWork({ titles: [title = ''] }: WorkFacts): Verdict {
    const parts = this.withOwnTitle(title).filter(({ itemType }) => itemType === 'part');
    return parts.length > 0 ? doubt(parts, 'titleOfPart') : doubt([], 'unknownWork');
  }
}
