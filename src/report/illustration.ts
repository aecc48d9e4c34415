// What every form of report shows of a finding beside its stack. `redact` drops all of it.
import type { Target } from '../toolchain/target.js';
import type { Finding } from '../triage/finding.js';
import { excerptsOf } from './excerpts.js';
import { explain } from './explanation.js';
import { previewInput } from './input-preview.js';
import { sourceLines } from './source-text.js';

/** `root` is the folder that the frames' paths start from. */
export function illustrate<F extends Finding>(finding: F, targets: readonly Target[], root: string): F {
  const target = targets.find(({ name }) => name === (finding.inputOf ?? finding.targets[0]));
  return {
    ...finding,
    explanation: explain(finding),
    excerpts: excerptsOf(finding, sourceLines(root, target?.builds[0])),
    inputPreview: previewInput(finding.minimized),
  };
}
