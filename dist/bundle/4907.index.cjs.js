"use strict";
exports.id = 4907;
exports.ids = [4907];
exports.modules = {

/***/ 18139:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  bisect: () => (/* binding */ bisect)
});

// EXTERNAL MODULE: ./build/js/toolchain/target.js + 3 modules
var target = __webpack_require__(65633);
// EXTERNAL MODULE: ./build/js/config/values.js
var values = __webpack_require__(69699);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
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
            const described = await (0,target/* describeTarget */.ff)(name, [build], [], context, false);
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
// EXTERNAL MODULE: ./build/js/engine/addon.js
var addon = __webpack_require__(74483);
// EXTERNAL MODULE: ./build/js/gate/git.js
var git = __webpack_require__(36864);
// EXTERNAL MODULE: ./build/js/host/log.js
var log = __webpack_require__(71223);
// EXTERNAL MODULE: ./build/js/report/pinpoint.js
var pinpoint = __webpack_require__(46966);
// EXTERNAL MODULE: ./build/js/toolchain/builder.js
var builder = __webpack_require__(49689);
// EXTERNAL MODULE: ./build/js/triage/finding.js + 1 modules
var finding = __webpack_require__(89939);
// EXTERNAL MODULE: ./build/js/cli/inputs.js
var inputs = __webpack_require__(38530);
// EXTERNAL MODULE: ./build/js/cli/workflow-build.js
var workflow_build = __webpack_require__(81195);
;// CONCATENATED MODULE: ./build/js/cli/commands/bisect.js














async function readInput(invocation) {
    const [first, ...others] = await (0,inputs/* readAll */.y)(invocation.operands, invocation);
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
        const more = others.length > 0 ? `, like ${(0,log/* plural */.LS)(others.length, 'other commit')}` : '';
        return `${(0,pinpoint/* shortCommit */.Ax)(first?.commit ?? '')} ${pinpoint/* TRIAL_OUTCOMES */.Bi[outcome]}${more}.`;
    });
    if (isCutOff && !good)
        reasons.push('The clone is shallow, and origin gave no more of the history.');
    return reasons.length > 0 ? reasons : ['The input shows the bug too rarely for a pass to prove anything.'];
}
function describeAnswer(answer, found, builds) {
    const [good, bad] = found.range;
    return [
        `Introduced by ${(0,pinpoint/* describePinpoint */.NH)(found, pinpoint/* PLAIN */.tZ).join('')}, found in ${(0,log/* plural */.LS)(builds, 'build')}.`,
        ...(found.commit ? [] : reasonsForRange(answer, found)),
        found.commit
            ? `See it with: git show ${(0,pinpoint/* shortCommit */.Ax)(bad)}`
            : `List them with: git log ${good ? `${(0,pinpoint/* shortCommit */.Ax)(good)}..` : ''}${(0,pinpoint/* shortCommit */.Ax)(bad)}`,
    ].join('\n');
}
async function bisect(invocation) {
    const { terminal } = invocation;
    const { root } = invocation.context.settings;
    const flags = invocation.flags;
    const input = await readInput(invocation);
    const repository = await git/* Repository */.L.around(root);
    if (!repository)
        throw new errors/* LeveretError */.o9(`${root} is not in a git checkout, so it has no history to search.`);
    const context = await (0,workflow_build/* withWorkflowBuild */.g)(invocation.context, repository.root);
    const { settings, log, signal } = context;
    const tip = await resolveCommit(repository, '--bad', flags.bad ?? 'HEAD');
    const good = flags.good && (await lowerBound(repository, await resolveCommit(repository, '--good', flags.good), tip));
    await (0,addon/* loadEngine */.ro)(log);
    const checkout = { repository, project: await (0,project.describeProject)(settings), compiler: await (0,builder/* compilerFor */.F)(context) };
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
        log.info(`Looking for the commit that brought: ${(0,finding/* headline */.Pl)(crash)}`);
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
}


/***/ }),

/***/ 38530:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ readAll)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _corpus_seeds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91497);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);



/** The inputs that a command's operands name. None at all is a mistake. */
async function readAll(paths, { context }, aflParts) {
    const lists = [];
    for (const path of paths)
        lists.push(await (0,_corpus_seeds_js__WEBPACK_IMPORTED_MODULE_1__/* .readInputs */ .Ko)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(path), context.log, aflParts));
    if (lists.every(({ length }) => length === 0))
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`There are no inputs in ${paths.join(', ')}. Check the path.`);
    return lists.flat();
}


/***/ }),

/***/ 81195:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ withWorkflowBuild)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38815);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38816);
/* harmony import */ var _campaign_project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62952);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51590);
/* harmony import */ var _recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78687);
// A project that is fuzzed by the action may have its build command nowhere but in its workflow.







const Step = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    uses: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().regex(/leveret/i),
    with: zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ build: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), 'working-directory': zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().default('.') }),
});
const Workflow = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ jobs: zod__WEBPACK_IMPORTED_MODULE_6__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ steps: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .unknown */ .L5J()).default([]) })) });
/** From the checkout's own workflows, for the project at `root`. One that needs the runner's expressions is of no use. */
async function buildOfWorkflow(checkout, root) {
    const files = ['.github', '.gitea', '.forgejo']
        .map((host) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(host, 'workflows'))
        .filter((folder) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isFolder */ .lQ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout, folder)))
        .flatMap((folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout, folder)).map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)))
        .filter((file) => /\.ya?ml$/.test(file));
    for (const file of files.sort()) {
        const parsed = await (0,_recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout, file))
            .then((text) => (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .parseDocument */ .Tp)(text).toJS())
            .catch(() => undefined);
        const steps = Object.values(Workflow.safeParse(parsed).data?.jobs ?? {}).flatMap((job) => job.steps);
        const inputs = steps
            .flatMap((step) => Step.safeParse(step).data?.with ?? [])
            .find((given) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(checkout, given['working-directory']) === root && !given.build.includes('${{'));
        if (inputs)
            return { build: inputs.build, file };
    }
    return undefined;
}
async function withWorkflowBuild(context, checkout) {
    const { settings, log } = context;
    const found = (0,_campaign_project_js__WEBPACK_IMPORTED_MODULE_3__.buildCommand)(settings) === undefined ? await buildOfWorkflow(checkout, settings.root) : undefined;
    if (!found)
        return context;
    log.info(`Taking the build command from ${found.file}`);
    const { build } = found;
    return {
        ...context,
        settings: { ...settings, given: { ...settings.given, build }, values: { ...settings.values, build } },
    };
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


/***/ })

};
;