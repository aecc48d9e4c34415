"use strict";
exports.id = 4583;
exports.ids = [4583];
exports.modules = {

/***/ 24583:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GitLabTracker: () => (/* binding */ GitLabTracker)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38816);
/* harmony import */ var _host_http_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89376);
/* harmony import */ var _marker_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9002);
/* harmony import */ var _tracker_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45694);




const Listed = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    iid: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    web_url: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    state: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    description: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish(),
    closed_at: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish(),
    labels: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).default([]),
    author: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig() }),
    _links: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ closed_as_duplicate_of: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish() }).optional(),
});
/** The least role that a stranger cannot get by asking to join as a guest. */
const REPORTER = 20;
const Note = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), body: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), author: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig() }) });
class GitLabTracker {
    apiUrl;
    token;
    name;
    confidential;
    commentPermission = 'LEVERET_GITLAB_TOKEN with the api scope and the Reporter role';
    send = (0,_host_http_js__WEBPACK_IMPORTED_MODULE_0__/* .patientFetch */ .Ue)();
    project;
    constructor(apiUrl, token, name, confidential) {
        this.apiUrl = apiUrl;
        this.token = token;
        this.name = name;
        this.confidential = confidential;
        this.project = `/projects/${encodeURIComponent(name)}`;
    }
    isConfidential() {
        return Promise.resolve(this.confidential);
    }
    async list() {
        const me = await this.whoAmI();
        const listed = new Map();
        for (const filter of [`labels=${_tracker_js__WEBPACK_IMPORTED_MODULE_3__/* .LABEL */ .d_}`, `author_id=${String(me)}`])
            for (const issue of await this.listAll(Listed, `issues?${filter}&scope=all`))
                listed.set(issue.iid, issue);
        const trusted = new Map([[me, true]]);
        const issues = [];
        for (const { iid, web_url: url, state, description, closed_at: closedAt, labels, author, _links: links, } of listed.values()) {
            const bug = (0,_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .readMarker */ .t7)(description ?? '');
            if (bug && !trusted.has(author.id))
                trusted.set(author.id, await this.isInsider(author.id));
            if (!bug || !trusted.get(author.id))
                continue;
            const dismissed = Boolean(links?.closed_as_duplicate_of) || labels.some(_tracker_js__WEBPACK_IMPORTED_MODULE_3__/* .isDismissing */ .lo);
            issues.push({
                number: iid,
                url,
                state: state !== 'closed' ? 'open' : dismissed ? 'dismissed' : 'fixed',
                closedAt: closedAt ? Date.parse(closedAt) : undefined,
                body: description ?? '',
                bug,
            });
        }
        return issues;
    }
    async create(title, description) {
        const response = await this.request('POST', `${this.project}/issues`, {
            title,
            description,
            labels: _tracker_js__WEBPACK_IMPORTED_MODULE_3__/* .LABEL */ .d_,
            confidential: this.confidential,
        });
        const { iid, web_url: url } = Listed.pick({ iid: true, web_url: true }).parse(await response.json());
        return { number: iid, url };
    }
    async update(number, { state, body }) {
        const event = state && (state === 'open' ? 'reopen' : 'close');
        await this.request('PUT', `${this.project}/issues/${String(number)}`, {
            state_event: event,
            description: body,
            add_labels: state === 'duplicate' ? 'duplicate' : undefined,
        });
    }
    async comment(number, body) {
        await this.request('POST', `${this.project}/issues/${String(number)}/notes`, { body });
    }
    async createLabel(name, description) {
        if ((await this.request('POST', `${this.project}/labels`, { name, description, color: '#ededed' }, 409)).ok)
            return undefined;
        return (zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ description: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish() })
            .parse(await (await this.request('GET', `${this.project}/labels/${name}`)).json()).description ?? '');
    }
    async deleteLabel(name) {
        await this.request('DELETE', `${this.project}/labels/${name}`);
    }
    async upsertComment(number, marker, body) {
        const [me, notes] = [await this.whoAmI(), `merge_requests/${String(number)}/notes`];
        const all = await this.listAll(Note, `${notes}?order_by=created_at`);
        const ours = all.find((note) => note.author.id === me && note.body.startsWith(marker));
        if (ours)
            await this.request('PUT', `${this.project}/${notes}/${String(ours.id)}`, { body });
        else
            await this.request('POST', `${this.project}/${notes}`, { body });
    }
    async whoAmI() {
        return zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig() }).parse(await (await this.request('GET', '/user')).json()).id;
    }
    async listAll(item, query) {
        const items = [];
        for (let page = '1'; page;) {
            const response = await this.request('GET', `${this.project}/${query}&sort=asc&per_page=100&page=${page}`);
            items.push(...zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(item).parse(await response.json()));
            page = response.headers.get('x-next-page');
        }
        return items;
    }
    /** A project token's user leaves the project when the token is replaced, but stays a bot. */
    async isInsider(user) {
        const member = await this.request('GET', `${this.project}/members/all/${String(user)}`, undefined, 404);
        if (member.ok)
            return zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ access_level: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig() }).parse(await member.json()).access_level >= REPORTER;
        const account = await this.request('GET', `/users/${String(user)}`, undefined, 404);
        const { bot, username } = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ bot: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().optional(), username: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional() })
            .parse(account.ok ? await account.json() : {});
        if (!bot)
            return false;
        const { id } = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig() }).parse(await (await this.request('GET', this.project)).json());
        return username?.startsWith(`project_${String(id)}_bot`) ?? false;
    }
    async request(method, path, body, expected) {
        const headers = { 'private-token': this.token, 'content-type': 'application/json' };
        const response = await this.send(this.apiUrl + path, {
            method,
            headers,
            body: body ? JSON.stringify(body) : null,
            redirect: 'error',
        });
        if (response.ok || response.status === expected)
            return response;
        if (![401, 403, 404].includes(response.status))
            throw new Error(`GitLab answered ${String(response.status)}`);
        throw new _tracker_js__WEBPACK_IMPORTED_MODULE_3__/* .NotPermitted */ .Cn(`LEVERET_GITLAB_TOKEN may not write issues in ${this.name}, or they are switched off. Use a token with the api scope and the Reporter role, or set file-issues to false`);
    }
}


/***/ })

};
;