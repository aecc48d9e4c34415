// What a run will do, decided once from its settings and its event. No later code asks for the mode or the branch.
import type { FailTerm, IgnoreRule, Mode, Values } from '../config/options.js';
import type { Shard } from '../config/values.js';
import type { Branches } from '../gate/branches.js';
import type { CiContext } from '../host/ci.js';

export interface Occasion {
  command: 'run' | 'fuzz' | 'triage' | 'repro';
  values: Values;
  ignore: IgnoreRule[];
  ci: Pick<CiContext, 'system' | 'pullRequest' | 'isPublic'>;
  branches: Branches;
  store: { shared: boolean; confidential: boolean } | undefined;
  exchange: { confidential: boolean } | undefined;
  hasTracker: boolean;
}

export interface Plan {
  /** For the summary. */
  readonly mode: Mode | undefined;
  /** `search` mutates, `corpus` replays what is stored, and `given` replays the inputs on the command line. */
  readonly work: 'search' | 'corpus' | 'given';
  /** Everything must be replayed in the time, and there must be something. */
  readonly replaysAll: boolean;
  readonly comparesWithBase: boolean;
  readonly failFast: boolean;
  readonly minimizesFindings: boolean;

  readonly shard: Shard | undefined;
  readonly mergesShards: boolean;
  /** Findings may not travel where the public can read them, so such a shard reports its own. */
  readonly handsOverFindings: boolean;

  readonly restores: boolean;
  readonly saves: boolean;
  /** Takes in what other shards have saved, at each checkpoint. */
  readonly tradesFinds: boolean;
  /** The minimised corpus replaces the stored one. Otherwise nothing is dropped. */
  readonly curates: boolean;
  /** Inputs that show a bug stay out of what is saved: `always`, or once there is a finding. */
  readonly screensCorpus: 'always' | 'after-a-finding' | 'never';
  /** The corpus is written to --out as plain files, beside its store. */
  readonly copiesCorpus: boolean;

  /** The default branch's own run: it alone makes a bug known, records history, and closes issues. */
  readonly speaksForProject: boolean;
  readonly storesReproducers: boolean;
  readonly filesIssues: boolean;
  readonly mostNewIssues: number;
  /** For finding the commits that brought and fixed bugs. */
  readonly bisectMs: number;

  /** Stacks, inputs and a target's output stay out of everything that is shown. */
  readonly secret: boolean;
  /** The command that reproduces a finding is for someone at another machine. */
  readonly reportsTravel: boolean;
  readonly failOn: FailTerm[] | undefined;
  readonly ignore: IgnoreRule[];
  readonly warnings: string[];
}

const DEFAULT_MOST_ISSUES = 10;
const DEFAULT_BISECTING = { share: 0.2, leastMs: 60_000, mostMs: 600_000 };

export function isForChange({ values, ci }: Pick<Occasion, 'values' | 'ci'>): boolean {
  return ci.pullRequest !== undefined || values.base !== undefined;
}

/** Where nothing names the branch, the run is taken to be the default one's. A laptop needs no name for that either. */
function isOnDefaultBranch({ ci, branches }: Occasion): boolean {
  if (ci.pullRequest) return false;
  if (branches.current === undefined) return true;
  return branches.default === undefined ? ci.system === 'local' : branches.current === branches.default;
}

function warningsFor({ values, ci, branches, hasTracker }: Occasion, reports: boolean): string[] {
  const unreported = values.disclosure === 'private' && !values['encrypt-to'] && (!hasTracker || ci.pullRequest);
  const defaultUnknown = reports && branches.current !== undefined && branches.default === undefined;
  return [
    ci.isPublic &&
      !values.disclosure &&
      'This repository is public, so anyone can read the bugs that Leveret finds in its logs, artifacts and issues. Set disclosure to private to keep them out, or to public to accept that and silence this warning.',
    unreported &&
      ci.system !== 'local' &&
      'Disclosure is private and this run files no issue, so the details of a finding stay on this machine. Set encrypt-to to get them in an encrypted artifact.',
    defaultUnknown &&
      ci.system !== 'local' &&
      `Neither the CI system nor the remote says which branch is the default one, so this run of ${branches.current ?? ''} makes no bug known and minimises no corpus. Set default-branch.`,
  ].filter((warning) => typeof warning === 'string');
}

/** `fuzz`, `triage` and `repro`: one target, no base and no issues. */
function planForOneTarget({ command, values, ignore }: Occasion): Plan {
  const searches = command === 'fuzz';
  const repeats = values.seed !== undefined && values.runs !== undefined && (values.jobs ?? 1) === 1;
  return {
    mode: undefined,
    work: searches ? 'search' : 'given',
    replaysAll: false,
    comparesWithBase: false,
    failFast: searches && (values['fail-fast'] ?? false),
    minimizesFindings: command !== 'repro',
    shard: undefined,
    mergesShards: false,
    handsOverFindings: false,
    // A run that must repeat cannot start from what the last one left. It leaves that alone.
    restores: searches && !repeats,
    saves: searches,
    tradesFinds: false,
    curates: searches,
    screensCorpus: 'never',
    copiesCorpus: false,
    speaksForProject: false,
    storesReproducers: false,
    filesIssues: false,
    mostNewIssues: 0,
    bisectMs: 0,
    secret: values.disclosure === 'private' && command !== 'repro',
    reportsTravel: false,
    failOn: undefined,
    ignore: command === 'repro' ? [] : ignore,
    warnings: [],
  };
}

function bisectingTime({ bisect, time = 0 }: Values): number {
  const { share, leastMs, mostMs } = DEFAULT_BISECTING;
  return bisect ?? Math.min(mostMs, Math.max(leastMs, share * time));
}

export function plan(occasion: Occasion): Plan {
  if (occasion.command !== 'run') return planForOneTarget(occasion);
  const { values, ci, store, exchange } = occasion;
  const { shard } = values;
  const forChange = isForChange(occasion);
  const mode = values.mode && values.mode !== 'auto' ? values.mode : forChange ? 'pr' : 'nightly';
  const secret = values.disclosure === 'private';
  const reports = mode === 'nightly' || (mode === 'merge' && !forChange);
  const onDefaultBranch = reports && isOnDefaultBranch(occasion);
  const handsOverFindings = shard !== undefined && (!secret || (exchange?.confidential ?? false));
  const filesIssues = reports && !handsOverFindings && (values['file-issues'] ?? onDefaultBranch);
  return {
    mode,
    work: mode === 'regression' || mode === 'merge' ? 'corpus' : 'search',
    replaysAll: mode === 'regression',
    comparesWithBase: mode === 'pr' || (mode === 'regression' && forChange),
    failFast: values['fail-fast'] ?? false,
    minimizesFindings: true,
    shard,
    mergesShards: mode === 'merge',
    handsOverFindings,
    restores: true,
    saves: mode !== 'regression' && (!shard || (store?.shared ?? false)),
    tradesFinds: shard !== undefined && (store?.shared ?? false),
    curates: onDefaultBranch && !shard,
    screensCorpus: secret ? 'always' : store && !store.confidential ? 'after-a-finding' : 'never',
    copiesCorpus: true,
    speaksForProject: onDefaultBranch,
    storesReproducers: (store?.confidential ?? false) && !secret,
    filesIssues,
    bisectMs: filesIssues || (onDefaultBranch && !shard) ? bisectingTime(values) : 0,
    mostNewIssues: values['max-issues'] ?? DEFAULT_MOST_ISSUES,
    secret,
    reportsTravel: ci.system !== 'local' || occasion.hasTracker,
    failOn: values['fail-on'],
    ignore: occasion.ignore,
    warnings: warningsFor(occasion, reports),
  };
}
