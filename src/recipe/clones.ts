// A recipe's repositories: which of them is the project itself, and fetching the others.
import { basename, join } from 'node:path';
import { untrustedEnvironment, type Environment } from '../host/environment.js';
import { LeveretError } from '../host/errors.js';
import { isInside, scratchFolder } from '../host/files.js';
import type { Log } from '../host/log.js';
import { execute } from '../host/subprocess.js';
import type { Recipe } from './recipe.js';
import { repositoryName } from './run-line.js';
import type { Clone } from './steps.js';

const CLONE_TIMEOUT_MS = 15 * 60_000;

/** What the checkout is known by. */
export interface Identity {
  /** Its remotes and its own path. */
  addresses: string[];
  names: string[];
}

/** The same text for every way of writing one repository's address. */
function plainAddress(url: string): string {
  return url
    .toLowerCase()
    .replace(/^(\w+:\/\/)?([^@/]*@)?(www\.)?/, '')
    .replace(/:(\d+\/)?/, '/')
    .replace(/(\/?\.git)?\/*$/, '');
}

/**
 * The clone that the checkout takes the place of. A recipe that does not copy the project must clone it, whatever
 * a fork or a mirror is called, or else the run would fuzz code that is not the user's.
 */
export function ownClone(
  { image, mainRepository }: Pick<Recipe, 'image' | 'mainRepository'>,
  { addresses, names }: Identity,
  copiesProject: boolean,
): Clone | undefined {
  if (copiesProject) return undefined;
  const pinned = ({ options }: Clone): number => Number(options.some((option) => /^(-b|--branch)/.test(option)));
  const clones = image.steps.filter((step) => step.kind === 'clone');
  const isAt = (urls: string[]) => (clone: Clone) => urls.map(plainAddress).includes(plainAddress(clone.url));
  const known = [...names, ...addresses.map(repositoryName)].map((name) => name.toLowerCase());
  const tests = [
    isAt(addresses),
    ({ url }: Clone) => known.includes(repositoryName(url).toLowerCase()),
    ({ destination }: Clone) => known.includes(basename(destination).toLowerCase()),
    isAt(mainRepository ? [mainRepository] : []),
    ({ destination }: Clone) => isInside(destination, image.workdir),
  ];
  // Of two clones of the project, the one of a named branch holds seeds or an old release.
  const matches = tests.flatMap((test) => clones.filter(test).sort((one, other) => pinned(one) - pinned(other)));
  return matches[0] ?? clones[0];
}

async function fetchClone({ text, url, options, then }: Clone, log: Log, signal: AbortSignal): Promise<string> {
  const parent = scratchFolder('clone');
  const folder = join(parent, 'clone');
  // The user's own configuration of git may name a mirror, or let it into a private repository.
  const configuration = Object.entries(process.env).filter(([name]) => /^(GIT_CONFIG_|SSH_AUTH_SOCK$)/.test(name));
  const env = {
    ...untrustedEnvironment(),
    ...(Object.fromEntries(configuration) as Environment),
    GIT_TERMINAL_PROMPT: '0',
  };
  const limit = AbortSignal.any([AbortSignal.timeout(CLONE_TIMEOUT_MS), signal]);
  log.info(`Cloning ${url.replace(/\/\/[^/@]*@/, '//')}`);
  for (const args of [['clone', ...options, '--', url, folder], ...then.map((words) => ['-C', folder, ...words])]) {
    const { ok, output } = await execute(['git', ...args], { cwd: parent, env, signal: limit });
    if (ok) continue;
    const command = args[0] === 'clone' ? text : `git ${args.slice(2).join(' ')}`;
    throw new LeveretError(
      `The Dockerfile's "${command}" failed. Check the address and the revision, and that this machine can reach them.`,
      output,
    );
  }
  return folder;
}

const fetched = new Map<string, Promise<string>>();

/** Once for a run, so that every kind of build and every revision gets the same commit. */
export function obtainClone(clone: Clone, log: Log, signal: AbortSignal): Promise<string> {
  const key = JSON.stringify([clone.url, clone.options, clone.then]);
  const folder = fetched.get(key) ?? fetchClone(clone, log, signal);
  fetched.set(key, folder);
  return folder;
}
