import { plural } from '../host/log.js';
import { hexDump } from '../report/hex-dump.js';
import { describePreview, previewInput } from '../report/input-preview.js';
import { code, excerptBlocks, fenced, inert, pinpointText, stackList, type Provenance } from '../report/markdown.js';
import type { Bisection } from '../triage/bisection.js';
import { headline, type Finding } from '../triage/finding.js';
import { packInput, remember } from '../triage/known.js';
import { LONGEST_REPRODUCER, writeMarker } from './marker.js';

const TITLE_LIMIT = 200;
/** Leaves room for the marker to grow by a bisection's trials. */
const BODY_LIMIT = 58_000;
const DUMPED_BYTES = 512;

export function issueTitle(finding: Finding): string {
  const title = finding.location ? headline(finding) : `${finding.type} in ${finding.targets[0] ?? ''}`;
  // A title cannot be escaped.
  return title.replace(/[^\p{L}\p{N} _\-+.,:/()~=]/gu, '_').slice(0, TITLE_LIMIT);
}

const CAUSE = 'Introduced by';
const factLine = (name: string, value: string): string => `- **${name}:** ${value}`;

/** Empty where nothing is known, and nothing more will be. */
export function bisectionText({ found, unfinished }: Bisection, provenance: Provenance): string {
  const known = found ? pinpointText(found, provenance) : '';
  return unfinished ? `${known || 'not known yet'}; the next run goes on with the search` : known;
}

/** The body with what is now known of the cause. The facts come before any text of a target's, so the first line counts. */
export function withCause(body: string, cause: Bisection | undefined, provenance: Provenance): string {
  const text = cause && bisectionText(cause, provenance);
  const lines = new RegExp(`^(- \\*\\*Id:\\*\\* .*)(\\r?\\n- \\*\\*${CAUSE}:\\*\\* .*)?`, 'm');
  const fact = text ? `\n${factLine(CAUSE, text)}` : '';
  return lines.test(body) ? body.replace(lines, (_, id: string) => id + fact) : body;
}

/** The commit at which the bug was first seen. */
export function commitOfIssue(body: string): string | undefined {
  return /^- \*\*Commit:\*\* ([0-9a-f]{40,64})\b/m.exec(body)?.[1];
}

function facts(finding: Finding, provenance: Provenance): string {
  const { commit, runUrl } = provenance;
  const { id, severity, access, targets, replays, build, withoutInstrumentation } = finding;
  const rows = [
    ['Id', code(id)],
    [CAUSE, finding.record?.cause ? bisectionText(finding.record.cause, provenance) : ''],
    ['Severity', severity + (access ? ` (${access})` : '')],
    [
      'Targets',
      targets
        .slice(0, 20)
        .map((name) => code(name))
        .join(', '),
    ],
    ['Repeats', `${String(replays.repeated)} of ${plural(replays.tried, 'replay')}`],
    [
      'Without fuzzing instrumentation',
      withoutInstrumentation === undefined ? '' : withoutInstrumentation ? 'repeats' : 'does not repeat',
    ],
    ['Commit', commit ?? ''],
    ['Compiler', build.compiler && code(build.compiler)],
    ['Flags', build.flags && code(build.flags, 1500)],
    ['Found by', runUrl ? `[this run](${encodeURI(runUrl)})` : ''],
  ];
  return rows
    .filter(([, value]) => value)
    .map(([name = '', value = '']) => factLine(name, value))
    .join('\n');
}

/** Everything about a finding but its marker, within the limit of a body or a comment. */
export function findingText(finding: Finding, provenance: Provenance): string {
  const { minimized, frames, allocated, freed, sites, report, reproduce } = finding;
  const marker = writeMarker(remember(finding));
  const fits = packInput(minimized).length <= LONGEST_REPRODUCER;
  const stack = (title: string, of: Finding['frames'], most: number): string[] =>
    of.length > 0 ? [`### ${title}`, stackList(of.slice(0, most), provenance)] : [];
  const preview = previewInput(minimized);
  const opening = [
    finding.explanation ? `**${inert(finding.explanation)}**` : '',
    `Leveret found a bug: ${inert(finding.message)}`,
    facts(finding, provenance),
    ...finding.notes.map((note) => inert(note)),
  ].filter(Boolean);
  const reproducing = [
    '### Reproduce',
    fits
      ? `In a checkout of that commit, run ${code('leveret repro --issue')} with this issue's number or address. Or paste this:`
      : `The input is too long for an issue, which therefore may have to be closed by hand. In a checkout of that commit, with ${code(`findings/${finding.id}/minimized`)} from the run's artifact:`,
    fenced(reproduce ?? '', 'sh'),
    ...(preview.form === 'hex' ? [] : [`${describePreview(preview)}:`, fenced(preview.shown)]),
    preview.form === 'hex' ? `${describePreview(preview)}:` : 'The same in hexadecimal:',
    fenced(hexDump(minimized, DUMPED_BYTES)),
  ];
  const essentials = [...opening, ...reproducing];
  const footer =
    'This issue closes by itself once the input passes on the default branch. To silence it, close it as not planned (on GitLab, label it `wontfix`).';
  const room = (parts: string[]): number => BODY_LIMIT - Buffer.byteLength([marker, ...parts, footer].join('\n\n'));
  const stacks = (most: number): string[] => [
    ...stack('Stack', frames, most),
    ...stack('Freed at', freed, most / 2),
    ...stack('Allocated at', allocated, most / 2),
    ...stack('The same bug also crashes at', sites, most),
  ];
  const source = excerptBlocks(finding, provenance);
  const layouts = [12, 4, 1].map((most) => [
    ...opening,
    ...(most > 1 && source.length > 0 ? ['### Source', ...source] : []),
    ...reproducing,
    ...stacks(most),
  ]);
  const parts = layouts.find((shown) => room(shown) > 2000) ?? essentials;
  const excerpt = Buffer.from(report)
    .subarray(0, Math.max(0, Math.min(room(parts) / 2, 12_000)))
    .toString();
  return [...parts, '### Report', fenced(excerpt.length < report.length ? `${excerpt}\n[...]` : report), footer].join(
    '\n\n',
  );
}

export function issueBody(finding: Finding, provenance: Provenance): string {
  return `${writeMarker(remember(finding))}\n${findingText(finding, provenance)}`;
}
