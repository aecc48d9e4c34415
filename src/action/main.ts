import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import * as core from '@actions/core';
import { failedOutcome, type Outcome } from '../campaign/conclusion.js';
import { createContext } from '../campaign/context.js';
import { runCampaign } from '../campaign/run.js';
import { optionsFor } from '../config/options.js';
import { resolveSettings, type Settings, type Typed } from '../config/settings.js';
import { loadEngine } from '../engine/addon.js';
import { cancellation } from '../host/cancellation.js';
import { gitHubContext, type CiContext } from '../host/ci.js';
import type { Environment } from '../host/environment.js';
import { describeError } from '../host/errors.js';
import { digest, uniqueSuffix } from '../host/files.js';
import { requireLinux } from '../host/machine.js';
import { renderJobSummary } from '../report/job-summary.js';
import { occasionalLines } from '../report/status.js';
import { openStore } from '../stores/open.js';
import { connectToGitHub, GitHubTracker } from '../trackers/github.js';
import { artifactExchange, SpareCopy } from './artifacts.js';
import { CacheStore } from './cache-store.js';
import { actionLog as log } from './log.js';
import { publish, uploadFindings } from './publish.js';

const { env } = process;
const workspace = env.GITHUB_WORKSPACE ?? process.cwd();

function readSettings(): Promise<Settings> {
  const typed: Typed = Object.fromEntries(
    optionsFor('input').flatMap((name) => (core.getInput(name) ? [[name, [core.getInput(name)]]] : [])),
  );
  return resolveSettings(typed, { folder: workspace, describe: (name) => `The input ${name}`, readsFile: true });
}

/** For this server alone, and in the environment, so that it is in no file and on no command line. */
function gitCredentials(token: string): Environment {
  const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
  return token
    ? {
        GIT_CONFIG_COUNT: '1',
        GIT_CONFIG_KEY_0: `http.${env.GITHUB_SERVER_URL ?? 'https://github.com'}/.extraheader`,
        GIT_CONFIG_VALUE_0: header,
      }
    : {};
}

/** A fork's token cannot comment, which is normal. The job summary says the same. */
async function comment(
  tracker: GitHubTracker | undefined,
  { pullRequest }: CiContext,
  { values, root }: Settings,
  { summary, provenance }: Outcome,
): Promise<void> {
  if (!pullRequest?.number || values.comment === false || values.shard) return;
  const topic = digest(relative(workspace, root), String(values.sanitizers), String(values.targets)).slice(0, 8);
  await tracker
    ?.upsertComment(pullRequest.number, topic, renderJobSummary(summary, provenance))
    .catch((error: unknown) => {
      log.info(
        `No comment on the pull request (${describeError(error)}). That needs the permission "pull-requests: write", which a fork's run never has.`,
      );
    });
}

async function act(settings: Settings): Promise<Outcome> {
  const { values } = settings;
  const [signal, ci, token] = [cancellation(), gitHubContext(env), core.getInput('github-token')];
  const repository = env.GITHUB_REPOSITORY ?? '';
  const [owner = '', repo = ''] = repository.split('/');
  const octokit = token ? connectToGitHub(token, env.GITHUB_API_URL) : undefined;
  const ownTracker = octokit && new GitHubTracker(octokit, repository, ci.isPublic);
  const elsewhere = values['issue-repository'];
  const tracker =
    values['file-issues'] === false
      ? undefined
      : octokit && elsewhere && elsewhere !== repository
        ? new GitHubTracker(octokit, elsewhere)
        : ownTracker;
  // A scheduled run's event does not say, and it decides whether to warn of disclosure.
  if (ci.isPublic === undefined && !values.disclosure)
    ci.isPublic = await ownTracker?.isConfidential().then(
      (hidden) => !hidden,
      () => undefined,
    );

  const project = relative(workspace, settings.root);
  const staging = join(env.RUNNER_TEMP ?? tmpdir(), `leveret-${uniqueSuffix()}`);
  const spare = new SpareCopy(
    project + String(values.targets ?? ''),
    octokit && { octokit, token, owner, repo, defaultBranch: ci.defaultBranch },
    log,
  );
  const branch = ci.onDefaultBranch ? undefined : (env.GITHUB_REF ?? 'branch');
  const cached = /^cache$/i.test(values.store ?? 'cache')
    ? new CacheStore({ project, branch, staging, signal, spareCopy: (target) => spare.restore(target) }, log)
    : undefined;
  if (cached) core.saveState('staging', staging);
  const context = createContext({
    settings,
    log,
    signal,
    ci,
    tracker,
    showProgress: occasionalLines(log.info.bind(log)),
    gitCredentials: gitCredentials(token),
  });
  const blobs = cached ? undefined : openStore(settings, ci, context.log);

  // The build and the targets run as our user, and could otherwise read the tokens from /proc.
  (await context.budget.excluding(() => loadEngine(log))).hideFromOtherProcesses();
  const outcome = await runCampaign({
    ...context,
    store: cached ?? blobs,
    exchange: blobs ?? artifactExchange(project, context.log),
  });
  if (signal.aborted) return outcome;
  await uploadFindings(outcome, settings);
  await comment(ownTracker, ci, settings, outcome);
  if (cached && ci.onDefaultBranch) {
    await spare
      .refresh(
        cached.saved,
        outcome.summary.targets.every(({ corpus }) => corpus.restored === 0),
      )
      .catch((error: unknown) => {
        log.warn(`The corpus's spare copy could not be uploaded: ${describeError(error)}`);
      });
  }
  return outcome;
}

export async function main(): Promise<void> {
  let settings: Settings | undefined;
  let outcome: Outcome;
  try {
    requireLinux();
    outcome = await act((settings = await readSettings()));
  } catch (error) {
    outcome = failedOutcome(error, [], log);
    settings = undefined;
  }
  publish(outcome, settings?.out);
}
