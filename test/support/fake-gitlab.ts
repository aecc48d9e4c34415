import { FakeService, type Reply, type Request } from './http.js';

export const GITLAB_TOKEN = 'glpat-aProjectAccessToken';

/** GitLab's issues API. User 1 holds the token, and no other user is a member. */
export class FakeGitLab extends FakeService {
  readonly issues: any[] = [];
  readonly notes: string[] = [];

  readonly requestNotes: { id: number; body: string; author: { id: number } }[] = [];

  add(fields: object) {
    const iid = this.issues.length + 1;
    this.issues.push({ iid, state: 'opened', web_url: `${this.url}/-/issues/${iid}`, author: { id: 1 }, ...fields });
    return this.issues.at(-1);
  }

  /** One to a page, so that paging is always needed. */
  private page(all: object[], page: number): Reply {
    return [200, all.slice(page - 1, page), { 'x-next-page': page < all.length ? String(page + 1) : '' }];
  }

  protected answer({ method, url, headers, json }: Request): Reply {
    if (headers['private-token'] !== GITLAB_TOKEN) return [401, { message: '401 Unauthorized' }];
    const route = url.pathname.replace('/api/v4', '').replace('/projects/acme%2Fproject', '');
    const fields = json();
    if (fields.title?.length > 255) return [400, { message: 'title is too long' }];
    const issue = this.issues[Number(/\d+/.exec(route)?.[0]) - 1];
    const [label, author, page] = ['labels', 'author_id', 'page'].map((name) => url.searchParams.get(name));
    switch (`${method} ${route.replace(/labels\/.*/, 'labels').replace(/\d+/g, 'N')}`) {
      case 'GET /user':
        return [200, { id: 1 }];
      case 'GET /issues': {
        const all = this.issues.filter((one) =>
          label ? one.labels.includes(label) : String(one.author.id) === author,
        );
        return this.page(all, Number(page));
      }
      case 'GET /issues/N':
        return issue ? [200, issue] : [404, { message: '404 Not found' }];
      case 'POST /issues':
        return [201, this.add({ ...fields, labels: fields.labels.split(',') })];
      case 'PUT /issues/N':
        return [200, Object.assign(issue, fields, { state: fields.state_event === 'close' ? 'closed' : 'opened' })];
      case 'POST /issues/N/notes':
        return [201, { id: this.notes.push(fields.body) }];
      case 'GET /merge_requests/N/notes':
        return this.page(this.requestNotes, Number(page));
      case 'POST /merge_requests/N/notes':
        return [
          201,
          { id: this.requestNotes.push({ ...fields, id: this.requestNotes.length + 1, author: { id: 1 } }) },
        ];
      case 'PUT /merge_requests/N/notes/N': {
        const note = this.requestNotes[Number(route.split('/').at(-1)) - 1];
        return note.author.id === 1 ? [200, Object.assign(note, fields)] : [403, { message: '403 Forbidden' }];
      }
      case 'POST /labels':
      case 'DELETE /labels':
        return [200, {}];
      default:
        return [404, { message: '404 Not found' }];
    }
  }
}
