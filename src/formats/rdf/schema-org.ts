/** A lossy export for the web. It says what it leaves out, and is not read back. */
import { msg } from '../../messages/index.js';
import type { PartialLoss } from '../../messages/rdf.js';
import { twoLetterCode } from '../../model/code-lists.js';
import { creationEdtf, creationOf, occasionEdtf } from '../../model/dated.js';
import { typeOfId } from '../../model/ids.js';
import { hasEvidence, mainTitle } from '../../model/item.js';
import { textOf } from '../../model/labels.js';
import type { Evidence, Item, Label, Meta, Name, WorkReference } from '../../model/types.js';
import { typeOfName } from '../../music/names.js';
import type { Log } from '../../support/diagnostics.js';
import { keysOf } from '../../support/values.js';
import type { ItemIris } from './item-iris.js';
import { isSafeIri, type Curie, type Prefix } from './namespaces.js';
import { Node, type Value } from './node.js';

const AUTHOR_PROPERTIES: Partial<Record<string, Curie>> = {
  composer: 'schema:composer',
  lyricist: 'schema:lyricist',
  librettist: 'schema:lyricist',
  writer: 'schema:lyricist',
  translator: 'schema:translator',
};
const TO_PARENT: Partial<Record<string, Curie>> = {
  arrangement: 'schema:isBasedOn',
  translation: 'schema:translationOfWork',
};
const TO_CHILD: Partial<Record<string, Curie>> = {
  arrangement: 'schema:musicArrangement',
  translation: 'schema:workTranslation',
};

/** What each property loses; `all` for one that schema.org has no place for. */
const LOSSES: Record<keyof Item, PartialLoss | 'all' | undefined> = {
  itemType: undefined,
  id: undefined,
  parent: undefined,
  children: 'order',
  composer: undefined,
  authorizedTitle: 'titleDetails',
  nonAuthorizedTitle: 'titleDetails',
  authorizedTitleHistory: 'all',
  alternativeTitle: 'variantDetails',
  workCategory: 'all',
  workNumber: undefined,
  creationYear: 'spans',
  mediumOfPerformance: 'all',
  musicKey: undefined,
  genre: undefined,
  language: undefined,
  incipitText: 'all',
  firstPerformed: 'vagueDates',
  firstPublication: 'all',
  commissionedBy: 'all',
  dedicatedTo: 'all',
  secondaryAuthor: 'roles',
  misattributedAuthor: 'all',
  linkedWork: 'all',
  derivativeWork: 'all',
  musicOriginWork: undefined,
  textOriginWork: undefined,
  note: undefined,
  nonpublicNote: 'all',
  publications: 'all',
  sources: undefined,
};

const link = (uri: string | undefined): Value | undefined =>
  uri !== undefined && isSafeIri(uri) ? { iri: uri } : undefined;
const plainDate = (edtf: string | undefined): string | undefined =>
  /^\d{4}(?:-(?:0\d|1[0-2])(?:-\d\d)?)?$/.test(edtf ?? '') ? edtf : undefined;

export class SchemaOrgWriter {
  static readonly prefixes: Prefix[] = ['schema', 'kanto', 'slm', 'yso'];
  private readonly things = new Map<string, Node>();

  constructor(
    private readonly iris: ItemIris,
    private readonly log: Log,
  ) {}

  catalogue({ createdAt, createdBy, license, composer }: Meta): Node {
    if (composer?.introduction ?? composer?.workCategories) {
      this.log.warning(msg.schemaOrgLosesMeta());
    }
    const node = new Node(['schema:Dataset'], this.iris.catalogue)
      .add('schema:name', composer?.name)
      .add('schema:about', composer && this.agent(composer));
    node
      .add('schema:creator', createdBy)
      .add('schema:dateCreated', createdAt)
      .add('schema:url', link(composer?.url));
    return node.add('schema:license', link(license?.url) ?? license?.name);
  }

  item(item: Item): Node {
    this.reportLosses(item);
    const node = new Node(['schema:MusicComposition'], this.iris.of(item.id));
    const each = <T>(
      predicate: Curie,
      statements: T[] | undefined,
      value: (statement: T) => Value | undefined,
    ): void => {
      for (const statement of statements ?? []) node.add(predicate, value(statement));
    };
    node
      .add('schema:identifier', item.id)
      .add('schema:name', mainTitle(item).title)
      .add('schema:composer', item.composer && this.agent(item.composer));
    each('schema:alternateName', item.alternativeTitle, ({ title }) => title);
    for (const author of item.secondaryAuthor ?? []) {
      node.add(AUTHOR_PROPERTIES[author.role?.code ?? ''] ?? 'schema:contributor', this.agent(author, false));
    }
    each('schema:identifier', item.workNumber, ({ number, type }) =>
      new Node(['schema:PropertyValue']).add('schema:propertyID', type?.code).add('schema:value', number),
    );
    each(
      'schema:dateCreated',
      item.creationYear?.map(creationEdtf),
      (edtf) => plainDate(edtf) ?? (edtf && creationOf(edtf).years?.at(-1)?.year.toString()),
    );
    each('schema:musicalKey', item.musicKey, ({ label, code }) => textOf(label) ?? code);
    each('schema:genre', item.genre, ({ label, slmUri }) =>
      link(slmUri) ? this.thing('schema:DefinedTerm', label, slmUri) : textOf(label),
    );
    each('schema:inLanguage', item.language, ({ code }) => twoLetterCode(code) ?? code);
    each('schema:firstPerformance', item.firstPerformed, (performance) => {
      const { label, place, year } = performance;
      const event = new Node(['schema:Event'])
        .add('schema:name', textOf(label))
        .add('schema:startDate', plainDate(occasionEdtf(performance)) ?? year?.toString());
      return event.add('schema:location', place && this.thing('schema:Place', place.label, place.ysoUri));
    });
    if (item.parent) {
      node.add(TO_PARENT[item.itemType] ?? 'schema:isPartOf', { iri: this.iris.of(item.parent) });
    }
    for (const child of item.children ?? []) {
      node.add(TO_CHILD[typeOfId(child) ?? ''] ?? 'schema:hasPart', { iri: this.iris.of(child) });
    }
    each('schema:isBasedOn', item.musicOriginWork, (work) => this.origin(work, work.composer));
    each('schema:isBasedOn', item.textOriginWork, (work) => this.origin(work, work.author));
    each('schema:citation', item.sources, ({ reference }) => reference);
    return node.add('schema:description', item.note);
  }

  shared(): Iterable<Node> {
    return this.things.values();
  }

  private agent(agent: Name, isCreator = true): Value {
    const { type, guessed } = typeOfName(agent, isCreator);
    if (guessed) this.log.warning(msg.guessedNameKind({ name: agent.name, body: type === 'body' }));
    const label = [{ locale: '', literal: agent.name }];
    return this.thing(type === 'person' ? 'schema:Person' : 'schema:Organization', label, agent.kantoUri);
  }

  private thing(type: Curie, label: Label | undefined, uri: string | undefined): Value {
    const iri = link(uri) ? uri : undefined;
    const node = new Node([type], iri).add('schema:name', textOf(label));
    if (iri === undefined) return node;
    if (!this.things.has(iri)) this.things.set(iri, node);
    return { iri };
  }

  private origin({ title }: WorkReference, creator: Name | undefined): Node {
    return new Node(['schema:CreativeWork'])
      .add('schema:name', title)
      .add('schema:creator', creator && this.agent(creator));
  }

  private reportLosses(item: Item): void {
    const log = this.log.at({ item: item.id });
    for (const key of keysOf(item)) {
      const loss = LOSSES[key];
      if (loss === 'all') log.warning(msg.schemaOrgLoses({ property: key }));
      else if (loss) log.warning(msg.schemaOrgLosesPart({ property: key, part: loss }));
    }
    const statements = Object.values(item)
      .flat()
      .filter((value): value is Evidence => typeof value === 'object');
    if (statements.some(hasEvidence)) log.warning(msg.schemaOrgLosesEvidence());
  }
}
