/** Checks a workbook's zip container. The library would unpack any size, and waits for ever on a damaged one. */
import { crc32 } from 'node:zlib';
import { Unzip, UnzipInflate, zipSync } from 'fflate';
import { InputError } from '../../../support/diagnostics.js';
import { LIMITS, tooLarge } from '../../../support/limits.js';

/** Deflate packs about 1,000 to 1 at most, so no step unpacks to more than some 16 MB. */
const STEP_BYTES = 16 * 1024;
const END_OF_DIRECTORY = 'PK\x05\x06';
const CELL_ADDRESS = /<(?:\w+:)?(?:c|row) [^<>]*?\br="([A-Z]*)(\d+)"/g;

/** Counts what really unpacks, since the sizes that a zip file declares may be false. */
function unpackParts(zip: Buffer): Map<string, Buffer> {
  const parts = new Map<string, Buffer>();
  let bytes = 0;
  const unzip = new Unzip((file) => {
    const chunks: Uint8Array[] = [];
    file.ondata = (error, data, isLast) => {
      if (error) throw error;
      if ((bytes += data.length) > LIMITS.workbookBytes) {
        throw tooLarge('the unpacked workbook', LIMITS.workbookBytes);
      }
      chunks.push(data);
      if (isLast) parts.set(file.name, Buffer.concat(chunks.splice(0)));
    };
    if (/\.(?:xml|rels)$/.test(file.name)) file.start();
  });
  unzip.register(UnzipInflate);
  for (let start = 0; start < zip.length; start += STEP_BYTES) {
    unzip.push(zip.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= zip.length);
  }
  return parts;
}

/** fflate does not give a part's checksum, but a sound zip file has it somewhere. */
function hasChecksumOf(part: Buffer, zip: Buffer): boolean {
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32LE(crc32(part));
  return zip.lastIndexOf(checksum) >= 0;
}

/** One far-off cell makes the library fill the whole rectangle. */
function cellsSpanned(sheet: Buffer): number {
  let [rows, columns] = [0, 1];
  for (const [, letters = '', row] of sheet.toString('latin1').matchAll(CELL_ADDRESS)) {
    const column = Array.from(letters).reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
    [rows, columns] = [Math.max(rows, Number(row)), Math.max(columns, column)];
  }
  return rows * columns;
}

/** The workbook's XML parts in a new, sound container. */
export function checkedWorkbook(zip: Buffer): Buffer {
  if (zip.lastIndexOf(END_OF_DIRECTORY) < 0) throw new Error('it is no zip file, or is cut short');
  const parts = unpackParts(zip);
  let cells = 0;
  for (const [name, part] of parts) {
    if (!hasChecksumOf(part, zip)) throw new Error(`${name} is damaged`);
    if (name.includes('worksheets/')) cells += cellsSpanned(part);
  }
  if (cells > LIMITS.workbookCells) {
    throw new InputError(
      'over-limit',
      `the workbook spans more than the limit of ${LIMITS.workbookCells} cells; delete its unused rows and columns`,
    );
  }
  if (parts.has('content.xml')) throw new Error('it is an OpenDocument file; save it as .xlsx');
  return Buffer.from(zipSync(Object.fromEntries(parts), { level: 0 }));
}
