import AxeBuilder from '@axe-core/playwright';
import { describe, expect, it } from 'vitest';
import { lacks, SAMPLE } from '../support/helpers.js';
import { SAMPLE_LIST, usePage } from '../support/page.js';

describe.skipIf(lacks('chromium'))('the page for everyone', () => {
  const openPage = usePage();

  it('follows a Swedish browser, and changes its language without losing the work', async () => {
    const user = await openPage({ locale: 'sv-FI' });
    await user.drop(SAMPLE_LIST);
    await user.goTo('Granska');
    const header = await user.page
      .locator('header')
      .evaluate((bar) => [bar.offsetHeight < 120, bar.scrollWidth]);
    expect(header).toEqual([true, 1024]);
    expect(await user.doubt('pinao').locator('h3').innerText()).toMatch(/^"pinao" finns inte i .*SEKO/);
    await user.press('Suomeksi', user.page);
    await expect.poll(() => user.doubt('pinao').locator('h3').innerText()).toContain('ei ole sanastossa');
  });

  it.each(['light', 'dark'])('axe finds no violation in any view: %s', async (colorScheme) => {
    const user = await openPage({ colorScheme });
    async function check(state) {
      const { violations, passes } = await new AxeBuilder({ page: user.page }).setLegacyMode().analyze();
      const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
      expect.soft([found, passes.length > 10], state).toEqual([[], true]);
      expect.soft(await user.view.evaluate((view) => view.scrollWidth - view.clientWidth), state).toBe(0);
    }
    await user.drop(user.path('empty.csv', ''));
    await check('Open');
    await user.drop(SAMPLE_LIST);
    await check('Columns');
    await user.settled(user.view.getByLabel('Build uniform titles').check());
    await user.goTo('Review');
    await user.press('piano', user.doubt('pinao'));
    for (const name of ['Review', 'Rows', 'Works', 'Download']) {
      await user.goTo(name);
      await check(name);
    }
    await user.goTo('Compare');
    const slots = user.view.locator('.drop-zone');
    await user.drop(user.path('a.csv', 'Title;Note\nIlta;a\nYö;b\n'), slots.nth(0));
    await user.drop(user.path('b.csv', 'Title;Note\nIlta;c\nAamu;d\n'), slots.nth(1));
    await user.save('Download b-update.mrc');
    await check('Compare');
  });

  it('works by keyboard alone', async () => {
    const user = await openPage();
    const { keyboard } = user.page;
    async function tabTo(target) {
      for (
        let stops = 0;
        !(await target.evaluate((element) => element === document.activeElement));
        stops++
      ) {
        expect(stops).toBeLessThan(80);
        await keyboard.press('Tab');
      }
    }
    const enter = async (target) => user.settled(tabTo(target).then(() => keyboard.press('Enter')));

    await enter(user.button('Sample list'));
    await enter(user.button('Next: Rows'));
    await enter(user.button('Next: Works'));
    await tabTo(user.view.getByRole('tree'));
    for (const key of ['ArrowRight', 'ArrowDown', 'ArrowDown']) await keyboard.press(key);
    await expect.poll(() => user.view.locator('.work-title').innerText()).toBe('Andante');
    await enter(user.button('Next: Review'));
    await tabTo(user.view.getByLabel('Text of the cell H9'));
    await keyboard.type('Turku 1914');
    await user.settled(keyboard.press('Enter'));
    await expect.poll(() => user.view.locator('h3:focus').count()).toBe(1);
    await enter(user.button('Next: Download'));
    const download = user.page.waitForEvent('download');
    await enter(user.button('Download work-list.mrc'));
    expect((await download).suggestedFilename()).toBe('work-list.mrc');
  });

  it('a search, the years and the genres filter the works, in either language', async () => {
    const user = await openPage();
    const titles = () => user.view.locator('.tree .title').allInnerTexts();
    await user.drop(SAMPLE);
    await user.view.getByRole('searchbox').fill('op. 47');
    await expect.poll(() => titles()).toEqual(['Konsertot, viulu, orkesteri, op47, d-molli']);
    await user.press('Show all');
    await user.view.getByRole('button', { name: /^konsertot/ }).click();
    await expect.poll(() => titles()).toEqual(['Konsertot, viulu, orkesteri, op47, d-molli']);
    await user.view
      .getByRole('button', { name: /: 0 works$/ })
      .first()
      .click();
    await user.press('Suomeksi', user.page);
    await expect.poll(() => user.view.innerText()).toContain('Näytettäviä teoksia ei ole');
    await expect.poll(() => user.page.locator('html').getAttribute('lang')).toBe('fi');
  });
});
