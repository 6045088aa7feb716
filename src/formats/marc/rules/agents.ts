/** The composer and other persons and bodies (500, 510). */
import { msg } from '../../../messages/index.js';
import { ROLES } from '../../../model/code-lists.js';
import { codedAsRole, roleAsCoded, textOf } from '../../../model/labels.js';
import type { Author, Coded, Name } from '../../../model/types.js';
import { isDefined } from '../../../support/values.js';
import { capitalize } from '../../../support/words.js';
import {
  agentField,
  identify,
  identifyBy,
  isSameAgent,
  isTitleField,
  readName,
} from '../fields/access-points.js';
import type { RecordDraft } from '../fields/draft.js';
import { departing, detailOf, type Field } from '../fields/field.js';
import { remarkOn, type RecordReading } from '../fields/reading.js';
import {
  AGENT_TAGS,
  phraseOf,
  relationLead,
  relationOf,
  relationWords,
  relatorOf,
} from '../fields/relationships.js';
import type { DataField } from '../record.js';
import type { Rule } from './rule.js';

function roleField(name: Name, role: Coded, draft: RecordDraft): Field {
  const entry = ROLES.entry(role.code);
  const phrase = capitalize(entry?.fi ?? textOf(role.label) ?? role.code);
  const field = agentField(
    name,
    relationLead(phrase),
    entry?.marc ? [['4', entry.marc]] : [],
    draft,
    role.code === 'composer',
  );
  return field
    .detail('role', entry ? undefined : role.code)
    .departures(role, ROLES.coded(role.code), role.code);
}

function knownRoles(field: DataField): string[] {
  return [
    ...new Set(
      relationWords(field)
        .map((word) => ROLES.findByMarc(word) ?? ROLES.find(word))
        .filter(isDefined),
    ),
  ];
}

function readRole(field: DataField, reading: RecordReading): Coded | undefined {
  const [known, other] = knownRoles(field);
  const code = detailOf(field, 'role') ?? known;
  if (code === known && other && reading.own) {
    reading.log.warning(msg.twoRolesInField({ tag: field.tag, role: known ?? '' }));
  }
  if (code !== undefined) return departing(field, ROLES.coded(code), code, reading.log);
  const words = relationWords(field);
  const [literal, last] = [words[0], words.at(-1)];
  return literal && last
    ? { code: last.toLowerCase(), label: [{ locale: reading.locale, literal }] }
    : undefined;
}

/** A heading has no place for `$0`, so the composer's ids stand in a 500 of their own. */
export function composerField(composer: Name, draft: RecordDraft): Field {
  return roleField(composer, ROLES.coded('composer'), draft).detail('of', 'heading');
}

export function readComposer(heading: DataField, reading: RecordReading): Name | undefined {
  const name = readName(heading, reading);
  if (name === undefined) return undefined;
  const agents = reading.remaining(AGENT_TAGS).filter((field) => !isTitleField(field));
  const isCreator = (field: DataField): boolean =>
    isSameAgent(name, readName(field, reading)) &&
    // GND's code for the first creator, in any role, ends in 1.
    (knownRoles(field).some((role) => role === 'composer' || !reading.own) ||
      relationWords(field).some((word) => word.endsWith('1')));
  const agent =
    agents.find((field) => detailOf(field, 'of') === 'heading') ??
    agents.find((field) => field.tag.slice(1) === heading.tag.slice(1) && isCreator(field)) ??
    agents.find(isCreator);
  if (agent) reading.claim(agent);
  const [role] = agent && !reading.own && !knownRoles(agent).includes('composer') ? relationWords(agent) : [];
  if (role !== undefined && !/^kom/i.test(role)) reading.log.notice(msg.primaryAsComposer({ role }));
  const remark = agent && !reading.own ? remarkOn(agent) : undefined;
  reading.composerRemark = remark && `${name}: ${remark}`;
  return identifyBy(name, heading, agent, reading);
}

function readAgent(field: DataField, reading: RecordReading): Name[] {
  const name = readName(field, reading);
  return name === undefined ? [] : [identify(name, field, reading)];
}

export const secondaryAuthor: Rule<Author> = {
  about: 'Muu tekijä',
  tags: AGENT_TAGS,
  claims: (field) => relationOf(field) === undefined,
  write: (author, draft) =>
    author.role ? roleField(author, roleAsCoded(author.role), draft) : agentField(author, [], [], draft),
  read(field, reading) {
    const role = readRole(field, reading);
    const authors: Author[] = readAgent(field, reading);
    if (role) for (const author of authors) author.role = codedAsRole(role);
    return authors;
  },
};

export const misattributedAuthor: Rule<Name> = {
  about: 'Virheellinen tekijätieto',
  tags: AGENT_TAGS,
  claims: (field) => relationOf(field) === 'misattributedAuthor',
  write: (name, draft) =>
    agentField(name, relationLead(phraseOf('misattributedAuthor')), relatorOf('misattributedAuthor'), draft),
  read: readAgent,
};
