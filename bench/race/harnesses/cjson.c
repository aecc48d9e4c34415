/* Parses a text that has no terminator, and prints it. */
#include <cJSON.h>
#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  cJSON *value = cJSON_ParseWithLength((const char *)data, size);
  if (value) cJSON_free(cJSON_PrintUnformatted(value));
  cJSON_Delete(value);
  return 0;
}
