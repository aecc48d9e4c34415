import { existsSync } from 'node:fs';
import { LeveretError } from '../../host/errors.js';
import { execute } from '../../host/subprocess.js';
import { findTool } from '../tools.js';

/** The first release that has fuzzing in its testing package. */
const OLDEST_MINOR = 18;
const INSTALL = `Install Go 1.${String(OLDEST_MINOR)} or later, as the action "actions/setup-go" does.`;

export function findGo(): string {
  const go = findTool('go', [`${process.env.GOROOT ?? '/usr/local/go'}/bin`]);
  if (!go) throw new LeveretError(`The fuzz targets are written in Go, and there is no go on the PATH. ${INSTALL}`);
  return go;
}

export const minorOf = (version: string): number => Number(/go1\.(\d+)/.exec(version)?.[1] ?? Infinity);

export async function describeToolchain(root: string): Promise<string> {
  const { ok, stdout, output } = await execute([findGo(), 'version'], { cwd: root });
  const version = /\bgo\d\S*/.exec(stdout.toString())?.[0];
  if (!ok || !version)
    throw new LeveretError(`The fuzz targets are written in Go, and go does not run here. ${INSTALL}`, output);
  if (minorOf(version) < OLDEST_MINOR) throw new LeveretError(`${version} is too old to fuzz with. ${INSTALL}`);
  return version.replace('go', 'go ');
}

const roots = new Map<string, boolean>();

/** Go records its library's files under the path where it is installed, which may be any. */
export function isInStandardLibrary(path: string): boolean {
  return [...path.matchAll(/\/src\//g)].some(({ index }) => {
    const root = path.slice(0, index);
    if (!roots.has(root)) roots.set(root, root === '/_/GOROOT' || existsSync(`${root}/src/runtime/proc.go`));
    return roots.get(root);
  });
}
