import type { Context } from '../campaign/context.js';
import type { Outcome } from '../campaign/outcome.js';
import type { OptionName } from '../config/options.js';
import { EXIT_STATUS } from '../report/summary.js';
import { renderText } from '../report/terminal.js';
import type { Terminal } from './terminal.js';

export interface Invocation {
  context: Context;
  terminal: Terminal;
  operands: string[];
  /** What follows `--`. */
  rest: string[];
  /** The command's own flags, by their camel-cased names. */
  flags: Record<string, unknown>;
}

export interface CommandDefinition {
  /** The name and its operands, like `tmin <TARGET> <INPUT>`. */
  usage: string;
  about: string;
  options: readonly OptionName[];
  /** Flags that only this command has. One that ends in `...` may be repeated. */
  flags?: Record<string, string>;
  /** It follows leveret.yml, though it has no --config. */
  readsConfig?: boolean;
  /** What `--` introduces, if the command takes it. */
  rest?: string;
  /** Resolves to the exit status. */
  perform(invocation: Invocation): Promise<number>;
}

/** For every command that takes a TARGET. */
export const TARGET_OPTIONS = [
  'timeout',
  'memory',
  'sanitizers',
  'qemu',
  'qemu-libs',
  'build',
  'language',
  'config',
  'working-directory',
] as const;
export const TARGET_ARGUMENTS = 'Arguments for the target. @@ stands for the input file.';

export function printOutcome(terminal: Terminal, { summary, shown }: Outcome): number {
  const failedEarly = summary.verdict === 'error' && summary.targets.length === 0;
  if (failedEarly || (summary.verdict === 'error' && (terminal.json || !process.stdout.isTTY)))
    terminal.info(`error: ${summary.reason}`);
  terminal.result(summary, failedEarly ? '' : renderText(summary, shown));
  return EXIT_STATUS[summary.verdict];
}
