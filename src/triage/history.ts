// For a failure that no single input causes: the shortest sequence of inputs that does.
import type { CrashCandidate } from '../engine/types.js';
import type { Target, TargetBuild } from '../toolchain/target.js';
import { replay, type Failure } from './replay.js';
import { decodeSequence, encodeSequence, type Step } from './sequence.js';

/** Replays steps in one process. Undefined when they pass, or take too long to tell. */
export type Trial = (steps: Step[]) => Promise<Failure | undefined>;

/** Most such bugs need only the input before. */
const LENGTHS = [2, 32, Infinity];
const MOST_TRIALS = 100;
const SHORTENING_MS = 2000;
const LEAST_TRIAL_MS = 3000;
/** The bytes of a longer sequence are left as they are. */
const MOST_INPUTS_SHRUNK = 8;
const BUILD_UP = { inputs: 2000, repeats: 500, margin: 2 };

const once = (inputs: Buffer[]): Step[] => inputs.map((input) => ({ input, repeats: 1 }));

function isSameFailure(one: Failure, other: Failure): boolean {
  const place = ({ report }: Failure): string => JSON.stringify([report.type, report.stacks[0]?.frames.slice(0, 3)]);
  return place(one) === place(other);
}

/** Removes ever smaller runs of items for as long as what is left still fails. */
async function reduce<T>(items: T[], fails: (fewer: T[]) => Promise<boolean>, hasTime: () => boolean): Promise<T[]> {
  let kept = items;
  for (let size = kept.length; size >= 1 && hasTime(); size = size > 1 ? Math.ceil(size / 2) : 0) {
    for (let at = 0; at < kept.length && hasTime();) {
      const fewer = kept.toSpliced(at, size);
      if (await fails(fewer)) kept = fewer;
      else at += size;
    }
  }
  return kept;
}

async function shorten(from: Buffer[], failure: Failure, trial: Trial, hasTime: () => boolean): Promise<Buffer[]> {
  let trials = 0;
  const goesOn = (): boolean => trials < MOST_TRIALS && hasTime();
  const verdicts = new Map<string, Failure | undefined>();
  const attempt = async (inputs: Buffer[]): Promise<Failure | undefined> => {
    const key = encodeSequence(once(inputs)).toString('latin1');
    if (inputs.length > 0 && !verdicts.has(key)) {
      trials++;
      const seen = await trial(once(inputs));
      verdicts.set(key, seen && isSameFailure(seen, failure) ? seen : undefined);
    }
    return verdicts.get(key);
  };
  const fails = async (inputs: Buffer[]): Promise<boolean> => (await attempt(inputs)) !== undefined;

  let inputs = from.slice(0, failure.inputsBegun);
  // A bug that only counts calls needs no variety, and no time is then spent on finding which inputs matter.
  const alike = inputs.map(() => inputs.at(-1) ?? Buffer.alloc(0));
  const seen = goesOn() ? await attempt(alike) : undefined;
  if (seen) inputs = alike.slice(0, seen.inputsBegun);
  inputs = await reduce(inputs, fails, goesOn);
  // An input that fails by itself is minimised like any other, which is far quicker and can wait.
  if (inputs.length === 1) return inputs;

  const distinct = [...new Set(inputs)];
  for (const input of distinct.length <= MOST_INPUTS_SHRUNK ? distinct : []) {
    const replaced = (bytes: number[]): Buffer[] => {
      const shorter = Buffer.from(bytes);
      return inputs.map((other) => (other === input ? shorter : other));
    };
    inputs = replaced(await reduce([...input], (bytes) => fails(replaced(bytes)), goesOn));
  }
  return inputs;
}

/** `history` ends with the input that failed. `hasTime` bounds the shortening, not the search. */
export async function findSequence(
  history: Buffer[],
  trial: Trial,
  hasTime: () => boolean,
): Promise<Step[] | undefined> {
  for (const length of new Set(LENGTHS.map((most) => Math.min(most, history.length)))) {
    const inputs = history.slice(-length);
    const failure = await trial(once(inputs));
    if (failure) return once(await shorten(inputs, failure, trial, hasTime));
  }
  return undefined;
}

/**
 * The engine replaces a process at half of the limit, so its history is repeated to see whether memory goes on growing.
 * The result runs longer than it must, because another machine needs a few inputs more or fewer.
 */
export async function findBuildUp(history: Buffer[], trial: Trial): Promise<Step[] | undefined> {
  const { inputs, repeats, margin } = BUILD_UP;
  const latest = history.slice(-inputs).reverse();
  const each = Math.ceil((inputs * repeats) / latest.length);
  const steps = latest.map((input) => ({ input, repeats: each }));
  const needed = (await trial(steps))?.inputsBegun;
  const last = needed ? steps[Math.floor((needed - 1) / each)] : undefined;
  if (!needed || !last) return undefined;
  const alone = last === steps[0] ? needed : (await trial([{ ...last, repeats: margin * needed }]))?.inputsBegun;
  if (alone) return [{ ...last, repeats: margin * alone }];
  return steps.slice(0, steps.indexOf(last) + 1).map((step) => ({ ...step, repeats: margin * each }));
}

/**
 * For a candidate whose input passes in a fresh process. Resolves to something that fails there on one of the
 * builds, and is an input like any other: a sequence, or an earlier input that turns out to fail by itself.
 */
export async function reproduceWithHistory(
  target: Target,
  builds: TargetBuild[],
  { history, status }: Pick<CrashCandidate, 'history' | 'status'>,
  signal: AbortSignal,
): Promise<Buffer | undefined> {
  const inputs = (history && decodeSequence(history))?.map(({ input }) => input) ?? [];
  for (const build of inputs.length > 1 ? builds : []) {
    if (!build.traits.hasReportFile || !build.traits.isMeantForFuzzing) continue;
    const trial: Trial = (steps) => {
      const late = AbortSignal.timeout(Math.round(Math.min(60_000, LEAST_TRIAL_MS + target.timeoutMs)));
      return replay(target, build, encodeSequence(steps), AbortSignal.any([signal, late])).catch((error: unknown) => {
        if (signal.aborted || !late.aborted) throw error;
        return undefined;
      });
    };
    let endsAt: number | undefined;
    // Each trial of a hang takes the whole timeout.
    const hasTime = (): boolean =>
      performance.now() < (endsAt ??= performance.now() + SHORTENING_MS) && status !== 'timeout';
    const steps = await (status === 'out-of-memory'
      ? findBuildUp(inputs, trial)
      : findSequence(inputs, trial, hasTime));
    if (steps) return steps.length === 1 && steps[0]?.repeats === 1 ? steps[0].input : encodeSequence(steps);
  }
  return undefined;
}
