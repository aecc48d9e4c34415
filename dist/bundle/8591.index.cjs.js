"use strict";
exports.id = 8591;
exports.ids = [8591];
exports.modules = {

/***/ 98591:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  doctor: () => (/* binding */ doctor),
  harness: () => (/* binding */ harness),
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: ./build/js/config/values.js
var values = __webpack_require__(69699);
// EXTERNAL MODULE: ./build/js/gate/git.js
var git = __webpack_require__(36864);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/report/columns.js
var columns = __webpack_require__(64578);
// EXTERNAL MODULE: ./build/js/host/log.js
var log = __webpack_require__(71223);
// EXTERNAL MODULE: ./build/js/report/terminal.js
var terminal = __webpack_require__(21349);
;// CONCATENATED MODULE: ./build/js/setup/account.js
// What `init` and `harness` tell the user at the end.



function proofLines({ summary: { targets, findings }, shown }) {
    const rows = targets
        .filter(({ error }) => error === undefined)
        .map(({ name, executions, edges }) => [
        name,
        (0,log/* grouped */.zD)(executions),
        (0,log/* grouped */.zD)(edges),
        String(findings.filter((finding) => finding.targets.includes(name)).length),
    ]);
    return [
        ...findings.flatMap((finding) => (0,terminal/* findingLines */.hq)(finding, shown.find(({ id }) => id === finding.id))),
        '',
        ...(0,columns/* columns */.Y)([['Target', 'Executions', 'Edges reached', 'Findings'], ...rows]),
    ];
}
function conclusion({ proof, harnesses, failure }, needsOwner) {
    const owner = needsOwner ? ' In the workflow, replace OWNER with the account that hosts Leveret.' : '';
    if (!proof && harnesses.length === 0)
        return 'Nothing was changed.';
    if (!proof)
        return `${failure ?? 'Nothing is fuzzed yet.'} Call your code from ${harnesses.join(', ')}, then try "leveret run --time 30s".${owner}`;
    const bugs = proof.summary.findings.filter(({ fails }) => fails).length;
    const found = bugs > 0 ? `, and ${(0,log/* plural */.LS)(bugs, 'bug')} turned up already` : '';
    return `Done${found}. Try "leveret run --time 30s", then commit the new files.${owner}`;
}
function describeSetup(setup, needsOwner = false) {
    return [
        ...(setup.proof ? proofLines(setup.proof) : []),
        '',
        ...setup.notes,
        ...setup.written.map((path) => `Wrote ${path}`),
        ...setup.updated.map((path) => `Added to ${path}`),
        ...setup.kept.map((path) => `Kept ${path}, which was there already`),
        conclusion(setup, needsOwner),
    ].join('\n');
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/config/options.js
var options = __webpack_require__(34463);
// EXTERNAL MODULE: ./build/js/engine/addon.js
var addon = __webpack_require__(74483);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/machine.js
var machine = __webpack_require__(86624);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./build/js/toolchain/compiler.js
var toolchain_compiler = __webpack_require__(95557);
// EXTERNAL MODULE: ./build/js/toolchain/qemu.js
var qemu = __webpack_require__(50948);
// EXTERNAL MODULE: ./build/js/toolchain/source-builder.js
var source_builder = __webpack_require__(97823);
// EXTERNAL MODULE: ./build/js/toolchain/check-target.js
var check_target = __webpack_require__(9390);
// EXTERNAL MODULE: ./build/js/toolchain/target.js + 3 modules
var toolchain_target = __webpack_require__(65633);
// EXTERNAL MODULE: ./build/js/triage/replay.js + 3 modules
var replay = __webpack_require__(29389);
// EXTERNAL MODULE: ./build/js/triage/symbolizer.js
var triage_symbolizer = __webpack_require__(96495);
// EXTERNAL MODULE: ./build/js/setup/language-checks.js
var language_checks = __webpack_require__(55208);
// EXTERNAL MODULE: ./build/js/recipe/carry-out.js + 1 modules
var carry_out = __webpack_require__(86535);
// EXTERNAL MODULE: ./build/js/toolchain/build-failure.js
var build_failure = __webpack_require__(661);
// EXTERNAL MODULE: ./build/js/toolchain/project.js
var toolchain_project = __webpack_require__(80931);
;// CONCATENATED MODULE: ./build/js/setup/recipe-checks.js
// What a project's recipe needs that Leveret does not give it, said before any build.




/** The Dockerfile's path and what is missing, in sentences; undefined for a project that has no recipe. */
async function examineRecipe({ root, values }) {
    const command = values.build ?? (0,toolchain_project/* findBuildScript */.nv)(root);
    if (!command)
        return undefined;
    const project = { root, command, ...(await (0,toolchain_project/* locateProject */.m0)(root)), excluded: [], objectFolders: [] };
    const { recipe } = await (0,toolchain_project/* readCommand */.UK)(project);
    if (!recipe)
        return undefined;
    const gaps = (0,build_failure/* describeGaps */.Xr)({
        packages: await (0,build_failure/* missingPackages */.K$)(recipe.image.packages),
        skipped: [...(0,carry_out/* missingSources */.B)(recipe, root), ...recipe.image.skipped],
        submodules: (0,build_failure/* emptySubmodules */.Js)((0,toolchain_project/* treeOf */.g7)(project)),
    });
    return { path: (0,external_node_path_.relative)(root, `${recipe.folder}/Dockerfile`), gaps };
}

;// CONCATENATED MODULE: ./build/js/setup/doctor.js
// What works on this host, and how to mend what does not.


















const PROBE = `#include <stddef.h>
int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size) { return size == 3 ? data[size] : 0; }
`;
/** Sanitizers before LLVM 18 assume no more. */
const SAFE_RANDOM_BITS = 28;
const ok = (name, detail) => ({ name, state: 'ok', detail });
const note = (name, detail) => ({ name, state: 'note', detail });
async function attempt(name, otherwise, work) {
    try {
        return await work();
    }
    catch (error) {
        return [{ name, state: otherwise, detail: (0,errors/* describeError */.Uc)(error) }];
    }
}
async function checkCompiler() {
    const compiler = await (0,toolchain_compiler/* chooseCompiler */.bD)(['address']);
    const checks = [ok('compiler', `${compiler.description} (${compiler.cc.join(' ')})`)];
    for (const name of options/* SANITIZERS */.lO.filter((sanitizer) => sanitizer !== 'none')) {
        checks.push(...(await attempt(`${name} sanitizer`, 'note', () => (0,toolchain_compiler/* requireSanitizer */.BD)(compiler, name).then(() => [
            ok(`${name} sanitizer`, name === 'memory' ? 'links; C++ also needs a libc++ that is built with it' : 'links'),
        ]))));
    }
    return checks;
}
/** Builds a buggy harness, starts it under the engine, and replays the bug. */
async function checkFuzzing(given) {
    const warnings = [];
    const silent = () => undefined;
    const context = { ...given, log: { info: silent, quote: silent, warn: (text) => warnings.push(text) } };
    const folder = (0,files/* scratchFolder */.$B)('doctor');
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, 'probe.c'), PROBE);
    const builds = await (await source_builder.SourceBuilder.create({ files: [(0,external_node_path_.join)(folder, 'probe.c')], compilerArgs: [] }, (0,external_node_path_.join)(folder, 'probe'), context)).buildAll();
    const target = await (0,toolchain_target/* describeTarget */.ff)('probe', builds.get('probe') ?? [], [], context);
    await (0,check_target/* checkTarget */.e)(target, 30_000, context);
    const seen = (await (0,replay/* replay */.e)(target, target.builds[0], Buffer.from('bug'), context.signal))?.report.type;
    return [
        seen === 'heap-buffer-overflow'
            ? ok('fuzzing', 'a planted overflow is built, run and reported')
            : {
                name: 'fuzzing',
                state: 'problem',
                detail: `A planted overflow was reported as ${seen ?? 'nothing'}. Check ASAN_OPTIONS, or try another compiler.`,
            },
        target.detectLeaks
            ? ok('leak checks', 'ptrace is allowed')
            : note('leak checks', warnings[0] ?? 'switched off by ASAN_OPTIONS or LSAN_OPTIONS'),
    ];
}
async function checkRandomisation() {
    const bits = Number((0,machine/* readSetting */.LA)('/proc/sys/vm/mmap_rnd_bits'));
    const setting = bits ? `vm.mmap_rnd_bits is ${String(bits)}` : 'vm.mmap_rnd_bits cannot be read';
    if ((await (0,machine/* withFixedAddresses */.Nx)()).length > 0)
        return ok('address randomisation', `${setting}; targets run without it, as older sanitizers need`);
    if (bits && bits <= SAFE_RANDOM_BITS)
        return ok('address randomisation', setting);
    return note('address randomisation', `${setting}, and setarch -R does not work here. Sanitizers before LLVM 18 may die at start-up; Leveret then starts them again. To avoid that: sysctl vm.mmap_rnd_bits=${String(SAFE_RANDOM_BITS)}.`);
}
function checkMachine() {
    const pattern = (0,machine/* readSetting */.LA)('/proc/sys/kernel/core_pattern');
    const { bavail, bsize } = (0,external_node_fs_.statfsSync)((0,files/* cacheFolder */.nF)());
    const symbolizer = (0,triage_symbolizer/* findSymbolizer */.m)();
    const quota = (0,machine/* cgroupCores */.x1)();
    return [
        symbolizer
            ? ok('symboliser', symbolizer)
            : note('symboliser', 'Stacks will have no names, and ids will change with each build. Install llvm or binutils.'),
        ok('core dumps', pattern.startsWith('|')
            ? 'core_pattern is a pipe; targets run with dumps off, so crashes do not wait for it'
            : 'targets run with dumps off'),
        ok('shared memory', 'anonymous, so the size of /dev/shm does not matter'),
        ok('cores', `${(0,log/* plural */.LS)((0,machine/* usableCores */.DA)(), 'job')} by default${Number.isFinite(quota) ? `, within a cgroup limit of ${quota.toFixed(1)} cores` : ''}`),
        ok('user', process.getuid?.() === 0 ? 'root, which is not needed' : 'not root, which is not needed'),
        (bavail * bsize < 500 * host_text/* MIB */.D6 ? note : ok)('disk', `${(0,host_text/* formatBytes */.z3)(bavail * bsize)} free in ${(0,files/* cacheFolder */.nF)()}`),
        (0,files/* findProgram */.Kp)('git')
            ? ok('git', 'found')
            : note('git', 'Pull requests cannot be compared with their base. Install git.'),
    ];
}
async function checkRecipe({ settings }) {
    const recipe = await examineRecipe(settings);
    if (!recipe)
        return [];
    return recipe.gaps.length > 0
        ? recipe.gaps.map((gap) => note('recipe', gap))
        : [ok('recipe', `${recipe.path} needs nothing that is missing here`)];
}
async function examineHost(context) {
    const needed = [
        ...(await attempt('engine', 'problem', () => (0,addon/* loadEngine */.ro)(context.log).then(() => [
            ok('engine', `loads on Node ${process.versions.node}, linux-${process.arch}`),
        ]))),
        ...(await attempt('compiler', 'problem', checkCompiler)),
    ];
    return [
        ...needed,
        ...(needed.some(({ state }) => state === 'problem')
            ? []
            : await attempt('fuzzing', 'problem', () => checkFuzzing(context))),
        ...(await attempt('language', 'problem', () => (0,language_checks/* examineLanguages */.v)(context.settings))),
        ...(await attempt('recipe', 'problem', () => checkRecipe(context))),
        await checkRandomisation(),
        ...(await attempt('folders', 'problem', () => Promise.resolve(checkMachine()))),
        ...(await attempt('qemu', 'note', async () => [
            ok('qemu', (await (0,qemu/* findQemu */["if"])(process.arch === 'arm64' ? 'aarch64' : 'x86_64')).path),
        ])),
    ];
}

// EXTERNAL MODULE: ./build/js/setup/survey.js
var setup_survey = __webpack_require__(96564);
;// CONCATENATED MODULE: ./build/js/cli/commands/setup.js







async function openProject(context) {
    const { root } = context.settings;
    const [repository, { prove }] = await Promise.all([git/* Repository */.L.around(root), Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(956), __webpack_require__.e(2517), __webpack_require__.e(3270), __webpack_require__.e(6986), __webpack_require__.e(9186), __webpack_require__.e(1513), __webpack_require__.e(2221)]).then(__webpack_require__.bind(__webpack_require__, 92221))]);
    const survey = await (0,setup_survey/* surveyProject */.M5)(root, repository);
    return {
        project: { context, survey, prove: (claim) => prove(claim, context) },
        repositoryRoot: repository?.root ?? root,
    };
}
function parseTime(text) {
    try {
        return values/* duration */.p0.parse([text], '.');
    }
    catch (error) {
        throw error instanceof values/* ValueError */.Qp ? new errors/* LeveretError */.o9(`--time: ${error.message}`) : error;
    }
}
/** A bug in the project is no failure to set it up. */
function printSetup(terminal, setup, text) {
    const { proof, ...rest } = setup;
    const { targets = [], findings = [] } = proof?.summary ?? {};
    terminal.result({ schema: 1, ...rest, targets, findings }, text);
    return setup.failure === undefined ? 0 : 2;
}
async function init({ context, terminal }) {
    const { initialise } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(956), __webpack_require__.e(2966), __webpack_require__.e(8416)]).then(__webpack_require__.bind(__webpack_require__, 68416));
    const { project, repositoryRoot } = await openProject(context);
    const result = await initialise(project, repositoryRoot);
    return printSetup(terminal, result, describeSetup(result, result.needsOwner));
}
async function harness({ context, terminal, flags }) {
    const { addHarnesses, DEFAULT_TIME_MS } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(956), __webpack_require__.e(2966)]).then(__webpack_require__.bind(__webpack_require__, 15906));
    const { function: functions = [], time } = flags;
    const timeMs = time === undefined ? DEFAULT_TIME_MS : parseTime(time);
    const result = await addHarnesses((await openProject(context)).project, { functions, timeMs });
    return printSetup(terminal, result, describeSetup(result));
}
async function doctor({ context, terminal }) {
    const checks = await examineHost(context);
    const ok = checks.every(({ state }) => state !== 'problem');
    terminal.result({ schema: 1, ok, checks }, (0,columns/* columns */.Y)(checks.map(({ state, name, detail }) => [state, name, detail]), [1, 2]).join('\n'));
    return ok ? 0 : 2;
}


/***/ }),

/***/ 55208:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ buildSystemsOf),
/* harmony export */   v: () => (/* binding */ examineLanguages)
/* harmony export */ });
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28758);
/* harmony import */ var _languages_all_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69775);
/* harmony import */ var _toolchain_build_systems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82857);
/* harmony import */ var _toolchain_project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80931);




async function buildSystemsOf({ root, values }) {
    const command = values.build ?? (0,_toolchain_project_js__WEBPACK_IMPORTED_MODULE_3__/* .findBuildCommand */ .bS)(root, values.language);
    if (!command)
        return [];
    const project = { root, command, ...(await (0,_toolchain_project_js__WEBPACK_IMPORTED_MODULE_3__/* .locateProject */ .m0)(root)), excluded: [], objectFolders: [] };
    return (await (0,_toolchain_build_systems_js__WEBPACK_IMPORTED_MODULE_2__/* .withBuildSystems */ .tF)(project, values)).systems ?? [];
}
async function examineLanguages(settings) {
    const { root, values } = settings;
    const used = await buildSystemsOf(settings);
    const unfuzzed = (values.build ?? (0,_toolchain_project_js__WEBPACK_IMPORTED_MODULE_3__/* .findBuildCommand */ .bS)(root, values.language)) ? undefined : (0,_languages_all_js__WEBPACK_IMPORTED_MODULE_1__/* .findUnfuzzed */ .lM)(root, values.language);
    const checks = [...used, ...(unfuzzed ? [unfuzzed] : [])].map(async (system) => {
        const name = system.title;
        try {
            const toolchain = await system.describeToolchain(root);
            return system === unfuzzed
                ? { name, state: 'note', detail: `${toolchain}, but the project has no fuzz target. ${system.advice}` }
                : { name, state: 'ok', detail: toolchain };
        }
        catch (error) {
            return {
                name,
                state: system === unfuzzed ? 'note' : 'problem',
                detail: (0,_host_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .describeError */ .Uc)(error),
            };
        }
    });
    return Promise.all(checks);
}


/***/ }),

/***/ 96564:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ee: () => (/* binding */ isVendored),
/* harmony export */   Lu: () => (/* binding */ isOutsideLibrary),
/* harmony export */   M5: () => (/* binding */ surveyProject),
/* harmony export */   Vd: () => (/* binding */ isProgram),
/* harmony export */   gN: () => (/* binding */ isHeader),
/* harmony export */   o$: () => (/* binding */ readSource)
/* harmony export */ });
/* unused harmony export classify */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51590);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19066);
/* harmony import */ var _toolchain_sources_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31392);
// What a project's files are: its build system, its harnesses, its library, and the code that shows how to call it.





const NOT_THE_PROJECT = /(^|\/)(node_modules|CMakeFiles|_build|_deps|\.[^/]+)\/|^build\/.*\.(c|cc|cpp|h|hpp|o|a)$/;
const NOT_THE_LIBRARY = /(^|\/)((\w+[_-]|unit)?test(s|suite|ing|[_-]\w+)?|examples?|samples?|demos?|bench\w*|perf(test)?|docs?|tools|programs|bin|scripts?|contrib|(oss-?)?fuzz\w*|deprecated|attic|bindings|python|java|ruby)\/|(^|[/_-])((unit)?tests?|bench(mark)?s?|examples?|fuzz(er)?)[._-][^/]*$/i;
const VENDORED = /(^|\/)(third[_-]?party|3rd[_-]?party|vendor(ed)?|extern(als?)?|deps|subprojects)\//i;
const BUILD_FILE = /(^|\/)(CMakeLists\.txt|meson\.build|meson_options\.txt|meson\.options|configure\.(ac|in)|(GNUm|M|m)akefile(\.am)?|[^/]+\.cmake)$/;
const HARNESS = /\bLLVMFuzzerTestOneInput\s*\([^;{}]{0,300}\)\s*(?:noexcept\s*|try\s*|\/\/.*\s*|\/\*.*\*\/\s*)*\{/;
const MAIN = /^[ \t]*(?:\w+[ \t]+)*main\s*\([^;{}]{0,300}\)\s*(?:try\s*)?\{/m;
const LARGEST_SOURCE = 32 * _host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6;
const isHeader = (path) => /\.(h|hh|hpp|hxx|h\+\+)$/.test(path);
const isOutsideLibrary = (path) => NOT_THE_LIBRARY.test(path);
const isVendored = (path) => VENDORED.test(path);
/** A library's file often ends in a self-test, whose main is compiled only on request. */
function isProgram(text) {
    const at = text.search(MAIN);
    if (at < 0)
        return false;
    const count = (pattern) => text.slice(0, at).match(pattern)?.length ?? 0;
    return count(/^\s*#\s*if/gm) <= count(/^\s*#\s*endif/gm);
}
function detectSystem(files) {
    const has = (...names) => names.some((name) => files.includes(name));
    if (has('CMakeLists.txt'))
        return 'CMake';
    if (has('meson.build'))
        return 'Meson';
    if (has('configure', 'configure.ac'))
        return 'autotools';
    return has('Makefile', 'GNUmakefile', 'makefile') ? 'make' : 'none';
}
function classify(files, read) {
    const sources = files.filter(_toolchain_sources_js__WEBPACK_IMPORTED_MODULE_4__/* .isSource */ ._);
    const fuzzing = sources.filter((path) => HARNESS.test(read(path)));
    const others = sources.filter((path) => !fuzzing.includes(path));
    const calls = (path) => isOutsideLibrary(path) || isProgram(read(path));
    return {
        system: detectSystem(files),
        files,
        harnesses: fuzzing.filter((path) => !isVendored(path)),
        library: others.filter((path) => !calls(path)),
        headers: files.filter((path) => isHeader(path) && !isOutsideLibrary(path) && !isVendored(path)),
        callers: others.filter((path) => calls(path) && !isVendored(path)),
        buildFiles: files.filter((path) => BUILD_FILE.test(path) && !isVendored(path)),
        read,
    };
}
/** Empty for what is no file, or is too large to be a source. */
function readSource(path) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
    return stats?.isFile() && stats.size < LARGEST_SOURCE ? (0,_host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)) : '';
}
async function listProject(root, repository) {
    const folder = repository && ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(repository.root, root) || '.');
    const listed = await repository?.listFiles('--cached', '--others', '--exclude-standard', '--', `:(literal)${folder ?? ''}`);
    const paths = listed?.length ? listed.map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(repository?.root ?? root, path)) : [root];
    // Git lists a submodule as one entry.
    const files = paths.flatMap((path) => ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFolder */ .lQ)(path) ? (0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .listFiles */ .CS)(path) : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? [path] : []));
    return [...new Set(files.map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, path)))].filter((path) => !NOT_THE_PROJECT.test(path)).sort();
}
async function surveyProject(root, repository) {
    const texts = new Map();
    return classify(await listProject(root, repository), (path) => {
        const text = texts.get(path) ?? readSource((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path));
        texts.set(path, text);
        return text;
    });
}


/***/ }),

/***/ 97823:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SourceBuilder: () => (/* binding */ SourceBuilder)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _builder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49689);
/* harmony import */ var _companions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13379);
/* harmony import */ var _flavour_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81151);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73245);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31392);








class SourceBuilder {
    compiler;
    sources;
    output;
    context;
    buildMs = 0;
    constructor(compiler, sources, output, context) {
        this.compiler = compiler;
        this.sources = sources;
        this.output = output;
        this.context = context;
    }
    static async create(sources, output, context) {
        return new SourceBuilder(await (0,_builder_js__WEBPACK_IMPORTED_MODULE_3__/* .compilerFor */ .F)(context), sources, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(output), context);
    }
    async buildAll() {
        const { values } = this.context.settings;
        if (this.sources.files.some((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(file) === this.output))
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`-o ${this.output} would overwrite a source file. Choose another name.`);
        const flavours = [...(0,_flavour_js__WEBPACK_IMPORTED_MODULE_5__/* .sanitizerFlavours */ .ME)(values.sanitizers), ...(values['fast-build'] === 'never' ? [] : [_flavour_js__WEBPACK_IMPORTED_MODULE_5__/* .FAST */ .Zx])];
        this.context.log.info(`Building with ${this.compiler.description}: ${flavours.map(({ name }) => name).join(', ')}`);
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)((0,_companions_js__WEBPACK_IMPORTED_MODULE_4__/* .companionFolder */ .j9)(this.output), { recursive: true, force: true });
        const start = performance.now();
        const outcomes = await Promise.allSettled(flavours.map((flavour, index) => this.compile(flavour, index === 0)));
        this.buildMs = performance.now() - start;
        const builds = outcomes.flatMap((outcome, index) => {
            if (outcome.status === 'fulfilled')
                return [outcome.value];
            if (flavours[index] !== _flavour_js__WEBPACK_IMPORTED_MODULE_5__/* .FAST */ .Zx)
                throw outcome.reason;
            this.context.log.warn('The search will be slower, because the sources do not build without a sanitizer.');
            return [];
        });
        await (0,_companions_js__WEBPACK_IMPORTED_MODULE_4__/* .recordCompanions */ .$y)(builds, this.sources.files);
        return new Map([[(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(this.output), builds]]);
    }
    async buildFlavour(flavour) {
        return new Map([[(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(this.output), await this.compile(flavour, false)]]);
    }
    affordsAnother() {
        return this.buildMs <= _builder_js__WEBPACK_IMPORTED_MODULE_3__/* .CHEAP_BUILD_MS */ ._;
    }
    async compile(flavour, primary) {
        const toolchain = await (0,_toolchain_js__WEBPACK_IMPORTED_MODULE_6__/* .prepareToolchain */ .fo)(this.compiler, flavour);
        const path = primary ? this.output : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_companions_js__WEBPACK_IMPORTED_MODULE_4__/* .companionFolder */ .j9)(this.output), flavour.name);
        await (0,_sources_js__WEBPACK_IMPORTED_MODULE_7__/* .compileSources */ .k)(this.sources, toolchain, path, this.context.signal);
        return (0,_companions_js__WEBPACK_IMPORTED_MODULE_4__/* .describeBuild */ .SY)(toolchain, path);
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