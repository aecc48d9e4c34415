"use strict";
exports.id = 2295;
exports.ids = [2295,2952];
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

/***/ 32926:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   build: () => (/* binding */ build)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _campaign_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62952);
/* harmony import */ var _engine_addon_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74483);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _report_out_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13270);
/* harmony import */ var _toolchain_source_builder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97823);
/* harmony import */ var _toolchain_check_target_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9390);







async function buildSources({ context, operands: files, rest: compilerArgs, flags, }) {
    const output = flags.output ?? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(files[0] ?? '').replace(/\.[^.]+$/, '');
    return [...(await (await _toolchain_source_builder_js__WEBPACK_IMPORTED_MODULE_5__.SourceBuilder.create({ files, compilerArgs }, output, context)).buildAll())];
}
async function buildWholeProject({ context, rest, flags }) {
    if (rest.length > 0 || flags.output)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9('-o and compiler arguments go with source files. Name the sources, as in "leveret build parse.c -o parse".');
    (0,_report_out_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .prepareOutFolder */ .OU)(context.settings.out, false);
    await (0,_engine_addon_js__WEBPACK_IMPORTED_MODULE_2__/* .loadEngine */ .ro)(context.log);
    const { targets } = await (0,_campaign_project_js__WEBPACK_IMPORTED_MODULE_1__.buildProject)(context);
    for (const target of targets)
        await (0,_toolchain_check_target_js__WEBPACK_IMPORTED_MODULE_6__/* .checkTarget */ .e)(target, Infinity, context);
    return targets.map(({ name, builds }) => [name, builds]);
}
async function build(invocation) {
    const built = await (invocation.operands.length > 0 ? buildSources(invocation) : buildWholeProject(invocation));
    const targets = built.map(([name, builds]) => ({
        name,
        path: builds[0]?.path,
        builds: builds.map((one) => ({ name: one.name, path: one.path, compiler: one.compiler })),
    }));
    invocation.terminal.result({ schema: 1, targets }, targets.map(({ path }) => path).join('\n'));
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

/***/ 42285:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hs: () => (/* binding */ hunksOf),
/* harmony export */   Hw: () => (/* binding */ isAddedLine),
/* harmony export */   St: () => (/* binding */ readChanges),
/* harmony export */   Ut: () => (/* binding */ hunkKey),
/* harmony export */   Vo: () => (/* binding */ isRemovedLine),
/* harmony export */   _m: () => (/* binding */ isCode),
/* harmony export */   is: () => (/* binding */ diffCommits),
/* harmony export */   kG: () => (/* binding */ linesInBase),
/* harmony export */   kn: () => (/* binding */ codeAmong)
/* harmony export */ });
/* unused harmony export parseDiff */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19066);
/* harmony import */ var _languages_all_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69775);
// What a pull request changes, and how a line of it is found in the base.





const ESCAPES = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
/** Git quotes an odd name as C would, and ends one that has a space with a tab. */
function parsePath(written, prefixed) {
    const name = written.replace(/\t$/, '');
    if (name === '/dev/null')
        return undefined;
    const unescape = (_, octal, char) => octal ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPES[char] ?? char);
    const bytes = name.startsWith('"') ? name.slice(1, -1).replace(/\\(?:([0-7]{3})|(.))/g, unescape) : name;
    return Buffer.from(bytes, 'latin1')
        .toString()
        .slice(prefixed ? 2 : 0);
}
/** Reads `git diff -U0`. */
function parseDiff(diff) {
    const files = [];
    for (const line of diff.toString('latin1').split('\n')) {
        if (line.startsWith('diff --git ')) {
            // Unless it is a rename, whose own lines follow, both halves name the same file.
            const names = line.slice('diff --git '.length);
            const path = parsePath(names.slice((names.length + 1) / 2), true);
            files.push({ path, oldPath: path, hunks: [] });
        }
        const file = files.at(-1);
        const hunk = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@ ?(.*)/.exec(line);
        if (!file)
            continue;
        if (hunk)
            file.hunks.push({
                oldStart: Number(hunk[1]),
                oldCount: Number(hunk[2] ?? 1),
                start: Number(hunk[3]),
                count: Number(hunk[4] ?? 1),
                removed: [],
                added: [],
                heading: hunk[5] ?? '',
            });
        else if (file.hunks.length > 0 && /^[-+]/.test(line))
            file.hunks.at(-1)?.[line.startsWith('+') ? 'added' : 'removed'].push(line.slice(1));
        else if (line.startsWith('rename from '))
            file.oldPath = parsePath(line.slice('rename from '.length), false);
        else if (line.startsWith('rename to '))
            file.path = parsePath(line.slice('rename to '.length), false);
        else if (line.startsWith('new file mode'))
            file.oldPath = undefined;
        else if (line.startsWith('deleted file mode'))
            file.path = undefined;
    }
    return files;
}
const DIFF_OPTIONS = [
    '-U0',
    '-M',
    '--no-color',
    '--no-ext-diff',
    '--no-textconv',
    '--no-relative',
    '--inter-hunk-context=0',
    '--src-prefix=a/',
    '--dst-prefix=b/',
    '--submodule=short',
];
function readUntracked(root, path) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path));
    const text = stats.isFile() && stats.size < _host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6 && isCode(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path), 'latin1') : '';
    // What a parser generator has left in the checkout is nobody's change.
    const added = text === '' || /^#line \d+ "/m.test(text) ? [] : text.split('\n');
    const hunk = { oldStart: 0, oldCount: 0, start: 1, count: added.length, removed: [], added };
    return { path, oldPath: undefined, hunks: added.length > 0 ? [hunk] : [] };
}
/** With one revision, the other side is the checkout. */
async function runDiff(repository, revisions, space, failure) {
    const options = [...DIFF_OPTIONS, ...(space === 'ignored' ? ['--ignore-all-space'] : [])];
    const { ok, stdout, output } = await repository.git(['diff', ...options, ...revisions, '--']);
    if (!ok)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(failure, output);
    return parseDiff(stdout);
}
/** What differs between the base and the files as they are now, committed or not. `ours` are folders to leave out. */
async function readChanges(repository, base, ours, space = 'counts') {
    const tracked = await runDiff(repository, [base], space, 'git could not compare it with the checkout');
    const untracked = (await repository.listFiles('--others', '--exclude-standard')).filter((path) => !/(^|\/)\.leveret\//.test(path) && !ours.some((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(repository.root, path).startsWith(`${folder}/`)));
    return [...tracked, ...untracked.map((path) => readUntracked(repository.root, path))];
}
/** What differs between two commits, but for white space. */
function diffCommits(repository, older, newer) {
    return runDiff(repository, [older, newer], 'ignored', `git could not compare ${older} with ${newer}`);
}
function isCode(path) {
    return _languages_all_js__WEBPACK_IMPORTED_MODULE_4__/* .LANGUAGES */ .Yj.some(({ sources }) => sources.test(path));
}
/** The lines that say something: not those that are blank, a comment or a lone brace. */
function codeAmong(lines) {
    return lines.filter((line) => !/^\s*(\/\/.*|\/\*((?!\*\/).)*(\*\/)?|\*(\s.*|\/|$)|[{};]*)\s*$/.test(line));
}
const hunkKey = (path, { start }) => `${path}:${String(start)}`;
function hunksOf(files, path) {
    return files.find((file) => file.path === path)?.hunks ?? [];
}
/** For a line of the base. */
function isRemovedLine(files, path, line) {
    const hunks = files.find(({ oldPath }) => oldPath === path)?.hunks ?? [];
    return hunks.some(({ oldStart, oldCount }) => line >= oldStart && line < oldStart + oldCount);
}
function isAddedLine(files, path, line) {
    return hunksOf(files, path).some(({ start, count }) => line >= start && line < start + count);
}
/** The lines of the base that a line of the checkout stands for: itself if unchanged, else those that it replaced. */
function linesInBase(files, path, line) {
    const file = files.find((candidate) => candidate.path === path);
    if (!file)
        return { path, first: line, last: line };
    if (!file.oldPath)
        return undefined;
    let shift = 0;
    for (const { oldStart, oldCount, start, count } of file.hunks) {
        if (line >= start && line < start + count)
            return oldCount > 0 ? { path: file.oldPath, first: oldStart, last: oldStart + oldCount - 1 } : undefined;
        if (line > start)
            shift += oldCount - count;
    }
    return { path: file.oldPath, first: line + shift, last: line + shift };
}


/***/ }),

/***/ 86387:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UF: () => (/* binding */ numberedLines),
/* harmony export */   UO: () => (/* binding */ excerptsOf),
/* harmony export */   Up: () => (/* binding */ describeRole),
/* harmony export */   n0: () => (/* binding */ freeingFrames),
/* harmony export */   ps: () => (/* binding */ describeExcerpt),
/* harmony export */   z_: () => (/* binding */ allocatingFrames)
/* harmony export */ });
/* harmony import */ var _triage_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89939);
/* harmony import */ var _triage_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67015);
/* harmony import */ var _source_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53254);
// The source lines around a fault, and around the allocation and the free of the memory that it misuses.



const LINES_AROUND = {
    fault: { above: 4, below: 2 },
    freed: { above: 2, below: 1 },
    allocated: { above: 2, below: 1 },
};
const ROLES = { fault: 'Fails in', freed: 'Freed in', allocated: 'Allocated in' };
function excerptAt(role, frame, read) {
    const text = read(frame.file);
    if (!text || frame.line < 1 || frame.line > text.length)
        return undefined;
    let firstLine = Math.max(1, frame.line - LINES_AROUND[role].above);
    while (firstLine < frame.line && !text[firstLine - 1]?.trim())
        firstLine++;
    const lines = text.slice(firstLine - 1, frame.line + LINES_AROUND[role].below).map(_source_text_js__WEBPACK_IMPORTED_MODULE_2__/* .tidyLine */ .v);
    while (lines.length > frame.line - firstLine + 1 && !lines.at(-1))
        lines.pop();
    const indent = Math.min(...lines.filter(Boolean).map((line) => line.length - line.trimStart().length));
    return { role, ...frame, firstLine, lines: lines.map((line) => line.slice(indent)) };
}
/** A wrapper such as `xmalloc` says nothing of the block. */
function allocatingFrames({ allocated }) {
    const owner = allocated.findIndex((frame) => (0,_triage_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .skipAllocators */ .uw)([{ ...frame, module: '', address: 0 }]));
    return allocated.slice(Math.max(0, owner));
}
function freeingFrames({ freed }) {
    const owner = freed.findIndex((frame) => !/(^|_|::)x?free$/i.test(frame.function));
    return freed.slice(Math.max(0, owner));
}
/** For each stack, its innermost frame whose source can be read. */
function excerptsOf(finding, read) {
    const stacks = [
        ['fault', [...(finding.location ? [finding.location] : []), ...finding.frames]],
        ['freed', freeingFrames(finding)],
        ['allocated', allocatingFrames(finding)],
    ];
    return stacks.flatMap(([role, frames]) => {
        for (const frame of frames) {
            const excerpt = excerptAt(role, frame, read);
            if (excerpt)
                return [excerpt];
        }
        return [];
    });
}
/** Such as "Freed in". A leak has one stack, which is that of the allocation. */
function describeRole({ role }, { type }) {
    return ROLES[type === 'memory-leak' ? 'allocated' : role];
}
function describeExcerpt(excerpt, finding) {
    return `${describeRole(excerpt, finding)} ${excerpt.function}, at ${(0,_triage_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .describeLocation */ .lR)(excerpt)}`;
}
/** As a compiler shows them, with a mark on the line that is meant. */
function numberedLines({ firstLine, line, lines }) {
    const width = String(firstLine + lines.length - 1).length;
    return lines.map((text, index) => `${firstLine + index === line ? '>' : ' '} ${String(firstLine + index).padStart(width)} | ${text}`.trimEnd());
}


/***/ }),

/***/ 72895:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ hexDump)
/* harmony export */ });
const ROW = 16;
/** `paint` may colour the two spellings of the byte at an offset. */
function hexDump(bytes, limit = Infinity, paint = (text) => text) {
    if (bytes.length === 0)
        return '(empty)';
    const rows = [];
    const end = Math.min(bytes.length, limit);
    for (let start = 0; start < end; start += ROW) {
        const row = [...bytes.subarray(start, Math.min(end, start + ROW))];
        const hex = row.map((byte, index) => paint(byte.toString(16).padStart(2, '0'), start + index)).join(' ');
        const text = row
            .map((byte, index) => paint(byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '.', start + index))
            .join('');
        rows.push(`${start.toString(16).padStart(8, '0')}  ${hex}${'   '.repeat(ROW - row.length)}  |${text}|`);
    }
    return [...rows, ...(end < bytes.length ? [`... and ${String(bytes.length - end)} more bytes`] : [])].join('\n');
}


/***/ }),

/***/ 53704:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ describePreview),
/* harmony export */   d: () => (/* binding */ previewInput)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71223);
/* harmony import */ var _triage_sequence_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17514);
/* harmony import */ var _hex_dump_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72895);
// A failing input as people read it: as text where it is text.




const SHOWN = { characters: 1000, lines: 20, dumpedBytes: 128, steps: 6 };
/** An input counts as text with a few odd bytes in it when this share of it is plain. */
const MOSTLY = 0.85;
/** What a page would drop, hide or act on. */
const UNSEEN = /[^\P{C}\n\t]|[^\P{Z} ]/u;
const ESCAPES = { '\\': '\\\\', '\n': '\\n\n', '\r': '\\r', '\t': '\\t' };
const isPlain = (byte) => (byte >= 0x20 && byte < 0x7f) || [9, 10, 13].includes(byte);
function escape(bytes) {
    return bytes
        .toString('latin1')
        .replace(/[^ -[\]-~]| (?![^\n])/g, (char) => ESCAPES[char] ?? `\\x{${Buffer.from(char, 'latin1').toString('hex')}}`);
}
function shorten(text) {
    const start = Array.from(text.slice(0, 2 * SHOWN.characters))
        .slice(0, SHOWN.characters)
        .join('');
    const shown = start.split('\n').slice(0, SHOWN.lines).join('\n');
    return shown.length < text.trimEnd().length ? `${shown}\n... and more` : shown.replace(/\n$/, '');
}
function previewOne(input) {
    const text = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(input) ? input.toString() : '';
    // White space at an end would not be seen, and is often what the bug needs.
    if (text && !UNSEEN.test(text) && !/\s$|[ \t]\n|^\n/.test(text))
        return { form: 'text', shown: shorten(text) };
    const start = input.subarray(0, 2 * SHOWN.characters);
    return start.length > 0 && start.filter(isPlain).length >= MOSTLY * start.length
        ? { form: 'escaped', shown: shorten(escape(start)) }
        : { form: 'hex', shown: (0,_hex_dump_js__WEBPACK_IMPORTED_MODULE_3__/* .hexDump */ .e)(input, SHOWN.dumpedBytes) };
}
const FORMS = { text: 'as text', escaped: 'as text with escapes', hex: 'in hexadecimal', sequence: 'step by step' };
function previewSteps(steps) {
    const described = steps.slice(-SHOWN.steps).map(({ input, repeats }, index, { length }) => {
        const { form, shown } = previewOne(input.subarray(0, SHOWN.dumpedBytes));
        const facts = [(0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(input.length, 'byte'), ...(repeats > 1 ? [`${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .grouped */ .zD)(repeats)} times`] : []), FORMS[form]];
        return `Step ${String(steps.length - length + index + 1)} (${facts.join(', ')}):\n${shown.replace(/^/gm, '  ')}`;
    });
    const earlier = steps.length > SHOWN.steps ? [`After ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(steps.length - SHOWN.steps, 'earlier step')}:`] : [];
    return [...earlier, ...described].join('\n');
}
function previewInput(input) {
    const steps = (0,_triage_sequence_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeSequence */ .eL)(input);
    return { bytes: input.length, ...(steps ? { form: 'sequence', shown: previewSteps(steps) } : previewOne(input)) };
}
function describePreview({ bytes, form }) {
    return `Minimised input, ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(bytes, 'byte')}${bytes > 0 ? `, ${FORMS[form]}` : ''}`;
}


/***/ }),

/***/ 46966:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ax: () => (/* binding */ shortCommit),
/* harmony export */   Bi: () => (/* binding */ TRIAL_OUTCOMES),
/* harmony export */   NH: () => (/* binding */ describePinpoint),
/* harmony export */   tZ: () => (/* binding */ PLAIN)
/* harmony export */ });
const shortCommit = (name) => name.slice(0, 10);
const PLAIN = { commit: shortCommit, subject: (text) => text };
/** Goes after "Introduced by" or "Fixed by". */
function describePinpoint({ commit, range, subject }, spell) {
    const [before, last] = range;
    if (commit)
        return [spell.commit(commit), ...(subject ? [' (', spell.subject(subject), ')'] : [])];
    return before
        ? ['a commit after ', spell.commit(before), ', up to ', spell.commit(last)]
        : [spell.commit(last), ' or an earlier commit'];
}
const TRIAL_OUTCOMES = {
    shows: 'shows the bug',
    passes: 'passes',
    'lacks-code': 'lacks the code',
    'does-not-build': 'does not build',
    'fails-otherwise': 'fails another way',
    unclear: 'is unclear',
};


/***/ }),

/***/ 53254:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ sourceLines),
/* harmony export */   v: () => (/* binding */ tidyLine)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _gate_diff_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42285);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19066);
/* harmony import */ var _toolchain_companions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13379);
// The project's source, for a page that shows it.






const LARGEST_SOURCE = 32 * _host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6;
const LONGEST_LINE = 200;
const TAB_WIDTH = 4;
/**
 * A stack may name any path, so only source files inside the repository are read. With a build, they are read as it
 * compiled them, since a build may patch a file.
 */
function sourceLines(root, build) {
    return (file) => {
        try {
            const own = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file));
            if (file.startsWith('/') || !(0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(root), own) || !(0,_gate_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .isCode */ ._m)(own))
                return undefined;
            const path = (build && (0,_toolchain_companions_js__WEBPACK_IMPORTED_MODULE_5__/* .compiledSource */ .v_)(build, own)) ?? own;
            const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
            if (!stats.isFile() || stats.size > LARGEST_SOURCE)
                return undefined;
            return (0,_host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)).replace(/\n$/, '').split('\n');
        }
        catch {
            return undefined;
        }
    };
}
/** With spaces for its tabs, and short enough to show. */
function tidyLine(line) {
    const spaced = line
        .slice(0, 2 * LONGEST_LINE)
        .split('\t')
        .reduce((text, part) => text + ' '.repeat(TAB_WIDTH - (text.length % TAB_WIDTH)) + part)
        .trimEnd();
    return spaced.length > LONGEST_LINE ? `${spaced.slice(0, LONGEST_LINE)}…` : spaced;
}


/***/ }),

/***/ 9390:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ checkTarget)
/* harmony export */ });
/* harmony import */ var _engine_addon_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74483);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28758);
/* harmony import */ var _find_targets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70868);
/* harmony import */ var _launch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66535);
/* harmony import */ var _sharing_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67330);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65633);
// A first look at a target that has just been built.






/** A harness may turn away a short input before it does anything. */
const PROBES = [Buffer.from('\n'), Buffer.alloc(300, 'probe ')];
/** Starts the target once, so that one which cannot start or shows no coverage is refused before any fuzzing. */
async function checkTarget(target, limitMs, { log, signal }) {
    if (target.coverage !== 'leveret')
        return;
    const [primary] = target.builds;
    const probe = { ...(0,_launch_js__WEBPACK_IMPORTED_MODULE_3__/* .toProgram */ .uY)(target, primary), timeoutMs: 100 };
    const survey = () => (0,_engine_addon_js__WEBPACK_IMPORTED_MODULE_0__/* .useTools */ .DK)(probe, limitMs, signal, (tools) => tools.survey(PROBES, { observe: true }));
    const first = await survey();
    const { edgeCount, statuses, hasMutator } = first;
    if (statuses.length === 0)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .LeveretError */ .o9(`${target.name} did not finish starting up in the time. Give the run more time, or make its initialisation faster.`);
    if (edgeCount === 0)
        throw (0,_find_targets_js__WEBPACK_IMPORTED_MODULE_2__/* .notInstrumented */ .I2)(target.name, _find_targets_js__WEBPACK_IMPORTED_MODULE_2__/* .USE_THE_CONTRACT */ .df);
    target.mutatesItself = hasMutator;
    const conflict = await (0,_sharing_js__WEBPACK_IMPORTED_MODULE_4__/* .observeConflict */ .t2)(first, survey, target);
    if (conflict) {
        log.warn((0,_sharing_js__WEBPACK_IMPORTED_MODULE_4__/* .describeConflict */ .we)(target.name, conflict));
        target.sharing = conflict.sharing;
        target.lockFiles = conflict.lockFiles ?? [];
        // Each change from one build to another would start the target again.
        if (conflict.sharing === 'never')
            target.builds = [primary, ...(0,_target_js__WEBPACK_IMPORTED_MODULE_5__/* .confirmingBuilds */ .wD)(target).slice(1)];
    }
    if (!primary.traits.hasSanitizer && primary.flags.includes('-fsanitize=address')) {
        log.warn(`${target.name} was built without the sanitizer, so most memory errors will go unseen. Pass $CFLAGS or $CXXFLAGS when compiling and when linking.`);
    }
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


/***/ }),

/***/ 97823:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SourceBuilder: () => (/* binding */ SourceBuilder)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _builder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49689);
/* harmony import */ var _companions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13379);
/* harmony import */ var _flavour_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81151);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73245);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31392);








class SourceBuilder {
    compiler;
    sources;
    output;
    context;
    buildMs = 0;
    constructor(compiler, sources, output, context) {
        this.compiler = compiler;
        this.sources = sources;
        this.output = output;
        this.context = context;
    }
    static async create(sources, output, context) {
        return new SourceBuilder(await (0,_builder_js__WEBPACK_IMPORTED_MODULE_3__/* .compilerFor */ .F)(context), sources, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(output), context);
    }
    async buildAll() {
        const { values } = this.context.settings;
        if (this.sources.files.some((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(file) === this.output))
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`-o ${this.output} would overwrite a source file. Choose another name.`);
        const flavours = [...(0,_flavour_js__WEBPACK_IMPORTED_MODULE_5__/* .sanitizerFlavours */ .ME)(values.sanitizers), ...(values['fast-build'] === 'never' ? [] : [_flavour_js__WEBPACK_IMPORTED_MODULE_5__/* .FAST */ .Zx])];
        this.context.log.info(`Building with ${this.compiler.description}: ${flavours.map(({ name }) => name).join(', ')}`);
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)((0,_companions_js__WEBPACK_IMPORTED_MODULE_4__/* .companionFolder */ .j9)(this.output), { recursive: true, force: true });
        const start = performance.now();
        const outcomes = await Promise.allSettled(flavours.map((flavour, index) => this.compile(flavour, index === 0)));
        this.buildMs = performance.now() - start;
        const builds = outcomes.flatMap((outcome, index) => {
            if (outcome.status === 'fulfilled')
                return [outcome.value];
            if (flavours[index] !== _flavour_js__WEBPACK_IMPORTED_MODULE_5__/* .FAST */ .Zx)
                throw outcome.reason;
            this.context.log.warn('The search will be slower, because the sources do not build without a sanitizer.');
            return [];
        });
        await (0,_companions_js__WEBPACK_IMPORTED_MODULE_4__/* .recordCompanions */ .$y)(builds, this.sources.files);
        return new Map([[(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(this.output), builds]]);
    }
    async buildFlavour(flavour) {
        return new Map([[(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(this.output), await this.compile(flavour, false)]]);
    }
    affordsAnother() {
        return this.buildMs <= _builder_js__WEBPACK_IMPORTED_MODULE_3__/* .CHEAP_BUILD_MS */ ._;
    }
    async compile(flavour, primary) {
        const toolchain = await (0,_toolchain_js__WEBPACK_IMPORTED_MODULE_6__/* .prepareToolchain */ .fo)(this.compiler, flavour);
        const path = primary ? this.output : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_companions_js__WEBPACK_IMPORTED_MODULE_4__/* .companionFolder */ .j9)(this.output), flavour.name);
        await (0,_sources_js__WEBPACK_IMPORTED_MODULE_7__/* .compileSources */ .k)(this.sources, toolchain, path, this.context.signal);
        return (0,_companions_js__WEBPACK_IMPORTED_MODULE_4__/* .describeBuild */ .SY)(toolchain, path);
    }
}


/***/ }),

/***/ 31392:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ isSource),
/* harmony export */   k: () => (/* binding */ compileSources)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51590);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91734);






const isC = (path) => path.endsWith('.c');
const isCxx = (path) => /\.(cc|cpp|cxx|c\+\+|C)$/.test(path);
const isSource = (path) => isC(path) || isCxx(path);
/** Asking for the engine's main costs a program that has its own a second link. */
function mayHaveHarness(words) {
    return words.some((word) => isSource(word) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(word)
        ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(word).includes('LLVMFuzzerTestOneInput')
        : /^-l(?!m$)|\.(a|o|so)$/.test(word));
}
/** Compiles and links source files into one program. */
async function compileSources({ files, compilerArgs }, toolchain, output, signal) {
    const missing = files.find((file) => !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file));
    if (missing)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`The source file ${missing} does not exist. Check the path.`);
    const compile = async (command) => {
        const { ok, output: printed } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__/* .execute */ .g7)(command, { signal });
        if (!ok)
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(signal?.aborted
                ? 'The run was cancelled during the build.'
                : 'The build failed. Mend the error that the compiler shows.', printed);
    };
    const cxx = [...files, ...compilerArgs].some(isCxx);
    const inputs = [];
    for (const file of files) {
        if (!cxx || !isC(file)) {
            inputs.push(file);
            continue;
        }
        // The C++ driver would compile it as C++.
        const object = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .scratchFolder */ .$B)('object'), 'c.o');
        await compile([
            toolchain.cc,
            ...toolchain.flags,
            ...compilerArgs.filter((arg) => !/^-std=\w+\+\+|\.(a|o|so)$/.test(arg) && !isSource(arg)),
            '-c',
            file,
            '-o',
            object,
        ]);
        inputs.push(object);
    }
    // Before 16, clang's default is C++14; every other supported compiler's is at least C++17.
    const standard = cxx && toolchain.compiler.family === 'clang' && toolchain.compiler.major < 16 ? ['-std=gnu++17'] : [];
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(output), { recursive: true });
    await compile([
        cxx ? toolchain.cxx : toolchain.cc,
        ...standard,
        ...toolchain.flags,
        ...inputs,
        ...compilerArgs,
        ...(mayHaveHarness([...files, ...compilerArgs]) ? [toolchain.runtime] : []),
        '-pthread',
        '-lm',
        '-o',
        output,
    ]);
}


/***/ })

};
;