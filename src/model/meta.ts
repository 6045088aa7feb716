import { defined } from '../support/values.js';
import type { Item, Meta, Name } from './types.js';

const API_VERSION = 'v1';

/** A licence needs a name or an address. */
export function licenseOf(name: string | undefined, url: string | undefined): Meta['license'] {
  return name || url ? defined({ name, url }) : undefined;
}

/** The meta for a source that has none: only what its items tell. A licence is never invented. */
export class ImpliedMeta {
  private composer: Name | undefined;
  private mixed = false;

  see({ composer }: Pick<Item, 'composer'>): void {
    this.mixed ||=
      composer !== undefined && this.composer !== undefined && composer.name !== this.composer.name;
    this.composer ??= composer;
  }

  meta(createdAt?: string): Meta {
    const composer = this.composer && !this.mixed ? { ...this.composer } : undefined;
    return defined({ createdAt, composer, apiVersion: API_VERSION });
  }
}
