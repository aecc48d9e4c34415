// Replays the reproducers of known bugs, to see which of them are fixed.
import type { Target } from '../toolchain/target.js';
import { mayShowAsLeak } from '../triage/crash.js';
import { failuresOf } from '../triage/examination.js';
import type { Examiner } from '../triage/examiner.js';
import type { Recheck } from '../triage/failure.js';
import type { KnownBug, KnownSite } from '../triage/finding.js';
import { rechecked, reproducerOf, sitesOf } from '../triage/known.js';
import type { FailureLog } from './failure-log.js';

export interface PlannedRecheck {
  bug: KnownBug;
  /** Its index among the bug's sites. */
  site: number;
  known: KnownSite;
  target: Target;
  input: Buffer;
  tries: number;
}

const CLEAN_REPLAYS_FOR_A_FIX = 5;

/** Passing proves nothing without the sanitizer that saw the bug. */
function canProveFix(target: Target, { sanitizer = 'none', signature }: KnownBug): boolean {
  const sanitizers = target.builds.flatMap(({ name }) => name.split('-'));
  return (
    (target.builds[0].isMemorySafe === true ||
      sanitizer.split('-').every((name) => name === 'none' || sanitizers.includes(name))) &&
    (signature?.family !== 'memory-leak' || target.detectLeaks)
  );
}

/** `allNames` has the targets that are not selected too. */
export function planRechecks(bug: KnownBug, targets: Target[], allNames: string[]): PlannedRecheck[] {
  // When its targets have all gone, it may show on another, though passing there proves nothing.
  const isOrphan = !bug.targets.some((name) => allNames.includes(name));
  const tries = isOrphan ? 1 : CLEAN_REPLAYS_FOR_A_FIX;
  const suspects = targets.filter(({ name }) => isOrphan || bug.targets.includes(name));
  return sitesOf(bug).flatMap((known, site) => {
    const input = reproducerOf(known);
    return input ? suspects.map((target) => ({ bug, site, known, target, input, tries })) : [];
  });
}

export class Rechecker {
  readonly results: Recheck[] = [];

  constructor(
    private readonly examiner: Examiner,
    private readonly log: FailureLog,
    private readonly known: readonly KnownBug[],
    private readonly hasBase: boolean,
  ) {}

  async run({ bug, site, known, target, input, tries }: PlannedRecheck, signal: AbortSignal): Promise<void> {
    const detectLeaks = target.detectLeaks && (!known.signature || mayShowAsLeak(known.signature.family));
    const replayed = await this.examiner.examine({ ...target, detectLeaks }, input, signal, target.builds, tries);
    const failures = replayed ? failuresOf(replayed) : [];
    // A block that is lost through another is still lost.
    const shown = [...failures.map((own) => own.crash), ...((await replayed?.leaks?.all()) ?? [])];
    const crash = rechecked(known, shown, this.known);
    this.results.push({ bug: bug.id, site, target: target.name, crash, conclusive: canProveFix(target, bug) });
    const seen = failures.find((own) => own.crash === crash) ?? replayed;
    if (!seen) return;
    const index = await this.log.admit(target, input, seen, signal);
    const { minimizing, minimized } = this.log.at(index);
    // The search may have met the bug first, with a longer input. Against a base, each input has its own result.
    const adopts = minimizing === 'waiting' && (minimized.equals(input) || !this.hasBase);
    if (adopts && input.length <= minimized.length)
      await this.log.adopt(index, input, crash === seen.crash && known.minimal ? 'finished' : 'waiting', seen);
  }
}
