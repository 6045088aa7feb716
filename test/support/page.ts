import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from './browser.js';
import { ROOT, scratch, shell, teos } from './helpers.js';

export const SAMPLE_LIST = `${ROOT}/samples/work-list.csv`;

/** What a user does on the page. Each action waits for the work that it starts. */
function userOf(page, path) {
  const view = page.locator('.view:not([hidden])');
  const settled = async (action) => {
    await action;
    // Files are copied before any work is shown.
    await page.waitForTimeout(100);
    await page.locator('.working').first().waitFor({ state: 'detached' });
  };
  const button = (name, within = view) => within.getByRole('button', { name, exact: true });
  return {
    page,
    path,
    view,
    settled,
    button,
    press: (name, within?) => settled(button(name, within).click()),
    goTo: (name) => page.getByRole('navigation').getByRole('button', { name }).click(),
    doubt: (text) => view.locator('.doubt', { hasText: text }),

    async drop(files, target = page.locator('body')) {
      const dataTransfer = await page.evaluateHandle(
        (contents) => {
          const transfer = new DataTransfer();
          for (const [name, bytes] of contents) transfer.items.add(new File([new Uint8Array(bytes)], name));
          return transfer;
        },
        [files].flat().map((file) => [basename(file), [...readFileSync(file)]]),
      );
      await settled(target.dispatchEvent('drop', { dataTransfer }));
    },

    /** The file that a button saves, in the test's folder. */
    async save(name) {
      const [download] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
      await download.saveAs(path(download.suggestedFilename()));
      return readFileSync(path(download.suggestedFilename()));
    },

    /** The file that the command on the page writes. */
    async runCommand() {
      const command = await view.locator('.command').textContent();
      const { status, stderr } = shell(command, path());
      expect(status, stderr).toBe(0);
      return readFileSync(path(/ -o (\S+)/.exec(command)[1]));
    },
  };
}

/** Gives a function that opens the page as `teos page` writes it, from disk and with the network off. */
export function usePage() {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()), 60_000);
  afterAll(() => browser?.close());

  return async (options = {}) => {
    const path = scratch();
    teos(['page', '-o', path('teos.html')]);
    const context = await browser.newContext({
      offline: true,
      locale: 'en-GB',
      viewport: { width: 1024, height: 768 },
      ...options,
    });
    context.setDefaultTimeout(30_000);
    const page = await context.newPage();
    const [requests, faults] = [[], []];
    context.on(
      'request',
      (request) => /^(file|blob|data):/.test(request.url()) || requests.push(request.url()),
    );
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(`file://${path('teos.html')}`);
    return { ...userOf(page, path), requests, faults };
  };
}
