"use strict";
exports.id = 3603;
exports.ids = [3603];
exports.modules = {

/***/ 40765:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ copyTree),
/* harmony export */   d: () => (/* binding */ removeTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70370);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51590);
/* harmony import */ var _subprocess_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91734);
// A copy of a folder that can be changed or deleted without any effect on the original.







/** What we may not read, or what has just gone, was of no use to a build in the original either. */
const PASSED_OVER = new Set(['EACCES', 'ENOENT']);
const inTurn = (0,p_limit__WEBPACK_IMPORTED_MODULE_6__/* ["default"] */ .A)(16);
/** Also removes folders that a build made read-only. */
async function removeTree(path) {
    const remove = () => node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm(path, { recursive: true, force: true });
    await remove().catch(() => (0,_subprocess_js__WEBPACK_IMPORTED_MODULE_5__/* .execute */ .g7)(['chmod', '-R', 'u+rwX', path]).then(remove));
}
async function replacing(path, make) {
    await make().catch(async (error) => {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .errorCode */ .CA)(error) !== 'EEXIST')
            throw error;
        await removeTree(path);
        await make();
    });
}
class TreeCopy {
    original;
    copy;
    excluded;
    whole;
    constructor(original, copy, excluded, whole) {
        this.original = original;
        this.copy = copy;
        this.excluded = excluded;
        this.whole = whole;
    }
    async entry(from, to) {
        if (this.excluded.has(from))
            return;
        try {
            const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.lstat(from);
            if (stats.isDirectory())
                await this.folder(from, to);
            else if (stats.isSymbolicLink())
                await this.link(from, to);
            else if (stats.isFile() && (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(from) === '.git')
                await this.gitFile(from, to, stats);
            else if (stats.isFile())
                await inTurn(() => this.file(from, to, stats));
        }
        catch (error) {
            if (!PASSED_OVER.has((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .errorCode */ .CA)(error) ?? ''))
                throw error;
        }
    }
    async folder(from, to, leftOut = []) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir(to, { recursive: true });
        const inGit = from.includes('/.git/') && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(from), 'HEAD'));
        if (inGit && (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(from) === 'lfs')
            return;
        if (inGit && (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(from) === 'objects')
            return this.borrowObjects(from, to);
        const names = (await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir(from)).filter((name) => !leftOut.includes(name));
        await Promise.all(names.map((name) => this.entry((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(from, name), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(to, name))));
    }
    /** Git reads the history where it is, and writes only to the copy. */
    async borrowObjects(from, to) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(to, 'info'), { recursive: true });
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(to, 'info', 'alternates'), `${from}\n`);
    }
    async file(from, to, { atimeMs, mtimeMs }) {
        await replacing(to, () => node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.copyFile(from, to, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.COPYFILE_EXCL | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.COPYFILE_FICLONE));
        // CMake refuses a cache that was made in another folder.
        if ((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(from) === 'CMakeCache.txt' && from !== this.original)
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile(to, (await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile(to, 'utf8')).replaceAll(this.original, this.copy));
        // make goes by the times.
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.utimes(to, atimeMs / 1000, mtimeMs / 1000);
    }
    /** A link into the original leads into the copy, and any other still leads where it did. */
    async link(from, to) {
        const written = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readlink(from);
        const target = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(from), written);
        const inCopy = written.startsWith('/') ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.copy, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(this.original, target)) : written;
        const staysInside = (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(this.original, target) || (inCopy === written && (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(this.whole, target));
        await replacing(to, () => node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.symlink(staysInside ? inCopy : target, to));
    }
    /** A worktree's or a submodule's `.git` names a folder elsewhere, whose index a build must not change. */
    async gitFile(from, to, stats) {
        const named = /^gitdir: (.*)/.exec(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile(from, 'utf8'))?.[1] ?? '.';
        const own = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(from), named);
        if (!named.startsWith('/') && (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(this.original, own))
            return this.file(from, to, stats);
        const pointer = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(own, 'commondir');
        const common = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(pointer) ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(own, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(pointer, 'utf8').trim()) : own;
        await this.folder(common, to, ['objects', 'lfs', 'modules', 'worktrees', 'logs', 'config']);
        await this.borrowObjects((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(common, 'objects'), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(to, 'objects'));
        if (own !== common)
            for (const name of ['HEAD', 'index'])
                await this.entry((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(own, name), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(to, name));
        const config = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(common, 'config'), 'utf8');
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(to, 'config'), config.replace(/^\s*(worktree|bare)\s*=.*$/gim, ''));
    }
}
/**
 * Copies a file or a folder over whatever is at `to`. `excluded` holds whole paths. Where `from` is a part of `whole`,
 * a relative link to another part stays as it is written.
 */
async function copyTree(from, to, excluded = new Set(), whole = from) {
    if (excluded.has(from))
        return;
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(to), { recursive: true });
    const real = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.realpath(from);
    await new TreeCopy(real, to, excluded, whole).entry(real, to);
}


/***/ }),

/***/ 48714:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ linkedLibraries)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _elf_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27124);
/* harmony import */ var _subprocess_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91734);



/** The shared libraries that a program loads at start. */
async function linkedLibraries(program, invocation) {
    const interpreter = _elf_js__WEBPACK_IMPORTED_MODULE_1__/* .Elf */ .WR.open(program)?.interpreter;
    const listed = interpreter ? (await (0,_subprocess_js__WEBPACK_IMPORTED_MODULE_2__/* .execute */ .g7)([interpreter, '--list', program], invocation)).output : '';
    return [...listed.matchAll(/^\s*(?:.* => )?(.*\/.*) \(0x[0-9a-f]+\)$/gm)].map(([, path = '']) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(invocation?.cwd ?? '', path));
}


/***/ }),

/***/ 13379:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $y: () => (/* binding */ recordCompanions),
/* harmony export */   SY: () => (/* binding */ describeBuild),
/* harmony export */   j9: () => (/* binding */ companionFolder),
/* harmony export */   v_: () => (/* binding */ compiledSource),
/* harmony export */   vo: () => (/* binding */ withRecordedPaths),
/* harmony export */   vt: () => (/* binding */ findCompanions)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38816);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _stage_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49664);
// FILE.leveret/ lies beside a program that `leveret build` made. It holds the other builds of the same
// sources, and the sources as they were compiled, which finding ids are worked out from.






const Manifest = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    version: zod__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .euz(1),
    programHash: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    builds: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
        name: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
        path: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
        compiler: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
        flags: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
        stage: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().optional(),
        cwd: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().optional(),
    }))
        .min(1),
});
const companionFolder = (program) => `${program}.leveret`;
function describeBuild(toolchain, path) {
    return {
        name: toolchain.flavour.name,
        path,
        compiler: toolchain.compiler.description,
        flags: toolchain.flags.join(' '),
    };
}
function sourceCopy(program, source) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(companionFolder(program), 'sources', (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(source).slice(0, 16));
}
/** Where the text lies now that a build compiled under the path that its debug information records. */
function compiledSource({ path, stage }, recorded) {
    return [sourceCopy(path, recorded), ...(stage ? (0,_stage_js__WEBPACK_IMPORTED_MODULE_4__/* .stagedPaths */ .Dx)(stage, recorded) : [recorded])].find((candidate) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(candidate));
}
/** A sanitizer's data and reports can name the private copy. This puts the recorded paths in its place. */
function withRecordedPaths({ stage }, text) {
    return stage ? (0,_stage_js__WEBPACK_IMPORTED_MODULE_4__/* .unstage */ .ac)(stage, text) : text;
}
/** The first build is the program itself. */
async function recordCompanions(builds, sources) {
    const program = builds[0]?.path ?? '';
    const folder = companionFolder(program);
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'sources'), { recursive: true });
    await Promise.all(sources.map((source) => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.copyFile)(source, sourceCopy(program, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(source)))));
    const manifest = {
        version: 1,
        programHash: (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(program)),
        builds: builds.map((build) => ({ ...build, path: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(folder, build.path) })),
    };
    await (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'builds.json'), JSON.stringify(manifest, null, 2));
}
/** Companions of an earlier program of the same name are ignored: they would fuzz other code. */
function findCompanions(program) {
    const folder = companionFolder(program);
    try {
        const { programHash, builds } = Manifest.parse(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'builds.json'), 'utf8')));
        if (programHash !== (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(program)))
            return undefined;
        return builds
            .map((build, index) => ({ ...build, path: index === 0 ? program : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, build.path) }))
            .filter(({ path }) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 95557:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BD: () => (/* binding */ requireSanitizer),
/* harmony export */   bD: () => (/* binding */ chooseCompiler)
/* harmony export */ });
/* unused harmony export identifyCompiler */
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91734);





const C_TO_CXX = [
    ['clang', 'clang++'],
    ['gcc', 'g++'],
    ['cc', 'c++'],
];
function counterpart(command, toCxx) {
    return command.map((word) => {
        for (const pair of C_TO_CXX) {
            const [from, to] = toCxx ? pair : [pair[1], pair[0]];
            const name = new RegExp(`(^|-)${from.replaceAll('+', '\\+')}(?=$|-\\d)`);
            if (!word.startsWith('-') && name.test((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(word))) {
                return (word.includes('/') ? `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(word)}/` : '') + (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(word).replace(name, `$1${to}`);
            }
        }
        return word;
    });
}
/** CC is often leveret-cc itself, which must not be asked to call itself. */
function fromEnvironment(name) {
    const values = [process.env[`LEVERET_${name}`], process.env[name]];
    return values
        .find((command) => command?.trim() && !/leveret-(cc|c\+\+|clang|gcc|g\+\+)[^/]*$/.test(command))
        ?.trim()
        .split(/\s+/);
}
async function identifyCompiler(cc, cxx = counterpart(cc, true)) {
    const { ok, output } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g7)([...cc, '-dM', '-E', '-x', 'c', '/dev/null']);
    const macro = (name) => new RegExp(`^#define ${name} (\\d+)`, 'm').exec(output)?.[1];
    const family = macro('__clang_major__') ? 'clang' : 'gcc';
    const version = (family === 'clang'
        ? ['__clang_major__', '__clang_minor__', '__clang_patchlevel__']
        : ['__GNUC__', '__GNUC_MINOR__', '__GNUC_PATCHLEVEL__']).map(macro);
    if (!ok || !version[0]) {
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`The compiler "${cc.join(' ')}" does not run, or is neither clang nor gcc. Install it, or set CC to another.`, ok ? '' : output);
    }
    return { family, cc, cxx, major: Number(version[0]), description: `${family} ${version.join('.')}` };
}
/** Throws, naming the package, when a sanitizer's runtime is missing. */
async function requireSanitizer(compiler, sanitizer) {
    if (sanitizer === 'none')
        return;
    if (sanitizer === 'memory' && compiler.family === 'gcc')
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('gcc has no MemorySanitizer. Set CC=clang, or take memory out of sanitizers.');
    await (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(`links-${(0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(...compiler.cc, compiler.description, sanitizer).slice(0, 16)}`, async (folder) => {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'probe.c'), 'int main(void) { return 0; }\n');
        const { ok, output } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g7)([...compiler.cc, `-fsanitize=${sanitizer}`, 'probe.c', '-o', 'probe'], {
            cwd: folder,
        });
        const runtime = compiler.family === 'clang'
            ? `libclang-rt-${String(compiler.major)}-dev`
            : `libgcc-${String(compiler.major)}-dev`;
        if (!ok)
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`${compiler.description} cannot link with -fsanitize=${sanitizer}. Install its runtime (${runtime} on Debian and Ubuntu), or set CC to another compiler.`, output);
    });
}
/** $CC and $CXX, else clang, else gcc. A clang that lacks its sanitizer runtimes gives way to gcc. */
async function chooseCompiler(sanitizers, log) {
    const cxx = fromEnvironment('CXX');
    const named = fromEnvironment('CC') ?? (cxx && counterpart(cxx, false));
    const found = ['clang', 'gcc'].flatMap((name) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .Kp)(name) ?? []).map((path) => [path]);
    let failure;
    for (const cc of named ? [named] : found) {
        try {
            const compiler = await identifyCompiler(cc, cxx);
            for (const sanitizer of sanitizers)
                await requireSanitizer(compiler, sanitizer);
            if (failure)
                log?.info(`${failure.message} Using ${compiler.description} instead.`);
            return compiler;
        }
        catch (error) {
            if (!(error instanceof _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9))
                throw error;
            failure ??= error;
        }
    }
    throw failure ?? new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('There is no C compiler on the PATH. Install clang or gcc, or set CC.');
}


/***/ }),

/***/ 70868:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I2: () => (/* binding */ notInstrumented),
/* harmony export */   df: () => (/* binding */ USE_THE_CONTRACT),
/* harmony export */   f$: () => (/* binding */ findTools),
/* harmony export */   q8: () => (/* binding */ findTargets),
/* harmony export */   zp: () => (/* binding */ linkedWithLibFuzzer)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _host_elf_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27124);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _recognise_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41875);
// Which programs are targets, and what to say of those that cannot be.





function linkedWithLibFuzzer(name) {
    return new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`${name} is linked with libFuzzer, which Leveret cannot drive. Build it again with "leveret build", or with $CC, $CFLAGS and $LIB_FUZZING_ENGINE in the build command, or with CC=leveret-cc.`);
}
function notInstrumented(name, mend) {
    return new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`${name} has no instrumentation, so fuzzing it would see no coverage. ${mend}`);
}
const USE_THE_CONTRACT = 'Compile it with $CC $CFLAGS (or $CXX $CXXFLAGS) and link it with $LIB_FUZZING_ENGINE; remove objects of an earlier build first.';
/** OSS-Fuzz's rule for a script: a plain name, and the harness's name in its text or `_fuzzer` at the end of its own. */
function isTargetScript(path) {
    const text = /^[\w-]+$/.test((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)) ? (0,_recognise_js__WEBPACK_IMPORTED_MODULE_4__/* .readScript */ .U)(path) : undefined;
    return text !== undefined && (text.includes('LLVMFuzzerTestOneInput') || path.endsWith('_fuzzer'));
}
/** The targets among the programs in $OUT. Others are tools that the build brought along. */
function findTargets(out) {
    const files = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listFiles */ .CS)(out).filter((path) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isExecutable */ .TV)(path) &&
        !/\/CMakeFiles\/|\.leveret\//.test((0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(out, path)) &&
        (_host_elf_js__WEBPACK_IMPORTED_MODULE_1__/* .Elf */ .WR.open(path)?.isProgram ?? isTargetScript(path)));
    const programs = files.map((path) => ({ path, ...(0,_recognise_js__WEBPACK_IMPORTED_MODULE_4__/* .recognise */ .G)(path) }));
    const started = new Set(programs.map(({ script }) => script?.program));
    const targets = new Map();
    const others = [];
    for (const { path, engine, hasHarness } of programs.filter((program) => !started.has(program.path))) {
        if (engine === 'leveret' || engine === 'afl')
            targets.set((0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(out, path).replaceAll('/', '-'), path);
        else if (engine === 'libfuzzer')
            throw linkedWithLibFuzzer((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path));
        else if (!_host_elf_js__WEBPACK_IMPORTED_MODULE_1__/* .Elf */ .WR.open(path))
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)} is a script, and Leveret cannot tell which program it starts. Build that program into $OUT, and write its name in the script.`);
        else if (hasHarness)
            throw notInstrumented((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path), USE_THE_CONTRACT);
        else
            others.push((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path));
    }
    return { targets, others };
}
/**
 * The names of programs that only lie beside the real targets, because the build installs or copies everything.
 * ClusterFuzzLite's script is written for a runner that starts harnesses alone. Any other build has put a program at
 * the top of $OUT on purpose. `named` are those that the settings mention.
 */
function findTools(targets, { isClusterFuzzLite, named }) {
    const plain = [...targets].filter(([name, path]) => !/_fuzzer$/.test(name) && !(0,_recognise_js__WEBPACK_IMPORTED_MODULE_4__/* .recognise */ .G)(path).isMeantForFuzzing);
    if (plain.length === targets.size)
        return [];
    return plain
        .filter(([name, path]) => !named(name) && (isClusterFuzzLite || name !== (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)))
        .map(([name]) => name);
}


/***/ }),

/***/ 81151:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BK: () => (/* binding */ overridingFlags),
/* harmony export */   D_: () => (/* binding */ SOURCE_COVERAGE),
/* harmony export */   ME: () => (/* binding */ sanitizerFlavours),
/* harmony export */   PZ: () => (/* binding */ compileFlags),
/* harmony export */   QT: () => (/* binding */ BOUNDS),
/* harmony export */   Qk: () => (/* binding */ coverageFlags),
/* harmony export */   Vn: () => (/* binding */ withoutInstrumentation),
/* harmony export */   Zx: () => (/* binding */ FAST),
/* harmony export */   _f: () => (/* binding */ backendFlags)
/* harmony export */ });
/** What the search runs on: counters and nothing else. */
const FAST = { name: 'fast', sanitizers: [], coverage: 'edges' };
const SOURCE_COVERAGE = { name: 'coverage', sanitizers: [], coverage: 'source' };
/** Checks only that an index or a copy stays inside its array, which AddressSanitizer cannot see within a structure. */
const BOUNDS = { name: 'bounds', sanitizers: ['undefined'], coverage: 'none' };
function withoutInstrumentation(flavour) {
    return { ...flavour, name: `${flavour.name}-plain`, coverage: 'none' };
}
/** As few builds as the sanitizers allow. The first is the primary one, and has the compare hooks. */
function sanitizerFlavours(wanted = ['address']) {
    const first = ['address', 'leak', 'undefined'].filter((name) => wanted.includes(name) && !(name === 'leak' && wanted.includes('address')));
    const groups = [
        first,
        ...['memory', 'thread'].filter((name) => wanted.includes(name)).map((name) => [name]),
    ];
    const [primary = [], ...others] = groups.filter((group) => group.length > 0);
    const flavour = (sanitizers, coverage) => ({
        name: sanitizers.join('-') || 'none',
        sanitizers,
        coverage,
    });
    return [flavour(primary, 'compares'), ...others.map((group) => flavour(group, 'edges'))];
}
const COMPARE_FUNCTIONS = [
    'bcmp',
    'memcmp',
    'memmem',
    'strcasecmp',
    'strcasestr',
    'strcmp',
    'strncasecmp',
    'strncmp',
    'strstr',
];
function coverageFlags({ family }, { coverage }) {
    if (coverage === 'none')
        return [];
    if (coverage === 'source')
        return family === 'clang' ? ['-fprofile-instr-generate', '-fcoverage-mapping'] : ['--coverage'];
    const compares = coverage === 'compares' ? ',trace-cmp' : '';
    return [
        `-fsanitize-coverage=${family === 'clang' ? 'inline-8bit-counters,pc-table' : 'trace-pc'}${compares}`,
        // An inlined compare is invisible to the hooks.
        ...(compares ? COMPARE_FUNCTIONS.map((name) => `-fno-builtin-${name}`) : []),
    ];
}
function sanitizerFlags({ family }, { name, sanitizers }) {
    if (sanitizers.length === 0)
        return family === 'clang' ? ['-fno-sanitize-link-runtime'] : [];
    return [
        `-fsanitize=${name !== BOUNDS.name ? sanitizers.join(',') : family === 'clang' ? 'array-bounds' : 'bounds'}`,
        // Fortified functions abort before AddressSanitizer can say why.
        '-U_FORTIFY_SOURCE',
        ...(sanitizers.includes('address') ? ['-fsanitize-address-use-after-scope'] : []),
        ...(sanitizers.includes('undefined') ? ['-fno-sanitize-recover=undefined'] : []),
        ...(sanitizers.includes('memory') ? ['-fsanitize-memory-track-origins'] : []),
    ];
}
/** $CFLAGS and $CXXFLAGS. */
function compileFlags(compiler, flavour) {
    const clang = compiler.family === 'clang';
    // A merged or tail call would put a crash at another line, and so give it another id.
    const trueStacks = [
        '-fno-optimize-sibling-calls',
        ...(clang ? [] : ['-fno-crossjumping', '-fno-tree-tail-merge', '-fno-ipa-icf']),
    ];
    return [
        ...(flavour.name === FAST.name
            ? ['-O2']
            : flavour.coverage === 'source'
                ? ['-O0']
                : ['-O1', '-fno-omit-frame-pointer', ...trueStacks]),
        ...(clang ? ['-gline-tables-only', '-gdwarf-4', '-Wno-unused-command-line-argument'] : ['-g1']),
        // A huge array on the stack would otherwise land on other memory, and leave nothing that can report it.
        ...(compiler.major >= (clang ? 12 : 8) ? ['-fstack-clash-protection'] : []),
        '-DFUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION',
        ...sanitizerFlags(compiler, flavour),
        ...coverageFlags(compiler, flavour),
    ];
}
/** Our $CC adds these itself: build systems repeat and reorder $CFLAGS, which flags of two words do not survive. */
function backendFlags({ family }, { name, coverage }) {
    if (family !== 'clang' || coverage === 'source')
        return [];
    return [
        // Past the driver, fuzzer-no-link only keeps the optimiser from turning branches into arithmetic.
        ...(coverage === 'none' ? [] : ['-Xclang', '-fsanitize=fuzzer-no-link']),
        ...(name === FAST.name
            ? []
            : ['-enable-tail-merge=false', '-simplifycfg-sink-common=false'].flatMap((flag) => ['-mllvm', flag])),
    ];
}
/** Our $CC puts these after the project's own. Triage reads arguments in such a build, so every call must be as written. */
function overridingFlags({ name, coverage }) {
    if (coverage !== 'none')
        return [];
    return ['-O0', ...(name === BOUNDS.name ? ['--include=leveret/bounds.h'] : [])];
}


/***/ }),

/***/ 35915:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SW: () => (/* binding */ parseOptionsFile),
/* harmony export */   aE: () => (/* binding */ valuesBesideTarget),
/* harmony export */   kT: () => (/* binding */ warnOfStrayFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69699);
/* harmony import */ var _engine_types_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59856);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51590);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19066);
// The files that OSS-Fuzz keeps beside a target: NAME.options, NAME.dict and NAME_seed_corpus.zip.






const SANITIZER_SECTIONS = ['asan', 'ubsan', 'msan', 'tsan', 'lsan'];
const OTHER_ENGINES = ['afl', 'honggfuzz', 'centipede', 'googlefuzztest', 'hwasan'];
/** libFuzzer's flags for its output and for details of its search. None changes what is a bug. */
const HARMLESS = /^(verbosity|print_\w+|report_slow_units|close_fd_mask|len_control|use_(value_profile|counters|memmem)|reduce_(inputs|depth)|shrink|shuffle|prefer_small|keep_seed|reload|mutate_depth|cross_over_uniform_dist|entropic\w*|purge_allocator_interval|ignore_remaining_args|create_missing_dirs)$/;
/** What to do in place of a flag that is for the whole run here, or that Leveret has in another form. */
const ADVICE = [
    [/^max_total_time$/, 'set time in leveret.yml'],
    [/^runs$/, 'set runs in leveret.yml'],
    [/^seed$/, 'set seed in leveret.yml'],
    [/^(jobs|workers|fork)$/, 'set jobs in leveret.yml'],
    [/^(ignore_(timeouts|ooms|crashes)|(error|timeout)_exitcode)$/, 'fail-on says which findings fail the run'],
    [/^(artifact_prefix|exact_artifact_path)$/, 'findings go to the folder that out names'],
    [/^-/, "give the harness's own flags as args in leveret.yml"],
];
function addSanitizerOption(values, sanitizer, option) {
    const name = `${sanitizer.toUpperCase()}_OPTIONS`;
    values.env = { ...values.env, [name]: [values.env?.[name] ?? [], option].flat().join(':') };
}
function switchOff(values, ...techniques) {
    values.without = [...(values.without ?? []), ...techniques];
}
/** The flags that take a number. For most, libFuzzer reads zero as no limit. */
const NUMBERS = {
    max_len: (values, bytes) => {
        if (bytes > 0)
            values['max-len'] = Math.min(bytes, _engine_types_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_INPUT_BYTES */ .su);
    },
    timeout: (values, seconds) => (values.timeout = Math.min(seconds * 1000 || Infinity, _config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .LONGEST_TIME_MS */ .ac)),
    rss_limit_mb: (values, megabytes) => (values.memory = megabytes * _host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6),
    malloc_limit_mb: (values, megabytes) => {
        // An allocation of exactly the limit is too large for libFuzzer.
        if (megabytes > 0)
            values.allocationBytes = megabytes * _host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6 - 1;
    },
    only_ascii: (values, wanted) => (values.onlyAscii = wanted > 0),
    detect_leaks: (values, wanted) => {
        addSanitizerOption(values, 'asan', `detect_leaks=${wanted > 0 ? '1' : '0'}`);
    },
    use_cmp: (values, wanted) => {
        if (wanted === 0)
            switchOff(values, 'compares');
    },
    cross_over: (values, wanted) => {
        if (wanted === 0)
            switchOff(values, 'splice', 'donors');
    },
};
/** Python's configparser dialect, which OSS-Fuzz reads these with: `=` or `:`, and values taken literally. */
function* readIni(text) {
    let section = '';
    for (const [index, raw] of text.split('\n').entries()) {
        const line = raw.replace(/(^|\s)[#;].*/, '').trim();
        const header = /^\[(.*)\]$/.exec(line)?.[1];
        if (header !== undefined)
            section = header.trim().toLowerCase();
        if (header !== undefined || line === '')
            continue;
        const [, key = line, value] = /^([^=:]+?)\s*[=:]\s*(.*)$/.exec(line) ?? [];
        yield {
            section,
            key: section === 'env' ? key : key.toLowerCase(),
            value: value?.replace(/^(["'])(.*)\1$/, '$2'),
            line: index + 1,
        };
    }
}
/** Returns why the flag is ignored, if it is. */
function applyFlag(values, key, value, folder) {
    const apply = Object.hasOwn(NUMBERS, key) ? NUMBERS[key] : undefined;
    if (apply) {
        // ClusterFuzz draws from random(LEAST, MOST) for each of its many runs.
        const [, plain, most = plain] = /^(?:(-1|\d+)|random\(\s*\d+\s*,\s*(\d+)\s*\))$/.exec(value) ?? [];
        if (most === undefined)
            return `${key} needs a whole number, not "${value}"`;
        apply(values, Math.max(0, Number(most)));
    }
    else if (key === 'dict') {
        values.dict = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, value)];
    }
    else if (key === 'seed_inputs' && !value.startsWith('@')) {
        values.seeds = value.split(',').map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, path.trim()));
    }
    else if (!HARMLESS.test(key) && !(key.startsWith('handle_') && value !== '0')) {
        const advice = ADVICE.find(([pattern]) => pattern.test(key))?.[1];
        return advice ? `${key} is not read from this file (${advice})` : `Leveret has no counterpart of ${key}`;
    }
    return undefined;
}
function parseOptionsFile(path, bytes, log) {
    const values = { env: {} };
    for (const { section, key, value, line } of readIni((0,_host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g7)(bytes))) {
        let objection;
        if (value === undefined)
            objection = 'this is not of the form "key = value"';
        else if (SANITIZER_SECTIONS.includes(section))
            addSanitizerOption(values, section, /[\s,:]/.test(value) ? `${key}="${value}"` : `${key}=${value}`);
        else if (section === 'env')
            values.env = { ...values.env, [key]: value };
        else if (section === 'libfuzzer')
            objection = applyFlag(values, key, value, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path));
        else if (section === '')
            objection = 'this stands before any section such as [libfuzzer]';
        else if (!OTHER_ENGINES.includes(section))
            objection = `Leveret knows no section [${section}]`;
        if (objection)
            log.warn(`${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)}, line ${String(line)}: ${objection}, so it is ignored.`);
    }
    return values;
}
const reviewedFolders = new Set();
/** Seeds and options reach a target by its name alone, so a slip in that name would go unseen. */
function warnOfStrayFiles(folder, log) {
    if (reviewedFolders.has(folder))
        return;
    reviewedFolders.add(folder);
    const names = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder);
    const programs = names.filter((name) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isExecutable */ .TV)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)));
    for (const name of names) {
        const owner = /^(.+)(_seed_corpus\.zip|\.options)$/.exec(name)?.[1];
        if (owner !== undefined && owner !== 'default' && !names.includes(owner))
            log.warn(`${name} is not used, because there is no target "${owner}" beside it. ${(0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .ZA)(owner, programs)}`);
    }
}
async function valuesBesideTarget(program, log) {
    const options = `${program}.options`;
    const values = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(options)
        ? parseOptionsFile(options, await (0,_host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .readLimited */ .tk)(options, _host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6, 'the options file'), log)
        : {};
    for (const [what, paths = []] of Object.entries({ dictionary: values.dict, seed: values.seeds })) {
        for (const path of paths.filter((named) => !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(named)))
            log.warn(`${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(options)} names the ${what} ${path}, which does not exist. Copy it to $OUT.`);
    }
    for (const ending of ['.tar.gz', '.tgz', '.tar.bz2', '.tar.xz', '.tar']) {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(`${program}_seed_corpus${ending}`))
            log.warn(`${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(program)}_seed_corpus${ending} is not used. Make it a zip archive, or unpack it there.`);
    }
    const existing = (paths) => paths.filter((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
    return {
        ...values,
        dict: existing(values.dict ?? [`${program}.dict`]),
        seeds: existing([...(values.seeds ?? []), `${program}_seed_corpus.zip`, `${program}_seed_corpus`]),
    };
}


/***/ }),

/***/ 50948:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q2: () => (/* binding */ readEmulatedStack),
/* harmony export */   "if": () => (/* binding */ findQemu),
/* harmony export */   m_: () => (/* binding */ prepareEmulation)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_elf_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27124);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51590);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91734);
/* harmony import */ var _compiler_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95557);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(73245);
// Coverage of an uninstrumented program, from the distribution's qemu-user and native/qemu/plugin.c.








/** By ELF machine number: QEMU's name for it, and the folder that Debian's cross libraries lie in. */
const MACHINES = {
    3: ['i386', 'i686-linux-gnu'],
    40: ['arm', 'arm-linux-gnueabihf'],
    62: ['x86_64', 'x86_64-linux-gnu'],
    183: ['aarch64', 'aarch64-linux-gnu'],
    243: ['riscv64', 'riscv64-linux-gnu'],
};
const STACK_DEPTH = 4096;
const SHOWN_CALLS = 64;
async function findQemu(architecture) {
    const path = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(`qemu-${architecture}`);
    if (!path)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`--qemu needs qemu-${architecture}, which is not on the PATH. Install the package qemu-user.`);
    const { output } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__/* .execute */ .g7)([path, '-h']);
    if (!output.includes('-plugin'))
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`${path} was built without plugin support, as static builds are. Install the package qemu-user, not qemu-user-static.`);
    return { path, major: Number(/version (\d+)/.exec((await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__/* .execute */ .g7)([path, '--version'])).output)?.[1] ?? 0) };
}
function compilePlugin(major, log) {
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .packageRoot */ .Zl)(), 'native/qemu');
    // QEMU 9 dropped the first version of the interface. Nothing that the plugin uses changed with it.
    const version = `-DLEVERET_QEMU_API=${major >= 9 ? '2' : '1'}`;
    return (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(`qemu-plugin-${(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(version, ...(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(folder).map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path))).slice(0, 16)}`, async (into) => {
        await (0,_toolchain_js__WEBPACK_IMPORTED_MODULE_7__/* .compileShipped */ .Jo)([
            ...(await (0,_compiler_js__WEBPACK_IMPORTED_MODULE_6__/* .chooseCompiler */ .bD)([], log)).cc,
            '-O2',
            '-D_GNU_SOURCE',
            '-shared',
            '-fPIC',
            version,
            (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'plugin.c'),
            '-o',
            'plugin.so',
        ], into);
    });
}
async function prepareEmulation(program, libraries, log) {
    const elf = _host_elf_js__WEBPACK_IMPORTED_MODULE_2__/* .Elf */ .WR.open(program);
    const [architecture, triple = ''] = MACHINES[elf?.machine ?? 0] ?? [];
    if (!elf || !architecture)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`--qemu needs an ELF program for one of ${Object.values(MACHINES)
            .map(([name]) => name)
            .join(', ')}, which ${program} is not.`);
    const { path, major } = await findQemu(architecture);
    const foreign = elf.interpreter !== undefined && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(elf.interpreter) && !process.env.QEMU_LD_PREFIX;
    if (foreign && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)('/usr', triple, elf.interpreter))) {
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`${program} needs ${elf.interpreter}, which is not installed. Install that architecture's C library (libc6-*-cross), or set QEMU_LD_PREFIX to its root.`);
    }
    const options = [
        (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(await compilePlugin(major, log), 'plugin.so'),
        `program=${(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(program)}`,
        ...libraries.map((name) => `lib=${name}`),
    ];
    // Bound once before the fork, symbols need not be looked up, and the lookup translated, for every input.
    const command = [
        path,
        ...(foreign ? ['-L', (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)('/usr', triple)] : []),
        '-E',
        'LD_BIND_NOW=1',
        '-plugin',
        options.map((option) => option.replaceAll(',', ',,')).join(','),
    ];
    return { command, libraries };
}
/** The calls that the plugin had recorded when the guest died, innermost first, within the covered code. */
function readEmulatedStack(path, program, { libraries }) {
    const record = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path) : Buffer.alloc(0);
    if (record.length !== 16 + 8 * STACK_DEPTH)
        return [];
    const depth = Number(record.readBigUInt64LE(0));
    const offsets = [
        8,
        ...Array.from({ length: Math.min(depth, SHOWN_CALLS) }, (_, back) => 16 + 8 * ((depth - 1 - back) % STACK_DEPTH)),
    ];
    const sections = _host_elf_js__WEBPACK_IMPORTED_MODULE_2__/* .Elf */ .WR.open(program)?.sections ?? [];
    return offsets.flatMap((at) => {
        const [module, offset] = [record.readUInt16LE(at + 6), record.readUIntLE(at, 6)];
        if (module !== 1)
            return module > 1 ? [{ module: libraries[module - 2] ?? '', address: offset }] : [];
        const section = sections.find((candidate) => candidate.address > 0 && offset >= candidate.offset && offset < candidate.offset + candidate.size);
        return [{ module: program, address: section ? offset - section.offset + section.address : offset }];
    });
}


/***/ }),

/***/ 41875:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ recognise),
/* harmony export */   U: () => (/* binding */ readScript)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_elf_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27124);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19066);





function recogniseBytes(path) {
    const elf = _host_elf_js__WEBPACK_IMPORTED_MODULE_2__/* .Elf */ .WR.open(path);
    const parts = elf?.sections.length
        ? ['.rodata', '.data', '.dynstr', '.strtab', '.text'].map((name) => elf.read(name))
        : [(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)];
    const has = (text) => parts.some((part) => part.includes(text));
    const detectsLeaks = has('__asan_init') || has('__lsan_init') || has('liblsan.so');
    const hasReportFile = has('##LEVERET_REPORT_FILE##');
    const namesHarness = has('LLVMFuzzerTestOneInput');
    const hasHarness = hasReportFile ? has('##LEVERET_HARNESS##') : namesHarness;
    const [aflPersistent, aflDeferred] = [has('##SIG_AFL_PERSISTENT##\0'), has('##SIG_AFL_DEFER_FORKSRV##\0')];
    return {
        engine: has('##LEVERET_RUNTIME##')
            ? 'leveret'
            : has('__AFL_SHM_ID')
                ? 'afl'
                : has('ERROR: libFuzzer')
                    ? 'libfuzzer'
                    : 'none',
        hasHarness,
        isMeantForFuzzing: hasHarness || namesHarness || aflPersistent || aflDeferred || has('##LEVERET_LOOP##'),
        hasReportFile,
        detectsLeaks,
        hasSanitizer: detectsLeaks || has('__msan_init') || has('__tsan_init') || has('__ubsan_handle_') || has('libubsan.so'),
        aflPersistent,
        aflDeferred,
    };
}
function readScript(path) {
    const text = !_host_elf_js__WEBPACK_IMPORTED_MODULE_2__/* .Elf */ .WR.open(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size <= _host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6 ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'latin1') : '';
    return text.startsWith('#!') ? text : undefined;
}
/** The one program of ours, in the script's folder or below, that the script names or that is named after it. */
function findStartedProgram(script, text) {
    const words = new Set(text.replace(/^\s*#.*/gm, '').split(/[^\w.+-]+/));
    const own = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(script).replace(/\.sh$/, '');
    const files = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listFiles */ .CS)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(script));
    const isNamedAfter = (name) => name.startsWith(own) && /^($|[._-])/.test(name.slice(own.length));
    for (const fits of [(name) => words.has(name), isNamedAfter]) {
        const found = files
            .filter((path) => fits((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)) && (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isExecutable */ .TV)(path) && _host_elf_js__WEBPACK_IMPORTED_MODULE_2__/* .Elf */ .WR.open(path)?.isProgram)
            .map((program) => ({ program, traits: recogniseBytes(program) }))
            .filter(({ traits }) => traits.engine !== 'none');
        const harnesses = found.filter(({ traits }) => traits.isMeantForFuzzing);
        const [only, ...others] = harnesses.length > 0 ? harnesses : found;
        if (only && others.length === 0)
            return only;
    }
    return undefined;
}
function recognise(path) {
    const text = readScript(path);
    const started = text === undefined ? undefined : findStartedProgram(path, text);
    return started ? { ...started.traits, script: { path, program: started.program } } : recogniseBytes(path);
}


/***/ }),

/***/ 35458:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AO: () => (/* binding */ sanitizerOptions),
/* harmony export */   Dm: () => (/* binding */ SANITIZER_STATUS),
/* harmony export */   E4: () => (/* binding */ wantsLeakChecks),
/* harmony export */   jm: () => (/* binding */ compiledSettings)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
// The sanitizers' options for one way of running a target. Later ones win: our defaults, what is compiled into the
// target, the environment, the target's settings, and last the few that Leveret cannot work without.

/** The status with which a sanitizer ends a replay. Programs seldom choose it. */
const SANITIZER_STATUS = 113;
/** In the order in which the runtime prints them, which is also that in which AddressSanitizer reads them. */
const TOOLS = ['ASAN', 'LSAN', 'UBSAN', 'MSAN', 'TSAN'];
const DEFAULTS = {
    ASAN: 'allocator_may_return_null=1:detect_odr_violation=0:detect_stack_use_after_return=1:max_uar_stack_size_log=16:alloc_dealloc_mismatch=0:check_malloc_usable_size=0',
    LSAN: '',
    UBSAN: 'silence_unsigned_overflow=1:halt_on_error=1',
    MSAN: 'allocator_may_return_null=1',
    TSAN: 'allocator_may_return_null=1:report_signal_unsafe=0',
};
const NEEDED = {
    ASAN: 'halt_on_error=1:sleep_before_dying=0',
    LSAN: '',
    UBSAN: 'print_stacktrace=1:report_error_type=1',
    MSAN: 'halt_on_error=1',
    TSAN: 'halt_on_error=1:die_after_fork=0',
};
// Our handlers take the signals: they are far quicker than a report that nobody reads.
const QUIET = 'handle_segv=0:handle_sigbus=0:handle_sigfpe=0:handle_abort=0:leak_check_at_exit=0:abort_on_error=1';
// Suppressions match names, so the sanitizer must look them up. Triage still wants the module and the offset.
const WITH_NAMES = `symbolize=1:allow_addr2line=1:stack_trace_format='    #%n %p in %f %S (%m+%o)'`;
const NOTHING_COMPILED = { options: [], hasSuppressions: false };
const START_ATTEMPTS = 10;
const compiled = new WeakMap();
function askTarget(path, cwd, env) {
    for (let attempt = 0; attempt < START_ATTEMPTS; attempt++) {
        const { stdout, signal, status } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(path, {
            cwd,
            env: { ...env, LEVERET_PROBE_SETTINGS: '1' },
            stdio: ['ignore', 'pipe', 'ignore'],
            encoding: 'utf8',
            timeout: 60_000,
            killSignal: 'SIGKILL',
        });
        // Under high address randomisation an old sanitizer dies at start-up now and then.
        if (signal === 'SIGSEGV')
            continue;
        if (status !== 0)
            break;
        const texts = stdout.split('\0');
        return { options: texts.slice(0, TOOLS.length), hasSuppressions: texts.slice(TOOLS.length).some(Boolean) };
    }
    return NOTHING_COMPILED;
}
/** Asks the build once. Its runtime answers before any constructor runs. */
function compiledSettings({ path, traits }, cwd, env) {
    if (!traits.hasSanitizer || !traits.hasReportFile)
        return NOTHING_COMPILED;
    const settings = compiled.get(traits) ?? askTarget(traits.script?.path ?? path, cwd, env);
    compiled.set(traits, settings);
    return settings;
}
/** The last value that a list of options gives to a name. */
function valueOf(options, name) {
    return [...options.matchAll(/(\w+)=(?:"([^"]*)"|'([^']*)'|([^\s,:]*))/g)]
        .findLast(([, key]) => key === name)
        ?.slice(2)
        .join('');
}
/** `environments` are the user's, weakest first. */
function usersOptions(settings, environments) {
    return [...settings.options, ...TOOLS.flatMap((tool) => environments.map((env) => env[`${tool}_OPTIONS`]))].join(':');
}
function wantsLeakChecks(settings, environments) {
    return !/^(0|no|false)$/.test(valueOf(usersOptions(settings, environments), 'detect_leaks') ?? '');
}
function sanitizerOptions(settings, environments, { purpose, hasRuntime, detectLeaks }) {
    const users = usersOptions(settings, environments);
    const suppresses = settings.hasSuppressions || ['suppressions', 'include', 'include_if_exists'].some((name) => valueOf(users, name));
    const foreign = hasRuntime ? '0' : '1';
    const replay = `handle_abort=${foreign}:handle_sigill=${foreign}:abort_on_error=0:leak_check_at_exit=1:malloc_context_size=30`;
    const common = [
        suppresses ? WITH_NAMES : 'symbolize=0:stack_trace_format=DEFAULT',
        `color=never:log_path=stderr:strip_path_prefix='':disable_coredump=0:exitcode=${String(SANITIZER_STATUS)}`,
        {
            fuzz: `${QUIET}:malloc_context_size=0`,
            'leak-check': `${QUIET}:malloc_context_size=${suppresses ? '30' : '5'}`,
            replay,
            sequence: replay,
        }[purpose],
    ];
    const isUnset = (option) => valueOf(settings.options.join(':'), option.replace(/=.*/, '')) === undefined;
    return Object.fromEntries(TOOLS.map((tool) => {
        const name = `${tool}_OPTIONS`;
        const quarantine = tool === 'ASAN' && purpose !== 'replay' ? ['quarantine_size_mb=10'] : [];
        const leaks = !detectLeaks && (tool === 'ASAN' || tool === 'LSAN') ? 'detect_leaks=0' : '';
        const defaults = [...DEFAULTS[tool].split(':'), ...quarantine].filter(isUnset);
        const options = [...defaults, ...environments.map((env) => env[name]), NEEDED[tool], ...common, leaks];
        return [name, options.filter(Boolean).join(':')];
    }));
}


/***/ }),

/***/ 49664:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ stagedPaths),
/* harmony export */   Oq: () => (/* binding */ recordPaths),
/* harmony export */   ac: () => (/* binding */ unstage),
/* harmony export */   j$: () => (/* binding */ openStage),
/* harmony export */   wG: () => (/* binding */ pathsOf),
/* harmony export */   w_: () => (/* binding */ recordedPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38816);
/* harmony import */ var _host_copy_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40765);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51590);
// A stage is the private folder that one build runs in. It stands for the root of OSS-Fuzz's image, and lasts as
// long as the build's programs do, which may load libraries from it.






const StoredPaths = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ version: zod__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .euz(1), paths: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()])) });
/** An object from the cache may name the stage that it was first compiled in. */
const ANY_STAGE = /(?:\/[\w.+-]+)*\/stages\/[0-9a-f]{12}(?![\w-])/g;
let pruning;
async function removeIfAbandoned(stage) {
    const owner = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'owner');
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(owner, 'utf8');
    // Another run may be writing the file just now.
    if ((folder === '' || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder)) && Date.now() - (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(owner).mtimeMs <= _host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .CACHE_KEPT_MS */ .xr)
        return;
    // Out of the way in one step, since another run may open a stage of this name while it is being removed.
    const abandoned = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(stage), `abandoned-${(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .uniqueSuffix */ .v_)()}`);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(stage, abandoned);
    await (0,_host_copy_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .removeTree */ .d)(abandoned);
}
const passing = new Set();
process.once('exit', () => {
    try {
        for (const stage of passing)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(stage, { recursive: true, force: true });
    }
    catch {
        // The next run removes it.
    }
});
/** An empty stage for the build whose programs go to `folder`/out. Its path is the same from run to run. */
async function openStage(folder) {
    const stages = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .cacheFolder */ .nF)()), 'stages');
    const stage = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stages, (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(folder).slice(0, 12));
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)(stages, { recursive: true });
    await (pruning ??= Promise.allSettled((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(stages).map((name) => removeIfAbandoned((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stages, name)))));
    await Promise.all([stage, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'out'), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'work')].map(_host_copy_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .removeTree */ .d));
    for (const name of ['src', 'work', 'tmp', 'bin'])
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, name), { recursive: true });
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'out'), { recursive: true });
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.symlink)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'out'), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'out'));
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'owner'), folder);
    if (folder.includes('/leveret-scratch-'))
        passing.add(stage);
    return stage;
}
function recordedPath(paths, path) {
    const [actual, recorded] = paths.findLast(([prefix]) => path.startsWith(prefix)) ?? ['', ''];
    return recorded + path.slice(actual.length);
}
const known = new Map();
async function recordPaths(stage, paths) {
    known.set(stage, paths);
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'paths.json'), JSON.stringify({ version: 1, paths }));
}
/** Empty once the stage has been removed. */
function pathsOf(stage) {
    try {
        const paths = known.get(stage) ?? StoredPaths.parse(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'paths.json'), 'utf8'))).paths;
        known.set(stage, paths);
        return paths;
    }
    catch {
        return [];
    }
}
/** Where a file may lie that is recorded under this path, the likeliest first. */
function stagedPaths(stage, recorded) {
    const paths = pathsOf(stage).toSorted(([, one], [, other]) => other.length - one.length);
    const matching = paths.filter(([, prefix]) => recorded.startsWith(prefix));
    const direct = matching.map(([actual, prefix]) => actual + recorded.slice(prefix.length));
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'out')) && (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'out')), recorded))
        return [recorded];
    // The checkout's file is not what another revision compiled.
    if (matching.some(([, prefix]) => prefix !== '/'))
        return direct;
    // An #include of "../file" can lead out of the folder that was mapped.
    const beside = paths.map(([actual, prefix]) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(actual, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(prefix, recorded)));
    return [...direct, ...(recorded.startsWith('/') ? beside.filter((path) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(stage, path)) : []), recorded];
}
/** The text with the checkout's paths in the place of the stage's. */
function unstage(stage, text) {
    if (!text.includes('/stages/'))
        return text;
    return pathsOf(stage).reduceRight(
    // /src/zlib must not match /src/zlib.dict.
    (result, [actual, recorded]) => result.replaceAll(actual, (found, at) => actual.endsWith('/') || !/^\.?[\w+-]/.test(result.slice(at + found.length, at + found.length + 2))
        ? recorded
        : found), text.replace(ANY_STAGE, (found) => (found.endsWith(stage) ? found : stage)));
}


/***/ }),

/***/ 65633:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Rh: () => (/* binding */ buildsOfProgram),
  wD: () => (/* binding */ confirmingBuilds),
  ff: () => (/* binding */ describeTarget),
  CL: () => (/* binding */ recogniseBuild),
  qq: () => (/* binding */ searchedBuild),
  tq: () => (/* binding */ withOptions)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/config/settings.js
var config_settings = __webpack_require__(80624);
// EXTERNAL MODULE: ./build/js/host/environment.js
var environment = __webpack_require__(21628);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./build/js/toolchain/qemu.js
var qemu = __webpack_require__(50948);
;// CONCATENATED MODULE: ./build/js/toolchain/binary.js
// --binary: breakpoints where they work, and otherwise QEMU.



async function coverBinary(trial, libraries, log) {
    // The disassembler is loaded only for this.
    const { attemptTracing } = await __webpack_require__.e(/* import() */ 7883).then(__webpack_require__.bind(__webpack_require__, 27883));
    const { tracing, obstacle = '' } = await attemptTracing(trial, libraries, log);
    if (tracing && !obstacle)
        return { coverage: 'binary', tracing };
    const cause = `Breakpoints will not do for ${(0,external_node_path_.basename)(trial.program)}: ${obstacle}.`;
    try {
        const names = libraries.map((library) => (0,external_node_path_.basename)(library));
        const emulation = await (0,qemu/* prepareEmulation */.m_)(trial.program, names, log);
        log.warn(`${cause} It runs under QEMU, which is slower.`);
        return { coverage: 'qemu', emulation };
    }
    catch (error) {
        if (!(error instanceof errors/* LeveretError */.o9))
            throw error;
        if (!tracing)
            throw new errors/* LeveretError */.o9(`${cause} QEMU would take their place, but ${error.message}`, error.detail);
        log.warn(`Coverage is partial, because ${obstacle}. QEMU would see the rest, but ${(0,errors/* describeError */.Uc)(error)}`);
        return { coverage: 'binary', tracing };
    }
}

// EXTERNAL MODULE: ./build/js/toolchain/companions.js
var companions = __webpack_require__(13379);
// EXTERNAL MODULE: ./build/js/toolchain/find-targets.js
var find_targets = __webpack_require__(70868);
// EXTERNAL MODULE: ./build/js/toolchain/flavour.js
var flavour = __webpack_require__(81151);
// EXTERNAL MODULE: ./build/js/toolchain/toolchain.js
var toolchain = __webpack_require__(73245);
// EXTERNAL MODULE: ./build/js/host/machine.js
var machine = __webpack_require__(86624);
// EXTERNAL MODULE: ./build/js/host/subprocess.js
var subprocess = __webpack_require__(91734);
;// CONCATENATED MODULE: ./build/js/toolchain/leak-checks.js



let leakChecksWork;
/** LeakSanitizer stops the world with ptrace, which containers and debuggers can deny it. */
function canCheckLeaks(program, log) {
    const probe = async () => {
        const env = { ...(0,environment/* untrustedEnvironment */.Q)(), LEVERET_PROBE_LEAKS: '1', ASAN_OPTIONS: 'detect_leaks=1:symbolize=0' };
        // The runtime answers before any constructor runs, so this limit is never the measure of a slow machine.
        const { output } = await (0,subprocess/* execute */.g7)([...(await (0,machine/* withFixedAddresses */.Nx)()), program], {
            env,
            signal: AbortSignal.timeout(60_000),
        });
        if (!/LeakSanitizer has encountered a fatal error|does not work under ptrace/.test(output))
            return true;
        const scope = (0,machine/* readSetting */.LA)('/proc/sys/kernel/yama/ptrace_scope');
        log.warn(`Leaks are not looked for, because this host denies ptrace to LeakSanitizer. ${Number(scope) > 1 ? 'Lower kernel.yama.ptrace_scope to 1.' : 'In Docker, add --cap-add SYS_PTRACE.'}`);
        return false;
    };
    return (leakChecksWork ??= probe());
}

// EXTERNAL MODULE: ./build/js/host/elf.js
var elf = __webpack_require__(27124);
// EXTERNAL MODULE: ./build/js/host/libraries.js
var host_libraries = __webpack_require__(48714);
;// CONCATENATED MODULE: ./build/js/toolchain/memory-sanitizer.js
// MemorySanitizer takes whatever a library without it has written for uninitialised. With the system's C++ library,
// that makes findings in correct code.







const CXX_LIBRARY = /^lib(stdc|c)\+\+\.so/;
/** What a program may take from the library and stay right: these only throw, end it, or start the streams. */
const HARMLESS = /__throw_|terminate|ios_base(4Init|_library_init)|exception|bad_|nothrow|length_error|verbose_abort/;
/** Only the compiled part of the library defines these. */
const LINKED_STATICALLY = /^_ZSt29_Rb_tree_insert_and_rebalance|^_ZNSt6localeC|^_ZNKSt8__detail20_Prime_rehash/;
/** Our runtime refers to others of its functions in every build. */
const hasMemorySanitizer = (path) => elf/* Elf */.WR.open(path)?.read('.dynstr').includes('__msan_init') ?? false;
async function symbols(path, ...options) {
    const { stdout } = await (0,subprocess/* execute */.g7)(['nm', '--portability', ...options, path], { outputLimit: 256 * host_text/* MIB */.D6 });
    return stdout.toString().match(/^_Z\w+/gm) ?? [];
}
/** The C++ library without the sanitizer that the program calls, if there is one. C linked with $CXX calls none. */
async function blindLibrary(program) {
    const libraries = await (0,host_libraries/* linkedLibraries */.z)(program);
    const library = libraries.find((path) => CXX_LIBRARY.test((0,external_node_path_.basename)(path)));
    if (!library)
        return (await symbols(program, '--defined-only')).some((name) => LINKED_STATICALLY.test(name))
            ? 'libstdc++.a'
            : undefined;
    if (hasMemorySanitizer(library))
        return undefined;
    const provided = new Set(await symbols(library, '--dynamic', '--defined-only'));
    for (const module of [program, ...libraries.filter(hasMemorySanitizer)]) {
        const called = await symbols(module, '--dynamic', '--undefined-only');
        if (called.some((name) => /^_ZN?K?S/.test(name) && provided.has(name) && !HARMLESS.test(name)))
            return (0,external_node_path_.basename)(library);
    }
    return undefined;
}
/** A target's builds, without one whose findings could not be trusted. Throws if that leaves no sanitizer. */
async function trustworthyBuilds(name, builds, log) {
    const suspect = builds.find(({ path }) => hasMemorySanitizer(path));
    const library = suspect && (await blindLibrary(suspect.path));
    if (!library)
        return builds;
    const why = `${name} uses the C++ library ${library}, which is not built with MemorySanitizer, so correct code would be reported. Link a libc++ that is built with it, through CXXFLAGS, or take memory out of sanitizers.`;
    if (!builds.some((build) => build !== suspect && build.name !== flavour/* FAST */.Zx.name))
        throw new errors/* LeveretError */.o9(why);
    log.warn(`Uninitialised memory is not looked for: ${why}`);
    return builds.filter((build) => build !== suspect);
}

// EXTERNAL MODULE: ./build/js/toolchain/options-file.js
var options_file = __webpack_require__(35915);
// EXTERNAL MODULE: ./build/js/toolchain/recognise.js
var recognise = __webpack_require__(41875);
// EXTERNAL MODULE: ./build/js/toolchain/sanitizer-options.js
var sanitizer_options = __webpack_require__(35458);
;// CONCATENATED MODULE: ./build/js/toolchain/target.js


















const DEFAULT_MEMORY = 2560 * host_text/* MIB */.D6;
/** The build that coverage is measured on. */
function searchedBuild(target) {
    return target.builds.find(({ name }) => name === flavour/* FAST */.Zx.name) ?? target.builds[0];
}
/** The builds that say what a bug is. */
function confirmingBuilds(target) {
    return target.builds.filter(({ name }) => name !== flavour/* FAST */.Zx.name);
}
function withOptions(target, tool, options) {
    const [{ env }, name] = [target.values, `${tool}_OPTIONS`];
    return { ...target, values: { ...target.values, env: { ...env, [name]: `${env?.[name] ?? ''}:${options}` } } };
}
function buildsOfProgram(path) {
    if (!(0,external_node_fs_.existsSync)(path))
        throw new errors/* LeveretError */.o9(`The target ${path} does not exist. Give the path of a program, or of a C or C++ source file.`);
    if (!(0,files/* isExecutable */.TV)(path))
        throw new errors/* LeveretError */.o9(`The target ${path} is neither an executable program nor a C or C++ source file. If it is a program, chmod +x it.`);
    return (0,companions/* findCompanions */.vt)(path) ?? [{ name: 'as given', path, compiler: '', flags: '' }];
}
function chooseCoverage(name, traits, values, needed) {
    if (traits.engine === 'libfuzzer')
        throw (0,find_targets/* linkedWithLibFuzzer */.zp)(name);
    if (values.qemu)
        return 'qemu';
    if (traits.engine !== 'none')
        return traits.engine;
    if (values.binary)
        return 'binary';
    if (values.blind || !needed)
        return 'blind';
    throw (0,find_targets/* notInstrumented */.I2)(name, 'Build it with "leveret build" or leveret-cc, or pass --binary, or pass --blind to fuzz without coverage.');
}
/** A script starts the target, but its code and its line tables are the program's. */
function recogniseBuild(build) {
    const traits = (0,recognise/* recognise */.G)(build.path);
    return { ...build, path: traits.script?.program ?? build.path, traits };
}
/** `needsCoverage` is false for the commands that only replay inputs. */
async function describeTarget(name, builds, args, { settings, log }, needsCoverage = true) {
    const [primary, ...others] = (await trustworthyBuilds(name, builds, log)).map(recogniseBuild);
    if (!primary)
        throw new Error(`${name} has no build`);
    const entry = primary.traits.script?.path ?? primary.path;
    const beside = await (0,options_file/* valuesBesideTarget */.aE)(entry, log);
    if (needsCoverage)
        (0,options_file/* warnOfStrayFiles */.kT)((0,external_node_path_.dirname)(entry), log);
    const values = (0,config_settings/* valuesForTarget */.BR)(settings, name, beside);
    const coverage = chooseCoverage(name, primary.traits, values, needsCoverage);
    const environments = [(0,environment/* untrustedEnvironment */.Q)(), values.env ?? {}];
    const compiled = (0,sanitizer_options/* compiledSettings */.jm)(primary, settings.root, { ...(0,environment/* untrustedEnvironment */.Q)(), ...values.env });
    const wantsLeaks = (0,sanitizer_options/* wantsLeakChecks */.E4)(compiled, environments) && !values.without?.includes('leaks');
    const libraries = [...(values['binary-libs'] ?? []), ...(values['qemu-libs'] ?? [])];
    const target = {
        name,
        builds: [primary, ...others],
        coverage,
        emulation: coverage === 'qemu' ? await (0,qemu/* prepareEmulation */.m_)(primary.path, libraries, log) : undefined,
        reportingLibrary: (coverage === 'afl' || coverage === 'blind') && !primary.traits.hasSanitizer
            ? await (0,toolchain/* reportingLibrary */.oF)()
            : undefined,
        values,
        args: args.length > 0 ? args : (values.args ?? []),
        cwd: settings.root,
        scratch: (0,files/* scratchFolder */.$B)('target'),
        timeoutMs: values.timeout ?? Math.min(10_000, Math.max(1000, Math.round(settings.timeMs / 10))),
        memoryBytes: values.memory ?? DEFAULT_MEMORY,
        allocationBytes: beside.allocationBytes ?? values.memory ?? DEFAULT_MEMORY,
        onlyAscii: beside.onlyAscii ?? false,
        sharing: 'freely',
        lockFiles: [],
        detectLeaks: wantsLeaks && primary.traits.detectsLeaks && coverage === 'leveret' && (await canCheckLeaks(entry, log)),
    };
    if (coverage !== 'binary')
        return target;
    // The leak checker needs ptrace for itself.
    const env = { ...(0,environment/* untrustedEnvironment */.Q)(), ...values.env, LSAN_OPTIONS: 'detect_leaks=0' };
    const trial = { program: primary.path, args: target.args, cwd: target.cwd, env };
    return { ...target, ...(await coverBinary(trial, libraries, log)) };
}


/***/ }),

/***/ 73245:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jo: () => (/* binding */ compileShipped),
/* harmony export */   fo: () => (/* binding */ prepareToolchain),
/* harmony export */   oF: () => (/* binding */ reportingLibrary)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51590);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91734);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19066);
/* harmony import */ var _compiler_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(95557);
/* harmony import */ var _flavour_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81151);









/** Compiles some of our own C with the user's compiler. */
async function compileShipped(command, cwd, compiler = command[0] ?? '') {
    const { ok, output } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__/* .execute */ .g7)(command, { cwd });
    if (!ok)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`Leveret's own C code did not build with ${compiler}. Install the C library's headers and binutils (build-essential).`, output);
}
/** native/runtime/build.sh makes these. They differ in which functions of libc they replace. */
function archiveFor({ name, sanitizers, coverage }) {
    if (name === _flavour_js__WEBPACK_IMPORTED_MODULE_8__/* .FAST */ .Zx.name)
        return 'libleveret-metering.a';
    const intercepted = sanitizers.some((sanitizer) => ['address', 'memory', 'thread'].includes(sanitizer));
    return coverage === 'compares' && !intercepted ? 'libleveret-interposing.a' : 'libleveret.a';
}
/** What the wrapper needs of native/, and its name in the runtime's folder. The sources serve a 32-bit build. */
const SHIPPED = { runtime: 'source', include: 'include', 'response-files.awk': 'response-files.awk' };
const native = (name) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .packageRoot */ .Zl)(), 'native', name);
const runtimes = new Map();
function compileRuntime(compiler, launch) {
    const files = Object.keys(SHIPPED)
        .map(native)
        .flatMap((path) => ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isFolder */ .lQ)(path) ? (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(path) : [path]));
    const name = `runtime-${(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(...compiler.cc, compiler.description, ...files.map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path))).slice(0, 16)}`;
    const compiling = runtimes.get(name) ??
        (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(name, async (folder) => {
            for (const [from, to] of Object.entries(SHIPPED))
                await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.cp)(native(from), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, to), { recursive: true });
            await compileShipped(['sh', 'source/build.sh', ...((await launch?.(folder)) ?? compiler.cc)], folder, compiler.cc[0]);
        });
    runtimes.set(name, compiling);
    return compiling;
}
let reporting;
/** The runtime as a library to preload, which gives a stack to a program that has neither it nor a sanitizer. */
function reportingLibrary() {
    const build = async () => {
        const compiler = await (0,_compiler_js__WEBPACK_IMPORTED_MODULE_7__/* .chooseCompiler */ .bD)([]);
        const runtime = await compileRuntime(compiler);
        const link = [
            ...compiler.cc,
            '-shared',
            '-Wl,-u,leveret_runtime,--exclude-libs,ALL',
            (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(runtime, 'libleveret.a'),
            '-o',
            'libleveret-report.so',
        ];
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(await (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(`report-${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(runtime)}`, (folder) => compileShipped(link, folder)), 'libleveret-report.so');
    };
    // Without a compiler such a program's findings have no stack, and are found all the same.
    return (reporting ??= build().catch(() => undefined));
}
async function prepareToolchain(compiler, flavour, launch) {
    const runtimeFolder = await compileRuntime(compiler, launch);
    const runtime = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(runtimeFolder, archiveFor(flavour));
    const body = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(native('compiler.sh'), 'utf8');
    const coverage = (0,_flavour_js__WEBPACK_IMPORTED_MODULE_8__/* .coverageFlags */ .Qk)(compiler, flavour).join(' ');
    const script = (command) => {
        const variables = {
            compiler: command.join(' '),
            c_compiler: compiler.cc.join(' '),
            coverage_flags: coverage,
            coverage_link_flags: flavour.coverage === 'source' ? coverage : '',
            backend_flags: (0,_flavour_js__WEBPACK_IMPORTED_MODULE_8__/* .backendFlags */ ._f)(compiler, flavour).join(' '),
            overriding_flags: (0,_flavour_js__WEBPACK_IMPORTED_MODULE_8__/* .overridingFlags */ .BK)(flavour).join(' '),
            link_sanitizer: compiler.family === 'clang' ? '-fsanitize-link-runtime' : '',
            cxx_library: command === compiler.cc ? '-Wl,--push-state,--as-needed,-lstdc++,--pop-state' : '',
            folder: runtimeFolder,
            archive: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(runtime),
        };
        return [
            '#!/bin/sh',
            ...Object.entries(variables).map(([name, value]) => `${name}=${(0,_host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .shellQuote */ .ZL)(value)}`),
            body,
        ].join('\n');
    };
    // Build scripts tell compilers apart by name.
    const [cc, cxx] = compiler.family === 'clang' ? ['leveret-clang', 'leveret-clang++'] : ['leveret-gcc', 'leveret-g++'];
    const folder = await (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(`compilers-${(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(script(compiler.cc), script(compiler.cxx)).slice(0, 16)}`, (into) => {
        // In one go: a process that is started while a script is open for writing makes it busy, and it cannot be run.
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(into, cc), script(compiler.cc), { mode: 0o755 });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(into, cxx), script(compiler.cxx), { mode: 0o755 });
        return Promise.resolve();
    });
    return {
        compiler,
        flavour,
        cc: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, cc),
        cxx: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, cxx),
        flags: (0,_flavour_js__WEBPACK_IMPORTED_MODULE_8__/* .compileFlags */ .PZ)(compiler, flavour),
        runtime,
    };
}


/***/ }),

/***/ 89939:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  kQ: () => (/* binding */ BuildRecord),
  GB: () => (/* binding */ FINDING_ID),
  fw: () => (/* binding */ FindingRecord),
  wI: () => (/* binding */ Frame),
  gw: () => (/* binding */ KnownBug),
  to: () => (/* binding */ Signature),
  _z: () => (/* binding */ Site),
  lR: () => (/* binding */ describeLocation),
  Pl: () => (/* binding */ headline)
});

// UNUSED EXPORTS: KnownSite

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 17 modules
var schemas = __webpack_require__(38816);
// EXTERNAL MODULE: ./build/js/config/options.js
var options = __webpack_require__(34463);
;// CONCATENATED MODULE: ./build/js/triage/bisection.js
// What a search through the history has learned of a bug, as an issue's marker and a store keep it between runs.

const Commit = schemas/* string */.YjP().regex(/^[0-9a-f]{40,64}$/);
/** What one commit did with the input. */
const Trial = schemas/* object */.Ikc({
    commit: Commit,
    /** `lacks-code`: it does not build, but the code that fails is not written yet. `unclear`: it may be either way. */
    outcome: schemas/* enum */.k5n(['shows', 'passes', 'lacks-code', 'does-not-build', 'fails-otherwise', 'unclear']),
    /** How often the input was replayed, and how many of those replays showed the bug. */
    runs: schemas/* int */.Whr().min(0).max(10_000),
    shows: schemas/* int */.Whr().min(0).max(10_000),
});
/** The commit lies after the first of `range`, and no later than the second. The first is null if none is known. */
const Pinpoint = schemas/* object */.Ikc({
    commit: Commit.nullable(),
    range: schemas/* tuple */.PVZ([Commit.nullable(), Commit]),
    subject: schemas/* string */.YjP().optional(),
});
const Bisection = schemas/* object */.Ikc({
    version: schemas/* literal */.euz(1),
    found: Pinpoint.optional(),
    /** What the next run goes on from, with a hash of the inputs that were tried. Absent once the search has ended. */
    unfinished: schemas/* object */.Ikc({ inputs: schemas/* string */.YjP(), trials: schemas/* array */.YOg(Trial).max(100) }).optional(),
});
/** One of a later version, or a damaged one, costs a new search and leaves the rest of the bug's record whole. */
const StoredBisection = Bisection.optional().catch(undefined);

;// CONCATENATED MODULE: ./build/js/triage/finding.js



const Frame = schemas/* object */.Ikc({ function: schemas/* string */.YjP(), file: schemas/* string */.YjP(), line: schemas/* number */.aig() });
/** What makes two crashes one bug. docs/findings.md explains each part. */
const Signature = schemas/* object */.Ikc({
    family: schemas/* string */.YjP(),
    function: schemas/* string */.YjP(),
    file: schemas/* string */.YjP(),
    /** A hash of the conditions around the faulting statement. */
    place: schemas/* string */.YjP(),
    /** For a stack overflow: the functions that recurse. */
    cycle: schemas/* array */.YOg(schemas/* string */.YjP()).optional(),
    /** A hash that tells this place from another with the same four parts, where there is one. */
    twin: schemas/* string */.YjP().optional(),
});
const FINDING_ID = /^[0-9a-f]{12}$/;
/** A place where a bug crashes, in hashes that survive moved lines and give nothing away. */
const Site = schemas/* object */.Ikc({
    id: schemas/* string */.YjP(),
    /** The type of the crash, and whether it reads or writes. */
    kind: schemas/* string */.YjP(),
    statement: schemas/* string */.YjP().optional(),
    /** The statement and its conditions, with the names taken out. */
    shape: schemas/* string */.YjP().optional(),
    /** What was misused: the block, the variable or the pointer. */
    object: schemas/* string */.YjP().optional(),
});
const KnownSite = schemas/* object */.Ikc({
    /** The first release recorded none. */
    site: Site.optional(),
    signature: Signature.optional(),
    /** Gzipped, in base64. */
    reproducer: schemas/* string */.YjP().optional(),
    /** The minimiser has finished with the reproducer. */
    minimal: schemas/* boolean */.zMY().optional(),
    /** It comes of the same bad call as the first site, and so needs no reproducer to be seen fixed with that. */
    followsFirst: schemas/* boolean */.zMY().optional(),
});
/** A bug as an issue or a store remembers it: its first site, and any others. */
const KnownBug = KnownSite.extend({
    id: schemas/* string */.YjP().regex(FINDING_ID),
    targets: schemas/* array */.YOg(schemas/* string */.YjP()),
    sanitizer: schemas/* string */.YjP().optional(),
    others: schemas/* array */.YOg(KnownSite).optional(),
    /** Counted only where no reproducer can show that the bug has gone. */
    runsUnseen: schemas/* number */.aig().optional(),
    /** The searches for the commit that brought it, and for the one that fixed it. */
    cause: StoredBisection,
    fix: StoredBisection,
});
const BuildRecord = schemas/* object */.Ikc({ name: schemas/* string */.YjP(), compiler: schemas/* string */.YjP(), flags: schemas/* string */.YjP() });
/** The source lines around a frame. */
const Excerpt = Frame.extend({
    role: schemas/* enum */.k5n(['fault', 'freed', 'allocated']),
    firstLine: schemas/* number */.aig(),
    lines: schemas/* array */.YOg(schemas/* string */.YjP()),
});
/** The start of the minimised input, in the form that is easiest to read. */
const InputPreview = schemas/* object */.Ikc({
    bytes: schemas/* number */.aig(),
    form: schemas/* enum */.k5n(['text', 'escaped', 'hex', 'sequence']),
    shown: schemas/* string */.YjP(),
});
/** A finding as summary.json and finding.json have it. */
const FindingRecord = schemas/* object */.Ikc({
    id: schemas/* string */.YjP().regex(FINDING_ID),
    type: schemas/* string */.YjP(),
    severity: schemas/* enum */.k5n(options/* SEVERITIES */.oC),
    status: schemas/* enum */.k5n(options/* FAIL_STATUSES */.SK),
    frames: schemas/* array */.YOg(Frame),
    targets: schemas/* array */.YOg(schemas/* string */.YjP()),
    /** The frame that is to blame: the first, unless that is a helper like die(). */
    location: Frame.optional(),
    message: schemas/* string */.YjP(),
    access: schemas/* string */.YjP().optional(),
    allocated: schemas/* array */.YOg(Frame),
    freed: schemas/* array */.YOg(Frame),
    replays: schemas/* object */.Ikc({ repeated: schemas/* number */.aig(), tried: schemas/* number */.aig() }),
    signature: Signature.optional(),
    build: BuildRecord,
    /** The other places where the same bug crashes. */
    sites: schemas/* array */.YOg(Frame).default([]),
    /** Other ids under which this bug has been reported. */
    aliases: schemas/* array */.YOg(schemas/* string */.YjP()).default([]),
    /** Whether it also happens in a build that has the sanitizer and none of our instrumentation. */
    withoutInstrumentation: schemas/* boolean */.zMY().optional(),
    notes: schemas/* array */.YOg(schemas/* string */.YjP()),
    /** The reason that leveret.yml gives. */
    ignored: schemas/* string */.YjP().optional(),
    issue: schemas/* string */.YjP().optional(),
    reproduce: schemas/* string */.YjP().optional(),
    /** What went wrong, in one plain sentence. */
    explanation: schemas/* string */.YjP().optional(),
    excerpts: schemas/* array */.YOg(Excerpt).optional(),
    inputPreview: InputPreview.optional(),
    introduced: Pinpoint.optional(),
});
function describeLocation(frame) {
    return frame.line > 0 ? `${frame.file}:${String(frame.line)}` : frame.file;
}
function headline({ type, location }) {
    return location ? `${type} in ${location.function} (${location.file})` : type;
}


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	validateConcurrency(concurrency);

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		if (activeCount < concurrency && queue.size > 0) {
			queue.dequeue()();
			// Since `pendingCount` has been decreased by one, increase `activeCount` by one.
			activeCount++;
		}
	};

	const next = () => {
		activeCount--;

		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		const result = (async () => function_(...arguments_))();

		resolve(result);

		try {
			await result;
		} catch {}

		next();
	};

	const enqueue = (function_, resolve, arguments_) => {
		// Queue `internalResolve` instead of the `run` function
		// to preserve asynchronous context.
		new Promise(internalResolve => {
			queue.enqueue(internalResolve);
		}).then(
			run.bind(undefined, function_, resolve, arguments_),
		);

		(async () => {
			// This function needs to wait until the next microtask before comparing
			// `activeCount` to `concurrency`, because `activeCount` is updated asynchronously
			// after the `internalResolve` function is dequeued and called. The comparison in the if-statement
			// needs to happen asynchronously as well to get an up-to-date value for `activeCount`.
			await Promise.resolve();

			if (activeCount < concurrency) {
				resumeNext();
			}
		})();
	};

	const generator = (function_, ...arguments_) => new Promise(resolve => {
		enqueue(function_, resolve, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				queue.clear();
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
	});

	return generator;
}

function limitFunction(function_, option) {
	const {concurrency} = option;
	const limit = pLimit(concurrency);

	return (...arguments_) => limit(() => function_(...arguments_));
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
;