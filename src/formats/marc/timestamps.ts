/** Times as 005 has them: `yyyymmddhhmmss.f`. */
import { msg } from '../../messages/index.js';
import type { Meta } from '../../model/types.js';
import type { Log } from '../../support/diagnostics.js';
import { UsageError } from '../../support/errors.js';

const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(?:\.(\d))?)?/;
const TIMESTAMP = /^([12]\d{3})(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])([01]\d|2[0-3])([0-5]\d)([0-5]\d)/;
const SECOND = 1000;

function timestampOf(iso: string): string | undefined {
  const [, day, time = '', tenth = '0'] = ISO_TIME.exec(iso) ?? [];
  return day && `${(day + time).replace(/\D/g, '').padEnd(14, '0')}.${tenth}`;
}

/** A 005 as ISO 8601, if it is a possible time. */
export function isoTime(text: string): string | undefined {
  const iso = TIMESTAMP.exec(text)?.[0].replace(TIMESTAMP, '$1-$2-$3T$4:$5:$6');
  return iso && new Date(`${iso}Z`).toISOString().startsWith(iso) ? iso : undefined;
}

/** The clock is not used, so that the same input always gives the same bytes. */
export function creationTimestamp({ createdAt = '' }: Meta, log: Log): string {
  const timestamp = timestampOf(createdAt);
  if (timestamp === undefined) log.notice(msg.noCreationTime());
  return timestamp ?? '19700101000000.0';
}

export function givenTimestamp(text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  const timestamp = timestampOf(text === 'now' ? new Date().toISOString() : text);
  if (!isoTime(timestamp ?? '')) throw new UsageError(msg.flagTakesDate({ flag: '--modified-at' }));
  return timestamp;
}

/** `wanted`, or a second after `earlier` if that is not before it. */
export function laterThan(earlier: string | undefined, wanted: string): string {
  const iso = isoTime(earlier ?? '');
  const next = iso && timestampOf(new Date(Date.parse(`${iso}Z`) + SECOND).toISOString());
  return next && next > wanted ? next : wanted;
}
