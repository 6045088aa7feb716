import { Fragment, type VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Facts, TitleLine } from '../../../formats/site/entry/facts.js';
import { Footnotes, SourceList } from '../../../formats/site/entry/footnotes.js';
import { Terms } from '../../../formats/site/entry/terms.js';
import { msg } from '../../../messages/index.js';
import { mainTitle } from '../../../model/item.js';
import type { ReviewedItem } from '../../../pipeline/review.js';
import { capitalize } from '../../../support/words.js';
import { Chip } from '../../parts/controls.js';
import { useLocale, useSay } from '../../state/words.js';

const SYNTAXES = ['MARC', 'Turtle'] as const;

/** MarcEdit's lines, laid out as a library system shows them. */
function MarcLines({ text }: { text: string }): VNode {
  return (
    <div class="marc">
      {text.split('\n').map((line, index) => {
        const [start = '', ...subfields] = line.slice('=100  '.length).split('$');
        return (
          <p key={index}>
            <b>{line.slice(1, 4)}</b> {start.replaceAll('\\', subfields.length > 0 ? '_' : '\u00a0')}
            {subfields.map((subfield, place) => (
              <Fragment key={place}>
                {' '}
                <i>${subfield.charAt(0)}</i>&nbsp;{subfield.slice(1)}
              </Fragment>
            ))}
          </p>
        );
      })}
    </div>
  );
}

export function WorkDetail({ entry: { item, marc, turtle } }: { entry: ReviewedItem }): VNode {
  const say = useSay();
  const [syntax, setSyntax] = useState<(typeof SYNTAXES)[number]>('MARC');
  const status = msg.titleStatus({ authorized: item.authorizedTitle !== undefined });
  const lead = `${capitalize(say(msg.itemKind({ type: item.itemType })))} · ${say(status)}`;
  const terms = new Terms(useLocale());
  const showing = { terms, footnotes: new Footnotes(), keepsTab: true };
  return (
    <>
      <section key={item.id} class="pane" tabIndex={0} aria-label={say(msg.workFacts())}>
        <h2 class="work-title">{mainTitle(item).title}</h2>
        <TitleLine item={item} showing={showing} lead={lead} />
        <Facts item={item} showing={showing}>
          <div>
            <dt>{terms.property('id')}</dt>
            <dd>{item.id}</dd>
          </div>
        </Facts>
        <SourceList footnotes={showing.footnotes} heading={<h3>{terms.property('sources')}</h3>} />
      </section>
      <section class="pane record" tabIndex={0} aria-label={say(msg.workRecord())}>
        <div class="actions">
          {SYNTAXES.map((each) => (
            <Chip key={each} label={each} isOn={each === syntax} onClick={() => setSyntax(each)} />
          ))}
        </div>
        {syntax === 'MARC' && <p class="hint">{say(msg.recordPreview())}</p>}
        {syntax === 'MARC' ? <MarcLines text={marc} /> : <pre>{turtle}</pre>}
      </section>
    </>
  );
}
