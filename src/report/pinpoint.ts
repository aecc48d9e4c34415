// The words for what a bisection has found. They name a commit and its subject, and never a person.
import type { Pinpoint, Trial } from '../triage/bisection.js';

/** How a page writes a commit's name, and text from its message. */
export interface Spelling<T> {
  commit(name: string): T;
  subject(text: string): T;
}

export const shortCommit = (name: string): string => name.slice(0, 10);

export const PLAIN: Spelling<string> = { commit: shortCommit, subject: (text) => text };

/** Goes after "Introduced by" or "Fixed by". */
export function describePinpoint<T>({ commit, range, subject }: Pinpoint, spell: Spelling<T>): (T | string)[] {
  const [before, last] = range;
  if (commit) return [spell.commit(commit), ...(subject ? [' (', spell.subject(subject), ')'] : [])];
  return before
    ? ['a commit after ', spell.commit(before), ', up to ', spell.commit(last)]
    : [spell.commit(last), ' or an earlier commit'];
}

export const TRIAL_OUTCOMES: Record<Trial['outcome'], string> = {
  shows: 'shows the bug',
  passes: 'passes',
  'lacks-code': 'lacks the code',
  'does-not-build': 'does not build',
  'fails-otherwise': 'fails another way',
  unclear: 'is unclear',
};
