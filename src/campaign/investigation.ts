// Triage that runs beside the fuzzing. It chooses what to replay next, so that the time goes to what may be new.
import type { CrashCandidate } from '../engine/types.js';
import { crashesOnBase, lackingEvidence } from '../gate/attribution.js';
import type { Base } from '../gate/base.js';
import { LeveretError } from '../host/errors.js';
import type { Target } from '../toolchain/target.js';
import { CandidateQueue, type CandidateClass, type Lane } from '../triage/candidate-queue.js';
import { exhausts } from '../triage/crash.js';
import type { Examiner } from '../triage/examiner.js';
import { isFlaky, type Failure } from '../triage/failure.js';
import type { Bug, Suspect } from '../triage/grouping.js';
import { reproducersLike } from '../triage/known.js';
import { isAtSameSite } from '../triage/site.js';
import type { Observations } from './evidence.js';
import { FailureLog } from './failure-log.js';
import { identifyBugs } from './findings.js';
import { planRechecks, Rechecker } from './rechecks.js';
import { triageOrder, type Work } from './triage-order.js';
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

const TRIES_FOR_A_GIVEN_INPUT = 3;
/** Sorting takes a core from the search, so while that runs, candidates gather for this long. */
const SCREENING_PAUSE_MS = 400;
const SCREENED_AT_ONCE = { crashes: 256, slow: 4 };
const MOST_VARIANT_SEARCHES = 12;
/** Each takes seconds, and leaves a finding that is not old. */
const MOST_VAIN_BASE_SEARCHES = 3;

const isOld = ({ attribution }: Leader): boolean => attribution?.age === 'old';
const laneOf = (kind: string | undefined): Lane => (exhausts(kind ?? '') ? 'slow' : 'crashes');

export class Investigation {
  readonly log: FailureLog;
  private readonly queue = new CandidateQueue((target) => this.isScreened(target));
  private readonly rechecker: Rechecker;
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
    this.rechecker = new Rechecker(setup.examiner, this.log, setup.records.bugs, setup.base !== undefined);
    for (const planned of setup.records.bugs.flatMap((bug) => planRechecks(bug, setup.targets, setup.allNames))) {
      const run = (): Promise<void> => this.rechecker.run(planned, setup.deadline);
      this.pendingRechecks[laneOf(planned.known.signature?.family)].push({ target: planned.target, run });
    }
  }

  observations(): Observations {
    const { records, change } = this.setup;
    return { failures: this.log.failures, rechecks: [...this.rechecker.results], records, change };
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
    const order = triageOrder({
      lane,
      isPullRequest: this.setup.base !== undefined,
      hasFindings: this.bugCount() > 0,
      isLate: this.setup.deadline.aborted,
      isDue: { 'until-the-end': this.isDue('until-the-end'), indefinite: this.isDue('indefinite') },
    });
    for (const work of order) {
      const task = this.taskFor(work, lane);
      if (task) return task;
    }
    return undefined;
  }

  private taskFor(work: Work, lane: Lane): Task | undefined {
    // An old hang has been seen twice already, and is not worth a pull request's time.
    const isWorthIt = (leader: Leader): boolean => lane === 'crashes' || !isOld(leader);
    const decides = (leader: Leader): boolean => isWorthIt(leader) && (!isOld(leader) || this.setup.confirmsOldBugs);
    const polish = (isWanted: (leader: Leader) => boolean): Task | undefined =>
      this.confirmation(lane, isWanted, this.setup.deadline) ?? this.minimizing(lane, isWanted);
    switch (work) {
      case 'confirm':
        return this.confirmation(lane, (leader) => leader.speaksForBug && decides(leader), this.essential);
      case 'recheck':
        return this.pendingRechecks[lane].shift();
      case 'latecomer':
        return this.latecomers.shift();
      case 'first-look':
        return this.examination(this.queue.untouched(lane, 'plain'), lane === 'crashes');
      case 'screen':
        return this.screening(lane);
      case 'pursue':
        return this.examination(this.queue.untouched(lane, 'elusive'), true);
      case 'inquire':
        return this.inquiry(lane);
      case 'polish-speaker':
        return polish((leader) => leader.speaksForBug && isWorthIt(leader));
      case 'polish-others':
        return polish(isWorthIt);
      case 'second-look':
        return this.examination(this.queue.promising(lane), false);
    }
  }

  private confirmation(lane: Lane, isWanted: (leader: Leader) => boolean, signal: AbortSignal): Task | undefined {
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
      const isNews = this.log.failures
        .slice(before.length)
        .some((added) => !before.some(({ crash }) => isAtSameSite(crash, added.crash)));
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
    const { base } = this.setup;
    const hasPaused = this.finishing || performance.now() >= this.nextScreening[lane];
    const own = hasPaused ? this.queue.unscreened(lane) : undefined;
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
        const { failure } = leader;
        const target = this.setup.targets.find(({ name }) => name === failure.target);
        if (!target || this.broken.has(target) || isFlaky(failure) || laneOf(failure.crash.type) !== lane) return [];
        return [{ ...leader, target, index: this.log.failures.indexOf(failure), speaksForBug: rank === 0 }];
      }),
    );
    const order = (leader: Leader): number => 2 * Number(isOld(leader)) + Number(!leader.speaksForBug);
    return leaders.sort((one, other) => order(one) - order(other));
  }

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
}
