import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gatherStartingInputs } from '../../campaign/starting-inputs.js';
import { describeProject, selectTargets } from '../../campaign/project.js';
import { measure } from '../../coverage/measure.js';
import { Coverage, describeTally, tallyOf } from '../../coverage/model.js';
import { loadEngine } from '../../engine/addon.js';
import { Repository } from '../../gate/git.js';
import { LeveretError } from '../../host/errors.js';
import { scratchFolder } from '../../host/files.js';
import { plural } from '../../host/log.js';
import { execute } from '../../host/subprocess.js';
import { buildSystemOf, functionName } from '../../languages/all.js';
import { renderCoveragePages } from '../../report/coverage-pages.js';
import { prepareOutFolder } from '../../report/out-folder.js';
import { columns } from '../../report/terminal.js';
import { openStore } from '../../stores/open.js';
import { emptySnapshot } from '../../stores/snapshot.js';
import { SOURCE_COVERAGE } from '../../toolchain/flavour.js';
import { ProjectBuilder } from '../../toolchain/project-builder.js';
import { describeTarget } from '../../toolchain/target.js';
import type { CommandDefinition } from '../command.js';

const LISTED_FUNCTIONS = 20;

async function demangled<T extends { function: string; file: string }>(entries: T[]): Promise<T[]> {
  const { ok, stdout } = await execute(['c++filt', '--', ...entries.map((entry) => entry.function)]);
  const names = ok ? stdout.toString().split('\n') : [];
  return entries.map((entry, index) => ({
    ...entry,
    function: functionName({ ...entry, function: names[index] ?? entry.function }),
  }));
}

export const coverage: CommandDefinition = {
  usage: 'coverage',
  about: 'Measure the lines, branches and functions that the corpus reaches, as HTML and lcov.',
  options: ['build', 'language', 'targets', 'seeds', 'store', 'timeout', 'out', 'config', 'working-directory'],
  async perform({ context, terminal }) {
    const { settings, ci, log, signal } = context;
    prepareOutFolder(settings.out, false);
    const store = openStore(settings, ci, log);
    const root = (await Repository.around(settings.root))?.root ?? settings.root;
    const builder = await ProjectBuilder.create(await describeProject(settings), scratchFolder('build'), context);
    const programs = await builder.buildFlavour(SOURCE_COVERAGE);
    if ([...programs.values()].some(({ path }) => buildSystemOf(path))) await loadEngine(log);
    const selected = selectTargets([...programs.keys()], settings, log);
    const measured = new Coverage();
    let replayed = 0;
    for (const [name, build] of [...programs].filter(([candidate]) => selected.includes(candidate))) {
      const target = await describeTarget(name, [build], [], context);
      const inputs = (
        await gatherStartingInputs(
          target,
          [...programs.keys()],
          (await store?.restore(name)) ?? emptySnapshot(),
          true,
          log,
        )
      ).seeds.map(({ data }) => data);
      const failed = await measure({ target, compiler: builder.compiler, inputs, root }, measured, signal);
      if (failed > 0) log.warn(`${name}: ${plural(failed, 'input')} failed, and what they reach is not counted.`);
      replayed += inputs.length - failed;
    }
    if (replayed === 0)
      throw new LeveretError('There is no corpus to measure. Run "leveret run" first, or give --store or --seeds.');
    if (measured.files.size === 0)
      throw new LeveretError(`No source file under ${root} was measured. Compile with $CFLAGS or $CXXFLAGS.`);

    const folder = join(settings.out, 'coverage');
    const neverEntered = await demangled(measured.neverEntered().slice(0, LISTED_FUNCTIONS));
    mkdirSync(folder, { recursive: true });
    for (const [name, text] of [
      ['lcov.info', measured.toLcov()] as const,
      ...renderCoveragePages(measured, neverEntered, root),
    ])
      writeFileSync(join(folder, name), text);
    const tallies = tallyOf([...measured.files.values()]);
    const [html, lcov] = [join(folder, 'index.html'), join(folder, 'lcov.info')];
    const missed = columns(
      neverEntered
        .slice(0, 10)
        .map((entry) => [`  ${entry.function}`, `${entry.file}:${String(entry.line)}`, plural(entry.lines, 'line')]),
      [1],
    );
    const text = [
      ...columns(Object.entries(tallies).map(([name, tally]) => [name, describeTally(tally)])),
      ...(missed.length > 0 ? ['', 'The biggest functions never entered:', ...missed] : []),
      '',
      html,
      lcov,
    ];
    terminal.result({ schema: 1, inputs: replayed, ...tallies, neverEntered, html, lcov }, text.join('\n'));
    return 0;
  },
};
