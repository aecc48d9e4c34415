// Finds fuzz functions by reading the source, so that no toolchain is needed to know that there are some.
import { basename, join } from 'node:path';
import { withoutComments } from '../blocks.js';
import { findFiles, readSourceText } from '../project-files.js';
import { SYNTAX } from './syntax.js';

export interface FuzzFunction {
  name: string;
  /** `native` takes a `*testing.F`. `plain` is go-fuzz's form, from bytes to an int. */
  form: 'native' | 'plain';
  file: string;
  /** The build tags with "fuzz" in their names that its file asks for. */
  tags: string[];
}

const DECLARATION =
  /^func\s+(\p{Lu}[\p{L}\d_]*)\s*\(\s*(?:\w+\s*)?(?:(\*\s*(?:\w+\.)?F)\s*,?\s*\)\s*\{|\[\](?:byte|uint8)\s*\)\s*(?:int|\(\w+ int\))\s*\{)/gmu;

export const HARNESS = /^func\s+Fuzz\w*\s*\(/m;

/** Every exported function of either form, whatever its name. */
export function readFunctions(file: string, source: string): FuzzFunction[] {
  const constraint = /^\/\/(?:go:build| ?\+build) (.*)/m.exec(source.split(/^package /m)[0] ?? '')?.[1] ?? '';
  const tags = constraint.match(/(?<![!\w])\w*fuzz\w*/gi) ?? [];
  return [...withoutComments(source, SYNTAX).shape.matchAll(DECLARATION)].map(([, name = '', native]) => ({
    name,
    form: native ? 'native' : 'plain',
    file,
    tags,
  }));
}

/** By Go's own rule for the name: `Fuzzy` is no fuzz function. Paths are relative to `root`. */
export function findFuzzFunctions(root: string): FuzzFunction[] {
  const isRead = (path: string): boolean => !/^[_.]/.test(basename(path));
  return findFiles(root, /\.go$/, isRead)
    .filter(isRead)
    .flatMap((file) => {
      const source = readSourceText(join(root, file));
      return HARNESS.test(source) ? readFunctions(file, source) : [];
    })
    .filter(({ name }) => /^Fuzz(?!\p{Ll})/u.test(name));
}
