/** The button that fills an order, what came of it, and the command that does the same. */
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { msg } from '../../../messages/index.js';
import type { Diagnostic } from '../../../support/diagnostics.js';
import { errorsIn } from '../../doubts.js';
import { saveFile } from '../../files.js';
import { commandFor, type Order } from '../../order.js';
import { Button } from '../../parts/controls.js';
import { DiagnosticList } from '../../parts/diagnostics.js';
import { SameCommand } from '../../parts/same-command.js';
import { Status } from '../../parts/status.js';
import type { Job } from '../../state/job.js';
import { useSay } from '../../state/words.js';
import type { Conversion } from '../../worker/jobs.js';

interface Props {
  order: Order;
  job: Job<'convert'>;
  disabled: boolean;
  /** The messages that the user has seen elsewhere. */
  seen: Diagnostic[];
}

function Outcome({
  conversion,
  name,
  seen,
}: {
  conversion: Conversion;
  name: string;
  seen: Diagnostic[];
}): VNode {
  const say = useSay();
  const { output, summary, diagnostics } = conversion;
  const known = new Set(seen.map(({ message }) => message));
  const news = diagnostics.filter(({ severity, message }) => severity !== 'notice' && !known.has(message));
  return (
    <div class={`callout ${output ? 'done' : 'error'}`}>
      <strong>
        {say(output ? msg.downloaded({ name }) : msg.nothingWritten())}
        {summary && `: ${summary}`}
      </strong>
      <DiagnosticList diagnostics={output ? news : errorsIn(diagnostics)} />
    </div>
  );
}

export function Delivery({ order, job, disabled, seen }: Props): VNode {
  const { name } = order;
  const command = commandFor(order);
  // What was said of one order does not hold for another.
  useLayoutEffect(job.clear, [command, order.settings.choices, order.settings.locale]);

  function download(): void {
    job.clear();
    job.start(order, ({ output }) => output && saveFile(name, output));
  }

  return (
    <>
      <div class="actions">
        <Button look="primary" label={msg.downloadFile({ name })} disabled={disabled} onClick={download} />
        <Status job={job} />
      </div>
      <div role="status">{job.result && <Outcome conversion={job.result} name={name} seen={seen} />}</div>
      <SameCommand order={order} />
    </>
  );
}
