/** A catalogue as the files of a static web site. */
import type { VNode } from 'preact';
import { renderToString } from 'preact-render-to-string';
import type { Catalogue } from '../../model/types.js';
import type { Log } from '../../support/diagnostics.js';
import { assetText, tableText } from '../../support/platform.js';
import { keysOf } from '../../support/values.js';
import type { Locale } from '../../support/words.js';
import { ALTERNATES, DUMPS, FILES } from './addresses.js';
import { indexesOf } from './indexes.js';
import { listedOf } from './listing.js';
import { BookPage } from './pages/book.js';
import { DataPage } from './pages/data.js';
import { FrontPage } from './pages/front.js';
import { IndexPage } from './pages/index-page.js';
import type { Frame } from './pages/layout.js';
import { OutsidePage, WorkPage } from './pages/work.js';
import { Site } from './site.js';
import { sitemaps } from './sitemap.js';
import type { SiteWriters } from './writers.js';

/** The path has `/` between its names. */
export type SiteFile = [path: string, content: string | AsyncIterable<Uint8Array>];

interface SiteContext {
  base: string;
  locale: Locale;
  writers: SiteWriters;
  log: Log;
}

const html = (page: VNode): string => `<!doctype html>\n${renderToString(page)}\n`;

async function* workFiles(frame: Frame, writers: SiteWriters): AsyncGenerator<SiteFile> {
  const { items, outside, folders } = frame.site;
  for (const [index, item] of items.entries()) {
    const [folder, files] = [folders.of(item.id), await writers.item(item, index + 1)];
    yield [`${folder}/${FILES.front}`, html(<WorkPage frame={frame} item={item} files={files} />)];
    for (const format of keysOf(ALTERNATES)) yield [`${folder}/${ALTERNATES[format].file}`, files[format]];
  }
  for (const work of outside.values()) {
    yield [`${folders.of(work.id)}/${FILES.front}`, html(<OutsidePage frame={frame} work={work} />)];
  }
}

async function* dataFiles(frame: Frame, writers: SiteWriters): AsyncGenerator<SiteFile> {
  const { name, publication } = frame.site;
  yield [`${publication.catalogueId}/${FILES.front}`, html(<DataPage frame={frame} />)];
  for (const format of keysOf(DUMPS)) yield [DUMPS[format].file, writers.whole(format)];
  const distributions = Object.values(DUMPS).map(({ file, type }) => ({
    url: publication.base + file,
    type,
  }));
  yield [FILES.dcat, await writers.dataset(name, distributions)];
  yield [FILES.vocabulary, tableText(FILES.vocabulary)];
}

function* overviewFiles(frame: Frame): Generator<SiteFile> {
  const { site, indexes } = frame;
  const listing = site.items.map((item) => listedOf(item, site));
  yield [FILES.front, html(<FrontPage frame={frame} listing={listing} />)];
  // As a script, since a page that is opened from disk may fetch nothing.
  yield [FILES.listing, `window.teosWorks = JSON.parse(${JSON.stringify(JSON.stringify(listing))});\n`];
  for (const index of indexes) yield [FILES[index.name], html(<IndexPage frame={frame} index={index} />)];
  yield [FILES.book, html(<BookPage frame={frame} />)];
  for (const file of [FILES.styles, FILES.script]) yield [file, assetText(file)];

  const ids = [site.publication.catalogueId, ...site.items.map(({ id }) => id), ...site.outside.keys()];
  const pages = ids.map((id) => `${encodeURIComponent(site.folders.of(id))}/`);
  yield* sitemaps(site.publication.base, ['', ...indexes.map(({ name }) => FILES[name]), ...pages]);
}

export async function* writeSite(catalogue: Catalogue, context: SiteContext): AsyncGenerator<SiteFile> {
  const { base, locale, writers, log } = context;
  const site = new Site(
    catalogue,
    { base, locale, catalogueId: writers.catalogueIri.slice(base.length) },
    log,
  );
  const frame = { site, indexes: indexesOf(site) };
  const paths: string[] = [];
  for (const files of [dataFiles(frame, writers), overviewFiles(frame), workFiles(frame, writers)]) {
    for await (const file of files) {
      paths.push(file[0]);
      yield file;
    }
  }
  yield [FILES.manifest, `${paths.join('\n')}\n`];
}
