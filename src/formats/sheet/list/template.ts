import { bytesOf, joinBytes } from '../../../support/platform.js';
import { readTable } from '../../../support/tables.js';
import type { FormatOptions } from '../../format.js';
import { localeOption, tableOf } from '../export/write.js';
import { loadSyntax } from '../syntax/load.js';

/** Empty rows of a workbook that are ready as text, so that Excel leaves `1915-16` as it is typed. */
const BLANK_ROWS = 500;

/** A sheet with the everyday columns and example rows. */
export async function writeTemplate(format: string, options: FormatOptions): Promise<Uint8Array> {
  const locale = localeOption(options);
  const syntax = await loadSyntax(format);
  const examples = readTable('template.tsv').filter(({ lang }) => lang === locale);
  const ids = Object.keys(examples[0] ?? {}).filter((id) => id !== 'lang');
  const blanks = Array.from({ length: syntax.hasSheets ? BLANK_ROWS : 0 }, () => ({}));
  const chunks: Uint8Array[] = [];
  for await (const chunk of syntax.write([tableOf(0, ids, [...examples, ...blanks], locale)], options)) {
    chunks.push(bytesOf(chunk));
  }
  return joinBytes(chunks);
}
