/** The worker, which does one job at a time. */
import { msg } from '../../messages/index.js';
import { causeOf } from '../../support/errors.js';
import { JOBS } from './jobs.js';
import type { JobName, Reply, Task } from './protocol.js';
import type { OnRead } from './sources.js';

const reply = (message: Reply): void => self.postMessage(message);

async function perform({ name, input }: Task): Promise<void> {
  try {
    const jobs = JOBS as Record<JobName, (given: Task['input'], onRead: OnRead) => Promise<unknown>>;
    reply({ kind: 'done', result: await jobs[name](input, (share) => reply({ kind: 'read', share })) });
  } catch (error) {
    const cause = causeOf(error);
    reply({ kind: 'failed', cause: typeof cause === 'string' ? msg.workStopped({ cause }) : cause });
  }
}

self.addEventListener('message', ({ data }: MessageEvent<Task>) => void perform(data));
