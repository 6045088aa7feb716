/** What passes between the page and its worker. */
import type { Message } from '../../messages/message.js';
import type { JOBS } from './jobs.js';

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export interface Task<Name extends JobName = JobName> {
  name: Name;
  input: JobInput<Name>;
}

export type Reply =
  { kind: 'read'; share: number } | { kind: 'done'; result: unknown } | { kind: 'failed'; cause: Message };
