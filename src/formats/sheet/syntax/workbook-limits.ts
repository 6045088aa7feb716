/** Refuses a workbook that would exhaust memory, before the library unpacks it. */
import { Unzip, UnzipInflate } from 'fflate';
import { InputError } from '../../../support/diagnostics.js';
import { LIMITS, tooLarge } from '../../../support/limits.js';

/** Deflate packs about 1,000 to 1 at most, so no step unpacks to more than some 16 MB. */
const STEP_BYTES = 16 * 1024;
const CELL_ADDRESS = /<(?:\w+:)?(?:c|row) [^>]*?\br="([A-Z]*)(\d+)"/g;

function columnNumber(letters: string): number {
  return Array.from(letters).reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

/** Counts what really unpacks, since the sizes that a zip file declares may be false. */
export function checkWorkbookSize(zip: Uint8Array): void {
  let [bytes, cells] = [0, 0];
  const unzip = new Unzip((file) => {
    let [rows, columns, tail] = [0, 1, ''];
    file.ondata = (error, data, isLast) => {
      if (error) throw error;
      if ((bytes += data.length) > LIMITS.workbookBytes)
        throw tooLarge('the unpacked workbook', LIMITS.workbookBytes);
      if (!file.name.includes('worksheets/')) return;
      const text = tail + Buffer.from(data).toString('latin1');
      tail = text.slice(-200);
      for (const [, letters = '', row] of text.matchAll(CELL_ADDRESS)) {
        [rows, columns] = [Math.max(rows, Number(row)), Math.max(columns, columnNumber(letters))];
      }
      // One far-off cell makes the reader fill the whole rectangle.
      if (cells + rows * columns > LIMITS.workbookCells) {
        throw new InputError(
          'over-limit',
          `the workbook spans more than the limit of ${LIMITS.workbookCells} cells; delete its unused rows and columns`,
        );
      }
      if (isLast) cells += rows * columns;
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let start = 0; start < zip.length; start += STEP_BYTES)
    unzip.push(zip.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= zip.length);
}
