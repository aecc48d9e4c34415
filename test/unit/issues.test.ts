import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { patientFetch } from '../../src/host/http.js';
import { updateIssues } from '../../src/trackers/filing.js';
import { connectToGitHub, GitHubTracker } from '../../src/trackers/github.js';
import { issueBody, issueTitle } from '../../src/trackers/issue-text.js';
import { planIssues } from '../../src/trackers/lifecycle.js';
import { OTHER_SITES, readMarker } from '../../src/trackers/marker.js';
import type { Issue } from '../../src/trackers/tracker.js';
import { reproducerOf } from '../../src/triage/known.js';
import { FakeGitHub, TOKEN } from '../support/fake-github.js';
import { HOSTILE, liveMarkup, PROVENANCE, sampleFinding } from '../support/findings.js';
import { recordingLog, ROOT } from '../support/project.js';

describe('the lifecycle', () => {
  const id = fc.constantFrom('a', 'b', 'c', 'd');
  const night = fc.record({
    findings: fc.uniqueArray(
      fc.record({
        id,
        severity: fc.constantFrom('low', 'high'),
        status: fc.constantFrom('new', 'known', 'flaky'),
        ignored: fc.constantFrom(undefined, undefined, 'why'),
      }),
      { selector: (finding) => finding.id },
    ),
    fixed: fc.array(id).map((ids) => new Set(ids)),
    onDefaultBranch: fc.boolean(),
    mostNewIssues: fc.nat(4),
    dismissed: fc.option(id),
  });

  /** Applies a night's plan to the issues, and returns it. */
  function live(issues: Issue[], { dismissed, ...seen }: any) {
    for (const issue of issues) if (issue.bug.id === dismissed) issue.state = 'dismissed';
    const steps = planIssues<any>({ ...seen, issues, startedAt: 1 });
    for (const step of steps) {
      if (step.action === 'file')
        issues.push({
          number: issues.length + 1,
          url: '',
          body: '',
          state: 'open',
          closedAt: undefined,
          bug: { id: step.finding.id, targets: [] },
        });
      if (step.action === 'close' || step.action === 'reopen')
        step.issue.state = step.action === 'close' ? 'fixed' : 'open';
    }
    return steps;
  }

  test('over any run of nights: one issue for each bug, within the cap, and no step without its cause', () => {
    fc.assert(
      fc.property(fc.array(night, { maxLength: 12 }), (nights) => {
        const issues: Issue[] = [];
        for (const seen of nights) {
          const dismissed = issues.filter(({ state, bug }) => state === 'dismissed' || bug.id === seen.dismissed);
          const steps = live(issues, seen);
          expect(new Set(issues.map(({ bug }) => bug.id)).size).toBe(issues.length);
          expect(steps.filter(({ action }) => action === 'file').length).toBeLessThanOrEqual(seen.mostNewIssues);
          for (const step of steps) {
            if ('issue' in step) expect([seen.onDefaultBranch, dismissed.includes(step.issue)]).toEqual([true, false]);
            if ('finding' in step)
              expect([step.finding.status === 'flaky', step.finding.ignored]).toEqual([false, undefined]);
            else
              expect([
                seen.fixed.has(step.issue.bug.id as 'a'),
                seen.findings.some((finding) => finding.id === step.issue.bug.id),
              ]).toEqual([true, false]);
          }
        }
      }),
    );
  });

  test('after a night on the default branch every bug is open or dismissed, and the same night again does nothing', () => {
    fc.assert(
      fc.property(fc.array(night, { maxLength: 6 }), night, (earlier, last) => {
        const issues: Issue[] = [];
        const seen = { ...last, onDefaultBranch: true, mostNewIssues: 9 };
        for (const one of [...earlier, seen]) live(issues, one);
        for (const { id: found } of seen.findings.filter(({ status, ignored }) => status !== 'flaky' && !ignored))
          expect(issues.find(({ bug }) => bug.id === found)?.state).toMatch(/open|dismissed/);
        expect(live(issues, { ...seen, dismissed: null, fixed: new Set() })).toEqual([]);
      }),
    );
  });

  test('an issue that was closed after the run began is not reopened', () => {
    const issue: Issue = { number: 1, url: '', body: '', state: 'fixed', closedAt: 2, bug: { id: 'a', targets: [] } };
    expect(
      planIssues({
        issues: [issue],
        findings: [{ id: 'a', severity: 'low', status: 'new' }],
        fixed: new Set(),
        onDefaultBranch: true,
        startedAt: 1,
        mostNewIssues: 1,
      }),
    ).toEqual([]);
  });

  test.each([
    [1, 1, []],
    [1, 2, ['extend']],
    [OTHER_SITES.most - 1, OTHER_SITES.most + 5, ['extend']],
    // A full marker would otherwise be written again each night.
    [OTHER_SITES.most, OTHER_SITES.most + 5, []],
  ])('a marker with %i other sites, of a bug that has %i', (recorded, found, actions) => {
    const siteOf = (index: number) => ({ site: { id: String(index), kind: 'segv' } });
    const record = (others: number) => ({
      ...siteOf(-1),
      others: Array.from({ length: others }, (_, at) => siteOf(at)),
    });
    const bug = { id: 'a', targets: [], ...record(recorded) };
    const steps = planIssues({
      issues: [{ number: 1, url: '', body: '', state: 'open', closedAt: undefined, bug }],
      findings: [{ id: 'a', severity: 'low', status: 'known', record: record(found) }],
      fixed: new Set(),
      onDefaultBranch: true,
      startedAt: 1,
      mostNewIssues: 1,
    });
    expect(steps.map(({ action }) => action)).toEqual(actions);
  });
});

describe('the text of an issue', () => {
  test('hostile names and reports stay inert, and cannot pose as the marker', () => {
    const forged = `<!-- leveret v1 id=ffffffffffff e30 -->`;
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...HOSTILE, forged), { maxLength: 8 }), (parts) => {
        const finding = sampleFinding({}, parts.join(''));
        const body = issueBody(finding, PROVENANCE);
        expect(liveMarkup(body.replace(/^.*\n/, ''))).toEqual([]);
        expect(issueTitle(finding)).not.toMatch(/[@#<`\n]/);
        expect(readMarker(body)?.id).toBe(finding.id);
      }),
    );
  });

  test.each([10, 11_900, 100_000])(
    'stays within the limits with an input of %i random bytes, and carries it where it fits',
    (size) => {
      const minimized = randomBytes(size);
      const finding = sampleFinding(
        {
          minimized,
          targets: Array(20).fill('t'.repeat(255)),
          report: 'é`'.repeat(500_000),
          reproduce: 'x'.repeat(20_500),
        },
        'é'.repeat(5000),
      );
      finding.frames =
        finding.freed =
        finding.allocated =
          Array(32).fill({ function: 'f'.repeat(900), file: 'é'.repeat(499), line: 1 });
      const body = issueBody(finding, PROVENANCE);
      expect([body.length <= 65_536, issueTitle(finding).length <= 255]).toEqual([true, true]);
      expect(reproducerOf(readMarker(body) as any)).toEqual(size < 12_000 ? minimized : undefined);
    },
  );

  test('the first released marker opens whole, and a damaged or later one still names its bug', () => {
    const marker = readFileSync(`${ROOT}/test/fixtures/marker-v1.txt`, 'utf8');
    expect(readMarker(`A note above it.\r\n${marker}`)).toMatchObject({
      id: '3cb9ddd36e15',
      targets: ['parse'],
      sanitizer: 'address',
      signature: { function: 'is_valid_name' },
    });
    expect(String(reproducerOf(readMarker(marker) as any))).toBe('RCRDn\b00000000');
    for (const other of [marker.replace('v1', 'v2'), marker.replace(' ey', ' AA')])
      expect(readMarker(other)).toEqual({ id: '3cb9ddd36e15', targets: [] });
  });
});

describe('filing on GitHub', () => {
  async function setUp() {
    const [github, log] = [await new FakeGitHub().start(), recordingLog()];
    const tracker = () => new GitHubTracker(connectToGitHub(TOKEN, github.url), 'acme/project');
    const file = (findings = [sampleFinding()], mostNewIssues = 10) =>
      updateIssues(
        tracker(),
        { issues: [], findings, fixed: new Set(), onDefaultBranch: true, startedAt: Date.now(), mostNewIssues },
        PROVENANCE,
        log,
      );
    return { github, log, tracker, file };
  }

  test("lists every page, open and closed, without pull requests and strangers' issues", async () => {
    const { github, tracker } = await setUp();
    const body = issueBody(sampleFinding(), PROVENANCE);
    const labels = [{ name: 'leveret' }];
    for (let count = 0; count < 230; count++) github.add({ body: 'another matter' });
    github.add({ body, labels, pull_request: {} });
    github.add({ body, labels, user: { login: 'stranger', type: 'User' } });
    const ours = [
      github.add({ body, state: 'closed' }),
      github.add({ body, labels, user: { login: 'maintainer', type: 'User' }, author_association: 'MEMBER' }),
    ];
    expect((await tracker().list()).map(({ number }) => number).sort()).toEqual(ours.map(({ number }) => number));
    expect(github.requests.join()).not.toContain('search');
  });

  test('several jobs at once file one issue', async () => {
    const { github, file } = await setUp();
    await Promise.all([file(), file(), file()]);
    expect([github.issues.length, github.labels.size]).toEqual([1, 0]);
  });

  test('where labels cannot serve as locks, a duplicate is withdrawn', async () => {
    const { github, file } = await setUp();
    github.interfere = ({ line }) => (line.endsWith('/labels') ? [404, {}] : undefined);
    await Promise.all([file(), file()]);
    expect(github.issues.filter(({ state }) => state === 'open')).toMatchObject([{ number: 1 }]);
  });

  test("a dead job's lock is taken over", async () => {
    const { github, file } = await setUp();
    github.labels.set(`leveret-filing-${sampleFinding().id}`, '2020-01-01T00:00:00Z');
    await file();
    expect(github.issues).toHaveLength(1);
  });

  test.each([true, false])('a POST whose reply is lost is not a second issue (it arrived: %s)', async (arrives) => {
    const { github, file, log } = await setUp();
    let failures = 1;
    github.interfere = ({ line }, proceed) =>
      line === 'POST /repos/acme/project/issues' && failures-- > 0 ? (arrives && proceed(), [502, {}]) : undefined;
    await file();
    expect([github.issues.length, log.warnings]).toEqual([1, []]);
  });

  test('waits as long as a rate limit asks', async () => {
    const { github, file } = await setUp();
    let limitedUntil = 0;
    github.interfere = ({ line }) => {
      if (line === 'POST /repos/acme/project/issues') limitedUntil ||= Date.now() + 1900;
      return Date.now() < limitedUntil ? [403, { message: 'secondary rate limit' }, { 'retry-after': '2' }] : undefined;
    };
    await file();
    expect([
      github.issues.length,
      github.requests.filter((line) => line === 'POST /repos/acme/project/issues').length,
    ]).toEqual([1, 2]);
  });

  test('files the worst findings up to the cap', async () => {
    const { github, file, log } = await setUp();
    await file(
      [
        sampleFinding({ id: 'aaaaaaaaaaaa', severity: 'low' }),
        sampleFinding({ id: 'bbbbbbbbbbbb', severity: 'critical' }),
      ],
      1,
    );
    expect([github.issues.map(({ body }) => readMarker(body)?.id), log.warnings]).toEqual([
      ['bbbbbbbbbbbb'],
      [expect.stringContaining('max-issues')],
    ]);
  });

  test.each([
    ['switched off', [410, {}], 'issues are switched off'],
    ['down', [500, {}], 'Issues were not updated'],
    ['cutting its replies short', 'cut', 'Issues were not updated'],
  ])('when issues are %s, nothing is filed and one warning says so', async (_, reply, message) => {
    const { github, file, log } = await setUp();
    github.interfere = ({ line }) => (line === 'GET /repos/acme/project/issues' ? (reply as any) : undefined);
    await file();
    expect([github.issues, log.warnings]).toEqual([[], [expect.stringContaining(message)]]);
  });

  test('a service that never answers is given up on', async () => {
    const { github } = await setUp();
    github.interfere = () => new Promise(() => {});
    await expect(patientFetch({ timeoutMs: 50, firstRetryMs: 1 })(github.url)).rejects.toThrow('timeout');
  });
});
