import { CREATION_DATE, OCCASION_DATE, PERFORMANCE } from './dates.js';
import type { Kind } from './kind.js';
import { MEDIUM } from './medium.js';
import {
  ALPHABET,
  CATEGORY,
  CITATION,
  GENRE,
  KEY,
  LANGUAGE,
  NAME,
  NUMBER_TYPE,
  PLACE,
  PUBLICATION,
  ROLE,
} from './terms.js';

const ALL: Kind<object>[] = [
  NAME,
  CITATION,
  GENRE,
  PLACE,
  MEDIUM,
  CREATION_DATE,
  OCCASION_DATE,
  PERFORMANCE,
  PUBLICATION,
  KEY,
  LANGUAGE,
  ALPHABET,
  ROLE,
  NUMBER_TYPE,
  CATEGORY,
];

export const KINDS = new Map(ALL.map((kind) => [kind.rowType, kind]));
