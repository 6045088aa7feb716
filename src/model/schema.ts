/** The shape of every value in a catalogue. The compiler holds it to types.ts. */
import { DateError, parseEdtf } from '../dates/index.js';
import { msg } from '../messages/index.js';
import type { Message } from '../messages/message.js';
import { memoize } from '../support/values.js';
import { ITEM_TYPES, NAME_TYPES } from './code-lists.js';
import { creationEdtf } from './dated.js';
import { choice, flag, integer, list, object, text, type Check, type Keys, type Shape } from './shape.js';
import type * as Model from './types.js';

type Fault = ReturnType<Check<unknown>>;

const whyNoDate = memoize((edtf): Message | undefined => {
  try {
    parseEdtf(edtf);
    return undefined;
  } catch (error) {
    if (error instanceof DateError) return error.said;
    throw error;
  }
});

function dateFault(edtf: string | undefined): Fault {
  const cause = edtf?.trim() ? whyNoDate(edtf.trim()) : undefined;
  return cause && msg.impossibleDate({ text: edtf ?? '', cause });
}

const timestampFault = ({ createdAt }: { createdAt?: string }): Fault =>
  dateFault(createdAt?.trim().slice(0, 10));

function occasionFault(occasion: Model.Commission): Fault {
  if (!occasion.name && (occasion.id || occasion.kantoUri || occasion.nameType)) {
    return msg.keyMissing({ key: 'name' });
  }
  return dateFault(occasion.date) ?? dateFault(occasion.edtf);
}

const label = list(
  object<Model.Label[number]>(
    'LabelText',
    { locale: text, literal: text },
    {
      required: ['locale', 'literal'],
      emptyWithout: 'literal',
      aliases: { text: { key: 'literal', older: true } },
    },
  ),
);

const roleLabel = list(
  object<{ locale: string; label: string }>(
    'RoleLabelText',
    { locale: text, label: text },
    {
      required: ['locale', 'label'],
      emptyWithout: 'label',
      aliases: { literal: { key: 'label', older: false }, text: { key: 'label', older: true } },
    },
  ),
);

const year = integer(-999_999_999_999_999);
const citations = list(
  object<Model.Citation>('Citation', { reference: text, id: text }, { required: ['reference'] }),
);
const evidence: Keys<Model.Evidence> = { note: text, publications: citations, sources: citations };

const codedKeys: Keys<Model.Coded> = { code: text, label };
const coded = object<Model.Coded>('Coded', codedKeys, { required: ['code'] });
const codedStatements = list(
  object<Model.Coded & Model.Evidence>(
    'CodedStatement',
    { ...codedKeys, ...evidence },
    { required: ['code'] },
  ),
);

const nameKeys: Keys<Model.Name> = { name: text, id: text, kantoUri: text, nameType: choice(NAME_TYPES) };
const name = object<Model.Name>('Name', nameKeys, { required: ['name'] });

const writing: Keys<Model.Writing> = { language: coded, alphabet: coded, transliteration: text };
const title = object<Model.Title>(
  'Title',
  { title: text, offset: integer(0), ...writing, ...evidence },
  { required: ['title'] },
);

const occasion: Keys<Model.Occasion> = {
  date: text,
  year,
  edtf: text,
  place: object<Model.Location>('Place', { label, ysoUri: text }),
};

const reference: Keys<Model.WorkReference> = { title: text, id: text, ...evidence };
const musicReferences = list(
  object<Model.MusicReference>('MusicReference', { ...reference, composer: name }, { required: ['title'] }),
);

const creationDate = object<Model.CreationDate>(
  'CreationDate',
  {
    label,
    years: list(object<Model.Year>('Year', { year, yearIsUncertain: flag }, { required: ['year'] })),
    timespan: flag,
    separateYears: flag,
    edtf: text,
    ...evidence,
  },
  { check: (date) => dateFault(creationEdtf(date)) },
);

const performer = object<Model.Performer>('Performer', {
  label,
  itemCount: integer(0),
  itemIsGroup: flag,
  itemIsVocal: flag,
  itemIsContinuo: flag,
  sekoUri: text,
  note: text,
});

function titleFault(item: Model.Item): Fault {
  if (!item.authorizedTitle !== !item.nonAuthorizedTitle) return undefined;
  return msg.oneTitleNeeded();
}

const itemKeys: Keys<Model.Item> = {
  itemType: choice(ITEM_TYPES),
  id: text,
  parent: text,
  children: list(text),
  composer: name,
  authorizedTitle: title,
  nonAuthorizedTitle: title,
  authorizedTitleHistory: list(
    object<Model.TitleRevision>(
      'TitleRevision',
      { createdAt: text, authorizedTitle: title },
      { required: ['authorizedTitle'], check: timestampFault },
    ),
  ),
  alternativeTitle: list(title),
  workCategory: codedStatements,
  workNumber: list(
    object<Model.WorkNumber>(
      'WorkNumber',
      { number: text, type: coded, ...evidence },
      { required: ['number'] },
    ),
  ),
  creationYear: list(creationDate),
  mediumOfPerformance: list(object<Model.Medium>('Medium', { label, items: list(performer), ...evidence })),
  musicKey: list(object<Model.MusicKey>('MusicKey', { ...codedKeys, ...evidence })),
  genre: list(object<Model.Genre>('Genre', { label, slmUri: text, ...evidence })),
  language: codedStatements,
  incipitText: list(
    object<Model.Incipit>('Incipit', { text, ...writing, ...evidence }, { required: ['text'] }),
  ),
  firstPerformed: list(
    object<Model.Performance>('Performance', { label, ...occasion, ...evidence }, { check: occasionFault }),
  ),
  firstPublication: list(object<Model.FirstPublication>('FirstPublication', { label, ...evidence })),
  commissionedBy: list(
    object<Model.Commission>(
      'Commission',
      { ...nameKeys, ...occasion, ...evidence },
      { check: occasionFault },
    ),
  ),
  dedicatedTo: list(
    object<Model.Dedication>(
      'Dedication',
      { ...nameKeys, text, ...occasion, ...evidence },
      { check: occasionFault },
    ),
  ),
  secondaryAuthor: list(
    object<Model.Author>(
      'Author',
      {
        ...nameKeys,
        role: object<Model.Role>('Role', { code: text, label: roleLabel }, { required: ['code'] }),
        ...evidence,
      },
      { required: ['name'] },
    ),
  ),
  misattributedAuthor: list(
    object<Model.Name & Model.Evidence>(
      'MisattributedAuthor',
      { ...nameKeys, ...evidence },
      { required: ['name'] },
    ),
  ),
  linkedWork: list(object<Model.WorkReference>('WorkReference', reference, { required: ['title'] })),
  derivativeWork: musicReferences,
  musicOriginWork: musicReferences,
  textOriginWork: list(
    object<Model.TextReference>('TextReference', { ...reference, author: name }, { required: ['title'] }),
  ),
  ...evidence,
  nonpublicNote: text,
};

/** The item's properties, in the order in which they are written. */
export const ITEM_KEYS = Object.keys(itemKeys) as (keyof Model.Item)[];

export const ITEM: Shape<Model.Item> = object('Item', itemKeys, {
  required: ['itemType', 'id'],
  check: titleFault,
});

export const META: Shape<Model.Meta> = object<Model.Meta>(
  'Meta',
  {
    createdBy: text,
    createdAt: text,
    license: object<NonNullable<Model.Meta['license']>>('License', { name: text, url: text }),
    composer: object<Model.CatalogueComposer>(
      'CatalogueComposer',
      {
        ...nameKeys,
        url: text,
        introduction: list(
          object<Model.Introduction>('Introduction', { locale: text, text, author: text, url: text }),
        ),
        workCategories: list(coded),
      },
      { required: ['name'] },
    ),
    apiVersion: text,
  },
  { check: timestampFault },
);
