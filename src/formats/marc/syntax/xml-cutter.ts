/** Cuts MARCXML into its records and the text between them, so that it can be copied as it is. */
import type { Bytes } from '../../../support/bytes.js';
import type { Log } from '../../../support/diagnostics.js';
import { utf8Chunks } from '../../../support/encoding.js';
import { LIMITS, tooLarge } from '../../../support/limits.js';
import { utf8Text } from '../../../support/platform.js';

/** Before a record's start tag, with its indentation, and after its end tag. */
const BOUNDARY = /(?<!\s)\s*<(?:[\w.-]+:)?record[\s>]|(<\/(?:[\w.-]+:)?record\s*>)/g;
/** A reply's own `record` has none of these. */
const FIELD = /<(?:[\w.-]+:)?(?:leader|controlfield|datafield)[\s>]/;
const DECLARED_ENCODING = /(?<=^\s*<\?xml[^>]*encoding\s*=\s*["'])(?!utf-8)[^"']+/i;

export async function* cutXml(input: Bytes, log: Log): AsyncGenerator<[xml: string, isRecord: boolean]> {
  let rest = '';
  let isFirst = true;
  for await (const chunk of utf8Chunks(input, log)) {
    // The copy is in UTF-8, whatever the file was in.
    rest += isFirst ? utf8Text(chunk).replace(DECLARED_ENCODING, 'UTF-8') : utf8Text(chunk);
    isFirst = false;
    let start = 0;
    for (const { index, 1: endTag = '' } of rest.matchAll(BOUNDARY)) {
      const xml = rest.slice(start, index + endTag.length);
      if (xml !== '') yield [xml, FIELD.test(xml)];
      start += xml.length;
    }
    rest = rest.slice(start);
    if (rest.length > LIMITS.entryBytes) throw tooLarge('record', LIMITS.entryBytes);
  }
  yield [rest, FIELD.test(rest)];
}
