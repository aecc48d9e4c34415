// Makes a harness into a program that reads standard input.
#include <stdint.h>
#include <unistd.h>

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int main() {
  static uint8_t data[1 << 20];
  const ssize_t size = read(STDIN_FILENO, data, sizeof data);
  return size < 0 ? 1 : LLVMFuzzerTestOneInput(data, size);
}
