// What clang reads in one of test/interfaces/, and the harnesses that are drafted for it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readInterface } from '../../src/harness/api/read-headers.js';
import { learnUsage } from '../../src/harness/api/usage.js';
import type { BuiltLibrary } from '../../src/harness/built-library.js';
import { findCandidates, type Candidate } from '../../src/harness/plan/candidates.js';
import { exceptionsToCatch } from '../../src/harness/plan/exceptions.js';
import { codeLines } from '../../src/harness/plan/source-text.js';
import { ROOT } from './project.js';

export const INTERFACES = join(ROOT, 'test/interfaces');

export async function openInterface(header: string, clang: string) {
  const read = (path: string) => readFileSync(join(INTERFACES, path), 'utf8');
  const everything = Object.assign(new Set<string>(), { has: () => true });
  const library = {
    ...{ root: INTERFACES, names: [], files: [header], sources: [], headers: [header], callers: [], buildFiles: [] },
    read,
    symbols: { defined: everything, imported: new Set() },
    flagsFor: (path: string) => [`-I${INTERFACES}`, ...(path.endsWith('.c') ? [] : ['-std=gnu++17'])],
  } as unknown as BuiltLibrary;
  const found = await readInterface([clang], library, new AbortController().signal);
  if (!found) throw new Error(`${header} was not taken for a public header`);
  const { api } = found;
  const exceptions = exceptionsToCatch(api, [read(header)]);
  const knowledge = (examples: string[] = []) => ({
    api,
    usage: learnUsage(examples, new Set(api.routines.map(({ shortName }) => shortName))),
  });
  const find = (names: string[], examples?: string[]) => findCandidates(names, knowledge(examples), exceptions);
  const text = ({ draft, choices }: Candidate) =>
    codeLines(draft, choices, api.language)
      .map((line) => line.text.trim())
      .join(' ');
  return { api, knowledge, find, text };
}
