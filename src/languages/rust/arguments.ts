// cargo-fuzz's command line, and the compiler's flags that follow from it and from the kind of build.
import { parseArgs } from 'node:util';
import { describeError, LeveretError } from '../../host/errors.js';
import type { BuildSetup } from '../language.js';

const flag = { type: 'boolean' } as const;
const text = { type: 'string' } as const;

const OPTIONS = {
  dev: { ...flag, short: 'D' },
  release: { ...flag, short: 'O' },
  'debug-assertions': { ...flag, short: 'a' },
  verbose: { ...flag, short: 'v' },
  'no-default-features': flag,
  'all-features': flag,
  features: { ...text, multiple: true },
  'no-cfg-fuzzing': flag,
  'codegen-units': text,
  'fuzz-dir': text,
  'target-dir': text,
  target: text,
  unstable: { ...text, short: 'Z', multiple: true },
  // The kind of build decides these.
  sanitizer: { ...text, short: 's' },
  careful: { ...flag, short: 'c' },
  'build-std': flag,
  'strip-dead-code': flag,
  'disable-branch-folding': flag,
  'no-trace-compares': flag,
  'trace-div': flag,
  'trace-gep': flag,
  'no-include-main-msvc': flag,
} as const;

export type Arguments = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;

export function readArguments(words: string[]): Arguments {
  const args = words
    .join('\0')
    .replace(/(--strip-dead-code|--disable-branch-folding)[=\0](true|false)/g, '$1')
    .split('\0');
  try {
    return parseArgs({ args: args.filter(Boolean), options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new LeveretError(
      `cargo fuzz: ${describeError(error).split('. ')[0] ?? ''}. Take it out of the build command.`,
    );
  }
}

const llvm = (...options: string[]): string[] => options.map((option) => `-Cllvm-args=-${option}`);

function coverageFlags({ coverage }: Pick<BuildSetup, 'coverage'>): string[] {
  if (coverage === 'none') return [];
  const kinds = ['level=3', 'inline-8bit-counters', 'pc-table', ...(coverage === 'compares' ? ['trace-compares'] : [])];
  return [
    '-Cpasses=sancov-module',
    ...llvm(...kinds.map((kind) => `sanitizer-coverage-${kind}`)),
    // Branches must stay branches, and an inlined compare of two slices is invisible to the hooks.
    ...llvm('simplifycfg-branch-fold-threshold=0'),
    ...(coverage === 'compares' ? llvm('max-loads-per-memcmp=0', 'max-loads-per-memcmp-opt-size=0') : []),
  ];
}

export function compilerFlags(
  { values }: Arguments,
  setup: Pick<BuildSetup, 'coverage' | 'sanitizers' | 'paths'>,
): string[] {
  const sanitizer = setup.sanitizers.find((name) => name !== 'undefined');
  const isSearched = setup.coverage === 'edges' && !sanitizer;
  return [
    ...coverageFlags(setup),
    ...(sanitizer ? [`-Zsanitizer=${sanitizer}`] : []),
    ...(values['no-cfg-fuzzing'] ? [] : ['--cfg', 'fuzzing']),
    // These bring the overflow checks with them.
    ...(!values.release || values['debug-assertions'] ? ['-Cdebug-assertions'] : []),
    ...(setup.coverage === 'source' ? ['-Copt-level=0', '-Coverflow-checks=off'] : []),
    `-Ccodegen-units=${values['codegen-units'] ?? '1'}`,
    ...['-Cdebuginfo=1', '-Cstrip=none', '-Csplit-debuginfo=off', '-Cforce-unwind-tables'],
    // Merged code would put a panic at another line, and so give it another id.
    ...(isSearched
      ? []
      : [
          '-Cforce-frame-pointers',
          '-Zmerge-functions=disabled',
          ...llvm('enable-tail-merge=false', 'simplifycfg-sink-common=false'),
        ]),
    ...setup.paths.map(([actual, recorded]) => `--remap-path-prefix=${actual}=${recorded}`),
  ];
}
