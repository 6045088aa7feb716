import { createRequire } from 'node:module';
import type { Argv } from 'yargs';
import { Registry } from '../pipeline/registry.js';
import { messageOf, UsageError } from '../support/diagnostics.js';
import { isDefined } from '../support/values.js';
import { didYouMean, nearest } from '../support/words.js';
import { Call, EXIT, text, type Command } from './command.js';
import { convert } from './commands/convert.js';
import { date } from './commands/date.js';
import { diff } from './commands/diff.js';
import { formats } from './commands/formats.js';
import { template } from './commands/template.js';
import { validate } from './commands/validate.js';
import { isClosedPipe, systemCause } from './files.js';
import { loadPlugins } from './plugins.js';

const COMMANDS: Command[] = [convert, validate, diff, date, template, formats];

// yargs's CommonJS build is one file, and loads in a fraction of the time of its ES modules.
const require = createRequire(import.meta.url);
const yargs = require('yargs/yargs') as (args: string[]) => Argv;

/** Hides `-` and negative years from yargs, which would take them for flags. No argument can hold a NUL. */
const SHIELD = '\0';
const shielded = (argument: string): string => (/^-(?:$|\d)/.test(argument) ? SHIELD + argument : argument);

function bare(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(bare);
  return typeof value === 'string' ? value.replace(SHIELD, '') : value;
}

function parser(args: string[], registry: Registry): Argv {
  const { version } = require('../../package.json') as { version: string };
  const cli = yargs(args.map(shielded))
    .scriptName('teos')
    .locale('en')
    .parserConfiguration({ 'parse-positional-numbers': false, 'parse-numbers': false, 'dot-notation': false })

    .option('plugin', text('Add a format from a file or a package; may be repeated'))
    .epilogue(
      'Exit codes: 0 done; 1 faults in the input, or differences; 2 a wrong call, or a file that cannot be opened.',
    )
    .version(version)
    .alias('h', 'help')
    .wrap(Math.min(110, process.stdout.columns || 110))
    .strictOptions()
    .exitProcess(false)
    .fail((message) => {
      throw new UsageError(`${message.replace(/\s+/g, ' ')}; see "teos --help"`);
    });
  // As a subcommand of yargs's, each call would lay out its help first, which takes longer than a small conversion.
  const command = args.map((word) => COMMANDS.find(({ name }) => name === word)).find(isDefined);
  if (!command) {
    for (const { name, summary } of COMMANDS) cli.command(name, summary);
    return cli.usage(
      "teos COMMAND [options]\n\nConverts composers' work catalogues between JSON, MARC 21, spreadsheets and RDF.",
    );
  }
  cli.usage(`teos ${command.name} ${command.operands}\n\n${command.summary}`).example(command.examples);
  for (const [heading, options] of Object.entries(command.options(registry.formats))) {
    cli.options(options).group(Object.keys(options), `${heading}:`);
  }
  return cli;
}

async function dispatch(args: string[]): Promise<number> {
  const plugins = await loadPlugins(args);
  const cli = parser(args, new Registry(plugins));
  const { _: words, ...flags } = await cli.parseAsync();
  if (flags.help ?? flags.version) return EXIT.done;
  const [name, ...operands] = bare(words) as string[];
  if (name === undefined) {
    process.stderr.write(`${await cli.getHelp()}\n`);
    return EXIT.wrongCall;
  }
  const command = COMMANDS.find((each) => each.name === name);
  const names = COMMANDS.map((each) => each.name);
  if (!command) {
    throw new UsageError(
      `there is no command "${name}" among ${names.join(', ')}${didYouMean(nearest(name, names))}`,
    );
  }
  return command.run(
    new Call(
      operands,
      Object.fromEntries(Object.entries(flags).map(([key, value]) => [key, bare(value)])),
      plugins,
    ),
  );
}

/** Runs the command, and returns its exit code. */
export async function main(args: string[]): Promise<number> {
  // A failed write reaches its own caller; unheard, the event would end in a stack trace.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  try {
    return await dispatch(args);
  } catch (error) {
    if (isClosedPipe(error)) return EXIT.done;
    const cause = error instanceof Error && error.name === 'UsageError' ? error.message : systemCause(error);
    const fault = `unexpected fault${args.some((each) => each.startsWith('--plugin')) ? ', perhaps in a plug-in' : ''}: ${messageOf(error)}; set TEOS_DEBUG=1 to see where`;
    process.stderr.write(
      `teos: ${cause ?? (process.env.TEOS_DEBUG && error instanceof Error ? (error.stack ?? fault) : fault)}\n`,
    );
    return EXIT.wrongCall;
  }
}
