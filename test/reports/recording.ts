// A recording is a few lines of "KEY: value" that say how a replay ended and what must be read from it, and then what
// it wrote. For a new form of report, add a file; record.ts makes them from real compilers.
import type { Ending } from '../../src/triage/ending.js';

/** A key that is left out is not checked. `TYPE: none` is no finding. `LINE` is for a report that names its frames. */
export type Expected = { TYPE: string } & Partial<
  Record<'ACCESS' | 'POSITION' | 'MESSAGE' | 'STACKS' | 'LINE', string>
>;

const PRINTED = '\n--- standard error\n';
const REPORTED = '\n--- report file\n';

export function formatRecording(expected: Expected, ending: Ending): string {
  const header = {
    ...expected,
    ENDED: ending.signal ?? ending.status,
    FLAGGED: ending.flagged,
    HARNESS: ending.hasHarness,
  };
  const lines = Object.entries(header).map(([key, value]) => `${key}: ${value}\n`);
  return lines.join('') + PRINTED + ending.printed + (ending.reported === undefined ? '' : REPORTED + ending.reported);
}

export function readRecording(text: string): { expected: Expected; ending: Ending } {
  const [header, output] = text.split(PRINTED);
  const [printed, reported] = output.split(REPORTED);
  const { ENDED, FLAGGED, HARNESS, ...expected } = Object.fromEntries(
    [...header.matchAll(/^(\w+): (.*)$/gm)].map(([, key, value]) => [key, value]),
  );
  const signal = ENDED.startsWith('SIG') ? ENDED : null;
  const status = signal ? null : Number(ENDED);
  return {
    expected: expected as Expected,
    ending: { status, signal, printed, reported, flagged: FLAGGED === 'true', hasHarness: HARNESS === 'true' },
  };
}
