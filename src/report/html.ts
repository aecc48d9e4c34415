import { grouped } from '../host/log.js';
import { describeLocation, headline, type Finding } from '../triage/finding.js';
import { hexDump } from './hex-dump.js';
import { htmlTable, markup, page, type Markup } from './markup.js';
import { lineRanges, repeatRate, targetTable, type Summary, type TargetSummary } from './summary.js';

function coverageChart({ timeline, name }: TargetSummary): Markup {
  const [width, height, left, bottom, top] = [480, 220, 56, 24, 12];
  const longest = Math.max(0.1, timeline.at(-1)?.seconds ?? 0);
  const most = Math.max(1, ...timeline.map(({ edges }) => edges));
  const y = (edges: number): number => top + (height - bottom - top) * (1 - edges / most);
  const points = [{ seconds: 0, edges: 0 }, ...timeline].map(
    ({ seconds, edges }) => `${(left + ((width - left - 8) * seconds) / longest).toFixed(1)},${y(edges).toFixed(1)}`,
  );
  const rules = [0, most / 2, most].map(
    (edges) =>
      markup`<line x1="${left}" x2="${width - 8}" y1="${y(edges)}" y2="${y(edges)}"/><text x="${left - 6}" y="${y(edges) + 4}" text-anchor="end">${grouped(edges)}</text>`,
  );
  return markup`<svg viewBox="0 0 ${width} ${height}" role="img" aria-label="Edges of ${name} over time">${rules}<polyline points="${points.join(' ')}"/>
<text x="${left}" y="${height - 6}">edges over time</text><text x="${width - 8}" y="${height - 6}" text-anchor="end">${longest.toFixed(1)} s</text></svg>`;
}

function targetSection(target: TargetSummary): Markup {
  const total = target.stages.reduce((sum, { ms }) => sum + ms, 0) || 1;
  const stages = [...target.stages]
    .sort((one, other) => other.ms - one.ms)
    .map(({ name, ms, executions, finds }) => [
      name,
      `${((100 * ms) / total).toFixed(0)}%`,
      grouped(executions),
      grouped(finds),
    ]);
  return markup`<section><h3>${target.name}</h3><div class="pair">${coverageChart(target)}${htmlTable([['Stage', 'Time', 'Executions', 'Finds'], ...stages])}</div></section>`;
}

function findingSection(finding: Summary['findings'][number], full: Finding | undefined): Markup {
  return markup`<section><h3 class="${finding.fails ? 'fail' : ''}">${headline(finding)}</h3>
<p class="dim">${[repeatRate(finding), finding.severity, finding.id, ...finding.targets].join(' · ')}</p>
<p>${finding.message}</p>${finding.notes.map((note) => markup`<p>${note}</p>`)}
${finding.frames.length > 0 && markup`<ol>${finding.frames.slice(0, 12).map((frame) => markup`<li><code>${frame.function}</code> <span class="dim">${describeLocation(frame)}</span></li>`)}</ol>`}
${finding.sites.length > 0 && markup`<p>The same bug also crashes at:</p><ul>${finding.sites.map((frame) => markup`<li><code>${frame.function}</code> <span class="dim">${describeLocation(frame)}</span></li>`)}</ul>`}
${finding.reproduce && markup`<pre>${finding.reproduce}</pre>`}
${full && markup`<pre>${hexDump(full.minimized, 512)}</pre><details><summary>Report</summary><pre>${full.report}</pre></details>`}</section>`;
}

/** `details` are the findings whose inputs and reports may be shown. */
export function renderHtml(summary: Summary, details: Finding[]): string {
  const { verdict, reason, findings, targets, change, warnings } = summary;
  const list = (items: string[]): Markup => markup`<ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>`;
  return page(
    `Leveret: ${verdict}`,
    markup`<h1>Leveret: <span class="${verdict}">${verdict}</span></h1><p>${reason}</p>
${
  findings.length > 0 &&
  markup`<h2>Findings</h2>${findings.map((finding) =>
    findingSection(
      finding,
      details.find(({ id }) => id === finding.id),
    ),
  )}`
}
${change?.base && markup`<h2>The change</h2><p>Reached ${change.reached} of ${change.lines} changed lines.${change.unreached.length > 0 && ' Not reached:'}</p>${list(lineRanges(change.unreached))}${change.unmapped.length > 0 && markup`<p>Changed, but not found in any target:</p>${list(change.unmapped)}`}`}
${targets.length > 0 && markup`<h2>Targets</h2>${htmlTable(targetTable(targets))}${targets.filter(({ timeline }) => timeline.length > 0).map(targetSection)}`}
${warnings.length > 0 && markup`<h2>Warnings</h2>${list(warnings)}`}`,
  );
}
