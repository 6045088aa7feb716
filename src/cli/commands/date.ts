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
import { logInputError, Findings, quote } from '../../support/diagnostics.js';
import { lineBatches } from '../../support/encoding.js';
import type { Locale } from '../../support/words.js';
import { EXIT, toggle, type Command } from '../command.js';
import { printable, say, showDiagnostics } from '../messages.js';
import { print } from '../output.js';

interface Understood extends YearSpan {
  input: string;
  edtf: string;
  marc: string;
  level: number;
  label: Record<Locale, string>;
  warning: string | undefined;
}

function understand(input: string): Understood | { input: string; error: string } {
  try {
    const { date, warning } = parseDate(input);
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

function inWords({ input, edtf, marc, earliest, latest, level, label }: Understood): string {
  const years = earliest === latest ? (earliest ?? 'any') : `${earliest ?? 'any'} to ${latest ?? 'any'}`;
  const rows = {
    EDTF: `${edtf} (level ${level})`,
    MARC: marc,
    Years: years,
    Finnish: label.fi,
    Swedish: label.sv,
    English: label.en,
  };
  return `${printable(input)}\n${Object.entries(rows)
    .map(([name, value]) => `  ${name.padEnd(8)} ${value}\n`)
    .join('')}`;
}

/** Prints the answer for one expression, and tells whether it was a date. */
async function answer(input: string, json: boolean): Promise<boolean> {
  const result = understand(input);
  if (json) await print(`${JSON.stringify(result)}\n`);
  else if ('error' in result) say(`error: ${quote(input)} is not a date: ${result.error}`);
  else {
    await print(inWords(result));
    if (result.warning) say(`warning: ${quote(input)} is ${result.warning}`);
  }
  return !('error' in result);
}

export const date: Command = {
  name: 'date',
  operands: '[--json] [EXPRESSION...]',
  summary: 'Show how dates are read; without expressions, one a line from standard input',
  options: () => ({ Output: { json: toggle('Print one JSON object a line') } }),
  examples: [['teos date 1930-luku "n. 1920" 198u', 'A decade, an estimate and a MARC date']],
  async run(call) {
    const findings = new Findings();
    const fromInput = call.operands.length === 0;
    let faults = 0;
    try {
      for await (const batch of fromInput ? lineBatches(process.stdin, findings.log) : [call.operands]) {
        for (const input of batch) {
          if (!(fromInput && input.trim() === '') && !(await answer(input, call.toggle('json') ?? false))) {
            faults++;
          }
        }
      }
    } catch (error) {
      logInputError(error, findings.log);
    }
    showDiagnostics(findings.list());
    return faults + findings.errorCount > 0 ? EXIT.faults : EXIT.done;
  },
};
