// Building a library without its build system: from a compile database, or from the plain sources.
import { basename, dirname, extname, join, relative } from 'node:path';
import { LeveretError } from '../../host/errors.js';
import { isInside } from '../../host/files.js';
import { shellQuote } from '../../host/text.js';
import { findIncludes } from '../includes.js';
import { isOutsideLibrary, readSource, type Survey } from '../survey.js';
import type { Workshop } from '../workshop.js';
import { readCompileCommands, type CompileCommand } from './compile-commands.js';
import type { Library, Way } from './way.js';

const DATABASES = ['compile_commands.json', 'build/compile_commands.json'];
const FAILED = 'leveret: did not compile: ';

export const compilerFor = (path: string): string => (path.endsWith('.c') ? '$CC $CFLAGS' : '$CXX $CXXFLAGS');

/** Before 16, clang's default is C++14. */
export function cxxStandard({ buildFiles, read }: Survey): string {
  const wanted = /(?:cxx_std_|CXX_STANDARD\s+|std=(?:c|gnu)\+\+)2[0-9ab]/;
  return buildFiles.some((path) => !path.includes('/') && wanted.test(read(path))) ? '-std=gnu++20' : '-std=gnu++17';
}

/** A pattern stands for a folder whose sources are all chosen, so that a new file does not break the build. */
export function withPatterns(chosen: string[], files: string[]): string[] {
  const words = chosen.map((path) => {
    const alike = files.filter((file) => dirname(file) === dirname(path) && extname(file) === extname(path));
    const isWhole = alike.length > 0 && alike.every((file) => chosen.includes(file));
    const folder = dirname(path) === '.' ? '.' : shellQuote(dirname(path));
    return isWhole ? `${folder}/*${extname(path)}` : shellQuote(path.replace(/^-/, './-'));
  });
  return [...new Set(words)];
}

/** Compiles the library's sources among the commands into one archive. Those for other systems fail, and are left out. */
export async function compileCommands(workshop: Workshop, survey: Survey, all: CompileCommand[]): Promise<Library> {
  const { root, work } = workshop;
  const isWanted = ({ file }: CompileCommand): boolean =>
    survey.library.includes(relative(root, file)) || (isInside(work, file) && !isOutsideLibrary(relative(work, file)));
  const commands = all.filter((one) => isWanted(one) && all.find(({ file }) => file === one.file) === one);
  const flags = commands.flatMap((command) => command.flags);
  if (commands.length === 0) return { steps: [], archives: [], flags, packages: [] };

  const spell = (flag: string): string =>
    flag.startsWith('-I') && [root, work].some((folder) => isInside(folder, flag.slice(2)))
      ? `-I${workshop.word(flag.slice(2))}`
      : shellQuote(flag);
  const compilerOf = ({ file, flags: own }: CompileCommand): string => [compilerFor(file), ...own.map(spell)].join(' ');
  const loops = (chosen: CompileCommand[], otherwise: string): string[] =>
    [...new Set(chosen.map(compilerOf))].map((compiler) => {
      const files = chosen.filter((command) => compilerOf(command) === compiler).map(({ file }) => file);
      const own = files.filter((file) => !isInside(work, file)).map((file) => relative(root, file));
      const generated = files.filter((file) => isInside(work, file)).map((file) => workshop.word(file));
      return `for source in ${[...withPatterns(own, survey.files), ...generated].join(' ')}; do
  ${compiler} -c "$source" -o "$WORK/_\${source//\\//_}.o"${otherwise}
done`;
    });
  const output = await workshop.run(...loops(commands, ` || echo "${FAILED}$source"`));
  const failed = output.split('\n').flatMap((line) => (line.startsWith(FAILED) ? [line.slice(FAILED.length)] : []));
  const sound = commands.filter(({ file }) => !failed.some((path) => file === path || file === join(root, path)));
  if (sound.length < commands.length / 2) throw workshop.failure(output);
  const archiving = 'ar rcs "$WORK/library.a" "$WORK"/_*.o';
  await workshop.run(archiving);
  return { steps: [...loops(sound, ''), archiving], archives: [join(work, 'library.a')], flags, packages: [] };
}

/** The database's paths are those of the checkout. Of its folders, only those that CI will have are searched. */
export function compileDatabase(checkout: string): Way {
  const read = (): CompileCommand[] => DATABASES.flatMap((path) => readCompileCommands(join(checkout, path)));
  return {
    title: 'the library as compile_commands.json says',
    applies: () => read().length > 0,
    async build(workshop, survey) {
      const inCopy = (path: string): string => join(workshop.root, relative(checkout, path));
      const moved = (flag: string): string[] => {
        const folder = flag.slice(2);
        if (!flag.startsWith('-I') || !isInside(checkout, folder)) return [flag];
        return survey.files.some((file) => isInside(folder, join(checkout, file))) ? [`-I${inCopy(folder)}`] : [];
      };
      const commands = read().map(({ file, flags }) => ({ file: inCopy(file), flags: flags.flatMap(moved) }));
      const library = await compileCommands(workshop, survey, commands);
      if (library.archives.length === 0) throw new LeveretError("it names none of the library's sources");
      return library;
    },
  };
}

export const plainSources: Way = {
  title: 'the plain sources',
  applies: () => true,
  build(workshop, survey) {
    const inCopy = (path: string): string => join(workshop.root, path);
    const starts = survey.library.map((path) => ({ path: inCopy(path), text: survey.read(path) }));
    const files = survey.files.filter((path) => !isOutsideLibrary(path)).map(inCopy);
    const { folders, headers } = findIncludes(starts, { files, read: readSource, searched: [] });
    // A source that another includes is a part of that one.
    const wholes = starts.filter(
      ({ path }) => !headers.includes(path) && !/(^|_)(win32|windows|w32)[._]/i.test(basename(path)),
    );
    const commands = wholes.map(({ path }) => ({
      file: path,
      flags: [...(path.endsWith('.c') ? [] : [cxxStandard(survey)]), ...folders.map((folder) => `-I${folder}`)],
    }));
    return compileCommands(workshop, survey, commands);
  },
};
