// The one comment that a pull request gets, on any host.
import type { Values } from '../config/options.js';
import { asClause } from '../host/errors.js';
import { digest } from '../host/files.js';
import type { Log } from '../host/log.js';

export interface Comments {
  /** What the token needs in order to comment, for a message. */
  readonly commentPermission: string;
  /** Replaces our comment that starts with `marker`, or else adds one. */
  upsertComment(number: number, marker: string, body: string): Promise<void>;
}

export interface CommentRequest {
  number: number | undefined;
  /** The project's folder within its repository. */
  project: string;
  values: Values;
  text: string;
}

/** A fork's token cannot comment, which is normal. The run's own summary says the same. */
export async function commentOnPullRequest(
  comments: Comments | undefined,
  { number, project, values, text }: CommentRequest,
  log: Log,
): Promise<void> {
  if (!comments || !number || values.comment === false || values.shard) return;
  // Jobs that fuzz different things keep a comment each.
  const topic = digest(project, String(values.sanitizers), String(values.targets)).slice(0, 8);
  const marker = `<!-- leveret-comment v1 ${topic} -->`;
  try {
    await comments.upsertComment(number, marker, `${marker}\n${text}`);
  } catch (error) {
    log.info(`No comment on the pull request (${asClause(error)}). That needs ${comments.commentPermission}.`);
  }
}
