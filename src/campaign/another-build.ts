// A build that is made after the search, for a question whose answer a finding can do without.
import { LeveretError } from '../host/errors.js';
import type { Builder, Programs } from '../toolchain/builder.js';
import type { Flavour } from '../toolchain/flavour.js';
import type { Context } from './context.js';

const LONGEST_REPLAY_MS = 10_000;

/** Ends with the run's grace, but not before `leastMs`. */
export function replayLimit({ budget, signal }: Context, leastMs = 0): AbortSignal {
  const leftMs = Math.max(leastMs, Math.min(LONGEST_REPLAY_MS, budget.remaining() + budget.graceMs * 1.3));
  return AbortSignal.any([signal, AbortSignal.timeout(Math.round(leftMs))]);
}

/** Nothing is asked if the build would take long or fails, and the asking ends quietly when its time is up. */
export async function withAnotherBuild(
  builder: Builder,
  flavour: Flavour,
  { budget, signal }: Context,
  ask: (programs: Programs) => Promise<void>,
): Promise<void> {
  if (!builder.affordsAnother() || signal.aborted) return;
  try {
    await ask(await budget.compiling(() => builder.buildFlavour(flavour)));
  } catch (error) {
    if (!(error instanceof LeveretError || error instanceof DOMException)) throw error;
  }
}
