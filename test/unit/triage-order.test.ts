import { expect, test } from 'vitest';
import { triageOrder, type Situation } from '../../src/campaign/triage-order.js';

const BUSY: Situation = {
  lane: 'crashes',
  isPullRequest: false,
  hasFindings: true,
  isLate: false,
  isDue: { 'until-the-end': false, indefinite: false },
};
const ENDING = { isDue: { 'until-the-end': true, indefinite: false } };
const FREE = { isDue: { 'until-the-end': true, indefinite: true } };

test.each<[string, Partial<Situation>, string]>([
  ['beside a busy search', {}, 'confirm latecomer first-look inquire recheck'],
  ['before the first finding', { hasFindings: false }, 'confirm latecomer first-look pursue inquire recheck'],
  ['in a pull request', { isPullRequest: true }, 'confirm latecomer first-look screen pursue inquire recheck'],
  ['near the end', ENDING, 'confirm latecomer first-look pursue inquire recheck polish-speaker second-look'],
  [
    'with a free core',
    FREE,
    'confirm latecomer first-look pursue inquire recheck polish-speaker polish-others second-look',
  ],
  ['in overtime', { ...FREE, isPullRequest: true, isLate: true }, 'confirm latecomer first-look screen pursue inquire'],
  ['of hangs beside a busy search', { lane: 'slow' }, ''],
  ['of hangs near the end', { ...ENDING, lane: 'slow' }, 'confirm recheck first-look pursue inquire'],
  [
    'of hangs with a free core',
    { ...FREE, lane: 'slow' },
    'confirm recheck first-look pursue inquire polish-speaker polish-others second-look',
  ],
  [
    'of hangs in a pull request',
    { lane: 'slow', isPullRequest: true },
    'confirm first-look screen pursue inquire recheck',
  ],
  [
    'of hangs in overtime',
    { ...FREE, lane: 'slow', isPullRequest: true, isLate: true },
    'confirm first-look pursue inquire',
  ],
])('the order of triage %s', (_, situation, expected) => {
  expect(triageOrder({ ...BUSY, ...situation }).join(' ')).toBe(expected);
});
