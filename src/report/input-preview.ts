// A failing input as people read it: as text where it is text.
import { isUtf8 } from 'node:buffer';
import { grouped, plural } from '../host/log.js';
import type { InputPreview } from '../triage/finding.js';
import { decodeSequence, type Step } from '../triage/sequence.js';
import { hexDump } from './hex-dump.js';

const SHOWN = { characters: 1000, lines: 20, dumpedBytes: 128, steps: 6 };
/** An input counts as text with a few odd bytes in it when this share of it is plain. */
const MOSTLY = 0.85;
/** What a page would drop, hide or act on. */
const UNSEEN = /[^\P{C}\n\t]|[^\P{Z} ]/u;
const ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n\n', '\r': '\\r', '\t': '\\t' };

const isPlain = (byte: number): boolean => (byte >= 0x20 && byte < 0x7f) || [9, 10, 13].includes(byte);

function escape(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(
      /[^ -[\]-~]| (?![^\n])/g,
      (char) => ESCAPES[char] ?? `\\x{${Buffer.from(char, 'latin1').toString('hex')}}`,
    );
}

function shorten(text: string): string {
  const start = Array.from(text.slice(0, 2 * SHOWN.characters))
    .slice(0, SHOWN.characters)
    .join('');
  const shown = start.split('\n').slice(0, SHOWN.lines).join('\n');
  return shown.length < text.trimEnd().length ? `${shown}\n... and more` : shown.replace(/\n$/, '');
}

function previewOne(input: Buffer): Pick<InputPreview, 'form' | 'shown'> {
  const text = isUtf8(input) ? input.toString() : '';
  // White space at an end would not be seen, and is often what the bug needs.
  if (text && !UNSEEN.test(text) && !/\s$|[ \t]\n|^\n/.test(text)) return { form: 'text', shown: shorten(text) };
  const start = input.subarray(0, 2 * SHOWN.characters);
  return start.length > 0 && start.filter(isPlain).length >= MOSTLY * start.length
    ? { form: 'escaped', shown: shorten(escape(start)) }
    : { form: 'hex', shown: hexDump(input, SHOWN.dumpedBytes) };
}

const FORMS = { text: 'as text', escaped: 'as text with escapes', hex: 'in hexadecimal', sequence: 'step by step' };

function previewSteps(steps: Step[]): string {
  const described = steps.slice(-SHOWN.steps).map(({ input, repeats }, index, { length }) => {
    const { form, shown } = previewOne(input.subarray(0, SHOWN.dumpedBytes));
    const facts = [plural(input.length, 'byte'), ...(repeats > 1 ? [`${grouped(repeats)} times`] : []), FORMS[form]];
    return `Step ${String(steps.length - length + index + 1)} (${facts.join(', ')}):\n${shown.replace(/^/gm, '  ')}`;
  });
  const earlier = steps.length > SHOWN.steps ? [`After ${plural(steps.length - SHOWN.steps, 'earlier step')}:`] : [];
  return [...earlier, ...described].join('\n');
}

export function previewInput(input: Buffer): InputPreview {
  const steps = decodeSequence(input);
  return { bytes: input.length, ...(steps ? { form: 'sequence', shown: previewSteps(steps) } : previewOne(input)) };
}

export function describePreview({ bytes, form }: InputPreview): string {
  return `Minimised input, ${plural(bytes, 'byte')}${bytes > 0 ? `, ${FORMS[form]}` : ''}`;
}
