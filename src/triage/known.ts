import { gunzipSync, gzipSync } from 'node:zlib';
import { MAX_INPUT_BYTES } from '../engine/types.js';
import type { Finding, KnownBug } from './finding.js';

/** Gzipped, since the long inputs that survive minimising are repetitive. */
export function packInput(input: Buffer): string {
  return gzipSync(input, { level: 9 }).toString('base64');
}

export function remember({ id, signature, targets, build, minimized }: Finding): KnownBug {
  return { id, signature, targets, sanitizer: build.name, reproducer: packInput(minimized) };
}

export function reproducerOf({ reproducer }: KnownBug): Buffer | undefined {
  try {
    return reproducer === undefined
      ? undefined
      : gunzipSync(Buffer.from(reproducer, 'base64'), { maxOutputLength: MAX_INPUT_BYTES });
  } catch {
    return undefined;
  }
}
