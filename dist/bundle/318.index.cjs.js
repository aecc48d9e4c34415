"use strict";
exports.id = 318;
exports.ids = [318,4313,3391];
exports.modules = {

/***/ 86190:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RJ: () => (/* binding */ targetsAmong),
/* harmony export */   TH: () => (/* binding */ listKeys),
/* harmony export */   TN: () => (/* binding */ keyOf)
/* harmony export */ });
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51590);

const PREFIX = 'leveret-v1-';
/** A key has an underscore for each hyphen too. With more than this many, only all or none are tried as hyphens. */
const MOST_UNDERSCORES = 8;
const hashOf = (project, target) => (0,_host_files_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .br)(project, target).slice(0, 10);
/** What all of a target's keys start with. */
const keyOf = (project, target) => `${PREFIX}${target.replace(/[^\w.]/g, '_').slice(0, 100)}-${hashOf(project, target)}`;
function spellings(written) {
    const [first = '', ...parts] = written.split('_');
    if (parts.length > MOST_UNDERSCORES)
        return [written, written.replaceAll('_', '-')];
    return parts.reduce((names, part) => names.flatMap((name) => [`${name}_${part}`, `${name}-${part}`]), [first]);
}
/** This project's targets among the keys. The hash in a key says which spelling is the name. */
function targetsAmong(keys, project) {
    const names = keys.flatMap((key) => {
        const [written = '', hash] = key.slice(PREFIX.length).split('-');
        return spellings(written).filter((name) => hashOf(project, name) === hash);
    });
    return [...new Set(names)];
}
/** The newest entries of one branch. It takes the permission "actions: read". */
async function listKeys(octokit, scope) {
    const { data } = await octokit.actions.getActionsCacheList({
        ...scope,
        key: PREFIX,
        sort: 'created_at',
        per_page: 100,
    });
    return data.actions_caches.flatMap(({ key }) => key ?? []);
}


/***/ }),

/***/ 68893:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ CacheStore),
  C: () => (/* binding */ uploadStaged)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/log.js
var host_log = __webpack_require__(71223);
// EXTERNAL MODULE: ./build/js/stores/snapshot.js + 1 modules
var stores_snapshot = __webpack_require__(22465);
// EXTERNAL MODULE: ./node_modules/@actions/cache/lib/cache.js + 91 modules
var cache = __webpack_require__(18091);
;// CONCATENATED MODULE: ./build/js/action/cache-chain.js




/**
 * A series of cache entries of which a restore gets the newest.
 *
 * The client reports an outage as a miss, and an entry saved after such a miss would hide the good one. So a
 * rolling key may be written only by a run that has read the chain's head. Any other run can write just the
 * fixed first key, which the cache refuses if it exists, and which a restore takes only when there is no other.
 */
class CacheChain {
    state;
    /** The cache takes this text into an entry's version, so it must be relative, and the same in every run. */
    path;
    /** Set once a rolling key has been saved. */
    succession;
    constructor(state) {
        this.state = state;
        this.path = (0,external_node_path_.join)('.leveret', 'cache', `${(0,files/* digest */.br)(state.prefix).slice(0, 16)}.tar.gz`);
    }
    /** The newest entry, unless it is the one that was read last. The caller sets `state.head` once it has used it. */
    async fetch() {
        const { head } = this.state;
        if (head && [head, undefined].includes(await this.restore(true)))
            return undefined;
        return this.withFile(async (file) => {
            const key = await this.restore(false);
            return key === undefined ? undefined : { key, archive: (0,external_node_fs_.readFileSync)(file) };
        });
    }
    /** False if the cache did not take the entry, or does not show it afterwards. */
    append(archive) {
        const { GITHUB_RUN_ID: run = '0', GITHUB_RUN_ATTEMPT: attempt = '1' } = process.env;
        const key = this.state.prefix + (this.state.head ? `next-${run}-${attempt}-${(0,files/* uniqueSuffix */.v_)()}` : 'first');
        return this.withFile(async (file) => {
            (0,external_node_fs_.writeFileSync)(file, archive);
            const saved = (await cache/* saveCache */.Io([this.path], key)) !== -1 &&
                (await cache/* restoreCache */.P3([this.path], key, [], { lookupOnly: true })) === key;
            // A first entry may lie under later ones that an outage kept from us, so it gives no right to a rolling key.
            if (saved && this.state.head) {
                this.succession = { prefix: `${this.state.prefix}next-`, previous: this.state.head, saved: key };
                this.state.head = key;
            }
            return saved;
        });
    }
    restore(lookupOnly) {
        const { prefix } = this.state;
        return cache/* restoreCache */.P3([this.path], `${prefix}newest`, [`${prefix}next-`, `${prefix}first`], { lookupOnly });
    }
    async withFile(use) {
        const file = (0,external_node_path_.join)(process.env.GITHUB_WORKSPACE ?? '.', this.path);
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(file), { recursive: true });
        try {
            return await use(file);
        }
        finally {
            (0,external_node_fs_.rmSync)(file, { force: true });
        }
    }
}

// EXTERNAL MODULE: ./build/js/action/cache-listing.js
var cache_listing = __webpack_require__(86190);
;// CONCATENATED MODULE: ./build/js/action/cache-store.js








async function readChain(chain, target, log) {
    const entry = await chain.fetch();
    if (!entry)
        return [];
    // A damaged head may be built on, since nothing can be had from it. One that a later version wrote may not.
    try {
        const snapshot = await (0,stores_snapshot/* decodeSnapshot */.pH)(target, entry.archive);
        chain.state.head = entry.key;
        return [snapshot];
    }
    catch (error) {
        log.warn(`The cache entry ${entry.key} is refused: ${(0,errors/* asClause */.eI)(error)}.`);
        if (!(error instanceof stores_snapshot/* LaterFormat */.q7))
            chain.state.head = entry.key;
        return [];
    }
}
async function upload(base, log) {
    const { target, chains } = JSON.parse((0,external_node_fs_.readFileSync)(`${base}.json`, 'utf8'));
    let archive = (0,external_node_fs_.readFileSync)(`${base}.tar.gz`);
    for (const chain of chains.map((state) => new CacheChain(state))) {
        // Another job may have saved since our restore, or an outage may have ended.
        const newer = await readChain(chain, target, log);
        if (newer.length > 0)
            archive = await (0,stores_snapshot/* encodeSnapshot */.hX)(target, (0,stores_snapshot/* mergeSnapshots */.um)([...newer, await (0,stores_snapshot/* decodeSnapshot */.pH)(target, archive)]));
        if (!(await chain.append(archive)))
            continue;
        for (const ending of ['json', 'tar.gz'])
            (0,external_node_fs_.rmSync)(`${base}.${ending}`);
        log.info(`${target}: saved the corpus to the Actions cache`);
        return chain.succession;
    }
    throw new Error('the cache did not take it; it may be down, full, or read-only for this event');
}
/** The post step's work: whatever the main step staged and did not get to upload. */
async function uploadStaged(staging, log) {
    const bases = ((0,external_node_fs_.existsSync)(staging) ? (0,external_node_fs_.readdirSync)(staging) : [])
        .filter((name) => /^\w+\.json$/.test(name))
        .map((name) => (0,external_node_path_.join)(staging, name.slice(0, -'.json'.length)));
    const failures = (await Promise.allSettled(bases.map((base) => upload(base, log)))).filter((result) => result.status === 'rejected');
    if (failures[0])
        log.warn(`${(0,host_log/* plural */.LS)(failures.length, 'corpus', 'corpora')} could not be saved: ${(0,errors/* describeError */.Uc)(failures[0].reason)}. The next run starts from the last one that was.`);
}
/** Each target has a main chain, and a second one for runs that could not read the main one. Both are restored. */
class CacheStore {
    setup;
    log;
    description = 'the Actions cache';
    confidential = false;
    shared = false;
    saved = new Map();
    successions = [];
    chains = new Map();
    constructor(setup, log) {
        this.setup = setup;
        this.log = log;
    }
    async targets() {
        return (0,cache_listing/* targetsAmong */.RJ)(await this.setup.listKeys(), this.setup.project);
    }
    /** A branch's own entries would hide the default branch's under the same key, so each has its own, and both are read. */
    async restore(target) {
        const { branch } = this.setup;
        const chains = [...(branch ? this.chainsOf(target, undefined) : []), ...this.chainsOf(target, branch)];
        const snapshots = (await Promise.all(chains.map((chain) => readChain(chain, target, this.log)))).flat();
        // The second chain's knowledge of bugs is old, unless it is all that there is.
        const [newest] = [...snapshots].sort((one, other) => (other.history.at(-1)?.time ?? '').localeCompare(one.history.at(-1)?.time ?? ''));
        return newest ? { ...(0,stores_snapshot/* mergeSnapshots */.um)(snapshots), bugs: newest.bugs } : this.setup.spareCopy(target);
    }
    async checkpoint(target, snapshot) {
        await this.stage(target, snapshot);
    }
    async save(target, snapshot) {
        this.saved.set(target, await this.stage(target, snapshot));
        // A cancelled step has seconds left, which is less than one of the client's retries. The post step has minutes.
        if (this.setup.signal.aborted)
            return;
        const succession = await upload(this.stagingPath(target), this.log);
        if (succession)
            this.successions.push(succession);
    }
    async stage(target, snapshot) {
        const staged = { target, chains: this.chainsOf(target, this.setup.branch).map(({ state }) => state) };
        const archive = await (0,stores_snapshot/* encodeSnapshot */.hX)(target, snapshot);
        await (0,files/* writeAtomically */.vK)(`${this.stagingPath(target)}.tar.gz`, archive);
        await (0,files/* writeAtomically */.vK)(`${this.stagingPath(target)}.json`, JSON.stringify(staged));
        return archive;
    }
    stagingPath(target) {
        return (0,external_node_path_.join)(this.setup.staging, (0,files/* digest */.br)(target).slice(0, 16));
    }
    chainsOf(target, branch) {
        const name = `${(0,cache_listing/* keyOf */.TN)(this.setup.project, target)}-${branch ? (0,files/* digest */.br)(branch).slice(0, 10) : 'default'}`;
        const chains = this.chains.get(name) ?? ['main', 'second'].map((role) => new CacheChain({ prefix: `${name}-${role}-` }));
        this.chains.set(name, chains);
        return chains;
    }
}


/***/ }),

/***/ 27219:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ actionLog)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var _host_log_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71223);


const actionLog = {
    info: (message) => {
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .info */ .pq((0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .defuse */ .VP)(message));
    },
    warn: (message) => {
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e((0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .defuse */ .VP)(message));
    },
    quote: (text) => {
        if (text.trim())
            _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .info */ .pq((0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(text));
    },
    fold: (title) => {
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .startGroup */ .Oh((0,_host_log_js__WEBPACK_IMPORTED_MODULE_1__/* .defuse */ .VP)(title));
        return _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .endGroup */ .N4;
    },
};


/***/ }),

/***/ 50318:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./build/js/campaign/checkout.js
var checkout = __webpack_require__(9377);
// EXTERNAL MODULE: ./build/js/campaign/outcome.js
var campaign_outcome = __webpack_require__(20713);
// EXTERNAL MODULE: ./build/js/campaign/context.js + 1 modules
var campaign_context = __webpack_require__(89705);
// EXTERNAL MODULE: ./build/js/campaign/run.js + 56 modules
var run = __webpack_require__(91513);
// EXTERNAL MODULE: ./build/js/config/options.js
var options = __webpack_require__(34463);
// EXTERNAL MODULE: ./build/js/config/settings.js
var settings = __webpack_require__(80624);
// EXTERNAL MODULE: ./build/js/engine/addon.js
var addon = __webpack_require__(74483);
// EXTERNAL MODULE: ./build/js/host/cancellation.js
var cancellation = __webpack_require__(9842);
// EXTERNAL MODULE: ./build/js/host/ci.js + 1 modules
var host_ci = __webpack_require__(14313);
// EXTERNAL MODULE: ./build/js/host/machine.js
var machine = __webpack_require__(86624);
// EXTERNAL MODULE: ./build/js/report/job-summary.js
var job_summary = __webpack_require__(98943);
// EXTERNAL MODULE: ./build/js/report/publishable.js
var publishable = __webpack_require__(24106);
// EXTERNAL MODULE: ./build/js/report/status.js
var report_status = __webpack_require__(73163);
// EXTERNAL MODULE: ./build/js/trackers/comment.js
var comment = __webpack_require__(7971);
// EXTERNAL MODULE: ./build/js/trackers/connect.js
var connect = __webpack_require__(87172);
// EXTERNAL MODULE: ./build/js/action/log.js
var log = __webpack_require__(27219);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/log.js
var host_log = __webpack_require__(71223);
// EXTERNAL MODULE: ./build/js/report/encrypted.js
var encrypted = __webpack_require__(33117);
// EXTERNAL MODULE: ./build/js/report/out-folder.js + 6 modules
var out_folder = __webpack_require__(13270);
// EXTERNAL MODULE: ./build/js/report/sarif.js
var sarif = __webpack_require__(42368);
// EXTERNAL MODULE: ./build/js/report/summary.js
var report_summary = __webpack_require__(54489);
// EXTERNAL MODULE: ./build/js/report/terminal.js
var terminal = __webpack_require__(21349);
// EXTERNAL MODULE: ./build/js/triage/finding.js + 1 modules
var triage_finding = __webpack_require__(89939);
// EXTERNAL MODULE: ./build/js/host/files.js
var host_files = __webpack_require__(51590);
;// CONCATENATED MODULE: ./build/js/action/artifacts.js
// Everything that travels as an artifact: findings, shards' results, and the corpus's spare copy.




/** The client's own rule: it refuses any other server, which means GitHub Enterprise Server, Gitea and Forgejo. */
function hasArtifacts(serverUrl = 'https://github.com') {
    return /^github\.com$|\.(ghe\.com|localhost)$/.test(new URL(serverUrl).hostname);
}
/** Loaded only when it is needed: it is half of the bundle. */
async function client() {
    return new (await Promise.all(/* import() */[__webpack_require__.e(6118), __webpack_require__.e(7296)]).then(__webpack_require__.bind(__webpack_require__, 37296))).DefaultArtifactClient();
}
/** Names are unique within a run, which has many jobs. A name that is taken gets a suffix. */
async function uploadArtifact(name, files, retentionDays) {
    const folder = (0,host_files/* scratchFolder */.$B)('artifact');
    for (const [path, data] of files) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(folder, path)), { recursive: true });
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, path), data);
    }
    const send = async (as) => (await (await client()).uploadArtifact(as, (0,host_files/* listFiles */.CS)(folder), folder, retentionDays ? { retentionDays } : {})).id;
    return send(name).catch((error) => {
        if (!/409|conflict|already exists/i.test((0,errors/* describeError */.Uc)(error)))
            throw error;
        return send(`${name}-${(0,host_files/* uniqueSuffix */.v_)()}`);
    });
}
async function downloadArtifact(id, findBy) {
    const path = (0,host_files/* scratchFolder */.$B)('download');
    await (await client()).downloadArtifact(id, { path, ...(findBy && { findBy }) });
    return path;
}
function artifactExchange(project, log) {
    const prefix = `leveret-shard-${(0,host_files/* digest */.br)(project).slice(0, 8)}-`;
    return {
        confidential: false,
        async offer(name, bundle) {
            await uploadArtifact(prefix + name, [['shard.tar.gz', bundle]]);
        },
        async collect() {
            const bundles = new Map();
            for (const { id, name } of (await (await client()).listArtifacts({ latest: true })).artifacts.filter((artifact) => artifact.name.startsWith(prefix))) {
                try {
                    bundles.set(name, (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(await downloadArtifact(id), 'shard.tar.gz')));
                }
                catch (error) {
                    log.warn(`The artifact ${name} could not be read: ${(0,errors/* describeError */.Uc)(error)}`);
                }
            }
            return bundles;
        },
        // They belong to this run, so no later merge sees them, and a re-run of this job needs them.
        discard: () => Promise.resolve(),
    };
}

;// CONCATENATED MODULE: ./build/js/action/publish.js
// Shows an outcome in GitHub: the log, the job summary, annotations, outputs, the artifact and the comment.















/** The runner shows ten of each level, and the verdict needs one. */
const MOST_ANNOTATIONS = 9;
function annotate({ findings }) {
    for (const finding of findings.filter(({ ignored }) => ignored === undefined).slice(0, MOST_ANNOTATIONS)) {
        const place = (0,sarif/* blamedLine */._)(finding);
        const level = finding.fails ? core/* error */.z3 : finding.status === 'flaky' ? core/* notice */.lm : core/* warning */.$e;
        if (place)
            level((0,host_log/* defuse */.VP)(`${(0,triage_finding/* headline */.Pl)(finding)}: ${finding.message} (${finding.status}, ${finding.id})`), {
                title: `Leveret: ${finding.type}`,
                file: (0,host_log/* defuse */.VP)(place.file),
                startLine: place.line,
            });
    }
}
/** Under private disclosure only the encrypted archive goes up. */
async function uploadFindings({ findings, shown, summary }, { out, values }) {
    try {
        const files = (0,publishable/* writePublishable */.fA)(out, shown).filter(([name]) => shown.length > 0 || name === encrypted/* ENCRYPTED_FINDINGS */.s);
        if (findings.length === 0 || files.length === 0)
            return;
        if (hasArtifacts(process.env.GITHUB_SERVER_URL))
            await uploadArtifact(`leveret-findings${values.shard ? `-${String(values.shard.index)}` : ''}`, files);
        else
            log/* actionLog */.Z.info(`This server lacks the version of artifacts that Leveret uploads. To keep the findings, add a step with "if: always()" that gives ${(0,external_node_path_.join)(out, publishable/* PUBLISHABLE */.gV)} to actions/upload-artifact@v3.`);
    }
    catch (error) {
        const message = `The findings could not be uploaded as an artifact: ${(0,errors/* asClause */.eI)(error)}. They are in ${out}.`;
        summary.warnings.push(message);
        log/* actionLog */.Z.warn(message);
    }
}
/** Ends the step. `out` is undefined when the settings could not be read. */
function publish({ summary, shown, provenance }, out) {
    core/* setOutput */.uH('verdict', summary.verdict);
    core/* setOutput */.uH('findings', summary.findings.length);
    core/* setOutput */.uH('summary-file', out && (0,external_node_path_.join)(out, out_folder/* REPORT_FILES */.JL.summary));
    core/* setOutput */.uH('sarif-file', out && (0,external_node_path_.join)(out, out_folder/* REPORT_FILES */.JL.sarif));
    if (process.env.GITHUB_STEP_SUMMARY)
        (0,external_node_fs_.appendFileSync)(process.env.GITHUB_STEP_SUMMARY, (0,job_summary/* renderJobSummary */.q)(summary, provenance));
    log/* actionLog */.Z.info((0,terminal/* renderText */.S5)(summary, shown));
    annotate(summary);
    if (summary.verdict !== 'pass')
        core/* error */.z3((0,host_log/* defuse */.VP)(summary.reason));
    process.exitCode = report_summary/* EXIT_STATUS */.uc[summary.verdict];
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./build/js/stores/open.js + 5 modules
var stores_open = __webpack_require__(21058);
// EXTERNAL MODULE: ./build/js/trackers/github.js
var trackers_github = __webpack_require__(63391);
// EXTERNAL MODULE: ./build/js/action/cache-listing.js
var cache_listing = __webpack_require__(86190);
;// CONCATENATED MODULE: ./build/js/action/cache-pruning.js


/** A workflow's token has 1,000 requests an hour, so a long backlog takes several runs. */
const MOST_REMOVALS = 100;
const OBJECTS_PREFIX = 'leveret-objects-v1-';
/**
 * The entries from before the one that this run built on. That one stays, since another job may be reading it,
 * and so does whatever was saved after it. Nothing goes unless the list shows this run's own entry too.
 */
function supersededEntries(entries, { prefix, previous, saved }) {
    const [read, ours] = [previous, saved].map((wanted) => entries.find(({ key }) => key === wanted));
    if (!read || !ours)
        return [];
    const isOlder = ({ created_at: created }) => Date.parse(created ?? '') < Date.parse(read.created_at ?? '');
    return entries.filter((entry) => entry.key?.startsWith(prefix) && entry.version === ours.version && isOlder(entry));
}
/** Archives of compiled objects have the day at the end of their keys, and only the last day's is read. */
function supersededObjects(entries) {
    const series = ({ key = '', version = '' }) => version + key.replace(/\d{4}-\d\d-\d\d$/, '');
    return entries.filter((entry) => entries.some((other) => series(other) === series(entry) && (other.key ?? '') > (entry.key ?? '')));
}
/** Never fails the run. `ref` is the branch or pull request whose cache this run writes to. */
async function pruneCache(octokit, scope, successions, log) {
    if (successions.length === 0)
        return;
    const list = async (key) => (await octokit.actions.getActionsCacheList({ ...scope, key, sort: 'created_at', direction: 'desc', per_page: 100 }))
        .data.actions_caches;
    try {
        const superseded = supersededObjects(await list(OBJECTS_PREFIX));
        for (const succession of successions)
            superseded.push(...supersededEntries(await list(succession.prefix), succession));
        const removed = superseded.slice(0, MOST_REMOVALS);
        for (const { id = 0 } of removed)
            await octokit.actions.deleteActionsCacheById({ owner: scope.owner, repo: scope.repo, cache_id: id });
        if (removed.length > 0)
            log.info(`Removed ${(0,host_log/* plural */.LS)(removed.length, 'old cache entry', 'old cache entries')}`);
    }
    catch (error) {
        log.info(`Old cache entries stay until they have been idle for seven days (${(0,errors/* asClause */.eI)(error)}). Removing them needs the permission "actions: write".`);
    }
}

// EXTERNAL MODULE: ./build/js/action/cache-store.js + 1 modules
var cache_store = __webpack_require__(68893);
// EXTERNAL MODULE: ./node_modules/@actions/cache/lib/cache.js + 91 modules
var cache = __webpack_require__(18091);
;// CONCATENATED MODULE: ./build/js/action/object-store.js
// Compiled objects in the Actions cache. The corpora share its quota, so an archive is added at most once a day,
// and GitHub removes it a week after the next one has taken its place.



/** The cache takes this text into an entry's version, so it must be relative, and the same in every run. */
const PATH = (0,external_node_path_.join)('.leveret', 'cache', 'objects.tar.gz');
const prefixOf = (name) => `leveret-objects-v1-${name}-`;
const todaysKey = (name) => prefixOf(name) + new Date().toISOString().slice(0, 10);
async function withFile(use) {
    const file = (0,external_node_path_.join)(process.env.GITHUB_WORKSPACE ?? '.', PATH);
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(file), { recursive: true });
    try {
        return await use(file);
    }
    finally {
        (0,external_node_fs_.rmSync)(file, { force: true });
    }
}
function actionsObjectStore() {
    let restored;
    return {
        fetch: (name) => withFile(async (file) => {
            restored = await cache/* restoreCache */.P3([PATH], todaysKey(name), [prefixOf(name)]);
            return restored === undefined ? undefined : (0,external_node_fs_.readFileSync)(file);
        }),
        async save(name, pack) {
            if (restored === todaysKey(name))
                return;
            await withFile(async (file) => {
                (0,external_node_fs_.writeFileSync)(file, await pack());
                await cache/* saveCache */.Io([PATH], todaysKey(name));
            });
        },
    };
}

// EXTERNAL MODULE: ./build/js/stores/snapshot.js + 1 modules
var snapshot = __webpack_require__(22465);
;// CONCATENATED MODULE: ./build/js/action/spare-copy.js





/** Enough for a schedule that runs once a month. */
const DEFAULT_SPARE_COPY_DAYS = 35;
const SPARE_COPY_INTERVAL_MS = 20 * 3600_000;
/** The corpus as an artifact, which lasts for weeks where a cache entry lasts for seven idle days. */
class SpareCopy {
    days;
    github;
    log;
    name;
    downloaded;
    constructor(project, days, github, log) {
        this.days = days;
        this.github = github;
        this.log = log;
        this.name = `leveret-corpus-${(0,host_files/* digest */.br)(project).slice(0, 8)}`;
    }
    async restore(target) {
        const folder = await (this.downloaded ??= this.download());
        const file = folder && (0,host_files/* listFiles */.CS)(folder).find((path) => path.endsWith(`/${fileOf(target)}`));
        if (file)
            this.log.info(`${target}: the cache has no corpus, so the spare copy in the artifact ${this.name} is used`);
        return file ? (0,snapshot/* decodeSnapshot */.pH)(target, (0,external_node_fs_.readFileSync)(file)) : undefined;
    }
    /** A run that started cold may have missed a better copy, and so must not replace one that may exist. */
    async refresh(archives, startedCold) {
        const newest = await this.findNewest().catch(() => undefined);
        if (archives.size === 0 || startedCold || (newest && Date.now() - newest.createdAt < SPARE_COPY_INTERVAL_MS))
            return;
        await uploadArtifact(this.name, [...archives].map(([target, archive]) => [fileOf(target), archive]), 
        // The client warns of more than the repository allows.
        Math.min(this.days, Number(process.env.GITHUB_RETENTION_DAYS) || this.days));
    }
    /** Anyone's pull request can upload an artifact of this name, so only the default branch's own count. */
    async findNewest() {
        if (!this.github)
            return undefined;
        const { octokit, owner, repo, defaultBranch } = this.github;
        const { data } = await octokit.actions.listArtifactsForRepo({ owner, repo, name: this.name, per_page: 50 });
        return data.artifacts
            .filter(({ name, expired, workflow_run: run }) => name === this.name &&
            !expired &&
            run?.head_repository_id === run?.repository_id &&
            (!defaultBranch || (run?.head_branch ?? defaultBranch) === defaultBranch))
            .map(({ id, workflow_run: run, created_at: created }) => ({
            id,
            run: run?.id ?? 0,
            createdAt: Date.parse(created ?? ''),
        }))
            .sort((one, other) => other.id - one.id)[0];
    }
    async download() {
        try {
            const newest = await this.findNewest();
            if (!newest || !this.github)
                return undefined;
            return await downloadArtifact(newest.id, {
                token: this.github.token,
                workflowRunId: newest.run,
                repositoryOwner: this.github.owner,
                repositoryName: this.github.repo,
            });
        }
        catch (error) {
            this.log.info(`No spare copy of the corpus could be read (${(0,errors/* describeError */.Uc)(error)}). That needs the permission "actions: read".`);
            return undefined;
        }
    }
}
const fileOf = (target) => `${target.replace(/[^\w.-]|^\./g, '_')}-${(0,host_files/* digest */.br)(target).slice(0, 8)}.tar.gz`;

;// CONCATENATED MODULE: ./build/js/action/storage.js
// Where the action keeps corpora, how its shards meet, and what it tidies afterwards.















const { env } = process;
function openCache({ settings: { values }, ci, signal }, project, token) {
    const [owner = '', repo = ''] = (env.GITHUB_REPOSITORY ?? '').split('/');
    const { kind, apiUrl } = (0,connect/* gitHubAccess */.gz)(token, env);
    // Gitea's cache belongs to the runner, and has no API.
    const octokit = token && kind === 'github' ? (0,trackers_github.connectToGitHub)(token, apiUrl) : undefined;
    const days = hasArtifacts(env.GITHUB_SERVER_URL) ? (values['spare-copy'] ?? DEFAULT_SPARE_COPY_DAYS) : 0;
    const github = octokit && { octokit, token, owner, repo, defaultBranch: ci.defaultBranch };
    const spare = days > 0 ? new SpareCopy(project + String(values.targets ?? ''), days, github, log/* actionLog */.Z) : undefined;
    const staging = (0,external_node_path_.join)(env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(), `leveret-${(0,host_files/* uniqueSuffix */.v_)()}`);
    const branch = ci.onDefaultBranch ? undefined : (env.GITHUB_REF ?? 'branch');
    const defaultRef = ci.onDefaultBranch ? env.GITHUB_REF : ci.defaultBranch && `refs/heads/${ci.defaultBranch}`;
    const store = new cache_store/* CacheStore */.E({
        project,
        branch,
        staging,
        signal,
        listKeys: async () => (octokit && defaultRef ? (0,cache_listing/* listKeys */.TH)(octokit, { owner, repo, ref: defaultRef }) : []),
        spareCopy: async (target) => spare?.restore(target),
    }, log/* actionLog */.Z);
    core/* saveState */.LZ('staging', staging);
    return {
        store,
        objectStore: actionsObjectStore(),
        async tidy({ targets }) {
            if (octokit && env.GITHUB_REF)
                await pruneCache(octokit, { owner, repo, ref: env.GITHUB_REF }, store.successions, log/* actionLog */.Z);
            if (!ci.onDefaultBranch)
                return;
            const startedCold = targets.every(({ corpus }) => corpus.restored === 0);
            await spare?.refresh(store.saved, startedCold).catch((error) => {
                log/* actionLog */.Z.warn(`The corpus's spare copy could not be uploaded: ${(0,errors/* describeError */.Uc)(error)}`);
            });
        },
    };
}
/** `project` tells the projects of one repository apart. */
function openStorage(context, project, token) {
    const { settings, ci } = context;
    const { store: named = 'cache', shard, mode } = settings.values;
    const cached = /^cache$/i.test(named);
    const blobs = cached ? undefined : (0,stores_open/* openStore */.C)(settings, ci, context.log);
    // Said before any fuzzing. The cache is no way round: every pull request can read it, and results hold crashing inputs.
    if (!blobs && (shard ?? mode === 'merge') && !hasArtifacts(env.GITHUB_SERVER_URL))
        throw new errors/* LeveretError */.o9('Shards hand their results over as artifacts, and this server lacks the version that Leveret uploads. Set store to s3://BUCKET/PREFIX, or to a folder that all the runners share.');
    const exchange = blobs ?? artifactExchange(project, context.log);
    if (cached)
        return { ...openCache(context, project, token), exchange };
    return { store: blobs, objectStore: (0,stores_open/* openObjectStore */.$)(settings), exchange, tidy: () => Promise.resolve() };
}

;// CONCATENATED MODULE: ./build/js/action/main.js




















const { env: main_env } = process;
const workspace = main_env.GITHUB_WORKSPACE ?? process.cwd();
function readSettings() {
    const typed = Object.fromEntries((0,options/* optionsFor */.A5)('input').flatMap((name) => (core/* getInput */.V4(name) ? [[name, [core/* getInput */.V4(name)]]] : [])));
    return (0,settings/* resolveSettings */.Mo)(typed, { folder: workspace, describe: (name) => `The input ${name}`, readsFile: true });
}
/** For this server alone, and in the environment, so that it is in no file and on no command line. */
function gitCredentials(token) {
    const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
    return token
        ? {
            GIT_CONFIG_COUNT: '1',
            GIT_CONFIG_KEY_0: `http.${main_env.GITHUB_SERVER_URL ?? 'https://github.com'}/.extraheader`,
            GIT_CONFIG_VALUE_0: header,
        }
        : {};
}
async function act(settings) {
    const { values } = settings;
    const [signal, token] = [(0,cancellation/* cancellation */.W)(), core/* getInput */.V4('github-token')];
    const ci = (0,host_ci.withDefaultBranch)((0,host_ci.gitHubContext)(main_env), values['default-branch']);
    (0,publishable/* clearPublishable */.Ry)(settings.out);
    await (0,checkout/* checkPullRequest */.f)({ ci, settings });
    const [access, own] = [(0,connect/* gitHubAccess */.gz)(token, main_env), main_env.GITHUB_REPOSITORY ?? ''];
    const ownTracker = token ? await (0,connect/* connect */.Ng)({ ...access, repository: own }, values, ci.isPublic) : undefined;
    const repository = values['issue-repository'] ?? own;
    const tracker = token && repository !== own ? await (0,connect/* connect */.Ng)({ ...access, repository }, values) : ownTracker;
    // A scheduled run's event does not say, and it decides whether to warn of disclosure.
    if (ci.isPublic === undefined && !values.disclosure)
        ci.isPublic = await ownTracker?.isConfidential().then((hidden) => !hidden, () => undefined);
    const context = (0,campaign_context/* createContext */.q)({
        settings,
        log: log/* actionLog */.Z,
        signal,
        ci,
        tracker: values['file-issues'] === false ? undefined : tracker,
        showProgress: (0,report_status/* occasionalLines */.yD)(log/* actionLog */.Z.info.bind(log/* actionLog */.Z)),
        gitCredentials: gitCredentials(token),
    });
    const project = (0,external_node_path_.relative)(workspace, settings.root);
    const { tidy, ...stores } = openStorage(context, project, token);
    // The build and the targets run as our user, and could otherwise read the tokens from /proc.
    (await context.budget.excluding(() => (0,addon/* loadEngine */.ro)(log/* actionLog */.Z))).hideFromOtherProcesses();
    const outcome = await (0,run/* runCampaign */.op)({ ...context, ...stores });
    if (signal.aborted)
        return outcome;
    await uploadFindings(outcome, settings);
    const text = (0,job_summary/* renderJobSummary */.q)(outcome.summary, outcome.provenance);
    await (0,comment/* commentOnPullRequest */.r)(ownTracker, { number: ci.pullRequest?.number, project, values, text }, log/* actionLog */.Z);
    await tidy(outcome.summary);
    return outcome;
}
async function main() {
    (0,cancellation/* outliveReaders */.B)();
    let settings;
    let outcome;
    try {
        (0,machine/* requireLinux */.gu)();
        outcome = await act((settings = await readSettings()));
    }
    catch (error) {
        outcome = (0,campaign_outcome/* failedOutcome */.iS)(error, [], log/* actionLog */.Z);
        settings = undefined;
    }
    publish(outcome, settings?.out);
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

/***/ 14313:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  detectCi: () => (/* binding */ detectCi),
  gitHubContext: () => (/* binding */ gitHubContext),
  isGiteaApi: () => (/* binding */ isGiteaApi),
  withDefaultBranch: () => (/* binding */ withDefaultBranch)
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
    return { kind: (0,_host_ci_js__WEBPACK_IMPORTED_MODULE_0__.isGiteaApi)(apiUrl) ? 'gitea' : 'github', apiUrl, token };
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
        return new (await __webpack_require__.e(/* import() */ 4583).then(__webpack_require__.bind(__webpack_require__, 24583))).GitLabTracker(apiUrl, token, repository, disclosure !== 'public');
    if (kind === 'gitea')
        return new (await __webpack_require__.e(/* import() */ 4100).then(__webpack_require__.bind(__webpack_require__, 74100))).GiteaTracker(apiUrl, token, repository);
    const { connectToGitHub, GitHubTracker } = await Promise.all(/* import() */[__webpack_require__.e(1303), __webpack_require__.e(3391)]).then(__webpack_require__.bind(__webpack_require__, 63391));
    return new GitHubTracker(connectToGitHub(token, apiUrl), repository, knownPublic);
}


/***/ }),

/***/ 63391:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GitHubTracker: () => (/* binding */ GitHubTracker),
/* harmony export */   connectToGitHub: () => (/* binding */ connectToGitHub)
/* harmony export */ });
/* harmony import */ var _octokit_rest__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11303);
/* harmony import */ var _host_http_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89376);
/* harmony import */ var _marker_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9002);
/* harmony import */ var _tracker_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45694);




const ACTIONS_BOT = 'github-actions[bot]';
const INSIDERS = ['OWNER', 'MEMBER', 'COLLABORATOR'];
function statusOf(error) {
    return error instanceof Error && 'status' in error ? Number(error.status) : undefined;
}
function connectToGitHub(token, apiUrl = 'https://api.github.com') {
    const silent = () => undefined;
    return new _octokit_rest__WEBPACK_IMPORTED_MODULE_2__/* .Octokit */ .E({
        auth: token,
        baseUrl: apiUrl,
        userAgent: 'leveret',
        request: { fetch: (0,_host_http_js__WEBPACK_IMPORTED_MODULE_0__/* .patientFetch */ .Ue)() },
        log: { debug: silent, info: silent, warn: silent, error: silent },
    });
}
class GitHubTracker {
    octokit;
    name;
    knownPublic;
    commentPermission = 'the permission "pull-requests: write", which a run for a fork never has';
    repository;
    login;
    /** `knownPublic` spares a request where the event has said so. */
    constructor(octokit, name, knownPublic) {
        this.octokit = octokit;
        this.name = name;
        this.knownPublic = knownPublic;
        const [owner = '', repo = ''] = name.split('/');
        this.repository = { owner, repo };
    }
    async isConfidential() {
        return this.knownPublic === undefined
            ? (await this.explained(this.octokit.repos.get(this.repository))).data.private
            : !this.knownPublic;
    }
    /** By label and by author: a person may remove the label, and the token may change hands. */
    async list() {
        const login = await this.whoAmI();
        const listed = new Map();
        for (const filter of [{ labels: _tracker_js__WEBPACK_IMPORTED_MODULE_3__/* .LABEL */ .d_ }, { creator: login }]) {
            // Oldest first, so that an issue which is opened meanwhile shifts no page.
            const query = { ...this.repository, ...filter, state: 'all', direction: 'asc', per_page: 100 };
            for (const issue of await this.explained(this.octokit.paginate(this.octokit.issues.listForRepo, query)))
                listed.set(issue.number, issue);
        }
        return [...listed.values()].flatMap((issue) => {
            const bug = !issue.pull_request && isTrusted(issue, login) ? (0,_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .readMarker */ .t7)(issue.body ?? '') : undefined;
            const dismissed = issue.state_reason === 'not_planned' || issue.state_reason === 'duplicate';
            const state = issue.state !== 'closed' ? 'open' : dismissed ? 'dismissed' : 'fixed';
            return bug
                ? [
                    {
                        number: issue.number,
                        url: issue.html_url,
                        state,
                        closedAt: issue.closed_at ? Date.parse(issue.closed_at) : undefined,
                        body: issue.body ?? '',
                        bug,
                    },
                ]
                : [];
        });
    }
    async create(title, body) {
        const { data } = await this.explained(this.octokit.issues.create({ ...this.repository, title, body, labels: [_tracker_js__WEBPACK_IMPORTED_MODULE_3__/* .LABEL */ .d_] }));
        return { number: data.number, url: data.html_url };
    }
    async update(number, { state, body }) {
        const states = {
            open: { state: 'open' },
            fixed: { state: 'closed', state_reason: 'completed' },
            duplicate: { state: 'closed', state_reason: 'duplicate' },
        };
        await this.explained(this.octokit.issues.update({
            ...this.repository,
            issue_number: number,
            ...(state && states[state]),
            ...(body && { body }),
        }));
    }
    async comment(number, body) {
        await this.explained(this.octokit.issues.createComment({ ...this.repository, issue_number: number, body }));
    }
    async createLabel(name, description) {
        try {
            await this.octokit.issues.createLabel({ ...this.repository, name, description, color: 'ededed' });
            return undefined;
        }
        catch (error) {
            if (statusOf(error) !== 422)
                throw error;
            return (await this.octokit.issues.getLabel({ ...this.repository, name })).data.description ?? '';
        }
    }
    async deleteLabel(name) {
        await this.octokit.issues.deleteLabel({ ...this.repository, name });
    }
    async upsertComment(number, marker, body) {
        const login = await this.whoAmI();
        const comments = await this.octokit.paginate(this.octokit.issues.listComments, {
            ...this.repository,
            issue_number: number,
            per_page: 100,
        });
        const ours = comments.find(({ body: text, user }) => text?.startsWith(marker) && (user?.login === login || user?.type === 'Bot'));
        if (ours)
            await this.octokit.issues.updateComment({ ...this.repository, comment_id: ours.id, body });
        else
            await this.octokit.issues.createComment({ ...this.repository, issue_number: number, body });
    }
    /** A workflow's own token may not ask. */
    whoAmI() {
        return (this.login ??= this.octokit.users.getAuthenticated().then(({ data }) => data.login, (error) => {
            if ((statusOf(error) ?? 500) >= 500)
                throw error;
            return ACTIONS_BOT;
        }));
    }
    async explained(request) {
        try {
            return await request;
        }
        catch (error) {
            const status = statusOf(error);
            if (status === 429 || (status === 403 && /rate limit/i.test(String(error))))
                throw new _tracker_js__WEBPACK_IMPORTED_MODULE_3__/* .NotPermitted */ .Cn("GitHub's rate limit is used up for now; the next run tries again");
            if (status === 410)
                throw new _tracker_js__WEBPACK_IMPORTED_MODULE_3__/* .NotPermitted */ .Cn(`issues are switched off in ${this.name}. Switch them on and give the job "issues: write", or set issue-repository, or set file-issues to false`);
            if (status === 401 || status === 403 || status === 404)
                throw new _tracker_js__WEBPACK_IMPORTED_MODULE_3__/* .NotPermitted */ .Cn(`the token may not use issues in ${this.name}. Give the job the permission "issues: write" ("issues: read" for a pull request), or set file-issues to false`);
            throw error;
        }
    }
}
/** An issue form can put a label on a stranger's issue, so the label alone proves nothing. */
function isTrusted({ user, labels, author_association: association }, login) {
    if (user?.login === login || user?.login === ACTIONS_BOT)
        return true;
    const labelled = labels.some((label) => (typeof label === 'string' ? label : label.name) === _tracker_js__WEBPACK_IMPORTED_MODULE_3__/* .LABEL */ .d_);
    return labelled && (!user || user.type === 'Bot' || INSIDERS.includes(association ?? ''));
}


/***/ })

};
;