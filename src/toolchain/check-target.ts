// A first look at a target that has just been built.
import { useTools } from '../engine/addon.js';
import type { Survey } from '../engine/types.js';
import { LeveretError } from '../host/errors.js';
import type { BuildContext } from './builder.js';
import { notInstrumented, USE_THE_CONTRACT } from './find-targets.js';
import { toProgram } from './launch.js';
import { describeConflict, observeConflict } from './sharing.js';
import { confirmingBuilds, type Target } from './target.js';

/** A harness may turn away a short input before it does anything. */
const PROBES = [Buffer.from('\n'), Buffer.alloc(300, 'probe ')];

/** Starts the target once, so that one which cannot start or shows no coverage is refused before any fuzzing. */
export async function checkTarget(target: Target, limitMs: number, { log, signal }: BuildContext): Promise<void> {
  if (target.coverage !== 'leveret') return;
  const [primary] = target.builds;
  const probe = { ...toProgram(target, primary), timeoutMs: 100 };
  const survey = (): Promise<Survey> =>
    useTools(probe, limitMs, signal, (tools) => tools.survey(PROBES, { observe: true }));
  const first = await survey();
  const { edgeCount, statuses, hasMutator } = first;
  if (statuses.length === 0)
    throw new LeveretError(
      `${target.name} did not finish starting up in the time. Give the run more time, or make its initialisation faster.`,
    );
  if (edgeCount === 0) throw notInstrumented(target.name, USE_THE_CONTRACT);
  target.mutatesItself = hasMutator;
  const conflict = await observeConflict(first, survey, target);
  if (conflict) {
    log.warn(describeConflict(target.name, conflict));
    target.sharing = conflict.sharing;
    target.lockFiles = conflict.lockFiles ?? [];
    // Each change from one build to another would start the target again.
    if (conflict.sharing === 'never') target.builds = [primary, ...confirmingBuilds(target).slice(1)];
  }
  if (!primary.traits.hasSanitizer && primary.flags.includes('-fsanitize=address')) {
    log.warn(
      `${target.name} was built without the sanitizer, so most memory errors will go unseen. Pass $CFLAGS or $CXXFLAGS when compiling and when linking.`,
    );
  }
}
