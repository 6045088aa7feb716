import {
  DateError,
  dateLabel,
  dateLevel,
  formatEdtf,
  formatMarcDate,
  parseDate,
  yearSpan,
  type YearSpan,
} from '../../dates/index.js';
import { msg } from '../../messages/index.js';
import type { MessageLocale } from '../../messages/locales.js';
import type { Message } from '../../messages/message.js';
import { Findings } from '../../support/diagnostics.js';
import { lineBatches } from '../../support/encoding.js';
import { logInputError } from '../../support/errors.js';
import { graded } from '../../support/report.js';
import { LOCALES, type Locale } from '../../support/words.js';
import { Call, EXIT, toggle, type Command } from '../command.js';
import { print } from '../output.js';
import { printable, Terminal } from '../terminal.js';

interface Understood extends YearSpan {
  input: string;
  edtf: string;
  marc: string;
  level: number;
  label: Record<Locale, string>;
  warning: string | undefined;
}

function understand(input: string, locale: MessageLocale): Understood | { input: string; error: string } {
  try {
    const { date, warning } = parseDate(input, { locale });
    const label = { fi: dateLabel(date, 'fi'), sv: dateLabel(date, 'sv'), en: dateLabel(date, 'en') };
    return {
      input,
      edtf: formatEdtf(date),
      marc: formatMarcDate(date),
      ...yearSpan(date),
      level: dateLevel(date),
      label,
      warning,
    };
  } catch (error) {
    if (error instanceof DateError) return { input, error: error.message };
    throw error;
  }
}

function inWords(
  { input, edtf, marc, earliest, latest, level, label }: Understood,
  { word }: Terminal,
): string {
  const rows: [name: Message | string, value: Message | string][] = [
    ['EDTF', msg.edtfLevel({ edtf, level })],
    ['MARC', marc],
    [msg.yearsHeading(), msg.yearRange({ earliest, latest })],
    ...LOCALES.map((language): [Message, string] => [msg.languageName({ language }), label[language]]),
  ];
  return `${printable(input)}\n${rows
    .map(([name, value]) => `  ${word(name).padEnd(8)} ${word(value)}\n`)
    .join('')}`;
}

/** Prints the answer for one expression, and tells whether it was a date. */
async function answer(text: string, call: Call): Promise<boolean> {
  const { terminal } = call;
  const result = understand(text, terminal.locale);
  if (call.toggle('json')) await print(`${JSON.stringify(result)}\n`);
  else if ('error' in result) {
    terminal.say(graded('error', msg.notDate({ text, cause: result.error }), terminal.locale));
  } else {
    await print(inWords(result, terminal));
    if (result.warning) {
      terminal.say(graded('warning', msg.ambiguousDate({ text, reading: result.warning }), terminal.locale));
    }
  }
  return !('error' in result);
}

export const date: Command = {
  name: 'date',
  operands: msg.dateOperands(),
  summary: msg.dateSummary(),
  options: () => [[msg.groupOutput(), { json: toggle(msg.helpDateJson()) }]],
  examples: [['teos date 1930-luku "n. 1920" 198u', msg.exampleDates()]],
  async run(call) {
    const findings = new Findings(false, call.terminal.locale);
    const fromInput = call.operands.length === 0;
    let faults = 0;
    try {
      for await (const batch of fromInput ? lineBatches(process.stdin, findings.log) : [call.operands]) {
        for (const input of batch) {
          if (!(fromInput && input.trim() === '') && !(await answer(input, call))) {
            faults++;
          }
        }
      }
    } catch (error) {
      logInputError(error, findings.log);
    }
    call.terminal.show(findings.list());
    return faults + findings.errorCount > 0 ? EXIT.faults : EXIT.done;
  },
};
