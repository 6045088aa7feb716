/** The user's library system, which a first load and an update share. */
import { useState } from 'preact/hooks';
import type { FormatOptions } from '../../formats/format.js';
import { ISIL, type System } from '../../formats/marc/systems/names.js';
import { defined } from '../../support/values.js';

export interface SystemOptions {
  system: System;
  extension: string;
  agency: string;
  teka: boolean;
}

const USUAL_SYSTEM: SystemOptions = { system: 'koha', extension: '.mrc', agency: '', teka: false };

export const hasBadAgency = ({ agency }: SystemOptions): boolean =>
  agency.trim() !== '' && !ISIL.test(agency.trim());

export function marcOptions({ system, agency, teka }: SystemOptions): FormatOptions {
  return defined({ for: system, agency: agency.trim() || undefined, teka: teka || undefined });
}

const STORAGE_KEY = 'teosluettelo.system';

/** A browser may refuse a page its storage, and then the user only types the ISIL again. */
function storedSystem(): SystemOptions {
  try {
    return {
      ...USUAL_SYSTEM,
      ...(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}') as Partial<SystemOptions>),
    };
  } catch {
    return USUAL_SYSTEM;
  }
}

/** They are the library's and not one list's, so the browser keeps them. */
export function useSystem(): [SystemOptions, (system: SystemOptions) => void] {
  const [system, setSystem] = useState(storedSystem);
  function keep(changed: SystemOptions): void {
    setSystem(changed);
    try {
      localStorage.setItem(STORAGE_KEY, JSON.stringify(changed));
    } catch {
      // They hold until the page is closed.
    }
  }
  return [system, keep];
}
