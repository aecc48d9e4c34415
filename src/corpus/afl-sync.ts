// Joins an AFL++ campaign as one more instance, in the layout that afl-fuzz and afl-whatsup read.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Statistics } from '../engine/types.js';
import { isFolder } from '../host/files.js';
import { readSetting } from '../host/machine.js';
import { MIB } from '../host/text.js';
import { nameOf } from './inputs.js';

/** afl-fuzz skips empty files and those over this. */
const LARGEST_SHARED = MIB;
/** afl-fuzz writes a queue file in place, so a very new one may be incomplete. */
const SETTLED_MS = 200;

const seconds = (ms: number): number => Math.floor(ms / 1000);

export class AflSync {
  private readonly own: string;
  private readonly known = new Set<string>();
  private readonly readPaths = new Set<string>();
  private readonly counts = new Map<string, number>();
  private readonly startedAt = Date.now();

  constructor(
    private readonly campaign: string,
    private readonly banner: string,
  ) {
    this.own = this.chooseInstance();
    for (const part of ['queue', 'crashes', 'hangs']) {
      mkdirSync(join(this.own, part), { recursive: true });
      const earlier = this.filesIn(join(this.own, part));
      this.counts.set(part, earlier.length);
      for (const path of earlier) this.known.add(nameOf(readFileSync(path)));
    }
    this.write('fuzzer_setup', '# leveret\n');
  }

  /** What the other instances have queued since the last call. */
  importFinds(): Buffer[] {
    const queues = readdirSync(this.campaign).map((name) => join(this.campaign, name, 'queue'));
    return queues
      .filter((queue) => queue !== join(this.own, 'queue') && isFolder(queue))
      .flatMap((queue) => this.filesIn(queue))
      .flatMap((path) => {
        const stats = this.readPaths.has(path) ? undefined : statSync(path, { throwIfNoEntry: false });
        if (!stats?.isFile() || stats.size > LARGEST_SHARED || Math.abs(Date.now() - stats.mtimeMs) < SETTLED_MS)
          return [];
        this.readPaths.add(path);
        const input = readFileSync(path);
        return this.isNew(input) ? [input] : [];
      });
  }

  /** An importer counts files, so ids run from zero without a gap and no file is ever removed. */
  export(part: 'queue' | 'crashes', inputs: Buffer[]): void {
    for (const input of inputs.filter(({ length }) => length > 0 && length <= LARGEST_SHARED)) {
      if (!this.isNew(input)) continue;
      const id = this.counts.get(part) ?? 0;
      this.write(
        join(part, `id:${String(id).padStart(6, '0')},time:${String(Date.now() - this.startedAt)},op:leveret`),
        input,
      );
      this.counts.set(part, id + 1);
    }
  }

  /** afl-whatsup runs this file as a shell script and divides by two of its values. */
  report(statistics: Statistics, timeoutMs: number): void {
    const elapsed = Math.max(1, seconds(Date.now() - this.startedAt));
    const values = {
      start_time: seconds(this.startedAt),
      last_update: seconds(Date.now()),
      run_time: elapsed,
      fuzzer_pid: process.pid,
      cycles_done: 0,
      cycles_wo_finds: 0,
      execs_done: Math.max(1, statistics.executions),
      execs_per_sec: (statistics.executions / elapsed).toFixed(2),
      execs_ps_last_min: (statistics.executions / elapsed).toFixed(2),
      corpus_count: Math.max(1, statistics.entries),
      corpus_favored: statistics.favoured,
      cur_item: 0,
      pending_favs: 0,
      pending_total: statistics.waitingSeeds,
      bitmap_cvg: `${Math.min(100, statistics.edges / 655.36).toFixed(2)}%`,
      edges_found: statistics.edges,
      saved_crashes: this.counts.get('crashes') ?? 0,
      saved_hangs: 0,
      last_find: statistics.msSinceLastFind === undefined ? 0 : seconds(Date.now() - statistics.msSinceLastFind),
      last_crash: 0,
      last_hang: 0,
      exec_timeout: Math.round(timeoutMs),
      afl_banner: `leveret-${this.banner.replace(/[^\w.-]/g, '_')}`,
    };
    this.write(
      'fuzzer_stats',
      Object.entries(values)
        .map(([key, value]) => `${key.padEnd(18)}: ${String(value)}\n`)
        .join(''),
    );
  }

  private chooseInstance(): string {
    for (let number = 1; ; number++) {
      const folder = join(this.campaign, number === 1 ? 'leveret' : `leveret-${String(number)}`);
      const owner = /^fuzzer_pid *: (\d+)/m.exec(readSetting(join(folder, 'fuzzer_stats')))?.[1];
      if (!owner || !existsSync(`/proc/${owner}`)) return folder;
    }
  }

  private filesIn(folder: string): string[] {
    return readdirSync(folder)
      .filter((name) => name.startsWith('id:'))
      .sort()
      .map((name) => join(folder, name));
  }

  private isNew(input: Buffer): boolean {
    return this.known.size < this.known.add(nameOf(input)).size;
  }

  private write(name: string, data: Buffer | string): void {
    writeFileSync(join(this.own, '.partial'), data);
    renameSync(join(this.own, '.partial'), join(this.own, name));
  }
}
