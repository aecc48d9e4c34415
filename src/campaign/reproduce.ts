// The one command that shows a finding again.
import { join, relative } from 'node:path';
import { isInside } from '../host/files.js';
import { shellQuote } from '../host/text.js';
import type { Target } from '../toolchain/target.js';
import { LONGEST_REPRODUCER } from '../trackers/marker.js';
import type { Finding } from '../triage/finding.js';
import { packInput } from '../triage/known.js';
import type { Context } from './context.js';

const PLAIN_INPUT_BYTES = 768;
/** A longer script would not fit an issue. */
const LONGEST_BUILD_COMMAND = 4000;

function runFlags({ type }: Finding, { timeoutMs, memoryBytes, values, coverage, args }: Target): string[] {
  return [
    ...(type === 'timeout' ? ['--timeout', `${String(timeoutMs / 1000)}s`] : []),
    ...(type === 'out-of-memory' && values.memory ? ['--memory', `${String(Math.round(memoryBytes / 2 ** 20))}M`] : []),
    ...(coverage === 'qemu' || coverage === 'binary' ? [`--${coverage}`] : []),
    ...(args.length > 0 ? ['--', ...args] : []),
  ];
}

/** For someone at this machine. `program` is the target as they named it. */
export function commandForHere(finding: Finding, target: Target, program: string, { settings }: Context): string {
  const shown = (path: string): string => (isInside(process.cwd(), path) ? relative(process.cwd(), path) : path);
  const sanitizers =
    settings.values.sanitizers && program !== target.builds[0].path
      ? ['--sanitizers', settings.values.sanitizers.join()]
      : [];
  return [
    'leveret',
    'repro',
    ...sanitizers,
    shown(program),
    shown(join(settings.out, 'findings', finding.id, 'minimized')),
    ...runFlags(finding, target),
  ]
    .map(shellQuote)
    .join(' ');
}

/** For someone with only a checkout: it carries the input, and builds the target. */
export function commandForAnywhere(
  finding: Finding,
  target: Target,
  repositoryRoot: string,
  { settings }: Context,
): string {
  const { minimized, id } = finding;
  const { build, language, sanitizers, config } = settings.given;
  const folder = relative(repositoryRoot, settings.root);
  const packed = packInput(minimized);
  const file = packed.length <= LONGEST_REPRODUCER ? `crash-${id}` : `findings/${id}/minimized`;
  const decode =
    minimized.length <= PLAIN_INPUT_BYTES
      ? `echo '${minimized.toString('base64')}' | base64 -d`
      : `echo '${packed}' | base64 -d | gunzip`;
  const words = [
    ...['leveret', 'repro'],
    ...(folder ? ['--working-directory', folder] : []),
    ...(config ? ['--config', relative(settings.root, config)] : []),
    ...(build ? ['--build', build.length <= LONGEST_BUILD_COMMAND ? build : 'THE BUILD COMMAND'] : []),
    ...(language ? ['--language', language] : []),
    ...(sanitizers ? ['--sanitizers', sanitizers.join()] : []),
    ...[target.name, file, ...runFlags(finding, target)],
  ];
  const compiler = finding.build.compiler.startsWith('gcc') ? 'CC=gcc ' : '';
  return `${packed.length <= LONGEST_REPRODUCER ? `${decode} > ${file} && ` : ''}${compiler}${words.map(shellQuote).join(' ')}`;
}
