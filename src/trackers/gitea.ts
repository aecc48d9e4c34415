// Gitea, and Forgejo, which has kept its API. That is like GitHub's, but takes labels by id and lets their names repeat.
import * as z from 'zod';
import { patientFetch } from '../host/http.js';
import type { Comments } from './comment.js';
import { readMarker } from './marker.js';
import { isDismissing, LABEL, NotPermitted, type Issue, type IssueChange, type Tracker } from './tracker.js';

const User = z.object({ id: z.number(), login: z.string() });
type User = z.infer<typeof User>;
const Label = z.object({ id: z.number(), name: z.string(), description: z.string() });
type Label = z.infer<typeof Label>;
const Comment = z.object({ id: z.number(), body: z.string(), user: User });
const Listed = z.object({
  number: z.number(),
  html_url: z.string(),
  state: z.string(),
  body: z.string(),
  closed_at: z.string().nullish(),
  labels: z.array(Label).nullish(),
  user: User,
});

/** Whoever acts with a workflow's own token. No such account exists, so no query can name it. */
const ACTIONS_USER: User = { id: -2, login: '' };

export class GiteaTracker implements Tracker, Comments {
  readonly commentPermission = 'a token that may write issues, which a run for a fork never has';
  private readonly send = patientFetch();
  private readonly repository: string;
  private me: User | undefined;

  constructor(
    private readonly apiUrl: string,
    private readonly token: string,
    private readonly name: string,
  ) {
    this.repository = `/repos/${name}`;
  }

  async isConfidential(): Promise<boolean> {
    return z.object({ private: z.boolean() }).parse(await this.json('GET', this.repository)).private;
  }

  /** By label and by author: a person may remove the label, and the token may change hands. */
  async list(): Promise<Issue[]> {
    const me = await this.whoAmI();
    const filters =
      me.id === ACTIONS_USER.id ? [''] : [`labels=${LABEL}`, `created_by=${encodeURIComponent(me.login)}`];
    const listed = new Map<number, z.infer<typeof Listed>>();
    for (const filter of filters)
      for (const issue of await this.listAll(Listed, `issues?state=all&type=issues&${filter}`))
        listed.set(issue.number, issue);

    let writers: User[] | undefined;
    const issues: Issue[] = [];
    for (const { number, html_url: url, state, body, closed_at: closedAt, labels, user } of listed.values()) {
      const [bug, names] = [readMarker(body), (labels ?? []).map(({ name }) => name)];
      if (!bug) continue;
      if (user.id !== me.id && user.id !== ACTIONS_USER.id) {
        // An issue template can put a label on a stranger's issue. Only those who may write can be assigned.
        if (!names.includes(LABEL)) continue;
        writers ??= z.array(User).parse(await this.json('GET', `${this.repository}/assignees`));
        if (!writers.some(({ id }) => id === user.id)) continue;
      }
      const closed = names.some(isDismissing) ? 'dismissed' : 'fixed';
      const at = closedAt ? Date.parse(closedAt) : undefined;
      issues.push({ number, url, state: state === 'closed' ? closed : 'open', closedAt: at, body, bug });
    }
    return issues;
  }

  async create(title: string, body: string): Promise<Pick<Issue, 'number' | 'url'>> {
    // Without its label an issue is still known by its author.
    const labels = await this.labelId(LABEL).then(
      (id) => [id],
      () => [],
    );
    const issue = Listed.parse(await this.json('POST', `${this.repository}/issues`, { title, body, labels }));
    return { number: issue.number, url: issue.html_url };
  }

  async update(number: number, { state, body }: IssueChange): Promise<void> {
    const path = `${this.repository}/issues/${String(number)}`;
    if (state === 'duplicate') await this.json('POST', `${path}/labels`, { labels: [await this.labelId('duplicate')] });
    await this.json('PATCH', path, { state: state && (state === 'open' ? 'open' : 'closed'), body });
  }

  async comment(number: number, body: string): Promise<void> {
    await this.json('POST', `${this.repository}/issues/${String(number)}/comments`, { body });
  }

  async createLabel(name: string, description: string): Promise<string | undefined> {
    const { label, isOurs } = await this.claimLabel(name, description);
    return isOurs ? undefined : label.description;
  }

  async deleteLabel(name: string): Promise<void> {
    const [label] = await this.labelsNamed(name);
    if (label) await this.json('DELETE', `${this.repository}/labels/${String(label.id)}`);
  }

  async upsertComment(number: number, marker: string, body: string): Promise<void> {
    const me = await this.whoAmI();
    // This list has no pages.
    const all = z.array(Comment).parse(await this.json('GET', `${this.repository}/issues/${String(number)}/comments`));
    const ours = all.find((comment) => comment.body.startsWith(marker) && comment.user.id === me.id);
    if (ours) await this.json('PATCH', `${this.repository}/issues/comments/${String(ours.id)}`, { body });
    else await this.comment(number, body);
  }

  /** Jobs that create one name at once all succeed. The lowest id wins, and the others withdraw theirs. */
  private async claimLabel(name: string, description: string): Promise<{ label: Label; isOurs: boolean }> {
    const path = `${this.repository}/labels`;
    const ours = Label.parse(await this.json('POST', path, { name, description, color: '#ededed' }));
    const [label = ours] = await this.labelsNamed(name);
    if (label.id !== ours.id) await this.json('DELETE', `${path}/${String(ours.id)}`);
    return { label, isOurs: label.id === ours.id };
  }

  private async labelId(name: string): Promise<number> {
    return ((await this.labelsNamed(name))[0] ?? (await this.claimLabel(name, '')).label).id;
  }

  private async labelsNamed(name: string): Promise<Label[]> {
    return (await this.listAll(Label, 'labels?'))
      .filter((label) => label.name === name)
      .sort((one, other) => one.id - other.id);
  }

  private async whoAmI(): Promise<User> {
    return (this.me ??= await this.json('GET', '/user').then(
      (user) => User.parse(user),
      (error: unknown) => {
        if (error instanceof NotPermitted) return ACTIONS_USER;
        throw error;
      },
    ));
  }

  /** The server may give less than the limit, so only an empty page is the last. */
  private async listAll<T>(item: z.ZodType<T>, query: string): Promise<T[]> {
    const items: T[] = [];
    for (let page = 1; ; page++) {
      const more = z
        .array(item)
        .parse(await this.json('GET', `${this.repository}/${query}&limit=50&page=${String(page)}`));
      if (more.length === 0) return items;
      items.push(...more);
    }
  }

  private async json(method: string, path: string, body?: object): Promise<unknown> {
    const headers = { authorization: `token ${this.token}`, 'content-type': 'application/json' };
    const response = await this.send(this.apiUrl + path, { method, headers, body: body ? JSON.stringify(body) : null });
    if (response.ok) return response.status === 204 ? undefined : response.json();
    if (![401, 403, 404].includes(response.status)) throw new Error(`the server answered ${String(response.status)}`);
    throw new NotPermitted(
      `the token may not write issues in ${this.name}, or they are switched off. Use one with the scopes write:issue, read:repository and read:user, or set file-issues to false`,
    );
  }
}
