// The short run by which `init` and `harness` prove a configuration. It stores nothing, so no bug becomes known.
import { createContext, type Context } from '../campaign/context.js';
import { runCampaign } from '../campaign/run.js';
import { parseConfig } from '../config/file.js';
import type { Values } from '../config/options.js';
import { detectCi } from '../host/ci.js';
import type { Claim, Proof } from '../setup/proof.js';

const EXECUTIONS = 20_000;
const MS_FOR_EACH_TARGET = 3000;
const [LEAST_MS, MOST_MS] = [10_000, 60_000];

export function prove({ config, targets, seeds }: Claim, context: Context): Promise<Proof> {
  const { settings, log } = context;
  const file = parseConfig('leveret.yml', Buffer.from(config), settings.root);
  const given: Values = {
    ...{ mode: 'nightly', seed: 1, runs: EXECUTIONS, jobs: 1, 'fast-build': 'never', bisect: 0 },
    ...(targets && { targets }),
    ...(seeds && { seeds: [...(file.values.seeds ?? []), seeds] }),
  };
  const ms = Math.min(MOST_MS, Math.max(LEAST_MS, (targets?.length ?? 10) * MS_FOR_EACH_TARGET));
  // A run's time starts with the process.
  const timeMs = performance.now() + ms;
  log.info('Building from a clean copy, and fuzzing for a few seconds');
  return runCampaign(
    createContext({
      settings: { ...settings, given, values: { ...file.values, ...given }, file, timeMs },
      log: { info: () => undefined, quote: () => undefined, warn: log.warn.bind(log) },
      signal: context.signal,
      showProgress: (progress) => {
        context.showProgress(progress && { ...progress, elapsedMs: progress.elapsedMs - timeMs + ms, totalMs: ms });
      },
      ci: detectCi({}),
    }),
  );
}
