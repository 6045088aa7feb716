/** Faults that leave a catalogue usable, but that its editor wants to hear of. */
import { parseDate, yearSpan } from '../dates/index.js';
import { msg } from '../messages/index.js';
import type { Log } from '../support/diagnostics.js';
import { isRecord, same } from '../support/values.js';
import { fold } from '../support/words.js';
import { isCanonicalUri, SCHEMES, type Scheme } from '../vocab/schemes.js';
import { creationOf } from './dated.js';
import { typeOfId, uuidOf } from './ids.js';
import { mainTitle } from './item.js';
import type { CreationDate, Item, Meta, Occasion, Title } from './types.js';

const URI_KEYS = new Map<string, Scheme>([
  ['kantoUri', 'kanto'],
  ['sekoUri', 'seko'],
  ['slmUri', 'slm'],
  ['ysoUri', 'yso'],
]);

function checkUris(value: unknown, log: Log): void {
  if (Array.isArray(value)) for (const entry of value) checkUris(entry, log);
  if (!isRecord(value)) return;
  for (const [key, entry] of Object.entries(value)) {
    const scheme = URI_KEYS.get(key);
    if (!scheme || typeof entry !== 'string') checkUris(entry, log);
    else if (!isCanonicalUri(scheme, entry)) {
      log.warning(msg.malformedUri({ uri: entry, scheme: SCHEMES[scheme].name }));
    }
  }
}

function checkOffset({ title, offset }: Title, log: Log): void {
  if (!offset) return;
  if (offset >= title.length) {
    log.warning(msg.offsetPastEnd({ offset, title }));
  } else if (/^[\p{L}\p{N}]{2}/u.test(title.slice(offset - 1)) || title.charAt(offset) === ' ') {
    log.warning(msg.offsetInWord({ offset, cut: `${title.slice(0, offset)}|${title.slice(offset)}` }));
  }
}

/** The first and last year that a label names; nothing if it names none. */
function yearsNamed(text: string): (number | null)[] | undefined {
  try {
    const { earliest, latest } = yearSpan(parseDate(text, { prefer: 'years' }).date);
    return [earliest, latest];
  } catch {
    return undefined;
  }
}

function checkCreationDate({ label = [], years, edtf }: CreationDate, log: Log): void {
  if (!years) return;
  const stated = years.map(({ year }) => year);
  for (const { literal } of label) {
    const named = yearsNamed(literal)?.filter((year) => year !== null);
    if (
      !named ||
      same([Math.min(...named), Math.max(...named)], [Math.min(...stated), Math.max(...stated)])
    ) {
      continue;
    }
    // A month's label reads as a span when years are preferred.
    if (!/^\d{4}-\d\d$/.test(literal) || named[0] !== stated[0]) {
      log.warning(msg.yearsContradicted({ key: 'label', text: literal, years: stated }));
    }
  }
  if (
    edtf &&
    !same(
      creationOf(edtf).years?.map(({ year }) => year),
      stated,
    )
  ) {
    log.warning(msg.yearsContradicted({ key: 'edtf', text: edtf, years: stated }));
  }
}

function checkOccasion({ date, year, label = [] }: Occasion & Pick<CreationDate, 'label'>, log: Log): void {
  if (year === undefined) return;
  for (const text of [date ?? '', ...label.map(({ literal }) => literal)]) {
    const named = text.match(/\b\d{4}\b(?!-l)/g)?.map(Number);
    if (named && !named.includes(year)) {
      log.warning(msg.yearContradicted({ text, year }));
    }
  }
}

type Links = Pick<Item, 'parent' | 'children'>;

export class Validator {
  private readonly links = new Map<string, Links>();
  private readonly headings = new Map<string, string>();

  constructor(private readonly log: Log) {}

  meta(meta: Meta): void {
    checkUris(meta, this.log.at({ path: 'meta' }));
  }

  item(item: Item): void {
    const { id, parent, children, firstPerformed = [], commissionedBy = [], dedicatedTo = [] } = item;
    const log = this.log.at({ item: id });
    this.links.set(id, { parent, children });
    if (typeOfId(id) !== item.itemType || !uuidOf(id)) {
      log.warning(msg.malformedId({ type: item.itemType }));
    }
    checkUris(item, log);
    const history = item.authorizedTitleHistory?.map(({ authorizedTitle }) => authorizedTitle) ?? [];
    const titles = [mainTitle(item), ...(item.alternativeTitle ?? []), ...history];
    for (const title of new Map(titles.map((each) => [`${each.offset ?? 0} ${each.title}`, each])).values()) {
      checkOffset(title, log);
    }
    for (const date of item.creationYear ?? []) checkCreationDate(date, log);
    for (const occasion of [...firstPerformed, ...commissionedBy, ...dedicatedTo]) {
      checkOccasion(occasion, log);
    }
    if (item.authorizedTitle) this.checkHeading(item, log);
  }

  /** The checks that need all items. */
  finish(): void {
    for (const [id, { parent, children = [] }] of this.links) {
      const log = this.log.at({ item: id });
      if (parent !== undefined && !this.links.has(parent)) {
        log.warning(msg.parentMissing({ id: parent }));
      } else if (parent !== undefined && !this.links.get(parent)?.children?.includes(id)) {
        log.warning(msg.parentDisagrees({ id: parent }));
      }
      for (const child of children) {
        if (!this.links.has(child)) log.warning(msg.childMissing({ id: child }));
        else if (this.links.get(child)?.parent !== id) {
          log.warning(msg.childDisagrees({ id: child }));
        }
      }
    }
    this.checkDescendants();
  }

  private checkHeading(item: Item, log: Log): void {
    const { title } = mainTitle(item);
    const heading = fold(`${item.composer?.name ?? ''}|${title}`);
    const first = this.headings.get(heading);
    if (first) log.warning(msg.sameTitleAs({ id: first, title }));
    else this.headings.set(heading, item.id);
  }

  /** A depth-first walk down the lists of children, which may loop where the parents do not. */
  private checkDescendants(): void {
    const state = new Map<string, 'open' | 'done'>();
    const stack = [...this.links.keys()].map((id) => ({ id, leaving: false }));
    for (let step = stack.pop(); step; step = stack.pop()) {
      const { id, leaving } = step;
      if (leaving) state.set(id, 'done');
      else if (state.get(id) === 'open') {
        this.log.error(msg.ownDescendant(), { item: id });
      } else if (!state.has(id)) {
        state.set(id, 'open');
        stack.push({ id, leaving: true });
        for (const child of this.links.get(id)?.children ?? []) stack.push({ id: child, leaving: false });
      }
    }
  }
}
