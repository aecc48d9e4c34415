"use strict";
exports.id = 4856;
exports.ids = [4856,2952];
exports.modules = {

/***/ 62952:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   buildCommand: () => (/* binding */ buildCommand),
/* harmony export */   buildProject: () => (/* binding */ buildProject),
/* harmony export */   describeProject: () => (/* binding */ describeProject),
/* harmony export */   selectTargets: () => (/* binding */ selectTargets)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(14006);
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69699);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _languages_all_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69775);
/* harmony import */ var _toolchain_build_systems_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82857);
/* harmony import */ var _toolchain_object_cache_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76572);
/* harmony import */ var _toolchain_project_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80931);
/* harmony import */ var _toolchain_project_builder_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42109);
/* harmony import */ var _toolchain_target_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(65633);
// From the settings to a project's built targets.










function buildCommand({ values, root }) {
    return values.build ?? (0,_toolchain_project_js__WEBPACK_IMPORTED_MODULE_6__/* .findBuildCommand */ .bS)(root, values.language);
}
async function describeProject(settings, sharesObjects = false) {
    const { root, out, values } = settings;
    const command = buildCommand(settings);
    const unfuzzed = command ? undefined : (0,_languages_all_js__WEBPACK_IMPORTED_MODULE_3__/* .findUnfuzzed */ .lM)(root, values.language);
    if (unfuzzed)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`There is nothing to build. ${(0,_languages_all_js__WEBPACK_IMPORTED_MODULE_3__/* .describeUnfuzzed */ .N$)(unfuzzed)}`);
    if (!command)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('There is nothing to build. Give a build command (the build input, --build, or build in leveret.yml), or run "leveret init".');
    const project = {
        root,
        command,
        ...(await (0,_toolchain_project_js__WEBPACK_IMPORTED_MODULE_6__/* .locateProject */ .m0)(root)),
        // --out may be a folder of the project's own, so only what Leveret writes there is left out.
        excluded: [
            ...['.build', 'corpus', 'findings', 'earlier-findings']
                .filter((name) => out !== root || name === '.build')
                .map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(out, name)),
            ...(values.store?.startsWith('/') ? [values.store] : []),
        ],
        objectFolders: values['build-cache'] === 'off' ? [] : (0,_toolchain_object_cache_js__WEBPACK_IMPORTED_MODULE_5__/* .objectFolders */ .hd)(root, sharesObjects),
    };
    return (0,_toolchain_build_systems_js__WEBPACK_IMPORTED_MODULE_4__/* .withBuildSystems */ .tF)(project, values);
}
function selectTargets(names, { values, file }, log) {
    const matching = (pattern) => names.filter((name) => name === pattern || picomatch__WEBPACK_IMPORTED_MODULE_9__.isMatch(name, pattern));
    for (const name of file.targets.keys()) {
        if (!names.includes(name))
            log.warn(`leveret.yml has settings for "${name}", but the build made no such target. ${(0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .ZA)(name, names)}`);
    }
    const unmatched = values.targets?.find((pattern) => matching(pattern).length === 0);
    if (unmatched)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`targets: the build made no target "${unmatched}". ${(0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .ZA)(unmatched, names)}`);
    return values.targets?.length
        ? names.filter((name) => values.targets?.some((pattern) => matching(pattern).includes(name)))
        : names;
}
async function buildProject(context, { folder = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(context.settings.out, '.build'), sharesObjects = false } = {}) {
    const { settings, log, objectStore } = context;
    const [project, builder, builds] = await context.budget.excluding(async () => {
        const described = await describeProject(settings, sharesObjects);
        const cache = described.objectFolders.length > 0 ? new _toolchain_object_cache_js__WEBPACK_IMPORTED_MODULE_5__/* .ObjectCache */ .UF(settings, objectStore, log) : undefined;
        const [created] = await Promise.all([_toolchain_project_builder_js__WEBPACK_IMPORTED_MODULE_7__/* .ProjectBuilder */ .X.create(described, folder, context), cache?.restore()]);
        const all = await created.buildAll();
        await cache?.finish(sharesObjects && !context.signal.aborted);
        return [described, created, all];
    });
    const allNames = [...builds.keys()];
    const targets = [];
    for (const name of selectTargets(allNames, settings, log)) {
        const target = await (0,_toolchain_target_js__WEBPACK_IMPORTED_MODULE_8__/* .describeTarget */ .ff)(name, builds.get(name) ?? [], [], context);
        targets.push({ ...target, cwd: target.builds[0].cwd ?? target.cwd });
    }
    return { project, builder, targets, allNames };
}


/***/ }),

/***/ 74856:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   corpus: () => (/* binding */ corpus)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _campaign_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62952);
/* harmony import */ var _corpus_inputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61274);
/* harmony import */ var _corpus_seeds_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91497);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(51590);
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71223);
/* harmony import */ var _stores_open_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(21058);
/* harmony import */ var _stores_snapshot_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(22465);










async function pull(store, folder, { context: { settings, log } }) {
    const stored = (await store.targets()).filter((name) => name === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(name) && !/^\.*$/.test(name));
    if (stored.length === 0)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .LeveretError */ .o9(`${store.description} holds no corpus. Check --store.`);
    const moved = [];
    for (const name of (0,_campaign_project_js__WEBPACK_IMPORTED_MODULE_2__.selectTargets)(stored, settings, log)) {
        const { inputs } = (await store.restore(name)) ?? (0,_stores_snapshot_js__WEBPACK_IMPORTED_MODULE_9__/* .emptySnapshot */ .WX)();
        (0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .writeInputs */ .zl)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), inputs);
        moved.push({ name, inputs: inputs.size, folder: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name) });
    }
    return moved;
}
/** The folder has a subfolder for each target, or else is the corpus of the one target that is named or stored. */
async function push(store, folder, { context: { settings, log } }) {
    const entries = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_6__/* .isFolder */ .lQ)(folder) && (0,_corpus_seeds_js__WEBPACK_IMPORTED_MODULE_4__/* .aflInstances */ .U_)(folder).length === 0
        ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).filter((name) => !name.startsWith('.'))
        : [];
    const named = settings.values.targets;
    const nested = named
        ? named.filter((name) => entries.includes(name))
        : entries.every((name) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_6__/* .isFolder */ .lQ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)))
            ? entries
            : [];
    const [only, ...others] = named ?? (await store.targets());
    if (nested.length === 0 && (!only || others.length > 0))
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .LeveretError */ .o9(`It is not clear whose inputs ${folder} holds. Name one target with --targets, or put each target's in a subfolder of its name.`);
    const moved = [];
    for (const [name, from] of nested.length > 0
        ? nested.map((target) => [target, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, target)])
        : [[only ?? '', folder]]) {
        const inputs = (0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_3__/* .toInputs */ .LD)((await (0,_corpus_seeds_js__WEBPACK_IMPORTED_MODULE_4__/* .readInputs */ .Ko)(from, log)).map(({ data }) => data));
        if (inputs.size === 0)
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .LeveretError */ .o9(`There are no inputs in ${from}. Check the path.`);
        await store.save(name, { ...(0,_stores_snapshot_js__WEBPACK_IMPORTED_MODULE_9__/* .emptySnapshot */ .WX)(), inputs, unreplayed: new Set(inputs.keys()) }, false);
        moved.push({ name, inputs: inputs.size, folder: from });
    }
    return moved;
}
async function corpus(invocation) {
    const { context: { settings, ci, log }, terminal, operands: [direction, named], } = invocation;
    if (direction !== 'pull' && direction !== 'push')
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .LeveretError */ .o9(`"${direction ?? ''}" is neither pull nor push.`);
    const store = (0,_stores_open_js__WEBPACK_IMPORTED_MODULE_8__/* .openStore */ .C)(settings, ci, log);
    if (!store)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .LeveretError */ .o9('The store is "none". Give --store a folder or an s3:// address.');
    const targets = await (direction === 'pull' ? pull : push)(store, named ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(named) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(settings.out, 'corpus'), invocation);
    const lines = targets.map(({ name, inputs, folder }) => `${name}: ${direction}ed ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(inputs, 'input')} ${direction === 'pull' ? 'to' : 'from'} ${folder}`);
    terminal.result({ schema: 1, targets }, lines.join('\n'));
    return 0;
}


/***/ }),

/***/ 15821:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ag: () => (/* binding */ unpackTar),
/* harmony export */   Yg: () => (/* binding */ unpackZip),
/* harmony export */   kT: () => (/* binding */ checkZipFile),
/* harmony export */   nG: () => (/* binding */ packTar),
/* harmony export */   xm: () => (/* binding */ ARCHIVE_BYTES)
/* harmony export */ });
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38321);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var _engine_types_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59856);
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71223);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19066);
// Archives are read into memory and never onto the disk, so no name in one can lead anywhere.






const ARCHIVE_BYTES = 2047 * _host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6;
const ARCHIVE_ENTRIES = 1_000_000;
/** A manifest lists its archive's inputs, so it can be larger than any of them. */
const ENTRY_BYTES = 8 * _engine_types_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_INPUT_BYTES */ .su;
function admitEntries(count) {
    if (count > ARCHIVE_ENTRIES)
        throw new Error(`it has more than ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_4__/* .grouped */ .zD)(ARCHIVE_ENTRIES)} entries`);
}
function limits() {
    let bytes = 0;
    let entries = 0;
    return (size) => {
        if ((bytes += size) > ARCHIVE_BYTES)
            throw new Error(`it unpacks to more than ${(0,_host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .formatBytes */ .z3)(ARCHIVE_BYTES)}`);
        admitEntries(++entries);
    };
}
async function packTar(entries) {
    const pack = (await __webpack_require__.e(/* import() */ 6118).then(__webpack_require__.t.bind(__webpack_require__, 56118, 19))).default.pack();
    const packed = (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__.buffer)(pack.pipe((0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.createGzip)({ level: 1, chunkSize: _host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6 })));
    for (const [name, data] of entries)
        pack.entry({ name, mtime: new Date(0), mode: 0o644 }, data);
    pack.finalize();
    return packed;
}
/** Throws when the archive is torn, too large, or holds anything but files and folders. */
async function unpackTar(archive) {
    const entries = new Map();
    const admit = limits();
    const gunzip = (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.createGunzip)({ chunkSize: _host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6 });
    const extract = (await __webpack_require__.e(/* import() */ 6118).then(__webpack_require__.t.bind(__webpack_require__, 56118, 19))).default.extract();
    return new Promise((resolve, reject) => {
        const fail = (error) => {
            gunzip.destroy();
            reject(error instanceof Error ? error : new Error(String(error)));
        };
        extract.on('entry', ({ name, type, size }, stream, next) => {
            const chunks = [];
            stream.on('error', fail);
            try {
                admit(size);
                if (type !== 'file' && type !== 'directory')
                    throw new Error('it holds a link or a device');
                if (size > ENTRY_BYTES)
                    throw new Error(`it holds a file of more than ${(0,_host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .formatBytes */ .z3)(ENTRY_BYTES)}`);
            }
            catch (error) {
                fail(error);
                return;
            }
            stream.on('data', (chunk) => chunks.push(chunk));
            stream.on('end', () => {
                if (type === 'file')
                    entries.set(name, Buffer.concat(chunks));
                next();
            });
        });
        extract.on('error', fail).on('finish', () => {
            resolve(entries);
        });
        gunzip.on('error', fail).pipe(extract);
        gunzip.end(archive);
    });
}
/** Refuses a zip file by the count in its last bytes, before the rest of it is read. */
async function checkZipFile(path) {
    const yauzl = (await __webpack_require__.e(/* import() */ 663).then(__webpack_require__.t.bind(__webpack_require__, 20663, 19))).default;
    const zip = await (0,node_util__WEBPACK_IMPORTED_MODULE_1__.promisify)(yauzl.open)(path, { lazyEntries: true });
    zip.close();
    admitEntries(zip.entryCount);
}
/** The files of a zip archive that can be inputs. Sizes are checked before anything is inflated. */
async function unpackZip(archive, onOversized) {
    const yauzl = (await __webpack_require__.e(/* import() */ 663).then(__webpack_require__.t.bind(__webpack_require__, 20663, 19))).default;
    const zip = await (0,node_util__WEBPACK_IMPORTED_MODULE_1__.promisify)(yauzl.fromBuffer)(archive, {
        decodeStrings: false,
        lazyEntries: true,
    });
    admitEntries(zip.entryCount);
    const admit = limits();
    const entries = [];
    for await (const entry of zip.eachEntry()) {
        admit(entry.uncompressedSize);
        entries.push(entry);
    }
    const files = [];
    for (const entry of entries) {
        const name = entry.fileName.toString();
        if (/\/$|(^|\/)(__MACOSX\/|\.DS_Store$)/.test(name))
            continue;
        if (entry.uncompressedSize > _engine_types_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_INPUT_BYTES */ .su)
            onOversized(name);
        else
            files.push(await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__.buffer)(await (0,node_util__WEBPACK_IMPORTED_MODULE_1__.promisify)(zip.openReadStream.bind(zip))(entry)));
    }
    return files;
}


/***/ }),

/***/ 61274:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LD: () => (/* binding */ toInputs),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   Xw: () => (/* binding */ INPUT_NAME),
/* harmony export */   b0: () => (/* binding */ shortestFirst),
/* harmony export */   zl: () => (/* binding */ writeInputs)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);



const INPUT_NAME = /^[0-9a-f]{40}$/;
function nameOf(input) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(input).digest('hex');
}
function toInputs(buffers) {
    return new Map(Array.from(buffers, (input) => [nameOf(input), input]));
}
/** Shortest first, and the same order on every host. */
function shortestFirst(inputs) {
    return [...inputs].sort(([oneName, one], [otherName, other]) => one.length - other.length || (oneName < otherName ? -1 : 1));
}
/** Adds the inputs to a folder, and only then removes the `stale` ones that are not among them. */
function writeInputs(folder, inputs, stale = []) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(folder, { recursive: true });
    const present = new Set((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(folder));
    const partial = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, `.partial-${String(process.pid)}`);
    try {
        for (const [name, input] of inputs) {
            if (present.has(name))
                continue;
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(partial, input);
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(partial, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name));
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(partial, { force: true });
    }
    for (const name of stale)
        if (present.has(name) && !inputs.has(name))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name), { force: true });
}


/***/ }),

/***/ 91497:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ko: () => (/* binding */ readInputs),
/* harmony export */   R5: () => (/* binding */ readInput),
/* harmony export */   U_: () => (/* binding */ aflInstances),
/* harmony export */   v5: () => (/* binding */ seedsOfTarget)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _engine_types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59856);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51590);
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71223);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19066);
/* harmony import */ var _archive_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(15821);








const isAflInstance = (folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'fuzzer_stats')) || ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isFolder */ .lQ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'queue')) && (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isFolder */ .lQ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'crashes')));
/** The instances of an AFL++ output folder, which may also be one instance's own. */
function aflInstances(folder) {
    return isAflInstance(folder)
        ? [folder]
        : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true })
            .filter((entry) => !entry.isFile())
            .map(({ name }) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))
            .filter(isAflInstance);
}
function filesOf(folder, aflParts) {
    const instances = aflInstances(folder);
    if (instances.length === 0)
        return (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(folder);
    const parts = instances.flatMap((instance) => aflParts.map((part) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(instance, part)));
    return parts
        .filter(_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isFolder */ .lQ)
        .flatMap((part) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(part))
        .filter((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path) !== 'README.txt');
}
function refuseIfTooLarge(folder, files) {
    const sizes = files.map((file) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file).size).filter((size) => size <= _engine_types_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_INPUT_BYTES */ .su);
    if (sizes.reduce((sum, size) => sum + size, 0) > _archive_js__WEBPACK_IMPORTED_MODULE_7__/* .ARCHIVE_BYTES */ .xm)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`${folder} holds more than ${(0,_host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .formatBytes */ .z3)(_archive_js__WEBPACK_IMPORTED_MODULE_7__/* .ARCHIVE_BYTES */ .xm)} of inputs. Split it, and reduce each part with "leveret cmin".`);
}
/** Asking for a small file's size takes as long as reading it, so sizes are asked only of a large corpus. */
function readFolder(folder, files, oversized) {
    const room = Buffer.allocUnsafe(_engine_types_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_INPUT_BYTES */ .su + 1);
    let bytes = 0;
    return files.flatMap((path) => {
        const size = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readInto */ .Pq)(room, path);
        const wasSmall = bytes <= _engine_types_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_INPUT_BYTES */ .su;
        if ((bytes += size) > _engine_types_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_INPUT_BYTES */ .su && wasSmall)
            refuseIfTooLarge(folder, files);
        if (size <= _engine_types_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_INPUT_BYTES */ .su)
            return [{ path, data: Buffer.from(room.subarray(0, size)) }];
        oversized.push(path);
        return [];
    });
}
async function readZip(path, oversized) {
    const refuse = (error) => {
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`Cannot use the archive ${path}: ${(0,_host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .asClause */ .eI)(error)}. Make it again, with less in it if it is too large.`);
    };
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
    if (stats.size > _archive_js__WEBPACK_IMPORTED_MODULE_7__/* .ARCHIVE_BYTES */ .xm)
        refuse(`it is larger than the limit of ${(0,_host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .formatBytes */ .z3)(_archive_js__WEBPACK_IMPORTED_MODULE_7__/* .ARCHIVE_BYTES */ .xm)}`);
    if (stats.isFile())
        await (0,_archive_js__WEBPACK_IMPORTED_MODULE_7__/* .checkZipFile */ .kT)(path).catch(refuse);
    const archive = await (0,_host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .readLimited */ .tk)(path, _archive_js__WEBPACK_IMPORTED_MODULE_7__/* .ARCHIVE_BYTES */ .xm, 'the archive');
    return (0,_archive_js__WEBPACK_IMPORTED_MODULE_7__/* .unpackZip */ .Yg)(archive, (name) => oversized.push(name)).catch(refuse);
}
/** The inputs in a file, a folder or a zip archive. Of an AFL++ output folder, only `aflParts` are read. */
async function readInputs(path, log, aflParts = ['queue']) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`There are no inputs at ${path}: it does not exist. Check the path.`);
    const oversized = [];
    let inputs;
    if ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isFolder */ .lQ)(path)) {
        inputs = readFolder(path, filesOf(path, aflParts), oversized);
    }
    else if (/\.zip$/i.test(path)) {
        const files = await readZip(path, oversized);
        inputs = files.map((data) => ({ path, data }));
    }
    else {
        inputs = [{ path, data: await readInput(path) }];
    }
    if (oversized[0])
        log.warn(`Left out ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(oversized.length, 'input')} over the limit of ${(0,_host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .formatBytes */ .z3)(_engine_types_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_INPUT_BYTES */ .su)}, such as ${oversized[0]}.`);
    return inputs;
}
function readInput(path) {
    return (0,_host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .readLimited */ .tk)(path, _engine_types_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_INPUT_BYTES */ .su, 'the input');
}
/** A folder with a subfolder for each target, as `corpus pull` writes, gives each target its own. */
function seedsOfTarget(path, target, allTargets) {
    if ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isFolder */ .lQ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, target)))
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, target);
    return allTargets.some((other) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isFolder */ .lQ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, other))) ? undefined : path;
}


/***/ }),

/***/ 51454:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ buildQuietly),
/* harmony export */   K: () => (/* binding */ attemptBuild)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_elf_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27124);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _companions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13379);
/* harmony import */ var _contract_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(15841);
/* harmony import */ var _find_targets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70868);
/* harmony import */ var _launcher_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(21380);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(91638);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(73245);
// One flavour of a project, from its build command to its programs.










/** Whether the program names a file that the build made or changed in its copy of the project. */
function readsBuiltFile(program, root, copy) {
    const changedAt = (path) => {
        try {
            const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
            return stats?.isFile() ? stats.mtimeMs : 0;
        }
        catch {
            return 0;
        }
    };
    const texts = _host_elf_js__WEBPACK_IMPORTED_MODULE_2__/* .Elf */ .WR.open(program)?.read('.rodata').toString('latin1') ?? '';
    return [...new Set(texts.match(/(?<![ -~])[\w.][\w./+-]{2,200}(?=\0)/g))].some((name) => !_layout_js__WEBPACK_IMPORTED_MODULE_8__/* .COMPILED */ .mf.test(name) &&
        changedAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(copy, name)) > 1 &&
        changedAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(copy, name)) > changedAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, name)) + 1);
}
async function attemptBuild(project, compiler, flavour, folder, options) {
    const launch = (at) => (0,_launcher_js__WEBPACK_IMPORTED_MODULE_7__/* .cachingCompiler */ .DC)(compiler, at, project.objectFolders);
    const preparing = (0,_toolchain_js__WEBPACK_IMPORTED_MODULE_9__/* .prepareToolchain */ .fo)(compiler, flavour, launch);
    const built = await (0,_contract_js__WEBPACK_IMPORTED_MODULE_5__/* .runBuild */ .c)(project, preparing, folder, options);
    const toolchain = await preparing;
    const { stage, copy, status } = built;
    const failure = status === 0
        ? undefined
        : await built.explain(`The build failed with exit status ${String(status ?? 'unknown')} (the ${flavour.name} build).`, 'Mend the error that it shows.');
    try {
        const { targets, others } = (0,_find_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .findTargets */ .q8)(built.out);
        const describe = (path) => ({
            ...(0,_companions_js__WEBPACK_IMPORTED_MODULE_4__/* .describeBuild */ .SY)(toolchain, path),
            stage,
            ...(copy && readsBuiltFile(path, project.root, copy) && { cwd: copy }),
        });
        return { built, programs: new Map([...targets].map(([name, path]) => [name, describe(path)])), others, failure };
    }
    catch (error) {
        throw failure ?? error;
    }
}
/** One flavour of another revision. A build that fails part of the way may still leave the target that is wanted. */
async function buildQuietly(project, compiler, flavour, folder, { log, signal }) {
    try {
        return await attemptBuild(project, compiler, flavour, folder, { log, signal });
    }
    catch (error) {
        if (signal.aborted || !(error instanceof _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9))
            throw error;
        return { programs: new Map(), failure: error };
    }
}


/***/ }),

/***/ 42109:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ ProjectBuilder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(14006);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28758);
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71223);
/* harmony import */ var _host_machine_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86624);
/* harmony import */ var _build_systems_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82857);
/* harmony import */ var _builder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49689);
/* harmony import */ var _companions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13379);
/* harmony import */ var _compiler_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(95557);
/* harmony import */ var _find_targets_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(70868);
/* harmony import */ var _flavour_build_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(51454);
/* harmony import */ var _flavour_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(81151);
/* harmony import */ var _launcher_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(21380);













const LONGEST_TIMER_MS = 2 ** 31 - 1;
function abortAfter(controller, ms) {
    return setTimeout(controller.abort.bind(controller), Math.min(ms, LONGEST_TIMER_MS));
}
class ProjectBuilder {
    compiler;
    project;
    folder;
    context;
    toolchains;
    /** What the first build would have taken without the cache. */
    uncachedMs = 0;
    constructor(compiler, project, folder, context, 
    /** The toolchains that build the targets, where that is not the C compiler. */
    toolchains) {
        this.compiler = compiler;
        this.project = project;
        this.folder = folder;
        this.context = context;
        this.toolchains = toolchains;
    }
    static async create(project, folder, context) {
        const toolchains = await (0,_build_systems_js__WEBPACK_IMPORTED_MODULE_4__/* .checkBuildSystems */ .fN)(project, context.settings.values, context.log);
        // Another language brings its own sanitizers, and needs the C compiler only for the runtime.
        const compiler = await (toolchains ? (0,_compiler_js__WEBPACK_IMPORTED_MODULE_7__/* .chooseCompiler */ .bD)([]) : (0,_builder_js__WEBPACK_IMPORTED_MODULE_5__/* .compilerFor */ .F)(context));
        return new ProjectBuilder(compiler, project, folder, context, toolchains);
    }
    /** As many builds run at once as there are cores. The first one's output is shown. */
    async buildAll() {
        const { settings, log, signal } = this.context;
        const [primary, ...sanitized] = (0,_flavour_js__WEBPACK_IMPORTED_MODULE_10__/* .sanitizerFlavours */ .ME)(this.project.sanitizers ?? settings.values.sanitizers);
        const [over, tooSlow] = [new AbortController(), new AbortController()];
        const first = this.buildFirst(primary);
        const started = [first];
        const start = (flavour, ...stops) => {
            const options = { log, signal: AbortSignal.any([signal, ...stops]), earlier: Promise.allSettled(started) };
            const building = Promise.resolve(started.at(-(0,_host_machine_js__WEBPACK_IMPORTED_MODULE_3__/* .usableCores */ .DA)())).then(() => this.build(flavour, options));
            started.push(building);
            building.catch(() => undefined);
            return building;
        };
        const others = sanitized.map((flavour) => [flavour, start(flavour, over.signal)]);
        const isWanted = settings.values['fast-build'] !== 'never';
        const objection = isWanted ? this.objectionToFastBuild() : undefined;
        const fast = isWanted &&
            objection === undefined &&
            (0,_build_systems_js__WEBPACK_IMPORTED_MODULE_4__/* .gainsFromFastBuild */ .Bn)(this.project) &&
            start(_flavour_js__WEBPACK_IMPORTED_MODULE_10__/* .FAST */ .Zx, over.signal, tooSlow.signal);
        const worthMs = settings.values['fast-build'] === 'always' ? Infinity : Math.max(_builder_js__WEBPACK_IMPORTED_MODULE_5__/* .CHEAP_BUILD_MS */ ._, settings.timeMs);
        let timer = abortAfter(tooSlow, worthMs);
        try {
            const built = [await first];
            clearTimeout(timer);
            for (const [flavour, building] of others) {
                this.announce(flavour);
                built.push(await building);
            }
            // The first build may have been quick only because its objects were in the cache.
            timer = abortAfter(tooSlow, 2 * worthMs);
            const searched = fast ? await this.awaitFastBuild(fast, tooSlow.signal) : objection;
            if (typeof searched === 'string')
                log.info(`Searching on the ${primary.name} build: ${searched}.`);
            else if (searched)
                built.push(searched);
            const names = [...(built[0]?.keys() ?? [])];
            const targets = new Map(names.map((name) => [name, built.flatMap((programs) => programs.get(name) ?? [])]));
            for (const builds of targets.values())
                await (0,_companions_js__WEBPACK_IMPORTED_MODULE_6__/* .recordCompanions */ .$y)(builds, []);
            return targets;
        }
        finally {
            clearTimeout(timer);
            over.abort();
            await Promise.allSettled(started);
        }
    }
    buildFlavour(flavour) {
        if (this.uncachedMs === 0)
            return this.buildFirst(flavour);
        this.announce(flavour);
        return this.build(flavour, this.context);
    }
    affordsAnother() {
        return this.uncachedMs <= Math.max(_builder_js__WEBPACK_IMPORTED_MODULE_5__/* .CHEAP_BUILD_MS */ ._, this.context.settings.timeMs / 4);
    }
    titleOf({ name }) {
        return `Building with ${this.toolchains ?? this.compiler.description}: ${name}`;
    }
    announce(flavour) {
        this.context.log.info(this.titleOf(flavour));
    }
    async buildFirst(flavour) {
        const { log, signal } = this.context;
        const unfold = log.fold?.(this.titleOf(flavour));
        if (!unfold)
            this.announce(flavour);
        const start = performance.now();
        const { programs, others, built } = await this.succeed(flavour, { log, signal, streams: true }).finally(unfold);
        const { count, savedMs } = (0,_launcher_js__WEBPACK_IMPORTED_MODULE_11__/* .cacheHits */ .TM)(built.stage);
        this.uncachedMs = performance.now() - start + savedMs / (0,_host_machine_js__WEBPACK_IMPORTED_MODULE_3__/* .usableCores */ .DA)();
        if (count > 0)
            log.info(`${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(count, 'object')} came from the build cache.`);
        if (others.length > 0)
            log.warn(`Not fuzzed, because they have no instrumentation: ${others.join(', ')}.`);
        return this.withoutTools(programs, built);
    }
    withoutTools(programs, { likeImage }) {
        const { values, file } = this.context.settings;
        const tools = (0,_find_targets_js__WEBPACK_IMPORTED_MODULE_8__/* .findTools */ .f$)(new Map([...programs].map(([name, { path }]) => [name, path])), {
            isClusterFuzzLite: likeImage,
            named: (name) => file.targets.has(name) || picomatch__WEBPACK_IMPORTED_MODULE_12__.isMatch(name, values.targets ?? []),
        });
        if (tools.length > 0)
            this.context.log.info(`Not fuzzed, because they have no harness: ${tools.join(', ')}. To fuzz one, name it under targets in leveret.yml.`);
        return new Map([...programs].filter(([name]) => !tools.includes(name)));
    }
    async build(flavour, options) {
        return (await this.succeed(flavour, options)).programs;
    }
    async succeed(flavour, options) {
        const result = await (0,_flavour_build_js__WEBPACK_IMPORTED_MODULE_9__/* .attemptBuild */ .K)(this.project, this.compiler, flavour, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(this.folder, flavour.name), options);
        const { failure, programs, others, built } = result;
        if (failure)
            throw failure;
        const isMemorySafe = !this.context.settings.values.sanitizers && this.project.sanitizers?.join() === 'none';
        if (this.toolchains)
            for (const [name, build] of programs)
                programs.set(name, { ...build, compiler: this.toolchains, flags: '', isMemorySafe });
        if (programs.size > 0)
            return result;
        if (others[0])
            throw (0,_find_targets_js__WEBPACK_IMPORTED_MODULE_8__/* .notInstrumented */ .I2)(others[0], _find_targets_js__WEBPACK_IMPORTED_MODULE_8__/* .USE_THE_CONTRACT */ .df);
        throw await built.explain('The build left no target in $OUT.', 'End it by writing each program there, like -o $OUT/parse.');
    }
    objectionToFastBuild() {
        const { values } = this.context.settings;
        return values.mode === 'regression' && values['fast-build'] !== 'always'
            ? 'nothing is mutated in regression mode'
            : undefined;
    }
    /** The programs, or the reason to go on without them. */
    async awaitFastBuild(building, tooSlow) {
        const { log, signal } = this.context;
        if (!tooSlow.aborted)
            this.announce(_flavour_js__WEBPACK_IMPORTED_MODULE_10__/* .FAST */ .Zx);
        try {
            return await building;
        }
        catch (error) {
            if (tooSlow.aborted && !signal.aborted)
                return 'a second build would take longer than the fuzzing';
            if (signal.aborted || !(error instanceof _host_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .LeveretError */ .o9))
                throw error;
            log.warn(`The search will be slower, because the second build (SANITIZER=none) did not work: ${(0,_host_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .describeError */ .Uc)(error)}`);
            log.quote(error.detail);
            return undefined;
        }
    }
}


/***/ })

};
;