/** The tag, the indicator and the subfields of each kind of name. */
import type { NameType } from '../../../model/types.js';
import { bodyElements, personalName } from '../../../music/names.js';
import type { DataField, Subfield } from '../record.js';

/** `(5. : 1950 : Turku)`: a meeting's number, date and place. */
function meetingElements(name: string): Subfield[] {
  const [, main, qualifiers] = /^(.*?\S) (\(.+\))$/s.exec(name) ?? [];
  if (main === undefined || qualifiers === undefined) return [['a', name]];
  const codeOf = (text: string): string => (/\d{4}/.test(text) ? 'd' : /^\(?\d/.test(text) ? 'n' : 'c');
  return [['a', main], ...qualifiers.split(/(?<= :) (?=\S)/).map((text): Subfield => [codeOf(text), text])];
}

export function nameFieldParts(
  name: string,
  type: NameType,
): { tag: string; indicator: string; elements: Subfield[] } {
  const { inverted, elements } = personalName(name);
  switch (type) {
    case 'person':
      return { tag: '00', indicator: inverted ? '1' : '0', elements };
    case 'family':
      return { tag: '00', indicator: '3', elements: [['a', name]] };
    case 'meeting':
      return { tag: '11', indicator: '2', elements: meetingElements(name) };
    default:
      return { tag: '10', indicator: type === 'body' ? '2' : '1', elements: bodyElements(name) };
  }
}

export function nameTypeIn({ tag, indicators }: DataField): NameType {
  if (tag.endsWith('11')) return 'meeting';
  if (tag.endsWith('10')) return indicators.startsWith('1') ? 'jurisdiction' : 'body';
  return indicators.startsWith('3') ? 'family' : 'person';
}
