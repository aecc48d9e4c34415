// Every option, once. Flags, action inputs, leveret.yml keys, the schema and the reference derive from this.
import { MAX_INPUT_BYTES, SCHEDULES } from '../engine/types.js';
import { MIB } from '../host/text.js';
import * as value from './values.js';

const MODES = ['auto', 'pr', 'nightly', 'regression', 'merge'] as const;
export type Mode = Exclude<(typeof MODES)[number], 'auto'>;

export const SANITIZERS = ['address', 'undefined', 'memory', 'thread', 'leak', 'none'] as const;
export type Sanitizer = (typeof SANITIZERS)[number];

const LANGUAGE_NAMES = ['auto', 'c', 'c++', 'rust', 'go'] as const;
export type LanguageName = (typeof LANGUAGE_NAMES)[number];

export const FAIL_STATUSES = ['new', 'known', 'preexisting', 'unproven', 'flaky'] as const;
export const FAIL_KINDS = ['crashes', 'timeouts', 'leaks', 'memory'] as const;
export const SEVERITIES = ['low', 'medium', 'high', 'critical'] as const;
const FAIL_TERMS = [...FAIL_STATUSES, 'any', ...FAIL_KINDS, ...SEVERITIES, 'never'] as const;
export type FailTerm = (typeof FAIL_TERMS)[number];

export const TECHNIQUES = [
  'aim',
  'binary-strings',
  'checksums',
  'colourisation',
  'lookups',
  'compares',
  'custom-mutator',
  'deep-stacks',
  'deterministic',
  'donors',
  'edits',
  'extracts',
  'flip-tokens',
  'focus',
  'growth',
  'havoc',
  'hungry-inputs',
  'input-to-state',
  'keywords',
  'nesting',
  'encodings',
  'boundaries',
  'records',
  'payloads',
  'packing',
  'leaks',
  'learned-tokens',
  'new-paths',
  'quantities',
  'sanitizer-havoc',
  'splice',
  'templates',
  'trim',
  'value-profile',
] as const;

export interface Option<T = unknown> {
  kind: value.Kind<T>;
  about: string;
  /** The default, in words. */
  otherwise?: string;
  /** Where it can be given besides a flag. */
  places: readonly ('input' | 'file' | 'target')[];
}

const EVERYWHERE = ['input', 'file'] as const;
const PER_TARGET = ['input', 'file', 'target'] as const;
const paths = (placeholder: string): value.Kind<string[]> => value.listOf(value.path(placeholder), /\n/, placeholder);

export const OPTIONS = {
  build: {
    kind: value.text('CMD'),
    about: "Shell command that leaves the fuzz targets in $OUT, under OSS-Fuzz's contract.",
    otherwise: ".clusterfuzzlite/build.sh, or else the project's Rust and Go fuzz targets",
    places: EVERYWHERE,
  },
  language: {
    kind: value.oneOf(LANGUAGE_NAMES, { cpp: 'c++', cxx: 'c++', golang: 'go' }),
    about: "The language of the targets. auto goes by the build command, or else by the project's files.",
    otherwise: 'auto',
    places: EVERYWHERE,
  },
  time: {
    kind: value.duration,
    about: 'Wall-clock time for everything but compiling and transfers, like 90s, 5m or 1h30m.',
    otherwise: '5m',
    places: EVERYWHERE,
  },
  mode: {
    kind: value.oneOf(MODES),
    about: 'What the run is for. auto is pr for a pull request and nightly otherwise.',
    otherwise: 'auto',
    places: EVERYWHERE,
  },
  sanitizers: {
    kind: value.listOf(
      value.oneOf(SANITIZERS, { asan: 'address', ubsan: 'undefined', msan: 'memory', tsan: 'thread', lsan: 'leak' }),
    ),
    about: `Any of ${SANITIZERS.join(', ')}.`,
    otherwise: 'address, but none for Go and for Rust without unsafe code',
    places: EVERYWHERE,
  },
  targets: {
    kind: value.listOf(value.text('NAME'), /[\n,]|\s+/),
    about: 'Names or glob patterns of the targets to fuzz.',
    otherwise: 'all',
    places: EVERYWHERE,
  },
  seeds: {
    kind: paths('PATH'),
    about: 'Folders, files or zip archives of inputs to start from, or AFL++ output folders.',
    places: PER_TARGET,
  },
  jobs: {
    kind: value.count(1, 1024),
    about: 'Workers that fuzz at once.',
    otherwise: 'the usable cores',
    places: EVERYWHERE,
  },
  base: {
    kind: value.text('REV'),
    about: 'The commit that a pull request is compared with.',
    otherwise: "the pull request's base",
    places: EVERYWHERE,
  },
  'default-branch': {
    kind: value.text('BRANCH'),
    about: 'The branch whose runs make a bug known, curate the corpus, and file and close issues.',
    otherwise: 'what the CI system or the remote says',
    places: EVERYWHERE,
  },
  store: {
    kind: value.scalar('DIR|URL', { type: 'string' }, (text, folder) =>
      /^(off|no|false)$/i.test(text)
        ? 'none'
        : /^(cache$|none$|[a-z0-9]+:\/\/)/i.test(text)
          ? text
          : value.resolvePath(folder, text),
    ),
    about: 'Where corpora live between runs: a folder, s3://BUCKET/PREFIX, cache (in the action) or none.',
    otherwise: 'cache in the action, else .leveret/store',
    places: EVERYWHERE,
  },
  'spare-copy': {
    kind: value.count(0, 400),
    about: "For how many days the action keeps each daily copy of the cache's corpus as an artifact; 0 for no copy.",
    otherwise: '35',
    places: EVERYWHERE,
  },
  shard: { kind: value.shard, about: 'This job is shard I of N. A job in merge mode joins them.', places: ['input'] },
  'fail-on': {
    kind: value.listOf(
      value.oneOf(FAIL_TERMS, {
        all: 'any',
        none: 'never',
        crash: 'crashes',
        timeout: 'timeouts',
        leak: 'leaks',
        oom: 'memory',
      }),
    ),
    about: `Which findings fail the run: statuses (${FAIL_STATUSES.join(', ')}, any), kinds (${FAIL_KINDS.join(', ')}) and a least severity (${SEVERITIES.join(', ')}); or never.`,
    otherwise: 'new',
    places: EVERYWHERE,
  },
  'file-issues': {
    kind: value.flag,
    about: 'File, reopen and close one issue for each bug.',
    otherwise: 'on the default branch, in CI, with a token',
    places: EVERYWHERE,
  },
  'issue-repository': {
    kind: value.matching('OWNER/NAME', /^[\w.-]+(\/[\w.-]+)+$/, 'a repository. Write OWNER/NAME'),
    about: 'The repository that gets the issues.',
    otherwise: 'this one',
    places: EVERYWHERE,
  },
  'max-issues': {
    kind: value.count(0, 50),
    about: 'The most issues that one run files.',
    otherwise: '10',
    places: EVERYWHERE,
  },
  bisect: {
    kind: value.orNever(value.duration),
    about:
      'How long a nightly run may spend, beside its time, on finding the commits that brought and fixed bugs; 0 for never.',
    otherwise: 'a fifth of the time, from 1m to 10m',
    places: EVERYWHERE,
  },
  disclosure: {
    kind: value.oneOf(['public', 'private']),
    about: 'private keeps stacks and inputs out of everything that the public can read.',
    otherwise: 'public',
    places: EVERYWHERE,
  },
  'encrypt-to': {
    kind: value.listOf(
      value.matching('KEY', /^age1[a-z0-9]{50,}$/, 'an age public key, which starts with age1'),
      /[\s,]+/,
      'KEY',
    ),
    about: 'age public keys that the archive of findings is encrypted to.',
    places: EVERYWHERE,
  },
  comment: {
    kind: value.flag,
    about: 'Keep one comment on the pull request up to date.',
    otherwise: 'true',
    places: EVERYWHERE,
  },
  config: { kind: value.path('FILE'), about: 'The config file.', otherwise: 'leveret.yml', places: ['input'] },
  'working-directory': {
    kind: value.path('DIR'),
    about: "The project's root. Other paths start from it.",
    otherwise: '.',
    places: ['input'],
  },
  out: { kind: value.path('DIR'), about: 'Where the results go.', otherwise: '.leveret/out', places: EVERYWHERE },
  dict: {
    kind: paths('FILE'),
    about: 'AFL or libFuzzer dictionaries, or folders with one token in each file.',
    places: PER_TARGET,
  },
  templates: {
    kind: value.listOf(value.scalar('NAME', { type: 'string' }, (text) => text.toLowerCase())),
    about: 'Formats whose built-in seeds and dictionary to use, like json or png; or none.',
    otherwise: 'all, for a target without seeds',
    places: PER_TARGET,
  },
  timeout: {
    kind: value.orUnlimited(value.duration, 0, value.LONGEST_TIME_MS),
    about: 'How long one input may take; 0 for no limit.',
    otherwise: 'a tenth of the time, from 1s to 10s',
    places: PER_TARGET,
  },
  memory: {
    kind: value.orUnlimited(
      value.size(MIB, 16 * MIB, MIB * MIB, 'Write it like 512M or 2G, from 16M to 1T, or 0 for no limit.'),
      0,
      0,
    ),
    about: 'How much memory a target may use. A bare number is MiB; 0 is no limit.',
    otherwise: '2560M',
    places: PER_TARGET,
  },
  'max-len': {
    kind: value.orUnlimited(
      value.size(1, 1, MAX_INPUT_BYTES, 'Write it like 4096 or 64K, from 1 to 16M.'),
      0,
      undefined,
    ),
    about: 'The longest input to try, in bytes.',
    otherwise: '1M, or the longest seed',
    places: PER_TARGET,
  },
  runs: {
    kind: value.orUnlimited(value.count(1), -1, undefined),
    about: 'Stop each target after this many executions; -1 for no limit.',
    places: EVERYWHERE,
  },
  seed: {
    kind: value.count(0),
    about: 'The seed of randomness. With runs and one job, a run repeats.',
    otherwise: 'random',
    places: EVERYWHERE,
  },
  'fail-fast': { kind: value.flag, about: 'Stop at the first finding.', otherwise: 'false', places: EVERYWHERE },
  'fast-build': {
    kind: value.oneOf(['auto', 'always', 'never']),
    about:
      'Whether to search on a second build without sanitizers. auto skips it when compiling takes longer than the time.',
    otherwise: 'auto',
    places: EVERYWHERE,
  },
  'build-cache': {
    kind: value.oneOf(['auto', 'off']),
    about: 'Whether compiled objects are kept between runs, so that unchanged files are not compiled again.',
    otherwise: 'auto',
    places: EVERYWHERE,
  },
  schedule: {
    kind: value.listOf(value.oneOf(SCHEDULES)),
    about: `Power schedules, one for each job in turn: ${SCHEDULES.join(', ')}.`,
    otherwise: 'all, in that order',
    places: EVERYWHERE,
  },
  mutator: {
    kind: paths('FILE'),
    about: 'AFL++ custom mutators: shared libraries or Python files.',
    otherwise: '$AFL_CUSTOM_MUTATOR_LIBRARY and $AFL_PYTHON_MODULE',
    places: PER_TARGET,
  },
  'mutator-only': {
    kind: value.flag,
    about: 'Use the custom mutators alone.',
    otherwise: '$AFL_CUSTOM_MUTATOR_ONLY',
    places: PER_TARGET,
  },
  without: {
    kind: value.listOf(value.oneOf(TECHNIQUES)),
    about: 'Search techniques to switch off, to measure what they earn.',
    places: [],
  },
  'sync-dir': {
    kind: value.path('DIR'),
    about: "An AFL++ campaign's output folder, to join as one more instance.",
    places: [],
  },
  binary: {
    kind: value.flag,
    about: 'Get coverage of an uninstrumented program: from breakpoints where they work, or else from QEMU.',
    places: [],
  },
  'binary-libs': {
    kind: value.listOf(value.text('NAME')),
    about: 'With --binary, also cover the libraries with these in their names, or at these paths.',
    places: [],
  },
  qemu: { kind: value.flag, about: 'Get coverage of an uninstrumented program from QEMU.', places: [] },
  'qemu-libs': {
    kind: value.listOf(value.text('NAME')),
    about: 'Under QEMU, also cover the libraries with these in their names.',
    places: [],
  },
  blind: { kind: value.flag, about: 'Fuzz an uninstrumented program without coverage.', places: [] },
} as const satisfies Record<string, Option>;

export type OptionName = keyof typeof OPTIONS;
export type Values = { [Name in OptionName]?: ReturnType<(typeof OPTIONS)[Name]['kind']['parse']> };

export function optionsFor(place: Option['places'][number]): OptionName[] {
  return (Object.keys(OPTIONS) as OptionName[]).filter((name) => (OPTIONS[name] as Option).places.includes(place));
}

/** What only a target's entry in leveret.yml can set. */
export const TARGET_KEYS = {
  args: {
    kind: {
      ...value.listOf(value.text('ARG')),
      parse: (texts: string[]): string[] => (texts.length === 1 ? (texts[0] ?? '').trim().split(/\s+/) : texts),
    },
    about: 'Arguments for the target. @@ stands for the input file.',
  },
  weight: { kind: value.weight, about: "The target's share of the time, against the others' 1." },
} as const;

export interface TargetValues extends Values {
  args?: string[];
  env?: Record<string, string>;
  weight?: number;
}

export interface IgnoreRule {
  id?: string;
  function?: string;
  reason: string;
}

export function describeOption(name: OptionName): string {
  const { about, otherwise }: Option = OPTIONS[name];
  return otherwise ? `${about} Default: ${otherwise}.` : about;
}
