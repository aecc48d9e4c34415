// The launcher, with real compilers. Each build runs a program that prints VALUE, which shows a stale object.
import { chmodSync, mkdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findProgram, listFiles } from '../../src/host/files.js';
import { identifyCompiler } from '../../src/toolchain/compiler.js';
import { runBuild } from '../../src/toolchain/contract.js';
import { FAST } from '../../src/toolchain/flavour.js';
import { cacheHits } from '../../src/toolchain/launcher.js';
import { locateProject, projectAt } from '../../src/toolchain/project.js';
import { prepareToolchain } from '../../src/toolchain/toolchain.js';
import { Project, recordingLog } from '../support/project.js';

const MAIN = '#include <stdio.h>\n#include "value.h"\nint main(void) { printf("%d", VALUE); return 0; }\n';
const COMPILE = '$CC $CFLAGS -Ifirst -I$SRC/project/second -I$WORK $(cat flags) -c $PWD/main.c';
const RUN = '$CC $CFLAGS main.o -o $WORK/main; $WORK/main > $OUT/value';
const FILES = { 'main.c': MAIN, 'second/value.h': '#define VALUE 1\n', flags: '' };

let builds = 0;

/** Each in a new stage. With `tree`, that folder is built as another revision of the project. */
async function build(project: Project, command: string, cc = 'gcc', tree?: string) {
  const objects = project.path('../objects');
  mkdirSync(objects, { recursive: true });
  const { root } = project;
  const head = { root, command, ...(await locateProject(root)), excluded: [], objectFolders: [objects] };
  const toolchain = await prepareToolchain(await identifyCompiler([cc]), FAST);
  const options = { log: recordingLog(), signal: new AbortController().signal };
  const built = await runBuild(tree ? projectAt(head, tree) : head, toolchain, project.path(`../${builds++}`), options);
  if (built.status !== 0) throw await built.explain('It failed.', '');
  return { value: readFileSync(`${built.out}/value`, 'latin1'), hits: cacheHits(built.stage).count };
}

const probing = (test: string) => ({
  'second/value.h': `#if ${test}\n#define VALUE 2\n#else\n#define VALUE 1\n#endif\n`,
});
const TWO = '#define VALUE 2\n';

test.each<[string, Record<string, string>, Record<string, string>, string?]>([
  ['the source', {}, { 'main.c': MAIN.replace('VALUE', '2') }],
  ['a header', {}, { 'second/value.h': TWO }],
  ['a flag', probing('defined NEW'), { flags: '-DNEW' }],
  [
    'a generated header',
    { 'second/value.h': '#include <made.h>', in: '#define VALUE 1' },
    { in: TWO },
    'cp in $WORK/made.h;',
  ],
  ['a header earlier on the path', {}, { 'first/value.h': TWO }],
  ['a header beside the source', {}, { 'value.h': TWO }],
  ['a header that is only asked about', probing('__has_include(<new.h>)'), { 'first/new.h': '' }],
  [
    'a header that a macro names',
    { 'main.c': MAIN.replace('#include "value.h"', '#define H <value.h>\n#include H') },
    { 'first/value.h': TWO },
  ],
  ['a forced header', { 'second/value.h': '', 'f.h': '#define VALUE 1', flags: '-include f.h' }, { 'f.h': TWO }],
])('an object is used again until %s changes', async (_, before, after, first = '') => {
  const project = new Project({ ...FILES, ...before });
  const command = `${first} ${COMPILE}; ${RUN}`;
  expect([
    await build(project, command),
    await build(project, command),
    await build(project.write(after), command),
  ]).toEqual([
    { value: '1', hits: 0 },
    { value: '1', hits: 1 },
    { value: '2', hits: 0 },
  ]);
});

test.each<[string, Record<string, string>, string?]>([
  ['the clock', { 'second/value.h': '#define VALUE (int)sizeof __TIME__' }],
  ['an assembler include', { 'second/value.h': '__asm__(".data\\n.incbin \\"flags\\"\\n.text");\n#define VALUE 1' }],
  ['a response file', { flags: '@more', more: '-DX' }],
  ['the processor', { flags: '-mtune=native' }],
  ["the stage's path in a macro", { 'second/value.h': '#define VALUE 1' }, 'CFLAGS="$CFLAGS -DAT=$SRC";'],
  ['a precompiled header', { 'main.c': `#include "value.h"\n${MAIN}` }, '$CC $CFLAGS -xc-header second/value.h;'],
])('an object that depends on %s is compiled again', async (_, files, first = '') => {
  const project = new Project({ ...FILES, ...files });
  await build(project, `${first} ${COMPILE}; ${RUN}`);
  expect((await build(project, `${first} ${COMPILE}; ${RUN}`)).hits).toBe(0);
});

test('a compiler that is replaced under its name and version gets no old object', async () => {
  const project = new Project({ ...FILES, ...probing('defined NEW') });
  const cc = project.path('../cc');
  project.env = { CC: cc, CXX: 'g++' };
  const values = [];
  for (const flag of ['-DOLD', '-DNEW']) {
    writeFileSync(cc, `#!/bin/sh\nexec ${findProgram('gcc')} ${flag} "$@"\n`);
    chmodSync(cc, 0o755);
    await project.leveret('build', '--fast-build', 'never', '--build', `${COMPILE}; ${RUN}`);
    values.push(project.read('.leveret/out/.build/address/out/value'));
  }
  expect(values).toEqual(['1', '2']);
});

test('a system header that changes, even within one build, gets no old object', async () => {
  const project = new Project({ ...FILES, 'second/value.h': '#include <system.h>', '../system/system.h': '' });
  const cc = project.path('../system-cc');
  writeFileSync(cc, `#!/bin/sh\nexec gcc -isystem ${project.path('../system')} "$@"\n`, { mode: 0o755 });
  const once = (value: number) =>
    `echo '#define VALUE ${value}' > ${project.path('../system/system.h')}; sleep 0.1; ${COMPILE}; ${RUN}`;
  expect(await build(project, [1, 1, 2].map(once).join('; '), cc)).toEqual({ value: '2', hits: 1 });
});

test('a damaged entry is compiled again and replaced', async () => {
  const project = new Project(FILES);
  const command = `${COMPILE}; ${RUN}`;
  await build(project, command);
  const [entry] = listFiles(project.path('../objects'));
  const bytes = readFileSync(entry);
  bytes[bytes.length - 900] ^= 1;
  for (const damage of [() => writeFileSync(entry, bytes), () => truncateSync(entry, 50), () => truncateSync(entry)]) {
    damage();
    expect(await build(project, command)).toEqual({ value: '1', hits: 0 });
  }
  expect((await build(project, command)).hits).toBe(1);
});

describe.each(['gcc', 'clang-14'])('%s', (cc) => {
  test('another revision gets the objects of a call that also links, and __FILE__ names the checkout', async () => {
    const files = { 'main.c': MAIN.replace('"%d", VALUE', '"%s", name()'), 'value.h': 'const char *name(void);' };
    const name = (comment: string) => ({ 'name.c': `const char *name(void) { return __FILE__; } // ${comment}` });
    const [head, base] = [new Project({ ...files, ...name('new') }), new Project({ ...files, ...name('old') })];
    const command = 'cd $WORK; $CC $CFLAGS -Werror ../src/project/main.c $SRC/name.c -lm -o main; ./main > $OUT/value';
    expect([await build(head, command, cc), await build(head, command, cc, base.root)]).toEqual([
      { value: head.path('name.c'), hits: 0 },
      { value: head.path('name.c'), hits: 1 },
    ]);
  });

  test("a folder of links like Bazel's stands for the checkout, and its paths stay relative", async () => {
    const project = new Project(FILES);
    const command = `mkdir -p $WORK/execroot/main; echo $PWD > $WORK/DO_NOT_BUILD_HERE; ln -s $PWD/* $WORK/execroot/main
cd $WORK/execroot/main; $CC $CFLAGS -Isecond -MMD -c main.c; readelf --debug-dump=info main.o | grep -m1 -o 'comp_dir.*' | cat - main.d > $OUT/value`;
    const { value } = await build(project, command, cc);
    expect(value.replace(/^.*: /, '')).toBe(`${project.root}\nmain.o: main.c \\\n  second/value.h\n`);
  });

  test('a cached object comes with its warnings and its rule for make', async () => {
    const project = new Project({ ...FILES, 'second/value.h': '#warning mind\n#define VALUE 1' });
    const command =
      '$CC -Isecond -MMD -MP -MT goal -c main.c 2> said; grep -c "warning: .*mind" said | cat - main.d > $OUT/value';
    const value = '1\ngoal: main.c \\\n  second/value.h\nsecond/value.h:\n';
    expect([await build(project, command, cc), await build(project, command, cc)]).toEqual([
      { value, hits: 0 },
      { value, hits: 1 },
    ]);
  });
});
