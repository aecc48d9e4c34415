// A private copy of the project, in which build commands are tried one by one under the build contract.
import { readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Environment } from '../host/environment.js';
import { LeveretError } from '../host/errors.js';
import { isInside, listFiles, scratchFolder } from '../host/files.js';
import { shellQuote } from '../host/text.js';
import { firstError } from '../toolchain/build-failure.js';
import { runShell } from '../toolchain/build-output.js';
import type { BuildContext } from '../toolchain/builder.js';
import { describeBuild, type Build } from '../toolchain/companions.js';
import type { Compiler } from '../toolchain/compiler.js';
import { runBuild } from '../toolchain/contract.js';
import { sanitizerFlavours } from '../toolchain/flavour.js';
import { objectFolders } from '../toolchain/object-cache.js';
import { locateProject } from '../toolchain/project.js';
import { unstage } from '../toolchain/stage.js';
import { prepareToolchain, type Toolchain } from '../toolchain/toolchain.js';

const SIGN_OF_LIFE_MS = 10_000;

export class Workshop {
  /** The copy of the project's root. */
  readonly root: string;
  /** $WORK. */
  readonly work: string;
  private readonly openedAt = Date.now() - 20;

  private constructor(
    private readonly toolchain: Toolchain,
    private readonly stage: string,
    private readonly env: Environment,
    private readonly context: BuildContext,
  ) {
    this.root = env.PWD ?? '';
    this.work = env.WORK ?? '';
  }

  get compiler(): Compiler {
    return this.toolchain.compiler;
  }

  static async open(compiler: Compiler, context: BuildContext): Promise<Workshop> {
    const { root } = context.settings;
    const toolchain = await prepareToolchain(compiler, sanitizerFlavours()[0]);
    const project = {
      root,
      command: 'env -0 > "$TMPDIR/environment"',
      ...(await locateProject(root)),
      excluded: [],
      // The build that proves the command then compiles nothing twice.
      objectFolders: objectFolders(root, false),
    };
    const { stage } = await runBuild(project, toolchain, scratchFolder('workshop'), context);
    const variables = readFileSync(join(stage, 'tmp/environment'), 'utf8').matchAll(/([^=\0]+)=([^\0]*)\0/g);
    const env = Object.fromEntries([...variables].map(([, name = '', value = '']) => [name, value]));
    return new Workshop(toolchain, stage, { ...env, LC_ALL: 'C' }, context);
  }

  async attempt(...commands: string[]): Promise<{ ok: boolean; output: string }> {
    const { log, signal } = this.context;
    let shownAt = performance.now();
    const show = (text: string): void => {
      if (performance.now() - shownAt < SIGN_OF_LIFE_MS) return;
      shownAt = performance.now();
      log.quote(unstage(this.stage, text.trimEnd().split('\n').at(-1) ?? '').slice(0, 110));
    };
    const { status, output } = await runShell(commands.join('\n'), { cwd: this.root, env: this.env, signal, show });
    if (signal.aborted) throw new LeveretError('Cancelled during a build.');
    return { ok: status === 0, output };
  }

  async run(...commands: string[]): Promise<string> {
    const { ok, output } = await this.attempt(...commands);
    if (!ok) throw this.failure(output);
    return output;
  }

  /** An error that says no more than the first one in a build's output. */
  failure(output: string): LeveretError {
    const { line, excerpt } = firstError(unstage(this.stage, output).replaceAll(`${this.context.settings.root}/`, ''));
    return new LeveretError(line ?? excerpt.split('\n').at(-1) ?? '', excerpt);
  }

  /** The files that the commands so far have made or changed. */
  madeFiles(): string[] {
    const changed = listFiles(this.root, true).filter(
      (path) => !/\/\.git\//.test(path) && statSync(path).mtimeMs >= this.openedAt,
    );
    return [...listFiles(this.work), ...changed].filter((path) => !/\/CMakeFiles\/|\/meson-private\//.test(path));
  }

  /** How a build command names a path of this copy. */
  word(path: string): string {
    if (isInside(this.work, path)) return `"${join('$WORK', relative(this.work, path).replace(/["$`\\]/g, '\\$&'))}"`;
    return shellQuote(relative(this.root, path).replace(/^-/, './-') || '.');
  }

  describe(program: string): Build {
    return { ...describeBuild(this.toolchain, program), stage: this.stage };
  }
}
