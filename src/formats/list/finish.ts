/** What is done to the items once their cells are read: the facts in their titles, the doubts and the headings. */
import { mainTitle, ordered } from '../../model/item.js';
import type { Item } from '../../model/types.js';
import { Describer } from '../../music/description/describe.js';
import type { Identify, ReadContext } from '../format.js';
import type { ListedItem } from '../sheet/read.js';
import type { WorkEntry } from './arrange.js';
import type { Descriptions } from './descriptions.js';
import { doubtWords, doubtYears, OpusWatch } from './doubts.js';
import { addFacts } from './facts.js';
import { identified } from './identify.js';
import type { Ledger } from './ledger.js';
import { movementOf } from './movements.js';
import { SectionMedium } from './section-medium.js';
import { TitleHint } from './title-hint.js';
import { buildUniformTitles, type DescribedItem } from './uniform-titles.js';

/** What the reading of a list is finished with. A trial reading has only the context. */
export interface Finishing {
  context: ReadContext;
  ledger?: Ledger;
  identify?: Identify;
}

function* withIds(all: Iterable<DescribedItem>, { ledger, identify }: Finishing): Generator<DescribedItem> {
  for (const listed of identify ? identified([...all], identify) : all) {
    ledger?.setItem(listed.entry.row.number, listed.item.id);
    yield listed;
  }
  ledger?.close();
}

function* withHeadings(described: Iterable<DescribedItem>, finishing: Finishing): Generator<Item> {
  const { context } = finishing;
  const all = withIds(described, finishing);
  if (context.options.uniformTitles === true) return yield* buildUniformTitles([...all], context);
  const hint = new TitleHint(context.vocabulary);
  for (const each of all) {
    if (!each.isAuthorized) hint.see(each);
    yield each.description ? ordered(each.item) : each.item;
  }
}

export function finishList(
  all: Iterable<ListedItem<WorkEntry>>,
  descriptions: Descriptions | undefined,
  finishing: Finishing,
): Iterable<Item> {
  const { context, ledger } = finishing;
  function* described(): Generator<DescribedItem> {
    const [opuses, sectionMedium] = [new OpusWatch(), new SectionMedium(context.vocabulary)];
    for (const listed of all) {
      const { item, entry, isAuthorized } = listed;
      const description = isAuthorized ? undefined : entry.description;
      if (description) {
        addFacts(listed, description, context.vocabulary);
        sectionMedium.give(listed, description);
        doubtWords(listed, description, descriptions?.usual ?? []);
        mainTitle(item).title =
          item.parent === undefined ? description.name : movementOf(description.name).title;
        ledger?.setSpans(entry.row.number, description.text, description.spans);
      }
      doubtYears(listed);
      opuses.see(item, (column) => listed.logAt(column));

      yield { ...listed, description };
    }
    opuses.finish();
  }
  return withHeadings(described(), finishing);
}

/** In an export, only the works whose titles are not yet authorised can be given uniform ones. */
export function finishExport(all: Iterable<ListedItem>, finishing: Finishing): Iterable<Item> {
  const { context } = finishing;
  const describer = new Describer(context.vocabulary);
  function* described(): Generator<DescribedItem> {
    for (const listed of all) {
      const { item, isAuthorized } = listed;
      const isOpen = context.options.uniformTitles === true && !isAuthorized && item.itemType === 'work';
      const description = isOpen ? describer.describe(mainTitle(item).title) : undefined;
      if (description) {
        addFacts(listed, description, context.vocabulary);
        doubtWords(listed, description, []);
      }
      yield { ...listed, description };
    }
  }
  return withHeadings(described(), finishing);
}
