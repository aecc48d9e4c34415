// The face of both ways of making targets: a project's build command, and a list of source files.
import type { Settings } from '../config/settings.js';
import type { Log } from '../host/log.js';
import type { Build } from './companions.js';
import { chooseCompiler, type Compiler } from './compiler.js';
import { sanitizerFlavours, type Flavour } from './flavour.js';

/** One flavour's programs, by target name. */
export type Programs = Map<string, Build>;

export interface Builder {
  readonly compiler: Compiler;
  /** Every target's builds, the primary one first. */
  buildAll(): Promise<Map<string, Build[]>>;
  buildFlavour(flavour: Flavour): Promise<Programs>;
  /** Whether one more build is worth its time, and would leave the others working. */
  affordsAnother(): boolean;
}

export interface BuildContext {
  settings: Settings;
  log: Log;
  signal: AbortSignal;
}

export const CHEAP_BUILD_MS = 10_000;

export function compilerFor({ settings, log }: BuildContext): Promise<Compiler> {
  const sanitizers = sanitizerFlavours(settings.values.sanitizers).flatMap((flavour) => flavour.sanitizers);
  return chooseCompiler(sanitizers, log);
}
