// Compiles and fuzzes the candidates in rounds, mending or dropping those at fault, until a few sound ones are left.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LeveretError } from '../../host/errors.js';
import { scratchFolder } from '../../host/files.js';
import { plural } from '../../host/log.js';
import { MIB } from '../../host/text.js';
import type { BuildContext } from '../../toolchain/builder.js';
import { describeTarget } from '../../toolchain/target.js';
import { Symbolizer } from '../../triage/symbolizer.js';
import type { Api } from '../api/api.js';
import type { BuiltLibrary } from '../built-library.js';
import type { Candidate, Rejection } from '../plan/candidates.js';
import type { Choices } from '../plan/choices.js';
import { hasPreconditions } from '../plan/documentation.js';
import type { Draft } from '../plan/draft.js';
import type { Includes } from '../plan/source-text.js';
import { faultyLines, FORBIDDEN, programText } from './program-text.js';
import { Runner, type Program } from './runner.js';
import type { Sample } from './seeds.js';
import { chooseFew } from './selection.js';
import { edgesOf, Trial, type Passed, type Result } from './trial.js';

export interface Rules {
  library: BuiltLibrary;
  language: Api['language'];
  includes: Includes['own'];
  samples: Sample[];
  redraft(candidate: Candidate, choices: Choices): Draft | string;
  /** The user named the functions, so each keeps a harness. */
  keepsEach: boolean;
  /** What the numbers of executions are reckoned from, and when to give up on them. */
  timeMs: number;
  deadline: number;
}

export interface Winner extends Candidate {
  passed: Passed;
  edges: number;
}

interface Entrant extends Candidate {
  passed?: Passed | undefined;
  isProven?: boolean;
  mends: number;
}

const FEW = { most: 3, leastGain: 15, leastShare: 0.12 };
/** For each second of the time. */
const EXECUTIONS = { short: 25, long: 700, withBug: 100 };
const MOST_MENDS = 10;
/** After so many mends, a harness does without the calls that follow the parse. */
const PATIENCE = 6;
const INPUT_TIMEOUT_MS = 2000;

export class Tournament {
  readonly rejections: Rejection[] = [];
  /** The time ran out, so another run may choose otherwise. */
  isCutShort = false;
  private entrants: Entrant[];
  private built: { program: Program; entrants: Entrant[] } | undefined;

  constructor(
    candidates: Candidate[],
    private readonly rules: Rules,
    private readonly context: BuildContext,
  ) {
    this.entrants = candidates.map((candidate) => ({ ...candidate, mends: 0 }));
  }

  async play(): Promise<Winner[]> {
    try {
      while (this.entrants.length > 0) {
        if (!(await this.build())) continue;
        const untried = this.entrants.filter(({ passed }) => !passed);
        const leaders = untried.length > 0 ? [] : await this.chooseLeaders();
        const waiting =
          untried.length > 0 ? untried : leaders.map(({ entrant }) => entrant).filter(({ isProven }) => !isProven);
        if (waiting.length === 0 && leaders.length === 0)
          for (const entrant of [...this.entrants]) this.settle(entrant, { drop: 'no input ran to its end' });
        if (waiting.length === 0)
          return leaders.flatMap(({ entrant, edges }) =>
            entrant.passed ? [{ ...entrant, passed: entrant.passed, edges }] : [],
          );
        for (const [at, entrant] of waiting.entries())
          if (this.entrants.includes(entrant)) await this.test(entrant, waiting.length - at);
      }
      return [];
    } finally {
      this.built?.program.symbolizer.close();
    }
  }

  /** Returns false if some entrants had to change first. */
  private async build(): Promise<boolean> {
    const { library, language, includes } = this.rules;
    const entrants = [...this.entrants];
    if (entrants.every((entrant) => this.built?.entrants.includes(entrant))) return true;
    const [folder, source] = [scratchFolder('candidates'), language === 'c' ? 'candidates.c' : 'candidates.cc'];
    const text = programText(entrants, includes, language);
    writeFileSync(join(folder, source), text.text);
    const flags = ['-w', `-Wl,${FORBIDDEN.map((name) => `--wrap=${name}`).join()}`];
    const { build, output } = await library.link(join(folder, source), join(folder, 'candidates'), flags);
    if (!build) {
      this.mendErrors(output, source, entrants, text.owners);
      return false;
    }
    const target = await describeTarget('candidates', [build], [], this.context);
    this.built?.program.symbolizer.close();
    // Whatever a candidate writes beside itself stays out of the project.
    const limits = {
      cwd: scratchFolder('cwd'),
      args: [],
      timeoutMs: INPUT_TIMEOUT_MS,
      memoryBytes: 2560 * MIB,
      allocationBytes: 2560 * MIB,
    };
    this.built = {
      entrants,
      program: { ...text, source, target: { ...target, ...limits }, symbolizer: new Symbolizer(this.context.log) },
    };
    return true;
  }

  private mendErrors(output: string, source: string, entrants: Entrant[], owners: Program['owners']): void {
    const faults = [...faultyLines(output, source)].flatMap(([number, error]) => {
      const owner = owners.get(number);
      return owner ? [{ ...owner, error }] : [];
    });
    if (faults.length === 0)
      throw new LeveretError(
        `no harness links with it: ${/(?:error: |(?=undefined reference))(.*)/.exec(output)?.[1] ?? ''}`,
        output.slice(0, 4000),
      );
    for (const [index, entrant] of entrants.entries()) {
      const own = faults.filter((fault) => fault.index === index);
      const [first] = own;
      if (!first) continue;
      // A line without a call may prepare one that follows.
      const lines = [...owners.values()].filter((owner) => owner.index === index).map(({ line }) => line);
      const steps = own.map(({ line }) => lines.slice(lines.indexOf(line)).find(({ step }) => step)?.step);
      const optional = steps.flatMap((step) =>
        step && step.role !== 'entry' && step.role !== 'consume' ? step.key : [],
      );
      const isEssential = !optional.includes(steps[0]?.key ?? '');
      this.settle(
        entrant,
        isEssential
          ? { drop: `its harness does not compile: ${first.error}` }
          : { mend: { avoided: [...entrant.choices.avoided, ...optional] } },
      );
    }
  }

  private async test(entrant: Entrant, sharers: number): Promise<void> {
    const { library, samples, timeMs, deadline } = this.rules;
    const { built, context } = this;
    if (!built) return;
    const isLast = entrant.passed !== undefined;
    // Each crash costs a new process, so a harness that keeps meeting a bug is slow.
    const rate = !isLast ? EXECUTIONS.short : entrant.passed?.bugs.size ? EXECUTIONS.withBug : EXECUTIONS.long;
    const executions = Math.ceil((timeMs / 1000) * rate);
    const limitMs = Math.max(
      isLast ? 3000 : 1000,
      (deadline - performance.now()) / (isLast ? sharers + 1 : 3 * sharers + 3),
    );
    if (isLast) context.log.info(`Fuzzing ${entrant.subject} for ${plural(executions, 'execution')}`);
    const trial = new Trial(built.program, built.entrants.indexOf(entrant), entrant, context.signal);
    const result = await trial
      .run(samples, library.names, { executions, limitMs, isLast }, entrant.passed)
      .catch((error: unknown) => {
        if (!(error instanceof LeveretError)) throw error;
        return { drop: 'its harness does not start' };
      });
    if (context.signal.aborted) throw new LeveretError('Cancelled while harnesses were being tried.');
    entrant.isProven = isLast;
    // Each round of mending costs a compile.
    const isTooLate =
      'mend' in result && !isLast && performance.now() > deadline && this.entrants.some(({ passed }) => passed);
    this.isCutShort ||= isTooLate || ('corpus' in result && result.isCutShort);
    if (isLast && 'corpus' in result && !result.heedsInput && !this.rules.keepsEach)
      this.settle(entrant, { drop: 'its input makes no difference to what it does' });
    else this.settle(entrant, isTooLate ? { drop: 'there was no time to mend its harness' } : result);
  }

  private settle(entrant: Entrant, result: Result): void {
    const at = this.entrants.indexOf(entrant);
    if (at < 0) return;
    if ('corpus' in result) {
      entrant.passed = result;
      return;
    }
    const choices = {
      ...entrant.choices,
      ...('mend' in result && result.mend),
      ...(entrant.mends >= PATIENCE && { omitsFollowUps: true }),
    };
    const draft =
      'drop' in result
        ? result.drop
        : entrant.mends >= MOST_MENDS
          ? 'no way of calling it was found that is sure to be right'
          : this.rules.redraft(entrant, choices);
    if (typeof draft === 'string') {
      this.entrants.splice(at, 1);
      this.rejections.push({ function: entrant.subject, reason: draft });
      this.context.log.info(`Dropped ${entrant.subject}: ${draft}`);
    } else {
      this.entrants[at] = { entry: entrant.entry, subject: entrant.subject, choices, draft, mends: entrant.mends + 1 };
    }
  }

  /** Those that together reach the most, and one for each bug. */
  private async chooseLeaders(): Promise<{ entrant: Entrant; edges: number }[]> {
    const { built, entrants, context, rules } = this;
    const reaches = [];
    for (const item of built ? entrants : []) {
      const runner = built && new Runner(built.program, built.entrants.indexOf(item), context.signal);
      const survey = await runner?.use((tools) => tools.survey(item.passed?.corpus ?? []));
      reaches.push({ item, edges: edgesOf(survey?.features ?? []) });
    }
    const all = reaches;
    const bestOf = (isAmong: (entrant: Entrant) => boolean): Entrant[] =>
      chooseFew(
        all.filter(({ item }) => isAmong(item)),
        { ...FEW, most: 1 },
      );
    const places = new Set(entrants.flatMap(({ passed }) => [...(passed?.bugs.keys() ?? [])]));
    const named = [...new Set(entrants.map(({ entry }) => entry.routine.name))].flatMap((name) =>
      bestOf(({ entry }) => entry.routine.name === name),
    );
    // Variants of one harness differ in little more than their own edges.
    const variants = [...new Set(entrants.map(({ subject }) => subject))].flatMap((own) =>
      bestOf(({ subject }) => subject === own),
    );
    const eligible = all.filter(({ item }) => variants.includes(item));
    // Each further harness is a further risk of a false finding, so only the best may rest on guesses.
    const best = chooseFew(eligible, { ...FEW, most: 1 });
    const isSure = ({ draft, entry, passed }: Entrant): boolean =>
      !draft.guessesValues &&
      !(draft.passesNothing && draft.mayLeak) &&
      !hasPreconditions(entry.routine.doc) &&
      !(entry.isDoubtful && passed?.bugs.size);
    const leaders = rules.keepsEach
      ? named
      : chooseFew(
          eligible.filter(({ item }) => best.includes(item) || isSure(item)),
          FEW,
          best,
        );
    for (const place of places)
      if (!leaders.some(({ passed }) => passed?.bugs.has(place)))
        leaders.push(
          ...bestOf(
            (entrant) => isSure(entrant) && !entrant.draft.passesNothing && (entrant.passed?.bugs.has(place) ?? false),
          ),
        );
    return leaders.map((entrant) => ({ entrant, edges: all.find(({ item }) => item === entrant)?.edges.size ?? 0 }));
  }
}
