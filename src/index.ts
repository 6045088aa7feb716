/** The public library. Whatever is exported here keeps working in later releases. */
import type { Format as AnyFormat, FormatOption as AnyFormatOption } from './formats/format.js';

export type {
  CatalogueStream,
  Deletion,
  EntrySpan,
  FormatContext,
  FormatOptions,
  ListEntry,
  ReadContext,
  Sample,
  SheetColumn,
  SheetLayout,
  WriteContext,
} from './formats/format.js';
export type { DiagnosticCode, Severity } from './messages/codes.js';
export type { LinkCounts } from './messages/link.js';
export type { MessageLocale } from './messages/locales.js';
export {
  ConversionError,
  convert,
  convertStream,
  diff,
  findTerms,
  link,
  read,
  readStream,
  review,
  site,
  template,
  validate,
  write,
  writeStream,
} from './pipeline/api.js';
export type { ByteStream, ItemStream, Linked, Reported, Written } from './pipeline/api.js';
export type { HeadingChange, LinkOptions } from './pipeline/link.js';
export type { Remedy } from './pipeline/remedies.js';
export type { Doubt, Review, ReviewedItem } from './pipeline/review.js';
export type { Settings } from './pipeline/settings.js';
export type { Content, NamedContent, Source } from './pipeline/source.js';
export type { TermOption } from './pipeline/terms.js';
export type { Diagnostic, Log } from './support/diagnostics.js';
export { InputError, UsageError } from './support/errors.js';
export type { Place } from './support/places.js';
export type { FintoSettings } from './vocab/finto.js';

export type Format = AnyFormat<string>;
export type FormatOption = AnyFormatOption<string>;

export type { Choices, ConfirmedTitle, Mend, NameChoice, TermScheme } from './model/choices.js';
export type { WorkFacts } from './model/work-facts.js';
export type { Change, Difference } from './model/diff.js';
export type { SpanRole } from './model/roles.js';
export type * from './model/types.js';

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
