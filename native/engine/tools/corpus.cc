#include "feedback/cover.h"
#include "feedback/coverage_map.h"
#include "tools/tools.h"

namespace leveret {

Survey survey(Executor& executor, const std::vector<Bytes>& inputs) {
  Survey survey;
  CoverageMap coverage;
  const auto record = [&](size_t, const Results& results, size_t at) {
    const Features added = coverage.add(results.features(at)).features;
    survey.features.insert(survey.features.end(), added.begin(), added.end());
    survey.statuses.push_back(results[at].status);
  };
  run_each(executor, inputs, LEVERET_TRACE_ALL, record);
  std::sort(survey.features.begin(), survey.features.end());
  survey.traits = executor.traits();
  survey.edge_count = executor.edge_count();
  return survey;
}

Selection select_cover(Executor& executor, const std::vector<Bytes>& inputs) {
  Selection selection;
  CoverageMap coverage;
  std::vector<Trace> traces(inputs.size());
  run_each(executor, inputs, LEVERET_TRACE_ALL, [&](size_t input, const Results& results, size_t at) {
    selection.statuses.push_back(results[at].status);
    if (!results[at].ok() || results[at].has(LEVERET_REJECTED)) return;
    const Features features = results.features(at);
    selection.edges += coverage.add(features).edges;
    traces[input] = Trace(features);
  });
  std::vector<CoverCandidate> candidates;
  candidates.reserve(inputs.size());
  for (size_t index = 0; index < inputs.size(); index++) candidates.push_back({&traces[index], inputs[index].size()});
  selection.chosen = choose_cover(candidates);
  return selection;
}

}  // namespace leveret
