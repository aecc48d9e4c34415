import type { Reporter, TestModule } from 'vitest/node';
import { NO_SKIPS } from './tools.js';

/** Names each test that was skipped, and why. Under .ci/run any skip fails the run. */
export default class SkipReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]) {
    const skipped = modules.flatMap((module) => [...module.children.allTests('skipped')]);
    for (const test of skipped) {
      const { note } = test.result() as { note?: string };
      // One with no note was left out by a filter on the command line, or by test.skip.
      if (note ?? NO_SKIPS) console.log(`Skipped: ${test.fullName}${note ? ` (${note})` : ''}`);
    }
    if (NO_SKIPS && skipped.length > 0) process.exitCode = 1;
  }
}
