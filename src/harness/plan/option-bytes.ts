// The variables in which an input's first bytes choose options.
import type { Parameter, Routine } from '../api/api.js';
import { isC, type Site } from './call-site.js';
import { cast } from './input.js';
import { rangeOf } from './options.js';

const MOST_BYTES = 8;

const hex = (bits: number): string => (bits < 10 ? String(bits) : `0x${bits.toString(16)}`);

/** Undefined for what is no option. `routine` is the function that takes it, unless it is a field. */
export function optionFor(site: Site, parameter: Parameter, routine?: Routine): string | undefined {
  const { writer, choices, knowledge } = site;
  const { draft } = writer;
  const range = choices.fixesOptions ? undefined : rangeOf(parameter, knowledge.api, routine);
  const key = JSON.stringify([parameter.name, parameter.type.name, range]);
  if (!range || draft.options[key] !== undefined || draft.optionBytes >= MOST_BYTES) return draft.options[key]?.name;
  const barred = choices.barred?.[key] ?? 0;
  const bits = 'bits' in range ? range.bits & ~barred : barred ? 0 : 0xff;
  if (bits === 0) return undefined;

  const at = draft.optionBytes;
  const bytes = [0, 8, 16, 24]
    .filter((shift) => bits >> shift > 0)
    .map(
      (shift) =>
        `${shift === 24 ? '(uint32_t)' : ''}data[${String(draft.optionBytes++)}]${shift ? ` << ${String(shift)}` : ''}`,
    );
  const raw = bytes.length > 1 ? `(${bytes.join(' | ')})` : bytes.join();
  const { kind, spelling } = parameter.type;
  const name = writer.name(parameter.name || 'option');
  const declarations: string[] = [];
  if ('oneOf' in range) {
    const table = writer.name(`${name} values`);
    declarations.push(
      `static const ${spelling} ${table}[] = {${range.oneOf.join(', ')}};`,
      `${spelling} ${name} = ${table}[${raw} % ${String(range.oneOf.length)}];`,
    );
  } else {
    const number = 'below' in range ? `${raw} % ${String(range.below)}` : `${raw} & ${hex(bits)}`;
    const value = kind === 'enum' ? cast(knowledge.api, spelling, isC(site) ? `(${number})` : number) : number;
    declarations.push(`${spelling} ${name} = ${value};`);
  }
  draft.options[key] = { name, declarations, at, bits: 'bits' in range ? bits : undefined };
  return name;
}
