// Shows an outcome in GitHub: the log, the job summary, annotations, outputs, the artifact and the comment.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import * as core from '@actions/core';
import type { Outcome } from '../campaign/outcome.js';
import type { Settings } from '../config/settings.js';
import { asClause } from '../host/errors.js';
import { defuse } from '../host/log.js';
import { ENCRYPTED_FINDINGS } from '../report/encrypted.js';
import { renderJobSummary } from '../report/job-summary.js';
import { REPORT_FILES } from '../report/out-folder.js';
import { PUBLISHABLE, writePublishable } from '../report/publishable.js';
import { blamedLine } from '../report/sarif.js';
import { EXIT_STATUS, type Summary } from '../report/summary.js';
import { renderText } from '../report/terminal.js';
import { headline } from '../triage/finding.js';
import { hasArtifacts, uploadArtifact } from './artifacts.js';
import { actionLog } from './log.js';

/** The runner shows ten of each level, and the verdict needs one. */
const MOST_ANNOTATIONS = 9;

function annotate({ findings }: Summary): void {
  for (const finding of findings.filter(({ ignored }) => ignored === undefined).slice(0, MOST_ANNOTATIONS)) {
    const place = blamedLine(finding);
    const level = finding.fails ? core.error : finding.status === 'flaky' ? core.notice : core.warning;
    if (place)
      level(defuse(`${headline(finding)}: ${finding.message} (${finding.status}, ${finding.id})`), {
        title: `Leveret: ${finding.type}`,
        file: defuse(place.file),
        startLine: place.line,
      });
  }
}

/** Under private disclosure only the encrypted archive goes up. */
export async function uploadFindings({ findings, shown, summary }: Outcome, { out, values }: Settings): Promise<void> {
  try {
    const files = writePublishable(out, shown).filter(([name]) => shown.length > 0 || name === ENCRYPTED_FINDINGS);
    if (findings.length === 0 || files.length === 0) return;
    if (hasArtifacts(process.env.GITHUB_SERVER_URL))
      await uploadArtifact(`leveret-findings${values.shard ? `-${String(values.shard.index)}` : ''}`, files);
    else
      actionLog.info(
        `This server lacks the version of artifacts that Leveret uploads. To keep the findings, add a step with "if: always()" that gives ${join(out, PUBLISHABLE)} to actions/upload-artifact@v3.`,
      );
  } catch (error) {
    const message = `The findings could not be uploaded as an artifact: ${asClause(error)}. They are in ${out}.`;
    summary.warnings.push(message);
    actionLog.warn(message);
  }
}

/** Ends the step. `out` is undefined when the settings could not be read. */
export function publish({ summary, shown, provenance }: Outcome, out: string | undefined): void {
  core.setOutput('verdict', summary.verdict);
  core.setOutput('findings', summary.findings.length);
  core.setOutput('summary-file', out && join(out, REPORT_FILES.summary));
  core.setOutput('sarif-file', out && join(out, REPORT_FILES.sarif));
  if (process.env.GITHUB_STEP_SUMMARY)
    appendFileSync(process.env.GITHUB_STEP_SUMMARY, renderJobSummary(summary, provenance));
  actionLog.info(renderText(summary, shown));
  annotate(summary);
  if (summary.verdict !== 'pass') core.error(defuse(summary.reason));
  process.exitCode = EXIT_STATUS[summary.verdict];
}
