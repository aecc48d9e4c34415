// Projects in Rust and Go, with their toolchains on the PATH and no way to a registry.
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Project, ROOT } from './project.js';
import { needs } from './tools.js';

const DEBIAN_CRATES = '/usr/share/cargo/registry';

/** Cargo's own way to replace crates.io: a stand-in for libfuzzer-sys, and Debian's real `arbitrary`. */
export function rustProject(files: Record<string, string | Buffer> = {}, name?: string): Project {
  const crate = existsSync(DEBIAN_CRATES) && readdirSync(DEBIAN_CRATES).find((one) => one.startsWith('arbitrary-1'));
  const arbitrary = join(DEBIAN_CRATES, crate || 'arbitrary-1');
  const cargo = needs('cargo', arbitrary);
  const project = new Project(files, name);
  cpSync(arbitrary, project.path('../crates/arbitrary'), { recursive: true, dereference: true });
  cpSync(join(ROOT, 'test/support/libfuzzer-sys'), project.path('../crates/libfuzzer-sys'), { recursive: true });
  project.write({
    '../crates/libfuzzer-sys/.cargo-checksum.json': '{"files":{},"package":null}',
    '../cargo/config.toml': `[source.crates-io]\nreplace-with = "here"\n[source.here]\ndirectory = "${project.path('../crates')}"\n`,
  });
  project.env = {
    // Last, since conda's folder has a C compiler of its own.
    PATH: `${process.env.PATH}:${dirname(cargo)}`,
    CARGO_HOME: project.path('../cargo'),
    CARGO_NET_OFFLINE: 'true',
    RUSTUP_HOME: process.env.RUSTUP_HOME,
    RUSTUP_AUTO_INSTALL: '0',
    RUST_BACKTRACE: '1',
  };
  return project;
}

export function goProject(files: Record<string, string | Buffer> = {}, name?: string): Project {
  const project = new Project(files, name);
  project.env = { PATH: `${dirname(needs('go'))}:${process.env.PATH}`, GOPROXY: 'off', GOTOOLCHAIN: 'local' };
  return project;
}

export function withExample(project: Project, name: string): Project {
  cpSync(join(ROOT, 'examples', name), project.root, {
    recursive: true,
    filter: (path) => !/\/(\.leveret|target)$/.test(path),
  });
  return project;
}

export const crate = (name: string) => `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n`;

/** `targets` gives the lines that follow each [[bin]]'s name and path. */
export function fuzzCrate(library: string, targets: Record<string, string>, more = ''): string {
  const binaries = Object.entries(targets).map(
    ([name, lines]) => `[[bin]]\nname = "${name}"\npath = "fuzz_targets/${name}.rs"\n${lines}\n`,
  );
  return `${crate(`${library}-fuzz`)}[package.metadata]\ncargo-fuzz = true\n[dependencies]\nlibfuzzer-sys = "0.4"\n${library} = { path = ".." }\n${binaries.join('')}${more}`;
}

export const fuzzTarget = (closure: string) => `#![no_main]\nlibfuzzer_sys::fuzz_target!(${closure});\n`;

/** Each finding as "TYPE FUNCTION FILE:LINE", in order. */
export function places(summary: any): string[] {
  if (summary.verdict === 'error') throw new Error(`${summary.reason}\n${summary.stderr}`);
  return summary.findings
    .map(({ type, location: at }: any) => `${type} ${at?.function} ${at?.file}:${at?.line}`)
    .sort();
}

/** With a PATH that has the system's programs and none of these. */
export async function withoutPrograms(project: Project, ...names: string[]) {
  const bin = project.path('../system');

  await project.shell(`mkdir ${bin}; cp -s /usr/bin/* ${bin}; cd ${bin}; rm -f ${names.join(' ')}`);
  project.env = { PATH: bin, HOME: project.path('..'), GOROOT: bin };
}
