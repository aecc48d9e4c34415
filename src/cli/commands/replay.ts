// The commands that replay given inputs: repro and triage.
import { reachVerdict, runPipeline } from '../../campaign/run.js';
import { LeveretError } from '../../host/errors.js';
import { illustrate } from '../../report/illustration.js';
import { prepareOutFolder } from '../../report/out-folder.js';
import { EXIT_STATUS, repeatRate } from '../../report/summary.js';
import { excerptLines } from '../../report/terminal.js';
import { FindingRecord, headline } from '../../triage/finding.js';
import type { Invocation } from '../command.js';
import { printOutcome } from '../outcome.js';
import { readAll } from '../inputs.js';
import type { Replay } from '../issue-replay.js';
import { assignmentFor } from '../subject.js';

const FAILING_PARTS = ['crashes', 'hangs'];

async function replayOf(invocation: Invocation): Promise<Replay> {
  const { context, operands, rest, flags } = invocation;
  if (typeof flags.issue === 'string') {
    if (operands.length > 0) throw new LeveretError('--issue gives the target and the input. Remove the others.');
    return (await import('../issue-replay.js')).replayOfIssue(flags.issue, rest, context);
  }
  if (operands.length < 2) throw new LeveretError('Name a target and at least one input, or give --issue.');
  const inputs = await readAll(operands.slice(1), invocation, FAILING_PARTS);
  const data = inputs.map((input) => input.data);
  return { context, inputs, assignment: assignmentFor(invocation, data) };
}

export async function repro(invocation: Invocation): Promise<number> {
  const { context, inputs, assignment, ifPassing } = await replayOf(invocation);
  const { gathered, verdict: judged, repository } = await reachVerdict('repro', assignment, context);
  const { verdict, reason } = judged;
  const root = repository?.root ?? context.settings.root;
  const findings = judged.findings.map((finding) => illustrate(finding, gathered.subject.targets, root));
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
  const accounts = findings.flatMap((finding) => [
    finding.report,
    finding.explanation ?? '',
    ...excerptLines(finding),
    '',
  ]);
  const advice = findings.length === 0 && ifPassing ? [ifPassing] : [];
  invocation.terminal.result(document, [...accounts, ...lines, ...advice].join('\n'));
  return EXIT_STATUS[verdict];
}

export async function triage(invocation: Invocation): Promise<number> {
  const { context, terminal, operands } = invocation;
  const inputs = (await readAll(operands.slice(1), invocation, FAILING_PARTS)).map(({ data }) => data);
  prepareOutFolder(context.settings.out);
  const shortestFirst = inputs.sort((one, other) => one.length - other.length);
  return printOutcome(terminal, await runPipeline('triage', assignmentFor(invocation, shortestFirst), context));
}
