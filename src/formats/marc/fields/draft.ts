/** A record being written. `$8` links each statement to the 680 with its note and the 670s with its citations. */
import { CITATION_KINDS, hasEvidence, type CitationKind } from '../../../model/item.js';
import type { Citation, Evidence, Item } from '../../../model/types.js';
import type { Log } from '../../../support/diagnostics.js';
import type { Vocabulary } from '../../../vocab/vocabulary.js';
import { inTagOrder, type DataField, type Subfield } from '../record.js';
import { usualKind } from './citations.js';
import { Field } from './field.js';
import type { HeadingIndex } from './heading-index.js';

export interface WriteScope {
  headings: HeadingIndex;
  vocabulary: Vocabulary;
  /** Write X, not u. */
  edtfDates: boolean;
}

interface Supporting {
  field: Field;
  links: Subfield[];
}

export class RecordDraft {
  private readonly fields: Field[] = [];
  private readonly citations: (Supporting & { kind: CitationKind; citation: Citation })[] = [];
  private readonly notes: (Supporting & { lead: string | undefined; note: string })[] = [];
  private lastLink = 0;

  constructor(
    readonly item: Item,
    readonly scope: WriteScope,
    readonly log: Log,
  ) {}

  add(field: Field): void {
    this.fields.push(field);
  }

  /**
   * Adds the fields of one statement. `lead` tells a reader of the 680 what its note is about.
   * `numbered` gives it a link number even if nothing else would, to keep its place in a list.
   */
  statement(fields: Field[], evidence: Evidence, lead: string | undefined, numbered = false): void {
    this.fields.push(...fields);
    if (!numbered && fields.length === 1 && !hasEvidence(evidence)) return;
    const number = ++this.lastLink;
    const sequenced = CITATION_KINDS.some((kind) => (evidence[kind]?.length ?? 0) > 1);
    let sequence = 0;
    const link = (): Subfield => ['8', sequenced ? `${number}.${++sequence}\\u` : `${number}\\u`];
    for (const field of fields) field.subfields.unshift(link());
    if (evidence.note !== undefined) this.note(lead, evidence.note).links.push(link());
    for (const kind of CITATION_KINDS) {
      for (const citation of evidence[kind] ?? []) this.citation(kind, citation).links.push(link());
    }
  }

  finish(): DataField[] {
    for (const { field, links } of [...this.citations, ...this.notes]) {
      field.subfields.unshift(...links);
      this.fields.push(field);
    }
    return inTagOrder(this.fields);
  }

  private note(lead: string | undefined, note: string): Supporting {
    const known = this.notes.find((each) => each.note === note && each.lead === lead);
    if (known) return known;
    const added = {
      lead,
      note,
      links: [],
      field: new Field('680').add('i', lead && `${lead}:`).add('i', note),
    };
    this.notes.push(added);
    return added;
  }

  private citation(kind: CitationKind, citation: Citation): Supporting {
    const { id, reference } = citation;
    const known = this.citations.find(
      (each) => each.kind === kind && each.citation.id === id && each.citation.reference === reference,
    );
    if (known) return known;
    const field = new Field('670')
      .add('a', reference)
      .id('w', id)
      .detail('among', kind === usualKind(id) ? undefined : kind);
    const added = { kind, citation, links: [], field };
    this.citations.push(added);
    return added;
  }
}
