// A configuration is proved by a short run of the real pipeline, before it is written.
import { LeveretError } from '../host/errors.js';
import type { Summary } from '../report/summary.js';
import type { Finding } from '../triage/finding.js';

export interface Proof {
  summary: Summary;
  /** Those whose inputs may be shown. */
  shown: Finding[];
}

export interface Claim {
  /** The text of leveret.yml. */
  config: string;
  /** The targets to run, if not all. */
  targets?: string[];
  /** More seeds: a folder with a subfolder for each target. */
  seeds?: string | undefined;
}

export type Prove = (claim: Claim) => Promise<Proof>;

/** The targets that did not fuzz the project, with the reasons. Throws if that is all of them. */
export function failedTargets({ verdict, reason, targets }: Summary): Map<string, string> {
  const failed = new Map(targets.flatMap(({ name, error }) => (error === undefined ? [] : [[name, error]])));
  if (failed.size === targets.length || (verdict === 'error' && failed.size === 0))
    throw new LeveretError([...failed.values()][0] ?? reason);
  return failed;
}
