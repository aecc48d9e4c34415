// Where a project keeps its cargo-fuzz crates, and what else its files say before anything is built.
import { dirname, join } from 'node:path';
import type { Sanitizer } from '../../config/options.js';
import { shellQuote } from '../../host/text.js';
import { withoutComments } from '../blocks.js';
import { findFiles, isCache, readSourceText } from '../project-files.js';
import { SYNTAX } from './syntax.js';

export const HARNESS = /\bfuzz_target!\s*[({]/;

const manifestsIn = (root: string): string[] => findFiles(root, /^Cargo\.toml$/);

export const isFuzzCrate = (folder: string): boolean =>
  /^[^#\n]*\bcargo-fuzz["']?\s*=\s*true\b/m.test(readSourceText(join(folder, 'Cargo.toml')));

const findFuzzCrates = (root: string): string[] =>
  manifestsIn(root)
    .map(dirname)
    .filter((folder) => isFuzzCrate(join(root, folder)));

export function findCommand(root: string): string | undefined {
  const build = (folder: string): string =>
    `cargo fuzz build${folder === 'fuzz' ? '' : ` --fuzz-dir ${shellQuote(folder)}`}`;
  return findFuzzCrates(root).map(build).join('\n') || undefined;
}

export function findHarnesses(root: string): string[] {
  return findFuzzCrates(root)
    .flatMap((folder) => findFiles(join(root, folder), /\.rs$/).map((path) => join(folder, path)))
    .filter((path) => HARNESS.test(readSourceText(join(root, path))));
}

export const hasUnsafeCode = (source: string): boolean =>
  source.includes('unsafe') && /\bunsafe\s*(\{|fn\b|impl\b|extern\b)/.test(withoutComments(source, SYNTAX).shape);

/** Safe Rust checks its own accesses, and the sanitizer would only slow it. */
export function defaultSanitizers(tree: string): Sanitizer[] {
  return findFiles(tree, /\.rs$/).some((path) => hasUnsafeCode(readSourceText(join(tree, path))))
    ? ['address']
    : ['none'];
}

/** Cargo's folders take gigabytes, and a program left in one could pass for a new one. */
export function products(tree: string): string[] {
  return manifestsIn(tree)
    .map((path) => join(tree, dirname(path), 'target'))
    .filter(isCache);
}
