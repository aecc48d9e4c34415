import * as z from 'zod';
import { patientFetch } from '../host/http.js';
import type { Comments } from './comment.js';
import { readMarker } from './marker.js';
import { isDismissing, LABEL, NotPermitted, type Issue, type IssueChange, type Tracker } from './tracker.js';

const Listed = z.object({
  iid: z.number(),
  web_url: z.string(),
  state: z.string(),
  description: z.string().nullish(),
  closed_at: z.string().nullish(),
  labels: z.array(z.string()).default([]),
  author: z.object({ id: z.number() }),
  _links: z.object({ closed_as_duplicate_of: z.string().nullish() }).optional(),
});
type Listed = z.infer<typeof Listed>;

/** The least role that a stranger cannot get by asking to join as a guest. */
const REPORTER = 20;
const Note = z.object({ id: z.number(), body: z.string(), author: z.object({ id: z.number() }) });

export class GitLabTracker implements Tracker, Comments {
  readonly commentPermission = 'LEVERET_GITLAB_TOKEN with the api scope and the Reporter role';
  private readonly send = patientFetch();
  private readonly project: string;

  constructor(
    private readonly apiUrl: string,
    private readonly token: string,
    private readonly name: string,
    private readonly confidential: boolean,
  ) {
    this.project = `/projects/${encodeURIComponent(name)}`;
  }

  isConfidential(): Promise<boolean> {
    return Promise.resolve(this.confidential);
  }

  async list(): Promise<Issue[]> {
    const me = await this.whoAmI();
    const listed = new Map<number, Listed>();
    for (const filter of [`labels=${LABEL}`, `author_id=${String(me)}`])
      for (const issue of await this.listAll(Listed, `issues?${filter}&scope=all`)) listed.set(issue.iid, issue);
    const trusted = new Map([[me, true]]);
    const issues: Issue[] = [];
    for (const {
      iid,
      web_url: url,
      state,
      description,
      closed_at: closedAt,
      labels,
      author,
      _links: links,
    } of listed.values()) {
      const bug = readMarker(description ?? '');
      if (bug && !trusted.has(author.id)) trusted.set(author.id, await this.isInsider(author.id));
      if (!bug || !trusted.get(author.id)) continue;
      const dismissed = Boolean(links?.closed_as_duplicate_of) || labels.some(isDismissing);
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

  async create(title: string, description: string): Promise<Pick<Issue, 'number' | 'url'>> {
    const response = await this.request('POST', `${this.project}/issues`, {
      title,
      description,
      labels: LABEL,
      confidential: this.confidential,
    });
    const { iid, web_url: url } = Listed.pick({ iid: true, web_url: true }).parse(await response.json());
    return { number: iid, url };
  }

  async update(number: number, { state, body }: IssueChange): Promise<void> {
    const event = state && (state === 'open' ? 'reopen' : 'close');
    await this.request('PUT', `${this.project}/issues/${String(number)}`, {
      state_event: event,
      description: body,
      add_labels: state === 'duplicate' ? 'duplicate' : undefined,
    });
  }

  async comment(number: number, body: string): Promise<void> {
    await this.request('POST', `${this.project}/issues/${String(number)}/notes`, { body });
  }

  async createLabel(name: string, description: string): Promise<string | undefined> {
    if ((await this.request('POST', `${this.project}/labels`, { name, description, color: '#ededed' }, 409)).ok)
      return undefined;
    return (
      z
        .object({ description: z.string().nullish() })
        .parse(await (await this.request('GET', `${this.project}/labels/${name}`)).json()).description ?? ''
    );
  }

  async deleteLabel(name: string): Promise<void> {
    await this.request('DELETE', `${this.project}/labels/${name}`);
  }

  async upsertComment(number: number, marker: string, body: string): Promise<void> {
    const [me, notes] = [await this.whoAmI(), `merge_requests/${String(number)}/notes`];
    const all = await this.listAll(Note, `${notes}?order_by=created_at`);
    const ours = all.find((note) => note.author.id === me && note.body.startsWith(marker));
    if (ours) await this.request('PUT', `${this.project}/${notes}/${String(ours.id)}`, { body });
    else await this.request('POST', `${this.project}/${notes}`, { body });
  }

  private async whoAmI(): Promise<number> {
    return z.object({ id: z.number() }).parse(await (await this.request('GET', '/user')).json()).id;
  }

  private async listAll<T>(item: z.ZodType<T>, query: string): Promise<T[]> {
    const items: T[] = [];
    for (let page: string | null = '1'; page;) {
      const response = await this.request('GET', `${this.project}/${query}&sort=asc&per_page=100&page=${page}`);
      items.push(...z.array(item).parse(await response.json()));
      page = response.headers.get('x-next-page');
    }
    return items;
  }

  /** A project token's user leaves the project when the token is replaced, but stays a bot. */
  private async isInsider(user: number): Promise<boolean> {
    const member = await this.request('GET', `${this.project}/members/all/${String(user)}`, undefined, 404);
    if (member.ok) return z.object({ access_level: z.number() }).parse(await member.json()).access_level >= REPORTER;
    const account = await this.request('GET', `/users/${String(user)}`, undefined, 404);
    const { bot, username } = z
      .object({ bot: z.boolean().optional(), username: z.string().optional() })
      .parse(account.ok ? await account.json() : {});
    if (!bot) return false;
    const { id } = z.object({ id: z.number() }).parse(await (await this.request('GET', this.project)).json());
    return username?.startsWith(`project_${String(id)}_bot`) ?? false;
  }

  private async request(method: string, path: string, body?: object, expected?: number): Promise<Response> {
    const headers = { 'private-token': this.token, 'content-type': 'application/json' };
    const response = await this.send(this.apiUrl + path, {
      method,
      headers,
      body: body ? JSON.stringify(body) : null,
      redirect: 'error',
    });
    if (response.ok || response.status === expected) return response;
    if (![401, 403, 404].includes(response.status)) throw new Error(`GitLab answered ${String(response.status)}`);
    throw new NotPermitted(
      `LEVERET_GITLAB_TOKEN may not write issues in ${this.name}, or they are switched off. Use a token with the api scope and the Reporter role, or set file-issues to false`,
    );
  }
}
