// Reads a RUN line. It is never handed to a shell: it was written for root in a container that is thrown away.
import { basename, relative, resolve } from 'node:path';
import type { Environment } from '../host/environment.js';
import { isInside } from '../host/files.js';
import { expand, splitAlternatives, splitCommands } from './shell-words.js';
import { isPrivatePath, type Clone, type Image } from './steps.js';

/** Other options of git could run a program, or reach outside the clone. */
const GIT_FLAG =
  /^(-[qfnv]|--(quiet|verbose|progress|force|hard|init|detach|remote|all|unshallow|recursive|(no-)?(tags|checkout|single-branch|shallow-submodules|recommend-shallow)|recurse-submodules(=.*)?|(depth|branch|filter|jobs|origin|revision|shallow-since)(=.*)?)|-[bBjo].*)$/;
const TAKES_A_VALUE = /^(-[bjo]|--(depth|branch|filter|jobs|origin|revision|shallow-since))$/;
const AFTER_A_CLONE = /^(checkout|switch|reset|fetch|submodule( --?\w+)* (update|init|sync))( |$)/;
/** The options that each command may have. Others could run a program, or name a file that is not checked. */
const FILE_OPTIONS = new Map([
  ['cp', /^-[afprRv]+$/],
  ['mv', /^-[fv]+$/],
  ['mkdir', /^-[pv]+$/],
  ['rm', /^-[frRv]+$/],
  ['zip', /^-[jqr0-9]+$/],
]);
const CARRIES_ON = /^(true|:|echo|printf)$/;
/** Not one for another processor, such as `libssl-dev:i386`: the host's apt would refuse it, and no build here uses it. */
const PACKAGE = /^[a-z0-9][a-z0-9+.-]+$/;

const isOption = (word: string): boolean => word.startsWith('-');

/** The last part of a repository's address, which git names the folder after. */
export function repositoryName(url: string): string {
  return basename(url.replace(/(\/?\.git)?\/*$/, '').replaceAll(':', '/'));
}

/** Keeps the ending that says that the path is a folder. */
export function inImage(folder: string, path: string): string {
  return resolve(folder, path) + (/(^|\/)\.$/.test(path) ? '/.' : path.endsWith('/') ? '/' : '');
}

function readClone(args: string[], folder: string, text: string): Clone | undefined {
  const belongsToOption = (word: string, index: number): boolean =>
    isOption(word) || TAKES_A_VALUE.test(args[index - 1] ?? '');
  const [url, name] = args.filter((word, index) => !belongsToOption(word, index));
  if (!url) return undefined;
  const destination = resolve(folder, name ?? repositoryName(url));
  const options = args.filter(belongsToOption);
  // Only a recent git knows --revision.
  const at = options.findIndex((option) => /^--revision(=|$)/.test(option));
  const revision =
    at < 0
      ? undefined
      : options
          .splice(at, options[at]?.includes('=') ? 1 : 2)
          .join('=')
          .slice(11);
  const then = revision
    ? [
        ['fetch', 'origin', revision],
        ['checkout', 'FETCH_HEAD'],
      ]
    : [];
  return { kind: 'clone', text, url, options, destination, then, otherwise: [], optional: false };
}

function takeGit(image: Image, words: string[], cwd: string, text: string): boolean {
  const [folder, args] =
    words[0] === '-C' ? [resolve(cwd, words[1] ?? ''), words.slice(2)] : [cwd, words.filter((word) => word !== '--')];
  if (!args.filter(isOption).every((word) => GIT_FLAG.test(word))) return false;
  if (args[0] === 'clone') {
    const clone = readClone(args.slice(1), folder, text);
    if (!clone || !isPrivatePath(clone.destination)) return false;
    image.steps.push(clone);
    return true;
  }
  const clone = image.steps.findLast((step) => step.kind === 'clone' && isInside(step.destination, folder));
  if (clone?.kind !== 'clone' || !AFTER_A_CLONE.test(args.join(' '))) return false;
  clone.then.push(folder === clone.destination ? args : ['-C', relative(clone.destination, folder), ...args]);
  return true;
}

/** `git clone A || git clone B` names a mirror, and `git clone A || true` something that can be done without. */
function takeAlternatives(image: Image, alternatives: string[][], cwd: string, text: string): boolean {
  const optional = CARRIES_ON.test(alternatives.at(-1)?.[0] ?? '');
  const tried: Image = { ...image, steps: [] };
  const areClones = alternatives
    .slice(0, optional ? -1 : undefined)
    .every(([program, ...args]) => program === 'git' && args[0] === 'clone' && takeGit(tried, args, cwd, text));
  const [first, ...otherwise] = tried.steps.filter((step) => step.kind === 'clone');
  if (!areClones || !first) return false;
  image.steps.push({ ...first, otherwise, optional });
  return true;
}

function takeFileCommand(image: Image, program: string, args: string[], cwd: string, text: string): boolean {
  const paths = args.filter((word) => !isOption(word)).map((path) => inImage(cwd, path));
  const [options, allowed] = [args.filter(isOption), FILE_OPTIONS.get(program)];
  const [first, last] = [paths[0], paths.at(-1)];
  const isPlain = (path: string): boolean => isPrivatePath(path) && !/^\/[^/]*[*?[]|[{~]/.test(path);
  if (!first || !last || !allowed || !paths.every(isPlain) || !options.every((word) => allowed.test(word)))
    return false;
  if (program === 'zip') {
    image.steps.push({ kind: 'zip', text, folder: cwd, options, sources: paths.slice(1), destination: first });
  } else if (program === 'cp' || program === 'mv') {
    const kind = program === 'cp' ? 'duplicate' : 'move';
    image.steps.push({ kind, text, sources: paths.slice(0, -1), destination: last });
  } else {
    for (const destination of paths)
      image.steps.push({ kind: program === 'rm' ? 'removal' : 'folder', text, destination });
  }
  return true;
}

/** The packages of an `apt-get install`, or undefined for a command that has nothing to do with apt. */
function packagesIn(text: string, variables: Environment): string[] | undefined {
  const installs = [...text.matchAll(/\bapt(?:-get)?(?: +-\S+)* +install +([^;&|<>]*)/g)];
  const words = installs.flatMap((match) => expand(match[1] ?? '', variables).split(/\s+/));
  return installs.length > 0 || /^(sudo )?(apt(-get)? |rm -rf \/var\/lib\/apt)/.test(text)
    ? words.map((word) => word.replace(/(:amd64)?(=.*)?$/, '')).filter((word) => PACKAGE.test(word))
    : undefined;
}

/** Adds to the image what the line clones, copies and installs, and lists the rest as skipped. */
export function takeRunLine(image: Image, line: string, inherited: Environment): void {
  const variables = { ...inherited };
  let cwd = image.workdir;
  const expanded = (words: string[]): string[] => words.map((word) => expand(word, variables));
  // A subshell around the whole line changes nothing, and nor does the number of git's jobs.
  const plain = line
    .replace(/(?<=--jobs[ =])"?\$\(nproc\)"?/g, '4')
    .trim()
    .replace(/^\(([^()]*)\)$/, '$1');
  for (const { text, words } of splitCommands(plain)) {
    const packages = packagesIn(text, variables);
    const [program = '', ...args] = expanded(words ?? []);
    const assignment = /^(\w+)=(.*)$/s.exec(program === 'export' ? args.join(' ') : args.length > 0 ? '' : program);
    if (packages) image.packages.push(...packages);
    else if (program === 'cd') cwd = resolve(cwd, args[0] ?? '/root');
    else if (assignment) variables[assignment[1] ?? ''] = assignment[2] ?? '';
    else if (program === 'git' && takeGit(image, args, cwd, text)) continue;
    else if (takeFileCommand(image, program, args, cwd, text)) continue;
    else if (!words && takeAlternatives(image, splitAlternatives(text).map(expanded), cwd, text)) continue;
    else if (program !== 'set') image.skipped.push(`RUN ${text}`);
  }
}
