// Where one more build is cheap, several crashes are replayed on the bounds build, to see if one overrun is behind them.
import pLimit from 'p-limit';
import type { Base } from '../gate/base.js';
import { usableCores } from '../host/machine.js';
import type { Builder } from '../toolchain/builder.js';
import { BOUNDS } from '../toolchain/flavour.js';
import { recogniseBuild } from '../toolchain/target.js';
import { isAtSameLine, type Crash } from '../triage/crash.js';
import type { Examiner } from '../triage/examiner.js';
import { shareEarlierFault, type Failure } from '../triage/failure.js';
import { chooseControls, findOverrun, isRoutine, mayFollowOverrun } from '../triage/overrun.js';
import { replayLimit, withAnotherBuild } from './another-build.js';
import type { Context } from './context.js';
import type { Investigation } from './investigation.js';
import { judgeFindings } from './judge.js';
import type { Plan } from './plan.js';
import type { TargetRun } from './target-run.js';

/** The more crashes there are, the less time their triage has left. A pull request's verdict is worth more of it. */
const LEAST_MS = { toJoin: 600, toJudge: 5000 };

/** The failures for which an overrun would change something: it may join findings, or clear a change of one. */
function worthTracing(plan: Plan, investigation: Investigation): Failure[] {
  const findings = judgeFindings(plan, investigation.observations()).filter(mayFollowOverrun);
  if (findings.length < 2 || !findings.some(({ status }) => status === 'new')) return [];
  return findings.flatMap(({ bug: { leaders, failures }, fails }) =>
    fails && investigation.mayYetBeOld(leaders[0].failure) ? failures : leaders.map(({ failure }) => failure),
  );
}

/** An overrun that is not seen to crash the base may be harmless there, and then it excuses nothing. */
const harmsTheBase = (failure: Failure, failures: readonly Failure[]): boolean =>
  failures.some((other) => other !== failure && other.base?.outcome === 'fails' && shareEarlierFault(failure, other));

export async function traceOverruns(
  plan: Plan,
  investigation: Investigation,
  {
    builder,
    examiner,
    base,
    runs,
  }: { builder: Builder; examiner: Examiner; base: Base | undefined; runs: TargetRun[] },
  context: Context,
): Promise<void> {
  const { log } = investigation;
  const indexes = worthTracing(plan, investigation).map((failure) => log.failures.indexOf(failure));
  if (indexes.length === 0) return;
  const ownOf = ({ target }: TargetRun): number[] => indexes.filter((index) => log.at(index).target === target.name);
  await withAnotherBuild(builder, BOUNDS, context, async (programs) => {
    const [signal, inTurn] = [replayLimit(context, LEAST_MS[base ? 'toJudge' : 'toJoin']), pLimit(usableCores())];
    for (const run of runs.filter((one) => ownOf(one).length > 0)) {
      const build = programs.get(run.target.name);
      if (!build) continue;
      const bounds = recogniseBuild(build);
      const overrunOf = (input: Buffer): Promise<Crash | undefined> =>
        inTurn(() => findOverrun(examiner, run.target, bounds, input, signal));
      const controls = await Promise.all(chooseControls([...(await run.harvest(true)).inputs.values()]).map(overrunOf));
      const trace = async (index: number): Promise<void> => {
        const crash = await overrunOf(log.at(index).minimized);
        if (crash && !isAtSameLine(crash, log.at(index).crash) && !isRoutine(crash, controls))
          log.update(index, { earlierOverrun: { crash } });
      };
      await Promise.all(ownOf(run).map(trace));
    }
  });
  for (const run of runs)
    for (const index of ownOf(run)) {
      const failure = log.at(index);
      const crash = failure.earlierOverrun?.crash;
      const isWorthAsking = investigation.mayYetBeOld(failure) && harmsTheBase(failure, log.failures);
      if (!crash || !isWorthAsking || context.signal.aborted) continue;
      const onBase = await base?.replay(run.target, failure.minimized, { crash }, context.signal);
      log.update(index, { earlierOverrun: { crash, base: onBase } });
    }
}
