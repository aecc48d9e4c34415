import { join, relative } from 'node:path';
import * as z from 'zod';
import { LeveretError } from '../../host/errors.js';
import { shellQuote } from '../../host/text.js';
import { isOutsideLibrary, readSource, type Survey } from '../survey.js';
import type { Workshop } from '../workshop.js';
import { readCompileCommands } from './compile-commands.js';
import { changesTo, isAboutFuzzing, mesonSwitches } from './options.js';
import { collectTargets, isForTesting } from './products.js';
import type { Way } from './way.js';

const Targets = z.array(
  z.object({
    name: z.string(),
    type: z.string(),
    defined_in: z.string(),
    filename: z.array(z.string()),
    target_sources: z.array(z.object({ sources: z.array(z.string()).default([]) })).default([]),
  }),
);
type Target = z.infer<typeof Targets>[number];

const PACKAGES = ['meson', 'ninja-build'];

const hasMeson = ({ files }: Survey): boolean => files.includes('meson.build');
const switchesOf = ({ read }: Survey): ReturnType<typeof mesonSwitches> =>
  mesonSwitches(`${read('meson_options.txt')}\n${read('meson.options')}`);
const sourcesOf = (target: Target): string[] => target.target_sources.flatMap(({ sources }) => sources);

/** Builds the targets that `wanted` picks, and returns them with the commands that did it. */
async function buildTargets(
  workshop: Workshop,
  survey: Survey,
  fuzzing: boolean,
  wanted: (target: Target) => boolean,
): Promise<{ steps: string[]; targets: Target[] }> {
  const switches = switchesOf(survey);
  const options = changesTo(switches, fuzzing).map(
    ([name, on]) => ` -D${name}=${switches.find((one) => one.name === name)?.values[Number(on)] ?? ''}`,
  );
  const setUp = `meson setup "$WORK" --buildtype=plain --default-library=static --wrap-mode=nodownload -Db_lundef=false -Dwerror=false${options.join('')}`;
  await workshop.run(setUp);
  const listed = readSource(join(workshop.work, 'meson-info/intro-targets.json'));
  const targets = Targets.parse(JSON.parse(listed)).filter(wanted);
  if (targets.length === 0)
    throw new LeveretError(`it has no ${fuzzing ? 'program with a harness' : 'static library'}`);
  const outputs = targets.flatMap(({ filename }) => filename).map((path) => shellQuote(relative(workshop.work, path)));
  const building = `ninja -C "$WORK" ${outputs.join(' ')}`;
  await workshop.run(building);
  return { steps: [setUp, building], targets };
}

export const mesonLibrary: Way = {
  title: 'the library with Meson',
  applies: (survey) => hasMeson(survey) && survey.library.length > 0,
  async build(workshop, survey) {
    const isLibrary = ({ type, name, defined_in: file }: Target): boolean =>
      type === 'static library' && !isForTesting(name) && !isOutsideLibrary(relative(workshop.root, file));
    const { steps, targets } = await buildTargets(workshop, survey, false, isLibrary);
    const sources = new Set(targets.flatMap(sourcesOf));
    const commands = readCompileCommands(join(workshop.work, 'compile_commands.json'));
    return {
      steps,
      archives: targets.flatMap(({ filename }) => filename),
      flags: commands.filter(({ file }) => sources.has(file)).flatMap(({ flags }) => flags),
      packages: PACKAGES,
    };
  },
};

export const mesonFuzzOption: Way = {
  title: "with Meson and the project's own fuzz option",
  applies: (survey) => hasMeson(survey) && switchesOf(survey).some(({ name }) => isAboutFuzzing(name)),
  async build(workshop, survey) {
    const harnesses = new Set(survey.harnesses.map((path) => join(workshop.root, path)));
    const hasHarness = (target: Target): boolean =>
      target.type === 'executable' && sourcesOf(target).some((path) => harnesses.has(path));
    return collectTargets(workshop, (await buildTargets(workshop, survey, true, hasHarness)).steps, PACKAGES);
  },
};
