// Which of a project's headers its users include. A private function counts on things that no header says.
import { basename, dirname } from 'node:path';

export interface Layout {
  /** The project's names: its folder's, and its libraries'. */
  names: string[];
  headers: string[];
  /** The text of the build system's files. */
  buildText: string;
  /** The text of its examples, tests and README. */
  callers: string[];
}

const PRIVATE = /(^|[/_.-])(private|priv|internals?|impl|details?|compat|win32|windows|msvc)([/_.-]|$)|_(p|int)\.h/i;
const MOST_HEADERS = 48;

export const isPrivateHeader = (path: string): boolean => PRIVATE.test(path);

const plainName = (name: string): string => name.toLowerCase().replace(/\.[^.]*$|^lib|[^a-z0-9]/g, '');

/** The statements of CMake, Meson, automake and make that install headers, with the lists that they name. */
function installing(buildText: string): string {
  const text = buildText.replace(/\\\n/g, ' ');
  const statements =
    text.match(
      /\binstall(_headers)?\s*\([^)]*\)|\bPUBLIC_HEADER\b[^)]*|^\w*include\w*_HEADERS\s*\+?=.*|^\t.*\binstall\b.*/gim,
    ) ?? [];
  const lists = [...statements.join(' ').matchAll(/\$[{(](\w+)[})]/g)].map(([, name = '']) =>
    text.match(new RegExp(`\\bset\\s*\\(\\s*${name}\\s[^)]*|^${name}\\s*[+:]?=.*`, 'gim')),
  );
  return [...statements, ...lists.flat()].join(' ');
}

const includedBy = (callers: string[]): (string | undefined)[] =>
  callers.flatMap((text) => [...text.matchAll(/#\s*include\s*[<"](?:.*\/)?([^>"/]+)/g)].map(([, name]) => name));

const hasName = (path: string, names: string[]): boolean => names.map(plainName).includes(plainName(basename(path)));

/** Those that users include themselves, as far as that shows. */
export function findFrontHeaders({ names, headers, callers }: Layout): string[] {
  const included = new Set(includedBy(callers));
  return headers.filter((path) => hasName(path, names) || included.has(basename(path)));
}

/** The likeliest first. */
export function findPublicHeaders({ names, headers, buildText, callers }: Layout): string[] {
  const open = headers.filter((path) => !isPrivateHeader(path));
  const installed = new Set(installing(buildText).match(/[\w+-]+\.h\w*\b/g));
  const isNamesake = (path: string): boolean => hasName(path, names);
  const included = includedBy(callers);
  const uses = (path: string): number => included.filter((name) => name === basename(path)).length;
  const choices = [
    open.filter((path) => /^([^/]+\/)?(include|inc|public)\//.test(path)),
    open.filter((path) => installed.has(basename(path)) || isNamesake(path)),
    open.filter((path) => uses(path) > 0),
    open,
  ];
  const depth = (path: string): number => dirname(path).split('/').length;
  return (choices.find((choice) => choice.length > 0) ?? [])
    .sort(
      (one, other) =>
        Number(isNamesake(other)) - Number(isNamesake(one)) || depth(one) - depth(other) || uses(other) - uses(one),
    )
    .slice(0, MOST_HEADERS);
}

/** As the library's users write it. */
export const includeName = (path: string): string =>
  /(?:^|\/)(?:include|inc|public)\/(.*)/.exec(path)?.[1] ?? basename(path);
