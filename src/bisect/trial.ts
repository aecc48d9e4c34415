// Builds one commit and replays the input on it, until it is clear what that commit does.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { diffCommits, type ChangedFile } from '../gate/diff.js';
import type { Revision } from '../gate/revision.js';
import { LeveretError } from '../host/errors.js';
import type { Target } from '../toolchain/target.js';
import type { Trial } from '../triage/bisection.js';
import { exhausts, type Crash } from '../triage/crash.js';
import { nestDeeper } from './deeper-input.js';
import { wasNeverWritten } from './git-history.js';
import { graftsFor, withOwnPaths, type Graft, type Scaffolding } from './graft.js';
import { isSameBug, newlyWrittenLine } from './same-bug.js';
import type { Workshop } from './workshop.js';

/** The bug, as one commit shows it. */
export interface Sighting {
  commit: string;
  crash: Crash;
}

export interface Quarry {
  seeking: 'cause' | 'fix';
  target: Target;
  /** The flavour that shows the bug. */
  build: string;
  /** The bug is there if any of them shows it. */
  inputs: Buffer[];
  /** The kind of failure, by its family. */
  family: string;
  sighting?: Sighting | undefined;
  /** Tells the bug by its record, where it has not been seen. It is given the index of the input too. */
  recognises?: ((crash: Crash, input: number) => boolean) | undefined;
}

type Result = Omit<Trial, 'commit'>;

/** How many replays must show the bug: if each does, and to measure the rate if some do not. */
const ENOUGH_SHOWS = { steady: 3, flaky: 5 };
const MOST_RUNS_TO_MEASURE = 200;
const ENOUGH_OTHER_FAILURES = 3;
/** An input that passes within these shares of its limits is clear of them. */
const MARGIN = { time: 0.25, memory: 0.5 };

const untried = (outcome: Trial['outcome']): Result => ({ outcome, runs: 0, shows: 0 });

export class TrialRunner {
  /** The oldest commit that has shown the bug. The nearer two commits are, the better a line can be followed. */
  sighting: Sighting | undefined;
  /** What the last build that failed printed. */
  problem: LeveretError | undefined;
  private readonly otherCrashes = new Map<string, Crash>();
  private readonly inputs: Buffer[];
  private scaffolding: Promise<Scaffolding> | undefined;

  constructor(
    private readonly quarry: Quarry,
    private readonly workshop: Workshop,
    private readonly signal: AbortSignal,
  ) {
    const { inputs, family, sighting } = quarry;
    this.sighting = sighting;
    this.inputs = [...inputs, ...(family === 'stack-overflow' ? inputs.flatMap((one) => nestDeeper(one) ?? []) : [])];
  }

  /** A commit passes if `runs` replays do. */
  async run(commit: string, runs: number): Promise<Trial> {
    const { seeking, sighting } = this.quarry;
    const scaffolding = await (this.scaffolding ??= this.workshop.scaffolding(sighting?.crash));
    const comparison = await this.workshop.compare(commit);
    // A fix may well be made in the harness.
    const first = await this.runFirstThatBuilds(
      commit,
      graftsFor(scaffolding, comparison, seeking === 'fix' ? 'own' : 'todays'),
      runs,
    );
    if (!first) return { commit, ...untried((await this.lacksTheCode(commit)) ? 'lacks-code' : 'does-not-build') };

    const replaced = first.graft.borrowed.filter((path) => comparison.presence(path) === 'differs');
    if (first.result.outcome === 'shows' && (await this.misusesNewBlock(commit, replaced))) {
      const own = await this.runFirstThatBuilds(commit, graftsFor(scaffolding, comparison, 'own'), runs);
      if (own?.result.outcome !== 'shows') return { commit, ...untried('unclear') };
    }
    return { commit, ...first.result };
  }

  /** The commits that seemed to fail in another way, and turn out to have this bug now that a nearer one shows it. */
  async reconsider(): Promise<string[]> {
    const same: string[] = [];
    for (const [commit, crash] of this.otherCrashes) if (await this.isQuarry(commit, crash, 0)) same.push(commit);
    for (const commit of same) this.otherCrashes.delete(commit);
    return same;
  }

  private async runFirstThatBuilds(
    commit: string,
    grafts: Graft[],
    runs: number,
  ): Promise<{ graft: Graft; result: Result } | undefined> {
    const { target, build } = this.quarry;
    for (const graft of grafts) {
      try {
        const revision = await this.workshop.revisionOf(commit, graft);
        const built = await revision.counterpart(target, build);
        if (built) return { graft, result: await this.replay(revision, graft, built, runs) };
      } catch (error) {
        this.signal.throwIfAborted();
        if (!(error instanceof LeveretError)) throw error;
        this.problem = error;
      }
    }
    return undefined;
  }

  private async replay(revision: Revision, graft: Graft, built: Target, mostRuns: number): Promise<Result> {
    const { family } = this.quarry;
    // An input that gets as far as the check for leaks has passed the bug, whatever that commit leaks.
    const target = { ...built, detectLeaks: built.detectLeaks && family === 'memory-leak' };
    const isSlow = exhausts(family);
    const count = { runs: 0, shows: 0 };
    let others = 0;
    while (count.runs < Math.max(mostRuns, count.shows > 0 ? MOST_RUNS_TO_MEASURE : 0)) {
      const seen = await this.replayOnce(revision, graft, target);
      count.runs++;
      if (seen === 'shows') count.shows++;
      if (seen === 'other' && count.shows === 0 && (++others === ENOUGH_OTHER_FAILURES || this.isSlowToFail(revision)))
        break;
      const steady = isSlow ? 1 : ENOUGH_SHOWS.steady;
      if (count.shows >= (count.shows === count.runs ? steady : ENOUGH_SHOWS.flaky)) break;
    }
    if (count.shows > 0) this.otherCrashes.delete(revision.commit);
    if (count.shows > 0 || others > 0) return { outcome: count.shows > 0 ? 'shows' : 'fails-otherwise', ...count };
    return { outcome: isSlow && (await this.isNearLimit(revision, target)) ? 'unclear' : 'passes', ...count };
  }

  private isSlowToFail({ commit }: Revision): boolean {
    return exhausts(this.otherCrashes.get(commit)?.type ?? '');
  }

  private async replayOnce(revision: Revision, graft: Graft, target: Target): Promise<'shows' | 'other' | 'passes'> {
    const { commit } = revision;
    const examiner = await revision.examiner();
    let outcome: 'other' | 'passes' = 'passes';
    for (const [index, input] of this.inputs.entries()) {
      const seen = await examiner.examine(target, input, this.signal, target.builds);
      if (!seen) continue;
      const lost = (await seen.leaks?.all()) ?? [];
      for (const crash of [seen.crash, ...lost].map((own) => withOwnPaths(own, graft))) {
        if (!(await this.isQuarry(commit, crash, index))) continue;
        this.sighting = { commit, crash };
        return 'shows';
      }
      this.otherCrashes.set(commit, withOwnPaths(seen.crash, graft));
      outcome = 'other';
    }
    return outcome;
  }

  /** An input that is just short of a limit is no proof: any commit might take it over. */
  private async isNearLimit(revision: Revision, target: Target): Promise<boolean> {
    const examiner = await revision.examiner();
    const tight = {
      ...target,
      timeoutMs: target.timeoutMs * MARGIN.time,
      memoryBytes: Math.floor(target.memoryBytes * MARGIN.memory),
      allocationBytes: Math.floor(target.allocationBytes * MARGIN.memory),
    };
    for (const input of this.inputs) if (await examiner.examine(tight, input, this.signal, target.builds)) return true;
    return false;
  }

  private async isQuarry(commit: string, crash: Crash, input: number): Promise<boolean> {
    if (this.quarry.recognises?.(crash, input)) return true;
    for (const sighting of new Set([this.sighting, this.quarry.sighting]))
      if (sighting && isSameBug(sighting.crash, crash, await this.editsBetween(commit, sighting.commit))) return true;
    return false;
  }

  private async editsBetween(older: string, newer: string): Promise<ChangedFile[]> {
    return older === newer ? [] : diffCommits(this.workshop.checkout.repository, older, newer);
  }

  /** Whether the memory that is misused comes from a line that only today's harness has. That line may be the bug. */
  private async misusesNewBlock(commit: string, replaced: string[]): Promise<boolean> {
    const { repository } = this.workshop.checkout;
    const { allocated = [], freed = [] } = this.sighting?.crash ?? {};
    for (const { file, line } of [...allocated.slice(0, 1), ...freed.slice(0, 1)]) {
      if (!replaced.includes(file)) continue;
      const text = readFileSync(join(repository.root, file), 'utf8').split('\n')[line - 1] ?? '';
      if (!(await repository.line('cat-file', 'blob', `${commit}:${file}`))?.includes(text.trim())) return true;
    }
    return false;
  }

  /** A commit from before the failing function was written does not have the bug, whether or not it builds. */
  private async lacksTheCode(commit: string): Promise<boolean> {
    const { sighting } = this;
    const name = sighting?.crash.signature.function.match(/\w+/g)?.at(-1);
    if (!sighting || !name || this.quarry.seeking === 'fix') return false;
    const { repository } = this.workshop.checkout;
    const { status } = await repository.git(['grep', '-qwF', '-e', name, commit, '--']);
    const line = status === 1 && newlyWrittenLine(sighting.crash, await this.editsBetween(commit, sighting.commit));
    // The commit may be broken just because it lost that code for a while.
    return !!line && (await wasNeverWritten(repository, commit, sighting.crash.signature.file, [name, line]));
  }
}
