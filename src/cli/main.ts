import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, CommanderError, Option as Flag } from 'commander';
import { createContext } from '../campaign/context.js';
import { describeOption, OPTIONS, type Option, type OptionName } from '../config/options.js';
import { resolveSettings, type Typed } from '../config/settings.js';
import { cancellation, outliveReaders } from '../host/cancellation.js';
import { describeError, LeveretError } from '../host/errors.js';
import { packageRoot } from '../host/files.js';
import { requireLinux } from '../host/machine.js';
import { errorSummary, EXIT_STATUS } from '../report/summary.js';
import type { CommandDefinition } from './command.js';
import { COMMANDS } from './commands/all.js';
import { Terminal } from './terminal.js';

function flagsFor(name: OptionName): Flag[] {
  const { kind, places }: Option = OPTIONS[name];
  const about = describeOption(name);
  if (kind.placeholder !== 'BOOL') {
    return [
      new Flag(`--${name} <${kind.placeholder}>`, about).argParser((text: string, earlier: string[] | undefined) =>
        kind.repeatable ? [...(earlier ?? []), text] : [text],
      ),
    ];
  }
  return [new Flag(`--${name}`, about), ...(places.length > 0 ? [new Flag(`--no-${name}`).hideHelp()] : [])];
}

/** An input's `file-issues: false` is naturally typed as `--file-issues false`. */
function spellSwitches(words: string[]): string[] {
  const isSwitch = (word = ''): boolean =>
    (OPTIONS as Record<string, Option | undefined>)[word.replace(/^--/, '')]?.kind.placeholder === 'BOOL' &&
    word.startsWith('--');
  const split = words.flatMap((word) => (isSwitch(word.split('=')[0]) ? word.split('=') : [word]));
  return split.flatMap((word, index) => {
    if (/^(true|false)$/i.test(word) && isSwitch(split[index - 1])) return [];
    return isSwitch(word) && split[index + 1]?.toLowerCase() === 'false' ? [`--no-${word.slice(2)}`] : [word];
  });
}

async function perform(
  definition: CommandDefinition,
  command: Command,
  rest: string[],
  terminal: Terminal,
): Promise<number> {
  requireLinux();
  if (rest.length > 0 && !definition.rest)
    throw new LeveretError(`"leveret ${command.name()}" takes nothing after --.`);
  const flags = command.opts();
  const typed: Typed = {};
  for (const name of definition.options) {
    const given = flags[new Flag(`--${name}`).attributeName()] as string[] | boolean | undefined;
    if (given !== undefined) typed[name] = typeof given === 'boolean' ? [String(given)] : given;
  }
  // A program or a source file is taken as it stands. Only the project's own targets follow its leveret.yml.
  const [target = ''] = command.args;
  const standsAlone = /TARGET|SOURCE/.test(definition.usage) && /[./]/.test(target);
  const settings = await resolveSettings(typed, {
    folder: process.cwd(),
    describe: (name) => `--${name}`,
    readsFile: definition.readsConfig ?? (definition.options.includes('config') && !standsAlone),
  });
  const [performCommand, { detectCi }] = await Promise.all([definition.load(), import('../host/ci.js')]);
  const context = createContext({
    settings,
    log: terminal,
    signal: cancellation(),
    showProgress: terminal.showProgress.bind(terminal),
    ci: detectCi(process.env),
  });
  return performCommand({ context, terminal, operands: command.args, rest, flags });
}

function createProgram(act: (definition: CommandDefinition, command: Command) => Promise<void>): Command {
  const { version } = JSON.parse(readFileSync(join(packageRoot(), 'package.json'), 'utf8')) as { version: string };
  const program = new Command('leveret')
    .description('Continuous fuzzing for C, C++, Rust and Go.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('See --help.');
  program.addHelpText('after', '\nExit status: 0 nothing was found, 1 something was, 2 Leveret could not do its job.');
  for (const definition of COMMANDS) {
    const command = program.command(definition.usage).description(definition.about);
    for (const [flag, about] of Object.entries(definition.flags ?? {})) command.option(flag, about);
    for (const flag of definition.options.flatMap(flagsFor)) command.addOption(flag);
    command.option('--json', 'Print one JSON document on standard output.').action(() => act(definition, command));
    if (definition.rest) command.addHelpText('after', `\nAfter --: ${definition.rest}`);
  }
  return program;
}

export async function main(argv: string[]): Promise<number> {
  outliveReaders();
  const dashes = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const [own, rest] = [argv.slice(0, dashes), argv.slice(dashes + 1)];
  const terminal = new Terminal(own.includes('--json'));
  let status = 0;
  try {
    await createProgram(async (definition, command) => {
      status = await perform(definition, command, rest, terminal);
    }).parseAsync(spellSwitches(own), { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return 0;
    if (error instanceof LeveretError) terminal.quote(error.detail);
    if (!(error instanceof CommanderError)) terminal.info(`error: ${describeError(error)}`);
    terminal.result(errorSummary(describeError(error).replace(/^error: /, '')), '');
    return EXIT_STATUS.error;
  }
}
