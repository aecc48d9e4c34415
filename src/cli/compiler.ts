// leveret-cc and leveret-c++: compilers for a build that is driven by hand.
import { spawnSync } from 'node:child_process';
import { OPTIONS } from '../config/options.js';
import { describeError, LeveretError } from '../host/errors.js';
import { requireLinux } from '../host/machine.js';
import { chooseCompiler } from '../toolchain/compiler.js';
import { sanitizerFlavours } from '../toolchain/flavour.js';
import { prepareToolchain } from '../toolchain/toolchain.js';

/** A build that names its own sanitizers keeps them; otherwise LEVERET_SANITIZERS says, or else address. */
function wantedSanitizers(args: string[]): string[] {
  const own = args
    .flatMap((arg) => /^-fsanitize=(.*)/.exec(arg)?.[1]?.split(',') ?? [])
    .filter((name) => /^(address|undefined|memory|thread|leak)$/.test(name));
  return own.length > 0 ? own : [process.env.LEVERET_SANITIZERS ?? 'address'];
}

export async function compile(language: 'cc' | 'cxx', args: string[]): Promise<number> {
  try {
    requireLinux();
    const [flavour] = sanitizerFlavours(OPTIONS.sanitizers.kind.parse(wantedSanitizers(args), '.'));
    const toolchain = await prepareToolchain(await chooseCompiler(flavour.sanitizers), flavour);
    return spawnSync(toolchain[language], [...toolchain.flags, ...args], { stdio: 'inherit' }).status ?? 1;
  } catch (error) {
    process.stderr.write(`${error instanceof LeveretError ? error.detail : ''}leveret-cc: ${describeError(error)}\n`);
    return 2;
  }
}
