// What a header leaves open about calling a function. A trial corrects these, and the harness is drafted again.

export interface Choices {
  /** The key of the function that parses what the entry point was fed. */
  consumer?: string | undefined;
  /** Keys of functions not to call, or `free`, `delete` and `fclose`. */
  avoided: string[];
  /** Keys of functions whose status is read the less likely way, and of those for which that is decided. */
  flipped: string[];
  settled: string[];
  /** What a callback returns to let the library go on. */
  callbackResult: 0 | 1;
  /** What a callback that has read from the input returns, where its type leaves that open. */
  readerResult?: 'count' | '0' | '1';
  /** The type of a template's numeric output, if not double. */
  number?: string;
  leastSize: number;
  terminatesInput?: boolean;
  /** What looked like text is the name of a file. */
  passesPath?: boolean;
  fixesOptions?: boolean;
  /** By option: the bits that no input may set. */
  barred?: Record<string, number>;
  /** A trial has shown that a size which is passed by pointer is read as the room in its buffer. */
  trustsRoom?: boolean;
  /** Whether results are released after a failure too. Undefined until that has been tried. */
  releasesAlways?: boolean;
  /** The first choice of destroyer left a leak, so the second proves nothing if it does too. */
  doubtsDestroyer?: boolean;
  /** The key of a destroyer after which only some inputs leaked. It is taken back if no other does better. */
  leakyDestroyer?: string | undefined;
  /** Nothing shows whose fault a leak on some inputs is. The harness can still find other bugs. */
  ignoresLeaks?: boolean;
  /** A leak has shown that the result which a parser hands out is the caller's to release. */
  ownsFetched?: boolean;
  catchesAll?: boolean;
  omitsFollowUps?: boolean;
}

export const FIRST_CHOICES: Choices = { avoided: [], flipped: [], settled: [], callbackResult: 0, leastSize: 0 };
