// The vocabulary of the engine: bytes, time, hashes and the one kind of error.
#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <functional>
#include <limits>
#include <stdexcept>
#include <string>
#include <string_view>

namespace leveret {

using Bytes = std::string;
using ByteView = std::string_view;

using Nanos = int64_t;
constexpr Nanos kMicrosecond = 1000;
constexpr Nanos kMillisecond = 1000 * kMicrosecond;
constexpr Nanos kSecond = 1000 * kMillisecond;
constexpr Nanos kNever = std::numeric_limits<Nanos>::max() / 4;

inline Nanos now() { return std::chrono::nanoseconds(std::chrono::steady_clock::now().time_since_epoch()).count(); }

// When all work must end, even in the middle of an execution. Any thread may move it.
class Deadline {
 public:
  void set(Nanos time) { time_ = time; }
  void cancel() { cancelled_ = true; }
  bool passed() const { return cancelled_ || now() >= time_; }

 private:
  std::atomic<Nanos> time_{kNever};
  std::atomic<bool> cancelled_{false};
};

inline uint64_t mix(uint64_t hash, uint64_t value) {
  hash = (hash + 0x632be59bd9b4e019U) * 0xbf58476d1ce4e5b9U;
  hash = (hash ^ (hash >> 29) ^ value) * 0x9e3779b97f4a7c15U;
  return hash ^ (hash >> 32);
}

inline uint64_t hash_bytes(ByteView bytes) { return std::hash<ByteView>{}(bytes); }

// The engine cannot go on with this target. The message is a sentence for the user.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace leveret
