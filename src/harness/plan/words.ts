// What the words in a name say of a function.
import type { Routine } from '../api/api.js';

export const wordsOf = (name: string): string[] =>
  name
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z]{2})/g, '$1$3 $2$4')
    .toLowerCase()
    .match(/[a-z]+|\d+/g) ?? [];

const anyOf = (list: string): RegExp => new RegExp(`^(${list.trim().split(/\s+/).join('|')})$`);

/** Each matches one whole word. A final letter often marks a variant, as in `loads` and `dumpf`. */
export const VERBS = {
  parse: anyOf(
    String.raw`parse[^r]? slurp decode load[a-z]? deseriali[sz]e unpack unmarshal decompress uncompress inflate tokeni[sz]e lex from import demangle disassemble \w+(parse|decode)`,
  ),
  process: anyOf(
    'read scan compile execute feed render convert transcode validate verify check normali[sz]e unescape unquote minify process open consume input html decompose map interp eval evaluate expand match detect inspect compress deflate',
  ),
  feed: anyOf('set feed push write append open init initialize create new begin start attach input'),
  consume: anyOf('parse slurp load scan next read decode process step pull extract run samples frame eval evaluate'),
  finish: anyOf('finish finalize complete final'),
  repeat: anyOf('next scan pull step parse token'),
  create: anyOf('new create alloc make construct init initialize open default defaults'),
  initialise: anyOf('init initialize initialise setup default defaults'),
  /** Given an input, these set up the struct that they are passed. */
  begin: anyOf('init initialize initialise open begin'),
  destroy: anyOf(
    'free delete del destroy release unload close cleanup deinit uninit fini dispose decref unref put term terminate done end clear',
  ),
  print: anyOf(
    'print[a-z]? dump[a-z]? seriali[sz]e stringify render emit write save encode describe pretty styled format marshal pack',
  ),
  walk: anyOf('walk visit traverse foreach normali[sz]e'),
  check: anyOf('validate verify'),
  copy: anyOf('copy clone dup duplicate'),
  compare: anyOf('equals? compare'),
  /** These change an object or look something up, and make nothing of their argument. */
  store: anyOf(
    'set[nsx]? add[nx]? get[nsx]? insert append remove[nx]? delete del find has is puts? replace[nx]? detach compare cmp eqs? equals? contains query push emplace assign hash error log free lookup register child attribute',
  ),
  /** These reach outside the process, where made-up text could do harm. */
  escape: anyOf(
    'system exec shell spawn popen command cmd connect listen bind send download upload fetch unlink mkdir rmdir rename chdir save dlopen plugin mount kill',
  ),
  trusting: anyOf('unsafe unchecked trusted nocheck own owned take adopt internal private'),
};

export const says = ({ shortName }: Pick<Routine, 'shortName'>, verb: keyof typeof VERBS): boolean =>
  wordsOf(shortName).some((word) => VERBS[verb].test(word));

export const namesError = (name: string): boolean =>
  wordsOf(name).some((word) => /^err|(err|error|status|exception)$/.test(word));

const DIRECTIONS = [
  anyOf(String.raw`read reader decoder? decompress\w* uncompress inflate unpack\w* deseriali[sz]er?`),
  anyOf(String.raw`write writer encoder? compress\w* deflate pack packer seriali[sz]er?`),
];

/** One is for reading and the other for writing, so they share no object. */
export function areOpposed(one: Pick<Routine, 'shortName'>, other: Pick<Routine, 'shortName'>): boolean {
  const [mine = [], theirs = []] = [one, other].map(({ shortName }) =>
    DIRECTIONS.filter((direction) => wordsOf(shortName).some((word) => direction.test(word))),
  );
  return mine.length > 0 && theirs.length > 0 && !mine.some((direction) => theirs.includes(direction));
}

/** In the style of Lua a verb is joined to its object: `newstate` for a `lua_State` is then `new_state`. */
export function withWordsApart<T extends Pick<Routine, 'shortName'>>(routine: T, typeName: string): T {
  const object = stemOf(typeName).at(-1) ?? '';
  const verb = routine.shortName.endsWith(object) ? routine.shortName.slice(0, -object.length) : '';
  return /(^|_)(new|create|free|delete|destroy)$/.test(verb) ? { ...routine, shortName: `${verb}_${object}` } : routine;
}

/** The last part of a type's name, without the endings that only mark it as a type. */
export const stemOf = (name: string): string[] =>
  wordsOf(name.split('::').at(-1) ?? '').filter((word) => !/^(t|s|st|struct|type|ptr|basic|generic)$/.test(word));
