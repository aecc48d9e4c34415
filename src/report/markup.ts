import { printable } from '../host/log.js';

/** Markup that has been escaped already. */
export class Markup {
  constructor(readonly text: string) {}
}

type Part = Markup | string | number | false | undefined | Part[];

function render(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (Array.isArray(part)) return part.map(render).join('');
  if (part === undefined || part === false) return '';
  // XML has no way to write the last two characters of the plane.
  return printable(String(part))
    .replace(/[\ufffe\uffff]/g, '?')
    .replace(/[&<>"']/g, (char) => `&#${String(char.charCodeAt(0))};`);
}

/** A template for HTML or XML in which every value is escaped, unless it is the result of another. */
export function markup(literals: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(literals.map((literal, index) => literal + render(parts[index])).join(''));
}

const STYLE = new Markup(`
:root { color-scheme: light dark; --text: #1f2328; --dim: #59636e; --back: #fff; --panel: #f6f8fa; --line: #d1d9e0;
  --good: #1a7f37; --bad: #cf222e; --warn: #9a6700; --accent: #0969da; --hit: #dafbe1; --missed: #ffebe9; }
@media (prefers-color-scheme: dark) { :root { --text: #e6edf3; --dim: #9198a1; --back: #0d1117; --panel: #151b23;
  --line: #3d444d; --good: #3fb950; --bad: #ff7b72; --warn: #d29922; --accent: #4493f8; --hit: #12261e; --missed: #3c1618; } }
body { font: 15px/1.5 system-ui, sans-serif; color: var(--text); background: var(--back); max-width: 62rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
h1 { margin-bottom: 0; } h2 { margin-top: 2rem; border-bottom: 1px solid var(--line); } h3 { margin: 0; }
a { color: var(--accent); } .pass { color: var(--good); } .fail { color: var(--bad); } .error { color: var(--warn); } .dim { color: var(--dim); }
section { border: 1px solid var(--line); border-radius: 6px; padding: 1rem; margin: 1rem 0; }
pre { background: var(--panel); padding: .75rem; border-radius: 6px; overflow-x: auto; } pre, code { font: 13px/1.45 ui-monospace, monospace; }
table { border-collapse: collapse; width: 100%; } th, td { padding: .25rem .6rem; text-align: left; border-bottom: 1px solid var(--line); }
th, .number { white-space: nowrap; } .number { text-align: right; font-variant-numeric: tabular-nums; }
.pair { display: flex; flex-wrap: wrap; gap: 1rem; align-items: flex-start; } .pair > * { flex: 1 1 24rem; min-width: 0; }
svg text { fill: var(--dim); font-size: 12px; } svg line { stroke: var(--line); } svg polyline { fill: none; stroke: var(--accent); stroke-width: 2; }
pre span { display: block; } .hit { background: var(--hit); } .missed { background: var(--missed); }
`);

/** A page that needs nothing else, and can run no script. */
export function page(title: string, body: Markup): string {
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title><style>${STYLE}</style></head><body>${body}</body></html>
`.text;
}

/** The first row is the header. Columns that hold numbers are set flush right. */
export function htmlTable([header = [], ...rows]: (string | Markup)[][]): Markup {
  const numeric = header.map((_, column) =>
    rows.every((row) => typeof row[column] === 'string' && /^[\d-][\d,.%/→ s()]*$/.test(row[column])),
  );
  const style = (column: number): string => (numeric[column] ? 'number' : '');
  return markup`<table><tr>${header.map((cell, column) => markup`<th class="${style(column)}">${cell}</th>`)}</tr>
${rows.map((row) => markup`<tr>${row.map((cell, column) => markup`<td class="${style(column)}">${cell}</td>`)}</tr>\n`)}</table>`;
}
