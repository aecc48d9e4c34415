export const id = 343;
export const ids = [343];
export const modules = {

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
    return [...new Map(grafts.map((graft) => [JSON.stringify(graft), graft])).values()];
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
        return (0,correspondence/* hasSameStack */.r_)(wanted, [older], edits);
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
            const crash = (0,bisect_graft/* withOwnPaths */.vp)(seen.crash, graft);
            if (await this.isQuarry(commit, crash, index)) {
                this.sighting = { commit, crash };
                return 'shows';
            }
            this.otherCrashes.set(commit, crash);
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
/* harmony import */ var _languages_all_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(93644);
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

/***/ 9377:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ checkPullRequest)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _gate_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36864);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_pull_request_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56182);




/** Throws if a pull request's run would not see the pull request. Resolves to the project's folder in its repository. */
async function checkPullRequest({ ci, settings }) {
    const { pullRequest } = ci;
    const repository = pullRequest && (await _gate_git_js__WEBPACK_IMPORTED_MODULE_1__/* .Repository */ .L.around(settings.root));
    const commit = await repository?.commitOf('HEAD');
    const baseTip = pullRequest?.baseBranch && (await repository?.commitOf(`origin/${pullRequest.baseBranch}`));
    // These two modes are asked for by name, and do not claim to have tested the change.
    const testsChange = settings.values.mode !== 'nightly' && settings.values.mode !== 'merge';
    const refusal = pullRequest && testsChange && (0,_host_pull_request_js__WEBPACK_IMPORTED_MODULE_3__/* .refusalOfCheckout */ .w)(pullRequest, ci.commit, commit ? { commit, baseTip } : undefined);
    if (refusal)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(refusal);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(repository?.root ?? settings.root, settings.root);
}


/***/ }),

/***/ 89705:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ createContext)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./build/js/campaign/budget.js
/** The run's time. It starts with the process, and stands still during compiling and transfers. */
class Budget {
    totalMs;
    excludedMs = 0;
    exclusions = 0;
    excludedSince = 0;
    compilingMs = 0;
    constructor(totalMs) {
        this.totalMs = totalMs;
    }
    elapsed() {
        return (this.exclusions > 0 ? this.excludedSince : performance.now()) - this.excludedMs;
    }
    remaining() {
        return this.totalMs - this.elapsed();
    }
    /** The time may be overshot by 2 s or 5%. Triage may use this much of that; the rest is for saving. */
    get graceMs() {
        return Math.max(1100, 0.03 * this.totalMs);
    }
    /** For the summary, by the wall clock. */
    seconds(fuzzedMs) {
        const inSeconds = (ms) => Math.round(ms) / 1000;
        return { build: inSeconds(this.compilingMs), fuzz: inSeconds(fuzzedMs), total: inSeconds(performance.now()) };
    }
    async compiling(work) {
        const start = performance.now();
        try {
            return await this.excluding(work);
        }
        finally {
            this.compilingMs += performance.now() - start;
        }
    }
    async excluding(work) {
        if (this.exclusions++ === 0)
            this.excludedSince = performance.now();
        try {
            return await work();
        }
        finally {
            if (--this.exclusions === 0)
                this.excludedMs += performance.now() - this.excludedSince;
        }
    }
}

;// CONCATENATED MODULE: ./build/js/campaign/context.js


function createContext(surroundings) {
    const { settings, log } = surroundings;
    const warnings = [];
    const warn = (message) => {
        if (warnings.includes(message))
            return;
        warnings.push(message);
        log.warn(message);
    };
    return {
        ...surroundings,
        log: { info: log.info.bind(log), quote: log.quote.bind(log), warn, ...(log.fold && { fold: log.fold.bind(log) }) },
        warnings,
        budget: new Budget(settings.timeMs),
        seed: settings.values.seed ?? (0,external_node_crypto_.randomInt)(2 ** 32),
        startedAt: Date.now(),
        secret: settings.values.disclosure === 'private',
    };
}


/***/ }),

/***/ 52815:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ copyCorpus),
/* harmony export */   x: () => (/* binding */ localStore)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _corpus_inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61274);
/* harmony import */ var _stores_snapshot_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22465);
// The plain files in --out. They are `fuzz`'s store, and only a copy for `run`, which must not delete the former.




const folderOf = (out, target) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(out, 'corpus', target);
/** Lists the files that are only copies of stored inputs. */
const listOf = (out, target) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(out, '.copies', target);
function inputsIn(folder) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).filter((name) => _corpus_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .INPUT_NAME */ .Xw.test(name)) : [];
}
/** Replaces the copies that an earlier run made, and leaves every other file. */
function copyCorpus(out, target, inputs) {
    const [folder, list] = [folderOf(out, target), listOf(out, target)];
    const present = new Set(inputsIn(folder));
    const copies = new Set((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(list) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(list, 'utf8').split('\n') : []);
    (0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .writeInputs */ .zl)(folder, inputs, [...present].filter((name) => copies.has(name)));
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(list), { recursive: true });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(list, [...inputs.keys()].filter((name) => copies.has(name) || !present.has(name)).join('\n'));
}
/** So that a second `fuzz` goes on from the first. */
function localStore(out) {
    const replaceable = new Set();
    const save = (target, { inputs }, replaces) => {
        // From here on, any file may be the only one of its kind.
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(listOf(out, target), { force: true });
        (0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .writeInputs */ .zl)(folderOf(out, target), inputs, replaces ? replaceable : []);
        for (const name of inputs.keys())
            replaceable.add(name);
        return Promise.resolve();
    };
    return {
        description: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(out, 'corpus'),
        confidential: false,
        shared: true,
        restore: (target) => {
            const names = inputsIn(folderOf(out, target));
            for (const name of names)
                replaceable.add(name);
            const inputs = (0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .toInputs */ .LD)(names.map((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folderOf(out, target), name))));
            return Promise.resolve({ ...(0,_stores_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .emptySnapshot */ .WX)(), inputs });
        },
        save,
        checkpoint: (target, snapshot) => save(target, snapshot, false),
    };
}


/***/ }),

/***/ 20713:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G_: () => (/* binding */ NO_PROVENANCE),
/* harmony export */   i7: () => (/* binding */ summarizeChange),
/* harmony export */   iS: () => (/* binding */ failedOutcome),
/* harmony export */   je: () => (/* binding */ lossOf),
/* harmony export */   rW: () => (/* binding */ summarizeTarget)
/* harmony export */ });
/* harmony import */ var _coverage_loss_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(29902);
/* harmony import */ var _gate_diff_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42285);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28758);
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71223);
/* harmony import */ var _report_status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73163);
/* harmony import */ var _report_summary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54489);
/* harmony import */ var _triage_crash_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12132);
// The summary of a run, made of its evidence and its verdict.







const NO_PROVENANCE = { commit: undefined, blobUrl: undefined, runUrl: undefined };
const STALLED_AFTER_RUNS = 3;
function hasStalled(history) {
    const [before, ...since] = history
        .filter(({ build }) => build === history.at(-1)?.build)
        .slice(-STALLED_AFTER_RUNS - 1);
    return (before !== undefined && since.length === STALLED_AFTER_RUNS && since.every(({ edges }) => edges <= before.edges));
}
/** Why a pull request's target got the time that it did. */
function noteOnAim({ changedLines, failure }, all) {
    if (!changedLines)
        return all.some((other) => other.changedLines) ? 'less time: none of the change is compiled into it' : undefined;
    if (failure !== undefined)
        return undefined;
    const reaches = `reaches ${String(changedLines.filter(({ reached }) => reached).length)} of its ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(changedLines.length, 'changed line')}`;
    return all.length > 1 ? `more time: it holds the change, and ${reaches}` : reaches;
}
/** Inputs that now crash reach less, so where a finding is `withheld` the names of the functions are too. */
function lossOf({ functions, earlierReach }, plan, withheld) {
    const loss = functions && earlierReach && (0,_coverage_loss_js__WEBPACK_IMPORTED_MODULE_6__/* .findLoss */ .bj)((0,_coverage_loss_js__WEBPACK_IMPORTED_MODULE_6__/* .baselineOf */ .Bv)(earlierReach, !plan.speaksForProject), functions);
    return loss && withheld ? { ...loss, functions: [] } : loss;
}
function summarizeTarget(target, all, { saved, history, error, lost }) {
    const { name, executions, statistics, coverage, seconds, timeline, functions } = target;
    const stalled = hasStalled(history);
    return {
        name,
        executions,
        edges: statistics.edges,
        corpus: { restored: target.restored, saved: saved ?? 0 },
        coverage,
        seconds,
        sanitizerExecutions: statistics.sanitizerExecutions,
        stability: (0,_report_status_js__WEBPACK_IMPORTED_MODULE_3__/* .stabilityOf */ .nD)(statistics),
        stages: statistics.stages,
        timeline,
        history,
        stalled,
        functions: functions && { reached: functions.filter(({ reached }) => reached).length, total: functions.length },
        lost,
        notes: [
            target.coldStart && 'cold start',
            noteOnAim(target, all),
            saved === undefined && 'not saved',
            coverage === 'blind' && seconds > 0 && 'fuzzed blind, without coverage',
            statistics.waitingSeeds > 0 && `${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(statistics.waitingSeeds, 'input')} not replayed yet, and kept`,
            stalled && `no new edge in ${String(STALLED_AFTER_RUNS)} runs`,
        ].filter((note) => typeof note === 'string'),
        error,
    };
}
function summarizeChange({ change, targets }) {
    if (!change)
        return undefined;
    const lines = targets.flatMap(({ changedLines = [] }) => changedLines);
    const reached = new Set(lines.filter((line) => line.reached).map(_triage_crash_js__WEBPACK_IMPORTED_MODULE_5__/* .placeOf */ .$t));
    const distinct = [...new Map(lines.map(({ file, line }) => [(0,_triage_crash_js__WEBPACK_IMPORTED_MODULE_5__/* .placeOf */ .$t)({ file, line }), { file, line }])).values()];
    const located = new Set(lines.map(({ file }) => file));
    const unmapped = change.edits.flatMap(({ path, hunks }) => path &&
        (0,_gate_diff_js__WEBPACK_IMPORTED_MODULE_0__/* .isCode */ ._m)(path) &&
        !located.has(path) &&
        hunks.some(({ added, removed }) => (0,_gate_diff_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAmong */ .kn)([...added, ...removed]).length > 0)
        ? [path]
        : []);
    return {
        base: change.base,
        lines: distinct.length,
        reached: reached.size,
        unreached: distinct
            .filter((line) => !reached.has((0,_triage_crash_js__WEBPACK_IMPORTED_MODULE_5__/* .placeOf */ .$t)(line)))
            .sort((one, other) => (one.file === other.file ? one.line - other.line : one.file < other.file ? -1 : 1)),
        unmapped,
    };
}
function failedOutcome(error, warnings, log) {
    if (error instanceof _host_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .LeveretError */ .o9)
        log.quote(error.detail);
    return {
        summary: { ...(0,_report_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .errorSummary */ .N5)((0,_host_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .describeError */ .Uc)(error)), warnings },
        findings: [],
        shown: [],
        provenance: NO_PROVENANCE,
    };
}


/***/ }),

/***/ 62952:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dv: () => (/* binding */ selectTargets),
/* harmony export */   Oe: () => (/* binding */ buildCommand),
/* harmony export */   ay: () => (/* binding */ buildProject),
/* harmony export */   dU: () => (/* binding */ describeProject)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(14006);
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69699);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _languages_all_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93644);
/* harmony import */ var _toolchain_build_systems_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82857);
/* harmony import */ var _toolchain_object_cache_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76572);
/* harmony import */ var _toolchain_project_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80931);
/* harmony import */ var _toolchain_project_builder_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42109);
/* harmony import */ var _toolchain_target_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64897);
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

/***/ 43525:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  nb: () => (/* binding */ reachVerdict),
  op: () => (/* binding */ runCampaign),
  aI: () => (/* binding */ runPipeline)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/engine/addon.js + 1 modules
var addon = __webpack_require__(44816);
;// CONCATENATED MODULE: ./build/js/gate/branches.js
const USUAL_DEFAULTS = ['main', 'master'];
async function usualDefault(repository, current) {
    if (USUAL_DEFAULTS.includes(current))
        return current;
    for (const name of USUAL_DEFAULTS) {
        for (const ref of [`refs/heads/${name}`, `refs/remotes/origin/${name}`])
            if (await repository?.commitOf(ref))
                return name;
    }
    return undefined;
}
/** `named` is the default-branch option. Only in CI is the remote asked: a laptop may be offline, or want a password. */
async function findBranches(repository, ci, named) {
    const symbolic = async (ref) => (await repository?.line('symbolic-ref', '--quiet', ref))?.replace(/^refs\/(heads|remotes\/origin)\//, '');
    const current = ci.branch ?? (await symbolic('HEAD'));
    const stated = named?.replace(/^refs\/heads\//, '') ?? ci.defaultBranch;
    if (stated !== undefined || current === undefined || ci.pullRequest)
        return { current, default: stated };
    const asked = ci.system === 'local' ? undefined : await repository?.askForDefaultBranch();
    return {
        current,
        default: asked ?? (await symbolic('refs/remotes/origin/HEAD')) ?? (await usualDefault(repository, current)),
    };
}

// EXTERNAL MODULE: ./build/js/gate/git.js
var git = __webpack_require__(36864);
// EXTERNAL MODULE: ./build/js/report/encrypted.js
var encrypted = __webpack_require__(33117);
// EXTERNAL MODULE: ./build/js/report/lost-reach.js
var lost_reach = __webpack_require__(41993);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./build/js/report/source-text.js
var source_text = __webpack_require__(53254);
;// CONCATENATED MODULE: ./build/js/report/marked-diff.js


const CONTEXT_LINES = 3;
const MOST_ROWS = { file: 1500, all: 6000 };
const gap = (text = '') => ({ kind: 'gap', text });
function rowsOf(hunks, text, marks) {
    const rows = [];
    let next = 1;
    const showUpTo = (end, kind) => {
        for (; next < Math.min(end, text.length + 1); next++)
            rows.push({ kind, line: next, text: (0,source_text/* tidyLine */.v)(text[next - 1] ?? ''), reached: marks.get(next) });
    };
    const startOf = ({ start, count }) => start + Number(count === 0);
    for (const [index, hunk] of hunks.entries()) {
        const start = startOf(hunk);
        if (next < start - CONTEXT_LINES && index > 0)
            rows.push(gap());
        next = Math.max(next, start - CONTEXT_LINES);
        showUpTo(start, 'kept');
        for (const line of hunk.removed)
            rows.push({ kind: 'removed', text: (0,source_text/* tidyLine */.v)((0,host_text/* decodeText */.g7)(Buffer.from(line, 'latin1'))) });
        showUpTo(start + hunk.count, 'added');
        const following = hunks[index + 1];
        showUpTo(Math.min(next + CONTEXT_LINES, following ? startOf(following) : Infinity), 'kept');
    }
    return rows;
}
/** The source files of a change, those with missed lines first. A line is reached if any target reaches it. */
function markDiff(files, lines, read) {
    const marked = files.flatMap(({ path, hunks }) => {
        const text = path && hunks.length > 0 ? read(path) : undefined;
        if (!path || !text)
            return [];
        const marks = new Map();
        for (const { file, line, reached } of lines)
            if (file === path)
                marks.set(line, reached || marks.get(line) === true);
        const reached = [...marks.values()].filter(Boolean).length;
        return [{ path, rows: rowsOf(hunks, text, marks), reached, missed: marks.size - reached }];
    });
    const rank = ({ reached, missed }) => (missed > 0 ? 0 : reached > 0 ? 1 : 2);
    let room = MOST_ROWS.all;
    return marked
        .sort((one, other) => rank(one) - rank(other))
        .map((file) => {
        const rows = file.rows.slice(0, Math.min(room, MOST_ROWS.file));
        room -= rows.length;
        return { ...file, rows: rows.length < file.rows.length ? [...rows, gap('The rest is too long to show.')] : rows };
    });
}

// EXTERNAL MODULE: ./build/js/report/out-folder.js + 6 modules
var out_folder = __webpack_require__(13270);
// EXTERNAL MODULE: ./build/js/report/summary.js
var report_summary = __webpack_require__(54489);
// EXTERNAL MODULE: ./build/js/triage/finding.js + 1 modules
var triage_finding = __webpack_require__(89939);
// EXTERNAL MODULE: ./build/js/coverage/loss.js
var loss = __webpack_require__(29902);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/report/illustration.js + 1 modules
var illustration = __webpack_require__(46902);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./build/js/host/log.js
var host_log = __webpack_require__(71223);
// EXTERNAL MODULE: ./build/js/triage/known.js
var triage_known = __webpack_require__(87648);
// EXTERNAL MODULE: ./build/js/trackers/issue-text.js
var issue_text = __webpack_require__(14057);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./build/js/config/options.js
var options = __webpack_require__(34463);
;// CONCATENATED MODULE: ./build/js/trackers/lifecycle.js
// What to do about each issue, as a pure function of what a run saw.



/** A reproducer is replaced when it shrinks to half, and by this many bytes more. */
const WORTH_SHORTENING = 16;
/** The issue that speaks for a bug: an open one, else one that was fixed, else a dismissed one; the oldest. */
function issueFor(issues, id) {
    const rank = ({ state }) => ['open', 'fixed', 'dismissed'].indexOf(state);
    return issues
        .filter(({ bug }) => bug.id === id)
        .sort((one, other) => rank(one) - rank(other) || one.number - other.number)[0];
}
const hasAdvanced = (search, recorded) => search !== undefined && !(0,external_node_util_.isDeepStrictEqual)(JSON.parse(JSON.stringify(search)), recorded);
function updateFor(finding, { bug }, isOutdated) {
    if (isOutdated)
        return 'refresh';
    if (finding.minimized && 2 * finding.minimized.length + WORTH_SHORTENING < ((0,triage_known/* reproducerOf */.fI)(bug)?.length ?? 0))
        return 'shorten';
    const recorded = (0,triage_known/* sitesOf */.Yc)(bug).map(({ site }) => site?.id);
    const others = finding.record?.others ?? [];
    const isComplete = [finding.record, ...others].every((own) => recorded.includes(own?.site?.id));
    if (others.length > 0 && !isComplete)
        return 'extend';
    return hasAdvanced(finding.record?.cause, bug.cause) ? 'trace' : undefined;
}
function planIssues({ issues, findings, fixed, outdated = fixed, fixes = {}, onDefaultBranch, startedAt, mostNewIssues, }) {
    const reportable = findings
        .filter(({ status, ignored }) => status !== 'flaky' && ignored === undefined)
        .sort((one, other) => options/* SEVERITIES */.oC.indexOf(other.severity) - options/* SEVERITIES */.oC.indexOf(one.severity) || (one.id < other.id ? -1 : 1));
    const idsOf = ({ id, knownAs = [] }) => [id, ...knownAs];
    const unfiled = reportable.filter((finding) => !idsOf(finding).some((id) => issueFor(issues, id)));
    const steps = unfiled.map((finding, index) => ({
        action: index < mostNewIssues ? 'file' : 'hold',
        finding,
    }));
    // Another branch may lack the fix, or the bug.
    if (!onDefaultBranch)
        return steps;
    for (const finding of reportable) {
        const issue = issueFor(issues, finding.id);
        // One that was closed while we ran was fixed by a later commit than ours.
        if (issue?.state === 'fixed' && (issue.closedAt ?? 0) <= startedAt)
            steps.push({ action: 'reopen', finding, issue });
        const update = issue?.state === 'open' ? updateFor(finding, issue, outdated.has(finding.id)) : undefined;
        if (issue && update)
            steps.push({ action: update, finding, issue });
    }
    for (const issue of issues) {
        const { id } = issue.bug;
        if (!fixed.has(id) || findings.some((finding) => idsOf(finding).includes(id)))
            continue;
        const fix = fixes[id];
        if (issue.state === 'open')
            steps.push({ action: 'close', issue, fix });
        if (issue.state === 'fixed' && issue.bug.fix?.unfinished && hasAdvanced(fix, issue.bug.fix))
            steps.push({ action: 'credit', issue, fix });
    }
    return steps;
}

// EXTERNAL MODULE: ./build/js/trackers/marker.js
var marker = __webpack_require__(9002);
// EXTERNAL MODULE: ./build/js/trackers/tracker.js
var tracker = __webpack_require__(45694);
;// CONCATENATED MODULE: ./build/js/trackers/filing.js
// Carries out the lifecycle's plan against a tracker, without ever filing one bug twice.








/** A lock this old was left by a job that died. */
const STALE_LOCK_MS = 10 * 60_000;
/** GitHub asks for a second between requests that create content. */
const PAUSE_MS = 1000;
const idOfStep = (step) => ('finding' in step ? step.finding.id : step.issue.bug.id);
class Filer {
    tracker;
    provenance;
    log;
    locks = [];
    created = [];
    constructor(tracker, provenance, log) {
        this.tracker = tracker;
        this.provenance = provenance;
        this.log = log;
    }
    async carryOut(situation) {
        const intended = planIssues(situation);
        const held = intended.filter(({ action }) => action === 'hold').length;
        if (held > 0)
            this.log.warn(`${(0,host_log/* plural */.LS)(held, 'finding')} did not get an issue, because max-issues is ${String(situation.mostNewIssues)}. Later runs file them.`);
        const ours = new Set();
        try {
            for (const step of intended)
                if (step.action !== 'hold' && (await this.lock(idOfStep(step))))
                    ours.add(idOfStep(step));
            if (ours.size === 0)
                return;
            // Planned again under the locks: another job may have acted since this run began.
            const issues = await this.tracker.list();
            for (const finding of situation.findings)
                finding.issue ??= issueFor(issues, finding.id)?.url;
            for (const step of planIssues({ ...situation, issues }))
                if (ours.has(idOfStep(step)))
                    await this.attempt(step);
            if (this.created.length > 0)
                await this.withdrawDuplicates();
        }
        finally {
            for (const name of this.locks)
                await this.tracker.deleteLabel(name).catch(() => undefined);
        }
    }
    async lock(id) {
        const name = `${tracker/* LABEL */.d_}-filing-${id}`;
        let since;
        try {
            since = await this.tracker.createLabel(name, new Date().toISOString());
        }
        catch {
            // Without labels there is no lock. A duplicate is then withdrawn afterwards.
            return true;
        }
        if (since !== undefined && Date.now() - Date.parse(since) < STALE_LOCK_MS) {
            this.log.info(`Another job is updating the issue for ${id}.`);
            return false;
        }
        this.locks.push(name);
        return true;
    }
    async attempt(step) {
        try {
            await this.take(step);
        }
        catch (error) {
            if (error instanceof tracker/* NotPermitted */.Cn)
                throw error;
            this.log.warn(`Could not ${['file', 'close', 'reopen'].includes(step.action) ? step.action : 'update'} the issue for ${idOfStep(step)}: ${(0,errors/* asClause */.eI)(error)}. The next run tries again.`);
        }
    }
    /** The state changes before the comment is made, so a failure in between cannot repeat the comment. */
    async take(step) {
        const commit = this.provenance.commit ?? 'the latest commit';
        if (step.action === 'file') {
            step.finding.issue = (await this.file(step.finding)).url;
            this.log.info(`Filed ${step.finding.issue}`);
        }
        else if (step.action === 'close') {
            await this.close(step.issue, step.fix, commit);
        }
        else if (step.action === 'credit') {
            const { number, body, bug } = step.issue;
            await this.tracker.update(number, { body: (0,marker/* replaceMarker */.ti)(body, { ...bug, fix: step.fix }) });
            await this.announce(step.issue, 'Fixed by', step.fix);
        }
        else if (step.action === 'trace') {
            const [{ number, body, bug }, cause] = [step.issue, step.finding.record?.cause];
            const traced = (0,issue_text/* withCause */.wD)((0,marker/* replaceMarker */.ti)(body, { ...bug, cause }), cause, this.provenance);
            await this.tracker.update(number, { body: traced });
            if (bug.cause?.unfinished && cause)
                await this.announce(step.issue, 'Introduced by', cause);
        }
        else if (step.action !== 'hold') {
            const bug = (0,triage_known/* remember */.kY)(step.finding);
            await this.tracker.update(step.issue.number, {
                state: 'open',
                body: (0,issue_text/* withCause */.wD)((0,marker/* replaceMarker */.ti)(step.issue.body, bug), bug.cause, this.provenance),
            });
            const news = {
                reopen: `This bug is back at ${commit}.`,
                refresh: `At ${commit} the input above passes, but another shows the same bug.`,
                shorten: 'A much shorter input shows the same bug.',
                extend: undefined,
            }[step.action];
            if (news)
                await this.tracker.comment(step.issue.number, `${news}\n\n${(0,issue_text/* findingText */.NK)(step.finding, this.provenance)}`);
            this.log.info(`${step.action === 'reopen' ? 'Reopened' : 'Updated'} ${step.issue.url}`);
        }
    }
    async close({ number, url, body, bug }, fix, commit) {
        await this.tracker.update(number, { state: 'fixed', ...(fix && { body: (0,marker/* replaceMarker */.ti)(body, { ...bug, fix }) }) });
        const by = fix?.found ? ` by ${(0,issue_text/* bisectionText */.Wc)(fix, this.provenance)}` : '';
        await this.tracker.comment(number, `Fixed${by}. At ${commit} the input passes every replay. This issue reopens if the bug comes back.`);
        this.log.info(`Closed ${url} as fixed`);
    }
    /** Only the end of a search that took several runs is worth a notification. */
    async announce({ number, url }, what, search) {
        if (search.found && !search.unfinished)
            await this.tracker.comment(number, `${what} ${(0,issue_text/* bisectionText */.Wc)(search, this.provenance)}.`);
        this.log.info(`Updated ${url}`);
    }
    async file(finding) {
        if (this.created.length > 0)
            await (0,promises_.setTimeout)(PAUSE_MS);
        for (let attempt = 1;; attempt++) {
            try {
                const issue = await this.tracker.create((0,issue_text/* issueTitle */.al)(finding), (0,issue_text/* issueBody */.y6)(finding, this.provenance));
                this.created.push(issue);
                return issue;
            }
            catch (error) {
                if (error instanceof tracker/* NotPermitted */.Cn)
                    throw error;
                // The request may have arrived all the same.
                await (0,promises_.setTimeout)(2 * PAUSE_MS);
                const arrived = issueFor(await this.tracker.list(), finding.id);
                if (arrived)
                    return arrived;
                if (attempt === 2)
                    throw error;
            }
        }
    }
    async withdrawDuplicates() {
        const issues = await this.tracker.list();
        for (const issue of issues.filter(({ number }) => this.created.some((ours) => ours.number === number))) {
            const original = issueFor(issues, issue.bug.id);
            if (!original || original.number === issue.number)
                continue;
            await this.tracker.update(issue.number, { state: 'duplicate' });
            await this.tracker.comment(issue.number, `Duplicate of #${String(original.number)}`);
        }
    }
}
/** Never fails the run: the findings are in its summary and its files either way. */
async function updateIssues(tracker, situation, provenance, log) {
    try {
        await new Filer(tracker, provenance, log).carryOut(situation);
    }
    catch (error) {
        log.warn(`Issues were not updated: ${(0,errors/* asClause */.eI)(error)}. The findings are in this run's results.`);
    }
}

// EXTERNAL MODULE: ./build/js/languages/all.js + 8 modules
var languages_all = __webpack_require__(93644);
// EXTERNAL MODULE: ./build/js/toolchain/companions.js
var companions = __webpack_require__(13379);
// EXTERNAL MODULE: ./build/js/toolchain/launch.js
var launch = __webpack_require__(66535);
// EXTERNAL MODULE: ./build/js/triage/sequence.js
var sequence = __webpack_require__(17514);
;// CONCATENATED MODULE: ./build/js/triage/native-reproducer.js
// A finding's input as its language's own tools take it, such as a file for `go test`.






const LIMIT_MS = 5000;
async function withNativeReproducer(finding, targets, root) {
    // Another target that shows the same bug may read the bytes in another way.
    const target = targets.find(({ name }) => name === (finding.inputOf ?? finding.targets[0]));
    if (!target || (0,sequence/* isSequence */.wZ)(finding.minimized))
        return finding;
    const [build] = target.builds;
    const system = (0,languages_all/* buildSystemOf */.F7)(build.path);
    if (!system)
        return finding;
    const input = (0,external_node_path_.join)(target.scratch, `reproducer-${finding.id}`);
    (0,external_node_fs_.writeFileSync)(input, finding.minimized);
    const env = (0,launch/* launchEnvironment */.vU)(target, build, 'replay');
    const signal = AbortSignal.timeout(LIMIT_MS);
    const reproducer = await system.reproducer({ program: build.path, input, id: finding.id, env, signal });
    if (!reproducer)
        return finding;
    return {
        ...finding,
        report: `${finding.report}\n${(0,companions/* withRecordedPaths */.vo)(build, reproducer.text).replaceAll(`${root}/`, '')}\n`,
        files: reproducer.files,
    };
}

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./build/js/toolchain/target.js + 3 modules
var toolchain_target = __webpack_require__(64897);
;// CONCATENATED MODULE: ./build/js/campaign/corpus-storage.js
// Restoring and saving each target's corpus. No failure of a store ends a run, and none goes unsaid.




const AT_ONCE = 16;
/** Coverage this far below the last run's suggests a broken build or harness, not a redundant corpus. */
const COLLAPSE = 0.7;
const RUNS_TO_ACCEPT_A_COLLAPSE = 7;
const SCREENING_MS = { atTheEnd: 60_000, inAHurry: 1000 };
function forEachRun(runs, { budget }, work) {
    const limit = (0,p_limit/* default */.A)(AT_ONCE);
    return budget.excluding(() => Promise.all(runs.map((run) => limit(work, run))));
}
async function restoreCorpora(runs, context) {
    const { store, log } = context;
    if (!store)
        return;
    await forEachRun(runs, context, async (run) => {
        const { name } = run.target;
        const snapshot = await store.restore(name).catch((error) => {
            log.warn(`${name}: the corpus could not be restored from ${store.description}: ${(0,errors/* asClause */.eI)(error)}. What is stored there is left as it is.`);
        });
        if (snapshot)
            run.absorb(snapshot);
        run.coldStart = !snapshot;
        if (snapshot?.inputs.size === 0)
            return;
        log.info(snapshot
            ? `${name}: restored ${(0,host_log/* plural */.LS)(snapshot.inputs.size, 'input')} from ${store.description}`
            : `${name}: cold start, with no corpus from ${store.description}`);
    });
}
function recordOf(run, findings, commit) {
    const { name, compiler } = (0,toolchain_target/* searchedBuild */.qq)(run.target);
    const { edges, executions } = run.statistics();
    return {
        time: new Date().toISOString(),
        commit,
        build: `${compiler} ${name}`,
        edges,
        corpus: run.corpus.inputs.size,
        executions: executions + run.executionsElsewhere,
        findings,
    };
}
/** Whether minimising against today's build could throw away what tomorrow's needs. */
function coverageCollapsed(run) {
    const { build, edges } = recordOf(run, 0, undefined);
    const recent = run.restored.history.slice(-RUNS_TO_ACCEPT_A_COLLAPSE).filter((record) => record.build === build);
    return run.statistics().waitingSeeds === 0 && recent.some((record) => edges < COLLAPSE * record.edges);
}
/** What was restored is public already, and stays. */
async function withoutBugs(run, corpus, limitMs) {
    const { inputs: stored } = run.restored;
    const harmless = await run.screen.harmless(new Map([...corpus.inputs].filter(([name]) => !stored.has(name))), limitMs);
    return { ...corpus, inputs: new Map([...corpus.inputs].filter(([name]) => stored.has(name) || harmless.has(name))) };
}
const screens = ({ screensCorpus }, hasFindings) => screensCorpus === 'always' || (screensCorpus === 'after-a-finding' && hasFindings);
/** Leaves in `run.corpus` what is to be saved. A target that is not sound is no measure of what the corpus needs. */
async function harvestCorpus(run, plan, { hasFindings, isSound }, { log, signal }) {
    if (!run.fuzzer)
        return;
    const collapsed = plan.curates && coverageCollapsed(run);
    if (collapsed)
        log.warn(`${run.target.name} reaches far fewer edges than in recent runs, so no stored input is dropped. Check its harness and its build.`);
    const corpus = await run.harvest(!plan.curates || collapsed || !isSound || run.error !== undefined);
    if (!screens(plan, hasFindings))
        return;
    run.corpus = await withoutBugs(run, corpus, signal.aborted ? SCREENING_MS.inAHurry : SCREENING_MS.atTheEnd);
}
/** In a shared store the restored archive stays, and what it knew of bugs may be out of date by now. */
const asAddition = (snapshot, shared) => (shared ? { ...snapshot, bugs: [] } : snapshot);
/** Resolves to the targets whose corpus was not saved. */
async function saveCorpora(runs, { curates }, context) {
    const { store, log } = context;
    const unsaved = new Set();
    if (!store)
        return unsaved;
    await forEachRun(runs.filter(({ fuzzer }) => fuzzer), context, async ({ target, corpus }) => {
        try {
            await store.save(target.name, curates ? corpus : asAddition(corpus, store.shared), curates);
        }
        catch (error) {
            unsaved.add(target.name);
            log.warn(`${target.name}: the corpus was not saved to ${store.description}: ${(0,errors/* asClause */.eI)(error)}.`);
        }
    });
    return unsaved;
}
/** Saves now and then, so that a killed run loses little, and lets shards trade their finds. */
class Checkpoints {
    plan;
    context;
    due = new Map();
    intervalMs;
    constructor(plan, context) {
        this.plan = plan;
        this.context = context;
        this.intervalMs = Math.min(Math.max(2000, context.budget.totalMs / 10), 120_000);
    }
    async passed(run, hasFindings) {
        const { store, budget, log } = this.context;
        if (!store ||
            run.done ||
            budget.elapsed() < (this.due.get(run) ?? this.intervalMs) ||
            budget.remaining() < this.intervalMs / 2)
            return;
        const start = performance.now();
        try {
            const harvest = asAddition(await run.harvest(false), store.shared);
            const { inputs, ...rest } = screens(this.plan, hasFindings)
                ? await withoutBugs(run, harvest, SCREENING_MS.inAHurry)
                : harvest;
            // What was restored is in the store already, and stays there until the final save.
            await store.checkpoint(run.target.name, {
                ...rest,
                inputs: store.shared
                    ? new Map([...inputs].filter(([name]) => !run.restored.inputs.has(name)))
                    : new Map([...inputs, ...run.restored.inputs]),
            });
            const traded = this.plan.tradesFinds && !run.repeatable ? await store.restore(run.target.name) : undefined;
            if (traded)
                run.absorb(traded);
        }
        catch (error) {
            log.warn(`${run.target.name}: a checkpoint in ${store.description} failed: ${(0,errors/* asClause */.eI)(error)}.`);
        }
        // However large the corpus or slow the store, this stays a small part of the time.
        this.due.set(run, budget.elapsed() + Math.max(this.intervalMs, 20 * (performance.now() - start)));
    }
}

;// CONCATENATED MODULE: ./build/js/campaign/known-bugs.js
// What is known of bugs from earlier runs, by their issues and by the store, and what the store is told in turn.



/** A bug with no reproducer on record is forgotten after this many runs that did not see it. */
const FORGET_AFTER_RUNS = 10;
/** Open issues first, since time may not reach the rest. Fixed bugs are replayed too, to see one come back. */
function joinRecords(issues, stored) {
    const filed = [...new Set(issues.map(({ bug }) => bug.id))]
        .flatMap((id) => issueFor(issues, id) ?? [])
        .sort((one, other) => Number(one.state !== 'open') - Number(other.state !== 'open') || other.number - one.number);
    const bugs = new Map();
    for (const bug of [...filed.map((issue) => issue.bug), ...stored]) {
        // The sites and their reproducers belong together, so one record counts whole: the first that can be replayed.
        const first = bugs.get(bug.id);
        if (!first || (first.reproducer === undefined && (bug.reproducer !== undefined || !first.signature)))
            bugs.set(bug.id, { ...bug, ...(first?.cause && { cause: first.cause }) });
        else if (!first.cause && bug.cause)
            bugs.set(bug.id, { ...first, cause: bug.cause });
    }
    return { bugs: [...bugs.values()], issues };
}
/** `filer` is undefined unless the issues could be listed and it is safe to file more. */
async function recallBugs(stored, { filesIssues, secret }, { tracker, log, budget }) {
    try {
        const issues = (await budget.excluding(async () => tracker?.list())) ?? [];
        const exposed = filesIssues && secret && tracker && !(await budget.excluding(() => tracker.isConfidential()));
        if (exposed)
            log.warn('No issues are filed, because disclosure is private and the repository for them is public. Set issue-repository to a private one, with a github-token that can write there.');
        return { records: joinRecords(issues, stored), filer: filesIssues && !exposed ? tracker : undefined };
    }
    catch (error) {
        const message = `Issues could not be listed, so none are filed or closed: ${(0,errors/* asClause */.eI)(error)}.`;
        if (filesIssues)
            log.warn(message);
        else
            log.info(message);
        return { records: joinRecords([], stored), filer: undefined };
    }
}
/** The bugs for a target's next snapshot. */
function bugsToStore(target, restored, { findings, fixed }, { storesReproducers, secret }) {
    const seen = findings.filter(({ status, targets }) => status !== 'flaky' && targets.includes(target));
    const earlier = restored
        .filter(({ id }) => !fixed.has(id) && !seen.some((finding) => finding.id === id))
        .map((bug) => (bug.reproducer === undefined ? { ...bug, runsUnseen: (bug.runsUnseen ?? 0) + 1 } : bug))
        .filter(({ runsUnseen = 0 }) => runsUnseen < FORGET_AFTER_RUNS);
    // The commit that brought a bug is no secret unless the bug is.
    const discreetly = (bug) => ({ ...(0,triage_known/* withoutDetails */.DA)(bug), ...(!secret && { cause: bug.cause }) });
    return [...earlier, ...seen.map(triage_known/* remember */.kY).map((bug) => (storesReproducers ? bug : discreetly(bug)))];
}

// EXTERNAL MODULE: ./build/js/campaign/local-corpus.js
var local_corpus = __webpack_require__(52815);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
;// CONCATENATED MODULE: ./build/js/campaign/reproduce.js
// The one command that shows a finding again.





const PLAIN_INPUT_BYTES = 768;
/** A longer script would not fit an issue. */
const LONGEST_BUILD_COMMAND = 4000;
function runFlags({ type }, { timeoutMs, memoryBytes, values, coverage, args }) {
    return [
        ...(type === 'timeout' ? ['--timeout', `${String(timeoutMs / 1000)}s`] : []),
        ...(type === 'out-of-memory' && values.memory ? ['--memory', `${String(Math.round(memoryBytes / 2 ** 20))}M`] : []),
        ...(coverage === 'qemu' ? ['--qemu'] : []),
        ...(args.length > 0 ? ['--', ...args] : []),
    ];
}
/** For someone at this machine. `program` is the target as they named it. */
function commandForHere(finding, target, program, { settings }) {
    const shown = (path) => ((0,files/* isInside */.FK)(process.cwd(), path) ? (0,external_node_path_.relative)(process.cwd(), path) : path);
    const sanitizers = settings.values.sanitizers && program !== target.builds[0].path
        ? ['--sanitizers', settings.values.sanitizers.join()]
        : [];
    return [
        'leveret',
        'repro',
        ...sanitizers,
        shown(program),
        shown((0,external_node_path_.join)(settings.out, 'findings', finding.id, 'minimized')),
        ...runFlags(finding, target),
    ]
        .map(host_text/* shellQuote */.ZL)
        .join(' ');
}
/** For someone with only a checkout: it carries the input, and builds the target. */
function commandForAnywhere(finding, target, repositoryRoot, { settings }) {
    const { minimized, id } = finding;
    const { build, language, sanitizers, config } = settings.given;
    const folder = (0,external_node_path_.relative)(repositoryRoot, settings.root);
    const packed = (0,triage_known/* packInput */.mO)(minimized);
    const file = packed.length <= marker/* LONGEST_REPRODUCER */.tU ? `crash-${id}` : `findings/${id}/minimized`;
    const decode = minimized.length <= PLAIN_INPUT_BYTES
        ? `echo '${minimized.toString('base64')}' | base64 -d`
        : `echo '${packed}' | base64 -d | gunzip`;
    const words = [
        ...['leveret', 'repro'],
        ...(folder ? ['--working-directory', folder] : []),
        ...(config ? ['--config', (0,external_node_path_.relative)(settings.root, config)] : []),
        ...(build ? ['--build', build.length <= LONGEST_BUILD_COMMAND ? build : 'THE BUILD COMMAND'] : []),
        ...(language ? ['--language', language] : []),
        ...(sanitizers ? ['--sanitizers', sanitizers.join()] : []),
        ...[target.name, file, ...runFlags(finding, target)],
    ];
    const compiler = finding.build.compiler.startsWith('gcc') ? 'CC=gcc ' : '';
    return `${packed.length <= marker/* LONGEST_REPRODUCER */.tU ? `${decode} > ${file} && ` : ''}${compiler}${words.map(host_text/* shellQuote */.ZL).join(' ')}`;
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 17 modules
var schemas = __webpack_require__(38816);
// EXTERNAL MODULE: ./build/js/corpus/archive.js
var archive = __webpack_require__(15821);
// EXTERNAL MODULE: ./build/js/stores/snapshot.js + 1 modules
var stores_snapshot = __webpack_require__(22465);
// EXTERNAL MODULE: ./build/js/triage/crash.js
var triage_crash = __webpack_require__(12132);
;// CONCATENATED MODULE: ./build/js/triage/failure.js
// What a run has learned of one failing input. It says what happened, and nothing of whose fault that is.


/** What the pull request's base did with an input. */
const BaseResult = schemas/* discriminatedUnion */.gMt('outcome', [
    schemas/* object */.Ikc({ outcome: schemas/* literal */.euz('passes') }),
    schemas/* object */.Ikc({ outcome: schemas/* literal */.euz('fails'), crash: triage_crash/* Crash */.sz }),
    schemas/* object */.Ikc({ outcome: schemas/* literal */.euz('lacks-target') }),
    schemas/* object */.Ikc({ outcome: schemas/* literal */.euz('unavailable'), why: schemas/* string */.YjP() }),
]);
/** Whose bug a failure is. It is `unknown` when the base could not be asked and no changed line is to blame. */
const Attribution = schemas/* object */.Ikc({
    age: schemas/* enum */.k5n(['new', 'old', 'unproven', 'unknown']),
    why: schemas/* string */.YjP(),
    /** Why the base could not be asked, if it could not. */
    obstacle: schemas/* string */.YjP().optional(),
});
const Bytes = schemas/* codec */.rLB(schemas/* base64 */.K39(), schemas/* instanceof */.Nlp(Buffer), {
    decode: (text) => Buffer.from(text, 'base64'),
    encode: (bytes) => bytes.toString('base64'),
});
/** `Failure.encode` gives JSON, and `Failure.decode` reads it. */
const Failure = schemas/* object */.Ikc({
    target: schemas/* string */.YjP(),
    input: Bytes,
    minimized: Bytes,
    /** `stopped`: the minimiser ran out of time, so a later run tries again. */
    minimizing: schemas/* enum */.k5n(['waiting', 'stopped', 'finished']),
    crash: triage_crash/* Crash */.sz,
    /** Symbolised. */
    report: schemas/* string */.YjP(),
    replays: schemas/* object */.Ikc({ repeated: schemas/* number */.aig(), tried: schemas/* number */.aig() }),
    /** How many inputs failed in just this way. */
    inputs: schemas/* number */.aig(),
    /** It shows only on the build without sanitizers. */
    unsanitized: schemas/* boolean */.zMY(),
    withoutInstrumentation: schemas/* boolean */.zMY().optional(),
    base: BaseResult.optional(),
    /** What the base did with variants of the input that show the same crash here. */
    variants: schemas/* array */.YOg(BaseResult).optional(),
    /** The places of the change that the input runs through, each as FILE:LINE of a hunk. */
    hunks: schemas/* array */.YOg(schemas/* string */.YjP()).optional(),
    /** From the shard that found it, which had the base at hand. */
    attribution: Attribution.optional(),
})
    .readonly();
/** A race needs luck by its nature, and ThreadSanitizer does not report one that is not there. */
function isFlaky({ crash, replays: { repeated, tried } }) {
    return repeated < tried * (crash.type === 'data-race' ? 0.5 : 0.9);
}

// EXTERNAL MODULE: ./build/js/triage/fingerprint.js
var fingerprint = __webpack_require__(67015);
;// CONCATENATED MODULE: ./build/js/campaign/shards.js
// A shard hands its results to the merging job as one archive. docs/formats.md describes it.









const FORMAT = 'leveret-shard';
const VERSION = 1;
const Manifest = schemas/* object */.Ikc({
    index: schemas/* number */.aig(),
    total: schemas/* number */.aig(),
    targets: schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP(), executions: schemas/* number */.aig(), error: schemas/* string */.YjP().optional() })),
    findings: schemas/* array */.YOg(triage_finding/* FindingRecord */.fw.extend({ signature: triage_finding/* Signature */.to })),
    /** The evidence for the findings. The first release handed over none. */
    failures: schemas/* array */.YOg(Failure).optional(),
});
/** A finding of the first release's, as the failure that it was made of. */
function failuresBehind(finding, file) {
    const { type, message, signature, location, frames, allocated, freed, build, status, notes } = finding;
    const [, access, size] = /^(\w+)(?: of size (\d+))?/.exec(finding.access ?? '') ?? [];
    const site = { id: (0,fingerprint/* idOf */.TH)(signature), kind: [type, access ?? []].flat().join(' ') };
    const crash = { build, type, message, access, signature, site, location, frames, allocated, freed };
    const attribution = status === 'preexisting' ? { age: 'old', why: notes.join(' ') } : undefined;
    return finding.targets.map((target) => ({
        target,
        input: file('input'),
        minimized: file('minimized'),
        minimizing: 'stopped',
        crash: { ...crash, size: size ? Number(size) : undefined, releasedId: finding.id },
        report: file('report.txt').toString(),
        replays: finding.replays,
        inputs: 1,
        unsanitized: false,
        withoutInstrumentation: finding.withoutInstrumentation,
        attribution,
    }));
}
/** The best failure at each site, once for each target that has the bug. The merging job has no base to ask again. */
function evidenceFor({ bug, targets }) {
    const leaders = bug.leaders.map(({ failure, attribution }) => ({ ...failure, attribution }));
    const others = targets
        .filter((name) => !leaders.some(({ target }) => target === name))
        .flatMap((name) => bug.failures.find(({ target }) => target === name) ?? []);
    return [...leaders, ...others.map((failure) => ({ ...failure, attribution: bug.leaders[0].attribution }))];
}
/** With more shards than targets, several fuzz one target, each from its own seed of randomness. */
function shareOfShard(targets, shard) {
    if (!shard)
        return targets;
    const groups = Math.min(targets.length, shard.total);
    return targets.filter((_, index) => index % groups === (shard.index - 1) % groups);
}
/** False if the results could not be handed over. */
async function offerShard(shard, runs, findings, { exchange, store, budget, log }) {
    const targets = runs.map((run) => ({
        name: run.target.name,
        executions: run.statistics().executions,
        error: run.error,
    }));
    const entries = [
        (0,stores_snapshot/* manifestEntry */.m6)(FORMAT, VERSION, {
            ...shard,
            targets,
            findings: findings.map((finding) => triage_finding/* FindingRecord */.fw.parse(finding)),
            failures: findings.flatMap(evidenceFor).map((failure) => Failure.encode(failure)),
        }),
        ...findings.flatMap(out_folder/* findingFiles */.HN),
    ];
    // A shared store has the corpus already.
    for (const { target, corpus, restored } of store?.shared ? [] : runs) {
        const inputs = new Map([...corpus.inputs].filter(([name]) => !restored.inputs.has(name)));
        entries.push([
            `corpora/${target.name}`,
            await (0,stores_snapshot/* encodeSnapshot */.hX)(target.name, { ...corpus, inputs, history: [], bugs: [] }),
        ]);
    }
    try {
        await budget.excluding(async () => exchange?.offer(`${String(shard.index)}-of-${String(shard.total)}`, await (0,archive/* packTar */.nG)(entries)));
        return true;
    }
    catch (error) {
        log.warn(`This shard's results could not be handed to the merging job: ${(0,errors/* describeError */.Uc)(error)}`);
        return false;
    }
}
async function absorbBundle(bundle, runs, log) {
    const entries = await (0,archive/* unpackTar */.Ag)(bundle);
    const manifest = Manifest.safeParse((0,stores_snapshot/* openManifest */.gp)(entries, FORMAT, VERSION)).data;
    if (!manifest)
        throw new Error('its manifest is damaged');
    for (const { name, executions, error } of manifest.targets) {
        const run = runs.find(({ target }) => target.name === name);
        const corpus = entries.get(`corpora/${name}`);
        if (!run)
            throw new Error(`it has results for ${name}, which is not one of this job's targets`);
        if (corpus)
            run.absorb(await (0,stores_snapshot/* decodeSnapshot */.pH)(name, corpus));
        run.executionsElsewhere += executions;
        if (error)
            log.warn(`In shard ${String(manifest.index)}: ${error}`);
    }
    const failures = manifest.failures ??
        manifest.findings.flatMap((finding) => failuresBehind(finding, (name) => entries.get(`findings/${finding.id}/${name}`) ?? Buffer.alloc(0)));
    return { shard: manifest, failures };
}
/** Takes whatever shards have left. `merged` names what may be discarded once the result is safe. */
async function collectShards(runs, { exchange, budget, log }) {
    if (!exchange)
        throw new errors/* LeveretError */.o9('Merging needs the store that the shards used. Set store.');
    const bundles = await budget
        .excluding(() => exchange.collect())
        .catch((error) => {
        throw new errors/* LeveretError */.o9(`The shards' results could not be fetched: ${(0,errors/* describeError */.Uc)(error)}`);
    });
    const [merged, failures, shards] = [[], [], []];
    for (const [name, bundle] of bundles) {
        try {
            const absorbed = await absorbBundle(bundle, runs, log);
            merged.push(name);
            failures.push(...absorbed.failures);
            shards.push(absorbed.shard);
        }
        catch (error) {
            log.warn(`The shard result ${name} is refused and left as it is: ${(0,errors/* asClause */.eI)(error)}.`);
        }
    }
    const missing = Array.from({ length: Math.min(1024, shards.at(-1)?.total ?? 0) }, (_, index) => index + 1).filter((index) => !shards.some((shard) => shard.index === index));
    if (missing.length > 0)
        log.warn(`No result came from shard ${missing.join(', ')}. The others are merged.`);
    log.info(`Merging the results of ${(0,host_log/* plural */.LS)(merged.length, 'shard')}`);
    return { failures, merged };
}

;// CONCATENATED MODULE: ./build/js/campaign/act.js
// Carries a verdict out: saves the corpora, hands a shard over, and updates the issues. It decides nothing.











function recordRun(plan, { runs, evidence }, verdict, commit) {
    for (const run of runs.filter(({ fuzzer }) => fuzzer)) {
        const bugs = bugsToStore(run.target.name, run.restored.bugs, verdict, plan);
        const record = evidence.cancelled ? [] : [recordOf(run, bugs.length, commit)];
        const { functions, earlierReach } = evidence.targets[runs.indexOf(run)] ?? {};
        const stamp = { time: new Date().toISOString(), commit };
        const reach = functions ? (0,loss/* nextRecord */.Pv)(earlierReach, functions, stamp) : earlierReach;
        run.corpus = { ...run.corpus, bugs, reach, history: [...run.corpus.history, ...record] };
    }
}
async function discardShards(names, { exchange, budget, log }) {
    await budget
        .excluding(async () => exchange?.discard(names))
        .catch((error) => {
        log.warn(`The shards' results could not be removed, so the next merge sees them again: ${(0,errors/* describeError */.Uc)(error)}`);
    });
}
async function act(plan, gathered, verdict, { provenance, repositoryRoot }, context) {
    const { evidence, subject, runs, filer } = gathered;
    const { settings, budget, log, signal, startedAt } = context;
    const commandFor = (finding) => {
        const target = subject.targets.find(({ name }) => name === finding.inputOf) ??
            subject.targets.find(({ name }) => finding.targets.includes(name));
        if (!target)
            return undefined;
        return plan.reportsTravel
            ? commandForAnywhere(finding, target, repositoryRoot, context)
            : commandForHere(finding, target, subject.named ?? target.builds[0].path, context);
    };
    const findings = await Promise.all(verdict.findings.map((finding) => {
        const shown = { ...(0,illustration/* illustrate */.g)(finding, subject.targets, repositoryRoot), reproduce: commandFor(finding) };
        return withNativeReproducer(shown, subject.targets, repositoryRoot);
    }));
    if (plan.curates && plan.speaksForProject)
        recordRun(plan, gathered, verdict, provenance.commit);
    const saves = plan.saves && evidence.untouched === undefined;
    const unsaved = saves ? await saveCorpora(runs, plan, context) : new Set();
    const handedOver = !plan.shard || (await offerShard(plan.shard, runs, plan.handsOverFindings ? findings : [], context));
    // Written first, in case the run is killed while it talks to the tracker.
    (0,out_folder/* writeFindings */.Qy)(settings.out, findings);
    if (filer && !signal.aborted) {
        const situation = {
            issues: evidence.records.issues,
            findings,
            fixed: verdict.fixed,
            outdated: verdict.outdated,
            fixes: evidence.bisections?.fix,
            onDefaultBranch: plan.speaksForProject,
            startedAt,
            mostNewIssues: plan.mostNewIssues,
        };
        await budget.excluding(() => updateIssues(filer, situation, provenance, log));
        (0,out_folder/* writeFindings */.Qy)(settings.out, findings);
    }
    for (const { target, corpus } of plan.copiesCorpus ? runs : [])
        (0,local_corpus/* copyCorpus */.Q)(settings.out, target.name, corpus.inputs);
    const isSafe = unsaved.size === 0 && verdict.targetErrors.size === 0 && !signal.aborted;
    if (plan.mergesShards && isSafe)
        await discardShards(gathered.mergedShards, context);
    return { findings, unsaved, handOverFailed: !handedOver };
}

// EXTERNAL MODULE: ./build/js/bisect/search.js + 4 modules
var search = __webpack_require__(47666);
// EXTERNAL MODULE: ./build/js/bisect/workshop.js
var bisect_workshop = __webpack_require__(15436);
// EXTERNAL MODULE: ./build/js/report/pinpoint.js
var pinpoint = __webpack_require__(46966);
// EXTERNAL MODULE: ./build/js/toolchain/object-cache.js
var object_cache = __webpack_require__(76572);
;// CONCATENATED MODULE: ./build/js/campaign/bisection.js
// Gathers, within the `bisect` allowance, which commits brought a run's bugs and which fixed others.










/** Of each outcome. The latest trials are the nearest to the answer, and an issue has little room. */
const KEPT_TRIALS = 12;
function searchesForCauses(plan, { evidence, subject }, verdict, tip) {
    const { issues, bugs } = evidence.records;
    const jobs = verdict.findings.flatMap(({ id, status, ignored, bug, record, minimized }) => {
        const { crash, target: name } = bug.leaders[0].failure;
        const [target, issue] = [subject.targets.find((own) => own.name === name), issueFor(issues, id)];
        const earlier = record?.cause;
        // Without a place for its result, a search would be made again in every run.
        const hasNoPlace = plan.secret && !issue && status === 'known';
        const isWanted = status !== 'flaky' && ignored === undefined && issue?.state !== 'dismissed' && !hasNoPlace;
        if (!target || !isWanted || (earlier && !earlier.unfinished))
            return [];
        const fixedAt = bugs.find((known) => known.id === id)?.fix?.found?.range[1];
        const quarry = { target, build: crash.build.name, inputs: [minimized], family: crash.signature.family };
        const question = { ...quarry, sighting: { commit: tip, crash }, tip, assumed: fixedAt ? [fixedAt] : [] };
        return [{ id, earlier, question: { seeking: 'cause', ...question } }];
    });
    return jobs.sort((one, other) => Number(!!one.earlier) - Number(!!other.earlier));
}
function searchesForFixes({ evidence, subject, runs, filer }, verdict, tip) {
    const seen = new Set(verdict.findings.flatMap(({ id, knownAs = [] }) => [id, ...knownAs]));
    return (filer ? evidence.records.issues : []).flatMap(({ bug, state, body }) => {
        const isDue = state === 'open' || (state === 'fixed' && bug.fix?.unfinished !== undefined);
        const target = subject.targets.find(({ name }) => bug.targets.includes(name));
        const inputs = (0,triage_known/* sitesOf */.Yc)(bug).flatMap((site) => (0,triage_known/* reproducerOf */.fI)(site) ?? []);
        if (!isDue || !target || !verdict.fixed.has(bug.id) || seen.has(bug.id) || inputs.length === 0)
            return [];
        const lastRun = runs.find((run) => run.target === target)?.restored.history.at(-1)?.commit;
        const earlier = state === 'fixed' ? bug.fix : undefined;
        const question = {
            seeking: 'fix',
            target,
            build: bug.sanitizer ?? target.builds[0].name,
            inputs,
            family: bug.signature?.family ?? '',
            recognises: (crash, site) => (0,triage_known/* matchKnown */.BA)(crash, [bug], [{ bug: bug.id, site, target: target.name, crash, conclusive: true }]).ids.length > 0,
            tip,
            assumed: [earlier ? undefined : lastRun, bug.cause?.found?.range[1], (0,issue_text/* commitOfIssue */.kv)(body)].flatMap((one) => one ?? []),
        };
        return [{ id: bug.id, earlier, question }];
    });
}
function latestOfEachOutcome(trials) {
    const later = ({ outcome }, at) => trials.slice(at + 1).filter((other) => other.outcome === outcome).length;
    return trials.filter((trial, at) => later(trial, at) < KEPT_TRIALS);
}
async function carryOut({ question, earlier }, workshop, signal) {
    const inputs = (0,files/* digest */.br)(...question.inputs).slice(0, 12);
    // That a commit passed another input says where to look, but proves nothing.
    const trials = (earlier?.unfinished?.trials ?? []).map((trial) => trial.outcome === 'passes' && earlier?.unfinished?.inputs !== inputs ? { ...trial, runs: 0 } : trial);
    if (signal.aborted)
        return earlier ?? { version: 1, unfinished: { inputs, trials } };
    const answer = await (0,search/* bisect */.h)({ ...question, trials }, workshop, signal);
    return {
        version: 1,
        found: answer.found ?? (answer.finished ? undefined : earlier?.found),
        unfinished: answer.finished ? undefined : { inputs, trials: latestOfEachOutcome(answer.trials) },
    };
}
/** A job that is killed while it bisects must not lose what it has fuzzed. */
async function checkpoint(plan, { runs }, { store }) {
    for (const { target, corpus } of plan.saves ? runs.filter(({ fuzzer }) => fuzzer) : [])
        await store?.checkpoint(target.name, store.shared ? { ...corpus, bugs: [] } : corpus).catch(() => undefined);
}
function tell(plan, { id, question }, { found, unfinished }, { log }) {
    const verb = question.seeking === 'cause' ? 'introduced' : 'fixed';
    // A commit would lead anyone to the bug.
    if (found && !unfinished && !plan.secret)
        log.info(`${id} was ${verb} by ${(0,pinpoint/* describePinpoint */.NH)(found, pinpoint/* PLAIN */.tZ).join('')}`);
    if (unfinished)
        log.info(`The time for bisecting ran out at ${id}. The next run goes on; set bisect higher to get there sooner.`);
}
/** Whatever goes wrong here, the findings stand. */
async function gatherBisections(plan, gathered, verdict, repository, context) {
    const { settings, budget, log } = context;
    const { project, builder } = gathered.subject;
    if (plan.bisectMs === 0 || !repository || !project || !builder || context.signal.aborted)
        return undefined;
    const tip = await repository.commitOf('HEAD');
    const fixes = tip && plan.speaksForProject ? searchesForFixes(gathered, verdict, tip) : [];
    // Fixes come first: they are a night's commits away, and their closing comments are written now.
    const jobs = [...fixes, ...(tip ? searchesForCauses(plan, gathered, verdict, tip) : [])];
    if (jobs.length === 0 || (await repository.parentsOfHead()).length === 0)
        return undefined;
    await checkpoint(plan, gathered, context);
    log.info(`Bisecting ${(0,host_log/* plural */.LS)(jobs.length, 'bug')}, for up to ${String(Math.ceil(plan.bisectMs / 1000))} s`);
    const allowance = new AbortController();
    const timer = setTimeout(allowance.abort.bind(allowance), plan.bisectMs);
    const signal = AbortSignal.any([context.signal, allowance.signal]);
    // The objects of old commits must not push today's out of the cache that later runs share.
    const folders = project.objectFolders.length > 0 ? (0,object_cache/* objectFolders */.hd)(settings.root, false) : [];
    const checkout = { repository, project: { ...project, objectFolders: folders }, compiler: builder.compiler };
    const workshop = new bisect_workshop/* Workshop */.c(checkout, { settings, log, signal, compiling: (work) => budget.compiling(work) });
    const results = { cause: {}, fix: {} };
    for (const job of jobs) {
        try {
            const result = await carryOut(job, workshop, signal);
            results[job.question.seeking][job.id] = result;
            tell(plan, job, result, context);
        }
        catch (error) {
            log.warn(`${job.id} could not be bisected${plan.secret ? '' : `: ${(0,errors/* asClause */.eI)(error)}`}.`);
        }
    }
    clearTimeout(timer);
    await workshop.close().catch(() => undefined);
    return results;
}

// EXTERNAL MODULE: ./build/js/host/machine.js
var machine = __webpack_require__(86624);
// EXTERNAL MODULE: ./build/js/corpus/inputs.js
var corpus_inputs = __webpack_require__(61274);
;// CONCATENATED MODULE: ./build/js/corpus/afl-sync.js
// Joins an AFL++ campaign as one more instance, in the layout that afl-fuzz and afl-whatsup read.






/** afl-fuzz skips empty files and those over this. */
const LARGEST_SHARED = host_text/* MIB */.D6;
/** afl-fuzz writes a queue file in place, so a very new one may be incomplete. */
const SETTLED_MS = 200;
const seconds = (ms) => Math.floor(ms / 1000);
class AflSync {
    campaign;
    banner;
    own;
    known = new Set();
    readPaths = new Set();
    counts = new Map();
    startedAt = Date.now();
    constructor(campaign, banner) {
        this.campaign = campaign;
        this.banner = banner;
        this.own = this.chooseInstance();
        for (const part of ['queue', 'crashes', 'hangs']) {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(this.own, part), { recursive: true });
            const earlier = this.filesIn((0,external_node_path_.join)(this.own, part));
            this.counts.set(part, earlier.length);
            for (const path of earlier)
                this.known.add((0,corpus_inputs/* nameOf */.Vb)((0,external_node_fs_.readFileSync)(path)));
        }
        this.write('fuzzer_setup', '# leveret\n');
    }
    /** What the other instances have queued since the last call. */
    importFinds() {
        const queues = (0,external_node_fs_.readdirSync)(this.campaign).map((name) => (0,external_node_path_.join)(this.campaign, name, 'queue'));
        return queues
            .filter((queue) => queue !== (0,external_node_path_.join)(this.own, 'queue') && (0,files/* isFolder */.lQ)(queue))
            .flatMap((queue) => this.filesIn(queue))
            .flatMap((path) => {
            const stats = this.readPaths.has(path) ? undefined : (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false });
            if (!stats?.isFile() || stats.size > LARGEST_SHARED || Math.abs(Date.now() - stats.mtimeMs) < SETTLED_MS)
                return [];
            this.readPaths.add(path);
            const input = (0,external_node_fs_.readFileSync)(path);
            return this.isNew(input) ? [input] : [];
        });
    }
    /** An importer counts files, so ids run from zero without a gap and no file is ever removed. */
    export(part, inputs) {
        for (const input of inputs.filter(({ length }) => length > 0 && length <= LARGEST_SHARED)) {
            if (!this.isNew(input))
                continue;
            const id = this.counts.get(part) ?? 0;
            this.write((0,external_node_path_.join)(part, `id:${String(id).padStart(6, '0')},time:${String(Date.now() - this.startedAt)},op:leveret`), input);
            this.counts.set(part, id + 1);
        }
    }
    /** afl-whatsup runs this file as a shell script and divides by two of its values. */
    report(statistics, timeoutMs) {
        const elapsed = Math.max(1, seconds(Date.now() - this.startedAt));
        const values = {
            start_time: seconds(this.startedAt),
            last_update: seconds(Date.now()),
            run_time: elapsed,
            fuzzer_pid: process.pid,
            cycles_done: 0,
            cycles_wo_finds: 0,
            execs_done: Math.max(1, statistics.executions),
            execs_per_sec: (statistics.executions / elapsed).toFixed(2),
            execs_ps_last_min: (statistics.executions / elapsed).toFixed(2),
            corpus_count: Math.max(1, statistics.entries),
            corpus_favored: statistics.favoured,
            cur_item: 0,
            pending_favs: 0,
            pending_total: statistics.waitingSeeds,
            bitmap_cvg: `${Math.min(100, statistics.edges / 655.36).toFixed(2)}%`,
            edges_found: statistics.edges,
            saved_crashes: this.counts.get('crashes') ?? 0,
            saved_hangs: 0,
            last_find: statistics.msSinceLastFind === undefined ? 0 : seconds(Date.now() - statistics.msSinceLastFind),
            last_crash: 0,
            last_hang: 0,
            exec_timeout: Math.round(timeoutMs),
            afl_banner: `leveret-${this.banner.replace(/[^\w.-]/g, '_')}`,
        };
        this.write('fuzzer_stats', Object.entries(values)
            .map(([key, value]) => `${key.padEnd(18)}: ${String(value)}\n`)
            .join(''));
    }
    chooseInstance() {
        for (let number = 1;; number++) {
            const folder = (0,external_node_path_.join)(this.campaign, number === 1 ? 'leveret' : `leveret-${String(number)}`);
            const owner = /^fuzzer_pid *: (\d+)/m.exec((0,machine/* readSetting */.LA)((0,external_node_path_.join)(folder, 'fuzzer_stats')))?.[1];
            if (!owner || !(0,external_node_fs_.existsSync)(`/proc/${owner}`))
                return folder;
        }
    }
    filesIn(folder) {
        return (0,external_node_fs_.readdirSync)(folder)
            .filter((name) => name.startsWith('id:'))
            .sort()
            .map((name) => (0,external_node_path_.join)(folder, name));
    }
    isNew(input) {
        return this.known.size < this.known.add((0,corpus_inputs/* nameOf */.Vb)(input)).size;
    }
    write(name, data) {
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(this.own, '.partial'), data);
        (0,external_node_fs_.renameSync)((0,external_node_path_.join)(this.own, '.partial'), (0,external_node_path_.join)(this.own, name));
    }
}

// EXTERNAL MODULE: ./build/js/debug-info/line-table.js
var line_table = __webpack_require__(31074);
;// CONCATENATED MODULE: ./build/js/debug-info/line-starts.js


function readBreakableLines(elf, choose) {
    const [skip] = languages_all/* LANGUAGES */.Yj.flatMap((language) => language.skipInstrumentation?.(elf) ?? []);
    if (!skip)
        return (0,line_table/* readLineStarts */.E)(elf, choose);
    const rows = [];
    const starts = (0,line_table/* readLineStarts */.E)(elf, choose, (row) => rows.push(row));
    rows.sort((one, other) => one.address - other.address);
    const rowAt = (address) => {
        let [low, high] = [0, rows.length];
        while (low < high) {
            const middle = (low + high) >> 1;
            [low, high] = (rows[middle]?.address ?? 0) <= address ? [middle + 1, high] : [low, middle];
        }
        return rows[low - 1];
    };
    return starts.flatMap((start) => {
        const address = skip(start.address);
        const row = address === start.address ? start : rowAt(address);
        return row?.file === start.file && row.line === start.line ? [{ ...start, address }] : [];
    });
}

// EXTERNAL MODULE: ./build/js/gate/correspondence.js
var correspondence = __webpack_require__(86344);
// EXTERNAL MODULE: ./build/js/gate/diff.js
var diff = __webpack_require__(42285);
;// CONCATENATED MODULE: ./build/js/gate/attribution.js
// Whose bug a failing input shows: the change's or the base's. docs/pull-requests.md has the same table in words.




/** Every crash that any input has shown on the base. */
function crashesOnBase(failures) {
    return failures
        .flatMap(({ base, variants = [] }) => [base, ...variants])
        .flatMap((result) => (result?.outcome === 'fails' ? [result.crash] : []));
}
const isNew = (why) => ({ age: 'new', why });
const isOld = (why) => ({ age: 'old', why });
/** The depth at which a stack ends depends on the size of every frame, which any edit alters. */
function isOldRecursion(crash, onBase, edits) {
    return crash.type === 'stack-overflow' && onBase.some((before) => (0,correspondence/* isSameFault */.zD)(crash, before, edits));
}
const isInChangedCode = (crash, edits) => (0,correspondence/* holdsChangedCode */.wU)(crash, edits) || (0,correspondence/* followsDeletedCheck */.Ay)(crash, edits);
/** Who asked for a block does not matter when the block is just the one that the base misuses. */
function isAnotherRoad(crash, onBase, edits) {
    const alike = onBase.filter((before) => (0,correspondence/* isSameFault */.zD)(crash, before, edits));
    const allocated = (0,correspondence/* hasSameBlock */.Aw)(crash, alike, edits) ? crash.allocated.slice(0, 1) : crash.allocated;
    return (0,correspondence/* hasSameStack */.r_)(crash, alike, edits) && !isInChangedCode({ ...crash, allocated }, edits);
}
function attribute({ crash, base, variants = [] }, onBase, edits) {
    const baseHasIt = () => onBase.some((before) => (0,correspondence/* isSameFault */.zD)(crash, before, edits));
    switch (base?.outcome) {
        case 'passes':
            return isOldRecursion(crash, onBase, edits) || isAnotherRoad(crash, onBase, edits)
                ? isOld('The base passes this input, but fails another with the same stack.')
                : isNew('The base passes the same input.');
        case 'fails': {
            if ((0,correspondence/* failsTheSameWay */.yp)(crash, base.crash, edits))
                return isOld('The base has the same bug.');
            const other = `On the base the same input shows another bug (${base.crash.type})`;
            if (baseHasIt())
                return isOld(`${other}, and another input shows this one.`);
            if (variants.some(({ outcome }) => outcome === 'passes'))
                return isNew(`${other}, but the base passes a variant of it that shows this one.`);
            if ((0,correspondence/* holdsChangedCode */.wU)(crash, edits))
                return isNew(`${other}, and this one's stack runs through changed lines.`);
            return { age: 'unproven', why: `${other}, which may hide this one. Nothing shows that the change brought it.` };
        }
        case 'lacks-target':
            return baseHasIt()
                ? isOld('Another target shows the same bug on the base.')
                : isNew('The base does not have this target, so the change answers for what it finds.');
        default: {
            const obstacle = (0,errors/* asClause */.eI)(base?.why ?? 'the run ended first');
            const unasked = `The base could not be asked: ${obstacle}.`;
            return (0,correspondence/* holdsChangedCode */.wU)(crash, edits)
                ? { age: 'new', why: `${unasked} Its stack runs through changed lines, so it counts as new.`, obstacle }
                : { age: 'unknown', why: `${unasked} Whether the change brought it is not known.`, obstacle };
        }
    }
}
/** Whether what the base does with variants of the input could still change the attribution. */
function needsVariants(failure, { age }, edits) {
    const { crash, base, variants } = failure;
    if (variants || age === 'old')
        return false;
    if (base?.outcome === 'passes')
        return crash.type === 'stack-overflow' || !isInChangedCode(crash, edits);
    return base?.outcome === 'fails';
}
const hunkKey = (path, { start }) => `${path}:${String(start)}`;
function isOneStep(lines) {
    const code = (0,diff/* codeAmong */.kn)(lines).join('\n');
    const conditions = code.match(/\b(if|while|for|case)\b/g)?.length ?? 0;
    return conditions === 1 || (conditions === 0 && (code.match(/;/g)?.length ?? 0) <= 1);
}
/**
 * The edit that is to blame for a new failure in old code: the one that made the bad value or the bad block, or else
 * the only one that the input runs through, if that is small enough to be one mistake. New code can hold or call any
 * number of bugs, so a crash in it or under it is not blamed on an edit.
 */
function blamedEdit({ crash, hunks = [] }, files) {
    const isAdded = ({ file, line }) => (0,diff/* isAddedLine */.Hw)(files, file, line);
    const { producer, location, frames, allocated } = crash;
    if (location && isAdded(location))
        return undefined;
    const isUnderNewCode = frames.some(isAdded);
    const isInProducer = ({ heading = '' }) => /(\w+)\s*\(/.exec(heading)?.[1] === producer;
    if (!isUnderNewCode && producer && files.some((file) => file.hunks.some(isInProducer)))
        return `${producer}()`;
    const [allocation] = allocated;
    if (!isUnderNewCode && allocation && isAdded(allocation))
        return `the block of ${(0,triage_crash/* placeOf */.$t)(allocation)}`;
    const [key, ...others] = hunks;
    const hunk = files.flatMap(({ path = '', hunks: own }) => own.filter((one) => hunkKey(path, one) === key))[0];
    // A call that was there before, and now has another argument, is not new code.
    if (!hunk || others.length > 0 || (isUnderNewCode && (0,diff/* codeAmong */.kn)(hunk.removed).length === 0))
        return undefined;
    return isOneStep(hunk.removed) && isOneStep(hunk.added) ? key : undefined;
}

;// CONCATENATED MODULE: ./build/js/gate/changed-lines.js
// Which of a file's compiled lines a change concerns, and how much.

/** An input that passes close to a change is the likeliest to be mutated into one that reaches it. */
const NEAR_LINES = 8;
/**
 * A hunk's own compiled lines. One that took code away and left none, as a deletion does, is at the compiled line
 * that now follows it, or at the end of a block the one before.
 */
function placesOf({ start, count, removed }, compiled) {
    const own = compiled.filter((line) => line >= start && line < start + count);
    if (own.length > 0 || (0,diff/* codeAmong */.kn)(removed).every((line) => /^\s*#/.test(line)))
        return own;
    const end = start + Math.max(1, count);
    const place = compiled.find((line) => line >= end && line < end + NEAR_LINES) ??
        compiled.findLast((line) => line < end && line > start - NEAR_LINES);
    return place === undefined ? [] : [place];
}
/** `compiled` are the lines that have code, in order. */
function weighLines(hunks, compiled) {
    const changed = new Map(hunks.flatMap((hunk) => placesOf(hunk, compiled).map((line) => [line, hunk])));
    // Both neighbours of a deletion are one line away from it.
    const distance = ({ start, count }, line) => count === 0 ? Math.max(start + 1 - line, line - start) : Math.max(start - line, line - (start + count - 1));
    return compiled.flatMap((line) => {
        const hunk = changed.get(line);
        if (hunk)
            return [{ line, weight: 1, hunk }];
        const nearest = hunks.reduce((least, other) => Math.min(least, distance(other, line)), Infinity);
        return nearest > NEAR_LINES ? [] : [{ line, weight: 1 / (1 + nearest) ** 2 }];
    });
}

// EXTERNAL MODULE: ./build/js/gate/line-watcher.js
var line_watcher = __webpack_require__(14441);
;// CONCATENATED MODULE: ./build/js/gate/aim.js
// Where in a target the change lies, so that the search can favour the inputs that get there.





/** For each changed file: the places in the modules where each of its lines starts. */
function compiledLines(target, modules, sources) {
    const [build] = target.builds;
    const origins = new Map();
    const originOf = (path) => {
        if (!origins.has(path)) {
            const file = sources.fileOf(build, path);
            origins.set(path, file && !sources.tree.changed.includes(file) ? undefined : sources.originOf(build, path));
        }
        return origins.get(path);
    };
    const files = new Map();
    for (const elf of modules) {
        for (const { file: origin, line: recorded, address } of readBreakableLines(elf, originOf)) {
            const { file, line = 0 } = origin(recorded) ?? {};
            if (!file)
                continue;
            const lines = files.get(file) ?? new Map();
            const places = lines.get(line) ?? [];
            places.push({ address, module: elf.path });
            files.set(file, lines.set(line, places));
        }
    }
    return files;
}
/** Undefined when none of the change is compiled into this target. */
function aimAt(target, modules, files, sources) {
    const aimed = [...compiledLines(target, modules, sources)]
        .flatMap(([file, lines]) => weighLines((0,diff/* hunksOf */.Hs)(files, file), [...lines.keys()].sort((one, other) => one - other)).map(({ line, weight, hunk }) => ({
        line: { file, line, weight, hunk: hunk && hunkKey(file, hunk) },
        places: lines.get(line) ?? [],
    })))
        .slice(0, line_watcher/* MOST_WATCHED */.Pg.indexes);
    if (aimed.length === 0)
        return undefined;
    const breakpoints = aimed
        .flatMap(({ places }, index) => places.map((place) => ({ ...place, index })))
        .sort((one, other) => one.module.localeCompare(other.module));
    return { lines: aimed.map(({ line }) => line), watcher: (0,line_watcher/* watchLines */.hl)(target, breakpoints) };
}
const changedLinesOf = (aim) => aim?.lines.filter(({ hunk }) => hunk) ?? [];
/** The changed lines that the inputs run between them. */
async function reachedLines({ lines, watcher }, inputs, limitMs) {
    const { indexes } = await (0,line_watcher/* indexesHit */.IZ)(watcher, inputs, limitMs);
    return indexes.flatMap((index) => lines[index] ?? []).filter(({ hunk }) => hunk);
}

;// CONCATENATED MODULE: ./build/js/gate/literals.js

function encodeNumber(value) {
    const width = [1, 2, 4, 8].find((bytes) => value < 1n << BigInt(8 * bytes));
    if (!width || value < 10n)
        return [];
    const bigEndian = Buffer.from(value.toString(16).padStart(2 * width, '0'), 'hex');
    return [bigEndian, Buffer.from(bigEndian).reverse(), Buffer.from(value.toString())];
}
/** The strings, characters and numbers on the change's new lines. */
function literalsOf(files) {
    const escapes = { n: '\n', r: '\r', t: '\t' };
    const unescape = (_, hex, octal, char) => hex
        ? String.fromCharCode(parseInt(hex, 16))
        : octal
            ? String.fromCharCode(parseInt(octal, 8))
            : (escapes[char] ?? char);
    const code = files
        .filter(({ path }) => path && (0,diff/* isCode */._m)(path))
        .flatMap(({ hunks }) => hunks.flatMap(({ added }) => added))
        .filter((line) => line.length < 2000 && !/^\s*(#\s*include|\/\/|\/?\*\s)/.test(line));
    const tokens = code.flatMap((line) => [...line.matchAll(/"((?:[^"\\]|\\.){1,64})"|'((?:[^'\\]|\\[^']+|\\'))'|\b(0x[0-9a-f]+|[1-9]\d*)[ul]*\b/gi)].flatMap(([, text, char, number]) => number
        ? encodeNumber(BigInt(number))
        : [
            Buffer.from((text ?? char ?? '').replace(/\\(?:x([0-9a-f]{1,2})|([0-7]{1,3})|(.))/gi, unescape), 'latin1'),
        ]));
    return [...new Map(tokens.map((token) => [token.toString('hex'), token])).values()].slice(0, 512);
}

;// CONCATENATED MODULE: ./build/js/gate/project-code.js
// Whether a harness runs any of the project's code. One that does not would pass every run, having tested nothing.





const DOES_NOTHING = /^(\s|\(void\)\s*\w+\s*;|\/\/.*|\/\*[^]*?\*\/)*return\s+0\s*;\s*\}/;
const HAS_FUNCTION = /\w\s*\([^;{}]*\)[\w\s]*[{;]/;
const PROTOTYPE = /^(?!static|typedef|return)\w[\w *":]*[ *]\w+\([^;{}]*\);/m;
const BRANCHES_ON_BYTES = /\b(if|switch|while)\s*\([^;{]*(\[|cmp\()/;
/** A target that covers more edges than this is not looked into: no harness has so many of its own. */
const EDGES_OF_A_HARNESS = 400;
/** A harness's file that runs this many lines in functions of its own holds the code under test as well. */
const LINES_OF_A_LIBRARY = 12;
const WATCHING_MS = 3000;
/** A file that decides by the input's bytes, and asks for nothing of the project, is a program of its own. */
function standsAlone({ text, otherCode }) {
    const included = [...text.matchAll(/^\s*#\s*include\s*["<](.+)[">]/gm)].map((match) => (0,external_node_path_.basename)(match[1] ?? ''));
    return BRANCHES_ON_BYTES.test(text) && !PROTOTYPE.test(text) && !included.some((name) => otherCode.includes(name));
}
function holdsTheProject(harness) {
    const { ownLines, isGenerated, isEmpty, hasCompany, otherCode } = harness;
    if (ownLines >= (isGenerated ? 1 : LINES_OF_A_LIBRARY))
        return true;
    if (hasCompany || isEmpty)
        return false;
    return otherCode.length === 0 || standsAlone(harness);
}
/** The harness's file, if the corpus is seen to run nothing else. Without debug information that cannot be seen. */
async function findIdleHarness(question, signal) {
    const { target, edges, corpus, sources, folder } = question;
    const [build] = target.builds;
    if (!build.traits.hasHarness || edges > EDGES_OF_A_HARNESS || corpus.length === 0)
        return undefined;
    const starts = (await (0,line_watcher/* modulesOf */.XG)(target, corpus, signal)).flatMap((elf) => (0,line_table/* readLineStarts */.E)(elf, (path) => (0,languages_all/* isSystemSource */.rx)(path) || /libsanitizer|compiler-rt/.test(path) ? undefined : path).map((start) => ({ ...start, module: elf.path })));
    const files = [...new Set(starts.map(({ file }) => file))];
    const harness = files.find((file) => (0,languages_all/* languageOf */.eX)(file).harness.test(sources.textOf(build, file) ?? ''));
    if (!harness)
        return undefined;
    // Index 0 stands for every line elsewhere, and the harness's own lines for themselves.
    const breakpoints = starts.map((start) => ({ ...start, index: start.file === harness ? start.line : 0 }));
    const watcher = (0,line_watcher/* watchLines */.hl)(target, breakpoints.slice(0, line_watcher/* MOST_WATCHED */.Pg.breakpoints));
    const { indexes, ran } = await (0,line_watcher/* indexesHit */.IZ)(watcher, corpus, WATCHING_MS);
    const sawAll = ran === corpus.length && breakpoints.length <= line_watcher/* MOST_WATCHED */.Pg.breakpoints;
    if (indexes.includes(0) || indexes.length === 0 || !sawAll)
        return undefined;
    const text = sources.textOf(build, harness) ?? '';
    const source = (0,languages_all/* languageOf */.eX)(harness).readSource(text);
    const isOtherCode = (file) => {
        const code = ((0,diff/* isCode */._m)(file) && file.startsWith(folder ? `${folder}/` : '') && sources.textOfFile(file)) || '';
        return HAS_FUNCTION.test(code) && !(0,languages_all/* languageOf */.eX)(file).harness.test(code);
    };
    const own = sources.fileOf(build, harness);
    const lone = {
        ownLines: indexes.filter((line) => /^(?![^]*\bLLVMFuzzer)[^]+/.test(source.siteAt(line)?.signature ?? '')).length,
        isGenerated: folder !== undefined && own === undefined,
        text,
        isEmpty: DOES_NOTHING.test(text.split((0,languages_all/* languageOf */.eX)(harness).harness)[1] ?? ''),
        hasCompany: files.length > 1,
        otherCode: folder === undefined ? [] : sources.tree.files.filter(isOtherCode).map((file) => (0,external_node_path_.basename)(file)),
    };
    return holdsTheProject(lone) ? undefined : (own ?? sources.shown(harness));
}

// EXTERNAL MODULE: ./build/js/triage/examiner.js + 2 modules
var triage_examiner = __webpack_require__(90900);
;// CONCATENATED MODULE: ./build/js/campaign/deadlines.js
const TICK_MS = 50;
/** A runner kills a cancelled step after 7.5 s. */
const CANCEL_GRACE_MS = 1500;
/** How long a pull request's last failing inputs may take to compare with the base, beside a few timeouts. */
const OVERTIME_MS = 30_000;
const GIVEN_MINIMIZE_MS = 30_000;
class Deadlines {
    plan;
    context;
    usual = new AbortController();
    last = new AbortController();
    ticker;
    cancelledAt = Infinity;
    constructor(plan, runs, context) {
        this.plan = plan;
        this.context = context;
        const { budget, signal } = context;
        const overtimeMs = OVERTIME_MS + 4 * Math.max(0, ...runs.map(({ target }) => target.timeoutMs));
        this.ticker = setInterval(() => {
            if (signal.aborted)
                this.cancelledAt = Math.min(this.cancelledAt, performance.now());
            const isCancelled = performance.now() >= this.cancelledAt + (plan.work === 'given' ? 0 : CANCEL_GRACE_MS);
            if (isCancelled || this.remaining() < -budget.graceMs)
                this.usual.abort();
            if (isCancelled || this.remaining() < -budget.graceMs - overtimeMs)
                this.last.abort();
        }, TICK_MS);
    }
    /** The run's time is up. */
    get deadline() {
        return this.usual.signal;
    }
    /** Even what a pull request's verdict depends on must end. */
    get overtime() {
        return this.last.signal;
    }
    /** How long minimising one finding may take, when `waiting` are to be minimised. */
    minimizeMs(waiting) {
        const { totalMs, graceMs } = this.context.budget;
        const most = this.plan.work === 'given' ? GIVEN_MINIMIZE_MS : Math.min(Math.max(3000, totalMs / 10), 60_000);
        return Math.min(most, (this.remaining() + graceMs * 0.7) / waiting);
    }
    close() {
        clearInterval(this.ticker);
        this.usual.abort();
        this.last.abort();
    }
    /** Inputs that were given are all replayed, unless a time was given too. */
    remaining() {
        const { budget, settings } = this.context;
        return this.plan.work === 'given' && settings.given.time === undefined ? Infinity : budget.remaining();
    }
}

// EXTERNAL MODULE: ./build/js/debug-info/compile-units.js
var compile_units = __webpack_require__(49142);
// EXTERNAL MODULE: ./build/js/triage/symbolizer.js
var triage_symbolizer = __webpack_require__(96495);
;// CONCATENATED MODULE: ./build/js/coverage/function-entries.js
// Where each of the project's functions starts in a program, inlined or not, and how large it is.







const ADDRESSES_AT_ONCE = 256;
const SYMBOL = { bytes: 24, infoAt: 4, valueAt: 8, isFunction: 2 };
function symbolAddresses(elf) {
    const table = elf.read('.symtab');
    const addresses = [];
    for (let at = 0; at + SYMBOL.bytes <= table.length; at += SYMBOL.bytes)
        if ((table.readUInt8(at + SYMBOL.infoAt) & 0xf) === SYMBOL.isFunction)
            addresses.push(Number(table.readBigUInt64LE(at + SYMBOL.valueAt)));
    return addresses;
}
/** A function has the lines of code from its first to the next function's. */
function withSizes(functions, linesOfFiles) {
    const byFile = new Map();
    for (const own of functions.toSorted((one, other) => other.line - one.line))
        if (!byFile.get(own.file)?.push(own))
            byFile.set(own.file, [own]);
    return [...byFile].flatMap(([file, lastFirst]) => {
        const lines = [...(linesOfFiles.get(file) ?? [])].sort((one, other) => one - other);
        return lastFirst.map((own) => {
            const first = lines.findLastIndex((line) => line < own.line) + 1;
            return { ...own, lines: Math.max(1, lines.splice(first).length) };
        });
    });
}
async function symbolizeAll(elf, addresses, signal) {
    const symbolizer = new triage_symbolizer/* Symbolizer */.r(host_log/* SILENT_LOG */.xW);
    const stacks = [];
    try {
        for (let start = 0; start < addresses.length; start += ADDRESSES_AT_ONCE) {
            signal.throwIfAborted();
            const some = addresses.slice(start, start + ADDRESSES_AT_ONCE);
            stacks.push(...(await Promise.all(some.map((address) => symbolizer.lookUp(elf.path, address)))));
        }
    }
    finally {
        symbolizer.close();
    }
    // A function that went unnamed would seem to be lost.
    if (stacks.some(({ length }) => length === 0))
        throw new Error('the symbolizer gave no answer');
    return stacks;
}
async function findFunctions(target, sources, signal) {
    const [build] = target.builds;
    const modules = target.coverage === 'leveret' && !signal.aborted ? await (0,line_watcher/* modulesWith */.Op)(target) : [];
    const files = new Map();
    const fileOf = (path) => files.has(path) ? files.get(path) : files.set(path, sources.fileOf(build, path)).get(path);
    const functions = new Map();
    const linesOfFiles = new Map();
    for (const elf of modules) {
        const starts = (0,line_table/* readLineStarts */.E)(elf, fileOf);
        for (const { file, line } of starts)
            linesOfFiles.set(file, (linesOfFiles.get(file) ?? new Set()).add(line));
        const inProject = new Set(starts.map(({ address }) => address));
        const inlined = [...(0,compile_units/* readCompileUnits */.d)(elf).values()].flatMap((unit) => unit.inlinedCalls());
        const all = [...symbolAddresses(elf), ...inlined.map(({ address }) => address)];
        const addresses = [...new Set(all)].filter((address) => inProject.has(address));
        const stacks = await symbolizeAll(elf, addresses, signal);
        for (const [index, address] of addresses.entries()) {
            for (const frame of stacks[index] ?? []) {
                const [file, name] = [frame.line > 0 ? fileOf(frame.file) : undefined, (0,languages_all/* functionName */.AQ)(frame)];
                if (!file || !name || isMadeByCompiler(frame.function))
                    continue;
                const key = (0,loss/* functionKey */.ay)(file, name);
                const own = functions.get(key) ?? { function: name, file, line: frame.line, lines: 0, entries: [] };
                own.line = Math.min(own.line, frame.line);
                own.entries.push({ module: elf.path, address });
                functions.set(key, own);
            }
        }
    }
    return withSizes([...functions.values()], linesOfFiles);
}
/** These run before any input does. */
function isMadeByCompiler(name) {
    return /^(_GLOBAL__|_sub_[ID]_|__cxx_global|__static_initialization|LLVMFuzzerInitialize)/.test(name);
}

;// CONCATENATED MODULE: ./build/js/coverage/reach.js


/** A breakpoint costs time in every input that hits it, so those that a sample has hit are left out for the rest. */
const SAMPLED_INPUTS = 64;
/** Undefined unless every input ran in time. */
async function entered(functions, { target, corpus, end }) {
    const stride = Math.ceil(corpus.length / SAMPLED_INPUTS);
    const rounds = [true, false].map((sampled) => corpus.filter((_, index) => (index % stride === 0) === sampled));
    const hit = new Set();
    for (const inputs of rounds.filter(({ length }) => length > 0)) {
        const breakpoints = functions
            .flatMap(({ entries }, index) => (hit.has(index) ? [] : entries.map((entry) => ({ ...entry, index }))))
            .sort((one, other) => one.module.localeCompare(other.module));
        if (breakpoints.length === 0)
            break;
        if (breakpoints.length > line_watcher/* MOST_WATCHED */.Pg.breakpoints || performance.now() >= end)
            return undefined;
        const { indexes, ran } = await (0,line_watcher/* indexesHit */.IZ)((0,line_watcher/* watchLines */.hl)(target, breakpoints), inputs, end - performance.now());
        if (ran < inputs.length)
            return undefined;
        for (const index of indexes)
            hit.add(index);
    }
    return hit;
}
/** A function that nothing calls any more may be left out of the program, and is lost all the same. */
function droppedFromProgram(compiled, { earlier, sources }) {
    const keys = new Set(compiled.map((own) => (0,loss/* functionKey */.ay)(own.file, own.function)));
    const dropped = [];
    for (const [file, name, lines] of earlier) {
        if (keys.has((0,loss/* functionKey */.ay)(file, name)) || !sources.namesakesOf(file).includes(file))
            continue;
        keys.add((0,loss/* functionKey */.ay)(file, name));
        const word = name.match(/\w+/g)?.at(-1) ?? '';
        const line = sources
            .textOfFile(file)
            ?.split('\n')
            .findIndex((text) => text.includes(word) && new RegExp(`\\b${word}\\s*[(<[]`).test(text));
        if (word && line !== undefined && line >= 0)
            dropped.push({ function: name, file, line: line + 1, lines, reached: false });
    }
    return dropped;
}
/** Undefined when that cannot be told in the time, or at all. */
async function measureFunctions(functions, question) {
    const hit = functions.length <= line_watcher/* MOST_WATCHED */.Pg.indexes ? await entered(functions, question) : undefined;
    if (!hit?.size)
        return undefined;
    return [
        ...functions.map(({ function: name, file, line, lines }, index) => ({
            function: name,
            file,
            line,
            lines,
            reached: hit.has(index),
        })),
        ...droppedFromProgram(functions, question),
    ];
}

;// CONCATENATED MODULE: ./build/js/campaign/function-reach.js
// Gathers which functions each target reaches, for the default branch's record and to compare with that.





const function_reach_LIMIT_MS = { least: 250, most: 60_000 };
/** In graces past the run's time. What is left of the overshoot that a run is allowed is for saving. */
const LATEST = 1.4;
/** Listing more functions than this takes a core for a while, so a change pays for it only if it has lost edges. */
const QUICKLY_LISTED = 2000;
class FunctionSurvey {
    runs;
    sources;
    plan;
    context;
    listings = new Map();
    inTurn = (0,p_limit/* default */.A)(1);
    over = new AbortController();
    /** Starts listing the targets' functions, beside the fuzzing, since little time is left after it. */
    constructor(runs, sources, plan, context) {
        this.runs = runs;
        this.sources = sources;
        this.plan = plan;
        this.context = context;
        for (const run of plan.mode && !plan.shard ? runs : [])
            if (plan.curates || (run.restored.reach?.functions.length ?? Infinity) <= QUICKLY_LISTED)
                this.list(run);
    }
    /** Undefined when it is not needed or cannot be told. The run stands without it. */
    async measure(run, corpus) {
        const { budget, signal } = this.context;
        const { target, restored } = run;
        if (!run.fuzzer || run.error || signal.aborted)
            return undefined;
        if (!this.listings.has(run) && restored.reach && !this.plan.shard && hasFewerEdges(run))
            this.list(run);
        const listing = this.listings.get(run);
        if (!listing)
            return undefined;
        const waiting = this.runs.length - this.runs.indexOf(run);
        const leftMs = budget.remaining() + LATEST * budget.graceMs;
        const limitMs = Math.min(function_reach_LIMIT_MS.most, Math.max(function_reach_LIMIT_MS.least / this.runs.length, leftMs / Math.min(waiting, 2)));
        const end = performance.now() + limitMs;
        const late = (0,promises_.setTimeout)(limitMs, undefined, { signal: AbortSignal.any([signal, this.over.signal]) });
        const functions = await Promise.race([listing, late.catch(() => undefined)]);
        const earlier = [...(restored.reach?.functions ?? []), ...(restored.reach?.peak?.functions ?? [])];
        const question = { target, corpus, sources: this.sources, earlier, end };
        return functions && measureFunctions(functions, question).catch(() => undefined);
    }
    close() {
        this.over.abort();
    }
    list(run) {
        const listing = this.inTurn(() => findFunctions(run.target, this.sources, this.over.signal));
        this.listings.set(run, listing.catch(() => undefined));
    }
}
function hasFewerEdges(run) {
    const [today, last] = [recordOf(run, 0, undefined), run.restored.history.at(-1)];
    return today.build !== last?.build || today.edges < last.edges;
}

;// CONCATENATED MODULE: ./build/js/triage/candidate-queue.js
/** How many fruitless replays a class gets before its other candidates are dropped. */
const PATIENCE = { promising: 24, other: 3 };
const MOST_WAITING = 512;
const laneOf = ({ status }) => (status === 'crash' ? 'crashes' : 'slow');
function patienceOf({ lane, screening = 'passes' }) {
    return lane === 'crashes' && screening === 'passes' ? PATIENCE.promising : PATIENCE.other;
}
class CandidateQueue {
    isScreened;
    classes = new Map();
    /** `isScreened` says whether the base sorts a target's candidates. If so, none is dropped before it has. */
    constructor(isScreened) {
        this.isScreened = isScreened;
    }
    add(target, candidate, screening) {
        const key = [target.name, candidate.build, candidate.status, candidate.site, screening].join();
        const own = this.classes.get(key) ?? {
            target,
            lane: laneOf(candidate),
            screening,
            candidates: [],
            examined: 0,
            fruitless: 0,
        };
        this.classes.set(key, own);
        if (own.candidates.length < MOST_WAITING && (this.awaitsBase(own) || own.fruitless < patienceOf(own)))
            own.candidates.push(candidate);
    }
    /** A class that nobody has looked at: first one that the base passes. */
    untouched(lane) {
        const fresh = this.waiting(lane).filter(({ examined }) => examined === 0);
        return fresh.find(({ screening }) => screening === 'passes') ?? fresh.find((own) => !this.awaitsBase(own));
    }
    /** The class that has had least attention, of those that may still hold something new. */
    promising(lane) {
        return this.waiting(lane)
            .filter((own) => !this.awaitsBase(own) && own.fruitless < patienceOf(own))
            .sort((one, other) => one.examined - other.examined)[0];
    }
    /** A class whose candidates the base has yet to sort. The smallest is the rarest crash. */
    unscreened(lane) {
        return this.waiting(lane)
            .filter((own) => this.awaitsBase(own))
            .sort((one, other) => one.candidates.length - other.candidates.length)[0];
    }
    /** Classes that there was no time to look at. */
    unexamined() {
        const wasLookedAt = ({ target, candidates: [first] }) => [...this.classes].some(([key, { examined }]) => examined > 0 && key.startsWith([target.name, first?.build, first?.status, first?.site, ''].join()));
        return [...this.waiting('crashes'), ...this.waiting('slow')].filter((own) => own.screening === 'passes' ? own.examined === 0 : !wasLookedAt(own));
    }
    /** For a target that can no longer be run. */
    abandon(target) {
        for (const [key, own] of this.classes)
            if (own.target === target)
                this.classes.delete(key);
    }
    awaitsBase({ target, screening }) {
        return screening === undefined && this.isScreened(target);
    }
    waiting(lane) {
        return [...this.classes.values()].filter((own) => own.lane === lane && own.candidates.length > 0);
    }
}

// EXTERNAL MODULE: ./build/js/triage/site.js + 1 modules
var triage_site = __webpack_require__(24665);
// EXTERNAL MODULE: ./build/js/triage/replay.js + 3 modules
var replay = __webpack_require__(29389);
;// CONCATENATED MODULE: ./build/js/triage/history.js


/** Most such bugs need only the input before. */
const LENGTHS = [2, 32, Infinity];
const MOST_TRIALS = 100;
const SHORTENING_MS = 2000;
const LEAST_TRIAL_MS = 3000;
/** The bytes of a longer sequence are left as they are. */
const MOST_INPUTS_SHRUNK = 8;
const BUILD_UP = { inputs: 2000, repeats: 500, margin: 2 };
const once = (inputs) => inputs.map((input) => ({ input, repeats: 1 }));
function isSameFailure(one, other) {
    const place = ({ report }) => JSON.stringify([report.type, report.stacks[0]?.frames.slice(0, 3)]);
    return place(one) === place(other);
}
/** Removes ever smaller runs of items for as long as what is left still fails. */
async function reduce(items, fails, hasTime) {
    let kept = items;
    for (let size = kept.length; size >= 1 && hasTime(); size = size > 1 ? Math.ceil(size / 2) : 0) {
        for (let at = 0; at < kept.length && hasTime();) {
            const fewer = kept.toSpliced(at, size);
            if (await fails(fewer))
                kept = fewer;
            else
                at += size;
        }
    }
    return kept;
}
async function shorten(from, failure, trial, hasTime) {
    let trials = 0;
    const goesOn = () => trials < MOST_TRIALS && hasTime();
    const verdicts = new Map();
    const attempt = async (inputs) => {
        const key = (0,sequence/* encodeSequence */.su)(once(inputs)).toString('latin1');
        if (inputs.length > 0 && !verdicts.has(key)) {
            trials++;
            const seen = await trial(once(inputs));
            verdicts.set(key, seen && isSameFailure(seen, failure) ? seen : undefined);
        }
        return verdicts.get(key);
    };
    const fails = async (inputs) => (await attempt(inputs)) !== undefined;
    let inputs = from.slice(0, failure.inputsBegun);
    // A bug that only counts calls needs no variety, and no time is then spent on finding which inputs matter.
    const alike = inputs.map(() => inputs.at(-1) ?? Buffer.alloc(0));
    const seen = goesOn() ? await attempt(alike) : undefined;
    if (seen)
        inputs = alike.slice(0, seen.inputsBegun);
    inputs = await reduce(inputs, fails, goesOn);
    const distinct = [...new Set(inputs)];
    for (const input of distinct.length <= MOST_INPUTS_SHRUNK ? distinct : []) {
        const replaced = (bytes) => {
            const shorter = Buffer.from(bytes);
            return inputs.map((other) => (other === input ? shorter : other));
        };
        inputs = replaced(await reduce([...input], (bytes) => fails(replaced(bytes)), goesOn));
    }
    return inputs;
}
/** `history` ends with the input that failed. `hasTime` bounds the shortening, not the search. */
async function findSequence(history, trial, hasTime) {
    for (const length of new Set(LENGTHS.map((most) => Math.min(most, history.length)))) {
        const inputs = history.slice(-length);
        const failure = await trial(once(inputs));
        if (failure)
            return once(await shorten(inputs, failure, trial, hasTime));
    }
    return undefined;
}
/**
 * The engine replaces a process at half of the limit, so its history is repeated to see whether memory goes on growing.
 * The result runs longer than it must, because another machine needs a few inputs more or fewer.
 */
async function findBuildUp(history, trial) {
    const { inputs, repeats, margin } = BUILD_UP;
    const latest = history.slice(-inputs).reverse();
    const each = Math.ceil((inputs * repeats) / latest.length);
    const steps = latest.map((input) => ({ input, repeats: each }));
    const needed = (await trial(steps))?.inputsBegun;
    const last = needed ? steps[Math.floor((needed - 1) / each)] : undefined;
    if (!needed || !last)
        return undefined;
    const alone = last === steps[0] ? needed : (await trial([{ ...last, repeats: margin * needed }]))?.inputsBegun;
    if (alone)
        return [{ ...last, repeats: margin * alone }];
    return steps.slice(0, steps.indexOf(last) + 1).map((step) => ({ ...step, repeats: margin * each }));
}
/**
 * For a candidate whose input passes in a fresh process. Resolves to something that fails there on one of the
 * builds, and is an input like any other: a sequence, or an earlier input that turns out to fail by itself.
 */
async function reproduceWithHistory(target, builds, { history, status }, signal) {
    const inputs = (history && (0,sequence/* decodeSequence */.eL)(history))?.map(({ input }) => input) ?? [];
    for (const build of inputs.length > 1 ? builds : []) {
        if (!build.traits.hasReportFile || !build.traits.isMeantForFuzzing)
            continue;
        const trial = (steps) => {
            const late = AbortSignal.timeout(Math.round(Math.min(60_000, LEAST_TRIAL_MS + target.timeoutMs)));
            return (0,replay/* replay */.e)(target, build, (0,sequence/* encodeSequence */.su)(steps), AbortSignal.any([signal, late])).catch((error) => {
                if (signal.aborted || !late.aborted)
                    throw error;
                return undefined;
            });
        };
        let endsAt;
        // Each trial of a hang takes the whole timeout.
        const hasTime = () => performance.now() < (endsAt ??= performance.now() + SHORTENING_MS) && status !== 'timeout';
        const steps = await (status === 'out-of-memory'
            ? findBuildUp(inputs, trial)
            : findSequence(inputs, trial, hasTime));
        if (steps)
            return steps.length === 1 && steps[0]?.repeats === 1 ? steps[0].input : (0,sequence/* encodeSequence */.su)(steps);
    }
    return undefined;
}

// EXTERNAL MODULE: ./build/js/triage/minimize.js
var minimize = __webpack_require__(95419);
;// CONCATENATED MODULE: ./build/js/campaign/failure-log.js
// Replays failing inputs, here and on the base, and keeps one record for each distinct thing that happens.









const REPLAYS = 10;
/** Replays stop early, after two, once they have taken this long. */
const REPLAY_TIME_MS = 1000;
const TRIES_BEFORE_FLAKY = 5;
/** How many records one site gets, for one outcome on the base: of other stacks, and of tries at a flaky one. */
const MOST_RECORDS = { stacks: 24, flaky: 3 };
const VARIANTS = { executions: 2000, limitMs: 3000, timeoutMs: 250, ofEachKind: 3, inAll: 9 };
/** Inputs that the base passes, and inputs that it fails at each other place, are kept apart. */
const baseKey = (result) => result?.outcome === 'fails' ? result.crash.site.id : (result?.outcome ?? '');
const buildNamed = ({ builds }, name) => builds.find((build) => build.name === name) ?? builds[0];
class FailureLog {
    examiner;
    base;
    baseSignal;
    records;
    /** `baseSignal` may outlast the others: a failure that has been seen is compared with the base, however late. */
    constructor(examiner, base, baseSignal, inherited) {
        this.examiner = examiner;
        this.base = base;
        this.baseSignal = baseSignal;
        this.records = inherited;
    }
    /** A new array whenever anything has changed. A record keeps its index. */
    get failures() {
        return this.records;
    }
    update(index, fields) {
        this.records = this.records.map((failure, at) => (at === index ? { ...failure, ...fields } : failure));
    }
    /** For an input that failed in the engine. Resolves to the index of its record, if it has one. */
    async follow(target, candidate, signal) {
        const build = target.builds[candidate.build] ?? target.builds[0];
        // A slow input is not a bug, and memory may have been piled up by the inputs before.
        const certain = candidate.status === 'crash';
        const confirming = (0,toolchain_target/* confirmingBuilds */.wD)(target);
        const builds = confirming.includes(build) ? [build] : certain ? [...confirming, build] : [target.builds[0]];
        const seen = await this.examiner.examine(target, candidate.input, signal, builds, certain ? TRIES_BEFORE_FLAKY : 1);
        if (seen)
            return this.admit(target, candidate.input, seen, signal);
        const sequence = await reproduceWithHistory(target, builds, candidate, signal);
        const later = sequence && (await this.examiner.examine(target, sequence, signal, builds));
        if (sequence && later)
            return this.admit(target, sequence, later, signal);
        if (!certain)
            return undefined;
        const recalled = await this.examiner.recall(target, build, candidate);
        const { location } = recalled.crash;
        const isHere = ({ crash }) => (0,triage_site/* isAtSameSite */.nB)(crash, recalled.crash) ||
            (location !== undefined && crash.location !== undefined && (0,triage_crash/* placeOf */.$t)(crash.location) === (0,triage_crash/* placeOf */.$t)(location));
        if (this.records.some(isHere))
            return undefined;
        return this.add(target, candidate.input, recalled, { replays: { repeated: 0, tried: TRIES_BEFORE_FLAKY } });
    }
    /** For an input that has just failed in a fresh process. */
    async admit(target, input, seen, signal) {
        const { crash } = seen;
        const base = await this.base?.replay(target, input, crash, this.baseSignal);
        const peers = this.records.filter((other) => other.target === target.name && baseKey(other.base) === baseKey(base) && (0,triage_site/* isAtSameSite */.nB)(other.crash, crash));
        const sound = peers.filter((other) => !isFlaky(other));
        const isFull = sound.length >= MOST_RECORDS.stacks || (sound.length === 0 && peers.length >= MOST_RECORDS.flaky);
        const twin = sound.find((other) => (0,triage_crash/* stackKey */.Eg)(other.crash) === (0,triage_crash/* stackKey */.Eg)(crash)) ?? (isFull ? peers[0] : undefined);
        if (twin) {
            const index = this.records.indexOf(twin);
            this.update(index, { inputs: twin.inputs + 1 });
            return index;
        }
        // A hang that the base has too has been seen twice already.
        const isSettled = sound.length > 0 || ((0,triage_crash/* exhausts */._t)(crash.type) && base?.outcome === 'fails');
        const replays = isSettled ? { repeated: 1, tried: 1 } : await this.countRepeats(target, input, crash, signal);
        return this.add(target, input, seen, { base, replays });
    }
    async countRepeats(target, input, crash, signal) {
        const replays = { repeated: 1, tried: 1 };
        const start = performance.now();
        try {
            while (replays.tried < REPLAYS && (replays.tried < 2 || performance.now() - start < REPLAY_TIME_MS)) {
                const again = (await this.examiner.examine(target, input, signal, [buildNamed(target, crash.build.name)]))
                    ?.crash;
                replays.tried++;
                // Where a runaway input is caught varies, and by which limit; that it runs away must not.
                if (again && ((0,triage_site/* isAtSameSite */.nB)(again, crash) || ((0,triage_crash/* exhausts */._t)(again.type) && (0,triage_crash/* exhausts */._t)(crash.type))))
                    replays.repeated++;
            }
        }
        catch (error) {
            if (!signal.aborted)
                throw error;
        }
        return replays;
    }
    async minimize(target, index, limitMs, signal) {
        const { crash, minimized, base } = this.at(index);
        this.update(index, { minimizing: 'stopped' });
        // An input that the base passes must not shrink into one of the base's own.
        const accepts = async (shorter) => base?.outcome !== 'passes' || (await this.base?.replay(target, shorter, crash, signal))?.outcome !== 'fails';
        const original = { crash, build: buildNamed(target, crash.build.name) };
        const { input, finished } = await (0,minimize/* minimizeCrash */.u)(minimized, {
            examiner: this.examiner,
            target,
            original,
            limitMs,
            signal,
            accepts,
        });
        this.update(index, { minimized: input, minimizing: finished ? 'finished' : 'stopped' });
    }
    /** Mutates an input into others that crash at the same place, and sees what the base does with each kind of them. */
    async tryVariants(target, index, seed, signal) {
        const { crash, input } = this.at(index);
        this.update(index, { variants: [] });
        // The search itself is the only source of such inputs: these failures take too long to show.
        if (!this.base || (0,triage_crash/* exhausts */._t)(crash.type) || crash.type === 'memory-leak' || (0,sequence/* isSequence */.wZ)(input))
            return;
        const build = buildNamed(target, crash.build.name);
        const program = { ...(0,launch/* toProgram */.uY)(target, build), timeoutMs: Math.min(VARIANTS.timeoutMs, target.timeoutMs) };
        const use = (work) => (0,addon/* useTools */.DK)(program, VARIANTS.limitMs, signal, work);
        const { crashes } = await use((tools) => tools.explore(input, seed, VARIANTS.executions));
        const [site, ...sites] = (await use((tools) => tools.survey([input, ...crashes]))).sites;
        const alike = crashes.filter((other, at) => sites[at] === site && !other.equals(input));
        const screenings = alike.length > 0 ? await this.base.screen(target, build.name, alike, false, signal) : [];
        const rankInKind = (at) => screenings.slice(0, at).filter((own) => own === screenings[at]).length;
        const chosen = [...screenings.keys()]
            .filter((at) => rankInKind(at) < VARIANTS.ofEachKind)
            .sort((one, other) => rankInKind(one) - rankInKind(other));
        for (const variant of chosen.slice(0, VARIANTS.inAll).flatMap((at) => alike[at] ?? [])) {
            const seen = await this.examiner.examine(target, variant, signal, [build]);
            if (!seen || !(0,triage_site/* isAtSameSite */.nB)(seen.crash, crash))
                continue;
            const { base } = this.at(await this.admit(target, variant, seen, signal));
            this.update(index, { variants: [...(this.at(index).variants ?? []), ...(base ? [base] : [])] });
        }
    }
    at(index) {
        const failure = this.records[index];
        if (!failure)
            throw new RangeError(`there is no failure ${String(index)}`);
        return failure;
    }
    async add(target, input, seen, known) {
        const failure = {
            target: target.name,
            input,
            minimized: input,
            minimizing: 'waiting',
            crash: seen.crash,
            report: await seen.symbolizedReport(),
            inputs: 1,
            unsanitized: !(0,toolchain_target/* confirmingBuilds */.wD)(target).includes(seen.build),
            ...known,
        };
        this.records = [...this.records, failure];
        return this.records.length - 1;
    }
}

// EXTERNAL MODULE: ./build/js/triage/severity.js
var severity = __webpack_require__(16528);
;// CONCATENATED MODULE: ./build/js/triage/grouping.js
// From failures to bugs: which failures have one cause, which of them speaks for the rest, and under what id.






/** Splits the items into the smallest groups that keep linked ones together. */
function connect(items, linked) {
    let groups = [];
    for (const item of items) {
        const joined = groups.filter((group) => group.some((member) => linked(member, item)));
        groups = [...groups.filter((group) => !joined.includes(group)), [...joined.flat(), item]];
    }
    return groups;
}
const shareSite = (one, other) => (0,triage_site/* isAtSameSite */.nB)(one.failure.crash, other.failure.crash);
function shareCause(one, other) {
    const [first, second] = [one.failure.crash, other.failure.crash];
    return (shareSite(one, other) ||
        (first.origin !== undefined && first.origin === second.origin) ||
        (one.edit !== undefined && one.edit === other.edit && first.signature.family === second.signature.family) ||
        (one.match.certain && other.match.certain && one.match.ids.some((id) => other.match.ids.includes(id))));
}
/** Orders by each key in turn, the lowest first. */
function sortBy(items, keys) {
    const keyed = items.map((item) => ({ item, keys: keys(item) }));
    keyed.sort((one, other) => {
        const differs = one.keys.findIndex((key, index) => key !== other.keys[index]);
        return differs < 0 ? 0 : (one.keys[differs] ?? 0) < (other.keys[differs] ?? 0) ? -1 : 1;
    });
    return keyed.map(({ item }) => item);
}
const CLEAREST_FIRST = ['new', 'old', 'unproven', 'unknown', undefined];
const standing = ({ failure, attribution }) => [
    Number(isFlaky(failure)),
    CLEAREST_FIRST.indexOf(attribution?.age),
];
function chooseLeaders(group, known) {
    const best = connect(group, shareSite).flatMap((site) => sortBy(site, (suspect) => [
        ...standing(suspect),
        Number(suspect.failure.unsanitized),
        Number(suspect.failure.minimizing === 'waiting'),
        suspect.failure.minimized.length,
    ]).slice(0, 1));
    // The site that an issue tells of stays the first.
    return sortBy(best, (suspect) => {
        const { type, access, site, releasedId } = suspect.failure.crash;
        const isRecorded = known.some((bug) => (bug.site ? bug.site.id === site.id : bug.id === releasedId));
        return [
            ...standing(suspect),
            Number(!isRecorded),
            -options/* SEVERITIES */.oC.indexOf((0,severity/* severityOf */.x)(type, access)),
            site.id,
            site.statement ?? '',
        ];
    });
}
/** What a change brought is never grouped with what the base has, so that an old bug cannot hide a new one. */
function splitByAge(suspects) {
    const brought = suspects.filter(({ failure, attribution }) => attribution?.age === 'new' && !isFlaky(failure));
    const isBrought = (suspect) => brought.includes(suspect) ||
        (suspect.attribution?.age !== 'old' && brought.some((other) => shareSite(suspect, other)));
    return [suspects.filter((suspect) => !isBrought(suspect)), suspects.filter(isBrought)];
}
function groupFailures(suspects, known, rechecks) {
    const matched = suspects.map((suspect) => ({
        ...suspect,
        match: (0,triage_known/* matchKnown */.BA)(suspect.failure.crash, known, rechecks),
    }));
    const groups = splitByAge(matched).flatMap((side) => sortBy(connect(side, shareCause).map((group) => ({ group, leaders: chooseLeaders(group, known) })), ({ group, leaders }) => [
        Number(!group.some(({ match }) => match.certain && match.ids.length > 0)),
        Number(leaders[0]?.failure.crash.site.id !== leaders[0]?.failure.crash.releasedId),
        leaders[0]?.failure.crash.site.statement ?? '',
    ]));
    const taken = new Set();
    return groups.flatMap(({ group, leaders: [leader, ...others] }) => {
        if (!leader)
            return [];
        const ids = known.map(({ id }) => id);
        const knownAs = ids.filter((id) => !taken.has(id) && group.some(({ match }) => match.ids.includes(id)));
        const { site } = leader.failure.crash;
        let id = knownAs[0] ?? site.id;
        // Another bug has the id that the place gives.
        while (taken.has(id) || (knownAs.length === 0 && ids.includes(id)))
            id = (0,files/* digest */.br)('leveret-finding-2', id, site.object ?? '').slice(0, 12);
        for (const used of [id, ...knownAs])
            taken.add(used);
        return [{ id, knownAs, leaders: [leader, ...others], failures: group.map(({ failure }) => failure) }];
    });
}

;// CONCATENATED MODULE: ./build/js/campaign/findings.js
// From what was observed to bugs, and from a bug to the finding that people read.







const corruptsMemory = (failure) => !isFlaky(failure) && ['high', 'critical'].includes((0,severity/* severityOf */.x)(failure.crash.type, failure.crash.access));
/** Each input is put to the base's account or the change's first, and grouped only then. */
function identifyBugs({ failures, rechecks, records, change }) {
    // Without a sanitizer, a bug that corrupts memory kills later, innocent inputs in all sorts of places.
    const hasEchoes = failures.some(corruptsMemory);
    const onBase = crashesOnBase(failures);
    const suspects = failures
        .filter((failure) => !(hasEchoes && failure.unsanitized && isFlaky(failure)))
        .map((failure) => {
        const attribution = failure.attribution ?? (change && attribute(failure, onBase, change.edits));
        const edit = change && attribution?.age === 'new' ? blamedEdit(failure, change.files) : undefined;
        return { failure, attribution, edit };
    });
    return groupFailures(suspects, records.bugs, rechecks);
}
function findings_recordOf({ crash, minimized, minimizing }) {
    return {
        site: crash.site,
        signature: crash.signature,
        reproducer: (0,triage_known/* packInput */.mO)(minimized),
        minimal: minimizing === 'finished',
    };
}
/** Everything about a bug but its status. */
function describeBug(bug, { records, rechecks }) {
    const [{ failure }, ...others] = bug.leaders;
    const { crash } = failure;
    const sound = bug.failures.filter((own) => !isFlaky(own));
    const places = bug.leaders.flatMap((leader) => leader.failure.crash.location ?? []);
    const sites = new Map(places.map((frame) => [(0,triage_crash/* placeOf */.$t)(frame), triage_finding/* Frame */.wI.parse(frame)]));
    if (crash.location)
        sites.delete((0,triage_crash/* placeOf */.$t)(crash.location));
    const ids = [...bug.knownAs, ...sound.map((own) => own.crash.releasedId)];
    const { site, minimal } = findings_recordOf(failure);
    const otherSites = [
        ...others.filter((leader) => !isFlaky(leader.failure)).map((leader) => findings_recordOf(leader.failure)),
        ...records.bugs
            .filter(({ id }) => id === bug.id)
            .flatMap((known) => (0,triage_known/* unsettledSites */.nX)(known, bug.failures.map((own) => own.crash), rechecks)),
    ];
    return {
        id: bug.id,
        type: crash.type,
        severity: (0,severity/* severityOf */.x)(crash.type, crash.access),
        frames: crash.frames.map((frame) => triage_finding/* Frame */.wI.parse(frame)),
        targets: [...new Set((sound.length > 0 ? sound : bug.failures).map(({ target }) => target))].sort(),
        location: crash.location && triage_finding/* Frame */.wI.parse(crash.location),
        message: crash.message,
        access: crash.access && (crash.size ? `${crash.access} of size ${String(crash.size)}` : crash.access),
        allocated: crash.allocated.map((frame) => triage_finding/* Frame */.wI.parse(frame)),
        freed: crash.freed.map((frame) => triage_finding/* Frame */.wI.parse(frame)),
        replays: failure.replays,
        signature: crash.signature,
        build: crash.build,
        sites: [...sites.values()],
        aliases: [...new Set(ids)].filter((id) => id !== bug.id).sort(),
        withoutInstrumentation: failure.withoutInstrumentation,
        notes: [],
        inputOf: failure.target,
        input: failure.input,
        minimized: failure.minimized,
        report: failure.report,
        record: { site, minimal, ...(otherSites.length > 0 && { others: otherSites }) },
        knownAs: bug.knownAs,
    };
}

;// CONCATENATED MODULE: ./build/js/campaign/investigation.js









const CLEAN_REPLAYS_FOR_A_FIX = 5;
const TRIES_FOR_A_GIVEN_INPUT = 3;
/** Sorting takes a core from the search, so while that runs, candidates gather for this long. */
const SCREENING_PAUSE_MS = 400;
const SCREENED_AT_ONCE = { crashes: 256, slow: 4 };
const MOST_VARIANT_SEARCHES = 12;
const investigation_laneOf = (kind) => ((0,triage_crash/* exhausts */._t)(kind ?? '') ? 'slow' : 'crashes');
/** Passing proves nothing without the sanitizer that saw the bug. */
function canProveFix(target, { sanitizer = 'none', signature }) {
    const sanitizers = target.builds.flatMap(({ name }) => name.split('-'));
    return ((target.builds[0].isMemorySafe === true ||
        sanitizer.split('-').every((name) => name === 'none' || sanitizers.includes(name))) &&
        (signature?.family !== 'memory-leak' || target.detectLeaks));
}
class Investigation {
    setup;
    log;
    queue = new CandidateQueue((target) => this.isScreened(target));
    rechecks = [];
    pendingRechecks = { crashes: [], slow: [] };
    working = new Map();
    confirmed = new Set();
    broken = new Set();
    nextScreening = { crashes: 0, slow: 0 };
    /** For the work that a pull request's verdict depends on. */
    essential;
    provisional;
    variantSearches = 0;
    finishing = false;
    defect;
    constructor(setup) {
        this.setup = setup;
        this.essential = setup.base ? setup.overtime : setup.deadline;
        this.log = new FailureLog(setup.examiner, setup.base, setup.overtime, setup.inherited);
        for (const bug of setup.records.bugs)
            this.planRechecks(bug);
    }
    observations() {
        const { records, change } = this.setup;
        return { failures: this.log.failures, rechecks: [...this.rechecks], records, change };
    }
    bugCount() {
        return this.bugs().length;
    }
    /** Starts whatever is due, with or without new candidates. */
    add(target, candidates) {
        for (const candidate of this.broken.has(target) ? [] : candidates)
            this.queue.add(target, candidate);
        this.wake();
    }
    /** An input that is said to fail. Resolves to the index of its failure, or to nothing if it passes. */
    async examineGiven(target, input) {
        const { examiner, deadline } = this.setup;
        const seen = await examiner.examine(target, input, deadline, undefined, TRIES_FOR_A_GIVEN_INPUT);
        return seen && this.log.admit(target, input, seen, deadline);
    }
    /** Resolves when there is nothing left to do, or no time to do it in. */
    async idle() {
        this.finishing = true;
        // One lane's work can make work for the other.
        for (let before; before !== this.log.failures || this.working.size > 0;) {
            before = this.log.failures;
            this.wake();
            await Promise.all(this.working.values());
        }
        this.finishing = false;
        if (this.defect)
            throw this.defect.error;
    }
    unexamined() {
        return this.queue.unexamined();
    }
    wake() {
        for (const lane of ['crashes', 'slow']) {
            if (this.working.has(lane))
                continue;
            this.working.set(lane, this.work(lane).finally(() => this.working.delete(lane)));
        }
    }
    async work(lane) {
        for (let task = this.nextTask(lane); task && !this.defect; task = this.nextTask(lane)) {
            try {
                if (!this.broken.has(task.target))
                    await task.run();
            }
            catch (error) {
                if (error instanceof errors/* LeveretError */.o9)
                    this.giveUp(task.target, error);
                else if (!this.setup.deadline.aborted)
                    this.defect ??= { error };
                else if (error !== this.setup.deadline.reason && error !== this.setup.overtime.reason)
                    this.defect ??= { error };
            }
        }
    }
    giveUp(target, error) {
        this.broken.add(target);
        this.queue.abandon(target);
        this.setup.onBrokenTarget(target, error);
    }
    nextTask(lane) {
        if (this.essential.aborted)
            return undefined;
        const isLate = this.setup.deadline.aborted;
        // Outside a pull request, a known hang must be seen to be the same before another is taken for a new one.
        const recheck = () => (isLate ? undefined : this.pendingRechecks[lane].shift());
        return ((lane === 'slow' && !this.setup.base ? recheck() : undefined) ??
            this.examination(this.queue.untouched(lane), lane === 'crashes') ??
            this.screening(lane) ??
            this.inquiry(lane) ??
            recheck() ??
            (isLate ? undefined : (this.minimizing(lane) ?? this.examination(this.queue.promising(lane), false))));
    }
    examination(own, isEssential) {
        const signal = isEssential || own?.screening === 'passes' ? this.essential : this.setup.deadline;
        const [candidate] = own?.candidates.sort((one, other) => one.input.length - other.input.length) ?? [];
        if (!own || !candidate || signal.aborted)
            return undefined;
        const run = async () => {
            const before = this.log.failures;
            const index = await this.log.follow(own.target, candidate, signal);
            const isNews = index !== undefined && !before.some(({ crash }) => (0,triage_site/* isAtSameSite */.nB)(crash, this.log.at(index).crash));
            own.candidates = own.candidates.filter((other) => other !== candidate);
            own.examined++;
            own.fruitless = isNews ? 0 : own.fruitless + 1;
        };
        return { target: own.target, run };
    }
    /** Once the base has run one of a target's inputs, it is built, and can take them all. */
    isScreened({ name }) {
        return this.log.failures.some(({ target, base }) => target === name && (base?.outcome === 'passes' || base?.outcome === 'fails'));
    }
    screening(lane) {
        const { base, deadline } = this.setup;
        const isDue = this.finishing || performance.now() >= this.nextScreening[lane];
        const own = base && isDue && (lane === 'crashes' || !deadline.aborted) ? this.queue.unscreened(lane) : undefined;
        if (!base || !own)
            return undefined;
        const run = async () => {
            const batch = own.candidates.slice(0, SCREENED_AT_ONCE[lane]);
            const inputs = batch.map(({ input }) => input);
            const build = own.target.builds[batch[0]?.build ?? 0]?.name ?? '';
            const screenings = await base.screen(own.target, build, inputs, batch[0]?.leaked ?? false, this.essential);
            for (const [at, candidate] of own.candidates.splice(0, screenings.length).entries())
                this.queue.add(own.target, candidate, screenings[at]);
            if (!this.queue.unscreened(lane))
                this.nextScreening[lane] = performance.now() + SCREENING_PAUSE_MS;
            else if (own.candidates.length > 0)
                this.nextScreening[lane] = performance.now() + SCREENING_PAUSE_MS / 4;
        };
        return { target: own.target, run };
    }
    bugs() {
        const { failures } = this.log;
        if (this.provisional?.of !== failures)
            this.provisional = { of: failures, bugs: identifyBugs(this.observations()) };
        return this.provisional.bugs;
    }
    /** The failures that speak for the bugs as they stand, those that may be new first. */
    leadersIn(lane) {
        const leaders = this.bugs().flatMap((bug) => bug.leaders.flatMap((leader, rank) => {
            const { failure, attribution } = leader;
            const target = this.setup.targets.find(({ name }) => name === failure.target);
            if (!target || this.broken.has(target) || isFlaky(failure) || investigation_laneOf(failure.crash.type) !== lane)
                return [];
            const order = 2 * Number(attribution?.age === 'old') + Number(rank > 0);
            return [{ ...leader, target, index: this.log.failures.indexOf(failure), order }];
        }));
        return leaders.sort((one, other) => one.order - other.order);
    }
    /** What may yet change a finding's status, or join two findings. */
    inquiry(lane) {
        const { log, essential, setup } = this;
        for (const { failure, attribution, index, target } of this.leadersIn(lane)) {
            if (attribution?.age === 'old' || failure.attribution)
                continue;
            if (failure.replays.tried === 1 && !this.confirmed.has(index)) {
                this.confirmed.add(index);
                const run = async () => {
                    log.update(index, { replays: await log.countRepeats(target, failure.input, failure.crash, essential) });
                };
                return { target, run };
            }
            if (!attribution || !setup.change)
                continue;
            if (needsVariants(failure, attribution, setup.change.edits) && this.variantSearches < MOST_VARIANT_SEARCHES) {
                this.variantSearches++;
                return { target, run: () => log.tryVariants(target, index, setup.seed, essential) };
            }
            if (attribution.age === 'new' && !failure.hunks && (failure.minimizing !== 'waiting' || setup.deadline.aborted)) {
                const run = async () => {
                    log.update(index, { hunks: await setup.hunksReached(target, failure.minimized) });
                };
                return { target, run };
            }
        }
        return undefined;
    }
    minimizing(lane) {
        const { minimizeMs, deadline } = this.setup;
        // An old hang is not worth a pull request's time.
        const waiting = this.leadersIn(lane).filter(({ failure, attribution }) => failure.minimizing === 'waiting' && (lane === 'crashes' || attribution?.age !== 'old'));
        const [first] = waiting;
        if (!first || !minimizeMs)
            return undefined;
        return {
            target: first.target,
            run: () => this.log.minimize(first.target, first.index, minimizeMs(waiting.length), deadline),
        };
    }
    planRechecks(bug) {
        const { targets, examiner, deadline } = this.setup;
        for (const [site, known] of (0,triage_known/* sitesOf */.Yc)(bug).entries()) {
            const input = (0,triage_known/* reproducerOf */.fI)(known);
            for (const target of targets.filter(({ name }) => input && bug.targets.includes(name))) {
                const run = async () => {
                    const seen = input && (await examiner.examine(target, input, deadline, target.builds, CLEAN_REPLAYS_FOR_A_FIX));
                    const conclusive = canProveFix(target, bug);
                    this.rechecks.push({ bug: bug.id, site, target: target.name, crash: seen?.crash, conclusive });
                    if (!input || !seen)
                        return;
                    const index = await this.log.admit(target, input, seen, deadline);
                    const { minimizing, minimized } = this.log.at(index);
                    // The search may have met the bug first, with a longer input. Against a base, each input has its own result.
                    const adopts = minimizing === 'waiting' && (minimized.equals(input) || !this.setup.base);
                    if (adopts && input.length <= minimized.length)
                        this.log.update(index, { minimized: input, minimizing: known.minimal ? 'finished' : 'waiting' });
                };
                this.pendingRechecks[investigation_laneOf(known.signature?.family)].push({ target, run });
            }
        }
    }
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
;// CONCATENATED MODULE: ./build/js/gate/policy.js


const KINDS = { timeout: 'timeouts', 'memory-leak': 'leaks', 'out-of-memory': 'memory' };
/** A finding fails the run when it has one of the statuses, is of one of the kinds, and is severe enough. */
function failsRun({ status, type, severity, ignored }, terms = []) {
    if (ignored !== undefined || terms.includes('never'))
        return false;
    const among = (group) => terms.filter((term) => group.includes(term));
    const statuses = [
        ...among(options/* FAIL_STATUSES */.SK),
        ...(terms.includes('any') ? options/* FAIL_STATUSES */.SK.filter((name) => name !== 'flaky') : []),
    ];
    const kinds = among(options/* FAIL_KINDS */.DX);
    const severities = among(options/* SEVERITIES */.oC);
    return ((statuses.length > 0 ? statuses : ['new']).includes(status) &&
        (kinds.length === 0 || kinds.includes(KINDS[type] ?? 'crashes')) &&
        (severities.length === 0 ||
            options/* SEVERITIES */.oC.slice(0, options/* SEVERITIES */.oC.indexOf(severity) + 1).some((level) => severities.includes(level))));
}
/** The reason that leveret.yml gives for ignoring the finding, if it does. */
function reasonToIgnore({ id, aliases, location, frames }, rules) {
    const names = [location, frames[0]].flatMap((frame) => frame ? [frame.function, frame.function.replace(/.*::/, '')] : []);
    const matches = (pattern) => names.some((name) => name === pattern || picomatch.isMatch(name, pattern.replace(/\(\)$/, '')));
    return rules.find((rule) => [id, ...aliases].includes(rule.id?.toLowerCase() ?? '') ||
        (rule.function !== undefined && matches(rule.function)))?.reason;
}

;// CONCATENATED MODULE: ./build/js/campaign/judge.js
// The only code that sets a status or a verdict. It is a pure function of the plan and the evidence.









/** A bug that was fixed and has come back is not known, but new. */
function isKnown({ knownAs }, { issues }) {
    return knownAs.some((id) => issueFor(issues, id)?.state !== 'fixed');
}
function statusOf(bug, records) {
    const [{ failure, attribution }] = bug.leaders;
    if (isFlaky(failure))
        return 'flaky';
    // What the base did counts for more than what an earlier run recorded.
    if (!attribution || attribution.obstacle !== undefined)
        return isKnown(bug, records) ? 'known' : 'new';
    return attribution.age === 'old' ? 'preexisting' : attribution.age === 'unproven' ? 'unproven' : 'new';
}
function notesOn(bug, status, given) {
    const [{ failure, attribution }] = bug.leaders;
    const shownBy = bug.failures.reduce((sum, { inputs }) => sum + inputs, 0);
    return [
        attribution &&
            status !== 'flaky' &&
            (status === 'known'
                ? `The base could not be asked: ${attribution.obstacle ?? ''}. An earlier run saw this bug.`
                : attribution.why),
        (0,sequence/* describeSequence */.dA)(failure.minimized),
        given && `${(0,host_log/* plural */.LS)(shownBy, 'input')} of ${String(given.failures.length + given.left)} showed it.`,
        failure.withoutInstrumentation === false && 'It does not repeat in a build without fuzzing instrumentation.',
    ].filter((note) => typeof note === 'string');
}
/** A bug that has come back has another cause than the one on its record. */
function withCause(finding, { records, bisections }) {
    const isOnRecord = finding.status !== 'new' && issueFor(records.issues, finding.id)?.state !== 'fixed';
    const recorded = isOnRecord ? records.bugs.find(({ id }) => id === finding.id)?.cause : undefined;
    const cause = bisections?.cause[finding.id] ?? recorded;
    return cause ? { ...finding, introduced: cause.found, record: { ...finding.record, cause } } : finding;
}
function judgeFindings(plan, seen) {
    const findings = identifyBugs(seen).map((bug) => {
        const status = statusOf(bug, seen.records);
        const described = withCause({ ...describeBug(bug, seen), status, notes: notesOn(bug, status, seen.given) }, seen);
        const finding = {
            ...described,
            ignored: reasonToIgnore(described, plan.ignore),
            issue: issueFor(seen.records.issues, bug.id)?.url,
        };
        const { age, obstacle } = bug.leaders[0].attribution ?? {};
        const wouldFail = failsRun(finding, plan.failOn);
        const undecided = wouldFail && status === 'new' && age === 'unknown' ? obstacle : undefined;
        return { ...finding, bug, undecided, fails: wouldFail && undecided === undefined };
    });
    const rank = ({ fails, severity }) => Number(fails) * options/* SEVERITIES */.oC.length + options/* SEVERITIES */.oC.indexOf(severity);
    return findings.sort((one, other) => rank(other) - rank(one) || (one.id < other.id ? -1 : 1));
}
function targetError(plan, target, findings, cancelled) {
    const { name, failure, idleHarness, unexamined } = target;
    if (failure !== undefined)
        return failure;
    // A crash that there was no time to look at must not become a pass.
    const unseen = findings.length === 0 ? unexamined?.crashes : plan.comparesWithBase && unexamined?.suspicious;
    if (unexamined && unseen && !cancelled)
        return `${name}: the time ran out before ${(0,host_log/* plural */.LS)(unseen, 'failing input')} could be replayed. Run "leveret triage" on ${unexamined.folder}, or allow more time.`;
    if (idleHarness !== undefined && !findings.some(({ targets }) => targets.includes(name)))
        return `${name} runs none of the project's code: no input got out of ${idleHarness}. Make the harness call the code to test, and compile any C or C++ in that code with $CFLAGS or $CXXFLAGS.`;
    return undefined;
}
/** Why the run as a whole did not do its job. */
function runError(plan, evidence) {
    const { targets, records, given } = evidence;
    if (given && given.left > 0)
        return `Stopped with ${(0,host_log/* plural */.LS)(given.left, 'input')} not yet replayed.`;
    if (evidence.cancelled && plan.mode)
        return 'The run was cancelled before its time was up.';
    if (evidence.handOverFailed)
        return "This shard's results could not be handed to the merging job.";
    if (evidence.mergedShards === 0)
        return 'No shard has left a result to merge, so nothing is known to have been fuzzed. Check that the shards ran, with the same store.';
    if (!plan.replaysAll)
        return undefined;
    if (targets.every(({ seeds, failure }) => seeds === 0 && !failure) && records.bugs.length === 0)
        return 'There is nothing to replay: no stored corpus, no seeds and no known reproducer. Run in nightly mode first, or set seeds.';
    const unfinished = targets.find(({ finished }) => !finished);
    return (unfinished && `The time ran out before all the inputs of ${unfinished.name} were replayed. Give the run more time.`);
}
function untestedError({ targets }, findings) {
    const idle = targets.find(({ executions }) => executions === 0);
    if (idle)
        return `No input was executed on ${idle.name}, so nothing is known of it. Give the run more time.`;
    const futile = targets.find(({ name, statistics, seconds, coverage }) => statistics.edges === 0 &&
        seconds > 0 &&
        coverage !== 'blind' &&
        !findings.some((one) => one.targets.includes(name)));
    return (futile &&
        `No input ran to its end on ${futile.name}: each was too slow, or the harness returned -1. Give it valid seeds, or more time.`);
}
function reasonToPass({ targets, untouched, given }, findings) {
    const executions = targets.reduce((sum, target) => sum + target.executions, 0);
    const effort = `${(0,host_log/* plural */.LS)(executions, 'execution')} of ${targets.length === 1 ? (targets[0]?.name ?? '') : (0,host_log/* plural */.LS)(targets.length, 'target')}`;
    if (findings.length > 0) {
        const labels = findings.map(({ status, ignored }) => (ignored === undefined ? status : 'ignored'));
        const counts = [...new Set(labels)].map((label) => `${String(labels.filter((own) => own === label).length)} ${label}`);
        return `No finding fails the run, after ${effort}: ${counts.join(', ')}.`;
    }
    if (given)
        return `None of ${(0,host_log/* plural */.LS)(given.failures.length, 'input')} fails.`;
    return untouched === undefined
        ? `No bug was found in ${effort}.`
        : `The change leaves every target as it was (${untouched}), so the corpus was only replayed.`;
}
function decide(plan, evidence, findings, [firstTargetError]) {
    const failing = findings.filter(({ fails }) => fails);
    if (failing[0]) {
        const count = (0,host_log/* plural */.LS)(failing.length, failing.every(({ status }) => status === 'new') ? 'new bug' : 'bug');
        return {
            verdict: 'fail',
            reason: `Found ${count}${failing.length > 1 ? ', the worst a' : ':'} ${plan.secret ? failing[0].type : (0,triage_finding/* headline */.Pl)(failing[0])}.`,
        };
    }
    const open = findings.find(({ undecided }) => undecided !== undefined);
    const error = runError(plan, evidence) ??
        (open &&
            `Found a ${open.type}, but cannot tell whether the change brought it, because the base could not be asked: ${open.undecided ?? ''}.`) ??
        firstTargetError ??
        untestedError(evidence, findings);
    return error ? { verdict: 'error', reason: error } : { verdict: 'pass', reason: reasonToPass(evidence, findings) };
}
function judge(plan, evidence) {
    const findings = judgeFindings(plan, evidence);
    const targetErrors = new Map(evidence.targets.flatMap((target) => {
        const error = targetError(plan, target, findings, evidence.cancelled);
        return error === undefined ? [] : [[target.name, error]];
    }));
    // A reproducer that passes on a broken target proves nothing.
    const provable = evidence.records.bugs.filter(({ targets }) => !targets.some((name) => targetErrors.has(name)));
    return {
        ...decide(plan, evidence, findings, targetErrors.values()),
        findings,
        fixed: new Set(provable.filter((bug) => (0,triage_known/* isFixed */.zZ)(bug, evidence.rechecks)).map(({ id }) => id)),
        outdated: new Set(provable.filter((bug) => (0,triage_known/* isSiteFixed */.Wu)(bug, 0, evidence.rechecks)).map(({ id }) => id)),
        targetErrors,
    };
}

// EXTERNAL MODULE: ./build/js/engine/types.js
var types = __webpack_require__(59856);
;// CONCATENATED MODULE: ./build/js/gate/base.js
// Asks the pull request's base what it does with inputs: one at a time with a full report, or many at once.




/** How often the base must pass an input. A race needs more luck to show. */
const TRIES = { usual: 3, race: 10 };
const SCREENING = { limitMs: 2000, timeoutMs: 500 };
/** An input just past a limit here may be just short of it on the base by chance, so the base gets less. */
function withMargin(target, { type }) {
    if (!(0,triage_crash/* exhausts */._t)(type))
        return target;
    return { ...target, timeoutMs: target.timeoutMs / 2, memoryBytes: Math.floor(target.memoryBytes * 0.8) };
}
class Base {
    source;
    explain;
    /** `source` is the base, or why there is none. `explain` gets what a failed build or start printed. */
    constructor(source, explain) {
        this.source = source;
        this.explain = explain;
    }
    /** On the same kind of build that showed `crash`. */
    async replay(target, input, crash, signal) {
        const { source } = this;
        if (source instanceof errors/* LeveretError */.o9)
            return { outcome: 'unavailable', why: source.message };
        try {
            const before = await source.counterpart(target, crash.build.name);
            if (!before)
                return { outcome: 'lacks-target' };
            const tries = crash.type === 'data-race' ? TRIES.race : TRIES.usual;
            const seen = await (await source.examiner()).examine(withMargin(before, crash), input, signal, before.builds, tries);
            return seen ? { outcome: 'fails', crash: seen.crash } : { outcome: 'passes' };
        }
        catch (error) {
            if (!(error instanceof errors/* LeveretError */.o9))
                throw error;
            this.explain(error);
            return { outcome: 'unavailable', why: error.message };
        }
    }
    /** What the base's fork server does with the first of the inputs, as many as there is time for, and at least one. */
    async screen(target, buildName, inputs, checkLeaks, signal) {
        const { source } = this;
        const unsorted = inputs.map(() => 'passes');
        if (source instanceof errors/* LeveretError */.o9)
            return unsorted;
        try {
            // Sorting is not worth a build of its own.
            const before = await source.counterpart(target, source.hasBuild(buildName) ? buildName : target.builds[0].name);
            if (!before)
                return unsorted;
            const program = {
                ...(0,launch/* toProgram */.uY)(before, before.builds[0], checkLeaks ? 'leak-check' : 'fuzz'),
                timeoutMs: Math.min(SCREENING.timeoutMs, target.timeoutMs / 2),
            };
            const { statuses, sites } = await (0,addon/* useTools */.DK)(program, SCREENING.limitMs, signal, (tools) => tools.survey(inputs, { checkLeaks }));
            const sorted = statuses.map((status, index) => (status === 'ok' ? 'passes' : [status, sites[index]].join()));
            return sorted.length > 0 ? sorted : unsorted;
        }
        catch (error) {
            if (!(error instanceof errors/* LeveretError */.o9))
                throw error;
            return unsorted;
        }
    }
}

;// CONCATENATED MODULE: ./build/js/gate/change.js


/** A reused workspace and a re-run event both remember an old base. The bugs that came since are not the change's. */
async function findBase(repository, { named, defaultBranch, ci }) {
    const inCi = ci.system !== 'local';
    if (named)
        return repository.forkPoint(await repository.obtain(named, inCi && named.startsWith('origin/')));
    const { baseCommit, baseBranch, headCommit } = ci.pullRequest ?? {};
    const [first, second, ...more] = await repository.parentsOfHead();
    if (first && second && second === headCommit && more.length === 0)
        return repository.obtain(first);
    const forkFromBranch = async () => repository.forkPoint(await repository.obtain(`origin/${baseBranch ?? defaultBranch ?? 'HEAD'}`, inCi));
    if (!baseCommit)
        return forkFromBranch();
    const stated = await repository.forkPoint(await repository.obtain(baseCommit));
    if (!baseBranch || stated === first)
        return stated;
    const current = await forkFromBranch().catch(() => stated);
    // A branch that has taken the change in already is no base for it.
    const isLater = current !== (await repository.commitOf('HEAD')) &&
        (await repository.line('merge-base', stated, current)) === stated;
    return isLater ? current : stated;
}
/** A base that cannot be found does not stop the fuzzing: it matters only if there is a finding. */
async function findChange(repository, question, ours) {
    try {
        if (!repository)
            throw new errors/* LeveretError */.o9('the project is not in a git checkout');
        const base = await findBase(repository, question);
        const files = await (0,diff/* readChanges */.St)(repository, base, ours);
        return { change: { base, files, edits: await (0,diff/* readChanges */.St)(repository, base, ours, 'ignored') } };
    }
    catch (error) {
        if (!(error instanceof errors/* LeveretError */.o9))
            throw error;
        return { change: { base: undefined, files: [], edits: [] }, problem: error };
    }
}

// EXTERNAL MODULE: ./build/js/gate/revision.js
var revision = __webpack_require__(80271);
// EXTERNAL MODULE: ./build/js/host/elf.js
var host_elf = __webpack_require__(27124);
// EXTERNAL MODULE: ./build/js/host/libraries.js
var libraries = __webpack_require__(48714);
;// CONCATENATED MODULE: ./build/js/gate/untouched.js
// Proof that a change alters nothing that a target loads or reads. Without it, the change is fuzzed.











const DOCUMENT = /\.(md|markdown|rst|adoc)$|(^|\/)(README|LICEN[CS]E|COPYING|AUTHORS|NEWS|CHANGELOG|CHANGES)(\.txt)?$/i;
/** What a target can run in this way is not known until it has. */
const RUNS_MORE = /\b(dlm?open|lt_dlopen\w*|popen|system|exec[lv]p?e?|posix_spawnp?)\s*\(/;
/** The words by which a program or a build could get at a file: its name, a pattern for it, or its folder. */
function namesFor(path) {
    const ending = /\.\w+$/.exec(path)?.[0];
    const folder = path.includes('/') ? (0,external_node_path_.basename)((0,external_node_path_.dirname)(path)) : undefined;
    return [(0,external_node_path_.basename)(path), ...(ending ? [`*${ending}`, `"${ending}"`] : []), ...(folder ? [folder] : [])];
}
async function areNamedOnlyByDocuments({ repository, command }, paths) {
    const names = [...new Set(paths.flatMap(namesFor))];
    const patterns = names.flatMap((name) => ['-e', name]);
    const { status, stdout } = await repository.git(['grep', '-lzFw', '--untracked', ...patterns, '--']);
    const namers = stdout.toString().split('\0').filter(Boolean);
    return (!names.some((name) => command.includes(name)) &&
        (status === 0 || status === 1) &&
        namers.every((path) => DOCUMENT.test(path)));
}
/** Whether the settings hand a changed file to a target, as a seed, a dictionary, a mutator or an argument. */
function isHandedOver({ repository, targets }, path) {
    return targets.some(({ target: { values, args } }) => [values.seeds, values.dict, values.mutator]
        .flat()
        .some((own) => own && (0,files/* isInside */.FK)(own, (0,external_node_path_.join)(repository.root, path))) ||
        [...args, ...Object.values(values.env ?? {})].some((word) => namesFor(path).some((name) => word.includes(name))));
}
/** Whether a target's own code could open a changed file that is not compiled into it, or run another program. */
function reachesOut({ targets, sources }, paths) {
    return targets.some(({ target: { builds }, modules }) => {
        const recorded = modules.flatMap(line_table/* sourceFilesOf */.u).filter((path) => !(0,languages_all/* isSystemSource */.rx)(path));
        const compiled = new Set(recorded.map((path) => sources.fileOf(builds[0], path)));
        const names = paths.filter((path) => !compiled.has(path)).flatMap(namesFor);
        const reaches = (text = '') => RUNS_MORE.test(text) ||
            (text.replace(/^\s*#\s*include.*/gm, '').match(/"(?:[^"\\\n]|\\.)*"/g) ?? []).some((literal) => names.some((name) => literal.includes(name)));
        return recorded.length === 0 || recorded.some((path) => reaches(sources.textOf(builds[0], path)));
    });
}
/** A hash of all that lies beside a program and all that it is linked with: of code, what is loaded. */
async function outputHash(build) {
    const folder = (0,external_node_path_.dirname)(build.path);
    const beside = (0,files/* listFiles */.CS)(folder, true).filter((path) => !(0,external_node_path_.relative)(folder, path).includes('.leveret/'));
    const parts = [...beside, ...(await (0,libraries/* linkedLibraries */.z)(build.path))].flatMap((path) => {
        if ((0,line_watcher/* isSystemLibrary */.Xo)(path))
            return [path];
        const elf = host_elf/* Elf */.WR.open(path);
        const loaded = elf?.sections.filter(({ flags, name }) => flags & host_elf/* SECTION_ALLOCATED */.yR && !name.startsWith('.note'));
        const contents = loaded?.map((section) => `${String(section.size)} ${(0,companions/* withRecordedPaths */.vo)(build, elf?.bytesOf(section).toString('latin1') ?? '')}`);
        return [(0,external_node_path_.basename)(path), (0,files/* digest */.br)(...(contents ?? [(0,external_node_fs_.readFileSync)(path)]))];
    });
    return (0,files/* digest */.br)(...parts);
}
async function buildsTheSame({ base, targets }) {
    const compared = new Set();
    for (const { target } of targets) {
        const [primary] = target.builds;
        const before = await base.counterpart(target, primary.name);
        if (!before)
            return false;
        const key = [(0,external_node_path_.dirname)(primary.path), ...(await (0,libraries/* linkedLibraries */.z)(primary.path))].join();
        if (compared.has(key))
            continue;
        compared.add(key);
        if ((await outputHash(before.builds[0])) !== (await outputHash(primary)))
            return false;
    }
    return true;
}
/** Why the change cannot have altered any target, if that can be shown. Ask only when no compiled line changed. */
async function proveUntouched(question) {
    if (question.files.length === 0)
        return 'nothing differs from the base';
    const paths = [...new Set(question.files.flatMap(({ path, oldPath }) => [path ?? [], oldPath ?? []].flat()))];
    // Any other file may be data or settings, which make the same program behave in another way.
    if (!paths.every((path) => DOCUMENT.test(path) || (0,diff/* isCode */._m)(path)))
        return undefined;
    if (paths.some((path) => isHandedOver(question, path)))
        return undefined;
    if (paths.every((path) => DOCUMENT.test(path)) && (await areNamedOnlyByDocuments(question, paths)))
        return 'only documents changed';
    try {
        return !reachesOut(question, paths) && (await buildsTheSame(question))
            ? 'the base compiles to the same code'
            : undefined;
    }
    catch (error) {
        if (error instanceof errors/* LeveretError */.o9)
            return undefined;
        throw error;
    }
}

// EXTERNAL MODULE: ./build/js/campaign/project.js
var project = __webpack_require__(62952);
;// CONCATENATED MODULE: ./build/js/campaign/pull-request.js
// Gathers what concerns a change: its base, where in each target it lies, and which of its lines the inputs reach.














/** Enough of the corpus to make a target load its plugins. */
const INPUTS_TO_LOAD_WITH = 64;
const pull_request_WATCHING_MS = 2000;
class PullRequest {
    change;
    problem;
    context;
    revision;
    modules = new Map();
    constructor(change, problem, context) {
        this.change = change;
        this.problem = problem;
        this.context = context;
    }
    /** Before the build, so that nothing which that writes is taken for a part of the change. */
    static async read(repository, context) {
        const { settings, ci, budget, log } = context;
        const question = { named: settings.values.base, defaultBranch: settings.values['default-branch'], ci };
        const { change, problem } = await budget.excluding(async () => findChange(repository, question, (await (0,project/* describeProject */.dU)(settings)).excluded));
        if (change.base)
            log.info(`Comparing with ${change.base.slice(0, 10)}: ${(0,host_log/* plural */.LS)(change.files.length, 'file')} changed`);
        if (problem) {
            log.warn(`The base is not available, so the search is not aimed and a finding cannot be compared: ${(0,errors/* asClause */.eI)(problem)}. Check out with more history, or set base.`);
            log.quote(problem.detail);
        }
        return new PullRequest(change, problem, context);
    }
    /** The base is built the first time that a question needs it. */
    openBase(checkout) {
        const { change, context } = this;
        const changed = change.files.flatMap(({ oldPath }) => oldPath ?? []);
        const compiling = (work) => context.budget.compiling(work);
        if (checkout && change.base)
            this.revision = new revision/* Revision */.A(change.base, 'the base', changed, checkout, { ...context, compiling });
        let explained = context.secret;
        return new Base(this.revision ?? this.problem ?? new errors/* LeveretError */.o9('there is no project to build'), ({ detail }) => {
            if (!explained)
                context.log.quote(detail.slice(-4000));
            explained = true;
        });
    }
    /** The names of the files that the change adds or edits, as inputs: any of them may be a new seed. */
    changedInputs(root) {
        const paths = this.change.files.flatMap(({ path }) => (path ? [(0,external_node_path_.join)(root, path)] : []));
        const isInput = (path) => (0,external_node_fs_.existsSync)(path) && (0,external_node_fs_.statSync)(path).isFile() && (0,external_node_fs_.statSync)(path).size <= types/* MAX_INPUT_BYTES */.su;
        return new Set(paths.filter(isInput).map((path) => (0,corpus_inputs/* nameOf */.Vb)((0,external_node_fs_.readFileSync)(path))));
    }
    async aim(run, sources) {
        if (this.change.files.length === 0 || run.error)
            return undefined;
        const modules = await (0,line_watcher/* modulesOf */.XG)(run.target, run.sampleOfSeeds(INPUTS_TO_LOAD_WITH), this.context.signal);
        this.modules.set(run, modules);
        return aimAt(run.target, modules, this.change.files, sources);
    }
    /** Why the change cannot have altered any target, where that can be shown. */
    async proveUntouched(runs, checkout, sources) {
        const { revision: base, change } = this;
        if (!base || runs.some(({ aim, error }) => error !== undefined || changedLinesOf(aim).length > 0))
            return undefined;
        const targets = runs.map((run) => ({ target: run.target, modules: this.modules.get(run) ?? [] }));
        const { repository, project } = checkout;
        return this.context.budget.excluding(() => proveUntouched({ repository, files: change.files, command: project.command, base, targets, sources }));
    }
    /** The search waits for this, so that compiling the base takes none of its time. */
    async baseSettled() {
        await this.revision?.settled();
    }
    close() {
        this.revision?.close();
    }
}
async function hunksReached(aim, input) {
    const lines = aim ? await reachedLines(aim, [input], pull_request_WATCHING_MS).catch(() => []) : [];
    return [...new Set(lines.flatMap(({ hunk }) => hunk ?? []))];
}
/** Which of a target's changed lines the corpus and the failing inputs reach. */
async function measureReach({ aim, corpus, target, error }, failures, limitMs) {
    if (!aim)
        return undefined;
    const failing = failures.filter((failure) => failure.target === target.name && !(0,triage_crash/* exhausts */._t)(failure.crash.type));
    const inputs = [...failing.map(({ input }) => input), ...corpus.inputs.values()];
    const reached = new Set(error ? [] : await reachedLines(aim, inputs, limitMs).catch(() => []));
    const onStacks = new Set(failing.flatMap(({ crash }) => crash.frames.map(triage_crash/* placeOf */.$t)));
    return changedLinesOf(aim).map((aimed) => ({
        file: aimed.file,
        line: aimed.line,
        reached: reached.has(aimed) || onStacks.has((0,triage_crash/* placeOf */.$t)(aimed)),
    }));
}

// EXTERNAL MODULE: ./build/js/toolchain/flavour.js
var toolchain_flavour = __webpack_require__(81151);
;// CONCATENATED MODULE: ./build/js/campaign/second-opinion.js
// Rules our own instrumentation out as the cause of a new finding, where one more build is cheap.




const LONGEST_REPLAY_MS = 10_000;
async function tryWithoutInstrumentation(plan, investigation, { builder, examiner, targets }, { settings, budget, signal }) {
    const { log } = investigation;
    const indexes = judgeFindings(plan, investigation.observations())
        .filter(({ status, type, withoutInstrumentation: tried }) => status === 'new' && type !== 'timeout' && tried === undefined)
        .map(({ bug }) => log.failures.indexOf(bug.leaders[0].failure));
    const limit = () => {
        const leftMs = Math.max(0, Math.min(LONGEST_REPLAY_MS, budget.remaining() + budget.graceMs * 1.3));
        return AbortSignal.any([signal, AbortSignal.timeout(Math.round(leftMs))]);
    };
    for (const flavour of (0,toolchain_flavour/* sanitizerFlavours */.ME)(settings.values.sanitizers)) {
        const own = indexes.filter((index) => log.at(index).crash.build.name === flavour.name);
        if (own.length === 0 || !builder.affordsAnother() || signal.aborted)
            continue;
        try {
            const programs = await budget.compiling(() => builder.buildFlavour((0,toolchain_flavour/* withoutInstrumentation */.Vn)(flavour)));
            for (const index of own) {
                const { target: name, minimized, crash } = log.at(index);
                const [target, build] = [targets.find((candidate) => candidate.name === name), programs.get(name)];
                if (!target || !build)
                    continue;
                const seen = await examiner.examine(target, minimized, limit(), [(0,toolchain_target/* recogniseBuild */.CL)(build)]);
                log.update(index, { withoutInstrumentation: seen?.crash.signature.family === crash.signature.family });
            }
        }
        catch (error) {
            // The finding stands without it.
            if (!(error instanceof errors/* LeveretError */.o9 || error instanceof DOMException))
                throw error;
        }
    }
}

// EXTERNAL MODULE: ./build/js/report/status.js
var report_status = __webpack_require__(73163);
;// CONCATENATED MODULE: ./build/js/campaign/time-share.js
/** Of a target that holds changed code and reaches it, of one that only holds it, and of one that does not. */
const AIM_WEIGHTS = { reaches: 8, holds: 3, untouched: 1 };
/** Divides the time among targets. It moves to those that still find something, and none is ever dropped. */
class TimeShare {
    accounts;
    constructor(runs) {
        this.accounts = new Map(runs.map((run) => [run, { due: 0, finds: 0, fuzzedMsAtLastFind: 0 }]));
    }
    next() {
        return [...this.accounts].filter(([run]) => !run.done).sort(([, one], [, other]) => one.due - other.due)[0]?.[0];
    }
    charge(run, ms) {
        const account = this.accounts.get(run);
        if (!account)
            return;
        const { stages, reachedAim, waitingSeeds } = run.statistics();
        const finds = stages.reduce((sum, stage) => sum + stage.finds, 0);
        if (finds > account.finds || waitingSeeds > 0)
            account.fuzzedMsAtLastFind = run.fuzzedMs;
        account.finds = finds;
        // From 1 for a target that has just found something to a sixth for one that has been barren nearly all along.
        const promise = 1 / (1 + 5 * (1 - account.fuzzedMsAtLastFind / Math.max(1, run.fuzzedMs)));
        const aim = run.aim && !run.target.values.without?.includes('aim')
            ? reachedAim > 0
                ? AIM_WEIGHTS.reaches
                : AIM_WEIGHTS.holds
            : AIM_WEIGHTS.untouched;
        // An aimed target is there to find a bug, not an edge.
        account.due += ms / ((run.target.values.weight ?? 1) * aim * (aim > AIM_WEIGHTS.untouched ? 1 : promise));
    }
}

;// CONCATENATED MODULE: ./build/js/campaign/session.js
// Fuzzes the targets in turns until the time is up, with triage running beside them.



const session_TICK_MS = 100;
const LONGEST_TURN_MS = 1000;
/** With more targets than this, one that waits its turn gives its processes up. */
const RESIDENT_TARGETS = 8;
const TIMELINE_POINTS = 200;
const STABLE = 0.9;
class Session {
    runs;
    investigation;
    examiner;
    failFast;
    context;
    current;
    constructor(runs, investigation, examiner, 
    /** The engine then pauses at each crash candidate, until it has been looked at. */
    failFast, context) {
        this.runs = runs;
        this.investigation = investigation;
        this.examiner = examiner;
        this.failFast = failFast;
        this.context = context;
    }
    async run(betweenTurns) {
        const ticker = setInterval(() => {
            this.tick();
        }, session_TICK_MS);
        this.context.signal.addEventListener('abort', this.tick.bind(this), { once: true });
        try {
            await this.takeTurns(betweenTurns);
            for (const run of this.runs)
                await this.rest(run);
        }
        finally {
            clearInterval(ticker);
            this.context.showProgress(undefined);
        }
        for (const run of this.runs)
            await this.warnOfTrouble(run);
    }
    async takeTurns(betweenTurns) {
        const { budget, signal } = this.context;
        const share = new TimeShare(this.runs);
        // Writing the corpus out comes after the fuzzing, and takes time for each input.
        const savingMs = Math.min(budget.totalMs / 3, this.runs.reduce((sum, { seedCount }) => sum + seedCount * 0.06, 0));
        const left = () => budget.remaining() - savingMs;
        const crowded = this.runs.length > RESIDENT_TARGETS;
        const turnMs = Math.max(20, Math.min(crowded ? 30_000 : LONGEST_TURN_MS, left() / this.runs.length / (crowded ? 3 : 6)));
        for (let run = share.next(); run && !signal.aborted; run = share.next()) {
            // Every target gets a first turn, however late it is.
            const untried = this.runs.filter(({ fuzzedMs, done }) => fuzzedMs === 0 && !done).length;
            if (left() <= 0 && (run.fuzzedMs > 0 || left() < -budget.graceMs / 2))
                break;
            const limitMs = Math.max(run.fuzzedMs === 0 ? 200 : 0, left() / Math.max(1, untried));
            this.current = { run, since: performance.now() };
            await run.fuzz(turnMs, run.repeatable ? Math.max(200, left()) : limitMs);
            share.charge(run, performance.now() - this.current.since);
            this.current = undefined;
            this.record(run, run.fuzzedMs);
            if (crowded || run.done)
                await this.rest(run);
            if (this.collect(run) > 0 && this.failFast)
                await this.investigation.idle();
            if (await betweenTurns(run))
                break;
        }
    }
    async rest(run) {
        await run.fuzzer?.finish().catch((error) => {
            run.fail(error);
        });
        this.collect(run);
    }
    collect({ target, fuzzer }) {
        const candidates = fuzzer?.takeCandidates() ?? [];
        this.investigation.add(target, candidates);
        return candidates.length;
    }
    record(run, fuzzedMs) {
        const { timeline } = run;
        const statistics = run.statistics();
        const seconds = Math.round(fuzzedMs) / 1000;
        if (timeline.length >= TIMELINE_POINTS)
            timeline.splice(0, Infinity, ...timeline.filter((_, index) => index % 2 === 0));
        // The last point moves on until it is far enough from the one before to stay.
        if (seconds - (timeline.at(-2)?.seconds ?? -Infinity) < seconds / (TIMELINE_POINTS / 4))
            timeline.pop();
        timeline.push({ seconds, edges: statistics.edges });
        const { budget } = this.context;
        this.context.showProgress({
            target: run.target.name,
            elapsedMs: budget.elapsed(),
            totalMs: budget.totalMs,
            fuzzedMs,
            statistics,
            findings: this.investigation.bugCount(),
        });
    }
    tick() {
        if (this.context.signal.aborted)
            for (const { fuzzer } of this.runs)
                fuzzer?.cancel();
        if (!this.current)
            return;
        if (!this.failFast)
            this.collect(this.current.run);
        this.record(this.current.run, this.current.run.fuzzedMs + performance.now() - this.current.since);
    }
    async warnOfTrouble(run) {
        const { log, signal, budget } = this.context;
        const statistics = run.statistics();
        const { name } = run.target;
        if (statistics.mutatorFailures > 0)
            log.warn(`${name}: its custom mutator crashed or hung ${(0,host_log/* plural */.LS)(statistics.mutatorFailures, 'time')}. That is a bug in the mutator, not a finding.`);
        if ((0,report_status/* stabilityOf */.nD)(statistics) >= STABLE || signal.aborted)
            return;
        const hasTime = budget.remaining() > -budget.graceMs / 2;
        const locations = hasTime ? await run.fuzzer?.locateUnstableEdges(200).catch(() => []) : [];
        const counts = new Map();
        for (const place of await this.examiner.functionsAt(locations?.slice(0, 200) ?? []))
            counts.set(place, (counts.get(place) ?? 0) + 1);
        const functions = [...counts]
            .sort(([, one], [, other]) => other - one)
            .slice(0, 5)
            .map(([place]) => place);
        log.warn(`${name}: stability is ${(100 * (0,report_status/* stabilityOf */.nD)(statistics)).toFixed(0)}%: one input does not always take the same path${functions.length > 0 ? `, in ${functions.join(', ')}` : ''}. Reset state between inputs, and fix clocks and random seeds in the harness.`);
    }
}

// EXTERNAL MODULE: ./build/js/campaign/sources.js
var campaign_sources = __webpack_require__(21019);
// EXTERNAL MODULE: ./build/js/host/environment.js
var environment = __webpack_require__(21628);
// EXTERNAL MODULE: ./build/js/toolchain/compiler.js
var compiler = __webpack_require__(95557);
// EXTERNAL MODULE: ./build/js/toolchain/toolchain.js
var toolchain = __webpack_require__(73245);
;// CONCATENATED MODULE: ./build/js/toolchain/mutators.js







const shipped = (name) => (0,external_node_path_.join)((0,files/* packageRoot */.Zl)(), 'native/mutator-host', name);
async function libraryHost(library, log) {
    const folder = await (0,files/* cached */.PO)(`mutator-host-${(0,files/* digest */.br)((0,external_node_fs_.readFileSync)(shipped('host.c')), (0,external_node_fs_.readFileSync)(shipped('messages.h'))).slice(0, 16)}`, async (into) => {
        await (0,toolchain/* compileShipped */.Jo)([...(await (0,compiler/* chooseCompiler */.bD)([], log)).cc, '-O2', shipped('host.c'), '-ldl', '-o', 'host'], into);
    });
    return [(0,external_node_path_.join)(folder, 'host'), library];
}
function pythonHost(module) {
    const python = (0,files/* findProgram */.Kp)('python3');
    if (!python)
        throw new errors/* LeveretError */.o9(`The custom mutator ${module} needs python3 on the PATH. Install it.`);
    return [python, shipped('host.py'), module];
}
/** A process for each AFL++ custom mutator: from the option, or else from AFL++'s own variables. */
async function mutatorHosts(target, log) {
    const env = { ...(0,environment/* untrustedEnvironment */.Q)(), ...target.values.env };
    const files = target.values.mutator ??
        (env.AFL_CUSTOM_MUTATOR_LIBRARY?.split(/[;:,]/) ?? []).filter(Boolean).map((path) => (0,external_node_path_.resolve)(target.cwd, path));
    const commands = [];
    for (const file of files) {
        if (!(0,external_node_fs_.existsSync)(file))
            throw new errors/* LeveretError */.o9(`The custom mutator ${file} does not exist. Check the path.`);
        commands.push(file.endsWith('.py') ? pythonHost(file) : await libraryHost(file, log));
    }
    if (!target.values.mutator && env.AFL_PYTHON_MODULE)
        commands.push(pythonHost(env.AFL_PYTHON_MODULE));
    return commands.map(([path = '', ...args]) => ({
        path,
        args,
        env: Object.entries(env).map((pair) => pair.join('=')),
        cwd: target.cwd,
    }));
}

// EXTERNAL MODULE: ./build/js/toolchain/check-target.js
var check_target = __webpack_require__(9390);
;// CONCATENATED MODULE: ./build/js/campaign/corpus-screen.js


class CorpusScreen {
    target;
    /** By name: whether the input has passed on every build. */
    results = new Map();
    constructor(target) {
        this.target = target;
    }
    /** Those of the inputs that pass. One that there is no time for is held back. */
    async harmless(inputs, limitMs) {
        const { target, results } = this;
        let passing = [...inputs].filter(([name]) => !results.has(name));
        for (const build of passing.length > 0 ? target.builds : []) {
            const checkLeaks = target.detectLeaks && build.traits.detectsLeaks;
            const program = (0,launch/* toProgram */.uY)(target, build, checkLeaks ? 'leak-check' : 'fuzz');
            const tried = passing.map(([, data]) => data);
            const { statuses } = await (0,addon/* useTools */.DK)(program, limitMs, undefined, (tools) => tools.survey(tried, { checkLeaks })).catch(() => ({ statuses: [] }));
            for (const [index, [name]] of passing.slice(0, statuses.length).entries())
                if (statuses[index] !== 'ok')
                    results.set(name, false);
            passing = passing.filter((_, index) => statuses[index] === 'ok');
        }
        for (const [name] of passing)
            results.set(name, true);
        return new Map([...inputs].filter(([name]) => results.get(name)));
    }
}

// EXTERNAL MODULE: ./build/js/campaign/starting-inputs.js
var starting_inputs = __webpack_require__(8107);
;// CONCATENATED MODULE: ./build/js/campaign/target-run.js














const NO_STATISTICS = {
    executions: 0,
    sanitizerExecutions: 0,
    faults: 0,
    mutatorFailures: 0,
    edges: 0,
    unstableEdges: 0,
    entries: 0,
    favoured: 0,
    waitingSeeds: 0,
    reachedAim: 0,
    msSinceLastFind: undefined,
    stages: [],
};
/** One target's part in a run: its fuzzer, and the corpus that went in and comes out. */
class TargetRun {
    target;
    context;
    restored = (0,stores_snapshot/* emptySnapshot */.WX)();
    /** The corpus that the run leaves. Until `harvest`, what it started with. */
    corpus = (0,stores_snapshot/* emptySnapshot */.WX)();
    aim;
    fuzzer;
    error;
    done = false;
    coldStart = false;
    fuzzedMs = 0;
    /** By the shards that this run merges, and of inputs that were given to replay. */
    executionsElsewhere = 0;
    screen;
    timeline = [];
    seeds = [];
    starting;
    constructor(target, context) {
        this.target = target;
        this.context = context;
        this.screen = new CorpusScreen(target);
    }
    get seedCount() {
        return this.seeds.length;
    }
    /** Whether this run is the same each time. It cannot depend on clocks then, nor on other jobs. */
    get repeatable() {
        const { seed, runs, jobs = 1 } = this.context.settings.values;
        return seed !== undefined && runs !== undefined && jobs === 1;
    }
    statistics() {
        return this.fuzzer?.statistics() ?? NO_STATISTICS;
    }
    /** Takes in inputs that were saved before this run, or beside it. */
    absorb(snapshot) {
        const fresh = [...snapshot.inputs].filter(([name]) => !this.restored.inputs.has(name));
        this.corpus = this.restored = (0,stores_snapshot/* mergeSnapshots */.um)([this.restored, snapshot]);
        this.addSeeds(fresh.map(([, data]) => data), 'restored');
    }
    addSeeds(inputs, source) {
        if (!this.fuzzer)
            return;
        for (const data of inputs)
            this.seeds.push({ name: (0,corpus_inputs/* nameOf */.Vb)(data), data, studied: true, source });
        this.fuzzer.addSeeds(inputs);
    }
    /** A mistake in the settings ends the run. A target that cannot start fails alone. */
    async load({ mutates, allTargets, urgent }) {
        const { budget, log } = this.context;
        await (0,check_target/* checkTarget */.e)(this.target, budget.remaining(), this.context).catch((error) => {
            if (!(error instanceof errors/* LeveretError */.o9))
                throw error;
            this.fail(error);
        });
        if (this.error)
            return;
        this.starting = await (0,starting_inputs/* gatherStartingInputs */.D)(this.target, allTargets, this.restored, !mutates, log);
        this.seeds = this.starting.seeds.map((seed) => (urgent.has(seed.name) ? { ...seed, urgent: true } : seed));
    }
    /** Spread over all of them, and never none. */
    sampleOfSeeds(count) {
        const step = Math.ceil(this.seeds.length / count);
        const sample = this.seeds.filter(({ urgent }, index) => index % step === 0 || urgent).slice(0, 2 * count);
        return [Buffer.from('\n'), ...sample.map(({ data }) => data)];
    }
    async start(search) {
        if (!this.starting)
            return;
        // A template's seed is a start for a search, and no part of a corpus to replay.
        if (!search.mutates && !this.target.values.templates)
            this.seeds = this.seeds.filter(({ source }) => source !== 'template');
        this.fuzzer = new ((0,addon/* engine */.Hi)().Fuzzer)(await this.fuzzerSettings(search, this.starting), this.seeds);
    }
    /** Takes in an AFL++ campaign's finds, and gives it ours. */
    async tradeWith(sync, crashes) {
        this.addSeeds(sync.importFinds(), 'given');
        sync.export('queue', [...(await this.harvest(false)).inputs.values()]);
        sync.export('crashes', crashes);
        sync.report(this.statistics(), this.target.timeoutMs);
    }
    async fuzz(ms, limitMs) {
        const start = performance.now();
        try {
            this.done = (await this.fuzzer?.run(ms, limitMs)) ?? true;
        }
        catch (error) {
            this.fail((0,addon/* engineError */.v_)(this.target.name, error));
        }
        this.fuzzedMs += performance.now() - start;
    }
    fail(error) {
        this.error ??= (0,errors/* describeError */.Uc)(error);
        this.done = true;
        if (error instanceof errors/* LeveretError */.o9 && error.detail && !this.context.secret)
            this.context.log.quote(error.detail);
    }
    /** Minimises the corpus. With `keepsRestored`, it only grows. */
    async harvest(keepsRestored) {
        if (!this.fuzzer)
            return this.corpus;
        const { inputs, seedFates, tokens } = await this.fuzzer.harvest();
        const unreached = this.seeds.filter(({ source }, index) => source !== 'template' && (seedFates[index] ?? 'unreached') === 'unreached');
        const longest = this.target.values['max-len'] ?? Infinity;
        // A stored input that fails today is no less a part of the corpus once the bug is fixed.
        const kept = this.seeds.filter(({ source, data }, index) => this.target.coverage === 'blind'
            ? source !== 'template'
            : source === 'restored' && (keepsRestored || seedFates[index] === 'faulted' || data.length > longest));
        return (this.corpus = {
            ...this.restored,
            inputs: new Map([
                ...(0,corpus_inputs/* toInputs */.LD)(inputs.map(({ data }) => data)),
                ...[...kept, ...unreached].map(({ name, data }) => [name, data]),
            ]),
            studied: new Set([
                ...this.restored.studied,
                ...inputs.filter(({ studied }) => studied).map(({ data }) => (0,corpus_inputs/* nameOf */.Vb)(data)),
            ]),
            unreplayed: new Set(unreached
                .filter(({ name, source }) => source === 'given' || !this.restored.studied.has(name))
                .map(({ name }) => name)),
            tokens,
        });
    }
    async fuzzerSettings({ mutates, literals, everyCrash }, { seeds, tokens, binaryStrings }) {
        const { target, aim, context } = this;
        const { values } = target;
        const replayOnly = !mutates;
        const leakBuild = target.detectLeaks ? target.builds.find(({ traits }) => traits.detectsLeaks) : undefined;
        const aims = aim !== undefined && !replayOnly && !values.without?.includes('aim');
        const schedules = values.schedule ?? types/* SCHEDULES */.Hj;
        return {
            builds: target.builds.map((build) => (0,launch/* toProgram */.uY)(target, build)),
            searchBuild: target.builds.indexOf((0,toolchain_target/* searchedBuild */.qq)(target)),
            leakChecker: leakBuild && (0,launch/* toProgram */.uY)(target, leakBuild, 'leak-check'),
            lineWatcher: aims ? aim.watcher : undefined,
            lineWeights: aims ? aim.lines.map(({ weight }) => weight) : [],
            givenTokens: aims ? [...tokens, ...literals] : tokens,
            learnedTokens: this.restored.tokens,
            binaryStrings,
            mutatorHosts: replayOnly ? [] : await context.budget.excluding(() => mutatorHosts(target, context.log)),
            randomSeed: parseInt((0,files/* digest */.br)(String(context.seed), String(values.shard?.index ?? 1)).slice(0, 12), 16),
            executionLimit: (replayOnly ? undefined : values.runs) ?? Infinity,
            jobs: values.jobs ?? (this.repeatable ? 1 : (0,machine/* usableCores */.DA)()),
            maxLength: values['max-len'] ?? seeds.reduce((longest, { data }) => Math.max(longest, data.length), host_text/* MIB */.D6),
            schedules: schedules.map((name) => types/* SCHEDULES */.Hj.indexOf(name)),
            repeatable: this.repeatable,
            replayOnly,
            mutatorOnly: values['mutator-only'] ?? Boolean(Number(process.env.AFL_CUSTOM_MUTATOR_ONLY)),
            pauseOnFault: values['fail-fast'] ?? false,
            everyCrash,
            without: values.without ?? [],
        };
    }
}

;// CONCATENATED MODULE: ./build/js/campaign/gather.js
// Builds, restores, fuzzes and replays, and says what it saw. It decides nothing, and changes nothing outside.






















class Gathering {
    plan;
    repository;
    context;
    runs = [];
    pullRequest;
    examiner;
    survey;
    deadlines;
    constructor(plan, repository, context) {
        this.plan = plan;
        this.repository = repository;
        this.context = context;
    }
    async gather(assignment) {
        const { plan, repository, context } = this;
        const pullRequest = plan.comparesWithBase ? await PullRequest.read(repository, context) : undefined;
        this.pullRequest = pullRequest;
        const sources = await (0,campaign_sources/* openSources */.H)(repository, context.settings.root, plan.mode !== undefined, pullRequest?.change);
        const subject = await assignment.build(plan);
        const { project, builder } = subject;
        const checkout = repository && project && builder && { repository, project, compiler: builder.compiler };
        const base = pullRequest?.openBase(checkout);
        const runs = (this.runs = shareOfShard(subject.targets, plan.shard).map((target) => new TargetRun(target, context)));
        if (plan.restores)
            await restoreCorpora(runs, context);
        const shards = plan.mergesShards ? await collectShards(runs, context) : undefined;
        const stored = runs.flatMap(({ restored }) => restored.bugs);
        const { records, filer } = await recallBugs(stored, plan, context);
        if (plan.work !== 'given')
            await this.loadTargets(subject, sources);
        this.survey = new FunctionSurvey(runs, sources, plan, context);
        const mayPass = plan.work === 'search' && checkout;
        const untouched = mayPass ? await pullRequest?.proveUntouched(runs, checkout, sources) : undefined;
        const mutates = plan.work === 'search' && untouched === undefined;
        const examiner = (this.examiner = new triage_examiner/* Examiner */.o(sources, context.log));
        const deadlines = (this.deadlines = new Deadlines(plan, runs, context));
        const runOf = (target) => runs.find((run) => run.target === target);
        const investigation = new Investigation({
            targets: runs.filter(({ error }) => !error).map(({ target }) => target),
            examiner,
            base,
            records,
            change: pullRequest?.change,
            inherited: shards?.failures ?? [],
            seed: context.seed,
            deadline: deadlines.deadline,
            overtime: deadlines.overtime,
            minimizeMs: plan.minimizesFindings ? (waiting) => deadlines.minimizeMs(waiting) : undefined,
            hunksReached: (target, input) => hunksReached(runOf(target)?.aim, input),
            onBrokenTarget: (target, error) => runOf(target)?.fail(error),
        });
        const given = assignment.inputs && (await this.replayGiven(assignment.inputs, investigation, deadlines));
        if (!given)
            await this.fuzz(mutates, investigation, examiner);
        await investigation.idle();
        if (builder && plan.minimizesFindings)
            await tryWithoutInstrumentation(plan, investigation, { builder, examiner, targets: subject.targets }, context);
        const targets = [];
        for (const run of runs)
            targets.push(await this.describe(run, investigation, sources, subject));
        const evidence = {
            ...investigation.observations(),
            targets,
            untouched,
            given,
            mergedShards: shards?.merged.length,
            cancelled: context.signal.aborted,
        };
        return { evidence, subject, runs, filer, mergedShards: shards?.merged ?? [] };
    }
    close() {
        this.deadlines?.close();
        this.pullRequest?.close();
        this.examiner?.close();
        this.survey?.close();
    }
    async loadTargets({ allNames }, sources) {
        const { plan, pullRequest } = this;
        const urgent = pullRequest?.changedInputs(sources.tree.folder) ?? new Set();
        for (const run of this.runs) {
            await run.load({ allTargets: allNames, mutates: plan.work === 'search', urgent });
            run.aim = await pullRequest?.aim(run, sources);
        }
    }
    async replayGiven(inputs, investigation, { deadline }) {
        const [run] = this.runs;
        const failures = [];
        try {
            for (const input of run ? inputs : [])
                failures.push(run && (await investigation.examineGiven(run.target, input)));
        }
        catch (error) {
            if (!deadline.aborted)
                throw error;
        }
        if (run)
            run.executionsElsewhere += failures.length;
        const passing = failures.filter((index) => index === undefined).length;
        if (passing > 0 && this.plan.minimizesFindings)
            this.context.log.info(`${(0,host_log/* plural */.LS)(passing, 'input')} did not fail.`);
        return { failures, left: inputs.length - failures.length };
    }
    async fuzz(mutates, investigation, examiner) {
        const { plan, runs, context, pullRequest } = this;
        const literals = literalsOf(pullRequest?.change.files ?? []);
        for (const run of runs)
            await run.start({ mutates, literals, everyCrash: plan.comparesWithBase });
        const checkpoints = mutates && plan.saves ? new Checkpoints(plan, context) : undefined;
        const folder = context.settings.values['sync-dir'];
        const syncs = new Map(folder ? runs.map((run) => [run, new AflSync(folder, run.target.name)]) : []);
        const trade = async (run) => {
            const sync = syncs.get(run);
            if (sync)
                await run.tradeWith(sync, investigation.log.failures.map(({ input }) => input));
        };
        for (const run of runs)
            await trade(run);
        const session = new Session(runs, investigation, examiner, plan.failFast, context);
        await session.run(async (run) => {
            await trade(run);
            await checkpoints?.passed(run, investigation.log.failures.length > 0);
            await pullRequest?.baseSettled();
            return plan.failFast && judgeFindings(plan, investigation.observations()).some(({ fails }) => fails);
        });
        await investigation.idle();
        for (const run of runs)
            await trade(run);
    }
    async describe(run, investigation, sources, { project }) {
        const { plan, context } = this;
        const { target } = run;
        const { failures } = investigation.log;
        const statistics = run.statistics();
        const corpus = [...(await run.harvest(true)).inputs.values()];
        const folder = project && (0,external_node_path_.relative)(sources.tree.folder, project.root);
        const question = { target, edges: statistics.edges, corpus, sources, folder };
        const isWorthAsking = run.fuzzer && !run.error && !context.signal.aborted && !plan.mergesShards;
        const idleHarness = isWorthAsking
            ? await findIdleHarness(question, context.signal).catch(() => undefined)
            : undefined;
        const reachMs = Math.max(600, Math.min(30_000, context.budget.totalMs / 60)) / this.runs.filter(({ aim }) => aim).length;
        const changedLines = changedLinesOf(run.aim).length > 0 ? await measureReach(run, failures, reachMs) : run.aim && [];
        const functions = await this.survey?.measure(run, corpus);
        await harvestCorpus(run, plan, { hasFindings: failures.length > 0, isSound: idleHarness === undefined }, context);
        return {
            name: target.name,
            coverage: target.coverage,
            executions: statistics.executions + run.executionsElsewhere,
            statistics,
            seconds: Math.round(run.fuzzedMs) / 1000,
            timeline: run.timeline,
            seeds: run.seedCount,
            restored: run.restored.inputs.size,
            coldStart: run.coldStart,
            finished: run.done,
            failure: run.error,
            idleHarness,
            unexamined: this.keepUnexamined(target, investigation),
            changedLines,
            functions,
            earlierReach: run.restored.reach,
        };
    }
    keepUnexamined(target, investigation) {
        const { settings, log } = this.context;
        const classes = investigation.unexamined().filter((own) => own.target === target);
        const candidates = classes.flatMap((own) => own.candidates.slice(0, 1));
        if (candidates.length === 0)
            return undefined;
        const folder = `${settings.out}/unexamined`;
        try {
            (0,corpus_inputs/* writeInputs */.zl)(`${folder}/${target.name}`, (0,corpus_inputs/* toInputs */.LD)(candidates.map(({ input }) => input)));
        }
        catch (error) {
            log.warn((0,errors/* describeError */.Uc)(error));
        }
        const crashes = classes.filter(({ lane }) => lane === 'crashes');
        log.warn(`${target.name}: the time ran out before ${(0,host_log/* plural */.LS)(candidates.length, crashes.length > 0 ? 'failing input' : 'slow input')} could be replayed. Run "leveret triage" on ${folder}, or allow more time.`);
        const confirming = (0,toolchain_target/* confirmingBuilds */.wD)(target).map((build) => target.builds.indexOf(build));
        const suspicious = crashes.filter(({ candidates: [first], screening = 'passes' }) => screening === 'passes' && confirming.includes(first?.build ?? 0));
        return { crashes: crashes.length, suspicious: suspicious.length, folder };
    }
}

// EXTERNAL MODULE: ./build/js/campaign/outcome.js
var campaign_outcome = __webpack_require__(20713);
;// CONCATENATED MODULE: ./build/js/campaign/plan.js
const DEFAULT_MOST_ISSUES = 10;
const DEFAULT_BISECTING = { share: 0.2, leastMs: 60_000, mostMs: 600_000 };
function isForChange({ values, ci }) {
    return ci.pullRequest !== undefined || values.base !== undefined;
}
/** Where nothing names the branch, the run is taken to be the default one's. A laptop needs no name for that either. */
function isOnDefaultBranch({ ci, branches }) {
    if (ci.pullRequest)
        return false;
    if (branches.current === undefined)
        return true;
    return branches.default === undefined ? ci.system === 'local' : branches.current === branches.default;
}
function warningsFor({ values, ci, branches, hasTracker }, reports) {
    const unreported = values.disclosure === 'private' && !values['encrypt-to'] && (!hasTracker || ci.pullRequest);
    const defaultUnknown = reports && branches.current !== undefined && branches.default === undefined;
    return [
        ci.isPublic &&
            !values.disclosure &&
            'This repository is public, so anyone can read the bugs that Leveret finds in its logs, artifacts and issues. Set disclosure to private to keep them out, or to public to accept that and silence this warning.',
        unreported &&
            ci.system !== 'local' &&
            'Disclosure is private and this run files no issue, so the details of a finding stay on this machine. Set encrypt-to to get them in an encrypted artifact.',
        defaultUnknown &&
            ci.system !== 'local' &&
            `Neither the CI system nor the remote says which branch is the default one, so this run of ${branches.current ?? ''} makes no bug known and minimises no corpus. Set default-branch.`,
    ].filter((warning) => typeof warning === 'string');
}
/** `fuzz`, `triage` and `repro`: one target, no base and no issues. */
function planForOneTarget({ command, values, ignore }) {
    const searches = command === 'fuzz';
    const repeats = values.seed !== undefined && values.runs !== undefined && (values.jobs ?? 1) === 1;
    return {
        mode: undefined,
        work: searches ? 'search' : 'given',
        replaysAll: false,
        comparesWithBase: false,
        failFast: searches && (values['fail-fast'] ?? false),
        minimizesFindings: command !== 'repro',
        shard: undefined,
        mergesShards: false,
        handsOverFindings: false,
        // A run that must repeat cannot start from what the last one left. It leaves that alone.
        restores: searches && !repeats,
        saves: searches,
        tradesFinds: false,
        curates: searches,
        screensCorpus: 'never',
        copiesCorpus: false,
        speaksForProject: false,
        storesReproducers: false,
        filesIssues: false,
        mostNewIssues: 0,
        bisectMs: 0,
        secret: values.disclosure === 'private' && command !== 'repro',
        reportsTravel: false,
        failOn: undefined,
        ignore: command === 'repro' ? [] : ignore,
        warnings: [],
    };
}
function bisectingTime({ bisect, time = 0 }) {
    const { share, leastMs, mostMs } = DEFAULT_BISECTING;
    return bisect ?? Math.min(mostMs, Math.max(leastMs, share * time));
}
function plan_plan(occasion) {
    if (occasion.command !== 'run')
        return planForOneTarget(occasion);
    const { values, ci, store, exchange } = occasion;
    const { shard } = values;
    const forChange = isForChange(occasion);
    const mode = values.mode && values.mode !== 'auto' ? values.mode : forChange ? 'pr' : 'nightly';
    const secret = values.disclosure === 'private';
    const reports = mode === 'nightly' || (mode === 'merge' && !forChange);
    const onDefaultBranch = reports && isOnDefaultBranch(occasion);
    const handsOverFindings = shard !== undefined && (!secret || (exchange?.confidential ?? false));
    const filesIssues = reports && !handsOverFindings && (values['file-issues'] ?? onDefaultBranch);
    return {
        mode,
        work: mode === 'regression' || mode === 'merge' ? 'corpus' : 'search',
        replaysAll: mode === 'regression',
        comparesWithBase: mode === 'pr' || (mode === 'regression' && forChange),
        failFast: values['fail-fast'] ?? false,
        minimizesFindings: true,
        shard,
        mergesShards: mode === 'merge',
        handsOverFindings,
        restores: true,
        saves: mode !== 'regression' && (!shard || (store?.shared ?? false)),
        tradesFinds: shard !== undefined && (store?.shared ?? false),
        curates: onDefaultBranch && !shard,
        screensCorpus: secret ? 'always' : store && !store.confidential ? 'after-a-finding' : 'never',
        copiesCorpus: true,
        speaksForProject: onDefaultBranch,
        storesReproducers: (store?.confidential ?? false) && !secret,
        filesIssues,
        bisectMs: filesIssues || (onDefaultBranch && !shard) ? bisectingTime(values) : 0,
        mostNewIssues: values['max-issues'] ?? DEFAULT_MOST_ISSUES,
        secret,
        reportsTravel: ci.system !== 'local' || occasion.hasTracker,
        failOn: values['fail-on'],
        ignore: occasion.ignore,
        warnings: warningsFor(occasion, reports),
    };
}

;// CONCATENATED MODULE: ./build/js/campaign/run.js
// The one pipeline of `run`, `fuzz`, `triage` and `repro`: plan, gather, judge, act.



















/** The pipeline up to the verdict. Nothing outside has been changed yet, but for checkpoints of the corpus. */
async function reachVerdict(command, assignment, context) {
    const { settings, ci, store, exchange, tracker, budget, log } = context;
    const { values, file } = settings;
    const repository = await git/* Repository */.L.around(settings.root, context.gitCredentials);
    const needsBranch = command === 'run' && (values.mode === 'nightly' || !isForChange({ values, ci }));
    const branches = needsBranch
        ? await budget.excluding(() => findBranches(repository, ci, values['default-branch']))
        : { current: undefined, default: undefined };
    const plan = plan_plan({ command, values, ignore: file.ignore, ci, branches, store, exchange, hasTracker: !!tracker });
    for (const warning of plan.warnings)
        log.warn(warning);
    const gathering = new Gathering(plan, repository, context);
    try {
        const seen = await gathering.gather(assignment);
        // Which bugs are new or fixed, and so worth bisecting, is known only from a first verdict.
        const bisections = await budget.excluding(() => gatherBisections(plan, seen, judge(plan, seen.evidence), repository, context));
        const gathered = { ...seen, evidence: { ...seen.evidence, bisections } };
        return { plan, gathered, verdict: judge(plan, gathered.evidence), repository };
    }
    finally {
        gathering.close();
    }
}
async function runPipeline(command, assignment, context) {
    const { settings, ci, budget, log, signal, warnings, seed } = context;
    const keys = command === 'run' ? settings.values['encrypt-to'] : undefined;
    const encrypt = keys && (await (0,encrypted/* prepareEncryption */.B)(keys));
    const { plan, gathered, verdict, repository } = await reachVerdict(command, assignment, context);
    const { evidence, runs } = gathered;
    const provenance = plan.mode
        ? { commit: (await repository?.commitOf('HEAD')) ?? ci.commit, blobUrl: ci.blobUrl, runUrl: ci.runUrl }
        : campaign_outcome/* NO_PROVENANCE */.G_;
    const whereabouts = { provenance, repositoryRoot: repository?.root ?? settings.root };
    const { findings, unsaved, handOverFailed } = await act(plan, gathered, verdict, whereabouts, context);
    if (findings.length > 0)
        await encrypt?.(settings.out, findings);
    // A shard that cannot hand its results over has not done its job either.
    const final = judge(plan, { ...evidence, handOverFailed, cancelled: signal.aborted });
    const change = (0,campaign_outcome/* summarizeChange */.i7)(evidence);
    if (change?.lines === 0 && change.unmapped.length > 0 && evidence.untouched === undefined)
        log.warn(`The search was not aimed, because no changed line of ${change.unmapped.slice(0, 5).join(', ')}${change.unmapped.length > 5 ? ' and others' : ''} was found in a target. Such a line is a macro or data, is not compiled, or is generated from without #line.`);
    const withheld = plan.secret && findings.length > 0;
    const summary = {
        schema: 1,
        verdict: final.verdict,
        reason: final.reason,
        mode: plan.mode,
        commit: provenance.commit,
        seed,
        seconds: budget.seconds(runs.reduce((sum, { fuzzedMs }) => sum + fuzzedMs, 0)),
        targets: evidence.targets.map((target, index) => (0,campaign_outcome/* summarizeTarget */.rW)(target, evidence.targets, {
            saved: unsaved.has(target.name) ? undefined : runs[index]?.corpus.inputs.size,
            history: runs[index]?.corpus.history ?? [],
            error: final.targetErrors.get(target.name),
            lost: (0,campaign_outcome/* lossOf */.je)(target, plan, withheld),
        })),
        findings: findings.map((finding) => ({
            ...(plan.secret ? (0,report_summary/* redact */.E$)(finding) : triage_finding/* FindingRecord */.fw.parse(finding)),
            fails: finding.fails,
        })),
        change,
        warnings,
    };
    for (const { name, lost } of summary.targets)
        if (lost)
            log.warn((0,lost_reach/* warningOfLoss */.Fi)(name, lost));
    const shown = plan.secret ? [] : findings;
    const changedLines = evidence.targets.flatMap((target) => target.changedLines ?? []);
    const changed = withheld ? [] : (evidence.change?.files ?? []);
    const diff = markDiff(changed, changedLines, (0,source_text/* sourceLines */.J)(whereabouts.repositoryRoot));
    (0,out_folder/* writeReports */.Li)(settings.out, summary, shown, provenance, diff);
    return { summary, findings, shown, provenance };
}
/** A project's run. Whatever goes wrong, there is an outcome, and its reports are written if they can be. */
async function runCampaign(context) {
    const { budget, log, warnings } = context;
    const { out } = context.settings;
    try {
        (0,out_folder/* prepareOutFolder */.OU)(out);
        (0,external_node_fs_.rmSync)((0,external_node_path_.join)(out, encrypted/* ENCRYPTED_FINDINGS */.s), { force: true });
        await budget.excluding(() => (0,addon/* loadEngine */.ro)(log));
        const build = ({ speaksForProject }) => budget.compiling(() => (0,project/* buildProject */.ay)(context, { sharesObjects: speaksForProject }));
        return await runPipeline('run', { build }, context);
    }
    catch (error) {
        const outcome = (0,campaign_outcome/* failedOutcome */.iS)(error, warnings, log);
        try {
            (0,out_folder/* writeReports */.Li)(out, outcome.summary, [], outcome.provenance);
        }
        catch {
            // The reason may be just that the folder cannot be written to.
        }
        return outcome;
    }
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
/* harmony import */ var _toolchain_target_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64897);
// What one target's search starts from: its seeds, in the order that they run, and its tokens.





/** Up to this many given seeds are taken for regression tests, and run first. More are a corpus. */
const FEW_SEEDS = 2000;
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
async function gatherStartingInputs(target, allTargets, restored, replayOnly, log) {
    const given = (0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .toInputs */ .LD)(await givenSeeds(target, allTargets, log));
    const templates = chooseTemplates(target, replayOnly || given.size + restored.inputs.size > 0);
    const stored = (0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .shortestFirst */ .b0)(restored.inputs);
    // What earlier runs had no time for comes after what they kept, so each run gets further through it.
    const groups = [
        given.size <= FEW_SEEDS ? (0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .shortestFirst */ .b0)(given) : [],
        stored.filter(([name]) => !restored.unreplayed.has(name)),
        stored,
        (0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .shortestFirst */ .b0)(given),
        (0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .shortestFirst */ .b0)((0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .toInputs */ .LD)(templates.seeds)),
    ];
    const seeds = [...new Map(groups.flat())].map(([name, data]) => {
        return {
            name,
            data,
            studied: restored.studied.has(name),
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

/***/ 80624:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BR: () => (/* binding */ valuesForTarget),
/* harmony export */   Mo: () => (/* binding */ resolveSettings),
/* harmony export */   Xg: () => (/* binding */ readConfig),
/* harmony export */   "if": () => (/* binding */ findConfigFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19066);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34463);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69699);







const CONFIG_LIMIT = _host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6;
const DEFAULT_TIME_MS = 5 * 60_000;
function parseTyped(typed, folder, describe) {
    return Object.fromEntries(Object.entries(typed).map(([name, texts]) => {
        try {
            return [name, _options_js__WEBPACK_IMPORTED_MODULE_5__/* .OPTIONS */ .lw[name].kind.parse(texts, folder)];
        }
        catch (error) {
            throw error instanceof _values_js__WEBPACK_IMPORTED_MODULE_6__/* .ValueError */ .Qp ? new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`${describe(name)}: ${error.message}`) : error;
        }
    }));
}
function findConfigFile(root) {
    return ['leveret.yml', 'leveret.yaml'].map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, name)).find((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
}
async function readConfig(path, root) {
    const { parseConfig } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(783)]).then(__webpack_require__.bind(__webpack_require__, 93783));
    return parseConfig(path, await (0,_host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .readLimited */ .tk)(path, CONFIG_LIMIT, 'the config file'), root);
}
function rejectContradictions({ sanitizers, shard, mode, 'fail-on': failOn, qemu, blind }) {
    if (sanitizers?.includes('none') && sanitizers.length > 1)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('sanitizers: "none" cannot stand with others. Remove it, or them.');
    if (failOn?.includes('never') && failOn.length > 1)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('fail-on: "never" cannot stand with other terms. Remove it, or them.');
    if (shard && mode === 'merge')
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('The job in merge mode joins the shards and is not one of them. Remove its shard.');
    if (qemu && blind)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('--qemu gives coverage and --blind does without. Choose one.');
}
async function resolveSettings(typed, source) {
    const { 'working-directory': directory, ...rest } = typed;
    const folder = (directory &&
        parseTyped({ 'working-directory': directory }, source.folder, source.describe)['working-directory']) ??
        source.folder;
    if (!(0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)(folder))
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`${source.describe('working-directory')}: ${folder} is not a folder. Check the path, and that the repository is checked out first.`);
    const root = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder);
    const given = parseTyped(rest, root, source.describe);
    const path = given.config ?? (source.readsFile ? findConfigFile(root) : undefined);
    const file = path
        ? await readConfig(path, root)
        : { values: {}, targets: new Map(), ignore: [] };
    const values = { ...file.values, ...given };
    rejectContradictions(values);
    const timeMs = values.time ?? (values.runs === undefined ? DEFAULT_TIME_MS : Infinity);
    return { root, out: values.out ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.leveret', 'out'), given, values, file, timeMs };
}
/** A flag or input beats the target's entry, which beats the top of the file. Seeds and dictionaries add up. */
function valuesForTarget(settings, name, beneath = {}) {
    const own = settings.file.targets.get(name) ?? {};
    const layers = [beneath, own, settings.values];
    return {
        ...beneath,
        ...settings.file.values,
        ...own,
        ...settings.given,
        env: { ...beneath.env, ...own.env },
        seeds: layers.flatMap((layer) => layer.seeds ?? []),
        dict: layers.flatMap((layer) => layer.dict ?? []),
    };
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
/* harmony import */ var _engine_types_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59856);
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71223);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19066);
// Archives are read into memory and never onto the disk, so no name in one can lead anywhere.






const ARCHIVE_BYTES = 2047 * _host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6;
const ARCHIVE_ENTRIES = 1_000_000;
/** A manifest lists its archive's inputs, so it can be larger than any of them. */
const ENTRY_BYTES = 8 * _engine_types_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_INPUT_BYTES */ .su;
function admitEntries(count) {
    if (count > ARCHIVE_ENTRIES)
        throw new Error(`it has more than ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_3__/* .grouped */ .zD)(ARCHIVE_ENTRIES)} entries`);
}
function limits() {
    let bytes = 0;
    let entries = 0;
    return (size) => {
        if ((bytes += size) > ARCHIVE_BYTES)
            throw new Error(`it unpacks to more than ${(0,_host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .formatBytes */ .z3)(ARCHIVE_BYTES)}`);
        admitEntries(++entries);
    };
}
async function packTar(entries) {
    const pack = (await __webpack_require__.e(/* import() */ 118).then(__webpack_require__.t.bind(__webpack_require__, 56118, 19))).default.pack();
    const packed = (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__.buffer)(pack.pipe((0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.createGzip)({ level: 1, chunkSize: _host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6 })));
    for (const [name, data] of entries)
        pack.entry({ name, mtime: new Date(0), mode: 0o644 }, data);
    pack.finalize();
    return packed;
}
/** Throws when the archive is torn, too large, or holds anything but files and folders. */
async function unpackTar(archive) {
    const entries = new Map();
    const admit = limits();
    const gunzip = (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.createGunzip)({ chunkSize: _host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6 });
    const extract = (await __webpack_require__.e(/* import() */ 118).then(__webpack_require__.t.bind(__webpack_require__, 56118, 19))).default.extract();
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
                    throw new Error(`it holds a file of more than ${(0,_host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .formatBytes */ .z3)(ENTRY_BYTES)}`);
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
        if (entry.uncompressedSize > _engine_types_js__WEBPACK_IMPORTED_MODULE_5__/* .MAX_INPUT_BYTES */ .su)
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
    const strings = new Set(data.match(/(?<![ -~])[ -~]{2,32}(?=\x00)/g));
    const noise = /LEVERET|Leveret|leveret|%[\d.l]*[sdxpuz]|^N\w*\d|^St\d|::|\/(proc|dev)\/|\.(c|cc|cpp|h|hpp)$| .* /;
    return [...strings]
        .filter((text) => !noise.test(text))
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

/***/ 91497:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ko: () => (/* binding */ readInputs),
/* harmony export */   R5: () => (/* binding */ readInput),
/* harmony export */   U_: () => (/* binding */ aflInstances),
/* harmony export */   v5: () => (/* binding */ seedsOfTarget)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _engine_types_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(59856);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71223);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19066);
/* harmony import */ var _archive_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(15821);








const isAflInstance = (folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'fuzzer_stats')) || ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'queue')) && (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'crashes')));
/** The instances of an AFL++ output folder, which may also be one instance's own. */
function aflInstances(folder) {
    return isAflInstance(folder)
        ? [folder]
        : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true })
            .filter((entry) => !entry.isFile())
            .map(({ name }) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))
            .filter(isAflInstance);
}
function filesOf(folder, aflParts) {
    const instances = aflInstances(folder);
    if (instances.length === 0)
        return (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listFiles */ .CS)(folder);
    const parts = instances.flatMap((instance) => aflParts.map((part) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(instance, part)));
    return parts
        .filter(_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)
        .flatMap((part) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listFiles */ .CS)(part))
        .filter((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path) !== 'README.txt');
}
function refuseIfTooLarge(folder, files) {
    const sizes = files.map((file) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file).size).filter((size) => size <= _engine_types_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_INPUT_BYTES */ .su);
    if (sizes.reduce((sum, size) => sum + size, 0) > _archive_js__WEBPACK_IMPORTED_MODULE_6__/* .ARCHIVE_BYTES */ .xm)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`${folder} holds more than ${(0,_host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .formatBytes */ .z3)(_archive_js__WEBPACK_IMPORTED_MODULE_6__/* .ARCHIVE_BYTES */ .xm)} of inputs. Split it, and reduce each part with "leveret cmin".`);
}
/** Asking for a small file's size takes as long as reading it, so sizes are asked only of a large corpus. */
function readFolder(folder, files, oversized) {
    const room = Buffer.allocUnsafe(_engine_types_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_INPUT_BYTES */ .su + 1);
    let bytes = 0;
    return files.flatMap((path) => {
        const size = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readInto */ .Pq)(room, path);
        const wasSmall = bytes <= _engine_types_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_INPUT_BYTES */ .su;
        if ((bytes += size) > _engine_types_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_INPUT_BYTES */ .su && wasSmall)
            refuseIfTooLarge(folder, files);
        if (size <= _engine_types_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_INPUT_BYTES */ .su)
            return [{ path, data: Buffer.from(room.subarray(0, size)) }];
        oversized.push(path);
        return [];
    });
}
async function readZip(path, oversized) {
    const refuse = (error) => {
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`Cannot use the archive ${path}: ${(0,_host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .asClause */ .eI)(error)}. Make it again, with less in it if it is too large.`);
    };
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
    if (stats.size > _archive_js__WEBPACK_IMPORTED_MODULE_6__/* .ARCHIVE_BYTES */ .xm)
        refuse(`it is larger than the limit of ${(0,_host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .formatBytes */ .z3)(_archive_js__WEBPACK_IMPORTED_MODULE_6__/* .ARCHIVE_BYTES */ .xm)}`);
    if (stats.isFile())
        await (0,_archive_js__WEBPACK_IMPORTED_MODULE_6__/* .checkZipFile */ .kT)(path).catch(refuse);
    const archive = await (0,_host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .readLimited */ .tk)(path, _archive_js__WEBPACK_IMPORTED_MODULE_6__/* .ARCHIVE_BYTES */ .xm, 'the archive');
    return (0,_archive_js__WEBPACK_IMPORTED_MODULE_6__/* .unpackZip */ .Yg)(archive, (name) => oversized.push(name)).catch(refuse);
}
/** The inputs in a file, a folder or a zip archive. Of an AFL++ output folder, only `aflParts` are read. */
async function readInputs(path, log, aflParts = ['queue']) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`There are no inputs at ${path}: it does not exist. Check the path.`);
    const oversized = [];
    let inputs;
    if ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)(path)) {
        inputs = readFolder(path, filesOf(path, aflParts), oversized);
    }
    else if (/\.zip$/i.test(path)) {
        const files = await readZip(path, oversized);
        inputs = files.map((data) => ({ path, data }));
    }
    else {
        inputs = [{ path, data: await readInput(path) }];
    }
    if (oversized[0])
        log.warn(`Left out ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(oversized.length, 'input')} over the limit of ${(0,_host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .formatBytes */ .z3)(_engine_types_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_INPUT_BYTES */ .su)}, such as ${oversized[0]}.`);
    return inputs;
}
function readInput(path) {
    return (0,_host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .readLimited */ .tk)(path, _engine_types_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_INPUT_BYTES */ .su, 'the input');
}
/** A folder with a subfolder for each target, as `corpus pull` writes, gives each target its own. */
function seedsOfTarget(path, target, allTargets) {
    if ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, target)))
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, target);
    return allTargets.some((other) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, other))) ? undefined : path;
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

/***/ 29902:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bv: () => (/* binding */ baselineOf),
/* harmony export */   Pv: () => (/* binding */ nextRecord),
/* harmony export */   ay: () => (/* binding */ functionKey),
/* harmony export */   bj: () => (/* binding */ findLoss)
/* harmony export */ });
/** A target that keeps no more than this share has lost much. */
const MUCH_LESS = 0.75;
const LISTED_FUNCTIONS = 50;
const RUNS_TO_ACCEPT_A_LOSS = 7;
/** Compilers disagree about the qualifiers of an inlined function, so those do not count. */
const functionKey = (file, name) => `${file}\0${name.split('::').at(-1) ?? ''}`;
/** Code that was deleted is not lost, and code that took its place makes up for what is. */
function findLoss(earlier, today) {
    const byKey = new Map(today.map((own) => [functionKey(own.file, own.function), own]));
    const surviving = earlier.functions.flatMap(([file, name]) => byKey.get(functionKey(file, name)) ?? []);
    const size = (functions) => functions.reduce((sum, { lines }) => sum + lines, 0);
    const [before, now] = [size(surviving), size(today.filter(({ reached }) => reached))];
    const lost = surviving.filter(({ reached }) => !reached).sort((one, other) => other.lines - one.lines);
    if (before === 0 || now > MUCH_LESS * before)
        return undefined;
    const functions = lost.map(({ function: name, file, line, lines }) => ({ function: name, file, line, lines }));
    return { since: earlier.commit, before, now, count: lost.length, functions: functions.slice(0, LISTED_FUNCTIONS) };
}
/** The default branch is reminded of its loss for some runs. A change does not answer for that. */
function baselineOf(record, isChange) {
    return isChange ? record : (record.peak ?? record);
}
function nextRecord(last, today, stamp) {
    const baseline = last && baselineOf(last, false);
    const runs = (last?.peak?.runs ?? 0) + 1;
    const remembers = baseline && findLoss(baseline, today) && runs < RUNS_TO_ACCEPT_A_LOSS;
    return {
        version: 1,
        ...stamp,
        functions: today.filter(({ reached }) => reached).map((own) => [own.file, own.function, own.lines]),
        ...(remembers && { peak: { commit: baseline.commit, functions: baseline.functions, runs } }),
    };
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

/***/ 83773:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ SourceMap)
});

// UNUSED EXPORTS: matchByEnd

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./build/js/languages/all.js + 8 modules
var languages_all = __webpack_require__(93644);
// EXTERNAL MODULE: ./build/js/toolchain/companions.js
var companions = __webpack_require__(13379);
;// CONCATENATED MODULE: ./build/js/debug-info/alignment.js
// Finds a source file's lines inside a file that a build made of it without #line: an amalgamation, or an edited copy.
/** Fewer equal characters in a row than this can be chance, unless they are the whole file. */
const CONVINCING_CHARACTERS = 48;
/** A line that stands more often than this, like a closing brace, is no place to start from. */
const MOST_OCCURRENCES = 8;
function writtenLines(source) {
    return source
        .split('\n')
        .map((text, index) => ({ number: index + 1, text: text.replace(/\s+/g, '') }))
        .filter(({ text }) => text !== '');
}
/** From each line of `generated` that comes from `original` to its line there. */
function alignLines(generated, original) {
    const [copy, source] = [writtenLines(generated), writtenLines(original)];
    const places = new Map(source.map(({ text }) => [text, []]));
    for (const [index, { text }] of copy.entries())
        places.get(text)?.push(index);
    const runs = [];
    const endsOfRuns = new Map();
    for (const [index, { text }] of source.entries()) {
        const starts = places.get(text) ?? [];
        for (const start of starts.length <= MOST_OCCURRENCES ? starts : []) {
            const shift = start - index;
            if ((endsOfRuns.get(shift) ?? 0) > index)
                continue;
            const agrees = (at) => source[at] !== undefined && source[at].text === copy[at + shift]?.text;
            let [first, end] = [index, index];
            while (agrees(first - 1))
                first--;
            while (agrees(end))
                end++;
            endsOfRuns.set(shift, end);
            const characters = source.slice(first, end).reduce((sum, line) => sum + line.text.length, 0);
            if (characters >= CONVINCING_CHARACTERS || end - first === source.length)
                runs.push({ from: first + shift, to: first, length: end - first, characters });
        }
    }
    // Code that stands twice is the file's where it agrees longest.
    const [aligned, taken] = [new Map(), new Set()];
    for (const { from, to, length } of runs.sort((one, other) => other.characters - one.characters)) {
        for (let step = 0; step < length; step++) {
            const [there = 0, here = 0] = [copy[from + step]?.number, source[to + step]?.number];
            if (aligned.has(there) || taken.has(here))
                continue;
            aligned.set(there, here);
            taken.add(here);
        }
    }
    // Two files may share a few lines and have nothing to do with each other.
    return taken.size >= source.length / 2 ? aligned : new Map();
}

;// CONCATENATED MODULE: ./build/js/debug-info/source-map.js
// From the paths and lines that a build recorded to the project's own files.







const LARGEST_SOURCE = 32 * host_text/* MIB */.D6;
/** The one of `files` whose path has the longest end in common with `recorded`. */
function matchByEnd(recorded, files) {
    const parts = (0,external_node_path_.normalize)(recorded).split('/').reverse();
    const score = (file) => {
        const own = file.split('/').reverse();
        const differs = own.findIndex((part, depth) => part !== parts[depth]);
        // A whole path beats a longer one that agrees as far.
        return differs < 0 ? own.length + 0.5 : differs;
    };
    const [best, next] = files
        .map((file) => ({ file, score: score(file) }))
        .sort((one, other) => other.score - one.score);
    return best && best.score > (next?.score ?? 0) ? best.file : undefined;
}
class SourceMap {
    tree;
    byName = new Map();
    texts = new Map();
    origins = new Map();
    constructor(tree) {
        this.tree = tree;
        for (const file of tree.files)
            this.byName.set((0,external_node_path_.basename)(file), [...this.namesakesOf(file), file]);
    }
    /** The project's files that have this one's name. */
    namesakesOf(path) {
        return this.byName.get((0,external_node_path_.basename)(path)) ?? [];
    }
    /** A path as it is shown: relative to the project where it lies inside it. */
    shown(recorded) {
        if (!recorded.startsWith('/'))
            return recorded;
        const path = (0,external_node_fs_.existsSync)(recorded) ? (0,external_node_fs_.realpathSync)(recorded) : recorded;
        const root = [this.tree.folder, this.tree.recordedAs].find((folder) => (0,files/* isInside */.FK)(folder, path));
        return root === undefined ? recorded : (0,external_node_path_.relative)(root, path);
    }
    /** The project's file that a recorded path names, if it names one. */
    fileOf(build, path) {
        if ((0,languages_all/* isToolchainSource */.TT)(path))
            return undefined;
        const recorded = (0,companions/* withRecordedPaths */.vo)(build, path);
        const namesakes = this.namesakesOf(recorded);
        if (!recorded.startsWith('/'))
            return matchByEnd(recorded, namesakes);
        const shown = this.shown(recorded);
        if (this.namesakesOf(shown).includes(shown))
            return shown;
        // A path that leads nowhere comes from a prefix map.
        return (0,companions/* compiledSource */.v_)(build, recorded) ? undefined : matchByEnd(recorded, namesakes);
    }
    textOfFile(file) {
        return this.read((0,external_node_path_.join)(this.tree.folder, file));
    }
    /** The text that was compiled under a recorded path. */
    textOf(build, path) {
        const recorded = (0,companions/* withRecordedPaths */.vo)(build, path);
        const compiled = recorded.startsWith('/') ? (0,companions/* compiledSource */.v_)(build, recorded) : undefined;
        const file = compiled ? undefined : this.fileOf(build, recorded);
        return compiled ? this.read(compiled) : file && this.textOfFile(file);
    }
    /** Where each line of a recorded file was written. Undefined when none of it is known to be the project's. */
    originOf(build, recorded) {
        const file = this.fileOf(build, recorded);
        const edited = () => this.textOf(build, recorded) !== this.textOfFile(file ?? '');
        if (file !== undefined && !(this.tree.changed.includes(file) && edited()))
            return (line) => ({ file, line });
        if ((0,languages_all/* isSystemSource */.rx)(recorded))
            return undefined;
        const origins = this.origins.get(recorded) ?? this.align(build, recorded, file ? [file] : this.tree.changed);
        this.origins.set(recorded, origins);
        return origins.size > 0 ? (line) => origins.get(line) : undefined;
    }
    align(build, recorded, files) {
        const generated = files.length > 0 ? this.textOf(build, recorded) : undefined;
        const origins = new Map();
        for (const file of generated ? files : []) {
            for (const [there, line] of alignLines(generated ?? '', this.textOfFile(file) ?? ''))
                origins.set(there, { file, line });
        }
        return origins;
    }
    read(path) {
        if (!this.texts.has(path)) {
            const stats = (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false });
            this.texts.set(path, stats?.isFile() && stats.size <= LARGEST_SOURCE ? (0,host_text/* decodeText */.g7)((0,external_node_fs_.readFileSync)(path)) : undefined);
        }
        return this.texts.get(path);
    }
}


/***/ }),

/***/ 44816:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Hi: () => (/* binding */ engine),
  v_: () => (/* binding */ engineError),
  ro: () => (/* binding */ loadEngine),
  DK: () => (/* binding */ useTools)
});

// UNUSED EXPORTS: openAddon, prebuiltAddonPath

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var host_files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/machine.js
var machine = __webpack_require__(86624);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./build/js/host/subprocess.js
var subprocess = __webpack_require__(91734);
;// CONCATENATED MODULE: ./build/js/engine/compile.js








const compile_native = (...parts) => (0,external_node_path_.join)((0,host_files/* packageRoot */.Zl)(), 'native', ...parts);
function addonFiles() {
    return [
        ...(0,host_files/* listFiles */.CS)(compile_native('engine')),
        ...(0,host_files/* listFiles */.CS)(compile_native('addon')),
        ...['protocol.h', 'sequence.h', 'scan.h', 'scan.c'].map((name) => compile_native('runtime', name)),
        compile_native('mutator-host/messages.h'),
    ];
}
/** The addon carries this, so that a stale one is told from a fresh one whichever compiler built it. */
function addonSourceHash() {
    return (0,host_files/* digest */.br)(...addonFiles().flatMap((path) => [(0,external_node_path_.relative)(compile_native(), path), (0,external_node_fs_.readFileSync)(path)])).slice(0, 16);
}
async function compile(command) {
    const { ok, output } = await (0,subprocess/* execute */.g7)(command);
    if (!ok)
        throw new errors/* LeveretError */.o9("Leveret's engine could not be compiled for this host. Install a C++17 compiler (g++), or name one in LEVERET_CXX.", output);
}
/** Objects are named by what went into them, so a kept `objectFolder` makes the next build incremental. */
async function compileAddon(output, objectFolder, compiler) {
    await (0,promises_.mkdir)(objectFolder, { recursive: true });
    const includes = [compile_native('engine'), compile_native('runtime'), compile_native('mutator-host')].map((folder) => `-I${folder}`);
    const flags = [
        '-O2',
        '-fPIC',
        '-fvisibility=hidden',
        '-pthread',
        ...includes,
        '-isystem',
        (0,external_node_path_.join)((0,host_files/* packageRoot */.Zl)(), 'dist/include'),
        '-DNAPI_VERSION=8',
        '-DNAPI_CPP_EXCEPTIONS',
        '-DNODE_ADDON_API_CPP_EXCEPTIONS_ALL',
    ];
    const files = addonFiles();
    const headers = (0,host_files/* digest */.br)(...files.filter((path) => path.endsWith('.h')).map((path) => (0,external_node_fs_.readFileSync)(path)));
    const limit = (0,p_limit/* default */.A)((0,machine/* usableCores */.DA)());
    const compileUnit = async (sources) => {
        const own = sources.some((path) => path.endsWith('.c')) ? ['-x', 'c', '-std=gnu11'] : ['-x', 'c++', '-std=c++17'];
        if (sources.includes(compile_native('addon/addon.cc')))
            own.push(`-DLEVERET_SOURCE_HASH="${addonSourceHash()}"`);
        const name = (0,host_files/* digest */.br)(compiler, ...flags, ...own, headers, ...sources.map((path) => (0,external_node_fs_.readFileSync)(path)));
        const object = (0,external_node_path_.join)(objectFolder, `${name.slice(0, 16)}.o`);
        const included = sources.flatMap((path) => ['-include', path]);
        if (!(0,external_node_fs_.existsSync)(object))
            await compile([compiler, ...flags, ...own, ...included, '-c', '/dev/null', '-o', object]);
        return object;
    };
    // One unit for each folder, because the standard headers take most of the time.
    const sources = files.filter((path) => !path.endsWith('.h'));
    const objects = await Promise.all([...new Set(sources.map(external_node_path_.dirname))].map((folder) => limit(compileUnit, sources.filter((path) => (0,external_node_path_.dirname)(path) === folder))));
    // libstdc++ stays dynamic: linking it statically would raise the glibc that the addon needs.
    await compile([compiler, '-shared', '-pthread', '-s', ...objects, '-o', output]);
}

;// CONCATENATED MODULE: ./build/js/engine/addon.js






let loaded;
function prebuiltAddonPath() {
    return (0,external_node_path_.join)((0,host_files/* packageRoot */.Zl)(), 'dist', 'prebuilt', `linux-${process.arch}`, 'leveret.node');
}
function openAddon(path) {
    // The loader maps a truncated library without complaint, and the process dies when it reads the rest.
    const bytes = (0,external_node_fs_.readFileSync)(path);
    if (bytes.length < 64 || bytes.readBigUInt64LE(40) > bytes.length)
        throw new Error(`${path} is damaged`);
    const module = { exports: {} };
    process.dlopen(module, path);
    return module.exports;
}
/** Loads the prebuilt engine, or else compiles the shipped source once. */
async function loadEngine(log) {
    (0,machine/* requireLinux */.gu)();
    try {
        return (loaded ??= openAddon(prebuiltAddonPath()));
    }
    catch (error) {
        const folder = await (0,host_files/* cached */.PO)(`engine-${process.arch}-${addonSourceHash()}`, async (into) => {
            log.info(`The prebuilt engine does not load here (${(0,errors/* describeError */.Uc)(error)}). Compiling it, once.`);
            const compiler = process.env.LEVERET_CXX ?? (0,host_files/* findProgram */.Kp)('g++') ?? (0,host_files/* findProgram */.Kp)('clang++') ?? 'c++';
            await compileAddon((0,external_node_path_.join)(into, 'leveret.node'), (0,host_files/* scratchFolder */.$B)('engine'), compiler);
        });
        return (loaded = openAddon((0,external_node_path_.join)(folder, 'leveret.node')));
    }
}
function engine() {
    if (!loaded)
        throw new Error('loadEngine must come first');
    return loaded;
}
/** The engine's errors are a sentence about "the target", and then whatever that printed. */
function engineError(name, error) {
    const [sentence = '', ...printed] = (0,errors/* describeError */.Uc)(error).split('\n');
    return new errors/* LeveretError */.o9(`${name}: ${sentence}`, printed.join('\n'));
}
/** Runs one of the tools, which stops early at the time limit or on the signal. */
async function useTools(program, limitMs, signal, use) {
    const tools = new (engine().Tools)(program, limitMs);
    const cancel = () => {
        tools.cancel();
    };
    signal?.addEventListener('abort', cancel);
    if (signal?.aborted)
        cancel();
    try {
        return await use(tools);
    }
    catch (error) {
        throw engineError(program.path, error);
    }
    finally {
        signal?.removeEventListener('abort', cancel);
    }
}


/***/ }),

/***/ 86344:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aw: () => (/* binding */ hasSameBlock),
/* harmony export */   Ay: () => (/* binding */ followsDeletedCheck),
/* harmony export */   r_: () => (/* binding */ hasSameStack),
/* harmony export */   wU: () => (/* binding */ holdsChangedCode),
/* harmony export */   yp: () => (/* binding */ failsTheSameWay),
/* harmony export */   zD: () => (/* binding */ isSameFault)
/* harmony export */ });
/* harmony import */ var _triage_crash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12132);
/* harmony import */ var _triage_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67015);
/* harmony import */ var _diff_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42285);
// Whether a crash on the change is one that the base has too, followed through the diff.



/** Whether a line of the change is that line of the base, or stands in its place. */
function isSameLine(after, before, edits) {
    if (after.text !== undefined && after.text === before.text && after.function === before.function)
        return true;
    // Without line numbers, as in a library that has no debug information.
    if (after.line === 0 || before.line === 0)
        return after.function === before.function;
    const old = (0,_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .linesInBase */ .kG)(edits, after.file, after.line);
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
    const kept = after.find(({ file, line }) => !(0,_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .isAddedLine */ .Hw)(edits, file, line));
    const oldKept = before.find(({ file, line }) => !(0,_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .isRemovedLine */ .Vo)(edits, file, line));
    if (kept === top || oldKept === oldTop)
        return false;
    return (!kept ||
        !oldKept ||
        isSameLine(kept, oldKept, edits) ||
        // The call to the moved code may itself have been rewritten, on one side only.
        after.slice(1).some((frame) => (0,_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .isAddedLine */ .Hw)(edits, frame.file, frame.line) && isSameLine(frame, oldTop, edits)));
}
/** The stack from the frame that is to blame, outwards. */
function blamedFrames({ location, frames }) {
    const start = frames.findIndex((frame) => frame.file === location?.file && frame.line === location.line);
    return start < 0 ? [location ?? []].flat() : frames.slice(start);
}
const hasAddedLine = (crash, edits) => (0,_triage_crash_js__WEBPACK_IMPORTED_MODULE_0__/* .allFrames */ ._n)(crash).some(({ file, line }) => (0,_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .isAddedLine */ .Hw)(edits, file, line));
function isSameFault(after, before, edits) {
    const { family } = after.signature;
    if (family !== before.signature.family)
        return false;
    const [top, oldTop] = [after.location, before.location];
    if (!top || !oldTop || !after.signature.function)
        return after.site.id === before.site.id;
    if ((0,_triage_crash_js__WEBPACK_IMPORTED_MODULE_0__/* .roams */ .hw)(family)) {
        // The line is chance, so the function counts, and a line in common shows one that was renamed.
        const inFunction = (crash) => crash.frames.filter((frame) => frame.function === crash.location?.function);
        return (after.site.id === before.site.id ||
            (0,_triage_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameRecursion */ .bd)(after.signature, before.signature) ||
            inFunction(after).some((frame) => inFunction(before).some((old) => isSameLine(frame, old, edits))));
    }
    if (after.access && before.access && after.access !== before.access)
        return false;
    const [added, removed] = [(0,_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .isAddedLine */ .Hw)(edits, top.file, top.line), (0,_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .isRemovedLine */ .Vo)(edits, oldTop.file, oldTop.line)];
    if (!added && !removed)
        return isSameLine(top, oldTop, edits);
    // New text in the place of an old bug is the same bug only if it does the same thing to the same block.
    const isSameStatement = after.site.statement !== undefined && after.site.statement === before.site.statement;
    return (after.type === before.type &&
        (isSameStatement ||
            (startAlike(blamedFrames(after), blamedFrames(before), edits) &&
                startAlike(after.allocated, before.allocated, edits))));
}
/** For two crashes of one input. Which limit a runaway input meets first, and where it is then, is chance. */
function failsTheSameWay(after, before, edits) {
    const isAlike = after.type === before.type || ((0,_triage_crash_js__WEBPACK_IMPORTED_MODULE_0__/* .exhausts */ ._t)(after.type) && (0,_triage_crash_js__WEBPACK_IMPORTED_MODULE_0__/* .exhausts */ ._t)(before.type));
    return ((0,_triage_crash_js__WEBPACK_IMPORTED_MODULE_0__/* .roams */ .hw)(after.signature.family) && isAlike) || isSameFault(after, before, edits);
}
/**
 * Whether the base's crashes have this one's stack, line for line. Between them, since a recursive parser reaches
 * one fault by endless combinations of the same calls.
 */
function hasSameStack(after, crashesOnBase, edits) {
    const same = crashesOnBase.filter((before) => isSameFault(after, before, edits));
    const frames = (0,_triage_crash_js__WEBPACK_IMPORTED_MODULE_0__/* .roams */ .hw)(after.signature.family) ? [] : after.frames;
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
    const followsDeletion = ({ file, line }) => (0,_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .hunksOf */ .Hs)(edits, file).some(({ start, count, removed, added }) => line === start + Math.max(1, count) && (0,_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .codeAmong */ .kn)(removed).length > 0 && (0,_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .codeAmong */ .kn)(added).length === 0);
    return hasAddedLine(crash, edits) || (0,_triage_crash_js__WEBPACK_IMPORTED_MODULE_0__/* .allFrames */ ._n)(crash).some(followsDeletion);
}
/** Whether the change took a check out of the function that crashes, above the line where it does. */
function followsDeletedCheck({ location, linesIntoFunction = 0 }, edits) {
    if (!location)
        return false;
    return (0,_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .hunksOf */ .Hs)(edits, location.file).some(({ start, removed, added }) => start >= location.line - linesIntoFunction &&
        start < location.line &&
        (0,_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .codeAmong */ .kn)(added).length === 0 &&
        (0,_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .codeAmong */ .kn)(removed).some((line) => /\b(if|assert)\s*\(|^\s*(if\s|assert\w*!)/.test(line)));
}


/***/ }),

/***/ 42285:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hs: () => (/* binding */ hunksOf),
/* harmony export */   Hw: () => (/* binding */ isAddedLine),
/* harmony export */   St: () => (/* binding */ readChanges),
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
/* harmony import */ var _languages_all_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93644);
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
/** What differs between the base and the files as they are now, committed or not. `ours` are folders to leave out. */
async function readChanges(repository, base, ours, space = 'counts') {
    const options = [...DIFF_OPTIONS, ...(space === 'ignored' ? ['--ignore-all-space'] : [])];
    const { ok, stdout, output } = await repository.git(['diff', ...options, base, '--']);
    if (!ok)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('git could not compare it with the checkout', output);
    const untracked = (await repository.listFiles('--others', '--exclude-standard')).filter((path) => !/(^|\/)\.leveret\//.test(path) && !ours.some((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(repository.root, path).startsWith(`${folder}/`)));
    return [...parseDiff(stdout), ...untracked.map((path) => readUntracked(repository.root, path))];
}
/** What differs between two commits, but for white space. */
async function diffCommits(repository, older, newer) {
    const options = [...DIFF_OPTIONS, '--ignore-all-space'];
    const { ok, stdout, output } = await repository.git(['diff', ...options, older, newer, '--']);
    if (!ok)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`git could not compare ${older} with ${newer}`, output);
    return parseDiff(stdout);
}
function isCode(path) {
    return _languages_all_js__WEBPACK_IMPORTED_MODULE_4__/* .LANGUAGES */ .Yj.some(({ sources }) => sources.test(path));
}
/** The lines that say something: not those that are blank, a comment or a lone brace. */
function codeAmong(lines) {
    return lines.filter((line) => !/^\s*(\/\/.*|\/\*((?!\*\/).)*(\*\/)?|\*(\s.*|\/|$)|[{};]*)\s*$/.test(line));
}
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

/***/ 36864:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ Repository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51590);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91734);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19066);







const FETCH_TIMEOUT_MS = 300_000;
const QUESTION_TIMEOUT_MS = 20_000;
let trustingConfig;
/**
 * A container often runs as another user than the one who owns the checkout. Git before 2.38 takes `safe.directory`
 * only from a global file, so it gets one that includes the user's own.
 */
function configThatTrusts() {
    if (trustingConfig)
        return trustingConfig;
    const { GIT_CONFIG_GLOBAL: named, XDG_CONFIG_HOME: folder = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), '.config') } = process.env;
    const own = named ? [named] : [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'git/config'), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), '.gitconfig')];
    const includes = own
        .filter((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        .map((path) => `[include]\n\tpath = ${JSON.stringify(path)}\n`);
    trustingConfig = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .scratchFolder */ .$B)('git'), 'config');
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(trustingConfig, `${includes.join('')}[safe]\n\tdirectory = *\n`);
    return trustingConfig;
}
/** A git checkout. Nothing here changes its files, its index or its branches. */
class Repository {
    root;
    credentials;
    constructor(root, 
    /** Lets `git fetch` in where the checkout kept no credentials. */
    credentials) {
        this.root = root;
        this.credentials = credentials;
    }
    static async around(folder, credentials = {}) {
        const top = await new Repository(folder, {}).line('rev-parse', '--show-toplevel');
        return top ? new Repository((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(top), credentials) : undefined;
    }
    git(args, extra = {}, timeoutMs = FETCH_TIMEOUT_MS) {
        const env = {
            ...process.env,
            GIT_TERMINAL_PROMPT: '0',
            GIT_OPTIONAL_LOCKS: '0',
            GIT_CONFIG_GLOBAL: configThatTrusts(),
            LC_ALL: 'C',
            ...extra,
        };
        const command = ['git', '-c', 'core.fsmonitor=false', '-c', 'core.hooksPath=/dev/null', ...args];
        return (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__/* .execute */ .g7)(command, {
            cwd: this.root,
            env,
            outputLimit: 512 * _host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .MIB */ .D6,
            signal: AbortSignal.timeout(timeoutMs),
        });
    }
    async line(...args) {
        const { ok, stdout } = await this.git(args);
        return ok ? stdout.toString().replace(/\n$/, '') : undefined;
    }
    commitOf(revision) {
        return this.line('rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`);
    }
    /** `git ls-files` with these options. */
    async listFiles(...options) {
        return ((await this.line('ls-files', '-z', ...options)) ?? '').split('\0').filter(Boolean);
    }
    /** A shallow clone hides the parents from rev-parse, but the commit itself names them. */
    async parentsOfHead() {
        const [header = ''] = ((await this.line('cat-file', 'commit', 'HEAD')) ?? '').split('\n\n');
        return [...header.matchAll(/^parent (\w+)$/gm)].flatMap((match) => match[1] ?? []);
    }
    /** Where HEAD left the history of `tip`. A shallow clone is deepened to find that, and if it cannot be, `tip`. */
    async forkPoint(tip) {
        if ((await this.parentsOfHead()).includes(tip))
            return tip;
        const head = (await this.commitOf('HEAD')) ?? 'HEAD';
        for (const depth of [0, 50, 1000]) {
            if (depth > 0 && !((await this.isShallow()) && (await this.fetch([`--depth=${String(depth)}`], [tip, head])).ok))
                break;
            const fork = await this.line('merge-base', tip, 'HEAD');
            if (fork)
                return fork;
        }
        return tip;
    }
    /** Fetches more of a shallow clone's history, below the commits at which it is cut off. */
    async deepen(oldest, by) {
        const option = [`--deepen=${String(by)}`];
        // Not every server hands out a commit by its name.
        if (!(await this.fetch(option, oldest)).ok)
            await this.fetch(option, ['HEAD']);
    }
    /** The branch that origin's HEAD names now. */
    async askForDefaultBranch() {
        const { stdout } = await this.talkToOrigin(['ls-remote', '--symref', 'origin', 'HEAD'], QUESTION_TIMEOUT_MS);
        return /^ref: refs\/heads\/(.+)\tHEAD$/m.exec(stdout.toString())?.[1];
    }
    /** A commit that is here, or else can be fetched. With `fresh` origin is asked first, since a branch moves on. */
    async obtain(revision, fresh = false) {
        const local = (await this.commitOf(revision)) ?? (await this.commitOf(`origin/${revision}`));
        if (local && !fresh)
            return local;
        const remote = revision.replace(/^origin\//, '');
        const fetched = /^[^-:+][^:]*$/.test(remote)
            ? await this.fetch((await this.isShallow()) ? ['--depth=1'] : [], [remote])
            : undefined;
        const commit = (fetched?.ok ? await this.commitOf('FETCH_HEAD') : undefined) ?? local;
        if (!commit)
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`${revision} is not in the checkout and could not be fetched from origin`, fetched?.output);
        return commit;
    }
    /** Writes a commit's files to a folder. Submodules are copied as they are checked out here. */
    async export(commit, folder) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder, { recursive: true });
        const index = { GIT_INDEX_FILE: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .scratchFolder */ .$B)('index'), 'index') };
        for (const args of [
            ['read-tree', commit],
            ['checkout-index', '--all', `--prefix=${folder}/`],
        ]) {
            const { ok, output } = await this.git(['-c', 'core.sparseCheckout=false', ...args], index);
            if (!ok)
                throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9('its files could not be checked out', output);
        }
        for (const [, pinned = '', path = ''] of ((await this.line('ls-tree', '-rz', commit)) ?? '').matchAll(/(?<=^|\0)160000 commit (\w+)\t([^\0]+)/g)) {
            const submodule = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.root, path, '.git'))
                ? new Repository((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.root, path), this.credentials)
                : undefined;
            if (submodule && (await submodule.commitOf('HEAD')) !== pinned)
                await submodule.export(await submodule.obtain(pinned), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, path));
            else if (submodule)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.cpSync)(submodule.root, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, path), {
                    recursive: true,
                    verbatimSymlinks: true,
                    filter: (source) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(source) !== '.git',
                });
        }
    }
    async isShallow() {
        return (await this.line('rev-parse', '--is-shallow-repository')) === 'true';
    }
    fetch(options, revisions) {
        const quietly = ['--quiet', '--no-tags', '--no-recurse-submodules', '--refmap='];
        return this.talkToOrigin(['fetch', ...quietly, ...options, '--', 'origin', ...revisions], FETCH_TIMEOUT_MS);
    }
    async talkToOrigin(args, timeoutMs) {
        const plain = await this.git(args, {}, timeoutMs);
        return plain.ok || Object.keys(this.credentials).length === 0 ? plain : this.git(args, this.credentials, timeoutMs);
    }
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
/* harmony import */ var _engine_addon_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44816);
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
/** The indexes that the inputs hit between them, and how many of the inputs there was time for. */
async function indexesHit(watcher, inputs, limitMs) {
    const { features, statuses } = await (0,_engine_addon_js__WEBPACK_IMPORTED_MODULE_2__/* .useTools */ .DK)({ ...watcher, timeoutMs: INPUT_TIMEOUT_MS }, limitMs, undefined, (tools) => tools.survey(inputs));
    // A library that is loaded late adds its own edges, after the lines.
    const indexes = features.map((feature) => feature >> 3).filter((index) => index < MOST_WATCHED.indexes);
    return { indexes, ran: statuses.length };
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
/* harmony import */ var _toolchain_target_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(64897);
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
        return build && { ...target, builds: [(0,_toolchain_target_js__WEBPACK_IMPORTED_MODULE_10__/* .recogniseBuild */ .CL)(build)], cwd: build.cwd ?? project.root };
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
        const flavour = [...flavours, _toolchain_flavour_js__WEBPACK_IMPORTED_MODULE_8__/* .FAST */ .Zx].find((candidate) => candidate.name === name) ?? flavours[0];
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

/***/ 9842:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ cancellation)
/* harmony export */ });
/** A runner's cancel is SIGINT, then SIGTERM 7.5 s later. By then we must have saved and left. */
const LAST_RESORT_MS = 7000;
/** Fires on the first request to stop, so that the run can wind up. */
function cancellation() {
    const controller = new AbortController();
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.on(name, () => {
            controller.abort();
            setTimeout(() => process.exit(2), LAST_RESORT_MS).unref();
        });
    }
    // A reader that has gone, like `head`, is no reason to lose the results.
    for (const stream of [process.stdout, process.stderr])
        stream.on('error', () => undefined);
    return controller.signal;
}


/***/ }),

/***/ 14313:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ay: () => (/* binding */ detectCi),
  BQ: () => (/* binding */ gitHubContext),
  N$: () => (/* binding */ isGiteaApi),
  GX: () => (/* binding */ withDefaultBranch)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 17 modules
var schemas = __webpack_require__(38816);
;// CONCATENATED MODULE: ./build/js/host/github-event.js
// What the event file of GitHub Actions says. Gitea's and Forgejo's runners write the same.


const End = schemas/* object */.Ikc({ sha: schemas/* string */.YjP().optional(), ref: schemas/* string */.YjP().optional() }).nullish();
const Request = schemas/* object */.Ikc({ number: schemas/* number */.aig().optional(), base: End, head: End });
/** Another workflow's run, or a check, which this run follows. */
const Earlier = schemas/* object */.Ikc({
    event: schemas/* string */.YjP().optional(),
    head_sha: schemas/* string */.YjP().optional(),
    head_branch: schemas/* string */.YjP().nullish(),
    pull_requests: schemas/* array */.YOg(Request.nullable()).nullish(),
});
const GitHubEvent = schemas/* object */.Ikc({
    repository: schemas/* object */.Ikc({ default_branch: schemas/* string */.YjP().optional(), private: schemas/* boolean */.zMY().optional() }).nullish(),
    number: schemas/* number */.aig().optional(),
    pull_request: Request.nullish(),
    merge_group: schemas/* object */.Ikc({ base_sha: schemas/* string */.YjP().optional(), head_sha: schemas/* string */.YjP().optional() }).nullish(),
    issue: schemas/* object */.Ikc({ number: schemas/* number */.aig().optional(), pull_request: schemas/* object */.Ikc({}).nullish() }).nullish(),
    workflow_run: Earlier.nullish(),
    check_suite: Earlier.nullish(),
    check_run: schemas/* object */.Ikc({ check_suite: Earlier.nullish() }).nullish(),
});
const FOR_A_CHANGE = /^(pull_request|merge_group)/;
function readGitHubEvent(path = '') {
    try {
        return GitHubEvent.parse(JSON.parse((0,external_node_fs_.readFileSync)(path, 'utf8')));
    }
    catch {
        return {};
    }
}
function pullRequestOfEvent(name, event) {
    const { pull_request: request, merge_group: group, issue, repository } = event;
    if (FOR_A_CHANGE.test(name)) {
        return {
            number: request?.number ?? event.number,
            baseCommit: request?.base?.sha ?? group?.base_sha,
            baseBranch: request?.base?.ref,
            headCommit: request?.head?.sha ?? group?.head_sha,
            indirectEvent: name === 'pull_request_target' ? name : undefined,
        };
    }
    const defaultBranch = repository?.default_branch;
    if (name === 'issue_comment' && issue?.pull_request)
        return { number: issue.number, baseBranch: defaultBranch, indirectEvent: name };
    const earlier = event.workflow_run ?? event.check_suite ?? event.check_run?.check_suite;
    // The list lacks a fork's pull request, and for the default branch it has those that others opened from it.
    const [listed] = earlier?.head_branch === defaultBranch ? [] : (earlier?.pull_requests ?? []);
    if (!earlier || !(listed ?? FOR_A_CHANGE.test(earlier.event ?? '')))
        return undefined;
    return {
        number: listed?.number,
        baseCommit: listed?.base?.sha,
        baseBranch: listed?.base?.ref ?? defaultBranch,
        headCommit: earlier.head_sha,
        indirectEvent: name,
    };
}

// EXTERNAL MODULE: ./build/js/host/pull-request.js
var pull_request = __webpack_require__(56182);
;// CONCATENATED MODULE: ./build/js/host/ci.js
// What each CI system's variables say about the run. Only the entries ask.


/** An empty variable is one that is not set. */
const given = (value) => (value === '' ? undefined : value);
const branchOf = (ref) => given(ref)?.replace(/^refs\/heads\//, '');
const tagOr = (tag, branch) => tag ? `refs/tags/${tag}` : branchOf(branch);
function withStanding(context) {
    const { pullRequest, branch, defaultBranch } = context;
    return { ...context, onDefaultBranch: !pullRequest && (!branch || !defaultBranch || branch === defaultBranch) };
}
/** The default-branch option counts for more than the CI system's word. */
function withDefaultBranch(context, named) {
    return withStanding({ ...context, defaultBranch: branchOf(named) ?? context.defaultBranch });
}
/** Gitea's and Forgejo's runners set GitHub's variables. Their API is at /api/v1, and a GitHub server's at /api/v3. */
const isGiteaApi = (url = '') => /\/api\/v1\/*$/.test(url);
function gitHubContext(env) {
    const event = readGitHubEvent(env.GITHUB_EVENT_PATH);
    const { repository } = event;
    const project = `${env.GITHUB_SERVER_URL ?? 'https://github.com'}/${env.GITHUB_REPOSITORY ?? ''}`;
    const pullRequest = pullRequestOfEvent(env.GITHUB_EVENT_NAME ?? '', event);
    if (pullRequest)
        pullRequest.baseBranch ??= given(env.GITHUB_BASE_REF);
    // A workflow that follows another is told of the default branch, and may well check the other's out.
    const branch = event.workflow_run?.head_branch ?? branchOf(env.GITHUB_REF);
    const [run, blob] = isGiteaApi(env.GITHUB_API_URL)
        ? [env.GITHUB_RUN_NUMBER, 'src/commit']
        : [env.GITHUB_RUN_ID, 'blob'];
    return withStanding({
        system: 'github',
        pullRequest,
        branch,
        // A scheduled run's event has no repository in it, and is always on the default branch.
        defaultBranch: repository?.default_branch ?? (env.GITHUB_EVENT_NAME === 'schedule' ? branch : undefined),
        commit: env.GITHUB_SHA,
        runUrl: run && `${project}/actions/runs/${run}`,
        blobUrl: `${project}/${blob}`,
        isPublic: repository?.private === undefined ? undefined : !repository.private,
    });
}
function gitLabContext(env) {
    const path = env.CI_MERGE_REQUEST_PROJECT_PATH;
    const pullRequest = env.CI_MERGE_REQUEST_IID
        ? {
            number: Number(env.CI_MERGE_REQUEST_IID),
            // The target's tip is set only when the pipeline runs on the merged result.
            baseCommit: given(env.CI_MERGE_REQUEST_TARGET_BRANCH_SHA) ?? given(env.CI_MERGE_REQUEST_DIFF_BASE_SHA),
            baseBranch: env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME,
            // A fork's pipeline runs in the fork, where the same number is another merge request.
            repository: path ? { host: env.CI_SERVER_HOST ?? 'gitlab.com', path } : undefined,
        }
        : undefined;
    return withStanding({
        system: 'gitlab',
        pullRequest,
        branch: tagOr(env.CI_COMMIT_TAG, env.CI_COMMIT_BRANCH ?? env.CI_COMMIT_REF_NAME),
        defaultBranch: given(env.CI_DEFAULT_BRANCH),
        commit: env.CI_COMMIT_SHA,
        runUrl: env.CI_JOB_URL,
        blobUrl: env.CI_PROJECT_URL && `${env.CI_PROJECT_URL}/-/blob`,
        isPublic: env.CI_PROJECT_VISIBILITY ? env.CI_PROJECT_VISIBILITY === 'public' : undefined,
    });
}
function requestInto(baseBranch, number, url) {
    return { baseBranch: branchOf(baseBranch), number: Number(number) || undefined, repository: (0,pull_request/* repositoryAt */.u)(url) };
}
function jenkinsContext(env) {
    // Only a multibranch job sets BRANCH_NAME. The git plugin's variable has the remote's name in front.
    const branch = tagOr(env.TAG_NAME, given(env.BRANCH_NAME) ?? env.GIT_BRANCH?.replace(/^(refs\/remotes\/)?origin\//, ''));
    return withStanding({
        system: 'jenkins',
        pullRequest: env.CHANGE_ID ? requestInto(env.CHANGE_TARGET, env.CHANGE_ID, env.CHANGE_URL) : undefined,
        branch,
        defaultBranch: env.BRANCH_IS_PRIMARY === 'true' ? branch : undefined,
        runUrl: env.BUILD_URL,
    });
}
function circleContext(env) {
    const page = env.CIRCLE_PULL_REQUEST;
    return withStanding({
        system: 'circleci',
        // CircleCI does not say what a pull request's base is, so the default branch stands in.
        pullRequest: page ? requestInto(undefined, page.split('/').at(-1), page) : undefined,
        branch: tagOr(env.CIRCLE_TAG, env.CIRCLE_BRANCH),
        runUrl: env.CIRCLE_BUILD_URL,
    });
}
function azureContext(env) {
    // Only a pull request on GitHub has a number. One in Azure Repos has an id.
    const request = requestInto(env.SYSTEM_PULLREQUEST_TARGETBRANCH, env.SYSTEM_PULLREQUEST_PULLREQUESTNUMBER, env.BUILD_REPOSITORY_URI);
    return withStanding({
        system: 'azure',
        pullRequest: env.BUILD_REASON === 'PullRequest' ? request : undefined,
        branch: branchOf(env.BUILD_SOURCEBRANCH),
        runUrl: `${env.SYSTEM_COLLECTIONURI ?? ''}${encodeURIComponent(env.SYSTEM_TEAMPROJECT ?? '')}/_build/results?buildId=${env.BUILD_BUILDID ?? ''}`,
    });
}
function buildkiteContext(env) {
    const request = requestInto(env.BUILDKITE_PULL_REQUEST_BASE_BRANCH, env.BUILDKITE_PULL_REQUEST, env.BUILDKITE_REPO);
    return withStanding({
        system: 'buildkite',
        pullRequest: request.number ? request : undefined,
        branch: tagOr(env.BUILDKITE_TAG, env.BUILDKITE_BRANCH),
        defaultBranch: given(env.BUILDKITE_PIPELINE_DEFAULT_BRANCH),
        runUrl: env.BUILDKITE_BUILD_URL,
    });
}
function detectCi(env) {
    if (env.GITHUB_ACTIONS === 'true')
        return gitHubContext(env);
    if (env.GITLAB_CI)
        return gitLabContext(env);
    if (env.JENKINS_URL)
        return jenkinsContext(env);
    if (env.CIRCLECI)
        return circleContext(env);
    if (env.TF_BUILD)
        return azureContext(env);
    if (env.BUILDKITE)
        return buildkiteContext(env);
    return { system: 'local', onDefaultBranch: true };
}


/***/ }),

/***/ 40765:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ copyTree),
/* harmony export */   d: () => (/* binding */ removeTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70370);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51590);
/* harmony import */ var _subprocess_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91734);
// A copy of a folder that can be changed or deleted without any effect on the original.







/** What we may not read, or what has just gone, was of no use to a build in the original either. */
const PASSED_OVER = new Set(['EACCES', 'ENOENT']);
const inTurn = (0,p_limit__WEBPACK_IMPORTED_MODULE_6__/* ["default"] */ .A)(16);
/** Also removes folders that a build made read-only. */
async function removeTree(path) {
    const remove = () => node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm(path, { recursive: true, force: true });
    await remove().catch(() => (0,_subprocess_js__WEBPACK_IMPORTED_MODULE_5__/* .execute */ .g7)(['chmod', '-R', 'u+rwX', path]).then(remove));
}
async function replacing(path, make) {
    await make().catch(async (error) => {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .errorCode */ .CA)(error) !== 'EEXIST')
            throw error;
        await removeTree(path);
        await make();
    });
}
class TreeCopy {
    original;
    copy;
    excluded;
    whole;
    constructor(original, copy, excluded, whole) {
        this.original = original;
        this.copy = copy;
        this.excluded = excluded;
        this.whole = whole;
    }
    async entry(from, to) {
        if (this.excluded.has(from))
            return;
        try {
            const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.lstat(from);
            if (stats.isDirectory())
                await this.folder(from, to);
            else if (stats.isSymbolicLink())
                await this.link(from, to);
            else if (stats.isFile() && (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(from) === '.git')
                await this.gitFile(from, to, stats);
            else if (stats.isFile())
                await inTurn(() => this.file(from, to, stats));
        }
        catch (error) {
            if (!PASSED_OVER.has((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .errorCode */ .CA)(error) ?? ''))
                throw error;
        }
    }
    async folder(from, to, leftOut = []) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir(to, { recursive: true });
        const inGit = from.includes('/.git/') && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(from), 'HEAD'));
        if (inGit && (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(from) === 'lfs')
            return;
        if (inGit && (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(from) === 'objects')
            return this.borrowObjects(from, to);
        const names = (await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir(from)).filter((name) => !leftOut.includes(name));
        await Promise.all(names.map((name) => this.entry((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(from, name), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(to, name))));
    }
    /** Git reads the history where it is, and writes only to the copy. */
    async borrowObjects(from, to) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(to, 'info'), { recursive: true });
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(to, 'info', 'alternates'), `${from}\n`);
    }
    async file(from, to, { atimeMs, mtimeMs }) {
        await replacing(to, () => node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.copyFile(from, to, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.COPYFILE_EXCL | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.COPYFILE_FICLONE));
        // CMake refuses a cache that was made in another folder.
        if ((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(from) === 'CMakeCache.txt' && from !== this.original)
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile(to, (await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile(to, 'utf8')).replaceAll(this.original, this.copy));
        // make goes by the times.
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.utimes(to, atimeMs / 1000, mtimeMs / 1000);
    }
    /** A link into the original leads into the copy, and any other still leads where it did. */
    async link(from, to) {
        const written = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readlink(from);
        const target = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(from), written);
        const inCopy = written.startsWith('/') ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.copy, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(this.original, target)) : written;
        const staysInside = (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(this.original, target) || (inCopy === written && (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(this.whole, target));
        await replacing(to, () => node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.symlink(staysInside ? inCopy : target, to));
    }
    /** A worktree's or a submodule's `.git` names a folder elsewhere, whose index a build must not change. */
    async gitFile(from, to, stats) {
        const named = /^gitdir: (.*)/.exec(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile(from, 'utf8'))?.[1] ?? '.';
        const own = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(from), named);
        if (!named.startsWith('/') && (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(this.original, own))
            return this.file(from, to, stats);
        const pointer = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(own, 'commondir');
        const common = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(pointer) ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(own, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(pointer, 'utf8').trim()) : own;
        await this.folder(common, to, ['objects', 'lfs', 'modules', 'worktrees', 'logs', 'config']);
        await this.borrowObjects((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(common, 'objects'), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(to, 'objects'));
        if (own !== common)
            for (const name of ['HEAD', 'index'])
                await this.entry((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(own, name), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(to, name));
        const config = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(common, 'config'), 'utf8');
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(to, 'config'), config.replace(/^\s*(worktree|bare)\s*=.*$/gim, ''));
    }
}
/**
 * Copies a file or a folder over whatever is at `to`. `excluded` holds whole paths. Where `from` is a part of `whole`,
 * a relative link to another part stays as it is written.
 */
async function copyTree(from, to, excluded = new Set(), whole = from) {
    if (excluded.has(from))
        return;
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(to), { recursive: true });
    const real = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.realpath(from);
    await new TreeCopy(real, to, excluded, whole).entry(real, to);
}


/***/ }),

/***/ 89376:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ue: () => (/* binding */ patientFetch)
});

// UNUSED EXPORTS: TRACKER_PATIENCE, rateLimitWait

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: ./build/js/host/environment.js
var environment = __webpack_require__(21628);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
;// CONCATENATED MODULE: ./build/js/host/proxy.js
// Node's own fetch ignores HTTP_PROXY, HTTPS_PROXY and NO_PROXY.



function inSubnet(host, network, bits) {
    const family = (0,external_node_net_.isIP)(network) === 4 ? 'ipv4' : 'ipv6';
    if (!(0,external_node_net_.isIP)(host) || (0,external_node_net_.isIP)(host) !== (0,external_node_net_.isIP)(network) || bits > (family === 'ipv4' ? 32 : 128))
        return false;
    const subnet = new external_node_net_.BlockList();
    subnet.addSubnet(network, bits, family);
    return subnet.check(host, family);
}
/** As in curl and GitHub's runner, a name covers its subdomains. The proxy libraries for Node do not agree. */
function exempts(entry, url) {
    const unbracketed = (name) => name.replace(/^\[|\]$/g, '');
    const host = unbracketed(url.hostname).replace(/\.$/, '');
    const [, network, bits] = /^(.+)\/(\d+)$/.exec(entry) ?? [];
    if (network)
        return inSubnet(host, network, Number(bits));
    const [, name = entry, port] = (0,external_node_net_.isIP)(entry) ? [] : (/^(.+):(\d+)$/.exec(entry) ?? []);
    if (port && port !== (url.port || (url.protocol === 'https:' ? '443' : '80')))
        return false;
    const domain = unbracketed(name).replace(/^\*?\.|\.$/g, '');
    return domain === '*' || host === domain || (!(0,external_node_net_.isIP)(host) && host.endsWith(`.${domain}`));
}
/** The proxy that a request for `url` goes through, if any. */
function proxyFor(url, env) {
    const name = `${url.protocol.replace(':', '')}_proxy`;
    const proxy = (0,environment/* firstSet */.v)(env, name, name.toUpperCase())?.trim();
    const exemptions = ((0,environment/* firstSet */.v)(env, 'no_proxy', 'NO_PROXY') ?? '').toLowerCase().split(/[\s,]+/);
    if (!proxy || exemptions.some((entry) => entry && exempts(entry, url)))
        return undefined;
    const address = proxy.includes('://') ? proxy : `http://${proxy}`;
    // The value may hold a password, so it is not shown.
    if (!/^https?:/i.test(address) || !URL.canParse(address))
        throw new errors/* LeveretError */.o9(`${name.toUpperCase()} is not the address of an HTTP proxy. Write it like http://HOST:PORT, or add ${url.hostname} to NO_PROXY.`);
    return address;
}
const dispatchers = new Map();
async function fetchThrough(proxy, url, init) {
    const undici = (await __webpack_require__.e(/* import() */ 752).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19))).default;
    // Many proxies open tunnels to port 443 alone, so plain HTTP is forwarded instead.
    const dispatcher = dispatchers.get(proxy) ?? new undici.ProxyAgent({ uri: proxy, proxyTunnel: false });
    dispatchers.set(proxy, dispatcher);
    // A dispatcher fits only the fetch of its own version, which knows nothing of Node's own classes.
    const options = { ...init, headers: [...new Headers(init.headers)], dispatcher };
    const reply = await undici.fetch(url, options);
    const { status, statusText } = reply;
    const body = await reply.arrayBuffer();
    const response = new Response(body.byteLength > 0 ? body : null, { status, statusText, headers: [...reply.headers] });
    return Object.defineProperty(response, 'url', { value: reply.url });
}

;// CONCATENATED MODULE: ./build/js/host/http.js


const ATTEMPTS = 4;
const LONGEST_WAIT_MS = 65_000;
/** GitHub asks for at least a minute, and GitLab counts its limits by the minute. */
const TRACKER_PATIENCE = { timeoutMs: 30_000, firstRetryMs: 500, rateLimitMs: 60_000 };
/** How long a rate limit asks us to wait, if this is one. */
function rateLimitWait({ status, headers, text }, unnamedMs, now) {
    if (status !== 403 && status !== 429 && status !== 503)
        return undefined;
    const header = (name) => headers.get(`x-ratelimit-${name}`) ?? headers.get(`ratelimit-${name}`);
    const [after, reset] = [headers.get('retry-after'), header('remaining') === '0' ? header('reset') : null];
    const named = [
        after ? (/^\d+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - now) : NaN,
        reset ? Number(reset) * 1000 - now + 1000 : NaN,
    ].find((wait) => !Number.isNaN(wait));
    // Only its words tell GitHub's secondary limit from a missing permission.
    return named ?? (status === 429 || (status === 403 && /secondary rate limit/i.test(text)) ? unnamedMs : undefined);
}
/**
 * `fetch` that goes through the environment's proxy, waits out rate limits and repeats what is safe to repeat.
 * A POST that may have arrived is never sent again: that is how duplicate issues get filed. The body is read
 * here, so a cut reply is a failure too.
 */
function patientFetch(patience = {}) {
    const { timeoutMs, firstRetryMs, rateLimitMs } = { ...TRACKER_PATIENCE, ...patience };
    return async (address, init = {}) => {
        const url = new URL(address instanceof Request ? address.url : address);
        const proxy = proxyFor(url, process.env);
        const repeatable = init.method?.toUpperCase() !== 'POST';
        for (let attempt = 1;; attempt++) {
            const backoff = 2 ** (attempt - 1);
            let wait = firstRetryMs * backoff;
            try {
                const options = { ...init, signal: AbortSignal.timeout(timeoutMs) };
                const response = await (proxy ? fetchThrough(proxy, url, options) : fetch(url, options));
                const body = await response.clone().arrayBuffer();
                const { ok, status, headers } = response;
                const text = ok ? '' : Buffer.from(body).toString();
                const asked = rateLimitWait({ status, headers, text }, rateLimitMs * backoff, Date.now());
                const again = asked === undefined ? status >= 500 && repeatable : asked <= LONGEST_WAIT_MS;
                if (!again || attempt === ATTEMPTS)
                    return response;
                wait = Math.max(wait, asked ?? 0);
            }
            catch (error) {
                const timedOut = error instanceof Error && error.name === 'TimeoutError';
                if (!repeatable || attempt >= (timedOut ? 2 : ATTEMPTS))
                    throw proxy ? blameProxy(error, proxy) : error;
            }
            await (0,promises_.setTimeout)(wait);
        }
    };
}
function blameProxy(error, proxy) {
    let cause = error;
    while (cause instanceof Error && cause.cause instanceof Error)
        cause = cause.cause;
    return new Error(`the request through the proxy ${new URL(proxy).host} failed`, { cause });
}


/***/ }),

/***/ 48714:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ linkedLibraries)
/* harmony export */ });
/* harmony import */ var _elf_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27124);
/* harmony import */ var _subprocess_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91734);


/** The shared libraries that a program loads at start. */
async function linkedLibraries(program) {
    const interpreter = _elf_js__WEBPACK_IMPORTED_MODULE_0__/* .Elf */ .WR.open(program)?.interpreter;
    const listed = interpreter ? (await (0,_subprocess_js__WEBPACK_IMPORTED_MODULE_1__/* .execute */ .g7)([interpreter, '--list', program])).output : '';
    return [...listed.matchAll(/(?:=> |^\s*)(\/.*) \(0x[0-9a-f]+\)$/gm)].flatMap((match) => match[1] ?? []);
}


/***/ }),

/***/ 71223:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   VP: () => (/* binding */ defuse),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   xW: () => (/* binding */ SILENT_LOG),
/* harmony export */   zD: () => (/* binding */ grouped)
/* harmony export */ });
const SILENT_LOG = { info: () => undefined, warn: () => undefined, quote: () => undefined };
// eslint-disable-next-line no-control-regex
const TERMINAL_SEQUENCE = /\u001b\[[0-9;?]*[ -/]*[@-~]/g;
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
/** Text with line feeds as its only control characters, apart from tabs. */
function printable(text) {
    return text.replace(/\r\n?/g, '\n').replace(TERMINAL_SEQUENCE, '').replace(UNPRINTABLE, '?');
}
/** Text that no CI runner takes for a command: GitHub's `::` and `##[`, Azure's `##vso[`, TeamCity's. */
function defuse(text) {
    return printable(text)
        .replace(/##(?=\w*\[)/g, '## ')
        .replace(/^([^\S\n]*):(?=:)/gm, '$1: ');
}
function quoted(text) {
    return defuse(text.trimEnd()).replace(/^/gm, '  | ');
}
const grouped = (count) => String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',');
function plural(count, noun, nouns = `${noun}s`) {
    return `${grouped(count)} ${count === 1 ? noun : nouns}`;
}


/***/ }),

/***/ 86624:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DA: () => (/* binding */ usableCores),
/* harmony export */   LA: () => (/* binding */ readSetting),
/* harmony export */   Nx: () => (/* binding */ withFixedAddresses),
/* harmony export */   d7: () => (/* binding */ withoutCoreDumps),
/* harmony export */   gu: () => (/* binding */ requireLinux),
/* harmony export */   x1: () => (/* binding */ cgroupCores)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _subprocess_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91734);





/** A file of /proc or /sys, or nothing. */
function readSetting(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8').trim();
    }
    catch {
        return '';
    }
}
function requireLinux(platform = process.platform) {
    if (platform === 'linux')
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`Leveret runs only on Linux, not on ${platform === 'darwin' ? 'macOS' : platform === 'win32' ? 'Windows' : platform}: use a Linux runner, container or WSL.`);
}
/** The tightest CPU quota of our cgroup and its ancestors, in cores. */
function cgroupCores(root = '/sys/fs/cgroup', membership = readSetting('/proc/self/cgroup')) {
    const quotas = [
        Number(readSetting((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, 'cpu/cpu.cfs_quota_us'))) / Number(readSetting((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, 'cpu/cpu.cfs_period_us'))),
    ];
    for (let group = /^0::(\/.*)$/m.exec(membership)?.[1] ?? '/';; group = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(group)) {
        const [quota, period] = readSetting((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, group, 'cpu.max')).split(' ');
        quotas.push(Number(quota) / Number(period));
        if (group === '/')
            return Math.min(...quotas.filter((cores) => cores > 0));
    }
}
function usableCores() {
    return Math.max(1, Math.min((0,node_os__WEBPACK_IMPORTED_MODULE_1__.availableParallelism)(), Math.floor(cgroupCores())));
}
const prefixes = new Map();
/** The words to put before a command, or none where that tool is missing or forbidden. */
function prefixIfItWorks(...words) {
    const prefix = prefixes.get(words.join()) ?? (0,_subprocess_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g7)([...words, 'true']).then(({ ok }) => (ok ? words : []));
    prefixes.set(words.join(), prefix);
    return prefix;
}
/** Older sanitizers cannot start under the address randomisation of newer kernels. */
function withFixedAddresses() {
    return prefixIfItWorks('setarch', process.arch === 'arm64' ? 'aarch64' : 'x86_64', '-R');
}
/** A piped core_pattern ignores a limit of 0, but takes 1 to mean "no dump". */
function withoutCoreDumps() {
    return prefixIfItWorks('prlimit', '--core=1');
}


/***/ }),

/***/ 56182:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ repositoryAt),
/* harmony export */   w: () => (/* binding */ refusalOfCheckout)
/* harmony export */ });
// A pull request as a CI system describes it, and whether the checkout holds it.
/** From the page of a pull request on GitHub, GitLab or Gitea, or from a URL that git can clone. */
function repositoryAt(url = '') {
    const [, host, rest] = /^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+\/|[:/])(.+)$/.exec(url) ?? [];
    const path = rest?.replace(/(\/(pulls?|(-\/)?merge_requests)\/\d+|\.git)?\/*$/, '');
    return host && path && /^[\w.-]+(\/[\w.-]+)+$/.test(path) ? { host: host.toLowerCase(), path } : undefined;
}
/**
 * Why the run would pass without having seen the pull request, if it would. A workflow may rebase or merge
 * before it calls us, so only a checkout that is known to be something else is refused.
 */
function refusalOfCheckout({ indirectEvent, headCommit, baseCommit }, eventCommit, checkout) {
    if (headCommit && checkout?.commit === headCommit)
        return undefined;
    const asDelivered = !checkout || checkout.commit === eventCommit;
    const isBase = checkout && [baseCommit, checkout.baseTip].includes(checkout.commit);
    if (indirectEvent && (asDelivered || isBase))
        return `The pull request is not checked out, so nothing of it would be tested: on ${indirectEvent} the checkout is the default branch or the base. Run this workflow on pull_request instead, which works for forks too.`;
    if (headCommit && isBase && !asDelivered)
        return 'The pull request is not checked out, so nothing of it would be tested: the checkout is its base. Remove "ref" from the checkout step.';
    return undefined;
}


/***/ }),

/***/ 86535:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ carryOut),
  B: () => (/* binding */ missingSources)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
// EXTERNAL MODULE: ./build/js/host/copy-tree.js
var copy_tree = __webpack_require__(40765);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/subprocess.js
var subprocess = __webpack_require__(91734);
// EXTERNAL MODULE: ./build/js/host/environment.js
var environment = __webpack_require__(21628);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/recipe/run-line.js
var run_line = __webpack_require__(50151);
;// CONCATENATED MODULE: ./build/js/recipe/clones.js
// A recipe's repositories: which of them is the project itself, and fetching the others.






const CLONE_TIMEOUT_MS = 15 * 60_000;
/** The same text for every way of writing one repository's address. */
function plainAddress(url) {
    return url
        .toLowerCase()
        .replace(/^(\w+:\/\/)?([^@/]*@)?(www\.)?/, '')
        .replace(/:(\d+\/)?/, '/')
        .replace(/(\/?\.git)?\/*$/, '');
}
const isPinned = ({ options, then }) => options.some((option) => /^(-b|--branch)/.test(option)) ||
    then.some(([command = '']) => /^(checkout|switch|reset)$/.test(command));
/**
 * The clones that the checkout takes the place of. A recipe that does not copy the project must clone it, whatever
 * a fork or a mirror is called, or else the run would fuzz code that is not the user's.
 */
function ownClones({ image, mainRepository }, { addresses, names }, copied) {
    const clones = image.steps.filter((step) => step.kind === 'clone');
    const isAt = (urls) => (clone) => urls.map(plainAddress).includes(plainAddress(clone.url));
    const known = [...names, ...addresses.map(run_line/* repositoryName */.aR)].map((name) => name.toLowerCase());
    const byName = [
        ({ url }) => known.includes((0,run_line/* repositoryName */.aR)(url).toLowerCase()),
        ({ destination }) => known.includes((0,external_node_path_.basename)(destination).toLowerCase()),
    ];
    const tests = [
        isAt(addresses),
        ...(copied === 'all' ? [] : byName),
        isAt(mainRepository ? [mainRepository] : []),
        ...(copied === 'none' ? [({ destination }) => (0,files/* isInside */.FK)(destination, image.workdir), () => true] : []),
    ];
    const matching = tests.map((test) => clones.filter(test)).find((found) => found.length > 0) ?? [];
    // Beside the project itself, a clone of one of its revisions holds seeds or an old release.
    const own = matching.find((clone) => !isPinned(clone)) ?? (copied === 'all' ? undefined : matching[0]);
    return own ? clones.filter((clone) => clone === own || (isAt([own.url])(clone) && !isPinned(clone))) : [];
}
async function fetchClone({ text, url, options, then }, log, signal) {
    const parent = (0,files/* scratchFolder */.$B)('clone');
    const folder = (0,external_node_path_.join)(parent, 'clone');
    // The user's own configuration of git may name a mirror, or let it into a private repository.
    const configuration = Object.entries(process.env).filter(([name]) => /^(GIT_CONFIG_|SSH_AUTH_SOCK$)/.test(name));
    const env = {
        ...(0,environment/* untrustedEnvironment */.Q)(),
        ...Object.fromEntries(configuration),
        GIT_TERMINAL_PROMPT: '0',
    };
    const limit = AbortSignal.any([AbortSignal.timeout(CLONE_TIMEOUT_MS), signal]);
    log.info(`Cloning ${url.replace(/\/\/[^/@]*@/, '//')}`);
    for (const args of [['clone', ...options, '--', url, folder], ...then.map((words) => ['-C', folder, ...words])]) {
        const { ok, output } = await (0,subprocess/* execute */.g7)(['git', ...args], { cwd: parent, env, signal: limit });
        if (ok)
            continue;
        const command = args[0] === 'clone' ? text : `git ${args.slice(2).join(' ')}`;
        throw new errors/* LeveretError */.o9(`The Dockerfile's "${command}" failed. Check the address and the revision, and that this machine can reach them.`, output);
    }
    return folder;
}
async function fetchFirst(clone, log, signal) {
    const [next, ...otherwise] = clone.otherwise;
    try {
        return await fetchClone(clone, log, signal);
    }
    catch (error) {
        if (signal.aborted || !(next || clone.optional))
            throw error;
        if (!next)
            log.warn(`The build goes on without ${clone.destination}, which could not be cloned.`);
        return next && fetchFirst({ ...clone, url: next.url, options: next.options, otherwise }, log, signal);
    }
}
const fetched = new Map();
/**
 * Once for a run, so that every kind of build and every revision gets the same commit. Undefined if it is optional
 * and cannot be had.
 */
async function obtainClone(clone, log, signal) {
    const key = JSON.stringify([clone.url, clone.options, clone.then]);
    const fetching = fetched.get(key) ?? { folder: fetchFirst(clone, log, signal), signal };
    fetched.set(key, fetching);
    try {
        return await fetching.folder;
    }
    catch (error) {
        if (signal.aborted || !fetching.signal.aborted)
            throw error;
        // The build that asked first was given up, and this one was not.
        if (fetched.get(key) === fetching)
            fetched.delete(key);
        return obtainClone(clone, log, signal);
    }
}

// EXTERNAL MODULE: ./build/js/recipe/recipe.js
var recipe = __webpack_require__(78687);
// EXTERNAL MODULE: ./build/js/recipe/steps.js
var steps = __webpack_require__(39338);
;// CONCATENATED MODULE: ./build/js/recipe/carry-out.js
// Lays a recipe's files out below a folder that stands for the image's root.










const PATTERN = /[*?[]/;
const TAR_ARCHIVE = /\.(tar(\.(gz|bz2|xz|zst))?|t[gbx]z2?)$/;
function matching(folder, pattern) {
    let paths = [folder];
    for (const part of (0,external_node_path_.resolve)('/', pattern).split('/').filter(Boolean)) {
        const matches = picomatch(part, { dot: true, nobrace: true, noextglob: true, nonegate: true });
        const below = (path) => PATTERN.test(part) && (0,files/* isFolder */.lQ)(path) ? (0,external_node_fs_.readdirSync)(path).filter((name) => matches(name)) : [part];
        paths = paths.flatMap((path) => below(path).map((name) => (0,external_node_path_.join)(path, name)));
    }
    return paths.filter((path) => (0,external_node_fs_.existsSync)(path)).sort();
}
/** ClusterFuzzLite builds the image from the project's root, and OSS-Fuzz from the recipe's own folder. */
function sourcesOf({ sources }, { folder, image }, root) {
    const fromRoot = (0,external_node_path_.basename)(folder) === recipe/* FUZZ_FOLDER */.dY;
    return sources.flatMap((source) => {
        const meansProject = (0,external_node_path_.resolve)('/', source) === '/' && !image.steps.some(({ kind }) => kind === 'clone');
        const contexts = fromRoot || meansProject ? [root, folder] : [folder, root];
        return contexts.map((context) => matching(context, source)).find((found) => found.length > 0) ?? [];
    });
}
/** As in Docker, a pattern may match nothing. */
const namesAFile = ({ sources }) => sources.some((source) => !PATTERN.test(source));
/** The COPY lines that find no file. */
function missingSources(recipe, root) {
    return recipe.image.steps
        .filter((step) => step.kind === 'copy' && namesAFile(step) && sourcesOf(step, recipe, root).length === 0)
        .map(({ text }) => text);
}
/** The real folder that a file of this path would be written in. */
function realParent(path) {
    return (0,external_node_fs_.existsSync)((0,external_node_path_.dirname)(path)) ? (0,external_node_fs_.realpathSync)((0,external_node_path_.dirname)(path)) : realParent((0,external_node_path_.dirname)(path));
}
class Layout {
    recipe;
    site;
    copies = [];
    missed = [];
    constructor(recipe, site) {
        this.recipe = recipe;
        this.site = site;
    }
    async all() {
        const { recipe, site } = this;
        const isCode = (path) => (0,files/* isFolder */.lQ)(path) && !(0,files/* isInside */.FK)(recipe.folder, path) && !/fuzz|seed|corp/i.test((0,external_node_path_.relative)(site.root, path));
        const copied = recipe.image.steps.flatMap((step) => step.kind === 'copy' ? sourcesOf(step, recipe, site.root) : []);
        const own = ownClones(recipe, site.identity, copied.includes(site.root) ? 'all' : copied.some(isCode) ? 'some' : 'none');
        for (const step of recipe.image.steps) {
            const destination = (0,external_node_path_.resolve)((0,external_node_path_.join)(site.stage, step.destination));
            const done = this.isOurs((0,files/* isFolder */.lQ)(destination) && step.kind !== 'removal' ? (0,external_node_path_.join)(destination, 'file') : destination) &&
                (step.kind === 'clone' ? await this.clone(step, own.includes(step)) : await this.carryOut(step, destination));
            if (!done)
                this.missed.push(/^[A-Z]/.test(step.text) ? step.text : `RUN ${step.text}`);
        }
    }
    /** A link in the project may lead anywhere on the host. */
    isOurs(path) {
        const { stage } = this.site;
        return [stage, (0,external_node_fs_.realpathSync)((0,external_node_path_.join)(stage, 'out'))].some((folder) => (0,files/* isInside */.FK)(folder, realParent(path)));
    }
    async clone(step, isOwn) {
        const { stage, root, tree, log, signal } = this.site;
        // A clone that the project is copied over would only leave it files that it has deleted.
        const replaced = this.recipe.image.steps.some((other) => other.kind === 'copy' &&
            (0,external_node_path_.resolve)(other.destination) === step.destination &&
            sourcesOf(other, this.recipe, root).some((path) => path === root || path === tree));
        if (replaced)
            return true;
        const original = isOwn ? tree : await obtainClone(step, log, signal);
        if (original)
            await (isOwn ? this.place(tree, stage + step.destination) : (0,copy_tree/* copyTree */.E)(original, stage + step.destination));
        return original !== undefined;
    }
    /** False if the step lacks its files. */
    async carryOut(step, destination) {
        switch (step.kind) {
            case 'folder':
                await (0,promises_.mkdir)(destination, { recursive: true });
                return true;
            case 'file':
                await (0,promises_.mkdir)((0,external_node_path_.dirname)(destination), { recursive: true });
                await (0,promises_.rm)(destination, { force: true });
                await (0,promises_.writeFile)(destination, step.content, { mode: 0o755 });
                return true;
            case 'removal':
                for (const path of this.inStage([step.destination]))
                    await this.remove(path);
                return true;
            case 'zip':
                return this.zip(step, destination);
            default:
                return this.transfer(step, destination);
        }
    }
    /** What the patterns match among the build's own files. $SRC, $WORK and $OUT themselves must stay. */
    inStage(patterns) {
        const { stage } = this.site;
        return patterns.flatMap((one) => matching(stage, one)).filter((path) => this.isOurs(path) && !this.isShared(path));
    }
    isShared(path) {
        return Object.values(steps/* IMAGE_FOLDERS */.c).some((folder) => (0,external_node_path_.join)(this.site.stage, folder) === path);
    }
    async transfer(step, destination) {
        const { stage, root } = this.site;
        const isCopy = step.kind === 'copy';
        const sources = isCopy
            ? sourcesOf(step, this.recipe, root)
            : step.kind === 'move'
                ? this.inStage(step.sources)
                : step.sources.flatMap((one) => matching(stage, one));
        const named = !isCopy && sources.length === 1 && (0,files/* isFolder */.lQ)(sources[0] ?? '') && !(0,files/* isFolder */.lQ)(destination);
        const intoFolder = !named && (/\/\.?$/.test(step.destination) || (0,files/* isFolder */.lQ)(destination) || sources.length > 1);
        for (const [index, source] of sources.entries()) {
            // COPY takes what is in a folder, and cp the folder itself.
            const contents = (0,files/* isFolder */.lQ)(source) && (isCopy || step.sources[index]?.endsWith('/.'));
            const path = intoFolder && !contents ? (0,external_node_path_.join)(destination, (0,external_node_path_.basename)(source)) : destination;
            if (isCopy && step.unpacks && TAR_ARCHIVE.test(source)) {
                await (0,promises_.mkdir)(destination, { recursive: true });
                if (!(await (0,subprocess/* execute */.g7)(['tar', '--no-same-owner', '-xf', source, '-C', destination])).ok)
                    return false;
            }
            else if (isCopy || !(0,files/* isInside */.FK)(source, path)) {
                await (step.kind === 'move' ? this.move(source, path) : this.place(source, path));
            }
        }
        return sources.length > 0 || (isCopy && !namesAFile(step));
    }
    async zip({ folder, options, sources }, archive) {
        const cwd = (0,files/* isFolder */.lQ)((0,external_node_path_.join)(this.site.stage, folder)) ? (0,external_node_path_.join)(this.site.stage, folder) : this.site.stage;
        const names = this.inStage(sources).map((path) => `./${(0,external_node_path_.relative)(cwd, path)}`);
        return names.length > 0 && (await (0,subprocess/* execute */.g7)(['zip', ...options, archive, ...names], { cwd })).ok;
    }
    async remove(path) {
        await (0,copy_tree/* removeTree */.d)(path);
        this.copies = this.copies.filter(([copy]) => !(0,files/* isInside */.FK)(path, copy));
    }
    async move(from, to) {
        await (0,copy_tree/* copyTree */.E)(from, to);
        const moved = this.copies.filter(([copy]) => (0,files/* isInside */.FK)(from, copy));
        await this.remove(from);
        if (!moved.some(([copy]) => copy === from))
            this.copies.push([to, from]);
        for (const [copy, original] of moved)
            this.copies.push([(0,external_node_path_.join)(to, (0,external_node_path_.relative)(from, copy)), original]);
    }
    async place(original, copy) {
        const { tree, excluded } = this.site;
        const merges = (0,files/* isFolder */.lQ)(original) && (0,files/* isFolder */.lQ)(copy) && (this.isShared(copy) || (0,external_node_fs_.readdirSync)(copy).length > 0);
        await (0,copy_tree/* copyTree */.E)(original, copy, excluded, tree);
        for (const name of merges ? (0,external_node_fs_.readdirSync)(original) : [''])
            this.copies.push([(0,external_node_path_.join)(copy, name), (0,external_node_path_.join)(original, name)]);
    }
}
async function carryOut(recipe, site) {
    const layout = new Layout(recipe, site);
    await layout.all();
    return layout;
}


/***/ }),

/***/ 78687:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W0: () => (/* binding */ findRecipe),
/* harmony export */   _P: () => (/* binding */ readScriptCall),
/* harmony export */   dY: () => (/* binding */ FUZZ_FOLDER),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51590);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19066);
/* harmony import */ var _shell_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38355);
// Finds the recipe behind a build command: a script with a Dockerfile beside it, as OSS-Fuzz has them.





const FUZZ_FOLDER = '.clusterfuzzlite';
async function readText(path) {
    return (0,_host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(await (0,_host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readLimited */ .tk)(path, _host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6, 'the file'));
}
function readScriptCall(command, variables) {
    const [only, ...more] = (0,_shell_words_js__WEBPACK_IMPORTED_MODULE_4__/* .splitCommands */ .tK)(command);
    if (!only?.words || more.length > 0)
        return undefined;
    const { words } = only;
    const start = words.findIndex((word) => !/^\w+=/.test(word));
    const hasShell = /^((\/usr)?\/bin\/)?(ba)?sh$/.test(words[start] ?? '');
    const at = hasShell ? words.findIndex((word, index) => index > start && !/^-[euxv]+$/.test(word)) : start;
    const path = words[at];
    if (!path || path.startsWith('-'))
        return undefined;
    return {
        assignments: words.slice(0, start),
        shell: words.slice(start, at),
        path: (0,_shell_words_js__WEBPACK_IMPORTED_MODULE_4__/* .expand */ .fT)(path, variables),
        args: words.slice(at + 1),
    };
}
/** `path` is the script or its folder. Of `roots`, the first that has it counts. */
async function findRecipe(path, roots, inherited) {
    const folderOf = (named) => ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFolder */ .lQ)(named) ? named : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(named));
    const named = roots
        .map((root) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, path))
        .find((one) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(one) || ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(one) === 'build.sh' && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(one), 'Dockerfile'))));
    if (!named || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folderOf(named), 'Dockerfile')))
        return undefined;
    const folder = folderOf(named);
    const dockerfile = await readText((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'Dockerfile'));
    const script = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFolder */ .lQ)(named) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(named, 'build.sh') : named;
    // Another script beside a recipe is the user's own, and starts in the project's root.
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(script) !== 'build.sh' && !dockerfile.includes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(script)))
        return undefined;
    const image = (await Promise.all(/* import() */[__webpack_require__.e(279), __webpack_require__.e(543)]).then(__webpack_require__.bind(__webpack_require__, 543))).readDockerfile(dockerfile, inherited);
    const about = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'project.yaml');
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(folder) !== FUZZ_FOLDER && !/oss-fuzz|base-builder/.test(image.base) && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(about))
        return undefined;
    return {
        folder,
        script: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(script) ? script : undefined,
        image,
        mainRepository: /^main_repo:\s*["']?([^\s"']+)/m.exec((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(about) ? await readText(about) : '')?.[1],
    };
}


/***/ }),

/***/ 50151:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hj: () => (/* binding */ takeRunLine),
/* harmony export */   L_: () => (/* binding */ inImage),
/* harmony export */   aR: () => (/* binding */ repositoryName)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51590);
/* harmony import */ var _shell_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38355);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39338);
// Reads a RUN line. It is never handed to a shell: it was written for root in a container that is thrown away.




/** Other options of git could run a program, or reach outside the clone. */
const GIT_FLAG = /^(-[qfnv]|--(quiet|verbose|progress|force|hard|init|detach|remote|all|unshallow|recursive|(no-)?(tags|checkout|single-branch|shallow-submodules|recommend-shallow)|recurse-submodules(=.*)?|(depth|branch|filter|jobs|origin|revision|shallow-since)(=.*)?)|-[bBjo].*)$/;
const TAKES_A_VALUE = /^(-[bjo]|--(depth|branch|filter|jobs|origin|revision|shallow-since))$/;
const AFTER_A_CLONE = /^(checkout|switch|reset|fetch|submodule( --?\w+)* (update|init|sync))( |$)/;
/** The options that each command may have. Others could run a program, or name a file that is not checked. */
const FILE_OPTIONS = new Map([
    ['cp', /^-[afprRv]+$/],
    ['mv', /^-[fv]+$/],
    ['mkdir', /^-[pv]+$/],
    ['rm', /^-[frRv]+$/],
    ['zip', /^-[jqr0-9]+$/],
]);
const CARRIES_ON = /^(true|:|echo|printf)$/;
const PACKAGE = /^[a-z0-9][a-z0-9+.-]+(:\w+)?$/;
const isOption = (word) => word.startsWith('-');
/** The last part of a repository's address, which git names the folder after. */
function repositoryName(url) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(url.replace(/(\/?\.git)?\/*$/, '').replaceAll(':', '/'));
}
/** Keeps the ending that says that the path is a folder. */
function inImage(folder, path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, path) + (/(^|\/)\.$/.test(path) ? '/.' : path.endsWith('/') ? '/' : '');
}
function readClone(args, folder, text) {
    const belongsToOption = (word, index) => isOption(word) || TAKES_A_VALUE.test(args[index - 1] ?? '');
    const [url, name] = args.filter((word, index) => !belongsToOption(word, index));
    if (!url)
        return undefined;
    const destination = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, name ?? repositoryName(url));
    const options = args.filter(belongsToOption);
    // Only a recent git knows --revision.
    const at = options.findIndex((option) => /^--revision(=|$)/.test(option));
    const revision = at < 0
        ? undefined
        : options
            .splice(at, options[at]?.includes('=') ? 1 : 2)
            .join('=')
            .slice(11);
    const then = revision
        ? [
            ['fetch', 'origin', revision],
            ['checkout', 'FETCH_HEAD'],
        ]
        : [];
    return { kind: 'clone', text, url, options, destination, then, otherwise: [], optional: false };
}
function takeGit(image, words, cwd, text) {
    const [folder, args] = words[0] === '-C' ? [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, words[1] ?? ''), words.slice(2)] : [cwd, words.filter((word) => word !== '--')];
    if (!args.filter(isOption).every((word) => GIT_FLAG.test(word)))
        return false;
    if (args[0] === 'clone') {
        const clone = readClone(args.slice(1), folder, text);
        if (!clone || !(0,_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .isPrivatePath */ .P)(clone.destination))
            return false;
        image.steps.push(clone);
        return true;
    }
    const clone = image.steps.findLast((step) => step.kind === 'clone' && (0,_host_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(step.destination, folder));
    if (clone?.kind !== 'clone' || !AFTER_A_CLONE.test(args.join(' ')))
        return false;
    clone.then.push(folder === clone.destination ? args : ['-C', (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(clone.destination, folder), ...args]);
    return true;
}
/** `git clone A || git clone B` names a mirror, and `git clone A || true` something that can be done without. */
function takeAlternatives(image, alternatives, cwd, text) {
    const optional = CARRIES_ON.test(alternatives.at(-1)?.[0] ?? '');
    const tried = { ...image, steps: [] };
    const areClones = alternatives
        .slice(0, optional ? -1 : undefined)
        .every(([program, ...args]) => program === 'git' && args[0] === 'clone' && takeGit(tried, args, cwd, text));
    const [first, ...otherwise] = tried.steps.filter((step) => step.kind === 'clone');
    if (!areClones || !first)
        return false;
    image.steps.push({ ...first, otherwise, optional });
    return true;
}
function takeFileCommand(image, program, args, cwd, text) {
    const paths = args.filter((word) => !isOption(word)).map((path) => inImage(cwd, path));
    const [options, allowed] = [args.filter(isOption), FILE_OPTIONS.get(program)];
    const [first, last] = [paths[0], paths.at(-1)];
    const isPlain = (path) => (0,_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .isPrivatePath */ .P)(path) && !/^\/[^/]*[*?[]|[{~]/.test(path);
    if (!first || !last || !allowed || !paths.every(isPlain) || !options.every((word) => allowed.test(word)))
        return false;
    if (program === 'zip') {
        image.steps.push({ kind: 'zip', text, folder: cwd, options, sources: paths.slice(1), destination: first });
    }
    else if (program === 'cp' || program === 'mv') {
        const kind = program === 'cp' ? 'duplicate' : 'move';
        image.steps.push({ kind, text, sources: paths.slice(0, -1), destination: last });
    }
    else {
        for (const destination of paths)
            image.steps.push({ kind: program === 'rm' ? 'removal' : 'folder', text, destination });
    }
    return true;
}
/** The packages of an `apt-get install`, or undefined for a command that has nothing to do with apt. */
function packagesIn(text, variables) {
    const installs = [...text.matchAll(/\bapt(?:-get)?(?: +-\S+)* +install +([^;&|<>]*)/g)];
    const words = installs.flatMap((match) => (0,_shell_words_js__WEBPACK_IMPORTED_MODULE_2__/* .expand */ .fT)(match[1] ?? '', variables).split(/\s+/));
    return installs.length > 0 || /^(sudo )?(apt(-get)? |rm -rf \/var\/lib\/apt)/.test(text)
        ? words.map((word) => word.replace(/=.*/, '')).filter((word) => PACKAGE.test(word))
        : undefined;
}
/** Adds to the image what the line clones, copies and installs, and lists the rest as skipped. */
function takeRunLine(image, line, inherited) {
    const variables = { ...inherited };
    let cwd = image.workdir;
    const expanded = (words) => words.map((word) => (0,_shell_words_js__WEBPACK_IMPORTED_MODULE_2__/* .expand */ .fT)(word, variables));
    // A subshell around the whole line changes nothing, and nor does the number of git's jobs.
    const plain = line
        .replace(/(?<=--jobs[ =])"?\$\(nproc\)"?/g, '4')
        .trim()
        .replace(/^\(([^()]*)\)$/, '$1');
    for (const { text, words } of (0,_shell_words_js__WEBPACK_IMPORTED_MODULE_2__/* .splitCommands */ .tK)(plain)) {
        const packages = packagesIn(text, variables);
        const [program = '', ...args] = expanded(words ?? []);
        const assignment = /^(\w+)=(.*)$/s.exec(program === 'export' ? args.join(' ') : args.length > 0 ? '' : program);
        if (packages)
            image.packages.push(...packages);
        else if (program === 'cd')
            cwd = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, args[0] ?? '/root');
        else if (assignment)
            variables[assignment[1] ?? ''] = assignment[2] ?? '';
        else if (program === 'git' && takeGit(image, args, cwd, text))
            continue;
        else if (takeFileCommand(image, program, args, cwd, text))
            continue;
        else if (!words && takeAlternatives(image, (0,_shell_words_js__WEBPACK_IMPORTED_MODULE_2__/* .splitAlternatives */ .bE)(text).map(expanded), cwd, text))
            continue;
        else if (program !== 'set')
            image.skipped.push(`RUN ${text}`);
    }
}


/***/ }),

/***/ 38355:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bE: () => (/* binding */ splitAlternatives),
/* harmony export */   fT: () => (/* binding */ expand),
/* harmony export */   tK: () => (/* binding */ splitCommands),
/* harmony export */   yM: () => (/* binding */ splitWords)
/* harmony export */ });
const VARIABLE = /\$(?:(\w+)|\{(\w+)(?:(:?)([-+])((?:[^{}]|\{[^{}]*\})*))?\})/;
const QUOTED = /'[^']*'|"(?:\\[^]|[^"\\])*"|\\[^]/;
const ESCAPE_OR_VARIABLE = new RegExp(`\\\\[$"\\\\]|${VARIABLE.source}`, 'g');
const PIECE = new RegExp(`${QUOTED.source}|${VARIABLE.source}`, 'g');
const WORD = new RegExp(`(?:${QUOTED.source}|\\$\\{[^}]*\\}|\\S)+`, 'g');
const COMMAND = new RegExp(`(?:${QUOTED.source}|\\$\\([^)]*\\)|[<>]&|[^;&\\n])+`, 'g');
const NOT_SIMPLE = /[|<>`()]/;
const CONTROL = /^(if|for|while|until|case|\{)\s/;
/** One word without its quotes, and with its variables filled in. */
function expand(word, variables) {
    const fill = (piece, bare, braced, colon, sign, other = '') => {
        const name = bare ?? braced;
        if (piece.startsWith('"'))
            return piece.slice(1, -1).replace(ESCAPE_OR_VARIABLE, fill);
        if (name === undefined)
            return piece.startsWith("'") ? piece.slice(1, -1) : piece.slice(1);
        const value = Object.hasOwn(variables, name) ? variables[name] : undefined;
        const isSet = colon ? Boolean(value) : value !== undefined;
        if (sign === '+')
            return isSet ? expand(other, variables) : '';
        return sign === '-' && !isSet ? expand(other, variables) : (value ?? '');
    };
    return word.replace(PIECE, fill);
}
/** The words as they are written. */
function splitWords(text) {
    return text.match(WORD) ?? [];
}
/** The commands that `&&` and `;` join. A line with a loop or a condition is one command. */
function splitCommands(line) {
    const texts = (line.match(COMMAND) ?? []).map((text) => text.trim()).filter(Boolean);
    if (texts.some((text) => CONTROL.test(text)))
        return [{ text: line.trim(), words: undefined }];
    const commands = [];
    for (const text of texts) {
        const words = splitWords(text);
        const comment = words.findIndex((word) => word.startsWith('#'));
        const spoken = comment < 0 ? words : words.slice(0, comment);
        const simple = !NOT_SIMPLE.test(spoken.join(' ').replace(new RegExp(QUOTED, 'g'), ''));
        if (spoken.length > 0)
            commands.push({ text: spoken.join(' '), words: simple ? spoken : undefined });
        if (comment >= 0)
            break;
    }
    return commands;
}
/** The words of each command that `||` joins. One that only a shell could read has none. */
function splitAlternatives(text) {
    const alternatives = text.match(new RegExp(`(?:${QUOTED.source}|\\|(?!\\|)|[^|])+(?:\\|\\|)?`, 'g')) ?? [];
    return alternatives.map((one) => splitCommands(one.replace(/\|\|$/, ''))[0]?.words ?? []);
}


/***/ }),

/***/ 39338:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ isPrivatePath),
/* harmony export */   c: () => (/* binding */ IMAGE_FOLDERS)
/* harmony export */ });
const IMAGE_FOLDERS = { SRC: '/src', OUT: '/out', WORK: '/work' };
const SYSTEM_FOLDER = /^\/(bin|boot|dev|etc|home|lib\w*|media|mnt|opt|proc|root|run|sbin|srv|sys|tmp|usr|var)?(\/|$)/;
/** Whether a build can have this path to itself. The system's folders are the host's. */
function isPrivatePath(path) {
    return !SYSTEM_FOLDER.test(path);
}


/***/ }),

/***/ 33117:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ prepareEncryption),
/* harmony export */   s: () => (/* binding */ ENCRYPTED_FINDINGS)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _corpus_archive_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15821);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _out_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13270);





const ENCRYPTED_FINDINGS = 'findings.tar.gz.age';
/** Checks the keys now, so that a mistyped one does not cost a night's findings. */
async function prepareEncryption(keys) {
    const { Encrypter } = await __webpack_require__.e(/* import() */ 281).then(__webpack_require__.bind(__webpack_require__, 86662));
    const encrypter = new Encrypter();
    for (const key of keys) {
        try {
            encrypter.addRecipient(key);
        }
        catch {
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`encrypt-to: ${key} is not a valid age public key. Copy it again from "age-keygen -y".`);
        }
    }
    return async (out, findings) => {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(out, ENCRYPTED_FINDINGS), await encrypter.encrypt(await (0,_corpus_archive_js__WEBPACK_IMPORTED_MODULE_2__/* .packTar */ .nG)(findings.flatMap(_out_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .findingFiles */ .HN))));
    };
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

/***/ 31994:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qS: () => (/* binding */ badge),
  DV: () => (/* binding */ codeBlock),
  u5: () => (/* binding */ figures),
  nf: () => (/* binding */ page_link),
  K7: () => (/* binding */ meter),
  MY: () => (/* binding */ page),
  nd: () => (/* binding */ panel),
  tp: () => (/* binding */ table)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/js/report/markup.js
var markup = __webpack_require__(70265);
;// CONCATENATED MODULE: ./build/js/report/html/style.js
// The one style sheet of every page. It uses the reader's own fonts, so that a page needs nothing from a network.
const STYLE = `
:root { color-scheme: light dark;
  --text: #1f2328; --dim: #59636e; --page: #f4f5f7; --card: #fff; --panel: #f6f8fa; --line: #d8dee4; --accent: #0969da;
  --pass: #1a7f37; --fail: #cf222e; --error: #9a6700; --pass-tint: #dcf7e3; --fail-tint: #ffebe9; --error-tint: #fff5cc;
  --accent-tint: #ddf0ff; --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
@media (prefers-color-scheme: dark) { :root {
  --text: #e6edf3; --dim: #9ba3ad; --page: #0d1117; --card: #161b22; --panel: #0f141a; --line: #30363d; --accent: #58a6ff;
  --pass: #4ac26b; --fail: #ff8580; --error: #e3b341; --pass-tint: #12301f; --fail-tint: #42191c; --error-tint: #342a10;
  --accent-tint: #132b47; } }
* { box-sizing: border-box; }
body { font: 15px/1.5 system-ui, -apple-system, "Segoe UI", sans-serif; color: var(--text); background: var(--page);
  max-width: 60rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; overflow-wrap: anywhere; -webkit-text-size-adjust: 100%; }
h1, h2, h3, h4, p, pre, ol, ul, dl, dd, figure { margin: 0; }
h1 { font-size: 1.7rem; line-height: 1.2; } h2 { font-size: 1.15rem; margin: 2rem 0 .6rem; } h3 { font-size: 1rem; }
h4 { font-size: .75rem; letter-spacing: .05em; text-transform: uppercase; color: var(--dim); margin-bottom: .4rem; }
a { color: var(--accent); text-decoration: none; } a:hover { text-decoration: underline; }
code, pre, .code { font-family: var(--mono); } code { font-size: .9em; } pre, .code { font-size: 12.5px; line-height: 1.6; }
ol, ul { padding-left: 1.6rem; } li + li { margin-top: .15rem; } li::marker { color: var(--dim); }
.dim { color: var(--dim); } .small { font-size: .85rem; } h2 + p { margin-bottom: .7rem; }
.pass { --tone: var(--pass); --tint: var(--pass-tint); } .fail { --tone: var(--fail); --tint: var(--fail-tint); }
.error { --tone: var(--error); --tint: var(--error-tint); } .quiet { --tone: var(--dim); --tint: var(--panel); }

.card { background: var(--card); border: 1px solid var(--line); border-radius: 10px; margin: .7rem 0; overflow: hidden; }
.body { padding: 1rem; display: grid; grid-template-columns: minmax(0, 1fr); gap: 1rem; }
.verdict { display: flex; gap: 1rem; padding: 1.2rem; background: var(--tint); }
.verdict svg { flex: none; width: 2.6rem; height: 2.6rem; } .verdict circle { fill: var(--tone); }
.verdict path { fill: none; stroke: var(--card); stroke-width: 2.4; stroke-linecap: round; stroke-linejoin: round; }
.verdict h1 { color: var(--tone); } .verdict p { margin-top: .3rem; }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(8.2rem, 1fr)); gap: .7rem 1rem; }
header .figures { padding: .9rem 1.2rem; } .figures dt { color: var(--dim); font-size: .8rem; }
.figures dd { font-size: 1.15rem; font-weight: 600; font-variant-numeric: tabular-nums; }
.notice { padding: .7rem 1rem; border-left: 4px solid var(--tone); } .notice > * + * { margin-top: .5rem; }

summary { cursor: pointer; } summary:focus-visible, button:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
.card > summary { list-style: none; display: flex; flex-wrap: wrap; align-items: center; gap: .4rem .8rem; position: relative;
  padding: .75rem 1rem .75rem 2.3rem; }
.card > summary::-webkit-details-marker { display: none; } .card > summary:hover { background: var(--panel); }
.card > summary::before { content: ""; position: absolute; left: .9rem; top: 1.25rem; width: .45rem; height: .45rem;
  border: solid var(--dim); border-width: 0 2px 2px 0; transform: rotate(-45deg); transition: transform .1s; }
.card[open] > summary::before { transform: rotate(45deg); } .card[open] > summary { border-bottom: 1px solid var(--line); }
.title { flex: 1 1 16rem; min-width: 0; } .title .dim { display: block; font-size: .85rem; }
.badges { display: flex; flex-wrap: wrap; gap: .3rem; }
.badge { color: var(--tone); background: var(--tint); border: 1px solid var(--tone); border-radius: 1rem; padding: 0 .55rem;
  font-size: .78rem; font-weight: 600; }
.lead { font-size: 1.1rem; } .lead ~ p { margin-top: .3rem; } .body details > summary { color: var(--accent); }
.body details[open] > summary { margin-bottom: .5rem; }

.panel { border: 1px solid var(--line); border-radius: 8px; background: var(--panel); overflow: hidden; }
.panel figcaption { display: flex; align-items: center; justify-content: space-between; gap: .6rem; min-height: 2.2rem;
  padding: .25rem .4rem .25rem .75rem; font-size: .85rem; border-bottom: 1px solid var(--line); }
.panel pre { padding: .6rem .75rem; overflow-x: auto; overflow-wrap: normal; }
.panel pre.wrap { white-space: pre-wrap; overflow-wrap: anywhere; max-height: 22rem; overflow-y: auto; }
button { flex: none; font: inherit; color: var(--text); background: var(--card); border: 1px solid var(--line); border-radius: 6px;
  padding: .15rem .7rem; cursor: pointer; } button:hover { border-color: var(--dim); }
.code { overflow-x: auto; overflow-wrap: normal; } .code > div { width: max-content; min-width: 100%; padding: .3rem 0; }
.row { display: flex; white-space: pre; padding-right: .75rem; background: var(--tint, none); min-height: 1.6em; }
.row > i { flex: none; font-style: normal; color: var(--dim); text-align: right; user-select: none; }
.row > .line { width: 6ch; } .row > .sign { width: 3ch; text-align: center; color: var(--tone, var(--dim)); font-weight: 700; }
.row > .count { width: 9ch; } .row.fail, .row.pass, .row.error, .row.here { box-shadow: inset 3px 0 var(--tone); }
.row.here { --tone: var(--accent); --tint: var(--accent-tint); } .row.removed { color: var(--dim); }
.row.removed span { text-decoration: line-through; opacity: .75; } .row.gap { color: var(--dim); background: var(--panel); }
.row:target { outline: 2px solid var(--accent); outline-offset: -2px; scroll-margin-top: 30vh; }
.meter { display: flex; height: .5rem; min-width: 4rem; border-radius: 1rem; overflow: hidden; background: var(--line); }
.meter > span { background: var(--pass); } h2 + p + .meter { margin-bottom: .9rem; }

.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(19rem, 100%), 1fr)); gap: 1rem 1.6rem; }
.plot { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: .2rem .5rem; font-size: .75rem; color: var(--dim);
  white-space: nowrap; }
.plot svg { width: 100%; height: 7.5rem; overflow: visible; } .plot svg * { vector-effect: non-scaling-stroke; }
.plot .y { display: flex; flex-direction: column; justify-content: space-between; text-align: right; margin: -.55rem 0; }
.plot .x { grid-column: 2; display: flex; justify-content: space-between; } figure > .plot { margin-top: .9rem; }
.rule { stroke: var(--line); } .area { fill: var(--accent); opacity: .12; }
.curve { fill: none; stroke: var(--accent); stroke-width: 2; stroke-linejoin: round; }
.dot { stroke: var(--tone, var(--accent)); stroke-width: 7; stroke-linecap: round; }
.scroll { overflow-x: auto; } table { border-collapse: collapse; width: 100%; font-size: .9rem; }
th, td { padding: .4rem 1rem; text-align: left; overflow-wrap: normal; } tr + tr > td { border-top: 1px solid var(--line); }
th { color: var(--dim); font-weight: 600; white-space: nowrap; }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
footer { margin-top: 2rem; color: var(--dim); font-size: .8rem; }
@media (max-width: 36rem) { body { padding: .3rem .5rem 2rem; } h1 { font-size: 1.35rem; } .body { padding: .75rem; }
  .verdict { padding: .9rem; gap: .7rem; } .verdict svg { width: 1.8rem; height: 1.8rem; } header .figures { padding: .8rem .9rem; }
  pre, .code { font-size: 11.5px; } .row > .line { width: 5ch; } th, td { padding: .4rem .6rem; } }
`;

;// CONCATENATED MODULE: ./build/js/report/html/page.js
// The frame of every page, and the parts that pages share.



/** The buttons stay hidden where a host, such as Jenkins, lets no script run. */
const COPY_SCRIPT = `
for (const button of document.querySelectorAll('button')) {
  button.hidden = false;
  button.addEventListener('click', async () => {
    const text = button.closest('figure').querySelector('pre');
    const copied = await Promise.resolve().then(() => navigator.clipboard.writeText(text.textContent)).then(
      () => true,
      () => (getSelection().selectAllChildren(text), document.execCommand('copy')),
    );
    button.textContent = copied ? 'Copied' : 'Selected';
    setTimeout(() => (button.textContent = 'Copy'), 2000);
  });
}`;
/** A page that needs nothing else, and can run no script but its own. */
function page(title, body) {
    const script = (0,external_node_crypto_.createHash)('sha256').update(COPY_SCRIPT).digest('base64');
    return (0,markup/* markup */.P) `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${script}'">
<title>${title}</title><style>${new markup/* Markup */.V(STYLE)}</style></head><body>${body}
<script>${new markup/* Markup */.V(COPY_SCRIPT)}</script></body></html>
`.text;
}
const badge = (text, tone) => (0,markup/* markup */.P) `<span class="badge ${tone}">${text}</span>`;
/** Plain text where there is no web address to go to. */
function page_link(content, url) {
    return url && /^https?:\/\//.test(url) ? (0,markup/* markup */.P) `<a href="${url}">${content}</a>` : (0,markup/* markup */.P) `${content}`;
}
function figures(entries) {
    return (0,markup/* markup */.P) `<dl class="figures">${entries.map((entry) => entry && (0,markup/* markup */.P) `<div><dt>${entry[0]}</dt><dd>${entry[1]}</dd></div>`)}</dl>`;
}
function meter(part, whole) {
    return (0,markup/* markup */.P) `<div class="meter"><span style="width:${((100 * part) / Math.max(1, whole)).toFixed(1)}%"></span></div>`;
}
function panel(caption, content, { copies = false } = {}) {
    return (0,markup/* markup */.P) `<figure class="panel"><figcaption><span>${caption}</span>${copies && (0,markup/* markup */.P) `<button type="button" hidden>Copy</button>`}</figcaption>${content}</figure>`;
}
function codeBlock(rows) {
    const row = ({ line, text, sign, style, title, count }) => (0,markup/* markup */.P) `<div class="row ${style}"${title && (0,markup/* markup */.P) ` title="${title}"`}${count !== undefined && (0,markup/* markup */.P) ` id="L${line}"`}><i class="line">${line}</i>${count !== undefined && (0,markup/* markup */.P) `<i class="count">${count}</i>`}<i class="sign">${sign}</i><span>${text}</span></div>`;
    return (0,markup/* markup */.P) `<div class="code"><div>${rows.map(row)}</div></div>`;
}
/** The first row is the header. Columns that hold numbers are set flush right. */
function table([header = [], ...rows]) {
    const numeric = header.map((_, column) => rows.every((row) => typeof row[column] === 'string' && /^[\d-][\d,.%/→ s()]*$/.test(row[column])));
    const style = (column) => (numeric[column] ? 'number' : '');
    return (0,markup/* markup */.P) `<div class="scroll"><table><tr>${header.map((cell, column) => (0,markup/* markup */.P) `<th class="${style(column)}">${cell}</th>`)}</tr>
${rows.map((row) => (0,markup/* markup */.P) `<tr>${row.map((cell, column) => (0,markup/* markup */.P) `<td class="${style(column)}">${cell}</td>`)}</tr>\n`)}</table></div>`;
}


/***/ }),

/***/ 46902:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ illustrate)
});

// EXTERNAL MODULE: ./build/js/report/excerpts.js
var excerpts = __webpack_require__(86387);
// EXTERNAL MODULE: ./build/js/host/log.js
var log = __webpack_require__(71223);
;// CONCATENATED MODULE: ./build/js/report/explanation.js
// One plain sentence on what went wrong, for a reader who has never seen a sanitizer's report.


/** What the failing function does, by the type of the finding. The first row that matches counts. */
const DEEDS = [
    [/^heap-buffer-overflow$/, ({ access, side, block }) => `${access} ${side} ${block}`],
    [/^(dynamic-)?stack-buffer-/, ({ access }) => `${access} outside a buffer on the stack`],
    [/^global-buffer-/, ({ access }) => `${access} outside a global variable`],
    [/^container-overflow$/, ({ access }) => `${access} past the last element of a container`],
    [/^buffer-overflow$/, 'copies more into a buffer than fits'],
    [/use-after-free$/, ({ access, freer }) => `${access} in a block that ${freer} has already freed`],
    [/use-after-return$/, ({ access }) => `${access} in a local variable of a function that has returned`],
    [/use-after-scope$/, ({ access }) => `${access} in a local variable whose scope has ended`],
    [/^use-after-poison$/, ({ access }) => `${access} that the program has marked as off limits`],
    [/^double-free$/, ({ freer }) => `frees a block that ${freer} has already freed`],
    [/^invalid-free$/, 'frees a pointer that no allocation returned'],
    [/^(alloc-dealloc|new-delete-type)-mismatch$/, 'frees a block in another way than it was allocated'],
    [/^heap-corruption$/, 'finds the heap damaged, most likely by an earlier write outside a block'],
    [/^null-dereference$/, 'follows a null pointer'],
    [/^null-argument$/, 'passes or returns a null pointer where none is allowed'],
    [/^(segv|bus-error|unknown-crash)$/, ({ access }) => `${access} at an address that is not valid`],
    [/^negative-size-param$/, 'passes a negative size to a function that copies or fills memory'],
    [/param-overlap$/, 'copies between two ranges of memory that overlap'],
    [/^index-out-of-bounds$/, 'uses an index that is out of bounds'],
    [/^object-size$/, 'uses an object that is too small for its type'],
    [/^memory-leak$/, 'allocates memory that is never freed'],
    [/^use-of-uninitialized-value$/, 'depends on a value that was never set'],
    [/^stack-overflow$/, 'uses up the stack, most likely by recursion that has no limit'],
    [/^timeout$/, 'does not finish within the time limit for one input'],
    [/^out-of-memory$/, 'asks for more memory than the limit allows'],
    [/^(division-by-zero|floating-point-exception)$/, 'divides by zero, or gets a quotient that does not fit'],
    [/integer-overflow$/, 'computes a number that does not fit its type'],
    [/^undefined-shift$/, 'shifts a number further than its type allows'],
    [/^float-cast-overflow$/, 'converts a floating-point number to a type that cannot hold it'],
    [/^pointer-overflow$/, 'computes a pointer that wraps around or starts from null'],
    [/^misaligned-access$/, 'uses an address that is not aligned for its type'],
    [/^invalid-value$/, 'loads a value that its type cannot have'],
    [/^bad-cast$/, 'uses an object as a type that it is not'],
    [/^wrong-function-type$/, 'calls a function through a pointer of another type'],
    [/^bad-vla-bound$/, 'declares an array whose length is not positive'],
    [/^unreachable$/, 'gets to code that is marked as unreachable'],
    [/^data-race$/, 'uses memory at the same time as another thread, and one of the two writes it'],
    [/^lock-order-inversion$/, 'takes locks in an order that can deadlock'],
    [/^assertion-failure$/, 'fails an assertion'],
    [/^uncaught-exception$/, 'throws an exception that nothing catches'],
    [/^index-panic$/, 'panics at an index or a slice that is out of range'],
    [/^division-panic$/, 'panics at a division by zero'],
    [/^overflow-panic$/, 'panics at a number that does not fit its type'],
    [/^unwrap-panic$/, 'panics when it unwraps a value that is missing or is an error'],
    [/^nil-panic$/, 'panics at a nil pointer or map'],
    [/^assertion-panic$/, 'panics at an assertion that fails'],
    [/panic$/, 'panics'],
    [/^test-failure$/, 'fails a check of the fuzz test'],
    [/^unexpected-exit$/, 'ends the program, where it should have returned'],
    [/^(abort|trap|illegal-instruction)$/, 'stops the program on purpose, as a failed check does'],
];
function wordsFor(finding) {
    const [, verb, size] = /^(read|write)(?: of size (\d+))?/.exec(finding.access ?? '') ?? [];
    const [[allocator], [freer]] = [(0,excerpts/* allocatingFrames */.z_)(finding), (0,excerpts/* freeingFrames */.n0)(finding)];
    const who = (name) => (name === finding.location?.function ? 'it' : name);
    return {
        access: `${verb ?? 'use'}s ${size ? (0,log/* plural */.LS)(Number(size), 'byte') : 'memory'}`,
        side: / bytes before /.test(finding.message) ? 'before the start of' : 'past the end of',
        // The one block that none of the project's code allocates is the fuzzer's copy of the input.
        block: allocator
            ? `a block that ${who(allocator.function)} allocated`
            : finding.frames.some(({ line }) => line > 0)
                ? 'the input'
                : 'a block on the heap',
        freer: freer ? who(freer.function) : 'the program',
    };
}
function explain(finding) {
    const deed = DEEDS.find(([type]) => type.test(finding.type))?.[1] ?? `fails with: ${finding.type.replaceAll('-', ' ')}`;
    const name = finding.location?.line ? finding.location.function : undefined;
    return `${name ?? 'The target'} ${typeof deed === 'string' ? deed : deed(wordsFor(finding))}.`;
}

// EXTERNAL MODULE: ./build/js/report/input-preview.js
var input_preview = __webpack_require__(53704);
// EXTERNAL MODULE: ./build/js/report/source-text.js
var source_text = __webpack_require__(53254);
;// CONCATENATED MODULE: ./build/js/report/illustration.js




/** `root` is the folder that the frames' paths start from. */
function illustrate(finding, targets, root) {
    const target = targets.find(({ name }) => name === (finding.inputOf ?? finding.targets[0]));
    return {
        ...finding,
        explanation: explain(finding),
        excerpts: (0,excerpts/* excerptsOf */.UO)(finding, (0,source_text/* sourceLines */.J)(root, target?.builds[0])),
        inputPreview: (0,input_preview/* previewInput */.d)(finding.minimized),
    };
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

/***/ 98943:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ renderJobSummary)
/* harmony export */ });
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71223);
/* harmony import */ var _input_preview_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53704);
/* harmony import */ var _lost_reach_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41993);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57164);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54489);
// The page that a reviewer reads: the verdict and why, the findings, then the targets.





/** Within the limit of a comment, and so far within that of a job summary. */
const PAGE_LIMIT = 60_000;
const SHOWN_FRAMES = 6;
const SHOWN_RUNS = 8;
const SHOWN_LOSSES = { targets: 5, functions: 15 };
const VERDICTS = { pass: '✅ Leveret: pass', fail: '❌ Leveret: fail', error: '⚠️ Leveret: error' };
function findingSection(finding, provenance) {
    const { id, type, location, severity, frames, sites, notes, ignored, issue, reproduce, targets } = finding;
    const { explanation, introduced, inputPreview } = finding;
    const facts = [
        (0,_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .repeatRate */ .mY)(finding),
        severity,
        (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(id),
        `in ${targets
            .slice(0, 5)
            .map((name) => (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(name))
            .join(', ')}`,
        ...(issue ? [`[issue](${encodeURI(issue)})`] : []),
    ];
    return [
        `### ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .inert */ .tJ)(type)}${location ? ` in ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(location.function)}` : ''}`,
        explanation ? `**${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .inert */ .tJ)(explanation)}**` : '',
        [
            facts.join(' · '),
            ...(introduced ? [`Introduced by ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .pinpointText */ .BS)(introduced, provenance)}.`] : []),
            ...[finding.message, ...notes, ...(ignored ? [`Ignored: ${ignored}`] : [])].map((note) => (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .inert */ .tJ)(note)),
        ].join('  \n'),
        ...(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .excerptBlocks */ .oN)(finding, provenance),
        ...(frames.length > 0 ? ['Stack:', (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .stackList */ .xD)(frames.slice(0, SHOWN_FRAMES), provenance)] : []),
        ...(sites.length > 0 ? ['The same bug also crashes at:', (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .stackList */ .xD)(sites.slice(0, SHOWN_FRAMES), provenance)] : []),
        ...(inputPreview ? [`${(0,_input_preview_js__WEBPACK_IMPORTED_MODULE_1__/* .describePreview */ .Q)(inputPreview)}:`, (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .fenced */ .OF)(inputPreview.shown)] : []),
        ...(reproduce && reproduce.length < 4000 ? ['To reproduce it:', (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .fenced */ .OF)(reproduce, 'sh')] : []),
    ]
        .filter(Boolean)
        .join('\n\n');
}
function unmappedSection({ unmapped }) {
    if (unmapped.length === 0)
        return [];
    const more = unmapped.length > 20 ? `, and ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(unmapped.length - 20, 'more file')}` : '';
    const names = unmapped.slice(0, 20).map((file) => (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(file));
    return [`Changed code that was not found in any target, and so was not aimed at: ${names.join(', ')}${more}.`];
}
function changeSection({ lines, reached, unreached }) {
    if (lines === 0)
        return ['No changed line was found in a target.'];
    const ranges = (0,_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .lineRanges */ .nV)(unreached);
    const listed = [
        ...ranges.slice(0, 20).map((range) => `- ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(range)}`),
        ...(ranges.length > 20 ? [`- and ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(ranges.length - 20, 'more file')}`] : []),
    ];
    return [
        `The fuzzer reached **${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(reached)} of ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(lines, 'changed line')}** that ${lines === 1 ? 'is' : 'are'} compiled into a target.${ranges.length > 0 ? ' Not reached:' : ''}`,
        listed.join('\n'),
    ];
}
function lossSection(targets, provenance) {
    const losses = targets.flatMap(({ name, lost }) => (lost ? [{ name, lost }] : [])).slice(0, SHOWN_LOSSES.targets);
    const paragraphs = losses.flatMap(({ name, lost }) => {
        const listed = lost.functions
            .slice(0, SHOWN_LOSSES.functions)
            .map((own) => `- ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(own.function)} at ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .placeLink */ .aE)(own, provenance)}, ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(own.lines, 'line')}`);
        const more = listed.length > 0 && lost.count > listed.length ? [`- and ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(lost.count - listed.length)} more`] : [];
        return [
            `${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(name)} ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .inert */ .tJ)((0,_lost_reach_js__WEBPACK_IMPORTED_MODULE_2__/* .describeLoss */ .$4)(lost))}${listed.length > 0 ? ':' : '.'}`,
            [...listed, ...more].join('\n'),
        ];
    });
    return losses.length > 0 ? ['### ⚠️ Less of the project is fuzzed', ...paragraphs, _lost_reach_js__WEBPACK_IMPORTED_MODULE_2__/* .LOSS_ADVICE */ .lz] : [];
}
function trendSection(targets) {
    const rows = targets
        .filter(({ history }) => history.length > 1)
        .map(({ name, history }) => [
        name,
        ...['edges', 'corpus', 'findings'].map((field) => history
            .slice(-SHOWN_RUNS)
            .map((run) => (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(run[field]))
            .join(' → ')),
    ]);
    const stalled = targets.filter((target) => target.stalled).map(({ name }) => (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(name));
    if (rows.length === 0)
        return [];
    return [
        '### Trend over the last runs',
        (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .table */ .tp)([['Target', 'Edges', 'Corpus', 'Open findings'], ...rows]),
        stalled.length > 0
            ? `No longer making progress: ${stalled.join(', ')}. New seeds, a dictionary or a wider harness may help.`
            : '',
    ];
}
function renderJobSummary(summary, provenance) {
    const lead = [`## ${VERDICTS[summary.verdict]}`, (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .inert */ .tJ)(summary.reason)];
    const findings = summary.findings.map((finding) => findingSection(finding, provenance));
    const targets = summary.targets.slice(0, 100);
    const rest = [
        ...lossSection(summary.targets, provenance),
        ...(summary.change?.base
            ? ['### The change', ...changeSection(summary.change), ...unmappedSection(summary.change)]
            : []),
        ...(targets.length > 0 ? ['### Targets', (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .table */ .tp)((0,_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .targetTable */ .iY)(targets)), ...trendSection(targets.slice(0, 50))] : []),
        ...(summary.warnings.length > 0
            ? [
                '### Warnings',
                summary.warnings
                    .slice(0, 20)
                    .map((warning) => `- ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .inert */ .tJ)(warning, 500)}`)
                    .join('\n'),
            ]
            : []),
    ];
    let room = PAGE_LIMIT - [...lead, ...rest].join('\n\n').length;
    const shown = findings.filter((section) => (room -= section.length + 2) > 200);
    const omitted = shown.length < findings.length
        ? [`And ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(findings.length - shown.length, 'more finding')}, in summary.json.`]
        : [];
    return `${[...lead, ...shown, ...omitted, ...rest].filter(Boolean).join('\n\n').slice(0, PAGE_LIMIT)}\n`;
}


/***/ }),

/***/ 41993:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $4: () => (/* binding */ describeLoss),
/* harmony export */   Fi: () => (/* binding */ warningOfLoss),
/* harmony export */   lz: () => (/* binding */ LOSS_ADVICE)
/* harmony export */ });
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71223);
/* harmony import */ var _pinpoint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46966);


const NAMED_IN_A_WARNING = 5;
const LOSS_ADVICE = 'If that is not intended, check the harness, and whether the corpus still fits the format of the input.';
/** Goes after the target's name. */
function describeLoss({ before, now, since, count }) {
    const percent = String(Math.round(100 * (1 - now / before)));
    return `reaches ${percent}% less of the project than ${since ? `at ${(0,_pinpoint_js__WEBPACK_IMPORTED_MODULE_1__/* .shortCommit */ .Ax)(since)}` : 'before'}, and no longer enters ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(count, 'function')}`;
}
function warningOfLoss(target, loss) {
    const names = loss.functions.slice(0, NAMED_IN_A_WARNING).map((lost) => lost.function);
    const listed = names.length > 0 ? `: ${names.join(', ')}${loss.count > names.length ? ' and others' : ''}` : '';
    return `${target} ${describeLoss(loss)}${listed}. ${LOSS_ADVICE}`;
}


/***/ }),

/***/ 57164:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BS: () => (/* binding */ pinpointText),
/* harmony export */   Bg: () => (/* binding */ commitUrl),
/* harmony export */   OF: () => (/* binding */ fenced),
/* harmony export */   aE: () => (/* binding */ placeLink),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   eL: () => (/* binding */ permalink),
/* harmony export */   oN: () => (/* binding */ excerptBlocks),
/* harmony export */   tJ: () => (/* binding */ inert),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   xD: () => (/* binding */ stackList)
/* harmony export */ });
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71223);
/* harmony import */ var _triage_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89939);
/* harmony import */ var _excerpts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86387);
/* harmony import */ var _pinpoint_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46966);
// Markdown in which text from a target stays text: no markup, no HTML, no mention and no reference.




const ZERO_WIDTH = '\u200b';
function oneLine(text, limit) {
    const line = (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).replace(/\s+/g, ' ');
    return line.length > limit ? `${line.slice(0, limit)}…` : line;
}
function inert(text, limit = 1000) {
    return oneLine(text, limit)
        .replace(/[\\`*[\]|~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&')
        .replace(/[@#]|:(?=\/\/)|\bwww(?=\.)|\bGH(?=-\d)|[!%&](?=\w)/gi, `$&${ZERO_WIDTH}`)
        .replace(/^[-+=/]|^\d+(?=[.)])/, `${ZERO_WIDTH}$&`)
        .replace(/[&<>]/g, (char) => ({ '&': '&amp;', '<': '&lt;' })[char] ?? '&gt;');
}
function code(text, limit = 200) {
    return `\`${oneLine(text, limit).replaceAll('`', "'") || ' '}\``;
}
/** No line inside can close the fence, nor start with a slash, which GitLab could take for a quick action. */
function fenced(text, language = 'text') {
    const content = (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).trimEnd();
    const body = language === 'sh' ? content : content.replace(/`(?=``)|~(?=~~)/g, `$&${ZERO_WIDTH}`).replace(/^\//gm, ' /');
    const fence = '`'.repeat(Math.max(2, ...(body.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
    return `${fence}${language}\n${body}\n${fence}`;
}
function permalink({ file, line }, { blobUrl, commit }) {
    if (!blobUrl || !commit || line === 0 || /^(\/|\.\.)/.test(file) || file.length > 500)
        return undefined;
    const path = file
        .split('/')
        .map((part) => encodeURIComponent(part).replace(/[()]/g, (char) => (char === '(' ? '%28' : '%29')));
    return `${blobUrl}/${commit}/${path.join('/')}#L${String(line)}`;
}
/** Each host shows a commit beside where it shows that commit's files. */
function commitUrl(commit, { blobUrl }) {
    return blobUrl && `${blobUrl.replace(/\/(blob|src\/commit)$/, '')}/commit/${commit}`;
}
function placeLink(frame, provenance) {
    const [place, link] = [code((0,_triage_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .describeLocation */ .lR)(frame)), permalink(frame, provenance)];
    return link ? `[${place}](${link})` : place;
}
function stackList(frames, provenance) {
    return frames
        .map((frame, index) => `${String(index + 1)}. ${code(frame.function)} at ${placeLink(frame, provenance)}`)
        .join('\n');
}
/** A subject is set as code, where no host makes a mention, a reference or a command of it. */
function pinpointText(found, provenance) {
    const commit = (name) => {
        const link = commitUrl(name, provenance);
        return link ? `[${code((0,_pinpoint_js__WEBPACK_IMPORTED_MODULE_3__/* .shortCommit */ .Ax)(name))}](${link})` : name;
    };
    return (0,_pinpoint_js__WEBPACK_IMPORTED_MODULE_3__/* .describePinpoint */ .NH)(found, { commit, subject: (text) => code(text.replaceAll('@', `@${ZERO_WIDTH}`)) }).join('');
}
function excerptBlocks(finding, provenance) {
    return (finding.excerpts ?? []).flatMap((excerpt) => [
        `${(0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .describeRole */ .Up)(excerpt, finding)} ${code(excerpt.function)}, at ${placeLink(excerpt, provenance)}:`,
        fenced((0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .numberedLines */ .UF)(excerpt).join('\n')),
    ]);
}
function table([header = [], ...rows]) {
    return [header, header.map(() => '---'), ...rows.map((row) => row.map((cell) => inert(cell, 300)))]
        .map((cells) => `| ${cells.join(' | ')} |`)
        .join('\n');
}


/***/ }),

/***/ 70265:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ markup),
/* harmony export */   V: () => (/* binding */ Markup)
/* harmony export */ });
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71223);

/** Markup that has been escaped already. */
class Markup {
    text;
    constructor(text) {
        this.text = text;
    }
}
function render(part) {
    if (part instanceof Markup)
        return part.text;
    if (Array.isArray(part))
        return part.map(render).join('');
    if (part === undefined || part === false)
        return '';
    // XML has no way to write the last two characters of the plane.
    return (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(String(part))
        .replace(/[\ufffe\uffff]/g, '?')
        .replace(/[&<>"']/g, (char) => `&#${String(char.charCodeAt(0))};`);
}
/** A template for HTML or XML in which every value is escaped, unless it is the result of another. */
function markup(literals, ...parts) {
    return new Markup(literals.map((literal, index) => literal + render(parts[index])).join(''));
}


/***/ }),

/***/ 13270:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  JL: () => (/* binding */ REPORT_FILES),
  HN: () => (/* binding */ findingFiles),
  OU: () => (/* binding */ prepareOutFolder),
  Qy: () => (/* binding */ writeFindings),
  Li: () => (/* binding */ writeReports)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/triage/finding.js + 1 modules
var triage_finding = __webpack_require__(89939);
// EXTERNAL MODULE: ./build/js/host/log.js
var log = __webpack_require__(71223);
// EXTERNAL MODULE: ./build/js/report/lost-reach.js
var lost_reach = __webpack_require__(41993);
// EXTERNAL MODULE: ./build/js/report/markup.js
var markup = __webpack_require__(70265);
// EXTERNAL MODULE: ./build/js/triage/crash.js
var crash = __webpack_require__(12132);
// EXTERNAL MODULE: ./build/js/report/summary.js
var summary = __webpack_require__(54489);
// EXTERNAL MODULE: ./build/js/report/html/page.js + 1 modules
var page = __webpack_require__(31994);
;// CONCATENATED MODULE: ./build/js/report/html/change-section.js





const OPEN_FILES = 5;
function rowOf({ kind, line, text, reached }, fails) {
    if (kind === 'gap')
        return { text: text || '⋯', style: 'gap' };
    if (kind === 'removed')
        return { text, sign: '−', style: 'removed', title: 'Removed' };
    if (fails)
        return { line, text, sign: '›', style: 'fail', title: 'A finding fails here' };
    if (reached === undefined)
        return { line, text, sign: kind === 'added' ? '+' : '' };
    return reached
        ? { line, text, sign: '✓', style: 'pass', title: 'Reached' }
        : { line, text, sign: '✗', style: 'error', title: 'Not reached' };
}
function fileCard({ path, rows, reached, missed }, isOpen, faults) {
    const badges = [
        reached > 0 && (0,page/* badge */.qS)(`✓ ${(0,log/* grouped */.zD)(reached)} reached`, 'pass'),
        missed > 0 && (0,page/* badge */.qS)(`✗ ${(0,log/* grouped */.zD)(missed)} missed`, 'error'),
        reached + missed === 0 && (0,page/* badge */.qS)('no changed code in a target', 'quiet'),
    ];
    const code = (0,page/* codeBlock */.DV)(rows.map((row) => rowOf(row, faults.has((0,crash/* placeOf */.$t)({ file: path, line: row.line ?? 0 })))));
    return (0,markup/* markup */.P) `<details class="card"${isOpen && (0,markup/* markup */.P) ` open`}><summary><h3 class="title"><code>${path}</code></h3><span class="badges">${badges}</span></summary>${code}</details>`;
}
function namesCard(title, names) {
    const items = names.map((name) => (0,markup/* markup */.P) `<li><code>${name}</code></li>`);
    return (names.length > 0 &&
        (0,markup/* markup */.P) `<div class="card"><div class="body"><div><h4>${title}</h4><ul>${items}</ul></div></div></div>`);
}
function changeSection(change, diff, findings) {
    const { lines, reached, unreached, unmapped } = change;
    const faults = new Set(findings.flatMap(({ location }) => (location ? [(0,crash/* placeOf */.$t)(location)] : [])));
    const isUnshown = (file) => !diff.some(({ path }) => path === file);
    const lead = lines > 0
        ? (0,markup/* markup */.P) `<p>The fuzzer reached <b>${(0,log/* grouped */.zD)(reached)} of ${(0,log/* plural */.LS)(lines, 'changed line')}</b> that ${lines === 1 ? 'is' : 'are'} compiled into a target.${diff.length > 0 && (0,markup/* markup */.P) ` <span class="dim">A line marked + has no code of its own there.</span>`}</p>${(0,page/* meter */.K7)(reached, lines)}`
        : (0,markup/* markup */.P) `<p>No changed line was found in a target.</p>`;
    return (0,markup/* markup */.P) `<h2>The change</h2>${lead}
${diff.map((file, index) => fileCard(file, index < OPEN_FILES && file.reached + file.missed > 0, faults))}
${namesCard('Not reached', (0,summary/* lineRanges */.nV)(unreached.filter(({ file }) => isUnshown(file))))}
${namesCard('Changed, but not found in any target', unmapped.filter(isUnshown))}`;
}

// EXTERNAL MODULE: ./build/js/report/excerpts.js
var excerpts = __webpack_require__(86387);
// EXTERNAL MODULE: ./build/js/report/hex-dump.js
var hex_dump = __webpack_require__(72895);
// EXTERNAL MODULE: ./build/js/report/input-preview.js
var input_preview = __webpack_require__(53704);
// EXTERNAL MODULE: ./build/js/report/markdown.js
var markdown = __webpack_require__(57164);
// EXTERNAL MODULE: ./build/js/report/pinpoint.js
var pinpoint = __webpack_require__(46966);
;// CONCATENATED MODULE: ./build/js/report/html/finding-card.js









const SHOWN_FRAMES = 12;
const DUMPED_BYTES = 1024;
function commitLink(commit, provenance) {
    return (0,page/* link */.nf)((0,markup/* markup */.P) `<code>${(0,pinpoint/* shortCommit */.Ax)(commit)}</code>`, (0,markdown/* commitUrl */.Bg)(commit, provenance));
}
function frameLink(frame, provenance) {
    return (0,markup/* markup */.P) `<code>${frame.function}</code> <span class="dim">${(0,page/* link */.nf)((0,triage_finding/* describeLocation */.lR)(frame), (0,markdown/* permalink */.eL)(frame, provenance))}</span>`;
}
function introduction(found, provenance) {
    const spelling = {
        commit: (name) => commitLink(name, provenance),
        subject: (text) => (0,markup/* markup */.P) `${text}`,
    };
    return (0,markup/* markup */.P) `<p><b>Introduced by</b> ${(0,pinpoint/* describePinpoint */.NH)(found, spelling)}</p>`;
}
function excerptPanel(excerpt, finding, provenance) {
    const rows = excerpt.lines.map((text, index) => {
        const line = excerpt.firstLine + index;
        return {
            line,
            text,
            ...(line === excerpt.line && { sign: '›', style: excerpt.role === 'fault' ? 'fail' : 'here' }),
        };
    });
    return (0,page/* panel */.nd)((0,markup/* markup */.P) `<b>${(0,excerpts/* describeRole */.Up)(excerpt, finding)}</b> ${frameLink(excerpt, provenance)}`, (0,page/* codeBlock */.DV)(rows));
}
function frameList(title, frames, provenance) {
    const items = frames.slice(0, SHOWN_FRAMES).map((frame) => (0,markup/* markup */.P) `<li>${frameLink(frame, provenance)}</li>`);
    return frames.length > 0 && (0,markup/* markup */.P) `<div><h4>${title}</h4><ol>${items}</ol></div>`;
}
const folded = (title, text) => (0,markup/* markup */.P) `<details><summary>${title}</summary><div class="panel"><pre>${text}</pre></div></details>`;
function heading(finding) {
    const { type, location, severity, fails, ignored, targets, id } = finding;
    const place = [...(location ? [(0,triage_finding/* describeLocation */.lR)(location)] : []), targets.join(', '), id];
    return (0,markup/* markup */.P) `<summary><div class="title"><h3>${type}${location && (0,markup/* markup */.P) ` in <code>${location.function}</code>`}</h3><span class="dim">${place.join(' · ')}</span></div>
<span class="badges">${(0,page/* badge */.qS)(ignored === undefined ? (0,summary/* repeatRate */.mY)(finding) : 'ignored', fails ? 'fail' : 'quiet')}${(0,page/* badge */.qS)(severity, severity === 'critical' || severity === 'high' ? 'error' : 'quiet')}</span></summary>`;
}
/** `full` is there when the input and the report may be shown. */
function findingCard(finding, full, isOpen, provenance) {
    const { explanation, message, access, introduced, notes, ignored, issue, inputPreview, reproduce } = finding;
    const remarks = [...notes, ...(ignored ? [`Ignored: ${ignored}`] : [])];
    const isHex = inputPreview?.form === 'hex';
    return (0,markup/* markup */.P) `<details class="card" id="${finding.id}"${isOpen && (0,markup/* markup */.P) ` open`}>${heading(finding)}<div class="body">
<div>${explanation && (0,markup/* markup */.P) `<p class="lead">${explanation}</p>`}<p class="dim small">${[message, access ?? []].flat().join('; ')}</p>
${introduced && introduction(introduced, provenance)}${remarks.map((remark) => (0,markup/* markup */.P) `<p>${remark}</p>`)}${issue && (0,markup/* markup */.P) `<p>${(0,page/* link */.nf)('Its issue', issue)}</p>`}</div>
${finding.excerpts?.map((excerpt) => excerptPanel(excerpt, finding, provenance))}
${inputPreview && (0,page/* panel */.nd)((0,input_preview/* describePreview */.Q)(inputPreview), (0,markup/* markup */.P) `<pre class="${isHex ? '' : 'wrap'}">${inputPreview.shown}</pre>`)}
${reproduce && (0,page/* panel */.nd)('Reproduce it', (0,markup/* markup */.P) `<pre class="wrap">${reproduce}</pre>`, { copies: true })}
${frameList('Stack', finding.frames, provenance)}${frameList('The same bug also crashes at', finding.sites, provenance)}
${full && (0,markup/* markup */.P) `<div>${folded('The full report', full.report)}${(!isHex || full.minimized.length > 128) && folded('The input in hexadecimal', (0,hex_dump/* hexDump */.e)(full.minimized, DUMPED_BYTES))}</div>`}
</div></details>`;
}

;// CONCATENATED MODULE: ./build/js/report/html/chart.js


/** The next round number, whose half is whole too. */
function ceilingOf(most) {
    const unit = 2 * 10 ** Math.max(0, Math.floor(Math.log10(most / 6)));
    return Math.max(2, Math.ceil(most / unit) * unit);
}
/** Only the lines are drawn to scale. The labels are ordinary text, so that they keep their size on a phone. */
function chart(title, points, ends) {
    const top = ceilingOf(points.reduce((most, { value }) => Math.max(most, value), 1));
    const place = ({ x, value }) => `${(100 * x).toFixed(2)},${(100 - (100 * value) / top).toFixed(2)}`;
    const curve = points.map(place).join(' ');
    const dots = points.map((point) => point.label &&
        (0,markup/* markup */.P) `<path class="dot ${point.alarming && 'fail'}" d="M${place(point)}h0.01"><title>${point.label}</title></path>`);
    return (0,markup/* markup */.P) `<figure><figcaption><h4>${title}</h4></figcaption><div class="plot">
<div class="y">${[top, top / 2, 0].map((value) => (0,markup/* markup */.P) `<span>${(0,log/* grouped */.zD)(value)}</span>`)}</div>
<svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label="${title}, ending at ${(0,log/* grouped */.zD)(points.at(-1)?.value ?? 0)}">
<path class="rule" d="M0,0H100M0,50H100M0,100H100"/><polygon class="area" points="0,100 ${curve} 100,100"/><polyline class="curve" points="${curve}"/>${dots}</svg>
<div class="x">${ends.map((end) => (0,markup/* markup */.P) `<span>${end}</span>`)}</div></div></figure>`;
}

;// CONCATENATED MODULE: ./build/js/report/html/target-card.js





function duration(seconds) {
    if (seconds < 120)
        return `${seconds.toFixed(seconds < 10 ? 1 : 0)} s`;
    return seconds < 7200 ? `${(seconds / 60).toFixed(0)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
function runChart({ timeline }) {
    const longest = timeline.at(-1)?.seconds ?? 0;
    const points = [{ seconds: 0, edges: 0 }, ...timeline].map(({ seconds, edges }) => ({
        x: seconds / longest,
        value: edges,
    }));
    return longest > 0 && chart('Edges during this run', points, ['0', duration(longest)]);
}
/** Another compiler or kind of build counts edges in another way, so only runs like the last are drawn. */
function nightsChart({ history }) {
    const runs = history.filter(({ build }) => build === history.at(-1)?.build);
    const day = (index) => runs.at(index)?.time.slice(0, 10) ?? '';
    const points = runs.map(({ edges, commit, findings }, index) => ({
        x: index / (runs.length - 1),
        value: edges,
        label: [
            day(index),
            ...(commit ? [(0,pinpoint/* shortCommit */.Ax)(commit)] : []),
            (0,log/* plural */.LS)(edges, 'edge'),
            (0,log/* plural */.LS)(findings, 'open bug'),
        ].join(', '),
        alarming: findings > 0,
    }));
    const legend = points.some(({ alarming }) => alarming) && (0,markup/* markup */.P) `<p class="dim small">A red dot is a run with an open bug.</p>`;
    return (runs.length > 1 &&
        (0,markup/* markup */.P) `<div>${chart(`Edges over the last ${String(runs.length)} nightly runs`, points, [day(0), day(-1)])}${legend}</div>`);
}
function stageTable({ stages }) {
    const total = stages.reduce((sum, { ms }) => sum + ms, 0) || 1;
    const rows = stages
        .toSorted((one, other) => other.ms - one.ms)
        .map(({ name, ms, executions, finds }) => [
        name,
        `${((100 * ms) / total).toFixed(0)}%`,
        (0,log/* grouped */.zD)(executions),
        (0,log/* grouped */.zD)(finds),
    ]);
    return (rows.length > 0 &&
        (0,markup/* markup */.P) `<details><summary>Where the time went</summary><div class="panel">${(0,page/* table */.tp)([['Stage', 'Time', 'Executions', 'Finds'], ...rows])}</div></details>`);
}
function targetCard(target, isOpen) {
    const { name, executions, seconds, edges, corpus, functions, notes, error, lost, stalled } = target;
    const badges = [
        error && (0,page/* badge */.qS)('failed', 'fail'),
        lost && (0,page/* badge */.qS)('reaches less', 'error'),
        stalled && (0,page/* badge */.qS)('stalled', 'error'),
    ];
    const charts = [runChart(target), nightsChart(target)];
    const numbers = (0,page/* figures */.u5)([
        ['Executions', (0,log/* grouped */.zD)(executions)],
        seconds > 0 && ['Per second', (0,log/* grouped */.zD)(executions / seconds)],
        ['Edges', (0,log/* grouped */.zD)(edges)],
        functions && ['Functions entered', `${(0,log/* grouped */.zD)(functions.reached)} of ${(0,log/* grouped */.zD)(functions.total)}`],
        ['Corpus', `${(0,log/* grouped */.zD)(corpus.restored)} → ${(0,log/* grouped */.zD)(corpus.saved)}`],
    ]);
    return (0,markup/* markup */.P) `<details class="card"${(isOpen || !!error) && (0,markup/* markup */.P) ` open`}><summary><div class="title"><h3>${name}</h3><span class="dim">${[(0,log/* plural */.LS)(edges, 'edge'), ...notes].join(' · ')}</span></div><span class="badges">${badges}</span></summary>
<div class="body">${error && (0,markup/* markup */.P) `<p>${error}</p>`}${numbers}${charts.some(Boolean) && (0,markup/* markup */.P) `<div class="pair">${charts}</div>`}${stageTable(target)}</div></details>`;
}

;// CONCATENATED MODULE: ./build/js/report/html/report-page.js
// report.html: the verdict, what needs attention, the findings, the change, and then the targets.







const ICONS = { pass: 'M7 12.5l3.3 3.3L17 9', fail: 'M8.3 8.3l7.4 7.4m0-7.4l-7.4 7.4', error: 'M12 7v6m0 4v.01' };
const MODES = { pr: 'pull request', nightly: 'nightly run', regression: 'regression run', merge: 'merge of shards' };
const OPEN_TARGETS = 3;
const SHOWN_LOST = 15;
function titleOf({ verdict, findings }) {
    if (verdict === 'error')
        return 'Error: the run could not do its job';
    if (verdict === 'pass')
        return findings.length > 0 ? `Passed, with ${(0,log/* plural */.LS)(findings.length, 'finding')}` : 'Passed';
    const failing = findings.filter(({ fails }) => fails);
    return `Failed: ${(0,log/* plural */.LS)(failing.length, failing.every(({ status }) => status === 'new') ? 'new bug' : 'bug')}`;
}
function header(summary, provenance) {
    const { verdict, reason, mode, commit, findings, targets, change } = summary;
    const total = (field) => targets.reduce((sum, own) => sum + own[field], 0);
    const origin = [
        mode && MODES[mode],
        commit && commitLink(commit, provenance),
        provenance.runUrl && (0,page/* link */.nf)('log', provenance.runUrl),
    ];
    const numbers = (0,page/* figures */.u5)([
        ['Findings', (0,log/* grouped */.zD)(findings.length)],
        !!change?.lines && ['Changed lines reached', `${(0,log/* grouped */.zD)(change.reached)} of ${(0,log/* grouped */.zD)(change.lines)}`],
        ['Executions', (0,log/* grouped */.zD)(total('executions'))],
        total('edges') > 0 && ['Edges', (0,log/* grouped */.zD)(total('edges'))],
        total('seconds') > 0 && ['Fuzzed for', duration(total('seconds'))],
    ]);
    return (0,markup/* markup */.P) `<header class="card ${verdict}"><div class="verdict"><svg viewBox="0 0 24 24" aria-hidden="true"><circle cx="12" cy="12" r="12"/><path d="${ICONS[verdict]}"/></svg>
<div><h1>${titleOf(summary)}</h1><p>${reason}</p><p class="dim small">Leveret${origin.map((part) => part && (0,markup/* markup */.P) ` · ${part}`)}</p></div></div>${targets.length > 0 && numbers}</header>`;
}
function lossNotice({ name, lost }, provenance) {
    if (!lost)
        return undefined;
    const items = lost.functions
        .slice(0, SHOWN_LOST)
        .map((own) => (0,markup/* markup */.P) `<li>${frameLink(own, provenance)}<span class="dim">, ${(0,log/* plural */.LS)(own.lines, 'line')}</span></li>`);
    const more = items.length > 0 && lost.count > items.length && (0,markup/* markup */.P) `<li>and ${(0,log/* grouped */.zD)(lost.count - items.length)} more</li>`;
    return (0,markup/* markup */.P) `<div class="card notice error"><p><b>${name}</b> ${(0,lost_reach/* describeLoss */.$4)(lost)}.</p>${items.length > 0 && (0,markup/* markup */.P) `<ul>${items}${more}</ul>`}<p class="dim">${lost_reach/* LOSS_ADVICE */.lz}</p></div>`;
}
function warningSection({ warnings, targets }, provenance) {
    const toldInFull = targets.flatMap(({ name, lost }) => (lost ? [(0,lost_reach/* warningOfLoss */.Fi)(name, lost)] : []));
    const others = warnings.filter((warning) => !toldInFull.includes(warning));
    return (toldInFull.length + others.length > 0 &&
        (0,markup/* markup */.P) `<h2>Warnings</h2>${targets.map((target) => lossNotice(target, provenance))}${others.map((warning) => (0,markup/* markup */.P) `<p class="card notice error">${warning}</p>`)}`);
}
/** `details` are the findings whose inputs and reports may be shown. */
function renderHtml(summary, details, provenance, diff = []) {
    const { verdict, findings, targets, change, seed } = summary;
    const cards = findings.map((finding, index) => {
        const isOpen = index === 0 && (finding.fails || findings.length === 1);
        return findingCard(finding, details.find(({ id }) => id === finding.id), isOpen, provenance);
    });
    return (0,page/* page */.MY)(`Leveret: ${verdict}`, (0,markup/* markup */.P) `${header(summary, provenance)}<main>
${cards.length > 0 && (0,markup/* markup */.P) `<h2>Findings</h2>${cards}`}
${warningSection(summary, provenance)}
${change?.base && changeSection(change, diff, findings)}
${targets.length > 0 && (0,markup/* markup */.P) `<h2>Targets</h2>${targets.map((target) => targetCard(target, targets.length <= OPEN_TARGETS))}`}</main>
${targets.length > 0 && (0,markup/* markup */.P) `<footer>An edge is a step from one block of code to the next: the more edges, the more of the code was tested.${seed !== undefined && ` The seed of this run was ${String(seed)}.`}</footer>`}`);
}

// EXTERNAL MODULE: ./build/js/report/job-summary.js
var job_summary = __webpack_require__(98943);
;// CONCATENATED MODULE: ./build/js/report/junit.js




/** A test case for each target and for each finding. One that does not fail the run is skipped. */
function renderJunit({ verdict, reason, targets, findings }) {
    const targetCases = targets.map(({ name, seconds, executions, error }) => {
        const body = error
            ? (0,markup/* markup */.P) `<error message="${error}"/>`
            : (0,markup/* markup */.P) `<system-out>${(0,log/* grouped */.zD)(executions)} executions</system-out>`;
        return (0,markup/* markup */.P) `    <testcase classname="leveret" name="${name}" time="${seconds.toFixed(3)}">${body}</testcase>\n`;
    });
    const findingCases = findings.map((finding) => {
        const detail = [
            finding.message,
            ...finding.frames.map((frame) => `${frame.function} ${(0,triage_finding/* describeLocation */.lR)(frame)}`),
            finding.reproduce ?? '',
        ].join('\n');
        const body = finding.fails
            ? (0,markup/* markup */.P) `<failure type="${finding.type}" message="${(0,triage_finding/* headline */.Pl)(finding)}">${detail}</failure>`
            : (0,markup/* markup */.P) `<skipped message="${finding.ignored ?? (0,summary/* repeatRate */.mY)(finding)}"/>`;
        // GitLab drops cases whose names are equal.
        return (0,markup/* markup */.P) `    <testcase classname="leveret.findings" name="${(0,triage_finding/* headline */.Pl)(finding)} ${finding.id}">${body}</testcase>\n`;
    });
    const runCases = verdict === 'error'
        ? [(0,markup/* markup */.P) `    <testcase classname="leveret" name="the run"><error message="${reason}"/></testcase>\n`]
        : [];
    const cases = [...targetCases, ...findingCases, ...runCases];
    const failures = findings.filter(({ fails }) => fails).length;
    const counts = (0,markup/* markup */.P) `tests="${cases.length}" failures="${failures}" errors="${runCases.length + targets.filter(({ error }) => error).length}"`;
    return (0,markup/* markup */.P) `<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="leveret" ${counts}>
  <testsuite name="leveret" ${counts} skipped="${findings.length - failures}">
${cases}  </testsuite>
</testsuites>
`.text;
}

// EXTERNAL MODULE: ./build/js/report/sarif.js
var sarif = __webpack_require__(42368);
;// CONCATENATED MODULE: ./build/js/report/out-folder.js
// What a run leaves in --out. The folder may be the user's own, so only files of our making are replaced.









const REPORT_FILES = {
    summary: 'summary.json',
    markdown: 'summary.md',
    sarif: 'results.sarif',
    junit: 'junit.xml',
    html: 'report.html',
};
/** Fails before any work is done if the results could not be kept. */
function prepareOutFolder(out, forNewReports = true) {
    try {
        (0,external_node_fs_.mkdirSync)(out, { recursive: true });
        const probe = (0,external_node_path_.join)(out, `.probe-${(0,files/* uniqueSuffix */.v_)()}`);
        (0,external_node_fs_.writeFileSync)(probe, '.');
        (0,external_node_fs_.rmSync)(probe);
        for (const name of forNewReports ? Object.values(REPORT_FILES) : [])
            (0,external_node_fs_.rmSync)((0,external_node_path_.join)(out, name), { force: true });
        if ((0,external_node_path_.basename)((0,external_node_path_.dirname)(out)) === '.leveret' && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)((0,external_node_path_.dirname)(out), '.gitignore')))
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)((0,external_node_path_.dirname)(out), '.gitignore'), '*\n');
    }
    catch (error) {
        throw new errors/* LeveretError */.o9(`Cannot write results to ${out}: ${(0,errors/* describeError */.Uc)(error)}`);
    }
}
/** A finding's files, by their path below --out. */
function findingFiles(finding) {
    const record = `${JSON.stringify({ schema: 1, ...triage_finding/* FindingRecord */.fw.parse(finding) }, null, 2)}\n`;
    const files = {
        input: finding.input,
        minimized: finding.minimized,
        'report.txt': Buffer.from(finding.report),
        'finding.json': Buffer.from(record),
        ...Object.fromEntries(Object.entries(finding.files ?? {}).map(([name, text]) => [name, Buffer.from(text)])),
    };
    return Object.entries(files).map(([name, data]) => [`findings/${finding.id}/${name}`, data]);
}
/** An earlier run's findings move to `earlier-findings`: they may be the only copy of their inputs. */
function writeFindings(out, findings) {
    const folder = (0,external_node_path_.join)(out, 'findings');
    const earlier = ((0,files/* isFolder */.lQ)(folder) ? (0,external_node_fs_.readdirSync)(folder) : []).filter((name) => triage_finding/* FINDING_ID */.GB.test(name) && !findings.some(({ id }) => id === name));
    for (const id of earlier) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(out, 'earlier-findings'), { recursive: true });
        (0,external_node_fs_.rmSync)((0,external_node_path_.join)(out, 'earlier-findings', id), { recursive: true, force: true });
        (0,external_node_fs_.renameSync)((0,external_node_path_.join)(folder, id), (0,external_node_path_.join)(out, 'earlier-findings', id));
    }
    for (const [path, data] of findings.flatMap(findingFiles)) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(out, path)), { recursive: true });
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, path), data);
    }
}
function writeReports(out, summary, details, provenance, diff = []) {
    (0,external_node_fs_.mkdirSync)(out, { recursive: true });
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, REPORT_FILES.summary), `${JSON.stringify(summary, null, 2)}\n`);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, REPORT_FILES.markdown), (0,job_summary/* renderJobSummary */.q)(summary, provenance));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, REPORT_FILES.sarif), (0,sarif/* renderSarif */.W)(summary));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, REPORT_FILES.junit), renderJunit(summary));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, REPORT_FILES.html), renderHtml(summary, details, provenance, diff));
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

/***/ 24106:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ry: () => (/* binding */ clearPublishable),
/* harmony export */   fA: () => (/* binding */ writePublishable),
/* harmony export */   gV: () => (/* binding */ PUBLISHABLE)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51590);
/* harmony import */ var _encrypted_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33117);
/* harmony import */ var _out_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13270);
// The part of a run's results that its disclosure allows anyone to read. It is all that a CI job should upload.





const PUBLISHABLE = 'publishable';
/** Called first, since a workspace may outlive a run, and this run may not get to its end. */
function clearPublishable(out) {
    if ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFolder */ .lQ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(out, PUBLISHABLE)))
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(out, PUBLISHABLE), { recursive: true });
}
/** Under private disclosure the reports are redacted already, and no finding is `shown`. */
function writePublishable(out, shown) {
    const files = [...Object.values(_out_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .REPORT_FILES */ .JL), _encrypted_js__WEBPACK_IMPORTED_MODULE_3__/* .ENCRYPTED_FINDINGS */ .s]
        .filter((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(out, name)))
        .map((name) => [name, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(out, name))])
        .concat(shown.flatMap(_out_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .findingFiles */ .HN));
    for (const [path, data] of files) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(out, PUBLISHABLE, path)), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(out, PUBLISHABLE, path), data);
    }
    return files;
}


/***/ }),

/***/ 42368:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ renderSarif),
/* harmony export */   _: () => (/* binding */ blamedLine)
/* harmony export */ });
/* harmony import */ var _triage_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89939);

const SECURITY_SEVERITY = { critical: '9.5', high: '8.0', medium: '5.5', low: '2.5' };
const inRepository = ({ file, line }) => line > 0 && !/^(\/|\.\.)/.test(file);
/** Brackets make links and braces make placeholders in a SARIF message. */
const message = (text) => ({
    text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&'),
});
function locate({ file, line }) {
    return {
        physicalLocation: {
            artifactLocation: { uri: file.split('/').map(encodeURIComponent).join('/') },
            region: { startLine: line },
        },
    };
}
/** The line of the repository to point at. */
function blamedLine({ location, frames }) {
    return [...(location ? [location] : []), ...frames].find(inRepository);
}
function rule(type, severity) {
    const text = `Fuzzing found an input that causes: ${type}.`;
    return {
        id: type,
        name: type.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase()),
        shortDescription: { text: type },
        fullDescription: { text },
        help: { text: `${text} The run's results hold the input, and "leveret repro" replays it.` },
        properties: {
            tags: ['security', 'fuzzing'],
            precision: 'very-high',
            'security-severity': SECURITY_SEVERITY[severity],
        },
    };
}
function result(finding, ruleIndex) {
    const place = blamedLine(finding);
    const stack = finding.frames
        .filter(inRepository)
        .map((frame) => ({ location: { ...locate(frame), message: message(frame.function) } }));
    return {
        ruleId: finding.type,
        ruleIndex,
        level: finding.status === 'flaky' ? 'note' : finding.fails ? 'error' : 'warning',
        message: message(`${(0,_triage_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .headline */ .Pl)(finding)}: ${finding.message} (finding ${finding.id}, ${finding.status})`),
        // GitHub drops a result that has no location. No such file exists, so upload-sarif does not try to hash it.
        locations: [locate(place ?? { file: `leveret-findings/${finding.id}`, line: 1 })],
        // upload-sarif hashes a real line itself, and warns of any other value that it finds.
        partialFingerprints: { 'leveretId/v1': finding.id, ...(!place && { primaryLocationLineHash: `${finding.id}:1` }) },
        ...(stack.length > 0 && { stacks: [{ frames: stack }] }),
    };
}
/** Ignored findings are left out: code scanning does not read suppressions, and would raise an alert for each. */
function renderSarif({ findings: all, verdict }) {
    const findings = all.filter(({ ignored }) => ignored === undefined);
    const types = [...new Set(findings.map(({ type }) => type))];
    const rules = types.map((type) => rule(type, findings.find((finding) => finding.type === type)?.severity ?? 'medium'));
    const run = {
        tool: { driver: { name: 'Leveret', rules } },
        invocations: [{ executionSuccessful: verdict !== 'error' }],
        results: findings.map((finding) => result(finding, types.indexOf(finding.type))),
    };
    const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
    return `${JSON.stringify(log, null, 2)}\n`;
}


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

/***/ 73163:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rn: () => (/* binding */ statusScreen),
/* harmony export */   nD: () => (/* binding */ stabilityOf),
/* harmony export */   yD: () => (/* binding */ occasionalLines)
/* harmony export */ });
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71223);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21349);


function stabilityOf({ edges, unstableEdges }) {
    return edges > 0 ? Math.max(0, 1 - unstableEdges / edges) : 1;
}
function clock(ms) {
    const seconds = Math.floor(ms / 1000);
    const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
    return `${hours > 0 ? `${String(hours)}:${String(minutes).padStart(2, '0')}` : String(minutes)}:${String(seconds % 60).padStart(2, '0')}`;
}
const speed = ({ statistics, fuzzedMs }) => `${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)((1000 * statistics.executions) / Math.max(1, fuzzedMs))}/s`;
const time = ({ elapsedMs, totalMs }) => clock(elapsedMs) + (Number.isFinite(totalMs) ? ` of ${clock(totalMs)}` : '');
function statusLine(progress) {
    const { executions, edges, entries } = progress.statistics;
    return `[${time(progress)}] ${progress.target}: ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(executions, 'execution')} (${speed(progress)}), ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(edges, 'edge')}, corpus ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(entries)}, ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(progress.findings, 'finding')}`;
}
/** No line is as long as `width`, so none wraps. Two columns where there is room. */
function statusScreen(progress, width, height) {
    const { statistics } = progress;
    const facts = (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .columns */ .YB)([
        ['executions', (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(statistics.executions)],
        ['speed', speed(progress)],
        ['edges', (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(statistics.edges)],
        ['corpus', (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(statistics.entries)],
        ['favoured', (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(statistics.favoured)],
        ['stability', `${(100 * stabilityOf(statistics)).toFixed(1)}%`],
        ['last find', statistics.msSinceLastFind === undefined ? 'none yet' : `${clock(statistics.msSinceLastFind)} ago`],
        ['findings', (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(progress.findings)],
    ]);
    const total = statistics.stages.reduce((sum, { ms }) => sum + ms, 0) || 1;
    const ranked = [...statistics.stages].sort((one, other) => other.ms - one.ms);
    const stages = (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .columns */ .YB)([
        ['stage', 'time', 'finds'],
        ...ranked.map(({ name, ms, finds }) => [name, `${((100 * ms) / total).toFixed(0)}%`, (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(finds)]),
    ]);
    const gutter = (facts[0]?.length ?? 0) + 6;
    const body = gutter + (stages[0]?.length ?? 0) + 2 < width
        ? Array.from({ length: Math.max(facts.length, stages.length) }, (_, row) => (facts[row] ?? '').padEnd(gutter) + (stages[row] ?? ''))
        : [...facts, '', ...stages];
    const title = `${time(progress)}  ${progress.target.replace(/[^ -~]/g, '?')}`;
    return [title, ...body.map((line) => `  ${line}`)]
        .slice(0, Math.max(1, height - 1))
        .map((line) => line.slice(0, Math.max(1, width - 1)).trimEnd());
}
/** Says where a run is now and then: soon at first, and more rarely the longer it goes on. */
function occasionalLines(print) {
    let dueMs = 1000;
    return (progress) => {
        if (!progress || progress.elapsedMs < dueMs || progress.statistics.executions === 0)
            return;
        dueMs = progress.elapsedMs + Math.min(60_000, Math.max(2000, progress.elapsedMs / 2));
        print(statusLine(progress));
    };
}


/***/ }),

/***/ 54489:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ redact),
/* harmony export */   N5: () => (/* binding */ errorSummary),
/* harmony export */   iY: () => (/* binding */ targetTable),
/* harmony export */   mY: () => (/* binding */ repeatRate),
/* harmony export */   nV: () => (/* binding */ lineRanges),
/* harmony export */   uc: () => (/* binding */ EXIT_STATUS)
/* harmony export */ });
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71223);

const EXIT_STATUS = { pass: 0, fail: 1, error: 2 };
function errorSummary(reason) {
    return { schema: 1, verdict: 'error', reason, targets: [], findings: [], warnings: [] };
}
/** What the public may know of a finding: that there is one. */
function redact(finding) {
    const { id, type, severity, status, targets, replays, build, ignored, aliases } = finding;
    return {
        id,
        type,
        severity,
        status,
        targets,
        replays,
        build,
        ignored,
        aliases,
        sites: [],
        frames: [],
        allocated: [],
        freed: [],
        notes: [],
        message: 'details withheld, because disclosure is private',
    };
}
/** Consecutive lines as ranges, like `src/a.c:3-5, 9`. */
function lineRanges(lines) {
    const byFile = new Map();
    for (const { file, line } of lines) {
        const ranges = byFile.get(file) ?? [];
        const last = ranges.at(-1);
        if (last?.[1] === line - 1)
            last[1] = line;
        else
            ranges.push([line, line]);
        byFile.set(file, ranges);
    }
    return [...byFile].map(([file, ranges]) => `${file}:${ranges.map(([first, last]) => (first === last ? String(first) : `${String(first)}-${String(last)}`)).join(', ')}`);
}
function repeatRate({ status, replays }) {
    return status === 'flaky' ? `flaky, ${String(replays.repeated)} of ${String(replays.tried)} replays` : status;
}
/** The columns that every table of targets has. */
function targetTable(targets) {
    const row = ({ name, executions, seconds, edges, corpus, error, notes }) => [
        name,
        (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(executions),
        seconds > 0 ? (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(executions / seconds) : '-',
        (0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(edges),
        `${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(corpus.restored)} → ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(corpus.saved)}`,
        [...(error ? [`failed: ${error}`] : []), ...notes].join('; '),
    ];
    return [['Target', 'Executions', 'Per second', 'Edges', 'Corpus', 'Notes'], ...targets.map(row)];
}


/***/ }),

/***/ 21349:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $F: () => (/* binding */ excerptLines),
/* harmony export */   S5: () => (/* binding */ renderText),
/* harmony export */   YB: () => (/* binding */ columns),
/* harmony export */   hq: () => (/* binding */ findingLines)
/* harmony export */ });
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71223);
/* harmony import */ var _triage_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89939);
/* harmony import */ var _excerpts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86387);
/* harmony import */ var _input_preview_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53704);
/* harmony import */ var _pinpoint_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46966);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54489);






const SHOWN_FRAMES = 8;
/** The first column is set flush left, and so are those named in `left`. */
function columns(rows, left = []) {
    const width = (column) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
    return rows.map((row) => row
        .map((cell, column) => column === 0 || left.includes(column) ? cell.padEnd(width(column)) : cell.padStart(width(column)))
        .join('  ')
        .trimEnd());
}
const indented = (lines) => lines.map((line) => `  ${line}`.trimEnd());
/** The source around the fault, and around the free and the allocation. A frame stands in for source that is not there. */
function excerptLines(finding) {
    const { excerpts = [], freed, allocated } = finding;
    const bare = (role, [frame], label) => frame && !excerpts.some((own) => own.role === role)
        ? [`${label} ${frame.function}, at ${(0,_triage_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .describeLocation */ .lR)(frame)}`]
        : [];
    return [
        ...excerpts.flatMap((excerpt) => [
            '',
            `${(0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .describeExcerpt */ .ps)(excerpt, finding)}:`,
            ...indented((0,_excerpts_js__WEBPACK_IMPORTED_MODULE_2__/* .numberedLines */ .UF)(excerpt)),
        ]),
        ...bare('freed', freed, 'Freed in'),
        ...bare('allocated', allocated, 'Allocated in'),
    ];
}
function findingLines(finding, full) {
    const { explanation, introduced, ignored, issue, reproduce } = finding;
    const preview = finding.inputPreview ?? (full && (0,_input_preview_js__WEBPACK_IMPORTED_MODULE_3__/* .previewInput */ .d)(full.minimized));
    const stack = (frames, label) => frames.slice(0, SHOWN_FRAMES).map((frame) => `${label} ${frame.function}  ${(0,_triage_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .describeLocation */ .lR)(frame)}`);
    return [
        '',
        `${(0,_triage_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .headline */ .Pl)(finding)}  [${[(0,_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .repeatRate */ .mY)(finding), finding.severity, finding.id].join(', ')}]`,
        ...indented([
            ...(explanation ? [explanation] : []),
            [finding.message, finding.access ?? []].flat().join('; '),
            ...finding.notes,
            ...(introduced ? [`Introduced by ${(0,_pinpoint_js__WEBPACK_IMPORTED_MODULE_4__/* .describePinpoint */ .NH)(introduced, _pinpoint_js__WEBPACK_IMPORTED_MODULE_4__/* .PLAIN */ .tZ).join('')}.`] : []),
            ...(ignored ? [`Ignored: ${ignored}`] : []),
            ...stack(finding.frames, '  at'),
            ...stack(finding.sites, 'also crashes in'),
            ...excerptLines(finding),
            ...(preview ? ['', `${(0,_input_preview_js__WEBPACK_IMPORTED_MODULE_3__/* .describePreview */ .Q)(preview)}:`, ...indented(preview.shown.split('\n'))] : []),
            ...(issue ? [`Issue: ${issue}`] : []),
            ...(reproduce && reproduce.length < 2000 ? [`Reproduce: ${reproduce}`] : []),
        ]),
    ];
}
/** `details` are the findings whose inputs may be shown. */
function renderText({ verdict, reason, findings, targets, change }, details) {
    return [
        ...findings.flatMap((finding) => findingLines(finding, details.find(({ id }) => id === finding.id))),
        ...(targets.some(({ seconds, error }) => seconds > 0 || error) ? ['', ...columns((0,_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .targetTable */ .iY)(targets), [5])] : []),
        ...(change?.lines
            ? [
                '',
                `Reached ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(change.reached)} of ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(change.lines, 'changed line')}.`,
                ...(0,_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .lineRanges */ .nV)(change.unreached)
                    .slice(0, 20)
                    .map((range) => `  not reached: ${range}`),
            ]
            : []),
        ...(change?.unmapped.slice(0, 20).map((file) => `  changed, but not found in a target: ${file}`) ?? []),
        '',
        `${verdict.toUpperCase()}: ${reason}`,
    ].join('\n');
}


/***/ }),

/***/ 21058:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $: () => (/* binding */ openObjectStore),
  C: () => (/* binding */ openStore)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/stores/snapshot.js + 1 modules
var stores_snapshot = __webpack_require__(22465);
;// CONCATENATED MODULE: ./build/js/stores/blob-store.js



const SUFFIX = '.tar.gz';
/** A target's name as one part of a key, whatever is in it. */
const encodeName = (name) => encodeURIComponent(name).replace(/^\.|[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
const folderOf = (target) => `corpora/${encodeName(target)}/`;
const newKey = (prefix) => `${prefix}${new Date().toISOString().replace(/\W/g, '')}-${(0,files/* uniqueSuffix */.v_)()}${SUFFIX}`;
/**
 * Every save is a new file, and a restore merges all that there are. A writer removes only the files that it
 * has read, after its own is verified. So writers need no lock, and none can undo another's work.
 */
class BlobStore {
    blobs;
    confidential;
    log;
    shared = true;
    description;
    restored = new Set();
    refused = new Set();
    written = new Set();
    constructor(blobs, confidential, log) {
        this.blobs = blobs;
        this.confidential = confidential;
        this.log = log;
        this.description = blobs.description;
    }
    async targets() {
        return [...new Set((await this.archives('corpora/')).map((key) => decodeURIComponent(key.split('/')[1] ?? '')))];
    }
    async restore(target) {
        const snapshots = [];
        const read = [];
        // A file that vanishes has been replaced by one that the listing did not have yet.
        for (let vanished = true, round = 0; vanished && round < 5; round++) {
            vanished = false;
            for (const key of await this.archives(folderOf(target))) {
                if (read.includes(key) || [this.restored, this.refused, this.written].some((keys) => keys.has(key)))
                    continue;
                const archive = await this.blobs.get(key);
                vanished ||= !archive;
                try {
                    if (archive)
                        snapshots.push(await (0,stores_snapshot/* decodeSnapshot */.pH)(target, archive));
                    if (archive)
                        read.push(key);
                }
                catch (error) {
                    this.refused.add(key);
                    this.log.warn(`${key} in ${this.description} is refused and left as it is: ${(0,errors/* asClause */.eI)(error)}.`);
                }
            }
        }
        // Only now, since a file counts as restored only if its inputs reach the caller.
        for (const key of read)
            this.restored.add(key);
        return snapshots.length > 0 ? (0,stores_snapshot/* mergeSnapshots */.um)(snapshots) : undefined;
    }
    async save(target, snapshot, replaces) {
        const superseded = [...this.written, ...(replaces ? this.restored : [])].filter((key) => key.startsWith(folderOf(target)));
        this.written.add(await this.putVerified(folderOf(target), await (0,stores_snapshot/* encodeSnapshot */.hX)(target, snapshot)));
        for (const key of superseded) {
            // One that stays is merged again by the next run, which costs only time.
            await this.blobs.remove(key).catch(() => undefined);
            this.written.delete(key);
            this.restored.delete(key);
        }
    }
    checkpoint(target, snapshot) {
        return this.save(target, snapshot, false);
    }
    async offer(name, bundle) {
        await this.putVerified(`shards/${name}-`, bundle);
    }
    async collect() {
        const bundles = new Map();
        for (const key of await this.archives('shards/')) {
            const bundle = await this.blobs.get(key);
            if (bundle)
                bundles.set(key, bundle);
        }
        return bundles;
    }
    async discard(keys) {
        for (const key of keys)
            await this.blobs.remove(key);
    }
    async archives(prefix) {
        return (await this.blobs.list(prefix)).filter((key) => key.endsWith(SUFFIX)).sort();
    }
    async putVerified(prefix, archive) {
        for (let attempt = 1;; attempt++) {
            const key = newKey(prefix);
            await this.blobs.put(key, archive);
            // It can be gone already if another writer merged it in that instant, so once more tells which.
            if ((await this.blobs.get(key))?.equals(archive))
                return key;
            await this.blobs.remove(key).catch(() => undefined);
            if (attempt === 2)
                throw new Error('what was written did not read back the same');
        }
    }
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
;// CONCATENATED MODULE: ./build/js/stores/folder.js




function folderBlobs(root) {
    return {
        description: root,
        list: (prefix) => Promise.resolve((0,files/* isFolder */.lQ)((0,external_node_path_.join)(root, prefix)) ? (0,files/* listFiles */.CS)((0,external_node_path_.join)(root, prefix)).map((path) => (0,external_node_path_.relative)(root, path)) : []),
        get: (key) => (0,promises_.readFile)((0,external_node_path_.join)(root, key)).catch((error) => {
            if ((0,errors/* errorCode */.CA)(error) !== 'ENOENT')
                throw error;
            return undefined;
        }),
        put: (key, data) => (0,files/* writeAtomically */.vK)((0,external_node_path_.join)(root, key), data),
        remove: (key) => (0,promises_.rm)((0,external_node_path_.join)(root, key), { force: true }),
    };
}

;// CONCATENATED MODULE: ./build/js/stores/object-store.js
// Where archives of compiled objects live between runs, apart from the corpora.

const FOLDER = 'objects/';
/** One for each job of a matrix. The oldest go, such as those of a checkout that has moved. */
const MOST_ARCHIVES = 8;
function blobObjectStore(blobs) {
    const archives = async () => (await blobs.list(FOLDER)).filter((key) => /^objects\/\w+-\w+-\w+\.tar\.gz$/.test(key)).sort();
    const isNamed = (key, name) => key.endsWith(`-${name}.tar.gz`);
    return {
        async fetch(name) {
            const newest = (await archives()).findLast((key) => isNamed(key, name));
            return newest === undefined ? undefined : blobs.get(newest);
        },
        async save(name, pack) {
            const before = await archives();
            const time = new Date().toISOString().replace(/\W/g, '');
            await blobs.put(`${FOLDER}${time}-${(0,files/* uniqueSuffix */.v_)()}-${name}.tar.gz`, await pack());
            const kept = before.filter((key) => !isNamed(key, name)).slice(1 - MOST_ARCHIVES);
            for (const key of before.filter((old) => !kept.includes(old)))
                await blobs.remove(key);
        },
    };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 17 modules
var schemas = __webpack_require__(38816);
// EXTERNAL MODULE: ./build/js/host/http.js + 1 modules
var http = __webpack_require__(89376);
// EXTERNAL MODULE: ./build/js/host/environment.js
var environment = __webpack_require__(21628);
;// CONCATENATED MODULE: ./build/js/stores/aws-account.js
// Who we are to S3, and where it is, by the conventions of AWS's own tools.


const DEFAULT_REGION = 'us-east-1';
/** With one of these set, having no credentials is a fault, and not a wish to read a public bucket. */
const SOURCES = [
    'AWS_PROFILE',
    'AWS_WEB_IDENTITY_TOKEN_FILE',
    'AWS_CONTAINER_CREDENTIALS_RELATIVE_URI',
    'AWS_CONTAINER_CREDENTIALS_FULL_URI',
];
/** The SDK is loaded only when `env` has no keys. */
async function findAwsAccount(env) {
    const namedRegion = (0,environment/* firstSet */.v)(env, 'AWS_REGION', 'AWS_DEFAULT_REGION');
    const namedEndpoint = (0,environment/* firstSet */.v)(env, 'AWS_ENDPOINT_URL_S3', 'AWS_ENDPOINT_URL');
    const [accessKeyId, secretAccessKey] = [(0,environment/* firstSet */.v)(env, 'AWS_ACCESS_KEY_ID'), (0,environment/* firstSet */.v)(env, 'AWS_SECRET_ACCESS_KEY')];
    if (accessKeyId && secretAccessKey) {
        const keys = { accessKeyId, secretAccessKey, sessionToken: (0,environment/* firstSet */.v)(env, 'AWS_SESSION_TOKEN') };
        return { region: namedRegion ?? DEFAULT_REGION, endpoint: namedEndpoint, credentials: () => Promise.resolve(keys) };
    }
    const { providerChain, readProfile } = await Promise.all(/* import() */[__webpack_require__.e(861), __webpack_require__.e(59)]).then(__webpack_require__.bind(__webpack_require__, 21059));
    const namedProfile = (0,environment/* firstSet */.v)(env, 'AWS_PROFILE');
    const profile = await readProfile(namedProfile ?? 'default');
    // The SDK would go on to the machine's own role, which is another identity than the one that was asked for.
    if (namedProfile && namedProfile !== 'default' && !profile)
        throw new Error(`AWS_PROFILE names "${namedProfile}", which is in neither ~/.aws/config nor ~/.aws/credentials`);
    const region = namedRegion ?? profile?.region ?? DEFAULT_REGION;
    const provider = providerChain(region);
    const source = SOURCES.find((name) => env[name]) ?? (profile?.role_arn && 'the default profile');
    const credentials = await provider().then(() => provider, (error) => {
        if (source)
            throw new Error(`no AWS credentials came from ${source}: ${(0,errors/* asClause */.eI)(error)}`);
        return undefined;
    });
    return { region, endpoint: namedEndpoint ?? profile?.endpoint_url, credentials };
}

;// CONCATENATED MODULE: ./build/js/stores/s3.js





const Listing = schemas/* object */.Ikc({
    ListBucketResult: schemas/* object */.Ikc({
        Contents: schemas/* array */.YOg(schemas/* object */.Ikc({ Key: schemas/* string */.YjP() })).default([]),
        IsTruncated: schemas/* string */.YjP().optional(),
        NextContinuationToken: schemas/* string */.YjP().optional(),
    }),
});
/** A named endpoint gets path-style addresses, which every S3-compatible server understands. */
function bucketUrl(bucket, { region, endpoint }) {
    if (endpoint)
        return `${endpoint.replace(/\/+$/, '')}/${bucket}`;
    const host = `s3.${region}.amazonaws.com${region.startsWith('cn-') ? '.cn' : ''}`;
    return bucket.includes('.') ? `https://${host}/${bucket}` : `https://${bucket}.${host}`;
}
const s3_element = (name, xml) => new RegExp(`<${name}>([\\w-]+)<`).exec(xml)?.[1];
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
/** The parser's own decoder leaves &#39; alone, which is how some servers write a quote in a key. */
const decodeEntities = (text) => text.replace(/&(?:#(x[\da-fA-F]{1,5}|\d{1,6})|(amp|lt|gt|quot|apos));/g, (_, code, name) => code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? ''));
/** S3 answers a wrong region with 301 or 400, and names the right one in a header or in the body. */
function explainRefusal({ status, headers }, xml, { region, credentials }) {
    const code = s3_element('Code', xml) ?? '';
    const actual = /^[\w-]+$/.exec(headers.get('x-amz-bucket-region') ?? '')?.[0] ?? s3_element('Region', xml);
    const answer = `the bucket answered ${String(status)} ${code}`.trim();
    if (actual && actual !== region)
        return `the bucket is in the region ${actual}, not ${region}; set AWS_REGION=${actual}`;
    if (status === 301 || code === 'IllegalLocationConstraintException')
        return `the bucket is not in the region ${region}; set AWS_REGION to its own`;
    if (code === 'NoSuchBucket')
        return `${answer}; create it, or check its name in store`;
    if (code === 'RequestTimeTooSkewed')
        return `${answer}; set this machine's clock`;
    if (status !== 403)
        return answer;
    return credentials
        ? `${answer}; check AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or the profile or role, and the bucket's policy`
        : `${answer}, and no AWS credentials were found; set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE, or give the job a role`;
}
function s3Blobs(location, env) {
    const [, bucket = '', folder = ''] = /^s3:\/\/([\w.-]+)(?:\/(.*?))?\/*$/i.exec(location) ?? [];
    if (!bucket)
        throw new errors/* LeveretError */.o9(`store: "${location}" is not a bucket. Write s3://BUCKET or s3://BUCKET/PREFIX.`);
    const root = folder ? `${folder}/` : '';
    // AWS asks for a backoff that starts short.
    const send = (0,http/* patientFetch */.Ue)({ timeoutMs: 300_000, rateLimitMs: 1000 });
    let found;
    async function request(method, path, body) {
        const account = (found ??= await findAwsAccount(env));
        const url = bucketUrl(bucket, account) + path;
        const headers = {
            'x-amz-content-sha256': (0,external_node_crypto_.createHash)('sha256')
                .update(body ?? '')
                .digest('hex'),
        };
        const { AwsV4Signer } = await __webpack_require__.e(/* import() */ 580).then(__webpack_require__.bind(__webpack_require__, 12580));
        const keys = await account.credentials?.();
        // Without credentials, as in a fork's pull request, a public bucket can still be read.
        const signed = keys
            ? await new AwsV4Signer({ ...keys, url, method, headers, region: account.region, service: 's3' }).sign()
            : { url, headers };
        const response = await send(signed.url, { method, headers: signed.headers, body: body ?? null });
        if (response.ok)
            return response;
        const xml = await response.text();
        const lacksKey = response.status === 404 && path.startsWith('/') && s3_element('Code', xml) !== 'NoSuchBucket';
        if (lacksKey && method !== 'PUT')
            return response;
        throw new Error(explainRefusal(response, xml, account));
    }
    const pathOf = (key) => `/${(root + key).split('/').map(encodeURIComponent).join('/')}`;
    return {
        description: location,
        async list(prefix) {
            const { XMLParser } = await __webpack_require__.e(/* import() */ 824).then(__webpack_require__.bind(__webpack_require__, 75824));
            const xml = new XMLParser({
                parseTagValue: false,
                trimValues: false,
                processEntities: false,
                tagValueProcessor: (_, text) => decodeEntities(text),
                isArray: (name) => name === 'Contents',
            });
            const keys = [];
            let token;
            do {
                const query = `list-type=2&prefix=${encodeURIComponent(root + prefix)}${token ? `&continuation-token=${encodeURIComponent(token)}` : ''}`;
                const listing = Listing.safeParse(xml.parse(await (await request('GET', `?${query}`)).text())).data
                    ?.ListBucketResult;
                if (!listing)
                    throw new Error('the endpoint did not answer with a listing; check AWS_ENDPOINT_URL');
                keys.push(...listing.Contents.map(({ Key }) => Key.slice(root.length)));
                token = listing.IsTruncated?.trim() === 'true' ? listing.NextContinuationToken : undefined;
            } while (token);
            return keys;
        },
        async get(key) {
            const response = await request('GET', pathOf(key));
            return response.ok ? Buffer.from(await response.arrayBuffer()) : undefined;
        },
        async put(key, data) {
            await request('PUT', pathOf(key), data);
        },
        async remove(key) {
            await request('DELETE', pathOf(key));
        },
    };
}

;// CONCATENATED MODULE: ./build/js/stores/open.js









const isBucket = ({ values }) => /^s3:/i.test(values.store ?? '');
/** The folder or bucket that the settings name. */
function openBlobs(settings) {
    const { root, values, given } = settings;
    const named = values.store ?? 'cache';
    if (/^none$/i.test(named))
        return undefined;
    if (isBucket(settings))
        return s3Blobs(named, process.env);
    if (/^cache$/i.test(given.store ?? ''))
        throw new errors/* LeveretError */.o9('Only the GitHub Action can reach the Actions cache. Give --store a folder or an s3:// address.');
    if (/^(?!file:)\w+:\/\//i.test(named))
        throw new errors/* LeveretError */.o9(`store: "${named}" is not a kind of store that Leveret has. Give a folder or s3://BUCKET/PREFIX.`);
    // One leveret.yml serves the action and a laptop.
    const folder = /^cache$/i.test(named)
        ? (0,external_node_path_.join)(root, '.leveret', 'store')
        : /^file:/i.test(named)
            ? (0,external_node_url_.fileURLToPath)(named)
            : named;
    if ((0,external_node_fs_.existsSync)(folder) && !(0,files/* isFolder */.lQ)(folder))
        throw new errors/* LeveretError */.o9(`store: ${folder} is a file. Give a folder.`);
    return folderBlobs(folder);
}
function openStore(settings, ci, log) {
    const blobs = openBlobs(settings);
    // In CI a folder travels in a cache or an artifact, which is as public as the project.
    return blobs && new BlobStore(blobs, isBucket(settings) || ci.isPublic !== true, log);
}
function openObjectStore(settings) {
    const blobs = openBlobs(settings);
    return blobs && blobObjectStore(blobs);
}


/***/ }),

/***/ 22465:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q7: () => (/* binding */ LaterFormat),
  pH: () => (/* binding */ decodeSnapshot),
  WX: () => (/* binding */ emptySnapshot),
  hX: () => (/* binding */ encodeSnapshot),
  m6: () => (/* binding */ manifestEntry),
  um: () => (/* binding */ mergeSnapshots),
  gp: () => (/* binding */ openManifest)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 17 modules
var schemas = __webpack_require__(38816);
// EXTERNAL MODULE: ./build/js/corpus/archive.js
var corpus_archive = __webpack_require__(15821);
// EXTERNAL MODULE: ./build/js/corpus/inputs.js
var corpus_inputs = __webpack_require__(61274);
// EXTERNAL MODULE: ./build/js/engine/types.js
var types = __webpack_require__(59856);
// EXTERNAL MODULE: ./build/js/triage/finding.js + 1 modules
var finding = __webpack_require__(89939);
;// CONCATENATED MODULE: ./build/js/stores/reach-record.js
// The functions that a target's corpus entered in the default branch's last run.

const Reached = schemas/* object */.Ikc({
    commit: schemas/* string */.YjP().optional(),
    /** Each is a file, a function in it, and how many lines of code that has. */
    functions: schemas/* array */.YOg(schemas/* tuple */.PVZ([schemas/* string */.YjP(), schemas/* string */.YjP(), schemas/* number */.aig().min(0)])),
});
const ReachRecord = Reached.extend({
    version: schemas/* literal */.euz(1),
    time: schemas/* string */.YjP(),
    /** After a loss: what was reached before it, and how many runs have warned of it. */
    peak: Reached.extend({ runs: schemas/* number */.aig() }).optional(),
});

;// CONCATENATED MODULE: ./build/js/stores/snapshot.js
// What a store keeps for one target. docs/formats.md describes it; every released version must stay readable.






const FORMAT = 'leveret-corpus';
const VERSION = 1;
const MANIFEST = 'leveret.json';
const KEPT_RUNS = 60;
const KEPT_TOKENS = 1024;
const RunRecord = schemas/* object */.Ikc({
    time: schemas/* string */.YjP(),
    commit: schemas/* string */.YjP().optional(),
    /** Edge counts can be compared only between runs of one compiler and one kind of build. */
    build: schemas/* string */.YjP(),
    edges: schemas/* number */.aig(),
    corpus: schemas/* number */.aig(),
    executions: schemas/* number */.aig(),
    findings: schemas/* number */.aig(),
});
const Manifest = schemas/* object */.Ikc({
    target: schemas/* string */.YjP(),
    inputs: schemas/* number */.aig(),
    studied: schemas/* array */.YOg(schemas/* string */.YjP()),
    unreplayed: schemas/* array */.YOg(schemas/* string */.YjP()),
    tokens: schemas/* array */.YOg(schemas/* string */.YjP()),
    history: schemas/* array */.YOg(RunRecord),
    bugs: schemas/* array */.YOg(finding/* KnownBug */.gw),
    /** One that cannot be read costs one comparison, and not the corpus. */
    reach: ReachRecord.optional().catch(undefined),
});
function emptySnapshot() {
    return { inputs: new Map(), studied: new Set(), unreplayed: new Set(), tokens: [], history: [], bugs: [] };
}
function uniqueBy(items, key) {
    return [...new Map(items.map((item) => [key(item), item])).values()];
}
/** Everything that any of them has. Where two know one bug, the later one counts. */
function mergeSnapshots(snapshots) {
    const replayed = (name) => snapshots.some(({ inputs, unreplayed }) => inputs.has(name) && !unreplayed.has(name));
    return {
        inputs: new Map(snapshots.flatMap(({ inputs }) => [...inputs])),
        studied: new Set(snapshots.flatMap(({ studied }) => [...studied])),
        unreplayed: new Set(snapshots.flatMap(({ unreplayed }) => [...unreplayed]).filter((name) => !replayed(name))),
        tokens: uniqueBy(snapshots.flatMap(({ tokens }) => tokens), (token) => token.toString('hex')),
        history: uniqueBy(snapshots.flatMap(({ history }) => history), ({ time }) => time).sort((one, other) => (one.time < other.time ? -1 : 1)),
        bugs: uniqueBy(snapshots.flatMap(({ bugs }) => bugs), ({ id }) => id),
        reach: snapshots.flatMap(({ reach }) => reach ?? []).sort((one, other) => (one.time < other.time ? 1 : -1))[0],
    };
}
/** The archive may be whole, so nothing may take its place. */
class LaterFormat extends Error {
}
/** Reads the manifest of one of our archives, and refuses another format or a later version. */
function openManifest(entries, format, version) {
    const parsed = JSON.parse(entries.get(MANIFEST)?.toString() ?? 'null');
    const header = schemas/* object */.Ikc({ format: schemas/* literal */.euz(format), version: schemas/* number */.aig() }).safeParse(parsed);
    if (!header.success)
        throw new Error("it is not one of Leveret's");
    if (header.data.version > version)
        throw new LaterFormat(`a later Leveret wrote it (format ${String(header.data.version)}); upgrade to read it`);
    return parsed;
}
function manifestEntry(format, version, content) {
    return [MANIFEST, Buffer.from(JSON.stringify({ format, version, ...content }))];
}
function encodeSnapshot(target, { inputs, studied, unreplayed, tokens, history, bugs, reach }) {
    const present = (names) => [...names].filter((name) => inputs.has(name));
    const manifest = {
        target,
        inputs: inputs.size,
        studied: present(studied),
        unreplayed: present(unreplayed),
        // The newest, so that tokens of code that has gone make way.
        tokens: tokens.slice(-KEPT_TOKENS).map((token) => token.toString('base64')),
        history: history.slice(-KEPT_RUNS),
        bugs,
        reach,
    };
    return (0,corpus_archive/* packTar */.nG)([
        manifestEntry(FORMAT, VERSION, manifest),
        ...[...inputs].map(([name, data]) => [`inputs/${name}`, data]),
    ]);
}
/** Throws, with the reason, unless the archive is whole and this target's. */
async function decodeSnapshot(target, archive) {
    const entries = await (0,corpus_archive/* unpackTar */.Ag)(archive);
    const parsed = Manifest.safeParse(openManifest(entries, FORMAT, VERSION));
    if (!parsed.success)
        throw new Error('its manifest is damaged');
    const manifest = parsed.data;
    if (manifest.target !== target)
        throw new Error('it belongs to another target');
    const inputs = new Map();
    for (const [path, data] of entries) {
        if (path === MANIFEST)
            continue;
        const name = (0,corpus_inputs/* nameOf */.Vb)(data);
        if (path !== `inputs/${name}` || data.length > types/* MAX_INPUT_BYTES */.su)
            throw new Error('it holds a file that is not the input that its name says');
        inputs.set(name, data);
    }
    if (inputs.size !== manifest.inputs)
        throw new Error('some of its inputs are missing');
    return {
        ...manifest,
        inputs,
        studied: new Set(manifest.studied),
        unreplayed: new Set(manifest.unreplayed),
        tokens: manifest.tokens.map((token) => Buffer.from(token, 'base64')),
    };
}


/***/ }),

/***/ 661:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Js: () => (/* binding */ emptySubmodules),
/* harmony export */   K$: () => (/* binding */ missingPackages),
/* harmony export */   SP: () => (/* binding */ explainFailure),
/* harmony export */   Xr: () => (/* binding */ describeGaps),
/* harmony export */   bv: () => (/* binding */ firstError)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51590);
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71223);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91734);
// What to tell someone whose build failed: its first real error, and what is likely to mend it.





const SHOWN_LINES = 5;
/** What tools print when they give up, and then what may only be a configure script's failed probe. */
const ERRORS = [
    /(^|: )(fatal )?error: |^CMake Error|\bERROR: |undefined reference to|multiple definition of|cannot find -l|\*\*\* (No rule|No targets|missing separator)/,
    /: (command )?not found$|: unbound variable$|No such file or directory|: File exists$|Permission denied|^fatal: |^E: |\w+Error: /,
];
const NOT_AN_ERROR = /^\++ |^\s*\d* \||^checking |warning: /;
/** A script's way of showing a log before it gives up. */
const REPORTING = /^\++ (cat|tail|echo) /;
const MENDS = [
    [/([\w.+-]+): (?:command )?not found$/, 'Install $1 in an earlier step.'],
    [
        /error: '?([\w./+-]+)'?(?: file not found|: No such file)/,
        'Correct the path of $1, or install the package that has it.',
    ],
    [/cannot find -l([\w.+-]+)/, 'Install the package that has lib$1.'],
    [/undefined reference to .main'/, 'Link the target with $LIB_FUZZING_ENGINE.'],
    [/undefined reference to .__[a-z]*san/, 'Pass $CFLAGS or $CXXFLAGS when linking too.'],
    [/(\w+): unbound variable$/, 'Set $1 in the environment, or with ENV in the Dockerfile.'],
    [/^E: .*lacks (.*)/, 'Add an earlier step with "sudo apt-get install -y $1".'],
    [
        /(?:Could NOT find |[Dd]ependency "|No package '|Package ')([\w.+-]+)/,
        'Install the development package of $1 in an earlier step.',
    ],
    [
        /cannot create directory .(.*).: File exists/,
        'The build starts from a copy of your checkout, so remove $1 from that.',
    ],
    [/Permission denied/, 'A build is not root here: have it write only to $SRC, $WORK and $OUT.'],
];
/** The error's line, and the lines around it. Without an error, the output's end. */
function firstError(output) {
    const lines = (0,_host_log_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)(output).trimEnd().split('\n');
    const isError = (pattern) => (line) => pattern.test(line) && !NOT_AN_ERROR.test(line);
    // A script stops at the command that fails, so what an earlier command printed was not fatal.
    const lastCommand = lines.findLastIndex((line, index) => /^\++ /.test(line) && !REPORTING.test(line) && !/^\++ /.test(lines[index + 1] ?? '+ '));
    const candidates = [Math.max(0, lastCommand), 0].flatMap((start) => ERRORS.map((pattern, rank) => {
        const rest = lines.slice(start);
        const at = rank === 0 ? rest.findIndex(isError(pattern)) : rest.findLastIndex(isError(pattern));
        return at < 0 ? -1 : start + at;
    }));
    const found = candidates.find((index) => index >= 0);
    // A script that went on after make had failed stops at the file that make did not leave.
    const gaveUp = lines.findIndex((line) => /^g?make\S*: \*\*\* |^ninja: build stopped/.test(line));
    const cause = lines.slice(0, gaveUp + 1).findIndex(isError(ERRORS[0]));
    const at = cause >= 0 && /no such file/i.test(lines[found ?? -1] ?? '') && gaveUp < lastCommand ? cause : found;
    const shown = at === undefined ? lines.slice(-15) : lines.slice(Math.max(0, at - 2), at + 10);
    const line = at === undefined ? undefined : lines.slice(at, at + (lines[at]?.endsWith(':') ? 2 : 1)).join(' ');
    return {
        line: line?.replace(/\s+/g, ' ').trim().slice(0, 300),
        excerpt: shown.map((text) => text.slice(0, 1000)).join('\n'),
    };
}
function describeGaps({ packages, skipped, submodules }) {
    const more = skipped.length > SHOWN_LINES ? `, and ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(skipped.length - SHOWN_LINES, 'other')}` : '';
    const lines = skipped.slice(0, SHOWN_LINES).map((line) => `"${line.replace(/\s+/g, ' ').slice(0, 200)}"`);
    return [
        packages.length > 0 &&
            `The Dockerfile installs packages that this machine lacks, so add an earlier step with "sudo apt-get install -y ${packages.join(' ')}".`,
        skipped.length > 0 &&
            `These lines of the Dockerfile are not carried out, so do their work in build.sh or an earlier step: ${lines.join(', ')}${more}.`,
        submodules.length > 0 &&
            `The submodule ${submodules.join(', ')} is not checked out: run "git submodule update --init --recursive", or set "submodules: recursive" for actions/checkout.`,
    ].filter((sentence) => sentence !== false);
}
/** The sentences that follow "The build failed". `otherwise` is the mend when nothing points to a better one. */
function explainFailure(line, gaps, otherwise) {
    const mend = MENDS.flatMap(([pattern, text]) => {
        const match = pattern.exec(line ?? '');
        return match ? [text.replace('$1', () => match[1] ?? '')] : [];
    })[0];
    return [...(line ? [`Its first error is "${line}".`] : []), mend ?? otherwise, ...describeGaps(gaps)].join(' ');
}
/** All of them, on a host that has no dpkg. */
async function missingPackages(packages) {
    if (packages.length === 0)
        return [];
    const { stdout } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g7)(['dpkg-query', '-W', '-f', '${db:Status-Status} ${Package}, ${Provides}\\n'], {
        outputLimit: 2 ** 26,
    });
    const lines = stdout.toString().match(/(?<=^installed ).*/gm) ?? [];
    const installed = new Set(lines.flatMap((line) => line.split(', ').map((name) => name.split(' ')[0])));
    return [...new Set(packages)].filter((name) => !installed.has(name));
}
function emptySubmodules(tree) {
    const listed = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree, '.gitmodules')) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree, '.gitmodules'), 'utf8') : '';
    return [...listed.matchAll(/^\s*path\s*=\s*(.*\S)/gm)]
        .flatMap((match) => match[1] ?? [])
        .filter((path) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFolder */ .lQ)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree, path)) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree, path)).length === 0);
}


/***/ }),

/***/ 14334:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ runShell)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46193);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51590);
/* harmony import */ var _host_machine_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86624);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91734);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19066);
// Runs a build's command, and shows what it prints as it goes.






const SHOWN_IN_FULL = _host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6;
const LONGEST_LINE = 16 * _host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .KIB */ .nH;
const SIGN_OF_LIFE_MS = 1000;
/** Past its limit it shows one line a second, so that a log is not flooded and a build is not silent. */
class Lines {
    show;
    decoder = new node_string_decoder__WEBPACK_IMPORTED_MODULE_1__.StringDecoder();
    pending = '';
    shown = 0;
    shownAt = 0;
    constructor(show) {
        this.show = show;
    }
    add(chunk) {
        this.pending += this.decoder.write(chunk);
        const end = Math.max(this.pending.lastIndexOf('\n'), this.pending.lastIndexOf('\r', this.pending.length - 2)) + 1;
        this.flush(this.pending.length - end > LONGEST_LINE ? this.pending.length : end);
    }
    flush(end = this.pending.length) {
        const text = this.pending.slice(0, end);
        this.pending = this.pending.slice(end);
        if (this.shown < SHOWN_IN_FULL) {
            this.show(text);
            this.shown += text.length;
        }
        else if (text && performance.now() - this.shownAt > SIGN_OF_LIFE_MS) {
            this.show(`[...]\n${text.trimEnd().split('\n').at(-1)?.slice(0, 200) ?? ''}`);
            this.shownAt = performance.now();
        }
    }
}
async function runShell(command, { cwd, env, signal, show }) {
    const [program, ...args] = [
        ...(await (0,_host_machine_js__WEBPACK_IMPORTED_MODULE_3__/* .withFixedAddresses */ .Nx)()),
        // One pipe keeps the two streams in their order.
        ...['sh', '-c', 'exec "$@" 2>&1', 'sh'],
        ...((0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)('bash') ? ['bash', '-eo', 'pipefail'] : ['sh', '-e']),
        ...['-c', command.replace(/\r\n/g, '\n')],
    ];
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program ?? '', args, { cwd, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    const [output, lines] = [new _host_subprocess_js__WEBPACK_IMPORTED_MODULE_4__/* .Excerpt */ .Ie(_host_text_js__WEBPACK_IMPORTED_MODULE_5__/* .MIB */ .D6), show && new Lines(show)];
    for (const stream of [child.stdout, child.stderr]) {
        stream.on('data', (chunk) => {
            output.add(chunk);
            lines?.add(chunk);
        });
    }
    const error = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_4__/* .ending */ .K1)(child, signal);
    lines?.flush();
    return { status: child.exitCode, output: error?.message ?? output.bytes().toString() };
}


/***/ }),

/***/ 10328:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CR: () => (/* binding */ readBuildFiles),
/* harmony export */   Ms: () => (/* binding */ gatherScripts),
/* harmony export */   PR: () => (/* binding */ usesSharedFolders),
/* harmony export */   Sw: () => (/* binding */ namesImageFolder),
/* harmony export */   _e: () => (/* binding */ commandOfScript),
/* harmony export */   bg: () => (/* binding */ namesLibcxx),
/* harmony export */   lQ: () => (/* binding */ commandOfRecipe),
/* harmony export */   me: () => (/* binding */ IMAGE_COMMAND),
/* harmony export */   ps: () => (/* binding */ installs)
/* harmony export */ });
/* unused harmony export withFoldersInsidePaths */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19066);
/* harmony import */ var _recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78687);
/* harmony import */ var _recipe_shell_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38355);
// The shell text that a build runs, and what can be told from reading it.







/** How the image starts a build. */
const IMAGE_COMMAND = 'bash -eux "$SRC/build.sh"';
const asInImage = ({ assignments, args }) => [...assignments, IMAGE_COMMAND, ...args].join(' ');
const isSmallFile = (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile() && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size < _host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6;
/** A script saved on Windows is run from its decoded text. */
async function install(script, path, edit = (text) => text) {
    const bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(script);
    const text = edit((0,_host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(bytes));
    if (path === script && text === bytes.toString())
        return text;
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(path, { force: true });
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)(path, text, { mode: 0o755 });
    return text;
}
/** `build$SRC/lib.a` means build/src/lib.a, which only the image's value gives. */
function withFoldersInsidePaths(text) {
    return text.replace(/(?<=\/[\w.+-]+)\$(?:(SRC|OUT|WORK)\b|\{(SRC|OUT|WORK)\})/g, (_, bare, braced) => `/${(bare ?? braced ?? '').toLowerCase()}`);
}
/** Runs $SRC/build.sh as the image does. The script that the user named counts, whatever the Dockerfile put there. */
async function commandOfRecipe({ script, folder }, call, stage) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'src', 'build.sh');
    if (!script && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`There is no build.sh in ${folder}, and the Dockerfile there copies none to $SRC. Write one, or give a build command.`);
    await install(script ?? path, path, withFoldersInsidePaths);
    return asInImage(call);
}
/** `bash script` would lose the options on the script's first line, and go on after an error. */
async function commandOfScript(call, cwd, stage) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd, call.path);
    if (call.shell.length === 0 || !isSmallFile(path))
        return undefined;
    const text = path.startsWith(`${stage}/`) ? await install(path, path) : (0,_host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path));
    if (call.path === `${_recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .FUZZ_FOLDER */ .dY}/build.sh`)
        return asInImage(call);
    const options = /^#!.*\b(?:ba)?sh +(-[eux]+)\b/.exec(text)?.[1];
    return options && [...call.assignments, ...call.shell, options, (0,_host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .shellQuote */ .ZL)(call.path), ...call.args].join(' ');
}
/** The command with the scripts that it names, and theirs, without their comments. */
function gatherScripts(command, cwd, variables, seen = new Set()) {
    const text = command.replace(/^\s*#.*$/gm, '');
    const named = (text.match(/[^\s;&|()=]+\.(?:ba)?sh\b/g) ?? [])
        .map((word) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd, (0,_recipe_shell_words_js__WEBPACK_IMPORTED_MODULE_6__/* .expand */ .fT)(word.replace(/["']/g, ''), variables)))
        .filter((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path) !== 'ltmain.sh' && !seen.has(path) && isSmallFile(path));
    for (const path of named)
        seen.add(path);
    return [
        text,
        ...[...new Set(named)].map((path) => gatherScripts((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'), cwd, variables, seen)),
    ].join('\n');
}
/** The text of the files at a project's top that say how it is built. */
function readBuildFiles(root) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(root)
        .filter((name) => /^(GNU)?makefile|\.(mk|cmake)$|^(CMakeLists\.txt|meson\.build|configure\.ac)$/i.test(name))
        .map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, name))
        .filter(isSmallFile)
        .map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'))
        .join('\n');
}
const namesLibcxx = (scripts) => /-stdlib=libc\+\+|-lc\+\+/.test(scripts);
const namesImageFolder = (scripts, folder) => new RegExp(`(^|[\\s=:,>]|-[ILo])["']?${folder}(?![\\w.-])`).test(scripts);
const installs = (scripts) => /\b(make|ninja|meson|cmake)\b.*\binstall\b/.test(scripts);
/** Whether two builds at once could get in each other's way. With `ownsPrefix`, each has its own /usr/local. */
function usesSharedFolders(scripts, ownsPrefix = false) {
    return ((!ownsPrefix && ((installs(scripts) && !/prefix|DESTDIR/i.test(scripts)) || scripts.includes('/usr/local'))) ||
        /(^|[\s=:,>"']|-[BCILo])(\/(tmp|var|opt|home|root|mnt|dev\/shm)\b|~\/)|\$\{?(HOME|RUNNER_TEMP)\b/.test(scripts) ||
        /\b(sudo|apt|apt-get|pip3?|conan|vcpkg|bazel)\s/.test(scripts));
}


/***/ }),

/***/ 82857:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bn: () => (/* binding */ gainsFromFastBuild),
/* harmony export */   W$: () => (/* binding */ installBuildCommands),
/* harmony export */   Yg: () => (/* binding */ collectMadeTargets),
/* harmony export */   fN: () => (/* binding */ checkBuildSystems),
/* harmony export */   tF: () => (/* binding */ withBuildSystems)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19066);
/* harmony import */ var _languages_all_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93644);
/* harmony import */ var _build_script_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10328);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(80931);
/* harmony import */ var _stage_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(49664);
// Builds that use a language's own build system: which those are, and the commands that they are given.









const LINKS_A_HARNESS = /LIB_FUZZING_ENGINE|-fsanitize=\S*fuzzer|-lFuzzingEngine/;
const usedIn = (scripts) => (0,_languages_all_js__WEBPACK_IMPORTED_MODULE_5__/* .buildSystems */ .xh)().filter(({ usedBy }) => usedBy.test(scripts));
function chooseSanitizers(systems, wanted, tree) {
    const possible = wanted?.filter((name) => systems.some(({ sanitizers }) => sanitizers.includes(name))) ?? [];
    return possible.length > 0 ? possible : [...new Set(systems.flatMap((system) => system.defaultSanitizers(tree)))];
}
/** The project with what its languages decide. One that also links C harnesses is built as any C project is. */
async function withBuildSystems(project, { language = 'auto', sanitizers }) {
    const { recipe } = await (0,_project_js__WEBPACK_IMPORTED_MODULE_7__/* .readCommand */ .UK)(project);
    const scripts = (0,_build_script_js__WEBPACK_IMPORTED_MODULE_6__/* .gatherScripts */ .Ms)(project.command, project.root, { SRC: recipe?.folder ?? project.root });
    const systems = language === 'auto' ? usedIn(`${recipe?.image.base ?? ''}\n${scripts}`) : (0,_languages_all_js__WEBPACK_IMPORTED_MODULE_5__/* .buildSystems */ .xh)(language);
    if (systems.length === 0 || LINKS_A_HARNESS.test(scripts))
        return { ...project, systems };
    const tree = (0,_project_js__WEBPACK_IMPORTED_MODULE_7__/* .treeOf */ .g7)(project);
    return {
        ...project,
        systems,
        sanitizers: chooseSanitizers(systems, sanitizers, tree),
        excluded: [...project.excluded, ...systems.flatMap((system) => system.products(tree))],
    };
}
/** The toolchains, for a project that has no C harness. Throws when one is missing. */
async function checkBuildSystems(project, wanted, log) {
    const { systems = [], sanitizers, root } = project;
    if (!sanitizers)
        return undefined;
    const unused = wanted.sanitizers?.filter((name) => !sanitizers.includes(name)) ?? [];
    if (unused.length > 0)
        log.warn(`${systems.map(({ title }) => title).join(' and ')} targets cannot be built with the ${unused.join(' or ')} sanitizer, so that is left out. Take it out of sanitizers.`);
    return (await Promise.all(systems.map((system) => system.describeToolchain(root)))).join(' and ');
}
const gainsFromFastBuild = ({ systems = [], sanitizers }) => !sanitizers || systems.some(({ hasFastBuild }) => hasFastBuild);
/** Writes the languages' commands into the stage's `bin`, and returns the variables that a recipe counts on. */
function installBuildCommands(project, scripts, stage, { flavour, compiler, runtime, flags }) {
    const systems = [...new Set([...(project.systems ?? []), ...usedIn(scripts)])];
    if (systems.length === 0)
        return {};
    const [file, made] = [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'build-setup.json'), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'made')];
    const { sanitizers, coverage } = flavour;
    const { cc, cxx } = compiler;
    const setup = { stage, made, paths: (0,_stage_js__WEBPACK_IMPORTED_MODULE_8__/* .pathsOf */ .wG)(stage), sanitizers, coverage, runtime, cc, cxx, flags };
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(made, { recursive: true });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, JSON.stringify(setup));
    for (const name of systems.flatMap(({ commands }) => commands)) {
        const words = [process.execPath, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .packageRoot */ .Zl)(), 'dist/leveret.js'), '--build-command', file, name];
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'bin', name), `#!/bin/sh\nexec ${words.map(_host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .shellQuote */ .ZL).join(' ')} "$@"\n`, {
            mode: 0o755,
        });
    }
    return Object.fromEntries(systems.flatMap((system) => Object.entries(system.imageVariables())));
}
/** A command such as `cargo fuzz build` knows nothing of $OUT. What a script put there itself stays as it is. */
async function collectMadeTargets(stage, out) {
    const made = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'made');
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(made))
        return;
    const chosen = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listFiles */ .CS)(out).some(_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isExecutable */ .TV);
    for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(made)) {
        const owner = name.replace(/_seed_corpus$|\.dict$/, '');
        if (!chosen || (owner !== name && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(out, owner))))
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.cp)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(made, name), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(out, name), { recursive: true, force: false });
    }
}


/***/ }),

/***/ 49689:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ compilerFor),
/* harmony export */   _: () => (/* binding */ CHEAP_BUILD_MS)
/* harmony export */ });
/* harmony import */ var _compiler_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95557);
/* harmony import */ var _flavour_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81151);


const CHEAP_BUILD_MS = 10_000;
function compilerFor({ settings, log }) {
    const sanitizers = (0,_flavour_js__WEBPACK_IMPORTED_MODULE_1__/* .sanitizerFlavours */ .ME)(settings.values.sanitizers).flatMap((flavour) => flavour.sanitizers);
    return (0,_compiler_js__WEBPACK_IMPORTED_MODULE_0__/* .chooseCompiler */ .bD)(sanitizers, log);
}


/***/ }),

/***/ 9390:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ checkTarget)
/* harmony export */ });
/* harmony import */ var _engine_addon_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44816);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28758);
/* harmony import */ var _find_targets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70868);
/* harmony import */ var _launch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66535);
/* harmony import */ var _sharing_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67330);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64897);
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

/***/ 13379:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $y: () => (/* binding */ recordCompanions),
/* harmony export */   SY: () => (/* binding */ describeBuild),
/* harmony export */   j9: () => (/* binding */ companionFolder),
/* harmony export */   v_: () => (/* binding */ compiledSource),
/* harmony export */   vo: () => (/* binding */ withRecordedPaths),
/* harmony export */   vt: () => (/* binding */ findCompanions)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38816);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _stage_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49664);
// FILE.leveret/ lies beside a program that `leveret build` made. It holds the other builds of the same
// sources, and the sources as they were compiled, which finding ids are worked out from.






const Manifest = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    version: zod__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .euz(1),
    programHash: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    builds: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
        name: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
        path: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
        compiler: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
        flags: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
        stage: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().optional(),
        cwd: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().optional(),
    }))
        .min(1),
});
const companionFolder = (program) => `${program}.leveret`;
function describeBuild(toolchain, path) {
    return {
        name: toolchain.flavour.name,
        path,
        compiler: toolchain.compiler.description,
        flags: toolchain.flags.join(' '),
    };
}
function sourceCopy(program, source) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(companionFolder(program), 'sources', (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(source).slice(0, 16));
}
/** Where the text lies now that a build compiled under the path that its debug information records. */
function compiledSource({ path, stage }, recorded) {
    return [sourceCopy(path, recorded), ...(stage ? (0,_stage_js__WEBPACK_IMPORTED_MODULE_4__/* .stagedPaths */ .Dx)(stage, recorded) : [recorded])].find((candidate) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(candidate));
}
/** A sanitizer's data and reports can name the private copy. This puts the recorded paths in its place. */
function withRecordedPaths({ stage }, text) {
    return stage ? (0,_stage_js__WEBPACK_IMPORTED_MODULE_4__/* .unstage */ .ac)(stage, text) : text;
}
/** The first build is the program itself. */
async function recordCompanions(builds, sources) {
    const program = builds[0]?.path ?? '';
    const folder = companionFolder(program);
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'sources'), { recursive: true });
    await Promise.all(sources.map((source) => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.copyFile)(source, sourceCopy(program, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(source)))));
    const manifest = {
        version: 1,
        programHash: (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(program)),
        builds: builds.map((build) => ({ ...build, path: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(folder, build.path) })),
    };
    await (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'builds.json'), JSON.stringify(manifest, null, 2));
}
/** Companions of an earlier program of the same name are ignored: they would fuzz other code. */
function findCompanions(program) {
    const folder = companionFolder(program);
    try {
        const { programHash, builds } = Manifest.parse(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'builds.json'), 'utf8')));
        if (programHash !== (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(program)))
            return undefined;
        return builds
            .map((build, index) => ({ ...build, path: index === 0 ? program : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, build.path) }))
            .filter(({ path }) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 95557:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BD: () => (/* binding */ requireSanitizer),
/* harmony export */   bD: () => (/* binding */ chooseCompiler)
/* harmony export */ });
/* unused harmony export identifyCompiler */
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91734);





const C_TO_CXX = [
    ['clang', 'clang++'],
    ['gcc', 'g++'],
    ['cc', 'c++'],
];
function counterpart(command, toCxx) {
    return command.map((word) => {
        for (const pair of C_TO_CXX) {
            const [from, to] = toCxx ? pair : [pair[1], pair[0]];
            const name = new RegExp(`(^|-)${from.replaceAll('+', '\\+')}(?=$|-\\d)`);
            if (!word.startsWith('-') && name.test((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(word))) {
                return (word.includes('/') ? `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(word)}/` : '') + (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(word).replace(name, `$1${to}`);
            }
        }
        return word;
    });
}
/** CC is often leveret-cc itself, which must not be asked to call itself. */
function fromEnvironment(name) {
    const values = [process.env[`LEVERET_${name}`], process.env[name]];
    return values
        .find((command) => command?.trim() && !/leveret-(cc|c\+\+|clang|gcc|g\+\+)[^/]*$/.test(command))
        ?.trim()
        .split(/\s+/);
}
async function identifyCompiler(cc, cxx = counterpart(cc, true)) {
    const { ok, output } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g7)([...cc, '-dM', '-E', '-x', 'c', '/dev/null']);
    const macro = (name) => new RegExp(`^#define ${name} (\\d+)`, 'm').exec(output)?.[1];
    const family = macro('__clang_major__') ? 'clang' : 'gcc';
    const version = (family === 'clang'
        ? ['__clang_major__', '__clang_minor__', '__clang_patchlevel__']
        : ['__GNUC__', '__GNUC_MINOR__', '__GNUC_PATCHLEVEL__']).map(macro);
    if (!ok || !version[0]) {
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`The compiler "${cc.join(' ')}" does not run, or is neither clang nor gcc. Install it, or set CC to another.`, ok ? '' : output);
    }
    return { family, cc, cxx, major: Number(version[0]), description: `${family} ${version.join('.')}` };
}
/** Throws, naming the package, when a sanitizer's runtime is missing. */
async function requireSanitizer(compiler, sanitizer) {
    if (sanitizer === 'none')
        return;
    if (sanitizer === 'memory' && compiler.family === 'gcc')
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('gcc has no MemorySanitizer. Set CC=clang, or take memory out of sanitizers.');
    await (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(`links-${(0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(...compiler.cc, compiler.description, sanitizer).slice(0, 16)}`, async (folder) => {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'probe.c'), 'int main(void) { return 0; }\n');
        const { ok, output } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g7)([...compiler.cc, `-fsanitize=${sanitizer}`, 'probe.c', '-o', 'probe'], {
            cwd: folder,
        });
        const runtime = compiler.family === 'clang'
            ? `libclang-rt-${String(compiler.major)}-dev`
            : `libgcc-${String(compiler.major)}-dev`;
        if (!ok)
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`${compiler.description} cannot link with -fsanitize=${sanitizer}. Install its runtime (${runtime} on Debian and Ubuntu), or set CC to another compiler.`, output);
    });
}
/** $CC and $CXX, else clang, else gcc. A clang that lacks its sanitizer runtimes gives way to gcc. */
async function chooseCompiler(sanitizers, log) {
    const cxx = fromEnvironment('CXX');
    const named = fromEnvironment('CC') ?? (cxx && counterpart(cxx, false));
    const found = ['clang', 'gcc'].flatMap((name) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .Kp)(name) ?? []).map((path) => [path]);
    let failure;
    for (const cc of named ? [named] : found) {
        try {
            const compiler = await identifyCompiler(cc, cxx);
            for (const sanitizer of sanitizers)
                await requireSanitizer(compiler, sanitizer);
            if (failure)
                log?.info(`${failure.message} Using ${compiler.description} instead.`);
            return compiler;
        }
        catch (error) {
            if (!(error instanceof _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9))
                throw error;
            failure ??= error;
        }
    }
    throw failure ?? new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('There is no C compiler on the PATH. Install clang or gcc, or set CC.');
}


/***/ }),

/***/ 15841:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ runBuild)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/host/environment.js
var environment = __webpack_require__(21628);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/recipe/steps.js
var steps = __webpack_require__(39338);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
;// CONCATENATED MODULE: ./build/js/toolchain/build-environment.js
// The variables of OSS-Fuzz's contract, and the others that a build is given.




const IMAGE_RUNTIME = '/usr/lib/libFuzzingEngine.a';
/** OSS-Fuzz lets old code through with these. A compiler must not be given one that it does not know. */
function leniency({ family, major }, language) {
    const ofC = ['implicit-function-declaration', 'implicit-int', 'int-conversion'];
    const warnings = family === 'clang'
        ? [
            ...ofC,
            'incompatible-function-pointer-types',
            'unknown-warning-option',
            ...(major >= 18 ? ['vla-cxx-extension'] : []),
        ]
        : language === 'c'
            ? [...ofC, 'incompatible-pointer-types']
            : [];
    return [...warnings, 'deprecated-declarations'].map((warning) => `-Wno-error=${warning}`);
}
function buildEnvironment(inherited, contract) {
    const { toolchain, stage, compilers, likeImage } = contract;
    const { flavour, compiler } = toolchain;
    const flags = (given, language, ...more) => [given ?? '', ...toolchain.flags, ...(likeImage ? leniency(compiler, language) : []), ...more].join(' ').trim();
    const among = (pattern) => toolchain.flags.filter((flag) => pattern.test(flag)).join(' ');
    return {
        ...(likeImage && {
            SANITIZER_FLAGS: among(/^-f(no-)?sanitize(?!-coverage)/),
            COVERAGE_FLAGS: among(/coverage|profile/),
            CXXFLAGS_EXTRA: contract.libcxx ? '-stdlib=libc++' : '',
            FUZZER_LDFLAGS: '',
        }),
        ...inherited,
        CC: compilers[0],
        CXX: compilers[1],
        CCC: compilers[1],
        CFLAGS: flags(inherited.CFLAGS, 'c'),
        CXXFLAGS: flags(inherited.CXXFLAGS, 'c++', ...(contract.libcxx ? ['-stdlib=libc++'] : [])),
        LIB_FUZZING_ENGINE: toolchain.runtime,
        LIB_FUZZING_ENGINE_DEPRECATED: toolchain.runtime,
        SRC: (0,external_node_path_.join)(stage, 'src'),
        OUT: contract.out,
        WORK: (0,external_node_path_.join)(stage, 'work'),
        SANITIZER: flavour.coverage === 'source' ? 'coverage' : (flavour.sanitizers[0] ?? 'none'),
        FUZZING_ENGINE: 'libfuzzer',
        FUZZING_LANGUAGE: inherited.FUZZING_LANGUAGE ?? 'c++',
        ARCHITECTURE: process.arch === 'arm64' ? 'aarch64' : 'x86_64',
        PATH: [(0,external_node_path_.join)(stage, 'bin'), inherited.PATH ?? '/usr/bin:/bin'].join(external_node_path_.delimiter),
        TMPDIR: (0,external_node_path_.join)(stage, 'tmp'),
        GIT_CEILING_DIRECTORIES: stage,
        // The programs that a build runs are not being tested.
        ASAN_OPTIONS: 'detect_leaks=0:verify_asan_link_order=0',
        LLVM_PROFILE_FILE: '/dev/null',
    };
}
/** The image's folders that the stage has, such as /src, and any other that the recipe made. */
function imageFolders(stage, workdirs) {
    const tops = ['/src', '/out', '/work', ...workdirs.map((path) => `/${path.split('/')[1] ?? ''}`)];
    return [...new Set(tops)].filter((top) => (0,steps/* isPrivatePath */.P)(top) && (0,external_node_fs_.readdirSync)(stage).includes(top.slice(1)));
}
/** A Dockerfile's ENV, with the stage's paths for the image's. */
function stageVariables(variables, stage, folders) {
    const staged = (value) => value.replace(/(?<=^|[\s:=,]|-[IL])\/[\w.+-]+/g, (top) => (folders.includes(top) ? stage + top : top));
    return Object.fromEntries(Object.entries(variables).map(([name, value]) => [name, staged(value)]));
}
/**
 * Has the preloaded library lead `folders` into the stage. What the host has there and the build needs stays.
 * `first` are pairs of a path and its meaning that go before these.
 */
function redirecting(env, folders, { stage, out, toolchain }, library, first) {
    const needed = [stage, (0,files/* cacheFolder */.nF)(), (0,files/* packageRoot */.Zl)(), out, ...toolchain.compiler.cc, ...Object.values(env)]
        .flatMap((value) => value.match(/(?<=^|[\s:=,]|-[IL])\/[\w.+-]+\/[\w.+-]+/g) ?? [])
        .filter((path) => folders.some((top) => path.startsWith(`${top}/`)))
        .filter((path) => (0,external_node_fs_.existsSync)(path) && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(stage, path)));
    const pairs = [
        [stage, stage],
        ...first,
        ...[...new Set(needed)].map((path) => [path, path]),
        ...folders.map((top) => [top, top === '/out' ? out : (0,external_node_path_.join)(stage, top)]),
        [IMAGE_RUNTIME, toolchain.runtime],
    ];
    return {
        ...env,
        LD_PRELOAD: [library, env.LD_PRELOAD ?? ''].join(' ').trim(),
        LEVERET_IMAGE_PATHS: pairs.map((pair) => `${pair.join('=')}:`).join(''),
    };
}

// EXTERNAL MODULE: ./build/js/toolchain/build-failure.js
var build_failure = __webpack_require__(661);
// EXTERNAL MODULE: ./build/js/toolchain/build-output.js
var build_output = __webpack_require__(14334);
// EXTERNAL MODULE: ./build/js/toolchain/build-script.js
var build_script = __webpack_require__(10328);
// EXTERNAL MODULE: ./build/js/toolchain/build-systems.js
var build_systems = __webpack_require__(82857);
// EXTERNAL MODULE: ./build/js/host/copy-tree.js
var copy_tree = __webpack_require__(40765);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./build/js/toolchain/project.js
var toolchain_project = __webpack_require__(80931);
;// CONCATENATED MODULE: ./build/js/toolchain/checkout-paths.js
// Keeps a build that spells out the checkout's path, as with $GITHUB_WORKSPACE, inside its private copy.






const PLAIN_PATH = /^[\w./+-]+$/;
/** What a build system leaves in a folder that it has configured. */
const CONFIGURED = ['CMakeFiles/CMakeDirectoryInformation.cmake', 'build.ninja', 'config.status', 'Makefile'];
const HOSTS_OWN = /^(HOME|PATH|_|LEVERET_\w+|XDG_\w+)$/;
const checkout_paths_escape = (path) => path.replace(/[^\w/]/g, '\\$&');
/** The command and the variables, with `copy` in the place of the checkout. */
async function leadIntoCopy(project, copy, variables) {
    const checkout = (0,toolchain_project/* checkoutOf */.o5)(project);
    if (!copy || !PLAIN_PATH.test(copy))
        return { command: project.command, variables };
    const escaped = checkout_paths_escape(checkout);
    const isOurs = (entry) => entry === '/.leveret' || project.excluded.some((path) => (0,files/* isInside */.FK)(path, checkout + entry));
    const moved = Object.entries(variables).filter(([name]) => !HOSTS_OWN.test(name));
    // What an earlier step made is in no revision but the checkout.
    const named = new RegExp(`(?:${escaped}|(?:WORKSPACE|PROJECT_DIR)[}"]*)(/\\w[\\w.+-]*)`, 'g');
    for (const [, entry = ''] of [project.command, ...moved.flat()].join('\n').matchAll(named)) {
        if (!isOurs(entry) && !(0,external_node_fs_.existsSync)(copy + entry) && (0,external_node_fs_.existsSync)(checkout + entry))
            await (0,copy_tree/* copyTree */.E)(checkout + entry, copy + entry);
    }
    const spelled = new RegExp(`(?<=^|[\\s:=,"']|\\B-[A-Za-z])${escaped}(?![\\w.+-])((?:/[\\w.+-]+)?)`, 'g');
    const lead = (text) => text.replace(spelled, (whole, entry) => (isOurs(entry) ? whole : copy + entry));
    return {
        command: lead(project.command),
        variables: { ...variables, ...Object.fromEntries(moved.map(([name, value]) => [name, lead(value)])) },
    };
}
function readConfiguredFolders(copy) {
    const below = (folder) => (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true })
        .filter((entry) => entry.isDirectory() && entry.name !== '.git')
        .map(({ name }) => (0,external_node_path_.join)(folder, name));
    const isSmallFile = (path) => (0,external_node_fs_.existsSync)(path) && (0,external_node_fs_.statSync)(path).isFile() && (0,external_node_fs_.statSync)(path).size < 64 * host_text/* MIB */.D6;
    return [copy, ...below(copy).flatMap((folder) => [folder, ...below(folder)])]
        .flatMap((folder) => CONFIGURED.map((name) => (0,external_node_path_.join)(folder, name)))
        .filter(isSmallFile)
        .map((path) => (0,external_node_fs_.readFileSync)(path, 'utf8'));
}
/**
 * What the preloaded library must lead where, if one of the build's files has the checkout's path in it. A folder that
 * an earlier step configured does. Of another revision, only what it has is led into the copy.
 */
function checkoutRedirections(project, copy, texts) {
    const checkout = (0,toolchain_project/* checkoutOf */.o5)(project);
    if (!copy || /[:=]/.test(checkout + copy))
        return [];
    const spelled = new RegExp(`(^|[\\s:=,"'(]|-[A-Za-z])${checkout_paths_escape(checkout)}(?![\\w.+-]|/\\.leveret)`);
    if (![...texts, ...readConfiguredFolders(copy)].some((text) => spelled.test(text)))
        return [];
    const lacking = (0,external_node_fs_.readdirSync)(checkout).filter((name) => project.checkout && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(copy, name)));
    const ours = [(0,files/* cacheFolder */.nF)(), (0,files/* packageRoot */.Zl)(), (0,external_node_path_.join)(project.root, '.leveret'), ...project.excluded];
    const kept = [...['.git', '.leveret', ...lacking].map((name) => (0,external_node_path_.join)(checkout, name)), ...ours].filter((path) => path !== checkout && (0,files/* isInside */.FK)(checkout, path) && !/[:=]/.test(path));
    return [...kept.map((path) => [path, path]), [checkout, copy]];
}

// EXTERNAL MODULE: ./build/js/host/subprocess.js
var subprocess = __webpack_require__(91734);
;// CONCATENATED MODULE: ./build/js/toolchain/history.js
// A revision is written out without its repository, and many builds ask git for their version.




/** Makes `copy` a checkout of the commit, which reads the history of `checkout` and never writes to it. */
async function lendHistory(checkout, commit, copy) {
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(checkout, '.git')))
        return;
    await (0,copy_tree/* copyTree */.E)((0,external_node_path_.join)(checkout, '.git'), (0,external_node_path_.join)(copy, '.git'));
    const settings = ['core.hooksPath=/dev/null', 'core.fsmonitor=false', 'core.sparseCheckout=false'];
    const git = ['git', `--git-dir=${(0,external_node_path_.join)(copy, '.git')}`, ...settings.flatMap((setting) => ['-c', setting])];
    // Without the variables of a hook that we may be running in, such as GIT_INDEX_FILE.
    const options = { cwd: copy, env: { PATH: process.env.PATH ?? '' } };
    await (0,subprocess/* execute */.g7)([...git, 'update-ref', '--no-deref', 'HEAD', commit], options);
    await (0,subprocess/* execute */.g7)([...git, 'read-tree', commit], options);
}

// EXTERNAL MODULE: ./build/js/toolchain/launcher.js
var launcher = __webpack_require__(21380);
// EXTERNAL MODULE: ./build/js/toolchain/layout.js
var toolchain_layout = __webpack_require__(91638);
// EXTERNAL MODULE: ./build/js/toolchain/leftovers.js
var leftovers = __webpack_require__(90142);
// EXTERNAL MODULE: ./build/js/toolchain/stage.js
var toolchain_stage = __webpack_require__(49664);
;// CONCATENATED MODULE: ./build/js/toolchain/stand-ins.js
// A recipe is written for root, in an image that is thrown away. These stand in for what it counts on there.




const INSTALL_PREFIX = '/usr/local';
/** The folders there that `make install` adds to, each after its parent. */
const INSTALL_FOLDERS = [
    '',
    'bin',
    'sbin',
    'etc',
    'include',
    'lib',
    'lib/cmake',
    'lib/pkgconfig',
    'share',
    'share/aclocal',
    'share/doc',
    'share/info',
    'share/pkgconfig',
];
/** Nothing reads a manual during a build, so the host's need not show. */
const MANUALS = ['man', 'share/man'];
const BINUTILS = ['ar', 'nm', 'objcopy', 'objdump', 'ranlib', 'readelf', 'strip'];
/** A script may install its own packages. It can go on if they are there already. */
function installAptCheck(stage) {
    const text = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)((0,files/* packageRoot */.Zl)(), 'native/build/apt-get.sh'));
    for (const name of ['apt', 'apt-get'])
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(stage, 'bin', name), text, { mode: 0o755 });
}
/** The image has these under their plain names. A host may have only llvm-ar-18, or only binutils, or only python3. */
function installImageTools(stage, { major }) {
    const llvm = (name) => [`llvm-${name}`, `llvm-${name}-${String(major)}`];
    const tools = [
        ...BINUTILS.map((name) => [...llvm(name), name]),
        ...['config', 'symbolizer'].map(llvm),
        ['python', 'python3'],
    ];
    for (const [name = '', ...others] of tools) {
        const found = (0,files/* findProgram */.Kp)(name) ? undefined : others.map(files/* findProgram */.Kp).find(Boolean);
        if (found)
            (0,launcher/* writeCommand */.zP)((0,external_node_path_.join)(stage, 'bin', name), [found]);
    }
}
/** Gives the stage a /usr/local that can be written to, with a link to everything that the host has in its own. */
function mirrorInstallPrefix(stage) {
    const own = [...INSTALL_FOLDERS, ...MANUALS];
    // The loader's cache is the host's. Programs find these libraries through LD_RUN_PATH instead.
    (0,launcher/* writeCommand */.zP)((0,external_node_path_.join)(stage, 'bin', 'ldconfig'), ['/sbin/ldconfig', '-N', '-X']);
    for (const folder of own)
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(stage, INSTALL_PREFIX, folder), { recursive: true });
    for (const folder of INSTALL_FOLDERS.filter((name) => (0,files/* isFolder */.lQ)((0,external_node_path_.join)(INSTALL_PREFIX, name)))) {
        const entries = (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(INSTALL_PREFIX, folder)).map((name) => (0,external_node_path_.join)(folder, name));
        for (const entry of entries.filter((name) => !own.includes(name)))
            (0,external_node_fs_.symlinkSync)((0,external_node_path_.join)(INSTALL_PREFIX, entry), (0,external_node_path_.join)(stage, INSTALL_PREFIX, entry));
    }
}

;// CONCATENATED MODULE: ./build/js/toolchain/contract.js
// Runs a project's build command under OSS-Fuzz's contract, in a private copy of the project.


















function refuseIfCancelled(signal) {
    if (signal.aborted)
        throw new errors/* LeveretError */.o9('The run was cancelled during the build.');
}
async function stageProject(project, folder, { log, signal }) {
    refuseIfCancelled(signal);
    const [{ call, recipe }, stage] = [await (0,toolchain_project/* readCommand */.UK)(project), await (0,toolchain_stage/* openStage */.j$)(folder)];
    const layout = await (recipe ? (0,toolchain_layout/* layOutRecipe */.B4)(project, recipe, stage, log, signal) : (0,toolchain_layout/* layOutPlainly */.ed)(project, stage));
    await (0,toolchain_stage/* recordPaths */.Oq)(stage, (0,toolchain_layout/* mapPaths */.JL)(project, stage, layout));
    const copy = (0,toolchain_layout/* copyOf */.zP)(layout, (0,toolchain_project/* treeOf */.g7)(project));
    if (copy)
        (0,leftovers/* ageForeignObjects */.W)(copy);
    if (copy && project.commit)
        await lendHistory((0,toolchain_project/* checkoutOf */.o5)(project), project.commit, copy);
    const led = await leadIntoCopy(project, copy, (0,environment/* untrustedEnvironment */.Q)());
    const ofScript = call && (recipe ? build_script/* commandOfRecipe */.lQ(recipe, call, stage) : build_script/* commandOfScript */._e(call, layout.cwd, stage));
    const folders = imageFolders(stage, recipe?.image.steps.map(({ destination }) => destination) ?? []);
    const variables = { ...led.variables, ...stageVariables(recipe?.image.environment ?? {}, stage, folders) };
    const command = (await ofScript) ?? led.command;
    return { stage, layout, recipe, command, likeImage: command.includes(build_script/* IMAGE_COMMAND */.me), variables, folders };
}
/** Installs the compilers in the stage. `beside` says that another build is running, and may go on. */
async function equip({ stage, layout, recipe, command, likeImage, variables, folders }, project, toolchain, out, beside) {
    const { compiler } = toolchain;
    const scripts = build_script/* gatherScripts */.Ms(command, layout.cwd, { ...variables, SRC: (0,external_node_path_.join)(stage, 'src') });
    const wantsLibcxx = build_script/* namesLibcxx */.bg([scripts, variables.CXXFLAGS, variables.LDFLAGS].join('\n'));
    const libcxx = wantsLibcxx && (await (0,launcher/* hasLibcxx */.zq)(compiler));
    const ownsPrefix = likeImage && (build_script/* installs */.ps(scripts) || scripts.includes(INSTALL_PREFIX));
    const mustWait = build_script/* usesSharedFolders */.PR(scripts, ownsPrefix);
    // A command of the user's own may mean a folder that the host has.
    const redirected = recipe
        ? [...folders]
        : Object.values(steps/* IMAGE_FOLDERS */.c).filter((top) => build_script/* namesImageFolder */.Sw(scripts, top) && (likeImage || !(0,external_node_fs_.existsSync)(top)));
    if (likeImage && process.getuid?.() !== 0)
        installAptCheck(stage);
    if (likeImage)
        installImageTools(stage, compiler);
    if (ownsPrefix) {
        mirrorInstallPrefix(stage);
        redirected.push(INSTALL_PREFIX);
    }
    const intoCopy = checkoutRedirections(project, (0,toolchain_layout/* copyOf */.zP)(layout, (0,toolchain_project/* treeOf */.g7)(project)), [
        scripts,
        build_script/* readBuildFiles */.CR(layout.cwd),
    ]);
    const [compilers, library] = await Promise.all([
        (0,launcher/* installLauncher */.gx)(toolchain, {
            stage,
            objectFolders: project.objectFolders,
            likeImage,
            libstdcxxOnly: !libcxx && (wantsLibcxx || likeImage || compiler.family === 'gcc'),
            confined: beside && !mustWait,
        }),
        redirected.length + intoCopy.length > 0 ? (0,launcher/* compileImagePaths */.VG)(compiler) : undefined,
    ]);
    // Builds use $OUT unquoted, so a path with spaces is reached through a link.
    const contract = {
        toolchain,
        stage,
        out: PLAIN_PATH.test(out) ? out : (0,external_node_path_.join)(stage, 'out'),
        compilers,
        likeImage,
        libcxx,
    };
    const ofImage = (0,build_systems/* installBuildCommands */.W$)(project, scripts, stage, toolchain);
    const ofPrefix = ownsPrefix && { LD_RUN_PATH: (0,external_node_path_.join)(stage, INSTALL_PREFIX, 'lib') };
    const env = buildEnvironment({ ...(likeImage && ofImage), ...ofPrefix, ...variables, PWD: layout.cwd }, contract);
    return { env: library ? redirecting(env, redirected, contract, library, intoCopy) : env, mustWait };
}
/** Builds into `folder`. It throws if the build cannot start or is cancelled, but not if the command fails. */
async function runBuild(project, preparing, folder, options) {
    const { log, signal, streams, earlier } = options;
    const out = (0,external_node_path_.join)(folder, 'out');
    const staging = stageProject(project, folder, options);
    // Whichever fails, the other must not go on writing.
    await Promise.allSettled([staging, preparing]);
    const [staged, toolchain] = [await staging, await preparing];
    const { stage, layout, recipe } = staged;
    const { env, mustWait } = await equip(staged, project, toolchain, out, earlier !== undefined);
    if (mustWait)
        await earlier;
    const show = (text) => {
        log.quote((0,toolchain_stage/* unstage */.ac)(stage, text));
    };
    const { status, output } = await (0,build_output/* runShell */.E)(staged.command, {
        cwd: layout.cwd,
        env,
        signal,
        show: streams ? show : undefined,
    });
    refuseIfCancelled(signal);
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(stage, 'strayed')) && earlier) {
        await earlier;
        return runBuild(project, toolchain, folder, { ...options, earlier: undefined });
    }
    await (0,build_systems/* collectMadeTargets */.Yg)(stage, out);
    const explain = async (problem, mend) => {
        const { line, excerpt } = (0,build_failure/* firstError */.bv)((0,toolchain_stage/* unstage */.ac)(stage, output));
        const gaps = {
            packages: await (0,build_failure/* missingPackages */.K$)(recipe?.image.packages ?? []),
            skipped: [...layout.missed, ...(recipe?.image.skipped ?? [])],
            submodules: (0,build_failure/* emptySubmodules */.Js)((0,toolchain_project/* treeOf */.g7)(project)),
        };
        return new errors/* LeveretError */.o9(`${problem} ${(0,build_failure/* explainFailure */.SP)(line, gaps, mend)}`, excerpt);
    };
    return { out, stage, copy: (0,toolchain_layout/* copyOf */.zP)(layout, project.root), status, likeImage: staged.likeImage, explain };
}


/***/ }),

/***/ 70868:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I2: () => (/* binding */ notInstrumented),
/* harmony export */   df: () => (/* binding */ USE_THE_CONTRACT),
/* harmony export */   f$: () => (/* binding */ findTools),
/* harmony export */   q8: () => (/* binding */ findTargets),
/* harmony export */   zp: () => (/* binding */ linkedWithLibFuzzer)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _host_elf_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27124);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _recognise_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41875);
// Which programs are targets, and what to say of those that cannot be.





function linkedWithLibFuzzer(name) {
    return new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`${name} is linked with libFuzzer, which Leveret cannot drive. Build it again with "leveret build", or with $CC, $CFLAGS and $LIB_FUZZING_ENGINE in the build command, or with CC=leveret-cc.`);
}
function notInstrumented(name, mend) {
    return new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`${name} has no instrumentation, so fuzzing it would see no coverage. ${mend}`);
}
const USE_THE_CONTRACT = 'Compile it with $CC $CFLAGS (or $CXX $CXXFLAGS) and link it with $LIB_FUZZING_ENGINE; remove objects of an earlier build first.';
/** OSS-Fuzz's rule for a script: a plain name, and the harness's name in its text or `_fuzzer` at the end of its own. */
function isTargetScript(path) {
    const text = /^[\w-]+$/.test((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)) ? (0,_recognise_js__WEBPACK_IMPORTED_MODULE_4__/* .readScript */ .U)(path) : undefined;
    return text !== undefined && (text.includes('LLVMFuzzerTestOneInput') || path.endsWith('_fuzzer'));
}
/** The targets among the programs in $OUT. Others are tools that the build brought along. */
function findTargets(out) {
    const files = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listFiles */ .CS)(out).filter((path) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isExecutable */ .TV)(path) &&
        !/\/CMakeFiles\/|\.leveret\//.test((0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(out, path)) &&
        (_host_elf_js__WEBPACK_IMPORTED_MODULE_1__/* .Elf */ .WR.open(path)?.isProgram ?? isTargetScript(path)));
    const programs = files.map((path) => ({ path, ...(0,_recognise_js__WEBPACK_IMPORTED_MODULE_4__/* .recognise */ .G)(path) }));
    const started = new Set(programs.map(({ script }) => script?.program));
    const targets = new Map();
    const others = [];
    for (const { path, engine, hasHarness } of programs.filter((program) => !started.has(program.path))) {
        if (engine === 'leveret' || engine === 'afl')
            targets.set((0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(out, path).replaceAll('/', '-'), path);
        else if (engine === 'libfuzzer')
            throw linkedWithLibFuzzer((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path));
        else if (!_host_elf_js__WEBPACK_IMPORTED_MODULE_1__/* .Elf */ .WR.open(path))
            throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)} is a script, and Leveret cannot tell which program it starts. Build that program into $OUT, and write its name in the script.`);
        else if (hasHarness)
            throw notInstrumented((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path), USE_THE_CONTRACT);
        else
            others.push((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path));
    }
    return { targets, others };
}
/**
 * The names of programs that only lie beside the real targets, because the build installs or copies everything.
 * ClusterFuzzLite's script is written for a runner that starts harnesses alone. Any other build has put a program at
 * the top of $OUT on purpose. `named` are those that the settings mention.
 */
function findTools(targets, { isClusterFuzzLite, named }) {
    const plain = [...targets].filter(([name, path]) => !/_fuzzer$/.test(name) && !(0,_recognise_js__WEBPACK_IMPORTED_MODULE_4__/* .recognise */ .G)(path).isMeantForFuzzing);
    if (plain.length === targets.size)
        return [];
    return plain
        .filter(([name, path]) => !named(name) && (isClusterFuzzLite || name !== (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)))
        .map(([name]) => name);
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

/***/ 81151:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D_: () => (/* binding */ SOURCE_COVERAGE),
/* harmony export */   ME: () => (/* binding */ sanitizerFlavours),
/* harmony export */   PZ: () => (/* binding */ compileFlags),
/* harmony export */   Qk: () => (/* binding */ coverageFlags),
/* harmony export */   Vn: () => (/* binding */ withoutInstrumentation),
/* harmony export */   Zx: () => (/* binding */ FAST),
/* harmony export */   _f: () => (/* binding */ backendFlags)
/* harmony export */ });
/** What the search runs on: counters and nothing else. */
const FAST = { name: 'fast', sanitizers: [], coverage: 'edges' };
const SOURCE_COVERAGE = { name: 'coverage', sanitizers: [], coverage: 'source' };
function withoutInstrumentation(flavour) {
    return { ...flavour, name: `${flavour.name}-plain`, coverage: 'none' };
}
/** As few builds as the sanitizers allow. The first is the primary one, and has the compare hooks. */
function sanitizerFlavours(wanted = ['address']) {
    const first = ['address', 'leak', 'undefined'].filter((name) => wanted.includes(name) && !(name === 'leak' && wanted.includes('address')));
    const groups = [
        first,
        ...['memory', 'thread'].filter((name) => wanted.includes(name)).map((name) => [name]),
    ];
    const [primary = [], ...others] = groups.filter((group) => group.length > 0);
    const flavour = (sanitizers, coverage) => ({
        name: sanitizers.join('-') || 'none',
        sanitizers,
        coverage,
    });
    return [flavour(primary, 'compares'), ...others.map((group) => flavour(group, 'edges'))];
}
const COMPARE_FUNCTIONS = [
    'bcmp',
    'memcmp',
    'memmem',
    'strcasecmp',
    'strcasestr',
    'strcmp',
    'strncasecmp',
    'strncmp',
    'strstr',
];
function coverageFlags({ family }, { coverage }) {
    if (coverage === 'none')
        return [];
    if (coverage === 'source')
        return family === 'clang' ? ['-fprofile-instr-generate', '-fcoverage-mapping'] : ['--coverage'];
    const compares = coverage === 'compares' ? ',trace-cmp' : '';
    return [
        `-fsanitize-coverage=${family === 'clang' ? 'inline-8bit-counters,pc-table' : 'trace-pc'}${compares}`,
        // An inlined compare is invisible to the hooks.
        ...(compares ? COMPARE_FUNCTIONS.map((name) => `-fno-builtin-${name}`) : []),
    ];
}
function sanitizerFlags({ family }, { sanitizers }) {
    if (sanitizers.length === 0)
        return family === 'clang' ? ['-fno-sanitize-link-runtime'] : [];
    return [
        `-fsanitize=${sanitizers.join(',')}`,
        // Fortified functions abort before AddressSanitizer can say why.
        '-U_FORTIFY_SOURCE',
        ...(sanitizers.includes('address') ? ['-fsanitize-address-use-after-scope'] : []),
        ...(sanitizers.includes('undefined') ? ['-fno-sanitize-recover=undefined'] : []),
        ...(sanitizers.includes('memory') ? ['-fsanitize-memory-track-origins'] : []),
    ];
}
/** $CFLAGS and $CXXFLAGS. */
function compileFlags(compiler, flavour) {
    const clang = compiler.family === 'clang';
    // A merged or tail call would put a crash at another line, and so give it another id.
    const trueStacks = [
        '-fno-optimize-sibling-calls',
        ...(clang ? [] : ['-fno-crossjumping', '-fno-tree-tail-merge', '-fno-ipa-icf']),
    ];
    return [
        ...(flavour.name === FAST.name
            ? ['-O2']
            : flavour.coverage === 'source'
                ? ['-O0']
                : ['-O1', '-fno-omit-frame-pointer', ...trueStacks]),
        ...(clang ? ['-gline-tables-only', '-gdwarf-4', '-Wno-unused-command-line-argument'] : ['-g1']),
        '-DFUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION',
        ...sanitizerFlags(compiler, flavour),
        ...coverageFlags(compiler, flavour),
    ];
}
/** Our $CC adds these itself: build systems repeat and reorder $CFLAGS, which flags of two words do not survive. */
function backendFlags({ family }, { name, coverage }) {
    if (family !== 'clang' || coverage === 'source')
        return [];
    return [
        // Past the driver, fuzzer-no-link only keeps the optimiser from turning branches into arithmetic.
        ...(coverage === 'none' ? [] : ['-Xclang', '-fsanitize=fuzzer-no-link']),
        ...(name === FAST.name
            ? []
            : ['-enable-tail-merge=false', '-simplifycfg-sink-common=false'].flatMap((flag) => ['-mllvm', flag])),
    ];
}


/***/ }),

/***/ 66535:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PI: () => (/* binding */ launchCommand),
/* harmony export */   uY: () => (/* binding */ toProgram),
/* harmony export */   vU: () => (/* binding */ launchEnvironment)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _engine_types_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59856);
/* harmony import */ var _host_environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21628);
/* harmony import */ var _sanitizer_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35458);
// The command line and the environment that a target runs with.




// Otherwise malloc returns memory to the kernel after each input, and faults it in again for the next.
const KEEP_THE_HEAP = 'glibc.malloc.trim_threshold=67108864:glibc.malloc.mmap_threshold=4194304:glibc.malloc.tcache_count=255';
function launchEnvironment(target, build, purpose) {
    const inherited = (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .untrustedEnvironment */ .Q)();
    const own = target.values.env ?? {};
    const fuzzing = purpose === 'fuzz' || purpose === 'leak-check';
    const launch = { purpose, hasRuntime: build.traits.engine === 'leveret', detectLeaks: target.detectLeaks };
    return {
        ...(fuzzing && { GLIBC_TUNABLES: KEEP_THE_HEAP }),
        // Symbols are bound once in the fork server, not in each child.
        ...(fuzzing && !target.emulation ? { LD_BIND_NOW: '1' } : {}),
        ...inherited,
        ...own,
        ...(0,_sanitizer_options_js__WEBPACK_IMPORTED_MODULE_2__/* .sanitizerOptions */ .AO)((0,_sanitizer_options_js__WEBPACK_IMPORTED_MODULE_2__/* .compiledSettings */ .jm)(build, target.cwd, { ...inherited, ...own }), [inherited, own], launch),
        ...(fuzzing && build.traits.aflPersistent ? { __AFL_PERSISTENT: '1' } : {}),
        ...(fuzzing && build.traits.aflDeferred ? { __AFL_DEFER_FORKSRV: '1' } : {}),
    };
}
function launchCommand(target, build) {
    return [...(target.emulation?.command ?? []), build.traits.script?.path ?? build.path, ...target.args];
}
function toProgram(target, build, purpose = 'fuzz', extra = {}) {
    const [path = '', ...args] = launchCommand(target, build);
    return {
        path,
        args,
        env: Object.entries({ ...launchEnvironment(target, build, purpose), ...extra }).map(([name, value]) => `${name}=${value}`),
        cwd: target.cwd,
        protocol: _engine_types_js__WEBPACK_IMPORTED_MODULE_3__/* .PROTOCOLS */ .yv.indexOf(target.coverage === 'qemu' ? 'afl' : target.coverage),
        scratchDirectory: target.scratch,
        timeoutMs: target.timeoutMs,
        memoryBytes: target.memoryBytes,
        allocationBytes: target.allocationBytes,
        sharing: _engine_types_js__WEBPACK_IMPORTED_MODULE_3__/* .SHARINGS */ .C_.indexOf(target.sharing),
        onlyAscii: target.onlyAscii,
        lockFiles: target.lockFiles.map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(target.cwd, file)),
    };
}


/***/ }),

/***/ 21380:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DC: () => (/* binding */ cachingCompiler),
/* harmony export */   TM: () => (/* binding */ cacheHits),
/* harmony export */   VG: () => (/* binding */ compileImagePaths),
/* harmony export */   gx: () => (/* binding */ installLauncher),
/* harmony export */   zP: () => (/* binding */ writeCommand),
/* harmony export */   zq: () => (/* binding */ hasLibcxx)
/* harmony export */ });
/* unused harmony exports compileLauncher, examineCompiler */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _host_libraries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48714);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91734);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19066);
/* harmony import */ var _stage_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(49664);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(73245);
// Puts native/build's launcher in front of the compilers of one build.









const PRELOADED = 'image_paths.c';
/** The rest spends its time in libc, and optimising it would take longer than a build gains. */
const OPTIMIZED = /(blake2b|image_paths)\.c$/;
const COMPILER_NAME = /^(\w+-linux-gnu-)?(cc|c\+\+|gcc|g\+\+|clang|clang\+\+)(-\d+)?$/;
const LARGEST_HASHED = 4 * _host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .MIB */ .D6;
const once = new Map();
function remembered(key, make) {
    const value = once.get(key.join()) ?? make();
    once.set(key.join(), value);
    return value;
}
function compileOwn(compiler, output, flags, wanted) {
    return remembered([output, ...compiler.cc], async () => {
        const files = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listFiles */ .CS)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .packageRoot */ .Zl)(), 'native/build')).filter((path) => wanted((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path)));
        const name = `${output}-${(0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(process.arch, ...files.map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path))).slice(0, 16)}`;
        const command = [...compiler.cc, '-std=gnu11', '-D_GNU_SOURCE', '-O1', '-xc', 'all.c', ...flags, '-o', output];
        const folder = await (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(name, async (into) => {
            // As one unit, since starting the compiler takes longer than any of the files.
            const sources = files.filter((path) => path.endsWith('.c'));
            const lines = sources.map((path) => `${OPTIMIZED.test(path) ? '' : '#pragma clang optimize off\n'}#include "${path}"\n`);
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(into, 'all.c'), lines.join('#pragma clang optimize on\n'));
            await (0,_toolchain_js__WEBPACK_IMPORTED_MODULE_8__/* .compileShipped */ .Jo)(command, into);
        });
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, output);
    });
}
const compileLauncher = (compiler) => compileOwn(compiler, 'launcher', [], (name) => name !== PRELOADED);
/** The library that gives a build its own /src, /out and /work. */
const compileImagePaths = (compiler) => compileOwn(compiler, 'image-paths.so', ['-fno-builtin', '-shared', '-fPIC', '-ldl'], (name) => name === PRELOADED);
function hasLibcxx({ family, cxx }) {
    return remembered(['libc++', ...cxx], async () => {
        const probe = ['-stdlib=libc++', '-include', '__config', '-shared', '-xc++', '/dev/null', '-o', '/dev/null'];
        return family === 'clang' && (await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__/* .execute */ .g7)([...cxx, ...probe])).ok;
    });
}
function describeFile(path) {
    const { size, mtimeMs } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
    return size > LARGEST_HASHED ? `${String(size)} ${String(mtimeMs)}` : (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path));
}
/** The compiler's include folders, and a hash that changes when it is replaced, even by one of the same version. */
function examineCompiler({ cc, cxx }) {
    return remembered(['identity', ...cc, ...cxx], async () => {
        const env = { PATH: process.env.PATH ?? '', LC_ALL: 'C' };
        const runs = [
            [...cc, '-xc'],
            [...cxx, '-xc++'],
        ].map((words) => (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__/* .execute */ .g7)([...words, '-E', '-v', '/dev/null'], { env }));
        const said = (await Promise.all(runs)).map(({ output }) => output).join('\n');
        const lists = [...said.matchAll(/search starts here:\n((?: .*\n)+)/g)].flatMap((match) => match[1] ?? []);
        const proper = [...said.matchAll(/^ "?(\/\S+?)"? -(?:cc1|E) /gm)].flatMap((match) => match[1] ?? []);
        const named = [...cc, ...cxx].map((word) => (word.includes('/') ? word : (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .Kp)(word)));
        const programs = [...named, ...proper].filter((path) => path && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isFile());
        const libraries = proper[0] ? (await (0,_host_libraries_js__WEBPACK_IMPORTED_MODULE_4__/* .linkedLibraries */ .z)(proper[0])).filter((path) => /clang|LLVM/.test(path)) : [];
        const files = new Set([...programs, ...libraries].map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path)));
        return {
            identity: (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(...(said.match(/^(.* version \d.*|Target: .*)$/gm) ?? []), ...lists, ...[...files].map(describeFile)),
            system: [...new Set(lists.flatMap((list) => list.trim().split(/\n /)))],
        };
    });
}
/** A Makefile may name its compiler instead of using $CC. */
function compilersOnPath() {
    const found = (process.env.PATH ?? '')
        .split(node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter)
        .filter((folder) => folder.startsWith('/') && (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)(folder))
        .flatMap((folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder)
        .filter((name) => COMPILER_NAME.test(name))
        .map((name) => [name, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name)]));
    return new Map(found.reverse());
}
/** The launcher's settings for the cache. `parts` are whatever else decides an object. */
async function cacheSettings(compiler, objectFolders, parts) {
    const [launcher, examined] = await Promise.all([
        compileLauncher(compiler),
        objectFolders.length > 0 ? examineCompiler(compiler) : { identity: '', system: [] },
    ]);
    return [
        ['identity', (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(launcher.replace((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .cacheFolder */ .nF)(), ''), examined.identity, ...parts)],
        ...objectFolders.map((folder) => ['cache', folder]),
        ...examined.system.map((folder) => ['system', folder]),
    ];
}
async function writeSettings(stage, settings) {
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'launcher'), `${[['stage', stage], ...settings].flat().join('\0')}\0`);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'launcher');
}
/** In one go: a process that is started while a script is open for writing makes it busy. */
function writeCommand(path, words) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, `#!/bin/sh\nexec ${words.map(_host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .shellQuote */ .ZL).join(' ')} "$@"\n`, { mode: 0o755 });
}
/** The C compiler behind the cache, for our own runtime, which every job on a new machine would compile again. */
async function cachingCompiler(compiler, folder, objectFolders) {
    if (objectFolders.length === 0)
        return compiler.cc;
    const stage = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder);
    const settings = [...(await cacheSettings(compiler, objectFolders, compiler.cc)), ['from', stage, 'to', '/leveret']];
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'tmp'));
    writeCommand((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'cc'), compiler.cc);
    return [await compileLauncher(compiler), await writeSettings(stage, settings), 'c', (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'cc')];
}
/** Writes the compilers into the stage's `bin`, and returns $CC and $CXX. */
async function installLauncher(toolchain, setup) {
    const { compiler } = toolchain;
    const { stage, objectFolders, likeImage } = setup;
    const wrappers = [toolchain.cc, toolchain.cxx].map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8').replaceAll((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .cacheFolder */ .nF)(), ''));
    const isClang = compiler.family === 'clang';
    const switches = { clang: isClang, 'libstdc++': setup.libstdcxxOnly, confined: setup.confined };
    const settings = await writeSettings(stage, [
        ...(await cacheSettings(compiler, objectFolders, wrappers)),
        ['out', (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'out'))],
        ...(likeImage && isClang && compiler.major < 16 ? [['standard', '-std=gnu++17']] : []),
        ...(0,_stage_js__WEBPACK_IMPORTED_MODULE_7__/* .pathsOf */ .wG)(stage).map(([actual, recorded]) => ['from', actual, 'to', recorded]),
        ...Object.entries(switches).flatMap(([name, on]) => (on ? [[name, '']] : [])),
    ]);
    const programs = new Map([...compilersOnPath()].map(([name, path]) => [name, ['other', path]]));
    const [cc, cxx] = [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(toolchain.cc), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(toolchain.cxx)];
    for (const name of likeImage ? [cc, 'clang'] : [cc])
        programs.set(name, ['c', toolchain.cc]);
    for (const name of likeImage ? [cxx, 'clang++'] : [cxx])
        programs.set(name, ['c++', toolchain.cxx]);
    const launcher = await compileLauncher(compiler);
    for (const [name, words] of programs)
        writeCommand((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'bin', name), [launcher, settings, ...words]);
    return [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'bin', cc), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'bin', cxx)];
}
/** How many of a build's objects came from the cache, and how long compiling them once took. */
function cacheHits(stage) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'hits');
    const times = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8').trim().split('\n').map(Number) : [];
    return { count: times.length, savedMs: times.reduce((sum, time) => sum + time, 0) };
}


/***/ }),

/***/ 91638:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ layOutRecipe),
/* harmony export */   JL: () => (/* binding */ mapPaths),
/* harmony export */   ed: () => (/* binding */ layOutPlainly),
/* harmony export */   mf: () => (/* binding */ COMPILED),
/* harmony export */   zP: () => (/* binding */ copyOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_copy_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40765);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _recipe_carry_out_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86535);
/* harmony import */ var _recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78687);
/* harmony import */ var _build_script_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10328);
/* harmony import */ var _leftovers_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(90142);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(80931);
/* harmony import */ var _stage_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(49664);
// Fills a stage with a private copy of the project: as its recipe says, or else under its own name in $SRC.










const COMPILED = /\.(c|cc|cpp|cxx|c\+\+|h|hh|hpp|hxx|inc|inl|ipp|tcc|def|s)$/i;
const exists = (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false }) !== undefined;
function namesIn(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder);
    }
    catch {
        return [];
    }
}
function excludedFrom(project) {
    const ours = [(0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .cacheFolder */ .nF)(), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .scratchFolder */ .$B)('layout')), ...project.excluded];
    return new Set([
        ...ours.filter((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path)).map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path)),
        ...[project.root, (0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .treeOf */ .g7)(project)].map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.leveret')),
        ...(0,_leftovers_js__WEBPACK_IMPORTED_MODULE_7__/* .leftovers */ .T)(project.root),
    ]);
}
/** The copy of a path of the project's, if it has one. */
function copyOf({ copies }, path) {
    const found = copies.find(([, original]) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(original, path));
    return found && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(found[0], (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(found[1], path));
}
function addLink(layout, path, original) {
    if (exists(path))
        return;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)(copyOf(layout, original) ?? original, path);
    layout.copies.push([path, original]);
}
/** What ClusterFuzzLite's Dockerfile calls the project, for a command that is not its script. */
async function namesInDockerfile(root) {
    const { steps = [], workdir = '' } = (await (0,_recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .findRecipe */ .W0)(_recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .FUZZ_FOLDER */ .dY, [root], {}))?.image ?? {};
    const copies = steps.filter((step) => step.kind === 'copy' && /^\.\/?$/.test(step.sources.join()));
    return [...copies.map(({ destination }) => destination), workdir].flatMap((path) => /^\/src\/([^/]+)\/?$/.exec(path)?.[1] ?? []);
}
/** `$SRC/PROJECT/file`, as in OSS-Fuzz, and `$SRC/file` both resolve. So does `../dependency`. */
async function layOutPlainly(project, stage) {
    const { root, subfolder, command, identity } = project;
    const [tree, checkout, src] = [(0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .treeOf */ .g7)(project), (0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .checkoutOf */ .o5)(project), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(stage, 'src')];
    const copy = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(subfolder ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(stage, 'checkout') : src, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(checkout) || 'project');
    await (0,_host_copy_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .copyTree */ .E)(tree, copy, excludedFrom(project));
    const layout = { cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(copy, subfolder), copies: [[copy, tree]], missed: [] };
    for (const name of [...(await namesInDockerfile(root)), ...identity.names])
        addLink(layout, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(src, name), root);
    // Only the neighbours that the build names, since it can change what a link leads to.
    const said = [(0,_build_script_js__WEBPACK_IMPORTED_MODULE_6__/* .gatherScripts */ .Ms)(command, layout.cwd, {}), (0,_build_script_js__WEBPACK_IMPORTED_MODULE_6__/* .readBuildFiles */ .CR)(layout.cwd)].join('\n');
    for (const [, name = ''] of said.matchAll(/\.\.\/(\w[\w.+-]*)/g)) {
        const neighbour = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(checkout), name);
        if (exists(neighbour) && (command.includes(`../${name}`) || !exists((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(layout.cwd, name))))
            addLink(layout, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(copy), name), neighbour);
    }
    for (const folder of [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, _recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .FUZZ_FOLDER */ .dY), root]) {
        for (const name of namesIn(copyOf(layout, folder) ?? folder).filter((one) => one !== '.git'))
            addLink(layout, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(src, name), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
    }
    return layout;
}
/** Whether the script has a command that could make this entry of $SRC itself. */
function mayCreate(script, name) {
    return script.split(/[\n;&]/).some((command) => {
        const words = command.trim().split(/\s+/);
        const made = words[0] === 'mkdir' ? words : /^(cp|mv|ln|git|rsync)$/.test(words[0] ?? '') ? words.slice(-1) : [];
        return made.some((word) => word.replace(/["{}]/g, '').replace(/^\$SRC\/|\/$/g, '') === name);
    });
}
async function layOutRecipe(project, recipe, stage, log, signal) {
    const { root, identity } = project;
    const [tree, src, excluded] = [(0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .treeOf */ .g7)(project), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(stage, 'src'), excludedFrom(project)];
    const placed = await (0,_recipe_carry_out_js__WEBPACK_IMPORTED_MODULE_4__/* .carryOut */ .u)(recipe, { stage, tree, root, excluded, identity, log, signal });
    const workdir = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(stage, recipe.image.workdir);
    const layout = { ...placed, cwd: (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)(workdir) ? workdir : src };
    const script = recipe.script ? await (0,_recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(recipe.script) : '';
    const isEmptyWorkdir = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(layout.cwd) === src && namesIn(layout.cwd).length === 0;
    if (!copyOf(layout, root)) {
        // The recipe gets the project from an archive or from another kind of repository.
        const copy = isEmptyWorkdir ? layout.cwd : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(src, identity.names.at(-1) ?? 'project');
        if (namesIn(copy).length === 0) {
            await (0,_host_copy_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .copyTree */ .E)(root, copy, excluded);
            layout.copies.push([copy, root]);
        }
    }
    else if (isEmptyWorkdir && identity.names.includes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(layout.cwd))) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(layout.cwd);
        addLink(layout, layout.cwd, root);
    }
    // What a script names in $SRC is there even if the Dockerfile forgets it, but no pattern finds more than it should.
    for (const [, name = ''] of script.matchAll(/\$\{?SRC\}?"?\/([\w.+-]+)/g)) {
        const original = identity.names.includes(name)
            ? root
            : [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(recipe.folder, name), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, name)].find((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
        if (!original || exists((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(src, name)) || mayCreate(script, name))
            continue;
        if (copyOf(layout, original)) {
            addLink(layout, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(src, name), original);
        }
        else {
            await (0,_host_copy_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .copyTree */ .E)(original, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(src, name), excluded);
            layout.copies.push([(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(src, name), original]);
        }
    }
    return layout;
}
/** Every copy is recorded under the checkout's path, and anything else as the image would have it. */
function mapPaths(project, stage, { copies }) {
    const [tree, checkout] = [(0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .treeOf */ .g7)(project), (0,_project_js__WEBPACK_IMPORTED_MODULE_8__/* .checkoutOf */ .o5)(project)];
    const paths = new Map([[`${stage}/`, '/']]);
    const sorted = () => [...paths].sort(([one], [other]) => one.length - other.length);
    for (const [copy, original] of copies.filter(([path]) => COMPILED.test(path) || (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)(path))) {
        const inCheckout = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(tree, original) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(tree, original)) : original;
        paths.set(copy, (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(stage, original) ? (0,_stage_js__WEBPACK_IMPORTED_MODULE_9__/* .recordedPath */ .w_)(sorted(), original) : inCheckout);
    }
    // The compilers compare text, so /src/zlib would also match /src/zlib-ng.
    for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(stage, 'src'))) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(stage, 'src', name);
        if (!paths.has(path) && (0,_stage_js__WEBPACK_IMPORTED_MODULE_9__/* .recordedPath */ .w_)(sorted(), path) !== `/src/${name}`)
            paths.set(path, `/src/${name}`);
    }
    return sorted();
}


/***/ }),

/***/ 90142:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ leftovers),
/* harmony export */   W: () => (/* binding */ ageForeignObjects)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38816);
// Objects that an earlier build left in the checkout. `make` would take them for up to date.



const Manifest = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ version: zod__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz(1), products: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()])) });
/** What earlier releases, which built inside the checkout, listed. Anything touched after that is the user's. */
function leftovers(root) {
    try {
        const { products } = Manifest.parse(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.leveret', 'leftovers.json'), 'utf8')));
        return products
            .filter(([path, time]) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false })?.mtimeMs === time)
            .map(([path]) => path);
    }
    catch {
        return [];
    }
}
/** Some builds of make take 0 for a file that does not exist. */
const LONG_AGO = 24 * 3600;
/**
 * Makes the objects in a copy older than any source. What has a rule for one then compiles it with this build's flags,
 * and what needs one from an earlier step still has it. CMake and Meson would only use the flags that they had before.
 */
function ageForeignObjects(folder) {
    for (const entry of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true })) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry.name);
        if (entry.isDirectory() && !/^(\.git|CMakeFiles|node_modules|.*\.p)$/.test(entry.name))
            ageForeignObjects(path);
        else if (entry.isFile() && /\.l?o$/.test(entry.name))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lutimesSync)(path, LONG_AGO, LONG_AGO);
    }
}


/***/ }),

/***/ 76572:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UF: () => (/* binding */ ObjectCache),
/* harmony export */   hd: () => (/* binding */ objectFolders)
/* harmony export */ });
/* unused harmony export within */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _corpus_archive_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15821);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51590);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19066);
/* harmony import */ var _stores_snapshot_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(22465);
// The folders in which native/build's launcher keeps compiled objects, and their way to and from a store.








const FORMAT = 'leveret-objects';
const VERSION = 1;
const ENTRY = /^[0-9a-f]{40}\/[0-9a-f]{40}$/;
/** For all projects on a machine together. */
const LOCAL_BYTES = 2048 * _host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .MIB */ .D6;
const UNPACKED_BYTES = 512 * _host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .MIB */ .D6;
const ARCHIVE_BYTES = 128 * _host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .MIB */ .D6;
const LARGEST_OBJECT = 64 * _host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .MIB */ .D6;
/** The launcher tries each variant of a source in turn. */
const MOST_VARIANTS = 8;
const allObjects = () => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_5__/* .cacheFolder */ .nF)(), 'objects');
const sharedFolder = (root) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(allObjects(), (0,_host_files_js__WEBPACK_IMPORTED_MODULE_5__/* .digest */ .br)(root).slice(0, 12));
/** Only the default branch writes to the shared folder, and it reads no other. */
function objectFolders(root, shares) {
    const folders = [...(shares ? [] : [`${sharedFolder(root)}-changes`]), sharedFolder(root)];
    for (const folder of folders)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder, { recursive: true });
    return folders;
}
/** The files at this depth below a folder, the most recently used first. Another run may be removing some. */
function listObjects(folder, depth) {
    try {
        if (depth === 0) {
            const { size, mtimeMs } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder);
            return [{ path: folder, size, usedAt: mtimeMs }];
        }
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder)
            .flatMap((name) => listObjects((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name), depth - 1))
            .sort((one, other) => other.usedAt - one.usedAt);
    }
    catch {
        return [];
    }
}
/** As many from the start of the list as fit. */
function within(objects, bytes) {
    const variants = new Map();
    let total = 0;
    return objects.filter(({ path, size }) => {
        const count = (variants.get((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path)) ?? 0) + 1;
        variants.set((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), count);
        return count <= MOST_VARIANTS && size <= LARGEST_OBJECT && (total += size) <= bytes;
    });
}
async function trim() {
    const objects = listObjects(allObjects(), 3);
    const kept = new Set(within(objects, LOCAL_BYTES));
    for (const { path } of objects.filter((object) => !kept.has(object))) {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(path, { force: true, recursive: true });
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rmdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path)).catch(() => undefined);
    }
}
/** Whatever goes wrong here makes a build slower, and nothing else. */
class ObjectCache {
    store;
    log;
    folder;
    /** Jobs that build other things keep other archives. */
    name;
    restored = new Set();
    /** A file's clock can lag the process's. */
    openedAt = Date.now() - 20;
    constructor({ root, values }, store, log) {
        this.store = store;
        this.log = log;
        const { CC = '', CXX = '' } = process.env;
        this.folder = sharedFolder(root);
        this.name = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_5__/* .digest */ .br)(root, process.arch, CC, CXX, String(values.sanitizers ?? 'address')).slice(0, 16);
    }
    async restore() {
        try {
            const archive = await this.store?.fetch(this.name);
            if (!archive)
                return;
            const entries = await (0,_corpus_archive_js__WEBPACK_IMPORTED_MODULE_3__/* .unpackTar */ .Ag)(archive);
            (0,_stores_snapshot_js__WEBPACK_IMPORTED_MODULE_7__/* .openManifest */ .gp)(entries, FORMAT, VERSION);
            // They count as used once the launcher has used them.
            const unused = this.openedAt / 1000 - 2;
            const restoring = [...entries].filter(([name]) => ENTRY.test(name));
            for (const [name, data] of restoring) {
                const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.folder, name);
                this.restored.add(path);
                if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
                    continue;
                await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), { recursive: true });
                await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)(path, data);
                await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.utimes)(path, unused, unused);
            }
        }
        catch (error) {
            this.log.info(`The stored build cache is not used: ${(0,_host_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .asClause */ .eI)(error)}.`);
        }
    }
    /** With `shares`, the objects that this run used replace the stored ones, if any of them is new. */
    async finish(shares) {
        try {
            const used = shares && this.store ? listObjects(this.folder, 2).filter(({ usedAt }) => usedAt >= this.openedAt) : [];
            const chosen = within(used, UNPACKED_BYTES);
            if (chosen.some(({ path }) => !this.restored.has(path)))
                await this.store?.save(this.name, () => this.pack(chosen));
            await trim();
        }
        catch (error) {
            this.log.info(`The build cache is not saved: ${(0,_host_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .asClause */ .eI)(error)}.`);
        }
    }
    async pack(objects) {
        const entries = [(0,_stores_snapshot_js__WEBPACK_IMPORTED_MODULE_7__/* .manifestEntry */ .m6)(FORMAT, VERSION, {})];
        for (const { path } of objects)
            entries.push([(0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(this.folder, path), await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(path)]);
        const archive = await (0,_corpus_archive_js__WEBPACK_IMPORTED_MODULE_3__/* .packTar */ .nG)(entries);
        return archive.length <= ARCHIVE_BYTES ? archive : this.pack(objects.slice(0, objects.length * 0.75));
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

/***/ 80931:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UK: () => (/* binding */ readCommand),
/* harmony export */   bS: () => (/* binding */ findBuildCommand),
/* harmony export */   g7: () => (/* binding */ treeOf),
/* harmony export */   m0: () => (/* binding */ locateProject),
/* harmony export */   nv: () => (/* binding */ findBuildScript),
/* harmony export */   o5: () => (/* binding */ checkoutOf),
/* harmony export */   t9: () => (/* binding */ projectAt)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21628);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91734);
/* harmony import */ var _languages_all_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93644);
/* harmony import */ var _recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78687);
// What is built: a folder of sources, and the command that builds them.






/** The command for a project that has ClusterFuzzLite's folder. */
function findBuildScript(root) {
    const has = (name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, _recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .FUZZ_FOLDER */ .dY, name));
    return has('build.sh') || has('Dockerfile') ? `bash ${_recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .FUZZ_FOLDER */ .dY}/build.sh` : undefined;
}
/** The command for a project that names none. */
const findBuildCommand = (root, language) => findBuildScript(root) ?? (0,_languages_all_js__WEBPACK_IMPORTED_MODULE_4__/* .findLanguageCommand */ .$v)(root, language);
/** The repository's files, which the project's root is one folder of. */
const treeOf = ({ root, subfolder }) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)('/', subfolder), '/'));
const checkoutOf = (project) => project.checkout ?? treeOf(project);
/** The same project at another revision, whose repository has been written to the folder `tree`. */
function projectAt(head, tree, command = head.command) {
    return { ...head, root: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(tree), head.subfolder), command, checkout: checkoutOf(head) };
}
/** Where a folder lies in its repository, and what that is known by. */
async function locateProject(root) {
    const git = async (...args) => {
        const command = ['git', '-c', 'safe.directory=*', '-c', 'core.fsmonitor=false', ...args];
        const { ok, stdout } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_3__/* .execute */ .g7)(command, { cwd: root });
        return ok ? stdout.toString().replace(/\/?\n$/, '') : '';
    };
    const [prefix, remotes] = await Promise.all([git('rev-parse', '--show-prefix'), git('remote', '-v')]);
    // A folder that merely lies below a repository, as in a home folder under git, is no part of it.
    const subfolder = prefix && (await git('ls-files', '.')) ? prefix : '';
    const { GITHUB_REPOSITORY, CI_PROJECT_NAME } = process.env;
    const tree = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)('/', subfolder), '/'));
    return {
        subfolder,
        identity: {
            addresses: [tree, ...[...remotes.matchAll(/\t(.*) \(fetch\)/g)].flatMap((match) => match[1] ?? [])],
            names: [root, GITHUB_REPOSITORY, CI_PROJECT_NAME].flatMap((name) => (name ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(name) || [] : [])),
        },
    };
}
/** The script that the command runs, if it does nothing else, and the recipe that the script is part of. */
async function readCommand(project) {
    const { root, command, subfolder } = project;
    const inherited = (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .untrustedEnvironment */ .Q)();
    const call = (0,_recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .readScriptCall */ ._P)(command, { ...inherited, PWD: '.', SRC: _recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .FUZZ_FOLDER */ .dY });
    if (!call)
        return {};
    // A recipe that an earlier step fetched is in no revision.
    const roots = [root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkoutOf(project), subfolder)];
    const { CFLAGS = '', CXXFLAGS = '' } = inherited;
    const image = { ...inherited, CC: 'clang', CXX: 'clang++', CFLAGS, CXXFLAGS };
    return { call, recipe: await (0,_recipe_recipe_js__WEBPACK_IMPORTED_MODULE_5__/* .findRecipe */ .W0)(call.path, roots, image) };
}


/***/ }),

/***/ 50948:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q2: () => (/* binding */ readEmulatedStack),
/* harmony export */   "if": () => (/* binding */ findQemu),
/* harmony export */   m_: () => (/* binding */ prepareEmulation)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_elf_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27124);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51590);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91734);
/* harmony import */ var _compiler_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95557);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(73245);
// Coverage of an uninstrumented program, from the distribution's qemu-user and native/qemu/plugin.c.








/** By ELF machine number: QEMU's name for it, and the folder that Debian's cross libraries lie in. */
const MACHINES = {
    3: ['i386', 'i686-linux-gnu'],
    40: ['arm', 'arm-linux-gnueabihf'],
    62: ['x86_64', 'x86_64-linux-gnu'],
    183: ['aarch64', 'aarch64-linux-gnu'],
    243: ['riscv64', 'riscv64-linux-gnu'],
};
const STACK_DEPTH = 4096;
const SHOWN_CALLS = 64;
async function findQemu(architecture) {
    const path = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(`qemu-${architecture}`);
    if (!path)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`--qemu needs qemu-${architecture}, which is not on the PATH. Install the package qemu-user.`);
    const { output } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__/* .execute */ .g7)([path, '-h']);
    if (!output.includes('-plugin'))
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`${path} was built without plugin support, as static builds are. Install the package qemu-user, not qemu-user-static.`);
    return { path, major: Number(/version (\d+)/.exec((await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__/* .execute */ .g7)([path, '--version'])).output)?.[1] ?? 0) };
}
function compilePlugin(major, log) {
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .packageRoot */ .Zl)(), 'native/qemu');
    // QEMU 9 dropped the first version of the interface. Nothing that the plugin uses changed with it.
    const version = `-DLEVERET_QEMU_API=${major >= 9 ? '2' : '1'}`;
    return (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(`qemu-plugin-${(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(version, ...(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(folder).map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path))).slice(0, 16)}`, async (into) => {
        await (0,_toolchain_js__WEBPACK_IMPORTED_MODULE_7__/* .compileShipped */ .Jo)([
            ...(await (0,_compiler_js__WEBPACK_IMPORTED_MODULE_6__/* .chooseCompiler */ .bD)([], log)).cc,
            '-O2',
            '-D_GNU_SOURCE',
            '-shared',
            '-fPIC',
            version,
            (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'plugin.c'),
            '-o',
            'plugin.so',
        ], into);
    });
}
async function prepareEmulation(program, libraries, log) {
    const elf = _host_elf_js__WEBPACK_IMPORTED_MODULE_2__/* .Elf */ .WR.open(program);
    const [architecture, triple = ''] = MACHINES[elf?.machine ?? 0] ?? [];
    if (!elf || !architecture)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`--qemu needs an ELF program for one of ${Object.values(MACHINES)
            .map(([name]) => name)
            .join(', ')}, which ${program} is not.`);
    const { path, major } = await findQemu(architecture);
    const foreign = elf.interpreter !== undefined && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(elf.interpreter) && !process.env.QEMU_LD_PREFIX;
    if (foreign && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)('/usr', triple, elf.interpreter))) {
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`${program} needs ${elf.interpreter}, which is not installed. Install that architecture's C library (libc6-*-cross), or set QEMU_LD_PREFIX to its root.`);
    }
    const options = [
        (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(await compilePlugin(major, log), 'plugin.so'),
        `program=${(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(program)}`,
        ...libraries.map((name) => `lib=${name}`),
    ];
    // Bound once before the fork, symbols need not be looked up, and the lookup translated, for every input.
    const command = [
        path,
        ...(foreign ? ['-L', (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)('/usr', triple)] : []),
        '-E',
        'LD_BIND_NOW=1',
        '-plugin',
        options.map((option) => option.replaceAll(',', ',,')).join(','),
    ];
    return { command, libraries };
}
/** The calls that the plugin had recorded when the guest died, innermost first, within the covered code. */
function readEmulatedStack(path, program, { libraries }) {
    const record = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path) : Buffer.alloc(0);
    if (record.length !== 16 + 8 * STACK_DEPTH)
        return [];
    const depth = Number(record.readBigUInt64LE(0));
    const offsets = [
        8,
        ...Array.from({ length: Math.min(depth, SHOWN_CALLS) }, (_, back) => 16 + 8 * ((depth - 1 - back) % STACK_DEPTH)),
    ];
    const sections = _host_elf_js__WEBPACK_IMPORTED_MODULE_2__/* .Elf */ .WR.open(program)?.sections ?? [];
    return offsets.flatMap((at) => {
        const [module, offset] = [record.readUInt16LE(at + 6), record.readUIntLE(at, 6)];
        if (module !== 1)
            return module > 1 ? [{ module: libraries[module - 2] ?? '', address: offset }] : [];
        const section = sections.find((candidate) => candidate.address > 0 && offset >= candidate.offset && offset < candidate.offset + candidate.size);
        return [{ module: program, address: section ? offset - section.offset + section.address : offset }];
    });
}


/***/ }),

/***/ 41875:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ recognise),
/* harmony export */   U: () => (/* binding */ readScript)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _host_elf_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27124);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19066);





function recogniseBytes(path) {
    const elf = _host_elf_js__WEBPACK_IMPORTED_MODULE_2__/* .Elf */ .WR.open(path);
    const parts = elf?.sections.length
        ? ['.rodata', '.data', '.dynstr', '.strtab', '.text'].map((name) => elf.read(name))
        : [(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)];
    const has = (text) => parts.some((part) => part.includes(text));
    const detectsLeaks = has('__asan_init') || has('__lsan_init') || has('liblsan.so');
    const hasReportFile = has('##LEVERET_REPORT_FILE##');
    const namesHarness = has('LLVMFuzzerTestOneInput');
    const hasHarness = hasReportFile ? has('##LEVERET_HARNESS##') : namesHarness;
    const [aflPersistent, aflDeferred] = [has('##SIG_AFL_PERSISTENT##\0'), has('##SIG_AFL_DEFER_FORKSRV##\0')];
    return {
        engine: has('##LEVERET_RUNTIME##')
            ? 'leveret'
            : has('__AFL_SHM_ID')
                ? 'afl'
                : has('ERROR: libFuzzer')
                    ? 'libfuzzer'
                    : 'none',
        hasHarness,
        isMeantForFuzzing: hasHarness || namesHarness || aflPersistent || aflDeferred || has('##LEVERET_LOOP##'),
        hasReportFile,
        detectsLeaks,
        hasSanitizer: detectsLeaks || has('__msan_init') || has('__tsan_init') || has('__ubsan_handle_') || has('libubsan.so'),
        aflPersistent,
        aflDeferred,
    };
}
function readScript(path) {
    const text = !_host_elf_js__WEBPACK_IMPORTED_MODULE_2__/* .Elf */ .WR.open(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size <= _host_text_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6 ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'latin1') : '';
    return text.startsWith('#!') ? text : undefined;
}
/** The one program of ours, in the script's folder or below, that the script names or that is named after it. */
function findStartedProgram(script, text) {
    const words = new Set(text.replace(/^\s*#.*/gm, '').split(/[^\w.+-]+/));
    const own = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(script).replace(/\.sh$/, '');
    const files = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listFiles */ .CS)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(script));
    const isNamedAfter = (name) => name.startsWith(own) && /^($|[._-])/.test(name.slice(own.length));
    for (const fits of [(name) => words.has(name), isNamedAfter]) {
        const found = files
            .filter((path) => fits((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)) && (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isExecutable */ .TV)(path) && _host_elf_js__WEBPACK_IMPORTED_MODULE_2__/* .Elf */ .WR.open(path)?.isProgram)
            .map((program) => ({ program, traits: recogniseBytes(program) }))
            .filter(({ traits }) => traits.engine !== 'none');
        const harnesses = found.filter(({ traits }) => traits.isMeantForFuzzing);
        const [only, ...others] = harnesses.length > 0 ? harnesses : found;
        if (only && others.length === 0)
            return only;
    }
    return undefined;
}
function recognise(path) {
    const text = readScript(path);
    const started = text === undefined ? undefined : findStartedProgram(path, text);
    return started ? { ...started.traits, script: { path, program: started.program } } : recogniseBytes(path);
}


/***/ }),

/***/ 35458:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AO: () => (/* binding */ sanitizerOptions),
/* harmony export */   Dm: () => (/* binding */ SANITIZER_STATUS),
/* harmony export */   E4: () => (/* binding */ wantsLeakChecks),
/* harmony export */   jm: () => (/* binding */ compiledSettings)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
// The sanitizers' options for one way of running a target. Later ones win: our defaults, what is compiled into the
// target, the environment, the target's settings, and last the few that Leveret cannot work without.

/** The status with which a sanitizer ends a replay. Programs seldom choose it. */
const SANITIZER_STATUS = 113;
/** In the order in which the runtime prints them, which is also that in which AddressSanitizer reads them. */
const TOOLS = ['ASAN', 'LSAN', 'UBSAN', 'MSAN', 'TSAN'];
const DEFAULTS = {
    ASAN: 'allocator_may_return_null=1:detect_odr_violation=0:detect_stack_use_after_return=1:max_uar_stack_size_log=16:alloc_dealloc_mismatch=0:check_malloc_usable_size=0',
    LSAN: '',
    UBSAN: 'silence_unsigned_overflow=1:halt_on_error=1',
    MSAN: 'allocator_may_return_null=1',
    TSAN: 'allocator_may_return_null=1:report_signal_unsafe=0',
};
const NEEDED = {
    ASAN: 'halt_on_error=1:sleep_before_dying=0',
    LSAN: '',
    UBSAN: 'print_stacktrace=1:report_error_type=1',
    MSAN: 'halt_on_error=1',
    TSAN: 'halt_on_error=1:die_after_fork=0',
};
// Our handlers take the signals: they are far quicker than a report that nobody reads.
const QUIET = 'handle_segv=0:handle_sigbus=0:handle_sigfpe=0:handle_abort=0:leak_check_at_exit=0:abort_on_error=1';
// Suppressions match names, so the sanitizer must look them up. Triage still wants the module and the offset.
const WITH_NAMES = `symbolize=1:allow_addr2line=1:stack_trace_format='    #%n %p in %f %S (%m+%o)'`;
const NOTHING_COMPILED = { options: [], hasSuppressions: false };
const START_ATTEMPTS = 10;
const compiled = new WeakMap();
function askTarget(path, cwd, env) {
    for (let attempt = 0; attempt < START_ATTEMPTS; attempt++) {
        const { stdout, signal, status } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(path, {
            cwd,
            env: { ...env, LEVERET_PROBE_SETTINGS: '1' },
            stdio: ['ignore', 'pipe', 'ignore'],
            encoding: 'utf8',
            timeout: 60_000,
            killSignal: 'SIGKILL',
        });
        // Under high address randomisation an old sanitizer dies at start-up now and then.
        if (signal === 'SIGSEGV')
            continue;
        if (status !== 0)
            break;
        const texts = stdout.split('\0');
        return { options: texts.slice(0, TOOLS.length), hasSuppressions: texts.slice(TOOLS.length).some(Boolean) };
    }
    return NOTHING_COMPILED;
}
/** Asks the build once. Its runtime answers before any constructor runs. */
function compiledSettings({ path, traits }, cwd, env) {
    if (!traits.hasSanitizer || !traits.hasReportFile)
        return NOTHING_COMPILED;
    const settings = compiled.get(traits) ?? askTarget(traits.script?.path ?? path, cwd, env);
    compiled.set(traits, settings);
    return settings;
}
/** The last value that a list of options gives to a name. */
function valueOf(options, name) {
    return [...options.matchAll(/(\w+)=(?:"([^"]*)"|'([^']*)'|([^\s,:]*))/g)]
        .findLast(([, key]) => key === name)
        ?.slice(2)
        .join('');
}
/** `environments` are the user's, weakest first. */
function usersOptions(settings, environments) {
    return [...settings.options, ...TOOLS.flatMap((tool) => environments.map((env) => env[`${tool}_OPTIONS`]))].join(':');
}
function wantsLeakChecks(settings, environments) {
    return !/^(0|no|false)$/.test(valueOf(usersOptions(settings, environments), 'detect_leaks') ?? '');
}
function sanitizerOptions(settings, environments, { purpose, hasRuntime, detectLeaks }) {
    const users = usersOptions(settings, environments);
    const suppresses = settings.hasSuppressions || ['suppressions', 'include', 'include_if_exists'].some((name) => valueOf(users, name));
    const foreign = hasRuntime ? '0' : '1';
    const replay = `handle_abort=${foreign}:handle_sigill=${foreign}:abort_on_error=0:leak_check_at_exit=1:malloc_context_size=30`;
    const common = [
        suppresses ? WITH_NAMES : 'symbolize=0:stack_trace_format=DEFAULT',
        `color=never:log_path=stderr:strip_path_prefix='':disable_coredump=0:exitcode=${String(SANITIZER_STATUS)}`,
        {
            fuzz: `${QUIET}:malloc_context_size=0`,
            'leak-check': `${QUIET}:malloc_context_size=${suppresses ? '30' : '2'}`,
            replay,
            sequence: replay,
        }[purpose],
    ];
    const isUnset = (option) => valueOf(settings.options.join(':'), option.replace(/=.*/, '')) === undefined;
    return Object.fromEntries(TOOLS.map((tool) => {
        const name = `${tool}_OPTIONS`;
        const quarantine = tool === 'ASAN' && purpose !== 'replay' ? ['quarantine_size_mb=10'] : [];
        const leaks = !detectLeaks && (tool === 'ASAN' || tool === 'LSAN') ? 'detect_leaks=0' : '';
        const defaults = [...DEFAULTS[tool].split(':'), ...quarantine].filter(isUnset);
        const options = [...defaults, ...environments.map((env) => env[name]), NEEDED[tool], ...common, leaks];
        return [name, options.filter(Boolean).join(':')];
    }));
}


/***/ }),

/***/ 67330:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lo: () => (/* binding */ inTurn),
/* harmony export */   t2: () => (/* binding */ observeConflict),
/* harmony export */   we: () => (/* binding */ describeConflict)
/* harmony export */ });
/* unused harmony export findConflict */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _engine_addon_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44816);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
// libFuzzer is one process and Leveret is several, which a harness with a fixed scratch file or a lock cannot bear.




const DEVICE = /^\/(proc|sys|dev(?!\/shm))\//;
/**
 * What processes of a target would fight over, given the footprints of several. A name that differs between them is
 * each one's own, and a file that nothing reads back can mislead nobody.
 */
function findConflict(footprints, ourFolder) {
    const inAll = (kind) => footprints
        .map((footprint) => footprint[kind].map(node_path__WEBPACK_IMPORTED_MODULE_1__.normalize))
        .reduce((common, names) => common.filter((name) => names.includes(name)))
        .filter((name) => !DEVICE.test(name) && !name.startsWith(`${ourFolder}/`));
    const [lock] = inAll('held');
    if (lock !== undefined)
        return { sharing: 'never', over: lock };
    const read = new Set(inAll('read'));
    const scratch = inAll('written').find((name) => read.has(name));
    return scratch === undefined ? undefined : { sharing: 'in-turns', over: scratch };
}
/** A folder is removed only when it is empty. */
function removeLockFiles(paths) {
    for (const path of paths) {
        try {
            ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path).isDirectory() ? node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync : node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync)(path);
        }
        catch {
            // The target removed it, or has put something of its own there.
        }
    }
}
/** Takes a second look at a target only when the first, `first`, shows something that may be fought over. */
async function observeConflict(first, survey, { cwd, scratch }) {
    // Inner paths first, so that a folder is empty when its turn comes.
    const leftOver = ({ footprint }) => footprint.created.filter(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync).reverse();
    if (leftOver(first).length === 0 && !findConflict([first.footprint], scratch))
        return undefined;
    const second = await survey().catch(() => undefined);
    if (second && second.statuses[0] === first.statuses[0])
        return findConflict([first.footprint, second.footprint], scratch);
    removeLockFiles(leftOver(first));
    const third = await survey();
    const locks = leftOver(third).filter((path) => first.footprint.created.includes(path));
    removeLockFiles(locks);
    if (locks[0] === undefined)
        return findConflict([first.footprint, third.footprint], scratch);
    // Another revision of the target runs in another folder.
    const lockFiles = locks.map((path) => ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(cwd, path) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(cwd, path) : path));
    return { sharing: 'never', over: locks[0], lockFiles };
}
function describeConflict(name, { sharing, over }) {
    const habit = sharing === 'never' ? `keeps ${over} to itself` : `writes and reads ${over}`;
    return `${name} ${habit}, so it is fuzzed by one process at a time, which is slower. To use every core, give each process its own, with mkstemp, mkdtemp or its process id.`;
}
/** Waiting takes a thread of Node's small pool, so only the first in line waits there. */
let line = Promise.resolve();
/** Does work that starts a process of a target, at a moment when the engine has none that would be in its way. */
function inTurn({ sharing, lockFiles, cwd }, signal, work) {
    if (sharing === 'freely')
        return work();
    const done = line.then(async () => {
        signal.throwIfAborted();
        const turn = new ((0,_engine_addon_js__WEBPACK_IMPORTED_MODULE_2__/* .engine */ .Hi)().Turn)();
        const cancel = () => {
            turn.cancel();
        };
        signal.addEventListener('abort', cancel);
        try {
            await turn.take();
            signal.throwIfAborted();
            return await work().finally(() => {
                removeLockFiles(lockFiles.map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, file)));
            });
        }
        finally {
            signal.removeEventListener('abort', cancel);
            turn.end();
        }
    });
    line = done.catch(() => undefined);
    return done;
}


/***/ }),

/***/ 49664:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ stagedPaths),
/* harmony export */   Oq: () => (/* binding */ recordPaths),
/* harmony export */   ac: () => (/* binding */ unstage),
/* harmony export */   j$: () => (/* binding */ openStage),
/* harmony export */   wG: () => (/* binding */ pathsOf),
/* harmony export */   w_: () => (/* binding */ recordedPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38816);
/* harmony import */ var _host_copy_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40765);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51590);
// A stage is the private folder that one build runs in. It stands for the root of OSS-Fuzz's image, and lasts as
// long as the build's programs do, which may load libraries from it.






const StoredPaths = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ version: zod__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .euz(1), paths: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()])) });
/** An object from the cache may name the stage that it was first compiled in. */
const ANY_STAGE = /(?:\/[\w.+-]+)*\/stages\/[0-9a-f]{12}(?![\w-])/g;
const KEPT_MS = 30 * 24 * 3600_000;
let pruning;
async function removeIfAbandoned(stage) {
    const owner = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'owner');
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(owner, 'utf8');
    // Another run may be writing the file just now.
    if ((folder === '' || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder)) && Date.now() - (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(owner).mtimeMs <= KEPT_MS)
        return;
    // Out of the way in one step, since another run may open a stage of this name while it is being removed.
    const abandoned = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(stage), `abandoned-${(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .uniqueSuffix */ .v_)()}`);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(stage, abandoned);
    await (0,_host_copy_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .removeTree */ .d)(abandoned);
}
const passing = new Set();
process.once('exit', () => {
    try {
        for (const stage of passing)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(stage, { recursive: true, force: true });
    }
    catch {
        // The next run removes it.
    }
});
/** An empty stage for the build whose programs go to `folder`/out. Its path is the same from run to run. */
async function openStage(folder) {
    const stages = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .cacheFolder */ .nF)()), 'stages');
    const stage = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stages, (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(folder).slice(0, 12));
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)(stages, { recursive: true });
    await (pruning ??= Promise.allSettled((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(stages).map((name) => removeIfAbandoned((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stages, name)))));
    await Promise.all([stage, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'out'), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'work')].map(_host_copy_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .removeTree */ .d));
    for (const name of ['src', 'work', 'tmp', 'bin'])
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, name), { recursive: true });
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'out'), { recursive: true });
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.symlink)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'out'), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'out'));
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'owner'), folder);
    if (folder.includes('/leveret-scratch-'))
        passing.add(stage);
    return stage;
}
function recordedPath(paths, path) {
    const [actual, recorded] = paths.findLast(([prefix]) => path.startsWith(prefix)) ?? ['', ''];
    return recorded + path.slice(actual.length);
}
const known = new Map();
async function recordPaths(stage, paths) {
    known.set(stage, paths);
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'paths.json'), JSON.stringify({ version: 1, paths }));
}
/** Empty once the stage has been removed. */
function pathsOf(stage) {
    try {
        const paths = known.get(stage) ?? StoredPaths.parse(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'paths.json'), 'utf8'))).paths;
        known.set(stage, paths);
        return paths;
    }
    catch {
        return [];
    }
}
/** Where a file may lie that is recorded under this path, the likeliest first. */
function stagedPaths(stage, recorded) {
    const paths = pathsOf(stage).toSorted(([, one], [, other]) => other.length - one.length);
    const matching = paths.filter(([, prefix]) => recorded.startsWith(prefix));
    const direct = matching.map(([actual, prefix]) => actual + recorded.slice(prefix.length));
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'out')) && (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(stage, 'out')), recorded))
        return [recorded];
    // The checkout's file is not what another revision compiled.
    if (matching.some(([, prefix]) => prefix !== '/'))
        return direct;
    // An #include of "../file" can lead out of the folder that was mapped.
    const beside = paths.map(([actual, prefix]) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(actual, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(prefix, recorded)));
    return [...direct, ...(recorded.startsWith('/') ? beside.filter((path) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(stage, path)) : []), recorded];
}
/** The text with the checkout's paths in the place of the stage's. */
function unstage(stage, text) {
    if (!text.includes('/stages/'))
        return text;
    return pathsOf(stage).reduceRight(
    // /src/zlib must not match /src/zlib.dict.
    (result, [actual, recorded]) => result.replaceAll(actual, (found, at) => actual.endsWith('/') || !/^\.?[\w+-]/.test(result.slice(at + found.length, at + found.length + 2))
        ? recorded
        : found), text.replace(ANY_STAGE, (found) => (found.endsWith(stage) ? found : stage)));
}


/***/ }),

/***/ 64897:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Rh: () => (/* binding */ buildsOfProgram),
  wD: () => (/* binding */ confirmingBuilds),
  ff: () => (/* binding */ describeTarget),
  CL: () => (/* binding */ recogniseBuild),
  qq: () => (/* binding */ searchedBuild)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/config/settings.js
var config_settings = __webpack_require__(80624);
// EXTERNAL MODULE: ./build/js/host/environment.js
var environment = __webpack_require__(21628);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./build/js/toolchain/companions.js
var companions = __webpack_require__(13379);
// EXTERNAL MODULE: ./build/js/toolchain/find-targets.js
var find_targets = __webpack_require__(70868);
// EXTERNAL MODULE: ./build/js/toolchain/flavour.js
var flavour = __webpack_require__(81151);
// EXTERNAL MODULE: ./build/js/toolchain/toolchain.js
var toolchain = __webpack_require__(73245);
// EXTERNAL MODULE: ./build/js/host/machine.js
var machine = __webpack_require__(86624);
// EXTERNAL MODULE: ./build/js/host/subprocess.js
var subprocess = __webpack_require__(91734);
;// CONCATENATED MODULE: ./build/js/toolchain/leak-checks.js



let leakChecksWork;
/** LeakSanitizer stops the world with ptrace, which containers and debuggers can deny it. */
function canCheckLeaks(program, log) {
    const probe = async () => {
        const env = { ...(0,environment/* untrustedEnvironment */.Q)(), LEVERET_PROBE_LEAKS: '1', ASAN_OPTIONS: 'detect_leaks=1:symbolize=0' };
        // The runtime answers before any constructor runs, so this limit is never the measure of a slow machine.
        const { output } = await (0,subprocess/* execute */.g7)([...(await (0,machine/* withFixedAddresses */.Nx)()), program], {
            env,
            signal: AbortSignal.timeout(60_000),
        });
        if (!/LeakSanitizer has encountered a fatal error|does not work under ptrace/.test(output))
            return true;
        const scope = (0,machine/* readSetting */.LA)('/proc/sys/kernel/yama/ptrace_scope');
        log.warn(`Leaks are not looked for, because this host denies ptrace to LeakSanitizer. ${Number(scope) > 1 ? 'Lower kernel.yama.ptrace_scope to 1.' : 'In Docker, add --cap-add SYS_PTRACE.'}`);
        return false;
    };
    return (leakChecksWork ??= probe());
}

// EXTERNAL MODULE: ./build/js/host/elf.js
var elf = __webpack_require__(27124);
// EXTERNAL MODULE: ./build/js/host/libraries.js
var host_libraries = __webpack_require__(48714);
;// CONCATENATED MODULE: ./build/js/toolchain/memory-sanitizer.js
// MemorySanitizer takes whatever a library without it has written for uninitialised. With the system's C++ library,
// that makes findings in correct code.







const CXX_LIBRARY = /^lib(stdc|c)\+\+\.so/;
/** What a program may take from the library and stay right: these only throw, end it, or start the streams. */
const HARMLESS = /__throw_|terminate|ios_base(4Init|_library_init)|exception|bad_|nothrow|length_error|verbose_abort/;
/** Only the compiled part of the library defines these. */
const LINKED_STATICALLY = /^_ZSt29_Rb_tree_insert_and_rebalance|^_ZNSt6localeC|^_ZNKSt8__detail20_Prime_rehash/;
/** Our runtime refers to others of its functions in every build. */
const hasMemorySanitizer = (path) => elf/* Elf */.WR.open(path)?.read('.dynstr').includes('__msan_init') ?? false;
async function symbols(path, ...options) {
    const { stdout } = await (0,subprocess/* execute */.g7)(['nm', '--portability', ...options, path], { outputLimit: 256 * host_text/* MIB */.D6 });
    return stdout.toString().match(/^_Z\w+/gm) ?? [];
}
/** The C++ library without the sanitizer that the program calls, if there is one. C linked with $CXX calls none. */
async function blindLibrary(program) {
    const libraries = await (0,host_libraries/* linkedLibraries */.z)(program);
    const library = libraries.find((path) => CXX_LIBRARY.test((0,external_node_path_.basename)(path)));
    if (!library)
        return (await symbols(program, '--defined-only')).some((name) => LINKED_STATICALLY.test(name))
            ? 'libstdc++.a'
            : undefined;
    if (hasMemorySanitizer(library))
        return undefined;
    const provided = new Set(await symbols(library, '--dynamic', '--defined-only'));
    for (const module of [program, ...libraries.filter(hasMemorySanitizer)]) {
        const called = await symbols(module, '--dynamic', '--undefined-only');
        if (called.some((name) => /^_ZN?K?S/.test(name) && provided.has(name) && !HARMLESS.test(name)))
            return (0,external_node_path_.basename)(library);
    }
    return undefined;
}
/** A target's builds, without one whose findings could not be trusted. Throws if that leaves no sanitizer. */
async function trustworthyBuilds(name, builds, log) {
    const suspect = builds.find(({ path }) => hasMemorySanitizer(path));
    const library = suspect && (await blindLibrary(suspect.path));
    if (!library)
        return builds;
    const why = `${name} uses the C++ library ${library}, which is not built with MemorySanitizer, so correct code would be reported. Link a libc++ that is built with it, through CXXFLAGS, or take memory out of sanitizers.`;
    if (!builds.some((build) => build !== suspect && build.name !== flavour/* FAST */.Zx.name))
        throw new errors/* LeveretError */.o9(why);
    log.warn(`Uninitialised memory is not looked for: ${why}`);
    return builds.filter((build) => build !== suspect);
}

// EXTERNAL MODULE: ./build/js/config/values.js
var config_values = __webpack_require__(69699);
// EXTERNAL MODULE: ./build/js/engine/types.js
var types = __webpack_require__(59856);
;// CONCATENATED MODULE: ./build/js/toolchain/options-file.js
// The files that OSS-Fuzz keeps beside a target: NAME.options, NAME.dict and NAME_seed_corpus.zip.






const SANITIZER_SECTIONS = ['asan', 'ubsan', 'msan', 'tsan', 'lsan'];
const OTHER_ENGINES = ['afl', 'honggfuzz', 'centipede', 'googlefuzztest', 'hwasan'];
/** libFuzzer's flags for its output and for details of its search. None changes what is a bug. */
const options_file_HARMLESS = /^(verbosity|print_\w+|report_slow_units|close_fd_mask|len_control|use_(value_profile|counters|memmem)|reduce_(inputs|depth)|shrink|shuffle|prefer_small|keep_seed|reload|mutate_depth|cross_over_uniform_dist|entropic\w*|purge_allocator_interval|ignore_remaining_args|create_missing_dirs)$/;
/** What to do in place of a flag that is for the whole run here, or that Leveret has in another form. */
const ADVICE = [
    [/^max_total_time$/, 'set time in leveret.yml'],
    [/^runs$/, 'set runs in leveret.yml'],
    [/^seed$/, 'set seed in leveret.yml'],
    [/^(jobs|workers|fork)$/, 'set jobs in leveret.yml'],
    [/^(ignore_(timeouts|ooms|crashes)|(error|timeout)_exitcode)$/, 'fail-on says which findings fail the run'],
    [/^(artifact_prefix|exact_artifact_path)$/, 'findings go to the folder that out names'],
    [/^-/, "give the harness's own flags as args in leveret.yml"],
];
function addSanitizerOption(values, sanitizer, option) {
    const name = `${sanitizer.toUpperCase()}_OPTIONS`;
    values.env = { ...values.env, [name]: [values.env?.[name] ?? [], option].flat().join(':') };
}
function switchOff(values, ...techniques) {
    values.without = [...(values.without ?? []), ...techniques];
}
/** The flags that take a number. For most, libFuzzer reads zero as no limit. */
const NUMBERS = {
    max_len: (values, bytes) => {
        if (bytes > 0)
            values['max-len'] = Math.min(bytes, types/* MAX_INPUT_BYTES */.su);
    },
    timeout: (values, seconds) => (values.timeout = Math.min(seconds * 1000 || Infinity, config_values/* LONGEST_TIME_MS */.ac)),
    rss_limit_mb: (values, megabytes) => (values.memory = megabytes * host_text/* MIB */.D6),
    malloc_limit_mb: (values, megabytes) => {
        // An allocation of exactly the limit is too large for libFuzzer.
        if (megabytes > 0)
            values.allocationBytes = megabytes * host_text/* MIB */.D6 - 1;
    },
    only_ascii: (values, wanted) => (values.onlyAscii = wanted > 0),
    detect_leaks: (values, wanted) => {
        addSanitizerOption(values, 'asan', `detect_leaks=${wanted > 0 ? '1' : '0'}`);
    },
    use_cmp: (values, wanted) => {
        if (wanted === 0)
            switchOff(values, 'compares');
    },
    cross_over: (values, wanted) => {
        if (wanted === 0)
            switchOff(values, 'splice', 'donors');
    },
};
/** Python's configparser dialect, which OSS-Fuzz reads these with: `=` or `:`, and values taken literally. */
function* readIni(text) {
    let section = '';
    for (const [index, raw] of text.split('\n').entries()) {
        const line = raw.replace(/(^|\s)[#;].*/, '').trim();
        const header = /^\[(.*)\]$/.exec(line)?.[1];
        if (header !== undefined)
            section = header.trim().toLowerCase();
        if (header !== undefined || line === '')
            continue;
        const [, key = line, value] = /^([^=:]+?)\s*[=:]\s*(.*)$/.exec(line) ?? [];
        yield {
            section,
            key: section === 'env' ? key : key.toLowerCase(),
            value: value?.replace(/^(["'])(.*)\1$/, '$2'),
            line: index + 1,
        };
    }
}
/** Returns why the flag is ignored, if it is. */
function applyFlag(values, key, value, folder) {
    const apply = Object.hasOwn(NUMBERS, key) ? NUMBERS[key] : undefined;
    if (apply) {
        // ClusterFuzz draws from random(LEAST, MOST) for each of its many runs.
        const [, plain, most = plain] = /^(?:(-1|\d+)|random\(\s*\d+\s*,\s*(\d+)\s*\))$/.exec(value) ?? [];
        if (most === undefined)
            return `${key} needs a whole number, not "${value}"`;
        apply(values, Math.max(0, Number(most)));
    }
    else if (key === 'dict') {
        values.dict = [(0,external_node_path_.resolve)(folder, value)];
    }
    else if (key === 'seed_inputs' && !value.startsWith('@')) {
        values.seeds = value.split(',').map((path) => (0,external_node_path_.resolve)(folder, path.trim()));
    }
    else if (!options_file_HARMLESS.test(key) && !(key.startsWith('handle_') && value !== '0')) {
        const advice = ADVICE.find(([pattern]) => pattern.test(key))?.[1];
        return advice ? `${key} is not read from this file (${advice})` : `Leveret has no counterpart of ${key}`;
    }
    return undefined;
}
function parseOptionsFile(path, bytes, log) {
    const values = { env: {} };
    for (const { section, key, value, line } of readIni((0,host_text/* decodeText */.g7)(bytes))) {
        let objection;
        if (value === undefined)
            objection = 'this is not of the form "key = value"';
        else if (SANITIZER_SECTIONS.includes(section))
            addSanitizerOption(values, section, /[\s,:]/.test(value) ? `${key}="${value}"` : `${key}=${value}`);
        else if (section === 'env')
            values.env = { ...values.env, [key]: value };
        else if (section === 'libfuzzer')
            objection = applyFlag(values, key, value, (0,external_node_path_.dirname)(path));
        else if (section === '')
            objection = 'this stands before any section such as [libfuzzer]';
        else if (!OTHER_ENGINES.includes(section))
            objection = `Leveret knows no section [${section}]`;
        if (objection)
            log.warn(`${(0,external_node_path_.basename)(path)}, line ${String(line)}: ${objection}, so it is ignored.`);
    }
    return values;
}
const reviewedFolders = new Set();
/** Seeds and options reach a target by its name alone, so a slip in that name would go unseen. */
function warnOfStrayFiles(folder, log) {
    if (reviewedFolders.has(folder))
        return;
    reviewedFolders.add(folder);
    const names = (0,external_node_fs_.readdirSync)(folder);
    const programs = names.filter((name) => (0,files/* isExecutable */.TV)((0,external_node_path_.join)(folder, name)));
    for (const name of names) {
        const owner = /^(.+)(_seed_corpus\.zip|\.options)$/.exec(name)?.[1];
        if (owner !== undefined && owner !== 'default' && !names.includes(owner))
            log.warn(`${name} is not used, because there is no target "${owner}" beside it. ${(0,config_values/* suggest */.ZA)(owner, programs)}`);
    }
}
async function valuesBesideTarget(program, log) {
    const options = `${program}.options`;
    const values = (0,external_node_fs_.existsSync)(options)
        ? parseOptionsFile(options, await (0,host_text/* readLimited */.tk)(options, host_text/* MIB */.D6, 'the options file'), log)
        : {};
    for (const [what, paths = []] of Object.entries({ dictionary: values.dict, seed: values.seeds })) {
        for (const path of paths.filter((named) => !(0,external_node_fs_.existsSync)(named)))
            log.warn(`${(0,external_node_path_.basename)(options)} names the ${what} ${path}, which does not exist. Copy it to $OUT.`);
    }
    for (const ending of ['.tar.gz', '.tgz', '.tar.bz2', '.tar.xz', '.tar']) {
        if ((0,external_node_fs_.existsSync)(`${program}_seed_corpus${ending}`))
            log.warn(`${(0,external_node_path_.basename)(program)}_seed_corpus${ending} is not used. Make it a zip archive, or unpack it there.`);
    }
    const existing = (paths) => paths.filter((path) => (0,external_node_fs_.existsSync)(path));
    return {
        ...values,
        dict: existing(values.dict ?? [`${program}.dict`]),
        seeds: existing([...(values.seeds ?? []), `${program}_seed_corpus.zip`, `${program}_seed_corpus`]),
    };
}

// EXTERNAL MODULE: ./build/js/toolchain/qemu.js
var qemu = __webpack_require__(50948);
// EXTERNAL MODULE: ./build/js/toolchain/recognise.js
var recognise = __webpack_require__(41875);
// EXTERNAL MODULE: ./build/js/toolchain/sanitizer-options.js
var sanitizer_options = __webpack_require__(35458);
;// CONCATENATED MODULE: ./build/js/toolchain/target.js

















const DEFAULT_MEMORY = 2560 * host_text/* MIB */.D6;
/** The build that coverage is measured on. */
function searchedBuild(target) {
    return target.builds.find(({ name }) => name === flavour/* FAST */.Zx.name) ?? target.builds[0];
}
/** The builds that say what a bug is. */
function confirmingBuilds(target) {
    return target.builds.filter(({ name }) => name !== flavour/* FAST */.Zx.name);
}
function buildsOfProgram(path) {
    if (!(0,external_node_fs_.existsSync)(path))
        throw new errors/* LeveretError */.o9(`The target ${path} does not exist. Give the path of a program, or of a C or C++ source file.`);
    if (!(0,files/* isExecutable */.TV)(path))
        throw new errors/* LeveretError */.o9(`The target ${path} is neither an executable program nor a C or C++ source file. If it is a program, chmod +x it.`);
    return (0,companions/* findCompanions */.vt)(path) ?? [{ name: 'as given', path, compiler: '', flags: '' }];
}
function chooseCoverage(name, traits, values, needed) {
    if (traits.engine === 'libfuzzer')
        throw (0,find_targets/* linkedWithLibFuzzer */.zp)(name);
    if (values.qemu)
        return 'qemu';
    if (traits.engine !== 'none')
        return traits.engine;
    if (values.blind || !needed)
        return 'blind';
    throw (0,find_targets/* notInstrumented */.I2)(name, 'Build it with "leveret build" or leveret-cc, or pass --qemu, or pass --blind to fuzz without coverage.');
}
/** A script starts the target, but its code and its line tables are the program's. */
function recogniseBuild(build) {
    const traits = (0,recognise/* recognise */.G)(build.path);
    return { ...build, path: traits.script?.program ?? build.path, traits };
}
/** `needsCoverage` is false for the commands that only replay inputs. */
async function describeTarget(name, builds, args, { settings, log }, needsCoverage = true) {
    const [primary, ...others] = (await trustworthyBuilds(name, builds, log)).map(recogniseBuild);
    if (!primary)
        throw new Error(`${name} has no build`);
    const entry = primary.traits.script?.path ?? primary.path;
    const beside = await valuesBesideTarget(entry, log);
    if (needsCoverage)
        warnOfStrayFiles((0,external_node_path_.dirname)(entry), log);
    const values = (0,config_settings/* valuesForTarget */.BR)(settings, name, beside);
    const coverage = chooseCoverage(name, primary.traits, values, needsCoverage);
    const environments = [(0,environment/* untrustedEnvironment */.Q)(), values.env ?? {}];
    const compiled = (0,sanitizer_options/* compiledSettings */.jm)(primary, settings.root, { ...(0,environment/* untrustedEnvironment */.Q)(), ...values.env });
    const wantsLeaks = (0,sanitizer_options/* wantsLeakChecks */.E4)(compiled, environments) && !values.without?.includes('leaks');
    return {
        name,
        builds: [primary, ...others],
        coverage,
        emulation: coverage === 'qemu' ? await (0,qemu/* prepareEmulation */.m_)(primary.path, values['qemu-libs'] ?? [], log) : undefined,
        reportingLibrary: (coverage === 'afl' || coverage === 'blind') && !primary.traits.hasSanitizer
            ? await (0,toolchain/* reportingLibrary */.oF)()
            : undefined,
        values,
        args: args.length > 0 ? args : (values.args ?? []),
        cwd: settings.root,
        scratch: (0,files/* scratchFolder */.$B)('target'),
        timeoutMs: values.timeout ?? Math.min(10_000, Math.max(1000, settings.timeMs / 10)),
        memoryBytes: values.memory ?? DEFAULT_MEMORY,
        allocationBytes: beside.allocationBytes ?? values.memory ?? DEFAULT_MEMORY,
        onlyAscii: beside.onlyAscii ?? false,
        sharing: 'freely',
        lockFiles: [],
        detectLeaks: wantsLeaks && primary.traits.detectsLeaks && coverage === 'leveret' && (await canCheckLeaks(entry, log)),
    };
}


/***/ }),

/***/ 73245:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jo: () => (/* binding */ compileShipped),
/* harmony export */   fo: () => (/* binding */ prepareToolchain),
/* harmony export */   oF: () => (/* binding */ reportingLibrary)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51590);
/* harmony import */ var _host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91734);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19066);
/* harmony import */ var _compiler_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(95557);
/* harmony import */ var _flavour_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81151);









/** Compiles some of our own C with the user's compiler. */
async function compileShipped(command, cwd, compiler = command[0] ?? '') {
    const { ok, output } = await (0,_host_subprocess_js__WEBPACK_IMPORTED_MODULE_5__/* .execute */ .g7)(command, { cwd });
    if (!ok)
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .LeveretError */ .o9(`Leveret's own C code did not build with ${compiler}. Install the C library's headers and binutils (build-essential).`, output);
}
/** native/runtime/build.sh makes these. They differ in which functions of libc they replace. */
function archiveFor({ name, sanitizers, coverage }) {
    if (name === _flavour_js__WEBPACK_IMPORTED_MODULE_8__/* .FAST */ .Zx.name)
        return 'libleveret-metering.a';
    const intercepted = sanitizers.some((sanitizer) => ['address', 'memory', 'thread'].includes(sanitizer));
    return coverage === 'compares' && !intercepted ? 'libleveret-interposing.a' : 'libleveret.a';
}
/** What the wrapper needs of native/, and its name in the runtime's folder. The sources serve a 32-bit build. */
const SHIPPED = { runtime: 'source', include: 'include', 'response-files.awk': 'response-files.awk' };
const native = (name) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .packageRoot */ .Zl)(), 'native', name);
const runtimes = new Map();
function compileRuntime(compiler, launch) {
    const files = Object.keys(SHIPPED)
        .map(native)
        .flatMap((path) => ((0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isFolder */ .lQ)(path) ? (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(path) : [path]));
    const name = `runtime-${(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(...compiler.cc, compiler.description, ...files.map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path))).slice(0, 16)}`;
    const compiling = runtimes.get(name) ??
        (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(name, async (folder) => {
            for (const [from, to] of Object.entries(SHIPPED))
                await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.cp)(native(from), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, to), { recursive: true });
            await compileShipped(['sh', 'source/build.sh', ...((await launch?.(folder)) ?? compiler.cc)], folder, compiler.cc[0]);
        });
    runtimes.set(name, compiling);
    return compiling;
}
let reporting;
/** The runtime as a library to preload, which gives a stack to a program that has neither it nor a sanitizer. */
function reportingLibrary() {
    const build = async () => {
        const compiler = await (0,_compiler_js__WEBPACK_IMPORTED_MODULE_7__/* .chooseCompiler */ .bD)([]);
        const runtime = await compileRuntime(compiler);
        const link = [
            ...compiler.cc,
            '-shared',
            '-Wl,-u,leveret_runtime,--exclude-libs,ALL',
            (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(runtime, 'libleveret.a'),
            '-o',
            'libleveret-report.so',
        ];
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(await (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(`report-${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(runtime)}`, (folder) => compileShipped(link, folder)), 'libleveret-report.so');
    };
    // Without a compiler such a program's findings have no stack, and are found all the same.
    return (reporting ??= build().catch(() => undefined));
}
async function prepareToolchain(compiler, flavour, launch) {
    const runtimeFolder = await compileRuntime(compiler, launch);
    const runtime = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(runtimeFolder, archiveFor(flavour));
    const body = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(native('compiler.sh'), 'utf8');
    const coverage = (0,_flavour_js__WEBPACK_IMPORTED_MODULE_8__/* .coverageFlags */ .Qk)(compiler, flavour).join(' ');
    const script = (command) => {
        const variables = {
            compiler: command.join(' '),
            c_compiler: compiler.cc.join(' '),
            coverage_flags: coverage,
            coverage_link_flags: flavour.coverage === 'source' ? coverage : '',
            backend_flags: (0,_flavour_js__WEBPACK_IMPORTED_MODULE_8__/* .backendFlags */ ._f)(compiler, flavour).join(' '),
            link_sanitizer: compiler.family === 'clang' ? '-fsanitize-link-runtime' : '',
            cxx_library: command === compiler.cc ? '-Wl,--push-state,--as-needed,-lstdc++,--pop-state' : '',
            folder: runtimeFolder,
            archive: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(runtime),
        };
        return [
            '#!/bin/sh',
            ...Object.entries(variables).map(([name, value]) => `${name}=${(0,_host_text_js__WEBPACK_IMPORTED_MODULE_6__/* .shellQuote */ .ZL)(value)}`),
            body,
        ].join('\n');
    };
    // Build scripts tell compilers apart by name.
    const [cc, cxx] = compiler.family === 'clang' ? ['leveret-clang', 'leveret-clang++'] : ['leveret-gcc', 'leveret-g++'];
    const folder = await (0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(`compilers-${(0,_host_files_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(script(compiler.cc), script(compiler.cxx)).slice(0, 16)}`, (into) => {
        // In one go: a process that is started while a script is open for writing makes it busy, and it cannot be run.
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(into, cc), script(compiler.cc), { mode: 0o755 });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(into, cxx), script(compiler.cxx), { mode: 0o755 });
        return Promise.resolve();
    });
    return {
        compiler,
        flavour,
        cc: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, cc),
        cxx: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, cxx),
        flags: (0,_flavour_js__WEBPACK_IMPORTED_MODULE_8__/* .compileFlags */ .PZ)(compiler, flavour),
        runtime,
    };
}


/***/ }),

/***/ 7971:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ commentOnPullRequest)
/* harmony export */ });
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28758);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51590);


/** A fork's token cannot comment, which is normal. The run's own summary says the same. */
async function commentOnPullRequest(comments, { number, project, values, text }, log) {
    if (!comments || !number || values.comment === false || values.shard)
        return;
    // Jobs that fuzz different things keep a comment each.
    const topic = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .br)(project, String(values.sanitizers), String(values.targets)).slice(0, 8);
    const marker = `<!-- leveret-comment v1 ${topic} -->`;
    try {
        await comments.upsertComment(number, marker, `${marker}\n${text}`);
    }
    catch (error) {
        log.info(`No comment on the pull request (${(0,_host_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asClause */ .eI)(error)}). That needs ${comments.commentPermission}.`);
    }
}


/***/ }),

/***/ 87172:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ng: () => (/* binding */ connect),
/* harmony export */   _d: () => (/* binding */ commentDestination),
/* harmony export */   cv: () => (/* binding */ issueDestination),
/* harmony export */   gz: () => (/* binding */ gitHubAccess)
/* harmony export */ });
/* harmony import */ var _host_ci_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14313);
/* harmony import */ var _host_environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21628);


function gitHubAccess(token, env) {
    const apiUrl = ((0,_host_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .firstSet */ .v)(env, 'GITHUB_API_URL') ?? 'https://api.github.com').replace(/\/+$/, '');
    return { kind: (0,_host_ci_js__WEBPACK_IMPORTED_MODULE_0__/* .isGiteaApi */ .N$)(apiUrl) ? 'gitea' : 'github', apiUrl, token };
}
/** Each host that there is a token for, the likelier first. */
function hostsOf(ci, env) {
    const gitHubToken = (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .firstSet */ .v)(env, 'GITHUB_TOKEN', 'GH_TOKEN');
    const gitLabToken = (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .firstSet */ .v)(env, 'LEVERET_GITLAB_TOKEN', 'GITLAB_TOKEN');
    const gitHub = gitHubToken && {
        ...gitHubAccess(gitHubToken, env),
        own: (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .firstSet */ .v)(env, 'GITHUB_REPOSITORY'),
        namedApi: Boolean(env.GITHUB_API_URL),
    };
    const gitLab = gitLabToken && {
        kind: 'gitlab',
        apiUrl: (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .firstSet */ .v)(env, 'CI_API_V4_URL') ?? 'https://gitlab.com/api/v4',
        token: gitLabToken,
        own: (0,_host_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .firstSet */ .v)(env, 'CI_PROJECT_PATH', 'CI_PROJECT_ID'),
        namedApi: Boolean(env.CI_API_V4_URL),
    };
    return (ci.system === 'gitlab' ? [gitLab, gitHub] : [gitHub, gitLab]).flatMap((host) => (host ? [host] : []));
}
function issueDestination(values, ci, env) {
    return hostsOf(ci, env).flatMap(({ kind, apiUrl, token, own }) => {
        const repository = values['issue-repository'] ?? own;
        return repository ? [{ kind, apiUrl, token, repository }] : [];
    })[0];
}
/** A number means something in one repository alone, so neither issue-repository nor another host's token will do. */
function commentDestination(ci, env) {
    const opened = ci.pullRequest?.repository;
    const hosts = hostsOf(ci, env).filter(({ kind }) => ci.system === 'gitlab' ? kind === 'gitlab' : ci.system !== 'github' || kind !== 'gitlab');
    const servesIt = ({ apiUrl }) => apiUrl.replace('//api.', '//').split(/[/:]+/)[1] === opened?.host;
    const host = opened ? (hosts.find(servesIt) ?? hosts.find(({ namedApi }) => namedApi)) : hosts.find(({ own }) => own);
    const repository = opened?.path ?? host?.own;
    return host && repository ? { kind: host.kind, apiUrl: host.apiUrl, token: host.token, repository } : undefined;
}
/** `knownPublic` spares a request where the event has said so. */
async function connect({ kind, apiUrl, token, repository }, { disclosure }, knownPublic) {
    if (kind === 'gitlab')
        return new (await __webpack_require__.e(/* import() */ 583).then(__webpack_require__.bind(__webpack_require__, 24583))).GitLabTracker(apiUrl, token, repository, disclosure !== 'public');
    if (kind === 'gitea')
        return new (await __webpack_require__.e(/* import() */ 100).then(__webpack_require__.bind(__webpack_require__, 74100))).GiteaTracker(apiUrl, token, repository);
    const { connectToGitHub, GitHubTracker } = await Promise.all(/* import() */[__webpack_require__.e(303), __webpack_require__.e(391)]).then(__webpack_require__.bind(__webpack_require__, 63391));
    return new GitHubTracker(connectToGitHub(token, apiUrl), repository, knownPublic);
}


/***/ }),

/***/ 14057:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NK: () => (/* binding */ findingText),
/* harmony export */   Wc: () => (/* binding */ bisectionText),
/* harmony export */   al: () => (/* binding */ issueTitle),
/* harmony export */   kv: () => (/* binding */ commitOfIssue),
/* harmony export */   wD: () => (/* binding */ withCause),
/* harmony export */   y6: () => (/* binding */ issueBody)
/* harmony export */ });
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71223);
/* harmony import */ var _report_hex_dump_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72895);
/* harmony import */ var _report_input_preview_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53704);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57164);
/* harmony import */ var _triage_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89939);
/* harmony import */ var _triage_known_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87648);
/* harmony import */ var _marker_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9002);







const TITLE_LIMIT = 200;
/** Leaves room for the marker to grow by a bisection's trials. */
const BODY_LIMIT = 58_000;
const DUMPED_BYTES = 512;
function issueTitle(finding) {
    const title = finding.location ? (0,_triage_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .headline */ .Pl)(finding) : `${finding.type} in ${finding.targets[0] ?? ''}`;
    // A title cannot be escaped.
    return title.replace(/[^\p{L}\p{N} _\-+.,:/()~=]/gu, '_').slice(0, TITLE_LIMIT);
}
const CAUSE = 'Introduced by';
const factLine = (name, value) => `- **${name}:** ${value}`;
/** Empty where nothing is known, and nothing more will be. */
function bisectionText({ found, unfinished }, provenance) {
    const known = found ? (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .pinpointText */ .BS)(found, provenance) : '';
    return unfinished ? `${known || 'not known yet'}; the next run goes on with the search` : known;
}
/** The body with what is now known of the cause. The facts come before any text of a target's, so the first line counts. */
function withCause(body, cause, provenance) {
    const text = cause && bisectionText(cause, provenance);
    const lines = new RegExp(`^(- \\*\\*Id:\\*\\* .*)(\\r?\\n- \\*\\*${CAUSE}:\\*\\* .*)?`, 'm');
    const fact = text ? `\n${factLine(CAUSE, text)}` : '';
    return lines.test(body) ? body.replace(lines, (_, id) => id + fact) : body;
}
/** The commit at which the bug was first seen. */
function commitOfIssue(body) {
    return /^- \*\*Commit:\*\* ([0-9a-f]{40,64})\b/m.exec(body)?.[1];
}
function facts(finding, provenance) {
    const { commit, runUrl } = provenance;
    const { id, severity, access, targets, replays, build, withoutInstrumentation } = finding;
    const rows = [
        ['Id', (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(id)],
        [CAUSE, finding.record?.cause ? bisectionText(finding.record.cause, provenance) : ''],
        ['Severity', severity + (access ? ` (${access})` : '')],
        [
            'Targets',
            targets
                .slice(0, 20)
                .map((name) => (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(name))
                .join(', '),
        ],
        ['Repeats', `${String(replays.repeated)} of ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(replays.tried, 'replay')}`],
        [
            'Without fuzzing instrumentation',
            withoutInstrumentation === undefined ? '' : withoutInstrumentation ? 'repeats' : 'does not repeat',
        ],
        ['Commit', commit ?? ''],
        ['Compiler', build.compiler && (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(build.compiler)],
        ['Flags', build.flags && (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(build.flags, 1500)],
        ['Found by', runUrl ? `[this run](${encodeURI(runUrl)})` : ''],
    ];
    return rows
        .filter(([, value]) => value)
        .map(([name = '', value = '']) => factLine(name, value))
        .join('\n');
}
/** Everything about a finding but its marker, within the limit of a body or a comment. */
function findingText(finding, provenance) {
    const { minimized, frames, allocated, freed, sites, report, reproduce } = finding;
    const marker = (0,_marker_js__WEBPACK_IMPORTED_MODULE_5__/* .writeMarker */ .en)((0,_triage_known_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(finding));
    const fits = (0,_triage_known_js__WEBPACK_IMPORTED_MODULE_4__/* .packInput */ .mO)(minimized).length <= _marker_js__WEBPACK_IMPORTED_MODULE_5__/* .LONGEST_REPRODUCER */ .tU;
    const stack = (title, of, most) => of.length > 0 ? [`### ${title}`, (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .stackList */ .xD)(of.slice(0, most), provenance)] : [];
    const preview = (0,_report_input_preview_js__WEBPACK_IMPORTED_MODULE_1__/* .previewInput */ .d)(minimized);
    const opening = [
        finding.explanation ? `**${(0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .inert */ .tJ)(finding.explanation)}**` : '',
        `Leveret found a bug: ${(0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .inert */ .tJ)(finding.message)}`,
        facts(finding, provenance),
    ].filter(Boolean);
    const reproducing = [
        '### Reproduce',
        fits
            ? `In a checkout of that commit, run ${(0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)('leveret repro --issue')} with this issue's number or address. Or paste this:`
            : `The input is too long for an issue, which therefore may have to be closed by hand. In a checkout of that commit, with ${(0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(`findings/${finding.id}/minimized`)} from the run's artifact:`,
        (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .fenced */ .OF)(reproduce ?? '', 'sh'),
        ...(preview.form === 'hex' ? [] : [`${(0,_report_input_preview_js__WEBPACK_IMPORTED_MODULE_1__/* .describePreview */ .Q)(preview)}:`, (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .fenced */ .OF)(preview.shown)]),
        preview.form === 'hex' ? `${(0,_report_input_preview_js__WEBPACK_IMPORTED_MODULE_1__/* .describePreview */ .Q)(preview)}:` : 'The same in hexadecimal:',
        (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .fenced */ .OF)((0,_report_hex_dump_js__WEBPACK_IMPORTED_MODULE_6__/* .hexDump */ .e)(minimized, DUMPED_BYTES)),
    ];
    const essentials = [...opening, ...reproducing];
    const footer = 'This issue closes by itself once the input passes on the default branch. To silence it, close it as not planned (on GitLab, label it `wontfix`).';
    const room = (parts) => BODY_LIMIT - Buffer.byteLength([marker, ...parts, footer].join('\n\n'));
    const stacks = (most) => [
        ...stack('Stack', frames, most),
        ...stack('Freed at', freed, most / 2),
        ...stack('Allocated at', allocated, most / 2),
        ...stack('The same bug also crashes at', sites, most),
    ];
    const source = (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .excerptBlocks */ .oN)(finding, provenance);
    const layouts = [12, 4, 1].map((most) => [
        ...opening,
        ...(most > 1 && source.length > 0 ? ['### Source', ...source] : []),
        ...reproducing,
        ...stacks(most),
    ]);
    const parts = layouts.find((shown) => room(shown) > 2000) ?? essentials;
    const excerpt = Buffer.from(report)
        .subarray(0, Math.max(0, Math.min(room(parts) / 2, 12_000)))
        .toString();
    return [...parts, '### Report', (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .fenced */ .OF)(excerpt.length < report.length ? `${excerpt}\n[...]` : report), footer].join('\n\n');
}
function issueBody(finding, provenance) {
    return `${(0,_marker_js__WEBPACK_IMPORTED_MODULE_5__/* .writeMarker */ .en)((0,_triage_known_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(finding))}\n${findingText(finding, provenance)}`;
}


/***/ }),

/***/ 9002:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   en: () => (/* binding */ writeMarker),
/* harmony export */   t7: () => (/* binding */ readMarker),
/* harmony export */   tU: () => (/* binding */ LONGEST_REPRODUCER),
/* harmony export */   ti: () => (/* binding */ replaceMarker)
/* harmony export */ });
/* harmony import */ var _triage_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89939);
// The hidden line by which an issue is known, and which lets its bug be replayed when everything else is lost.

const MARKER = /<!-- leveret v(\d+) id=(\w+) ([\w-]*) ?-->/;
/** Leaves room in GitHub's 65,536 characters for the same input in the command, and for the report. */
const LONGEST_REPRODUCER = 16_000;
/** For the other sites together. One whose reproducer is left out keeps its issue from closing by itself. */
const OTHER_SITES = { most: 32, reproducers: 4000 };
function writeMarker({ id, reproducer, others, ...rest }) {
    let room = OTHER_SITES.reproducers;
    const data = {
        ...rest,
        ...(reproducer !== undefined && reproducer.length <= LONGEST_REPRODUCER ? { reproducer } : {}),
        others: others
            ?.slice(0, OTHER_SITES.most)
            .map((other) => ((room -= other.reproducer?.length ?? 0) >= 0 ? other : { site: other.site })),
    };
    return `<!-- leveret v1 id=${id} ${Buffer.from(JSON.stringify(data)).toString('base64url')} -->`;
}
/** Only the first marker counts: ours leads the body, and a target's output further down may imitate one. */
function readMarker(body) {
    const [, version, id = '', data = ''] = MARKER.exec(body) ?? [];
    if (!_triage_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .FINDING_ID */ .GB.test(id))
        return undefined;
    try {
        if (version === '1')
            return _triage_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .KnownBug */ .gw.parse({ ...JSON.parse(Buffer.from(data, 'base64url').toString()), id });
    }
    catch {
        // The id alone still keeps the bug from being filed again.
    }
    return { id, targets: [] };
}
function replaceMarker(body, bug) {
    return body.replace(MARKER, writeMarker(bug));
}


/***/ }),

/***/ 45694:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cn: () => (/* binding */ NotPermitted),
/* harmony export */   d_: () => (/* binding */ LABEL),
/* harmony export */   lo: () => (/* binding */ isDismissing)
/* harmony export */ });
const LABEL = 'leveret';
/** Where a host records no reason for closing an issue, a label gives it. It may have a scope in front. */
const isDismissing = (label) => /(^|\/|::)(won'?t.?fix|not.planned|duplicate)$/i.test(label);
/** The token or the repository will not allow it, however often we ask. The message names the mend. */
class NotPermitted extends Error {
}


/***/ }),

/***/ 12132:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Eg: () => (/* binding */ stackKey),
/* harmony export */   QR: () => (/* binding */ isPanic),
/* harmony export */   _n: () => (/* binding */ allFrames),
/* harmony export */   _t: () => (/* binding */ exhausts),
/* harmony export */   hw: () => (/* binding */ roams),
/* harmony export */   sz: () => (/* binding */ Crash)
/* harmony export */ });
/* unused harmony export CrashFrame */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38816);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89939);
// One failure of one input, as plain data.


/** A frame in a file that is not under version control has its line's text, since no diff can follow that line. */
const CrashFrame = _finding_js__WEBPACK_IMPORTED_MODULE_0__/* .Frame */ .wI.extend({ text: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional() });
const Crash = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    build: _finding_js__WEBPACK_IMPORTED_MODULE_0__/* .BuildRecord */ .kQ,
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    message: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** "read" or "write". */
    access: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    size: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    signature: _finding_js__WEBPACK_IMPORTED_MODULE_0__/* .Signature */ .to,
    site: _finding_js__WEBPACK_IMPORTED_MODULE_0__/* .Site */ ._z,
    /** The id that the first release gives this crash. */
    releasedId: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** Where the bad value came from. Crashes that agree in it have one cause. */
    origin: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** The function that returned the bad value. */
    producer: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    location: CrashFrame.optional(),
    /** How far below its function's first line the location is. */
    linesIntoFunction: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    frames: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(CrashFrame),
    allocated: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(CrashFrame),
    freed: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(CrashFrame),
});
const exhausts = (type) => type === 'timeout' || type === 'out-of-memory';
/** A check that the language or a test makes has failed, which stops the program before any harm is done. */
const isPanic = (type) => type.endsWith('panic') || type === 'test-failure';
/** Whether a crash of this family is caught at an arbitrary line. */
const roams = (family) => exhausts(family) || family === 'stack-overflow';
const allFrames = ({ frames, allocated, freed }) => [...frames, ...allocated, ...freed];
const placeOf = ({ file, line }) => `${file}:${String(line)}`;
/** Equal for crashes of one kind that came the same way, however deeply they had recursed. */
function stackKey(crash) {
    const places = roams(crash.signature.family) ? [] : new Set(allFrames(crash).map(placeOf));
    return [crash.build.name, crash.type, crash.access, crash.site.id, ...places].join();
}


/***/ }),

/***/ 90900:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ Examiner)
});

// UNUSED EXPORTS: commonCalls

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./build/js/host/elf.js
var host_elf = __webpack_require__(27124);
// EXTERNAL MODULE: ./build/js/languages/all.js + 8 modules
var languages_all = __webpack_require__(93644);
// EXTERNAL MODULE: ./build/js/toolchain/companions.js
var companions = __webpack_require__(13379);
// EXTERNAL MODULE: ./build/js/toolchain/target.js + 3 modules
var toolchain_target = __webpack_require__(64897);
;// CONCATENATED MODULE: ./build/js/triage/blame.js
// Where a stack starts for a language that says itself which line is at fault, and has libraries that it fetches.

/** A helper can hand the blame to its caller, and the optimiser can lose a line that the message still has. */
function fromBlamedLine(frames, blamed) {
    const isThere = ({ file, line }) => `/${file}`.endsWith(`/${blamed?.file ?? ''}`) && (line === blamed?.line || line === 0);
    const start = frames.findIndex(isThere);
    const first = frames[start];
    return blamed && first ? [{ ...first, line: blamed.line }, ...frames.slice(start + 1)] : frames;
}
/** A fault in a library is shown at the project's call to it, unless the harness fuzzes that library itself. */
function startAtProject(stack, { blamed }) {
    const frames = fromBlamedLine(stack, blamed);
    const first = frames.findIndex(({ file }) => !(0,languages_all/* languageOf */.eX)(file).isDependency(file));
    return first > 0 && frames[first]?.file !== frames.at(-1)?.file ? frames.slice(first) : frames;
}

// EXTERNAL MODULE: ./build/js/triage/fingerprint.js
var fingerprint = __webpack_require__(67015);
;// CONCATENATED MODULE: ./build/js/triage/missing-line.js
// An access that the optimiser has moved, as out of a loop, has no line number. The code that follows it has.

const X86_64 = 62;
/** How far a stretch of code without a line is followed, and how far away a jump into it is looked for. */
const STRETCH_BYTES = 192;
const JUMP_BYTES = 1 << 16;
/** The addresses after the conditional jumps that lead to somewhere from `first` to `last`. */
function jumpsInto(elf, first, last) {
    const section = elf.sections.find(({ flags, address, size }) => flags & host_elf/* SECTION_EXECUTABLE */.Nk && first >= address && first < address + size);
    if (!section || elf.machine !== X86_64)
        return [];
    const code = elf.bytesOf(section);
    const jumps = [];
    for (let at = Math.max(0, first - section.address - JUMP_BYTES); at < first - section.address; at++) {
        const isLong = code[at] === 0x0f && (code[at + 1] ?? 0) >> 4 === 0x8 && at + 6 <= code.length;
        if (!isLong && (code[at] ?? 0) >> 4 !== 0x7)
            continue;
        const from = section.address + at + (isLong ? 6 : 2);
        const to = from + (isLong ? code.readInt32LE(at + 2) : code.readInt8(at + 1));
        if (to >= first && to <= last)
            jumps.push({ from, to });
    }
    return jumps.sort((one, other) => other.to - one.to).map(({ from }) => from);
}
/** The frame with the nearest line that follows it in its function, if it has none of its own. */
async function withLine(frame, symbolizer) {
    const elf = frame.line === 0 && frame.file && frame.function ? host_elf/* Elf */.WR.open(frame.module) : undefined;
    if (!elf)
        return frame;
    const nearest = async (from, step) => {
        for (let address = from; Math.abs(address - from) < STRETCH_BYTES; address += step) {
            const own = (await symbolizer.lookUp(frame.module, address)).find((other) => other.function === frame.function);
            if (!own)
                return undefined;
            if (own.line > 0 && own.file === frame.file)
                return { address, line: own.line };
        }
        return undefined;
    };
    // A sanitizer's report is made out of the way, at the function's end. The check that jumps there is in place.
    const before = await nearest(frame.address, -1);
    const checks = before ? jumpsInto(elf, before.address + 1, frame.address) : [];
    for (const start of [...checks.slice(0, 4), frame.address]) {
        const found = await nearest(start, 1);
        if (found)
            return { ...frame, line: found.line };
    }
    return { ...frame, line: before?.line ?? 0 };
}

// EXTERNAL MODULE: ./build/js/triage/replay.js + 3 modules
var replay = __webpack_require__(29389);
// EXTERNAL MODULE: ./build/js/triage/report.js
var report = __webpack_require__(46249);
// EXTERNAL MODULE: ./build/js/triage/severity.js
var severity = __webpack_require__(16528);
// EXTERNAL MODULE: ./build/js/triage/site.js + 1 modules
var site = __webpack_require__(24665);
// EXTERNAL MODULE: ./build/js/triage/stack.js
var triage_stack = __webpack_require__(91155);
// EXTERNAL MODULE: ./build/js/triage/symbolizer.js
var symbolizer = __webpack_require__(96495);
;// CONCATENATED MODULE: ./build/js/triage/examiner.js
// Replays an input in a fresh process, and turns what it printed into a crash with a place in the source.














const SHOWN_FRAMES = 32;
/** How far up the stack the source is read. */
const TRACED_FRAMES = 6;
/** The calls that every sample was inside: the innermost of them holds the loop. */
function commonCalls(samples) {
    const [first = [], ...others] = samples.filter((sample) => sample.length > 0).map((sample) => [...sample].reverse());
    const differs = first.findIndex((frame, depth) => others.some((other) => other[depth]?.function !== frame.function));
    return first.slice(0, differs > 0 ? differs : undefined).reverse();
}
function printFrames(frames) {
    return frames
        .map(({ module = '', address = 0, function: name = '', file, line = 0 }, index) => {
        const place = file ? `in ${name} ${file}:${String(line)}` : `0x0 (${module}+0x${address.toString(16)})`;
        return `\n    #${String(index)} ${place}`;
    })
        .join('');
}
/** For the programs of one revision. */
class Examiner {
    sources;
    symbolizer;
    files = new Map();
    constructor(sources, log) {
        this.sources = sources;
        this.symbolizer = new symbolizer/* Symbolizer */.r(log);
    }
    /** Replays the input on each build in turn, up to `tries` times over, and describes the first failure. */
    async examine(target, input, signal, builds = (0,toolchain_target/* confirmingBuilds */.wD)(target), tries = 1) {
        for (const build of Array.from({ length: tries }, () => builds).flat()) {
            const failure = await (0,replay/* replay */.e)(target, build, input, signal);
            if (failure)
                return this.understand(target, build, failure.report, failure.samples);
        }
        return undefined;
    }
    /** For a candidate that does not repeat, what the engine saw is all that there is. */
    recall(target, build, { waitStatus, frames, leaked }) {
        const signal = Object.entries(external_node_os_.constants.signals).find(([, number]) => number === (waitStatus & 0x7f))?.[0] ?? null;
        const seen = (0,report/* reportOfSilence */.VI)('', signal, waitStatus >> 8);
        const type = leaked ? 'memory-leak' : signal || !build.traits.hasSanitizer ? seen.type : 'crash';
        const message = 'seen while fuzzing, and not in a fresh process: it depends on earlier inputs, on time or on chance';
        const text = `Leveret: ${type}: ${message}`;
        return this.understand(target, build, { type, message, stacks: [{ role: 'fault', frames }], text }, []);
    }
    async functionsAt(locations) {
        const stacks = await Promise.all(locations.map((location) => (0,triage_stack/* symbolize */.vP)([location], this.symbolizer)));
        return stacks.flatMap((stack) => (0,triage_stack/* ownFrames */.LN)(stack).slice(0, 1)).map((frame) => (0,triage_stack/* publicFrame */.FC)(frame).function);
    }
    close() {
        this.symbolizer.close();
    }
    async understand(target, build, report, samples) {
        const own = async (frames) => (0,triage_stack/* ownFrames */.LN)(await (0,triage_stack/* symbolize */.vP)(frames, this.symbolizer)).map((frame) => this.complete(build, frame));
        const stack = (wanted) => report.stacks.find(({ role }) => role === wanted)?.frames ?? [];
        const [primary] = target.builds;
        const siteOf = (frame) => this.siteOf(primary, frame);
        const shown = (frames) => frames.slice(0, SHOWN_FRAMES).map((frame) => this.locate(primary, frame));
        const reported = samples.length > 0
            ? commonCalls(await Promise.all(samples.map(own)))
            : startAtProject(await own(stack('fault')), report);
        const frames = reported[0] ? reported.with(0, await withLine(reported[0], this.symbolizer)) : [];
        const fault = {
            family: (0,severity/* familyOf */.A)(report.type),
            otherFrames: await own(stack('other-access')),
            target: target.name,
            isStatic: !host_elf/* Elf */.WR.open(build.path)?.interpreter,
        };
        const { signature, culprit } = (0,fingerprint/* fingerprint */.Rj)({ ...fault, frames }, siteOf);
        // The first release knew no line but the reported one, and no source but at the recorded path.
        const released = (0,fingerprint/* fingerprint */.Rj)({ ...fault, frames: reported }, (frame) => (0,companions/* compiledSource */.v_)(primary, frame.file) ? siteOf(frame) : undefined);
        // A harness's main is the fuzzer's, and what that allocates is the input.
        const allocated = (await own(stack('allocated'))).filter((frame) => !build.traits.hasHarness || frame.function !== 'main');
        const [allocator, freed] = [(0,fingerprint/* skipAllocators */.uw)(allocated), shown(await own(stack('freed')))];
        const blamed = culprit ? [culprit, ...frames.slice(frames.indexOf(culprit) + 1 || Infinity)] : [];
        const crash = {
            build: { name: build.name, compiler: build.compiler, flags: build.flags },
            type: report.type,
            message: report.position ? `${report.type}, ${report.position}` : report.message.slice(0, 500),
            access: report.access,
            size: report.size,
            ...(0,site/* describeSite */.xd)({
                signature,
                report,
                calls: blamed.slice(0, TRACED_FRAMES).map((frame) => ({
                    frame: this.locate(primary, frame),
                    source: siteOf(frame),
                })),
                hasNamesake: culprit !== undefined && this.hasNamesake(primary, culprit),
                allocator: allocator && (0,fingerprint/* ownName */.qU)(allocator),
                freed,
                textOf: (file) => this.sources.textOfFile(file),
            }),
            releasedId: (0,fingerprint/* idOf */.TH)(released.signature),
            location: culprit && this.locate(primary, culprit),
            linesIntoFunction: culprit && culprit.line - (siteOf(culprit)?.functionLine ?? culprit.line),
            frames: shown(frames),
            allocated: shown(allocated),
            freed,
        };
        const hasStack = /^\s*#0 /m.test(report.text) || stack('fault').some(({ file }) => file);
        const text = hasStack ? report.text : report.text + printFrames(samples[0] ?? stack('fault'));
        return {
            crash,
            build,
            report,
            symbolizedReport: () => (0,triage_stack/* symbolizeText */.UW)((0,companions/* withRecordedPaths */.vo)(build, text), this.symbolizer, this.sources.tree.recordedAs),
        };
    }
    locate(build, frame) {
        const plain = (0,triage_stack/* publicFrame */.FC)(frame);
        if (plain.file !== frame.file)
            return plain;
        const origin = this.sources.originOf(build, frame.file)?.(frame.line);
        const isTracked = this.sources.fileOf(build, frame.file) !== undefined;
        const text = isTracked ? undefined : this.siteOf(build, frame)?.statement;
        return { ...plain, file: this.sources.shown(frame.file), ...origin, ...(text !== undefined && { text }) };
    }
    hasNamesake(build, frame) {
        const own = this.sources.fileOf(build, frame.file);
        const mentionsFunction = (file) => this.sources.textOfFile(file)?.split(/\W+/).includes((0,fingerprint/* ownName */.qU)(frame)) ?? false;
        return own !== undefined && this.sources.namesakesOf(own).some((file) => file !== own && mentionsFunction(file));
    }
    /** Not every compiler can be told to record the checkout's paths, and not every report names the function. */
    complete(build, frame) {
        const file = (0,companions/* withRecordedPaths */.vo)(build, frame.file);
        const around = (frame.function || !file ? undefined : this.readerOf(build, file))
            ?.functions?.()
            .findLast(({ firstLine, lastLine }) => firstLine <= frame.line && frame.line <= lastLine);
        return { ...frame, file, function: around?.name ?? frame.function };
    }
    siteOf(build, { file, line }) {
        return this.readerOf(build, file)?.siteAt(line);
    }
    readerOf(build, file) {
        const key = `${build.path} ${file}`;
        if (!this.files.has(key)) {
            const text = this.sources.textOf(build, file);
            this.files.set(key, text === undefined ? undefined : (0,languages_all/* languageOf */.eX)(file).readSource(text));
        }
        return this.files.get(key);
    }
}


/***/ }),

/***/ 89939:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  kQ: () => (/* binding */ BuildRecord),
  GB: () => (/* binding */ FINDING_ID),
  fw: () => (/* binding */ FindingRecord),
  wI: () => (/* binding */ Frame),
  gw: () => (/* binding */ KnownBug),
  to: () => (/* binding */ Signature),
  _z: () => (/* binding */ Site),
  lR: () => (/* binding */ describeLocation),
  Pl: () => (/* binding */ headline)
});

// UNUSED EXPORTS: KnownSite

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 17 modules
var schemas = __webpack_require__(38816);
// EXTERNAL MODULE: ./build/js/config/options.js
var options = __webpack_require__(34463);
;// CONCATENATED MODULE: ./build/js/triage/bisection.js
// What a search through the history has learned of a bug, as an issue's marker and a store keep it between runs.

const Commit = schemas/* string */.YjP().regex(/^[0-9a-f]{40,64}$/);
/** What one commit did with the input. */
const Trial = schemas/* object */.Ikc({
    commit: Commit,
    /** `lacks-code`: it does not build, but the code that fails is not written yet. `unclear`: it may be either way. */
    outcome: schemas/* enum */.k5n(['shows', 'passes', 'lacks-code', 'does-not-build', 'fails-otherwise', 'unclear']),
    /** How often the input was replayed, and how many of those replays showed the bug. */
    runs: schemas/* int */.Whr().min(0).max(10_000),
    shows: schemas/* int */.Whr().min(0).max(10_000),
});
/** The commit lies after the first of `range`, and no later than the second. The first is null if none is known. */
const Pinpoint = schemas/* object */.Ikc({
    commit: Commit.nullable(),
    range: schemas/* tuple */.PVZ([Commit.nullable(), Commit]),
    subject: schemas/* string */.YjP().optional(),
});
const Bisection = schemas/* object */.Ikc({
    version: schemas/* literal */.euz(1),
    found: Pinpoint.optional(),
    /** What the next run goes on from, with a hash of the inputs that were tried. Absent once the search has ended. */
    unfinished: schemas/* object */.Ikc({ inputs: schemas/* string */.YjP(), trials: schemas/* array */.YOg(Trial).max(100) }).optional(),
});
/** One of a later version, or a damaged one, costs a new search and leaves the rest of the bug's record whole. */
const StoredBisection = Bisection.optional().catch(undefined);

;// CONCATENATED MODULE: ./build/js/triage/finding.js



const Frame = schemas/* object */.Ikc({ function: schemas/* string */.YjP(), file: schemas/* string */.YjP(), line: schemas/* number */.aig() });
/** What makes two crashes one bug. docs/findings.md explains each part. */
const Signature = schemas/* object */.Ikc({
    family: schemas/* string */.YjP(),
    function: schemas/* string */.YjP(),
    file: schemas/* string */.YjP(),
    /** A hash of the conditions around the faulting statement. */
    place: schemas/* string */.YjP(),
    /** For a stack overflow: the functions that recurse. */
    cycle: schemas/* array */.YOg(schemas/* string */.YjP()).optional(),
    /** A hash that tells this place from another with the same four parts, where there is one. */
    twin: schemas/* string */.YjP().optional(),
});
const FINDING_ID = /^[0-9a-f]{12}$/;
/** A place where a bug crashes, in hashes that survive moved lines and give nothing away. */
const Site = schemas/* object */.Ikc({
    id: schemas/* string */.YjP(),
    /** The type of the crash, and whether it reads or writes. */
    kind: schemas/* string */.YjP(),
    statement: schemas/* string */.YjP().optional(),
    /** The statement and its conditions, with the names taken out. */
    shape: schemas/* string */.YjP().optional(),
    /** What was misused: the block, the variable or the pointer. */
    object: schemas/* string */.YjP().optional(),
});
const KnownSite = schemas/* object */.Ikc({
    /** The first release recorded none. */
    site: Site.optional(),
    signature: Signature.optional(),
    /** Gzipped, in base64. */
    reproducer: schemas/* string */.YjP().optional(),
    /** The minimiser has finished with the reproducer. */
    minimal: schemas/* boolean */.zMY().optional(),
});
/** A bug as an issue or a store remembers it: its first site, and any others. */
const KnownBug = KnownSite.extend({
    id: schemas/* string */.YjP().regex(FINDING_ID),
    targets: schemas/* array */.YOg(schemas/* string */.YjP()),
    sanitizer: schemas/* string */.YjP().optional(),
    others: schemas/* array */.YOg(KnownSite).optional(),
    /** Counted only where no reproducer can show that the bug has gone. */
    runsUnseen: schemas/* number */.aig().optional(),
    /** The searches for the commit that brought it, and for the one that fixed it. */
    cause: StoredBisection,
    fix: StoredBisection,
});
const BuildRecord = schemas/* object */.Ikc({ name: schemas/* string */.YjP(), compiler: schemas/* string */.YjP(), flags: schemas/* string */.YjP() });
/** The source lines around a frame. */
const Excerpt = Frame.extend({
    role: schemas/* enum */.k5n(['fault', 'freed', 'allocated']),
    firstLine: schemas/* number */.aig(),
    lines: schemas/* array */.YOg(schemas/* string */.YjP()),
});
/** The start of the minimised input, in the form that is easiest to read. */
const InputPreview = schemas/* object */.Ikc({
    bytes: schemas/* number */.aig(),
    form: schemas/* enum */.k5n(['text', 'escaped', 'hex', 'sequence']),
    shown: schemas/* string */.YjP(),
});
/** A finding as summary.json and finding.json have it. */
const FindingRecord = schemas/* object */.Ikc({
    id: schemas/* string */.YjP().regex(FINDING_ID),
    type: schemas/* string */.YjP(),
    severity: schemas/* enum */.k5n(options/* SEVERITIES */.oC),
    status: schemas/* enum */.k5n(options/* FAIL_STATUSES */.SK),
    frames: schemas/* array */.YOg(Frame),
    targets: schemas/* array */.YOg(schemas/* string */.YjP()),
    /** The frame that is to blame: the first, unless that is a helper like die(). */
    location: Frame.optional(),
    message: schemas/* string */.YjP(),
    access: schemas/* string */.YjP().optional(),
    allocated: schemas/* array */.YOg(Frame),
    freed: schemas/* array */.YOg(Frame),
    replays: schemas/* object */.Ikc({ repeated: schemas/* number */.aig(), tried: schemas/* number */.aig() }),
    signature: Signature.optional(),
    build: BuildRecord,
    /** The other places where the same bug crashes. */
    sites: schemas/* array */.YOg(Frame).default([]),
    /** Other ids under which this bug has been reported. */
    aliases: schemas/* array */.YOg(schemas/* string */.YjP()).default([]),
    /** Whether it also happens in a build that has the sanitizer and none of our instrumentation. */
    withoutInstrumentation: schemas/* boolean */.zMY().optional(),
    notes: schemas/* array */.YOg(schemas/* string */.YjP()),
    /** The reason that leveret.yml gives. */
    ignored: schemas/* string */.YjP().optional(),
    issue: schemas/* string */.YjP().optional(),
    reproduce: schemas/* string */.YjP().optional(),
    /** What went wrong, in one plain sentence. */
    explanation: schemas/* string */.YjP().optional(),
    excerpts: schemas/* array */.YOg(Excerpt).optional(),
    inputPreview: InputPreview.optional(),
    introduced: Pinpoint.optional(),
});
function describeLocation(frame) {
    return frame.line > 0 ? `${frame.file}:${String(frame.line)}` : frame.file;
}
function headline({ type, location }) {
    return location ? `${type} in ${location.function} (${location.file})` : type;
}


/***/ }),

/***/ 67015:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rj: () => (/* binding */ fingerprint),
/* harmony export */   TH: () => (/* binding */ idOf),
/* harmony export */   bd: () => (/* binding */ isSameRecursion),
/* harmony export */   qU: () => (/* binding */ ownName),
/* harmony export */   uw: () => (/* binding */ skipAllocators),
/* harmony export */   y_: () => (/* binding */ isOwnStatement)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51590);
/* harmony import */ var _languages_all_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93644);
/* harmony import */ var _crash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12132);
// Which frame is to blame, and the id that follows from it. Ids are stored in users' issues: any change here
// that gives a known bug another id needs a migration.




const ENDS_PROGRAM = /^(std::)?((abort|exit|_exit|_Exit|quick_exit|raise|terminate|__builtin_trap)\(|throw|assert\((0|false|!"))/;
const FATAL_WORD = /^(die|fatal|panic|assert|assertion|abort|fail|failed|failure|check|require|ensure|verify|expect|unreachable|bug|throw)$/;
const FILLER_WORD = /^(x|my|do|on|or|if|that|true|with|error|err|msg|message|internal|impl|handler|helper|log|now|f)$/;
const ALLOCATOR = /(^|_)x?(m|c|re|z)?alloc(ate)?(_?array|0)?$|[a-z](Malloc|Calloc|Realloc|Alloc)$|(str|mem)n?dup$/;
const SHORT_FUNCTION = 6;
const PANICKING_LINES = 4;
/** Compilers disagree about the qualifiers of an inlined function. */
const ownName = (frame) => (0,_languages_all_js__WEBPACK_IMPORTED_MODULE_2__/* .functionName */ .AQ)(frame).split(/::|\./).at(-1) ?? '';
const isEntryPoint = (frame) => /^(LLVMFuzzerTestOneInput|main)$/.test(ownName(frame));
/** Such as `die`, `fatal_error` or `png_assert`, and not `check_header`. */
function isNamedLikeHelper(frame) {
    const words = ownName(frame)
        .replace(/([a-z])([A-Z])/g, '$1_$2')
        .toLowerCase()
        .split('_')
        .filter((word) => word && !FILLER_WORD.test(word));
    const prefixed = /^(die|fatal|panic|assert)$/.test(words[1] ?? '');
    return words.length > 0 && words.slice(prefixed ? 1 : 0).every((word) => FATAL_WORD.test(word));
}
/** A function that always ends the program, or does so just when its caller's argument says to. */
function actsLikeHelper({ statement, guards, signature, earlier }, callsFatalHelper) {
    const ends = callsFatalHelper || ENDS_PROGRAM.test(statement);
    const exits = earlier.filter((text) => /return|goto/.test(text) || text.startsWith('if('));
    if (ends && guards.length === 0 && exits.length === 0)
        return 'always';
    const conditions = ends ? [...guards, ...exits] : [...guards, statement];
    const parameter = conditions.length === 1
        ? /^(?:if|assert)\(!?\(?(\w+)\)?(?:==(?:0|false))?\)(?:return)?$/.exec(conditions[0] ?? '')?.[1]
        : undefined;
    return parameter &&
        earlier.length <= SHORT_FUNCTION &&
        new RegExp(`\\b(int|bool|_Bool)\\s+${parameter}\\s*[,)]`).test(signature)
        ? 'on-request'
        : undefined;
}
function skipHelpers(frames, family, siteOf) {
    let fatal = false;
    return frames.find((frame) => {
        const site = family === 'abort' ? siteOf(frame) : undefined;
        const role = site && actsLikeHelper(site, fatal);
        fatal = role === 'always';
        // Where the source is there, a helper's name counts only for a function too short to hold a bug of its own.
        const named = isNamedLikeHelper(frame) && (!site || site.guards.length + site.earlier.length <= SHORT_FUNCTION);
        return isEntryPoint(frame) || !(role ?? named);
    });
}
/** Such as `fail(message)` or `must(err)`: it panics always, or just when its argument says to. */
function onlyPanics(frame, site) {
    const isNamedSo = isNamedLikeHelper(frame) || /^must$/i.test(ownName(frame));
    const obeys = site?.guards.every((guard) => /^if\(!?\w+(!=nil)?\)$/.test(guard));
    return isNamedSo && obeys === true && (site?.functionLines ?? Infinity) <= PANICKING_LINES;
}
/** The functions that recurse, the most frequent first. */
function findCycle(frames) {
    const counts = new Map();
    for (const frame of frames)
        counts.set(ownName(frame), (counts.get(ownName(frame)) ?? 0) + 1);
    const most = Math.max(...counts.values());
    // The stack is cut off at an arbitrary point of the cycle.
    const rank = (name) => ((counts.get(name) ?? 0) >= most - 1 ? 0 : 1);
    return [...counts.keys()]
        .filter((name) => (counts.get(name) ?? 0) >= 3)
        .sort((one, other) => rank(one) - rank(other) || (one < other ? -1 : 1));
}
const skipAllocators = (frames) => frames.find((frame) => !ALLOCATOR.test(ownName(frame)));
function chooseCulprit(frames, family, siteOf) {
    switch (family) {
        case 'panic':
            return frames.find((frame) => !onlyPanics(frame, siteOf(frame)));
        case 'abort':
        case 'null-dereference':
            return skipHelpers(frames, family, siteOf);
        case 'memory-leak':
        case 'out-of-memory':
            return skipAllocators(frames);
        case 'timeout':
            return frames.find((frame) => siteOf(frame)?.guards.some((guard) => /^(for|while|do)\b/.test(guard)));
        case 'stack-overflow': {
            const [hub] = findCycle(frames);
            return frames.findLast((frame) => ownName(frame) === hub);
        }
        default:
            return undefined;
    }
}
/** One missing check shows at every access after it, but each assertion and each allocation is its own bug. */
const isOwnStatement = (family) => family === 'abort' || family === 'memory-leak' || (0,_crash_js__WEBPACK_IMPORTED_MODULE_3__/* .isPanic */ .QR)(family);
function fingerprint({ family, frames, otherFrames, target, isStatic }, siteOf) {
    // Either side of a race may come first.
    const sides = [frames[0], otherFrames[0]]
        .flatMap((frame) => frame ?? [])
        .sort((one, other) => ownName(one) < ownName(other) ? -1 : ownName(one) > ownName(other) ? 1 : one.line - other.line);
    const culprit = chooseCulprit(frames, family, siteOf) ?? sides[0];
    if (!culprit)
        return { signature: { family, function: '', file: target, place: '' }, culprit };
    if (!culprit.function) {
        // Without symbols, addresses within the module are all that there is.
        const depth = (family === 'abort' ? 2 : 1) + (isStatic ? (family === 'abort' ? 4 : 1) : 0);
        const addresses = (0,_crash_js__WEBPACK_IMPORTED_MODULE_3__/* .roams */ .hw)(family) ? [] : frames.slice(0, depth).map(({ address }) => address.toString(16));
        return { signature: { family, function: '', file: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(culprit.module), place: addresses.join(',') }, culprit };
    }
    const site = (0,_crash_js__WEBPACK_IMPORTED_MODULE_3__/* .roams */ .hw)(family) ? undefined : siteOf(culprit);
    const parts = [...(site?.guards ?? []), ...(site && isOwnStatement(family) ? [site.statement] : [])];
    const signature = {
        family,
        function: ownName(culprit),
        file: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(culprit.file || culprit.module),
        place: parts.length > 0 ? (0,_host_files_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .br)(...parts).slice(0, 12) : '',
    };
    return {
        signature: family === 'stack-overflow' ? { ...signature, cycle: findCycle(frames).slice(0, 16) } : signature,
        culprit,
    };
}
/** A signature without a twin has the id that it has always had. */
function idOf({ family, function: name, file, place, twin }) {
    const parts = [family, name, file, place];
    return (twin ? (0,_host_files_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .br)('leveret-finding-2', ...parts, twin) : (0,_host_files_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .br)('leveret-finding-1', ...parts)).slice(0, 12);
}
/** Recursion without a limit is one bug whichever way round the cycle an input goes. */
function isSameRecursion(one, other) {
    return one.file === other.file && (one.cycle?.some((name) => other.cycle?.includes(name)) ?? false);
}


/***/ }),

/***/ 87648:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BA: () => (/* binding */ matchKnown),
/* harmony export */   DA: () => (/* binding */ withoutDetails),
/* harmony export */   Wu: () => (/* binding */ isSiteFixed),
/* harmony export */   Yc: () => (/* binding */ sitesOf),
/* harmony export */   fI: () => (/* binding */ reproducerOf),
/* harmony export */   kY: () => (/* binding */ remember),
/* harmony export */   mO: () => (/* binding */ packInput),
/* harmony export */   nX: () => (/* binding */ unsettledSites),
/* harmony export */   zZ: () => (/* binding */ isFixed)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var _engine_types_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59856);
/* harmony import */ var _crash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12132);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67015);
/* harmony import */ var _site_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24665);
// What earlier runs recorded of a bug, and how today's failures are matched with those records.





/** Gzipped, since the long inputs that survive minimising are repetitive. */
function packInput(input) {
    return (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gzipSync)(input, { level: 9 }).toString('base64');
}
function remember({ id, signature, targets, build, minimized, record }) {
    return { id, signature, targets, sanitizer: build.name, reproducer: packInput(minimized), ...record };
}
/** For a store that strangers can read: hashes, and nothing that says where the bug is or shows it. */
function withoutDetails({ id, targets, site, others }) {
    return { id, targets, site, others: others?.map((other) => ({ site: other.site })) };
}
function reproducerOf({ reproducer }) {
    try {
        return reproducer === undefined
            ? undefined
            : (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gunzipSync)(Buffer.from(reproducer, 'base64'), { maxOutputLength: _engine_types_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_INPUT_BYTES */ .su });
    }
    catch {
        return undefined;
    }
}
function sitesOf({ site, signature, reproducer, minimal, others = [] }) {
    return [{ site, signature, reproducer, minimal }, ...others];
}
function isAt({ site, signature }, crash) {
    if (!site)
        return false;
    return (0,_site_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameSite */ .eI)(site, crash.site) || (signature !== undefined && (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameRecursion */ .bd)(signature, crash.signature));
}
/** Whether the first release, which recorded no sites, would have taken the crash for this bug. */
function hasReleasedId({ id, site, signature }, crash) {
    if (site)
        return false;
    if (!signature)
        return id === crash.releasedId;
    return [id, (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__/* .idOf */ .TH)(signature)].includes(crash.releasedId) || (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameRecursion */ .bd)(signature, crash.signature);
}
function keepsMostParts(before, after) {
    const kept = [before.function === after.function, before.file === after.file, before.place === after.place];
    return kept.filter(Boolean).length >= 2 || (before.place !== '' && before.place === after.place);
}
/** For the crash of a site's own reproducer: whether a rename, a move or an edit explains what differs. */
function descendsFrom({ site, signature }, crash) {
    // Where a runaway input is caught varies, and by which limit.
    if ((0,_crash_js__WEBPACK_IMPORTED_MODULE_1__/* .exhausts */ ._t)(signature?.family ?? '') && (0,_crash_js__WEBPACK_IMPORTED_MODULE_1__/* .exhausts */ ._t)(crash.type))
        return true;
    if (signature?.family !== crash.signature.family)
        return false;
    if (!site?.statement || !crash.site.statement)
        return keepsMostParts(signature, crash.signature);
    return site.kind === crash.site.kind && (site.statement === crash.site.statement || site.shape === crash.site.shape);
}
/** The known bugs that a crash is, by the best evidence that any of them has. */
function matchKnown(crash, known, rechecks) {
    const replayed = (bug) => rechecks.flatMap((recheck) => recheck.bug === bug.id && recheck.crash ? [{ site: sitesOf(bug)[recheck.site] ?? {}, shows: recheck.crash }] : []);
    const replayedHere = (bug) => replayed(bug).filter(({ shows }) => (0,_site_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtSameSite */ .nB)(shows, crash));
    const tests = [
        (bug) => sitesOf(bug).some((site) => isAt(site, crash)) ||
            replayedHere(bug).some(({ shows }) => hasReleasedId(bug, shows)),
        (bug) => replayedHere(bug).some(({ site, shows }) => descendsFrom(site, shows)),
        // Its reproducer, where that still fails, has shown which of the bugs under its id it is.
        (bug) => hasReleasedId(bug, crash) && !replayed(bug).some(({ shows }) => hasReleasedId(bug, shows)),
    ];
    const best = tests.findIndex((test) => known.some(test));
    return { ids: known.filter((bug) => tests[best]?.(bug)).map(({ id }) => id), certain: best < tests.length - 1 };
}
/** Whether one site's reproducer passed on every target that had the bug. */
function isSiteFixed(bug, site, rechecks) {
    const own = rechecks.filter((recheck) => recheck.bug === bug.id && recheck.site === site);
    const passesOn = (name) => own.some(({ target, crash, conclusive }) => target === name && conclusive && !crash);
    return bug.targets.length > 0 && bug.targets.every(passesOn);
}
function isFixed(bug, rechecks) {
    return sitesOf(bug).every((_, site) => isSiteFixed(bug, site, rechecks));
}
/** The sites of a bug that this run neither saw nor proved to be fixed. They stay on its record. */
function unsettledSites(bug, seen, rechecks) {
    const wasSeen = (site, index) => seen.some((crash) => isAt(site, crash) ||
        rechecks.some((recheck) => recheck.bug === bug.id && recheck.site === index && recheck.crash && (0,_site_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtSameSite */ .nB)(recheck.crash, crash)));
    return sitesOf(bug).filter((site, index) => site.site && !wasSeen(site, index) && !isSiteFixed(bug, index, rechecks));
}


/***/ }),

/***/ 95419:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ minimizeCrash)
/* harmony export */ });
/* harmony import */ var _engine_addon_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44816);
/* harmony import */ var _toolchain_launch_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66535);
/* harmony import */ var _sequence_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17514);
/* harmony import */ var _site_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24665);




/** A candidate that runs this long is taken to hang. The result is checked under the real timeout. */
const HANG_GUESS_MS = 40;
const SITES_PER_ROUND = 6;
/**
 * Shrinks a failing input while it stays the same bug. The engine compares crash sites, which is quick and a
 * little too strict or too lax; each result and each doubtful site is settled by a replay.
 */
async function minimizeCrash(input, { examiner, target, original: { crash, build }, limitMs, signal, accepts }) {
    // It was shortened when it was found.
    if ((0,_sequence_js__WEBPACK_IMPORTED_MODULE_2__/* .isSequence */ .wZ)(input))
        return { input, finished: true };
    const { type } = crash;
    const [hangs, leaks] = [type === 'timeout', type === 'memory-leak'];
    const program = (0,_toolchain_launch_js__WEBPACK_IMPORTED_MODULE_1__/* .toProgram */ .uY)(target, build, leaks ? 'leak-check' : 'fuzz');
    const goal = {
        sites: [],
        keepEdges: false,
        deleteOnly: false,
        checkLeaks: leaks,
        timeoutMs: hangs ? HANG_GUESS_MS : Infinity,
    };
    const endsAt = performance.now() + limitMs;
    const tried = new Set();
    const stillFails = async (candidate) => {
        const seen = await examiner.examine(target, candidate, signal, [build]);
        return seen !== undefined && (0,_site_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameCrash */ .uT)(seen.crash, crash) && ((await accepts?.(candidate)) ?? true);
    };
    const shrink = async (from) => (await (0,_engine_addon_js__WEBPACK_IMPORTED_MODULE_0__/* .useTools */ .DK)(program, endsAt - performance.now(), signal, (tools) => tools.shrink([from], goal)))[0];
    let best = input;
    try {
        for (let improved = true; improved && performance.now() < endsAt;) {
            improved = false;
            const shrunk = await shrink(best);
            if (!shrunk || shrunk.status === 'ok')
                break;
            if (!shrunk.input.equals(best) && !(await stillFails(shrunk.input))) {
                improved = !goal.keepEdges;
                goal.keepEdges = true;
                continue;
            }
            best = shrunk.input;
            goal.sites.push(shrunk.site);
            const doubtful = shrunk.others
                .filter(({ site, input: other }) => other.length < best.length && !tried.has(site))
                .sort((one, other) => one.input.length - other.input.length);
            for (const { site, input: other } of hangs ? [] : doubtful.slice(0, SITES_PER_ROUND)) {
                tried.add(site);
                if (!(improved = await stillFails(other)))
                    continue;
                best = other;
                break;
            }
        }
    }
    catch (error) {
        // Out of time: the best that was verified stands.
        if (!signal.aborted)
            throw error;
    }
    return { input: best, finished: !signal.aborted && performance.now() < endsAt };
}


/***/ }),

/***/ 29389:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ replay)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/machine.js
var machine = __webpack_require__(86624);
// EXTERNAL MODULE: ./build/js/host/subprocess.js
var subprocess = __webpack_require__(91734);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
// EXTERNAL MODULE: ./build/js/toolchain/launch.js
var launch = __webpack_require__(66535);
// EXTERNAL MODULE: ./build/js/toolchain/qemu.js
var qemu = __webpack_require__(50948);
// EXTERNAL MODULE: ./build/js/toolchain/sharing.js
var sharing = __webpack_require__(67330);
// EXTERNAL MODULE: ./build/js/languages/all.js + 8 modules
var languages_all = __webpack_require__(93644);
// EXTERNAL MODULE: ./build/js/toolchain/sanitizer-options.js
var sanitizer_options = __webpack_require__(35458);
// EXTERNAL MODULE: ./build/js/triage/report.js
var triage_report = __webpack_require__(46249);
;// CONCATENATED MODULE: ./build/js/triage/ending.js
// What the way in which a replay ended says: whether it failed, and which text is its report.



/** A sanitizer writes to both places. What came before it on standard error may say why the program aborted. */
function withLeadUp(printed, reported) {
    const repeatedAt = printed.lastIndexOf(reported.slice(0, 200));
    return `${repeatedAt < 0 ? printed : printed.slice(0, repeatedAt)}\n${reported}`;
}
function readSignsOfFailure({ status, signal, printed, reported, flagged, hasHarness }) {
    // A program with its own main may exit as it likes.
    const died = flagged || signal !== null || (status !== 0 && hasHarness);
    const bySanitizer = status === sanitizer_options/* SANITIZER_STATUS */.Dm;
    if (!died && !bySanitizer)
        return undefined;
    if (reported && (0,triage_report/* parseReport */.MM)(reported))
        return (0,triage_report/* parseReport */.MM)(withLeadUp(printed, reported));
    // Sanitizers from before 2020 do not pass their text on.
    const trusted = reported === undefined || bySanitizer;
    return (trusted ? (0,triage_report/* parseReport */.MM)(printed) : undefined) ?? (died ? (0,triage_report/* reportOfSilence */.VI)(printed, signal, status) : undefined);
}
/** A language's own failure ends in an abort or an exit, which says nothing by itself. */
function readEnding(ending) {
    const report = readSignsOfFailure(ending);
    if (!report || (report.type !== 'abort' && report.stacks.length > 0))
        return report;
    const { printed, reported = '' } = ending;
    const [explanation] = languages_all/* LANGUAGES */.Yj.flatMap((language) => language.explain?.({ printed, reported }) ?? []);
    if (!explanation)
        return report;
    const { type, message, blamed, frames, text } = explanation;
    const stack = report.text.match(/^ +#\d+ .*/gm) ?? [];
    return frames
        ? { type, message, blamed, text, stacks: [{ role: 'fault', frames }] }
        : { type, message, blamed, text: [text, ...stack].join('\n'), stacks: report.stacks };
}

;// CONCATENATED MODULE: ./build/js/triage/report-file.js
// The file that a replay's runtime maps: `struct leveret_replay` in native/runtime/runtime.h. Sanitizers and the
// runtime report there, whatever the target does to its standard error, and nothing that the target prints gets in.


const HEADER_BYTES = 32;
const TEXT_BYTES = host_text/* MIB */.D6;
class ReportFile {
    path;
    descriptor;
    constructor(path, limits) {
        this.path = path;
        const header = Buffer.alloc(HEADER_BYTES);
        header.writeBigUInt64LE(BigInt(limits.allocationBytes), 0);
        header.writeBigUInt64LE(BigInt(limits.memoryBytes), 8);
        this.descriptor = (0,external_node_fs_.openSync)(path, 'w+');
        (0,external_node_fs_.writeSync)(this.descriptor, header);
        (0,external_node_fs_.ftruncateSync)(this.descriptor, HEADER_BYTES + TEXT_BYTES);
    }
    progress() {
        const header = this.read(0, HEADER_BYTES);
        return {
            process: header.readInt32LE(16),
            failedProcess: header.readInt32LE(20),
            inputsBegun: header.readUInt32LE(24),
        };
    }
    text() {
        return this.read(HEADER_BYTES, Math.min(this.read(0, HEADER_BYTES).readUInt32LE(28), TEXT_BYTES)).toString();
    }
    remove() {
        (0,external_node_fs_.closeSync)(this.descriptor);
        (0,external_node_fs_.rmSync)(this.path, { force: true });
    }
    read(offset, size) {
        const bytes = Buffer.alloc(size);
        (0,external_node_fs_.readSync)(this.descriptor, bytes, 0, size, offset);
        return bytes;
    }
}

// EXTERNAL MODULE: ./build/js/triage/sequence.js
var sequence = __webpack_require__(17514);
;// CONCATENATED MODULE: ./build/js/triage/watchdog.js
// Decides, from looks at a replay's process, when it has hung or taken too much memory.



const LOOK_INTERVAL_MS = 10;
const START_TIMEOUT_MS = 60_000;
/** A process is growing when it has gained this much, this lately. */
const GROWTH = { bytes: 4 * host_text/* MIB */.D6, withinMs: 500 };
const GRACE_MS = 2000;
/** Those of /proc/PID/stat that follow the name. */
function statusFields(pid) {
    return (0,machine/* readSetting */.LA)(`/proc/${String(pid)}/stat`)
        .replace(/.*\) /s, '')
        .split(' ');
}
function isInSession(pid, session) {
    return Number(statusFields(pid)[3]) === session;
}
function usage(pid) {
    const fields = statusFields(pid);
    const resident = /^VmRSS:\s*(\d+)/m.exec((0,machine/* readSetting */.LA)(`/proc/${String(pid)}/status`))?.[1];
    return {
        processorMs: (Number(fields[11]) + Number(fields[12])) * 10,
        runnable: fields[0] === 'R',
        residentBytes: Number(resident) * host_text/* KIB */.nH,
    };
}
class Watchdog {
    progress;
    limits;
    ended;
    grown;
    constructor(progress, limits, ended) {
        this.progress = progress;
        this.limits = limits;
        this.ended = ended;
    }
    /** Resolves when the process ends or overruns. One that only waits its turn on a busy machine has not hung. */
    async watch() {
        const { timeoutMs } = this.limits;
        const launchedAt = performance.now();
        let origin;
        for (let seen = await this.nextLook(); seen; seen = await this.nextLook()) {
            const { inputsBegun } = this.progress();
            if (inputsBegun === 0 && performance.now() - launchedAt < START_TIMEOUT_MS)
                continue;
            // Each input of a sequence has the whole timeout.
            if (origin?.inputsBegun !== inputsBegun)
                origin = { time: performance.now(), processorMs: seen.processorMs, inputsBegun };
            if (this.weigh(seen))
                return 'out-of-memory';
            const waited = performance.now() - origin.time;
            const spent = !seen.runnable || seen.processorMs - origin.processorMs >= timeoutMs || waited >= 5 * timeoutMs;
            if (waited >= timeoutMs && spent)
                return 'timeout';
        }
        return undefined;
    }
    /**
     * Where fresh pages come slowly, as in some virtual machines, a memory blow-up meets a short timeout first.
     * Waiting a little while it grows gives it the type, and so the id, that it has elsewhere.
     */
    async growsPastLimit() {
        const endsAt = performance.now() + GRACE_MS;
        while (this.grown && performance.now() < Math.min(endsAt, this.grown.time + GROWTH.withinMs)) {
            const seen = await this.nextLook();
            if (!seen)
                return false;
            if (this.weigh(seen))
                return true;
        }
        return false;
    }
    /** Undefined when the process ends first. */
    async nextLook() {
        return (await Promise.race([this.ended.then(() => false), (0,promises_.setTimeout)(LOOK_INTERVAL_MS, true)]))
            ? usage(this.progress().process)
            : undefined;
    }
    /** Notes any growth. True when the process is past the memory limit. */
    weigh({ residentBytes }) {
        if (this.limits.memoryBytes === 0)
            return false;
        this.grown ??= { bytes: residentBytes, time: -Infinity };
        if (residentBytes - this.grown.bytes >= GROWTH.bytes)
            this.grown = { bytes: residentBytes, time: performance.now() };
        return residentBytes > this.limits.memoryBytes;
    }
}

;// CONCATENATED MODULE: ./build/js/triage/replay.js
// Runs one input in a fresh process, with full sanitizer options, and says what went wrong.

















const REPORT_BYTES = host_text/* MIB */.D6;
const SAMPLES = 12;
/** Under high address randomisation an old sanitizer dies at start-up now and then. That is no finding. */
const START_ATTEMPTS = 10;
/** The runtime weighs a sequence between its inputs, and can say what holds the memory. It must get there first. */
const SEQUENCE_HEADROOM = 1.5;
async function commandFor(target, build, { input, report }) {
    const { engine, hasHarness } = build.traits;
    const onStdin = !target.args.join().includes('@@');
    const command = (0,launch/* launchCommand */.PI)(target, build).map((word) => word.replace('@@', () => input));
    // AFL++'s driver reads standard input only under a fuzzer.
    if (engine === 'afl' && hasHarness && onStdin)
        command.push(input);
    const library = target.reportingLibrary;
    const variables = [
        // All that the runtime of Leveret's first release looks for.
        `LEVERET_REPLAY=${String(target.allocationBytes)}`,
        `LEVERET_REPORT_FILE=${report.path}`,
        `LEVERET_INPUT_FILE=${input}`,
        ...(onStdin ? ['LEVERET_INPUT_ON_STDIN=1'] : []),
        ...(library ? [`LD_PRELOAD=${library}`] : []),
    ];
    // The last step sets the variables, so that the steps before it do not act on them.
    const launcher = [
        '/bin/sh',
        '-c',
        `${variables.map((_, index) => `export "$${String(index + 1)}";`).join(' ')} shift ${String(variables.length)}; exec "$@"`,
        'sh',
    ];
    return [...(await (0,machine/* withFixedAddresses */.Nx)()), ...(await (0,machine/* withoutCoreDumps */.d7)()), ...launcher, ...variables, ...command];
}
async function sampleStacks(pid) {
    for (let sample = 0; sample < SAMPLES && pid > 0; sample++) {
        try {
            process.kill(pid, 'SIGXCPU');
        }
        catch {
            return;
        }
        // Uneven, so that the samples do not fall in step with a loop.
        await (0,promises_.setTimeout)(3 + (sample % 4));
    }
}
async function runOnce(target, build, files, signal) {
    const [program = '', ...args] = await commandFor(target, build, files);
    const stdin = (0,external_node_fs_.openSync)(target.args.join().includes('@@') ? '/dev/null' : files.input, 'r');
    const child = (0,external_node_child_process_.spawn)(program, args, {
        cwd: target.cwd,
        env: (0,launch/* launchEnvironment */.vU)(target, build, files.isSequence ? 'sequence' : 'replay'),
        detached: true,
        stdio: [stdin, 'ignore', 'pipe'],
    });
    (0,external_node_fs_.closeSync)(stdin);
    const output = new subprocess/* Excerpt */.Ie(REPORT_BYTES);
    child.stderr?.on('data', (chunk) => {
        output.add(chunk);
    });
    const progress = () => {
        const told = files.report.progress();
        const announces = build.traits.hasReportFile && !target.emulation;
        // The target can write to the file too, and must not get us to signal a stranger.
        const pid = build.traits.script && isInSession(told.process, child.pid) ? told.process : (child.pid ?? 0);
        return { ...told, process: pid, inputsBegun: announces ? told.inputsBegun : 1 };
    };
    const ended = (0,subprocess/* ending */.K1)(child, signal);
    const memoryBytes = target.memoryBytes * (files.isSequence ? SEQUENCE_HEADROOM : 1);
    const watchdog = new Watchdog(progress, { timeoutMs: target.timeoutMs, memoryBytes }, ended);
    let overrun = await watchdog.watch();
    if (overrun) {
        if (!target.emulation)
            await sampleStacks(progress().process);
        if (overrun === 'timeout' && (await watchdog.growsPastLimit()))
            overrun = 'out-of-memory';
        (0,subprocess/* killGroup */.i0)(child);
    }
    const error = await ended;
    if (error)
        throw new errors/* LeveretError */.o9(`Cannot run ${build.path}: ${error.message}`);
    const told = files.report.progress();
    return {
        printed: output.bytes().toString(),
        reported: told.process === 0 ? undefined : files.report.text(),
        progress: { ...told, inputsBegun: progress().inputsBegun },
        overrun,
        child,
    };
}
function interpret(run, target, build) {
    const { printed, reported, progress, overrun, child } = run;
    const { inputsBegun, failedProcess } = progress;
    // A process that the program forked counts only if the program then gives up.
    const flagged = failedProcess !== 0 && (failedProcess === progress.process || child.exitCode !== 0);
    const how = { status: child.exitCode, signal: child.signalCode, hasHarness: build.traits.hasHarness };
    const report = readEnding({ ...how, printed, reported, flagged });
    if (overrun && (!report?.stacks.length || child.signalCode === 'SIGKILL')) {
        const message = overrun === 'timeout'
            ? `the input took more than ${String(target.timeoutMs / 1000)} s`
            : `the target used more than ${(0,host_text/* formatBytes */.z3)(target.memoryBytes)}`;
        return {
            report: { type: overrun, message, stacks: [], text: `ERROR: Leveret: ${overrun}: ${message}` },
            samples: (0,triage_report/* parseSamples */.rI)(reported ?? printed),
            inputsBegun,
        };
    }
    return report && { report, samples: [], inputsBegun };
}
/** Undefined when the input passes. Rejects with the signal's reason when that cuts the replay short. */
async function replay(target, build, input, signal) {
    const file = (0,external_node_path_.join)(target.scratch, `replay-${(0,files/* uniqueSuffix */.v_)()}`);
    for (let attempt = 1;; attempt++) {
        signal.throwIfAborted();
        const files = { input: file, isSequence: (0,sequence/* isSequence */.wZ)(input), report: new ReportFile(`${file}.report`, target) };
        try {
            (0,external_node_fs_.writeFileSync)(file, input);
            const run = await (0,sharing/* inTurn */.lo)(target, signal, () => runOnce(target, build, files, signal));
            if (!run.overrun)
                signal.throwIfAborted();
            if (run.progress.inputsBegun > 0) {
                const failure = interpret(run, target, build);
                const frames = failure && target.emulation ? (0,qemu/* readEmulatedStack */.Q2)(`${file}.stack`, build.path, target.emulation) : [];
                if (frames.length > 0)
                    failure?.report.stacks.unshift({ role: 'fault', frames });
                return failure;
            }
            if (attempt === START_ATTEMPTS || run.child.signalCode !== 'SIGSEGV') {
                throw new errors/* LeveretError */.o9(`${target.name} failed at start-up, before its input. Run it by hand, and see "leveret doctor".`, run.printed);
            }
        }
        finally {
            files.report.remove();
            for (const path of [file, `${file}.stack`])
                (0,external_node_fs_.rmSync)(path, { force: true });
        }
    }
}


/***/ }),

/***/ 46249:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MM: () => (/* binding */ parseReport),
/* harmony export */   VI: () => (/* binding */ reportOfSilence),
/* harmony export */   fH: () => (/* binding */ parseFrame),
/* harmony export */   rI: () => (/* binding */ parseSamples)
/* harmony export */ });
/* harmony import */ var _languages_all_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93644);

const HEADLINE = /(?:==\d+== ?(?:ERROR|WARNING)|WARNING): (\w+Sanitizer|Leveret): (.*)|(?:^|: )(runtime error): (.*)/;
const LONGEST_LINE = 4096;
const LINES_BEFORE = 8;
const SANITIZER_TYPES = [
    [/^attempting double-free/, 'double-free'],
    [/^attempting free on/, 'invalid-free'],
    [/^detected memory leaks/, 'memory-leak'],
    [
        /^(requested allocation size|allocator is out of memory|out of memory|out-of-memory|hard rss limit|calloc parameters overflow)/,
        'out-of-memory',
    ],
    [/^data race/, 'data-race'],
    [/^lock-order-inversion/, 'lock-order-inversion'],
    [/^SEGV/, 'segv'],
    [/^BUS/, 'bus-error'],
    [/^FPE/, 'floating-point-exception'],
    [/^ILL/, 'illegal-instruction'],
    [/^TRAP/, 'trap'],
    [/^ABRT/, 'abort'],
];
const UNDEFINED_TYPES = [
    [/^(signed integer overflow|negation of|division of .* cannot be represented)/, 'signed-integer-overflow'],
    [/^unsigned integer overflow/, 'unsigned-integer-overflow'],
    [/^division by zero/, 'division-by-zero'],
    [/^(shift exponent|left shift)/, 'undefined-shift'],
    [/^index .* out of bounds/, 'index-out-of-bounds'],
    [/insufficient space/, 'object-size'],
    [/^null pointer (passed|returned)/, 'null-argument'],
    [/^(pointer index expression|applying .* offset|(addition|subtraction) of unsigned offset)/, 'pointer-overflow'],
    [/null pointer/, 'null-dereference'],
    [/misaligned address/, 'misaligned-access'],
    [/not a valid value for type/, 'invalid-value'],
    [/outside the range of representable/, 'float-cast-overflow'],
    [/does not point to an object/, 'bad-cast'],
    [/incorrect function type/, 'wrong-function-type'],
    [/variable length array/, 'bad-vla-bound'],
    [/^execution reached/, 'unreachable'],
];
/** What libc and the C++ library say just before they abort. */
const ABORT_CAUSES = [
    [/Assertion [`'].*' failed|Assertion failed: .*/, 'assertion-failure'],
    [/terminate called.*|terminating (?:with|due to) uncaught exception.*/, 'uncaught-exception'],
    [/\*\*\* stack smashing detected.*/, 'stack-buffer-overflow'],
    [/\*\*\* buffer overflow detected.*/, 'buffer-overflow'],
    [/free\(\): double free.*/, 'double-free'],
    [
        /(?:(?:malloc|free|realloc|munmap_chunk)\(\): |double free or corruption|corrupted (?:size|double)).*/,
        'heap-corruption',
    ],
];
const SIGNAL_TYPES = {
    SIGSEGV: 'segv',
    SIGBUS: 'bus-error',
    SIGFPE: 'floating-point-exception',
    SIGILL: 'illegal-instruction',
    SIGTRAP: 'trap',
    SIGABRT: 'abort',
};
function lookUp(table, text) {
    return table.find(([pattern]) => pattern.test(text))?.[1];
}
function parseFrame(line) {
    const body = /^\s*#\d+ +(\S.*)$/.exec(line)?.[1]?.replace(/ \(BuildId: \w+\)$/, '');
    if (!body)
        return undefined;
    const [, module, offset] = /(?:^|\s)\((\/.*|[^\s(]+)\+0x([0-9a-f]+)\)$/.exec(body) ?? [];
    if (module && offset)
        return { module, address: parseInt(offset, 16) };
    const [, name, file, number] = /^(?:0x[0-9a-f]+ +in )?(.+) (\S+?):(\d+)(?::\d+)?$/.exec(body) ?? [];
    if (name && file)
        return { function: name, file, line: Number(number) };
    return /^0x[0-9a-f]+|^<null>/.test(body) ? {} : undefined;
}
function roleOf(heading) {
    if (/freed by|was created by a heap deallocation/.test(heading))
        return 'freed';
    if (/allocated by|Uninitialized value was created/.test(heading))
        return 'allocated';
    return /^\s*Previous (atomic )?(read|write)/i.test(heading) ? 'other-access' : 'other';
}
function parseStacks(lines) {
    const stacks = [];
    for (const [index, line] of lines.entries()) {
        const frame = parseFrame(line);
        if (!frame)
            continue;
        if (/^\s*#0 /.test(line) || stacks.length === 0)
            stacks.push({ role: stacks.length === 0 ? 'fault' : roleOf(lines[index - 1] ?? ''), frames: [] });
        stacks.at(-1)?.frames.push(frame);
    }
    return stacks;
}
function explainAbort(before) {
    const last = before
        .filter((line) => line.trim() && !/DEADLYSIGNAL|^=+$/.test(line))
        .slice(-3)
        .join('\n');
    for (const [pattern, type] of ABORT_CAUSES) {
        const said = pattern.exec(last)?.[0];
        const what = /what\(\): +(.*)/.exec(last)?.[1];
        if (said)
            return { type: /bad_alloc/.test(said) ? 'out-of-memory' : type, message: what ? `${said}: ${what}` : said };
    }
    return { type: 'abort', message: 'the program called abort()' };
}
function describeAccess(text) {
    const [, sized, size] = /^\s*(read|write) of size (\d+)/im.exec(text) ?? [];
    const [, distance, side = '', region] = /is located (\d+) bytes (to the right of|to the left of|after|before|inside of) (\d+)-byte region/.exec(text) ?? [];
    const sides = {
        'to the right of': 'after',
        'to the left of': 'before',
        'inside of': 'inside',
    };
    return {
        access: (sized ?? /caused by a (READ|WRITE) memory access/.exec(text)?.[1])?.toLowerCase() ??
            (text.includes('runtime error: store to') ? 'write' : undefined),
        size: size ? Number(size) : undefined,
        address: /on (?:unknown )?address (0x[0-9a-f]+)/.exec(text)?.[1],
        position: distance && `${distance} bytes ${sides[side] ?? side} a ${region ?? ''}-byte region`,
    };
}
/**
 * A sanitizer that looks up names gives a line to each function that is inlined at an address, and so does triage.
 * Only the first of them is kept. Recursion repeats an address too, but with the same name.
 */
function withoutInlinedFrames(lines) {
    let first;
    return lines.filter((line) => {
        const [, number, address, name = ''] = /^\s*#(\d+) (0x[0-9a-f]+) in (.*\+0x[0-9a-f]+\))$/.exec(line) ?? [];
        if (address === undefined)
            first = undefined;
        else if (number === '0' || first?.address !== address)
            first = { address, name };
        return !first || first.name === name;
    });
}
/** A long name must not cost a frame its module and offset, which come last. */
function splitLines(output) {
    const shorten = (line) => line.length > LONGEST_LINE ? line.slice(0, LONGEST_LINE / 2) + line.slice(-LONGEST_LINE / 2) : line;
    return withoutInlinedFrames(output.split(/\r?\n/).map(shorten));
}
/** The last report in the output: whatever a target prints before it fails cannot pose as the cause. */
function parseReport(output) {
    const lines = splitLines(output);
    const start = lines.findLastIndex((line) => HEADLINE.test(line) && !line.includes('Leveret: stack-sample'));
    const [, , sanitizerSays, , undefinedSays] = HEADLINE.exec(lines[start] ?? '') ?? [];
    if (sanitizerSays === undefined && undefinedSays === undefined)
        return undefined;
    const own = lines.slice(start);
    const details = describeAccess(own.join('\n'));
    const said = (sanitizerSays ?? undefinedSays ?? '').replace(/ (at pc|\(pc|\(pid=).*/, '');
    const unlisted = said
        .replace(/( on | in thread|: | \().*/, '')
        .toLowerCase()
        .replace(/[^a-z]+/g, '-')
        .replace(/^-|-$/g, '')
        .slice(0, 48) || 'crash';
    let cause = {
        type: undefinedSays === undefined
            ? (lookUp(SANITIZER_TYPES, said) ?? unlisted)
            : (lookUp(UNDEFINED_TYPES, said) ?? 'undefined-behavior'),
        message: said,
    };
    if (cause.type === 'abort')
        cause = explainAbort(lines.slice(0, start));
    // A pointer with its high bits set faults at address zero too.
    if (cause.type === 'segv' &&
        Number(details.address) < 4096 &&
        !own.some((line) => line.includes('high value address')))
        cause.type = 'null-dereference';
    if (cause.type === 'memory-leak')
        cause.message = own.find((line) => /^(Direct|Indirect) leak/.test(line))?.replace(/ allocated from:$/, '') ?? said;
    const legend = own.findIndex((line) => line.startsWith('Shadow bytes around'));
    const text = [...lines.slice(Math.max(0, start - LINES_BEFORE), start), ...(legend < 0 ? own : own.slice(0, legend))]
        .join('\n')
        .trim();
    return { ...cause, ...details, stacks: parseStacks(own), text };
}
/** A failure with no report. A stack that the target printed is its own text, and is not read. */
function reportOfSilence(output, signal, status) {
    const lines = splitLines(output).slice(-200);
    const type = signal ? (SIGNAL_TYPES[signal] ?? 'fatal-signal') : 'unexpected-exit';
    const cause = type === 'abort'
        ? explainAbort(lines)
        : { type, message: signal ? `killed by ${signal}` : `exited with status ${String(status)}` };
    return { ...cause, stacks: [], text: [...lines, `Leveret: ${cause.message}`].join('\n').trim() };
}
/** The stacks that the runtime printed each time it was asked where it was. */
function parseSamples(output) {
    return output
        .split(/^==\d+==ERROR: Leveret: stack-sample$/m)
        .slice(1)
        .flatMap((sample) => {
        const frames = parseStacks(splitLines(sample))[0]?.frames ?? _languages_all_js__WEBPACK_IMPORTED_MODULE_0__/* .LANGUAGES */ .Yj.flatMap((one) => one.readStack?.(sample) ?? []);
        return frames.length > 0 ? [frames] : [];
    });
}


/***/ }),

/***/ 17514:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dA: () => (/* binding */ describeSequence),
/* harmony export */   eL: () => (/* binding */ decodeSequence),
/* harmony export */   su: () => (/* binding */ encodeSequence),
/* harmony export */   wZ: () => (/* binding */ isSequence)
/* harmony export */ });
// Several inputs in one buffer, which a target runs in order in one process. To everything that stores, files or
// replays a reproducer it is an input like any other. native/runtime/sequence.h has the same format.
const MAGIC = Buffer.from('\x89LVRSEQ\n', 'latin1');
const VERSION = 1;
const HEADER_BYTES = 16;
const RECORD_BYTES = 8;
/** FNV-1a. */
function checksum(records) {
    return records.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
}
function twoWords(first, second) {
    const bytes = Buffer.allocUnsafe(RECORD_BYTES);
    bytes.writeUInt32LE(first);
    bytes.writeUInt32LE(second, 4);
    return bytes;
}
function encodeSequence(steps) {
    const merged = [];
    for (const step of steps) {
        const last = merged.at(-1);
        if (last?.input.equals(step.input))
            last.repeats += step.repeats;
        else
            merged.push({ ...step });
    }
    const records = Buffer.concat(merged.flatMap(({ input, repeats }) => [twoWords(repeats, input.length), input]));
    return Buffer.concat([MAGIC, twoWords(VERSION, checksum(records)), records]);
}
function isSequence(bytes) {
    return (bytes.length >= HEADER_BYTES &&
        bytes.subarray(0, MAGIC.length).equals(MAGIC) &&
        bytes.readUInt32LE(12) === checksum(bytes.subarray(HEADER_BYTES)));
}
/** Undefined for an ordinary input, and for a sequence of a later version. */
function decodeSequence(bytes) {
    if (!isSequence(bytes) || bytes.readUInt32LE(MAGIC.length) !== VERSION)
        return undefined;
    const steps = [];
    for (let at = HEADER_BYTES; at + RECORD_BYTES <= bytes.length;) {
        const end = at + RECORD_BYTES + bytes.readUInt32LE(at + 4);
        if (end > bytes.length)
            break;
        steps.push({ input: bytes.subarray(at + RECORD_BYTES, end), repeats: bytes.readUInt32LE(at) });
        at = end;
    }
    return steps;
}
/** A sentence for whoever reads the finding, or nothing for an ordinary input. */
function describeSequence(bytes) {
    const count = decodeSequence(bytes)?.reduce((sum, { repeats }) => sum + repeats, 0);
    return count === undefined
        ? undefined
        : `No single input shows this. The reproducer holds ${String(count)} inputs, which the target runs in order in one process.`;
}


/***/ }),

/***/ 16528:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ familyOf),
/* harmony export */   x: () => (/* binding */ severityOf)
/* harmony export */ });
/** Kinds that one bug can show in turn, depending on the input, the compiler or the sanitizer. */
const FAMILIES = [
    [/^stack-overflow$/, 'stack-overflow'],
    [
        /buffer-(over|under)flow$|^(segv|bus-error|unknown-crash|container-overflow|use-after-poison|negative-size-param|index-out-of-bounds|object-size)$|param-overlap$/,
        'out-of-bounds',
    ],
    [/use-after-(free|return|scope)$/, 'use-after-free'],
    [/^(division-by-zero|floating-point-exception)$/, 'division'],
    [/^(abort|assertion-failure|uncaught-exception|illegal-instruction|trap|unexpected-exit)$/, 'abort'],
];
function familyOf(type) {
    return FAMILIES.find(([pattern]) => pattern.test(type))?.[1] ?? type;
}
/** What an attacker could make of it: corrupting memory, reading it, stopping the program, or slowing it. */
function severityOf(type, access) {
    const family = familyOf(type);
    if (/^(double-free|invalid-free|heap-corruption)$/.test(type))
        return 'critical';
    if (family === 'out-of-bounds' || family === 'use-after-free')
        return access === 'write' ? 'critical' : 'high';
    if (/^(bad-cast|wrong-function-type|new-delete-type-mismatch)$/.test(type))
        return 'high';
    if (/^(timeout|out-of-memory|memory-leak|unexpected-exit|undefined-.*|.*integer-overflow|.*-cast-overflow|misaligned-access|invalid-value|null-argument|pointer-overflow)$/.test(type))
        return 'low';
    return 'medium';
}


/***/ }),

/***/ 24665:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  xd: () => (/* binding */ describeSite),
  nB: () => (/* binding */ isAtSameSite),
  uT: () => (/* binding */ isSameCrash),
  eI: () => (/* binding */ isSameSite)
});

// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/triage/crash.js
var crash = __webpack_require__(12132);
// EXTERNAL MODULE: ./build/js/triage/fingerprint.js
var fingerprint = __webpack_require__(67015);
;// CONCATENATED MODULE: ./build/js/triage/value-origin.js
const NAME = String.raw `(?<![\w.]|->)[A-Za-z_]\w*`;
const CONVINCING_CALLERS = 3;
const unique = (names) => [...new Set(names)];
const captures = (code, pattern) => [...code.matchAll(new RegExp(pattern, 'g'))].map((match) => (match[1] ?? '').replace(/\s/g, ''));
/** The pointers that the code reads or writes through: `a` and `a->b` in `a->b[1]`, and `c` in `*c`. */
function dereferenced(code) {
    const paths = captures(code, String.raw `(${NAME}(?:\s*(?:->|\.)\s*\w+)*\s*\[?)`).flatMap((path) => [...path.matchAll(/->|\[/g)].map(({ index }) => path.slice(0, index)));
    const starred = String.raw `(?:^|[-+/%=<>!&|?:,;(\[]|\breturn)\s*\*\s*(${NAME}(?:(?:->|\.)\w+)*)`;
    return unique([...paths, ...captures(code, starred)]);
}
/** The last statement above that gives the variable a value, or may. */
function lastAssignment({ above }, name) {
    const own = String.raw `(?<![\w.]|->)${name.replaceAll('.', String.raw `\.`)}\b`;
    const pattern = new RegExp(String.raw `${own}\s*(?:[-+*/|&^]?=(?!=)|\+\+|--)|(?:\+\+|--|[(,]\s*&)\s*${own}`);
    return above.findLast(({ code }) => pattern.test(code));
}
/** A pointer that has been used since it got its value was not null. */
function wasUsed(source, name) {
    const since = lastAssignment(source, name)?.line ?? 0;
    return source.above.some(({ code, line, dominates }) => dominates && line > since && dereferenced(code).includes(name));
}
/** The comma-separated parts of the brackets that follow `name` in the code. */
function listAfter(name, code) {
    const start = [...code.matchAll(/(\w+)\s*\(/g)].find((match) => match[1] === name);
    const parts = [''];
    let depth = 1;
    for (const char of start ? code.slice(start.index + start[0].length) : '') {
        depth += Number('([{'.includes(char)) - Number(')]}'.includes(char));
        if (depth === 0)
            return parts.map((part) => part.trim());
        parts.push(...(char === ',' && depth === 1 ? [''] : [(parts.pop() ?? '') + char]));
    }
    return [];
}
const shortName = ({ function: name }) => name.split('::').at(-1) ?? '';
function parametersOf({ frame, source }) {
    return listAfter(shortName(frame), source?.signature ?? '').map((declaration) => ({
        name: /(\w+)\s*(?:\[[^\]]*\])?\s*(?:=.*)?$/s.exec(declaration)?.[1] ?? '',
        declaration,
    }));
}
/** `fine` when the variable was used on the way, and so cannot be a null pointer. */
function trace(name, [call, ...callers], isNull) {
    if (!call?.source)
        return undefined;
    if (isNull && wasUsed(call.source, name))
        return 'fine';
    const assignment = lastAssignment(call.source, name);
    if (assignment) {
        const { code, line } = assignment;
        // A constant or a sum is bad only in what is done with it. The result of a lookup is bad in itself.
        const isLookup = /=.*(\w\s*[([]|->|\?)|[(,]\s*&/s.test(code) && !/^for\b/.test(code);
        const producer = /^[^=(]*=\s*(?:\([^()]*\)\s*)?(\w+)\s*\(.*\)\s*;?$/s.exec(code)?.[1];
        return isLookup ? { file: call.frame.file, line, variable: name, producer } : undefined;
    }
    const position = parametersOf(call).findIndex((parameter) => parameter.name === name);
    const argument = listAfter(shortName(call.frame), callers[0]?.source?.code ?? '')[position];
    const passed = /^(?:\([^()]*\)\s*)?([A-Za-z_](?:\w|->|\.)*)$/.exec(argument ?? '')?.[1];
    return passed === undefined ? undefined : trace(passed, callers, isNull);
}
/**
 * Whether every caller takes it that a function of this file returns no null. Then a null is that function's fault.
 * Where one caller checks, or there are too few to tell, each missing check is a bug of its own.
 */
function isTrustedByAllCallers(producer, source) {
    const isPrivate = new RegExp(String.raw `\bstatic\b[^;(){}=]*\b${producer}\s*\(`, 'g');
    const rest = source.replace(isPrivate, '');
    const mentions = rest.match(new RegExp(String.raw `\b${producer}\b`, 'g'))?.length ?? 0;
    const assigned = new RegExp(String.raw `(?<=^|[;{}])[\w\s*]*?(\w+)\s*=\s*(?:\([^()]*\)\s*)?${producer}\s*\(`, 'gm');
    const unchecked = [...rest.matchAll(assigned)].filter(({ 1: name = '', index }) => {
        const [restOfFunction = ''] = rest.slice(index).split(/^}/m, 1);
        const alone = String.raw `\b${name}\b(?!\s*(?:->|[.[]))`;
        const tests = String.raw `!\s*${alone}|${alone}\s*(?:[!=]=|&&|\|\||\?)|(?:[!=]=|&&|\|\||\b(?:if|while|\w*assert)\s*\()\s*${alone}`;
        return !new RegExp(tests, 'i').test(restOfFunction);
    });
    return rest !== source && unchecked.length === mentions && mentions >= CONVINCING_CALLERS;
}
/** The variables that can be at fault in the statement. */
function suspects(family, call) {
    const code = call.source?.code ?? '';
    const pointers = dereferenced(code);
    switch (family) {
        case 'null-dereference':
            // With no pointer in sight, the C library was given one.
            return pointers.length > 0 ? pointers : unique(captures(code, String.raw `[(,]\s*(${NAME})\s*(?=[,)])`));
        case 'division':
            return unique(captures(code, String.raw `[/%]=?\s*(\(|\w+(?:(?:->|\.)\w+)*[([]?)`));
        case 'out-of-bounds': {
            if (!code.includes('['))
                return pointers;
            // How far a caller's buffer may be read is each function's own business. A table's index is whoever's made it.
            const isTable = !parametersOf(call).some(({ name }) => pointers.includes(name));
            return isTable && pointers.length === 1 ? unique(captures(code, String.raw `\[\s*(${NAME})\s*\]`)) : [];
        }
        default:
            return [];
    }
}
/** The one variable that is to blame and, if it can be found, the statement that gave it its value. */
function traceBadValue(family, calls) {
    const [call, ...callers] = calls;
    if (!call)
        return undefined;
    const names = suspects(family, call).filter((name) => /^[A-Za-z_](?:\w|->|\.)*$/.test(name));
    // A method that names no pointer was called on a bad one.
    if (names.length === 0 && call.frame.function.includes('::') && family === 'null-dereference')
        return traceBadValue(family, callers);
    const traced = names.flatMap((name) => {
        const origin = trace(name, calls, family === 'null-dereference');
        return origin === 'fine' ? [] : [{ name, origin }];
    });
    return traced.length === 1 ? traced[0] : undefined;
}

;// CONCATENATED MODULE: ./build/js/triage/site.js
// What tells two bugs apart that the four parts of a signature take for one, and what joins the crashes of one bug.




const ACCESSOR_STATEMENTS = 3;
const FREEING_FRAMES = 4;
const BYTES_POINTER = /^(const|volatile|unsigned|signed|char|void|(std::)?(u?int8_t|byte)|u8|uchar|BYTE|\s)+\*[^*]*$/;
const KEYWORD = /^(if|else|for|while|do|switch|case|default)/;
const hash = (...parts) => (0,files/* digest */.br)(...parts).slice(0, 12);
/** A function like `read16(const uint8_t *)` is told no length, so checking it is each caller's job. */
function isAccessor(call) {
    const { source } = call;
    if (!source || source.guards.length > 0 || source.above.length >= ACCESSOR_STATEMENTS)
        return false;
    const [first, ...others] = parametersOf(call);
    const code = [...source.above, source].map((part) => part.code).join(';');
    const indexes = code.match(/\[[^\]]*\]/g) ?? [];
    return (first !== undefined &&
        others.length === 0 &&
        BYTES_POINTER.test(first.declaration) &&
        !/\b(if|for|while)\b|\?/.test(code) &&
        indexes.every((index) => /^\[\s*\d+\s*\]$/.test(index)));
}
function twinOf({ signature: { family }, calls, hasNamesake }) {
    const [call] = calls;
    if (!call)
        return undefined;
    const ordinal = (0,crash/* roams */.hw)(family) ? 0 : (0,fingerprint/* isOwnStatement */.y_)(family) ? call.source?.twinStatements : call.source?.twinBlocks;
    const caller = family === 'out-of-bounds' && isAccessor(call) ? calls.find((other) => !isAccessor(other)) : undefined;
    const parts = [
        ...(hasNamesake ? [call.frame.file] : []),
        ...(ordinal ? [String(ordinal)] : []),
        ...(caller ? [caller.frame.function, ...(caller.source?.guards ?? [])] : []),
    ];
    return parts.length > 0 ? hash(...parts) : undefined;
}
/** A wild pointer hits no object that says anything of the bug. */
function overrunObject({ report: { type, text }, allocator }) {
    if (type === 'heap-buffer-overflow')
        return `heap ${allocator ?? ''}`;
    if (type === 'global-buffer-overflow')
        return /global variable '([^'.]*)/.exec(text)?.[1] ?? 'global';
    return /^stack-buffer/.test(type) ? (/'([^'.]*)[^']*'.*<== Memory access/.exec(text)?.[1] ?? 'stack') : undefined;
}
/** Each name becomes its number, so that renaming changes nothing. */
function withoutNames(parts) {
    const names = [];
    const number = (name) => `$${String((names.indexOf(name) + 1 || names.push(name)) - 1)}`;
    return parts.map((part) => part.replace(KEYWORD, '').replace(/[A-Za-z_]\w*/g, number)).join(';');
}
function describeOrigin(scene, origin) {
    const { family } = scene.signature;
    const { file, producer, variable } = origin;
    const isProducersFault = family === 'null-dereference' && producer && isTrustedByAllCallers(producer, scene.textOf(file) ?? '');
    return `${family} from ${isProducersFault ? `${file} ${producer}()` : `${(0,crash/* placeOf */.$t)(origin)} ${variable}`}`;
}
function describeSite(scene) {
    const { report, calls, freed } = scene;
    const { family } = scene.signature;
    const twin = twinOf(scene);
    const signature = twin ? { ...scene.signature, twin } : scene.signature;
    const source = (0,crash/* roams */.hw)(family) ? undefined : calls[0]?.source;
    const value = traceBadValue(family, calls);
    const wasFreed = freed.length > 0 && (family === 'use-after-free' || family === 'double-free');
    const objects = {
        'out-of-bounds': overrunObject(scene),
        'null-dereference': value?.name,
        division: value?.name,
        'use-after-free': freed[0]?.function,
        'use-of-uninitialized-value': scene.allocator,
    };
    const object = family in objects ? objects[family] : source?.statement;
    return {
        signature,
        site: {
            id: (0,fingerprint/* idOf */.TH)(signature),
            kind: [report.type, report.access ?? []].flat().join(' '),
            statement: source && hash(source.statement),
            shape: source && hash(withoutNames([...source.guards, source.statement.replace(/^return/, '')])),
            object: object === undefined ? undefined : hash(object),
        },
        origin: wasFreed
            ? `freed at ${[...new Set(freed.map(crash/* placeOf */.$t))].slice(0, FREEING_FRAMES).join()}`
            : value?.origin && describeOrigin(scene, value.origin),
        producer: value?.origin?.producer,
    };
}
/** Within one block, statements that misuse one object are one bug: a missing check shows at each of them. */
function isSameSite(one, other) {
    return (one.id === other.id &&
        (one.statement === other.statement || !one.object || !other.object || one.object === other.object));
}
function isAtSameSite(one, other) {
    return isSameSite(one.site, other.site) || (0,fingerprint/* isSameRecursion */.bd)(one.signature, other.signature);
}
/** Stricter still: the same access, at the same line, from the same caller. A minimised input must keep all that. */
function isSameCrash(one, other) {
    const where = ({ signature, location, frames }) => {
        if ((0,crash/* roams */.hw)(signature.family) || !location)
            return '';
        const caller = frames[frames.findIndex((frame) => (0,crash/* placeOf */.$t)(frame) === (0,crash/* placeOf */.$t)(location)) + 1];
        return `${(0,crash/* placeOf */.$t)(location)} ${caller?.function ?? ''}`;
    };
    return isAtSameSite(one, other) && one.site.kind === other.site.kind && where(one) === where(other);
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
/* harmony import */ var _languages_all_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93644);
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


/***/ }),

/***/ 96495:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ findSymbolizer),
/* harmony export */   r: () => (/* binding */ Symbolizer)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80481);
/* harmony import */ var _host_elf_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27124);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51590);






/** No code lies here, so its echo ends an answer. */
const SENTINEL = '0xffffffff';
const ANSWER_TIMEOUT_MS = 60_000;
function findSymbolizer() {
    const named = [process.env.LEVERET_SYMBOLIZER, process.env.ASAN_SYMBOLIZER_PATH].find((path) => path && (0,_host_files_js__WEBPACK_IMPORTED_MODULE_5__/* .isExecutable */ .TV)(path));
    return named ?? (0,_host_files_js__WEBPACK_IMPORTED_MODULE_5__/* .findProgram */ .Kp)('llvm-symbolizer') ?? (0,_host_files_js__WEBPACK_IMPORTED_MODULE_5__/* .findProgram */ .Kp)('addr2line');
}
function realPath(file) {
    try {
        return file.startsWith('/') ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(file) : file;
    }
    catch {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.normalize)(file);
    }
}
/** One process for one module. Both tools speak addr2line's format. */
class ModuleSymbolizer {
    child;
    answers = new Map();
    waiting = [];
    lines;
    dead = false;
    constructor(program, module) {
        const args = program.includes('addr2line')
            ? ['-afiC', '-e', module]
            : ['--output-style=GNU', '--addresses', '--inlines', '--demangle', `--obj=${module}`];
        // An empty environment also keeps it from asking a debuginfod server.
        this.child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, { env: {} });
        const giveUp = () => {
            this.dead = true;
            for (const answer of this.waiting.splice(0))
                answer([]);
        };
        this.child.on('error', giveUp).on('close', giveUp).stdin.on('error', giveUp);
        this.child.stderr.resume();
        (0,node_readline__WEBPACK_IMPORTED_MODULE_3__.createInterface)({ input: this.child.stdout }).on('line', (line) => {
            this.receive(line);
        });
    }
    /** Innermost first: an address in inlined code has several frames. */
    lookUp(address) {
        if (this.dead)
            return Promise.resolve([]);
        let answer = this.answers.get(address);
        if (!answer) {
            const timer = setTimeout(() => this.child.kill('SIGKILL'), ANSWER_TIMEOUT_MS);
            answer = new Promise((resolve) => this.waiting.push(resolve)).finally(() => {
                clearTimeout(timer);
            });
            this.answers.set(address, answer);
            this.child.stdin.write(`0x${address.toString(16)}\n${SENTINEL}\n`);
        }
        return answer;
    }
    close() {
        this.child.kill('SIGKILL');
    }
    receive(line) {
        if (!/^0x[0-9a-f]+$/.test(line)) {
            this.lines?.push(line);
        }
        else if (!this.lines) {
            this.lines = [];
        }
        else {
            const frames = [];
            for (let index = 0; index + 1 < this.lines.length; index += 2) {
                const [, file = '??', number = '0'] = /^(.*):(\d+|\?)(?: \(discriminator \d+\))?$/.exec(this.lines[index + 1] ?? '') ?? [];
                frames.push({
                    function: this.lines[index]?.replace(/^\?\?$/, '') ?? '',
                    file: file === '??' ? '' : realPath(file),
                    line: Number(number) || 0,
                });
            }
            this.lines = undefined;
            this.waiting.shift()?.(frames);
        }
    }
}
class Symbolizer {
    log;
    program = findSymbolizer();
    modules = new Map();
    constructor(log) {
        this.log = log;
    }
    async lookUp(module, address) {
        if (!this.modules.has(module)) {
            if (!this.program && this.modules.size === 0)
                this.log.warn('Stacks have addresses and no names, because neither llvm-symbolizer nor addr2line is on the PATH. Install llvm or binutils.');
            // The name comes from the target's output, so it may be anything.
            this.modules.set(module, this.program && module.startsWith('/') && _host_elf_js__WEBPACK_IMPORTED_MODULE_4__/* .Elf */ .WR.open(module)
                ? new ModuleSymbolizer(this.program, module)
                : undefined);
        }
        return (Number.isSafeInteger(address) && (await this.modules.get(module)?.lookUp(address))) || [];
    }
    close() {
        for (const symbolizer of this.modules.values())
            symbolizer?.close();
        this.modules.clear();
    }
}


/***/ })

};
