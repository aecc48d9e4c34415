// Builds dist/ and the generated files. With --check, fails if they differ from what is committed.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { askTracer, prebuiltTracerPath } from '../src/binary/tracer.js';
import { openAddon, prebuiltAddonPath } from '../src/engine/addon.js';
import { addonSourceHash, compileAddon, compileTracer, tracerSourceHash } from '../src/engine/compile.js';
import { listFiles } from '../src/host/files.js';
import { generatedFiles } from './generate.js';

const STAGE = 'build/stage';
const DOORS = {
  'leveret.js': 'cli()',
  'leveret-cc.js': "compiler('cc')",
  'leveret-c++.js': "compiler('cxx')",
  'main.js': 'actionMain()',
  'post.js': 'actionPost()',
};
/** What compiling the addon needs on a host that has no prebuilt one. */
const HEADERS = {
  'node-addon-api': ['napi.h', 'napi-inl.h', 'napi-inl.deprecated.h', 'LICENSE.md'],
  'node-api-headers': [
    'include/js_native_api.h',
    'include/js_native_api_types.h',
    'include/node_api.h',
    'include/node_api_types.h',
    'LICENSE',
  ],
};

/** Capstone's loader finds its WebAssembly through __dirname, which a bundled module does not have. */
const CAPSTONE = { 'capstone.cjs': 'dist/capstone.js', 'capstone.wasm': 'dist/capstone.wasm', LICENSE: 'LICENSE' };

function copyCapstone(root: string): void {
  for (const [name, source] of Object.entries(CAPSTONE))
    cpSync(join('node_modules/@alexaltea/capstone-js', source), join(root, 'dist/capstone', name));
}

function stage(path: string, content: string | Buffer): void {
  mkdirSync(dirname(join(STAGE, path)), { recursive: true });
  writeFileSync(join(STAGE, path), content);
}

/** What ncc makes of import.meta.url in a module with a `require` and a `__filename` of its own, as Azure's has. */
const CAPTURED_URL = /\w+_require\("url"\)\.pathToFileURL\(\w+_filename\)/g;

/** As CommonJS, since only a script can be compiled from kept bytecode. ncc goes by the name of its entry. */
function stageBundle(module: string, name: string, ...flags: string[]): void {
  const [entry, folder] = [`build/js/${name}.cjs`, `${STAGE}/dist/${name}`];
  writeFileSync(entry, `module.exports = require('./${module}');\n`);
  execFileSync('node_modules/.bin/ncc', ['build', entry, '--quiet', ...flags, '--out', folder], { stdio: 'inherit' });
  // ncc takes `resolve(folder, 'NAME')` for an asset, and copies every such file of the checkout.
  const stray = listFiles(folder).find((path) => dirname(path) !== folder);
  if (stray)
    throw new Error(`ncc copied ${stray} into the bundle. Resolve the folder first, and then join() the name to it.`);
  for (const path of listFiles(folder))
    writeFileSync(path, readFileSync(path, 'utf8').replace(CAPTURED_URL, 'require("url").pathToFileURL(__filename)'));
}

function stageEverything(): void {
  for (const folder of [STAGE, 'build/js']) rmSync(folder, { recursive: true, force: true });
  execFileSync('node_modules/.bin/tsc', { stdio: 'inherit' });
  stageBundle('entries.js', 'bundle', '--license', 'licenses.txt');
  stageBundle('loader.js', 'loader');
  stage('dist/package.json', '{ "type": "commonjs" }\n');
  for (const [name, call] of Object.entries(DOORS)) {
    stage(`dist/${name}`, `#!/usr/bin/env node\nrequire('./loader/index.cjs').start((entries) => entries.${call});\n`);
    chmodSync(join(STAGE, 'dist', name), 0o755);
  }
  for (const [name, files] of Object.entries(HEADERS)) {
    for (const file of files)
      stage(
        `dist/include/${file.replace('include/', '').replace(/^LICENSE.*/, `${name}.license`)}`,
        readFileSync(join('node_modules', name, file)),
      );
  }
  copyCapstone(STAGE);
  for (const [path, text] of Object.entries(generatedFiles())) stage(path, text);
}

/** Compilers differ, so the addon is judged by the sources that it says it was built from. */
function addonIsFresh(): boolean {
  return existsSync(prebuiltAddonPath()) && openAddon(prebuiltAddonPath()).sourceHash === addonSourceHash();
}

async function tracerIsFresh(): Promise<boolean> {
  return process.arch !== 'x64' || (await askTracer(prebuiltTracerPath())) === tracerSourceHash();
}

async function stalePaths(): Promise<string[]> {
  const wanted = listFiles(STAGE).map((path) => relative(STAGE, path));
  const changed = wanted.filter(
    (path) => !existsSync(path) || !readFileSync(path).equals(readFileSync(join(STAGE, path))),
  );
  const extra = listFiles('dist').filter((path) => !wanted.includes(path) && !path.startsWith('dist/prebuilt/'));
  const prebuilt = [
    ...(addonIsFresh() ? [] : [prebuiltAddonPath()]),
    ...((await tracerIsFresh()) ? [] : [prebuiltTracerPath()]),
  ];
  return [...changed, ...extra, ...prebuilt.map((path) => relative('.', path))];
}

if (!process.argv.includes('--addon')) stageEverything();
if (process.argv.includes('--check')) {
  const stale = await stalePaths();
  if (stale.length > 0) console.error(`Out of date: ${stale.join(', ')}\nRun "npm run bundle" and commit the result.`);
  process.exitCode = stale.length > 0 ? 1 : 0;
} else {
  if (process.argv.includes('--addon')) {
    copyCapstone('.');
  } else {
    rmSync('dist/bundle', { recursive: true, force: true });
    cpSync(STAGE, '.', { recursive: true });
  }
  if (!addonIsFresh()) {
    // The loaded one must not be overwritten in place.
    rmSync(prebuiltAddonPath(), { force: true });
    mkdirSync(dirname(prebuiltAddonPath()), { recursive: true });
    await compileAddon(prebuiltAddonPath(), 'build/objects', 'g++');
  }
  if (!(await tracerIsFresh())) await compileTracer(prebuiltTracerPath(), 'g++');
}
