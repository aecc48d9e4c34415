import type { Syntax } from '../blocks.js';
import { withoutBrackets } from '../brackets.js';
import type { Idioms } from '../language.js';

export const SYNTAX: Syntax = {
  // A type's braces on one line, as in `interface{}`, open no block, so they count as a literal.
  commentOrLiteral:
    /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|`[^`]*`|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|\b(?:interface|struct) ?\{[^{}\n]*\}/g,
  endsStatement: (char, pending) =>
    char === '\n' && !/[-+*/|&,.=<>]\s*$/.test(pending.slice(-80).replace(/\+\+|--/g, '_')),
  functionName: (header) => /^func\s*(?:\([^()]*\)\s*)?([\p{L}\d_]+)\s*[([]/u.exec(header)?.[1],
  label: /^\s*(case\b.*|default\s*):(?!=)/,
};

export const IDIOMS: Idioms = {
  check: /\b(if|assert)\s*\(|^\s*if\s/,
  testsValue: /^if\(!?\w+(!=nil)?\)$/,
};

/** `example.com/shelf/v2.(*Shelf[...]).tag.func1` is `shelf.Shelf.tag`. A closure's number changes with its neighbours. */
export function plainName(symbol: string): string {
  const path = withoutBrackets(symbol, '[', ']').replace(/\/v\d+(?=\.[^/]*$)/, '');
  return path
    .slice(path.lastIndexOf('/') + 1)
    .replace(/%2ev\d+|[(*)]|-(fm|range\d+)/g, '')
    .split('.')
    .filter((part) => !/^((func|gowrap|deferwrap)?\d+|)$/.test(part))
    .join('.');
}
