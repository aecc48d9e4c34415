// A short run of the engine on one build, for a caller that wants to know how inputs near some seeds fail.
import { engine, engineError } from '../engine/addon.js';
import { NO_LESSONS, type CrashCandidate } from '../engine/types.js';
import { toProgram } from '../toolchain/launch.js';
import type { Target } from '../toolchain/target.js';

export interface BriefSearch {
  seeds: Buffer[];
  tokens: Buffer[];
  executions: number;
  /** The time that `onFailure` takes does not count. */
  limitMs: number;
  /** Returns true to end the search. */
  onFailure(candidate: CrashCandidate, corpus: () => Promise<Buffer[]>): Promise<boolean>;
}

export interface Searched {
  corpus: Buffer[];
  paths: number;
  isCutShort: boolean;
}

const LONGEST_INPUT = 8192;
const TURN_MS = 500;

/** On the target's first build. It is the same search each time, unless the time runs out. */
export async function searchBriefly(target: Target, search: BriefSearch, signal: AbortSignal): Promise<Searched> {
  const [build] = target.builds;
  const settings = {
    builds: [toProgram(target, build)],
    searchBuild: 0,
    leakChecker: target.detectLeaks ? toProgram(target, build, 'leak-check') : undefined,
    lineWatcher: undefined,
    lineWeights: [],
    givenTokens: search.tokens,
    lessons: NO_LESSONS,
    binaryStrings: [],
    mutatorHosts: [],
    randomSeed: 1,
    executionLimit: search.executions,
    jobs: 1,
    maxLength: Math.max(LONGEST_INPUT, ...search.seeds.map(({ length }) => length)),
    schedules: [0],
    repeatable: true,
    replayOnly: false,
    mutatorOnly: false,
    pauseOnFault: true,
    without: [],
  };
  const fuzzer = new (engine().Fuzzer)(
    settings,
    search.seeds.map((data) => ({ data, studied: false, rank: 0 })),
  );
  const corpus = async (): Promise<Buffer[]> => (await fuzzer.harvest()).inputs.map(({ data }) => data);
  const stops = async (candidates: CrashCandidate[]): Promise<boolean> => {
    for (const candidate of candidates) if (await search.onFailure(candidate, corpus)) return true;
    return false;
  };
  let [isOver, leftMs] = [false, search.limitMs];
  try {
    while (!isOver && leftMs > 0 && !signal.aborted) {
      const start = performance.now();
      isOver = await fuzzer.run(TURN_MS, leftMs + target.timeoutMs).catch((error: unknown) => {
        throw engineError(target.name, error);
      });
      leftMs -= performance.now() - start;
      isOver = (await stops(fuzzer.takeCandidates())) || isOver;
    }
    return { corpus: await corpus(), paths: fuzzer.statistics().entries, isCutShort: !isOver };
  } finally {
    await fuzzer.finish();
  }
}
