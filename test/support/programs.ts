import { harness } from './project.js';

/** A parser with branches to cover, and on request an over-read behind a magic word. */
export function parser({ buggy = true, name = 'read_field', padding = '' } = {}): string {
  return harness(
    `for (size_t at = 0; at < size && at < 4; at++) {
      if (data[at] == 'a') sink++;
      else if (data[at] == 'b') sink--;
      else if (data[at] > 200) sink ^= 1;
    }
    if (size >= 4 && memcmp(data, "HARE", 4) == 0) {
      sink = ${name}(data, size);
    }`,
    `${padding}
    __attribute__((noinline)) static int ${name}(const uint8_t *data, size_t size) {
      return data[size${buggy ? '' : ' - 1'}];
    }`,
  );
}
