import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import * as z from 'zod';
import { LeveretError } from '../../host/errors.js';
import { shellQuote } from '../../host/text.js';
import { isHeader, isOutsideLibrary, isVendored, readSource, type Survey } from '../survey.js';
import type { Workshop } from '../workshop.js';
import { readCompileCommands } from './compile-commands.js';
import { changesTo, cmakeSwitches, isAboutFuzzing, type Switch } from './options.js';
import { collectTargets, isForTesting } from './products.js';
import { compileCommands } from './sources.js';
import { JOBS, type Library, type Way } from './way.js';

/** What CMake's file API says of a target. */
const Target = z.object({
  name: z.string(),
  type: z.string(),
  paths: z.object({ source: z.string(), build: z.string() }),
  artifacts: z.array(z.object({ path: z.string() })).default([]),
  sources: z.array(z.object({ path: z.string() })).default([]),
});
type Target = z.infer<typeof Target>;

/** The root, or else the one folder near it that declares a project, such as build/cmake. */
export function cmakeFolder({ files, read }: Pick<Survey, 'files' | 'read'>): string | undefined {
  if (files.includes('CMakeLists.txt')) return '.';
  const projects = files
    .filter((path) => basename(path) === 'CMakeLists.txt' && !isOutsideLibrary(path) && !isVendored(path))
    .filter((path) => path.split('/').length <= 3 && /^\s*project\s*\(/im.test(read(path)))
    .map(dirname);
  const outermost = projects.filter((folder) => !projects.some((other) => folder.startsWith(`${other}/`)));
  return outermost.length === 1 ? outermost[0] : undefined;
}

const hasCmake = (survey: Survey): boolean => cmakeFolder(survey) !== undefined;
const cmakeText = ({ buildFiles, read }: Survey): string =>
  buildFiles
    .filter((path) => /CMakeLists\.txt$|\.cmake$/.test(path))
    .map(read)
    .join('\n');

function switchesOf(survey: Survey): Switch[] {
  const text = cmakeText(survey);
  const builtIn = [
    { name: 'BUILD_SHARED_LIBS', isOn: undefined },
    ...(/\bBUILD_TESTING\b|include\s*\(\s*CTest/i.test(text) ? [{ name: 'BUILD_TESTING', isOn: true }] : []),
  ];
  return [...builtIn, ...cmakeSwitches(text)];
}

/** Configures, and returns the command that did it. */
async function configure(workshop: Workshop, survey: Survey, fuzzing: boolean): Promise<string> {
  const query = join(workshop.work, '.cmake/api/v1/query');
  const changes = changesTo(switchesOf(survey), fuzzing).map(([name, on]) => `-D${name}=${on ? 'ON' : 'OFF'}`);
  // A build type of the project's choosing would add -O3 and take the assertions out. Some accept only the usual ones.
  const choices = [['-DCMAKE_BUILD_TYPE=None', ...changes], changes, ...(fuzzing ? [] : [['-DBUILD_SHARED_LIBS=OFF']])];
  let first: string | undefined;
  for (const options of choices) {
    const command = `cmake -S ${shellQuote(cmakeFolder(survey) ?? '.')} -B "$WORK" ${options.join(' ')}`;
    await workshop.run('rm -rf "$WORK"');
    mkdirSync(query, { recursive: true });
    writeFileSync(join(query, 'codemodel-v2'), '');
    const { ok, output } = await workshop.attempt(`${command} -DCMAKE_EXPORT_COMPILE_COMMANDS=ON`);
    if (ok) return command;
    first ??= output;
  }
  throw workshop.failure(first ?? '');
}

function readTargets({ work }: Workshop): Target[] {
  const reply = join(work, '.cmake/api/v1/reply');
  const names = readdirSync(join(reply, '..')).includes('reply') ? readdirSync(reply).sort() : [];
  return names
    .filter((name) => name.startsWith('target-'))
    .map((name) => Target.parse(JSON.parse(readSource(join(reply, name)))));
}

const sourceAt = (path: string, { root }: Workshop, survey: Survey): string =>
  resolve(root, cmakeFolder(survey) ?? '.', path);

const building = (targets: Target[]): string =>
  `cmake --build "$WORK" ${JOBS} --target ${targets.map(({ name }) => shellQuote(name)).join(' ')}`;

/** The libraries to build. Of two that have the same sources, a static one is enough. */
export function chooseLibraries(targets: Target[]): Target[] {
  const wanted = targets.filter(({ name, paths }) => !isForTesting(name) && !isOutsideLibrary(`${paths.source}/`));
  const sourcesOf = ({ sources }: Target): string => sources.map(({ path }) => path).join();
  const archives = wanted.filter(({ type }) => type === 'STATIC_LIBRARY');
  return archives.filter((target) => archives.find((other) => sourcesOf(other) === sourcesOf(target)) === target);
}

async function buildLibraries(workshop: Workshop, survey: Survey): Promise<Library> {
  const configuring = await configure(workshop, survey, false);
  const commands = readCompileCommands(join(workshop.work, 'compile_commands.json'));
  const all = readTargets(workshop);
  let targets = chooseLibraries(all);
  if (targets.length === 0) {
    // Shared libraries, programs or headers alone: CMake still knows the sources and their flags.
    const hasHeaders = workshop.madeFiles().some(isHeader);
    if (commands.length === 0 && !hasHeaders) throw new LeveretError('it has no library to build');
    const library = await compileCommands(workshop, survey, commands);
    return { ...library, steps: [configuring, ...library.steps] };
  }
  const { ok, output } = await workshop.attempt(building(targets));
  if (!ok) {
    const sound: Target[] = [];
    for (const target of targets.length > 1 ? targets : [])
      if ((await workshop.attempt(building([target]))).ok) sound.push(target);
    if (sound.length === 0) throw workshop.failure(output);
    targets = sound;
  }
  const sources = new Set(
    targets.flatMap(({ sources }) => sources.map(({ path }) => sourceAt(path, workshop, survey))),
  );
  const own = commands.filter(({ file }) => sources.has(file));
  const firstOfEach = own.filter((command) => own.find(({ file }) => file === command.file) === command);
  return {
    steps: [configuring, building(targets)],
    archives: targets.flatMap(({ artifacts }) => artifacts.slice(0, 1).map(({ path }) => resolve(workshop.work, path))),
    flags: (own.length > 0 ? firstOfEach : commands).flatMap(({ flags }) => flags),
    packages: [],
  };
}

export const cmakeLibrary: Way = {
  title: 'the library with CMake',
  applies: (survey) =>
    hasCmake(survey) &&
    (survey.library.length > 0 || /configure_file|generate|add_library\s*\([^)]*\.c/i.test(cmakeText(survey))),
  build: buildLibraries,
};

export const cmakeFuzzOption: Way = {
  title: "with CMake and the project's own fuzz option",
  applies: (survey) => hasCmake(survey) && switchesOf(survey).some(({ name }) => isAboutFuzzing(name)),
  async build(workshop, survey) {
    const configuring = await configure(workshop, survey, true);
    const harnesses = new Set(survey.harnesses.map((path) => join(workshop.root, path)));
    const targets = readTargets(workshop).filter(
      ({ type, sources }) =>
        type === 'EXECUTABLE' && sources.some(({ path }) => harnesses.has(sourceAt(path, workshop, survey))),
    );
    if (targets.length === 0) throw new LeveretError('it adds no program with a harness');
    await workshop.run(building(targets));
    return collectTargets(workshop, [configuring, building(targets)], []);
  },
};
