/** Diagnostics for a person, on standard error. */
import { counted, type Diagnostic, type Severity } from '../support/diagnostics.js';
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

function lines({ severity, code, message, count, places }: Diagnostic): string[] {
  const shown = [...new Set(places.map(describePlace))]
    .filter(Boolean)
    .slice(0, severity === 'error' ? undefined : PLACES_SHOWN);
  const head = `${severity}: ${message}${count > 1 ? ` (${count} times)` : ''} [${code}]`;
  if (severity === 'error') return [head, ...shown.map((place) => `  in ${place}`)];
  return shown.length > 0 ? [head, `  in ${shown.join('; ')}${count > shown.length ? '; ...' : ''}`] : [head];
}

/** The gravest come last, where the eye lands. */
export function showDiagnostics(diagnostics: Diagnostic[]): void {
  const text: string[] = [];
  for (const severity of SEVERITIES) {
    const byCode = new Map<string, Diagnostic[]>();
    for (const each of diagnostics) if (each.severity === severity) append(byCode, each.code, each);
    for (const [code, group] of byCode) {
      const shown = severity === 'error' ? group : group.slice(0, KINDS_SHOWN);
      for (const diagnostic of shown) text.push(lines(diagnostic).join('\n'));
      if (shown.length < group.length) {
        text.push(`${severity}: ${group.length - shown.length} more [${code}]; --report FILE lists them all`);
      }
      if (group[0]?.advice) text.push(`  -> ${group[0].advice}`);
    }
  }
  if (text.length > 0) say(text.join('\n'));
}

export function say(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

/** ` (2 errors, 1 warning)`, or nothing for a clean run. */
export function tally(diagnostics: Diagnostic[]): string {
  const counts = SEVERITIES.toReversed()
    .map(
      (severity) =>
        [
          severity,
          diagnostics.filter((each) => each.severity === severity).reduce((sum, { count }) => sum + count, 0),
        ] as const,
    )
    .filter(([, count]) => count > 0);
  return counts.length > 0
    ? ` (${counts.map(([severity, count]) => counted(count, severity)).join(', ')})`
    : '';
}
