/** Tracings to other works (5XX with a title): the parent, the children and related works. */
import { msg } from '../../../messages/index.js';
import { stableId, typeOfId } from '../../../model/ids.js';
import type {
  Item,
  ItemType,
  MusicReference,
  Name,
  TextReference,
  WorkReference,
} from '../../../model/types.js';
import { splitTitle } from '../../../music/uniform-title.js';
import { defined, isDefined, nonEmpty } from '../../../support/values.js';
import { wordPattern } from '../../../support/word-lists.js';
import {
  agentField,
  identifyBy,
  joinTitle,
  readName,
  titleSubfields,
  workField,
} from '../fields/access-points.js';
import type { RecordDraft } from '../fields/draft.js';
import { idOf, ownIdOf, type Field } from '../fields/field.js';
import { headingKey } from '../fields/heading.js';
import type { RecordReading } from '../fields/reading.js';
import {
  phraseOf,
  relationLead,
  relationOf,
  relationWords,
  TRACING_TAGS,
  type Relation,
} from '../fields/relationships.js';
import { UNNAMED } from '../fields/terms.js';
import { valuesOf, type DataField } from '../record.js';
import type { Rule } from './rule.js';

const TO_PARENT: Record<ItemType, Relation> = {
  work: 'partOf',
  part: 'partOf',
  arrangement: 'arrangementOf',
  translation: 'translationOf',
};
const TO_CHILD: Record<ItemType, Relation> = {
  work: 'hasPart',
  part: 'hasPart',
  arrangement: 'hasArrangement',
  translation: 'hasTranslation',
};
const KINSHIP = new Map<Relation | undefined, 'parent' | 'child'>([
  ...Object.values(TO_PARENT).map((relation) => [relation, 'parent'] as const),
  ...Object.values(TO_CHILD).map((relation) => [relation, 'child'] as const),
]);

export const namesRelative = (field: DataField): boolean => KINSHIP.has(relationOf(field));

function relativeField(id: string, relation: Relation, draft: RecordDraft): Field {
  const heading = draft.scope.headings.headingOf(id);
  if (!heading) {
    draft.log.warning(msg.linkWithoutHeading({ id }));
  }
  return workField(
    '5',
    heading ?? { composer: undefined, title: [['t', UNNAMED]] },
    relationLead(phraseOf(relation)),
    draft,
  ).id('0', id);
}

/** Links to the parent and to the children; none to a record that is left out on purpose. */
export function relativeFields(draft: RecordDraft): { parent: Field[]; children: Field[] } {
  const { item, scope } = draft;
  const written = (ids: (string | undefined)[]): string[] =>
    ids.filter(isDefined).filter((id) => !scope.headings.isLeftOut(id));
  const childType = (id: string): ItemType => scope.headings.typeOf(id) ?? typeOfId(id) ?? 'part';
  return {
    parent: written([item.parent]).map((id) => relativeField(id, TO_PARENT[item.itemType], draft)),
    children: written(item.children ?? []).map((id) => relativeField(id, TO_CHILD[childType(id)], draft)),
  };
}

/** The links that carry an id of ours. Those with only a heading are left to `linkedWork`. */
export function readRelatives(
  reading: RecordReading,
  inOrder: (fields: DataField[]) => DataField[],
): Pick<Item, 'parent' | 'children'> {
  const withIds = reading.remaining(TRACING_TAGS).filter((field) => ownIdOf(field, '0') !== undefined);
  if (withIds.length === 0) return {};
  const links = (kinship: string): DataField[] =>
    withIds.filter((field) => KINSHIP.get(relationOf(field)) === kinship);
  const ids = (fields: DataField[]): string[] =>
    fields.filter((field) => reading.claim(field)).map((field) => ownIdOf(field, '0') ?? '');
  return { parent: ids(links('parent').slice(0, 1))[0], children: nonEmpty(ids(inOrder(links('child')))) };
}

function referenceField(
  relation: Relation,
  { title, id }: WorkReference,
  composer: Name | undefined,
  draft: RecordDraft,
): Field {
  return workField('5', { composer, title: splitTitle(title) }, relationLead(phraseOf(relation)), draft).id(
    '0',
    id,
  );
}

function readReference(field: DataField, reading: RecordReading): WorkReference {
  const title = joinTitle(titleSubfields(field)) || UNNAMED;
  const id = idOf(field, '0', () => {
    const heading = headingKey(readName(field, reading), title);
    const placeholder = stableId('work', heading);
    reading.headingLinks.push({ heading, placeholder, relation: KINSHIP.get(relationOf(field)) });
    return placeholder;
  });
  // Another library's phrase is more exact than the model's four kinds.
  return defined({ title, id, note: reading.own ? undefined : relationWords(field)[0] });
}

export const linkedWork: Rule<WorkReference> = {
  about: 'Liittyvä teos',
  tags: TRACING_TAGS,
  claims: (field) => relationOf(field) === 'linkedWork' || namesRelative(field),
  write: (work, draft) => referenceField('linkedWork', work, draft.item.composer, draft),
  read(field, reading) {
    const work = readReference(field, reading);

    const name = reading.own && ownIdOf(field, '0') ? undefined : readName(field, reading);
    // The model takes a linked work to be the same composer's, so another's name stays in the title.
    return name === undefined || name === reading.composer
      ? work
      : { ...work, title: `${name}: ${work.title}` };
  },
};

const MUSICAL_RELATION = wordPattern('<musical-relation>', 'i');

/** Another library's "based on" may lead to a story, whose writer is no composer. */
function isMusic(field: DataField, name: string, reading: RecordReading): boolean {
  return (
    name === reading.composer ||
    valuesOf(field, 'mro').length > 0 ||
    relationWords(field).some((word) => MUSICAL_RELATION().test(word))
  );
}

function authoredWork<T extends WorkReference>(
  relation: Relation,
  key: 'composer' | 'author',
): Rule<T & Partial<Record<typeof key, Name>>> {
  return {
    about: phraseOf(relation),
    tags: TRACING_TAGS,
    claims: (field) => relationOf(field) === relation,
    write(work, draft) {
      const name = work[key];
      const field = referenceField(relation, work, name, draft);
      return name
        ? [field, agentField(name, relationLead(phraseOf('relatedAuthor')), [], draft, true)]
        : field;
    },
    read(field, reading) {
      const name = readName(field, reading);
      const agent = reading.otherCompanion(field, (each) => relationOf(each) === 'relatedAuthor');
      const { note, ...work } = readReference(field, reading);
      if (key === 'composer' && name !== undefined && !reading.own && !isMusic(field, name, reading)) {
        return defined({ ...work, title: `${name}: ${work.title}`, note }) as T;
      }
      return defined({
        ...work,
        [key]: name === undefined ? undefined : identifyBy(name, field, agent, reading),
        note,
      }) as T;
    },
  };
}

export const derivativeWork: Rule<MusicReference> = authoredWork('derivativeWork', 'composer');
export const musicOriginWork: Rule<MusicReference> = authoredWork('musicOriginWork', 'composer');
export const textOriginWork: Rule<TextReference> = authoredWork('textOriginWork', 'author');
