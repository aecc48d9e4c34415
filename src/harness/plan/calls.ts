// Writes one call of a library's function: its arguments, the test of its status, and a variable for its result.
import type { Routine } from '../api/api.js';
import { argumentFor, isWorthGiving } from './arguments.js';
import { isC, isMemory, type Call, type Site } from './call-site.js';
import { declare } from './callbacks.js';
import { keepsOwnership } from './documentation.js';
import { Unsupported, type Step, type Value } from './draft.js';
import { fetchesResult, successTests } from './lifecycle.js';
import { needsDelete, release } from './releases.js';
import { namesError, says, stemOf } from './words.js';

const MOST_NESTING = 3;
const NO_END = 'it has no status that would end a loop';

function expressionFor(call: Call): string {
  const { site, routine, given } = call;
  if (site.nesting > MOST_NESTING + 1) throw new Unsupported('its objects need too many others');
  for (const [at, parameter] of routine.parameters.entries()) {
    if (given.has(at)) continue;
    if (parameter.hasDefault && Math.max(...given.keys()) < at && !isWorthGiving(call, parameter)) break;
    given.set(at, argumentFor(call, parameter, at));
  }
  site.writer.draft.headers.push(routine.header);
  const [first = '', ...rest] = [...given].sort(([one], [other]) => one - other).map(([, text]) => text);
  if (routine.shortName === 'operator<<') return `${first} << ${rest.join()}`;
  if (routine.form === 'method')
    return `${first.startsWith('*') ? `${first.slice(1)}->` : `${first}.`}${routine.shortName}(${rest.join(', ')})`;
  return `${routine.name}(${[first, ...rest].join(', ')})`;
}

/** The optimiser would drop a call that it can see into, if nothing needed the result. */
function statement({ site, routine: { isInline, result } }: Call, expression: string): string {
  const isScalar = result.pointers > 0 || ['bool', 'char', 'byte', 'integer', 'float', 'enum'].includes(result.kind);
  if (!isInline || !isScalar) return `${expression};`;
  const name = site.writer.name('outcome');
  return isC(site)
    ? `${declare(result.spelling, 'volatile')} ${name} = ${expression}; (void)${name};`
    : `[[maybe_unused]] volatile auto ${name} = ${expression};`;
}

function holdResult(call: Call, expression: string, step: Step, inLoop: boolean): Value | undefined {
  const { site, routine, role, outputs } = call;
  const { writer } = site;
  const { result, form } = routine;
  const isRecord = result.kind === 'record' && !result.isReference && result.pointers <= 1;
  // A function that is given room to write in returns a pointer into that.
  const hasRoom = routine.parameters.some(
    ({ type }) =>
      type.kind === result.kind && type.pointers === 1 && !type.isConst && type.kind !== 'void' && isMemory(type),
  );
  const isBuffer = isMemory(result) && result.pointers === 1 && !result.isConst && !hasRoom;
  if (!isRecord && !isBuffer) return undefined;
  const isError = isRecord && namesError(result.name);
  const name = isRecord
    ? writer.name(stemOf(result.name).at(-1) ?? '', says(routine, 'copy') ? 'copy' : 'result')
    : writer.name(role === 'follow' ? 'printed' : 'result');
  const value: Value = {
    name,
    record: isRecord ? result.name : undefined,
    form: result.isWrapped ? 'wrapped' : result.pointers > 0 ? 'pointer' : 'object',
    isError,
  };
  if (form === 'constructor') {
    writer.add(`${routine.name} ${name}${expression.slice(routine.name.length).replace(/^\(\)$/, '{}')};`, step);
    return value;
  }
  const isFetched = fetchesResult(routine);
  if (isFetched) writer.draft.fetches = routine.key;
  const isOwned =
    !result.isConst &&
    !keepsOwnership(routine.doc) &&
    !result.isWrapped &&
    (!isFetched || site.choices.ownsFetched === true);
  if (isOwned && site.catches && needsDelete(site, value, routine)) {
    writer.include('memory');
    writer.add(`std::unique_ptr<${result.pointee}> ${name}(${expression});`, step);
    value.form = 'wrapped';
  } else {
    writer.add(`${isC(site) ? declare(result.spelling, name) : `auto ${name}`} = ${expression};`, step);
  }
  if (isError && value.form !== 'object') {
    if (isOwned) release(site, { ...value, mayBeNull: true }, routine);
    if (outputs.length > 0) writer.open({ text: `if (!${name}) {`, isGuard: true });
    return value;
  }
  if (inLoop && value.form === 'object') throw new Unsupported(NO_END);
  if (inLoop) writer.draft.lines.push({ text: `if (!${name}) break;`, isGuard: true });
  else if (value.form !== 'object' && role === 'prepare') writer.requirePointer(name);
  else if (value.form !== 'object' && (isRecord || role !== 'follow'))
    writer.open({ text: `if (${name}) {`, isGuard: role !== 'follow' || isFetched });
  if (isOwned && value.form !== 'wrapped')
    release(site, { ...value, mayBeNull: !isRecord && role === 'follow' }, routine);
  return value;
}

/** The comparisons that may mean success, where anything depends on that. */
function testsOf({ site, routine, role, outputs }: Call): string[] {
  // Setting up an object with nothing of the input in it does not fail.
  if (role === 'prepare' && outputs.length === 0) return [];
  const tests = successTests(routine, site.knowledge);
  if (role !== 'follow' || outputs.some(({ form }) => form !== 'object')) return tests;
  return says(routine, 'check') && tests.length === 1 ? tests : [];
}

function writeGuard(call: Call, expression: string, step: Step, test: string, inLoop: boolean): void {
  const { site, routine, role } = call;
  const guess =
    testsOf(call).length > 1 ? { key: routine.key, onlyFeeds: role === 'prepare' || says(routine, 'feed') } : undefined;
  const opposite = test.replace(/^==|^>=|^>/, (sign) => ({ '==': '!=', '>=': '<' })[sign] ?? '<=');
  const [success, failure] =
    test === '!= 0' ? [expression, `!${expression}`] : [`${expression} ${test}`, `${expression} ${opposite}`];
  if (inLoop) site.writer.draft.lines.push({ text: `if (${failure}) break;`, step, isGuard: true, guess });
  else site.writer.open({ text: `if (${success}) {`, step, isGuard: true, guess }, statement(call, expression));
}

/** The rest of the scope runs only if the call succeeds. Returns its result and its outputs. */
export function writeCall(
  site: Site,
  routine: Routine,
  role: Step['role'],
  given = new Map<number, string>(),
  inLoop = false,
): Value[] {
  const { writer, choices } = site;
  const call: Call = { site: { ...site, nesting: site.nesting + 1 }, routine, role, given, outputs: [] };
  const expression = expressionFor(call);
  const step = { role, key: routine.key, ...(call.isGuessed && { isGuessed: true }) };
  if (call.isGuessed && role !== 'follow') writer.draft.guessesValues = true;
  const test = testsOf(call)[Number(choices.flipped.includes(routine.key))];
  const isLate = ({ isError }: Value): boolean => inLoop || (test !== undefined && !isError && !choices.releasesAlways);
  for (const output of call.outputs.filter((one) => !isLate(one))) release(site, output, routine);

  // Each call has a setjmp of its own, so that a jump passes by the release of nothing that was made before it.
  const { jumpBuffer } = writer.draft;
  if (jumpBuffer && inLoop) writer.add(`if (setjmp(${jumpBuffer})) break;`);
  else if (jumpBuffer && role !== 'prepare') writer.open({ text: `if (setjmp(${jumpBuffer}) == 0) {` });

  const result = holdResult(call, expression, step, inLoop);
  if (!result && test) writeGuard(call, expression, step, test, inLoop);
  else if (!result && inLoop) throw new Unsupported(NO_END);
  else if (!result) writer.add(statement(call, expression), step);
  for (const output of call.outputs.filter(isLate))
    if (release(site, output, routine)) writer.draft.releasesOnSuccess = true;
  const made = [...(result ? [result] : []), ...call.outputs];
  writer.values.push(...made.filter(({ isError }) => !isError));
  return made;
}

export const prepare: Site['prepare'] = (site, routine, given) => writeCall(site, routine, 'prepare', given);
