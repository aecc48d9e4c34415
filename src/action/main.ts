import { relative } from 'node:path';
import * as core from '@actions/core';
import { checkPullRequest } from '../campaign/checkout.js';
import { failedOutcome, type Outcome } from '../campaign/outcome.js';
import { createContext } from '../campaign/context.js';
import { runCampaign } from '../campaign/run.js';
import { optionsFor } from '../config/options.js';
import { resolveSettings, type Settings, type Typed } from '../config/settings.js';
import { loadEngine } from '../engine/addon.js';
import { cancellation, outliveReaders } from '../host/cancellation.js';
import { gitHubContext, withDefaultBranch } from '../host/ci.js';
import type { Environment } from '../host/environment.js';
import { requireLinux } from '../host/machine.js';
import { renderJobSummary } from '../report/job-summary.js';
import { clearPublishable } from '../report/publishable.js';
import { occasionalLines } from '../report/status.js';
import { commentOnPullRequest } from '../trackers/comment.js';
import { connect, gitHubAccess } from '../trackers/connect.js';
import { actionLog as log } from './log.js';
import { publish, uploadFindings } from './publish.js';
import { openStorage } from './storage.js';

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

async function act(settings: Settings): Promise<Outcome> {
  const { values } = settings;
  const [signal, token] = [cancellation(), core.getInput('github-token')];
  const ci = withDefaultBranch(gitHubContext(env), values['default-branch']);
  clearPublishable(settings.out);
  await checkPullRequest({ ci, settings });
  const [access, own] = [gitHubAccess(token, env), env.GITHUB_REPOSITORY ?? ''];
  const ownTracker = token ? await connect({ ...access, repository: own }, values, ci.isPublic) : undefined;
  const repository = values['issue-repository'] ?? own;
  const tracker = token && repository !== own ? await connect({ ...access, repository }, values) : ownTracker;
  // A scheduled run's event does not say, and it decides whether to warn of disclosure.
  if (ci.isPublic === undefined && !values.disclosure)
    ci.isPublic = await ownTracker?.isConfidential().then(
      (hidden) => !hidden,
      () => undefined,
    );

  const context = createContext({
    settings,
    log,
    signal,
    ci,
    tracker: values['file-issues'] === false ? undefined : tracker,
    showProgress: occasionalLines(log.info.bind(log)),
    gitCredentials: gitCredentials(token),
  });
  const project = relative(workspace, settings.root);
  const { tidy, ...stores } = openStorage(context, project, token);

  // The build and the targets run as our user, and could otherwise read the tokens from /proc.
  (await context.budget.excluding(() => loadEngine(log))).hideFromOtherProcesses();
  const outcome = await runCampaign({ ...context, ...stores });
  if (signal.aborted) return outcome;
  await uploadFindings(outcome, settings);
  const text = renderJobSummary(outcome.summary, outcome.provenance);
  await commentOnPullRequest(ownTracker, { number: ci.pullRequest?.number, project, values, text }, log);
  await tidy(outcome.summary);
  return outcome;
}

export async function main(): Promise<void> {
  outliveReaders();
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
