// A recipe is written for root, in an image that is thrown away. These stand in for what it counts on there.
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram, isFolder, packageRoot } from '../host/files.js';
import type { Compiler } from './compiler.js';
import { writeCommand } from './launcher.js';

export const INSTALL_PREFIX = '/usr/local';
/** The folders there that `make install` adds to, each after its parent. */
const INSTALL_FOLDERS = [
  '',
  'bin',
  'sbin',
  'etc',
  'include',
  'lib',
  'lib/cmake',
  'lib/pkgconfig',
  'share',
  'share/aclocal',
  'share/doc',
  'share/info',
  'share/pkgconfig',
];
/** Nothing reads a manual during a build, so the host's need not show. */
const MANUALS = ['man', 'share/man'];
const BINUTILS = ['ar', 'nm', 'objcopy', 'objdump', 'ranlib', 'readelf', 'strip'];

/** A script may install its own packages. It can go on if they are there already. */
export function installAptCheck(stage: string): void {
  const text = readFileSync(join(packageRoot(), 'native/build/apt-get.sh'));
  for (const name of ['apt', 'apt-get']) writeFileSync(join(stage, 'bin', name), text, { mode: 0o755 });
}

/** The image has these under their plain names. A host may have only llvm-ar-18, or only binutils, or only python3. */
export function installImageTools(stage: string, { major }: Compiler): void {
  const llvm = (name: string): string[] => [`llvm-${name}`, `llvm-${name}-${String(major)}`];
  const tools = [
    ...BINUTILS.map((name) => [...llvm(name), name]),
    ...['config', 'symbolizer'].map(llvm),
    ['python', 'python3'],
  ];
  for (const [name = '', ...others] of tools) {
    const found = findProgram(name) ? undefined : others.map(findProgram).find(Boolean);
    if (found) writeCommand(join(stage, 'bin', name), [found]);
  }
}

/** Gives the stage a /usr/local that can be written to, with a link to everything that the host has in its own. */
export function mirrorInstallPrefix(stage: string): void {
  const own = [...INSTALL_FOLDERS, ...MANUALS];
  // The loader's cache is the host's. Programs find these libraries through LD_RUN_PATH instead.
  writeCommand(join(stage, 'bin', 'ldconfig'), ['/sbin/ldconfig', '-N', '-X']);
  for (const folder of own) mkdirSync(join(stage, INSTALL_PREFIX, folder), { recursive: true });
  for (const folder of INSTALL_FOLDERS.filter((name) => isFolder(join(INSTALL_PREFIX, name)))) {
    const entries = readdirSync(join(INSTALL_PREFIX, folder)).map((name) => join(folder, name));
    for (const entry of entries.filter((name) => !own.includes(name)))
      symlinkSync(join(INSTALL_PREFIX, entry), join(stage, INSTALL_PREFIX, entry));
  }
}
