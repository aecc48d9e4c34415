// summary.json. Its fields are released: add to them, and never change or remove one.
import type { Mode } from '../config/options.js';
import type { Loss } from '../coverage/loss.js';
import type { Tally } from '../coverage/model.js';
import type { StageTally } from '../engine/types.js';
import { grouped } from '../host/log.js';
import type { RunRecord } from '../stores/snapshot.js';
import type { Target } from '../toolchain/target.js';
import type { FindingRecord } from '../triage/finding.js';

export interface TargetSummary {
  name: string;
  executions: number;
  edges: number;
  corpus: { restored: number; saved: number };
  coverage: Target['coverage'];
  seconds: number;
  sanitizerExecutions: number;
  /** The fraction of edges that are the same each time that an input runs. */
  stability: number;
  stages: StageTally[];
  timeline: { seconds: number; edges: number }[];
  /** Earlier runs and this one, oldest first. */
  history: RunRecord[];
  /** No new edge in the last few runs. */
  stalled: boolean;
  /** How many of the project's functions in it the corpus enters, where that was measured. */
  functions?: Tally | undefined;
  /** It reaches much less of the project than in the default branch's last run. */
  lost?: Loss | undefined;
  notes: string[];
  error?: string | undefined;
}

export interface ChangeSummary {
  base: string | undefined;
  /** Changed lines that are compiled into some target, and how many of them an input reached. */
  lines: number;
  reached: number;
  unreached: { file: string; line: number }[];
  /** Files with changed code, none of which was found in a target. */
  unmapped: string[];
}

export interface Summary {
  schema: 1;
  verdict: 'pass' | 'fail' | 'error';
  reason: string;
  mode?: Mode | undefined;
  commit?: string | undefined;
  seed?: number | undefined;
  /** By the wall clock. */
  seconds?: { build: number; fuzz: number; total: number } | undefined;
  targets: TargetSummary[];
  findings: (FindingRecord & { fails: boolean })[];
  change?: ChangeSummary | undefined;
  warnings: string[];
}

export const EXIT_STATUS = { pass: 0, fail: 1, error: 2 } as const;

export function errorSummary(reason: string): Summary {
  return { schema: 1, verdict: 'error', reason, targets: [], findings: [], warnings: [] };
}

/** What the public may know of a finding: that there is one. */
export function redact(finding: FindingRecord): FindingRecord {
  const { id, type, severity, status, targets, replays, build, ignored, aliases } = finding;
  return {
    id,
    type,
    severity,
    status,
    targets,
    replays,
    build,
    ignored,
    aliases,
    sites: [],
    frames: [],
    allocated: [],
    freed: [],
    notes: [],
    message: 'details withheld, because disclosure is private',
  };
}

/** Consecutive lines as ranges, like `src/a.c:3-5, 9`. */
export function lineRanges(lines: ChangeSummary['unreached']): string[] {
  const byFile = new Map<string, [number, number][]>();
  for (const { file, line } of lines) {
    const ranges = byFile.get(file) ?? [];
    const last = ranges.at(-1);
    if (last?.[1] === line - 1) last[1] = line;
    else ranges.push([line, line]);
    byFile.set(file, ranges);
  }
  return [...byFile].map(
    ([file, ranges]) =>
      `${file}:${ranges.map(([first, last]) => (first === last ? String(first) : `${String(first)}-${String(last)}`)).join(', ')}`,
  );
}

export function repeatRate({ status, replays }: FindingRecord): string {
  return status === 'flaky' ? `flaky, ${String(replays.repeated)} of ${String(replays.tried)} replays` : status;
}

/** The columns that every table of targets has. */
export function targetTable(targets: TargetSummary[]): string[][] {
  const row = ({ name, executions, seconds, edges, corpus, error, notes }: TargetSummary): string[] => [
    name,
    grouped(executions),
    seconds > 0 ? grouped(executions / seconds) : '-',
    grouped(edges),
    `${grouped(corpus.restored)} → ${grouped(corpus.saved)}`,
    [...(error ? [`failed: ${error}`] : []), ...notes].join('; '),
  ];
  return [['Target', 'Executions', 'Per second', 'Edges', 'Corpus', 'Notes'], ...targets.map(row)];
}
