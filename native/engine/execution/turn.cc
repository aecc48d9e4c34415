#include "execution/turn.h"

#include <condition_variable>
#include <list>
#include <mutex>

namespace leveret {
namespace {

struct Line {
  std::mutex mutex;
  std::condition_variable moved;
  std::list<const Turn*> turns;  // the first is under way
  Occupant* occupant = nullptr;
};

// Never destroyed, since a thread may still wait in it when the process exits.
Line& the_line() {
  static Line* const line = new Line;
  return *line;
}

}  // namespace

Turn::Turn(const Deadline& deadline, Occupant* occupant) {
  Line& line = the_line();
  std::unique_lock lock(line.mutex);
  line.turns.push_back(this);
  while (line.turns.front() != this) {
    if (deadline.passed()) return;
    line.moved.wait_until(lock, std::chrono::system_clock::now() + std::chrono::milliseconds(5));
  }
  taken_ = true;
  if (line.occupant && line.occupant != occupant) line.occupant->vacate();
  line.occupant = occupant;
}

Turn::~Turn() {
  Line& line = the_line();
  const std::lock_guard lock(line.mutex);
  line.turns.remove(this);
  line.moved.notify_all();
}

void Turn::withdraw(Occupant* occupant) {
  Line& line = the_line();
  const std::lock_guard lock(line.mutex);
  if (line.occupant != occupant) return;
  occupant->vacate();
  line.occupant = nullptr;
}

}  // namespace leveret
