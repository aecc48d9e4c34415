#include "mutation/encoded_runs.h"

#include <algorithm>
#include <bitset>

#include "mutation/words.h"

namespace leveret {
namespace {

constexpr size_t kHexBits = 4;
constexpr size_t kBase64Bits = 6;
constexpr ByteView kBase64Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

bool is_line_break(char byte) { return byte == '\n' || byte == '\r'; }
bool is_base64_digit(char byte) { return is_letter(byte) || is_digit(byte) || byte == '+' || byte == '/'; }
bool is_hex_digit(char byte) { return is_digit(byte) || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'f'); }

size_t value_of_digit(char digit, size_t bits) {
  return bits == kBase64Bits ? kBase64Digits.find(digit) : is_digit(digit) ? digit - '0' : (digit | 0x20) - 'a' + 10;
}

Bytes decode_digits(ByteView text, size_t bits) {
  Bytes decoded;
  size_t waiting = 0, count = 0;
  for (const char digit : text) {
    if (is_line_break(digit) || digit == '=') continue;
    waiting = waiting << bits | value_of_digit(digit, bits);
    count += bits;
    if (count >= 8) decoded += static_cast<char>(waiting >> (count -= 8));
  }
  return decoded;
}

Bytes encode_digits(ByteView bytes, ByteView alphabet, size_t bits) {
  Bytes digits;
  size_t waiting = 0, count = 0;
  for (const char byte : bytes) {
    waiting = waiting << 8 | static_cast<uint8_t>(byte);
    for (count += 8; count >= bits;) digits += alphabet[(waiting >> (count -= bits)) % alphabet.size()];
  }
  if (count > 0) digits += alphabet[(waiting << (bits - count)) % alphabet.size()];
  return bits == kBase64Bits ? digits + Bytes(-digits.size() % 4, '=') : digits;
}

// In the case and with the line breaks of the old text.
Bytes encode_like(ByteView old_text, ByteView bytes, size_t bits) {
  const bool is_upper = old_text.find_first_of("ABCDEF") != ByteView::npos;
  const ByteView alphabet = bits == kBase64Bits ? kBase64Digits : is_upper ? "0123456789ABCDEF" : "0123456789abcdef";
  Bytes text = encode_digits(bytes, alphabet, bits);
  for (size_t at = 0; at < std::min(old_text.size(), text.size()); at++) {
    if (is_line_break(old_text[at])) text.insert(at, 1, old_text[at]);
  }
  return text;
}

// Only a line that is long enough to be encoded data goes on in the next.
size_t end_of_run(ByteView input, size_t start) {
  for (size_t line = start;;) {
    size_t end = std::find_if_not(input.begin() + line, input.end(), is_base64_digit) - input.begin();
    const size_t next = std::find_if_not(input.begin() + end, input.end(), is_line_break) - input.begin();
    if (end - line < tuning::kShortestEncodedRun || next == input.size() || !is_base64_digit(input[next])) {
      while (end < input.size() && input[end] == '=') end++;
      return end;
    }
    line = next;
  }
}

// Mutation makes many long runs of one or two letters.
bool is_varied(ByteView text) {
  std::bitset<256> seen;
  for (const char byte : text) seen.set(static_cast<uint8_t>(byte));
  return seen.count() >= tuning::kFewestDistinctDigits;
}

}  // namespace

std::vector<EncodedRun> find_encoded_runs(ByteView input) {
  std::vector<EncodedRun> runs;
  for (size_t at = 0; at < input.size(); at++) {
    if (!is_base64_digit(input[at])) continue;
    const ByteView text = input.substr(at, end_of_run(input, at) - at);
    if (text.size() >= tuning::kShortestEncodedRun && text.size() <= tuning::kLongestEncodedRun && is_varied(text)) {
      const bool is_hex =
          std::all_of(text.begin(), text.end(), [](char byte) { return is_hex_digit(byte) || is_line_break(byte); });
      runs.push_back({at, text.size(), is_hex ? kHexBits : kBase64Bits, {}});
    }
    at += text.size();
  }
  std::stable_sort(runs.begin(), runs.end(),
                   [](const EncodedRun& one, const EncodedRun& other) { return one.length > other.length; });
  runs.resize(std::min(runs.size(), tuning::kMostEncodedRuns));
  for (EncodedRun& run : runs) run.decoded = decode_digits(input.substr(run.offset, run.length), run.bits_per_digit);
  return runs;
}

void add_patches_within(const EncodedRun& run, ByteView input, const Compare& compare, PatchSearch search,
                        Patches& patches) {
  search.focus = std::min(search.focus - std::min(search.focus, run.offset), run.length) * run.bits_per_digit / 8;
  search.least_odds /= tuning::kEncodedOdds;
  search.most_odds /= tuning::kEncodedOdds;
  const Patches found = find_patches(run.decoded, compare, search);
  for (const Patch& patch : found.list) {
    const Bytes text =
        encode_like(input.substr(run.offset, run.length), patch.applied_to(run.decoded), run.bits_per_digit);
    if (input.size() - run.length + text.size() <= search.max_length)
      patches.list.push_back(Patch::smallest(input, run.offset, run.length, text));
  }
  if (!found.next_odds) return;
  const double odds = *found.next_odds * tuning::kEncodedOdds;
  patches.next_odds = std::min(odds, patches.next_odds.value_or(odds));
}

}  // namespace leveret
