/** The catalogue as a book. A browser cannot tell a page's number, so the contents and indexes refer to entries. */
import { Fragment, type VNode } from 'preact';
import { mainTitle } from '../../../model/item.js';
import type { Item } from '../../../model/types.js';
import { FILES } from '../addresses.js';
import { Facts, TitleLine, type Showing } from '../entry/facts.js';
import { Footnotes, SourceList } from '../entry/footnotes.js';
import { ownTitle } from '../entry/own-title.js';
import type { Index } from '../indexes.js';
import type { Section, Site } from '../site.js';
import { Introduction, Masthead } from './introduction.js';
import { Credits, Layout, type Frame } from './layout.js';
import { kindOf } from './work.js';

/** `12` for a work, and `12.1` for its first child; in the book's order. */
type Numbers = Map<Item, string>;

function familyOf(item: Item, number: string, site: Site): [Item, string][] {
  const below = site
    .childrenOf(item)
    .flatMap((child, index) => familyOf(child, `${number}.${index + 1}`, site));
  return [[item, number], ...below];
}

function Entry({
  item,
  number,
  site,
  showing,
}: {
  item: Item;
  number: string;
  site: Site;
  showing: Showing;
}): VNode {
  const parent = site.item(item.parent);
  const Title = parent ? 'h4' : 'h3';
  const { title } = mainTitle(item);
  const former = item.authorizedTitleHistory?.filter(
    ({ authorizedTitle }) => authorizedTitle.title !== title,
  );
  // The book's title and its section have said the rest.
  const shown = {
    ...item,
    composer: site.otherComposerOf(item),
    workCategory: item.workCategory?.slice(parent ? 0 : 1),
    authorizedTitleHistory: former,
  };
  return (
    <article id={`entry-${number}`} class={parent && 'child'}>
      <Title>
        <span class="number">{number}</span> {ownTitle(item, parent)}
      </Title>
      <TitleLine item={item} showing={showing} lead={kindOf(item, site)} />
      <Facts item={shown} showing={showing} />
    </article>
  );
}

const Reference = ({ number = '' }: { number?: string }): VNode => <a href={`#entry-${number}`}>{number}</a>;

function BookIndex({ index, numbers, site }: { index: Index; numbers: Numbers; site: Site }): VNode {
  const inBookOrder = (items: Item[]): string[] =>
    items.map((item) => numbers.get(item) ?? '').sort((a, b) => parseInt(a) - parseInt(b));
  return (
    <section id={index.name} class="book-index">
      <h2>{site.say(index.name)}</h2>
      <ul>
        {[...index.groups.values()].flat().map(({ text, items }) => (
          <li key={text}>
            {text}
            {inBookOrder(items).map((number, place) => (
              <Fragment key={number}>
                {place === 0 ? '\u2002' : ', '}
                <Reference number={number} />
              </Fragment>
            ))}
          </li>
        ))}
      </ul>
    </section>
  );
}

function Contents({
  frame,
  sections,
  numbers,
}: {
  frame: Frame;
  sections: Section[];
  numbers: Numbers;
}): VNode {
  const { site, indexes } = frame;
  const rangeOf = (works: Item[]): string =>
    [...new Set([works[0], works.at(-1)])].map((work) => work && numbers.get(work)).join('–');
  return (
    <nav class="contents" aria-label={site.say('contents')}>
      <h2>{site.say('contents')}</h2>
      <ul>
        {sections.map(({ name, works }, index) => (
          <li key={index}>
            <a href={`#section-${index + 1}`}>{name}</a> <span>{rangeOf(works)}</span>
          </li>
        ))}
      </ul>
      <h3>{site.say('indexes')}</h3>
      <ul>
        {indexes.map(({ name }) => (
          <li key={name}>
            <a href={`#${name}`}>{site.say(name)}</a>
          </li>
        ))}
      </ul>
      <p class="aside">{site.say('aboutNumbers')}</p>
    </nav>
  );
}

export function BookPage({ frame }: { frame: Frame }): VNode {
  const { site, indexes } = frame;
  const sections = site.sections();
  const works = sections.flatMap((section) => section.works);
  const families = new Map(works.map((work, index) => [work, familyOf(work, String(index + 1), site)]));
  const numbers: Numbers = new Map([...families.values()].flat());
  function hrefOf(id: string): string | undefined {
    const item = site.item(id);
    return item && `#entry-${numbers.get(item) ?? ''}`;
  }
  const showing = { terms: site.terms, footnotes: new Footnotes(), hrefOf };
  return (
    <Layout frame={frame} title={site.say('book')} path={FILES.book}>
      <p class="how-to-print">{site.say('howToPrint')}</p>
      <div class="book">
        <div class="title-page">
          <Masthead site={site} />
          <div class="aside">
            <p>{site.publication.base}</p>
            <Credits site={site} />
          </div>
        </div>
        <Contents frame={frame} sections={sections} numbers={numbers} />
        <Introduction site={site} />
        <div class="entries">
          {sections.map((section, index) => (
            <section key={index} id={`section-${index + 1}`}>
              <h2>{section.name}</h2>
              {section.works
                .flatMap((work) => families.get(work) ?? [])
                .map(([item, number]) => (
                  <Entry key={number} item={item} number={number} site={site} showing={showing} />
                ))}
            </section>
          ))}
        </div>
        <SourceList footnotes={showing.footnotes} heading={<h2>{site.terms.property('sources')}</h2>} />
        {indexes.map((index) => (
          <BookIndex key={index.name} index={index} numbers={numbers} site={site} />
        ))}
      </div>
    </Layout>
  );
}
