/** The files in a zip container, as its directory lists them. fflate neither bounds their size nor checks their sums. */
import crc32 from 'crc-32';
import { Inflate, zipSync } from 'fflate';
import { msg } from '../messages/index.js';
import { WordedError } from './errors.js';
import { LIMITS, tooLarge } from './limits.js';
import { joinBytes, latin1Text, utf8Text } from './platform.js';

/** Deflate packs about 1,000 to 1 at most, so no step unpacks to more than some 16 MB. */
const STEP_BYTES = 16 * 1024;
const END_OF_DIRECTORY = 'PK\x05\x06';
/** The end record, with the longest comment that it can have. */
const END_BYTES = 22 + 0xffff;
const [DIRECTORY_ENTRY, ZIP64_LOCATOR, ZIP64_EXTRA] = [0x02014b50, 0x07064b50, 1];
/** A size or an offset that stands in the entry's extra field instead. */
const IN_ZIP64 = 0xffffffff;
const STORED = 0;

interface Entry {
  method: number;
  checksum: number;
  packedSize: number;
  offset: number;
}

/** Office programs ignore letter case and percent-encoding in the names of parts. */
function keyOf(path: string): string {
  const plain = path.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    utf8Text(Uint8Array.from(escapes.slice(1).split('%'), (hex) => parseInt(hex, 16))),
  );
  return plain.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

/** A zip file's times are local, so the one given here is the same in every time zone. */
export function zipped(files: Iterable<readonly [path: string, content: Uint8Array]>): Uint8Array {
  return zipSync(Object.fromEntries(files), { mtime: new Date(2000, 0, 1) });
}

export class Zip {
  private readonly entries = new Map<string, Entry>();
  private readonly view: DataView;
  private unpackedBytes = 0;

  /** Throws a WordedError, or a RangeError for a directory that points outside the file. */
  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = this.directoryStart();
    while (this.long(at) === DIRECTORY_ENTRY) at = this.readEntry(at);
  }

  has(path: string): boolean {
    return this.entries.has(keyOf(path));
  }

  file(path: string): Uint8Array | undefined {
    const entry = this.entries.get(keyOf(path));
    if (!entry) return undefined;
    const { method, checksum, packedSize, offset } = entry;
    const start = offset + 30 + this.short(offset + 26) + this.short(offset + 28);
    const packed = this.bytes.subarray(start, start + packedSize);
    const content = method === STORED ? this.counted(packed) : this.inflated(packed);
    if (crc32.buf(content) >>> 0 !== checksum) throw new WordedError(msg.damagedPart({ name: path }));
    return content;
  }

  private short(at: number): number {
    return this.view.getUint16(at, true);
  }

  private long(at: number): number {
    return this.view.getUint32(at, true);
  }

  private directoryStart(): number {
    const tail = Math.max(0, this.bytes.length - END_BYTES);
    const found = latin1Text(this.bytes, tail).lastIndexOf(END_OF_DIRECTORY);
    if (found < 0) throw new WordedError(msg.notZip());
    const end = tail + found;
    const isZip64 = end >= 20 && this.long(end - 20) === ZIP64_LOCATOR;
    // No file within our limits needs the upper half of a 64-bit number.
    return isZip64 ? this.long(this.long(end - 12) + 48) : this.long(end + 16);
  }

  /** Returns where the next entry starts. */
  private readEntry(at: number): number {
    const nameEnd = at + 46 + this.short(at + 28);
    const extraEnd = nameEnd + this.short(at + 30);
    let extra = nameEnd;
    while (extra + 4 <= extraEnd && this.short(extra) !== ZIP64_EXTRA) extra += 4 + this.short(extra + 2);
    let wideNumbers = 0;
    const [, packedSize = 0, offset = 0] = [24, 20, 42].map((field) =>
      this.long(at + field) === IN_ZIP64 ? this.long(extra + 4 + 8 * wideNumbers++) : this.long(at + field),
    );
    const entry = { method: this.short(at + 10), checksum: this.long(at + 16), packedSize, offset };
    this.entries.set(keyOf(utf8Text(this.bytes, at + 46, nameEnd)), entry);
    return extraEnd + this.short(at + 32);
  }

  /** Counts what really unpacks, since the sizes that a zip file declares may be false. */
  private counted(chunk: Uint8Array): Uint8Array {
    this.unpackedBytes += chunk.length;
    if (this.unpackedBytes > LIMITS.workbookBytes) throw tooLarge('unpackedFile', LIMITS.workbookBytes);
    return chunk;
  }

  private inflated(packed: Uint8Array): Uint8Array {
    const chunks: Uint8Array[] = [];
    const inflate = new Inflate((chunk) => void chunks.push(this.counted(chunk)));
    for (let start = 0; start < packed.length; start += STEP_BYTES) {
      inflate.push(packed.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= packed.length);
    }
    return joinBytes(chunks);
  }
}
