import type { KnownBug } from '../triage/finding.js';

export const LABEL = 'leveret';

/** Where a host records no reason for closing an issue, a label gives it. It may have a scope in front. */
export const isDismissing = (label: string): boolean => /(^|\/|::)(won'?t.?fix|not.planned|duplicate)$/i.test(label);

export interface Issue {
  number: number;
  url: string;
  /** `dismissed`: a person closed it as not planned or as a duplicate. */
  state: 'open' | 'fixed' | 'dismissed';
  closedAt: number | undefined;
  body: string;
  bug: KnownBug;
}

export interface IssueChange {
  state?: 'open' | 'fixed' | 'duplicate';
  body?: string;
}

/** The token or the repository will not allow it, however often we ask. The message names the mend. */
export class NotPermitted extends Error {}

export interface Tracker {
  /** Whether the public cannot read the issues that this files. */
  isConfidential(): Promise<boolean>;
  /** Every issue of ours, open or closed, that a stranger cannot have written. Throws rather than omit one. */
  list(): Promise<Issue[]>;
  /** Sent once: after a failure the issue may or may not exist. */
  create(title: string, body: string): Promise<Pick<Issue, 'number' | 'url'>>;
  update(number: number, change: IssueChange): Promise<void>;
  comment(number: number, text: string): Promise<void>;
  /** Creating a label is atomic, so one serves as a lock. Resolves to the existing label's description, if any. */
  createLabel(name: string, description: string): Promise<string | undefined>;
  deleteLabel(name: string): Promise<void>;
}
