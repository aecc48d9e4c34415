// From failures to bugs: which failures have one cause, which of them speaks for the rest, and under what id.
import { isDeepStrictEqual } from 'node:util';
import { SEVERITIES } from '../config/options.js';
import { digest } from '../host/files.js';
import { GROWTH, placeOf, type Crash } from './crash.js';
import { isFlaky, shareEarlierFault, type Attribution, type Failure, type Recheck } from './failure.js';
import type { KnownBug } from './finding.js';
import { matchKnown, type Match } from './known.js';
import { blockKey } from './leaks.js';
import { isSequence } from './sequence.js';
import { severityOf } from './severity.js';
import { isAtSameSite } from './site.js';

export interface Suspect {
  failure: Failure;
  /** Undefined outside a pull request. */
  attribution?: Attribution | undefined;
  /** The one edit that is to blame, where a pull request has shown that. */
  edit?: string | undefined;
}

export interface Bug {
  id: string;
  /** The known bugs that it is. */
  knownAs: string[];
  /** The best failure at each of its sites. The first speaks for the bug. */
  leaders: [Suspect, ...Suspect[]];
  failures: Failure[];
}

/** `alwaysWith`: for a leak, the ids of the sites that leaked whenever its own did. */
type Matched = Suspect & { match: Match; alwaysWith: string[] };

/** Splits the items into the smallest groups that keep linked ones together. */
function connect<T>(items: T[], linked: (one: T, other: T) => boolean): T[][] {
  let groups: T[][] = [];
  for (const item of items) {
    const joined = groups.filter((group) => group.some((member) => linked(member, item)));
    groups = [...groups.filter((group) => !joined.includes(group)), [...joined.flat(), item]];
  }
  return groups;
}

const shareSite = (one: Suspect, other: Suspect): boolean => isAtSameSite(one.failure.crash, other.failure.crash);

/** An access far out of bounds may land in a block that is free, often one that an earlier input used. */
function isStrayOf({ crash, input }: Failure, { crash: overrun }: Failure): boolean {
  return (
    crash.signature.family === 'use-after-free' &&
    overrun.signature.family === 'out-of-bounds' &&
    (overrun.type === 'segv' || isSequence(input)) &&
    crash.frames.length > 0 &&
    crash.frames.map(placeOf).join() === overrun.frames.map(placeOf).join()
  );
}

/** A loop that never ends runs out of time or out of memory, by what it does on the way round. */
function growsInLoopOf({ crash }: Failure, { crash: hang }: Failure): boolean {
  const [[loop], [own]] = [hang.causeWithin ?? [], crash.causeWithin ?? []];
  return (
    hang.type === 'timeout' &&
    crash.type === 'out-of-memory' &&
    crash.message.startsWith(GROWTH) &&
    loop !== undefined &&
    (own === undefined || isDeepStrictEqual(own, loop)) &&
    crash.frames.some(({ file, line }) => file === loop.file && line >= loop.first && line <= loop.last)
  );
}

/** Which block of a lost list or tree is the one that nothing points to depends on the input. */
const holds = ({ heldBlocks = [] }: Failure, other: Crash): boolean => heldBlocks.includes(blockKey(other));

function alwaysLostWith({ crash, lostWith = [] }: Failure, suspects: Suspect[]): string[] {
  if (lostWith.length < 2) return [];
  const atSite = suspects.filter(({ failure }) => failure.crash.site.id === crash.site.id);
  return lostWith.filter((id) => atSite.every(({ failure }) => failure.lostWith?.includes(id)));
}

/** One way out that skips the clean-up loses all the blocks that a function holds, though it may not have them all. */
function areLostTogether(one: Matched, other: Matched): boolean {
  const [first, second] = [one.failure.crash, other.failure.crash];
  const [follows, leads] = [one.alwaysWith.includes(second.site.id), other.alwaysWith.includes(first.site.id)];
  const shareHolder = first.holder !== undefined && first.holder.function === second.holder?.function;
  return shareHolder ? follows || leads : follows && leads;
}

function shareCause(one: Matched, other: Matched): boolean {
  const [first, second] = [one.failure.crash, other.failure.crash];
  return (
    shareSite(one, other) ||
    (first.origin !== undefined && first.origin === second.origin) ||
    shareEarlierFault(one.failure, other.failure) ||
    areLostTogether(one, other) ||
    (holds(one.failure, second) && holds(other.failure, first)) ||
    [isStrayOf, growsInLoopOf].some((test) => test(one.failure, other.failure) || test(other.failure, one.failure)) ||
    (one.edit !== undefined && one.edit === other.edit && first.signature.family === second.signature.family) ||
    (one.match.certain && other.match.certain && one.match.ids.some((id) => other.match.ids.includes(id)))
  );
}

/** Orders by each key in turn, the lowest first. */
function sortBy<T>(items: T[], keys: (item: T) => (number | string)[]): T[] {
  const keyed = items.map((item) => ({ item, keys: keys(item) }));
  keyed.sort((one, other) => {
    const differs = one.keys.findIndex((key, index) => key !== other.keys[index]);
    return differs < 0 ? 0 : (one.keys[differs] ?? 0) < (other.keys[differs] ?? 0) ? -1 : 1;
  });
  return keyed.map(({ item }) => item);
}

const CLEAREST_FIRST: (Attribution['age'] | undefined)[] = ['new', 'old', 'unproven', 'unknown', undefined];
const standing = ({ failure, attribution }: Suspect): number[] => [
  Number(isFlaky(failure)),
  CLEAREST_FIRST.indexOf(attribution?.age),
];

function chooseLeaders(group: Matched[], known: readonly KnownBug[]): Matched[] {
  const best = connect(group, shareSite).flatMap((site) =>
    sortBy(site, (suspect) => [
      ...standing(suspect),
      Number(suspect.failure.unsanitized),
      Number(suspect.failure.minimizing === 'waiting'),
      suspect.failure.minimized.length,
    ]).slice(0, 1),
  );
  // The site that an issue tells of stays the first.
  return sortBy(best, (suspect) => {
    const { type, access, site, releasedId } = suspect.failure.crash;
    const isRecorded = known.some((bug) => (bug.site ? bug.site.id === site.id : bug.id === releasedId));
    return [
      ...standing(suspect),
      Number(!isRecorded),
      Number(isSequence(suspect.failure.input)),
      Number(suspect.failure.earlierOverrun !== undefined),
      -SEVERITIES.indexOf(severityOf(type, access)),
      site.id,
      site.statement ?? '',
    ];
  });
}

/** What a change brought is never grouped with what the base has, so that an old bug cannot hide a new one. */
function splitByAge(suspects: Matched[]): Matched[][] {
  const brought = suspects.filter(({ failure, attribution }) => attribution?.age === 'new' && !isFlaky(failure));
  const isBrought = (suspect: Matched): boolean =>
    brought.includes(suspect) ||
    (suspect.attribution?.age !== 'old' && brought.some((other) => shareSite(suspect, other)));
  return [suspects.filter((suspect) => !isBrought(suspect)), suspects.filter(isBrought)];
}

export function groupFailures(suspects: Suspect[], known: readonly KnownBug[], rechecks: readonly Recheck[]): Bug[] {
  const matched = suspects.map((suspect) => ({
    ...suspect,
    match: matchKnown(suspect.failure.crash, known, rechecks),
    alwaysWith: alwaysLostWith(suspect.failure, suspects),
  }));
  const groups = splitByAge(matched).flatMap((side) =>
    sortBy(
      connect(side, shareCause).map((group) => ({ group, leaders: chooseLeaders(group, known) })),
      ({ group, leaders }) => [
        Number(!group.some(({ match }) => match.certain && match.ids.length > 0)),
        Number(leaders[0]?.failure.crash.site.id !== leaders[0]?.failure.crash.releasedId),
        leaders[0]?.failure.crash.site.statement ?? '',
      ],
    ),
  );
  const taken = new Set<string>();
  return groups.flatMap(({ group, leaders: [leader, ...others] }): Bug[] => {
    if (!leader) return [];
    const ids = known.map(({ id }) => id);
    const knownAs = ids.filter((id) => !taken.has(id) && group.some(({ match }) => match.ids.includes(id)));
    const { site } = leader.failure.crash;
    let id = knownAs[0] ?? site.id;
    // Another bug has the id that the place gives.
    while (taken.has(id) || (knownAs.length === 0 && ids.includes(id)))
      id = digest('leveret-finding-2', id, site.object ?? '').slice(0, 12);
    for (const used of [id, ...knownAs]) taken.add(used);
    return [{ id, knownAs, leaders: [leader, ...others], failures: group.map(({ failure }) => failure) }];
  });
}
