import { useEffect, useRef, useState } from 'preact/hooks';
import type { Message } from '../../messages/message.js';
import { causeOf } from '../../support/errors.js';
import { runJob } from '../worker/client.js';
import type { JobInput, JobName, JobResult } from '../worker/protocol.js';

export type JobStatus =
  { is: 'idle' | 'cancelled' } | { is: 'running'; share: number } | { is: 'failed'; cause: Message | string };

export interface Job<Name extends JobName> {
  status: JobStatus;
  /** The latest result. It stays while the next one is being worked out. */
  result: JobResult<Name> | undefined;
  /** Ends any earlier run. `then` is called only if this one succeeds. */
  start: (input: JobInput<Name>, then?: (result: JobResult<Name>) => void) => void;
  cancel: () => void;
  clear: () => void;
}

/** A job in the worker, as a view sees it. */
export function useJob<Name extends JobName>(name: Name): Job<Name> {
  const [status, setStatus] = useState<JobStatus>({ is: 'idle' });
  const [result, setResult] = useState<JobResult<Name> | undefined>(undefined);
  const running = useRef<AbortController | undefined>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  return {
    status,
    result,
    start(input, then) {
      running.current?.abort();
      running.current = new AbortController();
      setStatus({ is: 'running', share: 1 });
      runJob({ name, input }, running.current.signal, (share) => setStatus({ is: 'running', share })).then(
        (done) => {
          setResult(done);
          setStatus({ is: 'idle' });
          then?.(done);
        },
        (error: unknown) => setStatus({ is: 'failed', cause: causeOf(error) }),
      );
    },
    cancel() {
      running.current?.abort();
      setStatus({ is: 'cancelled' });
    },
    clear() {
      running.current?.abort();
      setResult(undefined);
      setStatus({ is: 'idle' });
    },
  };
}
