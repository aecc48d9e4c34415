// One report of leaks names every block that is lost, the largest first. They may come of one bug or of several.
import { placeOf, type Crash, type CrashFrame } from './crash.js';
import { parseFrame, type Report } from './report.js';
import type { Call } from './value-origin.js';

const HEADING = /^(Direct|Indirect) leak of .*(?= allocated from:$)/m;
/** A function's header has no white space here. */
const HANDS_OUT_POINTER = /^[^(]*(\*|Ptr)[^(]*\(|\*\*/;
const BLOCK_FRAMES = 4;
const REGROWN = /[rR]ealloc\w*\([^,]*?(->|\.)?(\w+),/;
const ASSIGNED = /(->|\.)?(\w+)=(?!=)/;

/** Only another lost block points to it. */
export const isIndirect = ({ message }: Pick<Crash, 'message'>): boolean => message.startsWith('Indirect leak');

/** One report for each place that blocks were allocated from, which has that place first. None for another failure. */
export function splitLeaks(report: Report): Report[] {
  if (report.type !== 'memory-leak') return [];
  const parts = report.text.split(/^(?=(?:Direct|Indirect) leak of |SUMMARY: )/m);
  const start = parts.findLastIndex((part) => part.includes('detected memory leaks')) + 1;
  const [introduction, rest] = [parts.slice(0, start).join(''), parts.slice(start)];
  return rest.flatMap((part, at): Report[] => {
    const message = HEADING.exec(part)?.[0];
    if (!message) return [];
    const frames = part.split('\n').flatMap((line) => parseFrame(line) ?? []);
    const text = (): string => [introduction, part, ...rest.toSpliced(at, 1)].join('');
    return [
      {
        type: report.type,
        message,
        stacks: [{ role: 'fault', frames }],
        // There can be hundreds, and few are read.
        get text(): string {
          return text();
        },
      },
    ];
  });
}

/**
 * Where lost blocks point to each other in a ring, as in a tree with links to parents, none is lost directly, and which
 * is the largest depends on the input. The one that was allocated nearest to the harness stands for them.
 */
export function nearerToHarness(one: Crash, other: Crash): number {
  const path = ({ frames }: Crash): string =>
    frames
      .map(({ file, line }) => `${file}:${String(line).padStart(9)}`)
      .reverse()
      .join();
  // A stack that is cut short says nothing of its depth.
  const depth = ({ frames }: Crash): number => frames.length || Number.MAX_SAFE_INTEGER;
  return depth(one) - depth(other) || (path(one) < path(other) ? -1 : 1);
}

/** Where a new block is handed up to. That function is the one that has to keep it or free it. */
export function holderOf(calls: Call[]): CrashFrame | undefined {
  return calls.find(({ source }) => !HANDS_OUT_POINTER.test(source?.signature ?? ''))?.frame;
}

export const assignedName = (statement: string): string | undefined => ASSIGNED.exec(statement)?.[2];

/** The variable of a block that grows. It is lost from `malloc` or from `realloc`, depending on the input's length. */
export function growingBlock({ frame, source }: Call, textOfFile: string): string | undefined {
  const statement = source?.statement ?? '';
  const [, member, name] = REGROWN.exec(statement) ?? ASSIGNED.exec(statement) ?? [];
  const grows = name && new RegExp(String.raw`[rR]ealloc\w*\s*\([^,;]*\b${name}\s*,`).test(textOfFile);
  return grows ? [frame.file, member ? '' : frame.function, name].join(' ') : undefined;
}

export const blockKey = ({ frames }: Crash): string => frames.slice(0, BLOCK_FRAMES).map(placeOf).join();
