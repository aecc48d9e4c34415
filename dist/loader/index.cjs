/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 47:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

module.exports = __nccwpck_require__(35);


/***/ }),

/***/ 35:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  start: () => (/* binding */ start)
});

;// CONCATENATED MODULE: external "node:module"
const external_node_module_namespaceObject = require("node:module");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = require("node:path");
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = require("node:fs");
;// CONCATENATED MODULE: external "node:vm"
const external_node_vm_namespaceObject = require("node:vm");
;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = require("node:crypto");
;// CONCATENATED MODULE: external "node:fs/promises"
const promises_namespaceObject = require("node:fs/promises");
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = require("node:os");
;// CONCATENATED MODULE: external "node:url"
const external_node_url_namespaceObject = require("node:url");
;// CONCATENATED MODULE: ./build/js/host/errors.js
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

;// CONCATENATED MODULE: ./build/js/host/files.js







function digest(...parts) {
    const hash = (0,external_node_crypto_namespaceObject.createHash)('sha256');
    for (const part of parts)
        hash.update(part).update('\0');
    return hash.digest('hex');
}
function uniqueSuffix() {
    return (0,external_node_crypto_namespaceObject.randomBytes)(6).toString('hex');
}
/** The folder that holds `native/`, `dist/` and `corpus-templates/`, from the bundle or from the source. */
function packageRoot() {
    let folder = (0,external_node_path_namespaceObject.dirname)((0,external_node_url_namespaceObject.fileURLToPath)(require("url").pathToFileURL(__filename).href));
    while (!(0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(folder, 'action.yml')) && folder !== (0,external_node_path_namespaceObject.dirname)(folder))
        folder = (0,external_node_path_namespaceObject.dirname)(folder);
    return folder;
}
function isFolder(path) {
    try {
        return statSync(path).isDirectory();
    }
    catch {
        return false;
    }
}
function isExecutable(path) {
    try {
        accessSync(path, constants.X_OK);
        return statSync(path).isFile();
    }
    catch {
        return false;
    }
}
function isInside(folder, path) {
    const inner = relative(folder, path);
    return inner !== '..' && !inner.startsWith('../') && !isAbsolute(inner);
}
/** Every file below a folder, sorted. A link to a file counts; one to a folder does not. */
function listFiles(folder, withHidden = false) {
    // Joined once, because joining for each of many files is slow.
    const prefix = join(folder, 'x').slice(0, -1);
    return readdirSync(folder, { withFileTypes: true })
        .filter((entry) => withHidden || !entry.name.startsWith('.'))
        .sort((one, other) => (one.name < other.name ? -1 : 1))
        .flatMap((entry) => {
        const path = prefix + entry.name;
        if (entry.isDirectory())
            return listFiles(path, withHidden);
        return entry.isFile() || statSync(path, { throwIfNoEntry: false })?.isFile() ? [path] : [];
    });
}
/** Reads as much of a file as fits, and returns how much that was. */
function readInto(room, path) {
    const file = openSync(path, 'r');
    try {
        let size = 0;
        for (let count = 1; count > 0 && size < room.length; size += count)
            count = readSync(file, room, size, room.length - size, null);
        return size;
    }
    finally {
        closeSync(file);
    }
}
/** A reader sees the old file or the whole new one, whenever the writer is killed. */
async function writeAtomically(path, data) {
    await mkdir(dirname(path), { recursive: true });
    const partial = join(dirname(path), `.${basename(path)}.${uniqueSuffix()}.partial`);
    try {
        const file = await open(partial, 'wx');
        try {
            await file.writeFile(data);
            await file.sync();
        }
        finally {
            await file.close();
        }
        await rename(partial, path);
    }
    finally {
        await rm(partial, { force: true });
    }
}
/** A program on the PATH under this name, or else under its highest versioned one, such as `clang-19`. */
function findProgram(name) {
    const folders = (process.env.PATH ?? '').split(delimiter).filter(isFolder);
    const plain = folders.map((folder) => join(folder, name)).find(isExecutable);
    if (plain)
        return plain;
    const version = (path) => Number(basename(path).slice(name.length + 1));
    return folders
        .flatMap((folder) => readdirSync(folder)
        .filter((file) => file.startsWith(`${name}-`))
        .map((file) => join(folder, file)))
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
        (0,external_node_path_namespaceObject.join)(XDG_CACHE_HOME ?? (0,external_node_path_namespaceObject.join)((0,external_node_os_namespaceObject.homedir)(), '.cache'), 'leveret'),
        (0,external_node_path_namespaceObject.join)((0,external_node_os_namespaceObject.tmpdir)(), own),
        (0,external_node_path_namespaceObject.join)('/tmp', own),
    ];
    cache ??= candidates.find((folder) => {
        if (!folder || !/^\/[\w./+-]+$/.test(folder))
            return false;
        try {
            (0,external_node_fs_namespaceObject.mkdirSync)(folder, { recursive: true, mode: 0o700 });
            (0,external_node_fs_namespaceObject.accessSync)(folder, external_node_fs_namespaceObject.constants.W_OK);
            // We run what is in it, so it must not be one that another user has prepared.
            return (0,external_node_fs_namespaceObject.lstatSync)(folder).uid === process.getuid?.();
        }
        catch {
            return false;
        }
    });
    if (!cache)
        throw new LeveretError('There is no folder to keep the compiled runtime in. Set LEVERET_CACHE to a writable path without spaces.');
    return cache;
}
/** Makes a folder in the cache once. Two processes may both make it; neither sees a partial one. */
async function cached(name, make) {
    const folder = join(cacheFolder(), name);
    if (existsSync(folder))
        return folder;
    const partial = mkdtempSync(`${folder}.partial-`);
    try {
        await make(partial);
        await rename(partial, folder).catch((error) => {
            if (!existsSync(folder))
                throw error;
        });
    }
    finally {
        await rm(partial, { recursive: true, force: true });
    }
    return folder;
}
let scratch;
/** What a process that was killed outright could not remove. */
function removeAbandonedScratch(parent) {
    for (const name of readdirSync(parent)) {
        const owner = /^leveret-scratch-(\d+)-/.exec(name)?.[1];
        if (!owner)
            continue;
        const path = join(parent, name);
        // The age guards a folder whose owner lives in another container.
        const old = Date.now() - (lstatSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()) > 24 * 3600_000;
        if (old && !existsSync(`/proc/${owner}`) && lstatSync(path).uid === process.getuid?.()) {
            rmSync(path, { recursive: true, force: true });
        }
    }
}
/** A new private folder, without spaces in its path, that goes when this process ends. */
function scratchFolder(purpose) {
    if (!scratch) {
        const parent = /^[\w./+-]+$/.test(tmpdir()) && isFolder(tmpdir()) ? tmpdir() : cacheFolder();
        removeAbandonedScratch(parent);
        const made = (scratch = mkdtempSync(join(parent, `leveret-scratch-${String(process.pid)}-`)));
        process.once('exit', () => {
            rmSync(made, { recursive: true, force: true });
        });
    }
    return mkdtempSync(join(scratch, `${purpose}-`));
}

;// CONCATENATED MODULE: ./build/js/host/code-cache.js
// Loads the bundle with the bytecode that V8 made of it last time, since compiling it is a third of a short command.
// Node's own compile cache needs Node 22, and leaves out every function that is compiled only when it is called.





const DIGEST_LENGTH = 64;
const codeFolder = () => (0,external_node_path_namespaceObject.join)(cacheFolder(), 'bytecode');
/** V8 checks little, and would run damaged bytecode. */
function readBytecode(name) {
    try {
        const stored = (0,external_node_fs_namespaceObject.readFileSync)((0,external_node_path_namespaceObject.join)(codeFolder(), name));
        const bytecode = stored.subarray(DIGEST_LENGTH);
        return stored.toString('latin1', 0, DIGEST_LENGTH) === digest(bytecode) ? bytecode : undefined;
    }
    catch {
        return undefined;
    }
}
function saveBytecode(scripts) {
    try {
        const folder = codeFolder();
        (0,external_node_fs_namespaceObject.mkdirSync)(folder, { recursive: true });
        for (const [name, script] of scripts) {
            const [bytecode, partial] = [script.createCachedData(), (0,external_node_path_namespaceObject.join)(folder, uniqueSuffix())];
            (0,external_node_fs_namespaceObject.writeFileSync)(partial, Buffer.concat([Buffer.from(digest(bytecode)), bytecode]));
            (0,external_node_fs_namespaceObject.renameSync)(partial, (0,external_node_path_namespaceObject.join)(folder, name));
        }
        // Each release and each version of Node leaves its own files.
        for (const path of (0,external_node_fs_namespaceObject.readdirSync)(folder).map((name) => (0,external_node_path_namespaceObject.join)(folder, name)))
            if (Date.now() - (0,external_node_fs_namespaceObject.statSync)(path).mtimeMs > CACHE_KEPT_MS)
                (0,external_node_fs_namespaceObject.rmSync)(path);
    }
    catch {
        // The next start is slower, and nothing else.
    }
}
/**
 * Like `require`, for a file and the chunks beside it. The bytecode holds the functions that ran before it was saved,
 * so each `purpose` has its own.
 */
function requireCached(path, purpose) {
    const [folder, require] = [(0,external_node_path_namespaceObject.dirname)(path), (0,external_node_module_namespaceObject.createRequire)(path)];
    const unsaved = new Map();
    const load = (file) => {
        const source = (0,external_node_fs_namespaceObject.readFileSync)(file);
        const name = digest(process.version, process.arch, purpose, source).slice(0, 32);
        const cachedData = readBytecode(name);
        const text = `(function (exports, require, module, __filename, __dirname) {${source.toString()}\n})`;
        const script = new external_node_vm_namespaceObject.Script(text, { filename: file, cachedData });
        if (!cachedData || script.cachedDataRejected)
            unsaved.set(name, script);
        const module = { exports: {} };
        script.runInThisContext()(module.exports, requireChunk, module, file, folder);
        return module.exports;
    };
    const requireChunk = (name) => (name.startsWith('./') ? load((0,external_node_path_namespaceObject.join)(folder, name)) : require(name));
    process.once('exit', () => {
        if (unsaved.size > 0)
            saveBytecode(unsaved);
    });
    return load(path);
}

;// CONCATENATED MODULE: ./build/js/loader.js
// Bundled apart from the rest, which it loads.




const ERROR_STATUS = 2;
const ACTION_DOORS = ['main.js', 'post.js'];
function load() {
    const [, door = '', word = ''] = process.argv;
    const folder = (0,external_node_path_namespaceObject.join)(packageRoot(), 'dist', 'bundle');
    const path = (0,external_node_path_namespaceObject.join)(folder, 'index.cjs');
    // The action holds a token, and a build can write to the cache folder. A runner is new each time in any case.
    if (ACTION_DOORS.includes((0,external_node_path_namespaceObject.basename)(door)))
        return (0,external_node_module_namespaceObject.createRequire)(path)(path);
    return requireCached(path, `${(0,external_node_path_namespaceObject.basename)(door)} ${/^[a-z]+$/.test(word) ? word : ''}`);
}
function start(enter) {
    // Node ends with status 0 when a promise is left that nothing can settle, and that would read as a pass.
    const failUnfinished = () => {
        process.exitCode = ERROR_STATUS;
        console.error('error: Leveret stopped before it had finished. This is a bug in Leveret, so please report it.');
    };
    process.once('beforeExit', failUnfinished);
    void enter(load()).then(() => process.off('beforeExit', failUnfinished));
}


/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/************************************************************************/
/******/ 	
/******/ 	// startup
/******/ 	// Load entry module and return exports
/******/ 	// This entry module used 'module' so it can't be inlined
/******/ 	var __webpack_exports__ = __nccwpck_require__(47);
/******/ 	module.exports = __webpack_exports__;
/******/ 	
/******/ })()
;