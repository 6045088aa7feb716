/** First performance (970), first publication (971), commission (972) and dedication (973), with a 5XX for the name and a 370 for the place. */
import { occasionEdtf, occasionOf, performanceLabel } from '../../../model/dated.js';
import { dateDepartures } from '../../../model/departures.js';
import { hasName } from '../../../model/item.js';
import { textOf } from '../../../model/labels.js';
import type { Dedication, FirstPublication, Location, Occasion, Performance } from '../../../model/types.js';
import { defined, isDefined, nonEmpty } from '../../../support/values.js';
import { agentField, identify, readName } from '../fields/access-points.js';
import { readDate, spellDate } from '../fields/coded-dates.js';
import type { RecordDraft } from '../fields/draft.js';
import { departing, Field } from '../fields/field.js';
import type { RecordReading } from '../fields/reading.js';
import {
  AGENT_TAGS,
  phraseOf,
  relationLead,
  relationOf,
  relatorOf,
  type Relation,
} from '../fields/relationships.js';
import { readLabel, readTerm, writeLabel, writeTerm } from '../fields/terms.js';
import { valueOf, valuesOf, type DataField } from '../record.js';
import type { Rule } from './rule.js';

function placeField(relation: Relation, place: Location | undefined): Field | undefined {
  if (!place) return undefined;
  const field = new Field('370').add('i', `${phraseOf(relation)}:`);
  return writeTerm(field, 'f', 'yso', place.label, place.ysoUri).add('2', place.ysoUri && 'yso/fin');
}

function readPlace(field: DataField, reading: RecordReading): Location | undefined {
  const placed = reading.companion(field, ['370']);
  const text = placed && (valueOf(placed, 'f') ?? valueOf(placed, 'g'));
  if (!placed || text === undefined) return undefined;
  const { label, uri } = readTerm(text, placed, placed, 'yso', reading);
  return defined({ label, ysoUri: uri });
}

function dateField(tag: string, relation: Relation, occasion: Occasion, { scope }: RecordDraft): Field {
  const edtf = occasionEdtf(occasion);
  const field = new Field(tag).add('i', `${phraseOf(relation)}:`);
  if (edtf === undefined) return field;
  const derived = occasionOf(edtf);
  const departures = dateDepartures(occasion, derived);
  field.add('d', spellDate(edtf, scope));
  return departures.length > 0
    ? field.detail('date.for', occasionEdtf(derived)).details(departures, 'date.')
    : field;
}

function readOccasion(
  dated: DataField | undefined,
  field: DataField,
  reading: RecordReading,
): Occasion & { note?: string } {
  const text = dated && valueOf(dated, 'd');
  const edtf = dated && text && readDate(dated.tag, text, undefined, reading.log);
  const date = dated && edtf ? departing(dated, occasionOf(edtf), edtf, reading.log, 'date.') : {};
  const notes = [edtf ? undefined : text, ...(dated ? valuesOf(dated, 'z') : [])].filter(isDefined);
  return { ...date, place: readPlace(field, reading), note: nonEmpty(notes)?.join(' ') };
}

export const firstPerformed: Rule<Performance> = {
  about: 'Kantaesitys',
  tags: ['970', '370'],
  claims: (field) => relationOf(field) === 'firstPerformed',
  write(performance, draft) {
    const label = performanceLabel(performance);
    const field = dateField('970', 'firstPerformed', performance, draft).departures(
      { label: performance.label },
      { label },
      textOf(label),
    );
    return [field, placeField('firstPerformed', performance.place)].filter(isDefined);
  },
  read(field, reading) {
    const dated = reading.companion(field, ['970']);
    const occasion = readOccasion(dated, field, reading);
    const label = performanceLabel(occasion);
    return defined({ ...departing(dated ?? field, { label }, textOf(label), reading.log), ...occasion });
  },
};

export const firstPublication: Rule<FirstPublication> = {
  about: 'Ensijulkaisu',
  tags: ['971'],
  claims: (field) => valueOf(field, 'i') === 'Ensijulkaisu:',
  write: ({ label }) => writeLabel(new Field('971').add('i', 'Ensijulkaisu:'), 'a', label),
  read: (field, reading) => defined({ label: readLabel(valueOf(field, 'a'), field, reading) }),
};

function patronRule(
  relation: 'commissionedBy' | 'dedicatedTo',
  tag: string,
  about: string,
): Rule<Dedication> {
  return {
    about,
    tags: [...AGENT_TAGS, tag, '370'],
    claims: (field) => relationOf(field) === relation,
    write(statement, draft) {
      const agent = hasName(statement)
        ? agentField(statement, relationLead(phraseOf(relation)), relatorOf(relation), draft)
        : undefined;
      const local = dateField(tag, relation, statement, draft).add('a', statement.text);
      const isNeeded = !agent || local.subfields.length > 1;
      return [agent, isNeeded ? local : undefined, placeField(relation, statement.place)].filter(isDefined);
    },
    read(field, reading) {
      const [agent, local] = [reading.companion(field, AGENT_TAGS), reading.companion(field, [tag])];
      const name = agent && readName(agent, reading);
      const text = local && relation === 'dedicatedTo' ? valueOf(local, 'a') : undefined;
      return defined({
        ...(agent && name ? identify(name, agent, reading) : {}),
        text,
        ...readOccasion(local, field, reading),
      });
    },
  };
}

export const commissionedBy = patronRule('commissionedBy', '972', 'Tilaus');
export const dedicatedTo = patronRule('dedicatedTo', '973', 'Omistus');
