import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { packTar } from '../corpus/archive.js';
import { LeveretError } from '../host/errors.js';
import type { Finding } from '../triage/finding.js';
import { findingFiles } from './out-folder.js';

export const ENCRYPTED_FINDINGS = 'findings.tar.gz.age';

/** Checks the keys now, so that a mistyped one does not cost a night's findings. */
export async function prepareEncryption(keys: string[]): Promise<(out: string, findings: Finding[]) => Promise<void>> {
  const { Encrypter } = await import('age-encryption');
  const encrypter = new Encrypter();
  for (const key of keys) {
    try {
      encrypter.addRecipient(key);
    } catch {
      throw new LeveretError(`encrypt-to: ${key} is not a valid age public key. Copy it again from "age-keygen -y".`);
    }
  }
  return async (out, findings) => {
    await writeFile(
      join(out, ENCRYPTED_FINDINGS),
      await encrypter.encrypt(await packTar(findings.flatMap(findingFiles))),
    );
  };
}
