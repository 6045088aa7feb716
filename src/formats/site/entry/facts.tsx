/** An item's facts, as the site, its printed catalogue and the page all show them. */
import { Fragment, type ComponentChildren, type VNode } from 'preact';
import { mainTitle } from '../../../model/item.js';
import type { Item } from '../../../model/types.js';
import { Marks, type Footnotes } from './footnotes.js';
import { statementsOf, titleDetails, type Phrase, type Statement } from './statements.js';
import type { Terms } from './terms.js';

export interface Showing {
  terms: Terms;
  footnotes: Footnotes;
  /** Where a work that is named can be read about. */
  hrefOf?: (id: string) => string | undefined;
  /** Links to other hosts open a new tab, where leaving would lose the user's work. */
  keepsTab?: boolean;
}

export function Words({ phrase, showing }: { phrase: Phrase; showing?: Showing }): VNode {
  const { text, concept, work, lang } = phrase;
  if (concept) {
    return (
      <a
        class="term"
        href={concept.uri}
        title={concept.vocabulary}
        target={showing?.keepsTab ? '_blank' : undefined}
        rel="noreferrer"
      >
        {text}
      </a>
    );
  }
  const href = work === undefined ? undefined : showing?.hrefOf?.(work);
  if (href !== undefined) return <a href={href}>{text}</a>;
  return lang === undefined ? <>{text}</> : <span lang={lang}>{text}</span>;
}

function joined(phrases: Phrase[], showing: Showing): VNode[] {
  return phrases.map((phrase, index) => (
    <Fragment key={index}>
      {index > 0 && ', '}
      <Words phrase={phrase} showing={showing} />
    </Fragment>
  ));
}

function Said({ statement, showing }: { statement: Statement; showing: Showing }): VNode {
  const { words, asides, evidence } = statement;
  return (
    <>
      {joined(words, showing)}
      {asides.length > 0 && <span class="aside"> ({joined(asides, showing)})</span>}
      <Marks numbers={showing.footnotes.cite(evidence)} />
      {evidence.note && <span class="remark"> {evidence.note}</span>}
    </>
  );
}

interface Props {
  item: Item;
  showing: Showing;
}

/** What goes under the title: `lead`, and then the title's language, its note and the item's sources. */
export function TitleLine({ item, showing, lead }: Props & { lead: string }): VNode {
  const { asides, evidence } = titleDetails(mainTitle(item), showing.terms);
  const sources = [...(evidence.sources ?? []), ...(item.sources ?? [])];
  const statement = { words: [{ text: lead }], asides, evidence: { ...evidence, sources } };
  return (
    <p class="title-line">
      <Said statement={statement} showing={showing} />
    </p>
  );
}

/** The children are more rows. */
export function Facts({ item, showing, children }: Props & { children?: ComponentChildren }): VNode {
  return (
    <dl class="facts">
      {Array.from(statementsOf(item, showing.terms), ([caption, statements]) => (
        <div key={caption}>
          <dt>{caption}</dt>
          {statements.map((statement, index) => (
            <dd key={index}>
              <Said statement={statement} showing={showing} />
            </dd>
          ))}
        </div>
      ))}
      {children}
    </dl>
  );
}
