// What a job spends outside fuzzing, against one build with libFuzzer and AddressSanitizer: builds.ts [PACKAGE...]
// The projects are Debian's source packages, so apt needs a deb-src line.
import { appendFileSync, cpSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as bench from './workbench.js';

interface Subject {
  system: string;
  steps: string;
  includes: string;
  library: string;
  header: string;
  call: string;
  /** A file of middling size. */
  changed: string;
}

const SUBJECTS: Record<string, Subject> = {
  libzstd: {
    system: 'Makefile',
    steps: 'make -C lib -j$(nproc) libzstd.a',
    includes: '-Ilib',
    library: 'lib/libzstd.a',
    header: 'zstd.h',
    call: 'static char room[4096]; ZSTD_decompress(room, sizeof room, data, size)',
    changed: 'lib/decompress/zstd_decompress.c',
  },
  taglib: {
    system: 'CMake',
    steps: 'cmake -B build -DBUILD_BINDINGS=OFF -DBUILD_TESTING=OFF -DWITH_ZLIB=OFF\nmake -C build -j$(nproc)',
    includes: '-Itaglib -Itaglib/toolkit -Ibuild',
    library: 'build/taglib/libtag.a',
    header: 'tbytevector.h',
    call: 'TagLib::ByteVector::fromBase64(TagLib::ByteVector(data, size))',
    changed: 'taglib/mpeg/mpegheader.cpp',
  },
  'yaml-cpp': {
    system: 'CMake',
    steps: 'cmake -B build -DYAML_CPP_BUILD_TESTS=OFF -DYAML_CPP_BUILD_TOOLS=OFF\nmake -C build -j$(nproc)',
    includes: '-Iinclude',
    library: 'build/libyaml-cpp.a',
    header: 'yaml-cpp/yaml.h',
    call: 'try { YAML::Load(std::string(data, size)); } catch (const YAML::Exception &) {}',
    changed: 'src/scanscalar.cpp',
  },
  libxml2: {
    system: 'autotools',
    steps: './autogen.sh --disable-shared --without-python --without-lzma --without-zlib\nmake -j$(nproc) libxml2.la',
    includes: '-Iinclude',
    library: '.libs/libxml2.a',
    header: 'libxml/parser.h',
    call: 'xmlFreeDoc(xmlReadMemory(data, size, "", 0, XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING))',
    changed: 'entities.c',
  },
};

const OLD_BUG = 'an old bug';

const harnessOf = ({ header, call }: Subject) => `#include <stdlib.h>
#include <string.h>
#include <${header}>
extern "C" int LLVMFuzzerTestOneInput(const char *data, size_t size) {
  if (size == ${OLD_BUG.length} && !memcmp(data, "${OLD_BUG}", size) && getenv("OLD_BUG")) __builtin_trap();
  ${call};
  return 0;
}
`;

async function unpack(name: string): Promise<string> {
  const folder = join(bench.WORK, 'debian');
  const find = () => readdirSync(folder).find((entry) => entry.startsWith(`${name}-`));
  if (!existsSync(folder)) mkdirSync(folder);
  if (!find()) await bench.run(['apt-get', 'source', name], { cwd: folder });
  return join(folder, find() ?? '');
}

async function measure(name: string): Promise<string[]> {
  const subject = SUBJECTS[name];
  const folder = bench.freshFolder('builds', name);
  const [root, reference, cache] = ['project', 'reference', 'cache'].map((part) => join(folder, part));
  const build = `${subject.steps}\n$CXX $CXXFLAGS ${subject.includes} harness.cc ${subject.library} $LIB_FUZZING_ENGINE -o $OUT/target`;
  cpSync(await unpack(name), root, { recursive: true, filter: (path) => !path.endsWith('/.pc') });
  writeFileSync(join(root, 'harness.cc'), harnessOf(subject));
  writeFileSync(join(root, 'seed'), OLD_BUG);
  cpSync(root, reference, { recursive: true });
  const git = (...args: string[]) =>
    bench.run(['git', '-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid', ...args], { cwd: root });
  for (const args of [['init'], ['add', '-Af'], ['commit', '-m', 'base']]) await git(...args);

  const flags = '-O1 -fno-omit-frame-pointer -gline-tables-only -fsanitize=address,fuzzer-no-link';
  const env = { CC: 'clang', CXX: 'clang++', CFLAGS: flags, CXXFLAGS: flags, LIB_FUZZING_ENGINE: '-fsanitize=fuzzer' };
  const once = (await bench.run(['bash', '-ec', build], { cwd: reference, env: { ...env, OUT: reference } })).seconds;

  // Each job is on a new machine, which has only the store. Its few executions count against it.
  const job = async (variables: object, ...args: string[]) => {
    for (const path of [cache, join(root, '.leveret')]) rmSync(path, { recursive: true, force: true });
    const options = ['--build', build, '--seeds', 'seed', '--store', join(folder, 'store'), '--runs', '1000', ...args];
    return bench.leveret(['run', ...options], { cwd: root, env: { CC: 'clang', LEVERET_CACHE: cache, ...variables } });
  };
  const cold = await job({});
  appendFileSync(join(root, subject.changed), 'int added_by_the_change(int value) { return value + 1; }\n');
  await git('commit', '-am', 'change');
  // With OLD_BUG the seed traps, so the base has to be built and asked about it.
  const asked = await job({ OLD_BUG: '1' }, '--base', 'HEAD~1');
  if (asked.findings[0]?.status !== 'preexisting') throw new Error(`The base was not asked: ${asked.reason}`);
  const clean = await job({}, '--base', 'HEAD~1');
  const against = ({ wallSeconds }: any) => `${wallSeconds.toFixed(1)} s (${(wallSeconds / once).toFixed(2)}×)`;
  return [`${name} (${subject.system})`, `${once.toFixed(1)} s`, ...[cold, asked, clean].map(against)];
}

const rows = [['Project', 'With libFuzzer', 'A cold run', 'A pull request and its base', 'One that needs no base']];
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUBJECTS))
  rows.push(await measure(name));
bench.printTable(rows);
