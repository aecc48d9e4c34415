/** Leveret cannot do its job. The message names the cause and the mend; `detail` is another program's output. */
export class LeveretError extends Error {
  constructor(
    message: string,
    readonly detail: string = '',
  ) {
    super(message);
  }
}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error ? (error as NodeJS.ErrnoException).code : undefined;
}

const MENDS: Record<string, string> = {
  ENOSPC: 'The disk is full: free some space.',
  EDQUOT: 'The disk quota is used up: free some space.',
  EROFS: 'That folder is read-only: choose another with --out or --store.',
  EACCES: 'Change its permissions, or choose another folder with --out or --store.',
  ENOTDIR: 'A file stands where a folder is needed: move it, or choose another path.',
  EEXIST: 'A file stands where a folder is needed: move it, or choose another path.',
};

export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const cause = error.cause instanceof Error ? ` (${error.cause.message})` : '';
  const mend = MENDS[errorCode(error) ?? ''];
  return mend ? `${error.message}. ${mend}` : error.message + cause;
}

/** For use inside a sentence of our own. */
export function asClause(error: unknown): string {
  return describeError(error).replace(/\.$/, '');
}
