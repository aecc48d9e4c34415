// The project's source, for a page that shows it.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isCode } from '../gate/diff.js';
import { isInside } from '../host/files.js';
import { decodeText, MIB } from '../host/text.js';
import { compiledSource, type Build } from '../toolchain/companions.js';

/** A file's lines, by its path in the repository. */
export type LineReader = (file: string) => string[] | undefined;

const LARGEST_SOURCE = 32 * MIB;
const LONGEST_LINE = 200;
const TAB_WIDTH = 4;

/**
 * A stack may name any path, so only source files inside the repository are read. With a build, they are read as it
 * compiled them, since a build may patch a file.
 */
export function sourceLines(root: string, build?: Build): LineReader {
  return (file) => {
    try {
      const own = realpathSync(join(root, file));
      if (file.startsWith('/') || !isInside(realpathSync(root), own) || !isCode(own)) return undefined;
      const path = (build && compiledSource(build, own)) ?? own;
      const stats = statSync(path);
      if (!stats.isFile() || stats.size > LARGEST_SOURCE) return undefined;
      return decodeText(readFileSync(path)).replace(/\n$/, '').split('\n');
    } catch {
      return undefined;
    }
  };
}

/** With spaces for its tabs, and short enough to show. */
export function tidyLine(line: string): string {
  const spaced = line
    .slice(0, 2 * LONGEST_LINE)
    .split('\t')
    .reduce((text, part) => text + ' '.repeat(TAB_WIDTH - (text.length % TAB_WIDTH)) + part)
    .trimEnd();
  return spaced.length > LONGEST_LINE ? `${spaced.slice(0, LONGEST_LINE)}…` : spaced;
}
