// What the engine and the tracer (native/tracer) say to each other. Both include this file.
//
// The tracer writes one byte when the program has started. For each run the engine then sends one byte, an Arming,
// and gets one back when the results are in the shared memory. The program itself has neither pipes nor memory.
#pragma once

#include <cstdint>

#include "protocol.h"

namespace leveret {

constexpr int kTracerMemoryFd = 197;
constexpr int kTracerRequestFd = 198;
constexpr int kTracerReplyFd = 199;

// Where a run has breakpoints. Each costs as much as thousands of instructions, once in a run.
enum class Arming : uint8_t {
  kNone,
  kUnseenBlocks,
  kAllBlocks,
  kCompares  // those that stand before an unseen block
};

struct TracerMemory {
  uint32_t block_count;
  uint32_t seen_version;  // the engine raises it when it changes `seen`
  int32_t child;
  uint32_t traps;  // it only rises
  int32_t wait_status;
  uint32_t site;  // of a crash: a hash of the signal and of the innermost frames
  uint32_t hit_count;
  uint32_t compare_count;
  uint8_t seen[LEVERET_MAX_EDGES];
  uint32_t hits[LEVERET_MAX_EDGES];  // blocks, each once, in no order
  leveret_compare compares[LEVERET_MAX_COMPARES];
};

}  // namespace leveret
