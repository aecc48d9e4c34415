"use strict";
exports.id = 6276;
exports.ids = [6276];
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

/***/ 46276:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cmin: () => (/* binding */ cmin),
/* harmony export */   tmin: () => (/* binding */ tmin)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _campaign_sources_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21019);
/* harmony import */ var _corpus_inputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61274);
/* harmony import */ var _corpus_seeds_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91497);
/* harmony import */ var _engine_addon_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74483);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(51590);
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(71223);
/* harmony import */ var _toolchain_launch_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(66535);
/* harmony import */ var _toolchain_target_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(65633);
/* harmony import */ var _triage_minimize_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(95419);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(38530);
/* harmony import */ var _subject_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(7779);
// cmin and tmin.














function required(value, flag) {
    if (value === undefined)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LeveretError */ .o9(`${flag} is needed. See --help.`);
    return value;
}
async function keepPaths(target, inputs, deleteOnly, limitMs, { context }) {
    const goal = { sites: [], keepEdges: false, deleteOnly, checkLeaks: false, timeoutMs: Infinity };
    return (await (0,_engine_addon_js__WEBPACK_IMPORTED_MODULE_5__/* .useTools */ .DK)((0,_toolchain_launch_js__WEBPACK_IMPORTED_MODULE_9__/* .toProgram */ .uY)(target, (0,_toolchain_target_js__WEBPACK_IMPORTED_MODULE_10__/* .searchedBuild */ .qq)(target)), limitMs, context.signal, (tools) => tools.shrink(inputs, goal))).map(({ input }) => input);
}
async function keepCrash(input, original, limitMs, { examiner, target, signal }) {
    const { build, report } = original;
    const stillFails = async (shorter) => {
        const seen = await examiner.sight(target, shorter, signal, [build]);
        return seen !== undefined && (0,_triage_minimize_js__WEBPACK_IMPORTED_MODULE_11__/* .showSameCrash */ .DV)(seen, original);
    };
    return (await (0,_triage_minimize_js__WEBPACK_IMPORTED_MODULE_11__/* .minimizeCrash */ .uc)(input, { target, build, type: report.type, limitMs, signal, stillFails })).input;
}
async function cmin(invocation) {
    const { context, terminal, flags } = invocation;
    const folders = required(flags.in, '--in DIR');
    const out = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(required(flags.out, '--out DIR'));
    const found = await (0,_inputs_js__WEBPACK_IMPORTED_MODULE_12__/* .readAll */ .y)(folders, invocation);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(out) && folders.some((folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder) === (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(out)))
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LeveretError */ .o9('--out is also one of the --in folders, and cmin deletes nothing. Choose a new folder.');
    const inputs = (0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .shortestFirst */ .b0)((0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .toInputs */ .LD)(found.map(({ data }) => data))).map(([, data]) => data);
    const target = await (0,_subject_js__WEBPACK_IMPORTED_MODULE_13__/* .resolveCoveredTarget */ .m9)(invocation);
    const { chosen, statuses, edges } = await (0,_engine_addon_js__WEBPACK_IMPORTED_MODULE_5__/* .useTools */ .DK)((0,_toolchain_launch_js__WEBPACK_IMPORTED_MODULE_9__/* .toProgram */ .uY)(target, (0,_toolchain_target_js__WEBPACK_IMPORTED_MODULE_10__/* .searchedBuild */ .qq)(target)), Infinity, context.signal, (tools) => tools.selectCover(inputs));
    if (statuses.length < inputs.length)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LeveretError */ .o9('Cancelled, so nothing was written.');
    const survivors = chosen.flatMap((index) => inputs[index] ?? []);
    const kept = (0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .toInputs */ .LD)(flags.trim ? await keepPaths(target, survivors, true, Infinity, invocation) : survivors);
    const failing = statuses.filter((status) => status !== 'ok').length;
    if (failing > 0)
        context.log.warn(`Left out ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_8__/* .plural */ .LS)(failing, 'input')} that crashed, hung or ran out of memory. "leveret triage" says why.`);
    if ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_7__/* .isFolder */ .lQ)(out) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(out).some((name) => !kept.has(name)))
        context.log.warn(`${out} holds other files too, which are left there.`);
    (0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .writeInputs */ .zl)(out, kept);
    const bytes = [...kept.values()].reduce((sum, { length }) => sum + length, 0);
    terminal.result({ schema: 1, inputs: found.length, kept: kept.size, failing, edges, bytes }, `Kept ${String(kept.size)} of ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_8__/* .plural */ .LS)(found.length, 'input')}, with all ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_8__/* .plural */ .LS)(edges, 'edge')}, in ${out}`);
    return 0;
}
async function tmin(invocation) {
    const { context, terminal, operands, flags } = invocation;
    const out = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(required(flags.out, '--out FILE'));
    if ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_7__/* .isFolder */ .lQ)(out))
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LeveretError */ .o9(`--out ${out} is a folder. Name a file.`);
    const input = await (0,_corpus_seeds_js__WEBPACK_IMPORTED_MODULE_4__/* .readInput */ .R5)(operands[1] ?? '');
    const { target } = await (0,_subject_js__WEBPACK_IMPORTED_MODULE_13__/* .resolveSubject */ .f9)(invocation, 'replay');
    return (0,_campaign_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .withExaminer */ .k)(context, async (examiner) => {
        const original = await examiner.sight(target, input, context.signal);
        if (!original && target.coverage === 'blind')
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LeveretError */ .o9(`The input passes, and ${target.name} has no instrumentation to show its path. Pass --binary, or build it with "leveret build".`);
        const limitMs = context.budget.remaining();
        const [smallest = input] = original
            ? [await keepCrash(input, original, limitMs, { examiner, target, signal: context.signal })]
            : await keepPaths(target, [input], false, limitMs, invocation);
        await (0,_host_files_js__WEBPACK_IMPORTED_MODULE_7__/* .writeAtomically */ .vK)(out, smallest);
        const document = {
            schema: 1,
            before: input.length,
            after: smallest.length,
            kept: original?.report.type ?? 'path',
            id: terminal.json ? (await original?.examine())?.crash.site.id : undefined,
        };
        terminal.result(document, `Shrank ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_8__/* .plural */ .LS)(input.length, 'byte')} to ${String(smallest.length)}, with the same ${document.kept}, in ${out}`);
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


/***/ }),

/***/ 87648:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BA: () => (/* binding */ matchKnown),
/* harmony export */   DA: () => (/* binding */ withoutDetails),
/* harmony export */   SY: () => (/* binding */ reproducersLike),
/* harmony export */   Wu: () => (/* binding */ isSiteFixed),
/* harmony export */   Yc: () => (/* binding */ sitesOf),
/* harmony export */   fI: () => (/* binding */ reproducerOf),
/* harmony export */   kY: () => (/* binding */ remember),
/* harmony export */   l4: () => (/* binding */ rechecked),
/* harmony export */   mO: () => (/* binding */ packInput),
/* harmony export */   nX: () => (/* binding */ unsettledSites),
/* harmony export */   zZ: () => (/* binding */ isFixed)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var _engine_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59856);
/* harmony import */ var _crash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12132);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67015);
/* harmony import */ var _site_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65084);
// What earlier runs recorded of a bug, and how today's failures are matched with those records.





/** What earlier releases blamed for a crash whose stack they could not read, such as a call through a bad pointer. */
const STACKLESS = /^(hand_over|on_fatal_signal|)$/;
/** Gzipped, since the long inputs that survive minimising are repetitive. */
function packInput(input) {
    return (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gzipSync)(input, { level: 9 }).toString('base64');
}
function remember({ id, signature, targets, build, minimized, record }) {
    return { id, signature, targets, sanitizer: build.name, reproducer: packInput(minimized), ...record };
}
/** For a store that strangers can read: hashes, and nothing that says where the bug is or shows it. */
function withoutDetails({ id, targets, site, others }) {
    return { id, targets, site, others: others?.map((other) => ({ site: other.site })) };
}
function reproducerOf({ reproducer }) {
    try {
        return reproducer === undefined
            ? undefined
            : (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gunzipSync)(Buffer.from(reproducer, 'base64'), { maxOutputLength: _engine_types_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_INPUT_BYTES */ .su });
    }
    catch {
        return undefined;
    }
}
function sitesOf({ site, signature, reproducer, minimal, others = [] }) {
    return [{ site, signature, reproducer, minimal }, ...others];
}
/** The reproducers of the known bugs that are of the same kind as a crash, and in the same function. */
function reproducersLike(crash, known) {
    const { family, function: name } = crash.signature;
    return known
        .flatMap(sitesOf)
        .filter(({ signature }) => signature?.family === family && signature.function === name)
        .flatMap((site) => reproducerOf(site) ?? []);
}
function isAt({ site, signature }, crash) {
    if (!site)
        return false;
    if (crash.formerSite && (0,_site_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameSite */ .eI)(site, crash.formerSite))
        return true;
    return (0,_site_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameSite */ .eI)(site, crash.site) || (signature !== undefined && (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameRecursion */ .bd)(signature, crash.signature));
}
/** Whether the first release, which recorded no sites, would have taken the crash for this bug. */
function hasReleasedId({ id, site, signature }, crash) {
    if (site)
        return false;
    if (!signature)
        return id === crash.releasedId;
    return [id, (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(signature)].includes(crash.releasedId) || (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameRecursion */ .bd)(signature, crash.signature);
}
function keepsMostParts(before, after) {
    const kept = [before.function === after.function, before.file === after.file, before.place === after.place];
    return kept.filter(Boolean).length >= 2 || (before.place !== '' && before.place === after.place);
}
/** For the crash of a site's own reproducer: whether a rename, a move or an edit explains what differs. */
function descendsFrom({ site, signature }, crash) {
    // Where a runaway input is caught varies, and by which limit.
    if ((0,_crash_js__WEBPACK_IMPORTED_MODULE_2__/* .exhausts */ ._t)(signature?.family ?? '') && (0,_crash_js__WEBPACK_IMPORTED_MODULE_2__/* .exhausts */ ._t)(crash.type))
        return true;
    if (signature?.family !== crash.signature.family)
        return false;
    if (STACKLESS.test(signature.function) && !site?.statement && crash.frames.length > 0)
        return true;
    if (!site?.statement || !crash.site.statement)
        return keepsMostParts(signature, crash.signature);
    // One variable's block is still lost, however it is allocated now.
    if (signature.family === 'memory-leak' &&
        signature.function === crash.signature.function &&
        site.object === crash.site.object)
        return true;
    return site.kind === crash.site.kind && (site.statement === crash.site.statement || site.shape === crash.site.shape);
}
/**
 * Which of the failures of a site's own reproducer is that site's. Another crash may hide the bug, and so counts too.
 * Another leak does not: the input has run to its end.
 */
function rechecked(site, crashes, known) {
    const [first] = crashes;
    if (first?.type !== 'memory-leak' || !site.site || site.signature?.family !== 'memory-leak')
        return first;
    const isAnother = (crash) => known.flatMap(sitesOf).some((other) => isAt(other, crash));
    return (crashes.find((crash) => isAt(site, crash)) ??
        crashes.find((crash) => !isAnother(crash) && descendsFrom(site, crash)));
}
/** The known bugs that a crash is, by the best evidence that any of them has. */
function matchKnown(crash, known, rechecks) {
    const replayed = (bug) => rechecks.flatMap((recheck) => recheck.bug === bug.id && recheck.crash ? [{ site: sitesOf(bug)[recheck.site] ?? {}, shows: recheck.crash }] : []);
    const replayedHere = (bug) => replayed(bug).filter(({ shows }) => (0,_site_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtSameSite */ .nB)(shows, crash));
    const tests = [
        (bug) => sitesOf(bug).some((site) => isAt(site, crash)) ||
            replayedHere(bug).some(({ shows }) => hasReleasedId(bug, shows)),
        (bug) => replayedHere(bug).some(({ site, shows }) => descendsFrom(site, shows)),
        // Its reproducer, where that still fails, has shown which of the bugs under its id it is.
        (bug) => hasReleasedId(bug, crash) && !replayed(bug).some(({ shows }) => hasReleasedId(bug, shows)),
    ];
    const best = tests.findIndex((test) => known.some(test));
    return { ids: known.filter((bug) => tests[best]?.(bug)).map(({ id }) => id), certain: best < tests.length - 1 };
}
/** Whether one site's reproducer passed on every target that had the bug. */
function isSiteFixed(bug, site, rechecks) {
    const { followsFirst, reproducer } = sitesOf(bug)[site] ?? {};
    const replayed = followsFirst && reproducer === undefined ? 0 : site;
    const own = rechecks.filter((recheck) => recheck.bug === bug.id && recheck.site === replayed);
    const passesOn = (name) => own.some(({ target, crash, conclusive }) => target === name && conclusive && !crash);
    return bug.targets.length > 0 && bug.targets.every(passesOn);
}
function isFixed(bug, rechecks) {
    return sitesOf(bug).every((_, site) => isSiteFixed(bug, site, rechecks));
}
/** The sites of a bug that this run neither saw nor proved to be fixed. They stay on its record. */
function unsettledSites(bug, seen, rechecks) {
    const wasSeen = (site, index) => seen.some((crash) => isAt(site, crash) ||
        rechecks.some((recheck) => recheck.bug === bug.id && recheck.site === index && recheck.crash && (0,_site_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtSameSite */ .nB)(recheck.crash, crash)));
    return sitesOf(bug).filter((site, index) => site.site && !wasSeen(site, index) && !isSiteFixed(bug, index, rechecks));
}


/***/ }),

/***/ 95419:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DV: () => (/* binding */ showSameCrash),
/* harmony export */   rq: () => (/* binding */ isDeepNesting),
/* harmony export */   uc: () => (/* binding */ minimizeCrash)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _engine_addon_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74483);
/* harmony import */ var _toolchain_launch_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66535);
/* harmony import */ var _examination_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16282);
/* harmony import */ var _known_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87648);
/* harmony import */ var _sequence_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17514);
/* harmony import */ var _site_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65084);







/** A candidate that runs this long is taken to hang. The result is checked under the real timeout. */
const HANG_GUESS_MS = 40;
const SITES_PER_ROUND = 6;
const NESTING = { leastBytes: 8192, leastCompression: 20 };
/** The shortest input that fills the stack would pass with slightly smaller frames, and its bug would seem fixed. */
function isDeepNesting(type, input) {
    return (type === 'stack-overflow' &&
        input.length >= NESTING.leastBytes &&
        (0,_known_js__WEBPACK_IMPORTED_MODULE_4__/* .packInput */ .mO)(input).length * NESTING.leastCompression <= input.length);
}
/**
 * Whether `one` shows the crash of `other`. Two reports of one build that agree in every address are one crash, so
 * those need not be looked up.
 */
async function showSameCrash(one, other) {
    const essence = ({ report: { type, access, blamed, stacks } }) => [type, access, blamed, stacks];
    const hasStack = one.report.stacks.some(({ role, frames }) => role === 'fault' && frames.length > 0);
    if (hasStack && (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(essence(one), essence(other)))
        return true;
    const { crash } = await other.examine();
    return (0,_site_js__WEBPACK_IMPORTED_MODULE_6__/* .isSameCrash */ .uT)((0,_examination_js__WEBPACK_IMPORTED_MODULE_3__/* .nearestTo */ .kD)(crash, await one.examine()).crash, crash);
}
/**
 * Shrinks a failing input while it stays the same bug. The engine compares crash sites, which is quick and a
 * little too strict or too lax; each result and each doubtful site is settled by a replay.
 */
async function minimizeCrash(input, { target, build, type, limitMs, signal, stillFails }) {
    // It was shortened when it was found.
    if ((0,_sequence_js__WEBPACK_IMPORTED_MODULE_5__/* .isSequence */ .wZ)(input))
        return { input, finished: true };
    const [hangs, leaks] = [type === 'timeout', type === 'memory-leak'];
    const program = (0,_toolchain_launch_js__WEBPACK_IMPORTED_MODULE_2__/* .toProgram */ .uY)(target, build, leaks ? 'leak-check' : 'fuzz');
    const goal = {
        sites: [],
        keepEdges: false,
        deleteOnly: false,
        checkLeaks: leaks,
        timeoutMs: hangs ? HANG_GUESS_MS : Infinity,
    };
    const endsAt = performance.now() + limitMs;
    const tried = new Set();
    const shrink = async (from) => (await (0,_engine_addon_js__WEBPACK_IMPORTED_MODULE_1__/* .useTools */ .DK)(program, endsAt - performance.now(), signal, (tools) => tools.shrink([from], goal)))[0];
    let best = input;
    try {
        for (let improved = true; improved && performance.now() < endsAt;) {
            improved = false;
            const shrunk = await shrink(best);
            if (!shrunk || shrunk.status === 'ok')
                break;
            if (!shrunk.input.equals(best) && !(await stillFails(shrunk.input))) {
                improved = !goal.keepEdges;
                goal.keepEdges = true;
                continue;
            }
            best = shrunk.input;
            goal.sites.push(shrunk.site);
            const doubtful = shrunk.others
                .filter(({ site, input: other }) => other.length < best.length && !tried.has(site))
                .sort((one, other) => one.input.length - other.input.length);
            for (const { site, input: other } of hangs ? [] : doubtful.slice(0, SITES_PER_ROUND)) {
                tried.add(site);
                if (!(improved = await stillFails(other)))
                    continue;
                best = other;
                break;
            }
        }
    }
    catch (error) {
        // Out of time: the best that was verified stands.
        if (!signal.aborted)
            throw error;
    }
    return { input: best, finished: !signal.aborted && performance.now() < endsAt };
}


/***/ })

};
;