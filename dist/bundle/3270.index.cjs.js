"use strict";
exports.id = 3270;
exports.ids = [3270];
exports.modules = {

/***/ 31994:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qS: () => (/* binding */ badge),
  DV: () => (/* binding */ codeBlock),
  u5: () => (/* binding */ figures),
  nf: () => (/* binding */ page_link),
  K7: () => (/* binding */ meter),
  MY: () => (/* binding */ page),
  nd: () => (/* binding */ panel),
  tp: () => (/* binding */ table)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/js/report/markup.js
var markup = __webpack_require__(70265);
;// CONCATENATED MODULE: ./build/js/report/html/style.js
// The one style sheet of every page. It uses the reader's own fonts, so that a page needs nothing from a network.
const STYLE = `
:root { color-scheme: light dark;
  --text: #1f2328; --dim: #59636e; --page: #f4f5f7; --card: #fff; --panel: #f6f8fa; --line: #d8dee4; --accent: #0969da;
  --pass: #1a7f37; --fail: #cf222e; --error: #9a6700; --pass-tint: #dcf7e3; --fail-tint: #ffebe9; --error-tint: #fff5cc;
  --accent-tint: #ddf0ff; --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
@media (prefers-color-scheme: dark) { :root {
  --text: #e6edf3; --dim: #9ba3ad; --page: #0d1117; --card: #161b22; --panel: #0f141a; --line: #30363d; --accent: #58a6ff;
  --pass: #4ac26b; --fail: #ff8580; --error: #e3b341; --pass-tint: #12301f; --fail-tint: #42191c; --error-tint: #342a10;
  --accent-tint: #132b47; } }
* { box-sizing: border-box; }
body { font: 15px/1.5 system-ui, -apple-system, "Segoe UI", sans-serif; color: var(--text); background: var(--page);
  max-width: 60rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; overflow-wrap: anywhere; -webkit-text-size-adjust: 100%; }
h1, h2, h3, h4, p, pre, ol, ul, dl, dd, figure { margin: 0; }
h1 { font-size: 1.7rem; line-height: 1.2; } h2 { font-size: 1.15rem; margin: 2rem 0 .6rem; } h3 { font-size: 1rem; }
h4 { font-size: .75rem; letter-spacing: .05em; text-transform: uppercase; color: var(--dim); margin-bottom: .4rem; }
a { color: var(--accent); text-decoration: none; } a:hover { text-decoration: underline; }
code, pre, .code { font-family: var(--mono); } code { font-size: .9em; } pre, .code { font-size: 12.5px; line-height: 1.6; }
ol, ul { padding-left: 1.6rem; } li + li { margin-top: .15rem; } li::marker { color: var(--dim); }
.dim { color: var(--dim); } .small { font-size: .85rem; } h2 + p { margin-bottom: .7rem; }
.pass { --tone: var(--pass); --tint: var(--pass-tint); } .fail { --tone: var(--fail); --tint: var(--fail-tint); }
.error { --tone: var(--error); --tint: var(--error-tint); } .quiet { --tone: var(--dim); --tint: var(--panel); }

.card { background: var(--card); border: 1px solid var(--line); border-radius: 10px; margin: .7rem 0; overflow: hidden; }
.body { padding: 1rem; display: grid; grid-template-columns: minmax(0, 1fr); gap: 1rem; }
.verdict { display: flex; gap: 1rem; padding: 1.2rem; background: var(--tint); }
.verdict svg { flex: none; width: 2.6rem; height: 2.6rem; } .verdict circle { fill: var(--tone); }
.verdict path { fill: none; stroke: var(--card); stroke-width: 2.4; stroke-linecap: round; stroke-linejoin: round; }
.verdict h1 { color: var(--tone); } .verdict p { margin-top: .3rem; }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(8.2rem, 1fr)); gap: .7rem 1rem; }
header .figures { padding: .9rem 1.2rem; } .figures dt { color: var(--dim); font-size: .8rem; }
.figures dd { font-size: 1.15rem; font-weight: 600; font-variant-numeric: tabular-nums; }
.notice { padding: .7rem 1rem; border-left: 4px solid var(--tone); } .notice > * + * { margin-top: .5rem; }

summary { cursor: pointer; } summary:focus-visible, button:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
.card > summary { list-style: none; display: flex; flex-wrap: wrap; align-items: center; gap: .4rem .8rem; position: relative;
  padding: .75rem 1rem .75rem 2.3rem; }
.card > summary::-webkit-details-marker { display: none; } .card > summary:hover { background: var(--panel); }
.card > summary::before { content: ""; position: absolute; left: .9rem; top: 1.25rem; width: .45rem; height: .45rem;
  border: solid var(--dim); border-width: 0 2px 2px 0; transform: rotate(-45deg); transition: transform .1s; }
.card[open] > summary::before { transform: rotate(45deg); } .card[open] > summary { border-bottom: 1px solid var(--line); }
.title { flex: 1 1 16rem; min-width: 0; } .title .dim { display: block; font-size: .85rem; }
.badges { display: flex; flex-wrap: wrap; gap: .3rem; }
.badge { color: var(--tone); background: var(--tint); border: 1px solid var(--tone); border-radius: 1rem; padding: 0 .55rem;
  font-size: .78rem; font-weight: 600; }
.lead { font-size: 1.1rem; } .lead ~ p { margin-top: .3rem; } .body details > summary { color: var(--accent); }
.body details[open] > summary { margin-bottom: .5rem; }

.panel { border: 1px solid var(--line); border-radius: 8px; background: var(--panel); overflow: hidden; }
.panel figcaption { display: flex; align-items: center; justify-content: space-between; gap: .6rem; min-height: 2.2rem;
  padding: .25rem .4rem .25rem .75rem; font-size: .85rem; border-bottom: 1px solid var(--line); }
.panel pre { padding: .6rem .75rem; overflow-x: auto; overflow-wrap: normal; }
.panel pre.wrap { white-space: pre-wrap; overflow-wrap: anywhere; max-height: 22rem; overflow-y: auto; }
button { flex: none; font: inherit; color: var(--text); background: var(--card); border: 1px solid var(--line); border-radius: 6px;
  padding: .15rem .7rem; cursor: pointer; } button:hover { border-color: var(--dim); }
.code { overflow-x: auto; overflow-wrap: normal; } .code > div { width: max-content; min-width: 100%; padding: .3rem 0; }
.row { display: flex; white-space: pre; padding-right: .75rem; background: var(--tint, none); min-height: 1.6em; }
.row > i { flex: none; font-style: normal; color: var(--dim); text-align: right; user-select: none; }
.row > .line { width: 6ch; } .row > .sign { width: 3ch; text-align: center; color: var(--tone, var(--dim)); font-weight: 700; }
.row > .count { width: 9ch; } .row.fail, .row.pass, .row.error, .row.here { box-shadow: inset 3px 0 var(--tone); }
.row.here { --tone: var(--accent); --tint: var(--accent-tint); } .row.removed { color: var(--dim); }
.row.removed span { text-decoration: line-through; opacity: .75; } .row.gap { color: var(--dim); background: var(--panel); }
.row:target { outline: 2px solid var(--accent); outline-offset: -2px; scroll-margin-top: 30vh; }
.meter { display: flex; height: .5rem; min-width: 4rem; border-radius: 1rem; overflow: hidden; background: var(--line); }
.meter > span { background: var(--pass); } h2 + p + .meter { margin-bottom: .9rem; }

.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(19rem, 100%), 1fr)); gap: 1rem 1.6rem; }
.plot { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: .2rem .5rem; font-size: .75rem; color: var(--dim);
  white-space: nowrap; }
.plot svg { width: 100%; height: 7.5rem; overflow: visible; } .plot svg * { vector-effect: non-scaling-stroke; }
.plot .y { display: flex; flex-direction: column; justify-content: space-between; text-align: right; margin: -.55rem 0; }
.plot .x { grid-column: 2; display: flex; justify-content: space-between; } figure > .plot { margin-top: .9rem; }
.rule { stroke: var(--line); } .area { fill: var(--accent); opacity: .12; }
.curve { fill: none; stroke: var(--accent); stroke-width: 2; stroke-linejoin: round; }
.dot { stroke: var(--tone, var(--accent)); stroke-width: 7; stroke-linecap: round; }
.scroll { overflow-x: auto; } table { border-collapse: collapse; width: 100%; font-size: .9rem; }
th, td { padding: .4rem 1rem; text-align: left; overflow-wrap: normal; } tr + tr > td { border-top: 1px solid var(--line); }
th { color: var(--dim); font-weight: 600; white-space: nowrap; }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
footer { margin-top: 2rem; color: var(--dim); font-size: .8rem; }
@media (max-width: 36rem) { body { padding: .3rem .5rem 2rem; } h1 { font-size: 1.35rem; } .body { padding: .75rem; }
  .verdict { padding: .9rem; gap: .7rem; } .verdict svg { width: 1.8rem; height: 1.8rem; } header .figures { padding: .8rem .9rem; }
  pre, .code { font-size: 11.5px; } .row > .line { width: 5ch; } th, td { padding: .4rem .6rem; } }
`;

;// CONCATENATED MODULE: ./build/js/report/html/page.js
// The frame of every page, and the parts that pages share.



/** The buttons stay hidden where a host, such as Jenkins, lets no script run. */
const COPY_SCRIPT = `
for (const button of document.querySelectorAll('button')) {
  button.hidden = false;
  button.addEventListener('click', async () => {
    const text = button.closest('figure').querySelector('pre');
    const copied = await Promise.resolve().then(() => navigator.clipboard.writeText(text.textContent)).then(
      () => true,
      () => (getSelection().selectAllChildren(text), document.execCommand('copy')),
    );
    button.textContent = copied ? 'Copied' : 'Selected';
    setTimeout(() => (button.textContent = 'Copy'), 2000);
  });
}`;
/** A page that needs nothing else, and can run no script but its own. */
function page(title, body) {
    const script = (0,external_node_crypto_.createHash)('sha256').update(COPY_SCRIPT).digest('base64');
    return (0,markup/* markup */.P) `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${script}'">
<title>${title}</title><style>${new markup/* Markup */.V(STYLE)}</style></head><body>${body}
<script>${new markup/* Markup */.V(COPY_SCRIPT)}</script></body></html>
`.text;
}
const badge = (text, tone) => (0,markup/* markup */.P) `<span class="badge ${tone}">${text}</span>`;
/** Plain text where there is no web address to go to. */
function page_link(content, url) {
    return url && /^https?:\/\//.test(url) ? (0,markup/* markup */.P) `<a href="${url}">${content}</a>` : (0,markup/* markup */.P) `${content}`;
}
function figures(entries) {
    return (0,markup/* markup */.P) `<dl class="figures">${entries.map((entry) => entry && (0,markup/* markup */.P) `<div><dt>${entry[0]}</dt><dd>${entry[1]}</dd></div>`)}</dl>`;
}
function meter(part, whole) {
    return (0,markup/* markup */.P) `<div class="meter"><span style="width:${((100 * part) / Math.max(1, whole)).toFixed(1)}%"></span></div>`;
}
function panel(caption, content, { copies = false } = {}) {
    return (0,markup/* markup */.P) `<figure class="panel"><figcaption><span>${caption}</span>${copies && (0,markup/* markup */.P) `<button type="button" hidden>Copy</button>`}</figcaption>${content}</figure>`;
}
function codeBlock(rows) {
    const row = ({ line, text, sign, style, title, count }) => (0,markup/* markup */.P) `<div class="row ${style}"${title && (0,markup/* markup */.P) ` title="${title}"`}${count !== undefined && (0,markup/* markup */.P) ` id="L${line}"`}><i class="line">${line}</i>${count !== undefined && (0,markup/* markup */.P) `<i class="count">${count}</i>`}<i class="sign">${sign}</i><span>${text}</span></div>`;
    return (0,markup/* markup */.P) `<div class="code"><div>${rows.map(row)}</div></div>`;
}
/** The first row is the header. Columns that hold numbers are set flush right. */
function table([header = [], ...rows]) {
    const numeric = header.map((_, column) => rows.every((row) => typeof row[column] === 'string' && /^[\d-][\d,.%/→ s()]*$/.test(row[column])));
    const style = (column) => (numeric[column] ? 'number' : '');
    return (0,markup/* markup */.P) `<div class="scroll"><table><tr>${header.map((cell, column) => (0,markup/* markup */.P) `<th class="${style(column)}">${cell}</th>`)}</tr>
${rows.map((row) => (0,markup/* markup */.P) `<tr>${row.map((cell, column) => (0,markup/* markup */.P) `<td class="${style(column)}">${cell}</td>`)}</tr>\n`)}</table></div>`;
}


/***/ }),

/***/ 98943:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ renderJobSummary)
/* harmony export */ });
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71223);
/* harmony import */ var _input_preview_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53704);
/* harmony import */ var _lost_reach_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41993);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57164);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54489);
// The page that a reviewer reads: the verdict and why, the findings, then the targets.





/** Within the limit of a comment, and so far within that of a job summary. */
const PAGE_LIMIT = 60_000;
const SHOWN_FRAMES = 6;
const SHOWN_RUNS = 8;
const SHOWN_LOSSES = { targets: 5, functions: 15 };
const VERDICTS = { pass: '✅ Leveret: pass', fail: '❌ Leveret: fail', error: '⚠️ Leveret: error' };
function findingSection(finding, provenance) {
    const { id, type, location, severity, frames, sites, notes, ignored, issue, reproduce, targets } = finding;
    const { explanation, introduced, inputPreview } = finding;
    const facts = [
        (0,_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .repeatRate */ .mY)(finding),
        severity,
        (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(id),
        `in ${targets
            .slice(0, 5)
            .map((name) => (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(name))
            .join(', ')}`,
        ...(issue ? [`[issue](${encodeURI(issue)})`] : []),
    ];
    return [
        `### ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .inert */ .tJ)(type)}${location ? ` in ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(location.function)}` : ''}`,
        explanation ? `**${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .inert */ .tJ)(explanation)}**` : '',
        [
            facts.join(' · '),
            ...(introduced ? [`Introduced by ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .pinpointText */ .BS)(introduced, provenance)}.`] : []),
            ...[finding.message, ...notes, ...(ignored ? [`Ignored: ${ignored}`] : [])].map((note) => (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .inert */ .tJ)(note)),
        ].join('  \n'),
        ...(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .excerptBlocks */ .oN)(finding, provenance),
        ...(frames.length > 0 ? ['Stack:', (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .stackList */ .xD)(frames.slice(0, SHOWN_FRAMES), provenance)] : []),
        ...(sites.length > 0 ? ['The same bug also crashes at:', (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .stackList */ .xD)(sites.slice(0, SHOWN_FRAMES), provenance)] : []),
        ...(inputPreview ? [`${(0,_input_preview_js__WEBPACK_IMPORTED_MODULE_1__/* .describePreview */ .Q)(inputPreview)}:`, (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .fenced */ .OF)(inputPreview.shown)] : []),
        ...(reproduce && reproduce.length < 4000 ? ['To reproduce it:', (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .fenced */ .OF)(reproduce, 'sh')] : []),
    ]
        .filter(Boolean)
        .join('\n\n');
}
function unmappedSection({ unmapped }) {
    if (unmapped.length === 0)
        return [];
    const more = unmapped.length > 20 ? `, and ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(unmapped.length - 20, 'more file')}` : '';
    const names = unmapped.slice(0, 20).map((file) => (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(file));
    return [`Changed code that was not found in any target, and so was not aimed at: ${names.join(', ')}${more}.`];
}
function changeSection({ lines, reached, unreached }) {
    if (lines === 0)
        return ['No changed line was found in a target.'];
    const ranges = (0,_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .lineRanges */ .nV)(unreached);
    const listed = [
        ...ranges.slice(0, 20).map((range) => `- ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(range)}`),
        ...(ranges.length > 20 ? [`- and ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(ranges.length - 20, 'more file')}`] : []),
    ];
    return [
        `The fuzzer reached **${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(reached)} of ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(lines, 'changed line')}** that ${lines === 1 ? 'is' : 'are'} compiled into a target.${ranges.length > 0 ? ' Not reached:' : ''}`,
        listed.join('\n'),
    ];
}
function lossSection(targets, provenance) {
    const losses = targets.flatMap(({ name, lost }) => (lost ? [{ name, lost }] : [])).slice(0, SHOWN_LOSSES.targets);
    const paragraphs = losses.flatMap(({ name, lost }) => {
        const listed = lost.functions
            .slice(0, SHOWN_LOSSES.functions)
            .map((own) => `- ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(own.function)} at ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .placeLink */ .aE)(own, provenance)}, ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(own.lines, 'line')}`);
        const more = listed.length > 0 && lost.count > listed.length ? [`- and ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(lost.count - listed.length)} more`] : [];
        return [
            `${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(name)} ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .inert */ .tJ)((0,_lost_reach_js__WEBPACK_IMPORTED_MODULE_2__/* .describeLoss */ .$4)(lost))}${listed.length > 0 ? ':' : '.'}`,
            [...listed, ...more].join('\n'),
        ];
    });
    return losses.length > 0 ? ['### ⚠️ Less of the project is fuzzed', ...paragraphs, _lost_reach_js__WEBPACK_IMPORTED_MODULE_2__/* .LOSS_ADVICE */ .lz] : [];
}
function trendSection(targets) {
    const rows = targets
        .filter(({ history }) => history.length > 1)
        .map(({ name, history }) => [
        name,
        ...['edges', 'corpus', 'findings'].map((field) => history
            .slice(-SHOWN_RUNS)
            .map((run) => (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(run[field]))
            .join(' → ')),
    ]);
    const stalled = targets.filter((target) => target.stalled).map(({ name }) => (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(name));
    if (rows.length === 0)
        return [];
    return [
        '### Trend over the last runs',
        (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .table */ .tp)([['Target', 'Edges', 'Corpus', 'Open findings'], ...rows]),
        stalled.length > 0
            ? `No longer making progress: ${stalled.join(', ')}. New seeds, a dictionary or a wider harness may help.`
            : '',
    ];
}
function renderJobSummary(summary, provenance) {
    const lead = [`## ${VERDICTS[summary.verdict]}`, (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .inert */ .tJ)(summary.reason)];
    const findings = summary.findings.map((finding) => findingSection(finding, provenance));
    const targets = summary.targets.slice(0, 100);
    const rest = [
        ...lossSection(summary.targets, provenance),
        ...(summary.change?.base
            ? ['### The change', ...changeSection(summary.change), ...unmappedSection(summary.change)]
            : []),
        ...(targets.length > 0 ? ['### Targets', (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .table */ .tp)((0,_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .targetTable */ .iY)(targets)), ...trendSection(targets.slice(0, 50))] : []),
        ...(summary.warnings.length > 0
            ? [
                '### Warnings',
                summary.warnings
                    .slice(0, 20)
                    .map((warning) => `- ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .inert */ .tJ)(warning, 500)}`)
                    .join('\n'),
            ]
            : []),
    ];
    let room = PAGE_LIMIT - [...lead, ...rest].join('\n\n').length;
    const shown = findings.filter((section) => (room -= section.length + 2) > 200);
    const omitted = shown.length < findings.length
        ? [`And ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(findings.length - shown.length, 'more finding')}, in summary.json.`]
        : [];
    return `${[...lead, ...shown, ...omitted, ...rest].filter(Boolean).join('\n\n').slice(0, PAGE_LIMIT)}\n`;
}


/***/ }),

/***/ 41993:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $4: () => (/* binding */ describeLoss),
/* harmony export */   Fi: () => (/* binding */ warningOfLoss),
/* harmony export */   lz: () => (/* binding */ LOSS_ADVICE)
/* harmony export */ });
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71223);
/* harmony import */ var _pinpoint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46966);


const NAMED_IN_A_WARNING = 5;
const LOSS_ADVICE = 'If that is not intended, check the harness, and whether the corpus still fits the format of the input.';
/** Goes after the target's name. */
function describeLoss({ before, now, since, count }) {
    const percent = String(Math.round(100 * (1 - now / before)));
    return `reaches ${percent}% less of the project than ${since ? `at ${(0,_pinpoint_js__WEBPACK_IMPORTED_MODULE_1__/* .shortCommit */ .Ax)(since)}` : 'before'}, and no longer enters ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(count, 'function')}`;
}
function warningOfLoss(target, loss) {
    const names = loss.functions.slice(0, NAMED_IN_A_WARNING).map((lost) => lost.function);
    const listed = names.length > 0 ? `: ${names.join(', ')}${loss.count > names.length ? ' and others' : ''}` : '';
    return `${target} ${describeLoss(loss)}${listed}. ${LOSS_ADVICE}`;
}


/***/ }),

/***/ 57164:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BS: () => (/* binding */ pinpointText),
/* harmony export */   Bg: () => (/* binding */ commitUrl),
/* harmony export */   OF: () => (/* binding */ fenced),
/* harmony export */   aE: () => (/* binding */ placeLink),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   eL: () => (/* binding */ permalink),
/* harmony export */   oN: () => (/* binding */ excerptBlocks),
/* harmony export */   tJ: () => (/* binding */ inert),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   xD: () => (/* binding */ stackList)
/* harmony export */ });
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71223);
/* harmony import */ var _triage_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89939);
/* harmony import */ var _excerpts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86387);
/* harmony import */ var _pinpoint_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46966);
// Markdown in which text from a target stays text: no markup, no HTML, no mention and no reference.




const ZERO_WIDTH = '\u200b';
function oneLine(text, limit) {
    const line = (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).replace(/\s+/g, ' ');
    return line.length > limit ? `${line.slice(0, limit)}…` : line;
}
function inert(text, limit = 1000) {
    return oneLine(text, limit)
        .replace(/[\\`*[\]|~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&')
        .replace(/[@#]|:(?=\/\/)|\bwww(?=\.)|\bGH(?=-\d)|[!%&](?=\w)/gi, `$&${ZERO_WIDTH}`)
        .replace(/^[-+=/]|^\d+(?=[.)])/, `${ZERO_WIDTH}$&`)
        .replace(/[&<>]/g, (char) => ({ '&': '&amp;', '<': '&lt;' })[char] ?? '&gt;');
}
function code(text, limit = 200) {
    return `\`${oneLine(text, limit).replaceAll('`', "'") || ' '}\``;
}
/** No line inside can close the fence, nor start with a slash, which GitLab could take for a quick action. */
function fenced(text, language = 'text') {
    const content = (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).trimEnd();
    const body = language === 'sh' ? content : content.replace(/`(?=``)|~(?=~~)/g, `$&${ZERO_WIDTH}`).replace(/^\//gm, ' /');
    const fence = '`'.repeat(Math.max(2, ...(body.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
    return `${fence}${language}\n${body}\n${fence}`;
}
function permalink({ file, line }, { blobUrl, commit }) {
    if (!blobUrl || !commit || line === 0 || /^(\/|\.\.)/.test(file) || file.length > 500)
        return undefined;
    const path = file
        .split('/')
        .map((part) => encodeURIComponent(part).replace(/[()]/g, (char) => (char === '(' ? '%28' : '%29')));
    return `${blobUrl}/${commit}/${path.join('/')}#L${String(line)}`;
}
/** Each host shows a commit beside where it shows that commit's files. */
function commitUrl(commit, { blobUrl }) {
    return blobUrl && `${blobUrl.replace(/\/(blob|src\/commit)$/, '')}/commit/${commit}`;
}
function placeLink(frame, provenance) {
    const [place, link] = [code((0,_triage_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .describeLocation */ .lR)(frame)), permalink(frame, provenance)];
    return link ? `[${place}](${link})` : place;
}
function stackList(frames, provenance) {
    return frames
        .map((frame, index) => `${String(index + 1)}. ${code(frame.function)} at ${placeLink(frame, provenance)}`)
        .join('\n');
}
/** A subject is set as code, where no host makes a mention, a reference or a command of it. */
function pinpointText(found, provenance) {
    const commit = (name) => {
        const link = commitUrl(name, provenance);
        return link ? `[${code((0,_pinpoint_js__WEBPACK_IMPORTED_MODULE_3__/* .shortCommit */ .Ax)(name))}](${link})` : name;
    };
    return (0,_pinpoint_js__WEBPACK_IMPORTED_MODULE_3__/* .describePinpoint */ .NH)(found, { commit, subject: (text) => code(text.replaceAll('@', `@${ZERO_WIDTH}`)) }).join('');
}
function excerptBlocks(finding, provenance) {
    return (finding.excerpts ?? []).flatMap((excerpt) => [
        `${(0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .describeRole */ .Up)(excerpt, finding)} ${code(excerpt.function)}, at ${placeLink(excerpt, provenance)}:`,
        fenced((0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .numberedLines */ .UF)(excerpt).join('\n')),
    ]);
}
function table([header = [], ...rows]) {
    return [header, header.map(() => '---'), ...rows.map((row) => row.map((cell) => inert(cell, 300)))]
        .map((cells) => `| ${cells.join(' | ')} |`)
        .join('\n');
}


/***/ }),

/***/ 70265:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ markup),
/* harmony export */   V: () => (/* binding */ Markup)
/* harmony export */ });
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71223);

/** Markup that has been escaped already. */
class Markup {
    text;
    constructor(text) {
        this.text = text;
    }
}
function render(part) {
    if (part instanceof Markup)
        return part.text;
    if (Array.isArray(part))
        return part.map(render).join('');
    if (part === undefined || part === false)
        return '';
    // XML has no way to write the last two characters of the plane.
    return (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(String(part))
        .replace(/[\ufffe\uffff]/g, '?')
        .replace(/[&<>"']/g, (char) => `&#${String(char.charCodeAt(0))};`);
}
/** A template for HTML or XML in which every value is escaped, unless it is the result of another. */
function markup(literals, ...parts) {
    return new Markup(literals.map((literal, index) => literal + render(parts[index])).join(''));
}


/***/ }),

/***/ 13270:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  JL: () => (/* binding */ REPORT_FILES),
  HN: () => (/* binding */ findingFiles),
  OU: () => (/* binding */ prepareOutFolder),
  Qy: () => (/* binding */ writeFindings),
  Li: () => (/* binding */ writeReports)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/triage/finding.js + 1 modules
var triage_finding = __webpack_require__(89939);
// EXTERNAL MODULE: ./build/js/host/log.js
var log = __webpack_require__(71223);
// EXTERNAL MODULE: ./build/js/report/lost-reach.js
var lost_reach = __webpack_require__(41993);
// EXTERNAL MODULE: ./build/js/report/markup.js
var markup = __webpack_require__(70265);
// EXTERNAL MODULE: ./build/js/triage/crash.js
var crash = __webpack_require__(12132);
// EXTERNAL MODULE: ./build/js/report/summary.js
var summary = __webpack_require__(54489);
// EXTERNAL MODULE: ./build/js/report/html/page.js + 1 modules
var page = __webpack_require__(31994);
;// CONCATENATED MODULE: ./build/js/report/html/change-section.js





const OPEN_FILES = 5;
function rowOf({ kind, line, text, reached }, fails) {
    if (kind === 'gap')
        return { text: text || '⋯', style: 'gap' };
    if (kind === 'removed')
        return { text, sign: '−', style: 'removed', title: 'Removed' };
    if (fails)
        return { line, text, sign: '›', style: 'fail', title: 'A finding fails here' };
    if (reached === undefined)
        return { line, text, sign: kind === 'added' ? '+' : '' };
    return reached
        ? { line, text, sign: '✓', style: 'pass', title: 'Reached' }
        : { line, text, sign: '✗', style: 'error', title: 'Not reached' };
}
function fileCard({ path, rows, reached, missed }, isOpen, faults) {
    const badges = [
        reached > 0 && (0,page/* badge */.qS)(`✓ ${(0,log/* grouped */.zD)(reached)} reached`, 'pass'),
        missed > 0 && (0,page/* badge */.qS)(`✗ ${(0,log/* grouped */.zD)(missed)} missed`, 'error'),
        reached + missed === 0 && (0,page/* badge */.qS)('no changed code in a target', 'quiet'),
    ];
    const code = (0,page/* codeBlock */.DV)(rows.map((row) => rowOf(row, faults.has((0,crash/* placeOf */.$t)({ file: path, line: row.line ?? 0 })))));
    return (0,markup/* markup */.P) `<details class="card"${isOpen && (0,markup/* markup */.P) ` open`}><summary><h3 class="title"><code>${path}</code></h3><span class="badges">${badges}</span></summary>${code}</details>`;
}
function namesCard(title, names) {
    const items = names.map((name) => (0,markup/* markup */.P) `<li><code>${name}</code></li>`);
    return (names.length > 0 &&
        (0,markup/* markup */.P) `<div class="card"><div class="body"><div><h4>${title}</h4><ul>${items}</ul></div></div></div>`);
}
function changeSection(change, diff, findings) {
    const { lines, reached, unreached, unmapped } = change;
    const faults = new Set(findings.flatMap(({ location }) => (location ? [(0,crash/* placeOf */.$t)(location)] : [])));
    const isUnshown = (file) => !diff.some(({ path }) => path === file);
    const lead = lines > 0
        ? (0,markup/* markup */.P) `<p>The fuzzer reached <b>${(0,log/* grouped */.zD)(reached)} of ${(0,log/* plural */.LS)(lines, 'changed line')}</b> that ${lines === 1 ? 'is' : 'are'} compiled into a target.${diff.length > 0 && (0,markup/* markup */.P) ` <span class="dim">A line marked + has no code of its own there.</span>`}</p>${(0,page/* meter */.K7)(reached, lines)}`
        : (0,markup/* markup */.P) `<p>No changed line was found in a target.</p>`;
    return (0,markup/* markup */.P) `<h2>The change</h2>${lead}
${diff.map((file, index) => fileCard(file, index < OPEN_FILES && file.reached + file.missed > 0, faults))}
${namesCard('Not reached', (0,summary/* lineRanges */.nV)(unreached.filter(({ file }) => isUnshown(file))))}
${namesCard('Changed, but not found in any target', unmapped.filter(isUnshown))}`;
}

// EXTERNAL MODULE: ./build/js/report/excerpts.js
var excerpts = __webpack_require__(86387);
// EXTERNAL MODULE: ./build/js/report/hex-dump.js
var hex_dump = __webpack_require__(72895);
// EXTERNAL MODULE: ./build/js/report/input-preview.js
var input_preview = __webpack_require__(53704);
// EXTERNAL MODULE: ./build/js/report/markdown.js
var markdown = __webpack_require__(57164);
// EXTERNAL MODULE: ./build/js/report/pinpoint.js
var pinpoint = __webpack_require__(46966);
;// CONCATENATED MODULE: ./build/js/report/html/finding-card.js









const SHOWN_FRAMES = 12;
const DUMPED_BYTES = 1024;
function commitLink(commit, provenance) {
    return (0,page/* link */.nf)((0,markup/* markup */.P) `<code>${(0,pinpoint/* shortCommit */.Ax)(commit)}</code>`, (0,markdown/* commitUrl */.Bg)(commit, provenance));
}
function frameLink(frame, provenance) {
    return (0,markup/* markup */.P) `<code>${frame.function}</code> <span class="dim">${(0,page/* link */.nf)((0,triage_finding/* describeLocation */.lR)(frame), (0,markdown/* permalink */.eL)(frame, provenance))}</span>`;
}
function introduction(found, provenance) {
    const spelling = {
        commit: (name) => commitLink(name, provenance),
        subject: (text) => (0,markup/* markup */.P) `${text}`,
    };
    return (0,markup/* markup */.P) `<p><b>Introduced by</b> ${(0,pinpoint/* describePinpoint */.NH)(found, spelling)}</p>`;
}
function excerptPanel(excerpt, finding, provenance) {
    const rows = excerpt.lines.map((text, index) => {
        const line = excerpt.firstLine + index;
        return {
            line,
            text,
            ...(line === excerpt.line && { sign: '›', style: excerpt.role === 'fault' ? 'fail' : 'here' }),
        };
    });
    return (0,page/* panel */.nd)((0,markup/* markup */.P) `<b>${(0,excerpts/* describeRole */.Up)(excerpt, finding)}</b> ${frameLink(excerpt, provenance)}`, (0,page/* codeBlock */.DV)(rows));
}
function frameList(title, frames, provenance) {
    const items = frames.slice(0, SHOWN_FRAMES).map((frame) => (0,markup/* markup */.P) `<li>${frameLink(frame, provenance)}</li>`);
    return frames.length > 0 && (0,markup/* markup */.P) `<div><h4>${title}</h4><ol>${items}</ol></div>`;
}
const folded = (title, text) => (0,markup/* markup */.P) `<details><summary>${title}</summary><div class="panel"><pre>${text}</pre></div></details>`;
function heading(finding) {
    const { type, location, severity, fails, ignored, targets, id } = finding;
    const place = [...(location ? [(0,triage_finding/* describeLocation */.lR)(location)] : []), targets.join(', '), id];
    return (0,markup/* markup */.P) `<summary><div class="title"><h3>${type}${location && (0,markup/* markup */.P) ` in <code>${location.function}</code>`}</h3><span class="dim">${place.join(' · ')}</span></div>
<span class="badges">${(0,page/* badge */.qS)(ignored === undefined ? (0,summary/* repeatRate */.mY)(finding) : 'ignored', fails ? 'fail' : 'quiet')}${(0,page/* badge */.qS)(severity, severity === 'critical' || severity === 'high' ? 'error' : 'quiet')}</span></summary>`;
}
/** `full` is there when the input and the report may be shown. */
function findingCard(finding, full, isOpen, provenance) {
    const { explanation, message, access, introduced, notes, ignored, issue, inputPreview, reproduce } = finding;
    const remarks = [...notes, ...(ignored ? [`Ignored: ${ignored}`] : [])];
    const isHex = inputPreview?.form === 'hex';
    return (0,markup/* markup */.P) `<details class="card" id="${finding.id}"${isOpen && (0,markup/* markup */.P) ` open`}>${heading(finding)}<div class="body">
<div>${explanation && (0,markup/* markup */.P) `<p class="lead">${explanation}</p>`}<p class="dim small">${[message, access ?? []].flat().join('; ')}</p>
${introduced && introduction(introduced, provenance)}${remarks.map((remark) => (0,markup/* markup */.P) `<p>${remark}</p>`)}${issue && (0,markup/* markup */.P) `<p>${(0,page/* link */.nf)('Its issue', issue)}</p>`}</div>
${finding.excerpts?.map((excerpt) => excerptPanel(excerpt, finding, provenance))}
${inputPreview && (0,page/* panel */.nd)((0,input_preview/* describePreview */.Q)(inputPreview), (0,markup/* markup */.P) `<pre class="${isHex ? '' : 'wrap'}">${inputPreview.shown}</pre>`)}
${reproduce && (0,page/* panel */.nd)('Reproduce it', (0,markup/* markup */.P) `<pre class="wrap">${reproduce}</pre>`, { copies: true })}
${frameList('Stack', finding.frames, provenance)}${frameList('The same bug also crashes at', finding.sites, provenance)}
${full && (0,markup/* markup */.P) `<div>${folded('The full report', full.report)}${(!isHex || full.minimized.length > 128) && folded('The input in hexadecimal', (0,hex_dump/* hexDump */.e)(full.minimized, DUMPED_BYTES))}</div>`}
</div></details>`;
}

;// CONCATENATED MODULE: ./build/js/report/html/chart.js


/** The next round number, whose half is whole too. */
function ceilingOf(most) {
    const unit = 2 * 10 ** Math.max(0, Math.floor(Math.log10(most / 6)));
    return Math.max(2, Math.ceil(most / unit) * unit);
}
/** Only the lines are drawn to scale. The labels are ordinary text, so that they keep their size on a phone. */
function chart(title, points, ends) {
    const top = ceilingOf(points.reduce((most, { value }) => Math.max(most, value), 1));
    const place = ({ x, value }) => `${(100 * x).toFixed(2)},${(100 - (100 * value) / top).toFixed(2)}`;
    const curve = points.map(place).join(' ');
    const dots = points.map((point) => point.label &&
        (0,markup/* markup */.P) `<path class="dot ${point.alarming && 'fail'}" d="M${place(point)}h0.01"><title>${point.label}</title></path>`);
    return (0,markup/* markup */.P) `<figure><figcaption><h4>${title}</h4></figcaption><div class="plot">
<div class="y">${[top, top / 2, 0].map((value) => (0,markup/* markup */.P) `<span>${(0,log/* grouped */.zD)(value)}</span>`)}</div>
<svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label="${title}, ending at ${(0,log/* grouped */.zD)(points.at(-1)?.value ?? 0)}">
<path class="rule" d="M0,0H100M0,50H100M0,100H100"/><polygon class="area" points="0,100 ${curve} 100,100"/><polyline class="curve" points="${curve}"/>${dots}</svg>
<div class="x">${ends.map((end) => (0,markup/* markup */.P) `<span>${end}</span>`)}</div></div></figure>`;
}

;// CONCATENATED MODULE: ./build/js/report/html/target-card.js





function duration(seconds) {
    if (seconds < 120)
        return `${seconds.toFixed(seconds < 10 ? 1 : 0)} s`;
    return seconds < 7200 ? `${(seconds / 60).toFixed(0)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
function runChart({ timeline }) {
    const longest = timeline.at(-1)?.seconds ?? 0;
    const points = [{ seconds: 0, edges: 0 }, ...timeline].map(({ seconds, edges }) => ({
        x: seconds / longest,
        value: edges,
    }));
    return longest > 0 && chart('Edges during this run', points, ['0', duration(longest)]);
}
/** Another compiler or kind of build counts edges in another way, so only runs like the last are drawn. */
function nightsChart({ history }) {
    const runs = history.filter(({ build }) => build === history.at(-1)?.build);
    const day = (index) => runs.at(index)?.time.slice(0, 10) ?? '';
    const points = runs.map(({ edges, commit, findings }, index) => ({
        x: index / (runs.length - 1),
        value: edges,
        label: [
            day(index),
            ...(commit ? [(0,pinpoint/* shortCommit */.Ax)(commit)] : []),
            (0,log/* plural */.LS)(edges, 'edge'),
            (0,log/* plural */.LS)(findings, 'open bug'),
        ].join(', '),
        alarming: findings > 0,
    }));
    const legend = points.some(({ alarming }) => alarming) && (0,markup/* markup */.P) `<p class="dim small">A red dot is a run with an open bug.</p>`;
    return (runs.length > 1 &&
        (0,markup/* markup */.P) `<div>${chart(`Edges over the last ${String(runs.length)} nightly runs`, points, [day(0), day(-1)])}${legend}</div>`);
}
function stageTable({ stages }) {
    const total = stages.reduce((sum, { ms }) => sum + ms, 0) || 1;
    const rows = stages
        .toSorted((one, other) => other.ms - one.ms)
        .map(({ name, ms, executions, finds }) => [
        name,
        `${((100 * ms) / total).toFixed(0)}%`,
        (0,log/* grouped */.zD)(executions),
        (0,log/* grouped */.zD)(finds),
    ]);
    return (rows.length > 0 &&
        (0,markup/* markup */.P) `<details><summary>Where the time went</summary><div class="panel">${(0,page/* table */.tp)([['Stage', 'Time', 'Executions', 'Finds'], ...rows])}</div></details>`);
}
function targetCard(target, isOpen) {
    const { name, executions, seconds, edges, corpus, functions, notes, error, lost, stalled } = target;
    const badges = [
        error && (0,page/* badge */.qS)('failed', 'fail'),
        lost && (0,page/* badge */.qS)('reaches less', 'error'),
        stalled && (0,page/* badge */.qS)('stalled', 'error'),
    ];
    const charts = [runChart(target), nightsChart(target)];
    const numbers = (0,page/* figures */.u5)([
        ['Executions', (0,log/* grouped */.zD)(executions)],
        seconds > 0 && ['Per second', (0,log/* grouped */.zD)(executions / seconds)],
        ['Edges', (0,log/* grouped */.zD)(edges)],
        functions && ['Functions entered', `${(0,log/* grouped */.zD)(functions.reached)} of ${(0,log/* grouped */.zD)(functions.total)}`],
        ['Corpus', `${(0,log/* grouped */.zD)(corpus.restored)} → ${(0,log/* grouped */.zD)(corpus.saved)}`],
    ]);
    return (0,markup/* markup */.P) `<details class="card"${(isOpen || !!error) && (0,markup/* markup */.P) ` open`}><summary><div class="title"><h3>${name}</h3><span class="dim">${[(0,log/* plural */.LS)(edges, 'edge'), ...notes].join(' · ')}</span></div><span class="badges">${badges}</span></summary>
<div class="body">${error && (0,markup/* markup */.P) `<p>${error}</p>`}${numbers}${charts.some(Boolean) && (0,markup/* markup */.P) `<div class="pair">${charts}</div>`}${stageTable(target)}</div></details>`;
}

;// CONCATENATED MODULE: ./build/js/report/html/report-page.js
// report.html: the verdict, what needs attention, the findings, the change, and then the targets.







const ICONS = { pass: 'M7 12.5l3.3 3.3L17 9', fail: 'M8.3 8.3l7.4 7.4m0-7.4l-7.4 7.4', error: 'M12 7v6m0 4v.01' };
const MODES = { pr: 'pull request', nightly: 'nightly run', regression: 'regression run', merge: 'merge of shards' };
const OPEN_TARGETS = 3;
const SHOWN_LOST = 15;
function titleOf({ verdict, findings }) {
    if (verdict === 'error')
        return 'Error: the run could not do its job';
    if (verdict === 'pass')
        return findings.length > 0 ? `Passed, with ${(0,log/* plural */.LS)(findings.length, 'finding')}` : 'Passed';
    const failing = findings.filter(({ fails }) => fails);
    return `Failed: ${(0,log/* plural */.LS)(failing.length, failing.every(({ status }) => status === 'new') ? 'new bug' : 'bug')}`;
}
function header(summary, provenance) {
    const { verdict, reason, mode, commit, findings, targets, change } = summary;
    const total = (field) => targets.reduce((sum, own) => sum + own[field], 0);
    const origin = [
        mode && MODES[mode],
        commit && commitLink(commit, provenance),
        provenance.runUrl && (0,page/* link */.nf)('log', provenance.runUrl),
    ];
    const numbers = (0,page/* figures */.u5)([
        ['Findings', (0,log/* grouped */.zD)(findings.length)],
        !!change?.lines && ['Changed lines reached', `${(0,log/* grouped */.zD)(change.reached)} of ${(0,log/* grouped */.zD)(change.lines)}`],
        ['Executions', (0,log/* grouped */.zD)(total('executions'))],
        total('edges') > 0 && ['Edges', (0,log/* grouped */.zD)(total('edges'))],
        total('seconds') > 0 && ['Fuzzed for', duration(total('seconds'))],
    ]);
    return (0,markup/* markup */.P) `<header class="card ${verdict}"><div class="verdict"><svg viewBox="0 0 24 24" aria-hidden="true"><circle cx="12" cy="12" r="12"/><path d="${ICONS[verdict]}"/></svg>
<div><h1>${titleOf(summary)}</h1><p>${reason}</p><p class="dim small">Leveret${origin.map((part) => part && (0,markup/* markup */.P) ` · ${part}`)}</p></div></div>${targets.length > 0 && numbers}</header>`;
}
function lossNotice({ name, lost }, provenance) {
    if (!lost)
        return undefined;
    const items = lost.functions
        .slice(0, SHOWN_LOST)
        .map((own) => (0,markup/* markup */.P) `<li>${frameLink(own, provenance)}<span class="dim">, ${(0,log/* plural */.LS)(own.lines, 'line')}</span></li>`);
    const more = items.length > 0 && lost.count > items.length && (0,markup/* markup */.P) `<li>and ${(0,log/* grouped */.zD)(lost.count - items.length)} more</li>`;
    return (0,markup/* markup */.P) `<div class="card notice error"><p><b>${name}</b> ${(0,lost_reach/* describeLoss */.$4)(lost)}.</p>${items.length > 0 && (0,markup/* markup */.P) `<ul>${items}${more}</ul>`}<p class="dim">${lost_reach/* LOSS_ADVICE */.lz}</p></div>`;
}
function warningSection({ warnings, targets }, provenance) {
    const toldInFull = targets.flatMap(({ name, lost }) => (lost ? [(0,lost_reach/* warningOfLoss */.Fi)(name, lost)] : []));
    const others = warnings.filter((warning) => !toldInFull.includes(warning));
    return (toldInFull.length + others.length > 0 &&
        (0,markup/* markup */.P) `<h2>Warnings</h2>${targets.map((target) => lossNotice(target, provenance))}${others.map((warning) => (0,markup/* markup */.P) `<p class="card notice error">${warning}</p>`)}`);
}
/** `details` are the findings whose inputs and reports may be shown. */
function renderHtml(summary, details, provenance, diff = []) {
    const { verdict, findings, targets, change, seed } = summary;
    const cards = findings.map((finding, index) => {
        const isOpen = index === 0 && (finding.fails || findings.length === 1);
        return findingCard(finding, details.find(({ id }) => id === finding.id), isOpen, provenance);
    });
    return (0,page/* page */.MY)(`Leveret: ${verdict}`, (0,markup/* markup */.P) `${header(summary, provenance)}<main>
${cards.length > 0 && (0,markup/* markup */.P) `<h2>Findings</h2>${cards}`}
${warningSection(summary, provenance)}
${change?.base && changeSection(change, diff, findings)}
${targets.length > 0 && (0,markup/* markup */.P) `<h2>Targets</h2>${targets.map((target) => targetCard(target, targets.length <= OPEN_TARGETS))}`}</main>
${targets.length > 0 && (0,markup/* markup */.P) `<footer>An edge is a step from one block of code to the next: the more edges, the more of the code was tested.${seed !== undefined && ` The seed of this run was ${String(seed)}.`}</footer>`}`);
}

// EXTERNAL MODULE: ./build/js/report/job-summary.js
var job_summary = __webpack_require__(98943);
;// CONCATENATED MODULE: ./build/js/report/junit.js




/** A test case for each target and for each finding. One that does not fail the run is skipped. */
function renderJunit({ verdict, reason, targets, findings }) {
    const targetCases = targets.map(({ name, seconds, executions, error }) => {
        const body = error
            ? (0,markup/* markup */.P) `<error message="${error}"/>`
            : (0,markup/* markup */.P) `<system-out>${(0,log/* grouped */.zD)(executions)} executions</system-out>`;
        return (0,markup/* markup */.P) `    <testcase classname="leveret" name="${name}" time="${seconds.toFixed(3)}">${body}</testcase>\n`;
    });
    const findingCases = findings.map((finding) => {
        const detail = [
            finding.message,
            ...finding.frames.map((frame) => `${frame.function} ${(0,triage_finding/* describeLocation */.lR)(frame)}`),
            finding.reproduce ?? '',
        ].join('\n');
        const body = finding.fails
            ? (0,markup/* markup */.P) `<failure type="${finding.type}" message="${(0,triage_finding/* headline */.Pl)(finding)}">${detail}</failure>`
            : (0,markup/* markup */.P) `<skipped message="${finding.ignored ?? (0,summary/* repeatRate */.mY)(finding)}"/>`;
        // GitLab drops cases whose names are equal.
        return (0,markup/* markup */.P) `    <testcase classname="leveret.findings" name="${(0,triage_finding/* headline */.Pl)(finding)} ${finding.id}">${body}</testcase>\n`;
    });
    const runCases = verdict === 'error'
        ? [(0,markup/* markup */.P) `    <testcase classname="leveret" name="the run"><error message="${reason}"/></testcase>\n`]
        : [];
    const cases = [...targetCases, ...findingCases, ...runCases];
    const failures = findings.filter(({ fails }) => fails).length;
    const counts = (0,markup/* markup */.P) `tests="${cases.length}" failures="${failures}" errors="${runCases.length + targets.filter(({ error }) => error).length}"`;
    return (0,markup/* markup */.P) `<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="leveret" ${counts}>
  <testsuite name="leveret" ${counts} skipped="${findings.length - failures}">
${cases}  </testsuite>
</testsuites>
`.text;
}

// EXTERNAL MODULE: ./build/js/report/sarif.js
var sarif = __webpack_require__(42368);
;// CONCATENATED MODULE: ./build/js/report/out-folder.js
// What a run leaves in --out. The folder may be the user's own, so only files of our making are replaced.









const REPORT_FILES = {
    summary: 'summary.json',
    markdown: 'summary.md',
    sarif: 'results.sarif',
    junit: 'junit.xml',
    html: 'report.html',
};
/** Fails before any work is done if the results could not be kept. */
function prepareOutFolder(out, forNewReports = true) {
    try {
        (0,external_node_fs_.mkdirSync)(out, { recursive: true });
        const probe = (0,external_node_path_.join)(out, `.probe-${(0,files/* uniqueSuffix */.v_)()}`);
        (0,external_node_fs_.writeFileSync)(probe, '.');
        (0,external_node_fs_.rmSync)(probe);
        for (const name of forNewReports ? Object.values(REPORT_FILES) : [])
            (0,external_node_fs_.rmSync)((0,external_node_path_.join)(out, name), { force: true });
        if ((0,external_node_path_.basename)((0,external_node_path_.dirname)(out)) === '.leveret' && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)((0,external_node_path_.dirname)(out), '.gitignore')))
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)((0,external_node_path_.dirname)(out), '.gitignore'), '*\n');
    }
    catch (error) {
        throw new errors/* LeveretError */.o9(`Cannot write results to ${out}: ${(0,errors/* describeError */.Uc)(error)}`);
    }
}
/** A finding's files, by their path below --out. */
function findingFiles(finding) {
    const record = `${JSON.stringify({ schema: 1, ...triage_finding/* FindingRecord */.fw.parse(finding) }, null, 2)}\n`;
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
function writeFindings(out, findings) {
    const folder = (0,external_node_path_.join)(out, 'findings');
    const earlier = ((0,files/* isFolder */.lQ)(folder) ? (0,external_node_fs_.readdirSync)(folder) : []).filter((name) => triage_finding/* FINDING_ID */.GB.test(name) && !findings.some(({ id }) => id === name));
    for (const id of earlier) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(out, 'earlier-findings'), { recursive: true });
        (0,external_node_fs_.rmSync)((0,external_node_path_.join)(out, 'earlier-findings', id), { recursive: true, force: true });
        (0,external_node_fs_.renameSync)((0,external_node_path_.join)(folder, id), (0,external_node_path_.join)(out, 'earlier-findings', id));
    }
    for (const [path, data] of findings.flatMap(findingFiles)) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(out, path)), { recursive: true });
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, path), data);
    }
}
function writeReports(out, summary, details, provenance, diff = []) {
    (0,external_node_fs_.mkdirSync)(out, { recursive: true });
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, REPORT_FILES.summary), `${JSON.stringify(summary, null, 2)}\n`);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, REPORT_FILES.markdown), (0,job_summary/* renderJobSummary */.q)(summary, provenance));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, REPORT_FILES.sarif), (0,sarif/* renderSarif */.W)(summary));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, REPORT_FILES.junit), renderJunit(summary));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, REPORT_FILES.html), renderHtml(summary, details, provenance, diff));
}


/***/ }),

/***/ 42368:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ renderSarif),
/* harmony export */   _: () => (/* binding */ blamedLine)
/* harmony export */ });
/* harmony import */ var _triage_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89939);

const SECURITY_SEVERITY = { critical: '9.5', high: '8.0', medium: '5.5', low: '2.5' };
const inRepository = ({ file, line }) => line > 0 && !/^(\/|\.\.)/.test(file);
/** Brackets make links and braces make placeholders in a SARIF message. */
const message = (text) => ({
    text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&'),
});
function locate({ file, line }) {
    return {
        physicalLocation: {
            artifactLocation: { uri: file.split('/').map(encodeURIComponent).join('/') },
            region: { startLine: line },
        },
    };
}
/** The line of the repository to point at. */
function blamedLine({ location, frames }) {
    return [...(location ? [location] : []), ...frames].find(inRepository);
}
function rule(type, severity) {
    const text = `Fuzzing found an input that causes: ${type}.`;
    return {
        id: type,
        name: type.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase()),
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
function result(finding, ruleIndex) {
    const place = blamedLine(finding);
    const stack = finding.frames
        .filter(inRepository)
        .map((frame) => ({ location: { ...locate(frame), message: message(frame.function) } }));
    return {
        ruleId: finding.type,
        ruleIndex,
        level: finding.status === 'flaky' ? 'note' : finding.fails ? 'error' : 'warning',
        message: message(`${(0,_triage_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .headline */ .Pl)(finding)}: ${finding.message} (finding ${finding.id}, ${finding.status})`),
        // GitHub drops a result that has no location. No such file exists, so upload-sarif does not try to hash it.
        locations: [locate(place ?? { file: `leveret-findings/${finding.id}`, line: 1 })],
        // upload-sarif hashes a real line itself, and warns of any other value that it finds.
        partialFingerprints: { 'leveretId/v1': finding.id, ...(!place && { primaryLocationLineHash: `${finding.id}:1` }) },
        ...(stack.length > 0 && { stacks: [{ frames: stack }] }),
    };
}
/** Ignored findings are left out: code scanning does not read suppressions, and would raise an alert for each. */
function renderSarif({ findings: all, verdict }) {
    const findings = all.filter(({ ignored }) => ignored === undefined);
    const types = [...new Set(findings.map(({ type }) => type))];
    const rules = types.map((type) => rule(type, findings.find((finding) => finding.type === type)?.severity ?? 'medium'));
    const run = {
        tool: { driver: { name: 'Leveret', rules } },
        invocations: [{ executionSuccessful: verdict !== 'error' }],
        results: findings.map((finding) => result(finding, types.indexOf(finding.type))),
    };
    const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
    return `${JSON.stringify(log, null, 2)}\n`;
}


/***/ })

};
;