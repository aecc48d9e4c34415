import { open } from 'node:fs/promises';
import { describeError, errorCode, LeveretError } from './errors.js';

export const KIB = 1024;
export const MIB = 1024 * KIB;

export function formatBytes(bytes: number): string {
  const [unit, name] =
    bytes >= 1024 * MIB ? [1024 * MIB, 'GiB'] : bytes >= MIB ? [MIB, 'MiB'] : bytes >= KIB ? [KIB, 'KiB'] : [1, 'B'];
  return `${String(Math.round((bytes / unit) * 10) / 10)} ${name}`;
}

/** Reads a file that the user named, or says why not. `what` is its role, such as "the dictionary". */
export async function readLimited(path: string, limit: number, what: string): Promise<Buffer> {
  try {
    const file = await open(path);
    const chunks: Buffer[] = [];
    // A pipe or a device has no size to ask for.
    for await (const chunk of file.createReadStream({ end: limit, highWaterMark: MIB })) chunks.push(chunk as Buffer);
    const bytes = Buffer.concat(chunks);
    if (bytes.length <= limit) return bytes;
  } catch (error) {
    const why = errorCode(error) === 'ENOENT' ? 'it does not exist. Check the path.' : describeError(error);
    throw new LeveretError(`Cannot read ${what} ${path}: ${why}`);
  }
  throw new LeveretError(
    `Cannot use ${what} ${path}: it is larger than the limit of ${formatBytes(limit)}. Use a smaller one.`,
  );
}

/** The same text as UTF-8 without a byte-order mark. Bytes of any other 8-bit encoding pass unchanged. */
export function toUtf8(bytes: Buffer): Buffer {
  if (bytes.subarray(0, 3).equals(Buffer.from([0xef, 0xbb, 0xbf]))) return bytes.subarray(3);
  if (bytes.length < 2 || bytes.length % 2 !== 0) return bytes;
  const mark = bytes.readUInt16BE(0);
  const bigEndian = mark === 0xfeff || (bytes[0] === 0 && bytes[1] !== 0);
  if (!bigEndian && mark !== 0xfffe && !(bytes[0] !== 0 && bytes[1] === 0)) return bytes;
  const littleEndian = bigEndian ? Buffer.from(bytes).swap16() : bytes;
  return Buffer.from(littleEndian.toString('utf16le').replace(/^\ufeff/, ''));
}

/** A text file as people save it: any of UTF-8, UTF-16 and Windows-1252, with any line ends. */
export function decodeText(bytes: Buffer): string {
  const utf8 = toUtf8(bytes);
  let text: string;
  try {
    text = new TextDecoder('utf-8', { fatal: true }).decode(utf8);
  } catch {
    text = new TextDecoder('windows-1252').decode(utf8);
  }
  return text.replace(/\r\n?/g, '\n');
}

export function shellQuote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
