import { defuse, quoted, type Log } from '../host/log.js';
import { occasionalLines, statusScreen, type Progress } from '../report/status.js';

const REDRAW_MS = 250;

/** Results go to standard output, and everything else to standard error. */
export class Terminal implements Log {
  private readonly live = process.stderr.isTTY && process.env.TERM !== 'dumb' && !process.env.CI;
  private readonly printLine = occasionalLines((line) => {
    this.info(line);
  });
  private screen: string[] = [];
  private drawnAt = 0;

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
