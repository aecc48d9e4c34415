// From failing inputs to findings: one for each bug, replayed, and minimised.
import type { CrashCandidate } from '../engine/types.js';
import { judgingBuilds, type Target } from '../toolchain/target.js';
import type { Crash, Examiner } from './examiner.js';
import type { Finding, KnownBug, Signature } from './finding.js';
import { couldBeSameBug, exhausts, idOf, isSameBug } from './fingerprint.js';
import { reproducerOf } from './known.js';
import { minimizeCrash } from './minimize.js';
import { severityOf } from './severity.js';

const REPLAYS = 10;
/** Replays stop early, after two, once they have taken this long. */
const REPLAY_TIME_MS = 1000;
const TRIES_BEFORE_FLAKY = 5;
const CLEAN_REPLAYS_FOR_A_FIX = 5;

export interface Case {
  finding: Finding;
  target: Target;
  crash: Crash;
  minimized: boolean;
  retries: number;
}

export class Triage {
  readonly cases: Case[] = [];
  /** Known bugs whose reproducers now pass on every target that had them. */
  readonly fixed = new Set<string>();
  private readonly aliases: { signature: Signature; id: string }[] = [];

  /** Work in progress is abandoned when `signal` fires; what has been established stays. */
  constructor(
    readonly examiner: Examiner,
    private readonly known: KnownBug[],
    private readonly signal: AbortSignal,
  ) {}

  findings(): Finding[] {
    const corrupts = this.cases.some(
      ({ finding }) => finding.status !== 'flaky' && (finding.severity === 'high' || finding.severity === 'critical'),
    );
    // Without a sanitizer, a bug that corrupts memory kills later, innocent inputs in all sorts of places.
    const isEcho = ({ finding, target, crash }: Case): boolean =>
      corrupts && finding.status === 'flaky' && !judgingBuilds(target).includes(crash.build);
    return this.cases.filter((entry) => !isEcho(entry)).map(({ finding }) => finding);
  }

  /** Replays a known bug's reproducer. If it fails under another name, the bug keeps its id. */
  async recheck(bug: KnownBug, targets: Target[]): Promise<void> {
    const input = reproducerOf(bug);
    const own = targets.filter(({ name }) => bug.targets.includes(name));
    // Passing proves nothing on a target that is gone, or without the sanitizer that saw the bug.
    let proven = input !== undefined && own.length > 0 && own.length === bug.targets.length;
    for (const target of input ? own : []) {
      const sanitizers = target.builds.flatMap(({ name }) => name.split('-'));
      proven &&= (bug.sanitizer ?? 'none').split('-').every((name) => name === 'none' || sanitizers.includes(name));
      proven &&= bug.signature?.family !== 'memory-leak' || target.detectLeaks;
      const crash = input && (await this.tryRepeatedly(target, input, CLEAN_REPLAYS_FOR_A_FIX, target.builds));
      if (!input || !crash) continue;
      proven = false;
      const isAnotherKnownBug = this.known.some(({ id }) => id === idOf(crash.signature));
      if (bug.signature && !isAnotherKnownBug && couldBeSameBug(bug.signature, crash.signature))
        this.aliases.push({ signature: crash.signature, id: bug.id });
      const entry = await this.admit(target, input, crash);
      entry.minimized ||= entry.finding.id === bug.id;
    }
    if (proven) this.fixed.add(bug.id);
  }

  /** An input that is said to fail. Resolves to its case, or to nothing if it passes. */
  async judge(target: Target, input: Buffer, tries = 3): Promise<Case | undefined> {
    const crash = await this.tryRepeatedly(target, input, tries, judgingBuilds(target));
    return crash && this.admit(target, input, crash);
  }

  /** An input that failed in the engine. */
  async follow(target: Target, lead: CrashCandidate): Promise<Case | undefined> {
    const build = target.builds[lead.build] ?? target.builds[0];
    // A slow input is not a bug, and memory may have been piled up by the inputs before.
    const certain = lead.status === 'crash';
    const judges = judgingBuilds(target);
    const builds = judges.includes(build) ? [build] : certain ? [...judges, build] : [target.builds[0]];
    const crash = await this.tryRepeatedly(target, lead.input, certain ? TRIES_BEFORE_FLAKY : 1, builds);
    if (crash) return this.admit(target, lead.input, crash);
    if (!certain) return undefined;
    const recalled = await this.examiner.recall(target, build, lead);
    const sameSpot = this.cases.find(
      ({ finding }) =>
        finding.location &&
        finding.location.file === recalled.location?.file &&
        finding.location.line === recalled.location.line,
    );
    return (
      sameSpot ??
      this.find(recalled.signature) ??
      this.open(target, lead.input, recalled, { repeated: 0, tried: TRIES_BEFORE_FLAKY })
    );
  }

  async minimize(entry: Case, limitMs: number): Promise<void> {
    const { finding, target, crash } = entry;
    entry.minimized = true;
    if (finding.status !== 'flaky')
      finding.minimized = await minimizeCrash(this.examiner, target, crash, finding.minimized, limitMs, this.signal);
  }

  private async tryRepeatedly(
    target: Target,
    input: Buffer,
    tries: number,
    builds: Target['builds'][number][],
  ): Promise<Crash | undefined> {
    let crash: Crash | undefined;
    for (let attempt = 0; attempt < tries && !crash; attempt++)
      crash = await this.examiner.examine(target, input, this.signal, builds);
    return crash;
  }

  private idFor(signature: Signature): string {
    const alias = [...this.aliases, ...this.known].find(
      (other) => other.signature && isSameBug(other.signature, signature),
    );
    return alias?.id ?? idOf(signature);
  }

  private find(signature: Signature): Case | undefined {
    const id = this.idFor(signature);
    return this.cases.find(({ finding }) => finding.id === id || isSameBug(finding.signature, signature));
  }

  private async admit(target: Target, input: Buffer, crash: Crash): Promise<Case> {
    const existing = this.find(crash.signature);
    if (existing && !existing.finding.targets.includes(target.name))
      existing.finding.targets = [...existing.finding.targets, target.name].sort();
    // Another input may show reliably a bug that the first showed by chance.
    if (existing && (existing.finding.status !== 'flaky' || existing.retries++ >= 2)) return existing;
    const replays = await this.countRepeats(target, input, crash);
    if (existing && isFlaky(crash, replays)) return existing;
    if (existing) this.cases.splice(this.cases.indexOf(existing), 1);
    return this.open(target, input, crash, replays);
  }

  private async countRepeats(target: Target, input: Buffer, crash: Crash): Promise<Finding['replays']> {
    const replays = { repeated: 1, tried: 1 };
    const start = performance.now();
    try {
      while (replays.tried < REPLAYS && (replays.tried < 2 || performance.now() - start < REPLAY_TIME_MS)) {
        const again = await this.examiner.examine(target, input, this.signal, [crash.build]);
        replays.tried++;
        // Where a runaway input is caught varies, and by which limit; that it runs away must not.
        if (
          again &&
          (isSameBug(again.signature, crash.signature) || (exhausts(again.report.type) && exhausts(crash.report.type)))
        )
          replays.repeated++;
      }
    } catch (error) {
      if (!this.signal.aborted) throw error;
    }
    return replays;
  }

  private async open(target: Target, input: Buffer, crash: Crash, replays: Finding['replays']): Promise<Case> {
    const { report, signature, location, frames, allocated, freed, build } = crash;
    const finding: Finding = {
      id: this.idFor(signature),
      type: report.type,
      severity: severityOf(report.type, report.access),
      status: isFlaky(crash, replays) ? 'flaky' : 'new',
      frames,
      targets: [target.name],
      location,
      message: report.position ? `${report.type}, ${report.position}` : report.message.slice(0, 500),
      access: report.access && (report.size ? `${report.access} of size ${String(report.size)}` : report.access),
      allocated,
      freed,
      replays,
      signature,
      build: { name: build.name, compiler: build.compiler, flags: build.flags },
      notes: [],
      input,
      minimized: input,
      report: await crash.symbolizedReport(),
    };
    const entry = { finding, target, crash, minimized: false, retries: 0 };
    this.cases.push(entry);
    return entry;
  }
}

/** A race needs luck by its nature, and ThreadSanitizer does not report one that is not there. */
function isFlaky({ report }: Crash, { repeated, tried }: Finding['replays']): boolean {
  return repeated < tried * (report.type === 'data-race' ? 0.5 : 0.9);
}
