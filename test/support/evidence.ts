// Short ways to write what a run saw, for tables of decisions.
import type { Evidence, TargetEvidence } from '../../src/campaign/evidence.js';
import { plan, type Occasion } from '../../src/campaign/plan.js';
import type { Statistics } from '../../src/engine/types.js';
import type { ChangedFile, Hunk } from '../../src/gate/diff.js';
import type { Crash } from '../../src/triage/crash.js';
import type { BaseResult, Failure } from '../../src/triage/failure.js';
import type { KnownBug } from '../../src/triage/finding.js';
import { idOf } from '../../src/triage/fingerprint.js';
import { packInput } from '../../src/triage/known.js';
import { familyOf } from '../../src/triage/severity.js';

/** `read:10 parse:30` is a stack in a.c, and `read:10@b.c` a frame in another file. */
export const stack = (text: string) =>
  [...text.matchAll(/(\w+):(\d+)(?:@(\S+))?/g)].map(([, name, line, file = 'a.c']) => ({
    function: name,
    file,
    line: Number(line),
  }));

interface Details extends Partial<Crash> {
  /** What tells two places in one function apart. */
  guards?: string;
  statement?: string;
  object?: string;
}

export function crash(frames: string, details: Details = {}): Crash {
  const { type = 'heap-buffer-overflow', guards = '', statement = frames.split(' ')[0], object, ...rest } = details;
  const [location] = stack(frames);
  const signature = { family: familyOf(type), function: location.function, file: location.file, place: guards };
  return {
    build: { name: 'address', compiler: 'clang 14', flags: '' },
    type,
    message: type,
    signature,
    site: { id: idOf(signature), kind: type, statement, shape: statement, object },
    releasedId: idOf(signature),
    location,
    frames: stack(frames),
    allocated: [],
    freed: [],
    ...rest,
  };
}

export const PASSES: BaseResult = { outcome: 'passes' };
export const UNAVAILABLE: BaseResult = { outcome: 'unavailable', why: 'it does not build' };
export const fails = (shown: Crash): BaseResult => ({ outcome: 'fails', crash: shown });

export function failure(shown: Crash, base?: BaseResult, fields: Partial<Failure> = {}): Failure {
  const input = Buffer.from(shown.site.statement ?? '');
  return {
    target: 'parse',
    input,
    minimized: input,
    minimizing: 'finished',
    crash: shown,
    report: '',
    replays: { repeated: 10, tried: 10 },
    inputs: 1,
    unsanitized: false,
    base,
    ...fields,
  };
}

/** As git's `@@ -OLD +NEW @@` has it. */
export function hunk(oldStart: number, removed: string[], start: number, added: string[]): Hunk {
  return { oldStart, oldCount: removed.length, start, count: added.length, removed, added };
}

export const edit = (...hunks: Hunk[]): ChangedFile[] => [{ path: 'a.c', oldPath: 'a.c', hunks }];

export function knownBug(first: Crash, ...others: Crash[]): KnownBug {
  const record = ({ site, signature }: Crash) => ({ site, signature, reproducer: packInput(Buffer.from('x')) });
  return { id: first.site.id, targets: ['parse'], sanitizer: 'address', ...record(first), others: others.map(record) };
}

export function planFor(fields: Partial<Occasion> = {}) {
  return plan({
    command: 'run',
    values: {},
    ignore: [],
    ci: { system: 'github' },
    branches: { current: 'main', default: 'main' },
    store: { shared: false, confidential: true },
    exchange: undefined,
    hasTracker: true,
    ...fields,
  } as Occasion);
}

export function fuzzedTarget(fields: Partial<TargetEvidence> = {}): TargetEvidence {
  return {
    name: 'parse',
    coverage: 'leveret',
    executions: 1000,
    statistics: { edges: 40 } as Statistics,
    seconds: 5,
    timeline: [],
    seeds: 3,
    restored: 0,
    coldStart: false,
    finished: true,
    ...fields,
  };
}

export function evidence(fields: Partial<Evidence> = {}): Evidence {
  return {
    targets: [fuzzedTarget()],
    failures: [],
    rechecks: [],
    records: { bugs: [], issues: [] },
    cancelled: false,
    ...fields,
  };
}
