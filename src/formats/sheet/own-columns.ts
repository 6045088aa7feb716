/** `--columns`: a user's own column names, as two columns of CSV or as a JSON object. */

import { msg } from '../../messages/index.js';
import { streamOf } from '../../support/bytes.js';
import type { Log } from '../../support/diagnostics.js';
import { wholeText } from '../../support/encoding.js';
import { causeOf, InputError, UsageError } from '../../support/errors.js';
import { fold } from '../../support/words.js';
import { fileOption, type ReadContext } from '../format.js';
import { knownColumn, nearestColumns } from './column-finder.js';
import { likeliestDelimiter, parseRows } from '../tables/csv.js';

async function pairsIn(content: string | Uint8Array, log: Log): Promise<string[][]> {
  const text = await wholeText(content, log.at({ file: '--columns' }));
  if (text.trimStart().startsWith('{')) {
    return Object.entries(JSON.parse(text) as object).map(([theirs, ours]) => [theirs, String(ours ?? '')]);
  }
  const pairs: string[][] = [];
  const delimiter = likeliestDelimiter(text, (cells) => (cells.length > 1 ? 1 : 0));
  for await (const row of parseRows(streamOf(text), delimiter)) if (row[0]?.trim()) pairs.push(row);
  return pairs;
}

function columnId(ours: string, flag: string): string {
  const id = ours.trim() === '' ? '' : knownColumn(ours);
  if (id === undefined) {
    throw new UsageError(msg.noSuchColumn({ flag, name: ours, candidates: nearestColumns(ours) }));
  }
  return id;
}

/** Column ids by the user's names, folded. An empty id means that the column is to be left out. */
export async function ownColumns({ options, choices, log }: ReadContext): Promise<Map<string, string>> {
  const columns = fileOption(options, 'columns');
  const pairs =
    columns === undefined
      ? []
      : await pairsIn(columns, log).catch((error: unknown) => {
          throw error instanceof InputError || error instanceof SyntaxError
            ? new UsageError(msg.optionFileUnreadable({ flag: '--columns', cause: causeOf(error) }))
            : error;
        });
  // The file may have a header of its own.
  const [, first = ''] = pairs[0] ?? [];
  const namesNoColumn = first.trim() !== '' && !knownColumn(first) && nearestColumns(first).length === 0;
  if (pairs.length > 1 && namesNoColumn) pairs.shift();
  return new Map([
    ...Object.entries(choices.columns ?? {}).map(
      ([theirs, ours]) => [fold(theirs), columnId(ours ?? '', '--choices')] as const,
    ),
    ...pairs.map(([theirs = '', ours = '']) => [fold(theirs), columnId(ours, '--columns')] as const),
  ]);
}
