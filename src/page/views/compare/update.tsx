import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { msg } from '../../../messages/index.js';
import { isDefined } from '../../../support/values.js';
import { saveFile } from '../../files.js';
import { outputName, stemOf, type Order } from '../../order.js';
import { Button } from '../../parts/controls.js';
import { useJob } from '../../state/job.js';
import { useSession } from '../../state/session.js';
import { hasBadAgency, marcOptions } from '../../state/system.js';
import { useSay } from '../../state/words.js';
import type { Comparison } from '../../worker/jobs.js';
import { Delivery } from '../download/delivery.js';
import { localTime } from '../download/meta-form.js';
import { SystemForm } from '../download/system-form.js';
import { FileSlot } from '../../parts/file-slot.js';

interface Props {
  earlier: File;
  later: File;
  settings: Order['settings'];
  comparison: Comparison;
  /** The library's export. This card comes and goes with the comparison, so the view keeps it. */
  held: File | undefined;
  onHeld: (file: File | undefined) => void;
}

export function UpdateCard({ earlier, later, settings, comparison, held, onHeld }: Props): VNode {
  const { system } = useSession();
  const say = useSay();
  const job = useJob('convert');
  // A system passes over a record that is no later than its own.
  const [now] = useState(localTime);
  const order: Order = {
    files: [later],
    fileOptions: { since: earlier, ...(held && { onto: held }) },
    name: outputName(
      `${stemOf([later])}-${say(msg.updateStem())}`,
      system.extension,
      [earlier, held].filter(isDefined),
    ),
    settings: {
      ...settings,
      options: { ...marcOptions(system), modifiedAt: now },
      meta: comparison.isDated ? {} : { createdAt: now.slice(0, 10) },
    },
  };
  const deletionList = job.result?.deletionList;
  const listName = `${stemOf([later])}-${say(msg.deletionsStem())}.xlsx`;
  // A file may be dropped again under the same name.
  useLayoutEffect(job.clear, [held]);
  return (
    <section class="card stack">
      <h2>{say(msg.updateHeading())}</h2>
      <p class="hint">{say(msg.updateLead())}</p>
      <SystemForm />
      <FileSlot slot="held" file={held} onFile={onHeld} />
      {!held && <p class="callout warning">{say(msg.updateOverwrites())}</p>}
      <Delivery order={order} job={job} disabled={hasBadAgency(system)} seen={comparison.diagnostics} />
      {deletionList && (
        <div class="actions">
          <Button label={msg.downloadDeletions()} onClick={() => saveFile(listName, deletionList)} />
        </div>
      )}
    </section>
  );
}
