// What `init` and `harness` tell the user at the end.
import { grouped, plural } from '../host/log.js';
import { columns } from '../report/columns.js';
import { findingLines } from '../report/terminal.js';
import type { Proof } from './proof.js';
import type { Setup } from './set-up.js';

function proofLines({ summary: { targets, findings }, shown }: Proof): string[] {
  const rows = targets
    .filter(({ error }) => error === undefined)
    .map(({ name, executions, edges }) => [
      name,
      grouped(executions),
      grouped(edges),
      String(findings.filter((finding) => finding.targets.includes(name)).length),
    ]);
  return [
    ...findings.flatMap((finding) =>
      findingLines(
        finding,
        shown.find(({ id }) => id === finding.id),
      ),
    ),
    '',
    ...columns([['Target', 'Executions', 'Edges reached', 'Findings'], ...rows]),
  ];
}

function conclusion({ proof, harnesses, failure }: Setup, needsOwner: boolean): string {
  const owner = needsOwner ? ' In the workflow, replace OWNER with the account that hosts Leveret.' : '';
  if (!proof && harnesses.length === 0) return 'Nothing was changed.';
  if (!proof)
    return `${failure ?? 'Nothing is fuzzed yet.'} Call your code from ${harnesses.join(', ')}, then try "leveret run --time 30s".${owner}`;
  const bugs = proof.summary.findings.filter(({ fails }) => fails).length;
  const found = bugs > 0 ? `, and ${plural(bugs, 'bug')} turned up already` : '';
  return `Done${found}. Try "leveret run --time 30s", then commit the new files.${owner}`;
}

export function describeSetup(setup: Setup, needsOwner = false): string {
  return [
    ...(setup.proof ? proofLines(setup.proof) : []),
    '',
    ...setup.notes,
    ...setup.written.map((path) => `Wrote ${path}`),
    ...setup.updated.map((path) => `Added to ${path}`),
    ...setup.kept.map((path) => `Kept ${path}, which was there already`),
    conclusion(setup, needsOwner),
  ].join('\n');
}
