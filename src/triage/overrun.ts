// AddressSanitizer does not see an array overrun into the next fields of its structure. The program then crashes
// wherever it uses one of them, and all those crashes are one bug. The bounds build shows where it began.
import type { Target, TargetBuild } from '../toolchain/target.js';
import { exhausts, isAtSameLine, placeOf, type Crash } from './crash.js';
import type { Examiner } from './examiner.js';

/** Some code overruns an array on purpose, on nearly every input. A few passing inputs show that. */
const CONTROLS = { tried: 5, routineFrom: 4 };

/** A recursion or a leak has a cause of its own, whatever else its input does. */
export function mayFollowOverrun({ type, signature }: Pick<Crash, 'type' | 'signature'>): boolean {
  return !exhausts(type) && type !== 'memory-leak' && !signature.cycle?.length;
}

/** Spread evenly from short to long. */
export function chooseControls(passing: Buffer[]): Buffer[] {
  const sorted = passing.toSorted((one, other) => one.length - other.length);
  const at = (step: number): number => Math.floor(((step + 0.5) * sorted.length) / CONTROLS.tried);
  return Array.from({ length: CONTROLS.tried }, (_, step) => sorted[at(step)] ?? []).flat();
}

export function isRoutine(overrun: Crash, ofControls: (Crash | undefined)[]): boolean {
  return ofControls.filter((other) => other && isAtSameLine(other, overrun)).length >= CONTROLS.routineFrom;
}

/** Where the input first goes past the end of an array, if it does. */
export async function findOverrun(
  examiner: Examiner,
  target: Target,
  bounds: TargetBuild,
  input: Buffer,
  signal: AbortSignal,
): Promise<Crash | undefined> {
  const seen = await examiner.sight(target, input, signal, [bounds]);
  return seen?.report.type === 'index-out-of-bounds' ? (await seen.examine()).crash : undefined;
}

export function describeOverrun(overrun: Crash | undefined): string | undefined {
  const at = overrun?.location;
  return at && `Look first at ${at.function} (${placeOf(at)}): before the crash, it went past the end of an array.`;
}
