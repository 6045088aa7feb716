/** A conversion that the user asks for, and the command that gives the same bytes. */
import { flagOf, type FormatOptions } from '../formats/format.js';
import { flagChoices, type Choices } from '../model/choices.js';
import type { Settings } from '../pipeline/settings.js';
import { keysOf } from '../support/values.js';

export interface Order {
  files: File[];
  settings: Settings & { choices: Choices };
  /** The options that take a file, such as `since`. */
  fileOptions?: Record<string, File>;
  /** The command, where the output's name does not tell it. */
  command?: 'link';
  /** The output's name, whose extension says its format. */
  name: string;
}

/** A site comes as one file, which holds the folder that the command writes. */
export const SITE_EXTENSION = '.zip';

/** `works` for `works.xlsx`. */
export const stemOf = (files: File[]): string => files[0]?.name.replace(/(?<=.)\.[^.]*$/, '') ?? 'teos';

export const choicesName = (files: File[]): string => `${stemOf(files)}-choices.json`;

/** A name for the output that no input has, since the command would refuse to write over one. */
export function outputName(stem: string, extension: string, inputs: File[]): string {
  const isTaken = inputs.some(({ name }) => name.toLowerCase() === (stem + extension).toLowerCase());
  return isTaken ? outputName(`${stem}-2`, extension, inputs) : stem + extension;
}

/** Double quotes mean the same in PowerShell, cmd and sh, unless the text has what one of them expands. */
function quoted(argument: string): string {
  if (/^[\p{L}\d_./:=-]+$/u.test(argument)) return argument;
  if (!/["$`\\!]/.test(argument)) return `"${argument}"`;
  // Between single quotes, PowerShell doubles one, and sh has to leave them for it.
  return `'${argument.replaceAll("'", navigator.userAgent.includes('Windows') ? "''" : `'"'"'`)}'`;
}

const pathOf = (name: string): string => (name.startsWith('-') ? `./${name}` : name);

/** The choices that have flags of their own need no file. */
export function needsChoicesFile({ settings: { choices } }: Order): boolean {
  return keysOf(choices).some((key) => !(key in flagChoices(choices)));
}

export function commandFor(order: Order): string {
  const { files, settings, fileOptions = {}, name } = order;
  const { choices, options, meta, keepGoing, finto } = settings;
  const values: FormatOptions = {
    ...(needsChoicesFile(order) ? { choices: pathOf(choicesName(files)) } : flagChoices(choices)),
    ...options,
    ...Object.fromEntries(Object.entries(fileOptions).map(([option, file]) => [option, pathOf(file.name)])),
    createdAt: meta?.createdAt,
    createdBy: meta?.createdBy,
    license: meta?.license?.name,
    licenseUrl: meta?.license?.url,
    finto: Boolean(finto),
    keepGoing,
  };
  const flags = Object.entries(values).flatMap(([option, value]) => {
    if (typeof value !== 'string') return value === true ? [flagOf(option)] : [];
    return value.startsWith('-') ? [`${flagOf(option)}=${value}`] : [flagOf(option), value];
  });
  const paths = files.map((file) => pathOf(file.name));
  const words = name.endsWith(SITE_EXTENSION)
    ? ['site', ...paths, '--out-dir', pathOf(name.slice(0, -SITE_EXTENSION.length))]
    : [order.command ?? 'convert', ...paths, '-o', pathOf(name)];
  return ['teos', ...words, ...flags].map(quoted).join(' ');
}
