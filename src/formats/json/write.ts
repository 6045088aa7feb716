import type { CatalogueStream } from '../format.js';

const INDENT = 4;

function member(key: string, value: unknown): string {
  return JSON.stringify({ [key]: value }, null, INDENT).slice('{'.length, -'\n}'.length);
}

/** Laid out as the published files are, so that one of those comes out as it went in. */
export async function* writeJson({ meta, items, extras }: CatalogueStream): AsyncGenerator<string> {
  yield `{${member('meta', meta)},\n    "items": [`;
  let separator = '';
  for await (const item of items) {
    // Joining the two would copy the item's text.
    yield separator;
    // Two lists around the item give it the right indentation.
    yield JSON.stringify([[item]], null, INDENT).slice('[\n    ['.length, -'\n    ]\n]'.length);
    separator = ',';
  }
  yield separator ? '\n    ]' : ']';
  for (const [key, value] of extras ?? []) yield `,${member(key, value)}`;
  yield '\n}';
}
