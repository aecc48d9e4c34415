import type { Sanitizer } from '../config/options.js';
import type { Compiler } from './compiler.js';

/** One kind of build. */
export interface Flavour {
  /** Names its folder. */
  name: string;
  sanitizers: Exclude<Sanitizer, 'none'>[];
  /** `source` is for line coverage, not for fuzzing. */
  coverage: 'compares' | 'edges' | 'source' | 'none';
}

/** What the search runs on: counters and nothing else. */
export const FAST: Flavour = { name: 'fast', sanitizers: [], coverage: 'edges' };
export const SOURCE_COVERAGE: Flavour = { name: 'coverage', sanitizers: [], coverage: 'source' };
/** Checks only that an index or a copy stays inside its array, which AddressSanitizer cannot see within a structure. */
export const BOUNDS: Flavour = { name: 'bounds', sanitizers: ['undefined'], coverage: 'none' };

export function withoutInstrumentation(flavour: Flavour): Flavour {
  return { ...flavour, name: `${flavour.name}-plain`, coverage: 'none' };
}

/** As few builds as the sanitizers allow. The first is the primary one, and has the compare hooks. */
export function sanitizerFlavours(wanted: readonly Sanitizer[] = ['address']): [Flavour, ...Flavour[]] {
  const first = (['address', 'leak', 'undefined'] as const).filter(
    (name) => wanted.includes(name) && !(name === 'leak' && wanted.includes('address')),
  );
  const groups: Flavour['sanitizers'][] = [
    first,
    ...(['memory', 'thread'] as const).filter((name) => wanted.includes(name)).map((name) => [name]),
  ];
  const [primary = [], ...others] = groups.filter((group) => group.length > 0);
  const flavour = (sanitizers: Flavour['sanitizers'], coverage: Flavour['coverage']): Flavour => ({
    name: sanitizers.join('-') || 'none',
    sanitizers,
    coverage,
  });
  return [flavour(primary, 'compares'), ...others.map((group) => flavour(group, 'edges'))];
}

const COMPARE_FUNCTIONS = [
  'bcmp',
  'memcmp',
  'memmem',
  'strcasecmp',
  'strcasestr',
  'strcmp',
  'strncasecmp',
  'strncmp',
  'strstr',
];

export function coverageFlags({ family }: Compiler, { coverage }: Flavour): string[] {
  if (coverage === 'none') return [];
  if (coverage === 'source')
    return family === 'clang' ? ['-fprofile-instr-generate', '-fcoverage-mapping'] : ['--coverage'];
  const compares = coverage === 'compares' ? ',trace-cmp' : '';
  return [
    `-fsanitize-coverage=${family === 'clang' ? 'inline-8bit-counters,pc-table' : 'trace-pc'}${compares}`,
    // An inlined compare is invisible to the hooks.
    ...(compares ? COMPARE_FUNCTIONS.map((name) => `-fno-builtin-${name}`) : []),
  ];
}

function sanitizerFlags({ family }: Compiler, { name, sanitizers }: Flavour): string[] {
  if (sanitizers.length === 0) return family === 'clang' ? ['-fno-sanitize-link-runtime'] : [];
  return [
    `-fsanitize=${name !== BOUNDS.name ? sanitizers.join(',') : family === 'clang' ? 'array-bounds' : 'bounds'}`,
    // Fortified functions abort before AddressSanitizer can say why.
    '-U_FORTIFY_SOURCE',
    ...(sanitizers.includes('address') ? ['-fsanitize-address-use-after-scope'] : []),
    ...(sanitizers.includes('undefined') ? ['-fno-sanitize-recover=undefined'] : []),
    ...(sanitizers.includes('memory') ? ['-fsanitize-memory-track-origins'] : []),
  ];
}

/** $CFLAGS and $CXXFLAGS. */
export function compileFlags(compiler: Compiler, flavour: Flavour): string[] {
  const clang = compiler.family === 'clang';
  // A merged or tail call would put a crash at another line, and so give it another id.
  const trueStacks = [
    '-fno-optimize-sibling-calls',
    ...(clang ? [] : ['-fno-crossjumping', '-fno-tree-tail-merge', '-fno-ipa-icf']),
  ];
  return [
    ...(flavour.name === FAST.name
      ? ['-O2']
      : flavour.coverage === 'source'
        ? ['-O0']
        : ['-O1', '-fno-omit-frame-pointer', ...trueStacks]),
    ...(clang ? ['-gline-tables-only', '-gdwarf-4', '-Wno-unused-command-line-argument'] : ['-g1']),
    // A huge array on the stack would otherwise land on other memory, and leave nothing that can report it.
    ...(compiler.major >= (clang ? 12 : 8) ? ['-fstack-clash-protection'] : []),
    '-DFUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION',
    ...sanitizerFlags(compiler, flavour),
    ...coverageFlags(compiler, flavour),
  ];
}

/** Our $CC adds these itself: build systems repeat and reorder $CFLAGS, which flags of two words do not survive. */
export function backendFlags({ family }: Compiler, { name, coverage }: Flavour): string[] {
  if (family !== 'clang' || coverage === 'source') return [];
  return [
    // Past the driver, fuzzer-no-link only keeps the optimiser from turning branches into arithmetic.
    ...(coverage === 'none' ? [] : ['-Xclang', '-fsanitize=fuzzer-no-link']),
    ...(name === FAST.name
      ? []
      : ['-enable-tail-merge=false', '-simplifycfg-sink-common=false'].flatMap((flag) => ['-mllvm', flag])),
  ];
}

/** Our $CC puts these after the project's own. Triage reads arguments in such a build, so every call must be as written. */
export function overridingFlags({ name, coverage }: Flavour): string[] {
  if (coverage !== 'none') return [];
  return ['-O0', ...(name === BOUNDS.name ? ['--include=leveret/bounds.h'] : [])];
}
