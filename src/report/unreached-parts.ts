// The words for the parts of a project that no target reaches.
import type { UnbuiltFile, UnreachedPart } from '../coverage/blockers.js';
import { plural } from '../host/log.js';
import { placeOf } from '../triage/crash.js';
import { columns } from './columns.js';

const NAMED_FUNCTIONS = 3;
const LISTED = { parts: 10, files: 5 };

export const NO_CALLER = 'No code that runs calls it by name. A harness may have to.';

export function describeContents({ function: owner, functions }: UnreachedPart): string {
  const others = functions.filter((name) => name !== owner);
  const more =
    others.length > NAMED_FUNCTIONS ? ` and ${plural(others.length - NAMED_FUNCTIONS, 'more function')}` : '';
  const along = others.length > 0 ? `, with ${others.slice(0, NAMED_FUNCTIONS).join(', ')}${more}` : '';
  return `${functions.includes(owner) ? 'all of' : 'in'} ${owner}${along}`;
}

export function unreachedLines(unreached: UnreachedPart[], notBuilt: UnbuiltFile[]): string[] {
  const parts = unreached
    .slice(0, LISTED.parts)
    .flatMap((part) => [
      `  ${plural(part.lines, 'line')} from ${placeOf(part)}, ${describeContents(part)}`,
      `    ${part.blocker ? `Blocked by ${placeOf(part.blocker)}: ${part.blocker.text}` : NO_CALLER}`,
    ]);
  const files = columns(notBuilt.slice(0, LISTED.files).map(({ file, lines }) => [`  ${file}`, plural(lines, 'line')]));
  return [
    ...(parts.length > 0 ? ['', 'The largest parts that no target reaches:', ...parts] : []),
    ...(files.length > 0 ? ['', 'The largest source files that are in no target:', ...files] : []),
  ];
}
