import { expect, test } from 'vitest';
import { CandidateQueue } from '../../src/triage/candidate-queue.js';

const target: any = { name: 'parse' };
const crashAt = (site: number): any => ({ input: Buffer.from('x'), build: 0, status: 'crash', site });

test('a crash that did not repeat lets the others go first, and still counts as not examined', () => {
  const queue = new CandidateQueue(() => false);
  for (const site of [1, 2]) queue.add(target, crashAt(site));
  const next = (which: 'plain' | 'elusive') => queue.untouched('crashes', which)?.candidates[0].site;
  expect([next('plain'), next('elusive')]).toEqual([1, undefined]);
  Object.assign(queue.untouched('crashes', 'plain') ?? {}, { isElusive: true });
  expect([next('plain'), next('elusive')]).toEqual([2, 1]);
  expect(queue.unexamined()).toHaveLength(2);
});
