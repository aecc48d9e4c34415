// Writes a zlib stream over a part of an input. No mutation makes one by chance, and a format in which compression is
// optional mostly has seeds without it.
#include "mutation/compressed_streams.h"
#include "stages/context.h"
#include "stages/idleness.h"
#include "stages/stage.h"

namespace leveret {
namespace {

class PackingStage final : public Stage {
 public:
  explicit PackingStage(StageContext& context) : context_(context), random_(context.random) {}

  double demand() override { return context_.has_parents() && !idleness_.waits_for_entry() ? 1 : 0; }

  void step() override {
    const Parent parent = context_.choose_parent();
    const ByteView input = *parent.data;
    Batch batch;
    for (size_t count = std::min(context_.batch_size(parent), tuning::kPackingReach); count > 0; count--) {
      const size_t offset = choose_offset(parent);
      const Bytes stream = zlib_stream(choose_payload(input, offset));
      if (offset + stream.size() <= context_.settings.max_length && !batch.full())
        batch.add_edited(input, offset, std::min(stream.size(), input.size() - offset), stream);
    }
    idleness_.count_step();
    if (batch.empty()) return;
    idleness_.count_work();
    Attempt attempt;
    attempt.update_checksums = true;
    context_.visit(batch, attempt, parent);
  }

 private:
  // A stream follows the field that announces it.
  size_t choose_offset(const Parent& parent) {
    const size_t size = parent.data->size();
    if (!parent.first_edit || random_.one_in(4)) return random_.below(size + 1);
    return std::min(size, *parent.first_edit + random_.below(tuning::kPackingReach));
  }

  // What a format compresses is often what would have stood there, with its header.
  ByteView choose_payload(ByteView input, size_t offset) {
    const size_t length = size_t{1} << random_.below(tuning::kPackedLengthBits);
    return input.substr(offset - std::min(offset, random_.one_in(2) ? 0 : 4 * random_.below(4)), length);
  }

  StageContext& context_;
  Random& random_;
  Idleness idleness_{context_.corpus};
};

}  // namespace

Stages packing_stage(StageContext& context) { return just<PackingStage>(context); }

}  // namespace leveret
