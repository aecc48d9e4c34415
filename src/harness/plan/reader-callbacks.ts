// Recognises the callbacks through which a library pulls its input.
import type { Api, Parameter, Routine, Type } from '../api/api.js';
import { wordsOf } from './words.js';

export type Signature = NonNullable<Type['signature']>;

export const isNumber = (type: Type | undefined): boolean =>
  (type?.kind === 'integer' || type?.kind === 'enum') && type.pointers === 0;
export const wordsIn = ({ name, type }: Parameter): string =>
  ` ${wordsOf(`${name} ${type.spelling.includes('(') ? '' : type.spelling}`).join(' ')} `;

/** The position of the buffer that a callback is to fill. Its size comes next. */
export const bufferIn = ({ parameters }: Signature): number =>
  parameters.findIndex(
    ({ kind, pointers, isConst }, at) =>
      // A lone void pointer is the caller's own.
      (kind === 'void' ? parameters.length > 2 : kind === 'char' || kind === 'byte') &&
      pointers === 1 &&
      !isConst &&
      isNumber(parameters[at + 1]),
  );

export function isReader(parameter: Parameter, routine?: Routine): boolean {
  const { signature } = parameter.type;
  const words = `${wordsIn(parameter)}${wordsOf(routine?.shortName ?? '').join(' ')} `;
  return (
    signature?.result.pointers === 0 &&
    bufferIn(signature) >= 0 &&
    / (read|reader|input|fill) /.test(words) &&
    !/ (write|writer|output|put|m?alloc|realloc|free|transform|chunk) /.test(words)
  );
}

/** A callback that reads, or a struct of little else than callbacks that has one. */
export function pullsInput(parameter: Parameter, routine: Routine, { records }: Api): boolean {
  const fields = parameter.type.pointers < 2 ? (records.get(parameter.type.name)?.fields ?? []) : [];
  const isOfCallbacks = fields.filter(({ type }) => type.kind !== 'callback').length <= 1;
  return isReader(parameter, routine) || (isOfCallbacks && fields.some((field) => isReader(field)));
}
