// Which target has taken the place of which, judged by their names alone. A wrong guess costs only time: an input
// proves the same whichever target it was made for.

const GENERIC = /^(fuzz(er|ers|ing)?|target|test|harness)$/;

const tellingWords = (name: string): string[] =>
  (name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? [])
    .map((word) => word.toLowerCase())
    .filter((word) => !GENERIC.test(word));

function resemblance(one: string, other: string): number {
  const [own, others] = [new Set(tellingWords(one)), new Set(tellingWords(other))];
  const shared = [...own].filter((word) => others.has(word)).length;
  return shared && shared / (own.size + others.size - shared);
}

/** For each name that is only in `after`, the one that is only in `before` and that it most likely replaces. */
export function formerNames(before: readonly string[], after: readonly string[]): Map<string, string> {
  const gone = new Set(before.filter((name) => !after.includes(name)));
  const added = new Set(after.filter((name) => !before.includes(name)));
  const pairs = [...added]
    .flatMap((name) => [...gone].map((former) => ({ name, former, score: resemblance(name, former) })))
    .sort((one, other) => other.score - one.score);
  const renamed = new Map<string, string>();
  for (const { name, former, score } of pairs) {
    if (!added.has(name) || !gone.has(former) || (score === 0 && added.size + gone.size > 2)) continue;
    renamed.set(name, former);
    added.delete(name);
    gone.delete(former);
  }
  return renamed;
}
