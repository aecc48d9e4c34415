// $CC, called in the ways that builds call a compiler.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { identifyCompiler } from '../../src/toolchain/compiler.js';
import { findTargets, findTools } from '../../src/toolchain/find-targets.js';
import { sanitizerFlavours } from '../../src/toolchain/flavour.js';
import { recognise } from '../../src/toolchain/recognise.js';
import { prepareToolchain } from '../../src/toolchain/toolchain.js';
import { budget, BUILD, harness, program, Project, ROOT, types } from '../support/project.js';
import { needs } from '../support/tools.js';

const MAIN = 'int main(void) { return 0; }\n';

async function withWrapper(compiler: string, files: Record<string, string>) {
  const [flavour] = sanitizerFlavours(['none']);
  const { cc, cxx, flags, runtime } = await prepareToolchain(await identifyCompiler([compiler]), flavour);
  const project = new Project({ 'main.c': MAIN, 'parse.c': harness(''), ...files });
  project.env = { CC: cc, CXX: cxx, CFLAGS: flags.join(' '), LIB_FUZZING_ENGINE: runtime };
  return project;
}

describe.each(['gcc', 'clang-14', 'clang-19'])('%s', (compiler) => {
  test('has nothing to warn of, and links nothing into a call that does not link', async () => {
    needs(compiler);
    const project = await withWrapper(compiler, {
      'a.h': 'int a(void);\n',
      'a.s': '.section .note.GNU-stack,"",%progbits\n',
    });
    const calls = [
      '-c main.c',
      '-c a.s',
      'a.h -o a.h.gch',
      '-xc-header a.h -o b.gch',
      '-E -x c - < main.c > /dev/null',
      '-MM -MT target main.c > /dev/null',
      '-r main.o a.o -o both.o',
      'both.o -o plain',
      '-fsanitize=fuzzer-no-link -fPIC -c parse.c',
      '-fsanitize=fuzzer-no-link -shared parse.o -Wl,-z,defs,-O1 -z defs -o libparse.so',
      '-fsanitize=fuzzer -L. -lparse -o from-library',
      '-fsanitize=fuzzer -fno-sanitize=fuzzer main.o -o own-main',
    ];
    const { status, stderr } = await project.shell(calls.map((call) => `$CC -Wall -Werror ${call}`).join('\n'));
    expect([status, stderr]).toEqual([0, '']);
    expect((await project.shell('$CC -v -I . && ! test -e a.out && ./plain')).status).toBe(0);
    expect(['from-library', 'own-main'].map((name) => recognise(project.path(name)).hasHarness)).toEqual([true, false]);
  });

  test('reads response files, and keeps true paths in the debug information', async () => {
    needs(compiler);
    const project = await withWrapper(compiler, {
      'my parse.c': harness('puts(WORD __FILE__);'),
      outer: `\ufeff-g @inner\r\n"-DWORD=\\"it's \\"" ${'-DPADDING '.repeat(600)}`,
    });
    project.write({
      inner: `-fsanitize=fuzzer -ffile-prefix-map=${project.root}=/hidden '${project.root}'/my\\ parse.c`,
    });
    const { stdout, stderr } = await project.shell(`$CC $CFLAGS @outer -o parse; ./parse main.c
      readelf --debug-dump=info parse | grep -c /hidden || true`);
    expect(stdout, stderr).toBe("it's /hidden/my parse.c\n0\n");
  });
});

test('a link that fails shows the real cause', async () => {
  const project = await withWrapper('gcc', { 'parse.c': harness('void missing(void); missing();') });
  const { stderr } = await project.shell('$CC -c parse.c; ar rcs a.a parse.o; $CC a.a $LIB_FUZZING_ENGINE');
  expect(stderr.match(/undefined reference to \W\w+/g)).toEqual([expect.stringContaining('missing')]);
});

test("gcc gets LLVM's FuzzedDataProvider.h, unchanged", async () => {
  const project = await withWrapper('gcc', { 'a.cc': '#include <fuzzer/FuzzedDataProvider.h>\n' });
  expect((await project.shell('$CXX -fsyntax-only a.cc')).status).toBe(0);
  const original = needs('/usr/lib/llvm-19/lib/clang/19/include/fuzzer/FuzzedDataProvider.h');
  expect(readFileSync(`${ROOT}/native/include/fuzzer/FuzzedDataProvider.h`, 'utf8')).toBe(
    readFileSync(original, 'utf8'),
  );
});

test('tells targets from tools, and refuses a script whose program it cannot find', async () => {
  const project = await withWrapper('gcc', { script: '#!/bin/sh\nexec "$(dirname "$0")/real/inner" "$@"\n' });
  await project.shell(`mkdir -p out/bin out/real; $CC parse.c $LIB_FUZZING_ENGINE -s -o out/real/inner; $CC main.c -o out/cat
    cp out/cat out/bin/tool; install script out/json_fuzzer; install script out/helper.sh`);
  const { targets } = findTargets(project.path('out'));
  expect([...targets.keys()]).toEqual(['bin-tool', 'cat', 'json_fuzzer']);
  const tools = (isClusterFuzzLite: boolean, name = '') =>
    findTools(targets, { isClusterFuzzLite, named: (other) => other === name });
  expect([tools(false), tools(true), tools(true, 'cat')]).toEqual([['bin-tool'], ['bin-tool', 'cat'], ['bin-tool']]);
  await project.shell('rm out/real/inner');
  expect(() => findTargets(project.path('out'))).toThrow(/json_fuzzer is a script/);
});

test("gcc instruments a target's __asan_default_options, which runs before the sanitizer is ready", async () => {
  const options = 'const char *__asan_default_options(void) { return "detect_leaks=0"; }';
  const project = await withWrapper('gcc', { 'parse.c': harness('', options) });
  const { status, stderr } = await project.shell(`$CC -fsanitize=address,undefined,fuzzer parse.c -o parse
    setarch -R ./parse main.c`);
  expect([status, stderr]).toEqual([0, '']);
});

test('a 32-bit target is fuzzed', async () => {
  needs('/usr/lib32/libasan.so.8');
  const project = new Project({ 'parse.c': harness('if (sizeof size == 4 && size == 3) sink = data[size];') });
  project.env.CC = 'gcc';
  const result = await project.json('run', '--build', `${BUILD} -m32`, ...budget(2000));
  expect(types(result)).toEqual(['heap-buffer-overflow']);
  expect(result.findings[0].frames[0]).toMatchObject({ function: 'LLVMFuzzerTestOneInput', file: 'parse.c' });
});

test("AFL++'s loop and buffer work in a plugin that is loaded late", async () => {
  const project = new Project({
    'host.c':
      '#include <dlfcn.h>\nint main(void) { return ((int (*)(void))dlsym(dlopen("p.so", RTLD_NOW), "serve"))(); }',
    'plugin.c': program(`__AFL_FUZZ_INIT();\nint serve(void) {
      unsigned char *text = __AFL_FUZZ_TESTCASE_BUF;
      while (__AFL_LOOP(1000)) if (__AFL_FUZZ_TESTCASE_LEN >= 4 && !memcmp(text, "late", 4)) abort();
      return 0;
    }`),
  });
  const build = `$CC $CFLAGS -fPIC -shared plugin.c -o $OUT/p.so
    $CC $CFLAGS host.c -Wl,-rpath,$OUT,--disable-new-dtags -ldl -o $OUT/host`;
  expect(types(await project.json('run', '--build', build, ...budget(3000), '--fail-fast'))).toEqual(['abort']);
});

test("AFL++'s coverage macros and libFuzzer's extra counters say what is new", async () => {
  const project = new Project({
    'parse.c': harness(
      `const int byte = size ? data[0] : 0;
      if (byte == 'a') sink++;
      __AFL_COVERAGE_ON();
      opcodes[byte == 'e'] = 1;
      __afl_coverage_interesting(1, byte == 'i');
      if (byte == 'b') sink--;
      __AFL_COVERAGE_OFF();
      if (byte == 'c') sink ^= 1;
      if (byte == 's') __AFL_COVERAGE_ON(), sink ^= 2, __AFL_COVERAGE_SKIP();`,
      `__AFL_COVERAGE();\n__AFL_COVERAGE_START_OFF();\nvoid __afl_coverage_interesting(uint8_t, uint32_t);
      __attribute__((used, section("__libfuzzer_extra_counters"))) uint8_t opcodes[2];`,
    ),
    ...Object.fromEntries([...'abceisz'].map((letter) => [`seeds/${letter}`, letter === 'z' ? 'z' : `${letter}.`])),
  });
  project.env.CC = 'clang';
  await project.json('fuzz', 'parse.c', '--seeds', 'seeds', ...budget(8));
  const kept = project.contents('.leveret/out/corpus/parse').filter((input) => input.length === 2);
  expect(kept.sort()).toEqual(['b.', 'e.', 'i.']);
});
