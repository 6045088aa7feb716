import { describe, expect, it } from 'vitest';
import { catalogueOf, fi, scratch, teos, work } from '../support/helpers.js';

describe('diff', () => {
  const before = catalogueOf(
    work('A', {
      creationYear: [{ label: fi('1899'), years: [{ year: 1899 }] }],
      genre: [{ label: fi('a') }, { label: fi('b') }],
    }),
    work('B', {}, 2),
  );
  const after = catalogueOf(
    work('C', {}, 3),
    work('A', {
      creationYear: [{ label: fi('1900'), years: [{ year: 1900 }] }],
      genre: [{ label: fi('b') }],
      note: 'Uusi',
    }),
  );

  it('says in words and in JSON what changed, across formats', () => {
    const path = scratch();
    teos(['convert', '-', '-o', path('b.mrc')], { input: JSON.stringify(after) });
    const args = ['diff', path('a.json', JSON.stringify(before)), path('b.mrc')];
    const { status, stdout } = teos(args);
    expect([status, stdout.replace(/ \(work.*/g, '').split('\n')]).toEqual([
      1,
      [
        'added: C',
        'changed: A',
        '    date of creation: "1899" became "1900"',
        '    genre: removed "a"',
        '    note: added "Uusi"',
        'removed: B',
        '',
      ],
    ]);
    expect(JSON.parse(teos([...args, '--json']).stdout).differences[1].changes.slice(1)).toEqual([
      { path: 'genre[0]', before: { label: fi('a') } },
      { path: 'note', after: 'Uusi' },
    ]);
    expect(teos(['diff', path('b.mrc'), path('b.mrc')])).toMatchObject({ status: 0, stdout: '' });
  });
});
