// What a header's text says that its syntax tree does not: comments and macros.
import type { Constant } from './api.js';

const LONGEST_COMMENT = 6000;

/** The comment above a declaration, or else the one that follows it. */
export function commentOn(text: string, start: number, end: number): string {
  const before = text.slice(Math.max(0, start - LONGEST_COMMENT), text.lastIndexOf('\n', start) + 1);
  // A macro that marks a function as public may have a line to itself.
  const lines = before.replace(/(^|\n)([A-Z_ ]+|template\s*<.*)\r?\n$/, '$1').trimEnd();
  const opening = lines.endsWith('*/') ? lines.lastIndexOf('/*') : -1;
  const isOwnLine = opening >= 0 && lines.slice(lines.lastIndexOf('\n', opening) + 1, opening).trim() === '';
  const above = isOwnLine
    ? lines.slice(opening)
    : lines
        .split('\n')
        .slice(lines.split('\n').findLastIndex((line) => !/^\s*\/\//.test(line)) + 1)
        .join('\n');
  const after = /^[^;{]*;(?:[ \t]*(\/\/.*|\/\*[^]*?\*\/)|\s*(\/\*(?:(?!\*\/)[^])*\*\/)[ \t\r]*\n[ \t\r]*\n)/.exec(
    text.slice(end, end + LONGEST_COMMENT),
  );
  const isBelow = after?.[2] !== undefined;
  const comment = isBelow && above ? `${above} ${after[2] ?? ''}` : above || (after?.[1] ?? after?.[2] ?? '');
  return comment
    .replace(/^\s*(\/\/+|\/?\*+\/?)|\*\/|[@\\][cp] |`/gm, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}

export function numberIn(text: string): number | undefined {
  const [, number, shift] =
    /^\(*(-?(?:0x[\da-f]+|\d+))[ul]*\)*(?:<<(\d+)[ul]*)?\)*$/i.exec(text.replace(/\s/g, '')) ?? [];
  return number === undefined ? undefined : Number(number) * 2 ** Number(shift ?? 0);
}

export function macrosIn(text: string): Constant[] {
  const definitions = text.matchAll(/^[ \t]*#[ \t]*define[ \t]+(\w+)[ \t]+((?:(?!\/[*/]).)+)/gm);
  const values = new Map<string, number | undefined>();
  return [...definitions].map(([, name = '', spelled = '']) => {
    // A flag may be written with a cast, or as the flag before it shifted by one.
    const plain = spelled
      .replace(/\(\s*[a-z][\w ]*\)\s*(?=[\w(])/g, '')
      .replace(/\b[A-Z]\w*(?=\s*<<)/g, (other) => String(values.get(other)));
    values.set(name, numberIn(plain));
    return { name, value: values.get(name) };
  });
}

/** A header may define its own macro, so that an editor does not grey its code out. */
const FOR_EDITORS =
  /#[ \t]*if.*(INTELLISENSE|JETBRAINS|CLION|CLANGD|Q_CREATOR|DOXYGEN|clang_analyzer)[^]*?#[ \t]*endif/g;

/** The macro that makes a single-header library compile its code. */
export function implementationMacro(text: string): string | undefined {
  const code = text.replace(/\/\*[^]*?\*\/|\/\/.*/g, '').replace(FOR_EDITORS, '');
  const tested = code.matchAll(
    /^[ \t]*#[ \t]*(?:ifdef[ \t]+|if[ \t]+defined[ \t(]+)(\w+_(?:IMPLEMENTATION|IMPL|IMPLEMENT))\b/gm,
  );
  return [...tested]
    .map(([, name = '']) => name)
    .find((name) => !new RegExp(`#[ \\t]*define[ \\t]+${name}\\b`).test(code));
}
