// The commits that a bisection chooses among.

/** Each commit with its parents, the tip first and every child before its parents. A parent may be missing. */
export type History = ReadonlyMap<string, readonly string[]>;

/** The commits themselves, and all that they descend from. `within` stops the walk at the edge of a set. */
export function ancestry(
  history: History,
  commits: readonly string[],
  within: { has(commit: string): boolean } = history,
): Set<string> {
  const found = new Set(commits.filter((commit) => within.has(commit)));
  // A set's iterator also visits what is added meanwhile.
  for (const commit of found) for (const parent of history.get(commit) ?? []) if (within.has(parent)) found.add(parent);
  return found;
}

/** The commit, its first parent, that one's first parent, and so on. */
export function mainLine(history: History, commit: string): string[] {
  const line: string[] = [];
  for (let next: string | undefined = commit; next && history.has(next); next = history.get(next)?.[0]) line.push(next);
  return line;
}

/** Whether a shallow clone hides a parent of any of these. */
export function isCutOff(history: History, commits: readonly string[]): boolean {
  return commits.some((commit) => history.get(commit)?.some((parent) => !history.has(parent)));
}
