// A commit, built in a private copy and only when a question needs it, that can replay inputs.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { findConfigFile, readConfig } from '../config/settings.js';
import { SourceMap } from '../debug-info/source-map.js';
import { removeTree } from '../host/copy-tree.js';
import { LeveretError } from '../host/errors.js';
import { isInside, listFiles, scratchFolder } from '../host/files.js';
import type { BuildContext } from '../toolchain/builder.js';
import type { Build } from '../toolchain/companions.js';
import type { Compiler } from '../toolchain/compiler.js';
import { buildQuietly } from '../toolchain/flavour-build.js';
import { BOUNDS, FAST, sanitizerFlavours } from '../toolchain/flavour.js';
import { findBuildCommand, projectAt, type Project } from '../toolchain/project.js';
import { recogniseBuild, type Target, type TargetBuild } from '../toolchain/target.js';
import { Examiner } from '../triage/examiner.js';
import type { Repository } from './git.js';

/** The checkout that a revision is compared with, and how that was built. */
export interface Checkout {
  repository: Repository;
  project: Project;
  compiler: Compiler;
}

export interface RevisionContext extends BuildContext {
  /** Wraps each build, so that its time can be kept apart. */
  compiling<T>(work: () => Promise<T>): Promise<T>;
  /** Changes the commit's files before anything reads them. */
  amend?(tree: string): void;
}

interface Tree {
  project: Project;
  examiner: Examiner;
}

interface Built {
  programs: Map<string, Build>;
  /** A build that fails part of the way may still have left the target that is wanted. */
  failure?: LeveretError | undefined;
}

export class Revision {
  private readonly root: string;
  private readonly builds = new Map<string, Promise<Built>>();
  /** Each new one is read, and started once to ask for its settings. That costs more than a replay. */
  private readonly recognised = new Map<Build, TargetBuild>();
  private tree: Promise<Tree> | undefined;
  private examinerToClose: Examiner | undefined;

  /** `title` names it in the log. `changed` are its files that differ from the checkout's. */
  constructor(
    readonly commit: string,
    private readonly title: string,
    private readonly changed: string[],
    private readonly checkout: Checkout,
    private readonly context: RevisionContext,
  ) {
    this.root = join(realpathSync(scratchFolder('revision')), basename(checkout.repository.root));
  }

  /** The target as this revision has it, with one build; undefined if it has none. Throws if it does not build. */
  async counterpart(target: Target, buildName: string): Promise<Target | undefined> {
    const { programs, failure } = await this.build(buildName);
    const build = programs.get(target.name);
    if (!build && failure) throw failure;
    const { project } = await this.checkOut();
    if (!build) return undefined;
    const recognised = this.recognised.get(build) ?? recogniseBuild(build);
    this.recognised.set(build, recognised);
    return { ...target, builds: [recognised], cwd: build.cwd ?? project.root };
  }

  /** Every program of one build, by name. Throws if the build fails and leaves none. */
  async programs(buildName: string): Promise<Map<string, Build>> {
    const { programs, failure } = await this.build(buildName);
    if (programs.size === 0 && failure) throw failure;
    return programs;
  }

  async examiner(): Promise<Examiner> {
    return (await this.checkOut()).examiner;
  }

  hasBuild(name: string): boolean {
    return this.builds.has(name);
  }

  /** Resolves when no build is running. */
  async settled(): Promise<void> {
    await Promise.allSettled(this.builds.values());
  }

  close(): void {
    this.examinerToClose?.close();
  }

  /** Closes it and frees its room on the disk, for a caller that builds many. */
  async discard(): Promise<void> {
    this.close();
    const builds = await Promise.allSettled(this.builds.values());
    const programs = builds.flatMap((built) =>
      built.status === 'fulfilled' ? [...built.value.programs.values()] : [],
    );
    for (const folder of new Set([dirname(this.root), ...programs.flatMap(({ stage }) => stage ?? [])]))
      await removeTree(folder);
  }

  private checkOut(): Promise<Tree> {
    return (this.tree ??= this.exportTree());
  }

  private async exportTree(): Promise<Tree> {
    const { repository, project: head } = this.checkout;
    await repository.export(this.commit, this.root);
    this.context.amend?.(this.root);
    const here = (path: string): string => join(this.root, relative(repository.root, path));
    const root = here(head.root);
    if (!existsSync(root)) throw new LeveretError(`it has no folder ${relative(this.root, root)}`);
    const files = listFiles(this.root, true).map((path) => relative(this.root, path));
    const sources = new SourceMap({ folder: this.root, recordedAs: repository.root, files, changed: this.changed });
    // Where the command comes from a file, the revision is built as its own file says.
    const { given } = this.context.settings;
    const config = given.config && isInside(repository.root, given.config) ? here(given.config) : findConfigFile(root);
    const own = async (): Promise<string | undefined> =>
      (config && existsSync(config) ? (await readConfig(config, root)).values.build : undefined) ??
      findBuildCommand(root, this.context.settings.values.language);
    return {
      project: { ...projectAt(head, this.root, given.build ?? (await own())), commit: this.commit },
      examiner: (this.examinerToClose = new Examiner(sources, this.context.log)),
    };
  }

  private build(name: string): Promise<Built> {
    const flavours = sanitizerFlavours(this.checkout.project.sanitizers ?? this.context.settings.values.sanitizers);
    const flavour = [...flavours, FAST, BOUNDS].find((candidate) => candidate.name === name) ?? flavours[0];
    const earlier = this.settled();
    const building =
      this.builds.get(flavour.name) ??
      this.context.compiling(async (): Promise<Built> => {
        // Each build takes every core.
        await earlier;
        this.context.log.info(`Building ${this.title}, ${this.commit.slice(0, 10)}: ${flavour.name}`);
        const { project } = await this.checkOut();
        const folder = join(dirname(this.root), `.built-${flavour.name}`);
        const { programs, failure } = await buildQuietly(
          project,
          this.checkout.compiler,
          flavour,
          folder,
          this.context,
        );
        return { programs, failure: failure && new LeveretError('it does not build', failure.detail) };
      });
    this.builds.set(flavour.name, building);
    return building;
  }
}
