/** Zebra is the index that Koha uses. It runs here on loopback, with indexes for headings and references. */
import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { write } from '../../../../src/index.js';
import { catalogueOf, lacks, run, scratch, work } from '../../../support/helpers.js';

const PROFILE = `name authority
reference USmarc
attset bib1.att
marc usmarc.mar
esetname F @
xpath disable
melm 035$a Identifier-standard:0
melm 100 Title:w
melm 400 Title-other-variant:w
`;

function configure(folder) {
  const modules = readdirSync('/usr/lib')
    .map((name) => `/usr/lib/${name}/idzebra-2.0/modules`)
    .find(existsSync);
  mkdirSync(join(folder, 'register'));
  writeFileSync(join(folder, 'authority.abs'), PROFILE);
  writeFileSync(
    join(folder, 'zebra.cfg'),
    `profilePath: .:/usr/share/idzebra-2.0/tab
modulePath: ${modules}
attset: bib1.att
recordType: grs.marcxml.authority
recordId: (bib1,Identifier-standard)
storeKeys: 1
storeData: 1
encoding: utf-8
register: register:100M
`,
  );
}

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

it.skipIf(lacks('zebrasrv'))(
  'Zebra finds a work by its heading, a variant and a former heading',
  async () => {
    const cwd = scratch()('.');
    configure(cwd);
    const edition = (title) =>
      catalogueOf(work(title, { alternativeTitle: [{ title: 'Lemminkainen' }] }), work('Finlandia', {}, 2));
    for (const [title, since] of [['Sarja'], ['Legendat', JSON.stringify(edition('Sarja'))]]) {
      const { output } = await write(edition(title), { to: 'marc', options: { for: 'koha', since } });
      writeFileSync(join(cwd, 'load.mrc'), output);
      expect(run('zebraidx', ['update', 'load.mrc'], { cwd }).status).toBe(0);
    }
    const address = `tcp:127.0.0.1:${await freePort()}`;
    const server = spawn('zebrasrv', [address], { cwd, stdio: 'ignore' });
    onTestFinished(() => server.kill());
    const search = (index, word) =>
      run('zoomsh', [`connect ${address}`, `search @attr 1=${index} ${word}`, 'show 0 1', 'quit']).stdout;
    await vi.waitFor(() => expect(search('Title', 'Finlandia')).toContain('1 hits'), { timeout: 20_000 });

    for (const query of [
      ['Title', 'Legendat'],
      ['Title-other-variant', 'Lemminkainen'],
      ['Title-other-variant', 'Sarja'],
    ]) {
      expect(search(...query)).toMatch(/: 1 hits[^]*Legendat/);
    }
    expect(search('Title', 'Sarja')).toContain('0 hits');
  },
);
