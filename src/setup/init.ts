import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { stringify } from 'yaml';
import { findConfigFile } from '../config/settings.js';
import { findBuildScript } from '../toolchain/project.js';
import { guessBuildCommand, surveyProject } from './survey.js';

export interface Initialised {
  buildSystem: string;
  harnesses: string[];
  written: string[];
  /** Files that were there already. */
  kept: string[];
}

function harnessText(cxx: boolean): string {
  return `#include <stddef.h>
#include <stdint.h>

/* Leveret calls this with one input after another. It should be fast, and keep no state between calls. */
${cxx ? 'extern "C" ' : ''}int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  /* Replace these two lines with a call to your code, such as: parse(data, size); */
  (void)data;
  (void)size;
  return 0;
}
`;
}

/** Two jobs, so that a pull request's code never runs with a token that can write issues. */
function workflowText(folder: string): string {
  const steps = (time: string): string => `    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: OWNER/leveret@v1
        with:
          time: ${time}${folder ? `\n          working-directory: ${JSON.stringify(folder)}` : ''}`;
  return `name: Fuzz

on:
  pull_request:
  merge_group:
  schedule:
    - cron: "17 3 * * *"
  workflow_dispatch:

permissions: {}

jobs:
  gate:
    if: github.event_name == 'pull_request' || github.event_name == 'merge_group'
    permissions:
      contents: read
      issues: read # bugs that are known already
      actions: read # the corpus's spare copy
      pull-requests: write # one comment with the result
${steps('5m')}

  nightly:
    if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
    permissions:
      contents: read
      issues: write # one issue for each bug
      actions: write # reads the corpus's spare copy, and removes Leveret's own old cache entries
${steps('30m')}
`;
}

/** Writes what is missing of a harness, leveret.yml and a workflow. */
export function initialise(root: string, repositoryRoot: string): Initialised {
  const survey = surveyProject(root);
  const hasScript = findBuildScript(root) !== undefined;
  const result: Initialised = {
    buildSystem: hasScript ? 'ClusterFuzzLite' : survey.system,
    harnesses: survey.harnesses,
    written: [],
    kept: [],
  };
  const offer = (path: string, text: string): void => {
    (existsSync(path) ? result.kept : result.written).push(relative(root, path));
    if (existsSync(path)) return;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: 'wx' });
  };
  if (survey.harnesses.length === 0 && !hasScript) {
    const cxx = survey.library.some((path) => !path.endsWith('.c'));
    const harness = `fuzz/harness.${cxx ? 'cc' : 'c'}`;
    offer(join(root, harness), harnessText(cxx));
    survey.harnesses.push(harness);
  }
  const config = hasScript
    ? '# .clusterfuzzlite/build.sh builds the targets.\nsanitizers: address\n'
    : `# Runs from this folder, once for each kind of build, and leaves the targets in $OUT.\n${stringify({ build: `${guessBuildCommand(survey)}\n` }, { lineWidth: 0 })}`;
  offer(findConfigFile(root) ?? join(root, 'leveret.yml'), config);
  offer(join(repositoryRoot, '.github/workflows/leveret.yml'), workflowText(relative(repositoryRoot, root)));
  return result;
}
