// What a run leaves in --out. The folder may be the user's own, so only files of our making are replaced.
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describeError, LeveretError } from '../host/errors.js';
import { isFolder, uniqueSuffix } from '../host/files.js';
import { FINDING_ID, FindingRecord, type Finding } from '../triage/finding.js';
import { renderHtml } from './html/report-page.js';
import { renderJobSummary } from './job-summary.js';
import { renderJunit } from './junit.js';
import type { Provenance } from './markdown.js';
import type { MarkedFile } from './marked-diff.js';
import { renderSarif } from './sarif.js';
import type { Summary } from './summary.js';

export const REPORT_FILES = {
  summary: 'summary.json',
  markdown: 'summary.md',
  sarif: 'results.sarif',
  junit: 'junit.xml',
  html: 'report.html',
};

/** Fails before any work is done if the results could not be kept. */
export function prepareOutFolder(out: string, forNewReports = true): void {
  try {
    mkdirSync(out, { recursive: true });
    const probe = join(out, `.probe-${uniqueSuffix()}`);
    writeFileSync(probe, '.');
    rmSync(probe);
    for (const name of forNewReports ? Object.values(REPORT_FILES) : []) rmSync(join(out, name), { force: true });
    if (basename(dirname(out)) === '.leveret' && !existsSync(join(dirname(out), '.gitignore')))
      writeFileSync(join(dirname(out), '.gitignore'), '*\n');
  } catch (error) {
    throw new LeveretError(`Cannot write results to ${out}: ${describeError(error)}`);
  }
}

/** A finding's files, by their path below --out. */
export function findingFiles(finding: Finding): [string, Buffer][] {
  const record = `${JSON.stringify({ schema: 1, ...FindingRecord.parse(finding) }, null, 2)}\n`;
  const files = {
    input: finding.input,
    minimized: finding.minimized,
    'report.txt': Buffer.from(finding.report),
    'finding.json': Buffer.from(record),
    ...Object.fromEntries(Object.entries(finding.files ?? {}).map(([name, text]) => [name, Buffer.from(text)])),
  };
  return Object.entries(files).map(([name, data]) => [`findings/${finding.id}/${name}`, data]);
}

/** An earlier run's findings move to `earlier-findings`: they may be the only copy of their inputs. */
export function writeFindings(out: string, findings: Finding[]): void {
  const folder = join(out, 'findings');
  const earlier = (isFolder(folder) ? readdirSync(folder) : []).filter(
    (name) => FINDING_ID.test(name) && !findings.some(({ id }) => id === name),
  );
  for (const id of earlier) {
    mkdirSync(join(out, 'earlier-findings'), { recursive: true });
    rmSync(join(out, 'earlier-findings', id), { recursive: true, force: true });
    renameSync(join(folder, id), join(out, 'earlier-findings', id));
  }
  for (const [path, data] of findings.flatMap(findingFiles)) {
    mkdirSync(dirname(join(out, path)), { recursive: true });
    writeFileSync(join(out, path), data);
  }
}

export function writeReports(
  out: string,
  summary: Summary,
  details: Finding[],
  provenance: Provenance,
  diff: MarkedFile[] = [],
): void {
  mkdirSync(out, { recursive: true });
  writeFileSync(join(out, REPORT_FILES.summary), `${JSON.stringify(summary, null, 2)}\n`);
  writeFileSync(join(out, REPORT_FILES.markdown), renderJobSummary(summary, provenance));
  writeFileSync(join(out, REPORT_FILES.sarif), renderSarif(summary));
  writeFileSync(join(out, REPORT_FILES.junit), renderJunit(summary));
  writeFileSync(join(out, REPORT_FILES.html), renderHtml(summary, details, provenance, diff));
}
