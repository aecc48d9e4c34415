// Gathers what concerns a change: its base, where in each target it lies, and which of its lines the inputs reach.
import { existsSync, lstatSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { nameOf } from '../corpus/inputs.js';
import type { SourceMap } from '../debug-info/source-map.js';
import { MAX_INPUT_BYTES } from '../engine/types.js';
import { aimAt, changedLinesOf, watchChange, type Aim, type AimedLine } from '../gate/aim.js';
import { Base } from '../gate/base.js';
import { findChange, type Change } from '../gate/change.js';
import type { Repository } from '../gate/git.js';
import { modulesOf } from '../gate/line-watcher.js';
import { literalsOf } from '../gate/literals.js';
import { Revision, type Checkout } from '../gate/revision.js';
import { testDataOf } from '../gate/test-data.js';
import { proveUntouched } from '../gate/untouched.js';
import type { Elf } from '../host/elf.js';
import { asClause, LeveretError } from '../host/errors.js';
import { uniqueBy } from '../host/lists.js';
import { plural } from '../host/log.js';
import { MIB } from '../host/text.js';
import type { Target } from '../toolchain/target.js';
import { exhausts, placeOf } from '../triage/crash.js';
import type { Failure } from '../triage/failure.js';
import type { Context } from './context.js';
import type { TargetEvidence } from './evidence.js';
import { describeProject } from './project.js';
import type { Hints, TargetRun } from './target-run.js';

/** Enough of the corpus to make a target load its plugins. */
const INPUTS_TO_LOAD_WITH = 64;
const WATCHING_MS = 2000;

function readSmall(path: string, mostBytes: number): Buffer | undefined {
  return existsSync(path) && statSync(path).isFile() && statSync(path).size <= mostBytes
    ? readFileSync(path)
    : undefined;
}

export class PullRequest {
  private revision: Revision | undefined;
  private readonly modules = new Map<TargetRun, Elf[]>();

  private constructor(
    readonly change: Change,
    private readonly problem: LeveretError | undefined,
    private readonly context: Context,
  ) {}

  /** Before the build, so that nothing which that writes is taken for a part of the change. */
  static async read(repository: Repository | undefined, context: Context): Promise<PullRequest> {
    const { settings, ci, budget, log } = context;
    const question = { named: settings.values.base, defaultBranch: settings.values['default-branch'], ci };
    const { change, problem } = await budget.excluding(async () =>
      findChange(repository, question, (await describeProject(settings)).excluded),
    );
    if (change.base)
      log.info(`Comparing with ${change.base.slice(0, 10)}: ${plural(change.files.length, 'file')} changed`);
    if (problem) {
      log.warn(
        `The base is not available, so the search is not aimed and a finding cannot be compared: ${asClause(problem)}. Check out with more history, or set base.`,
      );
      log.quote(problem.detail);
    }
    return new PullRequest(change, problem, context);
  }

  /** The base is built the first time that a question needs it. */
  openBase(checkout: Checkout | undefined, targets: string[]): Base {
    const { change, context } = this;
    const changed = change.files.flatMap(({ oldPath }) => oldPath ?? []);
    const compiling = <T>(work: () => Promise<T>): Promise<T> => context.budget.compiling(work);
    if (checkout && change.base)
      this.revision = new Revision(change.base, 'the base', changed, checkout, { ...context, compiling });
    let explained = context.secret;
    return new Base(
      this.revision ?? this.problem ?? new LeveretError('there is no project to build'),
      targets,
      change.edits,
      ({ detail }) => {
        if (!explained) context.log.quote(detail.slice(-4000));
        explained = true;
      },
    );
  }

  /** The names of the files that the change adds or edits, as inputs: any of them may be a new seed. */
  changedInputs(root: string): Set<string> {
    const inputs = this.change.files.flatMap(({ path }) =>
      path ? (readSmall(join(root, path), MAX_INPUT_BYTES) ?? []) : [],
    );
    return new Set(inputs.map(nameOf));
  }

  hints(root: string): Hints {
    // A link could lead to any file of the machine, and a seed may be saved.
    const read = (path: string): Buffer | undefined =>
      lstatSync(join(root, path), { throwIfNoEntry: false })?.isFile() ? readSmall(join(root, path), MIB) : undefined;
    const { files } = this.change;
    return {
      literals: literalsOf(files, (path) => read(path)?.toString('latin1').split('\n') ?? []),
      testData: testDataOf(files, read),
    };
  }

  async aim(run: TargetRun, sources: SourceMap): Promise<Aim | undefined> {
    if (this.change.files.length === 0 || run.error) return undefined;
    const modules = await modulesOf(run.target, run.sampleOfSeeds(INPUTS_TO_LOAD_WITH), this.context.signal);
    this.modules.set(run, modules);
    return aimAt(run.target, modules, this.change.files, sources);
  }

  /** Why the change cannot have altered any target, where that can be shown. */
  async proveUntouched(runs: TargetRun[], checkout: Checkout, sources: SourceMap): Promise<string | undefined> {
    const { revision: base, change } = this;
    if (!base || runs.some(({ aim, error }) => error !== undefined || changedLinesOf(aim).length > 0)) return undefined;
    const targets = runs.map((run) => ({ target: run.target, modules: this.modules.get(run) ?? [] }));
    const { repository, project } = checkout;
    return this.context.budget.excluding(() =>
      proveUntouched({ repository, files: change.files, command: project.command, base, targets, sources }),
    );
  }

  /** The search waits for this, so that compiling the base takes none of its time. */
  async baseSettled(): Promise<void> {
    await this.revision?.settled();
  }

  close(): void {
    this.revision?.close();
  }
}

export async function hunksReached(aim: Aim | undefined, input: Buffer): Promise<string[]> {
  const lines = aim ? (await watchChange(aim, [input], WATCHING_MS)).reached : [];
  return [...new Set(lines.flatMap(({ hunk }) => hunk ?? []))];
}

export interface Reach {
  lines: ReadonlySet<AimedLine>;
  /** Inputs that the search had no time for, and that crashed now. One for each place. */
  lateCrashes: Buffer[];
}

/** Which of a target's changed lines the corpus and the failing inputs reach. */
export async function measureReach(
  { aim, corpus, target, error, unreached }: TargetRun,
  failures: readonly Failure[],
  limitMs: number,
): Promise<Reach> {
  if (!aim || error || changedLinesOf(aim).length === 0) return { lines: new Set(), lateCrashes: [] };
  const inputs = [...crashesOf(target, failures).map(({ input }) => input), ...corpus.inputs.values()];
  const { reached, crashes } = await watchChange(aim, inputs, limitMs);
  const late = crashes.filter(({ input }) => unreached.has(nameOf(input)));
  return { lines: new Set(reached), lateCrashes: uniqueBy(late, ({ site }) => String(site)).map(({ input }) => input) };
}

/** A line on a crash's stack has been reached too. */
export function describeReach(
  { aim, target }: TargetRun,
  { lines }: Reach,
  failures: readonly Failure[],
): TargetEvidence['changedLines'] {
  const onStacks = new Set(crashesOf(target, failures).flatMap(({ crash }) => crash.frames.map(placeOf)));
  return (
    aim &&
    changedLinesOf(aim).map((aimed) => ({
      file: aimed.file,
      line: aimed.line,
      reached: lines.has(aimed) || onStacks.has(placeOf(aimed)),
    }))
  );
}

function crashesOf({ name }: Target, failures: readonly Failure[]): Failure[] {
  return failures.filter(({ target, crash }) => target === name && !exhausts(crash.type));
}
