// Reads a RUN line. It is never handed to a shell: it was written for root in a container that is thrown away.
import { basename, resolve } from 'node:path';
import type { Environment } from '../host/environment.js';
import { expand, splitCommands } from './shell-words.js';
import { isPrivatePath, type Clone, type Image } from './steps.js';

/** Other options of git could run a program, or reach outside the clone. */
const GIT_FLAG =
  /^(-[qfnv]|--(quiet|verbose|progress|force|hard|init|detach|remote|all|unshallow|recursive|(no-)?(tags|checkout|single-branch|shallow-submodules)|recurse-submodules(=.*)?|(depth|branch|filter|jobs|origin|shallow-since)(=.*)?)|-[bBjo].*)$/;
const TAKES_A_VALUE = /^(-[bjo]|--(depth|branch|filter|jobs|origin|shallow-since))$/;
const AFTER_A_CLONE = /^(checkout|switch|reset|fetch|submodule( --?\w+)* (update|init|sync))( |$)/;
const PACKAGE = /^[a-z0-9][a-z0-9+.-]+(:\w+)?$/;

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
  return { kind: 'clone', text, url, options: args.filter(belongsToOption), destination, then: [] };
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
  const clone = image.steps.findLast((step) => step.kind === 'clone' && step.destination === folder);
  if (clone?.kind !== 'clone' || !AFTER_A_CLONE.test(args.join(' '))) return false;
  clone.then.push(args);
  return true;
}

function takeFileCommand(image: Image, program: string, args: string[], cwd: string, text: string): boolean {
  const paths = args.filter((word) => !isOption(word)).map((path) => inImage(cwd, path));
  const destination = paths.at(-1);
  if (!destination || !paths.every(isPrivatePath) || !args.filter(isOption).every((word) => /^-[afprRv]+$/.test(word)))
    return false;
  if (program === 'cp') image.steps.push({ kind: 'duplicate', text, sources: paths.slice(0, -1), destination });
  else for (const path of paths) image.steps.push({ kind: 'folder', text, destination: path });
  return true;
}

/** The packages of an `apt-get install`, or undefined for a command that has nothing to do with apt. */
function packagesIn(text: string, variables: Environment): string[] | undefined {
  const installs = [...text.matchAll(/\bapt(?:-get)?(?: +-\S+)* +install +([^;&|<>]*)/g)];
  const words = installs.flatMap((match) => expand(match[1] ?? '', variables).split(/\s+/));
  return installs.length > 0 || /^(sudo )?(apt(-get)? |rm -rf \/var\/lib\/apt)/.test(text)
    ? words.map((word) => word.replace(/=.*/, '')).filter((word) => PACKAGE.test(word))
    : undefined;
}

/** Adds to the image what the line clones, copies and installs, and lists the rest as skipped. */
export function takeRunLine(image: Image, line: string, inherited: Environment): void {
  const variables = { ...inherited };
  let cwd = image.workdir;
  // A subshell around the whole line changes nothing.
  for (const { text, words } of splitCommands(line.trim().replace(/^\(([^()]*)\)$/, '$1'))) {
    const packages = packagesIn(text, variables);
    const [program = '', ...args] = (words ?? []).map((word) => expand(word, variables));
    const assignment = /^(\w+)=(.*)$/s.exec(program === 'export' ? args.join(' ') : args.length > 0 ? '' : program);
    if (packages) image.packages.push(...packages);
    else if (program === 'cd') cwd = resolve(cwd, args[0] ?? '/root');
    else if (assignment) variables[assignment[1] ?? ''] = assignment[2] ?? '';
    else if (program === 'git' && takeGit(image, args, cwd, text)) continue;
    else if (['cp', 'mkdir'].includes(program) && takeFileCommand(image, program, args, cwd, text)) continue;
    else if (program !== 'set') image.skipped.push(`RUN ${text}`);
  }
}
