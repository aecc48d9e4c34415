import { readFileSync, statSync } from 'node:fs';
import { constants } from 'node:os';
import type { CrashCandidate } from '../engine/types.js';
import { Elf } from '../host/elf.js';
import type { Log } from '../host/log.js';
import { decodeText, MIB } from '../host/text.js';
import { compiledSource } from '../toolchain/companions.js';
import { judgingBuilds, type Target, type TargetBuild } from '../toolchain/target.js';
import type { Frame, Signature } from './finding.js';
import { fingerprint } from './fingerprint.js';
import { replay, type Failure } from './replay.js';
import { reportOfSilence, type RawFrame, type Report, type StackRole } from './report.js';
import { familyOf } from './severity.js';
import { SourceFile, type SourceSite } from './source-site.js';
import { ownFrames, publicFrame, symbolize, symbolizeText, type StackFrame } from './stack.js';
import { Symbolizer } from './symbolizer.js';

/** One failure of one input, understood. */
export interface Crash {
  build: TargetBuild;
  report: Report;
  signature: Signature;
  location: Frame | undefined;
  frames: Frame[];
  allocated: Frame[];
  freed: Frame[];
  symbolizedReport(): Promise<string>;
}

const SHOWN_FRAMES = 32;
const LARGEST_SOURCE = 32 * MIB;

/** The calls that every sample was inside: the innermost of them holds the loop. */
function commonCalls(samples: StackFrame[][]): StackFrame[] {
  const [first = [], ...others] = samples.filter((sample) => sample.length > 0).map((sample) => [...sample].reverse());
  const differs = first.findIndex((frame, depth) => others.some((other) => other[depth]?.function !== frame.function));
  return first.slice(0, differs > 0 ? differs : undefined).reverse();
}

function printFrames(frames: RawFrame[]): string {
  return frames
    .map(({ module = '', address = 0 }, index) => `\n    #${String(index)} 0x0 (${module}+0x${address.toString(16)})`)
    .join('');
}

/** Turns inputs into crashes with a signature, for the programs of one checkout. */
export class Examiner {
  private readonly symbolizer: Symbolizer;
  private readonly sources = new Map<string, SourceFile | undefined>();

  /** Paths are made relative to `root`. */
  constructor(
    private readonly root: string,
    log: Log,
  ) {
    this.symbolizer = new Symbolizer(log);
  }

  /** Replays the input on each build in turn, and describes the first failure. */
  async examine(
    target: Target,
    input: Buffer,
    signal: AbortSignal,
    builds: TargetBuild[] = judgingBuilds(target),
  ): Promise<Crash | undefined> {
    for (const build of builds) {
      const failure = await replay(target, build, input, signal);
      if (failure) return this.understand(target, build, failure);
    }
    return undefined;
  }

  /** For a lead that does not repeat, what the engine saw is all that there is. */
  recall(target: Target, build: TargetBuild, { waitStatus, frames, leaked }: CrashCandidate): Promise<Crash> {
    const signal = Object.entries(constants.signals).find(([, number]) => number === (waitStatus & 0x7f))?.[0] ?? null;
    const seen = reportOfSilence('', signal, waitStatus >> 8);
    const type = leaked ? 'memory-leak' : signal || !build.traits.hasSanitizer ? seen.type : 'crash';
    const message =
      'seen while fuzzing, and not in a fresh process: it depends on earlier inputs, on time or on chance';
    return this.understand(target, build, {
      report: { type, message, stacks: [{ role: 'fault', frames }], text: `Leveret: ${type}: ${message}` },
      samples: [],
    });
  }

  async functionsAt(locations: RawFrame[]): Promise<string[]> {
    const stacks = await Promise.all(locations.map((location) => symbolize([location], this.symbolizer)));
    return stacks
      .flatMap((stack) => ownFrames(stack).slice(0, 1))
      .map((frame) => publicFrame(frame, this.root).function);
  }

  close(): void {
    this.symbolizer.close();
  }

  private async understand(target: Target, build: TargetBuild, { report, samples }: Failure): Promise<Crash> {
    const own = async (frames: RawFrame[]): Promise<StackFrame[]> =>
      ownFrames(await symbolize(frames, this.symbolizer));
    const stack = (wanted: StackRole): RawFrame[] => report.stacks.find(({ role }) => role === wanted)?.frames ?? [];
    const shown = (frames: StackFrame[]): Frame[] =>
      frames.slice(0, SHOWN_FRAMES).map((frame) => publicFrame(frame, this.root));
    const frames = samples.length > 0 ? commonCalls(await Promise.all(samples.map(own))) : await own(stack('fault'));
    const { signature, culprit } = fingerprint(
      {
        family: familyOf(report.type),
        frames,
        otherFrames: await own(stack('other-access')),
        target: target.name,
        isStatic: !Elf.open(build.path)?.interpreter,
      },
      (frame) => this.siteOf(target, frame),
    );
    const text = /^\s*#0 /m.test(report.text) ? report.text : report.text + printFrames(samples[0] ?? stack('fault'));
    return {
      build,
      report,
      signature,
      location: culprit && publicFrame(culprit, this.root),
      frames: shown(frames),
      // A harness's main is the fuzzer's, and what that allocates is the input.
      allocated: shown(await own(stack('allocated'))).filter(
        (frame) => !build.traits.hasHarness || frame.function !== 'main',
      ),
      freed: shown(await own(stack('freed'))),
      symbolizedReport: () => symbolizeText(text, this.symbolizer, this.root),
    };
  }

  private siteOf(target: Target, { file, line }: StackFrame): SourceSite | undefined {
    const path = compiledSource(target.builds[0], file);
    if (!path) return undefined;
    if (!this.sources.has(path)) {
      const stats = statSync(path);
      this.sources.set(
        path,
        stats.isFile() && stats.size <= LARGEST_SOURCE ? new SourceFile(decodeText(readFileSync(path))) : undefined,
      );
    }
    return this.sources.get(path)?.siteAt(line);
  }
}
