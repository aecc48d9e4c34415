// Everything that a run saw, as plain data. It holds no status and no verdict: judge.ts makes those of it.
import type { FunctionReach } from '../coverage/loss.js';
import type { SourceLine } from '../debug-info/source-map.js';
import type { Statistics } from '../engine/types.js';
import type { Change } from '../gate/change.js';
import type { ReachRecord } from '../stores/reach-record.js';
import type { Target } from '../toolchain/target.js';
import type { Issue } from '../trackers/tracker.js';
import type { Bisection } from '../triage/bisection.js';
import type { Failure, Recheck } from '../triage/failure.js';
import type { KnownBug } from '../triage/finding.js';

/** Failing inputs that there was no time to replay. */
export interface Unexamined {
  readonly crashes: number;
  /** Those of the crashes that a sanitizer saw, and that the base is not known to have. */
  readonly suspicious: number;
  readonly folder: string;
}

export interface TargetEvidence {
  readonly name: string;
  readonly coverage: Target['coverage'];
  /** With those of shards, and of inputs that were given to replay. */
  readonly executions: number;
  readonly statistics: Statistics;
  readonly seconds: number;
  readonly timeline: { seconds: number; edges: number }[];
  readonly seeds: number;
  readonly restored: number;
  readonly coldStart: boolean;
  /** It had nothing left to do before the time was up. */
  readonly finished: boolean;
  /** Why it could not be run. */
  readonly failure?: string | undefined;
  /** The harness's file, when nothing outside it ran. */
  readonly idleHarness?: string | undefined;
  readonly unexamined?: Unexamined | undefined;
  /** The changed lines that are compiled into it. Undefined when it holds none of the change. */
  readonly changedLines?: (SourceLine & { reached: boolean })[] | undefined;
  /** The project's functions in it, where they were measured, and those that the default branch's last run entered. */
  readonly functions?: FunctionReach[] | undefined;
  readonly earlierReach?: ReachRecord | undefined;
}

/** By what was sought, and then by the bug's id. */
export type Bisections = Record<'cause' | 'fix', Record<string, Bisection>>;

/** What is known of bugs from earlier runs. */
export interface Records {
  readonly bugs: readonly KnownBug[];
  readonly issues: readonly Issue[];
}

/** The part that grows while the run goes on. */
export interface Observations {
  readonly failures: readonly Failure[];
  readonly rechecks: readonly Recheck[];
  readonly records: Records;
  readonly change?: Change | undefined;
}

export interface Evidence extends Observations {
  readonly targets: readonly TargetEvidence[];
  /** Why the change cannot have altered any target, where that was shown. */
  readonly untouched?: string | undefined;
  /** For inputs that were given: each one's index in `failures`, and how many there was no time for. */
  readonly given?: { failures: (number | undefined)[]; left: number } | undefined;
  readonly bisections?: Bisections | undefined;
  readonly mergedShards?: number | undefined;
  readonly handOverFailed?: boolean | undefined;
  readonly cancelled: boolean;
}
