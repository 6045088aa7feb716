/** The composer and the catalogue's introduction. */
import type { VNode } from 'preact';
import type { Introduction as Text } from '../../../model/types.js';
import { withoutDates } from '../../../music/names.js';
import { Words } from '../entry/facts.js';
import { namePhrase } from '../entry/statements.js';
import type { Site } from '../site.js';
import { WebLink } from './layout.js';

/** `Armas Järnefelt`, and under it what the site is, with the name in its authorised form. */
export function Masthead({ site }: { site: Site }): VNode {
  const { composer } = site.meta;
  const phrase = namePhrase(composer);
  if (!composer || !phrase) return <h1>{site.say('catalogue')}</h1>;
  const isPerson = (composer.nameType ?? 'person') === 'person';
  const name = withoutDates(composer.name);
  return (
    <>
      <h1>{isPerson ? name.replace(/^([^,]+), ([^,]+)$/, '$2 $1') : name}</h1>
      <p class="title-line">
        {site.say('catalogue')} · <Words phrase={phrase} />
      </p>
    </>
  );
}

/** In the site's language, if the catalogue has it so. */
function introductionsOf({ meta, publication }: Site): Text[] {
  const all = meta.composer?.introduction ?? [];
  const own = all.filter(({ locale }) => locale === publication.locale);
  return own.length > 0 ? own : all;
}

export function Introduction({ site }: { site: Site }): VNode {
  return (
    <>
      {introductionsOf(site).map(({ locale, text = '', author, url }, index) => (
        <div key={index} class="introduction">
          {text
            .split(/\s*\n\s*/)
            .filter(Boolean)
            .map((paragraph, place) => (
              <p key={place} lang={locale}>
                {paragraph}
              </p>
            ))}
          <p class="aside">
            {author && `${author} · `}
            {site.terms.property('introduction')}
            {url && ': '}
            <WebLink url={url} />
          </p>
        </div>
      ))}
    </>
  );
}
