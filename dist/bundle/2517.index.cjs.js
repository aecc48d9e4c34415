"use strict";
exports.id = 2517;
exports.ids = [2517];
exports.modules = {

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

/***/ 83773:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ SourceMap)
});

// UNUSED EXPORTS: matchByEnd

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./build/js/languages/all.js + 8 modules
var languages_all = __webpack_require__(69775);
// EXTERNAL MODULE: ./build/js/toolchain/companions.js
var companions = __webpack_require__(13379);
;// CONCATENATED MODULE: ./build/js/debug-info/alignment.js
// Finds a source file's lines inside a file that a build made of it without #line: an amalgamation, or an edited copy.
/** Fewer equal characters in a row than this can be chance, unless they are the whole file. */
const CONVINCING_CHARACTERS = 48;
/** A line that stands more often than this, like a closing brace, is no place to start from. */
const MOST_OCCURRENCES = 8;
function writtenLines(source) {
    return source
        .split('\n')
        .map((text, index) => ({ number: index + 1, text: text.replace(/\s+/g, '') }))
        .filter(({ text }) => text !== '');
}
/** From each line of `generated` that comes from `original` to its line there. */
function alignLines(generated, original) {
    const [copy, source] = [writtenLines(generated), writtenLines(original)];
    const places = new Map(source.map(({ text }) => [text, []]));
    for (const [index, { text }] of copy.entries())
        places.get(text)?.push(index);
    const runs = [];
    const endsOfRuns = new Map();
    for (const [index, { text }] of source.entries()) {
        const starts = places.get(text) ?? [];
        for (const start of starts.length <= MOST_OCCURRENCES ? starts : []) {
            const shift = start - index;
            if ((endsOfRuns.get(shift) ?? 0) > index)
                continue;
            const agrees = (at) => source[at] !== undefined && source[at].text === copy[at + shift]?.text;
            let [first, end] = [index, index];
            while (agrees(first - 1))
                first--;
            while (agrees(end))
                end++;
            endsOfRuns.set(shift, end);
            const characters = source.slice(first, end).reduce((sum, line) => sum + line.text.length, 0);
            if (characters >= CONVINCING_CHARACTERS || end - first === source.length)
                runs.push({ from: first + shift, to: first, length: end - first, characters });
        }
    }
    // Code that stands twice is the file's where it agrees longest.
    const [aligned, taken] = [new Map(), new Set()];
    for (const { from, to, length } of runs.sort((one, other) => other.characters - one.characters)) {
        for (let step = 0; step < length; step++) {
            const [there = 0, here = 0] = [copy[from + step]?.number, source[to + step]?.number];
            if (aligned.has(there) || taken.has(here))
                continue;
            aligned.set(there, here);
            taken.add(here);
        }
    }
    // Two files may share a few lines and have nothing to do with each other.
    return taken.size >= source.length / 2 ? aligned : new Map();
}

;// CONCATENATED MODULE: ./build/js/debug-info/source-map.js
// From the paths and lines that a build recorded to the project's own files.







const LARGEST_SOURCE = 32 * host_text/* MIB */.D6;
/** The one of `files` whose path has the longest end in common with `recorded`. */
function matchByEnd(recorded, files) {
    const parts = (0,external_node_path_.normalize)(recorded).split('/').reverse();
    const score = (file) => {
        const own = file.split('/').reverse();
        const differs = own.findIndex((part, depth) => part !== parts[depth]);
        // A whole path beats a longer one that agrees as far.
        return differs < 0 ? own.length + 0.5 : differs;
    };
    const [best, next] = files
        .map((file) => ({ file, score: score(file) }))
        .sort((one, other) => other.score - one.score);
    return best && best.score > (next?.score ?? 0) ? best.file : undefined;
}
class SourceMap {
    tree;
    byName = new Map();
    texts = new Map();
    origins = new Map();
    constructor(tree) {
        this.tree = tree;
        for (const file of tree.files)
            this.byName.set((0,external_node_path_.basename)(file), [...this.namesakesOf(file), file]);
    }
    /** The project's files that have this one's name. */
    namesakesOf(path) {
        return this.byName.get((0,external_node_path_.basename)(path)) ?? [];
    }
    /** A path as it is shown: relative to the project where it lies inside it. */
    shown(recorded) {
        if (!recorded.startsWith('/'))
            return recorded;
        const path = (0,external_node_fs_.existsSync)(recorded) ? (0,external_node_fs_.realpathSync)(recorded) : recorded;
        const root = [this.tree.folder, this.tree.recordedAs].find((folder) => (0,files/* isInside */.FK)(folder, path));
        return root === undefined ? recorded : (0,external_node_path_.relative)(root, path);
    }
    /** The project's file that a recorded path names, if it names one. */
    fileOf(build, path) {
        if ((0,languages_all/* isToolchainSource */.TT)(path))
            return undefined;
        const recorded = (0,companions/* withRecordedPaths */.vo)(build, path);
        const namesakes = this.namesakesOf(recorded);
        if (!recorded.startsWith('/'))
            return matchByEnd(recorded, namesakes);
        const shown = this.shown(recorded);
        if (this.namesakesOf(shown).includes(shown))
            return shown;
        // A path that leads nowhere comes from a prefix map.
        return (0,companions/* compiledSource */.v_)(build, recorded) ? undefined : matchByEnd(recorded, namesakes);
    }
    textOfFile(file) {
        return this.read((0,external_node_path_.join)(this.tree.folder, file));
    }
    /** The text that was compiled under a recorded path. */
    textOf(build, path) {
        const recorded = (0,companions/* withRecordedPaths */.vo)(build, path);
        const compiled = recorded.startsWith('/') ? (0,companions/* compiledSource */.v_)(build, recorded) : undefined;
        const file = compiled ? undefined : this.fileOf(build, recorded);
        return compiled ? this.read(compiled) : file && this.textOfFile(file);
    }
    /** Where each line of a recorded file was written. Undefined when none of it is known to be the project's. */
    originOf(build, recorded) {
        const file = this.fileOf(build, recorded);
        const edited = () => this.textOf(build, recorded) !== this.textOfFile(file ?? '');
        if (file !== undefined && !(this.tree.changed.includes(file) && edited()))
            return (line) => ({ file, line });
        if ((0,languages_all/* isSystemSource */.rx)(recorded))
            return undefined;
        const origins = this.origins.get(recorded) ?? this.align(build, recorded, file ? [file] : this.tree.changed);
        this.origins.set(recorded, origins);
        return origins.size > 0 ? (line) => origins.get(line) : undefined;
    }
    align(build, recorded, files) {
        const generated = files.length > 0 ? this.textOf(build, recorded) : undefined;
        const origins = new Map();
        for (const file of generated ? files : []) {
            for (const [there, line] of alignLines(generated ?? '', this.textOfFile(file) ?? ''))
                origins.set(there, { file, line });
        }
        return origins;
    }
    read(path) {
        if (!this.texts.has(path)) {
            const stats = (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false });
            this.texts.set(path, stats?.isFile() && stats.size <= LARGEST_SOURCE ? (0,host_text/* decodeText */.g7)((0,external_node_fs_.readFileSync)(path)) : undefined);
        }
        return this.texts.get(path);
    }
}


/***/ }),

/***/ 16282:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dJ: () => (/* binding */ failuresOf),
/* harmony export */   kD: () => (/* binding */ nearestTo),
/* harmony export */   sN: () => (/* binding */ examineLeaks)
/* harmony export */ });
/* harmony import */ var _crash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12132);
/* harmony import */ var _leaks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31983);
/* harmony import */ var _site_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65084);



/** Of each kind, direct and indirect, that a replay looks up at once. */
const MOST_LEAKS = 32;
/** A run ends at its first crash, but can lose any number of blocks. */
const failuresOf = (seen) => seen.leaks?.roots ?? [seen];
/** The one of a replay's failures that is most like `crash`. */
function nearestTo(crash, seen) {
    const tests = [(one, other) => (0,_crash_js__WEBPACK_IMPORTED_MODULE_0__/* .stackKey */ .Eg)(one) === (0,_crash_js__WEBPACK_IMPORTED_MODULE_0__/* .stackKey */ .Eg)(other), _site_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCrash */ .uT, _site_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtSameSite */ .nB];
    return tests.flatMap((test) => failuresOf(seen).filter((own) => test(own.crash, crash)))[0] ?? seen;
}
/** The first of the report's leaks, through which the others are had. Undefined for a report of anything else. */
async function examineLeaks(report, understand) {
    const reports = (0,_leaks_js__WEBPACK_IMPORTED_MODULE_1__/* .splitLeaks */ .Z8)(report);
    const depth = ({ stacks }) => stacks[0]?.frames.length ?? 0;
    const understood = new Map();
    const once = (leak) => {
        const examination = understood.get(leak) ?? understand(leak);
        understood.set(leak, examination);
        return examination;
    };
    const understandSome = (some) => Promise.all(some.slice(0, MOST_LEAKS).map(once));
    const roots = await understandSome(reports.filter((own) => !(0,_leaks_js__WEBPACK_IMPORTED_MODULE_1__/* .isIndirect */ .Rh)(own)));
    const held = await understandSome(reports.filter(_leaks_js__WEBPACK_IMPORTED_MODULE_1__/* .isIndirect */ .Rh).sort((one, other) => depth(one) - depth(other)));
    const heldBlocks = held.map(({ crash }) => (0,_leaks_js__WEBPACK_IMPORTED_MODULE_1__/* .blockKey */ .Ju)(crash));
    const [nearest] = held.sort((one, other) => (0,_leaks_js__WEBPACK_IMPORTED_MODULE_1__/* .nearerToHarness */ .RT)(one.crash, other.crash));
    if (roots.length === 0 && nearest && reports[0]) {
        const { site: formerSite, releasedId } = (await once(reports[0])).crash;
        roots.push({ ...nearest, crash: { ...nearest.crash, formerSite, releasedId } });
    }
    const all = () => Promise.all(reports.map(async (own) => (await once(own)).crash));
    for (const root of roots)
        root.leaks = { roots, heldBlocks, all };
    return roots[0];
}


/***/ }),

/***/ 90900:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ Examiner)
});

// UNUSED EXPORTS: commonCalls

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./build/js/host/elf.js
var host_elf = __webpack_require__(27124);
// EXTERNAL MODULE: ./build/js/languages/all.js + 8 modules
var languages_all = __webpack_require__(69775);
// EXTERNAL MODULE: ./build/js/languages/language.js
var language = __webpack_require__(35398);
// EXTERNAL MODULE: ./build/js/toolchain/companions.js
var companions = __webpack_require__(13379);
// EXTERNAL MODULE: ./build/js/toolchain/target.js + 3 modules
var toolchain_target = __webpack_require__(65633);
;// CONCATENATED MODULE: ./build/js/triage/blame.js
// Where a stack starts for a language that says itself which line is at fault, and has libraries that it fetches.

/** A helper can hand the blame to its caller, and the optimiser can lose a line that the message still has. */
function fromBlamedLine(frames, blamed) {
    const isThere = ({ file, line }) => `/${file}`.endsWith(`/${blamed?.file ?? ''}`) && (line === blamed?.line || line === 0);
    const start = frames.findIndex(isThere);
    const first = frames[start];
    return blamed && first ? [{ ...first, line: blamed.line }, ...frames.slice(start + 1)] : frames;
}
/** A fault in a library is shown at the project's call to it, unless the harness fuzzes that library itself. */
function startAtProject(stack, { blamed }) {
    const frames = fromBlamedLine(stack, blamed);
    const first = frames.findIndex(({ file }) => !(0,languages_all/* languageOf */.eX)(file).isDependency(file));
    return first > 0 && frames[first]?.file !== frames.at(-1)?.file ? frames.slice(first) : frames;
}

// EXTERNAL MODULE: ./build/js/triage/crash.js
var crash = __webpack_require__(12132);
// EXTERNAL MODULE: ./build/js/triage/examination.js
var examination = __webpack_require__(16282);
// EXTERNAL MODULE: ./build/js/triage/fingerprint.js
var fingerprint = __webpack_require__(67015);
// EXTERNAL MODULE: ./build/js/triage/leaks.js
var leaks = __webpack_require__(31983);
;// CONCATENATED MODULE: ./build/js/triage/missing-line.js
// An access that the optimiser has moved, as out of a loop, has no line number. The code that follows it has.

const X86_64 = 62;
/** How far a stretch of code without a line is followed, and how far away a jump into it is looked for. */
const STRETCH_BYTES = 192;
const JUMP_BYTES = 1 << 16;
/** The addresses after the conditional jumps that lead to somewhere from `first` to `last`. */
function jumpsInto(elf, first, last) {
    const section = elf.sections.find(({ flags, address, size }) => flags & host_elf/* SECTION_EXECUTABLE */.Nk && first >= address && first < address + size);
    if (!section || elf.machine !== X86_64)
        return [];
    const code = elf.bytesOf(section);
    const jumps = [];
    for (let at = Math.max(0, first - section.address - JUMP_BYTES); at < first - section.address; at++) {
        const isLong = code[at] === 0x0f && (code[at + 1] ?? 0) >> 4 === 0x8 && at + 6 <= code.length;
        if (!isLong && (code[at] ?? 0) >> 4 !== 0x7)
            continue;
        const from = section.address + at + (isLong ? 6 : 2);
        const to = from + (isLong ? code.readInt32LE(at + 2) : code.readInt8(at + 1));
        if (to >= first && to <= last)
            jumps.push({ from, to });
    }
    return jumps.sort((one, other) => other.to - one.to).map(({ from }) => from);
}
/** The frame with the nearest line that follows it in its function, if it has none of its own. */
async function withLine(frame, symbolizer) {
    const elf = frame.line === 0 && frame.file && frame.function ? host_elf/* Elf */.WR.open(frame.module) : undefined;
    if (!elf)
        return frame;
    const nearest = async (from, step) => {
        for (let address = from; Math.abs(address - from) < STRETCH_BYTES; address += step) {
            const own = (await symbolizer.lookUp(frame.module, address)).find((other) => other.function === frame.function);
            if (!own)
                return undefined;
            if (own.line > 0 && own.file === frame.file)
                return { address, line: own.line };
        }
        return undefined;
    };
    // A sanitizer's report is made out of the way, at the function's end. The check that jumps there is in place.
    const before = await nearest(frame.address, -1);
    const checks = before ? jumpsInto(elf, before.address + 1, frame.address) : [];
    for (const start of [...checks.slice(0, 4), frame.address]) {
        const found = await nearest(start, 1);
        if (found)
            return { ...frame, line: found.line };
    }
    return { ...frame, line: before?.line ?? 0 };
}

// EXTERNAL MODULE: ./build/js/triage/replay.js + 3 modules
var replay = __webpack_require__(29389);
// EXTERNAL MODULE: ./build/js/triage/report.js
var report = __webpack_require__(46249);
// EXTERNAL MODULE: ./build/js/triage/severity.js
var severity = __webpack_require__(16528);
// EXTERNAL MODULE: ./build/js/triage/site.js
var site = __webpack_require__(65084);
// EXTERNAL MODULE: ./build/js/triage/stack.js
var triage_stack = __webpack_require__(91155);
// EXTERNAL MODULE: ./build/js/triage/symbolizer.js
var symbolizer = __webpack_require__(96495);
;// CONCATENATED MODULE: ./build/js/triage/examiner.js
// Replays an input in a fresh process, and turns what it printed into a crash with a place in the source.


















const SHOWN_FRAMES = 32;
/** How far up the stack the source is read. */
const TRACED_FRAMES = 6;
/** The calls that every sample was inside: the innermost of them holds the loop. */
function commonCalls(samples) {
    const [first = [], ...others] = samples.filter((sample) => sample.length > 0).map((sample) => [...sample].reverse());
    const differs = first.findIndex((frame, depth) => others.some((other) => other[depth]?.function !== frame.function));
    return first.slice(0, differs > 0 ? differs : undefined).reverse();
}
/** A block is lost in what its callers do next, and a hang is kept going by its loop. */
function whereCauseMayBe(type, blamed, callOf) {
    const isLeak = type === 'memory-leak';
    if (!isLeak && !(0,crash/* exhausts */._t)(type))
        return undefined;
    return blamed.slice(0, isLeak ? SHOWN_FRAMES : 1).flatMap((compiled) => {
        const { frame, source } = callOf(compiled);
        const lines = isLeak
            ? source && { first: source.loop?.first ?? compiled.line, last: source.functionEnd }
            : source?.loop;
        // An amalgamation has other numbers for the same lines.
        const shift = frame.line - compiled.line;
        return lines ? [{ file: frame.file, first: lines.first + shift, last: lines.last + shift }] : [];
    });
}
function printFrames(frames) {
    return frames
        .map(({ module = '', address = 0, function: name = '', file, line = 0 }, index) => {
        const place = file ? `in ${name} ${file}:${String(line)}` : `0x0 (${module}+0x${address.toString(16)})`;
        return `\n    #${String(index)} ${place}`;
    })
        .join('');
}
/** For the programs of one revision. */
class Examiner {
    sources;
    symbolizer;
    located = new Map();
    files = new Map();
    constructor(sources, log) {
        this.sources = sources;
        this.symbolizer = new symbolizer/* Symbolizer */.r(log);
    }
    /** Replays the input on each build in turn, up to `tries` times over, and describes the first failure. */
    async examine(...replays) {
        return (await this.sight(...replays))?.examine();
    }
    /** The same replays, for a caller that may not need the description. */
    async sight(target, input, signal, builds = (0,toolchain_target/* confirmingBuilds */.wD)(target), tries = 1) {
        for (const build of Array.from({ length: tries }, () => builds).flat()) {
            const failure = await (0,replay/* replay */.e)(target, build, input, signal);
            if (!failure)
                continue;
            const { report, samples } = failure;
            let examination;
            const understand = async () => (await this.understandLeaks(target, build, input, report, signal)) ??
                this.understand(target, build, report, samples);
            return { build, report, examine: () => (examination ??= understand()) };
        }
        return undefined;
    }
    /** For a candidate that does not repeat, what the engine saw is all that there is. */
    recall(target, build, { waitStatus, frames, leaked }) {
        const signal = Object.entries(external_node_os_.constants.signals).find(([, number]) => number === (waitStatus & 0x7f))?.[0] ?? null;
        const seen = (0,report/* reportOfSilence */.VI)('', signal, waitStatus >> 8);
        const type = leaked ? 'memory-leak' : signal || !build.traits.hasSanitizer ? seen.type : 'crash';
        const message = 'seen while fuzzing, and not in a fresh process: it depends on earlier inputs, on time or on chance';
        const text = `Leveret: ${type}: ${message}`;
        return this.understand(target, build, { type, message, stacks: [{ role: 'fault', frames }], text }, []);
    }
    async functionsAt(locations) {
        const stacks = await Promise.all(locations.map((location) => (0,triage_stack/* symbolize */.vP)([location], this.symbolizer)));
        return stacks.flatMap((stack) => (0,triage_stack/* ownFrames */.LN)(stack).slice(0, 1)).map((frame) => (0,triage_stack/* publicFrame */.FC)(frame).function);
    }
    close() {
        this.symbolizer.close();
    }
    /** The usual unwinder stops at a library without frame pointers, such as C++'s. The other one is far slower. */
    async understandLeaks(target, build, input, report, signal) {
        const understand = (leak) => this.understand(target, build, leak, []);
        const seen = await (0,examination/* examineLeaks */.sN)(report, understand);
        if (!seen || (0,examination/* failuresOf */.dJ)(seen).every(({ crash }) => crash.frames.length > 0))
            return seen;
        const again = await (0,replay/* replay */.e)((0,toolchain_target/* withOptions */.tq)(target, 'LSAN', 'fast_unwind_on_malloc=0'), build, input, signal);
        return (again && (await (0,examination/* examineLeaks */.sN)(again.report, understand))) ?? seen;
    }
    async understand(target, build, report, samples) {
        const own = async (frames) => (0,triage_stack/* ownFrames */.LN)(await (0,triage_stack/* symbolize */.vP)(frames, this.symbolizer)).map((frame) => this.complete(build, frame));
        const stack = (wanted) => report.stacks.find(({ role }) => role === wanted)?.frames ?? [];
        const [primary] = target.builds;
        const siteOf = (frame) => this.siteOf(primary, frame);
        const shown = (frames) => frames.slice(0, SHOWN_FRAMES).map((frame) => this.locate(primary, frame));
        const callOf = (frame) => ({
            frame: this.locate(primary, frame),
            source: siteOf(frame),
        });
        const reported = samples.length > 0
            ? commonCalls(await Promise.all(samples.map(own)))
            : startAtProject(await own(stack('fault')), report);
        const frames = reported[0] ? reported.with(0, await withLine(reported[0], this.symbolizer)) : [];
        const fault = {
            family: (0,severity/* familyOf */.Ap)(report.type),
            otherFrames: await own(stack('other-access')),
            target: target.name,
            isStatic: !host_elf/* Elf */.WR.open(build.path)?.interpreter,
        };
        const { signature, culprit } = (0,fingerprint/* fingerprint */.Rj)({ ...fault, frames }, siteOf);
        // The first release knew no line but the reported one, and no source but at the recorded path.
        const released = (0,fingerprint/* fingerprint */.Rj)({ ...fault, frames: reported }, (frame) => (0,companions/* compiledSource */.v_)(primary, frame.file) ? siteOf(frame) : undefined);
        // A harness's main is the fuzzer's, and what that allocates is the input.
        const allocated = (await own(stack('allocated'))).filter((frame) => !build.traits.hasHarness || frame.function !== 'main');
        const [allocator, freed] = [(0,fingerprint/* skipAllocators */.uw)(allocated), shown(await own(stack('freed')))];
        const blamed = culprit ? [culprit, ...frames.slice(frames.indexOf(culprit) + 1 || Infinity)] : [];
        const crash = {
            build: { name: build.name, compiler: build.compiler, flags: build.flags },
            type: report.type,
            message: report.position ? `${report.type}, ${report.position}` : report.message.slice(0, 500),
            access: report.access,
            size: report.size,
            ...(0,site/* describeSite */.xd)({
                signature,
                report,
                calls: blamed.slice(0, TRACED_FRAMES).map(callOf),
                hasNamesake: culprit !== undefined && this.hasNamesake(primary, culprit),
                allocator: allocator && (0,fingerprint/* ownName */.qU)(allocator),
                allocated: allocator ? shown(allocated.slice(allocated.indexOf(allocator))) : [],
                freed,
                textOf: (file) => this.sources.textOfFile(file),
            }),
            releasedId: (0,fingerprint/* idOf */.TH)(released.signature),
            location: culprit && this.locate(primary, culprit),
            linesIntoFunction: culprit && culprit.line - (siteOf(culprit)?.functionLine ?? culprit.line),
            causeWithin: whereCauseMayBe(report.type, blamed, callOf),
            holder: report.type === 'memory-leak' ? (0,leaks/* holderOf */.Kd)(blamed.slice(0, SHOWN_FRAMES).map(callOf)) : undefined,
            frames: shown(frames),
            allocated: shown(allocated),
            freed,
        };
        const text = () => {
            const hasStack = /^\s*#0 /m.test(report.text) || stack('fault').some(({ file }) => file);
            return hasStack ? report.text : report.text + printFrames(samples[0] ?? stack('fault'));
        };
        return {
            crash,
            build,
            report,
            symbolizedReport: () => (0,triage_stack/* symbolizeText */.UW)((0,companions/* withRecordedPaths */.vo)(build, text()), this.symbolizer, this.sources.tree.recordedAs),
            machineCalls: () => this.machineCalls(stack('fault'), (frame) => callOf(this.complete(build, frame))),
        };
    }
    async machineCalls(stack, callOf) {
        const places = await Promise.all(stack.slice(0, SHOWN_FRAMES).map((raw) => (0,triage_stack/* symbolize */.vP)([raw], this.symbolizer)));
        const own = new Set((0,triage_stack/* ownFrames */.LN)(places.flat()));
        const calls = places.flatMap((inlined, depth) => {
            const [callee, callers] = [inlined.at(-1), places[depth + 1]?.filter((frame) => own.has(frame)) ?? []];
            if (!callee || !own.has(callee) || !callers[0])
                return [];
            const { module, address } = callee;
            const symbol = this.symbolizer.functionAt(module, address);
            if (!symbol)
                return [];
            return [{ module, symbol, from: callers[0].address, callee: callOf(callee), callers: callers.map(callOf) }];
        });
        return calls.reverse();
    }
    /** Each takes several system calls, and a report of leaks can have thousands of frames. */
    locate(build, frame) {
        const key = [build.path, frame.module, frame.address, frame.function, frame.file, frame.line].join('\0');
        const located = this.located.get(key) ?? this.findInSources(build, frame);
        this.located.set(key, located);
        return located;
    }
    findInSources(build, frame) {
        const plain = (0,triage_stack/* publicFrame */.FC)(frame);
        if (plain.file !== frame.file)
            return plain;
        const origin = this.sources.originOf(build, frame.file)?.(frame.line);
        const isTracked = this.sources.fileOf(build, frame.file) !== undefined;
        const text = isTracked ? undefined : this.siteOf(build, frame)?.statement;
        return { ...plain, file: this.sources.shown(frame.file), ...origin, ...(text !== undefined && { text }) };
    }
    hasNamesake(build, frame) {
        const own = this.sources.fileOf(build, frame.file);
        const mentionsFunction = (file) => this.sources.textOfFile(file)?.split(/\W+/).includes((0,fingerprint/* ownName */.qU)(frame)) ?? false;
        return own !== undefined && this.sources.namesakesOf(own).some((file) => file !== own && mentionsFunction(file));
    }
    /** Not every compiler can be told to record the checkout's paths, and not every report names the function. */
    complete(build, frame) {
        const file = (0,companions/* withRecordedPaths */.vo)(build, frame.file);
        const reader = frame.function || !file ? undefined : this.readerOf(build, file);
        const around = reader && (0,language/* functionAround */.O)(reader, frame.line);
        return { ...frame, file, function: around?.name ?? frame.function };
    }
    siteOf(build, { file, line }) {
        return this.readerOf(build, file)?.siteAt(line);
    }
    readerOf(build, file) {
        const key = `${build.path} ${file}`;
        if (!this.files.has(key)) {
            const text = this.sources.textOf(build, file);
            this.files.set(key, text === undefined ? undefined : (0,languages_all/* languageOf */.eX)(file).readSource(text));
        }
        return this.files.get(key);
    }
}


/***/ }),

/***/ 31983:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ju: () => (/* binding */ blockKey),
/* harmony export */   Kd: () => (/* binding */ holderOf),
/* harmony export */   RT: () => (/* binding */ nearerToHarness),
/* harmony export */   Rh: () => (/* binding */ isIndirect),
/* harmony export */   Z8: () => (/* binding */ splitLeaks),
/* harmony export */   ZX: () => (/* binding */ growingBlock),
/* harmony export */   g2: () => (/* binding */ assignedName)
/* harmony export */ });
/* harmony import */ var _crash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12132);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46249);
// One report of leaks names every block that is lost, the largest first. They may come of one bug or of several.


const HEADING = /^(Direct|Indirect) leak of .*(?= allocated from:$)/m;
/** A function's header has no white space here. */
const HANDS_OUT_POINTER = /^[^(]*(\*|Ptr)[^(]*\(|\*\*/;
const BLOCK_FRAMES = 4;
const REGROWN = /[rR]ealloc\w*\([^,]*?(->|\.)?(\w+),/;
const ASSIGNED = /(->|\.)?(\w+)=(?!=)/;
/** Only another lost block points to it. */
const isIndirect = ({ message }) => message.startsWith('Indirect leak');
/** One report for each place that blocks were allocated from, which has that place first. None for another failure. */
function splitLeaks(report) {
    if (report.type !== 'memory-leak')
        return [];
    const parts = report.text.split(/^(?=(?:Direct|Indirect) leak of |SUMMARY: )/m);
    const start = parts.findLastIndex((part) => part.includes('detected memory leaks')) + 1;
    const [introduction, rest] = [parts.slice(0, start).join(''), parts.slice(start)];
    return rest.flatMap((part, at) => {
        const message = HEADING.exec(part)?.[0];
        if (!message)
            return [];
        const frames = part.split('\n').flatMap((line) => (0,_report_js__WEBPACK_IMPORTED_MODULE_1__/* .parseFrame */ .fH)(line) ?? []);
        const text = () => [introduction, part, ...rest.toSpliced(at, 1)].join('');
        return [
            {
                type: report.type,
                message,
                stacks: [{ role: 'fault', frames }],
                // There can be hundreds, and few are read.
                get text() {
                    return text();
                },
            },
        ];
    });
}
/**
 * Where lost blocks point to each other in a ring, as in a tree with links to parents, none is lost directly, and which
 * is the largest depends on the input. The one that was allocated nearest to the harness stands for them.
 */
function nearerToHarness(one, other) {
    const path = ({ frames }) => frames
        .map(({ file, line }) => `${file}:${String(line).padStart(9)}`)
        .reverse()
        .join();
    // A stack that is cut short says nothing of its depth.
    const depth = ({ frames }) => frames.length || Number.MAX_SAFE_INTEGER;
    return depth(one) - depth(other) || (path(one) < path(other) ? -1 : 1);
}
/** Where a new block is handed up to. That function is the one that has to keep it or free it. */
function holderOf(calls) {
    return calls.find(({ source }) => !HANDS_OUT_POINTER.test(source?.signature ?? ''))?.frame;
}
const assignedName = (statement) => ASSIGNED.exec(statement)?.[2];
/** The variable of a block that grows. It is lost from `malloc` or from `realloc`, depending on the input's length. */
function growingBlock({ frame, source }, textOfFile) {
    const statement = source?.statement ?? '';
    const [, member, name] = REGROWN.exec(statement) ?? ASSIGNED.exec(statement) ?? [];
    const grows = name && new RegExp(String.raw `[rR]ealloc\w*\s*\([^,;]*\b${name}\s*,`).test(textOfFile);
    return grows ? [frame.file, member ? '' : frame.function, name].join(' ') : undefined;
}
const blockKey = ({ frames }) => frames.slice(0, BLOCK_FRAMES).map(_crash_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOf */ .$t).join();


/***/ }),

/***/ 16528:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ familyOf),
/* harmony export */   uZ: () => (/* binding */ damagesMemory),
/* harmony export */   xJ: () => (/* binding */ severityOf)
/* harmony export */ });
/** Kinds that one bug can show in turn, depending on the input, the compiler or the sanitizer. */
const FAMILIES = [
    [/^stack-overflow$/, 'stack-overflow'],
    [
        /buffer-(over|under)flow$|^(segv|bus-error|unknown-crash|container-overflow|use-after-poison|negative-size-param|index-out-of-bounds|object-size)$|param-overlap$/,
        'out-of-bounds',
    ],
    [/use-after-(free|return|scope)$/, 'use-after-free'],
    [/^(division-by-zero|floating-point-exception)$/, 'division'],
    [/^(abort|assertion-failure|uncaught-exception|illegal-instruction|trap|unexpected-exit)$/, 'abort'],
];
function familyOf(type) {
    return FAMILIES.find(([pattern]) => pattern.test(type))?.[1] ?? type;
}
/** What an attacker could make of it: corrupting memory, reading it, stopping the program, or slowing it. */
function severityOf(type, access) {
    const family = familyOf(type);
    if (/^(double-free|invalid-free|heap-corruption)$/.test(type))
        return 'critical';
    if (family === 'out-of-bounds' || family === 'use-after-free')
        return access === 'write' ? 'critical' : 'high';
    if (/^(bad-cast|wrong-function-type|new-delete-type-mismatch)$/.test(type))
        return 'high';
    if (/^(timeout|out-of-memory|memory-leak|unexpected-exit|undefined-.*|.*integer-overflow|.*-cast-overflow|misaligned-access|invalid-value|null-argument|pointer-overflow)$/.test(type))
        return 'low';
    return 'medium';
}
const damagesMemory = ({ type, access }) => severityOf(type, access) === 'critical';


/***/ }),

/***/ 65084:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eI: () => (/* binding */ isSameSite),
/* harmony export */   nB: () => (/* binding */ isAtSameSite),
/* harmony export */   uT: () => (/* binding */ isSameCrash),
/* harmony export */   xd: () => (/* binding */ describeSite)
/* harmony export */ });
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51590);
/* harmony import */ var _crash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12132);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67015);
/* harmony import */ var _leaks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31983);
/* harmony import */ var _value_origin_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7733);
// What tells two bugs apart that the four parts of a signature take for one, and what joins the crashes of one bug.





const ACCESSOR_STATEMENTS = 3;
const FREEING_FRAMES = 4;
/** What C++ throws for a size that is beyond any memory. */
const TOO_LARGE = /std::(length_error|bad_array_new_length)/;
const KEYWORD = /^(if|else|for|while|do|switch|case|default)/;
const hash = (...parts) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .br)(...parts).slice(0, 12);
/** A function like `read16(const uint8_t *)` is told no length, so checking it is each caller's job. */
function isAccessor(call) {
    const { source } = call;
    if (!source || source.guards.length > 0 || source.above.length >= ACCESSOR_STATEMENTS)
        return false;
    const [first, ...others] = (0,_value_origin_js__WEBPACK_IMPORTED_MODULE_4__/* .parametersOf */ .mC)(call);
    const code = [...source.above, source].map((part) => part.code).join(';');
    const indexes = code.match(/\[[^\]]*\]/g) ?? [];
    return (first !== undefined &&
        others.length === 0 &&
        _value_origin_js__WEBPACK_IMPORTED_MODULE_4__/* .BYTES_POINTER */ .sS.test(first.declaration) &&
        !/\b(if|for|while)\b|\?/.test(code) &&
        indexes.every((index) => /^\[\s*\d+\s*\]$/.test(index)));
}
function twinOf({ signature: { family }, calls, hasNamesake }) {
    const [call] = calls;
    if (!call)
        return undefined;
    const ordinal = (0,_crash_js__WEBPACK_IMPORTED_MODULE_1__/* .roams */ .hw)(family) ? 0 : (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__/* .isOwnStatement */ .y_)(family) ? call.source?.twinStatements : call.source?.twinBlocks;
    const caller = family === 'out-of-bounds' && isAccessor(call) ? calls.find((other) => !isAccessor(other)) : undefined;
    const parts = [
        ...(hasNamesake ? [call.frame.file] : []),
        ...(ordinal ? [String(ordinal)] : []),
        ...(caller ? [caller.frame.function, ...(caller.source?.guards ?? [])] : []),
    ];
    return parts.length > 0 ? hash(...parts) : undefined;
}
/** A wild pointer hits no object that says anything of the bug. */
function overrunObject({ report: { type, position, text }, allocator }) {
    if (type === 'heap-buffer-overflow')
        return position && `heap ${allocator ?? ''}`;
    if (type === 'global-buffer-overflow')
        return /global variable '([^'.]*)/.exec(text)?.[1] ?? 'global';
    return /^stack-buffer/.test(type) ? (/'([^'.]*)[^']*'.*<== Memory access/.exec(text)?.[1] ?? 'stack') : undefined;
}
/** Each name becomes its number, so that renaming changes nothing. */
function withoutNames(parts) {
    const names = [];
    const number = (name) => `$${String((names.indexOf(name) + 1 || names.push(name)) - 1)}`;
    return parts.map((part) => part.replace(KEYWORD, '').replace(/[A-Za-z_]\w*/g, number)).join(';');
}
function describeOrigin(scene, origin) {
    const { family } = scene.signature;
    const { file, producer, variable } = origin;
    const isProducersFault = family === 'null-dereference' && producer && (0,_value_origin_js__WEBPACK_IMPORTED_MODULE_4__/* .isTrustedByAllCallers */ .Q3)(producer, scene.textOf(file) ?? '');
    return `${family} from ${isProducersFault ? `${file} ${producer}()` : `${(0,_crash_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(origin)} ${variable}`}`;
}
/** What the report itself says that all the crashes of one bug have in common. */
function commonCause(scene) {
    const { signature, report, calls, allocated, freed } = scene;
    const places = (frames, count) => [...new Set(frames.map(_crash_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t))].slice(0, count).join();
    const [call] = calls;
    if (freed.length > 0 && ['use-after-free', 'double-free'].includes(signature.family))
        return `freed at ${places(freed, FREEING_FRAMES)}`;
    if (allocated.length > 0 && signature.family === 'use-of-uninitialized-value')
        return `not set in ${/allocation of '(\w+)'/.exec(report.text)?.[1] ?? 'a block'} at ${places(allocated, 2)}`;
    if (!call)
        return undefined;
    if (signature.family === 'memory-leak')
        return (0,_leaks_js__WEBPACK_IMPORTED_MODULE_3__/* .growingBlock */ .ZX)(call, scene.textOf(call.frame.file) ?? '');
    const isTooLarge = report.type === 'uncaught-exception' ? TOO_LARGE.test(report.message) : report.type === 'out-of-memory';
    return isTooLarge ? `a size at ${(0,_crash_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(call.frame)}` : undefined;
}
function describeSite(scene) {
    const { report, calls, freed } = scene;
    const { family } = scene.signature;
    const twin = twinOf(scene);
    const signature = twin ? { ...scene.signature, twin } : scene.signature;
    const source = (0,_crash_js__WEBPACK_IMPORTED_MODULE_1__/* .roams */ .hw)(family) ? undefined : calls[0]?.source;
    const value = (0,_value_origin_js__WEBPACK_IMPORTED_MODULE_4__/* .traceBadValue */ .WV)(family, calls);
    const objects = {
        'out-of-bounds': family === 'out-of-bounds' ? overrunObject(scene) : undefined,
        'null-dereference': value?.name,
        division: value?.name,
        'use-after-free': freed[0]?.function,
        'use-of-uninitialized-value': scene.allocator,
        'memory-leak': source && ((0,_leaks_js__WEBPACK_IMPORTED_MODULE_3__/* .assignedName */ .g2)(source.statement) ?? source.statement),
    };
    const object = family in objects ? objects[family] : source?.statement;
    return {
        signature,
        site: {
            id: (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(signature),
            kind: [report.type, report.access ?? []].flat().join(' '),
            statement: source && hash(source.statement),
            shape: source && hash(withoutNames([...source.guards, source.statement.replace(/^return/, '')])),
            object: object === undefined ? undefined : hash(object),
        },
        origin: commonCause(scene) ?? (value?.origin && describeOrigin(scene, value.origin)),
        producer: value?.origin?.producer,
    };
}
/** Within one block, statements that misuse one object are one bug: a missing check shows at each of them. */
function isSameSite(one, other) {
    return (one.id === other.id &&
        (one.statement === other.statement || !one.object || !other.object || one.object === other.object));
}
function isAtSameSite(one, other) {
    return isSameSite(one.site, other.site) || (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameRecursion */ .bd)(one.signature, other.signature);
}
/** Stricter still: the same access, at the same line, from the same caller. A minimised input must keep all that. */
function isSameCrash(one, other) {
    const where = ({ signature, location, frames }) => {
        if ((0,_crash_js__WEBPACK_IMPORTED_MODULE_1__/* .roams */ .hw)(signature.family) || !location)
            return '';
        const caller = frames[frames.findIndex((frame) => (0,_crash_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(frame) === (0,_crash_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(location)) + 1];
        return `${(0,_crash_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(location)} ${caller?.function ?? ''}`;
    };
    return isAtSameSite(one, other) && one.site.kind === other.site.kind && where(one) === where(other);
}


/***/ }),

/***/ 91155:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FC: () => (/* binding */ publicFrame),
/* harmony export */   LN: () => (/* binding */ ownFrames),
/* harmony export */   UW: () => (/* binding */ symbolizeText),
/* harmony export */   vP: () => (/* binding */ symbolize)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _languages_all_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69775);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46249);
// From addresses to the project's own frames.



const SYSTEM_MODULE = /^(lib(c|m|dl|pthread|gcc_s|stdc\+\+|c\+\+(abi)?|unwind|[almt]san|ubsan|clang_rt.*|leveret.*)|ld-linux.*|linux-vdso)[.-]/;
/** It lies under every stack and tells little, while its debug information takes long to load. */
const C_LIBRARY = /^(libc|ld-linux.*)\.so/;
const SYSTEM_SOURCE = /\/include\/(c\+\+|([\w-]+\/)?(bits|c\+\+))\/|^\/usr\/lib\/(gcc|llvm[^/]*|clang)\/|compiler-rt\/|libsanitizer\/|\/sysdeps\/|aflpp_driver\.c$|afl-compiler-rt/;
/** Reserved names only, so that a project's `free_node` or `new_item` is never mistaken. */
const RUNTIME_FUNCTION = /^(_+(asan|msan|tsan|lsan|ubsan|sanitizer|interceptor|interception|libc|afl|cxa|GI)(_|::)|leveret_|_start$|LLVMFuzzerRunDriver$)/;
/** Without line tables, names are all that there is to tell a sanitizer's functions by. */
const INTERCEPTED = /^(std::|operator (new|delete)|(m|c|re)alloc$|free$|mem(cpy|move|set|cmp|chr)$|bcmp$|strn?(len|cpy|cat|cmp|dup|chr|casecmp)$|v?[sf]?n?printf(_common)?|MemcmpInterceptorCommon|abort$|raise$)/;
const hasSource = ({ file, line }) => line > 0 || file.startsWith('/');
async function symbolize(frames, symbolizer) {
    const resolved = await Promise.all(frames.map(async ({ module = '', address = 0, ...named }) => {
        const found = module && !C_LIBRARY.test((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(module)) ? await symbolizer.lookUp(module, address) : [];
        return (found.length > 0 ? found : [{ function: '', file: '', line: 0, ...named }]).map((frame) => ({
            ...frame,
            module,
            address,
        }));
    }));
    return resolved.flat();
}
/** Without the system's libraries, the sanitizers and our runtime, and without what called the harness. */
function ownFrames(stack) {
    const harness = stack.findIndex((frame) => /^LLVMFuzzerTestOneInput\b/.test(frame.function));
    const candidates = (harness < 0 ? stack : stack.slice(0, harness + 1)).filter((frame) => (frame.module || frame.file) &&
        !SYSTEM_MODULE.test((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(frame.module)) &&
        !SYSTEM_SOURCE.test(frame.file) &&
        !(0,_languages_all_js__WEBPACK_IMPORTED_MODULE_1__/* .isToolchainSource */ .TT)(frame.file) &&
        !RUNTIME_FUNCTION.test(frame.function));
    // A runtime that is linked into the program has no line tables.
    return candidates.some(hasSource)
        ? candidates.filter(hasSource)
        : candidates.filter((frame) => !INTERCEPTED.test(frame.function));
}
function publicFrame(frame) {
    return {
        function: (0,_languages_all_js__WEBPACK_IMPORTED_MODULE_1__/* .functionName */ .AQ)(frame) || `0x${frame.address.toString(16)}`,
        file: hasSource(frame) ? frame.file : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(frame.module),
        line: frame.line,
    };
}
/** The report with each address named, and with paths relative to the repository. */
async function symbolizeText(text, symbolizer, root) {
    let number = 0;
    const lines = [];
    for (const line of text.split('\n')) {
        const raw = (0,_report_js__WEBPACK_IMPORTED_MODULE_2__/* .parseFrame */ .fH)(line);
        if (/^\s*#0 /.test(line))
            number = 0;
        if (!raw?.module) {
            lines.push(line);
            continue;
        }
        for (const frame of await symbolize([raw], symbolizer)) {
            const place = hasSource(frame)
                ? `${frame.file}:${String(frame.line)}`
                : `(${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(frame.module)}+0x${frame.address.toString(16)})`;
            lines.push(`    #${String(number++)} ${frame.function ? `in ${frame.function.slice(0, 500)} ` : ''}${place}`);
        }
    }
    const symbolized = lines.join('\n');
    return `${root === '/' ? symbolized : symbolized.replaceAll(`${root}/`, '')}\n`;
}


/***/ }),

/***/ 7733:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q3: () => (/* binding */ isTrustedByAllCallers),
/* harmony export */   WV: () => (/* binding */ traceBadValue),
/* harmony export */   j7: () => (/* binding */ traceArgument),
/* harmony export */   mC: () => (/* binding */ parametersOf),
/* harmony export */   sS: () => (/* binding */ BYTES_POINTER)
/* harmony export */ });
/* unused harmony export dereferenced */
const NAME = String.raw `(?<![\w.]|->)[A-Za-z_]\w*`;
const BYTES_POINTER = /^(const|volatile|unsigned|signed|char|void|(std::)?(u?int8_t|byte)|u8|uchar|BYTE|\s)+\*[^*]*$/;
const CONVINCING_CALLERS = 3;
const unique = (names) => [...new Set(names)];
const captures = (code, pattern) => [...code.matchAll(new RegExp(pattern, 'g'))].map((match) => (match[1] ?? '').replace(/\s/g, ''));
/** The pointers that the code reads or writes through: `a` and `a->b` in `a->b[1]`, and `c` in `*c`. */
function dereferenced(code) {
    const paths = captures(code, String.raw `(${NAME}(?:\s*(?:->|\.)\s*\w+)*\s*\[?)`).flatMap((path) => [...path.matchAll(/->|\[/g)].map(({ index }) => path.slice(0, index)));
    const starred = String.raw `(?:^|[-+/%=<>!&|?:,;(\[]|\breturn)\s*\*\s*(${NAME}(?:(?:->|\.)\w+)*)`;
    return unique([...paths, ...captures(code, starred)]);
}
/** The last statement above that gives the variable a value, or may. */
function lastAssignment({ above }, name) {
    const own = String.raw `(?<![\w.]|->)${name.replaceAll('.', String.raw `\.`)}\b`;
    const pattern = new RegExp(String.raw `${own}\s*(?:[-+*/|&^]?=(?!=)|\+\+|--)|(?:\+\+|--|[(,]\s*&)\s*${own}`);
    return above.findLast(({ code }) => pattern.test(code));
}
/** A pointer that has been used since it got its value was not null. */
function wasUsed(source, name) {
    const since = lastAssignment(source, name)?.line ?? 0;
    return source.above.some(({ code, line, dominates }) => dominates && line > since && dereferenced(code).includes(name));
}
/** The comma-separated parts of the brackets that follow `name` in the code. */
function listAfter(name, code) {
    const start = [...code.matchAll(/(\w+)\s*\(/g)].find((match) => match[1] === name);
    const parts = [''];
    let depth = 1;
    for (const char of start ? code.slice(start.index + start[0].length) : '') {
        depth += Number('([{'.includes(char)) - Number(')]}'.includes(char));
        if (depth === 0)
            return parts.map((part) => part.trim());
        parts.push(...(char === ',' && depth === 1 ? [''] : [(parts.pop() ?? '') + char]));
    }
    return [];
}
const shortName = ({ function: name }) => name.split('::').at(-1) ?? '';
function parametersOf({ frame, source }) {
    return listAfter(shortName(frame), source?.signature ?? '').map((declaration) => ({
        name: /(\w+)\s*(?:\[[^\]]*\])?\s*(?:=.*)?$/s.exec(declaration)?.[1] ?? '',
        declaration,
    }));
}
/** The variable that the caller passes as that argument, unless it passes an expression. */
function passedAs(position, call, caller) {
    const argument = listAfter(shortName(call.frame), caller?.source?.code ?? '')[position];
    return /^(?:\([^()]*\)\s*)?([A-Za-z_](?:\w|->|\.)*)$/.exec(argument ?? '')?.[1];
}
const positionOf = (name, call) => parametersOf(call).findIndex((parameter) => parameter.name === name);
/** The statement in `callers` that last set the variable which became that argument of `call`. */
function traceArgument(position, call, [caller, ...outer]) {
    const name = passedAs(position, call, caller);
    if (!caller?.source || name === undefined)
        return undefined;
    const line = lastAssignment(caller.source, name)?.line;
    if (line === undefined)
        return traceArgument(positionOf(name, caller), caller, outer);
    return { file: caller.frame.file, line, variable: name, producer: undefined };
}
/** `fine` when the variable was used on the way, and so cannot be a null pointer. */
function trace(name, [call, ...callers], isNull) {
    if (!call?.source)
        return undefined;
    if (isNull && wasUsed(call.source, name))
        return 'fine';
    const assignment = lastAssignment(call.source, name);
    if (assignment) {
        const { code, line } = assignment;
        // A constant or a sum is bad only in what is done with it. The result of a lookup is bad in itself.
        const isLookup = /=.*(\w\s*[([]|->|\?)|[(,]\s*&/s.test(code) && !/^for\b/.test(code);
        const producer = /^[^=(]*=\s*(?:\([^()]*\)\s*)?(\w+)\s*\(.*\)\s*;?$/s.exec(code)?.[1];
        return isLookup ? { file: call.frame.file, line, variable: name, producer } : undefined;
    }
    const passed = passedAs(positionOf(name, call), call, callers[0]);
    return passed === undefined ? undefined : trace(passed, callers, isNull);
}
/**
 * Whether every caller takes it that a function of this file returns no null. Then a null is that function's fault.
 * Where one caller checks, or there are too few to tell, each missing check is a bug of its own.
 */
function isTrustedByAllCallers(producer, source) {
    const isPrivate = new RegExp(String.raw `\bstatic\b[^;(){}=]*\b${producer}\s*\(`, 'g');
    const rest = source.replace(isPrivate, '');
    const mentions = rest.match(new RegExp(String.raw `\b${producer}\b`, 'g'))?.length ?? 0;
    const assigned = new RegExp(String.raw `(?<=^|[;{}])[\w\s*]*?(\w+)\s*=\s*(?:\([^()]*\)\s*)?${producer}\s*\(`, 'gm');
    const unchecked = [...rest.matchAll(assigned)].filter(({ 1: name = '', index }) => {
        const [restOfFunction = ''] = rest.slice(index).split(/^}/m, 1);
        const alone = String.raw `\b${name}\b(?!\s*(?:->|[.[]))`;
        const tests = String.raw `!\s*${alone}|${alone}\s*(?:[!=]=|&&|\|\||\?)|(?:[!=]=|&&|\|\||\b(?:if|while|\w*assert)\s*\()\s*${alone}`;
        return !new RegExp(tests, 'i').test(restOfFunction);
    });
    return rest !== source && unchecked.length === mentions && mentions >= CONVINCING_CALLERS;
}
/** The variables that can be at fault in the statement. */
function suspects(family, call) {
    const code = call.source?.code ?? '';
    const pointers = dereferenced(code);
    switch (family) {
        case 'null-dereference':
            // With no pointer in sight, the C library was given one.
            return pointers.length > 0 ? pointers : unique(captures(code, String.raw `[(,]\s*(${NAME})\s*(?=[,)])`));
        case 'division':
            return unique(captures(code, String.raw `[/%]=?\s*(\(|\w+(?:(?:->|\.)\w+)*[([]?)`));
        case 'out-of-bounds': {
            if (!code.includes('['))
                return pointers;
            // How far a caller's buffer may be read is each function's own business. A table's index is whoever's made it.
            const isTable = !parametersOf(call).some(({ name }) => pointers.includes(name));
            return isTable && pointers.length === 1 ? unique(captures(code, String.raw `\[\s*(${NAME})\s*\]`)) : [];
        }
        default:
            return [];
    }
}
/** The one variable that is to blame and, if it can be found, the statement that gave it its value. */
function traceBadValue(family, calls) {
    const [call, ...callers] = calls;
    if (!call)
        return undefined;
    const names = suspects(family, call).filter((name) => /^[A-Za-z_](?:\w|->|\.)*$/.test(name));
    // A method that names no pointer was called on a bad one.
    if (names.length === 0 && call.frame.function.includes('::') && family === 'null-dereference')
        return traceBadValue(family, callers);
    const traced = names.flatMap((name) => {
        const origin = trace(name, calls, family === 'null-dereference');
        return origin === 'fine' ? [] : [{ name, origin }];
    });
    return traced.length === 1 ? traced[0] : undefined;
}


/***/ })

};
;