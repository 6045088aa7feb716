/** Typed names, in the form of headings and linked to KANTO where it is at hand. */
import { msg } from '../../../messages/index.js';
import { ROLES } from '../../../model/code-lists.js';
import { newName } from '../../../model/ids.js';
import { codedAsRole } from '../../../model/labels.js';
import type { Author, Dedication, Name, Role } from '../../../model/types.js';
import { creditsIn, headingForm, sourceTitle } from '../../../music/typed-names.js';
import { isUnknown } from '../../../music/unknown.js';
import { defined } from '../../../support/values.js';
import { wordPattern } from '../../../support/word-lists.js';
import { fold } from '../../../support/words.js';
import { NAME } from '../export/kinds/terms.js';
import type { CellReader, CellScope } from '../scope.js';

function nameOf(words: string, { glossary, vocabulary, earlier, log }: CellScope): Name {
  const isSettled =
    vocabulary.isChosen('kanto', words) ||
    vocabulary.find('kanto', words) !== undefined ||
    earlier?.hasName(words) === true;
  const heading = isSettled ? words : headingForm(words);
  const known = glossary.valueOf(NAME, words) ?? glossary.valueOf(NAME, heading);
  if (known) return known;
  if (fold(heading) !== fold(words)) log.notice(msg.nameInverted({ word: words, name: heading }));
  const concept = vocabulary.link('kanto', heading, log);
  if (!concept) glossary.names.meet(heading, log);
  if (!concept && / (?:ja|och|and|&) \p{Lu}/u.test(heading)) {
    log.warning(msg.severalNamesAsOne({ text: heading }));
  }
  return newName(concept?.label ?? heading, concept?.uri);
}

export function roleOf(code: string): Role {
  return codedAsRole(ROLES.coded(code));
}

/** A source work or an anonymous origin is no person, and goes where it belongs. */
export const authors: CellReader<Author> = (text, scope) => {
  const credits = creditsIn(text);
  if (credits.some(({ kind, words }) => kind === 'anonymous' && !isUnknown(words))) scope.keep(text);
  return credits.flatMap(({ words, kind, role }) => {
    if (kind === 'source') scope.add('textOriginWork', { title: sourceTitle(words) ?? words });
    return kind === 'name' ? [defined({ ...nameOf(words, scope), role: role && roleOf(role) })] : [];
  });
};

/** The first name that has no other role. The rest are other authors. */
export const composers: CellReader<Name> = (text, scope) => {
  const named = authors(text, scope);
  const first = named.find(({ role }) => !role);
  for (const author of named) {
    if (author !== first) {
      scope.add('secondaryAuthor', { ...author, role: author.role ?? roleOf('composer') });
    }
  }
  return first ? [first] : [];
};

export const names: CellReader<Name> = (text, scope) => {
  const credits = creditsIn(text);
  if (credits.every(({ kind, role }) => kind === 'name' && !role)) {
    return credits.map(({ words }) => nameOf(words, scope));
  }
  scope.keep(text);
  return [];
};

/** `Vaimolleni`, `Aino Acktélle`, `To my wife`: the words of a dedication, from which no name can be taken. */
const DEDICATION = wordPattern(
  String.raw`^(?:["“”]|<dedication-start> )|^[^,]*\p{L}{3}lle(?:ni|mme)?\>[^,]*$`,
  'i',
);

export const dedications: CellReader<Dedication> = (text, scope) =>
  DEDICATION().test(text) ? [{ text }] : names(text, scope);
