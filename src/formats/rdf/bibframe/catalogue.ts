/** The catalogue's meta. */
import { licenseOf } from '../../../model/meta.js';
import type { CatalogueComposer, Introduction, Meta } from '../../../model/types.js';
import { defined, nonEmpty } from '../../../support/values.js';
import type { Resource } from '../resource.js';
import { Node } from '../node.js';
import { categoryRule } from './attributes.js';
import { nodeRule } from './rule.js';
import type { ReadScope, WriteScope } from './scope.js';
import { addAgent, readAgent, urlValue } from './terms.js';

const categories = categoryRule('teos:workCategory');

const introductions = nodeRule<Introduction>({
  predicates: ['teos:introduction'],
  write: ({ locale, text, author, url }, scope) =>
    new Node()
      .add('teos:locale', locale)
      .add('rdf:value', text)
      .add('dct:creator', author)
      .add('foaf:page', urlValue(url, scope)),
  read: (node) => ({
    locale: node.text('teos:locale'),
    text: node.text('rdf:value'),
    author: node.text('dct:creator'),
    url: node.text('foaf:page'),
  }),
});

function composerNode(composer: CatalogueComposer, scope: WriteScope): Node {
  const node = addAgent(new Node(), composer, scope).add('foaf:page', urlValue(composer.url, scope));
  introductions.write(composer.introduction ?? [], node, scope);
  categories.write(composer.workCategories ?? [], node, scope);
  return node;
}

export function catalogueNode(
  { createdBy, createdAt, license, composer, apiVersion }: Meta,
  scope: WriteScope,
): Node {
  // The time is plain text, since stores rewrite an xsd:dateTime.
  const node = new Node(['teos:Catalogue'], scope.iris.catalogue)
    .add('dct:creator', createdBy)
    .add('dct:created', createdAt);
  node
    .add('dct:license', urlValue(license?.url, scope))
    .add('dct:rights', license?.name)
    .add('teos:apiVersion', apiVersion);
  return node.add('teos:composer', composer && composerNode(composer, scope));
}

function readComposer(node: Resource, scope: ReadScope): CatalogueComposer | undefined {
  const name = readAgent(node, scope);
  const details = {
    url: node.text('foaf:page'),
    introduction: nonEmpty(introductions.read(node, scope)),
    workCategories: nonEmpty(categories.read(node, scope)),
  };
  return name && defined({ ...name, ...details });
}

export function readMeta(node: Resource, scope: ReadScope): Meta {
  const license = licenseOf(node.text('dct:rights'), node.text('dct:license'));
  const composer = node.one('teos:composer');
  return defined({
    createdBy: node.text('dct:creator'),
    createdAt: node.text('dct:created'),
    license,
    composer: composer && readComposer(composer, scope),
    apiVersion: node.text('teos:apiVersion'),
  });
}
