/** The user's library system, which a first load and an update share. */
import type { FormatOptions } from '../../formats/format.js';
import { ISIL, type System } from '../../formats/marc/systems/names.js';
import { defined } from '../../support/values.js';

export interface SystemOptions {
  system: System;
  extension: string;
  agency: string;
  teka: boolean;
}

export const USUAL_SYSTEM: SystemOptions = { system: 'koha', extension: '.mrc', agency: '', teka: false };

export const hasBadAgency = ({ agency }: SystemOptions): boolean =>
  agency.trim() !== '' && !ISIL.test(agency.trim());

export function marcOptions({ system, agency, teka }: SystemOptions): FormatOptions {
  return defined({ for: system, agency: agency.trim() || undefined, teka: teka || undefined });
}
