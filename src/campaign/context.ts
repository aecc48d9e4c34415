import { randomInt } from 'node:crypto';
import type { Settings } from '../config/settings.js';
import type { CiContext } from '../host/ci.js';
import type { Environment } from '../host/environment.js';
import type { Log } from '../host/log.js';
import type { Progress } from '../report/status.js';
import type { ObjectStore } from '../stores/object-store.js';
import type { Exchange, Store } from '../stores/store.js';
import type { Tracker } from '../trackers/tracker.js';
import { Budget } from './budget.js';

/** What an entry hands to a campaign. Nothing below asks which CI it is in. */
export interface Surroundings {
  settings: Settings;
  log: Log;
  signal: AbortSignal;
  /** Undefined when the fuzzing is over. */
  showProgress(progress: Progress | undefined): void;
  ci: CiContext;
  store?: Store | undefined;
  objectStore?: ObjectStore | undefined;
  exchange?: Exchange | undefined;
  tracker?: Tracker | undefined;
  gitCredentials?: Environment;
}

export interface Context extends Surroundings {
  budget: Budget;
  /** Everything that `log` has warned of. */
  warnings: string[];
  seed: number;
  startedAt: number;
  /** Stacks, inputs and a target's output stay out of everything that is shown. */
  secret: boolean;
}

export function createContext(surroundings: Surroundings): Context {
  const { settings, log } = surroundings;
  const warnings: string[] = [];
  const warn = (message: string): void => {
    if (warnings.includes(message)) return;
    warnings.push(message);
    log.warn(message);
  };
  return {
    ...surroundings,
    log: { info: log.info.bind(log), quote: log.quote.bind(log), warn, ...(log.fold && { fold: log.fold.bind(log) }) },
    warnings,
    budget: new Budget(settings.timeMs),
    seed: settings.values.seed ?? randomInt(2 ** 32),
    startedAt: Date.now(),
    secret: settings.values.disclosure === 'private',
  };
}
