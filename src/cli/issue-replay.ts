// What `leveret repro --issue` replays, and on what. The build is always the checkout's own, and never the issue's.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Context } from '../campaign/context.js';
import type { Assignment } from '../campaign/gather.js';
import { buildProject } from '../campaign/project.js';
import type { Values } from '../config/options.js';
import type { NamedInput } from '../corpus/seeds.js';
import { loadEngine } from '../engine/addon.js';
import { Repository } from '../gate/git.js';
import { LeveretError } from '../host/errors.js';
import { prepareOutFolder } from '../report/out-folder.js';
import { shortCommit } from '../report/pinpoint.js';
import { requestsFor } from '../trackers/issue-address.js';
import { fetchIssue, readReproduction, type Reproduction } from '../trackers/issue-reader.js';
import { withWorkflowBuild } from './workflow-build.js';

export interface Replay {
  context: Context;
  inputs: NamedInput[];
  assignment: Assignment;
  /** What to say if no input fails. */
  ifPassing?: string | undefined;
}

function contextFor({ values: found }: Reproduction, context: Context): Context {
  const { settings } = context;
  const given: Values = { ...found, ...settings.given };
  const values: Values = { ...settings.values, ...given, targets: undefined, 'fast-build': 'never' };
  return { ...context, settings: { ...settings, given, values } };
}

/** They stay, with the program, for a debugger and for `leveret bisect`. */
function saveInputs({ inputs }: Reproduction, folder: string): NamedInput[] {
  mkdirSync(folder, { recursive: true });
  return inputs.map((data, index) => {
    const path = join(folder, index === 0 ? 'input' : `input-${String(index + 1)}`);
    writeFileSync(path, data);
    return { path: relative(process.cwd(), path), data };
  });
}

export async function replayOfIssue(reference: string, args: string[], given: Context): Promise<Replay> {
  const { settings, log } = given;
  const repository = await Repository.around(settings.root);
  const origin = await repository?.line('remote', 'get-url', 'origin');
  const surroundings = { env: process.env, origin, repository: settings.values['issue-repository'] };
  const { number, requests } = requestsFor(reference.trim(), surroundings);
  const found = readReproduction(number, await fetchIssue(number, requests));
  const context = contextFor(found, await withWorkflowBuild(given, repository?.root ?? settings.root));
  prepareOutFolder(settings.out, false);
  const inputs = saveInputs(found, join(settings.out, 'issues', number));
  const build: Assignment['build'] = async () => {
    await loadEngine(log);
    const { targets, builder } = await context.budget.compiling(() => buildProject(context));
    // The input is for the first of them, but another may have taken its place.
    const [target] = found.targets.flatMap((name) => targets.filter((own) => own.name === name));
    if (!target)
      throw new LeveretError(
        `Issue ${number} is about the target "${found.targets[0]?.slice(0, 100) ?? ''}", and the build made only: ${targets.map(({ name }) => name).join(', ')}. Try one of those with "leveret repro TARGET ${inputs[0]?.path ?? ''}".`,
      );
    log.info(`Replaying issue ${number} on ${relative(process.cwd(), target.builds[0].path)}`);
    return { targets: [{ ...target, args: args.length > 0 ? args : target.args }], allNames: [target.name], builder };
  };
  const isElsewhere = found.commit !== undefined && found.commit !== (await repository?.commitOf('HEAD'));
  return {
    context,
    inputs,
    assignment: { inputs: found.inputs, build },
    ifPassing: isElsewhere
      ? `The bug was found at ${shortCommit(found.commit ?? '')}, and may have been fixed since. Check that commit out to see it.`
      : undefined,
  };
}
