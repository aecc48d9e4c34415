// Mutates what a compressed stream holds, in place of the stream's own bytes.
#include <unordered_set>

#include "mutation/compressed_streams.h"
#include "mutation/inflate.h"
#include "mutation/mutant.h"
#include "stages/context.h"
#include "stages/stage.h"

namespace leveret {
namespace {

size_t count_shared_edges(const Features& one, const Features& other) {
  Features shared;
  std::set_intersection(one.begin(), one.end(), other.begin(), other.end(), std::back_inserter(shared),
                        [](Feature left, Feature right) { return edge_of(left) < edge_of(right); });
  return shared.size();
}

class PayloadStage final : public Stage {
 public:
  explicit PayloadStage(StageContext& context) : context_(context), random_(context.random) {}

  double demand() override {
    if (scanned_ < context_.corpus.size() && holders_.empty()) return 1;
    const double share = static_cast<double>(holders_.size()) / static_cast<double>(scanned_ + 1);
    return std::min(1.0, tuning::kStreamDraws * share);
  }

  void step() override {
    scan_new_entries();
    if (holders_.empty()) return;
    const size_t holder = choose_holder();
    const Parent parent = context_.corpus.at(holders_[holder]);
    const std::vector<CompressedStream> streams = find_streams(*parent.data);
    // Trimming can take a stream away.
    if (streams.empty() || !visit(parent, random_.pick(streams)))
      holders_.erase(holders_.begin() + static_cast<ptrdiff_t>(holder));
  }

 private:
  void scan_new_entries() {
    for (size_t bytes = 0; scanned_ < context_.corpus.size() && bytes < tuning::kBatchBytes; scanned_++) {
      const Parent entry = context_.corpus.at(scanned_);
      bytes += entry.data->size();
      if (!find_streams(*entry.data).empty()) holders_.push_back(scanned_);
    }
  }

  size_t choose_holder() {
    for (int draw = 0; draw < tuning::kStreamDraws; draw++) {
      const size_t index = context_.choose_parent().index;
      const auto holder = std::lower_bound(holders_.begin(), holders_.end(), index);
      if (holder != holders_.end() && *holder == index) return holder - holders_.begin();
    }
    return random_.below(holders_.size());
  }

  // False if the payload does not fit within the limit on length.
  bool visit(const Parent& parent, const CompressedStream& stream) {
    const size_t around = parent.data->size() - (stream.end - stream.start) + kStoredHeaderSize;
    if (around + stream.payload.size() >= context_.settings.max_length) return false;
    const Framing framing = choose_framing(parent, stream);
    const auto frame = [&](ByteView payload) {
      return with_payload(*parent.data, parent.checksums, stream, framing, payload);
    };
    // As an entry, the payload gets the other stages too.
    if (!stream.is_stored(*parent.data) && unpacked_.size() < tuning::kMostUnpackedEntries &&
        unpacked_.insert(hash_bytes(stream.payload)).second)
      context_.add_extract(frame(stream.payload), parent);

    const size_t wanted = 2 * stream.payload.size() + tuning::kFirstLengthLimit;
    Bytes buffer(std::min({wanted, kLongestStoredBlock, context_.settings.max_length - around}), 0);
    const std::vector<ByteView> donors(donors_.begin(), donors_.end());
    Batch batch;
    for (size_t count = context_.batch_size(parent); count > 0 && !batch.full(); count--) {
      const size_t size = stream.payload.copy(buffer.data(), buffer.size());
      Mutant mutant{buffer.data(), size, buffer.size(), random_, context_.dictionary, donors};
      havoc(mutant, random_.one_in(2) ? 1 : choose_depth(random_, context_.on_plateau()));
      batch.add(frame(mutant.view()));
    }
    context_.visit(batch, {}, parent);
    if (donors_.size() >= tuning::kDonorsPerVisit) donors_.pop_front();
    donors_.push_back(stream.payload);
    return true;
  }

  // The one under which the same payload, stored, keeps the most of the parent's path.
  Framing choose_framing(const Parent& parent, const CompressedStream& stream) {
    Batch batch(*parent.data);
    // A stream that is stored already would come out the same under them all.
    const bool grows = stream.is_stored(*parent.data) && stream.payload.size() < kLongestStoredBlock &&
                       parent.data->size() < context_.settings.max_length;
    const Bytes payload = grows ? stream.payload + '\0' : stream.payload;
    for (const Framing framing : kFramings)
      batch.add(with_payload(*parent.data, parent.checksums, stream, framing, payload));
    const Results results = context_.evaluate(batch, {&parent, LEVERET_TRACE_ALL});
    std::vector<Framing> best;
    size_t most = 0;
    for (size_t index = 1; index < results.size(); index++) {
      const size_t shared = count_shared_edges(results.features(0), results.features(index));
      if (shared > most) best.clear();
      if (shared >= most) best.push_back(kFramings[index - 1]);
      most = std::max(most, shared);
    }
    return best.empty() ? kFramings[0] : random_.pick(best);
  }

  StageContext& context_;
  Random& random_;
  size_t scanned_ = 0;
  std::vector<size_t> holders_;  // the entries that have a stream, in order
  std::unordered_set<uint64_t> unpacked_;
  std::deque<Bytes> donors_;  // the latest payloads
};

}  // namespace

Stages payload_stage(StageContext& context) { return just<PayloadStage>(context); }

}  // namespace leveret
