"use strict";
exports.id = 956;
exports.ids = [956];
exports.modules = {

/***/ 45196:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ uniqueBy)
/* harmony export */ });
/** In the order in which each key first comes. Of the items with one key, the last counts. */
function uniqueBy(items, key) {
    return [...new Map(items.map((item) => [key(item), item])).values()];
}


/***/ }),

/***/ 54900:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EJ: () => (/* binding */ mergeLessons),
/* harmony export */   IH: () => (/* binding */ decodeLessons),
/* harmony export */   JP: () => (/* binding */ StoredLessons),
/* harmony export */   QH: () => (/* binding */ encodeLessons)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38816);
/* harmony import */ var _host_lists_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45196);
// How a corpus archive holds what the engine has learned about a target.


// Half of what the engine holds, and the newest, so that those of code that has gone make way.
const KEPT_TOKENS = 1024;
const KEPT_EDITS = 2048;
const Count = zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().int().min(0);
const MutationRecord = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    version: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(1),
    /** Each is a context, an offset, how many bytes go, and those that come. */
    edits: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), Count, Count, zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()])),
    yields: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()])),
});
const StoredLessons = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    tokens: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    /** One that cannot be read is learned again, and does not cost the corpus. */
    mutations: MutationRecord.optional().catch(undefined),
});
const toText = (bytes) => bytes.toString('base64');
const toBytes = (text) => Buffer.from(text, 'base64');
function encodeEdit({ context, offset, removed, inserted }) {
    return [toText(context), offset, removed, toText(inserted)];
}
function encodeLessons({ tokens, edits, yields }) {
    return {
        tokens: tokens.slice(-KEPT_TOKENS).map(toText),
        mutations: {
            version: 1,
            edits: edits.slice(-KEPT_EDITS).map(encodeEdit),
            yields: yields.map((known) => [known.mutator, Number(known.yield.toPrecision(3))]),
        },
    };
}
function decodeLessons({ tokens, mutations }) {
    return {
        tokens: tokens.map(toBytes),
        edits: (mutations?.edits ?? []).map(([context, offset, removed, inserted]) => ({
            context: toBytes(context),
            offset,
            removed,
            inserted: toBytes(inserted),
        })),
        yields: (mutations?.yields ?? []).map(([mutator, rate]) => ({ mutator, yield: rate })),
    };
}
/** Where two have weighed one mutator, the later one counts. */
function mergeLessons(all) {
    return {
        tokens: (0,_host_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .p)(all.flatMap(({ tokens }) => tokens), toText).slice(-KEPT_TOKENS),
        edits: (0,_host_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .p)(all.flatMap(({ edits }) => edits), (edit) => encodeEdit(edit).join()).slice(-KEPT_EDITS),
        yields: (0,_host_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .p)(all.flatMap(({ yields }) => yields), ({ mutator }) => mutator),
    };
}


/***/ }),

/***/ 22465:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q7: () => (/* binding */ LaterFormat),
  pH: () => (/* binding */ decodeSnapshot),
  WX: () => (/* binding */ emptySnapshot),
  hX: () => (/* binding */ encodeSnapshot),
  m6: () => (/* binding */ manifestEntry),
  um: () => (/* binding */ mergeSnapshots),
  gp: () => (/* binding */ openManifest)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 17 modules
var schemas = __webpack_require__(38816);
// EXTERNAL MODULE: ./build/js/corpus/archive.js
var corpus_archive = __webpack_require__(15821);
// EXTERNAL MODULE: ./build/js/corpus/inputs.js
var corpus_inputs = __webpack_require__(61274);
// EXTERNAL MODULE: ./build/js/engine/types.js
var types = __webpack_require__(59856);
// EXTERNAL MODULE: ./build/js/host/lists.js
var lists = __webpack_require__(45196);
// EXTERNAL MODULE: ./build/js/triage/finding.js + 1 modules
var finding = __webpack_require__(89939);
// EXTERNAL MODULE: ./build/js/stores/lessons.js
var stores_lessons = __webpack_require__(54900);
;// CONCATENATED MODULE: ./build/js/stores/reach-record.js
// The functions that a target's corpus entered in the default branch's last run.

const Reached = schemas/* object */.Ikc({
    commit: schemas/* string */.YjP().optional(),
    /** Each is a file, a function in it, and how many lines of code that has. */
    functions: schemas/* array */.YOg(schemas/* tuple */.PVZ([schemas/* string */.YjP(), schemas/* string */.YjP(), schemas/* number */.aig().min(0)])),
});
const ReachRecord = Reached.extend({
    version: schemas/* literal */.euz(1),
    time: schemas/* string */.YjP(),
    /** After a loss: what was reached before it, and how many runs have warned of it. */
    peak: Reached.extend({ runs: schemas/* number */.aig() }).optional(),
});

;// CONCATENATED MODULE: ./build/js/stores/snapshot.js
// What a store keeps for one target. docs/formats.md describes it; every released version must stay readable.








const FORMAT = 'leveret-corpus';
const VERSION = 1;
const MANIFEST = 'leveret.json';
const KEPT_RUNS = 60;
const RunRecord = schemas/* object */.Ikc({
    time: schemas/* string */.YjP(),
    commit: schemas/* string */.YjP().optional(),
    /** Edge counts can be compared only between runs of one compiler and one kind of build. */
    build: schemas/* string */.YjP(),
    edges: schemas/* number */.aig(),
    corpus: schemas/* number */.aig(),
    executions: schemas/* number */.aig(),
    findings: schemas/* number */.aig(),
});
const Manifest = stores_lessons/* StoredLessons */.JP.extend({
    target: schemas/* string */.YjP(),
    inputs: schemas/* number */.aig(),
    studied: schemas/* array */.YOg(schemas/* string */.YjP()),
    unreplayed: schemas/* array */.YOg(schemas/* string */.YjP()),
    favoured: schemas/* array */.YOg(schemas/* string */.YjP()).default([]),
    history: schemas/* array */.YOg(RunRecord),
    bugs: schemas/* array */.YOg(finding/* KnownBug */.gw),
    /** One that cannot be read costs one comparison, and not the corpus. */
    reach: ReachRecord.optional().catch(undefined),
});
function emptySnapshot() {
    return {
        inputs: new Map(),
        studied: new Set(),
        unreplayed: new Set(),
        favoured: new Set(),
        lessons: types/* NO_LESSONS */._E,
        history: [],
        bugs: [],
    };
}
/** Everything that any of them has. Where two know one bug, the later one counts. */
function mergeSnapshots(snapshots) {
    const replayed = (name) => snapshots.some(({ inputs, unreplayed }) => inputs.has(name) && !unreplayed.has(name));
    return {
        inputs: new Map(snapshots.flatMap(({ inputs }) => [...inputs])),
        studied: new Set(snapshots.flatMap(({ studied }) => [...studied])),
        unreplayed: new Set(snapshots.flatMap(({ unreplayed }) => [...unreplayed]).filter((name) => !replayed(name))),
        favoured: new Set(snapshots.flatMap(({ favoured }) => [...favoured])),
        lessons: (0,stores_lessons/* mergeLessons */.EJ)(snapshots.map(({ lessons }) => lessons)),
        history: (0,lists/* uniqueBy */.p)(snapshots.flatMap(({ history }) => history), ({ time }) => time).sort((one, other) => (one.time < other.time ? -1 : 1)),
        bugs: (0,lists/* uniqueBy */.p)(snapshots.flatMap(({ bugs }) => bugs), ({ id }) => id),
        reach: snapshots.flatMap(({ reach }) => reach ?? []).sort((one, other) => (one.time < other.time ? 1 : -1))[0],
    };
}
/** The archive may be whole, so nothing may take its place. */
class LaterFormat extends Error {
}
/** Reads the manifest of one of our archives, and refuses another format or a later version. */
function openManifest(entries, format, version) {
    const parsed = JSON.parse(entries.get(MANIFEST)?.toString() ?? 'null');
    const header = schemas/* object */.Ikc({ format: schemas/* literal */.euz(format), version: schemas/* number */.aig() }).safeParse(parsed);
    if (!header.success)
        throw new Error("it is not one of Leveret's");
    if (header.data.version > version)
        throw new LaterFormat(`a later Leveret wrote it (format ${String(header.data.version)}); upgrade to read it`);
    return parsed;
}
function manifestEntry(format, version, content) {
    return [MANIFEST, Buffer.from(JSON.stringify({ format, version, ...content }))];
}
function encodeSnapshot(target, { inputs, studied, unreplayed, favoured, lessons, history, bugs, reach }) {
    const present = (names) => [...names].filter((name) => inputs.has(name));
    const manifest = {
        target,
        inputs: inputs.size,
        studied: present(studied),
        unreplayed: present(unreplayed),
        favoured: present(favoured),
        ...(0,stores_lessons/* encodeLessons */.QH)(lessons),
        history: history.slice(-KEPT_RUNS),
        bugs,
        reach,
    };
    return (0,corpus_archive/* packTar */.nG)([
        manifestEntry(FORMAT, VERSION, manifest),
        ...[...inputs].map(([name, data]) => [`inputs/${name}`, data]),
    ]);
}
/** Throws, with the reason, unless the archive is whole and this target's. */
async function decodeSnapshot(target, archive) {
    const entries = await (0,corpus_archive/* unpackTar */.Ag)(archive);
    const parsed = Manifest.safeParse(openManifest(entries, FORMAT, VERSION));
    if (!parsed.success)
        throw new Error('its manifest is damaged');
    const manifest = parsed.data;
    if (manifest.target !== target)
        throw new Error('it belongs to another target');
    const inputs = new Map();
    for (const [path, data] of entries) {
        if (path === MANIFEST)
            continue;
        const name = (0,corpus_inputs/* nameOf */.Vb)(data);
        if (path !== `inputs/${name}` || data.length > types/* MAX_INPUT_BYTES */.su)
            throw new Error('it holds a file that is not the input that its name says');
        inputs.set(name, data);
    }
    if (inputs.size !== manifest.inputs)
        throw new Error('some of its inputs are missing');
    return {
        inputs,
        studied: new Set(manifest.studied),
        unreplayed: new Set(manifest.unreplayed),
        favoured: new Set(manifest.favoured),
        lessons: (0,stores_lessons/* decodeLessons */.IH)(manifest),
        history: manifest.history,
        bugs: manifest.bugs,
        reach: manifest.reach,
    };
}


/***/ }),

/***/ 14334:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ runShell)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46193);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51590);
/* harmony import */ var _host_machine_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86624);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91734);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19066);
// Runs a build's command, and shows what it prints as it goes.






const SHOWN_IN_FULL = _host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6;
const LONGEST_LINE = 16 * _host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .KIB */ .nH;
const SIGN_OF_LIFE_MS = 1000;
/** Past its limit it shows one line a second, so that a log is not flooded and a build is not silent. */
class Lines {
    show;
    decoder = new node_string_decoder__WEBPACK_IMPORTED_MODULE_1__.StringDecoder();
    pending = '';
    shown = 0;
    shownAt = 0;
    constructor(show) {
        this.show = show;
    }
    add(chunk) {
        this.pending += this.decoder.write(chunk);
        const end = Math.max(this.pending.lastIndexOf('\n'), this.pending.lastIndexOf('\r', this.pending.length - 2)) + 1;
        this.flush(this.pending.length - end > LONGEST_LINE ? this.pending.length : end);
    }
    flush(end = this.pending.length) {
        const text = this.pending.slice(0, end);
        this.pending = this.pending.slice(end);
        if (this.shown < SHOWN_IN_FULL) {
            this.show(text);
            this.shown += text.length;
        }
        else if (text && performance.now() - this.shownAt > SIGN_OF_LIFE_MS) {
            this.show(`[...]\n${text.trimEnd().split('\n').at(-1)?.slice(0, 200) ?? ''}`);
            this.shownAt = performance.now();
        }
    }
}
async function runShell(command, { cwd, env, signal, show }) {
    const [program, ...args] = [
        ...(await (0,_host_machine_js__WEBPACK_IMPORTED_MODULE_3__/* .withFixedAddresses */ .Nx)()),
        // One pipe keeps the two streams in their order.
        ...['sh', '-c', 'exec "$@" 2>&1', 'sh'],
        ...((0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)('bash') ? ['bash', '-eo', 'pipefail'] : ['sh', '-e']),
        ...['-c', command.replace(/\r\n/g, '\n')],
    ];
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program ?? '', args, { cwd, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    const [output, lines] = [new _host_subprocess_js__WEBPACK_IMPORTED_MODULE_4__/* .Excerpt */ .Ie(_host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6), show && new Lines(show)];
    for (const stream of [child.stdout, child.stderr]) {
        stream.on('data', (chunk) => {
            output.add(chunk);
            lines?.add(chunk);
        });
    }
    const error = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_4__/* .ending */ .K1)(child, signal);
    lines?.flush();
    return { status: child.exitCode, output: error?.message ?? output.bytes().toString() };
}


/***/ }),

/***/ 15841:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ runBuild)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/host/environment.js
var environment = __webpack_require__(21628);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/recipe/steps.js
var steps = __webpack_require__(39338);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
;// CONCATENATED MODULE: ./build/js/toolchain/build-environment.js
// The variables of OSS-Fuzz's contract, and the others that a build is given.




const IMAGE_RUNTIME = '/usr/lib/libFuzzingEngine.a';
/** OSS-Fuzz lets old code through with these. A compiler must not be given one that it does not know. */
function leniency({ family, major }, language) {
    const ofC = ['implicit-function-declaration', 'implicit-int', 'int-conversion'];
    const warnings = family === 'clang'
        ? [
            ...ofC,
            'incompatible-function-pointer-types',
            'unknown-warning-option',
            ...(major >= 18 ? ['vla-cxx-extension'] : []),
        ]
        : language === 'c'
            ? [...ofC, 'incompatible-pointer-types']
            : [];
    return [...warnings, 'deprecated-declarations'].map((warning) => `-Wno-error=${warning}`);
}
function buildEnvironment(inherited, contract) {
    const { toolchain, stage, compilers, likeImage } = contract;
    const { flavour, compiler } = toolchain;
    const flags = (given, language, ...more) => [given ?? '', ...toolchain.flags, ...(likeImage ? leniency(compiler, language) : []), ...more].join(' ').trim();
    const among = (pattern) => toolchain.flags.filter((flag) => pattern.test(flag)).join(' ');
    return {
        ...(likeImage && {
            SANITIZER_FLAGS: among(/^-f(no-)?sanitize(?!-coverage)/),
            COVERAGE_FLAGS: among(/coverage|profile/),
            CXXFLAGS_EXTRA: contract.libcxx ? '-stdlib=libc++' : '',
            FUZZER_LDFLAGS: '',
        }),
        ...inherited,
        CC: compilers[0],
        CXX: compilers[1],
        CCC: compilers[1],
        CFLAGS: flags(inherited.CFLAGS, 'c'),
        CXXFLAGS: flags(inherited.CXXFLAGS, 'c++', ...(contract.libcxx ? ['-stdlib=libc++'] : [])),
        LIB_FUZZING_ENGINE: toolchain.runtime,
        LIB_FUZZING_ENGINE_DEPRECATED: toolchain.runtime,
        SRC: (0,external_node_path_.join)(stage, 'src'),
        OUT: contract.out,
        WORK: (0,external_node_path_.join)(stage, 'work'),
        SANITIZER: flavour.coverage === 'source' ? 'coverage' : (flavour.sanitizers[0] ?? 'none'),
        FUZZING_ENGINE: 'libfuzzer',
        FUZZING_LANGUAGE: inherited.FUZZING_LANGUAGE ?? 'c++',
        ARCHITECTURE: process.arch === 'arm64' ? 'aarch64' : 'x86_64',
        PATH: [(0,external_node_path_.join)(stage, 'bin'), inherited.PATH ?? '/usr/bin:/bin'].join(external_node_path_.delimiter),
        TMPDIR: (0,external_node_path_.join)(stage, 'tmp'),
        GIT_CEILING_DIRECTORIES: stage,
        // The programs that a build runs are not being tested.
        ASAN_OPTIONS: 'detect_leaks=0:verify_asan_link_order=0',
        LLVM_PROFILE_FILE: '/dev/null',
    };
}
/** The image's folders that the stage has, such as /src, and any other that the recipe made. */
function imageFolders(stage, workdirs) {
    const tops = ['/src', '/out', '/work', ...workdirs.map((path) => `/${path.split('/')[1] ?? ''}`)];
    return [...new Set(tops)].filter((top) => (0,steps/* isPrivatePath */.P)(top) && (0,external_node_fs_.readdirSync)(stage).includes(top.slice(1)));
}
/** A Dockerfile's ENV, with the stage's paths for the image's. */
function stageVariables(variables, stage, folders) {
    const staged = (value) => value.replace(/(?<=^|[\s:=,]|-[IL])\/[\w.+-]+/g, (top) => (folders.includes(top) ? stage + top : top));
    return Object.fromEntries(Object.entries(variables).map(([name, value]) => [name, staged(value)]));
}
/**
 * Has the preloaded library lead `folders` into the stage. What the host has there and the build needs stays.
 * `first` are pairs of a path and its meaning that go before these.
 */
function redirecting(env, folders, { stage, out, toolchain }, library, first) {
    const needed = [stage, (0,files/* cacheFolder */.nF)(), (0,files/* packageRoot */.Zl)(), out, ...toolchain.compiler.cc, ...Object.values(env)]
        .flatMap((value) => value.match(/(?<=^|[\s:=,]|-[IL])\/[\w.+-]+\/[\w.+-]+/g) ?? [])
        .filter((path) => folders.some((top) => path.startsWith(`${top}/`)))
        .filter((path) => (0,external_node_fs_.existsSync)(path) && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(stage, path)));
    const pairs = [
        [stage, stage],
        ...first,
        ...[...new Set(needed)].map((path) => [path, path]),
        ...folders.map((top) => [top, top === '/out' ? out : (0,external_node_path_.join)(stage, top)]),
        [IMAGE_RUNTIME, toolchain.runtime],
    ];
    return {
        ...env,
        LD_PRELOAD: [library, env.LD_PRELOAD ?? ''].join(' ').trim(),
        LEVERET_IMAGE_PATHS: pairs.map((pair) => `${pair.join('=')}:`).join(''),
    };
}

// EXTERNAL MODULE: ./build/js/toolchain/build-failure.js
var build_failure = __webpack_require__(661);
// EXTERNAL MODULE: ./build/js/toolchain/build-output.js
var build_output = __webpack_require__(14334);
// EXTERNAL MODULE: ./build/js/toolchain/build-script.js
var build_script = __webpack_require__(10328);
// EXTERNAL MODULE: ./build/js/toolchain/build-systems.js
var build_systems = __webpack_require__(82857);
// EXTERNAL MODULE: ./build/js/host/copy-tree.js
var copy_tree = __webpack_require__(40765);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./build/js/toolchain/project.js
var toolchain_project = __webpack_require__(80931);
;// CONCATENATED MODULE: ./build/js/toolchain/checkout-paths.js
// Keeps a build that spells out the checkout's path, as with $GITHUB_WORKSPACE, inside its private copy.






const PLAIN_PATH = /^[\w./+-]+$/;
/** What a build system leaves in a folder that it has configured. */
const CONFIGURED = ['CMakeFiles/CMakeDirectoryInformation.cmake', 'build.ninja', 'config.status', 'Makefile'];
const HOSTS_OWN = /^(HOME|PATH|_|LEVERET_\w+|XDG_\w+)$/;
const checkout_paths_escape = (path) => path.replace(/[^\w/]/g, '\\$&');
/** The command and the variables, with `copy` in the place of the checkout. */
async function leadIntoCopy(project, copy, variables) {
    const checkout = (0,toolchain_project/* checkoutOf */.o5)(project);
    if (!copy || !PLAIN_PATH.test(copy))
        return { command: project.command, variables };
    const escaped = checkout_paths_escape(checkout);
    const isOurs = (entry) => entry === '/.leveret' || project.excluded.some((path) => (0,files/* isInside */.FK)(path, checkout + entry));
    const moved = Object.entries(variables).filter(([name]) => !HOSTS_OWN.test(name));
    // What an earlier step made is in no revision but the checkout.
    const named = new RegExp(`(?:${escaped}|(?:WORKSPACE|PROJECT_DIR)[}"]*)(/\\w[\\w.+-]*)`, 'g');
    for (const [, entry = ''] of [project.command, ...moved.flat()].join('\n').matchAll(named)) {
        if (!isOurs(entry) && !(0,external_node_fs_.existsSync)(copy + entry) && (0,external_node_fs_.existsSync)(checkout + entry))
            await (0,copy_tree/* copyTree */.E)(checkout + entry, copy + entry);
    }
    const spelled = new RegExp(`(?<=^|[\\s:=,"']|\\B-[A-Za-z])${escaped}(?![\\w.+-])((?:/[\\w.+-]+)?)`, 'g');
    const lead = (text) => text.replace(spelled, (whole, entry) => (isOurs(entry) ? whole : copy + entry));
    return {
        command: lead(project.command),
        variables: { ...variables, ...Object.fromEntries(moved.map(([name, value]) => [name, lead(value)])) },
    };
}
function readConfiguredFolders(copy) {
    const below = (folder) => (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true })
        .filter((entry) => entry.isDirectory() && entry.name !== '.git')
        .map(({ name }) => (0,external_node_path_.join)(folder, name));
    const isSmallFile = (path) => (0,external_node_fs_.existsSync)(path) && (0,external_node_fs_.statSync)(path).isFile() && (0,external_node_fs_.statSync)(path).size < 64 * host_text/* MIB */.D6;
    return [copy, ...below(copy).flatMap((folder) => [folder, ...below(folder)])]
        .flatMap((folder) => CONFIGURED.map((name) => (0,external_node_path_.join)(folder, name)))
        .filter(isSmallFile)
        .map((path) => (0,external_node_fs_.readFileSync)(path, 'utf8'));
}
/**
 * What the preloaded library must lead where, if one of the build's files has the checkout's path in it. A folder that
 * an earlier step configured does. Of another revision, only what it has is led into the copy.
 */
function checkoutRedirections(project, copy, texts) {
    const checkout = (0,toolchain_project/* checkoutOf */.o5)(project);
    if (!copy || /[:=]/.test(checkout + copy))
        return [];
    const spelled = new RegExp(`(^|[\\s:=,"'(]|-[A-Za-z])${checkout_paths_escape(checkout)}(?![\\w.+-]|/\\.leveret)`);
    if (![...texts, ...readConfiguredFolders(copy)].some((text) => spelled.test(text)))
        return [];
    const lacking = (0,external_node_fs_.readdirSync)(checkout).filter((name) => project.checkout && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(copy, name)));
    const ours = [(0,files/* cacheFolder */.nF)(), (0,files/* packageRoot */.Zl)(), (0,external_node_path_.join)(project.root, '.leveret'), ...project.excluded];
    const kept = [...['.git', '.leveret', ...lacking].map((name) => (0,external_node_path_.join)(checkout, name)), ...ours].filter((path) => path !== checkout && (0,files/* isInside */.FK)(checkout, path) && !/[:=]/.test(path));
    return [...kept.map((path) => [path, path]), [checkout, copy]];
}

// EXTERNAL MODULE: ./build/js/host/subprocess.js
var subprocess = __webpack_require__(91734);
;// CONCATENATED MODULE: ./build/js/toolchain/history.js
// A revision is written out without its repository, and many builds ask git for their version.




/** Makes `copy` a checkout of the commit, which reads the history of `checkout` and never writes to it. */
async function lendHistory(checkout, commit, copy) {
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(checkout, '.git')))
        return;
    await (0,copy_tree/* copyTree */.E)((0,external_node_path_.join)(checkout, '.git'), (0,external_node_path_.join)(copy, '.git'));
    const settings = ['core.hooksPath=/dev/null', 'core.fsmonitor=false', 'core.sparseCheckout=false'];
    const git = ['git', `--git-dir=${(0,external_node_path_.join)(copy, '.git')}`, ...settings.flatMap((setting) => ['-c', setting])];
    // Without the variables of a hook that we may be running in, such as GIT_INDEX_FILE.
    const options = { cwd: copy, env: { PATH: process.env.PATH ?? '' } };
    await (0,subprocess/* execute */.g7)([...git, 'update-ref', '--no-deref', 'HEAD', commit], options);
    await (0,subprocess/* execute */.g7)([...git, 'read-tree', commit], options);
}

// EXTERNAL MODULE: ./build/js/toolchain/launcher.js
var launcher = __webpack_require__(21380);
// EXTERNAL MODULE: ./build/js/toolchain/layout.js
var toolchain_layout = __webpack_require__(91638);
// EXTERNAL MODULE: ./build/js/toolchain/leftovers.js
var leftovers = __webpack_require__(90142);
// EXTERNAL MODULE: ./build/js/toolchain/stage.js
var toolchain_stage = __webpack_require__(49664);
;// CONCATENATED MODULE: ./build/js/toolchain/stand-ins.js
// A recipe is written for root, in an image that is thrown away. These stand in for what it counts on there.




const INSTALL_PREFIX = '/usr/local';
/** The folders there that `make install` adds to, each after its parent. */
const INSTALL_FOLDERS = [
    '',
    'bin',
    'sbin',
    'etc',
    'include',
    'lib',
    'lib/cmake',
    'lib/pkgconfig',
    'share',
    'share/aclocal',
    'share/doc',
    'share/info',
    'share/pkgconfig',
];
/** Nothing reads a manual during a build, so the host's need not show. */
const MANUALS = ['man', 'share/man'];
const BINUTILS = ['ar', 'nm', 'objcopy', 'objdump', 'ranlib', 'readelf', 'strip'];
/** A script may install its own packages. It can go on if they are there already. */
function installAptCheck(stage) {
    const text = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)((0,files/* packageRoot */.Zl)(), 'native/build/apt-get.sh'));
    for (const name of ['apt', 'apt-get'])
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(stage, 'bin', name), text, { mode: 0o755 });
}
/** The image has these under their plain names. A host may have only llvm-ar-18, or only binutils, or only python3. */
function installImageTools(stage, { major }) {
    const llvm = (name) => [`llvm-${name}`, `llvm-${name}-${String(major)}`];
    const tools = [
        ...BINUTILS.map((name) => [...llvm(name), name]),
        ...['config', 'symbolizer'].map(llvm),
        ['python', 'python3'],
    ];
    for (const [name = '', ...others] of tools) {
        const found = (0,files/* findProgram */.Kp)(name) ? undefined : others.map(files/* findProgram */.Kp).find(Boolean);
        if (found)
            (0,launcher/* writeCommand */.zP)((0,external_node_path_.join)(stage, 'bin', name), [found]);
    }
}
/** Gives the stage a /usr/local that can be written to, with a link to everything that the host has in its own. */
function mirrorInstallPrefix(stage) {
    const own = [...INSTALL_FOLDERS, ...MANUALS];
    // The loader's cache is the host's. Programs find these libraries through LD_RUN_PATH instead.
    (0,launcher/* writeCommand */.zP)((0,external_node_path_.join)(stage, 'bin', 'ldconfig'), ['/sbin/ldconfig', '-N', '-X']);
    for (const folder of own)
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(stage, INSTALL_PREFIX, folder), { recursive: true });
    for (const folder of INSTALL_FOLDERS.filter((name) => (0,files/* isFolder */.lQ)((0,external_node_path_.join)(INSTALL_PREFIX, name)))) {
        const entries = (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(INSTALL_PREFIX, folder)).map((name) => (0,external_node_path_.join)(folder, name));
        for (const entry of entries.filter((name) => !own.includes(name)))
            (0,external_node_fs_.symlinkSync)((0,external_node_path_.join)(INSTALL_PREFIX, entry), (0,external_node_path_.join)(stage, INSTALL_PREFIX, entry));
    }
}

;// CONCATENATED MODULE: ./build/js/toolchain/contract.js
// Runs a project's build command under OSS-Fuzz's contract, in a private copy of the project.


















function refuseIfCancelled(signal) {
    if (signal.aborted)
        throw new errors/* LeveretError */.o9('The run was cancelled during the build.');
}
async function stageProject(project, folder, { log, signal }) {
    refuseIfCancelled(signal);
    const [{ call, recipe }, stage] = [await (0,toolchain_project/* readCommand */.UK)(project), await (0,toolchain_stage/* openStage */.j$)(folder)];
    const layout = await (recipe ? (0,toolchain_layout/* layOutRecipe */.B4)(project, recipe, stage, log, signal) : (0,toolchain_layout/* layOutPlainly */.ed)(project, stage));
    await (0,toolchain_stage/* recordPaths */.Oq)(stage, (0,toolchain_layout/* mapPaths */.JL)(project, stage, layout));
    const copy = (0,toolchain_layout/* copyOf */.zP)(layout, (0,toolchain_project/* treeOf */.g7)(project));
    if (copy)
        (0,leftovers/* ageForeignObjects */.W)(copy);
    if (copy && project.commit)
        await lendHistory((0,toolchain_project/* checkoutOf */.o5)(project), project.commit, copy);
    const led = await leadIntoCopy(project, copy, (0,environment/* untrustedEnvironment */.Q)());
    const ofScript = call && (recipe ? build_script/* commandOfRecipe */.lQ(recipe, call, stage) : build_script/* commandOfScript */._e(call, layout.cwd, stage));
    const folders = imageFolders(stage, recipe?.image.steps.map(({ destination }) => destination) ?? []);
    const variables = { ...led.variables, ...stageVariables(recipe?.image.environment ?? {}, stage, folders) };
    const command = (await ofScript) ?? led.command;
    return { stage, layout, recipe, command, likeImage: command.includes(build_script/* IMAGE_COMMAND */.me), variables, folders };
}
/** Installs the compilers in the stage. `beside` says that another build is running, and may go on. */
async function equip({ stage, layout, recipe, command, likeImage, variables, folders }, project, toolchain, out, beside) {
    const { compiler } = toolchain;
    const scripts = build_script/* gatherScripts */.Ms(command, layout.cwd, { ...variables, SRC: (0,external_node_path_.join)(stage, 'src') });
    const wantsLibcxx = build_script/* namesLibcxx */.bg([scripts, variables.CXXFLAGS, variables.LDFLAGS].join('\n'));
    const libcxx = wantsLibcxx && (await (0,launcher/* hasLibcxx */.zq)(compiler));
    const ownsPrefix = likeImage && (build_script/* installs */.ps(scripts) || scripts.includes(INSTALL_PREFIX));
    const mustWait = build_script/* usesSharedFolders */.PR(scripts, ownsPrefix);
    // A command of the user's own may mean a folder that the host has.
    const redirected = recipe
        ? [...folders]
        : Object.values(steps/* IMAGE_FOLDERS */.c).filter((top) => build_script/* namesImageFolder */.Sw(scripts, top) && (likeImage || !(0,external_node_fs_.existsSync)(top)));
    if (likeImage && process.getuid?.() !== 0)
        installAptCheck(stage);
    if (likeImage)
        installImageTools(stage, compiler);
    if (ownsPrefix) {
        mirrorInstallPrefix(stage);
        redirected.push(INSTALL_PREFIX);
    }
    const intoCopy = checkoutRedirections(project, (0,toolchain_layout/* copyOf */.zP)(layout, (0,toolchain_project/* treeOf */.g7)(project)), [
        scripts,
        build_script/* readBuildFiles */.CR(layout.cwd),
    ]);
    const [compilers, library] = await Promise.all([
        (0,launcher/* installLauncher */.gx)(toolchain, {
            stage,
            objectFolders: project.objectFolders,
            likeImage,
            libstdcxxOnly: !libcxx && (wantsLibcxx || likeImage || compiler.family === 'gcc'),
            confined: beside && !mustWait,
        }),
        redirected.length + intoCopy.length > 0 ? (0,launcher/* compileImagePaths */.VG)(compiler) : undefined,
    ]);
    // Builds use $OUT unquoted, so a path with spaces is reached through a link.
    const contract = {
        toolchain,
        stage,
        out: PLAIN_PATH.test(out) ? out : (0,external_node_path_.join)(stage, 'out'),
        compilers,
        likeImage,
        libcxx,
    };
    const ofImage = (0,build_systems/* installBuildCommands */.W$)(project, scripts, stage, toolchain);
    const ofPrefix = ownsPrefix && { LD_RUN_PATH: (0,external_node_path_.join)(stage, INSTALL_PREFIX, 'lib') };
    const env = buildEnvironment({ ...(likeImage && ofImage), ...ofPrefix, ...variables, PWD: layout.cwd }, contract);
    return { env: library ? redirecting(env, redirected, contract, library, intoCopy) : env, mustWait };
}
/** Builds into `folder`. It throws if the build cannot start or is cancelled, but not if the command fails. */
async function runBuild(project, preparing, folder, options) {
    const { log, signal, streams, earlier } = options;
    const out = (0,external_node_path_.join)(folder, 'out');
    const staging = stageProject(project, folder, options);
    // Whichever fails, the other must not go on writing.
    await Promise.allSettled([staging, preparing]);
    const [staged, toolchain] = [await staging, await preparing];
    const { stage, layout, recipe } = staged;
    const { env, mustWait } = await equip(staged, project, toolchain, out, earlier !== undefined);
    if (mustWait)
        await earlier;
    const show = (text) => {
        log.quote((0,toolchain_stage/* unstage */.ac)(stage, text));
    };
    const { status, output } = await (0,build_output/* runShell */.E)(staged.command, {
        cwd: layout.cwd,
        env,
        signal,
        show: streams ? show : undefined,
    });
    refuseIfCancelled(signal);
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(stage, 'strayed')) && earlier) {
        await earlier;
        return runBuild(project, toolchain, folder, { ...options, earlier: undefined });
    }
    await (0,build_systems/* collectMadeTargets */.Yg)(stage, out);
    const explain = async (problem, mend) => {
        const { line, excerpt } = (0,build_failure/* firstError */.bv)((0,toolchain_stage/* unstage */.ac)(stage, output));
        const gaps = {
            packages: await (0,build_failure/* missingPackages */.K$)(recipe?.image.packages ?? []),
            skipped: [...layout.missed, ...(recipe?.image.skipped ?? [])],
            submodules: (0,build_failure/* emptySubmodules */.Js)((0,toolchain_project/* treeOf */.g7)(project)),
        };
        const newer = staged.likeImage ? (0,build_failure/* suggestNewerCompiler */.PW)(line, toolchain.compiler) : undefined;
        return new errors/* LeveretError */.o9(`${problem} ${(0,build_failure/* explainFailure */.SP)(line, gaps, newer ?? mend)}`, excerpt);
    };
    return { out, stage, copy: (0,toolchain_layout/* copyOf */.zP)(layout, project.root), status, likeImage: staged.likeImage, explain };
}


/***/ }),

/***/ 21380:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DC: () => (/* binding */ cachingCompiler),
/* harmony export */   TM: () => (/* binding */ cacheHits),
/* harmony export */   VG: () => (/* binding */ compileImagePaths),
/* harmony export */   gx: () => (/* binding */ installLauncher),
/* harmony export */   zP: () => (/* binding */ writeCommand),
/* harmony export */   zq: () => (/* binding */ hasLibcxx)
/* harmony export */ });
/* unused harmony exports compileLauncher, examineCompiler */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _host_libraries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48714);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91734);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19066);
/* harmony import */ var _stage_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(49664);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(73245);
// Puts native/build's launcher in front of the compilers of one build.









const PRELOADED = 'image_paths.c';
/** The rest spends its time in libc, and optimising it would take longer than a build gains. */
const OPTIMIZED = /(blake2b|image_paths)\.c$/;
const COMPILER_NAME = /^(\w+-linux-gnu-)?(cc|c\+\+|gcc|g\+\+|clang|clang\+\+)(-\d+)?$/;
const LARGEST_HASHED = 4 * _host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .MIB */ .D6;
const once = new Map();
function remembered(key, make) {
    const value = once.get(key.join()) ?? make();
    once.set(key.join(), value);
    return value;
}
function compileOwn(compiler, output, flags, wanted) {
    return remembered([output, ...compiler.cc], async () => {
        const files = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listFiles */ .CS)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .packageRoot */ .Zl)(), 'native/build')).filter((path) => wanted((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path)));
        const name = `${output}-${(0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(process.arch, ...files.map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path))).slice(0, 16)}`;
        const command = [...compiler.cc, '-std=gnu11', '-D_GNU_SOURCE', '-O1', '-xc', 'all.c', ...flags, '-o', output];
        const folder = await (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(name, async (into) => {
            // As one unit, since starting the compiler takes longer than any of the files.
            const sources = files.filter((path) => path.endsWith('.c'));
            const lines = sources.map((path) => `${OPTIMIZED.test(path) ? '' : '#pragma clang optimize off\n'}#include "${path}"\n`);
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(into, 'all.c'), lines.join('#pragma clang optimize on\n'));
            await (0,_toolchain_js__WEBPACK_IMPORTED_MODULE_8__/* .compileShipped */ .Jo)(command, into);
        });
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, output);
    });
}
const compileLauncher = (compiler) => compileOwn(compiler, 'launcher', [], (name) => name !== PRELOADED);
/** The library that gives a build its own /src, /out and /work. */
const compileImagePaths = (compiler) => compileOwn(compiler, 'image-paths.so', ['-fno-builtin', '-shared', '-fPIC', '-ldl'], (name) => name === PRELOADED);
function hasLibcxx({ family, cxx }) {
    return remembered(['libc++', ...cxx], async () => {
        const probe = ['-stdlib=libc++', '-include', '__config', '-shared', '-xc++', '/dev/null', '-o', '/dev/null'];
        return family === 'clang' && (await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__/* .execute */ .g7)([...cxx, ...probe])).ok;
    });
}
function describeFile(path) {
    const { size, mtimeMs } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
    return size > LARGEST_HASHED ? `${String(size)} ${String(mtimeMs)}` : (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path));
}
/** The compiler's include folders, and a hash that changes when it is replaced, even by one of the same version. */
function examineCompiler({ cc, cxx }) {
    return remembered(['identity', ...cc, ...cxx], async () => {
        const env = { PATH: process.env.PATH ?? '', LC_ALL: 'C' };
        const runs = [
            [...cc, '-xc'],
            [...cxx, '-xc++'],
        ].map((words) => (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__/* .execute */ .g7)([...words, '-E', '-v', '/dev/null'], { env }));
        const said = (await Promise.all(runs)).map(({ output }) => output).join('\n');
        const lists = [...said.matchAll(/search starts here:\n((?: .*\n)+)/g)].flatMap((match) => match[1] ?? []);
        const proper = [...said.matchAll(/^ "?(\/\S+?)"? -(?:cc1|E) /gm)].flatMap((match) => match[1] ?? []);
        const named = [...cc, ...cxx].map((word) => (word.includes('/') ? word : (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .Kp)(word)));
        const programs = [...named, ...proper].filter((path) => path && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isFile());
        const libraries = proper[0] ? (await (0,_host_libraries_js__WEBPACK_IMPORTED_MODULE_4__/* .linkedLibraries */ .z)(proper[0])).filter((path) => /clang|LLVM/.test(path)) : [];
        const files = new Set([...programs, ...libraries].map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path)));
        return {
            identity: (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(...(said.match(/^(.* version \d.*|Target: .*)$/gm) ?? []), ...lists, ...[...files].map(describeFile)),
            system: [...new Set(lists.flatMap((list) => list.trim().split(/\n /)))],
        };
    });
}
/** A Makefile may name its compiler instead of using $CC. */
function compilersOnPath() {
    const found = (process.env.PATH ?? '')
        .split(node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter)
        .filter((folder) => folder.startsWith('/') && (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)(folder))
        .flatMap((folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder)
        .filter((name) => COMPILER_NAME.test(name))
        .map((name) => [name, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name)]));
    return new Map(found.reverse());
}
/** The launcher's settings for the cache. `parts` are whatever else decides an object. */
async function cacheSettings(compiler, objectFolders, parts) {
    const [launcher, examined] = await Promise.all([
        compileLauncher(compiler),
        objectFolders.length > 0 ? examineCompiler(compiler) : { identity: '', system: [] },
    ]);
    return [
        ['identity', (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(launcher.replace((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .cacheFolder */ .nF)(), ''), examined.identity, ...parts)],
        ...objectFolders.map((folder) => ['cache', folder]),
        ...examined.system.map((folder) => ['system', folder]),
    ];
}
async function writeSettings(stage, settings) {
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'launcher'), `${[['stage', stage], ...settings].flat().join('\0')}\0`);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'launcher');
}
/** In one go: a process that is started while a script is open for writing makes it busy. */
function writeCommand(path, words) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, `#!/bin/sh\nexec ${words.map(_host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .shellQuote */ .ZL).join(' ')} "$@"\n`, { mode: 0o755 });
}
/** The C compiler behind the cache, for our own runtime, which every job on a new machine would compile again. */
async function cachingCompiler(compiler, folder, objectFolders) {
    if (objectFolders.length === 0)
        return compiler.cc;
    const stage = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder);
    const settings = [...(await cacheSettings(compiler, objectFolders, compiler.cc)), ['from', stage, 'to', '/leveret']];
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'tmp'));
    writeCommand((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'cc'), compiler.cc);
    return [await compileLauncher(compiler), await writeSettings(stage, settings), 'c', (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'cc')];
}
/** Writes the compilers into the stage's `bin`, and returns $CC and $CXX. */
async function installLauncher(toolchain, setup) {
    const { compiler } = toolchain;
    const { stage, objectFolders, likeImage } = setup;
    const wrappers = [toolchain.cc, toolchain.cxx].map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8').replaceAll((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .cacheFolder */ .nF)(), ''));
    const isClang = compiler.family === 'clang';
    const switches = { clang: isClang, 'libstdc++': setup.libstdcxxOnly, confined: setup.confined };
    const settings = await writeSettings(stage, [
        ...(await cacheSettings(compiler, objectFolders, wrappers)),
        ['out', (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'out'))],
        ...(likeImage && isClang && compiler.major < 16 ? [['standard', '-std=gnu++17']] : []),
        ...(0,_stage_js__WEBPACK_IMPORTED_MODULE_7__/* .pathsOf */ .wG)(stage).map(([actual, recorded]) => ['from', actual, 'to', recorded]),
        ...Object.entries(switches).flatMap(([name, on]) => (on ? [[name, '']] : [])),
    ]);
    const programs = new Map([...compilersOnPath()].map(([name, path]) => [name, ['other', path]]));
    const [cc, cxx] = [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(toolchain.cc), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(toolchain.cxx)];
    for (const name of likeImage ? [cc, 'clang'] : [cc])
        programs.set(name, ['c', toolchain.cc]);
    for (const name of likeImage ? [cxx, 'clang++'] : [cxx])
        programs.set(name, ['c++', toolchain.cxx]);
    const launcher = await compileLauncher(compiler);
    for (const [name, words] of programs)
        writeCommand((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'bin', name), [launcher, settings, ...words]);
    return [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'bin', cc), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'bin', cxx)];
}
/** How many of a build's objects came from the cache, and how long compiling them once took. */
function cacheHits(stage) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'hits');
    const times = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8').trim().split('\n').map(Number) : [];
    return { count: times.length, savedMs: times.reduce((sum, time) => sum + time, 0) };
}


/***/ }),

/***/ 91638:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ layOutRecipe),
/* harmony export */   JL: () => (/* binding */ mapPaths),
/* harmony export */   ed: () => (/* binding */ layOutPlainly),
/* harmony export */   mf: () => (/* binding */ COMPILED),
/* harmony export */   zP: () => (/* binding */ copyOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_copy_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40765);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _recipe_carry_out_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86535);
/* harmony import */ var _recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78687);
/* harmony import */ var _build_script_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10328);
/* harmony import */ var _leftovers_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(90142);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(80931);
/* harmony import */ var _stage_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(49664);
// Fills a stage with a private copy of the project: as its recipe says, or else under its own name in $SRC.










const COMPILED = /\.(c|cc|cpp|cxx|c\+\+|h|hh|hpp|hxx|inc|inl|ipp|tcc|def|s)$/i;
const exists = (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false }) !== undefined;
function namesIn(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder);
    }
    catch {
        return [];
    }
}
function excludedFrom(project) {
    const ours = [(0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .cacheFolder */ .nF)(), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .scratchFolder */ .$B)('layout')), ...project.excluded];
    return new Set([
        ...ours.filter((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path)).map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path)),
        ...[project.root, (0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .treeOf */ .g7)(project)].map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.leveret')),
        ...(0,_leftovers_js__WEBPACK_IMPORTED_MODULE_7__/* .leftovers */ .T)(project.root),
    ]);
}
/** The copy of a path of the project's, if it has one. */
function copyOf({ copies }, path) {
    const found = copies.find(([, original]) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(original, path));
    return found && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(found[0], (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(found[1], path));
}
function addLink(layout, path, original) {
    if (exists(path))
        return;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)(copyOf(layout, original) ?? original, path);
    layout.copies.push([path, original]);
}
/** What ClusterFuzzLite's Dockerfile calls the project, for a command that is not its script. */
async function namesInDockerfile(root) {
    const { steps = [], workdir = '' } = (await (0,_recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .findRecipe */ .W0)(_recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .FUZZ_FOLDER */ .dY, [root], {}))?.image ?? {};
    const copies = steps.filter((step) => step.kind === 'copy' && /^\.\/?$/.test(step.sources.join()));
    return [...copies.map(({ destination }) => destination), workdir].flatMap((path) => /^\/src\/([^/]+)\/?$/.exec(path)?.[1] ?? []);
}
/** `$SRC/PROJECT/file`, as in OSS-Fuzz, and `$SRC/file` both resolve. So does `../dependency`. */
async function layOutPlainly(project, stage) {
    const { root, subfolder, command, identity } = project;
    const [tree, checkout, src] = [(0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .treeOf */ .g7)(project), (0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .checkoutOf */ .o5)(project), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(stage, 'src')];
    const copy = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(subfolder ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(stage, 'checkout') : src, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(checkout) || 'project');
    await (0,_host_copy_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .copyTree */ .E)(tree, copy, excludedFrom(project));
    const layout = { cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(copy, subfolder), copies: [[copy, tree]], missed: [] };
    for (const name of [...(await namesInDockerfile(root)), ...identity.names])
        addLink(layout, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(src, name), root);
    // Only the neighbours that the build names, since it can change what a link leads to.
    const said = [(0,_build_script_js__WEBPACK_IMPORTED_MODULE_6__/* .gatherScripts */ .Ms)(command, layout.cwd, {}), (0,_build_script_js__WEBPACK_IMPORTED_MODULE_6__/* .readBuildFiles */ .CR)(layout.cwd)].join('\n');
    for (const [, name = ''] of said.matchAll(/\.\.\/(\w[\w.+-]*)/g)) {
        const neighbour = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(checkout), name);
        if (exists(neighbour) && (command.includes(`../${name}`) || !exists((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(layout.cwd, name))))
            addLink(layout, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(copy), name), neighbour);
    }
    for (const folder of [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, _recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .FUZZ_FOLDER */ .dY), root]) {
        for (const name of namesIn(copyOf(layout, folder) ?? folder).filter((one) => one !== '.git'))
            addLink(layout, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(src, name), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
    }
    return layout;
}
/** Whether the script has a command that could make this entry of $SRC itself. */
function mayCreate(script, name) {
    return script.split(/[\n;&]/).some((command) => {
        const words = command.trim().split(/\s+/);
        const made = words[0] === 'mkdir' ? words : /^(cp|mv|ln|git|rsync)$/.test(words[0] ?? '') ? words.slice(-1) : [];
        return made.some((word) => word.replace(/["{}]/g, '').replace(/^\$SRC\/|\/$/g, '') === name);
    });
}
async function layOutRecipe(project, recipe, stage, log, signal) {
    const { root, identity } = project;
    const [tree, src, excluded] = [(0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .treeOf */ .g7)(project), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(stage, 'src'), excludedFrom(project)];
    const placed = await (0,_recipe_carry_out_js__WEBPACK_IMPORTED_MODULE_4__/* .carryOut */ .u)(recipe, { stage, tree, root, excluded, identity, log, signal });
    const workdir = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(stage, recipe.image.workdir);
    const layout = { ...placed, cwd: (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)(workdir) ? workdir : src };
    const script = recipe.script ? await (0,_recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(recipe.script) : '';
    const isEmptyWorkdir = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(layout.cwd) === src && namesIn(layout.cwd).length === 0;
    if (!copyOf(layout, root)) {
        // The recipe gets the project from an archive or from another kind of repository.
        const copy = isEmptyWorkdir ? layout.cwd : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(src, identity.names.at(-1) ?? 'project');
        if (namesIn(copy).length === 0) {
            await (0,_host_copy_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .copyTree */ .E)(root, copy, excluded);
            layout.copies.push([copy, root]);
        }
    }
    else if (isEmptyWorkdir && identity.names.includes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(layout.cwd))) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(layout.cwd);
        addLink(layout, layout.cwd, root);
    }
    // What a script names in $SRC is there even if the Dockerfile forgets it, but no pattern finds more than it should.
    for (const [, name = ''] of script.matchAll(/\$\{?SRC\}?"?\/([\w.+-]+)/g)) {
        const original = identity.names.includes(name)
            ? root
            : [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(recipe.folder, name), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, name)].find((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
        if (!original || exists((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(src, name)) || mayCreate(script, name))
            continue;
        if (copyOf(layout, original)) {
            addLink(layout, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(src, name), original);
        }
        else {
            await (0,_host_copy_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .copyTree */ .E)(original, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(src, name), excluded);
            layout.copies.push([(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(src, name), original]);
        }
    }
    return layout;
}
/** Every copy is recorded under the checkout's path, and anything else as the image would have it. */
function mapPaths(project, stage, { copies }) {
    const [tree, checkout] = [(0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .treeOf */ .g7)(project), (0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .checkoutOf */ .o5)(project)];
    const paths = new Map([[`${stage}/`, '/']]);
    const sorted = () => [...paths].sort(([one], [other]) => one.length - other.length);
    for (const [copy, original] of copies.filter(([path]) => COMPILED.test(path) || (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)(path))) {
        const inCheckout = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(tree, original) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(tree, original)) : original;
        paths.set(copy, (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(stage, original) ? (0,_stage_js__WEBPACK_IMPORTED_MODULE_9__/* .recordedPath */ .w_)(sorted(), original) : inCheckout);
    }
    // The compilers compare text, so /src/zlib would also match /src/zlib-ng.
    for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(stage, 'src'))) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(stage, 'src', name);
        if (!paths.has(path) && (0,_stage_js__WEBPACK_IMPORTED_MODULE_9__/* .recordedPath */ .w_)(sorted(), path) !== `/src/${name}`)
            paths.set(path, `/src/${name}`);
    }
    return sorted();
}


/***/ }),

/***/ 90142:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ leftovers),
/* harmony export */   W: () => (/* binding */ ageForeignObjects)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38816);
// Objects that an earlier build left in the checkout. `make` would take them for up to date.



const Manifest = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ version: zod__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz(1), products: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()])) });
/** What earlier releases, which built inside the checkout, listed. Anything touched after that is the user's. */
function leftovers(root) {
    try {
        const { products } = Manifest.parse(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.leveret', 'leftovers.json'), 'utf8')));
        return products
            .filter(([path, time]) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false })?.mtimeMs === time)
            .map(([path]) => path);
    }
    catch {
        return [];
    }
}
/** Some builds of make take 0 for a file that does not exist. */
const LONG_AGO = 24 * 3600;
/**
 * Makes the objects in a copy older than any source. What has a rule for one then compiles it with this build's flags,
 * and what needs one from an earlier step still has it. CMake and Meson would only use the flags that they had before.
 */
function ageForeignObjects(folder) {
    for (const entry of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true })) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry.name);
        if (entry.isDirectory() && !/^(\.git|CMakeFiles|node_modules|.*\.p)$/.test(entry.name))
            ageForeignObjects(path);
        else if (entry.isFile() && /\.l?o$/.test(entry.name))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lutimesSync)(path, LONG_AGO, LONG_AGO);
    }
}


/***/ }),

/***/ 76572:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UF: () => (/* binding */ ObjectCache),
/* harmony export */   hd: () => (/* binding */ objectFolders)
/* harmony export */ });
/* unused harmony export within */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _corpus_archive_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15821);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51590);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19066);
/* harmony import */ var _stores_snapshot_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(22465);
// The folders in which native/build's launcher keeps compiled objects, and their way to and from a store.








const FORMAT = 'leveret-objects';
const VERSION = 1;
const ENTRY = /^[0-9a-f]{40}\/[0-9a-f]{40}$/;
/** For all projects on a machine together. */
const LOCAL_BYTES = 2048 * _host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .MIB */ .D6;
const TRIM_INTERVAL_MS = 10 * 60_000;
const UNPACKED_BYTES = 512 * _host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .MIB */ .D6;
const ARCHIVE_BYTES = 128 * _host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .MIB */ .D6;
const LARGEST_OBJECT = 64 * _host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .MIB */ .D6;
/** The launcher tries each variant of a source in turn. */
const MOST_VARIANTS = 8;
const allObjects = () => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_5__/* .cacheFolder */ .nF)(), 'objects');
const sharedFolder = (root) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(allObjects(), (0,_host_files_js__WEBPACK_IMPORTED_MODULE_5__/* .digest */ .br)(root).slice(0, 12));
/** Only the default branch writes to the shared folder, and it reads no other. */
function objectFolders(root, shares) {
    const folders = [...(shares ? [] : [`${sharedFolder(root)}-changes`]), sharedFolder(root)];
    for (const folder of folders)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder, { recursive: true });
    return folders;
}
/** The files at this depth below a folder, the most recently used first. Another run may be removing some. */
function listObjects(folder, depth) {
    try {
        if (depth === 0) {
            const { size, mtimeMs } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder);
            return [{ path: folder, size, usedAt: mtimeMs }];
        }
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder)
            .flatMap((name) => listObjects((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name), depth - 1))
            .sort((one, other) => other.usedAt - one.usedAt);
    }
    catch {
        return [];
    }
}
/** As many from the start of the list as fit. */
function within(objects, bytes) {
    const variants = new Map();
    let total = 0;
    return objects.filter(({ path, size }) => {
        const count = (variants.get((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path)) ?? 0) + 1;
        variants.set((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), count);
        return count <= MOST_VARIANTS && size <= LARGEST_OBJECT && (total += size) <= bytes;
    });
}
/** Listing every project's objects can take longer than a build, so it is not done after each. */
async function trimIfDue() {
    const stamp = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_5__/* .cacheFolder */ .nF)(), 'objects-trimmed');
    if (Math.abs(Date.now() - ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(stamp, { throwIfNoEntry: false })?.mtimeMs ?? 0)) < TRIM_INTERVAL_MS)
        return;
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)(stamp, '');
    const objects = listObjects(allObjects(), 3);
    const recent = objects.filter(({ usedAt }) => Date.now() - usedAt < _host_files_js__WEBPACK_IMPORTED_MODULE_5__/* .CACHE_KEPT_MS */ .xr);
    const kept = new Set(within(recent, LOCAL_BYTES));
    for (const { path } of objects.filter((object) => !kept.has(object))) {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(path, { force: true, recursive: true });
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rmdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path)).catch(() => undefined);
    }
    // A folder that is empty and young belongs to a build that has just begun.
    for (const { path, usedAt } of listObjects(allObjects(), 1))
        if (Date.now() - usedAt >= _host_files_js__WEBPACK_IMPORTED_MODULE_5__/* .CACHE_KEPT_MS */ .xr)
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rmdir)(path).catch(() => undefined);
}
/** Whatever goes wrong here makes a build slower, and nothing else. */
class ObjectCache {
    store;
    log;
    folder;
    /** Jobs that build other things keep other archives. */
    name;
    restored = new Set();
    /** A file's clock can lag the process's. */
    openedAt = Date.now() - 20;
    constructor({ root, values }, store, log) {
        this.store = store;
        this.log = log;
        const { CC = '', CXX = '' } = process.env;
        this.folder = sharedFolder(root);
        this.name = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_5__/* .digest */ .br)(root, process.arch, CC, CXX, String(values.sanitizers ?? 'address')).slice(0, 16);
    }
    async restore() {
        try {
            const archive = await this.store?.fetch(this.name);
            if (!archive)
                return;
            const entries = await (0,_corpus_archive_js__WEBPACK_IMPORTED_MODULE_3__/* .unpackTar */ .Ag)(archive);
            (0,_stores_snapshot_js__WEBPACK_IMPORTED_MODULE_7__/* .openManifest */ .gp)(entries, FORMAT, VERSION);
            // They count as used once the launcher has used them.
            const unused = this.openedAt / 1000 - 2;
            const restoring = [...entries].filter(([name]) => ENTRY.test(name));
            for (const [name, data] of restoring) {
                const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.folder, name);
                this.restored.add(path);
                if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
                    continue;
                await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), { recursive: true });
                await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)(path, data);
                await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.utimes)(path, unused, unused);
            }
        }
        catch (error) {
            this.log.info(`The stored build cache is not used: ${(0,_host_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .asClause */ .eI)(error)}.`);
        }
    }
    /** With `shares`, the objects that this run used replace the stored ones, if any of them is new. */
    async finish(shares) {
        try {
            const used = shares && this.store ? listObjects(this.folder, 2).filter(({ usedAt }) => usedAt >= this.openedAt) : [];
            const chosen = within(used, UNPACKED_BYTES);
            if (chosen.some(({ path }) => !this.restored.has(path)))
                await this.store?.save(this.name, () => this.pack(chosen));
            await trimIfDue();
        }
        catch (error) {
            this.log.info(`The build cache is not saved: ${(0,_host_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .asClause */ .eI)(error)}.`);
        }
    }
    async pack(objects) {
        const entries = [(0,_stores_snapshot_js__WEBPACK_IMPORTED_MODULE_7__/* .manifestEntry */ .m6)(FORMAT, VERSION, {})];
        for (const { path } of objects)
            entries.push([(0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(this.folder, path), await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(path)]);
        const archive = await (0,_corpus_archive_js__WEBPACK_IMPORTED_MODULE_3__/* .packTar */ .nG)(entries);
        return archive.length <= ARCHIVE_BYTES ? archive : this.pack(objects.slice(0, objects.length * 0.75));
    }
}


/***/ })

};
;