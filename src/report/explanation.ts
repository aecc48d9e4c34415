// One plain sentence on what went wrong, for a reader who has never seen a sanitizer's report.
import { plural } from '../host/log.js';
import type { FindingRecord } from '../triage/finding.js';
import { allocatingFrames, freeingFrames } from './excerpts.js';

interface Words {
  /** Such as "reads 4 bytes". */
  access: string;
  /** Such as "past the end of the input". */
  where: string;
  /** Who freed the block. */
  freer: string;
}

/** What the failing function does, by the type of the finding. The first row that matches counts. */
const DEEDS: [RegExp, string | ((words: Words) => string)][] = [
  [/^heap-buffer-overflow$/, ({ access, where }) => `${access} ${where}`],
  [/^(dynamic-)?stack-buffer-/, ({ access }) => `${access} outside a buffer on the stack`],
  [/^global-buffer-/, ({ access }) => `${access} outside a global variable`],
  [/^container-overflow$/, ({ access }) => `${access} past the last element of a container`],
  [/^buffer-overflow$/, 'copies more into a buffer than fits'],
  [/use-after-free$/, ({ access, freer }) => `${access} in a block that ${freer} has already freed`],
  [/use-after-return$/, ({ access }) => `${access} in a local variable of a function that has returned`],
  [/use-after-scope$/, ({ access }) => `${access} in a local variable whose scope has ended`],
  [/^use-after-poison$/, ({ access }) => `${access} that the program has marked as off limits`],
  [/^double-free$/, ({ freer }) => `frees a block that ${freer} has already freed`],
  [/^invalid-free$/, 'frees a pointer that no allocation returned'],
  [/^(alloc-dealloc|new-delete-type)-mismatch$/, 'frees a block in another way than it was allocated'],
  [/^heap-corruption$/, 'finds the heap damaged, most likely by an earlier write outside a block'],
  [/^null-dereference$/, 'follows a null pointer'],
  [/^null-argument$/, 'passes or returns a null pointer where none is allowed'],
  [/^(segv|bus-error|unknown-crash)$/, ({ access }) => `${access} at an address that is not valid`],
  [/^negative-size-param$/, 'passes a negative size to a function that copies or fills memory'],
  [/param-overlap$/, 'copies between two ranges of memory that overlap'],
  [/^index-out-of-bounds$/, 'uses an index that is out of bounds'],
  [/^object-size$/, 'uses an object that is too small for its type'],
  [/^memory-leak$/, 'allocates memory that is never freed'],
  [/^use-of-uninitialized-value$/, 'depends on a value that was never set'],
  [/^stack-overflow$/, 'uses up the stack, most likely by recursion that has no limit'],
  [/^timeout$/, 'does not finish within the time limit for one input'],
  [/^out-of-memory$/, 'asks for more memory than the limit allows'],
  [/^(division-by-zero|floating-point-exception)$/, 'divides by zero, or gets a quotient that does not fit'],
  [/integer-overflow$/, 'computes a number that does not fit its type'],
  [/^undefined-shift$/, 'shifts a number further than its type allows'],
  [/^float-cast-overflow$/, 'converts a floating-point number to a type that cannot hold it'],
  [/^pointer-overflow$/, 'computes a pointer that wraps around or starts from null'],
  [/^misaligned-access$/, 'uses an address that is not aligned for its type'],
  [/^invalid-value$/, 'loads a value that its type cannot have'],
  [/^bad-cast$/, 'uses an object as a type that it is not'],
  [/^wrong-function-type$/, 'calls a function through a pointer of another type'],
  [/^bad-vla-bound$/, 'declares an array whose length is not positive'],
  [/^unreachable$/, 'gets to code that is marked as unreachable'],
  [/^data-race$/, 'uses memory at the same time as another thread, and one of the two writes it'],
  [/^lock-order-inversion$/, 'takes locks in an order that can deadlock'],
  [/^assertion-failure$/, 'fails an assertion'],
  [/^uncaught-exception$/, 'throws an exception that nothing catches'],
  [/^index-panic$/, 'panics at an index or a slice that is out of range'],
  [/^division-panic$/, 'panics at a division by zero'],
  [/^overflow-panic$/, 'panics at a number that does not fit its type'],
  [/^unwrap-panic$/, 'panics when it unwraps a value that is missing or is an error'],
  [/^nil-panic$/, 'panics at a nil pointer or map'],
  [/^assertion-panic$/, 'panics at an assertion that fails'],
  [/panic$/, 'panics'],
  [/^test-failure$/, 'fails a check of the fuzz test'],
  [/^unexpected-exit$/, 'ends the program, where it should have returned'],
  [/^(abort|trap|illegal-instruction)$/, 'stops the program on purpose, as a failed check does'],
];

function wordsFor(finding: FindingRecord): Words {
  const [, verb, size] = /^(read|write)(?: of size (\d+))?/.exec(finding.access ?? '') ?? [];
  const [[allocator], [freer]] = [allocatingFrames(finding), freeingFrames(finding)];
  const who = (name: string): string => (name === finding.location?.function ? 'it' : name);
  const side = / bytes (before|after|inside) /.exec(finding.message)?.[1];
  // The one block that none of the project's code allocates is the fuzzer's copy of the input.
  const block = allocator
    ? `a block that ${who(allocator.function)} allocated`
    : finding.frames.some(({ line }) => line > 0)
      ? 'the input'
      : 'a block on the heap';
  return {
    access: `${verb ?? 'use'}s ${size ? plural(Number(size), 'byte') : 'memory'}`,
    where:
      side || allocator
        ? `${side === 'before' ? 'before the start of' : 'past the end of'} ${block}`
        : 'on the heap, far from any block',
    freer: freer ? who(freer.function) : 'the program',
  };
}

export function explain(finding: FindingRecord): string {
  const deed =
    DEEDS.find(([type]) => type.test(finding.type))?.[1] ?? `fails with: ${finding.type.replaceAll('-', ' ')}`;
  const name = finding.location?.line ? finding.location.function : undefined;
  return `${name ?? 'The target'} ${typeof deed === 'string' ? deed : deed(wordsFor(finding))}.`;
}
