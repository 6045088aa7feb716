import { join } from 'node:path';
import { DUMPS } from '../../formats/site/addresses.js';
import { msg } from '../../messages/index.js';
import { LOCALES } from '../../support/words.js';
import { text, toggle, type Call, type Command } from '../command.js';
import { Job } from '../job.js';
import { givenMeta, META_FLAGS } from '../meta-flags.js';
import { Staging } from '../output.js';
import { formatOptionGroups, READING_OPTIONS } from '../reading-flags.js';
import { checkSiteFolder, stageSite } from '../site-folder.js';

async function run(call: Call): Promise<number> {
  const folder = call.text('out-dir') ?? '';
  const job = new Job(call, { keepGoing: call.toggle('keep-going'), meta: givenMeta(call) });
  checkSiteFolder(folder);
  for (const { file } of Object.values(DUMPS)) job.claim(join(folder, file));
  const { siteFiles } = await import('../../pipeline/site.js');
  const isWritten = await Staging.during(async (staging) => {
    await stageSite(folder, siteFiles(job.run, job.inputs), staging, job.run.findings.log);
    if (job.run.hasResult) await staging.commit();
    return job.run.hasResult;
  });
  return job.finish(isWritten ? msg.siteWritten({ items: job.run.itemCount, folder }) : msg.nothingWritten());
}

export const site: Command = {
  name: 'site',
  operands: msg.siteOperands(),
  summary: msg.siteSummary(),
  options: (formats) => [
    [
      msg.groupOutput(),
      {
        'base-uri': text(msg.helpSiteBase()),
        'out-dir': text(msg.helpSiteFolder(), { demandOption: true }),
        lang: text(msg.helpSiteLang(), { choices: LOCALES }),
        agency: text(msg.helpAgency()),
        'keep-going': toggle(msg.helpKeepGoing()),
      },
    ],
    [msg.groupInput(), READING_OPTIONS],
    META_FLAGS,
    ...formatOptionGroups(formats, 'read'),
  ],
  examples: [
    ['teos site catalogue.json --base-uri https://example.org/works/ --out-dir site', msg.exampleSite()],
  ],
  run,
};
