/** Aleph sequential: `000000001 1001  L $$aName`, with a caret for a blank in control fields. */
import { msg } from '../../../messages/index.js';
import { characterReference } from '../../../support/character-references.js';
import { isControlTag, type DataField, type MarcRecord } from '../record.js';
import { linePieces, type LineSyntax } from './line-records.js';
import { badRecord, recordsOf, replacedIn, type Syntax } from './syntax.js';

const NUMBER_LENGTH = 9;

/** Aleph has no escape of its own for a dollar sign that would join a delimiter. */
const subfieldText = ({ subfields }: DataField): string =>
  subfields.map(([code, value]) => `$$${code}${value.replace(/\$(?=\$|$)/g, characterReference)}`).join('');

const tagIn = (line: string): string => line.slice(NUMBER_LENGTH + 1, NUMBER_LENGTH + 4);

/** The system number and the letter of the script stay. */
const inPlaceOf = (field: DataField, line: string): string =>
  line.replace(
    /^(\d{9} \w{3})..( \w).*/s,
    (_, start: string, script: string) => `${start}${field.indicators}${script} ${subfieldText(field)}`,
  );

const LINES: LineSyntax = {
  copy: (lines, replacements) => `${replacedIn(lines, replacements, tagIn, inPlaceOf).join('\n')}\n`,
  startsRecord: (line, _, [first = '']) =>
    /^\d{9} /.test(line) &&
    (line.slice(0, NUMBER_LENGTH) !== first.slice(0, NUMBER_LENGTH) ||
      line.startsWith('FMT', NUMBER_LENGTH + 1)),
  parse(lines, builder) {
    for (const line of lines) {
      const [, tag, indicators = '', text = ''] = /^\d{9} (\w{3})(..) \w(?: (.*))?$/s.exec(line) ?? [];
      if (tag === undefined) {
        throw badRecord(msg.notAlephLine({ line }));
      }
      if (tag === 'LDR') builder.leader(text.replaceAll('^', ' '));
      else if (isControlTag(tag)) builder.control(tag, text.replaceAll('^', ' '));
      else if (tag !== 'FMT') builder.fieldText(tag, indicators + text, '$$');
    }
  },
};

function format({ leader, controls, fields }: MarcRecord, number: number): string {
  const line = (tag: string, indicators: string, text: string): string =>
    `${String(number).padStart(NUMBER_LENGTH, '0')} ${tag}${indicators} L ${text}\n`;
  const control = ([tag, value]: [string, string]): string =>
    line(tag, '  ', value.replace(/\^/g, characterReference).replaceAll(' ', '^'));
  return [
    line('FMT', '  ', 'AU'),
    control(['LDR', leader]),
    ...controls.map(control),
    ...fields.map((field) => line(field.tag, field.indicators, subfieldText(field))),
  ].join('');
}

const pieces: Syntax['pieces'] = (input, log) => linePieces(input, log, LINES);

/** Aleph cuts a field at 2,000 bytes, and its delimiters take more room than ISO 2709's. */
export const syntax: Syntax = {
  read: (input, log) => recordsOf(pieces(input, log), log),
  pieces,
  format,
  fieldLimit: 1800,
  isNumbered: true,
};
