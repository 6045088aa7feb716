/** MARC 21 spells dates its own way: `u` for an unspecified digit, no hyphens, two digits for a century. */
import { formatEdtf } from './edtf.js';
import type { ExtendedDate } from './types.js';

/** `198X` as `198u`. */
export function edtfToMarc(edtf: string): string {
  return edtf.replaceAll('X', 'u');
}

export function formatMarcDate(date: ExtendedDate): string {
  return edtfToMarc(formatEdtf(date));
}

/** One coded date, as in 046 $k, in the spelling of ISO 8601-2. */
export function marcToEdtf(text: string): string {
  return text
    .replace(/[ux]/g, 'X')
    .replace(/^(\d\d)([?~%]?)$/, '$1XX$2')
    .replace(/^([\dX]{4})([\dX]{2})([\dX]{2})([?~%]?)$/, '$1-$2-$3$4')
    .replace(/^([\dX]{4})([\dX]{2})([?~%]?)$/, '$1-$2$3');
}
