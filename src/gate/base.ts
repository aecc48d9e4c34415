// The pull request's base, built apart from the checkout and only when a question needs it.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { findConfigFile, readConfig } from '../config/settings.js';
import { Elf, SECTION_ALLOCATED } from '../host/elf.js';
import { LeveretError } from '../host/errors.js';
import { digest, isInside, scratchFolder } from '../host/files.js';
import { linkedLibraries } from '../host/libraries.js';
import type { BuildContext } from '../toolchain/builder.js';
import { withRecordedPaths, type Build } from '../toolchain/companions.js';
import type { Compiler } from '../toolchain/compiler.js';
import { buildQuietly } from '../toolchain/flavour-build.js';
import { sanitizerFlavours } from '../toolchain/flavour.js';
import { findBuildScript, projectAt, type Project } from '../toolchain/project.js';
import { recognise } from '../toolchain/recognise.js';
import type { Target } from '../toolchain/target.js';
import type { Repository } from './git.js';

interface BaseBuild {
  programs: Map<string, Build>;
  /** A build that fails part of the way may still have left the target that is wanted. */
  failure: LeveretError | undefined;
}

/** A hash of everything that a program and its libraries load, with the checkout's own path blanked. */
async function codeHash(build: Build): Promise<string> {
  const parts = [build.path, ...(await linkedLibraries(build.path))].flatMap((path) => {
    const elf = Elf.open(path);
    const loaded =
      elf?.sections.filter(({ flags, name }) => flags & SECTION_ALLOCATED && !name.startsWith('.note')) ?? [];
    return /^\/(usr\/)?lib/.test(path)
      ? [path]
      : loaded.map(
          (section) =>
            `${String(section.size)} ${withRecordedPaths(build, elf?.bytesOf(section).toString('latin1') ?? '')}`,
        );
  });
  return digest(...parts);
}

export class Base {
  readonly root: string;
  private readonly scratch = realpathSync(scratchFolder('b'));
  private readonly builds = new Map<string, Promise<BaseBuild>>();
  private checkedOut: Promise<Project> | undefined;

  constructor(
    private readonly repository: Repository,
    readonly commit: string,
    private readonly head: Project,
    private readonly compiler: Compiler,
    private readonly context: BuildContext,
  ) {
    // Where it can be, the path is as long as the checkout's, so that programs which contain it still match.
    const room = repository.root.length - this.scratch.length - basename(repository.root).length - 2;
    this.root = join(this.scratch, 'x'.repeat(Math.min(255, Math.max(1, room))), basename(repository.root));
  }

  /** The base's programs record the checkout's paths. */
  get recordedRoot(): string {
    return this.repository.root;
  }

  /** The target as the base has it; undefined if the change adds it. Throws if the base does not build. */
  async counterpart(target: Target, buildName: string): Promise<Target | undefined> {
    const { programs, failure } = await this.build(buildName);
    const build = programs.get(target.name);
    if (!build && failure) throw new LeveretError('it does not build', failure.detail);
    if (!build) return undefined;
    return {
      ...target,
      builds: [{ ...build, traits: recognise(build.path) }],
      cwd: build.cwd ?? join(this.root, this.head.subfolder),
    };
  }

  async hasSameCode(target: Target): Promise<boolean> {
    const [primary] = target.builds;
    const before = await this.counterpart(target, primary.name);
    return before !== undefined && (await codeHash(before.builds[0])) === (await codeHash(primary));
  }

  private async checkOut(): Promise<Project> {
    await this.repository.export(this.commit, this.root);
    const inBase = (path: string): string => join(this.root, relative(this.repository.root, path));
    const root = inBase(this.head.root);
    if (!existsSync(root)) throw new LeveretError(`it has no folder ${relative(this.root, root)}`);
    // Where the command comes from a file, the base is built as its own file says.
    const { given } = this.context.settings;
    const config =
      given.config && isInside(this.repository.root, given.config) ? inBase(given.config) : findConfigFile(root);
    const own = async (): Promise<string | undefined> =>
      (config && existsSync(config) ? (await readConfig(config, root)).values.build : undefined) ??
      findBuildScript(root);
    return projectAt(this.head, this.root, given.build ?? (await own()));
  }

  private build(name: string): Promise<BaseBuild> {
    const flavours = sanitizerFlavours(this.context.settings.values.sanitizers);
    const flavour = flavours.find((candidate) => candidate.name === name) ?? flavours[0];
    const building =
      this.builds.get(flavour.name) ??
      (async (): Promise<BaseBuild> => {
        this.context.log.info(`Building the base, ${this.commit.slice(0, 10)}, to compare with`);
        const project = await (this.checkedOut ??= this.checkOut());
        const folder = join(dirname(this.root), `.built-${flavour.name}`);
        return buildQuietly(project, this.compiler, flavour, folder, this.context);
      })();
    this.builds.set(flavour.name, building);
    return building;
  }
}
