import type { Options } from 'yargs';
import type { Format } from '../formats/format.js';

export const EXIT = { done: 0, faults: 1, wrongCall: 2 } as const;

/** A command line, parsed. */
export class Call {
  constructor(
    readonly operands: string[],
    private readonly flags: Record<string, unknown>,
    readonly plugins: Format[],
  ) {}

  /** The values of a flag that may be repeated. */
  texts(name: string): string[] {
    return [this.flags[name] ?? []].flat().map(String);
  }

  text(name: string): string | undefined {
    return this.texts(name).at(-1);
  }

  /** Nothing if the flag was given neither way. */
  toggle(name: string): boolean | undefined {
    const value = this.flags[name];
    return typeof value === 'boolean' ? value : undefined;
  }
}

export interface Command {
  name: string;
  operands: string;
  summary: string;
  /** By the heading that they have in the help. */
  options(formats: readonly Format[]): Record<string, Record<string, Options>>;
  examples: [command: string, purpose: string][];
  /** Returns the exit code. */
  run(call: Call): Promise<number>;
}

export const text = (describe: string, more: Options = {}): Options => ({
  type: 'string',
  requiresArg: true,
  describe,
  ...more,
});
export const toggle = (describe: string): Options => ({ type: 'boolean', describe });
