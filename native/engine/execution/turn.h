// For targets that think they are alone on the machine, as they are under libFuzzer. One turn serves all of them,
// because the targets of a project share its files and locks.
#pragma once

#include "basics.h"

namespace leveret {

// Whoever keeps a process between turns that must not exist beside another.
class Occupant {
 public:
  // May be called from any thread, but never during the occupant's own turn.
  virtual void vacate() = 0;

 protected:
  ~Occupant() = default;
};

// Waits until those who asked earlier have had theirs, and then has any other occupant vacate.
class Turn {
 public:
  Turn(const Deadline& deadline, Occupant* occupant);
  Turn(const Turn&) = delete;
  Turn& operator=(const Turn&) = delete;
  ~Turn();

  // False when the deadline came first.
  bool taken() const { return taken_; }
  // For an occupant that is about to be destroyed.
  static void withdraw(Occupant* occupant);

 private:
  bool taken_ = false;
};

}  // namespace leveret
