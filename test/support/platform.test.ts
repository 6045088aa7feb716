import iconv from 'iconv-lite';
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { convert } from '../../src/index.js';
import { launchChromium } from './browser.js';
import { lacks, LOSSLESS, ROOT, SAMPLE } from './helpers.js';

describe.skipIf(lacks('chromium'))('in Chromium, offline', () => {
  let browser, page;

  beforeAll(async () => {
    browser = await launchChromium();
    page = await browser.newPage({ offline: true });
    // A string, since the test runner would rewrite an import in a function.
    const code = JSON.stringify(readFileSync(`${ROOT}/dist/browser.js`, 'utf8'));
    await page.evaluate(
      `import(URL.createObjectURL(new Blob([${code}], { type: 'text/javascript' }))).then((teos) => void (globalThis.teos = teos))`,
    );
  }, 60_000);
  afterAll(() => browser?.close());

  async function convertThere(bytes, settings) {
    const { output, diagnostics } = await page.evaluate(
      ([input, given]) => globalThis.teos.convert(input, given),
      [new Uint8Array(bytes), settings],
    );
    return { output: Buffer.from(output), diagnostics };
  }

  it.each(LOSSLESS)('%s has the same bytes as in Node, both ways', async (to) => {
    const written = await convert(readFileSync(SAMPLE), { to });
    expect(await convertThere(readFileSync(SAMPLE), { to })).toEqual(written);
    expect(await convertThere(written.output, {})).toEqual(await convert(written.output));
  });

  it.each(['windows-1252', 'utf-16'])(
    'a list in %s gets the same text, ids and findings',
    async (encoding) => {
      const list = iconv.encode(
        'Nimeke;Säveltäjä;Laji\n“Šostakovitš” – ilta;Malli, Eero;sonatti\n',
        encoding,
      );
      const there = await convertThere(list, {});
      expect(there).toEqual(await convert(list));
      expect(String(there.output)).toContain('“Šostakovitš” – ilta');
    },
  );
});
