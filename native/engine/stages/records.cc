// Resizes, repeats, removes and exchanges whole records, and keeps their lengths right.
#include "mutation/records.h"

#include "mutation/mutant.h"
#include "stages/context.h"
#include "stages/idleness.h"
#include "stages/stage.h"

namespace leveret {
namespace {

// A record in which an input differed from its parent when it found an edge.
struct Specimen {
  const RecordLayout* layout;
  Bytes outer_tag;
  Bytes tag;
  Bytes body;
};

ByteView outer_tag_of(const Record& record, const std::vector<Record>& records, ByteView input) {
  return record.parent ? records[*record.parent].tag_in(input) : ByteView();
}

// Innermost, since a record comes after those around it.
std::optional<size_t> record_around(const std::vector<Record>& records, std::optional<size_t> offset) {
  for (size_t index = records.size(); offset && index-- > 0;) {
    if (records[index].start <= *offset && *offset < records[index].end) return index;
  }
  return std::nullopt;
}

class RecordStage final : public Stage {
 public:
  explicit RecordStage(StageContext& context) : context_(context), random_(context.random) {}

  double demand() override { return context_.has_parents() && !idleness_.waits_for_entry() ? usable_ : 0; }

  void step() override {
    const Parent parent = context_.choose_parent();
    input_ = *parent.data;
    records_ = find_records(input_);
    usable_ += ((records_.empty() ? tuning::kLeastRecordDemand : 1) - usable_) / 8;
    idleness_.count_step();
    if (records_.empty()) return;
    collect_specimens();
    donors_ = &context_.choose_donors();
    const std::optional<size_t> edited = record_around(records_, parent.first_edit);
    const size_t longest = std::min(context_.settings.max_length, 2 * input_.size() + tuning::kLongestSpecimen);
    Batch batch;
    for (size_t count = context_.batch_size(parent); count > 0 && !batch.full(); count--) {
      const size_t index = edited && random_.one_in(4) ? *edited : random_.below(records_.size());
      const Bytes mutant = replace_record(input_, records_, index, mutate(records_[index]));
      if (mutant.size() <= longest) batch.add(mutant);
    }
    if (batch.empty()) return;
    idleness_.count_work();
    context_.visit(batch, {}, parent);
  }

 private:
  void collect_specimens() {
    const size_t end = std::min(context_.corpus.size(), scanned_ + tuning::kEntriesScannedPerStep);
    for (; scanned_ < end; scanned_++) {
      const Parent entry = context_.corpus.at(scanned_);
      if (!entry.new_edges) continue;
      const ByteView input = *entry.data;
      const std::vector<Record> records = find_records(input);
      if (records.empty()) continue;
      const Record* record = &records[record_around(records, entry.first_edit).value_or(random_.below(records.size()))];
      while (record->parent && random_.one_in(3)) record = &records[*record->parent];
      if (record->end - record->start > tuning::kLongestSpecimen) continue;
      if (specimens_.size() == tuning::kMostSpecimens) specimens_.pop_front();
      specimens_.push_back({record->layout, Bytes(outer_tag_of(*record, records, input)), Bytes(record->tag_in(input)),
                            Bytes(record->body_in(input))});
    }
  }

  // One that has stood in a place like this, if a few draws find it.
  const Specimen* choose_specimen(const Record& record) {
    const Specimen* fitting = nullptr;
    for (int draw = 0; draw < tuning::kSpecimenDraws && !specimens_.empty(); draw++) {
      const Specimen& specimen = random_.pick(specimens_);
      if (specimen.layout->tag_size != record.layout->tag_size) continue;
      fitting = &specimen;
      if (specimen.outer_tag == outer_tag_of(record, records_, input_)) break;
    }
    return fitting;
  }

  Bytes mutate_body(ByteView body) {
    Bytes room(2 * body.size() + tuning::kFirstLengthLimit, 0);
    Mutant mutant{room.data(), body.copy(room.data(), body.size()), room.size(), random_, context_.dictionary,
                  *donors_};
    const size_t choice = random_.below(4);
    if (choice == 0) return room.substr(0, random_.below(body.size() + 1));
    if (choice == 1) mutant.size += mutant.block_length(mutant.room());
    havoc(mutant, choose_depth(random_, false));
    return Bytes(mutant.view());
  }

  // A specimen or the record itself, mostly with another body.
  Bytes make_record(const Record& record) {
    const Specimen* specimen = random_.one_in(2) ? choose_specimen(record) : nullptr;
    if (!specimen) return write_record(*record.layout, record.tag_in(input_), mutate_body(record.body_in(input_)));
    return write_record(*record.layout, specimen->tag,
                        random_.one_in(2) ? specimen->body : mutate_body(specimen->body));
  }

  // What takes the record's place.
  Bytes mutate(const Record& record) {
    const Bytes whole(record.whole_in(input_));
    if (random_.one_in(16)) return {};
    if (random_.one_in(8)) return Bytes((random_.one_in(2) ? record : random_.pick(records_)).whole_in(input_)) + whole;
    const Bytes made = make_record(record);
    return random_.one_in(2) ? made : random_.one_in(3) ? whole + made : made + whole;
  }

  StageContext& context_;
  Random& random_;
  ByteView input_;  // these three are the current step's
  std::vector<Record> records_;
  const std::vector<ByteView>* donors_ = nullptr;
  size_t scanned_ = 0;
  std::deque<Specimen> specimens_;
  double usable_ = 1;  // about the share of the latest parents that had records
  Idleness idleness_{context_.corpus};
};

}  // namespace

Stages record_stage(StageContext& context) { return just<RecordStage>(context); }

}  // namespace leveret
