import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeTally, tallyOf, type Coverage, type FileCoverage } from '../coverage/model.js';
import { decodeText } from '../host/text.js';
import { htmlTable, markup, page } from './markup.js';

const figures = (files: FileCoverage[]): string[] => Object.values(tallyOf(files)).map(describeTally);

function sourcePage(path: string, file: FileCoverage, root: string): string {
  const untaken = new Set([...file.branches].filter(([, count]) => count === 0).map(([key]) => parseInt(key)));
  const lines = decodeText(readFileSync(join(root, path)))
    .trimEnd()
    .split('\n')
    .map((text, index) => {
      const count = file.lines.get(index + 1);
      const margin = `${String(index + 1).padStart(5)} ${String(count ?? '').padStart(9)} ${count && untaken.has(index + 1) ? '±' : ' '}`;
      return markup`<span id="L${index + 1}" class="${count === undefined ? '' : count > 0 ? 'hit' : 'missed'}">${margin} ${text}</span>`;
    });
  return page(
    path,
    markup`<p><a href="index.html">All files</a></p><h1>${path}</h1>${htmlTable([['Lines', 'Branches', 'Functions'], figures([file])])}
<p class="dim">Line, executions, and ± where a branch was never taken.</p><pre>${lines}</pre>`,
  );
}

/** File names with their pages. The first is the index. */
export function renderCoveragePages(
  coverage: Coverage,
  missed: ReturnType<Coverage['neverEntered']>,
  root: string,
): [string, string][] {
  const files = [...coverage.files].sort(([one], [other]) => (one < other ? -1 : 1));
  const pageOf = (path: string): string => `file-${String(files.findIndex(([other]) => other === path) + 1)}.html`;
  const rows = files.map(([path, file]) => [markup`<a href="${pageOf(path)}">${path}</a>`, ...figures([file])]);
  const missedRows = missed.map(({ function: name, file, line, lines }) => [
    name,
    markup`<a href="${pageOf(file)}#L${line}">${file}:${line}</a>`,
    String(lines),
  ]);
  const index = markup`<h1>Coverage of the corpus</h1>${htmlTable([['File', 'Lines', 'Branches', 'Functions'], ['All', ...figures([...coverage.files.values()])], ...rows])}
${missed.length > 0 && markup`<h2>The biggest functions that it never enters</h2>${htmlTable([['Function', 'Where', 'Lines'], ...missedRows])}`}`;
  return [
    ['index.html', page('Coverage of the corpus', index)],
    ...files.map(([path, file]): [string, string] => [pageOf(path), sourcePage(path, file, root)]),
  ];
}
