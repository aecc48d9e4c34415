// The pull request's base, built apart from the checkout and only when a question needs it.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { findConfigFile, readConfig } from '../config/settings.js';
import { Elf, SECTION_ALLOCATED } from '../host/elf.js';
import { LeveretError } from '../host/errors.js';
import { digest, isInside, scratchFolder } from '../host/files.js';
import { linkedLibraries } from '../host/libraries.js';
import type { BuildContext } from '../toolchain/builder.js';
import { describeBuild } from '../toolchain/companions.js';
import type { Compiler } from '../toolchain/compiler.js';
import { findBuildScript, runBuild, type Project } from '../toolchain/contract.js';
import { findTargets } from '../toolchain/find-targets.js';
import { sanitizerFlavours } from '../toolchain/flavour.js';
import { prepareToolchain, type Toolchain } from '../toolchain/toolchain.js';
import { recognise } from '../toolchain/recognise.js';
import type { Target } from '../toolchain/target.js';
import type { Repository } from './git.js';

interface BaseBuild {
  toolchain: Toolchain;
  programs: Map<string, string>;
  /** A build that fails part of the way may still have left the target that is wanted. */
  failure: LeveretError | undefined;
}

/** A hash of everything that a program and its libraries load, with the checkout's own path blanked. */
async function codeHash(program: string, root: string): Promise<string> {
  const parts = [program, ...(await linkedLibraries(program))].flatMap((path) => {
    const elf = Elf.open(path);
    const loaded =
      elf?.sections.filter(({ flags, name }) => flags & SECTION_ALLOCATED && !name.startsWith('.note')) ?? [];
    return /^\/(usr\/)?lib/.test(path)
      ? [path]
      : loaded.map(
          (section) => `${String(section.size)} ${elf?.bytesOf(section).toString('latin1').replaceAll(root, '') ?? ''}`,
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

  /** The target as the base has it; undefined if the change adds it. Throws if the base does not build. */
  async counterpart(target: Target, buildName: string): Promise<Target | undefined> {
    const { toolchain, programs, failure } = await this.build(buildName);
    const path = programs.get(target.name);
    if (!path && failure) throw failure;
    if (!path) return undefined;
    return {
      ...target,
      builds: [{ ...describeBuild(toolchain, path), traits: recognise(path) }],
      cwd: join(this.root, relative(this.repository.root, target.cwd)),
    };
  }

  async hasSameCode(target: Target): Promise<boolean> {
    const [primary] = target.builds;
    const before = await this.counterpart(target, primary.name);
    return (
      before !== undefined &&
      (await codeHash(before.builds[0].path, this.root)) === (await codeHash(primary.path, this.repository.root))
    );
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
    return { ...this.head, root, command: given.build ?? (await own()) ?? this.head.command, excluded: [] };
  }

  private build(name: string): Promise<BaseBuild> {
    const flavours = sanitizerFlavours(this.context.settings.values.sanitizers);
    const flavour = flavours.find((candidate) => candidate.name === name) ?? flavours[0];
    const building =
      this.builds.get(flavour.name) ??
      (async (): Promise<BaseBuild> => {
        this.context.log.info(`Building the base, ${this.commit.slice(0, 10)}, to compare with`);
        const project = await (this.checkedOut ??= this.checkOut());
        const toolchain = await prepareToolchain(this.compiler, flavour);
        const folder = join(dirname(this.root), `.built-${flavour.name}`);
        const failure = await runBuild(project, toolchain, folder, this.context.signal).then(
          () => undefined,
          (error: unknown) => {
            if (!(error instanceof LeveretError)) throw error;
            return new LeveretError('it does not build', error.detail);
          },
        );
        return { toolchain, programs: findTargets(join(folder, 'out')).targets, failure };
      })();
    this.builds.set(flavour.name, building);
    return building;
  }
}
