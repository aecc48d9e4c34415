// The addon's interface. native/addon/values.cc converts the same shapes.

/** In the order of the engine's enum. */
export const SCHEDULES = ['explore', 'fast', 'exploit', 'rare', 'mmopt', 'coe'] as const;
export type Schedule = (typeof SCHEDULES)[number];

/** In the order of the engine's enum. */
export const BYTE_CLASSES = ['no-op', 'superficial', 'critical', 'magic', 'length', 'checksum', 'checksummed'] as const;
export type ByteClass = (typeof BYTE_CLASSES)[number];

/** In the order of the engine's enum. */
export const PROTOCOLS = ['leveret', 'afl', 'blind'] as const;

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
}

export interface FuzzerSettings {
  builds: Program[];
  searchBuild: number;
  leakChecker: Program | undefined;
  lineWatcher: Program | undefined;
  lineWeights: number[];
  givenTokens: Buffer[];
  learnedTokens: Buffer[];
  binaryStrings: Buffer[];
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
  /** Runs before the others. */
  urgent?: boolean;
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
}

export interface StageTally {
  name: string;
  executions: number;
  finds: number;
  ms: number;
}

export interface Statistics {
  executions: number;
  sanitizerExecutions: number;
  faults: number;
  mutatorFailures: number;
  edges: number;
  unstableEdges: number;
  entries: number;
  favoured: number;
  waitingSeeds: number;
  reachedAim: number;
  msSinceLastFind: number | undefined;
  stages: StageTally[];
}

export interface Harvest {
  inputs: Seed[];
  seedFates: ('unreached' | 'passed' | 'faulted')[];
  tokens: Buffer[];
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
  survey(inputs: Buffer[], options?: { checkLeaks?: boolean; listModules?: boolean }): Promise<Survey>;
  selectCover(inputs: Buffer[]): Promise<{ chosen: number[]; statuses: Status[]; edges: number }>;
  shrink(inputs: Buffer[], goal: ShrinkGoal): Promise<Shrunk[]>;
  /** Indexes into BYTE_CLASSES. */
  analyze(input: Buffer): Promise<number[]>;
  explore(input: Buffer, seed: number, executions: number): Promise<{ executions: number; crashes: Buffer[] }>;
}

export interface Addon {
  sourceHash: string;
  hideFromOtherProcesses(): void;
  Fuzzer: new (settings: FuzzerSettings, seeds: Seed[]) => Fuzzer;
  Tools: new (program: Program, limitMs: number) => Tools;
}
