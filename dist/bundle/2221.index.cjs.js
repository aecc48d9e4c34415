"use strict";
exports.id = 2221;
exports.ids = [2221,4313,3783];
exports.modules = {

/***/ 92221:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   prove: () => (/* binding */ prove)
/* harmony export */ });
/* harmony import */ var _campaign_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89705);
/* harmony import */ var _campaign_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91513);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93783);
/* harmony import */ var _host_ci_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14313);
// The short run by which `init` and `harness` prove a configuration. It stores nothing, so no bug becomes known.




const EXECUTIONS = 20_000;
const MS_FOR_EACH_TARGET = 3000;
const [LEAST_MS, MOST_MS] = [10_000, 60_000];
function prove({ config, targets, seeds }, context) {
    const { settings, log } = context;
    const file = (0,_config_file_js__WEBPACK_IMPORTED_MODULE_2__.parseConfig)('leveret.yml', Buffer.from(config), settings.root);
    const given = {
        ...{ mode: 'nightly', seed: 1, runs: EXECUTIONS, jobs: 1, 'fast-build': 'never', bisect: 0 },
        ...(targets && { targets }),
        ...(seeds && { seeds: [...(file.values.seeds ?? []), seeds] }),
    };
    const ms = Math.min(MOST_MS, Math.max(LEAST_MS, (targets?.length ?? 10) * MS_FOR_EACH_TARGET));
    // A run's time starts with the process.
    const timeMs = performance.now() + ms;
    log.info('Building from a clean copy, and fuzzing for a few seconds');
    return (0,_campaign_run_js__WEBPACK_IMPORTED_MODULE_1__/* .runCampaign */ .op)((0,_campaign_context_js__WEBPACK_IMPORTED_MODULE_0__/* .createContext */ .q)({
        settings: { ...settings, given, values: { ...file.values, ...given }, file, timeMs },
        log: { info: () => undefined, quote: () => undefined, warn: log.warn.bind(log) },
        signal: context.signal,
        showProgress: (progress) => {
            context.showProgress(progress && { ...progress, elapsedMs: progress.elapsedMs - timeMs + ms, totalMs: ms });
        },
        ci: (0,_host_ci_js__WEBPACK_IMPORTED_MODULE_3__.detectCi)({}),
    }));
}


/***/ }),

/***/ 93783:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseConfig: () => (/* binding */ parseConfig)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38815);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _host_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19066);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34463);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69699);






/** Other words for a key that people reach for. */
const SYNONYMS = {
    dictionary: 'dict',
    arguments: 'args',
    environment: 'env',
    sanitizer: 'sanitizers',
};
class ConfigReader {
    name;
    root;
    lines = new yaml__WEBPACK_IMPORTED_MODULE_1__/* .LineCounter */ .HN();
    document;
    isUnicode;
    constructor(name, bytes, root) {
        this.name = name;
        this.root = root;
        this.isUnicode = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)((0,_host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .toUtf8 */ .Pq)(bytes));
        // Text copied from a web page has no-break spaces.
        const text = (0,_host_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes).replaceAll('\u00a0', ' ');
        // Every scalar stays text, so that an id like 123e45 is not taken for a number.
        this.document = (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .parseDocument */ .Tp)(text, { lineCounter: this.lines, schema: 'failsafe', prettyErrors: false });
        const [error] = this.document.errors;
        if (error)
            this.fail(error.pos[0], `this is not valid YAML: ${error.message}.`);
    }
    read() {
        const config = { values: {}, targets: new Map(), ignore: [] };
        const known = [...(0,_options_js__WEBPACK_IMPORTED_MODULE_4__/* .optionsFor */ .A5)('file'), 'ignore'];
        for (const [key, node] of this.entries(this.document.contents, 'the file', known)) {
            if (key === 'ignore') {
                config.ignore = this.readIgnoreRules(node);
            }
            else if (key === 'targets' && (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(node)) {
                for (const [target, settings] of this.entries(node, key))
                    config.targets.set(target, this.readTarget(target, settings));
            }
            else {
                this.assign(config.values, key, node);
            }
        }
        return config;
    }
    fail(where, message) {
        const offset = typeof where === 'number' ? where : (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isNode */ .Ll)(where) ? (where.range?.[0] ?? 0) : 0;
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9(`${this.name}, line ${String(Math.max(1, this.lines.linePos(offset).line))}: ${message}`);
    }
    resolve(node) {
        return (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isAlias */ .Vj)(node) ? node.resolve(this.document) : node;
    }
    isEmpty(node) {
        return !node || ((0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(node) && node.type === 'PLAIN' && /^(|~|null)$/.test(String(node.value)));
    }
    /** With `known`, keys are matched whatever their case and whether they use - or _. */
    entries(node, what, known) {
        if (this.isEmpty(node))
            return [];
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(node))
            this.fail(node, `${what} must hold lines of the form "key: value".`);
        const seen = new Set();
        return node.items.map(({ key, value }) => {
            const written = this.text(key, 'a key');
            const plain = written.trim().toLowerCase().replaceAll('_', '-');
            const name = known ? (Object.hasOwn(SYNONYMS, plain) ? (SYNONYMS[plain] ?? plain) : plain) : written;
            if (known && !known.includes(name))
                this.fail(key, `"${written}" is not a key of ${what}. ${(0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .suggest */ .ZA)(plain, known)}`);
            if (seen.has(name))
                this.fail(key, `"${name}" is set twice. Remove one.`);
            seen.add(name);
            return [name, this.resolve(value)];
        });
    }
    text(node, what) {
        const resolved = this.resolve(node);
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(resolved))
            this.fail(node, `${what} must be a plain value. If it has a colon or a brace in it, put it in quotes.`);
        const text = String(resolved.value);
        // Western text has accents one at a time. A run of them is another code page, and which cannot be told.
        if (!this.isUnicode && /\P{ASCII}{2}/u.test(text))
            this.fail(node, `${what} has letters in an unknown encoding. Save the file as UTF-8.`);
        return text;
    }
    assign(values, key, node) {
        if (this.isEmpty(node))
            return;
        const { kind } = { ..._options_js__WEBPACK_IMPORTED_MODULE_4__/* .OPTIONS */ .lw, ..._options_js__WEBPACK_IMPORTED_MODULE_4__/* .TARGET_KEYS */ .X5 }[key] ?? {};
        try {
            Object.assign(values, {
                [key]: kind?.parse(((0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isSeq */ .oP)(node) ? node.items : [node]).map((item) => this.text(item, key)), this.root),
            });
        }
        catch (error) {
            if (error instanceof _values_js__WEBPACK_IMPORTED_MODULE_5__/* .ValueError */ .Qp)
                this.fail(node, `${key}: ${error.message}`);
            throw error;
        }
    }
    readTarget(target, node) {
        const values = {};
        for (const [key, value] of this.entries(node, `the target ${target}`, [
            ...(0,_options_js__WEBPACK_IMPORTED_MODULE_4__/* .optionsFor */ .A5)('target'),
            ...Object.keys(_options_js__WEBPACK_IMPORTED_MODULE_4__/* .TARGET_KEYS */ .X5),
            'env',
        ])) {
            if (key === 'env') {
                values.env = Object.fromEntries(this.entries(value, key).map(([name, text]) => [name, text ? this.text(text, name) : '']));
            }
            else {
                this.assign(values, key, value);
            }
        }
        return values;
    }
    readIgnoreRules(node) {
        if (this.isEmpty(node))
            return [];
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isSeq */ .oP)(node))
            this.fail(node, 'ignore must be a list, with "- id:" or "- function:" starting each entry.');
        return node.items.map((item) => {
            const entries = this.entries(this.resolve(item), 'an ignore entry', ['id', 'function', 'reason']);
            const rule = Object.fromEntries(entries.map(([key, value]) => [key, this.text(value, key).trim()]));
            if (!rule.id && !rule.function)
                this.fail(item, 'an ignore entry needs an id or a function.');
            if (!rule.reason)
                this.fail(item, 'an ignore entry needs a reason, for whoever reads it next.');
            return { ...rule, reason: rule.reason };
        });
    }
}
function parseConfig(name, bytes, root) {
    return new ConfigReader(name, bytes, root).read();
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


/***/ })

};
;