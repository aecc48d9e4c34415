import type { Context } from '../campaign/context.js';
import type { OptionName } from '../config/options.js';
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
  /** Loads the function that performs it, which resolves to the exit status. */
  load(): Promise<(invocation: Invocation) => Promise<number>>;
}
