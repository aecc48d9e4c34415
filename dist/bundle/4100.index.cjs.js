"use strict";
exports.id = 4100;
exports.ids = [4100];
exports.modules = {

/***/ 74100:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GiteaTracker: () => (/* binding */ GiteaTracker)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38816);
/* harmony import */ var _host_http_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89376);
/* harmony import */ var _marker_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9002);
/* harmony import */ var _tracker_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45694);
// Gitea, and Forgejo, which has kept its API. That is like GitHub's, but takes labels by id and lets their names repeat.




const User = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), login: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() });
const Label = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), description: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() });
const Comment = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), body: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), user: User });
const Listed = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    number: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    html_url: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    state: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    body: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    closed_at: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish(),
    labels: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(Label).nullish(),
    user: User,
});
/** Whoever acts with a workflow's own token. No such account exists, so no query can name it. */
const ACTIONS_USER = { id: -2, login: '' };
class GiteaTracker {
    apiUrl;
    token;
    name;
    commentPermission = 'a token that may write issues, which a run for a fork never has';
    send = (0,_host_http_js__WEBPACK_IMPORTED_MODULE_0__/* .patientFetch */ .Ue)();
    repository;
    me;
    constructor(apiUrl, token, name) {
        this.apiUrl = apiUrl;
        this.token = token;
        this.name = name;
        this.repository = `/repos/${name}`;
    }
    async isConfidential() {
        return zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ private: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY() }).parse(await this.json('GET', this.repository)).private;
    }
    /** By label and by author: a person may remove the label, and the token may change hands. */
    async list() {
        const me = await this.whoAmI();
        const filters = me.id === ACTIONS_USER.id ? [''] : [`labels=${_tracker_js__WEBPACK_IMPORTED_MODULE_3__/* .LABEL */ .d_}`, `created_by=${encodeURIComponent(me.login)}`];
        const listed = new Map();
        for (const filter of filters)
            for (const issue of await this.listAll(Listed, `issues?state=all&type=issues&${filter}`))
                listed.set(issue.number, issue);
        let writers;
        const issues = [];
        for (const { number, html_url: url, state, body, closed_at: closedAt, labels, user } of listed.values()) {
            const [bug, names] = [(0,_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .readMarker */ .t7)(body), (labels ?? []).map(({ name }) => name)];
            if (!bug)
                continue;
            if (user.id !== me.id && user.id !== ACTIONS_USER.id) {
                // An issue template can put a label on a stranger's issue. Only those who may write can be assigned.
                if (!names.includes(_tracker_js__WEBPACK_IMPORTED_MODULE_3__/* .LABEL */ .d_))
                    continue;
                writers ??= zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(User).parse(await this.json('GET', `${this.repository}/assignees`));
                if (!writers.some(({ id }) => id === user.id))
                    continue;
            }
            const closed = names.some(_tracker_js__WEBPACK_IMPORTED_MODULE_3__/* .isDismissing */ .lo) ? 'dismissed' : 'fixed';
            const at = closedAt ? Date.parse(closedAt) : undefined;
            issues.push({ number, url, state: state === 'closed' ? closed : 'open', closedAt: at, body, bug });
        }
        return issues;
    }
    async create(title, body) {
        // Without its label an issue is still known by its author.
        const labels = await this.labelId(_tracker_js__WEBPACK_IMPORTED_MODULE_3__/* .LABEL */ .d_).then((id) => [id], () => []);
        const issue = Listed.parse(await this.json('POST', `${this.repository}/issues`, { title, body, labels }));
        return { number: issue.number, url: issue.html_url };
    }
    async update(number, { state, body }) {
        const path = `${this.repository}/issues/${String(number)}`;
        if (state === 'duplicate')
            await this.json('POST', `${path}/labels`, { labels: [await this.labelId('duplicate')] });
        await this.json('PATCH', path, { state: state && (state === 'open' ? 'open' : 'closed'), body });
    }
    async comment(number, body) {
        await this.json('POST', `${this.repository}/issues/${String(number)}/comments`, { body });
    }
    async createLabel(name, description) {
        const { label, isOurs } = await this.claimLabel(name, description);
        return isOurs ? undefined : label.description;
    }
    async deleteLabel(name) {
        const [label] = await this.labelsNamed(name);
        if (label)
            await this.json('DELETE', `${this.repository}/labels/${String(label.id)}`);
    }
    async upsertComment(number, marker, body) {
        const me = await this.whoAmI();
        // This list has no pages.
        const all = zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(Comment).parse(await this.json('GET', `${this.repository}/issues/${String(number)}/comments`));
        const ours = all.find((comment) => comment.body.startsWith(marker) && comment.user.id === me.id);
        if (ours)
            await this.json('PATCH', `${this.repository}/issues/comments/${String(ours.id)}`, { body });
        else
            await this.comment(number, body);
    }
    /** Jobs that create one name at once all succeed. The lowest id wins, and the others withdraw theirs. */
    async claimLabel(name, description) {
        const path = `${this.repository}/labels`;
        const ours = Label.parse(await this.json('POST', path, { name, description, color: '#ededed' }));
        const [label = ours] = await this.labelsNamed(name);
        if (label.id !== ours.id)
            await this.json('DELETE', `${path}/${String(ours.id)}`);
        return { label, isOurs: label.id === ours.id };
    }
    async labelId(name) {
        return ((await this.labelsNamed(name))[0] ?? (await this.claimLabel(name, '')).label).id;
    }
    async labelsNamed(name) {
        return (await this.listAll(Label, 'labels?'))
            .filter((label) => label.name === name)
            .sort((one, other) => one.id - other.id);
    }
    async whoAmI() {
        return (this.me ??= await this.json('GET', '/user').then((user) => User.parse(user), (error) => {
            if (error instanceof _tracker_js__WEBPACK_IMPORTED_MODULE_3__/* .NotPermitted */ .Cn)
                return ACTIONS_USER;
            throw error;
        }));
    }
    /** The server may give less than the limit, so only an empty page is the last. */
    async listAll(item, query) {
        const items = [];
        for (let page = 1;; page++) {
            const more = zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(item)
                .parse(await this.json('GET', `${this.repository}/${query}&limit=50&page=${String(page)}`));
            if (more.length === 0)
                return items;
            items.push(...more);
        }
    }
    async json(method, path, body) {
        const headers = { authorization: `token ${this.token}`, 'content-type': 'application/json' };
        const response = await this.send(this.apiUrl + path, { method, headers, body: body ? JSON.stringify(body) : null });
        if (response.ok)
            return response.status === 204 ? undefined : response.json();
        if (![401, 403, 404].includes(response.status))
            throw new Error(`the server answered ${String(response.status)}`);
        throw new _tracker_js__WEBPACK_IMPORTED_MODULE_3__/* .NotPermitted */ .Cn(`the token may not write issues in ${this.name}, or they are switched off. Use one with the scopes write:issue, read:repository and read:user, or set file-issues to false`);
    }
}


/***/ })

};
;