// Runs a program that speaks AFL's fork-server protocol: an AFL++ build, or QEMU with our plugin.
#include <sys/shm.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <utility>

#include "execution/afl_handshake.h"
#include "execution/one_core.h"
#include "execution/stepwise_executor.h"
#include "scan.h"

namespace leveret {
namespace {

constexpr int kControlFd = 198;
constexpr int kStatusFd = 199;
constexpr size_t kMapCapacity = 8 << 20;
constexpr size_t kInputCapacity = 1 << 20;

// System V memory, which is what AFL++'s runtime attaches. Linux lets it be attached after its removal, so
// it goes with its last user, however that ends.
class Segment {
 public:
  explicit Segment(size_t size) : id_(shmget(IPC_PRIVATE, size, IPC_CREAT | 0600)) {
    void* memory = id_ < 0 ? nullptr : shmat(id_, nullptr, 0);
    shmctl(id_, IPC_RMID, nullptr);
    if (!memory || reinterpret_cast<intptr_t>(memory) == -1)
      throw Error("cannot create System V shared memory. Raise kernel.shmmax and kernel.shmmni.");
    data_ = static_cast<uint8_t*>(memory);
  }
  Segment(const Segment&) = delete;
  Segment& operator=(const Segment&) = delete;
  ~Segment() { shmdt(data_); }

  std::string id() const { return std::to_string(id_); }
  uint8_t* data() const { return data_; }

 private:
  int id_;
  uint8_t* data_ = nullptr;
};

class AflExecutor final : public StepwiseExecutor {
 public:
  AflExecutor(const Program& program, const Deadline& deadline) : StepwiseExecutor(program, deadline) {
    std::vector<std::string>& environment = program_.command.environment;
    environment.insert(environment.end(),
                       {"__AFL_SHM_ID=" + map_.id(), "__AFL_SHM_FUZZ_ID=" + input_.id(),
                        "AFL_MAP_SIZE=" + std::to_string(kMapCapacity), "AFL_NO_IJON=1", "AFL_NO_C11=1"});
    start_server();
  }

  Results run(Batch& batch, const RunOptions& options) override {
    if (!server_ && !start_server()) return {};
    const OneCore core;
    core.take(server_->pid());
    if (child_ > 0) core.take(child_);
    return StepwiseExecutor::run(batch, options);
  }

  void set_seen(const std::vector<uint8_t>& seen) override {
    std::fill(std::copy_n(seen.begin(), std::min(seen.size(), seen_.size()), seen_.begin()), seen_.end(), 0);
  }

  // An input costs a process unless the program is persistent.
  uint32_t traits() const override { return persistent_ ? uint32_t{LEVERET_HAS_HARNESS} : 0; }
  uint32_t edge_count() const override { return static_cast<uint32_t>(seen_.size()); }
  std::vector<Bytes> tokens() const override { return offer_.tokens; }

 private:
  bool start_server() {
    std::vector<Process::Inherited> inherited = {{Process::kRequests, kControlFd}, {Process::kReplies, kStatusFd}};
    if (input_on_stdin_) inherited.push_back({input_file_.get(), STDIN_FILENO});
    server_ = std::make_unique<Process>(program_.command, inherited);
    const auto read = [&](void* into, size_t size) {
      if (!server_->receive(into, size, tuning::kStartTimeout, deadline_)) throw failed_start(*server_);
    };
    try {
      offer_ = shake_hands({read, [&](uint32_t word) { server_->send(&word, sizeof word, deadline_); }});
    } catch (const Error&) {
      server_.reset();
      if (deadline_.passed()) return false;
      throw;
    }
    if (offer_.map_size > kMapCapacity)
      throw Error("the target's coverage map is larger than 8 MiB. Instrument less of it.");
    const size_t blocks = (offer_.map_size + LEVERET_BLOCK - 1) / LEVERET_BLOCK;
    seen_.resize(blocks * LEVERET_BLOCK);
    buckets_.resize((blocks + 1) * LEVERET_BLOCK / sizeof(uint64_t));
    blocks_.resize(blocks + 1);
    std::memset(map_.data(), 0, seen_.size());
    return true;
  }

  void stop_server() {
    server_.reset();
    child_ = 0;
  }

  void deliver(ByteView input) {
    if (!offer_.shared_input) return write_input_file(input);
    const auto size =
        static_cast<uint32_t>(input.copy(reinterpret_cast<char*>(input_.data()) + sizeof(uint32_t), kInputCapacity));
    std::memcpy(input_.data(), &size, sizeof size);
  }

  // The child's pid and then its wait status. False if the server has gone or the deadline has come.
  bool await_reply(int32_t (&reply)[2], const RunOptions& options, Status& verdict) {
    Watchdog watchdog(program_, options.timeout);
    Nanos give_up_at = kNever;
    for (size_t received = 0, had = 0;;) {
      const auto receive = [&](Nanos patience) {
        return server_->receive_some(reinterpret_cast<char*>(reply), sizeof reply, received, patience);
      };
      // A pipe that is readable and yields nothing has been closed.
      if (!receive(tuning::kStepWatchInterval) && server_->readable() && !receive(0)) return false;
      if (received == sizeof reply) return true;
      if (std::exchange(had, received) != received) continue;
      if (deadline_.passed() || now() >= give_up_at) return false;
      // The number comes from the target, so it is used only for a process of the server's own session.
      const bool has_child = received >= sizeof reply[0] && reply[0] > 0 && getsid(reply[0]) == server_->pid();
      if (verdict != Status::kOk || (verdict = watchdog.look(has_child ? reply[0] : 0, 0)) == Status::kOk) continue;
      if (has_child) kill(reply[0], SIGKILL);
      give_up_at = now() + kSecond;
    }
  }

  bool execute(ByteView input, const RunOptions& options, Results& results) override {
    if (!server_ && !start_server()) return false;
    deliver(input);
    const uint32_t was_killed = std::exchange(killed_, false);
    int32_t reply[2] = {0, SIGKILL};
    Status verdict = Status::kOk;
    const bool answered =
        server_->send(&was_killed, sizeof was_killed, deadline_) && await_reply(reply, options, verdict);
    if (!answered) {
      const std::string reason = ++lost_servers_ > tuning::kFruitlessRestarts ? server_->explain_silence() : "";
      stop_server();
      if (deadline_.passed()) return false;
      if (!reason.empty()) throw Error("the target's fork server keeps dying: " + reason);
    } else {
      lost_servers_ = 0;
    }
    killed_ = answered && verdict != Status::kOk;
    persistent_ |= WIFSTOPPED(reply[1]);
    if (reply[0] != child_)
      child_ = answered && WIFSTOPPED(reply[1]) && getsid(reply[0]) == server_->pid() ? reply[0] : 0;
    const bool failed = WIFSIGNALED(reply[1]);
    collect(options.flags | (failed ? uint32_t{LEVERET_TRACE_ALL} : 0), failed, results);
    record_ending(verdict, reply[1], results);
    return true;
  }

  void collect(uint32_t flags, bool failed, Results& results) {
    // The runtime sets byte zero to show that it ran.
    map_.data()[0] = 0;
    leveret_scan scan{blocks_.data(), reinterpret_cast<uint8_t*>(buckets_.data()), 0, 0, 0, 0};
    scan_(&scan, map_.data(), static_cast<uint32_t>(seen_.size() / LEVERET_BLOCK), 0, seen_.data());
    const bool traced = scan.novel || (flags & LEVERET_TRACE_ALL);
    Outcome& outcome = results.outcomes.emplace_back();
    outcome.edges = scan.edges;
    outcome.edge_set_hash = static_cast<uint32_t>(scan.edge_set_hash);
    if (traced || (flags & LEVERET_HASH_PATHS)) outcome.path_hash = leveret_hash_path(&scan);
    if (!traced) return;
    outcome.flags = scan.novel && !failed ? LEVERET_TRACED | LEVERET_NOVEL : LEVERET_TRACED;
    outcome.first_feature = static_cast<uint32_t>(results.all_features.size());
    results.all_features.resize(outcome.first_feature + scan.edges);
    leveret_list_features(&scan, results.all_features.data() + outcome.first_feature, failed ? nullptr : seen_.data());
  }

  Segment map_{kMapCapacity};
  Segment input_{sizeof(uint32_t) + kInputCapacity};
  std::unique_ptr<Process> server_;
  AflOffer offer_;
  pid_t child_ = 0;  // a persistent one that is stopped
  bool killed_ = false;
  bool persistent_ = false;
  int lost_servers_ = 0;
  leveret_scan_function* scan_ = leveret_choose_scan();
  std::vector<uint8_t> seen_;
  std::vector<uint64_t> buckets_;
  std::vector<uint32_t> blocks_;
};

}  // namespace

std::unique_ptr<Executor> start_afl_executor(const Program& program, const Deadline& deadline) {
  return std::make_unique<AflExecutor>(program, deadline);
}

}  // namespace leveret
