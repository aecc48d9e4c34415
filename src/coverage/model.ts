// Source coverage, whichever compiler measured it, and its lcov form.

export interface FileCoverage {
  /** Execution counts by line. */
  lines: Map<number, number>;
  functions: Map<string, { line: number; count: number }>;
  /** By "line,block,branch". */
  branches: Map<string, number>;
}

export interface Tally {
  reached: number;
  total: number;
}

export type Tallies = Record<'lines' | 'branches' | 'functions', Tally>;

export class Coverage {
  readonly files = new Map<string, FileCoverage>();

  addLine(path: string, line: number, count: number): void {
    const { lines } = this.file(path);
    lines.set(line, (lines.get(line) ?? 0) + count);
  }

  addFunction(path: string, name: string, line: number, count: number): void {
    const { functions } = this.file(path);
    functions.set(name, { line, count: (functions.get(name)?.count ?? 0) + count });
  }

  addBranch(path: string, key: string, count: number): void {
    const { branches } = this.file(path);
    branches.set(key, (branches.get(key) ?? 0) + count);
  }

  /** `locate` gives a file's name in the report, or nothing to leave it out. */
  addLcov(text: string, locate: (path: string) => string | undefined): void {
    let path: string | undefined;
    const starts = new Map<string, number>();
    for (const record of text.split('\n')) {
      const [, kind, value = ''] = /^(\w+):(.*)/.exec(record) ?? [];
      const [first = '', ...rest] = value.split(',');
      if (kind === 'SF') path = locate(value);
      if (path === undefined) continue;
      if (kind === 'DA') this.addLine(path, Number(first), Number(rest[0]));
      if (kind === 'FN') starts.set(rest.join(), Number(first));
      if (kind === 'FNDA')
        this.addFunction(path, rest.join().replace(/^.*[:;]/, ''), starts.get(rest.join()) ?? 0, Number(first));
      if (kind === 'BRDA') this.addBranch(path, [first, rest[0], rest[1]].join(), Number(rest[2]) || 0);
    }
  }

  toLcov(): string {
    const records = [...this.files].sort().flatMap(([path, file]) => {
      const { lines, branches, functions } = tallyOf([file]);
      const totals = (prefix: string, { reached, total }: Tally): string[] => [
        `${prefix}F:${String(total)}`,
        `${prefix}H:${String(reached)}`,
      ];
      return [
        `SF:${path}`,
        ...[...file.functions].map(([name, { line }]) => `FN:${String(line)},${name}`),
        ...[...file.functions].map(([name, { count }]) => `FNDA:${String(count)},${name}`),
        ...totals('FN', functions),
        ...[...file.branches].map(([key, count]) => `BRDA:${key},${String(count)}`),
        ...totals('BR', branches),
        ...[...file.lines]
          .sort(([one], [other]) => one - other)
          .map(([line, count]) => `DA:${String(line)},${String(count)}`),
        ...totals('L', lines),
        'end_of_record',
      ];
    });
    return `${records.join('\n')}\n`;
  }

  /** The largest first. A function's size is its lines of code, up to where the next one starts. */
  neverEntered(): { function: string; file: string; line: number; lines: number }[] {
    const missed = [...this.files].flatMap(([file, { functions, lines }]) => {
      // A template is entered if any of its instances is.
      const entered = new Set([...functions.values()].filter(({ count }) => count > 0).map(({ line }) => line));
      const starts = [...new Map([...functions].map(([name, { line }]) => [line, name]))].sort(
        ([one], [other]) => one - other,
      );
      return starts.flatMap(([line, name], index) => {
        const end = starts[index + 1]?.[0] ?? Infinity;
        return entered.has(line)
          ? []
          : [
              {
                function: name,
                file,
                line,
                lines: [...lines.keys()].filter((other) => other >= line && other < end).length,
              },
            ];
      });
    });
    return missed.sort((one, other) => other.lines - one.lines);
  }

  private file(path: string): FileCoverage {
    const file = this.files.get(path) ?? { lines: new Map(), functions: new Map(), branches: new Map() };
    this.files.set(path, file);
    return file;
  }
}

export function tallyOf(files: FileCoverage[]): Tallies {
  const tally = (counts: number[]): Tally => ({
    reached: counts.filter((count) => count > 0).length,
    total: counts.length,
  });
  return {
    lines: tally(files.flatMap(({ lines }) => [...lines.values()])),
    branches: tally(files.flatMap(({ branches }) => [...branches.values()])),
    functions: tally(files.flatMap(({ functions }) => [...functions.values()].map(({ count }) => count))),
  };
}

export function describeTally({ reached, total }: Tally): string {
  return total === 0 ? '-' : `${String(reached)}/${String(total)} (${((100 * reached) / total).toFixed(1)}%)`;
}
