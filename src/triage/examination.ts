// What one replay has shown: a crash, or any number of leaks.
import type { TargetBuild } from '../toolchain/target.js';
import type { MachineCall } from './bad-call.js';
import { stackKey, type Crash } from './crash.js';
import { blockKey, isIndirect, nearerToHarness, splitLeaks } from './leaks.js';
import type { Report } from './report.js';
import { isAtSameSite, isSameCrash } from './site.js';

/** Of each kind, direct and indirect, that a replay looks up at once. */
const MOST_LEAKS = 32;

export interface Examination {
  crash: Crash;
  build: TargetBuild;
  report: Report;
  symbolizedReport(): Promise<string>;
  /** The calls on the stack that were not inlined, from the outermost. */
  machineCalls(): Promise<MachineCall[]>;
  /** For a leak: those in the same report that are failures of their own, this one too, and all that it names. */
  leaks?: { roots: Examination[]; heldBlocks: string[]; all(): Promise<Crash[]> };
}

/** A run ends at its first crash, but can lose any number of blocks. */
export const failuresOf = (seen: Examination): Examination[] => seen.leaks?.roots ?? [seen];

/** The one of a replay's failures that is most like `crash`. */
export function nearestTo(crash: Crash, seen: Examination): Examination {
  const tests = [(one: Crash, other: Crash): boolean => stackKey(one) === stackKey(other), isSameCrash, isAtSameSite];
  return tests.flatMap((test) => failuresOf(seen).filter((own) => test(own.crash, crash)))[0] ?? seen;
}

/** The first of the report's leaks, through which the others are had. Undefined for a report of anything else. */
export async function examineLeaks(
  report: Report,
  understand: (leak: Report) => Promise<Examination>,
): Promise<Examination | undefined> {
  const reports = splitLeaks(report);
  const depth = ({ stacks }: Report): number => stacks[0]?.frames.length ?? 0;
  const understood = new Map<Report, Promise<Examination>>();
  const once = (leak: Report): Promise<Examination> => {
    const examination = understood.get(leak) ?? understand(leak);
    understood.set(leak, examination);
    return examination;
  };
  const understandSome = (some: Report[]): Promise<Examination[]> => Promise.all(some.slice(0, MOST_LEAKS).map(once));
  const roots = await understandSome(reports.filter((own) => !isIndirect(own)));
  const held = await understandSome(reports.filter(isIndirect).sort((one, other) => depth(one) - depth(other)));
  const heldBlocks = held.map(({ crash }) => blockKey(crash));
  const [nearest] = held.sort((one, other) => nearerToHarness(one.crash, other.crash));
  if (roots.length === 0 && nearest && reports[0]) {
    const { site: formerSite, releasedId } = (await once(reports[0])).crash;
    roots.push({ ...nearest, crash: { ...nearest.crash, formerSite, releasedId } });
  }
  const all = (): Promise<Crash[]> => Promise.all(reports.map(async (own) => (await once(own)).crash));
  for (const root of roots) root.leaks = { roots, heldBlocks, all };
  return roots[0];
}
