/** One sheet's cells, gathered from the elements of its XML. */
import { msg } from '../../../messages/index.js';
import { WordedError } from '../../../support/errors.js';
import { defined, nonEmpty } from '../../../support/values.js';
import type { Area, Cell, GridBuilder } from '../grid-builder.js';
import { readRuns } from '../runs.js';
import { addressOf, type Aside } from '../syntax.js';
import { unescapeCell } from './escapes.js';
import { isTrue, type Element, type Relationship } from './parts.js';
import { shownIsoDate, shownNumber, shownText } from './shown.js';
import { inLook, RunCollector, type Runs } from './strings.js';
import { PLAIN_STYLE, type CellStyle } from './styles.js';

/** What the sheets of a workbook share. */
export interface Book {
  strings: Runs[];
  styles: CellStyle[];
  epoch1904: boolean;
  /** A program that cannot calculate wrote it, and may have given 0 for any formula. */
  isUncalculated: boolean;
}

/** `HYPERLINK("https://example.org/", "a source")` */
const LINK_FORMULA = /^HYPERLINK\("([^"]+)" *[,)]/i;

function areaOf(range = ''): Area {
  const [first = '', last = first] = range.split(':');
  const [[top, left], [bottom, right]] = [addressOf(first), addressOf(last)];
  return { top, left, bottom, right };
}

/** A row or a column is also hidden by having no height or width. */
const isHidden = ({ attribute }: Element, size: string): boolean =>
  isTrue(attribute('hidden')) || parseFloat(attribute(size) ?? '') === 0;

export class Worksheet {
  private readonly inline = new RunCollector();
  /** The cells of the row that is being read, by column. */
  private readonly cells = new Map<number, Cell>();
  private content: { value?: string; formula?: string } = {};
  private showsZeros = true;
  private lastRow = 0;
  private lastColumn = -1;

  constructor(
    private readonly book: Book,
    private readonly relationships: Map<string, Relationship>,
    private readonly grid: GridBuilder,
  ) {}

  take(element: Element): void {
    const { name, text, within, attribute } = element;
    if (within.includes('is')) this.inline.take(element);
    else if (name === 'v') this.content.value = text;
    else if (name === 'f') this.content.formula = text;
    else if (name === 'c') this.endCell(element);
    else if (name === 'row' && within.at(-1) === 'sheetData') this.endRow(element);
    else if (name === 'mergeCell') this.grid.merge(areaOf(attribute('ref')));
    else if (name === 'sheetView') this.showsZeros = isTrue(attribute('showZeros') ?? 'true');
    else if (name === 'hyperlink') this.link(element);
    else if (name === 'col' && isHidden(element, 'width')) {
      this.grid.hideColumns(Number(attribute('min')) - 1, Number(attribute('max')) - 1);
    }
  }

  private link({ attribute }: Element): void {
    const target = this.relationships.get(attribute('id') ?? '')?.target;
    const fragment = attribute('location');
    if (target) this.grid.link(areaOf(attribute('ref')), fragment ? `${target}#${fragment}` : target);
  }

  /** The runs of a cell that holds text. An inline string's `v` is only a copy. */
  private runs(type: string | undefined, value: string): Runs | undefined {
    const inline = nonEmpty(this.inline.finish());
    if (inline) return inline;
    if (type === 'str' || type === 'inlineStr') return [{ text: unescapeCell(value), look: undefined }];
    if (type !== 's' || value.trim() === '') return undefined;
    const shared = this.book.strings[Number(value)];
    if (!shared) throw new WordedError(msg.damagedPart({ name: 'sharedStrings' }));
    return shared;
  }

  private shownValue(type: string | undefined, value: string, pattern: string): Cell {
    if (value === '') return { text: '' };
    if (type === 'e') return { text: value, fault: 'error' };
    if (type === 'b') return { text: isTrue(value) ? 'TRUE' : 'FALSE' };
    if (type === 'd') return shownIsoDate(value, pattern, this.book.epoch1904);
    return Number.isFinite(Number(value))
      ? shownNumber(Number(value), pattern, this.book.epoch1904)
      : { text: value };
  }

  private shown(type: string | undefined, { pattern, look }: CellStyle): Cell {
    const { value, formula } = this.content;
    const runs = this.runs(type, value ?? '');
    // A formula may give the empty text, but no other empty value.
    const hasValue = type === 'inlineStr' || (type === 'str' ? value !== undefined : Boolean(value));
    const isPlaceholder = this.book.isUncalculated && value === '0';
    if (formula !== undefined && (!hasValue || isPlaceholder)) return { text: '', fault: 'no-value' };
    const isZero = !runs && type !== 'b' && value === '0';
    if (isZero && !this.showsZeros) return { text: '' };

    const cell = runs ? undefined : this.shownValue(type, value?.trim() ?? '', pattern);
    const { text, asides } = readRuns(inLook(runs ?? [{ text: cell?.text ?? '', look }], look));
    const shown = runs ? shownText(text, pattern) : text;
    const held = runs ? text : (value ?? '');
    // A number format can hide a value.
    const isUnseen = shown.trim() === '' && held.trim() !== '' && asides.length === 0;
    const unseen: Aside[] = isUnseen ? [{ kind: 'unseen', text: held }] : [];
    return defined({ ...(shown && cell), text: shown, asides: nonEmpty([...asides, ...unseen]) });
  }

  private endCell({ attribute }: Element): void {
    const reference = attribute('r');
    const style = this.book.styles[Number(attribute('s') ?? 0)] ?? PLAIN_STYLE;
    const { formula = '' } = this.content;
    const target = LINK_FORMULA.exec(formula)?.[1];
    const link = target?.startsWith('#') ? undefined : target;
    this.lastColumn = reference ? addressOf(reference)[1] : this.lastColumn + 1;
    const cell = this.shown(attribute('t'), style);
    if (target === undefined && /HYPERLINK\(/i.test(formula)) {
      cell.asides = [...(cell.asides ?? []), { kind: 'link', text: formula }];
    }
    this.cells.set(this.lastColumn, { ...cell, ...defined({ link, indent: style.indent || undefined }) });
    this.content = {};
  }

  private endRow(element: Element): void {
    this.lastRow = Number(element.attribute('r')) || this.lastRow + 1;
    for (const [column, cell] of this.cells) this.grid.set(this.lastRow, column, cell);
    if (isHidden(element, 'ht')) this.grid.hideRow(this.lastRow);
    this.cells.clear();
    this.lastColumn = -1;
  }
}
