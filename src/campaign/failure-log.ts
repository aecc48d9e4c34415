// Replays failing inputs, here and on the base, and keeps one record for each distinct thing that happens.
import { nameOf } from '../corpus/inputs.js';
import { useTools } from '../engine/addon.js';
import type { CrashCandidate, Tools } from '../engine/types.js';
import type { Base } from '../gate/base.js';
import { toProgram } from '../toolchain/launch.js';
import { confirmingBuilds, type Target, type TargetBuild } from '../toolchain/target.js';
import { watchCalls, type Code } from '../triage/call-watch.js';
import { exhausts, isAtSameLine, stackKey, type Crash } from '../triage/crash.js';
import { failuresOf, nearestTo, type Examination } from '../triage/examination.js';
import type { Examiner } from '../triage/examiner.js';
import { isFlaky, type BaseResult, type Failure } from '../triage/failure.js';
import { reproduceWithHistory } from '../triage/history.js';
import { isDeepNesting, minimizeCrash } from '../triage/minimize.js';
import { isSequence } from '../triage/sequence.js';
import { isAtSameSite, isSameCrash } from '../triage/site.js';

type Company = Pick<Failure, 'lostWith' | 'heldBlocks'>;

const REPLAYS = 10;
/** Replays stop early, after two, once they have taken this long. */
const REPLAY_TIME_MS = 1000;
const TRIES_BEFORE_FLAKY = 5;
/** How many records one site gets, for one outcome on the base: of other stacks, and of tries at a flaky one. */
const MOST_RECORDS = { stacks: 24, flaky: 3 };
const MOST_HELD_BLOCKS = 64;
const VARIANTS = { executions: 2000, limitMs: 3000, timeoutMs: 250, ofEachKind: 3, inAll: 9 };

/** Inputs that the base passes, and inputs that it fails at each other place, are kept apart. */
const baseKey = (result: BaseResult | undefined): string =>
  result?.outcome === 'fails' ? result.crash.site.id : (result?.outcome ?? '');

export const buildNamed = ({ builds }: Target, name: string): TargetBuild =>
  builds.find((build) => build.name === name) ?? builds[0];

const buildOf = ({ builds }: Target, { build }: CrashCandidate): TargetBuild => builds[build] ?? builds[0];

function buildsFor(target: Target, candidate: CrashCandidate): TargetBuild[] {
  const [build, confirming] = [buildOf(target, candidate), confirmingBuilds(target)];
  if (confirming.includes(build)) return [build];
  return candidate.status === 'crash' ? [...confirming, build] : [target.builds[0]];
}

/** What the engine recalls has only a stack, so its line counts too. */
const isAt = (crash: Crash, recalled: Crash): boolean => isAtSameSite(crash, recalled) || isAtSameLine(crash, recalled);

/** What one more replay of a leak says of the blocks that go with it. */
function companyOf({ leaks }: Examination, before: Company = {}): Company {
  if (!leaks) return {};
  const ids = new Set(leaks.roots.map(({ crash }) => crash.site.id));
  return {
    lostWith: [...ids].filter((id) => before.lostWith?.includes(id) ?? true),
    heldBlocks: [...new Set([...(before.heldBlocks ?? []), ...leaks.heldBlocks])].slice(0, MOST_HELD_BLOCKS),
  };
}

export class FailureLog {
  private records: readonly Failure[];

  /** `baseSignal` may outlast the others: a failure that has been seen is compared with the base, however late. */
  constructor(
    private readonly examiner: Examiner,
    private readonly base: Base | undefined,
    private readonly baseSignal: AbortSignal,
    inherited: readonly Failure[],
  ) {
    this.records = inherited;
  }

  /** A new array whenever anything has changed. A record keeps its index. */
  get failures(): readonly Failure[] {
    return this.records;
  }

  update(index: number, fields: Partial<Failure>): void {
    this.records = this.records.map((failure, at) => (at === index ? { ...failure, ...fields } : failure));
  }

  /** Replays an input that failed in the engine, on each build. Resolves to the index of its record, if it fails. */
  async glance(target: Target, candidate: CrashCandidate, signal: AbortSignal, tries = 1): Promise<number | undefined> {
    const seen = await this.examiner.examine(target, candidate.input, signal, buildsFor(target, candidate), tries);
    return seen && this.admit(target, candidate.input, seen, signal);
  }

  /** The same, but an input that passes is tried again, and then after those that went before it. That takes seconds. */
  async follow(target: Target, candidate: CrashCandidate, signal: AbortSignal): Promise<number | undefined> {
    // A slow input is not a bug, and memory may have been piled up by the inputs before.
    const certain = candidate.status === 'crash';
    const index = await this.glance(target, candidate, signal, certain ? TRIES_BEFORE_FLAKY : 1);
    if (index !== undefined) return index;
    const builds = buildsFor(target, candidate);
    const recalled = certain ? await this.examiner.recall(target, buildOf(target, candidate), candidate) : undefined;
    const recordedThere = (): Failure[] => this.records.filter(({ crash }) => recalled && isAt(crash, recalled.crash));
    // Only the base would learn anything from a second sequence for one crash.
    if (!this.base && recordedThere().some((own) => own.target === target.name && isSequence(own.input)))
      return undefined;
    const sequence = await reproduceWithHistory(target, builds, candidate, signal);
    const later = sequence && (await this.examiner.examine(target, sequence, signal, builds));
    if (sequence && later) return this.admit(target, sequence, later, signal);
    if (!recalled || recordedThere().length > 0) return undefined;
    return this.add(target, candidate.input, recalled, { replays: { repeated: 0, tried: TRIES_BEFORE_FLAKY } });
  }

  /**
   * For an input that has just failed in a fresh process. Whether it does so each time is for `confirm` to say.
   * Resolves to the index of the record of `seen`. Its other leaks get records too.
   */
  async admit(target: Target, input: Buffer, seen: Examination, signal: AbortSignal): Promise<number> {
    const index = await this.admitOne(target, input, seen, signal);
    for (const other of failuresOf(seen)) if (other !== seen) await this.admitOne(target, input, other, signal);
    return index;
  }

  private async admitOne(target: Target, input: Buffer, seen: Examination, signal: AbortSignal): Promise<number> {
    const { crash } = seen;
    const base = await this.base?.replay(target, input, seen, this.baseSignal);
    const peers = this.records.filter(
      (other) =>
        other.target === target.name && baseKey(other.base) === baseKey(base) && isAtSameSite(other.crash, crash),
    );
    const sound = peers.filter((other) => !isFlaky(other));
    const isFull = sound.length >= MOST_RECORDS.stacks || (sound.length === 0 && peers.length >= MOST_RECORDS.flaky);
    const twin = sound.find((other) => stackKey(other.crash) === stackKey(crash)) ?? (isFull ? peers[0] : undefined);
    if (twin) {
      const index = this.records.indexOf(twin);
      this.update(index, { inputs: twin.inputs + 1, ...companyOf(seen, twin) });
      return index;
    }
    const index = await this.add(target, input, seen, { base, replays: { repeated: 1, tried: 1 } });
    await this.lookForBadCall(target, index, seen, 'optimised', signal);
    return index;
  }

  /** `seen` is the failure's input on some build. */
  async lookForBadCall(
    target: Target,
    index: number,
    seen: Examination,
    code: Code,
    signal: AbortSignal,
  ): Promise<void> {
    const call = await watchCalls(target, this.at(index).input, seen, code, signal);
    if (call) this.update(index, { badCalls: [...(this.at(index).badCalls ?? []), call] });
  }

  /** Counts how often a failure repeats. */
  async confirm(target: Target, index: number, signal: AbortSignal): Promise<void> {
    const { input, crash } = this.at(index);
    const replays = { repeated: 1, tried: 1 };
    const start = performance.now();
    try {
      while (replays.tried < REPLAYS && (replays.tried < 2 || performance.now() - start < REPLAY_TIME_MS)) {
        const again = (await this.replayOf(crash, target, input, signal))?.crash;
        replays.tried++;
        // Where a runaway input is caught varies, and by which limit; that it runs away must not.
        if (again && (isAtSameSite(again, crash) || (exhausts(again.type) && exhausts(crash.type)))) replays.repeated++;
      }
    } catch (error) {
      if (!signal.aborted) throw error;
    }
    this.update(index, { replays });
  }

  async minimize(target: Target, index: number, limitMs: number, signal: AbortSignal): Promise<void> {
    const { crash, minimized, base } = this.at(index);
    const staysWhole = isDeepNesting(crash.type, minimized);
    this.update(index, { minimizing: staysWhole ? 'finished' : 'stopped' });
    if (staysWhole) return;
    const build = buildNamed(target, crash.build.name);
    const accepted = new Map<string, Examination>();
    const stillFails = async (shorter: Buffer): Promise<boolean> => {
      const seen = await this.replayOf(crash, target, shorter, signal);
      if (!seen || !isSameCrash(seen.crash, crash)) return false;
      accepted.set(nameOf(shorter), seen);
      // An input that the base passes must not shrink into one of the base's own.
      return (
        base?.outcome !== 'passes' || (await this.base?.replay(target, shorter, seen, signal))?.outcome !== 'fails'
      );
    };
    const { input, finished } = await minimizeCrash(minimized, {
      target,
      build,
      type: crash.type,
      limitMs,
      signal,
      stillFails,
    });
    await this.adopt(index, input, finished ? 'finished' : 'stopped', accepted.get(nameOf(input)));
  }

  /** Makes an input the reproducer. `seen` is its replay, whose sizes and offsets are then the ones that people read. */
  async adopt(index: number, minimized: Buffer, minimizing: Failure['minimizing'], seen?: Examination): Promise<void> {
    this.update(index, { minimized, minimizing });
    if (seen) this.update(index, companyOf(seen, this.at(index)));
    if (!seen || stackKey(seen.crash) !== stackKey(this.at(index).crash)) return;
    const { message, size } = seen.crash;
    this.update(index, { minimizedReport: { message, size, text: await seen.symbolizedReport() } });
  }

  /** Mutates an input into others that crash at the same place, and sees what the base does with each kind of them. */
  async tryVariants(target: Target, index: number, seed: number, signal: AbortSignal): Promise<void> {
    const { crash, input } = this.at(index);
    this.update(index, { variants: [] });
    // The search itself is the only source of such inputs: these failures take too long to show.
    if (!this.base || exhausts(crash.type) || crash.type === 'memory-leak' || isSequence(input)) return;
    const build = buildNamed(target, crash.build.name);
    const program = { ...toProgram(target, build), timeoutMs: Math.min(VARIANTS.timeoutMs, target.timeoutMs) };
    const use = <T>(work: (tools: Tools) => Promise<T>): Promise<T> =>
      useTools(program, VARIANTS.limitMs, signal, work);
    const { crashes } = await use((tools) => tools.explore(input, seed, VARIANTS.executions));
    const [site, ...sites] = (await use((tools) => tools.survey([input, ...crashes]))).sites;
    const alike = crashes.filter((other, at) => sites[at] === site && !other.equals(input));
    const screenings = alike.length > 0 ? await this.base.screen(target, build.name, alike, false, signal) : [];
    const rankInKind = (at: number): number => screenings.slice(0, at).filter((own) => own === screenings[at]).length;
    const chosen = [...screenings.keys()]
      .filter((at) => rankInKind(at) < VARIANTS.ofEachKind)
      .sort((one, other) => rankInKind(one) - rankInKind(other));
    for (const variant of chosen.slice(0, VARIANTS.inAll).flatMap((at) => alike[at] ?? [])) {
      const seen = await this.examiner.examine(target, variant, signal, [build]);
      if (!seen || !isAtSameSite(seen.crash, crash)) continue;
      const { base } = this.at(await this.admit(target, variant, seen, signal));
      this.update(index, { variants: [...(this.at(index).variants ?? []), ...(base ? [base] : [])] });
    }
  }

  /** Looks for the same failure on the base, from its input and from `reproducers`, for as long as that `isWanted`. */
  async searchBase(
    target: Target,
    index: number,
    reproducers: Buffer[],
    isWanted: () => boolean,
    signal: AbortSignal,
  ): Promise<void> {
    const { crash, minimized } = this.at(index);
    const keep = (found: Crash): boolean => {
      this.update(index, { foundOnBase: [...(this.at(index).foundOnBase ?? []), found] });
      return !isWanted();
    };
    this.update(index, { foundOnBase: [] });
    const seeds = [minimized, ...reproducers].filter((input) => !isSequence(input));
    if (seeds.length > 0) await this.base?.search(target, seeds, crash, keep, signal);
  }

  at(index: number): Failure {
    const failure = this.records[index];
    if (!failure) throw new RangeError(`there is no failure ${String(index)}`);
    return failure;
  }

  /** On the build that showed the crash. */
  private async replayOf(
    crash: Crash,
    target: Target,
    input: Buffer,
    signal: AbortSignal,
  ): Promise<Examination | undefined> {
    const seen = await this.examiner.examine(target, input, signal, [buildNamed(target, crash.build.name)]);
    return seen && nearestTo(crash, seen);
  }

  private async add(
    target: Target,
    input: Buffer,
    seen: Examination,
    known: Pick<Failure, 'base' | 'replays'>,
  ): Promise<number> {
    const failure: Failure = {
      target: target.name,
      input,
      minimized: input,
      minimizing: 'waiting',
      crash: seen.crash,
      report: await seen.symbolizedReport(),
      inputs: 1,
      ...companyOf(seen),
      unsanitized: !confirmingBuilds(target).includes(seen.build),
      ...known,
    };
    this.records = [...this.records, failure];
    return this.records.length - 1;
  }
}
