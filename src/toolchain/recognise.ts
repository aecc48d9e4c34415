import { readFileSync } from 'node:fs';
import { Elf } from '../host/elf.js';

/** What a program's own bytes say of how it was built. */
export interface Traits {
  engine: 'leveret' | 'afl' | 'libfuzzer' | 'none';
  hasHarness: boolean;
  detectsLeaks: boolean;
  hasSanitizer: boolean;
  aflPersistent: boolean;
  aflDeferred: boolean;
}

export function recognise(path: string): Traits {
  const elf = Elf.open(path);
  const parts = elf?.sections.length
    ? ['.rodata', '.data', '.dynstr', '.strtab', '.text'].map((name) => elf.read(name))
    : [readFileSync(path)];
  const has = (text: string): boolean => parts.some((part) => part.includes(text));
  const detectsLeaks = has('__asan_init') || has('__lsan_init') || has('liblsan.so');
  return {
    engine: has('##LEVERET_RUNTIME##')
      ? 'leveret'
      : has('__AFL_SHM_ID')
        ? 'afl'
        : has('ERROR: libFuzzer')
          ? 'libfuzzer'
          : 'none',
    hasHarness: has('LLVMFuzzerTestOneInput'),
    detectsLeaks,
    hasSanitizer:
      detectsLeaks || has('__msan_init') || has('__tsan_init') || has('__ubsan_handle_') || has('libubsan.so'),
    aflPersistent: has('##SIG_AFL_PERSISTENT##\0'),
    aflDeferred: has('##SIG_AFL_DEFER_FORKSRV##\0'),
  };
}
