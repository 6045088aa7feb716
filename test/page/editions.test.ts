import { describe, expect, it } from 'vitest';
import { itemsIn, lacks } from '../support/helpers.js';
import { usePage } from '../support/page.js';

const list = (...rows) => ['Title;Opus;Year;Composer', ...rows.map((row) => `${row};Malli, Eero`)].join('\n');
const OLD = list('Kehtolalu;;1904', 'Metsän ääniä;8;');

describe.skipIf(lacks('chromium'))('editions on the page', () => {
  const openPage = usePage();

  it('a corrected list keeps its ids with the saved choices alone', async () => {
    const user = await openPage();
    await user.drop(user.path('list.csv', OLD));
    await user.goTo('Download');
    await user.save('Save choices');

    await user.page.reload();
    await user.drop([user.path('list-choices.json'), user.path('list.csv', list('Kehtolaulu;;1904'))]);
    await user.goTo('Works');
    const [{ id }] = await itemsIn(OLD);
    await expect.poll(() => user.view.locator('.facts').innerText()).toContain(id);
  });

  it('Compare asks which work a doubtful row is, and the update follows', async () => {
    const user = await openPage();
    await user.goTo('Compare');
    const slots = user.view.locator('.drop-zone');
    await user.drop(user.path('old.csv', OLD), slots.nth(0));
    await user.drop(user.path('new.csv', list('Kehtolalu;;1904', 'Metsän äänet;8;')), slots.nth(1));
    await user.press('It is "Metsän ääniä, op8"');
    await expect
      .poll(() => user.view.locator('.differences li').allInnerTexts())
      .toEqual([expect.stringMatching(/^changed .*Metsän äänet/s)]);
    const [, { id }] = await itemsIn(OLD);
    const records = String(await user.save('Download new-update.mrc'))
      .split('\x1d')
      .slice(0, -1);
    expect(records.at(-1)).toMatch(new RegExp(`^.{5}c.*${id}.*Metsän äänet`, 's'));
  });
});
