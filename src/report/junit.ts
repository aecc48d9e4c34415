import { grouped } from '../host/log.js';
import { describeLocation, headline } from '../triage/finding.js';
import { markup } from './markup.js';
import { repeatRate, type Summary } from './summary.js';

/** A test case for each target and for each finding. One that does not fail the run is skipped. */
export function renderJunit({ verdict, reason, targets, findings }: Summary): string {
  const targetCases = targets.map(({ name, seconds, executions, error }) => {
    const body = error
      ? markup`<error message="${error}"/>`
      : markup`<system-out>${grouped(executions)} executions</system-out>`;
    return markup`    <testcase classname="leveret" name="${name}" time="${seconds.toFixed(3)}">${body}</testcase>\n`;
  });
  const findingCases = findings.map((finding) => {
    const detail = [
      finding.message,
      ...finding.frames.map((frame) => `${frame.function} ${describeLocation(frame)}`),
      finding.reproduce ?? '',
    ].join('\n');
    const body = finding.fails
      ? markup`<failure type="${finding.type}" message="${headline(finding)}">${detail}</failure>`
      : markup`<skipped message="${finding.ignored ?? repeatRate(finding)}"/>`;
    // GitLab drops cases whose names are equal.
    return markup`    <testcase classname="leveret.findings" name="${headline(finding)} ${finding.id}">${body}</testcase>\n`;
  });
  const runCases =
    verdict === 'error'
      ? [markup`    <testcase classname="leveret" name="the run"><error message="${reason}"/></testcase>\n`]
      : [];
  const cases = [...targetCases, ...findingCases, ...runCases];
  const failures = findings.filter(({ fails }) => fails).length;
  const counts = markup`tests="${cases.length}" failures="${failures}" errors="${runCases.length + targets.filter(({ error }) => error).length}"`;
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="leveret" ${counts}>
  <testsuite name="leveret" ${counts} skipped="${findings.length - failures}">
${cases}  </testsuite>
</testsuites>
`.text;
}
