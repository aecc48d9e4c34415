// From the settings to a project's built targets.
import { join } from 'node:path';
import picomatch from 'picomatch';
import type { Settings } from '../config/settings.js';
import { suggest } from '../config/values.js';
import { LeveretError } from '../host/errors.js';
import { describeUnfuzzed, findUnfuzzed } from '../languages/all.js';
import type { ObjectStore } from '../stores/object-store.js';
import { withBuildSystems } from '../toolchain/build-systems.js';
import { ObjectCache, objectFolders } from '../toolchain/object-cache.js';
import { findBuildCommand, locateProject, type Project } from '../toolchain/project.js';
import { ProjectBuilder } from '../toolchain/project-builder.js';
import { describeTarget, type Target } from '../toolchain/target.js';
import type { Context } from './context.js';

export interface BuiltProject {
  project: Project;
  builder: ProjectBuilder;
  /** Those that `targets` selects, by name. */
  targets: Target[];
  allNames: string[];
}

export function buildCommand({ values, root }: Settings): string | undefined {
  return values.build ?? findBuildCommand(root, values.language);
}

export interface BuildRequest {
  /** For the programs. The default is inside --out. */
  folder?: string;
  /** This is the default branch's own run, so later runs may use its objects. */
  sharesObjects?: boolean;
}

export async function describeProject(settings: Settings, sharesObjects = false): Promise<Project> {
  const { root, out, values } = settings;
  const command = buildCommand(settings);
  const unfuzzed = command ? undefined : findUnfuzzed(root, values.language);
  if (unfuzzed) throw new LeveretError(`There is nothing to build. ${describeUnfuzzed(unfuzzed)}`);
  if (!command)
    throw new LeveretError(
      'There is nothing to build. Give a build command (the build input, --build, or build in leveret.yml), or run "leveret init".',
    );
  const project = {
    root,
    command,
    ...(await locateProject(root)),
    // --out may be a folder of the project's own, so only what Leveret writes there is left out.
    excluded: [
      ...['.build', 'corpus', 'findings', 'earlier-findings']
        .filter((name) => out !== root || name === '.build')
        .map((name) => join(out, name)),
      ...(values.store?.startsWith('/') ? [values.store] : []),
    ],
    objectFolders: values['build-cache'] === 'off' ? [] : objectFolders(root, sharesObjects),
  };
  return withBuildSystems(project, values);
}

export function selectTargets(names: string[], { values, file }: Settings, log: Context['log']): string[] {
  const matching = (pattern: string): string[] =>
    names.filter((name) => name === pattern || picomatch.isMatch(name, pattern));
  for (const name of file.targets.keys()) {
    if (!names.includes(name))
      log.warn(`leveret.yml has settings for "${name}", but the build made no such target. ${suggest(name, names)}`);
  }
  const unmatched = values.targets?.find((pattern) => matching(pattern).length === 0);
  if (unmatched)
    throw new LeveretError(`targets: the build made no target "${unmatched}". ${suggest(unmatched, names)}`);
  return values.targets?.length
    ? names.filter((name) => values.targets?.some((pattern) => matching(pattern).includes(name)))
    : names;
}

export async function buildProject(
  context: Context & { objectStore?: ObjectStore | undefined },
  { folder = join(context.settings.out, '.build'), sharesObjects = false }: BuildRequest = {},
): Promise<BuiltProject> {
  const { settings, log, objectStore } = context;
  const [project, builder, builds] = await context.budget.excluding(async () => {
    const described = await describeProject(settings, sharesObjects);
    const cache = described.objectFolders.length > 0 ? new ObjectCache(settings, objectStore, log) : undefined;
    const [created] = await Promise.all([ProjectBuilder.create(described, folder, context), cache?.restore()]);
    const all = await created.buildAll();
    await cache?.finish(sharesObjects && !context.signal.aborted);
    return [described, created, all] as const;
  });
  const allNames = [...builds.keys()];
  const targets: Target[] = [];
  for (const name of selectTargets(allNames, settings, log)) {
    const target = await describeTarget(name, builds.get(name) ?? [], [], context);
    targets.push({ ...target, cwd: target.builds[0].cwd ?? target.cwd });
  }
  return { project, builder, targets, allNames };
}
