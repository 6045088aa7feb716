/** The subfields that link a heading to its item, and to the library's authority record of that. */
import { msg } from '../../../messages/index.js';
import { typeOfId, uuidOf } from '../../../model/ids.js';
import type { Log } from '../../../support/diagnostics.js';
import { append, detached, isDefined, same } from '../../../support/values.js';
import { joinTitle, titleSubfields } from '../fields/access-points.js';
import { OWN_SOURCE, ownIdOf } from '../fields/field.js';
import { DELETED_STATUSES } from '../foreign/record-kind.js';
import { ownId } from '../record-to-item.js';
import { controlValue, type DataField, type Subfield } from '../record.js';
import type { PlacedRecord } from '../syntax/syntax.js';
import { idInUri, uriOfId } from '../systems/evergreen.js';
import type { System } from '../systems/names.js';

import { referencesIn } from '../systems/update/references.js';

const KOHA_NUMBER = /^\d+$/;

/** An item's id in any form that we write it in, the IRI of a site among them. */
function idIn([code, value]: Subfield): string | undefined {
  if (code !== '0' && code !== '1') return undefined;
  const last = /^https?:.*\/([^/]+)\/?$/.exec(value)?.[1] ?? '';
  return (
    ownIdOf({ subfields: [[code, value]] }, code) ??
    idInUri(value) ??
    (typeOfId(last) && uuidOf(last) && last)
  );
}

export class Links {
  /** For each item, the subfield by which the system links to its record. */
  private readonly numbers = new Map<string, Subfield>();
  private readonly owners = new Map<string, string>();

  /** For each item, the titles that an update has left as references in its record. */
  readonly formerTitles = new Map<string, string[]>();

  constructor(private readonly system: System | undefined) {}

  get hasNumbers(): boolean {
    return this.numbers.size > 0;
  }

  /** Takes the record numbers from the library's export. `agency` stands in for a missing 003. */
  async load(records: AsyncIterable<PlacedRecord>, agency: string | undefined, log: Log): Promise<void> {
    for await (const { record, place } of records) {
      const [id, number] = [ownId(record), controlValue(record, '001')?.trim()];
      const isLibrarys = id !== undefined && number !== undefined && number !== id;
      if (!isLibrarys || DELETED_STATUSES.includes(record.leader.charAt(5))) continue;
      if (this.numbers.has(id)) log.error(msg.heldTwice({ id }), place);
      const source = controlValue(record, '003')?.trim() ?? agency ?? '';
      const link: Subfield =
        this.system === 'koha' ? ['9', detached(number)] : ['0', detached(`(${source})${number}`)];
      this.numbers.set(detached(id), link);
      this.owners.set(link.join(), detached(id));
      for (const reference of referencesIn(record)) {
        append(this.formerTitles, id, joinTitle(titleSubfields(reference)));
      }
    }
  }

  isHeld(id: string): boolean {
    return this.numbers.has(id);
  }

  idsIn({ subfields }: DataField): string[] {
    return subfields.map((subfield) => this.itemOf(subfield)).filter(isDefined);
  }

  /**
   * Evergreen rewrites a field that has its record's number, and then drops what that record's heading
   * lacks. So a heading with additions or an arrangement gets the id alone, in a subfield that it ignores.
   */
  withLinks(field: DataField, id: string, hasAdditions: boolean): DataField {
    const isEvergreen = this.system === 'evergreen';
    const isAtRisk = isEvergreen && (hasAdditions || field.subfields.some(([code]) => code === 'o'));
    const number = isAtRisk ? undefined : this.numbers.get(id);
    const own: Subfield = isEvergreen ? ['1', uriOfId(id)] : ['0', OWN_SOURCE + id];
    const wanted = number ? [own, number] : [own];
    const isStale = (subfield: Subfield): boolean => {
      const [code, value] = subfield;
      if (wanted.some((each) => same(each, subfield))) return false;
      // Koha has room for one link in a field.
      if (number?.[0] === '9' && code === '9' && KOHA_NUMBER.test(value)) return true;
      const linked = this.itemOf(subfield);
      return linked !== undefined && (linked !== id || (isEvergreen && code === '0'));
    };
    const kept = field.subfields.filter((subfield) => !isStale(subfield));
    const lacking = wanted.filter((link) => !kept.some((each) => same(each, link)));
    return { ...field, subfields: [...kept, ...lacking] };
  }

  private itemOf(subfield: Subfield): string | undefined {
    return idIn(subfield) ?? (this.hasNumbers ? this.owners.get(subfield.join()) : undefined);
  }
}
