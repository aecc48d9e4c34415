// Where one more build is cheap, several crashes are replayed on the bounds build, to see if one overrun is behind them.
import pLimit from 'p-limit';
import { usableCores } from '../host/machine.js';
import type { Builder } from '../toolchain/builder.js';
import { BOUNDS } from '../toolchain/flavour.js';
import { recogniseBuild } from '../toolchain/target.js';
import { placeOf } from '../triage/crash.js';
import type { Examiner } from '../triage/examiner.js';
import type { Frame } from '../triage/finding.js';
import { chooseControls, findOverrun, isRoutine, mayFollowOverrun } from '../triage/overrun.js';
import { replayLimit, withAnotherBuild } from './another-build.js';
import type { Context } from './context.js';
import type { Investigation } from './investigation.js';
import { judgeFindings } from './judge.js';
import type { Plan } from './plan.js';
import type { TargetRun } from './target-run.js';

/** The more crashes there are to join, the less time their triage has left. */
const LEAST_MS = 600;

export async function traceOverruns(
  plan: Plan,
  investigation: Investigation,
  { builder, examiner, runs }: { builder: Builder; examiner: Examiner; runs: TargetRun[] },
  context: Context,
): Promise<void> {
  const { log } = investigation;
  const findings = judgeFindings(plan, investigation.observations()).filter(
    (finding) => mayFollowOverrun(finding) && finding.status !== 'preexisting',
  );
  if (findings.length < 2 || !findings.some(({ status }) => status === 'new')) return;
  const indexes = findings.flatMap(({ bug }) => bug.leaders.map(({ failure }) => log.failures.indexOf(failure)));
  await withAnotherBuild(builder, BOUNDS, context, async (programs) => {
    const [signal, inTurn] = [replayLimit(context, LEAST_MS), pLimit(usableCores())];
    for (const run of runs) {
      const build = programs.get(run.target.name);
      const own = indexes.filter((index) => log.at(index).target === run.target.name);
      if (!build || own.length === 0) continue;
      const bounds = recogniseBuild(build);
      const overrunOf = (input: Buffer): Promise<Frame | undefined> =>
        inTurn(() => findOverrun(examiner, run.target, bounds, input, signal));
      const controls = await Promise.all(chooseControls([...(await run.harvest(true)).inputs.values()]).map(overrunOf));
      const trace = async (index: number): Promise<void> => {
        const { minimized, crash } = log.at(index);
        const overrun = await overrunOf(minimized);
        const isElsewhere = overrun && (!crash.location || placeOf(crash.location) !== placeOf(overrun));
        if (isElsewhere && !isRoutine(overrun, controls)) log.update(index, { earlierOverrun: overrun });
      };
      await Promise.all(own.map(trace));
    }
  });
}
