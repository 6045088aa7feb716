import { strFromU8, unzipSync } from 'fflate';
import { cpSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { lacks, run, sample, shell, SAMPLE, teos } from '../support/helpers.js';
import { SAMPLE_LIST, usePage } from '../support/page.js';

describe.skipIf(lacks('chromium'))('the page converts as the command does', () => {
  const openPage = usePage();

  it('a Finnish list goes from a drop to MARC, in Finnish and with no request', async () => {
    const user = await openPage({ locale: 'fi-FI' });
    const { view, doubt, path } = user;
    cpSync(SAMPLE_LIST, path('work-list.csv'));
    await user.drop(SAMPLE_LIST);
    await view.getByLabel('Säveltäjä', { exact: true }).fill('Mallinen, Helmi, 1884-1951');
    await user.settled(view.getByLabel('Muodosta yhtenäistetyt nimekkeet').check());

    await user.goTo('Lataa');
    await expect.poll(() => user.button('Lataa work-list.mrc').isDisabled()).toBe(true);

    await user.goTo('Tarkista');
    await view.getByLabel('Solun H9 teksti').fill('Turku 28.2.1914');
    await user.press('Korjaa', doubt('helmikuu'));
    await user.press('piano', doubt('pinao'));
    await doubt('torviseitsikko').getByRole('searchbox').fill('puhallinyh');
    await user.press('puhallinyhtye', doubt('torviseitsikko').getByRole('status'));
    await user.press('Tallenna yhteisönä', doubt('Pohjolan Ylioppilaat'));
    await view.getByLabel('Yhtenäistetty nimeke: Rivi 9').fill('Syysilta, orkesteri');
    await user.settled(view.getByRole('button', { name: /^Vahvista kaikki/ }).click());
    await view.getByText('Ratkaistavaa ei ole').waitFor();

    await user.goTo('Lataa');
    await view.getByLabel('Kirjastosi ISIL-tunnus').fill('FI-NL');
    await user.save('Tallenna valinnat');
    const marc = await user.save('Lataa work-list.mrc');
    const dump = run('yaz-marcdump', [path('work-list.mrc')]).stdout;
    for (const line of [
      '100 1  $a Mallinen, Helmi, $d 1884-1951. $t Konsertot, $m viulu, orkesteri, $n op17, $r d-molli\n',
      '$t Syysilta, orkesteri\n',
      '$t Sonatiinit, $m piano, $n op20, $r G-duuri\n',
      '28.02.1914',
      '$a Pohjolan Ylioppilaat',
      '$c FI-NL',
    ]) {
      expect(dump).toContain(line);
    }
    expect(dump.match(/^382 .*\$a puhallinyhtye \$0/gm)).toHaveLength(2);
    expect(dump).toMatch(/^510 .*Pohjolan Ylioppilaat/m);
    expect((await user.runCommand()).equals(marc)).toBe(true);
    expect(user.requests).toEqual([]);
  });

  it('every purpose gives the bytes of its command', async () => {
    const user = await openPage();
    await user.drop(user.path('sibelius.json', readFileSync(SAMPLE)));
    await user.goTo('Download');
    await user.view.getByLabel('Library system', { exact: true }).selectOption('Aleph');
    await user.view.getByText('date, maker and licence').click();
    await user.view.getByRole('textbox').nth(2).fill(`-O'Neill & "Co" $HOME`);
    for (const [purpose, name] of [
      ['Library system', 'sibelius.seq'],
      ['Linked data', 'sibelius.ttl'],
      ['Workbook', 'sibelius.xlsx'],
      ['Catalogue JSON', 'sibelius-2.json'],
    ]) {
      await user.view.getByRole('radio', { name: purpose }).check();
      const saved = await user.save(`Download ${name}`);
      expect((await user.runCommand()).equals(saved), name).toBe(true);
    }
    expect(JSON.parse(readFileSync(user.path('sibelius-2.json'), 'utf8')).meta.createdBy).toBe(
      `-O'Neill & "Co" $HOME`,
    );
  });

  it('quotes the command for PowerShell on Windows', async () => {
    const user = await openPage({ userAgent: 'Mozilla/5.0 (Windows NT 10.0; Win64; x64)' });
    await user.drop(user.path("o'neill $1.json", readFileSync(SAMPLE)));
    await user.goTo('Download');
    await expect
      .poll(() => user.view.locator('.command').textContent())
      .toBe("teos convert 'o''neill $1.json' -o 'o''neill $1.mrc' --for koha");
  });

  it('gives a site as a ZIP file, with the files that its command writes', async () => {
    const user = await openPage();
    await user.drop(user.path('works.json', readFileSync(SAMPLE)));
    await user.goTo('Download');
    await user.view.getByRole('radio', { name: 'Web site' }).check();
    await user.view.getByLabel('Address of the site').fill('https://example.org/works/');
    await user.page.keyboard.press('Tab');
    const files = Object.entries(unzipSync(await user.save('Download works.zip')));
    expect(shell(await user.view.locator('.command').textContent(), user.path()).status).toBe(0);
    expect(files.length).toBeGreaterThan(36);
    expect(files.filter(([name, bytes]) => !readFileSync(user.path(`works/${name}`)).equals(bytes))).toEqual(
      [],
    );
  });

  it('compares two files, and gives the update', async () => {
    const user = await openPage();
    const later = sample();
    later.items.at(-1).note = 'Uusi huomautus';
    await user.goTo('Compare');
    const slots = user.view.locator('.drop-zone');
    await user.drop(user.path('old.json', readFileSync(SAMPLE)), slots.nth(0));
    await user.drop(user.path('new.json', JSON.stringify(later)), slots.nth(1));
    await expect
      .poll(() => user.view.locator('.differences li').allInnerTexts())
      .toEqual([expect.stringMatching(/^changed .*Note.*Uusi huomautus/s)]);
    const update = await user.save('Download new-update.mrc');
    expect(String(update).split('\x1d').slice(0, -1)).toEqual([expect.stringContaining('Uusi huomautus')]);
    expect((await user.runCommand()).equals(update)).toBe(true);
  });

  it("shows a comparison's warnings, keeps the library's export, and lists the deletions", async () => {
    const user = await openPage();
    const list = (...rows) => ['Title;Key;Composer', ...rows.map((row) => `${row};Malli, Eero`)].join('\n');
    const [old, next] = [user.path('old.csv', list('Aamu;', 'Yö;')), user.path('new.csv', list('Aamu;outo'))];
    teos(['convert', old, '-o', user.path('held.mrc'), '--for', 'koha']);
    await user.goTo('Compare');
    const slots = user.view.locator('.drop-zone');
    await user.drop(old, slots.nth(0));
    await user.drop(next, slots.nth(1));
    await user.drop(user.path('held.mrc'), slots.nth(2));
    expect(await user.view.locator('.callout.warning').innerText()).toContain('"outo"');

    await user.drop(next, slots.nth(1));
    await user.press('Suomeksi', user.page);
    await user.press('In English', user.page);
    expect(await user.view.locator('.command').textContent()).toContain('--onto held.mrc');
    await user.save('Download new-update.mrc');
    const workbook = unzipSync(await user.save('Download the list of records to delete'));
    expect(strFromU8(workbook['xl/sharedStrings.xml'])).toContain('>Malli, Eero. Yö<');
  });

  it('gives a template that it opens, and a report with the rows', async () => {
    const user = await openPage();
    await user.save('Download the Excel template');
    await user.drop(user.path('works.xlsx'));
    await expect
      .poll(() => user.view.getByLabel('What the column Title is read as').inputValue())
      .toBe('title');
    await user.drop(SAMPLE_LIST);
    await user.goTo('Download');
    expect(String(await user.save('Download the report'))).toMatch(/^\uFEFFwork-list.csv.*1 error.*H9/s);
  });
});
