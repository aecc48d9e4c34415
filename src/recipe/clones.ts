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

/** How much of the project the recipe's COPY lines bring. */
export type Copied = 'all' | 'some' | 'none';

const isPinned = ({ options, then }: Clone): boolean =>
  options.some((option) => /^(-b|--branch)/.test(option)) ||
  then.some(([command = '']) => /^(checkout|switch|reset)$/.test(command));

/**
 * The clones that the checkout takes the place of. A recipe that does not copy the project must clone it, whatever
 * a fork or a mirror is called, or else the run would fuzz code that is not the user's.
 */
export function ownClones(
  { image, mainRepository }: Pick<Recipe, 'image' | 'mainRepository'>,
  { addresses, names }: Identity,
  copied: Copied,
): Clone[] {
  const clones = image.steps.filter((step) => step.kind === 'clone');
  const isAt = (urls: string[]) => (clone: Clone) => urls.map(plainAddress).includes(plainAddress(clone.url));
  const known = [...names, ...addresses.map(repositoryName)].map((name) => name.toLowerCase());
  const byName = [
    ({ url }: Clone) => known.includes(repositoryName(url).toLowerCase()),
    ({ destination }: Clone) => known.includes(basename(destination).toLowerCase()),
  ];
  const tests = [
    isAt(addresses),
    ...(copied === 'all' ? [] : byName),
    isAt(mainRepository ? [mainRepository] : []),
    ...(copied === 'none' ? [({ destination }: Clone) => isInside(destination, image.workdir), () => true] : []),
  ];
  const matching = tests.map((test) => clones.filter(test)).find((found) => found.length > 0) ?? [];
  // Beside the project itself, a clone of one of its revisions holds seeds or an old release.
  const own = matching.find((clone) => !isPinned(clone)) ?? (copied === 'all' ? undefined : matching[0]);
  return own ? clones.filter((clone) => clone === own || (isAt([own.url])(clone) && !isPinned(clone))) : [];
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

async function fetchFirst(clone: Clone, log: Log, signal: AbortSignal): Promise<string | undefined> {
  const [next, ...otherwise] = clone.otherwise;
  try {
    return await fetchClone(clone, log, signal);
  } catch (error) {
    if (signal.aborted || !(next || clone.optional)) throw error;
    if (!next) log.warn(`The build goes on without ${clone.destination}, which could not be cloned.`);
    return next && fetchFirst({ ...clone, url: next.url, options: next.options, otherwise }, log, signal);
  }
}

const fetched = new Map<string, { folder: Promise<string | undefined>; signal: AbortSignal }>();

/**
 * Once for a run, so that every kind of build and every revision gets the same commit. Undefined if it is optional
 * and cannot be had.
 */
export async function obtainClone(clone: Clone, log: Log, signal: AbortSignal): Promise<string | undefined> {
  const key = JSON.stringify([clone.url, clone.options, clone.then]);
  const fetching = fetched.get(key) ?? { folder: fetchFirst(clone, log, signal), signal };
  fetched.set(key, fetching);
  try {
    return await fetching.folder;
  } catch (error) {
    if (signal.aborted || !fetching.signal.aborted) throw error;
    // The build that asked first was given up, and this one was not.
    if (fetched.get(key) === fetching) fetched.delete(key);
    return obtainClone(clone, log, signal);
  }
}
