// From a type as clang prints it to what it is made of.
import type { Kind, Type } from './api.js';

/** What a name means, seen from some scope. */
export type Meaning =
  | { kind: 'record' | 'enum' | 'generic'; name: string; isUntagged?: boolean }
  | { kind: 'alias'; name: string; resolve: () => Type };

/** `isTag` is for a name that follows `struct` or `enum`. */
export type LookUp = (name: string, isTag: boolean) => Meaning | undefined;

const BUILT_IN: [RegExp, Kind][] = [
  [/^void$/, 'void'],
  [/^(bool|_Bool)$/, 'bool'],
  [/^char$/, 'char'],
  [/^((un)?signed char|u?_?int8_t|u_char|std::byte|char8_t)$/, 'byte'],
  [/^(float|(long )?double)$/, 'float'],
  [
    /^((un)?signed|short|int|long| )+$|^(u?_?int\w+_t|s?size_t|ptrdiff_t|off(64)?_t|time_t|wchar_t|char\d\d_t|streamsize)$/,
    'integer',
  ],
  [/^(FILE|_IO_FILE)$/, 'file'],
  [/^std::(string|basic_string<char(,.*)?>)$/, 'string'],
  [/^std::(string_view|basic_string_view<char(,.*)?>|span<const (char|unsigned char|(std::)?uint8_t)(,.*)?>)$/, 'view'],
  [/^std::vector<(char|unsigned char|(std::)?uint8_t)(,.*)?>$/, 'byte-vector'],
  [/^std::(istream|basic_istream<.*>|(i|)stringstream)$/, 'istream'],
  [/^std::(ostream|basic_ostream<.*>|ostringstream)$/, 'ostream'],
  [/^std::filesystem::path$/, 'path'],
];
const QUALIFIERS = /\b(const|volatile|restrict|__restrict|_Nullable|_Nonnull|_Null_unspecified)\b/g;

/** The text with all that lies in angle brackets blanked, so that positions stay as they are. */
function outsideAngles(text: string): string {
  let depth = 0;
  return text.replace(/[^]/g, (char) =>
    char === '<' ? (depth++, ' ') : char === '>' && depth > 0 ? (depth--, ' ') : depth > 0 ? ' ' : char,
  );
}

export function splitList(list: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const char of list) {
    depth += Number('<([{'.includes(char)) - Number('>)]}'.includes(char));
    if (char === ',' && depth === 0) parts.push('');
    else parts.push((parts.pop() ?? '') + char);
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** Of a function's type: the text before its parameters. */
export const resultOf = (type: string): string =>
  /^auto \(.*\)[^>]* -> (.*)$/.exec(type)?.[1] ?? type.slice(0, outsideAngles(type).search(/(?<!decltype)\(/)).trim();

const plain = (kind: Kind, name: string): Type => ({
  kind,
  name,
  isConst: false,
  pointers: 0,
  isReference: false,
  spelling: name,
  pointee: name,
});

function parseSignature(text: string, lookUp: LookUp): Type {
  const [, star, list = ''] = /^\s*(\(\*[\w ]*\))?\s*\((.*?)\)[^()]*$/.exec(text.slice(resultOf(text).length)) ?? [];
  const parameters = splitList(list).filter((part) => part !== 'void');
  const signature = {
    result: parseType(resultOf(text), lookUp),
    parameters: parameters.map((part) => parseType(part, lookUp)),
  };
  return { ...plain('callback', text), pointers: star ? 1 : 0, signature };
}

function qualify(text: string, lookUp: LookUp): string {
  return text.replace(/(?<![\w:])[A-Za-z_][\w:]*/g, (name) => lookUp(name, false)?.name ?? name);
}

function parseBase(base: string, lookUp: LookUp): Type {
  const isTag = /^(struct|union|enum|class) /.test(base);
  const name = base.replace(/^(struct|union|enum|class|typename) |^::/, '').replace(/\b(__cxx11|__1)::/g, '');
  const meaning = lookUp(outsideAngles(name).replace(/ +(?=::|$)/g, ''), isTag);
  const builtIn = BUILT_IN.find(([pattern]) => pattern.test(name) || pattern.test(name.replace(/^std::/, '')));
  if (builtIn && (meaning?.kind !== 'record' || builtIn[1] === 'file')) return plain(builtIn[1], name);
  const [, wrapper, inner = ''] = /^std::(unique_ptr|shared_ptr|optional|function)<(.*)>$/.exec(name) ?? [];
  if (wrapper === 'function') return { ...parseSignature(inner, lookUp), spelling: qualify(name, lookUp) };
  if (wrapper) {
    const spelling = qualify(name, lookUp);
    return { ...parseType(splitList(inner)[0] ?? '', lookUp), isWrapped: true, spelling, pointee: spelling };
  }
  if (name.startsWith('std::')) return plain('container', qualify(name, lookUp));
  const hasTag = isTag && !(meaning?.kind === 'record' && meaning.isUntagged);
  const spelling = `${hasTag ? `${base.split(' ')[0] ?? ''} ` : ''}${qualify(name, lookUp)}`;
  if (!meaning) {
    const isGeneric =
      /^(auto$|decltype|type-parameter)/.test(name) ||
      base.startsWith('typename') ||
      lookUp(name.split('::')[0] ?? '', false);
    return {
      ...plain(isTag && !base.startsWith('enum') ? 'record' : isGeneric ? 'generic' : 'unknown', name),
      spelling,
      pointee: spelling,
    };
  }
  if (meaning.kind !== 'alias') return { ...plain(meaning.kind, meaning.name), spelling, pointee: spelling };
  const meant = meaning.resolve();
  // `typedef void *handle` makes a type of its own in all but name.
  const isHandle =
    meant.kind === 'void'
      ? !/void|ptr|pointer|any|data|buf/i.test(name)
      : meant.kind === 'record' && meant.name.includes('(');
  return {
    ...meant,
    ...(isHandle && { kind: 'record', name: meaning.name }),
    ...(meant.kind === 'integer' && /bool/i.test(name) && { kind: 'bool' }),
    ...(meant.kind === 'integer' && { name: `${name} ${meant.name}` }),
    spelling,
    pointee: meant.pointers > 0 ? meant.pointee : spelling,
  };
}

export function parseType(text: string, lookUp: LookUp): Type {
  const outer = outsideAngles(text.replace(/\((unnamed|anonymous)[^)]*\)/g, (part) => '_'.repeat(part.length)));
  if (/(?<!decltype)\(/.test(outer)) return parseSignature(text, lookUp);
  if (/\[|\.\.\./.test(outer)) return plain('unknown', text);
  const end = outer.includes('*') || outer.includes('&') ? outer.search(/[*&]/) : text.length;
  const [head, tail] = [text.slice(0, end), text.slice(end).replace(QUALIFIERS, '').replaceAll(' ', '')];
  const base = parseBase(head.replace(/^((const|volatile) )+|( (const|volatile|__restrict))* *$/g, ''), lookUp);
  const isConst = /\bconst\b/.test(outer.slice(0, end));
  const stars = tail.replace(/&/g, '');
  const spell = (suffix: string): string =>
    `${isConst && suffix ? 'const ' : ''}${base.spelling}${suffix && ` ${suffix}`}`;
  return {
    ...base,
    isConst: base.isConst || (isConst && base.pointers === 0),
    pointers: base.pointers + stars.length,
    isReference: base.isReference || tail.includes('&'),
    spelling: spell(tail),
    pointee: tail === '' ? base.pointee : spell(tail.includes('&') ? stars : stars.slice(1)),
  };
}
