import { existsSync, rmSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { identifyCompiler } from '../../src/toolchain/compiler.js';
import { compileImagePaths } from '../../src/toolchain/launcher.js';
import { budget, buildWithGcc, harness, program, Project, ROOT, types, until } from '../support/project.js';
import { needs } from '../support/tools.js';

buildWithGcc();

const LIBRARY = program(
  'int parse(const uint8_t *data, size_t size) {\n if (size == 1 && data[0] == 123)\n return data[size];\n return 0;\n}',
);
const HARNESS = harness('sink = parse(data, size);', 'int parse(const uint8_t *, size_t);');
const FILES = { 'lib.c': LIBRARY, 'fuzz.c': HARNESS, 'seeds/open': '{' };
const LINK = '$LIB_FUZZING_ENGINE -o $OUT/parse';
const BUILD = `$CC $CFLAGS lib.c fuzz.c ${LINK}`;
const ONE_BUILD = ['--fast-build', 'never'];

const recipe = (dockerfile: string, script: string, folder = '.clusterfuzzlite') => ({
  [`${folder}/Dockerfile`]: `FROM gcr.io/oss-fuzz-base/base-builder\n${dockerfile}\n`,
  [`${folder}/build.sh`]: `#!/bin/bash -eu\n${script}\n`,
});
const TINY = 'COPY . $SRC/tiny\nWORKDIR tiny';
const run = (project: Project, ...args: string[]) =>
  project.json('run', '--seeds', 'seeds', '--mode', 'regression', '--fail-on', 'any', '--store', 'none', ...args);
const files = (summary: any) => types(summary) && summary.findings[0].frames.map((frame: any) => frame.file);

test("an OSS-Fuzz recipe gets its files, clones and variables, and findings have the checkout's paths", async () => {
  const letters = new Project({ 'open.h': '#define OPEN 123' }, 'letters');
  const pinned = letters.commit();
  letters.commit({ 'open.h': '#error too new' });
  const dockerfile = `ARG PIN=${pinned}\nRUN git clone https://example.invalid/upstream/tiny.git
RUN git clone ${letters.root} tiny-letters && cd tiny-letters && git checkout $PIN
ENV CFLAGS="$CFLAGS -I$SRC/tiny-letters"\nCOPY *.c build.sh $SRC/`;
  const script = `test $PWD = $SRC -a "$(echo $SRC/*.c)" = $SRC/tiny_fuzzer.c
cd $WORK; $CC $CFLAGS -c ../src/tiny/lib.c; cd $SRC; $CC $CFLAGS $WORK/lib.o $(find . -maxdepth 1 -name '*_fuzzer.c') ${LINK}`;
  const project = new Project({
    'lib.c': `#include <open.h>\n${LIBRARY.replace('123', 'OPEN')}`,
    'seeds/open': '{',
    'oss/tiny_fuzzer.c': HARNESS,
    ...recipe(dockerfile, script, 'oss'),
  });
  expect(files(await run(project, '--build', 'bash oss/build.sh'))).toEqual(['lib.c', 'oss/tiny_fuzzer.c']);
});

test('a script that wrecks its tree leaves the checkout and its worktree alone, and runs again', async () => {
  const library = new Project({ 'lib.c': LIBRARY }, 'library');
  library.commit();
  const script = `git describe --always; git -C sub log -1; test -f ignored -a -f uncommitted; mkdir build
$CC $CFLAGS sub/lib.c fuzz.c ${LINK}; echo > absolute; git -C sub rm -q lib.c; git rm -qf fuzz.c; git tag wrecked; rm -rf $SRC/tiny/*`;
  const main = new Project({ 'fuzz.c': HARNESS, 'seeds/open': '{', '.gitignore': 'ignored', ...recipe(TINY, script) });
  main.commit();
  main.git('submodule', 'add', library.root, 'sub');
  main.commit();
  const project = new Project();
  main.git('worktree', 'add', project.root);
  project.git('submodule', 'update', '--init');
  project.write({ ignored: '', uncommitted: 'mine' });
  symlinkSync(project.path('uncommitted'), project.path('absolute'));
  const state = () => [project.git('status', '--short'), project.git('tag'), project.read('uncommitted')];
  const before = state();
  const result = await run(project, '--fast-build', 'always');
  expect([files(result), result.warnings, state()]).toEqual([['sub/lib.c', 'fuzz.c'], [], before]);
});

test("a finding's id comes from the text that was compiled, wherever the build made it", async () => {
  const ids = [];
  for (const [name, build] of [
    ['lib.c', BUILD],
    ['lib.c', `sed -i '1i\\\\n\\n\\n' lib.c; ${BUILD}`],
    ['lib.in', `cp lib.in $WORK/lib.c; ${BUILD.replace('lib.c', '$WORK/lib.c')}`],
  ]) {
    const project = new Project({ 'fuzz.c': HARNESS, 'seeds/open': '{', [name]: LIBRARY });
    ids.push((await run(project, '--build', build)).findings[0].id);
  }
  const unguarded = new Project({ ...FILES, 'lib.c': LIBRARY.replace('123', '0x7b') });
  expect(ids).toEqual([ids[0], ids[0], ids[0]]);
  expect((await run(unguarded, '--build', BUILD)).findings[0].id).not.toBe(ids[0]);
});

test("/src, /out and /work are the build's own, in any tool", async () => {
  const script = `cd /src/tiny; mkdir -p /work/leveret-test/a; cp -a /src/tiny/seeds /work/leveret-test/a; made=$(mktemp /work/XXXXXX)
python3 -c 'import shutil; shutil.copy("/src/tiny/fuzz.c", "/work/leveret-test")'; test -f $WORK/leveret-test/fuzz.c -a -f $WORK/\${made##*/}
ln -s /src/tiny /work/leveret-test/link; tar -C /work/leveret-test/link -cf /work/leveret-test/a.tar .; make -C /src/tiny`;
  const Makefile = `/out/parse: /src/tiny/lib.c /usr/lib/libFuzzingEngine.a\n\t$(CC) $(CFLAGS) fuzz.c $^ -o $@\n`;
  const project = new Project({ ...FILES, Makefile, ...recipe('COPY . /src/tiny', script) });
  expect(files(await run(project))).toEqual(['lib.c', 'fuzz.c']);
  expect(['/src/tiny', '/out/parse', '/work/leveret-test'].filter(existsSync)).toEqual([]);
});

test("a folder of the image is the build's own, also where the host has it and the build's files lie below it", async () => {
  const project = new Project({ 'stage/own': '' });
  const [, top, below] = project.root.split('/');
  project.env = {
    LD_PRELOAD: await compileImagePaths(await identifyCompiler(['gcc'])),
    LEVERET_IMAGE_PATHS: `/${top}/${below}=/${top}/${below}:/${top}=${project.path('stage')}:`,
  };
  await project.shell(`mkdir -p ${project.path('kept/a')} /${top}/leveret-test/b`);
  expect([project.list('kept'), project.list('stage')]).toEqual([['a'], ['leveret-test', 'own']]);
});

test('without root, the apt-get of a script goes on only if the packages are there', async () => {
  needs('dpkg-query');
  const apt = (args: string) => new Project().shell(`sh ${ROOT}/native/build/apt-get.sh ${args}`);
  expect(await Promise.all(['update', '-y install dpkg', 'install -y dpkg leveret-absent'].map(apt))).toMatchObject([
    { status: 0 },
    { status: 0 },
    { status: 100, stderr: expect.stringMatching(/lacks leveret-absent\n/) },
  ]);
});

test('a recipe installs into a /usr/local of its own, which needs no root', async () => {
  const Makefile =
    'install: lib.o\n\tar rcs libleveret-test.a lib.o; install -D libleveret-test.a /usr/local/lib/libleveret-test.a\n';
  const project = new Project({
    ...FILES,
    Makefile,
    ...recipe(TINY, `make install; $CC $CFLAGS fuzz.c -lleveret-test ${LINK}`),
  });
  const asUser = process.getuid?.() === 0 ? `${needs('setpriv')} --reuid=65534 --regid=65534 --clear-groups` : '';
  const built =
    await project.shell(`mkdir ../copy; cd ${ROOT}; cp -r action.yml package.json dist native ${project.path('../copy')}
    cd ${project.root}; chmod -R a+rwX ..; LEVERET_CACHE=$(dirname $PWD)/cache ${asUser} node ../copy/dist/leveret.js build --fast-build never`);
  expect([built.status, existsSync('/usr/local/lib/libleveret-test.a')], built.stderr).toEqual([0, false]);
});

test('the files of a recipe are moved, removed and zipped, and never through a link that leaves the build', async () => {
  const dockerfile = `COPY . $SRC/tiny\nRUN git clone /nowhere/a || true
RUN mv tiny/fuzz.c $SRC/ && rm -rf tiny/broken* tiny/outside/kept && cp fuzz.c tiny/outside && zip -qj $OUT/parse_seed_corpus.zip tiny/inputs/*`;
  const script = `mkdir -p b/src; llvm-ar --version; cp tiny/*.c b/src; $CC $CFLAGS $SRC/b$SRC/*.c fuzz.c ${LINK}`;
  const project = new Project({
    'lib.c': LIBRARY,
    'fuzz.c': HARNESS,
    'broken.c': '#error',
    'inputs/open': '{',
    '../outside/kept': '',
    ...recipe(dockerfile, script),
  });
  symlinkSync(project.path('../outside'), project.path('outside'));
  needs('zip');
  const result = await project.json('run', '--mode', 'regression', '--fail-on', 'any', '--store', 'none');
  expect([files(result), project.list('../outside')]).toEqual([['/src/b/src/lib.c', 'fuzz.c'], ['kept']]);
});

test("the checkout's path in a file that an earlier step wrote means the copy, and its objects are not trusted", async () => {
  const project = new Project(FILES);
  const { root } = project;
  project.write({
    'build/Makefile': `lib.o: ${root}/lib.c\n\tcd ${root}/build && $(CC) $(CFLAGS) -c $< && rm ${root}/fuzz.c.old`,
    'fuzz.c.old': '',
  });
  await project.shell('gcc -c lib.c -o build/lib.o');
  const before = project.read('build/lib.o');
  const result = await run(project, '--build', `make -C build; $CC $CFLAGS build/lib.o fuzz.c ${LINK}`);
  expect([files(result), project.read('build/lib.o') === before, project.read('fuzz.c.old')]).toEqual([
    ['lib.c', 'fuzz.c'],
    true,
    '',
  ]);
});

test("a link from the build's /usr/local to the host's is not a loop", async () => {
  const project = new Project({ 'host/tool': '', 'stage/own': '' });
  symlinkSync(project.path('host/tool'), project.path('stage/tool'));
  project.env = {
    LD_PRELOAD: await compileImagePaths(await identifyCompiler(['gcc'])),
    LEVERET_IMAGE_PATHS: `${project.path('host')}=${project.path('stage')}:`,
  };
  expect((await project.shell(`readlink -e ${project.path('host/tool')}`)).stdout).toBe(
    `${project.path('host/tool')}\n`,
  );
});

test('the build of the base can ask git about its own commit', async () => {
  const build = `test $(git rev-list --count HEAD) = $(cat count); git diff --exit-code HEAD; ${BUILD}`;
  const project = new Project({ ...FILES, count: '1', 'leveret.yml': `build: ${build}` });
  const base = project.commit();
  const head = project.commit({ 'lib.c': `${LIBRARY}\nint added(void) { return 1; }`, count: '2' });
  const { status, findings } = await project.json('run', '--seeds', 'seeds', '--mode', 'regression', '--base', base);
  expect([status, findings[0].status, project.git('rev-parse', 'HEAD')]).toEqual([0, 'preexisting', head]);
});

test('a command of its own keeps its neighbours, its compiler, its workspace and the data that it generates', async () => {
  const reads = 'int LLVMFuzzerInitialize(int *c, char ***v) { if (access("table.bin", R_OK)) exit(3); return 0; }';
  const project = new Project({
    'common/lib.c': LIBRARY,
    'app/fuzz.c': HARNESS + reads,
    'app/seeds/open': '{',
    '../fetched/a.h': '',
  });
  project.commit();
  project.env.WORKSPACE = project.root;
  const build = `touch table.bin; gcc $CFLAGS -include ../../fetched/a.h -c ../common/lib.c -o $WORKSPACE/lib.o; $CC $CFLAGS ../lib.o fuzz.c ${LINK}`;
  const result = await run(project, '--working-directory', 'app', '--build', build);
  expect([files(result), project.git('status', '--short')]).toEqual([['common/lib.c', 'app/fuzz.c'], '']);
});

test('builds that share a folder outside their copies take turns', async () => {
  const project = new Project({ ...FILES, '../shared/keep': '' });
  project.env.SHARED = project.path('../shared');
  const build = `$CC $CFLAGS -c lib.c -o $SHARED/lib.o; sleep 1; $CC $CFLAGS $SHARED/lib.o fuzz.c ${LINK}`;
  const result = await run(project, '--build', build, '--fast-build', 'always');
  expect([files(result), result.warnings]).toEqual([['lib.c', 'fuzz.c'], []]);
});

test("a build's output is shown while it runs, folded, and cannot command the runner", async () => {
  const project = new Project(FILES);
  const seen = project.path('../seen');
  project.env.GITHUB_ACTIONS = 'true';
  const running = project.leveret(
    'build',
    ...ONE_BUILD,
    '--build',
    `echo ::error::$((6 * 7)); until [ -e ${seen} ]; do sleep 0.05; done; ${BUILD}`,
  );
  await until(() => running.printed().includes('42'));
  project.write({ '../seen': '' });
  expect((await running).stderr).toMatch(/^::group::Building with gcc.*\n {2}\| : :error::42\n::endgroup::$/m);
});

describe('a build that does not work', () => {
  const dockerfile = `RUN apt-get update && apt-get install -y make libleveret-absent-dev\nRUN ./generate.sh > table.h\n${TINY}`;
  const mends = /apt-get install -y (make )?libleveret-absent-dev"[^]*"RUN \.\/generate\.sh > table\.h"/;

  test('ends with its first error and what the Dockerfile would have done, as doctor says beforehand', async () => {
    const project = new Project({ ...FILES, ...recipe(dockerfile, BUILD), 'lib.c': '#include "table.h"' });
    const { reason } = await run(project);
    expect(reason).toMatch(/first error is "lib\.c:1:10: fatal error: table\.h/);
    expect(reason).toMatch(mends);
    expect((await project.json('doctor')).checks.map((check: any) => check.detail).join('\n')).toMatch(mends);
  });

  test.each([
    ['stops at an error, as its first line asks', { 'b.sh': `#!/bin/bash -eu\nfalse\n${BUILD}` }, /exit status 1/],
    ['names a clone that fails', recipe(`RUN git clone /nowhere/a\n${TINY}`, BUILD), /"git clone \/nowhere\/a" failed/],
    ['says why it left no target', recipe(TINY, 'bison-absent a.y || true'), /no target.*Install bison-absent/],
  ])('%s', async (_, more, reason) => {
    const args = 'b.sh' in more ? ['--build', 'bash b.sh'] : [];
    expect(await run(new Project({ ...FILES, ...more }), ...args)).toMatchObject({
      status: 2,
      reason: expect.stringMatching(reason),
    });
  });
});

const STRINGS = harness('sink = std::string((const char *)data, size).append(20, 0).find("ab");', '#include <string>');

test.each([
  ['gcc', 'build.sh'],
  ['clang-14', 'build.sh'],
  ['clang-14', 'Makefile'],
])('%s links when the %s names libc++ only on the link line', async (compiler, where) => {
  const link = '${CXX} ${CXXFLAGS} -stdlib=libc++ fuzz.o ${LIB_FUZZING_ENGINE} -lc++ -o ${OUT}/parse';
  const script = `$CXX $CXXFLAGS -Werror -c fuzz.cc; ${where === 'Makefile' ? 'make' : link}`;
  const project = new Project({ 'fuzz.cc': STRINGS, Makefile: `all: ; ${link}`, ...recipe(TINY, script) });
  project.env.CC = compiler;
  expect(await run(project.write({ 'seeds/one': 'a' }))).toMatchObject({ status: 0 });
});

test('clang-14: MemorySanitizer is refused for C++ that calls a library without it, and not for C linked as C++', async () => {
  const unset = harness('char *volatile block = malloc(4); if (block[1]) sink = 1; free(block);');
  const project = new Project({ 'strings.cc': STRINGS, 'unset.c': unset, 'seeds/one': 'a' });
  project.env.CC = 'clang-14';
  const memory = (build: string) => run(project, '--sanitizers', 'memory', '--build', `${build} ${LINK}`);
  expect(await memory('$CXX $CXXFLAGS strings.cc')).toMatchObject({
    status: 2,
    reason: expect.stringMatching(/C\+\+ library libstdc/),
  });
  expect(types(await memory('$CC $CFLAGS -c unset.c; $CXX $CXXFLAGS unset.o'))).toEqual(['use-of-uninitialized-value']);
});

test("objects travel through the store, and a pull request's never reach the default branch", async () => {
  const project = new Project({
    ...FILES,
    'lib.c': LIBRARY.replace('data[size]', '1'),
    'leveret.yml': `build: ${BUILD}`,
  });
  const base = project.commit();
  const objects = project.path('../cache/objects');
  project.env.LEVERET_CACHE = project.path('../cache');
  const hits = async (...args: string[]) => {
    const { status, stderr } = await project.json('run', ...budget(100), ...ONE_BUILD, '--store', '../store', ...args);
    expect(status, stderr).toBe(0);
    return Number(/(\d+) objects? came from the build cache/.exec(stderr)?.[1] ?? 0);
  };
  expect(await hits()).toBe(0);
  const stored = project.list('../store/objects');
  rmSync(project.path('../cache'), { recursive: true });
  project.commit({ 'lib.c': LIBRARY.replace('data[size]', '2') });
  expect([await hits('--base', base), project.list('../store/objects')]).toEqual([1, stored]);
  // On a new machine, only the changed file was compiled: the runtime came from the store too.
  expect(project.list(`../cache/objects/${project.list('../cache/objects')[1]}`)).toHaveLength(1);
  expect(await hits()).toBe(1);
  expect(await hits('--build-cache', 'off')).toBe(0);
  rmSync(objects, { recursive: true });
  project.write({ [`../store/objects/${project.list('../store/objects').join()}`]: 'torn' });
  expect(await hits()).toBe(0);
});
