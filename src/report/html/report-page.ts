// report.html: the verdict, what needs attention, the findings, the change, and then the targets.
import { grouped, plural } from '../../host/log.js';
import type { Finding } from '../../triage/finding.js';
import { describeLoss, LOSS_ADVICE, warningOfLoss } from '../lost-reach.js';
import type { Provenance } from '../markdown.js';
import type { MarkedFile } from '../marked-diff.js';
import { markup, type Markup } from '../markup.js';
import type { Summary, TargetSummary } from '../summary.js';
import { changeSection } from './change-section.js';
import { commitLink, findingCard, frameLink } from './finding-card.js';
import { figures, link, page } from './page.js';
import { duration, targetCard } from './target-card.js';

const ICONS = { pass: 'M7 12.5l3.3 3.3L17 9', fail: 'M8.3 8.3l7.4 7.4m0-7.4l-7.4 7.4', error: 'M12 7v6m0 4v.01' };
const MODES = { pr: 'pull request', nightly: 'nightly run', regression: 'regression run', merge: 'merge of shards' };
const OPEN_TARGETS = 3;
const SHOWN_LOST = 15;

function titleOf({ verdict, findings }: Summary): string {
  if (verdict === 'error') return 'Error: the run could not do its job';
  if (verdict === 'pass') return findings.length > 0 ? `Passed, with ${plural(findings.length, 'finding')}` : 'Passed';
  const failing = findings.filter(({ fails }) => fails);
  return `Failed: ${plural(failing.length, failing.every(({ status }) => status === 'new') ? 'new bug' : 'bug')}`;
}

function header(summary: Summary, provenance: Provenance): Markup {
  const { verdict, reason, mode, commit, findings, targets, change } = summary;
  const total = (field: 'executions' | 'edges' | 'seconds'): number =>
    targets.reduce((sum, own) => sum + own[field], 0);
  const origin = [
    mode && MODES[mode],
    commit && commitLink(commit, provenance),
    provenance.runUrl && link('log', provenance.runUrl),
  ];
  const numbers = figures([
    ['Findings', grouped(findings.length)],
    !!change?.lines && ['Changed lines reached', `${grouped(change.reached)} of ${grouped(change.lines)}`],
    ['Executions', grouped(total('executions'))],
    total('edges') > 0 && ['Edges', grouped(total('edges'))],
    total('seconds') > 0 && ['Fuzzed for', duration(total('seconds'))],
  ]);
  return markup`<header class="card ${verdict}"><div class="verdict"><svg viewBox="0 0 24 24" aria-hidden="true"><circle cx="12" cy="12" r="12"/><path d="${ICONS[verdict]}"/></svg>
<div><h1>${titleOf(summary)}</h1><p>${reason}</p><p class="dim small">Leveret${origin.map((part) => part && markup` · ${part}`)}</p></div></div>${targets.length > 0 && numbers}</header>`;
}

function lossNotice({ name, lost }: TargetSummary, provenance: Provenance): Markup | undefined {
  if (!lost) return undefined;
  const items = lost.functions
    .slice(0, SHOWN_LOST)
    .map(
      (own) => markup`<li>${frameLink(own, provenance)}<span class="dim">, ${plural(own.lines, 'line')}</span></li>`,
    );
  const more =
    items.length > 0 && lost.count > items.length && markup`<li>and ${grouped(lost.count - items.length)} more</li>`;
  return markup`<div class="card notice error"><p><b>${name}</b> ${describeLoss(lost)}.</p>${items.length > 0 && markup`<ul>${items}${more}</ul>`}<p class="dim">${LOSS_ADVICE}</p></div>`;
}

function warningSection({ warnings, targets }: Summary, provenance: Provenance): Markup | false {
  const toldInFull = targets.flatMap(({ name, lost }) => (lost ? [warningOfLoss(name, lost)] : []));
  const others = warnings.filter((warning) => !toldInFull.includes(warning));
  return (
    toldInFull.length + others.length > 0 &&
    markup`<h2>Warnings</h2>${targets.map((target) => lossNotice(target, provenance))}${others.map((warning) => markup`<p class="card notice error">${warning}</p>`)}`
  );
}

/** `details` are the findings whose inputs and reports may be shown. */
export function renderHtml(
  summary: Summary,
  details: Finding[],
  provenance: Provenance,
  diff: MarkedFile[] = [],
): string {
  const { verdict, findings, targets, change, seed } = summary;
  const cards = findings.map((finding, index) => {
    const isOpen = index === 0 && (finding.fails || findings.length === 1);
    return findingCard(
      finding,
      details.find(({ id }) => id === finding.id),
      isOpen,
      provenance,
    );
  });
  return page(
    `Leveret: ${verdict}`,
    markup`${header(summary, provenance)}<main>
${cards.length > 0 && markup`<h2>Findings</h2>${cards}`}
${warningSection(summary, provenance)}
${change?.base && changeSection(change, diff, findings)}
${targets.length > 0 && markup`<h2>Targets</h2>${targets.map((target) => targetCard(target, targets.length <= OPEN_TARGETS))}`}</main>
${targets.length > 0 && markup`<footer>An edge is a step from one block of code to the next: the more edges, the more of the code was tested.${seed !== undefined && ` The seed of this run was ${String(seed)}.`}</footer>`}`,
  );
}
