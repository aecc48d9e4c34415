// Triage that runs beside the fuzzing. It chooses what to replay next, so that the time goes to what may be new.
import type { CrashCandidate } from '../engine/types.js';
import { crashesOnBase, lackingEvidence } from '../gate/attribution.js';
import type { Base } from '../gate/base.js';
import { LeveretError } from '../host/errors.js';
import type { Target } from '../toolchain/target.js';
import { CandidateQueue, type CandidateClass, type Lane } from '../triage/candidate-queue.js';
import { exhausts } from '../triage/crash.js';
import type { Examiner } from '../triage/examiner.js';
import { isFlaky, type Failure, type Recheck } from '../triage/failure.js';
import type { KnownBug } from '../triage/finding.js';
import type { Bug, Suspect } from '../triage/grouping.js';
import { reproducerOf, reproducersLike, sitesOf } from '../triage/known.js';
import { isAtSameSite } from '../triage/site.js';
import type { Observations } from './evidence.js';
import { FailureLog } from './failure-log.js';
import { identifyBugs } from './findings.js';
import { isDue, type Moment, type Patience } from './triage-share.js';

export interface InvestigationSetup extends Pick<Observations, 'records' | 'change'> {
  targets: Target[];
  /** With those that are not selected. */
  allNames: string[];
  examiner: Examiner;
  base: Base | undefined;
  /** Whether an old bug repeats can decide the verdict. */
  confirmsOldBugs: boolean;
  /** From shards. */
  inherited: readonly Failure[];
  seed: number;
  /** Ends the work, but for what a pull request's verdict depends on. */
  deadline: AbortSignal;
  /** Ends that too. */
  overtime: AbortSignal;
  /** How long minimising one finding may take now. Undefined when nothing is to be minimised. */
  minimizeMs: ((waiting: number) => number) | undefined;
  /** How the search is getting on. */
  searchProgress(): Omit<Moment, 'triageMs'>;
  hunksReached(target: Target, input: Buffer): Promise<string[]>;
  /** The target can no longer be run. The others go on. */
  onBrokenTarget(target: Target, error: LeveretError): void;
}

interface Task {
  target: Target;
  run(): Promise<unknown>;
}

/** `speaksForBug`: it is the one that people read, and the one that a verdict rests on. */
type Leader = Suspect & { index: number; target: Target; speaksForBug: boolean };

const CLEAN_REPLAYS_FOR_A_FIX = 5;
const TRIES_FOR_A_GIVEN_INPUT = 3;
/** Sorting takes a core from the search, so while that runs, candidates gather for this long. */
const SCREENING_PAUSE_MS = 400;
const SCREENED_AT_ONCE = { crashes: 256, slow: 4 };
const MOST_VARIANT_SEARCHES = 12;
/** Each takes seconds, and leaves a finding that is not old. */
const MOST_VAIN_BASE_SEARCHES = 3;

const laneOf = (kind: string | undefined): Lane => (exhausts(kind ?? '') ? 'slow' : 'crashes');

/** Passing proves nothing without the sanitizer that saw the bug. */
function canProveFix(target: Target, { sanitizer = 'none', signature }: KnownBug): boolean {
  const sanitizers = target.builds.flatMap(({ name }) => name.split('-'));
  return (
    (target.builds[0].isMemorySafe === true ||
      sanitizer.split('-').every((name) => name === 'none' || sanitizers.includes(name))) &&
    (signature?.family !== 'memory-leak' || target.detectLeaks)
  );
}

export class Investigation {
  readonly log: FailureLog;
  private readonly queue = new CandidateQueue((target) => this.isScreened(target));
  private readonly rechecks: Recheck[] = [];
  private readonly pendingRechecks: Record<Lane, Task[]> = { crashes: [], slow: [] };
  private readonly latecomers: Task[] = [];
  private readonly working = new Map<Lane, Promise<void>>();
  private readonly confirmed = new Set<number>();
  private readonly broken = new Set<Target>();
  private readonly nextScreening = { crashes: 0, slow: 0 };
  /** For the work that a pull request's verdict depends on. */
  private readonly essential: AbortSignal;
  private provisional: { of: readonly Failure[]; bugs: Bug[] } | undefined;
  private variantSearches = 0;
  private vainBaseSearches = 0;
  private spentMs = 0;
  private finishing = false;
  private defect: { error: unknown } | undefined;

  constructor(private readonly setup: InvestigationSetup) {
    this.essential = setup.base ? setup.overtime : setup.deadline;
    this.log = new FailureLog(setup.examiner, setup.base, setup.overtime, setup.inherited);
    for (const bug of setup.records.bugs) this.planRechecks(bug);
  }

  observations(): Observations {
    const { records, change } = this.setup;
    return { failures: this.log.failures, rechecks: [...this.rechecks], records, change };
  }

  bugCount(): number {
    return this.bugs().length;
  }

  /** Starts whatever is due, with or without new candidates. */
  add(target: Target, candidates: CrashCandidate[]): void {
    for (const candidate of this.broken.has(target) ? [] : candidates) this.queue.add(target, candidate);
    this.wake();
  }

  /** An input that is said to fail. Resolves to the index of its failure, or to nothing if it passes. */
  async examineGiven(target: Target, input: Buffer): Promise<number | undefined> {
    const seen = await this.setup.examiner.examine(target, input, this.essential, undefined, TRIES_FOR_A_GIVEN_INPUT);
    return seen && this.log.admit(target, input, seen, this.essential);
  }

  /** Inputs that crashed after the search had ended. A crash that has been seen must not become a pass. */
  async examineLate(target: Target, inputs: Buffer[]): Promise<void> {
    for (const input of inputs) this.latecomers.push({ target, run: () => this.examineGiven(target, input) });
    await this.idle();
  }

  /** Resolves when there is nothing left to do, or no time to do it in. */
  async idle(): Promise<void> {
    this.finishing = true;
    // One lane's work can make work for the other.
    for (let before: readonly Failure[] | undefined; before !== this.log.failures || this.working.size > 0;) {
      before = this.log.failures;
      this.wake();
      await Promise.all(this.working.values());
    }
    this.finishing = false;
    if (this.defect) throw this.defect.error;
  }

  unexamined(): CandidateClass[] {
    return this.queue.unexamined();
  }

  /** Whether more of the base's crashes could still clear the change of a failure. */
  mayYetBeOld(failure: Failure): boolean {
    return this.lackingEvidence(failure) === 'crashes';
  }

  private wake(): void {
    for (const lane of ['crashes', 'slow'] as const) {
      if (this.working.has(lane)) continue;
      this.working.set(
        lane,
        this.work(lane).finally(() => this.working.delete(lane)),
      );
    }
  }

  private async work(lane: Lane): Promise<void> {
    for (let task = this.nextTask(lane); task && !this.defect; task = this.nextTask(lane)) {
      const start = performance.now();
      try {
        if (!this.broken.has(task.target)) await task.run();
      } catch (error) {
        if (error instanceof LeveretError) this.giveUp(task.target, error);
        else if (!this.setup.deadline.aborted) this.defect ??= { error };
        else if (error !== this.setup.deadline.reason && error !== this.setup.overtime.reason)
          this.defect ??= { error };
      }
      this.spentMs += performance.now() - start;
    }
  }

  private giveUp(target: Target, error: LeveretError): void {
    this.broken.add(target);
    this.queue.abandon(target);
    this.setup.onBrokenTarget(target, error);
  }

  private nextTask(lane: Lane): Task | undefined {
    if (this.essential.aborted) return undefined;
    const isLate = this.setup.deadline.aborted;
    // Outside a pull request, a known hang must be seen to be the same before another is taken for a new one.
    const recheck = (): Task | undefined => (isLate ? undefined : this.pendingRechecks[lane].shift());
    // A crash is quickly looked at, and a pull request's verdict must not wait.
    if (lane === 'slow' && !this.setup.base && !this.isDue('until-the-end')) return undefined;
    // A hang that the base has too has been seen twice already.
    const decides = ({ speaksForBug, attribution }: Leader): boolean =>
      speaksForBug && (attribution?.age !== 'old' || (lane === 'crashes' && this.setup.confirmsOldBugs));
    return (
      this.confirmation(lane, decides) ??
      (lane === 'slow' && !this.setup.base ? recheck() : undefined) ??
      (lane === 'crashes' ? this.latecomers.shift() : undefined) ??
      this.examination(this.queue.untouched(lane, 'plain'), lane === 'crashes') ??
      this.screening(lane) ??
      this.pursuit(lane) ??
      this.inquiry(lane) ??
      recheck() ??
      (isLate ? undefined : this.refinement(lane))
    );
  }

  /** A crash that did not repeat at once takes seconds. It waits only where the verdict cannot rest on it alone. */
  private pursuit(lane: Lane): Task | undefined {
    const mayWait = !this.setup.base && this.bugCount() > 0 && !this.isDue('until-the-end');
    return mayWait ? undefined : this.examination(this.queue.untouched(lane, 'elusive'), true);
  }

  private refinement(lane: Lane): Task | undefined {
    if (!this.isDue(lane === 'crashes' ? 'until-the-end' : 'indefinite')) return undefined;
    // An old hang is not worth a pull request's time.
    const isWorthIt = ({ attribution }: Leader): boolean => lane === 'crashes' || attribution?.age !== 'old';
    const polish = (isWanted: (leader: Leader) => boolean): Task | undefined =>
      this.confirmation(lane, isWanted, this.setup.deadline) ?? this.minimizing(lane, isWanted);
    return (
      polish((leader) => isWorthIt(leader) && leader.speaksForBug) ??
      (this.isDue('indefinite') ? polish(isWorthIt) : undefined) ??
      this.examination(this.queue.promising(lane), false)
    );
  }

  private confirmation(lane: Lane, isWanted: (leader: Leader) => boolean, signal = this.essential): Task | undefined {
    const isUntried = ({ failure, index }: Leader): boolean =>
      failure.replays.tried === 1 && !failure.attribution && !this.confirmed.has(index);
    const leader = this.leadersIn(lane).find((own) => isUntried(own) && isWanted(own));
    if (!leader) return undefined;
    this.confirmed.add(leader.index);
    return { target: leader.target, run: () => this.log.confirm(leader.target, leader.index, signal) };
  }

  private isDue(patience: Patience): boolean {
    return this.finishing || isDue(patience, { ...this.setup.searchProgress(), triageMs: this.spentMs });
  }

  private examination(own: CandidateClass | undefined, isEssential: boolean): Task | undefined {
    const signal = isEssential || own?.screening === 'passes' ? this.essential : this.setup.deadline;
    const [candidate] = own?.candidates.sort((one, other) => one.input.length - other.input.length) ?? [];
    if (!own || !candidate || signal.aborted) return undefined;
    const run = async (): Promise<void> => {
      const before = this.log.failures;
      const isFirstLook = own.lane === 'crashes' && own.examined === 0 && !own.isElusive;
      const index = await this.log[isFirstLook ? 'glance' : 'follow'](own.target, candidate, signal);
      if (isFirstLook && index === undefined) {
        own.isElusive = true;
        return;
      }
      const isNews = index !== undefined && !before.some(({ crash }) => isAtSameSite(crash, this.log.at(index).crash));
      own.candidates = own.candidates.filter((other) => other !== candidate);
      own.examined++;
      own.fruitless = isNews ? 0 : own.fruitless + 1;
    };
    return { target: own.target, run };
  }

  /** Once the base has run one of a target's inputs, it is built, and can take them all. */
  private isScreened({ name }: Target): boolean {
    return this.log.failures.some(
      ({ target, base }) => target === name && (base?.outcome === 'passes' || base?.outcome === 'fails'),
    );
  }

  private screening(lane: Lane): Task | undefined {
    const { base, deadline } = this.setup;
    const hasPaused = this.finishing || performance.now() >= this.nextScreening[lane];
    const own =
      base && hasPaused && (lane === 'crashes' || !deadline.aborted) ? this.queue.unscreened(lane) : undefined;
    if (!base || !own) return undefined;
    const run = async (): Promise<void> => {
      const batch = own.candidates.slice(0, SCREENED_AT_ONCE[lane]);
      const inputs = batch.map(({ input }) => input);
      const build = own.target.builds[batch[0]?.build ?? 0]?.name ?? '';
      const screenings = await base.screen(own.target, build, inputs, batch[0]?.leaked ?? false, this.essential);
      for (const [at, candidate] of own.candidates.splice(0, screenings.length).entries())
        this.queue.add(own.target, candidate, screenings[at]);
      if (!this.queue.unscreened(lane)) this.nextScreening[lane] = performance.now() + SCREENING_PAUSE_MS;
      else if (own.candidates.length > 0) this.nextScreening[lane] = performance.now() + SCREENING_PAUSE_MS / 4;
    };
    return { target: own.target, run };
  }

  private bugs(): Bug[] {
    const { failures } = this.log;
    if (this.provisional?.of !== failures) this.provisional = { of: failures, bugs: identifyBugs(this.observations()) };
    return this.provisional.bugs;
  }

  /** The failures that speak for the bugs as they stand, those that may be new first. */
  private leadersIn(lane: Lane): Leader[] {
    const leaders = this.bugs().flatMap((bug) =>
      bug.leaders.flatMap((leader, rank) => {
        const { failure, attribution } = leader;
        const target = this.setup.targets.find(({ name }) => name === failure.target);
        if (!target || this.broken.has(target) || isFlaky(failure) || laneOf(failure.crash.type) !== lane) return [];
        const order = 2 * Number(attribution?.age === 'old') + Number(rank > 0);
        return [{ ...leader, target, index: this.log.failures.indexOf(failure), speaksForBug: rank === 0, order }];
      }),
    );
    return leaders.sort((one, other) => one.order - other.order);
  }

  /** What may yet change a finding's status, or join two findings. */
  private inquiry(lane: Lane): Task | undefined {
    const { log, essential, setup } = this;
    for (const { failure, attribution, index, target } of this.leadersIn(lane)) {
      if (!attribution || attribution.age === 'old' || failure.attribution) continue;
      const lacking = this.lackingEvidence(failure);
      if (lacking === 'crashes' && !failure.variants && this.variantSearches < MOST_VARIANT_SEARCHES) {
        this.variantSearches++;
        return { target, run: () => log.tryVariants(target, index, setup.seed, essential) };
      }
      if (lacking === 'crashes' && !failure.foundOnBase && this.vainBaseSearches < MOST_VAIN_BASE_SEARCHES)
        return { target, run: () => this.searchBase(target, index) };
      const isFinal = attribution.age === 'new' && (failure.minimizing !== 'waiting' || setup.deadline.aborted);
      if (lacking === 'hunks' || (isFinal && !failure.hunks)) {
        const run = async (): Promise<void> => {
          log.update(index, { hunks: await setup.hunksReached(target, failure.minimized) });
        };
        return { target, run };
      }
    }
    return undefined;
  }

  private lackingEvidence(failure: Failure): ReturnType<typeof lackingEvidence> {
    const { log, setup } = this;
    return setup.change && lackingEvidence(failure, crashesOnBase(log.failures), setup.change);
  }

  private async searchBase(target: Target, index: number): Promise<void> {
    const { log, setup } = this;
    const isWanted = (): boolean => this.mayYetBeOld(log.at(index));
    const reproducers = reproducersLike(log.at(index).crash, setup.records.bugs);
    await log.searchBase(target, index, reproducers, isWanted, this.essential);
    if (isWanted()) this.vainBaseSearches++;
  }

  private minimizing(lane: Lane, isWanted: (leader: Leader) => boolean): Task | undefined {
    const { minimizeMs, deadline } = this.setup;
    const waiting = this.leadersIn(lane).filter((own) => own.failure.minimizing === 'waiting' && isWanted(own));
    const [first] = waiting;
    if (!first || !minimizeMs) return undefined;
    return {
      target: first.target,
      run: () => this.log.minimize(first.target, first.index, minimizeMs(waiting.length), deadline),
    };
  }

  private planRechecks(bug: KnownBug): void {
    const { targets, allNames, examiner, deadline } = this.setup;
    // When its targets have all gone, it may show on another, though passing there proves nothing.
    const isOrphan = !bug.targets.some((name) => allNames.includes(name));
    const tries = isOrphan ? 1 : CLEAN_REPLAYS_FOR_A_FIX;
    for (const [site, known] of sitesOf(bug).entries()) {
      const input = reproducerOf(known);
      for (const target of targets.filter(({ name }) => input && (isOrphan || bug.targets.includes(name)))) {
        const run = async (): Promise<void> => {
          const seen = input && (await examiner.examine(target, input, deadline, target.builds, tries));
          const conclusive = canProveFix(target, bug);
          this.rechecks.push({ bug: bug.id, site, target: target.name, crash: seen?.crash, conclusive });
          if (!input || !seen) return;
          const index = await this.log.admit(target, input, seen, deadline);
          const { minimizing, minimized } = this.log.at(index);
          // The search may have met the bug first, with a longer input. Against a base, each input has its own result.
          const adopts = minimizing === 'waiting' && (minimized.equals(input) || !this.setup.base);
          if (adopts && input.length <= minimized.length)
            await this.log.adopt(index, input, known.minimal ? 'finished' : 'waiting', seen);
        };
        this.pendingRechecks[laneOf(known.signature?.family)].push({ target, run });
      }
    }
  }
}
