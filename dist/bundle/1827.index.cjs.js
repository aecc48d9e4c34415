"use strict";
exports.id = 1827;
exports.ids = [1827];
exports.modules = {

/***/ 21628:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ untrustedEnvironment),
/* harmony export */   v: () => (/* binding */ firstSet)
/* harmony export */ });
/* harmony import */ var _reaper_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41826);

const SECRET_NAME = /(^|_)(\w*TOKEN|SECRETS?|PASSWORD|PASSWD|PASSPHRASE|CREDENTIALS?|JWT|PAT|(API|ACCESS|PRIVATE|SECRET)_?KEY)(_|$)|^(SSH_AUTH_SOCK|CI_REPOSITORY_URL)$|^AWS_|^GIT_CONFIG_/i;
/** The runner's services, the action's inputs, and the files through which a step commands the runner. */
const RUNNER_NAME = /^(ACTIONS_|INPUT_|STATE_)|^GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$/;
const TOKEN_NAME = /^(INPUT_GITHUB-TOKEN|GITHUB_TOKEN|GH_TOKEN|ACTIONS_\w*TOKEN|\w*GITLAB_TOKEN|CI_JOB_TOKEN|AWS_SECRET_ACCESS_KEY)$/;
/** Our environment without anything that a build or a target could use against the repository. */
function untrustedEnvironment(from = (0,_reaper_js__WEBPACK_IMPORTED_MODULE_0__/* .markedEnvironment */ .Q)()) {
    const variables = Object.entries(from).filter((entry) => entry[1] !== undefined);
    const tokens = variables
        .filter(([name, value]) => TOKEN_NAME.test(name) && value.length >= 8)
        .map(([, value]) => value);
    return Object.fromEntries(variables.filter(([name, value]) => !SECRET_NAME.test(name) && !RUNNER_NAME.test(name) && !tokens.some((token) => value.includes(token))));
}
/** The value of the first of these variables that is set and not empty. */
function firstSet(env, ...names) {
    return names.map((name) => env[name]).find(Boolean);
}


/***/ }),

/***/ 28758:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CA: () => (/* binding */ errorCode),
/* harmony export */   Uc: () => (/* binding */ describeError),
/* harmony export */   eI: () => (/* binding */ asClause),
/* harmony export */   o9: () => (/* binding */ LeveretError)
/* harmony export */ });
/** Leveret cannot do its job. The message names the cause and the mend; `detail` is another program's output. */
class LeveretError extends Error {
    detail;
    constructor(message, detail = '') {
        super(message);
        this.detail = detail;
    }
}
function errorCode(error) {
    return error instanceof Error ? error.code : undefined;
}
const MENDS = {
    ENOSPC: 'The disk is full: free some space.',
    EDQUOT: 'The disk quota is used up: free some space.',
    EROFS: 'That folder is read-only: choose another with --out or --store.',
    EACCES: 'Change its permissions, or choose another folder with --out or --store.',
    ENOTDIR: 'A file stands where a folder is needed: move it, or choose another path.',
    EEXIST: 'A file stands where a folder is needed: move it, or choose another path.',
};
function describeError(error) {
    if (!(error instanceof Error))
        return String(error);
    const cause = error.cause instanceof Error ? ` (${error.cause.message})` : '';
    const mend = MENDS[errorCode(error) ?? ''];
    return mend ? `${error.message}. ${mend}` : error.message + cause;
}
/** For use inside a sentence of our own. */
function asClause(error) {
    return describeError(error).replace(/\.$/, '');
}


/***/ }),

/***/ 51590:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $B: () => (/* binding */ scratchFolder),
/* harmony export */   CS: () => (/* binding */ listFiles),
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   PO: () => (/* binding */ cached),
/* harmony export */   Pq: () => (/* binding */ readInto),
/* harmony export */   TV: () => (/* binding */ isExecutable),
/* harmony export */   Zl: () => (/* binding */ packageRoot),
/* harmony export */   br: () => (/* binding */ digest),
/* harmony export */   lQ: () => (/* binding */ isFolder),
/* harmony export */   nF: () => (/* binding */ cacheFolder),
/* harmony export */   vK: () => (/* binding */ writeAtomically),
/* harmony export */   v_: () => (/* binding */ uniqueSuffix),
/* harmony export */   xr: () => (/* binding */ CACHE_KEPT_MS)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73136);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28758);







function digest(...parts) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for (const part of parts)
        hash.update(part).update('\0');
    return hash.digest('hex');
}
function uniqueSuffix() {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex');
}
/** The folder that holds `native/`, `dist/` and `corpus-templates/`, from the bundle or from the source. */
function packageRoot() {
    let folder = (0,node_path__WEBPACK_IMPORTED_MODULE_4__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_5__.fileURLToPath)(require("url").pathToFileURL(__filename).href));
    while (!(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(folder, 'action.yml')) && folder !== (0,node_path__WEBPACK_IMPORTED_MODULE_4__.dirname)(folder))
        folder = (0,node_path__WEBPACK_IMPORTED_MODULE_4__.dirname)(folder);
    return folder;
}
function isFolder(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path).isDirectory();
    }
    catch {
        return false;
    }
}
function isExecutable(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.X_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
function isInside(folder, path) {
    const inner = (0,node_path__WEBPACK_IMPORTED_MODULE_4__.relative)(folder, path);
    return inner !== '..' && !inner.startsWith('../') && !(0,node_path__WEBPACK_IMPORTED_MODULE_4__.isAbsolute)(inner);
}
/** Every file below a folder, sorted. A link to a file counts; one to a folder does not. */
function listFiles(folder, withHidden = false) {
    // Joined once, because joining for each of many files is slow.
    const prefix = (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(folder, 'x').slice(0, -1);
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(folder, { withFileTypes: true })
        .filter((entry) => withHidden || !entry.name.startsWith('.'))
        .sort((one, other) => (one.name < other.name ? -1 : 1))
        .flatMap((entry) => {
        const path = prefix + entry.name;
        if (entry.isDirectory())
            return listFiles(path, withHidden);
        return entry.isFile() || (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path, { throwIfNoEntry: false })?.isFile() ? [path] : [];
    });
}
/** Reads as much of a file as fits, and returns how much that was. */
function readInto(room, path) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, 'r');
    try {
        let size = 0;
        for (let count = 1; count > 0 && size < room.length; size += count)
            count = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(file, room, size, room.length - size, null);
        return size;
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(file);
    }
}
/** A reader sees the old file or the whole new one, whenever the writer is killed. */
async function writeAtomically(path, data) {
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_4__.dirname)(path), { recursive: true });
    const partial = (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_4__.dirname)(path), `.${(0,node_path__WEBPACK_IMPORTED_MODULE_4__.basename)(path)}.${uniqueSuffix()}.partial`);
    try {
        const file = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.open)(partial, 'wx');
        try {
            await file.writeFile(data);
            await file.sync();
        }
        finally {
            await file.close();
        }
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rename)(partial, path);
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm)(partial, { force: true });
    }
}
/** A program on the PATH under this name, or else under its highest versioned one, such as `clang-19`. */
function findProgram(name) {
    const folders = (process.env.PATH ?? '').split(node_path__WEBPACK_IMPORTED_MODULE_4__.delimiter).filter(isFolder);
    const plain = folders.map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(folder, name)).find(isExecutable);
    if (plain)
        return plain;
    const version = (path) => Number((0,node_path__WEBPACK_IMPORTED_MODULE_4__.basename)(path).slice(name.length + 1));
    return folders
        .flatMap((folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(folder)
        .filter((file) => file.startsWith(`${name}-`))
        .map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(folder, file)))
        .filter((path) => version(path) > 0 && isExecutable(path))
        .sort((one, other) => version(other) - version(one))[0];
}
/** How long stages, objects and bytecode stay in the cache folder. */
const CACHE_KEPT_MS = 30 * 24 * 3600_000;
let cache;
/** For compiled runtimes and the like. Builds use its paths unquoted, so it has no spaces in it. */
function cacheFolder() {
    const own = `leveret-${String(process.getuid?.() ?? 0)}`;
    const { LEVERET_CACHE, XDG_CACHE_HOME } = process.env;
    const candidates = [
        LEVERET_CACHE,
        (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(XDG_CACHE_HOME ?? (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_3__.homedir)(), '.cache'), 'leveret'),
        (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_3__.tmpdir)(), own),
        (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)('/tmp', own),
    ];
    cache ??= candidates.find((folder) => {
        if (!folder || !/^\/[\w./+-]+$/.test(folder))
            return false;
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(folder, { recursive: true, mode: 0o700 });
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.accessSync)(folder, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.W_OK);
            // We run what is in it, so it must not be one that another user has prepared.
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(folder).uid === process.getuid?.();
        }
        catch {
            return false;
        }
    });
    if (!cache)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LeveretError */ .o9('There is no folder to keep the compiled runtime in. Set LEVERET_CACHE to a writable path without spaces.');
    return cache;
}
/** Makes a folder in the cache once. Two processes may both make it; neither sees a partial one. */
async function cached(name, make) {
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(cacheFolder(), name);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(folder))
        return folder;
    const partial = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdtempSync)(`${folder}.partial-`);
    try {
        await make(partial);
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rename)(partial, folder).catch((error) => {
            if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(folder))
                throw error;
        });
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm)(partial, { recursive: true, force: true });
    }
    return folder;
}
let scratch;
/** What a process that was killed outright could not remove. */
function removeAbandonedScratch(parent) {
    for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(parent)) {
        const owner = /^leveret-scratch-(\d+)-/.exec(name)?.[1];
        if (!owner)
            continue;
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(parent, name);
        // The age guards a folder whose owner lives in another container.
        const old = Date.now() - ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()) > 24 * 3600_000;
        if (old && !(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(`/proc/${owner}`) && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(path).uid === process.getuid?.()) {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(path, { recursive: true, force: true });
        }
    }
}
/** A new private folder, without spaces in its path, that goes when this process ends. */
function scratchFolder(purpose) {
    if (!scratch) {
        const parent = /^[\w./+-]+$/.test((0,node_os__WEBPACK_IMPORTED_MODULE_3__.tmpdir)()) && isFolder((0,node_os__WEBPACK_IMPORTED_MODULE_3__.tmpdir)()) ? (0,node_os__WEBPACK_IMPORTED_MODULE_3__.tmpdir)() : cacheFolder();
        removeAbandonedScratch(parent);
        const made = (scratch = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(parent, `leveret-scratch-${String(process.pid)}-`)));
        process.once('exit', () => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(made, { recursive: true, force: true });
        });
    }
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(scratch, `${purpose}-`));
}


/***/ }),

/***/ 41826:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ watchGroup),
/* harmony export */   Q: () => (/* binding */ markedEnvironment)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77598);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
// Nothing of ours runs after SIGKILL, so a shell waits beside us and ends our children once its input closes.



/**
 * Each line lists the process groups that are running, and the last one counts. A daemon has left its group, so it is
 * known by the mark in its environment. It may fork once more before it is killed.
 */
const SCRIPT = `while read -r line; do groups=$line; done
for group in $groups; do kill -s KILL -- "-$group"; done
for round in 1 2 3; do
  marked=$(grep -lsxzF "$1" /proc/[0-9]*/environ)
  [ -n "$marked" ] || break
  for file in $marked; do file=\${file#/proc/}; kill -s KILL "\${file%/*}"; done
done`;
const MARK = { name: 'LEVERET_RUN', value: (0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.randomUUID)() };
const groups = new Set();
let reaper;
function startReaper() {
    // In a session of its own, so that a signal to our process group leaves it to do its work.
    const shell = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('/bin/sh', ['-c', SCRIPT, 'reaper', `${MARK.name}=${MARK.value}`], {
        cwd: '/',
        env: { PATH: '/usr/bin:/bin' },
        detached: true,
        stdio: ['pipe', 'ignore', 'ignore'],
    });
    shell.on('error', () => undefined).unref();
    if (shell.stdin instanceof node_net__WEBPACK_IMPORTED_MODULE_2__.Socket)
        shell.stdin.unref();
    return shell.stdin.on('error', () => undefined);
}
function tellReaper() {
    (reaper ??= startReaper()).write(`${[...groups].join(' ')}\n`);
}
/** Our environment, with a mark by which all that inherit it are killed when we end. A run inside a run shares it. */
function markedEnvironment() {
    if (process.env[MARK.name])
        return process.env;
    reaper ??= startReaper();
    return { ...process.env, [MARK.name]: MARK.value };
}
/** Has a process group killed if we die first. Returns the function to call once the group has ended. */
function watchGroup(leader) {
    if (leader === undefined)
        return () => undefined;
    groups.add(leader);
    tellReaper();
    return () => {
        groups.delete(leader);
        tellReaper();
    };
}


/***/ }),

/***/ 91734:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ie: () => (/* binding */ Excerpt),
/* harmony export */   K1: () => (/* binding */ ending),
/* harmony export */   g7: () => (/* binding */ execute),
/* harmony export */   i0: () => (/* binding */ killGroup)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21628);
/* harmony import */ var _reaper_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41826);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19066);




/** Keeps the start and the end of a stream, however long it gets. */
class Excerpt {
    limit;
    head = [];
    tail = [];
    headSize = 0;
    tailSize = 0;
    dropped = false;
    constructor(limit) {
        this.limit = limit;
    }
    add(chunk) {
        if (this.headSize < this.limit / 2) {
            this.head.push(chunk);
            this.headSize += chunk.length;
            return;
        }
        this.tail.push(chunk);
        this.tailSize += chunk.length;
        while (this.tailSize - (this.tail[0]?.length ?? 0) >= this.limit / 2) {
            this.tailSize -= this.tail.shift()?.length ?? 0;
            this.dropped = true;
        }
    }
    bytes() {
        return Buffer.concat([...this.head, Buffer.from(this.dropped ? '\n[...]\n' : ''), ...this.tail]);
    }
}
const running = new Set();
process.once('exit', () => {
    running.forEach(killGroup);
});
function killGroup(child) {
    try {
        if (child.pid)
            process.kill(-child.pid, 'SIGKILL');
    }
    catch {
        // It has gone already.
    }
}
/** Resolves when a detached child has ended, and ends what it left running, which would hold its pipes open. */
function ending(child, signal) {
    const kill = () => {
        killGroup(child);
    };
    const closePipes = () => {
        for (const stream of child.stdio)
            stream?.destroy();
    };
    running.add(child);
    const release = (0,_reaper_js__WEBPACK_IMPORTED_MODULE_2__/* .watchGroup */ .P)(child.pid);
    signal?.addEventListener('abort', kill);
    if (signal?.aborted)
        kill();
    return new Promise((resolve) => {
        let escapees;
        child.once('error', resolve);
        child.once('exit', () => {
            kill();
            // After a stall the timer is due before the pipes are read, so the loop gets one more turn to read them.
            escapees = setTimeout(() => setImmediate(() => setImmediate(closePipes)), 200);
        });
        child.once('close', () => {
            clearTimeout(escapees);
            resolve(undefined);
        });
    }).finally(() => {
        running.delete(child);
        release();
        signal?.removeEventListener('abort', kill);
    });
}
/** Runs a program to its end, by default without our secrets. A program that cannot start has failed. */
async function execute(command, invocation = {}) {
    const [program = '', ...args] = command;
    const { cwd, env = (0,_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .untrustedEnvironment */ .Q)(), signal, outputLimit = _text_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6 } = invocation;
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, { cwd, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    const stdout = new Excerpt(outputLimit);
    const output = new Excerpt(Math.min(outputLimit, _text_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6));
    child.stdout.on('data', (chunk) => {
        stdout.add(chunk);
        output.add(chunk);
    });
    child.stderr.on('data', (chunk) => {
        output.add(chunk);
    });
    const error = await ending(child, signal);
    return {
        ok: !error && child.exitCode === 0,
        status: child.exitCode,
        stdout: stdout.bytes(),
        output: error?.message ?? output.bytes().toString(),
    };
}


/***/ }),

/***/ 19066:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ MIB),
/* harmony export */   Pq: () => (/* binding */ toUtf8),
/* harmony export */   ZL: () => (/* binding */ shellQuote),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   nH: () => (/* binding */ KIB),
/* harmony export */   tk: () => (/* binding */ readLimited),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28758);


const KIB = 1024;
const MIB = 1024 * KIB;
function formatBytes(bytes) {
    const [unit, name] = bytes >= 1024 * MIB ? [1024 * MIB, 'GiB'] : bytes >= MIB ? [MIB, 'MiB'] : bytes >= KIB ? [KIB, 'KiB'] : [1, 'B'];
    return `${String(Math.round((bytes / unit) * 10) / 10)} ${name}`;
}
/** Reads a file that the user named, or says why not. `what` is its role, such as "the dictionary". */
async function readLimited(path, limit, what) {
    try {
        const file = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.open)(path);
        const chunks = [];
        // A pipe or a device has no size to ask for.
        for await (const chunk of file.createReadStream({ end: limit, highWaterMark: MIB }))
            chunks.push(chunk);
        const bytes = Buffer.concat(chunks);
        if (bytes.length <= limit)
            return bytes;
    }
    catch (error) {
        const why = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .errorCode */ .CA)(error) === 'ENOENT' ? 'it does not exist. Check the path.' : (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .describeError */ .Uc)(error);
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .LeveretError */ .o9(`Cannot read ${what} ${path}: ${why}`);
    }
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .LeveretError */ .o9(`Cannot use ${what} ${path}: it is larger than the limit of ${formatBytes(limit)}. Use a smaller one.`);
}
/** The same text as UTF-8 without a byte-order mark. Bytes of any other 8-bit encoding pass unchanged. */
function toUtf8(bytes) {
    if (bytes.subarray(0, 3).equals(Buffer.from([0xef, 0xbb, 0xbf])))
        return bytes.subarray(3);
    if (bytes.length < 2 || bytes.length % 2 !== 0)
        return bytes;
    const mark = bytes.readUInt16BE(0);
    const bigEndian = mark === 0xfeff || (bytes[0] === 0 && bytes[1] !== 0);
    if (!bigEndian && mark !== 0xfffe && !(bytes[0] !== 0 && bytes[1] === 0))
        return bytes;
    const littleEndian = bigEndian ? Buffer.from(bytes).swap16() : bytes;
    return Buffer.from(littleEndian.toString('utf16le').replace(/^\ufeff/, ''));
}
/** A text file as people save it: any of UTF-8, UTF-16 and Windows-1252, with any line ends. */
function decodeText(bytes) {
    const utf8 = toUtf8(bytes);
    let text;
    try {
        text = new TextDecoder('utf-8', { fatal: true }).decode(utf8);
    }
    catch {
        text = new TextDecoder('windows-1252').decode(utf8);
    }
    return text.replace(/\r\n?/g, '\n');
}
function shellQuote(word) {
    return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}


/***/ }),

/***/ 86639:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   performBuildCommand: () => (/* binding */ performBuildCommand)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28758);
/* harmony import */ var _all_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69775);
// The process behind each command that a build is given for its language, such as `cargo fuzz`.



async function performBuildCommand([file = '', name = '', ...args]) {
    try {
        const system = (0,_all_js__WEBPACK_IMPORTED_MODULE_2__/* .buildSystems */ .xh)().find(({ commands }) => commands.includes(name));
        if (!system)
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .LeveretError */ .o9(`Leveret gives a build no command "${name}".`);
        return await system.perform(name, args, JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8')));
    }
    catch (error) {
        const detail = error instanceof _host_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .LeveretError */ .o9 && error.detail ? `${error.detail.trimEnd()}\n` : '';
        process.stderr.write(`${detail}error: ${(0,_host_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .describeError */ .Uc)(error)}\n`);
        return 1;
    }
}


/***/ })

};
;