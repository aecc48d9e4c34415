import type { Syntax } from '../blocks.js';
import { withoutBrackets } from '../brackets.js';
import type { Idioms } from '../language.js';

export const SYNTAX: Syntax = {
  // A quote that nothing closes within one character starts a lifetime.
  commentOrLiteral:
    /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|\b[bc]?r(#*)"[^]*?"\1|"(?:\\[^]|[^"\\])*"|'(?:\\.[^'\n]*|[\ud800-\udbff].|[^'\\\n])'/g,
  endsStatement: (char, _, around) => char === ';' || (char === ',' && /\bmatch\b/.test(around)),
  functionName: (header) => /\bfn\s+(?:r#)?(\w+)/.exec(header)?.[1],
  conditional: /#\[(cfg|test|bench)\b|\bmacro_rules!/,
};

export const IDIOMS: Idioms = {
  check: /\bif\s*\(|^\s*(if\s|assert\w*!)/,
  ending: /^(abort|exit)\(/,
  testsValue: /^if\(!?\w+\)$/,
};

const ESCAPES: Record<string, string> = { LT: '<', GT: '>', RF: '&', BP: '*', LP: '(', RP: ')', C: ',', SP: '@' };

/** A demangler takes Rust's older symbols for C++'s, and leaves their escapes and their hash. */
function unescape(symbol: string): string {
  return symbol
    .replace(/( \(|\.)\.?llvm\..*/, '')
    .replace(/::h[0-9a-f]{16}\b.*/, '')
    .replace(/(^|::)_(?=\$)/g, '$1')
    .replace(/\$(?:u([0-9a-f]{2})|([A-Z]+))\$/g, (_, hex: string | undefined, name: string) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES[name] ?? ''),
    )
    .replaceAll('..', '::')
    .replaceAll('->', '');
}

/** `<a::Type<T> as Trait>::method::{{closure}}` is `a::Type::method`. A closure's number changes with its neighbours. */
export function plainName(symbol: string): string {
  const name = unescape(symbol);
  const type = /^<(?:&|\*const |\*mut |mut |dyn )*([\w:]*)/.exec(name.replace(/\[[0-9a-f]+\]/g, ''))?.[1] ?? '';
  const path = ['<>', '{}', '[]'].reduce((rest, pair) => withoutBrackets(rest, pair.charAt(0), pair.charAt(1)), name);
  return `${type}::${path}`
    .split('::')
    .filter((part) => part !== '' && part !== '_')
    .join('::')
    .replace(/\b(__libfuzzer_sys_run|rust_fuzzer_test_input)$/, 'fuzz_target');
}
