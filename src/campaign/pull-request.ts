// The parts of a run that concern a change: aiming at it, and asking its base about each finding.
import { aimAt, literalsOf, reachedLines, type AimedLine } from '../gate/aim.js';
import { Base } from '../gate/base.js';
import { findChange, proveUntouched, type Change } from '../gate/change.js';
import { compareWithBase, touchesChange, type Comparison } from '../gate/compare.js';
import type { Repository } from '../gate/git.js';
import { asClause } from '../host/errors.js';
import { plural } from '../host/log.js';
import type { ChangeSummary } from '../report/summary.js';
import type { Compiler } from '../toolchain/compiler.js';
import type { Project } from '../toolchain/project.js';
import { Examiner } from '../triage/examiner.js';
import type { Finding } from '../triage/finding.js';
import { reproducerOf } from '../triage/known.js';
import type { Context } from './context.js';
import type { Memory } from './memory.js';
import type { TargetRun } from './target-run.js';

export class Gate {
  /** Findings that can neither be blamed on the change nor cleared, with the reason. */
  readonly undecided = new Map<string, string>();
  private readonly judged = new Set<Finding>();
  private readonly examiner: Examiner | undefined;

  private constructor(
    private readonly change: Change,
    private readonly base: Base | undefined,
    private readonly runs: TargetRun[],
    private readonly context: Context,
  ) {
    this.examiner = base && new Examiner(base.recordedRoot, context.log);
  }

  /** `untouched` is why the change cannot have altered any target, where that can be shown. */
  static async open(
    repository: Repository | undefined,
    project: Project,
    compiler: Compiler,
    runs: TargetRun[],
    context: Context,
  ): Promise<{ gate: Gate; untouched: string | undefined }> {
    const { settings, ci, budget, log } = context;
    const change = await budget.excluding(() =>
      findChange(repository, settings.values.base, ci.pullRequest, project.excluded),
    );
    if (change.commit === undefined || !repository) {
      const problem = change.commit === undefined ? change.problem : undefined;
      log.warn(
        `The base is not available, so the search is not aimed and a finding cannot be compared: ${asClause(problem)}. Check out with more history, or set base.`,
      );
      if (problem?.detail) log.quote(problem.detail);
      return { gate: new Gate(change, undefined, runs, context), untouched: undefined };
    }
    const base = new Base(repository, change.commit, project, compiler, context);
    log.info(`Comparing with ${change.commit.slice(0, 10)}: ${plural(change.files.length, 'file')} changed`);
    for (const run of runs) run.aim = await aimAt(run.target, change.files, repository.root);
    const edits =
      runs.some(({ aim }) => aim?.lines.some(({ weight }) => weight === 1)) || settings.values.mode === 'regression';
    const question = {
      repository,
      files: change.files,
      command: project.command,
      base,
      targets: runs.map(({ target }) => target),
    };
    return {
      gate: new Gate(change, base, runs, context),
      untouched: edits ? undefined : await budget.excluding(() => proveUntouched(question)),
    };
  }

  literals(): Buffer[] {
    return literalsOf(this.change.files);
  }

  /** Settles each finding's status. The base is built the first time that one needs it. */
  async judge(findings: Finding[], memory: Memory): Promise<void> {
    for (const finding of findings.filter((candidate) => candidate.status !== 'flaky' && !this.judged.has(candidate))) {
      this.judged.add(finding);
      const comparison = await this.compare(finding, memory);
      if (comparison.outcome !== 'unknown') {
        finding.status = comparison.outcome;
        finding.notes.push(comparison.why);
        continue;
      }
      if (comparison.detail && this.base && !this.context.secret && this.judged.size === 1)
        this.context.log.quote(comparison.detail.slice(-4000));
      const [known, blamed] = [memory.knows(finding.id), touchesChange(finding, this.change.files)];
      if (known) finding.status = 'known';
      if (!known && !blamed) this.undecided.set(finding.id, comparison.why);
      const conclusion = known
        ? 'An earlier run saw this bug.'
        : blamed
          ? 'Its stack runs through changed lines, so it counts as new.'
          : 'Whether the change brought it is not known.';
      finding.notes.push(`The base could not be asked: ${asClause(comparison.why)}. ${conclusion}`);
    }
  }

  /** Which changed lines the corpus and the findings reach, and why each target got the time that it did. */
  async measureReach(findings: Finding[]): Promise<ChangeSummary> {
    const key = ({ file, line }: AimedLine): string => `${String(line)} ${file}`;
    const changed = new Map<string, AimedLine>();
    const reached = new Set<string>();
    for (const { aim, corpus, notes, error, target } of this.runs) {
      const own = aim?.lines.filter(({ weight }) => weight === 1) ?? [];
      for (const line of own) changed.set(key(line), line);
      if (!aim && this.runs.some((other) => other.aim)) notes.push('less time: none of the change is compiled into it');
      if (!aim || error) continue;
      const inputs = [
        ...findings
          .filter(({ targets, type }) => targets.includes(target.name) && type !== 'timeout')
          .map(({ input }) => input),
        ...corpus.inputs.values(),
      ];
      const hit = new Set(
        (
          await reachedLines(aim, inputs, Math.max(600, this.context.budget.totalMs / 60) / this.runs.length).catch(
            () => [],
          )
        ).map(key),
      );
      for (const line of hit) reached.add(line);
      const reaches = `reaches ${String(own.filter((line) => hit.has(key(line))).length)} of its ${plural(own.length, 'changed line')}`;
      notes.push(this.runs.length > 1 ? `more time: it holds the change, and ${reaches}` : reaches);
    }
    const unreached = [...changed.values()]
      .filter((line) => !reached.has(key(line)))
      .map(({ file, line }) => ({ file, line }));
    unreached.sort((one, other) => (one.file === other.file ? one.line - other.line : one.file < other.file ? -1 : 1));
    return { base: this.change.commit, lines: changed.size, reached: changed.size - unreached.length, unreached };
  }

  close(): void {
    this.examiner?.close();
  }

  private async compare(finding: Finding, memory: Memory): Promise<Comparison> {
    const { base, examiner, change, context } = this;
    if (!base || !examiner)
      return { outcome: 'unknown', why: change.commit === undefined ? change.problem.message : '', detail: '' };
    const targets = this.runs.map(({ target }) => target).filter(({ name }) => finding.targets.includes(name));
    await context.budget.excluding(() =>
      Promise.allSettled(targets.map((target) => base.counterpart(target, finding.build.name))),
    );
    const reproducers = memory
      .bugs()
      .filter(({ id }) => id === finding.id)
      .flatMap((bug) => reproducerOf(bug) ?? []);
    return compareWithBase(base, examiner, { finding, targets, reproducers, changes: change.files }, context.signal);
  }
}
