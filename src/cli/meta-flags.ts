/** The flags that set the catalogue's own details. */
import { msg } from '../messages/index.js';
import { licenseOf } from '../model/meta.js';
import type { Settings } from '../pipeline/settings.js';
import { UsageError } from '../support/errors.js';
import { text, type Call, type FlagGroup } from './command.js';

export const META_FLAGS: FlagGroup = [
  msg.groupMeta(),
  {
    'created-by': text(msg.helpCreatedBy()),
    'created-at': text(msg.helpCreatedAt()),
    license: text(msg.helpLicense()),
    'license-url': text(msg.helpLicenseUrl()),
  },
];

export function givenMeta(call: Call): Settings['meta'] {
  const createdAt = call.text('created-at');
  if (createdAt !== undefined && !/^(?:now$|\d{4}-\d\d-\d\d(?:$|T))/.test(createdAt)) {
    throw new UsageError(msg.flagTakesDate({ flag: '--created-at' }));
  }

  return {
    createdBy: call.text('created-by'),
    createdAt: createdAt === 'now' ? new Date().toISOString() : createdAt,
    license: licenseOf(call.text('license'), call.text('license-url')),
  };
}
