import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { ConversionError, read, write } from '../../src/index.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const TEOS = join(ROOT, 'bin/teos.js');
export const SAMPLE = join(ROOT, 'samples/sibelius.json');
export const LOSSLESS = [
  'marc',
  'marcxml',
  'mrk',
  'aleph',
  'marcjson',
  'csv',
  'tsv',
  'xlsx',
  'turtle',
  'ntriples',
  'jsonld',
  'rdfxml',
];

/** A folder with the published catalogues and library records, which are not part of the project. */
export const DATA = process.env.TEOS_TEST_DATA;

export const sample = () => JSON.parse(readFileSync(SAMPLE, 'utf8'));
export const fi = (literal) => [{ locale: 'fi', literal }];
export const uuid = (number) => `00000000-0000-4000-8000-${String(number).padStart(12, '0')}`;
export const seko = (id) => `http://urn.fi/urn:nbn:fi:au:seko:${id}`;

export const COMPOSER = { name: 'Sibelius, Jean, 1865-1957', id: `name-${uuid(1)}` };
export const META = { createdAt: '2026-01-02T03:04:05.678Z' };

export function work(title, more = {}, number = 1) {
  return {
    itemType: 'work',
    id: `work-${uuid(number)}`,
    composer: COMPOSER,
    authorizedTitle: { title },
    ...more,
  };
}

export const catalogueOf = (...items) => ({ meta: META, items });

export async function written(catalogue, to, options = {}) {
  return Buffer.from((await write(catalogue, { to, options })).output).toString();
}

export async function itemsIn(source, settings = {}) {
  return (await read(source, settings)).catalogue.items;
}

/** The diagnostics of a call, whether it succeeds or not. */
export async function diagnosticsOf(call) {
  try {
    return (await call).diagnostics;
  } catch (error) {
    if (error instanceof ConversionError) return error.diagnostics;
    throw error;
  }
}

export const messagesOf = async (call) =>
  (await diagnosticsOf(call)).map(({ severity, message }) => `${severity}: ${message}`);

/** A folder that lasts for the current test. The function gives a path in it, and writes any content there. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'teos-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return (name = '', content?) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}

export function run(command, args, options = {}) {
  const { status, stdout, stderr } = spawnSync(command, args, { maxBuffer: 1 << 28, ...options });
  return { status, bytes: stdout, stdout: String(stdout), stderr: String(stderr) };
}

export const teos = (args, options = {}) => run(process.execPath, [TEOS, ...args], options);

/** Runs shell code in which `teos` is the built command. */
export const shell = (code, cwd) =>
  run('bash', ['-o', 'pipefail', '-ec', `teos() { "${process.execPath}" "${TEOS}" "$@"; }\n${code}`], {
    cwd,
  });

/** Tests that need an independent reader are skipped without it, but never in CI. */
export const lacks = (program) => !process.env.CI && run('sh', ['-c', `command -v ${program}`]).status !== 0;
