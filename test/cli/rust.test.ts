import { expect, test } from 'vitest';
import { FakeGitHub, TOKEN } from '../support/fake-github.js';
import {
  crate,
  fuzzCrate,
  fuzzTarget,
  places,
  rustProject,
  withExample,
  withoutPrograms,
} from '../support/languages.js';
import { budget, buildWithGcc, Project } from '../support/project.js';

buildWithGcc();
const ONE_BUILD = ['--fast-build', 'never'];

test('the example fails with no config, keeps its corpus, and is measured', async () => {
  const project = withExample(rustProject({}, 'with space'), 'runs');
  project.commit();
  const result = await project.json('run', ...budget(3000));
  expect([result.status, places(result)]).toEqual([1, ['overflow-panic runs::expand src/lib.rs:8']]);
  expect(result.findings[0].build).toMatchObject({ name: 'none', compiler: expect.stringMatching(/^rustc 1\./) });
  const folder = `.leveret/out/findings/${result.findings[0].id}`;
  expect(project.read(`${folder}/minimized`)).toMatch(/^\d{3}$/);
  expect(project.read(`${folder}/report.txt`)).toMatch(/as the target decodes it:\n"\d{3}"/);
  expect(project.git('status', '--porcelain')).toBe('');

  project.write({
    'src/lib.rs': `${project.read('src/lib.rs')}\npub fn unused() -> u8 {\n    7\n}\n#[cfg(test)]\nmod tests {\n    fn helper() {}\n}\n`,
  });
  const measured = await project.json('coverage');
  expect(measured.neverEntered).toMatchObject([{ function: 'unused', file: 'src/lib.rs' }]);
  expect(project.read('.leveret/out/coverage/lcov.info')).toMatch(/SF:src\/lib.rs\n[^]*DA:10,1\n[^]*DA:19,0\n/);
});

const LEDGER = `pub struct Book<T>(pub Vec<T>);

impl<T: Copy> std::ops::Neg for Book<T> {
    type Output = T;
    fn neg(self) -> T {
        self.0[2]
    }
}

#[track_caller]
fn must(holds: bool) {
    assert!(holds);
}

pub fn read(data: &[u8]) -> u8 {
    match data {
        [b'i', rest @ ..] => -Book(rest.to_vec()),
        [b'u', rest @ ..] => {
            let first = rest.first().unwrap();
            let second = rest.get(1).unwrap();
            first ^ second
        }
        [b'm', byte] => {
            must(*byte != b'!');
            0
        }
        [b'p', rest @ ..] => unsafe { rest.as_ptr().add(rest.len()).read_volatile() },
        _ => 0,
    }
}

#[cfg(feature = "typed")]
pub fn post(amount: u32, name: &str) {
    if amount == 0x1234_5678 && name.starts_with("overdraft") {
        panic!("no credit for {name}");
    }
}
`;

test('a workspace: each panic is its own finding, typed inputs and features work, and unsafe code is judged', async () => {
  const project = rustProject({
    'Cargo.toml':
      '[workspace]\nresolver = "2"\nmembers = ["crates/ledger", "crates/ledger/fuzz"]\n[profile.release]\nlto = true\nstrip = true\n',
    'crates/ledger/Cargo.toml': `${crate('ledger')}[lib]\ncrate-type = ["lib", "cdylib"]\n[features]\ntyped = []\n`,
    'crates/ledger/src/lib.rs': LEDGER,
    'crates/ledger/fuzz/Cargo.toml': fuzzCrate(
      'ledger',
      { read: '', post: 'required-features = ["typed"]' },
      '[features]\ntyped = ["ledger/typed"]\n',
    ),
    'crates/ledger/fuzz/fuzz_targets/read.rs': fuzzTarget(
      '|data: &[u8]| { std::hint::black_box(ledger::read(data)); }',
    ),
    'crates/ledger/fuzz/fuzz_targets/post.rs': fuzzTarget('|entry: (u32, &str)| ledger::post(entry.0, entry.1)'),
    ...Object.fromEntries(['i', 'u', 'ux', 'm!', 'p'].map((seed) => [`crates/ledger/fuzz/corpus/read/${seed}`, seed])),
  });
  const result = await project.json('run', ...budget(6000), ...ONE_BUILD);
  expect(places(result).map((place) => place.replace('crates/ledger/src/lib.rs', ''))).toEqual([
    'assertion-panic ledger::read :24',
    'heap-buffer-overflow ledger::read :27',
    'index-panic ledger::Book::neg :6',
    'panic ledger::post :35',
    'unwrap-panic ledger::read :19',
    'unwrap-panic ledger::read :20',
  ]);
});

const library = (more: string, above = '') => `${above}pub fn read(data: &[u8]) -> u8 {
    if data.first() == Some(&b'A') {
        return data[40];
    }
${more}    0
}
`;
const NEW_BUG = `    if data.starts_with(b"brand new") {
        return 250 + data.len() as u8;
    }
    if std::hint::black_box(false) {
        return std::hint::black_box(9);
    }
`;
const small = () =>
  rustProject({
    'Cargo.toml': crate('small'),
    'src/lib.rs': library(''),
    'fuzz/Cargo.toml': fuzzCrate('small', { read: '' }),
    'fuzz/fuzz_targets/read.rs': fuzzTarget('|data: &[u8]| { std::hint::black_box(small::read(data)); }'),
  });

test('a bug is filed once, stays old when it moves, and a new one fails the change and is bisected', async () => {
  const [project, github] = [small(), await new FakeGitHub().start()];
  project.commit();
  Object.assign(project.env, { GITHUB_API_URL: github.url, GITHUB_TOKEN: TOKEN });
  const issues = ['--file-issues', '--issue-repository', 'acme/project', '--bisect', '0'];
  const night = await project.json('run', ...budget(3000), ...ONE_BUILD, ...issues);
  expect(github.issues.map(({ title }) => title)).toEqual([expect.stringContaining('index-panic in small::read')]);

  const guilty = project.commit({ 'src/lib.rs': library(NEW_BUG, '// A note.\n\n') });
  const gate = await project.json('run', '--base', 'HEAD~1', '--store', 'none', ...budget(), ...ONE_BUILD);
  expect(gate.findings).toMatchObject([
    { type: 'overflow-panic', status: 'new' },
    { type: 'index-panic', id: night.findings[0].id, fails: false },
  ]);
  expect(gate.change.unreached).toEqual([{ file: 'src/lib.rs', line: 11 }]);
  expect(gate.change.reached).toBeGreaterThan(1);

  const input = `.leveret/out/findings/${gate.findings[0].id}/minimized`;
  expect((await project.json('bisect', input, '--target', 'read', '--good', 'HEAD~1')).commit).toBe(guilty);
});

test("an OSS-Fuzz recipe builds on a stable compiler, and -O drops the overflow checks as cargo-fuzz's does", async () => {
  const project = small().write({
    'src/lib.rs': library(NEW_BUG),
    'fuzz/corpus/read/old': 'A',
    'fuzz/corpus/read/new': 'brand new',
    '.clusterfuzzlite/Dockerfile':
      'FROM gcr.io/oss-fuzz-base/base-builder-rust\nENV RUSTUP_TOOLCHAIN nightly-2001-01-01\nCOPY . $SRC/small\nWORKDIR $SRC/small\nCOPY .clusterfuzzlite/build.sh $SRC/\n',
    '.clusterfuzzlite/build.sh':
      'RUSTFLAGS="$RUSTFLAGS -Awarnings" cargo fuzz build -O\nfor name in $(cargo fuzz list); do cp fuzz/target/*/release/$name $OUT/; done\n',
  });
  const result = await project.json('run', '--mode', 'regression');
  expect(places(result)).toEqual(['index-panic small::read src/lib.rs:3']);
});

test('init sets a crate up, and a harness that calls nothing is refused', async () => {
  const project = small();
  expect(await project.json('init')).toMatchObject({
    status: 0,
    buildSystem: 'Rust',
    harnesses: ['fuzz/fuzz_targets/read.rs'],
    written: ['leveret.yml', '.github/workflows/leveret.yml'],
  });
  project.write({ 'fuzz/fuzz_targets/read.rs': fuzzTarget('|data: &[u8]| {\n std::hint::black_box(data);\n}') });
  const idle = await project.json('run', ...budget(500), ...ONE_BUILD, '--store', 'none');
  expect([idle.status, idle.reason]).toEqual([2, expect.stringContaining("runs none of the project's code")]);
});

test('a missing toolchain and a missing target each say what to do', async () => {
  const project = withExample(new Project(), 'runs');
  await withoutPrograms(project, 'cargo');
  const run = await project.json('run');
  expect([run.status, run.reason]).toEqual([2, expect.stringMatching(/no cargo on the PATH\. Install stable Rust/)]);
  expect((await project.json('doctor')).checks).toContainEqual({ name: 'Rust', state: 'problem', detail: run.reason });
  expect((await project.json('run', '--language', 'c')).reason).toContain('Give a build command');
  expect((await new Project({ 'Cargo.toml': crate('bare') }).json('run')).reason).toContain(
    'Rust project has no fuzz target',
  );
});
