// A project that is fuzzed by the action may have its build command nowhere but in its workflow.
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseDocument } from 'yaml';
import * as z from 'zod';
import type { Context } from '../campaign/context.js';
import { buildCommand } from '../campaign/project.js';
import { isFolder } from '../host/files.js';
import { readText } from '../recipe/recipe.js';

const Step = z.object({
  uses: z.string().regex(/leveret/i),
  with: z.object({ build: z.string(), 'working-directory': z.string().default('.') }),
});
const Workflow = z.object({ jobs: z.record(z.string(), z.object({ steps: z.array(z.unknown()).default([]) })) });

/** From the checkout's own workflows, for the project at `root`. One that needs the runner's expressions is of no use. */
async function buildOfWorkflow(checkout: string, root: string): Promise<{ build: string; file: string } | undefined> {
  const files = ['.github', '.gitea', '.forgejo']
    .map((host) => join(host, 'workflows'))
    .filter((folder) => isFolder(join(checkout, folder)))
    .flatMap((folder) => readdirSync(join(checkout, folder)).map((name) => join(folder, name)))
    .filter((file) => /\.ya?ml$/.test(file));
  for (const file of files.sort()) {
    const parsed: unknown = await readText(join(checkout, file))
      .then((text): unknown => parseDocument(text).toJS())
      .catch(() => undefined);
    const steps = Object.values(Workflow.safeParse(parsed).data?.jobs ?? {}).flatMap((job) => job.steps);
    const inputs = steps
      .flatMap((step) => Step.safeParse(step).data?.with ?? [])
      .find((given) => resolve(checkout, given['working-directory']) === root && !given.build.includes('${{'));
    if (inputs) return { build: inputs.build, file };
  }
  return undefined;
}

export async function withWorkflowBuild(context: Context, checkout: string): Promise<Context> {
  const { settings, log } = context;
  const found = buildCommand(settings) === undefined ? await buildOfWorkflow(checkout, settings.root) : undefined;
  if (!found) return context;
  log.info(`Taking the build command from ${found.file}`);
  const { build } = found;
  return {
    ...context,
    settings: { ...settings, given: { ...settings.given, build }, values: { ...settings.values, build } },
  };
}
