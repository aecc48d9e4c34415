// Asks the pull request's base what it does with inputs: one at a time with a full report, many at once, or in a short search.
import { nameOf } from '../corpus/inputs.js';
import { useTools } from '../engine/addon.js';
import type { CrashCandidate } from '../engine/types.js';
import { LeveretError } from '../host/errors.js';
import { toProgram } from '../toolchain/launch.js';
import { formerNames } from '../toolchain/renamed-targets.js';
import { withOptions, type Target } from '../toolchain/target.js';
import { searchBriefly } from '../triage/brief-search.js';
import type { Screening } from '../triage/candidate-queue.js';
import { exhausts, mayShowAsLeak, type Crash } from '../triage/crash.js';
import { failuresOf, type Examination } from '../triage/examination.js';
import type { BaseResult } from '../triage/failure.js';
import { leakOnBase } from './correspondence.js';
import type { ChangedFile } from './diff.js';
import type { Revision } from './revision.js';

/** How an input fails on the change. */
type Shown = Pick<Examination, 'crash' | 'leaks'>;

/** How often the base must pass an input. A race needs more luck to show. */
const TRIES = { usual: 3, race: 10 };
const SEARCH = { executions: 50_000, limitMs: 4000, replays: { crashes: 24, slow: 2, atOneSite: 6 } };
const SCREENING = { limitMs: 2000, timeoutMs: 500 };

/** An input just past a limit here may be just short of it on the base by chance, so the base gets less. */
function withMargin(target: Target, { type }: Crash): Target {
  if (!exhausts(type)) return target;
  return { ...target, timeoutMs: target.timeoutMs / 2, memoryBytes: Math.floor(target.memoryBytes * 0.8) };
}

const withWideRedzones = (target: Target): Target => withOptions(target, 'ASAN', 'redzone=2048:max_redzone=2048');

const isStray = ({ type }: Crash): boolean => type === 'heap-buffer-overflow' || type === 'segv';

function isOfKind({ status, leaked }: CrashCandidate, { type }: Crash): boolean {
  return exhausts(type) ? status !== 'crash' : status === 'crash' && leaked === (type === 'memory-leak');
}

export class Base {
  /** An input is asked about once for each of its leaks. */
  private lastLeak: { key: string; seen: Examination } | undefined;

  /** `source` is the base, or why there is none. `targets` are the change's. `explain` gets what a failed build printed. */
  constructor(
    private readonly source: Revision | LeveretError,
    private readonly targets: string[],
    private readonly edits: ChangedFile[],
    private readonly explain: (problem: LeveretError) => void,
  ) {}

  /** On the same kind of build that showed the crash. */
  async replay(target: Target, input: Buffer, now: Shown, signal: AbortSignal): Promise<BaseResult> {
    const { source } = this;
    const { crash } = now;
    if (source instanceof LeveretError) return { outcome: 'unavailable', why: source.message };
    try {
      const built = await this.counterpart(source, target, crash.build.name);
      if (!built) return { outcome: 'lacks-target' };
      const before = { ...built, detectLeaks: built.detectLeaks && mayShowAsLeak(crash.type) };
      const tries = crash.type === 'data-race' ? TRIES.race : TRIES.usual;
      const examiner = await source.examiner();
      const key = [target.name, crash.build.name, crash.type, nameOf(input)].join();
      const seen =
        this.lastLeak?.key === key
          ? this.lastLeak.seen
          : await examiner.examine(withMargin(before, crash), input, signal, before.builds, tries);
      if (seen?.leaks) this.lastLeak = { key, seen };
      const shown = seen && (await this.counterpartOf(now, seen));
      if (shown) return { outcome: 'fails', crash: shown };
      // An access that jumps its block's redzone is seen only if no other block happens to lie there.
      const far = isStray(crash)
        ? await examiner.examine(withWideRedzones(before), input, signal, before.builds)
        : undefined;
      return far && isStray(far.crash) && far.crash.signature.function === crash.signature.function
        ? { outcome: 'fails', crash: far.crash }
        : { outcome: 'passes' };
    } catch (error) {
      if (!(error instanceof LeveretError)) throw error;
      this.explain(error);
      return { outcome: 'unavailable', why: error.message };
    }
  }

  /**
   * Fuzzes the base from the seeds, for failures of the same kind as `crash`, until `onCrash` returns true. After a
   * change of the input's format, no one input shows an old bug on both sides.
   */
  async search(
    target: Target,
    seeds: Buffer[],
    crash: Crash,
    onCrash: (found: Crash) => boolean,
    signal: AbortSignal,
  ): Promise<void> {
    const { source } = this;
    if (source instanceof LeveretError) return;
    try {
      const built = await this.counterpart(source, target, crash.build.name);
      if (!built) return;
      const before = { ...withMargin(built, crash), detectLeaks: crash.type === 'memory-leak' };
      const examiner = await source.examiner();
      const sites: number[] = [];
      const onFailure = async (candidate: CrashCandidate): Promise<boolean> => {
        // Leaks whose blocks form rings all have one site.
        const isFamiliar =
          !candidate.leaked && sites.filter((site) => site === candidate.site).length >= SEARCH.replays.atOneSite;
        if (!isOfKind(candidate, crash) || isFamiliar) return false;
        sites.push(candidate.site);
        const seen = await examiner.examine(before, candidate.input, signal, before.builds);
        return (
          (seen !== undefined && failuresOf(seen).some((own) => onCrash(own.crash))) ||
          sites.length >= SEARCH.replays[exhausts(crash.type) ? 'slow' : 'crashes']
        );
      };
      await searchBriefly(before, { ...SEARCH, seeds, tokens: [], onFailure }, signal);
    } catch (error) {
      if (!(error instanceof LeveretError)) throw error;
      this.explain(error);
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
      const before = await this.counterpart(
        source,
        target,
        source.hasBuild(buildName) ? buildName : target.builds[0].name,
      );
      if (!before) return unsorted;
      const program = {
        ...toProgram(before, before.builds[0], checkLeaks ? 'leak-check' : 'fuzz'),
        timeoutMs: Math.min(SCREENING.timeoutMs, target.timeoutMs / 2),
      };
      const { statuses, sites } = await useTools(program, SCREENING.limitMs, signal, (tools) =>
        tools.survey(inputs, { checkLeaks }),
      );
      // The site of a leak stands for all the blocks that are lost, and there are too many such sets.
      const keyOf = (status: string, index: number): Screening => [status, checkLeaks ? 0 : sites[index]].join();
      const sorted = statuses.map((status, index) => (status === 'ok' ? 'passes' : keyOf(status, index)));
      return sorted.length > 0 ? sorted : unsorted;
    } catch (error) {
      if (!(error instanceof LeveretError)) throw error;
      return unsorted;
    }
  }

  /** Of the blocks that the base loses, none may be the one in question. */
  private async counterpartOf({ crash, leaks }: Shown, before: Examination): Promise<Crash | undefined> {
    if (!before.leaks || crash.type !== 'memory-leak') return before.crash;
    const now = leaks?.roots.map((root) => root.crash) ?? [crash];
    return leakOnBase(crash, now, await before.leaks.all(), this.edits);
  }

  private async counterpart(base: Revision, target: Target, buildName: string): Promise<Target | undefined> {
    const same = await base.counterpart(target, buildName);
    if (same) return same;
    const name = formerNames([...(await base.programs(buildName)).keys()], this.targets).get(target.name);
    const former = name === undefined ? undefined : await base.counterpart({ ...target, name }, buildName);
    return former && { ...former, name: target.name };
  }
}
