import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { msg } from '../../../messages/index.js';
import type { Purpose } from '../../../messages/page-output.js';
import type { View } from '../../../messages/page.js';
import { keysOf } from '../../../support/values.js';
import { errorsIn } from '../../doubts.js';
import { outputName, stemOf } from '../../order.js';
import { Button, Checkbox } from '../../parts/controls.js';
import { ViewHeading } from '../../parts/heading.js';
import { useJob } from '../../state/job.js';
import { anonymousWorks } from '../../state/reading.js';
import { useReading, useSession } from '../../state/session.js';
import { useSay } from '../../state/words.js';
import { Delivery } from './delivery.js';
import { ChoicesCard, ReportCard } from './keepsakes.js';
import { givenMeta, MetaForm, usualMetaFields } from './meta-form.js';
import { usePlans } from './plans.js';

export function DownloadView(): VNode {
  const { files, settings, system, show } = useSession();
  const [reading, say, plans] = [useReading(), useSay(), usePlans()];
  const { meta, doubts, items } = reading;
  const [purpose, setPurpose] = useState<Purpose>('library');
  const [metaFields, setMetaFields] = useState(() => usualMetaFields(meta));
  const [leavesOut, setLeavesOut] = useState(false);
  const job = useJob('convert');
  const { form, extension, options, isIncomplete = false } = plans[purpose];

  const errors = errorsIn(doubts).reduce((sum, { count }) => sum + count, 0);
  const provisional = doubts.find(({ remedy }) => remedy?.choice === 'titles')?.count;
  const anonymous = anonymousWorks(reading);
  const keepGoing = errors > 0 && leavesOut;
  const order = {
    files,
    name: outputName(stemOf(files), extension, files),
    settings: { ...settings, options, keepGoing, meta: givenMeta(metaFields) },
  };
  const isBlocked = items.length === 0 || (errors > 0 && !keepGoing) || isIncomplete;
  const goTo = (view: View): VNode => (
    <Button look="plain" label={msg.viewName({ view })} onClick={() => show(view)} />
  );

  return (
    <div class="page">
      <ViewHeading title={msg.downloadHeading()} />
      <div class="purposes" role="radiogroup" aria-label={say(msg.downloadHeading())}>
        {keysOf(plans).map((each) => (
          <label key={each} class="card">
            <input type="radio" name="purpose" checked={each === purpose} onChange={() => setPurpose(each)} />
            <strong>{say(msg.purposeName({ purpose: each }))}</strong>
            <span class="hint">{say(msg.purposeAbout({ purpose: each }))}</span>
          </label>
        ))}
      </div>
      <div class="card stack">
        <div key={purpose} class="stack">
          {form}
        </div>
        <MetaForm value={metaFields} onChange={setMetaFields} />
        {errors > 0 && (
          <div class="callout error">
            <p>
              {say(msg.errorsBlock({ count: errors }))} {goTo('review')}
            </p>
            <Checkbox label={msg.keepGoingSwitch()} checked={leavesOut} onChange={setLeavesOut} />
          </div>
        )}
        {anonymous > 0 && (
          <p class="callout warning">
            {say(msg.composerMissing({ count: anonymous }))} {goTo('columns')}
          </p>
        )}
        {provisional && (
          <p class="callout warning">
            {say(msg.titlesProvisional({ count: provisional }))} {goTo('review')}
          </p>
        )}
        {purpose === 'library' && <p class="hint">{say(msg.howToLoad({ system: system.system }))}</p>}
        <Delivery order={order} job={job} disabled={isBlocked} seen={doubts} />
      </div>
      <div class="cards">
        <ChoicesCard />
        <ReportCard diagnostics={job.result?.diagnostics ?? doubts} />
      </div>
    </div>
  );
}
