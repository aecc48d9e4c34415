"use strict";
exports.id = 8128;
exports.ids = [8128];
exports.modules = {

/***/ 34463:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A5: () => (/* binding */ optionsFor),
/* harmony export */   DX: () => (/* binding */ FAIL_KINDS),
/* harmony export */   SK: () => (/* binding */ FAIL_STATUSES),
/* harmony export */   X5: () => (/* binding */ TARGET_KEYS),
/* harmony export */   lO: () => (/* binding */ SANITIZERS),
/* harmony export */   lw: () => (/* binding */ OPTIONS),
/* harmony export */   oC: () => (/* binding */ SEVERITIES),
/* harmony export */   ti: () => (/* binding */ describeOption)
/* harmony export */ });
/* unused harmony export TECHNIQUES */
/* harmony import */ var _engine_types_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59856);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19066);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69699);
// Every option, once. Flags, action inputs, leveret.yml keys, the schema and the reference derive from this.



const MODES = ['auto', 'pr', 'nightly', 'regression', 'merge'];
const SANITIZERS = ['address', 'undefined', 'memory', 'thread', 'leak', 'none'];
const LANGUAGE_NAMES = ['auto', 'c', 'c++', 'rust', 'go'];
const FAIL_STATUSES = ['new', 'known', 'preexisting', 'unproven', 'flaky'];
const FAIL_KINDS = ['crashes', 'timeouts', 'leaks', 'memory'];
const SEVERITIES = ['low', 'medium', 'high', 'critical'];
const FAIL_TERMS = [...FAIL_STATUSES, 'any', ...FAIL_KINDS, ...SEVERITIES, 'never'];
const TECHNIQUES = [
    'aim',
    'binary-strings',
    'checksums',
    'colourisation',
    'lookups',
    'compares',
    'custom-mutator',
    'deep-stacks',
    'deterministic',
    'donors',
    'edits',
    'extracts',
    'flip-tokens',
    'focus',
    'growth',
    'havoc',
    'hungry-inputs',
    'input-to-state',
    'keywords',
    'nesting',
    'encodings',
    'boundaries',
    'records',
    'payloads',
    'packing',
    'leaks',
    'learned-tokens',
    'new-paths',
    'quantities',
    'sanitizer-havoc',
    'splice',
    'templates',
    'trim',
    'value-profile',
];
const EVERYWHERE = ['input', 'file'];
const PER_TARGET = ['input', 'file', 'target'];
const paths = (placeholder) => _values_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae(placeholder), /\n/, placeholder);
const OPTIONS = {
    build: {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq('CMD'),
        about: "Shell command that leaves the fuzz targets in $OUT, under OSS-Fuzz's contract.",
        otherwise: ".clusterfuzzlite/build.sh, or else the project's Rust and Go fuzz targets",
        places: EVERYWHERE,
    },
    language: {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL(LANGUAGE_NAMES, { cpp: 'c++', cxx: 'c++', golang: 'go' }),
        about: "The language of the targets. auto goes by the build command, or else by the project's files.",
        otherwise: 'auto',
        places: EVERYWHERE,
    },
    time: {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .duration */ .p0,
        about: 'Wall-clock time for everything but compiling and transfers, like 90s, 5m or 1h30m.',
        otherwise: '5m',
        places: EVERYWHERE,
    },
    mode: {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL(MODES),
        about: 'What the run is for. auto is pr for a pull request and nightly otherwise.',
        otherwise: 'auto',
        places: EVERYWHERE,
    },
    sanitizers: {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL(SANITIZERS, { asan: 'address', ubsan: 'undefined', msan: 'memory', tsan: 'thread', lsan: 'leak' })),
        about: `Any of ${SANITIZERS.join(', ')}.`,
        otherwise: 'address, but none for Go and for Rust without unsafe code',
        places: EVERYWHERE,
    },
    targets: {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq('NAME'), /[\n,]|\s+/),
        about: 'Names or glob patterns of the targets to fuzz.',
        otherwise: 'all',
        places: EVERYWHERE,
    },
    seeds: {
        kind: paths('PATH'),
        about: 'Folders, files or zip archives of inputs to start from, or AFL++ output folders.',
        places: PER_TARGET,
    },
    jobs: {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9(1, 1024),
        about: 'Workers that fuzz at once.',
        otherwise: 'the usable cores',
        places: EVERYWHERE,
    },
    base: {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq('REV'),
        about: 'The commit that a pull request is compared with.',
        otherwise: "the pull request's base",
        places: EVERYWHERE,
    },
    'default-branch': {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq('BRANCH'),
        about: 'The branch whose runs make a bug known, curate the corpus, and file and close issues.',
        otherwise: 'what the CI system or the remote says',
        places: EVERYWHERE,
    },
    store: {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .scalar */ .d_('DIR|URL', { type: 'string' }, (text, folder) => /^(off|no|false)$/i.test(text)
            ? 'none'
            : /^(cache$|none$|[a-z0-9]+:\/\/)/i.test(text)
                ? text
                : _values_js__WEBPACK_IMPORTED_MODULE_2__/* .resolvePath */ .o1(folder, text)),
        about: 'Where corpora live between runs: a folder, s3://BUCKET/PREFIX, cache (in the action) or none.',
        otherwise: 'cache in the action, else .leveret/store',
        places: EVERYWHERE,
    },
    'spare-copy': {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9(0, 400),
        about: "For how many days the action keeps each daily copy of the cache's corpus as an artifact; 0 for no copy.",
        otherwise: '35',
        places: EVERYWHERE,
    },
    shard: { kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .shard */ .B5, about: 'This job is shard I of N. A job in merge mode joins them.', places: ['input'] },
    'fail-on': {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL(FAIL_TERMS, {
            all: 'any',
            none: 'never',
            crash: 'crashes',
            timeout: 'timeouts',
            leak: 'leaks',
            oom: 'memory',
        })),
        about: `Which findings fail the run: statuses (${FAIL_STATUSES.join(', ')}, any), kinds (${FAIL_KINDS.join(', ')}) and a least severity (${SEVERITIES.join(', ')}); or never.`,
        otherwise: 'new',
        places: EVERYWHERE,
    },
    'file-issues': {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt,
        about: 'File, reopen and close one issue for each bug.',
        otherwise: 'on the default branch, in CI, with a token',
        places: EVERYWHERE,
    },
    'issue-repository': {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .matching */ .wC('OWNER/NAME', /^[\w.-]+(\/[\w.-]+)+$/, 'a repository. Write OWNER/NAME'),
        about: 'The repository that gets the issues.',
        otherwise: 'this one',
        places: EVERYWHERE,
    },
    'max-issues': {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9(0, 50),
        about: 'The most issues that one run files.',
        otherwise: '10',
        places: EVERYWHERE,
    },
    bisect: {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .orNever */ .A8(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .duration */ .p0),
        about: 'How long a nightly run may spend, beside its time, on finding the commits that brought and fixed bugs; 0 for never.',
        otherwise: 'a fifth of the time, from 1m to 10m',
        places: EVERYWHERE,
    },
    disclosure: {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL(['public', 'private']),
        about: 'private keeps stacks and inputs out of everything that the public can read.',
        otherwise: 'public',
        places: EVERYWHERE,
    },
    'encrypt-to': {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .matching */ .wC('KEY', /^age1[a-z0-9]{50,}$/, 'an age public key, which starts with age1'), /[\s,]+/, 'KEY'),
        about: 'age public keys that the archive of findings is encrypted to.',
        places: EVERYWHERE,
    },
    comment: {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt,
        about: 'Keep one comment on the pull request up to date.',
        otherwise: 'true',
        places: EVERYWHERE,
    },
    config: { kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae('FILE'), about: 'The config file.', otherwise: 'leveret.yml', places: ['input'] },
    'working-directory': {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae('DIR'),
        about: "The project's root. Other paths start from it.",
        otherwise: '.',
        places: ['input'],
    },
    out: { kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae('DIR'), about: 'Where the results go.', otherwise: '.leveret/out', places: EVERYWHERE },
    dict: {
        kind: paths('FILE'),
        about: 'AFL or libFuzzer dictionaries, or folders with one token in each file.',
        places: PER_TARGET,
    },
    templates: {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .scalar */ .d_('NAME', { type: 'string' }, (text) => text.toLowerCase())),
        about: 'Formats whose built-in seeds and dictionary to use, like json or png; or none.',
        otherwise: 'all, for a target without seeds',
        places: PER_TARGET,
    },
    timeout: {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .orUnlimited */ .PW(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .duration */ .p0, 0, _values_js__WEBPACK_IMPORTED_MODULE_2__/* .LONGEST_TIME_MS */ .ac),
        about: 'How long one input may take; 0 for no limit.',
        otherwise: 'a tenth of the time, from 1s to 10s',
        places: PER_TARGET,
    },
    memory: {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .orUnlimited */ .PW(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .size */ .Ej(_host_text_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6, 16 * _host_text_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6, _host_text_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6 * _host_text_js__WEBPACK_IMPORTED_MODULE_1__/* .MIB */ .D6, 'Write it like 512M or 2G, from 16M to 1T, or 0 for no limit.'), 0, 0),
        about: 'How much memory a target may use. A bare number is MiB; 0 is no limit.',
        otherwise: '2560M',
        places: PER_TARGET,
    },
    'max-len': {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .orUnlimited */ .PW(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .size */ .Ej(1, 1, _engine_types_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_INPUT_BYTES */ .su, 'Write it like 4096 or 64K, from 1 to 16M.'), 0, undefined),
        about: 'The longest input to try, in bytes.',
        otherwise: '1M, or the longest seed',
        places: PER_TARGET,
    },
    runs: {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .orUnlimited */ .PW(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9(1), -1, undefined),
        about: 'Stop each target after this many executions; -1 for no limit.',
        places: EVERYWHERE,
    },
    seed: {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9(0),
        about: 'The seed of randomness. With runs and one job, a run repeats.',
        otherwise: 'random',
        places: EVERYWHERE,
    },
    'fail-fast': { kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, about: 'Stop at the first finding.', otherwise: 'false', places: EVERYWHERE },
    'fast-build': {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL(['auto', 'always', 'never']),
        about: 'Whether to search on a second build without sanitizers. auto skips it when compiling takes longer than the time.',
        otherwise: 'auto',
        places: EVERYWHERE,
    },
    'build-cache': {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL(['auto', 'off']),
        about: 'Whether compiled objects are kept between runs, so that unchanged files are not compiled again.',
        otherwise: 'auto',
        places: EVERYWHERE,
    },
    schedule: {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL(_engine_types_js__WEBPACK_IMPORTED_MODULE_0__/* .SCHEDULES */ .Hj)),
        about: `Power schedules, one for each job in turn: ${_engine_types_js__WEBPACK_IMPORTED_MODULE_0__/* .SCHEDULES */ .Hj.join(', ')}.`,
        otherwise: 'all, in that order',
        places: EVERYWHERE,
    },
    mutator: {
        kind: paths('FILE'),
        about: 'AFL++ custom mutators: shared libraries or Python files.',
        otherwise: '$AFL_CUSTOM_MUTATOR_LIBRARY and $AFL_PYTHON_MODULE',
        places: PER_TARGET,
    },
    'mutator-only': {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt,
        about: 'Use the custom mutators alone.',
        otherwise: '$AFL_CUSTOM_MUTATOR_ONLY',
        places: PER_TARGET,
    },
    without: {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL(TECHNIQUES)),
        about: 'Search techniques to switch off, to measure what they earn.',
        places: [],
    },
    'sync-dir': {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae('DIR'),
        about: "An AFL++ campaign's output folder, to join as one more instance.",
        places: [],
    },
    binary: {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt,
        about: 'Get coverage of an uninstrumented program: from breakpoints where they work, or else from QEMU.',
        places: [],
    },
    'binary-libs': {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq('NAME')),
        about: 'With --binary, also cover the libraries with these in their names, or at these paths.',
        places: [],
    },
    qemu: { kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, about: 'Get coverage of an uninstrumented program from QEMU.', places: [] },
    'qemu-libs': {
        kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq('NAME')),
        about: 'Under QEMU, also cover the libraries with these in their names.',
        places: [],
    },
    blind: { kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, about: 'Fuzz an uninstrumented program without coverage.', places: [] },
};
function optionsFor(place) {
    return Object.keys(OPTIONS).filter((name) => OPTIONS[name].places.includes(place));
}
/** What only a target's entry in leveret.yml can set. */
const TARGET_KEYS = {
    args: {
        kind: {
            ..._values_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq('ARG')),
            parse: (texts) => (texts.length === 1 ? (texts[0] ?? '').trim().split(/\s+/) : texts),
        },
        about: 'Arguments for the target. @@ stands for the input file.',
    },
    weight: { kind: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .weight */ .VA, about: "The target's share of the time, against the others' 1." },
};
function describeOption(name) {
    const { about, otherwise } = OPTIONS[name];
    return otherwise ? `${about} Default: ${otherwise}.` : about;
}


/***/ }),

/***/ 69699:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A8: () => (/* binding */ orNever),
/* harmony export */   Ae: () => (/* binding */ path),
/* harmony export */   B5: () => (/* binding */ shard),
/* harmony export */   Ej: () => (/* binding */ size),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   PW: () => (/* binding */ orUnlimited),
/* harmony export */   Qp: () => (/* binding */ ValueError),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   VA: () => (/* binding */ weight),
/* harmony export */   ZA: () => (/* binding */ suggest),
/* harmony export */   ac: () => (/* binding */ LONGEST_TIME_MS),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   d_: () => (/* binding */ scalar),
/* harmony export */   o1: () => (/* binding */ resolvePath),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   wC: () => (/* binding */ matching),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21916);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19066);




/** A value that cannot be read. Whoever knows where it came from says so. */
class ValueError extends Error {
}
function suggest(wrong, known) {
    const nearest = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_2__/* .closest */ .kp)(wrong.toLowerCase(), known);
    const near = known.length > 0 && (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_2__/* .distance */ .Io)(wrong.toLowerCase(), nearest) <= Math.max(2, wrong.length / 2);
    return near ? `Did you mean "${nearest}"?` : `Choose from: ${known.join(', ')}.`;
}
function scalar(placeholder, schema, parse) {
    return {
        placeholder,
        schema,
        parse(texts, folder) {
            const [text] = texts;
            if (text === undefined || texts.length > 1)
                throw new ValueError('it takes one value, not a list.');
            return parse(text.trim(), folder);
        },
    };
}
function listOf(item, separator = /[\s,]+/, placeholder = 'LIST') {
    return {
        placeholder,
        repeatable: true,
        schema: { anyOf: [{ type: 'string' }, { type: 'array', items: item.schema }] },
        parse: (texts, folder) => texts
            .flatMap((text) => text.split(separator))
            .filter((text) => text.trim() !== '')
            .map((text) => item.parse([text], folder)),
    };
}
const text = (placeholder) => scalar(placeholder, { type: 'string' }, (value) => value);
/** No shell reads a config file or an action's input, so a leading tilde is expanded here. */
function resolvePath(folder, path) {
    if (/^~(\/|$)/.test(path))
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), path.slice(1));
    if (/^~[\w.-]+\//.test(path))
        throw new ValueError(`"${path}" is in another user's home. Write the whole path, or ./${path} for a folder here.`);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, path);
}
const path = (placeholder) => scalar(placeholder, { type: 'string' }, (value, folder) => resolvePath(folder, value));
/** Also takes libFuzzer's `number` and AFL++'s `none` for no limit, and reads them as `unlimited`. */
function orUnlimited(kind, number, unlimited) {
    const words = [String(number), 'none', 'unlimited'];
    return {
        ...kind,
        schema: { anyOf: [kind.schema, { enum: [number, ...words.slice(1)] }] },
        parse: (texts, folder) => texts.length === 1 && words.includes(texts.join().trim().toLowerCase()) ? unlimited : kind.parse(texts, folder),
    };
}
/** A time that may also be switched off, which is read as zero. */
function orNever(kind) {
    return {
        ...kind,
        schema: { anyOf: [kind.schema, { const: false }] },
        parse: (texts, folder) => /^(0+\s*[smh]?|never|off|no|none|false)$/i.test(texts.join().trim()) ? 0 : kind.parse(texts, folder),
    };
}
function oneOf(choices, aliases = {}) {
    return scalar(choices.join('|'), { enum: choices }, (value) => {
        const name = value.toLowerCase();
        const choice = choices.find((candidate) => candidate === name) ?? (Object.hasOwn(aliases, name) ? aliases[name] : undefined);
        if (choice === undefined)
            throw new ValueError(`"${value}" is not known. ${suggest(value, choices)}`);
        return choice;
    });
}
const flag = scalar('BOOL', { type: 'boolean' }, (value) => {
    if (/^(true|yes|on|1)$/i.test(value))
        return true;
    if (/^(false|no|off|0)$/i.test(value))
        return false;
    throw new ValueError(`"${value}" is neither true nor false.`);
});
function count(least, most = Number.MAX_SAFE_INTEGER) {
    return scalar('N', { type: 'integer', minimum: least, maximum: most }, (value) => {
        const number = /^\d[\d_]*$|^\d{1,3}(,\d{3})+$|^\d+e\d+$/i.test(value) ? Number(value.replace(/[_,]/g, '')) : NaN;
        if (number >= least && number <= most)
            return number;
        const range = most === Number.MAX_SAFE_INTEGER ? `from ${String(least)} up` : `from ${String(least)} to ${String(most)}`;
        throw new ValueError(`"${value}" is not a whole number ${range}.`);
    });
}
const weight = scalar('N', { type: 'number', exclusiveMinimum: 0 }, (value) => {
    if (Number(value) > 0 && Number.isFinite(Number(value)))
        return Number(value);
    throw new ValueError(`"${value}" is not a number above zero.`);
});
const MILLISECONDS = [
    [/^ms$/, 1],
    [/^(s|secs?|seconds?)$/, 1000],
    [/^(m|mins?|minutes?)$/, 60_000],
    [/^(h|hrs?|hours?)$/, 3600_000],
    [/^(d|days?)$/, 24 * 3600_000],
];
/** Timers overflow at 24.8 days. */
const LONGEST_TIME_MS = 20 * 24 * 3600_000;
/** In milliseconds. A bare number is seconds. */
const duration = scalar('D', { type: ['string', 'number'] }, (value) => {
    const spelled = /^[\d.]+$/.test(value) ? `${value}s` : value.toLowerCase();
    let total = 0;
    const rest = spelled.replace(/(\d+(?:\.\d+)?|\.\d+)\s*([a-z]+)\s*/g, (_, amount, unit) => {
        total += Number(amount) * (MILLISECONDS.find(([pattern]) => pattern.test(unit))?.[1] ?? NaN);
        return '';
    });
    if (rest === '' && total >= 1 && total <= LONGEST_TIME_MS)
        return total;
    throw new ValueError(`"${value}" is not a time above zero and up to 20 days. Write it like 90, 90s, 5m or 1h30m.`);
});
/** In bytes. A bare number counts `unit`s. */
function size(unit, least, most, advice) {
    return scalar('SIZE', { type: ['string', 'integer'] }, (value) => {
        const [, amount, suffix = '', bytes] = /^(\d+(?:\.\d+)?)\s*(?:([kmgt])i?)?(b)?$/i.exec(value) ?? [];
        const scale = { k: _host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .KIB */ .nH, m: _host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6, g: _host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .KIB */ .nH * _host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6, t: _host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6 * _host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6 }[suffix.toLowerCase()] ?? (bytes ? 1 : unit);
        const total = Math.floor(Number(amount) * scale);
        if (total >= least && total <= most)
            return total;
        throw new ValueError(`"${value}" is not a size that can be used. ${advice}`);
    });
}
function matching(placeholder, pattern, advice) {
    return scalar(placeholder, { type: 'string', pattern: pattern.source }, (value) => {
        if (pattern.test(value))
            return value;
        throw new ValueError(`"${value}" is not ${advice}.`);
    });
}
const shard = scalar('I/N', { type: 'string' }, (value) => {
    const [index = 0, total = 0] = (/^(\d+)\s*\/\s*(\d+)$/.exec(value) ?? []).slice(1).map(Number);
    if (index >= 1 && index <= total)
        return { index, total };
    throw new ValueError(`"${value}" is not a shard. Write I/N with I from 1 to N, like 2/4.`);
});


/***/ }),

/***/ 59856:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C_: () => (/* binding */ SHARINGS),
/* harmony export */   Hj: () => (/* binding */ SCHEDULES),
/* harmony export */   _E: () => (/* binding */ NO_LESSONS),
/* harmony export */   su: () => (/* binding */ MAX_INPUT_BYTES),
/* harmony export */   wL: () => (/* binding */ BYTE_CLASSES),
/* harmony export */   yv: () => (/* binding */ PROTOCOLS)
/* harmony export */ });
// The addon's interface. native/addon/values.cc converts the same shapes.
/** In the order of the engine's enum. */
const SCHEDULES = ['explore', 'fast', 'exploit', 'rare', 'mmopt', 'coe'];
/** In the order of the engine's enum. */
const BYTE_CLASSES = ['no-op', 'superficial', 'critical', 'magic', 'length', 'checksum', 'checksummed'];
/** In the order of the engine's enum. */
const PROTOCOLS = ['leveret', 'afl', 'blind', 'binary'];
/** In the order of the engine's enum: how a process of a target gets on with others. */
const SHARINGS = ['freely', 'in-turns', 'never'];
const MAX_INPUT_BYTES = 16 * 1024 * 1024;
const NO_LESSONS = { tokens: [], edits: [], yields: [] };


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


/***/ })

};
;