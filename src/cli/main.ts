import { createRequire } from 'node:module';
import type { Argv, Options } from 'yargs';
import type { Format } from '../formats/format.js';
import yargs from 'yargs/yargs';
import { msg } from '../messages/index.js';
import { MESSAGE_LOCALES } from '../messages/locales.js';
import type { Message } from '../messages/message.js';
import { Registry } from '../pipeline/registry.js';
import { causeOf, messageOf, UsageError } from '../support/errors.js';
import { firstOf } from '../support/values.js';
import { nearest } from '../support/words.js';
import { Call, earlyValues, EXIT, text, type Command, type Flag } from './command.js';
import { convert } from './commands/convert.js';
import { date } from './commands/date.js';
import { diff } from './commands/diff.js';
import { formats } from './commands/formats.js';
import { link } from './commands/link.js';
import { page } from './commands/page.js';
import { site } from './commands/site.js';
import { template } from './commands/template.js';
import { validate } from './commands/validate.js';
import { isClosedPipe, systemCause } from './files.js';
import { loadPlugins } from './plugins.js';
import { systemLocale, Terminal } from './terminal.js';

const COMMANDS: Command[] = [convert, site, link, validate, diff, date, template, page, formats];

/** Hides `-` and negative years from yargs, which would take them for flags. No argument can hold a NUL. */
const SHIELD = '\0';
const shielded = (argument: string): string => (/^-(?:$|\d)/.test(argument) ? SHIELD + argument : argument);

function bare(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(bare);
  return typeof value === 'string' ? value.replace(SHIELD, '') : value;
}

function parser(args: string[], registry: Registry, { locale, word }: Terminal): Argv {
  const { version } = createRequire(import.meta.url)('../../package.json') as { version: string };
  const described = (flags: Record<string, Flag>): Record<string, Options> =>
    Object.fromEntries(
      Object.entries(flags).map(([name, { about, ...flag }]) => [name, { ...flag, describe: word(about) }]),
    );
  const cli = yargs(args.map(shielded))
    .scriptName('teos')
    .locale(locale)
    .parserConfiguration({ 'parse-positional-numbers': false, 'parse-numbers': false, 'dot-notation': false })

    .options(
      described({
        plugin: text(msg.helpPlugin()),
        locale: text(msg.helpLocale(), { choices: MESSAGE_LOCALES }),
      }),
    )
    .epilogue(word(msg.helpExitCodes()))
    .version(version)
    .alias('h', 'help')
    .wrap(Math.min(110, process.stdout.columns || 110))
    .strictOptions()
    .exitProcess(false)
    .fail((message) => {
      throw new UsageError(msg.seeHelp({ cause: message.replace(/\s+/g, ' ') }));
    });
  // As a subcommand of yargs's, each call would lay out its help first, which takes longer than a small conversion.
  const command = firstOf(args, (argument) => COMMANDS.find(({ name }) => name === argument));
  if (!command) {
    for (const { name, summary } of COMMANDS) cli.command(name, word(summary));
    return cli.usage(`teos ${word(msg.helpUsage())}\n\n${word(msg.helpAbout())}`);
  }
  cli.usage(`teos ${command.name} ${word(command.operands ?? '')}\n\n${word(command.summary)}`);
  for (const [example, purpose] of command.examples) cli.example(example, word(purpose));
  for (const [heading, flags] of command.options(registry.formats)) {
    cli.options(described(flags)).group(Object.keys(flags), `${word(heading)}:`);
  }
  return cli;
}

async function dispatch(args: string[], plugins: Format[], terminal: Terminal): Promise<number> {
  const cli = parser(args, new Registry(plugins), terminal);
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
    throw new UsageError(msg.noSuchCommand({ name, names, candidates: nearest(name, names) }));
  }
  return command.run(
    new Call(
      operands,
      Object.fromEntries(Object.entries(flags).map(([key, value]) => [key, bare(value)])),
      plugins,
      terminal,
    ),
  );
}

function explanationOf(error: unknown, args: string[]): Message | string {
  const cause = error instanceof Error && error.name === 'UsageError' ? causeOf(error) : systemCause(error);
  const stack = process.env.TEOS_DEBUG && error instanceof Error ? error.stack : undefined;
  const withPlugins = earlyValues(args, '--plugin').length > 0;
  return cause ?? stack ?? msg.unexpectedFault({ cause: messageOf(error), withPlugins });
}

/** Runs the command, and returns its exit code. */
export async function main(args: string[]): Promise<number> {
  // A failed write reaches its own caller; unheard, the event would end in a stack trace.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  const chosen = earlyValues(args, '--locale').at(-1);
  const terminal = new Terminal(MESSAGE_LOCALES.find((locale) => locale === chosen) ?? systemLocale());
  try {
    return await dispatch(args, await loadPlugins(args), terminal);
  } catch (error) {
    if (isClosedPipe(error)) return EXIT.done;
    process.stderr.write(`teos: ${terminal.word(explanationOf(error, args))}\n`);
    return EXIT.wrongCall;
  }
}
