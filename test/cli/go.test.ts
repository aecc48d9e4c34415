import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FakeGitHub, TOKEN } from '../support/fake-github.js';
import { goProject, places, withExample, withoutPrograms } from '../support/languages.js';
import { budget, Project, ROOT, start } from '../support/project.js';

/** The first build on a machine instruments Go's own library. */
const FIRST_BUILD = { timeout: 400_000 };
const MODULE = { 'go.mod': 'module example.com/shelf/v2\n\ngo 1.16\n' };
const seed = (...values: string[]) => ['go test fuzz v1', ...values, ''].join('\n');

test('the example fails with no config, "go test" replays it, and its corpus is measured', FIRST_BUILD, async () => {
  const project = withExample(goProject({}, 'with space'), 'query');
  project.commit();
  const result = await project.json('run', ...budget(100_000), '--fail-fast');
  expect([result.status, places(result)]).toEqual([1, ['index-panic query.Get query.go:14']]);
  expect(project.git('status', '--porcelain')).toBe('');

  project.write({ 'query.go': `${project.read('query.go')}\nfunc unused() int {\n\treturn 7\n}\n` });
  expect((await project.json('coverage')).neverEntered).toMatchObject([{ function: 'unused', file: 'query.go' }]);
  expect(project.read('.leveret/out/coverage/lcov.info')).toMatch(/^SF:query.go\n[^]*DA:16,1\n[^]*DA:22,0\n/);

  const [{ id }] = result.findings;
  cpSync(project.path(`.leveret/out/findings/${id}/testdata`), project.path('testdata'), { recursive: true });
  const replayed = await start(['go', 'test', '-vet=off', `-run=FuzzGet/${id}`], project.root, {
    ...project.env,
    CGO_ENABLED: '0',
  });
  expect(replayed.stdout).toMatch(new RegExp(`FAIL: FuzzGet/${id}[^]*slice bounds out of range`));
});

const SHELF = `package shelf

import "os"

func recurse(depth int) int { return recurse(depth+1) + 1 }

func must(err error) {
	if err != nil {
		panic(err)
	}
}

func Do(what string) {
	switch what {
	case "spin":
		for what != "" {
		}
	case "recurse":
		recurse(0)
	case "exit":
		os.Exit(0)
	case "closed":
		must(os.ErrClosed)
	case "invalid":
		must(os.ErrInvalid)
	case "goroutine":
		go func() { panic("elsewhere") }()
		select {}
	}
}
`;
const SHELF_TEST = `package shelf_test

import (
	"math"
	"os"
	"testing"

	"example.com/shelf/v2"
)

var ready bool

func TestMain(m *testing.M) {
	_, err := os.Stat("shelf.go")
	ready = err == nil
	m.Run()
}

func FuzzSkipped(f *testing.F) { f.Skip() }

func FuzzDo(f *testing.F) {
	for _, what := range []string{"spin", "recurse", "exit", "closed", "invalid", "goroutine"} {
		f.Add(what)
	}
	f.Fuzz(func(t *testing.T, what string) { shelf.Do(what) })
}

func FuzzTyped(f *testing.F) {
	f.Add("skip", int16(0), []byte{}, false, 0.0, 'x')
	f.Fuzz(func(t *testing.T, title string, count int16, tag []byte, rare bool, price float64, mark rune) {
		if !ready || title == "skip" {
			t.Skip()
			panic("not skipped")
		}
		if title == "a\\x1f\\x1eb" && count == -5 && string(tag) == "\\x1f" && rare && math.IsNaN(price) && mark == 'é' {
			t.Fatal("every value arrived")
		}
		if price == -2.25 {
			t.Error("a wrong price")
			t.Log("and a note")
		}
	})
}
`;

test('each way of failing is its own finding, and typed seeds arrive whole', FIRST_BUILD, async () => {
  const values = ['string("a\\x1f\\x1eb")', 'int16(-5)', '[]byte("\\x1f")', 'bool(true)', 'float64(NaN)', "rune('é')"];
  const project = goProject({
    ...MODULE,
    'shelf.go': SHELF,
    'shelf_test.go': `\uFEFF${SHELF_TEST}`,
    'testdata/fuzz/FuzzTyped/every': `\uFEFF${seed(...values).replaceAll('\n', '\r\n')}`,
    'testdata/fuzz/FuzzTyped/price': seed(
      'string(``)',
      'int16(0x10)',
      '[]byte("")',
      'bool(false)',
      'float64(-2.25)',
      'int32(0)',
    ),
    'testdata/fuzz/FuzzTyped/stale': seed('string("one value")'),
  });
  const result = await project.json('run', '--mode', 'regression', '--timeout', '3s');
  expect(places(result).map((place) => place.replace(/^(timeout .*:)\d+/, '$1'))).toEqual([
    'panic shelf.Do shelf.go:23',
    'panic shelf.Do shelf.go:25',
    'panic shelf.Do shelf.go:27',
    'stack-overflow shelf.recurse shelf.go:5',
    'test-failure FuzzTyped shelf_test.go:39',
    'test-failure shelf_test.FuzzTyped shelf_test.go:36',
    'timeout shelf.Do shelf.go:',
    'unexpected-exit shelf.Do shelf.go:21',
  ]);
  expect(result.stderr).toMatch(/FuzzSkipped is left out[^]*stale is left out: the seed has the types \[string\]/);

  const { id } = result.findings.find(({ message }: any) => message === 'every value arrived');
  const file = `.leveret/out/findings/${id}/testdata/fuzz/FuzzTyped/${id}`;
  expect(project.read(file)).toMatch(
    /^go test fuzz v1\nstring\("a\\x1f\\x1eb"\)\nint16\(-5\)\n[^]*frombits[^]*int32\(233\)\n$/,
  );
  // The same values, as a stored corpus holds them.
  const stored = `${ROOT}/test/fixtures/go-input-v1`;
  expect((await project.json('repro', '.leveret/out/.build/none/out/FuzzTyped', file, stored)).inputs).toMatchObject([
    { finding: id },
    { finding: id },
  ]);
});

const tool = (more: string, above = '') => `package main
${above}
func main() {}

func read(data []byte) byte {
	if len(data) > 0 && data[0] == 'A' {
		return data[len(data)]
	}
${more}	return 0
}
`;
const NEW_BUG = `	if string(data) == "brand new" {
		panic("new")
	}
	if len(data) > 1<<25 {
		println("never")
	}
`;

test(
  'a bug is filed once, stays old when it moves, and a new one fails the change and is bisected',
  FIRST_BUILD,
  async () => {
    const github = await new FakeGitHub().start();
    const project = goProject({
      ...MODULE,
      'cmd/tool/main.go': tool(''),
      'cmd/tool/main_test.go':
        'package main\n\nimport "testing"\n\nfunc FuzzRead(f *testing.F) {\n\tf.Fuzz(func(t *testing.T, data []byte) { read(data) })\n}\n',
    });
    project.commit();
    Object.assign(project.env, { GITHUB_API_URL: github.url, GITHUB_TOKEN: TOKEN });
    const night = await project.json(
      'run',
      ...budget(1000),
      '--file-issues',
      '--issue-repository',
      'acme/project',
      '--bisect',
      '0',
    );
    expect(github.issues.map(({ title }) => title)).toEqual([expect.stringContaining('index-panic in tool.read')]);

    const guilty = project.commit({ 'cmd/tool/main.go': tool(NEW_BUG, '\n// A note.\n') });
    const gate = await project.json('run', '--base', 'HEAD~1', '--store', 'none', ...budget(1000));
    expect(gate.findings).toMatchObject([
      { type: 'panic', status: 'new', targets: ['cmd-tool-FuzzRead'] },
      { type: 'index-panic', id: night.findings[0].id, fails: false },
    ]);
    expect(gate.change.unreached).toEqual([{ file: 'cmd/tool/main.go', line: 15 }]);

    const input = `.leveret/out/findings/${gate.findings[0].id}/minimized`;
    expect((await project.json('bisect', input, '--target', 'cmd-tool-FuzzRead', '--good', 'HEAD~1')).commit).toBe(
      guilty,
    );
  },
);

const GO_FUZZ = {
  ...MODULE,
  'internal/deep/deep.go': 'package deep\n\nfunc half(size int) int { return 8 / size }\n',
  'internal/deep/fuzz.go':
    '// +build gofuzz\n\npackage deep\n\nfunc Fuzz(data []byte) int {\n\treturn half(len(data) - 4)\n}\n',
};

test("init proves a function in go-fuzz's form, and installs Go in the workflow", FIRST_BUILD, async () => {
  const project = goProject({
    ...GO_FUZZ,
    'internal/deep/fuzz.go': GO_FUZZ['internal/deep/fuzz.go'].replace('4', '4000'),
  });
  expect(await project.json('init')).toMatchObject({
    status: 0,
    buildSystem: 'Go',
    harnesses: ['internal/deep/fuzz.go'],
    targets: [{ name: 'internal-deep-Fuzz' }],
  });
  expect(project.read('.github/workflows/leveret.yml')).toMatch(
    / {6}- uses: actions\/setup-go@[^]* {6}- uses: \w+\/leveret@/,
  );
});

test("an OSS-Fuzz recipe builds both forms, from outside the module's folder", FIRST_BUILD, async () => {
  const project = goProject({
    ...GO_FUZZ,
    'four/seed': 'four',
    'internal/deep/deep_test.go':
      'package deep\n\nimport "testing"\n\nfunc FuzzHalf(f *testing.F) {\n\tf.Add(0)\n\tf.Fuzz(func(t *testing.T, size int) { half(size) })\n}\n',
    '.clusterfuzzlite/Dockerfile':
      'FROM gcr.io/oss-fuzz-base/base-builder-go\nCOPY . $SRC/shelf\nCOPY .clusterfuzzlite/build.sh $SRC/\n',
    '.clusterfuzzlite/build.sh': [
      'compile_go_fuzzer example.com/shelf/v2/internal/deep Fuzz plain',
      'compile_native_go_fuzzer example.com/shelf/v2/internal/deep FuzzHalf native',
      'cp -r shelf/four $OUT/plain_seed_corpus',
    ].join('\n'),
  });
  const result = await project.json('run', '--mode', 'regression', '--sanitizers', 'address');
  expect(places(result)).toEqual(['division-panic deep.half internal/deep/deep.go:3']);
  expect(result.findings[0].targets).toEqual(['native', 'plain']);
  expect(result.warnings).toContainEqual(
    expect.stringContaining('Go targets cannot be built with the address sanitizer'),
  );
});

test('an error in the source, a missing toolchain and a missing target each say what to do', FIRST_BUILD, async () => {
  const broken = await goProject({ ...GO_FUZZ, 'internal/deep/deep.go': 'package deep\n' }).json('run');
  expect([broken.status, broken.reason]).toEqual([2, expect.stringMatching(/fuzz\.go:6:9: undefined: half/)]);

  const project = withExample(new Project(), 'query');
  await withoutPrograms(project, 'go');
  const run = await project.json('run');
  expect([run.status, run.reason]).toEqual([2, expect.stringMatching(/no go on the PATH\. Install Go 1\.18/)]);
  expect((await project.json('doctor')).checks).toContainEqual({ name: 'Go', state: 'problem', detail: run.reason });
  expect((await new Project(MODULE).json('init')).reason).toContain('Go project has no fuzz target');
});
