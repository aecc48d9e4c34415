// The files that OSS-Fuzz keeps beside a target: NAME.options, NAME.dict and NAME_seed_corpus.zip.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { TargetValues } from '../config/options.js';
import { LONGEST_TIME_MS, suggest } from '../config/values.js';
import { MAX_INPUT_BYTES } from '../engine/types.js';
import { isExecutable } from '../host/files.js';
import type { Log } from '../host/log.js';
import { decodeText, MIB, readLimited } from '../host/text.js';

/** What the files beside a target say. Two of libFuzzer's flags have no option of ours. */
export interface ValuesBesideTarget extends TargetValues {
  allocationBytes?: number;
  onlyAscii?: boolean;
}

const SANITIZER_SECTIONS = ['asan', 'ubsan', 'msan', 'tsan', 'lsan'];
const OTHER_ENGINES = ['afl', 'honggfuzz', 'centipede', 'googlefuzztest', 'hwasan'];

/** libFuzzer's flags for its output and for details of its search. None changes what is a bug. */
const HARMLESS =
  /^(verbosity|print_\w+|report_slow_units|close_fd_mask|len_control|use_(value_profile|counters|memmem)|reduce_(inputs|depth)|shrink|shuffle|prefer_small|keep_seed|reload|mutate_depth|cross_over_uniform_dist|entropic\w*|purge_allocator_interval|ignore_remaining_args|create_missing_dirs)$/;

/** What to do in place of a flag that is for the whole run here, or that Leveret has in another form. */
const ADVICE: [RegExp, string][] = [
  [/^max_total_time$/, 'set time in leveret.yml'],
  [/^runs$/, 'set runs in leveret.yml'],
  [/^seed$/, 'set seed in leveret.yml'],
  [/^(jobs|workers|fork)$/, 'set jobs in leveret.yml'],
  [/^(ignore_(timeouts|ooms|crashes)|(error|timeout)_exitcode)$/, 'fail-on says which findings fail the run'],
  [/^(artifact_prefix|exact_artifact_path)$/, 'findings go to the folder that out names'],
  [/^-/, "give the harness's own flags as args in leveret.yml"],
];

function addSanitizerOption(values: TargetValues, sanitizer: string, option: string): void {
  const name = `${sanitizer.toUpperCase()}_OPTIONS`;
  values.env = { ...values.env, [name]: [values.env?.[name] ?? [], option].flat().join(':') };
}

function switchOff(values: TargetValues, ...techniques: NonNullable<TargetValues['without']>): void {
  values.without = [...(values.without ?? []), ...techniques];
}

/** The flags that take a number. For most, libFuzzer reads zero as no limit. */
const NUMBERS: Record<string, (values: ValuesBesideTarget, number: number) => void> = {
  max_len: (values, bytes) => {
    if (bytes > 0) values['max-len'] = Math.min(bytes, MAX_INPUT_BYTES);
  },
  timeout: (values, seconds) => (values.timeout = Math.min(seconds * 1000 || Infinity, LONGEST_TIME_MS)),
  rss_limit_mb: (values, megabytes) => (values.memory = megabytes * MIB),
  malloc_limit_mb: (values, megabytes) => {
    // An allocation of exactly the limit is too large for libFuzzer.
    if (megabytes > 0) values.allocationBytes = megabytes * MIB - 1;
  },
  only_ascii: (values, wanted) => (values.onlyAscii = wanted > 0),
  detect_leaks: (values, wanted) => {
    addSanitizerOption(values, 'asan', `detect_leaks=${wanted > 0 ? '1' : '0'}`);
  },
  use_cmp: (values, wanted) => {
    if (wanted === 0) switchOff(values, 'compares');
  },
  cross_over: (values, wanted) => {
    if (wanted === 0) switchOff(values, 'splice', 'donors');
  },
};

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

/** Returns why the flag is ignored, if it is. */
function applyFlag(values: ValuesBesideTarget, key: string, value: string, folder: string): string | undefined {
  const apply = Object.hasOwn(NUMBERS, key) ? NUMBERS[key] : undefined;
  if (apply) {
    // ClusterFuzz draws from random(LEAST, MOST) for each of its many runs.
    const [, plain, most = plain] = /^(?:(-1|\d+)|random\(\s*\d+\s*,\s*(\d+)\s*\))$/.exec(value) ?? [];
    if (most === undefined) return `${key} needs a whole number, not "${value}"`;
    apply(values, Math.max(0, Number(most)));
  } else if (key === 'dict') {
    values.dict = [resolve(folder, value)];
  } else if (key === 'seed_inputs' && !value.startsWith('@')) {
    values.seeds = value.split(',').map((path) => resolve(folder, path.trim()));
  } else if (!HARMLESS.test(key) && !(key.startsWith('handle_') && value !== '0')) {
    const advice = ADVICE.find(([pattern]) => pattern.test(key))?.[1];
    return advice ? `${key} is not read from this file (${advice})` : `Leveret has no counterpart of ${key}`;
  }
  return undefined;
}

export function parseOptionsFile(path: string, bytes: Buffer, log: Log): ValuesBesideTarget {
  const values: ValuesBesideTarget = { env: {} };
  for (const { section, key, value, line } of readIni(decodeText(bytes))) {
    let objection: string | undefined;
    if (value === undefined) objection = 'this is not of the form "key = value"';
    else if (SANITIZER_SECTIONS.includes(section))
      addSanitizerOption(values, section, /[\s,:]/.test(value) ? `${key}="${value}"` : `${key}=${value}`);
    else if (section === 'env') values.env = { ...values.env, [key]: value };
    else if (section === 'libfuzzer') objection = applyFlag(values, key, value, dirname(path));
    else if (section === '') objection = 'this stands before any section such as [libfuzzer]';
    else if (!OTHER_ENGINES.includes(section)) objection = `Leveret knows no section [${section}]`;
    if (objection) log.warn(`${basename(path)}, line ${String(line)}: ${objection}, so it is ignored.`);
  }
  return values;
}

const reviewedFolders = new Set<string>();

/** Seeds and options reach a target by its name alone, so a slip in that name would go unseen. */
export function warnOfStrayFiles(folder: string, log: Log): void {
  if (reviewedFolders.has(folder)) return;
  reviewedFolders.add(folder);
  const names = readdirSync(folder);
  const programs = names.filter((name) => isExecutable(join(folder, name)));
  for (const name of names) {
    const owner = /^(.+)(_seed_corpus\.zip|\.options)$/.exec(name)?.[1];
    if (owner !== undefined && owner !== 'default' && !names.includes(owner))
      log.warn(`${name} is not used, because there is no target "${owner}" beside it. ${suggest(owner, programs)}`);
  }
}

export async function valuesBesideTarget(program: string, log: Log): Promise<ValuesBesideTarget> {
  const options = `${program}.options`;
  const values = existsSync(options)
    ? parseOptionsFile(options, await readLimited(options, MIB, 'the options file'), log)
    : {};
  for (const [what, paths = []] of Object.entries({ dictionary: values.dict, seed: values.seeds })) {
    for (const path of paths.filter((named) => !existsSync(named)))
      log.warn(`${basename(options)} names the ${what} ${path}, which does not exist. Copy it to $OUT.`);
  }
  for (const ending of ['.tar.gz', '.tgz', '.tar.bz2', '.tar.xz', '.tar']) {
    if (existsSync(`${program}_seed_corpus${ending}`))
      log.warn(`${basename(program)}_seed_corpus${ending} is not used. Make it a zip archive, or unpack it there.`);
  }
  const existing = (paths: string[]): string[] => paths.filter((path) => existsSync(path));
  return {
    ...values,
    dict: existing(values.dict ?? [`${program}.dict`]),
    seeds: existing([...(values.seeds ?? []), `${program}_seed_corpus.zip`, `${program}_seed_corpus`]),
  };
}
