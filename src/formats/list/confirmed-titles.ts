/** A title that someone has confirmed holds while its row has the facts that it was built from. */
import { compare, profileOf } from '../../matching/compare.js';
import { factsOf, factsOfHeading } from '../../matching/facts.js';
import { msg } from '../../messages/index.js';
import type { Choices } from '../../model/choices.js';
import { tidyText } from '../../model/conform.js';
import type { Item } from '../../model/types.js';
import { isTitleOf, type Contender } from '../../music/titles/qualify.js';
import { splitTitle } from '../../music/uniform-title.js';
import { isDefined } from '../../support/values.js';
import type { ListedItem } from '../sheet/read.js';

/** Older choices do not say what was built, so all there is to go by is what the title itself says. */
function contradicts(title: string, item: Item, { title: built }: Contender): boolean {
  const stated = profileOf(factsOfHeading(splitTitle(title)));
  const differingFrom = (facts: Parameters<typeof profileOf>[0]): string[] =>
    compare(stated, profileOf(facts)).differing;
  // A heading words a medium in its own way, so that is compared with the built one.
  return (
    differingFrom(factsOfHeading(splitTitle(built))).length > 0 ||
    differingFrom(factsOf(item)).includes('year')
  );
}

export class ConfirmedTitles {
  private readonly ids: Set<string>;

  constructor(
    private readonly titles: NonNullable<Choices['titles']>,
    listed: ListedItem[],
  ) {
    this.ids = new Set(listed.map(({ item }) => item.id));
  }

  of({ item, entry, log }: ListedItem, contender: Contender, built: string): string | undefined {
    // It may have been confirmed before the work got its present id.
    const formerIds = [entry.member.id, entry.member.formerId]
      .filter(isDefined)
      .filter((id) => !this.ids.has(id));
    const id = [item.id, ...formerIds].find((each) => Object.hasOwn(this.titles, each));
    const choice = id === undefined ? undefined : this.titles[id];
    if (choice === undefined) return undefined;
    const confirmed = tidyText(typeof choice === 'string' ? choice : choice.title);
    const holds =
      typeof choice === 'string'
        ? !contradicts(confirmed, item, contender)
        : isTitleOf(choice.built, contender);
    if (!holds) log.warning(msg.titleLapsed({ confirmed, built }));
    return holds ? confirmed : undefined;
  }
}
