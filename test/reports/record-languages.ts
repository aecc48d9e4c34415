// Records the reports in rust/ and go/ again, through dist/: npx tsx test/reports/record-languages.ts
// What is expected of each comes from the tables below, never from the parser.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ReportFile } from '../../src/triage/report-file.js';
import { crate, fuzzCrate, fuzzTarget, goProject, rustProject } from '../support/languages.js';
import { cleanUp, ROOT, type Project } from '../support/project.js';
import { formatRecording, type Expected } from './recording.js';

const RUST: Record<string, Expected> = {
  index: { TYPE: 'index-panic', MESSAGE: 'the len is 5 but the index is 5', STACKS: 'fault' },
  range: { TYPE: 'index-panic' },
  boundary: { TYPE: 'index-panic', MESSAGE: 'is not a char boundary' },
  overflow: { TYPE: 'overflow-panic' },
  divide: { TYPE: 'division-panic' },
  unwrap: { TYPE: 'unwrap-panic' },
  expect: { TYPE: 'panic', MESSAGE: 'no closing brace' },
  assert: { TYPE: 'assertion-panic', MESSAGE: 'left: 6 right: 0' },
  lookalike: { TYPE: 'panic', MESSAGE: 'first', STACKS: 'fault' },
  thread: { TYPE: 'panic', MESSAGE: 'unreachable code' },
  recursion: { TYPE: 'stack-overflow' },
  allocation: { TYPE: 'out-of-memory' },
  abort: { TYPE: 'abort' },
};

const GO: Record<string, Expected> = {
  index: { TYPE: 'index-panic', MESSAGE: 'index out of range [5] with length 5', LINE: '13' },
  'raised-again': { TYPE: 'index-panic', LINE: '13' },
  nil: { TYPE: 'nil-panic', LINE: '33' },
  divide: { TYPE: 'division-panic', LINE: '35' },
  lookalike: { TYPE: 'panic', MESSAGE: 'first', LINE: '37' },
  goroutine: { TYPE: 'index-panic', LINE: '13' },
  recursion: { TYPE: 'stack-overflow', LINE: '11' },
  unlock: { TYPE: 'panic', MESSAGE: 'unlock of unlocked mutex', LINE: '44' },
  fatal: { TYPE: 'test-failure', MESSAGE: 'no closing brace', LINE: '46' },
  error: { TYPE: 'test-failure', MESSAGE: 'no closing brace', LINE: '48' },
  subtest: { TYPE: 'index-panic', LINE: '13' },
  exit: { TYPE: 'unexpected-exit', STACKS: '' },
  skip: { TYPE: 'none' },
};

const source = (name: string) => readFileSync(join(import.meta.dirname, name), 'utf8');

async function record(language: string, project: Project, faults: Record<string, Expected>) {
  const { targets, stderr } = await project.json('build', '--fast-build', 'never');
  if (!targets[0]) throw new Error(stderr);
  mkdirSync(join(import.meta.dirname, language), { recursive: true });
  for (const [name, expected] of Object.entries(faults)) {
    const report = new ReportFile(project.path('report'), { allocationBytes: 0, memoryBytes: 0 });
    const env = { LEVERET_REPORT_FILE: report.path };
    const input = project.write({ input: name }).path('input');
    const { status, signal, stderr: printed } = spawnSync(targets[0].path, [input], { env, encoding: 'utf8' });
    const flagged = report.progress().failedProcess !== 0;
    const text = formatRecording(expected, {
      status,
      signal,
      printed,
      reported: report.text(),
      flagged,
      hasHarness: true,
    })
      .replaceAll(targets[0].path, '/project/faults')
      .replaceAll(project.root, '/project')
      .replace(/\/\S*\/stages\/\w+\/src\/project/g, '/project')
      .replaceAll(realpathSync(join(ROOT, 'build/go')), '/usr/local');
    report.remove();
    writeFileSync(join(import.meta.dirname, language, `${name}.txt`), text);
  }
}

const rust = rustProject({
  'Cargo.toml': crate('faults'),
  'src/lib.rs': source('faults.rs'),
  'fuzz/Cargo.toml': fuzzCrate('faults', { faults: '' }),
  'fuzz/fuzz_targets/faults.rs': fuzzTarget('|name: &[u8]| faults::fail(name)'),
});
await record('rust', rust, RUST);
await record('go', goProject({ 'go.mod': 'module faults\n', 'faults_test.go': source('faults_test.go') }), GO);
await cleanUp();
