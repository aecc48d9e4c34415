import { createServer } from 'node:http';
import { createEmulator } from 'emulate';
import { atEnd, listen } from './project.js';

/** Somebody else's stand-in for GitHub or for S3, as a check on our own. */
export async function startEmulator(service: 'github' | 'aws'): Promise<string> {
  const placeholder = createServer();
  const url = await listen(placeholder);
  await new Promise((done) => placeholder.close(done));
  const emulator = await createEmulator({ service, port: Number(new URL(url).port) });
  atEnd(() => emulator.close());
  return url;
}
