"use strict";
exports.id = 1871;
exports.ids = [1871];
exports.modules = {

/***/ 74483:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DK: () => (/* binding */ useTools),
/* harmony export */   Hi: () => (/* binding */ engine),
/* harmony export */   ro: () => (/* binding */ loadEngine),
/* harmony export */   v_: () => (/* binding */ engineError)
/* harmony export */ });
/* unused harmony exports prebuiltAddonPath, openAddon */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _host_machine_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86624);
/* harmony import */ var _compile_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57656);






let loaded;
function prebuiltAddonPath() {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .packageRoot */ .Zl)(), 'dist', 'prebuilt', `linux-${process.arch}`, 'leveret.node');
}
function openAddon(path) {
    // The loader maps a truncated library without complaint, and the process dies when it reads the rest.
    const bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    if (bytes.length < 64 || bytes.readBigUInt64LE(40) > bytes.length)
        throw new Error(`${path} is damaged`);
    const module = { exports: {} };
    process.dlopen(module, path);
    return module.exports;
}
/** Loads the prebuilt engine, or else compiles the shipped source once. */
async function loadEngine(log) {
    (0,_host_machine_js__WEBPACK_IMPORTED_MODULE_4__/* .requireLinux */ .gu)();
    try {
        return (loaded ??= openAddon(prebuiltAddonPath()));
    }
    catch (error) {
        const folder = await (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(`engine-${process.arch}-${(0,_compile_js__WEBPACK_IMPORTED_MODULE_5__/* .addonSourceHash */ .Cg)()}`, async (into) => {
            log.info(`The prebuilt engine does not load here (${(0,_host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .describeError */ .Uc)(error)}). Compiling it, once.`);
            await (0,_compile_js__WEBPACK_IMPORTED_MODULE_5__/* .compileAddon */ .gZ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(into, 'leveret.node'), (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .scratchFolder */ .$B)('engine'), (0,_compile_js__WEBPACK_IMPORTED_MODULE_5__/* .localCompiler */ .jL)());
        });
        return (loaded = openAddon((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'leveret.node')));
    }
}
function engine() {
    if (!loaded)
        throw new Error('loadEngine must come first');
    return loaded;
}
/** The engine's errors are a sentence about "the target", and then whatever that printed. */
function engineError(name, error) {
    const [sentence = '', ...printed] = (0,_host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .describeError */ .Uc)(error).split('\n');
    return new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`${name}: ${sentence}`, printed.join('\n'));
}
/** Runs one of the tools, which stops early at the time limit or on the signal. */
async function useTools(program, limitMs, signal, use) {
    const tools = new (engine().Tools)(program, limitMs);
    const cancel = () => {
        tools.cancel();
    };
    signal?.addEventListener('abort', cancel);
    if (signal?.aborted)
        cancel();
    try {
        return await use(tools);
    }
    catch (error) {
        throw engineError(program.path, error);
    }
    finally {
        signal?.removeEventListener('abort', cancel);
    }
}


/***/ }),

/***/ 57656:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cg: () => (/* binding */ addonSourceHash),
/* harmony export */   gZ: () => (/* binding */ compileAddon),
/* harmony export */   jL: () => (/* binding */ localCompiler),
/* harmony export */   l9: () => (/* binding */ compileTracer),
/* harmony export */   xq: () => (/* binding */ tracerSourceHash)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70370);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51590);
/* harmony import */ var _host_machine_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86624);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91734);








const native = (...parts) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .packageRoot */ .Zl)(), 'native', ...parts);
function addonFiles() {
    return [
        ...(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(native('engine')),
        ...(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(native('addon')),
        ...['protocol.h', 'sequence.h', 'scan.h', 'scan.c'].map((name) => native('runtime', name)),
        native('mutator-host/messages.h'),
    ];
}
function tracerFiles() {
    return [
        ...(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(native('tracer')),
        ...['basics.h', 'execution/tracer_protocol.h'].map((name) => native('engine', name)),
        ...['protocol.h', 'report_file.h'].map((name) => native('runtime', name)),
    ];
}
function hashOfSources(files) {
    return (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(...files.flatMap((path) => [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(native(), path), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)])).slice(0, 16);
}
/** The addon carries this, so that a stale one is told from a fresh one whichever compiler built it. */
function addonSourceHash() {
    return hashOfSources(addonFiles());
}
function tracerSourceHash() {
    return hashOfSources(tracerFiles());
}
function localCompiler() {
    return process.env.LEVERET_CXX ?? (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)('g++') ?? (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)('clang++') ?? 'c++';
}
async function compile(command) {
    const { ok, output } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_6__/* .execute */ .g7)(command);
    if (!ok)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9("Leveret's engine could not be compiled for this host. Install a C++17 compiler (g++), or name one in LEVERET_CXX.", output);
}
/** Objects are named by what went into them, so a kept `objectFolder` makes the next build incremental. */
async function compileAddon(output, objectFolder, compiler) {
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)(objectFolder, { recursive: true });
    const includes = [native('engine'), native('runtime'), native('mutator-host')].map((folder) => `-I${folder}`);
    const flags = [
        '-O2',
        '-fPIC',
        '-fvisibility=hidden',
        '-pthread',
        ...includes,
        '-isystem',
        (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .packageRoot */ .Zl)(), 'dist/include'),
        '-DNAPI_VERSION=8',
        '-DNAPI_CPP_EXCEPTIONS',
        '-DNODE_ADDON_API_CPP_EXCEPTIONS_ALL',
    ];
    const files = addonFiles();
    const headers = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(...files.filter((path) => path.endsWith('.h')).map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)));
    const limit = (0,p_limit__WEBPACK_IMPORTED_MODULE_7__/* ["default"] */ .A)((0,_host_machine_js__WEBPACK_IMPORTED_MODULE_5__/* .usableCores */ .DA)());
    const compileUnit = async (sources) => {
        const own = sources.some((path) => path.endsWith('.c')) ? ['-x', 'c', '-std=gnu11'] : ['-x', 'c++', '-std=c++17'];
        if (sources.includes(native('addon/addon.cc')))
            own.push(`-DLEVERET_SOURCE_HASH="${addonSourceHash()}"`);
        const name = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(compiler, ...flags, ...own, headers, ...sources.map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)));
        const object = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(objectFolder, `${name.slice(0, 16)}.o`);
        const included = sources.flatMap((path) => ['-include', path]);
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(object))
            await compile([compiler, ...flags, ...own, ...included, '-c', '/dev/null', '-o', object]);
        return object;
    };
    // One unit for each folder, because the standard headers take most of the time.
    const sources = files.filter((path) => !path.endsWith('.h'));
    const objects = await Promise.all([...new Set(sources.map(node_path__WEBPACK_IMPORTED_MODULE_2__.dirname))].map((folder) => limit(compileUnit, sources.filter((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path) === folder))));
    // libstdc++ stays dynamic: linking it statically would raise the glibc that the addon needs.
    await compile([compiler, '-shared', '-pthread', '-s', ...objects, '-o', output]);
}
async function compileTracer(output, compiler) {
    const sources = tracerFiles().filter((path) => path.endsWith('.cc'));
    await compile([
        ...[compiler, '-O2', '-s', '-std=c++17', `-I${native('engine')}`, `-I${native('runtime')}`],
        `-DLEVERET_SOURCE_HASH="${tracerSourceHash()}"`,
        ...sources.flatMap((path) => ['-include', path]),
        ...['-x', 'c++', '/dev/null', '-o', output],
    ]);
}


/***/ }),

/***/ 66535:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PI: () => (/* binding */ launchCommand),
/* harmony export */   uY: () => (/* binding */ toProgram),
/* harmony export */   vU: () => (/* binding */ launchEnvironment)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _engine_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59856);
/* harmony import */ var _host_environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21628);
/* harmony import */ var _flavour_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81151);
/* harmony import */ var _sanitizer_options_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35458);
// The command line and the environment that a target runs with.





// Otherwise malloc returns memory to the kernel after each input, and faults it in again for the next.
const KEEP_THE_HEAP = 'glibc.malloc.trim_threshold=67108864:glibc.malloc.mmap_threshold=4194304:glibc.malloc.tcache_count=255';
function launchEnvironment(target, build, purpose) {
    const inherited = (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .untrustedEnvironment */ .Q)();
    const own = target.values.env ?? {};
    const fuzzing = purpose === 'fuzz' || purpose === 'leak-check';
    const launch = { purpose, hasRuntime: build.traits.engine === 'leveret', detectLeaks: target.detectLeaks };
    return {
        ...(fuzzing && { GLIBC_TUNABLES: KEEP_THE_HEAP }),
        // Symbols are bound once in the fork server, not in each child.
        ...(fuzzing && !target.emulation ? { LD_BIND_NOW: '1' } : {}),
        ...inherited,
        ...own,
        ...(0,_sanitizer_options_js__WEBPACK_IMPORTED_MODULE_4__/* .sanitizerOptions */ .AO)((0,_sanitizer_options_js__WEBPACK_IMPORTED_MODULE_4__/* .compiledSettings */ .jm)(build, target.cwd, { ...inherited, ...own }), [inherited, own], launch),
        ...(fuzzing && build.traits.aflPersistent ? { __AFL_PERSISTENT: '1' } : {}),
        ...(fuzzing && build.traits.aflDeferred ? { __AFL_DEFER_FORKSRV: '1' } : {}),
    };
}
function launchCommand(target, build, job) {
    return [
        ...(target.emulation?.command ?? target.tracing?.[job] ?? []),
        build.traits.script?.path ?? build.path,
        ...target.args,
    ];
}
function toProgram(target, build, purpose = 'fuzz', extra = {}) {
    const [path = '', ...args] = launchCommand(target, build, 'serve');
    return {
        path,
        args,
        env: Object.entries({ ...launchEnvironment(target, build, purpose), ...extra }).map(([name, value]) => `${name}=${value}`),
        cwd: target.cwd,
        protocol: _engine_types_js__WEBPACK_IMPORTED_MODULE_1__/* .PROTOCOLS */ .yv.indexOf(target.coverage === 'qemu' ? 'afl' : target.coverage),
        scratchDirectory: target.scratch,
        timeoutMs: target.timeoutMs,
        memoryBytes: target.memoryBytes,
        // The fast build stops only what a build with an allocator of its own will then confirm.
        allocationBytes: build.name !== _flavour_js__WEBPACK_IMPORTED_MODULE_3__/* .FAST */ .Zx.name || target.builds[0].traits.detectsLeaks ? target.allocationBytes : 0,
        sharing: _engine_types_js__WEBPACK_IMPORTED_MODULE_1__/* .SHARINGS */ .C_.indexOf(target.sharing),
        onlyAscii: target.onlyAscii,
        lockFiles: target.lockFiles.map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(target.cwd, file)),
    };
}


/***/ }),

/***/ 67330:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lo: () => (/* binding */ inTurn),
/* harmony export */   t2: () => (/* binding */ observeConflict),
/* harmony export */   we: () => (/* binding */ describeConflict)
/* harmony export */ });
/* unused harmony export findConflict */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _engine_addon_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74483);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
// libFuzzer is one process and Leveret is several, which a harness with a fixed scratch file or a lock cannot bear.




const DEVICE = /^\/(proc|sys|dev(?!\/shm))\//;
/**
 * What processes of a target would fight over, given the footprints of several. A name that differs between them is
 * each one's own, and a file that nothing reads back can mislead nobody.
 */
function findConflict(footprints, ourFolder) {
    const inAll = (kind) => footprints
        .map((footprint) => footprint[kind].map(node_path__WEBPACK_IMPORTED_MODULE_1__.normalize))
        .reduce((common, names) => common.filter((name) => names.includes(name)))
        .filter((name) => !DEVICE.test(name) && !name.startsWith(`${ourFolder}/`));
    const [lock] = inAll('held');
    if (lock !== undefined)
        return { sharing: 'never', over: lock };
    const read = new Set(inAll('read'));
    const scratch = inAll('written').find((name) => read.has(name));
    return scratch === undefined ? undefined : { sharing: 'in-turns', over: scratch };
}
/** A folder is removed only when it is empty. */
function removeLockFiles(paths) {
    for (const path of paths) {
        try {
            ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path).isDirectory() ? node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync : node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync)(path);
        }
        catch {
            // The target removed it, or has put something of its own there.
        }
    }
}
/** Takes a second look at a target only when the first, `first`, shows something that may be fought over. */
async function observeConflict(first, survey, { cwd, scratch }) {
    // Inner paths first, so that a folder is empty when its turn comes.
    const leftOver = ({ footprint }) => footprint.created.filter(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync).reverse();
    if (leftOver(first).length === 0 && !findConflict([first.footprint], scratch))
        return undefined;
    const second = await survey().catch(() => undefined);
    if (second && second.statuses[0] === first.statuses[0])
        return findConflict([first.footprint, second.footprint], scratch);
    removeLockFiles(leftOver(first));
    const third = await survey();
    const locks = leftOver(third).filter((path) => first.footprint.created.includes(path));
    removeLockFiles(locks);
    if (locks[0] === undefined)
        return findConflict([first.footprint, third.footprint], scratch);
    // Another revision of the target runs in another folder.
    const lockFiles = locks.map((path) => ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(cwd, path) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(cwd, path) : path));
    return { sharing: 'never', over: locks[0], lockFiles };
}
function describeConflict(name, { sharing, over }) {
    const habit = sharing === 'never' ? `keeps ${over} to itself` : `writes and reads ${over}`;
    return `${name} ${habit}, so it is fuzzed by one process at a time, which is slower. To use every core, give each process its own, with mkstemp, mkdtemp or its process id.`;
}
/** Waiting takes a thread of Node's small pool, so only the first in line waits there. */
let line = Promise.resolve();
/** Does work that starts a process of a target, at a moment when the engine has none that would be in its way. */
function inTurn({ sharing, lockFiles, cwd }, signal, work) {
    if (sharing === 'freely')
        return work();
    const done = line.then(async () => {
        signal.throwIfAborted();
        const turn = new ((0,_engine_addon_js__WEBPACK_IMPORTED_MODULE_2__/* .engine */ .Hi)().Turn)();
        const cancel = () => {
            turn.cancel();
        };
        signal.addEventListener('abort', cancel);
        try {
            await turn.take();
            signal.throwIfAborted();
            return await work().finally(() => {
                removeLockFiles(lockFiles.map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, file)));
            });
        }
        finally {
            signal.removeEventListener('abort', cancel);
            turn.end();
        }
    });
    line = done.catch(() => undefined);
    return done;
}


/***/ }),

/***/ 12132:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   AS: () => (/* binding */ GROWTH),
/* harmony export */   Eg: () => (/* binding */ stackKey),
/* harmony export */   QR: () => (/* binding */ isPanic),
/* harmony export */   SC: () => (/* binding */ isAtSameLine),
/* harmony export */   _n: () => (/* binding */ allFrames),
/* harmony export */   _t: () => (/* binding */ exhausts),
/* harmony export */   hw: () => (/* binding */ roams),
/* harmony export */   sz: () => (/* binding */ Crash),
/* harmony export */   wX: () => (/* binding */ mayShowAsLeak)
/* harmony export */ });
/* unused harmony export CrashFrame */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38816);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89939);
// One failure of one input, as plain data.


/** A frame in a file that is not under version control has its line's text, since no diff can follow that line. */
const CrashFrame = _finding_js__WEBPACK_IMPORTED_MODULE_0__/* .Frame */ .wI.extend({ text: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional() });
const Crash = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    build: _finding_js__WEBPACK_IMPORTED_MODULE_0__/* .BuildRecord */ .kQ,
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    message: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** "read" or "write". */
    access: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    size: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    signature: _finding_js__WEBPACK_IMPORTED_MODULE_0__/* .Signature */ .to,
    site: _finding_js__WEBPACK_IMPORTED_MODULE_0__/* .Site */ ._z,
    /** The id that the first release gives this crash. */
    releasedId: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** Where the bad value came from. Crashes that agree in it have one cause. */
    origin: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** The function that returned the bad value. */
    producer: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    location: CrashFrame.optional(),
    /** How far below its function's first line the location is. */
    linesIntoFunction: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    /** Where the mistake may be, for a leak or a hang, whose stack does not show that. */
    causeWithin: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ file: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), first: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), last: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() })).optional(),
    /** For a leak: the statement that the block was handed up to. */
    holder: CrashFrame.optional(),
    /** For a ring of lost blocks: the site of the largest, by which earlier releases knew it. */
    formerSite: _finding_js__WEBPACK_IMPORTED_MODULE_0__/* .Site */ ._z.optional(),
    frames: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(CrashFrame),
    allocated: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(CrashFrame),
    freed: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(CrashFrame),
});
/** How the message starts when no one allocation was too large. */
const GROWTH = 'the target used more than';
const exhausts = (type) => type === 'timeout' || type === 'out-of-memory';
/** A leak is seen only once the input has run to its end, so it hides no other bug. Memory that runs out may be one. */
const mayShowAsLeak = (family) => family === 'memory-leak' || family === 'out-of-memory';
/** A check that the language or a test makes has failed, which stops the program before any harm is done. */
const isPanic = (type) => type.endsWith('panic') || type === 'test-failure';
/** Whether a crash of this family is caught at an arbitrary line. */
const roams = (family) => exhausts(family) || family === 'stack-overflow';
const allFrames = ({ frames, allocated, freed }) => [...frames, ...allocated, ...freed];
const placeOf = ({ file, line }) => `${file}:${String(line)}`;
const isAtSameLine = ({ location: one }, { location: other }) => one !== undefined && other !== undefined && placeOf(one) === placeOf(other);
/** Equal for crashes of one kind that came the same way, however deeply they had recursed. */
function stackKey(crash) {
    const places = roams(crash.signature.family) ? [] : new Set(allFrames(crash).map(placeOf));
    return [crash.build.name, crash.type, crash.access, crash.site.id, ...places].join();
}


/***/ }),

/***/ 67015:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rj: () => (/* binding */ fingerprint),
/* harmony export */   TH: () => (/* binding */ idOf),
/* harmony export */   bd: () => (/* binding */ isSameRecursion),
/* harmony export */   qU: () => (/* binding */ ownName),
/* harmony export */   uw: () => (/* binding */ skipAllocators),
/* harmony export */   y_: () => (/* binding */ isOwnStatement)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51590);
/* harmony import */ var _languages_all_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69775);
/* harmony import */ var _languages_language_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35398);
/* harmony import */ var _crash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12132);
// Which frame is to blame, and the id that follows from it. Ids are stored in users' issues: any change here
// that gives a known bug another id needs a migration.





const FATAL_WORD = /^(die|fatal|panic|assert|assertion|abort|fail|failed|failure|check|require|ensure|verify|expect|unreachable|bug|throw)$/;
const FILLER_WORD = /^(x|my|do|on|or|if|that|true|with|error|err|msg|message|internal|impl|handler|helper|log|now|f)$/;
const ALLOCATOR = /(^|_)x?(m|c|re|z)?alloc(ate)?(_?array|0)?$|[a-z](Malloc|Calloc|Realloc|Alloc)$|(str|mem)n?dup$/;
const SHORT_FUNCTION = 6;
const PANICKING_LINES = 4;
/** Compilers disagree about the qualifiers of an inlined function. */
const ownName = (frame) => (0,_languages_all_js__WEBPACK_IMPORTED_MODULE_2__/* .functionName */ .AQ)(frame).split(/::|\./).at(-1) ?? '';
const isEntryPoint = (frame) => /^(LLVMFuzzerTestOneInput|main)$/.test(ownName(frame));
/** Such as `die`, `fatal_error` or `png_assert`, and not `check_header`. */
function isNamedLikeHelper(frame) {
    const words = ownName(frame)
        .replace(/([a-z])([A-Z])/g, '$1_$2')
        .toLowerCase()
        .split('_')
        .filter((word) => word && !FILLER_WORD.test(word));
    const prefixed = /^(die|fatal|panic|assert)$/.test(words[1] ?? '');
    return words.length > 0 && words.slice(prefixed ? 1 : 0).every((word) => FATAL_WORD.test(word));
}
/** A function that always ends the program, or does so just when its caller's argument says to. */
function actsLikeHelper({ statement, guards, signature, earlier }, idioms, callsFatalHelper) {
    const ends = callsFatalHelper || idioms.ending?.test(statement);
    const exits = earlier.filter((text) => /return|goto/.test(text) || text.startsWith('if('));
    if (ends && guards.length === 0 && exits.length === 0)
        return 'always';
    const [condition, ...others] = ends ? [...guards, ...exits] : [...guards, statement];
    const obeys = condition !== undefined && others.length === 0 && idioms.testsFlag?.(condition, signature);
    return obeys && earlier.length <= SHORT_FUNCTION ? 'on-request' : undefined;
}
function skipHelpers(frames, family, siteOf) {
    let fatal = false;
    return frames.find((frame) => {
        const site = family === 'abort' ? siteOf(frame) : undefined;
        const role = site && actsLikeHelper(site, (0,_languages_all_js__WEBPACK_IMPORTED_MODULE_2__/* .languageOf */ .eX)(frame.file).idioms, fatal);
        fatal = role === 'always';
        // Where the source is there, a helper's name counts only for a function too short to hold a bug of its own.
        const named = isNamedLikeHelper(frame) && (!site || site.guards.length + site.earlier.length <= SHORT_FUNCTION);
        return isEntryPoint(frame) || !(role ?? named);
    });
}
/** Such as `fail(message)` or `must(err)`: it panics always, or just when its argument says to. */
function onlyPanics(frame, site) {
    const isNamedSo = isNamedLikeHelper(frame) || /^must$/i.test(ownName(frame));
    const obeys = site?.guards.every((guard) => (0,_languages_all_js__WEBPACK_IMPORTED_MODULE_2__/* .languageOf */ .eX)(frame.file).idioms.testsValue?.test(guard));
    return isNamedSo && obeys === true && (site?.functionLines ?? Infinity) <= PANICKING_LINES;
}
/** The functions that recurse, the most frequent first. */
function findCycle(frames) {
    const counts = new Map();
    for (const frame of frames)
        counts.set(ownName(frame), (counts.get(ownName(frame)) ?? 0) + 1);
    const most = Math.max(...counts.values());
    // The stack is cut off at an arbitrary point of the cycle.
    const rank = (name) => ((counts.get(name) ?? 0) >= most - 1 ? 0 : 1);
    return [...counts.keys()]
        .filter((name) => (counts.get(name) ?? 0) >= 3)
        .sort((one, other) => rank(one) - rank(other) || (one < other ? -1 : 1));
}
const skipAllocators = (frames) => frames.find((frame) => !ALLOCATOR.test(ownName(frame)));
function chooseCulprit(frames, family, siteOf) {
    switch (family) {
        case 'panic':
            return frames.find((frame) => !onlyPanics(frame, siteOf(frame)));
        case 'abort':
        case 'null-dereference':
            return skipHelpers(frames, family, siteOf);
        case 'memory-leak':
        case 'out-of-memory':
            return skipAllocators(frames);
        case 'timeout':
            return frames.find((frame) => siteOf(frame)?.guards.some((guard) => _languages_language_js__WEBPACK_IMPORTED_MODULE_4__/* .LOOP */ .h.test(guard)));
        case 'stack-overflow': {
            const [hub] = findCycle(frames);
            return frames.findLast((frame) => ownName(frame) === hub);
        }
        default:
            return undefined;
    }
}
/** One missing check shows at every access after it, but each assertion and each allocation is its own bug. */
const isOwnStatement = (family) => family === 'abort' || family === 'memory-leak' || (0,_crash_js__WEBPACK_IMPORTED_MODULE_3__/* .isPanic */ .QR)(family);
function fingerprint({ family, frames, otherFrames, target, isStatic }, siteOf) {
    // Either side of a race may come first.
    const sides = [frames[0], otherFrames[0]]
        .flatMap((frame) => frame ?? [])
        .sort((one, other) => ownName(one) < ownName(other) ? -1 : ownName(one) > ownName(other) ? 1 : one.line - other.line);
    const culprit = chooseCulprit(frames, family, siteOf) ?? sides[0];
    if (!culprit)
        return { signature: { family, function: '', file: target, place: '' }, culprit };
    if (!culprit.function) {
        // Without symbols, addresses within the module are all that there is.
        const depth = (family === 'abort' ? 2 : 1) + (isStatic ? (family === 'abort' ? 4 : 1) : 0);
        const addresses = (0,_crash_js__WEBPACK_IMPORTED_MODULE_3__/* .roams */ .hw)(family) ? [] : frames.slice(0, depth).map(({ address }) => address.toString(16));
        return { signature: { family, function: '', file: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(culprit.module), place: addresses.join(',') }, culprit };
    }
    const site = (0,_crash_js__WEBPACK_IMPORTED_MODULE_3__/* .roams */ .hw)(family) ? undefined : siteOf(culprit);
    const parts = [...(site?.guards ?? []), ...(site && isOwnStatement(family) ? [site.statement] : [])];
    const signature = {
        family,
        function: ownName(culprit),
        file: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(culprit.file || culprit.module),
        place: parts.length > 0 ? (0,_host_files_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .br)(...parts).slice(0, 12) : '',
    };
    return {
        signature: family === 'stack-overflow' ? { ...signature, cycle: findCycle(frames).slice(0, 16) } : signature,
        culprit,
    };
}
/** A signature without a twin has the id that it has always had. */
function idOf({ family, function: name, file, place, twin }) {
    const parts = [family, name, file, place];
    return (twin ? (0,_host_files_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .br)('leveret-finding-2', ...parts, twin) : (0,_host_files_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .br)('leveret-finding-1', ...parts)).slice(0, 12);
}
/** Recursion without a limit is one bug whichever way round the cycle an input goes. */
function isSameRecursion(one, other) {
    return one.file === other.file && (one.cycle?.some((name) => other.cycle?.includes(name)) ?? false);
}


/***/ }),

/***/ 17514:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dA: () => (/* binding */ describeSequence),
/* harmony export */   eL: () => (/* binding */ decodeSequence),
/* harmony export */   su: () => (/* binding */ encodeSequence),
/* harmony export */   wZ: () => (/* binding */ isSequence)
/* harmony export */ });
// Several inputs in one buffer, which a target runs in order in one process. To everything that stores, files or
// replays a reproducer it is an input like any other. native/runtime/sequence.h has the same format.
const MAGIC = Buffer.from('\x89LVRSEQ\n', 'latin1');
const VERSION = 1;
const HEADER_BYTES = 16;
const RECORD_BYTES = 8;
/** FNV-1a. */
function checksum(records) {
    return records.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
}
function twoWords(first, second) {
    const bytes = Buffer.allocUnsafe(RECORD_BYTES);
    bytes.writeUInt32LE(first);
    bytes.writeUInt32LE(second, 4);
    return bytes;
}
function encodeSequence(steps) {
    const merged = [];
    for (const step of steps) {
        const last = merged.at(-1);
        if (last?.input.equals(step.input))
            last.repeats += step.repeats;
        else
            merged.push({ ...step });
    }
    const records = Buffer.concat(merged.flatMap(({ input, repeats }) => [twoWords(repeats, input.length), input]));
    return Buffer.concat([MAGIC, twoWords(VERSION, checksum(records)), records]);
}
function isSequence(bytes) {
    return (bytes.length >= HEADER_BYTES &&
        bytes.subarray(0, MAGIC.length).equals(MAGIC) &&
        bytes.readUInt32LE(12) === checksum(bytes.subarray(HEADER_BYTES)));
}
/** Undefined for an ordinary input, and for a sequence of a later version. */
function decodeSequence(bytes) {
    if (!isSequence(bytes) || bytes.readUInt32LE(MAGIC.length) !== VERSION)
        return undefined;
    const steps = [];
    for (let at = HEADER_BYTES; at + RECORD_BYTES <= bytes.length;) {
        const end = at + RECORD_BYTES + bytes.readUInt32LE(at + 4);
        if (end > bytes.length)
            break;
        steps.push({ input: bytes.subarray(at + RECORD_BYTES, end), repeats: bytes.readUInt32LE(at) });
        at = end;
    }
    return steps;
}
/** A sentence for whoever reads the finding, or nothing for an ordinary input. */
function describeSequence(bytes) {
    const count = decodeSequence(bytes)?.reduce((sum, { repeats }) => sum + repeats, 0);
    return count === undefined
        ? undefined
        : `No single input shows this. The reproducer holds ${String(count)} inputs, which the target runs in order in one process.`;
}


/***/ })

};
;