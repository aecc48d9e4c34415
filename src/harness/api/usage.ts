// How a project's own tests and examples call its functions.
import { splitList } from './types.js';

export interface Call {
  arguments: string[];
  /** What its result is compared with, like `== PARSE_OK`. */
  comparison: string | undefined;
  /** The names that are called soon after it. */
  followers: string[];
}

/** By the function's name without its namespace. */
export type Usage = Map<string, Call[]>;

const MOST_CALLS = 50;
const FOLLOWERS = 12;
const LONGEST_CALL = 600;
export const ONE_WORD = /^"[\w-]{1,12}"$/;
const COMMENT_OR_LITERAL = /\/\*[^]*?\*\/|\/\/.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;

function closing(code: string, start: number): number | undefined {
  for (let at = start, depth = 1; at < start + LONGEST_CALL; at++) {
    depth += Number(code[at] === '(') - Number(code[at] === ')');
    if (depth === 0) return at;
  }
  return undefined;
}

export function learnUsage(texts: string[], names: Set<string>): Usage {
  const usage: Usage = new Map();
  for (const text of texts) {
    const code = text
      .replace(COMMENT_OR_LITERAL, (part) => (part.startsWith('/') ? ' ' : ONE_WORD.test(part) ? part : '""'))
      .replaceAll('->', '.');
    const calls = [...code.matchAll(/\b(\w+)\s*\(/g)].filter(([, name = '']) => names.has(name));
    for (const [number, { 0: opening, 1: name = '', index }] of calls.entries()) {
      const known = usage.get(name) ?? [];
      const end = known.length < MOST_CALLS ? closing(code, index + opening.length) : undefined;
      if (end === undefined) continue;
      known.push({
        arguments: splitList(code.slice(index + opening.length, end)),
        comparison: /^\)\s*([=!]=|<|>=)\s*([\w:]+)/
          .exec(code.slice(end, end + 80))
          ?.slice(1)
          .join(' '),
        followers: calls.slice(number + 1, number + 1 + FOLLOWERS).map(([, follower = '']) => follower),
      });
      usage.set(name, known);
    }
  }
  return usage;
}

/** The commonest of some texts, and of those the first. */
export function commonest(texts: string[]): string | undefined {
  const count = (text: string): number => texts.filter((other) => other === text).length;
  return texts.toSorted((one, other) => count(other) - count(one))[0];
}
