#include "mutation/inflate.h"

#include <algorithm>
#include <array>
#include <vector>

#include "integers.h"

namespace leveret {
namespace {

constexpr size_t kLongestCode = 15;
constexpr size_t kEndOfBlock = 256;
constexpr size_t kLengthSymbols = 29;
constexpr size_t kDistanceSymbols = 30;
constexpr size_t kNoSymbol = 0xffff;

// Past the end it gives zeros, and says so afterwards.
class BitReader {
 public:
  explicit BitReader(ByteView bytes) : bytes_(bytes) {}

  size_t take(size_t count) {
    size_t value = 0;
    for (size_t bit = 0; bit < count; bit++, position_++) {
      if (position_ / 8 < bytes_.size()) value |= size_t{(bytes_[position_ / 8] >> position_ % 8 & 1) != 0} << bit;
    }
    return value;
  }
  void align() { position_ = 8 * consumed(); }
  size_t consumed() const { return (position_ + 7) / 8; }
  bool overran() const { return consumed() > bytes_.size(); }

 private:
  ByteView bytes_;
  size_t position_ = 0;
};

using CodeLengths = std::vector<uint8_t>;

// A canonical Huffman code: the codes of one length are consecutive numbers, in the order of their symbols.
class HuffmanCode {
 public:
  explicit HuffmanCode(const CodeLengths& lengths) {
    for (size_t symbol = 0; symbol < lengths.size(); symbol++) by_length_[lengths[symbol]].push_back(symbol);
  }

  size_t read(BitReader& bits) const {
    size_t rank = 0;
    for (size_t length = 1; length <= kLongestCode; length++) {
      rank = 2 * rank + bits.take(1);
      if (rank < by_length_[length].size()) return by_length_[length][rank];
      rank -= by_length_[length].size();
    }
    return kNoSymbol;
  }

 private:
  std::array<std::vector<size_t>, kLongestCode + 1> by_length_;
};

struct BlockCodes {
  HuffmanCode literals;
  HuffmanCode distances;
};

const BlockCodes& fixed_codes() {
  static const BlockCodes kCodes = [] {
    CodeLengths literals(288, 8);
    std::fill(literals.begin() + 144, literals.begin() + 256, 9);
    std::fill(literals.begin() + 256, literals.begin() + 280, 7);
    return BlockCodes{HuffmanCode(literals), HuffmanCode(CodeLengths(kDistanceSymbols, 5))};
  }();
  return kCodes;
}

std::optional<BlockCodes> read_codes(BitReader& bits) {
  constexpr uint8_t kOrder[] = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};
  const size_t literals = 257 + bits.take(5);
  const size_t total = literals + 1 + bits.take(5);
  CodeLengths lengths(std::size(kOrder));
  for (size_t at = 0, given = 4 + bits.take(4); at < given; at++) lengths[kOrder[at]] = bits.take(3);
  const HuffmanCode code(lengths);

  for (lengths.clear(); lengths.size() < total;) {
    const size_t symbol = code.read(bits);
    if (symbol == kNoSymbol || (symbol == 16 && lengths.empty())) return std::nullopt;
    const uint8_t length = symbol < 16 ? symbol : symbol == 16 ? lengths.back() : 0;
    const size_t repeats = symbol < 16 ? 1 : symbol < 18 ? 3 + bits.take(symbol - 14) : 11 + bits.take(7);
    lengths.insert(lengths.end(), repeats, length);
  }
  if (lengths.size() > total) return std::nullopt;
  const auto split = lengths.begin() + static_cast<ptrdiff_t>(literals);
  return BlockCodes{HuffmanCode({lengths.begin(), split}), HuffmanCode({split, lengths.end()})};
}

// The first two groups of symbols are their own values, and each later group has one more extra bit.
size_t read_ranged(BitReader& bits, size_t symbol, size_t group) {
  if (symbol < 2 * group) return symbol;
  const size_t extra = symbol / group - 1;
  return ((group + symbol % group) << extra) + bits.take(extra);
}

bool read_compressed(BitReader& bits, const BlockCodes& codes, Bytes& payload) {
  while (!bits.overran() && payload.size() <= kLongestStoredBlock) {
    const size_t symbol = codes.literals.read(bits);
    if (symbol == kEndOfBlock) return true;
    if (symbol < kEndOfBlock) {
      payload += static_cast<char>(symbol);
      continue;
    }
    const size_t length_symbol = symbol - kEndOfBlock - 1;
    if (length_symbol >= kLengthSymbols) return false;
    const size_t length = length_symbol == kLengthSymbols - 1 ? 258 : 3 + read_ranged(bits, length_symbol, 4);
    const size_t distance_symbol = codes.distances.read(bits);
    if (distance_symbol >= kDistanceSymbols) return false;
    const size_t distance = 1 + read_ranged(bits, distance_symbol, 2);
    if (distance > payload.size()) return false;
    for (size_t copied = 0; copied < length; copied++) payload += payload[payload.size() - distance];
  }
  return false;
}

bool read_stored(BitReader& bits, Bytes& payload) {
  bits.align();
  size_t length = bits.take(16);
  if ((length ^ bits.take(16)) != kLongestStoredBlock) return false;
  for (; length > 0 && !bits.overran(); length--) payload += static_cast<char>(bits.take(8));
  return true;
}

bool read_block(BitReader& bits, Bytes& payload) {
  const size_t type = bits.take(2);
  if (type == 0) return read_stored(bits, payload);
  if (type == 1) return read_compressed(bits, fixed_codes(), payload);
  const std::optional<BlockCodes> codes = type == 2 ? read_codes(bits) : std::nullopt;
  return codes && read_compressed(bits, *codes, payload);
}

}  // namespace

std::optional<Inflated> inflate_stream(ByteView bytes) {
  BitReader bits(bytes);
  Bytes payload;
  for (bool is_last = false; !is_last;) {
    is_last = bits.take(1) != 0;
    if (!read_block(bits, payload) || bits.overran() || payload.size() > kLongestStoredBlock) return std::nullopt;
  }
  return Inflated{std::move(payload), bits.consumed()};
}

Bytes stored_block(ByteView payload) {
  const Bytes length = encode_integer(payload.size(), 2, Order::kLittle);
  return '\1' + length + encode_integer(~payload.size(), 2, Order::kLittle) + Bytes(payload);
}

}  // namespace leveret
