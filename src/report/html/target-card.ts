import { grouped, plural } from '../../host/log.js';
import { markup, type Markup } from '../markup.js';
import { shortCommit } from '../pinpoint.js';
import type { TargetSummary } from '../summary.js';
import { chart } from './chart.js';
import { badge, figures, table } from './page.js';

export function duration(seconds: number): string {
  if (seconds < 120) return `${seconds.toFixed(seconds < 10 ? 1 : 0)} s`;
  return seconds < 7200 ? `${(seconds / 60).toFixed(0)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

function runChart({ timeline }: TargetSummary): Markup | false {
  const longest = timeline.at(-1)?.seconds ?? 0;
  const points = [{ seconds: 0, edges: 0 }, ...timeline].map(({ seconds, edges }) => ({
    x: seconds / longest,
    value: edges,
  }));
  return longest > 0 && chart('Edges during this run', points, ['0', duration(longest)]);
}

/** Another compiler or kind of build counts edges in another way, so only runs like the last are drawn. */
function nightsChart({ history }: TargetSummary): Markup | false {
  const runs = history.filter(({ build }) => build === history.at(-1)?.build);
  const day = (index: number): string => runs.at(index)?.time.slice(0, 10) ?? '';
  const points = runs.map(({ edges, commit, findings }, index) => ({
    x: index / (runs.length - 1),
    value: edges,
    label: [
      day(index),
      ...(commit ? [shortCommit(commit)] : []),
      plural(edges, 'edge'),
      plural(findings, 'open bug'),
    ].join(', '),
    alarming: findings > 0,
  }));
  const legend =
    points.some(({ alarming }) => alarming) && markup`<p class="dim small">A red dot is a run with an open bug.</p>`;
  return (
    runs.length > 1 &&
    markup`<div>${chart(`Edges over the last ${String(runs.length)} nightly runs`, points, [day(0), day(-1)])}${legend}</div>`
  );
}

function stageTable({ stages }: TargetSummary): Markup | false {
  const total = stages.reduce((sum, { ms }) => sum + ms, 0) || 1;
  const rows = stages
    .toSorted((one, other) => other.ms - one.ms)
    .map(({ name, ms, executions, finds }) => [
      name,
      `${((100 * ms) / total).toFixed(0)}%`,
      grouped(executions),
      grouped(finds),
    ]);
  return (
    rows.length > 0 &&
    markup`<details><summary>Where the time went</summary><div class="panel">${table([['Stage', 'Time', 'Executions', 'Finds'], ...rows])}</div></details>`
  );
}

export function targetCard(target: TargetSummary, isOpen: boolean): Markup {
  const { name, executions, seconds, edges, corpus, functions, notes, error, lost, stalled } = target;
  const badges = [
    error && badge('failed', 'fail'),
    lost && badge('reaches less', 'error'),
    stalled && badge('stalled', 'error'),
  ];
  const charts = [runChart(target), nightsChart(target)];
  const numbers = figures([
    ['Executions', grouped(executions)],
    seconds > 0 && ['Per second', grouped(executions / seconds)],
    ['Edges', grouped(edges)],
    functions && ['Functions entered', `${grouped(functions.reached)} of ${grouped(functions.total)}`],
    ['Corpus', `${grouped(corpus.restored)} → ${grouped(corpus.saved)}`],
  ]);
  return markup`<details class="card"${(isOpen || !!error) && markup` open`}><summary><div class="title"><h3>${name}</h3><span class="dim">${[plural(edges, 'edge'), ...notes].join(' · ')}</span></div><span class="badges">${badges}</span></summary>
<div class="body">${error && markup`<p>${error}</p>`}${numbers}${charts.some(Boolean) && markup`<div class="pair">${charts}</div>`}${stageTable(target)}</div></details>`;
}
