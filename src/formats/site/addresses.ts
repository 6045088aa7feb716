/** Where each file of a site stands. No text of the user's becomes a path or a link unchecked. */
import { msg } from '../../messages/index.js';
import { nameBasedUuid } from '../../model/ids.js';
import type { Log } from '../../support/diagnostics.js';
import { UsageError } from '../../support/errors.js';
import { utf8Length } from '../../support/platform.js';

export const FILES = {
  front: 'index.html',
  titles: 'titles.html',
  firstWords: 'first-words.html',
  poets: 'poets.html',
  years: 'years.html',
  book: 'print.html',
  styles: 'site.css',
  script: 'site.js',
  listing: 'works.js',
  dcat: 'dcat.ttl',
  vocabulary: 'vocabulary.ttl',
  sitemap: 'sitemap.xml',
  /** The paths of all the others, by which a rebuild knows what it may replace. */
  manifest: 'teos-site.txt',
} as const;

/** The whole catalogue, by the names of the formats. */
export const DUMPS = {
  turtle: { file: 'catalogue.ttl', type: 'text/turtle' },
  json: { file: 'catalogue.json', type: 'application/json' },
  marc: { file: 'catalogue.mrc', type: 'application/marc' },
  xlsx: { file: 'catalogue.xlsx', type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet' },
} as const;

/** Beside each item's page. */
export const ALTERNATES = {
  turtle: { file: 'work.ttl', type: 'text/turtle', name: 'Turtle' },
  jsonld: { file: 'work.jsonld', type: 'application/ld+json', name: 'JSON-LD' },
  marcxml: { file: 'record.xml', type: 'application/marcxml+xml', name: 'MARCXML' },
} as const;

/** A URL that can only lead to a web page. */
export function webUrl(url: string | undefined): string | undefined {
  return url !== undefined && /^https?:\/\/[^\s/]/i.test(url) && URL.canParse(url) ? url : undefined;
}

export const isSiteBase = (text: string): boolean => webUrl(text) !== undefined && !/[#?]|:$/.test(text);

/** The base with its closing slash. */
export function siteBase(given = ''): string {
  if (!isSiteBase(given)) throw new UsageError(msg.badSiteBase());
  return given.replace(/[^/]$/, '$&/');
}

const PLAIN_NAME = /^[\p{L}\p{N}](?:[\p{L}\p{N} ._()-]*[\p{L}\p{N}_)-])?$/u;
/** The devices of Windows, and the parts of a long sitemap. */
const RESERVED_NAME = /^(?:con|prn|aux|nul|com\d|lpt\d|sitemap-\d+)(?:\.|$)/i;
const LONGEST_NAME = 200;

/** The folder of each id. It must be one on every file system, where letter case may not count. */
export class Folders {
  private readonly names = new Map<string, string>();
  private readonly taken = new Set<string>([
    ...Object.values(FILES),
    ...Object.values(DUMPS).map(({ file }) => file),
  ]);

  constructor(private readonly log: Log) {}

  add(id: string): void {
    if (this.names.has(id)) return;
    const isPlain = PLAIN_NAME.test(id) && !RESERVED_NAME.test(id) && utf8Length(id) <= LONGEST_NAME;
    // No plain name has a plus sign.
    const folder = isPlain && !this.taken.has(id.toLowerCase()) ? id : `id+${nameBasedUuid(id)}`;
    if (folder !== id) this.log.warning(msg.idIsNoFolder({ id, folder }), { item: id });
    this.names.set(id, folder);
    this.taken.add(folder.toLowerCase());
  }

  of(id: string): string {
    return this.names.get(id) ?? '';
  }

  /** From the top of the site. A link names the file, since a browser finds no index.html on a disk. */
  href(id: string): string {
    return `${encodeURIComponent(this.of(id))}/${FILES.front}`;
  }
}
