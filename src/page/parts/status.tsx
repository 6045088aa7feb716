import type { VNode } from 'preact';
import { msg } from '../../messages/index.js';
import { capitalize } from '../../support/words.js';
import type { JobStatus } from '../state/job.js';
import { useSay } from '../state/words.js';
import { Button } from './controls.js';

interface Props {
  job: { status: JobStatus; cancel: () => void };
  onRetry?: () => void;
}

/** A job's progress, or why it has no result. */
export function Status({ job: { status, cancel }, onRetry }: Props): VNode {
  const say = useSay();
  const share = status.is === 'running' && status.share < 1 ? status.share : undefined;
  const progress = say(
    msg.workProgress({ percent: share === undefined ? undefined : Math.floor(100 * share) }),
  );
  return (
    <div class="status" role="status">
      {status.is === 'running' && (
        <div class="working">
          {share === undefined ? (
            <progress key="open" aria-label={progress} />
          ) : (
            <progress value={share} aria-label={progress} />
          )}
          <span aria-hidden="true">{progress}</span>
          <Button label={msg.cancelButton()} onClick={cancel} />
        </div>
      )}
      {status.is === 'cancelled' && onRetry && (
        <p class="callout warning">
          {say(msg.workCancelled())} <Button label={msg.retryButton()} onClick={onRetry} />
        </p>
      )}
      {status.is === 'failed' && <p class="callout error">{capitalize(say(status.cause))}</p>}
    </div>
  );
}
