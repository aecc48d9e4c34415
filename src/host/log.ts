/** Where a run's messages go. An implementation defuses the text: any of it may come from a target. */
export interface Log {
  info(message: string): void;
  warn(message: string): void;
  /** What another program printed. */
  quote(text: string): void;
  /** Where the log can fold lines away: starts such a group, and returns what ends it. */
  fold?(title: string): () => void;
}

export const SILENT_LOG: Log = { info: () => undefined, warn: () => undefined, quote: () => undefined };

// eslint-disable-next-line no-control-regex
const TERMINAL_SEQUENCE = /\u001b\[[0-9;?]*[ -/]*[@-~]/g;
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** Text with line feeds as its only control characters, apart from tabs. */
export function printable(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(TERMINAL_SEQUENCE, '').replace(UNPRINTABLE, '?');
}

/** Text that no CI runner takes for a command: GitHub's `::` and `##[`, Azure's `##vso[`, TeamCity's. */
export function defuse(text: string): string {
  return printable(text)
    .replace(/##(?=\w*\[)/g, '## ')
    .replace(/^([^\S\n]*):(?=:)/gm, '$1: ');
}

export function quoted(text: string): string {
  return defuse(text.trimEnd()).replace(/^/gm, '  | ');
}

export const grouped = (count: number): string => String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',');

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : nouns}`;
}

/** `an abort`, but `a use-after-free`. */
export function withArticle(noun: string): string {
  return `${/^([aeio]|un)/i.test(noun) ? 'an' : 'a'} ${noun}`;
}
