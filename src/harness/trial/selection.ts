// Which few of many things, harnesses or seeds, together reach the most.

export interface Reach<T> {
  item: T;
  edges: ReadonlySet<number | string>;
}

export interface Thrift {
  most: number;
  /** What each after the first must add: this many edges, and this share of those before it. */
  leastGain: number;
  leastShare: number;
}

/** An earlier item wins unless a later one is clearly better, so that chance does not decide. */
const CLEARLY = 1.04;

/** Those in `needed` are taken whatever they add. */
export function chooseFew<T>(all: Reach<T>[], { most, leastGain, leastShare }: Thrift, needed: T[] = []): T[] {
  const chosen = all.filter(({ item }) => needed.includes(item));
  const covered = new Set(chosen.flatMap(({ edges }) => [...edges]));
  while (chosen.length < most) {
    const gains = all.map(({ edges }) => [...edges].filter((edge) => !covered.has(edge)).length);
    const best = Math.max(0, ...gains);
    const next = all[gains.findIndex((gain) => gain * CLEARLY >= best)];
    if (!next || best < (chosen.length === 0 ? 1 : Math.max(leastGain, leastShare * covered.size))) break;
    chosen.push(next);
    for (const edge of next.edges) covered.add(edge);
  }
  return chosen.map(({ item }) => item);
}
