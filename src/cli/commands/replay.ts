// The commands that replay given inputs: repro and triage.
import { judgeInputs, triageFolder, withExaminer } from '../../campaign/single-target.js';
import { LeveretError } from '../../host/errors.js';
import { prepareOutFolder } from '../../report/out-folder.js';
import { EXIT_STATUS, repeatRate } from '../../report/summary.js';
import { FindingRecord, headline } from '../../triage/finding.js';
import { Triage } from '../../triage/triage.js';
import { printOutcome, TARGET_ARGUMENTS, TARGET_OPTIONS, type CommandDefinition } from '../command.js';
import { readAll } from '../inputs.js';
import { resolveSubject } from '../subject.js';

const FAILING_PARTS = ['crashes', 'hangs'];

export const repro: CommandDefinition = {
  usage: 'repro <TARGET> <INPUT...>',
  about: 'Run saved inputs and show what happens.',
  options: TARGET_OPTIONS,
  rest: TARGET_ARGUMENTS,
  async perform(invocation) {
    const { context, terminal, operands } = invocation;
    const inputs = await readAll(operands.slice(1), invocation, FAILING_PARTS);
    const { target } = await resolveSubject(invocation, 'replay');
    return withExaminer(context, async (examiner) => {
      const triage = new Triage(examiner, [], context.signal);
      const results: { path: string; finding: string | null }[] = [];
      const problem = await judgeInputs(target, inputs, triage, context.signal, ({ path }, id) =>
        results.push({ path, finding: id ?? null }),
      );
      if (problem) throw new LeveretError(problem);
      const findings = triage.findings();
      const verdict = findings.some(({ status }) => status !== 'flaky') ? 'fail' : 'pass';
      const lines = results.map(({ path, finding: id }) => {
        const finding = findings.find((candidate) => candidate.id === id);
        return `${path}: ${finding ? `${headline(finding)}  [${finding.status === 'flaky' ? `${repeatRate(finding)}, ` : ''}${finding.id}]` : 'passes'}`;
      });
      const document = {
        schema: 1,
        verdict,
        inputs: results,
        findings: findings.map((finding) => ({ ...FindingRecord.parse(finding), report: finding.report })),
      };
      terminal.result(document, [...findings.map(({ report }) => report), ...lines].join('\n'));
      return EXIT_STATUS[verdict];
    });
  },
};

export const triage: CommandDefinition = {
  usage: 'triage <TARGET> <DIR...>',
  about: 'Turn a folder of crashing inputs, from any fuzzer, into findings.',
  options: ['out', 'time', ...TARGET_OPTIONS],
  rest: TARGET_ARGUMENTS,
  async perform(invocation) {
    const inputs = await readAll(invocation.operands.slice(1), invocation, FAILING_PARTS);
    prepareOutFolder(invocation.context.settings.out);
    return printOutcome(
      invocation.terminal,
      await triageFolder(await resolveSubject(invocation, 'replay'), inputs, invocation.context),
    );
  },
};
