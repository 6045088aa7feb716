import { catalogueOf, written } from './helpers.js';

/** A record in MarcEdit's text, from lines with # for a blank. */
export const record = (number, ...lines) =>
  [
    `=LDR  00000nz  a2200000n  4500`,
    `=001  ${number}`,
    '=003  XX',
    ...lines.map(
      (line) =>
        `=${line.slice(0, 3)}  ${line.slice(4).replace(/^[^$]*/, (start) => start.replaceAll('#', '\\'))}`,
    ),
    '\n',
  ].join('\n');

export const GRIEG = '$aGrieg, Edvard,$d1843-1907.';
/** MarcEdit's lines, with # for its backslash and without the UUIDs. */
export const readable = (text) =>
  text
    .replaceAll('\\', '#')
    .replace(/-[\da-f-]{36}/g, '')
    .replace(/^=(...) /gm, '$1')
    .trim()
    .split('\n');

export async function fields(tags, items, options = {}) {
  return readable(await written(catalogueOf(...items), 'mrk', options)).filter((line) =>
    new RegExp(`^(${tags})`).test(line),
  );
}
