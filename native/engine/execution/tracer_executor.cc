// Runs a program that has no instrumentation under the tracer (native/tracer), whose breakpoints show blocks.
//
// A search has breakpoints only on the blocks that no input has reached, so nearly every run is a native one. The
// rare input that hits one runs again with all of them, for its whole trace.
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "execution/one_core.h"
#include "execution/stepwise_executor.h"
#include "execution/tracer_protocol.h"

namespace leveret {
namespace {

class TracerExecutor final : public StepwiseExecutor {
 public:
  TracerExecutor(const Program& program, const Deadline& deadline)
      : StepwiseExecutor(program, deadline),
        memory_file_(memfd_create("leveret-tracer", MFD_CLOEXEC), "create shared memory"),
        shared_(map_memory(memory_file_), [](TracerMemory* memory) { munmap(memory, sizeof *memory); }) {
    start_tracer();
  }

  Results run(Batch& batch, const RunOptions& options) override {
    if (!tracer_ && !start_tracer()) return {};
    const OneCore core;
    core.take(tracer_->pid());
    return StepwiseExecutor::run(batch, options);
  }

  void set_seen(const std::vector<uint8_t>& seen) override {
    const size_t known = std::min<size_t>(seen.size(), edge_count());
    std::fill(std::copy_n(seen.begin(), known, shared_->seen), shared_->seen + edge_count(), 0);
    shared_->seen_version++;
  }

  uint32_t traits() const override { return 0; }
  uint32_t edge_count() const override { return shared_->block_count; }
  std::vector<Compare> compares() const override { return compares_; }

 private:
  // What one process of the program did.
  struct Pass {
    Status verdict = Status::kOk;
    int wait_status = SIGKILL;
    uint32_t site = 0;
    Nanos time = 0;
    Features features;

    bool ok() const { return !WIFSIGNALED(wait_status); }
    bool crashed() const { return !ok() && verdict == Status::kOk; }
  };

  static TracerMemory* map_memory(const Descriptor& file) {
    void* const memory = ftruncate(file.get(), sizeof(TracerMemory)) == 0
                             ? mmap(nullptr, sizeof(TracerMemory), PROT_READ | PROT_WRITE, MAP_SHARED, file.get(), 0)
                             : MAP_FAILED;
    if (memory == MAP_FAILED) throw Error("cannot map the memory that is shared with the tracer. Raise ulimit -v.");
    return static_cast<TracerMemory*>(memory);
  }

  bool start_tracer() {
    std::vector<Process::Inherited> inherited = {{Process::kRequests, kTracerRequestFd},
                                                 {Process::kReplies, kTracerReplyFd},
                                                 {memory_file_.get(), kTracerMemoryFd}};
    if (input_on_stdin_) inherited.push_back({input_file_.get(), STDIN_FILENO});
    shared_->child = 0;
    auto tracer = std::make_unique<Process>(program_.command, inherited);
    if (char hello = 0; tracer->receive(&hello, 1, tuning::kStartTimeout, deadline_)) {
      tracer_ = std::move(tracer);
    } else if (!deadline_.passed()) {
      throw failed_start(*tracer);
    }
    return tracer_ != nullptr;
  }

  // False if the tracer has gone or the deadline has come.
  bool await_reply(Nanos timeout, Status& verdict) {
    Watchdog watchdog(program_, timeout);
    char reply = 0;
    size_t received = 0;
    for (Nanos give_up_at = kNever; !tracer_->receive_some(&reply, 1, received, tuning::kStepWatchInterval);) {
      // A pipe that is readable and yields nothing has been closed.
      if (tracer_->readable()) return tracer_->receive_some(&reply, 1, received, 0);
      if (deadline_.passed() || now() >= give_up_at) return false;
      // Time that goes on breakpoints is not the program's, so each one starts the clock again.
      const pid_t child = shared_->child;
      if (child <= 0 || verdict != Status::kOk || (verdict = watchdog.look(child, shared_->traps)) == Status::kOk)
        continue;
      kill(child, SIGKILL);
      give_up_at = now() + kSecond;
    }
    return true;
  }

  Pass run_once(ByteView input, Arming arming, Nanos timeout) {
    Pass pass;
    if (deadline_.passed() || (!tracer_ && !start_tracer())) return pass;
    const Nanos start = now();
    write_input_file(input);
    if (!tracer_->send(&arming, sizeof arming, deadline_) || !await_reply(timeout, pass.verdict)) {
      const bool is_hopeless = !deadline_.passed() && ++lost_tracers_ > tuning::kFruitlessRestarts;
      if (is_hopeless) throw Error("the target's tracer keeps dying: " + tracer_->explain_silence());
      tracer_.reset();
      return pass;
    }
    lost_tracers_ = 0;
    pass.time = now() - start;
    pass.wait_status = shared_->wait_status;
    pass.site = shared_->site;
    for (uint32_t index = 0; index < shared_->hit_count; index++) pass.features.push_back(shared_->hits[index] << 3);
    if (arming == Arming::kCompares) read_compares();
    return pass;
  }

  void read_compares() {
    compares_.clear();
    for (uint32_t index = 0; index < shared_->compare_count; index++) {
      const leveret_compare& entry = shared_->compares[index];
      compares_.push_back({entry.site, static_cast<leveret_compare_kind>(entry.kind),
                           Bytes(entry.left, entry.left + entry.left_size),
                           Bytes(entry.right, entry.right + entry.right_size)});
    }
  }

  // The engine asks again for the trace of each find, which costs as much as dozens of runs.
  void complete_trace(ByteView input, Features& features, bool is_find) {
    const auto kept = traces_of_finds_.extract(hash_bytes(input));
    const Features all = kept ? kept.mapped() : run_once(input, Arming::kAllBlocks, kNever).features;
    features.insert(features.end(), all.begin(), all.end());
    if (traces_of_finds_.size() == LEVERET_MAX_ITEMS) traces_of_finds_.clear();
    if (is_find) traces_of_finds_.emplace(hash_bytes(input), features);
  }

  bool execute(ByteView input, const RunOptions& options, Results& results) override {
    const bool wants_trace = options.flags & (LEVERET_TRACE_ALL | LEVERET_HASH_PATHS);
    const Arming arming = options.flags & LEVERET_LOG_COMPARES ? Arming::kCompares
                          : wants_trace                        ? Arming::kNone
                                                               : Arming::kUnseenBlocks;
    Pass pass = run_once(input, arming, options.timeout);
    Features features = std::move(pass.features);
    // Only the program as it is can say that a crash is its own.
    if (arming != Arming::kNone && pass.crashed() && !true_sites_.count(pass.site))
      pass = run_once(input, Arming::kNone, options.timeout);
    if (pass.crashed() && pass.site != 0) true_sites_.insert(pass.site);
    if (wants_trace ? pass.verdict == Status::kOk : pass.ok() && !features.empty())
      complete_trace(input, features, !wants_trace);
    if (deadline_.passed()) return false;

    record_trace(std::move(features), pass, wants_trace, results);
    record_ending(pass.verdict, pass.wait_status, results);
    if (pass.crashed() && pass.site != 0) results.faults.back().site = pass.site;
    return true;
  }

  void record_trace(Features features, const Pass& pass, bool is_wanted, Results& results) {
    Outcome& outcome = results.outcomes.emplace_back();
    outcome.nanos = static_cast<uint32_t>(std::min<Nanos>(pass.time, UINT32_MAX));
    if (features.empty() && !is_wanted) return;
    std::sort(features.begin(), features.end());
    features.erase(std::unique(features.begin(), features.end()), features.end());
    outcome.flags = LEVERET_TRACED;
    uint64_t hash = 0;
    for (const Feature feature : features) {
      hash = mix(hash, feature);
      if (pass.ok() && !std::exchange(shared_->seen[edge_of(feature)], 1)) outcome.flags |= LEVERET_NOVEL;
    }
    if (outcome.has(LEVERET_NOVEL)) shared_->seen_version++;
    outcome.edge_set_hash = outcome.path_hash = static_cast<uint32_t>(hash);
    outcome.edges = static_cast<uint32_t>(features.size());
    outcome.first_feature = static_cast<uint32_t>(results.all_features.size());
    results.all_features.insert(results.all_features.end(), features.begin(), features.end());
  }

  Descriptor memory_file_;
  std::unique_ptr<TracerMemory, void (*)(TracerMemory*)> shared_;
  std::unique_ptr<Process> tracer_;
  int lost_tracers_ = 0;
  std::vector<Compare> compares_;
  std::unordered_set<uint32_t> true_sites_;
  std::unordered_map<uint64_t, Features> traces_of_finds_;
};

}  // namespace

std::unique_ptr<Executor> start_tracer_executor(const Program& program, const Deadline& deadline) {
  return std::make_unique<TracerExecutor>(program, deadline);
}

}  // namespace leveret
