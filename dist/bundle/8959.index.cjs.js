"use strict";
exports.id = 8959;
exports.ids = [8959];
exports.modules = {

/***/ 8959:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   repro: () => (/* binding */ repro),
/* harmony export */   triage: () => (/* binding */ triage)
/* harmony export */ });
/* harmony import */ var _campaign_run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91513);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28758);
/* harmony import */ var _report_illustration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46902);
/* harmony import */ var _report_out_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13270);
/* harmony import */ var _report_summary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54489);
/* harmony import */ var _report_terminal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(21349);
/* harmony import */ var _triage_finding_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89939);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4855);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(38530);
/* harmony import */ var _subject_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7779);
// The commands that replay given inputs: repro and triage.










const FAILING_PARTS = ['crashes', 'hangs'];
async function replayOf(invocation) {
    const { context, operands, rest, flags } = invocation;
    if (typeof flags.issue === 'string') {
        if (operands.length > 0)
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .LeveretError */ .o9('--issue gives the target and the input. Remove the others.');
        return (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(243)]).then(__webpack_require__.bind(__webpack_require__, 40243))).replayOfIssue(flags.issue, rest, context);
    }
    if (operands.length < 2)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .LeveretError */ .o9('Name a target and at least one input, or give --issue.');
    const inputs = await (0,_inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .readAll */ .y)(operands.slice(1), invocation, FAILING_PARTS);
    const data = inputs.map((input) => input.data);
    return { context, inputs, assignment: (0,_subject_js__WEBPACK_IMPORTED_MODULE_9__/* .assignmentFor */ .JN)(invocation, data) };
}
async function repro(invocation) {
    const { context, inputs, assignment, ifPassing } = await replayOf(invocation);
    const { gathered, verdict: judged, repository } = await (0,_campaign_run_js__WEBPACK_IMPORTED_MODULE_0__/* .reachVerdict */ .nb)('repro', assignment, context);
    const { verdict, reason } = judged;
    const root = repository?.root ?? context.settings.root;
    const findings = judged.findings.map((finding) => (0,_report_illustration_js__WEBPACK_IMPORTED_MODULE_2__/* .illustrate */ .g)(finding, gathered.subject.targets, root));
    const { given, failures } = gathered.evidence;
    if (verdict === 'error' || given?.left)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .LeveretError */ .o9(verdict === 'error' ? reason : 'Cancelled.');
    const results = inputs.map(({ path }, index) => {
        const failure = failures[given?.failures[index] ?? -1];
        return { path, finding: findings.find(({ bug }) => failure && bug.failures.includes(failure)) };
    });
    const lines = results.map(({ path, finding }) => `${path}: ${finding ? `${(0,_triage_finding_js__WEBPACK_IMPORTED_MODULE_6__/* .headline */ .Pl)(finding)}  [${finding.status === 'flaky' ? `${(0,_report_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .repeatRate */ .mY)(finding)}, ` : ''}${finding.id}]` : 'passes'}`);
    const document = {
        schema: 1,
        verdict,
        inputs: results.map(({ path, finding }) => ({ path, finding: finding?.id ?? null })),
        findings: findings.map((finding) => ({ ..._triage_finding_js__WEBPACK_IMPORTED_MODULE_6__/* .FindingRecord */ .fw.parse(finding), report: finding.report })),
    };
    const accounts = findings.flatMap((finding) => [
        finding.report,
        finding.explanation ?? '',
        ...(0,_report_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .excerptLines */ .$F)(finding),
        '',
    ]);
    const advice = findings.length === 0 && ifPassing ? [ifPassing] : [];
    invocation.terminal.result(document, [...accounts, ...lines, ...advice].join('\n'));
    return _report_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .EXIT_STATUS */ .uc[verdict];
}
async function triage(invocation) {
    const { context, terminal, operands } = invocation;
    const inputs = (await (0,_inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .readAll */ .y)(operands.slice(1), invocation, FAILING_PARTS)).map(({ data }) => data);
    (0,_report_out_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .prepareOutFolder */ .OU)(context.settings.out);
    const shortestFirst = inputs.sort((one, other) => one.length - other.length);
    return (0,_outcome_js__WEBPACK_IMPORTED_MODULE_7__/* .printOutcome */ .i)(terminal, await (0,_campaign_run_js__WEBPACK_IMPORTED_MODULE_0__/* .runPipeline */ .aI)('triage', (0,_subject_js__WEBPACK_IMPORTED_MODULE_9__/* .assignmentFor */ .JN)(invocation, shortestFirst), context));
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

/***/ 4855:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ printOutcome)
/* harmony export */ });
/* harmony import */ var _report_summary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54489);
/* harmony import */ var _report_terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21349);


function printOutcome(terminal, { summary, shown }) {
    const failedEarly = summary.verdict === 'error' && summary.targets.length === 0;
    if (failedEarly || (summary.verdict === 'error' && (terminal.json || !process.stdout.isTTY)))
        terminal.info(`error: ${summary.reason}`);
    terminal.result(summary, failedEarly ? '' : (0,_report_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .renderText */ .S5)(summary, shown));
    return _report_summary_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT_STATUS */ .uc[summary.verdict];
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