// The variables of OSS-Fuzz's contract, and the others that a build is given.
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Environment } from '../host/environment.js';
import { cacheFolder, packageRoot } from '../host/files.js';
import { isPrivatePath } from '../recipe/steps.js';
import type { Compiler } from './compiler.js';
import type { Toolchain } from './toolchain.js';

export interface Contract {
  toolchain: Toolchain;
  stage: string;
  out: string;
  compilers: [cc: string, cxx: string];
  /** The build is a recipe's, which counts on the image's flags. */
  likeImage: boolean;
  libcxx: boolean;
}

const IMAGE_RUNTIME = '/usr/lib/libFuzzingEngine.a';

/** OSS-Fuzz lets old code through with these. A compiler must not be given one that it does not know. */
function leniency({ family, major }: Compiler, language: 'c' | 'c++'): string[] {
  const ofC = ['implicit-function-declaration', 'implicit-int', 'int-conversion'];
  const warnings =
    family === 'clang'
      ? [
          ...ofC,
          'incompatible-function-pointer-types',
          'unknown-warning-option',
          ...(major >= 18 ? ['vla-cxx-extension'] : []),
        ]
      : language === 'c'
        ? [...ofC, 'incompatible-pointer-types']
        : [];
  return [...warnings, 'deprecated-declarations'].map((warning) => `-Wno-error=${warning}`);
}

export function buildEnvironment(inherited: Environment, contract: Contract): Environment {
  const { toolchain, stage, compilers, likeImage } = contract;
  const { flavour, compiler } = toolchain;
  const flags = (given: string | undefined, language: 'c' | 'c++', ...more: string[]): string =>
    [given ?? '', ...toolchain.flags, ...(likeImage ? leniency(compiler, language) : []), ...more].join(' ').trim();
  const among = (pattern: RegExp): string => toolchain.flags.filter((flag) => pattern.test(flag)).join(' ');
  return {
    ...(likeImage && {
      SANITIZER_FLAGS: among(/^-f(no-)?sanitize(?!-coverage)/),
      COVERAGE_FLAGS: among(/coverage|profile/),
      CXXFLAGS_EXTRA: contract.libcxx ? '-stdlib=libc++' : '',
      FUZZER_LDFLAGS: '',
    }),
    ...inherited,
    CC: compilers[0],
    CXX: compilers[1],
    CCC: compilers[1],
    CFLAGS: flags(inherited.CFLAGS, 'c'),
    CXXFLAGS: flags(inherited.CXXFLAGS, 'c++', ...(contract.libcxx ? ['-stdlib=libc++'] : [])),
    LIB_FUZZING_ENGINE: toolchain.runtime,
    LIB_FUZZING_ENGINE_DEPRECATED: toolchain.runtime,
    SRC: join(stage, 'src'),
    OUT: contract.out,
    WORK: join(stage, 'work'),
    SANITIZER: flavour.coverage === 'source' ? 'coverage' : (flavour.sanitizers[0] ?? 'none'),
    FUZZING_ENGINE: 'libfuzzer',
    FUZZING_LANGUAGE: inherited.FUZZING_LANGUAGE ?? 'c++',
    ARCHITECTURE: process.arch === 'arm64' ? 'aarch64' : 'x86_64',
    PATH: [join(stage, 'bin'), inherited.PATH ?? '/usr/bin:/bin'].join(delimiter),
    TMPDIR: join(stage, 'tmp'),
    GIT_CEILING_DIRECTORIES: stage,
    // The programs that a build runs are not being tested.
    ASAN_OPTIONS: 'detect_leaks=0:verify_asan_link_order=0',
    LLVM_PROFILE_FILE: '/dev/null',
  };
}

/** The image's folders that the stage has, such as /src, and any other that the recipe made. */
export function imageFolders(stage: string, workdirs: string[]): string[] {
  const tops = ['/src', '/out', '/work', ...workdirs.map((path) => `/${path.split('/')[1] ?? ''}`)];
  return [...new Set(tops)].filter((top) => isPrivatePath(top) && readdirSync(stage).includes(top.slice(1)));
}

/** A Dockerfile's ENV, with the stage's paths for the image's. */
export function stageVariables(variables: Environment, stage: string, folders: string[]): Environment {
  const staged = (value: string): string =>
    value.replace(/(?<=^|[\s:=,]|-[IL])\/[\w.+-]+/g, (top) => (folders.includes(top) ? stage + top : top));
  return Object.fromEntries(Object.entries(variables).map(([name, value]) => [name, staged(value)]));
}

/**
 * Has the preloaded library lead `folders` into the stage. What the host has there and the build needs stays.
 * `first` are pairs of a path and its meaning that go before these.
 */
export function redirecting(
  env: Environment,
  folders: string[],
  { stage, out, toolchain }: Contract,
  library: string,
  first: [path: string, real: string][],
): Environment {
  const needed = [stage, cacheFolder(), packageRoot(), out, ...toolchain.compiler.cc, ...Object.values(env)]
    .flatMap((value) => value.match(/(?<=^|[\s:=,]|-[IL])\/[\w.+-]+\/[\w.+-]+/g) ?? [])
    .filter((path) => folders.some((top) => path.startsWith(`${top}/`)))
    .filter((path) => existsSync(path) && !existsSync(join(stage, path)));
  const pairs = [
    [stage, stage],
    ...first,
    ...[...new Set(needed)].map((path) => [path, path]),
    ...folders.map((top) => [top, top === '/out' ? out : join(stage, top)]),
    [IMAGE_RUNTIME, toolchain.runtime],
  ];
  return {
    ...env,
    LD_PRELOAD: [library, env.LD_PRELOAD ?? ''].join(' ').trim(),
    LEVERET_IMAGE_PATHS: pairs.map((pair) => `${pair.join('=')}:`).join(''),
  };
}
