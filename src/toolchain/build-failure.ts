// What to tell someone whose build failed: its first real error, and what is likely to mend it.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isFolder } from '../host/files.js';
import { plural, printable } from '../host/log.js';
import { execute } from '../host/subprocess.js';
import type { Compiler } from './compiler.js';

/** What a build may have lacked. */
export interface Gaps {
  /** The Dockerfile's packages that are not installed. */
  packages: string[];
  /** The Dockerfile's lines that were not carried out. */
  skipped: string[];
  /** Submodules that are not checked out. */
  submodules: string[];
}

const SHOWN_LINES = 5;
const RECENT_CLANG = 18;
/** What tools print when they give up, and then what may only be a configure script's failed probe. */
const ERRORS = [
  /(^|: )(fatal )?error(\[E\d+\])?: |^\S+\.go:\d+:\d+: |^CMake Error|\bERROR: |undefined reference to|multiple definition of|cannot find -l|\*\*\* (No rule|No targets|missing separator)/,
  /: (command )?not found$|: unbound variable$|No such file or directory|: File exists$|Permission denied|^fatal: |^E: |\w+Error: /,
] as const;
const NOT_AN_ERROR = /^\++ |^\s*\d* \||^checking |warning: /;
/** A script's way of showing a log before it gives up. */
const REPORTING = /^\++ (cat|tail|echo) /;
/** A sentence, or what to install. */
type Mend = string | { install: string };
const MENDS: [RegExp, Mend][] = [
  [/([\w.+-]+): (?:command )?not found$/, { install: '$1' }],
  [/^g?make\S*: (?!\w*[Mm]akefile)([\w+-]+): No such file or directory$/, { install: '$1' }],
  [
    /error: '?([\w./+-]+)'?(?: file not found|: No such file)/,
    'Correct the path of $1, or install the package that has it.',
  ],
  [/cannot find -l([\w.+-]+)/, 'Install the package that has lib$1.'],
  [/undefined reference to .main'/, 'Link the target with $LIB_FUZZING_ENGINE.'],
  [/undefined reference to .__[a-z]*san/, 'Pass $CFLAGS or $CXXFLAGS when linking too.'],
  [/(\w+): unbound variable$/, 'Set $1 in the environment, or with ENV in the Dockerfile.'],
  [/^E: .*lacks (.*)/, 'Add an earlier step with "sudo apt-get install -y $1".'],
  [
    /(?:Could NOT find |[Dd]ependency "|No package '|Package ')([\w.+-]+)/,
    { install: 'the development package of $1' },
  ],
  [
    /cannot create directory .(.*).: File exists/,
    'The build starts from a copy of your checkout, so remove $1 from that.',
  ],
  [/((?:CMake|Autoconf version) [\d.]+) or higher is required/, { install: '$1 or later' }],
  [/'LIBTOOL' is undefined|undefined macro: (?:AC_PROG_LIBTOOL|LT_INIT)|exec "libtoolize"/, { install: 'libtool' }],
  [/undefined macro: AX_\w+/, { install: 'autoconf-archive' }],
  [/undefined macro: PKG_\w+/, { install: 'pkg-config' }],
  [/undefined macro: AM_(?:ICONV|GNU_GETTEXT)|exec "autopoint"/, { install: 'gettext and autopoint' }],
  [/Unknown CMake command "FLEX_TARGET"/, { install: 'flex' }],
  [/Unknown CMake command "BISON_TARGET"/, { install: 'bison' }],
  [/Program '([\w.+-]+)' not found/, { install: '$1' }],
  [/Meson version is .* but project requires (.*)/, { install: 'Meson $1' }],
  [
    /Failed to clone|Could not resolve host|unable to access '/,
    'The build downloads something. Check that address, and that the job can reach it.',
  ],
  [/Permission denied/, 'A build is not root here: have it write only to $SRC, $WORK and $OUT.'],
];

const continueAfterColon = (said: string, next: string): string => (said.endsWith(':') ? `${said} ${next}` : said);

/** The error's line, and the lines around it. Without an error, the output's end. */
export function firstError(output: string): { line: string | undefined; excerpt: string } {
  const lines = printable(output).trimEnd().split('\n');
  const isError = (pattern: RegExp) => (line: string) => pattern.test(line) && !NOT_AN_ERROR.test(line);
  // A script stops at the command that fails, so what an earlier command printed was not fatal.
  const lastCommand = lines.findLastIndex(
    (line, index) => /^\++ /.test(line) && !REPORTING.test(line) && !/^\++ /.test(lines[index + 1] ?? '+ '),
  );
  const candidates = [Math.max(0, lastCommand), 0].flatMap((start) =>
    ERRORS.map((pattern, rank) => {
      const rest = lines.slice(start);
      const at = rank === 0 ? rest.findIndex(isError(pattern)) : rest.findLastIndex(isError(pattern));
      return at < 0 ? -1 : start + at;
    }),
  );
  const found = candidates.find((index) => index >= 0);
  // A script that went on after make had failed stops at the file that make did not leave.
  const gaveUp = lines.findIndex((line) => /^g?make\S*: \*\*\* |^ninja: build stopped/.test(line));
  const cause = lines.slice(0, gaveUp + 1).findIndex(isError(ERRORS[0]));
  const at = cause >= 0 && /no such file/i.test(lines[found ?? -1] ?? '') && gaveUp < lastCommand ? cause : found;
  const shown = at === undefined ? lines.slice(-15) : lines.slice(Math.max(0, at - 2), at + 10);
  // CMake puts a message below its heading, and a name below the message.
  const [first = '', ...rest] = lines.slice(at).filter((text) => text.trim() !== '');
  const line = at === undefined ? undefined : rest.slice(0, 2).reduce(continueAfterColon, first);
  return {
    line: line?.replace(/\s+/g, ' ').trim().slice(0, 300),
    excerpt: shown.map((text) => text.slice(0, 1000)).join('\n'),
  };
}

export function describeGaps({ packages, skipped, submodules }: Gaps): string[] {
  const more = skipped.length > SHOWN_LINES ? `, and ${plural(skipped.length - SHOWN_LINES, 'other')}` : '';
  const lines = skipped.slice(0, SHOWN_LINES).map((line) => `"${line.replace(/\s+/g, ' ').slice(0, 200)}"`);
  return [
    packages.length > 0 &&
      `The Dockerfile installs packages that this machine lacks, so add an earlier step with "sudo apt-get install -y ${packages.join(' ')}".`,
    skipped.length > 0 &&
      `These lines of the Dockerfile are not carried out, so do their work in build.sh or an earlier step: ${lines.join(', ')}${more}.`,
    submodules.length > 0 &&
      `The submodule ${submodules.join(', ')} is not checked out: run "git submodule update --init --recursive", or set "submodules: recursive" for actions/checkout.`,
  ].filter((sentence) => sentence !== false);
}

/** For an error in a source file of a recipe. OSS-Fuzz's image accepts code that older compilers refuse. */
export function suggestNewerCompiler(
  line: string | undefined,
  { family, major, description }: Pick<Compiler, 'family' | 'major' | 'description'>,
): string | undefined {
  return /:\d+:\d+: error: /.test(line ?? '') && (family === 'gcc' || major < RECENT_CLANG)
    ? `The script is written for a recent clang, and this is ${description}. Mend the error, or set CC to clang ${String(RECENT_CLANG)} or later.`
    : undefined;
}

function findMend(line: string | undefined): Mend | undefined {
  return MENDS.flatMap(([pattern, mend]) => {
    const match = pattern.exec(line ?? '');
    if (!match) return [];
    const fill = (text: string): string => text.replace('$1', () => match[1] ?? '');
    return typeof mend === 'string' ? fill(mend) : { install: fill(mend.install) };
  })[0];
}

/** What the error says that the machine lacks. */
export function missingSoftware(line: string | undefined): string | undefined {
  const mend = findMend(line);
  return typeof mend === 'object' ? mend.install : undefined;
}

/** The sentences that follow "The build failed". `otherwise` is the mend when nothing points to a better one. */
export function explainFailure(line: string | undefined, gaps: Gaps, otherwise: string): string {
  const mend = findMend(line) ?? otherwise;
  return [
    ...(line ? [`Its first error is "${line}".`] : []),
    typeof mend === 'string' ? mend : `Install ${mend.install} in an earlier step.`,
    ...describeGaps(gaps),
  ].join(' ');
}

/** All of them, on a host that has no dpkg. */
export async function missingPackages(packages: string[]): Promise<string[]> {
  if (packages.length === 0) return [];
  const { stdout } = await execute(['dpkg-query', '-W', '-f', '${db:Status-Status} ${Package}, ${Provides}\\n'], {
    outputLimit: 2 ** 26,
  });
  const lines = stdout.toString().match(/(?<=^installed ).*/gm) ?? [];
  const installed = new Set(lines.flatMap((line) => line.split(', ').map((name) => name.split(' ')[0])));
  return [...new Set(packages)].filter((name) => !installed.has(name));
}

export function emptySubmodules(tree: string): string[] {
  const listed = existsSync(join(tree, '.gitmodules')) ? readFileSync(join(tree, '.gitmodules'), 'utf8') : '';
  return [...listed.matchAll(/^\s*path\s*=\s*(.*\S)/gm)]
    .flatMap((match) => match[1] ?? [])
    .filter((path) => isFolder(join(tree, path)) && readdirSync(join(tree, path)).length === 0);
}
