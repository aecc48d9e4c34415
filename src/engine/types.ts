// The addon's interface. native/addon/values.cc converts the same shapes.

/** In the order of the engine's enum. */
export const SCHEDULES = ['explore', 'fast', 'exploit', 'rare', 'mmopt', 'coe'] as const;
export type Schedule = (typeof SCHEDULES)[number];

/** In the order of the engine's enum. */
export const BYTE_CLASSES = ['no-op', 'superficial', 'critical', 'magic', 'length', 'checksum', 'checksummed'] as const;
export type ByteClass = (typeof BYTE_CLASSES)[number];

/** In the order of the engine's enum. */
export const PROTOCOLS = ['leveret', 'afl', 'blind', 'binary'] as const;

/** In the order of the engine's enum: how a process of a target gets on with others. */
export const SHARINGS = ['freely', 'in-turns', 'never'] as const;
export type Sharing = (typeof SHARINGS)[number];

export const MAX_INPUT_BYTES = 16 * 1024 * 1024;

export interface Command {
  path: string;
  args: string[];
  /** NAME=value. */
  env: string[];
  cwd: string;
}

export interface Program extends Command {
  /** An index into PROTOCOLS. */
  protocol: number;
  scratchDirectory: string;
  timeoutMs: number;
  memoryBytes: number;
  /** The largest single allocation. Zero is no limit. */
  allocationBytes: number;
  /** An index into SHARINGS. */
  sharing: number;
  onlyAscii: boolean;
  /** Removed whenever a process of the target has ended. */
  lockFiles: string[];
}

/** A change that gave an input a new edge. */
export interface Edit {
  /** The few bytes before it. */
  context: Buffer;
  offset: number;
  removed: number;
  inserted: Buffer;
}

/** What one run has learned about a target, beyond its corpus. The newest of each list comes last. */
export interface Lessons {
  tokens: Buffer[];
  edits: Edit[];
  /** The edges that each mutator finds in a given time, where 1 is the rate of them all together. */
  yields: { mutator: string; yield: number }[];
}

export const NO_LESSONS: Lessons = { tokens: [], edits: [], yields: [] };

export interface FuzzerSettings {
  builds: Program[];
  searchBuild: number;
  leakChecker: Program | undefined;
  lineWatcher: Program | undefined;
  lineWeights: number[];
  givenTokens: Buffer[];
  lessons: Lessons;
  binaryStrings: Buffer[];
  inflates?: boolean;
  mutatorHosts: Command[];
  randomSeed: number;
  executionLimit: number;
  jobs: number;
  maxLength: number;
  /** Indexes into SCHEDULES. */
  schedules: number[];
  repeatable: boolean;
  replayOnly: boolean;
  mutatorOnly: boolean;
  pauseOnFault: boolean;
  /** Crashes with a familiar trace become candidates too. */
  everyCrash?: boolean;
  without: string[];
}

export interface Seed {
  data: Buffer;
  studied: boolean;
  /** The lowest ranks run first, and within a rank the shortest. */
  rank: number;
}

export type Status = 'ok' | 'crash' | 'timeout' | 'out-of-memory' | 'mutator-failed';

export interface Location {
  module: string;
  address: number;
}

export interface CrashCandidate {
  input: Buffer;
  build: number;
  status: Status;
  leaked: boolean;
  waitStatus: number;
  site: number;
  frames: Location[];
  /** What the process had run, up to and with the input, as a sequence (src/triage/sequence.ts). */
  history?: Buffer | undefined;
}

export interface StageTally {
  name: string;
  executions: number;
  finds: number;
  ms: number;
}

export interface Statistics {
  executions: number;
  /** Since the last new edge. */
  barrenExecutions: number;
  sanitizerExecutions: number;
  faults: number;
  mutatorFailures: number;
  /** Processes that were replaced because an input had kept the later ones from getting far. */
  spoiledChildren: number;
  edges: number;
  unstableEdges: number;
  entries: number;
  favoured: number;
  waitingSeeds: number;
  changedLinesReached: number;
  msSinceLastFind: number | undefined;
  stages: StageTally[];
}

export interface Harvest {
  /** The favoured are a few that between them have every edge. */
  inputs: { data: Buffer; studied: boolean; favoured: boolean }[];
  seedFates: ('unreached' | 'passed' | 'faulted')[];
  lessons: Lessons;
}

export interface Fuzzer {
  /** Resolves to whether there is nothing more to do. Past `ms` no work starts; at `limitMs` it is interrupted. */
  run(ms: number, limitMs: number): Promise<boolean>;
  cancel(): void;
  finish(): Promise<unknown>;
  statistics(): Statistics;
  takeCandidates(): CrashCandidate[];
  harvest(): Promise<Harvest>;
  addSeeds(seeds: Buffer[]): void;
  locateUnstableEdges(limitMs: number): Promise<Location[]>;
}

/** Paths that a target opened, and the locks and addresses that it took. */
export interface Footprint {
  read: string[];
  written: string[];
  held: string[];
  /** By a call that would have failed had they existed. */
  created: string[];
}

export interface Survey {
  hasMutator: boolean;
  edgeCount: number;
  /** Each is an edge times 8, plus a bucket from 0 to 7. */
  features: number[];
  statuses: Status[];
  /** Where each input failed, or zero. */
  sites: number[];
  /** With `listModules`: the program and the libraries whose instrumented code ran. */
  modules: string[];
  /** With `observe`. */
  footprint: Footprint;
}

export interface ShrinkGoal {
  sites: number[];
  keepEdges: boolean;
  deleteOnly: boolean;
  checkLeaks: boolean;
  timeoutMs: number;
}

export interface Shrunk {
  input: Buffer;
  status: Status;
  site: number;
  executions: number;
  others: { site: number; input: Buffer }[];
}

export interface Tools {
  cancel(): void;
  survey(
    inputs: Buffer[],
    options?: { checkLeaks?: boolean; listModules?: boolean; observe?: boolean },
  ): Promise<Survey>;
  selectCover(inputs: Buffer[]): Promise<{ chosen: number[]; statuses: Status[]; edges: number }>;
  shrink(inputs: Buffer[], goal: ShrinkGoal): Promise<Shrunk[]>;
  /** Indexes into BYTE_CLASSES. */
  analyze(input: Buffer): Promise<number[]>;
  explore(input: Buffer, seed: number, executions: number): Promise<{ executions: number; crashes: Buffer[] }>;
}

/** While it is held, the engine runs no input of a target that does not share freely. */
export interface Turn {
  /** Resolves to false when it is cancelled first. Either way `end` must follow. */
  take(): Promise<boolean>;
  cancel(): void;
  end(): void;
}

export interface Addon {
  sourceHash: string;
  hideFromOtherProcesses(): void;
  /** A program that `start` starts before it returns has fixed addresses, and dumps no core. */
  withTargetSettings<T>(start: () => T): T;
  Fuzzer: new (settings: FuzzerSettings, seeds: Seed[]) => Fuzzer;
  Turn: new () => Turn;
  Tools: new (program: Program, limitMs: number) => Tools;
}
