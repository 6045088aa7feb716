/** Typed keys, numbers and codes. Words that are not understood go to the item's note, with a warning. */
import { msg } from '../../../messages/index.js';
import type { CellContent } from '../../../messages/sheets.js';
import { ALPHABETS, CodeList, LANGUAGES, NUMBER_TYPES, ROLES } from '../../../model/code-lists.js';
import { finnish } from '../../../model/labels.js';
import type { Coded, MusicKey, WorkNumber } from '../../../model/types.js';
import { KEYS, MODE } from '../../../music/keys.js';
import { typedKey } from '../../../music/typed-key.js';
import { asWorkNumber, typedNumbers, type NumberKind } from '../../../music/typed-numbers.js';
import { isUnknown } from '../../../music/unknown.js';
import { defined } from '../../../support/values.js';
import { isListed, wordPattern } from '../../../support/word-lists.js';
import { splitOutsideBrackets } from '../../../support/words.js';
import { newCoded } from '../export/kinds/terms.js';
import type { CellReader, CellScope } from '../scope.js';

export function notUnderstood(text: string, wanted: CellContent, candidates: string[], scope: CellScope): [] {
  scope.log.warning(msg.cellIsNot({ text, wanted, candidates }));
  scope.keep(text);
  return [];
}

function codes(list: CodeList, wanted: CellContent, separator?: RegExp): CellReader<Coded> {
  return (text, scope) =>
    (separator && !list.find(text) ? splitOutsideBrackets(text, separator) : [text]).flatMap((words) => {
      const code = list.find(words) ?? list.find(words.replace(/\.$/, ''));
      return code === undefined
        ? notUnderstood(words, wanted, list.suggest(words), scope)
        : [list.coded(code)];
    });
}

export const languages = codes(LANGUAGES, 'language', /[,;/&\n]| (?:ja|och|and) /g);
export const alphabets = codes(ALPHABETS, 'alphabet');
export const numberTypes = codes(NUMBER_TYPES, 'numberType');

export const roles: CellReader<Coded> = (word, { log }) => {
  const code = ROLES.find(word);
  if (code === undefined) log.warning(msg.unknownRole({ word, candidates: ROLES.suggest(word) }));
  return [code === undefined ? newCoded(word) : ROLES.coded(code)];
};

/** A dash parts two keys, but not the halves of `c - molli`. So does the Italian `e`, but not in `in E flat`. */
const KEY_SEPARATOR = wordPattern(
  String.raw`[,;/\n→>]|-+>| (?!e )(?:<and>|<or>|to) (?=\S+[- ]\S)|(?<=<major>|<minor>)(?: ?[-–—] ?| e )`,
  'gi',
);
const isNoSingleKey = isListed('no-single-key');

export const keys: CellReader<MusicKey> = (text, scope) => {
  if (isNoSingleKey(text)) {
    scope.keep(text);
    return [];
  }
  return splitOutsideBrackets(text, KEY_SEPARATOR()).flatMap((piece): MusicKey[] => {
    const unbracketed = piece.replace(/^[([]([^()[\]]+)[)\]]$/, '$1');
    const words = unbracketed.replace(/ ?\(.*\)$|\?$/, '');
    const key = typedKey(words);
    if (!key) {
      return MODE().test(piece) ? [{ label: finnish(piece) }] : notUnderstood(piece, 'key', [], scope);
    }
    const { fi = '', en = '', sv = '' } = KEYS.entry(key.code) ?? {};
    if (key.guessed) {
      scope.log.warning(msg.keyWithoutMode({ text: words, key: fi, english: en, swedish: sv }));
    }
    return [defined({ ...KEYS.coded(key.code), note: words === unbracketed ? undefined : piece })];
  });
};

const isNoOpus = isListed('no-opus');

/** `column` is the kind of number that the column's name promises. */
export function numbers(column?: NumberKind): CellReader<WorkNumber> {
  return (text, scope) => {
    if (scope.exported && !column) return [{ number: text }];
    if (isUnknown(text) || isNoOpus(text)) return [];
    const typed = typedNumbers(text.replace(/ ?\(?\?\)?$/, ''), column);
    const doubt = text.includes('?') ? { note: text } : {};
    if (!column && !typed.some(({ kind }) => kind)) return [{ number: text }];
    return typed.flatMap((each) => {
      if (isNoOpus(each.number)) return [];
      return (each.kind ?? !column)
        ? [{ ...asWorkNumber(each), ...doubt }]
        : notUnderstood(each.number, 'workNumber', [], scope);
    });
  };
}
