// Reads the reproducer out of an issue. Anyone may have written the issue, so nothing in it is run or taken for a path.
import * as z from 'zod';
import { SANITIZERS, type Values } from '../config/options.js';
import { asClause, LeveretError } from '../host/errors.js';
import { patientFetch } from '../host/http.js';
import { MIB } from '../host/text.js';
import { reproducerOf, sitesOf } from '../triage/known.js';
import type { IssueRequest } from './issue-address.js';
import { commitOfIssue } from './issue-text.js';
import { readMarker } from './marker.js';

export interface Reproduction {
  id: string;
  /** Names, which may or may not be the project's. */
  targets: string[];
  inputs: Buffer[];
  /** What the run that found it used. */
  values: Pick<Values, 'sanitizers' | 'timeout' | 'memory'>;
  commit: string | undefined;
}

const Served = z.object({ body: z.string().nullish(), description: z.string().nullish() });
const MOST_INPUTS = 32;
const LEAST = { timeoutMs: 10, memoryBytes: 16 * MIB };
const MOST = { timeoutMs: 600_000, memoryBytes: 16_384 * MIB };
const TOKENS = {
  github: 'set GITHUB_TOKEN, and for a server of your own GITHUB_API_URL',
  gitea: 'set GITHUB_TOKEN and GITHUB_API_URL, or GITEA_TOKEN for the server of origin',
  gitlab: 'set LEVERET_GITLAB_TOKEN, and for a server of your own CI_API_V4_URL',
};

export async function fetchIssue(number: string, requests: IssueRequest[]): Promise<string> {
  const send = patientFetch({ rateLimitMs: 1000 });
  let problem: string | undefined;
  for (const { kind, url, token } of requests) {
    const authorization = token && { authorization: `${kind === 'gitea' ? 'token' : 'Bearer'} ${token}` };
    const gitLab = token && kind === 'gitlab' && { 'private-token': token };
    // A redirect drops `authorization`, but would carry GitLab's header along.
    const options = {
      headers: { 'user-agent': 'leveret', ...(gitLab || authorization) },
      redirect: gitLab ? 'error' : 'follow',
    } as const;
    const response = await send(url, options).catch((error: unknown) => {
      throw new LeveretError(`Cannot read issue ${number} from ${new URL(url).host}: ${asClause(error)}.`);
    });
    const served = response.ok ? Served.safeParse(await response.json().catch(() => undefined)).data : undefined;
    if (served) return served.body ?? served.description ?? '';
    problem ??= `${new URL(url).host} answered ${String(response.status)}. Check the number. If the issue is private, ${TOKENS[kind]}`;
  }
  throw new LeveretError(`Cannot read issue ${number}: ${problem ?? ''}.`);
}

/** The limits that a hang or a blow-up was found under stand only in the issue's command. Just their numbers are taken. */
function limitsIn(body: string): Pick<Values, 'timeout' | 'memory'> {
  const [command = ''] = /^`{3,}sh\r?\n[^]*?\n`{3,}/m.exec(body) ?? [];
  const timeout = 1000 * Number(/ --timeout ([\d.]+)s(?= --|\s*\n`)/.exec(command)?.[1]);
  const memory = MIB * Number(/ --memory (\d+)M(?= --|\s*\n`)/.exec(command)?.[1]);
  return {
    ...(timeout >= LEAST.timeoutMs && timeout <= MOST.timeoutMs && { timeout }),
    ...(memory >= LEAST.memoryBytes && memory <= MOST.memoryBytes && { memory }),
  };
}

export function readReproduction(number: string, body: string): Reproduction {
  const bug = readMarker(body);
  if (!bug)
    throw new LeveretError(`Issue ${number} is not one that Leveret filed, or its hidden first line was removed.`);
  const inputs = sitesOf(bug)
    .slice(0, MOST_INPUTS)
    .flatMap((site) => reproducerOf(site) ?? []);
  if (inputs.length === 0)
    throw new LeveretError(
      `Issue ${number} holds no input that this version can read: it may have been too long for an issue. Take findings/${bug.id}/minimized from the run's artifact, and give it to "leveret repro TARGET INPUT".`,
    );
  const named = bug.sanitizer?.split('-') ?? [];
  const sanitizers = SANITIZERS.filter((name) => name !== 'none' && named.includes(name));
  return {
    id: bug.id,
    targets: bug.targets,
    inputs,
    values: { ...limitsIn(body), ...(sanitizers.length > 0 && { sanitizers }) },
    commit: commitOfIssue(body),
  };
}
