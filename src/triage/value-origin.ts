// Follows the bad value of a crash up the stack, through the source, to the statement that made it. One unchecked
// lookup crashes wherever its result is used, and all those crashes have this in common.
import type { SourceSite } from '../languages/language.js';
import type { Frame } from './finding.js';

/** A frame, with what the source says at its line. */
export interface Call {
  frame: Frame;
  source: SourceSite | undefined;
}

const NAME = String.raw`(?<![\w.]|->)[A-Za-z_]\w*`;
export const BYTES_POINTER =
  /^(const|volatile|unsigned|signed|char|void|(std::)?(u?int8_t|byte)|u8|uchar|BYTE|\s)+\*[^*]*$/;
const CONVINCING_CALLERS = 3;
const unique = (names: string[]): string[] => [...new Set(names)];
const captures = (code: string, pattern: string): string[] =>
  [...code.matchAll(new RegExp(pattern, 'g'))].map((match) => (match[1] ?? '').replace(/\s/g, ''));

/** The pointers that the code reads or writes through: `a` and `a->b` in `a->b[1]`, and `c` in `*c`. */
export function dereferenced(code: string): string[] {
  const paths = captures(code, String.raw`(${NAME}(?:\s*(?:->|\.)\s*\w+)*\s*\[?)`).flatMap((path) =>
    [...path.matchAll(/->|\[/g)].map(({ index }) => path.slice(0, index)),
  );
  const starred = String.raw`(?:^|[-+/%=<>!&|?:,;(\[]|\breturn)\s*\*\s*(${NAME}(?:(?:->|\.)\w+)*)`;
  return unique([...paths, ...captures(code, starred)]);
}

/** The last statement above that gives the variable a value, or may. */
function lastAssignment({ above }: SourceSite, name: string): SourceSite['above'][number] | undefined {
  const own = String.raw`(?<![\w.]|->)${name.replaceAll('.', String.raw`\.`)}\b`;
  const pattern = new RegExp(String.raw`${own}\s*(?:[-+*/|&^]?=(?!=)|\+\+|--)|(?:\+\+|--|[(,]\s*&)\s*${own}`);
  return above.findLast(({ code }) => pattern.test(code));
}

/** A pointer that has been used since it got its value was not null. */
function wasUsed(source: SourceSite, name: string): boolean {
  const since = lastAssignment(source, name)?.line ?? 0;
  return source.above.some(
    ({ code, line, dominates }) => dominates && line > since && dereferenced(code).includes(name),
  );
}

/** The comma-separated parts of the brackets that follow `name` in the code. */
function listAfter(name: string, code: string): string[] {
  const start = [...code.matchAll(/(\w+)\s*\(/g)].find((match) => match[1] === name);
  const parts = [''];
  let depth = 1;
  for (const char of start ? code.slice(start.index + start[0].length) : '') {
    depth += Number('([{'.includes(char)) - Number(')]}'.includes(char));
    if (depth === 0) return parts.map((part) => part.trim());
    parts.push(...(char === ',' && depth === 1 ? [''] : [(parts.pop() ?? '') + char]));
  }
  return [];
}

const shortName = ({ function: name }: Frame): string => name.split('::').at(-1) ?? '';

export function parametersOf({ frame, source }: Call): { name: string; declaration: string }[] {
  return listAfter(shortName(frame), source?.signature ?? '').map((declaration) => ({
    name: /(\w+)\s*(?:\[[^\]]*\])?\s*(?:=.*)?$/s.exec(declaration)?.[1] ?? '',
    declaration,
  }));
}

/** The statement that gave a variable its value. */
export interface Origin {
  file: string;
  line: number;
  variable: string;
  /** The function whose result it is, where it is just that. */
  producer: string | undefined;
}

/** The variable that the caller passes as that argument, unless it passes an expression. */
function passedAs(position: number, call: Call, caller: Call | undefined): string | undefined {
  const argument = listAfter(shortName(call.frame), caller?.source?.code ?? '')[position];
  return /^(?:\([^()]*\)\s*)?([A-Za-z_](?:\w|->|\.)*)$/.exec(argument ?? '')?.[1];
}

const positionOf = (name: string, call: Call): number =>
  parametersOf(call).findIndex((parameter) => parameter.name === name);

/** The statement in `callers` that last set the variable which became that argument of `call`. */
export function traceArgument(position: number, call: Call, [caller, ...outer]: Call[]): Origin | undefined {
  const name = passedAs(position, call, caller);
  if (!caller?.source || name === undefined) return undefined;
  const line = lastAssignment(caller.source, name)?.line;
  if (line === undefined) return traceArgument(positionOf(name, caller), caller, outer);
  return { file: caller.frame.file, line, variable: name, producer: undefined };
}

/** `fine` when the variable was used on the way, and so cannot be a null pointer. */
function trace(name: string, [call, ...callers]: Call[], isNull: boolean): Origin | 'fine' | undefined {
  if (!call?.source) return undefined;
  if (isNull && wasUsed(call.source, name)) return 'fine';
  const assignment = lastAssignment(call.source, name);
  if (assignment) {
    const { code, line } = assignment;
    // A constant or a sum is bad only in what is done with it. The result of a lookup is bad in itself.
    const isLookup = /=.*(\w\s*[([]|->|\?)|[(,]\s*&/s.test(code) && !/^for\b/.test(code);
    const producer = /^[^=(]*=\s*(?:\([^()]*\)\s*)?(\w+)\s*\(.*\)\s*;?$/s.exec(code)?.[1];
    return isLookup ? { file: call.frame.file, line, variable: name, producer } : undefined;
  }
  const passed = passedAs(positionOf(name, call), call, callers[0]);
  return passed === undefined ? undefined : trace(passed, callers, isNull);
}

/**
 * Whether every caller takes it that a function of this file returns no null. Then a null is that function's fault.
 * Where one caller checks, or there are too few to tell, each missing check is a bug of its own.
 */
export function isTrustedByAllCallers(producer: string, source: string): boolean {
  const isPrivate = new RegExp(String.raw`\bstatic\b[^;(){}=]*\b${producer}\s*\(`, 'g');
  const rest = source.replace(isPrivate, '');
  const mentions = rest.match(new RegExp(String.raw`\b${producer}\b`, 'g'))?.length ?? 0;
  const assigned = new RegExp(String.raw`(?<=^|[;{}])[\w\s*]*?(\w+)\s*=\s*(?:\([^()]*\)\s*)?${producer}\s*\(`, 'gm');
  const unchecked = [...rest.matchAll(assigned)].filter(({ 1: name = '', index }) => {
    const [restOfFunction = ''] = rest.slice(index).split(/^}/m, 1);
    const alone = String.raw`\b${name}\b(?!\s*(?:->|[.[]))`;
    const tests = String.raw`!\s*${alone}|${alone}\s*(?:[!=]=|&&|\|\||\?)|(?:[!=]=|&&|\|\||\b(?:if|while|\w*assert)\s*\()\s*${alone}`;
    return !new RegExp(tests, 'i').test(restOfFunction);
  });
  return rest !== source && unchecked.length === mentions && mentions >= CONVINCING_CALLERS;
}

/** The variables that can be at fault in the statement. */
function suspects(family: string, call: Call): string[] {
  const code = call.source?.code ?? '';
  const pointers = dereferenced(code);
  switch (family) {
    case 'null-dereference':
      // With no pointer in sight, the C library was given one.
      return pointers.length > 0 ? pointers : unique(captures(code, String.raw`[(,]\s*(${NAME})\s*(?=[,)])`));
    case 'division':
      return unique(captures(code, String.raw`[/%]=?\s*(\(|\w+(?:(?:->|\.)\w+)*[([]?)`));
    case 'out-of-bounds': {
      if (!code.includes('[')) return pointers;
      // How far a caller's buffer may be read is each function's own business. A table's index is whoever's made it.
      const isTable = !parametersOf(call).some(({ name }) => pointers.includes(name));
      return isTable && pointers.length === 1 ? unique(captures(code, String.raw`\[\s*(${NAME})\s*\]`)) : [];
    }
    default:
      return [];
  }
}

/** The one variable that is to blame and, if it can be found, the statement that gave it its value. */
export function traceBadValue(family: string, calls: Call[]): { name: string; origin: Origin | undefined } | undefined {
  const [call, ...callers] = calls;
  if (!call) return undefined;
  const names = suspects(family, call).filter((name) => /^[A-Za-z_](?:\w|->|\.)*$/.test(name));
  // A method that names no pointer was called on a bad one.
  if (names.length === 0 && call.frame.function.includes('::') && family === 'null-dereference')
    return traceBadValue(family, callers);
  const traced = names.flatMap((name) => {
    const origin = trace(name, calls, family === 'null-dereference');
    return origin === 'fine' ? [] : [{ name, origin }];
  });
  return traced.length === 1 ? traced[0] : undefined;
}
