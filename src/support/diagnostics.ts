import type { DiagnosticCode, Severity } from '../messages/codes.js';
import { adviceFor, msg, worded } from '../messages/index.js';
import type { MessageLocale } from '../messages/locales.js';
import type { Finding } from '../messages/message.js';
import type { Place } from './places.js';

/** One finding, and every place where the same was found. */
export interface Diagnostic {
  code: DiagnosticCode;
  severity: Severity;
  message: string;
  advice?: string;
  /** Which of the code's messages this is, such as `unknownTerm`. */
  kind?: string;
  /** What the message is about, such as its `word` and `candidates`. */
  values?: Readonly<Record<string, unknown>>;
  count: number;
  /** All places of an error; the first hundred of a warning or a notice. */
  places: Place[];
}

/** Where readers and writers say what they refused, guessed or left out. */
export interface Log {
  error(code: DiagnosticCode, message: string, place?: Place): void;
  /** @internal */
  error(finding: Finding, place?: Place): void;
  warning(code: DiagnosticCode, message: string, place?: Place): void;
  /** @internal */
  warning(finding: Finding, place?: Place): void;
  notice(code: DiagnosticCode, message: string, place?: Place): void;
  /** @internal */
  notice(finding: Finding, place?: Place): void;
  /** The same log, with `place` added to all that it is told. */
  at(place: Place): Log;
}

/** A built-in finding, or a plug-in's code and words. */
export type LogArguments =
  [finding: Finding, place?: Place] | [code: DiagnosticCode, message: string, place?: Place];

export function findingIn(report: LogArguments): [Finding, Place | undefined] {
  const [first, second, third] = report;
  return typeof first === 'string'
    ? [{ ...msg.verbatim({ text: second as string }), code: first }, third]
    : [first, second as Place | undefined];
}

const PLACES_KEPT = 100;

/** Collects diagnostics, grouping repeats. */
export class Findings {
  private readonly groups = new Map<string, Diagnostic>();
  readonly log: Log = new PlacedLog(this.add.bind(this));
  errorCount = 0;

  /** With `strict`, warnings count as errors. */
  constructor(
    private readonly strict = false,
    private readonly locale: MessageLocale = 'en',
    private readonly placesKept = PLACES_KEPT,
  ) {}

  add(given: Severity, finding: Finding, place: Place): void {
    const { code, kind, values } = finding;
    const message = worded(finding, this.locale);
    const severity = this.strict && given === 'warning' ? 'error' : given;
    const key = `${severity} ${code} ${message}`;
    let group = this.groups.get(key);
    if (!group) {
      const advice = adviceFor(code, kind)?.[this.locale];
      group = { code, severity, message, advice, kind, values, count: 0, places: [] };
      this.groups.set(key, group);
    }
    group.count++;
    if (severity === 'error') this.errorCount++;
    if (severity === 'error' || group.places.length < this.placesKept) group.places.push(place);
  }

  list(): Diagnostic[] {
    return [...this.groups.values()];
  }
}

type Listener = (severity: Severity, finding: Finding, place: Place) => void;

class PlacedLog implements Log {
  /** Places are joined only when something is reported, since most logs never report. */
  constructor(
    private readonly listener: Listener,
    private readonly place: Place = {},
    private readonly outer?: PlacedLog,
  ) {}

  error(...report: LogArguments): void {
    this.report('error', report);
  }

  warning(...report: LogArguments): void {
    this.report('warning', report);
  }

  notice(...report: LogArguments): void {
    this.report('notice', report);
  }

  at(place: Place): Log {
    return new PlacedLog(this.listener, place, this);
  }

  private report(severity: Severity, report: LogArguments): void {
    const [finding, place] = findingIn(report);
    this.listener(severity, finding, this.whole(place));
  }

  private whole(place?: Place): Place {
    return Object.assign(this.outer?.whole() ?? {}, this.place, place);
  }
}

/** For trial readings, whose findings are reported later or not at all. */
export const SILENT_LOG: Log = new PlacedLog(() => undefined);

/** A log that passes everything on to `log`, and tells `watcher` of it. */
export function watched(log: Log, watcher: (severity: Severity) => unknown): Log {
  return new PlacedLog((severity, finding, place) => {
    watcher(severity);
    log[severity](finding, place);
  });
}

/** For a file of which only a part is used, and whose doubts were told when it was an input. */
export function errorsOnly(log: Log): Log {
  return new PlacedLog((severity, finding, place) => severity === 'error' && log.error(finding, place));
}
