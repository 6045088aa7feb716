import AxeBuilder from '@axe-core/playwright';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchChromium } from '../../support/browser.js';
import { lacks, SAMPLE, scratch, teos } from '../../support/helpers.js';

const TYPES = { html: 'text/html', css: 'text/css', js: 'text/javascript' };

/** A plain static host, with the site in a subfolder. */
async function served(folder) {
  const server = createServer((request, response) => {
    const path = new URL(request.url, 'http://x').pathname
      .replace(/^\/music\/works/, '')
      .replace(/\/$/, '/index.html');
    response
      .writeHead(200, { 'content-type': TYPES[path.split('.').at(-1)] })
      .end(readFileSync(folder + path));
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/music/works/`;
}

describe.skipIf(lacks('chromium'))('a site in a browser', () => {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()), 60_000);
  afterAll(() => browser?.close());

  async function open(from, options = {}) {
    const folder = scratch()('site');
    teos(['site', SAMPLE, '--base-uri', 'https://example.org/works/', '--out-dir', folder, '--lang', 'en']);
    const top = from === 'disk' ? `file://${folder}/` : await served(folder);
    const context = await browser.newContext(options);
    const [page, faults] = [await context.newPage(), []];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => request.url().startsWith(top) || faults.push(request.url()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(`${top}index.html`);
    const follow = (name) => page.getByRole('link', { name }).first().click();
    return { page, follow, found: () => page.locator('#found a').allInnerTexts() };
  }

  it.each(['disk', 'a host'])('searches and filters, and keeps that in the URL: from %s', async (from) => {
    const { page, follow, found } = await open(from);
    await page.getByRole('searchbox').fill('op. 26');
    expect(await found()).toContain('Finlandia, op26');
    await page.getByRole('searchbox').fill('SAV, sav');
    expect(await found()).toEqual(['Säv, säv, susa', 'Säv, säv, susa, saksa']);
    await page.getByRole('button', { name: 'Clear' }).click();
    await page.getByLabel('Key').selectOption('D minor');
    await page.getByLabel('From').fill('1904');
    await expect.poll(() => page.url()).toMatch(/\?key=D\+minor&from=1904$/);
    await page.reload();
    expect(await found()).toEqual(['Konsertot, viulu, orkesteri, op47, d-molli']);
    await follow('Konsertot');
    await follow('Allegro moderato');
    expect(await page.locator('h1').innerText()).toBe('Allegro moderato');
  });

  it('a bar of the timeline chooses its years, and gives them up again', async () => {
    const { page, found } = await open('disk');
    await page.locator('[data-from="1904"]').click();
    expect(await found()).toContain('Konsertot, viulu, orkesteri, op47, d-molli');
    await page.locator('[data-from="1904"]').click();
    expect(await page.locator('#sections').isVisible()).toBe(true);
  });

  it('can be read without JavaScript', async () => {
    const { page, follow } = await open('disk', { javaScriptEnabled: false });
    expect(await page.getByRole('searchbox').count()).toBe(0);
    await follow('Poets');
    await follow('Säv, säv');
    expect(await page.locator('.facts').first().innerText()).toContain('Fröding');
  });

  it.each([
    ['light', 1024],
    ['dark', 360],
  ])('axe finds no violation, and nothing overflows: %s, %i px', async (colorScheme, width) => {
    const { page, follow } = await open('a host', { colorScheme, viewport: { width, height: 800 } });
    for (const name of [
      'Works',
      'Finlandia',
      'Titles',
      'First words',
      'Poets',
      'Years',
      'To print',
      'Download',
    ]) {
      await follow(name);
      await page.waitForLoadState();
      const { violations, passes } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
      expect.soft([found, passes.length > 10], name).toEqual([[], true]);
      expect.soft(await page.evaluate('document.documentElement.scrollWidth'), name).toBe(width);
    }
  });

  it('prints on A4, with a title page and contents before the entries', async () => {
    const { page, follow } = await open('disk');
    await follow('To print');
    await page.waitForLoadState();
    const boxes = (await page.pdf({ preferCSSPageSize: true }))
      .toString('latin1')
      .match(/MediaBox \[0 0 \d+\.?\d* \d+/g);
    expect(boxes.length).toBeGreaterThan(3);
    expect(boxes[0]).toMatch(/ 59[45]\S* 84[12]$/);
  });
});
