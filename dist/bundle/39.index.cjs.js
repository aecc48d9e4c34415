"use strict";
exports.id = 39;
exports.ids = [39,4313];
exports.modules = {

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

/***/ 60039:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _campaign_checkout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9377);
/* harmony import */ var _campaign_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91513);
/* harmony import */ var _host_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28758);
/* harmony import */ var _report_job_summary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98943);
/* harmony import */ var _report_publishable_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24106);
/* harmony import */ var _stores_open_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(21058);
/* harmony import */ var _trackers_comment_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7971);
/* harmony import */ var _trackers_connect_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(87172);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4855);









/** On a laptop, a token that happens to be set is no reason to file issues. */
async function chooseTracker({ values }, ci) {
    const asked = values['file-issues'];
    if (!(asked ?? ci.system !== 'local'))
        return undefined;
    const destination = (0,_trackers_connect_js__WEBPACK_IMPORTED_MODULE_7__/* .issueDestination */ .cv)(values, ci, process.env);
    if (!destination && ci.system === 'local')
        throw new _host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LeveretError */ .o9('file-issues needs a token and a repository. Set GITHUB_TOKEN or LEVERET_GITLAB_TOKEN, and --issue-repository.');
    return destination && (0,_trackers_connect_js__WEBPACK_IMPORTED_MODULE_7__/* .connect */ .Ng)(destination, values);
}
async function run({ context, terminal }) {
    const { settings, ci, log, signal } = context;
    const { values, out } = settings;
    (0,_report_publishable_js__WEBPACK_IMPORTED_MODULE_4__/* .clearPublishable */ .Ry)(out);
    const project = await (0,_campaign_checkout_js__WEBPACK_IMPORTED_MODULE_0__/* .checkPullRequest */ .f)(context);
    const [store, tracker] = [(0,_stores_open_js__WEBPACK_IMPORTED_MODULE_5__/* .openStore */ .C)(settings, ci, log), await chooseTracker(settings, ci)];
    if (values['file-issues'] && !tracker && !ci.pullRequest)
        log.warn('No issues are filed, because neither GITHUB_TOKEN nor LEVERET_GITLAB_TOKEN is set, or no issue-repository is.');
    const outcome = await (0,_campaign_run_js__WEBPACK_IMPORTED_MODULE_1__/* .runCampaign */ .op)({
        ...context,
        store,
        exchange: store,
        tracker,
        objectStore: (0,_stores_open_js__WEBPACK_IMPORTED_MODULE_5__/* .openObjectStore */ .$)(settings),
    });
    try {
        (0,_report_publishable_js__WEBPACK_IMPORTED_MODULE_4__/* .writePublishable */ .fA)(out, outcome.shown);
    }
    catch (error) {
        log.warn(`The results could not be copied for publishing: ${(0,_host_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .describeError */ .Uc)(error)}`);
    }
    const destination = ci.pullRequest && !signal.aborted && (0,_trackers_connect_js__WEBPACK_IMPORTED_MODULE_7__/* .commentDestination */ ._d)(ci, process.env);
    if (destination) {
        const text = (0,_report_job_summary_js__WEBPACK_IMPORTED_MODULE_3__/* .renderJobSummary */ .q)(outcome.summary, outcome.provenance);
        const request = { number: ci.pullRequest?.number, project, values, text };
        await (0,_trackers_comment_js__WEBPACK_IMPORTED_MODULE_6__/* .commentOnPullRequest */ .r)(await (0,_trackers_connect_js__WEBPACK_IMPORTED_MODULE_7__/* .connect */ .Ng)(destination, values), request, log);
    }
    return (0,_outcome_js__WEBPACK_IMPORTED_MODULE_8__/* .printOutcome */ .i)(terminal, outcome);
}


/***/ }),

/***/ 4855:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ printOutcome)
/* harmony export */ });
/* harmony import */ var _report_summary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54489);
/* harmony import */ var _report_terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21349);


function printOutcome(terminal, { summary, shown }) {
    const failedEarly = summary.verdict === 'error' && summary.targets.length === 0;
    if (failedEarly || (summary.verdict === 'error' && (terminal.json || !process.stdout.isTTY)))
        terminal.info(`error: ${summary.reason}`);
    terminal.result(summary, failedEarly ? '' : (0,_report_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .renderText */ .S5)(summary, shown));
    return _report_summary_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT_STATUS */ .uc[summary.verdict];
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


/***/ })

};
;