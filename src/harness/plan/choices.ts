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
  leastSize: number;
  terminatesInput?: boolean;
  /** What looked like text is the name of a file. */
  passesPath?: boolean;
  fixesOptions?: boolean;
  /** Whether results are released after a failure too. Undefined until that has been tried. */
  releasesAlways?: boolean;
  /** The first choice of destroyer left a leak, so the second proves nothing if it does too. */
  doubtsDestroyer?: boolean;
  catchesAll?: boolean;
  omitsFollowUps?: boolean;
}

export const FIRST_CHOICES: Choices = { avoided: [], flipped: [], settled: [], callbackResult: 0, leastSize: 0 };
