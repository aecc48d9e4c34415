// From the paths and lines that a build recorded to the project's own files.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, join, normalize, relative } from 'node:path';
import { isInside } from '../host/files.js';
import { decodeText, MIB } from '../host/text.js';
import { isSystemSource, isToolchainSource } from '../languages/all.js';
import { compiledSource, withRecordedPaths, type Build } from '../toolchain/companions.js';
import { alignLines } from './alignment.js';

/** The files of one revision of a project. */
export interface SourceTree {
  /** Where they lie. */
  folder: string;
  /** The folder that the debug information gives for them. */
  recordedAs: string;
  /** Those under version control, relative to the folder. */
  files: string[];
  /** Those that a pull request changes. Only they are looked for inside generated files. */
  changed: string[];
}

export interface SourceLine {
  file: string;
  line: number;
}

const LARGEST_SOURCE = 32 * MIB;

/** The one of `files` whose path has the longest end in common with `recorded`. */
export function matchByEnd(recorded: string, files: string[]): string | undefined {
  const parts = normalize(recorded).split('/').reverse();
  const score = (file: string): number => {
    const own = file.split('/').reverse();
    const differs = own.findIndex((part, depth) => part !== parts[depth]);
    // A whole path beats a longer one that agrees as far.
    return differs < 0 ? own.length + 0.5 : differs;
  };
  const [best, next] = files
    .map((file) => ({ file, score: score(file) }))
    .sort((one, other) => other.score - one.score);
  return best && best.score > (next?.score ?? 0) ? best.file : undefined;
}

export class SourceMap {
  private readonly byName = new Map<string, string[]>();
  private readonly texts = new Map<string, string | undefined>();
  private readonly origins = new Map<string, Map<number, SourceLine>>();

  constructor(readonly tree: SourceTree) {
    for (const file of tree.files) this.byName.set(basename(file), [...this.namesakesOf(file), file]);
  }

  /** The project's files that have this one's name. */
  namesakesOf(path: string): string[] {
    return this.byName.get(basename(path)) ?? [];
  }

  /** A path as it is shown: relative to the project where it lies inside it. */
  shown(recorded: string): string {
    if (!recorded.startsWith('/')) return recorded;
    const path = existsSync(recorded) ? realpathSync(recorded) : recorded;
    const root = [this.tree.folder, this.tree.recordedAs].find((folder) => isInside(folder, path));
    return root === undefined ? recorded : relative(root, path);
  }

  /** The project's file that a recorded path names, if it names one. */
  fileOf(build: Build, path: string): string | undefined {
    if (isToolchainSource(path)) return undefined;
    const recorded = withRecordedPaths(build, path);
    const namesakes = this.namesakesOf(recorded);
    if (!recorded.startsWith('/')) return matchByEnd(recorded, namesakes);
    const shown = this.shown(recorded);
    if (this.namesakesOf(shown).includes(shown)) return shown;
    // A path that leads nowhere comes from a prefix map.
    return compiledSource(build, recorded) ? undefined : matchByEnd(recorded, namesakes);
  }

  textOfFile(file: string): string | undefined {
    return this.read(join(this.tree.folder, file));
  }

  /** The text that was compiled under a recorded path. */
  textOf(build: Build, path: string): string | undefined {
    const recorded = withRecordedPaths(build, path);
    const compiled = recorded.startsWith('/') ? compiledSource(build, recorded) : undefined;
    const file = compiled ? undefined : this.fileOf(build, recorded);
    return compiled ? this.read(compiled) : file && this.textOfFile(file);
  }

  /** Where each line of a recorded file was written. Undefined when none of it is known to be the project's. */
  originOf(build: Build, recorded: string): ((line: number) => SourceLine | undefined) | undefined {
    const file = this.fileOf(build, recorded);
    const edited = (): boolean => this.textOf(build, recorded) !== this.textOfFile(file ?? '');
    if (file !== undefined && !(this.tree.changed.includes(file) && edited())) return (line) => ({ file, line });
    if (isSystemSource(recorded)) return undefined;
    const origins = this.origins.get(recorded) ?? this.align(build, recorded, file ? [file] : this.tree.changed);
    this.origins.set(recorded, origins);
    return origins.size > 0 ? (line) => origins.get(line) : undefined;
  }

  private align(build: Build, recorded: string, files: string[]): Map<number, SourceLine> {
    const generated = files.length > 0 ? this.textOf(build, recorded) : undefined;
    const origins = new Map<number, SourceLine>();
    for (const file of generated ? files : []) {
      for (const [there, line] of alignLines(generated ?? '', this.textOfFile(file) ?? ''))
        origins.set(there, { file, line });
    }
    return origins;
  }

  private read(path: string): string | undefined {
    if (!this.texts.has(path)) {
      const stats = statSync(path, { throwIfNoEntry: false });
      this.texts.set(
        path,
        stats?.isFile() && stats.size <= LARGEST_SOURCE ? decodeText(readFileSync(path)) : undefined,
      );
    }
    return this.texts.get(path);
  }
}
