/**
 * The nonpublic note (667) that holds what standard MARC has no place for:
 * `Teosluettelo 2: 100 ”Le fétiche”: kieli=fre; ohitus=3 | 031 ”Täst on kulta”: kieli=fin`.
 */
import { msg } from '../../../messages/index.js';
import { formatDetail, parseDetail, type Detail } from '../../../model/departures.js';
import type { Log } from '../../../support/diagnostics.js';
import { isDefined } from '../../../support/values.js';
import { valueOf, type DataField } from '../record.js';
import { characterReference, unescapeText } from '../../../support/character-references.js';

/** The version of the forms for library systems. A change that old records cannot be read by needs a new one. */
const VERSION = '2';
const LEAD = /^Teosluettelo (\d+): /;

export interface NoteEntry {
  /** What the details are about. It has no colon. */
  subject: string;
  details: Detail[];
}

/** The Finnish for the steps of a detail's name, as in `language.label@fi`. Stored records depend on these. */
const FINNISH = new Map([
  ['language', 'kieli'],
  ['alphabet', 'kirjaimisto'],
  ['transliteration', 'translitterointi'],
  ['nonfiling', 'ohitus'],
  ['title-from', 'oma-nimeke'],
  ['added', 'lisätty'],
  ['label', 'teksti'],
  ['term', 'termi'],
  ['for', 'koskee'],
  ['begins', 'alkaa'],
  ['former', 'aiempi'],
]);
const ENGLISH = new Map([...FINNISH].map(([english, finnish]) => [finnish, english]));

const translated = (name: string, words: Map<string, string>): string =>
  name.replace(/(?<=^|\.)[^.@]+/g, (step) => words.get(step) ?? step);

const BETWEEN_DETAILS = /; (?=[^\s=]+=)/;

/** Undoes the references that stand for a bar or a space which would be taken for a separator. */
const unmasked = (text: string): string => text.replace(/&#x00(?:7C|20);/g, unescapeText);

function detailText([name, value]: Detail): string {
  return formatDetail([
    translated(name, FINNISH).replace(/[\s|]/g, characterReference),
    value.replace(/\|/g, characterReference).replace(/(?<=;) (?=[^\s=]+=)| $/g, characterReference),
  ]);
}

export function noteFields(entries: NoteEntry[]): DataField[] {
  if (entries.length === 0) return [];
  const texts = entries.map(({ subject, details }) => `${subject}: ${details.map(detailText).join('; ')}`);
  const text = `Teosluettelo ${VERSION}: ${texts.join(' | ')}`.trimEnd();
  return [{ tag: '667', indicators: '  ', subfields: [['a', text]] }];
}

export function isOwnNote(field: DataField): boolean {
  return field.tag === '667' && LEAD.test(valueOf(field, 'a') ?? '');
}

export function entriesIn(field: DataField, log: Log): NoteEntry[] {
  const text = valueOf(field, 'a') ?? '';
  if (LEAD.exec(text)?.[1] !== VERSION) log.warning(msg.laterRelease());
  return text
    .replace(LEAD, '')
    .split(' | ')
    .flatMap((entry) => {
      const [, subject, rest = ''] = /^([^:]+):(?: (.*))?$/s.exec(entry) ?? [];
      const details = rest === '' ? [] : rest.split(BETWEEN_DETAILS).map(parseDetail);
      if (subject === undefined || !details.every(isDefined)) {
        log.warning(msg.ownNoteDamaged({ text: entry }));
        return [];
      }
      return {
        subject,
        details: details.map(([name, value]): Detail => [
          translated(unmasked(name), ENGLISH),
          unmasked(value),
        ]),
      };
    });
}
