// From what was observed to bugs, and from a bug to the finding that people read.
import { attribute, blamedEdit, crashesOnBase } from '../gate/attribution.js';
import { placeOf } from '../triage/crash.js';
import { isFlaky, shareEarlierFault, type Failure } from '../triage/failure.js';
import { Frame, type Finding, type KnownSite } from '../triage/finding.js';
import { groupFailures, type Bug, type Suspect } from '../triage/grouping.js';
import { packInput, unsettledSites } from '../triage/known.js';
import { isSequence } from '../triage/sequence.js';
import { damagesMemory, severityOf } from '../triage/severity.js';
import type { Observations } from './evidence.js';

const corruptsMemory = (failure: Failure): boolean =>
  !isFlaky(failure) && ['high', 'critical'].includes(severityOf(failure.crash.type, failure.crash.access));

const isLeak = ({ crash }: Failure): boolean => crash.type === 'memory-leak';

/** Without a sanitizer, a bug that corrupts memory kills later, innocent inputs in all sorts of places. */
function isEcho(failure: Failure, failures: readonly Failure[]): boolean {
  // A block that earlier inputs made is lost at a later one, and the engine keeps no stack for that.
  if (isLeak(failure) && failure.replays.repeated === 0)
    return failures.some((other) => isLeak(other) && isSequence(other.input));
  if (!failure.unsanitized) return false;
  if (isFlaky(failure)) return failures.some(corruptsMemory);
  return isSequence(failure.input) && failures.some((other) => !other.unsanitized && damagesMemory(other.crash));
}

/** Each input is put to the base's account or the change's first, and grouped only then. */
export function identifyBugs({ failures, rechecks, records, change }: Observations): Bug[] {
  const onBase = crashesOnBase(failures);
  const suspects = failures
    .filter((failure) => !isEcho(failure, failures))
    .map((failure): Suspect => {
      const attribution = failure.attribution ?? (change && attribute(failure, onBase, change));
      const edit = change && attribution?.age === 'new' ? blamedEdit(failure, change.files) : undefined;
      return { failure, attribution, edit };
    });
  return groupFailures(suspects, records.bugs, rechecks);
}

function recordOf({ crash, minimized, minimizing }: Failure): KnownSite {
  return {
    site: crash.site,
    signature: crash.signature,
    reproducer: packInput(minimized),
    minimal: minimizing === 'finished',
  };
}

/** Everything about a bug but its status. */
export function describeBug(bug: Bug, { records, rechecks }: Observations): Omit<Finding, 'status'> {
  const [{ failure }, ...others] = bug.leaders;
  const { crash } = failure;
  const { message, size, text } = failure.minimizedReport ?? { ...crash, text: failure.report };
  const sound = bug.failures.filter((own) => !isFlaky(own));
  const places = bug.leaders.flatMap((leader) => leader.failure.crash.location ?? []);
  const sites = new Map(places.map((frame) => [placeOf(frame), Frame.parse(frame)]));
  if (crash.location) sites.delete(placeOf(crash.location));
  const ids = [...bug.knownAs, ...sound.map((own) => own.crash.releasedId)];
  const { site, minimal } = recordOf(failure);
  const otherSites = [
    ...others
      .filter((leader) => !isFlaky(leader.failure))
      .map(({ failure: other }) => ({
        ...recordOf(other),
        ...(shareEarlierFault(other, failure) && { followsFirst: true }),
      })),
    ...records.bugs
      .filter(({ id }) => id === bug.id)
      .flatMap((known) =>
        unsettledSites(
          known,
          bug.failures.map((own) => own.crash),
          rechecks,
        ),
      ),
  ];
  return {
    id: bug.id,
    type: crash.type,
    severity: severityOf(crash.type, crash.access),
    frames: crash.frames.map((frame) => Frame.parse(frame)),
    targets: [...new Set((sound.length > 0 ? sound : bug.failures).map(({ target }) => target))].sort(),
    location: crash.location && Frame.parse(crash.location),
    message,
    access: crash.access && (size ? `${crash.access} of size ${String(size)}` : crash.access),
    allocated: crash.allocated.map((frame) => Frame.parse(frame)),
    freed: crash.freed.map((frame) => Frame.parse(frame)),
    replays: failure.replays,
    signature: crash.signature,
    build: crash.build,
    sites: [...sites.values()],
    aliases: [...new Set(ids)].filter((id) => id !== bug.id).sort(),
    withoutInstrumentation: failure.withoutInstrumentation,
    notes: [],
    inputOf: failure.target,
    input: failure.input,
    minimized: failure.minimized,
    report: text,
    record: { site, minimal, ...(otherSites.length > 0 && { others: otherSites }) },
    knownAs: bug.knownAs,
  };
}
