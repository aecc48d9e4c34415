// What a project's recipe needs that Leveret does not give it, said before any build.
import { relative } from 'node:path';
import type { Settings } from '../config/settings.js';
import { missingSources } from '../recipe/carry-out.js';
import { describeGaps, emptySubmodules, missingPackages } from '../toolchain/build-failure.js';
import { findBuildScript, locateProject, readCommand, treeOf } from '../toolchain/project.js';

/** The Dockerfile's path and what is missing, in sentences; undefined for a project that has no recipe. */
export async function examineRecipe({ root, values }: Settings): Promise<{ path: string; gaps: string[] } | undefined> {
  const command = values.build ?? findBuildScript(root);
  if (!command) return undefined;
  const project = { root, command, ...(await locateProject(root)), excluded: [], objectFolders: [] };
  const { recipe } = await readCommand(project);
  if (!recipe) return undefined;
  const gaps = describeGaps({
    packages: await missingPackages(recipe.image.packages),
    skipped: [...missingSources(recipe, root), ...recipe.image.skipped],
    submodules: emptySubmodules(treeOf(project)),
  });
  return { path: relative(root, `${recipe.folder}/Dockerfile`), gaps };
}
