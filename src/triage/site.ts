// What tells two bugs apart that the four parts of a signature take for one, and what joins the crashes of one bug.
import { digest } from '../host/files.js';
import { placeOf, roams, type Crash } from './crash.js';
import type { Frame, Signature, Site } from './finding.js';
import { idOf, isOwnStatement, isSameRecursion } from './fingerprint.js';
import { assignedName, growingBlock } from './leaks.js';
import type { Report } from './report.js';
import {
  BYTES_POINTER,
  isTrustedByAllCallers,
  parametersOf,
  traceBadValue,
  type Call,
  type Origin,
} from './value-origin.js';

export interface Scene {
  signature: Signature;
  report: Pick<Report, 'type' | 'message' | 'access' | 'position' | 'text'>;
  /** From the frame that is to blame, outwards. */
  calls: Call[];
  /** Another of the project's files has the same name, and a function of the same name in it. */
  hasNamesake: boolean;
  /** The function that allocated the block, past any wrapper of malloc. */
  allocator: string | undefined;
  /** From that function outwards. */
  allocated: Frame[];
  freed: Frame[];
  /** Of one of the project's files. */
  textOf(file: string): string | undefined;
}

const ACCESSOR_STATEMENTS = 3;
const FREEING_FRAMES = 4;
/** What C++ throws for a size that is beyond any memory. */
const TOO_LARGE = /std::(length_error|bad_array_new_length)/;
const KEYWORD = /^(if|else|for|while|do|switch|case|default)/;

const hash = (...parts: string[]): string => digest(...parts).slice(0, 12);

/** A function like `read16(const uint8_t *)` is told no length, so checking it is each caller's job. */
function isAccessor(call: Call): boolean {
  const { source } = call;
  if (!source || source.guards.length > 0 || source.above.length >= ACCESSOR_STATEMENTS) return false;
  const [first, ...others] = parametersOf(call);
  const code = [...source.above, source].map((part) => part.code).join(';');
  const indexes = code.match(/\[[^\]]*\]/g) ?? [];
  return (
    first !== undefined &&
    others.length === 0 &&
    BYTES_POINTER.test(first.declaration) &&
    !/\b(if|for|while)\b|\?/.test(code) &&
    indexes.every((index) => /^\[\s*\d+\s*\]$/.test(index))
  );
}

function twinOf({ signature: { family }, calls, hasNamesake }: Scene): string | undefined {
  const [call] = calls;
  if (!call) return undefined;
  const ordinal = roams(family) ? 0 : isOwnStatement(family) ? call.source?.twinStatements : call.source?.twinBlocks;
  const caller = family === 'out-of-bounds' && isAccessor(call) ? calls.find((other) => !isAccessor(other)) : undefined;
  const parts = [
    ...(hasNamesake ? [call.frame.file] : []),
    ...(ordinal ? [String(ordinal)] : []),
    ...(caller ? [caller.frame.function, ...(caller.source?.guards ?? [])] : []),
  ];
  return parts.length > 0 ? hash(...parts) : undefined;
}

/** A wild pointer hits no object that says anything of the bug. */
function overrunObject({ report: { type, position, text }, allocator }: Scene): string | undefined {
  if (type === 'heap-buffer-overflow') return position && `heap ${allocator ?? ''}`;
  if (type === 'global-buffer-overflow') return /global variable '([^'.]*)/.exec(text)?.[1] ?? 'global';
  return /^stack-buffer/.test(type) ? (/'([^'.]*)[^']*'.*<== Memory access/.exec(text)?.[1] ?? 'stack') : undefined;
}

/** Each name becomes its number, so that renaming changes nothing. */
function withoutNames(parts: string[]): string {
  const names: string[] = [];
  const number = (name: string): string => `$${String((names.indexOf(name) + 1 || names.push(name)) - 1)}`;
  return parts.map((part) => part.replace(KEYWORD, '').replace(/[A-Za-z_]\w*/g, number)).join(';');
}

function describeOrigin(scene: Scene, origin: Origin): string {
  const { family } = scene.signature;
  const { file, producer, variable } = origin;
  const isProducersFault =
    family === 'null-dereference' && producer && isTrustedByAllCallers(producer, scene.textOf(file) ?? '');
  return `${family} from ${isProducersFault ? `${file} ${producer}()` : `${placeOf(origin)} ${variable}`}`;
}

/** What the report itself says that all the crashes of one bug have in common. */
function commonCause(scene: Scene): string | undefined {
  const { signature, report, calls, allocated, freed } = scene;
  const places = (frames: Frame[], count: number): string => [...new Set(frames.map(placeOf))].slice(0, count).join();
  const [call] = calls;
  if (freed.length > 0 && ['use-after-free', 'double-free'].includes(signature.family))
    return `freed at ${places(freed, FREEING_FRAMES)}`;
  if (allocated.length > 0 && signature.family === 'use-of-uninitialized-value')
    return `not set in ${/allocation of '(\w+)'/.exec(report.text)?.[1] ?? 'a block'} at ${places(allocated, 2)}`;
  if (!call) return undefined;
  if (signature.family === 'memory-leak') return growingBlock(call, scene.textOf(call.frame.file) ?? '');
  const isTooLarge =
    report.type === 'uncaught-exception' ? TOO_LARGE.test(report.message) : report.type === 'out-of-memory';
  return isTooLarge ? `a size at ${placeOf(call.frame)}` : undefined;
}

export function describeSite(scene: Scene): Pick<Crash, 'signature' | 'site' | 'origin' | 'producer'> {
  const { report, calls, freed } = scene;
  const { family } = scene.signature;
  const twin = twinOf(scene);
  const signature = twin ? { ...scene.signature, twin } : scene.signature;
  const source = roams(family) ? undefined : calls[0]?.source;
  const value = traceBadValue(family, calls);
  const objects: Record<string, string | undefined> = {
    'out-of-bounds': family === 'out-of-bounds' ? overrunObject(scene) : undefined,
    'null-dereference': value?.name,
    division: value?.name,
    'use-after-free': freed[0]?.function,
    'use-of-uninitialized-value': scene.allocator,
    'memory-leak': source && (assignedName(source.statement) ?? source.statement),
  };
  const object = family in objects ? objects[family] : source?.statement;
  return {
    signature,
    site: {
      id: idOf(signature),
      kind: [report.type, report.access ?? []].flat().join(' '),
      statement: source && hash(source.statement),
      shape: source && hash(withoutNames([...source.guards, source.statement.replace(/^return/, '')])),
      object: object === undefined ? undefined : hash(object),
    },
    origin: commonCause(scene) ?? (value?.origin && describeOrigin(scene, value.origin)),
    producer: value?.origin?.producer,
  };
}

/** Within one block, statements that misuse one object are one bug: a missing check shows at each of them. */
export function isSameSite(one: Site, other: Site): boolean {
  return (
    one.id === other.id &&
    (one.statement === other.statement || !one.object || !other.object || one.object === other.object)
  );
}

export function isAtSameSite(one: Crash, other: Crash): boolean {
  return isSameSite(one.site, other.site) || isSameRecursion(one.signature, other.signature);
}

/** Stricter still: the same access, at the same line, from the same caller. A minimised input must keep all that. */
export function isSameCrash(one: Crash, other: Crash): boolean {
  const where = ({ signature, location, frames }: Crash): string => {
    if (roams(signature.family) || !location) return '';
    const caller = frames[frames.findIndex((frame) => placeOf(frame) === placeOf(location)) + 1];
    return `${placeOf(location)} ${caller?.function ?? ''}`;
  };
  return isAtSameSite(one, other) && one.site.kind === other.site.kind && where(one) === where(other);
}
