import { createEmulator } from 'emulate';
import { atEnd } from './project.js';
import { unusedUrl } from './servers.js';

/** Somebody else's stand-in for GitHub or for S3, as a check on our own. */
export async function startEmulator(service: 'github' | 'aws'): Promise<string> {
  const url = await unusedUrl();
  const emulator = await createEmulator({ service, port: Number(new URL(url).port) });
  atEnd(() => emulator.close());
  return url;
}
