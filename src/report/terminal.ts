import { grouped, plural } from '../host/log.js';
import {
  describeLocation,
  headline,
  type Excerpt,
  type Finding,
  type FindingRecord,
  type Frame,
} from '../triage/finding.js';
import { columns } from './columns.js';
import { describeExcerpt, numberedLines } from './excerpts.js';
import { describePreview, previewInput } from './input-preview.js';
import { describePinpoint, PLAIN } from './pinpoint.js';
import { lineRanges, repeatRate, targetTable, type Summary } from './summary.js';

const SHOWN_FRAMES = 8;

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`.trimEnd());

/** The source around the fault, and around the free and the allocation. A frame stands in for source that is not there. */
export function excerptLines(finding: FindingRecord): string[] {
  const { excerpts = [], freed, allocated } = finding;
  const bare = (role: Excerpt['role'], [frame]: Frame[], label: string): string[] =>
    frame && !excerpts.some((own) => own.role === role)
      ? [`${label} ${frame.function}, at ${describeLocation(frame)}`]
      : [];
  return [
    ...excerpts.flatMap((excerpt) => [
      '',
      `${describeExcerpt(excerpt, finding)}:`,
      ...indented(numberedLines(excerpt)),
    ]),
    ...bare('freed', freed, 'Freed in'),
    ...bare('allocated', allocated, 'Allocated in'),
  ];
}

export function findingLines(finding: Summary['findings'][number], full: Finding | undefined): string[] {
  const { explanation, introduced, ignored, issue, reproduce } = finding;
  const preview = finding.inputPreview ?? (full && previewInput(full.minimized));
  const stack = (frames: Frame[], label: string): string[] =>
    frames.slice(0, SHOWN_FRAMES).map((frame) => `${label} ${frame.function}  ${describeLocation(frame)}`);
  return [
    '',
    `${headline(finding)}  [${[repeatRate(finding), finding.severity, finding.id].join(', ')}]`,
    ...indented([
      ...(explanation ? [explanation] : []),
      [finding.message, finding.access ?? []].flat().join('; '),
      ...finding.notes,
      ...(introduced ? [`Introduced by ${describePinpoint(introduced, PLAIN).join('')}.`] : []),
      ...(ignored ? [`Ignored: ${ignored}`] : []),
      ...stack(finding.frames, '  at'),
      ...stack(finding.sites, 'also crashes in'),
      ...excerptLines(finding),
      ...(preview ? ['', `${describePreview(preview)}:`, ...indented(preview.shown.split('\n'))] : []),
      ...(issue ? [`Issue: ${issue}`] : []),
      ...(reproduce && reproduce.length < 2000 ? [`Reproduce: ${reproduce}`] : []),
    ]),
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
