// A draft as the text of a file.
import type { Api } from '../api/api.js';
import type { Choices } from './choices.js';
import type { Draft, Line } from './draft.js';

export interface Includes {
  standard: string[];
  /** The library's, each with the macro that makes it compile its code, if it has one. */
  own: [header: string, macro: string | undefined][];
}

export function includeLines({ standard, own }: Includes): string[] {
  const sorted = [...new Set(['stddef.h', 'stdint.h', ...standard])].sort(
    (one, other) => Number(other.includes('.')) - Number(one.includes('.')) || (one < other ? -1 : 1),
  );
  return [
    ...sorted.map((name) => `#include <${name}>`),
    '',
    // A later header may include an earlier one, whose code would then be compiled twice.
    ...own.flatMap(([header, macro], at) => [
      ...(macro ? [`#define ${macro}`] : []),
      `#include "${header}"`,
      ...(macro && at < own.length - 1 ? [`#undef ${macro}`] : []),
    ]),
  ];
}

function openingLines({ options, optionBytes, mostSize }: Draft, { leastSize }: Choices): string[] {
  const [count, least] = [String(optionBytes), leastSize + optionBytes];
  const limits = [
    ...(least > 0 ? [`size < ${String(least)}`] : []),
    ...(mostSize ? [`size > ${String(mostSize)}`] : []),
  ];
  const choosing = [
    `// The input's first ${optionBytes === 1 ? 'byte chooses' : `${count} bytes choose`} the options.`,
    ...Object.values(options).flatMap(({ declarations }) => declarations),
    `data += ${count};`,
    `size -= ${count};`,
    '',
  ];
  return [
    ...(limits.length > 0 ? [`if (${limits.join(' || ')}) return 0;`] : []),
    ...(optionBytes > 0 ? choosing : []),
  ];
}

const linkageIn = (language: Api['language']): string => (language === 'c' ? '' : 'extern "C" ');

/** Everything below the includes. */
export function codeLines(draft: Draft, choices: Choices, language: Api['language']): Line[] {
  const linkage = linkageIn(language);
  const plain = (...texts: string[]): Line[] => texts.map((text) => ({ text }));
  const definitions = Object.values(draft.definitions).flatMap((text, at, all) => [
    ...text.split('\n'),
    ...(text.includes('\n') || (all[at + 1] ?? '\n').includes('\n') ? [''] : []),
  ]);
  const lines = [
    ...plain(...definitions),
    ...(draft.initialiser
      ? plain(`${linkage}int LLVMFuzzerInitialize(int *argc, char ***argv) {`, draft.initialiser, 'return 0;', '}', '')
      : []),
    ...plain(
      `${linkage}int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {`,
      ...openingLines(draft, choices),
    ),
    ...draft.lines,
    ...plain('return 0;', '}'),
  ];
  let depth = 0;
  return lines.map((line) => {
    depth -= Number(line.text.startsWith('}'));
    const text = line.text && '  '.repeat(depth) + line.text;
    depth += Number(line.text.endsWith('{'));
    return { ...line, text };
  });
}

/** Apart from the other lines, because a trial's program holds many harnesses. */
export function sanitizerLines({ ignoresLeaks }: Choices, language: Api['language']): Line[] {
  const lines = [
    '// Some inputs leak, and this harness may be to blame. Remove the next line to see those leaks.',
    `${linkageIn(language)}const char *__asan_default_options(void) { return "detect_leaks=0"; }`,
    '',
  ];
  return ignoresLeaks ? lines.map((text) => ({ text })) : [];
}

export function sourceText(subject: string, includes: Includes, code: Line[]): string {
  return [`// Fuzzes ${subject}.`, ...includeLines(includes), '', ...code.map(({ text }) => text), ''].join('\n');
}
