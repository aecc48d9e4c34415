// What `npm test` does on a machine that lacks a tool, and what .ci/run does there.
import { cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Project, ROOT, start } from '../support/project.js';
import { needs } from '../support/tools.js';

const NO_SKIPS = { LEVERET_TESTS_NO_SKIPS: '1' };

test('a test without its tool is skipped by name and counted, and any skip fails under .ci/run', async () => {
  const project = new Project({
    'package.json': '{"type":"module"}',
    'test/tool.test.ts': `import { expect, test } from 'vitest';
      import { needs } from './support/tools.js';
      test('runs', () => expect(needs('git')).toMatch(/git$/));
      test('asks', () => expect(needs('no-such-tool')).toBe('unreachable'));
      test('clang-2 is in the title', () => expect(1).toBe(2));`,
    'test/plain.test.ts': "import { test } from 'vitest'; test.skip('left out', () => {});",
  });
  cpSync(join(ROOT, 'vitest.config.ts'), project.path('vitest.config.ts'));
  for (const path of ['node_modules', 'test/support']) symlinkSync(join(ROOT, path), project.path(path));
  const vitest = (file: string, env = {}) =>
    start([process.execPath, 'node_modules/vitest/vitest.mjs', 'run', file], project.root, { NO_COLOR: '1', ...env });
  expect(await vitest('tool')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Skipped: asks \(needs no-such-tool\)\n.*\(needs clang-2\)[^]*1 passed \| 2 skipped/),
  });
  expect(await vitest('plain', NO_SKIPS)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Skipped: left out'),
  });
});

/** The scripts, on a machine whose PATH has only the basics and these stand-ins. */
function machine(programs: Record<string, string>) {
  const project = new Project({ 'package-lock.json': '', 'test/tools/package-lock.json': '' });
  cpSync(join(ROOT, 'scripts'), project.path('scripts'), { recursive: true });
  project.write({ 'bin/.keep': '' });
  for (const name of ['bash', 'cat', 'cmp', 'cp', 'dirname', 'env', 'mkdir', 'rm', 'tee', 'true'])
    symlinkSync(needs(name), project.path('bin', name));
  for (const [name, script] of Object.entries({ npm: 'mkdir node_modules', id: 'echo 1000', ...programs }))
    writeFileSync(project.path('bin', name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  const run = (script: string[], env = {}) =>
    start(['bash', ...script], project.root, { PATH: project.path('bin'), ...env });
  return { project, run };
}

test('without conda or sudo, the packages of npm are installed and the rest is named', async () => {
  const { project, run } = machine({});
  expect(await run(['scripts/install.sh'], NO_SKIPS)).toMatchObject({ status: 1 });
  expect(await run(['scripts/install.sh'])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/Not installed: gitea[^]*Not installed: build-essential/),
  });
  expect(project.has('test/tools/node_modules')).toBe(true);
  expect(await run(['scripts/native.sh', 'tidy'])).toMatchObject({
    status: 0,
    stdout: 'Skipped: clang-tidy (needs clang-tidy-14)\n',
  });
  expect(await run(['scripts/native.sh', 'tidy'], NO_SKIPS)).toMatchObject({ status: 1 });
});

test('apt installs what the system offers, past a package that it lacks and one that conflicts', async () => {
  const { project, run } = machine({
    sudo: 'exec "$@"',
    'apt-cache': 'case $2 in *chromium*) echo "Candidate: (none)" ;; *-19*) ;; *) echo "Candidate: 1.0" ;; esac',
    'apt-get': 'case $* in *multilib*) exit 100 ;; install*) echo "$*" >>installed ;; esac',
  });
  const { status, stderr } = await run(['scripts/install.sh']);
  expect([
    status,
    project
      .read('installed')
      .match(/chromium|-19|multilib|afl\+\+|tmux/g)
      ?.sort(),
  ]).toEqual([0, ['afl++', 'tmux']]);
  for (const name of ['chromium', 'clang-19', 'gcc-12-multilib']) expect(stderr).toContain(`Not installed: ${name}`);
});
