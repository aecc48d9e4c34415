// Just enough reading of C and C++ to say under which conditions a line runs. That stays the same when the
// line moves, is reformatted or gets a comment, and it differs between two bugs in one function.

import { LOOP, type SourceSite } from '../language.js';
import { blank, squeeze } from '../white-space.js';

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

/** The pieces around one, innermost first, and the header of their function. */
function surroundings(piece: Piece): { around: Piece[]; owner: Piece | undefined } {
  const around: Piece[] = [];
  for (let next: Piece | undefined = piece; next; next = next.parent) {
    const { headers, rest } = takeApart(next);
    if (next.opens && headers.length === 0 && rest.includes('(')) return { around, owner: next };
    around.push(next);
  }
  return { around, owner: undefined };
}

const guardsOf = (around: Piece[]): string[] =>
  around.toReversed().flatMap((piece) => [...caseOf(piece), ...takeApart(piece).headers]);

const blockOf = (around: Piece[]): Piece | undefined => around.find((piece) => takeApart(piece).headers.length > 0);

function countTwins(piece: Piece, above: Piece[]): Pick<SourceSite, 'twinBlocks' | 'twinStatements'> {
  const { around } = surroundings(piece);
  const [guards, block, statement] = [guardsOf(around), blockOf(around), takeApart(piece).rest];
  const hasSameGuards = (other: Piece): boolean => guardsOf(surroundings(other).around).join() === guards.join();
  const innermost = guards.at(-1);
  const openers = above.filter((other) => innermost && squeeze(other.text).includes(innermost.replace(/^else/, '')));
  const blocks = new Set(openers.filter(hasSameGuards).map((other) => blockOf(surroundings(other).around)));
  blocks.delete(block);
  return {
    twinBlocks: blocks.size,
    twinStatements: above.filter((other) => takeApart(other).rest === statement && hasSameGuards(other)).length,
  };
}

export class SourceFile {
  private readonly pieces: Piece[];
  private readonly sites = new Map<number, SourceSite | undefined>();

  constructor(source: string) {
    this.pieces = splitIntoPieces(source);
  }

  siteAt(line: number): SourceSite | undefined {
    if (!this.sites.has(line)) this.sites.set(line, this.readSite(line));
    return this.sites.get(line);
  }

  /** The last line of a statement and its block. That of a `do` is the condition's. */
  private endOf(piece: Piece): number {
    const closer = this.pieces.findLastIndex(({ parent }) => parent === piece);
    const isDo = takeApart(piece).headers.at(-1) === 'do';
    return (closer < 0 ? piece : (this.pieces[closer + Number(isDo)] ?? piece)).lastLine;
  }

  private readSite(line: number): SourceSite | undefined {
    const onLine = this.pieces.filter(({ firstLine, lastLine }) => firstLine <= line && line <= lastLine);
    const written = onLine.filter(({ text }) => text !== '');
    const piece =
      written.findLast(({ opens, shape }) => !opens && !/^(break|continue)\b/.test(shape)) ??
      written.at(-1) ??
      onLine[0];
    if (!piece) return undefined;
    const { around, owner } = surroundings(piece);
    const earlier: Piece[] = [];
    for (const outer of around)
      for (let before = outer.previous; before; before = before.previous) earlier.push(before);
    const above = owner ? this.pieces.slice(this.pieces.indexOf(owner) + 1, this.pieces.indexOf(piece)) : [];
    // A statement under another label of the same switch, or behind an `if` of its own, need not have run.
    const inSwitch = ({ parent }: Piece): boolean => /\bswitch\b/.test(parent?.shape ?? '');
    const dominators = new Set([...around, ...earlier.filter((before) => !inSwitch(before))]);
    const loop = around.findLast((outer) => takeApart(outer).headers.some((header) => LOOP.test(header)));
    return {
      statement: takeApart(piece).rest,
      guards: guardsOf(around),
      signature: owner?.text ?? '',
      earlier: earlier.reverse().map(({ text }) => squeeze(text)),
      code: written.flatMap((own) => (own === owner ? [] : [own.shape])).join('; '),
      above: above
        .filter(({ lastLine }) => lastLine < line)
        .map((other) => ({
          code: other.shape,
          line: other.firstLine,
          dominates: dominators.has(other) && (other.opens || takeApart(other).headers.length === 0),
        })),
      functionLine: owner?.firstLine ?? line,
      functionEnd: owner ? this.endOf(owner) : line,
      loop: loop && { first: loop.firstLine, last: this.endOf(loop) },
      ...countTwins(piece, above),
    };
  }
}
