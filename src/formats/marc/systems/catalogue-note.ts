/** The catalogue's own fields (980-983) as entries of a nonpublic note, and back. */
import { formatDetail, parseDetail, type Detail } from '../../../model/departures.js';
import { isDefined } from '../../../support/values.js';
import type { DataField, Subfield } from '../record.js';
import { CATALOGUE_LEAD } from '../rules/catalogue.js';
import type { NoteEntry } from './note-syntax.js';

interface Form {
  tag: string;
  subject: string;
  /** A name for each subfield. */
  names: Partial<Record<string, string>>;
}

const FORMS: Form[] = [
  {
    tag: '980',
    subject: 'luettelo',
    names: { a: 'laatija', d: 'laadittu', l: 'lisenssi', u: 'osoite', x: 'rajapinta' },
  },
  { tag: '981', subject: 'säveltäjä', names: { a: 'nimi', w: 'tunnus', 0: 'kanto', u: 'osoite' } },
  { tag: '982', subject: 'esittely', names: { l: 'kielikoodi', a: 'sisältö', b: 'laatija', u: 'osoite' } },
  { tag: '983', subject: 'kategoria', names: { a: 'koodi' } },
];

export function catalogueEntry({ tag, subfields }: DataField): NoteEntry | undefined {
  const form = FORMS.find((each) => each.tag === tag);
  const detail = ([code, value]: Subfield): Detail | undefined => {
    const name = form?.names[code];
    if (name !== undefined) return [name, value];
    return code === '9' ? parseDetail(value) : undefined;
  };
  return form && { subject: form.subject, details: subfields.map(detail).filter(isDefined) };
}

export function catalogueField({ subject, details }: NoteEntry): DataField | undefined {
  const form = FORMS.find((each) => each.subject === subject.normalize());
  if (!form) return undefined;
  const subfields = details.map(([name, value]): Subfield => {
    const code = Object.keys(form.names).find((each) => form.names[each] === name);
    return code === undefined ? ['9', formatDetail([name, value])] : [code, value];
  });
  const lead = form.tag === '980' ? CATALOGUE_LEAD : [];
  return { tag: form.tag, indicators: '  ', subfields: [...lead, ...subfields] };
}
