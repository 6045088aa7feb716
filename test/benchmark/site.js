/** How soon a large site's front page answers, in Chromium. */
import { execSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

export async function measureSite(folder) {
  const browser = await chromium.launch({ executablePath: String(execSync('command -v chromium')).trim() });
  const page = await browser.newPage();
  async function timed(name, action) {
    const start = performance.now();
    await action();
    await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
    console.log(`The site's front page, ${name}: ${((performance.now() - start) / 1000).toFixed(2)} s`);
  }
  const search = page.locator('[name=q]');
  await timed('until it can be searched', async () => {
    await page.goto(pathToFileURL(`${folder}/index.html`).href);
    await search.waitFor();
  });
  await timed('a search', () => search.fill('laulu'));
  await timed('back to all works', () => search.fill(''));
  await browser.close();
}
