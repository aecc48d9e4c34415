// Just enough reading of C and C++ to say under which conditions a line runs. That stays the same when the
// line moves, is reformatted or gets a comment, and it differs between two bugs in one function.

export interface SourceSite {
  /** Without white space, like the rest. */
  statement: string;
  /** The `if`, `case` and loop headers around the statement, outermost first. */
  guards: string[];
  /** The function's header, and its statements before this one. */
  signature: string;
  earlier: string[];
}

/** The text up to a `;`, `{` or `}`. */
interface Piece {
  text: string;
  /** The same with the insides of literals blanked. */
  shape: string;
  firstLine: number;
  lastLine: number;
  opens: boolean;
  parent: Piece | undefined;
  previous: Piece | undefined;
}

const COMMENT_OR_LITERAL =
  /\/\/(?:\\\n|[^\n])*|\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))|^[ \t]*#(?:\\\n|[^\n])*|"(?:\\[\s\S]|[^"\\\n])*"|(?<![0-9a-fA-F])'(?:\\.[^'\n]*|[^'\\\n])'/gm;
const LABELS = /^(?:(?:case\b(?:::|[^:])*|default\s*):(?!:)\s*)+/;
const CONTROL = /^(?:(?:else|do|try)\b\s*|(?:if(?:\s+constexpr)?|for|while|switch|catch)\s*(?=\())/;

const blank = (text: string): string => text.replace(/[^\n]/g, ' ');
const squeeze = (text: string): string => text.replace(/\s+/g, '');

function splitIntoPieces(source: string): Piece[] {
  const text = source.replace(COMMENT_OR_LITERAL, (found) => (/^["']/.test(found) ? found : blank(found)));
  const shape = source.replace(COMMENT_OR_LITERAL, (found) =>
    /^["']/.test(found) ? found.replace(/[^\n]/g, '"') : blank(found),
  );
  const pieces: Piece[] = [];
  const outerDepths: number[] = [];
  let [start, line, firstLine, depth] = [-1, 1, 1, 0];
  let parent: Piece | undefined;
  let previous: Piece | undefined;
  for (let at = 0; at < shape.length; at++) {
    const char = shape.charAt(at);
    if (char === '\n') line++;
    if (char <= ' ') continue;
    if (start < 0) [start, firstLine] = [at, line];
    depth = Math.max(0, depth + Number(char === '(') - Number(char === ')'));
    if (char !== '{' && char !== '}' && (char !== ';' || depth > 0)) continue;
    const piece = {
      text: text.slice(start, at),
      shape: shape.slice(start, at),
      firstLine,
      lastLine: line,
      opens: char === '{',
      parent,
      previous,
    };
    pieces.push(piece);
    start = -1;
    if (char === '{') outerDepths.push(depth);
    [depth, parent, previous] =
      char === '{'
        ? [0, piece, undefined]
        : char === '}'
          ? [outerDepths.pop() ?? 0, parent?.parent, parent]
          : [0, parent, piece];
  }
  return pieces;
}

function closingParenthesis(shape: string, from: number): number {
  for (let at = from, depth = 0; at < shape.length; at++) {
    depth += Number(shape[at] === '(') - Number(shape[at] === ')');
    if (depth === 0) return at + 1;
  }
  return shape.length;
}

/** The control headers that a piece starts with, and what follows them. */
function takeApart({ text, shape, previous }: Piece): { headers: string[]; rest: string } {
  const headers: string[] = [];
  let at = LABELS.exec(shape)?.[0].length ?? 0;
  for (let keyword = CONTROL.exec(shape.slice(at))?.[0]; keyword; keyword = CONTROL.exec(shape.slice(at))?.[0]) {
    const end = /^(else|do|try)/.test(keyword) ? at + keyword.length : closingParenthesis(shape, at + keyword.length);
    headers.push(squeeze(text.slice(at, end)));
    at = end + (/^\s*/.exec(shape.slice(end))?.[0].length ?? 0);
  }
  // A bare else is known by the condition that it follows; an else-if by its own.
  if (headers[0] === 'else')
    headers.splice(
      0,
      1,
      ...(headers[1]?.startsWith('if')
        ? []
        : [`else${previous ? (takeApart({ ...previous, previous: undefined }).headers.at(-1) ?? '') : ''}`]),
    );
  return { headers, rest: squeeze(text.slice(at)) };
}

function caseOf(piece: Piece): string[] {
  for (let sibling: Piece | undefined = piece; sibling; sibling = sibling.previous) {
    const labels = LABELS.exec(sibling.shape)?.[0];
    if (labels) return [squeeze(sibling.text.slice(0, labels.length))];
  }
  return [];
}

export class SourceFile {
  private readonly pieces: Piece[];

  constructor(source: string) {
    this.pieces = splitIntoPieces(source);
  }

  siteAt(line: number): SourceSite | undefined {
    const onLine = this.pieces.filter(({ firstLine, lastLine }) => firstLine <= line && line <= lastLine);
    const written = onLine.filter(({ text }) => text !== '');
    const piece =
      written.findLast(({ opens, shape }) => !opens && !/^(break|continue)\b/.test(shape)) ??
      written.at(-1) ??
      onLine[0];
    if (!piece) return undefined;
    const site: SourceSite = { statement: takeApart(piece).rest, guards: [], signature: '', earlier: [] };
    for (let around: Piece | undefined = piece; around; around = around.parent) {
      const { headers, rest } = takeApart(around);
      if (around.opens && headers.length === 0 && rest.includes('(')) {
        site.signature = around.text;
        break;
      }
      site.guards.unshift(...caseOf(around), ...headers);
      for (let before = around.previous; before; before = before.previous) site.earlier.unshift(squeeze(before.text));
    }
    return site;
  }
}
