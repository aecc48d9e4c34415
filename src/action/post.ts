import * as core from '@actions/core';
import { uploadStaged } from './cache-store.js';
import { actionLog } from './log.js';

/** Runs however the main step ended, and saves the corpora that it did not get to. */
export async function post(): Promise<void> {
  const staging = core.getState('staging');
  if (staging) await uploadStaged(staging, actionLog);
}
