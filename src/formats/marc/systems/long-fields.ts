/** Without `$9`, a field that goes on in the next one says so in words: `680 $i [jatkuu] …`. */
import { keysOf } from '../../../support/values.js';
import type { DataField } from '../record.js';
import { characterReference } from '../../../support/character-references.js';
import {
  continuing,
  cutBefore,
  joinContinuedFields,
  LONGEST_FIELD,
  splitLongFields,
  type Cut,
} from '../syntax/continuation.js';

const MARKS: Record<Cut, string> = {
  words: '[jatkuu] ',
  word: '[sana jatkuu] ',
  field: '[kenttä jatkuu] ',
};
const CUTS = keysOf(MARKS);

const markIn = ({ subfields }: DataField): Cut | undefined => {
  const text = subfields[0]?.[1].normalize();
  return text?.startsWith('[') ? CUTS.find((cut) => text.startsWith(MARKS[cut])) : undefined;
};

function withStart(field: DataField, change: (text: string) => string): DataField {
  const [[code, text] = ['a', ''], ...rest] = field.subfields;
  return { ...field, subfields: [[code, change(text)], ...rest] };
}

export function splitInWords(fields: DataField[]): DataField[] {
  const unmistakable = fields.map((field) =>
    markIn(field) ? withStart(field, (text) => text.replace('[', characterReference)) : field,
  );
  return splitLongFields(unmistakable, LONGEST_FIELD).map((field) => {
    const cut = cutBefore(field);
    return cut
      ? withStart({ ...field, subfields: field.subfields.slice(1) }, (text) => MARKS[cut] + text)
      : field;
  });
}

export function joinInWords(fields: DataField[]): DataField[] {
  const marked = fields.map((field, index) => {
    const cut = fields[index - 1]?.tag === field.tag ? markIn(field) : undefined;
    return cut
      ? continuing(
          withStart(field, (text) => text.replace(/^.*?\] /, '')),
          cut,
        )
      : field;
  });
  return joinContinuedFields(marked);
}
