// Looks at a project, and guesses the command that builds its harnesses.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { listFiles } from '../host/files.js';
import { decodeText, MIB, shellQuote } from '../host/text.js';
import { isSource } from '../toolchain/sources.js';

export interface ProjectSurvey {
  system: 'CMake' | 'Meson' | 'autotools' | 'make' | 'none';
  harnesses: string[];
  /** Sources without an entry point, outside tests and examples. */
  library: string[];
  headerFolders: string[];
  /** Linker flags for the system's libraries whose headers the sources include. */
  systemLibraries: string[];
}

const NOT_THE_PROJECT = /(^|\/)(node_modules|CMakeFiles|build|_build)\//;
const NOT_THE_LIBRARY =
  /(^|\/)(tests?|testing|examples?|samples?|demos?|bench(marks?)?|docs?|tools|contrib|fuzz\w*)\/|(^|[/_-])(test|unittest)s?[._-]/i;
const SYSTEM_LIBRARIES = { 'zlib.h': '-lz', 'bzlib.h': '-lbz2', 'lzma.h': '-llzma', 'zstd.h': '-lzstd' };
const MOST_HEADER_FOLDERS = 12;

function detectSystem(root: string): ProjectSurvey['system'] {
  const has = (...names: string[]): boolean => names.some((name) => existsSync(join(root, name)));
  if (has('CMakeLists.txt')) return 'CMake';
  if (has('meson.build')) return 'Meson';
  if (has('configure', 'configure.ac')) return 'autotools';
  // A makefile is of use only if it makes a library to link with.
  return has('Makefile') && /\.a\b/.test(readFileSync(join(root, 'Makefile'), 'latin1')) ? 'make' : 'none';
}

export function surveyProject(root: string): ProjectSurvey {
  const files = listFiles(root)
    .map((path) => relative(root, path))
    .filter((path) => !NOT_THE_PROJECT.test(path));
  const survey: ProjectSurvey = {
    system: detectSystem(root),
    harnesses: [],
    library: [],
    headerFolders: [],
    systemLibraries: ['-lm'],
  };
  for (const path of files.filter(isSource)) {
    const text = statSync(join(root, path)).size < 32 * MIB ? decodeText(readFileSync(join(root, path))) : '';
    for (const [header, flag] of NOT_THE_LIBRARY.test(path) ? [] : Object.entries(SYSTEM_LIBRARIES)) {
      if (text.includes(`<${header}>`) && !survey.systemLibraries.includes(flag)) survey.systemLibraries.push(flag);
    }
    if (/\bLLVMFuzzerTestOneInput\s*\([^;{}]{0,300}\)\s*(try\s*)?\{/.test(text)) survey.harnesses.push(path);
    else if (!/\bmain\s*\([^;{}]{0,300}\)\s*\{/.test(text) && !NOT_THE_LIBRARY.test(path)) survey.library.push(path);
  }
  const folders = files
    .filter((path) => /\.(h|hh|hpp|hxx)$/.test(path) && !NOT_THE_LIBRARY.test(path))
    .map((path) => dirname(path).replace(/(^|\/)(include)\/.*/, '$1$2'));
  survey.headerFolders = [...new Set(folders)]
    .sort((one, other) => one.split('/').length - other.split('/').length)
    .slice(0, MOST_HEADER_FOLDERS);
  return survey;
}

function librarySteps({ system, library }: ProjectSurvey, includes: string): { steps: string[]; linked: string } {
  const archivesIn = (folder: string): string =>
    `-Wl,--start-group $(find ${folder} -name '*.a' -not -path './.leveret/*') -Wl,--end-group`;
  switch (system) {
    case 'CMake':
      return {
        steps: [
          'cmake -S . -B "$WORK" -DBUILD_SHARED_LIBS=OFF -DBUILD_TESTING=OFF',
          'cmake --build "$WORK" -j "$(nproc)"',
        ],
        linked: `-I"$WORK" -I"$WORK/include" ${archivesIn('"$WORK/"')}`,
      };
    case 'Meson':
      return {
        steps: [
          'meson setup "$WORK" --buildtype=plain --default-library=static -Db_lundef=false',
          'meson compile -C "$WORK"',
        ],
        linked: `-I"$WORK" ${archivesIn('"$WORK/"')}`,
      };
    case 'autotools':
      return {
        steps: ['[ -x configure ] || autoreconf -fi', './configure --disable-shared', 'make -j "$(nproc)"'],
        linked: archivesIn('.'),
      };
    case 'make':
      return { steps: ['make -j "$(nproc)" CC="$CC $CFLAGS" CXX="$CXX $CXXFLAGS"'], linked: archivesIn('.') };
    case 'none':
      return {
        steps: library.map(
          (path, index) => `${compilerFor(path)} ${includes}-c ${shellQuote(path)} -o "$WORK/${String(index + 1)}.o"`,
        ),
        linked: library.length > 0 ? '"$WORK"/*.o' : '',
      };
  }
}

const compilerFor = (path: string): string => (path.endsWith('.c') ? '$CC $CFLAGS' : '$CXX $CXXFLAGS');

export function guessBuildCommand(survey: ProjectSurvey): string {
  const includes = survey.headerFolders.map((folder) => `${shellQuote(`-I${folder}`)} `).join('');
  const { steps, linked } = librarySteps(survey, includes);
  const needsCxx = survey.library.some((path) => !path.endsWith('.c'));
  const names = survey.harnesses.map((path) => basename(path).replace(/\.[^.]+$/, ''));
  const links = survey.harnesses.map((path, index) => {
    const unique =
      names.indexOf(names[index] ?? '') === names.lastIndexOf(names[index] ?? '')
        ? names[index]
        : path.replace(/\.[^.]+$/, '');
    const words = [
      compilerFor(path),
      includes + shellQuote(path),
      linked,
      '$LIB_FUZZING_ENGINE',
      needsCxx && path.endsWith('.c') ? '-lstdc++' : '',
      ...survey.systemLibraries,
    ];
    return `${words.filter(Boolean).join(' ')} -o "$OUT/${(unique ?? '').replace(/[^\w-]/g, '_')}"`;
  });
  return [...steps, ...links].join('\n');
}
