/** A streaming XML parser whose faults are InputErrors, within the limits. */
import type { SaxesTagNS } from 'saxes';
import { msg } from '../messages/index.js';
import { streamOf } from './bytes.js';
import { SILENT_LOG } from './diagnostics.js';
import { utf8Chunks } from './encoding.js';
import { InputError } from './errors.js';
import { LIMITS, tooDeep, tooLarge } from './limits.js';
import { utf8Text } from './platform.js';

export type XmlTag = SaxesTagNS;

export interface XmlHandlers {
  open(tag: XmlTag, line: number): void;
  text(text: string): unknown;
  close(tag: XmlTag): void;
}

export interface XmlParser {
  write(utf8: Uint8Array): void;
  end(): void;
}

/** An excerpt of a document may use prefixes that are declared outside it. */
export async function createXmlParser(handlers: XmlHandlers, isExcerpt = false): Promise<XmlParser> {
  const { SaxesParser } = await import('saxes');
  const parser = new SaxesParser({
    xmlns: true,
    resolvePrefix: (prefix: string) => (isExcerpt ? prefix : undefined),
  });
  let depth = 0;
  let bytesSinceTag = 0;
  let started = false;
  parser.on('error', (error) => {
    const cause = error.message.replace(/^\d+:\d+: |\.$/g, '');
    throw new InputError(msg.notXml({ cause }), { line: parser.line });
  });
  parser.on('doctype', (doctype) => {
    if (doctype.includes('<!ENTITY')) {
      throw new InputError(msg.xmlEntities(), { line: parser.line });
    }
  });
  parser.on('opentag', (tag) => {
    if (++depth > LIMITS.depth) throw tooDeep('XML', { line: parser.line });
    bytesSinceTag = 0;
    handlers.open(tag, parser.line);
  });
  parser.on('text', (text) => void handlers.text(text));
  parser.on('cdata', (text) => void handlers.text(text));
  parser.on('closetag', (tag) => {
    depth--;
    handlers.close(tag);
  });
  return {
    write(utf8) {
      if (bytesSinceTag > LIMITS.entryBytes) {
        throw tooLarge('xmlElement', LIMITS.entryBytes, { line: parser.line });
      }
      bytesSinceTag += utf8.length;
      // Blank lines before the declaration are a common slip, and harmless.
      const text = started ? utf8Text(utf8) : utf8Text(utf8).replace(/^\s+(?=<\?xml)/, '');
      started ||= text !== '';
      parser.write(text);
    },
    end: () => void parser.close(),
  };
}

/** Reads a whole part of a document. A part that is missing has no elements. */
export async function readXml(part: Uint8Array | undefined, handlers: XmlHandlers): Promise<void> {
  if (!part) return;
  const parser = await createXmlParser(handlers);
  for await (const chunk of utf8Chunks(streamOf(part), SILENT_LOG)) parser.write(chunk);
  parser.end();
}

/** An attribute by its local name, whatever its namespace. */
export function attributeOf({ attributes }: XmlTag, name: string): string | undefined {
  return (attributes[name] ?? Object.values(attributes).find(({ local }) => local === name))?.value;
}

/** Text as the content of an element. */
export function escapeXml(text: string): string {
  return /[&<>]/.test(text)
    ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
    : text;
}

export function escapeAttribute(text: string): string {
  return escapeXml(text).replaceAll('"', '&quot;');
}
