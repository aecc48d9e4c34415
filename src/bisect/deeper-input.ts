// A minimised input overflows the stack by a few bytes, so any commit that makes a frame larger would seem guilty.
import { MAX_INPUT_BYTES } from '../engine/types.js';

const WINDOW = 32;
const GROWTH = 4;

/** The input with much more of whatever it repeats, if it repeats anything. */
export function nestDeeper(input: Buffer): Buffer | undefined {
  // A third of the way in, since the second half may only close what the first has opened.
  const start = Math.floor(input.length / 3);
  const period = input.indexOf(input.subarray(start, start + WINDOW), start + 1) - start;
  if (period <= 0 || input.length < 3 * WINDOW) return undefined;
  const room = Math.min(GROWTH * input.length, MAX_INPUT_BYTES - input.length);
  const more = Buffer.alloc(room - (room % period), input.subarray(start, start + period));
  return Buffer.concat([input.subarray(0, start), more, input.subarray(start)]);
}
