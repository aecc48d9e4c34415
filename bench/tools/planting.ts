// Copies of the benchmark libraries, to plant bugs in at run time.
import { copyFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as bench from '../workbench.js';

/** For each target: what to copy from /usr/include, and the file in it that holds the parser. */
export const LIBRARIES: Record<string, [string, string]> = {
  image: ['stb', 'stb/stb_image.h'],
  toml: ['toml++', 'toml++/impl/parser.inl'],
  mesh: ['tiny_obj_loader.h', 'tiny_obj_loader.h'],
  json: ['nlohmann', 'nlohmann/detail/input/binary_reader.hpp'],
  format: ['fmt', 'fmt/printf.h'],
};

/** With the target's harness, whose file name it returns. */
export function copyLibrary(target: string, root: string): string {
  const [[library], source] = [LIBRARIES[target], basename(bench.sourceOf(target))];
  cpSync(`/usr/include/${library}`, join(root, library), { recursive: true });
  copyFileSync(bench.sourceOf(target), join(root, source));
  return source;
}

export function plantAfter(target: string, root: string, anchor: string, code: string): void {
  const path = join(root, LIBRARIES[target][1]);
  const text = readFileSync(path, 'utf8');
  if (!text.includes(anchor)) throw new Error(`${path} no longer has: ${anchor}`);
  writeFileSync(path, text.replace(anchor, anchor + code));
}
