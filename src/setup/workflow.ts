// The GitHub workflow that gates pull requests and fuzzes each night.
import { join } from 'node:path';
import { Repository } from '../gate/git.js';
import { isFolder, listFiles, packageRoot } from '../host/files.js';
import { readSource } from './survey.js';

export interface Needs {
  /** The account that hosts the action. */
  owner: string | undefined;
  /** The project's folder in its repository. */
  folder: string;
  hasSubmodules: boolean;
  /** Debian's, to install first. */
  packages: string[];
  /** The lines of the steps that install a language's toolchain. */
  toolchains?: string[];
}

export const WORKFLOW = '.github/workflows/leveret.yml';

/** From another workflow of the repository, or else from where this copy of Leveret came. */
export async function findActionOwner(repositoryRoot: string): Promise<string | undefined> {
  const workflows = join(repositoryRoot, '.github/workflows');
  const checkout = await Repository.around(packageRoot());
  const texts = [
    ...(isFolder(workflows) ? listFiles(workflows) : []).map(readSource),
    readSource(join(packageRoot(), 'package.json')),
    checkout?.root === packageRoot() ? await checkout.line('remote', 'get-url', 'origin') : undefined,
  ];
  return /(?:uses:\s*["']?|github(?:\.com)?[:/])(?!OWNER\/)([\w-]+)\/leveret\b(?!-)/.exec(texts.join('\n'))?.[1];
}

/** Two jobs, so that a pull request's code never runs with a token that can write issues. */
export function workflowText({ owner = 'OWNER', folder, hasSubmodules, packages, toolchains = [] }: Needs): string {
  const steps = (time: string): string =>
    [
      '    runs-on: ubuntu-latest',
      '    steps:',
      '      - uses: actions/checkout@v5',
      '        with:',
      '          persist-credentials: false',
      hasSubmodules && '          submodules: recursive',
      packages.length > 0 && `      - run: sudo apt-get update && sudo apt-get install -y ${packages.join(' ')}`,
      ...toolchains.map((line) => `      ${line}`),
      `      - uses: ${owner}/leveret@v1`,
      '        with:',
      `          time: ${time}`,
      folder && `          working-directory: ${JSON.stringify(folder)}`,
    ]
      .filter(Boolean)
      .join('\n');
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
