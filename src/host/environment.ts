import { markedEnvironment } from './reaper.js';

export type Environment = Record<string, string>;

const SECRET_NAME =
  /(^|_)(\w*TOKEN|SECRETS?|PASSWORD|PASSWD|PASSPHRASE|CREDENTIALS?|JWT|PAT|(API|ACCESS|PRIVATE|SECRET)_?KEY)(_|$)|^(SSH_AUTH_SOCK|CI_REPOSITORY_URL)$|^AWS_|^GIT_CONFIG_/i;
/** The runner's services, the action's inputs, and the files through which a step commands the runner. */
const RUNNER_NAME = /^(ACTIONS_|INPUT_|STATE_)|^GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$/;
const TOKEN_NAME =
  /^(INPUT_GITHUB-TOKEN|GITHUB_TOKEN|GH_TOKEN|ACTIONS_\w*TOKEN|\w*GITLAB_TOKEN|CI_JOB_TOKEN|AWS_SECRET_ACCESS_KEY)$/;

/** Our environment without anything that a build or a target could use against the repository. */
export function untrustedEnvironment(from: NodeJS.ProcessEnv = markedEnvironment()): Environment {
  const variables = Object.entries(from).filter((entry): entry is [string, string] => entry[1] !== undefined);
  const tokens = variables
    .filter(([name, value]) => TOKEN_NAME.test(name) && value.length >= 8)
    .map(([, value]) => value);
  return Object.fromEntries(
    variables.filter(
      ([name, value]) =>
        !SECRET_NAME.test(name) && !RUNNER_NAME.test(name) && !tokens.some((token) => value.includes(token)),
    ),
  );
}

/** The value of the first of these variables that is set and not empty. */
export function firstSet(env: NodeJS.ProcessEnv, ...names: string[]): string | undefined {
  return names.map((name) => env[name]).find(Boolean);
}
