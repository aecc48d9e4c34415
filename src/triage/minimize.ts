import { isDeepStrictEqual } from 'node:util';
import { useTools } from '../engine/addon.js';
import type { ShrinkGoal, Shrunk } from '../engine/types.js';
import { toProgram } from '../toolchain/launch.js';
import type { Target, TargetBuild } from '../toolchain/target.js';
import { nearestTo } from './examination.js';
import type { Sighting } from './examiner.js';
import { packInput } from './known.js';
import { isSequence } from './sequence.js';
import { isSameCrash } from './site.js';

/** A candidate that runs this long is taken to hang. The result is checked under the real timeout. */
const HANG_GUESS_MS = 40;
const SITES_PER_ROUND = 6;
const NESTING = { leastBytes: 8192, leastCompression: 20 };

export interface Minimization {
  target: Target;
  /** Where the input fails, and how. */
  build: TargetBuild;
  type: string;
  limitMs: number;
  signal: AbortSignal;
  /** Replays a shorter input, and says whether it may stand for the original. */
  stillFails: (input: Buffer) => Promise<boolean>;
}

/** The shortest input that fills the stack would pass with slightly smaller frames, and its bug would seem fixed. */
export function isDeepNesting(type: string, input: Buffer): boolean {
  return (
    type === 'stack-overflow' &&
    input.length >= NESTING.leastBytes &&
    packInput(input).length * NESTING.leastCompression <= input.length
  );
}

/**
 * Whether `one` shows the crash of `other`. Two reports of one build that agree in every address are one crash, so
 * those need not be looked up.
 */
export async function showSameCrash(one: Sighting, other: Sighting): Promise<boolean> {
  const essence = ({ report: { type, access, blamed, stacks } }: Sighting): unknown => [type, access, blamed, stacks];
  const hasStack = one.report.stacks.some(({ role, frames }) => role === 'fault' && frames.length > 0);
  if (hasStack && isDeepStrictEqual(essence(one), essence(other))) return true;
  const { crash } = await other.examine();
  return isSameCrash(nearestTo(crash, await one.examine()).crash, crash);
}

/**
 * Shrinks a failing input while it stays the same bug. The engine compares crash sites, which is quick and a
 * little too strict or too lax; each result and each doubtful site is settled by a replay.
 */
export async function minimizeCrash(
  input: Buffer,
  { target, build, type, limitMs, signal, stillFails }: Minimization,
): Promise<{ input: Buffer; finished: boolean }> {
  // It was shortened when it was found.
  if (isSequence(input)) return { input, finished: true };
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
