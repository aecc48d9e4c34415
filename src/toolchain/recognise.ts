import { readFileSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { Elf } from '../host/elf.js';
import { isExecutable, listFiles } from '../host/files.js';
import { MIB } from '../host/text.js';

/** What a program's own bytes say of how it was built. */
export interface Traits {
  engine: 'leveret' | 'afl' | 'libfuzzer' | 'none';
  /** It is run as a libFuzzer harness is, and not through a main of its own that reads one input. */
  hasHarness: boolean;
  /** It has a harness or AFL++'s macros somewhere, so it was written to be fuzzed. */
  isMeantForFuzzing: boolean;
  /** Its runtime reports through a file. That of Leveret's first release wrote to standard error. */
  hasReportFile: boolean;
  detectsLeaks: boolean;
  hasSanitizer: boolean;
  aflPersistent: boolean;
  aflDeferred: boolean;
  /** For a script that starts the real program, which the other traits are those of. */
  script?: { path: string; program: string };
}

function recogniseBytes(path: string): Traits {
  const elf = Elf.open(path);
  const parts = elf?.sections.length
    ? ['.rodata', '.data', '.dynstr', '.strtab', '.text'].map((name) => elf.read(name))
    : [readFileSync(path)];
  const has = (text: string): boolean => parts.some((part) => part.includes(text));
  const detectsLeaks = has('__asan_init') || has('__lsan_init') || has('liblsan.so');
  const hasReportFile = has('##LEVERET_REPORT_FILE##');
  const namesHarness = has('LLVMFuzzerTestOneInput');
  const hasHarness = hasReportFile ? has('##LEVERET_HARNESS##') : namesHarness;
  const [aflPersistent, aflDeferred] = [has('##SIG_AFL_PERSISTENT##\0'), has('##SIG_AFL_DEFER_FORKSRV##\0')];
  return {
    engine: has('##LEVERET_RUNTIME##')
      ? 'leveret'
      : has('__AFL_SHM_ID')
        ? 'afl'
        : has('ERROR: libFuzzer')
          ? 'libfuzzer'
          : 'none',
    hasHarness,
    isMeantForFuzzing: hasHarness || namesHarness || aflPersistent || aflDeferred || has('##LEVERET_LOOP##'),
    hasReportFile,
    detectsLeaks,
    hasSanitizer:
      detectsLeaks || has('__msan_init') || has('__tsan_init') || has('__ubsan_handle_') || has('libubsan.so'),
    aflPersistent,
    aflDeferred,
  };
}

export function readScript(path: string): string | undefined {
  const text = !Elf.open(path) && statSync(path).size <= MIB ? readFileSync(path, 'latin1') : '';
  return text.startsWith('#!') ? text : undefined;
}

/** The one program of ours, in the script's folder or below, that the script names or that is named after it. */
function findStartedProgram(script: string, text: string): { program: string; traits: Traits } | undefined {
  const words = new Set(text.replace(/^\s*#.*/gm, '').split(/[^\w.+-]+/));
  const own = basename(script).replace(/\.sh$/, '');
  const files = listFiles(dirname(script));
  const isNamedAfter = (name: string): boolean => name.startsWith(own) && /^($|[._-])/.test(name.slice(own.length));
  for (const fits of [(name: string): boolean => words.has(name), isNamedAfter]) {
    const found = files
      .filter((path) => fits(basename(path)) && isExecutable(path) && Elf.open(path)?.isProgram)
      .map((program) => ({ program, traits: recogniseBytes(program) }))
      .filter(({ traits }) => traits.engine !== 'none');
    const harnesses = found.filter(({ traits }) => traits.isMeantForFuzzing);
    const [only, ...others] = harnesses.length > 0 ? harnesses : found;
    if (only && others.length === 0) return only;
  }
  return undefined;
}

export function recognise(path: string): Traits {
  const text = readScript(path);
  const started = text === undefined ? undefined : findStartedProgram(path, text);
  return started ? { ...started.traits, script: { path, program: started.program } } : recogniseBytes(path);
}
