/** The columns of each property, in both directions. */
import { msg } from '../../messages/index.js';
import { NUMBER_TYPES, ROLES } from '../../model/code-lists.js';
import { performanceLabel } from '../../model/dated.js';
import type { EntryOf, ListKey } from '../../model/item.js';
import { codedAsRole, roleAsCoded } from '../../model/labels.js';
import type * as Model from '../../model/types.js';
import { numberTypeOf } from '../../music/work-numbers.js';
import { same } from '../../support/values.js';
import { meansNothing, NOTHING } from './cells.js';
import { CREATION_DATE, OCCASION_DATE, PERFORMANCE } from './export/kinds/dates.js';
import { MEDIUM } from './export/kinds/medium.js';
import {
  ALPHABET,
  CATEGORY,
  GENRE,
  KEY,
  LANGUAGE,
  NAME,
  NUMBER_TYPE,
  PLACE,
  PUBLICATION,
  ROLE,
} from './export/kinds/terms.js';
import { EVIDENCE_FACETS, keyFacet, spreadFacet, textFacet, type Facet } from './facets.js';

export interface Rule<T> {
  main: Facet<T>;
  /** By the detail's id in mappings/columns.tsv. */
  details: Record<string, Facet<T>>;
  /** Whether a statement can do without its main value, as a dedication can without a name. */
  mainOptional?: boolean;
  /** Completes a statement once its cells are read. `given` lists the details that had a cell. */
  finish?(statement: T, given: string[]): void;
}

function rule<T extends Model.Evidence>(
  main: Facet<T>,
  details: Record<string, Facet<T>> = {},
  more: Partial<Rule<T>> = {},
): Rule<T> {
  return { main, details: { ...details, ...EVIDENCE_FACETS }, ...more };
}

const WRITING: Record<string, Facet<Model.Writing>> = {
  language: keyFacet('language', LANGUAGE),
  alphabet: keyFacet('alphabet', ALPHABET),
  transliteration: textFacet<Model.Writing>('transliteration'),
};

const offset: Facet<Model.Title> = {
  write: (title) => title.offset?.toString(),
  read(text, title, { log }) {
    if (/^\d{1,15}$/.test(text)) title.offset = Number(text);
    else log.error(msg.cellIsNot({ text, wanted: 'characters', candidates: [] }));
  },
};

export const TITLE = rule<Model.Title>(textFacet<Model.Title>('title'), { offset, ...WRITING });

function ofRevision(facet: Facet<Model.Title>): Facet<Model.TitleRevision> {
  return {
    write: (revision, glossary) => facet.write?.(revision.authorizedTitle, glossary),
    read: (text, revision, scope) => facet.read(text, (revision.authorizedTitle ??= { title: '' }), scope),
  };
}

const revisionDate: Facet<Model.TitleRevision> = {
  write: ({ createdAt }) => createdAt,
  read(text, revision, scope) {
    // Excel rewrites an ISO day as 1.11.2012.
    const typed = /^\d{4}(?:-|$)/.test(text) ? undefined : OCCASION_DATE.parse(text, scope);
    revision.createdAt = typed?.date ?? text;
  },
};

const numberType: Facet<Model.WorkNumber> = {
  write: ({ number, type }, glossary) =>
    type ? glossary.wordsFor(NUMBER_TYPE, type) : numberTypeOf(number) && NOTHING,
  read(text, number, scope) {
    if (!meansNothing(text)) {
      keyFacet<Model.WorkNumber, Model.Coded>('type', NUMBER_TYPE).read(text, number, scope);
    }
  },
};

const role: Facet<Model.Author> = {
  write: (author, glossary) => author.role && glossary.wordsFor(ROLE, roleAsCoded(author.role)),
  read(text, author, scope) {
    const coded = scope.glossary.valueOf(ROLE, text, scope);
    if (coded) author.role = codedAsRole(coded);
  },
};

const name = spreadFacet(NAME, ['name', 'id', 'kantoUri']);
const OCCASION: Record<string, Facet<Model.Occasion>> = {
  date: spreadFacet(OCCASION_DATE, ['date', 'year', 'edtf']),
  place: keyFacet('place', PLACE),
};

/** A typed sheet may have a performance's date and place in columns of their own. */
function besidePerformance(facet: Facet<Model.Occasion> | undefined): Facet<Model.Performance> {
  return {
    read(text, performance, scope) {
      const isUsual = same(performance.label, performanceLabel(performance));
      facet?.read(text, performance, scope);
      if (isUsual) performance.label = performanceLabel(performance);
    },
  };
}

function reference<T extends Model.WorkReference>(details: Record<string, Facet<T>> = {}): Rule<T> {
  return rule<T>(textFacet<Model.WorkReference>('title'), {
    ...details,
    id: textFacet<Model.WorkReference>('id'),
  });
}

const musicReference = reference<Model.MusicReference>({ author: keyFacet('composer', NAME) });

export const RULES: { [K in ListKey]: Rule<EntryOf<K>> } = {
  authorizedTitleHistory: {
    main: ofRevision(TITLE.main),
    details: {
      date: revisionDate,
      ...Object.fromEntries(Object.entries(TITLE.details).map(([id, facet]) => [id, ofRevision(facet)])),
    },
  },
  alternativeTitle: TITLE,
  workCategory: rule<EntryOf<'workCategory'>>(spreadFacet(CATEGORY, ['code', 'label'])),
  workNumber: rule<Model.WorkNumber>(
    textFacet<Model.WorkNumber>('number'),
    { type: numberType },
    {
      finish(number, given) {
        const code = given.includes('type') ? undefined : numberTypeOf(number.number);
        if (code) number.type = NUMBER_TYPES.coded(code);
      },
    },
  ),
  creationYear: rule(spreadFacet(CREATION_DATE, ['label', 'years', 'timespan', 'separateYears', 'edtf'])),
  mediumOfPerformance: rule(spreadFacet(MEDIUM, ['label', 'items'])),
  musicKey: rule(spreadFacet(KEY, ['code', 'label'])),
  genre: rule(spreadFacet(GENRE, ['label', 'slmUri'])),
  language: rule<EntryOf<'language'>>(spreadFacet(LANGUAGE, ['code', 'label'])),
  incipitText: rule<Model.Incipit>(textFacet<Model.Incipit>('text'), WRITING),
  firstPerformed: rule(
    spreadFacet(PERFORMANCE, ['label', 'date', 'year', 'edtf', 'place']),
    { date: besidePerformance(OCCASION.date), place: besidePerformance(OCCASION.place) },
    { mainOptional: true },
  ),
  firstPublication: rule(spreadFacet(PUBLICATION, ['label'])),
  commissionedBy: rule<Model.Commission>(name, OCCASION, { mainOptional: true }),
  dedicatedTo: rule<Model.Dedication>(
    name,
    { text: textFacet<Model.Dedication>('text'), ...OCCASION },
    { mainOptional: true },
  ),
  secondaryAuthor: rule<Model.Author>(name, { role }),
  misattributedAuthor: rule<EntryOf<'misattributedAuthor'>>(name),
  linkedWork: reference(),
  derivativeWork: musicReference,
  musicOriginWork: musicReference,
  textOriginWork: reference<Model.TextReference>({ author: keyFacet('author', NAME) }),
};

/** Columns that people type, and that stand for one role or one type of number. They are read, never written. */
export type Shorthand = { [K in ListKey]: { id: string; key: K; rule: Rule<EntryOf<K>> } }[ListKey];

/** The catalogues write `op47` and `nro 2`. */
const NUMBER_STYLES: Record<string, (text: string) => string> = {
  opusNumber: (text) => text.replace(/^(\d+)[.,]0$/, '$1').replace(/^(?:op(?:us|\.)? ?)?(?=\d)/i, 'op'),
  catalogNumber: String,
  orderNumber: (text) => text.replace(/^(?:n(?:ro|:o|o|r)\.? ?)?(?=\d)/i, 'nro '),
};

export const SHORTHANDS: Shorthand[] = [
  ...Object.entries(NUMBER_STYLES).map(([id, styled]): Shorthand => {
    const finish = (number: Model.WorkNumber): void =>
      void Object.assign(number, { number: styled(number.number), type: NUMBER_TYPES.coded(id) });
    return {
      id,
      key: 'workNumber',
      rule: rule<Model.WorkNumber>(textFacet<Model.WorkNumber>('number'), {}, { finish }),
    };
  }),
  ...['lyricist', 'writer', 'librettist', 'translator', 'arranger'].map((id): Shorthand => {
    const finish = (author: Model.Author): void => void (author.role = codedAsRole(ROLES.coded(id)));
    return { id, key: 'secondaryAuthor', rule: rule<Model.Author>(name, {}, { finish }) };
  }),
];
