import { describe, expect, test } from 'vitest';
import { parser } from '../support/programs.js';
import { budget, BUILD, buildWithGcc, COMPILERS, harness, program, Project, types } from '../support/project.js';
import { needs } from '../support/tools.js';

buildWithGcc();

describe.each(COMPILERS)('%s', (compiler) => {
  test('builds C and C++ together, calls LLVMFuzzerInitialize, and replays by hand', async () => {
    const initialize =
      'extern "C" int limit(void);\nstatic std::string *word;\nextern "C" int LLVMFuzzerInitialize(int *, char ***argv) { word = new std::string(**argv ? "open" : ""); return 0; }';
    const project = new Project({
      'fuzz.cc': harness(
        'if (std::string((const char *)data, size) == *word) sink = data[limit()];',
        `#include <string>\n${initialize}`,
      ),
      'limit.c': 'int limit(void) { int class = LIMIT; return class; }',
    });
    project.env.CC = compiler;
    expect(
      (await project.leveret('build', 'fuzz.cc', 'limit.c', '-o', 'fuzz', '--', '-DLIMIT=4', '-std=c++17')).status,
    ).toBe(0);
    const { findings } = await project.json('fuzz', './fuzz', ...budget(), '--fail-fast');
    const byHand = await project.shell(`./fuzz .leveret/out/findings/${findings[0].id}/minimized`);
    expect(byHand).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('AddressSanitizer: heap-buffer-overflow'),
    });
    expect((await project.shell('./fuzz limit.c')).status).toBe(0);
  });

  test('counts shared libraries, linked or loaded late', async () => {
    const library = (name: string, word: string) =>
      program(`void ${name}(const uint8_t *d, size_t n) {\n if (n > 4 && !memcmp(d, "${word}", 4)) abort();\n}`);
    const late =
      'if (size > 9) ((void (*)(const uint8_t *, size_t))dlsym(dlopen(LATE, RTLD_NOW), "late"))(data + 5, size - 5);';
    const project = new Project({
      'early.c': library('early', 'SOON'),
      'late.c': library('late', 'LATE'),
      'fuzz.c': harness(`early(data, size);\n${late}`, '#include <dlfcn.h>\nvoid early(const uint8_t *, size_t);'),
    });
    project.env.CC = compiler;
    const build = `for l in early late; do $CC $CFLAGS -fPIC -shared $l.c -o $OUT/lib$l.so; done
      $CC $CFLAGS -DLATE="\\"$OUT/liblate.so\\"" fuzz.c $LIB_FUZZING_ENGINE -L$OUT -learly -Wl,-rpath,$OUT -o $OUT/fuzz`;
    const { findings } = await project.json('run', '--build', build, ...budget());
    expect(findings.map((finding: any) => finding.location.function).sort()).toEqual(['early', 'late']);
  });
});

test.each([
  ['a failed build', '$CC $CFLAGS -Werror -Dsink=1 parse.c -o $OUT/parse', /error: expected[^]*The build failed/],
  ['a build that leaves no target', '$CC $CFLAGS parse.c $LIB_FUZZING_ENGINE -o elsewhere', /left no target in \$OUT/],
  ['a target without instrumentation', 'gcc parse.c $LIB_FUZZING_ENGINE -o $OUT/parse', /parse has no instrumentation/],
  ['a program without the runtime', 'cp /bin/true $OUT/parse', /parse has no instrumentation/],
  [
    'a target linked with libFuzzer',
    'clang -fsanitize=fuzzer parse.c -o $OUT/parse',
    /linked with libFuzzer.*leveret build/,
  ],
])('%s exits 2 with its own message', async (_, build, message) => {
  const result = await new Project({ 'parse.c': parser() }).json('run', '--build', build, ...budget());
  expect(result).toMatchObject({ status: 2, verdict: 'error', stderr: expect.stringMatching(message) });
});

test("the build runs from the project's root under OSS-Fuzz's contract, in a path with spaces", async () => {
  const project = new Project({ 'parse.c': parser() }, 'my project');
  const build = `test -f $SRC/parse.c -a -d $WORK -a -f "$SRC/my project/parse.c"; $CXX $CXXFLAGS --version; echo $SANITIZER >> ${project.path('../kinds')}; ${BUILD}`;
  const result = await project.json('run', '--build', build, ...budget());
  expect(result.findings).toMatchObject([
    { frames: [{ function: 'read_field', file: 'parse.c' }, {}], withoutInstrumentation: true },
  ]);
  expect(project.read('../kinds')).toBe('address\nnone\naddress\n');
  expect((await project.shell(result.findings[0].reproduce)).status).toBe(1);
});

test('companions of an earlier program of the same name are not used', async () => {
  const project = new Project({ 'parse.c': harness('sink = 1;') });
  await project.build('parse.c');
  await project.write({ 'parse.c': parser() }).shell('leveret-cc parse.c -o parse');
  expect(types(await project.json('fuzz', './parse', ...budget()))).toEqual(['heap-buffer-overflow']);
});

const LIBRARY = program(
  'int check(const uint8_t *data, size_t size) {\n return size == 4 && !memcmp(data, "HARE", 4) ? data[size] : 0;\n}',
);
const FILES = {
  'lib.c': LIBRARY,
  'fuzz/parse.c': harness('sink = check(data, size);', 'int check(const uint8_t *, size_t);'),
};
const SYSTEMS = {
  make: { Makefile: 'libcheck.a: lib.o\n\tar rcs $@ $^\n' },
  CMake: { 'CMakeLists.txt': 'cmake_minimum_required(VERSION 3.10)\nproject(check C)\nadd_library(check lib.c)\n' },
  Meson: { 'meson.build': "project('check', 'c')\nlibrary('check', 'lib.c')\n" },
  autotools: {
    'configure.ac':
      'AC_INIT([check], [1])\nAM_INIT_AUTOMAKE([foreign no-dependencies])\nAC_PROG_CC\nAC_PROG_RANLIB\nAC_CHECK_FUNC([memmem], [], [exit 1])\nAC_CONFIG_FILES([Makefile])\nAC_OUTPUT\n',
    'Makefile.am': 'noinst_LIBRARIES = libcheck.a\nlibcheck_a_SOURCES = lib.c\n',
  },
  none: {},
};

describe('init', () => {
  test.each(Object.entries(SYSTEMS))(
    'writes a build for %s in which the kinds of build do not poison each other',
    async (system, files) => {
      if (system === 'autotools') needs('autoreconf');
      const project = new Project({ ...FILES, ...files });
      project.env.CC = 'gcc';
      expect(await project.json('init')).toMatchObject({
        buildSystem: system,
        harnesses: ['fuzz/parse.c'],
        written: ['leveret.yml', '.github/workflows/leveret.yml'],
      });
      const result = await project.json('run', ...budget(), '--fast-build', 'always');
      expect(result).toMatchObject({
        warnings: [],
        findings: [{ type: 'heap-buffer-overflow', location: { file: 'lib.c' } }],
      });
      expect(project.read('.leveret/out/.build/fast/out/parse')).not.toContain('__asan_report_load');
    },
  );

  test('writes a harness that builds where there is none, and overwrites nothing', async () => {
    const project = new Project({ 'lib.c': LIBRARY, '.github/workflows/leveret.yml': 'mine' });
    expect(await project.json('init')).toMatchObject({
      written: ['fuzz/harness.c', 'leveret.yml'],
      kept: ['.github/workflows/leveret.yml'],
    });
    expect((await project.json('run', ...budget(100))).status).toBe(2);
    project.write({ 'fuzz/harness.c': FILES['fuzz/parse.c'] });
    expect([(await project.json('init')).written, project.read('.github/workflows/leveret.yml')]).toEqual([[], 'mine']);
  });
});

test.each([
  ['make', 'make CC=leveret-cc CFLAGS=-fsanitize=fuzzer-no-link'],
  ['CMake', 'CC=leveret-cc cmake . && make'],
  ['autotools', 'autoreconf -i && ./configure CC=leveret-cc && make'],
] as const)('leveret-cc works as CC under %s', async (system, commands) => {
  if (system === 'autotools') needs('autoreconf');
  const project = new Project({ ...FILES, ...SYSTEMS[system] });
  project.env.LEVERET_CC = system === 'make' ? 'clang' : 'gcc';
  expect(
    await project.shell(
      `${commands} && leveret-cc -c fuzz/parse.c && leveret-c++ -fsanitize=address,fuzzer parse.o libcheck.a -o parse`,
    ),
  ).toMatchObject({ status: 0 });
  expect(types(await project.json('fuzz', './parse', ...budget()))).toEqual(['heap-buffer-overflow']);
});

test('a ClusterFuzzLite project runs as it is, with its seeds, dictionary and options', async () => {
  const hashed = 'unsigned h = 0; for (size_t i = 0; i < size; i++) h = h * 31 + data[i];';
  const project = new Project({
    'fuzz.c': harness(
      `${hashed}\nif (size > 40) __builtin_trap();\nif (size == 1) sink = !malloc(1);\nif (h == ${hash('zipped seed')}u) abort();\nif (h == ${hash('worded')}u) sink = data[size];`,
    ),
    'seeds/one': 'zipped seed',
    'seeds/two': 'sixsix',
    '.clusterfuzzlite/Dockerfile': 'FROM base-builder\nCOPY . $SRC/upstream\nWORKDIR upstream\n',
    '.clusterfuzzlite/words.dict': '"worded"\n',
    '.clusterfuzzlite/build.sh': `#!/bin/bash -eu\r\nmkdir build && cd build\r\n$CC $CFLAGS -c $SRC/upstream/fuzz.c\r\n$CXX $CXXFLAGS -fsanitize=fuzzer fuzz.o -o $OUT/fuzzer\r
      python3 -m zipfile -c $OUT/fuzzer_seed_corpus.zip ../seeds\r\ncp $SRC/words.dict $OUT/\r\nprintf '[libfuzzer]\\ndict = words.dict\\nmax_len = 40\\ndetect_leaks = 0\\n' > $OUT/fuzzer.options\r\n`,
  });
  const result = await project.json('run', ...budget(), '--without', 'value-profile');
  expect([types(result), result.warnings]).toEqual([['abort', 'heap-buffer-overflow'], []]);
});

function hash(text: string) {
  return [...Buffer.from(text)].reduce((sum, byte) => (Math.imul(sum, 31) + byte) >>> 0, 0);
}
