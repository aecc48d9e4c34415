import { expect, test } from 'vitest';
import { InputClock } from '../../src/triage/watchdog.js';

// Each look is the time, the processor time so far, and whether the process could run.
test.each<[string, [number, number, boolean][], number]>([
  ['computes', [[1000, 990, true]], 990],
  [
    'sleeps',
    [
      [400, 0, false],
      [1000, 0, false],
    ],
    1000,
  ],
  ['computes on two cores', [[1000, 2000, true]], 1000],
  [
    'shares a core, and then sleeps for a moment',
    [
      [990, 330, true],
      [1000, 330, false],
    ],
    340,
  ],
  ['never gets a core', [[5000, 0, true]], 1000],
])('the time of an input that %s', (_, looks, expected) => {
  const clock = new InputClock(0, { processorMs: 0 });
  expect(looks.map(([time, processorMs, runnable]) => clock.look(time, { processorMs, runnable })).at(-1)).toBe(
    expected,
  );
});
