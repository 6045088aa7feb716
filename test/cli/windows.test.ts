/** Windows, simulated: its faults are thrown in the file system's place, and its shells are passed by. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { SAMPLE, scratch, teos } from '../support/helpers.js';

/** The environment in which a call of the file system fails for the file `open.xlsx`. */
function failing(call, code) {
  const preload = scratch()(
    'fail.cjs',
    `const fs = require('fs'), real = fs.${call};
    fs.${call} = (...args) => {
      if (!args.some((each) => /(^|\\/)open\\.xlsx$/.test(each))) return real(...args);
      throw Object.assign(new Error('${code}'), { code: '${code}', syscall: '${call}' });
    };`,
  );
  return { ...process.env, NODE_OPTIONS: `--require ${preload}` };
}

it.each([
  ['read', 'openSync', 'EBUSY', ['validate', 'open.xlsx']],
  ['write', 'renameSync', 'EBUSY', ['convert', SAMPLE, '-o', 'open.xlsx']],
  ['write', 'renameSync', 'EPERM', ['convert', SAMPLE, '-o', 'open.xlsx']],
  ['write', 'renameSync', 'EPERM', ['template', '--force', '-o', 'open.xlsx']],
])('names a file that is open in Excel: %s, %s, %s', (action, call, code, args) => {
  const path = scratch();
  path('open.xlsx', 'old');
  expect(teos(args, { cwd: path(), env: failing(call, code) })).toMatchObject({
    status: 2,
    stderr: `teos: cannot ${action} open.xlsx: it may be open in Excel or another program; close it, and try again\n`,
  });
  expect([readdirSync(path()), readFileSync(path('open.xlsx'), 'utf8')]).toEqual([['open.xlsx'], 'old']);
});

it('expands wildcards that the shell has left', () => {
  const path = scratch();
  for (const name of ['b.csv', 'a (1).csv', 'c.tsv', '~$b.csv', '.d.csv']) path(name, `Title\n${name}\n`);
  const titles = (...args) =>
    JSON.parse(teos(['convert', ...args], { cwd: path() }).stdout).items.map(
      (item) => item.authorizedTitle.title,
    );
  expect(titles('c.tsv', '*.csv')).toEqual(['c.tsv', 'a (1).csv', 'b.csv']);
  expect(titles(path('a (?).csv'))).toEqual(['a (1).csv']);
  expect(teos(['validate', '*.json'], { cwd: path() }).stderr).toBe(
    'teos: cannot read *.json: no such file or folder\n',
  );
  expect(teos(['convert', '*.csv', '-o', 'b.csv'], { cwd: path() }).stderr).toContain(
    'would overwrite the input',
  );
  path('1911', '');
  expect(teos(['date', '--json', '191?'], { cwd: path() }).stdout).toContain('"edtf":"191X"');
});
