import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findLanguageCommand, functionName, languageOf } from '../../src/languages/all.js';
import { readFunctions } from '../../src/languages/go/functions.js';
import { compilerFlags, readArguments } from '../../src/languages/rust/arguments.js';
import { explain } from '../../src/languages/rust/panics.js';
import { hasUnsafeCode } from '../../src/languages/rust/project.js';
import { startAtProject } from '../../src/triage/blame.js';
import { readEnding } from '../../src/triage/ending.js';
import { readRecording } from '../reports/recording.js';
import { Project } from '../support/project.js';

test.each([
  ['a.rs', 'ledger::Account::deposit::h0123456789abcdef', 'ledger::Account::deposit'],
  ['a.rs', '_$LT$ledger..Book$LT$T$GT$$u20$as$u20$core..ops..Neg$GT$::neg::h0123456789abcdef', 'ledger::Book::neg'],
  ['a.rs', 'ledger::read::_$u7b$$u7b$closure$u7d$$u7d$::h0123456789abcdef (.llvm.12)', 'ledger::read'],
  ['a.rs', '<ledger::Book<u8> as core::ops::Neg>::neg', 'ledger::Book::neg'],
  ['a.rs', '<&ledger[1a2b]::Book>::sum::<fn(u8) -> u8>::{closure#1}', 'ledger::Book::sum'],
  ['a.rs', 'entry::_::__libfuzzer_sys_run', 'entry::fuzz_target'],
  ['a.go', 'example.com/shelf.(*Shelf).tag', 'shelf.Shelf.tag'],
  ['a.go', 'example.com/shelf/v2.Map[go.shape.*example.com/a.B].func2.1', 'shelf.Map'],
  ['a.go', 'gopkg.in/yaml%2ev3.parse-range1', 'yaml.parse'],
])('in %s, %s is %s', (file, symbol, name) => {
  expect(functionName({ function: symbol, file })).toBe(name);
});

const RUST = `fn read<'a>(data: &'a [u8; 2], open: char) -> u8 { // if not {
    for byte in data {
        match byte {
            b'{' => println!(r#"}"if"#),
            _ if open == '}' => {
                HERE;
            }
        }
    }
}`;
const GO = `func (r *Reader) read(value interface{}) {
	for at := 0; at < len(r.data); at++ {
		switch r.data[at] {
		case '{':
			print(\`}\`) // if not {
		default:
			HERE
		}
	}
}`;

test.each([
  ['a.rs', RUST, ['for(byteindata)', 'match(byte)', "_ifopen=='}'=>"]],
  ['a.go', GO, ['for(at:=0;at<len(r.data);at++)', 'switch(r.data[at])', 'default:']],
])('in %s, a line keeps its function and its conditions wherever it moves', (file, source, guards) => {
  const filler = fc.array(fc.constantFrom('\n', '\r\n', '// }\n', '/* {\n*/\n'), { maxLength: 3 });
  fc.assert(
    fc.property(fc.array(filler, { minLength: 10, maxLength: 10 }), (gaps) => {
      const lines = source
        .split('\n')
        .map((line, index) => gaps[index].join('') + line)
        .join('\n');
      const reader = languageOf(file).readSource(lines);
      const number = lines.split('\n').findIndex((line) => line.includes('HERE')) + 1;
      expect(reader.siteAt(number)).toMatchObject({ statement: 'HERE', guards });
      expect(reader.functions?.()).toMatchObject([{ name: 'read', lines: expect.arrayContaining([number]) }]);
    }),
  );
});

const C = `int read(const char *at) {
  if (at)
    do {
      while (*at)
        HERE;
    }
    while (*++at);
  return 0;
}`;

test.each([
  ['a.rs', RUST, { first: 2, last: 9 }, 10],
  ['a.go', GO, { first: 2, last: 9 }, 10],
  ['a.c', C, { first: 2, last: 7 }, 9],
  ['a.c', 'void skip(char *at) {\n  while (*at)\n    HERE;\n  done();\n}', { first: 2, last: 3 }, 5],
  ['a.c', 'void skip(char *at) {\n  if (*at) {\n    HERE;\n  }\n}\nint after;', undefined, 5],
])("in %s, a line's outermost loop and its function have their ends", (file, source, loop, functionEnd) => {
  const number = source.split('\n').findIndex((line) => line.includes('HERE')) + 1;
  expect(languageOf(file).readSource(source).siteAt(number)).toMatchObject({ loop, functionEnd });
});

test.each([
  [['/p/vendor/a/a.go', '/p/read.go', '/p/read_test.go'], '/p/read.go'],
  [['/home/.cargo/registry/src/x/a-1.0/src/lib.rs', '/p/src/lib.rs', '/p/fuzz/one.rs'], '/p/src/lib.rs'],
  [['/go/pkg/mod/a@v1.0.0/a.go', '/p/read_test.go'], '/go/pkg/mod/a@v1.0.0/a.go'],
  [['/p/vendor/a.c', '/p/read.c', '/p/fuzz.c'], '/p/vendor/a.c'],
])('the stack %j starts at %s', (files, first) => {
  const stack = files.map((file) => ({ file, function: 'f', line: 1, module: '', address: 0 }));
  expect(startAtProject(stack, {})[0].file).toBe(first);
});

test('a panic from before Rust 1.73 has its message in front', () => {
  const printed = "thread '<unnamed>' panicked at 'attempt to add with overflow', src/lib.rs:5:9\n";
  expect(explain({ printed, reported: '' })).toMatchObject({
    type: 'overflow-panic',
    blamed: { file: 'src/lib.rs', line: 5 },
  });
});

test.each([
  ['unsafe { *p }', true],
  ['unsafe impl Send for A {}', true],
  ['#![forbid(unsafe_code)] // unsafe { }\nconst A: &str = "unsafe {";', false],
])('%j is unsafe code: %s', (source, expected) => {
  expect(hasUnsafeCode(source)).toBe(expected);
});

test.each([
  ['build', true],
  ['build -O', false],
  ['build --release --strip-dead-code false -s none one', false],
  ['build -Oa --features=a,b', true],
])('"cargo fuzz %s" has debug assertions: %s', (line, expected) => {
  const flags = compilerFlags(readArguments(line.split(' ')), { coverage: 'edges', sanitizers: [], paths: [] });
  expect(flags.includes('-Cdebug-assertions')).toBe(expected);
});

test('fuzz functions are found in both forms, with their tags, and not in comments', () => {
  const source = `//go:build (gofuzz || go_fuzz) && !nofuzz && linux
package a
func FuzzOne(f *test.F) {}
func Fuzz(data []uint8) (score int) {}
/*
func FuzzOld(f *testing.F) {}
*/
func FuzzHelper(f *testing.F, name string) {}`;
  expect(readFunctions('a.go', source)).toMatchObject([
    { name: 'FuzzOne', form: 'native', tags: ['gofuzz', 'go_fuzz'] },
    { name: 'Fuzz', form: 'plain' },
  ]);
});

const FUZZ_CRATE = '\uFEFF[package.metadata]\r\ncargo-fuzz=true\r\n';
const FUZZ_TEST = 'package a\r\nfunc FuzzA(f *testing.F) {}\r\n';

test.each([
  [
    { 'fuzz/Cargo.toml': FUZZ_CRATE, 'a b/fuzz/Cargo.toml': FUZZ_CRATE },
    undefined,
    "cargo fuzz build\ncargo fuzz build --fuzz-dir 'a b/fuzz'",
  ],
  [{ 'fuzz/Cargo.toml': '# cargo-fuzz = true', 'vendor/a/a_test.go': FUZZ_TEST }, undefined, undefined],
  [{ 'a_test.go': FUZZ_TEST.replace('FuzzA', 'Fuzzy') }, undefined, undefined],
  [{ 'fuzz/Cargo.toml': FUZZ_CRATE, 'a/a_test.go': FUZZ_TEST }, undefined, 'cargo fuzz build\nleveret-go'],
  [{ 'fuzz/Cargo.toml': FUZZ_CRATE, 'a/a_test.go': FUZZ_TEST }, 'go', 'leveret-go'],
] as const)('the command of project %# follows from its files', (files, language, command) => {
  expect(findLanguageCommand(new Project(files).root, language)).toBe(command);
});

test('a panic from before Go 1.21 has no folder in front of its heading', () => {
  const { ending } = readRecording(readFileSync(join(import.meta.dirname, '../reports/go/index.txt'), 'utf8'));
  const reported = ending.reported?.replace(/\/\S*\/(testing\.go:\d+: panic)/, '$1');
  expect(reported).not.toBe(ending.reported);
  expect(readEnding({ ...ending, reported })?.type).toBe('index-panic');
});
