// Where one more build is cheap, it has neither our instrumentation nor optimisation. That rules the first out as
// the cause of a new finding, and shows the calls that the second hides.
import type { Builder } from '../toolchain/builder.js';
import { sanitizerFlavours, withoutInstrumentation } from '../toolchain/flavour.js';
import { recogniseBuild, type Target } from '../toolchain/target.js';
import type { Examiner } from '../triage/examiner.js';
import { isAtSameSite } from '../triage/site.js';
import { replayLimit, withAnotherBuild } from './another-build.js';
import type { Context } from './context.js';
import type { Investigation } from './investigation.js';
import { judgeFindings } from './judge.js';
import type { Plan } from './plan.js';

export async function tryWithoutInstrumentation(
  plan: Plan,
  investigation: Investigation,
  { builder, examiner, targets }: { builder: Builder; examiner: Examiner; targets: Target[] },
  context: Context,
): Promise<void> {
  const { log } = investigation;
  const findings = judgeFindings(plan, investigation.observations());
  const untried = findings
    .filter(
      ({ status, type, withoutInstrumentation: tried }) =>
        status === 'new' && type !== 'timeout' && tried === undefined,
    )
    .map(({ bug }) => log.failures.indexOf(bug.leaders[0].failure));
  // A new one may be another site of one that is known.
  const overruns = findings
    .filter(({ signature }) => signature.family === 'out-of-bounds')
    .flatMap(({ bug }) => bug.leaders.map(({ failure }) => log.failures.indexOf(failure)));
  const mayJoin = untried.some((index) => overruns.includes(index));
  for (const flavour of sanitizerFlavours(context.settings.values.sanitizers)) {
    const isOwn = (index: number): boolean => log.at(index).crash.build.name === flavour.name;
    if (!untried.some(isOwn)) continue;
    await withAnotherBuild(builder, withoutInstrumentation(flavour), context, async (programs) => {
      // Joining findings matters more, and the time may not reach them all.
      for (const index of new Set([...(mayJoin ? overruns : []), ...untried].filter(isOwn))) {
        const { target: name, input, crash } = log.at(index);
        const [target, build] = [targets.find((candidate) => candidate.name === name), programs.get(name)];
        if (!target || !build) continue;
        const seen = await examiner.examine(target, input, replayLimit(context), [recogniseBuild(build)]);
        // Unoptimised code may just be too slow to get there.
        if (untried.includes(index) && seen?.crash.type !== 'timeout')
          log.update(index, { withoutInstrumentation: seen?.crash.signature.family === crash.signature.family });
        if (seen && isAtSameSite(seen.crash, crash))
          await log.lookForBadCall(target, index, seen, 'unoptimised', replayLimit(context));
      }
    });
  }
}
