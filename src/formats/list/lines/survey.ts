/** What the lines of a list show together, and so what a line is beside the others. */
import type { Describer } from '../../../music/description/describe.js';
import { afterBullet } from '../../../music/description/reading.js';
import { formOf } from '../../../music/forms.js';
import { commonest, share, spread } from '../layout/shares.js';
import { movementOf } from '../movements.js';
import { surelyNamesSection } from '../sections.js';
import {
  firstRole,
  has,
  hasFacts,
  hasRole,
  isBare,
  isProse,
  isShouted,
  isYearLine,
  labelOf,
  MARKERS,
  NUMBERS,
  startsLow,
  withoutPeriod,
  type ReadLine,
} from './signs.js';

type Look = (line: ReadLine) => boolean;

/** The ways to set the first line of a work apart from the lines below it. */
const LOOKS: Look[] = [
  ({ heading }) => heading !== undefined,
  ({ text, emphasised: [first] }) => first !== undefined && text.startsWith(first),
  ({ text }) => /^(?:\d+ )?\p{Lu}{4,}(?!\p{L})/u.test(text),
];
const [FEW, SOME, HALF] = [0.05, 0.25, 0.5];
const FEWEST_ALIKE = 3;
const SAMPLED_LINES = 300;
const WIKI_HEADING = /^==.*==$|\[(?:edit|muokkaa|redigera|bearbeiten|modifi)[^\]]*\]$/i;

export class Survey {
  /** Most works have more than a title, so a line that has not stands out. */
  readonly areWorksFull: boolean;
  /** Each work takes several lines. */
  readonly hasSequels: boolean;
  /** Several lines are surely headings, though they look like the rest. */
  readonly hasPlainHeadings: boolean;
  readonly areMostLow: boolean;
  readonly doMostEndInComma: boolean;
  /** Years stand above their works, and not below them. */
  readonly startsWithYear: boolean;
  /** In lines of the file, between lines that belong together. */
  readonly usualGap: number;
  readonly leads: Look;
  private readonly areMostShouted: boolean;
  private readonly labels: Set<string | undefined>;

  constructor(
    lines: ReadLine[],
    private readonly describer: Describer,
  ) {
    const body = lines.filter(({ heading }) => !heading);
    const sample = body.slice(0, SAMPLED_LINES);
    const titled = sample.filter((line) => !this.lacksTitle(line));
    const titleless = sample.length - titled.length;
    this.hasSequels = titleless > 0 && titleless >= SOME * sample.length;
    this.areWorksFull = this.hasSequels || share(spread(body, SAMPLED_LINES), hasFacts) >= HALF;
    this.areMostLow = share(titled, startsLow) > HALF;
    this.areMostShouted = share(titled, ({ text }) => isShouted(text)) > HALF;
    this.doMostEndInComma = share(sample, ({ text }) => text.endsWith(',')) >= HALF;
    this.startsWithYear = body[0] !== undefined && isYearLine(body[0]);
    const gaps = lines.slice(1).map(({ row }, index) => row - (lines[index]?.row ?? 0));
    this.usualGap = share(gaps, (gap) => gap === 1) >= SOME ? 1 : (commonest(gaps) ?? 1);
    this.hasPlainHeadings = body.filter((line) => this.isSureHeading(line)).length > 1;
    const labels = titleless >= FEWEST_ALIKE ? sample.flatMap((line) => labelOf(line) ?? []) : [];
    const isRepeated = (label: string): boolean =>
      labels.filter((each) => each === label).length >= Math.max(FEWEST_ALIKE, FEW * sample.length);
    this.labels = new Set(labels.filter((label) => isRepeated(label) && !formOf(label)));
    this.leads = LOOKS.find((look) => this.marksWorks(look, lines.slice(0, SAMPLED_LINES))) ?? (() => false);
  }

  /** All of its words are facts or remarks. `Piano Trio` could be a medium, but is likelier a title. */
  lacksTitle(line: ReadLine): boolean {
    const { text, isGeneric } = line.description;
    const isLow = text.kind(0) === 'word' && !text.isCapitalised(afterBullet(text));
    const namesForm = isGeneric && !isLow;
    const leadsWithNumber = firstRole(line) !== 'title' && has(line, NUMBERS);
    if (namesForm || leadsWithNumber) return false;
    const spans = this.describer.withoutTitle(text);
    const first = spans.find(({ role }) => role !== 'mark');
    if (!first || first.role === 'unknown' || first.isQuoted || first.role === 'orderNumber') return false;
    if (isLow || (labelOf(line) && (first.role === 'note' || first.from > 1))) return true;
    // `After the Rain (1990)` starts as a remark does.
    const isNamed = first.role === 'note' && text.kind(0) === 'word' && hasFacts(line);
    return !isNamed && !hasRole(spans, ['unknown', 'alternativeTitle', 'genre']);
  }

  /** `Spieldauer: 24'`, where other lines have the same label. */
  isLabelled(line: ReadLine): boolean {
    return (
      this.labels.has(labelOf(line)) && firstRole(line) === 'title' && !has(line, [...NUMBERS, 'musicKey'])
    );
  }

  /** `String quartet. 10'. Premiered in Paris`, but not `String Quartet no. 2`. */
  startsWithMedium({ description: { text, spans } }: ReadLine): boolean {
    const found = this.describer.media.within(text, 0, text.length);
    if (!found?.value[0]?.known || hasRole(spans.slice(0, 3), [...MARKERS, 'creationYear'])) return false;
    return text.is(found.to, '.(;|') || text.is(found.to - 1, '.)');
  }

  isMedium(words: string): boolean {
    return this.describer.media.whole(words).every(({ known }) => known);
  }

  namesSection({ text }: ReadLine): boolean {
    return surelyNamesSection(withoutPeriod(text), (word) => this.describer.media.word(word) !== undefined);
  }

  /** Its marks or its words leave no doubt. */
  isSureHeading(line: ReadLine): boolean {
    if (WIKI_HEADING.test(line.text)) return !has(line, NUMBERS);
    const words = withoutPeriod(line.text);
    if (!isBare(line) || /\d{4}/.test(words)) return false;
    // Among bare titles, `Songs` is one of them.
    if (!this.areWorksFull) return this.namesSection(line) && !formOf(words);
    return this.namesSection(line) || line.text.endsWith(':') || (isShouted(words) && !this.areMostShouted);
  }

  /** The lines with this look read as works, and the others do not. */
  private marksWorks(look: Look, lines: ReadLine[]): boolean {
    const marked = lines.filter((line) => look(line) && !isYearLine(line) && !this.namesSection(line));
    if (marked.length < FEWEST_ALIKE) return false;
    const others = lines.filter((line) => !look(line) && !line.heading);
    const describes: Look = (line) =>
      this.lacksTitle(line) || this.isLabelled(line) || this.startsWithMedium(line);
    const isRival: Look = (line) =>
      hasFacts(line) && !describes(line) && !isProse(line) && !movementOf(line.text).number;
    return (
      (share(marked, hasFacts) >= HALF || share(others, describes) > HALF) && share(others, isRival) < SOME
    );
  }
}
