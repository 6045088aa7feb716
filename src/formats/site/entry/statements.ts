/** An item's statements in words, in the order of an entry in a thematic catalogue. */
import { ALPHABETS, LANGUAGES, NUMBER_TYPES, ROLES, twoLetterCode } from '../../../model/code-lists.js';
import { creationEdtf, finnishDate, occasionEdtf, performanceLabel } from '../../../model/dated.js';
import type { EntryOf, ListKey } from '../../../model/item.js';
import { roleAsCoded, textOf } from '../../../model/labels.js';
import { mediumLabel, performerText } from '../../../model/medium.js';
import type * as Model from '../../../model/types.js';
import { KEYS } from '../../../music/keys.js';
import { append, isDefined, keysOf, nonEmpty } from '../../../support/values.js';
import { capitalize } from '../../../support/words.js';
import { canonicalUri, SCHEMES, type Scheme } from '../../../vocab/schemes.js';
import type { Terms } from './terms.js';

export interface Phrase {
  text: string;
  /** A term or a name in one of Finto's vocabularies. */
  concept?: { uri: string; vocabulary: string };
  /** The id of the work that it names. */
  work?: string;
  lang?: string;
}

export interface Statement {
  words: Phrase[];
  /** What is said beside them: a title's language, a dedication's date. */
  asides: Phrase[];
  evidence: Model.Evidence;
}

type Piece = Phrase | string | undefined;
type Said = [words: Piece[], asides?: Piece[]];

const phrasesOf = (pieces: Piece[] = []): Phrase[] =>
  pieces.filter(isDefined).map((piece) => (typeof piece === 'string' ? { text: piece } : piece));

/** An address outside the vocabulary never becomes a link. */
function linked(text: string | undefined, scheme: Scheme, uri: string | undefined): Piece {
  const canonical = uri && canonicalUri(scheme, uri);
  return text && canonical ? { text, concept: { uri: canonical, vocabulary: SCHEMES[scheme].name } } : text;
}

export const namePhrase = (agent: Partial<Model.Name> | undefined): Phrase | undefined =>
  phrasesOf([linked(agent?.name, 'kanto', agent?.kantoUri)])[0];

function written(text: string, { language, alphabet, transliteration }: Model.Writing, terms: Terms): Said {
  const asides = [language && terms.coded(language, LANGUAGES), alphabet && terms.coded(alphabet, ALPHABETS)];
  return [
    [{ text, lang: language && twoLetterCode(language.code) }],
    [...asides, transliteration?.toUpperCase()],
  ];
}

function occasion(given: Model.Occasion, terms: Terms): Piece[] {
  const { label, ysoUri } = given.place ?? {};
  const edtf = occasionEdtf(given);
  return [linked(terms.concept('yso', label, ysoUri), 'yso', ysoUri), edtf && terms.date(edtf)];
}

/** The cataloguer's own words stand first, and what was coded from them beside. */
const ownOr = (own: string | undefined, coded: Piece[]): Said =>
  own === undefined ? [coded] : [[own], coded];

export function creationInWords(date: Model.CreationDate, terms: Terms): Said {
  const edtf = creationEdtf(date);
  const own = terms.ownWords(date.label, edtf && finnishDate(edtf));
  const saysAll = own !== undefined && (date.years ?? []).every(({ year }) => own.includes(String(year)));
  return ownOr(own, saysAll ? [] : [edtf && terms.date(edtf)]);
}

function performerPhrase(performer: Model.Performer, terms: Terms): Piece {
  const { label, sekoUri, itemCount = 1, note } = performer;
  const term = terms.concept('seko', label, sekoUri) ?? '?';
  // Only Finnish terms can be put in the plural.
  const counted = term === textOf(label) || itemCount === 1 ? undefined : `${term} (${itemCount})`;
  const text = counted ?? (itemCount === 1 ? term : performerText(performer));
  return linked(note === undefined ? text : `${text} (${note})`, 'seko', sekoUri);
}

export function mediumInWords({ label, items = [] }: Model.Medium, terms: Terms): Said {
  const performers = items.map((performer) => performerPhrase(performer, terms));
  return ownOr(terms.ownWords(label, textOf(mediumLabel(items))), performers);
}

const related = ({ title, id }: Model.WorkReference, creator?: Model.Name): Said => [
  [{ text: title, work: id }],
  [namePhrase(creator)],
];

const WORDINGS: { [K in ListKey]: (entry: EntryOf<K>, terms: Terms) => Said } = {
  secondaryAuthor: (author) => [[namePhrase(author)]],
  workNumber: ({ number, type }, terms) => [[number], [type && terms.coded(type, NUMBER_TYPES)]],
  musicKey: (key, terms) => [[terms.coded(key, KEYS)]],
  creationYear: creationInWords,
  mediumOfPerformance: mediumInWords,
  genre: ({ label, slmUri }, terms) => [[linked(terms.concept('slm', label, slmUri), 'slm', slmUri)]],
  language: (language, terms) => [[terms.coded(language, LANGUAGES)]],
  incipitText: (incipit, terms) => written(incipit.text, incipit, terms),
  alternativeTitle: (title, terms) => written(title.title, title, terms),
  commissionedBy: (commission, terms) => [[namePhrase(commission)], occasion(commission, terms)],
  dedicatedTo: (dedication, terms) => [
    [namePhrase(dedication)],
    [dedication.text, ...occasion(dedication, terms)],
  ],
  firstPerformed: (performance, terms) =>
    ownOr(
      terms.ownWords(performance.label, textOf(performanceLabel(performance))),
      occasion(performance, terms),
    ),
  firstPublication: ({ label }, terms) => [[terms.label(label)]],
  textOriginWork: (work) => related(work, work.author),
  musicOriginWork: (work) => related(work, work.composer),
  derivativeWork: (work) => related(work, work.composer),
  linkedWork: (work) => related(work),
  misattributedAuthor: (author) => [[namePhrase(author)]],
  workCategory: ({ label, code }, terms) => [[terms.label(label) ?? code]],
  authorizedTitleHistory: ({ authorizedTitle, createdAt }) => [
    [authorizedTitle.title],
    [createdAt?.slice(0, 10)],
  ],
};

function statementOf([words, asides]: Said, evidence: Model.Evidence = {}): Statement {
  const main = nonEmpty(phrasesOf(words));
  return { words: main ?? phrasesOf(asides), asides: main ? phrasesOf(asides) : [], evidence };
}

/** The main words of what is said, without links. */
export const plainText = (said: Said): string =>
  statementOf(said)
    .words.map(({ text }) => text)
    .join(', ');

function listed<K extends ListKey>(key: K, entry: EntryOf<K>, terms: Terms): [caption: string, Statement] {
  const { role, authorizedTitle } = entry as Partial<Model.Author & Model.TitleRevision>;
  const caption = role && terms.coded(roleAsCoded(role), ROLES);
  const statement = statementOf(WORDINGS[key](entry, terms), authorizedTitle ?? (entry as Model.Evidence));
  return [caption ? capitalize(caption) : terms.property(key), statement];
}

/** By their captions. The title, the family and the item's own sources are shown elsewhere. */
export function statementsOf(item: Model.Item, terms: Terms): Map<string, Statement[]> {
  const statements = new Map<string, Statement[]>();
  const add = (key: keyof Model.Item, piece: Piece): void => {
    if (piece !== undefined) append(statements, terms.property(key), statementOf([[piece]]));
  };
  add('composer', namePhrase(item.composer));
  for (const key of keysOf(WORDINGS)) {
    if (key === 'workCategory') add('note', item.note);
    for (const entry of item[key] ?? []) append(statements, ...listed(key, entry, terms));
  }
  for (const { reference } of item.publications ?? []) add('publications', reference);
  add('nonpublicNote', item.nonpublicNote);
  return statements;
}

/** What is said of the main title, apart from its words. */
export function titleDetails(title: Model.Title, terms: Terms): Statement {
  const [, asides] = written(title.title, title, terms);
  return { words: [], asides: phrasesOf(asides), evidence: title };
}
