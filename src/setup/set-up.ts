// Tries the ways of building a project in turn, until one gives targets that a short run shows to fuzz it.
import { join, relative } from 'node:path';
import { findConfigFile } from '../config/settings.js';
import { LeveretError } from '../host/errors.js';
import { writeAtomically } from '../host/files.js';
import { decodeText, MIB, readLimited } from '../host/text.js';
import { compilerFor, type BuildContext } from '../toolchain/builder.js';
import { emptySubmodules, missingSoftware } from '../toolchain/build-failure.js';
import { findBuildCommand } from '../toolchain/project.js';
import { extendConfig } from './config-file.js';
import { Linker } from './linker.js';
import { NewFiles } from './new-files.js';
import { failedTargets, type Proof, type Prove } from './proof.js';
import type { Survey } from './survey.js';
import type { Bench, Made, NewTarget } from './targets.js';
import type { Way } from './ways/way.js';
import { Workshop } from './workshop.js';

export interface Project {
  context: BuildContext;
  survey: Survey;
  prove: Prove;
  /** Why the project's own fuzzing script does not work here. The new command then takes its place. */
  brokenScript?: LeveretError;
}

/** What `init` or `harness` did. Paths are relative to the project's root. */
export interface Setup {
  harnesses: string[];
  written: string[];
  /** Files that were there already, and were added to or left alone. */
  updated: string[];
  kept: string[];
  /** The ways that did not work. */
  tried: { way: string; problem: string }[];
  notes: string[];
  packages: string[];
  /** Undefined when there is nothing new to fuzz. */
  proof: Proof | undefined;
  /** Why the project is not fuzzed, though harnesses for it were tried. */
  failure: string | undefined;
}

/** No other way of building would help. */
export class DeadEnd extends LeveretError {}

export async function readConfigText(
  root: string,
): Promise<{ path: string; text: string | undefined; lineEnd: string }> {
  const path = findConfigFile(root);
  const bytes = path === undefined ? undefined : await readLimited(path, MIB, 'the config file');
  return {
    path: path ?? join(root, 'leveret.yml'),
    text: bytes && decodeText(bytes),
    lineEnd: bytes?.includes('\r') ? '\r\n' : '\n',
  };
}

async function proveAndWrite(
  made: Made,
  { library, linker, files }: Bench,
  { context, prove, brokenScript }: Project,
): Promise<Omit<Setup, 'tried'>> {
  const { root, values } = context.settings;
  const old = await readConfigText(root);
  const configFor = (targets: NewTarget[]): string =>
    extendConfig(old.text ?? '', brokenScript ? undefined : (values.build ?? findBuildCommand(root, values.language)), {
      steps: library.steps,
      links: targets.flatMap(({ links }) => links),
      targets: new Map(targets.map(({ name, entry }) => [name, entry])),
      toleratesMemory: made.toleratesMemory ?? false,
    });
  const claim = {
    config: configFor(made.targets),
    targets: made.targets.map(({ name }) => name),
    seeds: made.reproducers,
  };
  const proof = made.isEmpty || made.targets.length === 0 ? undefined : await prove(claim);
  const failed = proof ? failedTargets(proof.summary) : new Map<string, string>();
  const sound = made.targets.filter(({ name }) => !failed.has(name));
  const [config, name] = [configFor(sound), relative(root, old.path)];
  const updates = old.text !== undefined && sound.length > 0;
  if (updates) await writeAtomically(old.path, config.replaceAll('\n', old.lineEnd));
  else if (sound.length > 0) files.offer(name, config);
  return {
    harnesses: [...new Set(sound.flatMap(({ harness }) => harness ?? []))],
    written: files.written,
    updated: updates ? [name] : [],
    kept: files.kept,
    notes: [...made.notes, ...[...failed.values()].map((reason) => `Left out a target. ${reason}`)],
    packages: [...library.packages, ...linker.packages],
    proof,
    failure: made.failure,
  };
}

function nothingWorks(tried: Setup['tried'], root: string, detail: string): LeveretError {
  const submodules = emptySubmodules(root);
  // The first way is the project's own. A later one may fail only for lack of what that would have made.
  const missing = missingSoftware(tried[0]?.problem) ?? 'what is missing';
  const mend =
    submodules.length > 0
      ? `The submodule ${submodules.join(', ')} is empty: run "git submodule update --init --recursive".`
      : `Install ${missing}, or put a command that works under "build" in leveret.yml.`;
  const attempts = tried.map(({ way, problem }) => `\n  Building ${way}: ${problem}`).join('');
  return new LeveretError(
    `No way of building the project worked, so nothing was written. ${mend} These were tried:${attempts}`,
    detail,
  );
}

export async function setUp(
  project: Project,
  ways: Way[],
  makeTargets: (bench: Bench) => Promise<Made>,
): Promise<Setup> {
  const { context, survey, brokenScript } = project;
  const { settings, log, signal } = context;
  const compiler = await compilerFor(context);
  const tried: Setup['tried'] = brokenScript
    ? [{ way: "with the project's own script", problem: brokenScript.message }]
    : [];
  let detail = brokenScript?.detail ?? '';
  for (const way of ways) {
    log.info(`Building ${way.title}`);
    const files = new NewFiles(settings.root);
    try {
      const workshop = await Workshop.open(compiler, context);
      const library = await way.build(workshop, survey);
      const bench = {
        survey,
        workshop,
        library,
        linker: await Linker.create(workshop, survey, library),
        files,
        context,
        ownBuildLacks: missingSoftware(tried[0]?.problem),
      };
      return { ...(await proveAndWrite(await makeTargets(bench), bench, project)), tried };
    } catch (error) {
      files.takeBack();
      if (!(error instanceof LeveretError) || error instanceof DeadEnd || signal.aborted) throw error;
      log.info(`That does not work: ${error.message}`);
      tried.push({ way: way.title, problem: error.message });
      detail ||= error.detail;
    }
  }
  throw nothingWorks(tried, settings.root, detail);
}
