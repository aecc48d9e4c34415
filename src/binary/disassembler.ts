// Capstone, as WebAssembly. scripts/bundle.ts copies it to dist/capstone.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { packageRoot } from '../host/files.js';

/** In Intel's syntax. */
export interface Instruction {
  address: number;
  end: number;
  /** Without its prefixes. */
  mnemonic: string;
  operands: string;
}

/** Bytes of a program, at the address that they are linked for. */
export interface Region {
  address: number;
  bytes: Buffer;
}

/** Undefined outside the region, and for bytes that are no instruction. */
export type Disassembler = (code: Region, address: number) => Instruction | undefined;

interface Capstone {
  ARCH_X86: number;
  MODE_64: number;
  _malloc(size: number): number;
  _cs_open(architecture: number, mode: number, handle: number): number;
  _cs_malloc(handle: number): number;
  _cs_disasm_iter(handle: number, code: number, size: number, address: number, instruction: number): number;
}

/** Node's types leave this out. */
declare const WebAssembly: {
  Module: new (bytes: Buffer) => object;
  Instance: new (module: object, imports: object) => { exports: Record<string, { buffer?: ArrayBuffer }> };
};

const LONGEST_INSTRUCTION = 15;
/** Offsets in the arguments of cs_disasm_iter, as they are laid out here, and in its cs_insn. */
const ARGUMENTS = { code: 0, size: 4, address: 8, bytes: 16, end: 32 };
const RESULT = { size: 16, mnemonic: 42, operands: 74 };

async function loadCapstone(): Promise<{ capstone: Capstone; readHeap: () => Buffer }> {
  const folder = join(packageRoot(), 'dist', 'capstone');
  const path = join(folder, 'capstone.cjs');
  const instantiate = createRequire(path)(path) as (options: object) => Promise<Capstone>;
  let memory: { buffer?: ArrayBuffer } | undefined;
  // The package's own interface makes an object of every detail of an instruction, which is many times slower.
  const capstone = await instantiate({
    instantiateWasm(imports: object, receive: (instance: object) => void): void {
      const module = new WebAssembly.Module(readFileSync(join(folder, 'capstone.wasm')));
      const instance = new WebAssembly.Instance(module, imports);
      memory = Object.values(instance.exports).find(({ buffer }) => buffer);
      receive(instance);
    },
  });
  return { capstone, readHeap: () => Buffer.from(memory?.buffer ?? new ArrayBuffer(0)) };
}

export async function loadDisassembler(): Promise<Disassembler> {
  const { capstone, readHeap } = await loadCapstone();
  const call = capstone._malloc(ARGUMENTS.end);
  capstone._cs_open(capstone.ARCH_X86, capstone.MODE_64, call);
  const handle = readHeap().readUInt32LE(call);
  const result = capstone._cs_malloc(handle);
  let heap = readHeap();
  const textAt = (start: number): string => {
    let end = start;
    while (heap[end]) end++;
    return heap.toString('latin1', start, end);
  };
  return (code, address) => {
    const offset = address - code.address;
    const size = Math.min(LONGEST_INSTRUCTION, code.bytes.length - offset);
    if (offset < 0 || size <= 0) return undefined;
    for (let at = 0; at < size; at++) heap[call + ARGUMENTS.bytes + at] = code.bytes[offset + at] ?? 0;
    heap.writeUInt32LE(call + ARGUMENTS.bytes, call + ARGUMENTS.code);
    heap.writeUInt32LE(size, call + ARGUMENTS.size);
    heap.writeBigUInt64LE(BigInt(address), call + ARGUMENTS.address);
    const ok = capstone._cs_disasm_iter(handle, call, call + ARGUMENTS.size, call + ARGUMENTS.address, result);
    // Memory that has grown has a new buffer.
    if (heap.length === 0) heap = readHeap();
    if (!ok) return undefined;
    const mnemonic = textAt(result + RESULT.mnemonic);
    return {
      address,
      end: address + heap.readUInt16LE(result + RESULT.size),
      mnemonic: mnemonic.slice(mnemonic.lastIndexOf(' ') + 1),
      operands: textAt(result + RESULT.operands),
    };
  };
}
