// What works on this host, and how to mend what does not.
import { statfsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SANITIZERS } from '../config/options.js';
import { loadEngine } from '../engine/addon.js';
import { describeError } from '../host/errors.js';
import { cacheFolder, findProgram, scratchFolder } from '../host/files.js';
import { plural } from '../host/log.js';
import { cgroupCores, readSetting, usableCores, withFixedAddresses } from '../host/machine.js';
import { formatBytes, MIB } from '../host/text.js';
import type { BuildContext } from '../toolchain/builder.js';
import { chooseCompiler, requireSanitizer } from '../toolchain/compiler.js';
import { findQemu } from '../toolchain/qemu.js';
import { SourceBuilder } from '../toolchain/source-builder.js';
import { checkTarget } from '../toolchain/check-target.js';
import { describeTarget } from '../toolchain/target.js';
import { replay } from '../triage/replay.js';
import { findSymbolizer } from '../triage/symbolizer.js';
import { examineLanguages } from './language-checks.js';
import { examineRecipe } from './recipe-checks.js';

export interface Check {
  name: string;
  /** `note`: something optional is missing or worked around. `problem`: Leveret cannot fuzz here. */
  state: 'ok' | 'note' | 'problem';
  detail: string;
}

const PROBE = `#include <stddef.h>
int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size) { return size == 3 ? data[size] : 0; }
`;
/** Sanitizers before LLVM 18 assume no more. */
const SAFE_RANDOM_BITS = 28;

const ok = (name: string, detail: string): Check => ({ name, state: 'ok', detail });
const note = (name: string, detail: string): Check => ({ name, state: 'note', detail });

async function attempt(name: string, otherwise: Check['state'], work: () => Promise<Check[]>): Promise<Check[]> {
  try {
    return await work();
  } catch (error) {
    return [{ name, state: otherwise, detail: describeError(error) }];
  }
}

async function checkCompiler(): Promise<Check[]> {
  const compiler = await chooseCompiler(['address']);
  const checks = [ok('compiler', `${compiler.description} (${compiler.cc.join(' ')})`)];
  for (const name of SANITIZERS.filter((sanitizer) => sanitizer !== 'none')) {
    checks.push(
      ...(await attempt(`${name} sanitizer`, 'note', () =>
        requireSanitizer(compiler, name).then(() => [
          ok(`${name} sanitizer`, name === 'memory' ? 'links; C++ also needs a libc++ that is built with it' : 'links'),
        ]),
      )),
    );
  }
  return checks;
}

/** Builds a buggy harness, starts it under the engine, and replays the bug. */
async function checkFuzzing(given: BuildContext): Promise<Check[]> {
  const warnings: string[] = [];
  const silent = (): void => undefined;
  const context = { ...given, log: { info: silent, quote: silent, warn: (text: string) => warnings.push(text) } };
  const folder = scratchFolder('doctor');
  writeFileSync(join(folder, 'probe.c'), PROBE);
  const builds = await (
    await SourceBuilder.create({ files: [join(folder, 'probe.c')], compilerArgs: [] }, join(folder, 'probe'), context)
  ).buildAll();
  const target = await describeTarget('probe', builds.get('probe') ?? [], [], context);
  await checkTarget(target, 30_000, context);
  const seen = (await replay(target, target.builds[0], Buffer.from('bug'), context.signal))?.report.type;
  return [
    seen === 'heap-buffer-overflow'
      ? ok('fuzzing', 'a planted overflow is built, run and reported')
      : {
          name: 'fuzzing',
          state: 'problem',
          detail: `A planted overflow was reported as ${seen ?? 'nothing'}. Check ASAN_OPTIONS, or try another compiler.`,
        },
    target.detectLeaks
      ? ok('leak checks', 'ptrace is allowed')
      : note('leak checks', warnings[0] ?? 'switched off by ASAN_OPTIONS or LSAN_OPTIONS'),
  ];
}

async function checkRandomisation(): Promise<Check> {
  const bits = Number(readSetting('/proc/sys/vm/mmap_rnd_bits'));
  const setting = bits ? `vm.mmap_rnd_bits is ${String(bits)}` : 'vm.mmap_rnd_bits cannot be read';
  if ((await withFixedAddresses()).length > 0)
    return ok('address randomisation', `${setting}; targets run without it, as older sanitizers need`);
  if (bits && bits <= SAFE_RANDOM_BITS) return ok('address randomisation', setting);
  return note(
    'address randomisation',
    `${setting}, and setarch -R does not work here. Sanitizers before LLVM 18 may die at start-up; Leveret then starts them again. To avoid that: sysctl vm.mmap_rnd_bits=${String(SAFE_RANDOM_BITS)}.`,
  );
}

function checkMachine(): Check[] {
  const pattern = readSetting('/proc/sys/kernel/core_pattern');
  const { bavail, bsize } = statfsSync(cacheFolder());
  const symbolizer = findSymbolizer();
  const quota = cgroupCores();
  return [
    symbolizer
      ? ok('symboliser', symbolizer)
      : note('symboliser', 'Stacks will have no names, and ids will change with each build. Install llvm or binutils.'),
    ok(
      'core dumps',
      pattern.startsWith('|')
        ? 'core_pattern is a pipe; targets run with dumps off, so crashes do not wait for it'
        : 'targets run with dumps off',
    ),
    ok('shared memory', 'anonymous, so the size of /dev/shm does not matter'),
    ok(
      'cores',
      `${plural(usableCores(), 'job')} by default${Number.isFinite(quota) ? `, within a cgroup limit of ${quota.toFixed(1)} cores` : ''}`,
    ),
    ok('user', process.getuid?.() === 0 ? 'root, which is not needed' : 'not root, which is not needed'),
    (bavail * bsize < 500 * MIB ? note : ok)('disk', `${formatBytes(bavail * bsize)} free in ${cacheFolder()}`),
    findProgram('git')
      ? ok('git', 'found')
      : note('git', 'Pull requests cannot be compared with their base. Install git.'),
  ];
}

async function checkRecipe({ settings }: BuildContext): Promise<Check[]> {
  const recipe = await examineRecipe(settings);
  if (!recipe) return [];
  return recipe.gaps.length > 0
    ? recipe.gaps.map((gap) => note('recipe', gap))
    : [ok('recipe', `${recipe.path} needs nothing that is missing here`)];
}

export async function examineHost(context: BuildContext): Promise<Check[]> {
  const needed = [
    ...(await attempt('engine', 'problem', () =>
      loadEngine(context.log).then(() => [
        ok('engine', `loads on Node ${process.versions.node}, linux-${process.arch}`),
      ]),
    )),
    ...(await attempt('compiler', 'problem', checkCompiler)),
  ];
  return [
    ...needed,
    ...(needed.some(({ state }) => state === 'problem')
      ? []
      : await attempt('fuzzing', 'problem', () => checkFuzzing(context))),
    ...(await attempt('language', 'problem', () => examineLanguages(context.settings))),
    ...(await attempt('recipe', 'problem', () => checkRecipe(context))),
    await checkRandomisation(),
    ...(await attempt('folders', 'problem', () => Promise.resolve(checkMachine()))),
    ...(await attempt('qemu', 'note', async () => [
      ok('qemu', (await findQemu(process.arch === 'arm64' ? 'aarch64' : 'x86_64')).path),
    ])),
  ];
}
