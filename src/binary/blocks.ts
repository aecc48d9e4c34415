// Finds the places where a breakpoint is safe. One that lands on data, or inside an instruction, changes the
// program, while one that is left out only costs some coverage. So code is what control is seen to reach from a
// function's start, and whatever is in doubt is left alone.
import { findCompares, type Compare } from './compares.js';
import type { Disassembler, Instruction } from './disassembler.js';
import type { Image, UnwoundFunction } from './image.js';
import { flowOf, jumpsThroughTable, namedAddress, OPERAND_BYTES, targetOf, type Flow } from './instructions.js';
import { provenCases, readTable } from './jump-tables.js';

export interface Blocks {
  /** Sorted, like the compares. */
  starts: number[];
  compares: Compare[];
  /** The share of the file's code that was understood. */
  understood: number;
}

/** What is known of a byte of code. */
const INSTRUCTION = 1;
const INSIDE = 2;
const BLOCK = 4;
const FUNCTION_END = 8;
const TABLE_JUMP = 16;
/** Control was assumed to come here from an instruction that need not let it. */
const ASSUMED = 32;
/** Some instruction has its address. */
const NAMED = 64;
const READ = 128;

const BREAKPOINT = 0xcc;
const WIDEST_READ = 64;
const LONGEST_START_UP = 16;
/** The compiler's start-up code has no unwind table, and is most of a tiny program. */
const BOILERPLATE_BYTES = 512;
const NEVER_RETURNS = /^(_?exit|_Exit|abort|errx?|__assert_fail|__stack_chk_fail|__cxa_throw|(sig|_)?longjmp)$/;
const mayNotGoOn = (flow: Flow): boolean => flow === 'branch' || flow === 'call' || flow === 'trap';

class BlockFinder {
  private readonly marks: Uint8Array;
  private readonly waiting: number[] = [];
  private readonly compares: Compare[] = [];
  private readonly callees = new Map<number, Instruction | undefined>();
  /** The addresses that instructions name. Jump tables are among them. */
  private readonly constants = new Set<number>();

  constructor(
    private readonly image: Image,
    private readonly disassemble: Disassembler,
  ) {
    this.marks = new Uint8Array(image.code.bytes.length);
  }

  find(): Blocks {
    // What was assumed to be code may later turn out to be named as data. Each round knows more such names.
    do {
      this.marks.forEach((marks, at) => (this.marks[at] = marks & (NAMED | READ)));
      this.compares.length = 0;
      this.followAll();
    } while (this.marks.some((marks) => marks & ASSUMED && marks & NAMED));
    this.markCases();

    const { code, textBytes } = this.image;
    const isSafe = (address: number): boolean =>
      this.has(address, INSTRUCTION) &&
      !this.has(address, INSIDE | READ) &&
      code.bytes[address - code.address] !== BREAKPOINT;
    const starts: number[] = [];
    let known = 0;
    this.marks.forEach((marks, at) => {
      if (marks & (INSTRUCTION | INSIDE)) known++;
      if (marks & BLOCK && isSafe(code.address + at)) starts.push(code.address + at);
    });
    const compares = this.compares.filter(({ address }) => isSafe(address));
    return {
      starts,
      compares: compares.sort((one, other) => one.address - other.address),
      understood: Math.min(1, (known + BOILERPLATE_BYTES) / textBytes),
    };
  }

  private has(address: number, marks: number): boolean {
    return ((this.marks[address - this.image.code.address] ?? 0) & marks) !== 0;
  }

  private isInCode(address: number): boolean {
    return address >= this.image.code.address && address < this.image.code.address + this.marks.length;
  }

  private mark(address: number, marks: number, size = 1): void {
    const first = address - this.image.code.address;
    for (let at = Math.max(first, 0); at < Math.min(first + size, this.marks.length); at++)
      this.marks[at] = (this.marks[at] ?? 0) | marks;
  }

  private decode(address: number): Instruction | undefined {
    return this.isInCode(address) ? this.disassemble(this.image.code, address) : undefined;
  }

  private followAll(): void {
    const { functions, symbols, entry } = this.image;
    for (const { end } of functions) this.mark(end, FUNCTION_END);
    for (const { start, landingPads } of functions) for (const address of [start, ...landingPads]) this.follow(address);
    for (const address of [...symbols, ...(entry ? [entry, this.findMain()] : [])]) this.follow(address);
    for (const unwound of functions) this.followSwitches(unwound);
  }

  /** The C library's start-up code clears the frame pointer, and passes `main` to the first function that it calls. */
  private findMain(): number {
    const start: Instruction[] = [];
    for (let next = this.decode(this.image.entry); next && flowOf(next) === 'plain'; next = this.decode(next.end))
      if (start.push(next) === LONGEST_START_UP) break;
    const argument = start.findLast(({ operands }) => /^[re]di, (\[rip|0x)/.test(operands));
    const isUsual = start.some(({ operands }) => operands === 'ebp, ebp');
    return (isUsual && argument ? namedAddress(argument, this.image.isFixed) : undefined) ?? NaN;
  }

  private follow(first: number): void {
    for (let start: number | undefined = first; start !== undefined; start = this.waiting.pop()) {
      if (!this.isInCode(start)) continue;
      this.mark(start, BLOCK);
      if (!this.has(start, INSTRUCTION)) this.accept(this.readStretch(start));
    }
  }

  /** The first instruction that does something, of the function that is called. */
  private enter(call: Instruction): Instruction | undefined {
    const target = targetOf(call);
    if (!this.callees.has(target)) {
      const first = this.decode(target);
      this.callees.set(target, first?.mnemonic === 'endbr64' ? this.decode(first.end) : first);
    }
    return this.callees.get(target);
  }

  private calleeOf(call: Instruction): string | undefined {
    const through = Number.isNaN(targetOf(call)) ? call : this.enter(call);
    if (through?.mnemonic !== 'jmp' && through !== call) return undefined;
    return this.image.imports.get(namedAddress(through, false) ?? NaN);
  }

  /** A function that takes its return address off the stack has been given the data that lies there. */
  private returns(call: Instruction): boolean {
    const first = this.enter(call);
    const takesAddress = first && (first.mnemonic === 'pop' || first.operands.includes('[rsp]'));
    return !takesAddress && !NEVER_RETURNS.test(this.calleeOf(call) ?? '');
  }

  /** The instructions that follow one another from here, if no branch is taken. */
  private readStretch(start: number): Instruction[] {
    const stretch: Instruction[] = [];
    for (let address = start, inDoubt = false; ;) {
      const instruction = this.decode(address);
      const flow = instruction ? flowOf(instruction) : 'nonsense';
      if (!instruction || flow === 'nonsense' || (flow === 'branch' && !this.isInCode(targetOf(instruction))))
        return stretch.slice(0, stretch.findIndex((one) => mayNotGoOn(flowOf(one))) + 1);
      stretch.push(instruction);
      if (flow === 'jump' || flow === 'end' || (flow === 'call' && !this.returns(instruction))) return stretch;
      address = instruction.end;
      inDoubt = mayNotGoOn(flow) || (inDoubt && flow === 'padding');
      if (this.has(address, INSTRUCTION | FUNCTION_END | (inDoubt ? NAMED : 0))) return stretch;
      if (inDoubt) this.mark(address, ASSUMED);
    }
  }

  private accept(stretch: Instruction[]): void {
    let blockStart = 0;
    stretch.forEach((instruction, at) => {
      const { address, end } = instruction;
      const flow = flowOf(instruction);
      const target = flow === 'branch' || flow === 'call' || flow === 'jump' ? targetOf(instruction) : NaN;
      this.mark(address, INSTRUCTION);
      this.mark(address + 1, INSIDE, end - address - 1);
      if (Number.isNaN(target)) this.noteName(instruction);
      else this.waiting.push(target);
      if (flow === 'branch') this.mark(end, BLOCK);
      if (jumpsThroughTable(instruction)) {
        this.mark(address, TABLE_JUMP);
        this.waiting.push(...provenCases(this.image, stretch));
      }
      if (flow !== 'branch' && at < stretch.length - 1) return;
      const block = stretch.slice(blockStart, (blockStart = at + 1));
      this.compares.push(...findCompares(block, flow === 'branch' ? [target, end] : [], (call) => this.calleeOf(call)));
    });
  }

  private noteName(instruction: Instruction): void {
    const address = namedAddress(instruction, this.image.isFixed);
    if (address === undefined) return;
    this.constants.add(address);
    this.mark(address, NAMED);
    const width = /(\w+) ptr \[[^\]]*(rip|0x\w{5})/.exec(instruction.operands)?.[1];
    if (width) this.mark(address, READ, OPERAND_BYTES[width] ?? WIDEST_READ);
  }

  /** In a function that jumps through a table, what nothing else leads to is its cases, unless it looks like data. */
  private followSwitches({ start, end }: UnwoundFunction): void {
    if (!this.isInCode(start) || !this.isInCode(end - 1)) return;
    const own = this.marks.subarray(start - this.image.code.address, end - this.image.code.address);
    if (!own.some((marks) => marks & TABLE_JUMP)) return;
    for (let address = start; address < end; address++) {
      const gapStart = address;
      while (address < end && !this.has(address, INSTRUCTION | INSIDE)) address++;
      for (const instruction of this.readGap(gapStart, address)) {
        if (flowOf(instruction) === 'padding' || this.has(instruction.address, INSTRUCTION)) continue;
        this.mark(instruction.address, ASSUMED);
        this.follow(instruction.address);
      }
    }
  }

  /** Nothing, unless sensible instructions fill it exactly and no instruction has an address in it. */
  private readGap(start: number, end: number): Instruction[] {
    for (let address = start; address < end; address++) if (this.has(address, NAMED)) return [];
    const gap: Instruction[] = [];
    for (let address = start; address !== end;) {
      const instruction = this.decode(address);
      if (!instruction || instruction.end > end || flowOf(instruction) === 'nonsense') return [];
      gap.push(instruction);
      address = instruction.end;
    }
    return gap;
  }

  /** A case that another falls into is a block too. A wrong guess here only splits a block. */
  private markCases(): void {
    const isKnown = (address: number): boolean => this.has(address, INSTRUCTION);
    for (const table of this.constants) {
      for (const size of [4, 8] as const)
        for (const target of readTable(this.image, table, size, isKnown))
          if (target !== table) this.mark(target, BLOCK);
    }
  }
}

export function findBlocks(image: Image, disassemble: Disassembler): Blocks {
  return new BlockFinder(image, disassemble).find();
}
