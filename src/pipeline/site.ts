/** A site: its own writer, given those of the other formats. */
import type { FormatOptions } from '../formats/format.js';
import { textOption } from '../formats/format.js';
import { Edition } from '../formats/marc/edition.js';
import { singleRecord } from '../formats/marc/single-record.js';
import { Excerpts } from '../formats/rdf/excerpts.js';
import { siteBase } from '../formats/site/addresses.js';
import { writeSite, type SiteFile } from '../formats/site/index.js';
import type { SiteWriters } from '../formats/site/writers.js';
import { msg } from '../messages/index.js';
import type { Catalogue, Item } from '../model/types.js';
import { collect } from '../support/bytes.js';
import { SILENT_LOG } from '../support/diagnostics.js';
import { bytesOf } from '../support/platform.js';
import { sole } from '../support/values.js';
import { LOCALES } from '../support/words.js';
import type { Run } from './run.js';
import type { Source } from './source.js';

/** No writer ever sees a nonpublic note. */
async function publicCatalogue(run: Run, sources: readonly Source[]): Promise<Catalogue> {
  const log = run.logFor(sole(sources));
  const { meta, items: stream } = await run.read(sources, 'tidy');
  const items: Item[] = [];
  for await (const { nonpublicNote, ...item } of stream) {
    if (nonpublicNote !== undefined) log.notice(msg.nonpublicLeftOut(), { item: item.id });
    items.push(item);
  }
  if (!meta.license && run.hasResult) log.notice(msg.siteWithoutLicense());
  return { meta, items };
}

/** Faults go to the run's findings, and the files are of use only if it has a result at their end. */
export async function* siteFiles(run: Run, sources: readonly Source[]): AsyncGenerator<SiteFile> {
  const { baseUri, lang, agency } = run.settings.options ?? {};
  const options: FormatOptions = { baseUri, lang, agency };
  const base = siteBase(textOption(options, 'baseUri'));
  const catalogue = await publicCatalogue(run, sources);
  if (!run.hasResult) return;

  const log = run.logFor(sole(sources));
  const excerpts = new Excerpts(catalogue, base);
  const edition = await Edition.open(catalogue, {
    log: SILENT_LOG,
    options,
    vocabulary: await run.vocabulary(),
  });
  const writers: SiteWriters = {
    catalogueIri: excerpts.catalogueIri,
    whole: (format) => run.write(catalogue, run.registry.named(format, 'write'), log, options),
    item: async (item, position) => ({
      ...singleRecord(item, edition),
      ...(await excerpts.item(item, position)),
    }),
    dataset: (title, files) => excerpts.dataset(title, files),
  };
  try {
    yield* writeSite(catalogue, {
      base,
      locale: LOCALES.find((each) => each === lang) ?? 'fi',
      writers,
      log,
    });
  } finally {
    edition.close();
  }
}

export async function siteInMemory(run: Run, sources: readonly Source[]): Promise<Map<string, Uint8Array>> {
  const files = new Map<string, Uint8Array>();
  for await (const [path, content] of siteFiles(run, sources)) {
    files.set(
      path,
      typeof content === 'string' ? bytesOf(content) : await collect(content, 'file', Infinity),
    );
  }
  return files;
}
