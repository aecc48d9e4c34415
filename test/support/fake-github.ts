// GitHub's issues API, with its size limits, its paging and its permissions enforced.
import type { FakeActions } from './fake-actions.js';
import { FakeService, type Reply, type Request } from './http.js';

export const TOKEN = 'ghs_theWorkflowsOwnToken0123456789';
const BOT = { login: 'github-actions[bot]', type: 'Bot' };

export class FakeGitHub extends FakeService {
  readonly issues: any[] = [];
  readonly comments: any[] = [];
  readonly labels = new Map<string, string>();
  readonly privateRepositories = new Set(['acme/vault']);
  writable = true;
  actions: FakeActions | undefined;

  add(fields: object) {
    const number = this.issues.length + 1;
    const issue = {
      number,
      repository: 'acme/project',
      state: 'open',
      labels: [],
      user: BOT,
      author_association: 'NONE',
      html_url: `${this.url}/issues/${number}`,
      ...fields,
    };
    this.issues.push(issue);
    return issue;
  }

  protected answer(request: Request): Reply {
    if (!request.headers.authorization?.endsWith(TOKEN)) return [401, { message: 'Bad credentials' }];
    if (request.line === 'GET /user' || (request.method !== 'GET' && !this.writable))
      return [403, { message: 'Resource not accessible by integration' }];
    const [, repository, route] = /^\/repos\/(\w+\/\w+)(.*)/.exec(request.url.pathname) ?? [];
    const fields = request.json();
    if (
      fields.title?.length > 256 ||
      fields.body?.length > 65536 ||
      fields.name?.length > 50 ||
      fields.description?.length > 100
    )
      return [422, { message: 'Validation Failed' }];
    const number = Number(/\d+/.exec(route)?.[0]);
    const label = route.split('/')[2];
    switch (`${request.method} ${route.replace(/labels\/.*/, 'labels/N').replace(/\d+/, 'N')}`) {
      case 'GET ':
        return [200, { private: this.privateRepositories.has(repository) }];
      case 'GET /issues':
        return this.page(request, this.matching(repository, request.url.searchParams));
      case 'GET /issues/N':
        return this.issues[number - 1]?.repository === repository ? [200, this.issues[number - 1]] : [404, {}];
      case 'POST /issues':
        return [201, this.add({ ...fields, repository, labels: fields.labels.map((name: string) => ({ name })) })];
      case 'PATCH /issues/N':
        return [
          200,
          Object.assign(this.issues[number - 1], fields, {
            closed_at: fields.state === 'closed' ? new Date().toISOString() : null,
          }),
        ];
      case 'GET /issues/N/comments':
        return this.page(
          request,
          this.comments.filter((comment) => comment.number === number),
        );
      case 'POST /issues/N/comments':
        return [
          201,
          { id: this.comments.push({ id: this.comments.length + 1, number, user: BOT, body: fields.body }) },
        ];
      case 'PATCH /issues/comments/N':
        return [200, Object.assign(this.comments[number - 1], fields)];
      case 'POST /labels':
        if (this.labels.has(fields.name))
          return [422, { message: 'Validation Failed', errors: [{ code: 'already_exists' }] }];
        this.labels.set(fields.name, fields.description);
        return [201, fields];
      case 'GET /labels/N':
        return this.labels.has(label) ? [200, { description: this.labels.get(label) }] : [404, {}];
      case 'DELETE /labels/N':
        return [this.labels.delete(label) ? 204 : 404];
      case 'GET /actions/caches': {
        const [prefix, ref] = ['key', 'ref'].map((name) => request.url.searchParams.get(name) ?? '');
        const listed = this.actions?.caches.filter((entry) => entry.key.startsWith(prefix) && entry.ref === ref) ?? [];
        return [200, { actions_caches: listed.map(({ id, key }) => ({ id, key, created_at: new Date(id * 1000) })) }];
      }
      case 'DELETE /actions/caches/N':
        if (this.actions) this.actions.caches = this.actions.caches.filter(({ id }) => id !== number);
        return [204];
      case 'GET /actions/artifacts':
        return [
          200,
          {
            artifacts: this.actions?.artifacts.map(({ id, name, run, ref }) => ({
              id,
              name,
              expired: false,
              created_at: new Date(),
              workflow_run: {
                id: run,
                repository_id: 1,
                head_repository_id: 1,
                head_branch: ref.replace('refs/heads/', ''),
              },
            })),
          },
        ];
      case 'GET /actions/artifacts/N/zip':
        return [302, '', { location: `${this.actions?.url}${this.actions?.artifacts[number - 1].blob}` }];
      default:
        return [404, { message: 'Not Found' }];
    }
  }

  private matching(repository: string, query: URLSearchParams) {
    const [state, label, creator] = [query.get('state') ?? 'open', query.get('labels'), query.get('creator')];
    return this.issues.filter(
      (issue) =>
        issue.repository === repository &&
        [issue.state, 'all'].includes(state) &&
        (!label || issue.labels.some(({ name }: any) => name === label)) &&
        (!creator || issue.user.login === creator),
    );
  }

  private page({ url }: Request, items: any[]): Reply {
    const [page, size] = [
      Number(url.searchParams.get('page') ?? 1),
      Math.min(100, Number(url.searchParams.get('per_page') ?? 30)),
    ];
    url.searchParams.set('page', String(page + 1));
    return [
      200,
      items.slice((page - 1) * size, page * size),
      page * size < items.length ? { link: `<${url}>; rel="next"` } : {},
    ];
  }
}
