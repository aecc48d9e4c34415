#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "execution/batch.h"
#include "execution/outcome.h"
#include "execution/process.h"

namespace leveret {

enum class Protocol : uint8_t { kLeveret, kAfl, kBlind, kTracer };

// How a process of the target gets on with others.
enum class Sharing : uint8_t {
  kFreely,
  kInTurns,  // only one may run an input at a time, as with a scratch file of a fixed name
  kNever     // only one may exist, as with a lock
};

// One build of a target, and how to run it. `@@` in an argument stands for the input file.
struct Program {
  Command command;
  Protocol protocol = Protocol::kLeveret;
  std::string scratch_directory;  // for input files; the caller makes and removes it
  Nanos timeout = kSecond;
  uint64_t memory_limit = 0;
  uint64_t allocation_limit = 0;
  Sharing sharing = Sharing::kFreely;
  bool only_ascii = false;
  // It makes these at start-up and refuses to start while they exist, and it is killed before it can remove them.
  std::vector<std::string> lock_files = {};
};

// For the target's own mutator, which rewrites each input within `capacity` bytes before it runs.
struct CustomMutation {
  uint32_t seed = 0;
  size_t capacity = 0;
  ByteView donor;
  std::vector<ByteView> tokens;
};

struct RunOptions {
  uint32_t flags = 0;       // leveret_batch_flag
  Nanos timeout = kNever;   // for one input, when shorter than the program's own
  Nanos patience = kNever;  // for the whole batch
  size_t fault_limit = LEVERET_MAX_ITEMS;
  const CustomMutation* mutation = nullptr;
  bool unspoiled = false;  // every outcome counts, so a CanaryWatch sees that none comes from a spoiled child
};

// Runs batches on one program. A crash, a hang or a memory blow-up is an outcome, and the batch goes on.
class Executor {
 public:
  virtual ~Executor() = default;

  // Throws Error when the program cannot run inputs at all.
  virtual Results run(Batch& batch, const RunOptions& options) = 0;
  // An input is novel when it has a bucket whose bit is not set here.
  virtual void set_seen(const std::vector<uint8_t>& seen) = 0;
  virtual uint32_t traits() const = 0;
  virtual uint32_t edge_count() const = 0;
  // Tokens that the compiler put into the program.
  virtual std::vector<Bytes> tokens() const { return {}; }
  // Of the last input that ran with LEVERET_LOG_COMPARES.
  virtual std::vector<Compare> compares() const { return {}; }
  // Known for edges that have run with LEVERET_LOCATE_EDGES, and under clang for all.
  virtual Location locate_edge(uint32_t /*edge*/) const { return {}; }
  // Whether inputs share a child that lives until it fails, or until it is replaced.
  virtual bool can_replace_child() const { return false; }
  virtual void replace_child() {}

  bool has(leveret_trait trait) const { return (traits() & trait) != 0; }
};

// Starts the program. The deadline must outlive the executor.
std::unique_ptr<Executor> start_executor(const Program& program, const Deadline& deadline);

// For a program that did not send its hello.
Error failed_start(Process& server);

// Runs every input in order, and calls `visit` with its index and its place in the results.
void run_each(Executor& executor, const std::vector<Bytes>& inputs, uint32_t flags,
              const std::function<void(size_t input, const Results& results, size_t at)>& visit);

// The program's command with `@@` replaced by a new file's path, and whether it has no `@@`.
struct InputFile {
  Command command;
  std::string path;
  bool on_stdin = true;
};
InputFile name_input_file(const Program& program);

}  // namespace leveret
