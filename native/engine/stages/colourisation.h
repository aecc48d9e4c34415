#pragma once

#include "stages/context.h"

namespace leveret {

// Changes every byte that can change without changing the path. Operands then lie in one place only.
Bytes colourise(StageContext& context, const Parent& parent);

}  // namespace leveret
