"use strict";
exports.id = 8664;
exports.ids = [8664];
exports.modules = {

/***/ 21019:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ openSources),
/* harmony export */   k: () => (/* binding */ withExaminer)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _debug_info_source_map_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83773);
/* harmony import */ var _gate_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36864);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _triage_examiner_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90900);





/** Outside git a folder may be anything, such as a home. Only a project's is listed. */
function listProject(root) {
    try {
        return (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listFiles */ .CS)(root).map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(root, path));
    }
    catch {
        return [];
    }
}
/** The checkout's files, for telling what a build's debug information refers to. */
async function openSources(repository, root, isProject, change) {
    const folder = repository?.root ?? root;
    const listed = await repository?.listFiles('--cached', '--others', '--exclude-standard');
    const files = (listed ?? (isProject ? listProject(root) : [])).filter((file) => !/(^|\/)\.leveret\//.test(file));
    const changed = change?.files.flatMap(({ path, hunks }) => (path && hunks.length > 0 ? [path] : [])) ?? [];
    return new _debug_info_source_map_js__WEBPACK_IMPORTED_MODULE_1__/* .SourceMap */ .o({ folder, recordedAs: folder, files, changed });
}
/** For the tools that replay inputs outside a run. */
async function withExaminer({ settings, log }, use) {
    const examiner = new _triage_examiner_js__WEBPACK_IMPORTED_MODULE_4__/* .Examiner */ .o(await openSources(await _gate_git_js__WEBPACK_IMPORTED_MODULE_2__/* .Repository */ .L.around(settings.root), settings.root, false), log);
    try {
        return await use(examiner);
    }
    finally {
        examiner.close();
    }
}


/***/ }),

/***/ 56330:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   analyze: () => (/* binding */ analyze),
/* harmony export */   explore: () => (/* binding */ explore),
/* harmony export */   showmap: () => (/* binding */ showmap)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _campaign_sources_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21019);
/* harmony import */ var _corpus_inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61274);
/* harmony import */ var _corpus_seeds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91497);
/* harmony import */ var _engine_addon_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74483);
/* harmony import */ var _engine_types_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59856);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28758);
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71223);
/* harmony import */ var _report_hex_dump_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(72895);
/* harmony import */ var _report_out_folder_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(13270);
/* harmony import */ var _report_columns_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(64578);
/* harmony import */ var _toolchain_launch_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(66535);
/* harmony import */ var _toolchain_target_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(65633);
/* harmony import */ var _triage_finding_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(89939);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(38530);
/* harmony import */ var _subject_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(7779);
// showmap, analyze and explore.
















async function showmap(invocation) {
    const { context, terminal, operands } = invocation;
    const inputs = (await (0,_inputs_js__WEBPACK_IMPORTED_MODULE_12__/* .readAll */ .y)(operands.slice(1), invocation)).map(({ data }) => data);
    const target = await (0,_subject_js__WEBPACK_IMPORTED_MODULE_13__/* .resolveCoveredTarget */ .m9)(invocation);
    const { features, statuses } = await (0,_engine_addon_js__WEBPACK_IMPORTED_MODULE_4__/* .useTools */ .DK)((0,_toolchain_launch_js__WEBPACK_IMPORTED_MODULE_9__/* .toProgram */ .uY)(target, (0,_toolchain_target_js__WEBPACK_IMPORTED_MODULE_10__/* .searchedBuild */ .qq)(target)), Infinity, context.signal, (tools) => tools.survey(inputs));
    if (statuses.length < inputs.length)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LeveretError */ .o9('Cancelled.');
    const failing = statuses.filter((status) => status !== 'ok').length;
    if (failing > 0)
        context.log.warn(`${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(failing, 'input')} failed; the map has what they reached until then.`);
    const map = features.map((feature) => ({ edge: feature >> 3, bucket: (feature & 7) + 1 }));
    // Padded, so that the lines are in order for sort and comm too.
    const width = Math.max(6, String(map.at(-1)?.edge).length);
    terminal.result({ schema: 1, inputs: inputs.length, failing, map }, map.map(({ edge, bucket }) => `${String(edge).padStart(width, '0')}:${String(bucket)}`).join('\n'));
    return 0;
}
const CLASS_LOOKS = {
    'no-op': { colour: '90', meaning: 'no-op block' },
    superficial: { colour: '37', meaning: 'superficial content' },
    critical: { colour: '30;46', meaning: 'critical stream' },
    magic: { colour: '30;45', meaning: 'magic value section' },
    length: { colour: '30;42', meaning: 'suspected length field' },
    checksum: { colour: '30;43', meaning: 'suspected checksum or magic integer' },
    checksummed: { colour: '30;41', meaning: 'suspected checksummed block' },
};
async function analyze(invocation) {
    const { context, terminal, operands } = invocation;
    const input = await (0,_corpus_seeds_js__WEBPACK_IMPORTED_MODULE_3__/* .readInput */ .R5)(operands[1] ?? '');
    const target = await (0,_subject_js__WEBPACK_IMPORTED_MODULE_13__/* .resolveCoveredTarget */ .m9)(invocation);
    const indexes = await (0,_engine_addon_js__WEBPACK_IMPORTED_MODULE_4__/* .useTools */ .DK)((0,_toolchain_launch_js__WEBPACK_IMPORTED_MODULE_9__/* .toProgram */ .uY)(target, (0,_toolchain_target_js__WEBPACK_IMPORTED_MODULE_10__/* .searchedBuild */ .qq)(target)), context.budget.remaining(), context.signal, (tools) => tools.analyze(input));
    if (indexes.length < input.length)
        context.log.warn(`The time ran out after ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(indexes.length, 'byte')}. Raise --time, or shrink the input with tmin.`);
    const classes = indexes.map((index) => _engine_types_js__WEBPACK_IMPORTED_MODULE_5__/* .BYTE_CLASSES */ .wL[index] ?? 'no-op');
    const runs = [];
    for (const [offset, kind] of classes.entries()) {
        const last = runs.at(-1);
        if (last?.class === kind)
            last.length++;
        else
            runs.push({ offset, length: 1, class: kind });
    }
    const paint = (text, kind = 'no-op') => terminal.colours ? `\u001b[${CLASS_LOOKS[kind].colour}m${text}\u001b[0m` : text;
    const dump = (0,_report_hex_dump_js__WEBPACK_IMPORTED_MODULE_14__/* .hexDump */ .e)(input, classes.length, (text, offset) => paint(text, classes[offset]));
    const list = runs.map(({ offset, length, class: kind }) => `${offset.toString(16).padStart(8, '0')}  ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(length, 'byte').padStart(11)}  ${paint(CLASS_LOOKS[kind].meaning, kind)}`);
    // In colour an escape stands between any two bytes, so they cannot spell a command.
    terminal.result({ schema: 1, size: input.length, runs }, [terminal.colours ? dump : (0,_host_log_js__WEBPACK_IMPORTED_MODULE_7__/* .defuse */ .VP)(dump), '', ...list].join('\n'), true);
    return 0;
}
const EXPLORE_MS = 30_000;
const TRAITS = {
    type: ({ report }) => report.type,
    location: ({ crash: { location } }) => location && `${location.function} ${(0,_triage_finding_js__WEBPACK_IMPORTED_MODULE_11__/* .describeLocation */ .lR)(location)}`,
    access: ({ report }) => report.access,
    size: ({ report }) => report.size?.toString(),
    address: ({ report }) => report.address,
    position: ({ report }) => report.position,
};
async function explore(invocation) {
    const { context, terminal, operands } = invocation;
    const { settings: { values, out }, signal, budget, } = context;
    const input = await (0,_corpus_seeds_js__WEBPACK_IMPORTED_MODULE_3__/* .readInput */ .R5)(operands[1] ?? '');
    (0,_report_out_folder_js__WEBPACK_IMPORTED_MODULE_8__/* .prepareOutFolder */ .OU)(out, false);
    const { target } = await (0,_subject_js__WEBPACK_IMPORTED_MODULE_13__/* .resolveSubject */ .f9)(invocation, 'replay');
    return (0,_campaign_sources_js__WEBPACK_IMPORTED_MODULE_1__/* .withExaminer */ .k)(context, async (examiner) => {
        const first = await examiner.examine(target, input, signal);
        if (!first)
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LeveretError */ .o9(`${operands[1] ?? ''} does not crash ${target.name}, so there is nothing to explore. Give a crashing input.`);
        const endsAt = performance.now() + (values.time === undefined && values.runs === undefined ? EXPLORE_MS : budget.remaining());
        // The rest of the time goes to replaying what is found.
        const found = await (0,_engine_addon_js__WEBPACK_IMPORTED_MODULE_4__/* .useTools */ .DK)({ ...(0,_toolchain_launch_js__WEBPACK_IMPORTED_MODULE_9__/* .toProgram */ .uY)(target, first.build), timeoutMs: Math.min(250, target.timeoutMs) }, (endsAt - performance.now()) * 0.6, signal, (tools) => tools.explore(input, context.seed, values.runs ?? Infinity));
        const [crashes, inputs] = [[first], [input]];
        for (const variant of (0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .toInputs */ .LD)(found.crashes.filter((other) => !other.equals(input))).values()) {
            const crash = performance.now() < endsAt && !signal.aborted
                ? await examiner.examine(target, variant, new AbortController().signal, [first.build])
                : undefined;
            if (crash)
                crashes.push(crash);
            if (crash)
                inputs.push(variant);
        }
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(out, 'explored');
        (0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .writeInputs */ .zl)(folder, (0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .toInputs */ .LD)(inputs));
        const traits = Object.entries(TRAITS).map(([name, read]) => [
            name,
            [...new Set(crashes.flatMap((crash) => read(crash) ?? []))].sort((one, other) => one.localeCompare(other, 'en', { numeric: true })),
        ]);
        const rows = traits
            .filter(([, seen]) => seen.length > 0)
            .map(([name, seen]) => [
            name,
            seen.length > 1 ? 'varies' : 'fixed',
            seen.length > 4
                ? `${String(seen.length)} values, from ${seen[0] ?? ''} to ${seen.at(-1) ?? ''}`
                : seen.join('; '),
        ]);
        const document = {
            schema: 1,
            executions: found.executions,
            crashes: crashes.length,
            folder,
            varies: traits.filter(([, seen]) => seen.length > 1).map(([name]) => name),
            values: Object.fromEntries(traits),
        };
        terminal.result(document, [
            `${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(crashes.length, 'crashing input')} from ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(found.executions, 'execution')}, in ${folder}`,
            ...(0,_report_columns_js__WEBPACK_IMPORTED_MODULE_15__/* .columns */ .Y)(rows, [1, 2]),
        ].join('\n'));
        return 0;
    });
}


/***/ }),

/***/ 38530:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ readAll)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _corpus_seeds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91497);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);



/** The inputs that a command's operands name. None at all is a mistake. */
async function readAll(paths, { context }, aflParts) {
    const lists = [];
    for (const path of paths)
        lists.push(await (0,_corpus_seeds_js__WEBPACK_IMPORTED_MODULE_1__/* .readInputs */ .Ko)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(path), context.log, aflParts));
    if (lists.every(({ length }) => length === 0))
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`There are no inputs in ${paths.join(', ')}. Check the path.`);
    return lists.flat();
}


/***/ }),

/***/ 7779:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JN: () => (/* binding */ assignmentFor),
/* harmony export */   f9: () => (/* binding */ resolveSubject),
/* harmony export */   m9: () => (/* binding */ resolveCoveredTarget)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _engine_addon_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74483);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _toolchain_sources_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31392);
/* harmony import */ var _toolchain_check_target_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9390);
/* harmony import */ var _toolchain_target_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65633);
// What TARGET means: a program, a source file to build first, or the name of one of the project's targets.







/** A replay uses only the sanitizer builds, so the fast one is not made. Coverage is measured with no check for leaks. */
function contextFor(context, need, targets) {
    const { settings } = context;
    const fast = { search: {}, coverage: { 'fast-build': 'always' }, replay: { 'fast-build': 'never' } };
    const given = { ...settings.given, ...(need === 'coverage' && { without: ['leaks'] }) };
    const values = { ...settings.values, ...fast[need], ...(targets && { targets }) };
    return { ...context, settings: { ...settings, given, values } };
}
async function prepareSubject({ context: given, operands: [named = ''], rest }, need) {
    const { settings, log } = given;
    await (0,_engine_addon_js__WEBPACK_IMPORTED_MODULE_2__/* .loadEngine */ .ro)(log);
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(named);
    const isFile = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && !(0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)(path);
    // The code that builds is loaded only for a name, so that a tool starts quickly on a program.
    const project = named.includes('/') || (0,_toolchain_sources_js__WEBPACK_IMPORTED_MODULE_4__/* .isSource */ ._)(named) ? undefined : await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(956), __webpack_require__.e(6799), __webpack_require__.e(2952)]).then(__webpack_require__.bind(__webpack_require__, 62952));
    if (project && (settings.given.build !== undefined || (!isFile && project.buildCommand(settings) !== undefined))) {
        const { builder, targets } = await project.buildProject(contextFor(given, need, [named]), {
            folder: (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .scratchFolder */ .$B)('build'),
        });
        if (targets[0])
            return { target: { ...targets[0], args: rest.length > 0 ? rest : targets[0].args }, named, builder };
    }
    const context = contextFor(given, need);
    if (!(0,_toolchain_sources_js__WEBPACK_IMPORTED_MODULE_4__/* .isSource */ ._)(named)) {
        const target = await (0,_toolchain_target_js__WEBPACK_IMPORTED_MODULE_6__/* .describeTarget */ .ff)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path), (0,_toolchain_target_js__WEBPACK_IMPORTED_MODULE_6__/* .buildsOfProgram */ .Rh)(path), rest, context, need !== 'replay');
        return { target, named: path, builder: undefined };
    }
    const name = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(named).replace(/\.[^.]+$/, '');
    const { SourceBuilder } = await __webpack_require__.e(/* import() */ 7823).then(__webpack_require__.bind(__webpack_require__, 97823));
    const builder = await SourceBuilder.create({ files: [path], compilerArgs: [] }, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .scratchFolder */ .$B)('build'), name), context);
    const builds = (await builder.buildAll()).get(name) ?? [];
    return { target: await (0,_toolchain_target_js__WEBPACK_IMPORTED_MODULE_6__/* .describeTarget */ .ff)(name, builds, rest, context), named: path, builder };
}
/** Any of this may compile something, so none of it counts against the time. */
function resolveSubject(invocation, need) {
    return invocation.context.budget.compiling(() => prepareSubject(invocation, need));
}
/** To fuzz the command's target or, with `inputs`, to replay them on it. */
function assignmentFor(invocation, inputs) {
    return {
        inputs,
        async build() {
            const { target, named, builder } = await resolveSubject(invocation, inputs ? 'replay' : 'search');
            return { targets: [target], allNames: [target.name], builder, named };
        },
    };
}
/** For the tools that need to see coverage. */
async function resolveCoveredTarget(invocation) {
    const { target } = await resolveSubject(invocation, 'coverage');
    await (0,_toolchain_check_target_js__WEBPACK_IMPORTED_MODULE_5__/* .checkTarget */ .e)(target, Infinity, invocation.context);
    return target;
}


/***/ }),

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


/***/ }),

/***/ 31392:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ isSource),
/* harmony export */   k: () => (/* binding */ compileSources)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51590);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91734);






const isC = (path) => path.endsWith('.c');
const isCxx = (path) => /\.(cc|cpp|cxx|c\+\+|C)$/.test(path);
const isSource = (path) => isC(path) || isCxx(path);
/** Asking for the engine's main costs a program that has its own a second link. */
function mayHaveHarness(words) {
    return words.some((word) => isSource(word) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(word)
        ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(word).includes('LLVMFuzzerTestOneInput')
        : /^-l(?!m$)|\.(a|o|so)$/.test(word));
}
/** Compiles and links source files into one program. */
async function compileSources({ files, compilerArgs }, toolchain, output, signal) {
    const missing = files.find((file) => !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file));
    if (missing)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`The source file ${missing} does not exist. Check the path.`);
    const compile = async (command) => {
        const { ok, output: printed } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__/* .execute */ .g7)(command, { signal });
        if (!ok)
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(signal?.aborted
                ? 'The run was cancelled during the build.'
                : 'The build failed. Mend the error that the compiler shows.', printed);
    };
    const cxx = [...files, ...compilerArgs].some(isCxx);
    const inputs = [];
    for (const file of files) {
        if (!cxx || !isC(file)) {
            inputs.push(file);
            continue;
        }
        // The C++ driver would compile it as C++.
        const object = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .scratchFolder */ .$B)('object'), 'c.o');
        await compile([
            toolchain.cc,
            ...toolchain.flags,
            ...compilerArgs.filter((arg) => !/^-std=\w+\+\+|\.(a|o|so)$/.test(arg) && !isSource(arg)),
            '-c',
            file,
            '-o',
            object,
        ]);
        inputs.push(object);
    }
    // Before 16, clang's default is C++14; every other supported compiler's is at least C++17.
    const standard = cxx && toolchain.compiler.family === 'clang' && toolchain.compiler.major < 16 ? ['-std=gnu++17'] : [];
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(output), { recursive: true });
    await compile([
        cxx ? toolchain.cxx : toolchain.cc,
        ...standard,
        ...toolchain.flags,
        ...inputs,
        ...compilerArgs,
        ...(mayHaveHarness([...files, ...compilerArgs]) ? [toolchain.runtime] : []),
        '-pthread',
        '-lm',
        '-o',
        output,
    ]);
}


/***/ })

};
;