/** What the page asks of the library. */
import { columnName } from '../../formats/sheet/column-names.js';
import { columnIds, GLOSSARY_ONLY } from '../../formats/sheet/columns.js';
import {
  ConversionError,
  convert,
  findTerms,
  link,
  review,
  site,
  template,
  type Choices,
  type Diagnostic,
  type Difference,
  type Doubt,
  type HeadingChange,
  type Linked,
  type NamedContent,
  type Reported,
  type Review,
  type Settings,
  type TermScheme,
} from '../../index.js';
import { msg } from '../../messages/index.js';
import type { MessageLocale } from '../../messages/locales.js';
import { loadChoices } from '../../pipeline/choices.js';
import { changeList, deletionList } from '../../pipeline/checklists.js';
import { compareSources } from '../../pipeline/inspect.js';
import { Registry } from '../../pipeline/registry.js';
import { idRemedy } from '../../pipeline/remedies.js';
import { Run } from '../../pipeline/run.js';
import { readRows } from '../../pipeline/some-rows.js';
import { Findings } from '../../support/diagnostics.js';
import { UsageError } from '../../support/errors.js';
import { defined, isDefined } from '../../support/values.js';
import { zipped } from '../../support/zip.js';
import { SITE_EXTENSION, type Order } from '../order.js';
import { bytesIn, isTooLarge, sourcesOf, type OnRead } from './sources.js';

export interface ColumnOption extends Record<MessageLocale, string> {
  id: string;
}

export interface Reading extends Review {
  /** What a list's column may be read as. */
  columns: ColumnOption[];
}

/** There is no output if there were errors. */
export interface Conversion {
  output?: Uint8Array;
  summary?: string;
  /** For an update that has deletions, a workbook that lists them. */
  deletionList?: Uint8Array;
  diagnostics: Diagnostic[];
}

export interface Comparison {
  differences?: Difference[];
  /** Whether the later catalogue says when it was made. */
  isDated?: boolean;
  /** For a list, its works under the ids of the earlier edition. */
  works?: Choices['works'];
  diagnostics: Doubt[];
}

/** Every choice reads the input again, and Finto need not be asked again. */
const fintoReplies = new Map<string, unknown>();
const cached = (settings: Settings): Settings => ({
  ...settings,
  finto: settings.finto && { cache: fintoReplies },
});

function diagnosticsOf(error: unknown): { diagnostics: Diagnostic[] } {
  if (error instanceof ConversionError) return { diagnostics: error.diagnostics };
  throw error;
}

export const JOBS = {
  async review({ files, settings }: { files: File[]; settings: Settings }, onRead: OnRead): Promise<Reading> {
    const found = await review(sourcesOf(files, onRead), cached(settings));
    const columns = columnIds()
      .filter((id) => !GLOSSARY_ONLY.includes(id))
      .map((id) => ({ id, en: columnName(id, 'en'), fi: columnName(id, 'fi'), sv: columnName(id, 'sv') }));
    if (!files.some(isTooLarge)) return { ...found, columns };
    // The start of a file is no catalogue to work on.
    return {
      meta: {},
      items: [],
      layouts: [],
      entries: [],
      works: {},
      columns,
      doubts: found.doubts.filter(({ severity }) => severity === 'error'),
    };
  },

  rows: ({ files, settings, rows }: { files: File[]; settings: Settings; rows: number[] }) =>
    readRows(sourcesOf(files), cached(settings), rows),

  async convert({ files, settings, fileOptions = {}, name }: Order, onRead: OnRead): Promise<Conversion> {
    const options = { ...settings.options };
    for (const [option, file] of Object.entries(fileOptions)) options[option] = await bytesIn(file);
    const to = new Registry().forFile(name)?.name;
    try {
      if (name.endsWith(SITE_EXTENSION)) {
        const built = await site(sourcesOf(files, onRead), cached(settings));
        return { output: zipped(built.files), diagnostics: built.diagnostics };
      }
      const { deletions = [], ...written } = await convert(
        sourcesOf(files, onRead),
        cached({ ...settings, to, options }),
      );
      if (deletions.length === 0) return written;
      return { ...written, deletionList: await deletionList(deletions, '.xlsx', settings.locale) };
    } catch (error) {
      return diagnosticsOf(error);
    }
  },

  async link(
    { files, settings, fileOptions = {} }: Order,
    onRead: OnRead,
  ): Promise<Partial<Linked> & Reported> {
    const { changedOnly, ...options } = settings.options ?? {};
    const [records = '', authorities] = sourcesOf(
      [fileOptions.records, fileOptions.authorities].filter(isDefined),
      onRead,
    );
    const all = { ...cached({ ...settings, options }), authorities, changedOnly: changedOnly === true };
    return link(sourcesOf(files), records, all).catch(diagnosticsOf);
  },

  changeList: ({ changes, locale }: { changes: HeadingChange[]; locale: MessageLocale }) =>
    changeList(changes, '.xlsx', locale),

  async compare(
    { files, settings }: { files: [File, File]; settings: Settings },
    onRead: OnRead,
  ): Promise<Comparison> {
    const [earlier, later] = sourcesOf(files, onRead) as [NamedContent, NamedContent];
    const run = new Run(cached({ ...settings, idsFrom: sourcesOf([files[0]])[0] }), { entries: [] });
    const { differences, meta } = await compareSources(run, earlier, later);
    const diagnostics = run.findings.list().map((each) => defined({ ...each, remedy: idRemedy(each) }));
    if (!run.hasResult) return { diagnostics };
    return { differences, diagnostics, isDated: meta.createdAt !== undefined, works: await run.knownWorks() };
  },

  findTerms: ({ scheme, text, settings }: { scheme: TermScheme; text: string; settings: Settings }) =>
    findTerms(scheme, text, cached(settings)),

  template: (settings: Settings) => template(settings),

  async choices(file: File): Promise<Choices> {
    // The page writes UTF-8, and has no place to tell of a guess at another encoding.
    const findings = new Findings();
    const choices = await loadChoices(await bytesIn(file), findings.log);
    if (findings.list().length > 0) throw new UsageError(msg.choicesNotUtf8());
    return choices;
  },
};
