// What the project's own build systems need of this host. A C project has none, and is told nothing of them.
import type { Settings } from '../config/settings.js';
import { describeError } from '../host/errors.js';
import { findUnfuzzed } from '../languages/all.js';
import type { BuildSystem } from '../languages/language.js';
import { withBuildSystems } from '../toolchain/build-systems.js';
import { findBuildCommand, locateProject } from '../toolchain/project.js';

export async function buildSystemsOf({ root, values }: Settings): Promise<BuildSystem[]> {
  const command = values.build ?? findBuildCommand(root, values.language);
  if (!command) return [];
  const project = { root, command, ...(await locateProject(root)), excluded: [], objectFolders: [] };
  return (await withBuildSystems(project, values)).systems ?? [];
}

export async function examineLanguages(
  settings: Settings,
): Promise<{ name: string; state: 'ok' | 'note' | 'problem'; detail: string }[]> {
  const { root, values } = settings;
  const used = await buildSystemsOf(settings);
  const unfuzzed =
    (values.build ?? findBuildCommand(root, values.language)) ? undefined : findUnfuzzed(root, values.language);
  const checks = [...used, ...(unfuzzed ? [unfuzzed] : [])].map(async (system) => {
    const name = system.title;
    try {
      const toolchain = await system.describeToolchain(root);
      return system === unfuzzed
        ? { name, state: 'note' as const, detail: `${toolchain}, but the project has no fuzz target. ${system.advice}` }
        : { name, state: 'ok' as const, detail: toolchain };
    } catch (error) {
      return {
        name,
        state: system === unfuzzed ? ('note' as const) : ('problem' as const),
        detail: describeError(error),
      };
    }
  });
  return Promise.all(checks);
}
