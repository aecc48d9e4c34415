// Replays an input in a fresh process, and turns what it printed into a crash with a place in the source.
import { constants } from 'node:os';
import type { SourceMap } from '../debug-info/source-map.js';
import type { CrashCandidate } from '../engine/types.js';
import { Elf } from '../host/elf.js';
import type { Log } from '../host/log.js';
import { languageOf } from '../languages/all.js';
import { functionAround, type SourceReader, type SourceSite } from '../languages/language.js';
import { compiledSource, withRecordedPaths } from '../toolchain/companions.js';
import { confirmingBuilds, withOptions, type Target, type TargetBuild } from '../toolchain/target.js';
import type { MachineCall } from './bad-call.js';
import { startAtProject } from './blame.js';
import { exhausts, type Crash, type CrashFrame } from './crash.js';
import { examineLeaks, failuresOf, type Examination } from './examination.js';
import { fingerprint, idOf, ownName, skipAllocators } from './fingerprint.js';
import { holderOf } from './leaks.js';
import { withLine } from './missing-line.js';
import { replay } from './replay.js';
import { reportOfSilence, type RawFrame, type Report, type StackRole } from './report.js';
import { familyOf } from './severity.js';
import { describeSite } from './site.js';
import { ownFrames, publicFrame, symbolize, symbolizeText, type StackFrame } from './stack.js';
import { Symbolizer } from './symbolizer.js';
import type { Call } from './value-origin.js';

/** A failure whose addresses have not been looked up yet. That can take longer than the replay. */
export interface Sighting {
  build: TargetBuild;
  report: Report;
  examine(): Promise<Examination>;
}

const SHOWN_FRAMES = 32;
/** How far up the stack the source is read. */
const TRACED_FRAMES = 6;

/** The calls that every sample was inside: the innermost of them holds the loop. */
export function commonCalls(samples: StackFrame[][]): StackFrame[] {
  const [first = [], ...others] = samples.filter((sample) => sample.length > 0).map((sample) => [...sample].reverse());
  const differs = first.findIndex((frame, depth) => others.some((other) => other[depth]?.function !== frame.function));
  return first.slice(0, differs > 0 ? differs : undefined).reverse();
}

/** A block is lost in what its callers do next, and a hang is kept going by its loop. */
function whereCauseMayBe(
  type: string,
  blamed: StackFrame[],
  callOf: (frame: StackFrame) => Call,
): Crash['causeWithin'] {
  const isLeak = type === 'memory-leak';
  if (!isLeak && !exhausts(type)) return undefined;
  return blamed.slice(0, isLeak ? SHOWN_FRAMES : 1).flatMap((compiled) => {
    const { frame, source } = callOf(compiled);
    const lines = isLeak
      ? source && { first: source.loop?.first ?? compiled.line, last: source.functionEnd }
      : source?.loop;
    // An amalgamation has other numbers for the same lines.
    const shift = frame.line - compiled.line;
    return lines ? [{ file: frame.file, first: lines.first + shift, last: lines.last + shift }] : [];
  });
}

function printFrames(frames: RawFrame[]): string {
  return frames
    .map(({ module = '', address = 0, function: name = '', file, line = 0 }, index) => {
      const place = file ? `in ${name} ${file}:${String(line)}` : `0x0 (${module}+0x${address.toString(16)})`;
      return `\n    #${String(index)} ${place}`;
    })
    .join('');
}

/** For the programs of one revision. */
export class Examiner {
  private readonly symbolizer: Symbolizer;
  private readonly located = new Map<string, CrashFrame>();
  private readonly files = new Map<string, SourceReader | undefined>();

  constructor(
    private readonly sources: SourceMap,
    log: Log,
  ) {
    this.symbolizer = new Symbolizer(log);
  }

  /** Replays the input on each build in turn, up to `tries` times over, and describes the first failure. */
  async examine(...replays: Parameters<Examiner['sight']>): Promise<Examination | undefined> {
    return (await this.sight(...replays))?.examine();
  }

  /** The same replays, for a caller that may not need the description. */
  async sight(
    target: Target,
    input: Buffer,
    signal: AbortSignal,
    builds: TargetBuild[] = confirmingBuilds(target),
    tries = 1,
  ): Promise<Sighting | undefined> {
    for (const build of Array.from({ length: tries }, () => builds).flat()) {
      const failure = await replay(target, build, input, signal);
      if (!failure) continue;
      const { report, samples } = failure;
      let examination: Promise<Examination> | undefined;
      const understand = async (): Promise<Examination> =>
        (await this.understandLeaks(target, build, input, report, signal)) ??
        this.understand(target, build, report, samples);
      return { build, report, examine: () => (examination ??= understand()) };
    }
    return undefined;
  }

  /** For a candidate that does not repeat, what the engine saw is all that there is. */
  recall(target: Target, build: TargetBuild, { waitStatus, frames, leaked }: CrashCandidate): Promise<Examination> {
    const signal = Object.entries(constants.signals).find(([, number]) => number === (waitStatus & 0x7f))?.[0] ?? null;
    const seen = reportOfSilence('', signal, waitStatus >> 8);
    const type = leaked ? 'memory-leak' : signal || !build.traits.hasSanitizer ? seen.type : 'crash';
    const message =
      'seen while fuzzing, and not in a fresh process: it depends on earlier inputs, on time or on chance';
    const text = `Leveret: ${type}: ${message}`;
    return this.understand(target, build, { type, message, stacks: [{ role: 'fault', frames }], text }, []);
  }

  async functionsAt(locations: RawFrame[]): Promise<string[]> {
    const stacks = await Promise.all(locations.map((location) => symbolize([location], this.symbolizer)));
    return stacks.flatMap((stack) => ownFrames(stack).slice(0, 1)).map((frame) => publicFrame(frame).function);
  }

  close(): void {
    this.symbolizer.close();
  }

  /** The usual unwinder stops at a library without frame pointers, such as C++'s. The other one is far slower. */
  private async understandLeaks(
    target: Target,
    build: TargetBuild,
    input: Buffer,
    report: Report,
    signal: AbortSignal,
  ): Promise<Examination | undefined> {
    const understand = (leak: Report): Promise<Examination> => this.understand(target, build, leak, []);
    const seen = await examineLeaks(report, understand);
    if (!seen || failuresOf(seen).every(({ crash }) => crash.frames.length > 0)) return seen;
    const again = await replay(withOptions(target, 'LSAN', 'fast_unwind_on_malloc=0'), build, input, signal);
    return (again && (await examineLeaks(again.report, understand))) ?? seen;
  }

  private async understand(
    target: Target,
    build: TargetBuild,
    report: Report,
    samples: RawFrame[][],
  ): Promise<Examination> {
    const own = async (frames: RawFrame[]): Promise<StackFrame[]> =>
      ownFrames(await symbolize(frames, this.symbolizer)).map((frame) => this.complete(build, frame));
    const stack = (wanted: StackRole): RawFrame[] => report.stacks.find(({ role }) => role === wanted)?.frames ?? [];
    const [primary] = target.builds;
    const siteOf = (frame: StackFrame): SourceSite | undefined => this.siteOf(primary, frame);
    const shown = (frames: StackFrame[]): CrashFrame[] =>
      frames.slice(0, SHOWN_FRAMES).map((frame) => this.locate(primary, frame));
    const callOf = (frame: StackFrame): Call => ({
      frame: this.locate(primary, frame),
      source: siteOf(frame),
    });

    const reported =
      samples.length > 0
        ? commonCalls(await Promise.all(samples.map(own)))
        : startAtProject(await own(stack('fault')), report);
    const frames = reported[0] ? reported.with(0, await withLine(reported[0], this.symbolizer)) : [];
    const fault = {
      family: familyOf(report.type),
      otherFrames: await own(stack('other-access')),
      target: target.name,
      isStatic: !Elf.open(build.path)?.interpreter,
    };
    const { signature, culprit } = fingerprint({ ...fault, frames }, siteOf);
    // The first release knew no line but the reported one, and no source but at the recorded path.
    const released = fingerprint({ ...fault, frames: reported }, (frame) =>
      compiledSource(primary, frame.file) ? siteOf(frame) : undefined,
    );
    // A harness's main is the fuzzer's, and what that allocates is the input.
    const allocated = (await own(stack('allocated'))).filter(
      (frame) => !build.traits.hasHarness || frame.function !== 'main',
    );
    const [allocator, freed] = [skipAllocators(allocated), shown(await own(stack('freed')))];
    const blamed = culprit ? [culprit, ...frames.slice(frames.indexOf(culprit) + 1 || Infinity)] : [];
    const crash: Crash = {
      build: { name: build.name, compiler: build.compiler, flags: build.flags },
      type: report.type,
      message: report.position ? `${report.type}, ${report.position}` : report.message.slice(0, 500),
      access: report.access,
      size: report.size,
      ...describeSite({
        signature,
        report,
        calls: blamed.slice(0, TRACED_FRAMES).map(callOf),
        hasNamesake: culprit !== undefined && this.hasNamesake(primary, culprit),
        allocator: allocator && ownName(allocator),
        allocated: allocator ? shown(allocated.slice(allocated.indexOf(allocator))) : [],
        freed,
        textOf: (file) => this.sources.textOfFile(file),
      }),
      releasedId: idOf(released.signature),
      location: culprit && this.locate(primary, culprit),
      linesIntoFunction: culprit && culprit.line - (siteOf(culprit)?.functionLine ?? culprit.line),
      causeWithin: whereCauseMayBe(report.type, blamed, callOf),
      holder: report.type === 'memory-leak' ? holderOf(blamed.slice(0, SHOWN_FRAMES).map(callOf)) : undefined,
      frames: shown(frames),
      allocated: shown(allocated),
      freed,
    };
    const text = (): string => {
      const hasStack = /^\s*#0 /m.test(report.text) || stack('fault').some(({ file }) => file);
      return hasStack ? report.text : report.text + printFrames(samples[0] ?? stack('fault'));
    };
    return {
      crash,
      build,
      report,
      symbolizedReport: () =>
        symbolizeText(withRecordedPaths(build, text()), this.symbolizer, this.sources.tree.recordedAs),
      machineCalls: () => this.machineCalls(stack('fault'), (frame) => callOf(this.complete(build, frame))),
    };
  }

  private async machineCalls(stack: RawFrame[], callOf: (frame: StackFrame) => Call): Promise<MachineCall[]> {
    const places = await Promise.all(stack.slice(0, SHOWN_FRAMES).map((raw) => symbolize([raw], this.symbolizer)));
    const own = new Set(ownFrames(places.flat()));
    const calls = places.flatMap((inlined, depth): MachineCall[] => {
      const [callee, callers] = [inlined.at(-1), places[depth + 1]?.filter((frame) => own.has(frame)) ?? []];
      if (!callee || !own.has(callee) || !callers[0]) return [];
      const { module, address } = callee;
      const symbol = this.symbolizer.functionAt(module, address);
      if (!symbol) return [];
      return [{ module, symbol, from: callers[0].address, callee: callOf(callee), callers: callers.map(callOf) }];
    });
    return calls.reverse();
  }

  /** Each takes several system calls, and a report of leaks can have thousands of frames. */
  private locate(build: TargetBuild, frame: StackFrame): CrashFrame {
    const key = [build.path, frame.module, frame.address, frame.function, frame.file, frame.line].join('\0');
    const located = this.located.get(key) ?? this.findInSources(build, frame);
    this.located.set(key, located);
    return located;
  }

  private findInSources(build: TargetBuild, frame: StackFrame): CrashFrame {
    const plain = publicFrame(frame);
    if (plain.file !== frame.file) return plain;
    const origin = this.sources.originOf(build, frame.file)?.(frame.line);
    const isTracked = this.sources.fileOf(build, frame.file) !== undefined;
    const text = isTracked ? undefined : this.siteOf(build, frame)?.statement;
    return { ...plain, file: this.sources.shown(frame.file), ...origin, ...(text !== undefined && { text }) };
  }

  private hasNamesake(build: TargetBuild, frame: StackFrame): boolean {
    const own = this.sources.fileOf(build, frame.file);
    const mentionsFunction = (file: string): boolean =>
      this.sources.textOfFile(file)?.split(/\W+/).includes(ownName(frame)) ?? false;
    return own !== undefined && this.sources.namesakesOf(own).some((file) => file !== own && mentionsFunction(file));
  }

  /** Not every compiler can be told to record the checkout's paths, and not every report names the function. */
  private complete(build: TargetBuild, frame: StackFrame): StackFrame {
    const file = withRecordedPaths(build, frame.file);
    const reader = frame.function || !file ? undefined : this.readerOf(build, file);
    const around = reader && functionAround(reader, frame.line);
    return { ...frame, file, function: around?.name ?? frame.function };
  }

  private siteOf(build: TargetBuild, { file, line }: StackFrame): SourceSite | undefined {
    return this.readerOf(build, file)?.siteAt(line);
  }

  private readerOf(build: TargetBuild, file: string): SourceReader | undefined {
    const key = `${build.path} ${file}`;
    if (!this.files.has(key)) {
      const text = this.sources.textOf(build, file);
      this.files.set(key, text === undefined ? undefined : languageOf(file).readSource(text));
    }
    return this.files.get(key);
  }
}
