// From a built library to the few harnesses that fuzz the most of it without misusing it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadEngine } from '../engine/addon.js';
import { scratchFolder } from '../host/files.js';
import { plural } from '../host/log.js';
import type { BuildContext } from '../toolchain/builder.js';
import { checksSyntax, readInterface, STANDARD_HEADERS, type Interface } from './api/read-headers.js';
import { learnUsage } from './api/usage.js';
import type { BuiltLibrary } from './built-library.js';
import { findCandidates, targetName, type Candidate, type Rejection } from './plan/candidates.js';
import { exceptionsToCatch } from './plan/exceptions.js';
import { draftHarness } from './plan/harness.js';
import { codeLines, sanitizerLines, sourceText, type Includes } from './plan/source-text.js';
import { gatherSamples, seedFiles } from './trial/seeds.js';
import { Tournament, type Winner } from './trial/tournament.js';

export interface Request {
  /** The command that starts clang. */
  clang: string[];
  /** The functions that the user asks for. With none, the best are chosen. */
  functions: string[];
  timeMs: number;
}

export interface Harness {
  name: string;
  extension: '.c' | '.cc';
  text: string;
  seeds: Map<string, Buffer>;
  template: string | undefined;
  /** Inputs that show bugs in the library. */
  reproducers: Buffer[];
  exhaustsMemory: boolean;
}

export interface Invention {
  harnesses: Harness[];
  rejections: Rejection[];
  /** The time ran out in a trial, so another run may choose otherwise. */
  isCutShort: boolean;
}

/** Each single-header library needs a program of its own. */
const MOST_PROGRAMS = 3;

function includesOf(headers: string[], { headers: order, implementations }: Interface): Includes['own'] {
  return order.filter((header) => headers.includes(header)).map((header) => [header, implementations.get(header)]);
}

/** With its own headers alone if that compiles, and otherwise with all that its trial had. */
async function textOf(
  winner: Winner,
  all: string[],
  found: Interface,
  { clang }: Request,
  library: BuiltLibrary,
  signal: AbortSignal,
): Promise<string> {
  const { language } = found.api;
  const { draft, choices, subject } = winner;
  const code = [...sanitizerLines(choices, language), ...codeLines(draft, choices, language)];
  const withHeaders = (headers: string[], standard: string[]): string =>
    sourceText(subject, { standard: [...draft.standardHeaders, ...standard], own: includesOf(headers, found) }, code);
  const path = join(scratchFolder('harness'), language === 'c' ? 'harness.c' : 'harness.cc');
  for (const text of [withHeaders(draft.headers, []), withHeaders(draft.headers, STANDARD_HEADERS)]) {
    writeFileSync(path, text);
    if (await checksSyntax(clang, library, path, text, signal)) return text;
  }
  return withHeaders(all, [...STANDARD_HEADERS, 'stdlib.h']);
}

export async function inventHarnesses(
  library: BuiltLibrary,
  request: Request,
  context: BuildContext,
): Promise<Invention> {
  const { log, signal } = context;
  log.info('Reading the public headers');
  const [found] = await Promise.all([readInterface(request.clang, library, signal), loadEngine(log)]);
  if (!found) return { harnesses: [], rejections: [], isCutShort: false };
  const { api, headers, implementations } = found;
  const readme = library.files.filter((path) => /^readme/i.test(path));
  const usage = learnUsage(
    [...library.callers, ...readme].map(library.read),
    new Set(api.routines.map(({ shortName }) => shortName)),
  );
  const knowledge = { api, usage };
  const exceptions = exceptionsToCatch(api, [...library.sources, ...library.headers].map(library.read));
  const { candidates, rejections } = findCandidates(request.functions, knowledge, exceptions);
  if (candidates.length > 0) log.info(`Trying ${plural(candidates.length, 'harness', 'harnesses')}`);

  const programOf = ({ entry: { routine } }: Candidate): string =>
    implementations.has(routine.header) ? routine.header : '';
  const programs = [...new Set(candidates.map(programOf))].slice(
    0,
    request.functions.length > 0 ? undefined : MOST_PROGRAMS,
  );
  const [samples, deadline] = [gatherSamples(library), performance.now() + request.timeMs];
  const winners: (Winner & { text: string })[] = [];
  let isCutShort = false;
  for (const [index, program] of programs.entries()) {
    const own = candidates.filter((candidate) => programOf(candidate) === program);
    const needed = own.flatMap(({ draft }) => draft.headers);
    const included = headers.filter((header) => needed.includes(header) || (!program && !implementations.has(header)));
    const tournament = new Tournament(
      own,
      {
        library,
        language: api.language,
        includes: includesOf(included, found),
        samples,
        redraft: ({ entry }, choices) => draftHarness(entry, choices, knowledge, exceptions),
        keepsEach: request.functions.length > 0,
        timeMs: request.timeMs / programs.length,
        deadline: performance.now() + (deadline - performance.now()) / (programs.length - index),
      },
      context,
    );
    for (const winner of await tournament.play())
      winners.push({ ...winner, text: await textOf(winner, included, found, request, library, signal) });
    rejections.push(...tournament.rejections);
    isCutShort ||= tournament.isCutShort;
  }

  const harnesses = winners.map((winner, index): Harness => {
    const { passed, draft, text } = winner;
    const namesakes = winners.slice(0, index).filter((other) => targetName(other) === targetName(winner)).length;
    return {
      name: targetName(winner).replace(/_fuzzer$/, namesakes > 0 ? `_${String(namesakes + 1)}$&` : '$&'),
      extension: api.language === 'c' ? '.c' : '.cc',
      text,
      seeds: seedFiles(passed.samples, draft.optionBytes),
      template: passed.template,
      reproducers: [...passed.bugs.values()],
      exhaustsMemory: passed.exhaustsMemory,
    };
  });
  return { harnesses, rejections, isCutShort };
}
