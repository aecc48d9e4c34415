"use strict";
exports.id = 9658;
exports.ids = [9658];
exports.modules = {

/***/ 42285:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hs: () => (/* binding */ hunksOf),
/* harmony export */   Hw: () => (/* binding */ isAddedLine),
/* harmony export */   St: () => (/* binding */ readChanges),
/* harmony export */   Ut: () => (/* binding */ hunkKey),
/* harmony export */   Vo: () => (/* binding */ isRemovedLine),
/* harmony export */   _m: () => (/* binding */ isCode),
/* harmony export */   is: () => (/* binding */ diffCommits),
/* harmony export */   kG: () => (/* binding */ linesInBase),
/* harmony export */   kn: () => (/* binding */ codeAmong)
/* harmony export */ });
/* unused harmony export parseDiff */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19066);
/* harmony import */ var _languages_all_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69775);
// What a pull request changes, and how a line of it is found in the base.





const ESCAPES = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
/** Git quotes an odd name as C would, and ends one that has a space with a tab. */
function parsePath(written, prefixed) {
    const name = written.replace(/\t$/, '');
    if (name === '/dev/null')
        return undefined;
    const unescape = (_, octal, char) => octal ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPES[char] ?? char);
    const bytes = name.startsWith('"') ? name.slice(1, -1).replace(/\\(?:([0-7]{3})|(.))/g, unescape) : name;
    return Buffer.from(bytes, 'latin1')
        .toString()
        .slice(prefixed ? 2 : 0);
}
/** Reads `git diff -U0`. */
function parseDiff(diff) {
    const files = [];
    for (const line of diff.toString('latin1').split('\n')) {
        if (line.startsWith('diff --git ')) {
            // Unless it is a rename, whose own lines follow, both halves name the same file.
            const names = line.slice('diff --git '.length);
            const path = parsePath(names.slice((names.length + 1) / 2), true);
            files.push({ path, oldPath: path, hunks: [] });
        }
        const file = files.at(-1);
        const hunk = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@ ?(.*)/.exec(line);
        if (!file)
            continue;
        if (hunk)
            file.hunks.push({
                oldStart: Number(hunk[1]),
                oldCount: Number(hunk[2] ?? 1),
                start: Number(hunk[3]),
                count: Number(hunk[4] ?? 1),
                removed: [],
                added: [],
                heading: hunk[5] ?? '',
            });
        else if (file.hunks.length > 0 && /^[-+]/.test(line))
            file.hunks.at(-1)?.[line.startsWith('+') ? 'added' : 'removed'].push(line.slice(1));
        else if (line.startsWith('rename from '))
            file.oldPath = parsePath(line.slice('rename from '.length), false);
        else if (line.startsWith('rename to '))
            file.path = parsePath(line.slice('rename to '.length), false);
        else if (line.startsWith('new file mode'))
            file.oldPath = undefined;
        else if (line.startsWith('deleted file mode'))
            file.path = undefined;
    }
    return files;
}
const DIFF_OPTIONS = [
    '-U0',
    '-M',
    '--no-color',
    '--no-ext-diff',
    '--no-textconv',
    '--no-relative',
    '--inter-hunk-context=0',
    '--src-prefix=a/',
    '--dst-prefix=b/',
    '--submodule=short',
];
function readUntracked(root, path) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path));
    const text = stats.isFile() && stats.size < _host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6 && isCode(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path), 'latin1') : '';
    // What a parser generator has left in the checkout is nobody's change.
    const added = text === '' || /^#line \d+ "/m.test(text) ? [] : text.split('\n');
    const hunk = { oldStart: 0, oldCount: 0, start: 1, count: added.length, removed: [], added };
    return { path, oldPath: undefined, hunks: added.length > 0 ? [hunk] : [] };
}
/** With one revision, the other side is the checkout. */
async function runDiff(repository, revisions, space, failure) {
    const options = [...DIFF_OPTIONS, ...(space === 'ignored' ? ['--ignore-all-space'] : [])];
    const { ok, stdout, output } = await repository.git(['diff', ...options, ...revisions, '--']);
    if (!ok)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(failure, output);
    return parseDiff(stdout);
}
/** What differs between the base and the files as they are now, committed or not. `ours` are folders to leave out. */
async function readChanges(repository, base, ours, space = 'counts') {
    const tracked = await runDiff(repository, [base], space, 'git could not compare it with the checkout');
    const untracked = (await repository.listFiles('--others', '--exclude-standard')).filter((path) => !/(^|\/)\.leveret\//.test(path) && !ours.some((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(repository.root, path).startsWith(`${folder}/`)));
    return [...tracked, ...untracked.map((path) => readUntracked(repository.root, path))];
}
/** What differs between two commits, but for white space. */
function diffCommits(repository, older, newer) {
    return runDiff(repository, [older, newer], 'ignored', `git could not compare ${older} with ${newer}`);
}
function isCode(path) {
    return _languages_all_js__WEBPACK_IMPORTED_MODULE_4__/* .LANGUAGES */ .Yj.some(({ sources }) => sources.test(path));
}
/** The lines that say something: not those that are blank, a comment or a lone brace. */
function codeAmong(lines) {
    return lines.filter((line) => !/^\s*(\/\/.*|\/\*((?!\*\/).)*(\*\/)?|\*(\s.*|\/|$)|[{};]*)\s*$/.test(line));
}
const hunkKey = (path, { start }) => `${path}:${String(start)}`;
function hunksOf(files, path) {
    return files.find((file) => file.path === path)?.hunks ?? [];
}
/** For a line of the base. */
function isRemovedLine(files, path, line) {
    const hunks = files.find(({ oldPath }) => oldPath === path)?.hunks ?? [];
    return hunks.some(({ oldStart, oldCount }) => line >= oldStart && line < oldStart + oldCount);
}
function isAddedLine(files, path, line) {
    return hunksOf(files, path).some(({ start, count }) => line >= start && line < start + count);
}
/** The lines of the base that a line of the checkout stands for: itself if unchanged, else those that it replaced. */
function linesInBase(files, path, line) {
    const file = files.find((candidate) => candidate.path === path);
    if (!file)
        return { path, first: line, last: line };
    if (!file.oldPath)
        return undefined;
    let shift = 0;
    for (const { oldStart, oldCount, start, count } of file.hunks) {
        if (line >= start && line < start + count)
            return oldCount > 0 ? { path: file.oldPath, first: oldStart, last: oldStart + oldCount - 1 } : undefined;
        if (line > start)
            shift += oldCount - count;
    }
    return { path: file.oldPath, first: line + shift, last: line + shift };
}


/***/ }),

/***/ 86387:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UF: () => (/* binding */ numberedLines),
/* harmony export */   UO: () => (/* binding */ excerptsOf),
/* harmony export */   Up: () => (/* binding */ describeRole),
/* harmony export */   n0: () => (/* binding */ freeingFrames),
/* harmony export */   ps: () => (/* binding */ describeExcerpt),
/* harmony export */   z_: () => (/* binding */ allocatingFrames)
/* harmony export */ });
/* harmony import */ var _triage_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89939);
/* harmony import */ var _triage_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67015);
/* harmony import */ var _source_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53254);
// The source lines around a fault, and around the allocation and the free of the memory that it misuses.



const LINES_AROUND = {
    fault: { above: 4, below: 2 },
    freed: { above: 2, below: 1 },
    allocated: { above: 2, below: 1 },
};
const ROLES = { fault: 'Fails in', freed: 'Freed in', allocated: 'Allocated in' };
function excerptAt(role, frame, read) {
    const text = read(frame.file);
    if (!text || frame.line < 1 || frame.line > text.length)
        return undefined;
    let firstLine = Math.max(1, frame.line - LINES_AROUND[role].above);
    while (firstLine < frame.line && !text[firstLine - 1]?.trim())
        firstLine++;
    const lines = text.slice(firstLine - 1, frame.line + LINES_AROUND[role].below).map(_source_text_js__WEBPACK_IMPORTED_MODULE_2__/* .tidyLine */ .v);
    while (lines.length > frame.line - firstLine + 1 && !lines.at(-1))
        lines.pop();
    const indent = Math.min(...lines.filter(Boolean).map((line) => line.length - line.trimStart().length));
    return { role, ...frame, firstLine, lines: lines.map((line) => line.slice(indent)) };
}
/** A wrapper such as `xmalloc` says nothing of the block. */
function allocatingFrames({ allocated }) {
    const owner = allocated.findIndex((frame) => (0,_triage_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .skipAllocators */ .uw)([{ ...frame, module: '', address: 0 }]));
    return allocated.slice(Math.max(0, owner));
}
function freeingFrames({ freed }) {
    const owner = freed.findIndex((frame) => !/(^|_|::)x?free$/i.test(frame.function));
    return freed.slice(Math.max(0, owner));
}
/** For each stack, its innermost frame whose source can be read. */
function excerptsOf(finding, read) {
    const stacks = [
        ['fault', [...(finding.location ? [finding.location] : []), ...finding.frames]],
        ['freed', freeingFrames(finding)],
        ['allocated', allocatingFrames(finding)],
    ];
    return stacks.flatMap(([role, frames]) => {
        for (const frame of frames) {
            const excerpt = excerptAt(role, frame, read);
            if (excerpt)
                return [excerpt];
        }
        return [];
    });
}
/** Such as "Freed in". A leak has one stack, which is that of the allocation. */
function describeRole({ role }, { type }) {
    return ROLES[type === 'memory-leak' ? 'allocated' : role];
}
function describeExcerpt(excerpt, finding) {
    return `${describeRole(excerpt, finding)} ${excerpt.function}, at ${(0,_triage_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .describeLocation */ .lR)(excerpt)}`;
}
/** As a compiler shows them, with a mark on the line that is meant. */
function numberedLines({ firstLine, line, lines }) {
    const width = String(firstLine + lines.length - 1).length;
    return lines.map((text, index) => `${firstLine + index === line ? '>' : ' '} ${String(firstLine + index).padStart(width)} | ${text}`.trimEnd());
}


/***/ }),

/***/ 72895:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ hexDump)
/* harmony export */ });
const ROW = 16;
/** `paint` may colour the two spellings of the byte at an offset. */
function hexDump(bytes, limit = Infinity, paint = (text) => text) {
    if (bytes.length === 0)
        return '(empty)';
    const rows = [];
    const end = Math.min(bytes.length, limit);
    for (let start = 0; start < end; start += ROW) {
        const row = [...bytes.subarray(start, Math.min(end, start + ROW))];
        const hex = row.map((byte, index) => paint(byte.toString(16).padStart(2, '0'), start + index)).join(' ');
        const text = row
            .map((byte, index) => paint(byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '.', start + index))
            .join('');
        rows.push(`${start.toString(16).padStart(8, '0')}  ${hex}${'   '.repeat(ROW - row.length)}  |${text}|`);
    }
    return [...rows, ...(end < bytes.length ? [`... and ${String(bytes.length - end)} more bytes`] : [])].join('\n');
}


/***/ }),

/***/ 53704:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ describePreview),
/* harmony export */   d: () => (/* binding */ previewInput)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71223);
/* harmony import */ var _triage_sequence_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17514);
/* harmony import */ var _hex_dump_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72895);
// A failing input as people read it: as text where it is text.




const SHOWN = { characters: 1000, lines: 20, dumpedBytes: 128, steps: 6 };
/** An input counts as text with a few odd bytes in it when this share of it is plain. */
const MOSTLY = 0.85;
/** What a page would drop, hide or act on. */
const UNSEEN = /[^\P{C}\n\t]|[^\P{Z} ]/u;
const ESCAPES = { '\\': '\\\\', '\n': '\\n\n', '\r': '\\r', '\t': '\\t' };
const isPlain = (byte) => (byte >= 0x20 && byte < 0x7f) || [9, 10, 13].includes(byte);
function escape(bytes) {
    return bytes
        .toString('latin1')
        .replace(/[^ -[\]-~]| (?![^\n])/g, (char) => ESCAPES[char] ?? `\\x{${Buffer.from(char, 'latin1').toString('hex')}}`);
}
function shorten(text) {
    const start = Array.from(text.slice(0, 2 * SHOWN.characters))
        .slice(0, SHOWN.characters)
        .join('');
    const shown = start.split('\n').slice(0, SHOWN.lines).join('\n');
    return shown.length < text.trimEnd().length ? `${shown}\n... and more` : shown.replace(/\n$/, '');
}
function previewOne(input) {
    const text = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(input) ? input.toString() : '';
    // White space at an end would not be seen, and is often what the bug needs.
    if (text && !UNSEEN.test(text) && !/\s$|[ \t]\n|^\n/.test(text))
        return { form: 'text', shown: shorten(text) };
    const start = input.subarray(0, 2 * SHOWN.characters);
    return start.length > 0 && start.filter(isPlain).length >= MOSTLY * start.length
        ? { form: 'escaped', shown: shorten(escape(start)) }
        : { form: 'hex', shown: (0,_hex_dump_js__WEBPACK_IMPORTED_MODULE_3__/* .hexDump */ .e)(input, SHOWN.dumpedBytes) };
}
const FORMS = { text: 'as text', escaped: 'as text with escapes', hex: 'in hexadecimal', sequence: 'step by step' };
function previewSteps(steps) {
    const described = steps.slice(-SHOWN.steps).map(({ input, repeats }, index, { length }) => {
        const { form, shown } = previewOne(input.subarray(0, SHOWN.dumpedBytes));
        const facts = [(0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(input.length, 'byte'), ...(repeats > 1 ? [`${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .grouped */ .zD)(repeats)} times`] : []), FORMS[form]];
        return `Step ${String(steps.length - length + index + 1)} (${facts.join(', ')}):\n${shown.replace(/^/gm, '  ')}`;
    });
    const earlier = steps.length > SHOWN.steps ? [`After ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(steps.length - SHOWN.steps, 'earlier step')}:`] : [];
    return [...earlier, ...described].join('\n');
}
function previewInput(input) {
    const steps = (0,_triage_sequence_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeSequence */ .eL)(input);
    return { bytes: input.length, ...(steps ? { form: 'sequence', shown: previewSteps(steps) } : previewOne(input)) };
}
function describePreview({ bytes, form }) {
    return `Minimised input, ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(bytes, 'byte')}${bytes > 0 ? `, ${FORMS[form]}` : ''}`;
}


/***/ }),

/***/ 46966:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ax: () => (/* binding */ shortCommit),
/* harmony export */   Bi: () => (/* binding */ TRIAL_OUTCOMES),
/* harmony export */   NH: () => (/* binding */ describePinpoint),
/* harmony export */   tZ: () => (/* binding */ PLAIN)
/* harmony export */ });
const shortCommit = (name) => name.slice(0, 10);
const PLAIN = { commit: shortCommit, subject: (text) => text };
/** Goes after "Introduced by" or "Fixed by". */
function describePinpoint({ commit, range, subject }, spell) {
    const [before, last] = range;
    if (commit)
        return [spell.commit(commit), ...(subject ? [' (', spell.subject(subject), ')'] : [])];
    return before
        ? ['a commit after ', spell.commit(before), ', up to ', spell.commit(last)]
        : [spell.commit(last), ' or an earlier commit'];
}
const TRIAL_OUTCOMES = {
    shows: 'shows the bug',
    passes: 'passes',
    'lacks-code': 'lacks the code',
    'does-not-build': 'does not build',
    'fails-otherwise': 'fails another way',
    unclear: 'is unclear',
};


/***/ }),

/***/ 53254:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ sourceLines),
/* harmony export */   v: () => (/* binding */ tidyLine)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _gate_diff_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42285);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19066);
/* harmony import */ var _toolchain_companions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13379);
// The project's source, for a page that shows it.






const LARGEST_SOURCE = 32 * _host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6;
const LONGEST_LINE = 200;
const TAB_WIDTH = 4;
/**
 * A stack may name any path, so only source files inside the repository are read. With a build, they are read as it
 * compiled them, since a build may patch a file.
 */
function sourceLines(root, build) {
    return (file) => {
        try {
            const own = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file));
            if (file.startsWith('/') || !(0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(root), own) || !(0,_gate_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .isCode */ ._m)(own))
                return undefined;
            const path = (build && (0,_toolchain_companions_js__WEBPACK_IMPORTED_MODULE_5__/* .compiledSource */ .v_)(build, own)) ?? own;
            const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
            if (!stats.isFile() || stats.size > LARGEST_SOURCE)
                return undefined;
            return (0,_host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)).replace(/\n$/, '').split('\n');
        }
        catch {
            return undefined;
        }
    };
}
/** With spaces for its tabs, and short enough to show. */
function tidyLine(line) {
    const spaced = line
        .slice(0, 2 * LONGEST_LINE)
        .split('\t')
        .reduce((text, part) => text + ' '.repeat(TAB_WIDTH - (text.length % TAB_WIDTH)) + part)
        .trimEnd();
    return spaced.length > LONGEST_LINE ? `${spaced.slice(0, LONGEST_LINE)}…` : spaced;
}


/***/ }),

/***/ 21349:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $F: () => (/* binding */ excerptLines),
/* harmony export */   S5: () => (/* binding */ renderText),
/* harmony export */   hq: () => (/* binding */ findingLines)
/* harmony export */ });
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71223);
/* harmony import */ var _triage_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89939);
/* harmony import */ var _columns_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64578);
/* harmony import */ var _excerpts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86387);
/* harmony import */ var _input_preview_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53704);
/* harmony import */ var _pinpoint_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46966);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54489);







const SHOWN_FRAMES = 8;
const indented = (lines) => lines.map((line) => `  ${line}`.trimEnd());
/** The source around the fault, and around the free and the allocation. A frame stands in for source that is not there. */
function excerptLines(finding) {
    const { excerpts = [], freed, allocated } = finding;
    const bare = (role, [frame], label) => frame && !excerpts.some((own) => own.role === role)
        ? [`${label} ${frame.function}, at ${(0,_triage_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .describeLocation */ .lR)(frame)}`]
        : [];
    return [
        ...excerpts.flatMap((excerpt) => [
            '',
            `${(0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .describeExcerpt */ .ps)(excerpt, finding)}:`,
            ...indented((0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .numberedLines */ .UF)(excerpt)),
        ]),
        ...bare('freed', freed, 'Freed in'),
        ...bare('allocated', allocated, 'Allocated in'),
    ];
}
function findingLines(finding, full) {
    const { explanation, introduced, ignored, issue, reproduce } = finding;
    const preview = finding.inputPreview ?? (full && (0,_input_preview_js__WEBPACK_IMPORTED_MODULE_3__/* .previewInput */ .d)(full.minimized));
    const stack = (frames, label) => frames.slice(0, SHOWN_FRAMES).map((frame) => `${label} ${frame.function}  ${(0,_triage_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .describeLocation */ .lR)(frame)}`);
    return [
        '',
        `${(0,_triage_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .headline */ .Pl)(finding)}  [${[(0,_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .repeatRate */ .mY)(finding), finding.severity, finding.id].join(', ')}]`,
        ...indented([
            ...(explanation ? [explanation] : []),
            [finding.message, finding.access ?? []].flat().join('; '),
            ...finding.notes,
            ...(introduced ? [`Introduced by ${(0,_pinpoint_js__WEBPACK_IMPORTED_MODULE_4__/* .describePinpoint */ .NH)(introduced, _pinpoint_js__WEBPACK_IMPORTED_MODULE_4__/* .PLAIN */ .tZ).join('')}.`] : []),
            ...(ignored ? [`Ignored: ${ignored}`] : []),
            ...stack(finding.frames, '  at'),
            ...stack(finding.sites, 'also crashes in'),
            ...excerptLines(finding),
            ...(preview ? ['', `${(0,_input_preview_js__WEBPACK_IMPORTED_MODULE_3__/* .describePreview */ .Q)(preview)}:`, ...indented(preview.shown.split('\n'))] : []),
            ...(issue ? [`Issue: ${issue}`] : []),
            ...(reproduce && reproduce.length < 2000 ? [`Reproduce: ${reproduce}`] : []),
        ]),
    ];
}
/** `details` are the findings whose inputs may be shown. */
function renderText({ verdict, reason, findings, targets, change }, details) {
    return [
        ...findings.flatMap((finding) => findingLines(finding, details.find(({ id }) => id === finding.id))),
        ...(targets.some(({ seconds, error }) => seconds > 0 || error) ? ['', ...(0,_columns_js__WEBPACK_IMPORTED_MODULE_6__/* .columns */ .Y)((0,_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .targetTable */ .iY)(targets), [5])] : []),
        ...(change?.lines
            ? [
                '',
                `Reached ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(change.reached)} of ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(change.lines, 'changed line')}.`,
                ...(0,_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .lineRanges */ .nV)(change.unreached)
                    .slice(0, 20)
                    .map((range) => `  not reached: ${range}`),
            ]
            : []),
        ...(change?.unmapped.slice(0, 20).map((file) => `  changed, but not found in a target: ${file}`) ?? []),
        '',
        `${verdict.toUpperCase()}: ${reason}`,
    ].join('\n');
}


/***/ }),

/***/ 9390:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ checkTarget)
/* harmony export */ });
/* harmony import */ var _engine_addon_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74483);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28758);
/* harmony import */ var _find_targets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70868);
/* harmony import */ var _launch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66535);
/* harmony import */ var _sharing_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67330);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65633);
// A first look at a target that has just been built.






/** A harness may turn away a short input before it does anything. */
const PROBES = [Buffer.from('\n'), Buffer.alloc(300, 'probe ')];
/** Starts the target once, so that one which cannot start or shows no coverage is refused before any fuzzing. */
async function checkTarget(target, limitMs, { log, signal }) {
    if (target.coverage !== 'leveret')
        return;
    const [primary] = target.builds;
    const probe = { ...(0,_launch_js__WEBPACK_IMPORTED_MODULE_3__/* .toProgram */ .uY)(target, primary), timeoutMs: 100 };
    const survey = () => (0,_engine_addon_js__WEBPACK_IMPORTED_MODULE_0__/* .useTools */ .DK)(probe, limitMs, signal, (tools) => tools.survey(PROBES, { observe: true }));
    const first = await survey();
    const { edgeCount, statuses, hasMutator } = first;
    if (statuses.length === 0)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .LeveretError */ .o9(`${target.name} did not finish starting up in the time. Give the run more time, or make its initialisation faster.`);
    if (edgeCount === 0)
        throw (0,_find_targets_js__WEBPACK_IMPORTED_MODULE_2__/* .notInstrumented */ .I2)(target.name, _find_targets_js__WEBPACK_IMPORTED_MODULE_2__/* .USE_THE_CONTRACT */ .df);
    target.mutatesItself = hasMutator;
    const conflict = await (0,_sharing_js__WEBPACK_IMPORTED_MODULE_4__/* .observeConflict */ .t2)(first, survey, target);
    if (conflict) {
        log.warn((0,_sharing_js__WEBPACK_IMPORTED_MODULE_4__/* .describeConflict */ .we)(target.name, conflict));
        target.sharing = conflict.sharing;
        target.lockFiles = conflict.lockFiles ?? [];
        // Each change from one build to another would start the target again.
        if (conflict.sharing === 'never')
            target.builds = [primary, ...(0,_target_js__WEBPACK_IMPORTED_MODULE_5__/* .confirmingBuilds */ .wD)(target).slice(1)];
    }
    if (!primary.traits.hasSanitizer && primary.flags.includes('-fsanitize=address')) {
        log.warn(`${target.name} was built without the sanitizer, so most memory errors will go unseen. Pass $CFLAGS or $CXXFLAGS when compiling and when linking.`);
    }
}


/***/ })

};
;