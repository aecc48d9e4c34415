export const id = 420;
export const ids = [420,391];
export const modules = {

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
// EXTERNAL MODULE: ./build/js/stores/snapshot.js
var stores_snapshot = __webpack_require__(81761);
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
            if (saved && this.state.head)
                this.state.head = key;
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
        if (!(0,errors/* describeError */.Uc)(error).includes('later Leveret'))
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
        return;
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
    chains = new Map();
    constructor(setup, log) {
        this.setup = setup;
        this.log = log;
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
        if (!this.setup.signal.aborted)
            await upload(this.stagingPath(target), this.log);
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
        const name = `leveret-v1-${target.replace(/[^\w.]/g, '_').slice(0, 100)}-${(0,files/* digest */.br)(this.setup.project, target).slice(0, 10)}-${branch ? (0,files/* digest */.br)(branch).slice(0, 10) : 'default'}`;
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
};


/***/ }),

/***/ 41420:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./build/js/campaign/conclusion.js
var conclusion = __webpack_require__(42694);
// EXTERNAL MODULE: ./build/js/campaign/context.js + 1 modules
var campaign_context = __webpack_require__(89705);
// EXTERNAL MODULE: ./build/js/campaign/run.js + 12 modules
var run = __webpack_require__(65769);
// EXTERNAL MODULE: ./build/js/config/options.js
var options = __webpack_require__(34463);
// EXTERNAL MODULE: ./build/js/config/settings.js
var settings = __webpack_require__(80624);
// EXTERNAL MODULE: ./build/js/engine/addon.js + 1 modules
var addon = __webpack_require__(44816);
// EXTERNAL MODULE: ./build/js/host/cancellation.js
var cancellation = __webpack_require__(9842);
// EXTERNAL MODULE: ./build/js/host/ci.js
var host_ci = __webpack_require__(50153);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/host/files.js
var host_files = __webpack_require__(51590);
// EXTERNAL MODULE: ./build/js/host/machine.js
var machine = __webpack_require__(86624);
// EXTERNAL MODULE: ./build/js/report/job-summary.js
var job_summary = __webpack_require__(98943);
// EXTERNAL MODULE: ./build/js/report/status.js
var report_status = __webpack_require__(73163);
// EXTERNAL MODULE: ./build/js/stores/open.js + 3 modules
var stores_open = __webpack_require__(52253);
// EXTERNAL MODULE: ./build/js/trackers/github.js
var github = __webpack_require__(63391);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/js/stores/snapshot.js
var snapshot = __webpack_require__(81761);
;// CONCATENATED MODULE: ./build/js/action/artifacts.js
// Everything that travels as an artifact: findings, shards' results, and the corpus's spare copy.





/** Loaded only when it is needed: it is half of the bundle. */
async function client() {
    return new (await Promise.all(/* import() */[__webpack_require__.e(118), __webpack_require__.e(296)]).then(__webpack_require__.bind(__webpack_require__, 37296))).DefaultArtifactClient();
}
/** Names are unique within a run, which has many jobs. A name that is taken gets a suffix. */
async function uploadArtifact(name, files) {
    const folder = (0,host_files/* scratchFolder */.$B)('artifact');
    for (const [path, data] of files) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(folder, path)), { recursive: true });
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, path), data);
    }
    const send = async (as) => (await (await client()).uploadArtifact(as, (0,host_files/* listFiles */.CS)(folder), folder)).id;
    return send(name).catch((error) => {
        if (!/409|conflict|already exists/i.test((0,errors/* describeError */.Uc)(error)))
            throw error;
        return send(`${name}-${(0,host_files/* uniqueSuffix */.v_)()}`);
    });
}
async function download(id, findBy) {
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
                    bundles.set(name, (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(await download(id), 'shard.tar.gz')));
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
const SPARE_COPY_INTERVAL_MS = 20 * 3600_000;
/** The corpus as an artifact, which lasts for months where a cache entry lasts for seven idle days. */
class SpareCopy {
    github;
    log;
    name;
    downloaded;
    constructor(project, github, log) {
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
        await uploadArtifact(this.name, [...archives].map(([target, archive]) => [fileOf(target), archive]));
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
            return await download(newest.id, {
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

// EXTERNAL MODULE: ./build/js/action/cache-store.js + 1 modules
var cache_store = __webpack_require__(68893);
// EXTERNAL MODULE: ./build/js/action/log.js
var log = __webpack_require__(27219);
// EXTERNAL MODULE: ./build/js/host/log.js
var host_log = __webpack_require__(71223);
// EXTERNAL MODULE: ./build/js/report/encrypted.js
var report_encrypted = __webpack_require__(33117);
// EXTERNAL MODULE: ./build/js/report/out-folder.js + 2 modules
var out_folder = __webpack_require__(7652);
// EXTERNAL MODULE: ./build/js/report/sarif.js
var sarif = __webpack_require__(42368);
// EXTERNAL MODULE: ./build/js/report/summary.js
var report_summary = __webpack_require__(54489);
// EXTERNAL MODULE: ./build/js/report/terminal.js
var terminal = __webpack_require__(21349);
// EXTERNAL MODULE: ./build/js/triage/finding.js
var triage_finding = __webpack_require__(9354);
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
    const fromOut = (name) => [name, (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(out, name))];
    try {
        const encrypted = values['encrypt-to'] && findings.length > 0 ? [fromOut(report_encrypted/* ENCRYPTED_FINDINGS */.s)] : [];
        const files = [
            ...encrypted,
            ...(shown.length > 0 ? [...shown.flatMap(out_folder/* findingFiles */.HN), ...Object.values(out_folder/* REPORT_FILES */.JL).map(fromOut)] : []),
        ];
        if (files.length > 0)
            await uploadArtifact(`leveret-findings${values.shard ? `-${String(values.shard.index)}` : ''}`, files);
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
    log/* actionLog */.Z.info((0,terminal/* renderText */.S)(summary, shown));
    annotate(summary);
    if (summary.verdict !== 'pass')
        core/* error */.z3((0,host_log/* defuse */.VP)(summary.reason));
    process.exitCode = report_summary/* EXIT_STATUS */.uc[summary.verdict];
}

;// CONCATENATED MODULE: ./build/js/action/main.js






















const { env } = process;
const workspace = env.GITHUB_WORKSPACE ?? process.cwd();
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
            GIT_CONFIG_KEY_0: `http.${env.GITHUB_SERVER_URL ?? 'https://github.com'}/.extraheader`,
            GIT_CONFIG_VALUE_0: header,
        }
        : {};
}
/** A fork's token cannot comment, which is normal. The job summary says the same. */
async function comment(tracker, { pullRequest }, { values, root }, { summary, provenance }) {
    if (!pullRequest?.number || values.comment === false || values.shard)
        return;
    const topic = (0,host_files/* digest */.br)((0,external_node_path_.relative)(workspace, root), String(values.sanitizers), String(values.targets)).slice(0, 8);
    await tracker
        ?.upsertComment(pullRequest.number, topic, (0,job_summary/* renderJobSummary */.q)(summary, provenance))
        .catch((error) => {
        log/* actionLog */.Z.info(`No comment on the pull request (${(0,errors/* describeError */.Uc)(error)}). That needs the permission "pull-requests: write", which a fork's run never has.`);
    });
}
async function act(settings) {
    const { values } = settings;
    const [signal, ci, token] = [(0,cancellation/* cancellation */.W)(), (0,host_ci/* gitHubContext */.B)(env), core/* getInput */.V4('github-token')];
    const repository = env.GITHUB_REPOSITORY ?? '';
    const [owner = '', repo = ''] = repository.split('/');
    const octokit = token ? (0,github.connectToGitHub)(token, env.GITHUB_API_URL) : undefined;
    const ownTracker = octokit && new github.GitHubTracker(octokit, repository, ci.isPublic);
    const elsewhere = values['issue-repository'];
    const tracker = values['file-issues'] === false
        ? undefined
        : octokit && elsewhere && elsewhere !== repository
            ? new github.GitHubTracker(octokit, elsewhere)
            : ownTracker;
    // A scheduled run's event does not say, and it decides whether to warn of disclosure.
    if (ci.isPublic === undefined && !values.disclosure)
        ci.isPublic = await ownTracker?.isConfidential().then((hidden) => !hidden, () => undefined);
    const project = (0,external_node_path_.relative)(workspace, settings.root);
    const staging = (0,external_node_path_.join)(env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(), `leveret-${(0,host_files/* uniqueSuffix */.v_)()}`);
    const spare = new SpareCopy(project + String(values.targets ?? ''), octokit && { octokit, token, owner, repo, defaultBranch: ci.defaultBranch }, log/* actionLog */.Z);
    const branch = ci.onDefaultBranch ? undefined : (env.GITHUB_REF ?? 'branch');
    const cached = /^cache$/i.test(values.store ?? 'cache')
        ? new cache_store/* CacheStore */.E({ project, branch, staging, signal, spareCopy: (target) => spare.restore(target) }, log/* actionLog */.Z)
        : undefined;
    if (cached)
        core/* saveState */.LZ('staging', staging);
    const context = (0,campaign_context/* createContext */.q)({
        settings,
        log: log/* actionLog */.Z,
        signal,
        ci,
        tracker,
        showProgress: (0,report_status/* occasionalLines */.yD)(log/* actionLog */.Z.info.bind(log/* actionLog */.Z)),
        gitCredentials: gitCredentials(token),
    });
    const blobs = cached ? undefined : (0,stores_open/* openStore */.C)(settings, ci, context.log);
    // The build and the targets run as our user, and could otherwise read the tokens from /proc.
    (await context.budget.excluding(() => (0,addon/* loadEngine */.ro)(log/* actionLog */.Z))).hideFromOtherProcesses();
    const outcome = await (0,run/* runCampaign */.o)({
        ...context,
        store: cached ?? blobs,
        exchange: blobs ?? artifactExchange(project, context.log),
    });
    if (signal.aborted)
        return outcome;
    await uploadFindings(outcome, settings);
    await comment(ownTracker, ci, settings, outcome);
    if (cached && ci.onDefaultBranch) {
        await spare
            .refresh(cached.saved, outcome.summary.targets.every(({ corpus }) => corpus.restored === 0))
            .catch((error) => {
            log/* actionLog */.Z.warn(`The corpus's spare copy could not be uploaded: ${(0,errors/* describeError */.Uc)(error)}`);
        });
    }
    return outcome;
}
async function main() {
    let settings;
    let outcome;
    try {
        (0,machine/* requireLinux */.gu)();
        outcome = await act((settings = await readSettings()));
    }
    catch (error) {
        outcome = (0,conclusion/* failedOutcome */.iS)(error, [], log/* actionLog */.Z);
        settings = undefined;
    }
    publish(outcome, settings?.out);
}


/***/ }),

/***/ 63391:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GitHubTracker: () => (/* binding */ GitHubTracker),
/* harmony export */   connectToGitHub: () => (/* binding */ connectToGitHub)
/* harmony export */ });
/* harmony import */ var _octokit_rest__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11303);
/* harmony import */ var _host_http_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34301);
/* harmony import */ var _marker_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9002);
/* harmony import */ var _tracker_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45694);




const ACTIONS_BOT = 'github-actions[bot]';
const INSIDERS = ['OWNER', 'MEMBER', 'COLLABORATOR'];
const COMMENT_MARKER = '<!-- leveret-comment v1';
function statusOf(error) {
    return error instanceof Error && 'status' in error ? Number(error.status) : undefined;
}
function connectToGitHub(token, apiUrl = 'https://api.github.com') {
    const silent = () => undefined;
    return new _octokit_rest__WEBPACK_IMPORTED_MODULE_2__/* .Octokit */ .E({
        auth: token,
        baseUrl: apiUrl,
        userAgent: 'leveret',
        request: { fetch: (0,_host_http_js__WEBPACK_IMPORTED_MODULE_0__/* .patientFetch */ .U)() },
        log: { debug: silent, info: silent, warn: silent, error: silent },
    });
}
class GitHubTracker {
    octokit;
    name;
    knownPublic;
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
        for (const filter of [{ labels: _tracker_js__WEBPACK_IMPORTED_MODULE_3__/* .LABEL */ .d }, { creator: login }]) {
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
        const { data } = await this.explained(this.octokit.issues.create({ ...this.repository, title, body, labels: [_tracker_js__WEBPACK_IMPORTED_MODULE_3__/* .LABEL */ .d] }));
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
    /** Keeps one comment on a pull request for each `topic`. */
    async upsertComment(number, topic, text) {
        const marker = `${COMMENT_MARKER} ${topic} -->`;
        const login = await this.whoAmI();
        const comments = await this.octokit.paginate(this.octokit.issues.listComments, {
            ...this.repository,
            issue_number: number,
            per_page: 100,
        });
        const ours = comments.find(({ body, user }) => body?.startsWith(marker) && (user?.login === login || user?.type === 'Bot'));
        const body = `${marker}\n${text}`;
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
                throw new _tracker_js__WEBPACK_IMPORTED_MODULE_3__/* .NotPermitted */ .C("GitHub's rate limit is used up for now; the next run tries again");
            if (status === 410)
                throw new _tracker_js__WEBPACK_IMPORTED_MODULE_3__/* .NotPermitted */ .C(`issues are switched off in ${this.name}. Switch them on and give the job "issues: write", or set issue-repository, or set file-issues to false`);
            if (status === 401 || status === 403 || status === 404)
                throw new _tracker_js__WEBPACK_IMPORTED_MODULE_3__/* .NotPermitted */ .C(`the token may not write issues in ${this.name}. Give the job the permission "issues: write", or set file-issues to false`);
            throw error;
        }
    }
}
/** An issue form can put a label on a stranger's issue, so the label alone proves nothing. */
function isTrusted({ user, labels, author_association: association }, login) {
    if (user?.login === login || user?.login === ACTIONS_BOT)
        return true;
    const labelled = labels.some((label) => (typeof label === 'string' ? label : label.name) === _tracker_js__WEBPACK_IMPORTED_MODULE_3__/* .LABEL */ .d);
    return labelled && (!user || user.type === 'Bot' || INSIDERS.includes(association ?? ''));
}


/***/ })

};
