import { useTools } from '../engine/addon.js';
import type { ShrinkGoal, Shrunk } from '../engine/types.js';
import { toProgram } from '../toolchain/launch.js';
import type { Target } from '../toolchain/target.js';
import type { Examination, Examiner } from './examiner.js';
import { isSequence } from './sequence.js';
import { isSameCrash } from './site.js';

/** A candidate that runs this long is taken to hang. The result is checked under the real timeout. */
const HANG_GUESS_MS = 40;
const SITES_PER_ROUND = 6;

export interface Minimization {
  examiner: Examiner;
  target: Target;
  /** What the input does. */
  original: Pick<Examination, 'crash' | 'build'>;
  limitMs: number;
  signal: AbortSignal;
  /** One more test that a shorter input must pass. */
  accepts?: ((input: Buffer) => Promise<boolean>) | undefined;
}

/**
 * Shrinks a failing input while it stays the same bug. The engine compares crash sites, which is quick and a
 * little too strict or too lax; each result and each doubtful site is settled by a replay.
 */
export async function minimizeCrash(
  input: Buffer,
  { examiner, target, original: { crash, build }, limitMs, signal, accepts }: Minimization,
): Promise<{ input: Buffer; finished: boolean }> {
  // It was shortened when it was found.
  if (isSequence(input)) return { input, finished: true };
  const { type } = crash;
  const [hangs, leaks] = [type === 'timeout', type === 'memory-leak'];
  const program = toProgram(target, build, leaks ? 'leak-check' : 'fuzz');
  const goal: ShrinkGoal = {
    sites: [],
    keepEdges: false,
    deleteOnly: false,
    checkLeaks: leaks,
    timeoutMs: hangs ? HANG_GUESS_MS : Infinity,
  };
  const endsAt = performance.now() + limitMs;
  const tried = new Set<number>();
  const stillFails = async (candidate: Buffer): Promise<boolean> => {
    const seen = await examiner.examine(target, candidate, signal, [build]);
    return seen !== undefined && isSameCrash(seen.crash, crash) && ((await accepts?.(candidate)) ?? true);
  };
  const shrink = async (from: Buffer): Promise<Shrunk | undefined> =>
    (await useTools(program, endsAt - performance.now(), signal, (tools) => tools.shrink([from], goal)))[0];

  let best = input;
  try {
    for (let improved = true; improved && performance.now() < endsAt;) {
      improved = false;
      const shrunk = await shrink(best);
      if (!shrunk || shrunk.status === 'ok') break;
      if (!shrunk.input.equals(best) && !(await stillFails(shrunk.input))) {
        improved = !goal.keepEdges;
        goal.keepEdges = true;
        continue;
      }
      best = shrunk.input;
      goal.sites.push(shrunk.site);
      const doubtful = shrunk.others
        .filter(({ site, input: other }) => other.length < best.length && !tried.has(site))
        .sort((one, other) => one.input.length - other.input.length);
      for (const { site, input: other } of hangs ? [] : doubtful.slice(0, SITES_PER_ROUND)) {
        tried.add(site);
        if (!(improved = await stillFails(other))) continue;
        best = other;
        break;
      }
    }
  } catch (error) {
    // Out of time: the best that was verified stands.
    if (!signal.aborted) throw error;
  }
  return { input: best, finished: !signal.aborted && performance.now() < endsAt };
}
