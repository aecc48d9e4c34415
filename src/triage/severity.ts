import type { FindingRecord } from './finding.js';

/** Kinds that one bug can show in turn, depending on the input, the compiler or the sanitizer. */
const FAMILIES: [RegExp, string][] = [
  [/^stack-overflow$/, 'stack-overflow'],
  [
    /buffer-(over|under)flow$|^(segv|bus-error|unknown-crash|container-overflow|use-after-poison|negative-size-param|index-out-of-bounds|object-size)$|param-overlap$/,
    'out-of-bounds',
  ],
  [/use-after-(free|return|scope)$/, 'use-after-free'],
  [/^(division-by-zero|floating-point-exception)$/, 'division'],
  [/^(abort|assertion-failure|uncaught-exception|illegal-instruction|trap|unexpected-exit)$/, 'abort'],
];

export function familyOf(type: string): string {
  return FAMILIES.find(([pattern]) => pattern.test(type))?.[1] ?? type;
}

/** What an attacker could make of it: corrupting memory, reading it, stopping the program, or slowing it. */
export function severityOf(type: string, access: string | undefined): FindingRecord['severity'] {
  const family = familyOf(type);
  if (/^(double-free|invalid-free|heap-corruption)$/.test(type)) return 'critical';
  if (family === 'out-of-bounds' || family === 'use-after-free') return access === 'write' ? 'critical' : 'high';
  if (/^(bad-cast|wrong-function-type|new-delete-type-mismatch)$/.test(type)) return 'high';
  if (
    /^(timeout|out-of-memory|memory-leak|unexpected-exit|undefined-.*|.*integer-overflow|.*-cast-overflow|misaligned-access|invalid-value|null-argument|pointer-overflow)$/.test(
      type,
    )
  )
    return 'low';
  return 'medium';
}

export const damagesMemory = ({ type, access }: { type: string; access?: string | undefined }): boolean =>
  severityOf(type, access) === 'critical';
