// A recipe is written for root. These let it do, as another user, what root is mostly needed for.
import { accessSync, constants, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isFolder, packageRoot } from '../host/files.js';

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

/** A script may install its own packages. It can go on if they are there already. */
export function installAptCheck(stage: string): void {
  const text = readFileSync(join(packageRoot(), 'native/build/apt-get.sh'));
  for (const name of ['apt', 'apt-get']) writeFileSync(join(stage, 'bin', name), text, { mode: 0o755 });
}

export function canInstall(): boolean {
  try {
    for (const name of ['include', 'lib']) accessSync(join(INSTALL_PREFIX, name), constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Gives the stage a /usr/local that can be written to, with a link to everything that the host has in its own. */
export function mirrorInstallPrefix(stage: string): void {
  const own = [...INSTALL_FOLDERS, ...MANUALS];
  for (const folder of own) mkdirSync(join(stage, INSTALL_PREFIX, folder), { recursive: true });
  for (const folder of INSTALL_FOLDERS.filter((name) => isFolder(join(INSTALL_PREFIX, name)))) {
    const entries = readdirSync(join(INSTALL_PREFIX, folder)).map((name) => join(folder, name));
    for (const entry of entries.filter((name) => !own.includes(name)))
      symlinkSync(join(INSTALL_PREFIX, entry), join(stage, INSTALL_PREFIX, entry));
  }
}
