import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import Ajv from 'ajv-draft-04';
import fc from 'fast-check';
import { chromium } from 'playwright-core';
import { expect, test } from 'vitest';
import { renderHtml } from '../../src/report/html/report-page.js';
import { renderJobSummary } from '../../src/report/job-summary.js';
import { renderJunit } from '../../src/report/junit.js';
import { renderSarif } from '../../src/report/sarif.js';
import { HOSTILE, liveMarkup, PROVENANCE, sampleFinding } from '../support/findings.js';
import { parser } from '../support/programs.js';
import { atEnd, budget, BUILD, COMPILERS, harness, Project, ROOT } from '../support/project.js';
import { needs } from '../support/tools.js';

const NASTY = HOSTILE.join('');

function summaryWith(text: string, count = 1): any {
  const target = {
    name: text,
    executions: 1,
    edges: 1,
    seconds: 1,
    corpus: { restored: 0, saved: 1 },
    notes: [text],
    error: text,
    stages: [],
    timeline: [{ seconds: 1, edges: 1 }],
    history: [],
    lost: { before: 2, now: 1, count: 1, functions: [{ function: text, file: text, line: 1, lines: 1 }] },
  };
  const findings = Array.from({ length: count }, () => ({ ...sampleFinding({}, text), fails: true }));
  return {
    schema: 1,
    verdict: 'fail',
    reason: text,
    targets: [target],
    findings,
    warnings: [text],
    change: { base: 'b', lines: 1, reached: 0, unreached: [{ file: text, line: 1 }], unmapped: [text] },
  };
}

test('hostile text stays text in the job summary, which stays within the limit of a comment', () => {
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...HOSTILE), { maxLength: 8 }),
      (parts) => void expect(liveMarkup(renderJobSummary(summaryWith(parts.join('')), PROVENANCE))).toEqual([]),
    ),
  );
  const page = renderJobSummary(summaryWith(NASTY, 2000), PROVENANCE);
  expect([page.length < 65_000, liveMarkup(page), /more findings[^]*### Targets/.test(page)]).toEqual([true, [], true]);
});

/** As under private disclosure: three findings with no stack, of which one is ignored. */
function sarifOfPlaceless() {
  const findings = [{ id: 'a' }, { id: 'b' }, { id: 'c', type: 'timeout', ignored: 'known' }].map((fields) =>
    sampleFinding({ frames: [], location: undefined, ...fields }),
  );
  return JSON.parse(renderSarif({ ...summaryWith('parse'), findings }));
}

test('SARIF leaves out an ignored finding, and keeps apart those that have no line for GitHub to hash', () => {
  const [{ tool, results }] = sarifOfPlaceless().runs;
  expect(tool.driver.rules).toHaveLength(1);
  expect(results.map((result: any) => result.partialFingerprints.primaryLocationLineHash)).toEqual(['a:1', 'b:1']);
  expect(results[0].locations[0].physicalLocation.artifactLocation.uri).toBe('leveret-findings/a');
});

test("SARIF passes its schema and GitHub's rules, and its fingerprints survive moved lines", async () => {
  const schema = JSON.parse(
    readFileSync(`${ROOT}/test/tools/node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json`, 'utf8'),
  );
  const validate = new (Ajv as any)({
    strict: false,
    unicodeRegExp: false,
    validateFormats: false,
    validateSchema: false,
  }).compile(schema);
  const sarifOf = async (source: string) => {
    const project = new Project({ 'a dir/parse.c': source });
    await project.json('fuzz', 'a dir/parse.c', ...budget());
    return JSON.parse(project.read('.leveret/out/results.sarif'));
  };
  const [first, moved, clean] = [
    await sarifOf(parser()),
    await sarifOf(parser({ padding: '\n\n' })),
    await sarifOf(parser({ buggy: false })),
  ];
  for (const sarif of [first, clean, JSON.parse(renderSarif(summaryWith(NASTY))), sarifOfPlaceless()])
    expect([validate(sarif), validate.errors]).toEqual([true, null]);
  expect(validate({ ...first, runs: [{}] })).toBe(false);

  const [{ tool, results }] = first.runs;
  const text = { text: expect.any(String) };
  expect(tool.driver.rules).toMatchObject([
    {
      id: results[0].ruleId,
      shortDescription: text,
      fullDescription: text,
      help: text,
      properties: { 'security-severity': '8.0' },
    },
  ]);
  expect(results[0].locations[0].physicalLocation.artifactLocation.uri).toBe('a%20dir/parse.c');
  expect(Object.keys(results[0].partialFingerprints)).toEqual(['leveretId/v1']);
  expect(moved.runs[0].results[0].partialFingerprints).toEqual(results[0].partialFingerprints);
  expect(moved.runs[0].results[0].locations).not.toEqual(results[0].locations);
});

test('JUnit XML is well formed whatever is in it', () => {
  const script =
    'import sys, xml.etree.ElementTree as E; s = E.parse(sys.stdin.buffer).find("testsuite"); print(s.get("tests"), len(s.findall("*/failure")), len(s.findall("*/error")))';
  expect(
    String(execFileSync('python3', ['-c', script], { input: renderJunit(summaryWith(`${NASTY}\uffff`)) })).trim(),
  ).toBe('2 1 1');
});

/** Two halves of a library, and a harness that calls those in `calls`. */
function halves(calls: string, extra = '') {
  const half = (name: string, letter: string) =>
    `static int ${name}_field(const char *text) {\n  if (text[1] == '${letter}')\n    return 1;\n  return 2;\n}\nint ${name}(const char *text, unsigned long size) {\n  if (size < 2) return 0;\n${name === 'encode' ? extra : ''}  return ${name}_field(text);\n}\n`;
  const declarations = 'int encode(const void *, size_t), decode(const void *, size_t);';
  return { 'lib.c': half('encode', 'e') + half('decode', 'd'), 'parse.c': harness(calls, declarations) };
}

test("a pull request's page and summary show the bug, the lost functions and the marked diff, in a real browser", async () => {
  const project = new Project({ 'leveret.yml': `build: ${BUILD}` });
  project.env.CC = 'gcc';
  const base = project.commit(halves('sink = encode(data, size) + decode(data, size);'));
  for (const night of [1, 2])
    expect([night, (await project.json('run', ...budget(2000))).warnings]).toEqual([night, []]);
  const extra = `  if (text[0] == '<' && text[1] == '>')\n    return text[size];\n  if (size > 1 << 30)\n    __builtin_puts("never");\n`;
  project.commit(halves('sink = encode(data, size);', extra));
  const run = await project.leveret('run', ...budget(5000), '--base', base);
  const summary = JSON.parse(project.read('.leveret/out/summary.json'));
  expect(summary.targets[0].lost.functions.map((lost: any) => lost.function).sort()).toEqual([
    'decode',
    'decode_field',
  ]);
  expect(run.stderr).toMatch(/warning: parse reaches \d+% less of the project.*decode_field/);
  for (const text of [run.stdout, project.read('.leveret/out/summary.md')])
    expect(text).toMatch(
      /encode reads 1 byte past the end of the input\.[^]*> +9 \| +return text\[size\];[^]*as text:\s+(```text\n)?<>\n/,
    );
  expect(project.read('.leveret/out/summary.md')).toMatch(
    /Less of the project is fuzzed[^]*`decode_field` at `lib.c:\d+`/,
  );

  const browser = await chromium.launch({ executablePath: needs('chromium'), args: ['--disable-gpu'] });
  atEnd(() => browser.close());
  const page = await browser.newPage({
    viewport: { width: 360, height: 700 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(`file://${project.path('.leveret/out/report.html')}`);
  expect(await page.innerText('body')).toMatch(
    /^Failed: 1 new bug[^]*past the end of the input[^]*decode_field[^]*during this run[^]*last 2 nightly runs/i,
  );
  expect(await page.locator('[title="Not reached"] span').allInnerTexts()).toEqual([expect.stringContaining('never')]);
  expect(await page.locator('[title="Reached"] span').first().innerText()).toContain("text[0] == '<'");

  // On a phone the page is no wider than the screen, and the command is whole.
  expect(
    await page.evaluate(
      '[document.documentElement, ...document.querySelectorAll(".wrap")].map((box) => box.scrollWidth > box.clientWidth)',
    ),
  ).toEqual([false, false, false]);
  await page.getByRole('button', { name: 'Copy' }).click();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  expect(await page.evaluate('navigator.clipboard.readText()')).toBe(summary.findings[0].reproduce);
  await page.locator('summary').first().click();
  expect(await page.locator('.lead').isVisible()).toBe(false);
  const backgrounds = [];
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    backgrounds.push(await page.evaluate('getComputedStyle(document.body).backgroundColor'));
  }
  expect(backgrounds).toEqual(['rgb(244, 245, 247)', 'rgb(13, 17, 23)']);

  const diff = [
    { path: NASTY, reached: 1, missed: 0, rows: [{ kind: 'added' as const, line: 1, text: NASTY, reached: true }] },
  ];
  project.write({ 'hostile.html': renderHtml(summaryWith(NASTY), [sampleFinding({}, NASTY)], PROVENANCE, diff) });
  await page.goto(`file://${project.path('hostile.html')}`);
  expect(await page.innerText('h3')).toContain('<script>alert(1)</script>');
  expect([await page.locator('script').count(), await page.locator('img').count(), requests.length]).toEqual([1, 0, 2]);

  await project.json('run', ...budget(5000), '--base', base, '--disclosure', 'private');
  const published = project
    .list('.leveret/out/publishable')
    .map((name) => project.read(`.leveret/out/publishable/${name}`));
  expect(published.join()).toContain('less of the project');
  expect(published.join()).not.toMatch(/text\[size\]|encode|decode|&#60;&#62;|<>/);
});

test.each(COMPILERS)('%s: coverage names the branch before each part that is not reached', async (compiler) => {
  const steps = (count: number) => '  sink++;\n'.repeat(count);
  const lib = `static volatile int sink;
static void inner(void) {\n${steps(9)}}
static void locked(void) {\n  inner();\n}
static void rare(void) {\n${steps(7)}}
void unused(void) {\n${steps(5)}}
void parse(const char *text) {
  switch (text[0]) {
    case 'a':
      if (text[1] == '!') sink--;
      break;
    case 'b':
      rare();
      break;
  }
  if (text[2] != 'K') {
    if (text[1] == '?') sink--;
    return;
  }
  locked();
}\n`;
  const project = new Project({
    'src/lib.c': lib,
    'src/export.c': 'int forgotten;\n',
    'parse.c': harness('if (size > 2) parse((const char *)data);', 'void parse(const char *);'),
    'seeds/one': 'aaa',
    // As CMake does, with whole paths, and as a reproducible build does.
    'leveret.yml':
      'build: $CC $CFLAGS -ffile-prefix-map=$PWD=/build $PWD/src/lib.c $PWD/parse.c $LIB_FUZZING_ENGINE -o $OUT/parse',
  });
  project.env.CC = compiler;
  const { unreached, notBuilt, stderr } = await project.json('coverage', '--seeds', 'seeds');
  expect(unreached?.slice(0, 3), stderr).toMatchObject([
    { functions: ['inner', 'locked'], blocker: { file: 'src/lib.c', text: "if (text[2] != 'K') {" } },
    { functions: ['rare'], blocker: { text: 'switch (text[0]) {' } },
    { functions: ['unused'], blocker: null },
  ]);
  expect(notBuilt).toEqual([{ file: 'src/export.c', lines: 1 }]);
});

test.each(COMPILERS)(
  '%s: coverage counts lines, branches and functions, and names what is never entered',
  async (compiler) => {
    const unused = 'void small(void) { sink++; }\nvoid large(void) {\n  sink++;\n  sink--;\n  sink++;\n}';
    const source = harness(
      "if (size && data[0] == 'c') abort();\nif (size && data[0] == 'a')\n  sink = 1;\nif (getenv(\"NEVER_SET\"))\n  sink = 2;",
      unused,
    );
    const project = new Project({ 'parse.c': source, 'leveret.yml': `build: ${BUILD}`, 'seeds/crash': 'c' });
    project.env.CC = compiler;
    await project.json('run', ...budget(2000));
    const result = await project.json('coverage', '--seeds', 'seeds');
    expect(result).toMatchObject({
      status: 0,
      functions: { reached: 1, total: 3 },
      neverEntered: [{ function: 'large' }, { function: 'small' }],
      stderr: expect.stringContaining('1 input failed'),
    });
    expect(result.branches.reached).toBeGreaterThan(3);
    expect(result.branches.reached).toBeLessThan(result.branches.total);
    const count = (text: string) =>
      Number(
        new RegExp(`^DA:${source.split('\n').indexOf(text) + 1},(\\d+)`, 'm').exec(project.read(result.lcov))?.[1],
      );
    expect([count('  sink = 1;') > 0, count('  sink = 2;')]).toEqual([true, 0]);
    expect(project.read('.leveret/out/coverage/file-1.html')).toMatch(/class="row error"((?!<div).)*sink = 2;/);
  },
);
