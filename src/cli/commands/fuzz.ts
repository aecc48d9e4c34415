import { localStore } from '../../campaign/local-corpus.js';
import { runPipeline } from '../../campaign/run.js';
import { prepareOutFolder } from '../../report/out-folder.js';
import { printOutcome, TARGET_ARGUMENTS, TARGET_OPTIONS, type CommandDefinition } from '../command.js';
import { assignmentFor } from '../subject.js';

export const fuzz: CommandDefinition = {
  usage: 'fuzz <TARGET>',
  about: 'Fuzz one program or source file. A second run goes on from the corpus in --out.',
  options: [
    'seeds',
    'dict',
    'templates',
    'time',
    'runs',
    'seed',
    'jobs',
    'max-len',
    'fail-fast',
    'out',
    ...TARGET_OPTIONS,
    'blind',
    'fast-build',
    'schedule',
    'mutator',
    'mutator-only',
    'sync-dir',
    'without',
  ],
  rest: TARGET_ARGUMENTS,
  async perform(invocation) {
    const { context, terminal } = invocation;
    prepareOutFolder(context.settings.out);
    const store = localStore(context.settings.out);
    return printOutcome(terminal, await runPipeline('fuzz', assignmentFor(invocation), { ...context, store }));
  },
};
