// Stands in for `cargo fuzz build` and `cargo fuzz list`, on a stable compiler. Any other cargo command is cargo's.
import { copyFileSync, cpSync, existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import * as z from 'zod';
import { LeveretError } from '../../host/errors.js';
import { isFolder } from '../../host/files.js';
import type { BuildSetup } from '../language.js';
import { askTool, findTool, runTool, say } from '../tools.js';
import { compilerFlags, readArguments, type Arguments } from './arguments.js';
import { prepareLinking } from './linking.js';
import { isFuzzCrate } from './project.js';
import { chooseToolchain, findCargo, type Rust } from './toolchain.js';

const Binary = z.object({
  name: z.string(),
  kind: z.array(z.string()),
  'required-features': z.array(z.string()).default([]),
});
type Binary = z.infer<typeof Binary>;

const Metadata = z.object({
  target_directory: z.string(),
  packages: z.array(z.object({ manifest_path: z.string(), targets: z.array(Binary) })),
});

interface FuzzCrate {
  folder: string;
  binaries: Binary[];
  targetFolder: string;
}

/** As cargo-fuzz looks: the crate that we are in, or `fuzz` in the nearest crate above. */
function locateFuzzCrate(): string {
  for (let folder = process.cwd(); folder !== '/'; folder = dirname(folder)) {
    const found = [join(folder, 'fuzz'), folder].find(isFuzzCrate);
    if (found) return found;
  }
  throw new LeveretError(
    'cargo fuzz found no fuzz/Cargo.toml with "cargo-fuzz = true". Give its folder with --fuzz-dir.',
  );
}

function readFuzzCrate(cargo: string, { env }: Rust, named: string | undefined): FuzzCrate {
  const folder = resolve(named ?? locateFuzzCrate());
  const manifest = join(folder, 'Cargo.toml');
  const { ok, answer, messages } = askTool(
    [cargo, 'metadata', '--no-deps', '--format-version=1', '--manifest-path', manifest],
    { env },
  );
  if (!ok) throw new LeveretError(`cargo cannot read ${manifest}.`, messages);
  const { packages, target_directory: targetFolder } = Metadata.parse(JSON.parse(answer));
  const own = packages.find(({ manifest_path: path }) => realpathSync(path) === realpathSync(manifest));
  const binaries = own?.targets.filter(({ kind }) => kind.includes('bin')) ?? [];
  return {
    folder: dirname(manifest),
    binaries: binaries.sort((one, other) => (one.name < other.name ? -1 : 1)),
    targetFolder,
  };
}

/** Two crates of a workspace may each have a target of one name. The later one is named after its crate's folder too. */
function offerTarget(program: string, { folder }: FuzzCrate, { made, stage }: BuildSetup): void {
  const own = basename(program);
  if (!readFileSync(program).includes('##LEVERET_HARNESS##')) {
    say(`${own} is left out, because it has no fuzz_target!.`);
    return;
  }
  const claim = join(stage, 'rust', `${own}.crate`);
  if (!existsSync(claim)) writeFileSync(claim, folder);
  const crate = basename(basename(folder) === 'fuzz' ? dirname(folder) : folder);
  const path = join(made, readFileSync(claim, 'utf8') === folder ? own : `${crate}-${own}`);
  copyFileSync(program, path);
  for (const seeds of ['corpus', 'seeds'].map((name) => join(folder, name, own)).filter(isFolder))
    cpSync(realpathSync(seeds), `${path}_seed_corpus`, { recursive: true, dereference: true });
  const dictionary = ['', 'fuzz_targets', 'dictionaries']
    .map((name) => join(folder, name, `${own}.dict`))
    .find((file) => existsSync(file));
  if (dictionary) copyFileSync(dictionary, `${path}.dict`);
}

function build(cargo: string, rust: Rust, crate: FuzzCrate, args: Arguments, setup: BuildSetup): number {
  const { values, positionals } = args;
  const wanted = crate.binaries.filter(({ name }) => positionals[1] === undefined || name === positionals[1]);
  if (wanted.length === 0)
    throw new LeveretError(
      `${join(crate.folder, 'Cargo.toml')} has no fuzz target${positionals[1] ? ` "${positionals[1]}"` : ''}. Add a [[bin]] for it.`,
    );
  const triple = values.target ?? rust.host;
  const targetFolder = resolve(values['target-dir'] ?? crate.targetFolder);
  const linking = prepareLinking(setup, triple);
  const given = process.env.CARGO_ENCODED_RUSTFLAGS?.split('\x1f') ?? process.env.RUSTFLAGS?.split(/\s+/) ?? [];
  const env = {
    ...rust.env,
    ...linking.env,
    CARGO_ENCODED_RUSTFLAGS: [
      ...given.filter(Boolean),
      ...compilerFlags(args, setup),
      `-Clinker=${linking.linker}`,
    ].join('\x1f'),
    // It lets a stable compiler take the sanitizers' flag.
    RUSTC_BOOTSTRAP: '1',
    // The counters do not survive optimisation at link time.
    CARGO_PROFILE_RELEASE_LTO: 'false',
    CARGO_INCREMENTAL: '0',
  };
  const command = [
    ...[
      cargo,
      'build',
      '--manifest-path',
      join(crate.folder, 'Cargo.toml'),
      '--target',
      triple,
      '--target-dir',
      targetFolder,
    ],
    ...(values.dev ? [] : ['--release']),
    ...(['verbose', 'no-default-features', 'all-features'] as const)
      .filter((name) => values[name])
      .map((name) => `--${name}`),
    ...(values.unstable ?? []).map((name) => `-Z${name}`),
  ];
  // Cargo would pass over a target whose features are off, and features may exclude each other.
  const featuresOf = (binary: Binary): string => [...(values.features ?? []), ...binary['required-features']].join();
  for (const features of new Set(wanted.map(featuresOf))) {
    const names = wanted.filter((binary) => featuresOf(binary) === features).map(({ name }) => name);
    const status = runTool([...command, `--features=${features}`, ...names.map((name) => `--bin=${name}`)], { env });
    if (status !== 0) return status;
    for (const name of names)
      offerTarget(join(targetFolder, triple, values.dev ? 'debug' : 'release', name), crate, setup);
  }
  return 0;
}

export function performCargo(command: string, words: string[], setup: BuildSetup): number {
  const cargo = findCargo(join(setup.stage, 'bin'));
  // Cargo looks for rustc on the PATH.
  if (!findTool('rustc', [])) process.env.PATH = [process.env.PATH, dirname(cargo)].join(delimiter);
  // A folder that all builds share would hand one build's programs to another.
  const { CARGO_TARGET_DIR: shared } = process.env;
  if (shared?.startsWith('/') && !shared.startsWith(`${setup.stage}/`)) delete process.env.CARGO_TARGET_DIR;
  const named = /^\+(.+)/.exec(words[0] ?? '')?.[1];
  const rest = words.slice(named ? 1 : 0);
  const rust = chooseToolchain(cargo, named);
  if (command === 'cargo' && rest[0] !== 'fuzz') return runTool([cargo, ...rest], { env: rust.env });

  const args = readArguments(rest.slice(rest[0] === 'fuzz' ? 1 : 0));
  const [action = ''] = args.positionals;
  if (action !== 'build' && action !== 'list')
    throw new LeveretError(
      `A build can use "cargo fuzz build" and "cargo fuzz list", and not "cargo fuzz ${action}". Leveret runs the targets itself.`,
    );
  const crate = readFuzzCrate(cargo, rust, args.values['fuzz-dir']);
  if (action === 'build') return build(cargo, rust, crate, args, setup);
  process.stdout.write(crate.binaries.map(({ name }) => `${name}\n`).join(''));
  return 0;
}
