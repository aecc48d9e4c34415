// init, harness and doctor.
import type { Context } from '../../campaign/context.js';
import { duration, ValueError } from '../../config/values.js';
import { Repository } from '../../gate/git.js';
import { LeveretError } from '../../host/errors.js';
import { columns } from '../../report/columns.js';
import { describeSetup } from '../../setup/account.js';
import { examineHost } from '../../setup/doctor.js';
import type { Project, Setup } from '../../setup/set-up.js';
import { surveyProject } from '../../setup/survey.js';
import type { Invocation } from '../command.js';
import type { Terminal } from '../terminal.js';

async function openProject(context: Context): Promise<{ project: Project; repositoryRoot: string }> {
  const { root } = context.settings;
  const [repository, { prove }] = await Promise.all([Repository.around(root), import('../prove.js')]);
  const survey = await surveyProject(root, repository);
  return {
    project: { context, survey, prove: (claim) => prove(claim, context) },
    repositoryRoot: repository?.root ?? root,
  };
}

function parseTime(text: string): number {
  try {
    return duration.parse([text], '.');
  } catch (error) {
    throw error instanceof ValueError ? new LeveretError(`--time: ${error.message}`) : error;
  }
}

/** A bug in the project is no failure to set it up. */
function printSetup(terminal: Terminal, setup: Setup, text: string): number {
  const { proof, ...rest } = setup;
  const { targets = [], findings = [] } = proof?.summary ?? {};
  terminal.result({ schema: 1, ...rest, targets, findings }, text);
  return setup.failure === undefined ? 0 : 2;
}

export async function init({ context, terminal }: Invocation): Promise<number> {
  const { initialise } = await import('../../setup/init.js');
  const { project, repositoryRoot } = await openProject(context);
  const result = await initialise(project, repositoryRoot);
  return printSetup(terminal, result, describeSetup(result, result.needsOwner));
}

export async function harness({ context, terminal, flags }: Invocation): Promise<number> {
  const { addHarnesses, DEFAULT_TIME_MS } = await import('../../setup/new-harnesses.js');
  const { function: functions = [], time } = flags as { function?: string[]; time?: string };
  const timeMs = time === undefined ? DEFAULT_TIME_MS : parseTime(time);
  const result = await addHarnesses((await openProject(context)).project, { functions, timeMs });
  return printSetup(terminal, result, describeSetup(result));
}

export async function doctor({ context, terminal }: Invocation): Promise<number> {
  const checks = await examineHost(context);
  const ok = checks.every(({ state }) => state !== 'problem');
  terminal.result(
    { schema: 1, ok, checks },
    columns(
      checks.map(({ state, name, detail }) => [state, name, detail]),
      [1, 2],
    ).join('\n'),
  );
  return ok ? 0 : 2;
}
