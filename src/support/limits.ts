import { InputError, type Place } from './diagnostics.js';

const MB = 1024 * 1024;

/** Far above real use; docs/limits.md states them for users. */
export const LIMITS = {
  /** Levels of JSON or XML, and generations of items. */
  depth: 100,
  /** One item, record, row or line. */
  entryBytes: 16 * MB,
  /** RDF and workbooks are held in memory. */
  rdfBytes: 256 * MB,
  /** About 50,000 items, in under 2 GB. */
  triples: 2_500_000,
  workbookBytes: 256 * MB,
  workbookCells: 20_000_000,
} as const;

export function tooLarge(what: string, bytes: number, place?: Place): InputError {
  return new InputError('over-limit', `${what} is larger than the limit of ${bytes / MB} MB`, place);
}

export function tooDeep(what: string, place?: Place): InputError {
  return new InputError('over-limit', `${what} is nested deeper than ${LIMITS.depth} levels`, place);
}
