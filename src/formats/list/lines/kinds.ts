/** What a line is: a work, more about the work above, a heading, or none of these. */
import { isListed } from '../../../support/word-lists.js';
import { movementOf } from '../movements.js';
import { isTotalText, namesSection } from '../sections.js';
import {
  firstRole,
  has,
  hasBullet,
  hasFacts,
  headingWords,
  isBare,
  isProse,
  isYearLine,
  labelOf,
  MARKERS,
  namesComposer,
  NUMBERS,
  startsLow,
  type ReadLine,
} from './signs.js';
import type { Survey } from './survey.js';

/** A work that is `unsure` may be a heading. `backMatter` is a heading such as References. */
export type LineKind =
  | 'work'
  | 'unsure'
  | 'movement'
  | 'sequel'
  | 'heading'
  | 'backMatter'
  | 'composer'
  | 'year'
  | 'total'
  | 'prose'
  | 'filler';

export interface Neighbours {
  previous: ReadLine | undefined;
  next: ReadLine | undefined;
  /** The first line of the work above, if no heading has come between. */
  work: ReadLine | undefined;
}

const isBackMatter = isListed('back-matter');

function continues(line: ReadLine, { previous, work }: Neighbours, survey: Survey): boolean {
  if (!previous || !work || line.heading) return false;
  const startsWithNumber = NUMBERS.some(
    (role) => role === firstRole(line) || line.description.inTitle[0]?.role === role,
  );
  if (startsWithNumber && has(work, NUMBERS)) return false;
  if (/[,([]$/.test(previous.text) && !survey.doMostEndInComma) return true;
  const isBelowLead = survey.leads(work) && !survey.leads(line);
  if (line.isItem && !isBelowLead) return false;
  if (survey.isLabelled(line) || (isBelowLead && survey.startsWithMedium(line))) return true;

  const isDeeper = (line.indent ?? 0) > (work.indent ?? 0) + 1;
  const isClose = line.row - previous.row <= survey.usualGap;
  if (isYearLine(line)) {
    const standsBelow = isClose && (isDeeper || (survey.hasSequels && !survey.startsWithYear));
    return !has(work, ['creationYear']) && (standsBelow || line.text.startsWith('('));
  }
  if (startsLow(line) && !survey.areMostLow) return true;
  const isUsual = survey.hasSequels && (isClose || /\d/.test(line.text));
  const isAside = /^[([]/.test(line.text) || labelOf(line) !== undefined;
  return (isDeeper || isBelowLead || isUsual || isAside) && survey.lacksTitle(line);
}

function kindOfHeading(line: ReadLine, next: ReadLine | undefined, survey: Survey): LineKind {
  if ((next?.heading ?? 0) > (line.heading ?? 0) || survey.namesSection(line)) return 'heading';
  return survey.leads(line) || has(line, ['opusNumber', 'catalogNumber']) ? 'work' : 'heading';
}

/** `Greek Songs` and `Melodica` may be works or headings, so their neighbours decide. */
function kindOfBare(
  line: ReadLine,
  previous: ReadLine | undefined,
  next: ReadLine,
  survey: Survey,
): LineKind {
  const { isGeneric, mentions } = line.description;
  const words = headingWords(line.text).replace(/^(?:for|für|för|pour|per) /i, '');
  const isApart = previous !== undefined && line.row - previous.row > survey.usualGap;
  const standsOut = isApart || (next.indent ?? 0) > (line.indent ?? 0) || hasBullet(next);
  const isLike = isGeneric
    ? namesSection(words)
    : survey.isMedium(words) || (namesSection(words) && mentions.length === 0);
  if (isLike) return standsOut || survey.hasPlainHeadings ? 'heading' : 'unsure';
  return standsOut && has(next, [...MARKERS, 'creationYear']) && !hasFacts(line) ? 'heading' : 'work';
}

export function kindOf(line: ReadLine, neighbours: Neighbours, survey: Survey): LineKind {
  const { previous, next, work } = neighbours;
  if (!/[\p{L}\d]/u.test(line.text)) return 'filler';
  const words = headingWords(line.text);
  if (isTotalText(words)) return 'total';
  if (namesComposer(line)) return 'composer';
  if (isBackMatter(words) && (line.heading ?? survey.hasPlainHeadings)) return 'backMatter';
  if (continues(line, neighbours, survey)) return 'sequel';
  if (isYearLine(line)) return 'year';
  if (line.heading) return kindOfHeading(line, next, survey);
  if (isProse(line)) return 'prose';
  if (next && survey.isSureHeading(line)) {
    // `Scène de ballet for orchestra` has its first performance below it, and no work.
    return survey.hasSequels && survey.lacksTitle(next) && !isYearLine(next) ? 'unsure' : 'heading';
  }
  if (work && survey.leads(work) && !survey.leads(line)) {
    return movementOf(line.text).number ? 'movement' : 'prose';
  }
  // `b) zu vier Händen`
  const isLowLabel = /^\p{Ll}\) \p{Ll}\D*$/u.test(line.text) && !survey.areMostLow;
  if (isLowLabel && next && has(next, NUMBERS)) return 'unsure';
  const mayBeHeading = next && survey.areWorksFull && isBare(line) && !has(line, ['creationYear']);
  return mayBeHeading ? kindOfBare(line, previous, next, survey) : 'work';
}
