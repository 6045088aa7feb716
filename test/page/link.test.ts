import AxeBuilder from '@axe-core/playwright';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { CATALOGUE, MALLI, recordOf } from '../formats/marc/bibliographic/support.js';
import { lacks } from '../support/helpers.js';
import { usePage } from '../support/page.js';

describe.skipIf(lacks('chromium'))('headings on the page', () => {
  const openPage = usePage();

  it('shows before and after, settles a doubt for all its records, and gives what the command does', async () => {
    const user = await openPage();
    await user.drop(user.path('works.json', CATALOGUE));
    await user.goTo('Headings');
    const titles = ['Unelma', 'Laulelma', 'Laulelma', 'Tuntematon'];
    const records = titles.map((title) => recordOf(MALLI, `240  10$a${title}`)).join('');
    await user.drop(user.path('bib.mrk', records), user.view.locator('.drop-zone').first());
    expect(await user.view.locator('tbody td').allInnerTexts()).toEqual([
      expect.stringContaining('240 10 $a Unelma'),
      expect.stringContaining('240 13 $a Le rêve, $n op7 $0'),
    ]);
    expect((await new AxeBuilder({ page: user.page }).setLegacyMode().analyze()).violations).toEqual([]);

    await user.press('It is "Tanssi, op10"');
    await user.view.getByLabel('Another work').fill('Malli, Eero, 1870-1940. Yö merellä');
    await user.settled(user.page.keyboard.press('Tab'));
    await expect.poll(() => user.view.locator('.callout').innerText()).toContain('4 corrected, 0 doubtful');
    const workbook = unzipSync(await user.save('Download the list of changes'));
    expect(strFromU8(workbook['xl/sharedStrings.xml'])).toContain('the choices say so');
    const corrected = await user.save('Download bib-corrected.mrk');
    await user.save('Save choices');
    expect((await user.runCommand()).equals(corrected)).toBe(true);
  });
});
