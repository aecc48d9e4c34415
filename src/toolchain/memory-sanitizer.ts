// MemorySanitizer takes whatever a library without it has written for uninitialised. With the system's C++ library,
// that makes findings in correct code.
import { basename } from 'node:path';
import { Elf } from '../host/elf.js';
import { LeveretError } from '../host/errors.js';
import { linkedLibraries } from '../host/libraries.js';
import type { Log } from '../host/log.js';
import { execute } from '../host/subprocess.js';
import { MIB } from '../host/text.js';
import type { Build } from './companions.js';
import { FAST } from './flavour.js';

const CXX_LIBRARY = /^lib(stdc|c)\+\+\.so/;
/** What a program may take from the library and stay right: these only throw, end it, or start the streams. */
const HARMLESS = /__throw_|terminate|ios_base(4Init|_library_init)|exception|bad_|nothrow|length_error|verbose_abort/;
/** Only the compiled part of the library defines these. */
const LINKED_STATICALLY = /^_ZSt29_Rb_tree_insert_and_rebalance|^_ZNSt6localeC|^_ZNKSt8__detail20_Prime_rehash/;

/** Our runtime refers to others of its functions in every build. */
const hasMemorySanitizer = (path: string): boolean => Elf.open(path)?.read('.dynstr').includes('__msan_init') ?? false;

async function symbols(path: string, ...options: string[]): Promise<string[]> {
  const { stdout } = await execute(['nm', '--portability', ...options, path], { outputLimit: 256 * MIB });
  return stdout.toString().match(/^_Z\w+/gm) ?? [];
}

/** The C++ library without the sanitizer that the program calls, if there is one. C linked with $CXX calls none. */
async function blindLibrary(program: string): Promise<string | undefined> {
  const libraries = await linkedLibraries(program);
  const library = libraries.find((path) => CXX_LIBRARY.test(basename(path)));
  if (!library)
    return (await symbols(program, '--defined-only')).some((name) => LINKED_STATICALLY.test(name))
      ? 'libstdc++.a'
      : undefined;
  if (hasMemorySanitizer(library)) return undefined;
  const provided = new Set(await symbols(library, '--dynamic', '--defined-only'));
  for (const module of [program, ...libraries.filter(hasMemorySanitizer)]) {
    const called = await symbols(module, '--dynamic', '--undefined-only');
    if (called.some((name) => /^_ZN?K?S/.test(name) && provided.has(name) && !HARMLESS.test(name)))
      return basename(library);
  }
  return undefined;
}

/** A target's builds, without one whose findings could not be trusted. Throws if that leaves no sanitizer. */
export async function trustworthyBuilds(name: string, builds: Build[], log: Log): Promise<Build[]> {
  const suspect = builds.find(({ path }) => hasMemorySanitizer(path));
  const library = suspect && (await blindLibrary(suspect.path));
  if (!library) return builds;
  const why = `${name} uses the C++ library ${library}, which is not built with MemorySanitizer, so correct code would be reported. Link a libc++ that is built with it, through CXXFLAGS, or take memory out of sanitizers.`;
  if (!builds.some((build) => build !== suspect && build.name !== FAST.name)) throw new LeveretError(why);
  log.warn(`Uninitialised memory is not looked for: ${why}`);
  return builds.filter((build) => build !== suspect);
}
