// Real servers, from conda-forge. They listen on loopback, and everything that would call out is switched off.
import { randomBytes } from 'node:crypto';
import { createServer } from 'node:http';
import { userInfo } from 'node:os';
import { AwsClient } from 'aws4fetch';
import { atEnd, listen, Project, start, until } from './project.js';
import { needs } from './tools.js';

export async function unusedUrl(): Promise<string> {
  const placeholder = createServer();
  const url = await listen(placeholder);
  await new Promise((done) => placeholder.close(done));
  return url;
}

async function serve(command: string[], home: Project, env: object, isReady: () => Promise<boolean>) {
  const server = start(command, home.root, { HOME: home.root, ...env });
  // It must be gone before its folder is removed.
  atEnd(() => (server.child.kill('SIGKILL'), server));
  await until(() => {
    if (server.child.exitCode !== null) throw new Error(`${command[0]} ended: ${server.printed()}`);
    return isReady().catch(() => false);
  });
}

/** MinIO with an empty bucket named "corpora". It checks every signature. */
export async function startMinio() {
  const [program, url, home] = [needs('minio'), await unusedUrl(), new Project()];
  const keys = { accessKeyId: 'tests', secretAccessKey: randomBytes(16).toString('hex') };
  const region = 'eu-west-1';
  const client = new AwsClient({ ...keys, region, service: 's3', retries: 0 });
  const env = {
    MINIO_ROOT_USER: keys.accessKeyId,
    MINIO_ROOT_PASSWORD: keys.secretAccessKey,
    MINIO_SITE_REGION: region,
    MINIO_UPDATE: 'off',
    MINIO_CALLHOME_ENABLE: 'off',
    MINIO_BROWSER: 'off',
    // Lets it keep its data on the machine's root disk.
    MINIO_CI_CD: 'on',
  };
  await serve(
    [program, 'server', '--quiet', '--address', new URL(url).host, home.path('data')],
    home,
    env,
    async () => {
      return (await client.fetch(`${url}/corpora`, { method: 'PUT' })).ok;
    },
  );
  return {
    url,
    keys,
    region,
    client,
    env: {
      AWS_ENDPOINT_URL: url,
      AWS_REGION: region,
      AWS_ACCESS_KEY_ID: keys.accessKeyId,
      AWS_SECRET_ACCESS_KEY: keys.secretAccessKey,
    },
  };
}

const giteaConfig = (url: string, home: string) => `
RUN_USER = ${userInfo().username}
I_AM_BEING_UNSAFE_RUNNING_AS_ROOT = true
WORK_PATH = ${home}
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = ${new URL(url).port}
ROOT_URL = ${url}/
OFFLINE_MODE = true
DISABLE_SSH = true
[database]
DB_TYPE = sqlite3
[security]
INSTALL_LOCK = true
PASSWORD_HASH_ALGO = pbkdf2_v1
[api]
; So that paging is always needed.
MAX_RESPONSE_ITEMS = 2
[cron]
ENABLED = false
[cron.update_checker]
ENABLED = false
[picture]
DISABLE_GRAVATAR = true
ENABLE_FEDERATED_AVATAR = false
[mailer]
ENABLED = false
[oauth2]
ENABLED = false
[indexer]
ISSUE_INDEXER_TYPE = db
[log]
LEVEL = Warn
`;

/** Gitea, with a token for each of three users. "acme" is its administrator. */
export async function startGitea() {
  const [program, url, home] = [needs('gitea'), await unusedUrl(), new Project()];
  home.write({ 'app.ini': giteaConfig(url, home.root) });
  const gitea = [program, '--config', home.path('app.ini')];
  const password = randomBytes(16).toString('hex');
  const admin = ['admin', 'user', 'create', '--admin', '--username=acme', '--email=acme@example.invalid'];
  for (const command of [['migrate'], [...admin, `--password=${password}`]]) {
    const { status, stdout, stderr } = await start([...gitea, ...command], home.root, { HOME: home.root });
    if (status !== 0) throw new Error(stdout + stderr);
  }
  const api = `${url}/api/v1`;
  await serve([...gitea, 'web'], home, {}, async () => (await fetch(`${api}/version`)).ok);

  const as =
    (user: string) =>
    async (method: string, path: string, body?: object): Promise<any> => {
      const headers = { authorization: `Basic ${btoa(`${user}:${password}`)}`, 'content-type': 'application/json' };
      const response = await fetch(api + path, { method, headers, body: JSON.stringify(body) });
      const text = await response.text();
      if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${text}`);
      return JSON.parse(text || 'null');
    };
  const tokens: Record<string, string> = {};
  for (const username of ['acme', 'robot', 'stranger']) {
    const account = { username, password, email: `${username}@example.invalid`, must_change_password: false };
    if (username !== 'acme') await as('acme')('POST', '/admin/users', account);
    const scopes = ['write:issue', 'read:repository', 'read:user'];
    tokens[username] = (await as(username)('POST', `/users/${username}/tokens`, { name: 'tests', scopes })).sha1;
  }
  return { url, api, as, tokens };
}
