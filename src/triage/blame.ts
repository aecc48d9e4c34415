// Where a stack starts for a language that says itself which line is at fault, and has libraries that it fetches.
import { languageOf } from '../languages/all.js';
import type { Report } from './report.js';
import type { StackFrame } from './stack.js';

/** A helper can hand the blame to its caller, and the optimiser can lose a line that the message still has. */
function fromBlamedLine(frames: StackFrame[], blamed: Report['blamed']): StackFrame[] {
  const isThere = ({ file, line }: StackFrame): boolean =>
    `/${file}`.endsWith(`/${blamed?.file ?? ''}`) && (line === blamed?.line || line === 0);
  const start = frames.findIndex(isThere);
  const first = frames[start];
  return blamed && first ? [{ ...first, line: blamed.line }, ...frames.slice(start + 1)] : frames;
}

/** A fault in a library is shown at the project's call to it, unless the harness fuzzes that library itself. */
export function startAtProject(stack: StackFrame[], { blamed }: Pick<Report, 'blamed'>): StackFrame[] {
  const frames = fromBlamedLine(stack, blamed);
  const first = frames.findIndex(({ file }) => !languageOf(file).isDependency(file));
  return first > 0 && frames[first]?.file !== frames.at(-1)?.file ? frames.slice(first) : frames;
}
