// What the event file of GitHub Actions says. Gitea's and Forgejo's runners write the same.
import { readFileSync } from 'node:fs';
import * as z from 'zod';
import type { PullRequest } from './pull-request.js';

const End = z.object({ sha: z.string().optional(), ref: z.string().optional() }).nullish();
const Request = z.object({ number: z.number().optional(), base: End, head: End });
/** Another workflow's run, or a check, which this run follows. */
const Earlier = z.object({
  event: z.string().optional(),
  head_sha: z.string().optional(),
  head_branch: z.string().nullish(),
  pull_requests: z.array(Request.nullable()).nullish(),
});
const GitHubEvent = z.object({
  repository: z.object({ default_branch: z.string().optional(), private: z.boolean().optional() }).nullish(),
  number: z.number().optional(),
  pull_request: Request.nullish(),
  merge_group: z.object({ base_sha: z.string().optional(), head_sha: z.string().optional() }).nullish(),
  issue: z.object({ number: z.number().optional(), pull_request: z.object({}).nullish() }).nullish(),
  workflow_run: Earlier.nullish(),
  check_suite: Earlier.nullish(),
  check_run: z.object({ check_suite: Earlier.nullish() }).nullish(),
});
export type GitHubEvent = z.infer<typeof GitHubEvent>;

const FOR_A_CHANGE = /^(pull_request|merge_group)/;

export function readGitHubEvent(path = ''): GitHubEvent {
  try {
    return GitHubEvent.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return {};
  }
}

export function pullRequestOfEvent(name: string, event: GitHubEvent): PullRequest | undefined {
  const { pull_request: request, merge_group: group, issue, repository } = event;
  if (FOR_A_CHANGE.test(name)) {
    return {
      number: request?.number ?? event.number,
      baseCommit: request?.base?.sha ?? group?.base_sha,
      baseBranch: request?.base?.ref,
      headCommit: request?.head?.sha ?? group?.head_sha,
      indirectEvent: name === 'pull_request_target' ? name : undefined,
    };
  }
  const defaultBranch = repository?.default_branch;
  if (name === 'issue_comment' && issue?.pull_request)
    return { number: issue.number, baseBranch: defaultBranch, indirectEvent: name };

  const earlier = event.workflow_run ?? event.check_suite ?? event.check_run?.check_suite;
  // The list lacks a fork's pull request, and for the default branch it has those that others opened from it.
  const [listed] = earlier?.head_branch === defaultBranch ? [] : (earlier?.pull_requests ?? []);
  if (!earlier || !(listed ?? FOR_A_CHANGE.test(earlier.event ?? ''))) return undefined;
  return {
    number: listed?.number,
    baseCommit: listed?.base?.sha,
    baseBranch: listed?.base?.ref ?? defaultBranch,
    headCommit: earlier.head_sha,
    indirectEvent: name,
  };
}
