import { plural } from '../host/log.js';
import { hexDump } from '../report/hex-dump.js';
import { code, fenced, inert, stackList, type Provenance } from '../report/markdown.js';
import { headline, type Finding } from '../triage/finding.js';
import { packInput, remember } from '../triage/known.js';
import { LONGEST_REPRODUCER, writeMarker } from './marker.js';

const TITLE_LIMIT = 200;
const BODY_LIMIT = 60_000;
const DUMPED_BYTES = 512;

export function issueTitle(finding: Finding): string {
  const title = finding.location ? headline(finding) : `${finding.type} in ${finding.targets[0] ?? ''}`;
  // A title cannot be escaped.
  return title.replace(/[^\p{L}\p{N} _\-+.,:/()~=]/gu, '_').slice(0, TITLE_LIMIT);
}

function facts(finding: Finding, { commit, runUrl }: Provenance): string {
  const { id, severity, access, targets, replays, build, withoutInstrumentation } = finding;
  const rows = [
    ['Id', code(id)],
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
    .map(([name = '', value = '']) => `- **${name}:** ${value}`)
    .join('\n');
}

/** Everything about a finding but its marker, within the limit of a body or a comment. */
export function findingText(finding: Finding, provenance: Provenance): string {
  const { minimized, frames, allocated, freed, sites, report, reproduce } = finding;
  const marker = writeMarker(remember(finding));
  const fits = packInput(minimized).length <= LONGEST_REPRODUCER;
  const stack = (title: string, of: Finding['frames'], most: number): string[] =>
    of.length > 0 ? [`### ${title}`, stackList(of.slice(0, most), provenance)] : [];
  const essentials = [
    `Leveret found a bug: ${inert(finding.message)}`,
    facts(finding, provenance),
    '### Reproduce',
    `In a checkout of that commit${fits ? '' : `, with ${code(`findings/${finding.id}/minimized`)} from the run's artifact`}:`,
    fenced(reproduce ?? '', 'sh'),
    `The minimised input has ${plural(minimized.length, 'byte')}${fits ? ':' : ', too many for an issue, which therefore may have to be closed by hand. It starts:'}`,
    fenced(hexDump(minimized, DUMPED_BYTES)),
  ];
  const footer =
    'This issue closes by itself once the input passes on the default branch. To silence it, close it as not planned (on GitLab, label it `wontfix`).';
  const room = (parts: string[]): number => BODY_LIMIT - Buffer.byteLength([marker, ...parts, footer].join('\n\n'));
  const stacks = (most: number): string[] => [
    ...stack('Stack', frames, most),
    ...stack('Freed at', freed, most / 2),
    ...stack('Allocated at', allocated, most / 2),
    ...stack('The same bug also crashes at', sites, most),
  ];
  const parts = [
    ...essentials,
    ...([12, 4, 1].map(stacks).find((shown) => room([...essentials, ...shown]) > 2000) ?? []),
  ];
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
