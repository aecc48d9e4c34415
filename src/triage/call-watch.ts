// Replays an access out of bounds once more, with a breakpoint at each function on its stack, to see what they were given.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LeveretError } from '../host/errors.js';
import { uniqueSuffix } from '../host/files.js';
import type { Target } from '../toolchain/target.js';
import { findBadCall, readAccess, type BadCall, type MachineCall, type SeenCall } from './bad-call.js';
import type { Examination } from './examination.js';
import { replay } from './replay.js';

export type Code = 'optimised' | 'unoptimised';

/** `struct watched_call` in native/runtime/calls.c. */
const AT = { entry: 0, caller: 8, arguments: 16, validPointers: 64, isRecorded: 68, isDirect: 70, module: 72 };
const RECORD_BYTES = AT.module + 4096;
const MOST_CALLS = 16;
const ARGUMENT_REGISTERS = 6;

function writeRecords(calls: MachineCall[]): Buffer {
  const records = Buffer.alloc(MOST_CALLS * RECORD_BYTES);
  for (const [index, { module, symbol, from }] of calls.entries()) {
    const record = records.subarray(index * RECORD_BYTES, (index + 1) * RECORD_BYTES - 1);
    record.writeBigUInt64LE(BigInt(symbol.address), AT.entry);
    record.writeBigUInt64LE(BigInt(from), AT.caller);
    record.write(module, AT.module);
  }
  return records;
}

function readRecord(record: Buffer, { callee, callers, symbol }: MachineCall, code: Code): SeenCall[] {
  if (record.length < RECORD_BYTES || !record.readUInt16LE(AT.isRecorded)) return [];
  const registers = Array.from({ length: ARGUMENT_REGISTERS }, (_, index) => ({
    value: record.readBigUInt64LE(AT.arguments + 8 * index),
    isValidPointer: ((record.readUInt32LE(AT.validPointers) >> index) & 1) === 1,
  }));
  const isAsDeclared = code === 'unoptimised' || !symbol.isLocal || !record.readUInt16LE(AT.isDirect);
  return [{ callee, callers, registers, isAsDeclared }];
}

/** Undefined when every call was given what it should be, and when that cannot be seen. */
export async function watchCalls(
  target: Target,
  input: Buffer,
  seen: Examination,
  code: Code,
  signal: AbortSignal,
): Promise<BadCall | undefined> {
  const { build, crash } = seen;
  if (crash.signature.family !== 'out-of-bounds' || target.coverage !== 'leveret' || build.isMemorySafe)
    return undefined;
  const calls = (await seen.machineCalls()).filter(({ callee }) => callee.source).slice(-MOST_CALLS);
  if (calls.length === 0) return undefined;
  const file = join(target.scratch, `calls-${uniqueSuffix()}`);
  const watched = { ...target, values: { ...target.values, env: { ...target.values.env, LEVERET_CALLS_FILE: file } } };
  try {
    writeFileSync(file, writeRecords(calls));
    const report = (await replay(watched, build, input, signal))?.report;
    if (report?.type !== seen.report.type) return undefined;
    const records = readFileSync(file);
    return findBadCall(
      calls.flatMap((call, index) => readRecord(records.subarray(index * RECORD_BYTES), call, code)),
      readAccess(report),
    );
  } catch (error) {
    // The finding stands without it.
    if (!signal.aborted && !(error instanceof LeveretError)) throw error;
    return undefined;
  } finally {
    rmSync(file, { force: true });
  }
}
