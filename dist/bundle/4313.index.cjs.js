"use strict";
exports.id = 4313;
exports.ids = [4313];
exports.modules = {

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