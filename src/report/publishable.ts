// The part of a run's results that its disclosure allows anyone to read. It is all that a CI job should upload.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isFolder } from '../host/files.js';
import type { Finding } from '../triage/finding.js';
import { ENCRYPTED_FINDINGS } from './encrypted.js';
import { findingFiles, REPORT_FILES } from './out-folder.js';

export const PUBLISHABLE = 'publishable';

/** Called first, since a workspace may outlive a run, and this run may not get to its end. */
export function clearPublishable(out: string): void {
  if (isFolder(join(out, PUBLISHABLE))) rmSync(join(out, PUBLISHABLE), { recursive: true });
}

/** Under private disclosure the reports are redacted already, and no finding is `shown`. */
export function writePublishable(out: string, shown: Finding[]): [string, Buffer][] {
  const files = [...Object.values(REPORT_FILES), ENCRYPTED_FINDINGS]
    .filter((name) => existsSync(join(out, name)))
    .map((name): [string, Buffer] => [name, readFileSync(join(out, name))])
    .concat(shown.flatMap(findingFiles));
  for (const [path, data] of files) {
    mkdirSync(dirname(join(out, PUBLISHABLE, path)), { recursive: true });
    writeFileSync(join(out, PUBLISHABLE, path), data);
  }
  return files;
}
