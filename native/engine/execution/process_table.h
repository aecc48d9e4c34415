// What the kernel says of processes that are not our children.
#pragma once

#include <sys/types.h>

#include "basics.h"

namespace leveret {

// Both are zero when the process has gone.
uint64_t resident_bytes(pid_t pid);
Nanos processor_time(pid_t pid);

// Kills every process of a session, in whichever group, and waits until they have ended.
void end_session(pid_t session);

}  // namespace leveret
