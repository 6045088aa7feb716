import type { Place } from './diagnostics.js';

/** `works.csv, cell C3 (Sävellaji)`, `music.mrc, record 3, byte 2637`. */
export function describePlace({
  file,
  sheet,
  line,
  record,
  offset,
  cell,
  column,
  item,
  path,
}: Place): string {
  const labelled = (word: string, value: string | number | undefined): string =>
    value === undefined ? '' : `${word} ${value}`;
  return [
    file,
    labelled('sheet', sheet),
    labelled('record', record),
    labelled('line', line),
    labelled('byte', offset),
    cell && `cell ${cell}${column ? ` (${column})` : ''}`,
    item,
    path,
  ]
    .filter(Boolean)
    .join(', ');
}
