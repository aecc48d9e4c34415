// The calls that lead to a change. While no input reaches the change itself, they show which inputs come closest,
// and the conditions around them hold the keys that are still missing. A call is any mention of a function's name.
import type { SourceLine } from '../debug-info/source-map.js';
import { languageOf } from '../languages/all.js';
import { nameInHeader } from '../languages/c/names.js';
import { functionAround, type SourceReader } from '../languages/language.js';

export interface Call extends SourceLine {
  /** 1 for a call of a changed function, 2 for a call of the function that holds such a call, and so on. */
  depth: number;
}

export interface Approach {
  calls: Call[];
  /** The source text of what decides whether the changed lines and the calls run, the nearest to the change first. */
  conditions: string[];
}

const DEEPEST = 3;
/** A function that is named more often than this is easy to reach. */
const MOST_MENTIONS = 10;
/** These bound the time that a large change spends on reading. */
const MOST_LOOKUPS = { changedLines: 64, calls: 48 };
/** The test that skips a call mostly stands this close above it. */
const LINES_ABOVE = 8;
/** What each step away from the change leaves of a line's weight. */
const WEIGHT_PER_DEPTH = 1 / 16;

class Sources {
  private readonly readers = new Map<string, SourceReader>();

  constructor(readonly textOf: (file: string) => string) {}

  /** Nothing for a line outside every function. */
  describe({ file, line }: SourceLine): { owner: string; guards: string[]; code: string } | undefined {
    const reader = this.readers.get(file) ?? languageOf(file).readSource(this.textOf(file));
    this.readers.set(file, reader);
    const site = reader.siteAt(line);
    const owner = functionAround(reader, line)?.name.match(/\w+/g)?.at(-1) ?? nameInHeader(site?.signature ?? '');
    return site && owner ? { owner, guards: site.guards.toReversed(), code: site.code } : undefined;
  }

  mentionsOf(names: string[], files: string[]): (SourceLine & { name: string; before: string[] })[] {
    const pattern = new RegExp(`\\b(${names.join('|')})\\b`);
    const mentions = files
      .filter((file) => pattern.test(this.textOf(file)))
      .flatMap((file) =>
        this.textOf(file)
          .split('\n')
          .flatMap((text, index, lines) => {
            const name = pattern.exec(text)?.[1];
            if (!name) return [];
            return { file, line: index + 1, name, before: lines.slice(Math.max(0, index - LINES_ABOVE), index + 1) };
          }),
      );
    return names.flatMap((name) => {
      const own = mentions.filter((mention) => mention.name === name);
      return own.length <= MOST_MENTIONS ? own : [];
    });
  }
}

/** `files` are those that are compiled into the target. */
export function findApproach(changed: SourceLine[], files: string[], textOf: (file: string) => string): Approach {
  const sources = new Sources(textOf);
  const step = Math.ceil(changed.length / MOST_LOOKUPS.changedLines);
  const starts = changed.flatMap((line, index) => (index % step === 0 ? (sources.describe(line) ?? []) : []));
  const approach: Approach = { calls: [], conditions: starts.flatMap(({ guards }) => guards) };
  const seen = new Set(starts.map(({ owner }) => owner));
  for (let [depth, callees] = [1, [...seen]]; depth <= DEEPEST && callees.length > 0; depth++) {
    const mentions = sources.mentionsOf(callees, files).slice(0, MOST_LOOKUPS.calls - approach.calls.length);
    callees = [];
    for (const { file, line, name, before } of mentions) {
      const call = sources.describe({ file, line });
      if (!call?.code.includes(name) || call.owner === name) continue;
      approach.calls.push({ file, line, depth });
      approach.conditions.push(...call.guards, ...before.reverse());
      if (!seen.has(call.owner)) callees.push(call.owner);
      seen.add(call.owner);
    }
  }
  return approach;
}

/** What it is worth to reach a line of a file that has these calls. */
export function weighApproach(calls: Omit<Call, 'file'>[], line: number): number {
  const below = calls.filter((call) => call.line >= line && call.line - line <= LINES_ABOVE);
  return Math.max(0, ...below.map((call) => WEIGHT_PER_DEPTH ** call.depth / (1 + call.line - line)));
}
