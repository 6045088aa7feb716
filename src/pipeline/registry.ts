import { flagOf, type Format, type FormatOptions, type Sample } from '../formats/format.js';
import { json } from '../formats/json/index.js';
import { marcFormats } from '../formats/marc/index.js';
import { rdfFormats } from '../formats/rdf/index.js';
import { sheetFormats } from '../formats/sheet/index.js';
import { msg } from '../messages/index.js';
import { UsageError } from '../support/errors.js';
import { isRecord } from '../support/values.js';
import { nearest } from '../support/words.js';

/** In the order in which they are asked to recognise an input: the vaguest last. */
const BUILT_IN_FORMATS: readonly Format[] = [json, ...marcFormats, ...rdfFormats, ...sheetFormats];

export function checkFormat(value: unknown, module?: string): Format {
  const { name, description, extensions, read, write } = isRecord(value)
    ? value
    : ({} as Record<string, unknown>);
  if (
    typeof name !== 'string' ||
    typeof description !== 'string' ||
    !Array.isArray(extensions) ||
    typeof (read ?? write) !== 'function'
  ) {
    throw new UsageError(msg.notFormat({ module }));
  }
  return value as Format;
}

export class Registry {
  readonly formats: readonly Format[];

  constructor(plugins: readonly Format[] = []) {
    this.formats = [...plugins.map((plugin) => checkFormat(plugin)), ...BUILT_IN_FORMATS];
    const taken = this.formats.find(
      ({ name }, index) => this.formats.findIndex((other) => other.name === name) !== index,
    );
    if (taken) throw new UsageError(msg.formatNameTaken({ name: taken.name }));
  }

  named(name: string, ability: 'read' | 'write'): Format {
    const names = this.formats.map((format) => format.name);
    const format = this.formats.find((each) => each.name === name) ?? this.forFile(`.${name}`);
    if (!format) {
      throw new UsageError(msg.noSuchFormat({ name, names, candidates: nearest(name, names) }));
    }
    if (!format[ability]) {
      throw new UsageError(msg.formatCannot({ name: format.name, ability }));
    }
    return format;
  }

  forFile(name: string | undefined): Format | undefined {
    return this.formats.find(({ extensions }) =>
      extensions.some((extension) => name?.toLowerCase().endsWith(extension)),
    );
  }

  /** The content decides. The extension breaks ties, and names the reader that will explain an unrecognised file. */
  detect(sample: Sample, fileName: string | undefined): Format | undefined {
    const readers = this.formats.filter((format) => format.read !== undefined);
    const hinted = readers.find((format) => format === this.forFile(fileName));
    if (hinted && (hinted.detect?.(sample) ?? true)) return hinted;
    return readers.find((format) => format.detect?.(sample)) ?? hinted;
  }

  checkOptions(options: FormatOptions): void {
    const known = new Map(this.formats.flatMap((format) => Object.entries(format.options ?? {})));
    for (const [name, value] of Object.entries(options)) {
      const choices = known.get(name)?.choices;
      if (!known.has(name)) {
        throw new UsageError(msg.noSuchOption({ name, candidates: nearest(name, known.keys()) }));
      }
      if (choices && value !== undefined && !choices.some((choice) => choice === value)) {
        throw new UsageError(msg.flagTakes({ flag: flagOf(name), choices }));
      }
    }
  }
}
