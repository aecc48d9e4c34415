// The source lines around a fault, and around the allocation and the free of the memory that it misuses.
import { describeLocation, type Excerpt, type FindingRecord, type Frame } from '../triage/finding.js';
import { skipAllocators } from '../triage/fingerprint.js';
import { tidyLine, type LineReader } from './source-text.js';

const LINES_AROUND = {
  fault: { above: 4, below: 2 },
  freed: { above: 2, below: 1 },
  allocated: { above: 2, below: 1 },
};
const ROLES = { fault: 'Fails in', freed: 'Freed in', allocated: 'Allocated in' };

function excerptAt(role: Excerpt['role'], frame: Frame, read: LineReader): Excerpt | undefined {
  const text = read(frame.file);
  if (!text || frame.line < 1 || frame.line > text.length) return undefined;
  let firstLine = Math.max(1, frame.line - LINES_AROUND[role].above);
  while (firstLine < frame.line && !text[firstLine - 1]?.trim()) firstLine++;
  const lines = text.slice(firstLine - 1, frame.line + LINES_AROUND[role].below).map(tidyLine);
  while (lines.length > frame.line - firstLine + 1 && !lines.at(-1)) lines.pop();
  const indent = Math.min(...lines.filter(Boolean).map((line) => line.length - line.trimStart().length));
  return { role, ...frame, firstLine, lines: lines.map((line) => line.slice(indent)) };
}

/** A wrapper such as `xmalloc` says nothing of the block. */
export function allocatingFrames({ allocated }: Pick<FindingRecord, 'allocated'>): Frame[] {
  const owner = allocated.findIndex((frame) => skipAllocators([{ ...frame, module: '', address: 0 }]));
  return allocated.slice(Math.max(0, owner));
}

export function freeingFrames({ freed }: Pick<FindingRecord, 'freed'>): Frame[] {
  const owner = freed.findIndex((frame) => !/(^|_|::)x?free$/i.test(frame.function));
  return freed.slice(Math.max(0, owner));
}

/** For each stack, its innermost frame whose source can be read. */
export function excerptsOf(finding: FindingRecord, read: LineReader): Excerpt[] {
  const stacks: [Excerpt['role'], Frame[]][] = [
    ['fault', [...(finding.location ? [finding.location] : []), ...finding.frames]],
    ['freed', freeingFrames(finding)],
    ['allocated', allocatingFrames(finding)],
  ];
  return stacks.flatMap(([role, frames]) => {
    for (const frame of frames) {
      const excerpt = excerptAt(role, frame, read);
      if (excerpt) return [excerpt];
    }
    return [];
  });
}

/** Such as "Freed in". A leak has one stack, which is that of the allocation. */
export function describeRole({ role }: Excerpt, { type }: Pick<FindingRecord, 'type'>): string {
  return ROLES[type === 'memory-leak' ? 'allocated' : role];
}

export function describeExcerpt(excerpt: Excerpt, finding: Pick<FindingRecord, 'type'>): string {
  return `${describeRole(excerpt, finding)} ${excerpt.function}, at ${describeLocation(excerpt)}`;
}

/** As a compiler shows them, with a mark on the line that is meant. */
export function numberedLines({ firstLine, line, lines }: Excerpt): string[] {
  const width = String(firstLine + lines.length - 1).length;
  return lines.map((text, index) =>
    `${firstLine + index === line ? '>' : ' '} ${String(firstLine + index).padStart(width)} | ${text}`.trimEnd(),
  );
}
