"use strict";
exports.id = 1543;
exports.ids = [1543];
exports.modules = {

/***/ 86190:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RJ: () => (/* binding */ targetsAmong),
/* harmony export */   TH: () => (/* binding */ listKeys),
/* harmony export */   TN: () => (/* binding */ keyOf)
/* harmony export */ });
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51590);

const PREFIX = 'leveret-v1-';
/** A key has an underscore for each hyphen too. With more than this many, only all or none are tried as hyphens. */
const MOST_UNDERSCORES = 8;
const hashOf = (project, target) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .br)(project, target).slice(0, 10);
/** What all of a target's keys start with. */
const keyOf = (project, target) => `${PREFIX}${target.replace(/[^\w.]/g, '_').slice(0, 100)}-${hashOf(project, target)}`;
function spellings(written) {
    const [first = '', ...parts] = written.split('_');
    if (parts.length > MOST_UNDERSCORES)
        return [written, written.replaceAll('_', '-')];
    return parts.reduce((names, part) => names.flatMap((name) => [`${name}_${part}`, `${name}-${part}`]), [first]);
}
/** This project's targets among the keys. The hash in a key says which spelling is the name. */
function targetsAmong(keys, project) {
    const names = keys.flatMap((key) => {
        const [written = '', hash] = key.slice(PREFIX.length).split('-');
        return spellings(written).filter((name) => hashOf(project, name) === hash);
    });
    return [...new Set(names)];
}
/** The newest entries of one branch. It takes the permission "actions: read". */
async function listKeys(octokit, scope) {
    const { data } = await octokit.actions.getActionsCacheList({
        ...scope,
        key: PREFIX,
        sort: 'created_at',
        per_page: 100,
    });
    return data.actions_caches.flatMap(({ key }) => key ?? []);
}


/***/ }),

/***/ 68893:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ CacheStore),
  C: () => (/* binding */ uploadStaged)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/log.js
var host_log = __webpack_require__(71223);
// EXTERNAL MODULE: ./build/js/stores/snapshot.js + 1 modules
var stores_snapshot = __webpack_require__(22465);
// EXTERNAL MODULE: ./node_modules/@actions/cache/lib/cache.js + 91 modules
var cache = __webpack_require__(18091);
;// CONCATENATED MODULE: ./build/js/action/cache-chain.js




/**
 * A series of cache entries of which a restore gets the newest.
 *
 * The client reports an outage as a miss, and an entry saved after such a miss would hide the good one. So a
 * rolling key may be written only by a run that has read the chain's head. Any other run can write just the
 * fixed first key, which the cache refuses if it exists, and which a restore takes only when there is no other.
 */
class CacheChain {
    state;
    /** The cache takes this text into an entry's version, so it must be relative, and the same in every run. */
    path;
    /** Set once a rolling key has been saved. */
    succession;
    constructor(state) {
        this.state = state;
        this.path = (0,external_node_path_.join)('.leveret', 'cache', `${(0,files/* digest */.br)(state.prefix).slice(0, 16)}.tar.gz`);
    }
    /** The newest entry, unless it is the one that was read last. The caller sets `state.head` once it has used it. */
    async fetch() {
        const { head } = this.state;
        if (head && [head, undefined].includes(await this.restore(true)))
            return undefined;
        return this.withFile(async (file) => {
            const key = await this.restore(false);
            return key === undefined ? undefined : { key, archive: (0,external_node_fs_.readFileSync)(file) };
        });
    }
    /** False if the cache did not take the entry, or does not show it afterwards. */
    append(archive) {
        const { GITHUB_RUN_ID: run = '0', GITHUB_RUN_ATTEMPT: attempt = '1' } = process.env;
        const key = this.state.prefix + (this.state.head ? `next-${run}-${attempt}-${(0,files/* uniqueSuffix */.v_)()}` : 'first');
        return this.withFile(async (file) => {
            (0,external_node_fs_.writeFileSync)(file, archive);
            const saved = (await cache/* saveCache */.Io([this.path], key)) !== -1 &&
                (await cache/* restoreCache */.P3([this.path], key, [], { lookupOnly: true })) === key;
            // A first entry may lie under later ones that an outage kept from us, so it gives no right to a rolling key.
            if (saved && this.state.head) {
                this.succession = { prefix: `${this.state.prefix}next-`, previous: this.state.head, saved: key };
                this.state.head = key;
            }
            return saved;
        });
    }
    restore(lookupOnly) {
        const { prefix } = this.state;
        return cache/* restoreCache */.P3([this.path], `${prefix}newest`, [`${prefix}next-`, `${prefix}first`], { lookupOnly });
    }
    async withFile(use) {
        const file = (0,external_node_path_.join)(process.env.GITHUB_WORKSPACE ?? '.', this.path);
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(file), { recursive: true });
        try {
            return await use(file);
        }
        finally {
            (0,external_node_fs_.rmSync)(file, { force: true });
        }
    }
}

// EXTERNAL MODULE: ./build/js/action/cache-listing.js
var cache_listing = __webpack_require__(86190);
;// CONCATENATED MODULE: ./build/js/action/cache-store.js








async function readChain(chain, target, log) {
    const entry = await chain.fetch();
    if (!entry)
        return [];
    // A damaged head may be built on, since nothing can be had from it. One that a later version wrote may not.
    try {
        const snapshot = await (0,stores_snapshot/* decodeSnapshot */.pH)(target, entry.archive);
        chain.state.head = entry.key;
        return [snapshot];
    }
    catch (error) {
        log.warn(`The cache entry ${entry.key} is refused: ${(0,errors/* asClause */.eI)(error)}.`);
        if (!(error instanceof stores_snapshot/* LaterFormat */.q7))
            chain.state.head = entry.key;
        return [];
    }
}
async function upload(base, log) {
    const { target, chains } = JSON.parse((0,external_node_fs_.readFileSync)(`${base}.json`, 'utf8'));
    let archive = (0,external_node_fs_.readFileSync)(`${base}.tar.gz`);
    for (const chain of chains.map((state) => new CacheChain(state))) {
        // Another job may have saved since our restore, or an outage may have ended.
        const newer = await readChain(chain, target, log);
        if (newer.length > 0)
            archive = await (0,stores_snapshot/* encodeSnapshot */.hX)(target, (0,stores_snapshot/* mergeSnapshots */.um)([...newer, await (0,stores_snapshot/* decodeSnapshot */.pH)(target, archive)]));
        if (!(await chain.append(archive)))
            continue;
        for (const ending of ['json', 'tar.gz'])
            (0,external_node_fs_.rmSync)(`${base}.${ending}`);
        log.info(`${target}: saved the corpus to the Actions cache`);
        return chain.succession;
    }
    throw new Error('the cache did not take it; it may be down, full, or read-only for this event');
}
/** The post step's work: whatever the main step staged and did not get to upload. */
async function uploadStaged(staging, log) {
    const bases = ((0,external_node_fs_.existsSync)(staging) ? (0,external_node_fs_.readdirSync)(staging) : [])
        .filter((name) => /^\w+\.json$/.test(name))
        .map((name) => (0,external_node_path_.join)(staging, name.slice(0, -'.json'.length)));
    const failures = (await Promise.allSettled(bases.map((base) => upload(base, log)))).filter((result) => result.status === 'rejected');
    if (failures[0])
        log.warn(`${(0,host_log/* plural */.LS)(failures.length, 'corpus', 'corpora')} could not be saved: ${(0,errors/* describeError */.Uc)(failures[0].reason)}. The next run starts from the last one that was.`);
}
/** Each target has a main chain, and a second one for runs that could not read the main one. Both are restored. */
class CacheStore {
    setup;
    log;
    description = 'the Actions cache';
    confidential = false;
    shared = false;
    saved = new Map();
    successions = [];
    chains = new Map();
    constructor(setup, log) {
        this.setup = setup;
        this.log = log;
    }
    async targets() {
        return (0,cache_listing/* targetsAmong */.RJ)(await this.setup.listKeys(), this.setup.project);
    }
    /** A branch's own entries would hide the default branch's under the same key, so each has its own, and both are read. */
    async restore(target) {
        const { branch } = this.setup;
        const chains = [...(branch ? this.chainsOf(target, undefined) : []), ...this.chainsOf(target, branch)];
        const snapshots = (await Promise.all(chains.map((chain) => readChain(chain, target, this.log)))).flat();
        // The second chain's knowledge of bugs is old, unless it is all that there is.
        const [newest] = [...snapshots].sort((one, other) => (other.history.at(-1)?.time ?? '').localeCompare(one.history.at(-1)?.time ?? ''));
        return newest ? { ...(0,stores_snapshot/* mergeSnapshots */.um)(snapshots), bugs: newest.bugs } : this.setup.spareCopy(target);
    }
    async checkpoint(target, snapshot) {
        await this.stage(target, snapshot);
    }
    async save(target, snapshot) {
        this.saved.set(target, await this.stage(target, snapshot));
        // A cancelled step has seconds left, which is less than one of the client's retries. The post step has minutes.
        if (this.setup.signal.aborted)
            return;
        const succession = await upload(this.stagingPath(target), this.log);
        if (succession)
            this.successions.push(succession);
    }
    async stage(target, snapshot) {
        const staged = { target, chains: this.chainsOf(target, this.setup.branch).map(({ state }) => state) };
        const archive = await (0,stores_snapshot/* encodeSnapshot */.hX)(target, snapshot);
        await (0,files/* writeAtomically */.vK)(`${this.stagingPath(target)}.tar.gz`, archive);
        await (0,files/* writeAtomically */.vK)(`${this.stagingPath(target)}.json`, JSON.stringify(staged));
        return archive;
    }
    stagingPath(target) {
        return (0,external_node_path_.join)(this.setup.staging, (0,files/* digest */.br)(target).slice(0, 16));
    }
    chainsOf(target, branch) {
        const name = `${(0,cache_listing/* keyOf */.TN)(this.setup.project, target)}-${branch ? (0,files/* digest */.br)(branch).slice(0, 10) : 'default'}`;
        const chains = this.chains.get(name) ?? ['main', 'second'].map((role) => new CacheChain({ prefix: `${name}-${role}-` }));
        this.chains.set(name, chains);
        return chains;
    }
}


/***/ }),

/***/ 27219:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ actionLog)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71223);


const actionLog = {
    info: (message) => {
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .info */ .pq((0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .defuse */ .VP)(message));
    },
    warn: (message) => {
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e((0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .defuse */ .VP)(message));
    },
    quote: (text) => {
        if (text.trim())
            _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .info */ .pq((0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(text));
    },
    fold: (title) => {
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .startGroup */ .Oh((0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .defuse */ .VP)(title));
        return _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .endGroup */ .N4;
    },
};


/***/ }),

/***/ 61543:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   post: () => (/* binding */ post)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var _cache_store_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68893);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27219);



/** Runs however the main step ended, and saves the corpora that it did not get to. */
async function post() {
    const staging = _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getState */ .Gu('staging');
    if (staging)
        await (0,_cache_store_js__WEBPACK_IMPORTED_MODULE_1__/* .uploadStaged */ .C)(staging, _log_js__WEBPACK_IMPORTED_MODULE_2__/* .actionLog */ .Z);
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

/***/ 71223:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   VP: () => (/* binding */ defuse),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   vJ: () => (/* binding */ withArticle),
/* harmony export */   xW: () => (/* binding */ SILENT_LOG),
/* harmony export */   zD: () => (/* binding */ grouped)
/* harmony export */ });
const SILENT_LOG = { info: () => undefined, warn: () => undefined, quote: () => undefined };
// eslint-disable-next-line no-control-regex
const TERMINAL_SEQUENCE = /\u001b\[[0-9;?]*[ -/]*[@-~]/g;
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
/** Text with line feeds as its only control characters, apart from tabs. */
function printable(text) {
    return text.replace(/\r\n?/g, '\n').replace(TERMINAL_SEQUENCE, '').replace(UNPRINTABLE, '?');
}
/** Text that no CI runner takes for a command: GitHub's `::` and `##[`, Azure's `##vso[`, TeamCity's. */
function defuse(text) {
    return printable(text)
        .replace(/##(?=\w*\[)/g, '## ')
        .replace(/^([^\S\n]*):(?=:)/gm, '$1: ');
}
function quoted(text) {
    return defuse(text.trimEnd()).replace(/^/gm, '  | ');
}
const grouped = (count) => String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',');
function plural(count, noun, nouns = `${noun}s`) {
    return `${grouped(count)} ${count === 1 ? noun : nouns}`;
}
/** `an abort`, but `a use-after-free`. */
function withArticle(noun) {
    return `${/^([aeio]|un)/i.test(noun) ? 'an' : 'a'} ${noun}`;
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


/***/ })

};
;