#pragma once

#include <optional>

#include "execution/executor.h"
#include "execution/history.h"
#include "execution/shared_memory.h"
#include "execution/turn.h"

namespace leveret {

// Runs a program that is linked with our runtime. native/runtime/protocol.h describes the exchange.
class BatchExecutor final : public Executor, private Occupant {
 public:
  BatchExecutor(const Program& program, const Deadline& deadline);
  ~BatchExecutor() override { Turn::withdraw(this); }

  Results run(Batch& batch, const RunOptions& options) override;
  void set_seen(const std::vector<uint8_t>& seen) override { memory_.write_seen(seen); }
  uint32_t traits() const override { return traits_; }
  uint32_t edge_count() const override { return memory_.edge_count(); }
  std::vector<Compare> compares() const override { return memory_.read_compares(); }
  Location locate_edge(uint32_t edge) const override { return memory_.locate_edge(edge); }
  bool can_replace_child() const override { return has(LEVERET_HAS_HARNESS); }
  void replace_child() override;

 private:
  // Why the child stopped working on a batch.
  struct Halt {
    bool died = false;
    Status verdict = Status::kCrash;
    std::optional<size_t> stopped_at;  // the input that we killed it for
    int wait_status = 0;
  };

  bool take_turn(std::optional<Turn>& turn);
  void vacate() override;
  void remove_lock_files() const;
  bool start_server();
  bool restarts_to_fork_early();
  void command(int32_t word);
  Halt supervise(const RunOptions& options, size_t first, Nanos cut_at);
  int collect_child();
  int kill_child();
  void blame(const Halt& halt, Results& results);
  void end_history(Fault* fault);
  void recycle_if_bloated(Results& results);

  Program program_;
  const Deadline& deadline_;
  SharedMemory memory_;
  std::optional<Process> server_;
  History history_;
  uint32_t traits_ = 0;
  bool forks_early_ = false;
  bool vacated_ = false;
  bool has_child_ = false;
  int fruitless_restarts_ = 0;
  Nanos next_memory_check_ = 0;
};

}  // namespace leveret
