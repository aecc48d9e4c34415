"use strict";
exports.id = 243;
exports.ids = [243,4313];
exports.modules = {

/***/ 40243:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  replayOfIssue: () => (/* binding */ replayOfIssue)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/js/campaign/project.js
var project = __webpack_require__(62952);
// EXTERNAL MODULE: ./build/js/engine/addon.js
var addon = __webpack_require__(74483);
// EXTERNAL MODULE: ./build/js/gate/git.js
var git = __webpack_require__(36864);
// EXTERNAL MODULE: ./build/js/host/errors.js
var errors = __webpack_require__(28758);
// EXTERNAL MODULE: ./build/js/report/out-folder.js + 6 modules
var out_folder = __webpack_require__(13270);
// EXTERNAL MODULE: ./build/js/report/pinpoint.js
var pinpoint = __webpack_require__(46966);
// EXTERNAL MODULE: ./build/js/host/ci.js + 1 modules
var ci = __webpack_require__(14313);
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
            kind: (0,ci.isGiteaApi)(gitHub) ? 'gitea' : 'github',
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

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 17 modules
var schemas = __webpack_require__(38816);
// EXTERNAL MODULE: ./build/js/config/options.js
var options = __webpack_require__(34463);
// EXTERNAL MODULE: ./build/js/host/http.js + 1 modules
var http = __webpack_require__(89376);
// EXTERNAL MODULE: ./build/js/host/text.js
var host_text = __webpack_require__(19066);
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

// EXTERNAL MODULE: ./build/js/cli/workflow-build.js
var workflow_build = __webpack_require__(81195);
;// CONCATENATED MODULE: ./build/js/cli/issue-replay.js
// What `leveret repro --issue` replays, and on what. The build is always the checkout's own, and never the issue's.











function contextFor({ values: found }, context) {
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
    const context = contextFor(found, await (0,workflow_build/* withWorkflowBuild */.g)(given, repository?.root ?? settings.root));
    (0,out_folder/* prepareOutFolder */.OU)(settings.out, false);
    const inputs = saveInputs(found, (0,external_node_path_.join)(settings.out, 'issues', number));
    const build = async () => {
        await (0,addon/* loadEngine */.ro)(log);
        const { targets, builder } = await context.budget.compiling(() => (0,project.buildProject)(context));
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
    const undici = (await __webpack_require__.e(/* import() */ 6752).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19))).default;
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