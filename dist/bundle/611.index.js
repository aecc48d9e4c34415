export const id = 611;
export const ids = [611];
export const modules = {

/***/ 55611:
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
// EXTERNAL MODULE: ./build/js/toolchain/target.js + 3 modules
var toolchain_target = __webpack_require__(64897);
// EXTERNAL MODULE: ./build/js/config/values.js
var values = __webpack_require__(69699);
// EXTERNAL MODULE: ./build/js/toolchain/flavour.js
var flavour = __webpack_require__(81151);
// EXTERNAL MODULE: ./build/js/bisect/confidence.js
var confidence = __webpack_require__(39113);
// EXTERNAL MODULE: ./build/js/bisect/graft.js
var bisect_graft = __webpack_require__(93075);
;// CONCATENATED MODULE: ./build/js/bisect/first-sighting.js
// Finds out how an input fails at the newest commit of a bisection, when no run has said so.






/** An input that is slow to pass gets fewer tries. */
const LONGEST_TRYING_MS = 15_000;
async function buildTarget({ commit, targetName }, flavour, workshop, context) {
    const scaffolding = await workshop.scaffolding(undefined);
    let problem;
    for (const graft of (0,bisect_graft/* graftsFor */.NI)(scaffolding, await workshop.compare(commit), 'own')) {
        const revision = await workshop.revisionOf(commit, graft);
        const programs = await revision.programs(flavour).catch((error) => {
            if (!(error instanceof errors/* LeveretError */.o9) || context.signal.aborted)
                throw error;
            const mend = 'Mend the build, or give a commit that builds with --bad.';
            problem ??= new errors/* LeveretError */.o9(`Cannot try ${commit.slice(0, 10)}: ${error.message}. ${mend}`, error.detail);
        });
        if (!programs)
            continue;
        const names = [...programs.keys()];
        const name = targetName ?? (names.length === 1 ? names[0] : undefined);
        const build = programs.get(name ?? '');
        if (name && build) {
            const described = await (0,toolchain_target/* describeTarget */.ff)(name, [build], [], context, false);
            return { revision, target: (await revision.counterpart(described, flavour)) ?? described };
        }
        if (!name && names.length > 1)
            throw new errors/* LeveretError */.o9(`The project has several targets. Name one with --target: ${names.join(', ')}.`);
        problem ??= new errors/* LeveretError */.o9(`The build made no target "${name ?? ''}". ${(0,values/* suggest */.ZA)(name ?? '', names)}`);
    }
    throw problem ?? new errors/* LeveretError */.o9('The build made no target.');
}
/** On the first of the sanitizers' builds that fails. Undefined when the input passes on all of them. */
async function firstSighting(request, workshop, context) {
    const sanitizers = workshop.checkout.project.sanitizers ?? context.settings.values.sanitizers;
    for (const { name } of (0,flavour/* sanitizerFlavours */.ME)(sanitizers)) {
        const { revision, target } = await buildTarget(request, name, workshop, context);
        const examiner = await revision.examiner();
        const end = performance.now() + LONGEST_TRYING_MS;
        for (let run = 0; run < confidence/* RUNS_BEFORE_A_SIGHTING */.RT && performance.now() < end; run++) {
            const seen = await examiner.examine(target, request.input, context.signal, target.builds);
            if (seen)
                return { target, crash: seen.crash };
        }
    }
    return undefined;
}

// EXTERNAL MODULE: ./build/js/bisect/git-history.js
var git_history = __webpack_require__(20096);
// EXTERNAL MODULE: ./build/js/bisect/search.js + 4 modules
var search = __webpack_require__(47666);
// EXTERNAL MODULE: ./build/js/bisect/workshop.js
var bisect_workshop = __webpack_require__(15436);
// EXTERNAL MODULE: ./build/js/campaign/project.js
var project = __webpack_require__(62952);
// EXTERNAL MODULE: ./build/js/engine/addon.js + 1 modules
var addon = __webpack_require__(44816);
// EXTERNAL MODULE: ./build/js/gate/git.js
var git = __webpack_require__(36864);
// EXTERNAL MODULE: ./build/js/host/log.js
var host_log = __webpack_require__(71223);
// EXTERNAL MODULE: ./build/js/report/pinpoint.js
var pinpoint = __webpack_require__(46966);
// EXTERNAL MODULE: ./build/js/toolchain/builder.js
var builder = __webpack_require__(49689);
// EXTERNAL MODULE: ./build/js/triage/finding.js + 1 modules
var triage_finding = __webpack_require__(89939);
// EXTERNAL MODULE: ./build/js/corpus/seeds.js
var seeds = __webpack_require__(91497);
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

;// CONCATENATED MODULE: ./build/js/cli/commands/bisect.js













async function readInput(invocation) {
    const [first, ...others] = await readAll(invocation.operands, invocation);
    if (!first || others.length > 0)
        throw new errors/* LeveretError */.o9(`${invocation.operands.join(' ')} holds several inputs. Name the file of one of them.`);
    return first.data;
}
async function resolveCommit(repository, flag, revision) {
    return repository.obtain(revision).catch((error) => {
        throw new errors/* LeveretError */.o9(`${flag}: ${(0,errors/* asClause */.eI)(error)}. Name a commit, a branch or a tag.`);
    });
}
/** A good commit on another branch vouches for the history that it shares with the bad one. */
async function lowerBound(repository, good, bad) {
    const shared = (await repository.line('merge-base', good, bad)) ?? good;
    if (shared === bad)
        throw new errors/* LeveretError */.o9('--good must be older than --bad, which it is the same as or descends from. Swap them.');
    return shared;
}
function reasonsForRange({ obstacles, isCutOff }, { range: [good] }) {
    const reasons = [...new Set(obstacles.map(({ outcome }) => outcome))].map((outcome) => {
        const [first, ...others] = obstacles.filter((trial) => trial.outcome === outcome);
        const more = others.length > 0 ? `, like ${(0,host_log/* plural */.LS)(others.length, 'other commit')}` : '';
        return `${(0,pinpoint/* shortCommit */.Ax)(first?.commit ?? '')} ${pinpoint/* TRIAL_OUTCOMES */.Bi[outcome]}${more}.`;
    });
    if (isCutOff && !good)
        reasons.push('The clone is shallow, and origin gave no more of the history.');
    return reasons.length > 0 ? reasons : ['The input shows the bug too rarely for a pass to prove anything.'];
}
function describeAnswer(answer, found, builds) {
    const [good, bad] = found.range;
    return [
        `Introduced by ${(0,pinpoint/* describePinpoint */.NH)(found, pinpoint/* PLAIN */.tZ).join('')}, found in ${(0,host_log/* plural */.LS)(builds, 'build')}.`,
        ...(found.commit ? [] : reasonsForRange(answer, found)),
        found.commit
            ? `See it with: git show ${(0,pinpoint/* shortCommit */.Ax)(bad)}`
            : `List them with: git log ${good ? `${(0,pinpoint/* shortCommit */.Ax)(good)}..` : ''}${(0,pinpoint/* shortCommit */.Ax)(bad)}`,
    ].join('\n');
}
const bisect = {
    usage: 'bisect <INPUT>',
    about: 'Find the commit that brought the bug that an input shows.',
    options: ['timeout', 'memory', 'sanitizers', 'build', 'language', 'build-cache', 'config', 'working-directory'],
    flags: {
        '--target <NAME>': 'The target that the input is for. Default: the only one.',
        '--good <REV>': 'A commit that does not have the bug. Default: search back for one.',
        '--bad <REV>': 'A commit that has it. Default: HEAD.',
    },
    async perform(invocation) {
        const { terminal } = invocation;
        const { root } = invocation.context.settings;
        const flags = invocation.flags;
        const input = await readInput(invocation);
        const repository = await git/* Repository */.L.around(root);
        if (!repository)
            throw new errors/* LeveretError */.o9(`${root} is not in a git checkout, so it has no history to search.`);
        const { withWorkflowBuild } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(195)]).then(__webpack_require__.bind(__webpack_require__, 81195));
        const context = await withWorkflowBuild(invocation.context, repository.root);
        const { settings, log, signal } = context;
        const tip = await resolveCommit(repository, '--bad', flags.bad ?? 'HEAD');
        const good = flags.good && (await lowerBound(repository, await resolveCommit(repository, '--good', flags.good), tip));
        await (0,addon/* loadEngine */.ro)(log);
        const checkout = { repository, project: await (0,project/* describeProject */.dU)(settings), compiler: await (0,builder/* compilerFor */.F)(context) };
        const workshop = new bisect_workshop/* Workshop */.c(checkout, { ...context, compiling: (work) => work() });
        const onTrial = async ({ commit, outcome, runs, shows }) => {
            const rate = shows > 0 && shows < runs ? ` in ${String(shows)} of ${String(runs)} replays` : '';
            const subject = await (0,git_history/* subjectOf */.et)(repository, commit);
            log.info(`  ${(0,pinpoint/* shortCommit */.Ax)(commit)}  ${(pinpoint/* TRIAL_OUTCOMES */.Bi[outcome] + rate).padEnd(17)}  ${subject}`);
            if (commit === good && outcome === 'shows')
                log.warn('--good has the bug too, so the search goes further back.');
        };
        try {
            const first = await firstSighting({ commit: tip, targetName: flags.target, input }, workshop, context);
            const absent = `The input does not fail at ${(0,pinpoint/* shortCommit */.Ax)(tip)}. Check --target and --sanitizers, commit any change that it needs, or give a commit at which it fails with --bad.`;
            if (!first)
                throw new errors/* LeveretError */.o9(absent);
            const { target, crash } = first;
            log.info(`Looking for the commit that brought: ${(0,triage_finding/* headline */.Pl)(crash)}`);
            const question = {
                seeking: 'cause',
                target,
                build: crash.build.name,
                inputs: [input],
                family: crash.signature.family,
                sighting: { commit: tip, crash },
                tip,
                assumed: good ? [good] : [],
                trials: [],
                onTrial,
            };
            const answer = await (0,search/* bisect */.h)(question, workshop, signal);
            const { found } = answer;
            if (!answer.finished)
                throw new errors/* LeveretError */.o9('Cancelled.');
            if (!found)
                throw new errors/* LeveretError */.o9(`The input failed once at ${(0,pinpoint/* shortCommit */.Ax)(tip)}, and not again in that way.`);
            if (answer.obstacles.some(({ outcome }) => outcome === 'does-not-build'))
                log.quote(answer.problem?.detail ?? '');
            const { builds } = workshop;
            terminal.result({ schema: 1, ...found, builds, trials: answer.trials }, describeAnswer(answer, found, builds));
            return 0;
        }
        finally {
            await workshop.close();
        }
    },
};

// EXTERNAL MODULE: ./build/js/report/out-folder.js + 6 modules
var out_folder = __webpack_require__(13270);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./build/js/toolchain/companions.js
var companions = __webpack_require__(13379);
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

// EXTERNAL MODULE: ./build/js/toolchain/check-target.js
var check_target = __webpack_require__(9390);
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
        await (0,check_target/* checkTarget */.e)(target, Infinity, context);
    return targets.map(({ name, builds }) => [name, builds]);
}
const build = {
    usage: 'build [SOURCE...]',
    about: "Build source files into one target, or with none the project's targets.",
    options: ['sanitizers', 'fast-build', 'build', 'language', 'targets', 'config', 'working-directory', 'out'],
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
// EXTERNAL MODULE: ./build/js/stores/open.js + 5 modules
var stores_open = __webpack_require__(21058);
// EXTERNAL MODULE: ./build/js/stores/snapshot.js + 1 modules
var snapshot = __webpack_require__(22465);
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

// EXTERNAL MODULE: ./build/js/campaign/starting-inputs.js
var starting_inputs = __webpack_require__(8107);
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
// EXTERNAL MODULE: ./build/js/host/libraries.js
var host_libraries = __webpack_require__(48714);
// EXTERNAL MODULE: ./build/js/host/subprocess.js
var subprocess = __webpack_require__(91734);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./build/js/languages/all.js + 8 modules
var languages_all = __webpack_require__(93644);
// EXTERNAL MODULE: ./build/js/toolchain/launch.js
var launch = __webpack_require__(66535);
// EXTERNAL MODULE: ./build/js/debug-info/line-table.js
var line_table = __webpack_require__(31074);
// EXTERNAL MODULE: ./build/js/gate/line-watcher.js
var line_watcher = __webpack_require__(14441);
// EXTERNAL MODULE: ./build/js/host/elf.js
var host_elf = __webpack_require__(27124);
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

// EXTERNAL MODULE: ./build/js/report/markup.js
var markup = __webpack_require__(70265);
// EXTERNAL MODULE: ./build/js/report/source-text.js
var source_text = __webpack_require__(53254);
// EXTERNAL MODULE: ./build/js/triage/crash.js
var crash = __webpack_require__(12132);
// EXTERNAL MODULE: ./build/js/report/terminal.js
var report_terminal = __webpack_require__(21349);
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
    const files = (0,report_terminal/* columns */.YB)(notBuilt.slice(0, LISTED.files).map(({ file, lines }) => [`  ${file}`, (0,host_log/* plural */.LS)(lines, 'line')]));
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

// EXTERNAL MODULE: ./build/js/toolchain/project-builder.js
var project_builder = __webpack_require__(42109);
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
const coverage = {
    usage: 'coverage',
    about: 'Measure what the corpus reaches, as HTML and lcov, and list the largest parts that it does not.',
    options: ['build', 'language', 'targets', 'seeds', 'store', 'timeout', 'out', 'config', 'working-directory'],
    async perform({ context, terminal }) {
        const { settings, ci, log, signal } = context;
        (0,out_folder/* prepareOutFolder */.OU)(settings.out, false);
        const store = (0,stores_open/* openStore */.C)(settings, ci, log);
        const sources = await (0,campaign_sources/* openSources */.H)(await git/* Repository */.L.around(settings.root), settings.root, true);
        const root = sources.tree.folder;
        const builder = await project_builder/* ProjectBuilder */.X.create(await (0,project/* describeProject */.dU)(settings), (0,host_files/* scratchFolder */.$B)('build'), context);
        const programs = await builder.buildFlavour(flavour/* SOURCE_COVERAGE */.D_);
        if ([...programs.values()].some(({ path }) => (0,languages_all/* buildSystemOf */.F7)(path)))
            await (0,addon/* loadEngine */.ro)(log);
        const selected = (0,project/* selectTargets */.Dv)([...programs.keys()], settings, log);
        const measured = new Coverage();
        let replayed = 0;
        for (const [name, build] of [...programs].filter(([candidate]) => selected.includes(candidate))) {
            const target = await (0,toolchain_target/* describeTarget */.ff)(name, [build], [], context);
            const inputs = (await (0,starting_inputs/* gatherStartingInputs */.D)(target, [...programs.keys()], (await store?.restore(name)) ?? (0,snapshot/* emptySnapshot */.WX)(), true, log)).seeds.map(({ data }) => data);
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
        for (const [name, text] of [
            ['lcov.info', measured.toLcov()],
            ...renderCoveragePages(measured, gaps, read),
        ])
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, name), text);
        const tallies = tallyOf([...measured.files.values()]);
        const [html, lcov] = [(0,external_node_path_.join)(folder, 'index.html'), (0,external_node_path_.join)(folder, 'lcov.info')];
        const text = [
            ...(0,report_terminal/* columns */.YB)(Object.entries(tallies).map(([name, tally]) => [name, describeTally(tally)])),
            ...unreachedLines(gaps.unreached, gaps.notBuilt),
            '',
            html,
            lcov,
        ];
        terminal.result({ schema: 1, inputs: replayed, ...tallies, ...gaps, html, lcov }, text.join('\n'));
        return 0;
    },
};

// EXTERNAL MODULE: ./build/js/campaign/local-corpus.js
var local_corpus = __webpack_require__(52815);
// EXTERNAL MODULE: ./build/js/campaign/run.js + 43 modules
var run = __webpack_require__(43525);
;// CONCATENATED MODULE: ./build/js/cli/command.js


/** For every command that takes a TARGET. */
const TARGET_OPTIONS = [
    'timeout',
    'memory',
    'sanitizers',
    'qemu',
    'qemu-libs',
    'build',
    'language',
    'config',
    'working-directory',
];
const TARGET_ARGUMENTS = 'Arguments for the target. @@ stands for the input file.';
function printOutcome(terminal, { summary, shown }) {
    const failedEarly = summary.verdict === 'error' && summary.targets.length === 0;
    if (failedEarly || (summary.verdict === 'error' && (terminal.json || !process.stdout.isTTY)))
        terminal.info(`error: ${summary.reason}`);
    terminal.result(summary, failedEarly ? '' : (0,report_terminal/* renderText */.S5)(summary, shown));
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
    await (0,check_target/* checkTarget */.e)(target, Infinity, invocation.context);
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

// EXTERNAL MODULE: ./build/js/engine/types.js
var types = __webpack_require__(59856);
// EXTERNAL MODULE: ./build/js/report/hex-dump.js
var hex_dump = __webpack_require__(72895);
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
                ...(0,report_terminal/* columns */.YB)(rows, [1, 2]),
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

// EXTERNAL MODULE: ./build/js/report/illustration.js + 1 modules
var illustration = __webpack_require__(46902);
// EXTERNAL MODULE: ./build/js/host/environment.js
var environment = __webpack_require__(21628);
// EXTERNAL MODULE: ./build/js/host/pull-request.js
var pull_request = __webpack_require__(56182);
;// CONCATENATED MODULE: ./build/js/trackers/issue-address.js
// From an issue's number or address to the API that serves it. A token goes only to the host that it is for.




const ISSUE_PATH = /^(?:\/(.+?))?(\/-)?\/(?:issues|work_items)\/(\d+)\/?$/;
const hostOf = (url) => url && URL.canParse(url) ? new URL(url).host : undefined;
/** Those that the environment names, each with the hosts of its web pages. */
function namedApis(env) {
    const [gitHub, gitLab] = [(0,environment/* firstSet */.v)(env, 'GITHUB_API_URL'), (0,environment/* firstSet */.v)(env, 'CI_API_V4_URL')];
    const apis = [
        gitHub && {
            kind: (0,ci/* isGiteaApi */.N$)(gitHub) ? 'gitea' : 'github',
            base: gitHub,
            token: (0,environment/* firstSet */.v)(env, 'GITHUB_TOKEN', 'GH_TOKEN'),
            hosts: [hostOf(gitHub), hostOf(env.GITHUB_SERVER_URL) ?? (/\/api\/v\d/.test(gitHub) ? undefined : 'github.com')],
        },
        gitLab && { kind: 'gitlab', base: gitLab, token: gitLabToken(env), hosts: [hostOf(gitLab)] },
    ];
    return apis.flatMap((api) => (api ? [api] : []));
}
const gitLabToken = (env) => (0,environment/* firstSet */.v)(env, 'LEVERET_GITLAB_TOKEN', 'GITLAB_TOKEN');
/** Nothing says what a server of one's own runs, so each kind is asked in turn. */
function apisAt(site, isGitLab, { env, origin }) {
    const named = namedApis(env).filter(({ hosts }) => hosts.includes(site.host));
    if (named.length > 0)
        return named;
    if (site.host === 'github.com') {
        const token = env.GITHUB_API_URL ? undefined : (0,environment/* firstSet */.v)(env, 'GITHUB_TOKEN', 'GH_TOKEN');
        return [{ kind: 'github', base: 'https://api.github.com', token }];
    }
    if (site.host === 'gitlab.com')
        return [
            { kind: 'gitlab', base: 'https://gitlab.com/api/v4', token: env.CI_API_V4_URL ? undefined : gitLabToken(env) },
        ];
    const isOwn = origin !== undefined && siteOf(origin)?.origin === site.origin;
    const apis = [
        { kind: 'gitea', base: `${site.origin}/api/v1`, token: isOwn ? (0,environment/* firstSet */.v)(env, 'GITEA_TOKEN') : undefined },
        { kind: 'github', base: `${site.origin}/api/v3`, token: isOwn ? (0,environment/* firstSet */.v)(env, 'GH_ENTERPRISE_TOKEN') : undefined },
        { kind: 'gitlab', base: `${site.origin}/api/v4`, token: undefined },
    ];
    return isGitLab ? apis.slice(-1) : apis;
}
/** The web site of a remote, which may be reached over SSH. */
function siteOf(remote) {
    if (/^https?:\/\//.test(remote) && URL.canParse(remote))
        return new URL(remote);
    const host = (0,pull_request/* repositoryAt */.u)(remote)?.host;
    return host === undefined ? undefined : new URL(`https://${host}`);
}
function requestOf({ kind, base, token }, repository, number) {
    const project = kind === 'gitlab' ? `projects/${encodeURIComponent(repository)}` : `repos/${repository}`;
    return { kind, token, url: `${base.replace(/\/+$/, '')}/${project}/issues/${number}` };
}
/** The requests to try, the likeliest first. */
function requestsFor(reference, surroundings) {
    const { env, origin } = surroundings;
    const page = /^https?:\/\//i.test(reference) && URL.canParse(reference) ? new URL(reference) : undefined;
    const [, path, gitLabMark, inPath] = ISSUE_PATH.exec(page?.pathname ?? '') ?? [];
    const number = inPath ?? /^#?(\d+)$/.exec(reference)?.[1];
    if (number === undefined || (path !== undefined && !/^[\w.-]+(\/[\w.-]+)+$/.test(path)))
        throw new errors/* LeveretError */.o9(`--issue: "${reference}" is neither an issue's number nor its address. Write it like 12 or https://github.com/OWNER/NAME/issues/12.`);
    const repository = path ??
        surroundings.repository ??
        (0,environment/* firstSet */.v)(env, 'GITHUB_REPOSITORY', 'CI_PROJECT_PATH') ??
        (0,pull_request/* repositoryAt */.u)(origin)?.path;
    const site = page ?? (namedApis(env).length === 0 && origin ? siteOf(origin) : undefined);
    const apis = site ? apisAt(site, gitLabMark !== undefined, surroundings) : namedApis(env);
    if (!repository || apis.length === 0)
        throw new errors/* LeveretError */.o9(`--issue: nothing says where issue ${number} is, because the checkout has no remote named origin on a server. Give the issue's whole address.`);
    return { number, requests: apis.map((api) => requestOf(api, repository, number)) };
}

// EXTERNAL MODULE: ./build/js/host/http.js + 1 modules
var http = __webpack_require__(89376);
// EXTERNAL MODULE: ./build/js/triage/known.js
var known = __webpack_require__(87648);
// EXTERNAL MODULE: ./build/js/trackers/issue-text.js
var issue_text = __webpack_require__(14057);
// EXTERNAL MODULE: ./build/js/trackers/marker.js
var marker = __webpack_require__(9002);
;// CONCATENATED MODULE: ./build/js/trackers/issue-reader.js
// Reads the reproducer out of an issue. Anyone may have written the issue, so nothing in it is run or taken for a path.








const Served = schemas/* object */.Ikc({ body: schemas/* string */.YjP().nullish(), description: schemas/* string */.YjP().nullish() });
const MOST_INPUTS = 32;
const LEAST = { timeoutMs: 10, memoryBytes: 16 * host_text/* MIB */.D6 };
const MOST = { timeoutMs: 600_000, memoryBytes: 16_384 * host_text/* MIB */.D6 };
const TOKENS = {
    github: 'set GITHUB_TOKEN, and for a server of your own GITHUB_API_URL',
    gitea: 'set GITHUB_TOKEN and GITHUB_API_URL, or GITEA_TOKEN for the server of origin',
    gitlab: 'set LEVERET_GITLAB_TOKEN, and for a server of your own CI_API_V4_URL',
};
async function fetchIssue(number, requests) {
    const send = (0,http/* patientFetch */.Ue)({ rateLimitMs: 1000 });
    let problem;
    for (const { kind, url, token } of requests) {
        const authorization = token && { authorization: `${kind === 'gitea' ? 'token' : 'Bearer'} ${token}` };
        const gitLab = token && kind === 'gitlab' && { 'private-token': token };
        // A redirect drops `authorization`, but would carry GitLab's header along.
        const options = {
            headers: { 'user-agent': 'leveret', ...(gitLab || authorization) },
            redirect: gitLab ? 'error' : 'follow',
        };
        const response = await send(url, options).catch((error) => {
            throw new errors/* LeveretError */.o9(`Cannot read issue ${number} from ${new URL(url).host}: ${(0,errors/* asClause */.eI)(error)}.`);
        });
        const served = response.ok ? Served.safeParse(await response.json().catch(() => undefined)).data : undefined;
        if (served)
            return served.body ?? served.description ?? '';
        problem ??= `${new URL(url).host} answered ${String(response.status)}. Check the number. If the issue is private, ${TOKENS[kind]}`;
    }
    throw new errors/* LeveretError */.o9(`Cannot read issue ${number}: ${problem ?? ''}.`);
}
/** The limits that a hang or a blow-up was found under stand only in the issue's command. Just their numbers are taken. */
function limitsIn(body) {
    const [command = ''] = /^`{3,}sh\r?\n[^]*?\n`{3,}/m.exec(body) ?? [];
    const timeout = 1000 * Number(/ --timeout ([\d.]+)s(?= --|\s*\n`)/.exec(command)?.[1]);
    const memory = host_text/* MIB */.D6 * Number(/ --memory (\d+)M(?= --|\s*\n`)/.exec(command)?.[1]);
    return {
        ...(timeout >= LEAST.timeoutMs && timeout <= MOST.timeoutMs && { timeout }),
        ...(memory >= LEAST.memoryBytes && memory <= MOST.memoryBytes && { memory }),
    };
}
function readReproduction(number, body) {
    const bug = (0,marker/* readMarker */.t7)(body);
    if (!bug)
        throw new errors/* LeveretError */.o9(`Issue ${number} is not one that Leveret filed, or its hidden first line was removed.`);
    const inputs = (0,known/* sitesOf */.Yc)(bug)
        .slice(0, MOST_INPUTS)
        .flatMap((site) => (0,known/* reproducerOf */.fI)(site) ?? []);
    if (inputs.length === 0)
        throw new errors/* LeveretError */.o9(`Issue ${number} holds no input that this version can read: it may have been too long for an issue. Take findings/${bug.id}/minimized from the run's artifact, and give it to "leveret repro TARGET INPUT".`);
    const named = bug.sanitizer?.split('-') ?? [];
    const sanitizers = options/* SANITIZERS */.lO.filter((name) => name !== 'none' && named.includes(name));
    return {
        id: bug.id,
        targets: bug.targets,
        inputs,
        values: { ...limitsIn(body), ...(sanitizers.length > 0 && { sanitizers }) },
        commit: (0,issue_text/* commitOfIssue */.kv)(body),
    };
}

;// CONCATENATED MODULE: ./build/js/cli/issue-replay.js
// What `leveret repro --issue` replays, and on what. The build is always the checkout's own, and never the issue's.










function issue_replay_contextFor({ values: found }, context) {
    const { settings } = context;
    const given = { ...found, ...settings.given };
    const values = { ...settings.values, ...given, targets: undefined, 'fast-build': 'never' };
    return { ...context, settings: { ...settings, given, values } };
}
/** They stay, with the program, for a debugger and for `leveret bisect`. */
function saveInputs({ inputs }, folder) {
    (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
    return inputs.map((data, index) => {
        const path = (0,external_node_path_.join)(folder, index === 0 ? 'input' : `input-${String(index + 1)}`);
        (0,external_node_fs_.writeFileSync)(path, data);
        return { path: (0,external_node_path_.relative)(process.cwd(), path), data };
    });
}
async function replayOfIssue(reference, args, given) {
    const { settings, log } = given;
    const repository = await git/* Repository */.L.around(settings.root);
    const origin = await repository?.line('remote', 'get-url', 'origin');
    const surroundings = { env: process.env, origin, repository: settings.values['issue-repository'] };
    const { number, requests } = requestsFor(reference.trim(), surroundings);
    const found = readReproduction(number, await fetchIssue(number, requests));
    const { withWorkflowBuild } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(195)]).then(__webpack_require__.bind(__webpack_require__, 81195));
    const context = issue_replay_contextFor(found, await withWorkflowBuild(given, repository?.root ?? settings.root));
    (0,out_folder/* prepareOutFolder */.OU)(settings.out, false);
    const inputs = saveInputs(found, (0,external_node_path_.join)(settings.out, 'issues', number));
    const build = async () => {
        await (0,addon/* loadEngine */.ro)(log);
        const { targets, builder } = await context.budget.compiling(() => (0,project/* buildProject */.ay)(context));
        // The input is for the first of them, but another may have taken its place.
        const [target] = found.targets.flatMap((name) => targets.filter((own) => own.name === name));
        if (!target)
            throw new errors/* LeveretError */.o9(`Issue ${number} is about the target "${found.targets[0]?.slice(0, 100) ?? ''}", and the build made only: ${targets.map(({ name }) => name).join(', ')}. Try one of those with "leveret repro TARGET ${inputs[0]?.path ?? ''}".`);
        log.info(`Replaying issue ${number} on ${(0,external_node_path_.relative)(process.cwd(), target.builds[0].path)}`);
        return { targets: [{ ...target, args: args.length > 0 ? args : target.args }], allNames: [target.name], builder };
    };
    const isElsewhere = found.commit !== undefined && found.commit !== (await repository?.commitOf('HEAD'));
    return {
        context,
        inputs,
        assignment: { inputs: found.inputs, build },
        ifPassing: isElsewhere
            ? `The bug was found at ${(0,pinpoint/* shortCommit */.Ax)(found.commit ?? '')}, and may have been fixed since. Check that commit out to see it.`
            : undefined,
    };
}

;// CONCATENATED MODULE: ./build/js/cli/commands/replay.js
// The commands that replay given inputs: repro and triage.











const FAILING_PARTS = ['crashes', 'hangs'];
async function replayOf(invocation) {
    const { context, operands, rest, flags } = invocation;
    if (typeof flags.issue === 'string') {
        if (operands.length > 0)
            throw new errors/* LeveretError */.o9('--issue gives the target and the input. Remove the others.');
        return replayOfIssue(flags.issue, rest, context);
    }
    if (operands.length < 2)
        throw new errors/* LeveretError */.o9('Name a target and at least one input, or give --issue.');
    const inputs = await readAll(operands.slice(1), invocation, FAILING_PARTS);
    const data = inputs.map((input) => input.data);
    return { context, inputs, assignment: assignmentFor(invocation, data) };
}
const repro = {
    usage: 'repro [TARGET] [INPUT...]',
    about: "Run saved inputs, or an issue's reproducer, and show what happens.",
    options: [...TARGET_OPTIONS, 'issue-repository'],
    flags: { '--issue <URL|NUMBER>': 'Build the project and replay the reproducer in this issue.' },
    rest: TARGET_ARGUMENTS,
    async perform(invocation) {
        const { context, inputs, assignment, ifPassing } = await replayOf(invocation);
        const { gathered, verdict: judged, repository } = await (0,run/* reachVerdict */.nb)('repro', assignment, context);
        const { verdict, reason } = judged;
        const root = repository?.root ?? context.settings.root;
        const findings = judged.findings.map((finding) => (0,illustration/* illustrate */.g)(finding, gathered.subject.targets, root));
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
        const accounts = findings.flatMap((finding) => [
            finding.report,
            finding.explanation ?? '',
            ...(0,report_terminal/* excerptLines */.$F)(finding),
            '',
        ]);
        const advice = findings.length === 0 && ifPassing ? [ifPassing] : [];
        invocation.terminal.result(document, [...accounts, ...lines, ...advice].join('\n'));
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

;// CONCATENATED MODULE: ./build/js/setup/account.js
// What `init` and `harness` tell the user at the end.


function proofLines({ summary: { targets, findings }, shown }) {
    const rows = targets
        .filter(({ error }) => error === undefined)
        .map(({ name, executions, edges }) => [
        name,
        (0,host_log/* grouped */.zD)(executions),
        (0,host_log/* grouped */.zD)(edges),
        String(findings.filter((finding) => finding.targets.includes(name)).length),
    ]);
    return [
        ...findings.flatMap((finding) => (0,report_terminal/* findingLines */.hq)(finding, shown.find(({ id }) => id === finding.id))),
        '',
        ...(0,report_terminal/* columns */.YB)([['Target', 'Executions', 'Edges reached', 'Findings'], ...rows]),
    ];
}
function conclusion({ proof, harnesses, failure }, needsOwner) {
    const owner = needsOwner ? ' In the workflow, replace OWNER with the account that hosts Leveret.' : '';
    if (!proof && harnesses.length === 0)
        return 'Nothing was changed.';
    if (!proof)
        return `${failure ?? 'Nothing is fuzzed yet.'} Call your code from ${harnesses.join(', ')}, then try "leveret run --time 30s".${owner}`;
    const bugs = proof.summary.findings.filter(({ fails }) => fails).length;
    const found = bugs > 0 ? `, and ${(0,host_log/* plural */.LS)(bugs, 'bug')} turned up already` : '';
    return `Done${found}. Try "leveret run --time 30s", then commit the new files.${owner}`;
}
function describeSetup(setup, needsOwner = false) {
    return [
        ...(setup.proof ? proofLines(setup.proof) : []),
        '',
        ...setup.notes,
        ...setup.written.map((path) => `Wrote ${path}`),
        ...setup.updated.map((path) => `Added to ${path}`),
        ...setup.kept.map((path) => `Kept ${path}, which was there already`),
        conclusion(setup, needsOwner),
    ].join('\n');
}

// EXTERNAL MODULE: ./build/js/toolchain/compiler.js
var toolchain_compiler = __webpack_require__(95557);
// EXTERNAL MODULE: ./build/js/toolchain/qemu.js
var qemu = __webpack_require__(50948);
// EXTERNAL MODULE: ./build/js/triage/replay.js + 3 modules
var replay = __webpack_require__(29389);
// EXTERNAL MODULE: ./build/js/triage/symbolizer.js
var triage_symbolizer = __webpack_require__(96495);
// EXTERNAL MODULE: ./build/js/setup/language-checks.js
var language_checks = __webpack_require__(55208);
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
    await (0,check_target/* checkTarget */.e)(target, 30_000, context);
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
        ...(await attempt('language', 'problem', () => (0,language_checks/* examineLanguages */.v)(context.settings))),
        ...(await attempt('recipe', 'problem', () => checkRecipe(context))),
        await checkRandomisation(),
        ...(await attempt('folders', 'problem', () => Promise.resolve(checkMachine()))),
        ...(await attempt('qemu', 'note', async () => [
            ok('qemu', (await (0,qemu/* findQemu */["if"])(process.arch === 'arm64' ? 'aarch64' : 'x86_64')).path),
        ])),
    ];
}

// EXTERNAL MODULE: ./build/js/setup/survey.js
var setup_survey = __webpack_require__(96564);
;// CONCATENATED MODULE: ./build/js/cli/commands/setup.js







async function openProject(context) {
    const { root } = context.settings;
    const [repository, { prove }] = await Promise.all([git/* Repository */.L.around(root), Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(221)]).then(__webpack_require__.bind(__webpack_require__, 92221))]);
    const survey = await (0,setup_survey/* surveyProject */.M5)(root, repository);
    return {
        project: { context, survey, prove: (claim) => prove(claim, context) },
        repositoryRoot: repository?.root ?? root,
    };
}
function parseTime(text) {
    try {
        return values/* duration */.p0.parse([text], '.');
    }
    catch (error) {
        throw error instanceof values/* ValueError */.Qp ? new errors/* LeveretError */.o9(`--time: ${error.message}`) : error;
    }
}
/** A bug in the project is no failure to set it up. */
function printSetup(terminal, setup, text) {
    const { proof, ...rest } = setup;
    const { targets = [], findings = [] } = proof?.summary ?? {};
    terminal.result({ schema: 1, ...rest, targets, findings }, text);
    return setup.failure === undefined ? 0 : 2;
}
const init = {
    usage: 'init',
    about: 'Find or write harnesses, prove a build for them, and write leveret.yml and a workflow. Overwrites nothing.',
    options: ['language', 'working-directory'],
    readsConfig: true,
    async perform({ context, terminal }) {
        const { initialise } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(286), __webpack_require__.e(416)]).then(__webpack_require__.bind(__webpack_require__, 68416));
        const { project, repositoryRoot } = await openProject(context);
        const result = await initialise(project, repositoryRoot);
        return printSetup(terminal, result, describeSetup(result, result.needsOwner));
    },
};
const harness = {
    usage: 'harness',
    about: "Write harnesses for the project's public functions into fuzz/, and add them to leveret.yml. Overwrites nothing.",
    options: ['working-directory'],
    flags: {
        '--function <NAME...>': 'The functions to write harnesses for. Default: the few that together reach the most.',
        '--time <DURATION>': 'The most time to spend on trying harnesses. Default: 2m.',
    },
    readsConfig: true,
    async perform({ context, terminal, flags }) {
        const { addHarnesses, DEFAULT_TIME_MS } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(286)]).then(__webpack_require__.bind(__webpack_require__, 11286));
        const { function: functions = [], time } = flags;
        const timeMs = time === undefined ? DEFAULT_TIME_MS : parseTime(time);
        const result = await addHarnesses((await openProject(context)).project, { functions, timeMs });
        return printSetup(terminal, result, describeSetup(result));
    },
};
const doctor = {
    usage: 'doctor',
    about: "Show what works on this host and in the project's recipe, and how to mend what does not.",
    options: ['build', 'language', 'config', 'working-directory'],
    async perform({ context, terminal }) {
        const checks = await examineHost(context);
        const ok = checks.every(({ state }) => state !== 'problem');
        terminal.result({ schema: 1, ok, checks }, (0,report_terminal/* columns */.YB)(checks.map(({ state, name, detail }) => [state, name, detail]), [1, 2]).join('\n'));
        return ok ? 0 : 2;
    },
};

;// CONCATENATED MODULE: ./build/js/cli/commands/all.js










const COMMANDS = [
    run_run,
    init,
    harness,
    doctor,
    build,
    fuzz,
    repro,
    triage,
    bisect,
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
    const standsAlone = /TARGET|SOURCE/.test(definition.usage) && /[./]/.test(target);
    const settings = await (0,config_settings/* resolveSettings */.Mo)(typed, {
        folder: process.cwd(),
        describe: (name) => `--${name}`,
        readsFile: definition.readsConfig ?? (definition.options.includes('config') && !standsAlone),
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
        .description('Continuous fuzzing for C, C++, Rust and Go.')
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

/***/ 55208:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ buildSystemsOf),
/* harmony export */   v: () => (/* binding */ examineLanguages)
/* harmony export */ });
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28758);
/* harmony import */ var _languages_all_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93644);
/* harmony import */ var _toolchain_build_systems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82857);
/* harmony import */ var _toolchain_project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80931);




async function buildSystemsOf({ root, values }) {
    const command = values.build ?? (0,_toolchain_project_js__WEBPACK_IMPORTED_MODULE_3__/* .findBuildCommand */ .bS)(root, values.language);
    if (!command)
        return [];
    const project = { root, command, ...(await (0,_toolchain_project_js__WEBPACK_IMPORTED_MODULE_3__/* .locateProject */ .m0)(root)), excluded: [], objectFolders: [] };
    return (await (0,_toolchain_build_systems_js__WEBPACK_IMPORTED_MODULE_2__/* .withBuildSystems */ .tF)(project, values)).systems ?? [];
}
async function examineLanguages(settings) {
    const { root, values } = settings;
    const used = await buildSystemsOf(settings);
    const unfuzzed = (values.build ?? (0,_toolchain_project_js__WEBPACK_IMPORTED_MODULE_3__/* .findBuildCommand */ .bS)(root, values.language)) ? undefined : (0,_languages_all_js__WEBPACK_IMPORTED_MODULE_1__/* .findUnfuzzed */ .lM)(root, values.language);
    const checks = [...used, ...(unfuzzed ? [unfuzzed] : [])].map(async (system) => {
        const name = system.title;
        try {
            const toolchain = await system.describeToolchain(root);
            return system === unfuzzed
                ? { name, state: 'note', detail: `${toolchain}, but the project has no fuzz target. ${system.advice}` }
                : { name, state: 'ok', detail: toolchain };
        }
        catch (error) {
            return {
                name,
                state: system === unfuzzed ? 'note' : 'problem',
                detail: (0,_host_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .describeError */ .Uc)(error),
            };
        }
    });
    return Promise.all(checks);
}


/***/ }),

/***/ 96564:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ee: () => (/* binding */ isVendored),
/* harmony export */   Lu: () => (/* binding */ isOutsideLibrary),
/* harmony export */   M5: () => (/* binding */ surveyProject),
/* harmony export */   Vd: () => (/* binding */ isProgram),
/* harmony export */   gN: () => (/* binding */ isHeader),
/* harmony export */   o$: () => (/* binding */ readSource)
/* harmony export */ });
/* unused harmony export classify */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51590);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19066);
/* harmony import */ var _toolchain_sources_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31392);
// What a project's files are: its build system, its harnesses, its library, and the code that shows how to call it.





const NOT_THE_PROJECT = /(^|\/)(node_modules|CMakeFiles|_build|_deps|\.[^/]+)\/|^build\/.*\.(c|cc|cpp|h|hpp|o|a)$/;
const NOT_THE_LIBRARY = /(^|\/)((\w+[_-]|unit)?test(s|suite|ing|[_-]\w+)?|examples?|samples?|demos?|bench\w*|perf(test)?|docs?|tools|scripts?|contrib|(oss-?)?fuzz\w*|deprecated|attic|bindings|python|java|ruby)\/|(^|[/_-])((unit)?tests?|bench(mark)?s?|examples?|fuzz(er)?)[._-][^/]*$/i;
const VENDORED = /(^|\/)(third[_-]?party|3rd[_-]?party|vendor(ed)?|extern(als?)?|deps|subprojects)\//i;
const BUILD_FILE = /(^|\/)(CMakeLists\.txt|meson\.build|meson_options\.txt|meson\.options|configure\.(ac|in)|(GNUm|M|m)akefile(\.am)?|[^/]+\.cmake)$/;
const HARNESS = /\bLLVMFuzzerTestOneInput\s*\([^;{}]{0,300}\)\s*(?:noexcept\s*|try\s*|\/\/.*\s*|\/\*.*\*\/\s*)*\{/;
const MAIN = /^[ \t]*(?:\w+[ \t]+)*main\s*\([^;{}]{0,300}\)\s*(?:try\s*)?\{/m;
const LARGEST_SOURCE = 32 * _host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6;
const isHeader = (path) => /\.(h|hh|hpp|hxx|h\+\+)$/.test(path);
const isOutsideLibrary = (path) => NOT_THE_LIBRARY.test(path);
const isVendored = (path) => VENDORED.test(path);
/** A library's file often ends in a self-test, whose main is compiled only on request. */
function isProgram(text) {
    const at = text.search(MAIN);
    if (at < 0)
        return false;
    const count = (pattern) => text.slice(0, at).match(pattern)?.length ?? 0;
    return count(/^\s*#\s*if/gm) <= count(/^\s*#\s*endif/gm);
}
function detectSystem(files) {
    const has = (...names) => names.some((name) => files.includes(name));
    if (has('CMakeLists.txt'))
        return 'CMake';
    if (has('meson.build'))
        return 'Meson';
    if (has('configure', 'configure.ac'))
        return 'autotools';
    return has('Makefile', 'GNUmakefile', 'makefile') ? 'make' : 'none';
}
function classify(files, read) {
    const sources = files.filter(_toolchain_sources_js__WEBPACK_IMPORTED_MODULE_4__/* .isSource */ ._);
    const fuzzing = sources.filter((path) => HARNESS.test(read(path)));
    const others = sources.filter((path) => !fuzzing.includes(path));
    const calls = (path) => isOutsideLibrary(path) || isProgram(read(path));
    return {
        system: detectSystem(files),
        files,
        harnesses: fuzzing.filter((path) => !isVendored(path)),
        library: others.filter((path) => !calls(path)),
        headers: files.filter((path) => isHeader(path) && !isOutsideLibrary(path) && !isVendored(path)),
        callers: others.filter((path) => calls(path) && !isVendored(path)),
        buildFiles: files.filter((path) => BUILD_FILE.test(path) && !isVendored(path)),
        read,
    };
}
/** Empty for what is no file, or is too large to be a source. */
function readSource(path) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
    return stats?.isFile() && stats.size < LARGEST_SOURCE ? (0,_host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)) : '';
}
async function listProject(root, repository) {
    const folder = repository && ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(repository.root, root) || '.');
    const listed = await repository?.listFiles('--cached', '--others', '--exclude-standard', '--', `:(literal)${folder ?? ''}`);
    const paths = listed?.length ? listed.map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(repository?.root ?? root, path)) : [root];
    // Git lists a submodule as one entry.
    const files = paths.flatMap((path) => ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFolder */ .lQ)(path) ? (0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .listFiles */ .CS)(path) : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? [path] : []));
    return [...new Set(files.map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, path)))].filter((path) => !NOT_THE_PROJECT.test(path)).sort();
}
async function surveyProject(root, repository) {
    const texts = new Map();
    return classify(await listProject(root, repository), (path) => {
        const text = texts.get(path) ?? readSource((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path));
        texts.set(path, text);
        return text;
    });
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
