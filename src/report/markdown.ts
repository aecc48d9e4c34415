// Markdown in which text from a target stays text: no markup, no HTML, no mention and no reference.
import { printable } from '../host/log.js';
import type { Pinpoint } from '../triage/bisection.js';
import { describeLocation, type FindingRecord, type Frame } from '../triage/finding.js';
import { describeRole, numberedLines } from './excerpts.js';
import { describePinpoint, shortCommit } from './pinpoint.js';

export interface Provenance {
  commit: string | undefined;
  blobUrl: string | undefined;
  runUrl: string | undefined;
}

const ZERO_WIDTH = '\u200b';

function oneLine(text: string, limit: number): string {
  const line = printable(text).replace(/\s+/g, ' ');
  return line.length > limit ? `${line.slice(0, limit)}…` : line;
}

export function inert(text: string, limit = 1000): string {
  return oneLine(text, limit)
    .replace(/[\\`*[\]|~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&')
    .replace(/[@#]|:(?=\/\/)|\bwww(?=\.)|\bGH(?=-\d)|[!%&](?=\w)/gi, `$&${ZERO_WIDTH}`)
    .replace(/^[-+=/]|^\d+(?=[.)])/, `${ZERO_WIDTH}$&`)
    .replace(/[&<>]/g, (char) => ({ '&': '&amp;', '<': '&lt;' })[char] ?? '&gt;');
}

export function code(text: string, limit = 200): string {
  return `\`${oneLine(text, limit).replaceAll('`', "'") || ' '}\``;
}

/** No line inside can close the fence, nor start with a slash, which GitLab could take for a quick action. */
export function fenced(text: string, language = 'text'): string {
  const content = printable(text).trimEnd();
  const body =
    language === 'sh' ? content : content.replace(/`(?=``)|~(?=~~)/g, `$&${ZERO_WIDTH}`).replace(/^\//gm, ' /');
  const fence = '`'.repeat(Math.max(2, ...(body.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}${language}\n${body}\n${fence}`;
}

export function permalink(
  { file, line }: Pick<Frame, 'file' | 'line'>,
  { blobUrl, commit }: Provenance,
): string | undefined {
  if (!blobUrl || !commit || line === 0 || /^(\/|\.\.)/.test(file) || file.length > 500) return undefined;
  const path = file
    .split('/')
    .map((part) => encodeURIComponent(part).replace(/[()]/g, (char) => (char === '(' ? '%28' : '%29')));
  return `${blobUrl}/${commit}/${path.join('/')}#L${String(line)}`;
}

/** Each host shows a commit beside where it shows that commit's files. */
export function commitUrl(commit: string, { blobUrl }: Provenance): string | undefined {
  return blobUrl && `${blobUrl.replace(/\/(blob|src\/commit)$/, '')}/commit/${commit}`;
}

export function placeLink(frame: Frame, provenance: Provenance): string {
  const [place, link] = [code(describeLocation(frame)), permalink(frame, provenance)];
  return link ? `[${place}](${link})` : place;
}

export function stackList(frames: Frame[], provenance: Provenance): string {
  return frames
    .map((frame, index) => `${String(index + 1)}. ${code(frame.function)} at ${placeLink(frame, provenance)}`)
    .join('\n');
}

/** A subject is set as code, where no host makes a mention, a reference or a command of it. */
export function pinpointText(found: Pinpoint, provenance: Provenance): string {
  const commit = (name: string): string => {
    const link = commitUrl(name, provenance);
    return link ? `[${code(shortCommit(name))}](${link})` : name;
  };
  return describePinpoint(found, { commit, subject: (text) => code(text.replaceAll('@', `@${ZERO_WIDTH}`)) }).join('');
}

export function excerptBlocks(finding: FindingRecord, provenance: Provenance): string[] {
  return (finding.excerpts ?? []).flatMap((excerpt) => [
    `${describeRole(excerpt, finding)} ${code(excerpt.function)}, at ${placeLink(excerpt, provenance)}:`,
    fenced(numberedLines(excerpt).join('\n')),
  ]);
}

export function table([header = [], ...rows]: string[][]): string {
  return [header, header.map(() => '---'), ...rows.map((row) => row.map((cell) => inert(cell, 300)))]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}
