import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { describeError, LeveretError } from '../host/errors.js';
import { isInside } from '../host/files.js';
import { linkedLibraries } from '../host/libraries.js';
import { CHEAP_BUILD_MS, compilerFor, type BuildContext, type Builder, type Programs } from './builder.js';
import { describeBuild, recordCompanions, type Build } from './companions.js';
import type { Compiler } from './compiler.js';
import { runBuild, type Project } from './contract.js';
import { findTargets, notInstrumented, USE_THE_CONTRACT } from './find-targets.js';
import { FAST, sanitizerFlavours, type Flavour } from './flavour.js';
import { prepareToolchain } from './toolchain.js';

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
    return new ProjectBuilder(await compilerFor(context), project, folder, context);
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
    const toolchain = await prepareToolchain(this.compiler, flavour);
    this.context.log.info(`Building with ${this.compiler.description}: ${flavour.name}`);
    const start = performance.now();
    const { out, librariesInTree } = await runBuild(
      this.project,
      toolchain,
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
    return new Map([...targets].map(([name, path]) => [name, describeBuild(toolchain, path)]));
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
