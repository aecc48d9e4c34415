import type { Pinpoint } from '../../triage/bisection.js';
import { describeLocation, type Excerpt, type Finding, type Frame } from '../../triage/finding.js';
import { describeRole } from '../excerpts.js';
import { hexDump } from '../hex-dump.js';
import { describePreview } from '../input-preview.js';
import { commitUrl, permalink, type Provenance } from '../markdown.js';
import { markup, type Markup } from '../markup.js';
import { describePinpoint, shortCommit } from '../pinpoint.js';
import { repeatRate, type Summary } from '../summary.js';
import { badge, codeBlock, link, panel } from './page.js';

type Listed = Summary['findings'][number];

const SHOWN_FRAMES = 12;
const DUMPED_BYTES = 1024;

export function commitLink(commit: string, provenance: Provenance): Markup {
  return link(markup`<code>${shortCommit(commit)}</code>`, commitUrl(commit, provenance));
}

export function frameLink(frame: Frame, provenance: Provenance): Markup {
  return markup`<code>${frame.function}</code> <span class="dim">${link(describeLocation(frame), permalink(frame, provenance))}</span>`;
}

function introduction(found: Pinpoint, provenance: Provenance): Markup {
  const spelling = {
    commit: (name: string) => commitLink(name, provenance),
    subject: (text: string) => markup`${text}`,
  };
  return markup`<p><b>Introduced by</b> ${describePinpoint(found, spelling)}</p>`;
}

function excerptPanel(excerpt: Excerpt, finding: Listed, provenance: Provenance): Markup {
  const rows = excerpt.lines.map((text, index) => {
    const line = excerpt.firstLine + index;
    return {
      line,
      text,
      ...(line === excerpt.line && { sign: '›', style: excerpt.role === 'fault' ? 'fail' : 'here' }),
    };
  });
  return panel(markup`<b>${describeRole(excerpt, finding)}</b> ${frameLink(excerpt, provenance)}`, codeBlock(rows));
}

function frameList(title: string, frames: Frame[], provenance: Provenance): Markup | false {
  const items = frames.slice(0, SHOWN_FRAMES).map((frame) => markup`<li>${frameLink(frame, provenance)}</li>`);
  return frames.length > 0 && markup`<div><h4>${title}</h4><ol>${items}</ol></div>`;
}

const folded = (title: string, text: string): Markup =>
  markup`<details><summary>${title}</summary><div class="panel"><pre>${text}</pre></div></details>`;

function heading(finding: Listed): Markup {
  const { type, location, severity, fails, ignored, targets, id } = finding;
  const place = [...(location ? [describeLocation(location)] : []), targets.join(', '), id];
  return markup`<summary><div class="title"><h3>${type}${location && markup` in <code>${location.function}</code>`}</h3><span class="dim">${place.join(' · ')}</span></div>
<span class="badges">${badge(ignored === undefined ? repeatRate(finding) : 'ignored', fails ? 'fail' : 'quiet')}${badge(severity, severity === 'critical' || severity === 'high' ? 'error' : 'quiet')}</span></summary>`;
}

/** `full` is there when the input and the report may be shown. */
export function findingCard(
  finding: Listed,
  full: Finding | undefined,
  isOpen: boolean,
  provenance: Provenance,
): Markup {
  const { explanation, message, access, introduced, notes, ignored, issue, inputPreview, reproduce } = finding;
  const remarks = [...notes, ...(ignored ? [`Ignored: ${ignored}`] : [])];
  const isHex = inputPreview?.form === 'hex';
  return markup`<details class="card" id="${finding.id}"${isOpen && markup` open`}>${heading(finding)}<div class="body">
<div>${explanation && markup`<p class="lead">${explanation}</p>`}<p class="dim small">${[message, access ?? []].flat().join('; ')}</p>
${introduced && introduction(introduced, provenance)}${remarks.map((remark) => markup`<p>${remark}</p>`)}${issue && markup`<p>${link('Its issue', issue)}</p>`}</div>
${finding.excerpts?.map((excerpt) => excerptPanel(excerpt, finding, provenance))}
${inputPreview && panel(describePreview(inputPreview), markup`<pre class="${isHex ? '' : 'wrap'}">${inputPreview.shown}</pre>`)}
${reproduce && panel('Reproduce it', markup`<pre class="wrap">${reproduce}</pre>`, { copies: true })}
${frameList('Stack', finding.frames, provenance)}${frameList('The same bug also crashes at', finding.sites, provenance)}
${full && markup`<div>${folded('The full report', full.report)}${(!isHex || full.minimized.length > 128) && folded('The input in hexadecimal', hexDump(full.minimized, DUMPED_BYTES))}</div>`}
</div></details>`;
}
