import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { catalogueOf, scratch, teos, uuid, work } from '../support/helpers.js';

function folder() {
  const path = scratch();
  const build = (input, ...flags) =>
    teos([
      'site',
      path('in.json', JSON.stringify(input)),
      '--base-uri',
      'https://example.org/',
      '--out-dir',
      path('site'),
      ...flags,
    ]);
  const contents = () =>
    readdirSync(path('site'), { recursive: true, withFileTypes: true }).map((entry) =>
      entry.isFile() ? [entry.name, readFileSync(`${entry.parentPath}/${entry.name}`, 'latin1')] : entry.name,
    );
  expect(build(catalogueOf(work('Ilta'))).status).toBe(0);
  return { path, build, contents };
}

describe('a rebuild', () => {
  it('removes the pages of works that are gone, and what a killed build left', () => {
    const { path, build } = folder();
    mkdirSync(path('site/.teos-build-0123abcd/new'), { recursive: true });
    const { status, stderr } = build(catalogueOf(work('Yö', {}, 2)));
    expect([status, stderr]).toEqual([
      0,
      expect.stringContaining(`leads nowhere [work-identity]\n  in work-${uuid(1)}`),
    ]);
    expect(readdirSync(path('site')).filter((name) => /^work-|^\./.test(name))).toEqual([`work-${uuid(2)}`]);
  });

  it.each(['CNAME', `work-${uuid(1)}/score.pdf`])('refuses a folder that holds %s', (name) => {
    const { path, build, contents } = folder();
    path(`site/${name}`, 'mine');
    const before = contents();
    expect(build(catalogueOf(work('Yö')))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(name),
    });
    expect(contents()).toEqual(before);
  });

  it('refuses a link, even one that the manifest names', () => {
    const { path, build } = folder();
    symlinkSync(path(), path('site/up'));
    path('site/teos-site.txt', `${readFileSync(path('site/teos-site.txt'))}up\nup/in.json\n`);
    expect(build(catalogueOf(work('Yö'))).status).toBe(2);
  });

  it.each([
    ['in reading', work('Yö', { creationYear: [{ edtf: '1904-02-31' }] })],
    ['in writing', work('Yö', { note: 'x'.repeat(200_000) })],
  ])('that fails %s leaves the old site whole', (_, item) => {
    const { build, contents } = folder();
    const before = contents();
    expect(build(catalogueOf(item)).status).toBe(1);
    expect(contents()).toEqual(before);
  });
});
