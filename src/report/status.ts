// What a run looks like while it goes: one line for a log, and a screen for a terminal.
import type { Statistics } from '../engine/types.js';
import { grouped, plural } from '../host/log.js';
import { columns } from './columns.js';

export interface Progress {
  target: string;
  elapsedMs: number;
  totalMs: number;
  /** Of this target alone. */
  fuzzedMs: number;
  statistics: Statistics;
  findings: number;
}

export function stabilityOf({ edges, unstableEdges }: Statistics): number {
  return edges > 0 ? Math.max(0, 1 - unstableEdges / edges) : 1;
}

function clock(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  return `${hours > 0 ? `${String(hours)}:${String(minutes).padStart(2, '0')}` : String(minutes)}:${String(seconds % 60).padStart(2, '0')}`;
}

const speed = ({ statistics, fuzzedMs }: Progress): string =>
  `${grouped((1000 * statistics.executions) / Math.max(1, fuzzedMs))}/s`;
const time = ({ elapsedMs, totalMs }: Progress): string =>
  clock(elapsedMs) + (Number.isFinite(totalMs) ? ` of ${clock(totalMs)}` : '');

function statusLine(progress: Progress): string {
  const { executions, edges, entries } = progress.statistics;
  return `[${time(progress)}] ${progress.target}: ${plural(executions, 'execution')} (${speed(progress)}), ${plural(edges, 'edge')}, corpus ${grouped(entries)}, ${plural(progress.findings, 'finding')}`;
}

/** No line is as long as `width`, so none wraps. Two columns where there is room. */
export function statusScreen(progress: Progress, width: number, height: number): string[] {
  const { statistics } = progress;
  const facts = columns([
    ['executions', grouped(statistics.executions)],
    ['speed', speed(progress)],
    ['edges', grouped(statistics.edges)],
    ['corpus', grouped(statistics.entries)],
    ['favoured', grouped(statistics.favoured)],
    ['stability', `${(100 * stabilityOf(statistics)).toFixed(1)}%`],
    ['last find', statistics.msSinceLastFind === undefined ? 'none yet' : `${clock(statistics.msSinceLastFind)} ago`],
    ['findings', grouped(progress.findings)],
  ]);
  const total = statistics.stages.reduce((sum, { ms }) => sum + ms, 0) || 1;
  const ranked = [...statistics.stages].sort((one, other) => other.ms - one.ms);
  const stages = columns([
    ['stage', 'time', 'finds'],
    ...ranked.map(({ name, ms, finds }) => [name, `${((100 * ms) / total).toFixed(0)}%`, grouped(finds)]),
  ]);
  const gutter = (facts[0]?.length ?? 0) + 6;
  const body =
    gutter + (stages[0]?.length ?? 0) + 2 < width
      ? Array.from(
          { length: Math.max(facts.length, stages.length) },
          (_, row) => (facts[row] ?? '').padEnd(gutter) + (stages[row] ?? ''),
        )
      : [...facts, '', ...stages];
  const title = `${time(progress)}  ${progress.target.replace(/[^ -~]/g, '?')}`;
  return [title, ...body.map((line) => `  ${line}`)]
    .slice(0, Math.max(1, height - 1))
    .map((line) => line.slice(0, Math.max(1, width - 1)).trimEnd());
}

/** Says where a run is now and then: soon at first, and more rarely the longer it goes on. */
export function occasionalLines(print: (line: string) => void): (progress: Progress | undefined) => void {
  let dueMs = 1000;
  return (progress) => {
    if (!progress || progress.elapsedMs < dueMs || progress.statistics.executions === 0) return;
    dueMs = progress.elapsedMs + Math.min(60_000, Math.max(2000, progress.elapsedMs / 2));
    print(statusLine(progress));
  };
}
