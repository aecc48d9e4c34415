// Has clang read a library's public headers.
import { readFileSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { LeveretError } from '../../host/errors.js';
import { isInside, scratchFolder } from '../../host/files.js';
import { execute, type Completion } from '../../host/subprocess.js';
import { formatBytes, MIB } from '../../host/text.js';
import type { BuiltLibrary } from '../built-library.js';
import type { Api } from './api.js';
import { implementationMacro } from './comments.js';
import { readDeclarations, type Headers } from './declarations.js';
import { findFrontHeaders, findPublicHeaders, includeName, isPrivateHeader } from './public-headers.js';
import { parseSyntaxTree } from './syntax-tree.js';

export interface Interface {
  api: Api;
  /** The public headers that compile, in an order in which they do. */
  headers: string[];
  /** By header: the macro that a harness must define to get its code. */
  implementations: Map<string, string>;
}

/** Some headers count on their user to include these. */
export const STANDARD_HEADERS = ['stddef.h', 'stdint.h', 'stdio.h'];
const MOST_ATTEMPTS = 10;
const LARGEST_TREE = 1536 * MIB;

/** From the output of -H: each file that was read, with the top-level one that led to it. */
export function parseIncludeTree(output: string): Map<string, string> {
  const files = new Map<string, string>();
  let top = '';
  for (const [, dots, path = ''] of output.matchAll(/^(\.+) (.*)$/gm)) {
    if (dots === '.') top = path;
    if (!files.has(path)) files.set(path, top);
  }
  return files;
}

/** The lines of the main file whose #include led to an error. */
export function failingLines(output: string, main: string): number[] {
  const lines = new Set<number>();
  let current: number | undefined;
  for (const line of output.split('\n')) {
    const start = line.indexOf(`${main}:`);
    if (start >= 0) current = parseInt(line.slice(start + main.length + 1));
    if (current !== undefined && /: (fatal )?error: /.test(line)) lines.add(current);
  }
  return [...lines];
}

function isCxxHeader(path: string, text: string): boolean {
  const looksSo = /^\s*(namespace\s+\w+|template\s*<|class\s+\w+)/m.test(text) && !text.includes('__cplusplus');
  return !path.endsWith('.h') || looksSo;
}

function languageOf({ sources, read }: BuiltLibrary, headers: string[]): Api['language'] {
  const isCxx = (path: string): boolean => isCxxHeader(path, read(path));
  const sizeOf = (paths: string[]): number => paths.reduce((sum, path) => sum + read(path).length, 0);
  const code = sources.length > 0 ? sources : headers;
  const cxx = code.filter((path) => !path.endsWith('.c') && (isCxx(path) || /^namespace\s/m.test(read(path))));
  return 2 * sizeOf(cxx) >= sizeOf(code) || headers.every(isCxx) ? 'c++' : 'c';
}

class HeaderReader {
  private readonly folder = scratchFolder('headers');
  private readonly main: string;
  private flags: string[] = [];

  constructor(
    private readonly clang: string[],
    private readonly library: BuiltLibrary,
    private readonly language: Api['language'],
    private readonly signal: AbortSignal,
  ) {
    this.main = join(this.folder, language === 'c' ? 'all.c' : 'all.cc');
  }

  /** Leaves out headers until the rest compile together. */
  async compile(wanted: string[]): Promise<{ headers: string[]; output: string }> {
    let [headers, first] = [wanted, ''];
    for (let attempt = 0; attempt < MOST_ATTEMPTS && headers.length > 0; attempt++) {
      const text = [
        ...STANDARD_HEADERS.map((name) => `#include <${name}>`),
        ...headers.map((path) => `#include "${includeName(path)}"`),
      ].join('\n');
      writeFileSync(this.main, text);
      this.flags = [
        '-w',
        '-DFUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION',
        ...this.library.flagsFor(join(this.library.root, 'fuzz', basename(this.main)), text),
      ];
      const { ok, output } = await this.run('-fsyntax-only', '-ferror-limit=200', '-H', this.main);
      if (ok) return { headers, output };
      first ||= output.replace(/^\.+ .*\n/gm, '');
      const failing = failingLines(output, this.main).map((line) => line - 1 - STANDARD_HEADERS.length);
      if (failing.length === 0) break;
      headers = headers.filter((_, index) => !failing.includes(index));
    }
    throw new LeveretError(
      `its public headers do not compile with clang: ${/error: (.*)/.exec(first)?.[1] ?? ''}`,
      first.slice(0, 4000),
    );
  }

  /** What is precompiled is not dumped, and the C++ library's tree alone is hundreds of megabytes. */
  async dump(systemHeaders: string[]): Promise<Buffer> {
    const [prefix, tree] = [join(this.folder, 'system.hpp'), join(this.folder, 'tree.json')];
    writeFileSync(prefix, systemHeaders.map((name) => `#include <${name}>\n`).join(''));
    const precompiles =
      this.language === 'c++' && (await this.run('-x', 'c++-header', prefix, '-o', `${prefix}.pch`)).ok;
    const command = [
      ...this.clang,
      ...this.flags,
      ...(precompiles ? ['-include-pch', `${prefix}.pch`] : []),
      '-fsyntax-only',
      '-Xclang',
      '-ast-dump=json',
      this.main,
    ];
    const limited = `ulimit -f ${String(LARGEST_TREE / 512)}; exec "$@" > "$0"`;
    const { output } = await execute(['sh', '-c', limited, tree, ...command], { signal: this.signal });
    const { size } = statSync(tree);
    if (size >= LARGEST_TREE)
      throw new LeveretError(`its headers' syntax tree is larger than the limit of ${formatBytes(LARGEST_TREE)}`);
    if (size === 0 || this.signal.aborted)
      throw new LeveretError('clang printed no syntax tree. It must be version 9 or later', output);
    const bytes = readFileSync(tree);
    rmSync(this.folder, { recursive: true });
    return bytes;
  }

  private run(...words: string[]): Promise<Completion> {
    return execute([...this.clang, ...this.flags, ...words], { signal: this.signal });
  }
}

/** Undefined for a project that has no header. */
export async function readInterface(
  clang: string[],
  library: BuiltLibrary,
  signal: AbortSignal,
): Promise<Interface | undefined> {
  const { root, read, sources, symbols } = library;
  const readme = library.files.filter((path) => /^readme/i.test(path)).map(read);
  const callers = [...library.callers.map(read), ...readme];
  const layout = { ...library, buildText: library.buildFiles.map(read).join('\n'), callers };
  const [found, fronts] = [findPublicHeaders(layout), findFrontHeaders(layout)];
  const language = languageOf(library, found);
  const wanted = found.filter((path) => language === 'c++' || !isCxxHeader(path, read(path)));
  if (wanted.length === 0) return undefined;
  const reader = new HeaderReader(clang, library, language, signal);
  const { headers, output } = await reader.compile(wanted);

  const tree = parseIncludeTree(output);
  const inProject = (path: string): string => relative(root, realpathSync(path));
  const files: Headers['files'] = new Map();
  for (const [path, top] of tree) {
    // Generated headers lie beside the copy.
    if (!isInside(dirname(dirname(root)), realpathSync(path))) continue;
    const own = inProject(path);
    const isPublic =
      headers.includes(own) ||
      own.startsWith('..') ||
      (library.headers.includes(own) && (language === 'c++' || !isPrivateHeader(own)));
    const text = readFileSync(path, 'latin1');
    const isFront = fronts.includes(own) || fronts.length === 0 || implementationMacro(text) !== undefined;
    files.set(path, { text, header: includeName(inProject(top)), isPublic, isFront });
  }
  const named = [...files.values()].flatMap(({ text }) =>
    [...text.matchAll(/#\s*include\s*<([^>]+)>/g)].map(([, name = '']) => name),
  );
  const system = [...tree.keys()].filter((path) => !files.has(path));
  const systemHeaders = [...new Set(named)].filter((name) => system.some((path) => path.endsWith(`/${name}`)));

  const implementations = new Map<string, string>();
  for (const path of headers) {
    const macro = implementationMacro(read(path));
    const isCompiled = sources.some((source) =>
      new RegExp(`^\\s*#\\s*define\\s+${macro ?? ''}\\b`, 'm').test(read(source)),
    );
    if (macro && !(isCompiled && symbols.defined.size > 0)) implementations.set(includeName(path), macro);
  }
  const isDefined = (symbol: string): boolean => symbols.defined.has(symbol);
  const withCode = [...implementations.keys()];
  const api = readDeclarations(parseSyntaxTree(await reader.dump(systemHeaders)), {
    language,
    files,
    introduced: new Set(readme.join(' ').match(/\w+/g)),
    isDefined,
    withCode,
  });
  return { api, headers: headers.map(includeName), implementations };
}

export async function checksSyntax(
  clang: string[],
  library: BuiltLibrary,
  path: string,
  text: string,
  signal: AbortSignal,
): Promise<boolean> {
  const flags = library.flagsFor(join(library.root, 'fuzz', basename(path)), text);
  const strictness = path.endsWith('.c') ? ['-Werror=implicit-function-declaration'] : [];
  return (await execute([...clang, ...flags, ...strictness, '-fsyntax-only', path], { signal })).ok;
}
