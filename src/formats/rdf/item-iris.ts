import { msg } from '../../messages/index.js';
import { nameBasedUuid, uuidOf } from '../../model/ids.js';
import type { Item, Meta } from '../../model/types.js';
import { UsageError } from '../../support/errors.js';
import { isSafeIri, OWN } from './namespaces.js';

/** The IRIs of one catalogue and its items: `urn:uuid:`, or under the publisher's own base. */
export class ItemIris {
  readonly catalogue: string;
  private readonly base: string | undefined;
  private readonly owners = new Map<string, string>();

  constructor(meta: Meta, first: Item | undefined, base: string | undefined) {
    if (base !== undefined && !isSafeIri(base)) {
      throw new UsageError(msg.badBaseUri());
    }
    this.base = base?.replace(/[^/#:]$/, '$&/');
    const uuid = nameBasedUuid(
      JSON.stringify([meta.createdBy, meta.createdAt, meta.composer?.name, first?.id]),
    );
    this.catalogue = this.base ? `${this.base}catalogue-${uuid}` : `${OWN}catalogue:${uuid}`;
  }

  /** For an item or its relative. Two ids that share a UUID cannot share an IRI, so the later one gets another. */
  of(id: string): string {
    const iri = this.ofReference(id);
    if (this.base) return iri;
    if (!this.owners.has(iri)) this.owners.set(iri, id);
    return this.owners.get(iri) === id ? iri : this.local(id);
  }

  /** For a related work, which is not described here. */
  ofReference(id: string): string {
    const uuid = uuidOf(id);
    if (this.base) return this.base + encodeURIComponent(id);
    return uuid ? `urn:uuid:${uuid}` : this.local(id);
  }

  private local(id: string): string {
    return `${this.catalogue}:${encodeURIComponent(id)}`;
  }
}

/** Whether an IRI is one that was minted for this id. */
export function isIriFor(iri: string, id: string): boolean {
  return iri === `urn:uuid:${uuidOf(id) ?? ''}` || iri.endsWith(encodeURIComponent(id));
}
