/** What a site needs from the other formats, which it is given. */
import type { Item } from '../../model/types.js';
import type { ALTERNATES, DUMPS } from './addresses.js';

/** An item by itself. */
export interface ItemFiles extends Record<keyof typeof ALTERNATES, string> {
  /** As JSON-LD. */
  schemaOrg: string;
  heading: { text: string; marc: string };
}

export interface SiteWriters {
  catalogueIri: string;
  whole(format: keyof typeof DUMPS): AsyncIterable<Uint8Array>;
  /** `position` is its place in the catalogue, from 1. */
  item(item: Item, position: number): Promise<ItemFiles>;
  /** DCAT, as Turtle. */
  dataset(title: string, files: { url: string; type: string }[]): Promise<string>;
}
