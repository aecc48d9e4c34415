// The linker and the C compilers that cargo is given.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Environment } from '../../host/environment.js';
import { LeveretError } from '../../host/errors.js';
import { packageRoot } from '../../host/files.js';
import { shellQuote } from '../../host/text.js';
import type { BuildSetup } from '../language.js';
import { askTool, usersOwnFlags } from '../tools.js';

const quoted = (words: string[]): string => words.map(shellQuote).join(' ');

export function prepareLinking(setup: BuildSetup, triple: string): { linker: string; env: Environment } {
  const { stage, cc, cxx, runtime } = setup;
  // Lines are counted with breakpoints, which need nothing linked in.
  const flags = setup.flags.filter((flag) => !/^(--coverage|-fprofile-|-fcoverage-)/.test(flag));
  const folder = join(stage, 'rust');
  const [linker, object] = [join(folder, 'link-target'), join(folder, 'panics.o')];
  const script = (path: string, body: string): string => {
    if (!existsSync(path)) writeFileSync(path, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
    return path;
  };
  mkdirSync(folder, { recursive: true });
  const { ok, messages } = askTool([...cc, '-fPIC', '-c', join(packageRoot(), 'native/rust/panics.c'), '-o', object]);
  if (!ok)
    throw new LeveretError(
      "Leveret's own C code did not build. Install the C library's headers (build-essential).",
      messages,
    );

  // A library must not get the runtime. The last two symbols draw in what stands in for libc's functions.
  const wanted = '-Wl,-u,leveret_runtime,-u,leveret_early,-u,bcmp,-u,malloc';
  script(
    linker,
    `case " $* " in *" -shared "*) exec ${quoted(cc)} "$@" ;; esac\nexec ${quoted([...cc, wanted, object])} "$@" ${shellQuote(runtime)} -lc`,
  );

  // C that a build script compiles for the target is instrumented. C for another build script could not be linked so.
  const compiler = (name: 'CC' | 'CXX', plain: string[]): string =>
    script(
      join(folder, `for-cargo-${name.toLowerCase()}`),
      `case $OUT_DIR in */${shellQuote(triple)}/*) exec ${process.env[name] ?? quoted(plain)} "$@" ${quoted(flags)} ;; esac\nexec ${quoted(plain)} "$@"`,
    );
  return {
    linker,
    env: {
      CC: compiler('CC', cc),
      CXX: compiler('CXX', cxx),
      ...usersOwnFlags(setup),
      CUSTOM_LIBFUZZER_PATH: runtime,
      CUSTOM_LIBFUZZER_STD_CXX: 'none',
    },
  };
}
