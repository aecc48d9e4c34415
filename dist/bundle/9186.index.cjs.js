"use strict";
exports.id = 9186;
exports.ids = [9186];
exports.modules = {

/***/ 31031:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ RANKS),
/* harmony export */   I: () => (/* binding */ rankOf)
/* harmony export */ });
// Which starting inputs run first. It matters when there is no time for them all.
/** Up to this many given seeds are taken for regression tests. More are a corpus. */
const FEW_SEEDS = 2000;
/** The urgent are those that a change adds. */
const RANKS = { urgent: 0, regressionTest: 1, favoured: 2, usual: 3, backlog: 4 };
/**
 * A change meets all that the corpus reaches as early as can be. Any other run has the short inputs first, which make
 * the better parents. What no run has had time for comes last, so that it does not crowd out what earlier runs found.
 */
function rankOf({ givenAmong, stored }, judgesChange) {
    const isRegressionTest = givenAmong !== undefined && givenAmong <= FEW_SEEDS;
    if (isRegressionTest)
        return judgesChange ? RANKS.regressionTest : RANKS.usual;
    if (stored === 'favoured' && judgesChange)
        return RANKS.favoured;
    const isUntried = stored ? stored === 'unreplayed' : givenAmong !== undefined;
    return isUntried ? RANKS.backlog : RANKS.usual;
}


/***/ }),

/***/ 21019:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ openSources),
/* harmony export */   k: () => (/* binding */ withExaminer)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _debug_info_source_map_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83773);
/* harmony import */ var _gate_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36864);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _triage_examiner_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90900);





/** Outside git a folder may be anything, such as a home. Only a project's is listed. */
function listProject(root) {
    try {
        return (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listFiles */ .CS)(root).map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(root, path));
    }
    catch {
        return [];
    }
}
/** The checkout's files, for telling what a build's debug information refers to. */
async function openSources(repository, root, isProject, change) {
    const folder = repository?.root ?? root;
    const listed = await repository?.listFiles('--cached', '--others', '--exclude-standard');
    const files = (listed ?? (isProject ? listProject(root) : [])).filter((file) => !/(^|\/)\.leveret\//.test(file));
    const changed = change?.files.flatMap(({ path, hunks }) => (path && hunks.length > 0 ? [path] : [])) ?? [];
    return new _debug_info_source_map_js__WEBPACK_IMPORTED_MODULE_1__/* .SourceMap */ .o({ folder, recordedAs: folder, files, changed });
}
/** For the tools that replay inputs outside a run. */
async function withExaminer({ settings, log }, use) {
    const examiner = new _triage_examiner_js__WEBPACK_IMPORTED_MODULE_4__/* .Examiner */ .o(await openSources(await _gate_git_js__WEBPACK_IMPORTED_MODULE_2__/* .Repository */ .L.around(settings.root), settings.root, false), log);
    try {
        return await use(examiner);
    }
    finally {
        examiner.close();
    }
}


/***/ }),

/***/ 8107:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ gatherStartingInputs)
/* harmony export */ });
/* harmony import */ var _corpus_dictionary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68383);
/* harmony import */ var _corpus_inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61274);
/* harmony import */ var _corpus_seeds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91497);
/* harmony import */ var _corpus_templates_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59972);
/* harmony import */ var _toolchain_target_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65633);
/* harmony import */ var _replay_order_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31031);
// What one target's search starts from: its seeds and its tokens.






function storedAs({ inputs, favoured, unreplayed }, name) {
    if (!inputs.has(name))
        return undefined;
    return favoured.has(name) ? 'favoured' : unreplayed.has(name) ? 'unreplayed' : 'replayed';
}
async function givenSeeds(target, allTargets, log) {
    const lists = [];
    for (const path of (target.values.seeds ?? []).flatMap((folder) => (0,_corpus_seeds_js__WEBPACK_IMPORTED_MODULE_2__/* .seedsOfTarget */ .v5)(folder, target.name, allTargets) ?? [])) {
        lists.push((await (0,_corpus_seeds_js__WEBPACK_IMPORTED_MODULE_2__/* .readInputs */ .Ko)(path, log)).map(({ data }) => data));
        if (lists.at(-1)?.length === 0)
            log.warn(`There are no seeds in ${path}.`);
    }
    return lists.flat();
}
/** Any template may lend a seed to a target that has none, but a dictionary only when it is named. */
function chooseTemplates({ name, values, mutatesItself }, hasSeeds) {
    const read = (names) => names.map(_corpus_templates_js__WEBPACK_IMPORTED_MODULE_3__/* .readTemplate */ .xV);
    if (values.templates?.includes('none') || values.without?.includes('templates'))
        return { seeds: [], tokens: [] };
    const named = read(values.templates ?? (0,_corpus_templates_js__WEBPACK_IMPORTED_MODULE_3__/* .templatesNamedIn */ .w6)(name));
    const lenders = values.templates ? named : hasSeeds || mutatesItself ? [] : read((0,_corpus_templates_js__WEBPACK_IMPORTED_MODULE_3__/* .templateNames */ .VQ)());
    return { seeds: lenders.flatMap(({ seeds }) => seeds), tokens: named.flatMap(({ tokens }) => tokens) };
}
async function gatherStartingInputs(target, allTargets, restored, { replayOnly, judgesChange }, log) {
    const given = (0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .toInputs */ .LD)(await givenSeeds(target, allTargets, log));
    const templates = chooseTemplates(target, replayOnly || given.size + restored.inputs.size > 0);
    const groups = [given, restored.inputs, (0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .toInputs */ .LD)(templates.seeds)].map(_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .shortestFirst */ .b0);
    const seeds = [...new Map(groups.flat())].map(([name, data]) => {
        return {
            name,
            data,
            studied: restored.studied.has(name),
            rank: (0,_replay_order_js__WEBPACK_IMPORTED_MODULE_5__/* .rankOf */ .I)({ givenAmong: given.has(name) ? given.size : undefined, stored: storedAs(restored, name) }, judgesChange),
            source: restored.inputs.has(name) ? 'restored' : given.has(name) ? 'given' : 'template',
        };
    });
    const dictionaries = [templates.tokens];
    for (const path of target.values.dict ?? [])
        dictionaries.push(await (0,_corpus_dictionary_js__WEBPACK_IMPORTED_MODULE_0__/* .readDictionary */ .dA)(path, log));
    return {
        seeds,
        tokens: dictionaries.flat(),
        binaryStrings: target.values.without?.includes('binary-strings') ? [] : (0,_corpus_dictionary_js__WEBPACK_IMPORTED_MODULE_0__/* .binaryStrings */ .gS)((0,_toolchain_target_js__WEBPACK_IMPORTED_MODULE_4__/* .searchedBuild */ .qq)(target).path),
    };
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

/***/ 49142:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ readCompileUnits)
/* harmony export */ });
/* harmony import */ var _cursor_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92359);

const INLINED_SUBROUTINE = 0x1d;
const ATTRIBUTE = {
    lineTable: 0x10,
    lowPc: 0x11,
    folder: 0x1b,
    ranges: 0x55,
    callFile: 0x58,
    callLine: 0x59,
    addressBase: 0x73,
    rangeListsBase: 0x74,
};
const FORM = { address: 0x01, string: 0x08, stringOffset: 0x0e, indirect: 0x16, constant: 0x21, rangeListIndex: 0x23 };
/** Forms by how they are laid out: a fixed size, a block after its length, an offset, or a variable-length number. */
// prettier-ignore
const SIZES = {
    0x05: 2, 0x06: 4, 0x07: 8, 0x0b: 1, 0x0c: 1, 0x11: 1, 0x12: 2, 0x13: 4, 0x14: 8, 0x1c: 4, 0x1e: 16, 0x20: 8, 0x24: 8,
    0x25: 1, 0x26: 2, 0x27: 3, 0x28: 4, 0x29: 1, 0x2a: 2, 0x2b: 3, 0x2c: 4,
};
const BLOCK_LENGTH_SIZES = { 0x03: 2, 0x04: 4, 0x0a: 1, 0x09: 0, 0x18: 0 };
const OFFSET_FORMS = new Set([0x0e, 0x10, 0x17, 0x1d, 0x1f, 0x1f20, 0x1f21]);
const EMPTY_FORMS = new Set([0x19, FORM.constant]);
function readAbbreviations(cursor) {
    const table = new Map();
    for (let code = cursor.variable(); code; code = cursor.variable()) {
        const abbreviation = { tag: cursor.variable(), fields: [] };
        cursor.at++;
        for (let attribute = cursor.variable(), form = cursor.variable(); attribute;) {
            abbreviation.fields.push({ attribute, form, constant: form === FORM.constant ? cursor.variable(true) : 0 });
            [attribute, form] = [cursor.variable(), cursor.variable()];
        }
        table.set(code, abbreviation);
    }
    return table;
}
class UnitReader {
    section;
    lineTable;
    folder;
    cursor;
    offsetSize;
    version;
    addressSize;
    abbreviations;
    root;
    constructor({ cursor, offsetSize }, section) {
        this.section = section;
        [this.cursor, this.offsetSize, this.version] = [cursor, offsetSize, cursor.unsigned(2)];
        const [unitType, addressSize] = this.version >= 5 ? [cursor.unsigned(1), cursor.unsigned(1)] : [];
        this.abbreviations = readAbbreviations(new _cursor_js__WEBPACK_IMPORTED_MODULE_0__/* .Cursor */ .bs(section('.debug_abbrev'), cursor.unsigned(offsetSize)));
        this.addressSize = addressSize ?? cursor.unsigned(1);
        if ((unitType ?? 1) !== 1)
            throw new RangeError('not a whole compile unit');
        this.root = this.readEntry(this.abbreviations.get(cursor.variable()));
        this.lineTable = this.root.get(ATTRIBUTE.lineTable)?.value;
        const { form, value } = this.root.get(ATTRIBUTE.folder) ?? {};
        const strings = form === FORM.string ? cursor.bytes : form === FORM.stringOffset ? section('.debug_str') : undefined;
        this.folder = strings && new _cursor_js__WEBPACK_IMPORTED_MODULE_0__/* .Cursor */ .bs(strings, value).text();
    }
    inlinedCalls() {
        const calls = [];
        (0,_cursor_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessDamaged */ .Ak)(() => {
            while (this.cursor.at < this.cursor.bytes.length) {
                const abbreviation = this.abbreviations.get(this.cursor.variable());
                const entry = this.readEntry(abbreviation);
                const [file, line] = [entry.get(ATTRIBUTE.callFile)?.value, entry.get(ATTRIBUTE.callLine)?.value];
                if (abbreviation?.tag !== INLINED_SUBROUTINE || file === undefined || !line)
                    continue;
                for (const address of this.startsOf(entry))
                    calls.push({ file, line, address });
            }
        });
        return calls;
    }
    readEntry(abbreviation) {
        return new Map(abbreviation?.fields.map(({ attribute, form, constant }) => [
            attribute,
            { form, value: EMPTY_FORMS.has(form) ? constant : this.readValue(form) },
        ]));
    }
    /** Of a string or a block: where it starts. */
    readValue(form) {
        const { cursor } = this;
        const [start, size, lengthSize] = [cursor.at, SIZES[form], BLOCK_LENGTH_SIZES[form]];
        if (size)
            return cursor.unsigned(size);
        if (form === FORM.address)
            return cursor.unsigned(this.addressSize);
        if (OFFSET_FORMS.has(form))
            return cursor.unsigned(this.offsetSize);
        if (form === FORM.indirect)
            return this.readValue(cursor.variable());
        if (form === FORM.string)
            cursor.text();
        else if (lengthSize === undefined)
            return cursor.variable();
        else
            cursor.at = (lengthSize ? cursor.unsigned(lengthSize) : cursor.variable()) + cursor.at;
        return start;
    }
    indexedAddress(index) {
        const base = this.root.get(ATTRIBUTE.addressBase)?.value ?? 0;
        return new _cursor_js__WEBPACK_IMPORTED_MODULE_0__/* .Cursor */ .bs(this.section('.debug_addr'), base + index * this.addressSize).unsigned(this.addressSize);
    }
    lowPc(entry) {
        const low = entry.get(ATTRIBUTE.lowPc);
        return low && (low.form === FORM.address ? low.value : this.indexedAddress(low.value));
    }
    /** Inlined code may lie in several pieces, and any of them may be the one that runs. */
    startsOf(entry) {
        const ranges = entry.get(ATTRIBUTE.ranges);
        if (!ranges)
            return [this.lowPc(entry) ?? []].flat();
        if (this.version < 5)
            return this.readRanges(new _cursor_js__WEBPACK_IMPORTED_MODULE_0__/* .Cursor */ .bs(this.section('.debug_ranges'), ranges.value));
        const lists = this.section('.debug_rnglists');
        if (ranges.form !== FORM.rangeListIndex)
            return this.readRangeList(new _cursor_js__WEBPACK_IMPORTED_MODULE_0__/* .Cursor */ .bs(lists, ranges.value));
        const base = this.root.get(ATTRIBUTE.rangeListsBase)?.value ?? 0;
        const offset = new _cursor_js__WEBPACK_IMPORTED_MODULE_0__/* .Cursor */ .bs(lists, base + ranges.value * this.offsetSize).unsigned(this.offsetSize);
        return this.readRangeList(new _cursor_js__WEBPACK_IMPORTED_MODULE_0__/* .Cursor */ .bs(lists, base + offset));
    }
    readRanges(cursor) {
        const setsBase = 256 ** Math.min(this.addressSize, 6) - 1;
        const starts = [];
        for (let base = this.lowPc(this.root) ?? 0;;) {
            const [start, end] = [cursor.unsigned(this.addressSize), cursor.unsigned(this.addressSize)];
            if (start === 0 && end === 0)
                return starts;
            if (start === setsBase)
                base = end;
            else if (end > start)
                starts.push(base + start);
        }
    }
    /** The kinds of entry are DWARF 5's DW_RLE_ codes. */
    readRangeList(cursor) {
        const starts = [];
        let base = this.lowPc(this.root) ?? 0;
        for (let kind = cursor.unsigned(1); kind; kind = cursor.unsigned(1)) {
            const first = kind <= 4 ? cursor.variable() : cursor.unsigned(this.addressSize);
            const address = kind <= 3 ? this.indexedAddress(first) : kind === 4 ? base + first : first;
            if (kind === 1 || kind === 5)
                base = address;
            else if ((kind === 6 ? cursor.unsigned(this.addressSize) : cursor.variable()) !== first)
                starts.push(address);
        }
        return starts;
    }
}
/** By the offset of each unit's line table. */
function readCompileUnits(elf) {
    const sections = new Map();
    const section = (name) => sections.get(name) ?? sections.set(name, elf.read(name)).get(name) ?? Buffer.of();
    const units = new Map();
    for (const contribution of (0,_cursor_js__WEBPACK_IMPORTED_MODULE_0__/* .contributionsIn */ .Rr)(section('.debug_info'))) {
        const unit = (0,_cursor_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessDamaged */ .Ak)(() => new UnitReader(contribution, section));
        if (unit?.lineTable !== undefined)
            units.set(unit.lineTable, unit);
    }
    return units;
}


/***/ }),

/***/ 92359:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ak: () => (/* binding */ unlessDamaged),
/* harmony export */   Rr: () => (/* binding */ contributionsIn),
/* harmony export */   bs: () => (/* binding */ Cursor)
/* harmony export */ });
/** Reads DWARF's numbers and strings. Reading past the end throws a RangeError. */
class Cursor {
    bytes;
    at;
    constructor(bytes, at = 0) {
        this.bytes = bytes;
        this.at = at;
    }
    unsigned(size) {
        this.at += size;
        return this.bytes.readUIntLE(this.at - size, Math.min(size, 6));
    }
    variable(signed = false) {
        for (let value = 0, scale = 1;;) {
            const byte = this.unsigned(1);
            value += (byte & 0x7f) * scale;
            scale *= 128;
            if (byte < 0x80)
                return signed && byte & 0x40 ? value - scale : value;
        }
    }
    text() {
        const end = this.bytes.indexOf(0, this.at);
        if (end < 0)
            throw new RangeError('a string has no end');
        const text = this.bytes.toString('utf8', this.at, end);
        this.at = end + 1;
        return text;
    }
}
function* contributionsIn(section) {
    for (const cursor = new Cursor(section); cursor.at + 12 < section.length;) {
        const offset = cursor.at;
        const short = cursor.unsigned(4);
        const length = short === 0xffffffff ? cursor.unsigned(8) : short;
        const own = new Cursor(section.subarray(cursor.at, (cursor.at += length)));
        yield { offset, offsetSize: short === 0xffffffff ? 8 : 4, cursor: own };
    }
}
/** A part that we cannot read costs only its own lines. */
function unlessDamaged(read) {
    try {
        return read();
    }
    catch (error) {
        if (error instanceof RangeError)
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 31074:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ readLineStarts),
/* harmony export */   u: () => (/* binding */ sourceFilesOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _host_elf_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27124);
/* harmony import */ var _compile_units_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49142);
/* harmony import */ var _cursor_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92359);
// Reads DWARF's line tables, versions 2 to 5: the addresses at which each source line starts.




const FORM = { string: 0x08, stringOffset: 0x0e, lineStringOffset: 0x1f, variable: 0x0f };
const FORM_SIZES = { 0x0b: 1, 0x05: 2, 0x06: 4, 0x07: 8, 0x1e: 16 };
const CONTENT = { path: 1, folder: 2 };
const inFolder = (folder, path) => path.startsWith('/') ? path : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder ?? '', path);
function readEntries(cursor, offsetSize, strings) {
    const formats = Array.from({ length: cursor.unsigned(1) }, () => ({
        content: cursor.variable(),
        form: cursor.variable(),
    }));
    return Array.from({ length: Math.min(cursor.variable(), cursor.bytes.length) }, () => {
        const entry = { path: '', folder: 0 };
        for (const { content, form } of formats) {
            const table = form === FORM.lineStringOffset ? strings.line : form === FORM.stringOffset ? strings.plain : undefined;
            const value = table
                ? new _cursor_js__WEBPACK_IMPORTED_MODULE_3__/* .Cursor */ .bs(table, cursor.unsigned(offsetSize)).text()
                : form === FORM.string
                    ? cursor.text()
                    : form === FORM.variable
                        ? cursor.variable()
                        : cursor.unsigned(FORM_SIZES[form] ?? NaN);
            if (content === CONTENT.path)
                entry.path = String(value);
            if (content === CONTENT.folder)
                entry.folder = Number(value);
        }
        return entry;
    });
}
function readFiles(cursor, version, offsetSize, strings) {
    if (version >= 5) {
        const folders = readEntries(cursor, offsetSize, strings).map(({ path }, _, [first]) => inFolder(first?.path, path));
        return readEntries(cursor, offsetSize, strings).map(({ path, folder }) => inFolder(folders[folder], path));
    }
    const [folders, files] = [[''], ['']];
    for (let folder = cursor.text(); folder; folder = cursor.text())
        folders.push(folder);
    for (let name = cursor.text(); name; name = cursor.text()) {
        files.push(inFolder(folders[cursor.variable()], name));
        cursor.variable();
        cursor.variable();
    }
    return files;
}
function readUnit({ cursor, offsetSize }, unit, strings, choose, isCode, onRow) {
    const version = cursor.unsigned(2);
    if (version >= 5)
        cursor.at += 2;
    const programAt = cursor.unsigned(offsetSize) + cursor.at;
    const step = cursor.unsigned(1);
    if (version >= 4)
        cursor.at++;
    const startsAsStatement = cursor.unsigned(1) !== 0;
    const lineBase = (cursor.unsigned(1) << 24) >> 24;
    const [lineRange, firstSpecial] = [cursor.unsigned(1), cursor.unsigned(1)];
    const operandCounts = Array.from({ length: firstSpecial - 1 }, () => cursor.unsigned(1));
    const files = readFiles(cursor, version, offsetSize, strings).map((path) => path ? choose(inFolder(unit?.folder, path)) : undefined);
    const starts = [];
    if (files.every((file) => file === undefined))
        return starts;
    const initial = { address: 0, file: 1, line: 1, statement: startsAsStatement, live: false };
    let state = { ...initial };
    const emit = () => {
        const file = files[state.file];
        if (state.live)
            onRow?.({ file, line: state.line, address: state.address });
        if (file !== undefined && state.statement && state.live && state.line > 0)
            starts.push({ file, line: state.line, address: state.address });
    };
    for (cursor.at = programAt; cursor.at < cursor.bytes.length;) {
        const opcode = cursor.unsigned(1);
        if (opcode >= firstSpecial) {
            state.address += step * Math.floor((opcode - firstSpecial) / lineRange);
            state.line += lineBase + ((opcode - firstSpecial) % lineRange);
            emit();
        }
        else if (opcode === 0) {
            const next = cursor.variable() + cursor.at;
            const extended = cursor.unsigned(1);
            if (extended === 1)
                state = { ...initial };
            // The linker points the code that it discarded at address zero.
            if (extended === 2)
                state.live = isCode((state.address = cursor.unsigned(next - cursor.at)));
            cursor.at = next;
        }
        else if (opcode === 1)
            emit();
        else if (opcode === 2)
            state.address += step * cursor.variable();
        else if (opcode === 3)
            state.line += cursor.variable(true);
        else if (opcode === 4)
            state.file = cursor.variable();
        else if (opcode === 6)
            state.statement = !state.statement;
        else if (opcode === 8)
            state.address += step * Math.floor((255 - firstSpecial) / lineRange);
        else if (opcode === 9)
            state.address += cursor.unsigned(2);
        else
            for (let operand = 0; operand < (operandCounts[opcode - 1] ?? 0); operand++)
                cursor.variable();
    }
    // A line that only calls an inlined function has no row: all of its code counts as the callee's.
    for (const { file: index, line, address } of unit?.inlinedCalls() ?? []) {
        const file = files[index];
        if (file !== undefined && isCode(address))
            starts.push({ file, line, address });
    }
    return starts;
}
/** For the files that `choose` knows. It is given each path as the debug information records it. */
function readLineStarts(elf, choose, onRow) {
    const strings = { plain: elf.read('.debug_str'), line: elf.read('.debug_line_str') };
    const code = elf.sections.filter(({ flags }) => flags & _host_elf_js__WEBPACK_IMPORTED_MODULE_1__/* .SECTION_EXECUTABLE */ .Nk);
    const isCode = (address) => code.some((section) => address >= section.address && address < section.address + section.size);
    const units = (0,_compile_units_js__WEBPACK_IMPORTED_MODULE_2__/* .readCompileUnits */ .d)(elf);
    return [...(0,_cursor_js__WEBPACK_IMPORTED_MODULE_3__/* .contributionsIn */ .Rr)(elf.read('.debug_line'))].flatMap((table) => (0,_cursor_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessDamaged */ .Ak)(() => readUnit(table, units.get(table.offset), strings, choose, isCode, onRow)) ?? []);
}
/** Every source file that the debug information names. */
function sourceFilesOf(elf) {
    const paths = new Set();
    readLineStarts(elf, (path) => void paths.add(path));
    return [...paths];
}


/***/ }),

/***/ 14441:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IZ: () => (/* binding */ indexesHit),
/* harmony export */   Op: () => (/* binding */ modulesWith),
/* harmony export */   Pg: () => (/* binding */ MOST_WATCHED),
/* harmony export */   XG: () => (/* binding */ modulesOf),
/* harmony export */   Xo: () => (/* binding */ isSystemLibrary),
/* harmony export */   hl: () => (/* binding */ watchLines)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _engine_addon_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74483);
/* harmony import */ var _host_elf_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27124);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51590);
/* harmony import */ var _host_libraries_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48714);
/* harmony import */ var _toolchain_launch_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66535);
// A target with breakpoints on chosen source lines, which says which of them an input runs.







/** The runtime's limits. */
const MOST_WATCHED = { indexes: 1 << 16, breakpoints: 1 << 17 };
const INPUT_TIMEOUT_MS = 100;
const LISTING_MS = 5000;
const isSystemLibrary = (path) => /^\/(usr\/)?lib/.test(path);
/** The program and the project's libraries: those that it is linked with, lie beside it, or load for `inputs`. */
async function modulesOf(target, inputs, signal) {
    if (target.coverage !== 'leveret')
        return [];
    const [primary] = target.builds;
    const program = { ...(0,_toolchain_launch_js__WEBPACK_IMPORTED_MODULE_6__/* .toProgram */ .uY)(target, primary), timeoutMs: INPUT_TIMEOUT_MS };
    const loaded = await (0,_engine_addon_js__WEBPACK_IMPORTED_MODULE_2__/* .useTools */ .DK)(program, LISTING_MS, signal, (tools) => tools.survey(inputs, { listModules: true })).then(({ modules }) => modules.map((path) => (path.startsWith('/') ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(target.cwd, path))), () => []);
    return modulesWith(target, loaded);
}
/** The same without running the target, which is known to load the libraries `loaded`. */
async function modulesWith({ builds: [primary] }, loaded = []) {
    const beside = primary.compiler ? (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(primary.path)).filter((path) => /\.so(\.\d+)*$/.test(path)) : [];
    const libraries = [...(await (0,_host_libraries_js__WEBPACK_IMPORTED_MODULE_5__/* .linkedLibraries */ .z)(primary.path)), ...loaded, ...beside];
    const paths = [primary.path, ...libraries.filter((path) => !isSystemLibrary(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))];
    return [...new Set(paths.map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path)))].flatMap((path) => _host_elf_js__WEBPACK_IMPORTED_MODULE_3__/* .Elf */ .WR.open(path) ?? []);
}
function watchLines(target, breakpoints) {
    const list = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(target.scratch, `watched-lines-${(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .uniqueSuffix */ .v_)()}`);
    const records = breakpoints.map(({ index, address, module }) => `${String(index)} ${String(address)} ${module}\n`);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(list, [...new Set(records)].join(''));
    return (0,_toolchain_launch_js__WEBPACK_IMPORTED_MODULE_6__/* .toProgram */ .uY)(target, target.builds[0], 'fuzz', { LEVERET_WATCH: list });
}
async function indexesHit(watcher, inputs, limitMs) {
    const { features, statuses, sites } = await (0,_engine_addon_js__WEBPACK_IMPORTED_MODULE_2__/* .useTools */ .DK)({ ...watcher, timeoutMs: INPUT_TIMEOUT_MS }, limitMs, undefined, (tools) => tools.survey(inputs));
    // A library that is loaded late adds its own edges, after the lines.
    const indexes = features.map((feature) => feature >> 3).filter((index) => index < MOST_WATCHED.indexes);
    const crashes = inputs.flatMap((input, at) => (statuses[at] === 'crash' ? [{ input, site: sites[at] ?? 0 }] : []));
    return { indexes, ran: statuses.length, crashes };
}


/***/ })

};
;