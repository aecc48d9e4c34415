// The file that a replay's runtime maps: `struct leveret_replay` in native/runtime/report_file.h. Sanitizers and the
// runtime report there, whatever the target does to its standard error, and nothing that the target prints gets in.
import { closeSync, ftruncateSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { MIB } from '../host/text.js';

export interface Progress {
  /** The program itself, which a script may have started. Zero until its runtime is there. */
  process: number;
  /** Zero until start-up is over. */
  inputsBegun: number;
  failedProcess: number;
}

const HEADER_BYTES = 32;
const TEXT_BYTES = MIB;

export class ReportFile {
  private readonly descriptor: number;

  constructor(
    readonly path: string,
    limits: { allocationBytes: number; memoryBytes: number },
  ) {
    const header = Buffer.alloc(HEADER_BYTES);
    header.writeBigUInt64LE(BigInt(limits.allocationBytes), 0);
    header.writeBigUInt64LE(BigInt(limits.memoryBytes), 8);
    this.descriptor = openSync(path, 'w+');
    writeSync(this.descriptor, header);
    ftruncateSync(this.descriptor, HEADER_BYTES + TEXT_BYTES);
  }

  progress(): Progress {
    const header = this.read(0, HEADER_BYTES);
    return {
      process: header.readInt32LE(16),
      failedProcess: header.readInt32LE(20),
      inputsBegun: header.readUInt32LE(24),
    };
  }

  text(): string {
    return this.read(HEADER_BYTES, Math.min(this.read(0, HEADER_BYTES).readUInt32LE(28), TEXT_BYTES)).toString();
  }

  remove(): void {
    closeSync(this.descriptor);
    rmSync(this.path, { force: true });
  }

  private read(offset: number, size: number): Buffer {
    const bytes = Buffer.alloc(size);
    readSync(this.descriptor, bytes, 0, size, offset);
    return bytes;
  }
}
