// The S3 store against MinIO. STS's web identity and both metadata services are stand-ins on loopback.
import { afterEach, expect, test, vi } from 'vitest';
import { bucketUrl, s3Blobs } from '../../src/stores/s3.js';
import { FakeService, type Reply, type Request } from '../support/http.js';
import { parser } from '../support/programs.js';
import { budget, BUILD, buildWithGcc, Project } from '../support/project.js';
import { startProxy } from '../support/proxy.js';
import { startMinio } from '../support/servers.js';
import { needs } from '../support/tools.js';

buildWithGcc();
afterEach(() => vi.unstubAllEnvs());

let started: ReturnType<typeof startMinio> | undefined;
const sharedMinio = () => (needs('minio'), (started ??= startMinio()));

/** Hands out the keys in each of the three ways. */
class CredentialServices extends FakeService {
  lifetimeMs = 3600_000;

  constructor(private readonly keys: { accessKeyId: string; secretAccessKey: string }) {
    super();
  }

  protected answer({ line, headers, body }: Request): Reply {
    const { accessKeyId: AccessKeyId, secretAccessKey: SecretAccessKey } = this.keys;
    const Expiration = new Date(Date.now() + this.lifetimeMs).toISOString();
    const json = { AccessKeyId, SecretAccessKey, Token: '', Expiration };
    if (line === 'GET /container') return headers.authorization === 'of the task' ? [200, json] : [403];
    if (line === 'PUT /latest/api/token') return [200, 'of the instance'];
    if (line.startsWith('GET /latest/'))
      return headers['x-aws-ec2-metadata-token'] !== 'of the instance'
        ? [401]
        : [200, line.endsWith('/') ? 'ci' : json];
    if (new URLSearchParams(String(body)).get('WebIdentityToken') !== 'of the job')
      return [
        400,
        '<ErrorResponse><Error><Code>InvalidIdentityToken</Code><Message>Not ours</Message></Error></ErrorResponse>',
      ];
    const fields = Object.entries({ AccessKeyId, SecretAccessKey, Expiration }).map(
      ([name, value]) => `<${name}>${value}</${name}>`,
    );
    const action = 'AssumeRoleWithWebIdentity';
    return [
      200,
      `<${action}Response><${action}Result><Credentials>${fields.join('')}</Credentials></${action}Result></${action}Response>`,
    ];
  }
}

async function setUp() {
  const minio = await sharedMinio();
  const services = await new CredentialServices(minio.keys).start();
  const role = 'arn:aws:iam::123456789012:role/fuzz';
  const home = new Project({
    token: 'of the job',
    forged: 'of another job',
    credentials: `[ci]\naws_access_key_id = tests\naws_secret_access_key = ${minio.keys.secretAccessKey}\n`,
    config: `[profile ci]\nregion = ${minio.region}\nendpoint_url = ${minio.url}\n[profile deputy]\nrole_arn = ${role}\nsource_profile = ci\n`,
  });
  const base = {
    AWS_ENDPOINT_URL_S3: minio.url,
    AWS_ENDPOINT_URL_STS: services.url,
    AWS_EC2_METADATA_SERVICE_ENDPOINT: services.url,
    AWS_REGION: minio.region,
    AWS_CONFIG_FILE: home.path('config'),
    AWS_SHARED_CREDENTIALS_FILE: home.path('credentials'),
  };
  const sources: Record<string, Record<string, string>> = {
    'a profile': { AWS_PROFILE: 'ci', AWS_REGION: '', AWS_ENDPOINT_URL_S3: '' },
    // MinIO has this part of STS itself, and checks the session token that it hands out.
    'a role that a profile assumes': { AWS_PROFILE: 'deputy', AWS_ENDPOINT_URL_STS: minio.url },
    'a web identity': { AWS_WEB_IDENTITY_TOKEN_FILE: home.path('token'), AWS_ROLE_ARN: role },
    "a container's role": {
      AWS_CONTAINER_CREDENTIALS_FULL_URI: `${services.url}/container`,
      AWS_CONTAINER_AUTHORIZATION_TOKEN: 'of the task',
    },
    "an instance's role": { AWS_EC2_METADATA_DISABLED: 'false' },
  };
  const open = (env: Record<string, string>, location = 's3://corpora/sources') => {
    vi.unstubAllEnvs();
    for (const [name, value] of Object.entries({ ...base, ...env })) vi.stubEnv(name, value);
    return s3Blobs(location, process.env);
  };
  return { minio, services, home, base, sources, open };
}

test.each(['a profile', 'a role that a profile assumes', 'a web identity', "a container's role", "an instance's role"])(
  'the credentials of %s sign a write and a read',
  async (source) => {
    const { sources, open } = await setUp();
    const blobs = open(sources[source]);
    await blobs.put(source, Buffer.from('kept'));
    expect(String(await blobs.get(source))).toBe('kept');
  },
);

test('keys in the environment come first, and no other source is asked', async () => {
  const { minio, services, sources, open } = await setUp();
  expect(await open(Object.assign({}, ...Object.values(sources), minio.env)).get('missing')).toBeUndefined();
  expect(services.requests).toEqual([]);
});

test('credentials that expire are renewed', async () => {
  const { services, sources, open } = await setUp();
  const blobs = open(sources['a web identity']);
  await blobs.list('');
  const asked = services.requests.length;
  const later = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 2 * services.lifetimeMs);
  await blobs.list('').finally(() => later.mockRestore());
  expect([asked, services.requests.length]).toEqual([1, 2]);
});

test('each refusal names its mend', async () => {
  const { minio, home, sources, open } = await setUp();
  const forged = { ...sources['a web identity'], AWS_WEB_IDENTITY_TOKEN_FILE: home.path('forged') };
  for (const [env, message, location] of [
    [{ ...minio.env, AWS_SECRET_ACCESS_KEY: 'another' }, '403 SignatureDoesNotMatch; check AWS_ACCESS_KEY_ID'],
    [{ ...minio.env, AWS_REGION: 'us-west-2' }, 'in the region eu-west-1, not us-west-2; set AWS_REGION=eu-west-1'],
    [minio.env, 'NoSuchBucket; create it', 's3://another'],
    [{}, 'no AWS credentials were found'],
    [{ AWS_PROFILE: 'cj', ...sources["an instance's role"] }, 'AWS_PROFILE names "cj"'],
    [forged, 'no AWS credentials came from AWS_WEB_IDENTITY_TOKEN_FILE: Not ours'],
  ] as const)
    await expect(open(env, location).list('')).rejects.toThrow(message);
});

test("AWS's own answer to a wrong region, a redirect that leads nowhere, names the right one", async () => {
  const bucket = await new CredentialServices({ accessKeyId: '', secretAccessKey: '' }).start();
  bucket.interfere = () => [301, '<Code>PermanentRedirect</Code>', { 'x-amz-bucket-region': 'ap-south-1' }];
  const blobs = s3Blobs('s3://corpora', { AWS_ENDPOINT_URL: bucket.url });
  await expect(blobs.get('key')).rejects.toThrow('set AWS_REGION=ap-south-1');
});

test('a bucket is addressed by its name, its region and its partition', () => {
  const url = (bucket: string, region: string) => bucketUrl(bucket, { region, endpoint: undefined });
  expect([url('a', 'eu-west-1'), url('a.b', 'eu-west-1'), url('a', 'cn-north-1')]).toEqual([
    'https://a.s3.eu-west-1.amazonaws.com',
    'https://s3.eu-west-1.amazonaws.com/a.b',
    'https://a.s3.cn-north-1.amazonaws.com.cn',
  ]);
});

test('keys with anything in them are listed as they were written, over more than one page', async () => {
  const { minio, open } = await setUp();
  const blobs = open(minio.env, `s3://corpora/R&D's "a+b" <é> 100%`);
  const odd = ['&amp;', '&#39;', '&nbsp;', `'"<>`, ' a b ', 'a+b=c?d#e', '%2e', '(*)!~', '日本', '007'];
  const keys = [...odd, ...Array.from({ length: 1000 }, (_, index) => `'${index}`)];
  for (let at = 0; at < keys.length; at += 50)
    await Promise.all(keys.slice(at, at + 50).map((key) => blobs.put(key, Buffer.from(key))));
  expect((await blobs.list('')).sort()).toEqual([...keys].sort());
  for (const key of odd) {
    expect(String(await blobs.get(key))).toBe(key);
    await blobs.remove(key);
    expect(await blobs.get(key)).toBeUndefined();
  }
});

test('a run keeps its corpus by a web identity, with STS and the bucket behind a proxy', async () => {
  const [{ minio, services, base, sources }, proxy] = [await setUp(), await startProxy()];
  const project = new Project({ 'parse.c': parser({ buggy: false }) });
  project.env = { ...base, ...sources['a web identity'], HTTP_PROXY: proxy.url };
  const run = () => project.json('run', '--build', BUILD, '--store', 's3://corpora/runs', ...budget(2000));
  const [first, second] = [await run(), await run()];
  expect([first.warnings, second.warnings, second.stderr.includes('Warning')]).toEqual([[], [], false]);
  expect(first.targets[0].corpus.saved).toBeGreaterThan(3);
  expect(second.targets[0].corpus.restored).toBe(first.targets[0].corpus.saved);
  expect(new Set(proxy.seen)).toEqual(
    new Set([`POST ${services.url}`, ...['GET', 'PUT', 'DELETE'].map((method) => `${method} ${minio.url}`)]),
  );
});
