import { escapeXml } from '../../support/xml.js';
import { FILES } from './addresses.js';

/** The protocol's limit for one file. */
const MOST_URLS = 50_000;

function locations(root: string, element: string, urls: string[]): string {
  const lines = urls.map((url) => `  <${element}><loc>${escapeXml(url)}</loc></${element}>\n`);
  const start = `<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${start}\n${lines.join('')}</${root}>\n`;
}

export function sitemaps(base: string, paths: string[]): [file: string, xml: string][] {
  const urls = paths.map((path) => base + path);
  if (urls.length <= MOST_URLS) return [[FILES.sitemap, locations('urlset', 'url', urls)]];
  const parts = Array.from({ length: Math.ceil(urls.length / MOST_URLS) }, (_, index): [string, string] => [
    `sitemap-${index + 1}.xml`,
    locations('urlset', 'url', urls.slice(index * MOST_URLS, (index + 1) * MOST_URLS)),
  ]);
  const index = locations(
    'sitemapindex',
    'sitemap',
    parts.map(([file]) => base + file),
  );
  return [[FILES.sitemap, index], ...parts];
}
