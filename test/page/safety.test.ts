import { statSync, truncateSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { lacks, SAMPLE, teos } from '../support/helpers.js';
import { usePage } from '../support/page.js';

describe.skipIf(lacks('chromium'))('the page and bad input', () => {
  const openPage = usePage();

  it('is one file of at most 3 MB', async () => {
    expect(statSync((await openPage()).path('teos.html')).size).toBeLessThan(3e6);
  });

  it('markup stays text in every view', async () => {
    const user = await openPage();
    const markup = '<img src=x onerror=alert(1)></script><u>a</u>';
    const list = (note) => `Title;Genre;${markup};Note\n${markup};${markup};${markup};${note}\n`;
    await user.drop(user.path('list.csv', list('')));
    for (const name of ['Columns', 'Works', 'Review']) {
      await user.goTo(name);
      await expect.poll(() => user.view.innerText()).toContain(markup);
    }
    await user.goTo('Compare');
    await user.press('Use list.csv', user.view.locator('.drop-zone').first());
    await user.drop(user.path('later.csv', list(markup)), user.view.locator('.drop-zone').nth(1));
    await expect.poll(() => user.view.innerText()).toContain(markup);
    await expect.poll(() => user.page.locator('img, u').count()).toBe(0);
  });

  it('its policy lets no text become markup', async () => {
    const user = await openPage();
    await expect(user.page.evaluate(() => (document.body.innerHTML = '<u>'))).rejects.toThrow('TrustedHTML');
    expect(user.faults.splice(0)).toEqual([expect.stringContaining('TrustedHTML')]);
  });

  it("a bad or oversize file gets the command's message, and the page goes on", async () => {
    const user = await openPage();
    const huge = user.path('huge.xlsx', 'PK\x03\x04');
    truncateSync(huge, 600 * 2 ** 20);
    const broken = user.path('broken.json', '{"meta": {}, "items": [{"id": ');
    for (const file of [user.path('empty.csv', ''), user.path('a.pdf', '%PDF-1.7\0\0\0'), broken, huge]) {
      await user.settled(user.view.locator('input[type=file]').setInputFiles(file));
      const [, message] = /^error: (.*) \[/m.exec(teos(['validate', file]).stderr);
      await expect.poll(() => user.view.innerText()).toContain(message);
    }
    await user.drop(SAMPLE);
    await expect.poll(() => user.page.locator('.brand').innerText()).toContain('9 items');
  });

  it('long work shows progress, and can be cancelled and tried again', async () => {
    const user = await openPage();
    const rows = Array.from({ length: 10_000 }, (_, index) => `Laulu ${index};piano;1911`);
    const list = user.path('long.csv', ['Title;Medium;Year', ...rows].join('\n'));
    // The work may end at any moment, so the page itself presses the button as soon as it is there.
    const cancelled = user.page.waitForFunction(() => {
      const button = document.querySelector('.working:has(progress) button');
      button?.click();
      return button;
    });
    await user.view.locator('input[type=file]').setInputFiles(list);
    await cancelled;
    await user.press('Try again', user.page);
    await user.goTo('Works');
    await user.view.getByText('10000 works').waitFor();
    await expect.poll(() => user.view.getByRole('treeitem').count()).toBeLessThan(60);
  });
});
