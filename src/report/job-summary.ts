// The page that a reviewer reads: the verdict and why, the findings, then the targets.
import { grouped, plural } from '../host/log.js';
import { describePreview } from './input-preview.js';
import { describeLoss, LOSS_ADVICE } from './lost-reach.js';
import {
  code,
  excerptBlocks,
  fenced,
  inert,
  pinpointText,
  placeLink,
  stackList,
  table,
  type Provenance,
} from './markdown.js';
import {
  lineRanges,
  repeatRate,
  targetTable,
  type ChangeSummary,
  type Summary,
  type TargetSummary,
} from './summary.js';

/** Within the limit of a comment, and so far within that of a job summary. */
const PAGE_LIMIT = 60_000;
const SHOWN_FRAMES = 6;
const SHOWN_RUNS = 8;
const SHOWN_LOSSES = { targets: 5, functions: 15 };
const VERDICTS = { pass: '✅ Leveret: pass', fail: '❌ Leveret: fail', error: '⚠️ Leveret: error' };

function findingSection(finding: Summary['findings'][number], provenance: Provenance): string {
  const { id, type, location, severity, frames, sites, notes, ignored, issue, reproduce, targets } = finding;
  const { explanation, introduced, inputPreview } = finding;
  const facts = [
    repeatRate(finding),
    severity,
    code(id),
    `in ${targets
      .slice(0, 5)
      .map((name) => code(name))
      .join(', ')}`,
    ...(issue ? [`[issue](${encodeURI(issue)})`] : []),
  ];
  return [
    `### ${inert(type)}${location ? ` in ${code(location.function)}` : ''}`,
    explanation ? `**${inert(explanation)}**` : '',
    [
      facts.join(' · '),
      ...(introduced ? [`Introduced by ${pinpointText(introduced, provenance)}.`] : []),
      ...[finding.message, ...notes, ...(ignored ? [`Ignored: ${ignored}`] : [])].map((note) => inert(note)),
    ].join('  \n'),
    ...excerptBlocks(finding, provenance),
    ...(frames.length > 0 ? ['Stack:', stackList(frames.slice(0, SHOWN_FRAMES), provenance)] : []),
    ...(sites.length > 0 ? ['The same bug also crashes at:', stackList(sites.slice(0, SHOWN_FRAMES), provenance)] : []),
    ...(inputPreview ? [`${describePreview(inputPreview)}:`, fenced(inputPreview.shown)] : []),
    ...(reproduce && reproduce.length < 4000 ? ['To reproduce it:', fenced(reproduce, 'sh')] : []),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function unmappedSection({ unmapped }: ChangeSummary): string[] {
  if (unmapped.length === 0) return [];
  const more = unmapped.length > 20 ? `, and ${plural(unmapped.length - 20, 'more file')}` : '';
  const names = unmapped.slice(0, 20).map((file) => code(file));
  return [`Changed code that was not found in any target, and so was not aimed at: ${names.join(', ')}${more}.`];
}

function changeSection({ lines, reached, unreached }: ChangeSummary): string[] {
  if (lines === 0) return ['No changed line was found in a target.'];
  const ranges = lineRanges(unreached);
  const listed = [
    ...ranges.slice(0, 20).map((range) => `- ${code(range)}`),
    ...(ranges.length > 20 ? [`- and ${plural(ranges.length - 20, 'more file')}`] : []),
  ];
  return [
    `The fuzzer reached **${grouped(reached)} of ${plural(lines, 'changed line')}** that ${lines === 1 ? 'is' : 'are'} compiled into a target.${ranges.length > 0 ? ' Not reached:' : ''}`,
    listed.join('\n'),
  ];
}

function lossSection(targets: TargetSummary[], provenance: Provenance): string[] {
  const losses = targets.flatMap(({ name, lost }) => (lost ? [{ name, lost }] : [])).slice(0, SHOWN_LOSSES.targets);
  const paragraphs = losses.flatMap(({ name, lost }) => {
    const listed = lost.functions
      .slice(0, SHOWN_LOSSES.functions)
      .map((own) => `- ${code(own.function)} at ${placeLink(own, provenance)}, ${plural(own.lines, 'line')}`);
    const more =
      listed.length > 0 && lost.count > listed.length ? [`- and ${grouped(lost.count - listed.length)} more`] : [];
    return [
      `${code(name)} ${inert(describeLoss(lost))}${listed.length > 0 ? ':' : '.'}`,
      [...listed, ...more].join('\n'),
    ];
  });
  return losses.length > 0 ? ['### ⚠️ Less of the project is fuzzed', ...paragraphs, LOSS_ADVICE] : [];
}

function trendSection(targets: TargetSummary[]): string[] {
  const rows = targets
    .filter(({ history }) => history.length > 1)
    .map(({ name, history }) => [
      name,
      ...(['edges', 'corpus', 'findings'] as const).map((field) =>
        history
          .slice(-SHOWN_RUNS)
          .map((run) => grouped(run[field]))
          .join(' → '),
      ),
    ]);
  const stalled = targets.filter((target) => target.stalled).map(({ name }) => code(name));
  if (rows.length === 0) return [];
  return [
    '### Trend over the last runs',
    table([['Target', 'Edges', 'Corpus', 'Open findings'], ...rows]),
    stalled.length > 0
      ? `No longer making progress: ${stalled.join(', ')}. New seeds, a dictionary or a wider harness may help.`
      : '',
  ];
}

export function renderJobSummary(summary: Summary, provenance: Provenance): string {
  const lead = [`## ${VERDICTS[summary.verdict]}`, inert(summary.reason)];
  const findings = summary.findings.map((finding) => findingSection(finding, provenance));
  const targets = summary.targets.slice(0, 100);
  const rest = [
    ...lossSection(summary.targets, provenance),
    ...(summary.change?.base
      ? ['### The change', ...changeSection(summary.change), ...unmappedSection(summary.change)]
      : []),
    ...(targets.length > 0 ? ['### Targets', table(targetTable(targets)), ...trendSection(targets.slice(0, 50))] : []),
    ...(summary.warnings.length > 0
      ? [
          '### Warnings',
          summary.warnings
            .slice(0, 20)
            .map((warning) => `- ${inert(warning, 500)}`)
            .join('\n'),
        ]
      : []),
  ];
  let room = PAGE_LIMIT - [...lead, ...rest].join('\n\n').length;
  const shown = findings.filter((section) => (room -= section.length + 2) > 200);
  const omitted =
    shown.length < findings.length
      ? [`And ${plural(findings.length - shown.length, 'more finding')}, in summary.json.`]
      : [];
  return `${[...lead, ...shown, ...omitted, ...rest].filter(Boolean).join('\n\n').slice(0, PAGE_LIMIT)}\n`;
}
