"use strict";
exports.id = 3391;
exports.ids = [3391];
exports.modules = {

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