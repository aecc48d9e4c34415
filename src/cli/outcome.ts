import type { Outcome } from '../campaign/outcome.js';
import { EXIT_STATUS } from '../report/summary.js';
import { renderText } from '../report/terminal.js';
import type { Terminal } from './terminal.js';

export function printOutcome(terminal: Terminal, { summary, shown }: Outcome): number {
  const failedEarly = summary.verdict === 'error' && summary.targets.length === 0;
  if (failedEarly || (summary.verdict === 'error' && (terminal.json || !process.stdout.isTTY)))
    terminal.info(`error: ${summary.reason}`);
  terminal.result(summary, failedEarly ? '' : renderText(summary, shown));
  return EXIT_STATUS[summary.verdict];
}
