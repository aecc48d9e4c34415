// What Leveret keeps in its cache folder makes it quicker, and changes nothing else.
import { statSync, utimesSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import type { Settings } from '../../src/config/settings.js';
import { ObjectCache } from '../../src/toolchain/object-cache.js';
import { DIST, Project, recordingLog, start } from '../support/project.js';

const daysAgo = (days: number) => Date.now() / 1000 - days * 24 * 3600;

test('bytecode is used again, replaced when it is damaged, and removed when it is old', async () => {
  const project = new Project({ 'cache/bytecode/of-an-old-release': '' });
  utimesSync(project.path('cache/bytecode/of-an-old-release'), daysAgo(31), daysAgo(31));
  project.env.LEVERET_CACHE = project.path('cache');
  const files = () => project.list('cache/bytecode').map((name) => `cache/bytecode/${name}`);
  const inodes = () => files().map((path) => statSync(project.path(path)).ino);
  const first = await project.leveret('--help');
  expect(first.stdout).toContain('Usage: leveret');
  expect(files()).not.toContain('cache/bytecode/of-an-old-release');
  const [written, [name]] = [inodes(), files()];
  expect(await project.leveret('--help')).toEqual(first);
  expect(inodes()).toEqual(written);

  const damaged = Buffer.from(project.read(name), 'latin1').fill(0xff, 200);
  project.write({ [name]: damaged });
  expect(await project.leveret('--help')).toEqual(first);
  expect(project.read(name)).not.toBe(damaged.toString('latin1'));
});

test('a command runs where its bytecode cannot be kept', async () => {
  const project = new Project({ 'cache/bytecode': 'not a folder' });
  project.env.LEVERET_CACHE = project.path('cache');
  expect(await project.leveret('--version')).toMatchObject({ status: 0, stderr: '' });
});

test('the action neither keeps nor runs any', async () => {
  const project = new Project();
  expect(
    await start([process.execPath, `${DIST}/post.js`], project.root, { LEVERET_CACHE: project.root }),
  ).toMatchObject({ status: 0 });
  expect(project.has('bytecode')).toBe(false);
});

test('a command that is left waiting for nothing does not pass', async () => {
  const script = `require(${JSON.stringify(`${DIST}/loader/index.cjs`)}).start(() => new Promise(() => {}))`;
  const { status, stderr } = await start([process.execPath, '-e', script], DIST);
  expect([status, stderr]).toEqual([2, expect.stringContaining('stopped before it had finished')]);
});

test('objects that no build has used for a month go, though not after every build', async () => {
  const cache = new Project({ 'objects/project/source/used': '', 'objects/project/other/unused': '' });
  vi.stubEnv('LEVERET_CACHE', cache.root);
  const age = (path: string, days: number) => utimesSync(cache.path(path), daysAgo(days), daysAgo(days));
  const finish = () =>
    new ObjectCache({ root: '/project', values: {} } as Settings, undefined, recordingLog()).finish(true);
  age('objects/project/source/used', 29);
  age('objects/project/other/unused', 31);
  await finish();
  expect(cache.list('objects/project')).toEqual(['source']);

  age('objects/project/source/used', 31);
  await finish();
  expect(cache.list('objects/project')).toEqual(['source']);
  age('objects-trimmed', 1);
  await finish();
  expect(cache.list('objects/project')).toEqual([]);
});
