/** `*.json`, for shells that leave it to the program, as those of Windows do. */
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { byCodeUnits } from '../support/words.js';

/** Hidden files, and the lock file that Excel keeps beside an open workbook. */
const NO_INPUT = /^(?:\.|~\$)/;

function filesMatching(path: string): string[] {
  const source = basename(path)
    .replace(/[.+^${}()|[\]\\]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  const pattern = new RegExp(`^${source}$`, process.platform === 'win32' ? 'iu' : 'u');
  try {
    return readdirSync(dirname(path), { withFileTypes: true })
      .filter((entry) => !entry.isDirectory() && pattern.test(entry.name) && !NO_INPUT.test(entry.name))
      .map(({ name }) => join(dirname(path), name))
      .sort(byCodeUnits);
  } catch {
    return [];
  }
}

/** A path that names a file, or matches none, stays as it is. */
export function withWildcardsExpanded(paths: string[]): string[] {
  return paths.flatMap((path) => {
    const matches = /[*?]/.test(basename(path)) && !existsSync(path) ? filesMatching(path) : [];
    return matches.length > 0 ? matches : path;
  });
}
