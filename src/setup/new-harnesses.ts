// Has harnesses written for a library that has been built, and puts them into the project.
import { basename, join } from 'node:path';
import { toInputs, writeInputs } from '../corpus/inputs.js';
import type { BuiltLibrary } from '../harness/built-library.js';
import { inventHarnesses, type Harness, type Invention, type Request } from '../harness/invent.js';
import { UnknownFunction } from '../harness/plan/candidates.js';
import { LeveretError } from '../host/errors.js';
import { findProgram, scratchFolder } from '../host/files.js';
import { shellQuote } from '../host/text.js';
import { compilerFor, type BuildContext } from '../toolchain/builder.js';
import { NewFiles } from './new-files.js';
import { DeadEnd, setUp, type Project, type Setup } from './set-up.js';
import { isEmptyHarness, writeEmptyHarness, type Bench, type Made, type NewTarget } from './targets.js';
import { waysToBuild } from './ways/all.js';

export const DEFAULT_TIME_MS = 2 * 60_000;
const NO_CLANG =
  'Harnesses are written from what clang reads in the headers, and there is no clang on the PATH. Install clang.';
const NO_FUNCTION = 'No public header declares a function that takes bytes, a string, a file or a stream.';
const SHOWN_REJECTIONS = 12;

async function findClang(context: BuildContext): Promise<string[] | undefined> {
  const [{ family, cc }, found] = [await compilerFor(context), findProgram('clang')];
  return family === 'clang' ? cc : found ? [found] : undefined;
}

function describeLibrary({ survey, workshop, library, linker, context }: Bench): BuiltLibrary {
  const declared = /\bproject\s*\(\s*['"]?([\w-]+)/i.exec(
    survey.read('CMakeLists.txt') + survey.read('meson.build'),
  )?.[1];
  return {
    ...survey,
    root: workshop.root,
    names: [
      ...(declared ? [declared] : []),
      ...library.archives.map((path) => basename(path, '.a')),
      basename(context.settings.root),
    ],
    sources: survey.library,
    symbols: linker.symbols,
    flagsFor: (path, text) => linker.flagsFor([{ path, text }]),
    async link(source, program, more) {
      const limit = workshop.compiler.family === 'clang' ? ['-ferror-limit=0'] : [];
      const { ok, output } = await workshop.attempt(
        ...linker.commands([source], shellQuote(program), { more: [...more, ...limit] }),
      );
      return { build: ok ? workshop.describe(program) : undefined, output };
    },
  };
}

function place({ name, extension, text, seeds, template }: Harness, { workshop, linker, files }: Bench): NewTarget[] {
  const [harness, folder] = [`fuzz/${name}${extension}`, `fuzz/seeds/${name}`];
  if (!files.offer(harness, text)) return [];
  new NewFiles(workshop.root).offer(harness, text);
  if (seeds.size > 0) files.offer(folder, seeds);
  const links = linker.commands([join(workshop.root, harness)], `"$OUT/${name}"`);
  return [
    { name, harness, links, entry: { seeds: seeds.size > 0 ? [folder] : [], templates: template ? [template] : [] } },
  ];
}

function placeAll({ harnesses, isCutShort }: Invention, bench: Bench): Made {
  const reproducers = scratchFolder('reproducers');
  const hasBugs = harnesses.some((harness) => harness.reproducers.length > 0);
  for (const harness of harnesses)
    writeInputs(join(reproducers, harness.name), toInputs([Buffer.from('\n'), ...harness.reproducers]));
  return {
    targets: harnesses.flatMap((harness) => place(harness, bench)),
    notes: isCutShort
      ? [
          'The time ran out in a trial, so another run may choose other harnesses. "leveret harness --time" allows more.',
        ]
      : [],
    toleratesMemory: harnesses.some(({ exhaustsMemory }) => exhaustsMemory),
    reproducers: hasBugs ? reproducers : undefined,
  };
}

function whyNone({ rejections }: Invention): string {
  const lines = [...new Set(rejections.map((rejection) => `\n  ${rejection.function}: ${rejection.reason}`))].slice(
    0,
    SHOWN_REJECTIONS,
  );
  return lines.length === 0 ? NO_FUNCTION : `No harness that was tried fuzzes the project:${lines.join('')}\n`;
}

/** Without the project's own build, the functions that take input may be among what was left out. */
async function invent(bench: Bench, request: Request): Promise<Invention> {
  const invention = await inventHarnesses(describeLibrary(bench), request, bench.context);
  if (bench.ownBuildLacks && invention.harnesses.length + invention.rejections.length === 0)
    throw new LeveretError('what that builds has no function that takes input');
  return invention;
}

/** For `init`: where none can be written, there is one to fill in. */
export async function writeFirstHarnesses(bench: Bench): Promise<Made> {
  const clang = await findClang(bench.context);
  const invention = clang && (await invent(bench, { clang, functions: [], timeMs: DEFAULT_TIME_MS }));
  if (invention?.harnesses.length) return placeAll(invention, bench);
  const empty = await writeEmptyHarness(bench);
  if (invention?.rejections.length) return { ...empty, failure: whyNone(invention) };
  return { ...empty, notes: [invention ? NO_FUNCTION : `${NO_CLANG} Then run "leveret harness".`] };
}

/** `leveret harness`. */
export async function addHarnesses(project: Project, request: Omit<Request, 'clang'>): Promise<Setup> {
  const { context, survey } = project;
  const clang = await findClang(context);
  if (!clang) throw new LeveretError(NO_CLANG);
  return setUp(project, waysToBuild(context.settings.root, survey, false), async (bench) => {
    const invention = await invent(bench, { ...request, clang }).catch((error: unknown) => {
      throw error instanceof UnknownFunction ? new DeadEnd(error.message) : error;
    });
    if (invention.harnesses.length === 0)
      throw new DeadEnd(
        `${whyNone(invention)}${invention.rejections.length > 0 ? '' : ' '}Write a harness by hand, or name a function with --function.`,
      );
    const made = placeAll(invention, bench);
    const dropped = request.functions.length > 0 ? invention.rejections : [];
    const unused = survey.harnesses
      .filter((path) => isEmptyHarness(survey.read(path)))
      .map((path) => `${path} is still empty, which makes a run fail. Remove it, and its line in leveret.yml.`);
    return {
      ...made,
      notes: [
        ...made.notes,
        ...unused,
        ...dropped.map((rejection) => `Dropped ${rejection.function}: ${rejection.reason}.`),
      ],
    };
  });
}
