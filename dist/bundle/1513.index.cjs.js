"use strict";
exports.id = 1513;
exports.ids = [1513];
exports.modules = {

/***/ 52815:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ copyCorpus),
/* harmony export */   x: () => (/* binding */ localStore)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38816);
/* harmony import */ var _corpus_inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61274);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51590);
/* harmony import */ var _stores_lessons_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54900);
/* harmony import */ var _stores_snapshot_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(22465);
// The plain files in --out. They are `fuzz`'s store, and only a copy for `run`, which must not delete the former.







const folderOf = (out, target) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(out, 'corpus', target);
/** Lists the files that are only copies of stored inputs. */
const listOf = (out, target) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(out, '.copies', target);
const lessonsOf = (out, target) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(out, '.lessons', `${target}.json`);
const LessonsFile = _stores_lessons_js__WEBPACK_IMPORTED_MODULE_4__/* .StoredLessons */ .JP.extend({ version: zod__WEBPACK_IMPORTED_MODULE_6__/* .literal */ .euz(1), studied: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()) });
/** What cannot be read is learned again. */
function readLearned(path) {
    try {
        const file = LessonsFile.parse(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8')));
        return { studied: new Set(file.studied), lessons: (0,_stores_lessons_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeLessons */ .IH)(file) };
    }
    catch {
        return undefined;
    }
}
function writeLearned(path, { inputs, studied, lessons }) {
    const file = {
        version: 1,
        studied: [...studied].filter((name) => inputs.has(name)),
        ...(0,_stores_lessons_js__WEBPACK_IMPORTED_MODULE_4__/* .encodeLessons */ .QH)(lessons),
    };
    return (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)(path, JSON.stringify(file));
}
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
    const save = (target, snapshot, replaces) => {
        const { inputs } = snapshot;
        // From here on, any file may be the only one of its kind.
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(listOf(out, target), { force: true });
        (0,_corpus_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .writeInputs */ .zl)(folderOf(out, target), inputs, replaces ? replaceable : []);
        for (const name of inputs.keys())
            replaceable.add(name);
        return writeLearned(lessonsOf(out, target), snapshot);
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
            return Promise.resolve({ ...(0,_stores_snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .emptySnapshot */ .WX)(), ...readLearned(lessonsOf(out, target)), inputs });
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
/* harmony export */   Y9: () => (/* binding */ warningOfFewPaths),
/* harmony export */   fd: () => (/* binding */ warningOfBacklog),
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
const FEW_PATHS = { paths: 2, executions: 50_000 };
function hasStalled(history) {
    const [before, ...since] = history
        .filter(({ build }) => build === history.at(-1)?.build)
        .slice(-STALLED_AFTER_RUNS - 1);
    return (before !== undefined && since.length === STALLED_AFTER_RUNS && since.every(({ edges }) => edges <= before.edges));
}
/** Code that takes constant time also has one path, so this is no error. The second path is a check of the size. */
function warningOfFewPaths({ name, coverage, statistics }) {
    const { executions, entries, faults } = statistics;
    if (coverage === 'blind' || faults > 0 || entries > FEW_PATHS.paths || executions < FEW_PATHS.executions)
        return undefined;
    return `${name}: ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(executions, 'execution')} took only ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(entries, 'path')} through the code, so the input hardly matters. Check that the harness passes it on and that its setting up succeeds, or add a valid input to the seeds.`;
}
/** The time was too short for the corpus, so a pass says less than it seems to. */
function warningOfBacklog({ name, statistics, seeds }) {
    if (statistics.waitingSeeds === 0)
        return undefined;
    return `${name}: the time ran out before ${String(statistics.waitingSeeds)} of its ${(0,_host_log_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(seeds, 'starting input')} had run on this change. Allow more time, so that each of them is tried.`;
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

/***/ 91513:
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
// EXTERNAL MODULE: ./build/js/engine/addon.js
var addon = __webpack_require__(74483);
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
// EXTERNAL MODULE: ./build/js/trackers/marker.js
var marker = __webpack_require__(9002);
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
function updateFor(finding, { bug }, isOutdated, targets) {
    if (isOutdated)
        return 'refresh';
    if (finding.minimized && 2 * finding.minimized.length + WORTH_SHORTENING < ((0,triage_known/* reproducerOf */.fI)(bug)?.length ?? 0))
        return 'shorten';
    if (targets && bug.targets.some((name) => !targets.includes(name)))
        return 'extend';
    const recorded = (0,triage_known/* sitesOf */.Yc)(bug).map(({ site }) => site?.id);
    const others = finding.record?.others ?? [];
    const isComplete = [finding.record, ...others].every((own) => recorded.includes(own?.site?.id));
    if (others.length > 0 && !isComplete && recorded.length <= marker/* OTHER_SITES */.U.most)
        return 'extend';
    return hasAdvanced(finding.record?.cause, bug.cause) ? 'trace' : undefined;
}
function planIssues({ issues, findings, fixed, outdated = fixed, fixes = {}, targets, onDefaultBranch, startedAt, mostNewIssues, }) {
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
        const update = issue?.state === 'open' ? updateFor(finding, issue, outdated.has(finding.id), targets) : undefined;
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
var languages_all = __webpack_require__(69775);
// EXTERNAL MODULE: ./build/js/toolchain/companions.js
var companions = __webpack_require__(13379);
// EXTERNAL MODULE: ./build/js/toolchain/launch.js
var launch = __webpack_require__(66535);
// EXTERNAL MODULE: ./build/js/triage/sequence.js
var triage_sequence = __webpack_require__(17514);
;// CONCATENATED MODULE: ./build/js/triage/native-reproducer.js
// A finding's input as its language's own tools take it, such as a file for `go test`.






const LIMIT_MS = 5000;
async function withNativeReproducer(finding, targets, root) {
    // Another target that shows the same bug may read the bytes in another way.
    const target = targets.find(({ name }) => name === (finding.inputOf ?? finding.targets[0]));
    if (!target || (0,triage_sequence/* isSequence */.wZ)(finding.minimized))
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
;// CONCATENATED MODULE: ./build/js/toolchain/renamed-targets.js
// Which target has taken the place of which, judged by their names alone. A wrong guess costs only time: an input
// proves the same whichever target it was made for.
const GENERIC = /^(fuzz(er|ers|ing)?|target|test|harness)$/;
const tellingWords = (name) => (name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? [])
    .map((word) => word.toLowerCase())
    .filter((word) => !GENERIC.test(word));
function resemblance(one, other) {
    const [own, others] = [new Set(tellingWords(one)), new Set(tellingWords(other))];
    const shared = [...own].filter((word) => others.has(word)).length;
    return shared && shared / (own.size + others.size - shared);
}
/** For each name that is only in `after`, the one that is only in `before` and that it most likely replaces. */
function formerNames(before, after) {
    const gone = new Set(before.filter((name) => !after.includes(name)));
    const added = new Set(after.filter((name) => !before.includes(name)));
    const pairs = [...added]
        .flatMap((name) => [...gone].map((former) => ({ name, former, score: resemblance(name, former) })))
        .sort((one, other) => other.score - one.score);
    const renamed = new Map();
    for (const { name, former, score } of pairs) {
        if (!added.has(name) || !gone.has(former) || (score === 0 && added.size + gone.size > 2))
            continue;
        renamed.set(name, former);
        added.delete(name);
        gone.delete(former);
    }
    return renamed;
}

// EXTERNAL MODULE: ./build/js/toolchain/target.js + 3 modules
var toolchain_target = __webpack_require__(65633);
;// CONCATENATED MODULE: ./build/js/campaign/corpus-storage.js
// Restoring and saving each target's corpus. No failure of a store ends a run, and none goes unsaid.





const AT_ONCE = 16;
/** Coverage this far below the last run's suggests a broken build or harness, not a redundant corpus. */
const COLLAPSE = 0.7;
const RUNS_TO_ACCEPT_A_COLLAPSE = 7;
/** Jobs that each run some of the targets end within this long of each other. */
const ONE_RUN_MS = 12 * 3600_000;
const SCREENING_MS = { atTheEnd: 60_000, inAHurry: 1000 };
function forEachRun(runs, { budget }, work) {
    const limit = (0,p_limit/* default */.A)(AT_ONCE);
    return budget.excluding(() => Promise.all(runs.map((run) => limit(work, run))));
}
function restore(store, name, { log }) {
    return store.restore(name).catch((error) => {
        log.warn(`${name}: the corpus could not be restored from ${store.description}: ${(0,errors/* asClause */.eI)(error)}. What is stored there is left as it is.`);
        return undefined;
    });
}
const lastRunOf = ({ history }) => Date.parse(history.at(-1)?.time ?? '') || 0;
/** A target that the default branch has never run may be an old one under a new name. */
async function inheritCorpora(runs, allNames, store, context) {
    const newcomers = runs.filter(({ restored }) => restored.history.length === 0);
    if (newcomers.length === 0)
        return;
    const stored = await context.budget.excluding(async () => store.targets?.()).catch(() => undefined);
    const former = formerNames((stored ?? []).filter((name) => !newcomers.some(({ target }) => target.name === name)), allNames);
    const latestRun = Math.max(...runs.map(({ restored }) => lastRunOf(restored)));
    await forEachRun(newcomers, context, async (run) => {
        const name = former.get(run.target.name);
        const snapshot = name === undefined ? undefined : await restore(store, name, context);
        // Otherwise the others have run without it, so it went before this one came.
        if (name === undefined || !snapshot || lastRunOf(snapshot) < latestRun - ONE_RUN_MS)
            return;
        run.absorb({ ...snapshot, history: [], reach: undefined });
        run.coldStart = false;
        context.log.info(`${run.target.name}: takes over the corpus of ${name}, which the build no longer makes`);
    });
}
/** `allNames` are the build's targets, with those that are not selected. */
async function restoreCorpora(runs, allNames, context) {
    const { store, log } = context;
    if (!store)
        return;
    await forEachRun(runs, context, async (run) => {
        const snapshot = await restore(store, run.target.name, context);
        if (snapshot)
            run.absorb(snapshot);
        run.coldStart = !snapshot;
    });
    await inheritCorpora(runs, allNames, store, context);
    for (const { target, coldStart, restored } of runs) {
        if (coldStart)
            log.info(`${target.name}: cold start, with no corpus from ${store.description}`);
        else if (restored.inputs.size > 0)
            log.info(`${target.name}: restored ${(0,host_log/* plural */.LS)(restored.inputs.size, 'input')} from ${store.description}`);
    }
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



/** A bug with no reproducer for the target is forgotten after this many runs that did not see it. */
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
        .map((bug) => bug.reproducer === undefined || !bug.targets.includes(target)
        ? { ...bug, runsUnseen: (bug.runsUnseen ?? 0) + 1 }
        : bug)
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
        ...(coverage === 'qemu' || coverage === 'binary' ? [`--${coverage}`] : []),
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
// EXTERNAL MODULE: ./build/js/triage/value-origin.js
var value_origin = __webpack_require__(7733);
;// CONCATENATED MODULE: ./build/js/triage/bad-call.js
// A pointer that is already outside its object, or a length that reaches past its end, is the mistake of whoever
// passed it. It crashes in every function that trusts it, and all those crashes are one bug.




const BadCall = schemas/* object */.Ikc({
    /** Failures that agree in it have one cause. */
    origin: schemas/* string */.YjP(),
    caller: triage_finding/* Frame */.wI,
    callee: schemas/* string */.YjP(),
    parameter: schemas/* string */.YjP(),
    mistake: schemas/* enum */.k5n(['pointer', 'length']),
});
/** How far a function may get from a wild pointer before it first uses it, and from one that is before its object. */
const REACH = { wild: 1n << 24n, beforeObject: 1n << 16n };
const FIRST_IMPOSSIBLE_ADDRESS = 1n << 47n;
const LENGTH = /^(n|cb|cc|sz)$|len|size|count|bytes|remain|left|avail|^num|^n_?elem/i;
const COUNT = /^n$|count|^num|^n_?elem/i;
const END = /end$|^end|limit|^last$|stop/i;
const NO_USE = /^\s*(\(\s*void\s*\)|\w*(assert|unused)\w*\s*\()/i;
const WIDE = /size_t|ptrdiff_t|intptr_t|\blong\b|64/;
const FLOATING = /^(const\s+)?(float|double)\s+\w+$/;
const ELEMENT_BYTES = [
    [/\*.*\*|int64_t|\bdouble\b|\blong\b/, 8n],
    [/int16_t|\bshort\b/, 2n],
    [/int32_t|\bint\b|\bfloat\b/, 4n],
];
const isPointer = ({ declaration }) => /[*[&]/.test(declaration);
const distance = (one, other) => (one < other ? other - one : one - other);
/** AddressSanitizer reads this first, and may fault there. */
const shadowOf = (address) => (address >> 3n) + 0x7fff8000n;
function readAccess({ address: printed, text }) {
    const address = printed === undefined || BigInt(printed) === 0n ? undefined : BigInt(printed);
    const numbers = (pattern) => pattern.exec(text)?.slice(1).map(BigInt) ?? [];
    const [heapStart, heapEnd] = numbers(/-byte region \[(0x[0-9a-f]+),(0x[0-9a-f]+)\)/);
    if (heapStart && heapEnd)
        return { address, object: { start: heapStart, end: heapEnd } };
    const [global, size] = numbers(/global variable .*\((0x[0-9a-f]+)\) of size (\d+)/);
    if (global && size)
        return { address, object: { start: global, end: global + size } };
    const [first, last, offset] = numbers(/\[(\d+), (\d+)\) .*<== Memory access at offset (\d+)/);
    if (!address || !first || !last || offset === undefined)
        return { address, object: undefined };
    return { address, object: { start: address - offset + first, end: address - offset + last } };
}
function isWild({ value, isValidPointer }, { address, object }) {
    if (isValidPointer || value < REACH.wild)
        return false;
    if (address === undefined)
        return value >= FIRST_IMPOSSIBLE_ADDRESS;
    if (!object)
        return [value, shadowOf(value)].some((near) => distance(near, address) < REACH.wild);
    if (value > object.end)
        return value <= address;
    return value < object.start && address < object.start && object.start - value < REACH.beforeObject;
}
/** Where the parameter after a pointer says that its object ends, if that is what it is for. */
function promisedEnd(pointer, next) {
    if (!next)
        return undefined;
    if (isPointer(next))
        return END.test(next.name) ? next.value : undefined;
    if (!LENGTH.test(next.name) || next.isValidPointer)
        return undefined;
    const element = COUNT.test(next.name) && ELEMENT_BYTES.find(([type]) => type.test(pointer.declaration))?.[1];
    return pointer.value + BigInt.asUintN(WIDE.test(next.declaration) ? 64 : 32, next.value) * (element || 1n);
}
/** The position of the argument that is to blame, if the function was given one. */
function findBadArgument({ callee, registers, isAsDeclared }, access) {
    const declared = (0,value_origin/* parametersOf */.mC)(callee);
    const code = [...(callee.source?.above ?? []), callee.source].map((part) => part?.code ?? '');
    // The register of a parameter that is never used may hold anything.
    const used = new Set(code.filter((part) => !NO_USE.test(part)).flatMap((part) => part.split(/\W+/)));
    const parameters = declared
        .filter(({ declaration }) => !FLOATING.test(declaration))
        .flatMap((parameter, index) => (registers[index] ? [{ ...parameter, ...registers[index] }] : []));
    const blame = ({ name }, mistake) => ({
        position: declared.findIndex((parameter) => parameter.name === name),
        parameter: name,
        mistake,
    });
    const { address, object } = access;
    for (const [index, pointer] of parameters.entries()) {
        if (!isPointer(pointer) || !used.has(pointer.name))
            continue;
        if (isWild(pointer, access))
            return blame(pointer, 'pointer');
        if (!isAsDeclared)
            continue;
        if (!address || !object || pointer.value < object.start || pointer.value > object.end || address < pointer.value)
            continue;
        const next = parameters[index + 1];
        const end = promisedEnd(pointer, next);
        if (next && end && used.has(next.name) && end > object.end && address < end)
            return blame(next, 'length');
        // A cursor may stand at the end of its bytes. A pointer to one element may not.
        const isElement = end === undefined && !value_origin/* BYTES_POINTER */.sS.test(pointer.declaration) && !END.test(pointer.name);
        if (isElement && pointer.value === object.end && /\bstruct\b|&/.test(pointer.declaration))
            return blame(pointer, 'pointer');
    }
    return undefined;
}
/** The first of the calls, which are from the outermost, that was given something bad. */
function findBadCall(calls, access) {
    for (const call of calls) {
        const { callee, callers, registers } = call;
        // A method has its object before the arguments, and a name does not say whether it is one.
        const mayBeMethod = callee.frame.function.includes('::') && registers[0]?.isValidPointer;
        const bad = (mayBeMethod ? findBadArgument({ ...call, registers: registers.slice(1) }, access) : undefined) ??
            findBadArgument(call, access);
        if (!bad || !callers[0])
            continue;
        const source = (0,value_origin/* traceArgument */.j7)(bad.position, callee, callers);
        return {
            origin: source ? `${(0,triage_crash/* placeOf */.$t)(source)} ${source.variable}` : callers.map(({ frame }) => (0,triage_crash/* placeOf */.$t)(frame)).join(),
            caller: triage_finding/* Frame */.wI.parse(callers[0].frame),
            callee: callee.frame.function,
            parameter: bad.parameter,
            mistake: bad.mistake,
        };
    }
    return undefined;
}
function describeBadCall(call) {
    if (!call)
        return undefined;
    const wrong = call.mistake === 'pointer' ? 'already pointed outside its object' : 'reached past the end of the object';
    return `Look first at ${call.caller.function} (${(0,triage_crash/* placeOf */.$t)(call.caller)}): what it gave to ${call.callee} as ${call.parameter} ${wrong}.`;
}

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
    /** How the minimised input fails. The crash stays that of `input`, which is what the base was given. */
    minimizedReport: schemas/* object */.Ikc({ message: schemas/* string */.YjP(), size: schemas/* number */.aig().optional(), text: schemas/* string */.YjP() }).optional(),
    replays: schemas/* object */.Ikc({ repeated: schemas/* number */.aig(), tried: schemas/* number */.aig() }),
    /** How many inputs failed in just this way. */
    inputs: schemas/* number */.aig(),
    /** For a leak: the ids of the sites whose blocks each of those inputs lost too. */
    lostWith: schemas/* array */.YOg(schemas/* string */.YjP()).optional(),
    /** For a leak: the blocks that any of them lost only through another, each as its innermost calls. */
    heldBlocks: schemas/* array */.YOg(schemas/* string */.YjP()).optional(),
    /** It shows only on the build without sanitizers. */
    unsanitized: schemas/* boolean */.zMY(),
    withoutInstrumentation: schemas/* boolean */.zMY().optional(),
    /** As each build that was asked shows it. One without inlining has more calls. */
    badCalls: schemas/* array */.YOg(BadCall).optional(),
    /** How the bounds build fails, and the base's, if the input overruns an array before it crashes at another line. */
    earlierOverrun: schemas/* object */.Ikc({ crash: triage_crash/* Crash */.sz, base: BaseResult.optional() }).optional(),
    base: BaseResult.optional(),
    /** What the base did with variants of the input that show the same crash here. */
    variants: schemas/* array */.YOg(BaseResult).optional(),
    /** What a search of the base found, starting from this input. */
    foundOnBase: schemas/* array */.YOg(triage_crash/* Crash */.sz).optional(),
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
function followsOverrunOf({ earlierOverrun }, other) {
    return earlierOverrun !== undefined && (0,triage_crash/* isAtSameLine */.SC)(earlierOverrun.crash, (other.earlierOverrun ?? other).crash);
}
/** Whether both come of one bad call, or of one overrun. */
const shareEarlierFault = (one, other) => followsOverrunOf(one, other) ||
    followsOverrunOf(other, one) ||
    (one.badCalls ?? []).some((call) => other.badCalls?.some(({ origin }) => origin === call.origin));

// EXTERNAL MODULE: ./build/js/triage/fingerprint.js
var fingerprint = __webpack_require__(67015);
// EXTERNAL MODULE: ./build/js/triage/site.js
var triage_site = __webpack_require__(65084);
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
    const leaders = bug.leaders.map(({ failure, attribution }) => ({
        ...failure,
        attribution,
        // Any input that crashes there may be the one that joins the site to the others.
        badCalls: bug.failures.flatMap(({ crash, badCalls = [] }) => ((0,triage_site/* isAtSameSite */.nB)(crash, failure.crash) ? badCalls : [])),
    }));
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
            targets: subject.allNames,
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

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
;// CONCATENATED MODULE: ./build/js/gate/policy.js


const KINDS = { timeout: 'timeouts', 'memory-leak': 'leaks', 'out-of-memory': 'memory' };
/** Whether a bug that the base has too can fail the run, by one status or another. */
const mayFailOnOldBugs = (terms = []) => terms.some((term) => term === 'any' || term === 'preexisting' || term === 'flaky');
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

// EXTERNAL MODULE: ./build/js/debug-info/line-table.js
var line_table = __webpack_require__(31074);
// EXTERNAL MODULE: ./build/js/gate/diff.js
var diff = __webpack_require__(42285);
// EXTERNAL MODULE: ./build/js/gate/line-watcher.js
var line_watcher = __webpack_require__(14441);
;// CONCATENATED MODULE: ./build/js/gate/project-code.js
// Whether a harness runs any of the project's code. One that does not would pass every run, having tested nothing.





const HAS_FUNCTION = /\w\s*\([^;{}]*\)[\w\s]*[{;]/;
/** A target that covers more edges than this is not looked into: no harness has so many of its own. */
const EDGES_OF_A_HARNESS = 400;
/** A harness's file that runs this many lines in functions of its own holds the code under test as well. */
const LINES_OF_A_LIBRARY = 12;
const WATCHING_MS = 3000;
function holdsTheProject(harness) {
    const { ownLines, isGenerated, text, idioms, hasCompany, otherCode } = harness;
    if (ownLines >= (isGenerated ? 1 : LINES_OF_A_LIBRARY))
        return true;
    if (hasCompany || idioms.isEmptyHarness?.(text))
        return false;
    return otherCode.length === 0 || idioms.standsAlone?.(text, otherCode) === true;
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
        idioms: (0,languages_all/* languageOf */.eX)(harness).idioms,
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
        const all = [...elf.functions(), ...inlined].map(({ address }) => address);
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

// EXTERNAL MODULE: ./build/js/triage/severity.js
var severity = __webpack_require__(16528);
// EXTERNAL MODULE: ./build/js/gate/correspondence.js
var correspondence = __webpack_require__(86344);
// EXTERNAL MODULE: ./build/js/languages/white-space.js
var white_space = __webpack_require__(70988);
;// CONCATENATED MODULE: ./build/js/gate/unseen-cause.js
// A leak's stack says where its block was made, and not where it was lost. A hang's says where it was caught, and
// not what kept the loop going. So an old one with the same stack does not clear an edit that may be the cause.



const altersCode = ({ removed, added }) => (0,white_space/* squeeze */.r)((0,diff/* codeAmong */.kn)(removed).join('')) !== (0,white_space/* squeeze */.r)((0,diff/* codeAmong */.kn)(added).join(''));
function dropsRelease(path, { removed, added }) {
    const { release } = (0,languages_all/* languageOf */.eX)(path).idioms;
    const count = (lines) => (0,diff/* codeAmong */.kn)(lines).filter((line) => release?.test(line)).length;
    return count(removed) > count(added);
}
/** The hunks that may be the cause, if the input runs through them. */
function suspectHunks({ type, causeWithin = [] }, files) {
    return files.flatMap(({ path = '', hunks }) => {
        const liesWithin = ({ start, count }) => causeWithin.some(({ file, first, last }) => 
        // A hunk that only deletes starts at the line before the gap.
        file === path && (count > 0 ? start <= last && start + count > first : start >= first && start < last));
        return hunks
            .filter((hunk) => altersCode(hunk) && (liesWithin(hunk) || (type === 'memory-leak' && dropsRelease(path, hunk))))
            .map((hunk) => (0,diff/* hunkKey */.Ut)(path, hunk));
    });
}

;// CONCATENATED MODULE: ./build/js/gate/attribution.js
// Whose bug a failing input shows: the change's or the base's. docs/pull-requests.md has the same table in words.






/** Every crash that any input has shown on the base. */
function crashesOnBase(failures) {
    return failures.flatMap(({ base, variants = [], foundOnBase = [] }) => [
        ...[base, ...variants].flatMap((result) => (result?.outcome === 'fails' ? [result.crash] : [])),
        ...foundOnBase,
    ]);
}
const isNew = (why) => ({ age: 'new', why });
const isOld = (why) => ({ age: 'old', why });
/** The depth at which a stack ends depends on the size of every frame, which any edit alters. */
function isOldRecursion(crash, onBase, edits) {
    return crash.type === 'stack-overflow' && onBase.some((before) => (0,correspondence/* isSameFault */.zD)(crash, before, edits));
}
const isInChangedCode = (crash, edits) => (0,correspondence/* holdsChangedCode */.wU)(crash, edits) || (0,correspondence/* followsDeletedCheck */.Ay)(crash, edits);
/** One call can throw several, of which the base catches some. */
const thrownType = ({ message }) => /(?:instance of|of type) '?([\w:]+\w)/.exec(message)?.[1];
/** Who asked for a block does not matter when the block is just the one that the base misuses. */
function isAnotherRoad(crash, onBase, edits) {
    const alike = onBase.filter((before) => (0,correspondence/* isSameFault */.zD)(crash, before, edits) && thrownType(crash) === thrownType(before));
    const allocated = (0,correspondence/* hasSameBlock */.Aw)(crash, alike, edits) ? crash.allocated.slice(0, 1) : crash.allocated;
    return (0,correspondence/* hasSameStack */.r_)(crash, alike, edits) && !isInChangedCode({ ...crash, allocated }, edits);
}
/** Until it is known which hunks the input runs through, any of them counts. */
function runsThroughSuspect({ crash, hunks }, files) {
    return suspectHunks(crash, files).some((key) => hunks?.includes(key) ?? true);
}
/** What an overrun destroys depends on where everything lies, which any edit alters. */
function followsOldOverrun({ crash, earlierOverrun: overrun }, edits) {
    return (overrun?.base?.outcome === 'fails' &&
        (0,correspondence/* isSameFault */.zD)(overrun.crash, overrun.base.crash, edits) &&
        !isInChangedCode(crash, edits));
}
function attribute(failure, onBase, { files, edits }) {
    const { crash, base, variants = [] } = failure;
    if (followsOldOverrun(failure, edits))
        return isOld('The input overruns an array before it crashes, and it does so on the base too.');
    const baseHasIt = () => onBase.some((before) => (0,correspondence/* isSameFault */.zD)(crash, before, edits));
    switch (base?.outcome) {
        case 'passes':
            if (!isOldRecursion(crash, onBase, edits) && !isAnotherRoad(crash, onBase, edits))
                return failure.unsanitized && onBase.some(severity/* damagesMemory */.uZ) && !isInChangedCode(crash, edits)
                    ? {
                        age: 'unproven',
                        why: 'It shows only without sanitizers, and an old bug that damages memory may cause it.',
                    }
                    : isNew('The base passes the same input.');
            return runsThroughSuspect(failure, files)
                ? isNew('The base fails another input with the same stack. But it passes this one, which runs through an edit that can cause this.')
                : isOld('The base passes this input, but fails another with the same stack.');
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
            // Where the base fails in the code that has gone, the change has mended that, and may only have uncovered this.
            if ((0,correspondence/* followsDeletedCheck */.Ay)(crash, edits) && !(0,correspondence/* hasRemovedLine */.ZL)(base.crash, edits))
                return isNew(`${other}, and this one follows a check that the change took out.`);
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
/** What could still show a failure to be old: more of the base's crashes, or the hunks that its input runs through. */
function lackingEvidence(failure, onBase, diff) {
    const { crash, base, hunks } = failure;
    if (attribute(failure, onBase, diff).age === 'old')
        return undefined;
    if (base?.outcome !== 'passes')
        return base?.outcome === 'fails' ? 'crashes' : undefined;
    if (isAnotherRoad(crash, onBase, diff.edits))
        return hunks ? undefined : 'hunks';
    return crash.type === 'stack-overflow' || !isInChangedCode(crash, diff.edits) ? 'crashes' : undefined;
}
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
    const hunk = files.flatMap(({ path = '', hunks: own }) => own.filter((one) => (0,diff/* hunkKey */.Ut)(path, one) === key))[0];
    // A call that was there before, and now has another argument, is not new code.
    if (!hunk || others.length > 0 || (isUnderNewCode && (0,diff/* codeAmong */.kn)(hunk.removed).length === 0))
        return undefined;
    return isOneStep(hunk.removed) && isOneStep(hunk.added) ? key : undefined;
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
            isElusive: false,
            examined: 0,
            fruitless: 0,
        };
        this.classes.set(key, own);
        if (own.candidates.length < MOST_WAITING && (this.awaitsBase(own) || own.fruitless < patienceOf(own)))
            own.candidates.push(candidate);
    }
    /** A class that nobody has looked at: first one that the base passes. */
    untouched(lane, which) {
        const fresh = this.waiting(lane).filter((own) => own.examined === 0 && own.isElusive === (which === 'elusive'));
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

// EXTERNAL MODULE: ./build/js/triage/replay.js + 3 modules
var replay = __webpack_require__(29389);
;// CONCATENATED MODULE: ./build/js/triage/call-watch.js
// Replays an access out of bounds once more, with a breakpoint at each function on its stack, to see what they were given.






/** `struct watched_call` in native/runtime/calls.c. */
const AT = { entry: 0, caller: 8, arguments: 16, validPointers: 64, isRecorded: 68, isDirect: 70, module: 72 };
const RECORD_BYTES = AT.module + 4096;
const MOST_CALLS = 16;
const ARGUMENT_REGISTERS = 6;
function writeRecords(calls) {
    const records = Buffer.alloc(MOST_CALLS * RECORD_BYTES);
    for (const [index, { module, symbol, from }] of calls.entries()) {
        const record = records.subarray(index * RECORD_BYTES, (index + 1) * RECORD_BYTES - 1);
        record.writeBigUInt64LE(BigInt(symbol.address), AT.entry);
        record.writeBigUInt64LE(BigInt(from), AT.caller);
        record.write(module, AT.module);
    }
    return records;
}
function readRecord(record, { callee, callers, symbol }, code) {
    if (record.length < RECORD_BYTES || !record.readUInt16LE(AT.isRecorded))
        return [];
    const registers = Array.from({ length: ARGUMENT_REGISTERS }, (_, index) => ({
        value: record.readBigUInt64LE(AT.arguments + 8 * index),
        isValidPointer: ((record.readUInt32LE(AT.validPointers) >> index) & 1) === 1,
    }));
    const isAsDeclared = code === 'unoptimised' || !symbol.isLocal || !record.readUInt16LE(AT.isDirect);
    return [{ callee, callers, registers, isAsDeclared }];
}
/** Undefined when every call was given what it should be, and when that cannot be seen. */
async function watchCalls(target, input, seen, code, signal) {
    const { build, crash } = seen;
    if (crash.signature.family !== 'out-of-bounds' || target.coverage !== 'leveret' || build.isMemorySafe)
        return undefined;
    const calls = (await seen.machineCalls()).filter(({ callee }) => callee.source).slice(-MOST_CALLS);
    if (calls.length === 0)
        return undefined;
    const file = (0,external_node_path_.join)(target.scratch, `calls-${(0,files/* uniqueSuffix */.v_)()}`);
    const watched = { ...target, values: { ...target.values, env: { ...target.values.env, LEVERET_CALLS_FILE: file } } };
    try {
        (0,external_node_fs_.writeFileSync)(file, writeRecords(calls));
        const report = (await (0,replay/* replay */.e)(watched, build, input, signal))?.report;
        if (report?.type !== seen.report.type)
            return undefined;
        const records = (0,external_node_fs_.readFileSync)(file);
        return findBadCall(calls.flatMap((call, index) => readRecord(records.subarray(index * RECORD_BYTES), call, code)), readAccess(report));
    }
    catch (error) {
        // The finding stands without it.
        if (!signal.aborted && !(error instanceof errors/* LeveretError */.o9))
            throw error;
        return undefined;
    }
    finally {
        (0,external_node_fs_.rmSync)(file, { force: true });
    }
}

// EXTERNAL MODULE: ./build/js/triage/examination.js
var examination = __webpack_require__(16282);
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
        const key = (0,triage_sequence/* encodeSequence */.su)(once(inputs)).toString('latin1');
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
    // An input that fails by itself is minimised like any other, which is far quicker and can wait.
    if (inputs.length === 1)
        return inputs;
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
    const inputs = (history && (0,triage_sequence/* decodeSequence */.eL)(history))?.map(({ input }) => input) ?? [];
    for (const build of inputs.length > 1 ? builds : []) {
        if (!build.traits.hasReportFile || !build.traits.isMeantForFuzzing)
            continue;
        const trial = (steps) => {
            const late = AbortSignal.timeout(Math.round(Math.min(60_000, LEAST_TRIAL_MS + target.timeoutMs)));
            return (0,replay/* replay */.e)(target, build, (0,triage_sequence/* encodeSequence */.su)(steps), AbortSignal.any([signal, late])).catch((error) => {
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
            return steps.length === 1 && steps[0]?.repeats === 1 ? steps[0].input : (0,triage_sequence/* encodeSequence */.su)(steps);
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
const MOST_HELD_BLOCKS = 64;
const VARIANTS = { executions: 2000, limitMs: 3000, timeoutMs: 250, ofEachKind: 3, inAll: 9 };
/** Inputs that the base passes, and inputs that it fails at each other place, are kept apart. */
const baseKey = (result) => result?.outcome === 'fails' ? result.crash.site.id : (result?.outcome ?? '');
const buildNamed = ({ builds }, name) => builds.find((build) => build.name === name) ?? builds[0];
const buildOf = ({ builds }, { build }) => builds[build] ?? builds[0];
function buildsFor(target, candidate) {
    const [build, confirming] = [buildOf(target, candidate), (0,toolchain_target/* confirmingBuilds */.wD)(target)];
    if (confirming.includes(build))
        return [build];
    return candidate.status === 'crash' ? [...confirming, build] : [target.builds[0]];
}
/** What the engine recalls has only a stack, so its line counts too. */
const isAt = (crash, recalled) => (0,triage_site/* isAtSameSite */.nB)(crash, recalled) || (0,triage_crash/* isAtSameLine */.SC)(crash, recalled);
/** What one more replay of a leak says of the blocks that go with it. */
function companyOf({ leaks }, before = {}) {
    if (!leaks)
        return {};
    const ids = new Set(leaks.roots.map(({ crash }) => crash.site.id));
    return {
        lostWith: [...ids].filter((id) => before.lostWith?.includes(id) ?? true),
        heldBlocks: [...new Set([...(before.heldBlocks ?? []), ...leaks.heldBlocks])].slice(0, MOST_HELD_BLOCKS),
    };
}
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
    /** Replays an input that failed in the engine, on each build. Resolves to the index of its record, if it fails. */
    async glance(target, candidate, signal, tries = 1) {
        const seen = await this.examiner.examine(target, candidate.input, signal, buildsFor(target, candidate), tries);
        return seen && this.admit(target, candidate.input, seen, signal);
    }
    /** The same, but an input that passes is tried again, and then after those that went before it. That takes seconds. */
    async follow(target, candidate, signal) {
        // A slow input is not a bug, and memory may have been piled up by the inputs before.
        const certain = candidate.status === 'crash';
        const index = await this.glance(target, candidate, signal, certain ? TRIES_BEFORE_FLAKY : 1);
        if (index !== undefined)
            return index;
        const builds = buildsFor(target, candidate);
        const recalled = certain ? await this.examiner.recall(target, buildOf(target, candidate), candidate) : undefined;
        const recordedThere = () => this.records.filter(({ crash }) => recalled && isAt(crash, recalled.crash));
        // Only the base would learn anything from a second sequence for one crash.
        if (!this.base && recordedThere().some((own) => own.target === target.name && (0,triage_sequence/* isSequence */.wZ)(own.input)))
            return undefined;
        const sequence = await reproduceWithHistory(target, builds, candidate, signal);
        const later = sequence && (await this.examiner.examine(target, sequence, signal, builds));
        if (sequence && later)
            return this.admit(target, sequence, later, signal);
        if (!recalled || recordedThere().length > 0)
            return undefined;
        return this.add(target, candidate.input, recalled, { replays: { repeated: 0, tried: TRIES_BEFORE_FLAKY } });
    }
    /**
     * For an input that has just failed in a fresh process. Whether it does so each time is for `confirm` to say.
     * Resolves to the index of the record of `seen`. Its other leaks get records too.
     */
    async admit(target, input, seen, signal) {
        const index = await this.admitOne(target, input, seen, signal);
        for (const other of (0,examination/* failuresOf */.dJ)(seen))
            if (other !== seen)
                await this.admitOne(target, input, other, signal);
        return index;
    }
    async admitOne(target, input, seen, signal) {
        const { crash } = seen;
        const base = await this.base?.replay(target, input, seen, this.baseSignal);
        const peers = this.records.filter((other) => other.target === target.name && baseKey(other.base) === baseKey(base) && (0,triage_site/* isAtSameSite */.nB)(other.crash, crash));
        const sound = peers.filter((other) => !isFlaky(other));
        const isFull = sound.length >= MOST_RECORDS.stacks || (sound.length === 0 && peers.length >= MOST_RECORDS.flaky);
        const twin = sound.find((other) => (0,triage_crash/* stackKey */.Eg)(other.crash) === (0,triage_crash/* stackKey */.Eg)(crash)) ?? (isFull ? peers[0] : undefined);
        if (twin) {
            const index = this.records.indexOf(twin);
            this.update(index, { inputs: twin.inputs + 1, ...companyOf(seen, twin) });
            return index;
        }
        const index = await this.add(target, input, seen, { base, replays: { repeated: 1, tried: 1 } });
        await this.lookForBadCall(target, index, seen, 'optimised', signal);
        return index;
    }
    /** `seen` is the failure's input on some build. */
    async lookForBadCall(target, index, seen, code, signal) {
        const call = await watchCalls(target, this.at(index).input, seen, code, signal);
        if (call)
            this.update(index, { badCalls: [...(this.at(index).badCalls ?? []), call] });
    }
    /** Counts how often a failure repeats. */
    async confirm(target, index, signal) {
        const { input, crash } = this.at(index);
        const replays = { repeated: 1, tried: 1 };
        const start = performance.now();
        try {
            while (replays.tried < REPLAYS && (replays.tried < 2 || performance.now() - start < REPLAY_TIME_MS)) {
                const again = (await this.replayOf(crash, target, input, signal))?.crash;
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
        this.update(index, { replays });
    }
    async minimize(target, index, limitMs, signal) {
        const { crash, minimized, base } = this.at(index);
        const staysWhole = (0,minimize/* isDeepNesting */.rq)(crash.type, minimized);
        this.update(index, { minimizing: staysWhole ? 'finished' : 'stopped' });
        if (staysWhole)
            return;
        const build = buildNamed(target, crash.build.name);
        const accepted = new Map();
        const stillFails = async (shorter) => {
            const seen = await this.replayOf(crash, target, shorter, signal);
            if (!seen || !(0,triage_site/* isSameCrash */.uT)(seen.crash, crash))
                return false;
            accepted.set((0,corpus_inputs/* nameOf */.Vb)(shorter), seen);
            // An input that the base passes must not shrink into one of the base's own.
            return (base?.outcome !== 'passes' || (await this.base?.replay(target, shorter, seen, signal))?.outcome !== 'fails');
        };
        const { input, finished } = await (0,minimize/* minimizeCrash */.uc)(minimized, {
            target,
            build,
            type: crash.type,
            limitMs,
            signal,
            stillFails,
        });
        await this.adopt(index, input, finished ? 'finished' : 'stopped', accepted.get((0,corpus_inputs/* nameOf */.Vb)(input)));
    }
    /** Makes an input the reproducer. `seen` is its replay, whose sizes and offsets are then the ones that people read. */
    async adopt(index, minimized, minimizing, seen) {
        this.update(index, { minimized, minimizing });
        if (seen)
            this.update(index, companyOf(seen, this.at(index)));
        if (!seen || (0,triage_crash/* stackKey */.Eg)(seen.crash) !== (0,triage_crash/* stackKey */.Eg)(this.at(index).crash))
            return;
        const { message, size } = seen.crash;
        this.update(index, { minimizedReport: { message, size, text: await seen.symbolizedReport() } });
    }
    /** Mutates an input into others that crash at the same place, and sees what the base does with each kind of them. */
    async tryVariants(target, index, seed, signal) {
        const { crash, input } = this.at(index);
        this.update(index, { variants: [] });
        // The search itself is the only source of such inputs: these failures take too long to show.
        if (!this.base || (0,triage_crash/* exhausts */._t)(crash.type) || crash.type === 'memory-leak' || (0,triage_sequence/* isSequence */.wZ)(input))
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
    /** Looks for the same failure on the base, from its input and from `reproducers`, for as long as that `isWanted`. */
    async searchBase(target, index, reproducers, isWanted, signal) {
        const { crash, minimized } = this.at(index);
        const keep = (found) => {
            this.update(index, { foundOnBase: [...(this.at(index).foundOnBase ?? []), found] });
            return !isWanted();
        };
        this.update(index, { foundOnBase: [] });
        const seeds = [minimized, ...reproducers].filter((input) => !(0,triage_sequence/* isSequence */.wZ)(input));
        if (seeds.length > 0)
            await this.base?.search(target, seeds, crash, keep, signal);
    }
    at(index) {
        const failure = this.records[index];
        if (!failure)
            throw new RangeError(`there is no failure ${String(index)}`);
        return failure;
    }
    /** On the build that showed the crash. */
    async replayOf(crash, target, input, signal) {
        const seen = await this.examiner.examine(target, input, signal, [buildNamed(target, crash.build.name)]);
        return seen && (0,examination/* nearestTo */.kD)(crash, seen);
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
            ...companyOf(seen),
            unsanitized: !(0,toolchain_target/* confirmingBuilds */.wD)(target).includes(seen.build),
            ...known,
        };
        this.records = [...this.records, failure];
        return this.records.length - 1;
    }
}

// EXTERNAL MODULE: ./build/js/triage/leaks.js
var leaks = __webpack_require__(31983);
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
/** An access far out of bounds may land in a block that is free, often one that an earlier input used. */
function isStrayOf({ crash, input }, { crash: overrun }) {
    return (crash.signature.family === 'use-after-free' &&
        overrun.signature.family === 'out-of-bounds' &&
        (overrun.type === 'segv' || (0,triage_sequence/* isSequence */.wZ)(input)) &&
        crash.frames.length > 0 &&
        crash.frames.map(triage_crash/* placeOf */.$t).join() === overrun.frames.map(triage_crash/* placeOf */.$t).join());
}
/** A loop that never ends runs out of time or out of memory, by what it does on the way round. */
function growsInLoopOf({ crash }, { crash: hang }) {
    const [[loop], [own]] = [hang.causeWithin ?? [], crash.causeWithin ?? []];
    return (hang.type === 'timeout' &&
        crash.type === 'out-of-memory' &&
        crash.message.startsWith(triage_crash/* GROWTH */.AS) &&
        loop !== undefined &&
        (own === undefined || (0,external_node_util_.isDeepStrictEqual)(own, loop)) &&
        crash.frames.some(({ file, line }) => file === loop.file && line >= loop.first && line <= loop.last));
}
/** Which block of a lost list or tree is the one that nothing points to depends on the input. */
const holds = ({ heldBlocks = [] }, other) => heldBlocks.includes((0,leaks/* blockKey */.Ju)(other));
function alwaysLostWith({ crash, lostWith = [] }, suspects) {
    if (lostWith.length < 2)
        return [];
    const atSite = suspects.filter(({ failure }) => failure.crash.site.id === crash.site.id);
    return lostWith.filter((id) => atSite.every(({ failure }) => failure.lostWith?.includes(id)));
}
/** One way out that skips the clean-up loses all the blocks that a function holds, though it may not have them all. */
function areLostTogether(one, other) {
    const [first, second] = [one.failure.crash, other.failure.crash];
    const [follows, leads] = [one.alwaysWith.includes(second.site.id), other.alwaysWith.includes(first.site.id)];
    const shareHolder = first.holder !== undefined && first.holder.function === second.holder?.function;
    return shareHolder ? follows || leads : follows && leads;
}
function shareCause(one, other) {
    const [first, second] = [one.failure.crash, other.failure.crash];
    return (shareSite(one, other) ||
        (first.origin !== undefined && first.origin === second.origin) ||
        shareEarlierFault(one.failure, other.failure) ||
        areLostTogether(one, other) ||
        (holds(one.failure, second) && holds(other.failure, first)) ||
        [isStrayOf, growsInLoopOf].some((test) => test(one.failure, other.failure) || test(other.failure, one.failure)) ||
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
            Number((0,triage_sequence/* isSequence */.wZ)(suspect.failure.input)),
            Number(suspect.failure.earlierOverrun !== undefined),
            -options/* SEVERITIES */.oC.indexOf((0,severity/* severityOf */.xJ)(type, access)),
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
        alwaysWith: alwaysLostWith(suspect.failure, suspects),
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








const corruptsMemory = (failure) => !isFlaky(failure) && ['high', 'critical'].includes((0,severity/* severityOf */.xJ)(failure.crash.type, failure.crash.access));
const isLeak = ({ crash }) => crash.type === 'memory-leak';
/** Without a sanitizer, a bug that corrupts memory kills later, innocent inputs in all sorts of places. */
function isEcho(failure, failures) {
    // A block that earlier inputs made is lost at a later one, and the engine keeps no stack for that.
    if (isLeak(failure) && failure.replays.repeated === 0)
        return failures.some((other) => isLeak(other) && (0,triage_sequence/* isSequence */.wZ)(other.input));
    if (!failure.unsanitized)
        return false;
    if (isFlaky(failure))
        return failures.some(corruptsMemory);
    return (0,triage_sequence/* isSequence */.wZ)(failure.input) && failures.some((other) => !other.unsanitized && (0,severity/* damagesMemory */.uZ)(other.crash));
}
/** Each input is put to the base's account or the change's first, and grouped only then. */
function identifyBugs({ failures, rechecks, records, change }) {
    const onBase = crashesOnBase(failures);
    const suspects = failures
        .filter((failure) => !isEcho(failure, failures))
        .map((failure) => {
        const attribution = failure.attribution ?? (change && attribute(failure, onBase, change));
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
    const { message, size, text } = failure.minimizedReport ?? { ...crash, text: failure.report };
    const sound = bug.failures.filter((own) => !isFlaky(own));
    const places = bug.leaders.flatMap((leader) => leader.failure.crash.location ?? []);
    const sites = new Map(places.map((frame) => [(0,triage_crash/* placeOf */.$t)(frame), triage_finding/* Frame */.wI.parse(frame)]));
    if (crash.location)
        sites.delete((0,triage_crash/* placeOf */.$t)(crash.location));
    const ids = [...bug.knownAs, ...sound.map((own) => own.crash.releasedId)];
    const { site, minimal } = findings_recordOf(failure);
    const otherSites = [
        ...others
            .filter((leader) => !isFlaky(leader.failure))
            .map(({ failure: other }) => ({
            ...findings_recordOf(other),
            ...(shareEarlierFault(other, failure) && { followsFirst: true }),
        })),
        ...records.bugs
            .filter(({ id }) => id === bug.id)
            .flatMap((known) => (0,triage_known/* unsettledSites */.nX)(known, bug.failures.map((own) => own.crash), rechecks)),
    ];
    return {
        id: bug.id,
        type: crash.type,
        severity: (0,severity/* severityOf */.xJ)(crash.type, crash.access),
        frames: crash.frames.map((frame) => triage_finding/* Frame */.wI.parse(frame)),
        targets: [...new Set((sound.length > 0 ? sound : bug.failures).map(({ target }) => target))].sort(),
        location: crash.location && triage_finding/* Frame */.wI.parse(crash.location),
        message,
        access: crash.access && (size ? `${crash.access} of size ${String(size)}` : crash.access),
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
        report: text,
        record: { site, minimal, ...(otherSites.length > 0 && { others: otherSites }) },
        knownAs: bug.knownAs,
    };
}

;// CONCATENATED MODULE: ./build/js/campaign/rechecks.js



const CLEAN_REPLAYS_FOR_A_FIX = 5;
/** Passing proves nothing without the sanitizer that saw the bug. */
function canProveFix(target, { sanitizer = 'none', signature }) {
    const sanitizers = target.builds.flatMap(({ name }) => name.split('-'));
    return ((target.builds[0].isMemorySafe === true ||
        sanitizer.split('-').every((name) => name === 'none' || sanitizers.includes(name))) &&
        (signature?.family !== 'memory-leak' || target.detectLeaks));
}
/** `allNames` has the targets that are not selected too. */
function planRechecks(bug, targets, allNames) {
    // When its targets have all gone, it may show on another, though passing there proves nothing.
    const isOrphan = !bug.targets.some((name) => allNames.includes(name));
    const tries = isOrphan ? 1 : CLEAN_REPLAYS_FOR_A_FIX;
    const suspects = targets.filter(({ name }) => isOrphan || bug.targets.includes(name));
    return (0,triage_known/* sitesOf */.Yc)(bug).flatMap((known, site) => {
        const input = (0,triage_known/* reproducerOf */.fI)(known);
        return input ? suspects.map((target) => ({ bug, site, known, target, input, tries })) : [];
    });
}
class Rechecker {
    examiner;
    log;
    known;
    hasBase;
    results = [];
    constructor(examiner, log, known, hasBase) {
        this.examiner = examiner;
        this.log = log;
        this.known = known;
        this.hasBase = hasBase;
    }
    async run({ bug, site, known, target, input, tries }, signal) {
        const detectLeaks = target.detectLeaks && (!known.signature || (0,triage_crash/* mayShowAsLeak */.wX)(known.signature.family));
        const replayed = await this.examiner.examine({ ...target, detectLeaks }, input, signal, target.builds, tries);
        const failures = replayed ? (0,examination/* failuresOf */.dJ)(replayed) : [];
        // A block that is lost through another is still lost.
        const shown = [...failures.map((own) => own.crash), ...((await replayed?.leaks?.all()) ?? [])];
        const crash = (0,triage_known/* rechecked */.l4)(known, shown, this.known);
        this.results.push({ bug: bug.id, site, target: target.name, crash, conclusive: canProveFix(target, bug) });
        const seen = failures.find((own) => own.crash === crash) ?? replayed;
        if (!seen)
            return;
        const index = await this.log.admit(target, input, seen, signal);
        const { minimizing, minimized } = this.log.at(index);
        // The search may have met the bug first, with a longer input. Against a base, each input has its own result.
        const adopts = minimizing === 'waiting' && (minimized.equals(input) || !this.hasBase);
        if (adopts && input.length <= minimized.length)
            await this.log.adopt(index, input, crash === seen.crash && known.minimal ? 'finished' : 'waiting', seen);
    }
}

;// CONCATENATED MODULE: ./build/js/campaign/triage-order.js
function triageOrder({ lane, isPullRequest, hasFindings, isLate, isDue }) {
    // A crash is quickly looked at, and a pull request's verdict must not wait.
    const isLeisurely = lane === 'slow' && !isPullRequest;
    if (isLeisurely && !isDue['until-the-end'])
        return [];
    const refines = !isLate && isDue[lane === 'crashes' ? 'until-the-end' : 'indefinite'];
    const order = [
        ['confirm', true],
        // A known hang must be seen to be the same before another is taken for a new one.
        ['recheck', !isLate && isLeisurely],
        ['latecomer', lane === 'crashes'],
        ['first-look', true],
        ['screen', isPullRequest && (lane === 'crashes' || !isLate)],
        // It waits only where the verdict cannot rest on it alone.
        ['pursue', isPullRequest || !hasFindings || isDue['until-the-end']],
        ['inquire', true],
        ['recheck', !isLate && !isLeisurely],
        ['polish-speaker', refines],
        ['polish-others', refines && isDue.indefinite],
        ['second-look', refines],
    ];
    return order.filter(([, isWanted]) => isWanted).map(([work]) => work);
}

;// CONCATENATED MODULE: ./build/js/campaign/triage-share.js
// Triage takes its time from the search. While that still finds edges, what can wait gets a small share.
/** Of the time of all the jobs together. */
const SHARE = 0.1;
/** A task is not interrupted, so it starts only when this much has been saved up. */
const USUAL_TASK_MS = 1000;
/** The part of the run that is left for what must be done before it ends. */
const LAST_PART = 0.2;
/**
 * The search has stopped finding edges when it has had none for this part of its executions, and at least so long. By
 * the clock alone one slow input would look the same, and triage would then take the time that the next edge needs.
 */
const PLATEAU = { part: 0.25, leastMs: 500 };
function isDue(patience, moment) {
    const { elapsedMs, totalMs, lastEdgeMs, barrenPart, triageMs, jobs, cores } = moment;
    return (jobs < cores ||
        triageMs + USUAL_TASK_MS < SHARE * jobs * elapsedMs ||
        (barrenPart > PLATEAU.part && elapsedMs - lastEdgeMs > PLATEAU.leastMs) ||
        (patience === 'until-the-end' && elapsedMs > (1 - LAST_PART) * totalMs));
}

;// CONCATENATED MODULE: ./build/js/campaign/investigation.js












const TRIES_FOR_A_GIVEN_INPUT = 3;
/** Sorting takes a core from the search, so while that runs, candidates gather for this long. */
const SCREENING_PAUSE_MS = 400;
const SCREENED_AT_ONCE = { crashes: 256, slow: 4 };
const MOST_VARIANT_SEARCHES = 12;
/** Each takes seconds, and leaves a finding that is not old. */
const MOST_VAIN_BASE_SEARCHES = 3;
const investigation_isOld = ({ attribution }) => attribution?.age === 'old';
const investigation_laneOf = (kind) => ((0,triage_crash/* exhausts */._t)(kind ?? '') ? 'slow' : 'crashes');
class Investigation {
    setup;
    log;
    queue = new CandidateQueue((target) => this.isScreened(target));
    rechecker;
    pendingRechecks = { crashes: [], slow: [] };
    latecomers = [];
    working = new Map();
    confirmed = new Set();
    broken = new Set();
    nextScreening = { crashes: 0, slow: 0 };
    /** For the work that a pull request's verdict depends on. */
    essential;
    provisional;
    variantSearches = 0;
    vainBaseSearches = 0;
    spentMs = 0;
    finishing = false;
    defect;
    constructor(setup) {
        this.setup = setup;
        this.essential = setup.base ? setup.overtime : setup.deadline;
        this.log = new FailureLog(setup.examiner, setup.base, setup.overtime, setup.inherited);
        this.rechecker = new Rechecker(setup.examiner, this.log, setup.records.bugs, setup.base !== undefined);
        for (const planned of setup.records.bugs.flatMap((bug) => planRechecks(bug, setup.targets, setup.allNames))) {
            const run = () => this.rechecker.run(planned, setup.deadline);
            this.pendingRechecks[investigation_laneOf(planned.known.signature?.family)].push({ target: planned.target, run });
        }
    }
    observations() {
        const { records, change } = this.setup;
        return { failures: this.log.failures, rechecks: [...this.rechecker.results], records, change };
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
        const seen = await this.setup.examiner.examine(target, input, this.essential, undefined, TRIES_FOR_A_GIVEN_INPUT);
        return seen && this.log.admit(target, input, seen, this.essential);
    }
    /** Inputs that crashed after the search had ended. A crash that has been seen must not become a pass. */
    async examineLate(target, inputs) {
        for (const input of inputs)
            this.latecomers.push({ target, run: () => this.examineGiven(target, input) });
        await this.idle();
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
    /** Whether more of the base's crashes could still clear the change of a failure. */
    mayYetBeOld(failure) {
        return this.lackingEvidence(failure) === 'crashes';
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
            const start = performance.now();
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
            this.spentMs += performance.now() - start;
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
        const order = triageOrder({
            lane,
            isPullRequest: this.setup.base !== undefined,
            hasFindings: this.bugCount() > 0,
            isLate: this.setup.deadline.aborted,
            isDue: { 'until-the-end': this.isDue('until-the-end'), indefinite: this.isDue('indefinite') },
        });
        for (const work of order) {
            const task = this.taskFor(work, lane);
            if (task)
                return task;
        }
        return undefined;
    }
    taskFor(work, lane) {
        // An old hang has been seen twice already, and is not worth a pull request's time.
        const isWorthIt = (leader) => lane === 'crashes' || !investigation_isOld(leader);
        const decides = (leader) => isWorthIt(leader) && (!investigation_isOld(leader) || this.setup.confirmsOldBugs);
        const polish = (isWanted) => this.confirmation(lane, isWanted, this.setup.deadline) ?? this.minimizing(lane, isWanted);
        switch (work) {
            case 'confirm':
                return this.confirmation(lane, (leader) => leader.speaksForBug && decides(leader), this.essential);
            case 'recheck':
                return this.pendingRechecks[lane].shift();
            case 'latecomer':
                return this.latecomers.shift();
            case 'first-look':
                return this.examination(this.queue.untouched(lane, 'plain'), lane === 'crashes');
            case 'screen':
                return this.screening(lane);
            case 'pursue':
                return this.examination(this.queue.untouched(lane, 'elusive'), true);
            case 'inquire':
                return this.inquiry(lane);
            case 'polish-speaker':
                return polish((leader) => leader.speaksForBug && isWorthIt(leader));
            case 'polish-others':
                return polish(isWorthIt);
            case 'second-look':
                return this.examination(this.queue.promising(lane), false);
        }
    }
    confirmation(lane, isWanted, signal) {
        const isUntried = ({ failure, index }) => failure.replays.tried === 1 && !failure.attribution && !this.confirmed.has(index);
        const leader = this.leadersIn(lane).find((own) => isUntried(own) && isWanted(own));
        if (!leader)
            return undefined;
        this.confirmed.add(leader.index);
        return { target: leader.target, run: () => this.log.confirm(leader.target, leader.index, signal) };
    }
    isDue(patience) {
        return this.finishing || isDue(patience, { ...this.setup.searchProgress(), triageMs: this.spentMs });
    }
    examination(own, isEssential) {
        const signal = isEssential || own?.screening === 'passes' ? this.essential : this.setup.deadline;
        const [candidate] = own?.candidates.sort((one, other) => one.input.length - other.input.length) ?? [];
        if (!own || !candidate || signal.aborted)
            return undefined;
        const run = async () => {
            const before = this.log.failures;
            const isFirstLook = own.lane === 'crashes' && own.examined === 0 && !own.isElusive;
            const index = await this.log[isFirstLook ? 'glance' : 'follow'](own.target, candidate, signal);
            if (isFirstLook && index === undefined) {
                own.isElusive = true;
                return;
            }
            const isNews = this.log.failures
                .slice(before.length)
                .some((added) => !before.some(({ crash }) => (0,triage_site/* isAtSameSite */.nB)(crash, added.crash)));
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
        const { base } = this.setup;
        const hasPaused = this.finishing || performance.now() >= this.nextScreening[lane];
        const own = hasPaused ? this.queue.unscreened(lane) : undefined;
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
            const { failure } = leader;
            const target = this.setup.targets.find(({ name }) => name === failure.target);
            if (!target || this.broken.has(target) || isFlaky(failure) || investigation_laneOf(failure.crash.type) !== lane)
                return [];
            return [{ ...leader, target, index: this.log.failures.indexOf(failure), speaksForBug: rank === 0 }];
        }));
        const order = (leader) => 2 * Number(investigation_isOld(leader)) + Number(!leader.speaksForBug);
        return leaders.sort((one, other) => order(one) - order(other));
    }
    inquiry(lane) {
        const { log, essential, setup } = this;
        for (const { failure, attribution, index, target } of this.leadersIn(lane)) {
            if (!attribution || attribution.age === 'old' || failure.attribution)
                continue;
            const lacking = this.lackingEvidence(failure);
            if (lacking === 'crashes' && !failure.variants && this.variantSearches < MOST_VARIANT_SEARCHES) {
                this.variantSearches++;
                return { target, run: () => log.tryVariants(target, index, setup.seed, essential) };
            }
            if (lacking === 'crashes' && !failure.foundOnBase && this.vainBaseSearches < MOST_VAIN_BASE_SEARCHES)
                return { target, run: () => this.searchBase(target, index) };
            const isFinal = attribution.age === 'new' && (failure.minimizing !== 'waiting' || setup.deadline.aborted);
            if (lacking === 'hunks' || (isFinal && !failure.hunks)) {
                const run = async () => {
                    log.update(index, { hunks: await setup.hunksReached(target, failure.minimized) });
                };
                return { target, run };
            }
        }
        return undefined;
    }
    lackingEvidence(failure) {
        const { log, setup } = this;
        return setup.change && lackingEvidence(failure, crashesOnBase(log.failures), setup.change);
    }
    async searchBase(target, index) {
        const { log, setup } = this;
        const isWanted = () => this.mayYetBeOld(log.at(index));
        const reproducers = (0,triage_known/* reproducersLike */.SY)(log.at(index).crash, setup.records.bugs);
        await log.searchBase(target, index, reproducers, isWanted, this.essential);
        if (isWanted())
            this.vainBaseSearches++;
    }
    minimizing(lane, isWanted) {
        const { minimizeMs, deadline } = this.setup;
        const waiting = this.leadersIn(lane).filter((own) => own.failure.minimizing === 'waiting' && isWanted(own));
        const [first] = waiting;
        if (!first || !minimizeMs)
            return undefined;
        return {
            target: first.target,
            run: () => this.log.minimize(first.target, first.index, minimizeMs(waiting.length), deadline),
        };
    }
}

;// CONCATENATED MODULE: ./build/js/triage/overrun.js

/** Some code overruns an array on purpose, on nearly every input. A few passing inputs show that. */
const CONTROLS = { tried: 5, routineFrom: 4 };
/** A recursion or a leak has a cause of its own, whatever else its input does. */
function mayFollowOverrun({ type, signature }) {
    return !(0,triage_crash/* exhausts */._t)(type) && type !== 'memory-leak' && !signature.cycle?.length;
}
/** Spread evenly from short to long. */
function chooseControls(passing) {
    const sorted = passing.toSorted((one, other) => one.length - other.length);
    const at = (step) => Math.floor(((step + 0.5) * sorted.length) / CONTROLS.tried);
    return Array.from({ length: CONTROLS.tried }, (_, step) => sorted[at(step)] ?? []).flat();
}
function isRoutine(overrun, ofControls) {
    return ofControls.filter((other) => other && (0,triage_crash/* isAtSameLine */.SC)(other, overrun)).length >= CONTROLS.routineFrom;
}
/** Where the input first goes past the end of an array, if it does. */
async function findOverrun(examiner, target, bounds, input, signal) {
    const seen = await examiner.sight(target, input, signal, [bounds]);
    return seen?.report.type === 'index-out-of-bounds' ? (await seen.examine()).crash : undefined;
}
function describeOverrun(overrun) {
    const at = overrun?.location;
    return at && `Look first at ${at.function} (${(0,triage_crash/* placeOf */.$t)(at)}): before the crash, it went past the end of an array.`;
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
        describeBadCall([failure, ...bug.failures].find(({ badCalls }) => badCalls?.length)?.badCalls?.at(-1)),
        describeOverrun(failure.earlierOverrun?.crash),
        (0,triage_sequence/* describeSequence */.dA)(failure.minimized),
        given && `${(0,host_log/* plural */.LS)(shownBy, 'input')} of ${String(given.failures.length + given.left)} showed it.`,
        failure.withoutInstrumentation === false &&
            'It does not repeat in an unoptimised build without fuzzing instrumentation.',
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
        return `${name} runs none of the project's code: no input got out of ${idleHarness}. Make the harness call the code to test, give it seeds that pass its own checks, and compile any C or C++ in that code with $CFLAGS or $CXXFLAGS.`;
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
        const worst = plan.secret ? failing[0].type : (0,triage_finding/* headline */.Pl)(failing[0]);
        return {
            verdict: 'fail',
            reason: `Found ${count}${failing.length > 1 ? `, the worst ${(0,host_log/* withArticle */.vJ)(worst)}` : `: ${worst}`}.`,
        };
    }
    const open = findings.find(({ undecided }) => undecided !== undefined);
    const error = runError(plan, evidence) ??
        (open &&
            `Found ${(0,host_log/* withArticle */.vJ)(open.type)}, but cannot tell whether the change brought it, because the base could not be asked: ${open.undecided ?? ''}.`) ??
        firstTargetError ??
        untestedError(evidence, findings);
    return error ? { verdict: 'error', reason: error } : { verdict: 'pass', reason: reasonToPass(evidence, findings) };
}
/** What the findings and the rest of the evidence mean for the run as a whole. */
function conclude(plan, evidence, findings) {
    const targetErrors = new Map(evidence.targets.flatMap((target) => {
        const error = targetError(plan, target, findings, evidence.cancelled);
        return error === undefined ? [] : [[target.name, error]];
    }));
    return { ...decide(plan, evidence, findings, targetErrors.values()), targetErrors };
}
function judge(plan, evidence) {
    const findings = judgeFindings(plan, evidence);
    const { verdict, reason, targetErrors } = conclude(plan, evidence, findings);
    // A reproducer that passes on a broken target proves nothing.
    const provable = evidence.records.bugs.filter(({ targets }) => !targets.some((name) => targetErrors.has(name)));
    return {
        verdict,
        reason,
        findings,
        fixed: new Set(provable.filter((bug) => (0,triage_known/* isFixed */.zZ)(bug, evidence.rechecks)).map(({ id }) => id)),
        outdated: new Set(provable.filter((bug) => (0,triage_known/* isSiteFixed */.Wu)(bug, 0, evidence.rechecks)).map(({ id }) => id)),
        targetErrors,
    };
}

// EXTERNAL MODULE: ./build/js/toolchain/flavour.js
var toolchain_flavour = __webpack_require__(81151);
;// CONCATENATED MODULE: ./build/js/campaign/another-build.js
// A build that is made after the search, for a question whose answer a finding can do without.

const LONGEST_REPLAY_MS = 10_000;
/** Ends with the run's grace, but not before `leastMs`. */
function replayLimit({ budget, signal }, leastMs = 0) {
    const leftMs = Math.max(leastMs, Math.min(LONGEST_REPLAY_MS, budget.remaining() + budget.graceMs * 1.3));
    return AbortSignal.any([signal, AbortSignal.timeout(Math.round(leftMs))]);
}
/** Nothing is asked if the build would take long or fails, and the asking ends quietly when its time is up. */
async function withAnotherBuild(builder, flavour, { budget, signal }, ask) {
    if (!builder.affordsAnother() || signal.aborted)
        return;
    try {
        await ask(await budget.compiling(() => builder.buildFlavour(flavour)));
    }
    catch (error) {
        if (!(error instanceof errors/* LeveretError */.o9 || error instanceof DOMException))
            throw error;
    }
}

;// CONCATENATED MODULE: ./build/js/campaign/overruns.js
// Where one more build is cheap, several crashes are replayed on the bounds build, to see if one overrun is behind them.









/** The more crashes there are, the less time their triage has left. A pull request's verdict is worth more of it. */
const LEAST_MS = { toJoin: 600, toJudge: 5000 };
/** The failures for which an overrun would change something: it may join findings, or clear a change of one. */
function worthTracing(plan, investigation) {
    const findings = judgeFindings(plan, investigation.observations()).filter(mayFollowOverrun);
    if (findings.length < 2 || !findings.some(({ status }) => status === 'new'))
        return [];
    return findings.flatMap(({ bug: { leaders, failures }, fails }) => fails && investigation.mayYetBeOld(leaders[0].failure) ? failures : leaders.map(({ failure }) => failure));
}
/** An overrun that is not seen to crash the base may be harmless there, and then it excuses nothing. */
const harmsTheBase = (failure, failures) => failures.some((other) => other !== failure && other.base?.outcome === 'fails' && shareEarlierFault(failure, other));
async function traceOverruns(plan, investigation, { builder, examiner, base, runs, }, context) {
    const { log } = investigation;
    const indexes = worthTracing(plan, investigation).map((failure) => log.failures.indexOf(failure));
    if (indexes.length === 0)
        return;
    const ownOf = ({ target }) => indexes.filter((index) => log.at(index).target === target.name);
    await withAnotherBuild(builder, toolchain_flavour/* BOUNDS */.QT, context, async (programs) => {
        const [signal, inTurn] = [replayLimit(context, LEAST_MS[base ? 'toJudge' : 'toJoin']), (0,p_limit/* default */.A)((0,machine/* usableCores */.DA)())];
        for (const run of runs.filter((one) => ownOf(one).length > 0)) {
            const build = programs.get(run.target.name);
            if (!build)
                continue;
            const bounds = (0,toolchain_target/* recogniseBuild */.CL)(build);
            const overrunOf = (input) => inTurn(() => findOverrun(examiner, run.target, bounds, input, signal));
            const controls = await Promise.all(chooseControls([...(await run.harvest(true)).inputs.values()]).map(overrunOf));
            const trace = async (index) => {
                const crash = await overrunOf(log.at(index).minimized);
                if (crash && !(0,triage_crash/* isAtSameLine */.SC)(crash, log.at(index).crash) && !isRoutine(crash, controls))
                    log.update(index, { earlierOverrun: { crash } });
            };
            await Promise.all(ownOf(run).map(trace));
        }
    });
    for (const run of runs)
        for (const index of ownOf(run)) {
            const failure = log.at(index);
            const crash = failure.earlierOverrun?.crash;
            const isWorthAsking = investigation.mayYetBeOld(failure) && harmsTheBase(failure, log.failures);
            if (!crash || !isWorthAsking || context.signal.aborted)
                continue;
            const onBase = await base?.replay(run.target, failure.minimized, { crash }, context.signal);
            log.update(index, { earlierOverrun: { crash, base: onBase } });
        }
}

// EXTERNAL MODULE: ./build/js/engine/types.js
var types = __webpack_require__(59856);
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

// EXTERNAL MODULE: ./build/js/languages/c/names.js
var names = __webpack_require__(36972);
// EXTERNAL MODULE: ./build/js/languages/language.js
var language = __webpack_require__(35398);
;// CONCATENATED MODULE: ./build/js/gate/approach.js



const DEEPEST = 3;
/** A function that is named more often than this is easy to reach. */
const MOST_MENTIONS = 10;
/** These bound the time that a large change spends on reading. */
const MOST_LOOKUPS = { changedLines: 64, calls: 48 };
/** The test that skips a call mostly stands this close above it. */
const LINES_ABOVE = 8;
/** What each step away from the change leaves of a line's weight. */
const WEIGHT_PER_DEPTH = 1 / 16;
class Sources {
    textOf;
    readers = new Map();
    constructor(textOf) {
        this.textOf = textOf;
    }
    /** Nothing for a line outside every function. */
    describe({ file, line }) {
        const reader = this.readers.get(file) ?? (0,languages_all/* languageOf */.eX)(file).readSource(this.textOf(file));
        this.readers.set(file, reader);
        const site = reader.siteAt(line);
        const owner = (0,language/* functionAround */.O)(reader, line)?.name.match(/\w+/g)?.at(-1) ?? (0,names/* nameInHeader */.s)(site?.signature ?? '');
        return site && owner ? { owner, guards: site.guards.toReversed(), code: site.code } : undefined;
    }
    mentionsOf(names, files) {
        const pattern = new RegExp(`\\b(${names.join('|')})\\b`);
        const mentions = files
            .filter((file) => pattern.test(this.textOf(file)))
            .flatMap((file) => this.textOf(file)
            .split('\n')
            .flatMap((text, index, lines) => {
            const name = pattern.exec(text)?.[1];
            if (!name)
                return [];
            return { file, line: index + 1, name, before: lines.slice(Math.max(0, index - LINES_ABOVE), index + 1) };
        }));
        return names.flatMap((name) => {
            const own = mentions.filter((mention) => mention.name === name);
            return own.length <= MOST_MENTIONS ? own : [];
        });
    }
}
/** `files` are those that are compiled into the target. */
function findApproach(changed, files, textOf) {
    const sources = new Sources(textOf);
    const step = Math.ceil(changed.length / MOST_LOOKUPS.changedLines);
    const starts = changed.flatMap((line, index) => (index % step === 0 ? (sources.describe(line) ?? []) : []));
    const approach = { calls: [], conditions: starts.flatMap(({ guards }) => guards) };
    const seen = new Set(starts.map(({ owner }) => owner));
    for (let [depth, callees] = [1, [...seen]]; depth <= DEEPEST && callees.length > 0; depth++) {
        const mentions = sources.mentionsOf(callees, files).slice(0, MOST_LOOKUPS.calls - approach.calls.length);
        callees = [];
        for (const { file, line, name, before } of mentions) {
            const call = sources.describe({ file, line });
            if (!call?.code.includes(name) || call.owner === name)
                continue;
            approach.calls.push({ file, line, depth });
            approach.conditions.push(...call.guards, ...before.reverse());
            if (!seen.has(call.owner))
                callees.push(call.owner);
            seen.add(call.owner);
        }
    }
    return approach;
}
/** What it is worth to reach a line of a file that has these calls. */
function weighApproach(calls, line) {
    const below = calls.filter((call) => call.line >= line && call.line - line <= LINES_ABOVE);
    return Math.max(0, ...below.map((call) => WEIGHT_PER_DEPTH ** call.depth / (1 + call.line - line)));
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

// EXTERNAL MODULE: ./build/js/host/lists.js
var lists = __webpack_require__(45196);
;// CONCATENATED MODULE: ./build/js/gate/literals.js
// The constants in and around a change, as tokens for the search.


/** A key that guards changed code mostly stands this close above it. */
const literals_LINES_ABOVE = 40;
const LINES_BELOW = 10;
const MOST_TOKENS = 512;
const LONGEST_LINE = 2000;
const LITERAL = /"((?:[^"\\]|\\.){1,64})"|'((?:[^'\\]|\\[^']+|\\'))'|\b(0x[0-9a-f]+|[1-9]\d*)[ul]*\b/gi;
const ESCAPES = { n: '\n', r: '\r', t: '\t' };
function encodeNumber(value) {
    const width = [1, 2, 4, 8].find((bytes) => value < 1n << BigInt(8 * bytes));
    if (!width || value < 10n)
        return [];
    const bigEndian = Buffer.from(value.toString(16).padStart(2 * width, '0'), 'hex');
    return [bigEndian, Buffer.from(bigEndian).reverse(), Buffer.from(value.toString())];
}
/** The bytes that the text between a literal's quotes stands for. */
function unescapeLiteral(text) {
    const unescape = (_, hex, octal, char) => hex
        ? String.fromCharCode(parseInt(hex, 16))
        : octal
            ? String.fromCharCode(parseInt(octal, 8))
            : (ESCAPES[char] ?? char);
    return Buffer.from(text.replace(/\\(?:x([0-9a-f]{1,2})|([0-7]{1,3})|(.))/gi, unescape), 'latin1');
}
const mayHoldLiterals = (line) => line.length < LONGEST_LINE && !/^\s*(#\s*include|\/\/|\/?\*\s)/.test(line);
function literalsIn(lines) {
    const tokens = [...new Set(lines)]
        .filter(mayHoldLiterals)
        .flatMap((line) => [...line.matchAll(LITERAL)])
        .flatMap(([, text, char, number]) => (number ? encodeNumber(BigInt(number)) : unescapeLiteral(text ?? char ?? '')));
    return (0,lists/* uniqueBy */.p)(tokens, (token) => token.toString('hex')).slice(0, MOST_TOKENS);
}
/** The strings, characters and numbers on the added lines, then on the removed ones, then near them. */
function literalsOf(files, linesOf) {
    const changes = files.flatMap(({ path, hunks }) => (path && (0,diff/* isCode */._m)(path) ? [{ path, hunks }] : []));
    const hunks = changes.flatMap((change) => change.hunks);
    const near = changes.flatMap((change) => {
        const lines = linesOf(change.path);
        return change.hunks.flatMap(({ start, count }) => [
            ...lines.slice(Math.max(0, start - literals_LINES_ABOVE), start).reverse(),
            ...lines.slice(start + count - 1, start + count + LINES_BELOW),
        ]);
    });
    return literalsIn([...hunks.flatMap(({ added }) => added), ...hunks.flatMap(({ removed }) => removed), ...near]);
}

;// CONCATENATED MODULE: ./build/js/gate/aim.js
// Where in a target the change lies, so that the search can favour the inputs that get there.







function readCompiled(target, modules, sources, isWanted) {
    const [build] = target.builds;
    const built = new Set();
    const origins = new Map();
    const originOf = (path) => {
        if (!origins.has(path)) {
            const file = sources.fileOf(build, path);
            if (file)
                built.add(file);
            origins.set(path, file && !isWanted(file) ? undefined : sources.originOf(build, path));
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
    return { files: [...built], lines: files };
}
const inOrder = (lines) => [...lines.keys()].sort((one, other) => one - other);
function linesBeforeCalls(calls, compiled) {
    return [...compiled].flatMap(([file, lines]) => {
        const own = calls.filter((call) => call.file === file);
        return (own.length > 0 ? inOrder(lines) : [])
            .map((line) => ({ file, line, weight: weighApproach(own, line), hunk: undefined }))
            .filter(({ weight }) => weight > 0);
    });
}
/** Undefined when none of the change is compiled into this target. */
function aimAt(target, modules, files, sources) {
    const { files: built, lines: ofChange } = readCompiled(target, modules, sources, (file) => sources.tree.changed.includes(file));
    const near = [...ofChange].flatMap(([file, lines]) => weighLines((0,diff/* hunksOf */.Hs)(files, file), inOrder(lines)).map(({ line, weight, hunk }) => ({
        file,
        line,
        weight,
        hunk: hunk && (0,diff/* hunkKey */.Ut)(file, hunk),
    })));
    if (near.length === 0)
        return undefined;
    const { calls, conditions } = findApproach(near.filter(({ hunk }) => hunk), built, (file) => sources.textOfFile(file) ?? '');
    const others = new Set(calls.map(({ file }) => file).filter((file) => !ofChange.has(file)));
    const ofOthers = others.size > 0 ? readCompiled(target, modules, sources, (file) => others.has(file)).lines : [];
    const compiled = new Map([...ofOthers, ...ofChange]);
    const taken = new Set(near.map(triage_crash/* placeOf */.$t));
    const before = linesBeforeCalls(calls, compiled).filter((line) => !taken.has((0,triage_crash/* placeOf */.$t)(line)));
    const aimed = [...near, ...before].slice(0, line_watcher/* MOST_WATCHED */.Pg.indexes);
    const breakpoints = aimed
        .flatMap(({ file, line }, index) => (compiled.get(file)?.get(line) ?? []).map((place) => ({ ...place, index })))
        .sort((one, other) => one.module.localeCompare(other.module));
    return { lines: aimed, watcher: (0,line_watcher/* watchLines */.hl)(target, breakpoints), literals: literalsIn(conditions) };
}
const changedLinesOf = (aim) => aim?.lines.filter(({ hunk }) => hunk) ?? [];
/** The changed lines that the inputs run between them, or none if the target cannot be run. */
async function watchChange({ lines, watcher }, inputs, limitMs) {
    const { indexes, crashes } = await (0,line_watcher/* indexesHit */.IZ)(watcher, inputs, limitMs).catch(() => ({ indexes: [], crashes: [] }));
    return { reached: indexes.flatMap((index) => lines[index] ?? []).filter(({ hunk }) => hunk), crashes };
}

// EXTERNAL MODULE: ./build/js/triage/brief-search.js
var brief_search = __webpack_require__(99416);
;// CONCATENATED MODULE: ./build/js/gate/base.js
// Asks the pull request's base what it does with inputs: one at a time with a full report, many at once, or in a short search.










/** How often the base must pass an input. A race needs more luck to show. */
const TRIES = { usual: 3, race: 10 };
const SEARCH = { executions: 50_000, limitMs: 4000, replays: { crashes: 24, slow: 2, atOneSite: 6 } };
const SCREENING = { limitMs: 2000, timeoutMs: 500 };
/** An input just past a limit here may be just short of it on the base by chance, so the base gets less. */
function withMargin(target, { type }) {
    if (!(0,triage_crash/* exhausts */._t)(type))
        return target;
    return { ...target, timeoutMs: target.timeoutMs / 2, memoryBytes: Math.floor(target.memoryBytes * 0.8) };
}
const withWideRedzones = (target) => (0,toolchain_target/* withOptions */.tq)(target, 'ASAN', 'redzone=2048:max_redzone=2048');
const isStray = ({ type }) => type === 'heap-buffer-overflow' || type === 'segv';
function isOfKind({ status, leaked }, { type }) {
    return (0,triage_crash/* exhausts */._t)(type) ? status !== 'crash' : status === 'crash' && leaked === (type === 'memory-leak');
}
class Base {
    source;
    targets;
    edits;
    explain;
    /** An input is asked about once for each of its leaks. */
    lastLeak;
    /** `source` is the base, or why there is none. `targets` are the change's. `explain` gets what a failed build printed. */
    constructor(source, targets, edits, explain) {
        this.source = source;
        this.targets = targets;
        this.edits = edits;
        this.explain = explain;
    }
    /** On the same kind of build that showed the crash. */
    async replay(target, input, now, signal) {
        const { source } = this;
        const { crash } = now;
        if (source instanceof errors/* LeveretError */.o9)
            return { outcome: 'unavailable', why: source.message };
        try {
            const built = await this.counterpart(source, target, crash.build.name);
            if (!built)
                return { outcome: 'lacks-target' };
            const before = { ...built, detectLeaks: built.detectLeaks && (0,triage_crash/* mayShowAsLeak */.wX)(crash.type) };
            const tries = crash.type === 'data-race' ? TRIES.race : TRIES.usual;
            const examiner = await source.examiner();
            const key = [target.name, crash.build.name, crash.type, (0,corpus_inputs/* nameOf */.Vb)(input)].join();
            const seen = this.lastLeak?.key === key
                ? this.lastLeak.seen
                : await examiner.examine(withMargin(before, crash), input, signal, before.builds, tries);
            if (seen?.leaks)
                this.lastLeak = { key, seen };
            const shown = seen && (await this.counterpartOf(now, seen));
            if (shown)
                return { outcome: 'fails', crash: shown };
            // An access that jumps its block's redzone is seen only if no other block happens to lie there.
            const far = isStray(crash)
                ? await examiner.examine(withWideRedzones(before), input, signal, before.builds)
                : undefined;
            return far && isStray(far.crash) && far.crash.signature.function === crash.signature.function
                ? { outcome: 'fails', crash: far.crash }
                : { outcome: 'passes' };
        }
        catch (error) {
            if (!(error instanceof errors/* LeveretError */.o9))
                throw error;
            this.explain(error);
            return { outcome: 'unavailable', why: error.message };
        }
    }
    /**
     * Fuzzes the base from the seeds, for failures of the same kind as `crash`, until `onCrash` returns true. After a
     * change of the input's format, no one input shows an old bug on both sides.
     */
    async search(target, seeds, crash, onCrash, signal) {
        const { source } = this;
        if (source instanceof errors/* LeveretError */.o9)
            return;
        try {
            const built = await this.counterpart(source, target, crash.build.name);
            if (!built)
                return;
            const before = { ...withMargin(built, crash), detectLeaks: crash.type === 'memory-leak' };
            const examiner = await source.examiner();
            const sites = [];
            const onFailure = async (candidate) => {
                // Leaks whose blocks form rings all have one site.
                const isFamiliar = !candidate.leaked && sites.filter((site) => site === candidate.site).length >= SEARCH.replays.atOneSite;
                if (!isOfKind(candidate, crash) || isFamiliar)
                    return false;
                sites.push(candidate.site);
                const seen = await examiner.examine(before, candidate.input, signal, before.builds);
                return ((seen !== undefined && (0,examination/* failuresOf */.dJ)(seen).some((own) => onCrash(own.crash))) ||
                    sites.length >= SEARCH.replays[(0,triage_crash/* exhausts */._t)(crash.type) ? 'slow' : 'crashes']);
            };
            await (0,brief_search/* searchBriefly */.e)(before, { ...SEARCH, seeds, tokens: [], onFailure }, signal);
        }
        catch (error) {
            if (!(error instanceof errors/* LeveretError */.o9))
                throw error;
            this.explain(error);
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
            const before = await this.counterpart(source, target, source.hasBuild(buildName) ? buildName : target.builds[0].name);
            if (!before)
                return unsorted;
            const program = {
                ...(0,launch/* toProgram */.uY)(before, before.builds[0], checkLeaks ? 'leak-check' : 'fuzz'),
                timeoutMs: Math.min(SCREENING.timeoutMs, target.timeoutMs / 2),
            };
            const { statuses, sites } = await (0,addon/* useTools */.DK)(program, SCREENING.limitMs, signal, (tools) => tools.survey(inputs, { checkLeaks }));
            // The site of a leak stands for all the blocks that are lost, and there are too many such sets.
            const keyOf = (status, index) => [status, checkLeaks ? 0 : sites[index]].join();
            const sorted = statuses.map((status, index) => (status === 'ok' ? 'passes' : keyOf(status, index)));
            return sorted.length > 0 ? sorted : unsorted;
        }
        catch (error) {
            if (!(error instanceof errors/* LeveretError */.o9))
                throw error;
            return unsorted;
        }
    }
    /** Of the blocks that the base loses, none may be the one in question. */
    async counterpartOf({ crash, leaks }, before) {
        if (!before.leaks || crash.type !== 'memory-leak')
            return before.crash;
        const now = leaks?.roots.map((root) => root.crash) ?? [crash];
        return (0,correspondence/* leakOnBase */.Is)(crash, now, await before.leaks.all(), this.edits);
    }
    async counterpart(base, target, buildName) {
        const same = await base.counterpart(target, buildName);
        if (same)
            return same;
        const name = formerNames([...(await base.programs(buildName)).keys()], this.targets).get(target.name);
        const former = name === undefined ? undefined : await base.counterpart({ ...target, name }, buildName);
        return former && { ...former, name: target.name };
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
;// CONCATENATED MODULE: ./build/js/gate/test-data.js
// What a change gives its tests to parse. It was written to reach the new code, so it is the best seed there is.


const MOST_INPUTS = 64;
const SHORTEST_STRING = 4;
const TEST_PATH = /(^|[/_.-])(tests?|testdata|testsuite|specs?|fixtures?|samples?|examples?|regress\w*)([/_.-]|$)/i;
/** C joins literals that only white space parts. */
const STRINGS = /"(?:[^"\\\n]|\\.)*"(?:\s*"(?:[^"\\\n]|\\.)*")*/g;
function stringsIn(lines) {
    return [...lines.filter(mayHoldLiterals).join('\n').matchAll(STRINGS)]
        .map(([run]) => Buffer.concat([...run.matchAll(/"((?:[^"\\]|\\.)*)"/g)].map(([, text = '']) => unescapeLiteral(text))))
        .filter(({ length }) => length >= SHORTEST_STRING);
}
/** The data files among the changed tests, and then the longest strings that their code gains. */
function testDataOf(files, read) {
    const tests = files.flatMap(({ path, hunks }) => (path && TEST_PATH.test(path) ? [{ path, hunks }] : []));
    const data = tests
        .filter(({ path }) => !(0,diff/* isCode */._m)(path))
        .slice(0, MOST_INPUTS)
        .flatMap(({ path }) => read(path) ?? []);
    const strings = tests
        .flatMap(({ path, hunks }) => ((0,diff/* isCode */._m)(path) ? hunks.flatMap(({ added }) => stringsIn(added)) : []))
        .sort((one, other) => other.length - one.length);
    return [...data, ...strings].slice(0, MOST_INPUTS);
}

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
function readSmall(path, mostBytes) {
    return (0,external_node_fs_.existsSync)(path) && (0,external_node_fs_.statSync)(path).isFile() && (0,external_node_fs_.statSync)(path).size <= mostBytes
        ? (0,external_node_fs_.readFileSync)(path)
        : undefined;
}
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
        const { change, problem } = await budget.excluding(async () => findChange(repository, question, (await (0,project.describeProject)(settings)).excluded));
        if (change.base)
            log.info(`Comparing with ${change.base.slice(0, 10)}: ${(0,host_log/* plural */.LS)(change.files.length, 'file')} changed`);
        if (problem) {
            log.warn(`The base is not available, so the search is not aimed and a finding cannot be compared: ${(0,errors/* asClause */.eI)(problem)}. Check out with more history, or set base.`);
            log.quote(problem.detail);
        }
        return new PullRequest(change, problem, context);
    }
    /** The base is built the first time that a question needs it. */
    openBase(checkout, targets) {
        const { change, context } = this;
        const changed = change.files.flatMap(({ oldPath }) => oldPath ?? []);
        const compiling = (work) => context.budget.compiling(work);
        if (checkout && change.base)
            this.revision = new revision/* Revision */.A(change.base, 'the base', changed, checkout, { ...context, compiling });
        let explained = context.secret;
        return new Base(this.revision ?? this.problem ?? new errors/* LeveretError */.o9('there is no project to build'), targets, change.edits, ({ detail }) => {
            if (!explained)
                context.log.quote(detail.slice(-4000));
            explained = true;
        });
    }
    /** The names of the files that the change adds or edits, as inputs: any of them may be a new seed. */
    changedInputs(root) {
        const inputs = this.change.files.flatMap(({ path }) => path ? (readSmall((0,external_node_path_.join)(root, path), types/* MAX_INPUT_BYTES */.su) ?? []) : []);
        return new Set(inputs.map(corpus_inputs/* nameOf */.Vb));
    }
    hints(root) {
        // A link could lead to any file of the machine, and a seed may be saved.
        const read = (path) => (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(root, path), { throwIfNoEntry: false })?.isFile() ? readSmall((0,external_node_path_.join)(root, path), host_text/* MIB */.D6) : undefined;
        const { files } = this.change;
        return {
            literals: literalsOf(files, (path) => read(path)?.toString('latin1').split('\n') ?? []),
            testData: testDataOf(files, read),
        };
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
    const lines = aim ? (await watchChange(aim, [input], pull_request_WATCHING_MS)).reached : [];
    return [...new Set(lines.flatMap(({ hunk }) => hunk ?? []))];
}
/** Which of a target's changed lines the corpus and the failing inputs reach. */
async function measureReach({ aim, corpus, target, error, unreached }, failures, limitMs) {
    if (!aim || error || changedLinesOf(aim).length === 0)
        return { lines: new Set(), lateCrashes: [] };
    const inputs = [...crashesOf(target, failures).map(({ input }) => input), ...corpus.inputs.values()];
    const { reached, crashes } = await watchChange(aim, inputs, limitMs);
    const late = crashes.filter(({ input }) => unreached.has((0,corpus_inputs/* nameOf */.Vb)(input)));
    return { lines: new Set(reached), lateCrashes: (0,lists/* uniqueBy */.p)(late, ({ site }) => String(site)).map(({ input }) => input) };
}
/** A line on a crash's stack has been reached too. */
function describeReach({ aim, target }, { lines }, failures) {
    const onStacks = new Set(crashesOf(target, failures).flatMap(({ crash }) => crash.frames.map(triage_crash/* placeOf */.$t)));
    return (aim &&
        changedLinesOf(aim).map((aimed) => ({
            file: aimed.file,
            line: aimed.line,
            reached: lines.has(aimed) || onStacks.has((0,triage_crash/* placeOf */.$t)(aimed)),
        })));
}
function crashesOf({ name }, failures) {
    return failures.filter(({ target, crash }) => target === name && !(0,triage_crash/* exhausts */._t)(crash.type));
}

;// CONCATENATED MODULE: ./build/js/campaign/second-opinion.js





async function tryWithoutInstrumentation(plan, investigation, { builder, examiner, targets }, context) {
    const { log } = investigation;
    const findings = judgeFindings(plan, investigation.observations());
    const untried = findings
        .filter(({ status, type, withoutInstrumentation: tried }) => status === 'new' && type !== 'timeout' && tried === undefined)
        .map(({ bug }) => log.failures.indexOf(bug.leaders[0].failure));
    // A new one may be another site of one that is known.
    const overruns = findings
        .filter(({ signature }) => signature.family === 'out-of-bounds')
        .flatMap(({ bug }) => bug.leaders.map(({ failure }) => log.failures.indexOf(failure)));
    const mayJoin = untried.some((index) => overruns.includes(index));
    for (const flavour of (0,toolchain_flavour/* sanitizerFlavours */.ME)(context.settings.values.sanitizers)) {
        const isOwn = (index) => log.at(index).crash.build.name === flavour.name;
        if (!untried.some(isOwn))
            continue;
        await withAnotherBuild(builder, (0,toolchain_flavour/* withoutInstrumentation */.Vn)(flavour), context, async (programs) => {
            // Joining findings matters more, and the time may not reach them all.
            for (const index of new Set([...(mayJoin ? overruns : []), ...untried].filter(isOwn))) {
                const { target: name, input, crash } = log.at(index);
                const [target, build] = [targets.find((candidate) => candidate.name === name), programs.get(name)];
                if (!target || !build)
                    continue;
                const seen = await examiner.examine(target, input, replayLimit(context), [(0,toolchain_target/* recogniseBuild */.CL)(build)]);
                // Unoptimised code may just be too slow to get there.
                if (untried.includes(index) && seen?.crash.type !== 'timeout')
                    log.update(index, { withoutInstrumentation: seen?.crash.signature.family === crash.signature.family });
                if (seen && (0,triage_site/* isAtSameSite */.nB)(seen.crash, crash))
                    await log.lookForBadCall(target, index, seen, 'unoptimised', replayLimit(context));
            }
        });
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
        const { stages, changedLinesReached, waitingSeeds } = run.statistics();
        const finds = stages.reduce((sum, stage) => sum + stage.finds, 0);
        if (finds > account.finds || waitingSeeds > 0)
            account.fuzzedMsAtLastFind = run.fuzzedMs;
        account.finds = finds;
        // From 1 for a target that has just found something to a sixth for one that has been barren nearly all along.
        const promise = 1 / (1 + 5 * (1 - account.fuzzedMsAtLastFind / Math.max(1, run.fuzzedMs)));
        const aim = run.aim && !run.target.values.without?.includes('aim')
            ? changedLinesReached > 0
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
    /** The engine then ends its turn at each crash candidate. */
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
            const waits = this.waitsForTriage(run);
            if (this.collect(run) > 0 && waits)
                await this.investigation.idle();
            if (await betweenTurns(run))
                break;
        }
    }
    /** Once a bug has turned out not to end the run, waiting for more of its kind would leave no time for the search. */
    waitsForTriage({ repeatable }) {
        return this.failFast && (repeatable || this.investigation.bugCount() === 0);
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
        const { budget } = this.context;
        const statistics = run.statistics();
        if (statistics.edges > (timeline.at(-1)?.edges ?? 0))
            run.lastEdgeMs = budget.elapsed();
        const seconds = Math.round(fuzzedMs) / 1000;
        if (timeline.length >= TIMELINE_POINTS)
            timeline.splice(0, Infinity, ...timeline.filter((_, index) => index % 2 === 0));
        // The last point moves on until it is far enough from the one before to stay.
        if (seconds - (timeline.at(-2)?.seconds ?? -Infinity) < seconds / (TIMELINE_POINTS / 4))
            timeline.pop();
        timeline.push({ seconds, edges: statistics.edges });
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
        if (statistics.spoiledChildren > 0)
            log.warn(`${name}: some inputs leave state behind that stops later ones early, so its process was started again ${(0,host_log/* plural */.LS)(statistics.spoiledChildren, 'time')}. The search is faster if the harness resets that state.`);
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
;// CONCATENATED MODULE: ./build/js/corpus/inflating.js

/** zlib and its imitators, miniz, stb_image, LodePNG, libdeflate, Go's library and Rust's usual crate. */
const INFLATER = /[\0_](?:inflate|uncompress2?|zlib_decode_malloc\w*|zlib_decompress\w*)[\0@]|tinfl_|compress\/zlib|flate2/;
/** Whether a program's symbols show that it reads zlib streams. */
function inflates(program) {
    const elf = host_elf/* Elf */.WR.open(program);
    return ['.dynstr', '.strtab'].some((section) => elf && INFLATER.test(elf.read(section).toString('latin1')));
}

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

// EXTERNAL MODULE: ./build/js/campaign/replay-order.js
var replay_order = __webpack_require__(31031);
// EXTERNAL MODULE: ./build/js/campaign/starting-inputs.js
var starting_inputs = __webpack_require__(8107);
;// CONCATENATED MODULE: ./build/js/campaign/target-run.js
















const NO_STATISTICS = {
    executions: 0,
    barrenExecutions: 0,
    sanitizerExecutions: 0,
    faults: 0,
    mutatorFailures: 0,
    spoiledChildren: 0,
    edges: 0,
    unstableEdges: 0,
    entries: 0,
    favoured: 0,
    waitingSeeds: 0,
    changedLinesReached: 0,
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
    /** Names of the starting inputs that the search had not got to at the last `harvest`. */
    unreached = new Set();
    aim;
    fuzzer;
    error;
    done = false;
    coldStart = false;
    fuzzedMs = 0;
    /** When it last found an edge, by the run's budget. */
    lastEdgeMs = 0;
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
    get jobs() {
        return this.target.values.jobs ?? (this.repeatable ? 1 : (0,machine/* usableCores */.DA)());
    }
    /** The part of its executions that has come since its last new edge. */
    get barrenPart() {
        const { executions, barrenExecutions } = this.statistics();
        return this.done ? 1 : barrenExecutions / (executions + 1);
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
            this.seeds.push({ name: (0,corpus_inputs/* nameOf */.Vb)(data), data, studied: true, rank: replay_order/* RANKS */.G.usual, source });
        this.fuzzer.addSeeds(inputs);
    }
    /** A mistake in the settings ends the run. A target that cannot start fails alone. */
    async load({ mutates, judgesChange, allTargets, urgent }) {
        const { budget, log } = this.context;
        await (0,check_target/* checkTarget */.e)(this.target, budget.remaining(), this.context).catch((error) => {
            if (!(error instanceof errors/* LeveretError */.o9))
                throw error;
            this.fail(error);
        });
        if (this.error)
            return;
        this.starting = await (0,starting_inputs/* gatherStartingInputs */.D)(this.target, allTargets, this.restored, { replayOnly: !mutates, judgesChange }, log);
        this.seeds = this.starting.seeds.map((seed) => (urgent.has(seed.name) ? { ...seed, rank: replay_order/* RANKS */.G.urgent } : seed));
    }
    /** Spread over all of them, and never none. */
    sampleOfSeeds(count) {
        const step = Math.ceil(this.seeds.length / count);
        const sample = this.seeds
            .filter(({ rank }, index) => index % step === 0 || rank === replay_order/* RANKS */.G.urgent)
            .slice(0, 2 * count);
        return [Buffer.from('\n'), ...sample.map(({ data }) => data)];
    }
    async start(search) {
        if (!this.starting)
            return;
        // A template's seed is a start for a search, and no part of a corpus to replay.
        if (!search.mutates && !this.target.values.templates)
            this.seeds = this.seeds.filter(({ source }) => source !== 'template');
        if (this.aims(search) && !this.target.mutatesItself)
            this.lendSeeds(search.hints?.testData ?? []);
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
        const { inputs, seedFates, lessons } = await this.fuzzer.harvest();
        const unreached = this.seeds.filter(({ source }, index) => source !== 'template' && (seedFates[index] ?? 'unreached') === 'unreached');
        this.unreached = new Set(unreached.map(({ name }) => name));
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
            favoured: new Set([
                ...inputs.filter(({ favoured }) => favoured).map(({ data }) => (0,corpus_inputs/* nameOf */.Vb)(data)),
                ...[...this.unreached].filter((name) => this.restored.favoured.has(name)),
            ]),
            lessons,
        });
    }
    aims({ mutates }) {
        return mutates && this.aim !== undefined && !this.target.values.without?.includes('aim');
    }
    /** Like a template's, they are kept only if they add coverage. */
    lendSeeds(inputs) {
        const known = new Set(this.seeds.map(({ name }) => name));
        for (const [name, data] of (0,corpus_inputs/* toInputs */.LD)(inputs)) {
            if (!known.has(name))
                this.seeds.push({ name, data, studied: false, rank: replay_order/* RANKS */.G.urgent, source: 'template' });
        }
    }
    async fuzzerSettings(search, { seeds, tokens, binaryStrings }) {
        const { target, context } = this;
        const { mutates, hints, everyCrash } = search;
        const { values } = target;
        const replayOnly = !mutates;
        const leakBuild = target.detectLeaks ? target.builds.find(({ traits }) => traits.detectsLeaks) : undefined;
        const aim = this.aims(search) ? this.aim : undefined;
        const schedules = values.schedule ?? types/* SCHEDULES */.Hj;
        return {
            builds: target.builds.map((build) => (0,launch/* toProgram */.uY)(target, build)),
            searchBuild: target.builds.indexOf((0,toolchain_target/* searchedBuild */.qq)(target)),
            leakChecker: leakBuild && (0,launch/* toProgram */.uY)(target, leakBuild, 'leak-check'),
            lineWatcher: aim?.watcher,
            lineWeights: aim?.lines.map(({ weight }) => weight) ?? [],
            givenTokens: aim && hints ? [...tokens, ...hints.literals, ...aim.literals] : tokens,
            lessons: this.restored.lessons,
            binaryStrings,
            inflates: mutates && inflates((0,toolchain_target/* searchedBuild */.qq)(target).path),
            mutatorHosts: replayOnly ? [] : await context.budget.excluding(() => mutatorHosts(target, context.log)),
            randomSeed: parseInt((0,files/* digest */.br)(String(context.seed), String(values.shard?.index ?? 1)).slice(0, 12), 16),
            executionLimit: (replayOnly ? undefined : values.runs) ?? Infinity,
            jobs: this.jobs,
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
        const base = pullRequest?.openBase(checkout, subject.allNames);
        const runs = (this.runs = shareOfShard(subject.targets, plan.shard).map((target) => new TargetRun(target, context)));
        if (plan.restores)
            await restoreCorpora(runs, subject.allNames, context);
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
            allNames: subject.allNames,
            examiner,
            base,
            confirmsOldBugs: mayFailOnOldBugs(plan.failOn),
            records,
            change: pullRequest?.change,
            inherited: shards?.failures ?? [],
            seed: context.seed,
            deadline: deadlines.deadline,
            overtime: deadlines.overtime,
            minimizeMs: plan.minimizesFindings ? (waiting) => deadlines.minimizeMs(waiting) : undefined,
            searchProgress: () => ({
                elapsedMs: context.budget.elapsed(),
                totalMs: context.budget.totalMs,
                lastEdgeMs: Math.max(0, ...runs.map(({ lastEdgeMs }) => lastEdgeMs)),
                barrenPart: Math.min(...runs.map(({ barrenPart }) => barrenPart)),
                jobs: Math.max(1, ...runs.map(({ jobs }) => jobs)),
                cores: (0,machine/* usableCores */.DA)(),
            }),
            hunksReached: (target, input) => hunksReached(runOf(target)?.aim, input),
            onBrokenTarget: (target, error) => runOf(target)?.fail(error),
        });
        const given = assignment.inputs && (await this.replayGiven(assignment.inputs, investigation, deadlines));
        if (!given)
            await this.fuzz(mutates, investigation, examiner);
        await investigation.idle();
        if (builder && plan.minimizesFindings) {
            // Only a project in another language has sanitizers of its own.
            if (!project?.sanitizers)
                await traceOverruns(plan, investigation, { builder, examiner, base, runs }, context);
            await tryWithoutInstrumentation(plan, investigation, { builder, examiner, targets: subject.targets }, context);
        }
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
            await run.load({
                allTargets: allNames,
                mutates: plan.work === 'search',
                judgesChange: plan.comparesWithBase,
                urgent,
            });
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
        const hints = this.repository && pullRequest?.hints(this.repository.root);
        for (const run of runs)
            await run.start({ mutates, hints, everyCrash: plan.comparesWithBase });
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
            if (!plan.failFast || !this.hasFailed(investigation))
                return false;
            // What triage has yet to learn may show the bug to be an old one.
            await investigation.idle();
            return this.hasFailed(investigation);
        });
        await investigation.idle();
        for (const run of runs)
            await trade(run);
    }
    hasFailed(investigation) {
        return judgeFindings(this.plan, investigation.observations()).some(({ fails }) => fails);
    }
    async describe(run, investigation, sources, { project }) {
        const { plan, context } = this;
        const { target } = run;
        const statistics = run.statistics();
        const corpus = [...(await run.harvest(true)).inputs.values()];
        const folder = project && (0,external_node_path_.relative)(sources.tree.folder, project.root);
        const question = { target, edges: statistics.edges, corpus, sources, folder };
        const isWorthAsking = run.fuzzer && !run.error && !context.signal.aborted && !plan.mergesShards;
        const idleHarness = isWorthAsking
            ? await findIdleHarness(question, context.signal).catch(() => undefined)
            : undefined;
        const reachMs = Math.max(600, Math.min(30_000, context.budget.totalMs / 60)) / this.runs.filter(({ aim }) => aim).length;
        const reach = await measureReach(run, investigation.log.failures, reachMs);
        if (reach.lateCrashes.length > 0 && !this.hasFailed(investigation))
            await investigation.examineLate(target, reach.lateCrashes);
        const { failures } = investigation.log;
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
            changedLines: describeReach(run, reach, failures),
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
        const verdict = judge(plan, seen.evidence);
        const bisections = await budget.excluding(() => gatherBisections(plan, seen, verdict, repository, context));
        if (!bisections)
            return { plan, gathered: seen, verdict, repository };
        // Only a verdict says which bugs are worth bisecting, and the results are then more evidence.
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
    const final = conclude(plan, { ...evidence, handOverFailed, cancelled: signal.aborted }, verdict.findings);
    const change = (0,campaign_outcome/* summarizeChange */.i7)(evidence);
    if (change?.lines === 0 && change.unmapped.length > 0 && evidence.untouched === undefined)
        log.warn(`The search was not aimed, because no changed line of ${change.unmapped.slice(0, 5).join(', ')}${change.unmapped.length > 5 ? ' and others' : ''} was found in a target. Such a line is a macro or data, is not compiled, or is generated from without #line.`);
    const sound = evidence.targets.filter(({ name }) => !final.targetErrors.has(name));
    const passedChange = plan.comparesWithBase && final.verdict === 'pass';
    const cautions = [...sound.map(campaign_outcome/* warningOfFewPaths */.Y9), ...(passedChange ? sound.map(campaign_outcome/* warningOfBacklog */.fd) : [])];
    for (const warning of cautions)
        if (warning)
            log.warn(warning);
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
        const build = ({ speaksForProject }) => budget.compiling(() => (0,project.buildProject)(context, { sharesObjects: speaksForProject }));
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
    const { Encrypter } = await __webpack_require__.e(/* import() */ 6662).then(__webpack_require__.bind(__webpack_require__, 86662));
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
    [/^heap-buffer-overflow$/, ({ access, where }) => `${access} ${where}`],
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
    const side = / bytes (before|after|inside) /.exec(finding.message)?.[1];
    // The one block that none of the project's code allocates is the fuzzer's copy of the input.
    const block = allocator
        ? `a block that ${who(allocator.function)} allocated`
        : finding.frames.some(({ line }) => line > 0)
            ? 'the input'
            : 'a block on the heap';
    return {
        access: `${verb ?? 'use'}s ${size ? (0,log/* plural */.LS)(Number(size), 'byte') : 'memory'}`,
        where: side || allocator
            ? `${side === 'before' ? 'before the start of' : 'past the end of'} ${block}`
            : 'on the heap, far from any block',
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
        ...finding.notes.map((note) => (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .inert */ .tJ)(note)),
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
/* harmony export */   U: () => (/* binding */ OTHER_SITES),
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
/** For the other sites together. One whose reproducer is left out may keep its issue from closing by itself. */
const OTHER_SITES = { most: 32, reproducers: 4000 };
function writeMarker({ id, reproducer, others, ...rest }) {
    let room = OTHER_SITES.reproducers;
    const data = {
        ...rest,
        ...(reproducer !== undefined && reproducer.length <= LONGEST_REPRODUCER ? { reproducer } : {}),
        others: others
            ?.slice(0, OTHER_SITES.most)
            .map((other) => (room -= other.reproducer?.length ?? 0) >= 0 ? other : { site: other.site, followsFirst: other.followsFirst }),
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

/***/ 99416:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ searchBriefly)
/* harmony export */ });
/* harmony import */ var _engine_addon_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74483);
/* harmony import */ var _engine_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59856);
/* harmony import */ var _toolchain_launch_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66535);
// A short run of the engine on one build, for a caller that wants to know how inputs near some seeds fail.



const LONGEST_INPUT = 8192;
const TURN_MS = 500;
/** On the target's first build. It is the same search each time, unless the time runs out. */
async function searchBriefly(target, search, signal) {
    const [build] = target.builds;
    const settings = {
        builds: [(0,_toolchain_launch_js__WEBPACK_IMPORTED_MODULE_2__/* .toProgram */ .uY)(target, build)],
        searchBuild: 0,
        leakChecker: target.detectLeaks ? (0,_toolchain_launch_js__WEBPACK_IMPORTED_MODULE_2__/* .toProgram */ .uY)(target, build, 'leak-check') : undefined,
        lineWatcher: undefined,
        lineWeights: [],
        givenTokens: search.tokens,
        lessons: _engine_types_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_LESSONS */ ._E,
        binaryStrings: [],
        mutatorHosts: [],
        randomSeed: 1,
        executionLimit: search.executions,
        jobs: 1,
        maxLength: Math.max(LONGEST_INPUT, ...search.seeds.map(({ length }) => length)),
        schedules: [0],
        repeatable: true,
        replayOnly: false,
        mutatorOnly: false,
        pauseOnFault: true,
        without: [],
    };
    const fuzzer = new ((0,_engine_addon_js__WEBPACK_IMPORTED_MODULE_0__/* .engine */ .Hi)().Fuzzer)(settings, search.seeds.map((data) => ({ data, studied: false, rank: 0 })));
    const corpus = async () => (await fuzzer.harvest()).inputs.map(({ data }) => data);
    const stops = async (candidates) => {
        for (const candidate of candidates)
            if (await search.onFailure(candidate, corpus))
                return true;
        return false;
    };
    let [isOver, leftMs] = [false, search.limitMs];
    try {
        while (!isOver && leftMs > 0 && !signal.aborted) {
            const start = performance.now();
            isOver = await fuzzer.run(TURN_MS, leftMs + target.timeoutMs).catch((error) => {
                throw (0,_engine_addon_js__WEBPACK_IMPORTED_MODULE_0__/* .engineError */ .v_)(target.name, error);
            });
            leftMs -= performance.now() - start;
            isOver = (await stops(fuzzer.takeCandidates())) || isOver;
        }
        return { corpus: await corpus(), paths: fuzzer.statistics().entries, isCutShort: !isOver };
    }
    finally {
        await fuzzer.finish();
    }
}


/***/ }),

/***/ 87648:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BA: () => (/* binding */ matchKnown),
/* harmony export */   DA: () => (/* binding */ withoutDetails),
/* harmony export */   SY: () => (/* binding */ reproducersLike),
/* harmony export */   Wu: () => (/* binding */ isSiteFixed),
/* harmony export */   Yc: () => (/* binding */ sitesOf),
/* harmony export */   fI: () => (/* binding */ reproducerOf),
/* harmony export */   kY: () => (/* binding */ remember),
/* harmony export */   l4: () => (/* binding */ rechecked),
/* harmony export */   mO: () => (/* binding */ packInput),
/* harmony export */   nX: () => (/* binding */ unsettledSites),
/* harmony export */   zZ: () => (/* binding */ isFixed)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var _engine_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59856);
/* harmony import */ var _crash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12132);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67015);
/* harmony import */ var _site_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65084);
// What earlier runs recorded of a bug, and how today's failures are matched with those records.





/** What earlier releases blamed for a crash whose stack they could not read, such as a call through a bad pointer. */
const STACKLESS = /^(hand_over|on_fatal_signal|)$/;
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
            : (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gunzipSync)(Buffer.from(reproducer, 'base64'), { maxOutputLength: _engine_types_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_INPUT_BYTES */ .su });
    }
    catch {
        return undefined;
    }
}
function sitesOf({ site, signature, reproducer, minimal, others = [] }) {
    return [{ site, signature, reproducer, minimal }, ...others];
}
/** The reproducers of the known bugs that are of the same kind as a crash, and in the same function. */
function reproducersLike(crash, known) {
    const { family, function: name } = crash.signature;
    return known
        .flatMap(sitesOf)
        .filter(({ signature }) => signature?.family === family && signature.function === name)
        .flatMap((site) => reproducerOf(site) ?? []);
}
function isAt({ site, signature }, crash) {
    if (!site)
        return false;
    if (crash.formerSite && (0,_site_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameSite */ .eI)(site, crash.formerSite))
        return true;
    return (0,_site_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameSite */ .eI)(site, crash.site) || (signature !== undefined && (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameRecursion */ .bd)(signature, crash.signature));
}
/** Whether the first release, which recorded no sites, would have taken the crash for this bug. */
function hasReleasedId({ id, site, signature }, crash) {
    if (site)
        return false;
    if (!signature)
        return id === crash.releasedId;
    return [id, (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(signature)].includes(crash.releasedId) || (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_3__/* .isSameRecursion */ .bd)(signature, crash.signature);
}
function keepsMostParts(before, after) {
    const kept = [before.function === after.function, before.file === after.file, before.place === after.place];
    return kept.filter(Boolean).length >= 2 || (before.place !== '' && before.place === after.place);
}
/** For the crash of a site's own reproducer: whether a rename, a move or an edit explains what differs. */
function descendsFrom({ site, signature }, crash) {
    // Where a runaway input is caught varies, and by which limit.
    if ((0,_crash_js__WEBPACK_IMPORTED_MODULE_2__/* .exhausts */ ._t)(signature?.family ?? '') && (0,_crash_js__WEBPACK_IMPORTED_MODULE_2__/* .exhausts */ ._t)(crash.type))
        return true;
    if (signature?.family !== crash.signature.family)
        return false;
    if (STACKLESS.test(signature.function) && !site?.statement && crash.frames.length > 0)
        return true;
    if (!site?.statement || !crash.site.statement)
        return keepsMostParts(signature, crash.signature);
    // One variable's block is still lost, however it is allocated now.
    if (signature.family === 'memory-leak' &&
        signature.function === crash.signature.function &&
        site.object === crash.site.object)
        return true;
    return site.kind === crash.site.kind && (site.statement === crash.site.statement || site.shape === crash.site.shape);
}
/**
 * Which of the failures of a site's own reproducer is that site's. Another crash may hide the bug, and so counts too.
 * Another leak does not: the input has run to its end.
 */
function rechecked(site, crashes, known) {
    const [first] = crashes;
    if (first?.type !== 'memory-leak' || !site.site || site.signature?.family !== 'memory-leak')
        return first;
    const isAnother = (crash) => known.flatMap(sitesOf).some((other) => isAt(other, crash));
    return (crashes.find((crash) => isAt(site, crash)) ??
        crashes.find((crash) => !isAnother(crash) && descendsFrom(site, crash)));
}
/** The known bugs that a crash is, by the best evidence that any of them has. */
function matchKnown(crash, known, rechecks) {
    const replayed = (bug) => rechecks.flatMap((recheck) => recheck.bug === bug.id && recheck.crash ? [{ site: sitesOf(bug)[recheck.site] ?? {}, shows: recheck.crash }] : []);
    const replayedHere = (bug) => replayed(bug).filter(({ shows }) => (0,_site_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtSameSite */ .nB)(shows, crash));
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
    const { followsFirst, reproducer } = sitesOf(bug)[site] ?? {};
    const replayed = followsFirst && reproducer === undefined ? 0 : site;
    const own = rechecks.filter((recheck) => recheck.bug === bug.id && recheck.site === replayed);
    const passesOn = (name) => own.some(({ target, crash, conclusive }) => target === name && conclusive && !crash);
    return bug.targets.length > 0 && bug.targets.every(passesOn);
}
function isFixed(bug, rechecks) {
    return sitesOf(bug).every((_, site) => isSiteFixed(bug, site, rechecks));
}
/** The sites of a bug that this run neither saw nor proved to be fixed. They stay on its record. */
function unsettledSites(bug, seen, rechecks) {
    const wasSeen = (site, index) => seen.some((crash) => isAt(site, crash) ||
        rechecks.some((recheck) => recheck.bug === bug.id && recheck.site === index && recheck.crash && (0,_site_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtSameSite */ .nB)(recheck.crash, crash)));
    return sitesOf(bug).filter((site, index) => site.site && !wasSeen(site, index) && !isSiteFixed(bug, index, rechecks));
}


/***/ }),

/***/ 95419:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DV: () => (/* binding */ showSameCrash),
/* harmony export */   rq: () => (/* binding */ isDeepNesting),
/* harmony export */   uc: () => (/* binding */ minimizeCrash)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _engine_addon_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74483);
/* harmony import */ var _toolchain_launch_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66535);
/* harmony import */ var _examination_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16282);
/* harmony import */ var _known_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87648);
/* harmony import */ var _sequence_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17514);
/* harmony import */ var _site_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65084);







/** A candidate that runs this long is taken to hang. The result is checked under the real timeout. */
const HANG_GUESS_MS = 40;
const SITES_PER_ROUND = 6;
const NESTING = { leastBytes: 8192, leastCompression: 20 };
/** The shortest input that fills the stack would pass with slightly smaller frames, and its bug would seem fixed. */
function isDeepNesting(type, input) {
    return (type === 'stack-overflow' &&
        input.length >= NESTING.leastBytes &&
        (0,_known_js__WEBPACK_IMPORTED_MODULE_4__/* .packInput */ .mO)(input).length * NESTING.leastCompression <= input.length);
}
/**
 * Whether `one` shows the crash of `other`. Two reports of one build that agree in every address are one crash, so
 * those need not be looked up.
 */
async function showSameCrash(one, other) {
    const essence = ({ report: { type, access, blamed, stacks } }) => [type, access, blamed, stacks];
    const hasStack = one.report.stacks.some(({ role, frames }) => role === 'fault' && frames.length > 0);
    if (hasStack && (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(essence(one), essence(other)))
        return true;
    const { crash } = await other.examine();
    return (0,_site_js__WEBPACK_IMPORTED_MODULE_6__/* .isSameCrash */ .uT)((0,_examination_js__WEBPACK_IMPORTED_MODULE_3__/* .nearestTo */ .kD)(crash, await one.examine()).crash, crash);
}
/**
 * Shrinks a failing input while it stays the same bug. The engine compares crash sites, which is quick and a
 * little too strict or too lax; each result and each doubtful site is settled by a replay.
 */
async function minimizeCrash(input, { target, build, type, limitMs, signal, stillFails }) {
    // It was shortened when it was found.
    if ((0,_sequence_js__WEBPACK_IMPORTED_MODULE_5__/* .isSequence */ .wZ)(input))
        return { input, finished: true };
    const [hangs, leaks] = [type === 'timeout', type === 'memory-leak'];
    const program = (0,_toolchain_launch_js__WEBPACK_IMPORTED_MODULE_2__/* .toProgram */ .uY)(target, build, leaks ? 'leak-check' : 'fuzz');
    const goal = {
        sites: [],
        keepEdges: false,
        deleteOnly: false,
        checkLeaks: leaks,
        timeoutMs: hangs ? HANG_GUESS_MS : Infinity,
    };
    const endsAt = performance.now() + limitMs;
    const tried = new Set();
    const shrink = async (from) => (await (0,_engine_addon_js__WEBPACK_IMPORTED_MODULE_1__/* .useTools */ .DK)(program, endsAt - performance.now(), signal, (tools) => tools.shrink([from], goal)))[0];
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


/***/ })

};
;