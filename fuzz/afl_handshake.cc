// Plays an AFL++ fork server that says anything.
#include "execution/afl_handshake.h"

using namespace leveret;

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  ByteView unread(reinterpret_cast<const char*>(data), size);
  const auto read = [&](void* into, size_t length) {
    if (length > unread.size()) throw Error("the server has gone");
    unread.remove_prefix(unread.copy(static_cast<char*>(into), length));
  };
  try {
    shake_hands({read, [](uint32_t) {}});
  } catch (const Error&) {
    return 0;
  }
  return 0;
}
