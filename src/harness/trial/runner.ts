// Runs one candidate of a built program: on given inputs, or under the engine.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { useTools } from '../../engine/addon.js';
import type { Status, Tools } from '../../engine/types.js';
import { uniqueSuffix } from '../../host/files.js';
import { toProgram } from '../../toolchain/launch.js';
import type { Target } from '../../toolchain/target.js';
import { searchBriefly, type BriefSearch, type Searched } from '../../triage/brief-search.js';
import { replay } from '../../triage/replay.js';
import type { RawFrame, StackRole } from '../../triage/report.js';
import { ownFrames, publicFrame, symbolize } from '../../triage/stack.js';
import type { Symbolizer } from '../../triage/symbolizer.js';
import type { Step } from '../plan/draft.js';
import type { Failure } from './misuse.js';
import { FORBIDDEN_NOTE, VARIABLES, type ProgramText } from './program-text.js';

export interface Program extends ProgramText {
  target: Target;
  /** The name of its source file. */
  source: string;
  symbolizer: Symbolizer;
}

export type Seen = Omit<Failure, 'othersPass' | 'inputSize'> & {
  /** Equal for failures that are one and the same. */
  place: string;
  /** The guards that the input got past, by their line numbers. */
  passed: number[];
};

const TOOL_LIMIT_MS = 20_000;

export class Runner {
  private readonly target: Target;
  private readonly notes: string;

  constructor(
    private readonly program: Program,
    index: number,
    private readonly signal: AbortSignal,
  ) {
    const { target } = program;
    this.notes = join(target.scratch, `notes-${uniqueSuffix()}`);
    writeFileSync(this.notes, '');
    this.target = {
      ...target,
      values: { env: { [VARIABLES.candidate]: String(index), [VARIABLES.notes]: this.notes } },
    };
  }

  /** The guards that any input has got past. */
  passed(): number[] {
    return [...new Set(readFileSync(this.notes, 'utf8').match(/\d+/g)?.map(Number))];
  }

  hasEscaped(): boolean {
    return this.passed().includes(FORBIDDEN_NOTE);
  }

  use<T>(work: (tools: Tools) => Promise<T>): Promise<T> {
    return useTools(toProgram(this.target, this.target.builds[0]), TOOL_LIMIT_MS, this.signal, work);
  }

  /** Unlike the search, this counts a leak as a failure. */
  async statusesOf(inputs: Buffer[]): Promise<Status[]> {
    const { target, signal } = this;
    const program = toProgram(target, target.builds[0], target.detectLeaks ? 'leak-check' : 'fuzz');
    return (
      await useTools(program, TOOL_LIMIT_MS, signal, (tools) =>
        tools.survey(inputs, { checkLeaks: target.detectLeaks }),
      )
    ).statuses;
  }

  /** The guards that this work alone gets past. */
  async watch(work: () => Promise<unknown>): Promise<number[]> {
    const earlier = readFileSync(this.notes);
    rmSync(this.notes);
    writeFileSync(this.notes, '');
    await work();
    const passed = this.passed();
    writeFileSync(this.notes, earlier, { flag: 'a' });
    return passed;
  }

  /** Replays an input in a fresh process. Undefined if it passes. */
  async examine(input: Buffer): Promise<Seen | undefined> {
    let failure: Awaited<ReturnType<typeof replay>>;
    const passed = await this.watch(
      async () => (failure = await replay(this.target, this.target.builds[0], input, this.signal)),
    );
    // An input that ended before its stack could be read was only slow.
    if (!failure || (failure.report.type === 'timeout' && failure.samples.length === 0)) return undefined;
    const { type, message, stacks, text } = failure.report;
    const stackOf = (role: StackRole): RawFrame[] => stacks.find((stack) => stack.role === role)?.frames ?? [];
    const moments = failure.samples.length > 0 ? failure.samples : [stackOf('fault')];
    const readings = await Promise.all(moments.map((stack) => this.readStack(stack)));
    // A slow input spends some moments in the harness's own code.
    const fault = readings.find(({ functions }) => functions.length > 0) ?? (await this.readStack(moments[0] ?? []));
    const overrun = /'(\w+)'[^\n]*<== Memory access|global variable '(?:[\w:]*[.:])?(\w+)' defined in '[^']*/.exec(
      text,
    );
    const frame = /is located in stack of[^]*?(#0 .*)/.test(text) ? await this.readStack(stackOf('other')) : undefined;
    const isOurs = frame ? frame.functions.length === 0 : overrun?.[0].includes(this.program.source);
    return {
      type,
      message,
      functions: fault.functions,
      step: fault.step,
      freedIn: (await this.readStack(stackOf('freed'))).step,
      variable: isOurs ? (overrun?.[1] ?? overrun?.[2] ?? 'a variable') : undefined,

      seeksTerminator: /^(__interceptor_)?(str|wcs)(n?len|dup|chr)/.test(fault.innermost),
      followsSuccess: passed.length > 0 && passed.length === this.guardsLike(passed[0] ?? 0),
      place: [type, fault.functions[0], fault.step?.role === 'follow' && fault.step.key].join(),
      passed,
    };
  }

  search(search: BriefSearch): Promise<Searched> {
    return searchBriefly(this.target, search, this.signal);
  }

  /** How many guards the candidate has that this line belongs to. */
  private guardsLike(number: number): number {
    const { owners } = this.program;
    return [...owners.values()].filter(({ index, line }) => index === owners.get(number)?.index && line.isGuard).length;
  }

  private async readStack(
    raw: RawFrame[],
  ): Promise<{ functions: string[]; step: Step | undefined; innermost: string }> {
    const { symbolizer, source, owners } = this.program;
    const all = await symbolize(raw, symbolizer);
    const frames = ownFrames(all);
    const isOurs = ({ file }: { file: string }): boolean => basename(file) === source;
    const steps = frames.filter(isOurs).map(({ line }) => owners.get(line)?.line.step);
    return {
      functions: frames.filter((frame) => !isOurs(frame)).map((frame) => publicFrame(frame).function),
      step: steps.find(Boolean),
      innermost: all[0]?.function ?? '',
    };
  }
}
