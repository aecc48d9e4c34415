"use strict";
exports.id = 6986;
exports.ids = [6986,2952];
exports.modules = {

/***/ 39113:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FX: () => (/* binding */ runsToPass),
/* harmony export */   RT: () => (/* binding */ RUNS_BEFORE_A_SIGHTING),
/* harmony export */   nD: () => (/* binding */ MOST_RUNS)
/* harmony export */ });
const MOST_RUNS = 2000;
/** Stands in until the bug has been seen, and catches one that shows in a twentieth of its replays. */
const RUNS_BEFORE_A_SIGHTING = 100;
/** By Laplace's rule of succession, which allows for how little a few replays say of the true rate. */
function missesToRuleOut({ runs, shows }, doubt) {
    let misses = 0;
    for (let chance = 1; chance > doubt; misses++) {
        if (misses === MOST_RUNS)
            return Infinity;
        chance *= (runs - shows + 1 + misses) / (runs + 2 + misses);
    }
    return misses;
}
/** `doubt` is the chance that is accepted of a commit with the bug passing them all. Infinite if that takes too many. */
function runsToPass(trials, doubt) {
    const showing = trials.filter(({ outcome }) => outcome === 'shows');
    if (showing.length === 0)
        return RUNS_BEFORE_A_SIGHTING;
    // The rate may differ from commit to commit, so once a replay has missed, the worst commit counts.
    const flaky = showing.filter(({ runs, shows }) => shows < runs);
    const total = showing.reduce((sum, { shows }) => sum + shows, 0);
    const rates = flaky.length > 0 ? flaky : [{ runs: total, shows: total }];
    return Math.max(...rates.map((rate) => missesToRuleOut(rate, doubt)));
}


/***/ }),

/***/ 20096:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ wasNeverWritten),
/* harmony export */   Jw: () => (/* binding */ likelyCommits),
/* harmony export */   Lu: () => (/* binding */ readHistory),
/* harmony export */   et: () => (/* binding */ subjectOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28758);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17281);
// Reads a repository's history for a bisection.



const LOG_TIMEOUT_MS = 10_000;
const EDITS_OF_EACH_PLACE = 3;
/** Stands in for the start of a function where that is not known. */
const LINES_ABOVE = 15;
const LONGEST_SUBJECT = 200;
/** A shallow clone shows its oldest commits without parents, but the commits themselves name them. */
async function recordedParents(repository, commit) {
    const [header = ''] = ((await repository.line('cat-file', 'commit', commit)) ?? '').split('\n\n');
    return [...header.matchAll(/^parent (\w+)$/gm)].flatMap((match) => match[1] ?? []);
}
async function readHistory(repository, tip) {
    const { ok, stdout, output } = await repository.git(['rev-list', '--topo-order', '--parents', tip, '--']);
    if (!ok)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .LeveretError */ .o9('git could not list the history. Check the clone with "git fsck".', output);
    const history = new Map();
    for (const line of stdout.toString().trimEnd().split('\n')) {
        const [commit = '', ...parents] = line.split(' ');
        history.set(commit, parents.length > 0 ? parents : await recordedParents(repository, commit));
    }
    return history;
}
async function subjectOf(repository, commit) {
    const format = ['--no-show-signature', '--encoding=UTF-8', '--format=%s'];
    return ((await repository.line('log', '-1', ...format, commit, '--')) ?? '').slice(0, LONGEST_SUBJECT);
}
/** Whether the whole history up to a commit is seen never to have held any of these texts, in a file of this kind. */
async function wasNeverWritten(repository, commit, file, texts) {
    const history = await readHistory(repository, commit);
    if ((0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .isCutOff */ .o7)(history, [...history.keys()]))
        return false;
    for (const text of texts) {
        const search = ['log', '-1', '--format=%H', '--no-textconv', `-S${text}`, commit, '--', `*${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.extname)(file)}`];
        const { ok, stdout } = await repository.git(search, {}, LOG_TIMEOUT_MS);
        if (!ok || stdout.length > 0)
            return false;
    }
    return true;
}
async function editsOf(repository, tip, { file, line }, above) {
    if (line === 0 || /^(\/|\.\.)/.test(file))
        return [];
    const lines = `-L${String(Math.max(1, line - above))},${String(line)}:${file}`;
    const options = ['--no-patch', '--no-show-signature', '--format=%H', `-${String(EDITS_OF_EACH_PLACE)}`];
    const { stdout } = await repository.git(['log', ...options, lines, tip], {}, LOG_TIMEOUT_MS);
    return stdout.toString().match(/^[0-9a-f]{40,64}$/gm) ?? [];
}
/**
 * The commits around the last edits of the code that crashes, the newest first. One of those edits is often the
 * answer. And where a fix was undone, the few commits in between are found, which long steps back would pass over.
 */
async function likelyCommits(repository, history, commit, { location, linesIntoFunction, frames, freed }) {
    if (!location)
        return [];
    const caller = frames[frames.findIndex(({ file, line }) => file === location.file && line === location.line) + 1];
    const [near, ...further] = await Promise.all([
        editsOf(repository, commit, location, linesIntoFunction ?? LINES_ABOVE),
        ...[freed[0] ?? caller ?? []].flat().map((frame) => editsOf(repository, commit, frame, LINES_ABOVE)),
    ]);
    const edited = new Set([near, ...further].flat());
    const edits = [...history.keys()].filter((one) => edited.has(one));
    return [...edits.flatMap((edit) => history.get(edit)?.[0] ?? []), ...edits];
}


/***/ }),

/***/ 93075:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ki: () => (/* binding */ findMoves),
/* harmony export */   NI: () => (/* binding */ graftsFor),
/* harmony export */   oD: () => (/* binding */ findScaffolding),
/* harmony export */   vp: () => (/* binding */ withOwnPaths),
/* harmony export */   x_: () => (/* binding */ isNamedIn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _gate_diff_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42285);
/* harmony import */ var _host_lists_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45196);
/* harmony import */ var _triage_crash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12132);
// What an older commit borrows from today's checkout, so that the target builds there and reads the input as it does
// today. The project's own code is never borrowed: that is what is on trial.




const NO_GRAFT = { borrowed: [], blank: [], moved: [] };
const FUZZING_PATH = /fuzz|harness/i;
const CONFIG_FILE = /(^|\/)leveret\.ya?ml$/;
const TEST_PATH = /(^|[/_.-])tests?[/_.-]/i;
function isNamedIn(text, path) {
    const name = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path);
    return (text.includes(name) && text.split(/[^\w./+-]+/).some((word) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(word) === name && sharesEnd(word, path)));
}
function sharesEnd(word, path) {
    const written = `/${word.replace(/^(\.{0,2}\/)+/, '')}`;
    return `/${path}`.endsWith(written) || written.endsWith(`/${path}`);
}
function findScaffolding({ files, harnesses, recipeText, mentioning, crash }) {
    const onStacks = new Set(crash ? (0,_triage_crash_js__WEBPACK_IMPORTED_MODULE_2__/* .allFrames */ ._n)(crash).map(({ file }) => file) : []);
    // A deep stack has lost its outer end, and then any of the harnesses may be the one.
    const called = harnesses.filter((file) => onStacks.has(file));
    const harness = (called.length > 0 ? called : harnesses).filter((file) => file !== crash?.location?.file);
    const failing = [...onStacks].filter((file) => !harness.includes(file));
    const isApart = (file) => FUZZING_PATH.test(file);
    const liesWith = (others, file) => others.some((own) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(own) === (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file));
    const sources = files.filter((file) => ((0,_gate_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .isCode */ ._m)(file) || onStacks.has(file)) && !harness.includes(file));
    // A name alone says little, in a project that is itself about fuzzy things.
    const companions = sources.filter((file) => isApart(file) && liesWith(harness, file) && !liesWith(failing, file));
    const isRecipe = (file) => isApart(file) || CONFIG_FILE.test(file) || mentioning.includes(file) || isNamedIn(recipeText, file);
    return {
        harness,
        replaceable: harness.filter((file) => isApart(file) || TEST_PATH.test(file)),
        recipe: files.filter((file) => !(0,_gate_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .isCode */ ._m)(file) && !onStacks.has(file) && isRecipe(file)),
        companions,
        named: sources.filter((file) => !companions.includes(file) && isNamedIn(recipeText, file)),
    };
}
/** Git loses sight of a file that was moved and has since been rewritten. Its name may still tell. */
function findMoves(older, today, renames) {
    const present = new Set(today);
    const gone = [...older].filter((path) => (0,_gate_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .isCode */ ._m)(path) && !present.has(path));
    return today
        .filter((path) => (0,_gate_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .isCode */ ._m)(path) && !older.has(path))
        .flatMap((to) => {
        const namesakes = gone.filter((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path) === (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(to));
        const from = renames.find((rename) => rename[1] === to)?.[0] ?? (namesakes.length === 1 && namesakes[0]);
        return from ? [[from, to]] : [];
    });
}
/**
 * The ways to build a commit, the best first. Today's harness comes before the commit's own, which may read the input
 * in another way. The commit's own recipe comes before today's, because it knows that commit's sources.
 */
function graftsFor(scaffolding, commit, harness) {
    const lacked = (paths) => paths.filter((path) => commit.presence(path) === 'lacks');
    const differing = (paths) => paths.filter((path) => commit.presence(path) === 'differs');
    const { replaceable, companions, recipe } = scaffolding;
    const wasMoved = (path) => commit.moves.some(([, to]) => to === path);
    const unwritten = lacked(scaffolding.harness).filter((path) => replaceable.includes(path) || !wasMoved(path));
    const missing = [...unwritten, ...lacked([...companions, ...recipe])];
    const newHarness = harness === 'todays' && replaceable.length > 0 ? differing([...replaceable, ...companions]) : [];
    const moved = commit.moves.filter(([, to]) => !missing.includes(to));
    const blank = lacked(scaffolding.named).filter((path) => !wasMoved(path));
    const grafts = [
        { borrowed: [...missing, ...newHarness], blank: [], moved: [] },
        { borrowed: [...missing, ...newHarness, ...differing(recipe)], blank, moved },
        { borrowed: missing, blank: [], moved: [] },
        // The commit may have a recipe of another kind, or its harness in another place.
        ...(unwritten.every(wasMoved) ? [NO_GRAFT] : []),
    ];
    return (0,_host_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .uniqueBy */ .p)(grafts, (graft) => JSON.stringify(graft));
}
/** The crash with the paths that its commit has. */
function withOwnPaths(crash, { moved }) {
    const own = (frame) => ({
        ...frame,
        file: moved.find(([, to]) => to === frame.file)?.[0] ?? frame.file,
    });
    const { location, frames, allocated, freed } = crash;
    return {
        ...crash,
        location: location && own(location),
        frames: frames.map(own),
        allocated: allocated.map(own),
        freed: freed.map(own),
    };
}


/***/ }),

/***/ 17281:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "in": () => (/* binding */ mainLine),
/* harmony export */   o7: () => (/* binding */ isCutOff),
/* harmony export */   yy: () => (/* binding */ ancestry)
/* harmony export */ });
// The commits that a bisection chooses among.
/** The commits themselves, and all that they descend from. `within` stops the walk at the edge of a set. */
function ancestry(history, commits, within = history) {
    const found = new Set(commits.filter((commit) => within.has(commit)));
    // A set's iterator also visits what is added meanwhile.
    for (const commit of found)
        for (const parent of history.get(commit) ?? [])
            if (within.has(parent))
                found.add(parent);
    return found;
}
/** The commit, its first parent, that one's first parent, and so on. */
function mainLine(history, commit) {
    const line = [];
    for (let next = commit; next && history.has(next); next = history.get(next)?.[0])
        line.push(next);
    return line;
}
/** Whether a shallow clone hides a parent of any of these. */
function isCutOff(history, commits) {
    return commits.some((commit) => history.get(commit)?.some((parent) => !history.has(parent)));
}


/***/ }),

/***/ 47666:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ bisect)
});

// EXTERNAL MODULE: ./build/js/triage/crash.js
var crash = __webpack_require__(12132);
// EXTERNAL MODULE: ./build/js/bisect/confidence.js
var confidence = __webpack_require__(39113);
// EXTERNAL MODULE: ./build/js/bisect/history.js
var bisect_history = __webpack_require__(17281);
;// CONCATENATED MODULE: ./build/js/bisect/decision.js


/** After this many commits that tell nothing, a stretch between two of them is taken to be more of the same. */
const MOST_SKIPS = 10;
const FIRST_RUNS_OF_A_FIX = 20;
const COMPARED_SPLITS = 64;
/** The steps back double this far, where most new bugs come from, and then grow faster. */
const RECENT_COMMITS = 16;
function sideOf({ outcome }, seeking) {
    if (outcome === 'shows')
        return seeking === 'cause' ? 'after' : 'before';
    if (outcome === 'passes' || outcome === 'lacks-code')
        return seeking === 'cause' ? 'before' : 'after';
    return 'skipped';
}
function standingOf({ history, trials, assumed, seeking }) {
    const sides = new Map(trials.map((trial) => [trial.commit, sideOf(trial, seeking)]));
    const order = [...history.keys()];
    const turned = order.findLast((commit) => sides.get(commit) === 'after');
    if (turned === undefined)
        return undefined;
    // A later commit that has not turned shows that the turn was undone, and says nothing of where it is.
    const floor = order.filter((commit) => (sides.get(commit) === 'before' || (sides.get(commit) === 'skipped' && assumed.includes(commit))) &&
        !(0,bisect_history/* ancestry */.yy)(history, [commit]).has(turned));
    const [above, below] = [(0,bisect_history/* ancestry */.yy)(history, [turned]), (0,bisect_history/* ancestry */.yy)(history, floor)];
    return { sides, turned, floor, suspects: order.filter((commit) => above.has(commit) && !below.has(commit)) };
}
/** The next commit on the way back to one that has not turned. Undefined once the end of the line has been tried. */
function stepBack({ history, canDeepen }, { sides, turned }) {
    const line = (0,bisect_history/* mainLine */["in"])(history, turned);
    const deepest = line.findLastIndex((commit) => sides.has(commit));
    const covered = Math.max(1, [...history.keys()].indexOf(turned) + deepest);
    const next = line[deepest + covered * (covered < RECENT_COMMITS ? 1 : 3)];
    if (next === undefined && canDeepen && (0,bisect_history/* isCutOff */.o7)(history, line.slice(-1)))
        return { deepen: true };
    return next ?? (deepest < line.length - 1 ? line.at(-1) : undefined);
}
/** The commit that leaves the fewest suspects, whichever way it goes. */
function evenSplit(history, suspects) {
    const among = new Set(suspects);
    const stride = Math.ceil(suspects.length / COMPARED_SPLITS);
    const worstCase = (commit) => {
        const { size } = (0,bisect_history/* ancestry */.yy)(history, [commit], among);
        return Math.max(size, suspects.length - size);
    };
    return suspects
        .slice(1)
        .filter((_, index) => index % stride === 0)
        .map((commit) => ({ commit, left: worstCase(commit) }))
        .sort((one, other) => one.left - other.left)[0]?.commit;
}
/** Commits that tell nothing come in stretches, so the best one to try is far from all of them. */
function awayFromSkips(history, { sides, turned, suspects }) {
    const stretches = [[]];
    for (const commit of suspects.slice(1)) {
        if (sides.has(commit))
            stretches.push([]);
        else
            stretches.at(-1)?.push(commit);
    }
    // Below a merge, a side that tells nothing must not keep the search from the other.
    const among = new Set(suspects);
    const belowTurn = (history.get(turned) ?? []).map((parent) => {
        const line = (0,bisect_history/* mainLine */["in"])(history, parent).filter((commit) => among.has(commit));
        const end = line.findIndex((commit) => sides.has(commit));
        return end < 0 ? line : line.slice(0, end);
    });
    const worthTrying = stretches.length <= MOST_SKIPS ? stretches : [...belowTurn, stretches.at(-1) ?? []];
    const [longest = []] = worthTrying.sort((one, other) => other.length - one.length);
    return longest[longest.length >> 1];
}
function narrow(search, standing) {
    const { history, assumed, hints, canDeepen } = search;
    const { sides, floor, suspects } = standing;
    const suggested = [...assumed, ...hints].find((commit) => !sides.has(commit) && suspects.includes(commit));
    const next = suggested ?? (floor.length === 0 ? stepBack(search, standing) : undefined);
    if (next !== undefined)
        return next;
    if (canDeepen && (0,bisect_history/* isCutOff */.o7)(history, suspects))
        return { deepen: true };
    return suspects.slice(1).some((commit) => sides.has(commit))
        ? awayFromSkips(history, standing)
        : evenSplit(history, suspects);
}
/** The commits whose trials an answer rests on. */
function witnesses({ history }, { turned, floor, suspects }) {
    const parents = suspects.length === 1 ? (history.get(turned) ?? []) : [];
    const bounding = new Set(suspects.flatMap((commit) => history.get(commit) ?? []));
    const nearest = floor.filter((commit, index) => index === 0 || bounding.has(commit));
    return [turned, ...parents.filter((parent) => history.has(parent)), ...nearest];
}
/** A pass that turns out to have had too few replays is tried again, so a search for a fix can start with few. */
function runsNeeded({ trials, doubt, seeking }) {
    const isUnseen = !trials.some(({ outcome }) => outcome === 'shows');
    return seeking === 'fix' && isUnseen ? FIRST_RUNS_OF_A_FIX : (0,confidence/* runsToPass */.FX)(trials, doubt);
}
function isUnderTried(search, commit) {
    const trial = search.trials.find((own) => own.commit === commit);
    return trial === undefined || (trial.outcome === 'passes' && trial.runs < runsNeeded(search));
}
function nextStep(search) {
    const { history, trials, assumed, canDeepen } = search;
    const runs = runsNeeded(search);
    const attempt = (commit) => commit === undefined || runs > confidence/* MOST_RUNS */.nD ? { action: 'stop' } : { action: 'try', commit, runs };
    if (canDeepen && [...trials.map(({ commit }) => commit), ...assumed].some((commit) => !history.has(commit)))
        return { action: 'deepen' };
    const standing = standingOf(search);
    const [tip] = history.keys();
    if (!standing)
        return attempt(trials.some(({ commit }) => commit === tip) ? undefined : tip);
    const next = narrow(search, standing);
    if (typeof next === 'object')
        return { action: 'deepen' };
    return attempt(next ?? witnesses(search, standing).find((commit) => isUnderTried(search, commit)));
}
/** True at any point of a search. Undefined while no commit is known to have turned. */
function conclude(search) {
    const standing = standingOf(search);
    // Passes alone do not bound a fix: the bug may show rarely, or under conditions that these builds lack.
    const isSeen = search.trials.some(({ outcome }) => outcome === 'shows');
    if (!standing || !isSeen || isUnderTried(search, standing.turned))
        return undefined;
    const { sides, turned, floor } = standing;
    const parents = search.history.get(turned) ?? [];
    const isProven = (commit) => sides.get(commit) === 'before' && !isUnderTried(search, commit);
    // A first commit can bring a bug, but cannot fix one.
    if (parents.every(isProven) && (parents.length > 0 || search.seeking === 'cause'))
        return { commit: turned, range: [parents[0] ?? null, turned] };
    const [nearest] = floor
        .filter((commit) => !isUnderTried(search, commit))
        .map((commit) => ({ commit, cleared: (0,bisect_history/* ancestry */.yy)(search.history, [commit]).size }))
        .sort((one, other) => other.cleared - one.cleared);
    return { commit: null, range: [nearest?.commit ?? null, turned] };
}
/** The trials that keep a range from being narrower. */
function obstacles(search) {
    const standing = standingOf(search);
    if (!standing)
        return [];
    const near = new Set([...standing.suspects, ...(search.history.get(standing.turned) ?? [])]);
    return search.trials.filter(({ commit }) => near.has(commit) && standing.sides.get(commit) === 'skipped');
}

// EXTERNAL MODULE: ./build/js/bisect/git-history.js
var git_history = __webpack_require__(20096);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/gate/diff.js
var diff = __webpack_require__(42285);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/engine/types.js
var types = __webpack_require__(59856);
;// CONCATENATED MODULE: ./build/js/bisect/deeper-input.js
// A minimised input overflows the stack by a few bytes, so any commit that makes a frame larger would seem guilty.

const WINDOW = 32;
const GROWTH = 4;
/** The input with much more of whatever it repeats, if it repeats anything. */
function nestDeeper(input) {
    // A third of the way in, since the second half may only close what the first has opened.
    const start = Math.floor(input.length / 3);
    const period = input.indexOf(input.subarray(start, start + WINDOW), start + 1) - start;
    if (period <= 0 || input.length < 3 * WINDOW)
        return undefined;
    const room = Math.min(GROWTH * input.length, types/* MAX_INPUT_BYTES */.su - input.length);
    const more = Buffer.alloc(room - (room % period), input.subarray(start, start + period));
    return Buffer.concat([input.subarray(0, start), more, input.subarray(start)]);
}

// EXTERNAL MODULE: ./build/js/bisect/graft.js
var bisect_graft = __webpack_require__(93075);
// EXTERNAL MODULE: ./build/js/gate/correspondence.js
var correspondence = __webpack_require__(86344);
;// CONCATENATED MODULE: ./build/js/bisect/same-bug.js
// Whether a crash at an older commit is the bug that is being looked for, and whether that commit can have it at all.


/** `edits` lead from the older commit to the one that showed `wanted`. */
function isSameBug(wanted, older, edits) {
    const [signature, oldSignature] = [wanted.signature, older.signature];
    // Each caller of a shared accessor answers for its own bounds.
    if (signature.twin && oldSignature.twin && signature.twin !== oldSignature.twin)
        return (0,correspondence/* isSameFault */.zD)(wanted, older, edits) && (0,correspondence/* hasSameStack */.r_)(wanted, [older], edits);
    // A diff loses track of a function that has moved far, or whose file was reformatted.
    const isSameStatement = wanted.site.statement !== undefined &&
        wanted.site.statement === older.site.statement &&
        wanted.site.kind === older.site.kind &&
        signature.function === oldSignature.function &&
        signature.place === oldSignature.place &&
        signature.twin === oldSignature.twin;
    return isSameStatement || (0,correspondence/* isSameFault */.zD)(wanted, older, edits);
}
const withoutWords = (line) => line.replace(/\w+/g, 'w').replace(/\s/g, '');
/** The text of the line that fails, if it was written since the older commit, and not moved or renamed from there. */
function newlyWrittenLine({ location }, edits) {
    if (!location || (0,diff/* linesInBase */.kG)(edits, location.file, location.line))
        return undefined;
    const hunk = (0,diff/* hunksOf */.Hs)(edits, location.file).find(({ start, count }) => location.line >= start && location.line < start + count);
    const text = hunk?.added[location.line - hunk.start]?.trim() ?? '';
    const shape = withoutWords(text);
    // A source file that has gone may have become this one.
    const wasRemoved = edits.some(({ path, oldPath = '', hunks }) => (!path && (0,diff/* isCode */._m)(oldPath)) || hunks.some(({ removed }) => removed.some((line) => withoutWords(line) === shape)));
    return wasRemoved || !text ? undefined : text;
}

;// CONCATENATED MODULE: ./build/js/bisect/trial.js
// Builds one commit and replays the input on it, until it is clear what that commit does.









/** How many replays must show the bug: if each does, and to measure the rate if some do not. */
const ENOUGH_SHOWS = { steady: 3, flaky: 5 };
const MOST_RUNS_TO_MEASURE = 200;
const ENOUGH_OTHER_FAILURES = 3;
/** An input that passes within these shares of its limits is clear of them. */
const MARGIN = { time: 0.25, memory: 0.5 };
const untried = (outcome) => ({ outcome, runs: 0, shows: 0 });
class TrialRunner {
    quarry;
    workshop;
    signal;
    /** The oldest commit that has shown the bug. The nearer two commits are, the better a line can be followed. */
    sighting;
    /** What the last build that failed printed. */
    problem;
    otherCrashes = new Map();
    inputs;
    scaffolding;
    constructor(quarry, workshop, signal) {
        this.quarry = quarry;
        this.workshop = workshop;
        this.signal = signal;
        const { inputs, family, sighting } = quarry;
        this.sighting = sighting;
        this.inputs = [...inputs, ...(family === 'stack-overflow' ? inputs.flatMap((one) => nestDeeper(one) ?? []) : [])];
    }
    /** A commit passes if `runs` replays do. */
    async run(commit, runs) {
        const { seeking, sighting } = this.quarry;
        const scaffolding = await (this.scaffolding ??= this.workshop.scaffolding(sighting?.crash));
        const comparison = await this.workshop.compare(commit);
        // A fix may well be made in the harness.
        const first = await this.runFirstThatBuilds(commit, (0,bisect_graft/* graftsFor */.NI)(scaffolding, comparison, seeking === 'fix' ? 'own' : 'todays'), runs);
        if (!first)
            return { commit, ...untried((await this.lacksTheCode(commit)) ? 'lacks-code' : 'does-not-build') };
        const replaced = first.graft.borrowed.filter((path) => comparison.presence(path) === 'differs');
        if (first.result.outcome === 'shows' && (await this.misusesNewBlock(commit, replaced))) {
            const own = await this.runFirstThatBuilds(commit, (0,bisect_graft/* graftsFor */.NI)(scaffolding, comparison, 'own'), runs);
            if (own?.result.outcome !== 'shows')
                return { commit, ...untried('unclear') };
        }
        return { commit, ...first.result };
    }
    /** The commits that seemed to fail in another way, and turn out to have this bug now that a nearer one shows it. */
    async reconsider() {
        const same = [];
        for (const [commit, crash] of this.otherCrashes)
            if (await this.isQuarry(commit, crash, 0))
                same.push(commit);
        for (const commit of same)
            this.otherCrashes.delete(commit);
        return same;
    }
    async runFirstThatBuilds(commit, grafts, runs) {
        const { target, build } = this.quarry;
        for (const graft of grafts) {
            try {
                const revision = await this.workshop.revisionOf(commit, graft);
                const built = await revision.counterpart(target, build);
                if (built)
                    return { graft, result: await this.replay(revision, graft, built, runs) };
            }
            catch (error) {
                this.signal.throwIfAborted();
                if (!(error instanceof errors/* LeveretError */.o9))
                    throw error;
                this.problem = error;
            }
        }
        return undefined;
    }
    async replay(revision, graft, built, mostRuns) {
        const { family } = this.quarry;
        // An input that gets as far as the check for leaks has passed the bug, whatever that commit leaks.
        const target = { ...built, detectLeaks: built.detectLeaks && family === 'memory-leak' };
        const isSlow = (0,crash/* exhausts */._t)(family);
        const count = { runs: 0, shows: 0 };
        let others = 0;
        while (count.runs < Math.max(mostRuns, count.shows > 0 ? MOST_RUNS_TO_MEASURE : 0)) {
            const seen = await this.replayOnce(revision, graft, target);
            count.runs++;
            if (seen === 'shows')
                count.shows++;
            if (seen === 'other' && count.shows === 0 && (++others === ENOUGH_OTHER_FAILURES || this.isSlowToFail(revision)))
                break;
            const steady = isSlow ? 1 : ENOUGH_SHOWS.steady;
            if (count.shows >= (count.shows === count.runs ? steady : ENOUGH_SHOWS.flaky))
                break;
        }
        if (count.shows > 0)
            this.otherCrashes.delete(revision.commit);
        if (count.shows > 0 || others > 0)
            return { outcome: count.shows > 0 ? 'shows' : 'fails-otherwise', ...count };
        return { outcome: isSlow && (await this.isNearLimit(revision, target)) ? 'unclear' : 'passes', ...count };
    }
    isSlowToFail({ commit }) {
        return (0,crash/* exhausts */._t)(this.otherCrashes.get(commit)?.type ?? '');
    }
    async replayOnce(revision, graft, target) {
        const { commit } = revision;
        const examiner = await revision.examiner();
        let outcome = 'passes';
        for (const [index, input] of this.inputs.entries()) {
            const seen = await examiner.examine(target, input, this.signal, target.builds);
            if (!seen)
                continue;
            const lost = (await seen.leaks?.all()) ?? [];
            for (const crash of [seen.crash, ...lost].map((own) => (0,bisect_graft/* withOwnPaths */.vp)(own, graft))) {
                if (!(await this.isQuarry(commit, crash, index)))
                    continue;
                this.sighting = { commit, crash };
                return 'shows';
            }
            this.otherCrashes.set(commit, (0,bisect_graft/* withOwnPaths */.vp)(seen.crash, graft));
            outcome = 'other';
        }
        return outcome;
    }
    /** An input that is just short of a limit is no proof: any commit might take it over. */
    async isNearLimit(revision, target) {
        const examiner = await revision.examiner();
        const tight = {
            ...target,
            timeoutMs: target.timeoutMs * MARGIN.time,
            memoryBytes: Math.floor(target.memoryBytes * MARGIN.memory),
            allocationBytes: Math.floor(target.allocationBytes * MARGIN.memory),
        };
        for (const input of this.inputs)
            if (await examiner.examine(tight, input, this.signal, target.builds))
                return true;
        return false;
    }
    async isQuarry(commit, crash, input) {
        if (this.quarry.recognises?.(crash, input))
            return true;
        for (const sighting of new Set([this.sighting, this.quarry.sighting]))
            if (sighting && isSameBug(sighting.crash, crash, await this.editsBetween(commit, sighting.commit)))
                return true;
        return false;
    }
    async editsBetween(older, newer) {
        return older === newer ? [] : (0,diff/* diffCommits */.is)(this.workshop.checkout.repository, older, newer);
    }
    /** Whether the memory that is misused comes from a line that only today's harness has. That line may be the bug. */
    async misusesNewBlock(commit, replaced) {
        const { repository } = this.workshop.checkout;
        const { allocated = [], freed = [] } = this.sighting?.crash ?? {};
        for (const { file, line } of [...allocated.slice(0, 1), ...freed.slice(0, 1)]) {
            if (!replaced.includes(file))
                continue;
            const text = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(repository.root, file), 'utf8').split('\n')[line - 1] ?? '';
            if (!(await repository.line('cat-file', 'blob', `${commit}:${file}`))?.includes(text.trim()))
                return true;
        }
        return false;
    }
    /** A commit from before the failing function was written does not have the bug, whether or not it builds. */
    async lacksTheCode(commit) {
        const { sighting } = this;
        const name = sighting?.crash.signature.function.match(/\w+/g)?.at(-1);
        if (!sighting || !name || this.quarry.seeking === 'fix')
            return false;
        const { repository } = this.workshop.checkout;
        const { status } = await repository.git(['grep', '-qwF', '-e', name, commit, '--']);
        const line = status === 1 && newlyWrittenLine(sighting.crash, await this.editsBetween(commit, sighting.commit));
        // The commit may be broken just because it lost that code for a while.
        return !!line && (await (0,git_history/* wasNeverWritten */.D6)(repository, commit, sighting.crash.signature.file, [name, line]));
    }
}

;// CONCATENATED MODULE: ./build/js/bisect/search.js





/** A hang takes long to show, and is told from a slow pass by a margin, so it gets fewer replays. */
const DOUBT = { usual: 1e-4, slow: 1e-2 };
const FIRST_DEEPENING = 64;
/** Resolves to the longer history, or to nothing if origin has no more to give. */
async function deepen(repository, history, tip) {
    const oldest = [...history.keys()].filter((commit) => (0,bisect_history/* isCutOff */.o7)(history, [commit]));
    await repository.deepen(oldest, Math.max(FIRST_DEEPENING, 4 * history.size));
    const longer = await (0,git_history/* readHistory */.Lu)(repository, tip);
    return longer.size > history.size ? longer : undefined;
}
async function bisect(question, workshop, signal) {
    const { repository } = workshop.checkout;
    const { seeking, tip, assumed, sighting, family } = question;
    const runner = new TrialRunner(question, workshop, signal);
    const looking = async (history) => ({
        history,
        canDeepen: (0,bisect_history/* isCutOff */.o7)(history, [...history.keys()]),
        hints: sighting ? await (0,git_history/* likelyCommits */.Jw)(repository, history, sighting.commit, sighting.crash) : [],
    });
    let search = {
        seeking,
        assumed,
        trials: question.trials,
        doubt: (0,crash/* exhausts */._t)(family) ? DOUBT.slow : DOUBT.usual,
        ...(await looking(await (0,git_history/* readHistory */.Lu)(repository, tip))),
    };
    try {
        for (let step = nextStep(search); step.action !== 'stop' && !signal.aborted; step = nextStep(search)) {
            if (step.action === 'deepen') {
                const longer = await deepen(repository, search.history, tip);
                search = { ...search, ...(longer ? await looking(longer) : { canDeepen: false }) };
                continue;
            }
            const trial = await runner.run(step.commit, step.runs);
            const outdated = [trial.commit, ...(trial.outcome === 'shows' ? await runner.reconsider() : [])];
            search = { ...search, trials: [...search.trials.filter(({ commit }) => !outdated.includes(commit)), trial] };
            await question.onTrial?.(trial);
        }
    }
    catch (error) {
        if (!signal.aborted)
            throw error;
    }
    const found = conclude(search);
    return {
        found: found?.commit ? { ...found, subject: await (0,git_history/* subjectOf */.et)(repository, found.commit) } : found,
        finished: nextStep(search).action === 'stop',
        trials: search.trials.filter(({ commit }) => search.canDeepen || search.history.has(commit)),
        obstacles: obstacles(search),
        isCutOff: (0,bisect_history/* isCutOff */.o7)(search.history, [...search.history.keys()]),
        problem: runner.problem,
    };
}


/***/ }),

/***/ 15436:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ Workshop)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _gate_diff_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42285);
/* harmony import */ var _gate_revision_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80271);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51590);
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71223);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(19066);
/* harmony import */ var _languages_all_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(69775);
/* harmony import */ var _graft_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(93075);
// Builds commits for a bisection, each in a private copy, and keeps the last few of them.










const KEPT_REVISIONS = 4;
const LARGEST_TEXT = 16 * _host_text_js__WEBPACK_IMPORTED_MODULE_7__/* .MIB */ .D6;
/** False where the commit has a file, or a link that leads away, in the place of one of today's folders. */
function makeRoom(tree, path) {
    try {
        let existing = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path);
        while (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(existing, { throwIfNoEntry: false }))
            existing = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(existing);
        if (!(0,_host_files_js__WEBPACK_IMPORTED_MODULE_5__/* .isInside */ .FK)(tree, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(existing)))
            return false;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { force: true, recursive: true });
        return true;
    }
    catch {
        return false;
    }
}
function applyGraft({ borrowed, blank, moved }, checkout, tree) {
    const copies = [
        ...moved.map(([from, to]) => [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree, from), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree, to)]),
        ...borrowed.map((path) => [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout, path), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree, path)]),
    ];
    for (const [from, to] of copies)
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(from) && makeRoom(tree, to))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(from, to);
    for (const path of blank)
        if (makeRoom(tree, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree, path)))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree, path), '');
}
class Workshop {
    checkout;
    context;
    /** How many builds were started. */
    builds = 0;
    revisions = new Map();
    todays;
    constructor(checkout, context) {
        this.checkout = checkout;
        this.context = context;
    }
    async revisionOf(commit, graft) {
        const key = JSON.stringify([commit, graft]);
        const revision = this.revisions.get(key) ?? this.open(commit, graft);
        this.revisions.delete(key);
        this.revisions.set(key, revision);
        for (const [old, unused] of [...this.revisions].slice(0, -KEPT_REVISIONS)) {
            this.revisions.delete(old);
            await unused.discard();
        }
        return revision;
    }
    async scaffolding(crash) {
        const { repository, project } = this.checkout;
        const files = await this.listToday();
        const read = (file) => {
            const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(repository.root, file);
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path).size < LARGEST_TEXT ? (0,_host_text_js__WEBPACK_IMPORTED_MODULE_7__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)) : '';
        };
        const scripts = files.filter((file) => !(0,_gate_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .isCode */ ._m)(file) && (0,_graft_js__WEBPACK_IMPORTED_MODULE_9__/* .isNamedIn */ .x_)(project.command, file));
        const found = new Set((await repository.line('grep', '-Iilz', '--untracked', '-e', 'fuzz'))?.split('\0'));
        const mentioning = files.filter((file) => found.has(file));
        return (0,_graft_js__WEBPACK_IMPORTED_MODULE_9__/* .findScaffolding */ .oD)({
            files,
            harnesses: mentioning.filter((file) => (0,_gate_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .isCode */ ._m)(file) && (0,_languages_all_js__WEBPACK_IMPORTED_MODULE_8__/* .languageOf */ .eX)(file).harness.test(read(file))),
            recipeText: [project.command, ...scripts.map(read)].join('\n'),
            mentioning,
            crash,
        });
    }
    /** With today's files, committed or not. */
    async compare(commit) {
        const { repository } = this.checkout;
        const list = async (...args) => {
            const { ok, stdout, output } = await repository.git(args);
            if (!ok)
                throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .LeveretError */ .o9(`git could not read the commit ${commit}`, output);
            return stdout.toString().split('\0');
        };
        const has = new Set(await list('ls-tree', '-rz', '--name-only', '--full-tree', commit));
        // Unlike "git diff", this never refreshes the user's index.
        const differing = new Set(await list('diff-index', '-z', '--name-only', '--no-renames', commit, '--'));
        const fields = await list('diff-tree', '-r', '-z', '-M30%', '--name-status', '--diff-filter=R', commit, 'HEAD', '--');
        const renames = fields.flatMap((from, at) => (at % 3 === 1 ? [[from, fields[at + 1] ?? '']] : []));
        return {
            presence: (path) => (!has.has(path) ? 'lacks' : differing.has(path) ? 'differs' : 'same'),
            moves: (0,_graft_js__WEBPACK_IMPORTED_MODULE_9__/* .findMoves */ .Ki)(has, await this.listToday(), renames),
        };
    }
    async close() {
        for (const revision of this.revisions.values())
            await revision.discard();
        this.revisions.clear();
    }
    listToday() {
        const { repository, project } = this.checkout;
        const ours = project.excluded.map((folder) => `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(repository.root, folder)}/`);
        const isOwnFile = (file) => !/(^|\/)\.leveret\//.test(file) &&
            !ours.some((folder) => file.startsWith(folder)) &&
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(repository.root, file), { throwIfNoEntry: false })?.isFile() === true;
        return (this.todays ??= repository
            .listFiles('--cached', '--others', '--exclude-standard')
            .then((files) => files.filter(isOwnFile)));
    }
    open(commit, graft) {
        const { checkout, context } = this;
        const amend = (tree) => {
            applyGraft(graft, checkout.repository.root, tree);
        };
        const compiling = (work) => {
            this.builds++;
            return context.compiling(work);
        };
        // A bisection says for itself what it is doing, and what an old commit's build warns of is of no use today.
        return new _gate_revision_js__WEBPACK_IMPORTED_MODULE_3__/* .Revision */ .A(commit, 'a commit', [], checkout, { ...context, log: _host_log_js__WEBPACK_IMPORTED_MODULE_6__/* .SILENT_LOG */ .xW, compiling, amend });
    }
}


/***/ }),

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

/***/ 86344:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aw: () => (/* binding */ hasSameBlock),
/* harmony export */   Ay: () => (/* binding */ followsDeletedCheck),
/* harmony export */   Is: () => (/* binding */ leakOnBase),
/* harmony export */   ZL: () => (/* binding */ hasRemovedLine),
/* harmony export */   r_: () => (/* binding */ hasSameStack),
/* harmony export */   wU: () => (/* binding */ holdsChangedCode),
/* harmony export */   yp: () => (/* binding */ failsTheSameWay),
/* harmony export */   zD: () => (/* binding */ isSameFault)
/* harmony export */ });
/* harmony import */ var _languages_all_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69775);
/* harmony import */ var _triage_crash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12132);
/* harmony import */ var _triage_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67015);
/* harmony import */ var _triage_leaks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31983);
/* harmony import */ var _diff_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42285);
// Whether a crash on the change is one that the base has too, followed through the diff.





/** Whether a line of the change is that line of the base, or stands in its place. */
function isSameLine(after, before, edits) {
    if (after.text !== undefined && after.text === before.text && after.function === before.function)
        return true;
    // Without line numbers, as in a library that has no debug information.
    if (after.line === 0 || before.line === 0)
        return after.function === before.function;
    const old = (0,_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .linesInBase */ .kG)(edits, after.file, after.line);
    return old?.path === before.file && before.line >= old.first && before.line <= old.last;
}
/**
 * Code that is renamed, moved, or taken into or out of a helper has new lines on one side and lost ones on the
 * other. Beneath those, both stacks go on in the same place.
 */
function startAlike(after, before, edits) {
    const [top, oldTop] = [after[0], before[0]];
    if (!top || !oldTop)
        return top === oldTop;
    if (isSameLine(top, oldTop, edits))
        return true;
    const kept = after.find(({ file, line }) => !(0,_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .isAddedLine */ .Hw)(edits, file, line));
    const oldKept = before.find(({ file, line }) => !(0,_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .isRemovedLine */ .Vo)(edits, file, line));
    if (kept === top || oldKept === oldTop)
        return false;
    return (!kept ||
        !oldKept ||
        isSameLine(kept, oldKept, edits) ||
        // The call to the moved code may itself have been rewritten, on one side only.
        after.slice(1).some((frame) => (0,_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .isAddedLine */ .Hw)(edits, frame.file, frame.line) && isSameLine(frame, oldTop, edits)));
}
/** The stack from the frame that is to blame, outwards. */
function blamedFrames({ location, frames }) {
    const start = frames.findIndex((frame) => frame.file === location?.file && frame.line === location.line);
    return start < 0 ? [location ?? []].flat() : frames.slice(start);
}
const hasAddedLine = (crash, edits) => (0,_triage_crash_js__WEBPACK_IMPORTED_MODULE_1__/* .allFrames */ ._n)(crash).some(({ file, line }) => (0,_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .isAddedLine */ .Hw)(edits, file, line));
const hasRemovedLine = (before, edits) => (0,_triage_crash_js__WEBPACK_IMPORTED_MODULE_1__/* .allFrames */ ._n)(before).some(({ file, line }) => (0,_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .isRemovedLine */ .Vo)(edits, file, line));
function isSameFault(after, before, edits) {
    const { family } = after.signature;
    if (family !== before.signature.family)
        return false;
    const [top, oldTop] = [after.location, before.location];
    if (!top || !oldTop || !after.signature.function)
        return after.site.id === before.site.id;
    if ((0,_triage_crash_js__WEBPACK_IMPORTED_MODULE_1__/* .roams */ .hw)(family)) {
        // The line is chance, so the function counts, and a line in common shows one that was renamed.
        const inFunction = (crash) => crash.frames.filter((frame) => frame.function === crash.location?.function);
        return (after.site.id === before.site.id ||
            (0,_triage_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameRecursion */ .bd)(after.signature, before.signature) ||
            inFunction(after).some((frame) => inFunction(before).some((old) => isSameLine(frame, old, edits))));
    }
    if (after.access && before.access && after.access !== before.access)
        return false;
    const [added, removed] = [(0,_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .isAddedLine */ .Hw)(edits, top.file, top.line), (0,_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .isRemovedLine */ .Vo)(edits, oldTop.file, oldTop.line)];
    if (!added && !removed)
        return isSameLine(top, oldTop, edits);
    // New text in the place of an old bug is the same bug only if it does the same thing to the same block.
    const isSameStatement = after.site.statement !== undefined && after.site.statement === before.site.statement;
    return (after.type === before.type &&
        (isSameStatement ||
            (startAlike(blamedFrames(after), blamedFrames(before), edits) &&
                startAlike(after.allocated, before.allocated, edits))));
}
/** A rewritten statement may get its block from another constructor. */
function isLostAtSameLine(after, before, edits) {
    const [holder, oldHolder] = [after.holder, before.holder];
    return (!!holder && !!oldHolder && (0,_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .isAddedLine */ .Hw)(edits, holder.file, holder.line) && isSameLine(holder, oldHolder, edits));
}
/** As when an assertion becomes an exception. */
function isSameStop(after, before, edits) {
    const [stop, oldStop] = [after.location, before.location];
    const bothStop = after.signature.family === 'abort' && before.signature.family === 'abort';
    return bothStop && !!stop && !!oldStop && isSameLine(stop, oldStop, edits);
}
/** For two crashes of one input. Which limit a runaway input meets first, and where it is then, is chance. */
function failsTheSameWay(after, before, edits) {
    const isAlike = after.type === before.type || ((0,_triage_crash_js__WEBPACK_IMPORTED_MODULE_1__/* .exhausts */ ._t)(after.type) && (0,_triage_crash_js__WEBPACK_IMPORTED_MODULE_1__/* .exhausts */ ._t)(before.type));
    return (((0,_triage_crash_js__WEBPACK_IMPORTED_MODULE_1__/* .roams */ .hw)(after.signature.family) && isAlike) ||
        isSameFault(after, before, edits) ||
        isSameStop(after, before, edits) ||
        isLostAtSameLine(after, before, edits) ||
        // Any block that is added to a lost ring can come to stand for it.
        ((0,_triage_leaks_js__WEBPACK_IMPORTED_MODULE_3__/* .isIndirect */ .Rh)(after) && (0,_triage_leaks_js__WEBPACK_IMPORTED_MODULE_3__/* .isIndirect */ .Rh)(before)));
}
/**
 * Which of the blocks that the base loses with one input stands for `after`: the same block, or else one that is no longer
 * lost, since that may only have changed its shape. `now` has all the leaks of the input on the change.
 */
function leakOnBase(after, now, lost, edits) {
    const alike = lost.filter((before) => failsTheSameWay(after, before, edits));
    // Many functions can call one constructor.
    const wasCaller = (frame) => alike.some(({ frames }) => frames.some((old) => old.function === frame.function || isSameLine(frame, old, edits)));
    if (alike.length > 0)
        return (0,_triage_leaks_js__WEBPACK_IMPORTED_MODULE_3__/* .isIndirect */ .Rh)(after) || hasAddedLine(after, edits) || after.frames.every(wasCaller) ? alike[0] : undefined;
    return lost.find((before) => !(0,_triage_leaks_js__WEBPACK_IMPORTED_MODULE_3__/* .isIndirect */ .Rh)(before) && !now.some((own) => failsTheSameWay(own, before, edits)));
}
/**
 * Whether the base's crashes at the same fault have this one's stack, line for line. Between them, since a recursive
 * parser reaches one fault by endless combinations of the same calls.
 */
function hasSameStack(after, same, edits) {
    const frames = (0,_triage_crash_js__WEBPACK_IMPORTED_MODULE_1__/* .roams */ .hw)(after.signature.family) ? [] : after.frames;
    return (same.length > 0 &&
        frames.every((frame) => same.some((before) => before.frames.some((old) => isSameLine(frame, old, edits)))));
}
/** Whether the base misuses a block from the same line and of the same size, at the same offset. */
function hasSameBlock(after, crashesOnBase, edits) {
    const [made] = after.allocated;
    return crashesOnBase.some(({ allocated: [madeBefore], message }) => made && madeBefore && message === after.message && isSameLine(made, madeBefore, edits));
}
/** A deleted line is a change at the place where it stood, which is now the next line's. */
function holdsChangedCode(crash, edits) {
    const followsDeletion = ({ file, line }) => (0,_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .hunksOf */ .Hs)(edits, file).some(({ start, count, removed, added }) => line === start + Math.max(1, count) && (0,_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .codeAmong */ .kn)(removed).length > 0 && (0,_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .codeAmong */ .kn)(added).length === 0);
    return hasAddedLine(crash, edits) || (0,_triage_crash_js__WEBPACK_IMPORTED_MODULE_1__/* .allFrames */ ._n)(crash).some(followsDeletion);
}
/** Whether the change took a check out of the function that crashes, above the line where it does. */
function followsDeletedCheck({ location, linesIntoFunction = 0 }, edits) {
    if (!location)
        return false;
    const { check } = (0,_languages_all_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(location.file).idioms;
    return (0,_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .hunksOf */ .Hs)(edits, location.file).some(({ start, removed, added }) => start >= location.line - linesIntoFunction &&
        start < location.line &&
        (0,_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .codeAmong */ .kn)(added).length === 0 &&
        (0,_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .codeAmong */ .kn)(removed).some((line) => check.test(line)));
}


/***/ }),

/***/ 80271:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Revision)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _config_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80624);
/* harmony import */ var _debug_info_source_map_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83773);
/* harmony import */ var _host_copy_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40765);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(51590);
/* harmony import */ var _toolchain_flavour_build_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(51454);
/* harmony import */ var _toolchain_flavour_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81151);
/* harmony import */ var _toolchain_project_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(80931);
/* harmony import */ var _toolchain_target_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(65633);
/* harmony import */ var _triage_examiner_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(90900);
// A commit, built in a private copy and only when a question needs it, that can replay inputs.












class Revision {
    commit;
    title;
    changed;
    checkout;
    context;
    root;
    builds = new Map();
    /** Each new one is read, and started once to ask for its settings. That costs more than a replay. */
    recognised = new Map();
    tree;
    examinerToClose;
    /** `title` names it in the log. `changed` are its files that differ from the checkout's. */
    constructor(commit, title, changed, checkout, context) {
        this.commit = commit;
        this.title = title;
        this.changed = changed;
        this.checkout = checkout;
        this.context = context;
        this.root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_6__/* .scratchFolder */ .$B)('revision')), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(checkout.repository.root));
    }
    /** The target as this revision has it, with one build; undefined if it has none. Throws if it does not build. */
    async counterpart(target, buildName) {
        const { programs, failure } = await this.build(buildName);
        const build = programs.get(target.name);
        if (!build && failure)
            throw failure;
        const { project } = await this.checkOut();
        if (!build)
            return undefined;
        const recognised = this.recognised.get(build) ?? (0,_toolchain_target_js__WEBPACK_IMPORTED_MODULE_10__/* .recogniseBuild */ .CL)(build);
        this.recognised.set(build, recognised);
        return { ...target, builds: [recognised], cwd: build.cwd ?? project.root };
    }
    /** Every program of one build, by name. Throws if the build fails and leaves none. */
    async programs(buildName) {
        const { programs, failure } = await this.build(buildName);
        if (programs.size === 0 && failure)
            throw failure;
        return programs;
    }
    async examiner() {
        return (await this.checkOut()).examiner;
    }
    hasBuild(name) {
        return this.builds.has(name);
    }
    /** Resolves when no build is running. */
    async settled() {
        await Promise.allSettled(this.builds.values());
    }
    close() {
        this.examinerToClose?.close();
    }
    /** Closes it and frees its room on the disk, for a caller that builds many. */
    async discard() {
        this.close();
        const builds = await Promise.allSettled(this.builds.values());
        const programs = builds.flatMap((built) => built.status === 'fulfilled' ? [...built.value.programs.values()] : []);
        for (const folder of new Set([(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(this.root), ...programs.flatMap(({ stage }) => stage ?? [])]))
            await (0,_host_copy_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .removeTree */ .d)(folder);
    }
    checkOut() {
        return (this.tree ??= this.exportTree());
    }
    async exportTree() {
        const { repository, project: head } = this.checkout;
        await repository.export(this.commit, this.root);
        this.context.amend?.(this.root);
        const here = (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(repository.root, path));
        const root = here(head.root);
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(root))
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .LeveretError */ .o9(`it has no folder ${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(this.root, root)}`);
        const files = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_6__/* .listFiles */ .CS)(this.root, true).map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(this.root, path));
        const sources = new _debug_info_source_map_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceMap */ .o({ folder: this.root, recordedAs: repository.root, files, changed: this.changed });
        // Where the command comes from a file, the revision is built as its own file says.
        const { given } = this.context.settings;
        const config = given.config && (0,_host_files_js__WEBPACK_IMPORTED_MODULE_6__/* .isInside */ .FK)(repository.root, given.config) ? here(given.config) : (0,_config_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .findConfigFile */ ["if"])(root);
        const own = async () => (config && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(config) ? (await (0,_config_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .readConfig */ .Xg)(config, root)).values.build : undefined) ??
            (0,_toolchain_project_js__WEBPACK_IMPORTED_MODULE_9__/* .findBuildCommand */ .bS)(root, this.context.settings.values.language);
        return {
            project: { ...(0,_toolchain_project_js__WEBPACK_IMPORTED_MODULE_9__/* .projectAt */ .t9)(head, this.root, given.build ?? (await own())), commit: this.commit },
            examiner: (this.examinerToClose = new _triage_examiner_js__WEBPACK_IMPORTED_MODULE_11__/* .Examiner */ .o(sources, this.context.log)),
        };
    }
    build(name) {
        const flavours = (0,_toolchain_flavour_js__WEBPACK_IMPORTED_MODULE_8__/* .sanitizerFlavours */ .ME)(this.checkout.project.sanitizers ?? this.context.settings.values.sanitizers);
        const flavour = [...flavours, _toolchain_flavour_js__WEBPACK_IMPORTED_MODULE_8__/* .FAST */ .Zx, _toolchain_flavour_js__WEBPACK_IMPORTED_MODULE_8__/* .BOUNDS */ .QT].find((candidate) => candidate.name === name) ?? flavours[0];
        const earlier = this.settled();
        const building = this.builds.get(flavour.name) ??
            this.context.compiling(async () => {
                // Each build takes every core.
                await earlier;
                this.context.log.info(`Building ${this.title}, ${this.commit.slice(0, 10)}: ${flavour.name}`);
                const { project } = await this.checkOut();
                const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(this.root), `.built-${flavour.name}`);
                const { programs, failure } = await (0,_toolchain_flavour_build_js__WEBPACK_IMPORTED_MODULE_7__/* .buildQuietly */ .E)(project, this.checkout.compiler, flavour, folder, this.context);
                return { programs, failure: failure && new _host_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .LeveretError */ .o9('it does not build', failure.detail) };
            });
        this.builds.set(flavour.name, building);
        return building;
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


/***/ })

};
;