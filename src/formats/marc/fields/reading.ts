/** A record being read. Rules take fields from it, and what no rule takes is reported. */
import { twoLetterCode } from '../../../model/code-lists.js';
import { newCitation } from '../../../model/ids.js';
import { addEvidence, CITATION_KINDS } from '../../../model/item.js';
import { MAIN_LOCALE } from '../../../model/labels.js';
import type { Citation, Evidence } from '../../../model/types.js';
import type { Log } from '../../../support/diagnostics.js';
import { append, defined, nonEmpty } from '../../../support/values.js';
import type { Vocabulary } from '../../../vocab/vocabulary.js';
import { valueOf, valuesOf, type DataField, type MarcRecord } from '../record.js';
import { usualKind } from './citations.js';
import { detailOf, detailsOf, idOf, ownIdOf } from './field.js';

interface Linked {
  field: DataField;
  sequence: number;
}

/** A link to another record that is known only by its heading, to be followed once all are read. */
export interface HeadingLink {
  heading: string;
  /** The id that stands in the item until then. */
  placeholder: string;
  relation?: 'parent' | 'child';
}

export function linkNumberOf(field: DataField): number | undefined {
  const link = valueOf(field, '8');
  const number = link === undefined ? NaN : parseInt(link);
  return Number.isNaN(number) ? undefined : number;
}

/** What another library's field says of itself, such as GND's `angeblich`. */
export function remarkOn(field: DataField): string | undefined {
  if (detailOf(field, 'remark') === undefined) return undefined;
  return nonEmpty(
    detailsOf(field)
      .filter(([name]) => name === 'remark')
      .map(([, text]) => text),
  )?.join('; ');
}

export class RecordReading {
  readonly headingLinks: HeadingLink[] = [];
  /** The language of cataloguing, for labels that stay as the record has them. */
  readonly locale: string;
  /** The name in the heading, once it has been read. */
  composer: string | undefined;
  /** What the composer's own tracing remarks. */
  composerRemark: string | undefined;
  private readonly byTag = new Map<string, DataField[]>();
  private readonly groups = new Map<number, Linked[]>();
  private readonly taken = new Set<DataField>();

  /** `own` tells a record that this tool wrote from one in another tradition. */
  constructor(
    readonly record: MarcRecord,
    readonly own: boolean,
    readonly vocabulary: Vocabulary,
    readonly log: Log,
  ) {
    for (const field of record.fields) {
      append(this.byTag, field.tag, field);
      for (const [code, link] of field.subfields) {
        if (code !== '8' || !/^\d/.test(link)) continue;
        const stop = link.indexOf('.');
        append(this.groups, parseInt(link), {
          field,
          sequence: stop < 0 ? 0 : parseInt(link.slice(stop + 1)),
        });
      }
    }
    const language = valueOf(this.byTag.get('040')?.[0] ?? { subfields: [] }, 'b') ?? 'eng';
    this.locale = own ? MAIN_LOCALE : (twoLetterCode(language) ?? 'en');
  }

  /** The fields with these tags that no rule has taken yet. */
  remaining(tags: readonly string[]): DataField[] {
    const fields: DataField[] = [];
    for (const tag of tags) {
      const tagged = this.byTag.get(tag);
      if (tagged) for (const field of tagged) if (!this.taken.has(field)) fields.push(field);
    }
    return fields;
  }

  take(tags: readonly string[], wanted: (field: DataField) => boolean = () => true): DataField[] {
    const fields = this.remaining(tags).filter(wanted);
    for (const field of fields) this.taken.add(field);
    return fields;
  }

  /** Takes one field, and tells whether it was still free. */
  claim(field: DataField): boolean {
    return !this.taken.has(field) && Boolean(this.taken.add(field));
  }

  /** The field of the same statement that has one of these tags; it may be `field` itself. */
  companion(field: DataField, tags: readonly string[]): DataField | undefined {
    if (tags.includes(field.tag)) return field;
    return this.linkedTo(field).find((each) => tags.includes(each.tag) && this.claim(each));
  }

  /** Another field of the same statement that passes `wanted`. */
  otherCompanion(field: DataField, wanted: (field: DataField) => boolean): DataField | undefined {
    return this.linkedTo(field).find((each) => each !== field && wanted(each) && this.claim(each));
  }

  /** The note and citations that are linked to a statement's field. */
  evidenceFor(field: DataField): Evidence {
    const remark = { note: this.own ? undefined : remarkOn(field) };
    // Other libraries' records seldom have links.
    if (this.groups.size === 0) return remark;
    const linked = this.linkedTo(field).filter(({ tag }) => tag === '670' || tag === '680');
    for (const each of linked) this.taken.add(each);
    const evidence = this.evidenceIn(linked, false);
    addEvidence(evidence, remark);
    return evidence;
  }

  /** The evidence in 670s and 680s. A note's lead-in is kept only if its statement is gone. */
  evidenceIn(fields: DataField[], keepLead: boolean): Evidence {
    if (fields.length === 0) return {};
    const notes: string[] = [];
    const citations: Record<'publications' | 'sources', Citation[]> = { publications: [], sources: [] };
    for (const field of fields) {
      if (field.tag === '670') {
        const among = detailOf(field, 'among');
        const kind = CITATION_KINDS.find((each) => each === among) ?? usualKind(ownIdOf(field, 'w'));
        const reference = valuesOf(field, 'abu').join(' ');
        if (reference) {
          citations[kind].push(
            defined({ reference, id: idOf(field, 'w', () => newCitation(kind, reference).id) }),
          );
        }
      } else {
        const texts = valuesOf(field, 'iabu');
        notes.push(texts.slice(!keepLead && texts.length > 1 && texts[0]?.endsWith(':') ? 1 : 0).join(' '));
      }
    }
    return defined({
      note: notes.filter(Boolean).join('\n') || undefined,
      publications: nonEmpty(citations.publications),
      sources: nonEmpty(citations.sources),
    });
  }

  isTaken(field: DataField): boolean {
    return this.taken.has(field);
  }

  private linkedTo(field: DataField): DataField[] {
    const group = this.groups.get(linkNumberOf(field) ?? NaN);
    if (group?.some(({ sequence }) => sequence !== 0)) group.sort((a, b) => a.sequence - b.sequence);
    return group?.map((linked) => linked.field) ?? [];
  }
}
