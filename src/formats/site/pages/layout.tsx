/** What every page has. */
import type { ComponentChildren, VNode } from 'preact';
import type { SiteWord } from '../../../messages/site-words.js';
import { FILES, webUrl } from '../addresses.js';
import type { Index } from '../indexes.js';
import type { Site } from '../site.js';

export interface Frame {
  site: Site;
  indexes: Index[];
}

interface Props {
  frame: Frame;
  /** The front page has none of its own. */
  title?: string;
  /** The page's address under the base, which ends in `/` for one in a folder. */
  path: string;
  head?: ComponentChildren;
  children: ComponentChildren;
}

/** The way from a page in a folder to the top. */
export const UP = '../';

export function WebLink({ url, text = url }: { url: string | undefined; text?: string }): VNode {
  const href = webUrl(url);
  return href === undefined ? <>{text}</> : <a href={href}>{text}</a>;
}

export function Licence({ site: { meta, terms } }: { site: Site }): VNode | null {
  return meta.license ? (
    <p>
      {terms.property('license')}: <WebLink url={meta.license.url} text={meta.license.name} />
    </p>
  ) : null;
}

export function Credits({ site }: { site: Site }): VNode {
  const { createdBy, createdAt } = site.meta;
  return (
    <>
      <Licence site={site} />
      <p>{[createdBy, createdAt?.slice(0, 10)].filter(Boolean).join(' · ')}</p>
    </>
  );
}

export function Layout({ frame: { site, indexes }, title, path, head, children }: Props): VNode {
  const { base, locale, catalogueId } = site.publication;
  const top = path.endsWith('/') ? UP : '';
  const places: [SiteWord, string][] = [
    ['works', FILES.front],
    ...indexes.map(({ name }): [SiteWord, string] => [name, FILES[name]]),
    ['book', FILES.book],
    ['data', site.folders.href(catalogueId)],
  ];
  const isHere = (file: string): boolean => file === path || file === path + FILES.front;
  return (
    <html lang={locale}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title === undefined ? site.name : `${title} · ${site.name}`}</title>
        <link rel="canonical" href={base + path} />
        {/* Without an icon, a browser asks the top of the host for one. */}
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href={top + FILES.styles} />
        {head}
        <script defer src={top + FILES.script} />
      </head>
      <body>
        <header class="masthead">
          <a class="skip" href="#content">
            {site.say('skip')}
          </a>
          <a class="site-name" href={top + FILES.front}>
            {site.name}
          </a>
          <nav aria-label={site.say('navigation')}>
            {places.map(([word, file]) => (
              <a key={word} href={top + file} aria-current={isHere(file) ? 'page' : undefined}>
                {site.say(word)}
              </a>
            ))}
          </nav>
        </header>
        <main id="content">{children}</main>
        <footer>
          <Credits site={site} />
        </footer>
      </body>
    </html>
  );
}
