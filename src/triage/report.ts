// Reads what a failing target printed: any sanitizer's report, or the runtime's own in the same layout.
import type { Location } from '../engine/types.js';
import { LANGUAGES } from '../languages/all.js';

export type StackRole = 'fault' | 'allocated' | 'freed' | 'other-access' | 'other';

export interface RawFrame extends Partial<Location> {
  /** Where the report named it already. */
  function?: string;
  file?: string;
  line?: number;
}

export interface Report {
  type: string;
  message: string;
  /** "read" or "write". */
  access?: string | undefined;
  size?: number | undefined;
  address?: string | undefined;
  /** Such as "3 bytes after a 16-byte region". */
  position?: string | undefined;
  /** The line that the language's own message names. */
  blamed?: { file: string; line: number } | undefined;
  stacks: { role: StackRole; frames: RawFrame[] }[];
  text: string;
}

const HEADLINE = /(?:==\d+== ?(?:ERROR|WARNING)|WARNING): (\w+Sanitizer|Leveret): (.*)|(?:^|: )(runtime error): (.*)/;
const LONGEST_LINE = 4096;
const LINES_BEFORE = 8;

const SANITIZER_TYPES: [RegExp, string][] = [
  [/^attempting double-free/, 'double-free'],
  [/^attempting free on/, 'invalid-free'],
  [/^detected memory leaks/, 'memory-leak'],
  [
    /^(requested allocation size|allocator is out of memory|out of memory|out-of-memory|hard rss limit|calloc parameters overflow)/,
    'out-of-memory',
  ],
  [/^data race/, 'data-race'],
  [/^lock-order-inversion/, 'lock-order-inversion'],
  [/^SEGV/, 'segv'],
  [/^BUS/, 'bus-error'],
  [/^FPE/, 'floating-point-exception'],
  [/^ILL/, 'illegal-instruction'],
  [/^TRAP/, 'trap'],
  [/^ABRT/, 'abort'],
];

const UNDEFINED_TYPES: [RegExp, string][] = [
  [/^(signed integer overflow|negation of|division of .* cannot be represented)/, 'signed-integer-overflow'],
  [/^unsigned integer overflow/, 'unsigned-integer-overflow'],
  [/^division by zero/, 'division-by-zero'],
  [/^(shift exponent|left shift)/, 'undefined-shift'],
  [/^index .* out of bounds/, 'index-out-of-bounds'],
  [/insufficient space/, 'object-size'],
  [/^null pointer (passed|returned)/, 'null-argument'],
  [/^(pointer index expression|applying .* offset|(addition|subtraction) of unsigned offset)/, 'pointer-overflow'],
  [/null pointer/, 'null-dereference'],
  [/misaligned address/, 'misaligned-access'],
  [/not a valid value for type/, 'invalid-value'],
  [/outside the range of representable/, 'float-cast-overflow'],
  [/does not point to an object/, 'bad-cast'],
  [/incorrect function type/, 'wrong-function-type'],
  [/variable length array/, 'bad-vla-bound'],
  [/^execution reached/, 'unreachable'],
];

/** What libc and the C++ library say just before they abort. */
const ABORT_CAUSES: [RegExp, string][] = [
  [/Assertion [`'].*' failed|Assertion failed: .*/, 'assertion-failure'],
  [/terminate called.*|terminating (?:with|due to) uncaught exception.*/, 'uncaught-exception'],
  [/\*\*\* stack smashing detected.*/, 'stack-buffer-overflow'],
  [/\*\*\* buffer overflow detected.*/, 'buffer-overflow'],
  [/free\(\): double free.*/, 'double-free'],
  [
    /(?:(?:malloc|free|realloc|munmap_chunk)\(\): |double free or corruption|corrupted (?:size|double)).*/,
    'heap-corruption',
  ],
];

const SIGNAL_TYPES: Record<string, string> = {
  SIGSEGV: 'segv',
  SIGBUS: 'bus-error',
  SIGFPE: 'floating-point-exception',
  SIGILL: 'illegal-instruction',
  SIGTRAP: 'trap',
  SIGABRT: 'abort',
};

function lookUp(table: [RegExp, string][], text: string): string | undefined {
  return table.find(([pattern]) => pattern.test(text))?.[1];
}

export function parseFrame(line: string): RawFrame | undefined {
  const body = /^\s*#\d+ +(\S.*)$/.exec(line)?.[1]?.replace(/ \(BuildId: \w+\)$/, '');
  if (!body) return undefined;
  const [, module, offset] = /(?:^|\s)\((\/.*|[^\s(]+)\+0x([0-9a-f]+)\)$/.exec(body) ?? [];
  if (module && offset) return { module, address: parseInt(offset, 16) };
  const [, name, file, number] = /^(?:0x[0-9a-f]+ +in )?(.+) (\S+?):(\d+)(?::\d+)?$/.exec(body) ?? [];
  if (name && file) return { function: name, file, line: Number(number) };
  return /^0x[0-9a-f]+|^<null>/.test(body) ? {} : undefined;
}

function roleOf(heading: string): StackRole {
  if (/freed by|was created by a heap deallocation/.test(heading)) return 'freed';
  if (/allocated by|Uninitialized value was created/.test(heading)) return 'allocated';
  return /^\s*Previous (atomic )?(read|write)/i.test(heading) ? 'other-access' : 'other';
}

function parseStacks(lines: string[]): Report['stacks'] {
  const stacks: Report['stacks'] = [];
  for (const [index, line] of lines.entries()) {
    const frame = parseFrame(line);
    if (!frame) continue;
    if (/^\s*#0 /.test(line) || stacks.length === 0)
      stacks.push({ role: stacks.length === 0 ? 'fault' : roleOf(lines[index - 1] ?? ''), frames: [] });
    stacks.at(-1)?.frames.push(frame);
  }
  return stacks;
}

function explainAbort(before: string[]): Pick<Report, 'type' | 'message'> {
  const last = before
    .filter((line) => line.trim() && !/DEADLYSIGNAL|^=+$/.test(line))
    .slice(-3)
    .join('\n');
  for (const [pattern, type] of ABORT_CAUSES) {
    const said = pattern.exec(last)?.[0];
    const what = /what\(\): +(.*)/.exec(last)?.[1];
    if (said)
      return { type: /bad_alloc/.test(said) ? 'out-of-memory' : type, message: what ? `${said}: ${what}` : said };
  }
  return { type: 'abort', message: 'the program called abort()' };
}

function describeAccess(text: string): Pick<Report, 'access' | 'size' | 'address' | 'position'> {
  const [, sized, size] = /^\s*(read|write) of size (\d+)/im.exec(text) ?? [];
  const [, distance, side = '', region] =
    /is located (\d+) bytes (to the right of|to the left of|after|before|inside of) (\d+)-byte region/.exec(text) ?? [];
  const sides: Record<string, string> = {
    'to the right of': 'after',
    'to the left of': 'before',
    'inside of': 'inside',
  };
  return {
    access:
      (sized ?? /caused by a (READ|WRITE) memory access/.exec(text)?.[1])?.toLowerCase() ??
      (text.includes('runtime error: store to') ? 'write' : undefined),
    size: size ? Number(size) : undefined,
    address: /on (?:unknown )?address (0x[0-9a-f]+)/.exec(text)?.[1],
    position: distance && `${distance} bytes ${sides[side] ?? side} a ${region ?? ''}-byte region`,
  };
}

/**
 * A sanitizer that looks up names gives a line to each function that is inlined at an address, and so does triage.
 * Only the first of them is kept. Recursion repeats an address too, but with the same name.
 */
function withoutInlinedFrames(lines: string[]): string[] {
  let first: { address: string; name: string } | undefined;
  return lines.filter((line) => {
    const [, number, address, name = ''] = /^\s*#(\d+) (0x[0-9a-f]+) in (.*\+0x[0-9a-f]+\))$/.exec(line) ?? [];
    if (address === undefined) first = undefined;
    else if (number === '0' || first?.address !== address) first = { address, name };
    return !first || first.name === name;
  });
}

/** A long name must not cost a frame its module and offset, which come last. */
function splitLines(output: string): string[] {
  const shorten = (line: string): string =>
    line.length > LONGEST_LINE ? line.slice(0, LONGEST_LINE / 2) + line.slice(-LONGEST_LINE / 2) : line;
  return withoutInlinedFrames(output.split(/\r?\n/).map(shorten));
}

/** The last report in the output: whatever a target prints before it fails cannot pose as the cause. */
export function parseReport(output: string): Report | undefined {
  const lines = splitLines(output);
  const start = lines.findLastIndex((line) => HEADLINE.test(line) && !line.includes('Leveret: stack-sample'));
  const [, , sanitizerSays, , undefinedSays] = HEADLINE.exec(lines[start] ?? '') ?? [];
  if (sanitizerSays === undefined && undefinedSays === undefined) return undefined;
  const own = lines.slice(start);
  const details = describeAccess(own.join('\n'));
  const said = (sanitizerSays ?? undefinedSays ?? '').replace(/ (at pc|\(pc|\(pid=).*/, '');
  const unlisted =
    said
      .replace(/( on | in thread|: | \().*/, '')
      .toLowerCase()
      .replace(/[^a-z]+/g, '-')
      .replace(/^-|-$/g, '')
      .slice(0, 48) || 'crash';
  let cause = {
    type:
      undefinedSays === undefined
        ? (lookUp(SANITIZER_TYPES, said) ?? unlisted)
        : (lookUp(UNDEFINED_TYPES, said) ?? 'undefined-behavior'),
    message: said,
  };
  if (cause.type === 'abort') cause = explainAbort(lines.slice(0, start));
  // A pointer with its high bits set faults at address zero too.
  if (
    cause.type === 'segv' &&
    Number(details.address) < 4096 &&
    !own.some((line) => line.includes('high value address'))
  )
    cause.type = 'null-dereference';
  if (cause.type === 'memory-leak')
    cause.message = own.find((line) => /^(Direct|Indirect) leak/.test(line))?.replace(/ allocated from:$/, '') ?? said;
  const legend = own.findIndex((line) => line.startsWith('Shadow bytes around'));
  const text = [...lines.slice(Math.max(0, start - LINES_BEFORE), start), ...(legend < 0 ? own : own.slice(0, legend))]
    .join('\n')
    .trim();
  return { ...cause, ...details, stacks: parseStacks(own), text };
}

/** A failure with no report. A stack that the target printed is its own text, and is not read. */
export function reportOfSilence(output: string, signal: string | null, status: number | null): Report {
  const lines = splitLines(output).slice(-200);
  const type = signal ? (SIGNAL_TYPES[signal] ?? 'fatal-signal') : 'unexpected-exit';
  const cause =
    type === 'abort'
      ? explainAbort(lines)
      : { type, message: signal ? `killed by ${signal}` : `exited with status ${String(status)}` };
  return { ...cause, stacks: [], text: [...lines, `Leveret: ${cause.message}`].join('\n').trim() };
}

/** The stacks that the runtime printed each time it was asked where it was. */
export function parseSamples(output: string): RawFrame[][] {
  return output
    .split(/^==\d+==ERROR: Leveret: stack-sample$/m)
    .slice(1)
    .flatMap((sample) => {
      const frames =
        parseStacks(splitLines(sample))[0]?.frames ?? LANGUAGES.flatMap((one) => one.readStack?.(sample) ?? []);
      return frames.length > 0 ? [frames] : [];
    });
}
