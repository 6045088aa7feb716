/** A site's folder. A new build is made inside it, and takes the old one's place only when it is whole. */
import { randomUUID } from 'node:crypto';
import {
  createWriteStream,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { ALTERNATES, FILES } from '../formats/site/addresses.js';
import type { SiteFile } from '../formats/site/index.js';
import { msg } from '../messages/index.js';
import type { Log } from '../support/diagnostics.js';
import { UsageError } from '../support/errors.js';
import { fileError, replacingError } from './files.js';
import type { Staging } from './output.js';

/** What a killed build has left. */
const UNFINISHED = /^\.teos-build-[\da-f]{8}$/;
/** What file managers leave in any folder that they show. */
const LITTER = ['.DS_Store', 'Thumbs.db'];
const FILES_BETWEEN_PAUSES = 200;

/** A link is not followed, and is never ours. */
function firstStranger(folder: string, written: Set<string>, prefix = ''): string | undefined {
  for (const entry of readdirSync(join(folder, prefix), { withFileTypes: true })) {
    const path = prefix + entry.name.normalize();
    if (UNFINISHED.test(path) || LITTER.includes(entry.name)) continue;
    if (entry.isSymbolicLink() || !written.has(entry.isDirectory() ? `${path}/` : path)) return path;
    const inside = entry.isDirectory() ? firstStranger(folder, written, `${path}/`) : undefined;
    if (inside !== undefined) return inside;
  }
  return undefined;
}

/** The files of the site that is in a folder. */
function filesIn(folder: string): string[] {
  const manifest = join(folder, FILES.manifest);
  return existsSync(manifest) ? [FILES.manifest, ...readFileSync(manifest, 'utf8').split(/\r?\n/)] : [];
}

/** Throws a UsageError if the folder holds anything that an earlier build did not write. */
export function checkSiteFolder(folder: string): void {
  try {
    const written = new Set(filesIn(folder).flatMap((path) => [path, `${dirname(path)}/`]));
    const name = existsSync(folder) ? firstStranger(folder, written) : undefined;
    if (name !== undefined) throw new UsageError(msg.folderHoldsOthers({ folder, name }));
  } catch (error) {
    throw fileError('write', folder, error);
  }
}

/** Others may have linked to the pages of an earlier build. */
function reportLostPages(folder: string, fresh: string, log: Log): void {
  const kept = new Set(filesIn(fresh));
  const lost = filesIn(folder).filter(
    (path) => path.endsWith(`/${ALTERNATES.turtle.file}`) && !kept.has(path),
  );
  if (kept.size > 0) for (const path of lost) log.warning(msg.pageGone(), { item: dirname(path) });
}

async function writeAll(folder: string, files: AsyncIterable<SiteFile>): Promise<void> {
  let [count, made] = [0, ''];
  for await (const [name, content] of files) {
    const path = join(folder, name);
    if (dirname(path) !== made) mkdirSync((made = dirname(path)), { recursive: true });
    if (typeof content === 'string') writeFileSync(path, content);
    else await pipeline(content, createWriteStream(path));
    // An interrupt is heard only in a pause.
    if (++count % FILES_BETWEEN_PAUSES === 0) await setImmediate();
  }
}

/** All the moves, or none. */
function moveAll(moves: [from: string, to: string][]): void {
  for (const [index, [from, to]] of moves.entries()) {
    try {
      renameSync(from, to);
    } catch (error) {
      for (const [source, target] of moves.slice(0, index).reverse()) renameSync(target, source);
      throw replacingError(from, error);
    }
  }
}

/** The old manifest leaves last and the new one comes first, so that it covers the folder at every moment. */
function swap(folder: string, build: string): void {
  const manifestLast = (names: string[]): string[] =>
    names.sort((a, b) => Number(a === FILES.manifest) - Number(b === FILES.manifest));
  const [fresh, former] = [join(build, 'new'), join(build, 'old')];
  const leaving = manifestLast(readdirSync(folder).filter((name) => join(folder, name) !== build));
  const coming = manifestLast(readdirSync(fresh)).reverse();
  mkdirSync(former);
  moveAll([
    ...leaving.map((name): [string, string] => [join(folder, name), join(former, name)]),
    ...coming.map((name): [string, string] => [join(fresh, name), join(folder, name)]),
  ]);
}

export async function stageSite(
  folder: string,
  files: AsyncIterable<SiteFile>,
  staging: Staging,
  log: Log,
): Promise<void> {
  const build = join(folder, `.teos-build-${randomUUID().slice(0, 8)}`);
  staging.addStep(build, () => {
    // A build may take minutes, in which the folder can change.
    checkSiteFolder(folder);
    swap(folder, build);
  });
  try {
    await writeAll(join(build, 'new'), files);
    reportLostPages(folder, join(build, 'new'), log);
  } catch (error) {
    throw fileError('write', folder, error);
  }
}
