// Keeps a build that spells out the checkout's path, as with $GITHUB_WORKSPACE, inside its private copy.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { copyTree } from '../host/copy-tree.js';
import type { Environment } from '../host/environment.js';
import { cacheFolder, isInside, packageRoot } from '../host/files.js';
import { MIB } from '../host/text.js';
import { checkoutOf, type Project } from './project.js';

export const PLAIN_PATH = /^[\w./+-]+$/;
/** What a build system leaves in a folder that it has configured. */
const CONFIGURED = ['CMakeFiles/CMakeDirectoryInformation.cmake', 'build.ninja', 'config.status', 'Makefile'];
const HOSTS_OWN = /^(HOME|PATH|_|LEVERET_\w+|XDG_\w+)$/;

const escape = (path: string): string => path.replace(/[^\w/]/g, '\\$&');

/** The command and the variables, with `copy` in the place of the checkout. */
export async function leadIntoCopy(
  project: Project,
  copy: string | undefined,
  variables: Environment,
): Promise<{ command: string; variables: Environment }> {
  const checkout = checkoutOf(project);
  if (!copy || !PLAIN_PATH.test(copy)) return { command: project.command, variables };
  const escaped = escape(checkout);
  const isOurs = (entry: string): boolean =>
    entry === '/.leveret' || project.excluded.some((path) => isInside(path, checkout + entry));
  const moved = Object.entries(variables).filter(([name]) => !HOSTS_OWN.test(name));
  // What an earlier step made is in no revision but the checkout.
  const named = new RegExp(`(?:${escaped}|(?:WORKSPACE|PROJECT_DIR)[}"]*)(/\\w[\\w.+-]*)`, 'g');
  for (const [, entry = ''] of [project.command, ...moved.flat()].join('\n').matchAll(named)) {
    if (!isOurs(entry) && !existsSync(copy + entry) && existsSync(checkout + entry))
      await copyTree(checkout + entry, copy + entry);
  }
  const spelled = new RegExp(`(?<=^|[\\s:=,"']|\\B-[A-Za-z])${escaped}(?![\\w.+-])((?:/[\\w.+-]+)?)`, 'g');
  const lead = (text: string): string =>
    text.replace(spelled, (whole: string, entry: string) => (isOurs(entry) ? whole : copy + entry));
  return {
    command: lead(project.command),
    variables: { ...variables, ...Object.fromEntries(moved.map(([name, value]) => [name, lead(value)])) },
  };
}

function readConfiguredFolders(copy: string): string[] {
  const below = (folder: string): string[] =>
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && entry.name !== '.git')
      .map(({ name }) => join(folder, name));
  const isSmallFile = (path: string): boolean =>
    existsSync(path) && statSync(path).isFile() && statSync(path).size < 64 * MIB;
  return [copy, ...below(copy).flatMap((folder) => [folder, ...below(folder)])]
    .flatMap((folder) => CONFIGURED.map((name) => join(folder, name)))
    .filter(isSmallFile)
    .map((path) => readFileSync(path, 'utf8'));
}

/**
 * What the preloaded library must lead where, if one of the build's files has the checkout's path in it. A folder that
 * an earlier step configured does. Of another revision, only what it has is led into the copy.
 */
export function checkoutRedirections(project: Project, copy: string | undefined, texts: string[]): [string, string][] {
  const checkout = checkoutOf(project);
  if (!copy || /[:=]/.test(checkout + copy)) return [];
  const spelled = new RegExp(`(^|[\\s:=,"'(]|-[A-Za-z])${escape(checkout)}(?![\\w.+-]|/\\.leveret)`);
  if (![...texts, ...readConfiguredFolders(copy)].some((text) => spelled.test(text))) return [];
  const lacking = readdirSync(checkout).filter((name) => project.checkout && !existsSync(join(copy, name)));
  const ours = [cacheFolder(), packageRoot(), join(project.root, '.leveret'), ...project.excluded];
  const kept = [...['.git', '.leveret', ...lacking].map((name) => join(checkout, name)), ...ours].filter(
    (path) => path !== checkout && isInside(checkout, path) && !/[:=]/.test(path),
  );
  return [...kept.map((path): [string, string] => [path, path]), [checkout, copy]];
}
