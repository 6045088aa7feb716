/** The canonical model: the catalogue JSON that Finnish music cataloguers publish. Flags are present only when true. */

/** One text in several languages; `locale` is ISO 639-1. */
export type Label = { locale: string; literal: string }[];

export interface Coded {
  code: string;
  label?: Label;
}

/** Published files spell a role's label with `label` where other labels have `literal`. */
export interface Role {
  code: string;
  label?: { locale: string; label: string }[];
}

export type NameType = 'person' | 'family' | 'body' | 'jurisdiction' | 'meeting';

/** A person or a body. */
export interface Name {
  name: string;
  id?: string;
  kantoUri?: string;
  /** Only where a record or a user has said it, and the name itself does not tell. */
  nameType?: NameType;
}

export interface Location {
  label?: Label;
  ysoUri?: string;
}

export interface Citation {
  reference: string;
  id?: string;
}

/** What supports a statement, or the item as a whole. */
export interface Evidence {
  note?: string;
  publications?: Citation[];
  sources?: Citation[];
}

/** The language and writing of a title or of first words. */
export interface Writing {
  language?: Coded;
  alphabet?: Coded;
  /** `iso9` or `sfs4900`. */
  transliteration?: string;
}

export interface Title extends Writing, Evidence {
  title: string;
  /** The number of nonfiling characters. */
  offset?: number;
}

export interface TitleRevision {
  createdAt?: string;
  authorizedTitle: Title;
}

export interface Incipit extends Writing, Evidence {
  text: string;
}

export interface WorkNumber extends Evidence {
  number: string;
  type?: Coded;
}

export interface Year {
  year: number;
  yearIsUncertain?: boolean;
}

export interface CreationDate extends Evidence {
  label?: Label;
  years?: Year[];
  timespan?: boolean;
  separateYears?: boolean;
  /** ISO 8601-2, only where the other keys cannot say the date. */
  edtf?: string;
}

export interface Performer {
  label?: Label;
  itemCount?: number;
  itemIsGroup?: boolean;
  itemIsVocal?: boolean;
  itemIsContinuo?: boolean;
  sekoUri?: string;
  note?: string;
}

export interface Medium extends Evidence {
  label?: Label;
  items?: Performer[];
}

/** A mode or another key outside the thirty has a label and no code. */
export interface MusicKey extends Partial<Coded>, Evidence {}

export interface Genre extends Evidence {
  label?: Label;
  slmUri?: string;
}

/** When and where something happened. */
export interface Occasion {
  date?: string;
  year?: number;
  /** ISO 8601-2, only where `date` and `year` cannot say the date. */
  edtf?: string;
  place?: Location;
}

export interface Performance extends Occasion, Evidence {
  label?: Label;
}

export interface FirstPublication extends Evidence {
  label?: Label;
}

export interface Author extends Name, Evidence {
  role?: Role;
}

export interface Commission extends Partial<Name>, Occasion, Evidence {}

export interface Dedication extends Commission {
  text?: string;
}

export interface WorkReference extends Evidence {
  title: string;
  id?: string;
}

export interface MusicReference extends WorkReference {
  composer?: Name;
}

export interface TextReference extends WorkReference {
  author?: Name;
}

export type ItemType = 'work' | 'part' | 'arrangement' | 'translation';

/** A work, a part, an arrangement or a translation. It has either an authorised title or another one. */
export interface Item extends Evidence {
  itemType: ItemType;
  id: string;
  parent?: string;
  /** In musical order. */
  children?: string[];
  composer?: Name;
  authorizedTitle?: Title;
  nonAuthorizedTitle?: Title;
  authorizedTitleHistory?: TitleRevision[];
  alternativeTitle?: Title[];
  workCategory?: (Coded & Evidence)[];
  workNumber?: WorkNumber[];
  creationYear?: CreationDate[];
  mediumOfPerformance?: Medium[];
  musicKey?: MusicKey[];
  genre?: Genre[];
  language?: (Coded & Evidence)[];
  incipitText?: Incipit[];
  firstPerformed?: Performance[];
  firstPublication?: FirstPublication[];
  commissionedBy?: Commission[];
  dedicatedTo?: Dedication[];
  secondaryAuthor?: Author[];
  misattributedAuthor?: (Name & Evidence)[];
  linkedWork?: WorkReference[];
  derivativeWork?: MusicReference[];
  musicOriginWork?: MusicReference[];
  textOriginWork?: TextReference[];
  /** For cataloguers only, as MARC's 667 is. */
  nonpublicNote?: string;
}

export interface Introduction {
  locale?: string;
  text?: string;
  author?: string;
  url?: string;
}

export interface CatalogueComposer extends Name {
  url?: string;
  introduction?: Introduction[];
  workCategories?: Coded[];
}

export interface Meta {
  createdBy?: string;
  createdAt?: string;
  license?: { name?: string; url?: string };
  composer?: CatalogueComposer;
  apiVersion?: string;
}

export interface Catalogue {
  meta: Meta;
  items: Item[];
}
