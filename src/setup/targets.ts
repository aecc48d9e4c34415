// The targets that can be made once a library is built: from the project's harnesses, or from one to fill in.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describeError, LeveretError } from '../host/errors.js';
import { SILENT_LOG } from '../host/log.js';
import type { BuildContext } from '../toolchain/builder.js';
import { parseOptionsFile } from '../toolchain/options-file.js';
import type { TargetEntry } from './config-file.js';
import type { Linker } from './linker.js';
import { NewFiles } from './new-files.js';
import { findStartingInputs } from './starting-inputs.js';
import type { Survey } from './survey.js';
import type { Library } from './ways/way.js';
import type { Workshop } from './workshop.js';

/** A library that has just been built, and what is at hand to make targets of it. */
export interface Bench {
  survey: Survey;
  workshop: Workshop;
  library: Library;
  linker: Linker;
  files: NewFiles;
  context: BuildContext;
  /** What is not installed, if the project's own way of building failed for that. */
  ownBuildLacks: string | undefined;
}

export interface NewTarget {
  name: string;
  harness: string | undefined;
  /** The commands that leave it in $OUT. */
  links: string[];
  entry: TargetEntry;
}

export interface Made {
  targets: NewTarget[];
  /** What was left out and why, in sentences. */
  notes: string[];
  /** The only harness is one to fill in, so there is nothing to fuzz yet. */
  isEmpty?: boolean;
  /** Harnesses were tried, and none could be kept. */
  failure?: string;
  toleratesMemory?: boolean;
  /** Inputs that show real bugs: a folder with a subfolder for each target. */
  reproducers?: string | undefined;
}

const MOST_HEADER_FOLDERS = 12;

const stemOf = (path: string): string => path.replace(/\.[^./]+$/, '');

/** A harness's own name, or its path where two have the same. */
export function nameTargets(harnesses: string[]): Map<string, string> {
  const isShared = (path: string): boolean =>
    harnesses.some((other) => other !== path && stemOf(basename(other)) === stemOf(basename(path)));
  const isTwin = (path: string): boolean => harnesses.some((other) => other !== path && stemOf(other) === stemOf(path));
  const nameOf = (path: string): string => (isTwin(path) ? path : stemOf(isShared(path) ? path : basename(path)));
  return new Map(harnesses.map((path) => [nameOf(path).replace(/[^\w-]/g, '_'), path]));
}

function fromFuzzOption({ survey, workshop }: Bench, programs: string[]): Omit<NewTarget, 'entry'>[] {
  if (programs.length < survey.harnesses.length / 2) throw new LeveretError('it builds only a few of the harnesses');
  return programs.map((path) => ({
    name: basename(path),
    harness: survey.harnesses.find((file) => basename(path).includes(stemOf(basename(file)))) ?? survey.harnesses[0],
    links: [`cp ${workshop.word(path)} "$OUT/"`],
  }));
}

/** The harness's .options file, and the dictionary that this expects beside itself. */
function copyOptions({ survey, workshop }: Bench, harness: string, name: string): string[] {
  const options = `${stemOf(harness)}.options`;
  if (!survey.files.includes(options)) return [];
  const wanted = parseOptionsFile(options, Buffer.from(survey.read(options)), SILENT_LOG).dict?.map((path) =>
    basename(path),
  );
  const dictionary = [join(dirname(options), wanted?.[0] ?? ''), ...survey.files].find(
    (path) => wanted?.includes(basename(path)) && survey.files.includes(path),
  );
  const word = (path: string): string => workshop.word(join(workshop.root, path));
  return [`cp ${word(options)} "$OUT/${name}.options"`, ...(dictionary ? [`cp ${word(dictionary)} "$OUT/"`] : [])];
}

export async function linkOwnHarnesses(bench: Bench): Promise<Made> {
  const { survey, library, linker, context } = bench;
  const linked = library.programs ? fromFuzzOption(bench, library.programs) : [];
  const failures: [string, LeveretError][] = [];
  for (const [name, harness] of library.programs ? [] : nameTargets(survey.harnesses)) {
    context.log.info(`Linking ${harness}`);
    try {
      linked.push({
        name,
        harness,
        links: [...(await linker.link(harness, name)), ...copyOptions(bench, harness, name)],
      });
    } catch (error) {
      if (!(error instanceof LeveretError) || context.signal.aborted) throw error;
      failures.push([harness, error]);
    }
  }
  const [first] = failures;
  if (first && linked.length === 0)
    throw new LeveretError(`${first[0]} does not build: ${first[1].message}`, first[1].detail);
  const inputs = findStartingInputs(new Map(linked.map(({ name, harness }) => [name, harness])), survey.files);
  return {
    targets: linked.map((target) => ({ ...target, entry: inputs.get(target.name) ?? {} })),
    notes: failures.map(([harness, error]) => `Left out ${harness}, which does not build: ${describeError(error)}`),
  };
}

const emptyHarness = (cxx: boolean): string => `#include <stddef.h>
#include <stdint.h>

/* Leveret calls this with one input after another. It should be fast, and keep no state between calls. */
${cxx ? 'extern "C" ' : ''}int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  /* Replace these two lines with a call to your code, such as: parse(data, size); */
  (void)data;
  (void)size;
  return 0;
}
`;

export const isEmptyHarness = (text: string): boolean => text === emptyHarness(true) || text === emptyHarness(false);

/** Its command searches every folder of headers, since nothing says yet which of them it will include. */
export async function writeEmptyHarness({ survey, workshop, library, linker, files }: Bench): Promise<Made> {
  const isCxx = (path: string): boolean =>
    !/\.[ch]$/.test(path) || /^(namespace\s+\w+|template\s*<)/m.test(survey.read(path));
  const cxx = (survey.library.length > 0 ? survey.library : survey.headers).some((path) =>
    path.endsWith('.c') ? false : isCxx(path),
  );
  const harness = `fuzz/harness.${cxx ? 'cc' : 'c'}`;
  const searched = library.flags
    .filter((flag) => flag.startsWith(`-I${dirname(workshop.work)}/`))
    .map((flag) => flag.slice(2));
  const own = survey.headers.map((path) => join(workshop.root, dirname(path).replace(/(^|\/)(include)\/.*/, '$1$2')));
  const more = [...new Set([...searched, ...own.sort((one, other) => one.length - other.length)])]
    .filter((folder) => existsSync(folder))
    .slice(0, MOST_HEADER_FOLDERS)
    .map((folder) => `-I${workshop.word(folder)}`);
  for (const place of [files, new NewFiles(workshop.root)]) place.offer(harness, emptyHarness(cxx));
  const links = linker.commands([join(workshop.root, harness)], '"$OUT/harness"', { more });
  await workshop.run(...links);
  return { targets: [{ name: 'harness', harness, links, entry: {} }], notes: [], isEmpty: true };
}
