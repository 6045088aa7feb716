import type { Options } from 'yargs';
import type { Format } from '../formats/format.js';
import type { Message } from '../messages/message.js';
import { lazy } from '../support/values.js';
import { Terminal } from './terminal.js';
import { withWildcardsExpanded } from './wildcards.js';

export const EXIT = { done: 0, faults: 1, wrongCall: 2 } as const;

/** A command line, parsed. */
export class Call {
  constructor(
    readonly operands: string[],
    private readonly flags: Record<string, unknown>,
    readonly plugins: Format[],
    readonly terminal: Terminal,
  ) {}

  /** The operands as the names of files. */
  readonly paths = lazy(() => withWildcardsExpanded(this.operands));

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

/** An option of yargs's, whose description is still to be worded. */
export type Flag = Options & { about: Message | string };
export type FlagGroup = [heading: Message, flags: Record<string, Flag>];

export interface Command {
  name: string;
  operands?: Message;
  summary: Message;
  options(formats: readonly Format[]): FlagGroup[];
  examples: [command: string, purpose: Message][];
  /** Returns the exit code. */
  run(call: Call): Promise<number>;
}

export const text = (about: Flag['about'], more: Options = {}): Flag => ({
  type: 'string',
  requiresArg: true,
  about,
  ...more,
});
export const toggle = (about: Flag['about']): Flag => ({ type: 'boolean', about });

/** The values of a flag that is needed before the command line can be parsed. */
export function earlyValues(args: string[], flag: string): string[] {
  return args.flatMap((argument, index) => {
    if (argument.startsWith(`${flag}=`)) return [argument.slice(flag.length + 1)];
    return args[index - 1] === flag ? [argument] : [];
  });
}
