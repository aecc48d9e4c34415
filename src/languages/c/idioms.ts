import { basename } from 'node:path';
import type { Idioms } from '../language.js';

export const HARNESS = /\bLLVMFuzzerTestOneInput\s*\([^;{}]*\)\s*(?:try\s*)?\{/;

const DOES_NOTHING = /^(\s|\(void\)\s*\w+\s*;|\/\/.*|\/\*[^]*?\*\/)*return\s+0\s*;\s*\}/;
const PROTOTYPE = /^(?!static|typedef|return)\w[\w *":]*[ *]\w+\([^;{}]*\);/m;
const BRANCHES_ON_BYTES = /\b(if|switch|while)\s*\([^;{]*(\[|cmp\()/;

function testsFlag(condition: string, signature: string): boolean {
  const flag = /^(?:if|assert)\(!?\(?(\w+)\)?(?:==(?:0|false))?\)(?:return)?$/.exec(condition)?.[1];
  return flag !== undefined && new RegExp(`\\b(int|bool|_Bool)\\s+${flag}\\s*[,)]`).test(signature);
}

/** It decides by the input's bytes, and declares and includes nothing of the project. */
function standsAlone(text: string, otherFiles: string[]): boolean {
  const included = [...text.matchAll(/^\s*#\s*include\s*["<](.+)[">]/gm)].map((match) => basename(match[1] ?? ''));
  return BRANCHES_ON_BYTES.test(text) && !PROTOTYPE.test(text) && !included.some((name) => otherFiles.includes(name));
}

export const IDIOMS: Idioms = {
  check: /\b(if|assert)\s*\(|^\s*if\s/,
  release: /\bdelete\b|(free|release|destroy|delete|dispose|unref|decref|close|clean_?up)\w*\s*\(/i,
  ending: /^(std::)?((abort|exit|_exit|_Exit|quick_exit|raise|terminate|__builtin_trap)\(|throw|assert\((0|false|!"))/,
  testsFlag,
  isEmptyHarness: (text) => DOES_NOTHING.test(text.split(HARNESS)[1] ?? ''),
  standsAlone,
};
