// Starts the committed bundle as GitHub's runner does: action.yml's main, then its post, under Node 24.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { FakeActions } from './fake-actions.js';
import { FakeGitHub, TOKEN } from './fake-github.js';
import { BUILD, NODE_24, ROOT, start, type Project, type Running } from './project.js';

const ACTION = parse(readFileSync(join(ROOT, 'action.yml'), 'utf8'));

export interface Step {
  inputs?: Record<string, string>;
  event?: string;
  payload?: object;
  ref?: string;
  /** Steps with the same number belong to one workflow run. */
  run?: number;
  node?: string;
  env?: object;
  /** Given the main step while it runs. */
  meanwhile?: (main: Running) => Promise<unknown>;
  beforePost?: () => unknown;
}

function readCommandFile(path: string): Record<string, string> {
  return Object.fromEntries(
    [...readFileSync(path, 'utf8').matchAll(/^(.+?)<<(.+)\n([^]*?)\n\2$/gm)].map(([, name, , value]) => [name, value]),
  );
}

export class GitHub {
  private runs = 0;

  private constructor(
    readonly api: FakeGitHub,
    readonly actions: FakeActions,
  ) {
    api.actions = actions;
  }

  static async start() {
    return new GitHub(await new FakeGitHub().start(), await new FakeActions().start());
  }

  async step(
    project: Project,
    {
      inputs = {},
      event = 'schedule',
      payload = {},
      ref = 'refs/heads/main',
      run = ++this.runs,
      node = NODE_24,
      ...rest
    }: Step = {},
  ) {
    const temp = mkdtempSync(project.path('../runner-'));
    const files = Object.fromEntries(
      ['OUTPUT', 'STATE', 'STEP_SUMMARY', 'ENV', 'EVENT_PATH'].map((name) => [`GITHUB_${name}`, join(temp, name)]),
    );
    for (const path of Object.values(files)) writeFileSync(path, '');
    writeFileSync(
      files.GITHUB_EVENT_PATH,
      JSON.stringify({ repository: { default_branch: 'main', private: true }, ...payload }),
    );
    const given = {
      build: BUILD,
      seed: '1',
      runs: '20000',
      'build-cache': 'off',
      'fast-build': 'never',
      bisect: '0',
      'github-token': TOKEN,
      ...inputs,
    } as Record<string, string>;
    for (const name of Object.keys(given))
      if (!(name in ACTION.inputs)) throw new Error(`action.yml has no input ${name}`);
    const runtimeToken = `e30.${Buffer.from(JSON.stringify({ scp: 'Actions.Results:run:job', ref, run })).toString('base64url')}.signature`;
    const env = {
      ...files,
      ...Object.fromEntries(
        Object.keys(ACTION.inputs).map((name) => [`INPUT_${name.toUpperCase()}`, given[name] ?? '']),
      ),
      CI: 'true',
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: project.root,
      GITHUB_REPOSITORY: 'acme/project',
      GITHUB_SERVER_URL: 'http://github.localhost',
      GITHUB_API_URL: this.api.url,
      GITHUB_EVENT_NAME: event,
      GITHUB_REF: ref,
      GITHUB_RUN_ID: String(run),
      GITHUB_RUN_ATTEMPT: '1',
      RUNNER_TEMP: temp,
      ACTIONS_RESULTS_URL: `${this.actions.url}/`,
      ACTIONS_CACHE_SERVICE_V2: 'True',
      ACTIONS_RUNTIME_TOKEN: runtimeToken,
      ...rest.env,
    };
    // Each job starts from a clean checkout.
    rmSync(project.path('.leveret'), { recursive: true, force: true });
    const running = start([node, join(ROOT, ACTION.runs.main)], project.root, env);
    await rest.meanwhile?.(running);
    const main = await running;
    await rest.beforePost?.();
    const state = Object.fromEntries(
      Object.entries(readCommandFile(files.GITHUB_STATE)).map(([name, value]) => [`STATE_${name}`, value]),
    );
    const post = await start([node, join(ROOT, ACTION.runs.post)], project.root, { ...env, ...state });
    if (post.status !== 0) throw new Error(`the post step failed: ${post.stdout}${post.stderr}`);
    const outputs = readCommandFile(files.GITHUB_OUTPUT);
    const log = main.stdout + main.stderr + post.stdout + post.stderr;
    return {
      status: main.status,
      log,
      outputs,
      runtimeToken,
      page: readFileSync(files.GITHUB_STEP_SUMMARY, 'utf8'),
      summary: outputs['summary-file'] ? JSON.parse(readFileSync(outputs['summary-file'], 'utf8')) : undefined,
      /** The lines that the runner would obey, apart from debug messages. */
      commands: log
        .split(/[\r\n]/)
        .filter((line) => (/^\s*::/.test(line) || line.includes('##[')) && !line.startsWith('::debug::')),
    };
  }
}
