// Loads the bundle of src/cli/main.ts with the code that V8 compiled for it in the build.
// Another version of Node refuses that code, and then compiles the bundle as usual.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

const FOLDER = join(__dirname, '../dist/command');
const BUNDLE = join(FOLDER, 'teos.js');
const COMPILED = join(FOLDER, 'teos.cache');

/** The bundle is one function of these. */
const PARAMETERS = 'module, require, __dirname, BUNDLE_URL';

function loadCommand() {
  const cachedData = existsSync(COMPILED) ? readFileSync(COMPILED) : undefined;
  const script = new Script(readFileSync(BUNDLE, 'utf8'), { filename: BUNDLE, cachedData });
  const loaded = {};
  script.runInThisContext()(loaded, require, FOLDER, pathToFileURL(BUNDLE).href);
  return { main: loaded.exports.main, script };
}

module.exports = { BUNDLE, COMPILED, PARAMETERS, loadCommand };
