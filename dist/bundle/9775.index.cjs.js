"use strict";
exports.id = 9775;
exports.ids = [9775];
exports.modules = {

/***/ 27124:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nk: () => (/* binding */ SECTION_EXECUTABLE),
/* harmony export */   WR: () => (/* binding */ Elf),
/* harmony export */   yR: () => (/* binding */ SECTION_ALLOCATED)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);


const SECTION_ALLOCATED = 0x2;
const SECTION_EXECUTABLE = 0x4;
const SECTION_COMPRESSED = 0x800;
const SECTION_WITHOUT_BYTES = 8;
const SEGMENT_LOADED = 1;
const SEGMENT_INTERPRETER = 3;
const SYMBOL = { bytes: 24, infoAt: 4, valueAt: 8, isFunction: 2 };
function readRange(path, offset, size) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r');
    try {
        const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(size, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(file).size - offset)));
        return bytes.subarray(0, bytes.length && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, bytes, 0, bytes.length, offset));
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
    }
}
/** A little-endian ELF file, read a section at a time. A damaged one just has no sections. */
class Elf {
    path;
    header;
    machine;
    sections;
    interpreter;
    /** A program, as opposed to a library or an object file. */
    isProgram;
    /** It is loaded at the addresses that it is linked for. */
    isFixed;
    entry;
    /** Its addresses have 64 bits. */
    wide;
    static open(path) {
        try {
            const header = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile() ? readRange(path, 0, 64) : Buffer.alloc(0);
            return header.length === 64 && header.toString('latin1', 0, 4) === '\x7fELF' ? new Elf(path, header) : undefined;
        }
        catch {
            return undefined;
        }
    }
    constructor(path, header) {
        this.path = path;
        this.header = header;
        this.wide = header[4] === 2;
        const littleEndian = header[5] === 1;
        const type = littleEndian ? header.readUInt16LE(16) : header.readUInt16BE(16);
        this.machine = littleEndian ? header.readUInt16LE(18) : header.readUInt16BE(18);
        this.sections = littleEndian ? this.readSections(header) : [];
        const interpreter = littleEndian
            ? this.readTable(header, 0).find((entry) => entry.readUInt32LE(0) === SEGMENT_INTERPRETER)
            : undefined;
        this.interpreter =
            interpreter &&
                readRange(path, this.word(interpreter, 8, 4), 256)
                    .toString()
                    .split('\0')[0];
        this.isFixed = type === 2;
        this.entry = this.word(header, 24, 24);
        const staticAndRelocatable = type === 3 && this.entry !== 0 && !/\.so(\.|$)/.test(path);
        this.isProgram = type === 2 || this.interpreter !== undefined || staticAndRelocatable;
    }
    loadedSegments() {
        return this.readTable(this.header, 0)
            .filter((entry) => entry.length >= (this.wide ? 40 : 32) && entry.readUInt32LE(0) === SEGMENT_LOADED)
            .map((entry) => ({
            address: this.word(entry, 16, 8),
            flags: entry.readUInt32LE(this.wide ? 4 : 24),
            bytes: readRange(this.path, this.word(entry, 8, 4), this.word(entry, 32, 16)),
        }));
    }
    /** From the symbol table of a 64-bit file. */
    functions() {
        const table = this.read('.symtab');
        const functions = [];
        for (let at = 0; at + SYMBOL.bytes <= table.length; at += SYMBOL.bytes) {
            const info = table.readUInt8(at + SYMBOL.infoAt);
            if ((info & 0xf) === SYMBOL.isFunction)
                functions.push({ address: Number(table.readBigUInt64LE(at + SYMBOL.valueAt)), isLocal: info >> 4 === 0 });
        }
        return functions;
    }
    read(name) {
        const section = this.sections.find((candidate) => candidate.name === name);
        return section ? this.bytesOf(section) : Buffer.alloc(0);
    }
    bytesOf(section) {
        if (section.type === SECTION_WITHOUT_BYTES)
            return Buffer.alloc(0);
        const bytes = readRange(this.path, section.offset, section.size);
        if (!(section.flags & SECTION_COMPRESSED))
            return bytes;
        return bytes[0] === 1 ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.inflateSync)(bytes.subarray(this.wide ? 24 : 12)) : Buffer.alloc(0);
    }
    word(bytes, wideOffset, narrowOffset) {
        return this.wide ? Number(bytes.readBigUInt64LE(wideOffset)) : bytes.readUInt32LE(narrowOffset);
    }
    /** Table 0 is the segments and table 1 the sections. */
    readTable(header, table) {
        const sizes = (this.wide ? 54 : 42) + 4 * table;
        const size = header.readUInt16LE(sizes);
        const bytes = readRange(this.path, this.word(header, 32 + 8 * table, 28 + 4 * table), size * header.readUInt16LE(sizes + 2));
        return Array.from({ length: size >= 32 ? Math.floor(bytes.length / size) : 0 }, (_, index) => bytes.subarray(index * size, (index + 1) * size));
    }
    readSections(header) {
        const entries = this.readTable(header, 1);
        const namesEntry = entries[header.readUInt16LE(this.wide ? 62 : 50)];
        if (!namesEntry)
            return [];
        const names = readRange(this.path, this.word(namesEntry, 24, 16), this.word(namesEntry, 32, 20));
        return entries.map((entry) => ({
            name: names.toString('latin1', entry.readUInt32LE(0), names.indexOf(0, entry.readUInt32LE(0))),
            type: entry.readUInt32LE(4),
            flags: entry.readUInt32LE(8),
            address: this.word(entry, 16, 12),
            offset: this.word(entry, 24, 16),
            size: this.word(entry, 32, 20),
        }));
    }
}


/***/ }),

/***/ 69775:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Yj: () => (/* binding */ LANGUAGES),
  F7: () => (/* binding */ buildSystemOf),
  xh: () => (/* binding */ buildSystems),
  N$: () => (/* binding */ describeUnfuzzed),
  $v: () => (/* binding */ findLanguageCommand),
  lM: () => (/* binding */ findUnfuzzed),
  AQ: () => (/* binding */ functionName),
  rx: () => (/* binding */ isSystemSource),
  TT: () => (/* binding */ isToolchainSource),
  eX: () => (/* binding */ languageOf)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/host/elf.js
var elf = __webpack_require__(27124);
;// CONCATENATED MODULE: ./build/js/languages/c/idioms.js

const HARNESS = /\bLLVMFuzzerTestOneInput\s*\([^;{}]*\)\s*(?:try\s*)?\{/;
const DOES_NOTHING = /^(\s|\(void\)\s*\w+\s*;|\/\/.*|\/\*[^]*?\*\/)*return\s+0\s*;\s*\}/;
const PROTOTYPE = /^(?!static|typedef|return)\w[\w *":]*[ *]\w+\([^;{}]*\);/m;
const BRANCHES_ON_BYTES = /\b(if|switch|while)\s*\([^;{]*(\[|cmp\()/;
function testsFlag(condition, signature) {
    const flag = /^(?:if|assert)\(!?\(?(\w+)\)?(?:==(?:0|false))?\)(?:return)?$/.exec(condition)?.[1];
    return flag !== undefined && new RegExp(`\\b(int|bool|_Bool)\\s+${flag}\\s*[,)]`).test(signature);
}
/** It decides by the input's bytes, and declares and includes nothing of the project. */
function standsAlone(text, otherFiles) {
    const included = [...text.matchAll(/^\s*#\s*include\s*["<](.+)[">]/gm)].map((match) => (0,external_node_path_.basename)(match[1] ?? ''));
    return BRANCHES_ON_BYTES.test(text) && !PROTOTYPE.test(text) && !included.some((name) => otherFiles.includes(name));
}
const IDIOMS = {
    check: /\b(if|assert)\s*\(|^\s*if\s/,
    release: /\bdelete\b|(free|release|destroy|delete|dispose|unref|decref|close|clean_?up)\w*\s*\(/i,
    ending: /^(std::)?((abort|exit|_exit|_Exit|quick_exit|raise|terminate|__builtin_trap)\(|throw|assert\((0|false|!"))/,
    testsFlag,
    isEmptyHarness: (text) => DOES_NOTHING.test(text.split(HARNESS)[1] ?? ''),
    standsAlone,
};

// EXTERNAL MODULE: ./build/js/languages/c/names.js
var names = __webpack_require__(36972);
// EXTERNAL MODULE: ./build/js/languages/language.js
var language = __webpack_require__(35398);
// EXTERNAL MODULE: ./build/js/languages/white-space.js
var white_space = __webpack_require__(70988);
;// CONCATENATED MODULE: ./build/js/languages/c/source-site.js
// Just enough reading of C and C++ to say under which conditions a line runs. That stays the same when the
// line moves, is reformatted or gets a comment, and it differs between two bugs in one function.


const COMMENT_OR_LITERAL = /\/\/(?:\\\n|[^\n])*|\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))|^[ \t]*#(?:\\\n|[^\n])*|"(?:\\[\s\S]|[^"\\\n])*"|(?<![0-9a-fA-F])'(?:\\.[^'\n]*|[^'\\\n])'/gm;
const LABELS = /^(?:(?:case\b(?:::|[^:])*|default\s*):(?!:)\s*)+/;
const CONTROL = /^(?:(?:else|do|try)\b\s*|(?:if(?:\s+constexpr)?|for|while|switch|catch)\s*(?=\())/;
function splitIntoPieces(source) {
    const text = source.replace(COMMENT_OR_LITERAL, (found) => (/^["']/.test(found) ? found : (0,white_space/* blank */.h)(found)));
    const shape = source.replace(COMMENT_OR_LITERAL, (found) => /^["']/.test(found) ? found.replace(/[^\n]/g, '"') : (0,white_space/* blank */.h)(found));
    const pieces = [];
    const outerDepths = [];
    let [start, line, firstLine, depth] = [-1, 1, 1, 0];
    let parent;
    let previous;
    for (let at = 0; at < shape.length; at++) {
        const char = shape.charAt(at);
        if (char === '\n')
            line++;
        if (char <= ' ')
            continue;
        if (start < 0)
            [start, firstLine] = [at, line];
        depth = Math.max(0, depth + Number(char === '(') - Number(char === ')'));
        if (char !== '{' && char !== '}' && (char !== ';' || depth > 0))
            continue;
        const piece = {
            text: text.slice(start, at),
            shape: shape.slice(start, at),
            firstLine,
            lastLine: line,
            opens: char === '{',
            parent,
            previous,
        };
        pieces.push(piece);
        start = -1;
        if (char === '{')
            outerDepths.push(depth);
        [depth, parent, previous] =
            char === '{'
                ? [0, piece, undefined]
                : char === '}'
                    ? [outerDepths.pop() ?? 0, parent?.parent, parent]
                    : [0, parent, piece];
    }
    return pieces;
}
function closingParenthesis(shape, from) {
    for (let at = from, depth = 0; at < shape.length; at++) {
        depth += Number(shape[at] === '(') - Number(shape[at] === ')');
        if (depth === 0)
            return at + 1;
    }
    return shape.length;
}
/** The control headers that a piece starts with, and what follows them. */
function takeApart({ text, shape, previous }) {
    const headers = [];
    let at = LABELS.exec(shape)?.[0].length ?? 0;
    for (let keyword = CONTROL.exec(shape.slice(at))?.[0]; keyword; keyword = CONTROL.exec(shape.slice(at))?.[0]) {
        const end = /^(else|do|try)/.test(keyword) ? at + keyword.length : closingParenthesis(shape, at + keyword.length);
        headers.push((0,white_space/* squeeze */.r)(text.slice(at, end)));
        at = end + (/^\s*/.exec(shape.slice(end))?.[0].length ?? 0);
    }
    // A bare else is known by the condition that it follows; an else-if by its own.
    if (headers[0] === 'else')
        headers.splice(0, 1, ...(headers[1]?.startsWith('if')
            ? []
            : [`else${previous ? (takeApart({ ...previous, previous: undefined }).headers.at(-1) ?? '') : ''}`]));
    return { headers, rest: (0,white_space/* squeeze */.r)(text.slice(at)) };
}
function caseOf(piece) {
    for (let sibling = piece; sibling; sibling = sibling.previous) {
        const labels = LABELS.exec(sibling.shape)?.[0];
        if (labels)
            return [(0,white_space/* squeeze */.r)(sibling.text.slice(0, labels.length))];
    }
    return [];
}
/** The pieces around one, innermost first, and the header of their function. */
function surroundings(piece) {
    const around = [];
    for (let next = piece; next; next = next.parent) {
        const { headers, rest } = takeApart(next);
        if (next.opens && headers.length === 0 && rest.includes('('))
            return { around, owner: next };
        around.push(next);
    }
    return { around, owner: undefined };
}
const guardsOf = (around) => around.toReversed().flatMap((piece) => [...caseOf(piece), ...takeApart(piece).headers]);
const blockOf = (around) => around.find((piece) => takeApart(piece).headers.length > 0);
function countTwins(piece, above) {
    const { around } = surroundings(piece);
    const [guards, block, statement] = [guardsOf(around), blockOf(around), takeApart(piece).rest];
    const hasSameGuards = (other) => guardsOf(surroundings(other).around).join() === guards.join();
    const innermost = guards.at(-1);
    const openers = above.filter((other) => innermost && (0,white_space/* squeeze */.r)(other.text).includes(innermost.replace(/^else/, '')));
    const blocks = new Set(openers.filter(hasSameGuards).map((other) => blockOf(surroundings(other).around)));
    blocks.delete(block);
    return {
        twinBlocks: blocks.size,
        twinStatements: above.filter((other) => takeApart(other).rest === statement && hasSameGuards(other)).length,
    };
}
class SourceFile {
    pieces;
    sites = new Map();
    constructor(source) {
        this.pieces = splitIntoPieces(source);
    }
    siteAt(line) {
        if (!this.sites.has(line))
            this.sites.set(line, this.readSite(line));
        return this.sites.get(line);
    }
    /** The last line of a statement and its block. That of a `do` is the condition's. */
    endOf(piece) {
        const closer = this.pieces.findLastIndex(({ parent }) => parent === piece);
        const isDo = takeApart(piece).headers.at(-1) === 'do';
        return (closer < 0 ? piece : (this.pieces[closer + Number(isDo)] ?? piece)).lastLine;
    }
    readSite(line) {
        const onLine = this.pieces.filter(({ firstLine, lastLine }) => firstLine <= line && line <= lastLine);
        const written = onLine.filter(({ text }) => text !== '');
        const piece = written.findLast(({ opens, shape }) => !opens && !/^(break|continue)\b/.test(shape)) ??
            written.at(-1) ??
            onLine[0];
        if (!piece)
            return undefined;
        const { around, owner } = surroundings(piece);
        const earlier = [];
        for (const outer of around)
            for (let before = outer.previous; before; before = before.previous)
                earlier.push(before);
        const above = owner ? this.pieces.slice(this.pieces.indexOf(owner) + 1, this.pieces.indexOf(piece)) : [];
        // A statement under another label of the same switch, or behind an `if` of its own, need not have run.
        const inSwitch = ({ parent }) => /\bswitch\b/.test(parent?.shape ?? '');
        const dominators = new Set([...around, ...earlier.filter((before) => !inSwitch(before))]);
        const loop = around.findLast((outer) => takeApart(outer).headers.some((header) => language/* LOOP */.h.test(header)));
        return {
            statement: takeApart(piece).rest,
            guards: guardsOf(around),
            signature: owner?.text ?? '',
            earlier: earlier.reverse().map(({ text }) => (0,white_space/* squeeze */.r)(text)),
            code: written.flatMap((own) => (own === owner ? [] : [own.shape])).join('; '),
            above: above
                .filter(({ lastLine }) => lastLine < line)
                .map((other) => ({
                code: other.shape,
                line: other.firstLine,
                dominates: dominators.has(other) && (other.opens || takeApart(other).headers.length === 0),
            })),
            functionLine: owner?.firstLine ?? line,
            functionEnd: owner ? this.endOf(owner) : line,
            loop: loop && { first: loop.firstLine, last: this.endOf(loop) },
            ...countTwins(piece, above),
        };
    }
}

;// CONCATENATED MODULE: ./build/js/languages/c/index.js



const c = {
    names: ['c', 'c++'],
    sources: /\.(c|cc|cpp|cxx|c\+\+|h|hh|hpp|hxx|inc|inl|ipp|tcc|def|y|yy|ypp|l|ll|lex|re|rl)$/i,
    harness: HARNESS,
    isSystemSource: (path) => /^\/usr\/(local\/)?(include|lib\w*)\/|\/include\/c\+\+\/|\/lib\/(gcc|clang)\//.test(path),
    isDependency: () => false,
    plainName: names/* plainName */.M,
    readSource: (text) => new SourceFile(text),
    idioms: IDIOMS,
};

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./build/js/host/subprocess.js
var subprocess = __webpack_require__(91734);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./build/js/languages/blocks.js
var blocks = __webpack_require__(26558);
;// CONCATENATED MODULE: ./build/js/languages/go/counters.js
const X86_64 = 62;
const LONGEST_PART = 40;
const MOST_PARTS = 16;
const PREFIX = '(?:4.)?';
const NOP = '(?:90|6690|0f1f00|0f1f4000|(?:66)?0f1f440000|0f1f8000000000|(?:66)?0f1f840000000000)*';
const FROM_HERE = '[0-3][5d]';
const BRANCH = `${NOP}(?:7[45]..|0f8[45].{8})${NOP}`;
const IS_FULL = `(?:${PREFIX}(?:80f.|3c)ff${BRANCH})?`;
const ADD_ONE = `(?:${PREFIX}(?:ffc.|8d[4-7].01)${NOP})?`;
const JUMP = new RegExp(`^${NOP}(?:eb(..)|e9(.{8}))`);
/** Each part of `if counter == 255 { counter = 1 } else { counter++ }` in hexadecimal, up to the counter's address. */
const PARTS = [
    [new RegExp(`^${NOP}${PREFIX}0fb6${FROM_HERE}`), 0],
    [new RegExp(`^${NOP}${IS_FULL}${ADD_ONE}${PREFIX}88${FROM_HERE}`), 0],
    [new RegExp(`^${NOP}${IS_FULL}(?:${BRANCH})?(?:c605|803d)`), 1],
    [new RegExp(`^${NOP}(?:${BRANCH})?fe05`), 0],
];
/** Gives a function from an address to the first instruction from there on that is no part of a counter. */
function skipCounters(elf) {
    const counters = elf.sections.find(({ name }) => name === '.go.fuzzcntrs' || name === '__sancov_cntrs');
    const text = elf.sections.find(({ name }) => name === '.text');
    const isGo = elf.sections.some(({ name }) => name === '.go.buildinfo');
    if (!counters || !text || !isGo || elf.machine !== X86_64)
        return undefined;
    const code = elf.bytesOf(text);
    const bytesAt = (address) => code.subarray(Math.max(0, address - text.address)).subarray(0, LONGEST_PART);
    const afterPart = (address) => {
        const bytes = bytesAt(address);
        for (const [start, after] of PARTS) {
            const at = (start.exec(bytes.toString('hex'))?.[0].length ?? Infinity) / 2;
            const next = address + at + 4 + after;
            const offset = at + 4 <= bytes.length ? next + bytes.readInt32LE(at) - counters.address : -1;
            if (offset >= 0 && offset < counters.size)
                return next;
        }
        return undefined;
    };
    const afterJump = (address) => {
        const [whole, near, far] = JUMP.exec(bytesAt(address).toString('hex')) ?? [];
        const distance = Buffer.from(near ?? far ?? '', 'hex');
        return whole === undefined ? undefined : address + whole.length / 2 + distance.readIntLE(0, distance.length);
    };
    return (start) => {
        let address = start;
        for (let next = afterPart(start), parts = 0; next !== undefined && parts < MOST_PARTS; parts++) {
            address = next;
            next = afterPart(address) ?? afterJump(address);
        }
        return address;
    };
}

// EXTERNAL MODULE: ./build/js/languages/go/functions.js
var functions = __webpack_require__(42996);
// EXTERNAL MODULE: ./build/js/languages/go/syntax.js
var syntax = __webpack_require__(142);
// EXTERNAL MODULE: ./build/js/languages/go/toolchain.js
var toolchain = __webpack_require__(97350);
;// CONCATENATED MODULE: ./build/js/languages/go/tracebacks.js
const FROM_DRIVER = '\nLeveret: the fuzz function failed\n';
const GOROUTINE = /^\s*goroutine \d+ (?:\w+=\w+ )*\[.*\]:$/;
const FATAL = /^(panic: |fatal error: |SIG[A-Z]+: )/;
const RECOVERED = /^\s*(?:(?:\/.*\/)?testing\.go:\d+: )?panic: /;
const CALLS_THE_TEST = /^(testing\.|reflect\.Value\.[Cc]all$)/;
const SHOWN_LINES = 120;
const KINDS = [
    [/^fatal error: stack overflow/, 'stack-overflow'],
    [/^fatal error: (runtime: )?(out of memory|cannot allocate memory)/, 'out-of-memory'],
    [/^SIG(SEGV|BUS)/, 'segv'],
    [/^SIG/, 'abort'],
    [/^panic: runtime error: (index|slice bounds) out of range/, 'index-panic'],
    [/^panic: runtime error: integer divide by zero/, 'division-panic'],
    [/^panic: (runtime error: invalid memory address|assignment to entry in nil map)/, 'nil-panic'],
    [/^panic: unexpected call to os\.Exit/, 'unexpected-exit'],
];
/** One goroutine's calls, from the line after its header. Where a panic was raised again, the first one counts. */
function readCalls(lines) {
    let frames = [];
    for (const [index, line] of lines.entries()) {
        if (line.trim() === '' || /^\s*created by /.test(line))
            break;
        const name = /^\s*(\S+)\([^()]*\)$/.exec(line)?.[1];
        const [, file, number] = /^\s*(.+\.go):(\d+)(?: .*)?$/.exec(lines[index + 1] ?? '') ?? [];
        if (name === 'panic')
            frames = [];
        else if (name && file)
            frames.push({ function: name, file, line: Number(number) });
    }
    return frames.filter(({ function: name, file }) => !file.includes('/_leveret/') && !CALLS_THE_TEST.test(name));
}
function readStack(text) {
    const lines = text.split('\n');
    const start = lines.findIndex((line) => GOROUTINE.test(line));
    return start < 0 ? [] : readCalls(lines.slice(start + 1));
}
function explainPanic(heading, frames) {
    const calls = frames
        .slice(0, SHOWN_LINES / 2)
        .flatMap(({ function: name, file, line }) => [name, `\t${file}:${String(line)}`]);
    return {
        type: KINDS.find(([pattern]) => pattern.test(heading))?.[1] ?? 'panic',
        message: heading.replace(/^panic: /, '').replace(/ \[recovered.*\]$/, ''),
        frames,
        text: [heading.slice(0, 4000), '', ...calls].join('\n'),
    };
}
function explainFailedTest(lines) {
    const end = lines.findLastIndex((line) => line.startsWith('failed at '));
    const [, file, number] = /^failed at (.*):(\d+)$/.exec(lines[end] ?? '') ?? [];
    const blamed = file ? { file, line: Number(number) } : undefined;
    const header = lines.findLastIndex((line) => line.startsWith('goroutine '));
    const stack = header > end ? readCalls(lines.slice(header + 1)) : [];
    const place = `${file?.replace(/.*\//, '') ?? ''}:${number ?? ''}: `;
    const said = blamed && lines.findLast((line) => line.includes(place));
    const log = lines.slice(0, [end, header, lines.length].find((index) => index >= 0));
    const start = blamed ? stack.findIndex((frame) => frame.file === blamed.file && frame.line === blamed.line) : 0;
    return {
        type: 'test-failure',
        message: said?.slice(said.indexOf(place) + place.length).trim() || 'the fuzz function failed its test',
        frames: blamed && start < 0 ? [{ function: '', ...blamed }] : stack.slice(start),
        text: log
            .slice(-SHOWN_LINES)
            .map((line) => line.slice(0, 4000))
            .join('\n')
            .trim(),
    };
}
function explain({ printed, reported }) {
    const told = reported.indexOf(FROM_DRIVER);
    if (told >= 0) {
        const lines = reported.slice(told + FROM_DRIVER.length).split('\n');
        const heading = lines.findLastIndex((line) => RECOVERED.test(line));
        // A panic's message may itself hold a stack. The real one comes last.
        const header = lines.findLastIndex((line, index) => GOROUTINE.test(line) &&
            lines[index + 1]?.includes('runtime/debug.Stack(') &&
            lines.slice(index).some((later) => /^\s*panic\(/.test(later)));
        if (heading < 0 || header < heading)
            return explainFailedTest(lines);
        return explainPanic((lines[heading] ?? '').replace(RECOVERED, 'panic: '), readCalls(lines.slice(header + 1)));
    }
    const lines = printed.split('\n');
    const heading = lines.findLastIndex((line) => FATAL.test(line));
    const frames = heading < 0 ? [] : readStack(lines.slice(heading).join('\n'));
    return frames.length > 0 ? explainPanic(lines[heading] ?? '', frames) : undefined;
}

;// CONCATENATED MODULE: ./build/js/languages/go/index.js
// Go: native fuzz tests, and go-fuzz's functions.










const MARKER = '##LEVERET_GO_REPRODUCER##';
const LONGEST_SHOWN = 4000;
/** The driver writes it, since only that knows how the bytes become the function's arguments. */
async function reproducer({ program, input, id, env, signal }) {
    const { ok, stdout } = await (0,subprocess/* execute */.g7)([program, input], {
        env: { ...env, LEVERET_GO_REPRODUCER: '1' },
        signal,
        outputLimit: 256 * host_text/* MIB */.D6,
    });
    const [, name, folder, file] = /^\n([\p{L}\d_]+)\n(.*)\n(go test fuzz v1\n[^]*)/u.exec(stdout.toString().split(`\n${MARKER}`)[1] ?? '') ?? [];
    if (!ok || !name || !folder || !file)
        return undefined;
    const path = `testdata/fuzz/${name}/${id}`;
    const shown = file.length <= LONGEST_SHOWN ? file.trimEnd() : `(${String(file.length)} characters, in the finding's folder)`;
    return {
        text: `Save this as ${folder}/${path}, and "go test -run=${name}/${id}" replays it in that package:\n${shown}`,
        files: { [path]: file },
    };
}
const go = {
    names: ['go'],
    sources: /\.go$/,
    harness: functions/* HARNESS */.tL,
    tests: /_test\.go$/,
    isSystemSource: (path) => /(^|\/)(_leveret\/|<autogenerated>$|_cgo_\w+\.go$)/.test(path) || (0,toolchain/* isInStandardLibrary */._d)(path),
    isDependency: (path) => /\/vendor\/|@v\d[^/]*\//.test(path),
    plainName: syntax/* plainName */.MH,
    readSource: (text) => (0,blocks/* readBlocks */.v)(text, syntax/* SYNTAX */.Sx),
    idioms: syntax/* IDIOMS */.uA,
    explain: explain,
    readStack: readStack,
    skipInstrumentation: skipCounters,
    build: {
        title: 'Go',
        manifest: 'go.mod',
        findHarnesses: (root) => [...new Set((0,functions/* findFuzzFunctions */.C2)(root).map(({ file }) => file))],
        findCommand: (root) => ((0,functions/* findFuzzFunctions */.C2)(root).length > 0 ? 'leveret-go' : undefined),
        advice: 'Add a "func FuzzParse(f *testing.F)" to a _test.go file, as docs/go.md shows.',
        workflowSteps: ['- uses: actions/setup-go@v6', '  with:', '    go-version: stable'],
        usedBy: /\b(leveret-go|compile_(native_)?go_fuzzer(_v2)?|base-builder-go)(?![\w/.-])/,
        describeToolchain: toolchain/* describeToolchain */.jg,
        sanitizers: ['none'],
        defaultSanitizers: () => ['none'],
        hasFastBuild: false,
        products: () => [],
        imageVariables: () => ({ FUZZING_LANGUAGE: 'go', GOPATH: (0,external_node_path_.join)((0,external_node_os_.homedir)(), 'go') }),
        commands: ['leveret-go', 'compile_go_fuzzer', 'compile_native_go_fuzzer', 'compile_native_go_fuzzer_v2'],
        perform: async (...call) => (await Promise.all(/* import() */[__webpack_require__.e(8816), __webpack_require__.e(8960)]).then(__webpack_require__.bind(__webpack_require__, 38960))).performGo(...call),
        marker: MARKER,
        reproducer,
    },
};

// EXTERNAL MODULE: ./build/js/languages/project-files.js
var project_files = __webpack_require__(84121);
;// CONCATENATED MODULE: ./build/js/languages/rust/panics.js
const PANICKED = /^thread '.*?'(?: \(\d+\))? panicked at (?:'([^]*?)', )?(.+?):(\d+):\d+:?$/gm;
const NOTE = /^(note: run with `RUST_BACKTRACE|stack backtrace:|thread caused non-unwinding panic)[^]*/m;
/** The standard library's own words. Each kind is a finding of its own, even on one line. */
const panics_KINDS = [
    [
        /^index out of bounds|^range (start|end) index|^slice index starts|^(start |end )?byte index|^begin [<>]/,
        'index-panic',
    ],
    [/^attempt to (divide|calculate the remainder) (by|with a divisor of) zero/, 'division-panic'],
    [/^attempt to .* with overflow/, 'overflow-panic'],
    [/^called `(Option|Result)::unwrap/, 'unwrap-panic'],
    [/^assertion (`.*` )?failed/, 'assertion-panic'],
];
function panics_explain({ printed }) {
    const allocation = /^memory allocation of \d+ bytes failed$/m.exec(printed.slice(-1000))?.[0];
    const last = [...printed.slice(-(2 ** 16)).matchAll(PANICKED)].at(-1);
    if (!last)
        return allocation ? { type: 'out-of-memory', message: allocation, text: allocation } : undefined;
    const [heading, quoted, file = '', line] = last;
    const following = last.input
        .slice(last.index + heading.length)
        .replace(NOTE, '')
        .trim()
        .slice(0, 4000);
    const message = quoted ?? following;
    return {
        type: panics_KINDS.find(([pattern]) => pattern.test(message))?.[1] ?? 'panic',
        message: message.replace(/\s*\n\s*/g, ' '),
        blamed: { file: file.replace(/^(\.*\/)+/, ''), line: Number(line) },
        // The thread's number differs in each run.
        text: `${heading.replace(/' \(\d+\) panicked/, "' panicked")}\n${following}`.trim(),
    };
}

// EXTERNAL MODULE: ./build/js/languages/rust/project.js
var project = __webpack_require__(30236);
// EXTERNAL MODULE: ./build/js/languages/rust/syntax.js
var rust_syntax = __webpack_require__(83602);
// EXTERNAL MODULE: ./build/js/languages/rust/toolchain.js
var rust_toolchain = __webpack_require__(90074);
;// CONCATENATED MODULE: ./build/js/languages/rust/index.js
// Rust, in cargo-fuzz's layout.








const STANDARD_LIBRARY = /^\/rustc\/|^\/rust\/deps\/|(^|\/)library\/(std|core|alloc|panic_\w+|stdarch|backtrace)\/|^\/usr\/src\/rustc-/;
const GLUE = /\/libfuzzer(-sys)?(-[\w.]+)?(\/[0-9a-f]{7,})?\/src\/lib\.rs$/;
const LONGEST_VALUE = 4000;
/** With this variable set, a target writes the value that it decodes from the input, and runs nothing. */
async function rust_reproducer({ program, input, env, signal }) {
    const path = `${input}.value`;
    await (0,subprocess/* execute */.g7)([program, input], { env: { ...env, RUST_LIBFUZZER_DEBUG_PATH: path }, signal });
    const value = (0,external_node_fs_.existsSync)(path) ? (0,project_files/* readSourceText */.Vv)(path).trim() : '';
    if (value === '' || /^\[[\d, ]*\]$/.test(value))
        return undefined;
    return { text: `The input, as the target decodes it:\n${value.slice(0, LONGEST_VALUE)}`, files: {} };
}
const rust = {
    names: ['rust'],
    sources: /\.rs$/,
    harness: project/* HARNESS */.tL,
    isSystemSource: (path) => path.endsWith('.rs') && (STANDARD_LIBRARY.test(path) || GLUE.test(path)),
    isDependency: (path) => /\/(registry\/src|git\/checkouts|cargo\/registry|vendor)\//.test(path),
    plainName: rust_syntax/* plainName */.MH,
    readSource: (text) => (0,blocks/* readBlocks */.v)(text, rust_syntax/* SYNTAX */.Sx),
    idioms: rust_syntax/* IDIOMS */.uA,
    explain: panics_explain,
    build: {
        title: 'Rust',
        manifest: 'Cargo.toml',
        findHarnesses: project/* findHarnesses */.aL,
        findCommand: project/* findCommand */.Zv,
        advice: 'Add a crate in fuzz/ with a fuzz_target!, as "cargo fuzz init" does and docs/rust.md shows.',
        workflowSteps: [],
        usedBy: /\bcargo(\s+\S+)?[\s-]+fuzz\s+(build|list)\b|base-builder-rust/,
        describeToolchain: rust_toolchain/* describeToolchain */.jg,
        sanitizers: ['address', 'leak', 'none'],
        defaultSanitizers: project/* defaultSanitizers */.Sv,
        hasFastBuild: true,
        products: project/* products */.ZE,
        imageVariables: () => ({ FUZZING_LANGUAGE: 'rust', RUSTFLAGS: '--cfg fuzzing' }),
        commands: ['cargo', 'cargo-fuzz'],
        perform: async (...call) => (await Promise.all(/* import() */[__webpack_require__.e(8816), __webpack_require__.e(7797)]).then(__webpack_require__.bind(__webpack_require__, 7797))).performCargo(...call),
        marker: 'RUST_LIBFUZZER_DEBUG_PATH',
        reproducer: rust_reproducer,
    },
};

;// CONCATENATED MODULE: ./build/js/languages/all.js
// The one list of languages, and the questions that are put to all of them.






const LANGUAGES = [c, rust, go];
/** A file with an unknown ending, such as `<vector>` or a generated one, is taken for C. */
const languageOf = (path) => LANGUAGES.find(({ sources }) => sources.test(path)) ?? c;
const isSystemSource = (path) => LANGUAGES.some((language) => language.isSystemSource(path));
/** C's system headers can be told from a project's files in other ways, and their functions are shown in stacks. */
const isToolchainSource = (path) => LANGUAGES.some((language) => language !== c && language.isSystemSource(path));
const functionName = ({ function: symbol, file }) => languageOf(file).plainName(symbol);
/** Those that the `language` option allows. */
function buildSystems(wanted = 'auto') {
    return LANGUAGES.flatMap(({ names, build }) => (build && (wanted === 'auto' || names.includes(wanted)) ? build : []));
}
/** The command that builds the fuzz targets which the languages' own tools would find in the project. */
function findLanguageCommand(root, wanted) {
    return (buildSystems(wanted)
        .flatMap((system) => system.findCommand(root) ?? [])
        .join('\n') || undefined);
}
/** For a project without a build command: the build system that it has, though it has no fuzz target. */
const findUnfuzzed = (root, wanted) => buildSystems(wanted).find(({ manifest }) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, manifest)));
const describeUnfuzzed = ({ title, advice }) => `This ${title} project has no fuzz target. ${advice}`;
/** The build system that made a target, unless that is in C or C++. */
function buildSystemOf(program) {
    const texts = elf/* Elf */.WR.open(program)?.read('.rodata');
    return buildSystems().find(({ marker }) => texts?.includes(marker));
}


/***/ }),

/***/ 26558:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ withoutComments),
/* harmony export */   v: () => (/* binding */ readBlocks)
/* harmony export */ });
/* harmony import */ var _language_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35398);
/* harmony import */ var _white_space_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70988);
// Just enough reading of a language whose conditions end in a brace to say which function a line is in, and under
// which conditions it runs. A statement is one line here: each line of a long expression can fail in its own way.


const CONTROL = /\b(if|for|while|loop|match|switch|select|else)\b([^]*)/;
/** A header is looked into no further, so that a file of tables takes no longer than any other. */
const LONGEST_HEADER = 2000;
/** The text without its comments, and the same with the insides of its literals blanked too. */
function withoutComments(source, { commentOrLiteral }) {
    const mask = (literal) => source.replace(commentOrLiteral, (found) => (found.startsWith('/') ? (0,_white_space_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .h)(found) : literal(found)));
    return { text: mask((found) => found), shape: mask((found) => found.replace(/[^\n]/g, '"')) };
}
/** In C's form, with which triage tells a loop from a condition. */
function guardOf(header) {
    const [, keyword, condition = ''] = CONTROL.exec(header.replace(/^else\s+(?=if\b)/, '')) ?? [];
    if (header.includes('=>'))
        return [(0,_white_space_js__WEBPACK_IMPORTED_MODULE_0__/* .squeeze */ .r)(header)];
    return keyword ? [`${keyword === 'loop' ? 'while' : keyword}(${(0,_white_space_js__WEBPACK_IMPORTED_MODULE_0__/* .squeeze */ .r)(condition)})`] : [];
}
function surroundings(innermost) {
    const guards = [];
    let block = innermost;
    let loop;
    for (; block && !block.declared; block = block.parent) {
        const own = guardOf(block.header);
        guards.unshift(...own, ...[block.label ?? []].flat());
        if (own.some((guard) => _language_js__WEBPACK_IMPORTED_MODULE_1__/* .LOOP */ .h.test(guard)))
            loop = block.lines;
    }
    return { guards, owner: block, loop };
}
function readLines(source, syntax) {
    const { text, shape } = withoutComments(source, syntax);
    const [texts, lines, functions] = [text.split('\n'), [], []];
    let [pending, pendingShape, firstLine, depth] = ['', '', 1, 0];
    let block;
    for (const [index, lineShape] of shape.split('\n').entries()) {
        const [number, written] = [index + 1, texts[index] ?? ''];
        const label = syntax.label?.exec(lineShape)?.[0];
        if (block && label)
            block.label = (0,_white_space_js__WEBPACK_IMPORTED_MODULE_0__/* .squeeze */ .r)(written.slice(0, label.length));
        const line = { number, statement: (0,_white_space_js__WEBPACK_IMPORTED_MODULE_0__/* .squeeze */ .r)(written).replace(/[;,]$/, ''), shape: lineShape, ...surroundings(block) };
        lines.push(line);
        for (let at = 0; at <= lineShape.length; at++) {
            const char = lineShape[at] ?? '\n';
            if (char === '{') {
                const name = syntax.functionName(pendingShape);
                const isConditional = (block?.isConditional ?? false) || (syntax.conditional?.test(pendingShape) ?? false);
                const declared = name ? { name, firstLine, lastLine: number, lines: [], isConditional } : undefined;
                const span = { first: firstLine, last: number };
                block = {
                    header: pending.trim(),
                    lines: span,
                    parent: block,
                    depth,
                    label: undefined,
                    declared,
                    isConditional,
                };
                if (declared)
                    functions.push(declared);
                if (declared)
                    Object.assign(line, { guards: [], owner: block, loop: undefined });
                [pending, pendingShape, depth] = ['', '', 0];
            }
            else if (char === '}') {
                if (block)
                    block.lines.last = number;
                if (block?.declared)
                    block.declared.lastLine = number;
                [pending, pendingShape, depth, block] = ['', '', block?.depth ?? 0, block?.parent];
            }
            else if (depth === 0 && syntax.endsStatement(char, pendingShape, block?.header ?? '')) {
                [pending, pendingShape] = ['', ''];
            }
            else {
                depth = Math.max(0, depth + Number('(['.includes(char)) - Number(')]'.includes(char)));
                if (pending === '')
                    firstLine = number;
                if ((pending !== '' || char > ' ') && pending.length < LONGEST_HEADER) {
                    pending += written[at] ?? char;
                    pendingShape += char;
                }
            }
        }
        if (/\w/.test(lineShape))
            line.owner?.declared?.lines.push(number);
    }
    return { lines, functions };
}
function readBlocks(source, syntax) {
    const { lines, functions } = readLines(source, syntax);
    const siteAt = (number) => {
        const line = lines[number - 1];
        if (!line)
            return undefined;
        const { statement, guards, owner, loop, shape } = line;
        const earlier = lines.slice(0, number - 1).filter((other) => other.owner === owner && /\w/.test(other.shape));
        return {
            statement,
            guards,
            signature: owner?.header ?? '',
            earlier: earlier.map((other) => other.statement),
            code: shape,
            above: [],
            functionLine: owner?.declared?.firstLine ?? number,
            functionEnd: owner?.declared?.lastLine ?? number,
            loop,
            functionLines: owner?.declared?.lines.length,
            twinBlocks: 0,
            twinStatements: earlier.filter((other) => other.statement === statement && other.guards.join() === guards.join())
                .length,
        };
    };
    return { siteAt, functions: () => functions };
}


/***/ }),

/***/ 79293:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ withoutBrackets)
/* harmony export */ });
/** The name without the brackets and all that they hold. */
function withoutBrackets(name, open, close) {
    let depth = 0;
    return Array.from(name, (char) => char === open ? (depth++, '') : char === close && depth > 0 ? (depth--, '') : depth > 0 ? '' : char).join('');
}


/***/ }),

/***/ 36972:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ plainName),
/* harmony export */   s: () => (/* binding */ nameInHeader)
/* harmony export */ });
/* harmony import */ var _brackets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79293);

/** A function's qualified name, without its return type, template arguments, parameters and clone suffix. */
function plainName(name) {
    const operators = [];
    let plain = name
        .replace(/\(anonymous namespace\)::/g, '')
        .replace(/\boperator ?(\(\)|\[\]|<=>|<<=?|>>=?|->\*?|[-+*/%^&|~!=<>,]{1,2}| [\w: ]+)/g, (operator) => `operator${String(operators.push(operator) - 1)}`);
    for (const pair of ['<>', '()', '[]', '{}'])
        plain = (0,_brackets_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutBrackets */ .o)(plain, pair.charAt(0), pair.charAt(1));
    plain = plain
        .replace(/ (const|volatile|&&?)(?=$|::| )/g, '')
        .replace(/(::)+/g, '::')
        .trim();
    return (plain.split(/[ *&]+/).at(-1) ?? '')
        .replace(/\..*/, '')
        .replace(/\boperator(\d+)/g, (_, index) => operators[Number(index)] ?? '');
}
/** The name in a C or C++ function's header, among its macros, attributes and initialisers. */
function nameInHeader(header) {
    let outer = header;
    while (/\([^()]*\)/.test(outer))
        outer = outer.replace(/\([^()]*\)/g, '\0');
    const names = [...outer.replace(/\0[\w\s]*:[^]*/, '\0').matchAll(/(\w+)\s*\0/g)].flatMap(([, name]) => name ?? []);
    return names.findLast((name) => !/^(__\w+__|noexcept|throw|[A-Z_\d]+)$/.test(name)) ?? names[0];
}


/***/ }),

/***/ 42996:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C2: () => (/* binding */ findFuzzFunctions),
/* harmony export */   tL: () => (/* binding */ HARNESS),
/* harmony export */   yJ: () => (/* binding */ readFunctions)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26558);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84121);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(142);
// Finds fuzz functions by reading the source, so that no toolchain is needed to know that there are some.




const DECLARATION = /^func\s+(\p{Lu}[\p{L}\d_]*)\s*\(\s*(?:\w+\s*)?(?:(\*\s*(?:\w+\.)?F)\s*,?\s*\)\s*\{|\[\](?:byte|uint8)\s*\)\s*(?:int|\(\w+ int\))\s*\{)/gmu;
const HARNESS = /^func\s+Fuzz\w*\s*\(/m;
/** Every exported function of either form, whatever its name. */
function readFunctions(file, source) {
    const constraint = /^\/\/(?:go:build| ?\+build) (.*)/m.exec(source.split(/^package /m)[0] ?? '')?.[1] ?? '';
    const tags = constraint.match(/(?<![!\w])\w*fuzz\w*/gi) ?? [];
    return [...(0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutComments */ .f)(source, _syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .SYNTAX */ .Sx).shape.matchAll(DECLARATION)].map(([, name = '', native]) => ({
        name,
        form: native ? 'native' : 'plain',
        file,
        tags,
    }));
}
/** By Go's own rule for the name: `Fuzzy` is no fuzz function. Paths are relative to `root`. */
function findFuzzFunctions(root) {
    const isRead = (path) => !/^[_.]/.test((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path));
    return (0,_project_files_js__WEBPACK_IMPORTED_MODULE_1__/* .findFiles */ .lY)(root, /\.go$/, isRead)
        .filter(isRead)
        .flatMap((file) => {
        const source = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readSourceText */ .Vv)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, file));
        return HARNESS.test(source) ? readFunctions(file, source) : [];
    })
        .filter(({ name }) => /^Fuzz(?!\p{Ll})/u.test(name));
}


/***/ }),

/***/ 142:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MH: () => (/* binding */ plainName),
/* harmony export */   Sx: () => (/* binding */ SYNTAX),
/* harmony export */   uA: () => (/* binding */ IDIOMS)
/* harmony export */ });
/* harmony import */ var _brackets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79293);

const SYNTAX = {
    // A type's braces on one line, as in `interface{}`, open no block, so they count as a literal.
    commentOrLiteral: /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|`[^`]*`|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|\b(?:interface|struct) ?\{[^{}\n]*\}/g,
    endsStatement: (char, pending) => char === '\n' && !/[-+*/|&,.=<>]\s*$/.test(pending.slice(-80).replace(/\+\+|--/g, '_')),
    functionName: (header) => /^func\s*(?:\([^()]*\)\s*)?([\p{L}\d_]+)\s*[([]/u.exec(header)?.[1],
    label: /^\s*(case\b.*|default\s*):(?!=)/,
};
const IDIOMS = {
    check: /\b(if|assert)\s*\(|^\s*if\s/,
    testsValue: /^if\(!?\w+(!=nil)?\)$/,
};
/** `example.com/shelf/v2.(*Shelf[...]).tag.func1` is `shelf.Shelf.tag`. A closure's number changes with its neighbours. */
function plainName(symbol) {
    const path = (0,_brackets_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutBrackets */ .o)(symbol, '[', ']').replace(/\/v\d+(?=\.[^/]*$)/, '');
    return path
        .slice(path.lastIndexOf('/') + 1)
        .replace(/%2ev\d+|[(*)]|-(fm|range\d+)/g, '')
        .split('.')
        .filter((part) => !/^((func|gowrap|deferwrap)?\d+|)$/.test(part))
        .join('.');
}


/***/ }),

/***/ 97350:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hs: () => (/* binding */ minorOf),
/* harmony export */   _d: () => (/* binding */ isInStandardLibrary),
/* harmony export */   ii: () => (/* binding */ findGo),
/* harmony export */   jg: () => (/* binding */ describeToolchain)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28758);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91734);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70741);




/** The first release that has fuzzing in its testing package. */
const OLDEST_MINOR = 18;
const INSTALL = `Install Go 1.${String(OLDEST_MINOR)} or later, as the action "actions/setup-go" does.`;
function findGo() {
    const go = (0,_tools_js__WEBPACK_IMPORTED_MODULE_3__/* .findTool */ .SG)('go', [`${process.env.GOROOT ?? '/usr/local/go'}/bin`]);
    if (!go)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .LeveretError */ .o9(`The fuzz targets are written in Go, and there is no go on the PATH. ${INSTALL}`);
    return go;
}
const minorOf = (version) => Number(/go1\.(\d+)/.exec(version)?.[1] ?? Infinity);
async function describeToolchain(root) {
    const { ok, stdout, output } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_2__/* .execute */ .g7)([findGo(), 'version'], { cwd: root });
    const version = /\bgo\d\S*/.exec(stdout.toString())?.[0];
    if (!ok || !version)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .LeveretError */ .o9(`The fuzz targets are written in Go, and go does not run here. ${INSTALL}`, output);
    if (minorOf(version) < OLDEST_MINOR)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .LeveretError */ .o9(`${version} is too old to fuzz with. ${INSTALL}`);
    return version.replace('go', 'go ');
}
const roots = new Map();
/** Go records its library's files under the path where it is installed, which may be any. */
function isInStandardLibrary(path) {
    return [...path.matchAll(/\/src\//g)].some(({ index }) => {
        const root = path.slice(0, index);
        if (!roots.has(root))
            roots.set(root, root === '/_/GOROOT' || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(`${root}/src/runtime/proc.go`));
        return roots.get(root);
    });
}


/***/ }),

/***/ 35398:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ functionAround),
/* harmony export */   h: () => (/* binding */ LOOP)
/* harmony export */ });
/** Matches one of a site's guards. */
const LOOP = /^(for|while|do)\b/;
/** The innermost one, where the reader lists functions. */
const functionAround = (reader, line) => reader.functions?.().findLast(({ firstLine, lastLine }) => firstLine <= line && line <= lastLine);


/***/ }),

/***/ 84121:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vv: () => (/* binding */ readSourceText),
/* harmony export */   lY: () => (/* binding */ findFiles),
/* harmony export */   py: () => (/* binding */ isCache)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19066);
// Finds a project's own files, without going into what builds and package managers have left among them.



const NOT_THE_PROJECT = /^(\..*|node_modules|vendor|third[_-]party|testdata|corpus|artifacts)$/;
/** A folder that is no project, such as a home, must not be searched for long. */
const MOST_FOLDERS = 50_000;
const isCache = (folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'CACHEDIR.TAG'));
function entriesOf(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true }).sort((one, other) => (one.name < other.name ? -1 : 1));
    }
    catch {
        return [];
    }
}
/** Relative to `root`, the shallowest first. */
function findFiles(root, name, enters = () => true) {
    const [folders, files] = [[''], []];
    for (const folder of folders) {
        for (const entry of entriesOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder))) {
            const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry.name);
            if (entry.isFile() && name.test(entry.name))
                files.push(path);
            const isOwn = entry.isDirectory() && !NOT_THE_PROJECT.test(entry.name) && !isCache((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path));
            if (isOwn && folders.length < MOST_FOLDERS && enters(path))
                folders.push(path);
        }
    }
    return files;
}
/** Empty for a file that is missing, or too large to have been written by hand. */
function readSourceText(path) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
    return stats?.isFile() && stats.size <= 8 * _host_text_js__WEBPACK_IMPORTED_MODULE_2__/* .MIB */ .D6 ? (0,_host_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)) : '';
}


/***/ }),

/***/ 30236:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sv: () => (/* binding */ defaultSanitizers),
/* harmony export */   ZE: () => (/* binding */ products),
/* harmony export */   Zv: () => (/* binding */ findCommand),
/* harmony export */   aL: () => (/* binding */ findHarnesses),
/* harmony export */   tL: () => (/* binding */ HARNESS),
/* harmony export */   tn: () => (/* binding */ isFuzzCrate)
/* harmony export */ });
/* unused harmony export hasUnsafeCode */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19066);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(26558);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84121);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83602);
// Where a project keeps its cargo-fuzz crates, and what else its files say before anything is built.





const HARNESS = /\bfuzz_target!\s*[({]/;
const manifestsIn = (root) => (0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .findFiles */ .lY)(root, /^Cargo\.toml$/);
const isFuzzCrate = (folder) => /^[^#\n]*\bcargo-fuzz["']?\s*=\s*true\b/m.test((0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readSourceText */ .Vv)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'Cargo.toml')));
const findFuzzCrates = (root) => manifestsIn(root)
    .map(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)
    .filter((folder) => isFuzzCrate((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, folder)));
function findCommand(root) {
    const build = (folder) => `cargo fuzz build${folder === 'fuzz' ? '' : ` --fuzz-dir ${(0,_host_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shellQuote */ .ZL)(folder)}`}`;
    return findFuzzCrates(root).map(build).join('\n') || undefined;
}
function findHarnesses(root) {
    return findFuzzCrates(root)
        .flatMap((folder) => (0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .findFiles */ .lY)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, folder), /\.rs$/).map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, path)))
        .filter((path) => HARNESS.test((0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readSourceText */ .Vv)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, path))));
}
const hasUnsafeCode = (source) => source.includes('unsafe') && /\bunsafe\s*(\{|fn\b|impl\b|extern\b)/.test((0,_blocks_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutComments */ .f)(source, _syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .SYNTAX */ .Sx).shape);
/** Safe Rust checks its own accesses, and the sanitizer would only slow it. */
function defaultSanitizers(tree) {
    return (0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .findFiles */ .lY)(tree, /\.rs$/).some((path) => hasUnsafeCode((0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readSourceText */ .Vv)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(tree, path))))
        ? ['address']
        : ['none'];
}
/** Cargo's folders take gigabytes, and a program left in one could pass for a new one. */
function products(tree) {
    return manifestsIn(tree)
        .map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(tree, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path), 'target'))
        .filter(_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isCache */ .py);
}


/***/ }),

/***/ 83602:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MH: () => (/* binding */ plainName),
/* harmony export */   Sx: () => (/* binding */ SYNTAX),
/* harmony export */   uA: () => (/* binding */ IDIOMS)
/* harmony export */ });
/* harmony import */ var _brackets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79293);

const SYNTAX = {
    // A quote that nothing closes within one character starts a lifetime.
    commentOrLiteral: /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|\b[bc]?r(#*)"[^]*?"\1|"(?:\\[^]|[^"\\])*"|'(?:\\.[^'\n]*|[\ud800-\udbff].|[^'\\\n])'/g,
    endsStatement: (char, _, around) => char === ';' || (char === ',' && /\bmatch\b/.test(around)),
    functionName: (header) => /\bfn\s+(?:r#)?(\w+)/.exec(header)?.[1],
    conditional: /#\[(cfg|test|bench)\b|\bmacro_rules!/,
};
const IDIOMS = {
    check: /\bif\s*\(|^\s*(if\s|assert\w*!)/,
    ending: /^(abort|exit)\(/,
    testsValue: /^if\(!?\w+\)$/,
};
const ESCAPES = { LT: '<', GT: '>', RF: '&', BP: '*', LP: '(', RP: ')', C: ',', SP: '@' };
/** A demangler takes Rust's older symbols for C++'s, and leaves their escapes and their hash. */
function unescape(symbol) {
    return symbol
        .replace(/( \(|\.)\.?llvm\..*/, '')
        .replace(/::h[0-9a-f]{16}\b.*/, '')
        .replace(/(^|::)_(?=\$)/g, '$1')
        .replace(/\$(?:u([0-9a-f]{2})|([A-Z]+))\$/g, (_, hex, name) => hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES[name] ?? ''))
        .replaceAll('..', '::')
        .replaceAll('->', '');
}
/** `<a::Type<T> as Trait>::method::{{closure}}` is `a::Type::method`. A closure's number changes with its neighbours. */
function plainName(symbol) {
    const name = unescape(symbol);
    const type = /^<(?:&|\*const |\*mut |mut |dyn )*([\w:]*)/.exec(name.replace(/\[[0-9a-f]+\]/g, ''))?.[1] ?? '';
    const path = ['<>', '{}', '[]'].reduce((rest, pair) => (0,_brackets_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutBrackets */ .o)(rest, pair.charAt(0), pair.charAt(1)), name);
    return `${type}::${path}`
        .split('::')
        .filter((part) => part !== '' && part !== '_')
        .join('::')
        .replace(/\b(__libfuzzer_sys_run|rust_fuzzer_test_input)$/, 'fuzz_target');
}


/***/ }),

/***/ 90074:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DS: () => (/* binding */ chooseToolchain),
/* harmony export */   eJ: () => (/* binding */ findCargo),
/* harmony export */   jg: () => (/* binding */ describeToolchain)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91734);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70741);





const INSTALL = 'Install stable Rust with rustup, or with your system\'s "cargo" package. cargo-fuzz and a nightly compiler are not needed.';
function findCargo(ours) {
    const cargo = (0,_tools_js__WEBPACK_IMPORTED_MODULE_4__/* .findTool */ .SG)('cargo', [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(process.env.CARGO_HOME ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), '.cargo'), 'bin')], ours);
    if (!cargo)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`The fuzz targets are written in Rust, and there is no cargo on the PATH. ${INSTALL}`);
    return cargo;
}
const rustcOf = (cargo) => process.env.RUSTC ?? (0,_tools_js__WEBPACK_IMPORTED_MODULE_4__/* .findTool */ .SG)('rustc', [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(cargo)]) ?? 'rustc';
async function describeToolchain(root) {
    const rustc = rustcOf(findCargo());
    let said = '';
    // The project may name a toolchain that cannot be had. The build then takes the default one.
    for (const cwd of [root, '/']) {
        const { ok, stdout, output } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_3__/* .execute */ .g7)([rustc, '--version'], { cwd });
        if (ok)
            return stdout.toString().split(/\s/).slice(0, 2).join(' ');
        said = output;
    }
    throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`The fuzz targets are written in Rust, and rustc does not run. ${INSTALL}`, said);
}
/** A script names a nightly compiler only because cargo-fuzz needs one, so none is downloaded for it. */
function chooseToolchain(cargo, named = process.env.RUSTUP_TOOLCHAIN) {
    const hostOf = (env) => /^host: (.*)/m.exec((0,_tools_js__WEBPACK_IMPORTED_MODULE_4__/* .askTool */ .C8)([rustcOf(cargo), '-vV'], { env }).answer)?.[1];
    const wanted = { RUSTUP_TOOLCHAIN: named };
    const host = hostOf({ ...wanted, ...(named?.startsWith('nightly') && { RUSTUP_AUTO_INSTALL: '0' }) });
    if (host)
        return { host, env: wanted };
    const rustup = (0,_tools_js__WEBPACK_IMPORTED_MODULE_4__/* .findTool */ .SG)('rustup', [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(cargo)]) ?? 'rustup';
    const usual = (0,_tools_js__WEBPACK_IMPORTED_MODULE_4__/* .askTool */ .C8)([rustup, 'default'], { cwd: '/', env: { RUSTUP_TOOLCHAIN: undefined } }).answer.split(/\s/)[0];
    const env = { RUSTUP_TOOLCHAIN: usual };
    const usualHost = usual && hostOf(env);
    if (!usualHost)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`rustc does not run. ${INSTALL}`);
    (0,_tools_js__WEBPACK_IMPORTED_MODULE_4__/* .say */ .cv)(`The Rust toolchain that the project names is not installed, so ${usual} is used.`);
    return { host: usualHost, env };
}


/***/ }),

/***/ 70741:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ askTool),
/* harmony export */   SG: () => (/* binding */ findTool),
/* harmony export */   cv: () => (/* binding */ say),
/* harmony export */   qI: () => (/* binding */ runTool),
/* harmony export */   uO: () => (/* binding */ usersOwnFlags)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19066);
// Runs a language's own programs from inside a build.





/** On the PATH, or else where its installer puts it. `ours` is the folder of the command that stands in for it. */
function findTool(name, usualFolders, ours) {
    return [...(process.env.PATH ?? '').split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter), ...usualFolders]
        .filter((folder) => folder.startsWith('/') && folder !== ours)
        .map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))
        .find(_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isExecutable */ .TV);
}
/** Its output is the build's. Returns its exit status. */
function runTool([program = '', ...args], { cwd, env } = {}) {
    const { status, error } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(program, args, { cwd, env: { ...process.env, ...env }, stdio: 'inherit' });
    if (error)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`Cannot run ${program}: ${error.message}`);
    return status ?? 1;
}
function askTool([program = '', ...args], { cwd, env, limitMs } = {}) {
    const options = {
        cwd,
        env: { ...process.env, ...env },
        encoding: 'utf8',
        timeout: limitMs,
        killSignal: 'SIGKILL',
        maxBuffer: 256 * _host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6,
    };
    const { status, stdout, stderr, error } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(program, args, options);
    return error
        ? { ok: false, answer: '', messages: error.message }
        : { ok: status === 0, answer: stdout, messages: stderr };
}
/** $CFLAGS and $CXXFLAGS without the instrumentation that Leveret has added to them. */
function usersOwnFlags({ flags }) {
    const own = (name) => (process.env[name] ?? '').replace(flags.join(' '), '').trim();
    return { CFLAGS: own('CFLAGS'), CXXFLAGS: own('CXXFLAGS') };
}
function say(message) {
    process.stderr.write(`${message}\n`);
}


/***/ }),

/***/ 70988:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ blank),
/* harmony export */   r: () => (/* binding */ squeeze)
/* harmony export */ });
/** Spaces in place of the text, so that what follows keeps its line and its column. */
const blank = (text) => text.replace(/[^\n]/g, ' ');
const squeeze = (text) => text.replace(/\s+/g, '');


/***/ })

};
;