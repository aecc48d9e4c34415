import fc from 'fast-check';
import { afterAll } from 'vitest';
import { cleanUp } from './project.js';

fc.configureGlobal({ seed: 1, numRuns: 200 });
afterAll(cleanUp);
