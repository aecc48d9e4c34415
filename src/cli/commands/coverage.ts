import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gatherStartingInputs } from '../../campaign/starting-inputs.js';
import { describeProject, selectTargets } from '../../campaign/project.js';
import { openSources } from '../../campaign/sources.js';
import { findUnbuiltFiles, findUnreachedParts } from '../../coverage/blockers.js';
import { measure } from '../../coverage/measure.js';
import { Coverage, describeTally, tallyOf } from '../../coverage/model.js';
import { readableNames } from '../../coverage/names.js';
import type { SourceMap } from '../../debug-info/source-map.js';
import { loadEngine } from '../../engine/addon.js';
import { Repository } from '../../gate/git.js';
import { LeveretError } from '../../host/errors.js';
import { isInside, scratchFolder } from '../../host/files.js';
import { plural } from '../../host/log.js';
import { buildSystemOf } from '../../languages/all.js';
import { renderCoveragePages, type Gaps } from '../../report/html/coverage-pages.js';
import { prepareOutFolder } from '../../report/out-folder.js';
import { columns } from '../../report/columns.js';
import { unreachedLines } from '../../report/unreached-parts.js';
import { openStore } from '../../stores/open.js';
import { emptySnapshot } from '../../stores/snapshot.js';
import { SOURCE_COVERAGE } from '../../toolchain/flavour.js';
import { ProjectBuilder } from '../../toolchain/project-builder.js';
import { describeTarget } from '../../toolchain/target.js';
import type { Invocation } from '../command.js';

const LISTED = 20;

async function findGaps(measured: Coverage, files: string[], read: (file: string) => string[]): Promise<Gaps> {
  const nameOf = await readableNames(measured);
  return {
    unreached: findUnreachedParts(measured, { read, nameOf }, LISTED),
    notBuilt: findUnbuiltFiles(measured, files, read).slice(0, LISTED),
    neverEntered: measured
      .neverEntered()
      .slice(0, LISTED)
      .map((entry) => ({ ...entry, function: nameOf(entry.function, entry.file) })),
  };
}

function cachedLines(sources: SourceMap): (file: string) => string[] {
  const texts = new Map<string, string[]>();
  return (file) => {
    const lines = texts.get(file) ?? (sources.textOfFile(file) ?? '').trimEnd().split('\n');
    texts.set(file, lines);
    return lines;
  };
}

export async function coverage({ context, terminal }: Invocation): Promise<number> {
  const { settings, ci, log, signal } = context;
  prepareOutFolder(settings.out, false);
  const store = openStore(settings, ci, log);
  const sources = await openSources(await Repository.around(settings.root), settings.root, true);
  const root = sources.tree.folder;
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
        { replayOnly: true, judgesChange: false },
        log,
      )
    ).seeds.map(({ data }) => data);
    const failed = await measure({ target, compiler: builder.compiler, inputs, sources }, measured, signal);
    if (failed > 0) log.warn(`${name}: ${plural(failed, 'input')} failed, and what they reach is not counted.`);
    replayed += inputs.length - failed;
  }
  if (replayed === 0)
    throw new LeveretError('There is no corpus to measure. Run "leveret run" first, or give --store or --seeds.');
  if (measured.files.size === 0)
    throw new LeveretError(`No source file under ${root} was measured. Compile with $CFLAGS or $CXXFLAGS.`);

  const folder = join(settings.out, 'coverage');
  const read = cachedLines(sources);
  const ownFiles = sources.tree.files.filter((file) => isInside(settings.root, join(root, file)));
  const gaps = await findGaps(measured, ownFiles, read);
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of [['lcov.info', measured.toLcov()] as const, ...renderCoveragePages(measured, gaps, read)])
    writeFileSync(join(folder, name), text);
  const tallies = tallyOf([...measured.files.values()]);
  const [html, lcov] = [join(folder, 'index.html'), join(folder, 'lcov.info')];
  const text = [
    ...columns(Object.entries(tallies).map(([name, tally]) => [name, describeTally(tally)])),
    ...unreachedLines(gaps.unreached, gaps.notBuilt),
    '',
    html,
    lcov,
  ];
  terminal.result({ schema: 1, inputs: replayed, ...tallies, ...gaps, html, lcov }, text.join('\n'));
  return 0;
}
