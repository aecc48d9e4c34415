// Keeps a build that spells out the checkout's path, as with $GITHUB_WORKSPACE, inside its private copy.
import { existsSync } from 'node:fs';
import { copyTree } from '../host/copy-tree.js';
import type { Environment } from '../host/environment.js';
import { isInside } from '../host/files.js';
import { checkoutOf, type Project } from './project.js';

export const PLAIN_PATH = /^[\w./+-]+$/;
const HOSTS_OWN = /^(HOME|PATH|_|LEVERET_\w+|XDG_\w+)$/;

/** The command and the variables, with `copy` in the place of the checkout. */
export async function leadIntoCopy(
  project: Project,
  copy: string | undefined,
  variables: Environment,
): Promise<{ command: string; variables: Environment }> {
  const checkout = checkoutOf(project);
  if (!copy || !PLAIN_PATH.test(copy)) return { command: project.command, variables };
  const escaped = checkout.replace(/[^\w/]/g, '\\$&');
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
