#include <array>

#include "integers.h"
#include "tools/tools.h"
#include "tuning.h"

namespace leveret {
namespace {

struct Response {
  ByteClass kind;
  uint64_t paths;  // a hash of where the byte's changes led
};

uint64_t path_of(const Outcome& outcome) { return mix(outcome.path_hash, static_cast<uint64_t>(outcome.status)); }

Response classify(const Results& results, uint64_t original) {
  size_t changed = 0;
  bool alike = true;
  uint64_t paths = 0;
  for (const Outcome& outcome : results.outcomes) {
    changed += path_of(outcome) != original;
    alike &= path_of(outcome) == path_of(results[0]);
    paths = mix(paths, path_of(outcome));
  }
  if (changed == 0) return {ByteClass::kNoOp, paths};
  if (changed < results.size()) return {ByteClass::kSuperficial, paths};
  return {alike ? ByteClass::kMagic : ByteClass::kCritical, paths};
}

// A run of bytes that all fail in one way is compared as a whole. Its length and value say as what.
ByteClass classify_run(ByteView run, size_t input_size) {
  if (run.size() >= tuning::kShortestChecksummedBlock) return ByteClass::kChecksummed;
  if (run.size() != 2 && run.size() != 4) return ByteClass::kMagic;
  for (const Order order : kOrders) {
    const uint64_t value = load_integer(run.data(), run.size(), order);
    if (value > 0 && value <= input_size) return ByteClass::kLength;
  }
  const bool is_text = std::all_of(run.begin(), run.end(), [](char byte) { return byte >= ' ' && byte <= '~'; });
  return is_text || run.find_first_not_of('\0') == ByteView::npos ? ByteClass::kMagic : ByteClass::kChecksum;
}

}  // namespace

std::vector<ByteClass> analyze(Executor& executor, const Bytes& input) {
  Batch batch(input);
  executor.run(batch, {});
  const Results original = executor.run(batch, {LEVERET_HASH_PATHS});
  std::vector<Response> responses;
  for (size_t at = 0; at < input.size() && original.size() == 1; at++) {
    const int byte = static_cast<uint8_t>(input[at]);
    std::vector<Bytes> variants(4, input);
    const std::array<int, 4> changes = {byte ^ 0xff, byte ^ 0x01, byte - 0x10, byte + 0x10};
    for (size_t index = 0; index < changes.size(); index++) variants[index][at] = static_cast<char>(changes[index]);
    Results results;
    run_each(executor, variants, LEVERET_HASH_PATHS,
             [&](size_t, const Results& ran, size_t index) { results.outcomes.push_back(ran[index]); });
    if (results.size() < variants.size()) break;
    responses.push_back(classify(results, path_of(original[0])));
  }

  std::vector<ByteClass> classes;
  for (size_t start = 0, end = 0; start < responses.size(); start = end) {
    while (end < responses.size() && responses[end].paths == responses[start].paths) end++;
    const bool whole = responses[start].kind == ByteClass::kMagic;
    classes.resize(
        end, whole ? classify_run(ByteView(input).substr(start, end - start), input.size()) : responses[start].kind);
  }
  return classes;
}

}  // namespace leveret
