// Runs a project's build command under OSS-Fuzz's contract, in a private copy of the project.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { untrustedEnvironment, type Environment } from '../host/environment.js';
import { LeveretError } from '../host/errors.js';
import type { Log } from '../host/log.js';
import type { Recipe } from '../recipe/recipe.js';
import { IMAGE_FOLDERS } from '../recipe/steps.js';
import { buildEnvironment, imageFolders, redirecting, stageVariables, type Contract } from './build-environment.js';
import { emptySubmodules, explainFailure, firstError, missingPackages, suggestNewerCompiler } from './build-failure.js';
import { runShell } from './build-output.js';
import * as script from './build-script.js';
import { collectMadeTargets, installBuildCommands } from './build-systems.js';
import { checkoutRedirections, leadIntoCopy, PLAIN_PATH } from './checkout-paths.js';
import { lendHistory } from './history.js';
import { compileImagePaths, hasLibcxx, installLauncher } from './launcher.js';
import { copyOf, layOutPlainly, layOutRecipe, mapPaths, type Layout } from './layout.js';
import { ageForeignObjects } from './leftovers.js';
import { checkoutOf, readCommand, treeOf, type Project } from './project.js';
import { openStage, recordPaths, unstage } from './stage.js';
import { INSTALL_PREFIX, installAptCheck, installImageTools, mirrorInstallPrefix } from './stand-ins.js';
import type { Toolchain } from './toolchain.js';

export interface BuildOptions {
  log: Log;
  signal: AbortSignal;
  /** Shows the build's output as it comes. */
  streams?: boolean;
  /** Settles when the builds that were started before this one have ended. */
  earlier?: Promise<unknown> | undefined;
}

export interface Built {
  out: string;
  stage: string;
  /** The private copy of the project's root. */
  copy: string | undefined;
  status: number | null;
  /** The script is written for OSS-Fuzz's or ClusterFuzzLite's image. */
  likeImage: boolean;
  /** An error that starts with `problem`, and goes on with the build's first error and the likeliest mend. */
  explain(problem: string, mend: string): Promise<LeveretError>;
}

interface Staged {
  stage: string;
  layout: Layout;
  recipe: Recipe | undefined;
  command: string;
  likeImage: boolean;
  /** The host's variables and the Dockerfile's. */
  variables: Environment;
  /** The image's folders that the stage has. */
  folders: string[];
}

function refuseIfCancelled(signal: AbortSignal): void {
  if (signal.aborted) throw new LeveretError('The run was cancelled during the build.');
}

async function stageProject(project: Project, folder: string, { log, signal }: BuildOptions): Promise<Staged> {
  refuseIfCancelled(signal);
  const [{ call, recipe }, stage] = [await readCommand(project), await openStage(folder)];
  const layout = await (recipe ? layOutRecipe(project, recipe, stage, log, signal) : layOutPlainly(project, stage));
  await recordPaths(stage, mapPaths(project, stage, layout));
  const copy = copyOf(layout, treeOf(project));
  if (copy) ageForeignObjects(copy);
  if (copy && project.commit) await lendHistory(checkoutOf(project), project.commit, copy);
  const led = await leadIntoCopy(project, copy, untrustedEnvironment());
  const ofScript =
    call && (recipe ? script.commandOfRecipe(recipe, call, stage) : script.commandOfScript(call, layout.cwd, stage));
  const folders = imageFolders(stage, recipe?.image.steps.map(({ destination }) => destination) ?? []);
  const variables = { ...led.variables, ...stageVariables(recipe?.image.environment ?? {}, stage, folders) };
  const command = (await ofScript) ?? led.command;
  return { stage, layout, recipe, command, likeImage: command.includes(script.IMAGE_COMMAND), variables, folders };
}

/** Installs the compilers in the stage. `beside` says that another build is running, and may go on. */
async function equip(
  { stage, layout, recipe, command, likeImage, variables, folders }: Staged,
  project: Project,
  toolchain: Toolchain,
  out: string,
  beside: boolean,
): Promise<{ env: Environment; mustWait: boolean }> {
  const { compiler } = toolchain;
  const scripts = script.gatherScripts(command, layout.cwd, { ...variables, SRC: join(stage, 'src') });
  const wantsLibcxx = script.namesLibcxx([scripts, variables.CXXFLAGS, variables.LDFLAGS].join('\n'));
  const libcxx = wantsLibcxx && (await hasLibcxx(compiler));
  const ownsPrefix = likeImage && (script.installs(scripts) || scripts.includes(INSTALL_PREFIX));
  const mustWait = script.usesSharedFolders(scripts, ownsPrefix);
  // A command of the user's own may mean a folder that the host has.
  const redirected = recipe
    ? [...folders]
    : Object.values(IMAGE_FOLDERS).filter(
        (top) => script.namesImageFolder(scripts, top) && (likeImage || !existsSync(top)),
      );
  if (likeImage && process.getuid?.() !== 0) installAptCheck(stage);
  if (likeImage) installImageTools(stage, compiler);
  if (ownsPrefix) {
    mirrorInstallPrefix(stage);
    redirected.push(INSTALL_PREFIX);
  }
  const intoCopy = checkoutRedirections(project, copyOf(layout, treeOf(project)), [
    scripts,
    script.readBuildFiles(layout.cwd),
  ]);
  const [compilers, library] = await Promise.all([
    installLauncher(toolchain, {
      stage,
      objectFolders: project.objectFolders,
      likeImage,
      libstdcxxOnly: !libcxx && (wantsLibcxx || likeImage || compiler.family === 'gcc'),
      confined: beside && !mustWait,
    }),
    redirected.length + intoCopy.length > 0 ? compileImagePaths(compiler) : undefined,
  ]);
  // Builds use $OUT unquoted, so a path with spaces is reached through a link.
  const contract: Contract = {
    toolchain,
    stage,
    out: PLAIN_PATH.test(out) ? out : join(stage, 'out'),
    compilers,
    likeImage,
    libcxx,
  };
  const ofImage = installBuildCommands(project, scripts, stage, toolchain);
  const ofPrefix = ownsPrefix && { LD_RUN_PATH: join(stage, INSTALL_PREFIX, 'lib') };
  const env = buildEnvironment({ ...(likeImage && ofImage), ...ofPrefix, ...variables, PWD: layout.cwd }, contract);
  return { env: library ? redirecting(env, redirected, contract, library, intoCopy) : env, mustWait };
}

/** Builds into `folder`. It throws if the build cannot start or is cancelled, but not if the command fails. */
export async function runBuild(
  project: Project,
  preparing: Toolchain | Promise<Toolchain>,
  folder: string,
  options: BuildOptions,
): Promise<Built> {
  const { log, signal, streams, earlier } = options;
  const out = join(folder, 'out');
  const staging = stageProject(project, folder, options);
  // Whichever fails, the other must not go on writing.
  await Promise.allSettled([staging, preparing]);
  const [staged, toolchain] = [await staging, await preparing];
  const { stage, layout, recipe } = staged;
  const { env, mustWait } = await equip(staged, project, toolchain, out, earlier !== undefined);
  if (mustWait) await earlier;
  const show = (text: string): void => {
    log.quote(unstage(stage, text));
  };
  const { status, output } = await runShell(staged.command, {
    cwd: layout.cwd,
    env,
    signal,
    show: streams ? show : undefined,
  });
  refuseIfCancelled(signal);
  if (existsSync(join(stage, 'strayed')) && earlier) {
    await earlier;
    return runBuild(project, toolchain, folder, { ...options, earlier: undefined });
  }
  await collectMadeTargets(stage, out);
  const explain = async (problem: string, mend: string): Promise<LeveretError> => {
    const { line, excerpt } = firstError(unstage(stage, output));
    const gaps = {
      packages: await missingPackages(recipe?.image.packages ?? []),
      skipped: [...layout.missed, ...(recipe?.image.skipped ?? [])],
      submodules: emptySubmodules(treeOf(project)),
    };
    const newer = staged.likeImage ? suggestNewerCompiler(line, toolchain.compiler) : undefined;
    return new LeveretError(`${problem} ${explainFailure(line, gaps, newer ?? mend)}`, excerpt);
  };
  return { out, stage, copy: copyOf(layout, project.root), status, likeImage: staged.likeImage, explain };
}
