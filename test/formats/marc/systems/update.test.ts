import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { read, write } from '../../../../src/index.js';
import { catalogue, runs } from '../../../support/generate.js';
import { catalogueOf, fi, scratch, teos, uuid, work, written } from '../../../support/helpers.js';
import { readable } from '../../../support/marc.js';

const KOHA = { for: 'koha', agency: 'FI-NL' };
const recordsIn = (text) => text.split(/\r?\n\r?\n/).filter((each) => each.trim());
const byId = (text) => recordsIn(text).map((each) => [/^=035.*\(teosluettelo\)(\S+)/m.exec(each)[1], each]);
const linesOf = (text, tags) => readable(text).filter((line) => new RegExp(`^(${tags})`).test(line));

function applied(held, changes) {
  const records = [...new Map([...byId(held), ...byId(changes)]).values()];
  return records.filter((each) => !/^=LDR {2}.{5}d/.test(each)).join('\n\n');
}

async function update(old, next, options = {}, choices = {}) {
  const { output, diagnostics } = await write(next, {
    to: 'mrk',
    choices,
    options: { ...KOHA, since: JSON.stringify(old), ...options },
  });
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning').map(({ message }) => message);
  return { text: new TextDecoder().decode(output), warnings };
}

/** Numbered and stamped by Koha, which adds a field and links of its own. */
async function loaded(edition) {
  const records = recordsIn(await written(edition, 'mrk', KOHA)).map((each, index) =>
    each
      .replace(/^=001.*/m, `=001  ${index + 101}`)
      .replace(/^=003.*/m, '=003  KOHA')
      .replace(/^=005.*/m, '=005  20300101235959.0')
      .replace(/^=500.*/gm, '$&$$917')
      .concat('\n=942  \\\\$aPERSO_NAME'),
  );
  return records.join('\n\n');
}

const PART = {
  ...work('', {}, 2),
  itemType: 'part',
  id: `part-${uuid(2)}`,
  parent: `work-${uuid(1)}`,
  authorizedTitle: undefined,
  nonAuthorizedTitle: { title: 'Lento' },
};
const key = (literal) => ({ musicKey: [{ label: fi(literal) }] });
const edition = (title, more = {}, ...others) =>
  catalogueOf(work(title, { children: [PART.id], ...more }), PART, work('Sama', {}, 3), ...others);
const OLD = edition('Sarja', {}, work('Poistuva', {}, 4));
const NEW = edition('Karelia', {}, work('Löytö', {}, 5));

describe('--since', () => {
  it('writes what is new, changed or deleted, with references from former headings', async () => {
    const { text } = await update(OLD, NEW, { modifiedAt: '2027-05-06' });
    expect(linesOf(text, 'LDR|005|008|100|400|682')).toMatchInlineSnapshot(`
      [
        "LDR 00000cz  a2200000n  4500",
        "005 20270506000000.0",
        "008 260102n|#az|nnaabn###########a#aaa#####d",
        "100 1#$aSibelius, Jean,$d1865-1957.$tKarelia",
        "400 1#$wnne$aSibelius, Jean,$d1865-1957.$tSarja",
        "LDR 00000cz  a2200000n  4500",
        "005 20270506000000.0",
        "008 260102n|#az|nnaabn###########a#aac#####d",
        "100 1#$aSibelius, Jean,$d1865-1957.$tKarelia.$pLento",
        "400 1#$wnne$aSibelius, Jean,$d1865-1957.$tSarja.$pLento",
        "LDR 00000nz  a2200000n  4500",
        "005 20270506000000.0",
        "008 260102n|#az|nnaabn###########a#aaa#####d",
        "100 1#$aSibelius, Jean,$d1865-1957.$tLöytö",
        "LDR 00000dz  a2200000n  4500",
        "005 20270506000000.0",
        "008 260102n|#az|nnaabn###########a#aaa#####d",
        "100 1#$aSibelius, Jean,$d1865-1957.$tPoistuva",
        "682 ##$iTeos on poistettu teosluettelosta.",
      ]
    `);
  });

  it('writes nothing when nothing has changed', async () => {
    expect((await update(OLD, OLD)).text).toBe('');
  });

  it('warns when the earlier edition is another catalogue', async () => {
    const { warnings } = await update(catalogueOf(work('Muu', {}, 9)), NEW);
    expect(warnings).toEqual([expect.stringContaining('no item in common')]);
  });

  it('counts each kind in the summary, and will not go on past errors', () => {
    const cwd = scratch()('.');
    writeFileSync(join(cwd, 'old.json'), JSON.stringify(OLD));
    writeFileSync(join(cwd, 'new.json'), JSON.stringify(NEW));
    const call = ['convert', 'new.json', '--since', 'old.json', '-o', 'update.mrc'];
    expect(teos(call, { cwd }).stderr).toContain('Wrote update.mrc as marc: 1 new, 2 changed, 1 deleted');
    expect(teos([...call, '--keep-going'], { cwd })).toMatchObject({ status: 2 });
  });
});

describe('--onto', () => {
  it("keeps the library's numbers, fields and edits, and is later than its records", async () => {
    const additions =
      '=384  \\\\$ad-molli\n=667  \\\\$aHylly 5\n=670  \\\\$aKortisto$bs. 3\n=710  2\\$aX\n=942';
    const onto = (await loaded(OLD)).replace('=942', () => additions);
    const { text, warnings } = await update(OLD, NEW, { onto });
    expect(warnings).toEqual([]);
    expect(linesOf(recordsIn(text)[0], '00[135]|[1-57-9]|670|667.*Hylly')).toMatchInlineSnapshot(`
      [
        "001 101",
        "003 KOHA",
        "005 20300102000000.0",
        "100 1#$aSibelius, Jean,$d1865-1957.$tKarelia",
        "384 ##$ad-molli",
        "400 1#$wnne$aSibelius, Jean,$d1865-1957.$tSarja",
        "500 1#$wr$iSäveltäjä:$aSibelius, Jean,$d1865-1957$4cmp$0(teosluettelo)name$917",
        "500 1#$wr$iSisältää (teos):$aSibelius, Jean,$d1865-1957.$tKarelia.$pLento$0(teosluettelo)part$917",
        "667 ##$aHylly 5",
        "670 ##$aKortisto$bs. 3",
        "710 2#$aX",
        "942 ##$aPERSO_NAME",
      ]
    `);
    expect((await update(OLD, NEW, { onto: applied(onto, text) })).text).toBe('');
  });

  it("keeps the library's value where both have changed it, and shows all three", async () => {
    const [old, next] = [edition('Sarja', key('doorinen')), edition('Karelia', key('lyydinen'))];
    const onto = (await loaded(old)).replace('$adoorinen', '$afryyginen');
    const { text, warnings } = await update(old, next, { onto });
    expect(linesOf(text, '384')).toEqual(['384 ##$afryyginen']);
    expect(warnings).toMatchInlineSnapshot(`
      [
        ""Karelia": key was "doorinen"; the library's "fryyginen" stays, and the new edition has "lyydinen"",
      ]
    `);
  });

  it('keeps the references of earlier updates', async () => {
    const first = await loaded(OLD);
    const onto = applied(first, (await update(OLD, NEW, { onto: first })).text);
    const { text } = await update(NEW, edition('Kolmas', {}, work('Löytö', {}, 5)), { onto });
    expect(linesOf(recordsIn(text)[0], '400').map((line) => line.split('$t')[1])).toEqual([
      'Sarja',
      'Karelia',
    ]);
  });

  it('deletes no record that the library has edited, and brings back none that it has removed', async () => {
    const onto = recordsIn((await loaded(OLD)).replace('$tPoistuva', '$tPysyvä'))
      .slice(1)
      .join('\n\n');
    const { text, warnings } = await update(OLD, NEW, { onto });
    expect(text).not.toMatch(/^=682|^=100.*Karelia$/m);
    expect(warnings).toMatchInlineSnapshot(`
      [
        "the library's export has no record for "Karelia", and none is sent",
        ""Poistuva" is no longer in the catalogue, but the library has edited its record, so it is not deleted",
      ]
    `);
  });
});

describe('an export that does not fit', () => {
  it("is refused if it is another catalogue's", async () => {
    const onto = await loaded(catalogueOf(work('Muu', {}, 9)));
    await expect(update(OLD, NEW, { onto })).rejects.toThrow(
      "the export has none of this catalogue's records",
    );
  });

  it('is noticed by its date or by its works if it has missed an edition', async () => {
    const dated = (createdAt, catalogue) => ({ ...catalogue, meta: { createdAt } });
    const [first, second] = [dated('2024-01-01', OLD), dated('2025-01-01', NEW)];
    const { warnings } = await update(second, dated('2026-01-01', NEW), { onto: await loaded(first) });
    expect(warnings).toEqual([
      "the library's records are from the edition of 2024-01-01, but the earlier edition given is of 2025-01-01",
      'the library has a record for "Poistuva", which neither edition has',
      'the library\'s export has no record for "Löytö", and none is sent',
      "authorised title: the export differs from the catalogue, and stays as the library's edit",
    ]);
  });

  it("may hold other composers' catalogues too", async () => {
    const other = work('Muu', { composer: { name: 'Malli, Eero' } }, 9);
    const onto = await loaded(catalogueOf(...OLD.items, other));
    expect((await update(OLD, NEW, { onto })).warnings).toEqual([]);
  });

  it.each(['a', 'z'])('has a record of two works, by 035 $%s, which is left alone', async (code) => {
    const [first, part, same] = recordsIn(await loaded(OLD));
    const onto = [first, part, `${same}\n=035  \\\\$${code}(teosluettelo)work-${uuid(4)}`].join('\n\n');
    const next = catalogueOf(...OLD.items.slice(0, 2), work('Poistuva', key('lyydinen'), 4));
    expect(await update(OLD, next, { onto })).toEqual({
      text: '',
      warnings: ['the library has merged "Sama" and "Poistuva" into one record, which is not updated'],
    });
  });

  it('has another record for a work that is new', async () => {
    const onto = await loaded(edition('Sarja', {}, work('Vanha löytö', {}, 5)));
    expect(
      (await update(edition('Sarja'), edition('Sarja', {}, work('Löytö', {}, 5)), { onto })).warnings,
    ).toEqual([
      '"Löytö" is new in the catalogue, but the library has a different record for it, which stays',
    ]);
  });
});

it("holds back a record whose change would take a library's subfield with it", async () => {
  const [old, next] = ['doorinen', 'lyydinen'].map((name) => catalogueOf(work('Ilta', key(name))));
  const onto = (await loaded(old)).replace('$adoorinen', '$&$$3osa 1');
  expect(await update(old, next, { onto })).toEqual({
    text: '',
    warnings: ['"Ilta" is not updated, since the library\'s 384 $3 "osa 1" would be lost'],
  });
});

describe("a library's additions come back to the letter", () => {
  const cited = {
    sources: [{ reference: 'Kirja', id: `source-${uuid(1)}` }],
    firstPerformed: [{ year: 1918 }],
  };
  const [old, next] = ['Vanha', 'Uusi'].map((note) => catalogueOf(work('Ilta', { ...cited, note })));

  it.each([
    ['=942', '=380  \\\\$aSymphonic poems$2lcgft\n=942'],
    ['=942', '=384  0\\$aD major\n=942'],
    ['=942', '=400  1\\$aSibelius, Jean.$tKväll$9FENNI<KEEP>\n=942'],
    ['=942', '=500  1\\$wr$iPerustuu:$aBlok, A.$tDvenadtsat$0(FI-ASTERI-N)000777\n=942'],
    [/^=100.*/m, '$&$$0(FI-ASTERI-N)000123'],
    [/^=670.*/m, '$&$$bs. 12'],
    [/^=680.*Kantaesitetty.*/m, '$&$$5FI-Hkk'],
  ])('%s as %j', async (place, edit) => {
    const untouched = await loaded(old);
    const onto = untouched.replace(place, edit);
    const [line] = onto.split('\n').filter((each) => !untouched.split('\n').includes(each));
    const { text, warnings } = await update(old, next, { onto });
    expect([text.split('\n'), warnings]).toEqual([
      expect.arrayContaining([line, expect.stringContaining('Uusi')]),
      [],
    ]);
    expect((await update(old, catalogueOf(), { onto })).text).toBe('');
  });

  it('also when the records were loaded in another form', async () => {
    const { text, warnings } = await update(old, next, {
      onto: await written(old, 'mrk', { agency: 'FI-NL' }),
    });
    expect([linesOf(text, '[1-9]'), warnings]).toEqual([
      linesOf(await written(next, 'mrk', KOHA), '[1-9]'),
      [],
    ]);
  });

  it('and are named where the new edition says the same kind of thing', async () => {
    const onto = `${await loaded(old)}\n=384  \\\\$aD major`;
    expect((await update(old, catalogueOf(work('Ilta', key('doorinen'))), { onto })).warnings).toEqual([
      '"Ilta" gets a field 384 beside the library\'s own',
    ]);
  });
});

it("makes no reference from a heading that is now another work's", async () => {
  const titled = (...titles) => catalogueOf(...titles.map((title, index) => work(title, {}, index)));
  const { text, warnings } = await update(titled('Aamu', 'Ilta'), titled('Koitto', 'Aamu'));
  expect(linesOf(text, '[14]00').map((line) => line.split('$t')[1])).toEqual(['Koitto', 'Aamu', 'Ilta']);
  expect(warnings).toEqual([
    expect.stringMatching(/Aamu" is a former heading of "Koitto", and is now that of/),
  ]);
});

describe("Aleph's numbers", () => {
  const numbered = async (onto) => {
    const options = { for: 'aleph', agency: 'FI-NL', since: JSON.stringify(OLD), onto };
    return (await written(NEW, 'aleph', options)).match(/^\d{9} LDR {3}L .{6}/gm);
  };

  it("are the library's for replacements, and no record's for new ones", async () => {
    expect(await numbered(await written(OLD, 'aleph', { for: 'aleph' }))).toEqual([
      '000000001 LDR   L 00000c',
      '000000002 LDR   L 00000c',
      '999000001 LDR   L 00000n',
      '000000004 LDR   L 00000d',
    ]);
  });

  it('are never made up for a replacement', async () => {
    await expect(numbered(undefined)).rejects.toThrow("needs the record's system number");
  });
});

it.each([[KOHA], [{ for: 'evergreen', teka: true }], [{}]])(
  'the old records with the update applied read as the new catalogue, and a second update is empty: %j',
  async (target) => {
    const options = { for: undefined, ...target };
    const sorted = ({ meta, items }) => ({ meta, items: items.toSorted((a, b) => a.id.localeCompare(b.id)) });
    const arrives = fc.asyncProperty(catalogue, catalogue, fc.boolean(), async (old, next, withExport) => {
      const held = await written(old, 'mrk', { agency: 'FI-NL', ...options });
      // Generated catalogues share ids by chance, so each is said to be the same work.
      const choices = { ids: Object.fromEntries(next.items.map(({ id }) => [id, id])) };
      const after = applied(
        held,
        (await update(old, next, { ...options, onto: withExport ? held : undefined }, choices)).text,
      );
      expect(sorted((await read(after)).catalogue)).toStrictEqual(sorted(next));
      expect((await update(old, next, { ...options, onto: after }, choices)).text).toBe('');
    });
    await fc.assert(arrives, runs(40));
  },
);
