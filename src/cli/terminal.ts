/** Words for a person, in their language, on standard error. */
import type { Severity } from '../messages/codes.js';
import { msg, worded } from '../messages/index.js';
import type { MessageLocale } from '../messages/locales.js';
import type { Message } from '../messages/message.js';
import type { Diagnostic } from '../support/diagnostics.js';
import { describePlace } from '../support/places.js';
import { append } from '../support/values.js';

const SEVERITIES: Severity[] = ['notice', 'warning', 'error'];
/** Errors are all listed. Of the rest, --report has what does not fit. */
const KINDS_SHOWN = 20;
const PLACES_SHOWN = 2;

/** Users' text must not move the cursor or change the colours. */
export function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, '\uFFFD');
}

/** The language that the system is set to. Windows has no variables for it. */
export function systemLocale(): MessageLocale {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const name =
    LC_ALL ||
    LC_MESSAGES ||
    LANG ||
    (process.platform === 'win32' ? Intl.DateTimeFormat().resolvedOptions().locale : '');
  return /^fi(?![a-z])/.test(name) ? 'fi' : 'en';
}

export class Terminal {
  constructor(readonly locale: MessageLocale) {}

  readonly word = (message: Message | string): string => worded(message, this.locale);

  say(message: Message | string): void {
    process.stderr.write(`${printable(this.word(message))}\n`);
  }

  /** `warning: ...` */
  graded(severity: Severity, message: Message | string): string {
    return `${this.word(msg.severity({ severity }))}: ${this.word(message)}`;
  }

  /** The gravest come last, where the eye lands. Those with the same advice stand together above it. */
  show(diagnostics: Diagnostic[]): void {
    const lines = SEVERITIES.flatMap((severity) => {
      const groups = new Map<string, Diagnostic[]>();
      for (const each of diagnostics) {
        if (each.severity === severity) append(groups, `${each.code} ${each.advice ?? ''}`, each);
      }
      return [...groups.values()].flatMap((group) => this.groupLines(severity, group));
    });
    if (lines.length > 0) this.say(lines.join('\n'));
  }

  /** ` (2 errors, 1 warning)`, or nothing for a clean run. */
  tally(diagnostics: Diagnostic[]): string {
    const counts = SEVERITIES.toReversed().flatMap((severity) => {
      const count = diagnostics.reduce((sum, each) => sum + (each.severity === severity ? each.count : 0), 0);
      return count > 0 ? [this.word(msg.severityCount({ severity, count }))] : [];
    });
    return counts.length > 0 ? ` (${counts.join(', ')})` : '';
  }

  private groupLines(severity: Severity, group: Diagnostic[]): string[] {
    const { code = '', advice } = group[0] ?? {};
    const shown = severity === 'error' ? group : group.slice(0, KINDS_SHOWN);
    const lines = shown.flatMap((diagnostic) => this.lines(diagnostic));
    const count = group.length - shown.length;
    if (count > 0) lines.push(this.graded(severity, msg.moreOfCode({ count, code })));
    if (advice) lines.push(`  -> ${advice}`);
    return lines;
  }

  private lines({ severity, code, message, count, places }: Diagnostic): string[] {
    const repeats = count > 1 ? ` (${this.word(msg.times({ count }))})` : '';
    const head = `${this.graded(severity, message)}${repeats} [${code}]`;
    const all = [...new Set(places.map((place) => describePlace(place, this.locale)))].filter(Boolean);
    const line = (text: string): string => `  ${this.word(msg.foundIn({ places: text }))}`;
    if (severity === 'error' || all.length === 0) return [head, ...all.map(line)];
    const shown = all.slice(0, PLACES_SHOWN);
    return [head, line(shown.join('; ') + (count > shown.length ? '; ...' : ''))];
  }
}
