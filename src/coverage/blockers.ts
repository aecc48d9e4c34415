// The largest parts of a project that no input reaches, and the branch that stands before each.
//
// It works from line counts and the text alone, so it serves any language that indents its blocks. A call is taken to
// be any mention of a function's name.
import { extname } from 'node:path';
import { codeAmong, isCode } from '../gate/diff.js';
import type { Coverage, FileCoverage } from './model.js';

export interface Blocker {
  file: string;
  line: number;
  text: string;
}

export interface UnreachedPart {
  /** Where it starts. */
  file: string;
  line: number;
  function: string;
  /** With those of `functions`. */
  lines: number;
  /** The functions that are never entered and that it leads to, the largest first. */
  functions: string[];
  /** Null when no line that runs names it. */
  blocker: Blocker | null;
}

export interface UnbuiltFile {
  file: string;
  lines: number;
}

export interface Sources {
  read(file: string): string[];
  /** A function's name as people write it. */
  nameOf(symbol: string, file: string): string;
}

interface Body {
  name: string;
  file: string;
  line: number;
  entered: boolean;
  /** Its lines of code, in order. */
  lines: number[];
}

/** A way into unreached code: some lines, and the functions that they name. */
interface Opening extends Pick<UnreachedPart, 'file' | 'line' | 'function'> {
  lines: number;
  calls: Body[];
  blocker: () => Blocker | null;
}

const BRANCH = /\b(if|switch|match|select|while|for)\b/;
const SWITCH = /\b(switch|match|select)\b/;
const CASE_LABEL = /^\s*(case\b|default\s*:)/;
const NOT_THE_PRODUCT =
  /(^|[/_.-])((unit)?tests?|testing|examples?|samples?|demos?|bench\w*|fuzz\w*|docs?|vendor|third.?party)([/_.-])/i;
/** A condition may go on over this many lines. */
const CONDITION_LINES = 4;

const indentOf = (text: string): number => text.replaceAll('\t', '    ').search(/\S/);
const withoutProse = (text: string): string => text.replace(/"(\\.|[^"\\])*"|\/\/.*|\/\*.*?(\*\/|$)|^\s*\*\s.*/g, '');
const shortName = (name: string): string => name.match(/\w+/g)?.at(-1) ?? '';

function bodiesOf(file: string, { functions, lines }: FileCoverage, sources: Sources): Body[] {
  const byStart = new Map<number, Body>();
  for (const [symbol, { line, count }] of functions) {
    // A template is entered if any of its instances is.
    const entered = count > 0 || byStart.get(line)?.entered === true;
    byStart.set(line, { name: sources.nameOf(symbol, file), file, line, entered, lines: [] });
  }
  const bodies = [...byStart.values()].sort((one, other) => one.line - other.line);
  const text = sources.read(file);
  let at = -1;
  for (const line of [...lines.keys()].sort((one, other) => one - other)) {
    while ((bodies[at + 1]?.line ?? Infinity) <= line) at++;
    // Some compilers count comments, blank lines and braces too.
    if (codeAmong([text[line - 1] ?? '']).length > 0) bodies[at]?.lines.push(line);
  }
  return bodies;
}

/**
 * Walks up from a line that never ran, passing over the blocks that do not hold it. The branch is the one that the line
 * is inside, or one before it that always leaves.
 */
function branchBefore(start: number, body: Body, { lines, branches }: FileCoverage, text: string[]): number {
  const untaken = new Set([...branches].filter(([, count]) => count === 0).map(([key]) => parseInt(key)));
  const isOneWay = (line: number): boolean =>
    branches.size === 0 ||
    Array.from({ length: CONDITION_LINES }, (_, more) => line + more).some((own) => untaken.has(own));
  const ran = body.lines.filter((line) => line < start && lines.get(line)).reverse();
  const indent = indentOf(text[start - 1] ?? '');
  let wanted = CASE_LABEL.test(text[start - 1] ?? '') ? SWITCH : BRANCH;
  for (let line = start - 1, limit = indent; line >= body.line; line--) {
    const written = withoutProse(text[line - 1] ?? '');
    if (!written.trim() || /^\s*#/.test(written) || indentOf(written) > limit) continue;
    limit = indentOf(written);
    if (CASE_LABEL.test(written) && !ran.includes(line)) wanted = SWITCH;
    if (wanted.test(written) && ran.includes(line) && (limit < indent || wanted === SWITCH || isOneWay(line)))
      return line;
  }
  return ran[0] ?? body.line;
}

function openingsIn(body: Body, file: FileCoverage, text: string[], calledBy: (lines: number[]) => Body[]): Opening[] {
  const stretches: { ran: boolean; lines: number[] }[] = [];
  for (const line of body.lines) {
    const [ran, last] = [(file.lines.get(line) ?? 0) > 0, stretches.at(-1)];
    // Each case of a switch is a way of its own.
    const startsCase = CASE_LABEL.test(text[line - 1] ?? '') && !CASE_LABEL.test(text[line - 2] ?? '');
    if (last && !ran && !last.ran && !startsCase) last.lines.push(line);
    else stretches.push({ ran, lines: [line] });
  }
  return stretches.flatMap(({ ran, lines }): Opening[] => {
    const [[line = 0], calls] = [lines, calledBy(lines)];
    // A line that runs may still hold a call that does not, as in `if (rare) handle();`.
    if (ran && (calls.length === 0 || !/\bif\b|\?|&&|\|\||=>|\bcase\b/.test(withoutProse(text[line - 1] ?? ''))))
      return [];
    const blocker = (): Blocker => {
      const at = ran ? line : branchBefore(line, body, file, text);
      return { file: body.file, line: at, text: (text[at - 1] ?? '').trim().slice(0, 160) };
    };
    return [{ file: body.file, line, function: body.name, lines: ran ? 0 : lines.length, calls, blocker }];
  });
}

/** The largest first. A function counts towards the first part that leads to it. */
export function findUnreachedParts(coverage: Coverage, sources: Sources, most: number): UnreachedPart[] {
  const bodies = [...coverage.files].flatMap(([path, file]) => bodiesOf(path, file, sources));
  const byName = new Map<string, Body[]>();
  for (const body of bodies)
    if (!byName.get(shortName(body.name))?.push(body)) byName.set(shortName(body.name), [body]);
  const calledBy = (caller: Body, lines: number[]): Body[] => {
    const text = sources.read(caller.file);
    const words = new Set(lines.flatMap((line) => withoutProse(text[line - 1] ?? '').match(/\w+/g) ?? []));
    return [...words].flatMap((word) => {
      const namesakes = byName.get(word) ?? [];
      const near = namesakes.filter(({ file }) => file === caller.file);
      // Where several functions have the name and one of them runs, that is the likeliest to be meant.
      const meant = near.length > 0 ? near : namesakes;
      return meant.some(({ entered }) => entered) ? [] : meant.filter((body) => body !== caller);
    });
  };
  const callees = new Map(bodies.filter(({ entered }) => !entered).map((body) => [body, calledBy(body, body.lines)]));
  const claimed = new Set<Body>();
  const behind = (calls: Body[]): Body[] => {
    const found = new Set(calls.filter((body) => !claimed.has(body)));
    for (const body of found) for (const callee of callees.get(body) ?? []) if (!claimed.has(callee)) found.add(callee);
    return [...found];
  };
  const sizeOf = (opening: Opening): number =>
    behind(opening.calls).reduce((sum, { lines }) => sum + lines.length, opening.lines);

  const take = (openings: Opening[]): UnreachedPart[] => {
    const parts: UnreachedPart[] = [];
    const queue = openings.map((opening) => ({ opening, size: sizeOf(opening) }));
    // Sizes only shrink as functions are claimed, so only the one that seems largest needs measuring again.
    while (parts.length < most) {
      const next = queue.sort((one, other) => other.size - one.size).shift();
      if (!next || next.size === 0) break;
      const { calls, blocker, ...place } = next.opening;
      const size = sizeOf(next.opening);
      if (size < next.size) {
        queue.push({ ...next, size });
        continue;
      }
      const functions = behind(calls).sort((one, other) => other.lines.length - one.lines.length);
      for (const body of functions) claimed.add(body);
      parts.push({ ...place, lines: size, functions: functions.map(({ name }) => name), blocker: blocker() });
    }
    return parts;
  };

  const branches = bodies.flatMap((body) => {
    const file = coverage.files.get(body.file);
    return body.entered && file
      ? openingsIn(body, file, sources.read(body.file), (lines) => calledBy(body, lines))
      : [];
  });
  const blocked = take(branches);
  for (const body of behind(branches.flatMap(({ calls }) => calls))) claimed.add(body);
  const uncalled = [...callees.keys()].map((body): Opening => {
    return { file: body.file, line: body.line, function: body.name, lines: 0, calls: [body], blocker: () => null };
  });
  return [...blocked, ...take(uncalled)].sort((one, other) => other.lines - one.lines).slice(0, most);
}

/** The project's files of the same kind as the measured ones, but for tests and the like. The largest first. */
export function findUnbuiltFiles(coverage: Coverage, files: string[], read: Sources['read']): UnbuiltFile[] {
  // A header that only declares things is in no coverage report, though it is compiled.
  const kinds = new Set(
    [...coverage.files.keys()].map((file) => extname(file)).filter((kind) => !/^\.[hi]/.test(kind)),
  );
  return files
    .filter(
      (file) => isCode(file) && kinds.has(extname(file)) && !coverage.files.has(file) && !NOT_THE_PRODUCT.test(file),
    )
    .map((file) => ({ file, lines: codeAmong(read(file)).length }))
    .filter(({ lines }) => lines > 0)
    .sort((one, other) => other.lines - one.lines);
}
