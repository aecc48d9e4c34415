import { localStore } from '../../campaign/local-corpus.js';
import { runPipeline } from '../../campaign/run.js';
import { prepareOutFolder } from '../../report/out-folder.js';
import type { Invocation } from '../command.js';
import { printOutcome } from '../outcome.js';
import { assignmentFor } from '../subject.js';

export async function fuzz(invocation: Invocation): Promise<number> {
  const { context, terminal } = invocation;
  prepareOutFolder(context.settings.out);
  const store = localStore(context.settings.out);
  return printOutcome(terminal, await runPipeline('fuzz', assignmentFor(invocation), { ...context, store }));
}
