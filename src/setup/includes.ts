// The folders that a file's #include lines need on the search path.
import { basename, dirname, join } from 'node:path';

/** Paths are absolute. */
export interface Tree {
  files: string[];
  read: (path: string) => string;
  /** The folders that the project's own build searches, which settle a tie. */
  searched: string[];
}

export interface Includes {
  folders: string[];
  /** Every file of the tree that may be read. */
  headers: string[];
}

/** A project's stand-in for one of these is meant for another system. */
const STANDARD =
  /^((assert|ctype|dirent|dlfcn|endian|errno|fcntl|features|float|getopt|inttypes|io|limits|locale|malloc|math|memory|poll|pthread|setjmp|signal|std\w+|strings?|time|unistd|w?char|wctype|windows|(sys|arpa|netinet)\/\w+)\.h|\w+)$/;
const OTHER_SYSTEM = /(^|\/)(win(32|64|dows|ce)?|msvc\w*|vs\d+|visualc|vms|os2|os400|dos|amiga|android|xcode)$/i;

function sharedDepth(one: string, other: string): number {
  const parts = other.split('/');
  const differs = one.split('/').findIndex((part, depth) => part !== parts[depth]);
  return differs < 0 ? one.split('/').length : differs;
}

export function findIncludes(starts: { path: string; text: string }[], { files, read, searched }: Tree): Includes {
  const byName = new Map<string, string[]>();
  for (const file of files) byName.set(basename(file), [...(byName.get(basename(file)) ?? []), file]);
  const [folders, headers] = [new Set<string>(), new Set<string>()];

  const resolve = (name: string, isQuoted: boolean, from: string): string | undefined => {
    const namesakes = byName.get(basename(name)) ?? [];
    const holds = (folder: string): boolean => namesakes.includes(join(folder, name));
    if (isQuoted && holds(from)) return join(from, name);
    if (STANDARD.test(name)) return undefined;
    const possible = namesakes
      .filter((file) => file.endsWith(`/${name}`))
      .map((file) => file.slice(0, -name.length - 1))
      .filter((folder) => !OTHER_SYSTEM.test(folder))
      .sort((one, other) => sharedDepth(other, from) - sharedDepth(one, from) || one.length - other.length);
    const folder = [...folders, ...searched].find(holds) ?? possible[0];
    if (folder !== undefined) folders.add(folder);
    return folder && join(folder, name);
  };

  const waiting = [...starts];
  for (const { path, text } of waiting) {
    for (const [, opening, name = ''] of text.matchAll(/^[ \t]*#[ \t]*include[ \t]*([<"])([^>"\n]+)[>"]/gm)) {
      const header = resolve(name, opening === '"', dirname(path));
      if (!header || headers.has(header)) continue;
      headers.add(header);
      waiting.push({ path: header, text: read(header) });
    }
  }
  return { folders: [...folders], headers: [...headers] };
}
