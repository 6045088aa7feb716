/** The date of creation: coded in 046, or in words in 388. */
import { creationEdtf, creationOf } from '../../../model/dated.js';
import { newCitation } from '../../../model/ids.js';
import type { CreationDate } from '../../../model/types.js';
import { defined, isDefined, nonEmpty } from '../../../support/values.js';
import { readDate, spellDate } from '../fields/coded-dates.js';
import { departing, Field } from '../fields/field.js';
import { readLabel, writeLabel } from '../fields/terms.js';
import { valueOf, valuesOf } from '../record.js';
import type { Rule } from './rule.js';

/** Only an interval with two plain ends fits `$k` and `$l`; any other form stands whole in `$k`. */
const CLOSED_INTERVAL = /^([^./]+)\/([^./]+)$/;

export const creationYear: Rule<CreationDate> = {
  about: 'Sävellysaika',
  tags: ['046', '388'],
  claims: (field) => valuesOf(field, field.tag === '046' ? 'klop' : 'a').length > 0,
  write(date, { scope }) {
    const edtf = creationEdtf(date);
    if (edtf === undefined) {
      return writeLabel(new Field('388', '1 '), 'a', date.label).departures(
        date,
        { label: date.label },
        undefined,
      );
    }
    const derived = creationOf(edtf);
    const spelled = spellDate(edtf, scope);
    const [, start = spelled, end] = CLOSED_INTERVAL.exec(spelled) ?? [];
    const field = new Field('046').add('k', start).add('l', end);
    return field
      .add('2', spelled === edtf ? 'edtf' : undefined)
      .departures(date, derived, creationEdtf(derived));
  },
  read(field, reading) {
    const { log } = reading;
    if (field.tag === '388') {
      return valuesOf(field, 'a').map((text) =>
        departing(field, defined({ label: readLabel(text, field, reading) }), undefined, log),
      );
    }
    const [start, end] = [
      valueOf(field, 'k') ?? valueOf(field, 'o'),
      valueOf(field, 'l') ?? valueOf(field, 'p'),
    ];
    const edtf = readDate('046', start, end, log);
    const date =
      edtf === undefined
        ? { label: readLabel([start, end].filter(isDefined).join('-'), field, reading) }
        : departing(field, creationOf(edtf), edtf, log);
    const sources = nonEmpty(valuesOf(field, 'vu').map((reference) => newCitation('sources', reference)));
    return Object.assign(date, defined({ note: nonEmpty(valuesOf(field, 'z'))?.join(' '), sources }));
  },
};
