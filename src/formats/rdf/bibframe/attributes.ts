/** Category, number, key, genre, language and medium. */
import { msg } from '../../../messages/index.js';
import { NUMBER_TYPES } from '../../../model/code-lists.js';
import { textOf } from '../../../model/labels.js';
import {
  flagsToStore,
  mediumLabel,
  storedFlags,
  withFlags,
  type PerformerFlag,
} from '../../../model/medium.js';
import type { Coded, Genre, Medium, MusicKey, Performer, WorkNumber } from '../../../model/types.js';
import { KEYS } from '../../../music/keys.js';
import { surelyLinkedMedium } from '../../../music/medium/read.js';
import { defined, nonEmpty } from '../../../support/values.js';
import type { Resource } from '../resource.js';
import { expand, type Curie } from '../namespaces.js';
import { Node, term } from '../node.js';
import { addNote, byPosition, readNote } from './evidence.js';
import { addLabel, addOwnLabel, labelOf, ownLabelOf, plainLabelOf } from './labels.js';
import { keyedHeading, keyedMedium } from './marc-keys.js';
import { nodeRule, valueRule, type Rule } from './rule.js';
import type { ReadScope, WriteScope } from './scope.js';
import { codedValue, readCoded, readTerm, termValue, type CodeScheme } from './terms.js';
import { LANGUAGE } from './titles.js';

export function categoryRule(predicate: Curie): Rule<Coded> {
  return nodeRule<Coded>({
    predicates: [predicate],
    write: ({ code, label }, { log }) =>
      addOwnLabel(new Node(['bf:Classification']).add('bf:code', code), label, log),
    read(node, { own }) {
      const code = own ? node.text('bf:code') : undefined;
      return code === undefined ? undefined : { code, label: ownLabelOf(node) };
    },
  });
}

const NUMBER_CLASSES = new Map<string, Curie>([
  ['opusNumber', 'bf:OpusNumber'],
  ['catalogNumber', 'bf:ThematicCatalogNumber'],
  ['orderNumber', 'bf:SerialNumber'],
  ['otherNumber', 'bf:Local'],
]);
const NUMBER_TYPE: CodeScheme = { name: 'numberType', list: NUMBER_TYPES, type: 'skos:Concept' };

const identifiers = nodeRule<WorkNumber>({
  predicates: ['bf:identifiedBy'],
  write({ number, type }, scope) {
    const known = NUMBER_CLASSES.get(type?.code ?? '');
    const node = new Node([known ?? 'bf:Identifier']).add('rdf:value', number);
    if (type && known) {
      return addLabel(node, term(known), type.label, NUMBER_TYPES.coded(type.code).label, scope.log);
    }
    return node.add('teos:numberType', type && codedValue(node, NUMBER_TYPE, type, scope));
  },
  read(node, scope) {
    const [code, known] = [...NUMBER_CLASSES].find(([, type]) => node.is(type)) ?? [];
    // Another library's other identifiers are its control numbers.
    const number = scope.own || (code && code !== 'otherNumber') ? node.text('rdf:value') : undefined;
    if (number === undefined) return undefined;
    if (code && known) {
      return {
        number,
        type: defined({ code, label: labelOf(node, expand(known), NUMBER_TYPES.coded(code).label) }),
      };
    }
    const type = node.one('teos:numberType');
    return { number, type: type && readCoded(node, type, NUMBER_TYPE, scope) };
  },
});

/** BIBFRAME 2 has these, which 3.0 deprecates. */
const OLDER_NUMBERS: [Curie, string][] = [
  ['bf:musicSerialNumber', 'orderNumber'],
  ['bf:musicOpusNumber', 'opusNumber'],
  ['bf:musicThematicNumber', 'catalogNumber'],
];

export const workNumber: Rule<WorkNumber> = {
  ...identifiers,
  read: (work, scope) => [
    ...identifiers.read(work, scope),
    ...OLDER_NUMBERS.flatMap(([predicate, code]) =>
      work
        .all(predicate)
        .flatMap(({ literal }) => (literal ? [{ number: literal, type: NUMBER_TYPES.coded(code) }] : [])),
    ),
  ],
};

const KEY: CodeScheme = { name: 'key', list: KEYS, type: 'bf:KeyMode' };

export const musicKey = valueRule<MusicKey>({
  plain: ['bf:keyMode', 'bf:musicKey'],
  qualified: 'teos:key',
  write: ({ code, label }, node, scope) =>
    code === undefined
      ? addOwnLabel(new Node(['bf:KeyMode']), label, scope.log)
      : codedValue(node, KEY, { code, label }, scope),
  read: (value, node, scope) =>
    value &&
    ((scope.own && value === node ? undefined : readCoded(node, value, KEY, scope)) ?? {
      label: ownLabelOf(value),
    }),
});

export const genre = valueRule<Genre>({
  plain: ['bf:genreForm'],
  qualified: 'teos:genre',
  write: ({ label, slmUri }, node, scope) => termValue(node, 'bf:GenreForm', label, slmUri, scope),
  read(value, node, scope) {
    const { label, uri } = value ? readTerm(node, value, 'slm', scope) : {};
    return { label, slmUri: uri };
  },
});

export const language = valueRule<Coded>({
  plain: ['bf:language'],
  qualified: 'teos:language',
  write: (coded, node, scope) => codedValue(node, LANGUAGE, coded, scope),
  read(value, node, scope) {
    const coded = value && readCoded(node, value, LANGUAGE, scope);
    if (!coded) {
      scope.log.warning(msg.unknownLanguageLeftOut({ language: value?.literal ?? value?.iri ?? '' }));
    }
    return coded;
  },
});

const FLAG_PREDICATES: Record<PerformerFlag, Curie> = {
  group: 'teos:isGroup',
  vocal: 'teos:isVocal',
  continuo: 'teos:isContinuo',
};

function componentNode(performer: Performer, position: number | undefined, scope: WriteScope): Node {
  const node = new Node(['bf:MediumComponent']);
  node
    .add(
      'bf:mediumOfPerformance',
      termValue(node, 'bf:MediumOfPerformance', performer.label, performer.sekoUri, scope),
    )
    .add('bf:count', performer.itemCount);
  for (const [flag, value] of flagsToStore(performer)) node.add(FLAG_PREDICATES[flag], value);
  return addNote(node, performer.note).add('teos:position', position);
}

function readComponents(owner: Resource, scope: ReadScope): Performer[] | undefined {
  const components = owner.all('bf:mediumComponent').map((node) => {
    const medium = node.one('bf:mediumOfPerformance');
    const { label, uri } = medium ? readTerm(node, medium, 'seko', scope) : {};
    const flags = storedFlags(
      (flag) => node.text(FLAG_PREDICATES[flag]),
      (text) => /^(?:true|1)$/.test(text),
    );
    return {
      node,
      value: withFlags(
        { label, itemCount: node.number('bf:count'), sekoUri: uri, note: readNote(node) },
        flags,
      ),
    };
  });
  return nonEmpty(byPosition(components));
}

const ensembles = nodeRule<Medium>({
  predicates: ['bf:ensemble', 'bf:musicMedium'],
  write({ label, items }, scope) {
    const node = new Node(['bf:Ensemble']);
    if (!items) return addOwnLabel(node, label, scope.log);
    items.forEach((performer, index) =>
      node.add(
        'bf:mediumComponent',
        componentNode(performer, items.length > 1 ? index + 1 : undefined, scope),
      ),
    );
    const derived = mediumLabel(items);
    return addLabel(node, textOf(derived), label, derived, scope.log);
  },
  read(node, scope, work) {
    const keyed = keyedMedium(node, scope.vocabulary);
    if (keyed) return keyed;
    const items = readComponents(node, scope);
    const [words] = items || scope.own ? [] : (plainLabelOf(node) ?? []);
    // A hub's medium in words repeats its heading, which is read only where nothing else gives the medium.
    if (words) {
      return keyedHeading(work)
        ? undefined
        : surelyLinkedMedium(words.literal, words.locale, scope.vocabulary);
    }
    if (!items) return { label: ownLabelOf(node) };
    const derived = mediumLabel(items);
    return { label: labelOf(node, textOf(derived), derived), items };
  },
});

/** BIBFRAME also lets the components hang on the work itself. */
export const mediumOfPerformance: Rule<Medium> = {
  ...ensembles,
  read(work, scope) {
    const items = readComponents(work, scope);
    return [...ensembles.read(work, scope), ...(items ? [{ label: mediumLabel(items), items }] : [])];
  },
};
