import { grouped, plural } from '../../host/log.js';
import { placeOf } from '../../triage/crash.js';
import type { DiffRow, MarkedFile } from '../marked-diff.js';
import { markup, type Markup } from '../markup.js';
import { lineRanges, type ChangeSummary, type Summary } from '../summary.js';
import { badge, codeBlock, meter, type CodeRow } from './page.js';

const OPEN_FILES = 5;

function rowOf({ kind, line, text, reached }: DiffRow, fails: boolean): CodeRow {
  if (kind === 'gap') return { text: text || '⋯', style: 'gap' };
  if (kind === 'removed') return { text, sign: '−', style: 'removed', title: 'Removed' };
  if (fails) return { line, text, sign: '›', style: 'fail', title: 'A finding fails here' };
  if (reached === undefined) return { line, text, sign: kind === 'added' ? '+' : '' };
  return reached
    ? { line, text, sign: '✓', style: 'pass', title: 'Reached' }
    : { line, text, sign: '✗', style: 'error', title: 'Not reached' };
}

function fileCard({ path, rows, reached, missed }: MarkedFile, isOpen: boolean, faults: Set<string>): Markup {
  const badges = [
    reached > 0 && badge(`✓ ${grouped(reached)} reached`, 'pass'),
    missed > 0 && badge(`✗ ${grouped(missed)} missed`, 'error'),
    reached + missed === 0 && badge('no changed code in a target', 'quiet'),
  ];
  const code = codeBlock(rows.map((row) => rowOf(row, faults.has(placeOf({ file: path, line: row.line ?? 0 })))));
  return markup`<details class="card"${isOpen && markup` open`}><summary><h3 class="title"><code>${path}</code></h3><span class="badges">${badges}</span></summary>${code}</details>`;
}

function namesCard(title: string, names: string[]): Markup | false {
  const items = names.map((name) => markup`<li><code>${name}</code></li>`);
  return (
    names.length > 0 &&
    markup`<div class="card"><div class="body"><div><h4>${title}</h4><ul>${items}</ul></div></div></div>`
  );
}

export function changeSection(change: ChangeSummary, diff: MarkedFile[], findings: Summary['findings']): Markup {
  const { lines, reached, unreached, unmapped } = change;
  const faults = new Set(findings.flatMap(({ location }) => (location ? [placeOf(location)] : [])));
  const isUnshown = (file: string): boolean => !diff.some(({ path }) => path === file);
  const lead =
    lines > 0
      ? markup`<p>The fuzzer reached <b>${grouped(reached)} of ${plural(lines, 'changed line')}</b> that ${lines === 1 ? 'is' : 'are'} compiled into a target.${diff.length > 0 && markup` <span class="dim">A line marked + has no code of its own there.</span>`}</p>${meter(reached, lines)}`
      : markup`<p>No changed line was found in a target.</p>`;
  return markup`<h2>The change</h2>${lead}
${diff.map((file, index) => fileCard(file, index < OPEN_FILES && file.reached + file.missed > 0, faults))}
${namesCard('Not reached', lineRanges(unreached.filter(({ file }) => isUnshown(file))))}
${namesCard('Changed, but not found in any target', unmapped.filter(isUnshown))}`;
}
