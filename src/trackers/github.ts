import { Octokit, type RestEndpointMethodTypes } from '@octokit/rest';
import { patientFetch } from '../host/http.js';
import type { Comments } from './comment.js';
import { readMarker } from './marker.js';
import { LABEL, NotPermitted, type Issue, type IssueChange, type Tracker } from './tracker.js';

type Listed = RestEndpointMethodTypes['issues']['listForRepo']['response']['data'][number];

const ACTIONS_BOT = 'github-actions[bot]';
const INSIDERS = ['OWNER', 'MEMBER', 'COLLABORATOR'];

function statusOf(error: unknown): number | undefined {
  return error instanceof Error && 'status' in error ? Number(error.status) : undefined;
}

export function connectToGitHub(token: string, apiUrl = 'https://api.github.com'): Octokit {
  const silent = (): void => undefined;
  return new Octokit({
    auth: token,
    baseUrl: apiUrl,
    userAgent: 'leveret',
    request: { fetch: patientFetch() },
    log: { debug: silent, info: silent, warn: silent, error: silent },
  });
}

export class GitHubTracker implements Tracker, Comments {
  readonly commentPermission = 'the permission "pull-requests: write", which a run for a fork never has';
  private readonly repository: { owner: string; repo: string };
  private login: Promise<string> | undefined;

  /** `knownPublic` spares a request where the event has said so. */
  constructor(
    private readonly octokit: Octokit,
    private readonly name: string,
    private readonly knownPublic?: boolean,
  ) {
    const [owner = '', repo = ''] = name.split('/');
    this.repository = { owner, repo };
  }

  async isConfidential(): Promise<boolean> {
    return this.knownPublic === undefined
      ? (await this.explained(this.octokit.repos.get(this.repository))).data.private
      : !this.knownPublic;
  }

  /** By label and by author: a person may remove the label, and the token may change hands. */
  async list(): Promise<Issue[]> {
    const login = await this.whoAmI();
    const listed = new Map<number, Listed>();
    for (const filter of [{ labels: LABEL }, { creator: login }]) {
      // Oldest first, so that an issue which is opened meanwhile shifts no page.
      const query = { ...this.repository, ...filter, state: 'all', direction: 'asc', per_page: 100 } as const;
      for (const issue of await this.explained(this.octokit.paginate(this.octokit.issues.listForRepo, query)))
        listed.set(issue.number, issue);
    }
    return [...listed.values()].flatMap((issue) => {
      const bug = !issue.pull_request && isTrusted(issue, login) ? readMarker(issue.body ?? '') : undefined;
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

  async create(title: string, body: string): Promise<Pick<Issue, 'number' | 'url'>> {
    const { data } = await this.explained(
      this.octokit.issues.create({ ...this.repository, title, body, labels: [LABEL] }),
    );
    return { number: data.number, url: data.html_url };
  }

  async update(number: number, { state, body }: IssueChange): Promise<void> {
    const states = {
      open: { state: 'open' },
      fixed: { state: 'closed', state_reason: 'completed' },
      duplicate: { state: 'closed', state_reason: 'duplicate' },
    } as const;
    await this.explained(
      this.octokit.issues.update({
        ...this.repository,
        issue_number: number,
        ...(state && states[state]),
        ...(body && { body }),
      }),
    );
  }

  async comment(number: number, body: string): Promise<void> {
    await this.explained(this.octokit.issues.createComment({ ...this.repository, issue_number: number, body }));
  }

  async createLabel(name: string, description: string): Promise<string | undefined> {
    try {
      await this.octokit.issues.createLabel({ ...this.repository, name, description, color: 'ededed' });
      return undefined;
    } catch (error) {
      if (statusOf(error) !== 422) throw error;
      return (await this.octokit.issues.getLabel({ ...this.repository, name })).data.description ?? '';
    }
  }

  async deleteLabel(name: string): Promise<void> {
    await this.octokit.issues.deleteLabel({ ...this.repository, name });
  }

  async upsertComment(number: number, marker: string, body: string): Promise<void> {
    const login = await this.whoAmI();
    const comments = await this.octokit.paginate(this.octokit.issues.listComments, {
      ...this.repository,
      issue_number: number,
      per_page: 100,
    });
    const ours = comments.find(
      ({ body: text, user }) => text?.startsWith(marker) && (user?.login === login || user?.type === 'Bot'),
    );
    if (ours) await this.octokit.issues.updateComment({ ...this.repository, comment_id: ours.id, body });
    else await this.octokit.issues.createComment({ ...this.repository, issue_number: number, body });
  }

  /** A workflow's own token may not ask. */
  private whoAmI(): Promise<string> {
    return (this.login ??= this.octokit.users.getAuthenticated().then(
      ({ data }) => data.login,
      (error: unknown) => {
        if ((statusOf(error) ?? 500) >= 500) throw error;
        return ACTIONS_BOT;
      },
    ));
  }

  private async explained<T>(request: Promise<T>): Promise<T> {
    try {
      return await request;
    } catch (error) {
      const status = statusOf(error);
      if (status === 429 || (status === 403 && /rate limit/i.test(String(error))))
        throw new NotPermitted("GitHub's rate limit is used up for now; the next run tries again");
      if (status === 410)
        throw new NotPermitted(
          `issues are switched off in ${this.name}. Switch them on and give the job "issues: write", or set issue-repository, or set file-issues to false`,
        );
      if (status === 401 || status === 403 || status === 404)
        throw new NotPermitted(
          `the token may not use issues in ${this.name}. Give the job the permission "issues: write" ("issues: read" for a pull request), or set file-issues to false`,
        );
      throw error;
    }
  }
}

/** An issue form can put a label on a stranger's issue, so the label alone proves nothing. */
function isTrusted({ user, labels, author_association: association }: Listed, login: string): boolean {
  if (user?.login === login || user?.login === ACTIONS_BOT) return true;
  const labelled = labels.some((label) => (typeof label === 'string' ? label : label.name) === LABEL);
  return labelled && (!user || user.type === 'Bot' || INSIDERS.includes(association ?? ''));
}
