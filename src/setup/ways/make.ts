// Projects that are built by make, with or without a configure script.
import { basename, dirname, relative } from 'node:path';
import { shellQuote } from '../../host/text.js';
import type { Survey } from '../survey.js';
import type { Workshop } from '../workshop.js';
import { meaningfulFlags, splitCommand } from './compile-commands.js';
import { autoconfSwitches, changesTo, isAboutFuzzing, type Switch } from './options.js';
import { collectTargets, findArchives, isForTesting } from './products.js';
import { JOBS, type Way } from './way.js';

/** The private copy has those of the user's own build, which make would use again. */
const REMOVE_OBJECTS = "find . -name '*.[oa]' -delete";

const hasConfigure = ({ files }: Survey): boolean => files.includes('configure') || files.includes('configure.ac');
const switchesOf = ({ read }: Survey): Switch[] => autoconfSwitches(read('configure.ac'));
const packagesFor = ({ files }: Survey): string[] =>
  files.includes('configure') ? [] : ['autoconf', 'automake', 'libtool'];
const makefileOf = ({ read }: Survey): string => ['GNUmakefile', 'makefile', 'Makefile'].map(read).join('');

/** The goal that makes a static library. The default one may build and run everything else as well. */
export function libraryGoal(makefile: string): string | undefined {
  const text = makefile.replace(/\\\n/g, ' ');
  const valueOf = (name: string): string => new RegExp(`^${name}\\s*[:?]?=\\s*(\\S*)`, 'm').exec(text)?.[1] ?? '$';
  const expand = (word: string): string => word.replace(/\$[({](\w+)[)}]/g, (_, name: string) => valueOf(name));
  const rules = [...text.matchAll(/^([^\s:=#%]+)\s*:(?!=).*((?:\n\t.*)*)/gm)]
    .map(([, goal = '', recipe = '']) => ({ goal: expand(expand(goal)), recipe }))
    .filter(({ goal }) => !goal.includes('$') && !isForTesting(goal));
  return (
    rules.find(({ goal }) => goal.endsWith('.a')) ?? rules.find(({ recipe }) => /\$[({]AR[)}]|\bar -?[cr]/.test(recipe))
  )?.goal;
}

/** The flags of the compiles that make has printed. */
function flagsIn(output: string, { root }: Workshop): string[] {
  const compiles = output.split('\n').filter((line) => / -c /.test(line));
  return compiles.flatMap((line) => meaningfulFlags(splitCommand(line), root));
}

function configureSteps(survey: Survey, fuzzing: boolean): string[] {
  const options = changesTo(switchesOf(survey), fuzzing).map(([name, on]) => `--${on ? 'en' : 'dis'}able-${name}`);
  // A script that autoconf did not write may refuse an option that it does not know.
  const knowsShared = !survey.files.includes('configure') || /(en|dis)able-shared/.test(survey.read('configure'));
  return [
    ...(survey.files.includes('configure') ? [] : ['autoreconf -fi']),
    ['./configure', ...new Set([...(knowsShared ? ['--disable-shared'] : []), ...options])].join(' '),
    // The private copy has the objects of the user's own build.
    'make clean',
  ];
}

export const autotoolsLibrary: Way = {
  title: 'the library with configure and make',
  applies: hasConfigure,
  async build(workshop, survey) {
    const steps = configureSteps(survey, false);
    await workshop.run(...steps);
    const { ok, output } = await workshop.attempt(`make -k ${JOBS} V=1`);
    if (!ok && !workshop.madeFiles().some((path) => path.endsWith('.a'))) throw workshop.failure(output);
    const archives = findArchives(workshop);
    // What failed was something else, such as the manual, so the libraries are asked for by name.
    const byName = archives.map((path) => {
      const goal = relative(workshop.root, path).replace(/\.libs\/(.*)\.a$/, '$1.la');
      const hasOwnMakefile = survey.files.some((file) => file.startsWith(`${dirname(goal)}/Makefile`));
      const [folder, name] = hasOwnMakefile ? [dirname(goal), basename(goal)] : ['.', goal];
      return `make ${JOBS} -C ${shellQuote(folder)} ${shellQuote(name)}`;
    });
    return {
      steps: [...steps, ...(ok ? [`make ${JOBS}`] : byName)],
      archives,
      flags: flagsIn(output, workshop),
      packages: packagesFor(survey),
    };
  },
};

export const autotoolsFuzzOption: Way = {
  title: "with configure and the project's own fuzz option",
  applies: (survey) => switchesOf(survey).some(({ name }) => isAboutFuzzing(name)),
  async build(workshop, survey) {
    const steps = [...configureSteps(survey, true), `make ${JOBS}`];
    await workshop.run(...steps);
    return collectTargets(workshop, steps, packagesFor(survey));
  },
};

export const makeLibrary: Way = {
  title: 'the library with make',
  applies: (survey) => /\.a\b/.test(makefileOf(survey)),
  async build(workshop, survey) {
    const goal = libraryGoal(makefileOf(survey));
    // A makefile may set CFLAGS itself, so the flags travel with the compiler.
    const step = `make ${JOBS} CC="$CC $CFLAGS" CXX="$CXX $CXXFLAGS"${goal ? ` ${shellQuote(goal)}` : ''}`;
    await workshop.run(REMOVE_OBJECTS, step);
    const archives = findArchives(workshop);
    const { output } = await workshop.attempt(`${step} -n -B`);
    return { steps: [REMOVE_OBJECTS, step], archives, flags: flagsIn(output, workshop), packages: [] };
  },
};
