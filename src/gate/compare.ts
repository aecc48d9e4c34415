// Whether the base has a finding too: the same bug, not merely some failure.
import { LeveretError } from '../host/errors.js';
import type { Target } from '../toolchain/target.js';
import type { Crash, Examiner } from '../triage/examiner.js';
import type { Finding } from '../triage/finding.js';
import { couldBeSameBug, exhausts, isSameBug } from '../triage/fingerprint.js';
import type { Base } from './base.js';
import { isChangedLine, linesInBase, type ChangedFile } from './diff.js';

export type Comparison =
  | { outcome: 'preexisting' | 'new'; why: string }
  /** The base could not be asked. */
  | { outcome: 'unknown'; why: string; detail: string };

const REPLAYS_ON_BASE = 3;

/** An input just past a limit here may be just short of it on the base by chance, so the base gets less. */
function withMargin(target: Target, { type }: Finding): Target {
  if (!exhausts(type)) return target;
  return { ...target, timeoutMs: target.timeoutMs / 2, memoryBytes: Math.floor(target.memoryBytes * 0.8) };
}

/** A change may rename the function, move its file, or edit the conditions around an old bug. */
function isSameAcrossChange(finding: Finding, before: Crash, changes: ChangedFile[]): boolean {
  if (isSameBug(before.signature, finding.signature)) return true;
  // Which limit an input meets first, and where it is then, is chance.
  if (exhausts(finding.type) && exhausts(before.report.type) && !touchesChange(finding, changes)) return true;
  if (before.signature.family !== finding.signature.family || !finding.location || !before.location) return false;
  const old = linesInBase(changes, finding.location.file, finding.location.line);
  if (old?.path === before.location.file && before.location.line >= old.first && before.location.line <= old.last)
    return true;
  // Code that was moved has new lines, and the lines that it crashed on in the base have gone.
  const { file, line } = before.location;
  const removed = changes.some(
    ({ oldPath, hunks }) =>
      oldPath === file && hunks.some(({ oldStart, oldCount }) => line >= oldStart && line < oldStart + oldCount),
  );
  return removed && couldBeSameBug(before.signature, finding.signature);
}

export function touchesChange({ frames, allocated, freed }: Finding, changes: ChangedFile[]): boolean {
  return [...frames, ...allocated, ...freed].some(({ file, line }) => isChangedLine(changes, file, line));
}

export interface Question {
  finding: Finding;
  /** Those that have the finding. */
  targets: Target[];
  /** Inputs that showed the same bug in earlier runs. */
  reproducers: Buffer[];
  changes: ChangedFile[];
}

export async function compareWithBase(
  base: Base,
  examiner: Examiner,
  question: Question,
  signal: AbortSignal,
): Promise<Comparison> {
  const { finding, targets, reproducers, changes } = question;
  const inputs = [
    finding.minimized,
    ...(finding.input.equals(finding.minimized) ? [] : [finding.input]),
    ...reproducers,
  ];
  let why = 'The base does not have this target, so the change answers for what it finds.';
  try {
    for (const target of targets) {
      const before = await base.counterpart(target, finding.build.name);
      if (!before) continue;
      why = 'The base passes the same input.';
      for (const input of inputs) {
        for (let attempt = 0; attempt < REPLAYS_ON_BASE; attempt++) {
          const crash = await examiner.examine(withMargin(before, finding), input, signal);
          if (!crash) continue;
          if (isSameAcrossChange(finding, crash, changes))
            return { outcome: 'preexisting', why: 'The base has the same bug.' };
          why = `On the base the same input shows another bug (${crash.report.type}).`;
          break;
        }
      }
    }
  } catch (error) {
    if (!(error instanceof LeveretError) && !signal.aborted) throw error;
    return error instanceof LeveretError
      ? { outcome: 'unknown', why: error.message, detail: error.detail }
      : { outcome: 'unknown', why: 'the run was cancelled', detail: '' };
  }
  return { outcome: 'new', why };
}
