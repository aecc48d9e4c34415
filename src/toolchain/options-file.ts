// The files that OSS-Fuzz keeps beside a target: NAME.options, NAME.dict and NAME_seed_corpus.zip.
import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { TargetValues } from '../config/options.js';
import { MAX_INPUT_BYTES } from '../engine/types.js';
import type { Log } from '../host/log.js';
import { decodeText, MIB, readLimited } from '../host/text.js';

const SANITIZER_SECTIONS = ['asan', 'ubsan', 'msan', 'tsan', 'lsan'];
/** libFuzzer's flags that mean nothing here, and so need no warning. */
const HARMLESS = [
  'close_fd_mask',
  'len_control',
  'use_value_profile',
  'print_final_stats',
  'reduce_inputs',
  'malloc_limit_mb',
  'verbosity',
];

/** Python's configparser dialect, which OSS-Fuzz reads these with: `=` or `:`, and values taken literally. */
function* readIni(text: string): Generator<{ section: string; key: string; value: string | undefined; line: number }> {
  let section = '';
  for (const [index, raw] of text.split('\n').entries()) {
    const line = raw.replace(/(^|\s)[#;].*/, '').trim();
    const header = /^\[(.*)\]$/.exec(line)?.[1];
    if (header !== undefined) section = header.trim().toLowerCase();
    if (header !== undefined || line === '') continue;
    const [, key = line, value] = /^([^=:]+?)\s*[=:]\s*(.*)$/.exec(line) ?? [];
    yield {
      section,
      key: section === 'env' ? key : key.toLowerCase(),
      value: value?.replace(/^(["'])(.*)\1$/, '$2'),
      line: index + 1,
    };
  }
}

export function parseOptionsFile(path: string, bytes: Buffer, log: Log): TargetValues {
  const values: TargetValues = {};
  const env: Record<string, string> = (values.env = {});
  const addOption = (sanitizer: string, option: string): void => {
    const name = `${sanitizer.toUpperCase()}_OPTIONS`;
    env[name] = [env[name] ?? [], option].flat().join(':');
  };
  for (const { section, key, value, line } of readIni(decodeText(bytes))) {
    const ignore = (why: string): void => {
      log.warn(`${basename(path)}, line ${String(line)}: ${why}, so it is ignored.`);
    };
    const number = /^\d+$/.test(value ?? '') ? Number(value) : NaN;
    if (value === undefined) ignore('this is not of the form "key = value"');
    else if (SANITIZER_SECTIONS.includes(section)) addOption(section, `${key}=${value}`);
    else if (section === 'env') env[key] = value;
    else if (section === '') ignore('this stands before any section such as [libfuzzer]');
    else if (section !== 'libfuzzer' || HARMLESS.includes(key)) continue;
    else if (key === 'dict') values.dict = [resolve(dirname(path), value)];
    else if (!['max_len', 'timeout', 'rss_limit_mb', 'detect_leaks'].includes(key))
      ignore(`Leveret has no counterpart of ${key}`);
    else if (Number.isNaN(number)) ignore(`${key} needs a whole number, not "${value}"`);
    else if (key === 'detect_leaks') addOption('asan', `detect_leaks=${value}`);
    else if (key === 'rss_limit_mb') values.memory = number * MIB;
    else if (key === 'timeout' && number > 0) values.timeout = number * 1000;
    else if (number > 0) values['max-len'] = Math.min(number, MAX_INPUT_BYTES);
  }
  return values;
}

export async function valuesBesideTarget(program: string, log: Log): Promise<TargetValues> {
  const options = `${program}.options`;
  const values = existsSync(options)
    ? parseOptionsFile(options, await readLimited(options, MIB, 'the options file'), log)
    : {};
  const [named] = values.dict ?? [];
  if (named && !existsSync(named))
    log.warn(`${basename(options)} names the dictionary ${named}, which does not exist. Copy it to $OUT.`);
  const existing = (paths: string[]): string[] => paths.filter((path) => existsSync(path));
  return {
    ...values,
    dict: existing(values.dict ?? [`${program}.dict`]),
    seeds: existing([`${program}_seed_corpus.zip`, `${program}_seed_corpus`]),
  };
}
