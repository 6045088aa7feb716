/** Words for a person, in their language, on standard error. */
import { worded } from '../messages/index.js';
import { MESSAGE_LOCALES, type MessageLocale } from '../messages/locales.js';
import type { Message } from '../messages/message.js';
import type { Diagnostic } from '../support/diagnostics.js';
import { Report, type Brevity } from '../support/report.js';

/** --report has what does not fit. */
const BREVITY: Brevity = { kinds: 20, places: 2 };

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
  return MESSAGE_LOCALES.find((locale) => locale === /^[a-z]+/.exec(name)?.[0]) ?? 'en';
}

export class Terminal {
  constructor(readonly locale: MessageLocale) {}

  readonly word = (message: Message | string): string => worded(message, this.locale);

  say(message: Message | string): void {
    process.stderr.write(`${printable(this.word(message))}\n`);
  }

  show(diagnostics: Diagnostic[]): void {
    const lines = new Report(diagnostics, this.locale).lines(BREVITY);
    if (lines.length > 0) this.say(lines.join('\n'));
  }
}
