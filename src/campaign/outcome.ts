// The summary of a run, made of its evidence and its verdict.
import { baselineOf, findLoss, type Loss } from '../coverage/loss.js';
import { codeAmong, isCode } from '../gate/diff.js';
import { describeError, LeveretError } from '../host/errors.js';
import { plural, type Log } from '../host/log.js';
import type { Provenance } from '../report/markdown.js';
import { stabilityOf } from '../report/status.js';
import { errorSummary, type ChangeSummary, type Summary, type TargetSummary } from '../report/summary.js';
import type { RunRecord } from '../stores/snapshot.js';
import { placeOf } from '../triage/crash.js';
import type { Finding } from '../triage/finding.js';
import type { Evidence, TargetEvidence } from './evidence.js';
import type { Plan } from './plan.js';

export interface Outcome {
  summary: Summary;
  findings: Finding[];
  /** Those whose inputs and reports may be shown: all, or under private disclosure none. */
  shown: Finding[];
  provenance: Provenance;
}

export const NO_PROVENANCE: Provenance = { commit: undefined, blobUrl: undefined, runUrl: undefined };

const STALLED_AFTER_RUNS = 3;
const FEW_PATHS = { paths: 2, executions: 50_000 };

function hasStalled(history: RunRecord[]): boolean {
  const [before, ...since] = history
    .filter(({ build }) => build === history.at(-1)?.build)
    .slice(-STALLED_AFTER_RUNS - 1);
  return (
    before !== undefined && since.length === STALLED_AFTER_RUNS && since.every(({ edges }) => edges <= before.edges)
  );
}

/** Code that takes constant time also has one path, so this is no error. The second path is a check of the size. */
export function warningOfFewPaths({ name, coverage, statistics }: TargetEvidence): string | undefined {
  const { executions, entries, faults } = statistics;
  if (coverage === 'blind' || faults > 0 || entries > FEW_PATHS.paths || executions < FEW_PATHS.executions)
    return undefined;
  return `${name}: ${plural(executions, 'execution')} took only ${plural(entries, 'path')} through the code, so the input hardly matters. Check that the harness passes it on and that its setting up succeeds, or add a valid input to the seeds.`;
}

/** The time was too short for the corpus, so a pass says less than it seems to. */
export function warningOfBacklog({ name, statistics, seeds }: TargetEvidence): string | undefined {
  if (statistics.waitingSeeds === 0) return undefined;
  return `${name}: the time ran out before ${String(statistics.waitingSeeds)} of its ${plural(seeds, 'starting input')} had run on this change. Allow more time, so that each of them is tried.`;
}

/** Why a pull request's target got the time that it did. */
function noteOnAim({ changedLines, failure }: TargetEvidence, all: readonly TargetEvidence[]): string | undefined {
  if (!changedLines)
    return all.some((other) => other.changedLines) ? 'less time: none of the change is compiled into it' : undefined;
  if (failure !== undefined) return undefined;
  const reaches = `reaches ${String(changedLines.filter(({ reached }) => reached).length)} of its ${plural(changedLines.length, 'changed line')}`;
  return all.length > 1 ? `more time: it holds the change, and ${reaches}` : reaches;
}

/** Inputs that now crash reach less, so where a finding is `withheld` the names of the functions are too. */
export function lossOf({ functions, earlierReach }: TargetEvidence, plan: Plan, withheld: boolean): Loss | undefined {
  const loss = functions && earlierReach && findLoss(baselineOf(earlierReach, !plan.speaksForProject), functions);
  return loss && withheld ? { ...loss, functions: [] } : loss;
}

export interface TargetResult {
  lost?: Loss | undefined;
  /** Undefined when the store refused the corpus. */
  saved: number | undefined;
  history: RunRecord[];
  error: string | undefined;
}

export function summarizeTarget(
  target: TargetEvidence,
  all: readonly TargetEvidence[],
  { saved, history, error, lost }: TargetResult,
): TargetSummary {
  const { name, executions, statistics, coverage, seconds, timeline, functions } = target;
  const stalled = hasStalled(history);
  return {
    name,
    executions,
    edges: statistics.edges,
    corpus: { restored: target.restored, saved: saved ?? 0 },
    coverage,
    seconds,
    sanitizerExecutions: statistics.sanitizerExecutions,
    stability: stabilityOf(statistics),
    stages: statistics.stages,
    timeline,
    history,
    stalled,
    functions: functions && { reached: functions.filter(({ reached }) => reached).length, total: functions.length },
    lost,
    notes: [
      target.coldStart && 'cold start',
      noteOnAim(target, all),
      saved === undefined && 'not saved',
      coverage === 'blind' && seconds > 0 && 'fuzzed blind, without coverage',
      statistics.waitingSeeds > 0 && `${plural(statistics.waitingSeeds, 'input')} not replayed yet, and kept`,
      stalled && `no new edge in ${String(STALLED_AFTER_RUNS)} runs`,
    ].filter((note) => typeof note === 'string'),
    error,
  };
}

export function summarizeChange({ change, targets }: Pick<Evidence, 'change' | 'targets'>): ChangeSummary | undefined {
  if (!change) return undefined;
  const lines = targets.flatMap(({ changedLines = [] }) => changedLines);
  const reached = new Set(lines.filter((line) => line.reached).map(placeOf));
  const distinct = [...new Map(lines.map(({ file, line }) => [placeOf({ file, line }), { file, line }])).values()];
  const located = new Set(lines.map(({ file }) => file));
  const unmapped = change.edits.flatMap(({ path, hunks }) =>
    path &&
    isCode(path) &&
    !located.has(path) &&
    hunks.some(({ added, removed }) => codeAmong([...added, ...removed]).length > 0)
      ? [path]
      : [],
  );
  return {
    base: change.base,
    lines: distinct.length,
    reached: reached.size,
    unreached: distinct
      .filter((line) => !reached.has(placeOf(line)))
      .sort((one, other) => (one.file === other.file ? one.line - other.line : one.file < other.file ? -1 : 1)),
    unmapped,
  };
}

export function failedOutcome(error: unknown, warnings: string[], log: Log): Outcome {
  if (error instanceof LeveretError) log.quote(error.detail);
  return {
    summary: { ...errorSummary(describeError(error)), warnings },
    findings: [],
    shown: [],
    provenance: NO_PROVENANCE,
  };
}
