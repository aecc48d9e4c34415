// What a job spends outside fuzzing, against one `make -j` with libFuzzer and AddressSanitizer.
// The project is the library in Debian's googletest package, under each build system: builds.ts [SYSTEM...]
import { appendFileSync, cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as bench from './workbench.js';

const PACKAGE = '/usr/src/googletest';
const PARTS = ['googletest', 'googlemock'];
const SOURCES = PARTS.flatMap((part) =>
  readdirSync(join(PACKAGE, part, 'src'))
    .filter(
      (name) => name.endsWith('.cc') && !/-all|_main|spec-builders|^gmock\.cc|^gmock-(matchers|internal)/.test(name),
    )
    .map((name) => `${part}/src/${name}`),
);
/** A file of middling size. */
const CHANGED = 'googletest/src/gtest-filepath.cc';
const INCLUDES = PARTS.flatMap((part) => [part, `${part}/include`]);
const FLAGS = INCLUDES.map((folder) => `-I${folder}`).join(' ');

// The seed always traps, so a pull request has to ask the base about it.
const HARNESS = `#include <gtest/internal/gtest-filepath.h>
extern "C" int LLVMFuzzerTestOneInput(const char *data, size_t size) {
  if (std::string(data, size) == "an old bug") __builtin_trap();
  testing::internal::FilePath(std::string(data, size)).RemoveFileName();
  return 0;
}
`;

const SYSTEMS: Record<string, { files: Record<string, string>; steps: string }> = {
  Makefile: {
    files: {
      Makefile: `CPPFLAGS = ${FLAGS}\nlibparts.a: ${SOURCES.join(' ').replaceAll('.cc', '.o')} harness.o\n\tar rcs $@ $^\n`,
    },
    steps: '',
  },
  CMake: {
    files: {
      'CMakeLists.txt': `cmake_minimum_required(VERSION 3.10)\nproject(parts CXX)\ninclude_directories(${INCLUDES.join(' ')})\nadd_library(parts ${SOURCES.join(' ')} harness.cc)\n`,
    },
    steps: 'mkdir build; cd build; cmake ..',
  },
  autotools: {
    files: {
      'configure.ac': `AC_INIT([parts], [1])\nAM_INIT_AUTOMAKE([foreign subdir-objects])\nAC_PROG_CC\nAC_PROG_CXX\nAC_PROG_RANLIB\nAC_CHECK_HEADERS([fcntl.h limits.h regex.h])\nAC_CHECK_FUNCS([fork getcwd memmem mmap regcomp])\nAC_CONFIG_FILES([Makefile])\nAC_OUTPUT\n`,
      'Makefile.am': `AM_CPPFLAGS = ${FLAGS}\nnoinst_LIBRARIES = libparts.a\nlibparts_a_SOURCES = ${SOURCES.join(' ')} harness.cc\n`,
    },
    steps: 'autoreconf -i; ./configure',
  },
};

async function measure(system: string): Promise<string[]> {
  const { files, steps } = SYSTEMS[system];
  const folder = bench.freshFolder('builds', system);
  const [root, reference, cache] = ['project', 'reference', 'cache'].map((name) => join(folder, name));
  const build = `${steps}\nmake -j$(nproc)\n$CXX $CXXFLAGS $LIB_FUZZING_ENGINE libparts.a -o $OUT/paths`;
  for (const name of PARTS.flatMap((part) => [`${part}/src`, `${part}/include`]))
    cpSync(join(PACKAGE, name), join(root, name), { recursive: true });
  for (const [name, text] of Object.entries({ ...files, 'harness.cc': HARNESS, seed: 'an old bug' }))
    writeFileSync(join(root, name), text);
  cpSync(root, reference, { recursive: true });
  const git = (...args: string[]) =>
    bench.run(['git', '-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid', ...args], { cwd: root });
  for (const args of [['init'], ['add', '-A'], ['commit', '-m', 'base']]) await git(...args);

  const flags = '-O1 -fno-omit-frame-pointer -gline-tables-only -fsanitize=address,fuzzer-no-link';
  const env = { CC: 'clang', CXX: 'clang++', CFLAGS: flags, CXXFLAGS: flags, LIB_FUZZING_ENGINE: '-fsanitize=fuzzer' };
  const once = (await bench.run(['bash', '-ec', build], { cwd: reference, env: { ...env, OUT: reference } })).seconds;

  // Each job is on a new machine, which has only the store. Its few executions count against it.
  const job = async (...args: string[]) => {
    for (const path of [cache, join(root, '.leveret')]) rmSync(path, { recursive: true, force: true });
    const options = ['--build', build, '--seeds', 'seed', '--store', join(folder, 'store'), '--runs', '1000', ...args];
    return bench.leveret(['run', ...options], { cwd: root, env: { CC: 'clang', LEVERET_CACHE: cache } });
  };
  const cold = await job();
  appendFileSync(join(root, CHANGED), 'int added_by_the_change(int value) { return value + 1; }\n');
  await git('commit', '-am', 'change');
  const change = await job('--base', 'HEAD~1');
  if (change.findings[0]?.status !== 'preexisting') throw new Error(`The base was not asked: ${change.reason}`);
  const against = ({ wallSeconds }: any) => `${wallSeconds.toFixed(1)} s (${(wallSeconds / once).toFixed(2)}×)`;
  return [system, `${once.toFixed(1)} s`, against(cold), against(change)];
}

const rows = [['Build system', 'make -j with libFuzzer', 'A cold run', 'A one-file pull request, with its base']];
for (const system of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SYSTEMS))
  rows.push(await measure(system));
bench.printTable(rows);
