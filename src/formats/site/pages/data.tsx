/** The page that the catalogue's own IRI leads to. */
import type { VNode } from 'preact';
import type { SiteWord } from '../../../messages/site-words.js';
import { keysOf } from '../../../support/values.js';
import { DUMPS, FILES } from '../addresses.js';
import { Layout, UP, WebLink, type Frame } from './layout.js';

export function DataPage({ frame }: { frame: Frame }): VNode {
  const { site } = frame;
  const { catalogueId } = site.publication;
  const files: [SiteWord, string][] = [
    ...keysOf(DUMPS).map((format): [SiteWord, string] => [format, DUMPS[format].file]),
    ['dcat', FILES.dcat],
    ['vocabulary', FILES.vocabulary],
  ];
  const head = (
    <>
      <link rel="alternate" type={DUMPS.turtle.type} href={UP + DUMPS.turtle.file} />
      <link rel="describedby" type={DUMPS.turtle.type} href={UP + FILES.dcat} />
    </>
  );
  return (
    <Layout frame={frame} title={site.say('wholeCatalogue')} path={`${catalogueId}/`} head={head}>
      <h1>{site.say('wholeCatalogue')}</h1>
      <p class="title-line">{site.iriOf(catalogueId)}</p>
      <ul class="works">
        {files.map(([word, file]) => (
          <li key={word}>
            <a href={UP + file}>{site.say(word)}</a> <span>{file}</span>
          </li>
        ))}
      </ul>
      <p class="aside">
        <WebLink url={site.meta.composer?.url} />
      </p>
    </Layout>
  );
}
