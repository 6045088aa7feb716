/** The flags of the commands that read catalogues, and those that the formats bring. */

import { flagOf, type Format, type FormatOptions } from '../formats/format.js';
import { msg } from '../messages/index.js';
import { Registry } from '../pipeline/registry.js';
import { Call, text, toggle, type Flag, type FlagGroup } from './command.js';
import { readWhole } from './files.js';

export const READING_OPTIONS: Record<string, Flag> = {
  from: text(msg.helpFrom()),
  strict: toggle(msg.helpStrict()),
  report: text(msg.helpReport()),
  vocab: text(msg.helpVocab()),
  choices: text(msg.helpChoices()),
  'ids-from': text(msg.helpIdsFrom()),
  finto: toggle(msg.helpFinto()),
  'finto-url': text(msg.helpFintoUrl()),
};

/** The formats' own options, grouped by the formats that share them. */
export function formatOptionGroups(formats: readonly Format[], use: 'read' | 'all'): FlagGroup[] {
  const groups: Record<string, FlagGroup> = {};
  const all = new Map(formats.flatMap((format) => Object.entries(format.options ?? {})));
  for (const [name, { type, description, choices, writeOnly }] of all) {
    if (use === 'read' && writeOnly) continue;
    const owners = formats.filter((format) => format.options?.[name]).map((format) => format.name);
    const [, group] = (groups[owners.join()] ??= [msg.groupFormats({ formats: owners }), {}]);
    group[flagOf(name).slice(2)] =
      type === 'boolean' ? toggle(description) : text(description, choices ? { choices } : {});
  }
  return Object.values(groups);
}

export function formatOptions(call: Call): { values: FormatOptions; files: string[] } {
  const values: FormatOptions = {};
  const files: string[] = [];
  for (const [name, { type }] of new Registry(call.plugins).formats.flatMap((format) =>
    Object.entries(format.options ?? {}),
  )) {
    const value = type === 'boolean' ? call.toggle(name) : call.text(name);
    if (type === 'file' && typeof value === 'string') files.push(value);
    if (value !== undefined) values[name] ??= type === 'file' ? readWhole(String(value)) : value;
  }
  return { values, files };
}
