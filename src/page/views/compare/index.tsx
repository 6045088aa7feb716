import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { msg } from '../../../messages/index.js';
import { defined, sole } from '../../../support/values.js';
import { errorsIn } from '../../doubts.js';
import { Checkbox } from '../../parts/controls.js';
import { DiagnosticList } from '../../parts/diagnostics.js';
import { ViewHeading } from '../../parts/heading.js';
import { Status } from '../../parts/status.js';
import { useJob } from '../../state/job.js';
import { useSession } from '../../state/session.js';
import { useSay } from '../../state/words.js';
import { ChoicesCard } from '../download/keepsakes.js';
import { Differences } from './differences.js';
import { FileSlot } from '../../parts/file-slot.js';
import { IdDoubts } from './id-doubts.js';
import { UpdateCard } from './update.js';

export function CompareView(): VNode {
  const { files, choices, settings: sessionSettings, setComparedWorks } = useSession();
  const say = useSay();
  const [earlier, setEarlier] = useState<File | undefined>(undefined);
  const [later, setLater] = useState<File | undefined>(undefined);
  const [held, setHeld] = useState<File | undefined>(undefined);
  const [usesChoices, setUsesChoices] = useState(true);
  const settings = useMemo(
    () => (usesChoices ? sessionSettings : { ...sessionSettings, choices: defined({ ids: choices.ids }) }),
    [sessionSettings, usesChoices],
  );
  const job = useJob('compare');

  function compare(): void {
    job.clear();
    if (earlier && later) job.start({ files: [earlier, later], settings });
  }
  useLayoutEffect(compare, [earlier, later, settings]);

  const { differences, diagnostics = [], works = {} } = job.result ?? {};
  const idDoubts = diagnostics.filter(({ remedy }) => remedy?.choice === 'ids');
  const warnings = diagnostics.filter(({ severity, remedy }) => severity === 'warning' && !remedy);
  // The choices are those of the open list.
  const carriesIds =
    Object.keys(works).length > 0 && (files.length === 0 || sole(files)?.name === later?.name);
  useLayoutEffect(() => setComparedWorks(carriesIds ? works : undefined), [job.result, carriesIds]);
  return (
    <div class="page">
      <ViewHeading title={msg.compareHeading()} lead={msg.compareLead()} />
      <div class="cards">
        <FileSlot slot="earlier" file={earlier} offer={sole(files)} onFile={setEarlier} />
        <FileSlot slot="later" file={later} offer={sole(files)} onFile={setLater} />
      </div>
      {Object.keys(choices).length > 0 && (
        <Checkbox label={msg.useChoicesSwitch()} checked={usesChoices} onChange={setUsesChoices} />
      )}
      <Status job={job} onRetry={compare} />
      <div role="status">
        {job.result && !differences && (
          <div class="callout error">
            <strong>{say(msg.notCompared())}</strong>
            <DiagnosticList diagnostics={errorsIn(diagnostics)} />
          </div>
        )}
        {differences && warnings.length > 0 && (
          <div class="callout warning">
            <strong>{say(msg.comparedWithWarnings())}</strong>
            <DiagnosticList diagnostics={warnings} />
          </div>
        )}
        {differences?.length === 0 && <p class="callout done">{say(msg.filesAgree())}</p>}
      </div>
      <IdDoubts doubts={idDoubts} />
      {job.result && earlier && later && differences && differences.length > 0 && (
        <>
          <Differences differences={differences} />
          <UpdateCard
            earlier={earlier}
            later={later}
            settings={settings}
            comparison={job.result}
            held={held}
            onHeld={setHeld}
          />
        </>
      )}
      {carriesIds && <ChoicesCard />}
    </div>
  );
}
