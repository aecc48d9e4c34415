// The two ways of making targets, a project's build command and a list of source files, behind one face.
import { realpathSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, join, relative, resolve } from 'node:path';
import type { Settings } from '../config/settings.js';
import { Elf } from '../host/elf.js';
import { describeError, LeveretError } from '../host/errors.js';
import { isExecutable, isInside, listFiles } from '../host/files.js';
import type { Log } from '../host/log.js';
import { execute } from '../host/subprocess.js';
import { companionFolder, describeBuild, recordCompanions, type Build } from './companions.js';
import { chooseCompiler, type Compiler } from './compiler.js';
import { runBuild, type Project } from './contract.js';
import { FAST, sanitizerFlavours, type Flavour } from './flavour.js';
import { prepareKit } from './kit.js';
import { recognise } from './recognise.js';
import { compileSources, type Sources } from './sources.js';

/** One flavour's programs, by target name. */
export type Programs = Map<string, Build>;

export interface Builder {
  readonly compiler: Compiler;
  /** Every target's builds, the primary one first. */
  buildAll(): Promise<Map<string, Build[]>>;
  buildFlavour(flavour: Flavour): Promise<Programs>;
  /** Whether one more build is worth its time, and would leave the others working. */
  affordsAnother(): boolean;
}

export interface BuildContext {
  settings: Settings;
  log: Log;
  signal: AbortSignal;
}

const CHEAP_BUILD_MS = 10_000;

export function linkedWithLibFuzzer(name: string): LeveretError {
  return new LeveretError(
    `${name} is linked with libFuzzer, which Leveret cannot drive. Build it again with "leveret build", or with $CC, $CFLAGS and $LIB_FUZZING_ENGINE in the build command, or with CC=leveret-cc.`,
  );
}

export function notInstrumented(name: string, mend: string): LeveretError {
  return new LeveretError(`${name} has no instrumentation, so fuzzing it would see no coverage. ${mend}`);
}

export const USE_THE_CONTRACT =
  'Compile it with $CC $CFLAGS (or $CXX $CXXFLAGS) and link it with $LIB_FUZZING_ENGINE; remove objects of an earlier build first.';

/** The targets among the programs in $OUT. Others are tools that the build brought along. */
export function findTargets(out: string): { targets: Map<string, string>; others: string[] } {
  const programs = listFiles(out).filter(
    (path) =>
      isExecutable(path) && Elf.open(path)?.isProgram && !/\/CMakeFiles\/|\.leveret\//.test(relative(out, path)),
  );
  const targets = new Map<string, string>();
  const others: string[] = [];
  for (const path of programs) {
    const { engine, hasHarness } = recognise(path);
    if (engine === 'leveret' || engine === 'afl') targets.set(relative(out, path).replaceAll('/', '-'), path);
    else if (engine === 'libfuzzer') throw linkedWithLibFuzzer(basename(path));
    else if (hasHarness) throw notInstrumented(basename(path), USE_THE_CONTRACT);
    else others.push(basename(path));
  }
  return { targets, others };
}

/** The shared libraries that a program loads at start. */
export async function linkedLibraries(program: string): Promise<string[]> {
  const interpreter = Elf.open(program)?.interpreter;
  const listed = interpreter ? (await execute([interpreter, '--list', program])).output : '';
  return [...listed.matchAll(/(?:=> |^\s*)(\/.*) \(0x[0-9a-f]+\)$/gm)].flatMap((match) => match[1] ?? []);
}

export class ProjectBuilder implements Builder {
  private firstBuildMs = 0;
  private treeIsInUse = false;

  private constructor(
    readonly compiler: Compiler,
    private readonly project: Project,
    private readonly folder: string,
    private readonly context: BuildContext,
  ) {}

  static async create(project: Project, folder: string, context: BuildContext): Promise<ProjectBuilder> {
    return new ProjectBuilder(
      await chooseCompiler(context.settings.values.sanitizers ?? ['address'], context.log),
      project,
      folder,
      context,
    );
  }

  async buildAll(): Promise<Map<string, Build[]>> {
    const { settings, log, signal } = this.context;
    const [primary, ...sanitized] = sanitizerFlavours(settings.values.sanitizers);
    const targets = new Map([...(await this.buildFlavour(primary))].map(([name, build]) => [name, [build]]));
    const add = (programs: Programs): void => {
      for (const [name, build] of programs) targets.get(name)?.push(build);
    };
    if (this.treeIsInUse && sanitized.length > 0) {
      throw new LeveretError(
        'The targets load libraries that are built inside the tree, so they can have only one build. Build in $WORK, link statically, or run one job for each sanitizer.',
      );
    }
    for (const flavour of sanitized) add(await this.buildFlavour(flavour));
    const objection = this.objectionToFastBuild();
    if (objection) log.info(`Searching on the ${primary.name} build: ${objection}.`);
    try {
      if (!objection) add(await this.buildFlavour(FAST));
    } catch (error) {
      if (signal.aborted || !(error instanceof LeveretError)) throw error;
      log.warn(
        `The search will be slower, because the second build (SANITIZER=none) did not work: ${describeError(error)}`,
      );
      log.quote(error.detail.split('\n').slice(-15).join('\n'));
    }
    for (const builds of targets.values()) await recordCompanions(builds, []);
    return targets;
  }

  async buildFlavour(flavour: Flavour): Promise<Programs> {
    const kit = await prepareKit(this.compiler, flavour);
    this.context.log.info(`Building with ${this.compiler.description}: ${flavour.name}`);
    const start = performance.now();
    const { out, librariesInTree } = await runBuild(
      this.project,
      kit,
      join(this.folder, flavour.name),
      this.context.signal,
    );
    const { targets, others } = findTargets(out);
    if (targets.size === 0 && others[0]) throw notInstrumented(others[0], USE_THE_CONTRACT);
    if (targets.size === 0)
      throw new LeveretError(
        'The build left no target in $OUT. End it by writing each program there, like -o $OUT/parse.',
      );
    if (this.firstBuildMs === 0) {
      this.firstBuildMs = performance.now() - start;
      if (others.length > 0)
        this.context.log.warn(`Not fuzzed, because they have no instrumentation: ${others.join(', ')}.`);
      const libraries =
        librariesInTree.length > 0 ? (await Promise.all([...targets.values()].map(linkedLibraries))).flat() : [];
      this.treeIsInUse = libraries.some(
        (path) => isInside(this.project.root, realpathSync(path)) && !isInside(this.folder, realpathSync(path)),
      );
    }
    return new Map([...targets].map(([name, path]) => [name, describeBuild(kit, path)]));
  }

  affordsAnother(): boolean {
    return !this.treeIsInUse && this.firstBuildMs <= Math.max(CHEAP_BUILD_MS, this.context.settings.timeMs / 4);
  }

  private objectionToFastBuild(): string | undefined {
    const { values, timeMs } = this.context.settings;
    const choice = values['fast-build'] ?? 'auto';
    if (choice === 'never') return 'fast-build is never';
    if (this.treeIsInUse) return 'the targets load libraries from the tree, which a second build would replace';
    if (choice === 'always') return undefined;
    if (values.mode === 'regression') return 'nothing is mutated in regression mode';
    return this.firstBuildMs > Math.max(CHEAP_BUILD_MS, timeMs)
      ? 'a second build would take longer than the fuzzing'
      : undefined;
  }
}

export class SourceBuilder implements Builder {
  private buildMs = 0;

  private constructor(
    readonly compiler: Compiler,
    private readonly sources: Sources,
    private readonly output: string,
    private readonly context: BuildContext,
  ) {}

  static async create(sources: Sources, output: string, context: BuildContext): Promise<SourceBuilder> {
    return new SourceBuilder(
      await chooseCompiler(context.settings.values.sanitizers ?? ['address'], context.log),
      sources,
      resolve(output),
      context,
    );
  }

  async buildAll(): Promise<Map<string, Build[]>> {
    const { values } = this.context.settings;
    if (this.sources.files.some((file) => resolve(file) === this.output))
      throw new LeveretError(`-o ${this.output} would overwrite a source file. Choose another name.`);
    const flavours = [...sanitizerFlavours(values.sanitizers), ...(values['fast-build'] === 'never' ? [] : [FAST])];
    this.context.log.info(`Building with ${this.compiler.description}: ${flavours.map(({ name }) => name).join(', ')}`);
    await rm(companionFolder(this.output), { recursive: true, force: true });
    const start = performance.now();
    const outcomes = await Promise.allSettled(flavours.map((flavour, index) => this.compile(flavour, index === 0)));
    this.buildMs = performance.now() - start;
    const builds = outcomes.flatMap((outcome, index) => {
      if (outcome.status === 'fulfilled') return [outcome.value];
      if (flavours[index] !== FAST) throw outcome.reason;
      this.context.log.warn('The search will be slower, because the sources do not build without a sanitizer.');
      return [];
    });
    await recordCompanions(builds, this.sources.files);
    return new Map([[basename(this.output), builds]]);
  }

  async buildFlavour(flavour: Flavour): Promise<Programs> {
    return new Map([[basename(this.output), await this.compile(flavour, false)]]);
  }

  affordsAnother(): boolean {
    return this.buildMs <= CHEAP_BUILD_MS;
  }

  private async compile(flavour: Flavour, primary: boolean): Promise<Build> {
    const kit = await prepareKit(this.compiler, flavour);
    const path = primary ? this.output : join(companionFolder(this.output), flavour.name);
    await compileSources(this.sources, kit, path, this.context.signal);
    return describeBuild(kit, path);
  }
}
