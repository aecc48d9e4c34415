// The words for a target that reaches much less of the project than it did.
import type { Loss } from '../coverage/loss.js';
import { plural } from '../host/log.js';
import { shortCommit } from './pinpoint.js';

const NAMED_IN_A_WARNING = 5;

export const LOSS_ADVICE =
  'If that is not intended, check the harness, and whether the corpus still fits the format of the input.';

/** Goes after the target's name. */
export function describeLoss({ before, now, since, count }: Loss): string {
  const percent = String(Math.round(100 * (1 - now / before)));
  return `reaches ${percent}% less of the project than ${since ? `at ${shortCommit(since)}` : 'before'}, and no longer enters ${plural(count, 'function')}`;
}

export function warningOfLoss(target: string, loss: Loss): string {
  const names = loss.functions.slice(0, NAMED_IN_A_WARNING).map((lost) => lost.function);
  const listed = names.length > 0 ? `: ${names.join(', ')}${loss.count > names.length ? ' and others' : ''}` : '';
  return `${target} ${describeLoss(loss)}${listed}. ${LOSS_ADVICE}`;
}
