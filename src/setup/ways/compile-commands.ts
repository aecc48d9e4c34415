// compile_commands.json, which says how each source of a project is compiled.
import { resolve } from 'node:path';
import * as z from 'zod';
import { readSource } from '../survey.js';

export interface CompileCommand {
  /** Absolute, like the paths in the flags. */
  file: string;
  /** Those that change what the code means: -I, -D, -U and -std. */
  flags: string[];
}

const Database = z.array(
  z.object({
    directory: z.string(),
    file: z.string(),
    command: z.string().optional(),
    arguments: z.array(z.string()).optional(),
  }),
);

/** Splits as a shell would, without expanding anything. */
export function splitCommand(command: string): string[] {
  return (command.match(/(?:"(?:[^"\\]|\\.)*"|'[^']*'|\\.|[^\s"'\\])+/g) ?? []).map((word) =>
    word.replace(
      /"((?:[^"\\]|\\.)*)"|'([^']*)'|\\(.)/g,
      (_, double?: string, single?: string, escaped?: string) =>
        double?.replace(/\\(["\\$`])/g, '$1') ?? single ?? escaped ?? '',
    ),
  );
}

export function meaningfulFlags(words: string[], folder: string): string[] {
  return words.flatMap((word, index) => {
    if (word.startsWith('-std=')) return [word];
    const [, flag, joined] = /^(-[IDU]|-isystem|-iquote)(.*)/s.exec(word) ?? [];
    const value = joined || (words[index + 1] ?? '');
    if (!flag || /^(NDEBUG|FUZZING_BUILD_MODE\w+|_FORTIFY_SOURCE.*)$/.test(value)) return [];
    return /^-[DU]/.test(flag) ? [flag + value] : [`-I${resolve(folder, value)}`];
  });
}

/** None for a file that is missing or is no such database. */
export function readCompileCommands(path: string): CompileCommand[] {
  try {
    return Database.parse(JSON.parse(readSource(path))).map((entry) => ({
      file: resolve(entry.directory, entry.file),
      flags: meaningfulFlags(entry.arguments ?? splitCommand(entry.command ?? ''), entry.directory),
    }));
  } catch {
    return [];
  }
}
