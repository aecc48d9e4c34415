// Finds a source file's lines inside a file that a build made of it without #line: an amalgamation, or an edited copy.

/** Fewer equal characters in a row than this can be chance, unless they are the whole file. */
const CONVINCING_CHARACTERS = 48;
/** A line that stands more often than this, like a closing brace, is no place to start from. */
const MOST_OCCURRENCES = 8;

interface Line {
  number: number;
  text: string;
}

function writtenLines(source: string): Line[] {
  return source
    .split('\n')
    .map((text, index) => ({ number: index + 1, text: text.replace(/\s+/g, '') }))
    .filter(({ text }) => text !== '');
}

/** From each line of `generated` that comes from `original` to its line there. */
export function alignLines(generated: string, original: string): Map<number, number> {
  const [copy, source] = [writtenLines(generated), writtenLines(original)];
  const places = new Map<string, number[]>(source.map(({ text }) => [text, []]));
  for (const [index, { text }] of copy.entries()) places.get(text)?.push(index);

  const runs: { from: number; to: number; length: number; characters: number }[] = [];
  const endsOfRuns = new Map<number, number>();
  for (const [index, { text }] of source.entries()) {
    const starts = places.get(text) ?? [];
    for (const start of starts.length <= MOST_OCCURRENCES ? starts : []) {
      const shift = start - index;
      if ((endsOfRuns.get(shift) ?? 0) > index) continue;
      const agrees = (at: number): boolean => source[at] !== undefined && source[at].text === copy[at + shift]?.text;
      let [first, end] = [index, index];
      while (agrees(first - 1)) first--;
      while (agrees(end)) end++;
      endsOfRuns.set(shift, end);
      const characters = source.slice(first, end).reduce((sum, line) => sum + line.text.length, 0);
      if (characters >= CONVINCING_CHARACTERS || end - first === source.length)
        runs.push({ from: first + shift, to: first, length: end - first, characters });
    }
  }

  // Code that stands twice is the file's where it agrees longest.
  const [aligned, taken] = [new Map<number, number>(), new Set<number>()];
  for (const { from, to, length } of runs.sort((one, other) => other.characters - one.characters)) {
    for (let step = 0; step < length; step++) {
      const [there = 0, here = 0] = [copy[from + step]?.number, source[to + step]?.number];
      if (aligned.has(there) || taken.has(here)) continue;
      aligned.set(there, here);
      taken.add(here);
    }
  }
  // Two files may share a few lines and have nothing to do with each other.
  return taken.size >= source.length / 2 ? aligned : new Map<number, number>();
}
