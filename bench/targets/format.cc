// {fmt} (Debian: libfmt-dev): sixteen bytes of values, and a format string to print them with. Held out.
#define FMT_HEADER_ONLY
#define FMT_FUZZ
#define NDEBUG
#include <cstdint>
#include <cstring>
#include <fmt/chrono.h>
#include <fmt/printf.h>

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  int64_t integer;
  double real;
  if (size < 17) return 0;
  std::memcpy(&integer, data, 8);
  std::memcpy(&real, data + 8, 8);
  const fmt::string_view format(reinterpret_cast<const char *>(data) + 17, size - 17);
  try {
    if (data[16] % 2) {
      fmt::sprintf(format, integer, real, "text", 'c');
    } else {
      (void)fmt::format(fmt::runtime(format), integer, real, "text", 'c', std::chrono::milliseconds(integer));
    }
  } catch (const std::exception &) {
  }
  return 0;
}
