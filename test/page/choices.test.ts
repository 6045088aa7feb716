import { describe, expect, it } from 'vitest';
import { lacks } from '../support/helpers.js';
import { SAMPLE_LIST, usePage } from '../support/page.js';

describe.skipIf(lacks('chromium'))('choices on the page', () => {
  const openPage = usePage();

  it('a column is changed or left out, and the works follow', async () => {
    const user = await openPage();
    await user.drop(user.path('list.csv', 'Nimeke;Xyz;Sävellaji\nIlta;JS 12;d-molli\n'));
    await user.settled(user.view.getByLabel('column Xyz').selectOption('note'));
    await user.settled(user.view.getByLabel('column Sävellaji').selectOption('Leave out'));
    await user.goTo('Works');
    expect((await user.view.locator('.facts dd').allInnerTexts()).map((text) => text.trim())).toEqual([
      'JS 12',
      expect.stringMatching(/^work-/),
    ]);
  });

  it('a decision is undone, saved and loaded again', async () => {
    const user = await openPage();
    await user.drop(SAMPLE_LIST);
    await user.goTo('Review');
    await user.press('piano', user.doubt('pinao'));
    await expect.poll(() => user.doubt('pinao').count()).toBe(0);
    await user.settled(user.page.keyboard.press('Control+z'));
    await user.press('Keep as text', user.doubt('pinao'));
    await user.goTo('Download');
    expect(JSON.parse(await user.save('Save choices'))).toEqual({
      version: 2,
      terms: { seko: { pinao: null } },
      works: expect.any(Object),
    });

    await user.page.reload();
    await user.drop([user.path('work-list-choices.json'), SAMPLE_LIST]);
    await user.goTo('Review');
    await expect.poll(() => user.doubt('pinao').count()).toBe(0);
    await user.press('Take back');
    await expect.poll(() => user.doubt('pinao').count()).toBe(1);
  });

  it('a mend follows its row, and the library system is remembered', async () => {
    const user = await openPage();
    await user.drop(user.path('list.csv', 'Title;Year\n;1955\n;1960\n'));
    await user.goTo('Review');
    for (const [cell, title] of [
      ['A2', 'Luonnos'],
      ['A3', 'Ilta'],
    ]) {
      await user.view.getByLabel(`Text of the cell ${cell}`).fill(title);
      await user.settled(user.page.keyboard.press('Enter'));
    }
    await user.drop(user.path('list.csv', 'Title;Year\n;1952\n;1955\n'));
    await user.goTo('Review');
    await user.press('Remove the correction', user.doubt('"Ilta" is not used'));
    await user.view.getByLabel('Text of the cell A2').fill('Aamu');
    await user.settled(user.page.keyboard.press('Enter'));
    await user.goTo('Works');
    await expect
      .poll(() => user.view.getByRole('treeitem').allInnerTexts())
      .toEqual(['Aamu\n1952', 'Luonnos\n1955']);

    await user.goTo('Download');
    await user.view.getByLabel("Your library's ISIL").fill('FI-NL');
    await user.save('Save choices');
    await user.page.reload();
    await user.press('Sample catalogue');
    await user.goTo('Download');
    await expect.poll(() => user.view.getByLabel("Your library's ISIL").inputValue()).toBe('FI-NL');
  });

  it('asks before unsaved choices are lost, and not after saving', async () => {
    const user = await openPage();
    const asked = [];
    user.page.on('dialog', (dialog) => dialog.dismiss(asked.push(dialog.type())));
    await user.drop(SAMPLE_LIST);
    await user.settled(user.view.getByLabel('Build uniform titles').check());
    await user.drop(user.path('other.csv', 'Title\nIlta\n'));
    await user.page.evaluate(() => location.reload());
    await expect.poll(() => asked).toEqual(['confirm', 'beforeunload']);
    await expect.poll(() => user.page.locator('.brand').innerText()).toContain('work-list.csv');
    await user.goTo('Download');
    await user.save('Save choices');
    await user.page.reload();
    expect(asked).toHaveLength(2);
  });

  it('asks Finto only when it is turned on', async () => {
    const user = await openPage();
    const hit = {
      uri: 'http://urn.fi/URN:NBN:fi:au:finaf:000000001',
      prefLabel: 'Mallinen, Helmi',
      lang: 'fi',
    };
    // The browser is offline, and the test answers in Finto's place.
    await user.page.context().route('https://api.finto.fi/**', (route) =>
      route.fulfill({
        json: { result: [hit], results: [hit] },
        headers: { 'access-control-allow-origin': '*' },
      }),
    );
    await user.drop(user.path('list.csv', 'Title;Composer\nIlta;Mallinen, Helmi\n'));
    expect(user.requests).toEqual([]);
    await user.goTo('Open');
    await user.settled(user.view.getByLabel('Look up names and terms in Finto').check());
    await user.goTo('Works');
    await expect
      .poll(() => user.view.getByTitle('KANTO').getAttribute('href'))
      .toBe('http://urn.fi/URN:NBN:fi:au:finaf:000000001');
  });
});
