/** A heading's fields, with the authorised name and title in place of the library's. */
import { compareComposers, composerOf } from '../../../matching/composers.js';
import type { Element } from '../../../matching/headings/elements.js';
import { articleIn } from '../../../matching/headings/forms.js';
import type { Name } from '../../../model/types.js';
import { titleText } from '../../../music/uniform-title.js';
import { escapeText, unescapeText } from '../../../support/character-references.js';
import { same } from '../../../support/values.js';
import { capitalize } from '../../../support/words.js';
import { nameFieldParts, nameTypeIn } from '../fields/name-fields.js';
import { withCharacter, type DataField, type Subfield } from '../record.js';
import { withoutQualifierCode } from '../systems/evergreen.js';
import { HOST_TITLE, isInName, isInTitle, namesIn, nonfilingPlace, titleAt } from './find.js';

export interface Authorized {
  title: Element[];
  article: string | undefined;
  /** What the library had added. */
  kept: Element[];
}

export interface Style {
  /** In 600, 700 and 800, which have no indicator for it. */
  dropsArticle: boolean;
  hasQualifierCode: boolean;
}

const MARKS_BEFORE: Partial<Record<string, string>> = { l: ',', m: ',', r: ',', o: ';', g: '', h: '' };

function endedWith(subfields: Subfield[], mark: string): Subfield[] {
  const [code = '', text = ''] = subfields.at(-1) ?? [];
  const hasMark = mark === '.' ? /[.?!-]$/.test(text) : text.endsWith(mark);
  return hasMark ? subfields : subfields.with(-1, [code, text + mark]);
}

function withAdditions(title: Element[], kept: Element[]): Element[] {
  const [first] = kept;
  return first ? [...endedWith(title, MARKS_BEFORE[first[0]] ?? '.'), ...kept] : title;
}

/** The library's subfields stay where they say the same, so that its way of composing letters does too. */
function spliced(
  field: DataField,
  isReplaced: (code: string, at: number) => boolean,
  fresh: Subfield[],
): DataField {
  const old = field.subfields.filter(([code], at) => isReplaced(code, at));
  if (
    same(
      old.map(([code, value]) => [code, unescapeText(value).normalize()]),
      fresh,
    )
  ) {
    return field;
  }
  const start = field.subfields.findIndex(([code], at) => isReplaced(code, at));
  const others = field.subfields.filter(([code], at) => !isReplaced(code, at));
  const escaped = fresh.map(([code, value]): Subfield => [code, escapeText(value)]);
  return { ...field, subfields: others.toSpliced(start, 0, ...escaped) };
}

/** 240 has no closing stop. Before a subdivision or a volume, the library's own mark stays. */
function closed(title: Element[], field: DataField): Element[] {
  const start = titleAt(field);
  const end = field.subfields.findLastIndex(([code], at) => isInTitle(code, at, start));
  if (/[a-z]/.test(field.subfields[end + 1]?.[0] ?? '')) {
    return endedWith(title, / ?[,;.]$/.exec(field.subfields[end]?.[1] ?? '')?.[0] ?? '');
  }
  return field.tag === '240' || titleText(title).endsWith(')') ? title : endedWith(title, '.');
}

/** Where the catalogue does not say what filing skips, the library's count holds for the same article. */
function nonfilingCount(field: DataField, place: number, { title, article }: Authorized): number {
  const offset = Number(field.indicators.charAt(place));
  const own = articleIn({ title: field.subfields[titleAt(field)]?.[1] ?? '', offset });
  return (article ?? (own !== undefined && titleText(title).startsWith(own) ? own : '')).length;
}

export function withTitle(field: DataField, authorized: Authorized, style: Style): DataField {
  const {
    title: [[, first] = ['t', ''], ...rest],
    article = '',
    kept,
  } = authorized;
  const [start, place] = [titleAt(field), nonfilingPlace(field.tag)];
  const drops = place === undefined && style.dropsArticle && article !== '';
  const opening: Element = [
    place === undefined ? 't' : 'a',
    drops ? capitalize(first.slice(article.length)) : first,
  ];
  const title = style.hasQualifierCode ? [opening, ...rest] : withoutQualifierCode([opening, ...rest]);
  const corrected = spliced(
    field,
    (code, at) => isInTitle(code, at, start),
    closed(withAdditions(title, kept), field),
  );
  if (place === undefined) return corrected;
  const count = String(nonfilingCount(field, place, authorized));
  return { ...corrected, indicators: withCharacter(field.indicators, place, count) };
}

export function withHostTitle(field: DataField, { title, kept }: Authorized): DataField {
  const at = field.subfields.findIndex(([code]) => code === 's');
  const [, opening = '', , closing = ''] = HOST_TITLE.exec(field.subfields[at]?.[1].trim() ?? '') ?? [];
  const text = titleText(withAdditions(title, kept));
  const whole = opening + (closing.startsWith('.') ? text.replace(/\.$/, '') : text) + closing;
  return spliced(field, (_, place) => place === at, [['s', whole]]);
}

/** The catalogue's form of the name, unless the library's says more. */
export function withName(field: DataField, composer: Name): DataField {
  const [ours, theirs] = [composerOf(composer.name), composerOf(namesIn(field)[0] ?? '')];
  const end = field.subfields.findLastIndex((_, at) => isInName(field, at));
  const hasDates = field.subfields.some(([code], at) => code === 'd' && isInName(field, at));
  const knowsMore = (hasDates && !(ours.born ?? ours.died)) || (theirs.died !== undefined && !ours.died);
  if (knowsMore || compareComposers(ours, theirs) !== 'same') return field;
  const { elements, indicator } = nameFieldParts(composer.name, nameTypeIn(field));
  const last = field.subfields[end]?.[1] ?? '';
  const next = field.subfields[end + 1]?.[0];
  const usual = /[,.]$/.exec(last)?.[0] ?? '';
  const mark = next === 'e' ? ',' : next === 't' ? '.' : usual;
  // An open date takes no mark.
  const name = composer.name.endsWith('-') ? elements : endedWith(elements, mark);
  const named = spliced(field, (_, at) => isInName(field, at), name);
  return named === field ? field : { ...named, indicators: withCharacter(field.indicators, 0, indicator) };
}
