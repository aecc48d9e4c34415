import { defuse, quoted, type Log } from '../host/log.js';
import { occasionalLines, statusScreen, type Progress } from '../report/status.js';

const REDRAW_MS = 250;

/** The lines that make a CI system fold what lies between them. Elsewhere the title is a plain line. */
export function foldMarkers(
  title: string,
  env: NodeJS.ProcessEnv,
  count: number,
): { start: string; end?: () => string } {
  const section = (edge: string): string =>
    `\u001b[0Ksection_${edge}:${String(Math.floor(Date.now() / 1000))}:leveret_${String(count)}`;
  if (env.GITHUB_ACTIONS) return { start: `::group::${title}`, end: () => '::endgroup::' };
  if (env.TF_BUILD) return { start: `##[group]${title}`, end: () => '##[endgroup]' };
  if (env.BUILDKITE) return { start: `--- ${title}`, end: () => '+++ Leveret' };
  if (!env.GITLAB_CI) return { start: title };
  return { start: `${section('start')}[collapsed=true]\r\u001b[0K${title}`, end: () => `${section('end')}\r\u001b[0K` };
}

/** Results go to standard output, and everything else to standard error. */
export class Terminal implements Log {
  private readonly live = process.stderr.isTTY && process.env.TERM !== 'dumb' && !process.env.CI;
  private readonly printLine = occasionalLines((line) => {
    this.info(line);
  });
  private screen: string[] = [];
  private drawnAt = 0;
  private folds = 0;

  constructor(readonly json: boolean) {}

  get colours(): boolean {
    return process.env.FORCE_COLOR ? process.env.FORCE_COLOR !== '0' : process.stdout.isTTY && !process.env.NO_COLOR;
  }

  info(message: string): void {
    this.write(defuse(message));
  }

  warn(message: string): void {
    this.write(defuse(`warning: ${message}`));
  }

  quote(text: string): void {
    if (text.trim()) this.write(quoted(text));
  }

  fold(title: string): () => void {
    const markers = foldMarkers(defuse(title), process.env, ++this.folds);
    this.write(markers.start);
    return () => {
      if (markers.end) this.write(markers.end());
    };
  }

  /** One JSON document, or else the text. */
  result(document: object, text: string, alreadyDefused = false): void {
    // The escape keeps a runner from seeing a command, and any JSON reader undoes it.
    const output = this.json
      ? JSON.stringify(document, null, 2).replace(/##(?=\w*\[)/g, '#\\u0023')
      : alreadyDefused
        ? text
        : defuse(text);
    if (output) process.stdout.write(`${output}\n`);
  }

  showProgress(progress: Progress | undefined): void {
    if (!this.live) this.printLine(progress);
    if (!this.live || (progress && performance.now() - this.drawnAt < REDRAW_MS)) return;
    const erase = this.erase();
    this.screen = progress ? statusScreen(progress, process.stderr.columns || 80, process.stderr.rows || 24) : [];
    this.drawnAt = performance.now();
    process.stderr.write(erase + this.screen.map((line) => `${line}\n`).join(''));
  }

  private write(text: string): void {
    process.stderr.write(`${this.erase()}${text}\n`);
  }

  private erase(): string {
    // Lines wrap when the window is narrowed after they were drawn.
    const rows = this.screen
      .splice(0)
      .reduce((sum, line) => sum + Math.max(1, Math.ceil(line.length / (process.stderr.columns || 80))), 0);
    return rows > 0 ? `\r\u001b[${String(rows)}A\u001b[J` : '';
  }
}
