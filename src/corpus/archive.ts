// Archives are read into memory and never onto the disk, so no name in one can lead anywhere.
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { createGunzip, createGzip } from 'node:zlib';
import type { Entry, Options, ZipFile } from 'yauzl';
import { MAX_INPUT_BYTES } from '../engine/types.js';
import { grouped } from '../host/log.js';
import { formatBytes, MIB } from '../host/text.js';

export const ARCHIVE_BYTES = 2047 * MIB;
const ARCHIVE_ENTRIES = 1_000_000;
/** A manifest lists its archive's inputs, so it can be larger than any of them. */
const ENTRY_BYTES = 8 * MAX_INPUT_BYTES;

function admitEntries(count: number): void {
  if (count > ARCHIVE_ENTRIES) throw new Error(`it has more than ${grouped(ARCHIVE_ENTRIES)} entries`);
}

function limits(): (size: number) => void {
  let bytes = 0;
  let entries = 0;
  return (size) => {
    if ((bytes += size) > ARCHIVE_BYTES) throw new Error(`it unpacks to more than ${formatBytes(ARCHIVE_BYTES)}`);
    admitEntries(++entries);
  };
}

export async function packTar(entries: Iterable<[string, Buffer]>): Promise<Buffer> {
  const pack = (await import('tar-stream')).default.pack();
  const packed = buffer(pack.pipe(createGzip({ level: 1, chunkSize: MIB })));
  for (const [name, data] of entries) pack.entry({ name, mtime: new Date(0), mode: 0o644 }, data);
  pack.finalize();
  return packed;
}

/** Throws when the archive is torn, too large, or holds anything but files and folders. */
export async function unpackTar(archive: Buffer): Promise<Map<string, Buffer>> {
  const entries = new Map<string, Buffer>();
  const admit = limits();
  const gunzip = createGunzip({ chunkSize: MIB });
  const extract = (await import('tar-stream')).default.extract();
  return new Promise((resolve, reject) => {
    const fail = (error: unknown): void => {
      gunzip.destroy();
      reject(error instanceof Error ? error : new Error(String(error)));
    };
    extract.on('entry', ({ name, type, size }, stream, next) => {
      const chunks: Buffer[] = [];
      stream.on('error', fail);
      try {
        admit(size);
        if (type !== 'file' && type !== 'directory') throw new Error('it holds a link or a device');
        if (size > ENTRY_BYTES) throw new Error(`it holds a file of more than ${formatBytes(ENTRY_BYTES)}`);
      } catch (error) {
        fail(error);
        return;
      }
      stream.on('data', (chunk) => chunks.push(chunk as Buffer));
      stream.on('end', () => {
        if (type === 'file') entries.set(name, Buffer.concat(chunks));
        next();
      });
    });
    extract.on('error', fail).on('finish', () => {
      resolve(entries);
    });
    gunzip.on('error', fail).pipe(extract);
    gunzip.end(archive);
  });
}

/** Refuses a zip file by the count in its last bytes, before the rest of it is read. */
export async function checkZipFile(path: string): Promise<void> {
  const yauzl = (await import('yauzl')).default;
  const zip = await promisify<string, Options, ZipFile>(yauzl.open)(path, { lazyEntries: true });
  zip.close();
  admitEntries(zip.entryCount);
}

/** The files of a zip archive that can be inputs. Sizes are checked before anything is inflated. */
export async function unpackZip(archive: Buffer, onOversized: (name: string) => void): Promise<Buffer[]> {
  const yauzl = (await import('yauzl')).default;
  const zip = await promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer)(archive, {
    decodeStrings: false,
    lazyEntries: true,
  });
  admitEntries(zip.entryCount);
  const admit = limits();
  const entries: Entry[] = [];
  for await (const entry of zip.eachEntry()) {
    admit(entry.uncompressedSize);
    entries.push(entry);
  }
  const files: Buffer[] = [];
  for (const entry of entries) {
    const name = (entry.fileName as string | Buffer).toString();
    if (/\/$|(^|\/)(__MACOSX\/|\.DS_Store$)/.test(name)) continue;
    if (entry.uncompressedSize > MAX_INPUT_BYTES) onOversized(name);
    else files.push(await buffer(await promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip))(entry)));
  }
  return files;
}
