// Records the reports in this folder again: npx tsx test/reports/record.ts [COMPILER]...
// What is expected of each comes from the table below, never from the parser.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../src/host/files.js';
import { identifyCompiler } from '../../src/toolchain/compiler.js';
import { sanitizerFlavours } from '../../src/toolchain/flavour.js';
import { sanitizerOptions } from '../../src/toolchain/sanitizer-options.js';
import { compileSources } from '../../src/toolchain/sources.js';
import { prepareToolchain } from '../../src/toolchain/toolchain.js';
import { ReportFile } from '../../src/triage/report-file.js';
import { formatRecording, type Expected } from './recording.js';

const OVERFLOW = { TYPE: 'heap-buffer-overflow', ACCESS: 'read 1', STACKS: 'fault allocated' };
const LEAK = { TYPE: 'memory-leak', MESSAGE: 'Direct leak of' };
const only = (TYPE: string): Expected => ({ TYPE, STACKS: 'fault' });

/** By sanitizer, and then by the input of faults.cc. With `named`, the sanitizer looks up names for suppressions. */
const FAULTS: Record<string, Record<string, Expected>> = {
  address: {
    'heap-overflow': { ...OVERFLOW, POSITION: '0 bytes after a 13-byte region' },
    'heap-overflow-named': OVERFLOW,
    'heap-overflow-silenced': OVERFLOW,
    'heap-overflow-lookalike': OVERFLOW,
    'stack-write': { TYPE: 'stack-buffer-overflow', ACCESS: 'write 1' },
    'global-read': { TYPE: 'global-buffer-overflow', ACCESS: 'read 1' },
    'after-free': { TYPE: 'heap-use-after-free', ACCESS: 'write 1', STACKS: 'fault freed allocated' },
    'after-return': { TYPE: 'stack-use-after-return', ACCESS: 'read 1' },
    'double-free': { TYPE: 'double-free', STACKS: 'fault freed allocated' },
    'invalid-free': { TYPE: 'invalid-free', POSITION: '16 bytes inside a 64-byte region' },
    overlap: { TYPE: 'memcpy-param-overlap' },
    leak: LEAK,
    null: { ...only('null-dereference'), ACCESS: 'read' },
    allocation: { ...only('out-of-memory'), MESSAGE: '209715200 bytes' },
    lookalike: { TYPE: 'none' },
  },
  leak: { leak: LEAK },
  undefined: {
    signed: only('signed-integer-overflow'),
    'signed-silenced': only('signed-integer-overflow'),
    shift: only('undefined-shift'),
    divide: only('division-by-zero'),
    index: only('index-out-of-bounds'),
    null: only('null-dereference'),
    misaligned: { TYPE: 'misaligned-access', ACCESS: 'write' },
  },
  memory: { uninitialised: { TYPE: 'use-of-uninitialized-value', STACKS: 'fault allocated' } },
  thread: {
    race: { TYPE: 'data-race', ACCESS: 'write 4', STACKS: 'fault other-access other other' },
    'lock-order': { TYPE: 'lock-order-inversion' },
  },
  none: {
    null: only('null-dereference'),
    wild: only('segv'),
    recursion: only('stack-overflow'),
    divide: only('floating-point-exception'),
    trap: only('illegal-instruction'),
    assert: { ...only('assertion-failure'), MESSAGE: 'size == 0' },
    throw: { ...only('uncaught-exception'), MESSAGE: 'no closing brace' },
    'double-free': only('double-free'),
    'abort-lookalike': only('abort'),
    'killed-lookalike': { TYPE: 'fatal-signal', STACKS: '' },
    exit: only('unexpected-exit'),
    'own-handler': only('sys'),
    'const-write': { TYPE: 'overwrites-const-input' },
  },
};

const folder = scratchFolder('record');
const [source, program, input] = ['faults.cc', 'faults', 'input'].map((name) => join(folder, name));
copyFileSync(join(import.meta.dirname, 'faults.cc'), source);

function record(name: string, expected: Expected): string {
  writeFileSync(input, name);
  const report = new ReportFile(join(folder, 'report'), { allocationBytes: 100 << 20, memoryBytes: 0 });
  const compiled = { options: [], hasSuppressions: name.endsWith('named') };
  const options = sanitizerOptions(compiled, [], { purpose: 'replay', hasRuntime: true, detectLeaks: true });
  const { status, signal, stderr } = spawnSync('setarch', ['-R', program, input], {
    env: { PATH: process.env.PATH, ...options, LEVERET_REPORT_FILE: report.path },
    encoding: 'utf8',
  });
  const flagged = report.progress().failedProcess !== 0;
  const ending = { status, signal, printed: stderr, reported: report.text(), flagged, hasHarness: true };
  report.remove();
  return formatRecording(expected, ending).replaceAll(folder, '/project');
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : ['gcc-12', 'clang-14', 'clang-19']) {
  const compiler = await identifyCompiler([name]);
  mkdirSync(join(import.meta.dirname, name), { recursive: true });
  for (const [sanitizer, faults] of Object.entries(FAULTS)) {
    if (sanitizer === 'memory' && compiler.family === 'gcc') continue;
    const [flavour] = sanitizerFlavours([sanitizer as 'none']);
    await compileSources({ files: [source], compilerArgs: ['-w'] }, await prepareToolchain(compiler, flavour), program);
    for (const [fault, expected] of Object.entries(faults))
      writeFileSync(join(import.meta.dirname, name, `${sanitizer}-${fault}.txt`), record(fault, expected));
  }
}
