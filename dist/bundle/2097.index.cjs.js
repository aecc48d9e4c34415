"use strict";
exports.id = 2097;
exports.ids = [2097];
exports.modules = {

/***/ 52097:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fuzz: () => (/* binding */ fuzz)
/* harmony export */ });
/* harmony import */ var _campaign_local_corpus_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52815);
/* harmony import */ var _campaign_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91513);
/* harmony import */ var _report_out_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13270);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4855);
/* harmony import */ var _subject_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7779);





async function fuzz(invocation) {
    const { context, terminal } = invocation;
    (0,_report_out_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .prepareOutFolder */ .OU)(context.settings.out);
    const store = (0,_campaign_local_corpus_js__WEBPACK_IMPORTED_MODULE_0__/* .localStore */ .x)(context.settings.out);
    return (0,_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .printOutcome */ .i)(terminal, await (0,_campaign_run_js__WEBPACK_IMPORTED_MODULE_1__/* .runPipeline */ .aI)('fuzz', (0,_subject_js__WEBPACK_IMPORTED_MODULE_4__/* .assignmentFor */ .JN)(invocation), { ...context, store }));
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