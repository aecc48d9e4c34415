import { runCampaign } from '../../campaign/run.js';
import { optionsFor } from '../../config/options.js';
import type { Settings } from '../../config/settings.js';
import type { CiContext } from '../../host/ci.js';
import { firstSet } from '../../host/environment.js';
import { LeveretError } from '../../host/errors.js';
import { openStore } from '../../stores/open.js';
import type { Tracker } from '../../trackers/tracker.js';
import { printOutcome, type CommandDefinition } from '../command.js';

/** On a laptop, a token that happens to be set is no reason to file issues. */
async function chooseTracker({ values }: Settings, ci: CiContext): Promise<Tracker | undefined> {
  const { env } = process;
  const asked = values['file-issues'];
  if (!(asked ?? ci.system !== 'local')) return undefined;
  const gitLab = {
    token: firstSet(env, 'LEVERET_GITLAB_TOKEN', 'GITLAB_TOKEN'),
    project: values['issue-repository'] ?? firstSet(env, 'CI_PROJECT_PATH', 'CI_PROJECT_ID'),
  };
  const gitHub = {
    token: firstSet(env, 'GITHUB_TOKEN', 'GH_TOKEN'),
    project: values['issue-repository'] ?? firstSet(env, 'GITHUB_REPOSITORY'),
  };
  if (gitLab.token && gitLab.project && (ci.system === 'gitlab' || !gitHub.token)) {
    const { GitLabTracker } = await import('../../trackers/gitlab.js');
    return new GitLabTracker(
      firstSet(env, 'CI_API_V4_URL') ?? 'https://gitlab.com/api/v4',
      gitLab.token,
      gitLab.project,
      values.disclosure !== 'public',
    );
  }
  if (gitHub.token && gitHub.project) {
    const { connectToGitHub, GitHubTracker } = await import('../../trackers/github.js');
    return new GitHubTracker(connectToGitHub(gitHub.token, firstSet(env, 'GITHUB_API_URL')), gitHub.project);
  }
  if (asked && ci.system === 'local')
    throw new LeveretError(
      'file-issues needs a token and a repository. Set GITHUB_TOKEN or LEVERET_GITLAB_TOKEN, and --issue-repository.',
    );
  return undefined;
}

export const run: CommandDefinition = {
  usage: 'run',
  about: "Build the project's targets, fuzz them, keep the corpus, and report.",
  options: [...optionsFor('input').filter((name) => name !== 'comment'), 'without'],
  async perform({ context, terminal }) {
    const { settings, ci, log } = context;
    const [store, tracker] = [openStore(settings, ci, log), await chooseTracker(settings, ci)];
    if (settings.values['file-issues'] && !tracker && !ci.pullRequest)
      log.warn(
        'No issues are filed, because neither GITHUB_TOKEN nor LEVERET_GITLAB_TOKEN is set, or no issue-repository is.',
      );
    return printOutcome(terminal, await runCampaign({ ...context, store, exchange: store, tracker }));
  },
};
