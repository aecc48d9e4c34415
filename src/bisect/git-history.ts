// Reads a repository's history for a bisection.
import { extname } from 'node:path';
import type { Repository } from '../gate/git.js';
import { LeveretError } from '../host/errors.js';
import type { Crash, CrashFrame } from '../triage/crash.js';
import { isCutOff, type History } from './history.js';

const LOG_TIMEOUT_MS = 10_000;
const EDITS_OF_EACH_PLACE = 3;
/** Stands in for the start of a function where that is not known. */
const LINES_ABOVE = 15;
const LONGEST_SUBJECT = 200;

/** A shallow clone shows its oldest commits without parents, but the commits themselves name them. */
async function recordedParents(repository: Repository, commit: string): Promise<string[]> {
  const [header = ''] = ((await repository.line('cat-file', 'commit', commit)) ?? '').split('\n\n');
  return [...header.matchAll(/^parent (\w+)$/gm)].flatMap((match) => match[1] ?? []);
}

export async function readHistory(repository: Repository, tip: string): Promise<History> {
  const { ok, stdout, output } = await repository.git(['rev-list', '--topo-order', '--parents', tip, '--']);
  if (!ok) throw new LeveretError('git could not list the history. Check the clone with "git fsck".', output);
  const history = new Map<string, string[]>();
  for (const line of stdout.toString().trimEnd().split('\n')) {
    const [commit = '', ...parents] = line.split(' ');
    history.set(commit, parents.length > 0 ? parents : await recordedParents(repository, commit));
  }
  return history;
}

export async function subjectOf(repository: Repository, commit: string): Promise<string> {
  const format = ['--no-show-signature', '--encoding=UTF-8', '--format=%s'];
  return ((await repository.line('log', '-1', ...format, commit, '--')) ?? '').slice(0, LONGEST_SUBJECT);
}

/** Whether the whole history up to a commit is seen never to have held any of these texts, in a file of this kind. */
export async function wasNeverWritten(
  repository: Repository,
  commit: string,
  file: string,
  texts: string[],
): Promise<boolean> {
  const history = await readHistory(repository, commit);
  if (isCutOff(history, [...history.keys()])) return false;
  for (const text of texts) {
    const search = ['log', '-1', '--format=%H', '--no-textconv', `-S${text}`, commit, '--', `*${extname(file)}`];
    const { ok, stdout } = await repository.git(search, {}, LOG_TIMEOUT_MS);
    if (!ok || stdout.length > 0) return false;
  }
  return true;
}

async function editsOf(
  repository: Repository,
  tip: string,
  { file, line }: CrashFrame,
  above: number,
): Promise<string[]> {
  if (line === 0 || /^(\/|\.\.)/.test(file)) return [];
  const lines = `-L${String(Math.max(1, line - above))},${String(line)}:${file}`;
  const options = ['--no-patch', '--no-show-signature', '--format=%H', `-${String(EDITS_OF_EACH_PLACE)}`];
  const { stdout } = await repository.git(['log', ...options, lines, tip], {}, LOG_TIMEOUT_MS);
  return stdout.toString().match(/^[0-9a-f]{40,64}$/gm) ?? [];
}

/**
 * The commits around the last edits of the code that crashes, the newest first. One of those edits is often the
 * answer. And where a fix was undone, the few commits in between are found, which long steps back would pass over.
 */
export async function likelyCommits(
  repository: Repository,
  history: History,
  commit: string,
  { location, linesIntoFunction, frames, freed }: Crash,
): Promise<string[]> {
  if (!location) return [];
  const caller = frames[frames.findIndex(({ file, line }) => file === location.file && line === location.line) + 1];
  const [near, ...further] = await Promise.all([
    editsOf(repository, commit, location, linesIntoFunction ?? LINES_ABOVE),
    ...[freed[0] ?? caller ?? []].flat().map((frame) => editsOf(repository, commit, frame, LINES_ABOVE)),
  ]);
  const edited = new Set([near, ...further].flat());
  const edits = [...history.keys()].filter((one) => edited.has(one));
  return [...edits.flatMap((edit) => history.get(edit)?.[0] ?? []), ...edits];
}
