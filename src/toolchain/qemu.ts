// Coverage of an uninstrumented program, from the distribution's qemu-user and native/qemu/plugin.c.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import type { Location } from '../engine/types.js';
import { Elf } from '../host/elf.js';
import { LeveretError } from '../host/errors.js';
import { cached, digest, findProgram, listFiles, packageRoot } from '../host/files.js';
import type { Log } from '../host/log.js';
import { execute } from '../host/subprocess.js';
import { chooseCompiler } from './compiler.js';
import { compileShipped } from './toolchain.js';

export interface Emulation {
  /** What goes before the program on its command line. */
  command: string[];
  libraries: string[];
}

/** By ELF machine number: QEMU's name for it, and the folder that Debian's cross libraries lie in. */
const MACHINES: Record<number, [string, string]> = {
  3: ['i386', 'i686-linux-gnu'],
  40: ['arm', 'arm-linux-gnueabihf'],
  62: ['x86_64', 'x86_64-linux-gnu'],
  183: ['aarch64', 'aarch64-linux-gnu'],
  243: ['riscv64', 'riscv64-linux-gnu'],
};
const STACK_DEPTH = 4096;
const SHOWN_CALLS = 64;

export async function findQemu(architecture: string): Promise<{ path: string; major: number }> {
  const path = findProgram(`qemu-${architecture}`);
  if (!path)
    throw new LeveretError(
      `--qemu needs qemu-${architecture}, which is not on the PATH. Install the package qemu-user.`,
    );
  const { output } = await execute([path, '-h']);
  if (!output.includes('-plugin'))
    throw new LeveretError(
      `${path} was built without plugin support, as static builds are. Install the package qemu-user, not qemu-user-static.`,
    );
  return { path, major: Number(/version (\d+)/.exec((await execute([path, '--version'])).output)?.[1] ?? 0) };
}

function compilePlugin(major: number, log: Log): Promise<string> {
  const folder = join(packageRoot(), 'native/qemu');
  // QEMU 9 dropped the first version of the interface. Nothing that the plugin uses changed with it.
  const version = `-DLEVERET_QEMU_API=${major >= 9 ? '2' : '1'}`;
  return cached(
    `qemu-plugin-${digest(version, ...listFiles(folder).map((path) => readFileSync(path))).slice(0, 16)}`,
    async (into) => {
      await compileShipped(
        [
          ...(await chooseCompiler([], log)).cc,
          '-O2',
          '-D_GNU_SOURCE',
          '-shared',
          '-fPIC',
          version,
          join(folder, 'plugin.c'),
          '-o',
          'plugin.so',
        ],
        into,
      );
    },
  );
}

export async function prepareEmulation(program: string, libraries: string[], log: Log): Promise<Emulation> {
  const elf = Elf.open(program);
  const [architecture, triple = ''] = MACHINES[elf?.machine ?? 0] ?? [];
  if (!elf || !architecture)
    throw new LeveretError(
      `--qemu needs an ELF program for one of ${Object.values(MACHINES)
        .map(([name]) => name)
        .join(', ')}, which ${program} is not.`,
    );
  const { path, major } = await findQemu(architecture);
  const foreign = elf.interpreter !== undefined && !existsSync(elf.interpreter) && !process.env.QEMU_LD_PREFIX;
  if (foreign && !existsSync(join('/usr', triple, elf.interpreter))) {
    throw new LeveretError(
      `${program} needs ${elf.interpreter}, which is not installed. Install that architecture's C library (libc6-*-cross), or set QEMU_LD_PREFIX to its root.`,
    );
  }
  const options = [
    join(await compilePlugin(major, log), 'plugin.so'),
    `program=${realpathSync(program)}`,
    ...libraries.map((name) => `lib=${name}`),
  ];
  // Bound once before the fork, symbols need not be looked up, and the lookup translated, for every input.
  const command = [
    path,
    ...(foreign ? ['-L', join('/usr', triple)] : []),
    '-E',
    'LD_BIND_NOW=1',
    '-plugin',
    options.map((option) => option.replaceAll(',', ',,')).join(','),
  ];
  return { command, libraries };
}

/** The calls that the plugin had recorded when the guest died, innermost first, within the covered code. */
export function readEmulatedStack(path: string, program: string, { libraries }: Emulation): Location[] {
  const record = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
  if (record.length !== 16 + 8 * STACK_DEPTH) return [];
  const depth = Number(record.readBigUInt64LE(0));
  const offsets = [
    8,
    ...Array.from({ length: Math.min(depth, SHOWN_CALLS) }, (_, back) => 16 + 8 * ((depth - 1 - back) % STACK_DEPTH)),
  ];
  const sections = Elf.open(program)?.sections ?? [];
  return offsets.flatMap((at) => {
    const [module, offset] = [record.readUInt16LE(at + 6), record.readUIntLE(at, 6)];
    if (module !== 1) return module > 1 ? [{ module: libraries[module - 2] ?? '', address: offset }] : [];
    const section = sections.find(
      (candidate) => candidate.address > 0 && offset >= candidate.offset && offset < candidate.offset + candidate.size,
    );
    return [{ module: program, address: section ? offset - section.offset + section.address : offset }];
  });
}
