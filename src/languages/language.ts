// What Leveret needs to know of a language: how its projects are found and built, how its failures are reported,
// and how its names and lines are read. Each language is one folder here, and all.ts lists them.
import type { LanguageName, Sanitizer } from '../config/options.js';
import type { Elf } from '../host/elf.js';
import type { Environment } from '../host/environment.js';

export interface Lines {
  first: number;
  last: number;
}

/** Matches one of a site's guards. */
export const LOOP = /^(for|while|do)\b/;

export interface SourceSite {
  /** Without white space, like the rest. */
  statement: string;
  /** The `if`, `case` and loop headers around the statement, outermost first. */
  guards: string[];
  /** The function's header, and its statements before this one. */
  signature: string;
  earlier: string[];
  /** The statement and the headers on its line, as they are written but for comments and the insides of literals. */
  code: string;
  /** Everything in the function above that line, nested or not, in the same form. */
  above: { code: string; line: number; dominates: boolean }[];
  /** The lines at which the function starts and ends. */
  functionLine: number;
  functionEnd: number;
  /** The lines of the outermost loop around the statement. */
  loop?: Lines | undefined;
  /** How many lines of code the function has, where that is known. */
  functionLines?: number | undefined;
  /** How many blocks above it in the function have the same guards, and how many statements are the same as well. */
  twinBlocks: number;
  twinStatements: number;
}

export interface SourceReader {
  siteAt(line: number): SourceSite | undefined;
  /** The functions of a file, for a language whose reports or programs do not name them all. */
  functions?(): SourceFunction[];
}

export interface SourceFunction {
  name: string;
  firstLine: number;
  lastLine: number;
  /** The lines that hold a statement. */
  lines: number[];
  /** A build may leave it out, as it does a test or another platform's code. */
  isConditional: boolean;
}

/** The innermost one, where the reader lists functions. */
export const functionAround = (reader: SourceReader, line: number): SourceFunction | undefined =>
  reader.functions?.().findLast(({ firstLine, lastLine }) => firstLine <= line && line <= lastLine);

export interface NamedFrame {
  /** Empty where the report gives only a line. */
  function: string;
  file: string;
  line: number;
}

/** What a failed replay wrote. Only the runtime writes to `reported`; the target writes what it likes to `printed`. */
export interface Output {
  printed: string;
  reported: string;
}

/** A failure in the language's own words, such as a panic. */
export interface Explanation {
  type: string;
  message: string;
  /** The stack, where the language prints it. Otherwise the runtime's report has it. */
  frames?: NamedFrame[];
  /** The line that the language blames. `file` may be only the end of a path. */
  blamed?: { file: string; line: number };
  /** The language's part of the report. */
  text: string;
}

/** One build, as the commands that Leveret gives to it see it. It is plain data, since they are other processes. */
export interface BuildSetup {
  stage: string;
  /** Targets and their seeds go here. They count if the build's command leaves no program in $OUT. */
  made: string;
  /** Paths in the stage, and what debug information should say in their place. The last that matches counts. */
  paths: [actual: string, recorded: string][];
  sanitizers: Sanitizer[];
  coverage: 'compares' | 'edges' | 'source' | 'none';
  /** The archive of Leveret's runtime. Its sources are in `source` beside it. */
  runtime: string;
  /** The host's own compilers. */
  cc: string[];
  cxx: string[];
  /** What $CFLAGS has from Leveret. */
  flags: string[];
}

/** A failing input in a form that the language's own tools or its people read. */
export interface Reproducer {
  /** Follows the finding's report. */
  text: string;
  /** By their paths in the finding's folder. */
  files: Record<string, string>;
}

export interface Replay {
  program: string;
  /** The file that holds the input. */
  input: string;
  id: string;
  env: Environment;
  signal: AbortSignal;
}

/** For a language with a build system of its own. */
export interface BuildSystem {
  title: string;
  /** The files that mark a project's folder. */
  manifest: string;
  /** The files that hold the project's fuzz targets, relative to it. */
  findHarnesses(root: string): string[];
  /** The command that builds those. */
  findCommand(root: string): string | undefined;
  /** How to write a first target, in one sentence. */
  advice: string;
  /** The lines of a GitHub workflow that install the toolchain, where GitHub's runners may lack it. */
  workflowSteps: string[];
  /** Matches a build script, or the name of a Docker image, that builds targets in this language. */
  usedBy: RegExp;
  /** Such as "rustc 1.95.0". Throws, saying what to install, when the toolchain is missing. */
  describeToolchain(root: string): Promise<string>;
  sanitizers: readonly Sanitizer[];
  defaultSanitizers(tree: string): Sanitizer[];
  /** Whether a second build without hooks searches faster. */
  hasFastBuild: boolean;
  /** Folders of earlier builds, which a private copy goes without. */
  products(tree: string): string[];
  /** What a recipe's image sets. */
  imageVariables(): Environment;
  /** The names of the commands that a build finds on its PATH. */
  commands: readonly string[];
  /** Carries one of them out, in a process of its own. Throws a LeveretError, or resolves to the exit status. */
  perform(command: string, args: string[], setup: BuildSetup): Promise<number>;
  /** Text that only a target in this language holds. */
  marker: string;
  reproducer(replay: Replay): Promise<Reproducer | undefined>;
}

/** How the language spells what the gate and triage look for. Statements and conditions come as a SourceSite has them. */
export interface Idioms {
  /** Matches a line, as it is written, that tests or asserts something. */
  check: RegExp;
  /** Matches a line, as it is written, that frees something. */
  release?: RegExp;
  /** Matches a statement that ends the program. */
  ending?: RegExp;
  /** Whether the condition only tests a flag that the function with this header is given. */
  testsFlag?(condition: string, signature: string): boolean;
  /** Matches a condition that only tests one value, as a function does that panics for its caller. */
  testsValue?: RegExp;
  /** For the text of a harness's file: whether the function that the fuzzer calls does nothing. */
  isEmptyHarness?(text: string): boolean;
  /** For the same: whether it is a program of its own, which needs none of the files with these names. */
  standsAlone?(text: string, otherFiles: string[]): boolean;
}

export interface Language {
  /** What the `language` option calls it. */
  names: readonly LanguageName[];
  /** Matches the path of a source file. */
  sources: RegExp;
  /** Matches the text of a file that holds a fuzz target. */
  harness: RegExp;
  /** Matches the path of a file of tests, which coverage leaves out. */
  tests?: RegExp;
  /** The toolchain's own library, and the glue between the fuzzer and a target. */
  isSystemSource(path: string): boolean;
  /** Someone else's library, which the build fetched. */
  isDependency(path: string): boolean;
  /** A function's qualified name, in a form that does not change when other code does. */
  plainName(symbol: string): string;
  readSource(text: string): SourceReader;
  idioms: Idioms;
  explain?(output: Output): Explanation | undefined;
  /** For a language that prints its own stack when it is asked where it hangs. */
  readStack?(text: string): NamedFrame[];
  /** For a compiler that gives its own instrumentation the wrong lines: leads from an address in that to the code after it. */
  skipInstrumentation?(program: Elf): ((address: number) => number) | undefined;
  build?: BuildSystem;
}
