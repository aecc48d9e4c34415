import { grouped, plural } from '../host/log.js';
import { describeLocation, headline, type Finding, type Frame } from '../triage/finding.js';
import { hexDump } from './hex-dump.js';
import { lineRanges, repeatRate, targetTable, type Summary } from './summary.js';

const SHOWN_FRAMES = 8;

/** The first column is set flush left, and so are those named in `left`. */
export function columns(rows: string[][], left: number[] = []): string[] {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) =>
    row
      .map((cell, column) =>
        column === 0 || left.includes(column) ? cell.padEnd(width(column)) : cell.padStart(width(column)),
      )
      .join('  ')
      .trimEnd(),
  );
}

export function findingLines(finding: Summary['findings'][number], full: Finding | undefined): string[] {
  const stack = (frames: Frame[], label: string): string[] =>
    frames.map((frame) => `  ${label} ${frame.function}  ${describeLocation(frame)}`);
  return [
    '',
    `${headline(finding)}  [${[repeatRate(finding), finding.severity, finding.id].join(', ')}]`,
    ...[
      [finding.message, finding.access ?? []].flat().join('; '),
      ...finding.notes,
      ...(finding.ignored ? [`Ignored: ${finding.ignored}`] : []),
    ].map((line) => `  ${line}`),
    ...stack(finding.frames.slice(0, SHOWN_FRAMES), '  at'),
    ...stack(finding.freed.slice(0, 1), 'freed in'),
    ...stack(finding.allocated.slice(0, 1), 'allocated in'),
    ...stack(finding.sites.slice(0, SHOWN_FRAMES), 'also crashes in'),
    ...(full
      ? [
          `  Minimised reproducer, ${plural(full.minimized.length, 'byte')}:`,
          hexDump(full.minimized, 128).replace(/^/gm, '    '),
        ]
      : []),
    ...(finding.issue ? [`  Issue: ${finding.issue}`] : []),
    ...(finding.reproduce && finding.reproduce.length < 2000 ? [`  Reproduce: ${finding.reproduce}`] : []),
  ];
}

/** `details` are the findings whose inputs may be shown. */
export function renderText({ verdict, reason, findings, targets, change }: Summary, details: Finding[]): string {
  return [
    ...findings.flatMap((finding) =>
      findingLines(
        finding,
        details.find(({ id }) => id === finding.id),
      ),
    ),
    ...(targets.some(({ seconds, error }) => seconds > 0 || error) ? ['', ...columns(targetTable(targets), [5])] : []),
    ...(change?.lines
      ? [
          '',
          `Reached ${grouped(change.reached)} of ${plural(change.lines, 'changed line')}.`,
          ...lineRanges(change.unreached)
            .slice(0, 20)
            .map((range) => `  not reached: ${range}`),
        ]
      : []),
    ...(change?.unmapped.slice(0, 20).map((file) => `  changed, but not found in a target: ${file}`) ?? []),
    '',
    `${verdict.toUpperCase()}: ${reason}`,
  ].join('\n');
}
