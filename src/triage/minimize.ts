import { useTools } from '../engine/addon.js';
import type { ShrinkGoal, Shrunk } from '../engine/types.js';
import { toProgram } from '../toolchain/launch.js';
import type { Target } from '../toolchain/target.js';
import type { Crash, Examiner } from './examiner.js';
import { isSameBug } from './fingerprint.js';

/** A candidate that runs this long is taken to hang. The result is checked under the real timeout. */
const HANG_GUESS_MS = 40;
const SITES_PER_ROUND = 6;

/**
 * Shrinks a failing input while it stays the same bug. The engine compares crash sites, which is quick and a
 * little too strict or too lax; each result and each doubtful site is settled by a replay.
 */
export async function minimizeCrash(
  examiner: Examiner,
  target: Target,
  crash: Crash,
  input: Buffer,
  limitMs: number,
  signal: AbortSignal,
): Promise<Buffer> {
  const { type } = crash.report;
  const [hangs, leaks] = [type === 'timeout', type === 'memory-leak'];
  const program = toProgram(target, crash.build, leaks ? 'leak-check' : 'fuzz');
  const goal: ShrinkGoal = {
    sites: [],
    keepEdges: false,
    deleteOnly: false,
    checkLeaks: leaks,
    timeoutMs: hangs ? HANG_GUESS_MS : Infinity,
  };
  const endsAt = performance.now() + limitMs;
  const judged = new Set<number>();
  const stillFails = async (candidate: Buffer): Promise<boolean> => {
    const seen = await examiner.examine(target, candidate, signal, [crash.build]);
    return (
      seen?.report.type === type &&
      seen.report.access === crash.report.access &&
      isSameBug(seen.signature, crash.signature)
    );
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
        .filter(({ site, input: other }) => other.length < best.length && !judged.has(site))
        .sort((one, other) => one.input.length - other.input.length);
      for (const { site, input: other } of hangs ? [] : doubtful.slice(0, SITES_PER_ROUND)) {
        judged.add(site);
        if (!(improved = await stillFails(other))) continue;
        best = other;
        break;
      }
    }
  } catch (error) {
    // Out of time: the best that was verified stands.
    if (!signal.aborted) throw error;
  }
  return best;
}
