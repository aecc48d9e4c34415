// The Actions cache and artifact services, by their documented rules, for the real clients to talk to.
import { unpackZip } from '../../src/corpus/archive.js';
import { FakeService, type Reply, type Request } from './http.js';

const IDS = { workflow_run_backend_id: 'run', workflow_job_run_backend_id: 'job' };

export class FakeActions extends FakeService {
  caches: { id: number; key: string; version: string; ref: string; blob: string; done: boolean }[] = [];
  readonly artifacts: { id: number; name: string; run: number; ref: string; blob: string; expires?: string }[] = [];
  readonly blobs = new Map<string, Buffer>();

  artifactFiles = (name: string) =>
    unpackZip(
      this.blobs.get(this.artifacts.findLast((artifact) => artifact.name === name)?.blob ?? '') as Buffer,
      () => {},
    );

  protected answer(request: Request): Reply {
    if (request.url.pathname.startsWith('/account/')) return this.answerBlob(request);
    const { ref, run } = JSON.parse(
      Buffer.from(request.headers.authorization?.split('.')[1] ?? '', 'base64url').toString(),
    );
    if (request.url.pathname.includes('/_apis/artifactcache/')) return this.answerOldCache(request, ref);
    const { key, version, name, restore_keys: prefixes = [], id_filter: id, expires_at: expires } = request.json();
    const blob = `/account/container/${this.requests.length}`;
    const own = this.caches.find((entry) => entry.key === key && entry.version === version && entry.ref === ref);
    const artifacts = this.artifacts.filter((artifact) => artifact.run === run);
    const named = artifacts.find((artifact) => artifact.name === name);
    switch (request.url.pathname.split('/').at(-1)) {
      case 'CreateCacheEntry':
        if (own)
          return [
            409,
            { code: 'already_exists', msg: 'cache entry with the same key, version, and scope already exists' },
          ];
        this.caches.push({ id: this.requests.length, key, version, ref, blob, done: false });
        return [200, { ok: true, signed_upload_url: this.url + blob }];
      case 'FinalizeCacheEntryUpload':
        if (own) own.done = true;
        return [200, { ok: own !== undefined, entry_id: '1' }];
      case 'GetCacheEntryDownloadURL': {
        const hit = this.lookUp([key, ...prefixes], version, ref);
        return [
          200,
          hit ? { ok: true, matched_key: hit.key, signed_download_url: this.url + hit.blob } : { ok: false },
        ];
      }
      case 'CreateArtifact':
        if (named)
          return [
            409,
            { code: 'already_exists', msg: 'an artifact with this name already exists on the workflow run' },
          ];
        this.artifacts.push({ id: this.artifacts.length + 1, name, run, ref, blob, expires });
        return [200, { ok: true, signed_upload_url: this.url + blob }];
      case 'FinalizeArtifact':
        return [200, { ok: true, artifact_id: String(named?.id) }];
      case 'ListArtifacts':
        return [
          200,
          {
            artifacts: artifacts
              .filter((one) => !id || String(one.id) === id)
              .map((one) => ({ ...IDS, database_id: String(one.id), name: one.name, size: '1' })),
          },
        ];
      case 'GetSignedArtifactURL':
        return [200, { signed_url: this.url + named?.blob }];
      default:
        return [404, { code: 'not_found', msg: 'no such method' }];
    }
  }

  private lookUp(keys: string[], version: string | null, ref: string) {
    return [ref, 'refs/heads/main'].flatMap((scope) => {
      const visible = this.caches.filter((entry) => entry.done && entry.version === version && entry.ref === scope);
      return keys.flatMap((prefix) => visible.findLast((entry) => entry.key.startsWith(prefix)) ?? []);
    })[0];
  }

  /** The protocol of GitHub Enterprise Server, and of Gitea's and Forgejo's runners. */
  private answerOldCache({ method, url, body, json }: Request, ref: string): Reply {
    if (method === 'GET') {
      const hit = this.lookUp(url.searchParams.get('keys')?.split(',') ?? [], url.searchParams.get('version'), ref);
      return hit ? [200, { cacheKey: hit.key, archiveLocation: this.url + hit.blob }] : [204];
    }
    const reserved = this.caches.find(({ id }) => url.pathname.endsWith(`/caches/${id}`));
    if (reserved && method === 'PATCH') this.blobs.set(reserved.blob, body);
    else if (reserved) reserved.done = true;
    if (reserved) return [204];
    const [{ key, version }, id] = [json(), this.requests.length];
    if (this.caches.some((entry) => entry.key === key && entry.ref === ref)) return [409, { message: 'exists' }];
    this.caches.push({ id, key, version, ref, blob: `/account/container/${id}`, done: false });
    return [201, { cacheId: id }];
  }

  private answerBlob({ method, url, body }: Request): Reply {
    const [path, part] = [url.pathname, url.searchParams.get('comp')];
    if (method !== 'PUT') return this.blobs.has(path) ? [200, this.blobs.get(path)] : [404];
    const blocks = () =>
      [...body.toString().matchAll(/<Latest>(.*?)</g)].map(([, id]) => this.blobs.get(path + id) as Buffer);
    this.blobs.set(
      part === 'block' ? path + url.searchParams.get('blockid') : path,
      part === 'blocklist' ? Buffer.concat(blocks()) : body,
    );
    return [201];
  }
}
