import fc from 'fast-check';
import { afterAll, beforeEach } from 'vitest';
import { cleanUp, NO_AWS_ACCOUNT } from './project.js';
import { beginTest } from './tools.js';

// Tests that call our clients in this process get neither the machine's proxies nor its AWS account.
for (const name of Object.keys(process.env)) if (/^AWS_|_proxy$/i.test(name)) Reflect.deleteProperty(process.env, name);
Object.assign(process.env, NO_AWS_ACCOUNT);

fc.configureGlobal({ seed: 1, numRuns: 200 });
beforeEach(beginTest);
afterAll(cleanUp);
