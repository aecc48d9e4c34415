import type { AflSync } from '../corpus/afl-sync.js';
import { inflates } from '../corpus/inflating.js';
import { nameOf, toInputs } from '../corpus/inputs.js';
import { engine, engineError } from '../engine/addon.js';
import { SCHEDULES, type Fuzzer, type FuzzerSettings, type Statistics } from '../engine/types.js';
import type { Aim } from '../gate/aim.js';
import { describeError, LeveretError } from '../host/errors.js';
import { digest } from '../host/files.js';
import { usableCores } from '../host/machine.js';
import { MIB } from '../host/text.js';
import { emptySnapshot, mergeSnapshots, type Snapshot } from '../stores/snapshot.js';
import { toProgram } from '../toolchain/launch.js';
import { mutatorHosts } from '../toolchain/mutators.js';
import { checkTarget } from '../toolchain/check-target.js';
import { searchedBuild, type Target } from '../toolchain/target.js';
import type { Context } from './context.js';
import { CorpusScreen } from './corpus-screen.js';
import { RANKS } from './replay-order.js';
import { gatherStartingInputs, type SourcedSeed, type StartingInputs } from './starting-inputs.js';

export interface Loading {
  mutates: boolean;
  judgesChange: boolean;
  allTargets: string[];
  /** Names of the seeds that run before all others. */
  urgent: ReadonlySet<string>;
}

/** What a change says about the inputs that reach it. */
export interface Hints {
  literals: Buffer[];
  testData: Buffer[];
}

export interface Search {
  mutates: boolean;
  hints: Hints | undefined;
  everyCrash: boolean;
}

const NO_STATISTICS: Statistics = {
  executions: 0,
  barrenExecutions: 0,
  sanitizerExecutions: 0,
  faults: 0,
  mutatorFailures: 0,
  spoiledChildren: 0,
  edges: 0,
  unstableEdges: 0,
  entries: 0,
  favoured: 0,
  waitingSeeds: 0,
  changedLinesReached: 0,
  msSinceLastFind: undefined,
  stages: [],
};

/** One target's part in a run: its fuzzer, and the corpus that went in and comes out. */
export class TargetRun {
  restored: Snapshot = emptySnapshot();
  /** The corpus that the run leaves. Until `harvest`, what it started with. */
  corpus: Snapshot = emptySnapshot();
  /** Names of the starting inputs that the search had not got to at the last `harvest`. */
  unreached: ReadonlySet<string> = new Set();
  aim: Aim | undefined;
  fuzzer: Fuzzer | undefined;
  error: string | undefined;
  done = false;
  coldStart = false;
  fuzzedMs = 0;
  /** When it last found an edge, by the run's budget. */
  lastEdgeMs = 0;
  /** By the shards that this run merges, and of inputs that were given to replay. */
  executionsElsewhere = 0;
  readonly screen: CorpusScreen;
  readonly timeline: { seconds: number; edges: number }[] = [];
  private seeds: SourcedSeed[] = [];
  private starting: StartingInputs | undefined;

  constructor(
    readonly target: Target,
    private readonly context: Context,
  ) {
    this.screen = new CorpusScreen(target);
  }

  get seedCount(): number {
    return this.seeds.length;
  }

  /** Whether this run is the same each time. It cannot depend on clocks then, nor on other jobs. */
  get repeatable(): boolean {
    const { seed, runs, jobs = 1 } = this.context.settings.values;
    return seed !== undefined && runs !== undefined && jobs === 1;
  }

  get jobs(): number {
    return this.target.values.jobs ?? (this.repeatable ? 1 : usableCores());
  }

  /** The part of its executions that has come since its last new edge. */
  get barrenPart(): number {
    const { executions, barrenExecutions } = this.statistics();
    return this.done ? 1 : barrenExecutions / (executions + 1);
  }

  statistics(): Statistics {
    return this.fuzzer?.statistics() ?? NO_STATISTICS;
  }

  /** Takes in inputs that were saved before this run, or beside it. */
  absorb(snapshot: Snapshot): void {
    const fresh = [...snapshot.inputs].filter(([name]) => !this.restored.inputs.has(name));
    this.corpus = this.restored = mergeSnapshots([this.restored, snapshot]);
    this.addSeeds(
      fresh.map(([, data]) => data),
      'restored',
    );
  }

  addSeeds(inputs: Buffer[], source: SourcedSeed['source']): void {
    if (!this.fuzzer) return;
    for (const data of inputs) this.seeds.push({ name: nameOf(data), data, studied: true, rank: RANKS.usual, source });
    this.fuzzer.addSeeds(inputs);
  }

  /** A mistake in the settings ends the run. A target that cannot start fails alone. */
  async load({ mutates, judgesChange, allTargets, urgent }: Loading): Promise<void> {
    const { budget, log } = this.context;
    await checkTarget(this.target, budget.remaining(), this.context).catch((error: unknown) => {
      if (!(error instanceof LeveretError)) throw error;
      this.fail(error);
    });
    if (this.error) return;
    this.starting = await gatherStartingInputs(
      this.target,
      allTargets,
      this.restored,
      { replayOnly: !mutates, judgesChange },
      log,
    );
    this.seeds = this.starting.seeds.map((seed) => (urgent.has(seed.name) ? { ...seed, rank: RANKS.urgent } : seed));
  }

  /** Spread over all of them, and never none. */
  sampleOfSeeds(count: number): Buffer[] {
    const step = Math.ceil(this.seeds.length / count);
    const sample = this.seeds
      .filter(({ rank }, index) => index % step === 0 || rank === RANKS.urgent)
      .slice(0, 2 * count);
    return [Buffer.from('\n'), ...sample.map(({ data }) => data)];
  }

  async start(search: Search): Promise<void> {
    if (!this.starting) return;
    // A template's seed is a start for a search, and no part of a corpus to replay.
    if (!search.mutates && !this.target.values.templates)
      this.seeds = this.seeds.filter(({ source }) => source !== 'template');
    if (this.aims(search) && !this.target.mutatesItself) this.lendSeeds(search.hints?.testData ?? []);
    this.fuzzer = new (engine().Fuzzer)(await this.fuzzerSettings(search, this.starting), this.seeds);
  }

  /** Takes in an AFL++ campaign's finds, and gives it ours. */
  async tradeWith(sync: AflSync, crashes: Buffer[]): Promise<void> {
    this.addSeeds(sync.importFinds(), 'given');
    sync.export('queue', [...(await this.harvest(false)).inputs.values()]);
    sync.export('crashes', crashes);
    sync.report(this.statistics(), this.target.timeoutMs);
  }

  async fuzz(ms: number, limitMs: number): Promise<void> {
    const start = performance.now();
    try {
      this.done = (await this.fuzzer?.run(ms, limitMs)) ?? true;
    } catch (error) {
      this.fail(engineError(this.target.name, error));
    }
    this.fuzzedMs += performance.now() - start;
  }

  fail(error: unknown): void {
    this.error ??= describeError(error);
    this.done = true;
    if (error instanceof LeveretError && error.detail && !this.context.secret) this.context.log.quote(error.detail);
  }

  /** Minimises the corpus. With `keepsRestored`, it only grows. */
  async harvest(keepsRestored: boolean): Promise<Snapshot> {
    if (!this.fuzzer) return this.corpus;
    const { inputs, seedFates, lessons } = await this.fuzzer.harvest();
    const unreached = this.seeds.filter(
      ({ source }, index) => source !== 'template' && (seedFates[index] ?? 'unreached') === 'unreached',
    );
    this.unreached = new Set(unreached.map(({ name }) => name));
    const longest = this.target.values['max-len'] ?? Infinity;
    // A stored input that fails today is no less a part of the corpus once the bug is fixed.
    const kept = this.seeds.filter(({ source, data }, index) =>
      this.target.coverage === 'blind'
        ? source !== 'template'
        : source === 'restored' && (keepsRestored || seedFates[index] === 'faulted' || data.length > longest),
    );
    return (this.corpus = {
      ...this.restored,
      inputs: new Map([
        ...toInputs(inputs.map(({ data }) => data)),
        ...[...kept, ...unreached].map(({ name, data }): [string, Buffer] => [name, data]),
      ]),
      studied: new Set([
        ...this.restored.studied,
        ...inputs.filter(({ studied }) => studied).map(({ data }) => nameOf(data)),
      ]),
      unreplayed: new Set(
        unreached
          .filter(({ name, source }) => source === 'given' || !this.restored.studied.has(name))
          .map(({ name }) => name),
      ),
      favoured: new Set([
        ...inputs.filter(({ favoured }) => favoured).map(({ data }) => nameOf(data)),
        ...[...this.unreached].filter((name) => this.restored.favoured.has(name)),
      ]),
      lessons,
    });
  }

  private aims({ mutates }: Search): boolean {
    return mutates && this.aim !== undefined && !this.target.values.without?.includes('aim');
  }

  /** Like a template's, they are kept only if they add coverage. */
  private lendSeeds(inputs: Buffer[]): void {
    const known = new Set(this.seeds.map(({ name }) => name));
    for (const [name, data] of toInputs(inputs)) {
      if (!known.has(name)) this.seeds.push({ name, data, studied: false, rank: RANKS.urgent, source: 'template' });
    }
  }

  private async fuzzerSettings(
    search: Search,
    { seeds, tokens, binaryStrings }: StartingInputs,
  ): Promise<FuzzerSettings> {
    const { target, context } = this;
    const { mutates, hints, everyCrash } = search;
    const { values } = target;
    const replayOnly = !mutates;
    const leakBuild = target.detectLeaks ? target.builds.find(({ traits }) => traits.detectsLeaks) : undefined;
    const aim = this.aims(search) ? this.aim : undefined;
    const schedules = values.schedule ?? SCHEDULES;
    return {
      builds: target.builds.map((build) => toProgram(target, build)),
      searchBuild: target.builds.indexOf(searchedBuild(target)),
      leakChecker: leakBuild && toProgram(target, leakBuild, 'leak-check'),
      lineWatcher: aim?.watcher,
      lineWeights: aim?.lines.map(({ weight }) => weight) ?? [],
      givenTokens: aim && hints ? [...tokens, ...hints.literals, ...aim.literals] : tokens,
      lessons: this.restored.lessons,
      binaryStrings,
      inflates: mutates && inflates(searchedBuild(target).path),
      mutatorHosts: replayOnly ? [] : await context.budget.excluding(() => mutatorHosts(target, context.log)),
      randomSeed: parseInt(digest(String(context.seed), String(values.shard?.index ?? 1)).slice(0, 12), 16),
      executionLimit: (replayOnly ? undefined : values.runs) ?? Infinity,
      jobs: this.jobs,
      maxLength: values['max-len'] ?? seeds.reduce((longest, { data }) => Math.max(longest, data.length), MIB),
      schedules: schedules.map((name) => SCHEDULES.indexOf(name)),
      repeatable: this.repeatable,
      replayOnly,
      mutatorOnly: values['mutator-only'] ?? Boolean(Number(process.env.AFL_CUSTOM_MUTATOR_ONLY)),
      pauseOnFault: values['fail-fast'] ?? false,
      everyCrash,
      without: values.without ?? [],
    };
  }
}
