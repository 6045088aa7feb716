/** `--columns`: a user's own column names, as two columns of CSV or as a JSON object. */

import { msg } from '../../../messages/index.js';
import { collect, streamOf } from '../../../support/bytes.js';
import { SILENT_LOG } from '../../../support/diagnostics.js';
import { utf8Chunks } from '../../../support/encoding.js';
import { causeOf, InputError, UsageError } from '../../../support/errors.js';
import { LIMITS } from '../../../support/limits.js';
import { utf8Text } from '../../../support/platform.js';
import { fold } from '../../../support/words.js';
import type { FormatOptions } from '../../format.js';
import { knownColumn, nearestColumns } from '../header.js';
import { likeliestDelimiter, parseRows } from '../syntax/csv.js';

async function pairsIn(content: string | Uint8Array): Promise<string[][]> {
  const utf8 = await collect(utf8Chunks(streamOf(content), SILENT_LOG), 'file', LIMITS.entryBytes);
  const text = utf8Text(utf8);
  if (text.trimStart().startsWith('{')) {
    return Object.entries(JSON.parse(text) as object).map(([theirs, ours]) => [theirs, String(ours ?? '')]);
  }
  const pairs: string[][] = [];
  const delimiter = likeliestDelimiter(text, (cells) => (cells.length > 1 ? 1 : 0));
  for await (const row of parseRows(streamOf(utf8), delimiter)) if (row[0]?.trim()) pairs.push(row);
  return pairs;
}

/** Column ids by the user's names, folded. An empty id means that the column is to be ignored. */
export async function ownColumns({ columns }: FormatOptions): Promise<Map<string, string>> {
  if (columns === undefined || typeof columns === 'boolean') return new Map();
  const pairs = await pairsIn(columns).catch((error: unknown) => {
    throw error instanceof InputError || error instanceof SyntaxError
      ? new UsageError(msg.optionFileUnreadable({ flag: '--columns', cause: causeOf(error) }))
      : error;
  });
  return new Map(
    pairs.flatMap(([theirs = '', ours = ''], index): [string, string][] => {
      const id = ours.trim() === '' ? '' : knownColumn(ours);
      if (id !== undefined) return [[fold(theirs), id]];
      const suggestions = nearestColumns(ours, 0.34);
      // The file may have a header of its own.
      if (index === 0 && pairs.length > 1 && suggestions.length === 0) return [];
      throw new UsageError(msg.noSuchColumn({ flag: '--columns', name: ours, candidates: suggestions }));
    }),
  );
}
