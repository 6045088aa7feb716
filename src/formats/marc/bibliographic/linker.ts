/** Decides what becomes of each work heading in a record. */
import { articleOf } from '../../../matching/headings/forms.js';
import { headingText, HeadingResolver, type WorkName } from '../../../matching/headings/resolver.js';
import type { Doubt, Sure } from '../../../matching/headings/verdict.js';
import { msg } from '../../../messages/index.js';
import type { HeadingOutcome } from '../../../messages/link.js';
import { MOST_NAMED } from '../../../messages/matching.js';
import type { Message } from '../../../messages/message.js';
import type { Choices } from '../../../model/choices.js';
import { mainTitle } from '../../../model/item.js';
import type { Item } from '../../../model/types.js';
import { SILENT_LOG, type Log } from '../../../support/diagnostics.js';
import { detached, lazy, same } from '../../../support/values.js';
import { HeadingIndex } from '../fields/heading-index.js';
import type { DataField, MarcRecord } from '../record.js';
import type { System } from '../systems/names.js';
import { withHostTitle, withName, withTitle, type Style } from './correct.js';
import { headingsIn, type Found } from './find.js';
import type { Links } from './links.js';

export interface Decided {
  outcome: HeadingOutcome;
  /** The heading's fields, each with what is to take its place. A 240 comes after its 100. */
  fields: [before: DataField, after: DataField][];
  item: string | undefined;
  why: Message;
}

/** Without a system, a heading follows the Finnish practice; with one, our records for it, which its linker compares. */
export function styleFor(system: System | undefined, teka: boolean): Style {
  return { dropsArticle: system === undefined || teka, hasQualifierCode: system !== 'evergreen' };
}

function withFormerTitles(item: Item, titles: string[] = []): Item {
  const revisions = titles.map((title) => ({ authorizedTitle: { title } }));
  return { ...item, authorizedTitleHistory: [...(item.authorizedTitleHistory ?? []), ...revisions] };
}

export class Linker {
  private readonly resolver: HeadingResolver;
  private readonly headings = new HeadingIndex(false);
  private hasMetUnauthorized = false;

  constructor(
    items: Item[],
    choices: Choices,
    private readonly links: Links,
    private readonly style: Style,
  ) {
    this.resolver = new HeadingResolver(
      items.map((item) => withFormerTitles(item, links.formerTitles.get(item.id))),
      choices,
    );
    for (const item of items) this.headings.add(item);
    this.headings.complete(SILENT_LOG);
  }

  decide(record: MarcRecord, log: Log): Decided[] {
    return headingsIn(record).flatMap((found) => {
      const { field, names, kantoUri } = found;
      const name: WorkName = {
        names,
        kantoUri,
        ids: this.links.idsIn(field),
        elements: lazy(found.elements),
      };
      const verdict = this.resolver.resolve(name);
      if (!verdict) return [];
      return verdict.is === 'sure'
        ? this.corrected(found, verdict, log)
        : this.doubted(found, name, verdict, log);
    });
  }

  /** Once all the records have been seen. */
  finish(log: Log): void {
    for (const heading of this.resolver.unusedChoices) log.notice(msg.headingChoiceUnused({ heading }));
    if (this.hasMetUnauthorized) log.warning(msg.titlesNotAuthorized());
  }

  private doubted(
    { field, nameField }: Found,
    name: WorkName,
    { candidates, reason, why }: Doubt,
    log: Log,
  ): Decided {
    const works = candidates
      .slice(0, MOST_NAMED)
      .map((item) => ({ id: item.id, label: mainTitle(item).title }));
    log.warning(msg.headingInDoubt({ heading: detached(headingText(name)), works, why }));
    this.hasMetUnauthorized ||= reason === 'unauthorized';
    const fields = [...new Set([nameField ?? field, field])].map((each): [DataField, DataField] => [
      each,
      each,
    ]);
    return { outcome: 'doubtful', fields, item: undefined, why };
  }

  private corrected({ field, nameField }: Found, { item, kept, why }: Sure, log: Log): Decided {
    const title = this.headings.headingOf(item.id)?.title ?? [];
    const authorized = { title, article: articleOf(item, this.resolver.itemWith), kept };
    const named = (each: DataField): DataField => (item.composer ? withName(each, item.composer) : each);
    const isHost = field.tag === '773';
    const titled = isHost ? withHostTitle(field, authorized) : withTitle(field, authorized, this.style);
    const worded = nameField === field ? named(titled) : titled;
    const linked = isHost ? worded : this.links.withLinks(worded, item.id, kept.length > 0);
    const creator: Decided['fields'] =
      nameField && nameField !== field ? [[nameField, named(nameField)]] : [];
    if (this.links.hasNumbers && !this.links.isHeld(item.id)) {
      log.warning(msg.noAuthorityRecord({ title: mainTitle(item).title }));
    }

    const isReworded = !same(worded, field) || creator.some(([before, after]) => before !== after);
    const outcome = isReworded ? 'corrected' : same(linked, field) ? 'current' : 'linked';
    return { outcome, fields: [...creator, [field, linked]], item: item.id, why };
  }
}
