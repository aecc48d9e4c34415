// What the way in which a replay ended says: whether it failed, and which text is its report.
import { LANGUAGES } from '../languages/all.js';
import { SANITIZER_STATUS } from '../toolchain/sanitizer-options.js';
import { parseReport, reportOfSilence, type Report } from './report.js';

export interface Ending {
  status: number | null;
  signal: string | null;
  /** Standard error, where the target writes what it likes. */
  printed: string;
  /** What the runtime and the sanitizers wrote to the report file. Undefined for a program that does not use one. */
  reported: string | undefined;
  /** The runtime says that the program failed. */
  flagged: boolean;
  hasHarness: boolean;
}

/** A sanitizer writes to both places. What came before it on standard error may say why the program aborted. */
function withLeadUp(printed: string, reported: string): string {
  const repeatedAt = printed.lastIndexOf(reported.slice(0, 200));
  return `${repeatedAt < 0 ? printed : printed.slice(0, repeatedAt)}\n${reported}`;
}

function readSignsOfFailure({ status, signal, printed, reported, flagged, hasHarness }: Ending): Report | undefined {
  // A program with its own main may exit as it likes.
  const died = flagged || signal !== null || (status !== 0 && hasHarness);
  const bySanitizer = status === SANITIZER_STATUS;
  if (!died && !bySanitizer) return undefined;
  if (reported && parseReport(reported)) return parseReport(withLeadUp(printed, reported));
  // Sanitizers from before 2020 do not pass their text on.
  const trusted = reported === undefined || bySanitizer;
  return (trusted ? parseReport(printed) : undefined) ?? (died ? reportOfSilence(printed, signal, status) : undefined);
}

/** A language's own failure ends in an abort or an exit, which says nothing by itself. */
export function readEnding(ending: Ending): Report | undefined {
  const report = readSignsOfFailure(ending);
  if (!report || (report.type !== 'abort' && report.stacks.length > 0)) return report;
  const { printed, reported = '' } = ending;
  const [explanation] = LANGUAGES.flatMap((language) => language.explain?.({ printed, reported }) ?? []);
  if (!explanation) return report;
  const { type, message, blamed, frames, text } = explanation;
  const stack = report.text.match(/^ +#\d+ .*/gm) ?? [];
  return frames
    ? { type, message, blamed, text, stacks: [{ role: 'fault', frames }] }
    : { type, message, blamed, text: [text, ...stack].join('\n'), stacks: report.stacks };
}
