// The hidden line by which an issue is known, and which lets its bug be replayed when everything else is lost.
import { FINDING_ID, KnownBug } from '../triage/finding.js';

const MARKER = /<!-- leveret v(\d+) id=(\w+) ([\w-]*) ?-->/;
/** Leaves room in GitHub's 65,536 characters for the same input in the command, and for the report. */
export const LONGEST_REPRODUCER = 16_000;
/** For the other sites together. One whose reproducer is left out may keep its issue from closing by itself. */
export const OTHER_SITES = { most: 32, reproducers: 4000 };

export function writeMarker({ id, reproducer, others, ...rest }: KnownBug): string {
  let room = OTHER_SITES.reproducers;
  const data = {
    ...rest,
    ...(reproducer !== undefined && reproducer.length <= LONGEST_REPRODUCER ? { reproducer } : {}),
    others: others
      ?.slice(0, OTHER_SITES.most)
      .map((other) =>
        (room -= other.reproducer?.length ?? 0) >= 0 ? other : { site: other.site, followsFirst: other.followsFirst },
      ),
  };
  return `<!-- leveret v1 id=${id} ${Buffer.from(JSON.stringify(data)).toString('base64url')} -->`;
}

/** Only the first marker counts: ours leads the body, and a target's output further down may imitate one. */
export function readMarker(body: string): KnownBug | undefined {
  const [, version, id = '', data = ''] = MARKER.exec(body) ?? [];
  if (!FINDING_ID.test(id)) return undefined;
  try {
    if (version === '1') return KnownBug.parse({ ...JSON.parse(Buffer.from(data, 'base64url').toString()), id });
  } catch {
    // The id alone still keeps the bug from being filed again.
  }
  return { id, targets: [] };
}

export function replaceMarker(body: string, bug: KnownBug): string {
  return body.replace(MARKER, writeMarker(bug));
}
