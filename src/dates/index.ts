export { yearSpan, type YearSpan } from './calendar.js';
export { DateSyntaxError, formatEdtf, parseEdtf, yearDigits } from './edtf.js';
export { dateLabel } from './label.js';
export { dateLevel } from './level.js';
export { edtfToMarc, formatMarcDate, marcToEdtf } from './marc.js';
export { parseDate, readTypedDate, type DateOptions, type DateReading } from './typed.js';
export * from './types.js';
