export const id = 429;
export const ids = [429];
export const modules = {

/***/ 10429:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./build/js/campaign/context.js + 1 modules
var campaign_context = __webpack_require__(89705);
// EXTERNAL MODULE: ./build/js/config/options.js
var options = __webpack_require__(34463);
// EXTERNAL MODULE: ./build/js/config/settings.js
var config_settings = __webpack_require__(80624);
// EXTERNAL MODULE: ./build/js/host/cancellation.js
var cancellation = __webpack_require__(9842);
// EXTERNAL MODULE: ./build/js/host/ci.js + 1 modules
var ci = __webpack_require__(14313);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var host_files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/machine.js
var machine = __webpack_require__(86624);
// EXTERNAL MODULE: ./build/js/report/summary.js
var report_summary = __webpack_require__(54489);
// EXTERNAL MODULE: ./build/js/campaign/project.js + 1 modules
var project = __webpack_require__(14591);
// EXTERNAL MODULE: ./build/js/engine/addon.js + 1 modules
var addon = __webpack_require__(44816);
// EXTERNAL MODULE: ./build/js/report/out-folder.js + 2 modules
var out_folder = __webpack_require__(7652);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./build/js/toolchain/builder.js
var builder = __webpack_require__(49689);
// EXTERNAL MODULE: ./build/js/toolchain/companions.js
var companions = __webpack_require__(13379);
// EXTERNAL MODULE: ./build/js/toolchain/flavour.js
var flavour = __webpack_require__(81151);
// EXTERNAL MODULE: ./build/js/toolchain/toolchain.js
var toolchain_toolchain = __webpack_require__(73245);
// EXTERNAL MODULE: ./build/js/toolchain/sources.js
var sources = __webpack_require__(31392);
;// CONCATENATED MODULE: ./build/js/toolchain/source-builder.js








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
        return new SourceBuilder(await (0,builder/* compilerFor */.F)(context), sources, (0,external_node_path_.resolve)(output), context);
    }
    async buildAll() {
        const { values } = this.context.settings;
        if (this.sources.files.some((file) => (0,external_node_path_.resolve)(file) === this.output))
            throw new errors/* LeveretError */.o9(`-o ${this.output} would overwrite a source file. Choose another name.`);
        const flavours = [...(0,flavour/* sanitizerFlavours */.ME)(values.sanitizers), ...(values['fast-build'] === 'never' ? [] : [flavour/* FAST */.Zx])];
        this.context.log.info(`Building with ${this.compiler.description}: ${flavours.map(({ name }) => name).join(', ')}`);
        await (0,promises_.rm)((0,companions/* companionFolder */.j9)(this.output), { recursive: true, force: true });
        const start = performance.now();
        const outcomes = await Promise.allSettled(flavours.map((flavour, index) => this.compile(flavour, index === 0)));
        this.buildMs = performance.now() - start;
        const builds = outcomes.flatMap((outcome, index) => {
            if (outcome.status === 'fulfilled')
                return [outcome.value];
            if (flavours[index] !== flavour/* FAST */.Zx)
                throw outcome.reason;
            this.context.log.warn('The search will be slower, because the sources do not build without a sanitizer.');
            return [];
        });
        await (0,companions/* recordCompanions */.$y)(builds, this.sources.files);
        return new Map([[(0,external_node_path_.basename)(this.output), builds]]);
    }
    async buildFlavour(flavour) {
        return new Map([[(0,external_node_path_.basename)(this.output), await this.compile(flavour, false)]]);
    }
    affordsAnother() {
        return this.buildMs <= builder/* CHEAP_BUILD_MS */._;
    }
    async compile(flavour, primary) {
        const toolchain = await (0,toolchain_toolchain/* prepareToolchain */.fo)(this.compiler, flavour);
        const path = primary ? this.output : (0,external_node_path_.join)((0,companions/* companionFolder */.j9)(this.output), flavour.name);
        await (0,sources/* compileSources */.k)(this.sources, toolchain, path, this.context.signal);
        return (0,companions/* describeBuild */.SY)(toolchain, path);
    }
}

// EXTERNAL MODULE: ./build/js/toolchain/target.js + 2 modules
var toolchain_target = __webpack_require__(80699);
;// CONCATENATED MODULE: ./build/js/cli/commands/build.js







async function buildSources({ context, operands: files, rest: compilerArgs, flags, }) {
    const output = flags.output ?? (0,external_node_path_.basename)(files[0] ?? '').replace(/\.[^.]+$/, '');
    return [...(await (await SourceBuilder.create({ files, compilerArgs }, output, context)).buildAll())];
}
async function buildWholeProject({ context, rest, flags }) {
    if (rest.length > 0 || flags.output)
        throw new errors/* LeveretError */.o9('-o and compiler arguments go with source files. Name the sources, as in "leveret build parse.c -o parse".');
    (0,out_folder/* prepareOutFolder */.OU)(context.settings.out, false);
    await (0,addon/* loadEngine */.ro)(context.log);
    const { targets } = await (0,project/* buildProject */.ay)(context);
    for (const target of targets)
        await (0,toolchain_target/* checkTarget */.e$)(target, Infinity, context);
    return targets.map(({ name, builds }) => [name, builds]);
}
const build = {
    usage: 'build [SOURCE...]',
    about: "Build source files into one target, or with none the project's targets.",
    options: ['sanitizers', 'fast-build', 'build', 'targets', 'config', 'working-directory', 'out'],
    flags: { '-o, --output <FILE>': 'The program to write. Its companion builds go in FILE.leveret.' },
    rest: 'Arguments for the compiler.',
    async perform(invocation) {
        const built = await (invocation.operands.length > 0 ? buildSources(invocation) : buildWholeProject(invocation));
        const targets = built.map(([name, builds]) => ({
            name,
            path: builds[0]?.path,
            builds: builds.map((one) => ({ name: one.name, path: one.path, compiler: one.compiler })),
        }));
        invocation.terminal.result({ schema: 1, targets }, targets.map(({ path }) => path).join('\n'));
        return 0;
    },
};

// EXTERNAL MODULE: ./build/js/corpus/inputs.js
var corpus_inputs = __webpack_require__(61274);
// EXTERNAL MODULE: ./build/js/corpus/seeds.js
var seeds = __webpack_require__(91497);
// EXTERNAL MODULE: ./build/js/host/log.js
var host_log = __webpack_require__(71223);
// EXTERNAL MODULE: ./build/js/stores/open.js + 5 modules
var stores_open = __webpack_require__(21058);
// EXTERNAL MODULE: ./build/js/stores/snapshot.js
var snapshot = __webpack_require__(81761);
;// CONCATENATED MODULE: ./build/js/cli/commands/corpus.js










async function pull(store, folder, { context: { settings, log } }) {
    const stored = (await store.targets()).filter((name) => name === (0,external_node_path_.basename)(name) && !/^\.*$/.test(name));
    if (stored.length === 0)
        throw new errors/* LeveretError */.o9(`${store.description} holds no corpus. Check --store.`);
    const moved = [];
    for (const name of (0,project/* selectTargets */.Dv)(stored, settings, log)) {
        const { inputs } = (await store.restore(name)) ?? (0,snapshot/* emptySnapshot */.WX)();
        (0,corpus_inputs/* writeInputs */.zl)((0,external_node_path_.join)(folder, name), inputs);
        moved.push({ name, inputs: inputs.size, folder: (0,external_node_path_.join)(folder, name) });
    }
    return moved;
}
/** The folder has a subfolder for each target, or else is the corpus of the one target that is named or stored. */
async function push(store, folder, { context: { settings, log } }) {
    const entries = (0,host_files/* isFolder */.lQ)(folder) && (0,seeds/* aflInstances */.U_)(folder).length === 0
        ? (0,external_node_fs_.readdirSync)(folder).filter((name) => !name.startsWith('.'))
        : [];
    const named = settings.values.targets;
    const nested = named
        ? named.filter((name) => entries.includes(name))
        : entries.every((name) => (0,host_files/* isFolder */.lQ)((0,external_node_path_.join)(folder, name)))
            ? entries
            : [];
    const [only, ...others] = named ?? (await store.targets());
    if (nested.length === 0 && (!only || others.length > 0))
        throw new errors/* LeveretError */.o9(`It is not clear whose inputs ${folder} holds. Name one target with --targets, or put each target's in a subfolder of its name.`);
    const moved = [];
    for (const [name, from] of nested.length > 0
        ? nested.map((target) => [target, (0,external_node_path_.join)(folder, target)])
        : [[only ?? '', folder]]) {
        const inputs = (0,corpus_inputs/* toInputs */.LD)((await (0,seeds/* readInputs */.Ko)(from, log)).map(({ data }) => data));
        if (inputs.size === 0)
            throw new errors/* LeveretError */.o9(`There are no inputs in ${from}. Check the path.`);
        await store.save(name, { ...(0,snapshot/* emptySnapshot */.WX)(), inputs, unreplayed: new Set(inputs.keys()) }, false);
        moved.push({ name, inputs: inputs.size, folder: from });
    }
    return moved;
}
const corpus = {
    usage: 'corpus <pull|push> [DIR]',
    about: "Copy the store's corpora to DIR/TARGET, or add a folder's inputs to the store. DIR defaults to corpus in --out.",
    options: ['store', 'targets', 'out', 'config', 'working-directory'],
    async perform(invocation) {
        const { context: { settings, ci, log }, terminal, operands: [direction, named], } = invocation;
        if (direction !== 'pull' && direction !== 'push')
            throw new errors/* LeveretError */.o9(`"${direction ?? ''}" is neither pull nor push.`);
        const store = (0,stores_open/* openStore */.C)(settings, ci, log);
        if (!store)
            throw new errors/* LeveretError */.o9('The store is "none". Give --store a folder or an s3:// address.');
        const targets = await (direction === 'pull' ? pull : push)(store, named ? (0,external_node_path_.resolve)(named) : (0,external_node_path_.join)(settings.out, 'corpus'), invocation);
        const lines = targets.map(({ name, inputs, folder }) => `${name}: ${direction}ed ${(0,host_log/* plural */.LS)(inputs, 'input')} ${direction === 'pull' ? 'to' : 'from'} ${folder}`);
        terminal.result({ schema: 1, targets }, lines.join('\n'));
        return 0;
    },
};

// EXTERNAL MODULE: ./build/js/campaign/starting-inputs.js + 2 modules
var starting_inputs = __webpack_require__(44531);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 17 modules
var schemas = __webpack_require__(38816);
// EXTERNAL MODULE: ./build/js/host/libraries.js
var host_libraries = __webpack_require__(48714);
// EXTERNAL MODULE: ./build/js/host/subprocess.js + 1 modules
var subprocess = __webpack_require__(85024);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./build/js/toolchain/launch.js
var launch = __webpack_require__(66535);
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
            : ['sh', '-c', 'exec "$@" < "$0"', first, program, ...target.args.map((arg) => arg.replace('@@', first))];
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
async function measure({ target, compiler, inputs, root }, coverage, signal) {
    const [folder, counts] = [(0,host_files/* scratchFolder */.$B)('inputs'), (0,host_files/* scratchFolder */.$B)('counts')];
    const files = inputs.map((input, index) => {
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, String(index)), input);
        return (0,external_node_path_.join)(folder, String(index));
    });
    const failed = await replayAll(target, files, counts, signal);
    const locate = (path) => (0,external_node_fs_.existsSync)(path) && (0,host_files/* isInside */.FK)(root, (0,external_node_fs_.realpathSync)(path)) ? (0,external_node_path_.relative)(root, (0,external_node_fs_.realpathSync)(path)) : undefined;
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

// EXTERNAL MODULE: ./build/js/gate/git.js
var git = __webpack_require__(36864);
// EXTERNAL MODULE: ./build/js/report/markup.js
var markup = __webpack_require__(70265);
;// CONCATENATED MODULE: ./build/js/report/coverage-pages.js





const figures = (files) => Object.values(tallyOf(files)).map(describeTally);
function sourcePage(path, file, root) {
    const untaken = new Set([...file.branches].filter(([, count]) => count === 0).map(([key]) => parseInt(key)));
    const lines = (0,host_text/* decodeText */.g7)((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, path)))
        .trimEnd()
        .split('\n')
        .map((text, index) => {
        const count = file.lines.get(index + 1);
        const margin = `${String(index + 1).padStart(5)} ${String(count ?? '').padStart(9)} ${count && untaken.has(index + 1) ? '±' : ' '}`;
        return (0,markup/* markup */.PT) `<span id="L${index + 1}" class="${count === undefined ? '' : count > 0 ? 'hit' : 'missed'}">${margin} ${text}</span>`;
    });
    return (0,markup/* page */.MY)(path, (0,markup/* markup */.PT) `<p><a href="index.html">All files</a></p><h1>${path}</h1>${(0,markup/* htmlTable */.I$)([['Lines', 'Branches', 'Functions'], figures([file])])}
<p class="dim">Line, executions, and ± where a branch was never taken.</p><pre>${lines}</pre>`);
}
/** File names with their pages. The first is the index. */
function renderCoveragePages(coverage, missed, root) {
    const files = [...coverage.files].sort(([one], [other]) => (one < other ? -1 : 1));
    const pageOf = (path) => `file-${String(files.findIndex(([other]) => other === path) + 1)}.html`;
    const rows = files.map(([path, file]) => [(0,markup/* markup */.PT) `<a href="${pageOf(path)}">${path}</a>`, ...figures([file])]);
    const missedRows = missed.map(({ function: name, file, line, lines }) => [
        name,
        (0,markup/* markup */.PT) `<a href="${pageOf(file)}#L${line}">${file}:${line}</a>`,
        String(lines),
    ]);
    const index = (0,markup/* markup */.PT) `<h1>Coverage of the corpus</h1>${(0,markup/* htmlTable */.I$)([['File', 'Lines', 'Branches', 'Functions'], ['All', ...figures([...coverage.files.values()])], ...rows])}
${missed.length > 0 && (0,markup/* markup */.PT) `<h2>The biggest functions that it never enters</h2>${(0,markup/* htmlTable */.I$)([['Function', 'Where', 'Lines'], ...missedRows])}`}`;
    return [
        ['index.html', (0,markup/* page */.MY)('Coverage of the corpus', index)],
        ...files.map(([path, file]) => [pageOf(path), sourcePage(path, file, root)]),
    ];
}

// EXTERNAL MODULE: ./build/js/report/terminal.js
var report_terminal = __webpack_require__(21349);
// EXTERNAL MODULE: ./build/js/toolchain/project-builder.js
var project_builder = __webpack_require__(42109);
// EXTERNAL MODULE: ./build/js/triage/stack.js
var stack = __webpack_require__(91155);
;// CONCATENATED MODULE: ./build/js/cli/commands/coverage.js




















const LISTED_FUNCTIONS = 20;
async function demangled(entries) {
    const { ok, stdout } = await (0,subprocess/* execute */.g7)(['c++filt', '--', ...entries.map((entry) => entry.function)]);
    const names = ok ? stdout.toString().split('\n') : [];
    return entries.map((entry, index) => ({ ...entry, function: (0,stack/* plainName */.MH)(names[index] ?? entry.function) }));
}
const coverage = {
    usage: 'coverage',
    about: 'Measure the lines, branches and functions that the corpus reaches, as HTML and lcov.',
    options: ['build', 'targets', 'seeds', 'store', 'timeout', 'out', 'config', 'working-directory'],
    async perform({ context, terminal }) {
        const { settings, ci, log, signal } = context;
        (0,out_folder/* prepareOutFolder */.OU)(settings.out, false);
        const store = (0,stores_open/* openStore */.C)(settings, ci, log);
        const root = (await git/* Repository */.L.around(settings.root))?.root ?? settings.root;
        const builder = await project_builder/* ProjectBuilder */.X.create(await (0,project/* describeProject */.dU)(settings), (0,host_files/* scratchFolder */.$B)('build'), context);
        const programs = await builder.buildFlavour(flavour/* SOURCE_COVERAGE */.D_);
        const selected = (0,project/* selectTargets */.Dv)([...programs.keys()], settings, log);
        const measured = new Coverage();
        let replayed = 0;
        for (const [name, build] of [...programs].filter(([candidate]) => selected.includes(candidate))) {
            const target = await (0,toolchain_target/* describeTarget */.ff)(name, [build], [], context);
            const inputs = (await (0,starting_inputs/* gatherStartingInputs */.D)(target, [...programs.keys()], (await store?.restore(name)) ?? (0,snapshot/* emptySnapshot */.WX)(), true, log)).seeds.map(({ data }) => data);
            const failed = await measure({ target, compiler: builder.compiler, inputs, root }, measured, signal);
            if (failed > 0)
                log.warn(`${name}: ${(0,host_log/* plural */.LS)(failed, 'input')} failed, and what they reach is not counted.`);
            replayed += inputs.length - failed;
        }
        if (replayed === 0)
            throw new errors/* LeveretError */.o9('There is no corpus to measure. Run "leveret run" first, or give --store or --seeds.');
        if (measured.files.size === 0)
            throw new errors/* LeveretError */.o9(`No source file under ${root} was measured. Compile with $CFLAGS or $CXXFLAGS.`);
        const folder = (0,external_node_path_.join)(settings.out, 'coverage');
        const neverEntered = await demangled(measured.neverEntered().slice(0, LISTED_FUNCTIONS));
        (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
        for (const [name, text] of [
            ['lcov.info', measured.toLcov()],
            ...renderCoveragePages(measured, neverEntered, root),
        ])
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, name), text);
        const tallies = tallyOf([...measured.files.values()]);
        const [html, lcov] = [(0,external_node_path_.join)(folder, 'index.html'), (0,external_node_path_.join)(folder, 'lcov.info')];
        const missed = (0,report_terminal/* columns */.Y)(neverEntered
            .slice(0, 10)
            .map((entry) => [`  ${entry.function}`, `${entry.file}:${String(entry.line)}`, (0,host_log/* plural */.LS)(entry.lines, 'line')]), [1]);
        const text = [
            ...(0,report_terminal/* columns */.Y)(Object.entries(tallies).map(([name, tally]) => [name, describeTally(tally)])),
            ...(missed.length > 0 ? ['', 'The biggest functions never entered:', ...missed] : []),
            '',
            html,
            lcov,
        ];
        terminal.result({ schema: 1, inputs: replayed, ...tallies, neverEntered, html, lcov }, text.join('\n'));
        return 0;
    },
};

// EXTERNAL MODULE: ./build/js/campaign/local-corpus.js
var local_corpus = __webpack_require__(52815);
// EXTERNAL MODULE: ./build/js/campaign/run.js + 44 modules
var run = __webpack_require__(32629);
;// CONCATENATED MODULE: ./build/js/cli/command.js


/** For every command that takes a TARGET. */
const TARGET_OPTIONS = [
    'timeout',
    'memory',
    'sanitizers',
    'qemu',
    'qemu-libs',
    'build',
    'config',
    'working-directory',
];
const TARGET_ARGUMENTS = 'Arguments for the target. @@ stands for the input file.';
function printOutcome(terminal, { summary, shown }) {
    const failedEarly = summary.verdict === 'error' && summary.targets.length === 0;
    if (failedEarly || (summary.verdict === 'error' && (terminal.json || !process.stdout.isTTY)))
        terminal.info(`error: ${summary.reason}`);
    terminal.result(summary, failedEarly ? '' : (0,report_terminal/* renderText */.S)(summary, shown));
    return report_summary/* EXIT_STATUS */.uc[summary.verdict];
}

;// CONCATENATED MODULE: ./build/js/cli/subject.js
// What TARGET means: a program, a source file to build first, or the name of one of the project's targets.








/** A replay uses only the sanitizer builds, so the fast one is not made. */
function contextFor(context, need, targets) {
    const { settings } = context;
    const fast = { search: {}, coverage: { 'fast-build': 'always' }, replay: { 'fast-build': 'never' } };
    return {
        ...context,
        settings: { ...settings, values: { ...settings.values, ...fast[need], ...(targets && { targets }) } },
    };
}
async function prepareSubject({ context: given, operands: [named = ''], rest }, need) {
    const { settings, log } = given;
    await (0,addon/* loadEngine */.ro)(log);
    const path = (0,external_node_path_.resolve)(named);
    const isFile = (0,external_node_fs_.existsSync)(path) && !(0,host_files/* isFolder */.lQ)(path);
    if (!named.includes('/') &&
        !(0,sources/* isSource */._)(named) &&
        (settings.given.build !== undefined || (!isFile && (0,project/* buildCommand */.Oe)(settings) !== undefined))) {
        const { builder, targets } = await (0,project/* buildProject */.ay)(contextFor(given, need, [named]), {
            folder: (0,host_files/* scratchFolder */.$B)('build'),
        });
        if (targets[0])
            return { target: { ...targets[0], args: rest.length > 0 ? rest : targets[0].args }, named, builder };
    }
    const context = contextFor(given, need);
    if (!(0,sources/* isSource */._)(named)) {
        const target = await (0,toolchain_target/* describeTarget */.ff)((0,external_node_path_.basename)(path), (0,toolchain_target/* buildsOfProgram */.Rh)(path), rest, context, need !== 'replay');
        return { target, named: path, builder: undefined };
    }
    const name = (0,external_node_path_.basename)(named).replace(/\.[^.]+$/, '');
    const builder = await SourceBuilder.create({ files: [path], compilerArgs: [] }, (0,external_node_path_.join)((0,host_files/* scratchFolder */.$B)('build'), name), context);
    const builds = (await builder.buildAll()).get(name) ?? [];
    return { target: await (0,toolchain_target/* describeTarget */.ff)(name, builds, rest, context), named: path, builder };
}
/** Any of this may compile something, so none of it counts against the time. */
function resolveSubject(invocation, need) {
    return invocation.context.budget.compiling(() => prepareSubject(invocation, need));
}
/** To fuzz the command's target or, with `inputs`, to replay them on it. */
function assignmentFor(invocation, inputs) {
    return {
        inputs,
        async build() {
            const { target, named, builder } = await resolveSubject(invocation, inputs ? 'replay' : 'search');
            return { targets: [target], allNames: [target.name], builder, named };
        },
    };
}
/** For the tools that need to see coverage. */
async function resolveCoveredTarget(invocation) {
    const { target } = await resolveSubject(invocation, 'coverage');
    await (0,toolchain_target/* checkTarget */.e$)(target, Infinity, invocation.context);
    return target;
}

;// CONCATENATED MODULE: ./build/js/cli/commands/fuzz.js





const fuzz = {
    usage: 'fuzz <TARGET>',
    about: 'Fuzz one program or source file. A second run goes on from the corpus in --out.',
    options: [
        'seeds',
        'dict',
        'templates',
        'time',
        'runs',
        'seed',
        'jobs',
        'max-len',
        'fail-fast',
        'out',
        ...TARGET_OPTIONS,
        'blind',
        'fast-build',
        'schedule',
        'mutator',
        'mutator-only',
        'sync-dir',
        'without',
    ],
    rest: TARGET_ARGUMENTS,
    async perform(invocation) {
        const { context, terminal } = invocation;
        (0,out_folder/* prepareOutFolder */.OU)(context.settings.out);
        const store = (0,local_corpus/* localStore */.x)(context.settings.out);
        return printOutcome(terminal, await (0,run/* runPipeline */.aI)('fuzz', assignmentFor(invocation), { ...context, store }));
    },
};

// EXTERNAL MODULE: ./build/js/campaign/sources.js
var campaign_sources = __webpack_require__(21019);
// EXTERNAL MODULE: ./build/js/engine/types.js
var types = __webpack_require__(59856);
// EXTERNAL MODULE: ./build/js/report/hex-dump.js
var hex_dump = __webpack_require__(72895);
// EXTERNAL MODULE: ./build/js/triage/finding.js
var triage_finding = __webpack_require__(9354);
;// CONCATENATED MODULE: ./build/js/cli/inputs.js



/** The inputs that a command's operands name. None at all is a mistake. */
async function readAll(paths, { context }, aflParts) {
    const lists = [];
    for (const path of paths)
        lists.push(await (0,seeds/* readInputs */.Ko)((0,external_node_path_.resolve)(path), context.log, aflParts));
    if (lists.every(({ length }) => length === 0))
        throw new errors/* LeveretError */.o9(`There are no inputs in ${paths.join(', ')}. Check the path.`);
    return lists.flat();
}

;// CONCATENATED MODULE: ./build/js/cli/commands/inspect.js
// showmap, analyze and explore.

















const showmap = {
    usage: 'showmap <TARGET> <INPUT|DIR>',
    about: 'Print edge:bucket for each edge that an input reaches; for a folder, the union. Buckets run from 1 to 8.',
    options: TARGET_OPTIONS,
    rest: TARGET_ARGUMENTS,
    async perform(invocation) {
        const { context, terminal, operands } = invocation;
        const inputs = (await readAll(operands.slice(1), invocation)).map(({ data }) => data);
        const target = await resolveCoveredTarget(invocation);
        const { features, statuses } = await (0,addon/* useTools */.DK)((0,launch/* toProgram */.uY)(target, (0,toolchain_target/* searchedBuild */.qq)(target)), Infinity, context.signal, (tools) => tools.survey(inputs));
        if (statuses.length < inputs.length)
            throw new errors/* LeveretError */.o9('Cancelled.');
        const failing = statuses.filter((status) => status !== 'ok').length;
        if (failing > 0)
            context.log.warn(`${(0,host_log/* plural */.LS)(failing, 'input')} failed; the map has what they reached until then.`);
        const map = features.map((feature) => ({ edge: feature >> 3, bucket: (feature & 7) + 1 }));
        // Padded, so that the lines are in order for sort and comm too.
        const width = Math.max(6, String(map.at(-1)?.edge).length);
        terminal.result({ schema: 1, inputs: inputs.length, failing, map }, map.map(({ edge, bucket }) => `${String(edge).padStart(width, '0')}:${String(bucket)}`).join('\n'));
        return 0;
    },
};
const CLASS_LOOKS = {
    'no-op': { colour: '90', meaning: 'no-op block' },
    superficial: { colour: '37', meaning: 'superficial content' },
    critical: { colour: '30;46', meaning: 'critical stream' },
    magic: { colour: '30;45', meaning: 'magic value section' },
    length: { colour: '30;42', meaning: 'suspected length field' },
    checksum: { colour: '30;43', meaning: 'suspected checksum or magic integer' },
    checksummed: { colour: '30;41', meaning: 'suspected checksummed block' },
};
const analyze = {
    usage: 'analyze <TARGET> <INPUT>',
    about: 'Show which bytes of an input matter, and as what.',
    options: ['time', ...TARGET_OPTIONS],
    rest: TARGET_ARGUMENTS,
    async perform(invocation) {
        const { context, terminal, operands } = invocation;
        const input = await (0,seeds/* readInput */.R5)(operands[1] ?? '');
        const target = await resolveCoveredTarget(invocation);
        const indexes = await (0,addon/* useTools */.DK)((0,launch/* toProgram */.uY)(target, (0,toolchain_target/* searchedBuild */.qq)(target)), context.budget.remaining(), context.signal, (tools) => tools.analyze(input));
        if (indexes.length < input.length)
            context.log.warn(`The time ran out after ${(0,host_log/* plural */.LS)(indexes.length, 'byte')}. Raise --time, or shrink the input with tmin.`);
        const classes = indexes.map((index) => types/* BYTE_CLASSES */.wL[index] ?? 'no-op');
        const runs = [];
        for (const [offset, kind] of classes.entries()) {
            const last = runs.at(-1);
            if (last?.class === kind)
                last.length++;
            else
                runs.push({ offset, length: 1, class: kind });
        }
        const paint = (text, kind = 'no-op') => terminal.colours ? `\u001b[${CLASS_LOOKS[kind].colour}m${text}\u001b[0m` : text;
        const dump = (0,hex_dump/* hexDump */.e)(input, classes.length, (text, offset) => paint(text, classes[offset]));
        const list = runs.map(({ offset, length, class: kind }) => `${offset.toString(16).padStart(8, '0')}  ${(0,host_log/* plural */.LS)(length, 'byte').padStart(11)}  ${paint(CLASS_LOOKS[kind].meaning, kind)}`);
        // In colour an escape stands between any two bytes, so they cannot spell a command.
        terminal.result({ schema: 1, size: input.length, runs }, [terminal.colours ? dump : (0,host_log/* defuse */.VP)(dump), '', ...list].join('\n'), true);
        return 0;
    },
};
const EXPLORE_MS = 30_000;
const TRAITS = {
    type: ({ report }) => report.type,
    location: ({ crash: { location } }) => location && `${location.function} ${(0,triage_finding/* describeLocation */.lR)(location)}`,
    access: ({ report }) => report.access,
    size: ({ report }) => report.size?.toString(),
    address: ({ report }) => report.address,
    position: ({ report }) => report.position,
};
const explore = {
    usage: 'explore <TARGET> <INPUT>',
    about: 'Find variants of a crash, and show what an input can control in it.',
    options: ['time', 'runs', 'seed', 'out', ...TARGET_OPTIONS],
    rest: TARGET_ARGUMENTS,
    async perform(invocation) {
        const { context, terminal, operands } = invocation;
        const { settings: { values, out }, signal, budget, } = context;
        const input = await (0,seeds/* readInput */.R5)(operands[1] ?? '');
        (0,out_folder/* prepareOutFolder */.OU)(out, false);
        const { target } = await resolveSubject(invocation, 'replay');
        return (0,campaign_sources/* withExaminer */.k)(context, async (examiner) => {
            const first = await examiner.examine(target, input, signal);
            if (!first)
                throw new errors/* LeveretError */.o9(`${operands[1] ?? ''} does not crash ${target.name}, so there is nothing to explore. Give a crashing input.`);
            const endsAt = performance.now() + (values.time === undefined && values.runs === undefined ? EXPLORE_MS : budget.remaining());
            // The rest of the time goes to replaying what is found.
            const found = await (0,addon/* useTools */.DK)({ ...(0,launch/* toProgram */.uY)(target, first.build), timeoutMs: Math.min(250, target.timeoutMs) }, (endsAt - performance.now()) * 0.6, signal, (tools) => tools.explore(input, context.seed, values.runs ?? Infinity));
            const [crashes, inputs] = [[first], [input]];
            for (const variant of (0,corpus_inputs/* toInputs */.LD)(found.crashes.filter((other) => !other.equals(input))).values()) {
                const crash = performance.now() < endsAt && !signal.aborted
                    ? await examiner.examine(target, variant, new AbortController().signal, [first.build])
                    : undefined;
                if (crash)
                    crashes.push(crash);
                if (crash)
                    inputs.push(variant);
            }
            const folder = (0,external_node_path_.join)(out, 'explored');
            (0,corpus_inputs/* writeInputs */.zl)(folder, (0,corpus_inputs/* toInputs */.LD)(inputs));
            const traits = Object.entries(TRAITS).map(([name, read]) => [
                name,
                [...new Set(crashes.flatMap((crash) => read(crash) ?? []))].sort((one, other) => one.localeCompare(other, 'en', { numeric: true })),
            ]);
            const rows = traits
                .filter(([, seen]) => seen.length > 0)
                .map(([name, seen]) => [
                name,
                seen.length > 1 ? 'varies' : 'fixed',
                seen.length > 4
                    ? `${String(seen.length)} values, from ${seen[0] ?? ''} to ${seen.at(-1) ?? ''}`
                    : seen.join('; '),
            ]);
            const document = {
                schema: 1,
                executions: found.executions,
                crashes: crashes.length,
                folder,
                varies: traits.filter(([, seen]) => seen.length > 1).map(([name]) => name),
                values: Object.fromEntries(traits),
            };
            terminal.result(document, [
                `${(0,host_log/* plural */.LS)(crashes.length, 'crashing input')} from ${(0,host_log/* plural */.LS)(found.executions, 'execution')}, in ${folder}`,
                ...(0,report_terminal/* columns */.Y)(rows, [1, 2]),
            ].join('\n'));
            return 0;
        });
    },
};

// EXTERNAL MODULE: ./build/js/triage/minimize.js
var minimize = __webpack_require__(95419);
;// CONCATENATED MODULE: ./build/js/cli/commands/minimize.js
// cmin and tmin.















function required(value, flag) {
    if (value === undefined)
        throw new errors/* LeveretError */.o9(`${flag} is needed. See --help.`);
    return value;
}
async function keepPaths(target, inputs, deleteOnly, limitMs, { context }) {
    const goal = { sites: [], keepEdges: false, deleteOnly, checkLeaks: false, timeoutMs: Infinity };
    return (await (0,addon/* useTools */.DK)((0,launch/* toProgram */.uY)(target, (0,toolchain_target/* searchedBuild */.qq)(target)), limitMs, context.signal, (tools) => tools.shrink(inputs, goal))).map(({ input }) => input);
}
const cmin = {
    usage: 'cmin <TARGET>',
    about: 'Reduce a corpus to few inputs that keep every edge and hit-count bucket.',
    options: TARGET_OPTIONS,
    flags: {
        '--in <DIR...>': 'Folders of inputs. They are not changed.',
        '--out <DIR>': 'The folder to write to.',
        '--trim': 'Also shorten each survivor, keeping its path.',
    },
    rest: TARGET_ARGUMENTS,
    async perform(invocation) {
        const { context, terminal, flags } = invocation;
        const folders = required(flags.in, '--in DIR');
        const out = (0,external_node_path_.resolve)(required(flags.out, '--out DIR'));
        const found = await readAll(folders, invocation);
        if ((0,external_node_fs_.existsSync)(out) && folders.some((folder) => (0,external_node_fs_.realpathSync)(folder) === (0,external_node_fs_.realpathSync)(out)))
            throw new errors/* LeveretError */.o9('--out is also one of the --in folders, and cmin deletes nothing. Choose a new folder.');
        const inputs = (0,corpus_inputs/* shortestFirst */.b0)((0,corpus_inputs/* toInputs */.LD)(found.map(({ data }) => data))).map(([, data]) => data);
        const target = await resolveCoveredTarget(invocation);
        const { chosen, statuses, edges } = await (0,addon/* useTools */.DK)((0,launch/* toProgram */.uY)(target, (0,toolchain_target/* searchedBuild */.qq)(target)), Infinity, context.signal, (tools) => tools.selectCover(inputs));
        if (statuses.length < inputs.length)
            throw new errors/* LeveretError */.o9('Cancelled, so nothing was written.');
        const survivors = chosen.flatMap((index) => inputs[index] ?? []);
        const kept = (0,corpus_inputs/* toInputs */.LD)(flags.trim ? await keepPaths(target, survivors, true, Infinity, invocation) : survivors);
        const failing = statuses.filter((status) => status !== 'ok').length;
        if (failing > 0)
            context.log.warn(`Left out ${(0,host_log/* plural */.LS)(failing, 'input')} that crashed, hung or ran out of memory. "leveret triage" says why.`);
        if ((0,host_files/* isFolder */.lQ)(out) && (0,external_node_fs_.readdirSync)(out).some((name) => !kept.has(name)))
            context.log.warn(`${out} holds other files too, which are left there.`);
        (0,corpus_inputs/* writeInputs */.zl)(out, kept);
        const bytes = [...kept.values()].reduce((sum, { length }) => sum + length, 0);
        terminal.result({ schema: 1, inputs: found.length, kept: kept.size, failing, edges, bytes }, `Kept ${String(kept.size)} of ${(0,host_log/* plural */.LS)(found.length, 'input')}, with all ${(0,host_log/* plural */.LS)(edges, 'edge')}, in ${out}`);
        return 0;
    },
};
const tmin = {
    usage: 'tmin <TARGET> <INPUT>',
    about: 'Shrink an input while it shows the same bug or, if it passes, takes the same path.',
    options: ['time', ...TARGET_OPTIONS],
    flags: { '--out <FILE>': 'The file to write.' },
    rest: TARGET_ARGUMENTS,
    async perform(invocation) {
        const { context, terminal, operands, flags } = invocation;
        const out = (0,external_node_path_.resolve)(required(flags.out, '--out FILE'));
        if ((0,host_files/* isFolder */.lQ)(out))
            throw new errors/* LeveretError */.o9(`--out ${out} is a folder. Name a file.`);
        const input = await (0,seeds/* readInput */.R5)(operands[1] ?? '');
        const { target } = await resolveSubject(invocation, 'replay');
        return (0,campaign_sources/* withExaminer */.k)(context, async (examiner) => {
            const original = await examiner.examine(target, input, context.signal);
            if (!original && target.coverage === 'blind')
                throw new errors/* LeveretError */.o9(`The input passes, and ${target.name} has no instrumentation to show its path. Pass --qemu, or build it with "leveret build".`);
            const limitMs = context.budget.remaining();
            const [smallest = input] = original
                ? [(await (0,minimize/* minimizeCrash */.u)(input, { examiner, target, original, limitMs, signal: context.signal })).input]
                : await keepPaths(target, [input], false, limitMs, invocation);
            await (0,host_files/* writeAtomically */.vK)(out, smallest);
            const document = {
                schema: 1,
                before: input.length,
                after: smallest.length,
                kept: original?.crash.type ?? 'path',
                id: original?.crash.site.id,
            };
            terminal.result(document, `Shrank ${(0,host_log/* plural */.LS)(input.length, 'byte')} to ${String(smallest.length)}, with the same ${document.kept}, in ${out}`);
            return 0;
        });
    },
};

;// CONCATENATED MODULE: ./build/js/cli/commands/replay.js
// The commands that replay given inputs: repro and triage.








const FAILING_PARTS = ['crashes', 'hangs'];
const repro = {
    usage: 'repro <TARGET> <INPUT...>',
    about: 'Run saved inputs and show what happens.',
    options: TARGET_OPTIONS,
    rest: TARGET_ARGUMENTS,
    async perform(invocation) {
        const { context, terminal, operands } = invocation;
        const inputs = await readAll(operands.slice(1), invocation, FAILING_PARTS);
        const assignment = assignmentFor(invocation, inputs.map(({ data }) => data));
        const { gathered, verdict: { verdict, reason, findings }, } = await (0,run/* reachVerdict */.nb)('repro', assignment, context);
        const { given, failures } = gathered.evidence;
        if (verdict === 'error' || given?.left)
            throw new errors/* LeveretError */.o9(verdict === 'error' ? reason : 'Cancelled.');
        const results = inputs.map(({ path }, index) => {
            const failure = failures[given?.failures[index] ?? -1];
            return { path, finding: findings.find(({ bug }) => failure && bug.failures.includes(failure)) };
        });
        const lines = results.map(({ path, finding }) => `${path}: ${finding ? `${(0,triage_finding/* headline */.Pl)(finding)}  [${finding.status === 'flaky' ? `${(0,report_summary/* repeatRate */.mY)(finding)}, ` : ''}${finding.id}]` : 'passes'}`);
        const document = {
            schema: 1,
            verdict,
            inputs: results.map(({ path, finding }) => ({ path, finding: finding?.id ?? null })),
            findings: findings.map((finding) => ({ ...triage_finding/* FindingRecord */.fw.parse(finding), report: finding.report })),
        };
        terminal.result(document, [...findings.map(({ report }) => report), ...lines].join('\n'));
        return report_summary/* EXIT_STATUS */.uc[verdict];
    },
};
const triage = {
    usage: 'triage <TARGET> <DIR...>',
    about: 'Turn a folder of crashing inputs, from any fuzzer, into findings.',
    options: ['out', 'time', ...TARGET_OPTIONS],
    rest: TARGET_ARGUMENTS,
    async perform(invocation) {
        const { context, terminal, operands } = invocation;
        const inputs = (await readAll(operands.slice(1), invocation, FAILING_PARTS)).map(({ data }) => data);
        (0,out_folder/* prepareOutFolder */.OU)(context.settings.out);
        const shortestFirst = inputs.sort((one, other) => one.length - other.length);
        return printOutcome(terminal, await (0,run/* runPipeline */.aI)('triage', assignmentFor(invocation, shortestFirst), context));
    },
};

// EXTERNAL MODULE: ./build/js/campaign/checkout.js
var checkout = __webpack_require__(9377);
// EXTERNAL MODULE: ./build/js/report/job-summary.js
var job_summary = __webpack_require__(98943);
// EXTERNAL MODULE: ./build/js/report/publishable.js
var publishable = __webpack_require__(24106);
// EXTERNAL MODULE: ./build/js/trackers/comment.js
var comment = __webpack_require__(7971);
// EXTERNAL MODULE: ./build/js/trackers/connect.js
var connect = __webpack_require__(87172);
;// CONCATENATED MODULE: ./build/js/cli/commands/run.js










/** On a laptop, a token that happens to be set is no reason to file issues. */
async function chooseTracker({ values }, ci) {
    const asked = values['file-issues'];
    if (!(asked ?? ci.system !== 'local'))
        return undefined;
    const destination = (0,connect/* issueDestination */.cv)(values, ci, process.env);
    if (!destination && ci.system === 'local')
        throw new errors/* LeveretError */.o9('file-issues needs a token and a repository. Set GITHUB_TOKEN or LEVERET_GITLAB_TOKEN, and --issue-repository.');
    return destination && (0,connect/* connect */.Ng)(destination, values);
}
const run_run = {
    usage: 'run',
    about: "Build the project's targets, fuzz them, keep the corpus, and report.",
    options: [...(0,options/* optionsFor */.A5)('input').filter((name) => name !== 'spare-copy'), 'without'],
    async perform({ context, terminal }) {
        const { settings, ci, log, signal } = context;
        const { values, out } = settings;
        (0,publishable/* clearPublishable */.Ry)(out);
        const project = await (0,checkout/* checkPullRequest */.f)(context);
        const [store, tracker] = [(0,stores_open/* openStore */.C)(settings, ci, log), await chooseTracker(settings, ci)];
        if (values['file-issues'] && !tracker && !ci.pullRequest)
            log.warn('No issues are filed, because neither GITHUB_TOKEN nor LEVERET_GITLAB_TOKEN is set, or no issue-repository is.');
        const outcome = await (0,run/* runCampaign */.op)({
            ...context,
            store,
            exchange: store,
            tracker,
            objectStore: (0,stores_open/* openObjectStore */.$)(settings),
        });
        try {
            (0,publishable/* writePublishable */.fA)(out, outcome.shown);
        }
        catch (error) {
            log.warn(`The results could not be copied for publishing: ${(0,errors/* describeError */.Uc)(error)}`);
        }
        const destination = ci.pullRequest && !signal.aborted && (0,connect/* commentDestination */._d)(ci, process.env);
        if (destination) {
            const text = (0,job_summary/* renderJobSummary */.q)(outcome.summary, outcome.provenance);
            const request = { number: ci.pullRequest?.number, project, values, text };
            await (0,comment/* commentOnPullRequest */.r)(await (0,connect/* connect */.Ng)(destination, values), request, log);
        }
        return printOutcome(terminal, outcome);
    },
};

// EXTERNAL MODULE: ./build/js/toolchain/compiler.js
var toolchain_compiler = __webpack_require__(95557);
// EXTERNAL MODULE: ./build/js/toolchain/qemu.js
var qemu = __webpack_require__(50948);
// EXTERNAL MODULE: ./build/js/triage/replay.js + 3 modules
var replay = __webpack_require__(29389);
// EXTERNAL MODULE: ./build/js/triage/symbolizer.js
var triage_symbolizer = __webpack_require__(96495);
// EXTERNAL MODULE: ./build/js/recipe/carry-out.js + 1 modules
var carry_out = __webpack_require__(86535);
// EXTERNAL MODULE: ./build/js/toolchain/build-failure.js
var build_failure = __webpack_require__(661);
// EXTERNAL MODULE: ./build/js/toolchain/project.js
var toolchain_project = __webpack_require__(80931);
;// CONCATENATED MODULE: ./build/js/setup/recipe-checks.js
// What a project's recipe needs that Leveret does not give it, said before any build.




/** The Dockerfile's path and what is missing, in sentences; undefined for a project that has no recipe. */
async function examineRecipe({ root, values }) {
    const command = values.build ?? (0,toolchain_project/* findBuildScript */.nv)(root);
    if (!command)
        return undefined;
    const project = { root, command, ...(await (0,toolchain_project/* locateProject */.m0)(root)), excluded: [], objectFolders: [] };
    const { recipe } = await (0,toolchain_project/* readCommand */.UK)(project);
    if (!recipe)
        return undefined;
    const gaps = (0,build_failure/* describeGaps */.Xr)({
        packages: await (0,build_failure/* missingPackages */.K$)(recipe.image.packages),
        skipped: [...(0,carry_out/* missingSources */.B)(recipe, root), ...recipe.image.skipped],
        submodules: (0,build_failure/* emptySubmodules */.Js)((0,toolchain_project/* treeOf */.g7)(project)),
    });
    return { path: (0,external_node_path_.relative)(root, `${recipe.folder}/Dockerfile`), gaps };
}

;// CONCATENATED MODULE: ./build/js/setup/doctor.js
// What works on this host, and how to mend what does not.
















const PROBE = `#include <stddef.h>
int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size) { return size == 3 ? data[size] : 0; }
`;
/** Sanitizers before LLVM 18 assume no more. */
const SAFE_RANDOM_BITS = 28;
const ok = (name, detail) => ({ name, state: 'ok', detail });
const note = (name, detail) => ({ name, state: 'note', detail });
async function attempt(name, otherwise, work) {
    try {
        return await work();
    }
    catch (error) {
        return [{ name, state: otherwise, detail: (0,errors/* describeError */.Uc)(error) }];
    }
}
async function checkCompiler() {
    const compiler = await (0,toolchain_compiler/* chooseCompiler */.bD)(['address']);
    const checks = [ok('compiler', `${compiler.description} (${compiler.cc.join(' ')})`)];
    for (const name of options/* SANITIZERS */.lO.filter((sanitizer) => sanitizer !== 'none')) {
        checks.push(...(await attempt(`${name} sanitizer`, 'note', () => (0,toolchain_compiler/* requireSanitizer */.BD)(compiler, name).then(() => [
            ok(`${name} sanitizer`, name === 'memory' ? 'links; C++ also needs a libc++ that is built with it' : 'links'),
        ]))));
    }
    return checks;
}
/** Builds a buggy harness, starts it under the engine, and replays the bug. */
async function checkFuzzing(given) {
    const warnings = [];
    const silent = () => undefined;
    const context = { ...given, log: { info: silent, quote: silent, warn: (text) => warnings.push(text) } };
    const folder = (0,host_files/* scratchFolder */.$B)('doctor');
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, 'probe.c'), PROBE);
    const builds = await (await SourceBuilder.create({ files: [(0,external_node_path_.join)(folder, 'probe.c')], compilerArgs: [] }, (0,external_node_path_.join)(folder, 'probe'), context)).buildAll();
    const target = await (0,toolchain_target/* describeTarget */.ff)('probe', builds.get('probe') ?? [], [], context);
    await (0,toolchain_target/* checkTarget */.e$)(target, 30_000, context);
    const seen = (await (0,replay/* replay */.e)(target, target.builds[0], Buffer.from('bug'), context.signal))?.report.type;
    return [
        seen === 'heap-buffer-overflow'
            ? ok('fuzzing', 'a planted overflow is built, run and reported')
            : {
                name: 'fuzzing',
                state: 'problem',
                detail: `A planted overflow was reported as ${seen ?? 'nothing'}. Check ASAN_OPTIONS, or try another compiler.`,
            },
        target.detectLeaks
            ? ok('leak checks', 'ptrace is allowed')
            : note('leak checks', warnings[0] ?? 'switched off by ASAN_OPTIONS or LSAN_OPTIONS'),
    ];
}
async function checkRandomisation() {
    const bits = Number((0,machine/* readSetting */.LA)('/proc/sys/vm/mmap_rnd_bits'));
    const setting = bits ? `vm.mmap_rnd_bits is ${String(bits)}` : 'vm.mmap_rnd_bits cannot be read';
    if ((await (0,machine/* withFixedAddresses */.Nx)()).length > 0)
        return ok('address randomisation', `${setting}; targets run without it, as older sanitizers need`);
    if (bits && bits <= SAFE_RANDOM_BITS)
        return ok('address randomisation', setting);
    return note('address randomisation', `${setting}, and setarch -R does not work here. Sanitizers before LLVM 18 may die at start-up; Leveret then starts them again. To avoid that: sysctl vm.mmap_rnd_bits=${String(SAFE_RANDOM_BITS)}.`);
}
function checkMachine() {
    const pattern = (0,machine/* readSetting */.LA)('/proc/sys/kernel/core_pattern');
    const { bavail, bsize } = (0,external_node_fs_.statfsSync)((0,host_files/* cacheFolder */.nF)());
    const symbolizer = (0,triage_symbolizer/* findSymbolizer */.m)();
    const quota = (0,machine/* cgroupCores */.x1)();
    return [
        symbolizer
            ? ok('symboliser', symbolizer)
            : note('symboliser', 'Stacks will have no names, and ids will change with each build. Install llvm or binutils.'),
        ok('core dumps', pattern.startsWith('|')
            ? 'core_pattern is a pipe; targets run with dumps off, so crashes do not wait for it'
            : 'targets run with dumps off'),
        ok('shared memory', 'anonymous, so the size of /dev/shm does not matter'),
        ok('cores', `${(0,host_log/* plural */.LS)((0,machine/* usableCores */.DA)(), 'job')} by default${Number.isFinite(quota) ? `, within a cgroup limit of ${quota.toFixed(1)} cores` : ''}`),
        ok('user', process.getuid?.() === 0 ? 'root, which is not needed' : 'not root, which is not needed'),
        (bavail * bsize < 500 * host_text/* MIB */.D6 ? note : ok)('disk', `${(0,host_text/* formatBytes */.z3)(bavail * bsize)} free in ${(0,host_files/* cacheFolder */.nF)()}`),
        (0,host_files/* findProgram */.Kp)('git')
            ? ok('git', 'found')
            : note('git', 'Pull requests cannot be compared with their base. Install git.'),
    ];
}
async function checkRecipe({ settings }) {
    const recipe = await examineRecipe(settings);
    if (!recipe)
        return [];
    return recipe.gaps.length > 0
        ? recipe.gaps.map((gap) => note('recipe', gap))
        : [ok('recipe', `${recipe.path} needs nothing that is missing here`)];
}
async function examineHost(context) {
    const needed = [
        ...(await attempt('engine', 'problem', () => (0,addon/* loadEngine */.ro)(context.log).then(() => [
            ok('engine', `loads on Node ${process.versions.node}, linux-${process.arch}`),
        ]))),
        ...(await attempt('compiler', 'problem', checkCompiler)),
    ];
    return [
        ...needed,
        ...(needed.some(({ state }) => state === 'problem')
            ? []
            : await attempt('fuzzing', 'problem', () => checkFuzzing(context))),
        ...(await attempt('recipe', 'problem', () => checkRecipe(context))),
        await checkRandomisation(),
        ...(await attempt('folders', 'problem', () => Promise.resolve(checkMachine()))),
        ...(await attempt('qemu', 'note', async () => [
            ok('qemu', (await (0,qemu/* findQemu */["if"])(process.arch === 'arm64' ? 'aarch64' : 'x86_64')).path),
        ])),
    ];
}

;// CONCATENATED MODULE: ./build/js/cli/commands/setup.js
// init and doctor.



const init = {
    usage: 'init',
    about: 'Write leveret.yml, a workflow and, if there is none, a harness. Overwrites nothing.',
    options: ['working-directory'],
    async perform({ context: { settings: { root }, }, terminal, }) {
        const { initialise } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(975)]).then(__webpack_require__.bind(__webpack_require__, 67975));
        const result = initialise(root, (await git/* Repository */.L.around(root))?.root ?? root);
        const newHarness = result.written.find((path) => result.harnesses.includes(path));
        const lines = [
            `Build system: ${result.buildSystem}`,
            ...result.harnesses.filter((path) => path !== newHarness).map((path) => `Found the harness ${path}`),
            ...result.written.map((path) => `Wrote ${path}`),
            ...result.kept.map((path) => `Kept ${path}, which was there already`),
            `Next: ${newHarness ? `call your code from ${newHarness}, ` : ''}try "leveret run --time 30s", and in the workflow replace OWNER with the account that hosts Leveret.`,
        ];
        terminal.result({ schema: 1, ...result }, lines.join('\n'));
        return 0;
    },
};
const doctor = {
    usage: 'doctor',
    about: "Show what works on this host and in the project's recipe, and how to mend what does not.",
    options: ['build', 'config', 'working-directory'],
    async perform({ context, terminal }) {
        const checks = await examineHost(context);
        const ok = checks.every(({ state }) => state !== 'problem');
        terminal.result({ schema: 1, ok, checks }, (0,report_terminal/* columns */.Y)(checks.map(({ state, name, detail }) => [state, name, detail]), [1, 2]).join('\n'));
        return ok ? 0 : 2;
    },
};

;// CONCATENATED MODULE: ./build/js/cli/commands/all.js









const COMMANDS = [
    run_run,
    init,
    doctor,
    build,
    fuzz,
    repro,
    triage,
    cmin,
    tmin,
    showmap,
    analyze,
    explore,
    coverage,
    corpus,
];

// EXTERNAL MODULE: ./build/js/report/status.js
var report_status = __webpack_require__(73163);
;// CONCATENATED MODULE: ./build/js/cli/terminal.js


const REDRAW_MS = 250;
/** The lines that make a CI system fold what lies between them. Elsewhere the title is a plain line. */
function foldMarkers(title, env, count) {
    const section = (edge) => `\u001b[0Ksection_${edge}:${String(Math.floor(Date.now() / 1000))}:leveret_${String(count)}`;
    if (env.GITHUB_ACTIONS)
        return { start: `::group::${title}`, end: () => '::endgroup::' };
    if (env.TF_BUILD)
        return { start: `##[group]${title}`, end: () => '##[endgroup]' };
    if (env.BUILDKITE)
        return { start: `--- ${title}`, end: () => '+++ Leveret' };
    if (!env.GITLAB_CI)
        return { start: title };
    return { start: `${section('start')}[collapsed=true]\r\u001b[0K${title}`, end: () => `${section('end')}\r\u001b[0K` };
}
/** Results go to standard output, and everything else to standard error. */
class Terminal {
    json;
    live = process.stderr.isTTY && process.env.TERM !== 'dumb' && !process.env.CI;
    printLine = (0,report_status/* occasionalLines */.yD)((line) => {
        this.info(line);
    });
    screen = [];
    drawnAt = 0;
    folds = 0;
    constructor(json) {
        this.json = json;
    }
    get colours() {
        return process.env.FORCE_COLOR ? process.env.FORCE_COLOR !== '0' : process.stdout.isTTY && !process.env.NO_COLOR;
    }
    info(message) {
        this.write((0,host_log/* defuse */.VP)(message));
    }
    warn(message) {
        this.write((0,host_log/* defuse */.VP)(`warning: ${message}`));
    }
    quote(text) {
        if (text.trim())
            this.write((0,host_log/* quoted */.TL)(text));
    }
    fold(title) {
        const markers = foldMarkers((0,host_log/* defuse */.VP)(title), process.env, ++this.folds);
        this.write(markers.start);
        return () => {
            if (markers.end)
                this.write(markers.end());
        };
    }
    /** One JSON document, or else the text. */
    result(document, text, alreadyDefused = false) {
        // The escape keeps a runner from seeing a command, and any JSON reader undoes it.
        const output = this.json
            ? JSON.stringify(document, null, 2).replace(/##(?=\w*\[)/g, '#\\u0023')
            : alreadyDefused
                ? text
                : (0,host_log/* defuse */.VP)(text);
        if (output)
            process.stdout.write(`${output}\n`);
    }
    showProgress(progress) {
        if (!this.live)
            this.printLine(progress);
        if (!this.live || (progress && performance.now() - this.drawnAt < REDRAW_MS))
            return;
        const erase = this.erase();
        this.screen = progress ? (0,report_status/* statusScreen */.Rn)(progress, process.stderr.columns || 80, process.stderr.rows || 24) : [];
        this.drawnAt = performance.now();
        process.stderr.write(erase + this.screen.map((line) => `${line}\n`).join(''));
    }
    write(text) {
        process.stderr.write(`${this.erase()}${text}\n`);
    }
    erase() {
        // Lines wrap when the window is narrowed after they were drawn.
        const rows = this.screen
            .splice(0)
            .reduce((sum, line) => sum + Math.max(1, Math.ceil(line.length / (process.stderr.columns || 80))), 0);
        return rows > 0 ? `\r\u001b[${String(rows)}A\u001b[J` : '';
    }
}

;// CONCATENATED MODULE: ./build/js/cli/main.js














function flagsFor(name) {
    const { kind, places } = options/* OPTIONS */.lw[name];
    const about = (0,options/* describeOption */.ti)(name);
    if (kind.placeholder !== 'BOOL') {
        return [
            new esm/* Option */.c$(`--${name} <${kind.placeholder}>`, about).argParser((text, earlier) => kind.repeatable ? [...(earlier ?? []), text] : [text]),
        ];
    }
    return [new esm/* Option */.c$(`--${name}`, about), ...(places.length > 0 ? [new esm/* Option */.c$(`--no-${name}`).hideHelp()] : [])];
}
/** An input's `file-issues: false` is naturally typed as `--file-issues false`. */
function spellSwitches(words) {
    const isSwitch = (word = '') => options/* OPTIONS */.lw[word.replace(/^--/, '')]?.kind.placeholder === 'BOOL' &&
        word.startsWith('--');
    const split = words.flatMap((word) => (isSwitch(word.split('=')[0]) ? word.split('=') : [word]));
    return split.flatMap((word, index) => {
        if (/^(true|false)$/i.test(word) && isSwitch(split[index - 1]))
            return [];
        return isSwitch(word) && split[index + 1]?.toLowerCase() === 'false' ? [`--no-${word.slice(2)}`] : [word];
    });
}
async function perform(definition, command, rest, terminal) {
    (0,machine/* requireLinux */.gu)();
    if (rest.length > 0 && !definition.rest)
        throw new errors/* LeveretError */.o9(`"leveret ${command.name()}" takes nothing after --.`);
    const flags = command.opts();
    const typed = {};
    for (const name of definition.options) {
        const given = flags[new esm/* Option */.c$(`--${name}`).attributeName()];
        if (given !== undefined)
            typed[name] = typeof given === 'boolean' ? [String(given)] : given;
    }
    // A program or a source file is taken as it stands. Only the project's own targets follow its leveret.yml.
    const [target = ''] = command.args;
    const standsAlone = /<TARGET>|SOURCE/.test(definition.usage) && /[./]/.test(target);
    const settings = await (0,config_settings/* resolveSettings */.Mo)(typed, {
        folder: process.cwd(),
        describe: (name) => `--${name}`,
        readsFile: definition.options.includes('config') && !standsAlone,
    });
    const context = (0,campaign_context/* createContext */.q)({
        settings,
        log: terminal,
        signal: (0,cancellation/* cancellation */.W)(),
        showProgress: terminal.showProgress.bind(terminal),
        ci: (0,ci/* detectCi */.Ay)(process.env),
    });
    return definition.perform({ context, terminal, operands: command.args, rest, flags });
}
function createProgram(act) {
    const { version } = JSON.parse((0,external_node_fs_.readFileSync)((0,external_node_path_.join)((0,host_files/* packageRoot */.Zl)(), 'package.json'), 'utf8'));
    const program = new esm/* Command */.uB('leveret')
        .description('Continuous fuzzing for C and C++.')
        .version(version)
        .exitOverride()
        .showHelpAfterError('See --help.');
    program.addHelpText('after', '\nExit status: 0 nothing was found, 1 something was, 2 Leveret could not do its job.');
    for (const definition of COMMANDS) {
        const command = program.command(definition.usage).description(definition.about);
        for (const [flag, about] of Object.entries(definition.flags ?? {}))
            command.option(flag, about);
        for (const flag of definition.options.flatMap(flagsFor))
            command.addOption(flag);
        command.option('--json', 'Print one JSON document on standard output.').action(() => act(definition, command));
        if (definition.rest)
            command.addHelpText('after', `\nAfter --: ${definition.rest}`);
    }
    return program;
}
async function main(argv) {
    const dashes = argv.includes('--') ? argv.indexOf('--') : argv.length;
    const [own, rest] = [argv.slice(0, dashes), argv.slice(dashes + 1)];
    const terminal = new Terminal(own.includes('--json'));
    let status = 0;
    try {
        await createProgram(async (definition, command) => {
            status = await perform(definition, command, rest, terminal);
        }).parseAsync(spellSwitches(own), { from: 'user' });
        return status;
    }
    catch (error) {
        if (error instanceof esm/* CommanderError */.b7 && error.exitCode === 0)
            return 0;
        if (error instanceof errors/* LeveretError */.o9)
            terminal.quote(error.detail);
        if (!(error instanceof esm/* CommanderError */.b7))
            terminal.info(`error: ${(0,errors/* describeError */.Uc)(error)}`);
        terminal.result((0,report_summary/* errorSummary */.N5)((0,errors/* describeError */.Uc)(error).replace(/^error: /, '')), '');
        return report_summary/* EXIT_STATUS */.uc.error;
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
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85024);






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
