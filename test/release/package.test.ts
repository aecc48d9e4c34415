// A release's package and tags, and every line that installs it, under the oldest and the newest npm.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { listFiles } from '../../src/host/files.js';
import { freshCheckout } from '../support/checkout.js';
import { parser } from '../support/programs.js';
import { budget, BUILD, buildWithGcc, listen, NODE_24, Project, ROOT, start, types } from '../support/project.js';
import { needs } from '../support/tools.js';

buildWithGcc();

const RELEASE = `bash ${join(ROOT, 'scripts/release.sh')}`;
const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

test('the major tag follows the newest final release, and nothing else', async () => {
  const [origin, project] = [new Project(), new Project({ 'package.json': '{"name":"leveret","version":"1.0.0"}' })];
  origin.git('init', '--bare');
  project.commit();
  project.git('remote', 'add', 'origin', origin.root);
  project.git('config', 'user.name', 'test');
  project.git('config', 'user.email', 'test@example.invalid');
  const release = async (text: string) => {
    const { status } = await project.shell(`${RELEASE} version '${text}'; ${RELEASE} tag`);
    return status === 0 && origin.git('log', '-1', '--format=%s', 'v1');
  };
  const results = [];
  for (const text of ['v1.10.0', '1.11.0-rc.1', '1.9.1', '1.10.0', '1.2', 'vv1.2.0', 'minor', '1.11.0'])
    results.push(await release(text));
  expect(results).toEqual([...Array(3).fill('Release 1.10.0'), ...Array(4).fill(false), 'Release 1.11.0']);
  expect(origin.git('tag').split('\n')).toEqual(['v1', 'v1.10.0', 'v1.11.0', 'v1.11.0-rc.1', 'v1.9.1']);
});

/** With nothing of dist/ on the PATH. */
const run = (project: Project, script: string) => start(['bash', '-ec', script], project.root, project.env);

async function publish() {
  const checkout = freshCheckout();
  checkout.git('init');
  // Each clone would compress the bundle again.
  checkout.git('config', 'core.compression', '0');
  checkout.commit();
  checkout.git('tag', 'v1');
  expect(await checkout.shell(`${RELEASE} package ../release`)).toMatchObject({ status: 0 });
  const files = new Map(listFiles(checkout.path('../release')).map((path) => [basename(path), readFileSync(path)]));
  const server = createServer(({ url = '' }, response) =>
    response.writeHead(files.has(basename(url)) ? 200 : 404).end(files.get(basename(url))),
  );
  return { checkout, files, url: await listen(server), gitUrl: `git+file://${checkout.root}#v1` };
}
let published: ReturnType<typeof publish> | undefined;

/** Each different way in which the ready files fetch Leveret, as a command that then prints its version. */
function readyCommands(): string[] {
  const text = listFiles(join(ROOT, 'integrations'))
    .map((path) => readFileSync(path, 'utf8').replaceAll('$$', '$'))
    .join('\n');
  const lines = text.match(/\b(npx .*? leveret(?= run)|npm install .*)/g) ?? [];
  expect(lines).toHaveLength(5);
  return [...new Set(lines)].map((line) => `${line}${line.startsWith('npx') ? '' : ' >&2; leveret'} --version`);
}

describe.each(['10', '12'])('npm %s', (major) => {
  /** A machine with that npm, nothing installed, and no registry to ask. */
  async function machine() {
    const node = major === '12' ? needs('node-24') : NODE_24;
    const project = new Project({ 'parse.c': parser() });
    const npm = join(ROOT, `test/tools/node_modules/npm${major}/bin`);
    await project.shell(`mkdir ../npm; for name in npm npx; do ln -s ${npm}/$name-cli.js ../npm/$name; done`);
    const release = await (published ??= publish());
    project.env = {
      PATH: [project.path('../npm'), project.path('../prefix/bin'), dirname(node), process.env.PATH].join(':'),
      HOME: project.path('..'),
      npm_config_prefix: project.path('../prefix'),
      npm_config_registry: `${release.url}/registry/`,
      npm_config_update_notifier: 'false',
      npm_config_audit: 'false',
    };
    expect((await project.shell('npm --version')).stdout).toMatch(new RegExp(`^${major}\\.`));
    return { project, ...release };
  }

  // Only the newer npm has to be told to allow git.
  test.each([major === '10' ? 'a tarball' : 'a git URL'])("the ready files' lines install from %s", async (source) => {
    const { project, url, gitUrl } = await machine();
    project.env.LEVERET_PACKAGE = source === 'a tarball' ? `${url}/leveret-${version}.tgz` : gitUrl;
    for (const command of readyCommands())
      expect(await run(project, command), command).toMatchObject({ status: 0, stdout: `${version}\n` });
    if (major === '10') return;
    const { json } = await run(
      project,
      `leveret-c++ --version >&2; leveret run --json --build '${BUILD}' ${budget().join(' ')}`,
    );
    expect(types(json)).toEqual(['heap-buffer-overflow']);
  });

  test("the manual's lines install, and stop at a wrong checksum", async () => {
    needs('curl');
    const { project, checkout, files, url, gitUrl } = await machine();
    const pages = [join(ROOT, 'README.md'), ...listFiles(join(ROOT, 'docs')).filter((path) => path.endsWith('.md'))];
    const blocks = pages
      .flatMap((page) => [...readFileSync(page, 'utf8').matchAll(/^```sh\n([^]*?)```/gm)].map((match) => match[1]))
      .filter((block) => block.includes('npm install'))
      .map((block) =>
        block
          .replace(/git\+https:\/\/github.com\/OWNER\/leveret\S*/g, gitUrl)
          .replaceAll('https://github.com/OWNER/leveret', url)
          .replaceAll('1.0.0', version),
      );
    const install = (block: string) =>
      run(
        project,
        `rm -rf ../prefix; (${block.includes('npm pack') ? `cd ${checkout.root};` : ''} ${block}) >&2; leveret --version`,
      );
    for (const block of new Set(blocks))
      expect(await install(block), block).toMatchObject({ status: 0, stdout: `${version}\n` });

    const name = `leveret-${version}.tgz`;
    const whole = files.get(name) as Buffer;
    files.set(name, Buffer.concat([whole, Buffer.alloc(1)]));
    const checked = await install(blocks.find((block) => block.includes('sha256sum')) ?? '').finally(() =>
      files.set(name, whole),
    );
    expect(checked).toMatchObject({ status: 1, stderr: expect.stringContaining('did NOT match') });
  });
});
