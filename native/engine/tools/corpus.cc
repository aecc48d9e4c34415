#include <set>

#include "feedback/cover.h"
#include "feedback/coverage_map.h"
#include "tools/tools.h"

namespace leveret {

Survey survey(Executor& executor, const std::vector<Bytes>& inputs, uint32_t flags) {
  Survey survey;
  CoverageMap coverage;
  const auto record = [&](size_t, const Results& results, size_t at) {
    const Features added = coverage.add(results.features(at)).features;
    survey.features.insert(survey.features.end(), added.begin(), added.end());
    survey.statuses.push_back(results[at].status);
    survey.sites.push_back(results[at].ok() ? 0 : results.fault(at).site);
  };
  run_each(executor, inputs, LEVERET_TRACE_ALL | flags, record);
  if (flags & LEVERET_LOCATE_EDGES) {
    // A library that an input loads has its edges located from the next batch on.
    run_each(executor, inputs, flags, [](auto&&...) {});
    std::set<std::string> modules;
    for (const Feature feature : survey.features) modules.insert(executor.locate_edge(edge_of(feature)).module);
    modules.erase("");
    survey.modules.assign(modules.begin(), modules.end());
  }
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
