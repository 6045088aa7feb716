/** Some systems close every heading and tracing with a full stop, which is no part of a title or a name. */
import { wordPattern } from '../../../support/word-lists.js';
import { isTitleField, joinTitle, titleSubfields, withoutStop } from '../fields/access-points.js';
import { detailOf } from '../fields/field.js';
import { bareWords } from '../fields/heading.js';
import { valuesOf, type DataField, type Subfield } from '../record.js';
import { revisedTitle } from '../rules/titles.js';

const ABBREVIATION = wordPattern(
  String.raw`(?:^|[\s(.-])(?:<title-abbreviation>|<name-abbreviation>)$|<closing-abbreviation>$|\p{Lu}\. ?\p{Lu}\.$|\.\.\.$`,
);

const lastWords = (field: DataField): Subfield | undefined =>
  field.subfields.findLast(([code]) => /[a-z]/.test(code) && !'eijw'.includes(code));
const endOf = (field: DataField): string => lastWords(field)?.[1] ?? '';
const isOpen = (field: DataField): boolean => /[\p{L}\p{M}\p{N}]$/u.test(endOf(field));

/** Our tracing for the composer has the name just as the heading has it, so a stop there is a system's. */
function closesAll(points: DataField[], history: string[]): boolean {
  const [heading] = points;
  if (!heading || points.some((field) => field.tag.endsWith('00') && isOpen(field))) return false;
  const agents = points.filter((field) => !isTitleField(field));
  const composer = agents.find(
    (field) => field.tag.slice(1) === heading.tag.slice(1) && nameWords(field) === nameWords(heading),
  );
  if (composer && endOf(composer).endsWith('.')) {
    return detailOf(heading, 'stop') !== 'in-name' && withoutStop(endOf(composer)) !== endOf(composer);
  }
  const title = joinTitle(titleSubfields(heading));
  return (
    agents.some((field) => /\d{4}\.$/.test(endOf(field))) ||
    (composer !== undefined && !history.includes(title) && history.includes(title.replace(/\.$/, '')))
  );
}

function nameWords(field: DataField): string {
  const end = field.subfields.findIndex(([code]) => code === 't');
  return bareWords(
    valuesOf({ subfields: field.subfields.slice(0, end < 0 ? undefined : end) }, 'abcdq').join(' '),
  );
}

/** Finnish systems end 1XX and 4XX with the composer's `$0`, most of them after a stop. */
const endsInId = (field: DataField): boolean =>
  !field.tag.startsWith('5') && field.subfields.at(-1)?.[0] === '0';

/** Changes the fields in place. A stop stays if it ends an abbreviation, or if the title's history has it. */
export function removeClosingStops(fields: DataField[], own: boolean): void {
  const points = fields.filter(({ tag }) => /^[145](?:00|1[01]|30)$/.test(tag));
  if (!points.some((field) => endOf(field).endsWith('.'))) return;
  const history = fields.flatMap((field) => revisedTitle(field) ?? []);
  const withIds = points.filter(endsInId);
  const closed = closesAll(points, history) ? points : own && withIds.some(isOpen) ? [] : withIds;
  for (const field of closed) {
    const last = lastWords(field);
    if (!last) continue;
    if (!isTitleField(field)) last[1] = withoutStop(last[1]);
    else if (!ABBREVIATION().test(last[1]) && !history.includes(joinTitle(titleSubfields(field)))) {
      last[1] = last[1].replace(/(?<=.)\.$/, '');
    }
  }
}
