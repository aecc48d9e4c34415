// Rules our own instrumentation out as the cause of a new finding, where one more build is cheap.
import { LeveretError } from '../host/errors.js';
import type { Builder } from '../toolchain/builder.js';
import { sanitizerFlavours, withoutInstrumentation } from '../toolchain/flavour.js';
import { recogniseBuild, type Target } from '../toolchain/target.js';
import type { Examiner } from '../triage/examiner.js';
import type { Context } from './context.js';
import type { Investigation } from './investigation.js';
import { judgeFindings } from './judge.js';
import type { Plan } from './plan.js';

const LONGEST_REPLAY_MS = 10_000;

export async function tryWithoutInstrumentation(
  plan: Plan,
  investigation: Investigation,
  { builder, examiner, targets }: { builder: Builder; examiner: Examiner; targets: Target[] },
  { settings, budget, signal }: Context,
): Promise<void> {
  const { log } = investigation;
  const indexes = judgeFindings(plan, investigation.observations())
    .filter(
      ({ status, type, withoutInstrumentation: tried }) =>
        status === 'new' && type !== 'timeout' && tried === undefined,
    )
    .map(({ bug }) => log.failures.indexOf(bug.leaders[0].failure));
  const limit = (): AbortSignal => {
    const leftMs = Math.max(0, Math.min(LONGEST_REPLAY_MS, budget.remaining() + budget.graceMs * 1.3));
    return AbortSignal.any([signal, AbortSignal.timeout(Math.round(leftMs))]);
  };
  for (const flavour of sanitizerFlavours(settings.values.sanitizers)) {
    const own = indexes.filter((index) => log.at(index).crash.build.name === flavour.name);
    if (own.length === 0 || !builder.affordsAnother() || signal.aborted) continue;
    try {
      const programs = await budget.compiling(() => builder.buildFlavour(withoutInstrumentation(flavour)));
      for (const index of own) {
        const { target: name, minimized, crash } = log.at(index);
        const [target, build] = [targets.find((candidate) => candidate.name === name), programs.get(name)];
        if (!target || !build) continue;
        const seen = await examiner.examine(target, minimized, limit(), [recogniseBuild(build)]);
        log.update(index, { withoutInstrumentation: seen?.crash.signature.family === crash.signature.family });
      }
    } catch (error) {
      // The finding stands without it.
      if (!(error instanceof LeveretError || error instanceof DOMException)) throw error;
    }
  }
}
