// One program that holds many candidates. It is compiled once, and its edges mean the same for all of them.
import type { Api } from '../api/api.js';
import type { Candidate } from '../plan/candidates.js';
import type { Line } from '../plan/draft.js';
import { codeLines, includeLines, type Includes } from '../plan/source-text.js';

export interface ProgramText {
  text: string;
  /** By line number: the candidate's index, and its line. */
  owners: Map<number, { index: number; line: Line }>;
}

/** A candidate that calls one of these is stopped there, since made-up arguments could do harm. */
export const FORBIDDEN =
  'system popen execl execlp execle execv execvp execve posix_spawn posix_spawnp socket getaddrinfo gethostbyname remove rename rmdir mkdir'.split(
    ' ',
  );
/** The variables that choose the candidate, and name the file in which it notes the lines that it gets past. */
export const VARIABLES = { candidate: 'LEVERET_CANDIDATE', notes: 'LEVERET_NOTES' };
export const FORBIDDEN_NOTE = 0;

const UNWATCHED = `#ifdef __clang__
#define LEVERET_UNWATCHED __attribute__((noinline, no_sanitize("coverage")))
#else
#define LEVERET_UNWATCHED __attribute__((noinline, no_sanitize_coverage))
#endif`;

const notes = (linkage: string, lines: number): string => `${UNWATCHED}
LEVERET_UNWATCHED static void leveret_note(unsigned line) {
  static char noted[${String(lines)}];
  if (noted[line]) return;
  noted[line] = 1;
  int file = open(getenv("${VARIABLES.notes}"), O_WRONLY | O_APPEND | O_CREAT, 0600);
  dprintf(file, "%u\\n", line);
  close(file);
}
${FORBIDDEN.map((name) => `${linkage}void __wrap_${name}(void) { leveret_note(${String(FORBIDDEN_NOTE)}); abort(); }`).join('\n')}`;

const dispatch = (linkage: string, candidates: Candidate[]): string => `static int leveret_chosen;
${linkage}LEVERET_UNWATCHED int LLVMFuzzerInitialize(int *argc, char ***argv) {
  leveret_chosen = atoi(getenv("${VARIABLES.candidate}"));
${candidates.map(({ draft }, index) => (draft.initialiser ? `  if (leveret_chosen == ${String(index)}) LLVMFuzzerInitialize_${String(index)}(argc, argv);\n` : '')).join('')}  return 0;
}
${linkage}LEVERET_UNWATCHED int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static int (*volatile all[])(const uint8_t *, size_t) = {${candidates.map((_, index) => `candidate_${String(index)}`).join(', ')}};
  return all[leveret_chosen](data, size);
}`;

/** Each candidate stands there as it would in its own file, but for its functions' names and the notes. */
export function programText(candidates: Candidate[], own: Includes['own'], language: Api['language']): ProgramText {
  const linkage = language === 'c' ? '' : 'extern "C" ';
  const standard = [
    'fcntl.h',
    'stdio.h',
    'stdlib.h',
    'unistd.h',
    ...candidates.flatMap(({ draft }) => draft.standardHeaders),
  ];
  const lines = [...includeLines({ standard, own }), 'static void leveret_note(unsigned line);'];
  const owners: ProgramText['owners'] = new Map();
  for (const [index, { draft, choices }] of candidates.entries()) {
    const renamed = [...Object.keys(draft.definitions), 'LLVMFuzzerInitialize'];
    lines.push(
      `#define LLVMFuzzerTestOneInput candidate_${String(index)}`,
      ...renamed.map((name) => `#define ${name} ${name}_${String(index)}`),
    );
    for (const line of codeLines(draft, choices, language)) {
      const number = lines.length + 1;
      owners.set(number, { index, line });
      lines.push(line.isGuard ? `${line.text} leveret_note(${String(number)});` : line.text);
    }
    lines.push(...['LLVMFuzzerTestOneInput', ...renamed].map((name) => `#undef ${name}`));
  }
  return { text: [...lines, notes(linkage, lines.length), dispatch(linkage, candidates), ''].join('\n'), owners };
}

/** The lines of `file` that a compiler or a linker finds fault with, each with the complaint. */
export function faultyLines(output: string, file: string): Map<number, string> {
  const faults = new Map<number, string>();
  let error: string | undefined;
  let [unclaimed, instantiatedAt] = [false, 0];
  for (const line of output.split('\n')) {
    const at = line.includes(`${file}:`) ? parseInt(line.slice(line.indexOf(`${file}:`) + file.length + 1)) : 0;
    const complaint = /(?:error: |(?=undefined reference))(.*)/.exec(line)?.[1];
    if (complaint !== undefined) [error, unclaimed] = [complaint, true];
    // gcc says where a template was used before the error, and clang after it.
    if (line.includes('required from here')) instantiatedAt = at;
    const blamed =
      (line.includes('required from here') || line.includes('In file included') ? 0 : at) || instantiatedAt;
    if (error === undefined || !unclaimed || !blamed) continue;
    if (!faults.has(blamed)) faults.set(blamed, error);
    [unclaimed, instantiatedAt] = [false, 0];
  }
  return faults;
}
