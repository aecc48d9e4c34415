#include "../src/records.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  count_records(data, size);
  return 0;
}
