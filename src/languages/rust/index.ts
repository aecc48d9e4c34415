// Rust, in cargo-fuzz's layout.
import { existsSync } from 'node:fs';
import { execute } from '../../host/subprocess.js';
import { readBlocks } from '../blocks.js';
import type { Language, Replay, Reproducer } from '../language.js';
import { readSourceText } from '../project-files.js';
import { explain } from './panics.js';
import { defaultSanitizers, findCommand, findHarnesses, HARNESS, products } from './project.js';
import { IDIOMS, plainName, SYNTAX } from './syntax.js';
import { describeToolchain } from './toolchain.js';

const STANDARD_LIBRARY =
  /^\/rustc\/|^\/rust\/deps\/|(^|\/)library\/(std|core|alloc|panic_\w+|stdarch|backtrace)\/|^\/usr\/src\/rustc-/;
const GLUE = /\/libfuzzer(-sys)?(-[\w.]+)?(\/[0-9a-f]{7,})?\/src\/lib\.rs$/;
const LONGEST_VALUE = 4000;

/** With this variable set, a target writes the value that it decodes from the input, and runs nothing. */
async function reproducer({ program, input, env, signal }: Replay): Promise<Reproducer | undefined> {
  const path = `${input}.value`;
  await execute([program, input], { env: { ...env, RUST_LIBFUZZER_DEBUG_PATH: path }, signal });
  const value = existsSync(path) ? readSourceText(path).trim() : '';
  if (value === '' || /^\[[\d, ]*\]$/.test(value)) return undefined;
  return { text: `The input, as the target decodes it:\n${value.slice(0, LONGEST_VALUE)}`, files: {} };
}

export const rust: Language = {
  names: ['rust'],
  sources: /\.rs$/,
  harness: HARNESS,
  isSystemSource: (path) => path.endsWith('.rs') && (STANDARD_LIBRARY.test(path) || GLUE.test(path)),
  isDependency: (path) => /\/(registry\/src|git\/checkouts|cargo\/registry|vendor)\//.test(path),
  plainName,
  readSource: (text) => readBlocks(text, SYNTAX),
  idioms: IDIOMS,
  explain,
  build: {
    title: 'Rust',
    manifest: 'Cargo.toml',
    findHarnesses,
    findCommand,
    advice: 'Add a crate in fuzz/ with a fuzz_target!, as "cargo fuzz init" does and docs/rust.md shows.',
    workflowSteps: [],
    usedBy: /\bcargo(\s+\S+)?[\s-]+fuzz\s+(build|list)\b|base-builder-rust/,
    describeToolchain,
    sanitizers: ['address', 'leak', 'none'],
    defaultSanitizers,
    hasFastBuild: true,
    products,
    imageVariables: () => ({ FUZZING_LANGUAGE: 'rust', RUSTFLAGS: '--cfg fuzzing' }),
    commands: ['cargo', 'cargo-fuzz'],
    perform: async (...call) => (await import('./cargo-fuzz.js')).performCargo(...call),
    marker: 'RUST_LIBFUZZER_DEBUG_PATH',
    reproducer,
  },
};
