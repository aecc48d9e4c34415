// What an older commit borrows from today's checkout, so that the target builds there and reads the input as it does
// today. The project's own code is never borrowed: that is what is on trial.
import { basename, dirname } from 'node:path';
import { isCode } from '../gate/diff.js';
import { uniqueBy } from '../host/lists.js';
import { allFrames, type Crash, type CrashFrame } from '../triage/crash.js';

/** Paths are relative to the repository. */
export interface Graft {
  /** Written as they are today. */
  borrowed: string[];
  /** Sources that today's recipe names and the commit lacks. They are written empty. */
  blank: string[];
  /** The commit's own sources, copied to where today's recipe looks for them. */
  moved: Move[];
}

export type Move = [from: string, to: string];

/** Today's files by the part that they play in fuzzing. */
export interface Scaffolding {
  /** A harness that holds the fault is on trial itself, and is not among these. */
  harness: string[];
  /** Those that lie apart from the project's code, so that they can take the place of older versions. */
  replaceable: string[];
  /** Configuration, scripts and build files. */
  recipe: string[];
  /** Other code that lies with the harness. */
  companions: string[];
  /** The project's sources that today's recipe names. */
  named: string[];
}

export interface Clues {
  files: readonly string[];
  /** The sources that define a fuzz target. */
  harnesses: readonly string[];
  /** The build command, with the text of the scripts that it names. */
  recipeText: string;
  /** The files whose text speaks of fuzzing. */
  mentioning: readonly string[];
  /** How the bug shows today, once that is known. */
  crash: Crash | undefined;
}

const NO_GRAFT: Graft = { borrowed: [], blank: [], moved: [] };
const FUZZING_PATH = /fuzz|harness/i;
const CONFIG_FILE = /(^|\/)leveret\.ya?ml$/;
const TEST_PATH = /(^|[/_.-])tests?[/_.-]/i;

export function isNamedIn(text: string, path: string): boolean {
  const name = basename(path);
  return (
    text.includes(name) && text.split(/[^\w./+-]+/).some((word) => basename(word) === name && sharesEnd(word, path))
  );
}

function sharesEnd(word: string, path: string): boolean {
  const written = `/${word.replace(/^(\.{0,2}\/)+/, '')}`;
  return `/${path}`.endsWith(written) || written.endsWith(`/${path}`);
}

export function findScaffolding({ files, harnesses, recipeText, mentioning, crash }: Clues): Scaffolding {
  const onStacks = new Set(crash ? allFrames(crash).map(({ file }) => file) : []);
  // A deep stack has lost its outer end, and then any of the harnesses may be the one.
  const called = harnesses.filter((file) => onStacks.has(file));
  const harness = (called.length > 0 ? called : harnesses).filter((file) => file !== crash?.location?.file);
  const failing = [...onStacks].filter((file) => !harness.includes(file));
  const isApart = (file: string): boolean => FUZZING_PATH.test(file);
  const liesWith = (others: string[], file: string): boolean => others.some((own) => dirname(own) === dirname(file));
  const sources = files.filter((file) => (isCode(file) || onStacks.has(file)) && !harness.includes(file));
  // A name alone says little, in a project that is itself about fuzzy things.
  const companions = sources.filter((file) => isApart(file) && liesWith(harness, file) && !liesWith(failing, file));
  const isRecipe = (file: string): boolean =>
    isApart(file) || CONFIG_FILE.test(file) || mentioning.includes(file) || isNamedIn(recipeText, file);
  return {
    harness,
    replaceable: harness.filter((file) => isApart(file) || TEST_PATH.test(file)),
    recipe: files.filter((file) => !isCode(file) && !onStacks.has(file) && isRecipe(file)),
    companions,
    named: sources.filter((file) => !companions.includes(file) && isNamedIn(recipeText, file)),
  };
}

/** How a commit's files stand to today's. */
export interface Comparison {
  presence(path: string): 'same' | 'differs' | 'lacks';
  /** Its sources that have another path today. */
  moves: Move[];
}

/** Git loses sight of a file that was moved and has since been rewritten. Its name may still tell. */
export function findMoves(older: ReadonlySet<string>, today: readonly string[], renames: Move[]): Move[] {
  const present = new Set(today);
  const gone = [...older].filter((path) => isCode(path) && !present.has(path));
  return today
    .filter((path) => isCode(path) && !older.has(path))
    .flatMap((to): Move[] => {
      const namesakes = gone.filter((path) => basename(path) === basename(to));
      const from = renames.find((rename) => rename[1] === to)?.[0] ?? (namesakes.length === 1 && namesakes[0]);
      return from ? [[from, to]] : [];
    });
}

/**
 * The ways to build a commit, the best first. Today's harness comes before the commit's own, which may read the input
 * in another way. The commit's own recipe comes before today's, because it knows that commit's sources.
 */
export function graftsFor(scaffolding: Scaffolding, commit: Comparison, harness: 'todays' | 'own'): Graft[] {
  const lacked = (paths: string[]): string[] => paths.filter((path) => commit.presence(path) === 'lacks');
  const differing = (paths: string[]): string[] => paths.filter((path) => commit.presence(path) === 'differs');
  const { replaceable, companions, recipe } = scaffolding;
  const wasMoved = (path: string): boolean => commit.moves.some(([, to]) => to === path);
  const unwritten = lacked(scaffolding.harness).filter((path) => replaceable.includes(path) || !wasMoved(path));
  const missing = [...unwritten, ...lacked([...companions, ...recipe])];
  const newHarness = harness === 'todays' && replaceable.length > 0 ? differing([...replaceable, ...companions]) : [];
  const moved = commit.moves.filter(([, to]) => !missing.includes(to));
  const blank = lacked(scaffolding.named).filter((path) => !wasMoved(path));
  const grafts: Graft[] = [
    { borrowed: [...missing, ...newHarness], blank: [], moved: [] },
    { borrowed: [...missing, ...newHarness, ...differing(recipe)], blank, moved },
    { borrowed: missing, blank: [], moved: [] },
    // The commit may have a recipe of another kind, or its harness in another place.
    ...(unwritten.every(wasMoved) ? [NO_GRAFT] : []),
  ];
  return uniqueBy(grafts, (graft) => JSON.stringify(graft));
}

/** The crash with the paths that its commit has. */
export function withOwnPaths(crash: Crash, { moved }: Graft): Crash {
  const own = (frame: CrashFrame): CrashFrame => ({
    ...frame,
    file: moved.find(([, to]) => to === frame.file)?.[0] ?? frame.file,
  });
  const { location, frames, allocated, freed } = crash;
  return {
    ...crash,
    location: location && own(location),
    frames: frames.map(own),
    allocated: allocated.map(own),
    freed: freed.map(own),
  };
}
