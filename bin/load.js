// Loads the bundle of src/cli/main.ts with the code that V8 compiled for it in the build.
// Another version of Node refuses that code, and then compiles the bundle as usual.
import { createRequire } from 'node:module';

const { existsSync, readFileSync } = process.getBuiltinModule('node:fs');
const { Script } = process.getBuiltinModule('node:vm');

const BUNDLE = new URL('../dist/command/teos.cjs', import.meta.url);
export const COMPILED = new URL('teos.cache', BUNDLE);

export function loadCommand() {
  const script = new Script(`(function (module, require, BUNDLE_URL) {${readFileSync(BUNDLE, 'utf8')}\n})`, {
    filename: BUNDLE.href,
    cachedData: existsSync(COMPILED) ? readFileSync(COMPILED) : undefined,
  });
  const module = {};
  script.runInThisContext()(module, createRequire(BUNDLE), BUNDLE.href);
  return { main: module.exports.main, script };
}
