import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Format } from '../formats/format.js';
import { checkFormat } from '../pipeline/registry.js';
import { messageOf, UsageError } from '../support/diagnostics.js';

/** A file, a package of the working folder, or a package that is installed beside this one. */
async function locate(specifier: string): Promise<string> {
  if (/^\.|\.[cm]?js$/.test(specifier) && existsSync(specifier)) {
    return pathToFileURL(resolve(specifier)).href;
  }
  const here = pathToFileURL(resolve('index.js')).href;
  try {
    return (await import('import-meta-resolve')).resolve(specifier, here);
  } catch {
    return specifier;
  }
}

async function load(specifier: string): Promise<Format[]> {
  let exported: unknown;
  try {
    exported = ((await import(await locate(specifier))) as { default?: unknown }).default;
  } catch (error) {
    throw new UsageError(
      `the plug-in ${specifier} cannot be loaded: ${messageOf(error).replace(/ imported from .*|\n.*/s, '')}`,
    );
  }
  return [exported].flat().map((format) => checkFormat(format, `the default export of ${specifier}`));
}

/** Plug-ins bring flags of their own, so they are loaded before the command line is parsed. */
export async function loadPlugins(args: string[]): Promise<Format[]> {
  const specifiers = args.flatMap((argument, index) => {
    if (argument.startsWith('--plugin=')) return [argument.slice('--plugin='.length)];
    return args[index - 1] === '--plugin' ? [argument] : [];
  });
  return (await Promise.all(specifiers.map(load))).flat();
}
