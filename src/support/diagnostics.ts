import { ADVICE, type DiagnosticCode } from './codes.js';

export type Severity = 'error' | 'warning' | 'notice';

/** Where something was found. Only what is known is present. */
export interface Place {
  file?: string;
  line?: number;
  /** The number of a MARC record, from 1. */
  record?: number;
  /** Bytes from the start of the file. */
  offset?: number;
  sheet?: string;
  /** A cell such as `C3`, with the name of its column. */
  cell?: string;
  column?: string;
  /** An item's id. */
  item?: string;
  /** A key within the item, such as `creationYear[0].years`. */
  path?: string;
}

/** One finding, and every place where the same was found. */
export interface Diagnostic {
  code: DiagnosticCode;
  severity: Severity;
  message: string;
  advice?: string;
  count: number;
  /** All places of an error; the first hundred of a warning or a notice. */
  places: Place[];
}

/** Where readers and writers say what they refused, guessed or left out. */
export interface Log {
  error(code: DiagnosticCode, message: string, place?: Place): void;
  warning(code: DiagnosticCode, message: string, place?: Place): void;
  notice(code: DiagnosticCode, message: string, place?: Place): void;
  /** The same log, with `place` added to all that it is told. */
  at(place: Place): Log;
}

/** A fault that ends the reading of an input. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    readonly code: DiagnosticCode,
    message: string,
    readonly place: Place = {},
  ) {
    super(message);
  }
}

/** A wrong call: an unknown format or option, or a file that cannot be opened. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A user's text inside a message: on one line, and short. */
export function quote(text: string): string {
  const line = text.replace(/[\p{Cc}\s]+/gu, ' ');
  return `"${line.length > 120 ? `${line.slice(0, 117)}...` : line}"`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

const PLACES_KEPT = 100;

/** Collects diagnostics, grouping repeats. */
export class Findings {
  private readonly groups = new Map<string, Diagnostic>();
  readonly log: Log = new PlacedLog(this.add.bind(this));
  errorCount = 0;

  /** With `strict`, warnings count as errors. */
  constructor(private readonly strict = false) {}

  add(given: Severity, code: DiagnosticCode, message: string, place: Place): void {
    const severity = this.strict && given === 'warning' ? 'error' : given;
    const key = `${severity} ${code} ${message}`;
    let group = this.groups.get(key);
    if (!group) {
      const advice = (ADVICE as Partial<Record<string, string>>)[code];
      group = { code, severity, message, advice, count: 0, places: [] };
      this.groups.set(key, group);
    }
    group.count++;
    if (severity === 'error') this.errorCount++;
    if (severity === 'error' || group.places.length < PLACES_KEPT) group.places.push(place);
  }

  list(): Diagnostic[] {
    return [...this.groups.values()];
  }
}

type Listener = (severity: Severity, code: DiagnosticCode, message: string, place: Place) => void;

class PlacedLog implements Log {
  /** Places are joined only when something is reported, since most logs never report. */
  constructor(
    private readonly listener: Listener,
    private readonly place: Place = {},
    private readonly outer?: PlacedLog,
  ) {}

  error(code: DiagnosticCode, message: string, place?: Place): void {
    this.listener('error', code, message, this.whole(place));
  }

  warning(code: DiagnosticCode, message: string, place?: Place): void {
    this.listener('warning', code, message, this.whole(place));
  }

  notice(code: DiagnosticCode, message: string, place?: Place): void {
    this.listener('notice', code, message, this.whole(place));
  }

  at(place: Place): Log {
    return new PlacedLog(this.listener, place, this);
  }

  private whole(place?: Place): Place {
    return Object.assign(this.outer?.whole() ?? {}, this.place, place);
  }
}

/** For trial readings, whose findings are reported later or not at all. */
export const SILENT_LOG: Log = new PlacedLog(() => undefined);

/** A log that passes everything on to `log`, and tells `watcher` of it. */
export function watched(log: Log, watcher: (severity: Severity) => unknown): Log {
  return new PlacedLog((severity, code, message, place) => {
    watcher(severity);
    log[severity](code, message, place);
  });
}

/** Reports an InputError. Anything else is not the input's fault, and is thrown on. */
export function logInputError(error: unknown, log: Log): void {
  // By its name, since a plug-in throws the class of its own copy of this package.
  if (!(error instanceof Error) || error.name !== 'InputError') throw error;
  const { code, message, place } = error as Error & Pick<InputError, 'code' | 'place'>;
  log.error(code, message, place);
}
