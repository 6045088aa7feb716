/** One item as one authority record. */
import { msg } from '../../messages/index.js';
import { TYPES } from '../../model/code-lists.js';
import { mainTitle } from '../../model/item.js';
import type { Item } from '../../model/types.js';
import { characterReference, escapeText } from '../../support/character-references.js';
import { workField } from './fields/access-points.js';
import type { RecordDraft } from './fields/draft.js';
import { Field, linesOf, OWN_SOURCE } from './fields/field.js';
import type { Heading } from './fields/heading-index.js';
import { citedControlNumbers, isFromLibraryRecord } from './foreign/control-number.js';
import type { DataField, MarcRecord } from './record.js';
import { composerField } from './rules/agents.js';
import { spansTags, writeStatements } from './rules/index.js';
import { relativeFields } from './rules/related-works.js';
import { earlierHeadings, writeTitleDetails } from './rules/titles.js';

const LEADER = '00000nz  a2200000n  4500';

export interface Provenance {
  agency: string | undefined;
  /** As 005 has them. */
  created: string;
  modified: string;
}

function fixedField(timestamp: string, fields: DataField[], authorized: boolean): string {
  const references = fields.some(({ tag }) => /^[45]/.test(tag)) ? 'a' : 'n';
  const personal = fields.some(({ tag }) => tag === '100') ? 'a' : 'n';
  return `${timestamp.slice(2, 8)}n| az|nnaabn           ${references} a${personal}${authorized ? 'a' : 'c'}     d`;
}

function writeHeading(heading: Heading, draft: RecordDraft): void {
  const title = mainTitle(draft.item);
  const field = workField('1', { ...heading, composer: draft.item.composer }, [], draft);
  field.detail('title-from', heading.titleFrom).detail('added', heading.numbered ? 'g' : undefined);
  draft.statement([writeTitleDetails(field, title, heading.titleFrom === undefined)], title, 'Nimeke');
}

function nonpublicNoteFields({ nonpublicNote }: Item): Field[] {
  const lines = nonpublicNote === undefined ? [] : linesOf(nonpublicNote);
  return lines.map((line) => {
    const field = new Field('667').add('a', line);
    // A note that starts like those of the forms for library systems is still the user's.
    for (const subfield of field.subfields) {
      subfield[1] = subfield[1].replace(/^T(?=eosluettelo \d)/, characterReference);
    }
    return field;
  });
}

export function itemToRecord(
  draft: RecordDraft,
  heading: Heading,
  { agency, created, modified }: Provenance,
): MarcRecord {
  const { item } = draft;
  // Library systems overwrite 001, so the id stands here too. The item's own evidence hangs on it.
  draft.statement([new Field('035').add('a', OWN_SOURCE + item.id)], item, undefined);
  if (isFromLibraryRecord(item)) draft.log.warning(msg.notForOverlay());
  for (const number of citedControlNumbers(item)) draft.add(new Field('035').add('a', number));
  draft.add(new Field('040').add('a', agency).add('b', 'fin').add('e', 'rda'));
  draft.add(
    new Field('075').add('a', TYPES.entry(item.itemType)?.fi).add('b', item.itemType).add('2', 'local'),
  );
  writeHeading(heading, draft);
  if (item.composer) draft.add(composerField(item.composer, draft));
  writeStatements(draft);
  for (const field of earlierHeadings(draft)) draft.add(field);
  for (const field of nonpublicNoteFields(item)) draft.add(field);
  const { parent, children } = relativeFields(draft);
  for (const field of parent) draft.add(field);
  const numbered = spansTags(children);
  for (const field of children) draft.statement([field], {}, undefined, numbered);

  const fields = draft.finish();
  const controls: MarcRecord['controls'] = [['001', escapeText(item.id)]];
  if (agency) controls.push(['003', agency]);
  controls.push(['005', modified], ['008', fixedField(created, fields, item.authorizedTitle !== undefined)]);
  return { leader: LEADER, controls, fields };
}
