// Reads what Rust prints before it aborts. The stack comes from the runtime, as for any abort.
import type { Explanation, Output } from '../language.js';

const PANICKED = /^thread '.*?'(?: \(\d+\))? panicked at (?:'([^]*?)', )?(.+?):(\d+):\d+:?$/gm;
const NOTE = /^(note: run with `RUST_BACKTRACE|stack backtrace:|thread caused non-unwinding panic)[^]*/m;

/** The standard library's own words. Each kind is a finding of its own, even on one line. */
const KINDS: [RegExp, string][] = [
  [
    /^index out of bounds|^range (start|end) index|^slice index starts|^(start |end )?byte index|^begin [<>]/,
    'index-panic',
  ],
  [/^attempt to (divide|calculate the remainder) (by|with a divisor of) zero/, 'division-panic'],
  [/^attempt to .* with overflow/, 'overflow-panic'],
  [/^called `(Option|Result)::unwrap/, 'unwrap-panic'],
  [/^assertion (`.*` )?failed/, 'assertion-panic'],
];

export function explain({ printed }: Output): Explanation | undefined {
  const allocation = /^memory allocation of \d+ bytes failed$/m.exec(printed.slice(-1000))?.[0];
  const last = [...printed.slice(-(2 ** 16)).matchAll(PANICKED)].at(-1);
  if (!last) return allocation ? { type: 'out-of-memory', message: allocation, text: allocation } : undefined;
  const [heading, quoted, file = '', line] = last;
  const following = last.input
    .slice(last.index + heading.length)
    .replace(NOTE, '')
    .trim()
    .slice(0, 4000);
  const message = quoted ?? following;
  return {
    type: KINDS.find(([pattern]) => pattern.test(message))?.[1] ?? 'panic',
    message: message.replace(/\s*\n\s*/g, ' '),
    blamed: { file: file.replace(/^(\.*\/)+/, ''), line: Number(line) },
    // The thread's number differs in each run.
    text: `${heading.replace(/' \(\d+\) panicked/, "' panicked")}\n${following}`.trim(),
  };
}
