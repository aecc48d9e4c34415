// Does each planted bug get one id, and each id one bug? Every input runs by several routes under several builds.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { listFiles } from '../src/host/files.js';
import * as bench from './workbench.js';

const ROUTES = ['', '(((', '!', '(!(('];
const BUILDS = ['gcc -O1', 'gcc -O2', 'clang-14 -O0', 'clang-14 -O1', 'clang-19 -O2'];

const idsOfBug = new Map<string, Set<string>>();
let [crashes, passes] = [0, 0];

async function measure(source: string, build: string, core: number): Promise<void> {
  const [compiler, level] = build.split(' ');
  const [program, inputs] = [
    join(bench.freshFolder('planted', String(core)), 'program'),
    bench.freshFolder('planted', String(core), 'inputs'),
  ];
  for (const [line, text] of readFileSync(source, 'utf8').split('\n').entries()) {
    const ways =
      /\/\/ bug: (.*)/
        .exec(text)?.[1]
        .split(' ')
        .flatMap((input) => ROUTES.map((route) => route + input)) ?? [];
    for (const [way, input] of ways.entries())
      writeFileSync(join(inputs, `${basename(source)}:${line + 1}#${way}`), input);
  }
  await bench.leveret(['build', source, '-o', program, '--fast-build', 'never', '--', level, '-w'], {
    env: { CC: compiler },
  });
  for (const { path, finding } of (
    await bench.leveret(['repro', program, inputs, '--timeout', '200ms', '--memory', '512M'])
  ).inputs) {
    const bug = basename(path).split('#')[0];
    if (finding) idsOfBug.set(bug, (idsOfBug.get(bug) ?? new Set()).add(finding));
    if (finding) crashes++;
    else passes++;
  }
}

await bench.onEachCore(
  listFiles(join(bench.ROOT, 'bench/planted')).flatMap((source) =>
    BUILDS.map((build) => (core: number) => measure(source, build, core)),
  ),
);
const ids = new Set([...idsOfBug.values()].flatMap((own) => [...own]));
const merged = [...ids]
  .map((id) => [...idsOfBug].filter(([, own]) => own.has(id)).map(([bug]) => bug))
  .filter(({ length }) => length > 1);
bench.printTable([
  ['Bugs', 'Crashes', 'Ids', 'Ids for each bug', 'Merged bugs', 'Inputs that did not fail'],
  [idsOfBug.size, crashes, ids.size, (ids.size / idsOfBug.size).toFixed(2), merged.flat().length, passes],
]);
for (const [bug, own] of idsOfBug) if (own.size > 1) console.log(`Split in ${own.size}: ${bug}`);
for (const bugs of merged) console.log(`Merged: ${bugs.join(', ')}`);
