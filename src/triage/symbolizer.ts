import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { normalize } from 'node:path';
import { createInterface } from 'node:readline';
import { Elf, type FunctionSymbol } from '../host/elf.js';
import { findProgram, isExecutable } from '../host/files.js';
import type { Log } from '../host/log.js';
import type { Frame } from './finding.js';

/** No code lies here, so its echo ends an answer. */
const SENTINEL = '0xffffffff';
const ANSWER_TIMEOUT_MS = 60_000;

export function findSymbolizer(): string | undefined {
  const named = [process.env.LEVERET_SYMBOLIZER, process.env.ASAN_SYMBOLIZER_PATH].find(
    (path) => path && isExecutable(path),
  );
  return named ?? findProgram('llvm-symbolizer') ?? findProgram('addr2line');
}

function realPath(file: string): string {
  try {
    return file.startsWith('/') ? realpathSync(file) : file;
  } catch {
    return normalize(file);
  }
}

/** One process for one module. Both tools speak addr2line's format. */
class ModuleSymbolizer {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly answers = new Map<number, Promise<Frame[]>>();
  private readonly waiting: ((frames: Frame[]) => void)[] = [];
  private lines: string[] | undefined;
  private dead = false;

  constructor(program: string, module: string) {
    const args = program.includes('addr2line')
      ? ['-afiC', '-e', module]
      : ['--output-style=GNU', '--addresses', '--inlines', '--demangle', `--obj=${module}`];
    // An empty environment also keeps it from asking a debuginfod server.
    this.child = spawn(program, args, { env: {} });
    const giveUp = (): void => {
      this.dead = true;
      for (const answer of this.waiting.splice(0)) answer([]);
    };
    this.child.on('error', giveUp).on('close', giveUp).stdin.on('error', giveUp);
    this.child.stderr.resume();
    createInterface({ input: this.child.stdout }).on('line', (line) => {
      this.receive(line);
    });
  }

  /** Innermost first: an address in inlined code has several frames. */
  lookUp(address: number): Promise<Frame[]> {
    if (this.dead) return Promise.resolve([]);
    let answer = this.answers.get(address);
    if (!answer) {
      const timer = setTimeout(() => this.child.kill('SIGKILL'), ANSWER_TIMEOUT_MS);
      answer = new Promise<Frame[]>((resolve) => this.waiting.push(resolve)).finally(() => {
        clearTimeout(timer);
      });
      this.answers.set(address, answer);
      this.child.stdin.write(`0x${address.toString(16)}\n${SENTINEL}\n`);
    }
    return answer;
  }

  close(): void {
    this.child.kill('SIGKILL');
  }

  private receive(line: string): void {
    if (!/^0x[0-9a-f]+$/.test(line)) {
      this.lines?.push(line);
    } else if (!this.lines) {
      this.lines = [];
    } else {
      const frames: Frame[] = [];
      for (let index = 0; index + 1 < this.lines.length; index += 2) {
        const [, file = '??', number = '0'] =
          /^(.*):(\d+|\?)(?: \(discriminator \d+\))?$/.exec(this.lines[index + 1] ?? '') ?? [];
        frames.push({
          function: this.lines[index]?.replace(/^\?\?$/, '') ?? '',
          file: file === '??' ? '' : realPath(file),
          line: Number(number) || 0,
        });
      }
      this.lines = undefined;
      this.waiting.shift()?.(frames);
    }
  }
}

export class Symbolizer {
  private readonly program = findSymbolizer();
  private readonly modules = new Map<string, ModuleSymbolizer | undefined>();
  private readonly symbolTables = new Map<string, FunctionSymbol[]>();

  constructor(private readonly log: Log) {}

  /** The last that starts at or before the address. */
  functionAt(module: string, address: number): FunctionSymbol | undefined {
    const symbols = this.symbolTables.get(module) ?? Elf.open(module)?.functions() ?? [];
    this.symbolTables.set(module, symbols);
    let found: FunctionSymbol | undefined;
    for (const symbol of symbols)
      if (symbol.address <= address && symbol.address > (found?.address ?? 0)) found = symbol;
    return found;
  }

  async lookUp(module: string, address: number): Promise<Frame[]> {
    if (!this.modules.has(module)) {
      if (!this.program && this.modules.size === 0)
        this.log.warn(
          'Stacks have addresses and no names, because neither llvm-symbolizer nor addr2line is on the PATH. Install llvm or binutils.',
        );
      // The name comes from the target's output, so it may be anything.
      this.modules.set(
        module,
        this.program && module.startsWith('/') && Elf.open(module)
          ? new ModuleSymbolizer(this.program, module)
          : undefined,
      );
    }
    return (Number.isSafeInteger(address) && (await this.modules.get(module)?.lookUp(address))) || [];
  }

  close(): void {
    for (const symbolizer of this.modules.values()) symbolizer?.close();
    this.modules.clear();
  }
}
