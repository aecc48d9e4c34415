import type { UnbuiltFile, UnreachedPart } from '../../coverage/blockers.js';
import { describeTally, tallyOf, type Coverage, type FileCoverage } from '../../coverage/model.js';
import { grouped, plural } from '../../host/log.js';
import { markup, type Markup } from '../markup.js';
import { tidyLine } from '../source-text.js';
import { describeContents, NO_CALLER } from '../unreached-parts.js';
import { codeBlock, figures, meter, page, panel, table, type CodeRow } from './page.js';

export interface Gaps {
  unreached: UnreachedPart[];
  notBuilt: UnbuiltFile[];
  neverEntered: ReturnType<Coverage['neverEntered']>;
}

type Anchor = (file: string, line: number) => Markup;

function header(title: string, files: FileCoverage[], back?: Markup): Markup {
  const { lines, branches, functions } = tallyOf(files);
  const numbers = figures([
    ['Lines', describeTally(lines)],
    branches.total > 0 && ['Branches', describeTally(branches)],
    ['Functions', describeTally(functions)],
  ]);
  return markup`<header class="card"><div class="body">${back}<h1>${title}</h1>${meter(lines.reached, lines.total)}</div>${numbers}</header>`;
}

function sourcePage(path: string, file: FileCoverage, text: string[]): string {
  const untaken = new Set([...file.branches].filter(([, count]) => count === 0).map(([key]) => parseInt(key)));
  const rows = text.map((written, index): CodeRow => {
    const [line, count] = [index + 1, file.lines.get(index + 1)];
    const row = { line, text: tidyLine(written), count: count === undefined ? '' : grouped(count) };
    if (count === undefined) return row;
    if (count === 0) return { ...row, sign: '✗', style: 'error' };
    return { ...row, sign: untaken.has(line) ? '±' : '✓', style: 'pass' };
  });
  return page(
    path,
    markup`${header(path, [file], markup`<p><a href="index.html">All files</a></p>`)}
<p class="dim small">Each line has its number and how often it ran. ✗ marks one that never ran, and ± a branch that went only one way.</p><div class="card">${codeBlock(rows)}</div>`,
  );
}

function partCard(part: UnreachedPart, anchor: Anchor): Markup {
  const { file, line, lines, blocker } = part;
  const cause = blocker
    ? panel(
        markup`<b>Blocked by</b> ${anchor(blocker.file, blocker.line)}`,
        codeBlock([{ line: blocker.line, text: blocker.text }]),
      )
    : markup`<p class="dim">${NO_CALLER}</p>`;
  return markup`<div class="card"><div class="body"><p><b>${plural(lines, 'line')}</b> from ${anchor(file, line)}, ${describeContents(part)}</p>${cause}</div></div>`;
}

const tableSection = (title: string, rows: (string | Markup)[][]): Markup | false =>
  rows.length > 1 && markup`<h2>${title}</h2><div class="card">${table(rows)}</div>`;

/** File names with their pages. The first is the index. */
export function renderCoveragePages(
  coverage: Coverage,
  { unreached, notBuilt, neverEntered }: Gaps,
  read: (file: string) => string[],
): [string, string][] {
  const files = [...coverage.files].sort(([one], [other]) => (one < other ? -1 : 1));
  const pageOf = (path: string): string => `file-${String(files.findIndex(([other]) => other === path) + 1)}.html`;
  const anchor: Anchor = (file, line) => markup`<a href="${pageOf(file)}#L${line}">${file}:${line}</a>`;
  const fileRows = files.map(([path, file]) => {
    const tallies = tallyOf([file]);
    const name = markup`<a href="${pageOf(path)}">${path}</a>`;
    return [name, meter(tallies.lines.reached, tallies.lines.total), ...Object.values(tallies).map(describeTally)];
  });
  const functionRows = neverEntered.map((own) => [
    markup`<code>${own.function}</code>`,
    anchor(own.file, own.line),
    grouped(own.lines),
  ]);
  const index = markup`${header('Coverage of the corpus', [...coverage.files.values()])}
${tableSection('Files', [['File', '', 'Lines', 'Branches', 'Functions'], ...fileRows])}
${unreached.length > 0 && markup`<h2>The largest parts that no target reaches</h2>${unreached.map((part) => partCard(part, anchor))}`}
${tableSection('The biggest functions that it never enters', [['Function', 'Where', 'Lines'], ...functionRows])}
${tableSection('Source files that are in no target', [['File', 'Lines'], ...notBuilt.map(({ file, lines }) => [file, grouped(lines)])])}`;
  return [
    ['index.html', page('Coverage of the corpus', index)],
    ...files.map(([path, file]): [string, string] => [pageOf(path), sourcePage(path, file, read(path))]),
  ];
}
