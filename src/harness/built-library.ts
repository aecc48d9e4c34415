// All that writing harnesses needs of a project whose library has been built with instrumentation.
import type { Build } from '../toolchain/companions.js';

export interface BuiltLibrary {
  /** A private copy of the project. The paths below are relative to it. */
  root: string;
  /** The project's names: its folder's, and its libraries'. */
  names: string[];
  files: string[];
  sources: string[];
  headers: string[];
  /** Tests and examples. */
  callers: string[];
  buildFiles: string[];
  read: (path: string) => string;
  /** The symbols that its archives define, and those that they use from elsewhere. */
  symbols: { defined: Set<string>; imported: Set<string> };
  /** The flags for a file, at this absolute path, that includes the library's headers. */
  flagsFor(path: string, text: string): string[];
  /** Compiles a file and links it with the library. Both paths are absolute. */
  link(source: string, program: string, flags: string[]): Promise<{ build: Build | undefined; output: string }>;
}
