/** Reading without writing: validation and comparison. */
import { msg } from '../messages/index.js';
import { compare, type Comparison } from '../model/diff.js';
import type { Meta } from '../model/types.js';
import { Validator } from '../model/validate.js';
import type { Run } from './run.js';
import type { Source } from './source.js';

export async function validateSource(run: Run, source: Source): Promise<void> {
  const { meta, items } = await run.read([source], 'tidy');
  const validator = new Validator(run.logFor(source));
  validator.meta(meta);
  for await (const item of items) validator.item(item);
  validator.finish();
}

/** `meta` is that of the second source. */
export async function compareSources(run: Run, a: Source, b: Source): Promise<Comparison & { meta: Meta }> {
  const [first, second] = [await run.read([a], 'tidy'), await run.read([b], 'tidy')];
  const comparison = await compare(first, second, run.settings.sharedComposers);
  if (comparison.leftOut > 0) run.findings.log.notice(msg.othersLeftOut({ count: comparison.leftOut }));
  return { ...comparison, meta: second.meta };
}
