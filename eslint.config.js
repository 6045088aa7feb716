import { existsSync, readFileSync } from 'node:fs';
import { builtinModules } from 'node:module';
import { basename, dirname, resolve } from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript';
import typescript from 'typescript-eslint';

// A layer may import only from the layers before it, and no format from another.
const LAYERS = [
  'messages',
  'support',
  'dates',
  'vocab',
  'model',
  'music',
  'matching',
  'formats',
  'pipeline',
  'page',
  'cli',
];
// Lists and our own sheets share the grids of `tables`, and a list's cells are read as a sheet's are.
const FORMATS = {
  json: [],
  marc: [],
  rdf: [],
  tables: [],
  sheet: ['tables'],
  list: ['tables', 'sheet'],
  site: [],
};

const above = (layer) => LAYERS.slice(LAYERS.indexOf(layer) + 1);
const forbid = (folder, others) => ({
  files: [`src/${folder}/**`],
  ignores: ['src/support/platform.ts'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        paths: builtinModules,
        patterns: [
          { regex: `\\.\\./(${others.join('|')})/`, message: 'Imports point one way.' },
          { regex: '^node:', message: 'The core runs in browsers too; use support/platform.ts.' },
        ],
      },
    ],
    'no-restricted-globals': ['error', 'Buffer', 'process', 'setImmediate'],
  },
});

const importCache = new Map();

/** The project's own modules that a file imports, with the place of each import. */
function importsOf(file) {
  if (!importCache.has(file)) {
    const imports = ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName, pos }) => ({
      pos,
      target: ['ts', 'tsx']
        .map((ending) => resolve(dirname(file), fileName.replace(/js$/, ending)))
        .find(existsSync),
    }));
    importCache.set(
      file,
      imports.filter(({ target }) => target),
    );
  }
  return importCache.get(file);
}

function chainOfImports(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const { target } of importsOf(from)) {
    const chain = chainOfImports(target, to, seen);
    if (chain) return [from, ...chain];
  }
  return undefined;
}

// The usual plug-ins pass over imports of types, which tangle a design as much as any.
const noCircle = {
  create: (context) => ({
    Program() {
      for (const { pos, target } of importsOf(context.filename)) {
        const chain = chainOfImports(target, context.filename);
        if (!chain) continue;
        const message = `A circle of imports: ${chain.map((file) => basename(file)).join(' -> ')}`;
        context.report({ loc: context.sourceCode.getLocFromIndex(pos), message });
      }
    },
  }),
};

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { curly: ['error', 'multi-line'] } },
  { files: ['bin/*.js'], languageOptions: { sourceType: 'commonjs' } },
  { files: ['test/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-circle': noCircle } } },
    rules: {
      'local/no-circle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      // MARC's delimiters are control characters.
      'no-control-regex': 'off',
    },
  },
  ...LAYERS.slice(0, -1).map((layer) => forbid(layer, above(layer))),
  ...Object.entries(FORMATS).map(([format, used]) =>
    forbid(`formats/${format}`, [
      ...above('formats'),
      ...Object.keys(FORMATS).filter((other) => other !== format && !used.includes(other)),
    ]),
  ),
);
