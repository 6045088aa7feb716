/** Names, citations, terms and codes. */
import { msg } from '../../../../messages/index.js';
import type { CellContent } from '../../../../messages/sheets.js';
import { ALPHABETS, LANGUAGES, NUMBER_TYPES, ROLES, type CodeList } from '../../../../model/code-lists.js';
import { labelDetails, labelTexts } from '../../../../model/departures.js';
import { newCitation, newName } from '../../../../model/ids.js';
import { finnish, MAIN_LOCALE, textOf } from '../../../../model/labels.js';
import type {
  Citation,
  Coded,
  FirstPublication,
  Genre,
  Label,
  Location,
  MusicKey,
  Name,
} from '../../../../model/types.js';
import { KEYS, MODE, shortKeyCode } from '../../../../music/keys.js';
import { defined, nonEmpty } from '../../../../support/values.js';
import { capitalize, fold } from '../../../../support/words.js';
import type { Scheme } from '../../../../vocab/schemes.js';
import { detailIn, optionalDetail, type Definition, type Kind, type WordScope } from './kind.js';

/** A label's first text as the row's own, and the rest as details. */
export function defineLabel([first, ...others]: Label = []): Definition {
  const locale = optionalDetail('locale', first?.locale === MAIN_LOCALE ? undefined : first?.locale);
  return { text: first?.literal, details: [...locale, ...labelDetails(others)] };
}

export function restoreLabel({ text, details }: Definition): Label | undefined {
  return nonEmpty([
    ...(text === undefined ? [] : [{ locale: detailIn(details, 'locale') ?? MAIN_LOCALE, literal: text }]),
    ...labelTexts(details),
  ]);
}

export const NAME: Kind<Name> = {
  rowType: 'name',
  separator: /[;\n]/,
  ownsWords: true,
  words: ({ name }) => name,
  parse(words, { vocabulary, log }) {
    const concept = vocabulary.link('kanto', words, log);
    if (!concept && / (?:ja|och|and) \p{Lu}/u.test(words)) {
      log.warning(msg.severalNamesAsOne({ text: words }));
    }
    return newName(concept?.label ?? words.replace(/\s+/g, ' '), concept?.uri);
  },
  define: ({ name, id, kantoUri }) => ({ text: name, id, uri: kantoUri, details: [] }),
  restore: ({ text = '', id, uri }) => defined({ name: text, id, kantoUri: uri }),
};

/** A citation stands in cells by its first word and its year, as in `Poroila 2012`. */
export const CITATION: Kind<Citation> = {
  rowType: 'citation',
  ownsWords: true,
  words: ({ reference }) =>
    [
      /[\p{L}\p{N}]{1,30}/u.exec(reference)?.[0] ?? 'lähde',
      /\b(?:1\d|20)\d\d\b/.exec(reference)?.[0] ?? '…',
    ].join(' '),
  parse: (words) => newCitation('sources', words),
  define: ({ reference, id }) => ({ text: reference, id, details: [] }),
  restore: ({ text = '', id }) => defined({ reference: text, id }),
};

function linkTerm(
  scheme: Scheme,
  words: string,
  { vocabulary, log }: WordScope,
): { label: Label; uri: string | undefined } {
  const concept = vocabulary.link(scheme, words, log);
  return { label: finnish(concept?.label ?? words), uri: concept?.uri };
}

function termKind<K extends string>(
  rowType: string,
  scheme: Scheme,
  key: K,
): Kind<{ label?: Label } & Partial<Record<K, string>>> {
  type Term = { label?: Label } & Partial<Record<K, string>>;
  const term = (label: Label | undefined, uri: string | undefined): Term =>
    defined({ label, [key]: uri }) as Term;
  return {
    rowType,
    words: (value) => textOf(value.label) ?? value[key],
    parse(words, scope) {
      const { label, uri } = linkTerm(scheme, words, scope);
      return term(label, uri);
    },
    define: (value) => ({ ...defineLabel(value.label), uri: value[key] }),
    restore: (definition) => term(restoreLabel(definition), definition.uri),
  };
}

export const GENRE: Kind<Genre> = { ...termKind('genre', 'slm', 'slmUri'), separator: /[,;\n]/ };
export const PLACE: Kind<Location> = termKind('place', 'yso', 'ysoUri');

export const PUBLICATION: Kind<FirstPublication> = {
  rowType: 'publication',
  words: ({ label }) => textOf(label),
  parse: (words) => ({ label: finnish(words) }),
  define: ({ label }) => defineLabel(label),
  restore: (definition) => defined({ label: restoreLabel(definition) }),
};

const CODED = {
  words: ({ code, label }: MusicKey): string | undefined => textOf(label) ?? code,
  define({ code, label }: MusicKey): Definition {
    const { text, details } = defineLabel(label);
    return { text, details: [...optionalDetail('code', code), ...details] };
  },
  restore(definition: Definition): Coded {
    const code = detailIn(definition.details, 'code') ?? newCoded(definition.text ?? '').code;
    return defined({ code, label: restoreLabel(definition) });
  },
};

function codedKind(rowType: CellContent, list: CodeList): Kind<Coded> {
  return {
    ...CODED,
    rowType,
    parse(words, { log }) {
      const code = list.find(words);
      if (code === undefined) {
        log.error(msg.cellIsNot({ text: words, wanted: rowType, candidates: list.suggest(words) }));
      }
      return code === undefined ? undefined : list.coded(code);
    },
  };
}

export const LANGUAGE: Kind<Coded> = {
  ...codedKind('language', LANGUAGES),
  separator: /[,;/\n]| (?:ja|och|and) /,
};
export const ALPHABET = codedKind('alphabet', ALPHABETS);
export const NUMBER_TYPE = codedKind('numberType', NUMBER_TYPES);

const MAJOR_OR_MINOR = codedKind('key', KEYS);

export const KEY: Kind<MusicKey> = {
  ...CODED,
  rowType: 'key',
  restore: (definition) =>
    defined({ code: detailIn(definition.details, 'code'), label: restoreLabel(definition) }),
  separator: /[,;/\n]/,
  parse(words, scope) {
    if (MODE().test(words)) return { label: finnish(words) };
    const short = KEYS.entry(shortKeyCode(words));
    if (short) {
      scope.log.warning(msg.keyWithoutMode({ text: words, key: short.fi, english: short.en }));
    }
    return MAJOR_OR_MINOR.parse(short?.fi ?? words, scope);
  },
};

/** `Early works` as `earlyWorks`. */
function newCoded(words: string): Coded {
  const [first = words, ...rest] =
    fold(words)
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return { code: first + rest.map(capitalize).join(''), label: finnish(words) };
}

export const ROLE: Kind<Coded> = {
  ...CODED,
  rowType: 'role',
  parse(words, { log }) {
    const code = ROLES.find(words);
    if (code !== undefined) return ROLES.coded(code);
    log.warning(msg.unknownRole({ word: words, candidates: ROLES.suggest(words) }));
    return newCoded(words);
  },
};

export const CATEGORY: Kind<Coded> = {
  ...CODED,
  rowType: 'category',
  parse(words, { categories }) {
    const known = categories.find(({ code, label = [] }) =>
      [code, ...label.map(({ literal }) => literal)].some((text) => fold(text) === fold(words)),
    );
    return known ? structuredClone(known) : newCoded(words);
  },
};
