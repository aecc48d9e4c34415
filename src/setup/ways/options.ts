// A build system's switches, and how to set them so that only the library is built.
import { wordsOf } from '../../harness/plan/words.js';

export interface Switch {
  name: string;
  /** Undefined where that depends on something else. */
  isOn: boolean | undefined;
}

const UNWANTED =
  /^(\w*tests?|testing|docs?|documentation|doxygen|man|manual|manpages?|examples?|samples?|demos?|bench\w*|tools?|programs?|apps?|utils?|utilities|cli|exe|executables?|binaries|werror|saniti[sz]\w*|shared|python|java|bindings|lto|ipo|coverage|valgrind)$/;
const NEGATION = /^(no|disable|skip|without)$/;

export const isAboutFuzzing = (name: string): boolean => /fuzz/i.test(name);

/** Undefined for a switch that is best left alone. */
export function wantedState(name: string, fuzzing: boolean): boolean | undefined {
  const words = wordsOf(name);
  const isNegated = words.some((word) => NEGATION.test(word));
  // These choose another engine, or a main that only replays files.
  if (isAboutFuzzing(name))
    return /afl|hongg|standalone|replay|main|driver/i.test(name) ? undefined : fuzzing !== isNegated;
  if (/warnings?_as_errors?/i.test(name) || words.some((word) => UNWANTED.test(word))) return isNegated;
  return words.at(-1) === 'static' || /static_libs?$/i.test(name) ? !isNegated : undefined;
}

/** The switches that are not as wanted yet, with their wanted states. */
export function changesTo(switches: Switch[], fuzzing: boolean): [string, boolean][] {
  const changes = switches.flatMap(({ name, isOn }): [string, boolean][] => {
    const wanted = wantedState(name, fuzzing);
    return wanted === undefined || wanted === isOn ? [] : [[name, wanted]];
  });
  return [...new Map(changes)];
}

function stateOf(text: string): boolean | undefined {
  if (/^(on|true|yes|1|enabled)$/i.test(text)) return true;
  return /^(|off|false|no|0|disabled)$/i.test(text) ? false : undefined;
}

export function cmakeSwitches(text: string): Switch[] {
  const code = text.replace(/^\s*#.*/gm, '');
  const options = code.matchAll(/\b\w*option\s*\(\s*(\w+)\s+"(?:[^"\\]|\\[^])*"\s*"?([^\s)"]*)/gi);
  const cached = code.matchAll(/\bset\s*\(\s*(\w+)\s+"?([^\s)"]+)"?\s+CACHE\s+BOOL/gi);
  return [...options, ...cached].map(([, name = '', state = '']) => ({ name, isOn: stateOf(state) }));
}

/** `values` are how the option spells off and on. */
export function mesonSwitches(text: string): (Switch & { values: [string, string] })[] {
  return text.split(/^\s*option\s*\(/m).flatMap((call) => {
    const [name, type] = [/^\s*'([\w-]+)'/.exec(call)?.[1], /\btype\s*:\s*'(boolean|feature)'/.exec(call)?.[1]];
    const value = /\bvalue\s*:\s*'?(\w+)/.exec(call)?.[1] ?? (type === 'boolean' ? 'true' : 'auto');
    if (!name || !type) return [];
    return [{ name, isOn: stateOf(value), values: type === 'boolean' ? ['false', 'true'] : ['disabled', 'enabled'] }];
  });
}

export function autoconfSwitches(text: string): Switch[] {
  return [...text.matchAll(/AC_ARG_ENABLE\(\s*\[?([\w-]+)/g)].map(([, name = '']) => ({ name, isOn: undefined }));
}
