import { msg } from '../../../messages/index.js';
import { ordered } from '../../../model/item.js';
import { ImpliedMeta } from '../../../model/meta.js';
import type { Item } from '../../../model/types.js';
import { addHeadingFacts } from '../../../music/heading-facts.js';
import { InputError, logInputError } from '../../../support/errors.js';
import type { Vocabulary } from '../../../vocab/vocabulary.js';
import type { CatalogueStream } from '../../format.js';
import type { Graph } from '../graph.js';
import { inOrder, type Resource } from '../resource.js';
import { readMeta } from './catalogue.js';
import { readComposer } from './contributions.js';
import { readEvidence } from './evidence.js';
import { keyedHeading } from './marc-keys.js';
import { readStatements } from './rules.js';
import type { ReadScope } from './scope.js';
import { readMainTitle } from './titles.js';
import { isOwn, Works } from './works.js';

function readItem(work: Resource, works: Works, scope: ReadScope): Item {
  const item: Item = {
    itemType: works.typeOf(work),
    id: works.idOf(work),
    ...works.relativesOf(work),
    composer: readComposer(work, scope),
    [work.is('bf:Hub') ? 'authorizedTitle' : 'nonAuthorizedTitle']: readMainTitle(work, scope),
    ...readStatements(work, scope),
    ...readEvidence(work),
    nonpublicNote: work.text('teos:nonpublicNote'),
  };
  const heading = keyedHeading(work);
  if (heading) addHeadingFacts(item, heading.title, 'en', scope.vocabulary);
  return ordered(item);
}

export function readBibframe(graph: Graph, vocabulary: Vocabulary): CatalogueStream {
  const { log } = graph;
  const works = new Works(graph);
  const [catalogue, another] = graph.ofType('teos:Catalogue').sort(inOrder);
  if (works.all.length === 0 && !catalogue) {
    throw new InputError(msg.noBibframeWorks({ types: graph.typeNames().slice(0, 10) }));
  }
  if (another) log.warning(msg.severalCatalogues());
  const scope = { own: true, vocabulary, log, idOf: (work: Resource) => works.idOf(work) };

  const implied = new ImpliedMeta();
  const items = works.all.flatMap((work) => {
    const workLog = log.at({ item: work.iri ?? works.idOf(work) });
    try {
      const item = readItem(work, works, { ...scope, own: isOwn(work), log: workLog });
      implied.see(item);
      return [item];
    } catch (error) {
      logInputError(error, workLog);
      return [];
    }
  });
  const meta = catalogue ? readMeta(catalogue, scope) : implied.meta();
  graph.reportLeftOut();
  return { meta, items };
}
