/** Which item a heading names when it is none of their titles: one with a year added, say, or a number left out. */
import { msg } from '../../messages/index.js';
import type { FactName } from '../../messages/matching.js';
import { mainTitle } from '../../model/item.js';
import type { Item } from '../../model/types.js';
import type { WorkFacts } from '../../model/work-facts.js';
import { isFormName } from '../../music/titles/element-words.js';
import { append, nonEmpty } from '../../support/values.js';
import { compare, profileOf, type Comparison, type Profile } from '../compare.js';
import { factsOf, factsOfHeading } from '../facts.js';
import { whyOf } from '../label.js';
import { Matcher } from '../matcher.js';
import { anatomyOf, bare, elementsOf, keyOf, type Element } from './elements.js';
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

const ONLY_YEARS = /^\(?(?:n\. ?|noin )?\d{4}[\d\s,?/–-]*\)?$/;

const ownSection = (title: string): Element[] => anatomyOf(elementsOf([['t', title]])).sections.at(-1) ?? [];

/** A part that has no title of its own is known by its number. */
function sectionFacts(section: Element[]): WorkFacts {
  const facts = factsOfHeading(section.map(([code, text]) => [code === 'p' ? 't' : code, text]));
  return { ...facts, titles: nonEmpty(facts.titles) ?? facts.numbers?.slice(0, 1) ?? [''] };
}

const qualifiersIn = (section: Element[]): string[] =>
  section
    .filter(([code, text]) => code === 'g' && !ONLY_YEARS.test(bare(text)))
    .map(([, text]) => keyOf(text));

function knownOf(item: Item, forms: Form[], parent: Item | undefined): Known {
  const sections = forms.map(({ text }) => ownSection(text));
  const [own, headings] = [factsOf(item), sections.map(sectionFacts)];
  const merged = <T>(pick: (facts: WorkFacts) => T[] | undefined): T[] => [
    ...new Set([...headings, own].flatMap((each) => pick(each) ?? [])),
  ];
  const partNumbers = sections.flatMap(([first]) => (first?.[0] === 'n' ? [bare(first[1])] : []));
  const facts: WorkFacts = {
    ...(item.itemType === 'part' && { type: 'part', parent: item.parent }),
    titles: [...new Set([...headings.flatMap(({ titles }) => titles), ...partNumbers])],
    numbers: merged(({ numbers }) => numbers),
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

/** What the heading says, and the item's facts do not bear out. */
function unconfirmed(sought: Profile, known: Profile, { agreeing }: Comparison): FactName[] {
  const isStated = {
    serial: sought.values.serial,
    listNumber: sought.values.listNumber,
    medium: sought.values.medium,
    key: sought.values.key,
    year: sought.years,
  };
  const lacking = (['serial', 'listNumber', 'medium', 'key', 'year'] as const).filter(
    (fact) => isStated[fact].length > 0 && !agreeing.includes(fact),
  );
  return sought.numbers.every((number) => known.numbers.includes(number)) ? lacking : ['number', ...lacking];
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
  private readonly partsByTitle = new Map<string, Item[]>();

  /** The works and their parts. */
  constructor(entries: [item: Item, forms: Form[], parent: Item | undefined][]) {
    const known = entries.map((entry) => knownOf(...entry));
    this.matcher = new Matcher(known.map((each) => [each, each.facts]));
    for (const { item, facts } of known) {
      if (item.itemType === 'part') append(this.partsByTitle, keyOf(facts.titles[0] ?? ''), item);
    }
  }

  /** The work that a heading's first section names, or the part of `parent` that a later one does. */
  find(section: Element[], parent?: Item): Verdict {
    const facts: WorkFacts = { ...sectionFacts(section), ...(parent && { type: 'part', parent: parent.id }) };
    const match = this.matcher.match(facts);
    if (match.is === 'none') return parent ? doubt([parent], 'unknownPart') : this.unknownWork(facts);
    if (match.is === 'doubt')
      return { is: 'doubt', candidates: match.candidates.map(({ item }) => item), why: whyOf(match) };

    const { work, comparison } = match;
    const candidates = [work.item];
    // An edition's row is corrected, but a heading that differs from the catalogue may as well be right.
    const hasTitle =
      comparison.title === 'shared' || (comparison.title === 'slip' && comparison.hasSameNumber);
    if (!hasTitle || comparison.differing.length > 0) return { is: 'doubt', candidates, why: whyOf(match) };
    const lacking = unconfirmed(profileOf(facts), profileOf(work.facts), comparison);
    if (lacking.length > 0) return { is: 'doubt', candidates, why: msg.factsUnconfirmed({ facts: lacking }) };
    if (!qualifiersIn(section).every((each) => work.nicknames.includes(each)))
      return doubt(candidates, 'qualifier');
    if (isTooGeneral(section, work, comparison)) return doubt(candidates, 'tooGeneral');
    const rivals = this.namesakes(facts).filter((item) => item !== work.item);
    return rivals.length > 0 ? doubt([work.item, ...rivals], 'several') : sure(work.item, 'facts');
  }

  /** Those with the same title and numbers that no fact rules out. That less is known of one is nothing against it. */
  private namesakes(facts: WorkFacts): Item[] {
    const { type, parent, titles, numbers } = facts;
    const match = this.matcher.match({ type, parent, titles, numbers });
    const all = match.is === 'same' ? [match.work] : match.is === 'doubt' ? match.candidates : [];
    const fits = (known: Known): boolean =>
      compare(profileOf(facts), profileOf(known.facts)).differing.length === 0;
    return all.filter(fits).map(({ item }) => item);
  }

  /** A library may enter a song under its own title, where the catalogue has it in a set. */
  private unknownWork({ titles: [title = ''] }: WorkFacts): Verdict {
    const parts = this.partsByTitle.get(keyOf(title));
    return parts ? doubt(parts, 'titleOfPart') : doubt([], 'unknownWork');
  }
}
