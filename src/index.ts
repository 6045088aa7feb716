/** The public library. Whatever is exported here keeps working in later releases. */
export {
  ConversionError,
  convert,
  convertStream,
  diff,
  read,
  readStream,
  validate,
  write,
  writeStream,
} from './pipeline/api.js';
export type { ByteStream, ItemStream, Reported } from './pipeline/api.js';
export type { Settings } from './pipeline/settings.js';
export type { Content, NamedContent, Source } from './pipeline/source.js';
export type { FintoSettings } from './vocab/finto.js';

export type {
  CatalogueStream,
  Format,
  FormatContext,
  FormatOption,
  FormatOptions,
  ReadContext,
  Sample,
} from './formats/format.js';
export { InputError, UsageError } from './support/diagnostics.js';
export type { Diagnostic, Log, Place, Severity } from './support/diagnostics.js';
export type { DiagnosticCode } from './support/codes.js';

export type * from './model/types.js';
export type { Change, Difference } from './model/diff.js';

export {
  DateError,
  dateLabel,
  dateLevel,
  formatEdtf,
  formatMarcDate,
  parseDate,
  parseEdtf,
  yearSpan,
} from './dates/index.js';
export type { DateOptions, DateReading, YearSpan } from './dates/index.js';
export type {
  DateInterval,
  DatePart,
  DateRange,
  DateSet,
  ExtendedDate,
  IntervalEnd,
  Qualifier,
  SingleDate,
} from './dates/types.js';
export type { Locale } from './support/words.js';
