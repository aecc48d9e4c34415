/** The run's time. It starts with the process, and stands still during compiling and transfers. */
export class Budget {
  private excludedMs = 0;
  private exclusions = 0;
  private excludedSince = 0;
  private compilingMs = 0;

  constructor(readonly totalMs: number) {}

  elapsed(): number {
    return (this.exclusions > 0 ? this.excludedSince : performance.now()) - this.excludedMs;
  }

  remaining(): number {
    return this.totalMs - this.elapsed();
  }

  /** The time may be overshot by 2 s or 5%. Triage may use this much of that; the rest is for saving. */
  get graceMs(): number {
    return Math.max(1100, 0.03 * this.totalMs);
  }

  /** For the summary, by the wall clock. */
  seconds(fuzzedMs: number): { build: number; fuzz: number; total: number } {
    const inSeconds = (ms: number): number => Math.round(ms) / 1000;
    return { build: inSeconds(this.compilingMs), fuzz: inSeconds(fuzzedMs), total: inSeconds(performance.now()) };
  }

  async compiling<T>(work: () => Promise<T>): Promise<T> {
    const start = performance.now();
    try {
      return await this.excluding(work);
    } finally {
      this.compilingMs += performance.now() - start;
    }
  }

  async excluding<T>(work: () => Promise<T>): Promise<T> {
    if (this.exclusions++ === 0) this.excludedSince = performance.now();
    try {
      return await work();
    } finally {
      if (--this.exclusions === 0) this.excludedMs += performance.now() - this.excludedSince;
    }
  }
}
