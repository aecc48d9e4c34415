// Records what a release stores, for test/cli/upgrade.test.ts: tsx scripts/record-release.ts DIST FOLDER
// DIST is that release's dist/, and FOLDER holds the project to fuzz, as test/fixtures/release-1 does.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { FakeGitHub, TOKEN } from '../test/support/fake-github.js';
import { cleanUp, Project, start } from '../test/support/project.js';

const [dist = '', folder = ''] = process.argv.slice(2).map((path) => resolve(path));
const [github, project] = [await new FakeGitHub().start(), new Project()];
// So that bisecting has a history.
project.commit();
cpSync(join(folder, 'project'), project.root, { recursive: true });
project.commit();

const env = { CC: 'gcc', GITHUB_API_URL: github.url, GITHUB_TOKEN: TOKEN };
async function leveret(...args: string[]): Promise<void> {
  const { status, stderr } = await start([process.execPath, join(dist, 'leveret.js'), ...args], project.root, env);
  if (status === 2) throw new Error(stderr);
}

function keep(path: string, name: string): void {
  rmSync(join(folder, name), { recursive: true, force: true });
  cpSync(project.path(path), join(folder, name), { recursive: true });
}

await leveret('run', '--store', 'shard-store', '--shard', '1/1');
keep('shard-store', 'shard-store');
await leveret('run', '--file-issues', '--issue-repository', 'acme/project');
keep('.leveret/store', 'store');
keep('.leveret/out/summary.json', 'summary.json');
await leveret('build', 'parse.c', '-o', 'parse');
keep('parse.leveret/builds.json', 'builds.json');
const issues = github.issues.map(({ title, body, labels }) => ({ title, body, labels }));
writeFileSync(join(folder, 'issues.json'), `${JSON.stringify(issues, null, 2)}\n`);
await cleanUp();
