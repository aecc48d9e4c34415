// Every command, as --help and the reference describe it. A command's code is loaded only when it is run.
import { optionsFor } from '../../config/options.js';
import type { CommandDefinition } from '../command.js';

/** For every command that takes a TARGET. */
const TARGET_OPTIONS = [
  'timeout',
  'memory',
  'sanitizers',
  'binary',
  'binary-libs',
  'qemu',
  'qemu-libs',
  'build',
  'language',
  'config',
  'working-directory',
] as const;
const TARGET_ARGUMENTS = 'Arguments for the target. @@ stands for the input file.';

export const COMMANDS: CommandDefinition[] = [
  {
    usage: 'run',
    about: "Build the project's targets, fuzz them, keep the corpus, and report.",
    options: [...optionsFor('input').filter((name) => name !== 'spare-copy'), 'without'],
    load: async () => (await import('./run.js')).run,
  },
  {
    usage: 'init',
    about: 'Find or write harnesses, prove a build for them, and write leveret.yml and a workflow. Overwrites nothing.',
    options: ['language', 'working-directory'],
    readsConfig: true,
    load: async () => (await import('./setup.js')).init,
  },
  {
    usage: 'harness',
    about:
      "Write harnesses for the project's public functions into fuzz/, and add them to leveret.yml. Overwrites nothing.",
    options: ['working-directory'],
    flags: {
      '--function <NAME...>': 'The functions to write harnesses for. Default: the few that together reach the most.',
      '--time <DURATION>': 'The most time to spend on trying harnesses. Default: 2m.',
    },
    readsConfig: true,
    load: async () => (await import('./setup.js')).harness,
  },
  {
    usage: 'doctor',
    about: "Show what works on this host and in the project's recipe, and how to mend what does not.",
    options: ['build', 'language', 'config', 'working-directory'],
    load: async () => (await import('./setup.js')).doctor,
  },
  {
    usage: 'build [SOURCE...]',
    about: "Build source files into one target, or with none the project's targets.",
    options: ['sanitizers', 'fast-build', 'build', 'language', 'targets', 'config', 'working-directory', 'out'],
    flags: { '-o, --output <FILE>': 'The program to write. Its companion builds go in FILE.leveret.' },
    rest: 'Arguments for the compiler.',
    load: async () => (await import('./build.js')).build,
  },
  {
    usage: 'fuzz <TARGET>',
    about: 'Fuzz one program or source file. A second run goes on from the corpus in --out.',
    options: [
      'seeds',
      'dict',
      'templates',
      'time',
      'runs',
      'seed',
      'jobs',
      'max-len',
      'fail-fast',
      'out',
      ...TARGET_OPTIONS,
      'blind',
      'fast-build',
      'schedule',
      'mutator',
      'mutator-only',
      'sync-dir',
      'without',
    ],
    rest: TARGET_ARGUMENTS,
    load: async () => (await import('./fuzz.js')).fuzz,
  },
  {
    usage: 'repro [TARGET] [INPUT...]',
    about: "Run saved inputs, or an issue's reproducer, and show what happens.",
    options: [...TARGET_OPTIONS, 'issue-repository'],
    flags: { '--issue <URL|NUMBER>': 'Build the project and replay the reproducer in this issue.' },
    rest: TARGET_ARGUMENTS,
    load: async () => (await import('./replay.js')).repro,
  },
  {
    usage: 'triage <TARGET> <DIR...>',
    about: 'Turn a folder of crashing inputs, from any fuzzer, into findings.',
    options: ['out', 'time', ...TARGET_OPTIONS],
    rest: TARGET_ARGUMENTS,
    load: async () => (await import('./replay.js')).triage,
  },
  {
    usage: 'bisect <INPUT>',
    about: 'Find the commit that brought the bug that an input shows.',
    options: ['timeout', 'memory', 'sanitizers', 'build', 'language', 'build-cache', 'config', 'working-directory'],
    flags: {
      '--target <NAME>': 'The target that the input is for. Default: the only one.',
      '--good <REV>': 'A commit that does not have the bug. Default: search back for one.',
      '--bad <REV>': 'A commit that has it. Default: HEAD.',
    },
    load: async () => (await import('./bisect.js')).bisect,
  },
  {
    usage: 'cmin <TARGET>',
    about: 'Reduce a corpus to few inputs that keep every edge and hit-count bucket.',
    options: TARGET_OPTIONS,
    flags: {
      '--in <DIR...>': 'Folders of inputs. They are not changed.',
      '--out <DIR>': 'The folder to write to.',
      '--trim': 'Also shorten each survivor, keeping its path.',
    },
    rest: TARGET_ARGUMENTS,
    load: async () => (await import('./minimize.js')).cmin,
  },
  {
    usage: 'tmin <TARGET> <INPUT>',
    about: 'Shrink an input while it shows the same bug or, if it passes, takes the same path.',
    options: ['time', ...TARGET_OPTIONS],
    flags: { '--out <FILE>': 'The file to write.' },
    rest: TARGET_ARGUMENTS,
    load: async () => (await import('./minimize.js')).tmin,
  },
  {
    usage: 'showmap <TARGET> <INPUT|DIR>',
    about: 'Print edge:bucket for each edge that an input reaches; for a folder, the union. Buckets run from 1 to 8.',
    options: TARGET_OPTIONS,
    rest: TARGET_ARGUMENTS,
    load: async () => (await import('./inspect.js')).showmap,
  },
  {
    usage: 'analyze <TARGET> <INPUT>',
    about: 'Show which bytes of an input matter, and as what.',
    options: ['time', ...TARGET_OPTIONS],
    rest: TARGET_ARGUMENTS,
    load: async () => (await import('./inspect.js')).analyze,
  },
  {
    usage: 'explore <TARGET> <INPUT>',
    about: 'Find variants of a crash, and show what an input can control in it.',
    options: ['time', 'runs', 'seed', 'out', ...TARGET_OPTIONS],
    rest: TARGET_ARGUMENTS,
    load: async () => (await import('./inspect.js')).explore,
  },
  {
    usage: 'coverage',
    about: 'Measure what the corpus reaches, as HTML and lcov, and list the largest parts that it does not.',
    options: ['build', 'language', 'targets', 'seeds', 'store', 'timeout', 'out', 'config', 'working-directory'],
    load: async () => (await import('./coverage.js')).coverage,
  },
  {
    usage: 'corpus <pull|push> [DIR]',
    about:
      "Copy the store's corpora to DIR/TARGET, or add a folder's inputs to the store. DIR defaults to corpus in --out.",
    options: ['store', 'targets', 'out', 'config', 'working-directory'],
    load: async () => (await import('./corpus.js')).corpus,
  },
];
