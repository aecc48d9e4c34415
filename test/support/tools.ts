// The programs that a contributor's machine may lack. scripts/install.sh fetches what it can of them.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { TestContext } from 'vitest';
import { findProgram } from '../../src/host/files.js';

/** Set by .ci/run, where every test must run. */
export const NO_SKIPS = Boolean(process.env.LEVERET_TESTS_NO_SKIPS);

const fromConda = (prefix: string, name: string) => resolve(import.meta.dirname, '../../build', prefix, 'bin', name);

/** These count only in the versions that scripts/install.sh names, so the PATH is not searched. */
const PINNED: Record<string, string> = {
  'node-24': fromConda('programs', 'node'),
  actionlint: fromConda('programs', 'actionlint'),
  gitea: fromConda('servers', 'gitea'),
  minio: fromConda('servers', 'minio'),
  'check-jsonschema': fromConda('validators', 'check-jsonschema'),
  groovy: fromConda('validators', 'groovy'),
  go: fromConda('go', 'go'),
  cargo: findProgram('cargo') ?? fromConda('rust', 'cargo'),
  'git-2.37': fromConda('old-git', 'git'),
};

/** A test with one of these in its title needs it, as each row of a table of compilers does. */
const NAMED_IN_TITLES = /\b(clang-\d+|afl-(?:clang-fast|clang-lto|gcc|fuzz)|cmake|meson)\b/gi;

/** The path of a program, or of a file such as a library, if this machine has it. */
export function findTool(name: string): string | undefined {
  const path = PINNED[name] ?? (name.startsWith('/') ? name : findProgram(name));
  return path && existsSync(path) ? path : undefined;
}

let running: TestContext | undefined;

/** Skips the running test unless the machine has all of these. Returns the path of the first. */
export function needs(...names: string[]): string {
  const missing = names.filter((name) => !findTool(name)).join(', ');
  if (missing && (NO_SKIPS || !running)) throw new Error(`This test needs ${missing}. Run scripts/install.sh.`);
  if (missing) running?.skip(`needs ${missing}`);
  return findTool(names[0]) ?? '';
}

export function beginTest(context: TestContext) {
  running = context;
  const named = context.task.name.match(NAMED_IN_TITLES) ?? [];
  if (named.length > 0) needs(...named.map((name) => name.toLowerCase()));
}
