// A finding's input as its language's own tools take it, such as a file for `go test`.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSystemOf } from '../languages/all.js';
import { withRecordedPaths } from '../toolchain/companions.js';
import { launchEnvironment } from '../toolchain/launch.js';
import type { Target } from '../toolchain/target.js';
import type { Finding } from './finding.js';
import { isSequence } from './sequence.js';

const LIMIT_MS = 5000;

export async function withNativeReproducer<F extends Finding>(finding: F, targets: Target[], root: string): Promise<F> {
  // Another target that shows the same bug may read the bytes in another way.
  const target = targets.find(({ name }) => name === (finding.inputOf ?? finding.targets[0]));
  if (!target || isSequence(finding.minimized)) return finding;
  const [build] = target.builds;
  const system = buildSystemOf(build.path);
  if (!system) return finding;
  const input = join(target.scratch, `reproducer-${finding.id}`);
  writeFileSync(input, finding.minimized);
  const env = launchEnvironment(target, build, 'replay');
  const signal = AbortSignal.timeout(LIMIT_MS);
  const reproducer = await system.reproducer({ program: build.path, input, id: finding.id, env, signal });
  if (!reproducer) return finding;
  return {
    ...finding,
    report: `${finding.report}\n${withRecordedPaths(build, reproducer.text).replaceAll(`${root}/`, '')}\n`,
    files: reproducer.files,
  };
}
