import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { msg } from '../../../messages/index.js';
import { errorsIn } from '../../doubts.js';
import { saveFile } from '../../files.js';
import { stemOf, type Order } from '../../order.js';
import { Button, Checkbox } from '../../parts/controls.js';
import { DiagnosticList } from '../../parts/diagnostics.js';
import { FileSlot } from '../../parts/file-slot.js';
import { ViewHeading } from '../../parts/heading.js';
import { SameCommand } from '../../parts/same-command.js';
import { Status } from '../../parts/status.js';
import { useJob } from '../../state/job.js';
import { useReading, useSession } from '../../state/session.js';
import { marcOptions } from '../../state/system.js';
import { useLocale, useSay } from '../../state/words.js';
import { ChoicesCard } from '../download/keepsakes.js';
import { SystemForm } from '../download/system-form.js';
import { HeadingChanges } from './changes.js';
import { HeadingDoubts } from './doubts.js';

export function LinkView(): VNode {
  const { files, settings, system } = useSession();
  const [say, locale, seen] = [useSay(), useLocale(), useReading().doubts];
  const [records, setRecords] = useState<File | undefined>(undefined);
  const [authorities, setAuthorities] = useState<File | undefined>(undefined);
  const [changedOnly, setChangedOnly] = useState(false);
  const [job, listing] = [useJob('link'), useJob('changeList')];

  const stem = stemOf(records ? [records] : []);
  const order: Order | undefined = records && {
    command: 'link',
    files,
    fileOptions: { records, ...(authorities && { authorities }) },
    name: `${stem}-${say(msg.correctedStem())}${records.name.slice(stem.length)}`,
    settings: { ...settings, options: { ...marcOptions(system), changedOnly } },
  };
  function link(): void {
    job.clear();
    if (order) job.start(order);
  }
  useLayoutEffect(link, [records, authorities, changedOnly, settings, system]);

  const { output, counts, changes = [], diagnostics = [] } = job.result ?? {};
  const doubts = diagnostics.filter(({ code }) => code === 'doubtful-heading');
  const known = new Set([...seen, ...doubts].map(({ message }) => message));
  const news = diagnostics.filter(({ message }) => !known.has(message));
  const saveList = (): void =>
    listing.start({ changes, locale }, (bytes) => saveFile(`${stem}-${say(msg.changesStem())}.xlsx`, bytes));
  return (
    <div class="page">
      <ViewHeading title={msg.linkHeading()} lead={msg.linkLead()} />
      <div class="cards">
        <FileSlot slot="records" file={records} onFile={setRecords} />
        <FileSlot slot="authorities" file={authorities} onFile={setAuthorities} />
      </div>
      <div class="card stack">
        <SystemForm choosesSyntax={false} />
        <Checkbox label={msg.changedOnlySwitch()} checked={changedOnly} onChange={setChangedOnly} />
      </div>
      <Status job={job} onRetry={link} />
      <div role="status">
        {job.result && (
          <div class={`callout ${counts ? 'done' : 'error'}`}>
            <strong>{say(counts ? msg.linkCounts(counts) : msg.nothingWritten())}</strong>
            <DiagnosticList diagnostics={counts ? news : errorsIn(diagnostics)} />
          </div>
        )}
      </div>
      {order && output && (
        <>
          <div class="actions">
            <Button
              look="primary"
              label={msg.downloadFile({ name: order.name })}
              onClick={() => saveFile(order.name, output)}
            />
            <Button label={msg.downloadChanges()} onClick={saveList} />
            <Status job={listing} />
          </div>
          <SameCommand order={order} />
          <HeadingDoubts doubts={doubts} />
          <HeadingChanges changes={changes.filter(({ outcome }) => outcome !== 'doubtful')} />
          {settings.choices.headings && <ChoicesCard />}
        </>
      )}
    </div>
  );
}
