import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { findProgram, listFiles } from '../../src/host/files.js';
import { freshCheckout } from '../support/checkout.js';
import { parser } from '../support/programs.js';
import { BUILD, DIST, Project, ROOT, start, types } from '../support/project.js';
import { GitHub } from '../support/runner.js';
import { needs } from '../support/tools.js';

async function doesTheMainJob(command: string[], env = {}) {
  const project = new Project({ 'parse.c': parser() });
  const { json, stderr } = await start(
    [...command, 'run', '--build', BUILD, '--seed', '1', '--runs', '20000', '--json'],
    project.root,
    env,
  );
  expect(types(json)).toEqual(['heap-buffer-overflow']);
  return stderr;
}

test('runs on Node 24', () => doesTheMainJob([needs('node-24'), join(DIST, 'leveret.js')]));

test('compiles its engine once when the prebuilt one is damaged or missing', async () => {
  const checkout = freshCheckout();
  const addon = checkout.path('dist/prebuilt/linux-x64/leveret.node');
  // Optimising would take twice as long.
  writeFileSync(checkout.path('../g++'), `#!/bin/sh\nexec ${findProgram('g++')} "$@" -O0\n`, { mode: 0o755 });
  const env = { LEVERET_CACHE: checkout.path('cache'), PATH: `${checkout.path('..')}:${process.env.PATH}` };
  const run = () => doesTheMainJob([process.execPath, checkout.path('dist/leveret.js')], env);
  writeFileSync(addon, readFileSync(addon).subarray(0, 9999));
  expect(await run()).toContain('Compiling it, once');
  await checkout.shell('rm -r dist/prebuilt');
  expect(await run()).not.toContain('Compiling it');
}, 400_000);

test.each(['leveret.node', 'leveret-tracer'])("the prebuilt %s needs no more than Ubuntu 22.04's libraries", (name) => {
  const symbols = execFileSync('objdump', ['-T', join(DIST, 'prebuilt/linux-x64', name)], { encoding: 'utf8' });
  const newest = (prefix: string) =>
    Math.max(...[...symbols.matchAll(new RegExp(`${prefix}\\.(\\d+)`, 'g'))].map((match) => Number(match[1])));
  expect(newest('GLIBC_2')).toBeLessThanOrEqual(35);
  expect(newest('GLIBCXX_3\\.4')).toBeLessThanOrEqual(30);
});

test("the README's commands work in a fresh checkout, with gcc alone", async () => {
  const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
  const [first, second, ...others] = [...readme.matchAll(/^```sh\n([^]*?)```/gm)].flatMap((match) =>
    match[1].includes('npm install') ? [] : match[1].trim().split('\n'),
  );
  const checkout = freshCheckout();
  const tools = 'gcc as ld ar addr2line sh bash';
  const shown = await checkout.shell(
    `mkdir ../only; for t in ${tools}; do ln -s $(command -v $t) ../only; done; ln -s ${process.execPath} ../only/node; PATH=$PWD/../only; ${first}`,
  );
  expect({ ...shown }).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('heap-buffer-overflow in is_valid_name'),
    stderr: expect.stringContaining('Building with gcc'),
  });
  // The second is the one that is running this test.
  expect([second.replace(/\s*#.*/, ''), others]).toEqual(['npm test', []]);
});

test('every link in the docs leads somewhere', () => {
  const broken = [
    join(ROOT, 'README.md'),
    ...listFiles(join(ROOT, 'docs')).filter((path) => path.endsWith('.md')),
  ].flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      const headings = () =>
        [...readFileSync(target, 'utf8').matchAll(/^#+ (.*)/gm)].map((match) =>
          match[1]
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-'),
        );
      return existsSync(target) && (!anchor || headings().includes(anchor)) ? [] : [`${page}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});

test("Leveret's own native parsers survive its own action", async () => {
  const { summary } = await (
    await GitHub.start()
  ).step(freshCheckout(), { inputs: { build: '', 'working-directory': 'fuzz', 'fast-build': 'never', runs: '2000' } });
  expect(summary).toMatchObject({
    verdict: 'pass',
    findings: [],
    targets: [{ name: 'afl_handshake' }, { name: 'shared_memory' }],
  });
});
