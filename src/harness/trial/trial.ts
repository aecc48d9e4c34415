// Fuzzes one candidate, and has each of its failures judged.
import { readTemplate } from '../../corpus/templates.js';
import type { Candidate } from '../plan/candidates.js';
import type { Choices } from '../plan/choices.js';
import { blame, correctGuess, type Failure, type Ruling } from './misuse.js';
import { Runner, type Program, type Seen } from './runner.js';
import { matchTemplate, type Sample } from './seeds.js';
import { chooseFew } from './selection.js';

/** Of a candidate that is at fault for nothing. Its inputs have their option bytes, and its samples do not. */
export interface Passed {
  corpus: Buffer[];
  /** Not every input took the same path. */
  heedsInput: boolean;
  samples: Sample[];
  template: string | undefined;
  /** The library's bugs: an input for each place. */
  bugs: Map<string, Buffer>;
  exhaustsMemory: boolean;
  isCutShort: boolean;
}

export type Result = { mend: Partial<Choices> } | { drop: string } | Passed;

export interface Effort {
  executions: number;
  limitMs: number;
  /** This is the last trial, so calls that it never reaches stay unproven. */
  isLast: boolean;
}

const MARKER = 'leveret-probe';
const JUNK = Buffer.from(Array.from({ length: 200 }, (_, index) => (((index + 3) * 167) % 255) | 1).with(0, 0xfe));
const TEXT = Buffer.from(MARKER.padEnd(120, ' plain words'));
const SEEDS = { most: 24, leastGain: 3, leastShare: 0.004 };
const MOST_EXAMINED = 12;
const MOST_COMPARED = 60;
const ESCAPES = { drop: 'it starts a program, uses the network or changes files' };

export const edgesOf = (features: number[]): Set<number> => new Set(features.map((feature) => feature >> 3));

export class Trial {
  private readonly runner: Runner;
  private readonly judged = new Set<string>();
  private readonly bugs = new Map<string, Buffer>();
  private objection: { mend: Partial<Choices> } | { drop: string } | undefined;
  private exhaustsMemory = false;
  private examined = 0;

  constructor(
    private readonly program: Program,
    private readonly index: number,
    private readonly candidate: Candidate,
    signal: AbortSignal,
  ) {
    const detectLeaks = program.target.detectLeaks && !candidate.choices.ignoresLeaks;
    this.runner = new Runner({ ...program, target: { ...program.target, detectLeaks } }, index, signal);
  }

  /** `earlier` is what a shorter trial of the same draft gave. `names` are the project's. */
  async run(all: Sample[], names: string[], effort: Effort, earlier?: Passed): Promise<Result> {
    const { runner, candidate } = this;
    const ordinary = [JUNK, TEXT].map((input) => this.withOptions(input));
    const byJunk = await runner.watch(() => runner.statusesOf(ordinary.slice(0, 1)));
    const doubt = (await this.checkFootprint()) ?? this.checkGuesses(byJunk, true);
    if (doubt) return doubt;

    const { samples, failing } = earlier ? { samples: earlier.samples, failing: [] } : await this.chooseSamples(all);
    const template = matchTemplate([candidate.subject, ...names], samples);
    const edgeCases = ['', '\n'].map((text) => this.withOptions(Buffer.from(text)));
    const seeds = [
      ...ordinary,
      ...edgeCases,
      ...samples.map(({ data }) => this.withOptions(data)),
      ...failing,
      ...(earlier?.corpus ?? []),
    ];
    const { corpus, paths, isCutShort } = await runner.search({
      ...effort,
      seeds: [...seeds, ...(earlier?.bugs.values() ?? [])],
      tokens: template ? readTemplate(template).tokens : [],
      onFailure: ({ input }, harvest) => this.judge(input, ordinary, async () => [...seeds, ...(await harvest())]),
    });
    // The search checks for leaks only where it suspects one.
    const statuses =
      this.objection || this.examined > MOST_EXAMINED ? [] : await runner.statusesOf(seeds.slice(0, MOST_COMPARED / 2));
    for (const input of seeds.filter((_, at) => (statuses[at] ?? 'ok') !== 'ok'))
      if (await this.judge(input, ordinary, () => Promise.resolve([...seeds, ...corpus]))) break;

    const { bugs, exhaustsMemory } = this;
    const passed = {
      corpus,
      heedsInput: paths > 1 || bugs.size > 0,
      samples,
      template,
      bugs,
      exhaustsMemory: exhaustsMemory || (earlier?.exhaustsMemory ?? false),
      isCutShort,
    };
    // With so little room nothing may succeed, which says nothing of a status.
    if (candidate.draft.isCramped) return this.objection ?? { mend: { trustsRoom: true } };
    return (
      this.objection ?? this.checkGuesses(byJunk, false) ?? (effort.isLast ? this.checkReach() : undefined) ?? passed
    );
  }

  private withOptions(input: Buffer): Buffer {
    return Buffer.concat([Buffer.alloc(this.candidate.draft.optionBytes), input]);
  }

  private ownLines(): [number, Candidate['draft']['lines'][number]][] {
    return [...this.program.owners]
      .filter(([, { index }]) => index === this.index)
      .map(([number, { line }]) => [number, line]);
  }

  /** Text that the library opens is the name of a file. */
  private async checkFootprint(): Promise<Result | undefined> {
    const { footprint } = await this.runner.use((tools) =>
      tools.survey([this.withOptions(Buffer.from(MARKER))], { observe: true }),
    );
    const isNamed = (paths: string[]): boolean => paths.some((path) => path.includes(MARKER));
    if (this.runner.hasEscaped()) return ESCAPES;
    if (isNamed([...footprint.written, ...footprint.created]))
      return { drop: 'it writes to the file that its input names' };
    if (!isNamed(footprint.read)) return undefined;
    const { entry, choices } = this.candidate;
    const canPass = (entry.input.shape === 'string' || entry.input.shape === 'object') && !choices.passesPath;
    return canPass ? { mend: { passesPath: true } } : { drop: 'it opens the file that its input names' };
  }

  private checkGuesses(byJunk: number[], isEarly: boolean): Result | undefined {
    const passed = this.runner.passed();
    for (const [number, line] of this.ownLines().filter(([, { isGuard }]) => isGuard)) {
      const mend = correctGuess(this.candidate.choices, line, {
        byJunk: byJunk.includes(number),
        ever: isEarly || passed.includes(number),
      });
      if (mend) return { mend };
      // Nothing is known of a guard behind one that no input got past.
      if (!passed.includes(number)) break;
    }
    return undefined;
  }

  /** A call that no input reached may be a misuse that would show only later. */
  private checkReach(): Result | undefined {
    const passed = this.runner.passed();
    const unreached =
      this.ownLines().find(([number, { isGuard }]) => isGuard && !passed.includes(number))?.[0] ?? Infinity;
    const unproven = this.ownLines().some(([number, { step }]) => number > unreached && step?.role === 'follow');
    if (unproven) return { mend: { omitsFollowUps: true } };
    return unreached < Infinity && this.candidate.draft.mayLeak
      ? { drop: 'no input made it succeed, and nothing says how to free its result' }
      : undefined;
  }

  private chooseSamples(all: Sample[]): Promise<{ samples: Sample[]; failing: Buffer[] }> {
    return this.runner.use(async (tools) => {
      const inputs = all.map(({ data }) => this.withOptions(data));
      // A harness that fails on everything would take a new process for each.
      const first = await tools.survey(inputs.filter((_, at) => at % Math.ceil(inputs.length / 8) === 0));
      if (first.statuses.every((status) => status !== 'ok')) return { samples: [], failing: [] };
      const { chosen, statuses } = await tools.selectCover(inputs);
      const reaches = [];
      for (const at of chosen.toSorted((one, other) => one - other)) {
        const { features } = await tools.survey(inputs.slice(at, at + 1));
        reaches.push(...all.slice(at, at + 1).map((item) => ({ item, edges: edgesOf(features) })));
      }
      const failing = inputs.filter((_, at) => (statuses[at] ?? 'ok') !== 'ok').slice(0, 3);
      return { samples: chooseFew(reaches, SEEDS), failing };
    });
  }

  /** Returns whether to stop. */
  private async judge(input: Buffer, ordinary: Buffer[], others: () => Promise<Buffer[]>): Promise<boolean> {
    const { runner, candidate } = this;
    const seen = runner.hasEscaped() ? undefined : await runner.examine(input);
    if (runner.hasEscaped()) this.objection = ESCAPES;
    else if (seen && !this.judged.has(seen.place)) {
      this.judged.add(seen.place);
      const { optionBytes } = candidate.draft;
      const plain = this.withOptions(input.subarray(optionBytes));
      const needsOptions = !plain.equals(input) && (await runner.statusesOf([plain]))[0] === 'ok';
      const ruling: Ruling = blame(
        {
          ...seen,
          inputSize: input.length - optionBytes,
          needsOptions,
          culprit: needsOptions ? await this.findCulprit(input) : undefined,
          isCommon: (await runner.statusesOf(ordinary.slice(1)))[0] !== 'ok',
          othersPass: await this.othersPass(seen, await others()),
        },
        candidate,
      );
      if ('bug' in ruling) this.bugs.set(seen.place, input);
      else if ('tolerate' in ruling) this.exhaustsMemory = true;
      else this.objection = ruling;
    }
    // Each further hang would cost its whole time limit.
    return this.objection !== undefined || ++this.examined > MOST_EXAMINED || seen?.type === 'timeout';
  }

  /** Clears each option, or each flag of one, in turn. */
  private async findCulprit(input: Buffer): Promise<Failure['culprit']> {
    const suspects = Object.entries(this.candidate.draft.options).flatMap(([key, { at, bits }]) => {
      const places = Array.from({ length: bits === undefined ? 1 : 31 }, (_, place) => place);
      return places.flatMap((place) => {
        const [index, mask] = [at + (place >> 3), bits === undefined ? 0xff : ((bits >> place) & 1) << (place & 7)];
        const without = Buffer.from(input.map((byte, other) => (other === index ? byte & ~mask : byte)));
        return without.equals(input) ? [] : [{ key, bits: 1 << place, without }];
      });
    });
    const statuses = await this.runner.statusesOf(suspects.map(({ without }) => without));
    return suspects[statuses.indexOf('ok')];
  }

  private async othersPass({ passed }: Seen, inputs: Buffer[]): Promise<boolean> {
    const { runner, candidate } = this;
    const real = inputs.filter(({ length }) => length > candidate.draft.optionBytes + candidate.choices.leastSize);
    const some = real.filter(
      (_, at) => at < MOST_COMPARED / 2 || at % Math.ceil((2 * real.length) / MOST_COMPARED) === 0,
    );
    const statuses = await runner.statusesOf(some);
    const sound = some.filter((_, at) => statuses[at] === 'ok');
    const reached = await runner.watch(() => runner.use((tools) => tools.survey(sound)));
    return sound.length > 0 && passed.every((guard) => reached.includes(guard));
  }
}
