import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Environment } from '../../host/environment.js';
import { LeveretError } from '../../host/errors.js';
import { execute } from '../../host/subprocess.js';
import { askTool, findTool, say } from '../tools.js';

const INSTALL =
  'Install stable Rust with rustup, or with your system\'s "cargo" package. cargo-fuzz and a nightly compiler are not needed.';

export function findCargo(ours?: string): string {
  const cargo = findTool('cargo', [join(process.env.CARGO_HOME ?? join(homedir(), '.cargo'), 'bin')], ours);
  if (!cargo)
    throw new LeveretError(`The fuzz targets are written in Rust, and there is no cargo on the PATH. ${INSTALL}`);
  return cargo;
}

const rustcOf = (cargo: string): string => process.env.RUSTC ?? findTool('rustc', [dirname(cargo)]) ?? 'rustc';

export async function describeToolchain(root: string): Promise<string> {
  const rustc = rustcOf(findCargo());
  let said = '';
  // The project may name a toolchain that cannot be had. The build then takes the default one.
  for (const cwd of [root, '/']) {
    const { ok, stdout, output } = await execute([rustc, '--version'], { cwd });
    if (ok) return stdout.toString().split(/\s/).slice(0, 2).join(' ');
    said = output;
  }
  throw new LeveretError(`The fuzz targets are written in Rust, and rustc does not run. ${INSTALL}`, said);
}

export interface Rust {
  /** The host's target triple. */
  host: string;
  env: Partial<Environment>;
}

/** A script names a nightly compiler only because cargo-fuzz needs one, so none is downloaded for it. */
export function chooseToolchain(cargo: string, named = process.env.RUSTUP_TOOLCHAIN): Rust {
  const hostOf = (env: Rust['env']): string | undefined =>
    /^host: (.*)/m.exec(askTool([rustcOf(cargo), '-vV'], { env }).answer)?.[1];
  const wanted = { RUSTUP_TOOLCHAIN: named };
  const host = hostOf({ ...wanted, ...(named?.startsWith('nightly') && { RUSTUP_AUTO_INSTALL: '0' }) });
  if (host) return { host, env: wanted };
  const rustup = findTool('rustup', [dirname(cargo)]) ?? 'rustup';
  const usual = askTool([rustup, 'default'], { cwd: '/', env: { RUSTUP_TOOLCHAIN: undefined } }).answer.split(/\s/)[0];
  const env = { RUSTUP_TOOLCHAIN: usual };
  const usualHost = usual && hostOf(env);
  if (!usualHost) throw new LeveretError(`rustc does not run. ${INSTALL}`);
  say(`The Rust toolchain that the project names is not installed, so ${usual} is used.`);
  return { host: usualHost, env };
}
