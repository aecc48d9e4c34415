// Asks the pull request's base what it does with inputs: one at a time with a full report, or many at once.
import { useTools } from '../engine/addon.js';
import { LeveretError } from '../host/errors.js';
import { toProgram } from '../toolchain/launch.js';
import type { Target } from '../toolchain/target.js';
import type { Screening } from '../triage/candidate-queue.js';
import { exhausts, type Crash } from '../triage/crash.js';
import type { BaseResult } from '../triage/failure.js';
import type { Revision } from './revision.js';

/** How often the base must pass an input. A race needs more luck to show. */
const TRIES = { usual: 3, race: 10 };
const SCREENING = { limitMs: 2000, timeoutMs: 500 };

/** An input just past a limit here may be just short of it on the base by chance, so the base gets less. */
function withMargin(target: Target, { type }: Crash): Target {
  if (!exhausts(type)) return target;
  return { ...target, timeoutMs: target.timeoutMs / 2, memoryBytes: Math.floor(target.memoryBytes * 0.8) };
}

export class Base {
  /** `source` is the base, or why there is none. `explain` gets what a failed build or start printed. */
  constructor(
    private readonly source: Revision | LeveretError,
    private readonly explain: (problem: LeveretError) => void,
  ) {}

  /** On the same kind of build that showed `crash`. */
  async replay(target: Target, input: Buffer, crash: Crash, signal: AbortSignal): Promise<BaseResult> {
    const { source } = this;
    if (source instanceof LeveretError) return { outcome: 'unavailable', why: source.message };
    try {
      const before = await source.counterpart(target, crash.build.name);
      if (!before) return { outcome: 'lacks-target' };
      const tries = crash.type === 'data-race' ? TRIES.race : TRIES.usual;
      const seen = await (
        await source.examiner()
      ).examine(withMargin(before, crash), input, signal, before.builds, tries);
      return seen ? { outcome: 'fails', crash: seen.crash } : { outcome: 'passes' };
    } catch (error) {
      if (!(error instanceof LeveretError)) throw error;
      this.explain(error);
      return { outcome: 'unavailable', why: error.message };
    }
  }

  /** What the base's fork server does with the first of the inputs, as many as there is time for, and at least one. */
  async screen(
    target: Target,
    buildName: string,
    inputs: Buffer[],
    checkLeaks: boolean,
    signal: AbortSignal,
  ): Promise<Screening[]> {
    const { source } = this;
    const unsorted = inputs.map(() => 'passes');
    if (source instanceof LeveretError) return unsorted;
    try {
      // Sorting is not worth a build of its own.
      const before = await source.counterpart(target, source.hasBuild(buildName) ? buildName : target.builds[0].name);
      if (!before) return unsorted;
      const program = {
        ...toProgram(before, before.builds[0], checkLeaks ? 'leak-check' : 'fuzz'),
        timeoutMs: Math.min(SCREENING.timeoutMs, target.timeoutMs / 2),
      };
      const { statuses, sites } = await useTools(program, SCREENING.limitMs, signal, (tools) =>
        tools.survey(inputs, { checkLeaks }),
      );
      const sorted = statuses.map((status, index) => (status === 'ok' ? 'passes' : [status, sites[index]].join()));
      return sorted.length > 0 ? sorted : unsorted;
    } catch (error) {
      if (!(error instanceof LeveretError)) throw error;
      return unsorted;
    }
  }
}
