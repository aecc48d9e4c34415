// The frame of every page, and the parts that pages share.
import { createHash } from 'node:crypto';
import { Markup, markup } from '../markup.js';
import { STYLE } from './style.js';

/** The buttons stay hidden where a host, such as Jenkins, lets no script run. */
const COPY_SCRIPT = `
for (const button of document.querySelectorAll('button')) {
  button.hidden = false;
  button.addEventListener('click', async () => {
    const text = button.closest('figure').querySelector('pre');
    const copied = await Promise.resolve().then(() => navigator.clipboard.writeText(text.textContent)).then(
      () => true,
      () => (getSelection().selectAllChildren(text), document.execCommand('copy')),
    );
    button.textContent = copied ? 'Copied' : 'Selected';
    setTimeout(() => (button.textContent = 'Copy'), 2000);
  });
}`;

/** A page that needs nothing else, and can run no script but its own. */
export function page(title: string, body: Markup): string {
  const script = createHash('sha256').update(COPY_SCRIPT).digest('base64');
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${script}'">
<title>${title}</title><style>${new Markup(STYLE)}</style></head><body>${body}
<script>${new Markup(COPY_SCRIPT)}</script></body></html>
`.text;
}

export type Tone = 'pass' | 'fail' | 'error' | 'quiet';

export const badge = (text: string, tone: Tone): Markup => markup`<span class="badge ${tone}">${text}</span>`;

/** Plain text where there is no web address to go to. */
export function link(content: Markup | string, url: string | undefined): Markup {
  return url && /^https?:\/\//.test(url) ? markup`<a href="${url}">${content}</a>` : markup`${content}`;
}

export function figures(entries: ([label: string, value: string] | false | undefined)[]): Markup {
  return markup`<dl class="figures">${entries.map((entry) => entry && markup`<div><dt>${entry[0]}</dt><dd>${entry[1]}</dd></div>`)}</dl>`;
}

export function meter(part: number, whole: number): Markup {
  return markup`<div class="meter"><span style="width:${((100 * part) / Math.max(1, whole)).toFixed(1)}%"></span></div>`;
}

export function panel(caption: Markup | string, content: Markup, { copies = false } = {}): Markup {
  return markup`<figure class="panel"><figcaption><span>${caption}</span>${copies && markup`<button type="button" hidden>Copy</button>`}</figcaption>${content}</figure>`;
}

export interface CodeRow {
  line?: number | undefined;
  text: string;
  /** Says in a character what the colour says. */
  sign?: string;
  style?: string;
  title?: string;
  /** How often it ran. Rows that have this can also be linked to. */
  count?: string;
}

export function codeBlock(rows: CodeRow[]): Markup {
  const row = ({ line, text, sign, style, title, count }: CodeRow): Markup =>
    markup`<div class="row ${style}"${title && markup` title="${title}"`}${count !== undefined && markup` id="L${line}"`}><i class="line">${line}</i>${count !== undefined && markup`<i class="count">${count}</i>`}<i class="sign">${sign}</i><span>${text}</span></div>`;
  return markup`<div class="code"><div>${rows.map(row)}</div></div>`;
}

/** The first row is the header. Columns that hold numbers are set flush right. */
export function table([header = [], ...rows]: (string | Markup)[][]): Markup {
  const numeric = header.map((_, column) =>
    rows.every((row) => typeof row[column] === 'string' && /^[\d-][\d,.%/→ s()]*$/.test(row[column])),
  );
  const style = (column: number): string => (numeric[column] ? 'number' : '');
  return markup`<div class="scroll"><table><tr>${header.map((cell, column) => markup`<th class="${style(column)}">${cell}</th>`)}</tr>
${rows.map((row) => markup`<tr>${row.map((cell, column) => markup`<td class="${style(column)}">${cell}</td>`)}</tr>\n`)}</table></div>`;
}
