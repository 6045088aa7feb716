/**
 * First performances, first publications, commissions and dedications (970-973) as public notes, and back:
 * `680 $i Kantaesitetty: $a Helsinki, $i 08.02.1904`. An `$a` repeats a name or a place that has a field of its own.
 */
import { DateError, formatEdtf, marcToEdtf, parseEdtf, readTypedDate } from '../../../dates/index.js';
import { msg } from '../../../messages/index.js';
import { finnishDate } from '../../../model/dated.js';
import type { Log } from '../../../support/diagnostics.js';
import { isDefined, memoize, nonEmpty } from '../../../support/values.js';
import { isTitleField } from '../fields/access-points.js';
import { detailOf } from '../fields/field.js';
import { bareWords } from '../fields/heading.js';
import { linkNumberOf } from '../fields/reading.js';
import { valueOf, valuesOf, withCodes, type DataField, type Subfield } from '../record.js';

const FORMS = [
  { tag: '970', phrase: 'Kantaesitys:', lead: 'Kantaesitetty:' },
  { tag: '971', phrase: 'Ensijulkaisu:', lead: 'Julkaistu ensi kerran:' },
  { tag: '972', phrase: 'Tilaaja:', lead: 'Tilattu:' },
  { tag: '973', phrase: 'Omistuksen kohde:', lead: 'Omistettu:' },
] as const;
type Form = (typeof FORMS)[number];

const NOTHING_KNOWN = 'ei tarkempia tietoja';
const FINNISH_LABEL = 'label@fi=';
/** Words are quoted, unless they come with plain quotation marks of their own. */
const QUOTED = /^”(.*)”$|^(".*")$/s;

const inQuotes = (text: string): string => (/^".*"$/s.test(text) ? text : `”${text}”`);

function typedEdtf(words: string): string | undefined {
  try {
    const { date, doubt } = readTypedDate(words);
    return doubt ? undefined : formatEdtf(date);
  } catch (error) {
    if (error instanceof DateError) return undefined;
    throw error;
  }
}

/** In words where those say exactly the same, and otherwise coded, in parentheses. */
const dateInWords = memoize((coded) => {
  const edtf = formatEdtf(parseEdtf(marcToEdtf(coded)));
  const words = finnishDate(edtf);
  return typedEdtf(words) === edtf ? words : `(${edtf})`;
});

const dateIn = (words: string): string => /^\((\S+)\)$/.exec(words)?.[1] ?? typedEdtf(words) ?? words;

/** The name or the place in a field, as a note repeats it. */
function echoOf(field: DataField): string | undefined {
  if (field.tag === '370') return valueOf(field, 'f');
  return field.tag.startsWith('5') && !isTitleField(field) ? valuesOf(field, 'abcdq').join(' ') : undefined;
}

function note({ lead }: Form, links: Subfield[], said: Subfield[], details: Subfield[]): DataField {
  const listed = said.map(([code, text], index): Subfield => [
    code,
    index < said.length - 1 ? `${text},` : text,
  ]);
  const texts: Subfield[] = nonEmpty(listed) ?? [['i', NOTHING_KNOWN]];
  return { tag: '680', indicators: '  ', subfields: [...links, ['i', lead], ...texts, ...details] };
}

function noteFor(field: DataField, form: Form, all: DataField[]): DataField {
  const link = linkNumberOf(field);
  const companions = link === undefined ? [] : all.filter((each) => linkNumberOf(each) === link);
  const echoes = companions.toReversed().map(echoOf).filter(isDefined);
  const [date, text] = [valueOf(field, 'd'), valueOf(field, 'a')];
  const details = withCodes(field, '9');
  // A performance's own wording is for patrons too.
  const label = details.find(([, value]) => value.startsWith('label'));
  const wording = label?.[1].startsWith(FINNISH_LABEL) ? label : undefined;
  const quoted = form.tag === '971' ? undefined : (text ?? wording?.[1].slice(FINNISH_LABEL.length));
  const own = [date && dateInWords(date), form.tag === '971' ? text : quoted && inQuotes(quoted)].filter(
    isDefined,
  );
  const said = [...echoes.map((echo): Subfield => ['a', echo]), ...own.map((each): Subfield => ['i', each])];
  return note(
    form,
    withCodes(field, '8'),
    said,
    details.filter((detail) => detail !== wording),
  );
}

/** A commission or a dedication of which only the name is known has no field but its tracing. */
function noteForTracing(field: DataField, all: DataField[]): DataField | undefined {
  const form = FORMS.find(({ phrase }) => phrase === valueOf(field, 'i'));
  const [echo, link] = [echoOf(field), linkNumberOf(field)];
  if (!form || !echo || !field.tag.startsWith('5') || detailOf(field, 'role') !== undefined) return undefined;
  const linked = link === undefined ? [] : all.filter((each) => linkNumberOf(each) === link);
  if (linked.some(({ tag }) => tag === form.tag)) return undefined;
  const place = linked.filter(({ tag }) => tag === '370').map(echoOf);
  return note(
    form,
    [],
    [echo, ...place].filter(isDefined).map((each) => ['a', each]),
    [],
  );
}

export function toPublicNotes(fields: DataField[]): DataField[] {
  return fields.flatMap((field) => {
    const form = FORMS.find(({ tag }) => tag === field.tag);
    return form ? noteFor(field, form, fields) : [field, noteForTracing(field, fields)].filter(isDefined);
  });
}

function statementIn(form: Form, said: Subfield[]): Subfield[] {
  const texts = valuesOf({ subfields: said }, 'i');
  if (form.tag === '971') return [['a', texts.join(' ')]];
  let isDated = false;
  return texts
    .filter((text) => text !== NOTHING_KNOWN)
    .map((text): Subfield => {
      const quoted = QUOTED.exec(text)?.slice(1).find(isDefined);
      if (quoted !== undefined && form.tag === '970') return ['9', FINNISH_LABEL + quoted];
      if (quoted !== undefined) return [form.tag === '973' ? 'a' : 'z', quoted];
      if (isDated) return ['z', text];
      isDated = true;
      return ['d', dateIn(text)];
    });
}

function fieldsFor(field: DataField, form: Form, all: DataField[], log: Log): DataField[] {
  const said = withCodes(field, 'ia')
    .slice(1)
    .map(([code, text], index, { length }): Subfield => [
      code,
      index < length - 1 ? text.replace(/,$/, '') : text,
    ]);
  const echoes = valuesOf({ subfields: said }, 'a');
  const known = all.map(echoOf).filter(isDefined).map(bareWords);
  const stray = echoes.find((echo) => !known.includes(bareWords(echo)));
  const [links, stated] = [withCodes(field, '8'), statementIn(form, said)];
  const fields: DataField[] = [];
  if (links.length + stated.length > 0 || echoes.length === 0) {
    const subfields: Subfield[] = [...links, ['i', form.phrase], ...stated, ...withCodes(field, '9')];
    fields.push({ tag: form.tag, indicators: '  ', subfields });
  }
  if (stray !== undefined) {
    log.warning(msg.noteDisagrees({ lead: form.lead, text: stray }));
    fields.push({ ...field, subfields: [['i', valuesOf(field, 'ia').join(' ')]] });
  }
  return fields;
}

function formOfNote(field: DataField): Form | undefined {
  if (field.tag !== '680') return undefined;
  const texts = valuesOf(field, 'ia');
  return texts.length > 1 ? FORMS.find(({ lead }) => lead === texts[0]) : undefined;
}

export function fromPublicNotes(fields: DataField[], log: Log): DataField[] {
  if (!fields.some(formOfNote)) return fields;
  return fields.flatMap((field) => {
    const form = formOfNote(field);
    return form ? fieldsFor(field, form, fields, log) : field;
  });
}
