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
  };
  const findings = Array.from({ length: count }, () => ({ ...sampleFinding({}, text), fails: true }));
  return {
    schema: 1,
    verdict: 'fail',
    reason: text,
    targets: [target],
    findings,
    warnings: [text],
    change: { base: 'b', lines: 1, reached: 0, unreached: [{ file: text, line: 1 }] },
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

test('in a real browser the HTML report needs nothing else, follows the colour scheme, and shows hostile text as text', async () => {
  const project = new Project({
    'parse.c': parser(),
    'hostile.html': renderHtml(summaryWith(NASTY), [sampleFinding({}, NASTY)], PROVENANCE),
  });
  await project.json('fuzz', 'parse.c', ...budget());
  const browser = await chromium.launch({ executablePath: needs('chromium'), args: ['--disable-gpu'] });
  atEnd(() => browser.close());
  const page = await browser.newPage();
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));

  await page.goto(`file://${project.path('.leveret/out/report.html')}`);
  expect(await page.innerText('body')).toMatch(/Leveret: fail[^]*read_field[^]*edges over time[^]*havoc/);
  const backgrounds = [];
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    backgrounds.push(await page.evaluate('getComputedStyle(document.body).backgroundColor'));
  }
  expect(backgrounds).toEqual(['rgb(255, 255, 255)', 'rgb(13, 17, 23)']);

  await page.goto(`file://${project.path('hostile.html')}`);
  expect(await page.innerText('h3')).toContain('<script>alert(1)</script>');
  expect([await page.locator('script, img').count(), requests.length]).toEqual([0, 2]);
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
    expect(project.read('.leveret/out/coverage/file-1.html')).toMatch(/class="missed">.*sink = 2;/);
  },
);
