// The commands that replay given inputs: repro and triage.
import { reachVerdict, runPipeline } from '../../campaign/run.js';
import { LeveretError } from '../../host/errors.js';
import { prepareOutFolder } from '../../report/out-folder.js';
import { EXIT_STATUS, repeatRate } from '../../report/summary.js';
import { FindingRecord, headline } from '../../triage/finding.js';
import { printOutcome, TARGET_ARGUMENTS, TARGET_OPTIONS, type CommandDefinition } from '../command.js';
import { readAll } from '../inputs.js';
import { assignmentFor } from '../subject.js';

const FAILING_PARTS = ['crashes', 'hangs'];

export const repro: CommandDefinition = {
  usage: 'repro <TARGET> <INPUT...>',
  about: 'Run saved inputs and show what happens.',
  options: TARGET_OPTIONS,
  rest: TARGET_ARGUMENTS,
  async perform(invocation) {
    const { context, terminal, operands } = invocation;
    const inputs = await readAll(operands.slice(1), invocation, FAILING_PARTS);
    const assignment = assignmentFor(
      invocation,
      inputs.map(({ data }) => data),
    );
    const {
      gathered,
      verdict: { verdict, reason, findings },
    } = await reachVerdict('repro', assignment, context);
    const { given, failures } = gathered.evidence;
    if (verdict === 'error' || given?.left) throw new LeveretError(verdict === 'error' ? reason : 'Cancelled.');
    const results = inputs.map(({ path }, index) => {
      const failure = failures[given?.failures[index] ?? -1];
      return { path, finding: findings.find(({ bug }) => failure && bug.failures.includes(failure)) };
    });
    const lines = results.map(
      ({ path, finding }) =>
        `${path}: ${finding ? `${headline(finding)}  [${finding.status === 'flaky' ? `${repeatRate(finding)}, ` : ''}${finding.id}]` : 'passes'}`,
    );
    const document = {
      schema: 1,
      verdict,
      inputs: results.map(({ path, finding }) => ({ path, finding: finding?.id ?? null })),
      findings: findings.map((finding) => ({ ...FindingRecord.parse(finding), report: finding.report })),
    };
    terminal.result(document, [...findings.map(({ report }) => report), ...lines].join('\n'));
    return EXIT_STATUS[verdict];
  },
};

export const triage: CommandDefinition = {
  usage: 'triage <TARGET> <DIR...>',
  about: 'Turn a folder of crashing inputs, from any fuzzer, into findings.',
  options: ['out', 'time', ...TARGET_OPTIONS],
  rest: TARGET_ARGUMENTS,
  async perform(invocation) {
    const { context, terminal, operands } = invocation;
    const inputs = (await readAll(operands.slice(1), invocation, FAILING_PARTS)).map(({ data }) => data);
    prepareOutFolder(context.settings.out);
    const shortestFirst = inputs.sort((one, other) => one.length - other.length);
    return printOutcome(terminal, await runPipeline('triage', assignmentFor(invocation, shortestFirst), context));
  },
};
