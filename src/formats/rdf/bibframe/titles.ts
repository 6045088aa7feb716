/** Titles, their history, and first words. */
import { ALPHABETS, LANGUAGES } from '../../../model/code-lists.js';
import type { Incipit, Title, TitleRevision, Writing } from '../../../model/types.js';
import { defined, isDefined } from '../../../support/values.js';
import { byCodeUnits } from '../../../support/words.js';
import { NAMESPACES, type Curie } from '../namespaces.js';
import { Node } from '../node.js';
import type { Resource } from '../resource.js';
import { addEvidence, byPosition, readEvidence } from './evidence.js';
import { nodeRule, type Rule } from './rule.js';
import type { ReadScope, WriteScope } from './scope.js';
import { codedValue, readCoded, type CodeScheme } from './terms.js';

export const LANGUAGE: CodeScheme = {
  name: 'language',
  list: LANGUAGES,
  type: 'bf:Language',
  iriOf: (code) => (/^[a-z]{3}$/.test(code) ? NAMESPACES.language + code : undefined),
  codeOf: (iri) => /\/vocabulary\/(?:languages|iso639-2)\/([a-z]{3})$/.exec(iri)?.[1],
};
const ALPHABET: CodeScheme = { name: 'alphabet', list: ALPHABETS, type: 'bf:Script' };

function addWriting(node: Node, { language, alphabet, transliteration }: Writing, scope: WriteScope): Node {
  node.add('bf:language', language && codedValue(node, LANGUAGE, language, scope));
  return node
    .add('bf:notation', alphabet && codedValue(node, ALPHABET, alphabet, scope))
    .add('teos:transliteration', transliteration);
}

function readWriting(node: Resource, scope: ReadScope): Writing {
  const [language, alphabet] = [node.one('bf:language'), node.one('bf:notation')];
  return {
    language: language && readCoded(node, language, LANGUAGE, scope),
    alphabet: alphabet && readCoded(node, alphabet, ALPHABET, scope),
    transliteration: node.text('teos:transliteration'),
  };
}

function titleNode(type: Curie, title: Title, scope: WriteScope): Node {
  return addWriting(
    new Node([type]).add('bf:mainTitle', title.title).add('bflc:nonSortNum', title.offset?.toString()),
    title,
    scope,
  );
}

function titleText(node: Resource): string | undefined {
  const texts = (predicate: Curie): string[] => node.all(predicate).flatMap(({ literal }) => literal ?? []);
  const main = node.literal ?? node.text('bf:mainTitle') ?? node.text('rdfs:label');
  // The Library of Congress gives the whole heading as the main title, and its parts once more.
  const isRepeated = (text: string): boolean => main?.includes(` ${text.replace(/[,.;]$/, '')}`) === true;
  const parts = [...texts('bf:partNumber'), ...texts('bf:partName')];
  const part = parts.every(isRepeated) ? '' : parts.join(', ');
  return main && [[main, ...texts('bf:subtitle')].join(' : '), part].filter(Boolean).join('. ');
}

function readTitle(node: Resource, scope: ReadScope): Title | undefined {
  const title = titleText(node);
  const offset = node.number('bflc:nonSortNum');
  return title === undefined
    ? undefined
    : defined({ title, offset: scope.own ? offset : offset || undefined, ...readWriting(node, scope) });
}

export function mainTitleNode(title: Title, scope: WriteScope): Node {
  return addEvidence(titleNode('bf:Title', title, scope), title, scope);
}

/** The node of a work's main title: the first of those that are no variants, or else the first variant. */
function mainNodeOf(work: Resource): Resource | undefined {
  const titles = work
    .all('bf:title')
    .map((node) => ({ node, text: titleText(node) }))
    .filter(({ text }) => text);
  const isVariant = (node: Resource): boolean =>
    node.is('bf:VariantTitle', 'bf:ParallelTitle', 'bf:AbbreviatedTitle', 'bf:TransliteratedTitle');
  const rank = ({ node, text = '' }: (typeof titles)[number]): string => `${isVariant(node) ? 1 : 0}${text}`;
  return titles.sort((a, b) => byCodeUnits(rank(a), rank(b)))[0]?.node;
}

export function mainTitleText(work: Resource): string | undefined {
  const node = mainNodeOf(work);
  return node ? titleText(node) : work.text('rdfs:label');
}

export function readMainTitle(work: Resource, scope: ReadScope): Title {
  const node = mainNodeOf(work);
  return { title: mainTitleText(work) ?? '', ...(node && readTitle(node, scope)), ...readEvidence(node) };
}

export const alternativeTitle = nodeRule<Title>({
  predicates: ['bf:title'],
  write: (title, scope) => titleNode('bf:VariantTitle', title, scope),
  read: (node, scope, work) => (node === mainNodeOf(work) ? undefined : readTitle(node, scope)),
});

export const authorizedTitleHistory: Rule<TitleRevision> = {
  write(revisions, work, scope) {
    revisions.forEach(({ createdAt, authorizedTitle }, index) => {
      const node = mainTitleNode(authorizedTitle, scope).add('dct:created', createdAt);
      work.add('teos:titleHistory', node.add('teos:position', revisions.length > 1 ? index + 1 : undefined));
    });
  },
  read(work, scope) {
    const revisions = work.all('teos:titleHistory').map((node) => {
      const title = readTitle(node, scope);
      return (
        title && {
          node,
          value: defined({
            createdAt: node.text('dct:created'),
            authorizedTitle: { ...title, ...readEvidence(node) },
          }),
        }
      );
    });
    return byPosition(revisions.filter(isDefined));
  },
};

export const incipitText = nodeRule<Incipit>({
  predicates: ['teos:incipit'],
  write: (incipit, scope) => addWriting(new Node().add('rdf:value', incipit.text), incipit, scope),
  read: (node, scope) => ({
    text: node.literal ?? node.text('rdf:value') ?? '',
    ...readWriting(node, scope),
  }),
});
