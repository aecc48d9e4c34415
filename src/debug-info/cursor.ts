/** Reads DWARF's numbers and strings. Reading past the end throws a RangeError. */
export class Cursor {
  constructor(
    readonly bytes: Buffer,
    public at = 0,
  ) {}

  unsigned(size: number): number {
    this.at += size;
    return this.bytes.readUIntLE(this.at - size, Math.min(size, 6));
  }

  variable(signed = false): number {
    for (let value = 0, scale = 1; ;) {
      const byte = this.unsigned(1);
      value += (byte & 0x7f) * scale;
      scale *= 128;
      if (byte < 0x80) return signed && byte & 0x40 ? value - scale : value;
    }
  }

  text(): string {
    const end = this.bytes.indexOf(0, this.at);
    if (end < 0) throw new RangeError('a string has no end');
    const text = this.bytes.toString('utf8', this.at, end);
    this.at = end + 1;
    return text;
  }
}

/** What one source file's compilation put into a section. */
export interface Contribution {
  /** Where it starts in the section. */
  offset: number;
  /** 4, or 8 in 64-bit DWARF. */
  offsetSize: number;
  cursor: Cursor;
}

export function* contributionsIn(section: Buffer): Generator<Contribution> {
  for (const cursor = new Cursor(section); cursor.at + 12 < section.length;) {
    const offset = cursor.at;
    const short = cursor.unsigned(4);
    const length = short === 0xffffffff ? cursor.unsigned(8) : short;
    const own = new Cursor(section.subarray(cursor.at, (cursor.at += length)));
    yield { offset, offsetSize: short === 0xffffffff ? 8 : 4, cursor: own };
  }
}

/** A part that we cannot read costs only its own lines. */
export function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
