#pragma once

namespace leveret::tracer {

// Runs the program once, with no breakpoint, and reports to triage as the runtime would. Returns its wait status.
int replay(char** command);

}  // namespace leveret::tracer
