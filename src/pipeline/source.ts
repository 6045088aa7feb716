import { SAMPLE_BYTES, type Sample } from '../formats/format.js';
import { msg } from '../messages/index.js';
import { peek, streamOf, type Bytes } from '../support/bytes.js';
import { sampleText } from '../support/encoding.js';
import { InputError, UsageError } from '../support/errors.js';
import { isRecord } from '../support/values.js';

/** An input's bytes or its text: a buffer, a string, or a stream such as `fs.createReadStream` gives. */
export type Content = Uint8Array | string | AsyncIterable<Uint8Array | string>;

export interface NamedContent {
  /** For messages; its extension is a hint of the format. */
  name: string;
  content: Content;
  /** In bytes. Lets too large an input be refused before it is read. */
  size?: number;
}

export type Source = Content | NamedContent;

export interface OpenSource {
  name: string | undefined;
  bytes: AsyncIterable<Uint8Array>;
  size: number | undefined;
}

function isContent(value: unknown): boolean {
  return (
    typeof value === 'string' ||
    value instanceof Uint8Array ||
    (isRecord(value) && Symbol.asyncIterator in value)
  );
}

export function openSource(source: Source): OpenSource {
  const isNamed = isRecord(source) && 'content' in source && isContent(source.content);
  if (!isContent(source) && !isNamed) throw new UsageError(msg.notSource());
  const { name, content, size } =
    typeof source === 'object' && 'content' in source
      ? source
      : { content: source, name: undefined, size: undefined };
  return { name, bytes: streamOf(content), size: content instanceof Uint8Array ? content.length : size };
}

/** The start of an input, by which its format is told, and all of its bytes again. */
export async function sampled(input: Bytes): Promise<{ sample: Sample; bytes: Bytes }> {
  const { head, bytes } = await peek(input, SAMPLE_BYTES);
  const start = head.subarray(0, SAMPLE_BYTES);
  const text = sampleText(start);
  if (head.length < SAMPLE_BYTES && text.trim() === '') throw new InputError(msg.emptyInput());
  return { sample: { bytes: start, text }, bytes };
}
