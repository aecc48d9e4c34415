"use strict";
exports.id = 2966;
exports.ids = [2966];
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

/***/ 68383:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AH: () => (/* binding */ parseDictionary),
/* harmony export */   dA: () => (/* binding */ readDictionary),
/* harmony export */   gS: () => (/* binding */ binaryStrings)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _host_elf_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27124);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71223);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19066);






const DICTIONARY_BYTES = 16 * _host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6;
/** Of a file's lines, or a folder's files. Reading many more would take the whole of a short run. */
const MOST_LINES = 100_000;
const LONGEST_TOKEN = 4096;
const MOST_BINARY_STRINGS = 2048;
const ESCAPES = { n: '\n', r: '\r', t: '\t', '\\': '\\', '"': '"' };
function unescape(value) {
    return value.replace(/\\(?:[xX]([0-9a-fA-F]{2})|([nrt\\"]))/g, (_, hex, letter) => hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES[letter] ?? letter));
}
/** The value runs from the first quote to the last. A line with no quotes is itself the token. */
function parseLine(line) {
    const first = line.indexOf('"');
    if (first < 0)
        return unescape(line);
    const name = line.slice(0, first);
    if (name.endsWith('\\'))
        return undefined;
    const rest = line.slice(first + 1);
    const value = rest.endsWith('"') ? rest.slice(0, -1) : /^((?:[^"\\]|\\.)*)"[ \t]*(?:#|[,;]$)/.exec(rest)?.[1];
    return value === undefined ? undefined : unescape(value);
}
function refuseAsTooLong(path, unit) {
    throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`Cannot use the dictionary ${path}: it has more than the limit of ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_4__/* .grouped */ .zD)(MOST_LINES)} ${unit}. Keep the tokens that matter most; a few hundred work best.`);
}
/** AFL's and libFuzzer's format. Latin-1 carries each byte through the string functions unchanged. */
function parseDictionary(bytes, path = 'given') {
    const dictionary = { tokens: [], badLines: [] };
    const lines = (0,_host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .toUtf8 */ .Pq)(bytes)
        .toString('latin1')
        .split(/\r\n?|\n/, MOST_LINES + 2);
    if (lines.length - Number(lines.at(-1) === '') > MOST_LINES)
        refuseAsTooLong(path, 'lines');
    for (const [index, raw] of lines.entries()) {
        const line = raw.length > 8 * LONGEST_TOKEN ? raw : raw.replace(/^(?:[ \t]|\xc2\xa0)+|(?<![ \t])(?:[ \t]|\xc2\xa0)+$/g, '');
        if (line === '' || line.startsWith('#'))
            continue;
        const token = line.length > 8 * LONGEST_TOKEN ? undefined : parseLine(line);
        if (token === undefined || token.length > LONGEST_TOKEN)
            dictionary.badLines.push(index + 1);
        else if (token !== '')
            dictionary.tokens.push(Buffer.from(token, 'latin1'));
    }
    return dictionary;
}
/** A dictionary file, or a folder with one token in each file. A bad line costs a warning, never the run. */
async function readDictionary(path, log) {
    if ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)(path)) {
        const tokens = [];
        const files = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listFiles */ .CS)(path);
        if (files.length > MOST_LINES)
            refuseAsTooLong(path, 'files');
        for (const file of files) {
            if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file).size > LONGEST_TOKEN)
                log.warn(`${file} is longer than a token's ${String(LONGEST_TOKEN)} bytes, and is left out.`);
            else
                tokens.push((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file));
        }
        return tokens.filter((token) => token.length > 0);
    }
    const { tokens, badLines } = parseDictionary(await (0,_host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .readLimited */ .tk)(path, DICTIONARY_BYTES, 'the dictionary'), path);
    if (badLines[0]) {
        const more = badLines.length > 1 ? `, like ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(badLines.length - 1, 'other line')}` : '';
        log.warn(`${path}, line ${String(badLines[0])}: skipped${more}. Write a token of up to ${String(LONGEST_TOKEN)} bytes as name="value", with both quotes.`);
    }
    return tokens;
}
/** The short strings of a program, without its messages and symbols. Keywords and magic values are among them. */
function binaryStrings(program) {
    const data = _host_elf_js__WEBPACK_IMPORTED_MODULE_1__/* .Elf */ .WR.open(program)
        ?.read('.rodata')
        .subarray(0, 8 * _host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6)
        .toString('latin1') ?? '';
    // eslint-disable-next-line no-control-regex
    const strings = data.match(/(?<![ -~])[ -~]{2,32}(?=\x00)/g) ?? [];
    const noise = /LEVERET|Leveret|leveret|%[\d.l]*[sdxpuz]|^N\w*\d|^St\d|::|\/(proc|dev)\/|\.(c|cc|cpp|h|hpp)$| .* /;
    // A scanner's tables hold no keyword as text, but the messages about them do.
    const quoted = data.match(/(?<=[\0 ]['"`])[A-Za-z][\w-]{1,31}(?=['"`][\0 ,.:])/g) ?? [];
    return [...new Set([...strings.filter((text) => !noise.test(text)), ...quoted])]
        .slice(0, MOST_BINARY_STRINGS)
        .map((text) => Buffer.from(text, 'latin1'));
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

/***/ 59972:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VQ: () => (/* binding */ templateNames),
/* harmony export */   w6: () => (/* binding */ templatesNamedIn),
/* harmony export */   xV: () => (/* binding */ readTemplate)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69699);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51590);
/* harmony import */ var _dictionary_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68383);






const ALIASES = { jpg: 'jpeg', yml: 'yaml', gz: 'gzip', regexp: 'regex', uri: 'url' };
const folder = (...parts) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .packageRoot */ .Zl)(), 'corpus-templates', ...parts);
function templateNames() {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder())
        .filter((name) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isFolder */ .lQ)(folder(name)))
        .sort();
}
function readTemplate(wanted) {
    const name = Object.hasOwn(ALIASES, wanted) ? (ALIASES[wanted] ?? wanted) : wanted;
    if (!templateNames().includes(name))
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`templates: "${wanted}" is not known. ${(0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .suggest */ .ZA)(wanted, templateNames())}`);
    return {
        name,
        seeds: (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(folder(name, 'seeds')).map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)),
        tokens: (0,_dictionary_js__WEBPACK_IMPORTED_MODULE_5__/* .parseDictionary */ .AH)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(folder(name, 'tokens.dict'))).tokens,
    };
}
/** The templates that a target's name points to, as `png_read_fuzzer` does. */
function templatesNamedIn(target) {
    const words = target
        .replace(/([a-z])([A-Z])/g, '$1 $2')
        .toLowerCase()
        .split(/[^a-z]+/)
        .map((word) => word.replace(/^lib/, ''));
    return templateNames().filter((name) => words.some((word) => word === name || ALIASES[word] === name));
}


/***/ }),

/***/ 24252:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FA: () => (/* binding */ says),
/* harmony export */   KW: () => (/* binding */ withWordsApart),
/* harmony export */   Pd: () => (/* binding */ areOpposed),
/* harmony export */   T4: () => (/* binding */ namesError),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   Z9: () => (/* binding */ wordsOf)
/* harmony export */ });
/* unused harmony export VERBS */
const wordsOf = (name) => name
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z]{2})/g, '$1$3 $2$4')
    .toLowerCase()
    .match(/[a-z]+|\d+/g) ?? [];
const anyOf = (list) => new RegExp(`^(${list.trim().split(/\s+/).join('|')})$`);
/** Each matches one whole word. A final letter often marks a variant, as in `loads` and `dumpf`. */
const VERBS = {
    parse: anyOf(String.raw `parse[^r]? slurp decode load[a-z]? deseriali[sz]e unpack unmarshal decompress uncompress inflate tokeni[sz]e lex from import demangle disassemble \w+(parse|decode)`),
    process: anyOf('read scan compile execute feed render convert transcode validate verify check normali[sz]e unescape unquote minify process open consume input html decompose map interp eval evaluate expand match detect inspect compress deflate'),
    feed: anyOf('set feed push write append open init initialize create new begin start attach input'),
    consume: anyOf('parse slurp load scan next read decode process step pull extract run samples frame eval evaluate'),
    finish: anyOf('finish finalize complete final'),
    repeat: anyOf('next scan pull step parse token'),
    create: anyOf('new create alloc make construct init initialize open default defaults'),
    initialise: anyOf('init initialize initialise setup default defaults'),
    /** Given an input, these set up the struct that they are passed. */
    begin: anyOf('init initialize initialise open begin'),
    destroy: anyOf('free delete del destroy release unload close cleanup deinit uninit fini dispose decref unref put term terminate done end clear'),
    print: anyOf('print[a-z]? dump[a-z]? seriali[sz]e stringify render emit write save encode describe pretty styled format marshal pack'),
    walk: anyOf('walk visit traverse foreach normali[sz]e'),
    check: anyOf('validate verify'),
    copy: anyOf('copy clone dup duplicate'),
    compare: anyOf('equals? compare'),
    /** These change an object or look something up, and make nothing of their argument. */
    store: anyOf('set[nsx]? add[nx]? get[nsx]? insert append remove[nx]? delete del find has is puts? replace[nx]? detach compare cmp eqs? equals? contains query push emplace assign hash error log free lookup register child attribute'),
    /** These reach outside the process, where made-up text could do harm. */
    escape: anyOf('system exec shell spawn popen command cmd connect listen bind send download upload fetch unlink mkdir rmdir rename chdir save dlopen plugin mount kill'),
    trusting: anyOf('unsafe unchecked trusted nocheck own owned take adopt internal private'),
};
const says = ({ shortName }, verb) => wordsOf(shortName).some((word) => VERBS[verb].test(word));
const namesError = (name) => wordsOf(name).some((word) => /^err|(err|error|status|exception)$/.test(word));
const DIRECTIONS = [
    anyOf(String.raw `read reader decoder? decompress\w* uncompress inflate unpack\w* deseriali[sz]er?`),
    anyOf(String.raw `write writer encoder? compress\w* deflate pack packer seriali[sz]er?`),
];
/** One is for reading and the other for writing, so they share no object. */
function areOpposed(one, other) {
    const [mine = [], theirs = []] = [one, other].map(({ shortName }) => DIRECTIONS.filter((direction) => wordsOf(shortName).some((word) => direction.test(word))));
    return mine.length > 0 && theirs.length > 0 && !mine.some((direction) => theirs.includes(direction));
}
/** In the style of Lua a verb is joined to its object: `newstate` for a `lua_State` is then `new_state`. */
function withWordsApart(routine, typeName) {
    const object = stemOf(typeName).at(-1) ?? '';
    const verb = routine.shortName.endsWith(object) ? routine.shortName.slice(0, -object.length) : '';
    return /(^|_)(new|create|free|delete|destroy)$/.test(verb) ? { ...routine, shortName: `${verb}_${object}` } : routine;
}
/** The last part of a type's name, without the endings that only mark it as a type. */
const stemOf = (name) => wordsOf(name.split('::').at(-1) ?? '').filter((word) => !/^(t|s|st|struct|type|ptr|basic|generic)$/.test(word));


/***/ }),

/***/ 52115:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ findIncludes)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
// The folders that a file's #include lines need on the search path.

/** A project's stand-in for one of these is meant for another system. */
const STANDARD = /^((assert|ctype|dirent|dlfcn|endian|errno|fcntl|features|float|getopt|inttypes|io|limits|locale|malloc|math|memory|poll|pthread|setjmp|signal|std\w+|strings?|time|unistd|w?char|wctype|windows|(sys|arpa|netinet)\/\w+)\.h|\w+)$/;
const OTHER_SYSTEM = /(^|\/)(win(32|64|dows|ce)?|msvc\w*|vs\d+|visualc|vms|os2|os400|dos|amiga|android|xcode)$/i;
function sharedDepth(one, other) {
    const parts = other.split('/');
    const differs = one.split('/').findIndex((part, depth) => part !== parts[depth]);
    return differs < 0 ? one.split('/').length : differs;
}
function findIncludes(starts, { files, read, searched }) {
    const byName = new Map();
    for (const file of files)
        byName.set((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(file), [...(byName.get((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(file)) ?? []), file]);
    const [folders, headers] = [new Set(), new Set()];
    const resolve = (name, isQuoted, from) => {
        const namesakes = byName.get((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(name)) ?? [];
        const holds = (folder) => namesakes.includes((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, name));
        if (isQuoted && holds(from))
            return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(from, name);
        if (STANDARD.test(name))
            return undefined;
        const possible = namesakes
            .filter((file) => file.endsWith(`/${name}`))
            .map((file) => file.slice(0, -name.length - 1))
            .filter((folder) => !OTHER_SYSTEM.test(folder))
            .sort((one, other) => sharedDepth(other, from) - sharedDepth(one, from) || one.length - other.length);
        const folder = [...folders, ...searched].find(holds) ?? possible[0];
        if (folder !== undefined)
            folders.add(folder);
        return folder && (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, name);
    };
    const waiting = [...starts];
    for (const { path, text } of waiting) {
        for (const [, opening, name = ''] of text.matchAll(/^[ \t]*#[ \t]*include[ \t]*([<"])([^>"\n]+)[>"]/gm)) {
            const header = resolve(name, opening === '"', (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path));
            if (!header || headers.has(header))
                continue;
            headers.add(header);
            waiting.push({ path: header, text: read(header) });
        }
    }
    return { folders: [...folders], headers: [...headers] };
}


/***/ }),

/***/ 24160:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ NewFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
// Files that are added to the project. None is overwritten, and all can be taken back if they prove useless.



class NewFiles {
    root;
    written = [];
    /** Files that were there already. */
    kept = [];
    made = [];
    constructor(root) {
        this.root = root;
    }
    has(path) {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.root, path), { throwIfNoEntry: false }) !== undefined;
    }
    /** Writes a file, or a folder of them. Returns false if something of that name is there. */
    offer(path, content) {
        const name = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(this.root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.root, path));
        try {
            if (this.has(path)) {
                this.kept.push(name);
                return false;
            }
            for (const [inner, data] of typeof content === 'string' ? [['', content]] : content) {
                const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.root, path, inner);
                this.made.push((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), { recursive: true }) ?? file);
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, data, { flag: 'wx' });
            }
        }
        catch (error) {
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`Cannot write ${name}: ${(0,_host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .describeError */ .Uc)(error)}. Check the folder's permissions.`);
        }
        this.written.push(name);
        return true;
    }
    takeBack() {
        for (const path of this.made.splice(0))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true });
        this.written.length = this.kept.length = 0;
    }
}


/***/ }),

/***/ 15906:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  DEFAULT_TIME_MS: () => (/* binding */ DEFAULT_TIME_MS),
  addHarnesses: () => (/* binding */ addHarnesses),
  w: () => (/* binding */ writeFirstHarnesses)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/corpus/inputs.js
var inputs = __webpack_require__(61274);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/js/engine/addon.js
var addon = __webpack_require__(74483);
// EXTERNAL MODULE: ./build/js/host/files.js
var host_files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/log.js
var host_log = __webpack_require__(71223);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/subprocess.js
var subprocess = __webpack_require__(91734);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
;// CONCATENATED MODULE: ./build/js/harness/api/comments.js
const LONGEST_COMMENT = 6000;
/** The comment above a declaration, or else the one that follows it. */
function commentOn(text, start, end) {
    const before = text.slice(Math.max(0, start - LONGEST_COMMENT), text.lastIndexOf('\n', start) + 1);
    // A macro that marks a function as public may have a line to itself.
    const lines = before.replace(/(^|\n)([A-Z_ ]+|template\s*<.*)\r?\n$/, '$1').trimEnd();
    const opening = lines.endsWith('*/') ? lines.lastIndexOf('/*') : -1;
    const isOwnLine = opening >= 0 && lines.slice(lines.lastIndexOf('\n', opening) + 1, opening).trim() === '';
    const above = isOwnLine
        ? lines.slice(opening)
        : lines
            .split('\n')
            .slice(lines.split('\n').findLastIndex((line) => !/^\s*\/\//.test(line)) + 1)
            .join('\n');
    const after = /^[^;{]*;(?:[ \t]*(\/\/.*|\/\*[^]*?\*\/)|\s*(\/\*(?:(?!\*\/)[^])*\*\/)[ \t\r]*\n[ \t\r]*\n)/.exec(text.slice(end, end + LONGEST_COMMENT));
    const isBelow = after?.[2] !== undefined;
    const comment = isBelow && above ? `${above} ${after[2] ?? ''}` : above || (after?.[1] ?? after?.[2] ?? '');
    return comment
        .replace(/^\s*(\/\/+|\/?\*+\/?)|\*\/|[@\\][cp] |`/gm, ' ')
        .replace(/\s+/g, ' ')
        .trim();
}
function numberIn(text) {
    const [, number, shift] = /^\(*(-?(?:0x[\da-f]+|\d+))[ul]*\)*(?:<<(\d+)[ul]*)?\)*$/i.exec(text.replace(/\s/g, '')) ?? [];
    return number === undefined ? undefined : Number(number) * 2 ** Number(shift ?? 0);
}
function macrosIn(text) {
    const definitions = text.matchAll(/^[ \t]*#[ \t]*define[ \t]+(\w+)[ \t]+((?:(?!\/[*/]).)+)/gm);
    const values = new Map();
    return [...definitions].map(([, name = '', spelled = '']) => {
        // A flag may be written with a cast, or as the flag before it shifted by one.
        const plain = spelled
            .replace(/\(\s*[a-z][\w ]*\)\s*(?=[\w(])/g, '')
            .replace(/\b[A-Z]\w*(?=\s*<<)/g, (other) => String(values.get(other)));
        values.set(name, numberIn(plain));
        return { name, value: values.get(name) };
    });
}
/** A header may define its own macro, so that an editor does not grey its code out. */
const FOR_EDITORS = /#[ \t]*if.*(INTELLISENSE|JETBRAINS|CLION|CLANGD|Q_CREATOR|DOXYGEN|clang_analyzer)[^]*?#[ \t]*endif/g;
/** The macro that makes a single-header library compile its code. */
function implementationMacro(text) {
    const code = text.replace(/\/\*[^]*?\*\/|\/\/.*/g, '').replace(FOR_EDITORS, '');
    const tested = code.matchAll(/^[ \t]*#[ \t]*(?:ifdef[ \t]+|if[ \t]+defined[ \t(]+)(\w+_(?:IMPLEMENTATION|IMPL|IMPLEMENT))\b/gm);
    return [...tested]
        .map(([, name = '']) => name)
        .find((name) => !new RegExp(`#[ \\t]*define[ \\t]+${name}\\b`).test(code));
}

;// CONCATENATED MODULE: ./build/js/harness/api/syntax-tree.js
// clang's JSON syntax tree, without the parts that say nothing of an interface.
/** Function bodies and instantiations are nearly all of a C++ tree, which may be too large to parse whole. */
const LEFT_OUT = [
    'CompoundStmt',
    'CXXTryStmt',
    'CXXCtorInitializer',
    'ClassTemplateSpecializationDecl',
    'ClassTemplatePartialSpecializationDecl',
    'VarTemplateDecl',
    'StaticAssertDecl',
    'FullComment',
].map((kind) => `"kind": "${kind}"`);
const FILE_KEY = '"file": "';
/** A place names its file only when that differs from the place before, so the last one in a gap must be kept. */
function lastFileIn(gap) {
    for (let at = gap.lastIndexOf(FILE_KEY); at > 0; at = gap.lastIndexOf(FILE_KEY, at - 1)) {
        const lineStart = gap.lastIndexOf('\n', at);
        if (gap.toString('latin1', Math.max(0, lineStart - 20), lineStart).includes('"includedFrom"'))
            continue;
        return `,"last":{${gap.toString('utf8', at, gap.indexOf('\n', at)).replace(/,$/, '')}}`;
    }
    return '';
}
/** Relies on clang's indentation: a node ends at the first brace that stands further left than its keys. */
function prune(dump) {
    const next = LEFT_OUT.map((marker) => ({ marker, at: dump.indexOf(marker) }));
    const parts = [];
    const keep = (start, end) => parts.push(dump.toString('utf8', start, end).replace(/\n +/g, ''));
    for (let done = 0;;) {
        for (const one of next)
            if (one.at >= 0 && one.at < done)
                one.at = dump.indexOf(one.marker, done);
        const [first] = next.filter(({ at }) => at >= 0).sort((one, other) => one.at - other.at);
        const depth = first ? first.at - dump.lastIndexOf('\n', first.at) - 1 : 0;
        const end = first && depth >= 2 ? dump.indexOf(`\n${' '.repeat(depth - 2)}}`, first.at) : -1;
        if (!first || end < 0) {
            keep(done);
            return parts.join('');
        }
        keep(done, first.at + first.marker.length);
        parts.push(lastFileIn(dump.subarray(first.at, end)));
        done = end;
    }
}
/** Every place in the result names its file. */
function parseSyntaxTree(dump) {
    let file = '';
    const stamp = (value) => {
        const place = value;
        if (typeof place.file === 'string')
            file = place.file;
        else if (place.offset !== undefined)
            place.file = file;
        for (const [key, inner] of Object.entries(value))
            if (key !== 'includedFrom' && typeof inner === 'object' && inner !== null)
                stamp(inner);
    };
    const tree = JSON.parse(prune(dump));
    stamp(tree);
    return tree;
}
/** Where a declaration stands in a file, even if a macro wrote it. */
const written = (place) => place?.expansionLoc ?? place ?? {};

;// CONCATENATED MODULE: ./build/js/harness/api/types.js
const BUILT_IN = [
    [/^void$/, 'void'],
    [/^(bool|_Bool)$/, 'bool'],
    [/^char$/, 'char'],
    [/^((un)?signed char|u?_?int8_t|u_char|std::byte|char8_t)$/, 'byte'],
    [/^(float|(long )?double)$/, 'float'],
    [
        /^((un)?signed|short|int|long| )+$|^(u?_?int\w+_t|s?size_t|ptrdiff_t|off(64)?_t|time_t|wchar_t|char\d\d_t|streamsize)$/,
        'integer',
    ],
    [/^(FILE|_IO_FILE)$/, 'file'],
    [/^std::(string|basic_string<char(,.*)?>)$/, 'string'],
    [/^std::(string_view|basic_string_view<char(,.*)?>|span<const (char|unsigned char|(std::)?uint8_t)(,.*)?>)$/, 'view'],
    [/^std::vector<(char|unsigned char|(std::)?uint8_t)(,.*)?>$/, 'byte-vector'],
    [/^std::(istream|basic_istream<.*>|(i|)stringstream)$/, 'istream'],
    [/^std::(ostream|basic_ostream<.*>|ostringstream)$/, 'ostream'],
    [/^std::filesystem::path$/, 'path'],
];
const QUALIFIERS = /\b(const|volatile|restrict|__restrict|_Nullable|_Nonnull|_Null_unspecified)\b/g;
/** The text with all that lies in angle brackets blanked, so that positions stay as they are. */
function outsideAngles(text) {
    let depth = 0;
    return text.replace(/[^]/g, (char) => char === '<' ? (depth++, ' ') : char === '>' && depth > 0 ? (depth--, ' ') : depth > 0 ? ' ' : char);
}
function splitList(list) {
    const parts = [''];
    let depth = 0;
    for (const char of list) {
        depth += Number('<([{'.includes(char)) - Number('>)]}'.includes(char));
        if (char === ',' && depth === 0)
            parts.push('');
        else
            parts.push((parts.pop() ?? '') + char);
    }
    return parts.map((part) => part.trim()).filter(Boolean);
}
/** Of a function's type: the text before its parameters. */
const resultOf = (type) => /^auto \(.*\)[^>]* -> (.*)$/.exec(type)?.[1] ?? type.slice(0, outsideAngles(type).search(/(?<!decltype)\(/)).trim();
const plain = (kind, name) => ({
    kind,
    name,
    isConst: false,
    pointers: 0,
    isReference: false,
    spelling: name,
    pointee: name,
});
function parseSignature(text, lookUp) {
    const [, star, list = ''] = /^\s*(\(\*[\w ]*\))?\s*\((.*?)\)[^()]*$/.exec(text.slice(resultOf(text).length)) ?? [];
    const parameters = splitList(list).filter((part) => part !== 'void');
    const signature = {
        result: parseType(resultOf(text), lookUp),
        parameters: parameters.map((part) => parseType(part, lookUp)),
    };
    return { ...plain('callback', text), pointers: star ? 1 : 0, signature };
}
function qualify(text, lookUp) {
    return text.replace(/(?<![\w:])[A-Za-z_][\w:]*/g, (name) => lookUp(name, false)?.name ?? name);
}
function parseBase(base, lookUp) {
    const isTag = /^(struct|union|enum|class) /.test(base);
    const name = base.replace(/^(struct|union|enum|class|typename) |^::/, '').replace(/\b(__cxx11|__1)::/g, '');
    const meaning = lookUp(outsideAngles(name).replace(/ +(?=::|$)/g, ''), isTag);
    const builtIn = BUILT_IN.find(([pattern]) => pattern.test(name) || pattern.test(name.replace(/^std::/, '')));
    if (builtIn && (meaning?.kind !== 'record' || builtIn[1] === 'file'))
        return plain(builtIn[1], name);
    const [, wrapper, inner = ''] = /^std::(unique_ptr|shared_ptr|optional|function)<(.*)>$/.exec(name) ?? [];
    if (wrapper === 'function')
        return { ...parseSignature(inner, lookUp), spelling: qualify(name, lookUp) };
    if (wrapper) {
        const spelling = qualify(name, lookUp);
        return { ...parseType(splitList(inner)[0] ?? '', lookUp), isWrapped: true, spelling, pointee: spelling };
    }
    if (name.startsWith('std::'))
        return plain('container', qualify(name, lookUp));
    const hasTag = isTag && !(meaning?.kind === 'record' && meaning.isUntagged);
    const spelling = `${hasTag ? `${base.split(' ')[0] ?? ''} ` : ''}${qualify(name, lookUp)}`;
    if (!meaning) {
        const isGeneric = /^(auto$|decltype|type-parameter)/.test(name) ||
            base.startsWith('typename') ||
            lookUp(name.split('::')[0] ?? '', false);
        return {
            ...plain(isTag && !base.startsWith('enum') ? 'record' : isGeneric ? 'generic' : 'unknown', name),
            spelling,
            pointee: spelling,
        };
    }
    if (meaning.kind !== 'alias')
        return { ...plain(meaning.kind, meaning.name), spelling, pointee: spelling };
    const meant = meaning.resolve();
    // `typedef void *handle` makes a type of its own in all but name.
    const isHandle = meant.kind === 'void'
        ? !/void|ptr|pointer|any|data|buf/i.test(name)
        : meant.kind === 'record' && meant.name.includes('(');
    return {
        ...meant,
        ...(isHandle && { kind: 'record', name: meaning.name }),
        ...(meant.kind === 'integer' && /bool/i.test(name) && { kind: 'bool' }),
        ...(meant.kind === 'integer' && { name: `${name} ${meant.name}` }),
        spelling,
        pointee: meant.pointers > 0 ? meant.pointee : spelling,
    };
}
function parseType(text, lookUp) {
    const outer = outsideAngles(text.replace(/\((unnamed|anonymous)[^)]*\)/g, (part) => '_'.repeat(part.length)));
    if (/(?<!decltype)\(/.test(outer))
        return parseSignature(text, lookUp);
    if (/\[|\.\.\./.test(outer))
        return plain('unknown', text);
    const end = outer.includes('*') || outer.includes('&') ? outer.search(/[*&]/) : text.length;
    const [head, tail] = [text.slice(0, end), text.slice(end).replace(QUALIFIERS, '').replaceAll(' ', '')];
    const base = parseBase(head.replace(/^((const|volatile) )+|( (const|volatile|__restrict))* *$/g, ''), lookUp);
    const isConst = /\bconst\b/.test(outer.slice(0, end));
    const stars = tail.replace(/&/g, '');
    const spell = (suffix) => `${isConst && suffix ? 'const ' : ''}${base.spelling}${suffix && ` ${suffix}`}`;
    return {
        ...base,
        isConst: base.isConst || (isConst && base.pointers === 0),
        pointers: base.pointers + stars.length,
        isReference: base.isReference || tail.includes('&'),
        spelling: spell(tail),
        pointee: tail === '' ? base.pointee : spell(tail.includes('&') ? stars : stars.slice(1)),
    };
}

;// CONCATENATED MODULE: ./build/js/harness/api/declarations.js



const HIDDEN_NAMESPACE = /^(_|std$|.*(details?|internal|impl|priv(ate)?)_?$)/i;
const isBody = ({ kind }) => kind === 'CompoundStmt' || kind === 'CXXTryStmt';
const isTemplateParameter = ({ kind = '' }) => /Template\w*ParmDecl$/.test(kind);
function declarations_valueOf(node) {
    if (node.value !== undefined)
        return Number(node.value);
    const [left, right] = node.opcode === '<<' ? (node.inner ?? []).map(declarations_valueOf) : [];
    if (left !== undefined && right !== undefined)
        return left * 2 ** right;
    const [only, ...others] = node.inner?.filter(({ kind = '' }) => !/(Comment|Attr)$/.test(kind)) ?? [];
    return only && others.length === 0 && !node.kind?.endsWith('Operator') ? declarations_valueOf(only) : undefined;
}
class Reader {
    headers;
    api;
    tags = new Map();
    aliases = new Map();
    /** Structs that only a typedef names. clang prints `struct name` for them, which no compiler takes. */
    untagged = new Set();
    /** Types are read last, when every name is known. */
    later = [];
    last = [];
    /** Of functions that have a body somewhere in the headers. */
    withBodies = new Set();
    constructor(headers) {
        this.headers = headers;
        const constants = [...headers.files.values()].flatMap(({ text }) => macrosIn(text));
        const names = new Set(constants.map(({ name }) => name));
        const expectsJumps = [...headers.files.values()].some(({ text }) => /longjmp/.test(text));
        this.api = {
            language: headers.language,
            routines: [],
            records: new Map(),
            enums: new Map(),
            constants,
            names,
            expectsJumps,
        };
    }
    read(tree) {
        this.visitAll(tree.inner ?? [], { path: [], generics: [], isPublic: true, isC: this.api.language === 'c' });
        for (const work of [...this.later, ...this.last])
            work();
        const keys = new Set();
        return { ...this.api, routines: this.api.routines.filter(({ key }) => !keys.has(key) && keys.add(key)) };
    }
    fileOf(node) {
        return this.headers.files.get(written(node.loc).file ?? '');
    }
    lookUpFrom({ path, generics }) {
        return (name, isTag) => {
            if (generics.includes(name))
                return { kind: 'generic', name };
            const tables = isTag ? [this.tags] : [this.aliases, this.tags];
            for (let depth = path.length; depth >= 0; depth--) {
                const full = [...path.slice(0, depth), name].join('::');
                // clang may print a namespace that is inline, which is no part of a path here.
                const found = [full, full.replace(/::(v\d\w*|\w*abi\w*)::/, '::')].flatMap((key) => tables.flatMap((table) => table.get(key) ?? []));
                if (found[0])
                    return found[0];
            }
            return undefined;
        };
    }
    typeOf(text, scope) {
        return parseType(text ?? '', this.lookUpFrom(scope));
    }
    visitAll(nodes, outer) {
        let scope = outer;
        for (const [index, node] of nodes.entries()) {
            if (node.kind === 'AccessSpecDecl')
                scope = { ...outer, isPublic: node.access === 'public' };
            if (node.isImplicit || (node.kind !== 'LinkageSpecDecl' && !this.fileOf(node)))
                continue;
            // `typedef struct { ... } name` gives the struct its only name.
            const next = nodes[index + 1];
            const borrowed = next?.kind === 'TypedefDecl' && next.inner?.[0]?.ownedTagDecl?.id === node.id ? next.name : undefined;
            if (borrowed && !node.name)
                this.untagged.add(borrowed);
            this.visit({ ...node, name: node.name ?? borrowed ?? '' }, scope);
        }
    }
    visit(node, scope) {
        const { kind, name = '', inner = [] } = node;
        const full = [...scope.path, name].join('::');
        if (scope.path.length === 0 && !scope.owner && kind !== 'RecordDecl')
            this.api.names.add(name);
        if (kind === 'LinkageSpecDecl')
            this.visitAll(inner, { ...scope, isC: node.language === 'C' });
        else if (kind === 'NamespaceDecl')
            this.visitAll(inner, node.isInline
                ? scope
                : {
                    ...scope,
                    path: [...scope.path, name],
                    isPublic: scope.isPublic && !!name && !HIDDEN_NAMESPACE.test(name),
                });
        else if (kind === 'TypedefDecl' || kind === 'TypeAliasDecl')
            this.addAlias(node, full, scope);
        else if (kind === 'EnumDecl')
            this.addEnum(node, full, scope);
        else if (kind === 'RecordDecl' || kind === 'CXXRecordDecl')
            this.addRecord(node, full, scope, full);
        else if (kind === 'VarDecl' && /^const /.test(node.type?.qualType ?? '') && scope.isPublic && !scope.isTemplate)
            this.api.constants.push({ name: full, value: declarations_valueOf(node) });
        else if (kind === 'FriendDecl')
            this.visitAll(inner.filter((one) => one.name === 'operator<<'), { ...scope, isPublic: true });
        else if (kind?.endsWith('TemplateDecl'))
            this.addTemplate(node, full, scope);
        else if (kind === 'FunctionDecl' || kind === 'CXXMethodDecl' || kind === 'CXXConstructorDecl')
            this.addRoutine(node, scope);
    }
    addTemplate({ inner = [] }, full, outer) {
        const parameters = inner.filter(isTemplateParameter);
        const scope = {
            ...outer,
            generics: [...outer.generics, ...parameters.flatMap(({ name }) => name ?? [])],
            isTemplate: true,
        };
        const pattern = inner.find((one) => !isTemplateParameter(one));
        if (pattern?.kind !== 'CXXRecordDecl')
            this.visitAll(pattern ? [pattern] : [], scope);
        else
            this.addRecord(pattern, full, scope, parameters.every(({ defaultArg }) => defaultArg) ? `${full}<>` : undefined);
    }
    addAlias(node, full, scope) {
        const text = node.type?.qualType ?? '';
        let type;
        const resolve = () => {
            if (type)
                return type;
            // Until it is known, a mention of itself means the struct of the same name.
            type = parseType(text, (name) => this.lookUpFrom(scope)(name, true));
            return (type = this.typeOf(text, scope));
        };
        this.aliases.set(full, { kind: 'alias', name: full, resolve });
        this.later.push(() => {
            const record = text.endsWith('>') && scope.isPublic && !scope.owner ? this.api.records.get(resolve().name) : undefined;
            if (record && !resolve().isWrapped && !/^[\w:]+$/.test(record.spelling ?? ''))
                record.spelling = full;
        });
    }
    addEnum({ name, inner = [], scopedEnumTag }, full, scope) {
        let next = 0;
        const constants = inner
            .filter(({ kind }) => kind === 'EnumConstantDecl')
            .map((one) => {
            const value = declarations_valueOf({ inner: one.inner?.slice(0, 1) ?? [] }) ?? next;
            next = value + 1;
            return { name: [...scope.path, ...(scopedEnumTag ? [name] : []), one.name].join('::'), value };
        });
        this.api.constants.push(...constants);
        if (!name)
            return;
        this.tags.set(full, { kind: 'enum', name: full });
        if (constants.length > 0)
            this.api.enums.set(full, constants);
    }
    addRecord(node, full, outer, spelling) {
        const { inner = [], definitionData: data } = node;
        if (!node.name || node.parentDeclContextId)
            return;
        this.tags.set(full, { kind: 'record', name: full, isUntagged: this.untagged.has(full) });
        const known = this.api.records.get(full);
        if (known && !node.completeDefinition)
            return;
        const record = {
            name: full,
            isComplete: node.completeDefinition ?? false,
            isAbstract: data?.isAbstract ?? inner.some(({ pure }) => pure),
            isClass: data !== undefined && (!data.isPOD || inner.some((one) => one.kind === 'CXXMethodDecl' && !one.isImplicit)),
            fields: [],
            bases: [],
            spelling: outer.isPublic ? (spelling ?? known?.spelling) : undefined,
            header: this.fileOf(node)?.header ?? '',
        };
        this.api.records.set(full, record);
        const scope = {
            ...outer,
            path: outer.isC && !data ? outer.path : [...outer.path, node.name],
            owner: record,
            isPublic: node.tagUsed !== 'class',
        };
        this.visitAll(inner, scope);
        this.later.push(() => {
            record.bases = (node.bases ?? [])
                .filter(({ access }) => access === 'public')
                .map(({ type }) => this.typeOf(type.qualType, outer).name);
            let isPublic = scope.isPublic;
            for (const { kind, access, name, type } of inner) {
                if (kind === 'AccessSpecDecl')
                    isPublic = access === 'public';
                if (kind === 'FieldDecl' && isPublic && name)
                    record.fields.push({ name, type: this.typeOf(type?.qualType, scope) });
            }
        });
        if (record.isClass && !data?.hasUserDeclaredConstructor) {
            const implicit = { ...node, kind: 'CXXConstructorDecl', inner: [], explicitlyDefaulted: 'default' };
            this.addRoutine(implicit, { ...scope, isPublic: true });
        }
    }
    parameterOf(node, siblings, scope) {
        const { offset = 0, tokLen = 0 } = written(node.loc);
        const rest = this.fileOf(node)?.text.slice(offset + tokLen, offset + tokLen + 100) ?? '';
        const bound = /^\s*\[([^\]]*)/.exec(rest)?.[1]?.match(/\w+/g);
        return {
            name: node.name ?? '',
            type: this.typeOf(node.type?.qualType, scope),
            hasDefault: node.init !== undefined || node.isParameterPack === true,
            isArray: !!bound && !siblings.some(({ name = '' }) => bound.includes(name)),
        };
    }
    addRoutine(node, scope) {
        const { kind, name: shortName = '', inner = [], mangledName = shortName } = node;
        const file = this.fileOf(node);
        const owner = kind === 'FunctionDecl' ? undefined : scope.owner;
        if (inner.some(isBody) || node.explicitlyDefaulted)
            this.withBodies.add(mangledName);
        if (!file?.isPublic ||
            !scope.isPublic ||
            node.variadic ||
            node.explicitlyDeleted ||
            (kind !== 'FunctionDecl' && !owner))
            return;
        this.last.push(() => {
            const isInline = scope.isTemplate === true || this.withBodies.has(mangledName) || this.headers.withCode.includes(file.header);
            if (!isInline && !node.virtual && !this.headers.isDefined(mangledName))
                return;
            if (owner && owner.spelling === undefined)
                return;
            const form = kind === 'CXXConstructorDecl' ? 'constructor' : owner && node.storageClass !== 'static' ? 'method' : 'function';
            const text = node.type?.qualType ?? '';
            const own = {
                kind: 'record',
                name: owner?.name ?? '',
                pointers: 0,
                spelling: owner?.spelling ?? '',
                pointee: owner?.spelling ?? '',
            };
            const self = { name: '', type: { ...own, isReference: true, isConst: /\)\s*const\b[^)]*$/.test(text) } };
            const parameters = inner
                .filter((one) => one.kind === 'ParmVarDecl')
                .map((one) => this.parameterOf(one, inner, scope));
            const name = form === 'constructor' ? own.spelling : [...(owner ? [own.spelling] : scope.path), shortName].join('::');
            this.api.routines.push({
                key: `${name}(${parameters.map(({ type }) => type.spelling).join(', ')})`,
                name,
                shortName: form === 'constructor' ? shortName.replace(/<.*/, '') : shortName,
                form,
                parameters: form === 'method' ? [self, ...parameters] : parameters,
                result: form === 'constructor' ? { ...own, isReference: false, isConst: false } : this.typeOf(resultOf(text), scope),
                doc: commentOn(file.text, written(node.range?.begin).offset ?? 0, written(node.range?.end).offset ?? 0),
                header: file.header,
                isInline,
                isInner: isInline && !file.isFront && !this.headers.introduced.has(shortName),
                mayThrow: !scope.isC,
                isDeprecated: inner.some((one) => one.kind === 'DeprecatedAttr'),
            });
        });
    }
}
const readDeclarations = (tree, headers) => new Reader(headers).read(tree);

;// CONCATENATED MODULE: ./build/js/harness/api/public-headers.js
// Which of a project's headers its users include. A private function counts on things that no header says.

const PRIVATE = /(^|[/_.-])(private|priv|internals?|impl|details?|compat|win32|windows|msvc)([/_.-]|$)|_(p|int)\.h/i;
const MOST_HEADERS = 48;
const isPrivateHeader = (path) => PRIVATE.test(path);
const plainName = (name) => name.toLowerCase().replace(/\.[^.]*$|^lib|[^a-z0-9]/g, '');
/** The statements of CMake, Meson, automake and make that install headers, with the lists that they name. */
function installing(buildText) {
    const text = buildText.replace(/\\\n/g, ' ');
    const statements = text.match(/\binstall(_headers)?\s*\([^)]*\)|\bPUBLIC_HEADER\b[^)]*|^\w*include\w*_HEADERS\s*\+?=.*|^\t.*\binstall\b.*/gim) ?? [];
    const lists = [...statements.join(' ').matchAll(/\$[{(](\w+)[})]/g)].map(([, name = '']) => text.match(new RegExp(`\\bset\\s*\\(\\s*${name}\\s[^)]*|^${name}\\s*[+:]?=.*`, 'gim')));
    return [...statements, ...lists.flat()].join(' ');
}
const includedBy = (callers) => callers.flatMap((text) => [...text.matchAll(/#\s*include\s*[<"](?:.*\/)?([^>"/]+)/g)].map(([, name]) => name));
const hasName = (path, names) => names.map(plainName).includes(plainName((0,external_node_path_.basename)(path)));
/** Those that users include themselves, as far as that shows. */
function findFrontHeaders({ names, headers, callers }) {
    const included = new Set(includedBy(callers));
    return headers.filter((path) => hasName(path, names) || included.has((0,external_node_path_.basename)(path)));
}
/** The likeliest first. */
function findPublicHeaders({ names, headers, buildText, callers }) {
    const open = headers.filter((path) => !isPrivateHeader(path));
    const installed = new Set(installing(buildText).match(/[\w+-]+\.h\w*\b/g));
    const isNamesake = (path) => hasName(path, names);
    const included = includedBy(callers);
    const uses = (path) => included.filter((name) => name === (0,external_node_path_.basename)(path)).length;
    const choices = [
        open.filter((path) => /^([^/]+\/)?(include|inc|public)\//.test(path)),
        open.filter((path) => installed.has((0,external_node_path_.basename)(path)) || isNamesake(path)),
        open.filter((path) => uses(path) > 0),
        open,
    ];
    const depth = (path) => (0,external_node_path_.dirname)(path).split('/').length;
    return (choices.find((choice) => choice.length > 0) ?? [])
        .sort((one, other) => Number(isNamesake(other)) - Number(isNamesake(one)) || depth(one) - depth(other) || uses(other) - uses(one))
        .slice(0, MOST_HEADERS);
}
/** As the library's users write it. */
const includeName = (path) => /(?:^|\/)(?:include|inc|public)\/(.*)/.exec(path)?.[1] ?? (0,external_node_path_.basename)(path);

;// CONCATENATED MODULE: ./build/js/harness/api/read-headers.js
// Has clang read a library's public headers.










/** Some headers count on their user to include these. */
const STANDARD_HEADERS = ['stddef.h', 'stdint.h', 'stdio.h'];
const MOST_ATTEMPTS = 10;
const LARGEST_TREE = 1536 * host_text/* MIB */.D6;
/** From the output of -H: each file that was read, with the top-level one that led to it. */
function parseIncludeTree(output) {
    const files = new Map();
    let top = '';
    for (const [, dots, path = ''] of output.matchAll(/^(\.+) (.*)$/gm)) {
        if (dots === '.')
            top = path;
        if (!files.has(path))
            files.set(path, top);
    }
    return files;
}
/** The lines of the main file whose #include led to an error. */
function failingLines(output, main) {
    const lines = new Set();
    let current;
    for (const line of output.split('\n')) {
        const start = line.indexOf(`${main}:`);
        if (start >= 0)
            current = parseInt(line.slice(start + main.length + 1));
        if (current !== undefined && /: (fatal )?error: /.test(line))
            lines.add(current);
    }
    return [...lines];
}
function isCxxHeader(path, text) {
    const looksSo = /^\s*(namespace\s+\w+|template\s*<|class\s+\w+)/m.test(text) && !text.includes('__cplusplus');
    return !path.endsWith('.h') || looksSo;
}
function languageOf({ sources, read }, headers) {
    const isCxx = (path) => isCxxHeader(path, read(path));
    const sizeOf = (paths) => paths.reduce((sum, path) => sum + read(path).length, 0);
    const code = sources.length > 0 ? sources : headers;
    const cxx = code.filter((path) => !path.endsWith('.c') && (isCxx(path) || /^namespace\s/m.test(read(path))));
    return 2 * sizeOf(cxx) >= sizeOf(code) || headers.every(isCxx) ? 'c++' : 'c';
}
class HeaderReader {
    clang;
    library;
    language;
    signal;
    folder = (0,host_files/* scratchFolder */.$B)('headers');
    main;
    flags = [];
    constructor(clang, library, language, signal) {
        this.clang = clang;
        this.library = library;
        this.language = language;
        this.signal = signal;
        this.main = (0,external_node_path_.join)(this.folder, language === 'c' ? 'all.c' : 'all.cc');
    }
    /** Leaves out headers until the rest compile together. */
    async compile(wanted) {
        let [headers, first] = [wanted, ''];
        for (let attempt = 0; attempt < MOST_ATTEMPTS && headers.length > 0; attempt++) {
            const text = [
                ...STANDARD_HEADERS.map((name) => `#include <${name}>`),
                ...headers.map((path) => `#include "${includeName(path)}"`),
            ].join('\n');
            (0,external_node_fs_.writeFileSync)(this.main, text);
            this.flags = [
                '-w',
                '-DFUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION',
                ...this.library.flagsFor((0,external_node_path_.join)(this.library.root, 'fuzz', (0,external_node_path_.basename)(this.main)), text),
            ];
            const { ok, output } = await this.run('-fsyntax-only', '-ferror-limit=200', '-H', this.main);
            if (ok)
                return { headers, output };
            first ||= output.replace(/^\.+ .*\n/gm, '');
            const failing = failingLines(output, this.main).map((line) => line - 1 - STANDARD_HEADERS.length);
            if (failing.length === 0)
                break;
            headers = headers.filter((_, index) => !failing.includes(index));
        }
        throw new errors/* LeveretError */.o9(`its public headers do not compile with clang: ${/error: (.*)/.exec(first)?.[1] ?? ''}`, first.slice(0, 4000));
    }
    /** What is precompiled is not dumped, and the C++ library's tree alone is hundreds of megabytes. */
    async dump(systemHeaders) {
        const [prefix, tree] = [(0,external_node_path_.join)(this.folder, 'system.hpp'), (0,external_node_path_.join)(this.folder, 'tree.json')];
        (0,external_node_fs_.writeFileSync)(prefix, systemHeaders.map((name) => `#include <${name}>\n`).join(''));
        const precompiles = this.language === 'c++' && (await this.run('-x', 'c++-header', prefix, '-o', `${prefix}.pch`)).ok;
        const command = [
            ...this.clang,
            ...this.flags,
            ...(precompiles ? ['-include-pch', `${prefix}.pch`] : []),
            '-fsyntax-only',
            '-Xclang',
            '-ast-dump=json',
            this.main,
        ];
        const limited = `ulimit -f ${String(LARGEST_TREE / 512)}; exec "$@" > "$0"`;
        const { output } = await (0,subprocess/* execute */.g7)(['sh', '-c', limited, tree, ...command], { signal: this.signal });
        const { size } = (0,external_node_fs_.statSync)(tree);
        if (size >= LARGEST_TREE)
            throw new errors/* LeveretError */.o9(`its headers' syntax tree is larger than the limit of ${(0,host_text/* formatBytes */.z3)(LARGEST_TREE)}`);
        if (size === 0 || this.signal.aborted)
            throw new errors/* LeveretError */.o9('clang printed no syntax tree. It must be version 9 or later', output);
        const bytes = (0,external_node_fs_.readFileSync)(tree);
        (0,external_node_fs_.rmSync)(this.folder, { recursive: true });
        return bytes;
    }
    run(...words) {
        return (0,subprocess/* execute */.g7)([...this.clang, ...this.flags, ...words], { signal: this.signal });
    }
}
/** Undefined for a project that has no header. */
async function readInterface(clang, library, signal) {
    const { root, read, sources, symbols } = library;
    const readme = library.files.filter((path) => /^readme/i.test(path)).map(read);
    const callers = [...library.callers.map(read), ...readme];
    const layout = { ...library, buildText: library.buildFiles.map(read).join('\n'), callers };
    const [found, fronts] = [findPublicHeaders(layout), findFrontHeaders(layout)];
    const language = languageOf(library, found);
    const wanted = found.filter((path) => language === 'c++' || !isCxxHeader(path, read(path)));
    if (wanted.length === 0)
        return undefined;
    const reader = new HeaderReader(clang, library, language, signal);
    const { headers, output } = await reader.compile(wanted);
    const tree = parseIncludeTree(output);
    const inProject = (path) => (0,external_node_path_.relative)(root, (0,external_node_fs_.realpathSync)(path));
    const files = new Map();
    for (const [path, top] of tree) {
        // Generated headers lie beside the copy.
        if (!(0,host_files/* isInside */.FK)((0,external_node_path_.dirname)((0,external_node_path_.dirname)(root)), (0,external_node_fs_.realpathSync)(path)))
            continue;
        const own = inProject(path);
        const isPublic = headers.includes(own) ||
            own.startsWith('..') ||
            (library.headers.includes(own) && (language === 'c++' || !isPrivateHeader(own)));
        const text = (0,external_node_fs_.readFileSync)(path, 'latin1');
        const isFront = fronts.includes(own) || fronts.length === 0 || implementationMacro(text) !== undefined;
        files.set(path, { text, header: includeName(inProject(top)), isPublic, isFront });
    }
    const named = [...files.values()].flatMap(({ text }) => [...text.matchAll(/#\s*include\s*<([^>]+)>/g)].map(([, name = '']) => name));
    const system = [...tree.keys()].filter((path) => !files.has(path));
    const systemHeaders = [...new Set(named)].filter((name) => system.some((path) => path.endsWith(`/${name}`)));
    const implementations = new Map();
    for (const path of headers) {
        const macro = implementationMacro(read(path));
        const isCompiled = sources.some((source) => new RegExp(`^\\s*#\\s*define\\s+${macro ?? ''}\\b`, 'm').test(read(source)));
        if (macro && !(isCompiled && symbols.defined.size > 0))
            implementations.set(includeName(path), macro);
    }
    const isDefined = (symbol) => symbols.defined.has(symbol);
    const withCode = [...implementations.keys()];
    const api = readDeclarations(parseSyntaxTree(await reader.dump(systemHeaders)), {
        language,
        files,
        introduced: new Set(readme.join(' ').match(/\w+/g)),
        isDefined,
        withCode,
    });
    return { api, headers: headers.map(includeName), implementations };
}
async function checksSyntax(clang, library, path, text, signal) {
    const flags = library.flagsFor((0,external_node_path_.join)(library.root, 'fuzz', (0,external_node_path_.basename)(path)), text);
    const strictness = path.endsWith('.c') ? ['-Werror=implicit-function-declaration'] : [];
    return (await (0,subprocess/* execute */.g7)([...clang, ...flags, ...strictness, '-fsyntax-only', path], { signal })).ok;
}

;// CONCATENATED MODULE: ./build/js/harness/api/usage.js
// How a project's own tests and examples call its functions.

const MOST_CALLS = 50;
const FOLLOWERS = 12;
const LONGEST_CALL = 600;
const ONE_WORD = /^"[\w-]{1,12}"$/;
const COMMENT_OR_LITERAL = /\/\*[^]*?\*\/|\/\/.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;
function closing(code, start) {
    for (let at = start, depth = 1; at < start + LONGEST_CALL; at++) {
        depth += Number(code[at] === '(') - Number(code[at] === ')');
        if (depth === 0)
            return at;
    }
    return undefined;
}
function learnUsage(texts, names) {
    const usage = new Map();
    for (const text of texts) {
        const code = text
            .replace(COMMENT_OR_LITERAL, (part) => (part.startsWith('/') ? ' ' : ONE_WORD.test(part) ? part : '""'))
            .replaceAll('->', '.');
        const calls = [...code.matchAll(/\b(\w+)\s*\(/g)].filter(([, name = '']) => names.has(name));
        for (const [number, { 0: opening, 1: name = '', index }] of calls.entries()) {
            const known = usage.get(name) ?? [];
            const end = known.length < MOST_CALLS ? closing(code, index + opening.length) : undefined;
            if (end === undefined)
                continue;
            known.push({
                arguments: splitList(code.slice(index + opening.length, end)),
                comparison: /^\)\s*([=!]=|<|>=)\s*([\w:]+)/
                    .exec(code.slice(end, end + 80))
                    ?.slice(1)
                    .join(' '),
                followers: calls.slice(number + 1, number + 1 + FOLLOWERS).map(([, follower = '']) => follower),
            });
            usage.set(name, known);
        }
    }
    return usage;
}
/** The commonest of some texts, and of those the first. */
function commonest(texts) {
    const count = (text) => texts.filter((other) => other === text).length;
    return texts.toSorted((one, other) => count(other) - count(one))[0];
}

// EXTERNAL MODULE: ./build/js/config/values.js
var values = __webpack_require__(69699);
;// CONCATENATED MODULE: ./build/js/harness/plan/choices.js
// What a header leaves open about calling a function. A trial corrects these, and the harness is drafted again.
const FIRST_CHOICES = { avoided: [], flipped: [], settled: [], callbackResult: 0, leastSize: 0 };

;// CONCATENATED MODULE: ./build/js/harness/plan/documentation.js
// What a function's comment asks of its caller, and promises.
/** The input must be one that something else has checked, so no fuzzer's input may be passed. */
const trustsInput = (doc) => /\b(must|has to|assumed to|required to) (already )?(be|contain|hold|have been) (an? )?(already )?(valid(ated)?|well[- ]formed|trusted|padded)\b(?! (pointer|handle|object|context|instance|for|until|during|as long|while|file|path|and))|\b(only|for) (\w+ ){0,3}trusted\b|\b(not|never) (\w+ ){0,4}untrusted\b|\bno (bounds[- ]check|(input )?validation)|\bassumes (that )?(\w+ ){1,3}(valid|well[- ]formed)\b|\bbytes of padding\b/i.test(doc);
/** It has conditions of some kind, which a crash may be the breach of. */
const hasPreconditions = (doc) => /[@\\]pre\b|\bprecondition|\brequirements?:|\bundefined behaviou?r|\bbehaviou?r is undefined|\bcaller (must|has to|is responsible (for|to)) (ensur|check|validat|guarantee|make sure)|\bdoes not (check|validate)|\bmust (start|begin|end) with|\bmultiple of\b|\bmust (first )?(be called|call) (\w+ ){0,3}(after|before|first)|\bassumes\b/i.test(doc);
function wantsTerminator(doc) {
    const mentions = doc.matchAll(/(.{0,40})\b(?:(?:null|nul|zero|0)'?[- ]?terminat|terminat\w+ (?:by|with) (?:an? )?'?(?:null|nul|zero|\\0)|terminating (?:null|nul|zero))/gi);
    return [...mentions].some(([, before = '']) => !/(\bnot|n't|\bno|\bnon-?|\bwithout|\bif|\bunless|\binstead of)\b[^.]*$/i.test(before));
}
const leastSizeIn = (doc) => Number(/\b(?:must|should|needs to|has to)\b[^.]{0,40}\bat least (\d+) (?:bytes|char)/i.exec(doc)?.[1] ?? 0);
const allowsNull = (doc, parameter) => parameter !== '' &&
    new RegExp(`\\b${parameter}\\b[^.@\\\\]{0,100}(\\b(may|can) be null|\\bor null|\\boptional|\\bif (not |non-?)null|\\bis (not )?null)`, 'i').test(doc);
const keepsOwnership = (doc) => /\b(do not|don't|must not|should not|never) (be )?(free|delete|release)|\bborrowed\b|\bstatic(ally allocated)? (buffer|string|storage)|\bowned by the (?!caller)/i.test(doc);
/** How a status says that all went well, as a comparison. */
function documentedSuccess(doc) {
    const means = (value, outcome) => new RegExp(`(?<![\\w-])(${value})\\W+(if|on|when|for|upon|means|indicates|in case of)\\W+(\\w+\\W+){0,3}(${outcome})`, 'i').test(doc);
    if (means('1|true|non-?zero|non zero', 'succe'))
        return '!= 0';
    if (means('0|zero', 'succe|ok\\b|no error'))
        return '== 0';
    if (means('-1|< ?0|negative( \\w+){0,2}', 'error|fail'))
        return '>= 0';
    return means('0|zero|false', 'error|fail') ? '!= 0' : undefined;
}

// EXTERNAL MODULE: ./build/js/harness/plan/words.js
var plan_words = __webpack_require__(24252);
;// CONCATENATED MODULE: ./build/js/harness/plan/reader-callbacks.js

const isNumber = (type) => (type?.kind === 'integer' || type?.kind === 'enum') && type.pointers === 0;
const wordsIn = ({ name, type }) => ` ${(0,plan_words/* wordsOf */.Z9)(`${name} ${type.spelling.includes('(') ? '' : type.spelling}`).join(' ')} `;
/** The position of the buffer that a callback is to fill. Its size comes next. */
const bufferIn = ({ parameters }) => parameters.findIndex(({ kind, pointers, isConst }, at) => 
// A lone void pointer is the caller's own.
(kind === 'void' ? parameters.length > 2 : kind === 'char' || kind === 'byte') &&
    pointers === 1 &&
    !isConst &&
    isNumber(parameters[at + 1]));
function isReader(parameter, routine) {
    const { signature } = parameter.type;
    const words = `${wordsIn(parameter)}${(0,plan_words/* wordsOf */.Z9)(routine?.shortName ?? '').join(' ')} `;
    return (signature?.result.pointers === 0 &&
        bufferIn(signature) >= 0 &&
        / (read|reader|input|fill) /.test(words) &&
        !/ (write|writer|output|put|m?alloc|realloc|free|transform|chunk) /.test(words));
}
/** A callback that reads, or a struct of little else than callbacks that has one. */
function pullsInput(parameter, routine, { records }) {
    const fields = parameter.type.pointers < 2 ? (records.get(parameter.type.name)?.fields ?? []) : [];
    const isOfCallbacks = fields.filter(({ type }) => type.kind !== 'callback').length <= 1;
    return isReader(parameter, routine) || (isOfCallbacks && fields.some((field) => isReader(field)));
}

;// CONCATENATED MODULE: ./build/js/harness/plan/sizes.js

const OF_ANY_BUFFER = /^(p|n|ptr|buf|buff|buffer|data|size|sz|len|length|n?bytes|max|cap|capacity|avail|available)$/;
const SHORT_FORMS = { source: 'src', input: 'in', dest: 'dst', output: 'out' };
function isSize(parameter, pointers = 0) {
    if (parameter?.type.kind !== 'integer' || parameter.type.pointers !== pointers)
        return false;
    const { name: spelled, type } = parameter;
    const name = spelled.toLowerCase();
    if (type.isReference && !type.isConst)
        return false;
    if (/flag|opt|mode|offset|index|pos(?!e)|depth|width|height|stride|level|line|number/.test(name))
        return false;
    return (/len|size|sz|count|bytes|num|cap|chars|^max$|^n$|^cb|^l$|^n_?[a-z]+s$|^(frames|samples)/.test(name) ||
        /size_t/.test(type.name) ||
        name === '');
}
const measures = (parameter) => isSize(parameter) || isSize(parameter, 1);
const isBuffer = (parameter) => parameter?.type.pointers === 1 &&
    ['char', 'byte', 'void'].includes(parameter.type.kind) &&
    !/user|opaque|ctx|context/i.test(parameter.name);
/** What `src_buffer` and `sourceLen` have in common. */
const topicOf = ({ name }) => (0,plan_words/* wordsOf */.Z9)(name)
    .filter((word) => !OF_ANY_BUFFER.test(word))
    .map((word) => SHORT_FORMS[word] ?? word)
    .join();
/** A number tells the room, where a pointer beside it receives how much was used. */
function byName(parameters, at) {
    const own = parameters[at];
    const topic = own && isBuffer(own) ? topicOf(own) : '';
    const found = [0, 1].map((pointers) => parameters.findIndex((one) => isSize(one, pointers) && topicOf(one) === topic));
    return topic ? found.find((index) => index >= 0) : undefined;
}
/** The position of the size that goes with the pointer at `at`. */
function sizeOf(parameters, at) {
    const named = byName(parameters, at);
    if (named !== undefined)
        return named;
    const isFree = (index) => measures(parameters[index]) && !parameters.some((_, other) => byName(parameters, other) === index);
    // As in (source, target, source's size, target's size).
    const startsPair = (first) => [0, 1].every((step) => isBuffer(parameters[first + step]) && isSize(parameters[first + step + 2]));
    if (startsPair(at) || startsPair(at - 1))
        return isFree(at + 2) ? at + 2 : undefined;
    if (isFree(at + 1))
        return at + 1;
    if (isFree(at - 1) && !isBuffer(parameters[at - 2]) && !startsPair(at - 4))
        return at - 1;
    const isCapacity = parameters[at + 1]?.type.kind === 'record' && /max|cap/i.test(parameters[at + 2]?.name ?? '');
    return isCapacity && isFree(at + 2) && !parameters[at]?.type.isConst ? at + 2 : undefined;
}

;// CONCATENATED MODULE: ./build/js/harness/plan/entry-points.js




const named = ({ name }, pattern) => (0,plan_words/* wordsOf */.Z9)(name).some((word) => pattern.test(word));
const OUTPUT = /^(out|output|dst|dest|destination|result|err|error|errbuf|msg|to|user|userdata|opaque|ctx|context|arg)$/;
const PATH = /^(path|pathname|filepath|filename|fname|file|dir|directory|folder)$/;
const INPUT = /^(in|input|src|source|text)$/;
const TEXT = /^(in|input|text|str|string|s|src|source|data|buf|buffer|json|xml|doc|document|content|contents|expr|expression|pattern|line|code|query|url|uri|value|i)$/;
/** Bytes that go with an input, and are not it. */
const ASIDE = /^(ver|version|dict|dictionary|salt|nonce|iv|password)$/;
/** Reads a number of a fixed width, so its pointer is to no string. */
const FIXED_WIDTH = /(load|read|get|decode|unpack)_?([ui]|u?int|[lb]e)?(8|16|24|32|64)(_?[lb]e|_t)?$|(load|read)_?(float|double)$/i;
const LABEL = /^(name|key|fmt|format|mode|encoding|prefix|label|tag|id|host|hostname|cmd|command|version)$/;
const isBytes = ({ type, isArray }) => ['char', 'byte', 'void', 'generic'].includes(type.kind) && !isArray;
/** The two fields of a struct that is nothing but bytes and their size. */
function sliceFields(api, name) {
    const fields = api.records.get(name)?.fields ?? [];
    const [bytes, size] = [
        fields.find((field) => isBytes(field) && field.type.pointers === 1),
        fields.find((field) => isSize(field)),
    ];
    return bytes && size && fields.length === 2 ? [bytes, size] : undefined;
}
/** The fields of a struct that is told where the input and the room for the output are, and how large. */
function streamFields(api, name) {
    const fields = api.records.get(name)?.fields ?? [];
    const found = [/^(in|input|src)$/, /^(out|output|dst|dest)$/].flatMap((side) => {
        const own = fields.filter((field) => named(field, side));
        const isLeft = (field) => named(field, /^(avail|available|left|remaining)$/);
        return [
            own.find((field) => isBytes(field) && field.type.pointers === 1),
            own.find((field) => field.type.kind === 'integer' && field.type.pointers === 0 && isLeft(field)),
        ];
    });
    return found.every((field) => field !== undefined) ? found : undefined;
}
const runsStream = ({ shortName, parameters }, api) => /^((in|de)flate|(de|un)?compress|(de|en)?code|process|run)$/.test((0,plan_words/* wordsOf */.Z9)(shortName).at(-1) ?? '') &&
    streamFields(api, parameters[0]?.type.name ?? '') !== undefined &&
    parameters.slice(1).every(({ type }) => type.pointers === 0);
/** Such as `create_with_memory`, which is `create_from_memory` in other words. */
const isMadeWithInput = (routine) => (0,plan_words/* says */.FA)(routine, 'create') && / with (mem|memory|data|bytes)$/.test((0,plan_words/* wordsOf */.Z9)(routine.shortName).join(' '));
function shapeAt(routine, at, api) {
    const { parameters } = routine;
    const [parameter, after] = [parameters[at], parameters[at + 1]];
    if (!parameter || (routine.form === 'method' && at === 0))
        return undefined;
    if (at === 0 && runsStream(routine, api))
        return { shape: 'fields' };
    if (pullsInput(parameter, routine, api))
        return { shape: 'reader' };
    if (named(parameter, OUTPUT) || named(parameter, ASIDE))
        return undefined;
    const { kind, pointers, isConst, isReference, name, spelling } = parameter.type;
    const isGiven = isConst || (pointers === 0 && (!isReference || spelling.endsWith('&&')));
    const namesFile = (0,plan_words/* wordsOf */.Z9)(routine.shortName).some((word) => PATH.test(word));
    const isPath = named(parameter, PATH) || (namesFile && !named(parameter, TEXT));
    if (kind === 'file' && pointers === 1)
        return { shape: 'file' };
    if (kind === 'istream' || (kind === 'generic' && isReference && /stream/i.test(name) && !/out/i.test(name)))
        return { shape: 'stream' };
    if (kind === 'path' && isGiven)
        return { shape: 'path' };
    if (isBytes(parameter) && pointers === 2 && isConst && isSize(after))
        return { shape: 'cursor', partner: at + 1 };
    if (isBytes(parameter) &&
        pointers <= 1 &&
        after?.type.spelling === spelling &&
        /end|last|limit|stop/i.test(after.name) &&
        (pointers === 1 || kind === 'generic'))
        return { shape: 'range', partner: at + 1 };
    // Without const only the function's name tells an input from an output.
    if (isBytes(parameter) &&
        pointers === 1 &&
        (isConst ||
            (0,plan_words/* says */.FA)(routine, 'parse') ||
            isMadeWithInput(routine) ||
            /minify|unescape|normali[sz]e/i.test(routine.shortName))) {
        const partner = sizeOf(parameters, at);
        const size = parameters[partner ?? -1];
        if (partner !== undefined && (isSize(size) || (named(parameter, TEXT) && !/match|out/i.test(size?.name ?? ''))))
            return { shape: 'bytes', partner };
        const isText = kind === 'char' || (kind !== 'void' && named(parameter, /^(str|string|text)$/));
        if (isText && !named(parameter, LABEL) && !FIXED_WIDTH.test(routine.shortName))
            return { shape: isPath ? 'path' : 'string' };
    }
    if (pointers === 0 && isGiven && !named(parameter, LABEL)) {
        if (kind === 'string')
            return { shape: isPath ? 'path' : 'object' };
        if (kind === 'view' ||
            kind === 'byte-vector' ||
            (kind === 'generic' && named(parameter, TEXT) && (0,plan_words/* says */.FA)(routine, 'parse')))
            return { shape: isPath && kind !== 'byte-vector' ? 'path' : 'object' };
    }
    const isSlice = sliceFields(api, name) !== undefined || (api.records.get(name)?.isClass && /view|span|slice|piece/i.test(name));
    return kind === 'record' && isGiven && isSlice ? { shape: 'slice' } : undefined;
}
const SHAPE_SCORES = {
    bytes: 6,
    range: 6,
    slice: 5,
    cursor: 5,
    object: 5,
    string: 4,
    stream: 4,
    fields: 5,
    reader: 2,
    file: 1,
    path: 0,
};
function findInput(routine, api) {
    const inputs = routine.parameters.flatMap((parameter, at) => {
        const found = shapeAt(routine, at, api);
        const { pointers, isConst, kind } = parameter.type;
        // A pointer that may be written to, beside one that may not, is the output, unless its name says otherwise.
        const isWritable = pointers === 1 && !isConst && kind !== 'file' && kind !== 'callback' && kind !== 'record';
        const rank = found ? SHAPE_SCORES[found.shape] - (isWritable ? 3 : 0) + (named(parameter, INPUT) ? 4 : 0) : 0;
        return found ? [{ input: { ...found, at }, rank }] : [];
    });
    return inputs.sort((one, other) => other.rank - one.rank)[0]?.input;
}
/** It makes an object of a pattern, or of bytes that are not merely to be its value. */
function makesObjectOf({ shortName, parameters, result, form }, { at, shape }) {
    const [parameter, first] = [parameters[at], parameters[0]?.type];
    const makes = form !== 'method' && (result.kind === 'record' || (first?.kind === 'record' && first.pointers === 2));
    if (!parameter || !makes || !(form === 'constructor' || (0,plan_words/* says */.FA)({ shortName }, 'create')))
        return false;
    return (named(parameter, /^(pattern|regexp?|expr|expression)$/) ||
        (shape === 'bytes' &&
            named(parameter, /^(data|buf|buffer|mem)$/) &&
            !/str|text|bytes|bin|blob|buf/i.test(shortName)));
}
/** How clearly its name says that it takes input from outside. */
function verbScore(routine, input) {
    const { shape, at } = input;
    const { shortName, parameters, form } = routine;
    if ((0,plan_words/* says */.FA)(routine, 'parse'))
        return 12;
    const object = form === 'function' ? (at > 0 ? (parameters[0]?.type.name ?? '') : '') : routine.name;
    const isReader = /(parser|reader|decoder|lexer|tokeni[sz]er|scanner|document)/i.test(object);
    const namesInput = shape === 'reader' || (/input|source|buffer|mem/i.test(shortName) && !/output/i.test(shortName));
    const isFed = /^(add|feed|push|append|init)$/m.test((0,plan_words/* wordsOf */.Z9)(shortName).join('\n')) && shape === 'bytes';
    const isParser = (isReader && !/document/i.test(object)) || /parser|reader|decoder/i.test(shortName);
    const setsText = isParser && /^set (expr|expression|formula|text|data)$/.test((0,plan_words/* wordsOf */.Z9)(shortName).slice(-2).join(' '));
    if (setsText || /(^| )(str|string|text|chars) (to|2) /.test((0,plan_words/* wordsOf */.Z9)(shortName).join(' ')))
        return 9;
    if (makesObjectOf(routine, input) || isMadeWithInput(routine))
        return 8;
    if ((namesInput && (0,plan_words/* says */.FA)(routine, 'feed')) || (isReader && form === 'constructor') || (isParser && isFed))
        return 9;
    if ((0,plan_words/* says */.FA)(routine, 'begin') && shape === 'bytes' && at === 1 && /^(data|buf|buffer)$/.test(parameters[at]?.name ?? ''))
        return 8;
    return (0,plan_words/* says */.FA)(routine, 'process') || shape === 'fields' ? 7 : 0;
}
/** Undefined for a function that should get no harness unless it is asked for. */
function scoreOf(routine, input, usage) {
    const { shortName, doc, parameters } = routine;
    const { shape, at } = input;
    if ((0,plan_words/* says */.FA)(routine, 'escape') || (0,plan_words/* says */.FA)(routine, 'trusting') || trustsInput(doc) || /^(_|operator)/.test(shortName))
        return undefined;
    const words = (0,plan_words/* wordsOf */.Z9)(shortName);
    // A handler is for the library to call, an error's text is its own, and `delete_from` parses nothing.
    if (words[0] === 'on' || (routine.form !== 'function' && (0,plan_words/* namesError */.T4)(routine.name.split('::').at(-2) ?? '')))
        return undefined;
    if (routine.form === 'constructor' && (0,plan_words/* namesError */.T4)(shortName))
        return undefined;
    if (words.some((word) => /^(delete|detach|remove|is|has)$/.test(word)))
        return undefined;
    const verb = verbScore(routine, input);
    const writes = (0,plan_words/* says */.FA)(routine, 'print') && !/render/i.test(shortName);
    // Such a function would write to the file.
    if ((shape === 'file' || shape === 'path') &&
        (writes || !((0,plan_words/* says */.FA)(routine, 'parse') || /read|open|input/i.test(shortName))))
        return undefined;
    if ((0,plan_words/* says */.FA)(routine, 'store') && verb < 9)
        return undefined;
    const parameter = parameters[at];
    const isText = shape === 'string' || shape === 'object';
    if (verb === 0 && isText && !(parameter && named(parameter, TEXT)))
        return undefined;
    const calls = usage.get(shortName)?.length ?? 0;
    const required = parameters.filter(({ hasDefault }) => !hasDefault).length;
    return (verb +
        SHAPE_SCORES[shape] +
        Math.min(3, Math.log2(1 + calls)) -
        0.3 * required -
        (writes ? 3 : 0) -
        (routine.isDeprecated ? 8 : 0));
}
/** The most promising first. */
function findEntryPoints(api, usage) {
    const entries = api.routines.flatMap((routine) => {
        const input = findInput(routine, api);
        const score = input && scoreOf(routine, input, usage);
        if (!input || score === undefined)
            return [];
        const takesMore = routine.parameters.length > (input.partner === undefined ? 1 : 2);
        // Such a function mostly finishes a string that the library's own parser has checked.
        const editsInPlace = input.shape === 'string' &&
            !takesMore &&
            !routine.parameters[0]?.type.isConst &&
            routine.result.kind !== 'record';
        return [{ routine, input, score, isDoubtful: (verbScore(routine, input) === 0 && takesMore) || editsInPlace }];
    });
    // Each of these counts on something that its declaration does not show, so it is a last resort.
    const plain = entries.filter(({ routine, isDoubtful }) => !routine.isInner &&
        !routine.isDeprecated &&
        !(isDoubtful &&
            routine.parameters.some(({ type }) => type.kind === 'record' && !type.isConst && type.pointers === 1)));
    const chosen = plain.some(({ routine, input }) => verbScore(routine, input) > 0) ? plain : entries;
    return chosen.sort((one, other) => other.score - one.score);
}

;// CONCATENATED MODULE: ./build/js/harness/api/api.js
// A library's public interface, as its headers declare it.
/** The record itself, and all that it derives from. */
function ancestry({ records }, name) {
    const line = new Set([name]);
    for (const one of line)
        for (const base of records.get(one)?.bases ?? [])
            line.add(base);
    return [...line];
}

;// CONCATENATED MODULE: ./build/js/harness/plan/lifecycle.js
// How an object of the library comes to be and is done away with, and how a call says that it has worked.





const SUCCESS = /(^|_|::|[a-z])(OK|Ok|SUCCESS|Success|NO_?ERROR|NoError|ERR(OR)?_NONE)$|(_|::)(ok|success|no_error)$/;
/** The weaker words also name functions that only reset an object. */
const DESTROYING = [
    /^(free|delete|del|destroy|decref|unref|dispose)$/,
    /^(release|unload|close|cleanup|deinit|uninit|fini|put|term|terminate)$/,
];
const required = ({ parameters }) => parameters.filter(({ hasDefault }) => !hasDefault);
const isOf = (type, name) => type.kind === 'record' && type.name === name;
/** The words of a function's name that neither its type's name nor that of a related function accounts for. */
function strayWords(routine, name, related) {
    const known = [...(0,plan_words/* stemOf */.Vc)(name), ...(0,plan_words/* wordsOf */.Z9)(related?.shortName ?? '')];
    return (0,plan_words/* wordsOf */.Z9)(routine.shortName).filter((word) => !known.includes(word)).length;
}
function simplestFirst(routines, name, { usage }, user) {
    const cost = (routine) => required(routine).length +
        strayWords(routine, name, user) -
        (usage.has(routine.shortName) ? 1.5 : 0) +
        (routine.isDeprecated ? 5 : 0);
    // Of two kinds of one object, the kind for reading does not serve for writing.
    const fitting = routines.filter((routine) => !user || !(0,plan_words/* areOpposed */.Pd)(routine, user));
    return (fitting.length > 0 ? fitting : routines).toSorted((one, other) => cost(one) - cost(other));
}
/** Constructors, and functions that return such an object or store a pointer to it. `user` is to take it. */
function creatorsOf(name, knowledge, user) {
    const { api } = knowledge;
    const creators = api.routines.filter((routine) => {
        const { form, result, parameters } = routine;
        const makes = form === 'constructor'
            ? ancestry(api, result.name).includes(name) && !api.records.get(result.name)?.isAbstract
            : (isOf(result, name) || parameters.some(({ type }) => isOf(type, name) && type.pointers === 2)) &&
                (0,plan_words/* says */.FA)((0,plan_words/* withWordsApart */.KW)(routine, name), 'create');
        if (!makes ||
            (0,plan_words/* says */.FA)(routine, 'escape') ||
            required(routine).some(({ type }) => isOf(type, name) && type.pointers < 2))
            return false;
        // One that reads something is an entry point, and no mere beginning.
        const input = findInput(routine, api);
        return !input || parameters[input.at]?.hasDefault === true || input.shape === 'string' || input.shape === 'object';
    });
    const sorted = simplestFirst(creators, name, knowledge, user);
    const isOwn = ({ form, result }) => form === 'constructor' && result.name === name;
    return [...sorted.filter(isOwn), ...sorted.filter((routine) => !isOwn(routine))];
}
/** A struct with a `thing_new` is made by that, even to receive an output. */
const hasOwnCreator = (name, knowledge) => creatorsOf(name, knowledge).some((routine) => routine.result.pointers === 1 && strayWords(routine, name) <= 1);
const isReturned = (name, { api }) => api.routines.some(({ result }) => isOf(result, name) && result.pointers === 1 && !result.isConst);
/** No declaration says whether the parser still owns what such a function returns. */
const fetchesResult = ({ shortName, parameters, result }) => result.kind === 'record' &&
    result.pointers === 1 &&
    parameters.length === 1 &&
    /parser|reader|decoder|loader/i.test(parameters[0]?.type.name ?? '') &&
    /(^| )get (object|root|document|result|tree|data)$/.test((0,plan_words/* wordsOf */.Z9)(shortName).join(' '));
/** Functions that set up a struct which the caller has made room for. */
function initialisersOf(name, knowledge, user) {
    const isStream = streamFields(knowledge.api, name) !== undefined;
    const initialisers = knowledge.api.routines.filter((routine) => {
        const first = routine.parameters[0]?.type;
        const fits = routine.form === 'function' && first && isOf(first, name) && first.pointers === 1 && !first.isConst;
        const setsUp = (0,plan_words/* says */.FA)(routine, 'initialise') || (isStream && /decoder$/i.test(routine.shortName));
        return fits && setsUp && strayWords(routine, name, user) <= 3 && !findInput(routine, knowledge.api);
    });
    return simplestFirst(initialisers, name, knowledge, user);
}
/** Where a destroyer takes its object: last, after its owner, or first, before outputs that may be null. Else -1. */
function destroyedAt(routine, name) {
    const types = required(routine).map(({ type }) => type);
    const [first, ...rest] = types;
    if (!first)
        return -1;
    if (types.length === 2 && first.kind === 'record' && rest.every((type) => isOf(type, name)))
        return 1;
    const isOptional = ({ type, name: own }) => type.kind === 'record' ? type.pointers === 2 && first.pointers === 2 : type.pointers === 1 && /^err/i.test(own);
    return isOf(first, name) && required(routine).slice(1).every(isOptional) ? 0 : -1;
}
const strengthOf = ({ shortName }) => DESTROYING.findIndex((pattern) => (0,plan_words/* wordsOf */.Z9)(shortName).some((word) => pattern.test(word)));
/** The likeliest first. `producer` made the object, and `onHeap` says that the harness holds only a pointer to it. */
function destroyersOf(name, producer, onHeap, { api, usage }) {
    const followers = usage.get(producer.shortName)?.flatMap((call) => call.followers) ?? [];
    const hasCreator = onHeap ||
        api.routines.some((routine) => (0,plan_words/* says */.FA)(routine, 'create') && isOf(routine.result, name) && routine.result.pointers > 0);
    const cost = (routine) => {
        const strength = strengthOf((0,plan_words/* withWordsApart */.KW)(routine, name));
        // Where objects can also be made on the heap, the strongest word is for those.
        const rank = strength < 0 ? 2 : !onHeap && hasCreator ? 1 - strength : strength;
        return (2 * rank +
            strayWords(routine, name, producer) +
            (destroyedAt(routine, name) > 0 ? 3 : required(routine).length / 4) -
            (followers.includes(routine.shortName) ? 3 : 0));
    };
    const destroyers = api.routines.filter((routine) => routine.form === 'function' &&
        destroyedAt(routine, name) >= 0 &&
        (0,plan_words/* says */.FA)((0,plan_words/* withWordsApart */.KW)(routine, name), 'destroy') &&
        !((0,plan_words/* areOpposed */.Pd)(routine, producer) && !(0,plan_words/* areOpposed */.Pd)({ shortName: name }, producer)) &&
        (strengthOf((0,plan_words/* withWordsApart */.KW)(routine, name)) >= 0 || strayWords(routine, name, producer) <= 1) &&
        !/^(get|is|has|set|at)$/m.test((0,plan_words/* wordsOf */.Z9)(routine.shortName).join('\n')));
    return destroyers.sort((one, other) => cost(one) - cost(other));
}
/** The library's own function for freeing plain memory that `producer` returns. */
function deallocatorOf(producer, { api }) {
    const deallocators = api.routines.filter((routine) => {
        const [only, ...others] = routine.parameters;
        const isMemory = only?.type.pointers === 1 && ['void', 'char', 'byte'].includes(only.type.kind);
        return isMemory && others.length === 0 && /free/i.test(routine.shortName);
    });
    const prefixOf = ({ shortName }) => (0,plan_words/* wordsOf */.Z9)(shortName)[0];
    return (deallocators.find(({ shortName }) => producer.doc.includes(shortName)) ??
        deallocators.find((routine) => routine.header === producer.header && prefixOf(routine) === prefixOf(producer)));
}
/** A function without parameters that must be called once, before any other. */
function libraryInitialiser({ api }, entry) {
    return api.routines.find(({ form, shortName, parameters, result }) => {
        const words = (0,plan_words/* wordsOf */.Z9)(shortName).filter((word) => !/^(global|library|lib)$/.test(word) && word !== (0,plan_words/* wordsOf */.Z9)(entry.shortName)[0]);
        return (form === 'function' &&
            parameters.length === 0 &&
            result.pointers === 0 &&
            result.kind !== 'record' &&
            /^init(iali[sz]e)?$/.test(words.join()));
    });
}
/** Comparisons that may mean success, the likelier first. Two are a guess, and none means that there is no status. */
function successTests(routine, { api, usage }) {
    const { kind, pointers, name } = routine.result;
    if (pointers > 0)
        return [];
    if (kind === 'bool')
        return ['!= 0'];
    const isSuccess = (text) => SUCCESS.test(text) && api.constants.some((constant) => constant.name === text);
    if (kind === 'enum') {
        const success = api.enums.get(name)?.find((constant) => SUCCESS.test(constant.name));
        return success ? [`== ${success.name}`] : [];
    }
    if (kind !== 'integer')
        return [];
    const compared = (usage.get(routine.shortName) ?? []).flatMap(({ comparison }) => comparison?.split(' ')[1] ?? []);
    const constant = commonest([...compared, ...(routine.doc.match(/\w+/g) ?? [])].filter(isSuccess));
    const test = constant ? `== ${constant}` : documentedSuccess(routine.doc);
    if (test)
        return [test];
    const isCount = (/size_t/.test(name) && !/err|status|code/i.test(name)) || /frames|samples/i.test(routine.shortName);
    return isCount ? ['> 0', '== 0'] : ['== 0', '> 0'];
}

;// CONCATENATED MODULE: ./build/js/harness/plan/draft.js
// A harness in the making: its lines, what each is for, and what had to be guessed.

/** The function needs something that no harness can be sure to get right. */
class Unsupported extends Error {
}
const TAKEN = 'data size step auto bool break case char class const default delete double enum export float for free if inline int long namespace new operator private public register return short signed static struct switch template this typename union unsigned using void while index read write close time exit link remove stdin stdout stderr errno std';
class Writer {
    globals;
    draft = {
        lines: [],
        definitions: {},
        standardHeaders: [],
        headers: [],
        options: {},
        optionBytes: 0,
        buffers: [],
    };
    values = [];
    pending = [];
    names = TAKEN.split(' ');
    constructor(globals) {
        this.globals = globals;
    }
    /** A new variable's name: the first of the wishes that is free. */
    name(...wishes) {
        const plain = wishes.map((wish) => (0,plan_words/* wordsOf */.Z9)(wish).join('_')).filter((wish) => /^[a-z]/.test(wish));
        const isFree = (name) => !this.names.includes(name) && !this.globals.has(name);
        let name = plain.find(isFree);
        for (let number = 2; name === undefined; number++)
            name = [`${plain.at(-1) ?? 'value'}${String(number)}`].find(isFree);
        this.names.push(name);
        return name;
    }
    include(...headers) {
        this.draft.standardHeaders.push(...headers);
    }
    add(text, step) {
        this.draft.lines.push({ text, step });
    }
    /** The lines come at the end of the scope, the last deferred first. */
    defer(texts, step) {
        this.pending.push({ lines: texts.map((text) => ({ text, step })) });
    }
    /** Opens a block that lasts to the end of the scope. */
    open(line, otherwise) {
        this.pending.push({ lines: [{ text: '}' }], block: { start: this.draft.lines.length, otherwise } });
        this.draft.lines.push(line);
    }
    /** The rest of the scope runs only if the pointer is not null. */
    requirePointer(name) {
        if (this.pending.length === 0)
            this.add(`if (!${name}) return 0;`);
        else
            this.open({ text: `if (${name}) {` });
    }
    scope(work) {
        const [depth, values] = [this.pending.length, this.values.length];
        work();
        const { lines } = this.draft;
        for (const { lines: closing, block } of this.pending.splice(depth).reverse()) {
            if (block?.start !== lines.length - 1)
                lines.push(...closing);
            else
                lines.push(...lines.splice(-1).flatMap(({ step }) => (block.otherwise ? [{ text: block.otherwise, step }] : [])));
        }
        this.values.length = values;
    }
    /** Leaves no trace of work that turns out to be unsupported. */
    attempt(work) {
        const before = structuredClone([this.draft, this.values, this.pending, this.names]);
        try {
            return work();
        }
        catch (error) {
            if (!(error instanceof Unsupported))
                throw error;
            [this.draft, this.values, this.pending, this.names] = before;
            return undefined;
        }
    }
}

;// CONCATENATED MODULE: ./build/js/harness/plan/call-site.js
// What the writers of a call, of its arguments and of its releases share.

const isC = ({ knowledge }) => knowledge.api.language === 'c';
const nullAt = (site) => (isC(site) ? 'NULL' : 'nullptr');
const isMemory = ({ kind }) => ['char', 'byte', 'void', 'integer', 'float'].includes(kind);
const fieldOf = ({ name, form }, field) => `${name}${form === 'object' ? '.' : '->'}${field}`;
/** A variable as the argument for a parameter of its own type. */
function pass({ name, form }, { pointers, isWrapped }) {
    if (form === 'wrapped')
        return isWrapped ? name : pointers > 0 ? `&*${name}` : `*${name}`;
    const difference = pointers - Number(form === 'pointer');
    return difference === 0 ? name : `${difference > 0 ? '&' : '*'}${name}`;
}
/** The newest variable of this record, or of one derived from it. */
const inScope = ({ writer, knowledge }, name) => writer.values.findLast(({ record }) => record !== undefined && ancestry(knowledge.api, record).includes(name));

;// CONCATENATED MODULE: ./build/js/harness/plan/callbacks.js


/** The library counts on these to do something, or never to return. */
const HAS_A_DUTY = /^(read|reader|m?alloc|[cr]e?alloc|allocator|free|seek|tell|skip|eof|open|fill|getc?|resolve|fetch|fatal|panic|abort|cmp|compare|hash|lock|unlock|random)$/;
const declare = (type, name) => (/[*&]$/.test(type) ? type + name : `${type} ${name}`);
/** The statement that leaves the library after an error, if it expects to be left so. */
function jumpBack({ writer, knowledge }) {
    if (!knowledge.api.expectsJumps)
        return undefined;
    const name = (writer.draft.jumpBuffer ??= writer.name('error jump'));
    writer.include('setjmp.h');
    writer.draft.definitions[name] = `static jmp_buf ${name};`;
    // Whatever the library had in hand may be lost.
    writer.draft.mayLeak = true;
    return `longjmp(${name}, 1);`;
}
/** The name of such a function for this parameter or field, or undefined if doing nothing will not do. */
function idleCallback(site, { name, type }) {
    const { writer, choices } = site;
    const { result, parameters = [] } = type.signature ?? {};
    if (!result || result.pointers > 0 || !['void', 'bool', 'integer', 'enum'].includes(result.kind))
        return undefined;
    const fillsBuffer = parameters.some(({ kind, pointers, isConst }) => pointers > 0 && !isConst && ['char', 'byte'].includes(kind));
    if (fillsBuffer || parameters.some(({ kind }) => kind === 'unknown' || kind === 'callback' || kind === 'generic'))
        return undefined;
    const jump = result.kind === 'void' && /err|fatal|panic/i.test(name) ? jumpBack(site) : undefined;
    const words = (0,plan_words/* wordsOf */.Z9)(`${name} ${/\(/.test(type.spelling) ? '' : type.spelling}`);
    if (!jump && words.some((word) => HAS_A_DUTY.test(word)))
        return undefined;
    const letters = parameters.map((_, index) => String.fromCharCode(97 + index));
    // A writer says how much it has written.
    const written = /size_t/.test(result.name)
        ? letters.findLast((_, index) => parameters[index]?.kind === 'integer')
        : undefined;
    const returned = written ?? (result.kind === 'bool' ? '1' : String(choices.callbackResult));
    if (!written && result.kind !== 'void' && result.kind !== 'bool')
        writer.draft.guessesCallbackResult = true;
    const list = parameters.map(({ spelling }, index) => isC(site) || written ? declare(spelling, letters[index] ?? '') : spelling);
    const body = jump
        ? `{ ${jump} }`
        : result.kind === 'void'
            ? '{}'
            : `{ return ${result.kind === 'enum' ? `(${result.spelling})` : ''}${returned}; }`;
    const textFor = (own) => `static ${result.spelling} ${own}(${list.join(', ') || 'void'}) ${body}`;
    const { definitions } = writer.draft;
    const own = Object.keys(definitions).find((other) => definitions[other] === textFor(other)) ??
        writer.name(jump ? 'jump on error' : `ignore ${name.replace(/^on_/, '') || 'call'}`);
    definitions[own] = textFor(own);
    return own;
}

;// CONCATENATED MODULE: ./build/js/harness/plan/reader.js




const isCounter = ({ kind, pointers, isConst }) => kind === 'integer' && pointers === 1 && !isConst;
class Source {
    site;
    name;
    constructor(site) {
        this.site = site;
        const { writer } = site;
        this.name = writer.name('input source');
        writer.draft.definitions[this.name] = `static struct { const uint8_t *data; size_t size, at; } ${this.name};`;
        for (const [field, value] of Object.entries({ data: 'data', size: 'size', at: '0' }))
            writer.add(`${this.name}.${field} = ${value};`);
    }
    /** The name of a function for this callback, or undefined if it has nothing to do with the input. */
    serve(parameter, routine) {
        const { signature } = parameter.type;
        const job = isReader(parameter, routine) ? 'read' : / (seek|tell|skip|eof) /.exec(wordsIn(parameter))?.[1];
        if (!signature || !job)
            return undefined;
        const letters = signature.parameters.map((_, at) => String.fromCharCode(97 + at));
        const body = job === 'read' ? this.reading(signature, letters) : this.moving(job, signature, letters);
        const own = this.site.writer.name(`${job} input`);
        const list = signature.parameters.map(({ spelling }, at) => declare(spelling, letters[at] ?? '')).join(', ');
        const head = `static ${signature.result.spelling} ${own}(${list}) {`;
        this.site.writer.draft.definitions[own] = [head, ...body, '}'].join('\n');
        return own;
    }
    returning({ result }, value) {
        return result.kind === 'void'
            ? 'return;'
            : `return ${result.kind === 'enum' ? `(${result.spelling})(${value})` : value};`;
    }
    reading(signature, letters) {
        const { name, site } = this;
        const { result, parameters } = signature;
        const at = bufferIn(signature);
        const [buffer = '', size = '', items = ''] = letters.slice(at);
        const isLikeFread = isNumber(parameters[at + 2]);
        const wanted = isLikeFread ? `${size} * ${items}` : size;
        site.writer.include('string.h');
        const copying = [
            `size_t count = ${name}.size - ${name}.at;`,
            `if (count > (size_t)${wanted}) count = ${wanted};`,
            `if (count > 0) memcpy(${buffer}, ${name}.data + ${name}.at, count);`,
            `${name}.at += count;`,
        ];
        const isShort = `count < (size_t)${wanted}`;
        if (isLikeFread && !/^(size_t|size_t .*)$/.test(result.name))
            throw new Unsupported('its reader takes a position');
        if (result.kind === 'void') {
            const jump = jumpBack(site);
            if (!jump)
                throw new Unsupported('its reader has no way to say that the input has ended');
            return [...copying, `if (${isShort}) ${jump}`];
        }
        const counter = letters[parameters.findIndex(isCounter)];
        if (!counter && /size_t|long|64/.test(result.name))
            return [...copying, `return ${isLikeFread ? `${size} ? count / ${size} : 0` : 'count'};`];
        if (result.kind === 'bool')
            return [...copying, ...(counter ? [`*${counter} = count;`, 'return 1;'] : [`return !(${isShort});`])];
        // An int may be a count or a status. Each meaning is tried, and the wrong ones reach little.
        site.writer.draft.guessesReaderResult = site.writer.draft.guessesValues = true;
        const { readerResult = 'count' } = site.choices;
        if (counter)
            return [...copying, `*${counter} = count;`, this.returning(signature, readerResult)];
        return [
            ...copying,
            this.returning(signature, readerResult === 'count' ? 'count' : `${isShort} ? -1 : ${readerResult}`),
        ];
    }
    moving(job, signature, letters) {
        const { name } = this;
        const { result, parameters } = signature;
        const [offset, origin] = letters.filter((_, at) => isNumber(parameters[at]));
        const [done, failed] = result.kind === 'bool' ? ['1', '0'] : ['0', '-1'];
        const counter = letters[parameters.findIndex(isCounter)];
        if (job === 'eof')
            return [`return ${name}.at == ${name}.size;`];
        if (job === 'tell')
            return counter ? [`*${counter} = ${name}.at;`, this.returning(signature, done)] : [`return ${name}.at;`];
        if (!offset)
            throw new Unsupported(`nothing says how to ${job} in its input`);
        const origins = `(int)${origin ?? ''} == 0 ? 0 : (int)${origin ?? ''} == 1 ? ${name}.at : ${name}.size`;
        const base = job === 'skip' ? `${name}.at + ` : origin ? `(${origins}) + ` : '';
        const isWide = /size_t|long|64|off_t/.test(result.name) && result.kind !== 'bool';
        if (isWide)
            this.site.writer.draft.guessesValues = true;
        return [
            `uint64_t at = ${base}(uint64_t)${offset};`,
            ...(job === 'skip'
                ? [`if (at > ${name}.size) at = ${name}.size;`]
                : [`if (at > ${name}.size) ${this.returning(signature, failed)}`]),
            `${name}.at = at;`,
            ...(result.kind === 'void' ? [] : [this.returning(signature, isWide ? 'at' : done)]),
        ];
    }
}
/** The arguments through which `routine` pulls the input, by their positions. */
function prepareReader(site, routine, at) {
    const { writer, knowledge } = site;
    const source = new Source(site);
    const parameter = routine.parameters[at];
    if (parameter?.type.kind !== 'record')
        return new Map(routine.parameters.flatMap((one, index) => {
            const own = source.serve(one, index === at ? routine : undefined);
            return own ? [[index, own]] : [];
        }));
    const { type } = parameter;
    const name = writer.name(parameter.name, 'callbacks');
    writer.add(`${type.pointee.replace(/^const /, '')} ${name}${isC(site) ? ' = {0}' : '{}'};`);
    for (const field of knowledge.api.records.get(type.name)?.fields ?? []) {
        const own = source.serve(field);
        if (own)
            writer.add(`${name}.${field.name} = ${own};`);
        else if (field.type.kind === 'callback')
            writer.draft.passesNothing = true;
    }
    return new Map([[at, type.pointers > 0 ? `&${name}` : name]]);
}

;// CONCATENATED MODULE: ./build/js/harness/plan/input.js



const SHORT_LIMIT = 32_767;
const cast = ({ language }, type, text) => language === 'c' ? `(${type})${text}` : `${type.endsWith('*') ? 'reinterpret' : 'static'}_cast<${type}>(${text})`;
/** What a pointer to the input is declared as. A template takes text. */
const pointerTo = ({ kind, pointee, isConst, pointers }) => kind === 'generic'
    ? `${isConst || pointers === 0 ? 'const ' : ''}char *`
    : pointers === 2
        ? pointee
        : `${isConst ? 'const ' : ''}${pointee} *`;
function copyOfInput(writer, api, isTerminated) {
    const name = writer.name(isTerminated ? 'text' : 'copy');
    if (api.language === 'c++') {
        writer.include(isTerminated ? 'string' : 'vector');
        writer.add(isTerminated ? `std::string ${name}(data, data + size);` : `std::vector<char> ${name}(data, data + size);`);
        return name;
    }
    writer.include('stdlib.h', 'string.h');
    writer.add(`char *${name} = malloc(size${isTerminated ? ' + 1' : ''});`);
    writer.requirePointer(name);
    writer.defer([`free(${name});`], { role: 'release', key: 'input' });
    writer.add(`memcpy(${name}, data, size);`);
    if (isTerminated)
        writer.add(`${name}[size] = '\\0';`);
    return name;
}
function bytesFor(type, isTerminated, writer, api) {
    const wanted = pointerTo(type);
    if (wanted.startsWith('const ') || type.isConst) {
        if (!isTerminated)
            return type.kind === 'void' || /^(uint8_t|unsigned char)$/.test(type.name) ? 'data' : cast(api, wanted, 'data');
    }
    const copy = copyOfInput(writer, api, isTerminated) + (api.language === 'c' ? '' : '.data()');
    return type.kind === 'byte' ? cast(api, wanted, copy) : copy;
}
function sizeFor(type, writer, api) {
    if (/short|16/.test(type.name))
        writer.draft.mostSize = SHORT_LIMIT;
    const spelling = type.pointers > 0 ? type.pointee : type.spelling;
    const size = /^(std::)?size_t$/.test(spelling) ? 'size' : cast(api, spelling, 'size');
    if (type.pointers === 0)
        return size;
    const name = writer.name('length');
    writer.add(`${spelling} ${name} = ${size};`);
    return `&${name}`;
}
function fileWithInput(writer) {
    const [path, descriptor, written] = [writer.name('path'), writer.name('descriptor'), writer.name('written')];
    writer.include('stdlib.h', 'unistd.h');
    writer.add(`char ${path}[] = "/tmp/fuzz-XXXXXX";`);
    writer.add(`int ${descriptor} = mkstemp(${path});`);
    writer.add(`if (${descriptor} < 0) return 0;`);
    writer.add(`ssize_t ${written} = write(${descriptor}, data, size);`);
    writer.add(`close(${descriptor});`);
    writer.defer([`unlink(${path});`]);
    writer.open({ text: `if (${written} >= 0) {` });
    return path;
}
function objectWithInput(type, writer, api) {
    const name = writer.name('input');
    if (type.kind === 'string' || type.kind === 'generic') {
        writer.include('string');
        writer.add(`std::string ${name}(data, data + size);`);
    }
    else if (type.kind === 'byte-vector') {
        writer.add(`${type.name} ${name}(data, data + size);`);
    }
    else {
        writer.add(`${type.name} ${name}(${/uint8_t|unsigned/.test(type.name) ? 'data' : cast(api, 'const char *', 'data')}, size);`);
    }
    return type.kind !== 'generic' && type.spelling.endsWith('&&') ? `std::move(${name})` : name;
}
function sliceWithInput(type, isTerminated, writer, api) {
    const [name, fields] = [writer.name('input'), sliceFields(api, type.name)];
    const spelling = type.pointee.replace(/^const /, '');
    if (fields) {
        const [bytes, size] = [bytesFor(fields[0].type, isTerminated, writer, api), sizeFor(fields[1].type, writer, api)];
        writer.add(`${spelling} ${name};`);
        writer.add(`${name}.${fields[0].name} = ${bytes};`);
        writer.add(`${name}.${fields[1].name} = ${size};`);
    }
    else {
        writer.add(`${spelling} ${name}(${cast(api, 'const char *', 'data')}, size);`);
    }
    return type.pointers > 0 ? `&${name}` : name;
}
/** The arguments that carry the input, by their positions. */
function prepareInput({ routine, input }, site) {
    const { writer, choices } = site;
    const { api } = site.knowledge;
    const { at, partner = at } = input;
    const [type, partnerType] = [routine.parameters[at]?.type, routine.parameters[partner]?.type];
    if (!type || !partnerType)
        throw new Error(`${routine.name} has no such parameter`);
    const shape = choices.passesPath ? 'path' : input.shape;
    const isTerminated = choices.terminatesInput ?? wantsTerminator(routine.doc);
    const given = (first, second = first) => new Map([
        [partner, second],
        [at, first],
    ]);
    switch (shape) {
        case 'bytes':
            return given(bytesFor(type, isTerminated, writer, api), sizeFor(partnerType, writer, api));
        case 'range':
        case 'cursor': {
            const [bytes, name] = [bytesFor(type, isTerminated, writer, api), writer.name('begin', 'first')];
            writer.add(`${pointerTo(type)}${name} = ${bytes};`);
            return shape === 'range' ? given(name, `${name} + size`) : given(`&${name}`, sizeFor(partnerType, writer, api));
        }
        case 'string':
            return given(bytesFor(type, true, writer, api));
        case 'object':
            return given(objectWithInput(type, writer, api));
        case 'slice':
            return given(sliceWithInput(type, isTerminated, writer, api));
        case 'reader':
            return prepareReader(site, routine, at);
        // The struct takes it once that has been set up.
        case 'fields':
            return new Map();
        case 'path':
            return given(fileWithInput(writer));
        case 'stream': {
            const name = writer.name('stream');
            writer.include('sstream', 'string');
            writer.add(`std::${type.name === 'std::stringstream' ? '' : 'i'}stringstream ${name}(std::string(data, data + size));`);
            return given(type.pointers > 0 ? `&${name}` : name);
        }
        case 'file': {
            const name = writer.name('file');
            writer.include('stdio.h');
            writer.add(`FILE *${name} = fmemopen((void *)data, size, "rb");`);
            writer.requirePointer(name);
            if (!choices.avoided.includes('fclose'))
                writer.defer([`fclose(${name});`], { role: 'release', key: 'fclose' });
            return given(name);
        }
    }
}

;// CONCATENATED MODULE: ./build/js/harness/plan/patterns.js




/** Short, because matching may rightly take a time that doubles with each letter. */
const SUBJECT = String.raw `"Ab aab_1.x\n"`;
const takesPattern = ({ routine, input }) => /pattern|regex/i.test(routine.parameters[input.at]?.name ?? '');
const matchesText = ({ shortName }) => /^(match\w?|search|exec|regexec)$/.test((0,plan_words/* wordsOf */.Z9)(shortName).at(-1) ?? '');
/** The arguments that carry the text, by their positions. */
function subjectFor({ writer, knowledge: { api } }, matcher) {
    const input = findInput(matcher, api);
    const type = input && matcher.parameters[input.at]?.type;
    if (!type || !['bytes', 'range', 'string', 'object'].includes(input.shape) || (type.pointers > 0 && !type.isConst))
        throw new Unsupported('it takes no text');
    const name = writer.name('subject');
    writer.add(`static const char ${name}[] = ${SUBJECT};`);
    const start = type.kind === 'byte' ? cast(api, `const ${type.pointee.replace(/^const /, '')} *`, name) : name;
    const size = `sizeof ${name} - 1`;
    const given = new Map([[input.at, start]]);
    if (input.partner !== undefined)
        given.set(input.partner, input.shape === 'range' ? `${start} + ${size}` : size);
    // A search may be told where in the text to start and to stop.
    for (const [at, other] of matcher.parameters.entries())
        if (!given.has(at) && input.shape === 'range' && other.type.spelling === type.spelling)
            given.set(at, /^(start|at|from|pos)$/.test(other.name) ? start : `${start} + ${size}`);
    return given;
}

;// CONCATENATED MODULE: ./build/js/harness/plan/follow-ups.js
// The calls that go on from an object: those that parse what it was fed, and those that print or walk a result.





/** A function with one of these in its name is for one kind of node, and counts on getting that kind. */
const ONE_KIND = /^(array|object|map|list|dict|table|string|bytestring|bytes|u?int|integer|negint|number|real|bool|boolean|float|double|null|tag|ctrl|key|value|item|attribute|element|text|child|children|error|path|fd|at|index|header|chunk|start|end|begin)$/;
const [MOST_PRINTERS, MOST_COMBINED] = [5, 4];
function takes(routine, name, { api }) {
    const line = ancestry(api, name);
    return (routine.form !== 'constructor' &&
        required(routine).some(({ type }) => type.kind === 'record' && type.pointers < 2 && line.includes(type.name)));
}
const namesFile = ({ shortName, parameters }) => parameters.some(({ name, type }) => /char|string|path/.test(type.kind) && /file|path/i.test(shortName + name));
const isSafe = (routine) => !routine.isDeprecated &&
    !routine.shortName.startsWith('_') &&
    !(0,plan_words/* says */.FA)(routine, 'trusting') &&
    !(0,plan_words/* says */.FA)(routine, 'destroy') &&
    !namesFile(routine);
/** The object that a call hands its input to: its first parameter, or else the one that it makes. */
function subjectOf({ routine, input }) {
    const first = routine.parameters[0]?.type;
    if (input.at > 0 && first?.kind === 'record' && !first.isConst)
        return first.name;
    if (routine.result.kind === 'record')
        return routine.result.name;
    const outputs = routine.parameters.filter(({ type }, at) => type.kind === 'record' && !type.isConst && at !== input.at);
    const isOpened = ({ type }) => type.pointers === 1 && (0,plan_words/* says */.FA)(routine, 'begin');
    return (outputs.find(({ type }) => type.pointers === 2) ?? outputs.find(isOpened))?.type.name;
}
/** Alternatives, of which a harness calls one. The likeliest come first. */
function consumersOf(entry, knowledge) {
    const { routine: feeder } = entry;
    const { api, usage } = knowledge;
    const subject = subjectOf(entry);
    if (subject === undefined || entry.input.shape === 'fields')
        return [];
    const onlyFeeds = feeder.form === 'constructor' || (0,plan_words/* says */.FA)(feeder, 'feed');
    const isAbout = ({ form, parameters: [first] }) => form === 'method' || (first?.type.kind === 'record' && ancestry(api, subject).includes(first.type.name));
    const takesNoInput = (routine) => findInput(routine, api)?.shape === 'bytes'
        ? !routine.parameters.some(({ type }) => type.isConst && type.pointers === 1 && type.kind !== 'record')
        : !findInput(routine, api);
    const possible = api.routines.filter((routine) => takes(routine, subject, knowledge) &&
        isSafe(routine) &&
        isAbout(routine) &&
        takesNoInput(routine) &&
        !(0,plan_words/* says */.FA)(routine, 'escape') &&
        !(0,plan_words/* areOpposed */.Pd)(routine, feeder) &&
        !(0,plan_words/* wordsOf */.Z9)(routine.shortName).some((word) => /^(set|is|has|error|seek|count|init|reset|create)$/.test(word)));
    const calls = usage.get(feeder.shortName) ?? [];
    const named = possible.filter((routine) => (0,plan_words/* says */.FA)(routine, 'finish') || (onlyFeeds && (0,plan_words/* says */.FA)(routine, 'consume')));
    // Where no name tells, the project's own code shows what comes next.
    const timesNext = ({ shortName }) => calls.filter(({ followers }) => followers[0] === shortName).length;
    if (named.length === 0 && onlyFeeds && feeder.result.kind === 'void')
        return possible
            .filter((routine) => timesNext(routine) > 0 && !(0,plan_words/* says */.FA)(routine, 'store'))
            .sort((one, other) => timesNext(other) - timesNext(one));
    const worth = (routine) => {
        const [prefix, ...words] = (0,plan_words/* wordsOf */.Z9)(routine.shortName);
        const takesAll = words.some((word) => word === prefix || /^(all|whole|document)$/.test(word));
        const follows = calls.some(({ followers }) => followers.includes(routine.shortName));
        return 2 * Number(follows) + Number((0,plan_words/* says */.FA)(routine, 'parse')) + Number(takesAll) - 0.2 * words.length;
    };
    return named.sort((one, other) => worth(other) - worth(one));
}
const makesText = ({ shortName }) => /(^| )(to|as)( \w+)? (string|str|text|json|xml)( ext)?( \w)?$|^(str|tostring)$/.test((0,plan_words/* wordsOf */.Z9)(shortName).join(' ')) &&
    !/^as ?(c )?str/.test((0,plan_words/* wordsOf */.Z9)(shortName).join(' '));
function suitsEveryKind(routine, name) {
    const words = (0,plan_words/* wordsOf */.Z9)(routine.shortName).filter((word) => !(0,plan_words/* stemOf */.Vc)(name).includes(word));
    const rest = makesText(routine) ||
        /^write ?string$/.test(words.join(' ')) ||
        (routine.result.kind === 'char' && words.at(-1) === 'string' && (0,plan_words/* says */.FA)(routine, 'print'))
        ? words.slice(0, Math.max(0, words.findIndex((word) => /^(to|as)$/.test(word))))
        : words;
    return !rest.some((word) => ONE_KIND.test(word) || /^(set|add|get|is|has|insert|append|new|create|init|shallow)$/.test(word));
}
const startAlike = (one, other) => (0,plan_words/* wordsOf */.Z9)(one).slice(0, 2).join() === (0,plan_words/* wordsOf */.Z9)(other).slice(0, 2).join();
/** It reads two objects of the type, or makes a new one in its first parameter from those that it reads. */
function combines({ parameters: [first, ...rest] }, name) {
    const others = rest.filter(({ type }) => type.kind === 'record');
    return (first?.type.name === name &&
        (first.type.isConst || /dest|dst|out|result/i.test(first.name)) &&
        others.length > 0 &&
        others.every(({ type }) => type.name === name && type.isConst));
}
/** The function that says whether a result is fit for use. */
const checkerOf = (name, knowledge) => knowledge.api.routines.find((routine) => (0,plan_words/* says */.FA)(routine, 'check') &&
    routine.parameters.length <= 2 &&
    takes({ ...routine, parameters: routine.parameters.slice(0, 1) }, name, knowledge) &&
    !findInput(routine, knowledge.api) &&
    isSafe(routine) &&
    suitsEveryKind(routine, name));
/** The function by which a parser hands out what it has parsed. */
const resultGetterOf = (name, knowledge) => knowledge.api.routines.find((routine) => fetchesResult(routine) && routine.result.name !== name && takes(routine, name, knowledge) && isSafe(routine));
const matchersOf = (name, knowledge) => knowledge.api.routines
    .filter((routine) => matchesText(routine) && takes(routine, name, knowledge) && isSafe(routine))
    .sort((one, other) => Number(/search/i.test(other.shortName)) - Number(/search/i.test(one.shortName)));
/** Each group holds alternatives in the order in which to try them, and says how many of them a harness calls. */
function followUpsOf(name, knowledge) {
    const { api, usage } = knowledge;
    const writesToFile = ({ parameters }) => parameters.some(({ type }) => type.kind === 'file');
    const cost = (routine) => required(routine).length * 0.3 +
        Number(writesToFile(routine)) * 2 -
        Number(usage.has(routine.shortName)) -
        Number(/deep/i.test(routine.shortName));
    const fitting = api.routines
        .filter((routine) => takes(routine, name, knowledge) && isSafe(routine) && suitsEveryKind(routine, name))
        .sort((one, other) => cost(one) - cost(other));
    // `ToText` may be a cast to one kind of node.
    const isPrinter = (routine) => ((0,plan_words/* says */.FA)(routine, 'print') || makesText(routine)) &&
        !(routine.result.kind === 'record' && routine.result.pointers > 0 && makesText(routine));
    const isStreaming = ({ shortName, parameters }) => shortName === 'operator<<' && parameters[0]?.type.kind === 'ostream';
    return [
        {
            routines: fitting.filter((routine) => isPrinter(routine) || isStreaming(routine)),
            most: MOST_PRINTERS,
        },
        {
            routines: fitting.filter((routine) => (0,plan_words/* says */.FA)(routine, 'walk') && takes({ ...routine, parameters: routine.parameters.slice(0, 1) }, name, knowledge)),
            most: 1,
        },
        {
            routines: fitting.filter((routine) => (0,plan_words/* says */.FA)(routine, 'copy') &&
                required(routine).filter(({ type }) => type.kind === 'record').length === 1 &&
                routine.result.kind === 'record'),
            most: 1,
        },
        {
            routines: api.routines
                .filter((routine) => combines(routine, name) && isSafe(routine) && routine.form === 'function')
                .filter((routine) => (0,plan_words/* says */.FA)(routine, 'compare') || !routine.parameters[0]?.type.isConst)
                .sort((one, other) => cost(one) - cost(other))
                .filter(({ shortName }, at, all) => !all.slice(0, at).some((other) => startAlike(other.shortName, shortName))),
            most: MOST_COMBINED,
        },
    ];
}

// EXTERNAL MODULE: ./build/js/host/lists.js
var lists = __webpack_require__(45196);
;// CONCATENATED MODULE: ./build/js/harness/plan/connections.js


const MOST_HANDLERS = 10;
/** These take over a job of the library's, or stand in for all other handlers. */
const NO_LISTENER = /err|fatal|panic|log|alloc|free|read|write|input|output|default|unknown|destr|clean/i;
const LIMITS = [
    [/width|height/i, '4096'],
    [/size|bytes|mem/i, '1 << 26'],
];
/** A handler that gets another object of the library's may have to free it. */
function setsListeners({ shortName, parameters: [own, ...rest] }) {
    const signatures = rest.flatMap(({ type }) => type.signature ?? []);
    return (!NO_LISTENER.test(shortName) &&
        signatures.length > 0 &&
        rest.every(({ type }) => type.kind === 'callback' || type.kind === 'void') &&
        signatures.every(({ result, parameters }) => result.kind === 'void' &&
            parameters.every(({ kind, name, isConst }) => kind !== 'record' || isConst || name === own?.type.name)));
}
function callSetters(site, value, most, fits) {
    const named = new Set();
    for (const routine of site.knowledge.api.routines) {
        const [own, ...rest] = routine.parameters;
        if (!own || own.type.name !== value.record || routine.isDeprecated || named.size === most)
            continue;
        // One function may set two handlers that also have a function each.
        const isRepeat = rest.some(({ type }) => [...named].some((types) => types.split(';').includes(type.spelling)));
        if (!(0,plan_words/* wordsOf */.Z9)(routine.shortName).includes('set') || !fits(routine) || isRepeat)
            continue;
        const handlers = rest.filter(({ type }) => type.kind === 'callback').map(({ type }) => type.spelling);
        if (site.writer.attempt(() => site.prepare(site, routine, new Map([[0, pass(value, own.type)]]))))
            named.add(handlers.join(';'));
    }
}
function connectHandlers(site, value) {
    callSetters(site, value, MOST_HANDLERS, setsListeners);
}
function connectOutput(site, value) {
    callSetters(site, value, 1, ({ shortName }) => /output_?(string|buffer|mem)/i.test(shortName));
}
/** A library that has such a setting leaves it to the caller to refuse an input that claims to be huge. */
function setLimits(site, value) {
    for (const routine of site.knowledge.api.routines) {
        const [own, ...rest] = routine.parameters;
        const limits = rest.flatMap(({ name, type }) => type.kind === 'integer' && type.pointers === 0 ? (LIMITS.find(([named]) => named.test(name))?.[1] ?? []) : []);
        const setsLimits = /\bset\b.*\blimits?\b/.test((0,plan_words/* wordsOf */.Z9)(routine.shortName).join(' ')) && !routine.isDeprecated;
        if (!own || own.type.name !== value.record || !setsLimits || limits.length === 0 || limits.length < rest.length)
            continue;
        site.writer.attempt(() => site.prepare(site, routine, new Map([pass(value, own.type), ...limits].entries())));
    }
}

;// CONCATENATED MODULE: ./build/js/harness/plan/options.js
// Values for the numbers, flags and switches that a function takes beside its input.



/** An option with such a name changes what the caller must do, so no input may choose it. */
const CHANGES_THE_CONTRACT = /in_?situ|in_?place|no_?\w*(check|valid)|skip_?\w*(check|valid)|unchecked|trust|assume|null_?term|zero_?term|no_?copy|zero_?copy|borrow|(^|_)own|free|static|alloc|reserved|internal|debug|trace|verbose|abort|exit|padd|thread|async|net(work)?($|_)|load_?(dtd|ext)|include|exec|(encoder|writer)$/i;
const SENTINEL = /(count|max|last|end|num|invalid|unknown|sentinel)$|_(max|force|num)_/i;
/** Fewer are tried where only the shape of some constants suggests that they are the flags. */
const MOST_BITS = { named: 0x7fff_ffff, guessed: 0xffff };
const MOST_CONSTANTS = 16;
/** For a parameter whose name says what it is. */
const USUAL = [
    [/^(depth|nesting|recursion|levels?)$/, '32'],
    [/^(indent|indentation|spaces)$/, '2'],
    [/^(base|radix)$/, '10'],
    [/^memlimit$/, '1 << 26'],
    [/^dpi$/, '96'],
    [/^(scale|gamma)$/, '1'],
    // The harness keeps what it lends.
    [/^(free|close|destroy|owns?|ownership)$/, '0'],
    [/^(prebuffer|unit|capacity|limit|max)$/, '1024'],
    [
        /^(flags?|opts?|options?|mode|seed|extensions|features|offset|start|pos|position|comp|channels|wrap|line|lineno|transforms|flush|verbosity|small)$/,
        '0',
    ],
];
const isBit = ({ value = 0 }) => value > 0 && value <= MOST_BITS.named && (value & (value - 1)) === 0;
const union = (constants) => constants.reduce((bits, { value = 0 }) => bits | value, 0);
const isRisky = ({ name }) => CHANGES_THE_CONTRACT.test(name.split('::').at(-1) ?? '');
function bitsOf(constants, most = MOST_BITS.named, feared = constants) {
    const bits = union(constants.filter(isBit)) & ~union(feared.filter(isBit).filter(isRisky)) & most;
    return bits > 0 ? { bits } : undefined;
}
/** The constants that look like flags, by the words that they start with: each is one bit, as are others of the name. */
function flagFamilies({ constants }) {
    const families = new Map();
    for (const constant of constants.filter(({ name }) => !/version|major|minor|patch|size|len|max|err/i.test(name)))
        for (const length of [1, 2, 3]) {
            const family = (0,plan_words/* wordsOf */.Z9)(constant.name).slice(0, length).join();
            families.set(family, [...(families.get(family) ?? []), constant]);
        }
    return [...families]
        .filter(([, family]) => family.filter(isBit).length >= Math.max(2, family.length / 3))
        .map(([words, family]) => [words.split(','), family]);
}
/** `context` are the words of the parameter, its type and its function: X_READ_ flags go with x_read. */
function flagsFor(context, api) {
    const families = flagFamilies(api);
    const those = (fits) => families.filter(([words]) => words.length > 1 && fits(words.at(-1) ?? '')).flatMap(([, family]) => family);
    const saysFlag = (word) => /^(flags?|opt|option)$/.test(word);
    const [own, general] = [those((word) => context.includes(word) && !saysFlag(word)), those(saysFlag)];
    const all = families.flatMap(([, family]) => family);
    if (own.length > 0)
        return bitsOf([...own, ...general]);
    return general.length > 0 ? bitsOf(general, MOST_BITS.named, all) : bitsOf(all, MOST_BITS.guessed);
}
function oneOf(all) {
    const names = [...new Map(all.map(({ name, value }) => [value, name])).values()];
    return names.length > 1 && names.length <= MOST_CONSTANTS && !all.some(isRisky) ? { oneOf: names } : undefined;
}
function rangeOfInteger({ name, type }, api, saysFlags, routine) {
    if (/^(is|allow|enable|strict|pretty)$/.test((0,plan_words/* wordsOf */.Z9)(name)[0] ?? ''))
        return { bits: 1 };
    const owner = routine?.form === 'constructor' ? routine.result.name : routine?.parameters[0]?.type.name;
    const own = ['Flags', 'Flag', 'Options'].flatMap((kind) => api.enums.get(`${owner ?? ''}::${kind}`) ?? []);
    if (saysFlags && own.length > 0)
        return bitsOf(own);
    if (saysFlags)
        return flagsFor((0,plan_words/* wordsOf */.Z9)(`${name} ${type.name} ${routine?.shortName ?? ''}`), api);
    if (/level/i.test(name) && /(?<!de|un)compress|deflate/i.test(`${name} ${routine?.shortName ?? ''}`))
        return { below: 10 };
    // An int may stand for an enum, as `int fmt` does for X_FMT_ constants.
    const word = (0,plan_words/* wordsOf */.Z9)(name).find((one) => /^(fmt|format|encoding)$/.test(one));
    const meant = [...api.enums.values()].find((all) => all.every((one) => (0,plan_words/* wordsOf */.Z9)(one.name).includes(word ?? '')));
    return meant && oneOf(meant.filter((constant) => !SENTINEL.test(constant.name)));
}
/** Undefined for a parameter or field that is not an option, or is not safe to leave to the input. */
function rangeOf(parameter, api, routine) {
    const { name, type } = parameter;
    if (type.pointers > 0 || type.isReference || isRisky({ name }))
        return undefined;
    if (type.kind === 'bool')
        return { bits: 1 };
    const saysFlags = /flag|opt(ion)?s?($|_| )|extensions|features/i.test(`${name} ${type.name}`);
    if (type.kind === 'integer')
        return rangeOfInteger(parameter, api, saysFlags, routine);
    const constants = type.kind === 'enum' ? (api.enums.get(type.name) ?? []).filter((constant) => !SENTINEL.test(constant.name)) : [];
    const values = new Set(constants.map(({ value }) => value));
    const isSequence = values.size > 1 && values.size < 256 && [...values].every((value = -1) => value >= 0 && value < values.size);
    if (isSequence)
        return constants.some(isRisky) ? undefined : { below: values.size };
    return saysFlags || constants.filter(isBit).length >= Math.max(4, 0.75 * constants.length)
        ? bitsOf(constants)
        : oneOf(constants);
}
/** The functions that tell an object what to do about a wrong checksum, each with the constant for going on. */
function checksumSetters(api, record) {
    const lenient = api.constants.filter(({ name }) => /_(CRC|CHECKSUM)_(\w+_)?(USE|IGNORE)$/.test(name)).at(-1);
    return api.routines.flatMap((routine) => {
        const [type, ...rest] = routine.parameters.map((parameter) => parameter.type);
        const takesActions = rest.length > 0 && rest.every(({ kind, pointers }) => /integer|enum/.test(kind) && !pointers);
        return lenient && type?.name === record && takesActions && /set_?(crc|checksum)/i.test(routine.shortName)
            ? [{ routine, type, constant: lenient.name }]
            : [];
    });
}
/** The macro for a parameter by which a library checks that its caller was compiled with the same header. */
const versionOf = ({ name }, { constants }) => (0,plan_words/* wordsOf */.Z9)(name).some((word) => /^ver(sion)?$/.test(word))
    ? constants.find((one) => /_(VERSION|VER(SION)?_STR(ING)?)$/.test(one.name) && one.value === undefined)?.name
    : undefined;
/** The fields that turn a checksum's test off, in a struct and in those that it holds. */
function checksumSwitches(api, record, depth = 3) {
    const fields = depth === 0 ? [] : ancestry(api, record).flatMap((name) => api.records.get(name)?.fields ?? []);
    return fields.flatMap(({ name, type }) => {
        if (type.pointers > 0 || type.isWrapped)
            return [];
        if (type.kind === 'record')
            return checksumSwitches(api, type.name, depth - 1).map((path) => `${name}.${path}`);
        return /^(ignore|skip|no|disable)_?(crc|checksum|adler)/i.test(name) ? [name] : [];
    });
}
function argumentsAt(routine, at, { usage }) {
    return (usage.get(routine.shortName) ?? [])
        .filter((call) => call.arguments.length <= routine.parameters.length)
        .flatMap((call) => call.arguments[at - Number(routine.form === 'method')] ?? []);
}
/** The word that the project's own code passes for a string. */
const learnedText = (routine, at, knowledge) => commonest(argumentsAt(routine, at, knowledge).filter((text) => ONE_WORD.test(text)));
/** What the project's own code passes for a parameter, where that means the same anywhere. */
function learnedArgument(routine, at, knowledge) {
    const { api } = knowledge;
    const isPortable = (text) => /^(\d+(\.\d*f?)?|true|false|NULL|nullptr)$/.test(text) ||
        api.constants.some((constant) => constant.name === text && !isRisky(constant));
    return commonest(argumentsAt(routine, at, knowledge).filter(isPortable));
}
/** `isGuess` says that nothing but its type speaks for the value. */
function fixedValue(routine, at, knowledge) {
    const { name = '', type } = routine.parameters[at] ?? {};
    const words = (0,plan_words/* wordsOf */.Z9)(name);
    const learned = learnedArgument(routine, at, knowledge)?.replace(/^(NULL|nullptr)$/, '0');
    const usual = USUAL.find(([pattern]) => words.some((word) => pattern.test(word)))?.[1];
    if (type?.kind === 'enum') {
        const constants = knowledge.api.enums.get(type.name) ?? [];
        const chosen = constants.find((constant) => constant.name === learned) ??
            constants.find((constant) => !isRisky(constant) && !SENTINEL.test(constant.name));
        return { text: chosen?.name ?? `(${type.spelling})0`, isGuess: !chosen };
    }
    if (type?.kind === 'bool')
        return { text: knowledge.api.language === 'c' ? '0' : 'false', isGuess: isRisky({ name }) };
    // A test's sizes and positions go with the test's own data.
    const isMeasure = /len|size|count|num|width|height|stride|index|offset|^[nwhxy]$/i.test(name);
    if (learned !== undefined && !(isMeasure && /^\d/.test(learned)) && (usual === undefined || !/^\d/.test(learned)))
        return { text: learned, isGuess: false };
    return { text: usual ?? '0', isGuess: usual === undefined };
}

;// CONCATENATED MODULE: ./build/js/harness/plan/option-bytes.js



const MOST_BYTES = 8;
const hex = (bits) => (bits < 10 ? String(bits) : `0x${bits.toString(16)}`);
/** Undefined for what is no option. `routine` is the function that takes it, unless it is a field. */
function optionFor(site, parameter, routine) {
    const { writer, choices, knowledge } = site;
    const { draft } = writer;
    const range = choices.fixesOptions ? undefined : rangeOf(parameter, knowledge.api, routine);
    const key = JSON.stringify([parameter.name, parameter.type.name, range]);
    if (!range || draft.options[key] !== undefined || draft.optionBytes >= MOST_BYTES)
        return draft.options[key]?.name;
    const barred = choices.barred?.[key] ?? 0;
    const bits = 'bits' in range ? range.bits & ~barred : barred ? 0 : 0xff;
    if (bits === 0)
        return undefined;
    const at = draft.optionBytes;
    const bytes = [0, 8, 16, 24]
        .filter((shift) => bits >> shift > 0)
        .map((shift) => `${shift === 24 ? '(uint32_t)' : ''}data[${String(draft.optionBytes++)}]${shift ? ` << ${String(shift)}` : ''}`);
    const raw = bytes.length > 1 ? `(${bytes.join(' | ')})` : bytes.join();
    const { kind, spelling } = parameter.type;
    const name = writer.name(parameter.name || 'option');
    const declarations = [];
    if ('oneOf' in range) {
        const table = writer.name(`${name} values`);
        declarations.push(`static const ${spelling} ${table}[] = {${range.oneOf.join(', ')}};`, `${spelling} ${name} = ${table}[${raw} % ${String(range.oneOf.length)}];`);
    }
    else {
        const number = 'below' in range ? `${raw} % ${String(range.below)}` : `${raw} & ${hex(bits)}`;
        const value = kind === 'enum' ? cast(knowledge.api, spelling, isC(site) ? `(${number})` : number) : number;
        declarations.push(`${spelling} ${name} = ${value};`);
    }
    draft.options[key] = { name, declarations, at, bits: 'bits' in range ? bits : undefined };
    return name;
}

;// CONCATENATED MODULE: ./build/js/harness/plan/releases.js



const isClass = ({ knowledge }, { record }) => knowledge.api.records.get(record ?? '')?.isClass ?? false;
const destroyersFor = ({ knowledge }, { record, form }, producer) => record === undefined ? [] : destroyersOf(record, producer, form === 'pointer', knowledge);
/** What a method returns mostly belongs to its object. */
const handsOver = (producer) => producer.form !== 'method' || (0,plan_words/* says */.FA)(producer, 'create') || (0,plan_words/* says */.FA)(producer, 'copy');
const needsDelete = (site, value, producer) => value.form === 'pointer' &&
    isClass(site, value) &&
    destroyersFor(site, value, producer).length === 0 &&
    (producer.form !== 'method' || (0,plan_words/* says */.FA)(producer, 'create')) &&
    !site.choices.avoided.includes('delete');
/** Undefined if the destroyer needs an object that the harness does not have. */
function argumentsOf(site, destroyer, value) {
    const own = destroyedAt(destroyer, value.record ?? '');
    const list = required(destroyer).map(({ type }, at) => {
        if (at === own)
            return value.form === 'object' && type.pointers > 1 ? undefined : pass(value, type);
        if (type.kind !== 'record' || type.pointers === 2)
            return nullAt(site);
        const other = inScope(site, type.name);
        return other && pass(other, type);
    });
    return list.every((text) => text !== undefined) ? list : undefined;
}
/** Returns whether there is anything to do. */
function release(site, value, producer) {
    const { writer, knowledge, choices } = site;
    const hasDestructor = isClass(site, value);
    if (value.isReleased || value.form === 'wrapped' || (value.form === 'object' && hasDestructor))
        return false;
    const defer = (text, step) => {
        const isTested = value.mayBeNull && !/^(free|delete)$/.test(step.key);
        writer.defer([isTested ? `if (${value.name}) ${text}` : text], { role: 'release', ...step });
        // An exception would pass it by.
        if (site.catches)
            writer.draft.mayLeak = true;
        return true;
    };
    const destroyers = destroyersFor(site, value, producer);
    for (const destroyer of destroyers) {
        const list = argumentsOf(site, destroyer, value);
        if (!list)
            continue;
        const { name, key, header } = destroyer;
        writer.draft.headers.push(header);
        return defer(`${name}(${list.join(', ')});`, { key, isTyped: true, hasRival: destroyers.length > 1 });
    }
    const holdsPointers = knowledge.api.records
        .get(value.record ?? '')
        ?.fields.some(({ type }) => type.pointers > 0 && !type.isConst && type.kind !== 'callback');
    if (value.record !== undefined && !hasDestructor && (value.form === 'pointer' || holdsPointers))
        writer.draft.mayLeak = true;
    if (value.form === 'object')
        return false;
    const deallocator = hasDestructor ? undefined : deallocatorOf(producer, knowledge);
    if (deallocator)
        return defer(`${deallocator.name}(${value.name});`, { key: deallocator.key });
    const key = hasDestructor ? 'delete' : 'free';
    if (choices.avoided.includes(key) || !handsOver(producer)) {
        writer.draft.mayLeak = true;
        return false;
    }
    if (key === 'free')
        writer.include('stdlib.h');
    return defer(key === 'free' ? `free(${value.name});` : `delete ${value.name};`, { key });
}

;// CONCATENATED MODULE: ./build/js/harness/plan/objects.js










const CONTEXT = /ctx|context|state|parser|reader|decoder|scanner|lexer|opt|conf|setting|param|feature|callback|handler|hook|alloc|mem|arena|pool|env/i;
const SETTINGS = /opt|conf|setting|param|feature|callback|handler|hook/i;
const ALLOCATOR = /alloc|(^|[ _])(mem|alc)($|[ _])|memory/i;
const PARENT = /parent|top|root|owner/i;
const MOST = { creators: 6, optionFields: 4, callbacks: 30 };
const describe = ({ name, type }) => `${name} ${type.name}`;
const isWritten = ({ type }) => !type.isConst && (type.pointers > 0 || type.isReference);
const isError = ({ name, type }) => (0,plan_words/* namesError */.T4)(`${(0,plan_words/* stemOf */.Vc)(type.name).join()} ${name}`);
function acceptsNull({ site, routine }, { name, hasDefault, type }, at) {
    const learned = learnedArgument(routine, at, site.knowledge);
    return (type.pointers > 0 &&
        (hasDefault === true || allowsNull(routine.doc, name) || /^(NULL|nullptr|0)$/.test(learned ?? '')));
}
/** The fields of settings are the caller's to set. Those of an object that is changed and destroyed are the library's. */
function isSettings({ site: { knowledge }, routine }, parameter) {
    const { name } = parameter.type;
    const fields = knowledge.api.records.get(name)?.fields ?? [];
    const callbacks = fields.filter(({ type }) => type.kind === 'callback').length;
    if (ALLOCATOR.test(describe(parameter)) && !SETTINGS.test(describe(parameter)))
        return false;
    if (!isWritten(parameter))
        return SETTINGS.test(describe(parameter)) || callbacks > 0;
    const isMostlyCallbacks = 2 * callbacks > fields.length;
    return (isMostlyCallbacks ||
        (SETTINGS.test(describe(parameter)) && destroyersOf(name, routine, false, knowledge).length === 0));
}
/** Sets a struct's callbacks, and lets the input choose some of its options. */
function fill(site, value) {
    const { api } = site.knowledge;
    const fields = api.records.get(value.record ?? '')?.fields ?? [];
    const assign = (field, text) => {
        if (text)
            site.writer.add(`${fieldOf(value, field.name)} = ${text};`);
    };
    for (const field of fields.filter(({ type }) => type.kind === 'callback').slice(0, MOST.callbacks))
        assign(field, idleCallback(site, field));
    const options = fields.filter((field) => !/crc|checksum/i.test(field.name) && !field.type.isConst && rangeOf(field, api));
    for (const field of options.slice(0, MOST.optionFields))
        assign(field, optionFor(site, field));
}
/** Nearly every change to an input would otherwise be turned away at its checksum. */
function ignoreChecksums(site, value) {
    const { writer, knowledge } = site;
    for (const path of checksumSwitches(knowledge.api, value.record ?? ''))
        writer.add(`${fieldOf(value, path)} = 1;`);
    for (const { routine, type, constant } of checksumSetters(knowledge.api, value.record ?? '')) {
        const given = routine.parameters.map((_, at) => [at, at === 0 ? pass(value, type) : constant]);
        site.prepare(site, routine, new Map(given));
    }
}
function connect({ site, role }, value) {
    if (role === 'follow')
        connectOutput(site, value);
    if (role !== 'entry')
        return;
    setLimits(site, value);
    connectHandlers(site, value);
}
function create(call, site, parameter) {
    const { name } = parameter.type;
    for (const creator of creatorsOf(name, site.knowledge, call.routine).slice(0, MOST.creators)) {
        const made = site.writer.attempt(() => site.prepare(site, creator));
        const value = inScope(site, name);
        if (!value || !made?.includes(value))
            continue;
        if (value.mayBeNull)
            site.writer.requirePointer(value.name);
        if (SETTINGS.test(describe(parameter)) && isSettings(call, parameter))
            fill(site, value);
        ignoreChecksums(site, value);
        connect(call, value);
        return { ...value, mayBeNull: false, isReleased: true };
    }
    return undefined;
}
/** A zeroed struct on the stack, which is initialised if the library has a function for that. */
function declareStruct(call, parameter, isOutput) {
    const { site, routine } = call;
    const { writer, knowledge } = site;
    const { name, type } = parameter;
    const own = writer.name(name, (0,plan_words/* stemOf */.Vc)(type.name).at(-1) ?? '');
    const value = { name: own, record: type.name, form: 'object', isError: isError(parameter) };
    const record = knowledge.api.records.get(type.name);
    writer.add(`${type.pointee.replace(/^const /, '')} ${own}${isC(site) ? ' = {0}' : '{}'};`);
    writer.draft.headers.push(record?.header ?? '');
    for (const field of record?.fields.filter((one) => /^(struct_?size|cb_?size)$/i.test(one.name)) ?? [])
        writer.add(`${own}.${field.name} = sizeof ${own};`);
    const initialiser = initialisersOf(type.name, knowledge, routine)
        .filter(({ parameters, shortName }) => !isOutput || (parameters.length === 1 && (0,plan_words/* wordsOf */.Z9)(shortName).length <= (0,plan_words/* stemOf */.Vc)(type.name).length + 1))
        .find((one) => writer.attempt(() => site.prepare(site, one, new Map([[0, `&${own}`]]))));
    if (initialiser) {
        release(site, value, initialiser);
        writer.values.push(value);
        connect(call, value);
    }
    const isFilled = !isOutput && isSettings(call, parameter);
    if (isWritten(parameter) && (!initialiser || isOutput) && !isFilled)
        call.outputs.push({ ...value, isReleased: initialiser !== undefined });
    if (!initialiser && !isOutput)
        writer.draft.passesNothing = true;
    if (isFilled)
        fill(site, value);
    if (initialiser ?? !isOutput)
        ignoreChecksums(site, value);
    return value;
}
/** For a pointer that the call sets to an object of its own making. */
function receiverFor({ site, outputs }, parameter) {
    const { name, type } = parameter;
    const own = site.writer.name(name, (0,plan_words/* stemOf */.Vc)(type.name).at(-1) ?? '');
    site.writer.add(`${declare(type.pointee, own)}${type.isWrapped ? '' : ` = ${nullAt(site)}`};`);
    const form = type.isWrapped ? 'wrapped' : 'pointer';
    if (!type.isConst)
        outputs.push({ name: own, record: type.name, form, mayBeNull: true, isError: isError(parameter) });
    return type.isReference ? own : `&${own}`;
}
function isOutputOf({ site, routine, role }, parameter, at) {
    const record = site.knowledge.api.records.get(parameter.type.name);
    if (!isWritten(parameter) || !record?.isComplete)
        return false;
    if (at > 0)
        return isError(parameter) || (role !== 'follow' && !CONTEXT.test(describe(parameter)));
    if (record.isClass)
        return false;
    return role === 'follow' || (role === 'entry' && (0,plan_words/* says */.FA)(routine, 'begin') && !SETTINGS.test(describe(parameter)));
}
function objectFor(call, parameter, at) {
    const { site, role, routine } = call;
    const { writer, knowledge } = site;
    const { type } = parameter;
    if (type.pointers + Number(type.isReference) === 2 || (type.isWrapped && type.isReference && !type.isConst))
        return receiverFor(call, parameter);
    const record = knowledge.api.records.get(type.name);
    const takesAnother = routine.parameters.some((other) => other !== parameter && other.type.name === type.name);
    const isOutput = isOutputOf(call, parameter, at) && (at > 0 || role !== 'follow' || takesAnother);
    const existing = isOutput ? undefined : inScope(site, type.name);
    if (existing && role === 'follow' && [...call.given.values()].includes(pass(existing, type)))
        throw new Unsupported('it takes two objects');
    if (existing)
        return pass(existing, type);
    // A library may have ready-made objects, such as encodings, which its own tests pass by a macro.
    const learned = isOutput ? undefined : learnedArgument(routine, at, knowledge);
    if (learned && type.pointers === 1 && /^(?!NULL$)[A-Z]/.test(learned))
        return learned;
    // What is made under a parent belongs to that.
    const mayBeLeftOut = acceptsNull(call, parameter, at) || (type.pointers === 1 && PARENT.test(parameter.name));
    if (role === 'entry' && type.name === routine.result.name && mayBeLeftOut)
        return nullAt(site);
    // A creator may offer to share something that only comes from another object of the kind that it creates.
    const needsResult = ({ parameters }) => parameters.some((one) => one.type.name === routine.result.name);
    const isShared = role === 'prepare' && at > 0 && type.pointers === 1 && !record?.isComplete;
    const creators = isShared ? creatorsOf(type.name, knowledge, routine) : [];
    if (creators.length > 0 && creators.every(needsResult))
        return nullAt(site);
    // What an allocator of the caller's own gives out would have to be freed through it.
    const isAllocator = ALLOCATOR.test(describe(parameter)) && type.pointers === 1;
    if (isAllocator && !isOutput && (role === 'follow' || acceptsNull(call, parameter, at)))
        return nullAt(site);
    // The input has no say in how an output is made.
    const maker = isOutput ? { ...site, choices: { ...site.choices, fixesOptions: true } } : site;
    const isPlainOutput = isOutput && !record?.isClass && !hasOwnCreator(type.name, knowledge);
    const made = isPlainOutput ? undefined : create(call, maker, parameter);
    if (made && isOutput)
        call.outputs.push({ ...made, isError: isError(parameter) });
    if (made)
        return pass(made, type);
    const hasCallbacks = record?.fields.some((field) => field.type.kind === 'callback') && !isAllocator;
    // What a function is about can be neither null nor a zeroed handle.
    const isSubject = at === 0 && role === 'entry' && !isAllocator && !SETTINGS.test(describe(parameter));
    if (isSubject &&
        (!record?.isComplete || type.pointers + Number(type.isReference) === 0) &&
        !hasCallbacks &&
        !allowsNull(routine.doc, parameter.name))
        throw new Unsupported(`nothing public makes a ${type.name}`);
    if ((isAllocator || acceptsNull(call, parameter, at)) && !isOutput && !hasCallbacks) {
        writer.draft.passesNothing = true;
        return nullAt(site);
    }
    // A struct that the library hands out may be only the first part of a larger one.
    const isHandedOut = !isOutput && isReturned(type.name, knowledge) && initialisersOf(type.name, knowledge, routine).length === 0;
    if (!record?.isComplete || record.isClass || isHandedOut)
        throw new Unsupported(`nothing public makes a ${type.name}`);
    return pass(declareStruct(call, parameter, isOutput), type);
}

;// CONCATENATED MODULE: ./build/js/harness/plan/arguments.js







const ROOM = { bytes: 65_536, elements: 1024, frames: 256, cramped: 4 };
/** A printer's default is standard output. */
function isWorthGiving({ site, role, routine }, parameter) {
    const { kind, name, pointers } = parameter.type;
    if (role === 'follow')
        return kind === 'file' || kind === 'ostream' || (kind === 'record' && pointers === 1 && /print|writ/i.test(name));
    return !site.choices.fixesOptions && rangeOf(parameter, site.knowledge.api, routine) !== undefined;
}
function isRoom({ site, routine }, { name, type, isArray }, at, sizeAt) {
    const size = routine.parameters[sizeAt];
    if (!size || type.pointers !== 1 || type.isConst || type.isReference || type.isWrapped || isArray)
        return false;
    // `&length, size` is no array, and nor is a callback's `user` pointer.
    if (/len|size|count|^num|^n_|user|opaque|ctx|context/i.test(name))
        return false;
    const countsFrames = /frames|samples/i.test(size.name);
    if (['char', 'byte', 'void'].includes(type.kind))
        return !countsFrames && (sizeAt > at || /buf|out|dst|dest/i.test(name));
    const isCounted = isSize(size) || (type.kind === 'record' && isSize(size, 1) && size.name.includes(name));
    if (!isCounted || size.name === '' || sizeAt !== at + (countsFrames && sizeAt < at ? -1 : 1))
        return false;
    const record = site.knowledge.api.records.get(type.name);
    return isMemory(type) || (at > 0 && record?.isComplete === true && !CONTEXT.test(name + type.name));
}
/** Gives room for an output, if the function is also told how much there is. Returns whether it has. */
function giveRoom(call, at) {
    const { site, routine, given } = call;
    const { writer, choices } = site;
    const sizeAt = sizeOf(routine.parameters, at) ?? -1;
    const [buffer, size] = [routine.parameters[at], routine.parameters[sizeAt]];
    if (!buffer || !size || given.has(at) || given.has(sizeAt) || !isRoom(call, buffer, at, sizeAt))
        return false;
    const { name, type } = buffer;
    const own = writer.name(name, 'output');
    const isBytes = ['char', 'byte', 'void'].includes(type.kind);
    const isSmall = /err|msg|message/i.test(name) || /short|16/.test(size.type.name);
    // A frame is one element for each channel, and nothing says how many of those an input may have.
    const countsFrames = /frames|samples/i.test(size.name);
    // A size behind a pointer may be an output alone. A trial with hardly any room shows whether it is heeded.
    const isCramped = size.type.pointers > 0 && !choices.trustsRoom;
    const length = isCramped ? ROOM.cramped : (isBytes && !isSmall) || countsFrames ? ROOM.bytes : ROOM.elements;
    const count = isBytes ? `sizeof ${own}` : String(countsFrames ? ROOM.frames : length);
    writer.add(`static ${declare(type.kind === 'void' ? 'unsigned char' : type.pointee, own)}[${String(length)}];`);
    if (isCramped)
        writer.draft.isCramped = true;
    else if (!countsFrames)
        writer.draft.buffers.push(own);
    if (type.kind === 'record')
        writer.draft.mayLeak = true;
    const variable = size.type.pointers > 0 ? writer.name(size.name, 'length') : undefined;
    if (variable)
        writer.add(`${size.type.pointee} ${variable} = ${count};`);
    given.set(at, own).set(sizeAt, variable ? `&${variable}` : count);
    return true;
}
function sinkFor({ site: { writer }, role }, { kind, pointers }) {
    const name = writer.name('sink');
    if (kind === 'ostream') {
        writer.include('sstream');
        writer.add(`std::ostringstream ${name};`);
        return pointers > 0 ? `&${name}` : name;
    }
    if (role === 'prepare')
        throw new Unsupported('it needs a file');
    writer.include('stdio.h');
    writer.add(`FILE *${name} = fopen("/dev/null", "w");`);
    writer.requirePointer(name);
    writer.defer([`fclose(${name});`]);
    return name;
}
function numberFor(call, parameter, at) {
    const { site, routine, role, given } = call;
    // By this a library checks that its caller was compiled with the same header.
    if (role === 'prepare' && /^(stream|struct)_?size$/i.test(parameter.name) && given.get(0)?.startsWith('&'))
        return `sizeof ${given.get(0)?.slice(1) ?? ''}`;
    const part = /version_?(major|minor|patch)$/i.exec(parameter.name)?.[1]?.toUpperCase();
    const version = part && site.knowledge.api.constants.find(({ name }) => name.endsWith(`VERSION_${part}`));
    if (version)
        return version.name;
    const option = optionFor(site, parameter, routine);
    if (option)
        return option;
    const { text, isGuess } = fixedValue(routine, at, site.knowledge);
    call.isGuessed ||= isGuess;
    return text;
}
/** For a pointer to something that the function only reads. Undefined if nothing will do. */
function textFor(call, parameter, at) {
    const { site, routine, role, given } = call;
    const { name, type } = parameter;
    const withSize = (text, size) => {
        const sizeAt = sizeOf(routine.parameters, at) ?? -1;
        if (isSize(routine.parameters[sizeAt]) && !given.has(sizeAt))
            given.set(sizeAt, String(size));
        return text;
    };
    const isText = type.kind === 'char' && type.isConst;
    const version = isText && versionOf(parameter, site.knowledge.api);
    if (version)
        return version;
    if (acceptsNull(call, parameter, at)) {
        site.writer.draft.passesNothing = true;
        return withSize(nullAt(site), 0);
    }
    if (!isText || role === 'follow' || /fmt|format|path|dir|file/i.test(name))
        return undefined;
    const text = learnedText(routine, at, site.knowledge) ?? (/enc|charset/i.test(name) ? '"UTF-8"' : '"input"');
    return withSize(text, text.length - 2);
}
function argumentFor(call, parameter, at) {
    const { site, routine, role, given } = call;
    const { writer } = site;
    const { name, type, isArray } = parameter;
    const { kind, pointers, isReference, isConst } = type;
    const refuse = () => {
        throw new Unsupported(`nothing says what to pass for ${name || type.spelling}`);
    };
    const isWritten = !isConst && (pointers > 0 || isReference);
    const local = (declaration, ending) => {
        const own = writer.name(name, 'value');
        writer.add(`${declare(declaration, own)}${ending};`);
        return pointers > 0 && !isReference ? `&${own}` : own;
    };
    if (isArray || kind === 'unknown' || kind === 'istream' || kind === 'path' || pointers > 2)
        refuse();
    const measured = [...routine.parameters.keys()].filter((other) => sizeOf(routine.parameters, other) === at);
    if ([at, ...measured].some((other) => giveRoom(call, other)))
        return given.get(at) ?? '';
    if (kind === 'record')
        return objectFor(call, parameter, at);
    if (kind === 'callback') {
        // A creator that is given no allocator mostly uses malloc. A trial shows if it does not.
        const isOptional = acceptsNull(call, parameter, at) || (role === 'prepare' && /alloc/i.test(name + type.spelling));
        return idleCallback(site, parameter) ?? (isOptional ? nullAt(site) : refuse());
    }
    if (kind === 'file' || kind === 'ostream')
        return sinkFor(call, type);
    if (['string', 'view', 'byte-vector', 'container'].includes(kind)) {
        if (!isWritten && role === 'follow')
            refuse();
        return !isWritten && pointers === 0 && (kind === 'string' || /string_view/.test(type.name))
            ? '"input"'
            : local(type.name.includes(',') ? type.pointee.replace(/^const /, '') : type.name, '{}');
    }
    if (kind === 'generic')
        return isWritten && isReference ? local(site.choices.number ?? 'double', ' = 0') : refuse();
    if (pointers === 0 && !isWritten)
        return numberFor(call, parameter, at);
    if (pointers + Number(isReference) === 2) {
        const argument = local(type.pointee, ` = ${nullAt(site)}`);
        const isView = isConst || /end|rest|next|tail|pos|remain|cursor|stop/i.test(name);
        const [own, isError] = [argument.replace('&', ''), /err|msg|message/i.test(name)];
        if (!isView)
            call.outputs.push({ name: own, record: undefined, form: 'pointer', mayBeNull: true, isError });
        return argument;
    }
    const isUserData = (!isConst || /user|ctx|context|opaque|arg/i.test(name)) && !/out|dst|dest|buf|mem|result/i.test(name);
    if (kind === 'void' && isUserData)
        return nullAt(site);
    const isMany = /buf|array|pcm|samples|pixels/i.test(name) && !isSize(parameter, 1) && !isReference;
    if (isWritten && ['bool', 'integer', 'float', 'enum'].includes(kind) && !isMany)
        return local(type.pointee, kind === 'enum' ? ` = (${type.pointee})0` : ' = 0');
    return textFor(call, parameter, at) ?? refuse();
}

;// CONCATENATED MODULE: ./build/js/harness/plan/calls.js








const MOST_NESTING = 3;
const NO_END = 'it has no status that would end a loop';
function expressionFor(call) {
    const { site, routine, given } = call;
    if (site.nesting > MOST_NESTING + 1)
        throw new Unsupported('its objects need too many others');
    for (const [at, parameter] of routine.parameters.entries()) {
        if (given.has(at))
            continue;
        if (parameter.hasDefault && Math.max(...given.keys()) < at && !isWorthGiving(call, parameter))
            break;
        given.set(at, argumentFor(call, parameter, at));
    }
    site.writer.draft.headers.push(routine.header);
    const [first = '', ...rest] = [...given].sort(([one], [other]) => one - other).map(([, text]) => text);
    if (routine.shortName === 'operator<<')
        return `${first} << ${rest.join()}`;
    if (routine.form === 'method')
        return `${first.startsWith('*') ? `${first.slice(1)}->` : `${first}.`}${routine.shortName}(${rest.join(', ')})`;
    return `${routine.name}(${[first, ...rest].join(', ')})`;
}
/** The optimiser would drop a call that it can see into, if nothing needed the result. */
function statement({ site, routine: { isInline, result } }, expression) {
    const isScalar = result.pointers > 0 || ['bool', 'char', 'byte', 'integer', 'float', 'enum'].includes(result.kind);
    if (!isInline || !isScalar)
        return `${expression};`;
    const name = site.writer.name('outcome');
    return isC(site)
        ? `${declare(result.spelling, 'volatile')} ${name} = ${expression}; (void)${name};`
        : `[[maybe_unused]] volatile auto ${name} = ${expression};`;
}
function holdResult(call, expression, step, inLoop) {
    const { site, routine, role, outputs } = call;
    const { writer } = site;
    const { result, form } = routine;
    const isRecord = result.kind === 'record' && !result.isReference && result.pointers <= 1;
    // A function that is given room to write in returns a pointer into that.
    const hasRoom = routine.parameters.some(({ type }) => type.kind === result.kind && type.pointers === 1 && !type.isConst && type.kind !== 'void' && isMemory(type));
    const isBuffer = isMemory(result) && result.pointers === 1 && !result.isConst && !hasRoom;
    if (!isRecord && !isBuffer)
        return undefined;
    const isError = isRecord && (0,plan_words/* namesError */.T4)(result.name);
    const name = isRecord
        ? writer.name((0,plan_words/* stemOf */.Vc)(result.name).at(-1) ?? '', (0,plan_words/* says */.FA)(routine, 'copy') ? 'copy' : 'result')
        : writer.name(role === 'follow' ? 'printed' : 'result');
    const value = {
        name,
        record: isRecord ? result.name : undefined,
        form: result.isWrapped ? 'wrapped' : result.pointers > 0 ? 'pointer' : 'object',
        isError,
    };
    if (form === 'constructor') {
        writer.add(`${routine.name} ${name}${expression.slice(routine.name.length).replace(/^\(\)$/, '{}')};`, step);
        return value;
    }
    const isFetched = fetchesResult(routine);
    if (isFetched)
        writer.draft.fetches = routine.key;
    const isOwned = !result.isConst &&
        !keepsOwnership(routine.doc) &&
        !result.isWrapped &&
        (!isFetched || site.choices.ownsFetched === true);
    if (isOwned && site.catches && needsDelete(site, value, routine)) {
        writer.include('memory');
        writer.add(`std::unique_ptr<${result.pointee}> ${name}(${expression});`, step);
        value.form = 'wrapped';
    }
    else {
        writer.add(`${isC(site) ? declare(result.spelling, name) : `auto ${name}`} = ${expression};`, step);
    }
    if (isError && value.form !== 'object') {
        if (isOwned)
            release(site, { ...value, mayBeNull: true }, routine);
        if (outputs.length > 0)
            writer.open({ text: `if (!${name}) {`, isGuard: true });
        return value;
    }
    if (inLoop && value.form === 'object')
        throw new Unsupported(NO_END);
    if (inLoop)
        writer.draft.lines.push({ text: `if (!${name}) break;`, isGuard: true });
    else if (value.form !== 'object' && role === 'prepare')
        writer.requirePointer(name);
    else if (value.form !== 'object' && (isRecord || role !== 'follow'))
        writer.open({ text: `if (${name}) {`, isGuard: role !== 'follow' || isFetched });
    if (isOwned && value.form !== 'wrapped')
        release(site, { ...value, mayBeNull: !isRecord && role === 'follow' }, routine);
    return value;
}
/** The comparisons that may mean success, where anything depends on that. */
function testsOf({ site, routine, role, outputs }) {
    // Setting up an object with nothing of the input in it does not fail.
    if (role === 'prepare' && outputs.length === 0)
        return [];
    const tests = successTests(routine, site.knowledge);
    if (role !== 'follow' || outputs.some(({ form }) => form !== 'object'))
        return tests;
    return (0,plan_words/* says */.FA)(routine, 'check') && tests.length === 1 ? tests : [];
}
function writeGuard(call, expression, step, test, inLoop) {
    const { site, routine, role } = call;
    const guess = testsOf(call).length > 1 ? { key: routine.key, onlyFeeds: role === 'prepare' || (0,plan_words/* says */.FA)(routine, 'feed') } : undefined;
    const opposite = test.replace(/^==|^>=|^>/, (sign) => ({ '==': '!=', '>=': '<' })[sign] ?? '<=');
    const [success, failure] = test === '!= 0' ? [expression, `!${expression}`] : [`${expression} ${test}`, `${expression} ${opposite}`];
    if (inLoop)
        site.writer.draft.lines.push({ text: `if (${failure}) break;`, step, isGuard: true, guess });
    else
        site.writer.open({ text: `if (${success}) {`, step, isGuard: true, guess }, statement(call, expression));
}
/** The rest of the scope runs only if the call succeeds. Returns its result and its outputs. */
function writeCall(site, routine, role, given = new Map(), inLoop = false) {
    const { writer, choices } = site;
    const call = { site: { ...site, nesting: site.nesting + 1 }, routine, role, given, outputs: [] };
    const expression = expressionFor(call);
    const step = { role, key: routine.key, ...(call.isGuessed && { isGuessed: true }) };
    if (call.isGuessed && role !== 'follow')
        writer.draft.guessesValues = true;
    const test = testsOf(call)[Number(choices.flipped.includes(routine.key))];
    const isLate = ({ isError }) => inLoop || (test !== undefined && !isError && !choices.releasesAlways);
    for (const output of call.outputs.filter((one) => !isLate(one)))
        release(site, output, routine);
    // Each call has a setjmp of its own, so that a jump passes by the release of nothing that was made before it.
    const { jumpBuffer } = writer.draft;
    if (jumpBuffer && inLoop)
        writer.add(`if (setjmp(${jumpBuffer})) break;`);
    else if (jumpBuffer && role !== 'prepare')
        writer.open({ text: `if (setjmp(${jumpBuffer}) == 0) {` });
    const result = holdResult(call, expression, step, inLoop);
    if (!result && test)
        writeGuard(call, expression, step, test, inLoop);
    else if (!result && inLoop)
        throw new Unsupported(NO_END);
    else if (!result)
        writer.add(statement(call, expression), step);
    for (const output of call.outputs.filter(isLate))
        if (release(site, output, routine))
            writer.draft.releasesOnSuccess = true;
    const made = [...(result ? [result] : []), ...call.outputs];
    writer.values.push(...made.filter(({ isError }) => !isError));
    return made;
}
const prepare = (site, routine, given) => writeCall(site, routine, 'prepare', given);

;// CONCATENATED MODULE: ./build/js/harness/plan/members.js




const MOST_MEMBERS = 16;
const READS_MEMBER = ['stat', 'info', 'extract', 'read', 'load', 'decode'];
/** What a function's second parameter numbers: `file` for `file_index`. */
function memberOf({ parameters: [, second] }) {
    const [member, last, more] = (0,plan_words/* wordsOf */.Z9)(second?.name ?? '');
    const isNumber = second?.type.kind === 'integer' && second.type.pointers === 0;
    return isNumber && !more && /^(index|idx)$/.test(last ?? '') ? member : undefined;
}
function counts({ shortName, parameters, result }, member) {
    const words = (0,plan_words/* wordsOf */.Z9)(shortName);
    return (parameters.length === 1 &&
        result.kind === 'integer' &&
        result.pointers === 0 &&
        words.some((word) => /^(num|number|count)$/.test(word)) &&
        words.some((word) => word.startsWith(member.replace(/y$/, ''))));
}
/** Only a function that is given its room is used, since a member may claim to be of any size. */
function findMembers(name, { api }) {
    const own = api.routines.filter((routine) => routine.parameters[0]?.type.name === name && isSafe(routine));
    const readers = own
        .filter((routine) => routine.result.pointers === 0 && memberOf(routine))
        .filter(({ parameters }) => parameters.every(({ type }) => type.kind !== 'file' && type.kind !== 'callback'))
        .sort((one, other) => one.parameters.length - other.parameters.length);
    const chosen = READS_MEMBER.flatMap((verb) => readers.find(({ shortName }) => (0,plan_words/* wordsOf */.Z9)(shortName).includes(verb)) ?? []);
    const member = chosen[0] && memberOf(chosen[0]);
    const counter = member ? own.find((routine) => counts(routine, member)) : undefined;
    return counter && { counter, readers: [...new Set(chosen)].filter((reader) => memberOf(reader) === member) };
}
function readMembers(site, value) {
    const { writer, knowledge } = site;
    const { counter, readers = [] } = findMembers(value.record ?? '', knowledge) ?? {};
    const own = counter?.parameters[0];
    if (!counter || !own)
        return;
    const [count, at, object] = [writer.name('count'), writer.name('at'), pass(value, own.type)];
    const counting = counter.form === 'method' ? `(${object}).${counter.shortName}()` : `${counter.name}(${object})`;
    writer.scope(() => {
        const type = counter.result.spelling;
        writer.add(`${type} ${count} = ${counting};`, { role: 'follow', key: counter.key });
        writer.open({ text: `for (${type} ${at} = 0; ${at} < ${count} && ${at} < ${String(MOST_MEMBERS)}; ${at}++) {` });
        for (const reader of readers) {
            const given = new Map([pass(value, reader.parameters[0]?.type ?? own.type), at].entries());
            writer.attempt(() => {
                writer.scope(() => writeCall(site, reader, 'follow', given));
            });
        }
    });
}

;// CONCATENATED MODULE: ./build/js/harness/plan/output-limit.js

const output_limit_MOST = '(1 << 20)';
const READS_HEADER = /info|inspect|header|probe|dimension/i;
const READS_LENGTH = /(uncompressed|decompressed|decoded|unpacked)_?(length|size)/i;
function numberOutputs({ parameters }, patterns) {
    const outputs = patterns.map((pattern) => parameters.findIndex(({ name, type }) => pattern.test(name) && type.kind === 'integer' && type.pointers + Number(type.isReference) === 1));
    return outputs.includes(-1) ? [] : outputs;
}
/** The positions of the outputs for an image's width and height. */
const dimensionsOf = (routine) => numberOutputs(routine, [/^(x|w|(out_?)?width)$/i, /^(y|h|(out_?)?height)$/i]);
/** `given` are the entry point's arguments, to which those that it shares with the reader of the size are added. */
function limitOutput(site, { routine: entry, input }, given) {
    const { writer, knowledge } = site;
    if (input.shape !== 'bytes' || READS_HEADER.test(entry.shortName))
        return;
    const isImage = dimensionsOf(entry).length > 0;
    const grows = entry.parameters.some(({ type }) => /^(string|byte-vector)$/.test(type.kind) && !type.isConst);
    if (!isImage && !(grows && /decomp|uncomp|decode|unpack/i.test(entry.shortName)))
        return;
    for (const reader of knowledge.api.routines) {
        const outputs = isImage ? dimensionsOf(reader) : numberOutputs(reader, [/./]);
        const fits = (isImage ? READS_HEADER : READS_LENGTH).test(reader.shortName) && reader.header === entry.header;
        const own = fits && outputs.length > 0 ? findInput(reader, knowledge.api) : undefined;
        if (own?.shape !== 'bytes' || own.partner === undefined)
            continue;
        const known = new Map([
            [own.at, given.get(input.at) ?? ''],
            [own.partner, given.get(input.partner ?? -1) ?? ''],
        ]);
        if (!writer.attempt(() => site.prepare(site, reader, known)))
            continue;
        const [first = '', second] = outputs.map((at) => known.get(at)?.replace('&', ''));
        const size = second ? `${first} > 0 && ${second} > 0 && (uint64_t)${first} * ${second}` : first;
        writer.open({ text: `if (${size} <= ${output_limit_MOST}) {` });
        for (const [index, at] of dimensionsOf(entry).entries()) {
            const theirs = outputs[index] ?? -1;
            if (reader.parameters[theirs]?.type.spelling === entry.parameters[at]?.type.spelling)
                given.set(at, known.get(theirs) ?? '');
        }
        return;
    }
}

;// CONCATENATED MODULE: ./build/js/harness/plan/harness.js
// Drafts a whole harness for one entry point.














const MOST_FOLLOWED = 2;
/** A stream's output is made in so many pieces, and the rest of the input is left. */
const MOST_PIECES = 16;
const OTHER_NUMBERS = ['float', 'int'];
class Drafter {
    entry;
    choices;
    writer;
    site;
    knowledge;
    caught;
    constructor(entry, choices, { api, usage }, exceptions) {
        this.entry = entry;
        this.choices = choices;
        this.knowledge = {
            usage,
            api: { ...api, routines: api.routines.filter(({ key }) => !choices.avoided.includes(key)) },
        };
        this.caught = choices.catchesAll
            ? ['...']
            : entry.routine.mayThrow
                ? exceptions.map((name) => `const ${name} &`)
                : [];
        this.writer = new Writer(api.names);
        const { writer, knowledge } = this;
        this.site = { writer, knowledge, choices, catches: this.caught.length > 0, nesting: 0, prepare: prepare };
    }
    draft() {
        const { writer, entry, choices, knowledge, site } = this;
        writer.scope(() => {
            const given = prepareInput(entry, site);
            this.catchExceptions();
            if (entry.input.shape === 'fields') {
                this.runStream();
                return;
            }
            limitOutput(site, entry, given);
            this.tryOtherNumbers(given);
            const made = writeCall(site, entry.routine, 'entry', given);
            const subject = writer.values.findLast(({ record }) => this.isA(record, subjectOf(entry)));
            const consumer = knowledge.api.routines.find(({ key }) => key === choices.consumer);
            if (consumer && !subject)
                throw new Unsupported('it hands nothing on to be parsed');
            const results = consumer && subject ? this.consume(consumer, subject) : made;
            // A parser's object may be its result too, as a document is.
            if (!choices.omitsFollowUps)
                this.follow([...results, ...(subject && (consumer ?? !(0,plan_words/* says */.FA)(entry.routine, 'feed')) ? [subject] : [])]);
        });
        const initialiser = libraryInitialiser(knowledge, entry.routine);
        const headers = [...writer.draft.headers, ...(initialiser ? [initialiser.header] : [])];
        return { ...writer.draft, headers, initialiser: initialiser && `${initialiser.name}();` };
    }
    isA(record, wanted) {
        return record !== undefined && wanted !== undefined && ancestry(this.knowledge.api, record).includes(wanted);
    }
    catchExceptions() {
        const { writer, caught, knowledge } = this;
        if (caught.length === 0)
            return;
        if (caught.some((one) => one.includes('std::')))
            writer.include('exception');
        for (const { spelling, header } of knowledge.api.records.values())
            if (caught.includes(`const ${spelling ?? ''} &`))
                writer.draft.headers.push(header);
        writer.add('try {');
        writer.defer([...caught.map((one) => `} catch (${one}) {`), '// This is how the library refuses an input.', '}']);
    }
    /** Hands the input and room for the output to a struct that has fields for them. */
    runStream() {
        const { writer, site, knowledge } = this;
        const { routine } = this.entry;
        const [own] = routine.parameters;
        const [input, inputSize, output, outputSize] = streamFields(knowledge.api, own?.type.name ?? '') ?? [];
        const argument = own && argumentFor({ site, routine, role: 'prepare', given: new Map(), outputs: [] }, own, 0);
        const stream = inScope(site, own?.type.name ?? '');
        if (!argument || !stream || !input || !inputSize || !output || !outputSize)
            throw new Unsupported('nothing public sets up its stream');
        writer.add(`${fieldOf(stream, input.name)} = ${bytesFor(input.type, false, writer, knowledge.api)};`);
        writer.add(`${fieldOf(stream, inputSize.name)} = ${sizeFor(inputSize.type, writer, knowledge.api)};`);
        const room = writer.name('output');
        writer.add(`static ${output.type.kind === 'void' ? 'unsigned char' : output.type.pointee} ${room}[65536];`);
        writer.draft.buffers.push(room);
        writer.open({ text: `for (int step = 0; step < ${String(MOST_PIECES)}; step++) {` });
        writer.add(`${fieldOf(stream, output.name)} = ${room};`);
        writer.add(`${fieldOf(stream, outputSize.name)} = sizeof ${room};`);
        // Such a function has rules on the order of its actions.
        const plain = { ...site, choices: { ...site.choices, fixesOptions: true } };
        writeCall(plain, routine, 'entry', new Map([[0, argument]]), true);
    }
    /** A template that parses a number has other code for each type. */
    tryOtherNumbers(given) {
        const { writer, site, choices } = this;
        const { routine, input } = this.entry;
        const hasNumber = routine.parameters.some(({ type }, at) => !given.has(at) && type.kind === 'generic' && type.isReference && !type.isConst);
        if (!hasNumber || !['bytes', 'range'].includes(input.shape) || choices.omitsFollowUps)
            return;
        for (const number of OTHER_NUMBERS) {
            const key = `${routine.key} for ${number}`;
            const own = { ...site, choices: { ...choices, number, fixesOptions: true } };
            if (!choices.avoided.includes(key))
                writer.scope(() => writeCall(own, { ...routine, key }, 'follow', new Map(given)));
        }
    }
    /** A function that only reads two such objects gets the one for both. */
    bind(routine, value) {
        const places = [...routine.parameters.entries()].filter(([, { type }]) => type.kind === 'record' && type.pointers < 2 && this.isA(value.record, type.name));
        if (places.length === 0)
            throw new Unsupported('it does not take the object');
        const read = places.filter(([, { type }]) => type.isConst);
        const bound = places.length > 1 && read.length >= places.length - 1 ? read : places.slice(0, 1);
        return new Map(bound.map(([at, { type }]) => [at, pass(value, type)]));
    }
    consume(consumer, subject) {
        const { writer, site } = this;
        if (subject.mayBeNull)
            writer.requirePointer(subject.name);
        const yields = consumer.parameters.length > 1 || consumer.result.pointers > 0 || consumer.result.kind === 'bool';
        const hasNoVerb = !(0,plan_words/* says */.FA)(consumer, 'consume') && !(0,plan_words/* says */.FA)(consumer, 'finish');
        const isPiecewise = (0,plan_words/* says */.FA)(consumer, 'repeat') || hasNoVerb || /read.*(frames|samples|packet)/i.test(consumer.shortName);
        const looped = isPiecewise &&
            (!(0,plan_words/* says */.FA)(consumer, 'parse') || consumer.parameters.slice(1).some(({ type }) => /event|token/i.test(type.name))) &&
            yields
            ? writer.attempt(() => {
                writer.open({ text: 'for (size_t step = 0; step <= size; step++) {' });
                return writeCall(site, consumer, 'consume', this.bind(consumer, subject), true);
            })
            : undefined;
        return looped ? [] : writeCall(site, consumer, 'consume', this.bind(consumer, subject));
    }
    hasFollowUps(name) {
        const { knowledge } = this;
        return ([checkerOf, resultGetterOf, findMembers].some((find) => find(name, knowledge)) ||
            (takesPattern(this.entry) && matchersOf(name, knowledge).length > 0) ||
            followUpsOf(name, knowledge).some(({ routines }) => routines.length > 0));
    }
    /** Calls the first few that can be called. */
    callSome(routines, most, value, more) {
        const { writer, site, entry, choices } = this;
        // A context that was made to decode is not one to encode with.
        const onlyDecodes = value.record === subjectOf(entry) && choices.consumer !== undefined;
        const called = new Set();
        for (const routine of routines) {
            if (called.size === most || called.has(routine.name) || routine.key === entry.routine.key)
                continue;
            if (onlyDecodes && /encode|write|emit/i.test(routine.shortName))
                continue;
            writer.attempt(() => {
                writer.scope(() => writeCall(site, routine, 'follow', new Map([...this.bind(routine, value), ...(more?.(site, routine) ?? [])])));
                called.add(routine.name);
            });
        }
    }
    follow(values, isFetched = false) {
        const { writer, site, knowledge } = this;
        const distinct = (0,lists/* uniqueBy */.p)(values, ({ name }) => name);
        const followed = distinct.filter(({ record, isError }) => record && !isError && this.hasFollowUps(record));
        for (const value of followed.slice(0, MOST_FOLLOWED)) {
            const name = value.record ?? '';
            const [checker, getter] = [checkerOf(name, knowledge), isFetched ? undefined : resultGetterOf(name, knowledge)];
            const call = (routine) => writer.attempt(() => writeCall(site, routine, 'follow', this.bind(routine, value))) ?? [];
            writer.scope(() => {
                if (value.mayBeNull)
                    writer.open({ text: `if (${value.name}) {`, isGuard: true });
                if (checker)
                    call(checker);
                if (takesPattern(this.entry))
                    this.callSome(matchersOf(name, knowledge), 1, value, subjectFor);
                readMembers(site, value);
                for (const { routines, most } of followUpsOf(name, knowledge))
                    this.callSome(routines, most, value);
                if (getter && this.hasFollowUps(getter.result.name))
                    this.follow(call(getter), true);
            });
        }
    }
}
/** A string says why there can be no harness. */
function draftHarness(entry, choices, knowledge, exceptions) {
    try {
        return new Drafter(entry, choices, knowledge, exceptions).draft();
    }
    catch (error) {
        if (error instanceof Unsupported)
            return error.message;
        throw error;
    }
}

;// CONCATENATED MODULE: ./build/js/harness/plan/candidates.js
// The harnesses that are worth a trial.








/** The user has asked for a function that can have no harness. */
class UnknownFunction extends errors/* LeveretError */.o9 {
}
const candidates_MOST = { candidates: 16, consumers: 3, looked: 80, overloads: 3, ofOneFamily: 8 };
function askedFor(name, { api }) {
    const routines = api.routines.filter((routine) => routine.name === name || routine.name.endsWith(`::${name}`));
    if (routines.length === 0) {
        const known = [
            ...new Set(api.routines.filter((routine) => findInput(routine, api)).map((routine) => routine.name)),
        ];
        throw new UnknownFunction(`--function: no public header declares ${name}, or the library does not define it. ${known.length > 0 ? (0,values/* suggest */.ZA)(name, known.slice(0, 30)) : ''}`.trim());
    }
    const entries = routines.flatMap((routine) => {
        const input = findInput(routine, api);
        return input ? [{ routine, input, score: -Number(input.shape === 'file' || input.shape === 'path') }] : [];
    });
    if (entries.length === 0)
        throw new UnknownFunction(`--function: ${name} takes no bytes, string, file or stream, so there is nowhere to put an input. Write its harness by hand.`);
    return entries.sort((one, other) => other.score - one.score).slice(0, candidates_MOST.overloads);
}
/** One for each answer that its callbacks may owe. A string says why there is none. */
function variantsOf(entry, consumer, knowledge, exceptions) {
    const { routine } = entry;
    const first = { ...FIRST_CHOICES, consumer: consumer?.key, leastSize: leastSizeIn(routine.doc) };
    const draft = draftHarness(entry, first, knowledge, exceptions);
    if (typeof draft === 'string')
        return draft;
    const others = draft.guessesReaderResult
        ? [{ readerResult: '0' }, { readerResult: '1' }]
        : draft.guessesCallbackResult
            ? [{ callbackResult: 1 }]
            : [];
    const subject = consumer ? `${routine.name} and ${consumer.name}` : routine.name;
    return [first, ...others.map((other) => ({ ...first, ...other }))].flatMap((choices) => {
        const own = choices === first ? draft : draftHarness(entry, choices, knowledge, exceptions);
        return typeof own === 'string' ? [] : [{ entry, choices, draft: own, subject }];
    });
}
/** For each function that may parse what it was fed, and for the entry point alone unless it does no more than feed. */
function candidatesFor(entry, knowledge, exceptions) {
    const { routine } = entry;
    const consuming = [];
    for (const consumer of consumersOf(entry, knowledge)) {
        const variants = consuming.length < candidates_MOST.consumers ? variantsOf(entry, consumer, knowledge, exceptions) : '';
        if (typeof variants !== 'string')
            consuming.push(variants);
    }
    const alone = variantsOf(entry, undefined, knowledge, exceptions);
    if (consuming.length === 0)
        return alone;
    // To open or to initialise with an input is often to parse its header, but only then can it fail.
    const mayParse = (0,plan_words/* says */.FA)(routine, 'begin') && routine.result.kind !== 'void';
    const onlyFeeds = (0,plan_words/* says */.FA)(routine, 'feed') && !(0,plan_words/* says */.FA)(routine, 'parse') && !mayParse;
    return [...consuming.flat(), ...(onlyFeeds || typeof alone === 'string' ? [] : alone)];
}
function findCandidates(names, knowledge, exceptions) {
    const entries = names.length > 0
        ? names.flatMap((name) => askedFor(name, knowledge))
        : findEntryPoints(knowledge.api, knowledge.usage).slice(0, candidates_MOST.looked);
    const [candidates, rejections] = [[], []];
    for (const entry of entries) {
        const { routine, input } = entry;
        // A family of variants must not crowd out the rest.
        const familyOf = ({ shortName }) => (0,plan_words/* wordsOf */.Z9)(shortName).slice(0, 2).join();
        const kin = candidates.filter((one) => familyOf(one.entry.routine) === familyOf(routine) && one.entry.routine.header === routine.header);
        const isCrowded = candidates.length >= candidates_MOST.candidates ||
            kin.length >= candidates_MOST.ofOneFamily ||
            (kin.length > 0 && ['path', 'file', 'reader'].includes(input.shape));
        if (names.length === 0 && isCrowded)
            continue;
        const found = candidatesFor(entry, knowledge, exceptions);
        if (typeof found === 'string')
            rejections.push({ function: routine.name, reason: found });
        else
            candidates.push(...found);
    }
    return { candidates, rejections };
}
/** Like `json_parse_fuzzer`. */
function targetName({ entry: { routine }, subject }) {
    const name = (0,plan_words/* says */.FA)(routine, 'parse') ? routine.name : (subject.split(' and ').at(-1) ?? '');
    const parts = name.split('::').slice(routine.form === 'constructor' ? -1 : -2);
    // A prefix such as cJSON_ is one word, whatever its letters' case.
    const words = parts
        .join('_')
        .replace(/^[^_]+_/, (prefix) => prefix.toLowerCase())
        .replace(/([a-z\d])([A-Z])/g, '$1_$2')
        .toLowerCase()
        .split(/[^a-z\d]+/)
        .filter(Boolean);
    return [...new Set(words), 'fuzzer'].join('_');
}

;// CONCATENATED MODULE: ./build/js/harness/plan/exceptions.js
// The exceptions by which a library refuses an input. Any other that escapes from it is a bug.


/** `texts` are the library's sources and headers. */
function exceptionsToCatch(api, texts) {
    if (api.language === 'c')
        return [];
    const code = texts.map((text) => text.replace(/\/\*[^]*?\*\/|\/\/.*|"(?:[^"\\\n]|\\.)*"/g, ' ')).join('\n');
    const throwing = code.matchAll(/\b(?:throw\s+|\w*THROW\w*\s*\(\s*)((?:::)?[A-Za-z_][\w:]*)\s*[({<]/g);
    const thrown = new Set([...throwing].flatMap(([, name = '']) => (name.includes('bad_alloc') ? [] : name)));
    const shortName = (name) => name.split('::').at(-1) ?? '';
    const isStandard = (name) => ancestry(api, name).some((base) => /^std::\w*(exception|error|argument|range)$/.test(base));
    const isThrown = (name) => [...thrown].some((one) => !one.startsWith('std::') &&
        (shortName(one) === shortName(name) || ((0,plan_words/* namesError */.T4)(name) && one.split('::').includes(shortName(name)))));
    const own = [...api.records.keys()].filter((name) => isStandard(name) || isThrown(name));
    const roots = own.filter((name) => !ancestry(api, name).some((base) => base !== name && own.includes(base)));
    const spellings = roots.map((name) => api.records.get(name)?.spelling);
    const throwsOthers = [...thrown].some((one) => one.startsWith('std::') || !own.some((name) => one.split('::').includes(shortName(name))));
    if (!throwsOthers && !spellings.includes(undefined))
        return spellings.flatMap((spelling) => spelling ?? []);
    return [
        ...roots.filter((name) => !isStandard(name)).flatMap((name) => api.records.get(name)?.spelling ?? []),
        'std::exception',
    ];
}

;// CONCATENATED MODULE: ./build/js/harness/plan/source-text.js
function includeLines({ standard, own }) {
    const sorted = [...new Set(['stddef.h', 'stdint.h', ...standard])].sort((one, other) => Number(other.includes('.')) - Number(one.includes('.')) || (one < other ? -1 : 1));
    return [
        ...sorted.map((name) => `#include <${name}>`),
        '',
        // A later header may include an earlier one, whose code would then be compiled twice.
        ...own.flatMap(([header, macro], at) => [
            ...(macro ? [`#define ${macro}`] : []),
            `#include "${header}"`,
            ...(macro && at < own.length - 1 ? [`#undef ${macro}`] : []),
        ]),
    ];
}
function openingLines({ options, optionBytes, mostSize }, { leastSize }) {
    const [count, least] = [String(optionBytes), leastSize + optionBytes];
    const limits = [
        ...(least > 0 ? [`size < ${String(least)}`] : []),
        ...(mostSize ? [`size > ${String(mostSize)}`] : []),
    ];
    const choosing = [
        `// The input's first ${optionBytes === 1 ? 'byte chooses' : `${count} bytes choose`} the options.`,
        ...Object.values(options).flatMap(({ declarations }) => declarations),
        `data += ${count};`,
        `size -= ${count};`,
        '',
    ];
    return [
        ...(limits.length > 0 ? [`if (${limits.join(' || ')}) return 0;`] : []),
        ...(optionBytes > 0 ? choosing : []),
    ];
}
const linkageIn = (language) => (language === 'c' ? '' : 'extern "C" ');
/** Everything below the includes. */
function codeLines(draft, choices, language) {
    const linkage = linkageIn(language);
    const plain = (...texts) => texts.map((text) => ({ text }));
    const definitions = Object.values(draft.definitions).flatMap((text, at, all) => [
        ...text.split('\n'),
        ...(text.includes('\n') || (all[at + 1] ?? '\n').includes('\n') ? [''] : []),
    ]);
    const lines = [
        ...plain(...definitions),
        ...(draft.initialiser
            ? plain(`${linkage}int LLVMFuzzerInitialize(int *argc, char ***argv) {`, draft.initialiser, 'return 0;', '}', '')
            : []),
        ...plain(`${linkage}int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {`, ...openingLines(draft, choices)),
        ...draft.lines,
        ...plain('return 0;', '}'),
    ];
    let depth = 0;
    return lines.map((line) => {
        depth -= Number(line.text.startsWith('}'));
        const text = line.text && '  '.repeat(depth) + line.text;
        depth += Number(line.text.endsWith('{'));
        return { ...line, text };
    });
}
/** Apart from the other lines, because a trial's program holds many harnesses. */
function sanitizerLines({ ignoresLeaks }, language) {
    const lines = [
        '// Some inputs leak, and this harness may be to blame. Remove the next line to see those leaks.',
        `${linkageIn(language)}const char *__asan_default_options(void) { return "detect_leaks=0"; }`,
        '',
    ];
    return ignoresLeaks ? lines.map((text) => ({ text })) : [];
}
function sourceText(subject, includes, code) {
    return [`// Fuzzes ${subject}.`, ...includeLines(includes), '', ...code.map(({ text }) => text), ''].join('\n');
}

// EXTERNAL MODULE: ./build/js/corpus/templates.js
var templates = __webpack_require__(59972);
;// CONCATENATED MODULE: ./build/js/harness/trial/seeds.js
// Inputs to start from: the repository's test data, the strings in its tests, and the corpus templates.




const NOT_DATA = /\.(c|cc|cpp|cxx|h|hh|hpp|hxx|inl|in|am|ac|m4|mk|cmake|sh|bat|py|pl|o|a|so|dict|options|sln|vc\w*proj|filters|dsp|dsw)$|(^|\/)(CMakeLists\.txt|meson\.build|Makefile|LICEN[SC]E\w*|COPYING|leveret\.ya?ml)$/i;
const seeds_MOST = { files: 300, strings: 300, bytes: 32 * host_text/* KIB */.nH };
/** The start of a large file holds its headers. */
const LARGE = { bytes: 4 * host_text/* MIB */.D6, kept: 8 * host_text/* KIB */.nH };
const ESCAPES = { n: '\n', r: '\r', t: '\t', '0': '\0' };
/** Takes from each group in turn, so that one large folder does not crowd out the others. */
function spread(items, groupOf, most) {
    const groups = new Map();
    for (const item of items)
        groups
            .set(groupOf(item), groups.get(groupOf(item)) ?? [])
            .get(groupOf(item))
            ?.push(item);
    const ranked = [...groups.values()].flatMap((group) => {
        const stride = Math.ceil(group.length / most);
        return group.filter((_, index) => index % stride === 0).map((item, rank) => ({ item, rank }));
    });
    return ranked
        .sort((one, other) => one.rank - other.rank)
        .slice(0, most)
        .map(({ item }) => item);
}
/** The string literals of a C or C++ source, with adjacent ones joined. */
function stringsIn(source) {
    const tokens = source.matchAll(/\/\*[^]*?\*\/|\/\/.*|#\s*include.*|'(?:[^'\\\n]|\\.)*'|R"(\w*)\(([^]*?)\)\1"|((?:"(?:[^"\\\n]|\\[^])*"\s*)+)/g);
    return [...tokens].flatMap(([, , raw, quoted]) => {
        if (quoted === undefined)
            return raw ? [Buffer.from(raw)] : [];
        const joined = [...quoted.matchAll(/"((?:[^"\\]|\\[^])*)"/g)].map(([, part = '']) => Buffer.from(part)
            .toString('latin1')
            .replace(/\\(?:x([\da-f]{1,2})|([0-7]{2,3})|([^]))/gi, (_, hex, octal, letter = '') => (hex ?? octal)
            ? String.fromCharCode(parseInt(hex ?? octal ?? '', hex ? 16 : 8))
            : (ESCAPES[letter] ?? letter)));
        return [Buffer.from(joined.join(''), 'latin1')];
    });
}
/** The arrays of bytes that a C or C++ source spells out in hexadecimal. */
function arraysIn(source) {
    const lists = source.replace(/\/\*[^]*?\*\/|\/\/.*/g, '').match(/\{\s*0x[\da-fx,\s]+\}/gi) ?? [];
    const arrays = lists.map((list) => (list.match(/\w+/g) ?? []).map(Number));
    return arrays.filter((bytes) => bytes.every((byte) => byte < 256)).map((bytes) => Buffer.from(bytes));
}
function gatherSamples({ root, files, callers, read }) {
    const fits = (path) => ((0,external_node_fs_.statSync)((0,external_node_path_.join)(root, path), { throwIfNoEntry: false })?.size ?? Infinity) <= LARGE.bytes;
    const startOf = (whole) => whole.length <= seeds_MOST.bytes ? whole : Buffer.from(whole.subarray(0, LARGE.kept));
    const data = spread(files.filter((path) => !NOT_DATA.test(path) && fits(path)), (path) => (0,external_node_path_.dirname)(path) + (0,external_node_path_.extname)(path), seeds_MOST.files);
    const strings = callers.flatMap((path) => [...stringsIn(read(path)), ...arraysIn(read(path))].map((text) => ({ path, text })));
    const distinct = [
        ...new Map(strings
            .filter(({ text }) => text.length >= 3 && text.length <= seeds_MOST.bytes)
            .map((one) => [one.text.toString('latin1'), one])).values(),
    ];
    return [
        ...data.map((path) => ({ name: (0,external_node_path_.basename)(path), data: startOf((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, path))) })),
        ...spread(distinct, ({ path }) => path, seeds_MOST.strings).map(({ path, text }) => ({
            name: `from-${(0,external_node_path_.basename)(path, (0,external_node_path_.extname)(path))}`,
            data: text,
        })),
        ...(0,templates/* templateNames */.VQ)().flatMap((template) => (0,templates/* readTemplate */.xV)(template).seeds.map((seed) => ({ name: `template-${template}`, data: seed, template }))),
    ].filter((sample) => sample.data.length > 0);
}
/** The format that the names point to, or else that of the seeds which reach the most. */
function matchTemplate(names, best) {
    const formats = (0,templates/* templateNames */.VQ)();
    const named = names.flatMap((name) => [
        ...(0,templates/* templatesNamedIn */.w6)(name),
        ...formats.filter((format) => (format.length > 3 || /xml|png|csv|sql/.test(format)) && name.toLowerCase().includes(format)),
    ]);
    const [first] = best;
    return named[0] ?? (first && (0,templates/* templatesNamedIn */.w6)((0,external_node_path_.extname)(first.name))[0]);
}
/** By the names of their files, each behind the zeros that choose no option. */
function seedFiles(samples, optionBytes) {
    const files = new Map();
    for (const { name, data } of samples) {
        const plain = name.replace(/[^\w.-]|^\./g, '_');
        let own = plain;
        for (let number = 2; files.has(own); number++)
            own = `${(0,external_node_path_.basename)(plain, (0,external_node_path_.extname)(plain))}-${String(number)}${(0,external_node_path_.extname)(plain)}`;
        files.set(own, Buffer.concat([Buffer.alloc(optionBytes), data]));
    }
    return files;
}

// EXTERNAL MODULE: ./build/js/toolchain/target.js + 3 modules
var toolchain_target = __webpack_require__(65633);
// EXTERNAL MODULE: ./build/js/triage/symbolizer.js
var symbolizer = __webpack_require__(96495);
;// CONCATENATED MODULE: ./build/js/harness/trial/program-text.js

/** A candidate that calls one of these is stopped there, since made-up arguments could do harm. */
const FORBIDDEN = 'system popen execl execlp execle execv execvp execve posix_spawn posix_spawnp socket getaddrinfo gethostbyname remove rename rmdir mkdir'.split(' ');
/** The variables that choose the candidate, and name the file in which it notes the lines that it gets past. */
const VARIABLES = { candidate: 'LEVERET_CANDIDATE', notes: 'LEVERET_NOTES' };
const FORBIDDEN_NOTE = 0;
const UNWATCHED = `#ifdef __clang__
#define LEVERET_UNWATCHED __attribute__((noinline, no_sanitize("coverage")))
#else
#define LEVERET_UNWATCHED __attribute__((noinline, no_sanitize_coverage))
#endif`;
const notes = (linkage, lines) => `${UNWATCHED}
LEVERET_UNWATCHED static void leveret_note(unsigned line) {
  static char noted[${String(lines)}];
  if (noted[line]) return;
  noted[line] = 1;
  int file = open(getenv("${VARIABLES.notes}"), O_WRONLY | O_APPEND | O_CREAT, 0600);
  dprintf(file, "%u\\n", line);
  close(file);
}
${FORBIDDEN.map((name) => `${linkage}void __wrap_${name}(void) { leveret_note(${String(FORBIDDEN_NOTE)}); abort(); }`).join('\n')}`;
const dispatch = (linkage, candidates) => `static int leveret_chosen;
${linkage}LEVERET_UNWATCHED int LLVMFuzzerInitialize(int *argc, char ***argv) {
  leveret_chosen = atoi(getenv("${VARIABLES.candidate}"));
${candidates.map(({ draft }, index) => (draft.initialiser ? `  if (leveret_chosen == ${String(index)}) LLVMFuzzerInitialize_${String(index)}(argc, argv);\n` : '')).join('')}  return 0;
}
${linkage}LEVERET_UNWATCHED int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static int (*volatile all[])(const uint8_t *, size_t) = {${candidates.map((_, index) => `candidate_${String(index)}`).join(', ')}};
  return all[leveret_chosen](data, size);
}`;
/** Each candidate stands there as it would in its own file, but for its functions' names and the notes. */
function programText(candidates, own, language) {
    const linkage = language === 'c' ? '' : 'extern "C" ';
    const standard = [
        'fcntl.h',
        'stdio.h',
        'stdlib.h',
        'unistd.h',
        ...candidates.flatMap(({ draft }) => draft.standardHeaders),
    ];
    const lines = [...includeLines({ standard, own }), 'static void leveret_note(unsigned line);'];
    const owners = new Map();
    for (const [index, { draft, choices }] of candidates.entries()) {
        const renamed = [...Object.keys(draft.definitions), 'LLVMFuzzerInitialize'];
        lines.push(`#define LLVMFuzzerTestOneInput candidate_${String(index)}`, ...renamed.map((name) => `#define ${name} ${name}_${String(index)}`));
        for (const line of codeLines(draft, choices, language)) {
            const number = lines.length + 1;
            owners.set(number, { index, line });
            lines.push(line.isGuard ? `${line.text} leveret_note(${String(number)});` : line.text);
        }
        lines.push(...['LLVMFuzzerTestOneInput', ...renamed].map((name) => `#undef ${name}`));
    }
    return { text: [...lines, notes(linkage, lines.length), dispatch(linkage, candidates), ''].join('\n'), owners };
}
/** The lines of `file` that a compiler or a linker finds fault with, each with the complaint. */
function faultyLines(output, file) {
    const faults = new Map();
    let error;
    let [unclaimed, instantiatedAt] = [false, 0];
    for (const line of output.split('\n')) {
        const at = line.includes(`${file}:`) ? parseInt(line.slice(line.indexOf(`${file}:`) + file.length + 1)) : 0;
        const complaint = /(?:error: |(?=undefined reference))(.*)/.exec(line)?.[1];
        if (complaint !== undefined)
            [error, unclaimed] = [complaint, true];
        // gcc says where a template was used before the error, and clang after it.
        if (line.includes('required from here'))
            instantiatedAt = at;
        const blamed = (line.includes('required from here') || line.includes('In file included') ? 0 : at) || instantiatedAt;
        if (error === undefined || !unclaimed || !blamed)
            continue;
        if (!faults.has(blamed))
            faults.set(blamed, error);
        [unclaimed, instantiatedAt] = [false, 0];
    }
    return faults;
}

// EXTERNAL MODULE: ./build/js/toolchain/launch.js
var launch = __webpack_require__(66535);
// EXTERNAL MODULE: ./build/js/triage/brief-search.js
var brief_search = __webpack_require__(99416);
// EXTERNAL MODULE: ./build/js/triage/replay.js + 3 modules
var replay = __webpack_require__(29389);
// EXTERNAL MODULE: ./build/js/triage/stack.js
var stack = __webpack_require__(91155);
;// CONCATENATED MODULE: ./build/js/harness/trial/runner.js
// Runs one candidate of a built program: on given inputs, or under the engine.









const TOOL_LIMIT_MS = 20_000;
class Runner {
    program;
    signal;
    target;
    notes;
    constructor(program, index, signal) {
        this.program = program;
        this.signal = signal;
        const { target } = program;
        this.notes = (0,external_node_path_.join)(target.scratch, `notes-${(0,host_files/* uniqueSuffix */.v_)()}`);
        (0,external_node_fs_.writeFileSync)(this.notes, '');
        this.target = {
            ...target,
            values: { env: { [VARIABLES.candidate]: String(index), [VARIABLES.notes]: this.notes } },
        };
    }
    /** The guards that any input has got past. */
    passed() {
        return [...new Set((0,external_node_fs_.readFileSync)(this.notes, 'utf8').match(/\d+/g)?.map(Number))];
    }
    hasEscaped() {
        return this.passed().includes(FORBIDDEN_NOTE);
    }
    use(work) {
        return (0,addon/* useTools */.DK)((0,launch/* toProgram */.uY)(this.target, this.target.builds[0]), TOOL_LIMIT_MS, this.signal, work);
    }
    /** Unlike the search, this counts a leak as a failure. */
    async statusesOf(inputs) {
        const { target, signal } = this;
        const program = (0,launch/* toProgram */.uY)(target, target.builds[0], target.detectLeaks ? 'leak-check' : 'fuzz');
        return (await (0,addon/* useTools */.DK)(program, TOOL_LIMIT_MS, signal, (tools) => tools.survey(inputs, { checkLeaks: target.detectLeaks }))).statuses;
    }
    /** The guards that this work alone gets past. */
    async watch(work) {
        const earlier = (0,external_node_fs_.readFileSync)(this.notes);
        (0,external_node_fs_.rmSync)(this.notes);
        (0,external_node_fs_.writeFileSync)(this.notes, '');
        await work();
        const passed = this.passed();
        (0,external_node_fs_.writeFileSync)(this.notes, earlier, { flag: 'a' });
        return passed;
    }
    /** Replays an input in a fresh process. Undefined if it passes. */
    async examine(input) {
        let failure;
        const passed = await this.watch(async () => (failure = await (0,replay/* replay */.e)(this.target, this.target.builds[0], input, this.signal)));
        // An input that ended before its stack could be read was only slow.
        if (!failure || (failure.report.type === 'timeout' && failure.samples.length === 0))
            return undefined;
        const { type, message, stacks, text } = failure.report;
        const stackOf = (role) => stacks.find((stack) => stack.role === role)?.frames ?? [];
        const moments = failure.samples.length > 0 ? failure.samples : [stackOf('fault')];
        const readings = await Promise.all(moments.map((stack) => this.readStack(stack)));
        // A slow input spends some moments in the harness's own code.
        const fault = readings.find(({ functions }) => functions.length > 0) ?? (await this.readStack(moments[0] ?? []));
        const overrun = /'(\w+)'[^\n]*<== Memory access|global variable '(?:[\w:]*[.:])?(\w+)' defined in '[^']*/.exec(text);
        const frame = /is located in stack of[^]*?(#0 .*)/.test(text) ? await this.readStack(stackOf('other')) : undefined;
        const isOurs = frame ? frame.functions.length === 0 : overrun?.[0].includes(this.program.source);
        return {
            type,
            message,
            functions: fault.functions,
            step: fault.step,
            freedIn: (await this.readStack(stackOf('freed'))).step,
            variable: isOurs ? (overrun?.[1] ?? overrun?.[2] ?? 'a variable') : undefined,
            seeksTerminator: /^(__interceptor_)?(str|wcs)(n?len|dup|chr)/.test(fault.innermost),
            followsSuccess: passed.length > 0 && passed.length === this.guardsLike(passed[0] ?? 0),
            place: [type, fault.functions[0], fault.step?.role === 'follow' && fault.step.key].join(),
            passed,
        };
    }
    search(search) {
        return (0,brief_search/* searchBriefly */.e)(this.target, search, this.signal);
    }
    /** How many guards the candidate has that this line belongs to. */
    guardsLike(number) {
        const { owners } = this.program;
        return [...owners.values()].filter(({ index, line }) => index === owners.get(number)?.index && line.isGuard).length;
    }
    async readStack(raw) {
        const { symbolizer, source, owners } = this.program;
        const all = await (0,stack/* symbolize */.vP)(raw, symbolizer);
        const frames = (0,stack/* ownFrames */.LN)(all);
        const isOurs = ({ file }) => (0,external_node_path_.basename)(file) === source;
        const steps = frames.filter(isOurs).map(({ line }) => owners.get(line)?.line.step);
        return {
            functions: frames.filter((frame) => !isOurs(frame)).map((frame) => (0,stack/* publicFrame */.FC)(frame).function),
            step: steps.find(Boolean),
            innermost: all[0]?.function ?? '',
        };
    }
}

;// CONCATENATED MODULE: ./build/js/harness/trial/selection.js
// Which few of many things, harnesses or seeds, together reach the most.
/** An earlier item wins unless a later one is clearly better, so that chance does not decide. */
const CLEARLY = 1.04;
/** Those in `needed` are taken whatever they add. */
function chooseFew(all, { most, leastGain, leastShare }, needed = []) {
    const chosen = all.filter(({ item }) => needed.includes(item));
    const covered = new Set(chosen.flatMap(({ edges }) => [...edges]));
    while (chosen.length < most) {
        const gains = all.map(({ edges }) => [...edges].filter((edge) => !covered.has(edge)).length);
        const best = Math.max(0, ...gains);
        const next = all[gains.findIndex((gain) => gain * CLEARLY >= best)];
        if (!next || best < (chosen.length === 0 ? 1 : Math.max(leastGain, leastShare * covered.size)))
            break;
        chosen.push(next);
        for (const edge of next.edges)
            covered.add(edge);
    }
    return chosen.map(({ item }) => item);
}

;// CONCATENATED MODULE: ./build/js/harness/trial/misuse.js

/** After so many options have been taken from the input one by one, it loses them all. */
const MOST_BARRED = 3;
const BUG = { bug: true };
const OWNERSHIP = /^(double-free|invalid-free|bad-free|heap-use-after-free|alloc-dealloc-mismatch|new-delete-type-mismatch)$/;
const OVERRUN = /buffer-(over|under)flow$/;
/** An empty setting can explain any failure but these. */
const OF_THE_INPUT = /buffer-(over|under)flow$|^(stack-overflow|heap-use-after-free|double-free)$/;
const GIVES_UP = /fatal|panic|die$|fail|error|abort|bail|unreachable|unimplemented|todo/i;
/** The C++ library throws these when it is misused. */
const FROM_THE_STANDARD_LIBRARY = /std::(out_of_range|length_error|invalid_argument|logic_error|bad_\w+)/;
const avoiding = ({ avoided }, { key }) => ({ mend: { avoided: [...avoided, key] } });
function ofFollowUp(failure, step, { choices }) {
    const { type, othersPass, variable, freedIn } = failure;
    const isCorruption = OVERRUN.test(type) ||
        type === 'stack-overflow' ||
        (type === 'heap-use-after-free' && freedIn?.role !== 'release' && freedIn?.role !== 'follow');
    return isCorruption && othersPass && !failure.isCommon && variable === undefined && !step.isGuessed
        ? BUG
        : avoiding(choices, step);
}
function ofLeak({ othersPass, followsSuccess, step }, { choices, draft }) {
    if (!followsSuccess && draft.releasesOnSuccess && choices.releasesAlways === undefined)
        return { mend: { releasesAlways: true } };
    // A destroyer may free one node where another frees the tree.
    const release = draft.lines.find((line) => line.step?.role === 'release' && line.step.hasRival)?.step;
    const { avoided, leakyDestroyer } = choices;
    if (release && (followsSuccess || !othersPass)) {
        const best = leakyDestroyer ?? (othersPass ? release.key : undefined);
        return { mend: { avoided: [...avoided, release.key], doubtsDestroyer: true, leakyDestroyer: best } };
    }
    if (choices.doubtsDestroyer && !draft.mayLeak && (othersPass || leakyDestroyer))
        return { mend: { avoided: avoided.filter((key) => key !== leakyDestroyer), ignoresLeaks: true } };
    if (!othersPass || draft.mayLeak || choices.doubtsDestroyer || step?.role === 'prepare')
        return { drop: 'it leaks, and may be missing a call that frees something' };
    return choices.releasesAlways ? { mend: { releasesAlways: false } } : BUG;
}
function ofRelease(failure, release, { choices }) {
    const { freedIn, othersPass, followsSuccess } = failure;
    if (freedIn?.role === 'follow')
        return avoiding(choices, freedIn);
    // Under a sanitizer, freeing gigabytes takes seconds.
    if (failure.type === 'timeout' || failure.type === 'out-of-memory')
        return { tolerate: true };
    if (release.key === 'input')
        return { drop: 'it takes over the memory of its input' };
    if (choices.releasesAlways && !followsSuccess)
        return { mend: { releasesAlways: false } };
    const isAlone = freedIn?.role !== 'release' || freedIn.key === failure.step?.key;
    // A destroyer may assert that the caller has finished with the object.
    const objects = failure.type === 'assertion-failure' || failure.type === 'abort';
    return release.isTyped && !objects && othersPass && followsSuccess && isAlone && !failure.isCommon
        ? BUG
        : avoiding(choices, release);
}
function ofAssertion({ message, inputSize, functions, isCommon }, { choices }) {
    const [, sign, bound] = /[`'( ](?:\w*(?:len|size|count)\w*|n)(?:\(\))? *(>=|>|!=) *(\d+)\b/i.exec(message) ??
        /![\w.]*empty(\(\))/.exec(message) ??
        [];
    const leastSize = Number(bound ?? 0) + Number(sign !== '>=');
    if (sign && inputSize < leastSize && functions.length <= 2)
        return { mend: { leastSize } };
    if (inputSize === 0 && choices.leastSize === 0)
        return { mend: { leastSize: 1 } };
    return functions.length <= 1 || isCommon
        ? { drop: 'it asserts something of its arguments that a fuzzer cannot promise' }
        : undefined;
}
/** For a failure in the very call that takes the input. */
function ofParsing(failure, candidate) {
    const { type, functions, inputSize, othersPass, isCommon, variable } = failure;
    const { choices, draft, entry } = candidate;
    const isSized = ['bytes', 'range', 'cursor', 'slice'].includes(entry.input.shape);
    if (type === 'uncaught-exception' &&
        (isCommon || !FROM_THE_STANDARD_LIBRARY.test(failure.message)) &&
        !choices.catchesAll)
        return { mend: { catchesAll: true } };
    if (type === 'unexpected-exit' ||
        (type === 'abort' && (isCommon || functions.slice(0, 2).some((name) => GIVES_UP.test(name)))))
        return { drop: 'it ends the program when it dislikes an input' };
    const ofContract = type === 'assertion-failure' ? ofAssertion(failure, candidate) : undefined;
    if (ofContract)
        return ofContract;
    // To many functions a size of zero means that the text has a terminator, and many take a range to be not empty.
    if ((failure.seeksTerminator || entry.input.shape === 'range') && inputSize === 0 && choices.leastSize === 0)
        return { mend: { leastSize: 1 } };
    if (OVERRUN.test(type) && entry.input.shape === 'string' && inputSize === 0 && functions.length <= 1)
        return { drop: 'it reads a fixed number of bytes, and no string' };
    if (OVERRUN.test(type) && isSized && variable === undefined && (isCommon || !othersPass) && !choices.terminatesInput)
        return { mend: { terminatesInput: true } };
    if (variable !== undefined && !draft.buffers.includes(variable))
        return { drop: `it needs more room in ${variable} than its type shows` };
    if (type === 'overwrites-const-input')
        return { drop: 'it writes to its input' };
    if (functions.length === 0 && type !== 'stack-overflow')
        return { drop: `the harness itself failed (${type})` };
    if (!othersPass || (isCommon && type !== 'out-of-memory'))
        return { drop: `it fails on ordinary inputs (${type}), so it needs something that no header says` };
    if (type === 'out-of-memory' || (type === 'timeout' && draft.passesNothing))
        return { tolerate: true };
    if (draft.passesNothing && !OF_THE_INPUT.test(type))
        return { drop: `it may need a setting that the harness leaves empty (${type})` };
    if (draft.guessesValues)
        return { drop: `it may need other arguments than those that were guessed (${type})` };
    return hasPreconditions(entry.routine.doc)
        ? { drop: `its comment sets conditions that an input may have broken (${type})` }
        : BUG;
}
function ofOption({ culprit }, { barred = {} }) {
    const count = Object.values(barred).reduce((sum, bits) => sum + bits.toString(2).replaceAll('0', '').length, 0);
    if (!culprit || count >= MOST_BARRED)
        return { mend: { fixesOptions: true } };
    return { mend: { barred: { ...barred, [culprit.key]: (barred[culprit.key] ?? 0) | culprit.bits } } };
}
/** A parser's result is taken to be lent until every success leaks. Any other doubt about it ends its use. */
function ofFetched({ type, step, othersPass, followsSuccess }, { choices, draft }) {
    const isLeak = type === 'memory-leak';
    if (!draft.fetches || !(isLeak || OWNERSHIP.test(type) || step?.role === 'release'))
        return undefined;
    return isLeak && followsSuccess && !othersPass && !choices.ownsFetched
        ? { mend: { ownsFetched: true } }
        : { mend: { avoided: [...choices.avoided, draft.fetches] } };
}
function blame(failure, candidate) {
    const { type, step, freedIn } = failure;
    if (candidate.draft.isCramped && failure.variable !== undefined && step?.role !== 'follow')
        return { drop: `nothing tells it how much room there is in ${failure.variable}` };
    if (failure.needsOptions)
        return ofOption(failure, candidate.choices);
    const ofOwner = ofFetched(failure, candidate);
    if (ofOwner)
        return ofOwner;
    if (step?.role === 'follow')
        return ofFollowUp(failure, step, candidate);
    if (type === 'memory-leak')
        return ofLeak(failure, candidate);
    const release = step?.role === 'release' ? step : OWNERSHIP.test(type) && freedIn?.role === 'release' ? freedIn : undefined;
    if (release)
        return ofRelease(failure, release, candidate);
    if (freedIn?.role === 'follow')
        return avoiding(candidate.choices, freedIn);
    // Reading an image's size comes before the entry point, and takes the input too.
    if (step?.role === 'prepare' && !failure.othersPass)
        return avoiding(candidate.choices, step);
    return ofParsing(failure, candidate);
}
/** A guessed status is read the wrong way if random bytes succeed, or if nothing ever does. */
function correctGuess(choices, guard, passed) {
    const { flipped, settled } = choices;
    if (!guard.guess || settled.includes(guard.guess.key))
        return undefined;
    const { key, onlyFeeds } = guard.guess;
    if (flipped.includes(key))
        return passed.ever ? undefined : { flipped: flipped.filter((other) => other !== key), settled: [...settled, key] };
    return !passed.ever || (passed.byJunk && !onlyFeeds) ? { flipped: [...flipped, key] } : undefined;
}

;// CONCATENATED MODULE: ./build/js/harness/trial/trial.js
// Fuzzes one candidate, and has each of its failures judged.





const MARKER = 'leveret-probe';
const JUNK = Buffer.from(Array.from({ length: 200 }, (_, index) => (((index + 3) * 167) % 255) | 1).with(0, 0xfe));
const trial_TEXT = Buffer.from(MARKER.padEnd(120, ' plain words'));
const SEEDS = { most: 24, leastGain: 3, leastShare: 0.004 };
const MOST_EXAMINED = 12;
const MOST_COMPARED = 60;
const trial_ESCAPES = { drop: 'it starts a program, uses the network or changes files' };
const edgesOf = (features) => new Set(features.map((feature) => feature >> 3));
class Trial {
    program;
    index;
    candidate;
    runner;
    judged = new Set();
    bugs = new Map();
    objection;
    exhaustsMemory = false;
    examined = 0;
    constructor(program, index, candidate, signal) {
        this.program = program;
        this.index = index;
        this.candidate = candidate;
        const detectLeaks = program.target.detectLeaks && !candidate.choices.ignoresLeaks;
        this.runner = new Runner({ ...program, target: { ...program.target, detectLeaks } }, index, signal);
    }
    /** `earlier` is what a shorter trial of the same draft gave. `names` are the project's. */
    async run(all, names, effort, earlier) {
        const { runner, candidate } = this;
        const ordinary = [JUNK, trial_TEXT].map((input) => this.withOptions(input));
        const byJunk = await runner.watch(() => runner.statusesOf(ordinary.slice(0, 1)));
        const doubt = (await this.checkFootprint()) ?? this.checkGuesses(byJunk, true);
        if (doubt)
            return doubt;
        const { samples, failing } = earlier ? { samples: earlier.samples, failing: [] } : await this.chooseSamples(all);
        const template = matchTemplate([candidate.subject, ...names], samples);
        const edgeCases = ['', '\n'].map((text) => this.withOptions(Buffer.from(text)));
        const seeds = [
            ...ordinary,
            ...edgeCases,
            ...samples.map(({ data }) => this.withOptions(data)),
            ...failing,
            ...(earlier?.corpus ?? []),
        ];
        const { corpus, paths, isCutShort } = await runner.search({
            ...effort,
            seeds: [...seeds, ...(earlier?.bugs.values() ?? [])],
            tokens: template ? (0,templates/* readTemplate */.xV)(template).tokens : [],
            onFailure: ({ input }, harvest) => this.judge(input, ordinary, async () => [...seeds, ...(await harvest())]),
        });
        // The search checks for leaks only where it suspects one.
        const statuses = this.objection || this.examined > MOST_EXAMINED ? [] : await runner.statusesOf(seeds.slice(0, MOST_COMPARED / 2));
        for (const input of seeds.filter((_, at) => (statuses[at] ?? 'ok') !== 'ok'))
            if (await this.judge(input, ordinary, () => Promise.resolve([...seeds, ...corpus])))
                break;
        const { bugs, exhaustsMemory } = this;
        const passed = {
            corpus,
            heedsInput: paths > 1 || bugs.size > 0,
            samples,
            template,
            bugs,
            exhaustsMemory: exhaustsMemory || (earlier?.exhaustsMemory ?? false),
            isCutShort,
        };
        // With so little room nothing may succeed, which says nothing of a status.
        if (candidate.draft.isCramped)
            return this.objection ?? { mend: { trustsRoom: true } };
        return (this.objection ?? this.checkGuesses(byJunk, false) ?? (effort.isLast ? this.checkReach() : undefined) ?? passed);
    }
    withOptions(input) {
        return Buffer.concat([Buffer.alloc(this.candidate.draft.optionBytes), input]);
    }
    ownLines() {
        return [...this.program.owners]
            .filter(([, { index }]) => index === this.index)
            .map(([number, { line }]) => [number, line]);
    }
    /** Text that the library opens is the name of a file. */
    async checkFootprint() {
        const { footprint } = await this.runner.use((tools) => tools.survey([this.withOptions(Buffer.from(MARKER))], { observe: true }));
        const isNamed = (paths) => paths.some((path) => path.includes(MARKER));
        if (this.runner.hasEscaped())
            return trial_ESCAPES;
        if (isNamed([...footprint.written, ...footprint.created]))
            return { drop: 'it writes to the file that its input names' };
        if (!isNamed(footprint.read))
            return undefined;
        const { entry, choices } = this.candidate;
        const canPass = (entry.input.shape === 'string' || entry.input.shape === 'object') && !choices.passesPath;
        return canPass ? { mend: { passesPath: true } } : { drop: 'it opens the file that its input names' };
    }
    checkGuesses(byJunk, isEarly) {
        const passed = this.runner.passed();
        for (const [number, line] of this.ownLines().filter(([, { isGuard }]) => isGuard)) {
            const mend = correctGuess(this.candidate.choices, line, {
                byJunk: byJunk.includes(number),
                ever: isEarly || passed.includes(number),
            });
            if (mend)
                return { mend };
            // Nothing is known of a guard behind one that no input got past.
            if (!passed.includes(number))
                break;
        }
        return undefined;
    }
    /** A call that no input reached may be a misuse that would show only later. */
    checkReach() {
        const passed = this.runner.passed();
        const unreached = this.ownLines().find(([number, { isGuard }]) => isGuard && !passed.includes(number))?.[0] ?? Infinity;
        const unproven = this.ownLines().some(([number, { step }]) => number > unreached && step?.role === 'follow');
        if (unproven)
            return { mend: { omitsFollowUps: true } };
        return unreached < Infinity && this.candidate.draft.mayLeak
            ? { drop: 'no input made it succeed, and nothing says how to free its result' }
            : undefined;
    }
    chooseSamples(all) {
        return this.runner.use(async (tools) => {
            const inputs = all.map(({ data }) => this.withOptions(data));
            // A harness that fails on everything would take a new process for each.
            const first = await tools.survey(inputs.filter((_, at) => at % Math.ceil(inputs.length / 8) === 0));
            if (first.statuses.every((status) => status !== 'ok'))
                return { samples: [], failing: [] };
            const { chosen, statuses } = await tools.selectCover(inputs);
            const reaches = [];
            for (const at of chosen.toSorted((one, other) => one - other)) {
                const { features } = await tools.survey(inputs.slice(at, at + 1));
                reaches.push(...all.slice(at, at + 1).map((item) => ({ item, edges: edgesOf(features) })));
            }
            const failing = inputs.filter((_, at) => (statuses[at] ?? 'ok') !== 'ok').slice(0, 3);
            return { samples: chooseFew(reaches, SEEDS), failing };
        });
    }
    /** Returns whether to stop. */
    async judge(input, ordinary, others) {
        const { runner, candidate } = this;
        const seen = runner.hasEscaped() ? undefined : await runner.examine(input);
        if (runner.hasEscaped())
            this.objection = trial_ESCAPES;
        else if (seen && !this.judged.has(seen.place)) {
            this.judged.add(seen.place);
            const { optionBytes } = candidate.draft;
            const plain = this.withOptions(input.subarray(optionBytes));
            const needsOptions = !plain.equals(input) && (await runner.statusesOf([plain]))[0] === 'ok';
            const ruling = blame({
                ...seen,
                inputSize: input.length - optionBytes,
                needsOptions,
                culprit: needsOptions ? await this.findCulprit(input) : undefined,
                isCommon: (await runner.statusesOf(ordinary.slice(1)))[0] !== 'ok',
                othersPass: await this.othersPass(seen, await others()),
            }, candidate);
            if ('bug' in ruling)
                this.bugs.set(seen.place, input);
            else if ('tolerate' in ruling)
                this.exhaustsMemory = true;
            else
                this.objection = ruling;
        }
        // Each further hang would cost its whole time limit.
        return this.objection !== undefined || ++this.examined > MOST_EXAMINED || seen?.type === 'timeout';
    }
    /** Clears each option, or each flag of one, in turn. */
    async findCulprit(input) {
        const suspects = Object.entries(this.candidate.draft.options).flatMap(([key, { at, bits }]) => {
            const places = Array.from({ length: bits === undefined ? 1 : 31 }, (_, place) => place);
            return places.flatMap((place) => {
                const [index, mask] = [at + (place >> 3), bits === undefined ? 0xff : ((bits >> place) & 1) << (place & 7)];
                const without = Buffer.from(input.map((byte, other) => (other === index ? byte & ~mask : byte)));
                return without.equals(input) ? [] : [{ key, bits: 1 << place, without }];
            });
        });
        const statuses = await this.runner.statusesOf(suspects.map(({ without }) => without));
        return suspects[statuses.indexOf('ok')];
    }
    async othersPass({ passed }, inputs) {
        const { runner, candidate } = this;
        const real = inputs.filter(({ length }) => length > candidate.draft.optionBytes + candidate.choices.leastSize);
        const some = real.filter((_, at) => at < MOST_COMPARED / 2 || at % Math.ceil((2 * real.length) / MOST_COMPARED) === 0);
        const statuses = await runner.statusesOf(some);
        const sound = some.filter((_, at) => statuses[at] === 'ok');
        const reached = await runner.watch(() => runner.use((tools) => tools.survey(sound)));
        return sound.length > 0 && passed.every((guard) => reached.includes(guard));
    }
}

;// CONCATENATED MODULE: ./build/js/harness/trial/tournament.js
// Compiles and fuzzes the candidates in rounds, mending or dropping those at fault, until a few sound ones are left.













const FEW = { most: 3, leastGain: 15, leastShare: 0.12 };
/** For each second of the time. */
const EXECUTIONS = { short: 25, long: 700, withBug: 100 };
const MOST_MENDS = 10;
/** After so many mends, a harness does without the calls that follow the parse. */
const PATIENCE = 6;
const INPUT_TIMEOUT_MS = 2000;
class Tournament {
    rules;
    context;
    rejections = [];
    /** The time ran out, so another run may choose otherwise. */
    isCutShort = false;
    entrants;
    built;
    constructor(candidates, rules, context) {
        this.rules = rules;
        this.context = context;
        this.entrants = candidates.map((candidate) => ({ ...candidate, mends: 0 }));
    }
    async play() {
        try {
            while (this.entrants.length > 0) {
                if (!(await this.build()))
                    continue;
                const untried = this.entrants.filter(({ passed }) => !passed);
                const leaders = untried.length > 0 ? [] : await this.chooseLeaders();
                const waiting = untried.length > 0 ? untried : leaders.map(({ entrant }) => entrant).filter(({ isProven }) => !isProven);
                if (waiting.length === 0 && leaders.length === 0)
                    for (const entrant of [...this.entrants])
                        this.settle(entrant, { drop: 'no input ran to its end' });
                if (waiting.length === 0)
                    return leaders.flatMap(({ entrant, edges }) => entrant.passed ? [{ ...entrant, passed: entrant.passed, edges }] : []);
                for (const [at, entrant] of waiting.entries())
                    if (this.entrants.includes(entrant))
                        await this.test(entrant, waiting.length - at);
            }
            return [];
        }
        finally {
            this.built?.program.symbolizer.close();
        }
    }
    /** Returns false if some entrants had to change first. */
    async build() {
        const { library, language, includes } = this.rules;
        const entrants = [...this.entrants];
        if (entrants.every((entrant) => this.built?.entrants.includes(entrant)))
            return true;
        const [folder, source] = [(0,host_files/* scratchFolder */.$B)('candidates'), language === 'c' ? 'candidates.c' : 'candidates.cc'];
        const text = programText(entrants, includes, language);
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, source), text.text);
        const flags = ['-w', `-Wl,${FORBIDDEN.map((name) => `--wrap=${name}`).join()}`];
        const { build, output } = await library.link((0,external_node_path_.join)(folder, source), (0,external_node_path_.join)(folder, 'candidates'), flags);
        if (!build) {
            this.mendErrors(output, source, entrants, text.owners);
            return false;
        }
        const target = await (0,toolchain_target/* describeTarget */.ff)('candidates', [build], [], this.context);
        this.built?.program.symbolizer.close();
        // Whatever a candidate writes beside itself stays out of the project.
        const limits = {
            cwd: (0,host_files/* scratchFolder */.$B)('cwd'),
            args: [],
            timeoutMs: INPUT_TIMEOUT_MS,
            memoryBytes: 2560 * host_text/* MIB */.D6,
            allocationBytes: 2560 * host_text/* MIB */.D6,
        };
        this.built = {
            entrants,
            program: { ...text, source, target: { ...target, ...limits }, symbolizer: new symbolizer/* Symbolizer */.r(this.context.log) },
        };
        return true;
    }
    mendErrors(output, source, entrants, owners) {
        const faults = [...faultyLines(output, source)].flatMap(([number, error]) => {
            const owner = owners.get(number);
            return owner ? [{ ...owner, error }] : [];
        });
        if (faults.length === 0)
            throw new errors/* LeveretError */.o9(`no harness links with it: ${/(?:error: |(?=undefined reference))(.*)/.exec(output)?.[1] ?? ''}`, output.slice(0, 4000));
        for (const [index, entrant] of entrants.entries()) {
            const own = faults.filter((fault) => fault.index === index);
            const [first] = own;
            if (!first)
                continue;
            // A line without a call may prepare one that follows.
            const lines = [...owners.values()].filter((owner) => owner.index === index).map(({ line }) => line);
            const steps = own.map(({ line }) => lines.slice(lines.indexOf(line)).find(({ step }) => step)?.step);
            const optional = steps.flatMap((step) => step && step.role !== 'entry' && step.role !== 'consume' ? step.key : []);
            const isEssential = !optional.includes(steps[0]?.key ?? '');
            this.settle(entrant, isEssential
                ? { drop: `its harness does not compile: ${first.error}` }
                : { mend: { avoided: [...entrant.choices.avoided, ...optional] } });
        }
    }
    async test(entrant, sharers) {
        const { library, samples, timeMs, deadline } = this.rules;
        const { built, context } = this;
        if (!built)
            return;
        const isLast = entrant.passed !== undefined;
        // Each crash costs a new process, so a harness that keeps meeting a bug is slow.
        const rate = !isLast ? EXECUTIONS.short : entrant.passed?.bugs.size ? EXECUTIONS.withBug : EXECUTIONS.long;
        const executions = Math.ceil((timeMs / 1000) * rate);
        const limitMs = Math.max(isLast ? 3000 : 1000, (deadline - performance.now()) / (isLast ? sharers + 1 : 3 * sharers + 3));
        if (isLast)
            context.log.info(`Fuzzing ${entrant.subject} for ${(0,host_log/* plural */.LS)(executions, 'execution')}`);
        const trial = new Trial(built.program, built.entrants.indexOf(entrant), entrant, context.signal);
        const result = await trial
            .run(samples, library.names, { executions, limitMs, isLast }, entrant.passed)
            .catch((error) => {
            if (!(error instanceof errors/* LeveretError */.o9))
                throw error;
            return { drop: 'its harness does not start' };
        });
        if (context.signal.aborted)
            throw new errors/* LeveretError */.o9('Cancelled while harnesses were being tried.');
        entrant.isProven = isLast;
        // Each round of mending costs a compile.
        const isTooLate = 'mend' in result && !isLast && performance.now() > deadline && this.entrants.some(({ passed }) => passed);
        this.isCutShort ||= isTooLate || ('corpus' in result && result.isCutShort);
        if (isLast && 'corpus' in result && !result.heedsInput && !this.rules.keepsEach)
            this.settle(entrant, { drop: 'its input makes no difference to what it does' });
        else
            this.settle(entrant, isTooLate ? { drop: 'there was no time to mend its harness' } : result);
    }
    settle(entrant, result) {
        const at = this.entrants.indexOf(entrant);
        if (at < 0)
            return;
        if ('corpus' in result) {
            entrant.passed = result;
            return;
        }
        const choices = {
            ...entrant.choices,
            ...('mend' in result && result.mend),
            ...(entrant.mends >= PATIENCE && { omitsFollowUps: true }),
        };
        const draft = 'drop' in result
            ? result.drop
            : entrant.mends >= MOST_MENDS
                ? 'no way of calling it was found that is sure to be right'
                : this.rules.redraft(entrant, choices);
        if (typeof draft === 'string') {
            this.entrants.splice(at, 1);
            this.rejections.push({ function: entrant.subject, reason: draft });
            this.context.log.info(`Dropped ${entrant.subject}: ${draft}`);
        }
        else {
            this.entrants[at] = { entry: entrant.entry, subject: entrant.subject, choices, draft, mends: entrant.mends + 1 };
        }
    }
    /** Those that together reach the most, and one for each bug. */
    async chooseLeaders() {
        const { built, entrants, context, rules } = this;
        const reaches = [];
        for (const item of built ? entrants : []) {
            const runner = built && new Runner(built.program, built.entrants.indexOf(item), context.signal);
            const survey = await runner?.use((tools) => tools.survey(item.passed?.corpus ?? []));
            reaches.push({ item, edges: edgesOf(survey?.features ?? []) });
        }
        const all = reaches;
        const bestOf = (isAmong) => chooseFew(all.filter(({ item }) => isAmong(item)), { ...FEW, most: 1 });
        const places = new Set(entrants.flatMap(({ passed }) => [...(passed?.bugs.keys() ?? [])]));
        const named = [...new Set(entrants.map(({ entry }) => entry.routine.name))].flatMap((name) => bestOf(({ entry }) => entry.routine.name === name));
        // Variants of one harness differ in little more than their own edges.
        const variants = [...new Set(entrants.map(({ subject }) => subject))].flatMap((own) => bestOf(({ subject }) => subject === own));
        const eligible = all.filter(({ item }) => variants.includes(item));
        // Each further harness is a further risk of a false finding, so only the best may rest on guesses.
        const best = chooseFew(eligible, { ...FEW, most: 1 });
        const isSure = ({ draft, entry, passed }) => !draft.guessesValues &&
            !(draft.passesNothing && draft.mayLeak) &&
            !hasPreconditions(entry.routine.doc) &&
            !(entry.isDoubtful && passed?.bugs.size);
        const leaders = rules.keepsEach
            ? named
            : chooseFew(eligible.filter(({ item }) => best.includes(item) || isSure(item)), FEW, best);
        for (const place of places)
            if (!leaders.some(({ passed }) => passed?.bugs.has(place)))
                leaders.push(...bestOf((entrant) => isSure(entrant) && !entrant.draft.passesNothing && (entrant.passed?.bugs.has(place) ?? false)));
        return leaders.map((entrant) => ({ entrant, edges: all.find(({ item }) => item === entrant)?.edges.size ?? 0 }));
    }
}

;// CONCATENATED MODULE: ./build/js/harness/invent.js
// From a built library to the few harnesses that fuzz the most of it without misusing it.













/** Each single-header library needs a program of its own. */
const MOST_PROGRAMS = 3;
function includesOf(headers, { headers: order, implementations }) {
    return order.filter((header) => headers.includes(header)).map((header) => [header, implementations.get(header)]);
}
/** With its own headers alone if that compiles, and otherwise with all that its trial had. */
async function textOf(winner, all, found, { clang }, library, signal) {
    const { language } = found.api;
    const { draft, choices, subject } = winner;
    const code = [...sanitizerLines(choices, language), ...codeLines(draft, choices, language)];
    const withHeaders = (headers, standard) => sourceText(subject, { standard: [...draft.standardHeaders, ...standard], own: includesOf(headers, found) }, code);
    const path = (0,external_node_path_.join)((0,host_files/* scratchFolder */.$B)('harness'), language === 'c' ? 'harness.c' : 'harness.cc');
    for (const text of [withHeaders(draft.headers, []), withHeaders(draft.headers, STANDARD_HEADERS)]) {
        (0,external_node_fs_.writeFileSync)(path, text);
        if (await checksSyntax(clang, library, path, text, signal))
            return text;
    }
    return withHeaders(all, [...STANDARD_HEADERS, 'stdlib.h']);
}
async function inventHarnesses(library, request, context) {
    const { log, signal } = context;
    log.info('Reading the public headers');
    const [found] = await Promise.all([readInterface(request.clang, library, signal), (0,addon/* loadEngine */.ro)(log)]);
    if (!found)
        return { harnesses: [], rejections: [], isCutShort: false };
    const { api, headers, implementations } = found;
    const readme = library.files.filter((path) => /^readme/i.test(path));
    const usage = learnUsage([...library.callers, ...readme].map(library.read), new Set(api.routines.map(({ shortName }) => shortName)));
    const knowledge = { api, usage };
    const exceptions = exceptionsToCatch(api, [...library.sources, ...library.headers].map(library.read));
    const { candidates, rejections } = findCandidates(request.functions, knowledge, exceptions);
    if (candidates.length > 0)
        log.info(`Trying ${(0,host_log/* plural */.LS)(candidates.length, 'harness', 'harnesses')}`);
    const programOf = ({ entry: { routine } }) => implementations.has(routine.header) ? routine.header : '';
    const programs = [...new Set(candidates.map(programOf))].slice(0, request.functions.length > 0 ? undefined : MOST_PROGRAMS);
    const [samples, deadline] = [gatherSamples(library), performance.now() + request.timeMs];
    const winners = [];
    let isCutShort = false;
    for (const [index, program] of programs.entries()) {
        const own = candidates.filter((candidate) => programOf(candidate) === program);
        const needed = own.flatMap(({ draft }) => draft.headers);
        const included = headers.filter((header) => needed.includes(header) || (!program && !implementations.has(header)));
        const tournament = new Tournament(own, {
            library,
            language: api.language,
            includes: includesOf(included, found),
            samples,
            redraft: ({ entry }, choices) => draftHarness(entry, choices, knowledge, exceptions),
            keepsEach: request.functions.length > 0,
            timeMs: request.timeMs / programs.length,
            deadline: performance.now() + (deadline - performance.now()) / (programs.length - index),
        }, context);
        for (const winner of await tournament.play())
            winners.push({ ...winner, text: await textOf(winner, included, found, request, library, signal) });
        rejections.push(...tournament.rejections);
        isCutShort ||= tournament.isCutShort;
    }
    const harnesses = winners.map((winner, index) => {
        const { passed, draft, text } = winner;
        const namesakes = winners.slice(0, index).filter((other) => targetName(other) === targetName(winner)).length;
        return {
            name: targetName(winner).replace(/_fuzzer$/, namesakes > 0 ? `_${String(namesakes + 1)}$&` : '$&'),
            extension: api.language === 'c' ? '.c' : '.cc',
            text,
            seeds: seedFiles(passed.samples, draft.optionBytes),
            template: passed.template,
            reproducers: [...passed.bugs.values()],
            exhaustsMemory: passed.exhaustsMemory,
        };
    });
    return { harnesses, rejections, isCutShort };
}

// EXTERNAL MODULE: ./build/js/toolchain/builder.js
var builder = __webpack_require__(49689);
// EXTERNAL MODULE: ./build/js/setup/new-files.js
var new_files = __webpack_require__(24160);
// EXTERNAL MODULE: ./build/js/setup/set-up.js + 3 modules
var set_up = __webpack_require__(51623);
// EXTERNAL MODULE: ./build/js/setup/targets.js + 1 modules
var targets = __webpack_require__(33334);
// EXTERNAL MODULE: ./build/js/setup/ways/all.js + 6 modules
var ways_all = __webpack_require__(56455);
;// CONCATENATED MODULE: ./build/js/setup/new-harnesses.js
// Has harnesses written for a library that has been built, and puts them into the project.












const DEFAULT_TIME_MS = 2 * 60_000;
const NO_CLANG = 'Harnesses are written from what clang reads in the headers, and there is no clang on the PATH. Install clang.';
const NO_FUNCTION = 'No public header declares a function that takes bytes, a string, a file or a stream.';
const SHOWN_REJECTIONS = 12;
async function findClang(context) {
    const [{ family, cc }, found] = [await (0,builder/* compilerFor */.F)(context), (0,host_files/* findProgram */.Kp)('clang')];
    return family === 'clang' ? cc : found ? [found] : undefined;
}
function describeLibrary({ survey, workshop, library, linker, context }) {
    const declared = /\bproject\s*\(\s*['"]?([\w-]+)/i.exec(survey.read('CMakeLists.txt') + survey.read('meson.build'))?.[1];
    return {
        ...survey,
        root: workshop.root,
        names: [
            ...(declared ? [declared] : []),
            ...library.archives.map((path) => (0,external_node_path_.basename)(path, '.a')),
            (0,external_node_path_.basename)(context.settings.root),
        ],
        sources: survey.library,
        symbols: linker.symbols,
        flagsFor: (path, text) => linker.flagsFor([{ path, text }]),
        async link(source, program, more) {
            const limit = workshop.compiler.family === 'clang' ? ['-ferror-limit=0'] : [];
            const { ok, output } = await workshop.attempt(...linker.commands([source], (0,host_text/* shellQuote */.ZL)(program), { more: [...more, ...limit] }));
            return { build: ok ? workshop.describe(program) : undefined, output };
        },
    };
}
function place({ name, extension, text, seeds, template }, { workshop, linker, files }) {
    const [harness, folder] = [`fuzz/${name}${extension}`, `fuzz/seeds/${name}`];
    if (!files.offer(harness, text))
        return [];
    new new_files/* NewFiles */.M(workshop.root).offer(harness, text);
    if (seeds.size > 0)
        files.offer(folder, seeds);
    const links = linker.commands([(0,external_node_path_.join)(workshop.root, harness)], `"$OUT/${name}"`);
    return [
        { name, harness, links, entry: { seeds: seeds.size > 0 ? [folder] : [], templates: template ? [template] : [] } },
    ];
}
function placeAll({ harnesses, isCutShort }, bench) {
    const reproducers = (0,host_files/* scratchFolder */.$B)('reproducers');
    const hasBugs = harnesses.some((harness) => harness.reproducers.length > 0);
    for (const harness of harnesses)
        (0,inputs/* writeInputs */.zl)((0,external_node_path_.join)(reproducers, harness.name), (0,inputs/* toInputs */.LD)([Buffer.from('\n'), ...harness.reproducers]));
    return {
        targets: harnesses.flatMap((harness) => place(harness, bench)),
        notes: isCutShort
            ? [
                'The time ran out in a trial, so another run may choose other harnesses. "leveret harness --time" allows more.',
            ]
            : [],
        toleratesMemory: harnesses.some(({ exhaustsMemory }) => exhaustsMemory),
        reproducers: hasBugs ? reproducers : undefined,
    };
}
function whyNone({ rejections }) {
    const lines = [...new Set(rejections.map((rejection) => `\n  ${rejection.function}: ${rejection.reason}`))].slice(0, SHOWN_REJECTIONS);
    return lines.length === 0 ? NO_FUNCTION : `No harness that was tried fuzzes the project:${lines.join('')}\n`;
}
/** Without the project's own build, the functions that take input may be among what was left out. */
async function invent(bench, request) {
    const invention = await inventHarnesses(describeLibrary(bench), request, bench.context);
    if (bench.ownBuildLacks && invention.harnesses.length + invention.rejections.length === 0)
        throw new errors/* LeveretError */.o9('what that builds has no function that takes input');
    return invention;
}
/** For `init`: where none can be written, there is one to fill in. */
async function writeFirstHarnesses(bench) {
    const clang = await findClang(bench.context);
    const invention = clang && (await invent(bench, { clang, functions: [], timeMs: DEFAULT_TIME_MS }));
    if (invention?.harnesses.length)
        return placeAll(invention, bench);
    const empty = await (0,targets/* writeEmptyHarness */.nk)(bench);
    if (invention?.rejections.length)
        return { ...empty, failure: whyNone(invention) };
    return { ...empty, notes: [invention ? NO_FUNCTION : `${NO_CLANG} Then run "leveret harness".`] };
}
/** `leveret harness`. */
async function addHarnesses(project, request) {
    const { context, survey } = project;
    const clang = await findClang(context);
    if (!clang)
        throw new errors/* LeveretError */.o9(NO_CLANG);
    return (0,set_up/* setUp */.s)(project, (0,ways_all/* waysToBuild */.m)(context.settings.root, survey, false), async (bench) => {
        const invention = await invent(bench, { ...request, clang }).catch((error) => {
            throw error instanceof UnknownFunction ? new set_up/* DeadEnd */.wH(error.message) : error;
        });
        if (invention.harnesses.length === 0)
            throw new set_up/* DeadEnd */.wH(`${whyNone(invention)}${invention.rejections.length > 0 ? '' : ' '}Write a harness by hand, or name a function with --function.`);
        const made = placeAll(invention, bench);
        const dropped = request.functions.length > 0 ? invention.rejections : [];
        const unused = survey.harnesses
            .filter((path) => (0,targets/* isEmptyHarness */.Sb)(survey.read(path)))
            .map((path) => `${path} is still empty, which makes a run fail. Remove it, and its line in leveret.yml.`);
        return {
            ...made,
            notes: [
                ...made.notes,
                ...unused,
                ...dropped.map((rejection) => `Dropped ${rejection.function}: ${rejection.reason}.`),
            ],
        };
    });
}


/***/ }),

/***/ 33242:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ failedTargets)
/* harmony export */ });
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28758);
// A configuration is proved by a short run of the real pipeline, before it is written.

/** The targets that did not fuzz the project, with the reasons. Throws if that is all of them. */
function failedTargets({ verdict, reason, targets }) {
    const failed = new Map(targets.flatMap(({ name, error }) => (error === undefined ? [] : [[name, error]])));
    if (failed.size === targets.length || (verdict === 'error' && failed.size === 0))
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .LeveretError */ .o9([...failed.values()][0] ?? reason);
    return failed;
}


/***/ }),

/***/ 51623:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  wH: () => (/* binding */ DeadEnd),
  im: () => (/* binding */ readConfigText),
  s: () => (/* binding */ setUp)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/config/settings.js
var settings = __webpack_require__(80624);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var host_files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./build/js/toolchain/builder.js
var builder = __webpack_require__(49689);
// EXTERNAL MODULE: ./build/js/toolchain/build-failure.js
var build_failure = __webpack_require__(661);
// EXTERNAL MODULE: ./build/js/toolchain/project.js
var toolchain_project = __webpack_require__(80931);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./build/js/setup/config-file.js
// Writes leveret.yml, or adds to the one that is there without disturbing it.

const YAML = { schema: 'failsafe' };
/** New commands go first, where no `cd` or `exit` of the user's can reach them, unless they need the steps there. */
function extendCommand(command, { steps, links }) {
    const [old, library] = [command?.trimEnd() ?? '', steps.join('\n')];
    const fresh = links.filter((line) => !old.split('\n').includes(line));
    if (library && old.includes(library))
        return `${old.replace(library, () => [library, ...fresh].join('\n'))}\n`;
    const own = [...steps, ...fresh].join('\n');
    if (!old || !library)
        return `${[own, old].filter(Boolean).join('\n')}\n`;
    // Two builds of one project cannot share a folder.
    return `(\nWORK="$WORK/harnesses"\nmkdir "$WORK"\n${own}\n)\n${old}\n`;
}
/** `command` is what builds the project so far, in the file or elsewhere. */
function extendConfig(text, command, additions) {
    const document = (0,dist/* parseDocument */.Tp)(text, YAML);
    if (!(0,dist/* isMap */.jh)(document.contents))
        document.contents = document.createNode({});
    const keys = (0,dist/* isMap */.jh)(document.contents) ? document.contents.items.map(({ key }) => key) : [];
    /** The key as the file spells it. */
    const keyOf = (name) => keys.find((key) => (0,dist/* isScalar */.jn)(key) && String(key.value).toLowerCase().replaceAll('_', '-') === name);
    const put = (name, value, comment) => {
        const key = keyOf(name) ?? Object.assign(new dist/* Scalar */.X5(name), { commentBefore: comment });
        document.set(key, document.createNode(value));
    };
    const listAt = (name) => {
        const node = document.get(keyOf(name), true);
        const items = (0,dist/* isSeq */.oP)(node) ? node.items : [node];
        return items.flatMap((item) => ((0,dist/* isScalar */.jn)(item) ? String(item.value).split('\n') : [])).filter(Boolean);
    };
    const build = Object.assign(new dist/* Scalar */.X5(extendCommand(command, additions)), { type: dist/* Scalar */.X5.BLOCK_LITERAL });
    put('build', build, ' Runs from this folder, once for each kind of build, and leaves the targets in $OUT.');
    if (additions.toleratesMemory && !keyOf('fail-on'))
        put('fail-on', 'new, crashes, leaks', ' The library takes as much memory or time as an input asks for. That is listed, and fails no run.');
    const entries = [...additions.targets].flatMap(([name, entry]) => {
        const lists = Object.entries(entry).filter(([, list]) => list.length > 0);
        const values = lists.map(([key, list]) => [key, list.length === 1 ? list[0] : list]);
        return lists.length > 0 ? [[name, Object.fromEntries(values)]] : [];
    });
    const targets = document.get(keyOf('targets'), true);
    if ((0,dist/* isMap */.jh)(targets)) {
        for (const [name, entry] of entries)
            if (!targets.has(name))
                targets.set(name, document.createNode(entry));
    }
    else if (listAt('targets').length > 0) {
        // A list chooses targets and has no room for their settings. A folder of seeds is split by the targets' names.
        const seeds = [...additions.targets].flatMap(([name, { seeds = [] }]) => seeds.map((path) => path.replace(`/${name}`, '')));
        put('targets', [...listAt('targets'), ...additions.targets.keys()]);
        if (seeds.length > 0)
            put('seeds', [...new Set([...listAt('seeds'), ...seeds])]);
    }
    else if (entries.length > 0) {
        put('targets', Object.fromEntries(entries));
    }
    return document.toString({ lineWidth: 0 });
}

// EXTERNAL MODULE: ./build/js/toolchain/sources.js
var sources = __webpack_require__(31392);
// EXTERNAL MODULE: ./build/js/setup/includes.js
var includes = __webpack_require__(52115);
// EXTERNAL MODULE: ./build/js/setup/survey.js
var setup_survey = __webpack_require__(96564);
// EXTERNAL MODULE: ./build/js/setup/ways/sources.js
var ways_sources = __webpack_require__(55231);
;// CONCATENATED MODULE: ./build/js/setup/linker.js
// Works out the commands that compile a harness and link it with a library that has been built.






/** By the symbols that they define. */
const SYSTEM_LIBRARIES = [
    [/^((in|de)flate(Init2?_|End)?|(un)?compress2?|crc32|adler32|gzopen)$/, '-lz', 'zlib1g-dev'],
    [/^BZ2_/, '-lbz2', 'libbz2-dev'],
    [/^lzma_/, '-llzma', 'liblzma-dev'],
    [/^ZSTD_/, '-lzstd', 'libzstd-dev'],
    [/^LZ4F?_/, '-llz4', 'liblz4-dev'],
    [/^Brotli/, '-lbrotlidec -lbrotlienc', 'libbrotli-dev'],
    [/^png_create_/, '-lpng', 'libpng-dev'],
    [/^jpeg_std_error$/, '-ljpeg', 'libjpeg-dev'],
    [/^XML_Parse/, '-lexpat', 'libexpat1-dev'],
    [/^xml(Read|Parse|Free)/, '-lxml2', 'libxml2-dev'],
    [/^yaml_parser_/, '-lyaml', 'libyaml-dev'],
    [/^SSL_/, '-lssl', 'libssl-dev'],
    [/^(EVP|BIO|BN|RAND)_|^(SHA\d+|MD5)(_Init)?$/, '-lcrypto', 'libssl-dev'],
    [/^pcre2_\w+_8$/, '-lpcre2-8', 'libpcre2-dev'],
    [/^sqlite3_open/, '-lsqlite3', 'libsqlite3-dev'],
    [/^ogg_(sync|stream)_/, '-logg', 'libogg-dev'],
    [/^_ZSt|^_ZNK?St|^__cxa_(throw|begin_catch)|^_Zn[wa]m/, '-lstdc++', ''],
];
const MOST_LINKS = 6;
function parseSymbols(listing) {
    const entries = [...listing.matchAll(/^(\S+) ([A-Za-z])\b/gm)];
    const named = (isWanted) => entries.filter(([, , type = '']) => isWanted(type)).map(([, name = '']) => name);
    const defined = new Set(named((type) => !'Uwv'.includes(type)));
    return { defined, imported: new Set(named((type) => type === 'U').filter((name) => !defined.has(name))) };
}
/** The plain names of the symbols that a link lacked. */
function missingSymbols(output) {
    const symbols = output.matchAll(/undefined (?:reference to [`']|symbol: )(?:(?:vtable|typeinfo) for )?([\w:~]+)/g);
    return [...new Set([...symbols].map(([, name = '']) => name.split('::').at(-1) ?? ''))];
}
/** Whether a source has a function's body or a global variable of this name. */
function defines(text, name) {
    const body = `(?:\\([^;{}]*\\)[\\w\\s]*(?::[^;{}]*)?\\{|(?:\\[[^\\]]*\\])?\\s*[=;])`;
    return new RegExp(`^(?!\\s|static\\b|extern\\s+[^"]|typedef\\b|#)[^(\\n]*?\\b${name}\\s*${body}`, 'm').test(text);
}
class Linker {
    workshop;
    survey;
    library;
    symbols;
    tree;
    /** Debian's packages for the system's libraries that a link has needed. */
    packages = new Set();
    constructor(workshop, survey, library, symbols) {
        this.workshop = workshop;
        this.survey = survey;
        this.library = library;
        this.symbols = symbols;
        const files = new Set([...workshop.madeFiles(), ...survey.files.map((path) => (0,external_node_path_.join)(workshop.root, path))]);
        const searched = library.flags.filter((flag) => flag.startsWith('-I')).map((flag) => flag.slice(2));
        this.tree = { files: [...files], read: setup_survey/* readSource */.o$, searched: [...new Set(searched)] };
    }
    static async create(workshop, survey, library) {
        const archives = library.archives.map((path) => workshop.word(path));
        await workshop.run(`${archives.length > 0 ? `nm -gP ${archives.join(' ')}` : ':'} > "$TMPDIR/symbols"`);
        const symbols = parseSymbols((0,setup_survey/* readSource */.o$)((0,external_node_path_.join)((0,external_node_path_.dirname)(workshop.work), 'tmp/symbols')));
        return new Linker(workshop, survey, library, symbols);
    }
    /** What a source with this text must be compiled with to see the library as that was built. Paths are absolute. */
    flagsFor(sources, standard = this.standard()) {
        const { folders, headers } = (0,includes/* findIncludes */.v)(sources, this.tree);
        const texts = [...sources.map(({ text }) => text), ...headers.map(setup_survey/* readSource */.o$)];
        const words = new Set(texts.flatMap((text) => text.match(/\w+/g) ?? []));
        const macros = this.library.flags
            .filter((flag) => flag.startsWith('-D'))
            .map((flag) => [flag.slice(2).split('=')[0] ?? '', flag])
            .filter(([name]) => words.has(name) && !/_EXPORTS$/.test(name));
        return [
            ...(sources[0]?.path.endsWith('.c') ? [] : [standard]),
            ...new Map(macros.reverse()).values(),
            ...folders.map((folder) => `-I${folder}`),
        ];
    }
    /** The command for sources of which the first is the harness. `output` and `more` are words of the shell. */
    commands(sources, output, { standard = this.standard(), more = [], missing = [] } = {}) {
        const { workshop, library } = this;
        const [harness = '', ...companions] = sources;
        const compiling = (paths) => {
            const flags = this.flagsFor(paths.map((path) => ({ path, text: (0,setup_survey/* readSource */.o$)(path) })), standard).map((flag) => (flag.startsWith('-I') ? `-I${workshop.word(flag.slice(2))}` : (0,host_text/* shellQuote */.ZL)(flag)));
            return [(0,ways_sources/* compilerFor */.FR)(paths[0] ?? ''), ...flags, ...paths.map((path) => workshop.word(path))].join(' ');
        };
        // One compiler would take C for C++.
        const foreign = companions.filter((path) => (0,ways_sources/* compilerFor */.FR)(path) !== (0,ways_sources/* compilerFor */.FR)(harness));
        const objectOf = (path) => workshop.word((0,external_node_path_.join)(workshop.work, `${(0,external_node_path_.basename)(path)}.o`));
        const archives = library.archives.map((path) => workshop.word(path));
        const imported = [...this.symbols.imported, ...missing, ...(harness.endsWith('.c') && foreign[0] ? ['_ZSt'] : [])];
        const needed = SYSTEM_LIBRARIES.filter(([symbols]) => imported.some((name) => symbols.test(name)));
        for (const [, , name] of needed)
            if (name)
                this.packages.add(name);
        const linking = [
            compiling(sources.filter((path) => !foreign.includes(path))),
            ...foreign.map(objectOf),
            ...(archives.length > 1 ? ['-Wl,--start-group', ...archives, '-Wl,--end-group'] : archives),
            '$LIB_FUZZING_ENGINE',
            ...needed.map(([, flags]) => flags).filter((flags) => flags !== '-lstdc++' || harness.endsWith('.c')),
            ...more,
            `-lm -o ${output}`,
        ];
        return [...foreign.map((path) => `${compiling([path])} -c -o ${objectOf(path)}`), linking.join(' ')];
    }
    /** Builds a harness of the project, with the files that define what it lacks. Returns the commands that worked. */
    async link(harness, name) {
        const { workshop } = this;
        const sources = [harness];
        const standards = harness.endsWith('.c') ? [''] : [...new Set([this.standard(), '-std=gnu++20', '-std=gnu++14'])];
        const missing = [];
        let failure = '';
        for (let links = 0, standard = standards.shift(); links < MOST_LINKS && standard !== undefined; links++) {
            const paths = sources.map((path) => (0,external_node_path_.join)(workshop.root, path));
            const commands = this.commands(paths, `"$OUT/${name}"`, { standard: standard || this.standard(), missing });
            const { ok, output } = await workshop.attempt(...commands);
            if (ok)
                return commands;
            const lacking = missingSymbols(output).filter((symbol) => !missing.includes(symbol));
            if (lacking.length > 0 || !failure)
                failure = output;
            if (missingSymbols(output).length === 0)
                standard = /file not found|No such file/.test(output) ? undefined : standards.shift();
            else if (lacking.length === 0)
                break;
            missing.push(...lacking);
            sources.push(...new Set(lacking.flatMap((symbol) => this.sourceOf(symbol, sources) ?? [])));
        }
        throw workshop.failure(failure);
    }
    standard() {
        const newer = this.library.flags.find((flag) => /^-std=\w+\+\+2/.test(flag));
        return newer ?? (0,ways_sources/* cxxStandard */.tb)(this.survey);
    }
    /** The nearest to the harness of the sources that define a symbol. */
    sourceOf(symbol, [harness = '', ...taken]) {
        const { files, harnesses, read } = this.survey;
        const isNear = (path) => Number(path.startsWith(`${(0,external_node_path_.dirname)(harness)}/`)) + Number((0,external_node_path_.dirname)(path) === (0,external_node_path_.dirname)(harness));
        return files
            .filter((path) => (0,sources/* isSource */._)(path) && !harnesses.includes(path) && !taken.includes(path))
            .filter((path) => read(path).includes(symbol) && defines(read(path), symbol) && !(0,setup_survey/* isProgram */.Vd)(read(path)))
            .sort((one, other) => isNear(other) - isNear(one))[0];
    }
}

// EXTERNAL MODULE: ./build/js/setup/new-files.js
var new_files = __webpack_require__(24160);
// EXTERNAL MODULE: ./build/js/setup/proof.js
var setup_proof = __webpack_require__(33242);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/js/toolchain/build-output.js
var build_output = __webpack_require__(14334);
// EXTERNAL MODULE: ./build/js/toolchain/companions.js
var companions = __webpack_require__(13379);
// EXTERNAL MODULE: ./build/js/toolchain/contract.js + 4 modules
var contract = __webpack_require__(15841);
// EXTERNAL MODULE: ./build/js/toolchain/flavour.js
var flavour = __webpack_require__(81151);
// EXTERNAL MODULE: ./build/js/toolchain/object-cache.js
var object_cache = __webpack_require__(76572);
// EXTERNAL MODULE: ./build/js/toolchain/stage.js
var stage = __webpack_require__(49664);
// EXTERNAL MODULE: ./build/js/toolchain/toolchain.js
var toolchain_toolchain = __webpack_require__(73245);
;// CONCATENATED MODULE: ./build/js/setup/workshop.js
// A private copy of the project, in which build commands are tried one by one under the build contract.














const SIGN_OF_LIFE_MS = 10_000;
class Workshop {
    toolchain;
    stage;
    env;
    context;
    /** The copy of the project's root. */
    root;
    /** $WORK. */
    work;
    openedAt = Date.now() - 20;
    constructor(toolchain, stage, env, context) {
        this.toolchain = toolchain;
        this.stage = stage;
        this.env = env;
        this.context = context;
        this.root = env.PWD ?? '';
        this.work = env.WORK ?? '';
    }
    get compiler() {
        return this.toolchain.compiler;
    }
    static async open(compiler, context) {
        const { root } = context.settings;
        const toolchain = await (0,toolchain_toolchain/* prepareToolchain */.fo)(compiler, (0,flavour/* sanitizerFlavours */.ME)()[0]);
        const project = {
            root,
            command: 'env -0 > "$TMPDIR/environment"',
            ...(await (0,toolchain_project/* locateProject */.m0)(root)),
            excluded: [],
            // The build that proves the command then compiles nothing twice.
            objectFolders: (0,object_cache/* objectFolders */.hd)(root, false),
        };
        const { stage } = await (0,contract/* runBuild */.c)(project, toolchain, (0,host_files/* scratchFolder */.$B)('workshop'), context);
        const variables = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(stage, 'tmp/environment'), 'utf8').matchAll(/([^=\0]+)=([^\0]*)\0/g);
        const env = Object.fromEntries([...variables].map(([, name = '', value = '']) => [name, value]));
        return new Workshop(toolchain, stage, { ...env, LC_ALL: 'C' }, context);
    }
    async attempt(...commands) {
        const { log, signal } = this.context;
        let shownAt = performance.now();
        const show = (text) => {
            if (performance.now() - shownAt < SIGN_OF_LIFE_MS)
                return;
            shownAt = performance.now();
            log.quote((0,stage/* unstage */.ac)(this.stage, text.trimEnd().split('\n').at(-1) ?? '').slice(0, 110));
        };
        const { status, output } = await (0,build_output/* runShell */.E)(commands.join('\n'), { cwd: this.root, env: this.env, signal, show });
        if (signal.aborted)
            throw new errors/* LeveretError */.o9('Cancelled during a build.');
        return { ok: status === 0, output };
    }
    async run(...commands) {
        const { ok, output } = await this.attempt(...commands);
        if (!ok)
            throw this.failure(output);
        return output;
    }
    /** An error that says no more than the first one in a build's output. */
    failure(output) {
        const { line, excerpt } = (0,build_failure/* firstError */.bv)((0,stage/* unstage */.ac)(this.stage, output).replaceAll(`${this.context.settings.root}/`, ''));
        return new errors/* LeveretError */.o9(line ?? excerpt.split('\n').at(-1) ?? '', excerpt);
    }
    /** The files that the commands so far have made or changed. */
    madeFiles() {
        const changed = (0,host_files/* listFiles */.CS)(this.root, true).filter((path) => !/\/\.git\//.test(path) && (0,external_node_fs_.statSync)(path).mtimeMs >= this.openedAt);
        return [...(0,host_files/* listFiles */.CS)(this.work), ...changed].filter((path) => !/\/CMakeFiles\/|\/meson-private\//.test(path));
    }
    /** How a build command names a path of this copy. */
    word(path) {
        if ((0,host_files/* isInside */.FK)(this.work, path))
            return `"${(0,external_node_path_.join)('$WORK', (0,external_node_path_.relative)(this.work, path).replace(/["$`\\]/g, '\\$&'))}"`;
        return (0,host_text/* shellQuote */.ZL)((0,external_node_path_.relative)(this.root, path).replace(/^-/, './-') || '.');
    }
    describe(program) {
        return { ...(0,companions/* describeBuild */.SY)(this.toolchain, program), stage: this.stage };
    }
}

;// CONCATENATED MODULE: ./build/js/setup/set-up.js
// Tries the ways of building a project in turn, until one gives targets that a short run shows to fuzz it.













/** No other way of building would help. */
class DeadEnd extends errors/* LeveretError */.o9 {
}
async function readConfigText(root) {
    const path = (0,settings/* findConfigFile */["if"])(root);
    const bytes = path === undefined ? undefined : await (0,host_text/* readLimited */.tk)(path, host_text/* MIB */.D6, 'the config file');
    return {
        path: path ?? (0,external_node_path_.join)(root, 'leveret.yml'),
        text: bytes && (0,host_text/* decodeText */.g7)(bytes),
        lineEnd: bytes?.includes('\r') ? '\r\n' : '\n',
    };
}
async function proveAndWrite(made, { library, linker, files }, { context, prove, brokenScript }) {
    const { root, values } = context.settings;
    const old = await readConfigText(root);
    const configFor = (targets) => extendConfig(old.text ?? '', brokenScript ? undefined : (values.build ?? (0,toolchain_project/* findBuildCommand */.bS)(root, values.language)), {
        steps: library.steps,
        links: targets.flatMap(({ links }) => links),
        targets: new Map(targets.map(({ name, entry }) => [name, entry])),
        toleratesMemory: made.toleratesMemory ?? false,
    });
    const claim = {
        config: configFor(made.targets),
        targets: made.targets.map(({ name }) => name),
        seeds: made.reproducers,
    };
    const proof = made.isEmpty || made.targets.length === 0 ? undefined : await prove(claim);
    const failed = proof ? (0,setup_proof/* failedTargets */.s)(proof.summary) : new Map();
    const sound = made.targets.filter(({ name }) => !failed.has(name));
    const [config, name] = [configFor(sound), (0,external_node_path_.relative)(root, old.path)];
    const updates = old.text !== undefined && sound.length > 0;
    if (updates)
        await (0,host_files/* writeAtomically */.vK)(old.path, config.replaceAll('\n', old.lineEnd));
    else if (sound.length > 0)
        files.offer(name, config);
    return {
        harnesses: [...new Set(sound.flatMap(({ harness }) => harness ?? []))],
        written: files.written,
        updated: updates ? [name] : [],
        kept: files.kept,
        notes: [...made.notes, ...[...failed.values()].map((reason) => `Left out a target. ${reason}`)],
        packages: [...library.packages, ...linker.packages],
        proof,
        failure: made.failure,
    };
}
function nothingWorks(tried, root, detail) {
    const submodules = (0,build_failure/* emptySubmodules */.Js)(root);
    // The first way is the project's own. A later one may fail only for lack of what that would have made.
    const missing = (0,build_failure/* missingSoftware */.U_)(tried[0]?.problem) ?? 'what is missing';
    const mend = submodules.length > 0
        ? `The submodule ${submodules.join(', ')} is empty: run "git submodule update --init --recursive".`
        : `Install ${missing}, or put a command that works under "build" in leveret.yml.`;
    const attempts = tried.map(({ way, problem }) => `\n  Building ${way}: ${problem}`).join('');
    return new errors/* LeveretError */.o9(`No way of building the project worked, so nothing was written. ${mend} These were tried:${attempts}`, detail);
}
async function setUp(project, ways, makeTargets) {
    const { context, survey, brokenScript } = project;
    const { settings, log, signal } = context;
    const compiler = await (0,builder/* compilerFor */.F)(context);
    const tried = brokenScript
        ? [{ way: "with the project's own script", problem: brokenScript.message }]
        : [];
    let detail = brokenScript?.detail ?? '';
    for (const way of ways) {
        log.info(`Building ${way.title}`);
        const files = new new_files/* NewFiles */.M(settings.root);
        try {
            const workshop = await Workshop.open(compiler, context);
            const library = await way.build(workshop, survey);
            const bench = {
                survey,
                workshop,
                library,
                linker: await Linker.create(workshop, survey, library),
                files,
                context,
                ownBuildLacks: (0,build_failure/* missingSoftware */.U_)(tried[0]?.problem),
            };
            return { ...(await proveAndWrite(await makeTargets(bench), bench, project)), tried };
        }
        catch (error) {
            files.takeBack();
            if (!(error instanceof errors/* LeveretError */.o9) || error instanceof DeadEnd || signal.aborted)
                throw error;
            log.info(`That does not work: ${error.message}`);
            tried.push({ way: way.title, problem: error.message });
            detail ||= error.detail;
        }
    }
    throw nothingWorks(tried, settings.root, detail);
}


/***/ }),

/***/ 33334:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Sb: () => (/* binding */ isEmptyHarness),
  NA: () => (/* binding */ linkOwnHarnesses),
  nk: () => (/* binding */ writeEmptyHarness)
});

// UNUSED EXPORTS: nameTargets

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/log.js
var log = __webpack_require__(71223);
// EXTERNAL MODULE: ./build/js/toolchain/options-file.js
var options_file = __webpack_require__(35915);
// EXTERNAL MODULE: ./build/js/setup/new-files.js
var new_files = __webpack_require__(24160);
// EXTERNAL MODULE: ./build/js/harness/plan/words.js
var words = __webpack_require__(24252);
// EXTERNAL MODULE: ./build/js/toolchain/sources.js
var sources = __webpack_require__(31392);
// EXTERNAL MODULE: ./build/js/setup/survey.js
var survey = __webpack_require__(96564);
;// CONCATENATED MODULE: ./build/js/setup/starting-inputs.js
// The dictionaries and seeds that a repository has for its harnesses, told by their names and places.




const SEED_WORDS = /^(seeds?|corpus|corpora|inputs?|in|testcases|samples)$/;
const TEST_DATA = /(^|\/)(test[_-]?(data|files)|fixtures|tests?\/(data|inputs?|files|samples|resources))$/i;
const MOST_SHARED = 3;
/** What is left of a name without the words that all of them have, so `fuzz_png.c` goes with `png_seed_corpus`. */
function subjectOf(path) {
    return (0,words/* wordsOf */.Z9)((0,external_node_path_.basename)(path).replace(/\.(c|cc|cpp|cxx|dict|zip)$/, ''))
        .filter((word) => !SEED_WORDS.test(word) && !/^(fuzz(er|ers|ing)?|harness|target|dict(ionary)?)$/.test(word))
        .join('_');
}
function foldersOf(files) {
    const folders = new Set();
    for (const file of files)
        for (let folder = (0,external_node_path_.dirname)(file); folder !== '.' && !folders.has(folder); folder = (0,external_node_path_.dirname)(folder))
            folders.add(folder);
    return [...folders].sort();
}
/** `targets` are by name, each with its harness's path if that is known. */
function findStartingInputs(targets, all) {
    const files = all.filter((path) => !(0,survey/* isVendored */.Ee)(path));
    const isSeedName = (path) => (0,words/* wordsOf */.Z9)((0,external_node_path_.basename)(path)).some((word) => SEED_WORDS.test(word));
    const isInput = (path) => !(0,sources/* isSource */._)(path) && !(0,survey/* isHeader */.gN)(path) && !/\.(dict|options)$|CMakeLists/.test(path);
    const folders = foldersOf(files.filter(isInput));
    const seeds = [
        ...folders.filter((folder) => isSeedName(folder) || isSeedName((0,external_node_path_.dirname)(folder))),
        ...files.filter((path) => path.endsWith('.zip') && isSeedName(path)),
    ];
    const dictionaries = files.filter((path) => path.endsWith('.dict') || /fuzz[^/]*\/dict(ionary)?(\.txt)?$/.test(path));
    const subjects = [...targets.keys()].map(subjectOf).filter(Boolean);
    const outermost = (paths) => paths.filter((path) => !paths.some((other) => path.startsWith(`${other}/`)));
    const choose = (paths, name, harness, anywhere) => {
        const isOwn = (path) => (0,external_node_path_.basename)(path) === name || (subjectOf(path) !== '' && subjectOf(path) === subjectOf(name));
        const isClaimed = (path) => subjects.includes(subjectOf(path));
        const shared = paths.filter((path) => !paths.some((other) => isClaimed(other) && `${other}/`.startsWith(`${path}/`)));
        const home = (0,external_node_path_.dirname)(harness ?? '');
        const near = shared.filter((path) => (home === '.' ? !path.includes('/') : path.startsWith(`${home}/`)));
        const choices = [paths.filter(isOwn), near, shared.filter((path) => anywhere.test(path))].map(outermost);
        return (choices.find((choice) => choice.length > 0) ?? []).slice(0, MOST_SHARED);
    };
    const testData = outermost(folders.filter((folder) => TEST_DATA.test(folder))).slice(0, MOST_SHARED);
    return new Map([...targets].map(([name, harness]) => {
        const own = choose(seeds, name, harness, /fuzz|seed|corp/i);
        return [
            name,
            { seeds: own.length > 0 ? own : testData, dict: choose(dictionaries, name, harness, /fuzz|^[^/]+$/i) },
        ];
    }));
}

;// CONCATENATED MODULE: ./build/js/setup/targets.js
// The targets that can be made once a library is built: from the project's harnesses, or from one to fill in.







const MOST_HEADER_FOLDERS = 12;
const stemOf = (path) => path.replace(/\.[^./]+$/, '');
/** A harness's own name, or its path where two have the same. */
function nameTargets(harnesses) {
    const isShared = (path) => harnesses.some((other) => other !== path && stemOf((0,external_node_path_.basename)(other)) === stemOf((0,external_node_path_.basename)(path)));
    const isTwin = (path) => harnesses.some((other) => other !== path && stemOf(other) === stemOf(path));
    const nameOf = (path) => (isTwin(path) ? path : stemOf(isShared(path) ? path : (0,external_node_path_.basename)(path)));
    return new Map(harnesses.map((path) => [nameOf(path).replace(/[^\w-]/g, '_'), path]));
}
function fromFuzzOption({ survey, workshop }, programs) {
    if (programs.length < survey.harnesses.length / 2)
        throw new errors/* LeveretError */.o9('it builds only a few of the harnesses');
    return programs.map((path) => ({
        name: (0,external_node_path_.basename)(path),
        harness: survey.harnesses.find((file) => (0,external_node_path_.basename)(path).includes(stemOf((0,external_node_path_.basename)(file)))) ?? survey.harnesses[0],
        links: [`cp ${workshop.word(path)} "$OUT/"`],
    }));
}
/** The harness's .options file, and the dictionary that this expects beside itself. */
function copyOptions({ survey, workshop }, harness, name) {
    const options = `${stemOf(harness)}.options`;
    if (!survey.files.includes(options))
        return [];
    const wanted = (0,options_file/* parseOptionsFile */.SW)(options, Buffer.from(survey.read(options)), log/* SILENT_LOG */.xW).dict?.map((path) => (0,external_node_path_.basename)(path));
    const dictionary = [(0,external_node_path_.join)((0,external_node_path_.dirname)(options), wanted?.[0] ?? ''), ...survey.files].find((path) => wanted?.includes((0,external_node_path_.basename)(path)) && survey.files.includes(path));
    const word = (path) => workshop.word((0,external_node_path_.join)(workshop.root, path));
    return [`cp ${word(options)} "$OUT/${name}.options"`, ...(dictionary ? [`cp ${word(dictionary)} "$OUT/"`] : [])];
}
async function linkOwnHarnesses(bench) {
    const { survey, library, linker, context } = bench;
    const linked = library.programs ? fromFuzzOption(bench, library.programs) : [];
    const failures = [];
    for (const [name, harness] of library.programs ? [] : nameTargets(survey.harnesses)) {
        context.log.info(`Linking ${harness}`);
        try {
            linked.push({
                name,
                harness,
                links: [...(await linker.link(harness, name)), ...copyOptions(bench, harness, name)],
            });
        }
        catch (error) {
            if (!(error instanceof errors/* LeveretError */.o9) || context.signal.aborted)
                throw error;
            failures.push([harness, error]);
        }
    }
    const [first] = failures;
    if (first && linked.length === 0)
        throw new errors/* LeveretError */.o9(`${first[0]} does not build: ${first[1].message}`, first[1].detail);
    const inputs = findStartingInputs(new Map(linked.map(({ name, harness }) => [name, harness])), survey.files);
    return {
        targets: linked.map((target) => ({ ...target, entry: inputs.get(target.name) ?? {} })),
        notes: failures.map(([harness, error]) => `Left out ${harness}, which does not build: ${(0,errors/* describeError */.Uc)(error)}`),
    };
}
const emptyHarness = (cxx) => `#include <stddef.h>
#include <stdint.h>

/* Leveret calls this with one input after another. It should be fast, and keep no state between calls. */
${cxx ? 'extern "C" ' : ''}int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  /* Replace these two lines with a call to your code, such as: parse(data, size); */
  (void)data;
  (void)size;
  return 0;
}
`;
const isEmptyHarness = (text) => text === emptyHarness(true) || text === emptyHarness(false);
/** Its command searches every folder of headers, since nothing says yet which of them it will include. */
async function writeEmptyHarness({ survey, workshop, library, linker, files }) {
    const isCxx = (path) => !/\.[ch]$/.test(path) || /^(namespace\s+\w+|template\s*<)/m.test(survey.read(path));
    const cxx = (survey.library.length > 0 ? survey.library : survey.headers).some((path) => path.endsWith('.c') ? false : isCxx(path));
    const harness = `fuzz/harness.${cxx ? 'cc' : 'c'}`;
    const searched = library.flags
        .filter((flag) => flag.startsWith(`-I${(0,external_node_path_.dirname)(workshop.work)}/`))
        .map((flag) => flag.slice(2));
    const own = survey.headers.map((path) => (0,external_node_path_.join)(workshop.root, (0,external_node_path_.dirname)(path).replace(/(^|\/)(include)\/.*/, '$1$2')));
    const more = [...new Set([...searched, ...own.sort((one, other) => one.length - other.length)])]
        .filter((folder) => (0,external_node_fs_.existsSync)(folder))
        .slice(0, MOST_HEADER_FOLDERS)
        .map((folder) => `-I${workshop.word(folder)}`);
    for (const place of [files, new new_files/* NewFiles */.M(workshop.root)])
        place.offer(harness, emptyHarness(cxx));
    const links = linker.commands([(0,external_node_path_.join)(workshop.root, harness)], '"$OUT/harness"', { more });
    await workshop.run(...links);
    return { targets: [{ name: 'harness', harness, links, entry: {} }], notes: [], isEmpty: true };
}


/***/ }),

/***/ 56455:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ waysToBuild)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 17 modules
var schemas = __webpack_require__(38816);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./build/js/setup/survey.js
var setup_survey = __webpack_require__(96564);
// EXTERNAL MODULE: ./build/js/setup/ways/compile-commands.js
var compile_commands = __webpack_require__(44083);
// EXTERNAL MODULE: ./build/js/harness/plan/words.js
var plan_words = __webpack_require__(24252);
;// CONCATENATED MODULE: ./build/js/setup/ways/options.js
// A build system's switches, and how to set them so that only the library is built.

const UNWANTED = /^(\w*tests?|testing|docs?|documentation|doxygen|man|manual|manpages?|examples?|samples?|demos?|bench\w*|tools?|programs?|apps?|utils?|utilities|cli|exe|executables?|binaries|werror|saniti[sz]\w*|shared|python|java|bindings|lto|ipo|coverage|valgrind)$/;
const NEGATION = /^(no|disable|skip|without)$/;
const isAboutFuzzing = (name) => /fuzz/i.test(name);
/** Undefined for a switch that is best left alone. */
function wantedState(name, fuzzing) {
    const words = (0,plan_words/* wordsOf */.Z9)(name);
    const isNegated = words.some((word) => NEGATION.test(word));
    // These choose another engine, or a main that only replays files.
    if (isAboutFuzzing(name))
        return /afl|hongg|standalone|replay|main|driver/i.test(name) ? undefined : fuzzing !== isNegated;
    if (/warnings?_as_errors?/i.test(name) || words.some((word) => UNWANTED.test(word)))
        return isNegated;
    return words.at(-1) === 'static' || /static_libs?$/i.test(name) ? !isNegated : undefined;
}
/** The switches that are not as wanted yet, with their wanted states. */
function changesTo(switches, fuzzing) {
    const changes = switches.flatMap(({ name, isOn }) => {
        const wanted = wantedState(name, fuzzing);
        return wanted === undefined || wanted === isOn ? [] : [[name, wanted]];
    });
    return [...new Map(changes)];
}
function stateOf(text) {
    if (/^(on|true|yes|1|enabled)$/i.test(text))
        return true;
    return /^(|off|false|no|0|disabled)$/i.test(text) ? false : undefined;
}
function cmakeSwitches(text) {
    const code = text.replace(/^\s*#.*/gm, '');
    const options = code.matchAll(/\b\w*option\s*\(\s*(\w+)\s+"(?:[^"\\]|\\[^])*"\s*"?([^\s)"]*)/gi);
    const cached = code.matchAll(/\bset\s*\(\s*(\w+)\s+"?([^\s)"]+)"?\s+CACHE\s+BOOL/gi);
    return [...options, ...cached].map(([, name = '', state = '']) => ({ name, isOn: stateOf(state) }));
}
/** `values` are how the option spells off and on. */
function mesonSwitches(text) {
    return text.split(/^\s*option\s*\(/m).flatMap((call) => {
        const [name, type] = [/^\s*'([\w-]+)'/.exec(call)?.[1], /\btype\s*:\s*'(boolean|feature)'/.exec(call)?.[1]];
        const value = /\bvalue\s*:\s*'?(\w+)/.exec(call)?.[1] ?? (type === 'boolean' ? 'true' : 'auto');
        if (!name || !type)
            return [];
        return [{ name, isOn: stateOf(value), values: type === 'boolean' ? ['false', 'true'] : ['disabled', 'enabled'] }];
    });
}
function autoconfSwitches(text) {
    return [...text.matchAll(/AC_ARG_ENABLE\(\s*\[?([\w-]+)/g)].map(([, name = '']) => ({ name, isOn: undefined }));
}

// EXTERNAL MODULE: ./build/js/host/elf.js
var elf = __webpack_require__(27124);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/toolchain/recognise.js
var recognise = __webpack_require__(41875);
;// CONCATENATED MODULE: ./build/js/setup/ways/products.js
// Which of the files that a project's own build made are its libraries, and which its fuzz targets.





const isForTesting = (name) => /(^|[^a-z]|lib)(g?tests?|testing|g?mock|unity|catch2?|doctest|cmocka|bench\w*|examples?|fuzz\w*)([^a-z]|$)/i.test(name);
function findArchives(workshop) {
    const named = (path) => (0,external_node_path_.relative)(path.startsWith(workshop.work) ? workshop.work : workshop.root, path);
    const archives = workshop.madeFiles().filter((path) => path.endsWith('.a') && !isForTesting(named(path)));
    if (archives.length === 0)
        throw new errors/* LeveretError */.o9('it makes no static library');
    return archives;
}
function collectTargets(workshop, steps, packages) {
    const programs = workshop.madeFiles().filter((path) => {
        const traits = (0,files/* isExecutable */.TV)(path) && elf/* Elf */.WR.open(path)?.isProgram ? (0,recognise/* recognise */.G)(path) : undefined;
        return traits?.engine === 'leveret' && traits.hasHarness;
    });
    const byName = new Map(programs.map((path) => [(0,external_node_path_.basename)(path), path]));
    if (byName.size === 0)
        throw new errors/* LeveretError */.o9('it makes no program that a fuzzer can drive');
    return { steps, archives: [], flags: [], packages, programs: [...byName.values()] };
}

// EXTERNAL MODULE: ./build/js/setup/ways/sources.js
var ways_sources = __webpack_require__(55231);
;// CONCATENATED MODULE: ./build/js/setup/ways/way.js
const JOBS = '-j "$(nproc)"';

;// CONCATENATED MODULE: ./build/js/setup/ways/cmake.js











/** What CMake's file API says of a target. */
const Target = schemas/* object */.Ikc({
    name: schemas/* string */.YjP(),
    type: schemas/* string */.YjP(),
    paths: schemas/* object */.Ikc({ source: schemas/* string */.YjP(), build: schemas/* string */.YjP() }),
    artifacts: schemas/* array */.YOg(schemas/* object */.Ikc({ path: schemas/* string */.YjP() })).default([]),
    sources: schemas/* array */.YOg(schemas/* object */.Ikc({ path: schemas/* string */.YjP() })).default([]),
});
/** The root, or else the one folder near it that declares a project, such as build/cmake. */
function cmakeFolder({ files, read }) {
    if (files.includes('CMakeLists.txt'))
        return '.';
    const projects = files
        .filter((path) => (0,external_node_path_.basename)(path) === 'CMakeLists.txt' && !(0,setup_survey/* isOutsideLibrary */.Lu)(path) && !(0,setup_survey/* isVendored */.Ee)(path))
        .filter((path) => path.split('/').length <= 3 && /^\s*project\s*\(/im.test(read(path)))
        .map(external_node_path_.dirname);
    const outermost = projects.filter((folder) => !projects.some((other) => folder.startsWith(`${other}/`)));
    return outermost.length === 1 ? outermost[0] : undefined;
}
const hasCmake = (survey) => cmakeFolder(survey) !== undefined;
const cmakeText = ({ buildFiles, read }) => buildFiles
    .filter((path) => /CMakeLists\.txt$|\.cmake$/.test(path))
    .map(read)
    .join('\n');
function switchesOf(survey) {
    const text = cmakeText(survey);
    const builtIn = [
        { name: 'BUILD_SHARED_LIBS', isOn: undefined },
        ...(/\bBUILD_TESTING\b|include\s*\(\s*CTest/i.test(text) ? [{ name: 'BUILD_TESTING', isOn: true }] : []),
    ];
    return [...builtIn, ...cmakeSwitches(text)];
}
/** Configures, and returns the command that did it. */
async function configure(workshop, survey, fuzzing) {
    const query = (0,external_node_path_.join)(workshop.work, '.cmake/api/v1/query');
    const changes = changesTo(switchesOf(survey), fuzzing).map(([name, on]) => `-D${name}=${on ? 'ON' : 'OFF'}`);
    // A build type of the project's choosing would add -O3 and take the assertions out. Some accept only the usual ones.
    const choices = [['-DCMAKE_BUILD_TYPE=None', ...changes], changes, ...(fuzzing ? [] : [['-DBUILD_SHARED_LIBS=OFF']])];
    let first;
    for (const options of choices) {
        const command = `cmake -S ${(0,host_text/* shellQuote */.ZL)(cmakeFolder(survey) ?? '.')} -B "$WORK" ${options.join(' ')}`;
        await workshop.run('rm -rf "$WORK"');
        (0,external_node_fs_.mkdirSync)(query, { recursive: true });
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(query, 'codemodel-v2'), '');
        const { ok, output } = await workshop.attempt(`${command} -DCMAKE_EXPORT_COMPILE_COMMANDS=ON`);
        if (ok)
            return command;
        first ??= output;
    }
    throw workshop.failure(first ?? '');
}
function readTargets({ work }) {
    const reply = (0,external_node_path_.join)(work, '.cmake/api/v1/reply');
    const names = (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(reply, '..')).includes('reply') ? (0,external_node_fs_.readdirSync)(reply).sort() : [];
    return names
        .filter((name) => name.startsWith('target-'))
        .map((name) => Target.parse(JSON.parse((0,setup_survey/* readSource */.o$)((0,external_node_path_.join)(reply, name)))));
}
const sourceAt = (path, { root }, survey) => (0,external_node_path_.resolve)(root, cmakeFolder(survey) ?? '.', path);
const building = (targets) => `cmake --build "$WORK" ${JOBS} --target ${targets.map(({ name }) => (0,host_text/* shellQuote */.ZL)(name)).join(' ')}`;
/** The libraries to build. Of two that have the same sources, a static one is enough. */
function chooseLibraries(targets) {
    const wanted = targets.filter(({ name, paths }) => !isForTesting(name) && !(0,setup_survey/* isOutsideLibrary */.Lu)(`${paths.source}/`));
    const sourcesOf = ({ sources }) => sources.map(({ path }) => path).join();
    const archives = wanted.filter(({ type }) => type === 'STATIC_LIBRARY');
    return archives.filter((target) => archives.find((other) => sourcesOf(other) === sourcesOf(target)) === target);
}
async function buildLibraries(workshop, survey) {
    const configuring = await configure(workshop, survey, false);
    const commands = (0,compile_commands/* readCompileCommands */.IF)((0,external_node_path_.join)(workshop.work, 'compile_commands.json'));
    const all = readTargets(workshop);
    let targets = chooseLibraries(all);
    if (targets.length === 0) {
        // Shared libraries, programs or headers alone: CMake still knows the sources and their flags.
        const hasHeaders = workshop.madeFiles().some(setup_survey/* isHeader */.gN);
        if (commands.length === 0 && !hasHeaders)
            throw new errors/* LeveretError */.o9('it has no library to build');
        const library = await (0,ways_sources/* compileCommands */.Qd)(workshop, survey, commands);
        return { ...library, steps: [configuring, ...library.steps] };
    }
    const { ok, output } = await workshop.attempt(building(targets));
    if (!ok) {
        const sound = [];
        for (const target of targets.length > 1 ? targets : [])
            if ((await workshop.attempt(building([target]))).ok)
                sound.push(target);
        if (sound.length === 0)
            throw workshop.failure(output);
        targets = sound;
    }
    const sources = new Set(targets.flatMap(({ sources }) => sources.map(({ path }) => sourceAt(path, workshop, survey))));
    const own = commands.filter(({ file }) => sources.has(file));
    const firstOfEach = own.filter((command) => own.find(({ file }) => file === command.file) === command);
    return {
        steps: [configuring, building(targets)],
        archives: targets.flatMap(({ artifacts }) => artifacts.slice(0, 1).map(({ path }) => (0,external_node_path_.resolve)(workshop.work, path))),
        flags: (own.length > 0 ? firstOfEach : commands).flatMap(({ flags }) => flags),
        packages: [],
    };
}
const cmakeLibrary = {
    title: 'the library with CMake',
    applies: (survey) => hasCmake(survey) &&
        (survey.library.length > 0 || /configure_file|generate|add_library\s*\([^)]*\.c/i.test(cmakeText(survey))),
    build: buildLibraries,
};
const cmakeFuzzOption = {
    title: "with CMake and the project's own fuzz option",
    applies: (survey) => hasCmake(survey) && switchesOf(survey).some(({ name }) => isAboutFuzzing(name)),
    async build(workshop, survey) {
        const configuring = await configure(workshop, survey, true);
        const harnesses = new Set(survey.harnesses.map((path) => (0,external_node_path_.join)(workshop.root, path)));
        const targets = readTargets(workshop).filter(({ type, sources }) => type === 'EXECUTABLE' && sources.some(({ path }) => harnesses.has(sourceAt(path, workshop, survey))));
        if (targets.length === 0)
            throw new errors/* LeveretError */.o9('it adds no program with a harness');
        await workshop.run(building(targets));
        return collectTargets(workshop, [configuring, building(targets)], []);
    },
};

;// CONCATENATED MODULE: ./build/js/setup/ways/make.js
// Projects that are built by make, with or without a configure script.






/** The private copy has those of the user's own build, which make would use again. */
const REMOVE_OBJECTS = "find . -name '*.[oa]' -delete";
const hasConfigure = ({ files }) => files.includes('configure') || files.includes('configure.ac');
const make_switchesOf = ({ read }) => autoconfSwitches(read('configure.ac'));
const packagesFor = ({ files }) => files.includes('configure') ? [] : ['autoconf', 'automake', 'libtool'];
const makefileOf = ({ read }) => ['GNUmakefile', 'makefile', 'Makefile'].map(read).join('');
/** The goal that makes a static library. The default one may build and run everything else as well. */
function libraryGoal(makefile) {
    const text = makefile.replace(/\\\n/g, ' ');
    const valueOf = (name) => new RegExp(`^${name}\\s*[:?]?=\\s*(\\S*)`, 'm').exec(text)?.[1] ?? '$';
    const expand = (word) => word.replace(/\$[({](\w+)[)}]/g, (_, name) => valueOf(name));
    const rules = [...text.matchAll(/^([^\s:=#%]+)\s*:(?!=).*((?:\n\t.*)*)/gm)]
        .map(([, goal = '', recipe = '']) => ({ goal: expand(expand(goal)), recipe }))
        .filter(({ goal }) => !goal.includes('$') && !isForTesting(goal));
    return (rules.find(({ goal }) => goal.endsWith('.a')) ?? rules.find(({ recipe }) => /\$[({]AR[)}]|\bar -?[cr]/.test(recipe)))?.goal;
}
/** The flags of the compiles that make has printed. */
function flagsIn(output, { root }) {
    const compiles = output.split('\n').filter((line) => / -c /.test(line));
    return compiles.flatMap((line) => (0,compile_commands/* meaningfulFlags */.qd)((0,compile_commands/* splitCommand */.GW)(line), root));
}
function configureSteps(survey, fuzzing) {
    const options = changesTo(make_switchesOf(survey), fuzzing).map(([name, on]) => `--${on ? 'en' : 'dis'}able-${name}`);
    // A script that autoconf did not write may refuse an option that it does not know.
    const knowsShared = !survey.files.includes('configure') || /(en|dis)able-shared/.test(survey.read('configure'));
    return [
        ...(survey.files.includes('configure') ? [] : ['autoreconf -fi']),
        ['./configure', ...new Set([...(knowsShared ? ['--disable-shared'] : []), ...options])].join(' '),
        // The private copy has the objects of the user's own build.
        'make clean',
    ];
}
const autotoolsLibrary = {
    title: 'the library with configure and make',
    applies: hasConfigure,
    async build(workshop, survey) {
        const steps = configureSteps(survey, false);
        await workshop.run(...steps);
        const { ok, output } = await workshop.attempt(`make -k ${JOBS} V=1`);
        if (!ok && !workshop.madeFiles().some((path) => path.endsWith('.a')))
            throw workshop.failure(output);
        const archives = findArchives(workshop);
        // What failed was something else, such as the manual, so the libraries are asked for by name.
        const byName = archives.map((path) => {
            const goal = (0,external_node_path_.relative)(workshop.root, path).replace(/\.libs\/(.*)\.a$/, '$1.la');
            const hasOwnMakefile = survey.files.some((file) => file.startsWith(`${(0,external_node_path_.dirname)(goal)}/Makefile`));
            const [folder, name] = hasOwnMakefile ? [(0,external_node_path_.dirname)(goal), (0,external_node_path_.basename)(goal)] : ['.', goal];
            return `make ${JOBS} -C ${(0,host_text/* shellQuote */.ZL)(folder)} ${(0,host_text/* shellQuote */.ZL)(name)}`;
        });
        return {
            steps: [...steps, ...(ok ? [`make ${JOBS}`] : byName)],
            archives,
            flags: flagsIn(output, workshop),
            packages: packagesFor(survey),
        };
    },
};
const autotoolsFuzzOption = {
    title: "with configure and the project's own fuzz option",
    applies: (survey) => make_switchesOf(survey).some(({ name }) => isAboutFuzzing(name)),
    async build(workshop, survey) {
        const steps = [...configureSteps(survey, true), `make ${JOBS}`];
        await workshop.run(...steps);
        return collectTargets(workshop, steps, packagesFor(survey));
    },
};
const makeLibrary = {
    title: 'the library with make',
    applies: (survey) => /\.a\b/.test(makefileOf(survey)),
    async build(workshop, survey) {
        const goal = libraryGoal(makefileOf(survey));
        // A makefile may set CFLAGS itself, so the flags travel with the compiler.
        const step = `make ${JOBS} CC="$CC $CFLAGS" CXX="$CXX $CXXFLAGS"${goal ? ` ${(0,host_text/* shellQuote */.ZL)(goal)}` : ''}`;
        await workshop.run(REMOVE_OBJECTS, step);
        const archives = findArchives(workshop);
        const { output } = await workshop.attempt(`${step} -n -B`);
        return { steps: [REMOVE_OBJECTS, step], archives, flags: flagsIn(output, workshop), packages: [] };
    },
};

;// CONCATENATED MODULE: ./build/js/setup/ways/meson.js








const Targets = schemas/* array */.YOg(schemas/* object */.Ikc({
    name: schemas/* string */.YjP(),
    type: schemas/* string */.YjP(),
    defined_in: schemas/* string */.YjP(),
    filename: schemas/* array */.YOg(schemas/* string */.YjP()),
    target_sources: schemas/* array */.YOg(schemas/* object */.Ikc({ sources: schemas/* array */.YOg(schemas/* string */.YjP()).default([]) })).default([]),
}));
const PACKAGES = ['meson', 'ninja-build'];
const hasMeson = ({ files }) => files.includes('meson.build');
const meson_switchesOf = ({ read }) => mesonSwitches(`${read('meson_options.txt')}\n${read('meson.options')}`);
const sourcesOf = (target) => target.target_sources.flatMap(({ sources }) => sources);
/** Builds the targets that `wanted` picks, and returns them with the commands that did it. */
async function buildTargets(workshop, survey, fuzzing, wanted) {
    const switches = meson_switchesOf(survey);
    const options = changesTo(switches, fuzzing).map(([name, on]) => ` -D${name}=${switches.find((one) => one.name === name)?.values[Number(on)] ?? ''}`);
    const setUp = `meson setup "$WORK" --buildtype=plain --default-library=static --wrap-mode=nodownload -Db_lundef=false -Dwerror=false${options.join('')}`;
    await workshop.run(setUp);
    const listed = (0,setup_survey/* readSource */.o$)((0,external_node_path_.join)(workshop.work, 'meson-info/intro-targets.json'));
    const targets = Targets.parse(JSON.parse(listed)).filter(wanted);
    if (targets.length === 0)
        throw new errors/* LeveretError */.o9(`it has no ${fuzzing ? 'program with a harness' : 'static library'}`);
    const outputs = targets.flatMap(({ filename }) => filename).map((path) => (0,host_text/* shellQuote */.ZL)((0,external_node_path_.relative)(workshop.work, path)));
    const building = `ninja -C "$WORK" ${outputs.join(' ')}`;
    await workshop.run(building);
    return { steps: [setUp, building], targets };
}
const mesonLibrary = {
    title: 'the library with Meson',
    applies: (survey) => hasMeson(survey) && survey.library.length > 0,
    async build(workshop, survey) {
        const isLibrary = ({ type, name, defined_in: file }) => type === 'static library' && !isForTesting(name) && !(0,setup_survey/* isOutsideLibrary */.Lu)((0,external_node_path_.relative)(workshop.root, file));
        const { steps, targets } = await buildTargets(workshop, survey, false, isLibrary);
        const sources = new Set(targets.flatMap(sourcesOf));
        const commands = (0,compile_commands/* readCompileCommands */.IF)((0,external_node_path_.join)(workshop.work, 'compile_commands.json'));
        return {
            steps,
            archives: targets.flatMap(({ filename }) => filename),
            flags: commands.filter(({ file }) => sources.has(file)).flatMap(({ flags }) => flags),
            packages: PACKAGES,
        };
    },
};
const mesonFuzzOption = {
    title: "with Meson and the project's own fuzz option",
    applies: (survey) => hasMeson(survey) && meson_switchesOf(survey).some(({ name }) => isAboutFuzzing(name)),
    async build(workshop, survey) {
        const harnesses = new Set(survey.harnesses.map((path) => (0,external_node_path_.join)(workshop.root, path)));
        const hasHarness = (target) => target.type === 'executable' && sourcesOf(target).some((path) => harnesses.has(path));
        return collectTargets(workshop, (await buildTargets(workshop, survey, true, hasHarness)).steps, PACKAGES);
    },
};

;// CONCATENATED MODULE: ./build/js/setup/ways/all.js




/** In the order in which they are tried. A fuzz option builds only the harnesses that the project has. */
function waysToBuild(root, survey, forOwnHarnesses) {
    return [
        ...(forOwnHarnesses ? [cmakeFuzzOption, mesonFuzzOption, autotoolsFuzzOption] : []),
        cmakeLibrary,
        mesonLibrary,
        autotoolsLibrary,
        makeLibrary,
        (0,ways_sources/* compileDatabase */.DI)(root),
        ways_sources/* plainSources */.B9,
    ].filter((way) => way.applies(survey));
}


/***/ }),

/***/ 44083:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ splitCommand),
/* harmony export */   IF: () => (/* binding */ readCompileCommands),
/* harmony export */   qd: () => (/* binding */ meaningfulFlags)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38816);
/* harmony import */ var _survey_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96564);
// compile_commands.json, which says how each source of a project is compiled.



const Database = zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    directory: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    file: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    command: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    arguments: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
}));
/** Splits as a shell would, without expanding anything. */
function splitCommand(command) {
    return (command.match(/(?:"(?:[^"\\]|\\.)*"|'[^']*'|\\.|[^\s"'\\])+/g) ?? []).map((word) => word.replace(/"((?:[^"\\]|\\.)*)"|'([^']*)'|\\(.)/g, (_, double, single, escaped) => double?.replace(/\\(["\\$`])/g, '$1') ?? single ?? escaped ?? ''));
}
function meaningfulFlags(words, folder) {
    return words.flatMap((word, index) => {
        if (word.startsWith('-std='))
            return [word];
        const [, flag, joined] = /^(-[IDU]|-isystem|-iquote)(.*)/s.exec(word) ?? [];
        const value = joined || (words[index + 1] ?? '');
        if (!flag || /^(NDEBUG|FUZZING_BUILD_MODE\w+|_FORTIFY_SOURCE.*)$/.test(value))
            return [];
        return /^-[DU]/.test(flag) ? [flag + value] : [`-I${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, value)}`];
    });
}
/** None for a file that is missing or is no such database. */
function readCompileCommands(path) {
    try {
        return Database.parse(JSON.parse((0,_survey_js__WEBPACK_IMPORTED_MODULE_1__/* .readSource */ .o$)(path))).map((entry) => ({
            file: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(entry.directory, entry.file),
            flags: meaningfulFlags(entry.arguments ?? splitCommand(entry.command ?? ''), entry.directory),
        }));
    }
    catch {
        return [];
    }
}


/***/ }),

/***/ 55231:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ plainSources),
/* harmony export */   DI: () => (/* binding */ compileDatabase),
/* harmony export */   FR: () => (/* binding */ compilerFor),
/* harmony export */   Qd: () => (/* binding */ compileCommands),
/* harmony export */   tb: () => (/* binding */ cxxStandard)
/* harmony export */ });
/* unused harmony export withPatterns */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51590);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19066);
/* harmony import */ var _includes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52115);
/* harmony import */ var _survey_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96564);
/* harmony import */ var _compile_commands_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44083);
// Building a library without its build system: from a compile database, or from the plain sources.







const DATABASES = ['compile_commands.json', 'build/compile_commands.json'];
const FAILED = 'leveret: did not compile: ';
const compilerFor = (path) => (path.endsWith('.c') ? '$CC $CFLAGS' : '$CXX $CXXFLAGS');
/** Before 16, clang's default is C++14. */
function cxxStandard({ buildFiles, read }) {
    const wanted = /(?:cxx_std_|CXX_STANDARD\s+|std=(?:c|gnu)\+\+)2[0-9ab]/;
    return buildFiles.some((path) => !path.includes('/') && wanted.test(read(path))) ? '-std=gnu++20' : '-std=gnu++17';
}
/** A pattern stands for a folder whose sources are all chosen, so that a new file does not break the build. */
function withPatterns(chosen, files) {
    const words = chosen.map((path) => {
        const alike = files.filter((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file) === (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path) && (0,node_path__WEBPACK_IMPORTED_MODULE_0__.extname)(file) === (0,node_path__WEBPACK_IMPORTED_MODULE_0__.extname)(path));
        const isWhole = alike.length > 0 && alike.every((file) => chosen.includes(file));
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path) === '.' ? '.' : (0,_host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .shellQuote */ .ZL)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path));
        return isWhole ? `${folder}/*${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.extname)(path)}` : (0,_host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .shellQuote */ .ZL)(path.replace(/^-/, './-'));
    });
    return [...new Set(words)];
}
/** Compiles the library's sources among the commands into one archive. Those for other systems fail, and are left out. */
async function compileCommands(workshop, survey, all) {
    const { root, work } = workshop;
    const isWanted = ({ file }) => survey.library.includes((0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(root, file)) || ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(work, file) && !(0,_survey_js__WEBPACK_IMPORTED_MODULE_5__/* .isOutsideLibrary */ .Lu)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(work, file)));
    const commands = all.filter((one) => isWanted(one) && all.find(({ file }) => file === one.file) === one);
    const flags = commands.flatMap((command) => command.flags);
    if (commands.length === 0)
        return { steps: [], archives: [], flags, packages: [] };
    const spell = (flag) => flag.startsWith('-I') && [root, work].some((folder) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(folder, flag.slice(2)))
        ? `-I${workshop.word(flag.slice(2))}`
        : (0,_host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .shellQuote */ .ZL)(flag);
    const compilerOf = ({ file, flags: own }) => [compilerFor(file), ...own.map(spell)].join(' ');
    const loops = (chosen, otherwise) => [...new Set(chosen.map(compilerOf))].map((compiler) => {
        const files = chosen.filter((command) => compilerOf(command) === compiler).map(({ file }) => file);
        const own = files.filter((file) => !(0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(work, file)).map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(root, file));
        const generated = files.filter((file) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(work, file)).map((file) => workshop.word(file));
        return `for source in ${[...withPatterns(own, survey.files), ...generated].join(' ')}; do
  ${compiler} -c "$source" -o "$WORK/_\${source//\\//_}.o"${otherwise}
done`;
    });
    const output = await workshop.run(...loops(commands, ` || echo "${FAILED}$source"`));
    const failed = output.split('\n').flatMap((line) => (line.startsWith(FAILED) ? [line.slice(FAILED.length)] : []));
    const sound = commands.filter(({ file }) => !failed.some((path) => file === path || file === (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, path)));
    if (sound.length < commands.length / 2)
        throw workshop.failure(output);
    const archiving = 'ar rcs "$WORK/library.a" "$WORK"/_*.o';
    await workshop.run(archiving);
    return { steps: [...loops(sound, ''), archiving], archives: [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(work, 'library.a')], flags, packages: [] };
}
/** The database's paths are those of the checkout. Of its folders, only those that CI will have are searched. */
function compileDatabase(checkout) {
    const read = () => DATABASES.flatMap((path) => (0,_compile_commands_js__WEBPACK_IMPORTED_MODULE_6__/* .readCompileCommands */ .IF)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(checkout, path)));
    return {
        title: 'the library as compile_commands.json says',
        applies: () => read().length > 0,
        async build(workshop, survey) {
            const inCopy = (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(workshop.root, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(checkout, path));
            const moved = (flag) => {
                const folder = flag.slice(2);
                if (!flag.startsWith('-I') || !(0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(checkout, folder))
                    return [flag];
                return survey.files.some((file) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(checkout, file))) ? [`-I${inCopy(folder)}`] : [];
            };
            const commands = read().map(({ file, flags }) => ({ file: inCopy(file), flags: flags.flatMap(moved) }));
            const library = await compileCommands(workshop, survey, commands);
            if (library.archives.length === 0)
                throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .LeveretError */ .o9("it names none of the library's sources");
            return library;
        },
    };
}
const plainSources = {
    title: 'the plain sources',
    applies: () => true,
    build(workshop, survey) {
        const inCopy = (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(workshop.root, path);
        const starts = survey.library.map((path) => ({ path: inCopy(path), text: survey.read(path) }));
        const files = survey.files.filter((path) => !(0,_survey_js__WEBPACK_IMPORTED_MODULE_5__/* .isOutsideLibrary */ .Lu)(path)).map(inCopy);
        const { folders, headers } = (0,_includes_js__WEBPACK_IMPORTED_MODULE_4__/* .findIncludes */ .v)(starts, { files, read: _survey_js__WEBPACK_IMPORTED_MODULE_5__/* .readSource */ .o$, searched: [] });
        // A source that another includes is a part of that one.
        const wholes = starts.filter(({ path }) => !headers.includes(path) && !/(^|_)(win32|windows|w32)[._]/i.test((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)));
        const commands = wholes.map(({ path }) => ({
            file: path,
            flags: [...(path.endsWith('.c') ? [] : [cxxStandard(survey)]), ...folders.map((folder) => `-I${folder}`)],
        }));
        return compileCommands(workshop, survey, commands);
    },
};


/***/ }),

/***/ 99416:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ searchBriefly)
/* harmony export */ });
/* harmony import */ var _engine_addon_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74483);
/* harmony import */ var _engine_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59856);
/* harmony import */ var _toolchain_launch_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66535);
// A short run of the engine on one build, for a caller that wants to know how inputs near some seeds fail.



const LONGEST_INPUT = 8192;
const TURN_MS = 500;
/** On the target's first build. It is the same search each time, unless the time runs out. */
async function searchBriefly(target, search, signal) {
    const [build] = target.builds;
    const settings = {
        builds: [(0,_toolchain_launch_js__WEBPACK_IMPORTED_MODULE_2__/* .toProgram */ .uY)(target, build)],
        searchBuild: 0,
        leakChecker: target.detectLeaks ? (0,_toolchain_launch_js__WEBPACK_IMPORTED_MODULE_2__/* .toProgram */ .uY)(target, build, 'leak-check') : undefined,
        lineWatcher: undefined,
        lineWeights: [],
        givenTokens: search.tokens,
        lessons: _engine_types_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_LESSONS */ ._E,
        binaryStrings: [],
        mutatorHosts: [],
        randomSeed: 1,
        executionLimit: search.executions,
        jobs: 1,
        maxLength: Math.max(LONGEST_INPUT, ...search.seeds.map(({ length }) => length)),
        schedules: [0],
        repeatable: true,
        replayOnly: false,
        mutatorOnly: false,
        pauseOnFault: true,
        without: [],
    };
    const fuzzer = new ((0,_engine_addon_js__WEBPACK_IMPORTED_MODULE_0__/* .engine */ .Hi)().Fuzzer)(settings, search.seeds.map((data) => ({ data, studied: false, rank: 0 })));
    const corpus = async () => (await fuzzer.harvest()).inputs.map(({ data }) => data);
    const stops = async (candidates) => {
        for (const candidate of candidates)
            if (await search.onFailure(candidate, corpus))
                return true;
        return false;
    };
    let [isOver, leftMs] = [false, search.limitMs];
    try {
        while (!isOver && leftMs > 0 && !signal.aborted) {
            const start = performance.now();
            isOver = await fuzzer.run(TURN_MS, leftMs + target.timeoutMs).catch((error) => {
                throw (0,_engine_addon_js__WEBPACK_IMPORTED_MODULE_0__/* .engineError */ .v_)(target.name, error);
            });
            leftMs -= performance.now() - start;
            isOver = (await stops(fuzzer.takeCandidates())) || isOver;
        }
        return { corpus: await corpus(), paths: fuzzer.statistics().entries, isCutShort: !isOver };
    }
    finally {
        await fuzzer.finish();
    }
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


/***/ })

};
;