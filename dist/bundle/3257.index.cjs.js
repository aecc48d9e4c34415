"use strict";
exports.id = 3257;
exports.ids = [3257,2952];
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

/***/ 59365:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  coverage: () => (/* binding */ coverage)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/campaign/starting-inputs.js
var starting_inputs = __webpack_require__(8107);
// EXTERNAL MODULE: ./build/js/campaign/project.js
var project = __webpack_require__(62952);
// EXTERNAL MODULE: ./build/js/campaign/sources.js
var campaign_sources = __webpack_require__(21019);
// EXTERNAL MODULE: ./build/js/gate/diff.js
var diff = __webpack_require__(42285);
;// CONCATENATED MODULE: ./build/js/coverage/blockers.js
// The largest parts of a project that no input reaches, and the branch that stands before each.
//
// It works from line counts and the text alone, so it serves any language that indents its blocks. A call is taken to
// be any mention of a function's name.


const BRANCH = /\b(if|switch|match|select|while|for)\b/;
const SWITCH = /\b(switch|match|select)\b/;
const CASE_LABEL = /^\s*(case\b|default\s*:)/;
const NOT_THE_PRODUCT = /(^|[/_.-])((unit)?tests?|testing|examples?|samples?|demos?|bench\w*|fuzz\w*|docs?|vendor|third.?party)([/_.-])/i;
/** A condition may go on over this many lines. */
const CONDITION_LINES = 4;
const indentOf = (text) => text.replaceAll('\t', '    ').search(/\S/);
const withoutProse = (text) => text.replace(/"(\\.|[^"\\])*"|\/\/.*|\/\*.*?(\*\/|$)|^\s*\*\s.*/g, '');
const shortName = (name) => name.match(/\w+/g)?.at(-1) ?? '';
function bodiesOf(file, { functions, lines }, sources) {
    const byStart = new Map();
    for (const [symbol, { line, count }] of functions) {
        // A template is entered if any of its instances is.
        const entered = count > 0 || byStart.get(line)?.entered === true;
        byStart.set(line, { name: sources.nameOf(symbol, file), file, line, entered, lines: [] });
    }
    const bodies = [...byStart.values()].sort((one, other) => one.line - other.line);
    const text = sources.read(file);
    let at = -1;
    for (const line of [...lines.keys()].sort((one, other) => one - other)) {
        while ((bodies[at + 1]?.line ?? Infinity) <= line)
            at++;
        // Some compilers count comments, blank lines and braces too.
        if ((0,diff/* codeAmong */.kn)([text[line - 1] ?? '']).length > 0)
            bodies[at]?.lines.push(line);
    }
    return bodies;
}
/**
 * Walks up from a line that never ran, passing over the blocks that do not hold it. The branch is the one that the line
 * is inside, or one before it that always leaves.
 */
function branchBefore(start, body, { lines, branches }, text) {
    const untaken = new Set([...branches].filter(([, count]) => count === 0).map(([key]) => parseInt(key)));
    const isOneWay = (line) => branches.size === 0 ||
        Array.from({ length: CONDITION_LINES }, (_, more) => line + more).some((own) => untaken.has(own));
    const ran = body.lines.filter((line) => line < start && lines.get(line)).reverse();
    const indent = indentOf(text[start - 1] ?? '');
    let wanted = CASE_LABEL.test(text[start - 1] ?? '') ? SWITCH : BRANCH;
    for (let line = start - 1, limit = indent; line >= body.line; line--) {
        const written = withoutProse(text[line - 1] ?? '');
        if (!written.trim() || /^\s*#/.test(written) || indentOf(written) > limit)
            continue;
        limit = indentOf(written);
        if (CASE_LABEL.test(written) && !ran.includes(line))
            wanted = SWITCH;
        if (wanted.test(written) && ran.includes(line) && (limit < indent || wanted === SWITCH || isOneWay(line)))
            return line;
    }
    return ran[0] ?? body.line;
}
function openingsIn(body, file, text, calledBy) {
    const stretches = [];
    for (const line of body.lines) {
        const [ran, last] = [(file.lines.get(line) ?? 0) > 0, stretches.at(-1)];
        // Each case of a switch is a way of its own.
        const startsCase = CASE_LABEL.test(text[line - 1] ?? '') && !CASE_LABEL.test(text[line - 2] ?? '');
        if (last && !ran && !last.ran && !startsCase)
            last.lines.push(line);
        else
            stretches.push({ ran, lines: [line] });
    }
    return stretches.flatMap(({ ran, lines }) => {
        const [[line = 0], calls] = [lines, calledBy(lines)];
        // A line that runs may still hold a call that does not, as in `if (rare) handle();`.
        if (ran && (calls.length === 0 || !/\bif\b|\?|&&|\|\||=>|\bcase\b/.test(withoutProse(text[line - 1] ?? ''))))
            return [];
        const blocker = () => {
            const at = ran ? line : branchBefore(line, body, file, text);
            return { file: body.file, line: at, text: (text[at - 1] ?? '').trim().slice(0, 160) };
        };
        return [{ file: body.file, line, function: body.name, lines: ran ? 0 : lines.length, calls, blocker }];
    });
}
/** The largest first. A function counts towards the first part that leads to it. */
function findUnreachedParts(coverage, sources, most) {
    const bodies = [...coverage.files].flatMap(([path, file]) => bodiesOf(path, file, sources));
    const byName = new Map();
    for (const body of bodies)
        if (!byName.get(shortName(body.name))?.push(body))
            byName.set(shortName(body.name), [body]);
    const calledBy = (caller, lines) => {
        const text = sources.read(caller.file);
        const words = new Set(lines.flatMap((line) => withoutProse(text[line - 1] ?? '').match(/\w+/g) ?? []));
        return [...words].flatMap((word) => {
            const namesakes = byName.get(word) ?? [];
            const near = namesakes.filter(({ file }) => file === caller.file);
            // Where several functions have the name and one of them runs, that is the likeliest to be meant.
            const meant = near.length > 0 ? near : namesakes;
            return meant.some(({ entered }) => entered) ? [] : meant.filter((body) => body !== caller);
        });
    };
    const callees = new Map(bodies.filter(({ entered }) => !entered).map((body) => [body, calledBy(body, body.lines)]));
    const claimed = new Set();
    const behind = (calls) => {
        const found = new Set(calls.filter((body) => !claimed.has(body)));
        for (const body of found)
            for (const callee of callees.get(body) ?? [])
                if (!claimed.has(callee))
                    found.add(callee);
        return [...found];
    };
    const sizeOf = (opening) => behind(opening.calls).reduce((sum, { lines }) => sum + lines.length, opening.lines);
    const take = (openings) => {
        const parts = [];
        const queue = openings.map((opening) => ({ opening, size: sizeOf(opening) }));
        // Sizes only shrink as functions are claimed, so only the one that seems largest needs measuring again.
        while (parts.length < most) {
            const next = queue.sort((one, other) => other.size - one.size).shift();
            if (!next || next.size === 0)
                break;
            const { calls, blocker, ...place } = next.opening;
            const size = sizeOf(next.opening);
            if (size < next.size) {
                queue.push({ ...next, size });
                continue;
            }
            const functions = behind(calls).sort((one, other) => other.lines.length - one.lines.length);
            for (const body of functions)
                claimed.add(body);
            parts.push({ ...place, lines: size, functions: functions.map(({ name }) => name), blocker: blocker() });
        }
        return parts;
    };
    const branches = bodies.flatMap((body) => {
        const file = coverage.files.get(body.file);
        return body.entered && file
            ? openingsIn(body, file, sources.read(body.file), (lines) => calledBy(body, lines))
            : [];
    });
    const blocked = take(branches);
    for (const body of behind(branches.flatMap(({ calls }) => calls)))
        claimed.add(body);
    const uncalled = [...callees.keys()].map((body) => {
        return { file: body.file, line: body.line, function: body.name, lines: 0, calls: [body], blocker: () => null };
    });
    return [...blocked, ...take(uncalled)].sort((one, other) => other.lines - one.lines).slice(0, most);
}
/** The project's files of the same kind as the measured ones, but for tests and the like. The largest first. */
function findUnbuiltFiles(coverage, files, read) {
    // A header that only declares things is in no coverage report, though it is compiled.
    const kinds = new Set([...coverage.files.keys()].map((file) => (0,external_node_path_.extname)(file)).filter((kind) => !/^\.[hi]/.test(kind)));
    return files
        .filter((file) => (0,diff/* isCode */._m)(file) && kinds.has((0,external_node_path_.extname)(file)) && !coverage.files.has(file) && !NOT_THE_PRODUCT.test(file))
        .map((file) => ({ file, lines: (0,diff/* codeAmong */.kn)(read(file)).length }))
        .filter(({ lines }) => lines > 0)
        .sort((one, other) => other.lines - one.lines);
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 17 modules
var schemas = __webpack_require__(38816);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var host_files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/input-argument.js
var input_argument = __webpack_require__(37589);
// EXTERNAL MODULE: ./build/js/host/libraries.js
var host_libraries = __webpack_require__(48714);
// EXTERNAL MODULE: ./build/js/host/subprocess.js
var subprocess = __webpack_require__(91734);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./build/js/languages/all.js + 8 modules
var languages_all = __webpack_require__(69775);
// EXTERNAL MODULE: ./build/js/toolchain/launch.js
var launch = __webpack_require__(66535);
// EXTERNAL MODULE: ./build/js/debug-info/line-table.js
var line_table = __webpack_require__(31074);
// EXTERNAL MODULE: ./build/js/engine/addon.js
var addon = __webpack_require__(74483);
// EXTERNAL MODULE: ./build/js/gate/line-watcher.js
var line_watcher = __webpack_require__(14441);
// EXTERNAL MODULE: ./build/js/host/elf.js
var host_elf = __webpack_require__(27124);
// EXTERNAL MODULE: ./build/js/toolchain/companions.js
var companions = __webpack_require__(13379);
;// CONCATENATED MODULE: ./build/js/coverage/breakpoints.js
// Line coverage from a breakpoint on each line, for the languages whose own coverage tools may not be installed.
// It says whether a line ran, and not how often.












/** By the real path of each of the project's files, and then by line. */
function readCompiledLines({ builds: [build] }, root) {
    const own = (recorded) => {
        const path = (0,companions/* withRecordedPaths */.vo)(build, recorded);
        if ((0,languages_all/* isToolchainSource */.TT)(path) || !path.startsWith('/') || !(0,external_node_fs_.existsSync)(path) || !(0,host_files/* isInside */.FK)(root, (0,external_node_fs_.realpathSync)(path)))
            return undefined;
        const [language, inner] = [(0,languages_all/* languageOf */.eX)(path), `/${(0,external_node_path_.relative)(root, (0,external_node_fs_.realpathSync)(path))}`];
        return language.isDependency(inner) || language.tests?.test(inner) ? undefined : (0,external_node_fs_.realpathSync)(path);
    };
    const [elf, files] = [host_elf/* Elf */.WR.open(build.path), new Map()];
    for (const { file, line, address } of elf ? (0,line_table/* readLineStarts */.E)(elf, own) : []) {
        const lines = files.get(file) ?? new Map();
        const compiled = lines.get(line) ?? { addresses: new Set(), ran: false };
        compiled.addresses.add(address);
        files.set(file, lines.set(line, compiled));
    }
    return files;
}
/** In groups that the runtime can watch at once. */
function intoWatchable(lines) {
    const groups = [];
    let breakpoints = Infinity;
    for (const line of lines) {
        if (breakpoints + line.addresses.size > line_watcher/* MOST_WATCHED */.Pg.indexes)
            [breakpoints] = [0, groups.push([])];
        breakpoints += line.addresses.size;
        groups.at(-1)?.push(line);
    }
    return groups;
}
/** A breakpoint that is hit is slow, so the inputs run in growing rounds, each without the lines that have run. */
async function markLinesThatRun(target, lines, inputs, signal) {
    const module = target.builds[0].path;
    for (let start = 0, count = 4; start < inputs.length; start += count, count *= 4) {
        for (const group of intoWatchable(lines.filter(({ ran }) => !ran))) {
            const watcher = (0,line_watcher/* watchLines */.hl)(target, group.flatMap(({ addresses }, index) => [...addresses].map((address) => ({ index, address, module }))));
            const { features } = await (0,addon/* useTools */.DK)(watcher, Infinity, signal, (tools) => tools.survey(inputs.slice(start, start + count)));
            for (const line of features.flatMap((feature) => group[feature >> 3] ?? []))
                line.ran = true;
        }
    }
}
/** The linker drops a function that nothing calls, so only the source shows that it was never entered. */
function addFile(coverage, name, path, compiled) {
    const functions = (0,languages_all/* languageOf */.eX)(path)
        .readSource((0,host_text/* decodeText */.g7)((0,external_node_fs_.readFileSync)(path)))
        .functions?.() ?? [];
    for (const [line, { ran }] of compiled)
        coverage.addLine(name, line, Number(ran));
    const [file, names] = [coverage.files.get(name), new Map()];
    for (const { name: own, firstLine, lines, isConditional } of functions) {
        const ordinal = (names.get(own) ?? 0) + 1;
        const key = ordinal > 1 ? `${own}#${String(ordinal)}` : own;
        names.set(own, ordinal);
        if (lines.some((line) => compiled.has(line))) {
            // An earlier target may have lacked the function, and have had its lines guessed.
            for (const line of lines)
                if (!compiled.has(line) && file?.lines.get(line) === 0)
                    file.lines.delete(line);
            coverage.addFunction(name, key, firstLine, Number(lines.some((line) => compiled.get(line)?.ran)));
        }
        else if (!isConditional && !file?.functions.has(key)) {
            for (const line of lines)
                coverage.addLine(name, line, 0);
            coverage.addFunction(name, key, firstLine, 0);
        }
    }
}
/** Adds to `coverage`, and returns how many inputs were left out because they fail. */
async function measureWithBreakpoints(target, inputs, root, coverage, signal) {
    const { statuses } = await (0,addon/* useTools */.DK)((0,launch/* toProgram */.uY)(target, target.builds[0]), Infinity, signal, (tools) => tools.survey(inputs));
    const passing = inputs.filter((_, index) => statuses[index] === 'ok');
    const files = readCompiledLines(target, root);
    await markLinesThatRun(target, [...files.values()].flatMap((lines) => [...lines.values()]), passing, signal);
    if (signal.aborted)
        throw new errors/* LeveretError */.o9('Cancelled.');
    for (const [path, compiled] of files)
        addFile(coverage, (0,external_node_path_.relative)(root, path), path, compiled);
    return inputs.length - passing.length;
}

// EXTERNAL MODULE: ./build/js/toolchain/stage.js
var toolchain_stage = __webpack_require__(49664);
;// CONCATENATED MODULE: ./build/js/coverage/locate.js
// From the path that a coverage tool reports to the project's own file.




/** Undefined for a file that is not the project's. */
function locateSource(sources, build, reported) {
    const { folder } = sources.tree;
    const { stage } = build;
    // For coverage an older clang takes the first prefix map that fits, not the longest, which leaves a path in the stage.
    const staged = stage
        ? [reported, (0,external_node_path_.join)(stage, reported)].filter((path) => (0,host_files/* isInside */.FK)(stage, path) && (0,external_node_fs_.existsSync)(path))
        : [];
    const paths = [reported, ...staged.map((path) => (0,toolchain_stage/* recordedPath */.w_)((0,toolchain_stage/* pathsOf */.wG)(stage ?? ''), (0,external_node_fs_.realpathSync)(path)))];
    const own = paths.find((path) => path.startsWith('/') && (0,external_node_fs_.existsSync)(path) && (0,host_files/* isInside */.FK)(folder, (0,external_node_fs_.realpathSync)(path)));
    if (own)
        return (0,external_node_path_.relative)(folder, (0,external_node_fs_.realpathSync)(own));
    // A prefix map that passed our compiler by leads nowhere, and then the end of the path tells.
    return staged.length > 0 || (0,external_node_fs_.existsSync)(reported) ? undefined : sources.fileOf(build, reported);
}

;// CONCATENATED MODULE: ./build/js/coverage/measure.js
// Replays inputs on a build that counts lines, and reads the counts with the compiler's own tools.













const INPUTS_PER_PROCESS = 256;
const GcovReport = schemas/* object */.Ikc({
    current_working_directory: schemas/* string */.YjP().default('/'),
    files: schemas/* array */.YOg(schemas/* object */.Ikc({
        file: schemas/* string */.YjP(),
        functions: schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP(), start_line: schemas/* number */.aig(), execution_count: schemas/* number */.aig() })),
        lines: schemas/* array */.YOg(schemas/* object */.Ikc({
            line_number: schemas/* number */.aig(),
            count: schemas/* number */.aig(),
            branches: schemas/* array */.YOg(schemas/* object */.Ikc({ count: schemas/* number */.aig(), throw: schemas/* boolean */.zMY() })),
        })),
    })),
});
/** The counts' format changes with the compiler, so the tool of the same version is preferred. */
async function runTool(name, { major, family }, args) {
    const tool = (0,host_files/* findProgram */.Kp)(`${name}-${String(major)}`) ?? (0,host_files/* findProgram */.Kp)(name);
    if (!tool)
        throw new errors/* LeveretError */.o9(`Coverage with ${family} needs ${name}. Install ${family === 'clang' ? 'llvm' : 'gcc'}-${String(major)}.`);
    const { ok, stdout, output } = await (0,subprocess/* execute */.g7)([tool, ...args], { outputLimit: 1000 * host_text/* MIB */.D6 });
    if (!ok)
        throw new errors/* LeveretError */.o9(`${tool} could not read the counts. Check that it is of the same version as the compiler.`, output);
    return stdout.toString();
}
/** Returns how many inputs failed. A process that dies writes no counts, so its inputs are tried in halves. */
async function replayAll(target, files, counts, signal) {
    const [build] = target.builds;
    const env = {
        ...(0,launch/* launchEnvironment */.vU)(target, build, 'replay'),
        LLVM_PROFILE_FILE: (0,external_node_path_.join)(counts, '%m.profraw'),
        GCOV_PREFIX: counts,
    };
    const program = build.traits.script?.path ?? build.path;
    const replay = async (group) => {
        const [first = ''] = group;
        const command = build.traits.hasHarness
            ? [program, ...group, ...target.args.filter((arg) => arg.startsWith('-'))]
            : ['sh', '-c', 'exec "$@" < "$0"', first, program, ...(0,input_argument/* withInputPath */.g)(target.args, first)];
        const { ok, status } = await (0,subprocess/* execute */.g7)(command, {
            cwd: target.cwd,
            env,
            signal: AbortSignal.any([signal, AbortSignal.timeout(Math.round(target.timeoutMs))]),
        });
        if (signal.aborted)
            throw new errors/* LeveretError */.o9('Cancelled.');
        if (ok || (status !== null && !build.traits.hasHarness))
            return 0;
        return group.length === 1
            ? 1
            : (await replay(group.slice(0, group.length >> 1))) + (await replay(group.slice(group.length >> 1)));
    };
    let failed = 0;
    const step = build.traits.hasHarness ? INPUTS_PER_PROCESS : 1;
    for (let start = 0; start < files.length; start += step)
        failed += await replay(files.slice(start, start + step));
    return failed;
}
async function readGcov(compiler, counts, coverage, locate) {
    for (const data of (0,host_files/* listFiles */.CS)(counts, true).filter((path) => path.endsWith('.gcda'))) {
        const notes = data.replace(/gcda$/, 'gcno');
        if (!(0,external_node_fs_.existsSync)(notes.slice(counts.length)))
            continue;
        (0,external_node_fs_.copyFileSync)(notes.slice(counts.length), notes);
        const report = GcovReport.parse(JSON.parse(await runTool('gcov', compiler, ['--json-format', '--stdout', '--branch-probabilities', data])));
        for (const { file, functions, lines } of report.files) {
            const path = locate((0,external_node_path_.resolve)(report.current_working_directory, file));
            if (path === undefined)
                continue;
            for (const { name, start_line: line, execution_count: count } of functions)
                coverage.addFunction(path, name, line, count);
            for (const { line_number: line, count, branches } of lines) {
                coverage.addLine(path, line, count);
                for (const [index, branch] of branches.entries())
                    if (!branch.throw)
                        coverage.addBranch(path, [line, 0, index].join(), branch.count);
            }
        }
    }
}
/** Adds to `coverage`, and returns how many inputs were left out because they fail. */
async function measure({ target, compiler, inputs, sources }, coverage, signal) {
    if ((0,languages_all/* buildSystemOf */.F7)(target.builds[0].path))
        return measureWithBreakpoints(target, inputs, sources.tree.folder, coverage, signal);
    const [folder, counts] = [(0,host_files/* scratchFolder */.$B)('inputs'), (0,host_files/* scratchFolder */.$B)('counts')];
    const files = inputs.map((input, index) => {
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, String(index)), input);
        return (0,external_node_path_.join)(folder, String(index));
    });
    const failed = await replayAll(target, files, counts, signal);
    const locate = (path) => locateSource(sources, target.builds[0], path);
    if (compiler.family === 'gcc') {
        await readGcov(compiler, counts, coverage, locate);
    }
    else if (failed < inputs.length) {
        const [merged, program] = [(0,external_node_path_.join)(folder, 'merged.profdata'), target.builds[0].path];
        const libraries = (await (0,host_libraries/* linkedLibraries */.z)(program))
            .filter((path) => !/^\/(usr\/)?lib/.test(path))
            .flatMap((path) => ['-object', path]);
        await runTool('llvm-profdata', compiler, ['merge', '-sparse', ...(0,host_files/* listFiles */.CS)(counts), '-o', merged]);
        coverage.addLcov(await runTool('llvm-cov', compiler, [
            'export',
            '-format=lcov',
            `-instr-profile=${merged}`,
            program,
            ...libraries,
        ]), locate);
    }
    return failed;
}

;// CONCATENATED MODULE: ./build/js/coverage/model.js
// Source coverage, whichever compiler measured it, and its lcov form.
class Coverage {
    files = new Map();
    addLine(path, line, count) {
        const { lines } = this.file(path);
        lines.set(line, (lines.get(line) ?? 0) + count);
    }
    addFunction(path, name, line, count) {
        const { functions } = this.file(path);
        functions.set(name, { line, count: (functions.get(name)?.count ?? 0) + count });
    }
    addBranch(path, key, count) {
        const { branches } = this.file(path);
        branches.set(key, (branches.get(key) ?? 0) + count);
    }
    /** `locate` gives a file's name in the report, or nothing to leave it out. */
    addLcov(text, locate) {
        let path;
        const starts = new Map();
        for (const record of text.split('\n')) {
            const [, kind, value = ''] = /^(\w+):(.*)/.exec(record) ?? [];
            const [first = '', ...rest] = value.split(',');
            if (kind === 'SF')
                path = locate(value);
            if (path === undefined)
                continue;
            if (kind === 'DA')
                this.addLine(path, Number(first), Number(rest[0]));
            if (kind === 'FN')
                starts.set(rest.join(), Number(first));
            if (kind === 'FNDA')
                this.addFunction(path, rest.join().replace(/^.*[:;]/, ''), starts.get(rest.join()) ?? 0, Number(first));
            if (kind === 'BRDA')
                this.addBranch(path, [first, rest[0], rest[1]].join(), Number(rest[2]) || 0);
        }
    }
    toLcov() {
        const records = [...this.files].sort().flatMap(([path, file]) => {
            const { lines, branches, functions } = tallyOf([file]);
            const totals = (prefix, { reached, total }) => [
                `${prefix}F:${String(total)}`,
                `${prefix}H:${String(reached)}`,
            ];
            return [
                `SF:${path}`,
                ...[...file.functions].map(([name, { line }]) => `FN:${String(line)},${name}`),
                ...[...file.functions].map(([name, { count }]) => `FNDA:${String(count)},${name}`),
                ...totals('FN', functions),
                ...[...file.branches].map(([key, count]) => `BRDA:${key},${String(count)}`),
                ...totals('BR', branches),
                ...[...file.lines]
                    .sort(([one], [other]) => one - other)
                    .map(([line, count]) => `DA:${String(line)},${String(count)}`),
                ...totals('L', lines),
                'end_of_record',
            ];
        });
        return `${records.join('\n')}\n`;
    }
    /** The largest first. A function's size is its lines of code, up to where the next one starts. */
    neverEntered() {
        const missed = [...this.files].flatMap(([file, { functions, lines }]) => {
            // A template is entered if any of its instances is.
            const entered = new Set([...functions.values()].filter(({ count }) => count > 0).map(({ line }) => line));
            const starts = [...new Map([...functions].map(([name, { line }]) => [line, name]))].sort(([one], [other]) => one - other);
            return starts.flatMap(([line, name], index) => {
                const end = starts[index + 1]?.[0] ?? Infinity;
                return entered.has(line)
                    ? []
                    : [
                        {
                            function: name,
                            file,
                            line,
                            lines: [...lines.keys()].filter((other) => other >= line && other < end).length,
                        },
                    ];
            });
        });
        return missed.sort((one, other) => other.lines - one.lines);
    }
    file(path) {
        const file = this.files.get(path) ?? { lines: new Map(), functions: new Map(), branches: new Map() };
        this.files.set(path, file);
        return file;
    }
}
function tallyOf(files) {
    const tally = (counts) => ({
        reached: counts.filter((count) => count > 0).length,
        total: counts.length,
    });
    return {
        lines: tally(files.flatMap(({ lines }) => [...lines.values()])),
        branches: tally(files.flatMap(({ branches }) => [...branches.values()])),
        functions: tally(files.flatMap(({ functions }) => [...functions.values()].map(({ count }) => count))),
    };
}
function describeTally({ reached, total }) {
    return total === 0 ? '-' : `${String(reached)}/${String(total)} (${((100 * reached) / total).toFixed(1)}%)`;
}

;// CONCATENATED MODULE: ./build/js/coverage/names.js
// The names of a coverage report's functions, as people write them.



const SYMBOLS_AT_ONCE = 200;
async function readableNames(coverage) {
    const all = [...coverage.files.values()].flatMap(({ functions }) => [...functions.keys()]);
    const mangled = [...new Set(all)].filter((symbol) => /^_[ZR]/.test(symbol));
    const demangled = new Map();
    for (let start = 0; start < mangled.length; start += SYMBOLS_AT_ONCE) {
        const symbols = mangled.slice(start, start + SYMBOLS_AT_ONCE);
        const { ok, stdout } = await (0,subprocess/* execute */.g7)(['c++filt', '--', ...symbols], { outputLimit: 64 * host_text/* MIB */.D6 });
        const names = ok ? stdout.toString().split('\n') : [];
        for (const [index, symbol] of symbols.entries())
            demangled.set(symbol, names[index]);
    }
    return (symbol, file) => (0,languages_all/* functionName */.AQ)({ function: demangled.get(symbol) ?? symbol, file });
}

// EXTERNAL MODULE: ./build/js/gate/git.js
var git = __webpack_require__(36864);
// EXTERNAL MODULE: ./build/js/host/log.js
var host_log = __webpack_require__(71223);
// EXTERNAL MODULE: ./build/js/report/markup.js
var markup = __webpack_require__(70265);
// EXTERNAL MODULE: ./build/js/report/source-text.js
var source_text = __webpack_require__(53254);
// EXTERNAL MODULE: ./build/js/triage/crash.js
var crash = __webpack_require__(12132);
// EXTERNAL MODULE: ./build/js/report/columns.js
var columns = __webpack_require__(64578);
;// CONCATENATED MODULE: ./build/js/report/unreached-parts.js



const NAMED_FUNCTIONS = 3;
const LISTED = { parts: 10, files: 5 };
const NO_CALLER = 'No code that runs calls it by name. A harness may have to.';
function describeContents({ function: owner, functions }) {
    const others = functions.filter((name) => name !== owner);
    const more = others.length > NAMED_FUNCTIONS ? ` and ${(0,host_log/* plural */.LS)(others.length - NAMED_FUNCTIONS, 'more function')}` : '';
    const along = others.length > 0 ? `, with ${others.slice(0, NAMED_FUNCTIONS).join(', ')}${more}` : '';
    return `${functions.includes(owner) ? 'all of' : 'in'} ${owner}${along}`;
}
function unreachedLines(unreached, notBuilt) {
    const parts = unreached
        .slice(0, LISTED.parts)
        .flatMap((part) => [
        `  ${(0,host_log/* plural */.LS)(part.lines, 'line')} from ${(0,crash/* placeOf */.$t)(part)}, ${describeContents(part)}`,
        `    ${part.blocker ? `Blocked by ${(0,crash/* placeOf */.$t)(part.blocker)}: ${part.blocker.text}` : NO_CALLER}`,
    ]);
    const files = (0,columns/* columns */.Y)(notBuilt.slice(0, LISTED.files).map(({ file, lines }) => [`  ${file}`, (0,host_log/* plural */.LS)(lines, 'line')]));
    return [
        ...(parts.length > 0 ? ['', 'The largest parts that no target reaches:', ...parts] : []),
        ...(files.length > 0 ? ['', 'The largest source files that are in no target:', ...files] : []),
    ];
}

// EXTERNAL MODULE: ./build/js/report/html/page.js + 1 modules
var page = __webpack_require__(31994);
;// CONCATENATED MODULE: ./build/js/report/html/coverage-pages.js






function header(title, files, back) {
    const { lines, branches, functions } = tallyOf(files);
    const numbers = (0,page/* figures */.u5)([
        ['Lines', describeTally(lines)],
        branches.total > 0 && ['Branches', describeTally(branches)],
        ['Functions', describeTally(functions)],
    ]);
    return (0,markup/* markup */.P) `<header class="card"><div class="body">${back}<h1>${title}</h1>${(0,page/* meter */.K7)(lines.reached, lines.total)}</div>${numbers}</header>`;
}
function sourcePage(path, file, text) {
    const untaken = new Set([...file.branches].filter(([, count]) => count === 0).map(([key]) => parseInt(key)));
    const rows = text.map((written, index) => {
        const [line, count] = [index + 1, file.lines.get(index + 1)];
        const row = { line, text: (0,source_text/* tidyLine */.v)(written), count: count === undefined ? '' : (0,host_log/* grouped */.zD)(count) };
        if (count === undefined)
            return row;
        if (count === 0)
            return { ...row, sign: '✗', style: 'error' };
        return { ...row, sign: untaken.has(line) ? '±' : '✓', style: 'pass' };
    });
    return (0,page/* page */.MY)(path, (0,markup/* markup */.P) `${header(path, [file], (0,markup/* markup */.P) `<p><a href="index.html">All files</a></p>`)}
<p class="dim small">Each line has its number and how often it ran. ✗ marks one that never ran, and ± a branch that went only one way.</p><div class="card">${(0,page/* codeBlock */.DV)(rows)}</div>`);
}
function partCard(part, anchor) {
    const { file, line, lines, blocker } = part;
    const cause = blocker
        ? (0,page/* panel */.nd)((0,markup/* markup */.P) `<b>Blocked by</b> ${anchor(blocker.file, blocker.line)}`, (0,page/* codeBlock */.DV)([{ line: blocker.line, text: blocker.text }]))
        : (0,markup/* markup */.P) `<p class="dim">${NO_CALLER}</p>`;
    return (0,markup/* markup */.P) `<div class="card"><div class="body"><p><b>${(0,host_log/* plural */.LS)(lines, 'line')}</b> from ${anchor(file, line)}, ${describeContents(part)}</p>${cause}</div></div>`;
}
const tableSection = (title, rows) => rows.length > 1 && (0,markup/* markup */.P) `<h2>${title}</h2><div class="card">${(0,page/* table */.tp)(rows)}</div>`;
/** File names with their pages. The first is the index. */
function renderCoveragePages(coverage, { unreached, notBuilt, neverEntered }, read) {
    const files = [...coverage.files].sort(([one], [other]) => (one < other ? -1 : 1));
    const pageOf = (path) => `file-${String(files.findIndex(([other]) => other === path) + 1)}.html`;
    const anchor = (file, line) => (0,markup/* markup */.P) `<a href="${pageOf(file)}#L${line}">${file}:${line}</a>`;
    const fileRows = files.map(([path, file]) => {
        const tallies = tallyOf([file]);
        const name = (0,markup/* markup */.P) `<a href="${pageOf(path)}">${path}</a>`;
        return [name, (0,page/* meter */.K7)(tallies.lines.reached, tallies.lines.total), ...Object.values(tallies).map(describeTally)];
    });
    const functionRows = neverEntered.map((own) => [
        (0,markup/* markup */.P) `<code>${own.function}</code>`,
        anchor(own.file, own.line),
        (0,host_log/* grouped */.zD)(own.lines),
    ]);
    const index = (0,markup/* markup */.P) `${header('Coverage of the corpus', [...coverage.files.values()])}
${tableSection('Files', [['File', '', 'Lines', 'Branches', 'Functions'], ...fileRows])}
${unreached.length > 0 && (0,markup/* markup */.P) `<h2>The largest parts that no target reaches</h2>${unreached.map((part) => partCard(part, anchor))}`}
${tableSection('The biggest functions that it never enters', [['Function', 'Where', 'Lines'], ...functionRows])}
${tableSection('Source files that are in no target', [['File', 'Lines'], ...notBuilt.map(({ file, lines }) => [file, (0,host_log/* grouped */.zD)(lines)])])}`;
    return [
        ['index.html', (0,page/* page */.MY)('Coverage of the corpus', index)],
        ...files.map(([path, file]) => [pageOf(path), sourcePage(path, file, read(path))]),
    ];
}

// EXTERNAL MODULE: ./build/js/report/out-folder.js + 6 modules
var out_folder = __webpack_require__(13270);
// EXTERNAL MODULE: ./build/js/stores/open.js + 5 modules
var stores_open = __webpack_require__(21058);
// EXTERNAL MODULE: ./build/js/stores/snapshot.js + 1 modules
var snapshot = __webpack_require__(22465);
// EXTERNAL MODULE: ./build/js/toolchain/flavour.js
var flavour = __webpack_require__(81151);
// EXTERNAL MODULE: ./build/js/toolchain/project-builder.js
var project_builder = __webpack_require__(42109);
// EXTERNAL MODULE: ./build/js/toolchain/target.js + 3 modules
var toolchain_target = __webpack_require__(65633);
;// CONCATENATED MODULE: ./build/js/cli/commands/coverage.js
























const coverage_LISTED = 20;
async function findGaps(measured, files, read) {
    const nameOf = await readableNames(measured);
    return {
        unreached: findUnreachedParts(measured, { read, nameOf }, coverage_LISTED),
        notBuilt: findUnbuiltFiles(measured, files, read).slice(0, coverage_LISTED),
        neverEntered: measured
            .neverEntered()
            .slice(0, coverage_LISTED)
            .map((entry) => ({ ...entry, function: nameOf(entry.function, entry.file) })),
    };
}
function cachedLines(sources) {
    const texts = new Map();
    return (file) => {
        const lines = texts.get(file) ?? (sources.textOfFile(file) ?? '').trimEnd().split('\n');
        texts.set(file, lines);
        return lines;
    };
}
async function coverage({ context, terminal }) {
    const { settings, ci, log, signal } = context;
    (0,out_folder/* prepareOutFolder */.OU)(settings.out, false);
    const store = (0,stores_open/* openStore */.C)(settings, ci, log);
    const sources = await (0,campaign_sources/* openSources */.H)(await git/* Repository */.L.around(settings.root), settings.root, true);
    const root = sources.tree.folder;
    const builder = await project_builder/* ProjectBuilder */.X.create(await (0,project.describeProject)(settings), (0,host_files/* scratchFolder */.$B)('build'), context);
    const programs = await builder.buildFlavour(flavour/* SOURCE_COVERAGE */.D_);
    if ([...programs.values()].some(({ path }) => (0,languages_all/* buildSystemOf */.F7)(path)))
        await (0,addon/* loadEngine */.ro)(log);
    const selected = (0,project.selectTargets)([...programs.keys()], settings, log);
    const measured = new Coverage();
    let replayed = 0;
    for (const [name, build] of [...programs].filter(([candidate]) => selected.includes(candidate))) {
        const target = await (0,toolchain_target/* describeTarget */.ff)(name, [build], [], context);
        const inputs = (await (0,starting_inputs/* gatherStartingInputs */.D)(target, [...programs.keys()], (await store?.restore(name)) ?? (0,snapshot/* emptySnapshot */.WX)(), { replayOnly: true, judgesChange: false }, log)).seeds.map(({ data }) => data);
        const failed = await measure({ target, compiler: builder.compiler, inputs, sources }, measured, signal);
        if (failed > 0)
            log.warn(`${name}: ${(0,host_log/* plural */.LS)(failed, 'input')} failed, and what they reach is not counted.`);
        replayed += inputs.length - failed;
    }
    if (replayed === 0)
        throw new errors/* LeveretError */.o9('There is no corpus to measure. Run "leveret run" first, or give --store or --seeds.');
    if (measured.files.size === 0)
        throw new errors/* LeveretError */.o9(`No source file under ${root} was measured. Compile with $CFLAGS or $CXXFLAGS.`);
    const folder = (0,external_node_path_.join)(settings.out, 'coverage');
    const read = cachedLines(sources);
    const ownFiles = sources.tree.files.filter((file) => (0,host_files/* isInside */.FK)(settings.root, (0,external_node_path_.join)(root, file)));
    const gaps = await findGaps(measured, ownFiles, read);
    (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
    for (const [name, text] of [['lcov.info', measured.toLcov()], ...renderCoveragePages(measured, gaps, read)])
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, name), text);
    const tallies = tallyOf([...measured.files.values()]);
    const [html, lcov] = [(0,external_node_path_.join)(folder, 'index.html'), (0,external_node_path_.join)(folder, 'lcov.info')];
    const text = [
        ...(0,columns/* columns */.Y)(Object.entries(tallies).map(([name, tally]) => [name, describeTally(tally)])),
        ...unreachedLines(gaps.unreached, gaps.notBuilt),
        '',
        html,
        lcov,
    ];
    terminal.result({ schema: 1, inputs: replayed, ...tallies, ...gaps, html, lcov }, text.join('\n'));
    return 0;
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