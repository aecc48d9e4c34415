// What earlier runs recorded of a bug, and how today's failures are matched with those records.
import { gunzipSync, gzipSync } from 'node:zlib';
import { MAX_INPUT_BYTES } from '../engine/types.js';
import { exhausts, type Crash } from './crash.js';
import type { Recheck } from './failure.js';
import type { Finding, KnownBug, KnownSite, Signature } from './finding.js';
import { idOf, isSameRecursion } from './fingerprint.js';
import { isAtSameSite, isSameSite } from './site.js';

/** What earlier releases blamed for a crash whose stack they could not read, such as a call through a bad pointer. */
const STACKLESS = /^(hand_over|on_fatal_signal|)$/;

/** Gzipped, since the long inputs that survive minimising are repetitive. */
export function packInput(input: Buffer): string {
  return gzipSync(input, { level: 9 }).toString('base64');
}

export function remember({ id, signature, targets, build, minimized, record }: Finding): KnownBug {
  return { id, signature, targets, sanitizer: build.name, reproducer: packInput(minimized), ...record };
}

/** For a store that strangers can read: hashes, and nothing that says where the bug is or shows it. */
export function withoutDetails({ id, targets, site, others }: KnownBug): KnownBug {
  return { id, targets, site, others: others?.map((other) => ({ site: other.site })) };
}

export function reproducerOf({ reproducer }: KnownSite): Buffer | undefined {
  try {
    return reproducer === undefined
      ? undefined
      : gunzipSync(Buffer.from(reproducer, 'base64'), { maxOutputLength: MAX_INPUT_BYTES });
  } catch {
    return undefined;
  }
}

export function sitesOf({ site, signature, reproducer, minimal, others = [] }: KnownBug): KnownSite[] {
  return [{ site, signature, reproducer, minimal }, ...others];
}

/** The reproducers of the known bugs that are of the same kind as a crash, and in the same function. */
export function reproducersLike(crash: Crash, known: readonly KnownBug[]): Buffer[] {
  const { family, function: name } = crash.signature;
  return known
    .flatMap(sitesOf)
    .filter(({ signature }) => signature?.family === family && signature.function === name)
    .flatMap((site) => reproducerOf(site) ?? []);
}

function isAt({ site, signature }: KnownSite, crash: Crash): boolean {
  if (!site) return false;
  if (crash.formerSite && isSameSite(site, crash.formerSite)) return true;
  return isSameSite(site, crash.site) || (signature !== undefined && isSameRecursion(signature, crash.signature));
}

/** Whether the first release, which recorded no sites, would have taken the crash for this bug. */
function hasReleasedId({ id, site, signature }: KnownBug, crash: Crash): boolean {
  if (site) return false;
  if (!signature) return id === crash.releasedId;
  return [id, idOf(signature)].includes(crash.releasedId) || isSameRecursion(signature, crash.signature);
}

function keepsMostParts(before: Signature, after: Signature): boolean {
  const kept = [before.function === after.function, before.file === after.file, before.place === after.place];
  return kept.filter(Boolean).length >= 2 || (before.place !== '' && before.place === after.place);
}

/** For the crash of a site's own reproducer: whether a rename, a move or an edit explains what differs. */
function descendsFrom({ site, signature }: KnownSite, crash: Crash): boolean {
  // Where a runaway input is caught varies, and by which limit.
  if (exhausts(signature?.family ?? '') && exhausts(crash.type)) return true;
  if (signature?.family !== crash.signature.family) return false;
  if (STACKLESS.test(signature.function) && !site?.statement && crash.frames.length > 0) return true;
  if (!site?.statement || !crash.site.statement) return keepsMostParts(signature, crash.signature);
  // One variable's block is still lost, however it is allocated now.
  if (
    signature.family === 'memory-leak' &&
    signature.function === crash.signature.function &&
    site.object === crash.site.object
  )
    return true;
  return site.kind === crash.site.kind && (site.statement === crash.site.statement || site.shape === crash.site.shape);
}

/**
 * Which of the failures of a site's own reproducer is that site's. Another crash may hide the bug, and so counts too.
 * Another leak does not: the input has run to its end.
 */
export function rechecked(site: KnownSite, crashes: Crash[], known: readonly KnownBug[]): Crash | undefined {
  const [first] = crashes;
  if (first?.type !== 'memory-leak' || !site.site || site.signature?.family !== 'memory-leak') return first;
  const isAnother = (crash: Crash): boolean => known.flatMap(sitesOf).some((other) => isAt(other, crash));
  return (
    crashes.find((crash) => isAt(site, crash)) ??
    crashes.find((crash) => !isAnother(crash) && descendsFrom(site, crash))
  );
}

export interface Match {
  ids: string[];
  /** False when only an id of the first release agrees, which another bug may share. */
  certain: boolean;
}

/** The known bugs that a crash is, by the best evidence that any of them has. */
export function matchKnown(crash: Crash, known: readonly KnownBug[], rechecks: readonly Recheck[]): Match {
  const replayed = (bug: KnownBug): { site: KnownSite; shows: Crash }[] =>
    rechecks.flatMap((recheck) =>
      recheck.bug === bug.id && recheck.crash ? [{ site: sitesOf(bug)[recheck.site] ?? {}, shows: recheck.crash }] : [],
    );
  const replayedHere = (bug: KnownBug): ReturnType<typeof replayed> =>
    replayed(bug).filter(({ shows }) => isAtSameSite(shows, crash));
  const tests: ((bug: KnownBug) => boolean)[] = [
    (bug) =>
      sitesOf(bug).some((site) => isAt(site, crash)) ||
      replayedHere(bug).some(({ shows }) => hasReleasedId(bug, shows)),
    (bug) => replayedHere(bug).some(({ site, shows }) => descendsFrom(site, shows)),
    // Its reproducer, where that still fails, has shown which of the bugs under its id it is.
    (bug) => hasReleasedId(bug, crash) && !replayed(bug).some(({ shows }) => hasReleasedId(bug, shows)),
  ];
  const best = tests.findIndex((test) => known.some(test));
  return { ids: known.filter((bug) => tests[best]?.(bug)).map(({ id }) => id), certain: best < tests.length - 1 };
}

/** Whether one site's reproducer passed on every target that had the bug. */
export function isSiteFixed(bug: KnownBug, site: number, rechecks: readonly Recheck[]): boolean {
  const { followsFirst, reproducer } = sitesOf(bug)[site] ?? {};
  const replayed = followsFirst && reproducer === undefined ? 0 : site;
  const own = rechecks.filter((recheck) => recheck.bug === bug.id && recheck.site === replayed);
  const passesOn = (name: string): boolean =>
    own.some(({ target, crash, conclusive }) => target === name && conclusive && !crash);
  return bug.targets.length > 0 && bug.targets.every(passesOn);
}

export function isFixed(bug: KnownBug, rechecks: readonly Recheck[]): boolean {
  return sitesOf(bug).every((_, site) => isSiteFixed(bug, site, rechecks));
}

/** The sites of a bug that this run neither saw nor proved to be fixed. They stay on its record. */
export function unsettledSites(bug: KnownBug, seen: Crash[], rechecks: readonly Recheck[]): KnownSite[] {
  const wasSeen = (site: KnownSite, index: number): boolean =>
    seen.some(
      (crash) =>
        isAt(site, crash) ||
        rechecks.some(
          (recheck) =>
            recheck.bug === bug.id && recheck.site === index && recheck.crash && isAtSameSite(recheck.crash, crash),
        ),
    );
  return sitesOf(bug).filter((site, index) => site.site && !wasSeen(site, index) && !isSiteFixed(bug, index, rechecks));
}
