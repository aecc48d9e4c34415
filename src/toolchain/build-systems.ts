// Builds that use a language's own build system: which those are, and the commands that they are given.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import type { Sanitizer, Values } from '../config/options.js';
import type { Environment } from '../host/environment.js';
import { isExecutable, listFiles, packageRoot } from '../host/files.js';
import type { Log } from '../host/log.js';
import { shellQuote } from '../host/text.js';
import { buildSystems } from '../languages/all.js';
import type { BuildSetup, BuildSystem } from '../languages/language.js';
import { gatherScripts } from './build-script.js';
import { readCommand, treeOf, type Project } from './project.js';
import { pathsOf } from './stage.js';
import type { Toolchain } from './toolchain.js';

const LINKS_A_HARNESS = /LIB_FUZZING_ENGINE|-fsanitize=\S*fuzzer|-lFuzzingEngine/;

const usedIn = (scripts: string): BuildSystem[] => buildSystems().filter(({ usedBy }) => usedBy.test(scripts));

function chooseSanitizers(systems: BuildSystem[], wanted: Sanitizer[] | undefined, tree: string): Sanitizer[] {
  const possible = wanted?.filter((name) => systems.some(({ sanitizers }) => sanitizers.includes(name))) ?? [];
  return possible.length > 0 ? possible : [...new Set(systems.flatMap((system) => system.defaultSanitizers(tree)))];
}

/** The project with what its languages decide. One that also links C harnesses is built as any C project is. */
export async function withBuildSystems(project: Project, { language = 'auto', sanitizers }: Values): Promise<Project> {
  const { recipe } = await readCommand(project);
  const scripts = gatherScripts(project.command, project.root, { SRC: recipe?.folder ?? project.root });
  const systems = language === 'auto' ? usedIn(`${recipe?.image.base ?? ''}\n${scripts}`) : buildSystems(language);
  if (systems.length === 0 || LINKS_A_HARNESS.test(scripts)) return { ...project, systems };
  const tree = treeOf(project);
  return {
    ...project,
    systems,
    sanitizers: chooseSanitizers(systems, sanitizers, tree),
    excluded: [...project.excluded, ...systems.flatMap((system) => system.products(tree))],
  };
}

/** The toolchains, for a project that has no C harness. Throws when one is missing. */
export async function checkBuildSystems(project: Project, wanted: Values, log: Log): Promise<string | undefined> {
  const { systems = [], sanitizers, root } = project;
  if (!sanitizers) return undefined;
  const unused = wanted.sanitizers?.filter((name) => !sanitizers.includes(name)) ?? [];
  if (unused.length > 0)
    log.warn(
      `${systems.map(({ title }) => title).join(' and ')} targets cannot be built with the ${unused.join(' or ')} sanitizer, so that is left out. Take it out of sanitizers.`,
    );
  return (await Promise.all(systems.map((system) => system.describeToolchain(root)))).join(' and ');
}

export const gainsFromFastBuild = ({ systems = [], sanitizers }: Project): boolean =>
  !sanitizers || systems.some(({ hasFastBuild }) => hasFastBuild);

/** Writes the languages' commands into the stage's `bin`, and returns the variables that a recipe counts on. */
export function installBuildCommands(
  project: Project,
  scripts: string,
  stage: string,
  { flavour, compiler, runtime, flags }: Toolchain,
): Environment {
  const systems = [...new Set([...(project.systems ?? []), ...usedIn(scripts)])];
  if (systems.length === 0) return {};
  const [file, made] = [join(stage, 'build-setup.json'), join(stage, 'made')];
  const { sanitizers, coverage } = flavour;
  const { cc, cxx } = compiler;
  const setup: BuildSetup = { stage, made, paths: pathsOf(stage), sanitizers, coverage, runtime, cc, cxx, flags };
  mkdirSync(made, { recursive: true });
  writeFileSync(file, JSON.stringify(setup));
  for (const name of systems.flatMap(({ commands }) => commands)) {
    const words = [process.execPath, join(packageRoot(), 'dist/leveret.js'), '--build-command', file, name];
    writeFileSync(join(stage, 'bin', name), `#!/bin/sh\nexec ${words.map(shellQuote).join(' ')} "$@"\n`, {
      mode: 0o755,
    });
  }
  return Object.fromEntries(systems.flatMap((system) => Object.entries(system.imageVariables())));
}

/** A command such as `cargo fuzz build` knows nothing of $OUT. What a script put there itself stays as it is. */
export async function collectMadeTargets(stage: string, out: string): Promise<void> {
  const made = join(stage, 'made');
  if (!existsSync(made)) return;
  const chosen = listFiles(out).some(isExecutable);
  for (const name of readdirSync(made)) {
    const owner = name.replace(/_seed_corpus$|\.dict$/, '');
    if (!chosen || (owner !== name && existsSync(join(out, owner))))
      await cp(join(made, name), join(out, name), { recursive: true, force: false });
  }
}
