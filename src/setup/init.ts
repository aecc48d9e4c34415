// From a repository to a proven leveret.yml and a workflow.
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { LeveretError } from '../host/errors.js';
import { describeUnfuzzed, findUnfuzzed } from '../languages/all.js';
import { findBuildCommand, findBuildScript } from '../toolchain/project.js';
import { buildSystemsOf } from './language-checks.js';
import { NewFiles } from './new-files.js';
import { writeFirstHarnesses } from './new-harnesses.js';
import { failedTargets } from './proof.js';
import { readConfigText, setUp, type Project, type Setup } from './set-up.js';
import { linkOwnHarnesses } from './targets.js';
import { waysToBuild } from './ways/all.js';
import { findActionOwner, WORKFLOW, workflowText } from './workflow.js';

export interface Initialised extends Setup {
  buildSystem: string;
  /** The workflow says OWNER, because nothing here tells which account hosts the action. */
  needsOwner: boolean;
}

/** For a project that says already how its targets are built. */
async function proveOwnCommand({ context, survey, prove }: Project): Promise<Setup> {
  const { root } = context.settings;
  const { path, text } = await readConfigText(root);
  const sanitizers = (await buildSystemsOf(context.settings)).length > 0 ? '' : 'sanitizers: address\n';
  const config =
    text ??
    (findBuildScript(root)
      ? `# .clusterfuzzlite/build.sh builds the targets.\n${sanitizers}`
      : '# The targets are found and built without a build command.\n');
  const proof = await prove({ config });
  const notes = [...failedTargets(proof.summary).values()];
  const files = new NewFiles(root);
  files.offer(relative(root, path), config);
  const { written, kept } = files;
  return {
    harnesses: survey.harnesses,
    written,
    updated: [],
    kept,
    tried: [],
    notes,
    packages: [],
    proof,
    failure: undefined,
  };
}

async function findTargets(project: Project): Promise<Setup> {
  const { settings, signal, log } = project.context;
  const { root, values } = settings;
  const hasHarness = project.survey.harnesses.length > 0;
  if (values.build ?? findBuildCommand(root, values.language)) {
    try {
      return await proveOwnCommand(project);
    } catch (error) {
      // A script that was written for another machine may need what this one lacks.
      const hasOtherWays = values.build === undefined && findBuildScript(root) !== undefined && hasHarness;
      if (!(error instanceof LeveretError) || !hasOtherWays || signal.aborted) throw error;
      log.info(`The project's own script does not work: ${error.message}`);
      return setUp({ ...project, brokenScript: error }, waysToBuild(root, project.survey, true), linkOwnHarnesses);
    }
  }
  // A C project may have bindings for another language at its top.
  const isC = values.language === undefined && (hasHarness || project.survey.system !== 'none');
  const unfuzzed = isC ? undefined : findUnfuzzed(root, values.language);
  if (unfuzzed) throw new LeveretError(`${describeUnfuzzed(unfuzzed)} Then run "leveret init" again.`);
  return setUp(
    project,
    waysToBuild(root, project.survey, hasHarness),
    hasHarness ? linkOwnHarnesses : writeFirstHarnesses,
  );
}

export async function initialise(project: Project, repositoryRoot: string): Promise<Initialised> {
  const { root } = project.context.settings;
  const setup = await findTargets(project);
  const systems = await buildSystemsOf(project.context.settings);
  const owner = await findActionOwner(repositoryRoot);
  const files = new NewFiles(root);
  const workflow = workflowText({
    owner,
    folder: relative(repositoryRoot, root),
    hasSubmodules: existsSync(join(repositoryRoot, '.gitmodules')),
    packages: setup.packages,
    toolchains: systems.flatMap(({ workflowSteps }) => workflowSteps),
  });
  const isNew = files.offer(relative(root, join(repositoryRoot, WORKFLOW)), workflow);
  return {
    ...setup,
    buildSystem: findBuildScript(root)
      ? 'ClusterFuzzLite'
      : systems.map(({ title }) => title).join(' and ') || project.survey.system,
    harnesses: [...setup.harnesses, ...systems.flatMap((system) => system.findHarnesses(root))],
    written: [...setup.written, ...files.written],
    kept: [...setup.kept, ...files.kept],
    needsOwner: isNew && owner === undefined,
  };
}
