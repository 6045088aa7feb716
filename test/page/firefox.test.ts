/** Playwright drives only its own build of Firefox, so Puppeteer drives the one that users have. */
import { existsSync, readFileSync } from 'node:fs';
import { launch } from 'puppeteer-core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { lacks, ROOT, run, SAMPLE, scratch, teos } from '../support/helpers.js';

const LIST = `${ROOT}/samples/mallinen.txt`;

async function open(file, downloads) {
  const browser = await launch({
    browser: 'firefox',
    executablePath: run('sh', ['-c', 'command -v firefox-esr']).stdout.trim(),
    extraPrefsFirefox: {
      'browser.download.folderList': 2,
      'browser.download.dir': downloads,
      'intl.accept_languages': 'en',
    },
  });
  const [page, faults] = [await browser.newPage(), []];
  page.on('pageerror', (error) => faults.push(error.message));
  onTestFinished(async () => {
    await browser.close();
    expect(faults).toEqual([]);
  });
  await page.goto(`file://${file}`);
  return page;
}

describe.skipIf(lacks('firefox-esr'))('in Firefox', { timeout: 180_000 }, () => {
  it('the page reads a list, and saves the catalogue that the command gives', async () => {
    const path = scratch();
    const page = await open(`${ROOT}/dist/teos.html`, path());
    const press = (kind, words) => page.locator(`::-p-xpath(//${kind}[contains(., "${words}")])`).click();
    await (await page.waitForSelector('.view.open input[type=file]')).uploadFile(LIST);
    await press('nav//button', 'Download');
    await press('label', 'Catalogue JSON');
    await press('button', 'Download mallinen.json');
    const saved = () =>
      existsSync(path('mallinen.json')) ? readFileSync(path('mallinen.json'), 'utf8') : '';
    await expect.poll(saved, { timeout: 30_000 }).toContain('Kevään tulo');
    expect(saved()).toBe(teos(['convert', LIST, '--created-at', JSON.parse(saved()).meta.createdAt]).stdout);
  });

  it('a site is searched from disk', async () => {
    const path = scratch();
    teos(['site', SAMPLE, '--base-uri', 'https://example.org/', '--out-dir', path('site')]);
    const page = await open(path('site/index.html'), path());
    await page.type('[name=q]', 'viulukonsertto');
    expect(await page.evaluate('[document.querySelector("#found a").textContent, location.search]')).toEqual([
      'Konsertot, viulu, orkesteri, op47, d-molli',
      '?q=viulukonsertto',
    ]);
  });
});
