// Finds out how an input fails at the newest commit of a bisection, when no run has said so.
import { describeTarget, type Target } from '../toolchain/target.js';
import { suggest } from '../config/values.js';
import type { Revision } from '../gate/revision.js';
import { LeveretError } from '../host/errors.js';
import type { BuildContext } from '../toolchain/builder.js';
import { sanitizerFlavours } from '../toolchain/flavour.js';
import type { Crash } from '../triage/crash.js';
import { RUNS_BEFORE_A_SIGHTING } from './confidence.js';
import { graftsFor } from './graft.js';
import type { Workshop } from './workshop.js';

/** An input that is slow to pass gets fewer tries. */
const LONGEST_TRYING_MS = 15_000;

export interface Request {
  commit: string;
  /** Undefined where the project has only one. */
  targetName: string | undefined;
  input: Buffer;
}

async function buildTarget(
  { commit, targetName }: Request,
  flavour: string,
  workshop: Workshop,
  context: BuildContext,
): Promise<{ revision: Revision; target: Target }> {
  const scaffolding = await workshop.scaffolding(undefined);
  let problem: LeveretError | undefined;
  for (const graft of graftsFor(scaffolding, await workshop.compare(commit), 'own')) {
    const revision = await workshop.revisionOf(commit, graft);
    const programs = await revision.programs(flavour).catch((error: unknown) => {
      if (!(error instanceof LeveretError) || context.signal.aborted) throw error;
      const mend = 'Mend the build, or give a commit that builds with --bad.';
      problem ??= new LeveretError(`Cannot try ${commit.slice(0, 10)}: ${error.message}. ${mend}`, error.detail);
    });
    if (!programs) continue;
    const names = [...programs.keys()];
    const name = targetName ?? (names.length === 1 ? names[0] : undefined);
    const build = programs.get(name ?? '');
    if (name && build) {
      const described = await describeTarget(name, [build], [], context, false);
      return { revision, target: (await revision.counterpart(described, flavour)) ?? described };
    }
    if (!name && names.length > 1)
      throw new LeveretError(`The project has several targets. Name one with --target: ${names.join(', ')}.`);
    problem ??= new LeveretError(`The build made no target "${name ?? ''}". ${suggest(name ?? '', names)}`);
  }
  throw problem ?? new LeveretError('The build made no target.');
}

/** On the first of the sanitizers' builds that fails. Undefined when the input passes on all of them. */
export async function firstSighting(
  request: Request,
  workshop: Workshop,
  context: BuildContext,
): Promise<{ target: Target; crash: Crash } | undefined> {
  const sanitizers = workshop.checkout.project.sanitizers ?? context.settings.values.sanitizers;
  for (const { name } of sanitizerFlavours(sanitizers)) {
    const { revision, target } = await buildTarget(request, name, workshop, context);
    const examiner = await revision.examiner();
    const end = performance.now() + LONGEST_TRYING_MS;
    for (let run = 0; run < RUNS_BEFORE_A_SIGHTING && performance.now() < end; run++) {
      const seen = await examiner.examine(target, request.input, context.signal, target.builds);
      if (seen) return { target, crash: seen.crash };
    }
  }
  return undefined;
}
