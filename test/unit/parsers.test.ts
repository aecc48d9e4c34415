import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { linesInBase, readChanges } from '../../src/gate/diff.js';
import { Repository } from '../../src/gate/git.js';
import { literalsOf } from '../../src/gate/literals.js';
import { failsRun, mayFailOnOldBugs } from '../../src/gate/policy.js';
import { testDataOf } from '../../src/gate/test-data.js';
import { detectCi } from '../../src/host/ci.js';
import { defuse } from '../../src/host/log.js';
import { cgroupCores } from '../../src/host/machine.js';
import { parseReport } from '../../src/triage/report.js';
import { SourceFile } from '../../src/languages/c/source-site.js';
import { plainName } from '../../src/languages/c/names.js';
import { TimeShare } from '../../src/campaign/time-share.js';
import { edit, hunk } from '../support/evidence.js';
import { sampleFinding } from '../support/findings.js';
import { Project } from '../support/project.js';

describe('reports', () => {
  const REPORT =
    '==1==ERROR: AddressSanitizer: heap-use-after-free on address 0x10 at pc 0x1\nWRITE of size 4 at 0x10\n    #0 0x55 (/a b/t+0x12) (BuildId: ab)\n\nfreed by thread T0 here:\n    #0 0x56 in drop(int) /src/a.cc:3:1\n';

  test('nothing that a target prints first changes what its report says', () => {
    const noise = fc.array(
      fc.oneof(
        fc.string(),
        fc.constantFrom(
          '==9==ERROR: AddressSanitizer: SEGV',
          '    #0 0x1 (/forged+0x1)',
          'a.c:1:1: runtime error: x',
          'READ of size 1',
        ),
      ),
    );
    fc.assert(
      fc.property(noise, (lines) => {
        expect(parseReport(`${lines.join('\n')}\n${REPORT}`)).toMatchObject({
          type: 'heap-use-after-free',
          access: 'write',
          stacks: [
            { role: 'fault', frames: [{ module: '/a b/t', address: 0x12 }] },
            { role: 'freed', frames: [{ function: 'drop(int)', file: '/src/a.cc', line: 3 }] },
          ],
        });
      }),
    );
  });

  test('a type is a plain word whatever the report calls it', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme' }), (said) =>
        /^[a-z-]+$/.test(parseReport(`==1==ERROR: NewSanitizer: ${said}`)?.type ?? ''),
      ),
    );
  });

  test.each([
    ['int ns::Box<std::pair<int, char> >::get<2>(char const*) const', 'ns::Box::get'],
    ['(anonymous namespace)::parse(void (*)(int)) [clone .part.0]', 'parse'],
    ['free_node.constprop.0', 'free_node'],
    ['Stream& operator<< <int>(Stream&, int)', 'operator<<'],
    ['Table::operator[](unsigned long)', 'Table::operator[]'],
    ['run(int)::{lambda(int)#1}::operator()(int) const', 'run::operator()'],
    ['name[abi:cxx11]()', 'name'],
  ])('%s is %s', (name, plain) => expect(plainName(name)).toBe(plain));
});

test('the conditions around a statement are the same however the code is laid out', () => {
  const tokens =
    'int f ( int n ) { if ( n == 9 ) { g ( ) ; } switch ( n ) { case 1 : g ( ) ; break ; case \'{\' : if ( g ( "} ; //" ) ) { g ( ) ; } else { \nBUG ( ) ;\n } } }'.match(
      /"[^"]*"|'.'|\nBUG \( \) ;\n|\S+/g,
    ) ?? [];
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(' ', '\n', '\t\n\n', ' /* { ; */ ', ' // }\n', '\n#define X {\n'), {
        minLength: tokens.length,
      }),
      (gaps) => {
        const text = tokens.map((token, index) => token + gaps[index]).join('');
        const site = new SourceFile(text).siteAt(text.slice(0, text.indexOf('BUG')).split('\n').length);
        expect(site).toMatchObject({ statement: 'BUG()', guards: ['switch(n)', "case'{':", 'elseif(g("};//"))'] });
      },
    ),
  );
});

test('for any edit under any name, real git and the diff reader agree on where each line was', async () => {
  const project = new Project();
  project.commit();
  const repository = (await Repository.around(project.root)) as Repository;
  const edit = fc.array(fc.constantFrom('keep', 'keep', 'keep', 'keep', 'drop', 'add', 'change'), {
    minLength: 5,
    maxLength: 30,
  });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom('a.c', 'with space.c', 'quo"te\\.c', 'näme\t.c', 'a b/b c.c', '-dash.c'),
      edit,
      async (path, edits) => {
        const before = edits.flatMap((kind, index) => (kind === 'add' ? [] : `-- line ${index}`));
        const after = edits.flatMap((kind, index) =>
          kind === 'drop' ? [] : kind === 'keep' ? `-- line ${index}` : `++ b/new ${index}`,
        );
        const base = project.commit({ [path]: `${before.join('\n')}\n` });
        project.write({ [path]: `${after.join('\n')}\n` });
        const files = await readChanges(repository, base, []);
        expect(files.flatMap(({ hunks }) => hunks.flatMap(({ added }) => added))).toEqual(
          after.filter((text) => !before.includes(text)),
        );
        for (const [index, text] of after.entries())
          if (before.includes(text)) expect(linesInBase(files, path, index + 1)?.first).toBe(before.indexOf(text) + 1);
      },
    ),
    { numRuns: 40 },
  );
});

test('a rename and a deletion are read as such', async () => {
  const project = new Project({ 'öld one.c': 'kept\n'.repeat(9), 'gone.c': 'gone' });
  const base = project.commit();
  project.git('mv', 'öld one.c', 'new one.c');
  project.git('rm', 'gone.c');
  expect(await readChanges((await Repository.around(project.root)) as Repository, base, [])).toMatchObject([
    { path: undefined, oldPath: 'gone.c' },
    { path: 'new one.c', oldPath: 'öld one.c', hunks: [] },
  ]);
});

test("a change's literals are its strings, characters and numbers", () => {
  const added = ['#include "no.h"', 'if (x == 0x1234u && c == \'\\n\' && f("a\\x41\\"")) y2 = 3;'];
  const tokens = literalsOf(edit(hunk(0, [], 1, added)), () => added);
  expect(tokens.map((token) => token.toString('latin1'))).toEqual(['\x12\x34', '\x34\x12', '4660', '\n', 'aA"']);
});

test('the literals on removed lines, and then those nearest above, follow the added ones', () => {
  const lines = [
    '"far"',
    ...Array(60).fill(''),
    '"second"',
    '"first"',
    '"added"',
    '"below"',
    ...Array(20).fill(''),
    '"far"',
  ];
  const tokens = literalsOf(edit(hunk(64, ['"removed"'], 64, ['"added"'])), () => lines);
  expect(tokens.map(String)).toEqual(['added', 'removed', 'first', 'second', 'below']);
});

test.each([
  ['tests/data/new.json', [], ['its bytes']],
  ['src/parse_test.cc', ['f("ok"); g("{\\"a\\":"', '  "[1]}\\n"); h("four");'], ['{"a":[1]}\n', 'four']],
  ['test/parse.c', ['#include "parse.h"', '// "not this"'], []],
  ['src/contest.c', ['f("not a test");'], []],
  ['README.md', [], []],
])('the test data in a change to %s', (path, added, expected) => {
  const files = [{ path, oldPath: undefined, hunks: [hunk(0, [], 1, added)] }];
  expect(testDataOf(files, () => Buffer.from('its bytes')).map(String)).toEqual(expected);
});

test.each([
  [[], 'new heap-buffer-overflow high', true],
  [[], 'known heap-buffer-overflow high', false],
  [[], 'flaky heap-buffer-overflow high', false],
  [['any'], 'preexisting timeout low', true],
  [['any'], 'flaky timeout low', false],
  [['new', 'flaky'], 'flaky timeout low', true],
  [['crashes', 'leaks'], 'new timeout low', false],
  [['crashes', 'leaks'], 'new memory-leak low', true],
  [['memory'], 'new out-of-memory low', true],
  [['high'], 'new abort medium', false],
  [['high'], 'new double-free critical', true],
  [['never'], 'new double-free critical', false],
])('fail-on %j and a finding that is %s: %s', (terms, described, fails) => {
  const [status, type, severity] = described.split(' ');
  expect(failsRun(sampleFinding({ status, type, severity } as any), terms as any)).toBe(fails);
  if (fails && (status === 'preexisting' || status === 'flaky')) expect(mayFailOnOldBugs(terms as any)).toBe(true);
});

test('defused text holds no command for any runner', () => {
  const text = fc.array(
    fc.constantFrom(
      ':',
      '::',
      '#',
      '##',
      '[',
      'vso',
      ' ',
      '\t',
      '\n',
      '\r',
      '\u0085',
      '\u00a0',
      '\u2028',
      '\u001b[0m',
      'x',
    ),
    { maxLength: 12 },
  );
  fc.assert(
    fc.property(
      text,
      (parts) =>
        !defuse(parts.join(''))
          .split(/[\r\n]/)
          .some((line) => /^[\s\u0085]*::|##(vso)?\[/.test(line)),
    ),
    { numRuns: 5000 },
  );
});

test.each([
  [
    { JENKINS_URL: 'x', CHANGE_ID: '7', CHANGE_TARGET: 'dev', BUILD_URL: 'run' },
    { system: 'jenkins', pullRequest: { baseBranch: 'dev' }, runUrl: 'run' },
  ],
  [
    { CIRCLECI: 'true', CIRCLE_PULL_REQUEST: 'x', CIRCLE_BUILD_URL: 'run' },
    { system: 'circleci', pullRequest: {}, runUrl: 'run' },
  ],
  [
    {
      TF_BUILD: 'True',
      BUILD_REASON: 'PullRequest',
      SYSTEM_PULLREQUEST_TARGETBRANCH: 'refs/heads/dev',
      SYSTEM_COLLECTIONURI: 'c/',
      SYSTEM_TEAMPROJECT: 'p q',
      BUILD_BUILDID: '3',
    },
    { pullRequest: { baseBranch: 'dev' }, runUrl: 'c/p%20q/_build/results?buildId=3' },
  ],
  [
    { BUILDKITE: 'true', BUILDKITE_PULL_REQUEST: '7', BUILDKITE_PULL_REQUEST_BASE_BRANCH: 'dev' },
    { system: 'buildkite', pullRequest: { baseBranch: 'dev' } },
  ],
  [
    { BUILDKITE: 'true', BUILDKITE_PULL_REQUEST: 'false' },
    { pullRequest: undefined, onDefaultBranch: true },
  ],
  [
    {
      GITLAB_CI: 'true',
      CI_MERGE_REQUEST_IID: '7',
      CI_MERGE_REQUEST_TARGET_BRANCH_SHA: '',
      CI_MERGE_REQUEST_DIFF_BASE_SHA: 'abc',
    },
    { pullRequest: { baseCommit: 'abc' }, onDefaultBranch: false },
  ],
])('%j is read', (env, context) => expect(detectCi(env)).toMatchObject(context));

test("an ancestor's CPU quota counts", () => {
  const { root } = new Project({ 'a/cpu.max': '150000 100000', 'a/b/cpu.max': 'max 100000' });
  expect([cgroupCores(root, '0::/a/b'), cgroupCores(root, '0::/')]).toEqual([1.5, Infinity]);
});

test('time moves to the target that still finds something, follows weights, and leaves none without', () => {
  const target = (finding: boolean, weight = 1) => {
    const run: any = {
      fuzzedMs: 0,
      target: { values: { weight } },
      statistics: () => ({ stages: [{ finds: finding ? run.fuzzedMs : 0 }], waitingSeeds: 0, changedLinesReached: 0 }),
    };
    return run;
  };
  const runs = [target(true), target(false), target(false, 2)];
  const share = new TimeShare(runs);
  for (let turn = 0; turn < 900; turn++) {
    const run: any = share.next();
    run.fuzzedMs += 10;
    share.charge(run, 10);
  }
  expect(runs.map(({ fuzzedMs }) => Math.round(fuzzedMs / 1000))).toEqual([6, 1, 2]);
});
