/** The front page. Its script shows the form, and puts what is found in the place of the sections. */
import type { VNode } from 'preact';
import { DUMPS, FILES } from '../addresses.js';
import { inOrder, sortKey } from '../alphabet.js';
import { periodName, periodsOf } from '../periods.js';
import { FACETS, isInYears, type Facet, type Listed } from '../search.js';
import type { Site } from '../site.js';
import { Introduction, Masthead } from './introduction.js';
import { Layout, Licence, type Frame } from './layout.js';
import { WorkList } from './lists.js';

interface Props {
  site: Site;
  listing: Listed[];
}

const PROPERTIES: Record<Facet, string> = {
  genre: 'genre',
  medium: 'mediumOfPerformance',
  language: 'language',
  key: 'musicKey',
};

function Filter({ site, listing, facet }: Props & { facet: Facet }): VNode | null {
  const values = new Set(listing.flatMap((work) => work[facet] ?? []));
  return values.size === 0 ? null : (
    <label>
      {site.terms.property(PROPERTIES[facet])}
      <select name={facet}>
        <option value="">{site.say('any')}</option>
        {inOrder(values, (value) => sortKey(value, site.publication.locale)).map((value) => (
          <option key={value}>{value}</option>
        ))}
      </select>
    </label>
  );
}

function SearchForm({ site, listing }: Props): VNode {
  const ends = listing.some(({ years }) => years) ? (['from', 'to'] as const) : [];
  return (
    <form id="search" role="search" hidden>
      <label class="query">
        {site.say('search')}
        <input type="search" name="q" placeholder={site.say('searchHint')} autocomplete="off" />
      </label>
      {FACETS.map((facet) => (
        <Filter key={facet} site={site} listing={listing} facet={facet} />
      ))}
      {ends.map((end) => (
        <label key={end} class="year">
          {site.say(end)}
          <input type="number" name={end} />
        </label>
      ))}
      <button type="reset">{site.say('clear')}</button>
    </form>
  );
}

/** Without the script, a bar leads to its works in the index of years. */
function Timeline({ site, listing }: Props): VNode | null {
  const periods = periodsOf(listing.flatMap(({ years = [] }) => years));
  const firstYears = listing.flatMap(({ years = [] }) => years.slice(0, 1)).sort((a, b) => a - b);
  const bars = periods.map((period) => ({
    period,
    count: listing.filter((work) => isInYears(work, ...period)).length,
    anchor: firstYears.find((year) => year >= period[0]) ?? firstYears.at(-1),
  }));
  const highest = Math.max(1, ...bars.map(({ count }) => count));
  return periods.length === 0 ? null : (
    <nav class="timeline" aria-label={site.say('timeline')}>
      <div class="bars">
        {bars.map(({ period, count, anchor = '' }) => (
          <a
            key={period[0]}
            href={`${FILES.years}#year-${anchor}`}
            title={`${periodName(period)}: ${count}`}
            data-from={period[0]}
            data-to={period[1]}
          >
            <span style={{ height: `${Math.ceil((100 * count) / highest)}%` }} />
          </a>
        ))}
      </div>
      <p aria-hidden="true">
        <span>{periods[0]?.[0]}</span>
        <span>{periods.at(-1)?.[1]}</span>
      </p>
    </nav>
  );
}

export function FrontPage({ frame, listing }: { frame: Frame; listing: Listed[] }): VNode {
  const { site } = frame;
  const sections = site.sections();
  const head = (
    <>
      <link rel="alternate" type={DUMPS.turtle.type} href={DUMPS.turtle.file} />
      <script defer src={FILES.listing} />
    </>
  );
  return (
    <Layout frame={frame} path="" head={head}>
      <Masthead site={site} />
      <Introduction site={site} />
      <div class="aside">
        <Licence site={site} />
      </div>
      <SearchForm site={site} listing={listing} />
      <Timeline site={site} listing={listing} />
      <p id="count" role="status" data-label={site.say('found')} />
      <div id="found" hidden>
        <ul class="works" />
        <button type="button">{site.say('more')}</button>
      </div>
      <div id="sections">
        {sections.length > 1 && (
          <nav class="links" aria-label={site.say('contents')}>
            {sections.map(({ name, works }, index) => (
              <a key={index} href={`#section-${index + 1}`}>
                {name} <span class="aside">{works.length}</span>
              </a>
            ))}
          </nav>
        )}
        {sections.map(({ name, works }, index) => (
          <section key={index} id={`section-${index + 1}`}>
            <h2>{name}</h2>
            <WorkList site={site} ids={works.map(({ id }) => id)} top="" />
          </section>
        ))}
      </div>
    </Layout>
  );
}
