import { checkPullRequest } from '../../campaign/checkout.js';
import { runCampaign } from '../../campaign/run.js';
import type { Settings } from '../../config/settings.js';
import type { CiContext } from '../../host/ci.js';
import { describeError, LeveretError } from '../../host/errors.js';
import { renderJobSummary } from '../../report/job-summary.js';
import { clearPublishable, writePublishable } from '../../report/publishable.js';
import { openObjectStore, openStore } from '../../stores/open.js';
import { commentOnPullRequest } from '../../trackers/comment.js';
import { commentDestination, connect, issueDestination } from '../../trackers/connect.js';
import type { Tracker } from '../../trackers/tracker.js';
import type { Invocation } from '../command.js';
import { printOutcome } from '../outcome.js';

/** On a laptop, a token that happens to be set is no reason to file issues. */
async function chooseTracker({ values }: Settings, ci: CiContext): Promise<Tracker | undefined> {
  const asked = values['file-issues'];
  if (!(asked ?? ci.system !== 'local')) return undefined;
  const destination = issueDestination(values, ci, process.env);
  if (!destination && ci.system === 'local')
    throw new LeveretError(
      'file-issues needs a token and a repository. Set GITHUB_TOKEN or LEVERET_GITLAB_TOKEN, and --issue-repository.',
    );
  return destination && connect(destination, values);
}

export async function run({ context, terminal }: Invocation): Promise<number> {
  const { settings, ci, log, signal } = context;
  const { values, out } = settings;
  clearPublishable(out);
  const project = await checkPullRequest(context);
  const [store, tracker] = [openStore(settings, ci, log), await chooseTracker(settings, ci)];
  if (values['file-issues'] && !tracker && !ci.pullRequest)
    log.warn(
      'No issues are filed, because neither GITHUB_TOKEN nor LEVERET_GITLAB_TOKEN is set, or no issue-repository is.',
    );
  const outcome = await runCampaign({
    ...context,
    store,
    exchange: store,
    tracker,
    objectStore: openObjectStore(settings),
  });
  try {
    writePublishable(out, outcome.shown);
  } catch (error) {
    log.warn(`The results could not be copied for publishing: ${describeError(error)}`);
  }
  const destination = ci.pullRequest && !signal.aborted && commentDestination(ci, process.env);
  if (destination) {
    const text = renderJobSummary(outcome.summary, outcome.provenance);
    const request = { number: ci.pullRequest?.number, project, values, text };
    await commentOnPullRequest(await connect(destination, values), request, log);
  }
  return printOutcome(terminal, outcome);
}
