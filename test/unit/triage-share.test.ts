import { expect, test } from 'vitest';
import { isDue } from '../../src/campaign/triage-share.js';

const searching = {
  elapsedMs: 20_000,
  totalMs: 60_000,
  lastEdgeMs: 19_900,
  barrenPart: 0,
  triageMs: 3000,
  jobs: 1,
  cores: 1,
};

test.each([
  ['has had its share', {}, false, false],
  ['has saved enough up', { triageMs: 900 }, true, true],
  ['has saved up too little for a task', { triageMs: 1500 }, false, false],
  ['shares the time of four jobs', { jobs: 4, cores: 4 }, true, true],
  ['has a core to itself', { cores: 2 }, true, true],
  ['sees a short gap between edges', { lastEdgeMs: 17_000, barrenPart: 0.15 }, false, false],
  ['sees the search stand still', { lastEdgeMs: 14_000, barrenPart: 0.3 }, true, true],
  ['sees the search wait for one slow input', { elapsedMs: 4000, lastEdgeMs: 1500, barrenPart: 0.01 }, false, false],
  ['sees a small target exhausted at once', { elapsedMs: 900, lastEdgeMs: 300, barrenPart: 0.9 }, true, true],
  ['is near the end of the run', { totalMs: 24_000 }, true, false],
  ['is in a run without an end', { totalMs: Infinity }, false, false],
])('triage that %s', (_, moment, needed, optional) => {
  const now = { ...searching, ...moment };
  expect([isDue('until-the-end', now), isDue('indefinite', now)]).toEqual([needed, optional]);
});
