// Runs a project's build command under OSS-Fuzz's contract.
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { untrustedEnvironment } from '../host/environment.js';
import { LeveretError } from '../host/errors.js';
import { cacheFolder, digest, findProgram, isFolder, scratchFolder } from '../host/files.js';
import { withFixedAddresses } from '../host/machine.js';
import { execute } from '../host/subprocess.js';
import { decodeText } from '../host/text.js';
import type { Toolchain } from './toolchain.js';
import { listTree, recordLeftovers, removeLeftovers } from './leftovers.js';

export interface Project {
  root: string;
  command: string;
  /** Other names that `$SRC/NAME` should know the project by. */
  names: string[];
  /** Folders of ours inside the tree. */
  excluded: string[];
}

export interface Built {
  out: string;
  /** Shared libraries that were built inside the tree, where the next build would replace them. */
  librariesInTree: string[];
}

const FUZZ_FOLDER = '.clusterfuzzlite';

/** The command for a project that has ClusterFuzzLite's script. */
export function findBuildScript(root: string): string | undefined {
  const script = join(root, FUZZ_FOLDER, 'build.sh');
  if (!existsSync(script)) return undefined;
  const bytes = readFileSync(script);
  // A script saved on Windows is run from its decoded text.
  return decodeText(bytes) === bytes.toString() ? 'bash -eu "$SRC/build.sh"' : decodeText(bytes);
}

/** What the Dockerfile's `COPY . $SRC/NAME` and `WORKDIR` call the project. */
function namesInDockerfile(root: string): string[] {
  const path = join(root, FUZZ_FOLDER, 'Dockerfile');
  const text = existsSync(path) ? decodeText(readFileSync(path)) : '';
  return [...text.matchAll(/^\s*(?:COPY\s+\.\/?|WORKDIR)\s+(?:\$\{?SRC\}?\/|\/src\/)?([\w.-]+)\/?\s*$/gim)].flatMap(
    (match) => match[1] ?? [],
  );
}

function link(target: string, path: string): void {
  if (!lstatSync(path, { throwIfNoEntry: false })) symlinkSync(target, path);
}

/** `$SRC/PROJECT/file`, as in OSS-Fuzz, and `$SRC/file` both resolve. Debug information keeps these paths. */
function stageSources({ root, names }: Project, stage: string): string {
  const folder = join(stage, 'src');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const linkEntries = (from: string): void => {
    for (const name of isFolder(from) ? readdirSync(from) : []) link(join(from, name), join(folder, name));
  };
  for (const name of [...namesInDockerfile(root), basename(root), ...names]) link(root, join(folder, name));
  linkEntries(join(root, FUZZ_FOLDER));
  linkEntries(root);
  return folder;
}

/** Builds use $OUT and $WORK unquoted, so a path with spaces is reached through a link. */
function stageFolder(real: string, stage: string): string {
  rmSync(real, { recursive: true, force: true });
  mkdirSync(real, { recursive: true });
  if (/^[\w./+-]+$/.test(real)) return real;
  const path = join(stage, digest(real).slice(0, 12));
  link(real, path);
  return path;
}

/** Builds into `folder`. A failed build throws with the compiler's output. */
export async function runBuild(
  project: Project,
  toolchain: Toolchain,
  folder: string,
  signal?: AbortSignal,
): Promise<Built> {
  const lasting = !folder.includes('/leveret-scratch-');
  const stage = lasting
    ? join(cacheFolder(), 'projects', digest(project.root, folder).slice(0, 12))
    : scratchFolder('stage');
  const inherited = untrustedEnvironment();
  const flags = (name: string): string => [inherited[name] ?? '', ...toolchain.flags].join(' ').trim();
  const env = {
    ...inherited,
    CC: toolchain.cc,
    CXX: toolchain.cxx,
    CCC: toolchain.cxx,
    CFLAGS: flags('CFLAGS'),
    CXXFLAGS: flags('CXXFLAGS'),
    LIB_FUZZING_ENGINE: toolchain.runtime,
    LIB_FUZZING_ENGINE_DEPRECATED: toolchain.runtime,
    SRC: stageSources(project, stage),
    OUT: stageFolder(join(folder, 'out'), stage),
    WORK: stageFolder(join(folder, 'work'), stage),
    SANITIZER: toolchain.flavour.coverage === 'source' ? 'coverage' : (toolchain.flavour.sanitizers[0] ?? 'none'),
    FUZZING_ENGINE: 'libfuzzer',
    FUZZING_LANGUAGE: 'c++',
    ARCHITECTURE: process.arch === 'arm64' ? 'aarch64' : 'x86_64',
    // The programs that a build runs are not being tested.
    ASAN_OPTIONS: 'detect_leaks=0',
    LLVM_PROFILE_FILE: '/dev/null',
  };
  removeLeftovers(project.root);
  const before = listTree(project.root, project.excluded);
  const shell = findProgram('bash') ? ['bash', '-eo', 'pipefail'] : ['sh', '-e'];
  const { ok, status, output } = await execute(
    [...(await withFixedAddresses()), ...shell, '-c', project.command.replace(/\r\n/g, '\n')],
    { cwd: project.root, env, signal },
  );
  const librariesInTree = await recordLeftovers(project.root, project.excluded, before);
  if (signal?.aborted) throw new LeveretError('The run was cancelled during the build.');
  if (!ok)
    throw new LeveretError(
      `The build failed with exit status ${String(status ?? 'unknown')} (the ${toolchain.flavour.name} build). Mend the error that it shows.`,
      output,
    );
  return { out: join(folder, 'out'), librariesInTree };
}
