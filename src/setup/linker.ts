// Works out the commands that compile a harness and link it with a library that has been built.
import { basename, dirname, join } from 'node:path';
import { shellQuote } from '../host/text.js';
import { isSource } from '../toolchain/sources.js';
import { findIncludes, type Tree } from './includes.js';
import { isProgram, readSource, type Survey } from './survey.js';
import { compilerFor, cxxStandard } from './ways/sources.js';
import type { Library } from './ways/way.js';
import type { Workshop } from './workshop.js';

/** By the symbols that they define. */
const SYSTEM_LIBRARIES: [symbols: RegExp, flags: string, debianPackage: string][] = [
  [/^((in|de)flate(Init2?_|End)?|(un)?compress2?|crc32|adler32|gzopen)$/, '-lz', 'zlib1g-dev'],
  [/^BZ2_/, '-lbz2', 'libbz2-dev'],
  [/^lzma_/, '-llzma', 'liblzma-dev'],
  [/^ZSTD_/, '-lzstd', 'libzstd-dev'],
  [/^LZ4F?_/, '-llz4', 'liblz4-dev'],
  [/^Brotli/, '-lbrotlidec -lbrotlienc', 'libbrotli-dev'],
  [/^png_create_/, '-lpng', 'libpng-dev'],
  [/^jpeg_std_error$/, '-ljpeg', 'libjpeg-dev'],
  [/^XML_Parse/, '-lexpat', 'libexpat1-dev'],
  [/^xml(Read|Parse|Free)/, '-lxml2', 'libxml2-dev'],
  [/^yaml_parser_/, '-lyaml', 'libyaml-dev'],
  [/^SSL_/, '-lssl', 'libssl-dev'],
  [/^(EVP|BIO|BN|RAND)_|^(SHA\d+|MD5)(_Init)?$/, '-lcrypto', 'libssl-dev'],
  [/^pcre2_\w+_8$/, '-lpcre2-8', 'libpcre2-dev'],
  [/^sqlite3_open/, '-lsqlite3', 'libsqlite3-dev'],
  [/^ogg_(sync|stream)_/, '-logg', 'libogg-dev'],
  [/^_ZSt|^_ZNK?St|^__cxa_(throw|begin_catch)|^_Zn[wa]m/, '-lstdc++', ''],
];
const MOST_LINKS = 6;

export interface Symbols {
  defined: Set<string>;
  /** Used, and defined in none of the archives. */
  imported: Set<string>;
}

export function parseSymbols(listing: string): Symbols {
  const entries = [...listing.matchAll(/^(\S+) ([A-Za-z])\b/gm)];
  const named = (isWanted: (type: string) => boolean): string[] =>
    entries.filter(([, , type = '']) => isWanted(type)).map(([, name = '']) => name);
  const defined = new Set(named((type) => !'Uwv'.includes(type)));
  return { defined, imported: new Set(named((type) => type === 'U').filter((name) => !defined.has(name))) };
}

/** The plain names of the symbols that a link lacked. */
export function missingSymbols(output: string): string[] {
  const symbols = output.matchAll(/undefined (?:reference to [`']|symbol: )(?:(?:vtable|typeinfo) for )?([\w:~]+)/g);
  return [...new Set([...symbols].map(([, name = '']) => name.split('::').at(-1) ?? ''))];
}

/** Whether a source has a function's body or a global variable of this name. */
export function defines(text: string, name: string): boolean {
  const body = `(?:\\([^;{}]*\\)[\\w\\s]*(?::[^;{}]*)?\\{|(?:\\[[^\\]]*\\])?\\s*[=;])`;
  return new RegExp(`^(?!\\s|static\\b|extern\\s+[^"]|typedef\\b|#)[^(\\n]*?\\b${name}\\s*${body}`, 'm').test(text);
}

export class Linker {
  private readonly tree: Tree;
  /** Debian's packages for the system's libraries that a link has needed. */
  readonly packages = new Set<string>();

  private constructor(
    private readonly workshop: Workshop,
    private readonly survey: Survey,
    private readonly library: Library,
    readonly symbols: Symbols,
  ) {
    const files = new Set([...workshop.madeFiles(), ...survey.files.map((path) => join(workshop.root, path))]);
    const searched = library.flags.filter((flag) => flag.startsWith('-I')).map((flag) => flag.slice(2));
    this.tree = { files: [...files], read: readSource, searched: [...new Set(searched)] };
  }

  static async create(workshop: Workshop, survey: Survey, library: Library): Promise<Linker> {
    const archives = library.archives.map((path) => workshop.word(path));
    await workshop.run(`${archives.length > 0 ? `nm -gP ${archives.join(' ')}` : ':'} > "$TMPDIR/symbols"`);
    const symbols = parseSymbols(readSource(join(dirname(workshop.work), 'tmp/symbols')));
    return new Linker(workshop, survey, library, symbols);
  }

  /** What a source with this text must be compiled with to see the library as that was built. Paths are absolute. */
  flagsFor(sources: { path: string; text: string }[], standard = this.standard()): string[] {
    const { folders, headers } = findIncludes(sources, this.tree);
    const texts = [...sources.map(({ text }) => text), ...headers.map(readSource)];
    const words = new Set(texts.flatMap((text) => text.match(/\w+/g) ?? []));
    const macros = this.library.flags
      .filter((flag) => flag.startsWith('-D'))
      .map((flag): [string, string] => [flag.slice(2).split('=')[0] ?? '', flag])
      .filter(([name]) => words.has(name) && !/_EXPORTS$/.test(name));
    return [
      ...(sources[0]?.path.endsWith('.c') ? [] : [standard]),
      ...new Map(macros.reverse()).values(),
      ...folders.map((folder) => `-I${folder}`),
    ];
  }

  /** The command for sources of which the first is the harness. `output` and `more` are words of the shell. */
  commands(
    sources: string[],
    output: string,
    { standard = this.standard(), more = [] as string[], missing = [] as string[] } = {},
  ): string[] {
    const { workshop, library } = this;
    const [harness = '', ...companions] = sources;
    const compiling = (paths: string[]): string => {
      const flags = this.flagsFor(
        paths.map((path) => ({ path, text: readSource(path) })),
        standard,
      ).map((flag) => (flag.startsWith('-I') ? `-I${workshop.word(flag.slice(2))}` : shellQuote(flag)));
      return [compilerFor(paths[0] ?? ''), ...flags, ...paths.map((path) => workshop.word(path))].join(' ');
    };
    // One compiler would take C for C++.
    const foreign = companions.filter((path) => compilerFor(path) !== compilerFor(harness));
    const objectOf = (path: string): string => workshop.word(join(workshop.work, `${basename(path)}.o`));
    const archives = library.archives.map((path) => workshop.word(path));
    const imported = [...this.symbols.imported, ...missing, ...(harness.endsWith('.c') && foreign[0] ? ['_ZSt'] : [])];
    const needed = SYSTEM_LIBRARIES.filter(([symbols]) => imported.some((name) => symbols.test(name)));
    for (const [, , name] of needed) if (name) this.packages.add(name);
    const linking = [
      compiling(sources.filter((path) => !foreign.includes(path))),
      ...foreign.map(objectOf),
      ...(archives.length > 1 ? ['-Wl,--start-group', ...archives, '-Wl,--end-group'] : archives),
      '$LIB_FUZZING_ENGINE',
      ...needed.map(([, flags]) => flags).filter((flags) => flags !== '-lstdc++' || harness.endsWith('.c')),
      ...more,
      `-lm -o ${output}`,
    ];
    return [...foreign.map((path) => `${compiling([path])} -c -o ${objectOf(path)}`), linking.join(' ')];
  }

  /** Builds a harness of the project, with the files that define what it lacks. Returns the commands that worked. */
  async link(harness: string, name: string): Promise<string[]> {
    const { workshop } = this;
    const sources = [harness];
    const standards = harness.endsWith('.c') ? [''] : [...new Set([this.standard(), '-std=gnu++20', '-std=gnu++14'])];
    const missing: string[] = [];
    let failure = '';
    for (let links = 0, standard = standards.shift(); links < MOST_LINKS && standard !== undefined; links++) {
      const paths = sources.map((path) => join(workshop.root, path));
      const commands = this.commands(paths, `"$OUT/${name}"`, { standard: standard || this.standard(), missing });
      const { ok, output } = await workshop.attempt(...commands);
      if (ok) return commands;
      const lacking = missingSymbols(output).filter((symbol) => !missing.includes(symbol));
      if (lacking.length > 0 || !failure) failure = output;
      if (missingSymbols(output).length === 0)
        standard = /file not found|No such file/.test(output) ? undefined : standards.shift();
      else if (lacking.length === 0) break;
      missing.push(...lacking);
      sources.push(...new Set(lacking.flatMap((symbol) => this.sourceOf(symbol, sources) ?? [])));
    }
    throw workshop.failure(failure);
  }

  private standard(): string {
    const newer = this.library.flags.find((flag) => /^-std=\w+\+\+2/.test(flag));
    return newer ?? cxxStandard(this.survey);
  }

  /** The nearest to the harness of the sources that define a symbol. */
  private sourceOf(symbol: string, [harness = '', ...taken]: string[]): string | undefined {
    const { files, harnesses, read } = this.survey;
    const isNear = (path: string): number =>
      Number(path.startsWith(`${dirname(harness)}/`)) + Number(dirname(path) === dirname(harness));
    return files
      .filter((path) => isSource(path) && !harnesses.includes(path) && !taken.includes(path))
      .filter((path) => read(path).includes(symbol) && defines(read(path), symbol) && !isProgram(read(path)))
      .sort((one, other) => isNear(other) - isNear(one))[0];
  }
}
