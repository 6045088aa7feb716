/** A work's page. */
import type { VNode } from 'preact';
import { ITEM_TYPES, TYPES } from '../../../model/code-lists.js';
import { typeOfId } from '../../../model/ids.js';
import { mainTitle } from '../../../model/item.js';
import type { Item, ItemType } from '../../../model/types.js';
import { capitalize } from '../../../support/words.js';
import { ALTERNATES } from '../addresses.js';
import { Facts, TitleLine, Words } from '../entry/facts.js';
import { Footnotes, SourceList } from '../entry/footnotes.js';
import { ownTitle } from '../entry/own-title.js';
import { namePhrase } from '../entry/statements.js';
import type { OutsideWork, Site } from '../site.js';
import type { ItemFiles } from '../writers.js';
import { Layout, UP, type Frame } from './layout.js';
import { WorkList } from './lists.js';

const pathOf = (id: string, site: Site): string => `${encodeURIComponent(site.folders.of(id))}/`;

export const kindOf = ({ itemType }: Item, site: Site): string =>
  capitalize(site.terms.coded({ code: itemType }, TYPES) ?? '');

/** The outermost first. */
function ancestorsOf({ parent }: Item, site: Site): string[] {
  const above = site.item(parent);
  return parent === undefined ? [] : [...(above ? ancestorsOf(above, site) : []), parent];
}

function Children({ item, site }: { item: Item; site: Site }): VNode {
  const all = site.childIdsOf(item);
  const typeOf = (id: string): ItemType => site.item(id)?.itemType ?? typeOfId(id) ?? 'part';
  const titleOf = (id: string): string => {
    const child = site.item(id);
    return child ? ownTitle(child, item) : site.titleOf(id);
  };
  const groups = ITEM_TYPES.map((type) => ({ type, ids: all.filter((id) => typeOf(id) === type) }));
  return (
    <>
      {groups
        .filter(({ ids }) => ids.length > 0)
        .map(({ type, ids }) => (
          <section key={type}>
            <h2>{site.say(type)}</h2>
            <WorkList site={site} ids={ids} top={UP} titleOf={titleOf} />
          </section>
        ))}
    </>
  );
}

function ToCopy({ caption, text, site }: { caption: string; text: string; site: Site }): VNode {
  return (
    <div>
      <dt>{caption}</dt>
      <dd class="to-copy">
        <code>{text}</code>
        <button
          type="button"
          hidden
          data-copied={site.say('copied')}
          aria-label={`${site.say('copy')}: ${caption}`}
        >
          {site.say('copy')}
        </button>
      </dd>
    </div>
  );
}

function Heading({ item, files, site }: { item: Item; files: ItemFiles; site: Site }): VNode {
  return (
    <section>
      <h2>{site.say('heading')}</h2>
      <dl class="facts">
        <ToCopy site={site} caption={site.say('asText')} text={files.heading.text} />
        <ToCopy site={site} caption="MARC 21" text={files.heading.marc} />
        <ToCopy site={site} caption={site.say('address')} text={site.iriOf(item.id)} />
        <div>
          <dt>{site.say('data')}</dt>
          <dd class="links">
            {Object.values(ALTERNATES).map(({ file, name }) => (
              <a key={file} href={file}>
                {name}
              </a>
            ))}
          </dd>
        </div>
      </dl>
    </section>
  );
}

export function WorkPage({ frame, item, files }: { frame: Frame; item: Item; files: ItemFiles }): VNode {
  const { site } = frame;
  const { title } = mainTitle(item);
  const hrefOf = (id: string): string => UP + site.folders.href(id);
  const showing = { terms: site.terms, footnotes: new Footnotes(), hrefOf };
  const status = site.say(item.authorizedTitle ? 'authorized' : 'unauthorized');
  // Inside a script, only "<" could end the text.
  const schemaOrg = files.schemaOrg.replaceAll('<', '\\u003c');
  const head = (
    <>
      {Object.values(ALTERNATES).map(({ file, type }) => (
        <link key={file} rel="alternate" type={type} href={file} />
      ))}
      <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: schemaOrg }} />
    </>
  );
  return (
    <Layout frame={frame} title={title} path={pathOf(item.id, site)} head={head}>
      {ancestorsOf(item, site).map((id) => (
        <p key={id} class="above">
          <a href={hrefOf(id)}>{site.titleOf(id)}</a>
        </p>
      ))}
      <h1>{title}</h1>
      <TitleLine item={item} showing={showing} lead={`${kindOf(item, site)} · ${status}`} />
      <Facts item={item} showing={showing} />
      <Children item={item} site={site} />
      <Heading item={item} files={files} site={site} />
      <SourceList footnotes={showing.footnotes} heading={<h2>{site.terms.property('sources')}</h2>} />
    </Layout>
  );
}

export function OutsidePage({ frame, work }: { frame: Frame; work: OutsideWork }): VNode {
  const { site } = frame;
  const [title, creator] = [site.titleOf(work.id), namePhrase(work.creator)];
  return (
    <Layout frame={frame} title={title} path={pathOf(work.id, site)}>
      <h1>{title}</h1>
      <p class="title-line">{creator && <Words phrase={creator} />}</p>
      <p>{site.say('outside')}</p>
      <WorkList site={site} ids={Array.from(work.referrers, ({ id }) => id)} top={UP} />
    </Layout>
  );
}
