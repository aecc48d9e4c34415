import type { Location, Log, Message, ReportingDescriptor, Result, Run } from 'sarif';
import { headline, type FindingRecord, type Frame } from '../triage/finding.js';
import type { Summary } from './summary.js';

const SECURITY_SEVERITY = { critical: '9.5', high: '8.0', medium: '5.5', low: '2.5' };

const inRepository = ({ file, line }: Frame): boolean => line > 0 && !/^(\/|\.\.)/.test(file);

/** Brackets make links and braces make placeholders in a SARIF message. */
const message = (text: string): Message => ({
  text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&'),
});

function locate({ file, line }: Pick<Frame, 'file' | 'line'>): Location {
  return {
    physicalLocation: {
      artifactLocation: { uri: file.split('/').map(encodeURIComponent).join('/') },
      region: { startLine: line },
    },
  };
}

/** The line of the repository to point at. */
export function blamedLine({ location, frames }: FindingRecord): Frame | undefined {
  return [...(location ? [location] : []), ...frames].find(inRepository);
}

function rule(type: string, severity: FindingRecord['severity']): ReportingDescriptor {
  const text = `Fuzzing found an input that causes: ${type}.`;
  return {
    id: type,
    name: type.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase()),
    shortDescription: { text: type },
    fullDescription: { text },
    help: { text: `${text} The run's results hold the input, and "leveret repro" replays it.` },
    properties: {
      tags: ['security', 'fuzzing'],
      precision: 'very-high',
      'security-severity': SECURITY_SEVERITY[severity],
    },
  };
}

function result(finding: Summary['findings'][number], ruleIndex: number): Result {
  const place = blamedLine(finding);
  const stack = finding.frames
    .filter(inRepository)
    .map((frame) => ({ location: { ...locate(frame), message: message(frame.function) } }));
  return {
    ruleId: finding.type,
    ruleIndex,
    level: finding.status === 'flaky' ? 'note' : finding.fails ? 'error' : 'warning',
    message: message(`${headline(finding)}: ${finding.message} (finding ${finding.id}, ${finding.status})`),
    // GitHub drops a result that has no location. No such file exists, so upload-sarif does not try to hash it.
    locations: [locate(place ?? { file: `leveret-findings/${finding.id}`, line: 1 })],
    // upload-sarif hashes a real line itself, and warns of any other value that it finds.
    partialFingerprints: { 'leveretId/v1': finding.id, ...(!place && { primaryLocationLineHash: `${finding.id}:1` }) },
    ...(stack.length > 0 && { stacks: [{ frames: stack }] }),
  };
}

/** Ignored findings are left out: code scanning does not read suppressions, and would raise an alert for each. */
export function renderSarif({ findings: all, verdict }: Summary): string {
  const findings = all.filter(({ ignored }) => ignored === undefined);
  const types = [...new Set(findings.map(({ type }) => type))];
  const rules = types.map((type) =>
    rule(type, findings.find((finding) => finding.type === type)?.severity ?? 'medium'),
  );
  const run: Run = {
    tool: { driver: { name: 'Leveret', rules } },
    invocations: [{ executionSuccessful: verdict !== 'error' }],
    results: findings.map((finding) => result(finding, types.indexOf(finding.type))),
  };
  const log: Log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  return `${JSON.stringify(log, null, 2)}\n`;
}
