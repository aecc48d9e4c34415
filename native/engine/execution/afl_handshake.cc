#include "execution/afl_handshake.h"

#include <algorithm>

namespace leveret {
namespace {

constexpr uint32_t kLargestDictionary = 0xffffff;

bool has_all(uint32_t word, uint32_t bits) { return (word & bits) == bits; }

class Handshake {
 public:
  explicit Handshake(const AflChannel& server) : server_(server) {}

  AflOffer perform() {
    constexpr uint32_t kVersioned = 0x41464c00, kVersionedError = 0xeffe0000, kOldError = 0xf800008f;
    const uint32_t hello = read_word();
    if ((hello & 0xffffff00) == kVersioned) {
      read_versioned(hello);
    } else if (has_all(hello, kVersionedError) || has_all(hello, kOldError)) {
      const uint32_t code = has_all(hello, kVersionedError) ? hello & 0xffff : hello >> 8 & 0xffff;
      throw Error("the target's AFL++ runtime refused to start, with error " + std::to_string(code) +
                  ". Build it again with \"leveret build\".");
    } else {
      read_old(hello);
    }
    return offer_;
  }

 private:
  uint32_t read_word() {
    uint32_t word = 0;
    server_.read(&word, sizeof word);
    return word;
  }

  // Records of one length byte and that many bytes.
  void read_dictionary() {
    Bytes records(std::min(read_word(), kLargestDictionary), 0);
    server_.read(records.data(), records.size());
    for (size_t at = 0; at < records.size(); at += 1 + offer_.tokens.back().size()) {
      offer_.tokens.push_back(records.substr(at + 1, static_cast<uint8_t>(records[at])));
    }
  }

  void read_versioned(uint32_t hello) {
    constexpr uint32_t kMapSize = 0x1, kSharedInput = 0x2, kBugMap = 0x10, kDictionary = 0x800;
    if ((hello & 0xff) != 1)
      throw Error(
          "the target speaks a later AFL++ protocol than Leveret knows. Build it again with \"leveret build\".");
    server_.write(~hello);
    const uint32_t options = read_word();
    if (options & kBugMap)
      throw Error("the target was built with AFL++'s bug map, which Leveret cannot read. Build it without.");
    if (options & kMapSize) offer_.map_size = read_word();
    offer_.shared_input = (options & kSharedInput) != 0;
    if (options & kDictionary) read_dictionary();
    if (read_word() != hello)
      throw Error("the target's AFL++ handshake is out of step. Build it again with \"leveret build\".");
  }

  void read_old(uint32_t hello) {
    constexpr uint32_t kOptions = 0x80000001, kMapSize = 0x40000000, kSharedInput = 0x01000000,
                       kDictionary = 0x10000000, kWorkaround = 0x0f000000;
    if (!has_all(hello, kOptions)) return;
    if (has_all(hello, kWorkaround)) hello &= ~kWorkaround;
    if (hello & kMapSize) offer_.map_size = ((hello & 0x00fffffe) >> 1) + 1;
    offer_.shared_input = (hello & kSharedInput) != 0;
    // Everything on offer is accepted: a reply that accepts nothing is taken for the first request to run.
    if (const uint32_t offered = hello & (kSharedInput | kDictionary)) server_.write(kOptions | offered);
    if (hello & kDictionary) read_dictionary();
  }

  const AflChannel& server_;
  AflOffer offer_;
};

}  // namespace

AflOffer shake_hands(const AflChannel& server) { return Handshake(server).perform(); }

}  // namespace leveret
