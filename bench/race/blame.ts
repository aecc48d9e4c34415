// Which bug a crash shows: the one whose fix, alone, stands between a failure and a pass.
import * as bench from '../workbench.js';
import { LIBFUZZER } from './fuzzers.js';
import type { Library } from './libraries.js';
import { buildWith } from './programs.js';
import type { Dated } from './score.js';

export async function buildJudges(library: Library): Promise<void> {
  for (const bugs of [[], ...Object.keys(library.bugs).map((bug) => [bug])]) await buildWith(LIBFUZZER, library, bugs);
}

/** The index of the first input that AddressSanitizer objects to, or their number. */
async function firstFailure(program: string, inputs: Dated[], core: number): Promise<number> {
  const flags = ['-timeout=2', '-detect_leaks=0', '-rss_limit_mb=0', '-exact_artifact_path=/dev/null'];
  for (let from = 0; from < inputs.length;) {
    const paths = inputs.slice(from, from + 200).map(({ path }) => path);
    const { status, stderr } = await bench.attempt([...bench.onCore(core), program, ...flags, ...paths], {
      env: { ASAN_OPTIONS: 'symbolize=0:allocator_may_return_null=1:detect_leaks=0' },
    });
    const started = stderr.match(/^Running: /gm)?.length;
    if (!started) throw new Error(`${program} ran no input:\n${stderr}`);
    from += started;
    if (status !== 0 && /ERROR: AddressSanitizer|deadly signal/.test(stderr)) return from - 1;
  }
  return inputs.length;
}

/** When the first of the crashes that shows this bug was found, or Infinity. */
export async function firstSighting(library: Library, bug: string, crashes: Dated[], core: number): Promise<number> {
  const [faulty, fixed] = [await buildWith(LIBFUZZER, library, [bug]), await buildWith(LIBFUZZER, library, [])];
  const waiting = [...crashes].sort((one, other) => one.seconds - other.seconds);
  while (waiting.length > 0) {
    const index = await firstFailure(faulty, waiting, core);
    const crash = waiting.splice(0, index + 1)[index];
    if (crash && (await firstFailure(fixed, [crash], core)) === 1) return crash.seconds;
  }
  return Infinity;
}
