/** An item's properties in words, with links to Finto. */
import type { VNode } from 'preact';
import { msg } from '../../../messages/index.js';
import type { Item } from '../../../model/types.js';
import { describeValues } from '../../../model/value-text.js';
import { isDefined, isRecord, keysOf } from '../../../support/values.js';
import { capitalize } from '../../../support/words.js';
import { isCanonicalUri, SCHEMES, type Scheme } from '../../../vocab/schemes.js';
import { useLocale, useSay } from '../../state/words.js';

/** The heading and the tree show these, and the id comes last. */
const SHOWN_ELSEWHERE = ['itemType', 'authorizedTitle', 'nonAuthorizedTitle', 'parent', 'children', 'id'];

interface Link {
  scheme: Scheme;
  uri: string;
  term: string;
}

const inWords = (value: unknown): string => describeValues([value]).join();

function linksIn(value: unknown): Link[] {
  if (Array.isArray(value)) return value.flatMap(linksIn);
  if (!isRecord(value)) return [];
  const own = keysOf(SCHEMES).flatMap((scheme) => {
    const uri = value[`${scheme}Uri`];
    return typeof uri === 'string' && isCanonicalUri(scheme, uri)
      ? [{ scheme, uri, term: inWords(value.name ?? value.label ?? uri) }]
      : [];
  });
  return [...own, ...Object.values(value).flatMap(linksIn)];
}

function FintoLink({ scheme, uri, term, isNamed }: Link & { isNamed: boolean }): VNode {
  const { name, finto, namespace } = SCHEMES[scheme];
  const href = `https://finto.fi/${finto}/${useLocale()}/page/${uri.slice(namespace.length)}`;
  return (
    <a class="term" href={href} target="_blank" rel="noreferrer" aria-label={`${name}: ${term}`}>
      {isNamed ? `${name}: ${term}` : name}
    </a>
  );
}

/** What a statement says beside its headline: a title's language, a dedication's words and date, a note. */
function asidesOf(statement: unknown): string[] {
  if (!isRecord(statement)) return [];
  const { composer, author, language, text, place, date, year, note, createdAt } = statement;
  const occasion = 'label' in statement ? [] : [text, place, date ?? year];
  return [composer, author, language, ...occasion, createdAt, note].filter(isDefined).map(inWords);
}

function Statement({ statement }: { statement: unknown }): VNode {
  const [headline, links] = [inWords(statement), linksIn(statement)];
  return (
    <dd>
      {headline}{' '}
      {links.map((link, index) => (
        <FintoLink key={index} {...link} isNamed={links.length > 1} />
      ))}
      <p class="hint">
        {asidesOf(statement)
          .filter((words) => words !== headline)
          .join(' · ') || undefined}
      </p>
    </dd>
  );
}

export function Facts({ item }: { item: Item }): VNode {
  const say = useSay();
  const keys = keysOf(item).filter((key) => !SHOWN_ELSEWHERE.includes(key));
  return (
    <dl class="facts">
      {[...keys, 'id' as const].map((key) => (
        <div key={key}>
          <dt>{capitalize(say(msg.property({ key })))}</dt>
          {[item[key]].flat().map((statement, index) => (
            <Statement key={index} statement={statement} />
          ))}
        </div>
      ))}
    </dl>
  );
}
