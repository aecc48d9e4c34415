// Reads Go's account of a failure: from the driver for what it can recover from, and else from standard error.
import type { Explanation, NamedFrame, Output } from '../language.js';

const FROM_DRIVER = '\nLeveret: the fuzz function failed\n';
const GOROUTINE = /^\s*goroutine \d+ (?:\w+=\w+ )*\[.*\]:$/;
const FATAL = /^(panic: |fatal error: |SIG[A-Z]+: )/;
const RECOVERED = /^\s*(?:(?:\/.*\/)?testing\.go:\d+: )?panic: /;
const CALLS_THE_TEST = /^(testing\.|reflect\.Value\.[Cc]all$)/;
const SHOWN_LINES = 120;

const KINDS: [RegExp, string][] = [
  [/^fatal error: stack overflow/, 'stack-overflow'],
  [/^fatal error: (runtime: )?(out of memory|cannot allocate memory)/, 'out-of-memory'],
  [/^SIG(SEGV|BUS)/, 'segv'],
  [/^SIG/, 'abort'],
  [/^panic: runtime error: (index|slice bounds) out of range/, 'index-panic'],
  [/^panic: runtime error: integer divide by zero/, 'division-panic'],
  [/^panic: (runtime error: invalid memory address|assignment to entry in nil map)/, 'nil-panic'],
  [/^panic: unexpected call to os\.Exit/, 'unexpected-exit'],
];

/** One goroutine's calls, from the line after its header. Where a panic was raised again, the first one counts. */
function readCalls(lines: string[]): NamedFrame[] {
  let frames: NamedFrame[] = [];
  for (const [index, line] of lines.entries()) {
    if (line.trim() === '' || /^\s*created by /.test(line)) break;
    const name = /^\s*(\S+)\([^()]*\)$/.exec(line)?.[1];
    const [, file, number] = /^\s*(.+\.go):(\d+)(?: .*)?$/.exec(lines[index + 1] ?? '') ?? [];
    if (name === 'panic') frames = [];
    else if (name && file) frames.push({ function: name, file, line: Number(number) });
  }
  return frames.filter(({ function: name, file }) => !file.includes('/_leveret/') && !CALLS_THE_TEST.test(name));
}

export function readStack(text: string): NamedFrame[] {
  const lines = text.split('\n');
  const start = lines.findIndex((line) => GOROUTINE.test(line));
  return start < 0 ? [] : readCalls(lines.slice(start + 1));
}

function explainPanic(heading: string, frames: NamedFrame[]): Explanation {
  const calls = frames
    .slice(0, SHOWN_LINES / 2)
    .flatMap(({ function: name, file, line }) => [name, `\t${file}:${String(line)}`]);
  return {
    type: KINDS.find(([pattern]) => pattern.test(heading))?.[1] ?? 'panic',
    message: heading.replace(/^panic: /, '').replace(/ \[recovered.*\]$/, ''),
    frames,
    text: [heading.slice(0, 4000), '', ...calls].join('\n'),
  };
}

function explainFailedTest(lines: string[]): Explanation {
  const end = lines.findLastIndex((line) => line.startsWith('failed at '));
  const [, file, number] = /^failed at (.*):(\d+)$/.exec(lines[end] ?? '') ?? [];
  const blamed = file ? { file, line: Number(number) } : undefined;
  const header = lines.findLastIndex((line) => line.startsWith('goroutine '));
  const stack = header > end ? readCalls(lines.slice(header + 1)) : [];
  const place = `${file?.replace(/.*\//, '') ?? ''}:${number ?? ''}: `;
  const said = blamed && lines.findLast((line) => line.includes(place));
  const log = lines.slice(
    0,
    [end, header, lines.length].find((index) => index >= 0),
  );
  const start = blamed ? stack.findIndex((frame) => frame.file === blamed.file && frame.line === blamed.line) : 0;
  return {
    type: 'test-failure',
    message: said?.slice(said.indexOf(place) + place.length).trim() || 'the fuzz function failed its test',
    frames: blamed && start < 0 ? [{ function: '', ...blamed }] : stack.slice(start),
    text: log
      .slice(-SHOWN_LINES)
      .map((line) => line.slice(0, 4000))
      .join('\n')
      .trim(),
  };
}

export function explain({ printed, reported }: Output): Explanation | undefined {
  const told = reported.indexOf(FROM_DRIVER);
  if (told >= 0) {
    const lines = reported.slice(told + FROM_DRIVER.length).split('\n');
    const heading = lines.findLastIndex((line) => RECOVERED.test(line));
    // A panic's message may itself hold a stack. The real one comes last.
    const header = lines.findLastIndex(
      (line, index) =>
        GOROUTINE.test(line) &&
        lines[index + 1]?.includes('runtime/debug.Stack(') &&
        lines.slice(index).some((later) => /^\s*panic\(/.test(later)),
    );
    if (heading < 0 || header < heading) return explainFailedTest(lines);
    return explainPanic((lines[heading] ?? '').replace(RECOVERED, 'panic: '), readCalls(lines.slice(header + 1)));
  }
  const lines = printed.split('\n');
  const heading = lines.findLastIndex((line) => FATAL.test(line));
  const frames = heading < 0 ? [] : readStack(lines.slice(heading).join('\n'));
  return frames.length > 0 ? explainPanic(lines[heading] ?? '', frames) : undefined;
}
