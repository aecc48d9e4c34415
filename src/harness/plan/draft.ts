// A harness in the making: its lines, what each is for, and what had to be guessed.
import { wordsOf } from './words.js';

export interface Step {
  role: 'prepare' | 'entry' | 'consume' | 'follow' | 'release';
  /** Of the function that is called. */
  key: string;
  /** For a release: whether it is the library's function for that very type. */
  isTyped?: boolean;
  /** The library has another function that might be the right one for that. */
  hasRival?: boolean;
  /** Nothing but its type speaks for some argument. */
  isGuessed?: boolean;
}

export interface Line {
  text: string;
  step?: Step | undefined;
  /** What comes after it runs only if a call has succeeded. */
  isGuard?: boolean;
  /** That call's key, where the meaning of its status is a guess. */
  guess?: { key: string; onlyFeeds: boolean } | undefined;
}

export interface Option {
  name: string;
  declarations: string[];
  /** The position of its first byte. */
  at: number;
  /** Undefined for one that is not made of flags. */
  bits: number | undefined;
}

export interface Draft {
  lines: Line[];
  /** Whole functions and variables, by name, that go before the harness. */
  definitions: Record<string, string>;
  /** A call to make once. */
  initialiser?: string | undefined;
  /** The jmp_buf through which callbacks leave the library. */
  jumpBuffer?: string;
  standardHeaders: string[];
  headers: string[];
  /** The variables for the options that the input's first bytes choose. */
  options: Record<string, Option>;
  optionBytes: number;
  mostSize?: number;
  /** It passes a null pointer or a zeroed struct, which the library may not expect. */
  passesNothing?: boolean;
  guessesValues?: boolean;
  /** It is handed something that it knows no sure way to free. */
  mayLeak?: boolean;
  releasesOnSuccess?: boolean;
  /** The key of the function by which it gets a parser's result. */
  fetches?: string;
  guessesCallbackResult?: boolean;
  guessesReaderResult?: boolean;
  /** A buffer is tiny, for a trial of whether the library heeds its size. */
  isCramped?: boolean;
  /** Its variables that the library is told the size of. */
  buffers: string[];
}

/** A variable that holds something of the library's. */
export interface Value {
  name: string;
  /** The record's name, or undefined for plain memory. */
  record: string | undefined;
  form: 'object' | 'pointer' | 'wrapped';
  mayBeNull?: boolean;
  isError?: boolean;
  /** Its release is written already. */
  isReleased?: boolean;
}

/** The function needs something that no harness can be sure to get right. */
export class Unsupported extends Error {}

interface Pending {
  lines: Line[];
  /** For the end of a block: where it starts, and what stands in its place if it stays empty. */
  block?: { start: number; otherwise: string | undefined };
}

const TAKEN =
  'data size step auto bool break case char class const default delete double enum export float for free if inline int long namespace new operator private public register return short signed static struct switch template this typename union unsigned using void while index read write close time exit link remove stdin stdout stderr errno std';

export class Writer {
  draft: Draft = {
    lines: [],
    definitions: {},
    standardHeaders: [],
    headers: [],
    options: {},
    optionBytes: 0,
    buffers: [],
  };
  values: Value[] = [];
  private pending: Pending[] = [];
  private names = TAKEN.split(' ');

  constructor(private readonly globals: Set<string>) {}

  /** A new variable's name: the first of the wishes that is free. */
  name(...wishes: string[]): string {
    const plain = wishes.map((wish) => wordsOf(wish).join('_')).filter((wish) => /^[a-z]/.test(wish));
    const isFree = (name: string): boolean => !this.names.includes(name) && !this.globals.has(name);
    let name = plain.find(isFree);
    for (let number = 2; name === undefined; number++)
      name = [`${plain.at(-1) ?? 'value'}${String(number)}`].find(isFree);
    this.names.push(name);
    return name;
  }

  include(...headers: string[]): void {
    this.draft.standardHeaders.push(...headers);
  }

  add(text: string, step?: Step): void {
    this.draft.lines.push({ text, step });
  }

  /** The lines come at the end of the scope, the last deferred first. */
  defer(texts: string[], step?: Step): void {
    this.pending.push({ lines: texts.map((text) => ({ text, step })) });
  }

  /** Opens a block that lasts to the end of the scope. */
  open(line: Line, otherwise?: string): void {
    this.pending.push({ lines: [{ text: '}' }], block: { start: this.draft.lines.length, otherwise } });
    this.draft.lines.push(line);
  }

  /** The rest of the scope runs only if the pointer is not null. */
  requirePointer(name: string): void {
    if (this.pending.length === 0) this.add(`if (!${name}) return 0;`);
    else this.open({ text: `if (${name}) {` });
  }

  scope(work: () => void): void {
    const [depth, values] = [this.pending.length, this.values.length];
    work();
    const { lines } = this.draft;
    for (const { lines: closing, block } of this.pending.splice(depth).reverse()) {
      if (block?.start !== lines.length - 1) lines.push(...closing);
      else
        lines.push(
          ...lines.splice(-1).flatMap(({ step }) => (block.otherwise ? [{ text: block.otherwise, step }] : [])),
        );
    }
    this.values.length = values;
  }

  /** Leaves no trace of work that turns out to be unsupported. */
  attempt<T>(work: () => T): T | undefined {
    const before = structuredClone([this.draft, this.values, this.pending, this.names] as const);
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      [this.draft, this.values, this.pending, this.names] = before;
      return undefined;
    }
  }
}
