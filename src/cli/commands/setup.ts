// init and doctor.
import { Repository } from '../../gate/git.js';
import { columns } from '../../report/terminal.js';
import { examineHost } from '../../setup/doctor.js';
import type { CommandDefinition } from '../command.js';

export const init: CommandDefinition = {
  usage: 'init',
  about: 'Write leveret.yml, a workflow and, if there is none, a harness. Overwrites nothing.',
  options: ['working-directory'],
  async perform({
    context: {
      settings: { root },
    },
    terminal,
  }) {
    const { initialise } = await import('../../setup/init.js');
    const result = initialise(root, (await Repository.around(root))?.root ?? root);
    const newHarness = result.written.find((path) => result.harnesses.includes(path));
    const lines = [
      `Build system: ${result.buildSystem}`,
      ...result.harnesses.filter((path) => path !== newHarness).map((path) => `Found the harness ${path}`),
      ...result.written.map((path) => `Wrote ${path}`),
      ...result.kept.map((path) => `Kept ${path}, which was there already`),
      `Next: ${newHarness ? `call your code from ${newHarness}, ` : ''}try "leveret run --time 30s", and in the workflow replace OWNER with the account that hosts Leveret.`,
    ];
    terminal.result({ schema: 1, ...result }, lines.join('\n'));
    return 0;
  },
};

export const doctor: CommandDefinition = {
  usage: 'doctor',
  about: "Show what works on this host and in the project's recipe, and how to mend what does not.",
  options: ['build', 'language', 'config', 'working-directory'],
  async perform({ context, terminal }) {
    const checks = await examineHost(context);
    const ok = checks.every(({ state }) => state !== 'problem');
    terminal.result(
      { schema: 1, ok, checks },
      columns(
        checks.map(({ state, name, detail }) => [state, name, detail]),
        [1, 2],
      ).join('\n'),
    );
    return ok ? 0 : 2;
  },
};
