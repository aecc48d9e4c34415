import picomatch from 'picomatch';
import { FAIL_KINDS, FAIL_STATUSES, SEVERITIES, type FailTerm, type IgnoreRule } from '../config/options.js';
import type { FindingRecord } from '../triage/finding.js';

const KINDS: Record<string, FailTerm> = { timeout: 'timeouts', 'memory-leak': 'leaks', 'out-of-memory': 'memory' };

/** Whether a bug that the base has too can fail the run, by one status or another. */
export const mayFailOnOldBugs = (terms: readonly FailTerm[] = []): boolean =>
  terms.some((term) => term === 'any' || term === 'preexisting' || term === 'flaky');

/** A finding fails the run when it has one of the statuses, is of one of the kinds, and is severe enough. */
export function failsRun({ status, type, severity, ignored }: FindingRecord, terms: readonly FailTerm[] = []): boolean {
  if (ignored !== undefined || terms.includes('never')) return false;
  const among = (group: readonly FailTerm[]): FailTerm[] => terms.filter((term) => group.includes(term));
  const statuses = [
    ...among(FAIL_STATUSES),
    ...(terms.includes('any') ? FAIL_STATUSES.filter((name) => name !== 'flaky') : []),
  ];
  const kinds = among(FAIL_KINDS);
  const severities = among(SEVERITIES);
  return (
    (statuses.length > 0 ? statuses : ['new']).includes(status) &&
    (kinds.length === 0 || kinds.includes(KINDS[type] ?? 'crashes')) &&
    (severities.length === 0 ||
      SEVERITIES.slice(0, SEVERITIES.indexOf(severity) + 1).some((level) => severities.includes(level)))
  );
}

/** The reason that leveret.yml gives for ignoring the finding, if it does. */
export function reasonToIgnore(
  { id, aliases, location, frames }: FindingRecord,
  rules: IgnoreRule[],
): string | undefined {
  const names = [location, frames[0]].flatMap((frame) =>
    frame ? [frame.function, frame.function.replace(/.*::/, '')] : [],
  );
  const matches = (pattern: string): boolean =>
    names.some((name) => name === pattern || picomatch.isMatch(name, pattern.replace(/\(\)$/, '')));
  return rules.find(
    (rule) =>
      [id, ...aliases].includes(rule.id?.toLowerCase() ?? '') ||
      (rule.function !== undefined && matches(rule.function)),
  )?.reason;
}
